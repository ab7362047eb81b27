// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e49dc17c4f19
import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

interface Entry {}
interface Entry2 { then: 0 }
interface Entry3 { x?: never; length: (at: number) => string; fare: null }
declare const mark: unique symbol
interface Entry4 { port: true; 1: boolean; name: never; 'on time': never }
interface Entry5 { [mark]: {} }
declare const tag: unique symbol
interface Entry6 { readonly name?: unknown; toString?: boolean; readonly port?: unknown; seats: undefined }
interface Entry7 { lastStop: string; x: 'NW' | 'SE'; readonly deck: 'NW' | 'SE'; readonly port: boolean }
interface Entry8 { [tag]: [7]; 1?: number[]; '': string | null; port: [7] }
interface Entry9 { 1?: 'NW' | 'SE'; length: 'NW' | 'SE'; seats: string | undefined; 0?: 'NW' }
interface Entry10 { '': { id?: number }; readonly x: { id: 7; at: Date }; 'a.b'?: { id?: number }; deck: { id: 7; at: Date } }
interface Entry11 { constructor: { length: number }; 1: readonly number[]; seats: number[]; valueOf?: readonly number[] }

type Case1 = Expect<Equal<OmitByType<{}, 0>, {}>>
type Case2 = Expect<Equal<OmitByType<{}, {}>, {}>>
type Case3 = Expect<Equal<OmitByType<{}, null | true>, {}>>
type Case4 = Expect<Equal<OmitByType<{}, 'NW' | number[]>, {}>>
type Case5 = Expect<Equal<OmitByType<{ 1?: 0 }, 0 | bigint>, { 1?: 0 }>>
type Case6 = Expect<Equal<OmitByType<{ '': true }, true | null>, {}>>
type Case7 = Expect<Equal<OmitByType<{}, [7] | never | undefined>, {}>>
type Case8 = Expect<Equal<OmitByType<{}, boolean | {} | undefined>, {}>>
type Case9 = Expect<Equal<OmitByType<{ length: 'NW' }, never | true>, { length: 'NW' }>>
type Case10 = Expect<Equal<OmitByType<{}, (() => void) | 'NW' | 'SE'>, {}>>
type Case11 = Expect<Equal<OmitByType<{ 0: 'NW' | 'SE' }, 'NW' | 'SE'>, {}>>
type Case12 = Expect<Equal<OmitByType<{ seats: Function }, Function | {}>, {}>>
type Case13 = Expect<Equal<OmitByType<{}, { id: number } | null | undefined>, {}>>
type Case14 = Expect<Equal<OmitByType<{ lastStop: Date }, Date | (() => void)>, {}>>
type Case15 = Expect<Equal<OmitByType<{ readonly '': boolean }, boolean | true>, {}>>
type Case16 = Expect<Equal<OmitByType<{ x: { id: 7; at: Date }; seats: true }, never>, { x: { id: 7; at: Date }; seats: true }>>
type Case17 = Expect<Equal<OmitByType<{ readonly x: readonly number[] }, object | [7]>, {}>>
type Case18 = Expect<Equal<OmitByType<{ fare: Function }, string | null | 'NW' | undefined>, { fare: Function }>>
type Case19 = Expect<Equal<OmitByType<{ deck: number }, readonly number[] | string | number>, {}>>
type Case20 = Expect<Equal<OmitByType<{ fare: string; id: string; 1: 'NW' }, {} | undefined>, {}>>
type Case21 = Expect<Equal<OmitByType<{ ''?: 'NW'; 12: 'NW'; 1: 'NW' | 'SE' }, 'NW' | string>, { ''?: 'NW' }>>
type Case22 = Expect<Equal<OmitByType<{ readonly valueOf: true }, true | { id: 7; at: Date }>, {}>>
type Case23 = Expect<Equal<OmitByType<Entry, string | number | 0 | undefined>, {}>>
type Case24 = Expect<Equal<OmitByType<{ then: undefined; fare: true }, undefined | never | unknown>, {}>>
type Case25 = Expect<Equal<OmitByType<{ deck: {}; 12?: Date }, Date | (() => void) | {} | undefined>, {}>>
type Case26 = Expect<Equal<OmitByType<{ '': Date; 0?: (at: number) => string }, Function | undefined>, { '': Date }>>
type Case27 = Expect<Equal<OmitByType<{ fare: Date; '': undefined; deck: {} }, Function | (() => void)>, { fare: Date; '': undefined; deck: {} }>>
type Case28 = Expect<Equal<OmitByType<{ 'first-class': object }, object | { id: 7; at: Date } | number[]>, {}>>
type Case29 = Expect<Equal<OmitByType<{ 0: 'NW' | 'SE'; deck: 'NW'; fare?: 'NW'; toString?: 'NW' }, 'NW'>, { 0: 'NW' | 'SE'; fare?: 'NW'; toString?: 'NW' }>>
type Case30 = Expect<Equal<OmitByType<{ constructor: 'NW' | 'SE' }, 'NW' | 'SE' | never | string | undefined>, {}>>
type Case31 = Expect<Equal<OmitByType<{ name: { length: number } }, { length: number } | unknown | undefined>, {}>>
type Case32 = Expect<Equal<OmitByType<{ 'on time': object; then: Function; readonly ''?: Date }, object | Date>, { readonly ''?: Date }>>
type Case33 = Expect<Equal<OmitByType<{ 12?: { id: number }; '': { id: number } }, { id?: number } | undefined>, {}>>
type Case34 = Expect<Equal<OmitByType<{ 1: {}; 12: Function }, {} | ((at: number) => string) | Date | undefined>, {}>>
type Case35 = Expect<Equal<OmitByType<{ valueOf: 'NW'; readonly then?: string; readonly seats: string }, string>, { readonly then?: string }>>
type Case36 = Expect<Equal<OmitByType<Entry2, 0 | bigint | string | null | undefined>, {}>>
type Case37 = Expect<Equal<OmitByType<{ readonly toString?: 'NW'; 1: [7]; valueOf: string | null }, [7] | string>, { readonly toString?: 'NW'; valueOf: string | null }>>
type Case38 = Expect<Equal<OmitByType<{ 'on time'?: [7]; fare: number[] }, number[] | { length: number } | object>, { 'on time'?: [7] }>>
type Case39 = Expect<Equal<OmitByType<{ valueOf: string; name?: 'NW' }, 'NW' | string | string | null | undefined>, {}>>
type Case40 = Expect<Equal<OmitByType<{ deck: {}; 'first-class': {}; port: Function }, {} | (() => void) | undefined>, {}>>
type Case41 = Expect<Equal<OmitByType<{ readonly id: undefined; readonly deck: unknown }, unknown | null | undefined>, {}>>
type Case42 = Expect<Equal<OmitByType<{ 12?: [7]; constructor: object; 0?: [7]; name: [7] }, [7] | object | undefined>, {}>>
type Case43 = Expect<Equal<OmitByType<{ port: undefined; valueOf: null; 12: never }, null | boolean | true | undefined>, {}>>
type Case44 = Expect<Equal<OmitByType<{ seats: [7]; readonly lastStop: 0 }, 0 | { length: number } | bigint | undefined>, {}>>
type Case45 = Expect<Equal<OmitByType<{ then?: () => void }, (() => void) | { id: 7; at: Date } | { id: number } | null>, { then?: () => void }>>
type Case46 = Expect<Equal<OmitByType<{ id: { id: 7; at: Date } }, { id: 7; at: Date } | { id: number } | { id?: number }>, {}>>
type Case47 = Expect<Equal<OmitByType<{ readonly lastStop: (at: number) => string; readonly toString: string }, {} | Date>, {}>>
type Case48 = Expect<Equal<OmitByType<{ toString: [7]; then: readonly number[]; x: readonly number[] }, readonly number[]>, {}>>
type Case49 = Expect<Equal<OmitByType<Entry3, Date>, { x?: undefined; length: (at: number) => string; fare: null }>>
type Case50 = Expect<Equal<OmitByType<{ constructor: string | number; seats: () => void }, string | number | bigint | number>, { seats: () => void }>>
type Case51 = Expect<Equal<OmitByType<{ id: string | undefined; 'first-class': 'NW'; '': string }, string | undefined | 'NW'>, {}>>
type Case52 = Expect<Equal<OmitByType<{ 'a.b'?: readonly number[]; 'on time': 'NW' }, object | { length: number } | undefined>, {}>>
type Case53 = Expect<Equal<OmitByType<{ fare: {}; 'on time': bigint; name: number; 1: 0 }, number | number | null | undefined>, { fare: {}; 'on time': bigint }>>
type Case54 = Expect<Equal<OmitByType<{ readonly 'on time'?: null; id: () => void; port?: true; readonly name: null }, unknown>, {}>>
type Case55 = Expect<Equal<OmitByType<{ readonly valueOf?: boolean; deck?: undefined; 'on time': unknown }, undefined | boolean>, { 'on time': unknown }>>
type Case56 = Expect<Equal<OmitByType<{ then: null; 'a.b': undefined; ''?: undefined; readonly name?: unknown }, null | undefined>, { readonly name?: unknown }>>
type Case57 = Expect<Equal<OmitByType<{ readonly x?: null; deck: boolean; port: never; 0: boolean }, boolean | unknown | undefined>, {}>>
type Case58 = Expect<Equal<OmitByType<{ lastStop: [7]; readonly ''?: {}; readonly 'first-class'?: Function }, Date | {} | undefined>, {}>>
type Case59 = Expect<Equal<OmitByType<{ readonly constructor: 'NW'; 'a.b': string | undefined }, string | undefined | string | null>, {}>>
type Case60 = Expect<Equal<OmitByType<{ lastStop: Date; length: Function; readonly 0: {} }, Function | {} | ((at: number) => string)>, {}>>
type Case61 = Expect<Equal<OmitByType<{ 12: number | null | undefined; toString: number; fare?: 0 }, number | bigint | string | number>, { 12: number | null | undefined; fare?: 0 }>>
type Case62 = Expect<Equal<OmitByType<{ constructor: [7]; id: readonly number[]; ''?: { length: number } }, [7] | number[] | undefined>, { id: readonly number[]; ''?: { length: number } }>>
type Case63 = Expect<Equal<OmitByType<{ deck: null; 'first-class'?: never; constructor: { id?: number }; 'a.b': boolean }, never | true>, { deck: null; 'first-class'?: undefined; constructor: { id?: number }; 'a.b': boolean }>>
type Case64 = Expect<Equal<OmitByType<{ 'first-class': 'NW' | 'SE'; 'on time': number; valueOf: string | number }, number | string | null>, {}>>
type Case65 = Expect<Equal<OmitByType<{ readonly x: Date; readonly id: {}; 0: Function; readonly 1?: () => void }, Function | {} | undefined>, {}>>
type Case66 = Expect<Equal<OmitByType<{ id?: boolean; 12: null; [mark]?: never }, null | undefined | never>, { id?: boolean }>>
type Case67 = Expect<Equal<OmitByType<{ readonly 0: string | number; readonly then: number; readonly deck: number }, string | number | bigint>, {}>>
type Case68 = Expect<Equal<OmitByType<{ toString?: number; readonly id?: string | number; readonly 'on time': 0; readonly valueOf: 0 }, number>, { toString?: number; readonly id?: string | number }>>
type Case69 = Expect<Equal<OmitByType<{ 'first-class': bigint; length: 0; 12: number; 'a.b': bigint }, bigint | 0 | string | number | undefined>, {}>>
type Case70 = Expect<Equal<OmitByType<Entry4, never | null | undefined>, { port: true; 1: boolean }>>
type Case71 = Expect<Equal<OmitByType<{ 12?: number[]; deck: never; readonly seats?: { length: number } }, { length: number } | null | undefined>, {}>>
type Case72 = Expect<Equal<OmitByType<Entry5, ((at: number) => string) | undefined>, { [mark]: {} }>>
type Case73 = Expect<Equal<OmitByType<{ length?: { length: number }; constructor: 0; 'a.b': { length: number } }, { length: number } | 0 | undefined>, {}>>
type Case74 = Expect<Equal<OmitByType<{ x: number | null | undefined; 12?: number | null | undefined }, number | null | undefined | Date | undefined>, {}>>
type Case75 = Expect<Equal<OmitByType<{ [mark]: bigint; readonly port: string | number }, bigint | string | number>, {}>>
type Case76 = Expect<Equal<OmitByType<{ seats: number | null | undefined; '': 0; 'on time'?: bigint }, number | null | undefined | number | undefined>, { 'on time'?: bigint }>>
type Case77 = Expect<Equal<OmitByType<{ readonly name: { id: number }; deck?: string; lastStop: string }, string | undefined | 'NW' | 'SE' | undefined>, { readonly name: { id: number } }>>
type Case78 = Expect<Equal<OmitByType<{ readonly 'a.b': true; readonly 0: string | number; 1: bigint; readonly 'first-class': null }, string | number | 0>, { readonly 'a.b': true; 1: bigint; readonly 'first-class': null }>>
type Case79 = Expect<Equal<OmitByType<{ readonly port?: {}; [tag]: never; 12: () => void; id: undefined }, true | unknown>, {}>>
type Case80 = Expect<Equal<OmitByType<{ length: never; port: string | null; toString: unknown; seats: string | undefined }, never | null | boolean | undefined>, { port: string | null; toString: unknown; seats: string | undefined }>>
type Case81 = Expect<Equal<OmitByType<{ readonly 'a.b': { id: 7; at: Date }; id?: object; length?: object; then?: [7] }, { id?: number } | { id: number } | null>, { id?: object; length?: object; then?: [7] }>>
type Case82 = Expect<Equal<OmitByType<{ [tag]: [7]; 0?: object; 'on time': number[] }, number[] | readonly number[] | undefined>, { 0?: object }>>
type Case83 = Expect<Equal<OmitByType<{ readonly seats: never; fare?: unknown; readonly length?: { id: 7; at: Date } }, never | { id: number } | true | undefined>, { fare?: unknown }>>
type Case84 = Expect<Equal<OmitByType<Entry6, unknown | null>, {}>>
type Case85 = Expect<Equal<OmitByType<{ 12: { id: number }; port: { id: number }; readonly deck: { id: number } }, { id: number } | { id: number } | null | { id?: number }>, {}>>
type Case86 = Expect<Equal<OmitByType<{ lastStop: readonly number[]; readonly 1: { length: number }; readonly port?: object; readonly x: object }, object | [7] | undefined>, {}>>
type Case87 = Expect<Equal<OmitByType<{ then: string | number; '': number | null | undefined; id: bigint }, string | number | number | number | null | undefined | undefined>, { id: bigint }>>
type Case88 = Expect<Equal<OmitByType<{ x?: { length: number }; valueOf: number[]; 'on time': { length: number }; 'first-class': { length: number } }, [7] | object | undefined>, {}>>
type Case89 = Expect<Equal<OmitByType<{ 0?: number | null | undefined; readonly [tag]: number | null | undefined }, number | null | undefined | 0>, {}>>
type Case90 = Expect<Equal<OmitByType<Entry7, unknown | boolean | undefined>, {}>>
type Case91 = Expect<Equal<OmitByType<{ readonly lastStop: number[]; readonly deck: () => void; readonly valueOf: Function; 'a.b': Date }, number[] | { length: number } | undefined>, { 'a.b': Date }>>
type Case92 = Expect<Equal<OmitByType<{ length: Function; name: (at: number) => string; x: (at: number) => string; then: {} }, ((at: number) => string) | {} | (() => void) | undefined>, {}>>
type Case93 = Expect<Equal<OmitByType<Entry8, [7] | string | null | undefined>, { 1?: number[] }>>
type Case94 = Expect<Equal<OmitByType<{ toString: {}; readonly 'first-class': Date; 'a.b': Date; readonly [tag]: Date }, Date | ((at: number) => string)>, { toString: {} }>>
type Case95 = Expect<Equal<OmitByType<Entry9, 'NW' | 'NW' | 'SE' | string | null | undefined>, {}>>
type Case96 = Expect<Equal<OmitByType<Entry10, { id: 7; at: Date }>, { '': { id?: number }; 'a.b'?: { id?: number } }>>
type Case97 = Expect<Equal<OmitByType<{ readonly name: [7]; 12: [7]; readonly seats: { id: number } | null; readonly deck: { id?: number } }, { id: 7; at: Date } | readonly number[] | undefined>, { readonly seats: { id: number } | null; readonly deck: { id?: number } }>>
type Case98 = Expect<Equal<OmitByType<{ 'on time'?: { id: number }; 12: { id: number } | null; port: { id: number } | null }, { id: number } | null | string | number | { id?: number } | undefined>, {}>>
type Case99 = Expect<Equal<OmitByType<Entry11, readonly number[] | object | undefined>, {}>>
type Case100 = Expect<Equal<OmitByType<{ 1?: { id?: number }; x: { id?: number }; lastStop: { id: number }; id: { id: 7; at: Date } }, { id?: number } | { id: number } | null | { id: 7; at: Date } | undefined>, {}>>
type Case101 = Expect<Equal<OmitByType<{ readonly id?: { id: 7; at: Date }; readonly x: { id: number } | null; 'on time': unknown; [tag]?: boolean }, unknown | true | undefined>, {}>>
type Case102 = Expect<Equal<OmitByType<{ [mark]: 'NW' | 'SE'; name?: string | null; port?: string | undefined; readonly ''?: string }, string | null | string | undefined | string | undefined>, {}>>
type Case103 = Expect<Equal<OmitByType<{ seats?: string | null; then: string | null; readonly '': { id: 7; at: Date }; readonly [mark]: { id: number } | null }, string | null | { id: number } | undefined>, {}>>
type Case104 = Expect<Equal<OmitByType<{ constructor: (at: number) => string; valueOf: Function; [tag]: Function; 'on time'?: (at: number) => string }, ((at: number) => string) | Date | Function | undefined>, {}>>
