// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3f7b91cd90c4
import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Entry {}
interface Entry2 { 'a.b': number }
declare const mark: unique symbol
interface Entry3 { readonly 'on time': {}; '': Date }
interface Entry4 { lastStop: any; length: undefined; id: boolean }
interface Entry5 { readonly 1?: undefined; deck?: unknown; name?: true; 'first-class': unknown }
interface Entry6 { toString: string | number; 0?: 0; readonly '': string | number }
declare const tag: unique symbol
interface Entry7 { x: string; '': (at: number) => string }
interface Entry8 { seats: null; 'first-class': unknown; name?: undefined; readonly x?: number[] }
interface Entry9 { 1: [7]; length: object; 12?: number[]; [tag]: object }
interface Entry10 { '': string; 'first-class': string | null; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }
interface Entry11 { [mark]?: { id?: number }; deck?: { id: 7; at: Date }; 0: { id: number } | null }
interface Entry12 { 'first-class': readonly number[]; port: number[]; [tag]?: number | null | undefined }

type Case1 = Expect<Equal<PickByType<{}, 0>, {}>>
type Case2 = Expect<Equal<PickByType<{}, {}>, {}>>
type Case3 = Expect<Equal<PickByType<{}, [7]>, {}>>
type Case4 = Expect<Equal<PickByType<{}, any>, {}>>
type Case5 = Expect<Equal<PickByType<{}, Function>, {}>>
type Case6 = Expect<Equal<PickByType<{}, 'NW' | 'SE' | 'NW'>, {}>>
type Case7 = Expect<Equal<PickByType<{}, object | undefined>, {}>>
type Case8 = Expect<Equal<PickByType<{}, { id?: number } | unknown>, {}>>
type Case9 = Expect<Equal<PickByType<{ id: null }, null | undefined>, { id: null }>>
type Case10 = Expect<Equal<PickByType<{ port: 0 }, 0 | string | number>, { port: 0 }>>
type Case11 = Expect<Equal<PickByType<{}, (() => void) | { id?: number }>, {}>>
type Case12 = Expect<Equal<PickByType<{ x?: string }, string | 'NW' | bigint>, {}>>
type Case13 = Expect<Equal<PickByType<{}, number | null | undefined | number>, {}>>
type Case14 = Expect<Equal<PickByType<Entry, any | boolean>, {}>>
type Case15 = Expect<Equal<PickByType<{ ''?: { id?: number } }, { id: number }>, {}>>
type Case16 = Expect<Equal<PickByType<{ 'on time'?: null; 12?: never }, undefined>, { 12?: undefined }>>
type Case17 = Expect<Equal<PickByType<{ 0: true }, true | [7] | number[] | undefined>, { 0: true }>>
type Case18 = Expect<Equal<PickByType<{ fare?: Function }, Function | { id: number }>, {}>>
type Case19 = Expect<Equal<PickByType<{ readonly 'a.b': boolean; 1: string }, boolean>, { readonly 'a.b': boolean }>>
type Case20 = Expect<Equal<PickByType<{ 'first-class'?: string | null }, string | null>, {}>>
type Case21 = Expect<Equal<PickByType<{ readonly name?: 0 }, bigint | Date | undefined>, {}>>
type Case22 = Expect<Equal<PickByType<{ 1: object }, object | string | 'NW' | undefined>, { 1: object }>>
type Case23 = Expect<Equal<PickByType<{ 0?: unknown; readonly name: any; then: true }, any>, { 0?: unknown; readonly name: any; then: true }>>
type Case24 = Expect<Equal<PickByType<{ then: never; 0: undefined }, never | any | undefined>, { then: never; 0: undefined }>>
type Case25 = Expect<Equal<PickByType<{ name: null; '': any }, any | true | never | undefined>, { name: null; '': any }>>
type Case26 = Expect<Equal<PickByType<{ valueOf?: () => void }, (() => void) | Date | Function>, {}>>
type Case27 = Expect<Equal<PickByType<{ 'on time'?: true }, true | boolean | { id: 7; at: Date }>, {}>>
type Case28 = Expect<Equal<PickByType<{ 0: string | number; readonly 1: number }, number | bigint>, { readonly 1: number }>>
type Case29 = Expect<Equal<PickByType<{ readonly ''?: boolean; 0?: unknown }, unknown | undefined>, { readonly ''?: boolean; 0?: unknown }>>
type Case30 = Expect<Equal<PickByType<{ 12?: string | undefined }, string | undefined | 'NW' | 'SE'>, { 12?: string }>>
type Case31 = Expect<Equal<PickByType<{ x: bigint; deck: 0; valueOf?: bigint }, 0 | string | number>, { deck: 0 }>>
type Case32 = Expect<Equal<PickByType<{ seats: Date; lastStop: [7] }, [7] | ((at: number) => string)>, { lastStop: [7] }>>
type Case33 = Expect<Equal<PickByType<{ seats?: boolean; x: unknown; toString: any }, boolean | true>, { toString: any }>>
type Case34 = Expect<Equal<PickByType<Entry2, number | 0 | undefined>, { 'a.b': number }>>
type Case35 = Expect<Equal<PickByType<{ toString: object; lastStop: readonly number[] }, [7] | undefined>, {}>>
type Case36 = Expect<Equal<PickByType<{ id: () => void; 0: {} }, {} | Function | ((at: number) => string)>, { id: () => void; 0: {} }>>
type Case37 = Expect<Equal<PickByType<{ readonly 1: { id: 7; at: Date }; 12?: { id: number } }, { id: number }>, { readonly 1: { id: 7; at: Date } }>>
type Case38 = Expect<Equal<PickByType<{ port: {}; seats?: () => void; 'a.b'?: Function; 'first-class': {} }, {}>, { port: {}; 'first-class': {} }>>
type Case39 = Expect<Equal<PickByType<{ readonly 'on time': Function; then?: {}; seats: {} }, {} | (() => void)>, { readonly 'on time': Function; seats: {} }>>
type Case40 = Expect<Equal<PickByType<{ readonly fare: true; name?: boolean; readonly lastStop: boolean }, true>, { readonly fare: true }>>
type Case41 = Expect<Equal<PickByType<{ toString: {}; 'first-class'?: 'NW'; deck?: string }, string | undefined>, { 'first-class'?: 'NW'; deck?: string }>>
type Case42 = Expect<Equal<PickByType<{ 'on time': true; length: null; seats: true; then: true }, undefined | null>, { length: null }>>
type Case43 = Expect<Equal<PickByType<{ 0: null; lastStop: undefined; 1: 'NW'; readonly x: any }, true | undefined>, { lastStop: undefined; readonly x: any }>>
type Case44 = Expect<Equal<PickByType<{ 12: undefined; constructor: true; seats: never }, undefined | null | never>, { 12: undefined; seats: never }>>
type Case45 = Expect<Equal<PickByType<{ 1: object; readonly then: readonly number[]; fare: number[] }, object | [7]>, { 1: object; readonly then: readonly number[]; fare: number[] }>>
type Case46 = Expect<Equal<PickByType<{ readonly 12: Date; 1: true; 'a.b': undefined; constructor?: Function }, any>, { readonly 12: Date; 1: true; 'a.b': undefined; constructor?: Function }>>
type Case47 = Expect<Equal<PickByType<{ readonly deck: object }, { length: number } | readonly number[] | undefined>, {}>>
type Case48 = Expect<Equal<PickByType<{ 'a.b': never; then: {}; constructor?: Date }, {} | null | unknown | undefined>, { 'a.b': never; then: {}; constructor?: Date }>>
type Case49 = Expect<Equal<PickByType<{ id: undefined; '': string | null; 12: true; 0?: undefined }, never | undefined>, { id: undefined; 0?: undefined }>>
type Case50 = Expect<Equal<PickByType<{ then: true; 'on time': string | null; port: never }, never | unknown | boolean>, { then: true; 'on time': string | null; port: never }>>
type Case51 = Expect<Equal<PickByType<{ '': Function; [mark]: Date; then: {} }, Date>, { [mark]: Date }>>
type Case52 = Expect<Equal<PickByType<{ 0?: () => void; readonly seats?: Date; '': number[] }, [7] | { length: number }>, { '': number[] }>>
type Case53 = Expect<Equal<PickByType<{ length: readonly number[]; '': object; x: object }, { id?: number } | undefined>, { '': object; x: object }>>
type Case54 = Expect<Equal<PickByType<Entry3, string | null | string>, {}>>
type Case55 = Expect<Equal<PickByType<{ toString: { id: number } | null }, { id: 7; at: Date } | string | null | undefined>, {}>>
type Case56 = Expect<Equal<PickByType<{ 1: any; port: never; readonly ''?: null; readonly 'on time'?: never }, boolean | true>, { 1: any; port: never }>>
type Case57 = Expect<Equal<PickByType<{ length: unknown; name: true; fare?: undefined; readonly 12: never }, true | undefined>, { name: true; fare?: undefined; readonly 12: never }>>
type Case58 = Expect<Equal<PickByType<Entry4, boolean | null>, { lastStop: any; id: boolean }>>
type Case59 = Expect<Equal<PickByType<{ constructor?: { length: number }; readonly 12?: [7]; id?: object; 1: [7] }, object | [7]>, { 1: [7] }>>
type Case60 = Expect<Equal<PickByType<{ readonly id: unknown; constructor?: bigint; readonly 0?: any; fare: any }, bigint | null>, { readonly 0?: any; fare: any }>>
type Case61 = Expect<Equal<PickByType<{ x: string | undefined; readonly deck?: 'NW'; then: string | null; '': 'NW' }, 'NW' | 'SE'>, { '': 'NW' }>>
type Case62 = Expect<Equal<PickByType<{ readonly 0: [7]; readonly 'on time': object }, [7] | readonly number[] | { length: number }>, { readonly 0: [7] }>>
type Case63 = Expect<Equal<PickByType<{ name: boolean; toString: { id: number }; 'a.b': never }, never | undefined | { id?: number }>, { toString: { id: number }; 'a.b': never }>>
type Case64 = Expect<Equal<PickByType<{ readonly valueOf?: string | null; constructor?: 'NW'; name: string; readonly id: 'NW' }, 'NW'>, { readonly id: 'NW' }>>
type Case65 = Expect<Equal<PickByType<{ length?: 'NW' | 'SE'; valueOf: true; readonly port: 'NW' | 'SE' }, string | undefined | string>, { length?: 'NW' | 'SE'; readonly port: 'NW' | 'SE' }>>
type Case66 = Expect<Equal<PickByType<{ readonly 'on time': { id: number }; deck: { id: 7; at: Date } }, number[] | { length: number }>, {}>>
type Case67 = Expect<Equal<PickByType<{ 12: { id: 7; at: Date }; readonly valueOf: { id?: number } }, { id: number } | { length: number }>, { 12: { id: 7; at: Date } }>>
type Case68 = Expect<Equal<PickByType<{ lastStop?: number[]; then?: { length: number }; valueOf?: [7]; '': { length: number } }, number[]>, {}>>
type Case69 = Expect<Equal<PickByType<{ length: { id: 7; at: Date } }, { id: 7; at: Date } | { id: number } | null | Function | undefined>, { length: { id: 7; at: Date } }>>
type Case70 = Expect<Equal<PickByType<{ 'first-class'?: number | null | undefined; readonly seats: number | null | undefined }, number | 0>, {}>>
type Case71 = Expect<Equal<PickByType<{ then: any; [mark]?: { length: number } }, { length: number } | [7]>, { then: any }>>
type Case72 = Expect<Equal<PickByType<{ 'a.b'?: unknown; deck: Date; length: any; 'on time': (at: number) => string }, unknown | (() => void)>, { 'a.b'?: unknown; deck: Date; length: any; 'on time': (at: number) => string }>>
type Case73 = Expect<Equal<PickByType<Entry5, null>, {}>>
type Case74 = Expect<Equal<PickByType<{ port: Function; 12: {}; readonly x?: {}; fare: () => void }, ((at: number) => string) | Function | undefined>, { port: Function; fare: () => void }>>
type Case75 = Expect<Equal<PickByType<Entry6, { id: number } | null>, {}>>
type Case76 = Expect<Equal<PickByType<{ ''?: string | number; length?: number | null | undefined; deck: () => void; toString: Function }, (() => void)>, { deck: () => void }>>
type Case77 = Expect<Equal<PickByType<{ 'on time'?: () => void; id: Date; 12?: Date; readonly lastStop?: {} }, (() => void) | ((at: number) => string)>, {}>>
type Case78 = Expect<Equal<PickByType<{ deck?: string | null; 'a.b': string | null; 'on time': string | undefined; constructor?: string | null }, 'NW'>, {}>>
type Case79 = Expect<Equal<PickByType<{ name: bigint; [tag]?: true; port?: string | number }, bigint | null | boolean>, { name: bigint }>>
type Case80 = Expect<Equal<PickByType<{ fare: number; readonly deck: 0; [mark]: number; constructor: number }, bigint>, {}>>
type Case81 = Expect<Equal<PickByType<{ constructor: number; [tag]?: 0; seats: { id: number } | null }, { id?: number }>, {}>>
type Case82 = Expect<Equal<PickByType<Entry7, ((at: number) => string) | {} | string | undefined>, { x: string; '': (at: number) => string }>>
type Case83 = Expect<Equal<PickByType<{ readonly id: { length: number }; fare: object; 'first-class': [7]; toString: { length: number } }, readonly number[]>, { 'first-class': [7] }>>
type Case84 = Expect<Equal<PickByType<Entry8, number[] | never>, {}>>
type Case85 = Expect<Equal<PickByType<{ valueOf?: number | null | undefined; 12: (at: number) => string; deck: bigint; constructor: 0 }, bigint | Date | number>, { deck: bigint; constructor: 0 }>>
type Case86 = Expect<Equal<PickByType<{ port?: 'NW' | 'SE'; [mark]?: string; id?: string | undefined }, string | string | null>, {}>>
type Case87 = Expect<Equal<PickByType<{ id?: readonly number[]; readonly [tag]?: () => void }, (() => void) | { length: number }>, {}>>
type Case88 = Expect<Equal<PickByType<{ port: string; readonly 'on time': 'NW' | 'SE'; readonly lastStop: () => void }, Date | ((at: number) => string) | undefined>, {}>>
type Case89 = Expect<Equal<PickByType<{ readonly 1: string | undefined; seats: string; readonly name: string | null; valueOf?: 'NW' }, 'NW' | 'NW' | 'SE' | undefined>, { valueOf?: 'NW' }>>
type Case90 = Expect<Equal<PickByType<Entry9, { length: number }>, { 1: [7] }>>
type Case91 = Expect<Equal<PickByType<{ port: readonly number[]; name?: { length: number }; 12: number[]; readonly length?: [7] }, readonly number[] | number[] | undefined>, { port: readonly number[]; 12: number[]; readonly length?: [7] }>>
type Case92 = Expect<Equal<PickByType<{ x: { id: number }; valueOf: { id: number } | null; then?: { id: number } | null; '': { id: number } | null }, { id: 7; at: Date } | undefined>, {}>>
type Case93 = Expect<Equal<PickByType<{ readonly [tag]: Function; readonly 1: Date; readonly 'first-class': (at: number) => string; port?: Date }, Date>, { readonly 1: Date }>>
type Case94 = Expect<Equal<PickByType<Entry10, { id: number } | string | undefined>, { '': string; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }>>
type Case95 = Expect<Equal<PickByType<{ deck: { id: 7; at: Date }; 12: { id: number }; readonly 'first-class': { id: number } | null }, { id?: number } | { id: 7; at: Date } | undefined>, { deck: { id: 7; at: Date }; 12: { id: number } }>>
type Case96 = Expect<Equal<PickByType<{ then: bigint; 'first-class'?: string | undefined; readonly [mark]?: string | null; x: number }, string | undefined | 0>, { 'first-class'?: string }>>
type Case97 = Expect<Equal<PickByType<Entry11, { id?: number }>, {}>>
type Case98 = Expect<Equal<PickByType<{ fare?: string | number; 'a.b'?: number; x: string | null; readonly [tag]?: string | null }, string | number | 'NW' | 'SE' | 0>, {}>>
type Case99 = Expect<Equal<PickByType<{ valueOf: { id: 7; at: Date }; 0?: { id: number } | null; [tag]: { id: 7; at: Date }; lastStop: 0 }, { id: number } | null | number>, { valueOf: { id: 7; at: Date }; [tag]: { id: 7; at: Date }; lastStop: 0 }>>
type Case100 = Expect<Equal<PickByType<Entry12, number[] | number | bigint>, { port: number[] }>>
type Case101 = Expect<Equal<PickByType<{ 'first-class': readonly number[]; lastStop: string | null; id: { length: number }; [mark]: 'NW' | 'SE' }, 'NW' | 'SE' | 'NW' | undefined>, { [mark]: 'NW' | 'SE' }>>
type Case102 = Expect<Equal<PickByType<{ 'on time': { id?: number }; toString?: string | number; valueOf: number | null | undefined; id: { id: number } | null }, number | null | undefined | string | number | number>, { toString?: string | number; valueOf: number | null | undefined }>>
type Case103 = Expect<Equal<PickByType<{ [mark]: string | number; 'on time'?: bigint; seats: number | null | undefined; readonly toString: number | null | undefined }, number | undefined>, {}>>
