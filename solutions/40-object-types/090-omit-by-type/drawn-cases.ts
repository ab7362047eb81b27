// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. dd15b919bc67
import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

interface Entry {}
interface Entry2 { valueOf?: 'NW' }
interface Entry3 { readonly then: boolean; 1: true }
declare const mark: unique symbol
interface Entry4 { lastStop: undefined; readonly length: never; 1: never }
interface Entry5 { name?: boolean; readonly deck?: boolean; seats?: boolean; 0: unknown }
interface Entry6 { id: unknown; readonly deck: null; 'a.b': never; length: undefined }
interface Entry7 { name?: (at: number) => string }
declare const tag: unique symbol
interface Entry8 { length: { length: number }; port: { length: number }; readonly name: readonly number[] }
interface Entry9 { constructor?: string | undefined; deck?: string | null }
interface Entry10 { [tag]: [7]; 1?: number[]; '': string | null; port: [7] }
interface Entry11 { then: Function; 'on time'?: (at: number) => string; x: () => void; valueOf: Function }
interface Entry12 { toString: () => void; port: Function; readonly valueOf: Function; 'a.b'?: () => void }
interface Entry13 { seats: { id: number } | null; toString: { id: 7; at: Date }; readonly 1?: { id?: number }; readonly name: { id: number } }

type Case1 = Expect<Equal<OmitByType<{}, 0>, {}>>
type Case2 = Expect<Equal<OmitByType<{}, {}>, {}>>
type Case3 = Expect<Equal<OmitByType<{}, [7]>, {}>>
type Case4 = Expect<Equal<OmitByType<{}, 'NW'>, {}>>
type Case5 = Expect<Equal<OmitByType<{}, null>, {}>>
type Case6 = Expect<Equal<OmitByType<{}, Date | {}>, {}>>
type Case7 = Expect<Equal<OmitByType<{}, 'NW' | number[]>, {}>>
type Case8 = Expect<Equal<OmitByType<{ 1?: 0 }, 0 | bigint>, { 1?: 0 }>>
type Case9 = Expect<Equal<OmitByType<{}, string | undefined>, {}>>
type Case10 = Expect<Equal<OmitByType<{}, undefined | object>, {}>>
type Case11 = Expect<Equal<OmitByType<{}, [7] | readonly number[]>, {}>>
type Case12 = Expect<Equal<OmitByType<{}, never | string | undefined>, {}>>
type Case13 = Expect<Equal<OmitByType<{ 0: 'NW' | 'SE' }, 'NW' | 'SE'>, {}>>
type Case14 = Expect<Equal<OmitByType<{ fare: null; then: never }, undefined>, { fare: null }>>
type Case15 = Expect<Equal<OmitByType<{}, { id?: number } | string | undefined>, {}>>
type Case16 = Expect<Equal<OmitByType<{ id: boolean }, boolean | undefined | true>, {}>>
type Case17 = Expect<Equal<OmitByType<{ seats?: unknown }, unknown | string | null>, {}>>
type Case18 = Expect<Equal<OmitByType<{ deck: number }, readonly number[] | string | number>, {}>>
type Case19 = Expect<Equal<OmitByType<{ fare: string; id: string; 1: 'NW' }, {} | undefined>, {}>>
type Case20 = Expect<Equal<OmitByType<{ '': never; readonly 0: undefined }, undefined | true>, {}>>
type Case21 = Expect<Equal<OmitByType<{ readonly 1: {}; fare?: {}; length: {} }, {} | Function>, { fare?: {} }>>
type Case22 = Expect<Equal<OmitByType<{ constructor: () => void; 'on time': {} }, Function | {}>, {}>>
type Case23 = Expect<Equal<OmitByType<Entry, string | number | 0 | undefined>, {}>>
type Case24 = Expect<Equal<OmitByType<{ then: undefined; fare: true }, undefined | never | unknown>, {}>>
type Case25 = Expect<Equal<OmitByType<{ readonly lastStop: never }, never | null | true | undefined>, {}>>
type Case26 = Expect<Equal<OmitByType<{ '': 'NW' | 'SE' }, 'NW' | 'SE' | bigint | string | undefined>, {}>>
type Case27 = Expect<Equal<OmitByType<{ fare: Date; '': undefined; deck: {} }, Function | (() => void)>, { fare: Date; '': undefined; deck: {} }>>
type Case28 = Expect<Equal<OmitByType<{ 'first-class': object }, object | { id: 7; at: Date } | number[]>, {}>>
type Case29 = Expect<Equal<OmitByType<{ 0: 'NW' | 'SE'; deck: 'NW'; fare?: 'NW'; toString?: 'NW' }, 'NW'>, { 0: 'NW' | 'SE'; fare?: 'NW'; toString?: 'NW' }>>
type Case30 = Expect<Equal<OmitByType<{ deck?: 0; toString: 0; readonly length: 0 }, 0 | string | number>, { deck?: 0 }>>
type Case31 = Expect<Equal<OmitByType<{ x?: { length: number } }, { length: number } | number | undefined>, {}>>
type Case32 = Expect<Equal<OmitByType<{ toString: readonly number[] }, [7] | { length: number } | undefined>, {}>>
type Case33 = Expect<Equal<OmitByType<Entry2, 'NW' | string | 'NW' | 'SE'>, { valueOf?: 'NW' }>>
type Case34 = Expect<Equal<OmitByType<{ 12?: { id: number }; '': { id: number } }, { id?: number } | undefined>, {}>>
type Case35 = Expect<Equal<OmitByType<{ 1: {}; 12: Function }, {} | ((at: number) => string) | Date | undefined>, {}>>
type Case36 = Expect<Equal<OmitByType<{ 'on time'?: [7]; fare: number[] }, number[] | { length: number } | object>, { 'on time'?: [7] }>>
type Case37 = Expect<Equal<OmitByType<{ 0: Date; 'first-class': Function; fare?: Function }, Function | undefined>, { 0: Date }>>
type Case38 = Expect<Equal<OmitByType<{ fare: { id: number } }, { id: number } | { id: number } | null | undefined>, {}>>
type Case39 = Expect<Equal<OmitByType<Entry3, boolean | undefined>, {}>>
type Case40 = Expect<Equal<OmitByType<{ 12?: [7]; constructor: object; 0?: [7]; name: [7] }, [7] | object | undefined>, {}>>
type Case41 = Expect<Equal<OmitByType<{ 'a.b': unknown; valueOf?: true; id: true }, true | never | boolean | undefined>, { 'a.b': unknown }>>
type Case42 = Expect<Equal<OmitByType<{ 'a.b': { id: 7; at: Date } }, { id: 7; at: Date } | { id: number } | undefined>, {}>>
type Case43 = Expect<Equal<OmitByType<{ 1?: string; x: string; constructor?: 'NW' }, string | string | null | undefined>, {}>>
type Case44 = Expect<Equal<OmitByType<{ seats: [7]; readonly lastStop: 0 }, 0 | { length: number } | bigint | undefined>, {}>>
type Case45 = Expect<Equal<OmitByType<{ then?: () => void }, (() => void) | { id: 7; at: Date } | { id: number } | null>, { then?: () => void }>>
type Case46 = Expect<Equal<OmitByType<{ x: 'NW' | 'SE'; 1: string; port: string | undefined }, string | undefined | 'NW'>, {}>>
type Case47 = Expect<Equal<OmitByType<{ readonly lastStop: (at: number) => string; readonly toString: string }, {} | Date>, {}>>
type Case48 = Expect<Equal<OmitByType<{ toString: [7]; then: readonly number[]; x: readonly number[] }, readonly number[]>, {}>>
type Case49 = Expect<Equal<OmitByType<{ constructor: string | number; seats: () => void }, string | number | bigint | number>, { seats: () => void }>>
type Case50 = Expect<Equal<OmitByType<{ id: string | undefined; 'first-class': 'NW'; '': string }, string | undefined | 'NW'>, {}>>
type Case51 = Expect<Equal<OmitByType<{ 'a.b'?: readonly number[]; 'on time': 'NW' }, object | { length: number } | undefined>, {}>>
type Case52 = Expect<Equal<OmitByType<{ fare: {}; 'on time': bigint; name: number; 1: 0 }, number | number | null | undefined>, { fare: {}; 'on time': bigint }>>
type Case53 = Expect<Equal<OmitByType<{ readonly valueOf: true; readonly constructor: true; toString?: null }, true | boolean>, { toString?: null }>>
type Case54 = Expect<Equal<OmitByType<{ readonly 'on time'?: null; id: () => void; port?: true; readonly name: null }, unknown>, {}>>
type Case55 = Expect<Equal<OmitByType<{ readonly length?: Date; deck: {}; readonly lastStop: Date; port?: {} }, Date | undefined>, { deck: {}; port?: {} }>>
type Case56 = Expect<Equal<OmitByType<{ then: null; 'a.b': undefined; ''?: undefined; readonly name?: unknown }, null | undefined>, { readonly name?: unknown }>>
type Case57 = Expect<Equal<OmitByType<{ readonly x?: null; deck: boolean; port: never; 0: boolean }, boolean | unknown | undefined>, {}>>
type Case58 = Expect<Equal<OmitByType<{ '': { id: number } | null; 'first-class': { id: number }; x?: {} }, ((at: number) => string)>, { '': { id: number } | null; 'first-class': { id: number }; x?: {} }>>
type Case59 = Expect<Equal<OmitByType<{ x: 'NW'; length: string | undefined }, 'NW' | string | null | string | undefined | undefined>, {}>>
type Case60 = Expect<Equal<OmitByType<{ 'on time': () => void; readonly deck: Date; name: 'NW' | 'SE' }, Date | 'NW' | 'SE' | Function>, {}>>
type Case61 = Expect<Equal<OmitByType<{ 12: number | null | undefined; toString: number; fare?: 0 }, number | bigint | string | number>, { 12: number | null | undefined; fare?: 0 }>>
type Case62 = Expect<Equal<OmitByType<{ constructor: [7]; id: readonly number[]; ''?: { length: number } }, [7] | number[] | undefined>, { id: readonly number[]; ''?: { length: number } }>>
type Case63 = Expect<Equal<OmitByType<{ deck: null; 'first-class'?: never; constructor: { id?: number }; 'a.b': boolean }, never | true>, { deck: null; 'first-class'?: undefined; constructor: { id?: number }; 'a.b': boolean }>>
type Case64 = Expect<Equal<OmitByType<{ then: string | number; seats?: number; readonly 'a.b': 0 }, number | string | number | undefined>, {}>>
type Case65 = Expect<Equal<OmitByType<{ 'first-class': 'NW' | 'SE'; 'on time': number; valueOf: string | number }, number | string | null>, {}>>
type Case66 = Expect<Equal<OmitByType<{ constructor: [7]; readonly then: object; readonly valueOf?: number[]; fare: number[] }, object | [7]>, { readonly valueOf?: number[] }>>
type Case67 = Expect<Equal<OmitByType<{ id?: boolean; 12: null; [mark]?: never }, null | undefined | never>, { id?: boolean }>>
type Case68 = Expect<Equal<OmitByType<{ readonly 0: string | number; readonly then: number; readonly deck: number }, string | number | bigint>, {}>>
type Case69 = Expect<Equal<OmitByType<{ readonly port: string | undefined; readonly 0: string }, string | { id: 7; at: Date } | { id: number }>, { readonly port: string | undefined }>>
type Case70 = Expect<Equal<OmitByType<{ 'first-class': bigint; length: 0; 12: number; 'a.b': bigint }, bigint | 0 | string | number | undefined>, {}>>
type Case71 = Expect<Equal<OmitByType<Entry4, never | unknown | boolean>, {}>>
type Case72 = Expect<Equal<OmitByType<{ x: number | null | undefined; 12?: number | null | undefined }, number | null | undefined | Date | undefined>, {}>>
type Case73 = Expect<Equal<OmitByType<Entry5, unknown | true>, {}>>
type Case74 = Expect<Equal<OmitByType<{ seats: number | null | undefined; '': 0; 'on time'?: bigint }, number | null | undefined | number | undefined>, { 'on time'?: bigint }>>
type Case75 = Expect<Equal<OmitByType<Entry6, unknown | undefined>, {}>>
type Case76 = Expect<Equal<OmitByType<{ deck: Function; lastStop: { length: number }; ''?: number[]; 1: object }, object | Function | { length: number }>, { ''?: number[] }>>
type Case77 = Expect<Equal<OmitByType<{ readonly 'a.b': true; readonly 0: string | number; 1: bigint; readonly 'first-class': null }, string | number | 0>, { readonly 'a.b': true; 1: bigint; readonly 'first-class': null }>>
type Case78 = Expect<Equal<OmitByType<Entry7, ((at: number) => string) | (() => void) | Date | undefined>, {}>>
type Case79 = Expect<Equal<OmitByType<{ readonly port?: {}; [tag]: never; 12: () => void; id: undefined }, true | unknown>, {}>>
type Case80 = Expect<Equal<OmitByType<{ seats: number[]; port?: number[]; 'first-class': [7]; 12?: readonly number[] }, [7] | { length: number } | number[]>, { port?: number[]; 12?: readonly number[] }>>
type Case81 = Expect<Equal<OmitByType<{ length: never; port: string | null; toString: unknown; seats: string | undefined }, never | null | boolean | undefined>, { port: string | null; toString: unknown; seats: string | undefined }>>
type Case82 = Expect<Equal<OmitByType<Entry8, object>, {}>>
type Case83 = Expect<Equal<OmitByType<{ readonly 'a.b': { id: 7; at: Date }; id?: object; length?: object; then?: [7] }, { id?: number } | { id: number } | null>, { id?: object; length?: object; then?: [7] }>>
type Case84 = Expect<Equal<OmitByType<{ [tag]: [7]; 0?: object; 'on time': number[] }, number[] | readonly number[] | undefined>, { 0?: object }>>
type Case85 = Expect<Equal<OmitByType<{ readonly seats: never; fare?: unknown; readonly length?: { id: 7; at: Date } }, never | { id: number } | true | undefined>, { fare?: unknown }>>
type Case86 = Expect<Equal<OmitByType<Entry9, string | null | string | undefined | undefined>, {}>>
type Case87 = Expect<Equal<OmitByType<{ readonly id: 'NW' | 'SE'; fare: 'NW'; 0: 'NW'; readonly seats?: 'NW' | 'SE' }, 'NW' | 'SE' | string | string | null | undefined>, {}>>
type Case88 = Expect<Equal<OmitByType<{ 12: { id: number }; port: { id: number }; readonly deck: { id: number } }, { id: number } | { id: number } | null | { id?: number }>, {}>>
type Case89 = Expect<Equal<OmitByType<{ readonly valueOf?: Function; readonly lastStop: {}; [mark]: () => void }, {} | string | undefined>, {}>>
type Case90 = Expect<Equal<OmitByType<{ then: string | number; '': number | null | undefined; id: bigint }, string | number | number | number | null | undefined | undefined>, { id: bigint }>>
type Case91 = Expect<Equal<OmitByType<{ readonly seats: 'NW'; then: 'NW'; [mark]: string | null; length?: 'NW' | 'SE' }, 'NW' | 'NW' | 'SE'>, { [mark]: string | null; length?: 'NW' | 'SE' }>>
type Case92 = Expect<Equal<OmitByType<{ 0?: number | null | undefined; readonly [tag]: number | null | undefined }, number | null | undefined | 0>, {}>>
type Case93 = Expect<Equal<OmitByType<{ readonly lastStop: number[]; readonly deck: () => void; readonly valueOf: Function; 'a.b': Date }, number[] | { length: number } | undefined>, { 'a.b': Date }>>
type Case94 = Expect<Equal<OmitByType<Entry10, [7] | string | null | undefined>, { 1?: number[] }>>
type Case95 = Expect<Equal<OmitByType<{ toString: {}; readonly 'first-class': Date; 'a.b': Date; readonly [tag]: Date }, Date | ((at: number) => string)>, { toString: {} }>>
type Case96 = Expect<Equal<OmitByType<Entry11, Function | (() => void) | undefined>, {}>>
type Case97 = Expect<Equal<OmitByType<Entry12, Function | ((at: number) => string)>, { 'a.b'?: () => void }>>
type Case98 = Expect<Equal<OmitByType<{ valueOf: 'NW' | 'SE'; [tag]?: string | null; '': 'NW' | 'SE'; 12: 'NW' }, 'NW' | 'SE' | string | null | undefined>, {}>>
type Case99 = Expect<Equal<OmitByType<{ 12?: { id: number }; valueOf: { id: 7; at: Date }; port: { id?: number }; then: { id: number } }, { id?: number } | { id: number } | null | undefined>, {}>>
type Case100 = Expect<Equal<OmitByType<{ 'on time'?: { id: number }; 12: { id: number } | null; port: { id: number } | null }, { id: number } | null | string | number | { id?: number } | undefined>, {}>>
type Case101 = Expect<Equal<OmitByType<{ port: readonly number[]; readonly [mark]: { length: number } }, readonly number[] | { id?: number } | { length: number } | undefined>, {}>>
type Case102 = Expect<Equal<OmitByType<{ 1?: { id?: number }; x: { id?: number }; lastStop: { id: number }; id: { id: 7; at: Date } }, { id?: number } | { id: number } | null | { id: 7; at: Date } | undefined>, {}>>
type Case103 = Expect<Equal<OmitByType<{ readonly id?: { id: 7; at: Date }; readonly x: { id: number } | null; 'on time': unknown; [tag]?: boolean }, unknown | true | undefined>, {}>>
type Case104 = Expect<Equal<OmitByType<{ 1: Function; readonly 0: undefined; readonly length: unknown; readonly [tag]?: (at: number) => string }, unknown | (() => void) | undefined>, {}>>
type Case105 = Expect<Equal<OmitByType<Entry13, { id: number } | null | { id: 7; at: Date }>, { readonly 1?: { id?: number } }>>
type Case106 = Expect<Equal<OmitByType<{ [mark]: 'NW' | 'SE'; readonly name: string; readonly [tag]: string | null }, string | null | string | undefined | undefined>, {}>>
