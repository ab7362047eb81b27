// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ede17246db70
import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Entry { 1?: '' }
interface Entry2 {}
declare const tag: unique symbol
interface Entry3 { 0?: number; deck: number; ports: symbol; readonly 12: 0 }
interface Entry4 { then?: Function; _tag: never; id: Function }
interface Entry5 { deck?: { by?: 1 }; fare: { length: number }; port?: [] }
interface Entry6 { then: object; x: Date; été: number[]; _tag: () => void }
interface Entry7 { readonly 'first-class': number | null | undefined; 1: string | null; x: string | undefined }
declare const mark: unique symbol
interface Entry8 { readonly toString: [1, 2]; prototype: symbol; readonly '7': string | number }
interface Entry9 { [tag]: null; length: boolean; 'on time'?: true }

type Case1 = Expect<Equal<PickByType<{}, 0>, {}>>
type Case2 = Expect<Equal<PickByType<{}, ''>, {}>>
type Case3 = Expect<Equal<PickByType<{}, 12>, {}>>
type Case4 = Expect<Equal<PickByType<{}, []>, {}>>
type Case5 = Expect<Equal<PickByType<{}, 12n | 0>, {}>>
type Case6 = Expect<Equal<PickByType<{ at: 12 }, '12'>, {}>>
type Case7 = Expect<Equal<PickByType<{ at: '12' }, number>, {}>>
type Case8 = Expect<Equal<PickByType<{ at: 'Bus' }, 'bus'>, {}>>
type Case9 = Expect<Equal<PickByType<{ at: [12] }, number>, {}>>
type Case10 = Expect<Equal<PickByType<{ at: null }, undefined>, {}>>
type Case11 = Expect<Equal<PickByType<{ name: 0 }, 0 | number>, { name: 0 }>>
type Case12 = Expect<Equal<PickByType<{ at: number }, number[]>, {}>>
type Case13 = Expect<Equal<PickByType<{ at: number[] }, number>, {}>>
type Case14 = Expect<Equal<PickByType<{ at: () => void }, object>, { at: () => void }>>
type Case15 = Expect<Equal<PickByType<{ _tag?: boolean }, boolean>, {}>>
type Case16 = Expect<Equal<PickByType<{ at: () => number }, number>, {}>>
type Case17 = Expect<Equal<PickByType<{ fare: never }, never | any>, { fare: never }>>
type Case18 = Expect<Equal<PickByType<{ at: { by: number } }, number>, {}>>
type Case19 = Expect<Equal<PickByType<{}, Date | unknown | undefined>, {}>>
type Case20 = Expect<Equal<PickByType<{ at: Promise<number> }, number>, {}>>
type Case21 = Expect<Equal<PickByType<{ 12?: 0; x: 12n }, 12n | symbol>, { x: 12n }>>
type Case22 = Expect<Equal<PickByType<{ at: string }, { length: number }>, { at: string }>>
type Case23 = Expect<Equal<PickByType<{ 1.5: [] }, [] | readonly number[]>, { '1.5': [] }>>
type Case24 = Expect<Equal<PickByType<{ at: number[] }, readonly number[]>, { at: number[] }>>
type Case25 = Expect<Equal<PickByType<{ at: readonly number[] }, number[]>, {}>>
type Case26 = Expect<Equal<PickByType<{ at: { by: 1 } }, { by: 1; at: 2 }>, {}>>
type Case27 = Expect<Equal<PickByType<{ at: { by: 1; at: 2 } }, { by: 1 }>, { at: { by: 1; at: 2 } }>>
type Case28 = Expect<Equal<PickByType<{ 12?: 12; 1: 12; port: bigint }, 12>, { 1: 12 }>>
type Case29 = Expect<Equal<PickByType<{}, { by?: 1 } | { by: 1; at: Date }>, {}>>
type Case30 = Expect<Equal<PickByType<{}, unknown | `bus${string}` | undefined>, {}>>
type Case31 = Expect<Equal<PickByType<Entry, string>, {}>>
type Case32 = Expect<Equal<PickByType<{ at: (stop: string) => void }, () => void>, {}>>
type Case33 = Expect<Equal<PickByType<Entry2, { by: 1 } | null>, {}>>
type Case34 = Expect<Equal<PickByType<{ name: object; 0: {}; then: {} }, Function>, {}>>
type Case35 = Expect<Equal<PickByType<{ name: true; size?: true }, boolean | null>, { name: true }>>
type Case36 = Expect<Equal<PickByType<{ at: { by: 1 | 2 } }, { by: 1 } | { by: 2 }>, { at: { by: 1 | 2 } }>>
type Case37 = Expect<Equal<PickByType<{ été: false; 12?: boolean }, false | undefined>, { été: false }>>
type Case38 = Expect<Equal<PickByType<{ 1: number | null | undefined; 12: 0 }, 0 | 12n>, { 12: 0 }>>
type Case39 = Expect<Equal<PickByType<{ x?: Date }, Date | null | Function | undefined>, { x?: Date }>>
type Case40 = Expect<Equal<PickByType<{}, { length: number } | (() => void) | undefined>, {}>>
type Case41 = Expect<Equal<PickByType<{ ''?: unknown; then: 12 }, unknown | symbol | 12n>, { ''?: unknown; then: 12 }>>
type Case42 = Expect<Equal<PickByType<{ 0: string | undefined }, string | undefined | '12'>, { 0: string | undefined }>>
type Case43 = Expect<Equal<PickByType<{ 12?: number[] }, number[] | readonly number[] | []>, {}>>
type Case44 = Expect<Equal<PickByType<{ constructor: '' }, '' | 'bus stop' | {} | undefined>, { constructor: '' }>>
type Case45 = Expect<Equal<PickByType<{ readonly ports: 'bus'; length: '' }, '' | undefined>, { length: '' }>>
type Case46 = Expect<Equal<PickByType<{ lastStop: unknown; readonly '': never }, unknown | any>, { lastStop: unknown; readonly '': never }>>
type Case47 = Expect<Equal<PickByType<{ '7'?: () => void; 0: (stop: string) => number }, object>, { 0: (stop: string) => number }>>
type Case48 = Expect<Equal<PickByType<{ Id: boolean; '7': null; deck: true }, undefined | false>, {}>>
type Case49 = Expect<Equal<PickByType<{ deck?: { by: number } }, { by: number } | { by: 1 | 2 }>, {}>>
type Case50 = Expect<Equal<PickByType<{ '7'?: '12'; 1.5?: 'bus stop'; fare: '12' }, '12' | 'bus'>, { fare: '12' }>>
type Case51 = Expect<Equal<PickByType<{ readonly size?: undefined; x?: null; _tag: true }, false>, {}>>
type Case52 = Expect<Equal<PickByType<{ fare: object; 0: 'bus' | 'tram' }, object | `bus${string}`>, { fare: object }>>
type Case53 = Expect<Equal<PickByType<{ _tag: Date; readonly 1: number | null | undefined }, {} | 0>, { _tag: Date }>>
type Case54 = Expect<Equal<PickByType<{ fare?: number | null | undefined; constructor: 12 }, bigint>, {}>>
type Case55 = Expect<Equal<PickByType<{ valueOf: [1, 2]; fare?: 'bus' }, string | readonly number[]>, { valueOf: [1, 2] }>>
type Case56 = Expect<Equal<PickByType<{ readonly id: number[]; été: number[]; name: [1, 2] }, [1, 2]>, { name: [1, 2] }>>
type Case57 = Expect<Equal<PickByType<{ size: boolean; x: undefined; 'on time': null }, null | false>, { 'on time': null }>>
type Case58 = Expect<Equal<PickByType<{ then: { by: 1 } | null }, { by: 1 } | null | string | number>, { then: { by: 1 } | null }>>
type Case59 = Expect<Equal<PickByType<{ Id: 'bus stop'; valueOf: '' }, 'bus stop' | 'bus' | undefined>, { Id: 'bus stop' }>>
type Case60 = Expect<Equal<PickByType<{ name?: Date; ports: Function; port?: Date; été?: object }, []>, {}>>
type Case61 = Expect<Equal<PickByType<{ prototype: () => void }, (() => void) | Date | { by: number }>, { prototype: () => void }>>
type Case62 = Expect<Equal<PickByType<{ '7'?: 'bus' | 'tram' }, 'bus' | string | undefined | undefined>, { 7?: 'bus' | 'tram' }>>
type Case63 = Expect<Equal<PickByType<{ 1.5: number; ports: bigint; then: symbol }, symbol | undefined>, { then: symbol }>>
type Case64 = Expect<Equal<PickByType<{ '7': any; 12?: any; _tag: any; 1: any }, any | unknown | boolean>, { 7: any; 12?: any; _tag: any; 1: any }>>
type Case65 = Expect<Equal<PickByType<{ readonly Id: readonly number[]; id?: [1, 2] }, [1, 2] | { by: 1 }>, {}>>
type Case66 = Expect<Equal<PickByType<{ '': 'bus stop' }, Function | ((stop: string) => number) | undefined>, {}>>
type Case67 = Expect<Equal<PickByType<{ 'first-class': unknown; 0: undefined; Id?: any }, undefined | never>, { 0: undefined; Id?: any }>>
type Case68 = Expect<Equal<PickByType<{ readonly 0: string | null; constructor: { by?: 1 } }, { by?: 1 } | ''>, { constructor: { by?: 1 } }>>
type Case69 = Expect<Equal<PickByType<{ 12?: boolean; valueOf: true; été?: string | number }, null | undefined>, {}>>
type Case70 = Expect<Equal<PickByType<{ x?: never; ports: unknown; port: boolean }, boolean | never | undefined>, { x?: undefined; port: boolean }>>
type Case71 = Expect<Equal<PickByType<{ ports: Function; lastStop: Function; id: object }, {} | Date | undefined>, { ports: Function; lastStop: Function; id: object }>>
type Case72 = Expect<Equal<PickByType<{ readonly [tag]: {} }, {} | (() => void)>, { readonly [tag]: {} }>>
type Case73 = Expect<Equal<PickByType<{ name?: false; ''?: null; id: false; lastStop?: null }, false | true | null>, { id: false }>>
type Case74 = Expect<Equal<PickByType<{ name: any; 1.5: never; toString: unknown; port?: boolean }, unknown | never>, { name: any; '1.5': never; toString: unknown; port?: boolean }>>
type Case75 = Expect<Equal<PickByType<{ length: { length: number }; then: []; readonly prototype: 12n }, [] | 0 | 12>, { then: [] }>>
type Case76 = Expect<Equal<PickByType<{ constructor: object; toString?: {}; 1?: (stop: string) => number }, {} | Date>, { constructor: object }>>
type Case77 = Expect<Equal<PickByType<{ readonly _tag: null; readonly 12: never; readonly 'on time': undefined }, any>, { readonly _tag: null; readonly 12: never; readonly 'on time': undefined }>>
type Case78 = Expect<Equal<PickByType<{ 1: number; Id: string | number; readonly id: number; deck: symbol }, symbol | 12>, { deck: symbol }>>
type Case79 = Expect<Equal<PickByType<{ port: object; ports?: Date; readonly '7'?: Date; Id?: {} }, object | (() => void)>, { port: object }>>
type Case80 = Expect<Equal<PickByType<{ 0?: { length: number } }, { length: number } | number[] | string | null | undefined>, { 0?: { length: number } }>>
type Case81 = Expect<Equal<PickByType<{ constructor: false; id: 12; été: number; port?: false }, false | symbol | undefined>, { constructor: false; port?: false }>>
type Case82 = Expect<Equal<PickByType<{ deck: string | null; then?: '12'; '': ''; readonly 0: 'bus stop' }, 'bus' | undefined>, {}>>
type Case83 = Expect<Equal<PickByType<{ readonly 1.5?: false; readonly 1?: false; toString: true; 0: false }, boolean | false>, { toString: true; 0: false }>>
type Case84 = Expect<Equal<PickByType<{ readonly Id?: 'bus' | 'tram'; fare: '12'; 'a.b': string | undefined }, '' | 'bus stop'>, {}>>
type Case85 = Expect<Equal<PickByType<{ readonly port: string | null; length: string; valueOf?: string | null }, string | null>, { readonly port: string | null; length: string }>>
type Case86 = Expect<Equal<PickByType<{ readonly size: { by: 1 | 2 }; readonly 1.5: '12' }, 'bus' | 'tram' | string | undefined>, { readonly '1.5': '12' }>>
type Case87 = Expect<Equal<PickByType<{ '': { by: 1 | 2 }; 'a.b'?: { by: 1 }; 0?: { by: 1; at: Date } }, { by: 1 | 2 } | { by: 1 }>, { '': { by: 1 | 2 } }>>
type Case88 = Expect<Equal<PickByType<Entry3, number | 0>, { deck: number; readonly 12: 0 }>>
type Case89 = Expect<Equal<PickByType<{ _tag: 'bus' | 'tram'; lastStop?: `bus${string}`; port: 'bus stop'; ports: '12' }, 'bus stop'>, { port: 'bus stop' }>>
type Case90 = Expect<Equal<PickByType<{ readonly valueOf: { by?: 1 }; port: { by?: 1 }; fare?: { by: 1 | 2 } }, { by: 1 } | undefined>, {}>>
type Case91 = Expect<Equal<PickByType<Entry4, Function | object | never>, { _tag: never; id: Function }>>
type Case92 = Expect<Equal<PickByType<{ readonly size: 'bus' | 'tram'; deck: 12; 0: string | undefined; été: '' }, 12 | 'bus' | 'tram'>, { readonly size: 'bus' | 'tram'; deck: 12 }>>
type Case93 = Expect<Equal<PickByType<{ 'a.b': 'bus'; constructor: readonly number[]; '': string | undefined }, 'bus stop' | string | null>, { 'a.b': 'bus' }>>
type Case94 = Expect<Equal<PickByType<{ valueOf: 'bus'; toString?: number; '': string | null; x: 'bus stop' }, symbol | number | undefined>, { toString?: number }>>
type Case95 = Expect<Equal<PickByType<{ prototype?: { by: 1 } | null; 'first-class': { by: 1 | 2 } }, { by: 1 } | null | { readonly by: 1 }>, {}>>
type Case96 = Expect<Equal<PickByType<{ readonly Id: object; constructor: 12n; valueOf: 12 }, 12 | number | null | undefined | (() => void)>, { valueOf: 12 }>>
type Case97 = Expect<Equal<PickByType<Entry5, [] | { by: number }>, {}>>
type Case98 = Expect<Equal<PickByType<{ été?: string | undefined; readonly ports: `bus${string}`; size: '12' }, '12' | string | string | null>, { readonly ports: `bus${string}`; size: '12' }>>
type Case99 = Expect<Equal<PickByType<{ 'first-class': number; '7': bigint; fare: 12; ''?: string | number }, bigint | 12 | number | undefined>, { 'first-class': number; 7: bigint; fare: 12 }>>
type Case100 = Expect<Equal<PickByType<{ 0: { length: number }; 1.5: 12; readonly 'on time': readonly number[] }, readonly number[] | undefined>, { readonly 'on time': readonly number[] }>>
type Case101 = Expect<Equal<PickByType<{ _tag?: number[]; ports?: { length: number }; x: readonly number[]; constructor: [1, 2] }, [] | number[]>, { constructor: [1, 2] }>>
type Case102 = Expect<Equal<PickByType<{ id: 12n; Id: bigint; '': 12n; 'on time': number | null | undefined }, 12n | number | bigint | undefined>, { id: 12n; Id: bigint; '': 12n }>>
type Case103 = Expect<Equal<PickByType<{ prototype: boolean; readonly 0: { by: 1; at: Date }; Id: any; readonly id: { by?: 1 } }, { by: number }>, { readonly 0: { by: 1; at: Date }; Id: any }>>
type Case104 = Expect<Equal<PickByType<{ readonly 'a.b': Date; 1: () => void; readonly deck: (stop: string) => number; x: Function }, (() => void)>, { 1: () => void }>>
type Case105 = Expect<Equal<PickByType<{ 12: { by?: 1 }; toString: { readonly by: 1 }; length?: { readonly by: 1 } }, { readonly by: 1 } | { by: 1 }>, { toString: { readonly by: 1 } }>>
type Case106 = Expect<Equal<PickByType<{ prototype: string | undefined; 1.5: string | null; readonly 'first-class': { length: number } }, 'bus' | undefined>, {}>>
type Case107 = Expect<Equal<PickByType<{ size: (stop: string) => number; readonly 1.5?: bigint; 'a.b'?: (stop: string) => number; ''?: Date }, (() => void)>, {}>>
type Case108 = Expect<Equal<PickByType<{ été?: boolean; readonly lastStop: undefined; _tag?: readonly number[]; x: number[] }, boolean | { length: number }>, { x: number[] }>>
type Case109 = Expect<Equal<PickByType<Entry6, ((stop: string) => number) | [1, 2]>, {}>>
type Case110 = Expect<Equal<PickByType<Entry7, 0>, {}>>
type Case111 = Expect<Equal<PickByType<{ readonly Id: string; _tag?: 'bus'; length: '12'; [mark]: `bus${string}` }, 'bus' | ''>, {}>>
type Case112 = Expect<Equal<PickByType<{ readonly été: 0; readonly 'a.b': symbol; fare?: string | number; toString?: bigint }, bigint | number | null | undefined>, { readonly été: 0; toString?: bigint }>>
type Case113 = Expect<Equal<PickByType<{ 12: string | null; lastStop: `bus${string}`; readonly then?: string; 0: `bus${string}` }, `bus${string}` | 'bus' | 'tram'>, { lastStop: `bus${string}`; 0: `bus${string}` }>>
type Case114 = Expect<Equal<PickByType<{ id?: never; Id: { by: 1 }; then: { by: number }; readonly size: { readonly by: 1 } }, { readonly by: 1 } | any | undefined>, { id?: undefined; Id: { by: 1 }; then: { by: number }; readonly size: { readonly by: 1 } }>>
type Case115 = Expect<Equal<PickByType<Entry8, bigint | 12n | undefined>, {}>>
type Case116 = Expect<Equal<PickByType<{ readonly Id?: { by: number }; deck?: { readonly by: 1 }; constructor: { by: 1 } | null; prototype: { by: 1 } }, false | { by: 1 }>, { prototype: { by: 1 } }>>
type Case117 = Expect<Equal<PickByType<{ constructor: string | null; [mark]: 'bus' | 'tram'; name: string }, '12' | 'bus stop' | undefined>, {}>>
type Case118 = Expect<Equal<PickByType<Entry9, null | false | boolean | undefined>, { [tag]: null; length: boolean; 'on time'?: true }>>
type Case119 = Expect<Equal<PickByType<{ readonly x: number | null | undefined; name?: string | number; deck: 0; [tag]?: never }, string | number | 0>, { deck: 0 }>>
type Case120 = Expect<Equal<PickByType<{ [mark]?: string; readonly [tag]: ''; 12?: 12n; 1: string | number }, `bus${string}`>, {}>>
type Case121 = Expect<Equal<PickByType<{ readonly toString: { by: 1 } | null; readonly 1.5: { by: 1 }; ports: { by: number }; valueOf: { by: 1 } | null }, { by: 1 } | { by: 1 | 2 } | undefined>, { readonly '1.5': { by: 1 } }>>
type Case122 = Expect<Equal<PickByType<{ id?: { by: 1; at: Date }; [tag]?: { by?: 1 }; [mark]: { by: 1 }; name: { by: 1 | 2 } }, { by: 1; at: Date } | { by: 1 | 2 } | { by: 1 } | null>, { [mark]: { by: 1 }; name: { by: 1 | 2 } }>>
