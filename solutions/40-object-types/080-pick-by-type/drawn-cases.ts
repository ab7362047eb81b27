// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 70ede62c38f1
import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Entry {}
interface Entry2 { 1.5: () => void }
interface Entry3 { _tag: never; deck: any }
declare const mark: unique symbol
interface Entry4 { readonly _tag: boolean; 1: unknown; name: unknown }
interface Entry5 { lastStop: { by: number }; id: { by: 1 | 2 }; Id: { by: 1 | 2 } }
interface Entry6 { 1?: 'bus' | 'tram'; readonly 1.5?: string | null; deck: 'bus stop' }
interface Entry7 { ports: 12n; port: string | number; '': () => void }
interface Entry8 { readonly _tag: []; x: [1, 2]; 'a.b'?: readonly number[]; readonly id: [1, 2] }
interface Entry9 { id?: [1, 2]; ports?: [1, 2]; readonly été: []; 12?: { length: number } }
declare const tag: unique symbol
interface Entry10 { readonly 1: bigint; name?: string | number; id: symbol; constructor: () => void }
interface Entry11 { 'a.b'?: 'bus'; readonly deck: 'bus stop'; 1.5: '12'; readonly 'first-class'?: '12' }
interface Entry12 { 12?: { by: 1 } | null; 1: { by: 1; at: Date }; '': undefined; readonly toString: () => string }
interface Entry13 { toString: () => string; 0: { by: 1; at: Date }; été?: { by: number }; _tag: { by?: 1 } }

type Case1 = Expect<Equal<PickByType<{}, 0>, {}>>
type Case2 = Expect<Equal<PickByType<{}, ''>, {}>>
type Case3 = Expect<Equal<PickByType<{}, 12>, {}>>
type Case4 = Expect<Equal<PickByType<{}, []>, {}>>
type Case5 = Expect<Equal<PickByType<{}, object | {}>, {}>>
type Case6 = Expect<Equal<PickByType<{ at: 12 }, '12'>, {}>>
type Case7 = Expect<Equal<PickByType<{}, `bus${string}`>, {}>>
type Case8 = Expect<Equal<PickByType<{ at: '12' }, number>, {}>>
type Case9 = Expect<Equal<PickByType<{ at: 'Bus' }, 'bus'>, {}>>
type Case10 = Expect<Equal<PickByType<{ at: [12] }, number>, {}>>
type Case11 = Expect<Equal<PickByType<{ name?: 12n }, number>, {}>>
type Case12 = Expect<Equal<PickByType<{ at: null }, undefined>, {}>>
type Case13 = Expect<Equal<PickByType<{ at: number }, number[]>, {}>>
type Case14 = Expect<Equal<PickByType<{ at: number[] }, number>, {}>>
type Case15 = Expect<Equal<PickByType<{}, 0 | readonly number[]>, {}>>
type Case16 = Expect<Equal<PickByType<{ at: () => void }, object>, { at: () => void }>>
type Case17 = Expect<Equal<PickByType<{ fare?: 12 }, 12 | 0 | 12n>, {}>>
type Case18 = Expect<Equal<PickByType<{}, [1, 2] | [] | undefined>, {}>>
type Case19 = Expect<Equal<PickByType<{ at: () => number }, number>, {}>>
type Case20 = Expect<Equal<PickByType<{ length: 12n }, 12n | 12 | 0>, { length: 12n }>>
type Case21 = Expect<Equal<PickByType<{ at: { by: number } }, number>, {}>>
type Case22 = Expect<Equal<PickByType<{ at: Promise<number> }, number>, {}>>
type Case23 = Expect<Equal<PickByType<{}, { by: 1 | 2 } | string | null>, {}>>
type Case24 = Expect<Equal<PickByType<{ 'on time'?: never }, never | any>, { 'on time'?: undefined }>>
type Case25 = Expect<Equal<PickByType<{ at: string }, { length: number }>, { at: string }>>
type Case26 = Expect<Equal<PickByType<{ at: number[] }, readonly number[]>, { at: number[] }>>
type Case27 = Expect<Equal<PickByType<{ at: readonly number[] }, number[]>, {}>>
type Case28 = Expect<Equal<PickByType<{ at: { by: 1 } }, { by: 1; at: 2 }>, {}>>
type Case29 = Expect<Equal<PickByType<{ at: { by: 1; at: 2 } }, { by: 1 }>, { at: { by: 1; at: 2 } }>>
type Case30 = Expect<Equal<PickByType<{ 12?: 12; 1: 12; port: bigint }, 12>, { 1: 12 }>>
type Case31 = Expect<Equal<PickByType<{ port: 0; ports?: 'bus' }, 0 | '12'>, { port: 0 }>>
type Case32 = Expect<Equal<PickByType<{ then?: 'bus stop' }, '' | undefined>, {}>>
type Case33 = Expect<Equal<PickByType<Entry, null | unknown>, {}>>
type Case34 = Expect<Equal<PickByType<{ at: (stop: string) => void }, () => void>, {}>>
type Case35 = Expect<Equal<PickByType<{ été: symbol; 'on time': 0 }, symbol | 12>, { été: symbol }>>
type Case36 = Expect<Equal<PickByType<{ prototype?: false }, false | boolean | []>, {}>>
type Case37 = Expect<Equal<PickByType<{ _tag: [1, 2] }, [1, 2] | false | undefined>, { _tag: [1, 2] }>>
type Case38 = Expect<Equal<PickByType<{ at: { by: 1 | 2 } }, { by: 1 } | { by: 2 }>, { at: { by: 1 | 2 } }>>
type Case39 = Expect<Equal<PickByType<{ size?: null; readonly 0: undefined }, false>, {}>>
type Case40 = Expect<Equal<PickByType<{ 'a.b': string | number }, { by: 1 } | undefined>, {}>>
type Case41 = Expect<Equal<PickByType<{ Id?: { by: 1; at: Date } }, { by: 1; at: Date }>, {}>>
type Case42 = Expect<Equal<PickByType<{ deck: 12n; x: bigint }, 12 | number | undefined>, {}>>
type Case43 = Expect<Equal<PickByType<{ port?: any; ports: any }, any | boolean | unknown>, { port?: any; ports: any }>>
type Case44 = Expect<Equal<PickByType<{ 'a.b'?: {}; readonly '7': {}; 1.5: boolean }, Date>, {}>>
type Case45 = Expect<Equal<PickByType<Entry2, {} | Date>, { '1.5': () => void }>>
type Case46 = Expect<Equal<PickByType<{ x: true; deck?: boolean }, true | false | undefined>, { x: true; deck?: boolean }>>
type Case47 = Expect<Equal<PickByType<{ readonly 1: number[]; id: [] }, [] | number[] | [1, 2]>, { readonly 1: number[]; id: [] }>>
type Case48 = Expect<Equal<PickByType<{ 12: null; Id: null; id: undefined; 1.5: false }, undefined>, { id: undefined }>>
type Case49 = Expect<Equal<PickByType<{ valueOf: () => number }, (() => number) | Function | object>, { valueOf: () => number }>>
type Case50 = Expect<Equal<PickByType<{ été: string | undefined }, string | undefined | true | '12'>, { été: string | undefined }>>
type Case51 = Expect<Equal<PickByType<Entry3, any | never>, { _tag: never; deck: any }>>
type Case52 = Expect<Equal<PickByType<{ length?: boolean; été: false; readonly 0?: true }, undefined>, {}>>
type Case53 = Expect<Equal<PickByType<{ '7': undefined; 'on time': `bus${string}` }, undefined | true>, { 7: undefined }>>
type Case54 = Expect<Equal<PickByType<{ readonly toString: () => string; then: 12n }, string | number>, {}>>
type Case55 = Expect<Equal<PickByType<{ '7'?: 'bus' | 'tram' }, 'bus' | string | undefined | undefined>, { 7?: 'bus' | 'tram' }>>
type Case56 = Expect<Equal<PickByType<{ 1.5: {}; 'a.b'?: { by: 1 | 2 } }, {} | ((stop: string) => number)>, { '1.5': {} }>>
type Case57 = Expect<Equal<PickByType<{ '': false; name: undefined; then?: true; 'a.b'?: undefined }, null>, {}>>
type Case58 = Expect<Equal<PickByType<{ 0?: unknown }, unknown | { length: number } | number[] | undefined>, { 0?: unknown }>>
type Case59 = Expect<Equal<PickByType<{ lastStop: bigint; fare: symbol }, string | number | 12 | undefined>, {}>>
type Case60 = Expect<Equal<PickByType<{ '': ''; _tag?: 'bus stop' }, 'bus stop' | string | '12' | undefined>, { '': ''; _tag?: 'bus stop' }>>
type Case61 = Expect<Equal<PickByType<{ readonly ports: { by?: 1 } }, { by?: 1 } | false | { by: 1 } | null>, { readonly ports: { by?: 1 } }>>
type Case62 = Expect<Equal<PickByType<{ 'first-class'?: 'bus stop'; 1: string | null }, string | null | string>, { 1: string | null }>>
type Case63 = Expect<Equal<PickByType<{ 12: Function; readonly x: Date }, Date | {} | (() => void) | undefined>, { 12: Function; readonly x: Date }>>
type Case64 = Expect<Equal<PickByType<{ ''?: ''; readonly 0: string | undefined; prototype: null }, '' | string>, {}>>
type Case65 = Expect<Equal<PickByType<{ readonly été: (stop: string) => number; ''?: Function; deck: {} }, Date>, {}>>
type Case66 = Expect<Equal<PickByType<{ Id?: readonly number[]; toString: () => string }, (() => string) | [1, 2]>, { toString: () => string }>>
type Case67 = Expect<Equal<PickByType<{ constructor: () => void; 1?: number | null | undefined }, symbol | bigint>, {}>>
type Case68 = Expect<Equal<PickByType<{ readonly constructor: () => void; été?: 'bus'; 12: 'bus' | 'tram' }, '12'>, {}>>
type Case69 = Expect<Equal<PickByType<{ x: { by: 1 | 2 }; deck: { by: 1 }; ports: { by: number } }, { by: 1 | 2 }>, { x: { by: 1 | 2 }; deck: { by: 1 } }>>
type Case70 = Expect<Equal<PickByType<{ '': number | null | undefined }, number | null | undefined | 0 | undefined>, { '': number | null | undefined }>>
type Case71 = Expect<Equal<PickByType<{ then: null; x?: null; 'first-class': boolean; valueOf: () => number }, null>, { then: null }>>
type Case72 = Expect<Equal<PickByType<{ 0: number; '7': 12n; 12: string | number }, number | 12 | symbol | undefined>, { 0: number }>>
type Case73 = Expect<Equal<PickByType<{ fare: string; valueOf: () => number }, string | unknown | boolean | undefined>, { fare: string; valueOf: () => number }>>
type Case74 = Expect<Equal<PickByType<{ readonly then: any; readonly été?: unknown; 1.5: never; '7': boolean }, boolean>, { readonly then: any; '1.5': never; 7: boolean }>>
type Case75 = Expect<Equal<PickByType<{ name: readonly number[]; deck: [1, 2]; readonly size?: number[] }, [] | undefined>, {}>>
type Case76 = Expect<Equal<PickByType<{ readonly '7': unknown; [mark]?: object }, object>, {}>>
type Case77 = Expect<Equal<PickByType<{ ports?: { by: 1 }; readonly fare: { by?: 1 } }, { by: 1; at: Date } | { by: 1 | 2 }>, {}>>
type Case78 = Expect<Equal<PickByType<{ 'on time'?: () => void; 'a.b': Function; été?: {}; '7'?: Date }, Date | (() => void)>, {}>>
type Case79 = Expect<Equal<PickByType<{ port: false; ports?: boolean; 'a.b'?: undefined }, boolean | false | true | undefined>, { port: false; ports?: boolean; 'a.b'?: undefined }>>
type Case80 = Expect<Equal<PickByType<{ prototype: { length: number }; length: [1, 2] }, { length: number } | { by: 1 } | null>, { prototype: { length: number }; length: [1, 2] }>>
type Case81 = Expect<Equal<PickByType<{ readonly Id?: 'bus' | 'tram'; fare: '12'; 'a.b': string | undefined }, '' | 'bus stop'>, {}>>
type Case82 = Expect<Equal<PickByType<{ 1.5?: () => void; 1?: (stop: string) => number; prototype?: Function; id?: {} }, Function>, {}>>
type Case83 = Expect<Equal<PickByType<{ valueOf: () => number; été: { by: 1 } | null }, { by: 1 } | null | { by?: 1 } | undefined>, { été: { by: 1 } | null }>>
type Case84 = Expect<Equal<PickByType<{ 'first-class'?: number[]; length?: { length: number }; Id: []; valueOf: () => number }, []>, { Id: [] }>>
type Case85 = Expect<Equal<PickByType<Entry4, never | undefined>, {}>>
type Case86 = Expect<Equal<PickByType<{ été: Function; 'first-class': object; '7'?: [] }, ((stop: string) => number) | Date | undefined>, {}>>
type Case87 = Expect<Equal<PickByType<{ readonly '7'?: string | number; constructor: () => void; Id: symbol; readonly id?: number }, 12n>, {}>>
type Case88 = Expect<Equal<PickByType<{ 'a.b': bigint; [mark]: 0; _tag: number }, 12 | string | number>, { [mark]: 0; _tag: number }>>
type Case89 = Expect<Equal<PickByType<{ fare?: { by: 1 } | null; readonly 1.5: { by?: 1 }; '': { by: number } }, { by: 1 | 2 } | { by: 1 }>, {}>>
type Case90 = Expect<Equal<PickByType<{ constructor: () => void; 0: number; then: number; valueOf: () => number }, 12n | [1, 2] | undefined>, {}>>
type Case91 = Expect<Equal<PickByType<{ readonly size: 'bus'; lastStop: ''; toString: () => string; x: '' }, 'bus stop' | 'bus' | undefined>, { readonly size: 'bus' }>>
type Case92 = Expect<Equal<PickByType<{ size: (stop: string) => number; _tag: object; 'a.b': Function }, Function | Date | object | undefined>, { size: (stop: string) => number; _tag: object; 'a.b': Function }>>
type Case93 = Expect<Equal<PickByType<{ été?: {}; name: (stop: string) => number; readonly 1.5: Date; readonly length?: object }, {} | object>, { name: (stop: string) => number; readonly '1.5': Date }>>
type Case94 = Expect<Equal<PickByType<{ then?: { readonly by: 1 }; readonly _tag: { by: 1 } | null; 1.5?: { by: 1; at: Date } }, { by: 1 | 2 }>, {}>>
type Case95 = Expect<Equal<PickByType<Entry5, [] | undefined>, {}>>
type Case96 = Expect<Equal<PickByType<Entry6, '12' | 'bus'>, {}>>
type Case97 = Expect<Equal<PickByType<{ 1: () => void; size: number | null | undefined; readonly port: object }, (() => void) | symbol | undefined>, { 1: () => void }>>
type Case98 = Expect<Equal<PickByType<{ 12?: bigint; readonly 1.5?: 0; Id: bigint; 'a.b': 12n }, 0 | bigint | number | null | undefined | undefined>, { 12?: bigint; readonly '1.5'?: 0; Id: bigint; 'a.b': 12n }>>
type Case99 = Expect<Equal<PickByType<{ readonly '': string | null; length?: `bus${string}`; _tag?: 'bus' }, `bus${string}` | '' | '12' | undefined>, { length?: `bus${string}`; _tag?: 'bus' }>>
type Case100 = Expect<Equal<PickByType<{ readonly deck?: symbol; 'on time': 0; readonly valueOf: () => number }, (() => number) | bigint | undefined>, { readonly valueOf: () => number }>>
type Case101 = Expect<Equal<PickByType<{ lastStop?: (stop: string) => number; 1: {}; 12: any }, ((stop: string) => number) | (() => void) | undefined>, { lastStop?: (stop: string) => number; 12: any }>>
type Case102 = Expect<Equal<PickByType<{ lastStop?: ''; '': 'bus' | 'tram'; prototype?: 'bus stop'; readonly _tag: 'bus' }, 'bus stop' | '' | undefined>, { lastStop?: ''; prototype?: 'bus stop' }>>
type Case103 = Expect<Equal<PickByType<Entry7, ((stop: string) => number) | undefined>, {}>>
type Case104 = Expect<Equal<PickByType<Entry8, [] | number[]>, { readonly _tag: []; x: [1, 2]; readonly id: [1, 2] }>>
type Case105 = Expect<Equal<PickByType<{ 0?: string; x: `bus${string}`; deck: '12'; [mark]: string }, 'bus' | string | null>, { x: `bus${string}`; deck: '12'; [mark]: string }>>
type Case106 = Expect<Equal<PickByType<{ valueOf: () => number; '7'?: { readonly by: 1 }; readonly port: { by: 1 | 2 } }, { readonly by: 1 } | string | number>, {}>>
type Case107 = Expect<Equal<PickByType<Entry9, [] | readonly number[]>, { readonly été: [] }>>
type Case108 = Expect<Equal<PickByType<{ size: never; constructor: () => void; readonly deck?: { by?: 1 }; readonly 0: { by: 1 | 2 } }, any | { by?: 1 } | undefined>, { size: never; constructor: () => void; readonly deck?: { by?: 1 }; readonly 0: { by: 1 | 2 } }>>
type Case109 = Expect<Equal<PickByType<{ 'on time': { readonly by: 1 }; 'first-class': { by: number }; name: { by?: 1 } }, { readonly by: 1 } | { by?: 1 } | { by: 1 }>, { 'on time': { readonly by: 1 }; name: { by?: 1 } }>>
type Case110 = Expect<Equal<PickByType<{ readonly fare?: null; 'first-class': boolean; readonly '': string | number; valueOf: () => number }, boolean | 12 | undefined>, { 'first-class': boolean }>>
type Case111 = Expect<Equal<PickByType<{ [mark]?: Date; [tag]: {} }, {} | Date | object | undefined>, { [mark]?: Date; [tag]: {} }>>
type Case112 = Expect<Equal<PickByType<{ readonly 12: string; readonly toString: () => string; id: ''; readonly 'on time'?: string | undefined }, `bus${string}` | 'bus' | 'tram'>, {}>>
type Case113 = Expect<Equal<PickByType<Entry10, (() => void) | number | undefined>, { constructor: () => void }>>
type Case114 = Expect<Equal<PickByType<Entry11, 'bus stop' | `bus${string}` | ''>, { readonly deck: 'bus stop' }>>
type Case115 = Expect<Equal<PickByType<{ readonly x: number | null | undefined; prototype?: string | number; deck: 0; [tag]?: never }, string | number | 0>, { deck: 0 }>>
type Case116 = Expect<Equal<PickByType<Entry12, undefined | { readonly by: 1 }>, { 1: { by: 1; at: Date }; '': undefined }>>
type Case117 = Expect<Equal<PickByType<Entry13, { by: number } | { by: 1 } | undefined>, { 0: { by: 1; at: Date }; été?: { by: number } }>>
type Case118 = Expect<Equal<PickByType<{ name: string | undefined; size: '12'; readonly valueOf: () => number; [mark]: string }, '12' | `bus${string}` | 'bus'>, { size: '12' }>>
type Case119 = Expect<Equal<PickByType<{ [mark]: string; 'a.b': string | null; readonly toString: () => string }, (() => string) | Function | object | undefined>, { readonly toString: () => string }>>
type Case120 = Expect<Equal<PickByType<{ readonly [tag]?: number[]; readonly [mark]?: { length: number }; fare: readonly number[]; port: number[] }, readonly number[]>, { fare: readonly number[]; port: number[] }>>
