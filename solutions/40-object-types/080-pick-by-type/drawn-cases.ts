// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3c62c4148ab1
import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Entry {}
interface Entry2 { port: 12; ports: 12; 'a.b': string | number }
declare const tag: unique symbol
interface Entry3 { readonly Id: bigint }
interface Entry4 { size: unknown; Id?: {}; été: () => void; 'first-class': Date }
declare const mark: unique symbol
interface Entry5 { _tag?: Date; 'first-class': () => void; readonly port?: Date; readonly toString: () => string }
interface Entry6 { readonly 1: Function; readonly 'on time': object; prototype: {}; constructor: () => void }
interface Entry7 { readonly lastStop: `bus${string}`; readonly _tag: '12'; valueOf: () => number; Id: `bus${string}` }
interface Entry8 { été: boolean; Id?: unknown; readonly fare?: { by: 1 }; readonly lastStop?: { by: number } }
interface Entry9 { readonly 1: { by: number }; then?: { by: 1 | 2 }; readonly 12: { by: 1; at: Date }; size: { by?: 1 } }
interface Entry10 { _tag?: string; name: string | null; readonly ''?: 'bus' | 'tram'; prototype?: string | undefined }

type Case1 = Expect<Equal<PickByType<{}, 0>, {}>>
type Case2 = Expect<Equal<PickByType<{}, ''>, {}>>
type Case3 = Expect<Equal<PickByType<{}, 12>, {}>>
type Case4 = Expect<Equal<PickByType<{}, []>, {}>>
type Case5 = Expect<Equal<PickByType<{ at: 12 }, '12'>, {}>>
type Case6 = Expect<Equal<PickByType<{}, string | number>, {}>>
type Case7 = Expect<Equal<PickByType<{ at: '12' }, number>, {}>>
type Case8 = Expect<Equal<PickByType<{ at: 'Bus' }, 'bus'>, {}>>
type Case9 = Expect<Equal<PickByType<{ at: [12] }, number>, {}>>
type Case10 = Expect<Equal<PickByType<{ at: null }, undefined>, {}>>
type Case11 = Expect<Equal<PickByType<{}, [] | {} | undefined>, {}>>
type Case12 = Expect<Equal<PickByType<{}, boolean | undefined>, {}>>
type Case13 = Expect<Equal<PickByType<{ at: number }, number[]>, {}>>
type Case14 = Expect<Equal<PickByType<{ at: number[] }, number>, {}>>
type Case15 = Expect<Equal<PickByType<{ port: Function }, null>, {}>>
type Case16 = Expect<Equal<PickByType<{ at: () => void }, object>, { at: () => void }>>
type Case17 = Expect<Equal<PickByType<{ at: () => number }, number>, {}>>
type Case18 = Expect<Equal<PickByType<{ at: { by: number } }, number>, {}>>
type Case19 = Expect<Equal<PickByType<{ at: Promise<number> }, number>, {}>>
type Case20 = Expect<Equal<PickByType<{ '7'?: true }, true | undefined>, { 7?: true }>>
type Case21 = Expect<Equal<PickByType<{ name: Function }, Function | {}>, { name: Function }>>
type Case22 = Expect<Equal<PickByType<{ at: string }, { length: number }>, { at: string }>>
type Case23 = Expect<Equal<PickByType<{ at: number[] }, readonly number[]>, { at: number[] }>>
type Case24 = Expect<Equal<PickByType<{ at: readonly number[] }, number[]>, {}>>
type Case25 = Expect<Equal<PickByType<{ at: { by: 1 } }, { by: 1; at: 2 }>, {}>>
type Case26 = Expect<Equal<PickByType<{ at: { by: 1; at: 2 } }, { by: 1 }>, { at: { by: 1; at: 2 } }>>
type Case27 = Expect<Equal<PickByType<{ id: '12' }, '12' | undefined | ''>, { id: '12' }>>
type Case28 = Expect<Equal<PickByType<{ 1: Date; 'a.b': object }, Date | {}>, { 1: Date; 'a.b': object }>>
type Case29 = Expect<Equal<PickByType<{ id: 12; then: symbol }, symbol | 12n>, { then: symbol }>>
type Case30 = Expect<Equal<PickByType<{ 0?: object; '7'?: object }, {} | Date>, {}>>
type Case31 = Expect<Equal<PickByType<{ readonly fare?: [1, 2] }, [1, 2] | []>, {}>>
type Case32 = Expect<Equal<PickByType<{ 12: number | null | undefined }, symbol>, {}>>
type Case33 = Expect<Equal<PickByType<{}, null | { readonly by: 1 } | undefined>, {}>>
type Case34 = Expect<Equal<PickByType<Entry, '' | { by?: 1 }>, {}>>
type Case35 = Expect<Equal<PickByType<{ at: (stop: string) => void }, () => void>, {}>>
type Case36 = Expect<Equal<PickByType<{ deck: never; 1: unknown }, unknown | any>, { deck: never; 1: unknown }>>
type Case37 = Expect<Equal<PickByType<{}, never | { length: number } | undefined>, {}>>
type Case38 = Expect<Equal<PickByType<{ Id?: null; id: false; 1.5: boolean }, null>, {}>>
type Case39 = Expect<Equal<PickByType<{ at: { by: 1 | 2 } }, { by: 1 } | { by: 2 }>, { at: { by: 1 | 2 } }>>
type Case40 = Expect<Equal<PickByType<{ 'first-class'?: unknown; '': never }, never>, { '': never }>>
type Case41 = Expect<Equal<PickByType<{ readonly then?: any }, any | false | unknown>, { readonly then?: any }>>
type Case42 = Expect<Equal<PickByType<{ 'on time'?: 'bus stop' }, 'bus stop' | string>, {}>>
type Case43 = Expect<Equal<PickByType<{ 1.5?: () => void; lastStop?: 12 }, 12 | Function>, {}>>
type Case44 = Expect<Equal<PickByType<{ deck?: '12' }, 'bus' | string | null | undefined>, { deck?: '12' }>>
type Case45 = Expect<Equal<PickByType<{ a: 1 | undefined; b: never; c?: 1 | null }, never>, { b: never }>>
type Case46 = Expect<Equal<PickByType<{ port?: false; readonly ports?: undefined }, false>, {}>>
type Case47 = Expect<Equal<PickByType<{ a: 1 | undefined; b: never; c?: 1 | null }, number>, { b: never }>>
type Case48 = Expect<Equal<PickByType<{ été?: 'bus' }, 'bus' | 'bus stop' | `bus${string}`>, {}>>
type Case49 = Expect<Equal<PickByType<{ a: 1 | undefined; b: never; c?: 1 | null }, unknown>, { a: 1 | undefined; b: never; c?: 1 | null }>>
type Case50 = Expect<Equal<PickByType<{ readonly deck: {}; length?: 12n; été: object }, 12n>, {}>>
type Case51 = Expect<Equal<PickByType<{ constructor: () => void }, [1, 2] | readonly number[]>, {}>>
type Case52 = Expect<Equal<PickByType<{ _tag: '12'; 1.5: string | undefined }, '' | 'bus stop'>, {}>>
type Case53 = Expect<Equal<PickByType<{ x: () => void; prototype: '' }, '' | Date | 'bus stop'>, { prototype: '' }>>
type Case54 = Expect<Equal<PickByType<{ size?: false; readonly '7': true; length: null }, false>, {}>>
type Case55 = Expect<Equal<PickByType<{ 1: boolean; 12: undefined }, boolean | undefined | false>, { 1: boolean; 12: undefined }>>
type Case56 = Expect<Equal<PickByType<{ ports: []; _tag: [1, 2] }, { length: number } | number[]>, { ports: []; _tag: [1, 2] }>>
type Case57 = Expect<Equal<PickByType<{ a: 1 | undefined; b: never; c?: 1 | null }, 1 | undefined>, { a: 1 | undefined; b: never }>>
type Case58 = Expect<Equal<PickByType<{ 0?: { by: 1 | 2 } }, { by: 1 | 2 } | { by: 1 } | undefined>, { 0?: { by: 1 | 2 } }>>
type Case59 = Expect<Equal<PickByType<{ _tag: 'bus' | 'tram'; deck: 'bus'; x: any }, string | null>, { _tag: 'bus' | 'tram'; deck: 'bus'; x: any }>>
type Case60 = Expect<Equal<PickByType<{ readonly 'a.b'?: { by: 1; at: Date } }, 0 | { by: 1 } | null>, {}>>
type Case61 = Expect<Equal<PickByType<{ length: { by: number }; 'a.b': false }, { by: number } | null>, { length: { by: number } }>>
type Case62 = Expect<Equal<PickByType<{ x: 0; name?: symbol }, symbol | { by: 1 } | { readonly by: 1 }>, {}>>
type Case63 = Expect<Equal<PickByType<{ x: object; id: object; 0: Date }, object | (() => void) | Date>, { x: object; id: object; 0: Date }>>
type Case64 = Expect<Equal<PickByType<{ 12: { by: number }; 1.5: { readonly by: 1 } }, { by: 1; at: Date }>, {}>>
type Case65 = Expect<Equal<PickByType<{ readonly lastStop: Date }, ((stop: string) => number) | (() => void)>, {}>>
type Case66 = Expect<Equal<PickByType<{ 'a.b': []; _tag: boolean; readonly 'on time'?: [1, 2] }, undefined | null>, {}>>
type Case67 = Expect<Equal<PickByType<{ id?: Function; Id: Date; été: { by: number } }, { by: 1 | 2 } | undefined>, {}>>
type Case68 = Expect<Equal<PickByType<{ readonly 12: undefined; name: undefined; fare: null; Id: undefined }, false>, {}>>
type Case69 = Expect<Equal<PickByType<Entry2, symbol>, {}>>
type Case70 = Expect<Equal<PickByType<{ size: ''; toString: () => string }, (() => string) | string | '' | undefined>, { size: ''; toString: () => string }>>
type Case71 = Expect<Equal<PickByType<{ then?: `bus${string}`; size: string | null }, string | null | 'bus' | 'tram'>, { size: string | null }>>
type Case72 = Expect<Equal<PickByType<{ then: bigint; readonly [tag]: 12 }, 12n | 0>, {}>>
type Case73 = Expect<Equal<PickByType<{ id?: { by: 1; at: Date } }, { by: 1; at: Date } | { readonly by: 1 } | boolean>, {}>>
type Case74 = Expect<Equal<PickByType<{ valueOf: () => number; x: 12n; readonly lastStop?: symbol; ports: bigint }, 12>, {}>>
type Case75 = Expect<Equal<PickByType<Entry3, bigint | number | any | undefined>, { readonly Id: bigint }>>
type Case76 = Expect<Equal<PickByType<{ readonly fare?: ''; readonly 'on time': string; id: '12' }, '' | 'bus' | 'tram'>, {}>>
type Case77 = Expect<Equal<PickByType<{ x?: { readonly by: 1 }; 12?: Function; 1: {} }, { by: 1 | 2 } | Date | undefined>, { x?: { readonly by: 1 } }>>
type Case78 = Expect<Equal<PickByType<{ '7'?: number[]; readonly constructor: () => void; 1: [] }, (() => void) | boolean>, { readonly constructor: () => void }>>
type Case79 = Expect<Equal<PickByType<{ 1.5: boolean; ports: never; port: never; length: any }, any | unknown | undefined>, { '1.5': boolean; ports: never; port: never; length: any }>>
type Case80 = Expect<Equal<PickByType<{ Id: 12; été?: [1, 2]; x: 12n; toString: () => string }, 12 | string | number | []>, { Id: 12 }>>
type Case81 = Expect<Equal<PickByType<{ ports: number | null | undefined; then?: bigint; 0?: unknown }, never | undefined>, {}>>
type Case82 = Expect<Equal<PickByType<{ readonly port: string | number; ports: number }, string | number | 12 | undefined>, { readonly port: string | number; ports: number }>>
type Case83 = Expect<Equal<PickByType<{ name: never; 'on time': unknown; fare: string | undefined }, 'bus' | 'tram' | 'bus'>, { name: never }>>
type Case84 = Expect<Equal<PickByType<{ valueOf: () => number; readonly 'first-class': null }, (() => number) | true | null>, { valueOf: () => number; readonly 'first-class': null }>>
type Case85 = Expect<Equal<PickByType<{ '7': 12; readonly then: 12n; prototype?: 12; fare?: symbol }, 0 | bigint | undefined>, { readonly then: 12n }>>
type Case86 = Expect<Equal<PickByType<{ prototype: { by?: 1 }; x?: [] }, { by?: 1 } | number[] | readonly number[] | undefined>, { prototype: { by?: 1 }; x?: [] }>>
type Case87 = Expect<Equal<PickByType<{ fare: { by: 1 }; '7': '12'; readonly port: { by: 1 | 2 } }, `bus${string}` | 'bus stop'>, {}>>
type Case88 = Expect<Equal<PickByType<{ 'a.b': never; readonly 12?: any; x?: never; readonly 0: any }, never | boolean | unknown>, { 'a.b': never; readonly 12?: any; x?: undefined; readonly 0: any }>>
type Case89 = Expect<Equal<PickByType<{ 'on time': readonly number[]; 1.5?: []; ''?: [] }, readonly number[] | number[] | [1, 2]>, { 'on time': readonly number[] }>>
type Case90 = Expect<Equal<PickByType<{ 0: number | null | undefined; deck?: [] }, bigint | number | null | undefined | undefined>, { 0: number | null | undefined }>>
type Case91 = Expect<Equal<PickByType<Entry4, any>, { size: unknown; Id?: {}; été: () => void; 'first-class': Date }>>
type Case92 = Expect<Equal<PickByType<{ 'a.b': 'bus'; name: readonly number[]; '': string | undefined }, 'bus stop' | string | null>, { 'a.b': 'bus' }>>
type Case93 = Expect<Equal<PickByType<{ lastStop?: { by: 1 } | null; 12?: { by: 1 } }, { by: 1 } | null | { by: number } | undefined>, { lastStop?: { by: 1 } | null; 12?: { by: 1 } }>>
type Case94 = Expect<Equal<PickByType<{ name: 0; readonly deck?: symbol; readonly 1: bigint; readonly 12?: 12n }, undefined | number>, { name: 0 }>>
type Case95 = Expect<Equal<PickByType<{ [mark]?: number[]; Id: [] }, number[] | readonly number[] | []>, { Id: [] }>>
type Case96 = Expect<Equal<PickByType<{ prototype: object; deck: {}; readonly fare?: (stop: string) => number; _tag?: {} }, Date | undefined>, {}>>
type Case97 = Expect<Equal<PickByType<{ fare: { length: number }; '7': []; length?: readonly number[]; size: readonly number[] }, [] | [1, 2]>, { 7: [] }>>
type Case98 = Expect<Equal<PickByType<{ size: string | number; _tag?: string | number; [mark]: 12n }, 12n | number>, { [mark]: 12n }>>
type Case99 = Expect<Equal<PickByType<{ readonly '': object; [tag]: null; ports?: (stop: string) => number }, object>, { readonly '': object }>>
type Case100 = Expect<Equal<PickByType<{ constructor: () => void; size: 12; '': 0; 1.5: string | number }, (() => void) | 12 | number | null | undefined>, { constructor: () => void; size: 12; '': 0 }>>
type Case101 = Expect<Equal<PickByType<{ toString: () => string; readonly été?: true; fare: null; readonly x: boolean }, (() => string) | undefined | true>, { toString: () => string; readonly été?: true }>>
type Case102 = Expect<Equal<PickByType<{ readonly [mark]: false; id: true; '': null; '7': boolean }, false | boolean | true>, { readonly [mark]: false; id: true; 7: boolean }>>
type Case103 = Expect<Equal<PickByType<{ readonly 0?: ''; lastStop?: 'bus stop'; readonly 1.5?: 'bus' | 'tram'; valueOf: () => number }, (() => number) | null>, { valueOf: () => number }>>
type Case104 = Expect<Equal<PickByType<{ length: 'bus' | 'tram'; été: { by: 1 }; constructor: () => void }, { by: 1 } | { by: 1 } | null | { by?: 1 } | undefined>, { été: { by: 1 } }>>
type Case105 = Expect<Equal<PickByType<{ valueOf: () => number; '7'?: { by: 1 | 2 }; readonly port: { by: number } }, { by: 1 | 2 } | { by: 1 } | null | { by: 1 }>, {}>>
type Case106 = Expect<Equal<PickByType<Entry5, Date>, {}>>
type Case107 = Expect<Equal<PickByType<{ readonly toString: () => string; readonly prototype: number[]; 'on time': []; length: number[] }, [] | number | 12 | undefined>, { 'on time': [] }>>
type Case108 = Expect<Equal<PickByType<{ 12: 'bus'; 1: boolean; constructor: () => void; [tag]: `bus${string}` }, 'bus stop' | undefined>, {}>>
type Case109 = Expect<Equal<PickByType<{ toString: () => string; id: `bus${string}`; Id: string | undefined; then: string }, string | undefined | 'bus' | 'tram' | undefined>, { id: `bus${string}`; Id: string | undefined; then: string }>>
type Case110 = Expect<Equal<PickByType<{ then?: 'bus' | 'tram'; readonly 'first-class': string | undefined; readonly été?: false; ports?: boolean }, false | 'bus stop' | 'bus'>, {}>>
type Case111 = Expect<Equal<PickByType<{ x?: string | null; prototype: 'bus stop'; size?: ''; [mark]: string | undefined }, '12' | 'bus stop'>, { prototype: 'bus stop' }>>
type Case112 = Expect<Equal<PickByType<{ '': { by?: 1 }; 1: { by: 1 }; _tag: { readonly by: 1 }; readonly toString: () => string }, (() => string) | { by: 1 } | { by: 1 } | null>, { 1: { by: 1 }; _tag: { readonly by: 1 }; readonly toString: () => string }>>
type Case113 = Expect<Equal<PickByType<{ 1.5?: Date; 1: (stop: string) => number; 12: object; x?: (stop: string) => number }, ((stop: string) => number) | Function | (() => void)>, { 1: (stop: string) => number }>>
type Case114 = Expect<Equal<PickByType<Entry6, ((stop: string) => number)>, {}>>
type Case115 = Expect<Equal<PickByType<{ readonly x: string; 'first-class': 0; readonly [tag]?: symbol; readonly ''?: `bus${string}` }, symbol | 'bus'>, {}>>
type Case116 = Expect<Equal<PickByType<{ id: { length: number }; readonly 0?: { by?: 1 }; 'first-class'?: { length: number } }, { length: number } | [] | { readonly by: 1 } | undefined>, { id: { length: number }; 'first-class'?: { length: number } }>>
type Case117 = Expect<Equal<PickByType<Entry7, string | 'bus' | undefined>, { readonly lastStop: `bus${string}`; readonly _tag: '12'; Id: `bus${string}` }>>
type Case118 = Expect<Equal<PickByType<{ 12?: number | null | undefined; [mark]?: () => void; [tag]: {}; été?: 0 }, 0 | undefined>, { été?: 0 }>>
type Case119 = Expect<Equal<PickByType<Entry8, boolean | never | { by?: 1 } | undefined>, { été: boolean; readonly fare?: { by: 1 } }>>
type Case120 = Expect<Equal<PickByType<Entry9, { by: 1 } | { by: 1; at: Date }>, { readonly 12: { by: 1; at: Date } }>>
type Case121 = Expect<Equal<PickByType<Entry10, 'bus' | 'tram' | string | undefined | ''>, { _tag?: string; readonly ''?: 'bus' | 'tram'; prototype?: string }>>
