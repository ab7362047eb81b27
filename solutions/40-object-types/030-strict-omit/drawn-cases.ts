// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 522bedf6b18a
import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

interface Entry { readonly ''?: [] }
declare const tag: unique symbol
interface Entry2 { readonly name: undefined }
declare const mark: unique symbol
interface Entry3 { seats: any; toString: () => void }
interface Entry4 { id: true; readonly x?: { id: number } }
interface Entry5 { readonly toString: string[]; 0?: boolean }
interface Entry6 { 'a.b': never; '': 7; length: 'day' | 'night' }
interface Entry7 { 0: []; 1: string; readonly 'on time'?: bigint }
interface Entry8 { port?: unknown; fare: number; readonly toString: symbol }
interface Entry9 { lastStop?: RegExp; deck: true; id: symbol; 'a.b'?: 'day' | 'night' }
interface Entry10 { id: string | number; 'first-class': undefined; readonly port: () => void }
interface Entry11 { [tag]: RegExp; constructor: (id: number) => string; readonly x: () => void }

type Case1 = Expect<Equal<StrictOmit<{}, never>, {}>>
type Case2 = Expect<Equal<StrictOmit<{ 0: any }, 0>, {}>>
type Case3 = Expect<Equal<StrictOmit<{ '': any }, ''>, {}>>
type Case4 = Expect<Equal<StrictOmit<{ ''?: '' }, ''>, {}>>
type Case5 = Expect<Equal<StrictOmit<{ 1: string }, 1>, {}>>
// @ts-expect-error 6
{ type Try = StrictOmit<{}, 0> }
// @ts-expect-error 7
{ type Try = StrictOmit<{}, 1> }
// @ts-expect-error 8
{ type Try = StrictOmit<{}, ''> }
// @ts-expect-error 9
{ type Try = StrictOmit<{}, 12> }
type Case10 = Expect<Equal<StrictOmit<{ 12?: null }, never>, { 12?: null }>>
type Case11 = Expect<Equal<StrictOmit<{ readonly x: 0 }, 'x'>, {}>>
type Case12 = Expect<Equal<StrictOmit<{ then: unknown }, 'then'>, {}>>
type Case13 = Expect<Equal<StrictOmit<{ length: Date }, 'length'>, {}>>
type Case14 = Expect<Equal<StrictOmit<{ id: string | null }, 'id'>, {}>>
type Case15 = Expect<Equal<StrictOmit<{ 'a.b': readonly [7] }, 'a.b'>, {}>>
// @ts-expect-error 16
{ type Try = StrictOmit<{ '': any }, 12 | ''> }
type Case17 = Expect<Equal<StrictOmit<{ deck: string | number }, 'deck'>, {}>>
type Case18 = Expect<Equal<StrictOmit<{ id: Date; port: 'Oban' }, never>, { id: Date; port: 'Oban' }>>
type Case19 = Expect<Equal<StrictOmit<{ fare: unknown; ''?: boolean }, ''>, { fare: unknown }>>
type Case20 = Expect<Equal<StrictOmit<{ id: boolean; lastStop: any }, 'id'>, { lastStop: any }>>
type Case21 = Expect<Equal<StrictOmit<{ ''?: undefined; 'a.b': RegExp }, never>, { ''?: undefined; 'a.b': RegExp }>>
type Case22 = Expect<Equal<StrictOmit<{ port: (number | undefined)[] }, 'port'>, {}>>
type Case23 = Expect<Equal<StrictOmit<{ port: bigint; length: number }, 'port'>, { length: number }>>
type Case24 = Expect<Equal<StrictOmit<{ 'a.b': () => void; fare: bigint }, 'fare'>, { 'a.b': () => void }>>
// @ts-expect-error 25
{ type Try = StrictOmit<{ deck?: string }, 'a.b' | 'deck'> }
type Case26 = Expect<Equal<StrictOmit<{ x?: string; then: { length: number } }, 'x'>, { then: { length: number } }>>
// @ts-expect-error 27
{ type Try = StrictOmit<{ readonly 0?: 0 }, 'toString' | 0> }
type Case28 = Expect<Equal<StrictOmit<{ 0: string[]; name?: null; id?: never }, 'id'>, { 0: string[]; name?: null }>>
type Case29 = Expect<Equal<StrictOmit<{ seats: []; readonly 1?: string | number }, 1>, { seats: [] }>>
// @ts-expect-error 30
{ type Try = StrictOmit<{ 1?: 7; name?: boolean }, 'length'> }
type Case31 = Expect<Equal<StrictOmit<Entry, never>, { readonly ''?: [] }>>
// @ts-expect-error 32
{ type Try = StrictOmit<{ port?: Date | null | undefined }, 12> }
type Case33 = Expect<Equal<StrictOmit<{ 12: () => void; id: string | number }, 12 | 'id'>, {}>>
type Case34 = Expect<Equal<StrictOmit<{ name?: unknown; valueOf: null }, 'valueOf' | 'name'>, {}>>
type Case35 = Expect<Equal<StrictOmit<{ length: any; 12: never; 1?: string[] }, 'length' | 12>, { 1?: string[] }>>
type Case36 = Expect<Equal<StrictOmit<{ length: unknown; x: any; port?: unknown }, 'port' | 'x'>, { length: unknown }>>
type Case37 = Expect<Equal<StrictOmit<{ readonly 1: readonly number[]; port: never }, 1 | 'port'>, {}>>
// @ts-expect-error 38
{ type Try = StrictOmit<{}, typeof tag> }
type Case39 = Expect<Equal<StrictOmit<Entry2, 'name'>, {}>>
type Case40 = Expect<Equal<StrictOmit<{ 1?: Promise<string>; x: { id: number }; fare: bigint }, 1>, { x: { id: number }; fare: bigint }>>
type Case41 = Expect<Equal<StrictOmit<{ length: ''; seats: [string, number] }, 'seats' | 'length'>, {}>>
type Case42 = Expect<Equal<StrictOmit<{ name: readonly number[]; toString: []; 12: 'Oban' }, 'name'>, { toString: []; 12: 'Oban' }>>
// @ts-expect-error 43
{ type Try = StrictOmit<{ 12: undefined; deck?: null }, 'id' | 12 | 'deck'> }
// @ts-expect-error 44
{ type Try = StrictOmit<{ 0: 0; then: undefined; 'on time': undefined }, '0'> }
type Case45 = Expect<Equal<StrictOmit<{ 'on time': unknown; readonly deck: RegExp; 1: any }, 'on time'>, { readonly deck: RegExp; 1: any }>>
type Case46 = Expect<Equal<StrictOmit<{ deck: (id: number) => string; valueOf?: 7 }, 'deck' | 'valueOf'>, {}>>
type Case47 = Expect<Equal<StrictOmit<{ id?: any; 12: string | null; then?: { length: number } }, never>, { id?: any; 12: string | null; then?: { length: number } }>>
type Case48 = Expect<Equal<StrictOmit<{ [mark]?: false }, typeof mark>, {}>>
type Case49 = Expect<Equal<StrictOmit<Entry3, never>, { seats: any; toString: () => void }>>
type Case50 = Expect<Equal<StrictOmit<{ 1?: unknown; lastStop: undefined; length: bigint }, 'length' | 1>, { lastStop: undefined }>>
type Case51 = Expect<Equal<StrictOmit<{ readonly '': ''; 'on time'?: (number | undefined)[] }, 'on time'>, { readonly '': '' }>>
type Case52 = Expect<Equal<StrictOmit<{ readonly 0: Map<string, number>; lastStop: any }, 'lastStop' | 0>, {}>>
// @ts-expect-error 53
{ type Try = StrictOmit<{ readonly x: readonly number[]; id: string[] }, 'deck'> }
type Case54 = Expect<Equal<StrictOmit<{ lastStop: false; 'a.b': never; deck?: unknown; 12: never }, never>, { lastStop: false; 'a.b': never; deck?: unknown; 12: never }>>
// @ts-expect-error 55
{ type Try = StrictOmit<{ id?: []; toString?: Promise<string> }, 'valueOf' | 'id'> }
type Case56 = Expect<Equal<StrictOmit<{ 'on time': string; readonly id: string | string[] }, 'id' | 'on time'>, {}>>
type Case57 = Expect<Equal<StrictOmit<{ readonly name: symbol; length: Date; 0?: number; then: number }, never>, { readonly name: symbol; length: Date; 0?: number; then: number }>>
type Case58 = Expect<Equal<StrictOmit<{ '': any; constructor: 'day' | 'night'; fare: readonly number[] }, 'fare'>, { '': any; constructor: 'day' | 'night' }>>
type Case59 = Expect<Equal<StrictOmit<{ constructor?: 'day' | 'night'; 12: Promise<string> }, 'constructor' | 12>, {}>>
type Case60 = Expect<Equal<StrictOmit<Entry4, 'x' | 'id'>, {}>>
// @ts-expect-error 61
{ type Try = StrictOmit<{ fare: ''; readonly 12: number; port?: string | null }, 12 | 'id'> }
type Case62 = Expect<Equal<StrictOmit<{ 12: unknown; valueOf: bigint; id?: null; length: Promise<string> }, 'length'>, { 12: unknown; valueOf: bigint; id?: null }>>
type Case63 = Expect<Equal<StrictOmit<Entry5, 'toString'>, { 0?: boolean }>>
// @ts-expect-error 64
{ type Try = StrictOmit<{ [mark]: string | number }, 'deck'> }
type Case65 = Expect<Equal<StrictOmit<{ 'on time': 0; readonly valueOf: null; 0: undefined; lastStop?: unknown }, never>, { 'on time': 0; readonly valueOf: null; 0: undefined; lastStop?: unknown }>>
type Case66 = Expect<Equal<StrictOmit<{ 12?: 0; id?: symbol; ''?: any; readonly fare: number | undefined }, 'fare' | ''>, { 12?: 0; id?: symbol }>>
type Case67 = Expect<Equal<StrictOmit<{ 0: 7; readonly seats?: [string, number]; port?: readonly number[] }, 0 | 'seats'>, { port?: readonly number[] }>>
// @ts-expect-error 68
{ type Try = StrictOmit<{ length?: RegExp; 'first-class'?: string[]; 12?: unknown }, 'lastStop'> }
type Case69 = Expect<Equal<StrictOmit<{ toString: 7; x: null; then: { readonly at?: string } }, 'then' | 'toString' | 'x'>, {}>>
type Case70 = Expect<Equal<StrictOmit<{ readonly [mark]: true; 0: string | null }, never>, { readonly [mark]: true; 0: string | null }>>
// @ts-expect-error 71
{ type Try = StrictOmit<{ 'on time': Date | null | undefined; readonly ''?: Date }, 'constructor'> }
type Case72 = Expect<Equal<StrictOmit<{ valueOf?: () => void; '': readonly [7]; lastStop: { readonly at?: string } }, never>, { valueOf?: () => void; '': readonly [7]; lastStop: { readonly at?: string } }>>
type Case73 = Expect<Equal<StrictOmit<{ toString?: []; 'first-class': { id: number }; 0: string | string[] }, 'toString' | 0>, { 'first-class': { id: number } }>>
// @ts-expect-error 74
{ type Try = StrictOmit<Entry6, 'x'> }
type Case75 = Expect<Equal<StrictOmit<{ 'on time'?: Date; readonly id?: never; toString: [string, number]; '': 0 }, 'on time'>, { readonly id?: never; toString: [string, number]; '': 0 }>>
// @ts-expect-error 76
{ type Try = StrictOmit<{ readonly [tag]?: [string, number] }, 'a.b'> }
// @ts-expect-error 77
{ type Try = StrictOmit<{ readonly name?: '' }, 'name' | typeof mark> }
type Case78 = Expect<Equal<StrictOmit<{ then?: never; readonly 'a.b': { readonly at?: string }; seats?: string }, 'then' | 'a.b'>, { seats?: string }>>
type Case79 = Expect<Equal<StrictOmit<Entry7, 0 | 1 | 'on time'>, {}>>
type Case80 = Expect<Equal<StrictOmit<{ id: false; name?: (number | undefined)[]; 0: []; length?: 'day' | 'night' }, 0 | 'length'>, { id: false; name?: (number | undefined)[] }>>
type Case81 = Expect<Equal<StrictOmit<{ toString: 'Oban'; port: number | undefined; x: 'day' | 'night'; readonly 1: Date }, never>, { toString: 'Oban'; port: number | undefined; x: 'day' | 'night'; readonly 1: Date }>>
type Case82 = Expect<Equal<StrictOmit<{ readonly length?: readonly number[]; then?: string[]; x: RegExp; seats?: string[] }, 'then'>, { readonly length?: readonly number[]; x: RegExp; seats?: string[] }>>
type Case83 = Expect<Equal<StrictOmit<{ seats: any; x: { id: number }; readonly length: true; readonly '': 7 }, '' | 'seats' | 'length'>, { x: { id: number } }>>
type Case84 = Expect<Equal<StrictOmit<{ readonly seats: readonly [7]; readonly lastStop?: Date; 1: undefined }, 'seats' | 'lastStop' | 1>, {}>>
type Case85 = Expect<Equal<StrictOmit<{ x: unknown; lastStop?: string | null; then: unknown; id: (id: number) => string }, 'then' | 'id'>, { x: unknown; lastStop?: string | null }>>
type Case86 = Expect<Equal<StrictOmit<{ readonly deck: never; port: bigint; ''?: string | string[]; fare?: number }, '' | 'fare' | 'deck'>, { port: bigint }>>
type Case87 = Expect<Equal<StrictOmit<{ valueOf?: 'Oban'; readonly then: boolean; 'a.b'?: string | string[] }, 'a.b' | 'then' | 'valueOf'>, {}>>
type Case88 = Expect<Equal<StrictOmit<{ port?: string | null; length: { length: number }; name?: []; 'a.b': '' }, 'name' | 'length' | 'a.b'>, { port?: string | null }>>
type Case89 = Expect<Equal<StrictOmit<{ toString: null; 1: Date | null | undefined; readonly deck: string | null }, 'toString' | 'deck' | 1>, {}>>
// @ts-expect-error 90
{ type Try = StrictOmit<{ readonly 'a.b': { id: number }; 12?: string | null; readonly 'first-class': true }, '12'> }
type Case91 = Expect<Equal<StrictOmit<{ then: any; 'first-class': readonly [7]; readonly fare: any; id: Date }, 'fare' | 'id' | 'first-class'>, { then: any }>>
// @ts-expect-error 92
{ type Try = StrictOmit<{ ''?: { length: number }; lastStop: never; valueOf: readonly [7] }, 'lastStop' | 'toString'> }
// @ts-expect-error 93
{ type Try = StrictOmit<{ 1?: number | undefined; seats: null; readonly valueOf: unknown; toString?: () => void }, '1'> }
type Case94 = Expect<Equal<StrictOmit<{ x: any; [tag]?: string | number; length: readonly [7] }, typeof tag | 'x'>, { length: readonly [7] }>>
type Case95 = Expect<Equal<StrictOmit<{ length: string[]; readonly '': Date | null | undefined; id: readonly [7]; valueOf?: string | string[] }, ''>, { length: string[]; id: readonly [7]; valueOf?: string | string[] }>>
type Case96 = Expect<Equal<StrictOmit<Entry8, 'fare' | 'toString' | 'port'>, {}>>
type Case97 = Expect<Equal<StrictOmit<{ readonly deck?: Date | null | undefined; 0?: { readonly at?: string }; length: string }, 'length' | 0 | 'deck'>, {}>>
type Case98 = Expect<Equal<StrictOmit<{ constructor: Date; [tag]: boolean; 0: never }, 'constructor' | 0 | typeof tag>, {}>>
type Case99 = Expect<Equal<StrictOmit<Entry9, 'lastStop' | 'deck'>, { id: symbol; 'a.b'?: 'day' | 'night' }>>
type Case100 = Expect<Equal<StrictOmit<{ name?: { id: number }; constructor?: any; readonly deck: 'day' | 'night'; readonly 'on time': unknown }, 'on time'>, { name?: { id: number }; constructor?: any; readonly deck: 'day' | 'night' }>>
type Case101 = Expect<Equal<StrictOmit<{ readonly 0: number; x: Map<string, number>; fare: [string, number]; valueOf: string | number }, 'valueOf' | 'x' | 'fare'>, { readonly 0: number }>>
type Case102 = Expect<Equal<StrictOmit<{ readonly name?: Map<string, number>; readonly 1?: string | number; readonly constructor: 0 }, 'name' | 1 | 'constructor'>, {}>>
type Case103 = Expect<Equal<StrictOmit<{ valueOf?: { length: number }; readonly seats?: RegExp; readonly name: number | undefined }, 'seats' | 'valueOf' | 'name'>, {}>>
type Case104 = Expect<Equal<StrictOmit<{ 12: { length: number }; 'on time': (number | undefined)[]; readonly seats?: string | string[] }, 'seats' | 12 | 'on time'>, {}>>
type Case105 = Expect<Equal<StrictOmit<{ 'on time': () => void; [mark]: number | undefined; 1?: never }, typeof mark | 'on time'>, { 1?: never }>>
// @ts-expect-error 106
{ type Try = StrictOmit<{ 'on time': 'Oban'; readonly deck: string | number; 1?: ''; [tag]: false }, '1'> }
type Case107 = Expect<Equal<StrictOmit<{ fare: Promise<string>; [tag]?: string | null; readonly x: RegExp; 'on time'?: false }, never>, { fare: Promise<string>; [tag]?: string | null; readonly x: RegExp; 'on time'?: false }>>
type Case108 = Expect<Equal<StrictOmit<Entry10, 'port' | 'id' | 'first-class'>, {}>>
// @ts-expect-error 109
{ type Try = StrictOmit<{ x?: (number | undefined)[]; name?: never; 0?: number | undefined; 1?: { readonly at?: string } }, 'port' | 0 | 'x' | 1> }
type Case110 = Expect<Equal<StrictOmit<{ [mark]?: readonly [7]; deck: ''; constructor?: number | undefined; 1: undefined }, 'constructor'>, { [mark]?: readonly [7]; deck: ''; 1: undefined }>>
type Case111 = Expect<Equal<StrictOmit<{ 'a.b': { readonly at?: string }; readonly name?: any; lastStop: unknown; toString: string | string[] }, 'name' | 'toString' | 'a.b'>, { lastStop: unknown }>>
// @ts-expect-error 112
{ type Try = StrictOmit<{ [mark]?: any; id: Map<string, number>; readonly 0?: (id: number) => string }, 'id' | 0 | 'seats'> }
type Case113 = Expect<Equal<StrictOmit<{ 1: never; [tag]: Date | null | undefined; x?: (id: number) => string; name?: any }, 'name' | 'x' | typeof tag>, { 1: never }>>
type Case114 = Expect<Equal<StrictOmit<Entry11, 'constructor'>, { [tag]: RegExp; readonly x: () => void }>>
// @ts-expect-error 115
{ type Try = StrictOmit<{ constructor?: string | null; readonly ''?: bigint; [tag]: symbol; readonly port: string | string[] }, 0 | 'port' | ''> }
type Case116 = Expect<Equal<StrictOmit<{ port?: null; lastStop: [string, number]; [tag]: { length: number }; deck: (id: number) => string }, 'deck' | 'lastStop' | typeof tag>, { port?: null }>>
