// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 010ecd1479a3
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPartial } from './template'

interface Entry { '': readonly number[] }
interface Entry2 { lastStop: string[]; 0: () => void }
interface Entry3 { port?: number | undefined; id: Date }
interface Entry4 { x: Map<string, number>; readonly name: null; 1: string | null }
declare const mark: unique symbol
interface Entry5 { toString?: Date; [mark]: null }
interface Entry6 { seats: true; toString: string; fare?: any; readonly deck?: 'Oban' }
interface Entry7 { toString?: undefined; x: [string, number]; ''?: string | number; valueOf: unknown }
declare const tag: unique symbol
interface Entry8 { readonly 0: string | string[]; readonly x: null; 'first-class'?: ''; readonly then: any }
interface Entry9 { readonly deck: string | number; name: number; then?: string | string[]; seats: { length: number } }
interface Entry10 { [tag]?: never; deck?: (number | undefined)[]; then: Date; 1?: number }
interface Entry11 { toString: bigint; valueOf: 'day' | 'night'; 'on time': { id: number }; seats?: (id: number) => string }

type Case1 = Expect<Equal<MyPartial<[]>, []>>
type Case2 = Expect<Equal<MyPartial<{}>, {}>>
type Case3 = Expect<Equal<MyPartial<[0]>, [0?]>>
type Case4 = Expect<Equal<MyPartial<[7]>, [7?]>>
type Case5 = Expect<Equal<MyPartial<[7?]>, [7?]>>
type Case6 = Expect<Equal<MyPartial<[[]]>, [[]?]>>
type Case7 = Expect<Equal<MyPartial<{ 12: 7 }>, { 12?: 7 }>>
type Case8 = Expect<Equal<MyPartial<[boolean?]>, [boolean?]>>
type Case9 = Expect<Equal<MyPartial<readonly []>, readonly []>>
type Case10 = Expect<Equal<MyPartial<{ x?: false }>, { x?: false }>>
type Case11 = Expect<Equal<MyPartial<['', true, 0?]>, [''?, true?, 0?]>>
type Case12 = Expect<Equal<MyPartial<readonly ['Oban']>, readonly ['Oban'?]>>
type Case13 = Expect<Equal<MyPartial<['Oban'?, symbol?]>, ['Oban'?, symbol?]>>
type Case14 = Expect<Equal<MyPartial<{ 0: 7; 'a.b': any }>, { 0?: 7; 'a.b'?: any }>>
type Case15 = Expect<Equal<MyPartial<[[], symbol?, false?]>, [[]?, symbol?, false?]>>
type Case16 = Expect<Equal<MyPartial<[boolean, symbol, []?]>, [boolean?, symbol?, []?]>>
type Case17 = Expect<Equal<MyPartial<readonly [0?, string?]>, readonly [0?, string?]>>
type Case18 = Expect<Equal<MyPartial<[{ readonly at?: string }, 7]>, [{ readonly at?: string }?, 7?]>>
type Case19 = Expect<Equal<MyPartial<{ '': 7; 'on time'?: string }>, { ''?: 7; 'on time'?: string }>>
type Case20 = Expect<Equal<MyPartial<[7?, string?, (string | null)?]>, [7?, string?, (string | null)?]>>
type Case21 = Expect<Equal<MyPartial<[number | undefined, [], 7, 0?]>, [number?, []?, 7?, 0?]>>
type Case22 = Expect<Equal<MyPartial<[Date | null | undefined, 0?, ''?]>, [(Date | null)?, 0?, ''?]>>
type Case23 = Expect<Equal<MyPartial<readonly [7, 7, boolean, 0, string]>, readonly [7?, 7?, boolean?, 0?, string?]>>
type Case24 = Expect<Equal<MyPartial<{ readonly deck?: Date; 12: symbol }>, { readonly deck?: Date; 12?: symbol }>>
type Case25 = Expect<Equal<MyPartial<[bigint?, [string, number]?, 'Oban'?]>, [bigint?, [string, number]?, 'Oban'?]>>
type Case26 = Expect<Equal<MyPartial<readonly [true, number, () => void, 0]>, readonly [true?, number?, (() => void)?, 0?]>>
type Case27 = Expect<Equal<MyPartial<{ 1?: string | number; readonly 12?: 0 }>, { 1?: string | number; readonly 12?: 0 }>>
type Case28 = Expect<Equal<MyPartial<{ readonly id?: null; readonly seats: [] }>, { readonly id?: null; readonly seats?: [] }>>
type Case29 = Expect<Equal<MyPartial<readonly [Date | null | undefined, 'Oban'?]>, readonly [(Date | null)?, 'Oban'?]>>
type Case30 = Expect<Equal<MyPartial<{ deck?: null; id: 0; readonly name: false }>, { deck?: null; id?: 0; readonly name?: false }>>
type Case31 = Expect<Equal<MyPartial<{ fare: RegExp; 12: ''; 'first-class': any }>, { fare?: RegExp; 12?: ''; 'first-class'?: any }>>
type Case32 = Expect<Equal<MyPartial<{ 0?: () => void; 12: 7; readonly length: 0 }>, { 0?: () => void; 12?: 7; readonly length?: 0 }>>
type Case33 = Expect<Equal<MyPartial<{ 1: bigint; readonly x: null; 'on time': any }>, { 1?: bigint; readonly x?: null; 'on time'?: any }>>
type Case34 = Expect<Equal<MyPartial<Entry>, { ''?: readonly number[] }>>
type Case35 = Expect<Equal<MyPartial<{ 1?: any; 12: undefined; '': unknown; name: '' }>, { 1?: any; 12?: undefined; ''?: unknown; name?: '' }>>
type Case36 = Expect<Equal<MyPartial<[(string | null)?, ''?, (string | null)?, bigint?]>, [(string | null)?, ''?, (string | null)?, bigint?]>>
type Case37 = Expect<Equal<MyPartial<[string, string, { readonly at?: string }?, number?]>, [string?, string?, { readonly at?: string }?, number?]>>
type Case38 = Expect<Equal<MyPartial<readonly [(Date | null | undefined)?, (() => void)?]>, readonly [(Date | null)?, (() => void)?]>>
type Case39 = Expect<Equal<MyPartial<{ 1: any; port?: () => void; length?: readonly [7] }>, { 1?: any; port?: () => void; length?: readonly [7] }>>
type Case40 = Expect<Equal<MyPartial<[0, bigint, 'Oban', false, ((id: number) => string)?]>, [0?, bigint?, 'Oban'?, false?, ((id: number) => string)?]>>
type Case41 = Expect<Equal<MyPartial<['Oban', number | undefined, number, readonly [7], '']>, ['Oban'?, number?, number?, (readonly [7])?, ''?]>>
type Case42 = Expect<Equal<MyPartial<{ valueOf: Date | null | undefined; id: null; x: number }>, { valueOf?: Date | null | undefined; id?: null; x?: number }>>
type Case43 = Expect<Equal<MyPartial<Entry2>, { lastStop?: string[]; 0?: () => void }>>
type Case44 = Expect<Equal<MyPartial<[number, (string | null)?, true?, (Date | null | undefined)?]>, [number?, (string | null)?, true?, (Date | null)?]>>
type Case45 = Expect<Equal<MyPartial<Entry3>, { port?: number | undefined; id?: Date }>>
type Case46 = Expect<Equal<MyPartial<{ 'first-class': 'day' | 'night'; x: Date | null | undefined }>, { 'first-class'?: 'day' | 'night'; x?: Date | null | undefined }>>
type Case47 = Expect<Equal<MyPartial<{ id?: undefined; length?: string[]; ''?: { length: number } }>, { id?: undefined; length?: string[]; ''?: { length: number } }>>
type Case48 = Expect<Equal<MyPartial<{ x: symbol; length: string[]; '': any; readonly name?: boolean }>, { x?: symbol; length?: string[]; ''?: any; readonly name?: boolean }>>
type Case49 = Expect<Equal<MyPartial<{ 'a.b': 0; lastStop?: (id: number) => string; valueOf: string[] }>, { 'a.b'?: 0; lastStop?: (id: number) => string; valueOf?: string[] }>>
type Case50 = Expect<Equal<MyPartial<{ fare?: Promise<string>; readonly 12?: number; 'on time': symbol }>, { fare?: Promise<string>; readonly 12?: number; 'on time'?: symbol }>>
type Case51 = Expect<Equal<MyPartial<{ lastStop: RegExp; x?: readonly number[]; seats: 'day' | 'night' }>, { lastStop?: RegExp; x?: readonly number[]; seats?: 'day' | 'night' }>>
type Case52 = Expect<Equal<MyPartial<{ readonly then: true; port?: unknown; readonly 'a.b'?: () => void }>, { readonly then?: true; port?: unknown; readonly 'a.b'?: () => void }>>
type Case53 = Expect<Equal<MyPartial<{ toString: any; port: unknown; x: string; deck: string | string[] }>, { toString?: any; port?: unknown; x?: string; deck?: string | string[] }>>
type Case54 = Expect<Equal<MyPartial<{ toString?: string | string[]; constructor?: RegExp; port: bigint }>, { toString?: string | string[]; constructor?: RegExp; port?: bigint }>>
type Case55 = Expect<Equal<MyPartial<[boolean?, bigint?, (number | undefined)?, 0?, (number | undefined)?]>, [boolean?, bigint?, number?, 0?, number?]>>
type Case56 = Expect<Equal<MyPartial<{ 1: []; deck: string[]; 0: { readonly at?: string }; ''?: undefined }>, { 1?: []; deck?: string[]; 0?: { readonly at?: string }; ''?: undefined }>>
type Case57 = Expect<Equal<MyPartial<{ name: null; 'a.b': (id: number) => string; readonly toString: symbol }>, { name?: null; 'a.b'?: (id: number) => string; readonly toString?: symbol }>>
type Case58 = Expect<Equal<MyPartial<{ 12?: Date; readonly toString?: boolean; name: true; 0: 'day' | 'night' }>, { 12?: Date; readonly toString?: boolean; name?: true; 0?: 'day' | 'night' }>>
type Case59 = Expect<Equal<MyPartial<{ length: 'day' | 'night'; constructor?: null; '': unknown; seats: 'Oban' }>, { length?: 'day' | 'night'; constructor?: null; ''?: unknown; seats?: 'Oban' }>>
type Case60 = Expect<Equal<MyPartial<[() => void, boolean, number | undefined, string | null, number | undefined]>, [(() => void)?, boolean?, number?, (string | null)?, number?]>>
type Case61 = Expect<Equal<MyPartial<{ 'on time': undefined; readonly then: 'day' | 'night'; readonly 0: string }>, { 'on time'?: undefined; readonly then?: 'day' | 'night'; readonly 0?: string }>>
type Case62 = Expect<Equal<MyPartial<{ 'a.b': Promise<string>; length?: any; then: [string, number]; '': string[] }>, { 'a.b'?: Promise<string>; length?: any; then?: [string, number]; ''?: string[] }>>
type Case63 = Expect<Equal<MyPartial<{ x: undefined; fare: readonly [7]; readonly id: Promise<string>; 1: unknown }>, { x?: undefined; fare?: readonly [7]; readonly id?: Promise<string>; 1?: unknown }>>
type Case64 = Expect<Equal<MyPartial<{ id?: RegExp; port: []; name?: number | undefined; lastStop: { length: number } }>, { id?: RegExp; port?: []; name?: number | undefined; lastStop?: { length: number } }>>
type Case65 = Expect<Equal<MyPartial<{ 'on time'?: string | string[]; 1?: never; length: undefined; fare: [string, number] }>, { 'on time'?: string | string[]; 1?: never; length?: undefined; fare?: [string, number] }>>
type Case66 = Expect<Equal<MyPartial<Entry4>, { x?: Map<string, number>; readonly name?: null; 1?: string | null }>>
type Case67 = Expect<Equal<MyPartial<{ constructor: readonly [7]; deck: { readonly at?: string }; port: Map<string, number> }>, { constructor?: readonly [7]; deck?: { readonly at?: string }; port?: Map<string, number> }>>
type Case68 = Expect<Equal<MyPartial<{ port: number | undefined; '': () => void; readonly constructor: never; lastStop: any }>, { port?: number | undefined; ''?: () => void; readonly constructor?: never; lastStop?: any }>>
type Case69 = Expect<Equal<MyPartial<{ 12: undefined; constructor: () => void; [mark]: [] }>, { 12?: undefined; constructor?: () => void; [mark]?: [] }>>
type Case70 = Expect<Equal<MyPartial<{ constructor: { length: number }; id: never; toString: boolean; valueOf: string | null }>, { constructor?: { length: number }; id?: never; toString?: boolean; valueOf?: string | null }>>
type Case71 = Expect<Equal<MyPartial<Entry5>, { toString?: Date; [mark]?: null }>>
type Case72 = Expect<Equal<MyPartial<{ 'on time': string | null; deck?: string | null; valueOf: any; name: Map<string, number> }>, { 'on time'?: string | null; deck?: string | null; valueOf?: any; name?: Map<string, number> }>>
type Case73 = Expect<Equal<MyPartial<{ x?: [string, number]; fare: any; 0: (id: number) => string; constructor: { id: number } }>, { x?: [string, number]; fare?: any; 0?: (id: number) => string; constructor?: { id: number } }>>
type Case74 = Expect<Equal<MyPartial<{ 'first-class': 0; 1: [string, number]; [mark]: number }>, { 'first-class'?: 0; 1?: [string, number]; [mark]?: number }>>
type Case75 = Expect<Equal<MyPartial<Entry6>, { seats?: true; toString?: string; fare?: any; readonly deck?: 'Oban' }>>
type Case76 = Expect<Equal<MyPartial<readonly [[string, number], number | undefined, Date | null | undefined, number | undefined]>, readonly [[string, number]?, number?, (Date | null)?, number?]>>
type Case77 = Expect<Equal<MyPartial<{ valueOf: string | null; readonly 'a.b': (id: number) => string; 12?: boolean; 1?: unknown }>, { valueOf?: string | null; readonly 'a.b'?: (id: number) => string; 12?: boolean; 1?: unknown }>>
type Case78 = Expect<Equal<MyPartial<{ 'a.b': 'day' | 'night'; name: never; readonly 'first-class'?: readonly number[]; id: bigint }>, { 'a.b'?: 'day' | 'night'; name?: never; readonly 'first-class'?: readonly number[]; id?: bigint }>>
type Case79 = Expect<Equal<MyPartial<{ 1: { id: number }; readonly then: never; lastStop: [string, number]; readonly 'a.b': RegExp }>, { 1?: { id: number }; readonly then?: never; lastStop?: [string, number]; readonly 'a.b'?: RegExp }>>
type Case80 = Expect<Equal<MyPartial<{ [mark]: string[]; 12?: never; readonly 0: unknown; port: any }>, { [mark]?: string[]; 12?: never; readonly 0?: unknown; port?: any }>>
type Case81 = Expect<Equal<MyPartial<{ constructor: string[]; fare: (number | undefined)[]; 'a.b'?: string | null; x: string | string[] }>, { constructor?: string[]; fare?: (number | undefined)[]; 'a.b'?: string | null; x?: string | string[] }>>
type Case82 = Expect<Equal<MyPartial<{ ''?: unknown; 12: readonly number[]; readonly lastStop: { readonly at?: string }; seats?: unknown }>, { ''?: unknown; 12?: readonly number[]; readonly lastStop?: { readonly at?: string }; seats?: unknown }>>
type Case83 = Expect<Equal<MyPartial<{ readonly then?: 'Oban'; deck: readonly number[]; '': Date | null | undefined; readonly fare: false }>, { readonly then?: 'Oban'; deck?: readonly number[]; ''?: Date | null | undefined; readonly fare?: false }>>
type Case84 = Expect<Equal<MyPartial<{ toString?: string | number; readonly id: bigint; lastStop: { readonly at?: string }; then: () => void }>, { toString?: string | number; readonly id?: bigint; lastStop?: { readonly at?: string }; then?: () => void }>>
type Case85 = Expect<Equal<MyPartial<{ valueOf: (number | undefined)[]; readonly seats?: 'Oban'; 'on time': Date; readonly then?: () => void }>, { valueOf?: (number | undefined)[]; readonly seats?: 'Oban'; 'on time'?: Date; readonly then?: () => void }>>
type Case86 = Expect<Equal<MyPartial<Entry7>, { toString?: undefined; x?: [string, number]; ''?: string | number; valueOf?: unknown }>>
type Case87 = Expect<Equal<MyPartial<{ 'first-class': []; 12: [string, number]; [tag]: unknown; port?: undefined }>, { 'first-class'?: []; 12?: [string, number]; [tag]?: unknown; port?: undefined }>>
type Case88 = Expect<Equal<MyPartial<{ 0: 7; seats: never; valueOf: any; readonly [tag]?: Date | null | undefined }>, { 0?: 7; seats?: never; valueOf?: any; readonly [tag]?: Date | null | undefined }>>
type Case89 = Expect<Equal<MyPartial<Entry8>, { readonly 0?: string | string[]; readonly x?: null; 'first-class'?: ''; readonly then?: any }>>
type Case90 = Expect<Equal<MyPartial<Entry9>, { readonly deck?: string | number; name?: number; then?: string | string[]; seats?: { length: number } }>>
type Case91 = Expect<Equal<MyPartial<{ fare: false; [mark]?: bigint; seats: { id: number }; lastStop: Date | null | undefined }>, { fare?: false; [mark]?: bigint; seats?: { id: number }; lastStop?: Date | null | undefined }>>
type Case92 = Expect<Equal<MyPartial<Entry10>, { [tag]?: never; deck?: (number | undefined)[]; then?: Date; 1?: number }>>
type Case93 = Expect<Equal<MyPartial<Entry11>, { toString?: bigint; valueOf?: 'day' | 'night'; 'on time'?: { id: number }; seats?: (id: number) => string }>>
