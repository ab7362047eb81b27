// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3aabb7846d16
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPartial } from './template'

interface Entry { ''?: undefined }
interface Entry2 { 12: null; 0: never }
interface Entry3 { port?: number | undefined; id: Date }
interface Entry4 { lastStop?: string | null; valueOf?: symbol }
declare const tag: unique symbol
interface Entry5 { x: Map<string, number>; readonly name: null; 1: string | null }
declare const mark: unique symbol
interface Entry6 { toString?: Date; [mark]: null }
interface Entry7 { '': string | number; 'first-class': boolean; 'a.b': string | null }
interface Entry8 { readonly 0: string | string[]; readonly x: null; 'first-class'?: ''; readonly then: any }
interface Entry9 { seats: never; '': undefined; 'a.b': Date | null | undefined; toString: { length: number } }
interface Entry10 { name?: Promise<string>; id?: null; 'on time'?: []; readonly constructor: readonly number[] }
interface Entry11 { readonly fare?: 0; length: null; readonly deck?: (id: number) => string; 'on time'?: string }
interface Entry12 { [tag]?: never; deck?: (number | undefined)[]; then: Date; 1?: number }
interface Entry13 { 12: unknown; constructor: number | undefined; then: unknown; [mark]: 'Oban' }

type Case1 = Expect<Equal<MyPartial<[]>, []>>
type Case2 = Expect<Equal<MyPartial<{}>, {}>>
type Case3 = Expect<Equal<MyPartial<[0]>, [0?]>>
type Case4 = Expect<Equal<MyPartial<[7]>, [7?]>>
type Case5 = Expect<Equal<MyPartial<[7?]>, [7?]>>
type Case6 = Expect<Equal<MyPartial<[[]]>, [[]?]>>
type Case7 = Expect<Equal<MyPartial<[boolean?]>, [boolean?]>>
type Case8 = Expect<Equal<MyPartial<readonly []>, readonly []>>
type Case9 = Expect<Equal<MyPartial<['', symbol?]>, [''?, symbol?]>>
type Case10 = Expect<Equal<MyPartial<readonly [0?]>, readonly [0?]>>
type Case11 = Expect<Equal<MyPartial<['Oban'?, symbol?]>, ['Oban'?, symbol?]>>
type Case12 = Expect<Equal<MyPartial<[[], symbol?, false?]>, [[]?, symbol?, false?]>>
type Case13 = Expect<Equal<MyPartial<{ 'a.b': any; 0: boolean }>, { 'a.b'?: any; 0?: boolean }>>
type Case14 = Expect<Equal<MyPartial<{ '': 7; 'on time'?: string }>, { ''?: 7; 'on time'?: string }>>
type Case15 = Expect<Equal<MyPartial<[7?, string?, (string | null)?]>, [7?, string?, (string | null)?]>>
type Case16 = Expect<Equal<MyPartial<[number | undefined, [], 7, 0?]>, [number?, []?, 7?, 0?]>>
type Case17 = Expect<Equal<MyPartial<{ 0: () => void; fare: unknown }>, { 0?: () => void; fare?: unknown }>>
type Case18 = Expect<Equal<MyPartial<[Date | null | undefined, 0?, ''?]>, [(Date | null)?, 0?, ''?]>>
type Case19 = Expect<Equal<MyPartial<readonly [7, 7, boolean, 0, string]>, readonly [7?, 7?, boolean?, 0?, string?]>>
type Case20 = Expect<Equal<MyPartial<[bigint?, [string, number]?, 'Oban'?]>, [bigint?, [string, number]?, 'Oban'?]>>
type Case21 = Expect<Equal<MyPartial<[{ name: string; message: string }, 7]>, [{ name: string; message: string }?, 7?]>>
type Case22 = Expect<Equal<MyPartial<readonly ['', 'Oban', number, symbol?]>, readonly [''?, 'Oban'?, number?, symbol?]>>
type Case23 = Expect<Equal<MyPartial<readonly [true, number, () => void, 0]>, readonly [true?, number?, (() => void)?, 0?]>>
type Case24 = Expect<Equal<MyPartial<{ 'a.b': 7; fare: never; then: RegExp }>, { 'a.b'?: 7; fare?: never; then?: RegExp }>>
type Case25 = Expect<Equal<MyPartial<readonly [string, [string, number], ''?]>, readonly [string?, [string, number]?, ''?]>>
type Case26 = Expect<Equal<MyPartial<Entry>, { ''?: undefined }>>
type Case27 = Expect<Equal<MyPartial<[0, boolean?, (number | undefined)?, []?]>, [0?, boolean?, number?, []?]>>
type Case28 = Expect<Equal<MyPartial<{ readonly id?: null; readonly seats: [] }>, { readonly id?: null; readonly seats?: [] }>>
type Case29 = Expect<Equal<MyPartial<{ readonly 1: string | string[]; '': true }>, { readonly 1?: string | string[]; ''?: true }>>
type Case30 = Expect<Equal<MyPartial<{ deck?: null; id: 0; readonly name: false }>, { deck?: null; id?: 0; readonly name?: false }>>
type Case31 = Expect<Equal<MyPartial<{ fare: RegExp; 12: ''; 'first-class': any }>, { fare?: RegExp; 12?: ''; 'first-class'?: any }>>
type Case32 = Expect<Equal<MyPartial<Entry2>, { 12?: null; 0?: never }>>
type Case33 = Expect<Equal<MyPartial<{ readonly id: bigint; 0?: number; deck?: 0 }>, { readonly id?: bigint; 0?: number; deck?: 0 }>>
type Case34 = Expect<Equal<MyPartial<{ 1?: any; 12: undefined; '': unknown; name: '' }>, { 1?: any; 12?: undefined; ''?: unknown; name?: '' }>>
type Case35 = Expect<Equal<MyPartial<[(string | null)?, ''?, (string | null)?, bigint?]>, [(string | null)?, ''?, (string | null)?, bigint?]>>
type Case36 = Expect<Equal<MyPartial<{ valueOf: { id: number }; deck: [string, number] }>, { valueOf?: { id: number }; deck?: [string, number] }>>
type Case37 = Expect<Equal<MyPartial<[string, string, { readonly at?: string }?, number?]>, [string?, string?, { readonly at?: string }?, number?]>>
type Case38 = Expect<Equal<MyPartial<readonly [(Date | null | undefined)?, (() => void)?]>, readonly [(Date | null)?, (() => void)?]>>
type Case39 = Expect<Equal<MyPartial<{ 12: () => void; 1?: string | number; name: never }>, { 12?: () => void; 1?: string | number; name?: never }>>
type Case40 = Expect<Equal<MyPartial<[0, bigint, 'Oban', false, ((id: number) => string)?]>, [0?, bigint?, 'Oban'?, false?, ((id: number) => string)?]>>
type Case41 = Expect<Equal<MyPartial<['Oban', number | undefined, number, readonly [7], '']>, ['Oban'?, number?, number?, (readonly [7])?, ''?]>>
type Case42 = Expect<Equal<MyPartial<{ valueOf: Date | null | undefined; id: null; x: number }>, { valueOf?: Date | null | undefined; id?: null; x?: number }>>
type Case43 = Expect<Equal<MyPartial<{ 1: unknown; valueOf: { readonly at?: string }; fare: any }>, { 1?: unknown; valueOf?: { readonly at?: string }; fare?: any }>>
type Case44 = Expect<Equal<MyPartial<Entry3>, { port?: number | undefined; id?: Date }>>
type Case45 = Expect<Equal<MyPartial<{ 'first-class': 'day' | 'night'; x: Date | null | undefined }>, { 'first-class'?: 'day' | 'night'; x?: Date | null | undefined }>>
type Case46 = Expect<Equal<MyPartial<{ length: [string, number]; 'a.b': number; 1: 'day' | 'night' }>, { length?: [string, number]; 'a.b'?: number; 1?: 'day' | 'night' }>>
type Case47 = Expect<Equal<MyPartial<{ readonly 'on time': 0; 12: { id: number }; length?: string[] }>, { readonly 'on time'?: 0; 12?: { id: number }; length?: string[] }>>
type Case48 = Expect<Equal<MyPartial<{ x: symbol; length: string[]; '': any; readonly name?: boolean }>, { x?: symbol; length?: string[]; ''?: any; readonly name?: boolean }>>
type Case49 = Expect<Equal<MyPartial<{ lastStop: RegExp; x?: readonly number[]; seats: 'day' | 'night' }>, { lastStop?: RegExp; x?: readonly number[]; seats?: 'day' | 'night' }>>
type Case50 = Expect<Equal<MyPartial<{ toString: any; port: unknown; x: string; deck: string | string[] }>, { toString?: any; port?: unknown; x?: string; deck?: string | string[] }>>
type Case51 = Expect<Equal<MyPartial<Entry4>, { lastStop?: string | null; valueOf?: symbol }>>
type Case52 = Expect<Equal<MyPartial<[boolean?, bigint?, (number | undefined)?, 0?, (number | undefined)?]>, [boolean?, bigint?, number?, 0?, number?]>>
type Case53 = Expect<Equal<MyPartial<{ port: string; constructor?: (number | undefined)[]; 0: { id: number } }>, { port?: string; constructor?: (number | undefined)[]; 0?: { id: number } }>>
type Case54 = Expect<Equal<MyPartial<{ 12?: Date; readonly toString?: boolean; name: true; 0: 'day' | 'night' }>, { 12?: Date; readonly toString?: boolean; name?: true; 0?: 'day' | 'night' }>>
type Case55 = Expect<Equal<MyPartial<{ then: symbol; lastStop?: { readonly at?: string }; readonly port: null }>, { then?: symbol; lastStop?: { readonly at?: string }; readonly port?: null }>>
type Case56 = Expect<Equal<MyPartial<{ length: 'day' | 'night'; constructor?: null; '': unknown; seats: 'Oban' }>, { length?: 'day' | 'night'; constructor?: null; ''?: unknown; seats?: 'Oban' }>>
type Case57 = Expect<Equal<MyPartial<[() => void, boolean, number | undefined, string | null, number | undefined]>, [(() => void)?, boolean?, number?, (string | null)?, number?]>>
type Case58 = Expect<Equal<MyPartial<{ toString?: true; readonly 1?: readonly [7]; length?: Map<string, number> }>, { toString?: true; readonly 1?: readonly [7]; length?: Map<string, number> }>>
type Case59 = Expect<Equal<MyPartial<{ 'on time': never; readonly 12: 'day' | 'night'; id: 7; readonly length: 0 }>, { 'on time'?: never; readonly 12?: 'day' | 'night'; id?: 7; readonly length?: 0 }>>
type Case60 = Expect<Equal<MyPartial<{ 'a.b': Promise<string>; length?: any; then: [string, number]; '': string[] }>, { 'a.b'?: Promise<string>; length?: any; then?: [string, number]; ''?: string[] }>>
type Case61 = Expect<Equal<MyPartial<{ readonly port?: 'Oban'; seats: true; id: unknown; valueOf: 'day' | 'night' }>, { readonly port?: 'Oban'; seats?: true; id?: unknown; valueOf?: 'day' | 'night' }>>
type Case62 = Expect<Equal<MyPartial<{ x: undefined; fare: readonly [7]; readonly id: Promise<string>; 1: unknown }>, { x?: undefined; fare?: readonly [7]; readonly id?: Promise<string>; 1?: unknown }>>
type Case63 = Expect<Equal<MyPartial<{ 1: []; deck: string[]; 0: { name: string; message: string }; ''?: undefined }>, { 1?: []; deck?: string[]; 0?: { name: string; message: string }; ''?: undefined }>>
type Case64 = Expect<Equal<MyPartial<{ readonly 0: () => void; 1: [string, number]; readonly 'first-class': symbol }>, { readonly 0?: () => void; 1?: [string, number]; readonly 'first-class'?: symbol }>>
type Case65 = Expect<Equal<MyPartial<{ x: null; port: Promise<string>; 'first-class': RegExp; toString?: undefined }>, { x?: null; port?: Promise<string>; 'first-class'?: RegExp; toString?: undefined }>>
type Case66 = Expect<Equal<MyPartial<{ readonly constructor?: (id: number) => string; id: string[]; readonly fare: 7 }>, { readonly constructor?: (id: number) => string; id?: string[]; readonly fare?: 7 }>>
type Case67 = Expect<Equal<MyPartial<{ x?: unknown; valueOf: never; readonly 'a.b': string; seats: readonly number[] }>, { x?: unknown; valueOf?: never; readonly 'a.b'?: string; seats?: readonly number[] }>>
type Case68 = Expect<Equal<MyPartial<{ deck: { length: number }; 'a.b'?: bigint; then?: string | string[]; id: undefined }>, { deck?: { length: number }; 'a.b'?: bigint; then?: string | string[]; id?: undefined }>>
type Case69 = Expect<Equal<MyPartial<{ [tag]?: true; 'a.b': number | undefined; x?: never }>, { [tag]?: true; 'a.b'?: number | undefined; x?: never }>>
type Case70 = Expect<Equal<MyPartial<Entry5>, { x?: Map<string, number>; readonly name?: null; 1?: string | null }>>
type Case71 = Expect<Equal<MyPartial<{ id?: RegExp; port: []; name?: number | undefined; lastStop: { readonly at?: string } }>, { id?: RegExp; port?: []; name?: number | undefined; lastStop?: { readonly at?: string } }>>
type Case72 = Expect<Equal<MyPartial<{ port: number | undefined; '': () => void; readonly constructor: never; lastStop: any }>, { port?: number | undefined; ''?: () => void; readonly constructor?: never; lastStop?: any }>>
type Case73 = Expect<Equal<MyPartial<Entry6>, { toString?: Date; [mark]?: null }>>
type Case74 = Expect<Equal<MyPartial<{ readonly [mark]?: symbol; deck: undefined; name: Date }>, { readonly [mark]?: symbol; deck?: undefined; name?: Date }>>
type Case75 = Expect<Equal<MyPartial<Entry7>, { ''?: string | number; 'first-class'?: boolean; 'a.b'?: string | null }>>
type Case76 = Expect<Equal<MyPartial<readonly [[string, number], number | undefined, Date | null | undefined, number | undefined]>, readonly [[string, number]?, number?, (Date | null)?, number?]>>
type Case77 = Expect<Equal<MyPartial<{ readonly ''?: string | number; x?: 'Oban'; readonly 'on time'?: string[]; lastStop?: any }>, { readonly ''?: string | number; x?: 'Oban'; readonly 'on time'?: string[]; lastStop?: any }>>
type Case78 = Expect<Equal<MyPartial<{ constructor: { readonly at?: string }; id: never; toString: boolean; valueOf: string | null }>, { constructor?: { readonly at?: string }; id?: never; toString?: boolean; valueOf?: string | null }>>
type Case79 = Expect<Equal<MyPartial<{ toString?: string | number; readonly id: bigint; lastStop: { id: number }; then: () => void }>, { toString?: string | number; readonly id?: bigint; lastStop?: { id: number }; then?: () => void }>>
type Case80 = Expect<Equal<MyPartial<{ toString: (id: number) => string; seats: bigint; 1: boolean; readonly 'on time'?: () => void }>, { toString?: (id: number) => string; seats?: bigint; 1?: boolean; readonly 'on time'?: () => void }>>
type Case81 = Expect<Equal<MyPartial<{ constructor: string[]; fare: (number | undefined)[]; 'a.b'?: string | null; x: string | string[] }>, { constructor?: string[]; fare?: (number | undefined)[]; 'a.b'?: string | null; x?: string | string[] }>>
type Case82 = Expect<Equal<MyPartial<{ readonly then?: 'Oban'; deck: readonly number[]; '': Date | null | undefined; readonly fare: false }>, { readonly then?: 'Oban'; deck?: readonly number[]; ''?: Date | null | undefined; readonly fare?: false }>>
type Case83 = Expect<Equal<MyPartial<{ valueOf: (number | undefined)[]; readonly seats?: 'Oban'; 'on time': Date; readonly then?: () => void }>, { valueOf?: (number | undefined)[]; readonly seats?: 'Oban'; 'on time'?: Date; readonly then?: () => void }>>
type Case84 = Expect<Equal<MyPartial<{ 'first-class': []; 12: [string, number]; [tag]: unknown; port?: undefined }>, { 'first-class'?: []; 12?: [string, number]; [tag]?: unknown; port?: undefined }>>
type Case85 = Expect<Equal<MyPartial<{ 0: 7; seats: never; valueOf: any; readonly [tag]?: Date | null | undefined }>, { 0?: 7; seats?: never; valueOf?: any; readonly [tag]?: Date | null | undefined }>>
type Case86 = Expect<Equal<MyPartial<Entry8>, { readonly 0?: string | string[]; readonly x?: null; 'first-class'?: ''; readonly then?: any }>>
type Case87 = Expect<Equal<MyPartial<Entry9>, { seats?: never; ''?: undefined; 'a.b'?: Date | null | undefined; toString?: { length: number } }>>
type Case88 = Expect<Equal<MyPartial<Entry10>, { name?: Promise<string>; id?: null; 'on time'?: []; readonly constructor?: readonly number[] }>>
type Case89 = Expect<Equal<MyPartial<Entry11>, { readonly fare?: 0; length?: null; readonly deck?: (id: number) => string; 'on time'?: string }>>
type Case90 = Expect<Equal<MyPartial<Entry12>, { [tag]?: never; deck?: (number | undefined)[]; then?: Date; 1?: number }>>
type Case91 = Expect<Equal<MyPartial<{ [mark]: Promise<string>; 12: any; lastStop?: string; id: { name: string; message: string } }>, { [mark]?: Promise<string>; 12?: any; lastStop?: string; id?: { name: string; message: string } }>>
type Case92 = Expect<Equal<MyPartial<Entry13>, { 12?: unknown; constructor?: number | undefined; then?: unknown; [mark]?: 'Oban' }>>
