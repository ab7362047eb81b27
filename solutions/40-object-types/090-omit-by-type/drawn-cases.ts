// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5ddd9483d59c
import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

interface Entry {}
declare const tag: unique symbol
interface Entry2 { port: never; 0?: never; x: undefined }
interface Entry3 { 1.5?: never; name: boolean; _tag: unknown; length?: unknown }
interface Entry4 { 'first-class': object; 1: (stop: string) => number; 12: () => void }
interface Entry5 { ports: ''; Id: 'bus'; readonly été?: `bus${string}` }
declare const mark: unique symbol
interface Entry6 { prototype: `bus${string}`; _tag: 'bus stop'; 12: 'bus stop'; '': '12' }
interface Entry7 { size?: number[]; 1.5: `bus${string}` }
interface Entry8 { readonly 1.5: true; '7'?: string | undefined; readonly fare?: 'bus' | 'tram' }
interface Entry9 { then: { by: 1 }; '': { by: 1 } | null; x?: { by: 1 | 2 } }
interface Entry10 { [mark]: unknown; size?: boolean; deck: never; prototype: unknown }
interface Entry11 { lastStop: () => void; ports: object; 'a.b'?: Date; readonly size?: object }

type Case1 = Expect<Equal<OmitByType<{}, 0>, {}>>
type Case2 = Expect<Equal<OmitByType<{}, 12>, {}>>
type Case3 = Expect<Equal<OmitByType<{}, []>, {}>>
type Case4 = Expect<Equal<OmitByType<{}, {}>, {}>>
type Case5 = Expect<Equal<OmitByType<{}, false>, {}>>
type Case6 = Expect<Equal<OmitByType<{ at: 12 }, '12'>, { at: 12 }>>
type Case7 = Expect<Equal<OmitByType<{}, 12n | undefined>, {}>>
type Case8 = Expect<Equal<OmitByType<{ at: '12' }, number>, { at: '12' }>>
type Case9 = Expect<Equal<OmitByType<{ at: 'Bus' }, 'bus'>, { at: 'Bus' }>>
type Case10 = Expect<Equal<OmitByType<{ at: [12] }, number>, { at: [12] }>>
type Case11 = Expect<Equal<OmitByType<{}, [1, 2] | { by: 1 }>, {}>>
type Case12 = Expect<Equal<OmitByType<{ '7'?: null }, boolean>, { 7?: null }>>
type Case13 = Expect<Equal<OmitByType<{ at: null }, undefined>, { at: null }>>
type Case14 = Expect<Equal<OmitByType<{ at: number }, number[]>, { at: number }>>
type Case15 = Expect<Equal<OmitByType<{ at: number[] }, number>, { at: number[] }>>
type Case16 = Expect<Equal<OmitByType<{ at: () => void }, object>, {}>>
type Case17 = Expect<Equal<OmitByType<{ id: bigint }, bigint | 0>, {}>>
type Case18 = Expect<Equal<OmitByType<{ at: () => number }, number>, { at: () => number }>>
type Case19 = Expect<Equal<OmitByType<{ at: { by: number } }, number>, { at: { by: number } }>>
type Case20 = Expect<Equal<OmitByType<{ at: Promise<number> }, number>, { at: Promise<number> }>>
type Case21 = Expect<Equal<OmitByType<{ length?: true }, true | [1, 2]>, { length?: true }>>
type Case22 = Expect<Equal<OmitByType<{ then: null; 12: boolean }, null>, { 12: boolean }>>
type Case23 = Expect<Equal<OmitByType<{ at: string }, { length: number }>, {}>>
type Case24 = Expect<Equal<OmitByType<{ readonly port: Date }, Date | {}>, {}>>
type Case25 = Expect<Equal<OmitByType<{ at: number[] }, readonly number[]>, {}>>
type Case26 = Expect<Equal<OmitByType<{ at: readonly number[] }, number[]>, { at: readonly number[] }>>
type Case27 = Expect<Equal<OmitByType<{ at: { by: 1 } }, { by: 1; at: 2 }>, { at: { by: 1 } }>>
type Case28 = Expect<Equal<OmitByType<{ at: { by: 1; at: 2 } }, { by: 1 }>, {}>>
type Case29 = Expect<Equal<OmitByType<{}, (() => void) | never | undefined>, {}>>
type Case30 = Expect<Equal<OmitByType<{ 0?: object }, object | (() => void)>, { 0?: object }>>
type Case31 = Expect<Equal<OmitByType<{ 'a.b'?: '12' }, '12' | string | null>, { 'a.b'?: '12' }>>
type Case32 = Expect<Equal<OmitByType<{ prototype: ''; x: 'bus' }, '' | 'bus'>, {}>>
type Case33 = Expect<Equal<OmitByType<{ at: (stop: string) => void }, () => void>, { at: (stop: string) => void }>>
type Case34 = Expect<Equal<OmitByType<{ 1.5: string }, { by?: 1 } | string | null>, {}>>
type Case35 = Expect<Equal<OmitByType<Entry, 'bus stop' | '12'>, {}>>
type Case36 = Expect<Equal<OmitByType<{ at: { by: 1 | 2 } }, { by: 1 } | { by: 2 }>, {}>>
type Case37 = Expect<Equal<OmitByType<{ readonly 12: unknown; 1: '' }, `bus${string}`>, { readonly 12: unknown; 1: '' }>>
type Case38 = Expect<Equal<OmitByType<{}, { by: 1 } | { by: 1; at: Date } | undefined>, {}>>
type Case39 = Expect<Equal<OmitByType<{ 12?: 12n; 0?: 0 }, 0 | number | 12 | undefined>, { 12?: 12n }>>
type Case40 = Expect<Equal<OmitByType<{ 'first-class': [1, 2]; lastStop: [] }, number[]>, {}>>
type Case41 = Expect<Equal<OmitByType<{ readonly 0: { by: 1 }; readonly '': null }, boolean>, { readonly 0: { by: 1 }; readonly '': null }>>
type Case42 = Expect<Equal<OmitByType<{ deck: 'bus'; 12: 'bus'; ports: '' }, string | undefined>, {}>>
type Case43 = Expect<Equal<OmitByType<{ name: Date; fare: {} }, {} | ((stop: string) => number)>, {}>>
type Case44 = Expect<Equal<OmitByType<{ size: object; 1: Date; deck: object }, object | Function>, {}>>
type Case45 = Expect<Equal<OmitByType<{ x?: [1, 2]; Id?: { length: number } }, [1, 2] | Function>, { x?: [1, 2]; Id?: { length: number } }>>
type Case46 = Expect<Equal<OmitByType<{ Id?: { by?: 1 }; size: { readonly by: 1 } }, { by: number }>, { Id?: { by?: 1 } }>>
type Case47 = Expect<Equal<OmitByType<{ ''?: { by: 1 } }, { by: 1 } | { readonly by: 1 } | undefined>, {}>>
type Case48 = Expect<Equal<OmitByType<{ 'on time': unknown; ''?: never }, unknown | never | undefined>, {}>>
type Case49 = Expect<Equal<OmitByType<{ readonly ''?: number; été?: symbol }, number | 12 | undefined>, { été?: symbol }>>
type Case50 = Expect<Equal<OmitByType<{ _tag: number[]; length: readonly number[] }, { length: number }>, {}>>
type Case51 = Expect<Equal<OmitByType<{ _tag?: 'bus'; deck: string; readonly 'on time': '' }, 'bus' | ''>, { _tag?: 'bus'; deck: string }>>
type Case52 = Expect<Equal<OmitByType<{ x?: 0; readonly id: 12n; prototype: 0 }, 12n | unknown | boolean>, {}>>
type Case53 = Expect<Equal<OmitByType<{ ''?: number | null | undefined; _tag?: 0; été: number }, 12 | 12n>, { ''?: number | null; _tag?: 0; été: number }>>
type Case54 = Expect<Equal<OmitByType<{ 0: 'bus'; été: string | null; deck: '' }, '' | string | undefined>, { été: string | null }>>
type Case55 = Expect<Equal<OmitByType<{ deck: symbol; 1.5: string | number; Id: 12; '7'?: 0 }, number | 0>, { deck: symbol; '1.5': string | number; 7?: 0 }>>
type Case56 = Expect<Equal<OmitByType<{ été?: false; 'a.b'?: undefined; name: true; deck: true }, undefined>, { été?: false; name: true; deck: true }>>
type Case57 = Expect<Equal<OmitByType<{ '7': []; été: []; port: readonly number[]; then: [] }, [] | number[]>, { port: readonly number[] }>>
type Case58 = Expect<Equal<OmitByType<{ 'first-class': string | undefined }, string | 'bus stop' | undefined>, {}>>
type Case59 = Expect<Equal<OmitByType<{ size: number[]; readonly valueOf: number[] }, number[] | [] | [1, 2]>, {}>>
type Case60 = Expect<Equal<OmitByType<{ x: number | null | undefined }, number | null | undefined | 12n | 12>, {}>>
type Case61 = Expect<Equal<OmitByType<{ readonly '7': true; length?: object }, object | Date | {} | undefined>, {}>>
type Case62 = Expect<Equal<OmitByType<{ port: 0; Id?: symbol }, symbol | number | null | undefined | undefined>, {}>>
type Case63 = Expect<Equal<OmitByType<{ constructor: { by: number } }, { by: number } | null | true | undefined>, {}>>
type Case64 = Expect<Equal<OmitByType<{ readonly constructor?: Date; '': Function }, [] | (() => void) | undefined>, { readonly constructor?: Date; '': Function }>>
type Case65 = Expect<Equal<OmitByType<{ readonly prototype: 12; valueOf: string | number }, string | number | number>, {}>>
type Case66 = Expect<Equal<OmitByType<{ [tag]?: 12n; 1: number }, bigint | undefined>, { 1: number }>>
type Case67 = Expect<Equal<OmitByType<Entry2, true | undefined>, {}>>
type Case68 = Expect<Equal<OmitByType<{ été?: never; toString?: unknown; port: unknown; 1.5?: unknown }, never | unknown>, {}>>
type Case69 = Expect<Equal<OmitByType<{ 1.5: { by: 1 } | null; lastStop: { by: 1 } }, { by: 1 | 2 } | { by: 1; at: Date }>, { '1.5': { by: 1 } | null }>>
type Case70 = Expect<Equal<OmitByType<{ valueOf: unknown; readonly été?: never; readonly Id: boolean }, unknown | boolean>, {}>>
type Case71 = Expect<Equal<OmitByType<{ été: true; 'on time': false; readonly Id: undefined }, true | boolean | undefined>, {}>>
type Case72 = Expect<Equal<OmitByType<{ 0: bigint; lastStop: 12; readonly valueOf: symbol; ports: 12 }, number | undefined>, { 0: bigint; readonly valueOf: symbol }>>
type Case73 = Expect<Equal<OmitByType<{ readonly fare?: null; 0: undefined; 12: false; 1: null }, null | false | undefined>, {}>>
type Case74 = Expect<Equal<OmitByType<{ lastStop: symbol; x?: symbol; readonly toString: number }, symbol | [1, 2] | number>, { x?: symbol }>>
type Case75 = Expect<Equal<OmitByType<{ readonly _tag: bigint; Id: number; readonly ports: 0; id: symbol }, string | number>, { readonly _tag: bigint; id: symbol }>>
type Case76 = Expect<Equal<OmitByType<{ readonly 'a.b': readonly number[] }, readonly number[] | symbol | bigint | undefined>, {}>>
type Case77 = Expect<Equal<OmitByType<{ readonly then: 12; valueOf?: 12; length: number }, 12 | number | null | undefined | 0>, {}>>
type Case78 = Expect<Equal<OmitByType<{ 12: symbol; id?: 12; Id: boolean; length: number | null | undefined }, never | unknown>, {}>>
type Case79 = Expect<Equal<OmitByType<{ 1?: undefined; id: boolean }, boolean | false | ((stop: string) => number) | undefined>, {}>>
type Case80 = Expect<Equal<OmitByType<{ constructor: []; lastStop?: []; toString: [] }, { length: number } | [1, 2] | undefined>, {}>>
type Case81 = Expect<Equal<OmitByType<{ readonly prototype: 'bus stop'; 0?: string | null }, { by: 1 | 2 } | string | undefined>, { 0?: string | null }>>
type Case82 = Expect<Equal<OmitByType<{ '7': () => void; 1.5?: (stop: string) => number; readonly 'on time': object }, {} | Date>, { '1.5'?: (stop: string) => number }>>
type Case83 = Expect<Equal<OmitByType<{ 0?: number[]; 'on time': object; port: []; ports: number[] }, readonly number[] | [1, 2]>, { 0?: number[]; 'on time': object }>>
type Case84 = Expect<Equal<OmitByType<{ readonly 12: 'bus'; valueOf: '12'; 'a.b': '12'; été: 'bus' | 'tram' }, string | undefined>, {}>>
type Case85 = Expect<Equal<OmitByType<{ length?: {}; deck: () => void; 0: () => void; port?: () => void }, (() => void) | Function>, { length?: {}; port?: () => void }>>
type Case86 = Expect<Equal<OmitByType<{ size?: undefined; port?: false; ports: false; toString?: boolean }, false | boolean | true>, { size?: undefined; port?: false; toString?: boolean }>>
type Case87 = Expect<Equal<OmitByType<{ readonly name: '12'; 12?: ''; 1: string | null }, string | null | string | undefined | 'bus'>, {}>>
type Case88 = Expect<Equal<OmitByType<Entry3, unknown>, {}>>
type Case89 = Expect<Equal<OmitByType<{ '7': '12'; lastStop: `bus${string}`; name: 'bus' }, '12' | 'bus' | 'bus' | 'tram' | undefined>, { lastStop: `bus${string}` }>>
type Case90 = Expect<Equal<OmitByType<{ id: { by: 1 } | null; '7': { readonly by: 1 }; readonly valueOf?: undefined; 12: false }, true>, { id: { by: 1 } | null; 7: { readonly by: 1 }; readonly valueOf?: undefined; 12: false }>>
type Case91 = Expect<Equal<OmitByType<{ x?: 0; readonly size?: 12n; 'on time': string | undefined }, 0 | symbol | 'bus stop' | undefined>, { readonly size?: 12n; 'on time': string | undefined }>>
type Case92 = Expect<Equal<OmitByType<{ constructor: number[]; 'a.b'?: unknown; 12?: boolean; 1?: number[] }, unknown | readonly number[]>, {}>>
type Case93 = Expect<Equal<OmitByType<{ prototype?: null; 'first-class': boolean; deck: boolean; readonly ports: false }, false | boolean>, { prototype?: null }>>
type Case94 = Expect<Equal<OmitByType<{ readonly _tag: { by: 1 | 2 }; ports: { by?: 1 } }, { by?: 1 } | { readonly by: 1 } | { by: 1 | 2 }>, {}>>
type Case95 = Expect<Equal<OmitByType<Entry4, object>, {}>>
type Case96 = Expect<Equal<OmitByType<{ 12: Function; valueOf: Function; name?: Function; then?: Function }, Function | never | {} | undefined>, {}>>
type Case97 = Expect<Equal<OmitByType<{ fare?: []; name: number[]; readonly 1.5: { length: number } }, { length: number } | [1, 2] | undefined>, {}>>
type Case98 = Expect<Equal<OmitByType<Entry5, 0 | string | null | undefined>, {}>>
type Case99 = Expect<Equal<OmitByType<{ port?: ''; readonly ports?: ''; _tag: 'bus stop'; fare: 'bus' }, 'bus' | 'tram' | string | null | undefined>, {}>>
type Case100 = Expect<Equal<OmitByType<{ id?: 'bus'; 1.5: 'bus' | 'tram'; readonly length?: string; 'first-class': string }, 'bus stop' | string | null>, { id?: 'bus'; readonly length?: string }>>
type Case101 = Expect<Equal<OmitByType<{ '': string; [mark]: 'bus'; '7': ''; 1?: '' }, string | '12' | '' | undefined>, {}>>
type Case102 = Expect<Equal<OmitByType<{ fare: { by?: 1 }; valueOf: { by: number }; id: { by: 1 }; 'on time': { by: 1 | 2 } }, { by: 1 } | null | bigint>, { fare: { by?: 1 }; valueOf: { by: number }; 'on time': { by: 1 | 2 } }>>
type Case103 = Expect<Equal<OmitByType<Entry6, '12' | undefined>, { prototype: `bus${string}`; _tag: 'bus stop'; 12: 'bus stop' }>>
type Case104 = Expect<Equal<OmitByType<{ length?: bigint; readonly [mark]: number; name: symbol }, number | bigint | 12>, { length?: bigint; name: symbol }>>
type Case105 = Expect<Equal<OmitByType<Entry7, `bus${string}` | string | undefined | string | null>, { size?: number[] }>>
type Case106 = Expect<Equal<OmitByType<{ readonly Id?: { by: 1 }; id: { readonly by: 1 }; toString: { by: 1 }; 12?: { by: 1; at: Date } }, { by: 1 } | null>, { readonly Id?: { by: 1 }; 12?: { by: 1; at: Date } }>>
type Case107 = Expect<Equal<OmitByType<{ x: object; Id?: {}; readonly '': (stop: string) => number; fare: Date }, {} | ((stop: string) => number) | undefined>, {}>>
type Case108 = Expect<Equal<OmitByType<Entry8, 'bus stop' | ''>, { readonly '1.5': true; 7?: string; readonly fare?: 'bus' | 'tram' }>>
type Case109 = Expect<Equal<OmitByType<{ 0: Function; readonly [tag]: {}; [mark]?: Date }, {}>, { [mark]?: Date }>>
type Case110 = Expect<Equal<OmitByType<Entry9, { by: 1 | 2 } | { by?: 1 } | undefined>, { '': { by: 1 } | null }>>
type Case111 = Expect<Equal<OmitByType<{ readonly prototype: { by?: 1 }; port?: 12n; valueOf: bigint; readonly constructor: { by: 1 } | null }, { by: 1 } | undefined>, { readonly prototype: { by?: 1 }; port?: 12n; valueOf: bigint; readonly constructor: { by: 1 } | null }>>
type Case112 = Expect<Equal<OmitByType<{ readonly 'a.b': {}; 'first-class': (stop: string) => number; 'on time': (stop: string) => number }, {} | string | number | 12>, {}>>
type Case113 = Expect<Equal<OmitByType<{ size: `bus${string}`; constructor?: 'bus stop'; readonly deck?: '12'; toString: '12' }, `bus${string}` | string | null | undefined>, {}>>
type Case114 = Expect<Equal<OmitByType<Entry10, unknown>, {}>>
type Case115 = Expect<Equal<OmitByType<{ _tag?: { readonly by: 1 }; 1.5?: { by: 1 } | null; x: { by: number }; 'a.b': { readonly by: 1 } }, { by: 1 } | null | boolean | undefined>, { x: { by: number } }>>
type Case116 = Expect<Equal<OmitByType<Entry11, object | Date | (() => void) | undefined>, {}>>
type Case117 = Expect<Equal<OmitByType<{ readonly 'a.b': { by: 1; at: Date }; readonly 0?: { by: 1; at: Date }; 'on time': { readonly by: 1 }; x: boolean }, { by: 1 } | null | boolean | undefined>, {}>>
type Case118 = Expect<Equal<OmitByType<{ readonly 'first-class': 12n; '7': { by: 1 | 2 }; readonly 1?: number | null | undefined; lastStop: number }, { by: 1 | 2 } | bigint | { by: 1 } | null | undefined>, { readonly 1?: number | null; lastStop: number }>>
type Case119 = Expect<Equal<OmitByType<{ then?: 0; lastStop?: string | number; [tag]?: number | null | undefined; [mark]: object }, 0 | {}>, { then?: 0; lastStop?: string | number; [tag]?: number | null }>>
type Case120 = Expect<Equal<OmitByType<{ readonly 1: { length: number }; port: readonly number[]; readonly [tag]: []; readonly Id: { length: number } }, { length: number } | [1, 2]>, {}>>
