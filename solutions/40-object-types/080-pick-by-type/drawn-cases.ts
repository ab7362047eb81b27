// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. eedfc554aa3a
import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Entry {}
interface Entry2 { fare: 'NW' | 'SE' }
declare const mark: unique symbol
interface Entry3 { readonly 'on time': {}; '': Date }
interface Entry4 { lastStop: any; length: undefined; id: boolean }
interface Entry5 { toString: string | number; 0?: 0; readonly '': string | number }
declare const tag: unique symbol
interface Entry6 { seats: null; 'first-class': unknown; name?: undefined; readonly x?: number[] }
interface Entry7 { 1: [7]; length: object; 12?: number[]; [tag]: object }
interface Entry8 { '': string; 'first-class': string | null; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }
interface Entry9 { [mark]?: { id?: number }; deck?: { id: 7; at: Date }; 0: { id: number } | null }
interface Entry10 { 'first-class': readonly number[]; port: number[]; [tag]?: number | null | undefined }

type Case1 = Expect<Equal<PickByType<{}, 0>, {}>>
type Case2 = Expect<Equal<PickByType<{}, {}>, {}>>
type Case3 = Expect<Equal<PickByType<{}, [7]>, {}>>
type Case4 = Expect<Equal<PickByType<{}, any>, {}>>
type Case5 = Expect<Equal<PickByType<{}, never | true>, {}>>
type Case6 = Expect<Equal<PickByType<{}, { id: number }>, {}>>
type Case7 = Expect<Equal<PickByType<{}, 'NW' | 'SE' | 'NW'>, {}>>
type Case8 = Expect<Equal<PickByType<{}, [7] | 0 | undefined>, {}>>
type Case9 = Expect<Equal<PickByType<{}, any | boolean | undefined>, {}>>
type Case10 = Expect<Equal<PickByType<{}, { id?: number } | unknown>, {}>>
type Case11 = Expect<Equal<PickByType<{ id: null }, null | undefined>, { id: null }>>
type Case12 = Expect<Equal<PickByType<{}, bigint | object | undefined>, {}>>
type Case13 = Expect<Equal<PickByType<{ name?: 0 }, 0 | true | undefined>, { name?: 0 }>>
type Case14 = Expect<Equal<PickByType<{ fare: 0; 12: number }, 0 | number>, { fare: 0; 12: number }>>
type Case15 = Expect<Equal<PickByType<{ 0: [7] }, [7] | object | undefined>, { 0: [7] }>>
type Case16 = Expect<Equal<PickByType<{ x: number }, number | 0 | undefined>, { x: number }>>
type Case17 = Expect<Equal<PickByType<{ ''?: { id?: number } }, { id: number }>, {}>>
type Case18 = Expect<Equal<PickByType<{ 'on time'?: null; 12?: never }, undefined>, { 12?: undefined }>>
type Case19 = Expect<Equal<PickByType<{ valueOf?: never }, never | string | number>, {}>>
type Case20 = Expect<Equal<PickByType<{ lastStop: unknown }, unknown | true | never>, { lastStop: unknown }>>
type Case21 = Expect<Equal<PickByType<{ seats: bigint }, bigint | string | undefined>, { seats: bigint }>>
type Case22 = Expect<Equal<PickByType<{ readonly 'a.b': boolean; 1: string }, boolean>, { readonly 'a.b': boolean }>>
type Case23 = Expect<Equal<PickByType<{ 'first-class'?: string | null }, string | null>, {}>>
type Case24 = Expect<Equal<PickByType<{ 1: object }, object | string | 'NW' | undefined>, { 1: object }>>
type Case25 = Expect<Equal<PickByType<Entry, {} | Function | undefined>, {}>>
type Case26 = Expect<Equal<PickByType<{ 0?: unknown; readonly name: any; then: true }, any>, { 0?: unknown; readonly name: any; then: true }>>
type Case27 = Expect<Equal<PickByType<{ then: never; 0: undefined }, never | any | undefined>, { then: never; 0: undefined }>>
type Case28 = Expect<Equal<PickByType<{}, { length: number } | readonly number[] | undefined>, {}>>
type Case29 = Expect<Equal<PickByType<{ readonly ''?: boolean; 0?: unknown }, unknown | undefined>, { readonly ''?: boolean; 0?: unknown }>>
type Case30 = Expect<Equal<PickByType<{ toString: number; constructor?: bigint }, 'NW' | undefined>, {}>>
type Case31 = Expect<Equal<PickByType<{ x: bigint; deck: 0; valueOf?: bigint }, 0 | string | number>, { deck: 0 }>>
type Case32 = Expect<Equal<PickByType<{ seats: Date; lastStop: [7] }, [7] | ((at: number) => string)>, { lastStop: [7] }>>
type Case33 = Expect<Equal<PickByType<Entry2, 'NW' | 'SE' | 'NW'>, { fare: 'NW' | 'SE' }>>
type Case34 = Expect<Equal<PickByType<{ deck?: object }, object | number | null | undefined | number[]>, { deck?: object }>>
type Case35 = Expect<Equal<PickByType<{ valueOf: true; 'a.b': unknown; toString?: undefined }, undefined>, { toString?: undefined }>>
type Case36 = Expect<Equal<PickByType<{ readonly name: Date; length: Function }, ((at: number) => string)>, {}>>
type Case37 = Expect<Equal<PickByType<{ lastStop: true; 1: null; 0: unknown; fare?: unknown }, null | true>, { lastStop: true; 1: null }>>
type Case38 = Expect<Equal<PickByType<{ deck?: boolean; constructor: boolean; seats: true }, undefined | true>, { seats: true }>>
type Case39 = Expect<Equal<PickByType<{ lastStop: [7]; port: object }, string | { length: number } | undefined>, { lastStop: [7] }>>
type Case40 = Expect<Equal<PickByType<{ readonly 1: { id: 7; at: Date }; 12?: { id: number } }, { id: number }>, { readonly 1: { id: 7; at: Date } }>>
type Case41 = Expect<Equal<PickByType<{ port: {}; seats?: () => void; 'a.b'?: Function; 'first-class': {} }, {}>, { port: {}; 'first-class': {} }>>
type Case42 = Expect<Equal<PickByType<{ toString: {}; 'first-class'?: 'NW'; deck?: string }, string | undefined>, { 'first-class'?: 'NW'; deck?: string }>>
type Case43 = Expect<Equal<PickByType<{ 'on time': true; length: null; seats: true; then: true }, undefined | null>, { length: null }>>
type Case44 = Expect<Equal<PickByType<{ 0: null; lastStop: undefined; 1: 'NW'; readonly x: any }, true | undefined>, { lastStop: undefined; readonly x: any }>>
type Case45 = Expect<Equal<PickByType<{ 'a.b'?: () => void }, (() => void) | { id: number } | { id: number } | null>, {}>>
type Case46 = Expect<Equal<PickByType<{ 1: object; readonly then: readonly number[]; fare: number[] }, object | [7]>, { 1: object; readonly then: readonly number[]; fare: number[] }>>
type Case47 = Expect<Equal<PickByType<{ 'on time': 0; then: bigint }, number | number | null | undefined | undefined>, { 'on time': 0 }>>
type Case48 = Expect<Equal<PickByType<{ 'a.b': never; then: {}; constructor?: Date }, {} | null | unknown | undefined>, { 'a.b': never; then: {}; constructor?: Date }>>
type Case49 = Expect<Equal<PickByType<{ id: undefined; '': string | null; 12: true; 0?: undefined }, never | undefined>, { id: undefined; 0?: undefined }>>
type Case50 = Expect<Equal<PickByType<{ port: boolean; deck: null; length: any; readonly 12?: boolean }, unknown | any>, { port: boolean; deck: null; length: any; readonly 12?: boolean }>>
type Case51 = Expect<Equal<PickByType<{ then: true; 'on time': string | null; port: never }, never | unknown | boolean>, { then: true; 'on time': string | null; port: never }>>
type Case52 = Expect<Equal<PickByType<{ '': Function; [mark]: Date; then: {} }, Date>, { [mark]: Date }>>
type Case53 = Expect<Equal<PickByType<{ 'on time': Date }, Date | ((at: number) => string) | { id: number } | undefined>, { 'on time': Date }>>
type Case54 = Expect<Equal<PickByType<{ 0?: () => void; readonly seats?: Date; '': number[] }, [7] | { length: number }>, { '': number[] }>>
type Case55 = Expect<Equal<PickByType<{ length: readonly number[]; '': object; x: object }, { id?: number } | undefined>, { '': object; x: object }>>
type Case56 = Expect<Equal<PickByType<Entry3, string | null | string>, {}>>
type Case57 = Expect<Equal<PickByType<{ toString: { id: number } | null }, { id: 7; at: Date } | string | null | undefined>, {}>>
type Case58 = Expect<Equal<PickByType<{ readonly lastStop: true; readonly 'first-class': Function }, true | Date | undefined>, { readonly lastStop: true }>>
type Case59 = Expect<Equal<PickByType<{ 1: any; port: never; readonly ''?: null; readonly 'on time'?: never }, boolean | true>, { 1: any; port: never }>>
type Case60 = Expect<Equal<PickByType<Entry4, boolean | null>, { lastStop: any; id: boolean }>>
type Case61 = Expect<Equal<PickByType<{ x: string | undefined; constructor?: string | null }, string | undefined | 'NW' | 'SE'>, { x: string | undefined }>>
type Case62 = Expect<Equal<PickByType<{ constructor?: { length: number }; readonly 12?: [7]; id?: object; 1: [7] }, object | [7]>, { 1: [7] }>>
type Case63 = Expect<Equal<PickByType<{ readonly id: unknown; constructor?: bigint; readonly 0?: any; fare: any }, bigint | null>, { readonly 0?: any; fare: any }>>
type Case64 = Expect<Equal<PickByType<{ x: string | undefined; readonly deck?: 'NW'; then: string | null; '': 'NW' }, 'NW' | 'SE'>, { '': 'NW' }>>
type Case65 = Expect<Equal<PickByType<{ readonly 0: [7]; readonly 'on time': object }, [7] | readonly number[] | { length: number }>, { readonly 0: [7] }>>
type Case66 = Expect<Equal<PickByType<{ name: boolean; toString: { id: number }; 'a.b': never }, never | undefined | { id?: number }>, { toString: { id: number }; 'a.b': never }>>
type Case67 = Expect<Equal<PickByType<{ length: { length: number }; valueOf: { length: number }; port?: readonly number[] }, number[]>, {}>>
type Case68 = Expect<Equal<PickByType<{ readonly valueOf?: string | null; constructor?: 'NW'; name: string; readonly id: 'NW' }, 'NW'>, { readonly id: 'NW' }>>
type Case69 = Expect<Equal<PickByType<{ readonly 'on time': { id: number }; deck: { id: 7; at: Date } }, number[] | { length: number }>, {}>>
type Case70 = Expect<Equal<PickByType<{ readonly then?: number[]; valueOf: [7]; deck?: { length: number } }, { length: number } | object>, { valueOf: [7] }>>
type Case71 = Expect<Equal<PickByType<{ 12: { id: 7; at: Date }; readonly valueOf: { id?: number } }, { id: number } | { length: number }>, { 12: { id: 7; at: Date } }>>
type Case72 = Expect<Equal<PickByType<{ length: { id: 7; at: Date } }, { id: 7; at: Date } | { id: number } | null | Function | undefined>, { length: { id: 7; at: Date } }>>
type Case73 = Expect<Equal<PickByType<{ 'first-class'?: number | null | undefined; readonly seats: number | null | undefined }, number | 0>, {}>>
type Case74 = Expect<Equal<PickByType<{ then: any; [mark]?: { length: number } }, { length: number } | [7]>, { then: any }>>
type Case75 = Expect<Equal<PickByType<{ 'a.b'?: unknown; deck: Date; length: any; 'on time': (at: number) => string }, unknown | (() => void)>, { 'a.b'?: unknown; deck: Date; length: any; 'on time': (at: number) => string }>>
type Case76 = Expect<Equal<PickByType<{ length: bigint; toString: bigint; readonly x?: string | number; readonly '': bigint }, string | number>, {}>>
type Case77 = Expect<Equal<PickByType<{ readonly 12: number; readonly fare: string | number; 'a.b': string | number }, number | bigint | undefined>, { readonly 12: number }>>
type Case78 = Expect<Equal<PickByType<{ port: Function; 12: {}; readonly x?: {}; fare: () => void }, ((at: number) => string) | Function | undefined>, { port: Function; fare: () => void }>>
type Case79 = Expect<Equal<PickByType<Entry5, { id: number } | null>, {}>>
type Case80 = Expect<Equal<PickByType<{ ''?: string | number; length?: number | null | undefined; deck: () => void; toString: Function }, (() => void)>, { deck: () => void }>>
type Case81 = Expect<Equal<PickByType<{ 'on time'?: () => void; id: Date; 12?: Date; readonly lastStop?: {} }, (() => void) | ((at: number) => string)>, {}>>
type Case82 = Expect<Equal<PickByType<{ deck?: string | null; 'a.b': string | null; 'on time': string | undefined; constructor?: string | null }, 'NW'>, {}>>
type Case83 = Expect<Equal<PickByType<{ name: bigint; [tag]?: true; port?: string | number }, bigint | null | boolean>, { name: bigint }>>
type Case84 = Expect<Equal<PickByType<{ constructor: number; [tag]?: 0; seats: { id: number } | null }, { id?: number }>, {}>>
type Case85 = Expect<Equal<PickByType<{ readonly id: { length: number }; fare: object; 'first-class': [7]; toString: { length: number } }, readonly number[]>, { 'first-class': [7] }>>
type Case86 = Expect<Equal<PickByType<{ then: () => void; readonly constructor: (at: number) => string; valueOf: true; fare?: unknown }, true | (() => void)>, { then: () => void; valueOf: true }>>
type Case87 = Expect<Equal<PickByType<Entry6, number[] | never>, {}>>
type Case88 = Expect<Equal<PickByType<{ valueOf?: number | null | undefined; 12: (at: number) => string; deck: bigint; constructor: 0 }, bigint | Date | number>, { deck: bigint; constructor: 0 }>>
type Case89 = Expect<Equal<PickByType<{ port: { id?: number }; lastStop: { id?: number } }, { id?: number } | { id: number } | null | { id: number } | undefined>, { port: { id?: number }; lastStop: { id?: number } }>>
type Case90 = Expect<Equal<PickByType<{ port?: 'NW' | 'SE'; [mark]?: string; id?: string | undefined }, string | string | null>, {}>>
type Case91 = Expect<Equal<PickByType<{ id?: readonly number[]; readonly [tag]?: () => void }, (() => void) | { length: number }>, {}>>
type Case92 = Expect<Equal<PickByType<{ port: string; readonly 'on time': 'NW' | 'SE'; readonly lastStop: () => void }, Date | ((at: number) => string) | undefined>, {}>>
type Case93 = Expect<Equal<PickByType<{ readonly 1: string | undefined; seats: string; readonly name: string | null; valueOf?: 'NW' }, 'NW' | 'NW' | 'SE' | undefined>, { valueOf?: 'NW' }>>
type Case94 = Expect<Equal<PickByType<Entry7, { length: number }>, { 1: [7] }>>
type Case95 = Expect<Equal<PickByType<{ port: readonly number[]; name?: { length: number }; 12: number[]; readonly length?: [7] }, readonly number[] | number[] | undefined>, { port: readonly number[]; 12: number[]; readonly length?: [7] }>>
type Case96 = Expect<Equal<PickByType<{ readonly 12: 0; 1?: number | null | undefined; deck?: Date; [mark]: Function }, Function | bigint>, { [mark]: Function }>>
type Case97 = Expect<Equal<PickByType<{ x: { id: number }; valueOf: { id: number } | null; then?: { id: number } | null; '': { id: number } | null }, { id: 7; at: Date } | undefined>, {}>>
type Case98 = Expect<Equal<PickByType<Entry8, { id: number } | string | undefined>, { '': string; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }>>
type Case99 = Expect<Equal<PickByType<Entry9, { id?: number }>, {}>>
type Case100 = Expect<Equal<PickByType<{ fare?: string | number; 'a.b'?: number; x: string | null; readonly [tag]?: string | null }, string | number | 'NW' | 'SE' | 0>, {}>>
type Case101 = Expect<Equal<PickByType<{ readonly name?: {}; readonly toString: Function; seats: { id: number } | null; readonly fare: { id: 7; at: Date } }, { id: number } | null | { id?: number } | Function>, { readonly toString: Function; seats: { id: number } | null; readonly fare: { id: 7; at: Date } }>>
type Case102 = Expect<Equal<PickByType<Entry10, number[] | number | bigint>, { port: number[] }>>
type Case103 = Expect<Equal<PickByType<{ 'first-class': readonly number[]; lastStop: string | null; id: { length: number }; [mark]: 'NW' | 'SE' }, 'NW' | 'SE' | 'NW' | undefined>, { [mark]: 'NW' | 'SE' }>>
type Case104 = Expect<Equal<PickByType<{ 'on time': { id?: number }; toString?: string | number; valueOf: number | null | undefined; id: { id: number } | null }, number | null | undefined | string | number | number>, { toString?: string | number; valueOf: number | null | undefined }>>
type Case105 = Expect<Equal<PickByType<{ valueOf: {}; readonly length?: (at: number) => string; readonly [tag]: {}; 0: Function }, ((at: number) => string) | (() => void) | undefined>, { readonly length?: (at: number) => string }>>
