// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7d56eb4867e6
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmit } from './template'

interface Entry {}
interface Entry2 { name: () => void; seats: '' }
interface Entry3 { readonly name: number }
interface Entry4 { valueOf?: string | null }
declare const mark: unique symbol
interface Entry5 { valueOf: []; readonly 1: Date; 'a.b': never; '': never }
interface Entry6 { 'first-class': (number | undefined)[]; readonly fare: 0 }
interface Entry7 { id?: 'Oban'; lastStop: (id: number) => string }
interface Entry8 { then: 'day' | 'night'; 1?: any; readonly fare: 7 }
declare const tag: unique symbol
interface Entry9 { constructor: []; 12: undefined; toString?: (number | undefined)[] }
interface Entry10 { deck: string; length: Promise<string>; 'on time'?: 'day' | 'night' }
interface Entry11 { readonly 0?: boolean; 1?: (number | undefined)[]; toString?: { readonly at?: string }; port: '' }
interface Entry12 { x: null; [mark]?: (number | undefined)[]; lastStop: unknown; length: number | undefined }
interface Entry13 { length: { readonly at?: string }; name?: () => void; 'first-class'?: (number | undefined)[]; 'a.b': [] }

type Case1 = Expect<Equal<MyOmit<{}, 0>, {}>>
type Case2 = Expect<Equal<MyOmit<{}, 1>, {}>>
type Case3 = Expect<Equal<MyOmit<{}, ''>, {}>>
type Case4 = Expect<Equal<MyOmit<{}, 12>, {}>>
type Case5 = Expect<Equal<MyOmit<{ 12: 7 }, 12>, {}>>
type Case6 = Expect<Equal<MyOmit<{}, 'lastStop'>, {}>>
type Case7 = Expect<Equal<MyOmit<{ '': any }, ''>, {}>>
type Case8 = Expect<Equal<MyOmit<{ seats: '' }, 12>, { seats: '' }>>
type Case9 = Expect<Equal<MyOmit<{ lastStop: [] }, never>, { lastStop: [] }>>
type Case10 = Expect<Equal<MyOmit<Entry, 0>, {}>>
type Case11 = Expect<Equal<MyOmit<{ length?: false }, 'length'>, {}>>
type Case12 = Expect<Equal<MyOmit<{ readonly id?: true }, 'id'>, {}>>
type Case13 = Expect<Equal<MyOmit<{ 0: Map<string, number> }, 0>, {}>>
type Case14 = Expect<Equal<MyOmit<{ x?: readonly number[] }, 'x'>, {}>>
type Case15 = Expect<Equal<MyOmit<{ readonly deck: null }, 'deck'>, {}>>
type Case16 = Expect<Equal<MyOmit<{ port?: never }, 'port' | 'a.b'>, {}>>
type Case17 = Expect<Equal<MyOmit<{ 'a.b': 'day' | 'night' }, 'a.b'>, {}>>
type Case18 = Expect<Equal<MyOmit<{ then: Promise<string> }, 'then'>, {}>>
type Case19 = Expect<Equal<MyOmit<{ fare: { length: number } }, 'fare'>, {}>>
type Case20 = Expect<Equal<MyOmit<{ length: undefined; 1: string[] }, 1>, { length: undefined }>>
type Case21 = Expect<Equal<MyOmit<{ 0: []; id: readonly number[] }, 'id'>, { 0: [] }>>
type Case22 = Expect<Equal<MyOmit<{ length: never; deck: unknown }, 'port'>, { length: never; deck: unknown }>>
type Case23 = Expect<Equal<MyOmit<{ 12?: RegExp; name: 'Oban' }, 12 | 'name'>, {}>>
type Case24 = Expect<Equal<MyOmit<{ readonly 0: 0; readonly 1: true }, 1 | 0>, {}>>
type Case25 = Expect<Equal<MyOmit<{ readonly x: Date; seats?: symbol }, 'id'>, { readonly x: Date; seats?: symbol }>>
type Case26 = Expect<Equal<MyOmit<{ fare?: any; ''?: undefined }, 'fare' | ''>, {}>>
type Case27 = Expect<Equal<MyOmit<{ 'a.b': [string, number]; x?: never }, 'a.b'>, { x?: never }>>
type Case28 = Expect<Equal<MyOmit<{ port: []; readonly 12?: unknown }, 'port' | 12>, {}>>
type Case29 = Expect<Equal<MyOmit<{ 'on time': RegExp; readonly '': number }, 'fare'>, { 'on time': RegExp; readonly '': number }>>
type Case30 = Expect<Equal<MyOmit<{ 12?: null; 'first-class': never }, 'first-class'>, { 12?: null }>>
type Case31 = Expect<Equal<MyOmit<{ x: number; toString?: 'Oban'; 0: bigint }, never>, { x: number; toString?: 'Oban'; 0: bigint }>>
type Case32 = Expect<Equal<MyOmit<{ toString: (id: number) => string }, 'toString' | 1>, {}>>
type Case33 = Expect<Equal<MyOmit<{ x: undefined; fare: bigint; 'a.b': string }, 'fare'>, { x: undefined; 'a.b': string }>>
type Case34 = Expect<Equal<MyOmit<{ 'on time'?: null; 1: { id: number } }, 1 | 'on time'>, {}>>
type Case35 = Expect<Equal<MyOmit<{ 1: readonly number[]; readonly length: string[] }, never>, { 1: readonly number[]; readonly length: string[] }>>
type Case36 = Expect<Equal<MyOmit<{ ''?: () => void; seats: string | number }, 'seats' | 'id'>, { ''?: () => void }>>
type Case37 = Expect<Equal<MyOmit<{ deck?: ''; 'on time': string | null }, 'deck' | 'on time'>, {}>>
type Case38 = Expect<Equal<MyOmit<{ ''?: boolean; readonly id: Date | null | undefined }, 'id'>, { ''?: boolean }>>
type Case39 = Expect<Equal<MyOmit<{ toString?: 7; 'a.b'?: number | undefined }, 'toString' | 1>, { 'a.b'?: number | undefined }>>
type Case40 = Expect<Equal<MyOmit<Entry2, never>, { name: () => void; seats: '' }>>
type Case41 = Expect<Equal<MyOmit<Entry3, 'name' | 12>, {}>>
type Case42 = Expect<Equal<MyOmit<{ readonly then: 'Oban'; readonly port?: false }, 'port' | ''>, { readonly then: 'Oban' }>>
type Case43 = Expect<Equal<MyOmit<{ valueOf: ''; 1?: null; readonly 0: 0; 'a.b': never }, 'a.b'>, { valueOf: ''; 1?: null; readonly 0: 0 }>>
type Case44 = Expect<Equal<MyOmit<{ seats: never; x: string[]; lastStop: 0 }, 'seats' | 'lastStop'>, { x: string[] }>>
type Case45 = Expect<Equal<MyOmit<{ '': 'day' | 'night'; 0: () => void; name: string | null }, '' | 0>, { name: string | null }>>
type Case46 = Expect<Equal<MyOmit<{ readonly then?: symbol; name: unknown; constructor: string }, never>, { readonly then?: symbol; name: unknown; constructor: string }>>
type Case47 = Expect<Equal<MyOmit<{ x: boolean; deck?: null; valueOf: bigint }, 'valueOf' | 'deck' | 'x'>, {}>>
type Case48 = Expect<Equal<MyOmit<{ ''?: any; 'on time': string[]; 0: { id: number } }, '' | 'on time' | 0>, {}>>
type Case49 = Expect<Equal<MyOmit<{ then?: { id: number }; id: ''; readonly deck: readonly [7] }, 'length'>, { then?: { id: number }; id: ''; readonly deck: readonly [7] }>>
type Case50 = Expect<Equal<MyOmit<Entry4, 'valueOf' | 'on time'>, {}>>
type Case51 = Expect<Equal<MyOmit<{ deck: Promise<string>; 1: { length: number }; toString?: false }, 1 | 0>, { deck: Promise<string>; toString?: false }>>
type Case52 = Expect<Equal<MyOmit<{ id?: unknown; x?: bigint; '': (number | undefined)[] }, 'x' | 'id' | ''>, {}>>
type Case53 = Expect<Equal<MyOmit<{ 0?: undefined; lastStop?: number; then: { readonly at?: string } }, 'then'>, { 0?: undefined; lastStop?: number }>>
type Case54 = Expect<Equal<MyOmit<{ fare?: number | undefined; 1?: RegExp; constructor?: [] }, 'fare' | 'port'>, { 1?: RegExp; constructor?: [] }>>
type Case55 = Expect<Equal<MyOmit<{ 'first-class': 7; readonly then?: any; valueOf: string | string[] }, 'then'>, { 'first-class': 7; valueOf: string | string[] }>>
type Case56 = Expect<Equal<MyOmit<{ toString: any; fare?: [string, number]; deck: Date; 12: [] }, 'deck' | 'fare'>, { toString: any; 12: [] }>>
type Case57 = Expect<Equal<MyOmit<{ readonly 0: (id: number) => string; then: string[] }, 'then' | 0 | 'first-class'>, {}>>
type Case58 = Expect<Equal<MyOmit<{ seats?: boolean; readonly fare: readonly [7] }, 'seats' | 'fare' | 'constructor'>, {}>>
type Case59 = Expect<Equal<MyOmit<{ readonly fare: readonly number[]; x: ''; constructor: Date }, 'constructor' | 'x'>, { readonly fare: readonly number[] }>>
type Case60 = Expect<Equal<MyOmit<{ readonly length?: Date | null | undefined; 0: undefined }, 'length' | 0 | 'seats'>, {}>>
type Case61 = Expect<Equal<MyOmit<{ deck: false; readonly 'a.b': undefined; readonly fare: readonly number[] }, 'fare'>, { deck: false; readonly 'a.b': undefined }>>
type Case62 = Expect<Equal<MyOmit<{ readonly '': number | undefined; readonly length: bigint; 12: any }, 'length' | ''>, { 12: any }>>
type Case63 = Expect<Equal<MyOmit<{ 'on time': null; fare?: readonly number[]; 12: () => void }, 'on time' | 'fare' | ''>, { 12: () => void }>>
type Case64 = Expect<Equal<MyOmit<{ readonly 1: any; name: 'Oban'; port?: 'day' | 'night'; '': 'Oban' }, 1 | 'name' | ''>, { port?: 'day' | 'night' }>>
type Case65 = Expect<Equal<MyOmit<{ readonly fare?: unknown; 'on time': string[]; 'a.b': never; then?: boolean }, 'fare'>, { 'on time': string[]; 'a.b': never; then?: boolean }>>
type Case66 = Expect<Equal<MyOmit<{ valueOf?: null; [mark]: readonly [7] }, 'lastStop'>, { valueOf?: null; [mark]: readonly [7] }>>
type Case67 = Expect<Equal<MyOmit<{ lastStop: string; readonly 'a.b': string | string[] }, 'lastStop' | 'a.b' | 'valueOf'>, {}>>
type Case68 = Expect<Equal<MyOmit<{ readonly lastStop: undefined; 1: Map<string, number>; 'a.b': 'day' | 'night' }, 'a.b'>, { readonly lastStop: undefined; 1: Map<string, number> }>>
type Case69 = Expect<Equal<MyOmit<Entry5, never>, { valueOf: []; readonly 1: Date; 'a.b': never; '': never }>>
type Case70 = Expect<Equal<MyOmit<{ id: symbol; toString?: 'Oban'; 1: 0; readonly seats: () => void }, 'seats' | 'on time'>, { id: symbol; toString?: 'Oban'; 1: 0 }>>
type Case71 = Expect<Equal<MyOmit<{ x: Promise<string>; readonly length: string | null; id: never }, 'length' | 'id' | 'x'>, {}>>
type Case72 = Expect<Equal<MyOmit<{ 12: string | null; readonly then: 'day' | 'night'; fare: symbol }, 'fare' | 12 | 'then'>, {}>>
type Case73 = Expect<Equal<MyOmit<{ x: { id: number }; name: string | string[]; toString: 0; 12: bigint }, 12 | 'x' | 'name'>, { toString: 0 }>>
type Case74 = Expect<Equal<MyOmit<{ 1: []; port?: string; readonly id: [string, number]; then: null }, 'id' | 'then' | 'port'>, { 1: [] }>>
type Case75 = Expect<Equal<MyOmit<Entry6, 'valueOf'>, { 'first-class': (number | undefined)[]; readonly fare: 0 }>>
type Case76 = Expect<Equal<MyOmit<Entry7, 'lastStop' | 'fare'>, { id?: 'Oban' }>>
type Case77 = Expect<Equal<MyOmit<{ 'a.b'?: string | null; lastStop: unknown; 12: undefined }, 12 | 'lastStop' | 'a.b' | 'name'>, {}>>
type Case78 = Expect<Equal<MyOmit<{ 12: Date; readonly id: () => void; readonly 'first-class': any }, 'first-class' | 12 | 'id'>, {}>>
type Case79 = Expect<Equal<MyOmit<{ fare: { readonly at?: string }; 'a.b': { length: number }; id: Date }, 'id' | 'a.b' | 'fare'>, {}>>
type Case80 = Expect<Equal<MyOmit<{ name: string; lastStop: 'day' | 'night'; constructor?: []; 12: string | number }, 'name' | 1>, { lastStop: 'day' | 'night'; constructor?: []; 12: string | number }>>
type Case81 = Expect<Equal<MyOmit<Entry8, 1 | 'fare' | 'then'>, {}>>
type Case82 = Expect<Equal<MyOmit<{ 'first-class'?: any; readonly 'on time'?: false; then?: []; 0?: Date }, 'then' | 'first-class'>, { readonly 'on time'?: false; 0?: Date }>>
type Case83 = Expect<Equal<MyOmit<{ port: () => void; [tag]: any; name: symbol }, 'port' | 'name'>, { [tag]: any }>>
type Case84 = Expect<Equal<MyOmit<{ readonly 1: readonly [7]; id: string; 'first-class': [string, number] }, 1 | 'first-class' | 'id'>, {}>>
type Case85 = Expect<Equal<MyOmit<Entry9, 'deck'>, { constructor: []; 12: undefined; toString?: (number | undefined)[] }>>
type Case86 = Expect<Equal<MyOmit<{ valueOf?: (id: number) => string; length: () => void; ''?: () => void }, '' | 'valueOf' | 'length'>, {}>>
type Case87 = Expect<Equal<MyOmit<{ constructor: Promise<string>; 1: Date; port: [string, number]; readonly seats: () => void }, 'lastStop'>, { constructor: Promise<string>; 1: Date; port: [string, number]; readonly seats: () => void }>>
type Case88 = Expect<Equal<MyOmit<{ deck: never; readonly '': { id: number }; lastStop: undefined; seats: never }, '' | 'lastStop' | 'seats'>, { deck: never }>>
type Case89 = Expect<Equal<MyOmit<{ [tag]: Date; 1?: 'day' | 'night'; deck: true }, typeof tag | 'deck' | 1>, {}>>
type Case90 = Expect<Equal<MyOmit<{ [mark]: () => void; name?: 0; deck: unknown }, 'deck' | typeof mark | 'x'>, { name?: 0 }>>
type Case91 = Expect<Equal<MyOmit<{ seats: never; readonly lastStop: symbol; readonly name?: RegExp; readonly then?: never }, 'lastStop' | 'then'>, { seats: never; readonly name?: RegExp }>>
type Case92 = Expect<Equal<MyOmit<{ constructor: (id: number) => string; then?: [string, number]; x: string | null }, 'x' | 'constructor' | 'then'>, {}>>
type Case93 = Expect<Equal<MyOmit<{ length: never; readonly x?: { readonly at?: string }; valueOf?: string | number }, 'x' | 'valueOf' | 'toString'>, { length: never }>>
type Case94 = Expect<Equal<MyOmit<{ lastStop: any; [tag]: number; constructor?: never; 'a.b'?: never }, typeof tag>, { lastStop: any; constructor?: never; 'a.b'?: never }>>
type Case95 = Expect<Equal<MyOmit<{ port: { length: number }; 0: 'Oban'; x: null; [tag]?: any }, 'port' | 'length'>, { 0: 'Oban'; x: null; [tag]?: any }>>
type Case96 = Expect<Equal<MyOmit<{ 0: () => void; seats: Promise<string>; readonly 'a.b': { length: number }; name: number | undefined }, 'a.b' | 0>, { seats: Promise<string>; name: number | undefined }>>
type Case97 = Expect<Equal<MyOmit<{ 1: string | number; 12?: undefined; constructor: bigint }, 12 | 1 | typeof mark>, { constructor: bigint }>>
type Case98 = Expect<Equal<MyOmit<{ id: unknown; readonly valueOf?: 'day' | 'night'; toString: string[]; seats: unknown }, 'id' | 'seats' | 'toString'>, { readonly valueOf?: 'day' | 'night' }>>
type Case99 = Expect<Equal<MyOmit<{ x: unknown; readonly port: { length: number }; 'first-class': Date | null | undefined }, 'x' | 'port' | 'first-class'>, {}>>
type Case100 = Expect<Equal<MyOmit<{ readonly 0: Map<string, number>; port: null; 'on time': { id: number }; fare?: Promise<string> }, 0 | 'on time' | 'port'>, { fare?: Promise<string> }>>
type Case101 = Expect<Equal<MyOmit<{ name: 'day' | 'night'; fare: readonly [7]; [mark]: false }, 'fare' | typeof mark | 'x'>, { name: 'day' | 'night' }>>
type Case102 = Expect<Equal<MyOmit<Entry10, 'on time' | 'length' | 'deck'>, {}>>
type Case103 = Expect<Equal<MyOmit<{ 12: Date | null | undefined; 'a.b': (id: number) => string; valueOf: readonly [7]; [tag]?: 0 }, 12>, { 'a.b': (id: number) => string; valueOf: readonly [7]; [tag]?: 0 }>>
type Case104 = Expect<Equal<MyOmit<{ '': []; 'first-class': unknown; [tag]?: readonly number[]; deck: string }, 'deck' | typeof tag | 'port'>, { '': []; 'first-class': unknown }>>
type Case105 = Expect<Equal<MyOmit<{ deck: string | number; valueOf?: string | string[]; fare: unknown; readonly x: [string, number] }, 'fare' | 'x' | 'valueOf' | 'first-class'>, { deck: string | number }>>
type Case106 = Expect<Equal<MyOmit<Entry11, 0 | 1 | 'toString'>, { port: '' }>>
type Case107 = Expect<Equal<MyOmit<Entry12, 'length'>, { x: null; [mark]?: (number | undefined)[]; lastStop: unknown }>>
type Case108 = Expect<Equal<MyOmit<{ readonly 'a.b'?: (id: number) => string; [mark]: unknown; 0: Date; length: RegExp }, typeof mark | 'length' | 'a.b' | 'id'>, { 0: Date }>>
type Case109 = Expect<Equal<MyOmit<{ deck: []; then: Date | null | undefined; 12: Map<string, number>; [tag]: (id: number) => string }, 12 | typeof tag | 'then'>, { deck: [] }>>
type Case110 = Expect<Equal<MyOmit<Entry13, 'first-class' | 'length' | 'a.b'>, { name?: () => void }>>
type Case111 = Expect<Equal<MyOmit<{ x?: any; 'first-class'?: true; readonly deck: never; [tag]: { readonly at?: string } }, 'first-class' | typeof tag | 'x' | 'seats'>, { readonly deck: never }>>
type Case112 = Expect<Equal<MyOmit<{ [tag]: 7; [mark]: readonly [7]; fare: any; id: { id: number } }, 'id' | typeof mark | typeof tag>, { fare: any }>>
type Case113 = Expect<Equal<MyOmit<{ readonly fare: unknown; [tag]?: string[]; port: string | string[]; toString: Map<string, number> }, 'toString' | typeof tag | 'fare' | 'valueOf'>, { port: string | string[] }>>
