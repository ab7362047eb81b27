// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b08910db6323
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPick } from './template'

interface Entry { readonly port?: 'Oban' }
interface Entry2 { toString: 0; 1: string | null }
interface Entry3 { 12: Date; x: never; 'on time': unknown }
interface Entry4 { 12: Promise<string>; ''?: (number | undefined)[] }
interface Entry5 { readonly 'first-class'?: bigint; 0?: string | number }
interface Entry6 { 'a.b'?: null; 'first-class'?: Date | null | undefined }
declare const tag: unique symbol
interface Entry7 { toString?: symbol; readonly x: RegExp; then?: Date }
declare const mark: unique symbol
interface Entry8 { readonly constructor: string | null; length?: undefined; '': null; fare: true }
interface Entry9 { seats: { id: number }; lastStop: unknown; 'on time': [string, number]; 12: 0 }
interface Entry10 { [tag]?: number | undefined; 'first-class': null; 12: () => void }
interface Entry11 { 'first-class': readonly number[]; readonly then: Map<string, number> }

type Case1 = Expect<Equal<MyPick<{}, never>, {}>>
type Case2 = Expect<Equal<MyPick<{ 0: never }, 0>, { 0: never }>>
type Case3 = Expect<Equal<MyPick<{ 1?: null }, 1>, { 1?: null }>>
type Case4 = Expect<Equal<MyPick<{ '': 0 }, never>, {}>>
// @ts-expect-error 5
{ type Try = MyPick<{}, 0> }
// @ts-expect-error 6
{ type Try = MyPick<{}, 1> }
// @ts-expect-error 7
{ type Try = MyPick<{}, 12> }
type Case8 = Expect<Equal<MyPick<{ '': bigint }, ''>, { '': bigint }>>
// @ts-expect-error 9
{ type Try = MyPick<{}, 'x'> }
type Case10 = Expect<Equal<MyPick<{ id: Date }, never>, {}>>
type Case11 = Expect<Equal<MyPick<{ then: 7 }, 'then'>, { then: 7 }>>
type Case12 = Expect<Equal<MyPick<{ fare?: [] }, 'fare'>, { fare?: [] }>>
type Case13 = Expect<Equal<MyPick<{ name: number }, never>, {}>>
type Case14 = Expect<Equal<MyPick<{ x?: string[] }, never>, {}>>
type Case15 = Expect<Equal<MyPick<{ seats?: false }, never>, {}>>
type Case16 = Expect<Equal<MyPick<{ 'a.b': undefined }, never>, {}>>
type Case17 = Expect<Equal<MyPick<{ readonly 1?: symbol }, never>, {}>>
type Case18 = Expect<Equal<MyPick<{ x: null; valueOf?: 0 }, never>, {}>>
type Case19 = Expect<Equal<MyPick<{ 12: []; deck: boolean }, never>, {}>>
type Case20 = Expect<Equal<MyPick<{ deck: string | number }, never>, {}>>
// @ts-expect-error 21
{ type Try = MyPick<{ 1?: string }, 'fare'> }
type Case22 = Expect<Equal<MyPick<{ '': Date | null | undefined }, never>, {}>>
type Case23 = Expect<Equal<MyPick<{ readonly name: number; 12: true }, 12>, { 12: true }>>
type Case24 = Expect<Equal<MyPick<{ port: true; name: [] }, 'name' | 'port'>, { port: true; name: [] }>>
type Case25 = Expect<Equal<MyPick<{ '': symbol; 12: 'day' | 'night' }, never>, {}>>
type Case26 = Expect<Equal<MyPick<{ id?: string | null; toString: any }, never>, {}>>
type Case27 = Expect<Equal<MyPick<{ toString?: ''; ''?: any; 'a.b': [] }, 'a.b'>, { 'a.b': [] }>>
type Case28 = Expect<Equal<MyPick<{ 1: never; readonly 'a.b': undefined }, never>, {}>>
type Case29 = Expect<Equal<MyPick<{ length: 0; readonly valueOf: string }, never>, {}>>
// @ts-expect-error 30
{ type Try = MyPick<{ 0: string | number }, 'seats' | 0> }
type Case31 = Expect<Equal<MyPick<{ lastStop?: Promise<string>; 1: undefined }, 1>, { 1: undefined }>>
type Case32 = Expect<Equal<MyPick<{ port?: { id: number }; readonly x: '' }, never>, {}>>
type Case33 = Expect<Equal<MyPick<{ name?: undefined; deck?: null; 0?: any }, never>, {}>>
type Case34 = Expect<Equal<MyPick<{ length: () => void; seats: readonly [7] }, never>, {}>>
type Case35 = Expect<Equal<MyPick<{ 0?: RegExp; readonly 'on time': never; '': 0 }, 0>, { 0?: RegExp }>>
type Case36 = Expect<Equal<MyPick<{ fare?: never; readonly id: string }, 'fare' | 'id'>, { fare?: undefined; readonly id: string }>>
type Case37 = Expect<Equal<MyPick<{ seats: () => void; readonly 'on time'?: '' }, 'seats'>, { seats: () => void }>>
type Case38 = Expect<Equal<MyPick<{ then?: readonly number[]; readonly seats?: 7 }, never>, {}>>
type Case39 = Expect<Equal<MyPick<{ valueOf: any; 'a.b'?: RegExp; seats: never }, 'seats'>, { seats: never }>>
type Case40 = Expect<Equal<MyPick<Entry, never>, {}>>
type Case41 = Expect<Equal<MyPick<{ port: []; 'on time': never; seats: symbol }, 'on time'>, { 'on time': never }>>
type Case42 = Expect<Equal<MyPick<{ readonly deck: readonly [7]; x: Promise<string> }, 'x'>, { x: Promise<string> }>>
type Case43 = Expect<Equal<MyPick<{ 1: string | null; ''?: readonly [7]; fare: true }, '' | 1>, { 1: string | null; ''?: readonly [7] }>>
// @ts-expect-error 44
{ type Try = MyPick<{ seats: any; readonly name?: 'Oban' }, 'length'> }
type Case45 = Expect<Equal<MyPick<{ seats?: () => void; deck: never; lastStop: 'Oban' }, never>, {}>>
type Case46 = Expect<Equal<MyPick<{ x: null; length: boolean; 1: unknown }, 'x' | 1 | 'length'>, { x: null; length: boolean; 1: unknown }>>
type Case47 = Expect<Equal<MyPick<{ constructor?: true; 12?: 'Oban'; 'first-class': '' }, never>, {}>>
type Case48 = Expect<Equal<MyPick<{ fare?: symbol; deck: (id: number) => string; 12: 7 }, 'deck'>, { deck: (id: number) => string }>>
type Case49 = Expect<Equal<MyPick<{ name?: { length: number }; readonly length?: RegExp }, never>, {}>>
type Case50 = Expect<Equal<MyPick<{ name: [string, number]; 1?: []; then: { id: number } }, never>, {}>>
type Case51 = Expect<Equal<MyPick<{ valueOf: Date; constructor: undefined; then: any }, 'valueOf'>, { valueOf: Date }>>
type Case52 = Expect<Equal<MyPick<{ id: string[]; constructor?: string | string[] }, 'constructor'>, { constructor?: string | string[] }>>
type Case53 = Expect<Equal<MyPick<{ fare?: boolean; '': symbol; 'a.b': unknown; port?: any }, never>, {}>>
type Case54 = Expect<Equal<MyPick<{ readonly 0: (id: number) => string; constructor?: Date }, never>, {}>>
type Case55 = Expect<Equal<MyPick<{ valueOf: number | undefined; 1: (number | undefined)[] }, never>, {}>>
// @ts-expect-error 56
{ type Try = MyPick<{ lastStop?: 0; id?: Date | null | undefined }, 'fare'> }
type Case57 = Expect<Equal<MyPick<{ ''?: [string, number]; x: number | undefined; 12: RegExp }, never>, {}>>
type Case58 = Expect<Equal<MyPick<Entry2, 'toString'>, { toString: 0 }>>
type Case59 = Expect<Equal<MyPick<{ length?: []; seats: string | number; 1: never; 'on time': Date }, 1>, { 1: never }>>
type Case60 = Expect<Equal<MyPick<{ readonly constructor?: Map<string, number>; deck?: unknown }, never>, {}>>
type Case61 = Expect<Equal<MyPick<{ then: never; '': 'Oban'; deck?: 0; seats?: string | number }, never>, {}>>
type Case62 = Expect<Equal<MyPick<Entry3, never>, {}>>
// @ts-expect-error 63
{ type Try = MyPick<{ '': string | number; 12?: string | string[] }, 12 | '' | 1> }
type Case64 = Expect<Equal<MyPick<{ name?: true; id?: unknown; toString: string | number; port?: '' }, never>, {}>>
type Case65 = Expect<Equal<MyPick<{ readonly deck: string[]; 1: 0; readonly 'a.b': any }, 1 | 'deck' | 'a.b'>, { readonly deck: string[]; 1: 0; readonly 'a.b': any }>>
// @ts-expect-error 66
{ type Try = MyPick<{ 12?: [string, number]; 'a.b': string[] }, 'seats' | 12 | 'a.b'> }
type Case67 = Expect<Equal<MyPick<{ id: any; x?: RegExp; readonly 12?: string; name?: '' }, 'name' | 12 | 'id'>, { id: any; readonly 12?: string; name?: '' }>>
type Case68 = Expect<Equal<MyPick<{ lastStop: any; port: readonly number[]; toString?: 'day' | 'night' }, never>, {}>>
type Case69 = Expect<Equal<MyPick<{ then: 'day' | 'night'; toString: null; ''?: (id: number) => string }, never>, {}>>
type Case70 = Expect<Equal<MyPick<{ readonly 0?: 7; id: null; valueOf?: 7; length: readonly number[] }, 'id' | 0>, { readonly 0?: 7; id: null }>>
type Case71 = Expect<Equal<MyPick<{ valueOf: string; readonly seats?: Date; 'a.b'?: { length: number } }, 'seats'>, { readonly seats?: Date }>>
type Case72 = Expect<Equal<MyPick<{ length?: (number | undefined)[]; readonly toString: undefined; then: [] }, never>, {}>>
type Case73 = Expect<Equal<MyPick<{ valueOf: string[]; then?: 'day' | 'night'; readonly 0: [string, number] }, never>, {}>>
type Case74 = Expect<Equal<MyPick<{ readonly 'first-class'?: never; deck: string | number; '': string | null }, never>, {}>>
type Case75 = Expect<Equal<MyPick<{ then: () => void; 'first-class': false; readonly constructor: () => void }, never>, {}>>
type Case76 = Expect<Equal<MyPick<Entry4, 12 | ''>, { 12: Promise<string>; ''?: (number | undefined)[] }>>
// @ts-expect-error 77
{ type Try = MyPick<{ readonly ''?: number; lastStop: string | null; 1: () => void }, 'deck'> }
type Case78 = Expect<Equal<MyPick<{ readonly '': Date; lastStop: false; deck: Map<string, number>; readonly 0: '' }, 0>, { readonly 0: '' }>>
// @ts-expect-error 79
{ type Try = MyPick<{ x?: number | undefined; constructor?: [] }, 'constructor' | 'a.b' | 'x'> }
type Case80 = Expect<Equal<MyPick<{ constructor: readonly [7]; port: ''; 12: { length: number }; toString: any }, never>, {}>>
type Case81 = Expect<Equal<MyPick<{ name?: readonly [7]; 'on time': { readonly at?: string }; then?: undefined }, never>, {}>>
type Case82 = Expect<Equal<MyPick<Entry5, never>, {}>>
type Case83 = Expect<Equal<MyPick<Entry6, never>, {}>>
type Case84 = Expect<Equal<MyPick<{ 'a.b': boolean; deck: number; readonly valueOf: 7; readonly 'first-class': 0 }, never>, {}>>
type Case85 = Expect<Equal<MyPick<{ 0: { readonly at?: string }; readonly length: unknown; x: boolean; name: 7 }, 'x' | 0>, { 0: { readonly at?: string }; x: boolean }>>
type Case86 = Expect<Equal<MyPick<{ name: symbol; 0: null; 'first-class': string[]; toString?: string | string[] }, 'name'>, { name: symbol }>>
type Case87 = Expect<Equal<MyPick<{ readonly constructor: []; readonly id: number; readonly '': () => void; 12?: any }, 12>, { 12?: any }>>
type Case88 = Expect<Equal<MyPick<{ then?: string; port: any; [tag]?: unknown }, typeof tag>, { [tag]?: unknown }>>
type Case89 = Expect<Equal<MyPick<Entry7, 'x' | 'then'>, { readonly x: RegExp; then?: Date }>>
// @ts-expect-error 90
{ type Try = MyPick<{ constructor: readonly [7]; x?: { id: number }; 0: (number | undefined)[] }, 1> }
type Case91 = Expect<Equal<MyPick<{ lastStop: never; 'a.b': any; 1: true; 12?: { name: string; message: string } }, 'lastStop'>, { lastStop: never }>>
// @ts-expect-error 92
{ type Try = MyPick<{ 'a.b': 7; readonly constructor?: never }, 'first-class' | 'constructor' | 'a.b'> }
type Case93 = Expect<Equal<MyPick<{ constructor?: () => void; 'a.b': boolean; fare: string | number; 'on time': string }, never>, {}>>
type Case94 = Expect<Equal<MyPick<{ seats?: Map<string, number>; x: [string, number]; readonly deck: readonly number[] }, never>, {}>>
type Case95 = Expect<Equal<MyPick<{ readonly id?: null; fare: Map<string, number>; 'first-class': string }, 'first-class' | 'id'>, { readonly id?: null; 'first-class': string }>>
type Case96 = Expect<Equal<MyPick<{ valueOf: string | number; 12: string[]; then: { length: number }; lastStop?: bigint }, never>, {}>>
// @ts-expect-error 97
{ type Try = MyPick<{ seats?: Date; fare?: (id: number) => string; then: unknown }, 'then' | 'fare' | 0> }
// @ts-expect-error 98
{ type Try = MyPick<{ name: { length: number }; port?: unknown; readonly lastStop?: string }, 'toString'> }
type Case99 = Expect<Equal<MyPick<{ 12: false; '': { id: number }; toString: any; fare?: string | string[] }, 'toString' | '' | 12>, { 12: false; '': { id: number }; toString: any }>>
type Case100 = Expect<Equal<MyPick<{ readonly toString: string[]; readonly port: Map<string, number>; '': ''; seats: never }, never>, {}>>
type Case101 = Expect<Equal<MyPick<{ 'on time': false; 'a.b': number; [mark]: []; x: any }, never>, {}>>
type Case102 = Expect<Equal<MyPick<{ readonly then?: 7; x: never; seats: (number | undefined)[]; lastStop?: number | undefined }, never>, {}>>
// @ts-expect-error 103
{ type Try = MyPick<{ x?: Promise<string>; name?: true; fare?: boolean; 'a.b'?: any }, 'a.b' | 'fare' | 'port'> }
type Case104 = Expect<Equal<MyPick<{ seats?: 'Oban'; valueOf: Map<string, number>; id: unknown; 'on time'?: (id: number) => string }, 'id'>, { id: unknown }>>
type Case105 = Expect<Equal<MyPick<{ fare: number | undefined; seats?: 'day' | 'night'; 12: never; readonly name?: Promise<string> }, never>, {}>>
type Case106 = Expect<Equal<MyPick<{ fare: (id: number) => string; 'on time': string[]; 'first-class': Promise<string> }, 'on time' | 'fare'>, { fare: (id: number) => string; 'on time': string[] }>>
type Case107 = Expect<Equal<MyPick<{ readonly 'first-class': string | null; readonly name: unknown; readonly then: string | string[] }, never>, {}>>
// @ts-expect-error 108
{ type Try = MyPick<{ toString: symbol; 'on time': string | number; name: bigint }, 'on time' | 'toString' | 'then'> }
// @ts-expect-error 109
{ type Try = MyPick<{ x: () => void; 'on time': ''; deck?: RegExp; 'a.b': [] }, 'a.b' | 'deck' | 'on time' | 'seats'> }
type Case110 = Expect<Equal<MyPick<{ x: string[]; readonly 0: false; then?: unknown; readonly fare: Date | null | undefined }, 0 | 'then' | 'fare'>, { readonly 0: false; then?: unknown; readonly fare: Date | null | undefined }>>
type Case111 = Expect<Equal<MyPick<Entry8, 'fare'>, { fare: true }>>
type Case112 = Expect<Equal<MyPick<{ toString?: { id: number }; 0: boolean; 12?: string[]; [tag]: string[] }, never>, {}>>
type Case113 = Expect<Equal<MyPick<{ 'on time': readonly number[]; 1?: { name: string; message: string }; valueOf?: { readonly at?: string } }, never>, {}>>
type Case114 = Expect<Equal<MyPick<{ readonly length?: 'day' | 'night'; constructor?: string | string[]; x?: string | null; toString: symbol }, never>, {}>>
type Case115 = Expect<Equal<MyPick<{ readonly toString: any; 12: () => void; [mark]: Date | null | undefined }, never>, {}>>
type Case116 = Expect<Equal<MyPick<Entry9, 'seats' | 12>, { seats: { id: number }; 12: 0 }>>
type Case117 = Expect<Equal<MyPick<{ 12: bigint; port: (number | undefined)[]; readonly length?: 'Oban'; id: { readonly at?: string } }, 'id' | 'length'>, { readonly length?: 'Oban'; id: { readonly at?: string } }>>
type Case118 = Expect<Equal<MyPick<{ seats?: null; port: (number | undefined)[]; [mark]: bigint; deck?: 'Oban' }, 'seats'>, { seats?: null }>>
type Case119 = Expect<Equal<MyPick<Entry10, 12>, { 12: () => void }>>
// @ts-expect-error 120
{ type Try = MyPick<Entry11, 'first-class' | 'fare'> }
// @ts-expect-error 121
{ type Try = MyPick<{ id: any; readonly '': unknown; valueOf: undefined; readonly [tag]?: null }, 0 | 'id'> }
// @ts-expect-error 122
{ type Try = MyPick<{ toString: Date | null | undefined; readonly [mark]: { readonly at?: string } }, 'id'> }
type Case123 = Expect<Equal<MyPick<{ lastStop?: true; readonly seats: { readonly at?: string }; readonly fare: 'Oban'; valueOf: Date | null | undefined }, 'lastStop' | 'fare'>, { lastStop?: true; readonly fare: 'Oban' }>>
type Case124 = Expect<Equal<MyPick<{ [mark]: undefined; readonly 'a.b': number | undefined; lastStop: symbol; 12: Map<string, number> }, 'lastStop'>, { lastStop: symbol }>>
type Case125 = Expect<Equal<MyPick<{ [mark]: []; 12: (id: number) => string; readonly [tag]?: { readonly at?: string } }, never>, {}>>
type Case126 = Expect<Equal<MyPick<{ id: Promise<string>; [mark]: number | undefined; toString: { name: string; message: string }; readonly lastStop: any }, 'lastStop'>, { readonly lastStop: any }>>
