// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e0e1691a961e
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPick } from './template'

interface Entry { 0: false; readonly 12: RegExp }
interface Entry2 { readonly id: string | string[] }
interface Entry3 { toString: 0; 1: string | null }
interface Entry4 { 12: Date; x: never; 'on time': unknown }
interface Entry5 { readonly length: RegExp; 0?: any; 1: readonly [7] }
interface Entry6 { 12: Promise<string>; ''?: (number | undefined)[] }
interface Entry7 { 'a.b'?: null; 'first-class'?: Date | null | undefined }
interface Entry8 { constructor: symbol; readonly port: { id: number } }
declare const mark: unique symbol
interface Entry9 { deck: [string, number]; readonly name: 7; 0?: true }
interface Entry10 { readonly id: any; readonly toString: never; 'a.b'?: { readonly at?: string } }
interface Entry11 { readonly constructor: string | null; length?: undefined; '': null; fare: true }
declare const tag: unique symbol
interface Entry12 { 1: unknown; [tag]: any; 'a.b'?: any }
interface Entry13 { seats: { id: number }; lastStop: unknown; 'on time': [string, number]; 12: 0 }
interface Entry14 { 'on time': false; ''?: { id: number }; readonly deck: Promise<string>; length: undefined }
interface Entry15 { readonly 1?: 'Oban'; deck: unknown; 'first-class'?: 'day' | 'night' }
interface Entry16 { 12: Date; [mark]?: 7; readonly fare?: string[]; then?: never }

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
type Case9 = Expect<Equal<MyPick<{ 1: Date }, never>, {}>>
// @ts-expect-error 10
{ type Try = MyPick<{}, 'x'> }
type Case11 = Expect<Equal<MyPick<{ then: 7 }, 'then'>, { then: 7 }>>
type Case12 = Expect<Equal<MyPick<{ port: null }, never>, {}>>
type Case13 = Expect<Equal<MyPick<{ valueOf: [] }, never>, {}>>
type Case14 = Expect<Equal<MyPick<{ name: number }, never>, {}>>
type Case15 = Expect<Equal<MyPick<{ x?: string[] }, never>, {}>>
type Case16 = Expect<Equal<MyPick<{ deck: string }, 'deck'>, { deck: string }>>
type Case17 = Expect<Equal<MyPick<{ seats?: false }, never>, {}>>
type Case18 = Expect<Equal<MyPick<{ 0: string | number }, 0>, { 0: string | number }>>
type Case19 = Expect<Equal<MyPick<{ fare?: () => void }, never>, {}>>
type Case20 = Expect<Equal<MyPick<{ x: null; valueOf?: 0 }, never>, {}>>
type Case21 = Expect<Equal<MyPick<{ 12: []; deck: boolean }, never>, {}>>
// @ts-expect-error 22
{ type Try = MyPick<{ 1?: string }, 'fare'> }
type Case23 = Expect<Equal<MyPick<{ x?: symbol; id: undefined }, 'x'>, { x?: symbol }>>
type Case24 = Expect<Equal<MyPick<{ '': Date | null | undefined }, never>, {}>>
type Case25 = Expect<Equal<MyPick<{ toString: readonly number[] }, never>, {}>>
type Case26 = Expect<Equal<MyPick<{ port: true; name: [] }, 'name' | 'port'>, { port: true; name: [] }>>
type Case27 = Expect<Equal<MyPick<{ '': symbol; 12: 'day' | 'night' }, never>, {}>>
type Case28 = Expect<Equal<MyPick<{ 'a.b': readonly [7]; 12?: unknown }, never>, {}>>
type Case29 = Expect<Equal<MyPick<{ fare: string | number; 'a.b'?: [] }, 'a.b'>, { 'a.b'?: [] }>>
type Case30 = Expect<Equal<MyPick<{ id?: never; then: [string, number] }, never>, {}>>
type Case31 = Expect<Equal<MyPick<{ toString?: ''; ''?: any; 'a.b': [] }, 'a.b'>, { 'a.b': [] }>>
type Case32 = Expect<Equal<MyPick<{ 1: never; readonly 'a.b': undefined }, never>, {}>>
// @ts-expect-error 33
{ type Try = MyPick<{ 0: string | number }, 'seats' | 0> }
type Case34 = Expect<Equal<MyPick<{ name?: undefined; deck?: null; 0?: any }, never>, {}>>
type Case35 = Expect<Equal<MyPick<{ name: { id: number }; 'on time': string }, never>, {}>>
type Case36 = Expect<Equal<MyPick<{ 0?: RegExp; readonly 'on time': never; '': 0 }, 0>, { 0?: RegExp }>>
type Case37 = Expect<Equal<MyPick<{ name: readonly number[]; readonly 12: string }, 12>, { readonly 12: string }>>
type Case38 = Expect<Equal<MyPick<{ 'on time': string[]; 'a.b': any }, 'a.b' | 'on time'>, { 'on time': string[]; 'a.b': any }>>
type Case39 = Expect<Equal<MyPick<{ then?: readonly number[]; readonly seats?: 7 }, never>, {}>>
type Case40 = Expect<Equal<MyPick<{ port: []; 'on time': never; seats: symbol }, 'on time'>, { 'on time': never }>>
type Case41 = Expect<Equal<MyPick<{ readonly deck: readonly [7]; x: Promise<string> }, 'x'>, { x: Promise<string> }>>
type Case42 = Expect<Equal<MyPick<{ 'first-class': number | undefined; seats: null }, never>, {}>>
type Case43 = Expect<Equal<MyPick<{ seats?: number | undefined; length: boolean }, 'length'>, { length: boolean }>>
// @ts-expect-error 44
{ type Try = MyPick<{ 0: true; length: Date }, 'length' | 'on time'> }
type Case45 = Expect<Equal<MyPick<{ seats?: () => void; deck: never; lastStop: 'Oban' }, never>, {}>>
type Case46 = Expect<Equal<MyPick<{ x: null; length: boolean; 1: unknown }, 'x' | 1 | 'length'>, { x: null; length: boolean; 1: unknown }>>
type Case47 = Expect<Equal<MyPick<{ constructor?: true; 12?: 'Oban'; 'first-class': '' }, never>, {}>>
type Case48 = Expect<Equal<MyPick<{ length: string | string[]; readonly valueOf: never }, never>, {}>>
type Case49 = Expect<Equal<MyPick<{ fare?: symbol; deck: (id: number) => string; 12: 7 }, 'deck'>, { deck: (id: number) => string }>>
type Case50 = Expect<Equal<MyPick<{ name: [string, number]; 1?: []; then: { id: number } }, never>, {}>>
type Case51 = Expect<Equal<MyPick<{ readonly lastStop?: () => void; then: string | null }, 'then'>, { then: string | null }>>
type Case52 = Expect<Equal<MyPick<{ valueOf: Date; constructor: undefined; then: any }, 'valueOf'>, { valueOf: Date }>>
type Case53 = Expect<Equal<MyPick<Entry, 0 | 12>, { 0: false; readonly 12: RegExp }>>
type Case54 = Expect<Equal<MyPick<Entry2, never>, {}>>
type Case55 = Expect<Equal<MyPick<{ fare?: boolean; '': symbol; 'a.b': unknown; port?: any }, never>, {}>>
type Case56 = Expect<Equal<MyPick<{ readonly 0: (id: number) => string; constructor?: Date }, never>, {}>>
type Case57 = Expect<Equal<MyPick<{ valueOf: number | undefined; 1: (number | undefined)[] }, never>, {}>>
// @ts-expect-error 58
{ type Try = MyPick<{ lastStop?: 0; id?: Date | null | undefined }, 'fare'> }
type Case59 = Expect<Equal<MyPick<{ lastStop: ''; readonly name?: 0; '': string[] }, '' | 'lastStop'>, { lastStop: ''; '': string[] }>>
type Case60 = Expect<Equal<MyPick<{ ''?: [string, number]; x: number | undefined; 12: RegExp }, never>, {}>>
type Case61 = Expect<Equal<MyPick<Entry3, 'toString'>, { toString: 0 }>>
type Case62 = Expect<Equal<MyPick<{ 'a.b'?: 0; seats: never; readonly fare?: readonly number[] }, 'a.b'>, { 'a.b'?: 0 }>>
type Case63 = Expect<Equal<MyPick<{ length?: []; seats: string | number; 1: never; 'on time': Date }, 1>, { 1: never }>>
type Case64 = Expect<Equal<MyPick<{ then: never; '': 'Oban'; deck?: 0; seats?: string | number }, never>, {}>>
type Case65 = Expect<Equal<MyPick<{ length?: string; fare: readonly [7]; readonly valueOf: never }, never>, {}>>
type Case66 = Expect<Equal<MyPick<Entry4, never>, {}>>
type Case67 = Expect<Equal<MyPick<{ 'first-class'?: any; port: { id: number }; 1: string | string[] }, never>, {}>>
type Case68 = Expect<Equal<MyPick<{ ''?: string | number; readonly toString: boolean; id: () => void }, never>, {}>>
// @ts-expect-error 69
{ type Try = MyPick<{ 12?: [string, number]; 'a.b': string[] }, 'seats' | 12 | 'a.b'> }
type Case70 = Expect<Equal<MyPick<{ fare: 'Oban'; readonly 'on time'?: 'day' | 'night'; port?: string }, never>, {}>>
type Case71 = Expect<Equal<MyPick<{ id: any; x?: RegExp; readonly 12?: string; name?: '' }, 'name' | 12 | 'id'>, { id: any; readonly 12?: string; name?: '' }>>
type Case72 = Expect<Equal<MyPick<{ lastStop: any; port: readonly number[]; toString?: 'day' | 'night' }, never>, {}>>
type Case73 = Expect<Equal<MyPick<{ lastStop: never; 'a.b': any; 1: true; 12?: { length: number } }, 'lastStop'>, { lastStop: never }>>
type Case74 = Expect<Equal<MyPick<{ name?: Date | null | undefined; 0: { id: number }; length?: bigint }, never>, {}>>
type Case75 = Expect<Equal<MyPick<{ then: 'day' | 'night'; toString: null; ''?: (id: number) => string }, never>, {}>>
type Case76 = Expect<Equal<MyPick<{ name?: string | string[]; 1: string; 'a.b': () => void }, 'name' | 1 | 'a.b'>, { name?: string | string[]; 1: string; 'a.b': () => void }>>
type Case77 = Expect<Equal<MyPick<{ readonly 0?: 7; id: null; valueOf?: 7; length: readonly number[] }, 'id' | 0>, { readonly 0?: 7; id: null }>>
type Case78 = Expect<Equal<MyPick<{ length?: (number | undefined)[]; readonly toString: undefined; then: [] }, never>, {}>>
type Case79 = Expect<Equal<MyPick<{ valueOf: string[]; then?: 'day' | 'night'; readonly 0: [string, number] }, never>, {}>>
type Case80 = Expect<Equal<MyPick<Entry5, never>, {}>>
type Case81 = Expect<Equal<MyPick<{ readonly 'first-class'?: never; deck: string | number; '': string | null }, never>, {}>>
type Case82 = Expect<Equal<MyPick<Entry6, 12 | ''>, { 12: Promise<string>; ''?: (number | undefined)[] }>>
// @ts-expect-error 83
{ type Try = MyPick<{ readonly ''?: number; lastStop: string | null; 1: () => void }, 'deck'> }
type Case84 = Expect<Equal<MyPick<{ readonly '': Date; lastStop: false; deck: Map<string, number>; readonly 0: '' }, 0>, { readonly 0: '' }>>
// @ts-expect-error 85
{ type Try = MyPick<{ x?: number | undefined; constructor?: [] }, 'constructor' | 'a.b' | 'x'> }
type Case86 = Expect<Equal<MyPick<{ 'on time': Map<string, number>; then?: null; 12: unknown; length?: unknown }, never>, {}>>
type Case87 = Expect<Equal<MyPick<{ constructor: readonly [7]; port: ''; 12: { length: number }; toString: any }, never>, {}>>
type Case88 = Expect<Equal<MyPick<{ toString: bigint; 12: string | number; x: ''; then: 'Oban' }, 'x' | 'toString' | 12>, { toString: bigint; 12: string | number; x: '' }>>
type Case89 = Expect<Equal<MyPick<{ valueOf: string; readonly seats?: Date; 'a.b'?: { readonly at?: string } }, 'seats'>, { readonly seats?: Date }>>
type Case90 = Expect<Equal<MyPick<Entry7, never>, {}>>
type Case91 = Expect<Equal<MyPick<{ 'a.b': boolean; deck: number; readonly valueOf: 7; readonly 'first-class': 0 }, never>, {}>>
type Case92 = Expect<Equal<MyPick<{ 0: { readonly at?: string }; readonly length: unknown; x: boolean; name: 7 }, 'x' | 0>, { 0: { readonly at?: string }; x: boolean }>>
type Case93 = Expect<Equal<MyPick<{ readonly id?: []; length: string[]; readonly deck: string | null }, 'length' | 'deck'>, { length: string[]; readonly deck: string | null }>>
type Case94 = Expect<Equal<MyPick<{ name: symbol; 0: null; 'first-class': string[]; toString?: string | string[] }, 'name'>, { name: symbol }>>
type Case95 = Expect<Equal<MyPick<{ readonly constructor: []; readonly id: number; readonly '': () => void; 12?: any }, 12>, { 12?: any }>>
type Case96 = Expect<Equal<MyPick<{ port?: number; constructor?: never; seats: string[] }, 'port' | 'constructor' | 'seats'>, { port?: number; constructor?: undefined; seats: string[] }>>
// @ts-expect-error 97
{ type Try = MyPick<{ constructor: readonly [7]; x?: { id: number }; 0: (number | undefined)[] }, 1> }
type Case98 = Expect<Equal<MyPick<Entry8, 'constructor'>, { constructor: symbol }>>
type Case99 = Expect<Equal<MyPick<{ readonly id?: null; fare: Map<string, number>; 'first-class': string }, 'first-class' | 'id'>, { readonly id?: null; 'first-class': string }>>
type Case100 = Expect<Equal<MyPick<{ valueOf: string | number; 12: string[]; then: { length: number }; lastStop?: bigint }, never>, {}>>
type Case101 = Expect<Equal<MyPick<{ 'first-class': never; lastStop: Map<string, number>; valueOf: 'day' | 'night'; 12: never }, 12>, { 12: never }>>
type Case102 = Expect<Equal<MyPick<{ readonly toString: string[]; readonly port: Map<string, number>; '': ''; seats: never }, never>, {}>>
type Case103 = Expect<Equal<MyPick<{ 'on time': false; 'a.b': number; [mark]: []; x: any }, never>, {}>>
type Case104 = Expect<Equal<MyPick<Entry9, 'name' | 0 | 'deck'>, { deck: [string, number]; readonly name: 7; 0?: true }>>
type Case105 = Expect<Equal<MyPick<{ 'on time': (id: number) => string; 'a.b': null; fare: undefined; deck?: number }, 'deck' | 'a.b'>, { 'a.b': null; deck?: number }>>
type Case106 = Expect<Equal<MyPick<{ readonly 'first-class': true; readonly 'on time': () => void; readonly valueOf: unknown }, never>, {}>>
type Case107 = Expect<Equal<MyPick<{ readonly then?: 7; x: never; seats: (number | undefined)[]; lastStop?: number | undefined }, never>, {}>>
type Case108 = Expect<Equal<MyPick<{ name?: [string, number]; seats: readonly [7]; constructor: Date | null | undefined }, 'constructor'>, { constructor: Date | null | undefined }>>
// @ts-expect-error 109
{ type Try = MyPick<{ x?: Promise<string>; name?: true; fare?: boolean; 'a.b'?: any }, 'a.b' | 'fare' | 'port'> }
type Case110 = Expect<Equal<MyPick<{ seats?: 'Oban'; valueOf: Map<string, number>; id: unknown; 'on time'?: (id: number) => string }, 'id'>, { id: unknown }>>
type Case111 = Expect<Equal<MyPick<{ deck?: () => void; 'a.b': bigint; readonly ''?: { length: number }; name?: (number | undefined)[] }, ''>, { readonly ''?: { length: number } }>>
// @ts-expect-error 112
{ type Try = MyPick<{ x: () => void; 'on time': ''; deck?: RegExp; 'a.b': [] }, 'a.b' | 'deck' | 'on time' | 'seats'> }
type Case113 = Expect<Equal<MyPick<Entry10, never>, {}>>
type Case114 = Expect<Equal<MyPick<Entry11, 'fare'>, { fare: true }>>
type Case115 = Expect<Equal<MyPick<{ readonly length?: 'day' | 'night'; constructor?: string | string[]; x?: string | null; toString: symbol }, never>, {}>>
type Case116 = Expect<Equal<MyPick<Entry12, 'a.b' | typeof tag>, { [tag]: any; 'a.b'?: any }>>
type Case117 = Expect<Equal<MyPick<Entry13, 'seats' | 12>, { seats: { id: number }; 12: 0 }>>
type Case118 = Expect<Equal<MyPick<{ seats?: null; port: (number | undefined)[]; [mark]: bigint; deck?: 'Oban' }, 'seats'>, { seats?: null }>>
type Case119 = Expect<Equal<MyPick<Entry14, never>, {}>>
type Case120 = Expect<Equal<MyPick<{ lastStop: Date | null | undefined; readonly id: 'day' | 'night'; constructor: unknown; name: 'day' | 'night' }, 'lastStop'>, { lastStop: Date | null | undefined }>>
// @ts-expect-error 121
{ type Try = MyPick<{ id: any; readonly '': unknown; valueOf: undefined; readonly [tag]?: null }, 0 | 'id'> }
// @ts-expect-error 122
{ type Try = MyPick<{ toString: Date | null | undefined; readonly [mark]: { readonly at?: string } }, 'id'> }
// @ts-expect-error 123
{ type Try = MyPick<Entry15, 'first-class' | 'toString'> }
type Case124 = Expect<Equal<MyPick<Entry16, 'then' | 12>, { 12: Date; then?: undefined }>>
type Case125 = Expect<Equal<MyPick<{ fare: Promise<string>; readonly port: number | undefined; valueOf?: string | number; lastStop: 'day' | 'night' }, 'port' | 'lastStop'>, { readonly port: number | undefined; lastStop: 'day' | 'night' }>>
type Case126 = Expect<Equal<MyPick<{ [mark]: undefined; readonly 'a.b': number | undefined; lastStop: symbol; 12: Map<string, number> }, 'lastStop'>, { lastStop: symbol }>>
type Case127 = Expect<Equal<MyPick<{ [mark]: []; 12: (id: number) => string; readonly [tag]?: { length: number } }, never>, {}>>
