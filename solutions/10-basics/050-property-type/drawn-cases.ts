// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6e94460d6898
import type { Equal, Expect } from '@type-challenges/utils'
import type { PropertyType } from './template'

interface Entry { port: 0 }
interface Entry2 { 'a.b': null; '': new () => Date }
interface Entry3 { readonly fare: never; 0?: bigint }
interface Entry4 { readonly prototype?: object; Id: never }
interface Entry5 { ports: { length: number }; 1: string[] }
interface Entry6 { readonly fare: string | null; 0: 'day' | 'night' }
interface Entry7 { fare?: Uppercase<string>; été: readonly [7] }
interface Entry8 { ''?: -1; x?: unknown; 12: string | number; 1: 'Oban' }
interface Entry9 { été?: unknown; _tag: Set<7>; '7'?: new () => Date }
interface Entry10 { Id: string[]; readonly toString: false; 'on time': never }
interface Entry11 { 12: number; lastStop?: Promise<string>; prototype?: number | undefined }
declare const tag: unique symbol

type Case1 = Expect<Equal<PropertyType<{ 1: 7 }, 1>, 7>>
type Case2 = Expect<Equal<PropertyType<{ 0: [] }, 0>, []>>
type Case3 = Expect<Equal<PropertyType<{ 1: {} }, 1>, {}>>
type Case4 = Expect<Equal<PropertyType<{ 1?: 0 }, 1>, 0 | undefined>>
type Case5 = Expect<Equal<PropertyType<{ 0: never }, 0>, never>>
type Case6 = Expect<Equal<PropertyType<{ 12: never }, 12>, never>>
type Case7 = Expect<Equal<PropertyType<{ '7': never }, '7'>, never>>
type Case8 = Expect<Equal<PropertyType<{ 1.5: never }, 1.5>, never>>
type Case9 = Expect<Equal<PropertyType<{ 1: any; 12: {} }, 12>, {}>>
type Case10 = Expect<Equal<PropertyType<{ _tag: true }, '_tag'>, true>>
type Case11 = Expect<Equal<PropertyType<{ ports: 7n }, 'ports'>, 7n>>
type Case12 = Expect<Equal<PropertyType<{ name: never }, 'name'>, never>>
type Case13 = Expect<Equal<PropertyType<{ ports: true }, 'ports'>, true>>
// @ts-expect-error 14
{ type Try = PropertyType<{ Id: 7n }, '7'> }
// @ts-expect-error 15
{ type Try = PropertyType<{ x?: {} }, 'xs'> }
type Case16 = Expect<Equal<PropertyType<{ valueOf: false }, 'valueOf'>, false>>
type Case17 = Expect<Equal<PropertyType<{ lastStop: true }, 'lastStop'>, true>>
type Case18 = Expect<Equal<PropertyType<{ x: true; name: string }, 'x'>, true>>
// @ts-expect-error 19
{ type Try = PropertyType<{ 12?: null }, '12'> }
// @ts-expect-error 20
{ type Try = PropertyType<{ name: string }, 1> }
type Case21 = Expect<Equal<PropertyType<{ toString: false }, 'toString'>, false>>
type Case22 = Expect<Equal<PropertyType<{ '7'?: null; 0: symbol }, '7' | 0>, symbol | null | undefined>>
type Case23 = Expect<Equal<PropertyType<{ ports: never; 0: null }, 'ports'>, never>>
// @ts-expect-error 24
{ type Try = PropertyType<{ x: '' }, 'x' | string> }
type Case25 = Expect<Equal<PropertyType<{ 12?: string | number; 1: true }, 1>, true>>
// @ts-expect-error 26
{ type Try = PropertyType<{ '': 7 }, 'on time' | ''> }
type Case27 = Expect<Equal<PropertyType<{ 12: never; 1: string | number }, 12>, never>>
type Case28 = Expect<Equal<PropertyType<{ length: Date; 'a.b': never }, 'a.b'>, never>>
// @ts-expect-error 29
{ type Try = PropertyType<{ valueOf: string[] }, 'deck'> }
type Case30 = Expect<Equal<PropertyType<{ 12: Error; readonly 1: 'Oban' }, 12 | 1>, 'Oban' | Error>>
type Case31 = Expect<Equal<PropertyType<Entry, 'port'>, 0>>
// @ts-expect-error 32
{ type Try = PropertyType<{ deck?: string | null }, 'Id'> }
type Case33 = Expect<Equal<PropertyType<{ _tag: string[]; 1.5: '7' }, 1.5 | '_tag'>, '7' | string[]>>
// @ts-expect-error 34
{ type Try = PropertyType<{ '7': string | null }, '7' | 1> }
// @ts-expect-error 35
{ type Try = PropertyType<{ 1.5?: Function }, '1.5' | 1.5> }
type Case36 = Expect<Equal<PropertyType<{ '': (number | undefined)[]; 0: Set<7> }, 0>, Set<7>>>
type Case37 = Expect<Equal<PropertyType<{ 0?: never; 1?: any; size: [] }, 'size' | 0>, [] | undefined>>
type Case38 = Expect<Equal<PropertyType<{ deck: false; id?: unknown }, 'deck' | 'id'>, unknown>>
// @ts-expect-error 39
{ type Try = PropertyType<{ name: string }, 'NAME' | 'name'> }
// @ts-expect-error 40
{ type Try = PropertyType<{ readonly Id: string }, 'prototype'> }
type Case41 = Expect<Equal<PropertyType<{ x: never; prototype: [7?] }, 'x' | 'prototype'>, [7?]>>
type Case42 = Expect<Equal<PropertyType<{ name: null; été?: Date; readonly 1.5: [] }, 1.5>, []>>
type Case43 = Expect<Equal<PropertyType<{ port: Function; readonly deck: RegExp }, 'port'>, Function>>
type Case44 = Expect<Equal<PropertyType<{ readonly Id: RegExp; 1?: { id: number } }, 'Id'>, RegExp>>
// @ts-expect-error 45
{ type Try = PropertyType<{ '': { id: number }; '7'?: true }, 'été'> }
type Case46 = Expect<Equal<PropertyType<{ 'a.b': any; ''?: () => void; valueOf: false }, 'a.b'>, any>>
type Case47 = Expect<Equal<PropertyType<{ readonly _tag?: []; 1.5: true; 'a.b': unknown }, 1.5>, true>>
type Case48 = Expect<Equal<PropertyType<{ name: string | string[]; lastStop: 7[][] }, 'lastStop'>, 7[][]>>
type Case49 = Expect<Equal<PropertyType<{ name: 0; 0: boolean; Id: undefined }, 0 | 'name' | 'Id'>, 0 | boolean | undefined>>
type Case50 = Expect<Equal<PropertyType<{ 0: ''; readonly 'on time': undefined; valueOf: Date }, 0>, ''>>
type Case51 = Expect<Equal<PropertyType<{ then: () => void; readonly 'on time': never }, 'on time'>, never>>
type Case52 = Expect<Equal<PropertyType<{ Id: null; port?: {}; size: null }, 'Id' | 'port' | 'size'>, {} | null | undefined>>
type Case53 = Expect<Equal<PropertyType<Entry2, ''>, new () => Date>>
// @ts-expect-error 54
{ type Try = PropertyType<{ x: Error; ports: null }, 'PORTS' | 'ports' | 'x'> }
type Case55 = Expect<Equal<PropertyType<{ length: unknown; x: never; readonly fare: -1 }, 'x' | 'fare'>, -1>>
type Case56 = Expect<Equal<PropertyType<{ size: { readonly at?: string }; '': undefined }, 'size' | ''>, { readonly at?: string } | undefined>>
// @ts-expect-error 57
{ type Try = PropertyType<{ constructor?: -1 }, 'constructor' | 'CONSTRUCTOR'> }
type Case58 = Expect<Equal<PropertyType<{ ports: bigint; readonly '7': RegExp; 12: Date }, 'ports' | 12>, bigint | Date>>
type Case59 = Expect<Equal<PropertyType<{ readonly id: string; Id: '7'; 1.5: 7; x?: never }, 1.5 | 'id'>, string | 7>>
// @ts-expect-error 60
{ type Try = PropertyType<{ readonly prototype: object }, 'prototype' | number> }
type Case61 = Expect<Equal<PropertyType<{ readonly valueOf: () => void; readonly size: number }, 'valueOf'>, () => void>>
type Case62 = Expect<Equal<PropertyType<Entry3, 'fare'>, never>>
// @ts-expect-error 63
{ type Try = PropertyType<{ été?: Date | null | undefined; size: number }, 'étés'> }
type Case64 = Expect<Equal<PropertyType<{ '7': any; deck: bigint; lastStop?: string | number }, 'deck' | '7'>, any>>
type Case65 = Expect<Equal<PropertyType<{ prototype?: object; readonly size: number; 'on time': 7n }, 'size'>, number>>
type Case66 = Expect<Equal<PropertyType<{ 'on time': -1; readonly 'a.b': [string, number] }, 'a.b' | 'on time'>, -1 | [string, number]>>
type Case67 = Expect<Equal<PropertyType<{ port: 'Oban'; '7': never; readonly toString: unknown; 1.5: -1 }, '7'>, never>>
type Case68 = Expect<Equal<PropertyType<Entry4, 'Id'>, never>>
type Case69 = Expect<Equal<PropertyType<{ 1.5: number; 0: any; id: true; readonly 12: [string, number] }, 0 | 12>, any>>
type Case70 = Expect<Equal<PropertyType<{ été?: undefined; 'a.b': never; readonly id: readonly number[] }, 'a.b'>, never>>
type Case71 = Expect<Equal<PropertyType<{ port: any; ports?: never; 'a.b': Map<string, number> }, 'a.b' | 'ports'>, Map<string, number> | undefined>>
// @ts-expect-error 72
{ type Try = PropertyType<{ toString: null; été?: () => void }, 1.5 | 'toString' | 'été'> }
type Case73 = Expect<Equal<PropertyType<{ ports: 'day' | 'night'; '': any; 1.5: string | string[] }, 1.5 | 'ports'>, string | string[]>>
// @ts-expect-error 74
{ type Try = PropertyType<{ deck: { [key: string]: 7 }; length: [7?] }, 'deck' | 'lengths'> }
type Case75 = Expect<Equal<PropertyType<{ readonly length: { in: { id?: 7 } }; then: () => void }, 'then' | 'length'>, { in: { id?: 7 } } | (() => void)>>
type Case76 = Expect<Equal<PropertyType<Entry5, 1 | 'ports'>, string[] | { length: number }>>
type Case77 = Expect<Equal<PropertyType<{ 1.5: { id: number }; été: (number | undefined)[]; toString: unknown }, 'été'>, (number | undefined)[]>>
// @ts-expect-error 78
{ type Try = PropertyType<{ 1?: number | undefined; then: () => void }, 'absent' | 1 | 'then'> }
// @ts-expect-error 79
{ type Try = PropertyType<{ readonly 'on time': (id: number) => string; x?: boolean }, 'size'> }
type Case80 = Expect<Equal<PropertyType<{ 0: object; ports: () => void; port: []; prototype: object }, 'port' | 'ports'>, (() => void) | []>>
type Case81 = Expect<Equal<PropertyType<{ _tag: 7n; readonly été: never; lastStop?: {}; name?: string }, 'name' | 'été'>, string | undefined>>
// @ts-expect-error 82
{ type Try = PropertyType<{ readonly 'first-class': readonly [7] }, 'first-class' | 'lastStop'> }
type Case83 = Expect<Equal<PropertyType<{ x?: never; 12: undefined; 'a.b': (id: number) => string; length?: number }, 12>, undefined>>
// @ts-expect-error 84
{ type Try = PropertyType<{ 0?: false; 12?: unknown; 1: object; port: unknown }, 0 | 12 | '12s'> }
type Case85 = Expect<Equal<PropertyType<{ x: 'day' | 'night'; readonly id: 7; readonly Id: string[]; size: number }, 'id'>, 7>>
type Case86 = Expect<Equal<PropertyType<{ 'a.b': unknown; été?: any; Id: Map<string, number>; 0: 7[][] }, 'été' | 'Id' | 0>, any>>
type Case87 = Expect<Equal<PropertyType<{ 0: never; length: Function; toString: [string, number]; ports?: {} }, 'toString'>, [string, number]>>
type Case88 = Expect<Equal<PropertyType<Entry6, 'fare'>, string | null>>
type Case89 = Expect<Equal<PropertyType<{ 'first-class': false; 1.5: () => void; valueOf: null }, 'valueOf' | 'first-class'>, false | null>>
// @ts-expect-error 90
{ type Try = PropertyType<{ _tag?: object; 0: never[]; ports?: 7n; then: object }, '_tag' | 'THEN'> }
// @ts-expect-error 91
{ type Try = PropertyType<{ readonly size: number; readonly 'first-class': any }, 'sizes' | 'size'> }
type Case92 = Expect<Equal<PropertyType<Entry7, 'été' | 'fare'>, readonly [7] | Uppercase<string> | undefined>>
// @ts-expect-error 93
{ type Try = PropertyType<{ port?: string[]; ports?: { in: { id?: 7 } } }, 'ports' | 'PORT' | 'port'> }
type Case94 = Expect<Equal<PropertyType<{ constructor: unknown; readonly port?: string[]; _tag?: []; deck: unknown[] }, 'deck'>, unknown[]>>
type Case95 = Expect<Equal<PropertyType<Entry8, 12 | 1>, string | number>>
type Case96 = Expect<Equal<PropertyType<{ readonly deck: readonly [7]; readonly '': true; 0: () => void; readonly 12?: any }, ''>, true>>
type Case97 = Expect<Equal<PropertyType<{ prototype?: []; readonly id: never; readonly toString: { id: number }; 1: never }, 'id'>, never>>
type Case98 = Expect<Equal<PropertyType<{ _tag: Date | null | undefined; lastStop?: Date | null | undefined }, 'lastStop' | '_tag'>, Date | null | undefined>>
type Case99 = Expect<Equal<PropertyType<{ readonly size: unknown; 12: any; readonly then?: RegExp; 1.5?: Date }, 12 | 'size' | 1.5>, any>>
// @ts-expect-error 100
{ type Try = PropertyType<{ 1?: null; 12: Map<string, number>; fare: null; ports?: never }, 'ports' | '1'> }
type Case101 = Expect<Equal<PropertyType<{ id: ''; Id: [string, number]; '': any; readonly length?: number }, 'id' | 'length' | 'Id'>, number | '' | [string, number] | undefined>>
type Case102 = Expect<Equal<PropertyType<{ then: (number | undefined)[]; prototype?: true; x: Function }, 'x' | 'then' | 'prototype'>, true | (number | undefined)[] | Function | undefined>>
type Case103 = Expect<Equal<PropertyType<{ readonly prototype: { name: string; message: string }; name?: string; '': 7 }, 'prototype'>, { name: string; message: string }>>
type Case104 = Expect<Equal<PropertyType<{ then: (id: number) => string; 1.5?: readonly number[]; 'on time': 7n }, 'then' | 'on time'>, 7n | ((id: number) => string)>>
type Case105 = Expect<Equal<PropertyType<{ then: string | null; id: unknown; readonly 'first-class': 'day' | 'night' }, 'first-class'>, 'day' | 'night'>>
type Case106 = Expect<Equal<PropertyType<{ toString: unknown; fare: string | number; _tag?: undefined }, 'fare' | '_tag' | 'toString'>, unknown>>
type Case107 = Expect<Equal<PropertyType<{ length: string | null; size: null; readonly _tag?: any; 1?: readonly number[] }, '_tag' | 1>, any>>
type Case108 = Expect<Equal<PropertyType<{ port: { length: number }; length: string | string[]; 'on time'?: string; '7': never[] }, '7'>, never[]>>
// @ts-expect-error 109
{ type Try = PropertyType<{ readonly valueOf: string | number; id: 0; readonly _tag: readonly number[] }, 'ID'> }
type Case110 = Expect<Equal<PropertyType<{ ports?: 7; port?: string | number; toString: undefined; readonly été?: null }, 'été' | 'ports'>, 7 | null | undefined>>
type Case111 = Expect<Equal<PropertyType<{ readonly then: () => void; name: string; readonly 'a.b'?: 0; 12?: number | undefined }, 'name'>, string>>
type Case112 = Expect<Equal<PropertyType<Entry9, '7' | '_tag' | 'été'>, unknown>>
type Case113 = Expect<Equal<PropertyType<{ 12: bigint; readonly 'first-class': boolean; constructor?: { [key: string]: 7 } }, 'constructor'>, { [key: string]: 7 } | undefined>>
type Case114 = Expect<Equal<PropertyType<{ fare: { length: number }; ports: Error; port?: RegExp; 'first-class': 0 }, 'fare' | 'first-class'>, 0 | { length: number }>>
// @ts-expect-error 115
{ type Try = PropertyType<{ readonly 'a.b'?: new () => Date; readonly 12: Date | null | undefined }, 'A.B' | 'a.b'> }
type Case116 = Expect<Equal<PropertyType<{ readonly Id: never; 'first-class': () => void; readonly 'on time': undefined; fare: symbol }, 'Id'>, never>>
type Case117 = Expect<Equal<PropertyType<{ readonly fare?: readonly [7]; readonly Id: '7'; id?: RegExp; valueOf: Promise<string> }, 'valueOf'>, Promise<string>>>
type Case118 = Expect<Equal<PropertyType<{ readonly ports: []; Id?: readonly [7]; '': (id: number) => string; deck: any }, '' | 'ports' | 'Id'>, ((id: number) => string) | [] | readonly [7] | undefined>>
type Case119 = Expect<Equal<PropertyType<{ lastStop: undefined; 1: RegExp; 1.5: unknown; constructor?: number | undefined }, 1 | 'lastStop' | 1.5>, unknown>>
// @ts-expect-error 120
{ type Try = PropertyType<{ readonly 'on time': 7[][]; readonly _tag?: string[]; 12: { readonly at?: string } }, '_TAG'> }
// @ts-expect-error 121
{ type Try = PropertyType<{ readonly valueOf: { name: string; message: string }; fare?: []; 0?: Date }, '7' | 'valueOf'> }
type Case122 = Expect<Equal<PropertyType<{ readonly toString: { length: number }; readonly x: unknown; 'a.b': string[] }, 'a.b' | 'x' | 'toString'>, unknown>>
type Case123 = Expect<Equal<PropertyType<Entry10, 'on time' | 'toString'>, false>>
// @ts-expect-error 124
{ type Try = PropertyType<{ readonly name?: string; 'a.b'?: 'day' | 'night'; 0?: [string, number]; size: undefined }, '0'> }
type Case125 = Expect<Equal<PropertyType<{ readonly lastStop: never; 'first-class': ''; 1: { readonly at?: string } }, 'first-class' | 'lastStop' | 1>, '' | { readonly at?: string }>>
type Case126 = Expect<Equal<PropertyType<{ readonly '7': []; constructor: readonly number[]; readonly Id: { id: number } }, 'constructor' | '7' | 'Id'>, readonly number[] | { id: number } | []>>
type Case127 = Expect<Equal<PropertyType<{ readonly 1.5: never; readonly Id: Date | null | undefined; été: Uppercase<string>; constructor?: unknown }, 1.5>, never>>
type Case128 = Expect<Equal<PropertyType<{ '7': Date | null | undefined; readonly _tag: never; readonly été: object; deck: never }, '_tag' | 'deck' | 'été'>, object>>
type Case129 = Expect<Equal<PropertyType<Entry11, 12 | 'prototype'>, number | undefined>>
type Case130 = Expect<Equal<PropertyType<{ size?: Set<7>; lastStop: { name: string; message: string }; 'on time'?: string | string[]; readonly Id: never }, 'Id'>, never>>
// @ts-expect-error 131
{ type Try = PropertyType<{ 'on time'?: Promise<string>; readonly lastStop: never; constructor: symbol }, 'lastStop' | 'on time' | 'x'> }
// @ts-expect-error 132
{ type Try = PropertyType<{ readonly '7': { length: number }; 'a.b': 'Oban'; length: number; lastStop: Date | null | undefined }, 'id'> }
type Case133 = Expect<Equal<PropertyType<{ then: -1; 'first-class': null; deck: 'Oban'; readonly constructor?: Map<string, number> }, 'first-class' | 'deck' | 'then'>, 'Oban' | -1 | null>>
// @ts-expect-error 134
{ type Try = PropertyType<{ readonly 'a.b': RegExp; readonly prototype: (number | undefined)[]; id: bigint; Id: Error }, 'id' | typeof tag> }
