// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 15910d1db571
import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

interface Entry {}
interface Entry2 { valueOf?: 'NW' }
interface Entry3 { then: 0 }
interface Entry4 { x?: never; length: (at: number) => string; fare: null }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry5 { valueOf: true; constructor?: never; ''?: unknown }
interface Entry6 { name?: boolean; readonly deck?: boolean; seats?: boolean; 0: unknown }
interface Entry7 { [tag]: [7]; 1?: number[]; '': string | null; port: [7] }
interface Entry8 { toString: () => void; port: Function; readonly valueOf: Function; 'a.b'?: () => void }
interface Entry9 { id: readonly number[]; 0: { length: number }; [mark]: { length: number }; 'on time': readonly number[] }
interface Entry10 { seats: { id: number } | null; toString: { id: 7; at: Date }; readonly 1?: { id?: number }; readonly name: { id: number } }

type Case1 = Expect<Equal<OmitByType<{}, 0>, {}>>
type Case2 = Expect<Equal<OmitByType<{}, {}>, {}>>
type Case3 = Expect<Equal<OmitByType<{}, [7]>, {}>>
type Case4 = Expect<Equal<OmitByType<{}, 'NW'>, {}>>
type Case5 = Expect<Equal<OmitByType<{}, null>, {}>>
type Case6 = Expect<Equal<OmitByType<{}, number | 0>, {}>>
type Case7 = Expect<Equal<OmitByType<{}, 'NW' | number[]>, {}>>
type Case8 = Expect<Equal<OmitByType<{ 0: number[] }, [7]>, { 0: number[] }>>
type Case9 = Expect<Equal<OmitByType<{ 1?: 0 }, 0 | bigint>, { 1?: 0 }>>
type Case10 = Expect<Equal<OmitByType<{}, [7] | readonly number[]>, {}>>
type Case11 = Expect<Equal<OmitByType<{}, never | string | undefined>, {}>>
type Case12 = Expect<Equal<OmitByType<{ id: () => void }, (() => void) | {}>, {}>>
type Case13 = Expect<Equal<OmitByType<{ fare: null; then: never }, undefined>, { fare: null }>>
type Case14 = Expect<Equal<OmitByType<{ readonly '': boolean }, boolean | true>, {}>>
type Case15 = Expect<Equal<OmitByType<{}, { id: number } | { id: 7; at: Date }>, {}>>
type Case16 = Expect<Equal<OmitByType<{ length?: object }, object | { id: number }>, { length?: object }>>
type Case17 = Expect<Equal<OmitByType<{ seats?: unknown }, unknown | string | null>, {}>>
type Case18 = Expect<Equal<OmitByType<{ deck?: Date }, Date | {} | 'NW' | undefined>, {}>>
type Case19 = Expect<Equal<OmitByType<{ name: number[] }, readonly number[] | object>, {}>>
type Case20 = Expect<Equal<OmitByType<{}, unknown | number | null | undefined | undefined>, {}>>
type Case21 = Expect<Equal<OmitByType<{ fare: string; id: string; 1: 'NW' }, {} | undefined>, {}>>
type Case22 = Expect<Equal<OmitByType<{ readonly 1: {}; fare?: {}; length: {} }, {} | Function>, { fare?: {} }>>
type Case23 = Expect<Equal<OmitByType<{ 12: unknown; 'first-class': unknown }, unknown | boolean>, {}>>
type Case24 = Expect<Equal<OmitByType<{ port: { id: number } }, { id: number } | { id?: number }>, {}>>
type Case25 = Expect<Equal<OmitByType<{ then: undefined; fare: true }, undefined | never | unknown>, {}>>
type Case26 = Expect<Equal<OmitByType<{ readonly lastStop: never }, never | null | true | undefined>, {}>>
type Case27 = Expect<Equal<OmitByType<{ '': Date; 0?: (at: number) => string }, Function | undefined>, { '': Date }>>
type Case28 = Expect<Equal<OmitByType<{ fare: Date; '': undefined; deck: {} }, Function | (() => void)>, { fare: Date; '': undefined; deck: {} }>>
type Case29 = Expect<Equal<OmitByType<{ 'first-class': object }, object | { id: 7; at: Date } | number[]>, {}>>
type Case30 = Expect<Equal<OmitByType<{ 0: 'NW' | 'SE'; deck: 'NW'; fare?: 'NW'; toString?: 'NW' }, 'NW'>, { 0: 'NW' | 'SE'; fare?: 'NW'; toString?: 'NW' }>>
type Case31 = Expect<Equal<OmitByType<{ readonly constructor: string | undefined }, string | null | 'NW'>, { readonly constructor: string | undefined }>>
type Case32 = Expect<Equal<OmitByType<{ readonly id?: Date; fare?: { id: number } }, Date | (() => void)>, { readonly id?: Date; fare?: { id: number } }>>
type Case33 = Expect<Equal<OmitByType<{ x?: { length: number } }, { length: number } | number | undefined>, {}>>
type Case34 = Expect<Equal<OmitByType<Entry, (() => void) | { id?: number } | undefined>, {}>>
type Case35 = Expect<Equal<OmitByType<{ toString: readonly number[] }, [7] | { length: number } | undefined>, {}>>
type Case36 = Expect<Equal<OmitByType<Entry2, 'NW' | string | 'NW' | 'SE'>, { valueOf?: 'NW' }>>
type Case37 = Expect<Equal<OmitByType<{ 1?: () => void; deck: {}; 'a.b': Date; fare: Function }, {} | Function>, { 1?: () => void }>>
type Case38 = Expect<Equal<OmitByType<{ '': boolean; x: never; id: { id: number } }, { id: number } | undefined>, { '': boolean }>>
type Case39 = Expect<Equal<OmitByType<{ 1: {}; 12: Function }, {} | ((at: number) => string) | Date | undefined>, {}>>
type Case40 = Expect<Equal<OmitByType<{ readonly deck: Date; 'on time': (at: number) => string }, Function | {}>, {}>>
type Case41 = Expect<Equal<OmitByType<Entry3, 0 | bigint | string | null | undefined>, {}>>
type Case42 = Expect<Equal<OmitByType<{ 'on time'?: [7]; fare: number[] }, number[] | { length: number } | object>, { 'on time'?: [7] }>>
type Case43 = Expect<Equal<OmitByType<{ 12?: [7]; constructor: object; 0?: [7]; name: [7] }, [7] | object | undefined>, {}>>
type Case44 = Expect<Equal<OmitByType<{ 'a.b': { id: 7; at: Date } }, { id: 7; at: Date } | { id: number } | undefined>, {}>>
type Case45 = Expect<Equal<OmitByType<{ seats: [7]; readonly lastStop: 0 }, 0 | { length: number } | bigint | undefined>, {}>>
type Case46 = Expect<Equal<OmitByType<{ x: 'NW' | 'SE'; 1: string; port: string | undefined }, string | undefined | 'NW'>, {}>>
type Case47 = Expect<Equal<OmitByType<{ readonly lastStop: (at: number) => string; readonly toString: string }, {} | Date>, {}>>
type Case48 = Expect<Equal<OmitByType<{ toString: [7]; then: readonly number[]; x: readonly number[] }, readonly number[]>, {}>>
type Case49 = Expect<Equal<OmitByType<{ length: Date; readonly valueOf: (at: number) => string }, ((at: number) => string)>, { length: Date }>>
type Case50 = Expect<Equal<OmitByType<Entry4, Date>, { x?: undefined; length: (at: number) => string; fare: null }>>
type Case51 = Expect<Equal<OmitByType<{ 'a.b': boolean; 12: true; seats: unknown; readonly 1: undefined }, undefined | never>, { 'a.b': boolean; 12: true; seats: unknown }>>
type Case52 = Expect<Equal<OmitByType<{ 'first-class': 'NW'; then?: string | null }, string | null | 'NW' | 'SE' | undefined>, {}>>
type Case53 = Expect<Equal<OmitByType<{ constructor: string | number; seats: () => void }, string | number | bigint | number>, { seats: () => void }>>
type Case54 = Expect<Equal<OmitByType<{ id: string | undefined; 'first-class': 'NW'; '': string }, string | undefined | 'NW'>, {}>>
type Case55 = Expect<Equal<OmitByType<{ [tag]: Function; 'a.b': Function }, Function | Date>, {}>>
type Case56 = Expect<Equal<OmitByType<{ 'a.b': bigint; seats?: string | number; id: bigint }, string | number | 0 | undefined>, { 'a.b': bigint; id: bigint }>>
type Case57 = Expect<Equal<OmitByType<{ 'a.b'?: readonly number[]; 'on time': 'NW' }, object | { length: number } | undefined>, {}>>
type Case58 = Expect<Equal<OmitByType<{ fare: {}; 'on time': bigint; name: number; 1: 0 }, number | number | null | undefined>, { fare: {}; 'on time': bigint }>>
type Case59 = Expect<Equal<OmitByType<{ readonly 'on time'?: null; id: () => void; port?: true; readonly name: null }, unknown>, {}>>
type Case60 = Expect<Equal<OmitByType<{ then: null; 'a.b': undefined; ''?: undefined; readonly name?: unknown }, null | undefined>, { readonly name?: unknown }>>
type Case61 = Expect<Equal<OmitByType<{ 'on time': never; readonly name: never; lastStop: never; readonly id: boolean }, undefined>, { readonly id: boolean }>>
type Case62 = Expect<Equal<OmitByType<{ readonly x?: null; deck: boolean; port: never; 0: boolean }, boolean | unknown | undefined>, {}>>
type Case63 = Expect<Equal<OmitByType<{ lastStop: [7]; readonly ''?: {}; readonly 'first-class'?: Function }, Date | {} | undefined>, {}>>
type Case64 = Expect<Equal<OmitByType<{ 'on time': () => void; readonly deck: Date; name: 'NW' | 'SE' }, Date | 'NW' | 'SE' | Function>, {}>>
type Case65 = Expect<Equal<OmitByType<{ 12: number | null | undefined; toString: number; fare?: 0 }, number | bigint | string | number>, { 12: number | null | undefined; fare?: 0 }>>
type Case66 = Expect<Equal<OmitByType<{ constructor: number[]; 'a.b': { length: number }; readonly lastStop?: [7] }, object | undefined>, {}>>
type Case67 = Expect<Equal<OmitByType<{ deck: null; 'first-class'?: never; constructor: { id?: number }; 'a.b': boolean }, never | true>, { deck: null; 'first-class'?: undefined; constructor: { id?: number }; 'a.b': boolean }>>
type Case68 = Expect<Equal<OmitByType<{ 'first-class': 'NW' | 'SE'; 'on time': number; valueOf: string | number }, number | string | null>, {}>>
type Case69 = Expect<Equal<OmitByType<{ [mark]: string | number; x: 0; readonly constructor: bigint }, 0>, { [mark]: string | number; readonly constructor: bigint }>>
type Case70 = Expect<Equal<OmitByType<{ constructor: [7]; readonly then: object; readonly valueOf?: number[]; fare: number[] }, object | [7]>, { readonly valueOf?: number[] }>>
type Case71 = Expect<Equal<OmitByType<{ id?: boolean; 12: null; [mark]?: never }, null | undefined | never>, { id?: boolean }>>
type Case72 = Expect<Equal<OmitByType<{ readonly 0: string | number; readonly then: number; readonly deck: number }, string | number | bigint>, {}>>
type Case73 = Expect<Equal<OmitByType<{ readonly x: { id: number }; valueOf: { id: number } | null }, { id: number } | null | { id?: number }>, {}>>
type Case74 = Expect<Equal<OmitByType<{ readonly port: string | undefined; readonly 0: string }, string | { id: 7; at: Date } | { id: number }>, { readonly port: string | undefined }>>
type Case75 = Expect<Equal<OmitByType<{ 'first-class': bigint; length: 0; 12: number; 'a.b': bigint }, bigint | 0 | string | number | undefined>, {}>>
type Case76 = Expect<Equal<OmitByType<Entry5, true | null | never | undefined>, { ''?: unknown }>>
type Case77 = Expect<Equal<OmitByType<{ readonly name: string; 'first-class': 'NW'; readonly 1?: string | undefined }, string | string | undefined>, {}>>
type Case78 = Expect<Equal<OmitByType<Entry6, unknown | true>, {}>>
type Case79 = Expect<Equal<OmitByType<{ readonly then: {}; readonly port: () => void; deck?: number | null | undefined }, {} | string | number | Date>, { deck?: number | null }>>
type Case80 = Expect<Equal<OmitByType<{ seats: number | null | undefined; '': 0; 'on time'?: bigint }, number | null | undefined | number | undefined>, { 'on time'?: bigint }>>
type Case81 = Expect<Equal<OmitByType<{ deck?: readonly number[]; length?: [7]; x?: readonly number[]; lastStop: [7] }, { length: number } | undefined>, {}>>
type Case82 = Expect<Equal<OmitByType<{ deck: Function; lastStop: { length: number }; ''?: number[]; 1: object }, object | Function | { length: number }>, { ''?: number[] }>>
type Case83 = Expect<Equal<OmitByType<{ readonly 'a.b': true; readonly 0: string | number; 1: bigint; readonly 'first-class': null }, string | number | 0>, { readonly 'a.b': true; 1: bigint; readonly 'first-class': null }>>
type Case84 = Expect<Equal<OmitByType<{ valueOf: string | undefined; 'on time': 'NW' | 'SE'; readonly 12?: 'NW' | 'SE' }, 'NW' | 'SE' | string | undefined>, {}>>
type Case85 = Expect<Equal<OmitByType<{ length: unknown; constructor?: true; [tag]: boolean }, true | unknown | undefined>, {}>>
type Case86 = Expect<Equal<OmitByType<{ readonly port?: {}; [tag]: never; 12: () => void; id: undefined }, true | unknown>, {}>>
type Case87 = Expect<Equal<OmitByType<{ seats: number[]; port?: number[]; 'first-class': [7]; 12?: readonly number[] }, [7] | { length: number } | number[]>, { port?: number[]; 12?: readonly number[] }>>
type Case88 = Expect<Equal<OmitByType<{ length: never; port: string | null; toString: unknown; seats: string | undefined }, never | null | boolean | undefined>, { port: string | null; toString: unknown; seats: string | undefined }>>
type Case89 = Expect<Equal<OmitByType<{ readonly 'a.b': { id: 7; at: Date }; id?: object; length?: object; then?: [7] }, { id?: number } | { id: number } | null>, { id?: object; length?: object; then?: [7] }>>
type Case90 = Expect<Equal<OmitByType<{ [tag]: [7]; 0?: object; 'on time': number[] }, number[] | readonly number[] | undefined>, { 0?: object }>>
type Case91 = Expect<Equal<OmitByType<{ readonly id: 'NW' | 'SE'; fare: 'NW'; 0: 'NW'; readonly seats?: 'NW' | 'SE' }, 'NW' | 'SE' | string | string | null | undefined>, {}>>
type Case92 = Expect<Equal<OmitByType<{ readonly deck: { id: 7; at: Date }; '': { id: number } | null; readonly 'a.b': { id?: number } }, { id?: number } | { id: number }>, { '': { id: number } | null }>>
type Case93 = Expect<Equal<OmitByType<{ readonly valueOf?: Function; readonly lastStop: {}; [mark]: () => void }, {} | string | undefined>, {}>>
type Case94 = Expect<Equal<OmitByType<{ 0?: number | null | undefined; readonly [tag]: number | null | undefined }, number | null | undefined | 0>, {}>>
type Case95 = Expect<Equal<OmitByType<{ readonly lastStop: number[]; readonly deck: () => void; readonly valueOf: Function; 'a.b': Date }, number[] | { length: number } | undefined>, { 'a.b': Date }>>
type Case96 = Expect<Equal<OmitByType<{ length: Function; name: (at: number) => string; x: (at: number) => string; then: {} }, ((at: number) => string) | {} | (() => void) | undefined>, {}>>
type Case97 = Expect<Equal<OmitByType<Entry7, [7] | string | null | undefined>, { 1?: number[] }>>
type Case98 = Expect<Equal<OmitByType<Entry8, Function | ((at: number) => string)>, { 'a.b'?: () => void }>>
type Case99 = Expect<Equal<OmitByType<{ valueOf: 'NW' | 'SE'; [tag]?: string | null; '': 'NW' | 'SE'; 12: 'NW' }, 'NW' | 'SE' | string | null | undefined>, {}>>
type Case100 = Expect<Equal<OmitByType<{ 12?: { id: number }; valueOf: { id: 7; at: Date }; port: { id?: number }; then: { id: number } }, { id?: number } | { id: number } | null | undefined>, {}>>
type Case101 = Expect<Equal<OmitByType<{ readonly lastStop: string; readonly ''?: number[]; readonly then?: 'NW' | 'SE'; name: { length: number } }, number[] | { length: number } | undefined>, {}>>
type Case102 = Expect<Equal<OmitByType<{ port: readonly number[]; readonly [mark]: { length: number } }, readonly number[] | { id?: number } | { length: number } | undefined>, {}>>
type Case103 = Expect<Equal<OmitByType<{ readonly id?: { id: 7; at: Date }; readonly x: { id: number } | null; 'on time': unknown; [tag]?: boolean }, unknown | true | undefined>, {}>>
type Case104 = Expect<Equal<OmitByType<Entry9, object | number[]>, {}>>
type Case105 = Expect<Equal<OmitByType<{ [mark]: 'NW' | 'SE'; name?: string | null; port?: string | undefined; readonly ''?: string }, string | null | string | undefined | string | undefined>, {}>>
type Case106 = Expect<Equal<OmitByType<Entry10, { id: number } | null | { id: 7; at: Date }>, { readonly 1?: { id?: number } }>>
type Case107 = Expect<Equal<OmitByType<{ readonly id: 0; [mark]?: number | null | undefined; 'first-class'?: { id: number }; seats?: number }, number | null | undefined | { id: number } | undefined>, {}>>
