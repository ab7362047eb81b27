// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 56ab47f8b49f
import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

interface Entry {}
interface Entry2 { then: {} }
interface Entry3 { 1: never; 12: unknown; readonly 1.5: never }
interface Entry4 { 'first-class': { by: 1 } }
declare const tag: unique symbol
interface Entry5 { Id: number; id: 12; 1.5?: 12n; readonly prototype: 0 }
interface Entry6 { id?: Function; 'first-class': string | null; 0?: Date }
declare const mark: unique symbol
interface Entry7 { name?: number; readonly size: symbol; readonly deck: 12 }
interface Entry8 { 'on time': boolean; readonly fare: { by: 1 }; readonly valueOf: () => number }
interface Entry9 { 'a.b': number | null | undefined; été?: { length: number }; id: bigint; x?: number[] }

type Case1 = Expect<Equal<OmitByType<{}, 0>, {}>>
type Case2 = Expect<Equal<OmitByType<{}, ''>, {}>>
type Case3 = Expect<Equal<OmitByType<{}, 12>, {}>>
type Case4 = Expect<Equal<OmitByType<{}, []>, {}>>
type Case5 = Expect<Equal<OmitByType<{}, never>, {}>>
type Case6 = Expect<Equal<OmitByType<{}, boolean>, {}>>
type Case7 = Expect<Equal<OmitByType<{ at: 12 }, '12'>, { at: 12 }>>
type Case8 = Expect<Equal<OmitByType<{}, bigint | number>, {}>>
type Case9 = Expect<Equal<OmitByType<{ 1: boolean }, null>, { 1: boolean }>>
type Case10 = Expect<Equal<OmitByType<{ at: '12' }, number>, { at: '12' }>>
type Case11 = Expect<Equal<OmitByType<{ at: 'Bus' }, 'bus'>, { at: 'Bus' }>>
type Case12 = Expect<Equal<OmitByType<{ at: [12] }, number>, { at: [12] }>>
type Case13 = Expect<Equal<OmitByType<{ at: null }, undefined>, { at: null }>>
type Case14 = Expect<Equal<OmitByType<{ at: number }, number[]>, { at: number }>>
type Case15 = Expect<Equal<OmitByType<{ at: number[] }, number>, { at: number[] }>>
type Case16 = Expect<Equal<OmitByType<{ Id?: 0 }, number | never>, { Id?: 0 }>>
type Case17 = Expect<Equal<OmitByType<{ at: () => void }, object>, {}>>
type Case18 = Expect<Equal<OmitByType<{}, `bus${string}` | string>, {}>>
type Case19 = Expect<Equal<OmitByType<{ at: () => number }, number>, { at: () => number }>>
type Case20 = Expect<Equal<OmitByType<{}, true | false | undefined>, {}>>
type Case21 = Expect<Equal<OmitByType<{ at: { by: number } }, number>, { at: { by: number } }>>
type Case22 = Expect<Equal<OmitByType<{ at: Promise<number> }, number>, { at: Promise<number> }>>
type Case23 = Expect<Equal<OmitByType<{ 0?: 12n; '': 12; 12: 12n }, 12>, { 0?: 12n; 12: 12n }>>
type Case24 = Expect<Equal<OmitByType<{ at: string }, { length: number }>, {}>>
type Case25 = Expect<Equal<OmitByType<{ at: number[] }, readonly number[]>, {}>>
type Case26 = Expect<Equal<OmitByType<{ at: readonly number[] }, number[]>, { at: readonly number[] }>>
type Case27 = Expect<Equal<OmitByType<{ at: { by: 1 } }, { by: 1; at: 2 }>, { at: { by: 1 } }>>
type Case28 = Expect<Equal<OmitByType<{ at: { by: 1; at: 2 } }, { by: 1 }>, {}>>
type Case29 = Expect<Equal<OmitByType<{ x: {} }, 'bus' | 'tram' | undefined>, { x: {} }>>
type Case30 = Expect<Equal<OmitByType<{ readonly deck: boolean }, boolean | 12>, {}>>
type Case31 = Expect<Equal<OmitByType<{ then: 'bus stop' }, 'bus stop' | string>, {}>>
type Case32 = Expect<Equal<OmitByType<{ at: (stop: string) => void }, () => void>, { at: (stop: string) => void }>>
type Case33 = Expect<Equal<OmitByType<{ 0?: number; _tag: 0 }, 0 | 12 | undefined>, { 0?: number }>>
type Case34 = Expect<Equal<OmitByType<{ at: { by: 1 | 2 } }, { by: 1 } | { by: 2 }>, {}>>
type Case35 = Expect<Equal<OmitByType<{ length: never; Id?: never }, never | unknown>, {}>>
type Case36 = Expect<Equal<OmitByType<{ deck: object; valueOf: () => number }, 0 | {}>, {}>>
type Case37 = Expect<Equal<OmitByType<{ prototype: Function; 0: {} }, Function | object>, {}>>
type Case38 = Expect<Equal<OmitByType<{ 12: null; readonly then: undefined }, null | true>, { readonly then: undefined }>>
type Case39 = Expect<Equal<OmitByType<{ a: 1 | undefined; b: never; c?: 1 | null }, never>, { a: 1 | undefined; c?: 1 | null }>>
type Case40 = Expect<Equal<OmitByType<{ a: 1 | undefined; b: never; c?: 1 | null }, number>, { a: 1 | undefined; c?: 1 | null }>>
type Case41 = Expect<Equal<OmitByType<{ readonly _tag: false; été: boolean }, false | true>, {}>>
type Case42 = Expect<Equal<OmitByType<{ a: 1 | undefined; b: never; c?: 1 | null }, unknown>, {}>>
type Case43 = Expect<Equal<OmitByType<{ 0: [1, 2]; 12: [] }, [] | readonly number[] | [1, 2]>, {}>>
type Case44 = Expect<Equal<OmitByType<{ Id: boolean; 'a.b': true }, true | false | undefined>, {}>>
type Case45 = Expect<Equal<OmitByType<{ lastStop: 'bus'; valueOf: () => number }, 'bus' | ''>, { valueOf: () => number }>>
type Case46 = Expect<Equal<OmitByType<{ ''?: '12'; 'a.b': 'bus'; ports: '' }, 'bus stop' | ''>, { ''?: '12'; 'a.b': 'bus' }>>
type Case47 = Expect<Equal<OmitByType<{ toString: () => string }, (() => string) | 'bus stop'>, {}>>
type Case48 = Expect<Equal<OmitByType<Entry, { by: 1; at: Date } | Function>, {}>>
type Case49 = Expect<Equal<OmitByType<{ a: 1 | undefined; b: never; c?: 1 | null }, 1 | undefined>, { c?: 1 | null }>>
type Case50 = Expect<Equal<OmitByType<{ fare?: 0; '7': symbol; '': 12n }, number | string | number>, { fare?: 0; 7: symbol; '': 12n }>>
type Case51 = Expect<Equal<OmitByType<Entry2, {} | (() => void) | Date>, {}>>
type Case52 = Expect<Equal<OmitByType<{ name: false; ports: null; port: true }, false | null | true>, {}>>
type Case53 = Expect<Equal<OmitByType<{ lastStop?: { by: 1 | 2 } }, { by: 1 | 2 } | { by: 1 } | null>, { lastStop?: { by: 1 | 2 } }>>
type Case54 = Expect<Equal<OmitByType<{ port: bigint; readonly ports: 12n; x: bigint; 1.5: 0 }, symbol>, { port: bigint; readonly ports: 12n; x: bigint; '1.5': 0 }>>
type Case55 = Expect<Equal<OmitByType<{ readonly '7': []; name: number[]; deck: readonly number[] }, []>, { name: number[]; deck: readonly number[] }>>
type Case56 = Expect<Equal<OmitByType<{ Id?: number | null | undefined; id: 12; fare: 0 }, 0 | undefined>, { Id?: number | null; id: 12 }>>
type Case57 = Expect<Equal<OmitByType<{ port: string; then: ''; length?: 'bus' | 'tram' }, string | null>, { length?: 'bus' | 'tram' }>>
type Case58 = Expect<Equal<OmitByType<{ _tag?: { readonly by: 1 } }, { readonly by: 1 } | string | number>, { _tag?: { readonly by: 1 } }>>
type Case59 = Expect<Equal<OmitByType<{ deck: 12n; 'on time'?: string | number }, 12n | bigint | undefined>, { 'on time'?: string | number }>>
type Case60 = Expect<Equal<OmitByType<{ 'first-class'?: number; constructor: () => void }, (() => void) | []>, { 'first-class'?: number }>>
type Case61 = Expect<Equal<OmitByType<{ valueOf: () => number }, (() => number) | readonly number[] | boolean>, {}>>
type Case62 = Expect<Equal<OmitByType<{ id: never; Id: boolean; '': unknown; readonly size?: boolean }, unknown>, {}>>
type Case63 = Expect<Equal<OmitByType<{ length?: bigint; id: { by: 1; at: Date } }, 12n | { by: 1 } | undefined>, { length?: bigint }>>
type Case64 = Expect<Equal<OmitByType<{ readonly fare: (stop: string) => number; _tag?: () => void }, Date | {}>, { _tag?: () => void }>>
type Case65 = Expect<Equal<OmitByType<{ size: boolean; 12: unknown; port: boolean }, boolean | null | undefined>, { 12: unknown }>>
type Case66 = Expect<Equal<OmitByType<{ 12?: undefined; x: null; id?: null; 'on time': false }, false | undefined>, { x: null; id?: null }>>
type Case67 = Expect<Equal<OmitByType<{ readonly name: [1, 2] }, [1, 2] | number[] | { by: 1 } | null | undefined>, {}>>
type Case68 = Expect<Equal<OmitByType<{ then: [1, 2]; deck: {} }, [1, 2] | readonly number[] | { length: number }>, { deck: {} }>>
type Case69 = Expect<Equal<OmitByType<{ x?: undefined; 'a.b': true; id: Function; readonly 1: undefined }, undefined>, { 'a.b': true; id: Function }>>
type Case70 = Expect<Equal<OmitByType<{ readonly 0: { by: 1 }; 1.5: { readonly by: 1 } }, { by: number } | { by?: 1 }>, {}>>
type Case71 = Expect<Equal<OmitByType<{ été: {}; 'on time': object; valueOf: () => number }, {} | Function | undefined>, {}>>
type Case72 = Expect<Equal<OmitByType<{ '': never; lastStop: never; readonly 1: unknown }, unknown | boolean | undefined>, {}>>
type Case73 = Expect<Equal<OmitByType<{ toString: () => string; x?: `bus${string}` }, (() => string) | 'bus stop' | '12'>, { x?: `bus${string}` }>>
type Case74 = Expect<Equal<OmitByType<{ port: string | null; '7': { by: 1 } }, 'bus' | 'tram' | string | null | undefined>, { 7: { by: 1 } }>>
type Case75 = Expect<Equal<OmitByType<{ readonly 0: true; id?: unknown; '7': false; valueOf: () => number }, false | true>, { id?: unknown; valueOf: () => number }>>
type Case76 = Expect<Equal<OmitByType<{ then: []; '7'?: [1, 2]; port: []; ports?: { length: number } }, [1, 2] | number[]>, { 7?: [1, 2]; ports?: { length: number } }>>
type Case77 = Expect<Equal<OmitByType<{ port: number | null | undefined }, number | null | undefined | 12n | { by: 1 | 2 }>, {}>>
type Case78 = Expect<Equal<OmitByType<{ valueOf: () => number; 1.5: 12; lastStop: symbol }, (() => number) | 12 | undefined>, { lastStop: symbol }>>
type Case79 = Expect<Equal<OmitByType<Entry3, never | boolean>, { 12: unknown }>>
type Case80 = Expect<Equal<OmitByType<{ ''?: { by?: 1 }; length: { by?: 1 } }, { by?: 1 } | { by: 1 | 2 } | false | undefined>, {}>>
type Case81 = Expect<Equal<OmitByType<Entry4, { by: 1 } | [1, 2] | { by: number }>, {}>>
type Case82 = Expect<Equal<OmitByType<{ 12: 0; 'a.b': undefined; port?: false; '': number }, number | number | null | undefined>, { port?: false }>>
type Case83 = Expect<Equal<OmitByType<{ readonly 'a.b': { readonly by: 1 }; name: { by: number } }, { by: number } | { by?: 1 }>, {}>>
type Case84 = Expect<Equal<OmitByType<{ readonly _tag: object; Id?: 'bus'; readonly 12: 'bus' }, ((stop: string) => number) | {}>, { Id?: 'bus' }>>
type Case85 = Expect<Equal<OmitByType<{ lastStop: true; readonly id?: 12n; readonly then: number }, 12n | symbol | 12 | undefined>, { lastStop: true; readonly then: number }>>
type Case86 = Expect<Equal<OmitByType<{ port: []; 1: number[]; readonly Id: number[]; id: { length: number } }, number[] | [1, 2]>, { id: { length: number } }>>
type Case87 = Expect<Equal<OmitByType<{ size: []; ''?: [1, 2]; readonly _tag: number[] }, readonly number[] | number[] | undefined>, {}>>
type Case88 = Expect<Equal<OmitByType<{ constructor: () => void; readonly size: { length: number } }, { length: number } | number[]>, {}>>
type Case89 = Expect<Equal<OmitByType<{ readonly name: '12'; readonly été: string | undefined }, string | null | string | undefined>, {}>>
type Case90 = Expect<Equal<OmitByType<{ [tag]: true; '7': []; 12?: undefined }, undefined | [1, 2]>, { [tag]: true; 7: [] }>>
type Case91 = Expect<Equal<OmitByType<{ readonly 0: '12'; x: ''; readonly 12?: ''; 'first-class'?: '12' }, '' | string | '12' | undefined>, {}>>
type Case92 = Expect<Equal<OmitByType<{ 'first-class': 0; été: string | number; readonly toString: () => string }, (() => string) | 12 | 0>, { été: string | number }>>
type Case93 = Expect<Equal<OmitByType<{ lastStop?: () => void; length: {}; _tag?: Date; id?: (stop: string) => number }, (() => void) | object>, { lastStop?: () => void; _tag?: Date; id?: (stop: string) => number }>>
type Case94 = Expect<Equal<OmitByType<{ deck?: { by: 1 } | null; then: { by: 1 }; port: { readonly by: 1 } }, { by: 1 } | null | { by: number }>, { deck?: { by: 1 } | null }>>
type Case95 = Expect<Equal<OmitByType<{ 'first-class': () => void; x: Function; _tag: never; '7'?: object }, object | ((stop: string) => number)>, { 7?: object }>>
type Case96 = Expect<Equal<OmitByType<{ toString: () => string; prototype?: boolean; 1.5?: boolean; name: boolean }, unknown | never | undefined>, {}>>
type Case97 = Expect<Equal<OmitByType<{ size: () => void; readonly port: Function; '': ''; toString: () => string }, Function | string | undefined>, {}>>
type Case98 = Expect<Equal<OmitByType<{ prototype: Function; '': false; 1.5: () => void; name?: null }, Function | ((stop: string) => number) | null>, { '': false; name?: null }>>
type Case99 = Expect<Equal<OmitByType<{ readonly 12: readonly number[]; readonly 1: number[]; readonly été: number[]; ports: [] }, { length: number }>, {}>>
type Case100 = Expect<Equal<OmitByType<Entry5, number | null | undefined | 12n>, {}>>
type Case101 = Expect<Equal<OmitByType<{ readonly lastStop: { by: 1 | 2 }; x: { by: 1 | 2 }; size?: { by: number } }, { by: 1 | 2 } | { readonly by: 1 }>, { size?: { by: number } }>>
type Case102 = Expect<Equal<OmitByType<Entry6, Date | string | '12' | undefined>, { id?: Function; 'first-class': string | null }>>
type Case103 = Expect<Equal<OmitByType<{ 'a.b': 'bus'; 1.5: string | undefined; 0: ''; [mark]: 'bus' }, string | undefined>, {}>>
type Case104 = Expect<Equal<OmitByType<Entry7, symbol | string | number | undefined>, {}>>
type Case105 = Expect<Equal<OmitByType<{ prototype: '12'; readonly '7': `bus${string}`; toString: () => string; deck: 'bus' | 'tram' }, string | undefined | ''>, { toString: () => string }>>
type Case106 = Expect<Equal<OmitByType<{ id: 'bus stop'; readonly Id: 'bus stop'; readonly constructor: () => void; 0: boolean }, (() => void) | boolean | false>, { id: 'bus stop'; readonly Id: 'bus stop' }>>
type Case107 = Expect<Equal<OmitByType<{ 0: Function; readonly [tag]: {}; [mark]?: Date }, {}>, { [mark]?: Date }>>
type Case108 = Expect<Equal<OmitByType<Entry8, { readonly by: 1 }>, { 'on time': boolean; readonly valueOf: () => number }>>
type Case109 = Expect<Equal<OmitByType<{ size?: string | undefined; lastStop: string; length: string | undefined; ports?: 'bus stop' }, `bus${string}` | string | null>, { size?: string; length: string | undefined; ports?: 'bus stop' }>>
type Case110 = Expect<Equal<OmitByType<{ readonly 1.5?: []; length: readonly number[]; fare: []; readonly prototype?: number[] }, { length: number } | number[] | undefined>, {}>>
type Case111 = Expect<Equal<OmitByType<{ deck: symbol; x: number | null | undefined; 'a.b': 0; readonly [tag]?: 12n }, symbol | 0 | bigint>, { x: number | null | undefined; readonly [tag]?: 12n }>>
type Case112 = Expect<Equal<OmitByType<Entry9, number[] | undefined>, { 'a.b': number | null | undefined; été?: { length: number }; id: bigint }>>
type Case113 = Expect<Equal<OmitByType<{ 0: { by: number }; été: { by: 1 } | null; readonly fare: { by: 1 | 2 }; readonly 1: { readonly by: 1 } }, { by: 1 | 2 } | { by: 1; at: Date }>, { 0: { by: number }; été: { by: 1 } | null }>>
type Case114 = Expect<Equal<OmitByType<{ 1.5?: { by?: 1 }; 'on time': { by: 1 }; readonly then: { by: 1 | 2 }; readonly id: { by: 1; at: Date } }, { by: 1 | 2 } | { by: 1 } | undefined>, { '1.5'?: { by?: 1 } }>>
type Case115 = Expect<Equal<OmitByType<{ length: { by: 1; at: Date }; readonly été: { by: number }; prototype?: { readonly by: 1 } }, { by: 1; at: Date } | { by: 1 } | null | undefined>, { readonly été: { by: number } }>>
type Case116 = Expect<Equal<OmitByType<{ [mark]: string; readonly 12: string | null; readonly 1?: { length: number } }, string | null | '' | undefined>, { readonly 1?: { length: number } }>>
type Case117 = Expect<Equal<OmitByType<{ readonly name: string; été?: string; 'on time': 'bus' | 'tram'; [mark]: '12' }, string | 'bus' | `bus${string}`>, { été?: string }>>
type Case118 = Expect<Equal<OmitByType<{ '7': { by: 1 | 2 }; deck: { readonly by: 1 }; ''?: { by: 1; at: Date }; readonly 'first-class': { by: 1 | 2 } }, { by: 1 | 2 } | { by: 1; at: Date }>, { ''?: { by: 1; at: Date } }>>
type Case119 = Expect<Equal<OmitByType<{ readonly ports: 'bus' | 'tram'; readonly port: `bus${string}`; 'a.b': string | undefined; readonly 0: string }, string | string | undefined | undefined>, {}>>
type Case120 = Expect<Equal<OmitByType<{ readonly [mark]?: string | number; _tag: 12n; 1?: number | null | undefined; readonly then?: 0 }, 0 | string | number | number | null | undefined>, { _tag: 12n }>>
