// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ec8525ed30e5
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { 'on time': any; 1: null }
interface Entry2 { constructor: symbol; port: string }
interface Entry3 { seats: null; fare?: unknown; x: 7 }
interface Entry4 { '': boolean; name: string | string[]; id: any }
interface Entry5 { deck?: 'Oban'; 0?: readonly number[]; then?: true }
interface Entry6 { readonly name: Date; readonly then: never; ''?: 0 }
interface Entry7 { x: []; length?: Promise<string>; 'a.b'?: string[] }
interface Entry8 { 1: unknown; lastStop: never; deck: any; 'first-class': bigint }
declare const tag: unique symbol
interface Entry9 { 1?: Map<string, number>; 12?: boolean; readonly seats: undefined; length?: any }
interface Entry10 { toString: [string, number]; name: ''; seats: (id: number) => string; 12?: undefined }
interface Entry11 { [tag]: RegExp; readonly x: Date | null | undefined; 12?: unknown }
interface Entry12 { then: RegExp; valueOf: Promise<string>; name?: number | undefined; readonly 0?: { length: number } }
declare const mark: unique symbol

type Case1 = Expect<Equal<MyReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<MyReadonly<{}>, {}>>
type Case3 = Expect<Equal<MyReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<MyReadonly<7[]>, readonly 7[]>>
type Case5 = Expect<Equal<MyReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<MyReadonly<Date[]>, readonly Date[]>>
type Case7 = Expect<Equal<MyReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case8 = Expect<Equal<MyReadonly<['', []]>, readonly ['', []]>>
type Case9 = Expect<Exactly<MyReadonly<[...7[]]>, readonly [...7[]]>>
type Case10 = Expect<Equal<MyReadonly<[true, 0?]>, readonly [true, 0?]>>
type Case11 = Expect<Equal<MyReadonly<string[][]>, readonly string[][]>>
type Case12 = Expect<Equal<MyReadonly<(() => void)[]>, readonly (() => void)[]>>
type Case13 = Expect<Equal<MyReadonly<(readonly [7])[]>, readonly (readonly [7])[]>>
type Case14 = Expect<Exactly<MyReadonly<[...'Oban'[], 7]>, readonly [...'Oban'[], 7]>>
type Case15 = Expect<Equal<MyReadonly<{ id: number }[]>, readonly { id: number }[]>>
type Case16 = Expect<Exactly<MyReadonly<[0, ...7[], false]>, readonly [0, ...7[], false]>>
type Case17 = Expect<Equal<MyReadonly<{ ''?: undefined }>, { readonly ''?: undefined }>>
type Case18 = Expect<Equal<MyReadonly<('day' | 'night')[]>, readonly ('day' | 'night')[]>>
type Case19 = Expect<Exactly<MyReadonly<[7, number, ...bigint[]]>, readonly [7, number, ...bigint[]]>>
type Case20 = Expect<Equal<MyReadonly<{ 0: boolean; then: [] }>, { readonly 0: boolean; readonly then: [] }>>
type Case21 = Expect<Exactly<MyReadonly<readonly [...symbol[], '']>, readonly [...symbol[], '']>>
type Case22 = Expect<Equal<MyReadonly<(Date | null | undefined)[]>, readonly (Date | null | undefined)[]>>
type Case23 = Expect<Equal<MyReadonly<readonly [string | null, 0]>, readonly [string | null, 0]>>
type Case24 = Expect<Equal<MyReadonly<readonly (string | string[])[]>, readonly (string | string[])[]>>
type Case25 = Expect<Equal<MyReadonly<[(() => void)?, 'Oban'?, bigint?]>, readonly [(() => void)?, 'Oban'?, bigint?]>>
type Case26 = Expect<Exactly<MyReadonly<[true?, ...(number | undefined)[]]>, readonly [true?, ...(number | undefined)[]]>>
type Case27 = Expect<Exactly<MyReadonly<readonly [...''[], bigint, 'Oban']>, readonly [...''[], bigint, 'Oban']>>
type Case28 = Expect<Equal<MyReadonly<[0, symbol, false, { length: number }]>, readonly [0, symbol, false, { length: number }]>>
type Case29 = Expect<Equal<MyReadonly<{ 1: string[]; '': Date; deck?: null }>, { readonly 1: string[]; readonly '': Date; readonly deck?: null }>>
type Case30 = Expect<Equal<MyReadonly<[symbol, (Date | null | undefined)?, 7?]>, readonly [symbol, (Date | null | undefined)?, 7?]>>
type Case31 = Expect<Equal<MyReadonly<readonly ['Oban', string | null, string]>, readonly ['Oban', string | null, string]>>
type Case32 = Expect<Equal<MyReadonly<{ '': string; lastStop?: Promise<string> }>, { readonly '': string; readonly lastStop?: Promise<string> }>>
type Case33 = Expect<Exactly<MyReadonly<[[], false, ...(Date | null | undefined)[]]>, readonly [[], false, ...(Date | null | undefined)[]]>>
type Case34 = Expect<Equal<MyReadonly<{ id: readonly [7]; then: any; seats: Date }>, { readonly id: readonly [7]; readonly then: any; readonly seats: Date }>>
type Case35 = Expect<Exactly<MyReadonly<[7?, (string | null)?, ...[string, number][]]>, readonly [7?, (string | null)?, ...[string, number][]]>>
type Case36 = Expect<Exactly<MyReadonly<[true, ...((id: number) => string)[], number]>, readonly [true, ...((id: number) => string)[], number]>>
type Case37 = Expect<Equal<MyReadonly<readonly [{ name: string; message: string }?]>, readonly [{ name: string; message: string }?]>>
type Case38 = Expect<Equal<MyReadonly<readonly [string, symbol, 0, [string, number]]>, readonly [string, symbol, 0, [string, number]]>>
type Case39 = Expect<Equal<MyReadonly<[(string | null)?, (string | null)?, ''?, true?]>, readonly [(string | null)?, (string | null)?, ''?, true?]>>
type Case40 = Expect<Equal<MyReadonly<{ readonly then?: 'day' | 'night'; 12?: bigint }>, { readonly then?: 'day' | 'night'; readonly 12?: bigint }>>
type Case41 = Expect<Equal<MyReadonly<Entry>, { readonly 'on time': any; readonly 1: null }>>
type Case42 = Expect<Exactly<MyReadonly<[...string[], number | undefined, boolean, symbol]>, readonly [...string[], number | undefined, boolean, symbol]>>
type Case43 = Expect<Equal<MyReadonly<{ readonly deck?: number; name: [string, number] }>, { readonly deck?: number; readonly name: [string, number] }>>
type Case44 = Expect<Equal<MyReadonly<{ readonly id?: null; 0?: Date | null | undefined }>, { readonly id?: null; readonly 0?: Date | null | undefined }>>
type Case45 = Expect<Equal<MyReadonly<{ readonly then: []; fare: undefined; length?: '' }>, { readonly then: []; readonly fare: undefined; readonly length?: '' }>>
type Case46 = Expect<Equal<MyReadonly<{ toString: unknown; seats: 'day' | 'night'; deck: 0 }>, { readonly toString: unknown; readonly seats: 'day' | 'night'; readonly deck: 0 }>>
type Case47 = Expect<Equal<MyReadonly<{ 'first-class'?: 7; then?: undefined; constructor: never }>, { readonly 'first-class'?: 7; readonly then?: undefined; readonly constructor: never }>>
type Case48 = Expect<Equal<MyReadonly<Entry2>, { readonly constructor: symbol; readonly port: string }>>
type Case49 = Expect<Equal<MyReadonly<Entry3>, { readonly seats: null; readonly fare?: unknown; readonly x: 7 }>>
type Case50 = Expect<Equal<MyReadonly<{ 12: (id: number) => string; 1: []; readonly 0: readonly number[] }>, { readonly 12: (id: number) => string; readonly 1: []; readonly 0: readonly number[] }>>
type Case51 = Expect<Equal<MyReadonly<{ deck: string | number; fare: { length: number }; constructor?: 0 }>, { readonly deck: string | number; readonly fare: { length: number }; readonly constructor?: 0 }>>
type Case52 = Expect<Equal<MyReadonly<{ toString: string | null; 'on time': Date; readonly port?: number }>, { readonly toString: string | null; readonly 'on time': Date; readonly port?: number }>>
type Case53 = Expect<Equal<MyReadonly<{ valueOf: number | undefined; readonly x?: 7; port: []; 1: unknown }>, { readonly valueOf: number | undefined; readonly x?: 7; readonly port: []; readonly 1: unknown }>>
type Case54 = Expect<Equal<MyReadonly<[{ length: number }, Date | null | undefined, [string, number], true?]>, readonly [{ length: number }, Date | null | undefined, [string, number], true?]>>
type Case55 = Expect<Equal<MyReadonly<{ readonly length: false; id: 0; valueOf: Date; readonly then: 'Oban' }>, { readonly length: false; readonly id: 0; readonly valueOf: Date; readonly then: 'Oban' }>>
type Case56 = Expect<Equal<MyReadonly<Entry4>, { readonly '': boolean; readonly name: string | string[]; readonly id: any }>>
type Case57 = Expect<Equal<MyReadonly<{ valueOf: string | string[]; readonly deck?: RegExp; fare?: undefined }>, { readonly valueOf: string | string[]; readonly deck?: RegExp; readonly fare?: undefined }>>
type Case58 = Expect<Equal<MyReadonly<{ length: ''; readonly x: unknown; '': any; fare: Date | null | undefined }>, { readonly length: ''; readonly x: unknown; readonly '': any; readonly fare: Date | null | undefined }>>
type Case59 = Expect<Equal<MyReadonly<Entry5>, { readonly deck?: 'Oban'; readonly 0?: readonly number[]; readonly then?: true }>>
type Case60 = Expect<Equal<MyReadonly<Entry6>, { readonly name: Date; readonly then: never; readonly ''?: 0 }>>
type Case61 = Expect<Equal<MyReadonly<Entry7>, { readonly x: []; readonly length?: Promise<string>; readonly 'a.b'?: string[] }>>
type Case62 = Expect<Equal<MyReadonly<{ port?: readonly number[]; 'first-class': { id: number }; readonly 12: false }>, { readonly port?: readonly number[]; readonly 'first-class': { id: number }; readonly 12: false }>>
type Case63 = Expect<Equal<MyReadonly<{ constructor: string; 'first-class'?: any; readonly seats: 7; 'on time': true }>, { readonly constructor: string; readonly 'first-class'?: any; readonly seats: 7; readonly 'on time': true }>>
type Case64 = Expect<Equal<MyReadonly<{ port?: () => void; readonly 12: any; ''?: never; readonly 0: (number | undefined)[] }>, { readonly port?: () => void; readonly 12: any; readonly ''?: never; readonly 0: (number | undefined)[] }>>
type Case65 = Expect<Equal<MyReadonly<{ readonly id: null; readonly toString?: undefined; readonly length: bigint; 1: never }>, { readonly id: null; readonly toString?: undefined; readonly length: bigint; readonly 1: never }>>
type Case66 = Expect<Equal<MyReadonly<Entry8>, { readonly 1: unknown; readonly lastStop: never; readonly deck: any; readonly 'first-class': bigint }>>
type Case67 = Expect<Exactly<MyReadonly<[Date | null | undefined, (Date | null | undefined)?, (number | undefined)?, ...false[]]>, readonly [Date | null | undefined, (Date | null | undefined)?, (number | undefined)?, ...false[]]>>
type Case68 = Expect<Equal<MyReadonly<{ 'a.b': Date; readonly constructor: unknown; x?: readonly [7]; name?: string | number }>, { readonly 'a.b': Date; readonly constructor: unknown; readonly x?: readonly [7]; readonly name?: string | number }>>
type Case69 = Expect<Equal<MyReadonly<{ 'a.b': { id: number }; 1: (id: number) => string; readonly then: symbol; toString: null }>, { readonly 'a.b': { id: number }; readonly 1: (id: number) => string; readonly then: symbol; readonly toString: null }>>
type Case70 = Expect<Equal<MyReadonly<{ x?: (id: number) => string; port: null; deck: string | null; 1: { readonly at?: string } }>, { readonly x?: (id: number) => string; readonly port: null; readonly deck: string | null; readonly 1: { readonly at?: string } }>>
type Case71 = Expect<Equal<MyReadonly<{ fare: ''; 1: [string, number]; id?: { id: number }; readonly 'first-class'?: string | null }>, { readonly fare: ''; readonly 1: [string, number]; readonly id?: { id: number }; readonly 'first-class'?: string | null }>>
type Case72 = Expect<Equal<MyReadonly<{ lastStop: undefined; length: 'day' | 'night'; 'on time': string[]; fare: readonly number[] }>, { readonly lastStop: undefined; readonly length: 'day' | 'night'; readonly 'on time': string[]; readonly fare: readonly number[] }>>
type Case73 = Expect<Equal<MyReadonly<{ ''?: bigint; 0: undefined; readonly [tag]: number; id: false }>, { readonly ''?: bigint; readonly 0: undefined; readonly [tag]: number; readonly id: false }>>
type Case74 = Expect<Equal<MyReadonly<{ name: string | string[]; fare?: () => void; lastStop: Date | null | undefined; readonly port?: '' }>, { readonly name: string | string[]; readonly fare?: () => void; readonly lastStop: Date | null | undefined; readonly port?: '' }>>
type Case75 = Expect<Equal<MyReadonly<{ readonly 0: undefined; port?: string | number; readonly 'a.b'?: { name: string; message: string } }>, { readonly 0: undefined; readonly port?: string | number; readonly 'a.b'?: { name: string; message: string } }>>
type Case76 = Expect<Equal<MyReadonly<{ seats: { readonly at?: string }; toString?: never; 'a.b': [string, number]; valueOf: string | null }>, { readonly seats: { readonly at?: string }; readonly toString?: never; readonly 'a.b': [string, number]; readonly valueOf: string | null }>>
type Case77 = Expect<Equal<MyReadonly<{ readonly toString?: number | undefined; readonly 0: string[]; 'a.b'?: readonly [7]; 'on time': null }>, { readonly toString?: number | undefined; readonly 0: string[]; readonly 'a.b'?: readonly [7]; readonly 'on time': null }>>
type Case78 = Expect<Equal<MyReadonly<Entry9>, { readonly 1?: Map<string, number>; readonly 12?: boolean; readonly seats: undefined; readonly length?: any }>>
type Case79 = Expect<Equal<MyReadonly<{ readonly 'first-class': () => void; length: 7; readonly 1: (number | undefined)[]; deck?: readonly [7] }>, { readonly 'first-class': () => void; readonly length: 7; readonly 1: (number | undefined)[]; readonly deck?: readonly [7] }>>
type Case80 = Expect<Equal<MyReadonly<{ readonly 'first-class': string | string[]; id: () => void; readonly x: unknown; readonly seats?: symbol }>, { readonly 'first-class': string | string[]; readonly id: () => void; readonly x: unknown; readonly seats?: symbol }>>
type Case81 = Expect<Equal<MyReadonly<Entry10>, { readonly toString: [string, number]; readonly name: ''; readonly seats: (id: number) => string; readonly 12?: undefined }>>
type Case82 = Expect<Equal<MyReadonly<{ [tag]: string; '': unknown; valueOf?: string[]; readonly deck: { length: number } }>, { readonly [tag]: string; readonly '': unknown; readonly valueOf?: string[]; readonly deck: { length: number } }>>
type Case83 = Expect<Equal<MyReadonly<{ readonly x?: () => void; 'a.b': RegExp; 'first-class': any; readonly [tag]?: false }>, { readonly x?: () => void; readonly 'a.b': RegExp; readonly 'first-class': any; readonly [tag]?: false }>>
type Case84 = Expect<Equal<MyReadonly<Entry11>, { readonly [tag]: RegExp; readonly x: Date | null | undefined; readonly 12?: unknown }>>
type Case85 = Expect<Equal<MyReadonly<Entry12>, { readonly then: RegExp; readonly valueOf: Promise<string>; readonly name?: number | undefined; readonly 0?: { length: number } }>>
type Case86 = Expect<Equal<MyReadonly<{ lastStop: 'day' | 'night'; toString: never; [mark]?: number; '': (number | undefined)[] }>, { readonly lastStop: 'day' | 'night'; readonly toString: never; readonly [mark]?: number; readonly '': (number | undefined)[] }>>
type Case87 = Expect<Equal<MyReadonly<{ [mark]?: boolean; 12: true; readonly [tag]?: string | number; 'on time'?: string[] }>, { readonly [mark]?: boolean; readonly 12: true; readonly [tag]?: string | number; readonly 'on time'?: string[] }>>
