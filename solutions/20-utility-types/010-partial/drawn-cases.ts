// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4710f9df69d6
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPartial } from './template'

interface Entry { 1: [] }
interface Entry2 { 0: true; seats: undefined }
interface Entry3 { fare: null; 1: { length: number } }
interface Entry4 { lastStop: string[]; 0: () => void }
declare const mark: unique symbol
interface Entry5 { x: Map<string, number>; readonly name: null; 1: string | null }
interface Entry6 { toString?: Date; [mark]: null }
interface Entry7 { '': string | number; 'first-class': boolean; 'a.b': string | null }
interface Entry8 { seats: true; toString: string; fare?: any; readonly deck?: 'Oban' }
interface Entry9 { port: any; fare: unknown; id: [string, number]; name?: { id: number } }
declare const tag: unique symbol
interface Entry10 { readonly fare?: 0; length: null; readonly deck?: (id: number) => string; 'on time'?: string }
interface Entry11 { [tag]?: never; deck?: (number | undefined)[]; then: Date; 1?: number }
interface Entry12 { toString: bigint; valueOf: 'day' | 'night'; 'on time': { id: number }; seats?: (id: number) => string }

type Case1 = Expect<Equal<MyPartial<[]>, []>>
type Case2 = Expect<Equal<MyPartial<{}>, {}>>
type Case3 = Expect<Equal<MyPartial<[0]>, [0?]>>
type Case4 = Expect<Equal<MyPartial<[0?]>, [0?]>>
type Case5 = Expect<Equal<MyPartial<[7?]>, [7?]>>
type Case6 = Expect<Equal<MyPartial<[[]]>, [[]?]>>
type Case7 = Expect<Equal<MyPartial<[symbol?]>, [symbol?]>>
type Case8 = Expect<Equal<MyPartial<readonly []>, readonly []>>
type Case9 = Expect<Equal<MyPartial<[0, boolean?]>, [0?, boolean?]>>
type Case10 = Expect<Equal<MyPartial<readonly ['']>, readonly [''?]>>
type Case11 = Expect<Equal<MyPartial<['', true, 0?]>, [''?, true?, 0?]>>
type Case12 = Expect<Equal<MyPartial<readonly [[]?]>, readonly [[]?]>>
type Case13 = Expect<Equal<MyPartial<{ 0?: 0; x: never }>, { 0?: 0; x?: never }>>
type Case14 = Expect<Equal<MyPartial<[[], symbol?, false?]>, [[]?, symbol?, false?]>>
type Case15 = Expect<Equal<MyPartial<[{ readonly at?: string }, 7]>, [{ readonly at?: string }?, 7?]>>
type Case16 = Expect<Equal<MyPartial<{ '': 7; 'on time'?: string }>, { ''?: 7; 'on time'?: string }>>
type Case17 = Expect<Equal<MyPartial<readonly [0, 0, string | null]>, readonly [0?, 0?, (string | null)?]>>
type Case18 = Expect<Equal<MyPartial<{ deck?: readonly [7]; 1?: 7 }>, { deck?: readonly [7]; 1?: 7 }>>
type Case19 = Expect<Equal<MyPartial<[number | undefined, [], 7, 0?]>, [number?, []?, 7?, 0?]>>
type Case20 = Expect<Equal<MyPartial<{ '': Date | null | undefined }>, { ''?: Date | null | undefined }>>
type Case21 = Expect<Equal<MyPartial<Entry>, { 1?: [] }>>
type Case22 = Expect<Equal<MyPartial<[7, [], symbol, string | null, ''?]>, [7?, []?, symbol?, (string | null)?, ''?]>>
type Case23 = Expect<Equal<MyPartial<readonly [7?, (number | undefined)?]>, readonly [7?, number?]>>
type Case24 = Expect<Equal<MyPartial<[(Date | null | undefined)?, string?]>, [(Date | null)?, string?]>>
type Case25 = Expect<Equal<MyPartial<[bigint?, [string, number]?, 'Oban'?]>, [bigint?, [string, number]?, 'Oban'?]>>
type Case26 = Expect<Equal<MyPartial<readonly [true, number, () => void, 0]>, readonly [true?, number?, (() => void)?, 0?]>>
type Case27 = Expect<Equal<MyPartial<{ 'first-class'?: 0; length?: symbol }>, { 'first-class'?: 0; length?: symbol }>>
type Case28 = Expect<Equal<MyPartial<{ 'a.b': 7; fare: never; then: RegExp }>, { 'a.b'?: 7; fare?: never; then?: RegExp }>>
type Case29 = Expect<Equal<MyPartial<{ readonly 12: ''; 'first-class'?: any }>, { readonly 12?: ''; 'first-class'?: any }>>
type Case30 = Expect<Equal<MyPartial<['Oban', boolean?, (number | undefined)?]>, ['Oban'?, boolean?, number?]>>
type Case31 = Expect<Equal<MyPartial<{ constructor: 7; readonly name?: false }>, { constructor?: 7; readonly name?: false }>>
type Case32 = Expect<Equal<MyPartial<{ readonly id?: null; readonly seats: [] }>, { readonly id?: null; readonly seats?: [] }>>
type Case33 = Expect<Equal<MyPartial<{ 1?: any; 12: undefined; '': unknown; name: '' }>, { 1?: any; 12?: undefined; ''?: unknown; name?: '' }>>
type Case34 = Expect<Equal<MyPartial<[(string | null)?, ''?, (string | null)?, bigint?]>, [(string | null)?, ''?, (string | null)?, bigint?]>>
type Case35 = Expect<Equal<MyPartial<{ 0: false; port: readonly number[]; 'a.b': never }>, { 0?: false; port?: readonly number[]; 'a.b'?: never }>>
type Case36 = Expect<Equal<MyPartial<Entry2>, { 0?: true; seats?: undefined }>>
type Case37 = Expect<Equal<MyPartial<[string, string, { readonly at?: string }?, number?]>, [string?, string?, { readonly at?: string }?, number?]>>
type Case38 = Expect<Equal<MyPartial<readonly [(Date | null | undefined)?, (() => void)?]>, readonly [(Date | null)?, (() => void)?]>>
type Case39 = Expect<Equal<MyPartial<{ 1: any; port?: () => void; length?: readonly [7] }>, { 1?: any; port?: () => void; length?: readonly [7] }>>
type Case40 = Expect<Equal<MyPartial<{ constructor: []; port: never; 12: 7; ''?: unknown }>, { constructor?: []; port?: never; 12?: 7; ''?: unknown }>>
type Case41 = Expect<Equal<MyPartial<['Oban', number | undefined, number, readonly [7], '']>, ['Oban'?, number?, number?, (readonly [7])?, ''?]>>
type Case42 = Expect<Equal<MyPartial<readonly [Date | null | undefined, false?, 'Oban'?, 0?]>, readonly [(Date | null)?, false?, 'Oban'?, 0?]>>
type Case43 = Expect<Equal<MyPartial<{ valueOf: Date | null | undefined; id: null; x: number }>, { valueOf?: Date | null | undefined; id?: null; x?: number }>>
type Case44 = Expect<Equal<MyPartial<Entry3>, { fare?: null; 1?: { length: number } }>>
type Case45 = Expect<Equal<MyPartial<Entry4>, { lastStop?: string[]; 0?: () => void }>>
type Case46 = Expect<Equal<MyPartial<{ id?: undefined; length?: string[]; ''?: { length: number } }>, { id?: undefined; length?: string[]; ''?: { length: number } }>>
type Case47 = Expect<Equal<MyPartial<{ lastStop: symbol; readonly valueOf: false; readonly 0: null }>, { lastStop?: symbol; readonly valueOf?: false; readonly 0?: null }>>
type Case48 = Expect<Equal<MyPartial<[Date | null | undefined, symbol, string, number | undefined, true]>, [(Date | null)?, symbol?, string?, number?, true?]>>
type Case49 = Expect<Equal<MyPartial<{ fare?: Promise<string>; readonly 12?: number; 'on time': symbol }>, { fare?: Promise<string>; readonly 12?: number; 'on time'?: symbol }>>
type Case50 = Expect<Equal<MyPartial<{ readonly 'on time': 0; 12: { length: number }; length?: string[] }>, { readonly 'on time'?: 0; 12?: { length: number }; length?: string[] }>>
type Case51 = Expect<Equal<MyPartial<{ readonly then: true; port?: unknown; readonly 'a.b'?: () => void }>, { readonly then?: true; port?: unknown; readonly 'a.b'?: () => void }>>
type Case52 = Expect<Equal<MyPartial<{ toString?: string | string[]; constructor?: RegExp; port: bigint }>, { toString?: string | string[]; constructor?: RegExp; port?: bigint }>>
type Case53 = Expect<Equal<MyPartial<[boolean?, bigint?, (number | undefined)?, 0?, (number | undefined)?]>, [boolean?, bigint?, number?, 0?, number?]>>
type Case54 = Expect<Equal<MyPartial<{ 12?: Date; readonly toString?: boolean; name: true; 0: 'day' | 'night' }>, { 12?: Date; readonly toString?: boolean; name?: true; 0?: 'day' | 'night' }>>
type Case55 = Expect<Equal<MyPartial<{ length: 'day' | 'night'; constructor?: null; '': unknown; seats: 'Oban' }>, { length?: 'day' | 'night'; constructor?: null; ''?: unknown; seats?: 'Oban' }>>
type Case56 = Expect<Equal<MyPartial<{ readonly constructor?: string[]; x?: unknown; 1: boolean; fare?: bigint }>, { readonly constructor?: string[]; x?: unknown; 1?: boolean; fare?: bigint }>>
type Case57 = Expect<Equal<MyPartial<[() => void, boolean, number | undefined, string | null, number | undefined]>, [(() => void)?, boolean?, number?, (string | null)?, number?]>>
type Case58 = Expect<Equal<MyPartial<{ lastStop: string[]; deck: Date; valueOf: string[]; readonly port?: never }>, { lastStop?: string[]; deck?: Date; valueOf?: string[]; readonly port?: never }>>
type Case59 = Expect<Equal<MyPartial<{ 'a.b': Promise<string>; length?: any; then: [string, number]; '': string[] }>, { 'a.b'?: Promise<string>; length?: any; then?: [string, number]; ''?: string[] }>>
type Case60 = Expect<Equal<MyPartial<{ x: null; port: Promise<string>; 'first-class': RegExp; toString?: undefined }>, { x?: null; port?: Promise<string>; 'first-class'?: RegExp; toString?: undefined }>>
type Case61 = Expect<Equal<MyPartial<{ x?: unknown; valueOf: never; readonly 'a.b': string; seats: readonly number[] }>, { x?: unknown; valueOf?: never; readonly 'a.b'?: string; seats?: readonly number[] }>>
type Case62 = Expect<Equal<MyPartial<{ id?: RegExp; port: []; name?: number | undefined; lastStop: { length: number } }>, { id?: RegExp; port?: []; name?: number | undefined; lastStop?: { length: number } }>>
type Case63 = Expect<Equal<MyPartial<{ 1: string | number; readonly id: Promise<string>; 'on time': null; 0?: string[] }>, { 1?: string | number; readonly id?: Promise<string>; 'on time'?: null; 0?: string[] }>>
type Case64 = Expect<Equal<MyPartial<{ [mark]?: Date | null | undefined; name: never }>, { [mark]?: Date | null | undefined; name?: never }>>
type Case65 = Expect<Equal<MyPartial<{ 'on time'?: string | string[]; 1?: never; length: undefined; fare: [string, number] }>, { 'on time'?: string | string[]; 1?: never; length?: undefined; fare?: [string, number] }>>
type Case66 = Expect<Equal<MyPartial<Entry5>, { x?: Map<string, number>; readonly name?: null; 1?: string | null }>>
type Case67 = Expect<Equal<MyPartial<{ constructor: readonly [7]; deck: { readonly at?: string }; port: Map<string, number> }>, { constructor?: readonly [7]; deck?: { readonly at?: string }; port?: Map<string, number> }>>
type Case68 = Expect<Equal<MyPartial<{ port: number | undefined; '': () => void; readonly constructor: never; lastStop: any }>, { port?: number | undefined; ''?: () => void; readonly constructor?: never; lastStop?: any }>>
type Case69 = Expect<Equal<MyPartial<{ constructor: { length: number }; id: never; toString: boolean; valueOf: string | null }>, { constructor?: { length: number }; id?: never; toString?: boolean; valueOf?: string | null }>>
type Case70 = Expect<Equal<MyPartial<Entry6>, { toString?: Date; [mark]?: null }>>
type Case71 = Expect<Equal<MyPartial<{ deck: { readonly at?: string }; 'a.b'?: bigint; then?: string | string[]; id: undefined }>, { deck?: { readonly at?: string }; 'a.b'?: bigint; then?: string | string[]; id?: undefined }>>
type Case72 = Expect<Equal<MyPartial<{ x?: [string, number]; fare: any; 0: (id: number) => string; constructor: { id: number } }>, { x?: [string, number]; fare?: any; 0?: (id: number) => string; constructor?: { id: number } }>>
type Case73 = Expect<Equal<MyPartial<{ readonly [mark]?: symbol; deck: undefined; name: Date }>, { readonly [mark]?: symbol; deck?: undefined; name?: Date }>>
type Case74 = Expect<Equal<MyPartial<Entry7>, { ''?: string | number; 'first-class'?: boolean; 'a.b'?: string | null }>>
type Case75 = Expect<Equal<MyPartial<Entry8>, { seats?: true; toString?: string; fare?: any; readonly deck?: 'Oban' }>>
type Case76 = Expect<Equal<MyPartial<Entry9>, { port?: any; fare?: unknown; id?: [string, number]; name?: { id: number } }>>
type Case77 = Expect<Equal<MyPartial<{ 'a.b'?: (number | undefined)[]; readonly 'first-class': { id: number }; then?: 'day' | 'night' }>, { 'a.b'?: (number | undefined)[]; readonly 'first-class'?: { id: number }; then?: 'day' | 'night' }>>
type Case78 = Expect<Equal<MyPartial<{ constructor: string[]; fare: (number | undefined)[]; 'a.b'?: string | null; x: string | string[] }>, { constructor?: string[]; fare?: (number | undefined)[]; 'a.b'?: string | null; x?: string | string[] }>>
type Case79 = Expect<Equal<MyPartial<{ readonly '': [string, number]; readonly 12?: 'day' | 'night'; readonly 1?: any; valueOf?: symbol }>, { readonly ''?: [string, number]; readonly 12?: 'day' | 'night'; readonly 1?: any; valueOf?: symbol }>>
type Case80 = Expect<Equal<MyPartial<{ readonly port?: any; [tag]: string | null; 12: RegExp; then: null }>, { readonly port?: any; [tag]?: string | null; 12?: RegExp; then?: null }>>
type Case81 = Expect<Equal<MyPartial<{ valueOf: (number | undefined)[]; readonly seats?: 'Oban'; 'on time': Date; readonly then?: () => void }>, { valueOf?: (number | undefined)[]; readonly seats?: 'Oban'; 'on time'?: Date; readonly then?: () => void }>>
type Case82 = Expect<Equal<MyPartial<{ [tag]: RegExp; readonly 'first-class': (id: number) => string; 1?: 0 }>, { [tag]?: RegExp; readonly 'first-class'?: (id: number) => string; 1?: 0 }>>
type Case83 = Expect<Equal<MyPartial<{ 0: unknown; fare?: Date | null | undefined; readonly toString: 'day' | 'night'; deck?: (number | undefined)[] }>, { 0?: unknown; fare?: Date | null | undefined; readonly toString?: 'day' | 'night'; deck?: (number | undefined)[] }>>
type Case84 = Expect<Equal<MyPartial<{ [mark]: Promise<string>; 12: any; lastStop?: string; id: { length: number } }>, { [mark]?: Promise<string>; 12?: any; lastStop?: string; id?: { length: number } }>>
type Case85 = Expect<Equal<MyPartial<{ readonly then: (id: number) => string; readonly constructor: []; readonly 0: readonly number[]; 12?: () => void }>, { readonly then?: (id: number) => string; readonly constructor?: []; readonly 0?: readonly number[]; 12?: () => void }>>
type Case86 = Expect<Equal<MyPartial<Entry10>, { readonly fare?: 0; length?: null; readonly deck?: (id: number) => string; 'on time'?: string }>>
type Case87 = Expect<Equal<MyPartial<{ fare: false; [mark]?: bigint; seats: { id: number }; lastStop: Date | null | undefined }>, { fare?: false; [mark]?: bigint; seats?: { id: number }; lastStop?: Date | null | undefined }>>
type Case88 = Expect<Equal<MyPartial<{ ''?: [string, number]; [tag]: RegExp; x: never; 'first-class': { readonly at?: string } }>, { ''?: [string, number]; [tag]?: RegExp; x?: never; 'first-class'?: { readonly at?: string } }>>
type Case89 = Expect<Equal<MyPartial<Entry11>, { [tag]?: never; deck?: (number | undefined)[]; then?: Date; 1?: number }>>
type Case90 = Expect<Equal<MyPartial<Entry12>, { toString?: bigint; valueOf?: 'day' | 'night'; 'on time'?: { id: number }; seats?: (id: number) => string }>>
type Case91 = Expect<Equal<MyPartial<{ [mark]?: string | string[]; readonly 'first-class': unknown; '': string | number; deck?: readonly [7] }>, { [mark]?: string | string[]; readonly 'first-class'?: unknown; ''?: string | number; deck?: readonly [7] }>>
type Case92 = Expect<Equal<MyPartial<{ 'on time'?: string | string[]; [tag]: string | number; id: (id: number) => string; lastStop: undefined }>, { 'on time'?: string | string[]; [tag]?: string | number; id?: (id: number) => string; lastStop?: undefined }>>
