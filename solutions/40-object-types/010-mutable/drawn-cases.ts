// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3e0164fa9baa
import type { Equal, Expect } from '@type-challenges/utils'
import type { Mutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { readonly '': undefined }
declare const tag: unique symbol
interface Entry2 { readonly constructor: bigint; x?: [string, number]; '': symbol }
interface Entry3 { readonly 0?: Promise<string>; fare: Date; readonly x: number | undefined }
declare const mark: unique symbol
interface Entry4 { 1: boolean; readonly length: Date; deck?: undefined; readonly ''?: [string, number] }
interface Entry5 { readonly deck?: ''; readonly ''?: [string, number]; readonly port: 0; readonly 12: null }
interface Entry6 { 'first-class'?: RegExp; readonly 0: string[]; readonly toString: 'day' | 'night'; readonly '': 0 }
interface Entry7 { readonly 'a.b': any; readonly length?: readonly number[]; 'first-class': true; readonly x?: never }
interface Entry8 { readonly lastStop?: number; port: readonly [7]; readonly seats?: Promise<string>; fare?: undefined }
interface Entry9 { readonly name: undefined; port: (id: number) => string; [mark]: { id: number } }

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
type Case13 = Expect<Exactly<Mutable<[...0[]]>, [...0[]]>>
type Case14 = Expect<Equal<Mutable<readonly [0]>, [0]>>
type Case15 = Expect<Equal<Mutable<readonly [0?]>, [0?]>>
type Case16 = Expect<Equal<Mutable<readonly [7?]>, [7?]>>
type Case17 = Expect<Equal<Mutable<(() => void)[]>, (() => void)[]>>
type Case18 = Expect<Equal<Mutable<readonly [''?]>, [''?]>>
type Case19 = Expect<Equal<Mutable<readonly [[]?]>, [[]?]>>
type Case20 = Expect<Equal<Mutable<readonly [number]>, [number]>>
type Case21 = Expect<Equal<Mutable<readonly [bigint?]>, [bigint?]>>
type Case22 = Expect<Equal<Mutable<('day' | 'night')[]>, ('day' | 'night')[]>>
type Case23 = Expect<Equal<Mutable<readonly [true, 0?]>, [true, 0?]>>
type Case24 = Expect<Equal<Mutable<readonly string[][]>, string[][]>>
type Case25 = Expect<Equal<Mutable<(readonly number[])[]>, (readonly number[])[]>>
type Case26 = Expect<Equal<Mutable<readonly [() => void]>, [() => void]>>
type Case27 = Expect<Equal<Mutable<[(readonly [7])?, false?]>, [(readonly [7])?, false?]>>
type Case28 = Expect<Equal<Mutable<readonly (readonly [7])[]>, (readonly [7])[]>>
type Case29 = Expect<Exactly<Mutable<readonly [...string[], 0]>, [...string[], 0]>>
type Case30 = Expect<Equal<Mutable<readonly [{ id: number }]>, [{ id: number }]>>
type Case31 = Expect<Equal<Mutable<{ readonly 'a.b'?: true }>, { 'a.b'?: true }>>
type Case32 = Expect<Equal<Mutable<readonly (string | null)[]>, (string | null)[]>>
type Case33 = Expect<Equal<Mutable<{ readonly at?: string }[]>, { readonly at?: string }[]>>
type Case34 = Expect<Equal<Mutable<(Date | null | undefined)[]>, (Date | null | undefined)[]>>
type Case35 = Expect<Exactly<Mutable<readonly ['', ...0[], true]>, ['', ...0[], true]>>
type Case36 = Expect<Exactly<Mutable<readonly [...(() => void)[]]>, [...(() => void)[]]>>
type Case37 = Expect<Equal<Mutable<readonly [0, string, symbol]>, [0, string, symbol]>>
type Case38 = Expect<Equal<Mutable<readonly Map<string, number>[]>, Map<string, number>[]>>
type Case39 = Expect<Equal<Mutable<[readonly [7], false?, number?]>, [readonly [7], false?, number?]>>
type Case40 = Expect<Exactly<Mutable<readonly [bigint?, ...symbol[]]>, [bigint?, ...symbol[]]>>
type Case41 = Expect<Equal<Mutable<{ then: 7; 'on time'?: RegExp }>, { then: 7; 'on time'?: RegExp }>>
type Case42 = Expect<Equal<Mutable<readonly [{ length: number }, 7]>, [{ length: number }, 7]>>
type Case43 = Expect<Equal<Mutable<readonly ((id: number) => string)[]>, ((id: number) => string)[]>>
type Case44 = Expect<Equal<Mutable<{ 12: boolean; x: 'day' | 'night' }>, { 12: boolean; x: 'day' | 'night' }>>
type Case45 = Expect<Exactly<Mutable<[Date | null | undefined, 7, ...7[]]>, [Date | null | undefined, 7, ...7[]]>>
type Case46 = Expect<Exactly<Mutable<[boolean, ...''[], [string, number]]>, [boolean, ...''[], [string, number]]>>
type Case47 = Expect<Equal<Mutable<{ x: null; readonly 1?: readonly [7] }>, { x: null; 1?: readonly [7] }>>
type Case48 = Expect<Equal<Mutable<readonly [symbol, bigint, false, true?]>, [symbol, bigint, false, true?]>>
type Case49 = Expect<Exactly<Mutable<readonly ['Oban', boolean?, ...'Oban'[]]>, ['Oban', boolean?, ...'Oban'[]]>>
type Case50 = Expect<Equal<Mutable<readonly [(id: number) => string, string]>, [(id: number) => string, string]>>
type Case51 = Expect<Equal<Mutable<{ readonly 12?: Date | null | undefined }>, { 12?: Date | null | undefined }>>
type Case52 = Expect<Exactly<Mutable<readonly [false, '', ...(string | null)[]]>, [false, '', ...(string | null)[]]>>
type Case53 = Expect<Equal<Mutable<readonly [string | null, true, 'Oban'?, 0?]>, [string | null, true, 'Oban'?, 0?]>>
type Case54 = Expect<Equal<Mutable<['Oban', 7?, ''?, ((id: number) => string)?]>, ['Oban', 7?, ''?, ((id: number) => string)?]>>
type Case55 = Expect<Equal<Mutable<[7, (Date | null | undefined)?, number?, 0?]>, [7, (Date | null | undefined)?, number?, 0?]>>
type Case56 = Expect<Equal<Mutable<{ readonly id: null; readonly then: symbol }>, { id: null; then: symbol }>>
type Case57 = Expect<Equal<Mutable<Entry>, { '': undefined }>>
type Case58 = Expect<Equal<Mutable<readonly [symbol?, ''?, bigint?, (string | null)?]>, [symbol?, ''?, bigint?, (string | null)?]>>
type Case59 = Expect<Equal<Mutable<{ name?: ''; readonly seats: Map<string, number> }>, { name?: ''; seats: Map<string, number> }>>
type Case60 = Expect<Equal<Mutable<{ readonly 'on time': ''; 0: (number | undefined)[] }>, { 'on time': ''; 0: (number | undefined)[] }>>
type Case61 = Expect<Equal<Mutable<{ 1?: number; readonly '': string | null; 'a.b': any }>, { 1?: number; '': string | null; 'a.b': any }>>
type Case62 = Expect<Equal<Mutable<{ readonly toString: () => void; fare: []; 12: unknown }>, { toString: () => void; fare: []; 12: unknown }>>
type Case63 = Expect<Equal<Mutable<readonly [((id: number) => string)?, (string | null)?, 0?]>, [((id: number) => string)?, (string | null)?, 0?]>>
type Case64 = Expect<Equal<Mutable<{ readonly [tag]?: Date }>, { [tag]?: Date }>>
type Case65 = Expect<Equal<Mutable<{ readonly valueOf: 7; readonly port: []; fare?: string[] }>, { valueOf: 7; port: []; fare?: string[] }>>
type Case66 = Expect<Equal<Mutable<{ readonly id?: bigint; readonly 12: []; readonly length: 7 }>, { id?: bigint; 12: []; length: 7 }>>
type Case67 = Expect<Equal<Mutable<{ 12: { length: number }; 'a.b': ''; readonly then: string[] }>, { 12: { length: number }; 'a.b': ''; then: string[] }>>
type Case68 = Expect<Exactly<Mutable<[Date | null | undefined, number | undefined, true, ...symbol[]]>, [Date | null | undefined, number | undefined, true, ...symbol[]]>>
type Case69 = Expect<Equal<Mutable<{ readonly 'first-class'?: undefined; readonly toString?: null }>, { 'first-class'?: undefined; toString?: null }>>
type Case70 = Expect<Exactly<Mutable<readonly [[], number | undefined, ...number[], number | undefined]>, [[], number | undefined, ...number[], number | undefined]>>
type Case71 = Expect<Equal<Mutable<{ readonly 'on time': string; readonly id: Date; length?: symbol }>, { 'on time': string; id: Date; length?: symbol }>>
type Case72 = Expect<Equal<Mutable<{ lastStop: RegExp; readonly seats?: unknown; readonly then: number }>, { lastStop: RegExp; seats?: unknown; then: number }>>
type Case73 = Expect<Equal<Mutable<{ readonly seats: [string, number]; readonly ''?: unknown; deck?: 7 }>, { seats: [string, number]; ''?: unknown; deck?: 7 }>>
type Case74 = Expect<Equal<Mutable<readonly [(Date | null | undefined)?, (number | undefined)?, boolean?]>, [(Date | null | undefined)?, (number | undefined)?, boolean?]>>
type Case75 = Expect<Equal<Mutable<[[string, number], string | null, string | null, (number | undefined)?]>, [[string, number], string | null, string | null, (number | undefined)?]>>
type Case76 = Expect<Equal<Mutable<{ fare?: []; readonly constructor: any; readonly name: any; port: boolean }>, { fare?: []; constructor: any; name: any; port: boolean }>>
type Case77 = Expect<Equal<Mutable<{ then: 'day' | 'night'; seats: false; readonly 'a.b'?: { length: number } }>, { then: 'day' | 'night'; seats: false; 'a.b'?: { length: number } }>>
type Case78 = Expect<Equal<Mutable<{ valueOf: string; name: Date; readonly fare: () => void; readonly x?: null }>, { valueOf: string; name: Date; fare: () => void; x?: null }>>
type Case79 = Expect<Equal<Mutable<{ seats: 'Oban'; readonly toString: never; lastStop?: any; readonly name?: () => void }>, { seats: 'Oban'; toString: never; lastStop?: any; name?: () => void }>>
type Case80 = Expect<Equal<Mutable<{ readonly 'a.b'?: 7; readonly port: symbol; x: { id: number }; readonly toString?: '' }>, { 'a.b'?: 7; port: symbol; x: { id: number }; toString?: '' }>>
type Case81 = Expect<Equal<Mutable<Entry2>, { constructor: bigint; x?: [string, number]; '': symbol }>>
type Case82 = Expect<Equal<Mutable<{ readonly 'on time'?: any; readonly seats?: null; readonly 0?: readonly [7]; x: unknown }>, { 'on time'?: any; seats?: null; 0?: readonly [7]; x: unknown }>>
type Case83 = Expect<Equal<Mutable<{ 'a.b': RegExp; deck: () => void; readonly name?: string | string[]; readonly id: 'Oban' }>, { 'a.b': RegExp; deck: () => void; name?: string | string[]; id: 'Oban' }>>
type Case84 = Expect<Equal<Mutable<{ [tag]: 'Oban'; readonly x?: Date; readonly then: never }>, { [tag]: 'Oban'; x?: Date; then: never }>>
type Case85 = Expect<Equal<Mutable<{ readonly '': Date; readonly 'on time': string | number; readonly name: readonly number[] }>, { '': Date; 'on time': string | number; name: readonly number[] }>>
type Case86 = Expect<Equal<Mutable<{ constructor: any; '': unknown; readonly length: (id: number) => string; readonly id?: Date }>, { constructor: any; '': unknown; length: (id: number) => string; id?: Date }>>
type Case87 = Expect<Equal<Mutable<{ 'first-class': string | number; readonly id?: { length: number }; readonly x?: string | null }>, { 'first-class': string | number; id?: { length: number }; x?: string | null }>>
type Case88 = Expect<Equal<Mutable<{ readonly name: () => void; readonly 12: RegExp; readonly fare: unknown; readonly then: bigint }>, { name: () => void; 12: RegExp; fare: unknown; then: bigint }>>
type Case89 = Expect<Equal<Mutable<{ readonly fare: { readonly at?: string }; valueOf: readonly number[]; readonly 'on time': never }>, { fare: { readonly at?: string }; valueOf: readonly number[]; 'on time': never }>>
type Case90 = Expect<Equal<Mutable<Entry3>, { 0?: Promise<string>; fare: Date; x: number | undefined }>>
type Case91 = Expect<Equal<Mutable<{ readonly then: 0; readonly 1?: Promise<string>; readonly deck: unknown; valueOf: { id: number } }>, { then: 0; 1?: Promise<string>; deck: unknown; valueOf: { id: number } }>>
type Case92 = Expect<Equal<Mutable<{ valueOf?: true; readonly 0: number; readonly name: Date | null | undefined; readonly ''?: never }>, { valueOf?: true; 0: number; name: Date | null | undefined; ''?: never }>>
type Case93 = Expect<Equal<Mutable<{ readonly 12: unknown; toString?: (number | undefined)[]; deck: string | null; 1: string | number }>, { 12: unknown; toString?: (number | undefined)[]; deck: string | null; 1: string | number }>>
type Case94 = Expect<Equal<Mutable<{ readonly x: readonly number[]; readonly name: any; readonly deck: bigint; readonly port: string[] }>, { x: readonly number[]; name: any; deck: bigint; port: string[] }>>
type Case95 = Expect<Equal<Mutable<{ readonly deck?: { readonly at?: string }; 'first-class': undefined; readonly 12: unknown; 1: bigint }>, { deck?: { readonly at?: string }; 'first-class': undefined; 12: unknown; 1: bigint }>>
type Case96 = Expect<Equal<Mutable<{ readonly [mark]: readonly number[]; 1: unknown; id?: 'Oban'; seats: [] }>, { [mark]: readonly number[]; 1: unknown; id?: 'Oban'; seats: [] }>>
type Case97 = Expect<Equal<Mutable<Entry4>, { 1: boolean; length: Date; deck?: undefined; ''?: [string, number] }>>
type Case98 = Expect<Equal<Mutable<{ port?: never; readonly deck: string | number; readonly x: (number | undefined)[]; readonly constructor: [] }>, { port?: never; deck: string | number; x: (number | undefined)[]; constructor: [] }>>
type Case99 = Expect<Equal<Mutable<{ readonly port: { readonly at?: string }; length: 'Oban'; readonly valueOf?: null; readonly 0: readonly [7] }>, { port: { readonly at?: string }; length: 'Oban'; valueOf?: null; 0: readonly [7] }>>
type Case100 = Expect<Equal<Mutable<Entry5>, { deck?: ''; ''?: [string, number]; port: 0; 12: null }>>
type Case101 = Expect<Equal<Mutable<{ readonly 'a.b': any; readonly 12: undefined; readonly valueOf?: false; readonly constructor: string | string[] }>, { 'a.b': any; 12: undefined; valueOf?: false; constructor: string | string[] }>>
type Case102 = Expect<Equal<Mutable<{ readonly port?: unknown; readonly 1: boolean; 0: { id: number }; [tag]: RegExp }>, { port?: unknown; 1: boolean; 0: { id: number }; [tag]: RegExp }>>
type Case103 = Expect<Equal<Mutable<{ readonly [mark]: string | string[]; readonly id?: { id: number }; fare: number }>, { [mark]: string | string[]; id?: { id: number }; fare: number }>>
type Case104 = Expect<Equal<Mutable<{ constructor: string | number; then: (id: number) => string; readonly 'a.b': true; readonly port: number | undefined }>, { constructor: string | number; then: (id: number) => string; 'a.b': true; port: number | undefined }>>
type Case105 = Expect<Equal<Mutable<Entry6>, { 'first-class'?: RegExp; 0: string[]; toString: 'day' | 'night'; '': 0 }>>
type Case106 = Expect<Equal<Mutable<Entry7>, { 'a.b': any; length?: readonly number[]; 'first-class': true; x?: never }>>
type Case107 = Expect<Equal<Mutable<Entry8>, { lastStop?: number; port: readonly [7]; seats?: Promise<string>; fare?: undefined }>>
type Case108 = Expect<Equal<Mutable<{ readonly lastStop: readonly number[]; readonly x: string | string[]; readonly 12: unknown; readonly length: number | undefined }>, { lastStop: readonly number[]; x: string | string[]; 12: unknown; length: number | undefined }>>
type Case109 = Expect<Equal<Mutable<Entry9>, { name: undefined; port: (id: number) => string; [mark]: { id: number } }>>
type Case110 = Expect<Equal<Mutable<{ readonly 0: { id: number }; readonly id: any; readonly [tag]: Date | null | undefined; deck: string[] }>, { 0: { id: number }; id: any; [tag]: Date | null | undefined; deck: string[] }>>
type Case111 = Expect<Equal<Mutable<{ readonly id: Promise<string>; readonly constructor: () => void; readonly lastStop: (number | undefined)[]; port?: { readonly at?: string } }>, { id: Promise<string>; constructor: () => void; lastStop: (number | undefined)[]; port?: { readonly at?: string } }>>
type Case112 = Expect<Equal<Mutable<{ readonly toString: () => void; readonly deck: 'day' | 'night'; readonly [mark]: Map<string, number>; readonly [tag]: number }>, { toString: () => void; deck: 'day' | 'night'; [mark]: Map<string, number>; [tag]: number }>>
