// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 335ae1483554
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmit } from './template'

interface Entry {}
interface Entry2 { name: false }
interface Entry3 { id: string[] }
interface Entry4 { x?: () => void }
interface Entry5 { 0: string | null }
interface Entry6 { 'first-class': RegExp; seats?: [] }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry7 { readonly 0: string | null; length: Date | null | undefined }
interface Entry8 { constructor: []; 12: undefined; toString?: (number | undefined)[] }
interface Entry9 { readonly port: 7; valueOf?: string | number; 1?: (number | undefined)[] }
interface Entry10 { fare: number | undefined; id: bigint; readonly seats: never }
interface Entry11 { deck: string; length: Promise<string>; 'on time'?: 'day' | 'night' }
interface Entry12 { length: number; valueOf: { readonly at?: string }; name: string | string[] }
interface Entry13 { readonly 0?: boolean; 1?: (number | undefined)[]; toString?: { readonly at?: string }; port: '' }
interface Entry14 { lastStop?: false; readonly toString: any; deck: (id: number) => string; '': string | null }

type Case1 = Expect<Equal<MyOmit<{}, 0>, {}>>
type Case2 = Expect<Equal<MyOmit<{}, 1>, {}>>
type Case3 = Expect<Equal<MyOmit<{ 12: 7 }, 12>, {}>>
type Case4 = Expect<Equal<MyOmit<{ '': null }, ''>, {}>>
type Case5 = Expect<Equal<MyOmit<{ seats: '' }, 12>, { seats: '' }>>
type Case6 = Expect<Equal<MyOmit<{ then: 'Oban' }, 'then'>, {}>>
type Case7 = Expect<Equal<MyOmit<{ valueOf: RegExp }, never>, { valueOf: RegExp }>>
type Case8 = Expect<Equal<MyOmit<Entry, 12>, {}>>
type Case9 = Expect<Equal<MyOmit<{ 1: never }, 1 | 'first-class'>, {}>>
type Case10 = Expect<Equal<MyOmit<{ port?: ''; 12: never }, 12 | 'port'>, {}>>
type Case11 = Expect<Equal<MyOmit<{ 0: []; id: readonly number[] }, 'id'>, { 0: [] }>>
type Case12 = Expect<Equal<MyOmit<{ deck?: () => void; 0: 7 }, 0 | 'deck'>, {}>>
type Case13 = Expect<Equal<MyOmit<{ 'a.b'?: boolean; ''?: any }, '' | 'a.b'>, {}>>
type Case14 = Expect<Equal<MyOmit<{ 1?: boolean; length: () => void }, 'port'>, { 1?: boolean; length: () => void }>>
type Case15 = Expect<Equal<MyOmit<{ readonly 12: 0; deck: null }, 'deck' | 12>, {}>>
type Case16 = Expect<Equal<MyOmit<Entry2, 'fare'>, { name: false }>>
type Case17 = Expect<Equal<MyOmit<Entry3, 'then'>, { id: string[] }>>
type Case18 = Expect<Equal<MyOmit<{ constructor: [string, number] }, 'constructor'>, {}>>
type Case19 = Expect<Equal<MyOmit<{ then?: Date; fare?: unknown }, 'fare' | 'then'>, {}>>
type Case20 = Expect<Equal<MyOmit<{ 'on time': RegExp; readonly '': number }, 'fare'>, { 'on time': RegExp; readonly '': number }>>
type Case21 = Expect<Equal<MyOmit<{ x: number; toString?: 'Oban'; 0: bigint }, never>, { x: number; toString?: 'Oban'; 0: bigint }>>
type Case22 = Expect<Equal<MyOmit<{ readonly toString?: string | number }, 'toString'>, {}>>
type Case23 = Expect<Equal<MyOmit<Entry4, 'lastStop'>, { x?: () => void }>>
type Case24 = Expect<Equal<MyOmit<{ readonly length: Date; deck: string[] }, 'lastStop'>, { readonly length: Date; deck: string[] }>>
type Case25 = Expect<Equal<MyOmit<{ x: undefined; fare: bigint; 'a.b': string }, 'fare'>, { x: undefined; 'a.b': string }>>
type Case26 = Expect<Equal<MyOmit<Entry5, 0 | 'a.b'>, {}>>
type Case27 = Expect<Equal<MyOmit<{ constructor: string | null; '': undefined }, 'seats'>, { constructor: string | null; '': undefined }>>
type Case28 = Expect<Equal<MyOmit<{ length?: false; 'first-class': readonly [7] }, never>, { length?: false; 'first-class': readonly [7] }>>
type Case29 = Expect<Equal<MyOmit<{ x?: []; valueOf: string | null }, 'x' | 'valueOf' | 12>, {}>>
type Case30 = Expect<Equal<MyOmit<{ '': 'day' | 'night'; 'on time': never }, 'on time' | ''>, {}>>
type Case31 = Expect<Equal<MyOmit<{ '': any; then?: unknown; id?: { length: number } }, 'id'>, { '': any; then?: unknown }>>
type Case32 = Expect<Equal<MyOmit<{ deck?: true; fare: undefined; '': unknown }, 'fare' | ''>, { deck?: true }>>
type Case33 = Expect<Equal<MyOmit<{ valueOf: ''; 1?: null; readonly 0: 0; 'a.b': never }, 'a.b'>, { valueOf: ''; 1?: null; readonly 0: 0 }>>
type Case34 = Expect<Equal<MyOmit<{ fare: bigint; length: (id: number) => string }, 'length' | 1>, { fare: bigint }>>
type Case35 = Expect<Equal<MyOmit<{ seats?: bigint; name?: string | string[] }, 'seats' | 'name'>, {}>>
type Case36 = Expect<Equal<MyOmit<{ 12: { readonly at?: string }; deck?: number | undefined }, 12>, { deck?: number | undefined }>>
type Case37 = Expect<Equal<MyOmit<{ lastStop?: Date | null | undefined; 1: undefined }, 'lastStop'>, { 1: undefined }>>
type Case38 = Expect<Equal<MyOmit<{ seats: never; x: string[]; lastStop: 0 }, 'seats' | 'lastStop'>, { x: string[] }>>
type Case39 = Expect<Equal<MyOmit<{ readonly valueOf: null; seats?: true }, 'seats' | 'constructor'>, { readonly valueOf: null }>>
type Case40 = Expect<Equal<MyOmit<{ '': 'day' | 'night'; 0: () => void; name: string | null }, '' | 0>, { name: string | null }>>
type Case41 = Expect<Equal<MyOmit<{ lastStop?: never; 0?: any; readonly valueOf: string[] }, 'lastStop'>, { 0?: any; readonly valueOf: string[] }>>
type Case42 = Expect<Equal<MyOmit<{ x: boolean; deck?: null; valueOf: bigint }, 'valueOf' | 'deck' | 'x'>, {}>>
type Case43 = Expect<Equal<MyOmit<{ 1: string | number; constructor: number }, 1 | 'constructor' | 'then'>, {}>>
type Case44 = Expect<Equal<MyOmit<{ ''?: any; 'on time': string[]; 0: { id: number } }, '' | 'on time' | 0>, {}>>
type Case45 = Expect<Equal<MyOmit<{ id?: unknown; x?: bigint; '': (number | undefined)[] }, 'x' | 'id' | ''>, {}>>
type Case46 = Expect<Equal<MyOmit<Entry6, 'seats' | ''>, { 'first-class': RegExp }>>
type Case47 = Expect<Equal<MyOmit<{ 0?: Date; constructor?: bigint; 'first-class': false }, 0 | 'constructor'>, { 'first-class': false }>>
type Case48 = Expect<Equal<MyOmit<{ readonly lastStop?: symbol; 12: (number | undefined)[] }, 'lastStop' | 12>, {}>>
type Case49 = Expect<Equal<MyOmit<{ [mark]?: number | undefined }, typeof mark>, {}>>
type Case50 = Expect<Equal<MyOmit<{ id?: readonly [7]; readonly name?: never; seats?: boolean }, 'seats' | 'name'>, { id?: readonly [7] }>>
type Case51 = Expect<Equal<MyOmit<{ readonly x: string | number; deck: RegExp; name?: any; 'a.b': never }, 'port'>, { readonly x: string | number; deck: RegExp; name?: any; 'a.b': never }>>
type Case52 = Expect<Equal<MyOmit<{ toString: any; fare?: [string, number]; deck: Date; 12: [] }, 'deck' | 'fare'>, { toString: any; 12: [] }>>
type Case53 = Expect<Equal<MyOmit<{ 'first-class': []; 'a.b': string[]; 0: 'day' | 'night'; 'on time'?: 0 }, never>, { 'first-class': []; 'a.b': string[]; 0: 'day' | 'night'; 'on time'?: 0 }>>
type Case54 = Expect<Equal<MyOmit<{ length: any; readonly seats: symbol; id: RegExp; 12: 7 }, 'length' | 'toString'>, { readonly seats: symbol; id: RegExp; 12: 7 }>>
type Case55 = Expect<Equal<MyOmit<{ [tag]: string; port: readonly [7] }, typeof tag>, { port: readonly [7] }>>
type Case56 = Expect<Equal<MyOmit<{ readonly fare: readonly number[]; x: ''; constructor: Date }, 'constructor' | 'x'>, { readonly fare: readonly number[] }>>
type Case57 = Expect<Equal<MyOmit<{ readonly then: number; id?: string | string[]; 0: [] }, 'then' | 'id' | 0 | 'a.b'>, {}>>
type Case58 = Expect<Equal<MyOmit<{ readonly '': number | undefined; readonly length: bigint; 12: any }, 'length' | ''>, { 12: any }>>
type Case59 = Expect<Equal<MyOmit<{ readonly 1: any; name: 'Oban'; port?: 'day' | 'night'; '': 'Oban' }, 1 | 'name' | ''>, { port?: 'day' | 'night' }>>
type Case60 = Expect<Equal<MyOmit<{ readonly fare?: unknown; 'on time': string[]; 'a.b': never; then?: boolean }, 'fare'>, { 'on time': string[]; 'a.b': never; then?: boolean }>>
type Case61 = Expect<Equal<MyOmit<{ toString: (id: number) => string; 0?: { length: number } }, 0 | 'toString' | 'seats'>, {}>>
type Case62 = Expect<Equal<MyOmit<{ constructor: unknown; 'on time': Date; 1: Promise<string> }, 'constructor' | 'on time'>, { 1: Promise<string> }>>
type Case63 = Expect<Equal<MyOmit<{ id: symbol; toString?: 'Oban'; 1: 0; readonly seats: () => void }, 'seats' | 'on time'>, { id: symbol; toString?: 'Oban'; 1: 0 }>>
type Case64 = Expect<Equal<MyOmit<{ x: Promise<string>; readonly length: string | null; id: never }, 'length' | 'id' | 'x'>, {}>>
type Case65 = Expect<Equal<MyOmit<{ 12: string | null; readonly then: 'day' | 'night'; fare: symbol }, 'fare' | 12 | 'then'>, {}>>
type Case66 = Expect<Equal<MyOmit<{ x: { id: number }; name: string | string[]; toString: 0; 12: bigint }, 12 | 'x' | 'name'>, { toString: 0 }>>
type Case67 = Expect<Equal<MyOmit<{ 'a.b': never; readonly fare?: unknown; then: () => void; valueOf?: [] }, 'a.b' | 'valueOf'>, { readonly fare?: unknown; then: () => void }>>
type Case68 = Expect<Equal<MyOmit<{ lastStop?: unknown; 'on time'?: 7; port?: { length: number }; id: [string, number] }, never>, { lastStop?: unknown; 'on time'?: 7; port?: { length: number }; id: [string, number] }>>
type Case69 = Expect<Equal<MyOmit<{ name: string; 'on time': unknown; seats: number | undefined }, 'seats' | 'on time' | 'fare'>, { name: string }>>
type Case70 = Expect<Equal<MyOmit<{ fare: { readonly at?: string }; 'a.b': { length: number }; id: Date }, 'id' | 'a.b' | 'fare'>, {}>>
type Case71 = Expect<Equal<MyOmit<{ name: string; lastStop: 'day' | 'night'; constructor?: []; 12: string | number }, 'name' | 1>, { lastStop: 'day' | 'night'; constructor?: []; 12: string | number }>>
type Case72 = Expect<Equal<MyOmit<{ readonly id?: unknown; 'a.b'?: null; name: { readonly at?: string } }, 'id' | 'name' | 'a.b'>, {}>>
type Case73 = Expect<Equal<MyOmit<{ port: () => void; [tag]: any; name: symbol }, 'port' | 'name'>, { [tag]: any }>>
type Case74 = Expect<Equal<MyOmit<{ 'first-class'?: [string, number]; 12?: () => void; 'on time': string | number }, 12 | 'on time'>, { 'first-class'?: [string, number] }>>
type Case75 = Expect<Equal<MyOmit<{ toString: readonly number[]; readonly valueOf: RegExp; fare: string | string[] }, 'toString' | 1>, { readonly valueOf: RegExp; fare: string | string[] }>>
type Case76 = Expect<Equal<MyOmit<Entry7, 'length' | 0>, {}>>
type Case77 = Expect<Equal<MyOmit<{ readonly 1: readonly [7]; id: string; 'first-class': [string, number] }, 1 | 'first-class' | 'id'>, {}>>
type Case78 = Expect<Equal<MyOmit<Entry8, 'deck'>, { constructor: []; 12: undefined; toString?: (number | undefined)[] }>>
type Case79 = Expect<Equal<MyOmit<{ valueOf?: null; 'first-class': () => void; port: unknown }, 'first-class' | 'port' | 'valueOf' | 0>, {}>>
type Case80 = Expect<Equal<MyOmit<Entry9, 1>, { readonly port: 7; valueOf?: string | number }>>
type Case81 = Expect<Equal<MyOmit<{ fare?: { readonly at?: string }; name: []; length?: true; '': unknown }, 'length' | '' | 'name' | 1>, { fare?: { readonly at?: string } }>>
type Case82 = Expect<Equal<MyOmit<{ readonly 0: undefined; readonly fare: Map<string, number>; 1?: RegExp; readonly x?: number }, 1 | 'x'>, { readonly 0: undefined; readonly fare: Map<string, number> }>>
type Case83 = Expect<Equal<MyOmit<{ port: false; readonly then: Date | null | undefined; readonly x: number | undefined }, 'port' | 'seats'>, { readonly then: Date | null | undefined; readonly x: number | undefined }>>
type Case84 = Expect<Equal<MyOmit<{ [tag]: Date; 1?: 'day' | 'night'; deck: true }, typeof tag | 'deck' | 1>, {}>>
type Case85 = Expect<Equal<MyOmit<{ readonly seats: null; 'a.b'?: any; length: readonly number[]; lastStop?: any }, 'length' | 'a.b' | 'seats'>, { lastStop?: any }>>
type Case86 = Expect<Equal<MyOmit<{ constructor: { id: number }; readonly 1: number; toString: false; 'a.b': never }, 1 | 'toString' | 'a.b' | 12>, { constructor: { id: number } }>>
type Case87 = Expect<Equal<MyOmit<{ port: { length: number }; 0: 'Oban'; x: null; [tag]?: any }, 'port' | 'length'>, { 0: 'Oban'; x: null; [tag]?: any }>>
type Case88 = Expect<Equal<MyOmit<{ length: never; [tag]: Promise<string>; x: Map<string, number> }, 'x' | 'length'>, { [tag]: Promise<string> }>>
type Case89 = Expect<Equal<MyOmit<Entry10, 'fare' | 'seats' | 'on time'>, { id: bigint }>>
type Case90 = Expect<Equal<MyOmit<{ id: unknown; readonly valueOf?: 'day' | 'night'; toString: string[]; seats: unknown }, 'id' | 'seats' | 'toString'>, { readonly valueOf?: 'day' | 'night' }>>
type Case91 = Expect<Equal<MyOmit<{ readonly fare: undefined; lastStop?: symbol; readonly length?: { id: number }; 0?: number }, 0 | 'fare' | 'length'>, { lastStop?: symbol }>>
type Case92 = Expect<Equal<MyOmit<{ readonly [mark]?: (id: number) => string; name: Date; port?: null }, typeof mark>, { name: Date; port?: null }>>
type Case93 = Expect<Equal<MyOmit<{ then?: Date; readonly 'first-class': string | string[]; fare: null; toString: [string, number] }, 'fare' | 'valueOf'>, { then?: Date; readonly 'first-class': string | string[]; toString: [string, number] }>>
type Case94 = Expect<Equal<MyOmit<{ constructor: 7; readonly [mark]: () => void; readonly 'on time': false }, typeof mark>, { constructor: 7; readonly 'on time': false }>>
type Case95 = Expect<Equal<MyOmit<{ readonly 0: Map<string, number>; port: null; 'on time': { id: number }; fare?: Promise<string> }, 0 | 'on time' | 'port'>, { fare?: Promise<string> }>>
type Case96 = Expect<Equal<MyOmit<Entry11, 'on time' | 'length' | 'deck'>, {}>>
type Case97 = Expect<Equal<MyOmit<{ readonly name?: unknown; then: undefined; constructor: 'day' | 'night'; port?: () => void }, 'name' | 'then' | 'constructor'>, { port?: () => void }>>
type Case98 = Expect<Equal<MyOmit<Entry12, 'name' | 'length' | 'valueOf'>, {}>>
type Case99 = Expect<Equal<MyOmit<{ 12: Date | null | undefined; 'a.b': (id: number) => string; valueOf: readonly [7]; [tag]?: 0 }, 12>, { 'a.b': (id: number) => string; valueOf: readonly [7]; [tag]?: 0 }>>
type Case100 = Expect<Equal<MyOmit<{ '': []; 'first-class': unknown; [tag]?: readonly number[]; deck: string }, 'deck' | typeof tag | 'port'>, { '': []; 'first-class': unknown }>>
type Case101 = Expect<Equal<MyOmit<Entry13, 0 | 1 | 'toString'>, { port: '' }>>
type Case102 = Expect<Equal<MyOmit<{ readonly [mark]: unknown; valueOf: boolean; readonly id: { id: number }; then: '' }, 'then' | 'valueOf' | 'id'>, { readonly [mark]: unknown }>>
type Case103 = Expect<Equal<MyOmit<{ deck: []; then: Date | null | undefined; 12: Map<string, number>; [tag]: (id: number) => string }, 12 | typeof tag | 'then'>, { deck: [] }>>
type Case104 = Expect<Equal<MyOmit<Entry14, 'toString' | 'deck' | 'lastStop' | 'length'>, { '': string | null }>>
type Case105 = Expect<Equal<MyOmit<{ [tag]: 7; [mark]: readonly [7]; fare: any; id: { id: number } }, 'id' | typeof mark | typeof tag>, { fare: any }>>
type Case106 = Expect<Equal<MyOmit<{ 1?: { id: number }; lastStop: Date | null | undefined; then?: number | undefined; [tag]: { readonly at?: string } }, typeof tag | 1 | 'then'>, { lastStop: Date | null | undefined }>>
type Case107 = Expect<Equal<MyOmit<{ seats?: { length: number }; 'on time': never; [mark]: string | null; 'a.b': [string, number] }, 'seats' | typeof mark | 'on time' | 'first-class'>, { 'a.b': [string, number] }>>
