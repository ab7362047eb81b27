// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 040c6486a236
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { 12?: false }
interface Entry2 { 1: never; fare: bigint }
interface Entry3 { constructor: symbol; port: string }
interface Entry4 { readonly seats: boolean; 1?: () => void; valueOf: null }
declare const mark: unique symbol
interface Entry5 { name?: string[]; readonly deck: Date | null | undefined }
declare const tag: unique symbol
interface Entry6 { 0: string | string[]; lastStop: (number | undefined)[]; '': any; readonly valueOf: any }
interface Entry7 { readonly [mark]: unknown; x: never; 'a.b': RegExp; 0: string[] }
interface Entry8 { then: RegExp; valueOf: Promise<string>; name?: number | undefined; readonly 0?: { length: number } }
interface Entry9 { 'first-class': true; 0?: string | number; readonly 'a.b': string | null; readonly toString: readonly number[] }

type Case1 = Expect<Equal<MyReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<MyReadonly<{}>, {}>>
type Case3 = Expect<Equal<MyReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<MyReadonly<7[]>, readonly 7[]>>
type Case5 = Expect<Equal<MyReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<MyReadonly<Date[]>, readonly Date[]>>
type Case7 = Expect<Equal<MyReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case8 = Expect<Equal<MyReadonly<['', []]>, readonly ['', []]>>
type Case9 = Expect<Exactly<MyReadonly<[...7[]]>, readonly [...7[]]>>
type Case10 = Expect<Equal<MyReadonly<string[]>, readonly string[]>>
type Case11 = Expect<Equal<MyReadonly<[true, 0?]>, readonly [true, 0?]>>
type Case12 = Expect<Equal<MyReadonly<(readonly [7])[]>, readonly (readonly [7])[]>>
type Case13 = Expect<Exactly<MyReadonly<[...'Oban'[], 7]>, readonly [...'Oban'[], 7]>>
type Case14 = Expect<Equal<MyReadonly<{ id: number }[]>, readonly { id: number }[]>>
type Case15 = Expect<Exactly<MyReadonly<[...symbol[], []]>, readonly [...symbol[], []]>>
type Case16 = Expect<Exactly<MyReadonly<[0, ...7[], false]>, readonly [0, ...7[], false]>>
type Case17 = Expect<Equal<MyReadonly<('day' | 'night')[]>, readonly ('day' | 'night')[]>>
type Case18 = Expect<Equal<MyReadonly<{ 'on time': null }>, { readonly 'on time': null }>>
type Case19 = Expect<Exactly<MyReadonly<[7, number, ...bigint[]]>, readonly [7, number, ...bigint[]]>>
type Case20 = Expect<Equal<MyReadonly<(Date | null | undefined)[]>, readonly (Date | null | undefined)[]>>
type Case21 = Expect<Equal<MyReadonly<readonly [string | null, 0]>, readonly [string | null, 0]>>
type Case22 = Expect<Equal<MyReadonly<[false, 'Oban', symbol, true?]>, readonly [false, 'Oban', symbol, true?]>>
type Case23 = Expect<Equal<MyReadonly<readonly [{ length: number }?]>, readonly [{ length: number }?]>>
type Case24 = Expect<Equal<MyReadonly<[(() => void)?, 'Oban'?, bigint?]>, readonly [(() => void)?, 'Oban'?, bigint?]>>
type Case25 = Expect<Exactly<MyReadonly<[true?, ...(number | undefined)[]]>, readonly [true?, ...(number | undefined)[]]>>
type Case26 = Expect<Exactly<MyReadonly<readonly [...''[], bigint, 'Oban']>, readonly [...''[], bigint, 'Oban']>>
type Case27 = Expect<Equal<MyReadonly<readonly ((id: number) => string)[]>, readonly ((id: number) => string)[]>>
type Case28 = Expect<Equal<MyReadonly<Entry>, { readonly 12?: false }>>
type Case29 = Expect<Exactly<MyReadonly<readonly [{ id: number }, ...symbol[]]>, readonly [{ id: number }, ...symbol[]]>>
type Case30 = Expect<Equal<MyReadonly<{ 1?: unknown; toString?: 7; then: 0 }>, { readonly 1?: unknown; readonly toString?: 7; readonly then: 0 }>>
type Case31 = Expect<Equal<MyReadonly<[symbol, (Date | null | undefined)?, 7?]>, readonly [symbol, (Date | null | undefined)?, 7?]>>
type Case32 = Expect<Equal<MyReadonly<{ then: undefined; 12: string[]; 0: [] }>, { readonly then: undefined; readonly 12: string[]; readonly 0: [] }>>
type Case33 = Expect<Exactly<MyReadonly<[[], false, ...(Date | null | undefined)[]]>, readonly [[], false, ...(Date | null | undefined)[]]>>
type Case34 = Expect<Exactly<MyReadonly<[7?, (string | null)?, ...[string, number][]]>, readonly [7?, (string | null)?, ...[string, number][]]>>
type Case35 = Expect<Equal<MyReadonly<readonly [string, symbol, 0, [string, number]]>, readonly [string, symbol, 0, [string, number]]>>
type Case36 = Expect<Equal<MyReadonly<{ readonly valueOf: RegExp; 'a.b'?: undefined }>, { readonly valueOf: RegExp; readonly 'a.b'?: undefined }>>
type Case37 = Expect<Equal<MyReadonly<[(string | null)?, (string | null)?, ''?, true?]>, readonly [(string | null)?, (string | null)?, ''?, true?]>>
type Case38 = Expect<Equal<MyReadonly<Entry2>, { readonly 1: never; readonly fare: bigint }>>
type Case39 = Expect<Equal<MyReadonly<{ readonly port: undefined; name?: Date; 1: any }>, { readonly port: undefined; readonly name?: Date; readonly 1: any }>>
type Case40 = Expect<Exactly<MyReadonly<readonly [(string | null)?, boolean?, ...number[]]>, readonly [(string | null)?, boolean?, ...number[]]>>
type Case41 = Expect<Equal<MyReadonly<{ readonly id?: null; 0?: Date | null | undefined }>, { readonly id?: null; readonly 0?: Date | null | undefined }>>
type Case42 = Expect<Equal<MyReadonly<{ 'first-class'?: 7; then?: undefined; constructor: never }>, { readonly 'first-class'?: 7; readonly then?: undefined; readonly constructor: never }>>
type Case43 = Expect<Equal<MyReadonly<Entry3>, { readonly constructor: symbol; readonly port: string }>>
type Case44 = Expect<Equal<MyReadonly<{ readonly fare?: string; '': 'day' | 'night'; name: () => void }>, { readonly fare?: string; readonly '': 'day' | 'night'; readonly name: () => void }>>
type Case45 = Expect<Equal<MyReadonly<{ port?: []; readonly 0?: { id: number }; ''?: string | string[] }>, { readonly port?: []; readonly 0?: { id: number }; readonly ''?: string | string[] }>>
type Case46 = Expect<Equal<MyReadonly<{ deck: string | number; fare: { length: number }; constructor?: 0 }>, { readonly deck: string | number; readonly fare: { length: number }; readonly constructor?: 0 }>>
type Case47 = Expect<Equal<MyReadonly<{ 'on time': never; 12: any; toString: Promise<string>; seats: Date }>, { readonly 'on time': never; readonly 12: any; readonly toString: Promise<string>; readonly seats: Date }>>
type Case48 = Expect<Equal<MyReadonly<{ readonly length: false; id: 0; valueOf: Date; readonly then: 'Oban' }>, { readonly length: false; readonly id: 0; readonly valueOf: Date; readonly then: 'Oban' }>>
type Case49 = Expect<Equal<MyReadonly<{ x: readonly number[]; readonly lastStop?: never; fare: readonly [7] }>, { readonly x: readonly number[]; readonly lastStop?: never; readonly fare: readonly [7] }>>
type Case50 = Expect<Equal<MyReadonly<{ 12: false; length: [string, number]; readonly seats: { length: number } }>, { readonly 12: false; readonly length: [string, number]; readonly seats: { length: number } }>>
type Case51 = Expect<Equal<MyReadonly<{ length: ''; readonly x: unknown; '': any; fare: Date | null | undefined }>, { readonly length: ''; readonly x: unknown; readonly '': any; readonly fare: Date | null | undefined }>>
type Case52 = Expect<Equal<MyReadonly<[{ readonly at?: string }, Date | null | undefined, [string, number], true?]>, readonly [{ readonly at?: string }, Date | null | undefined, [string, number], true?]>>
type Case53 = Expect<Equal<MyReadonly<{ lastStop: number | undefined; id: RegExp; readonly port?: [string, number] }>, { readonly lastStop: number | undefined; readonly id: RegExp; readonly port?: [string, number] }>>
type Case54 = Expect<Equal<MyReadonly<{ readonly seats: number; readonly 12?: true; port: { id: number }; deck: any }>, { readonly seats: number; readonly 12?: true; readonly port: { id: number }; readonly deck: any }>>
type Case55 = Expect<Equal<MyReadonly<{ constructor: string; 'first-class'?: any; readonly seats: 7; 'on time': true }>, { readonly constructor: string; readonly 'first-class'?: any; readonly seats: 7; readonly 'on time': true }>>
type Case56 = Expect<Equal<MyReadonly<Entry4>, { readonly seats: boolean; readonly 1?: () => void; readonly valueOf: null }>>
type Case57 = Expect<Equal<MyReadonly<{ [mark]: []; port: boolean; 'a.b'?: string[] }>, { readonly [mark]: []; readonly port: boolean; readonly 'a.b'?: string[] }>>
type Case58 = Expect<Equal<MyReadonly<Entry5>, { readonly name?: string[]; readonly deck: Date | null | undefined }>>
type Case59 = Expect<Equal<MyReadonly<['Oban', Date | null | undefined, (Date | null | undefined)?, (number | undefined)?]>, readonly ['Oban', Date | null | undefined, (Date | null | undefined)?, (number | undefined)?]>>
type Case60 = Expect<Equal<MyReadonly<{ 'on time': string | null; readonly constructor?: string | number; length?: RegExp }>, { readonly 'on time': string | null; readonly constructor?: string | number; readonly length?: RegExp }>>
type Case61 = Expect<Equal<MyReadonly<{ 12?: () => void; readonly 'on time'?: Map<string, number>; x?: any; name?: boolean }>, { readonly 12?: () => void; readonly 'on time'?: Map<string, number>; readonly x?: any; readonly name?: boolean }>>
type Case62 = Expect<Equal<MyReadonly<{ length: []; toString?: number; deck?: number | undefined; readonly lastStop: never }>, { readonly length: []; readonly toString?: number; readonly deck?: number | undefined; readonly lastStop: never }>>
type Case63 = Expect<Equal<MyReadonly<{ x?: (id: number) => string; port: null; deck: string | null; 1: { length: number } }>, { readonly x?: (id: number) => string; readonly port: null; readonly deck: string | null; readonly 1: { length: number } }>>
type Case64 = Expect<Exactly<MyReadonly<[Date | null | undefined, (Date | null | undefined)?, (number | undefined)?, ...false[]]>, readonly [Date | null | undefined, (Date | null | undefined)?, (number | undefined)?, ...false[]]>>
type Case65 = Expect<Equal<MyReadonly<{ '': never; readonly id: readonly [7]; toString?: (id: number) => string; seats?: null }>, { readonly '': never; readonly id: readonly [7]; readonly toString?: (id: number) => string; readonly seats?: null }>>
type Case66 = Expect<Equal<MyReadonly<{ fare: Date | null | undefined; name: unknown; seats: Map<string, number>; then?: never }>, { readonly fare: Date | null | undefined; readonly name: unknown; readonly seats: Map<string, number>; readonly then?: never }>>
type Case67 = Expect<Equal<MyReadonly<{ valueOf: never; deck: (number | undefined)[]; seats: undefined; x: Map<string, number> }>, { readonly valueOf: never; readonly deck: (number | undefined)[]; readonly seats: undefined; readonly x: Map<string, number> }>>
type Case68 = Expect<Equal<MyReadonly<{ name: string | null; [tag]?: string | string[]; 12: 7 }>, { readonly name: string | null; readonly [tag]?: string | string[]; readonly 12: 7 }>>
type Case69 = Expect<Equal<MyReadonly<{ toString?: readonly [7]; readonly fare: 7; constructor: Promise<string>; name: string[] }>, { readonly toString?: readonly [7]; readonly fare: 7; readonly constructor: Promise<string>; readonly name: string[] }>>
type Case70 = Expect<Equal<MyReadonly<{ port: unknown; ''?: false; [tag]: string[]; name: null }>, { readonly port: unknown; readonly ''?: false; readonly [tag]: string[]; readonly name: null }>>
type Case71 = Expect<Equal<MyReadonly<{ lastStop: undefined; length: 'day' | 'night'; 'on time': string[]; fare: readonly number[] }>, { readonly lastStop: undefined; readonly length: 'day' | 'night'; readonly 'on time': string[]; readonly fare: readonly number[] }>>
type Case72 = Expect<Equal<MyReadonly<{ 'a.b': { length: number }; 1: (id: number) => string; readonly then: symbol; toString: null }>, { readonly 'a.b': { length: number }; readonly 1: (id: number) => string; readonly then: symbol; readonly toString: null }>>
type Case73 = Expect<Equal<MyReadonly<{ ''?: bigint; 0: undefined; readonly [tag]: number; id: false }>, { readonly ''?: bigint; readonly 0: undefined; readonly [tag]: number; readonly id: false }>>
type Case74 = Expect<Equal<MyReadonly<{ name: string | string[]; fare?: () => void; lastStop: Date | null | undefined; readonly port?: '' }>, { readonly name: string | string[]; readonly fare?: () => void; readonly lastStop: Date | null | undefined; readonly port?: '' }>>
type Case75 = Expect<Equal<MyReadonly<{ readonly id: { id: number }; 'a.b': number | undefined; valueOf: () => void; 'first-class': unknown }>, { readonly id: { id: number }; readonly 'a.b': number | undefined; readonly valueOf: () => void; readonly 'first-class': unknown }>>
type Case76 = Expect<Equal<MyReadonly<{ readonly lastStop: (id: number) => string; valueOf?: string; readonly 12?: false; constructor?: any }>, { readonly lastStop: (id: number) => string; readonly valueOf?: string; readonly 12?: false; readonly constructor?: any }>>
type Case77 = Expect<Equal<MyReadonly<{ readonly 'first-class': string | string[]; id: () => void; readonly x: unknown; readonly seats?: symbol }>, { readonly 'first-class': string | string[]; readonly id: () => void; readonly x: unknown; readonly seats?: symbol }>>
type Case78 = Expect<Equal<MyReadonly<{ [tag]?: Promise<string>; [mark]: null }>, { readonly [tag]?: Promise<string>; readonly [mark]: null }>>
type Case79 = Expect<Equal<MyReadonly<Entry6>, { readonly 0: string | string[]; readonly lastStop: (number | undefined)[]; readonly '': any; readonly valueOf: any }>>
type Case80 = Expect<Equal<MyReadonly<{ 1: 'day' | 'night'; '': readonly [7]; readonly then: { readonly at?: string }; readonly 'first-class': unknown }>, { readonly 1: 'day' | 'night'; readonly '': readonly [7]; readonly then: { readonly at?: string }; readonly 'first-class': unknown }>>
type Case81 = Expect<Equal<MyReadonly<{ 1: [string, number]; 'on time': string[]; [tag]: false; port?: { id: number } }>, { readonly 1: [string, number]; readonly 'on time': string[]; readonly [tag]: false; readonly port?: { id: number } }>>
type Case82 = Expect<Equal<MyReadonly<Entry7>, { readonly [mark]: unknown; readonly x: never; readonly 'a.b': RegExp; readonly 0: string[] }>>
type Case83 = Expect<Equal<MyReadonly<Entry8>, { readonly then: RegExp; readonly valueOf: Promise<string>; readonly name?: number | undefined; readonly 0?: { length: number } }>>
type Case84 = Expect<Equal<MyReadonly<{ [tag]: 'Oban'; 1?: { readonly at?: string }; deck: undefined; port: (id: number) => string }>, { readonly [tag]: 'Oban'; readonly 1?: { readonly at?: string }; readonly deck: undefined; readonly port: (id: number) => string }>>
type Case85 = Expect<Equal<MyReadonly<Entry9>, { readonly 'first-class': true; readonly 0?: string | number; readonly 'a.b': string | null; readonly toString: readonly number[] }>>
