// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fc6c8eeb0459
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmit } from './template'

interface Entry {}
interface Entry2 { '': [] }
interface Entry3 { 'a.b': bigint }
interface Entry4 { readonly lastStop?: 0 }
interface Entry5 { name: () => void; seats: '' }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry6 { 'first-class': (number | undefined)[]; readonly fare: 0 }
interface Entry7 { id?: 'Oban'; lastStop: (id: number) => string }
interface Entry8 { constructor: []; 12: undefined; toString?: (number | undefined)[] }
interface Entry9 { readonly 1: undefined; fare: Promise<string>; id?: { readonly at?: string } }
interface Entry10 { deck: string; length: Promise<string>; 'on time'?: 'day' | 'night' }
interface Entry11 { length: number; valueOf: { length: number }; name: string | string[] }
interface Entry12 { readonly 0?: boolean; 1?: (number | undefined)[]; toString?: { name: string; message: string }; port: '' }
interface Entry13 { lastStop?: false; readonly toString: any; deck: (id: number) => string; '': string | null }

type Case1 = Expect<Equal<MyOmit<{}, 0>, {}>>
type Case2 = Expect<Equal<MyOmit<{}, 1>, {}>>
type Case3 = Expect<Equal<MyOmit<{}, ''>, {}>>
type Case4 = Expect<Equal<MyOmit<{}, 12>, {}>>
type Case5 = Expect<Equal<MyOmit<{ 12: 7 }, 12>, {}>>
type Case6 = Expect<Equal<MyOmit<{ fare: any }, 'fare'>, {}>>
type Case7 = Expect<Equal<MyOmit<{ name: null }, never>, { name: null }>>
type Case8 = Expect<Equal<MyOmit<{ 0?: RegExp }, 'deck'>, { 0?: RegExp }>>
type Case9 = Expect<Equal<MyOmit<Entry, 0>, {}>>
type Case10 = Expect<Equal<MyOmit<{ x: { length: number } }, 'x'>, {}>>
type Case11 = Expect<Equal<MyOmit<{ 1: never }, 1 | 'first-class'>, {}>>
type Case12 = Expect<Equal<MyOmit<{ id: number | undefined }, 'id'>, {}>>
type Case13 = Expect<Equal<MyOmit<{ then?: true }, 'then' | 'name'>, {}>>
type Case14 = Expect<Equal<MyOmit<{ id: RegExp; seats: any }, never>, { id: RegExp; seats: any }>>
type Case15 = Expect<Equal<MyOmit<{ length: undefined; 1: string[] }, 1>, { length: undefined }>>
type Case16 = Expect<Equal<MyOmit<{ port?: ''; 12: never }, 12 | 'port'>, {}>>
type Case17 = Expect<Equal<MyOmit<{ 0: []; id: readonly number[] }, 'id'>, { 0: [] }>>
type Case18 = Expect<Equal<MyOmit<Entry2, 'then'>, { '': [] }>>
type Case19 = Expect<Equal<MyOmit<{ 1?: boolean; length: () => void }, 'port'>, { 1?: boolean; length: () => void }>>
type Case20 = Expect<Equal<MyOmit<{ fare?: any; ''?: undefined }, 'fare' | ''>, {}>>
type Case21 = Expect<Equal<MyOmit<{ port: string | null; seats: unknown }, 'port'>, { seats: unknown }>>
type Case22 = Expect<Equal<MyOmit<Entry3, 'port'>, { 'a.b': bigint }>>
type Case23 = Expect<Equal<MyOmit<{ 12?: null; 'first-class': never }, 'first-class'>, { 12?: null }>>
type Case24 = Expect<Equal<MyOmit<{ x: number; toString?: 'Oban'; 0: bigint }, never>, { x: number; toString?: 'Oban'; 0: bigint }>>
type Case25 = Expect<Equal<MyOmit<{ 'a.b'?: false; fare: number | undefined }, 'fare'>, { 'a.b'?: false }>>
type Case26 = Expect<Equal<MyOmit<{ 12: Date; 'a.b'?: string | string[] }, 12 | 'a.b'>, {}>>
type Case27 = Expect<Equal<MyOmit<{ x: undefined; fare: bigint; 'a.b': string }, 'fare'>, { x: undefined; 'a.b': string }>>
type Case28 = Expect<Equal<MyOmit<{ 'on time'?: null; 1: { id: number } }, 1 | 'on time'>, {}>>
type Case29 = Expect<Equal<MyOmit<{ x?: []; valueOf: string | null }, 'x' | 'valueOf' | 12>, {}>>
type Case30 = Expect<Equal<MyOmit<{ ''?: () => void; seats: string | number }, 'seats' | 'id'>, { ''?: () => void }>>
type Case31 = Expect<Equal<MyOmit<{ 1: any; readonly 'on time'?: never; port?: 7 }, 'on time'>, { 1: any; port?: 7 }>>
type Case32 = Expect<Equal<MyOmit<{ readonly '': 7; then?: string | null }, 'then' | 'length'>, { readonly '': 7 }>>
type Case33 = Expect<Equal<MyOmit<Entry4, 'lastStop'>, {}>>
type Case34 = Expect<Equal<MyOmit<{ ''?: boolean; readonly id: Date | null | undefined }, 'id'>, { ''?: boolean }>>
type Case35 = Expect<Equal<MyOmit<Entry5, never>, { name: () => void; seats: '' }>>
type Case36 = Expect<Equal<MyOmit<{ valueOf: ''; 1?: null; readonly 0: 0; 'a.b': never }, 'a.b'>, { valueOf: ''; 1?: null; readonly 0: 0 }>>
type Case37 = Expect<Equal<MyOmit<{ lastStop: 'day' | 'night'; ''?: () => void }, '' | 'lastStop'>, {}>>
type Case38 = Expect<Equal<MyOmit<{ seats: never; x: string[]; lastStop: 0 }, 'seats' | 'lastStop'>, { x: string[] }>>
type Case39 = Expect<Equal<MyOmit<{ readonly 0: string[]; id: null; x?: (id: number) => string }, 0>, { id: null; x?: (id: number) => string }>>
type Case40 = Expect<Equal<MyOmit<{ toString: string | string[]; constructor?: Promise<string> }, ''>, { toString: string | string[]; constructor?: Promise<string> }>>
type Case41 = Expect<Equal<MyOmit<{ x?: never; 'first-class': any; id: symbol }, 'first-class' | 'x'>, { id: symbol }>>
type Case42 = Expect<Equal<MyOmit<{ '': 'day' | 'night'; 0: () => void; name: string | null }, '' | 0>, { name: string | null }>>
type Case43 = Expect<Equal<MyOmit<{ fare?: boolean; deck: { length: number } }, 'deck' | 'fare' | 'id'>, {}>>
type Case44 = Expect<Equal<MyOmit<{ lastStop?: Map<string, number>; 'a.b': null }, 'lastStop' | 'deck'>, { 'a.b': null }>>
type Case45 = Expect<Equal<MyOmit<{ toString: { id: number }; readonly seats: string }, 'toString' | 'x'>, { readonly seats: string }>>
type Case46 = Expect<Equal<MyOmit<{ x: boolean; deck?: null; valueOf: bigint }, 'valueOf' | 'deck' | 'x'>, {}>>
type Case47 = Expect<Equal<MyOmit<{ deck?: unknown; 'on time': undefined; name: any }, 'name' | 'on time'>, { deck?: unknown }>>
type Case48 = Expect<Equal<MyOmit<{ ''?: any; 'on time': string[]; 0: { id: number } }, '' | 'on time' | 0>, {}>>
type Case49 = Expect<Equal<MyOmit<{ then?: { id: number }; id: ''; readonly deck: readonly [7] }, 'length'>, { then?: { id: number }; id: ''; readonly deck: readonly [7] }>>
type Case50 = Expect<Equal<MyOmit<{ id?: unknown; x?: bigint; '': (number | undefined)[] }, 'x' | 'id' | ''>, {}>>
type Case51 = Expect<Equal<MyOmit<{ port: never; 1: { name: string; message: string }; id?: unknown }, never>, { port: never; 1: { name: string; message: string }; id?: unknown }>>
type Case52 = Expect<Equal<MyOmit<{ 0?: Date; constructor?: bigint; 'first-class': false }, 0 | 'constructor'>, { 'first-class': false }>>
type Case53 = Expect<Equal<MyOmit<{ fare?: number | undefined; 1?: RegExp; constructor?: [] }, 'fare' | 'port'>, { 1?: RegExp; constructor?: [] }>>
type Case54 = Expect<Equal<MyOmit<{ 'first-class': 7; readonly then?: any; valueOf: string | string[] }, 'then'>, { 'first-class': 7; valueOf: string | string[] }>>
type Case55 = Expect<Equal<MyOmit<{ deck: never; fare: string | number; toString?: never; x: null }, 'toString'>, { deck: never; fare: string | number; x: null }>>
type Case56 = Expect<Equal<MyOmit<{ x: { length: number }; 'on time': 'Oban'; then: '' }, 'x' | 'then' | 'port'>, { 'on time': 'Oban' }>>
type Case57 = Expect<Equal<MyOmit<{ x?: unknown; 0: [string, number]; valueOf: Date | null | undefined }, 0 | 12>, { x?: unknown; valueOf: Date | null | undefined }>>
type Case58 = Expect<Equal<MyOmit<{ length: any; readonly seats: symbol; id: RegExp; 12: 7 }, 'length' | 'toString'>, { readonly seats: symbol; id: RegExp; 12: 7 }>>
type Case59 = Expect<Equal<MyOmit<{ readonly deck: symbol; name?: (number | undefined)[] }, 'deck' | 'name' | 'a.b'>, {}>>
type Case60 = Expect<Equal<MyOmit<{ deck: () => void; valueOf?: string[]; then?: Date; readonly fare: never }, never>, { deck: () => void; valueOf?: string[]; then?: Date; readonly fare: never }>>
type Case61 = Expect<Equal<MyOmit<{ [tag]: string; port: readonly [7] }, typeof tag>, { port: readonly [7] }>>
type Case62 = Expect<Equal<MyOmit<{ readonly fare: readonly number[]; x: ''; constructor: Date }, 'constructor' | 'x'>, { readonly fare: readonly number[] }>>
type Case63 = Expect<Equal<MyOmit<{ readonly length?: Date | null | undefined; 0: undefined }, 'length' | 0 | 'seats'>, {}>>
type Case64 = Expect<Equal<MyOmit<{ length: any; lastStop?: readonly [7]; seats: Promise<string> }, 'length' | 'seats'>, { lastStop?: readonly [7] }>>
type Case65 = Expect<Equal<MyOmit<{ readonly '': number | undefined; readonly length: bigint; 12: any }, 'length' | ''>, { 12: any }>>
type Case66 = Expect<Equal<MyOmit<{ 'on time': null; fare?: readonly number[]; 12: () => void }, 'on time' | 'fare' | ''>, { 12: () => void }>>
type Case67 = Expect<Equal<MyOmit<{ readonly 1: any; name: 'Oban'; port?: 'day' | 'night'; '': 'Oban' }, 1 | 'name' | ''>, { port?: 'day' | 'night' }>>
type Case68 = Expect<Equal<MyOmit<{ readonly fare?: unknown; 'on time': string[]; 'a.b': never; then?: boolean }, 'fare'>, { 'on time': string[]; 'a.b': never; then?: boolean }>>
type Case69 = Expect<Equal<MyOmit<{ seats: (id: number) => string; valueOf?: [string, number] }, 'seats' | 'constructor'>, { valueOf?: [string, number] }>>
type Case70 = Expect<Equal<MyOmit<{ valueOf?: null; [mark]: readonly [7] }, 'lastStop'>, { valueOf?: null; [mark]: readonly [7] }>>
type Case71 = Expect<Equal<MyOmit<{ id: symbol; toString?: 'Oban'; 1: 0; readonly seats: () => void }, 'seats' | 'on time'>, { id: symbol; toString?: 'Oban'; 1: 0 }>>
type Case72 = Expect<Equal<MyOmit<{ readonly then?: number; ''?: { name: string; message: string } }, 'then' | '' | 'deck'>, {}>>
type Case73 = Expect<Equal<MyOmit<{ 12: string | null; readonly then: 'day' | 'night'; fare: symbol }, 'fare' | 12 | 'then'>, {}>>
type Case74 = Expect<Equal<MyOmit<{ id?: Date; [mark]?: undefined; 1?: number }, 'id' | 1>, { [mark]?: undefined }>>
type Case75 = Expect<Equal<MyOmit<{ 'a.b'?: [string, number]; 'on time': Date; lastStop: [] }, 'a.b' | 'lastStop' | 'on time'>, {}>>
type Case76 = Expect<Equal<MyOmit<{ 1: []; port?: string; readonly id: [string, number]; then: null }, 'id' | 'then' | 'port'>, { 1: [] }>>
type Case77 = Expect<Equal<MyOmit<{ fare?: { id: number }; name: []; length?: true; '': unknown }, 'length' | '' | 'name' | 1>, { fare?: { id: number } }>>
type Case78 = Expect<Equal<MyOmit<{ constructor?: never; readonly ''?: 'Oban'; valueOf?: true; readonly 'a.b': string }, never>, { constructor?: never; readonly ''?: 'Oban'; valueOf?: true; readonly 'a.b': string }>>
type Case79 = Expect<Equal<MyOmit<{ port: string | number; 'first-class'?: string | null; length?: string | string[] }, 'port'>, { 'first-class'?: string | null; length?: string | string[] }>>
type Case80 = Expect<Equal<MyOmit<Entry6, 'valueOf'>, { 'first-class': (number | undefined)[]; readonly fare: 0 }>>
type Case81 = Expect<Equal<MyOmit<Entry7, 'lastStop' | 'fare'>, { id?: 'Oban' }>>
type Case82 = Expect<Equal<MyOmit<{ name: string; lastStop: 'day' | 'night'; constructor?: []; 12: string | number }, 'name' | 1>, { lastStop: 'day' | 'night'; constructor?: []; 12: string | number }>>
type Case83 = Expect<Equal<MyOmit<Entry8, 'deck'>, { constructor: []; 12: undefined; toString?: (number | undefined)[] }>>
type Case84 = Expect<Equal<MyOmit<{ x: Map<string, number>; then: Map<string, number>; readonly name: [string, number] }, 'x' | 'then'>, { readonly name: [string, number] }>>
type Case85 = Expect<Equal<MyOmit<{ x: readonly number[]; readonly length: [string, number]; deck: never }, 'deck' | 'length' | 'x' | 1>, {}>>
type Case86 = Expect<Equal<MyOmit<{ [tag]: Date; 1?: 'day' | 'night'; deck: true }, typeof tag | 'deck' | 1>, {}>>
type Case87 = Expect<Equal<MyOmit<{ x: { name: string; message: string }; name: string | string[]; toString: 0; 12: bigint }, 12 | 'x' | 'name'>, { toString: 0 }>>
type Case88 = Expect<Equal<MyOmit<{ [mark]: () => void; name?: 0; deck: unknown }, 'deck' | typeof mark | 'x'>, { name?: 0 }>>
type Case89 = Expect<Equal<MyOmit<{ seats: never; readonly lastStop: symbol; readonly name?: RegExp; readonly then?: never }, 'lastStop' | 'then'>, { seats: never; readonly name?: RegExp }>>
type Case90 = Expect<Equal<MyOmit<{ constructor: number; name: unknown; readonly toString: readonly number[] }, 'constructor' | 'name' | 'toString'>, {}>>
type Case91 = Expect<Equal<MyOmit<{ 0: () => void; seats: Promise<string>; readonly 'a.b': { length: number }; name: number | undefined }, 'a.b' | 0>, { seats: Promise<string>; name: number | undefined }>>
type Case92 = Expect<Equal<MyOmit<{ constructor: { length: number }; readonly 1: number; toString: false; 'a.b': never }, 1 | 'toString' | 'a.b' | 12>, { constructor: { length: number } }>>
type Case93 = Expect<Equal<MyOmit<{ lastStop: () => void; fare?: unknown; toString?: never; 'first-class': unknown }, 'fare' | 'toString' | 'lastStop'>, { 'first-class': unknown }>>
type Case94 = Expect<Equal<MyOmit<{ readonly fare: undefined; lastStop?: symbol; readonly length?: { id: number }; 0?: number }, 0 | 'fare' | 'length'>, { lastStop?: symbol }>>
type Case95 = Expect<Equal<MyOmit<{ port: { readonly at?: string }; 0: 'Oban'; x: null; [tag]?: any }, 'port' | 'length'>, { 0: 'Oban'; x: null; [tag]?: any }>>
type Case96 = Expect<Equal<MyOmit<Entry9, 1 | 'id' | 'fare'>, {}>>
type Case97 = Expect<Equal<MyOmit<{ constructor: 7; readonly [mark]: () => void; readonly 'on time': false }, typeof mark>, { constructor: 7; readonly 'on time': false }>>
type Case98 = Expect<Equal<MyOmit<{ name: 'day' | 'night'; fare: readonly [7]; [mark]: false }, 'fare' | typeof mark | 'x'>, { name: 'day' | 'night' }>>
type Case99 = Expect<Equal<MyOmit<Entry10, 'on time' | 'length' | 'deck'>, {}>>
type Case100 = Expect<Equal<MyOmit<{ name: symbol; readonly 'first-class': string | number; constructor: string[] }, 'name' | 'first-class' | 'constructor' | 12>, {}>>
type Case101 = Expect<Equal<MyOmit<Entry11, 'name' | 'length' | 'valueOf'>, {}>>
type Case102 = Expect<Equal<MyOmit<{ 12: Date | null | undefined; 'a.b': (id: number) => string; valueOf: readonly [7]; [tag]?: 0 }, 12>, { 'a.b': (id: number) => string; valueOf: readonly [7]; [tag]?: 0 }>>
type Case103 = Expect<Equal<MyOmit<{ '': []; 'first-class': unknown; [tag]?: readonly number[]; deck: string }, 'deck' | typeof tag | 'port'>, { '': []; 'first-class': unknown }>>
type Case104 = Expect<Equal<MyOmit<Entry12, 0 | 1 | 'toString'>, { port: '' }>>
type Case105 = Expect<Equal<MyOmit<{ readonly x: { readonly at?: string }; constructor: true; readonly 12: Map<string, number>; deck?: Date | null | undefined }, 12 | 'x' | 'constructor' | 1>, { deck?: Date | null | undefined }>>
type Case106 = Expect<Equal<MyOmit<{ readonly 'a.b'?: (id: number) => string; [mark]: unknown; 0: Date; length: RegExp }, typeof mark | 'length' | 'a.b' | 'id'>, { 0: Date }>>
type Case107 = Expect<Equal<MyOmit<Entry13, 'toString' | 'deck' | 'lastStop' | 'length'>, { '': string | null }>>
type Case108 = Expect<Equal<MyOmit<{ readonly fare: unknown; [tag]?: string[]; port: string | string[]; toString: Map<string, number> }, 'toString' | typeof tag | 'fare' | 'valueOf'>, { port: string | string[] }>>
type Case109 = Expect<Equal<MyOmit<{ seats?: { length: number }; 'on time': never; [mark]: string | null; 'a.b': [string, number] }, 'seats' | typeof mark | 'on time' | 'first-class'>, { 'a.b': [string, number] }>>
type Case110 = Expect<Equal<MyOmit<{ [tag]: 7; [mark]: readonly [7]; fare: any; id: { name: string; message: string } }, 'id' | typeof mark | typeof tag>, { fare: any }>>
