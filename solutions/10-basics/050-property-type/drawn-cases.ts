// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 70ff2bebe289
import type { Equal, Expect } from '@type-challenges/utils'
import type { PropertyType } from './template'

interface Entry { id: Date }
interface Entry2 { readonly fare?: '' }
interface Entry3 { 'a.b'?: unknown; name?: null; 1: 7 }
interface Entry4 { '': () => void; port: unknown; x: [] }
interface Entry5 { then?: never; fare: readonly [7] }
interface Entry6 { fare: number | undefined; 12: string[] }
interface Entry7 { valueOf: unknown; 1?: string | number }
interface Entry8 { lastStop: never; id: false; 0: null }
interface Entry9 { constructor: RegExp; lastStop: any }
declare const tag: unique symbol
interface Entry10 { readonly 1: Date | null | undefined; 'a.b': undefined }
interface Entry11 { deck: Map<string, number>; readonly '': { readonly at?: string } }
interface Entry12 { name: []; readonly 'first-class': number | undefined; length: RegExp }
interface Entry13 { ''?: Date | null | undefined; port: undefined; id: 0; x: { length: number } }
interface Entry14 { x: readonly number[]; id: (number | undefined)[]; readonly 'a.b': any }
interface Entry15 { readonly 'on time'?: unknown; seats: never; readonly then: never }
interface Entry16 { lastStop: readonly [7]; 1?: { readonly at?: string }; constructor: string; readonly id: symbol }

type Case1 = Expect<Equal<PropertyType<{ 0: 7 }, 0>, 7>>
type Case2 = Expect<Equal<PropertyType<{ 1: [] }, 1>, []>>
type Case3 = Expect<Equal<PropertyType<{ 12?: any }, 12>, any>>
type Case4 = Expect<Equal<PropertyType<{ x: string[] }, 'x'>, string[]>>
type Case5 = Expect<Equal<PropertyType<{ port: number }, 'port'>, number>>
type Case6 = Expect<Equal<PropertyType<{ 'a.b': undefined }, 'a.b'>, undefined>>
type Case7 = Expect<Equal<PropertyType<{ 12: boolean; ''?: Date }, ''>, Date | undefined>>
type Case8 = Expect<Equal<PropertyType<{ 12: 'Oban'; x: string | null }, 'x'>, string | null>>
type Case9 = Expect<Equal<PropertyType<{ 0: Date; valueOf?: 7 }, 0 | 'valueOf'>, 7 | Date | undefined>>
// @ts-expect-error 10
{ type Try = PropertyType<{ 0?: undefined }, 0 | 'a.b'> }
type Case11 = Expect<Equal<PropertyType<{ id?: undefined; 'a.b': RegExp }, 'a.b'>, RegExp>>
type Case12 = Expect<Equal<PropertyType<Entry, 'id'>, Date>>
type Case13 = Expect<Equal<PropertyType<{ fare: false; 1: any; ''?: string[] }, ''>, string[] | undefined>>
type Case14 = Expect<Equal<PropertyType<{ length: true; id?: any }, 'length' | 'id'>, any>>
type Case15 = Expect<Equal<PropertyType<{ name: 7; seats: string | string[] }, 'name'>, 7>>
type Case16 = Expect<Equal<PropertyType<{ readonly seats?: 7; length: Date }, 'seats'>, 7 | undefined>>
type Case17 = Expect<Equal<PropertyType<{ toString?: any; 1: bigint }, 1 | 'toString'>, any>>
type Case18 = Expect<Equal<PropertyType<{ deck: string | null; 1: unknown }, 'deck' | 1>, unknown>>
type Case19 = Expect<Equal<PropertyType<{ readonly 1: 0; 0: Date | null | undefined }, 1>, 0>>
type Case20 = Expect<Equal<PropertyType<{ x?: unknown; ''?: readonly number[] }, 'x' | ''>, unknown>>
type Case21 = Expect<Equal<PropertyType<{ port?: () => void; then: string | null }, 'then'>, string | null>>
type Case22 = Expect<Equal<PropertyType<{ readonly 0: any; lastStop?: Promise<string> }, 0>, any>>
type Case23 = Expect<Equal<PropertyType<{ port: ''; 12: never; readonly name?: number }, 12>, never>>
type Case24 = Expect<Equal<PropertyType<{ valueOf?: false; seats: [] }, 'seats' | 'valueOf'>, false | [] | undefined>>
type Case25 = Expect<Equal<PropertyType<{ seats: RegExp; readonly x: 'Oban' }, 'x' | 'seats'>, 'Oban' | RegExp>>
type Case26 = Expect<Equal<PropertyType<Entry2, 'fare'>, '' | undefined>>
type Case27 = Expect<Equal<PropertyType<{ 12: any; deck?: readonly number[]; x: 7 }, 'x' | 12>, any>>
type Case28 = Expect<Equal<PropertyType<{ 1?: (id: number) => string; length: readonly [7] }, 1>, ((id: number) => string) | undefined>>
type Case29 = Expect<Equal<PropertyType<{ '': true; 'on time': (number | undefined)[] }, 'on time'>, (number | undefined)[]>>
type Case30 = Expect<Equal<PropertyType<{ port: Date; readonly 1: string; name: null }, 1 | 'port'>, string | Date>>
type Case31 = Expect<Equal<PropertyType<{ readonly 'a.b'?: []; readonly 'on time': string }, 'a.b'>, [] | undefined>>
type Case32 = Expect<Equal<PropertyType<{ readonly fare: { id: number }; '': bigint }, '' | 'fare'>, bigint | { id: number }>>
// @ts-expect-error 33
{ type Try = PropertyType<{ x?: { id: number }; name?: true }, 'x' | 'id'> }
type Case34 = Expect<Equal<PropertyType<{ 'on time'?: null; readonly deck?: [] }, 'on time' | 'deck'>, [] | null | undefined>>
type Case35 = Expect<Equal<PropertyType<{ 1: 0; seats: Promise<string>; 'on time': 7; name: any }, 1>, 0>>
type Case36 = Expect<Equal<PropertyType<{ 'first-class': []; readonly 12: never }, 'first-class' | 12>, []>>
type Case37 = Expect<Equal<PropertyType<{ then?: { id: number }; 1: any; 'first-class': undefined }, 1>, any>>
type Case38 = Expect<Equal<PropertyType<{ '': readonly [7]; id: any; 'a.b': { length: number } }, 'a.b'>, { length: number }>>
type Case39 = Expect<Equal<PropertyType<{ length: readonly [7]; 'on time'?: 'day' | 'night' }, 'length'>, readonly [7]>>
type Case40 = Expect<Equal<PropertyType<{ valueOf: never; '': bigint; seats: [string, number] }, 'seats'>, [string, number]>>
type Case41 = Expect<Equal<PropertyType<{ 12: symbol; id: (id: number) => string; name: '' }, 'name' | 12>, symbol | ''>>
type Case42 = Expect<Equal<PropertyType<{ deck: 0; x?: symbol; lastStop: any }, 'lastStop' | 'x' | 'deck'>, any>>
type Case43 = Expect<Equal<PropertyType<{ deck: string | string[]; readonly port?: any }, 'port' | 'deck'>, any>>
type Case44 = Expect<Equal<PropertyType<{ id: undefined; lastStop: () => void; port: any }, 'port' | 'id'>, any>>
type Case45 = Expect<Equal<PropertyType<{ 0: bigint; id: 'day' | 'night'; readonly 12: unknown }, 'id' | 0>, bigint | 'day' | 'night'>>
type Case46 = Expect<Equal<PropertyType<{ constructor: null; x: never; 1: never }, 1 | 'x' | 'constructor'>, null>>
type Case47 = Expect<Equal<PropertyType<{ constructor: string[]; name: string | number; 12: () => void }, 12>, () => void>>
type Case48 = Expect<Equal<PropertyType<Entry3, 'name'>, null | undefined>>
type Case49 = Expect<Equal<PropertyType<{ fare: null; 'a.b': () => void; id: (id: number) => string }, 'fare'>, null>>
type Case50 = Expect<Equal<PropertyType<{ port: []; '': null; length: any; 0: { id: number } }, '' | 'length'>, any>>
type Case51 = Expect<Equal<PropertyType<{ then?: []; 'a.b': readonly number[]; '': never; name: null }, 'then'>, [] | undefined>>
// @ts-expect-error 52
{ type Try = PropertyType<{ ''?: Date | null | undefined; 1?: string }, 'id' | 1 | ''> }
// @ts-expect-error 53
{ type Try = PropertyType<{ deck: any; valueOf: 7; ''?: unknown; x?: RegExp }, 'port'> }
// @ts-expect-error 54
{ type Try = PropertyType<{ readonly 1?: Date; fare: 'Oban' }, 'constructor' | 'fare'> }
type Case55 = Expect<Equal<PropertyType<{ 12: null; 'a.b': null; x: RegExp; 'first-class': number }, 12 | 'a.b'>, null>>
type Case56 = Expect<Equal<PropertyType<{ length: undefined; readonly valueOf: never; 12?: unknown }, 'valueOf'>, never>>
type Case57 = Expect<Equal<PropertyType<{ seats: string | null; valueOf: null; fare: string | null }, 'valueOf'>, null>>
type Case58 = Expect<Equal<PropertyType<Entry4, '' | 'x'>, (() => void) | []>>
type Case59 = Expect<Equal<PropertyType<{ id: number | undefined; readonly toString: { id: number } }, 'toString'>, { id: number }>>
type Case60 = Expect<Equal<PropertyType<{ deck: 7; readonly 12?: any; toString?: never }, 'toString' | 'deck' | 12>, any>>
type Case61 = Expect<Equal<PropertyType<{ lastStop: 'Oban'; 'first-class'?: string[] }, 'lastStop' | 'first-class'>, 'Oban' | string[] | undefined>>
type Case62 = Expect<Equal<PropertyType<{ then: { length: number }; 0?: string | string[]; fare: unknown }, 'fare'>, unknown>>
type Case63 = Expect<Equal<PropertyType<{ 'first-class': bigint; readonly then: string[]; fare?: string[] }, 'then'>, string[]>>
type Case64 = Expect<Equal<PropertyType<{ readonly 1: boolean; fare: never; ''?: 'day' | 'night' }, 'fare' | 1 | ''>, 'day' | 'night' | boolean | undefined>>
type Case65 = Expect<Equal<PropertyType<Entry5, 'then' | 'fare'>, readonly [7] | undefined>>
// @ts-expect-error 66
{ type Try = PropertyType<{ lastStop: [string, number]; seats: readonly [7] }, 1 | 'seats'> }
type Case67 = Expect<Equal<PropertyType<{ 0: readonly number[]; seats: any; fare: Map<string, number> }, 0 | 'seats'>, any>>
type Case68 = Expect<Equal<PropertyType<{ valueOf?: never; deck: unknown; id?: string[] }, 'valueOf' | 'id' | 'deck'>, unknown>>
type Case69 = Expect<Equal<PropertyType<{ name?: never; fare: Promise<string>; deck: string | null }, 'fare' | 'deck'>, string | Promise<string> | null>>
type Case70 = Expect<Equal<PropertyType<Entry6, 12 | 'fare'>, number | string[] | undefined>>
type Case71 = Expect<Equal<PropertyType<{ 0: any; readonly x: []; readonly then?: null; toString: RegExp }, 0 | 'then'>, any>>
type Case72 = Expect<Equal<PropertyType<{ readonly lastStop?: string | number; 1: readonly [7]; deck: 'Oban' }, 'deck'>, 'Oban'>>
type Case73 = Expect<Equal<PropertyType<{ x?: () => void; readonly 12: undefined; readonly 0?: unknown }, 'x' | 12 | 0>, unknown>>
type Case74 = Expect<Equal<PropertyType<Entry7, 'valueOf' | 1>, unknown>>
type Case75 = Expect<Equal<PropertyType<{ 'a.b': { id: number }; 12: never; port?: 'Oban'; fare?: Promise<string> }, 12>, never>>
type Case76 = Expect<Equal<PropertyType<{ port?: string | string[]; 'a.b': ''; readonly then?: symbol }, 'then' | 'a.b'>, symbol | '' | undefined>>
// @ts-expect-error 77
{ type Try = PropertyType<{ 12?: { readonly at?: string }; 'on time': () => void }, 12 | 'then'> }
type Case78 = Expect<Equal<PropertyType<{ 12?: never; 'a.b'?: any; 0: string | null; x?: { id: number } }, 12 | 'a.b' | 0>, any>>
type Case79 = Expect<Equal<PropertyType<{ 1: (number | undefined)[]; then: ''; deck: Date; toString: number }, 'toString'>, number>>
type Case80 = Expect<Equal<PropertyType<{ then: unknown; 'on time': number | undefined; readonly x: 'day' | 'night' }, 'x'>, 'day' | 'night'>>
type Case81 = Expect<Equal<PropertyType<{ readonly seats: { readonly at?: string }; readonly 'a.b': null }, 'a.b' | 'seats'>, { readonly at?: string } | null>>
type Case82 = Expect<Equal<PropertyType<{ x: { length: number }; valueOf: any; readonly 'on time': never }, 'x' | 'valueOf'>, any>>
type Case83 = Expect<Equal<PropertyType<Entry8, 0 | 'lastStop' | 'id'>, false | null>>
type Case84 = Expect<Equal<PropertyType<{ 'on time': never; 1: any; readonly '': string | string[]; 12: string[] }, 1 | 12 | ''>, any>>
type Case85 = Expect<Equal<PropertyType<{ readonly seats?: string; id?: []; 'first-class'?: 0 }, 'seats' | 'id' | 'first-class'>, string | 0 | [] | undefined>>
type Case86 = Expect<Equal<PropertyType<Entry9, 'lastStop' | 'constructor'>, any>>
type Case87 = Expect<Equal<PropertyType<{ id?: never; name?: Date; 0: 'Oban'; readonly port: Map<string, number> }, 'id' | 'port'>, Map<string, number> | undefined>>
type Case88 = Expect<Equal<PropertyType<{ readonly ''?: string; readonly fare?: unknown; id: string | number }, 'id' | 'fare' | ''>, unknown>>
// @ts-expect-error 89
{ type Try = PropertyType<{ id: null; 0?: readonly number[] }, typeof tag> }
// @ts-expect-error 90
{ type Try = PropertyType<{ x: boolean; 1?: never; 12: number | undefined; name: string[] }, 'first-class'> }
type Case91 = Expect<Equal<PropertyType<{ readonly length?: any; lastStop: undefined; name?: number }, 'length' | 'name' | 'lastStop'>, any>>
// @ts-expect-error 92
{ type Try = PropertyType<Entry10, 0> }
type Case93 = Expect<Equal<PropertyType<{ name?: string | string[]; port: undefined; 'a.b': RegExp; deck: () => void }, 'deck' | 'a.b'>, RegExp | (() => void)>>
type Case94 = Expect<Equal<PropertyType<{ 'first-class': never; readonly fare: unknown; constructor: '' }, 'first-class' | 'constructor'>, ''>>
type Case95 = Expect<Equal<PropertyType<{ constructor: string[]; readonly 'a.b': [string, number]; port: (id: number) => string }, 'port'>, (id: number) => string>>
// @ts-expect-error 96
{ type Try = PropertyType<{ 'first-class': 'day' | 'night'; readonly name: 7 }, 'first-class' | 'name' | 'seats'> }
type Case97 = Expect<Equal<PropertyType<{ 'on time': 'Oban'; port: unknown; readonly 0: { readonly at?: string } }, 'on time' | 0 | 'port'>, unknown>>
type Case98 = Expect<Equal<PropertyType<{ length: string[]; 1: 0; constructor: bigint; id: Map<string, number> }, 'constructor' | 'length'>, bigint | string[]>>
type Case99 = Expect<Equal<PropertyType<Entry11, 'deck'>, Map<string, number>>>
// @ts-expect-error 100
{ type Try = PropertyType<{ length: { length: number }; constructor: []; name: any }, 12 | 'name' | 'constructor'> }
type Case101 = Expect<Equal<PropertyType<{ 'first-class': [string, number]; readonly x: (id: number) => string; 'on time': Date }, 'on time'>, Date>>
type Case102 = Expect<Equal<PropertyType<{ lastStop: any; 12: string; 1: Date | null | undefined; readonly deck: Date }, 1 | 'lastStop' | 12>, any>>
type Case103 = Expect<Equal<PropertyType<{ name: string[]; then?: unknown; constructor: bigint; id: Promise<string> }, 'then' | 'name' | 'id'>, unknown>>
type Case104 = Expect<Equal<PropertyType<{ toString: Promise<string>; '': string | number; 0: 'day' | 'night'; 'on time': [] }, 'on time' | 0>, 'day' | 'night' | []>>
type Case105 = Expect<Equal<PropertyType<{ readonly length: readonly [7]; '': Date | null | undefined; seats?: never }, 'seats' | 'length' | ''>, Date | readonly [7] | null | undefined>>
type Case106 = Expect<Equal<PropertyType<Entry12, 'length'>, RegExp>>
type Case107 = Expect<Equal<PropertyType<{ 'first-class'?: any; lastStop?: { id: number }; port?: Date | null | undefined; 1: false }, 'first-class'>, any>>
type Case108 = Expect<Equal<PropertyType<Entry13, 'x' | 'id'>, 0 | { length: number }>>
type Case109 = Expect<Equal<PropertyType<{ seats: { id: number }; name: () => void; 'on time'?: any; 12: { readonly at?: string } }, 'on time' | 12 | 'name'>, any>>
type Case110 = Expect<Equal<PropertyType<Entry14, 'id' | 'a.b' | 'x'>, any>>
type Case111 = Expect<Equal<PropertyType<{ readonly toString: readonly number[]; fare: { readonly at?: string }; id: () => void; valueOf?: never }, 'toString'>, readonly number[]>>
type Case112 = Expect<Equal<PropertyType<{ readonly valueOf?: [string, number]; name: readonly number[]; length?: any; x?: false }, 'valueOf' | 'length' | 'x'>, any>>
type Case113 = Expect<Equal<PropertyType<{ valueOf: ''; readonly length: 'day' | 'night'; lastStop: boolean; readonly deck: { id: number } }, 'lastStop' | 'deck'>, boolean | { id: number }>>
type Case114 = Expect<Equal<PropertyType<Entry15, 'on time' | 'then' | 'seats'>, unknown>>
type Case115 = Expect<Equal<PropertyType<{ readonly port: RegExp; 'first-class': any; readonly toString: { length: number } }, 'first-class' | 'toString' | 'port'>, any>>
type Case116 = Expect<Equal<PropertyType<{ constructor?: string | null; readonly port: []; toString: unknown; seats?: (number | undefined)[] }, 'toString' | 'seats'>, unknown>>
// @ts-expect-error 117
{ type Try = PropertyType<{ readonly name?: null; then?: readonly [7]; readonly 1: Promise<string>; deck: number }, 'toString' | 1 | 'deck'> }
type Case118 = Expect<Equal<PropertyType<{ length: string; constructor: { length: number }; 0: [string, number]; deck?: number | undefined }, 'length' | 'constructor'>, string | { length: number }>>
type Case119 = Expect<Equal<PropertyType<{ 'a.b': () => void; 'first-class': unknown; 'on time': symbol; readonly toString: unknown }, 'first-class' | 'on time' | 'a.b'>, unknown>>
type Case120 = Expect<Equal<PropertyType<Entry16, 'constructor'>, string>>
type Case121 = Expect<Equal<PropertyType<{ toString: null; valueOf: unknown; constructor?: { id: number }; 'first-class': 'day' | 'night' }, 'valueOf' | 'toString' | 'first-class'>, unknown>>
