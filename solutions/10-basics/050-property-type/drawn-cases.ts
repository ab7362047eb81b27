// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4e21ed85b8ac
import type { Equal, Expect } from '@type-challenges/utils'
import type { PropertyType } from './template'

interface Entry { name: true }
interface Entry2 { x: unknown; 'a.b': string[] }
interface Entry3 { '': () => void; port: unknown; x: [] }
interface Entry4 { then?: never; fare: readonly [7] }
interface Entry5 { valueOf: unknown; 1?: string | number }
interface Entry6 { lastStop: never; id: false; 0: null }
interface Entry7 { constructor: RegExp; lastStop: any }
interface Entry8 { toString?: Date | null | undefined; 0: unknown }
interface Entry9 { 'on time'?: undefined; valueOf: any; toString: never }
declare const tag: unique symbol
interface Entry10 { readonly seats: string | number; toString: { id: number } }
interface Entry11 { readonly 1: Date | null | undefined; 'a.b': undefined }
interface Entry12 { 'a.b'?: Promise<string>; x?: (number | undefined)[] }
interface Entry13 { port: (id: number) => string; length: number; 'first-class': undefined }
interface Entry14 { 12: () => void; '': Date; length: number | undefined }

type Case1 = Expect<Equal<PropertyType<{ 0: 7 }, 0>, 7>>
type Case2 = Expect<Equal<PropertyType<{ 1: [] }, 1>, []>>
type Case3 = Expect<Equal<PropertyType<{ 1: any }, 1>, any>>
type Case4 = Expect<Equal<PropertyType<{ x: 0 }, 'x'>, 0>>
type Case5 = Expect<Equal<PropertyType<{ '': never }, ''>, never>>
type Case6 = Expect<Equal<PropertyType<{ x: never }, 'x'>, never>>
type Case7 = Expect<Equal<PropertyType<{ id: false }, 'id'>, false>>
type Case8 = Expect<Equal<PropertyType<{ id: never }, 'id'>, never>>
type Case9 = Expect<Equal<PropertyType<{ fare: true }, 'fare'>, true>>
type Case10 = Expect<Equal<PropertyType<{ 'a.b': never }, 'a.b'>, never>>
type Case11 = Expect<Equal<PropertyType<{ deck: false }, 'deck'>, false>>
type Case12 = Expect<Equal<PropertyType<{ readonly 1: symbol }, 1>, symbol>>
// @ts-expect-error 13
{ type Try = PropertyType<{ 0?: never }, 'x'> }
type Case14 = Expect<Equal<PropertyType<{ 12: boolean; ''?: Date }, ''>, Date | undefined>>
type Case15 = Expect<Equal<PropertyType<{ readonly name: true }, 'name'>, true>>
// @ts-expect-error 16
{ type Try = PropertyType<{ length: false }, 0> }
// @ts-expect-error 17
{ type Try = PropertyType<{ 0?: 'Oban' }, 'a.b'> }
// @ts-expect-error 18
{ type Try = PropertyType<{ deck?: unknown }, 0> }
type Case19 = Expect<Equal<PropertyType<{ fare: 0; x?: false }, 'x' | 'fare'>, 0 | false | undefined>>
type Case20 = Expect<Equal<PropertyType<{ x: Date; seats: '' }, 'seats' | 'x'>, '' | Date>>
type Case21 = Expect<Equal<PropertyType<{ id: [string, number]; 1: any }, 'id'>, [string, number]>>
type Case22 = Expect<Equal<PropertyType<{ 'first-class': false }, 'first-class'>, false>>
type Case23 = Expect<Equal<PropertyType<{ 0: Date; valueOf?: 7 }, 0 | 'valueOf'>, 7 | Date | undefined>>
// @ts-expect-error 24
{ type Try = PropertyType<{ 0?: undefined }, 0 | 'a.b'> }
// @ts-expect-error 25
{ type Try = PropertyType<{ readonly id?: [] }, 'deck'> }
// @ts-expect-error 26
{ type Try = PropertyType<{ fare?: number }, 'fare' | 12> }
type Case27 = Expect<Equal<PropertyType<{ 'on time': number; readonly 0: true }, 0>, true>>
type Case28 = Expect<Equal<PropertyType<{ fare: false; 1: any; ''?: string[] }, ''>, string[] | undefined>>
type Case29 = Expect<Equal<PropertyType<{ port: undefined; 12: 'day' | 'night' }, 12>, 'day' | 'night'>>
type Case30 = Expect<Equal<PropertyType<Entry, 'name'>, true>>
type Case31 = Expect<Equal<PropertyType<{ name: 7; seats: string | string[] }, 'name'>, 7>>
type Case32 = Expect<Equal<PropertyType<{ then: 0; fare: null; 'a.b': number }, 'fare'>, null>>
type Case33 = Expect<Equal<PropertyType<{ constructor: never; 1?: null }, 'constructor'>, never>>
type Case34 = Expect<Equal<PropertyType<{ readonly 1: 0; 0: Date | null | undefined }, 1>, 0>>
// @ts-expect-error 35
{ type Try = PropertyType<{ port?: string[] }, 'length' | 'port'> }
type Case36 = Expect<Equal<PropertyType<{ 1: { id: number }; then: undefined }, 1 | 'then'>, { id: number } | undefined>>
type Case37 = Expect<Equal<PropertyType<{ 'on time': (id: number) => string; x: true }, 'x'>, true>>
type Case38 = Expect<Equal<PropertyType<{ port: ''; 12: never; readonly name?: number }, 12>, never>>
type Case39 = Expect<Equal<PropertyType<{ readonly x: false; name?: [string, number] }, 'x'>, false>>
type Case40 = Expect<Equal<PropertyType<{ readonly then: undefined; fare: string[] }, 'fare'>, string[]>>
type Case41 = Expect<Equal<PropertyType<{ 12: any; deck?: readonly number[]; x: 7 }, 'x' | 12>, any>>
type Case42 = Expect<Equal<PropertyType<{ readonly 0?: () => void; readonly 'a.b': '' }, 'a.b'>, ''>>
type Case43 = Expect<Equal<PropertyType<{ readonly deck: never; fare: never }, 'fare' | 'deck'>, never>>
type Case44 = Expect<Equal<PropertyType<{ deck: any; then: any; 0?: null }, 'deck' | 'then' | 0>, any>>
type Case45 = Expect<Equal<PropertyType<{ lastStop: true; then: (id: number) => string }, 'then'>, (id: number) => string>>
type Case46 = Expect<Equal<PropertyType<{ constructor: true; id: string | number }, 'constructor'>, true>>
type Case47 = Expect<Equal<PropertyType<{ '': true; readonly seats?: Date | null | undefined }, ''>, true>>
type Case48 = Expect<Equal<PropertyType<{ deck: readonly number[]; name: RegExp }, 'deck' | 'name'>, readonly number[] | RegExp>>
type Case49 = Expect<Equal<PropertyType<{ port: Date; readonly 1: string; name: null }, 1 | 'port'>, string | Date>>
type Case50 = Expect<Equal<PropertyType<{ readonly '': true; lastStop?: unknown }, '' | 'lastStop'>, unknown>>
type Case51 = Expect<Equal<PropertyType<{ readonly 1: RegExp; 'on time'?: unknown; x?: string }, 1>, RegExp>>
type Case52 = Expect<Equal<PropertyType<{ 'on time'?: null; readonly deck?: [] }, 'on time' | 'deck'>, [] | null | undefined>>
// @ts-expect-error 53
{ type Try = PropertyType<{ 12: true; deck: null }, 'deck' | 12 | 'on time'> }
type Case54 = Expect<Equal<PropertyType<{ 'first-class': []; readonly 12: never }, 'first-class' | 12>, []>>
type Case55 = Expect<Equal<PropertyType<{ length: (number | undefined)[]; seats?: boolean }, 'length'>, (number | undefined)[]>>
type Case56 = Expect<Equal<PropertyType<{ 1?: unknown; seats: bigint; x: any; 12?: any }, 1 | 12 | 'x'>, any>>
type Case57 = Expect<Equal<PropertyType<{ id?: Promise<string>; 'on time': unknown }, 'id' | 'on time'>, unknown>>
// @ts-expect-error 58
{ type Try = PropertyType<{ 'on time'?: never; seats?: '' }, 'seats' | 'deck'> }
type Case59 = Expect<Equal<PropertyType<{ valueOf: never; '': bigint; seats: [string, number] }, 'seats'>, [string, number]>>
type Case60 = Expect<Equal<PropertyType<{ 12: symbol; id: (id: number) => string; name: '' }, 'name' | 12>, symbol | ''>>
type Case61 = Expect<Equal<PropertyType<{ id: undefined; lastStop: () => void; port: any }, 'port' | 'id'>, any>>
type Case62 = Expect<Equal<PropertyType<{ constructor: null; x: never; 1: never }, 1 | 'x' | 'constructor'>, null>>
type Case63 = Expect<Equal<PropertyType<Entry2, 'a.b' | 'x'>, unknown>>
type Case64 = Expect<Equal<PropertyType<{ constructor: string[]; name: string | number; 12: () => void }, 12>, () => void>>
type Case65 = Expect<Equal<PropertyType<{ port: never; 1?: symbol; seats?: Date | null | undefined }, 'port'>, never>>
type Case66 = Expect<Equal<PropertyType<{ '': readonly [7]; id: any; 'a.b': { readonly at?: string } }, 'a.b'>, { readonly at?: string }>>
type Case67 = Expect<Equal<PropertyType<{ fare?: string | null; port: string | string[]; 'a.b'?: [] }, 'port'>, string | string[]>>
// @ts-expect-error 68
{ type Try = PropertyType<{ then?: any; name: any }, 'then' | 'name' | 'first-class'> }
// @ts-expect-error 69
{ type Try = PropertyType<{ ''?: Date | null | undefined; 1?: string }, 'id' | 1 | ''> }
// @ts-expect-error 70
{ type Try = PropertyType<{ deck: any; valueOf: 7; ''?: unknown; x?: RegExp }, 'port'> }
type Case71 = Expect<Equal<PropertyType<{ 0?: boolean; valueOf: RegExp; '': [string, number]; id: never }, 'id'>, never>>
type Case72 = Expect<Equal<PropertyType<{ 12: null; 'a.b': null; x: RegExp; 'first-class': number }, 12 | 'a.b'>, null>>
type Case73 = Expect<Equal<PropertyType<{ length: undefined; readonly valueOf: never; 12?: unknown }, 'valueOf'>, never>>
type Case74 = Expect<Equal<PropertyType<{ readonly toString: any; length: readonly [7] }, 'toString' | 'length'>, any>>
type Case75 = Expect<Equal<PropertyType<{ seats: string | null; valueOf: null; fare: string | null }, 'valueOf'>, null>>
type Case76 = Expect<Equal<PropertyType<{ '': 'day' | 'night'; readonly name?: undefined; 'on time': 7 }, 'name'>, undefined>>
type Case77 = Expect<Equal<PropertyType<Entry3, '' | 'x'>, (() => void) | []>>
type Case78 = Expect<Equal<PropertyType<{ deck: 7; readonly 12?: any; toString?: never }, 'toString' | 'deck' | 12>, any>>
type Case79 = Expect<Equal<PropertyType<{ length: true; readonly 'on time'?: any; id: readonly number[] }, 'length'>, true>>
type Case80 = Expect<Equal<PropertyType<{ name: undefined; readonly 0: string; readonly fare: unknown }, 'fare' | 0>, unknown>>
type Case81 = Expect<Equal<PropertyType<Entry4, 'then' | 'fare'>, readonly [7] | undefined>>
type Case82 = Expect<Equal<PropertyType<{ valueOf?: never; deck: unknown; id?: string[] }, 'valueOf' | 'id' | 'deck'>, unknown>>
type Case83 = Expect<Equal<PropertyType<{ fare?: unknown; then: { id: number }; valueOf: number | undefined }, 'fare'>, unknown>>
type Case84 = Expect<Equal<PropertyType<{ x: Promise<string>; id: never; readonly deck: string | number }, 'id' | 'x'>, Promise<string>>>
type Case85 = Expect<Equal<PropertyType<{ 'a.b'?: unknown; length: never; readonly id: true }, 'length' | 'a.b' | 'id'>, unknown>>
type Case86 = Expect<Equal<PropertyType<{ 0: any; readonly x: []; readonly then?: null; toString: RegExp }, 0 | 'then'>, any>>
type Case87 = Expect<Equal<PropertyType<{ readonly lastStop?: string | number; 1: readonly [7]; deck: 'Oban' }, 'deck'>, 'Oban'>>
type Case88 = Expect<Equal<PropertyType<Entry5, 'valueOf' | 1>, unknown>>
type Case89 = Expect<Equal<PropertyType<{ port: []; '': null; length: any; 0: { readonly at?: string } }, '' | 'length'>, any>>
type Case90 = Expect<Equal<PropertyType<{ 0: string | null; readonly seats: never; x?: (number | undefined)[] }, 'seats'>, never>>
type Case91 = Expect<Equal<PropertyType<{ seats: never; port: string | number; readonly deck: 'day' | 'night' }, 'seats'>, never>>
type Case92 = Expect<Equal<PropertyType<{ 1: (number | undefined)[]; then: ''; deck: Date; toString: number }, 'toString'>, number>>
type Case93 = Expect<Equal<PropertyType<{ 'a.b': any; seats: unknown; 'first-class': any; name: bigint }, 'name' | 'seats'>, unknown>>
type Case94 = Expect<Equal<PropertyType<{ 'a.b': { length: number }; 12: never; port?: 'Oban'; fare?: Promise<string> }, 12>, never>>
type Case95 = Expect<Equal<PropertyType<{ 'first-class': never; lastStop: { name: string; message: string } }, 'first-class'>, never>>
type Case96 = Expect<Equal<PropertyType<Entry6, 0 | 'lastStop' | 'id'>, false | null>>
type Case97 = Expect<Equal<PropertyType<{ 12?: never; 'a.b'?: any; 0: string | null; x?: { length: number } }, 12 | 'a.b' | 0>, any>>
type Case98 = Expect<Equal<PropertyType<{ readonly '': any; 1?: string | null; x: 'Oban'; readonly length: unknown }, 'length'>, unknown>>
type Case99 = Expect<Equal<PropertyType<{ readonly seats?: string; id?: []; 'first-class'?: 0 }, 'seats' | 'id' | 'first-class'>, string | 0 | [] | undefined>>
type Case100 = Expect<Equal<PropertyType<Entry7, 'lastStop' | 'constructor'>, any>>
type Case101 = Expect<Equal<PropertyType<Entry8, 0 | 'toString'>, unknown>>
type Case102 = Expect<Equal<PropertyType<Entry9, 'toString'>, never>>
// @ts-expect-error 103
{ type Try = PropertyType<{ id: null; 0?: readonly number[] }, typeof tag> }
type Case104 = Expect<Equal<PropertyType<{ 1: false; valueOf: (id: number) => string; 'first-class': unknown; deck: readonly [7] }, 1>, false>>
type Case105 = Expect<Equal<PropertyType<Entry10, 'seats'>, string | number>>
type Case106 = Expect<Equal<PropertyType<{ length: never; readonly 'on time': boolean; fare: string | string[] }, 'on time' | 'length'>, boolean>>
type Case107 = Expect<Equal<PropertyType<{ readonly length?: any; lastStop: undefined; name?: number }, 'length' | 'name' | 'lastStop'>, any>>
type Case108 = Expect<Equal<PropertyType<{ x?: { id: number }; readonly port: any; ''?: ''; 'first-class': 'Oban' }, 'x' | 'port' | ''>, any>>
// @ts-expect-error 109
{ type Try = PropertyType<Entry11, 0> }
type Case110 = Expect<Equal<PropertyType<{ name?: string | string[]; port: undefined; 'a.b': RegExp; deck: () => void }, 'deck' | 'a.b'>, RegExp | (() => void)>>
// @ts-expect-error 111
{ type Try = PropertyType<{ readonly valueOf?: symbol; constructor: unknown }, 'constructor' | 'valueOf' | ''> }
type Case112 = Expect<Equal<PropertyType<{ id: null; length?: readonly [7]; deck?: symbol; seats: () => void }, 'seats' | 'length' | 'id'>, (() => void) | readonly [7] | null | undefined>>
type Case113 = Expect<Equal<PropertyType<{ constructor: bigint; deck: readonly number[]; 0?: Map<string, number> }, 'constructor' | 'deck'>, bigint | readonly number[]>>
// @ts-expect-error 114
{ type Try = PropertyType<Entry12, 0 | 'x'> }
type Case115 = Expect<Equal<PropertyType<{ 'first-class': [string, number]; readonly x: (id: number) => string; 'on time': Date }, 'on time'>, Date>>
type Case116 = Expect<Equal<PropertyType<{ lastStop: any; 12: string; 1: Date | null | undefined; readonly deck: Date }, 1 | 'lastStop' | 12>, any>>
type Case117 = Expect<Equal<PropertyType<{ name: string[]; then?: unknown; constructor: bigint; id: Promise<string> }, 'then' | 'name' | 'id'>, unknown>>
// @ts-expect-error 118
{ type Try = PropertyType<{ name?: unknown; then: any; 1: boolean; 0?: Map<string, number> }, 'length' | 'then' | 1> }
type Case119 = Expect<Equal<PropertyType<{ x: { length: number }; readonly ''?: never; deck: any; readonly port: bigint }, 'port' | '' | 'deck'>, any>>
// @ts-expect-error 120
{ type Try = PropertyType<{ 12: any; constructor?: string | string[]; 0?: any; seats: { length: number } }, 'seats' | 1> }
type Case121 = Expect<Equal<PropertyType<{ 'on time': 'Oban'; port: unknown; readonly 0: { name: string; message: string } }, 'on time' | 0 | 'port'>, unknown>>
type Case122 = Expect<Equal<PropertyType<Entry13, 'first-class'>, undefined>>
type Case123 = Expect<Equal<PropertyType<{ fare: string[]; readonly toString: any; constructor?: { length: number } }, 'fare' | 'constructor' | 'toString'>, any>>
type Case124 = Expect<Equal<PropertyType<{ seats: { id: number }; name: () => void; 'on time'?: any; 12: { readonly at?: string } }, 'on time' | 12 | 'name'>, any>>
// @ts-expect-error 125
{ type Try = PropertyType<Entry14, 'length' | 'constructor'> }
type Case126 = Expect<Equal<PropertyType<{ readonly toString: readonly number[]; fare: { readonly at?: string }; id: () => void; valueOf?: never }, 'toString'>, readonly number[]>>
type Case127 = Expect<Equal<PropertyType<{ readonly valueOf?: [string, number]; name: readonly number[]; length?: any; x?: false }, 'valueOf' | 'length' | 'x'>, any>>
type Case128 = Expect<Equal<PropertyType<{ length: string; constructor: { id: number }; 0: [string, number]; deck?: number | undefined }, 'length' | 'constructor'>, string | { id: number }>>
type Case129 = Expect<Equal<PropertyType<{ constructor?: string | null; readonly port: []; toString: unknown; seats?: (number | undefined)[] }, 'toString' | 'seats'>, unknown>>
type Case130 = Expect<Equal<PropertyType<{ readonly 'first-class': 'day' | 'night'; x?: never; readonly lastStop: number | undefined; '': any }, '' | 'x' | 'lastStop'>, any>>
// @ts-expect-error 131
{ type Try = PropertyType<{ readonly valueOf: { readonly at?: string }; 0?: bigint; lastStop?: string | number; readonly x?: [string, number] }, 'then'> }
// @ts-expect-error 132
{ type Try = PropertyType<{ readonly 'first-class'?: [string, number]; readonly toString: (id: number) => string }, 'first-class' | 'toString' | 'valueOf'> }
// @ts-expect-error 133
{ type Try = PropertyType<{ readonly 12?: string | null; lastStop: 'day' | 'night'; then?: { id: number }; readonly deck?: readonly [7] }, 'toString' | 'lastStop'> }
