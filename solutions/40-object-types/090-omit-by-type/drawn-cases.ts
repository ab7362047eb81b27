// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5843fb2eb568
import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

interface Entry {}
interface Entry2 { readonly name: [] }
interface Entry3 { constructor: () => void; valueOf: () => number; readonly 1: [] }
interface Entry4 { readonly 1.5: ''; 0?: `bus${string}`; 'first-class': '' }
declare const mark: unique symbol
interface Entry5 { then?: 12; 0: number; readonly 'a.b': string | number; 1: symbol }
interface Entry6 { readonly 1.5: true; '7'?: string | undefined; readonly fare?: 'bus' | 'tram' }
declare const tag: unique symbol
interface Entry7 { _tag?: symbol; [mark]?: 0 }
interface Entry8 { readonly 'a.b'?: Date; constructor: () => void; ''?: Function; 'on time': (stop: string) => number }
interface Entry9 { then: (stop: string) => number; 'first-class': { readonly by: 1 }; Id: {}; id?: Function }
interface Entry10 { id?: false; Id: { readonly by: 1 }; readonly toString: () => string; été?: { by: 1 } | null }

type Case1 = Expect<Equal<OmitByType<{}, 0>, {}>>
type Case2 = Expect<Equal<OmitByType<{}, 12>, {}>>
type Case3 = Expect<Equal<OmitByType<{}, []>, {}>>
type Case4 = Expect<Equal<OmitByType<{}, {}>, {}>>
type Case5 = Expect<Equal<OmitByType<{ at: 12 }, '12'>, { at: 12 }>>
type Case6 = Expect<Equal<OmitByType<{ '7': null }, true>, { 7: null }>>
type Case7 = Expect<Equal<OmitByType<{ 1: Function }, {}>, {}>>
type Case8 = Expect<Equal<OmitByType<{}, number | bigint>, {}>>
type Case9 = Expect<Equal<OmitByType<{ at: '12' }, number>, { at: '12' }>>
type Case10 = Expect<Equal<OmitByType<{ at: 'Bus' }, 'bus'>, { at: 'Bus' }>>
type Case11 = Expect<Equal<OmitByType<{ at: [12] }, number>, { at: [12] }>>
type Case12 = Expect<Equal<OmitByType<{ at: null }, undefined>, { at: null }>>
type Case13 = Expect<Equal<OmitByType<{}, boolean | undefined>, {}>>
type Case14 = Expect<Equal<OmitByType<{ at: number }, number[]>, { at: number }>>
type Case15 = Expect<Equal<OmitByType<{ at: number[] }, number>, { at: number[] }>>
type Case16 = Expect<Equal<OmitByType<{ 1.5?: undefined }, null>, { '1.5'?: undefined }>>
type Case17 = Expect<Equal<OmitByType<{}, 'bus' | 'tram' | '12'>, {}>>
type Case18 = Expect<Equal<OmitByType<{ ''?: 12n }, 12n | 12 | 0>, { ''?: 12n }>>
type Case19 = Expect<Equal<OmitByType<{ at: () => void }, object>, {}>>
type Case20 = Expect<Equal<OmitByType<{ id: bigint }, bigint | 0>, {}>>
type Case21 = Expect<Equal<OmitByType<{ 0: { by: 1 } }, { by?: 1 }>, {}>>
type Case22 = Expect<Equal<OmitByType<{ at: () => number }, number>, { at: () => number }>>
type Case23 = Expect<Equal<OmitByType<{ at: { by: number } }, number>, { at: { by: number } }>>
type Case24 = Expect<Equal<OmitByType<{ at: Promise<number> }, number>, { at: Promise<number> }>>
type Case25 = Expect<Equal<OmitByType<{ Id?: false }, undefined | true>, { Id?: false }>>
type Case26 = Expect<Equal<OmitByType<{ lastStop: 'bus' }, 'bus' | '12'>, {}>>
type Case27 = Expect<Equal<OmitByType<{}, { by?: 1 } | { by: 1 } | null>, {}>>
type Case28 = Expect<Equal<OmitByType<{ at: string }, { length: number }>, {}>>
type Case29 = Expect<Equal<OmitByType<Entry, Function>, {}>>
type Case30 = Expect<Equal<OmitByType<{ 1.5?: 12; Id: 12n }, 12n | object>, { '1.5'?: 12 }>>
type Case31 = Expect<Equal<OmitByType<{ at: number[] }, readonly number[]>, {}>>
type Case32 = Expect<Equal<OmitByType<{ at: readonly number[] }, number[]>, { at: readonly number[] }>>
type Case33 = Expect<Equal<OmitByType<{ at: { by: 1 } }, { by: 1; at: 2 }>, { at: { by: 1 } }>>
type Case34 = Expect<Equal<OmitByType<{ at: { by: 1; at: 2 } }, { by: 1 }>, {}>>
type Case35 = Expect<Equal<OmitByType<{ '': boolean; id: [] }, boolean | []>, {}>>
type Case36 = Expect<Equal<OmitByType<{ at: (stop: string) => void }, () => void>, { at: (stop: string) => void }>>
type Case37 = Expect<Equal<OmitByType<{ at: { by: 1 | 2 } }, { by: 1 } | { by: 2 }>, {}>>
type Case38 = Expect<Equal<OmitByType<{ été: number; name?: number }, number | 12n>, { name?: number }>>
type Case39 = Expect<Equal<OmitByType<{ '': 'bus' | 'tram' }, 'bus' | 'tram' | '12'>, {}>>
type Case40 = Expect<Equal<OmitByType<{ 12?: 'bus'; 1?: '12' }, '12' | string | null>, { 12?: 'bus'; 1?: '12' }>>
type Case41 = Expect<Equal<OmitByType<{ readonly 1: never; readonly 0: never }, never>, {}>>
type Case42 = Expect<Equal<OmitByType<{ readonly deck: Date }, Date | object | Function>, {}>>
type Case43 = Expect<Equal<OmitByType<{ x: true; readonly prototype: false }, true | false>, {}>>
type Case44 = Expect<Equal<OmitByType<{ then: []; port: [1, 2] }, readonly number[] | false>, {}>>
type Case45 = Expect<Equal<OmitByType<{ deck: boolean; '': undefined; 1.5: true }, undefined>, { deck: boolean; '1.5': true }>>
type Case46 = Expect<Equal<OmitByType<{ port?: []; Id: [1, 2] }, [1, 2] | { length: number }>, { port?: [] }>>
type Case47 = Expect<Equal<OmitByType<{ id: ''; x: '12'; then: string }, '12' | string | null>, {}>>
type Case48 = Expect<Equal<OmitByType<{ '7'?: 12n; 'first-class': 0 }, 0 | string | number | 12n>, { 7?: 12n }>>
type Case49 = Expect<Equal<OmitByType<{ size: []; length: 'bus stop' }, 'bus stop' | string | ''>, { size: [] }>>
type Case50 = Expect<Equal<OmitByType<{ readonly 'on time': string }, string | string | null | ''>, {}>>
type Case51 = Expect<Equal<OmitByType<{ readonly x: 'bus' }, 'bus' | string | undefined | undefined>, {}>>
type Case52 = Expect<Equal<OmitByType<{ prototype: Date; fare: {} }, {} | ((stop: string) => number)>, {}>>
type Case53 = Expect<Equal<OmitByType<{ deck?: never; length: never; size: unknown }, never | boolean>, { deck?: undefined; size: unknown }>>
type Case54 = Expect<Equal<OmitByType<{ 'on time': unknown; port: 'bus stop'; deck: '' }, boolean | ''>, { 'on time': unknown; port: 'bus stop' }>>
type Case55 = Expect<Equal<OmitByType<{ size: string | undefined; deck: 'bus' }, never | 'bus' | 'tram'>, { size: string | undefined }>>
type Case56 = Expect<Equal<OmitByType<{ 0: 'bus'; été: string | null; deck: '' }, '' | string | undefined>, { été: string | null }>>
type Case57 = Expect<Equal<OmitByType<{ 0?: string | number; readonly name: 0 }, string | number | symbol>, { 0?: string | number }>>
type Case58 = Expect<Equal<OmitByType<{ readonly constructor: () => void }, (() => void) | [1, 2] | unknown>, {}>>
type Case59 = Expect<Equal<OmitByType<{ 'first-class': boolean; 'on time'?: { by: 1 } }, { by: 1; at: Date }>, { 'first-class': boolean; 'on time'?: { by: 1 } }>>
type Case60 = Expect<Equal<OmitByType<{ readonly fare: number; 12: null; 1: symbol; 'a.b': 12 }, symbol | 12>, { readonly fare: number; 12: null }>>
type Case61 = Expect<Equal<OmitByType<{ lastStop?: () => void; id: Date; Id?: object }, Date | boolean | true>, { lastStop?: () => void; Id?: object }>>
type Case62 = Expect<Equal<OmitByType<{ name?: () => void; readonly id: {}; Id: Date }, {} | Date | undefined>, {}>>
type Case63 = Expect<Equal<OmitByType<{ _tag: string; readonly 'a.b': `bus${string}` }, `bus${string}` | string>, {}>>
type Case64 = Expect<Equal<OmitByType<{ _tag?: readonly number[]; 12?: number[] }, [1, 2] | number[] | undefined>, { _tag?: readonly number[] }>>
type Case65 = Expect<Equal<OmitByType<{ id: number; port: { by: 1 } }, { by: 1 } | 0 | number | null | undefined>, {}>>
type Case66 = Expect<Equal<OmitByType<{ x?: boolean; readonly '7'?: unknown; 'on time': never }, unknown | false>, {}>>
type Case67 = Expect<Equal<OmitByType<{ length?: () => void; 'a.b': []; 0?: Date; x?: Function }, number[] | [1, 2]>, { length?: () => void; 0?: Date; x?: Function }>>
type Case68 = Expect<Equal<OmitByType<{ readonly valueOf: () => number }, (() => number) | { by: 1 | 2 } | 'bus stop'>, {}>>
type Case69 = Expect<Equal<OmitByType<{ size: 0; '7': number; lastStop: string | number }, string | number | undefined>, {}>>
type Case70 = Expect<Equal<OmitByType<{ then: unknown; readonly été?: never; readonly Id: boolean }, unknown | boolean>, {}>>
type Case71 = Expect<Equal<OmitByType<{ length?: 12; constructor: () => void; 'a.b': 12n }, (() => void) | 0 | undefined>, { length?: 12; 'a.b': 12n }>>
type Case72 = Expect<Equal<OmitByType<{ 1: boolean; id: boolean; Id?: never; fare: boolean }, never | unknown | undefined>, {}>>
type Case73 = Expect<Equal<OmitByType<{ size: { by: 1 }; Id?: { by: 1; at: Date } }, { by: 1; at: Date } | { by: number }>, { Id?: { by: 1; at: Date } }>>
type Case74 = Expect<Equal<OmitByType<{ readonly fare?: null; 0: undefined; 12: false; 1: null }, null | false | undefined>, {}>>
type Case75 = Expect<Equal<OmitByType<{ readonly _tag: bigint; Id: number; readonly ports: 0; id: symbol }, string | number>, { readonly _tag: bigint; id: symbol }>>
type Case76 = Expect<Equal<OmitByType<{ toString: () => string; lastStop: object }, (() => string) | Function | (() => void)>, { lastStop: object }>>
type Case77 = Expect<Equal<OmitByType<{ 12: symbol; id?: 12; Id: boolean; length: number | null | undefined }, never | unknown>, {}>>
type Case78 = Expect<Equal<OmitByType<Entry2, [] | { length: number } | readonly number[]>, {}>>
type Case79 = Expect<Equal<OmitByType<{ port: number[]; 'a.b': number[]; deck: readonly number[] }, { length: number } | number[]>, {}>>
type Case80 = Expect<Equal<OmitByType<{ '7': [1, 2]; x: []; readonly valueOf: () => number }, (() => number) | { length: number } | []>, {}>>
type Case81 = Expect<Equal<OmitByType<{ _tag: { length: number }; id: readonly number[]; 12: [1, 2] }, { length: number } | number[] | []>, {}>>
type Case82 = Expect<Equal<OmitByType<{ lastStop: 'bus stop'; x?: ''; size: `bus${string}`; readonly 1.5?: boolean }, true | 'bus' | 'tram'>, { lastStop: 'bus stop'; x?: ''; size: `bus${string}`; readonly '1.5'?: boolean }>>
type Case83 = Expect<Equal<OmitByType<{ ''?: 0; readonly 1?: string | number; readonly length: number | null | undefined; fare: 12 }, bigint>, { ''?: 0; readonly 1?: string | number; readonly length: number | null | undefined; fare: 12 }>>
type Case84 = Expect<Equal<OmitByType<{ 12?: number | null | undefined }, number | null | undefined | readonly number[] | number | undefined>, {}>>
type Case85 = Expect<Equal<OmitByType<{ Id: boolean; readonly size: boolean; x: null; readonly name?: undefined }, boolean | false | undefined>, { x: null }>>
type Case86 = Expect<Equal<OmitByType<{ port?: number; ports: 'bus'; readonly 1.5?: 12; readonly 'first-class': 12n }, '12' | symbol | undefined>, { port?: number; ports: 'bus'; readonly '1.5'?: 12; readonly 'first-class': 12n }>>
type Case87 = Expect<Equal<OmitByType<{ 0: { by: number }; deck: { by: 1 | 2 }; readonly 'a.b'?: { by: 1 } | null; _tag?: { by?: 1 } }, { by: 1 }>, { 0: { by: number }; deck: { by: 1 | 2 }; readonly 'a.b'?: { by: 1 } | null; _tag?: { by?: 1 } }>>
type Case88 = Expect<Equal<OmitByType<{ '': { by: 1 | 2 }; readonly été: { readonly by: 1 }; port: { by: 1 | 2 } }, { by: 1 | 2 } | { by: number }>, {}>>
type Case89 = Expect<Equal<OmitByType<{ toString: () => string; 'first-class'?: [1, 2]; x: [1, 2]; 0: [1, 2] }, (() => string) | readonly number[]>, { 'first-class'?: [1, 2] }>>
type Case90 = Expect<Equal<OmitByType<{ été: '12'; readonly valueOf: () => number; fare: `bus${string}`; length: string | null }, string | null | 'bus'>, { readonly valueOf: () => number }>>
type Case91 = Expect<Equal<OmitByType<Entry3, (() => void) | number[]>, {}>>
type Case92 = Expect<Equal<OmitByType<Entry4, '' | string | '12' | undefined>, {}>>
type Case93 = Expect<Equal<OmitByType<{ 'first-class': { by: 1 }; valueOf: () => number; id: '12' }, { by: 1 } | 'bus stop' | `bus${string}` | undefined>, { valueOf: () => number; id: '12' }>>
type Case94 = Expect<Equal<OmitByType<{ [mark]: { by: number } }, { by: number } | { by: 1; at: Date } | { by: 1 | 2 }>, {}>>
type Case95 = Expect<Equal<OmitByType<{ '7': { by?: 1 }; readonly name: { by: 1 } | null }, { by?: 1 } | { readonly by: 1 } | { by: 1 } | null | undefined>, {}>>
type Case96 = Expect<Equal<OmitByType<{ ports: 'bus' | 'tram'; readonly length: (stop: string) => number }, ((stop: string) => number) | 'bus' | undefined>, { ports: 'bus' | 'tram' }>>
type Case97 = Expect<Equal<OmitByType<{ ports: object; port: Date; 'first-class': (stop: string) => number }, ((stop: string) => number) | Date | Function>, { ports: object }>>
type Case98 = Expect<Equal<OmitByType<Entry5, bigint | string | number>, { then?: 12; 1: symbol }>>
type Case99 = Expect<Equal<OmitByType<{ deck: symbol; readonly length: number; prototype: string | number; x?: symbol }, number | number | null | undefined>, { deck: symbol; prototype: string | number; x?: symbol }>>
type Case100 = Expect<Equal<OmitByType<Entry6, 'bus stop' | ''>, { readonly '1.5': true; 7?: string; readonly fare?: 'bus' | 'tram' }>>
type Case101 = Expect<Equal<OmitByType<{ 'on time': number[]; readonly lastStop: { length: number }; été?: []; prototype: [1, 2] }, [1, 2] | number[] | undefined>, { readonly lastStop: { length: number } }>>
type Case102 = Expect<Equal<OmitByType<{ readonly [mark]: null; readonly 12: null; 1: false; readonly Id: null }, null | boolean>, {}>>
type Case103 = Expect<Equal<OmitByType<{ 12: { by?: 1 }; then: { by: 1 | 2 }; fare: { readonly by: 1 } }, { by: 1 | 2 } | { by: 1 } | null | { by?: 1 } | undefined>, {}>>
type Case104 = Expect<Equal<OmitByType<{ fare?: { by: 1 } | null; été?: { readonly by: 1 }; readonly size: null }, { readonly by: 1 } | { by: 1; at: Date } | boolean>, { fare?: { by: 1 } | null; été?: { readonly by: 1 }; readonly size: null }>>
type Case105 = Expect<Equal<OmitByType<{ 0: number | null | undefined; readonly size?: bigint; readonly _tag: 12 }, 12 | bigint | number | null | undefined | undefined>, {}>>
type Case106 = Expect<Equal<OmitByType<{ prototype: '12'; 1: 'bus' | 'tram'; [mark]?: string | null }, string | null | 'bus' | undefined>, {}>>
type Case107 = Expect<Equal<OmitByType<{ _tag?: Function; été?: (stop: string) => number; lastStop: {}; [tag]: Function }, {} | (() => void)>, { _tag?: Function; été?: (stop: string) => number }>>
type Case108 = Expect<Equal<OmitByType<Entry7, symbol | { readonly by: 1 } | bigint | undefined>, { [mark]?: 0 }>>
type Case109 = Expect<Equal<OmitByType<{ 0?: { readonly by: 1 }; readonly ports: readonly number[]; id: readonly number[] }, readonly number[] | { by: 1 } | number[] | undefined>, {}>>
type Case110 = Expect<Equal<OmitByType<{ name: object; fare?: (stop: string) => number; size?: (stop: string) => number; readonly 1.5: () => void }, object | Function | undefined>, {}>>
type Case111 = Expect<Equal<OmitByType<Entry8, {} | undefined>, {}>>
type Case112 = Expect<Equal<OmitByType<{ prototype?: { by: 1 } | null; [mark]?: false; 1.5: { by: 1 }; ports: { by: number } }, undefined | boolean>, { prototype?: { by: 1 } | null; '1.5': { by: 1 }; ports: { by: number } }>>
type Case113 = Expect<Equal<OmitByType<{ readonly [tag]: {}; name: readonly number[]; valueOf: () => number; deck: Date }, Function | object | undefined>, {}>>
type Case114 = Expect<Equal<OmitByType<Entry9, Function | { by: 1 } | null | undefined>, { Id: {} }>>
type Case115 = Expect<Equal<OmitByType<{ size: { by: 1; at: Date }; readonly id: { by: 1 }; Id: { by: number }; 'on time'?: { by: 1 | 2 } }, { by: 1 | 2 } | { by: number } | { by?: 1 } | undefined>, {}>>
type Case116 = Expect<Equal<OmitByType<Entry10, { by: 1 } | null | { by?: 1 } | null | undefined>, { id?: false; readonly toString: () => string }>>
type Case117 = Expect<Equal<OmitByType<{ ports: ''; port: string; [tag]?: string; [mark]: 'bus stop' }, 'bus stop' | `bus${string}` | undefined>, { ports: ''; port: string; [tag]?: string }>>
type Case118 = Expect<Equal<OmitByType<{ '': 'bus stop'; readonly [tag]: string | null; readonly 'first-class': 'bus' | 'tram'; _tag?: string | null }, string | null | '' | undefined>, {}>>
