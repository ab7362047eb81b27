// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 099afd9ceb80
import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Entry {}
interface Entry2 { deck?: string | null }
declare const tag: unique symbol
interface Entry3 { readonly '': unknown; 12: null }
interface Entry4 { readonly 'on time': {}; '': Date }
interface Entry5 { ''?: Date; constructor: Date; 'on time': () => void }
declare const mark: unique symbol
interface Entry6 { lastStop: Function; fare: Date; toString: object }
interface Entry7 { port: object; 1?: readonly number[]; toString?: number[] }
interface Entry8 { seats: null; 'first-class': unknown; name?: undefined; readonly x?: number[] }
interface Entry9 { 'on time'?: undefined; x: true; [tag]: never }
interface Entry10 { '': string; 'first-class': string | null; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }
interface Entry11 { 'first-class': readonly number[]; port: number[]; [tag]?: number | null | undefined }
interface Entry12 { [mark]: { id?: number }; lastStop?: { id: number } | null; readonly constructor?: { id: number } | null }

type Case1 = Expect<Equal<PickByType<{}, 0>, {}>>
type Case2 = Expect<Equal<PickByType<{}, {}>, {}>>
type Case3 = Expect<Equal<PickByType<{}, [7]>, {}>>
type Case4 = Expect<Equal<PickByType<{}, any>, {}>>
type Case5 = Expect<Equal<PickByType<{}, 'NW'>, {}>>
type Case6 = Expect<Equal<PickByType<{}, Function>, {}>>
type Case7 = Expect<Equal<PickByType<{ '': true }, true | boolean>, { '': true }>>
type Case8 = Expect<Equal<PickByType<{}, bigint | object | undefined>, {}>>
type Case9 = Expect<Equal<PickByType<{}, never | boolean | undefined>, {}>>
type Case10 = Expect<Equal<PickByType<{ id: boolean }, any | undefined>, { id: boolean }>>
type Case11 = Expect<Equal<PickByType<{ lastStop: 'NW' }, 'NW' | string>, { lastStop: 'NW' }>>
type Case12 = Expect<Equal<PickByType<{}, ((at: number) => string) | {}>, {}>>
type Case13 = Expect<Equal<PickByType<{}, { id?: number } | { id: number }>, {}>>
type Case14 = Expect<Equal<PickByType<{ x: number }, number | 0 | undefined>, { x: number }>>
type Case15 = Expect<Equal<PickByType<{ x?: string }, string | 'NW' | bigint>, {}>>
type Case16 = Expect<Equal<PickByType<{ then?: {}; fare?: Function }, {} | Date>, {}>>
type Case17 = Expect<Equal<PickByType<{}, string | string | undefined | undefined>, {}>>
type Case18 = Expect<Equal<PickByType<{ deck: object; then?: null }, boolean | any>, { deck: object; then?: null }>>
type Case19 = Expect<Equal<PickByType<{ name: 0; lastStop?: 0 }, bigint | undefined>, {}>>
type Case20 = Expect<Equal<PickByType<{ toString: boolean }, boolean | never | true>, { toString: boolean }>>
type Case21 = Expect<Equal<PickByType<{ 0: true }, true | [7] | number[] | undefined>, { 0: true }>>
type Case22 = Expect<Equal<PickByType<{ readonly name?: 0 }, bigint | Date | undefined>, {}>>
type Case23 = Expect<Equal<PickByType<{ 1: object }, object | string | 'NW' | undefined>, { 1: object }>>
type Case24 = Expect<Equal<PickByType<{ readonly then: string | number }, any | unknown>, { readonly then: string | number }>>
type Case25 = Expect<Equal<PickByType<{ seats: bigint; id: number }, number | undefined>, { id: number }>>
type Case26 = Expect<Equal<PickByType<{ 'first-class'?: { id?: number } }, { id?: number }>, {}>>
type Case27 = Expect<Equal<PickByType<{ 0?: unknown; readonly name: any; then: true }, any>, { 0?: unknown; readonly name: any; then: true }>>
type Case28 = Expect<Equal<PickByType<{ fare: 'NW' }, 'NW' | { length: number } | undefined>, { fare: 'NW' }>>
type Case29 = Expect<Equal<PickByType<{ valueOf?: number; 0: number }, bigint | 0 | undefined>, {}>>
type Case30 = Expect<Equal<PickByType<Entry, number | null | undefined | 0>, {}>>
type Case31 = Expect<Equal<PickByType<{ port?: 'NW' }, string | undefined | string | undefined>, { port?: 'NW' }>>
type Case32 = Expect<Equal<PickByType<{ 0: string | number; readonly 1: number }, number | bigint>, { readonly 1: number }>>
type Case33 = Expect<Equal<PickByType<{ x: bigint; deck: 0; valueOf?: bigint }, 0 | string | number>, { deck: 0 }>>
type Case34 = Expect<Equal<PickByType<Entry2, string | null>, {}>>
type Case35 = Expect<Equal<PickByType<{ lastStop: string | null; id?: string }, string | 'NW' | 'SE'>, {}>>
type Case36 = Expect<Equal<PickByType<{ seats?: boolean; x: unknown; toString: any }, boolean | true>, { toString: any }>>
type Case37 = Expect<Equal<PickByType<{ readonly length: Function; valueOf: {} }, (() => void) | Date>, {}>>
type Case38 = Expect<Equal<PickByType<{ toString: boolean; '': undefined }, boolean | string | number>, { toString: boolean }>>
type Case39 = Expect<Equal<PickByType<{ constructor: { id: number } | null }, { id: number } | undefined>, {}>>
type Case40 = Expect<Equal<PickByType<{ valueOf: true; 'a.b': unknown; toString?: undefined }, undefined>, { toString?: undefined }>>
type Case41 = Expect<Equal<PickByType<{ id: () => void; 0: {} }, {} | Function | ((at: number) => string)>, { id: () => void; 0: {} }>>
type Case42 = Expect<Equal<PickByType<{ 'a.b': 'NW' }, number | null | undefined | 'NW' | 'SE' | undefined>, { 'a.b': 'NW' }>>
type Case43 = Expect<Equal<PickByType<{ lastStop: true; 1: null; 0: unknown; fare?: unknown }, null | true>, { lastStop: true; 1: null }>>
type Case44 = Expect<Equal<PickByType<{ then?: unknown; readonly seats?: never; readonly name?: null }, never>, {}>>
type Case45 = Expect<Equal<PickByType<{ readonly 1: { id: 7; at: Date }; 12?: { id: number } }, { id: number }>, { readonly 1: { id: 7; at: Date } }>>
type Case46 = Expect<Equal<PickByType<{ [tag]: [7] }, [7] | readonly number[]>, { [tag]: [7] }>>
type Case47 = Expect<Equal<PickByType<{ x: 'NW' | 'SE'; readonly deck: never }, 'NW' | 'SE' | string | undefined>, { x: 'NW' | 'SE'; readonly deck: never }>>
type Case48 = Expect<Equal<PickByType<{ readonly 'a.b': true; port: number | null | undefined }, null | undefined>, {}>>
type Case49 = Expect<Equal<PickByType<{ readonly 0: unknown; readonly fare: null; readonly 12?: true }, undefined>, {}>>
type Case50 = Expect<Equal<PickByType<{ 'on time': true; length: null; seats: true; then: true }, undefined | null>, { length: null }>>
type Case51 = Expect<Equal<PickByType<{ 0: null; lastStop: undefined; 1: 'NW'; readonly x: any }, true | undefined>, { lastStop: undefined; readonly x: any }>>
type Case52 = Expect<Equal<PickByType<{ readonly 12: Date; 1: true; 'a.b': undefined; constructor?: Function }, any>, { readonly 12: Date; 1: true; 'a.b': undefined; constructor?: Function }>>
type Case53 = Expect<Equal<PickByType<{ 'a.b': never; then: {}; constructor?: Date }, {} | null | unknown | undefined>, { 'a.b': never; then: {}; constructor?: Date }>>
type Case54 = Expect<Equal<PickByType<{ then: true; 'on time': string | null; port: never }, never | unknown | boolean>, { then: true; 'on time': string | null; port: never }>>
type Case55 = Expect<Equal<PickByType<{ 'on time': Date }, Date | ((at: number) => string) | { id: number } | undefined>, { 'on time': Date }>>
type Case56 = Expect<Equal<PickByType<{ 0?: () => void; readonly seats?: Date; '': number[] }, [7] | { length: number }>, { '': number[] }>>
type Case57 = Expect<Equal<PickByType<{ length: readonly number[]; '': object; x: object }, { id?: number } | undefined>, { '': object; x: object }>>
type Case58 = Expect<Equal<PickByType<Entry3, null | unknown | boolean>, { readonly '': unknown; 12: null }>>
type Case59 = Expect<Equal<PickByType<Entry4, string | null | string>, {}>>
type Case60 = Expect<Equal<PickByType<Entry5, Date>, { constructor: Date }>>
type Case61 = Expect<Equal<PickByType<{ 1: any; port: never; readonly ''?: null; readonly 'on time'?: never }, boolean | true>, { 1: any; port: never }>>
type Case62 = Expect<Equal<PickByType<{ [mark]?: () => void }, (() => void) | {} | Function>, {}>>
type Case63 = Expect<Equal<PickByType<{ 12: object; seats: number[]; 'on time': number[] }, number[] | { length: number } | [7]>, { seats: number[]; 'on time': number[] }>>
type Case64 = Expect<Equal<PickByType<{ constructor?: { length: number }; readonly 12?: [7]; id?: object; 1: [7] }, object | [7]>, { 1: [7] }>>
type Case65 = Expect<Equal<PickByType<{ readonly id: unknown; constructor?: bigint; readonly 0?: any; fare: any }, bigint | null>, { readonly 0?: any; fare: any }>>
type Case66 = Expect<Equal<PickByType<Entry6, {} | undefined>, { lastStop: Function; fare: Date; toString: object }>>
type Case67 = Expect<Equal<PickByType<{ length?: { id: number } | null }, { id: number } | null | { id: number } | { id?: number }>, {}>>
type Case68 = Expect<Equal<PickByType<{ toString?: string | undefined; seats: string | undefined; deck: 'NW' }, 'NW' | 'NW' | 'SE'>, { deck: 'NW' }>>
type Case69 = Expect<Equal<PickByType<{ readonly 0: [7]; readonly 'on time': object }, [7] | readonly number[] | { length: number }>, { readonly 0: [7] }>>
type Case70 = Expect<Equal<PickByType<{ name: boolean; toString: { id: number }; 'a.b': never }, never | undefined | { id?: number }>, { toString: { id: number }; 'a.b': never }>>
type Case71 = Expect<Equal<PickByType<{ fare: number[]; [tag]: object }, object | readonly number[]>, { fare: number[]; [tag]: object }>>
type Case72 = Expect<Equal<PickByType<{ readonly valueOf?: string | null; constructor?: 'NW'; name: string; readonly id: 'NW' }, 'NW'>, { readonly id: 'NW' }>>
type Case73 = Expect<Equal<PickByType<{ readonly 'on time': { id: number }; deck: { id: 7; at: Date } }, number[] | { length: number }>, {}>>
type Case74 = Expect<Equal<PickByType<{ 12: { id: 7; at: Date }; readonly valueOf: { id?: number } }, { id: number } | { length: number }>, { 12: { id: 7; at: Date } }>>
type Case75 = Expect<Equal<PickByType<{ lastStop?: number[]; then?: { length: number }; valueOf?: [7]; '': { length: number } }, number[]>, {}>>
type Case76 = Expect<Equal<PickByType<{ 'first-class'?: number | null | undefined; readonly seats: number | null | undefined }, number | 0>, {}>>
type Case77 = Expect<Equal<PickByType<{ 1: Date; then: {}; id: Function; readonly 'first-class': {} }, Function | (() => void) | undefined>, { id: Function }>>
type Case78 = Expect<Equal<PickByType<{ fare: 0; readonly lastStop: 0; length: number }, 0 | number | number | null | undefined | undefined>, { fare: 0; readonly lastStop: 0; length: number }>>
type Case79 = Expect<Equal<PickByType<{ readonly 'on time'?: bigint; 'first-class': 0; id?: number; readonly toString?: number }, 0 | bigint>, { 'first-class': 0 }>>
type Case80 = Expect<Equal<PickByType<{ 'a.b'?: unknown; deck: Date; length: any; 'on time': (at: number) => string }, unknown | (() => void)>, { 'a.b'?: unknown; deck: Date; length: any; 'on time': (at: number) => string }>>
type Case81 = Expect<Equal<PickByType<{ length: bigint; toString: bigint; readonly x?: string | number; readonly '': bigint }, string | number>, {}>>
type Case82 = Expect<Equal<PickByType<{ 12?: 'NW' | 'SE'; readonly 0: string | null; constructor: string | undefined }, 'NW' | 'SE' | undefined>, { 12?: 'NW' | 'SE' }>>
type Case83 = Expect<Equal<PickByType<{ id: never; [mark]: unknown; deck: unknown }, never | null | undefined>, { id: never }>>
type Case84 = Expect<Equal<PickByType<{ readonly length: unknown; deck?: boolean; readonly 'a.b'?: () => void; 1?: (at: number) => string }, Date>, {}>>
type Case85 = Expect<Equal<PickByType<{ port: Function; 12: {}; readonly x?: {}; fare: () => void }, ((at: number) => string) | Function | undefined>, { port: Function; fare: () => void }>>
type Case86 = Expect<Equal<PickByType<{ name: { length: number }; [mark]?: 'NW' | 'SE'; fare?: [7] }, [7] | object>, { name: { length: number } }>>
type Case87 = Expect<Equal<PickByType<Entry7, number[] | [7] | undefined>, { toString?: number[] }>>
type Case88 = Expect<Equal<PickByType<{ ''?: string | number; length?: number | null | undefined; deck: () => void; toString: Function }, (() => void)>, { deck: () => void }>>
type Case89 = Expect<Equal<PickByType<{ 'on time'?: () => void; id: Date; 12?: Date; readonly lastStop?: {} }, (() => void) | ((at: number) => string)>, {}>>
type Case90 = Expect<Equal<PickByType<{ name: bigint; [tag]?: true; port?: string | number }, bigint | null | boolean>, { name: bigint }>>
type Case91 = Expect<Equal<PickByType<{ constructor: number; [tag]?: 0; seats: { id: number } | null }, { id?: number }>, {}>>
type Case92 = Expect<Equal<PickByType<{ deck: { id: number }; x: { id: number } | null; name?: { id: 7; at: Date } }, { id: 7; at: Date } | { id: number }>, { deck: { id: number } }>>
type Case93 = Expect<Equal<PickByType<{ readonly 'first-class': 'NW'; 0?: 'NW' | 'SE'; readonly length: string; 12: string }, string | 'NW' | 'SE' | undefined>, { readonly 'first-class': 'NW'; 0?: 'NW' | 'SE'; readonly length: string; 12: string }>>
type Case94 = Expect<Equal<PickByType<Entry8, number[] | never>, {}>>
type Case95 = Expect<Equal<PickByType<{ valueOf?: number | null | undefined; 12: (at: number) => string; deck: bigint; constructor: 0 }, bigint | Date | number>, { deck: bigint; constructor: 0 }>>
type Case96 = Expect<Equal<PickByType<{ port: string; readonly 'on time': 'NW' | 'SE'; readonly lastStop: () => void }, Date | ((at: number) => string) | undefined>, {}>>
type Case97 = Expect<Equal<PickByType<Entry9, undefined | true | null>, { 'on time'?: undefined; x: true; [tag]: never }>>
type Case98 = Expect<Equal<PickByType<{ [tag]: (at: number) => string; seats: {}; 1: Function; valueOf: {} }, ((at: number) => string)>, { [tag]: (at: number) => string }>>
type Case99 = Expect<Equal<PickByType<{ readonly 12: { id: number } | null; name: { id?: number }; toString: { id: 7; at: Date }; 0: { id: number } | null }, null | undefined>, {}>>
type Case100 = Expect<Equal<PickByType<{ x: { id: number }; valueOf: { id: number } | null; then?: { id: number } | null; '': { id: number } | null }, { id: 7; at: Date } | undefined>, {}>>
type Case101 = Expect<Equal<PickByType<Entry10, { id: number } | string | undefined>, { '': string; then?: 'NW' | 'SE'; lastStop: 'NW' | 'SE' }>>
type Case102 = Expect<Equal<PickByType<{ then: bigint; 'first-class'?: string | undefined; readonly [mark]?: string | null; x: number }, string | undefined | 0>, { 'first-class'?: string }>>
type Case103 = Expect<Equal<PickByType<{ x: number[]; readonly [mark]?: { length: number }; 'first-class'?: [7] }, { length: number } | [7] | readonly number[]>, { x: number[] }>>
type Case104 = Expect<Equal<PickByType<{ readonly length?: { length: number }; 'a.b': readonly number[]; readonly valueOf?: object; readonly port: { length: number } }, readonly number[] | number[]>, { 'a.b': readonly number[] }>>
type Case105 = Expect<Equal<PickByType<{ fare?: string | number; 'a.b'?: number; x: string | null; readonly [tag]?: string | null }, string | number | 'NW' | 'SE' | 0>, {}>>
type Case106 = Expect<Equal<PickByType<Entry11, number[] | number | bigint>, { port: number[] }>>
type Case107 = Expect<Equal<PickByType<{ 'on time': { id?: number }; toString?: string | number; valueOf: number | null | undefined; id: { id: number } | null }, number | null | undefined | string | number | number>, { toString?: string | number; valueOf: number | null | undefined }>>
type Case108 = Expect<Equal<PickByType<Entry12, { id: number } | null>, {}>>
