// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 414745c50ce8
import type { Equal, Expect } from '@type-challenges/utils'
import type { Mutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { readonly '': undefined }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry3 { readonly constructor?: [string, number]; readonly 'on time'?: () => void }
interface Entry4 { 1: boolean; readonly length: Date; deck?: undefined; readonly ''?: [string, number] }
interface Entry5 { 'first-class'?: RegExp; readonly 0: string[]; readonly toString: 'day' | 'night'; readonly '': 0 }
interface Entry6 { readonly 'a.b': any; readonly length?: readonly number[]; 'first-class': true; readonly x?: never }
interface Entry7 { readonly lastStop?: number; port: readonly [7]; readonly seats?: Promise<string>; fare?: undefined }
interface Entry8 { readonly name: undefined; port: (id: number) => string; [mark]: { id: number } }

type Case1 = Expect<Equal<Mutable<[]>, []>>
type Case2 = Expect<Equal<Mutable<{}>, {}>>
type Case3 = Expect<Equal<Mutable<0[]>, 0[]>>
type Case4 = Expect<Equal<Mutable<7[]>, 7[]>>
type Case5 = Expect<Equal<Mutable<[7]>, [7]>>
type Case6 = Expect<Equal<Mutable<''[]>, ''[]>>
type Case7 = Expect<Equal<Mutable<['']>, ['']>>
type Case8 = Expect<Equal<Mutable<[][]>, [][]>>
type Case9 = Expect<Equal<Mutable<Date[]>, Date[]>>
type Case10 = Expect<Equal<Mutable<null[]>, null[]>>
type Case11 = Expect<Equal<Mutable<'Oban'[]>, 'Oban'[]>>
type Case12 = Expect<Equal<Mutable<RegExp[]>, RegExp[]>>
type Case13 = Expect<Equal<Mutable<[number?]>, [number?]>>
type Case14 = Expect<Equal<Mutable<readonly 7[]>, 7[]>>
type Case15 = Expect<Equal<Mutable<readonly [0]>, [0]>>
type Case16 = Expect<Equal<Mutable<readonly [0?]>, [0?]>>
type Case17 = Expect<Equal<Mutable<readonly [7?]>, [7?]>>
type Case18 = Expect<Equal<Mutable<(() => void)[]>, (() => void)[]>>
type Case19 = Expect<Equal<Mutable<readonly [''?]>, [''?]>>
type Case20 = Expect<Equal<Mutable<readonly [[]?]>, [[]?]>>
type Case21 = Expect<Equal<Mutable<readonly [true]>, [true]>>
type Case22 = Expect<Equal<Mutable<('day' | 'night')[]>, ('day' | 'night')[]>>
type Case23 = Expect<Equal<Mutable<readonly string[][]>, string[][]>>
type Case24 = Expect<Equal<Mutable<(readonly number[])[]>, (readonly number[])[]>>
type Case25 = Expect<Equal<Mutable<[7, string | null, 0?]>, [7, string | null, 0?]>>
type Case26 = Expect<Equal<Mutable<Entry>, {}>>
type Case27 = Expect<Equal<Mutable<[(readonly [7])?, false?]>, [(readonly [7])?, false?]>>
type Case28 = Expect<Equal<Mutable<readonly (readonly [7])[]>, (readonly [7])[]>>
type Case29 = Expect<Exactly<Mutable<readonly [...string[], 0]>, [...string[], 0]>>
type Case30 = Expect<Equal<Mutable<{ readonly 'a.b'?: true }>, { 'a.b'?: true }>>
type Case31 = Expect<Equal<Mutable<readonly (string | null)[]>, (string | null)[]>>
type Case32 = Expect<Equal<Mutable<readonly Promise<string>[]>, Promise<string>[]>>
type Case33 = Expect<Equal<Mutable<{ readonly at?: string }[]>, { readonly at?: string }[]>>
type Case34 = Expect<Equal<Mutable<(Date | null | undefined)[]>, (Date | null | undefined)[]>>
type Case35 = Expect<Exactly<Mutable<readonly ['', ...0[], true]>, ['', ...0[], true]>>
type Case36 = Expect<Exactly<Mutable<readonly [...(() => void)[]]>, [...(() => void)[]]>>
type Case37 = Expect<Exactly<Mutable<readonly [false, ...boolean[]]>, [false, ...boolean[]]>>
type Case38 = Expect<Exactly<Mutable<readonly [bigint?, ...symbol[]]>, [bigint?, ...symbol[]]>>
type Case39 = Expect<Equal<Mutable<readonly [{ length: number }, 7]>, [{ length: number }, 7]>>
type Case40 = Expect<Equal<Mutable<readonly [() => void, boolean, 7]>, [() => void, boolean, 7]>>
type Case41 = Expect<Equal<Mutable<{ 12: boolean; x: 'day' | 'night' }>, { 12: boolean; x: 'day' | 'night' }>>
type Case42 = Expect<Exactly<Mutable<[Date | null | undefined, 7, ...7[]]>, [Date | null | undefined, 7, ...7[]]>>
type Case43 = Expect<Equal<Mutable<[(Date | null | undefined)?, bigint?]>, [(Date | null | undefined)?, bigint?]>>
type Case44 = Expect<Equal<Mutable<readonly [number, boolean?, true?, 0?]>, [number, boolean?, true?, 0?]>>
type Case45 = Expect<Equal<Mutable<{ x: null; readonly 1?: readonly [7] }>, { x: null; 1?: readonly [7] }>>
type Case46 = Expect<Equal<Mutable<readonly [symbol, bigint, false, true?]>, [symbol, bigint, false, true?]>>
type Case47 = Expect<Exactly<Mutable<readonly ['Oban', boolean?, ...'Oban'[]]>, ['Oban', boolean?, ...'Oban'[]]>>
type Case48 = Expect<Exactly<Mutable<readonly [[string, number], ...symbol[]]>, [[string, number], ...symbol[]]>>
type Case49 = Expect<Equal<Mutable<{ readonly 0?: () => void; port?: Date }>, { 0?: () => void; port?: Date }>>
type Case50 = Expect<Equal<Mutable<{ readonly ''?: number; valueOf?: never }>, { ''?: number; valueOf?: never }>>
type Case51 = Expect<Equal<Mutable<readonly [string | null, true, 'Oban'?, 0?]>, [string | null, true, 'Oban'?, 0?]>>
type Case52 = Expect<Equal<Mutable<['Oban', 7?, ''?, ((id: number) => string)?]>, ['Oban', 7?, ''?, ((id: number) => string)?]>>
type Case53 = Expect<Equal<Mutable<Entry2>, { '': undefined }>>
type Case54 = Expect<Equal<Mutable<readonly [0, readonly [7], (number | undefined)?]>, [0, readonly [7], (number | undefined)?]>>
type Case55 = Expect<Equal<Mutable<readonly [symbol?, ''?, bigint?, (string | null)?]>, [symbol?, ''?, bigint?, (string | null)?]>>
type Case56 = Expect<Equal<Mutable<{ name?: ''; readonly seats: Map<string, number> }>, { name?: ''; seats: Map<string, number> }>>
type Case57 = Expect<Equal<Mutable<readonly [string, true, { length: number }, symbol]>, [string, true, { length: number }, symbol]>>
type Case58 = Expect<Equal<Mutable<{ readonly 'on time': ''; 0: (number | undefined)[] }>, { 'on time': ''; 0: (number | undefined)[] }>>
type Case59 = Expect<Equal<Mutable<{ 1?: number; readonly '': string | null; 'a.b': any }>, { 1?: number; '': string | null; 'a.b': any }>>
type Case60 = Expect<Equal<Mutable<readonly [((id: number) => string)?, (string | null)?, 0?]>, [((id: number) => string)?, (string | null)?, 0?]>>
type Case61 = Expect<Equal<Mutable<{ name: RegExp; 1: symbol; readonly 'first-class': never }>, { name: RegExp; 1: symbol; 'first-class': never }>>
type Case62 = Expect<Equal<Mutable<{ readonly valueOf: 7; readonly port: []; fare?: string[] }>, { valueOf: 7; port: []; fare?: string[] }>>
type Case63 = Expect<Equal<Mutable<{ readonly id?: bigint; readonly 12: []; readonly length: 7 }>, { id?: bigint; 12: []; length: 7 }>>
type Case64 = Expect<Equal<Mutable<{ readonly deck?: undefined; readonly 12: number | undefined }>, { deck?: undefined; 12: number | undefined }>>
type Case65 = Expect<Equal<Mutable<readonly [bigint, [string, number]?, (Date | null | undefined)?]>, [bigint, [string, number]?, (Date | null | undefined)?]>>
type Case66 = Expect<Equal<Mutable<{ readonly 'first-class'?: undefined; readonly toString?: null }>, { 'first-class'?: undefined; toString?: null }>>
type Case67 = Expect<Exactly<Mutable<readonly [[], number | undefined, ...number[], number | undefined]>, [[], number | undefined, ...number[], number | undefined]>>
type Case68 = Expect<Equal<Mutable<{ readonly 'on time': string; readonly id: Date; length?: symbol }>, { 'on time': string; id: Date; length?: symbol }>>
type Case69 = Expect<Exactly<Mutable<[string, (number | undefined)?, string?, ...(number | undefined)[]]>, [string, (number | undefined)?, string?, ...(number | undefined)[]]>>
type Case70 = Expect<Equal<Mutable<{ 'a.b'?: Date | null | undefined; 0?: symbol; readonly id?: unknown }>, { 'a.b'?: Date | null | undefined; 0?: symbol; id?: unknown }>>
type Case71 = Expect<Equal<Mutable<{ constructor?: string; fare?: (id: number) => string; deck: unknown }>, { constructor?: string; fare?: (id: number) => string; deck: unknown }>>
type Case72 = Expect<Equal<Mutable<{ fare?: []; readonly constructor: any; readonly name: any; port: boolean }>, { fare?: []; constructor: any; name: any; port: boolean }>>
type Case73 = Expect<Equal<Mutable<{ then: 'day' | 'night'; seats: false; readonly 'a.b'?: { length: number } }>, { then: 'day' | 'night'; seats: false; 'a.b'?: { length: number } }>>
type Case74 = Expect<Equal<Mutable<{ length: { readonly at?: string }; deck?: RegExp; readonly lastStop: never }>, { length: { readonly at?: string }; deck?: RegExp; lastStop: never }>>
type Case75 = Expect<Equal<Mutable<{ valueOf: string; name: Date; readonly fare: () => void; readonly x?: null }>, { valueOf: string; name: Date; fare: () => void; x?: null }>>
type Case76 = Expect<Equal<Mutable<{ readonly x: bigint; readonly lastStop: unknown; readonly 'a.b'?: string | number }>, { x: bigint; lastStop: unknown; 'a.b'?: string | number }>>
type Case77 = Expect<Equal<Mutable<{ seats: 'Oban'; readonly toString: never; lastStop?: any; readonly name?: () => void }>, { seats: 'Oban'; toString: never; lastStop?: any; name?: () => void }>>
type Case78 = Expect<Equal<Mutable<{ readonly '': Date; readonly port: number; readonly then: any; readonly 12: undefined }>, { '': Date; port: number; then: any; 12: undefined }>>
type Case79 = Expect<Equal<Mutable<{ readonly 'on time'?: any; readonly seats?: null; readonly 0?: readonly [7]; x: unknown }>, { 'on time'?: any; seats?: null; 0?: readonly [7]; x: unknown }>>
type Case80 = Expect<Equal<Mutable<{ readonly fare: string | string[]; readonly 0: 0; readonly 'on time': readonly number[] }>, { fare: string | string[]; 0: 0; 'on time': readonly number[] }>>
type Case81 = Expect<Equal<Mutable<{ 'a.b': RegExp; deck: () => void; readonly name?: string | string[]; readonly id: 'Oban' }>, { 'a.b': RegExp; deck: () => void; name?: string | string[]; id: 'Oban' }>>
type Case82 = Expect<Equal<Mutable<{ 0: [string, number]; readonly then: 'day' | 'night'; readonly toString: string | number }>, { 0: [string, number]; then: 'day' | 'night'; toString: string | number }>>
type Case83 = Expect<Equal<Mutable<{ 12?: never; readonly id?: 7; readonly [mark]?: RegExp }>, { 12?: never; id?: 7; [mark]?: RegExp }>>
type Case84 = Expect<Equal<Mutable<{ [tag]: 'Oban'; readonly x?: Date; readonly then: never }>, { [tag]: 'Oban'; x?: Date; then: never }>>
type Case85 = Expect<Equal<Mutable<{ readonly '': Date; readonly 'on time': string | number; readonly name: readonly number[] }>, { '': Date; 'on time': string | number; name: readonly number[] }>>
type Case86 = Expect<Equal<Mutable<{ constructor: any; '': unknown; readonly length: (id: number) => string; readonly id?: Date }>, { constructor: any; '': unknown; length: (id: number) => string; id?: Date }>>
type Case87 = Expect<Equal<Mutable<{ readonly 'on time': { id: number }; readonly valueOf?: any; readonly then: Promise<string> }>, { 'on time': { id: number }; valueOf?: any; then: Promise<string> }>>
type Case88 = Expect<Equal<Mutable<{ readonly lastStop?: string | null; readonly length: { length: number }; readonly 1?: number }>, { lastStop?: string | null; length: { length: number }; 1?: number }>>
type Case89 = Expect<Equal<Mutable<{ lastStop: false; seats?: [string, number]; readonly port: unknown; name?: Map<string, number> }>, { lastStop: false; seats?: [string, number]; port: unknown; name?: Map<string, number> }>>
type Case90 = Expect<Equal<Mutable<{ readonly name: () => void; readonly 12: RegExp; readonly fare: unknown; readonly then: bigint }>, { name: () => void; 12: RegExp; fare: unknown; then: bigint }>>
type Case91 = Expect<Equal<Mutable<{ readonly 'a.b'?: 7; readonly port: symbol; x: { readonly at?: string }; readonly toString?: '' }>, { 'a.b'?: 7; port: symbol; x: { readonly at?: string }; toString?: '' }>>
type Case92 = Expect<Equal<Mutable<Entry3>, { constructor?: [string, number]; 'on time'?: () => void }>>
type Case93 = Expect<Equal<Mutable<{ readonly 12: unknown; toString?: (number | undefined)[]; deck: string | null; 1: string | number }>, { 12: unknown; toString?: (number | undefined)[]; deck: string | null; 1: string | number }>>
type Case94 = Expect<Equal<Mutable<{ readonly port: { id: number }; length: 'Oban'; readonly valueOf?: null; readonly 0: readonly [7] }>, { port: { id: number }; length: 'Oban'; valueOf?: null; 0: readonly [7] }>>
type Case95 = Expect<Equal<Mutable<{ readonly 0: string[]; name: string | null; readonly 12: (id: number) => string; readonly '': null }>, { 0: string[]; name: string | null; 12: (id: number) => string; '': null }>>
type Case96 = Expect<Equal<Mutable<{ readonly [mark]: readonly number[]; 1: unknown; id?: 'Oban'; seats: [] }>, { [mark]: readonly number[]; 1: unknown; id?: 'Oban'; seats: [] }>>
type Case97 = Expect<Equal<Mutable<{ readonly then: 0; readonly 1?: Promise<string>; readonly deck: unknown; valueOf: { readonly at?: string } }>, { then: 0; 1?: Promise<string>; deck: unknown; valueOf: { readonly at?: string } }>>
type Case98 = Expect<Equal<Mutable<Entry4>, { 1: boolean; length: Date; deck?: undefined; ''?: [string, number] }>>
type Case99 = Expect<Equal<Mutable<{ port?: never; readonly deck: string | number; readonly x: (number | undefined)[]; readonly constructor: [] }>, { port?: never; deck: string | number; x: (number | undefined)[]; constructor: [] }>>
type Case100 = Expect<Equal<Mutable<{ readonly fare?: number | undefined; name: (id: number) => string; readonly '': Promise<string>; id?: 'Oban' }>, { fare?: number | undefined; name: (id: number) => string; '': Promise<string>; id?: 'Oban' }>>
type Case101 = Expect<Equal<Mutable<{ readonly deck?: { name: string; message: string }; 'first-class': undefined; readonly 12: unknown; 1: bigint }>, { deck?: { name: string; message: string }; 'first-class': undefined; 12: unknown; 1: bigint }>>
type Case102 = Expect<Equal<Mutable<{ readonly 'a.b': any; readonly 12: undefined; readonly valueOf?: false; readonly constructor: string | string[] }>, { 'a.b': any; 12: undefined; valueOf?: false; constructor: string | string[] }>>
type Case103 = Expect<Equal<Mutable<{ readonly valueOf?: Date; readonly 'a.b': number | undefined; readonly deck: ''; readonly fare: 'day' | 'night' }>, { valueOf?: Date; 'a.b': number | undefined; deck: ''; fare: 'day' | 'night' }>>
type Case104 = Expect<Equal<Mutable<{ readonly [mark]: string | string[]; readonly id?: { id: number }; fare: number }>, { [mark]: string | string[]; id?: { id: number }; fare: number }>>
type Case105 = Expect<Equal<Mutable<Entry5>, { 'first-class'?: RegExp; 0: string[]; toString: 'day' | 'night'; '': 0 }>>
type Case106 = Expect<Equal<Mutable<Entry6>, { 'a.b': any; length?: readonly number[]; 'first-class': true; x?: never }>>
type Case107 = Expect<Equal<Mutable<Entry7>, { lastStop?: number; port: readonly [7]; seats?: Promise<string>; fare?: undefined }>>
type Case108 = Expect<Equal<Mutable<{ readonly id: () => void; readonly port: readonly number[]; ''?: true; readonly [tag]: unknown }>, { id: () => void; port: readonly number[]; ''?: true; [tag]: unknown }>>
type Case109 = Expect<Equal<Mutable<Entry8>, { name: undefined; port: (id: number) => string; [mark]: { id: number } }>>
type Case110 = Expect<Equal<Mutable<{ readonly 'a.b': [string, number]; [mark]: (id: number) => string; 'first-class': []; readonly id?: null }>, { 'a.b': [string, number]; [mark]: (id: number) => string; 'first-class': []; id?: null }>>
type Case111 = Expect<Equal<Mutable<{ readonly 0: { name: string; message: string }; readonly id: any; readonly [tag]: Date | null | undefined; deck: string[] }>, { 0: { name: string; message: string }; id: any; [tag]: Date | null | undefined; deck: string[] }>>
