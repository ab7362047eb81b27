// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 42e12f53a343
import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Entry {}
interface Entry2 { x?: boolean }
declare const tag: unique symbol
interface Entry3 { lastStop: null; length: unknown; id: unknown }
declare const mark: unique symbol
interface Entry4 { lastStop: Function; fare: Date; toString: object }
interface Entry5 { 'on time': unknown; ''?: bigint; seats?: 0; 1?: bigint }
interface Entry6 { seats: never; 'first-class': never; name?: null; readonly x?: null }
interface Entry7 { port: object; 1?: readonly number[]; toString?: number[] }
interface Entry8 { toString: string | number; 0?: 0; readonly '': string | number }
interface Entry9 { valueOf: { id: 7; at: Date }; readonly fare: 'NW' | 'SE' }
interface Entry10 { 1: [7]; length: object; 12?: number[]; [tag]: object }
interface Entry11 { '': string; 'first-class': string | null; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }
interface Entry12 { 'first-class': readonly number[]; port: number[]; [tag]?: number | null | undefined }

type Case1 = Expect<Equal<PickByType<{}, 0>, {}>>
type Case2 = Expect<Equal<PickByType<{}, {}>, {}>>
type Case3 = Expect<Equal<PickByType<{}, true>, {}>>
type Case4 = Expect<Equal<PickByType<{}, 'NW' | string>, {}>>
type Case5 = Expect<Equal<PickByType<{ 12?: unknown }, unknown>, { 12?: unknown }>>
type Case6 = Expect<Equal<PickByType<{}, object | readonly number[]>, {}>>
type Case7 = Expect<Equal<PickByType<{ 'a.b': {} }, {} | (() => void)>, { 'a.b': {} }>>
type Case8 = Expect<Equal<PickByType<{ valueOf?: number }, number | 0>, {}>>
type Case9 = Expect<Equal<PickByType<{}, ((at: number) => string) | {}>, {}>>
type Case10 = Expect<Equal<PickByType<{ fare: 0; 12: number }, 0 | number>, { fare: 0; 12: number }>>
type Case11 = Expect<Equal<PickByType<{}, 0 | string | number | undefined>, {}>>
type Case12 = Expect<Equal<PickByType<{ toString: boolean }, never | undefined>, {}>>
type Case13 = Expect<Equal<PickByType<{ then?: {}; fare?: Function }, {} | Date>, {}>>
type Case14 = Expect<Equal<PickByType<{ constructor?: never; port: null }, boolean>, {}>>
type Case15 = Expect<Equal<PickByType<{ name: 0; lastStop?: 0 }, bigint | undefined>, {}>>
type Case16 = Expect<Equal<PickByType<{ id: undefined; readonly seats?: null }, null>, {}>>
type Case17 = Expect<Equal<PickByType<{ 1: string | undefined }, string | null | string>, {}>>
type Case18 = Expect<Equal<PickByType<{ readonly port: true; readonly '': object }, [7]>, {}>>
type Case19 = Expect<Equal<PickByType<Entry, bigint | { id?: number }>, {}>>
type Case20 = Expect<Equal<PickByType<{ deck: string; seats: string }, string | undefined>, { deck: string; seats: string }>>
type Case21 = Expect<Equal<PickByType<{ fare: 'NW' }, 'NW' | { length: number } | undefined>, { fare: 'NW' }>>
type Case22 = Expect<Equal<PickByType<Entry2, boolean | never>, {}>>
type Case23 = Expect<Equal<PickByType<{ readonly '': never; 'a.b': boolean }, true | undefined>, { readonly '': never }>>
type Case24 = Expect<Equal<PickByType<{ readonly name: Function }, Function | 'NW' | undefined>, { readonly name: Function }>>
type Case25 = Expect<Equal<PickByType<{ 'on time'?: true }, true | { id: number } | null | never>, {}>>
type Case26 = Expect<Equal<PickByType<{ 0: string | number; readonly 1: number }, number | bigint>, { readonly 1: number }>>
type Case27 = Expect<Equal<PickByType<{ toString: number; constructor?: bigint }, 'NW' | undefined>, {}>>
type Case28 = Expect<Equal<PickByType<{ 0: (at: number) => string; port?: Date }, (() => void) | {}>, { 0: (at: number) => string }>>
type Case29 = Expect<Equal<PickByType<{ lastStop: string | null; id?: string }, string | 'NW' | 'SE'>, {}>>
type Case30 = Expect<Equal<PickByType<{ readonly '': null }, null | 'NW' | 'SE' | string | undefined>, { readonly '': null }>>
type Case31 = Expect<Equal<PickByType<{ seats: Date; lastStop: [7] }, [7] | ((at: number) => string)>, { lastStop: [7] }>>
type Case32 = Expect<Equal<PickByType<{ readonly length: Function; valueOf: {} }, (() => void) | Date>, {}>>
type Case33 = Expect<Equal<PickByType<{ deck?: object }, object | number | null | undefined | number[]>, { deck?: object }>>
type Case34 = Expect<Equal<PickByType<{ id: [7]; toString: [7] }, [7] | { length: number } | undefined>, { id: [7]; toString: [7] }>>
type Case35 = Expect<Equal<PickByType<{ constructor: { id: number } | null }, { id: number } | undefined>, {}>>
type Case36 = Expect<Equal<PickByType<{ name: true; toString: boolean; 'a.b': unknown }, unknown | never>, { name: true; toString: boolean; 'a.b': unknown }>>
type Case37 = Expect<Equal<PickByType<{ 0: string; lastStop: null; 1: true; readonly x: boolean }, undefined>, {}>>
type Case38 = Expect<Equal<PickByType<{ [tag]: [7] }, [7] | readonly number[]>, { [tag]: [7] }>>
type Case39 = Expect<Equal<PickByType<{ port: {}; seats?: () => void; 'a.b'?: Function; 'first-class': {} }, {}>, { port: {}; 'first-class': {} }>>
type Case40 = Expect<Equal<PickByType<{ then: unknown; valueOf: null; 0?: true; deck?: never }, never | boolean>, {}>>
type Case41 = Expect<Equal<PickByType<{ toString: {}; 'first-class'?: 'NW'; deck?: string }, string | undefined>, { 'first-class'?: 'NW'; deck?: string }>>
type Case42 = Expect<Equal<PickByType<{ x: number[]; readonly valueOf: number[] }, readonly number[] | undefined>, { x: number[]; readonly valueOf: number[] }>>
type Case43 = Expect<Equal<PickByType<{ 0?: string | null }, string | null | 'NW' | string | undefined | undefined>, { 0?: string | null }>>
type Case44 = Expect<Equal<PickByType<{ id: null; '': undefined; 12: 'NW' | 'SE'; 0?: null }, 'NW' | 'SE' | undefined>, { '': undefined; 12: 'NW' | 'SE' }>>
type Case45 = Expect<Equal<PickByType<{ 'on time': undefined; length: never; seats: unknown; then: null }, null | true>, { length: never; then: null }>>
type Case46 = Expect<Equal<PickByType<{ 'on time': Date }, Date | ((at: number) => string) | { id: number } | undefined>, { 'on time': Date }>>
type Case47 = Expect<Equal<PickByType<{ 0?: () => void; readonly seats?: Date; '': number[] }, [7] | { length: number }>, { '': number[] }>>
type Case48 = Expect<Equal<PickByType<{ length: readonly number[]; '': object; x: object }, { id?: number } | undefined>, { '': object; x: object }>>
type Case49 = Expect<Equal<PickByType<{ 12: never; constructor: undefined; seats: unknown }, never | unknown | undefined>, { 12: never; constructor: undefined; seats: unknown }>>
type Case50 = Expect<Equal<PickByType<{ fare: true; lastStop: never; readonly '': unknown }, never | boolean | undefined>, { fare: true; lastStop: never }>>
type Case51 = Expect<Equal<PickByType<{ readonly seats?: { id: number } }, { id: number } | { id: 7; at: Date } | undefined>, { readonly seats?: { id: number } }>>
type Case52 = Expect<Equal<PickByType<Entry3, unknown | true>, { lastStop: null; length: unknown; id: unknown }>>
type Case53 = Expect<Equal<PickByType<{ [mark]?: () => void }, (() => void) | {} | Function>, {}>>
type Case54 = Expect<Equal<PickByType<{ readonly 12: unknown; 1: null; 'a.b': Function; constructor?: Function }, (() => void)>, {}>>
type Case55 = Expect<Equal<PickByType<{ readonly x: 'NW'; readonly 12?: string | undefined; id: 'NW' }, 'NW' | 'SE' | undefined>, { readonly x: 'NW'; id: 'NW' }>>
type Case56 = Expect<Equal<PickByType<{ constructor?: { length: number }; readonly 12?: [7]; id?: object; 1: [7] }, object | [7]>, { 1: [7] }>>
type Case57 = Expect<Equal<PickByType<{ length?: string; valueOf: unknown; readonly port: string }, string | undefined | unknown>, { length?: string; valueOf: unknown; readonly port: string }>>
type Case58 = Expect<Equal<PickByType<Entry4, {} | undefined>, { lastStop: Function; fare: Date; toString: object }>>
type Case59 = Expect<Equal<PickByType<{ 'a.b': Date; then: unknown; constructor?: undefined }, unknown | never | Date | undefined>, { 'a.b': Date; then: unknown; constructor?: undefined }>>
type Case60 = Expect<Equal<PickByType<{ x: string | undefined; readonly deck?: 'NW'; then: string | null; '': 'NW' }, 'NW' | 'SE'>, { '': 'NW' }>>
type Case61 = Expect<Equal<PickByType<{ length?: { id: number } | null }, { id: number } | null | { id: number } | { id?: number }>, {}>>
type Case62 = Expect<Equal<PickByType<{ 'a.b'?: undefined; deck: (at: number) => string; length: true; 'on time': true }, undefined>, { 'a.b'?: undefined }>>
type Case63 = Expect<Equal<PickByType<{ 'a.b': { id?: number }; readonly length: { id: number } | null }, { id: number } | undefined>, {}>>
type Case64 = Expect<Equal<PickByType<{ readonly 'on time': { id: number }; deck: { id: 7; at: Date } }, number[] | { length: number }>, {}>>
type Case65 = Expect<Equal<PickByType<{ 12: { id: 7; at: Date }; readonly valueOf: { id?: number } }, { id: number } | { length: number }>, { 12: { id: 7; at: Date } }>>
type Case66 = Expect<Equal<PickByType<{ 'first-class'?: number | null | undefined; readonly seats: number | null | undefined }, number | 0>, {}>>
type Case67 = Expect<Equal<PickByType<{ 1: Date; then: {}; id: Function; readonly 'first-class': {} }, Function | (() => void) | undefined>, { id: Function }>>
type Case68 = Expect<Equal<PickByType<{ then: readonly number[]; readonly x: [7]; 0?: readonly number[] }, readonly number[] | string | null>, { then: readonly number[]; readonly x: [7] }>>
type Case69 = Expect<Equal<PickByType<{ ''?: { length: number }; 0: number[]; readonly 'a.b': readonly number[] }, readonly number[] | object>, { 0: number[]; readonly 'a.b': readonly number[] }>>
type Case70 = Expect<Equal<PickByType<{ length: bigint; toString: bigint; readonly x?: string | number; readonly '': bigint }, string | number>, {}>>
type Case71 = Expect<Equal<PickByType<{ '': unknown; [mark]: true; readonly seats: true }, undefined | never>, {}>>
type Case72 = Expect<Equal<PickByType<{ readonly ''?: { length: number }; name: object; length: [7]; 0: { length: number } }, { length: number }>, { length: [7]; 0: { length: number } }>>
type Case73 = Expect<Equal<PickByType<Entry5, boolean | null | undefined>, {}>>
type Case74 = Expect<Equal<PickByType<{ name: boolean; [tag]?: undefined; port?: number }, boolean | undefined | 0>, { name: boolean; [tag]?: undefined }>>
type Case75 = Expect<Equal<PickByType<Entry6, null | number[]>, { seats: never; 'first-class': never }>>
type Case76 = Expect<Equal<PickByType<Entry7, number[] | [7] | undefined>, { toString?: number[] }>>
type Case77 = Expect<Equal<PickByType<Entry8, { id: number } | null>, {}>>
type Case78 = Expect<Equal<PickByType<{ ''?: string | number; length?: number | null | undefined; deck: () => void; toString: Function }, (() => void)>, { deck: () => void }>>
type Case79 = Expect<Equal<PickByType<{ 'on time'?: () => void; id: Date; 12?: Date; readonly lastStop?: {} }, (() => void) | ((at: number) => string)>, {}>>
type Case80 = Expect<Equal<PickByType<{ deck?: string | null; 'a.b': string | null; 'on time': string | undefined; constructor?: string | null }, 'NW'>, {}>>
type Case81 = Expect<Equal<PickByType<{ fare: number; readonly deck: 0; [mark]: number; constructor: number }, bigint>, {}>>
type Case82 = Expect<Equal<PickByType<{ constructor: number; [tag]?: 0; seats: { id: number } | null }, { id?: number }>, {}>>
type Case83 = Expect<Equal<PickByType<{ deck: { id: number }; x: { id: number } | null; name?: { id: 7; at: Date } }, { id: 7; at: Date } | { id: number }>, { deck: { id: number } }>>
type Case84 = Expect<Equal<PickByType<Entry9, 'NW' | 'SE' | { id: 7; at: Date }>, { valueOf: { id: 7; at: Date }; readonly fare: 'NW' | 'SE' }>>
type Case85 = Expect<Equal<PickByType<{ valueOf?: number | null | undefined; 12: (at: number) => string; deck: bigint; constructor: 0 }, bigint | Date | number>, { deck: bigint; constructor: 0 }>>
type Case86 = Expect<Equal<PickByType<{ readonly id: string | number; constructor?: string | number; readonly 0?: null; fare: bigint }, string | number | number>, { readonly id: string | number }>>
type Case87 = Expect<Equal<PickByType<{ port?: 'NW' | 'SE'; [mark]?: string; id?: string | undefined }, string | string | null>, {}>>
type Case88 = Expect<Equal<PickByType<{ lastStop: never; 1: { id?: number }; 0: { id: 7; at: Date }; fare?: { id: number } }, { id?: number } | { id: 7; at: Date }>, { lastStop: never; 1: { id?: number }; 0: { id: 7; at: Date } }>>
type Case89 = Expect<Equal<PickByType<{ port: string; readonly 'on time': 'NW' | 'SE'; readonly lastStop: () => void }, Date | ((at: number) => string) | undefined>, {}>>
type Case90 = Expect<Equal<PickByType<{ readonly port?: undefined; then: [7]; 'on time'?: unknown; 1: boolean }, undefined | readonly number[] | { length: number }>, { readonly port?: undefined; then: [7] }>>
type Case91 = Expect<Equal<PickByType<{ readonly 1: string | undefined; seats: string; readonly name: string | null; valueOf?: 'NW' }, 'NW' | 'NW' | 'SE' | undefined>, { valueOf?: 'NW' }>>
type Case92 = Expect<Equal<PickByType<Entry10, { length: number }>, { 1: [7] }>>
type Case93 = Expect<Equal<PickByType<{ deck?: () => void; 12: {}; readonly [mark]: boolean; readonly name: Date }, Date | null | undefined>, { readonly name: Date }>>
type Case94 = Expect<Equal<PickByType<Entry11, { id: number } | string | undefined>, { '': string; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }>>
type Case95 = Expect<Equal<PickByType<{ then: bigint; 'first-class'?: string | undefined; readonly [mark]?: string | null; x: number }, string | undefined | 0>, { 'first-class'?: string }>>
type Case96 = Expect<Equal<PickByType<{ readonly constructor: (at: number) => string; readonly x: {}; readonly [mark]: {}; port: Date }, ((at: number) => string)>, { readonly constructor: (at: number) => string }>>
type Case97 = Expect<Equal<PickByType<{ fare?: string | number; 'a.b'?: number; x: string | null; readonly [tag]?: string | null }, string | number | 'NW' | 'SE' | 0>, {}>>
type Case98 = Expect<Equal<PickByType<{ readonly name?: {}; readonly toString: Function; seats: { id: number } | null; readonly fare: { id: 7; at: Date } }, { id: number } | null | { id?: number } | Function>, { readonly toString: Function; seats: { id: number } | null; readonly fare: { id: 7; at: Date } }>>
type Case99 = Expect<Equal<PickByType<Entry12, number[] | number | bigint>, { port: number[] }>>
type Case100 = Expect<Equal<PickByType<{ 'first-class': readonly number[]; lastStop: string | null; id: { length: number }; [mark]: 'NW' | 'SE' }, 'NW' | 'SE' | 'NW' | undefined>, { [mark]: 'NW' | 'SE' }>>
type Case101 = Expect<Equal<PickByType<{ 'a.b'?: { id?: number }; readonly 12?: { id: 7; at: Date }; readonly then?: { id: number } | null; toString: { id: number } | null }, { id: number } | null | { id: number }>, { toString: { id: number } | null }>>
type Case102 = Expect<Equal<PickByType<{ 'on time': { id?: number }; toString?: string | number; valueOf: number | null | undefined; id: { id: number } | null }, number | null | undefined | string | number | number>, { toString?: string | number; valueOf: number | null | undefined }>>
