// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bd72f25946e3
import type { Equal, Expect } from '@type-challenges/utils'
import type { PropertyType } from './template'

interface Entry { name: true }
interface Entry2 { deck: Date; id: '' }
interface Entry3 { '': string; 12: readonly number[] }
interface Entry4 { 'a.b'?: unknown; name?: null; 1: 7 }
interface Entry5 { '': () => void; port: unknown; x: [] }
declare const tag: unique symbol
interface Entry6 { id: string | string[]; readonly seats: string[] }
interface Entry7 { lastStop: never; id: false; 0: null }
interface Entry8 { constructor: RegExp; lastStop: any }
interface Entry9 { toString?: Date | null | undefined; 0: unknown }
interface Entry10 { 'on time'?: undefined; valueOf: any; toString: never }
interface Entry11 { 'a.b'?: Promise<string>; x?: (number | undefined)[] }
interface Entry12 { 'a.b': number; readonly x: 'day' | 'night'; readonly id: number | undefined }
interface Entry13 { readonly lastStop: any; seats: string; x: any; length: { id: number } }

type Case1 = Expect<Equal<PropertyType<{ 0: 7 }, 0>, 7>>
type Case2 = Expect<Equal<PropertyType<{ 1: [] }, 1>, []>>
type Case3 = Expect<Equal<PropertyType<{ 1: any }, 1>, any>>
type Case4 = Expect<Equal<PropertyType<{ x: 0 }, 'x'>, 0>>
type Case5 = Expect<Equal<PropertyType<{ '': never }, ''>, never>>
type Case6 = Expect<Equal<PropertyType<{ x: never }, 'x'>, never>>
type Case7 = Expect<Equal<PropertyType<{ id: false }, 'id'>, false>>
type Case8 = Expect<Equal<PropertyType<{ id: never }, 'id'>, never>>
type Case9 = Expect<Equal<PropertyType<{ then: 7 }, 'then'>, 7>>
type Case10 = Expect<Equal<PropertyType<{ fare: true }, 'fare'>, true>>
type Case11 = Expect<Equal<PropertyType<{ 'a.b': never }, 'a.b'>, never>>
type Case12 = Expect<Equal<PropertyType<{ deck: false }, 'deck'>, false>>
type Case13 = Expect<Equal<PropertyType<{ 12: readonly [7] }, 12>, readonly [7]>>
type Case14 = Expect<Equal<PropertyType<{ 'a.b': boolean }, 'a.b'>, boolean>>
type Case15 = Expect<Equal<PropertyType<{ valueOf: 7 }, 'valueOf'>, 7>>
type Case16 = Expect<Equal<PropertyType<{ port: string[] }, 'port'>, string[]>>
// @ts-expect-error 17
{ type Try = PropertyType<{ 0?: never }, 'x'> }
type Case18 = Expect<Equal<PropertyType<{ 12: boolean; ''?: Date }, ''>, Date | undefined>>
type Case19 = Expect<Equal<PropertyType<{ readonly '': undefined }, ''>, undefined>>
type Case20 = Expect<Equal<PropertyType<{ readonly name: true }, 'name'>, true>>
// @ts-expect-error 21
{ type Try = PropertyType<{ length: false }, 0> }
// @ts-expect-error 22
{ type Try = PropertyType<{ 0?: 'Oban' }, 'a.b'> }
// @ts-expect-error 23
{ type Try = PropertyType<{ deck?: unknown }, 0> }
type Case24 = Expect<Equal<PropertyType<{ fare: 0; x?: false }, 'x' | 'fare'>, 0 | false | undefined>>
type Case25 = Expect<Equal<PropertyType<{ 'first-class': false }, 'first-class'>, false>>
type Case26 = Expect<Equal<PropertyType<{ id?: undefined; 'a.b': RegExp }, 'a.b'>, RegExp>>
type Case27 = Expect<Equal<PropertyType<{ length?: any; 1: symbol }, 1 | 'length'>, any>>
type Case28 = Expect<Equal<PropertyType<{ 'on time': number; readonly 0: true }, 0>, true>>
type Case29 = Expect<Equal<PropertyType<{ port: never; then?: [] }, 'port' | 'then'>, [] | undefined>>
type Case30 = Expect<Equal<PropertyType<Entry, 'name'>, true>>
type Case31 = Expect<Equal<PropertyType<{ 'a.b': string | number; then?: any }, 'then'>, any>>
type Case32 = Expect<Equal<PropertyType<{ constructor: never; 1?: null }, 'constructor'>, never>>
type Case33 = Expect<Equal<PropertyType<{ name?: 7; seats: undefined }, 'name' | 'seats'>, 7 | undefined>>
type Case34 = Expect<Equal<PropertyType<{ readonly 1: 0; 0: Date | null | undefined }, 1>, 0>>
type Case35 = Expect<Equal<PropertyType<{ port: string | string[]; 12: null }, 12 | 'port'>, string | string[] | null>>
type Case36 = Expect<Equal<PropertyType<{ port: ''; 12: never; readonly name?: number }, 12>, never>>
type Case37 = Expect<Equal<PropertyType<{ readonly x: false; name?: [string, number] }, 'x'>, false>>
// @ts-expect-error 38
{ type Try = PropertyType<{ 'on time': undefined; id: bigint }, ''> }
type Case39 = Expect<Equal<PropertyType<{ length: 7; readonly fare?: any }, 'length' | 'fare'>, any>>
type Case40 = Expect<Equal<PropertyType<{ readonly 0?: () => void; readonly 'a.b': '' }, 'a.b'>, ''>>
type Case41 = Expect<Equal<PropertyType<{ deck: any; then: any; 0?: null }, 'deck' | 'then' | 0>, any>>
type Case42 = Expect<Equal<PropertyType<{ readonly x: Promise<string>; name: any }, 'x' | 'name'>, any>>
type Case43 = Expect<Equal<PropertyType<{ '': true; 'on time': (number | undefined)[] }, 'on time'>, (number | undefined)[]>>
type Case44 = Expect<Equal<PropertyType<{ '': true; readonly seats?: Date | null | undefined }, ''>, true>>
type Case45 = Expect<Equal<PropertyType<{ constructor: never; readonly fare: null }, 'constructor'>, never>>
type Case46 = Expect<Equal<PropertyType<{ deck?: []; readonly valueOf?: [string, number] }, 'deck'>, [] | undefined>>
type Case47 = Expect<Equal<PropertyType<{ port: Date; readonly 1: string; name: null }, 1 | 'port'>, string | Date>>
type Case48 = Expect<Equal<PropertyType<{ then: string[]; id: Date; 'on time': any }, 'id' | 'then'>, string[] | Date>>
type Case49 = Expect<Equal<PropertyType<{ valueOf: () => void; seats: RegExp }, 'seats' | 'valueOf'>, RegExp | (() => void)>>
type Case50 = Expect<Equal<PropertyType<Entry2, 'deck' | 'id'>, '' | Date>>
type Case51 = Expect<Equal<PropertyType<{ 0: () => void; 1: null; fare: number | undefined }, 'fare'>, number | undefined>>
type Case52 = Expect<Equal<PropertyType<{ 1: 0; seats: Promise<string>; 'on time': 7; name: any }, 1>, 0>>
type Case53 = Expect<Equal<PropertyType<{ 'a.b'?: RegExp; readonly '': false; 12?: unknown }, '' | 12>, unknown>>
type Case54 = Expect<Equal<PropertyType<{ port?: { id: number }; 'first-class': Date }, 'first-class'>, Date>>
type Case55 = Expect<Equal<PropertyType<{ readonly then?: bigint; valueOf?: any }, 'then' | 'valueOf'>, any>>
type Case56 = Expect<Equal<PropertyType<{ x?: string | number; '': unknown; port: any }, 'x' | 'port'>, any>>
type Case57 = Expect<Equal<PropertyType<{ 1?: unknown; seats: bigint; x: any; 12?: any }, 1 | 12 | 'x'>, any>>
// @ts-expect-error 58
{ type Try = PropertyType<{ 'first-class'?: Date | null | undefined }, 'name'> }
type Case59 = Expect<Equal<PropertyType<{ port: readonly [7]; seats?: never; length?: bigint }, 'seats'>, undefined>>
type Case60 = Expect<Equal<PropertyType<{ readonly valueOf?: symbol; readonly 12: 'day' | 'night' }, 12>, 'day' | 'night'>>
type Case61 = Expect<Equal<PropertyType<Entry3, ''>, string>>
type Case62 = Expect<Equal<PropertyType<{ port: { length: number }; readonly toString?: number }, 'port'>, { length: number }>>
type Case63 = Expect<Equal<PropertyType<{ 12: symbol; id: (id: number) => string; name: '' }, 'name' | 12>, symbol | ''>>
type Case64 = Expect<Equal<PropertyType<{ deck: 0; x?: symbol; lastStop: any }, 'lastStop' | 'x' | 'deck'>, any>>
type Case65 = Expect<Equal<PropertyType<{ id: undefined; lastStop: () => void; port: any }, 'port' | 'id'>, any>>
type Case66 = Expect<Equal<PropertyType<{ 'on time': never; id: (id: number) => string }, 'on time' | 'id'>, (id: number) => string>>
type Case67 = Expect<Equal<PropertyType<{ 'on time': string[]; 1: { id: number }; x?: unknown }, 'on time'>, string[]>>
type Case68 = Expect<Equal<PropertyType<{ constructor: null; x: never; 1: never }, 1 | 'x' | 'constructor'>, null>>
type Case69 = Expect<Equal<PropertyType<{ id?: true; port: string | null; 1: Promise<string> }, 'port' | 1>, string | Promise<string> | null>>
type Case70 = Expect<Equal<PropertyType<{ constructor: string[]; name: string | number; 12: () => void }, 12>, () => void>>
type Case71 = Expect<Equal<PropertyType<{ port: never; 1?: symbol; seats?: Date | null | undefined }, 'port'>, never>>
type Case72 = Expect<Equal<PropertyType<Entry4, 'name'>, null | undefined>>
type Case73 = Expect<Equal<PropertyType<{ port: []; '': null; length: any; 0: { id: number } }, '' | 'length'>, any>>
// @ts-expect-error 74
{ type Try = PropertyType<{ name: string | null; readonly deck?: undefined }, 'port'> }
type Case75 = Expect<Equal<PropertyType<{ then: unknown; 'first-class': Promise<string>; port: never }, 'then'>, unknown>>
type Case76 = Expect<Equal<PropertyType<{ x?: string | null; id: readonly [7]; readonly fare?: unknown }, 'id'>, readonly [7]>>
type Case77 = Expect<Equal<PropertyType<{ length: undefined; readonly valueOf: never; 12?: unknown }, 'valueOf'>, never>>
type Case78 = Expect<Equal<PropertyType<{ readonly fare: RegExp; 'a.b': Promise<string>; length?: never }, 'a.b'>, Promise<string>>>
type Case79 = Expect<Equal<PropertyType<Entry5, '' | 'x'>, (() => void) | []>>
type Case80 = Expect<Equal<PropertyType<{ deck: 7; readonly 12?: any; toString?: never }, 'toString' | 'deck' | 12>, any>>
type Case81 = Expect<Equal<PropertyType<{ id?: Date | null | undefined; readonly name: readonly number[] }, 'name'>, readonly number[]>>
type Case82 = Expect<Equal<PropertyType<{ lastStop: 'Oban'; 'first-class'?: string[] }, 'lastStop' | 'first-class'>, 'Oban' | string[] | undefined>>
// @ts-expect-error 83
{ type Try = PropertyType<{ fare: 'Oban'; 0: unknown; toString: unknown }, 0 | 'fare' | 1> }
// @ts-expect-error 84
{ type Try = PropertyType<{ id?: { id: number }; readonly constructor?: null }, 'id' | 12> }
type Case85 = Expect<Equal<PropertyType<{ length: true; readonly 'on time'?: any; id: readonly number[] }, 'length'>, true>>
type Case86 = Expect<Equal<PropertyType<{ name: undefined; readonly 0: string; readonly fare: unknown }, 'fare' | 0>, unknown>>
type Case87 = Expect<Equal<PropertyType<{ ''?: unknown; 12: string | string[]; x: 'day' | 'night'; then?: true }, ''>, unknown>>
type Case88 = Expect<Equal<PropertyType<{ 0: readonly number[]; seats: any; fare: Map<string, number> }, 0 | 'seats'>, any>>
type Case89 = Expect<Equal<PropertyType<{ valueOf?: never; deck: unknown; id?: string[] }, 'valueOf' | 'id' | 'deck'>, unknown>>
type Case90 = Expect<Equal<PropertyType<{ 'first-class': string | null; readonly then: null }, 'first-class' | 'then'>, string | null>>
// @ts-expect-error 91
{ type Try = PropertyType<{ deck: [] }, typeof tag | 'deck'> }
type Case92 = Expect<Equal<PropertyType<{ 0: any; readonly x: []; readonly then?: null; toString: RegExp }, 0 | 'then'>, any>>
type Case93 = Expect<Equal<PropertyType<{ readonly lastStop?: string | number; 1: readonly [7]; deck: 'Oban' }, 'deck'>, 'Oban'>>
type Case94 = Expect<Equal<PropertyType<{ length?: number; readonly seats: unknown; valueOf: string | null }, 'valueOf'>, string | null>>
type Case95 = Expect<Equal<PropertyType<Entry6, 'id'>, string | string[]>>
type Case96 = Expect<Equal<PropertyType<{ x: 'day' | 'night'; valueOf: Date; fare: undefined }, 'x' | 'fare' | 'valueOf'>, 'day' | 'night' | Date | undefined>>
// @ts-expect-error 97
{ type Try = PropertyType<{ readonly length: (id: number) => string; ''?: any }, 'valueOf' | ''> }
type Case98 = Expect<Equal<PropertyType<{ 12?: never; 'a.b'?: any; 0: string | null; x?: { id: number } }, 12 | 'a.b' | 0>, any>>
type Case99 = Expect<Equal<PropertyType<{ 1: (number | undefined)[]; then: ''; deck: Date; toString: number }, 'toString'>, number>>
type Case100 = Expect<Equal<PropertyType<{ readonly name?: { readonly at?: string }; '': false; readonly id?: never }, 'id'>, undefined>>
type Case101 = Expect<Equal<PropertyType<{ readonly seats: { readonly at?: string }; readonly 'a.b': null }, 'a.b' | 'seats'>, { readonly at?: string } | null>>
type Case102 = Expect<Equal<PropertyType<{ 1: [string, number]; toString: symbol; seats?: string | string[] }, 1 | 'toString'>, symbol | [string, number]>>
type Case103 = Expect<Equal<PropertyType<Entry7, 0 | 'lastStop' | 'id'>, false | null>>
type Case104 = Expect<Equal<PropertyType<{ 'on time'?: [string, number]; fare: null; 1?: readonly [7] }, 'fare' | 1 | 'on time'>, [string, number] | readonly [7] | null | undefined>>
type Case105 = Expect<Equal<PropertyType<{ then: unknown; length?: any; readonly 'a.b': () => void }, 'a.b' | 'then' | 'length'>, any>>
type Case106 = Expect<Equal<PropertyType<{ readonly seats?: string; id?: []; 'first-class'?: 0 }, 'seats' | 'id' | 'first-class'>, string | 0 | [] | undefined>>
type Case107 = Expect<Equal<PropertyType<Entry8, 'lastStop' | 'constructor'>, any>>
type Case108 = Expect<Equal<PropertyType<Entry9, 0 | 'toString'>, unknown>>
type Case109 = Expect<Equal<PropertyType<{ readonly ''?: string; readonly fare?: unknown; id: string | number }, 'id' | 'fare' | ''>, unknown>>
type Case110 = Expect<Equal<PropertyType<Entry10, 'toString'>, never>>
type Case111 = Expect<Equal<PropertyType<{ 1: false; valueOf: (id: number) => string; 'first-class': unknown; deck: readonly [7] }, 1>, false>>
type Case112 = Expect<Equal<PropertyType<{ readonly 'first-class'?: any; 0: never; name: unknown; readonly 12: never }, 'first-class'>, any>>
type Case113 = Expect<Equal<PropertyType<{ readonly length?: any; lastStop: undefined; name?: number }, 'length' | 'name' | 'lastStop'>, any>>
// @ts-expect-error 114
{ type Try = PropertyType<Entry11, 0 | 'x'> }
// @ts-expect-error 115
{ type Try = PropertyType<{ 'first-class': 'day' | 'night'; readonly name: 7 }, 'first-class' | 'name' | 'seats'> }
type Case116 = Expect<Equal<PropertyType<{ length: string[]; 1: 0; constructor: bigint; id: Map<string, number> }, 'constructor' | 'length'>, bigint | string[]>>
type Case117 = Expect<Equal<PropertyType<{ x: { id: number }; readonly ''?: never; deck: any; readonly port: bigint }, 'port' | '' | 'deck'>, any>>
type Case118 = Expect<Equal<PropertyType<{ 'first-class': [string, number]; readonly x: (id: number) => string; 'on time': Date }, 'on time'>, Date>>
type Case119 = Expect<Equal<PropertyType<{ readonly 12: Date | null | undefined; then?: { length: number }; seats: never }, 'then' | 'seats'>, { length: number } | undefined>>
type Case120 = Expect<Equal<PropertyType<{ name: string[]; then?: unknown; constructor: bigint; id: Promise<string> }, 'then' | 'name' | 'id'>, unknown>>
type Case121 = Expect<Equal<PropertyType<{ toString: Promise<string>; '': string | number; 0: 'day' | 'night'; 'on time': [] }, 'on time' | 0>, 'day' | 'night' | []>>
// @ts-expect-error 122
{ type Try = PropertyType<{ name?: unknown; then: any; 1: boolean; 0?: Map<string, number> }, 'length' | 'then' | 1> }
type Case123 = Expect<Equal<PropertyType<{ 'on time': RegExp; 1: number | undefined; readonly id: 'Oban'; readonly deck: any }, 'deck' | 'on time'>, any>>
type Case124 = Expect<Equal<PropertyType<{ readonly constructor: []; seats: readonly [7]; name: unknown; readonly 'a.b': undefined }, 'constructor'>, []>>
// @ts-expect-error 125
{ type Try = PropertyType<{ 12?: bigint; lastStop?: RegExp; fare: { readonly at?: string } }, 12 | 'lastStop' | 'toString'> }
type Case126 = Expect<Equal<PropertyType<{ lastStop?: (id: number) => string; 'a.b': number | undefined; readonly deck: { length: number } }, 'lastStop'>, ((id: number) => string) | undefined>>
// @ts-expect-error 127
{ type Try = PropertyType<{ readonly fare: Date | null | undefined; 1: string[]; 0?: never; seats?: [string, number] }, 'then'> }
type Case128 = Expect<Equal<PropertyType<{ seats: never; readonly then?: string | number; readonly deck: boolean; readonly 'on time': string }, 'on time'>, string>>
type Case129 = Expect<Equal<PropertyType<{ fare: string[]; readonly toString: any; constructor?: { length: number } }, 'fare' | 'constructor' | 'toString'>, any>>
type Case130 = Expect<Equal<PropertyType<{ toString: (number | undefined)[]; then: (id: number) => string; readonly 'a.b': () => void }, 'a.b' | 'toString'>, (number | undefined)[] | (() => void)>>
type Case131 = Expect<Equal<PropertyType<Entry12, 'x' | 'a.b'>, number | 'day' | 'night'>>
type Case132 = Expect<Equal<PropertyType<{ seats: { id: number }; name: () => void; 'on time'?: any; 12: { readonly at?: string } }, 'on time' | 12 | 'name'>, any>>
type Case133 = Expect<Equal<PropertyType<{ readonly valueOf?: [string, number]; name: readonly number[]; length?: any; x?: false }, 'valueOf' | 'length' | 'x'>, any>>
type Case134 = Expect<Equal<PropertyType<Entry13, 'seats' | 'lastStop' | 'length'>, any>>
type Case135 = Expect<Equal<PropertyType<{ id?: readonly number[]; valueOf: (id: number) => string; deck?: 'Oban'; constructor?: never }, 'constructor' | 'valueOf' | 'deck'>, 'Oban' | ((id: number) => string) | undefined>>
type Case136 = Expect<Equal<PropertyType<{ then: [string, number]; toString?: any; 'first-class'?: { readonly at?: string }; constructor?: unknown }, 'first-class' | 'toString'>, any>>
