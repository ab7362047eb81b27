// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c68b5c0a4bd7
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { 'on time': any; 1: null }
interface Entry2 { seats: null; fare?: unknown; x: 7 }
interface Entry3 { fare: symbol; toString: string[]; 1: any }
declare const mark: unique symbol
interface Entry4 { 1: unknown; lastStop: never; deck: any; 'first-class': bigint }
interface Entry5 { id?: undefined; 'a.b': () => void; readonly seats: string | number }
declare const tag: unique symbol
interface Entry6 { toString: [string, number]; name: ''; seats: (id: number) => string; 12?: undefined }
interface Entry7 { [tag]: RegExp; readonly x: Date | null | undefined; 12?: unknown }
interface Entry8 { then: RegExp; valueOf: Promise<string>; name?: number | undefined; readonly 0?: { length: number } }
interface Entry9 { 'first-class': true; 0?: string | number; readonly 'a.b': string | null; readonly toString: readonly number[] }

type Case1 = Expect<Equal<MyReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<MyReadonly<{}>, {}>>
type Case3 = Expect<Equal<MyReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<MyReadonly<7[]>, readonly 7[]>>
type Case5 = Expect<Equal<MyReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<MyReadonly<Date[]>, readonly Date[]>>
type Case7 = Expect<Equal<MyReadonly<null[]>, readonly null[]>>
type Case8 = Expect<Equal<MyReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case9 = Expect<Equal<MyReadonly<['', []]>, readonly ['', []]>>
type Case10 = Expect<Exactly<MyReadonly<[...7[]]>, readonly [...7[]]>>
type Case11 = Expect<Equal<MyReadonly<[true, 0?]>, readonly [true, 0?]>>
type Case12 = Expect<Equal<MyReadonly<(() => void)[]>, readonly (() => void)[]>>
type Case13 = Expect<Equal<MyReadonly<(readonly [7])[]>, readonly (readonly [7])[]>>
type Case14 = Expect<Exactly<MyReadonly<[...'Oban'[], 7]>, readonly [...'Oban'[], 7]>>
type Case15 = Expect<Equal<MyReadonly<{ id: number }[]>, readonly { id: number }[]>>
type Case16 = Expect<Exactly<MyReadonly<[0, ...7[], false]>, readonly [0, ...7[], false]>>
type Case17 = Expect<Equal<MyReadonly<{ ''?: undefined }>, { readonly ''?: undefined }>>
type Case18 = Expect<Equal<MyReadonly<readonly string[][]>, readonly string[][]>>
type Case19 = Expect<Exactly<MyReadonly<[boolean, ...string[]]>, readonly [boolean, ...string[]]>>
type Case20 = Expect<Equal<MyReadonly<[number, 7, bigint, 0]>, readonly [number, 7, bigint, 0]>>
type Case21 = Expect<Equal<MyReadonly<(Date | null | undefined)[]>, readonly (Date | null | undefined)[]>>
type Case22 = Expect<Equal<MyReadonly<readonly ('day' | 'night')[]>, readonly ('day' | 'night')[]>>
type Case23 = Expect<Equal<MyReadonly<{ fare: 7; then?: string[] }>, { readonly fare: 7; readonly then?: string[] }>>
type Case24 = Expect<Exactly<MyReadonly<[...false[], true, number, '']>, readonly [...false[], true, number, '']>>
type Case25 = Expect<Equal<MyReadonly<readonly [{ length: number }?]>, readonly [{ length: number }?]>>
type Case26 = Expect<Equal<MyReadonly<{ valueOf?: symbol; 12?: Date }>, { readonly valueOf?: symbol; readonly 12?: Date }>>
type Case27 = Expect<Equal<MyReadonly<[(() => void)?, 'Oban'?, bigint?]>, readonly [(() => void)?, 'Oban'?, bigint?]>>
type Case28 = Expect<Exactly<MyReadonly<[true?, ...(number | undefined)[]]>, readonly [true?, ...(number | undefined)[]]>>
type Case29 = Expect<Exactly<MyReadonly<readonly [...''[], bigint, 'Oban']>, readonly [...''[], bigint, 'Oban']>>
type Case30 = Expect<Exactly<MyReadonly<readonly [{ id: number }, ...symbol[]]>, readonly [{ id: number }, ...symbol[]]>>
type Case31 = Expect<Equal<MyReadonly<{ 1: string[]; '': Date; deck?: null }>, { readonly 1: string[]; readonly '': Date; readonly deck?: null }>>
type Case32 = Expect<Equal<MyReadonly<[symbol, (Date | null | undefined)?, 7?]>, readonly [symbol, (Date | null | undefined)?, 7?]>>
type Case33 = Expect<Exactly<MyReadonly<[[], false, ...(Date | null | undefined)[]]>, readonly [[], false, ...(Date | null | undefined)[]]>>
type Case34 = Expect<Equal<MyReadonly<{ 0?: () => void; then?: [string, number] }>, { readonly 0?: () => void; readonly then?: [string, number] }>>
type Case35 = Expect<Exactly<MyReadonly<[7?, (string | null)?, ...[string, number][]]>, readonly [7?, (string | null)?, ...[string, number][]]>>
type Case36 = Expect<Exactly<MyReadonly<[true, ...((id: number) => string)[], number]>, readonly [true, ...((id: number) => string)[], number]>>
type Case37 = Expect<Equal<MyReadonly<readonly [string, symbol, 0, [string, number]]>, readonly [string, symbol, 0, [string, number]]>>
type Case38 = Expect<Equal<MyReadonly<[(string | null)?, (string | null)?, ''?, true?]>, readonly [(string | null)?, (string | null)?, ''?, true?]>>
type Case39 = Expect<Equal<MyReadonly<{ readonly then?: 'day' | 'night'; 12?: bigint }>, { readonly then?: 'day' | 'night'; readonly 12?: bigint }>>
type Case40 = Expect<Equal<MyReadonly<Entry>, { readonly 'on time': any; readonly 1: null }>>
type Case41 = Expect<Equal<MyReadonly<{ readonly id?: null; 0?: Date | null | undefined }>, { readonly id?: null; readonly 0?: Date | null | undefined }>>
type Case42 = Expect<Equal<MyReadonly<{ readonly then: []; fare: undefined; length?: '' }>, { readonly then: []; readonly fare: undefined; readonly length?: '' }>>
type Case43 = Expect<Equal<MyReadonly<{ readonly 0: never; 1: boolean; readonly length?: false }>, { readonly 0: never; readonly 1: boolean; readonly length?: false }>>
type Case44 = Expect<Equal<MyReadonly<Entry2>, { readonly seats: null; readonly fare?: unknown; readonly x: 7 }>>
type Case45 = Expect<Equal<MyReadonly<{ readonly fare?: string; '': 'day' | 'night'; name: () => void }>, { readonly fare?: string; readonly '': 'day' | 'night'; readonly name: () => void }>>
type Case46 = Expect<Equal<MyReadonly<{ port?: []; readonly 0?: { id: number }; ''?: string | string[] }>, { readonly port?: []; readonly 0?: { id: number }; readonly ''?: string | string[] }>>
type Case47 = Expect<Equal<MyReadonly<Entry3>, { readonly fare: symbol; readonly toString: string[]; readonly 1: any }>>
type Case48 = Expect<Equal<MyReadonly<{ deck: string | number; fare: { length: number }; constructor?: 0 }>, { readonly deck: string | number; readonly fare: { length: number }; readonly constructor?: 0 }>>
type Case49 = Expect<Equal<MyReadonly<{ toString: string | null; 'on time': Date; readonly port?: number }>, { readonly toString: string | null; readonly 'on time': Date; readonly port?: number }>>
type Case50 = Expect<Equal<MyReadonly<{ valueOf: number | undefined; readonly x?: 7; port: []; 1: unknown }>, { readonly valueOf: number | undefined; readonly x?: 7; readonly port: []; readonly 1: unknown }>>
type Case51 = Expect<Equal<MyReadonly<{ readonly length: false; id: 0; valueOf: Date; readonly then: 'Oban' }>, { readonly length: false; readonly id: 0; readonly valueOf: Date; readonly then: 'Oban' }>>
type Case52 = Expect<Equal<MyReadonly<{ x: readonly number[]; readonly lastStop?: never; fare: readonly [7] }>, { readonly x: readonly number[]; readonly lastStop?: never; readonly fare: readonly [7] }>>
type Case53 = Expect<Equal<MyReadonly<{ length: ''; readonly x: unknown; '': any; fare: Date | null | undefined }>, { readonly length: ''; readonly x: unknown; readonly '': any; readonly fare: Date | null | undefined }>>
type Case54 = Expect<Equal<MyReadonly<[{ readonly at?: string }, Date | null | undefined, [string, number], true?]>, readonly [{ readonly at?: string }, Date | null | undefined, [string, number], true?]>>
type Case55 = Expect<Equal<MyReadonly<{ readonly seats: { readonly at?: string }; constructor: RegExp; fare?: any }>, { readonly seats: { readonly at?: string }; readonly constructor: RegExp; readonly fare?: any }>>
type Case56 = Expect<Equal<MyReadonly<{ readonly seats: number; readonly 12?: true; port: { id: number }; deck: any }>, { readonly seats: number; readonly 12?: true; readonly port: { id: number }; readonly deck: any }>>
type Case57 = Expect<Equal<MyReadonly<{ constructor: string; 'first-class'?: any; readonly seats: 7; 'on time': true }>, { readonly constructor: string; readonly 'first-class'?: any; readonly seats: 7; readonly 'on time': true }>>
type Case58 = Expect<Equal<MyReadonly<{ [mark]: []; port: boolean; 'a.b'?: string[] }>, { readonly [mark]: []; readonly port: boolean; readonly 'a.b'?: string[] }>>
type Case59 = Expect<Equal<MyReadonly<['Oban', Date | null | undefined, (Date | null | undefined)?, (number | undefined)?]>, readonly ['Oban', Date | null | undefined, (Date | null | undefined)?, (number | undefined)?]>>
type Case60 = Expect<Equal<MyReadonly<{ 12?: () => void; readonly 'on time'?: Map<string, number>; x?: any; name?: boolean }>, { readonly 12?: () => void; readonly 'on time'?: Map<string, number>; readonly x?: any; readonly name?: boolean }>>
type Case61 = Expect<Equal<MyReadonly<{ 1: any; x?: [string, number]; 12: 'day' | 'night'; readonly id: { length: number } }>, { readonly 1: any; readonly x?: [string, number]; readonly 12: 'day' | 'night'; readonly id: { length: number } }>>
type Case62 = Expect<Equal<MyReadonly<Entry4>, { readonly 1: unknown; readonly lastStop: never; readonly deck: any; readonly 'first-class': bigint }>>
type Case63 = Expect<Exactly<MyReadonly<[Date | null | undefined, (Date | null | undefined)?, (number | undefined)?, ...false[]]>, readonly [Date | null | undefined, (Date | null | undefined)?, (number | undefined)?, ...false[]]>>
type Case64 = Expect<Equal<MyReadonly<{ 'a.b': Date; readonly constructor: unknown; x?: readonly [7]; name?: string | number }>, { readonly 'a.b': Date; readonly constructor: unknown; readonly x?: readonly [7]; readonly name?: string | number }>>
type Case65 = Expect<Equal<MyReadonly<{ readonly 12?: (id: number) => string; readonly valueOf: readonly number[]; deck?: [] }>, { readonly 12?: (id: number) => string; readonly valueOf: readonly number[]; readonly deck?: [] }>>
type Case66 = Expect<Equal<MyReadonly<{ port: Promise<string>; readonly 1?: null; readonly 'first-class': Map<string, number> }>, { readonly port: Promise<string>; readonly 1?: null; readonly 'first-class': Map<string, number> }>>
type Case67 = Expect<Equal<MyReadonly<{ valueOf: never; deck: (number | undefined)[]; seats: undefined; x: Map<string, number> }>, { readonly valueOf: never; readonly deck: (number | undefined)[]; readonly seats: undefined; readonly x: Map<string, number> }>>
type Case68 = Expect<Equal<MyReadonly<Entry5>, { readonly id?: undefined; readonly 'a.b': () => void; readonly seats: string | number }>>
type Case69 = Expect<Equal<MyReadonly<{ 'a.b': { length: number }; 1: (id: number) => string; readonly then: symbol; toString: null }>, { readonly 'a.b': { length: number }; readonly 1: (id: number) => string; readonly then: symbol; readonly toString: null }>>
type Case70 = Expect<Equal<MyReadonly<{ ''?: bigint; 0: undefined; readonly [tag]: number; id: false }>, { readonly ''?: bigint; readonly 0: undefined; readonly [tag]: number; readonly id: false }>>
type Case71 = Expect<Equal<MyReadonly<{ name: string | string[]; fare?: () => void; lastStop: Date | null | undefined; readonly port?: '' }>, { readonly name: string | string[]; readonly fare?: () => void; readonly lastStop: Date | null | undefined; readonly port?: '' }>>
type Case72 = Expect<Equal<MyReadonly<{ readonly id: { id: number }; 'a.b': number | undefined; valueOf: () => void; 'first-class': unknown }>, { readonly id: { id: number }; readonly 'a.b': number | undefined; readonly valueOf: () => void; readonly 'first-class': unknown }>>
type Case73 = Expect<Equal<MyReadonly<{ port?: never; readonly then?: Promise<string>; seats?: string | number; valueOf?: number | undefined }>, { readonly port?: never; readonly then?: Promise<string>; readonly seats?: string | number; readonly valueOf?: number | undefined }>>
type Case74 = Expect<Equal<MyReadonly<{ readonly 'first-class': () => void; length: 7; readonly 1: (number | undefined)[]; deck?: readonly [7] }>, { readonly 'first-class': () => void; readonly length: 7; readonly 1: (number | undefined)[]; readonly deck?: readonly [7] }>>
type Case75 = Expect<Equal<MyReadonly<{ readonly name: { id: number }; readonly constructor: any; then: string | null; id: (id: number) => string }>, { readonly name: { id: number }; readonly constructor: any; readonly then: string | null; readonly id: (id: number) => string }>>
type Case76 = Expect<Equal<MyReadonly<Entry6>, { readonly toString: [string, number]; readonly name: ''; readonly seats: (id: number) => string; readonly 12?: undefined }>>
type Case77 = Expect<Equal<MyReadonly<{ readonly fare: null; [tag]: 0; 'first-class': () => void; readonly name: 0 }>, { readonly fare: null; readonly [tag]: 0; readonly 'first-class': () => void; readonly name: 0 }>>
type Case78 = Expect<Equal<MyReadonly<{ readonly 'on time'?: string | string[]; lastStop: string[]; then: { length: number }; readonly length?: string }>, { readonly 'on time'?: string | string[]; readonly lastStop: string[]; readonly then: { length: number }; readonly length?: string }>>
type Case79 = Expect<Equal<MyReadonly<{ 1: [string, number]; 'on time': string[]; [tag]: false; port?: { id: number } }>, { readonly 1: [string, number]; readonly 'on time': string[]; readonly [tag]: false; readonly port?: { id: number } }>>
type Case80 = Expect<Equal<MyReadonly<Entry7>, { readonly [tag]: RegExp; readonly x: Date | null | undefined; readonly 12?: unknown }>>
type Case81 = Expect<Equal<MyReadonly<Entry8>, { readonly then: RegExp; readonly valueOf: Promise<string>; readonly name?: number | undefined; readonly 0?: { length: number } }>>
type Case82 = Expect<Equal<MyReadonly<{ lastStop: 'day' | 'night'; toString: never; [mark]?: number; '': (number | undefined)[] }>, { readonly lastStop: 'day' | 'night'; readonly toString: never; readonly [mark]?: number; readonly '': (number | undefined)[] }>>
type Case83 = Expect<Equal<MyReadonly<{ readonly [tag]: Map<string, number>; then: boolean; '': string | string[]; id: readonly [7] }>, { readonly [tag]: Map<string, number>; readonly then: boolean; readonly '': string | string[]; readonly id: readonly [7] }>>
type Case84 = Expect<Equal<MyReadonly<{ 'a.b': { readonly at?: string }; readonly valueOf?: 0; readonly lastStop?: null; [mark]: never }>, { readonly 'a.b': { readonly at?: string }; readonly valueOf?: 0; readonly lastStop?: null; readonly [mark]: never }>>
type Case85 = Expect<Equal<MyReadonly<Entry9>, { readonly 'first-class': true; readonly 0?: string | number; readonly 'a.b': string | null; readonly toString: readonly number[] }>>
