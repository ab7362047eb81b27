// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2ba100205d98
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPick } from './template'

interface Entry { port?: string[] }
interface Entry2 { 0: false; readonly 12: RegExp }
interface Entry3 { fare: () => void; 1?: string | number }
interface Entry4 { toString: 0; 1: string | null }
interface Entry5 { 12: Date; x: never; 'on time': unknown }
interface Entry6 { 'on time': 'day' | 'night'; then: Map<string, number> }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry7 { readonly id?: false; readonly 1?: 7; then: { readonly at?: string } }
interface Entry8 { '': [string, number]; [tag]?: 0; seats?: number }
interface Entry9 { readonly constructor: string | null; length?: undefined; '': null; fare: true }
interface Entry10 { seats: { id: number }; lastStop: unknown; 'on time': [string, number]; 12: 0 }
interface Entry11 { 'on time': false; ''?: { id: number }; readonly deck: Promise<string>; length: undefined }
interface Entry12 { constructor?: any; 'a.b': never; [tag]?: any; then?: readonly [7] }
interface Entry13 { readonly 1?: 'Oban'; deck: unknown; 'first-class'?: 'day' | 'night' }

type Case1 = Expect<Equal<MyPick<{}, never>, {}>>
type Case2 = Expect<Equal<MyPick<{ 0: never }, 0>, { 0: never }>>
type Case3 = Expect<Equal<MyPick<{ '': bigint }, ''>, { '': bigint }>>
type Case4 = Expect<Equal<MyPick<{ 1: Date }, never>, {}>>
type Case5 = Expect<Equal<MyPick<{ 12?: 'Oban' }, 12>, { 12?: 'Oban' }>>
type Case6 = Expect<Equal<MyPick<{ then: 7 }, 'then'>, { then: 7 }>>
type Case7 = Expect<Equal<MyPick<{ id?: any; 0?: 7 }, 0>, { 0?: 7 }>>
type Case8 = Expect<Equal<MyPick<{ length: any }, never>, {}>>
type Case9 = Expect<Equal<MyPick<{ 0: string | number }, 0>, { 0: string | number }>>
type Case10 = Expect<Equal<MyPick<{ seats?: RegExp }, never>, {}>>
type Case11 = Expect<Equal<MyPick<{ 'a.b': undefined }, never>, {}>>
type Case12 = Expect<Equal<MyPick<{ toString: () => void }, never>, {}>>
type Case13 = Expect<Equal<MyPick<{ x: readonly number[] }, never>, {}>>
type Case14 = Expect<Equal<MyPick<{ 12: []; deck: boolean }, never>, {}>>
type Case15 = Expect<Equal<MyPick<{ name?: Promise<string> }, never>, {}>>
type Case16 = Expect<Equal<MyPick<{ readonly '': []; 1: bigint }, 1>, { 1: bigint }>>
type Case17 = Expect<Equal<MyPick<{ valueOf: string | null }, never>, {}>>
// @ts-expect-error 18
{ type Try = MyPick<{ 1?: string }, 'fare'> }
type Case19 = Expect<Equal<MyPick<{ x?: symbol; id: undefined }, 'x'>, { x?: symbol }>>
type Case20 = Expect<Equal<MyPick<{ lastStop: [string, number] }, never>, {}>>
type Case21 = Expect<Equal<MyPick<{ fare: (number | undefined)[] }, never>, {}>>
type Case22 = Expect<Equal<MyPick<{ readonly name: number; 12: true }, 12>, { 12: true }>>
type Case23 = Expect<Equal<MyPick<{ '': symbol; 12: 'day' | 'night' }, never>, {}>>
type Case24 = Expect<Equal<MyPick<{ readonly id: { length: number } }, never>, {}>>
type Case25 = Expect<Equal<MyPick<{ readonly deck: string | string[] }, never>, {}>>
type Case26 = Expect<Equal<MyPick<{ port: readonly number[]; 'a.b': 7 }, never>, {}>>
type Case27 = Expect<Equal<MyPick<{ toString?: ''; ''?: any; 'a.b': [] }, 'a.b'>, { 'a.b': [] }>>
type Case28 = Expect<Equal<MyPick<{ 1: never; readonly 'a.b': undefined }, never>, {}>>
type Case29 = Expect<Equal<MyPick<{ length: 0; readonly valueOf: string }, never>, {}>>
// @ts-expect-error 30
{ type Try = MyPick<{ 0: string | number }, 'seats' | 0> }
type Case31 = Expect<Equal<MyPick<{ port?: { id: number }; readonly x: '' }, never>, {}>>
type Case32 = Expect<Equal<MyPick<Entry, never>, {}>>
type Case33 = Expect<Equal<MyPick<{ name?: undefined; deck?: null; 0?: any }, never>, {}>>
type Case34 = Expect<Equal<MyPick<{ length: () => void; seats: readonly [7] }, never>, {}>>
type Case35 = Expect<Equal<MyPick<{ 0: number; constructor?: readonly number[] }, never>, {}>>
type Case36 = Expect<Equal<MyPick<{ length?: string[]; 0: number | undefined }, 'length'>, { length?: string[] }>>
type Case37 = Expect<Equal<MyPick<{ constructor: Date | null | undefined; '': never }, ''>, { '': never }>>
type Case38 = Expect<Equal<MyPick<{ deck?: any; 'first-class': { length: number } }, 'deck'>, { deck?: any }>>
type Case39 = Expect<Equal<MyPick<{ 'a.b': boolean; toString?: unknown }, 'toString' | 'a.b'>, { 'a.b': boolean; toString?: unknown }>>
// @ts-expect-error 40
{ type Try = MyPick<{ 0: true; length: Date }, 'length' | 'on time'> }
type Case41 = Expect<Equal<MyPick<{ port: string | null; toString: string | string[] }, never>, {}>>
type Case42 = Expect<Equal<MyPick<{ x: null; length: boolean; 1: unknown }, 'x' | 1 | 'length'>, { x: null; length: boolean; 1: unknown }>>
type Case43 = Expect<Equal<MyPick<{ fare?: symbol; deck: (id: number) => string; 12: 7 }, 'deck'>, { deck: (id: number) => string }>>
type Case44 = Expect<Equal<MyPick<{ lastStop?: 'day' | 'night'; readonly fare: Date }, 'lastStop'>, { lastStop?: 'day' | 'night' }>>
type Case45 = Expect<Equal<MyPick<{ valueOf: Date; constructor: undefined; then: any }, 'valueOf'>, { valueOf: Date }>>
type Case46 = Expect<Equal<MyPick<Entry2, 0 | 12>, { 0: false; readonly 12: RegExp }>>
type Case47 = Expect<Equal<MyPick<{ seats?: { readonly at?: string }; readonly deck: null }, never>, {}>>
type Case48 = Expect<Equal<MyPick<{ 0: any; readonly 1: string[]; lastStop?: true }, 'lastStop' | 1>, { readonly 1: string[]; lastStop?: true }>>
type Case49 = Expect<Equal<MyPick<{ deck?: [string, number]; then: [string, number]; 12: null }, 12>, { 12: null }>>
type Case50 = Expect<Equal<MyPick<{ valueOf: number | undefined; 1: (number | undefined)[] }, never>, {}>>
// @ts-expect-error 51
{ type Try = MyPick<{ lastStop?: 0; id?: Date | null | undefined }, 'fare'> }
type Case52 = Expect<Equal<MyPick<{ lastStop: ''; readonly name?: 0; '': string[] }, '' | 'lastStop'>, { lastStop: ''; '': string[] }>>
type Case53 = Expect<Equal<MyPick<Entry3, 1>, { 1?: string | number }>>
type Case54 = Expect<Equal<MyPick<{ ''?: [string, number]; x: number | undefined; 12: RegExp }, never>, {}>>
type Case55 = Expect<Equal<MyPick<Entry4, 'toString'>, { toString: 0 }>>
type Case56 = Expect<Equal<MyPick<{ length?: []; seats: string | number; 1: never; 'on time': Date }, 1>, { 1: never }>>
type Case57 = Expect<Equal<MyPick<{ then: never; '': 'Oban'; deck?: 0; seats?: string | number }, never>, {}>>
type Case58 = Expect<Equal<MyPick<{ length?: string; fare: readonly [7]; readonly valueOf: never }, never>, {}>>
type Case59 = Expect<Equal<MyPick<Entry5, never>, {}>>
type Case60 = Expect<Equal<MyPick<{ id: boolean; then: () => void; readonly 'a.b': unknown }, 'id' | 'a.b'>, { id: boolean; readonly 'a.b': unknown }>>
type Case61 = Expect<Equal<MyPick<{ x?: symbol; toString?: never; readonly lastStop?: true; 0: [] }, never>, {}>>
type Case62 = Expect<Equal<MyPick<{ 'first-class'?: any; port: { id: number }; 1: string | string[] }, never>, {}>>
type Case63 = Expect<Equal<MyPick<{ name?: true; id?: unknown; toString: string | number; port?: '' }, never>, {}>>
// @ts-expect-error 64
{ type Try = MyPick<{ 12?: [string, number]; 'a.b': string[] }, 'seats' | 12 | 'a.b'> }
type Case65 = Expect<Equal<MyPick<{ fare: 'Oban'; readonly 'on time'?: 'day' | 'night'; port?: string }, never>, {}>>
type Case66 = Expect<Equal<MyPick<{ id: any; x?: RegExp; readonly 12?: string; name?: '' }, 'name' | 12 | 'id'>, { id: any; readonly 12?: string; name?: '' }>>
type Case67 = Expect<Equal<MyPick<{ seats: string | string[]; id: []; constructor: never; 12: never }, 'seats'>, { seats: string | string[] }>>
type Case68 = Expect<Equal<MyPick<{ lastStop: never; 'a.b': any; 1: true; 12?: { length: number } }, 'lastStop'>, { lastStop: never }>>
type Case69 = Expect<Equal<MyPick<{ name?: Date | null | undefined; 0: { id: number }; length?: bigint }, never>, {}>>
type Case70 = Expect<Equal<MyPick<{ then: 'day' | 'night'; toString: null; ''?: (id: number) => string }, never>, {}>>
type Case71 = Expect<Equal<MyPick<{ id: number | undefined; ''?: unknown; fare?: readonly [7]; x: never }, never>, {}>>
type Case72 = Expect<Equal<MyPick<{ readonly 0?: 7; id: null; valueOf?: 7; length: readonly number[] }, 'id' | 0>, { readonly 0?: 7; id: null }>>
type Case73 = Expect<Equal<MyPick<{ '': string[]; seats: () => void; then?: readonly number[] }, 'then' | 'seats'>, { seats: () => void; then?: readonly number[] }>>
type Case74 = Expect<Equal<MyPick<{ name: string | null; readonly 'on time': null; readonly 'a.b': string[] }, never>, {}>>
type Case75 = Expect<Equal<MyPick<{ seats: { id: number }; 1: Date; readonly port: (id: number) => string }, 'seats'>, { seats: { id: number } }>>
type Case76 = Expect<Equal<MyPick<{ readonly 'first-class'?: never; deck: string | number; '': string | null }, never>, {}>>
// @ts-expect-error 77
{ type Try = MyPick<{ readonly ''?: number; lastStop: string | null; 1: () => void }, 'deck'> }
type Case78 = Expect<Equal<MyPick<{ readonly '': Date; lastStop: false; deck: Map<string, number>; readonly 0: '' }, 0>, { readonly 0: '' }>>
// @ts-expect-error 79
{ type Try = MyPick<{ x?: number | undefined; constructor?: [] }, 'constructor' | 'a.b' | 'x'> }
type Case80 = Expect<Equal<MyPick<{ constructor: readonly [7]; port: ''; 12: { length: number }; toString: any }, never>, {}>>
type Case81 = Expect<Equal<MyPick<{ toString: bigint; 12: string | number; x: ''; then: 'Oban' }, 'x' | 'toString' | 12>, { toString: bigint; 12: string | number; x: '' }>>
type Case82 = Expect<Equal<MyPick<{ valueOf: string; readonly seats?: Date; 'a.b'?: { readonly at?: string } }, 'seats'>, { readonly seats?: Date }>>
type Case83 = Expect<Equal<MyPick<Entry6, never>, {}>>
type Case84 = Expect<Equal<MyPick<{ 'a.b': boolean; deck: number; readonly valueOf: 7; readonly 'first-class': 0 }, never>, {}>>
type Case85 = Expect<Equal<MyPick<{ 0: { readonly at?: string }; readonly length: unknown; x: boolean; name: 7 }, 'x' | 0>, { 0: { readonly at?: string }; x: boolean }>>
type Case86 = Expect<Equal<MyPick<{ [tag]: string | string[]; valueOf: () => void }, never>, {}>>
type Case87 = Expect<Equal<MyPick<{ 12: readonly number[]; valueOf?: RegExp; readonly fare: never }, 'valueOf' | 'fare' | 12>, { 12: readonly number[]; valueOf?: RegExp; readonly fare: never }>>
// @ts-expect-error 88
{ type Try = MyPick<{ constructor: readonly [7]; x?: { id: number }; 0: (number | undefined)[] }, 1> }
type Case89 = Expect<Equal<MyPick<{ readonly id?: null; fare: Map<string, number>; 'first-class': string }, 'first-class' | 'id'>, { readonly id?: null; 'first-class': string }>>
type Case90 = Expect<Equal<MyPick<{ valueOf: string | number; 12: string[]; then: { length: number }; lastStop?: bigint }, never>, {}>>
type Case91 = Expect<Equal<MyPick<{ fare: never; then: string[]; valueOf?: Promise<string>; lastStop?: any }, 'then' | 'lastStop'>, { then: string[]; lastStop?: any }>>
type Case92 = Expect<Equal<MyPick<{ 'on time': false; 'a.b': number; [mark]: []; x: any }, never>, {}>>
type Case93 = Expect<Equal<MyPick<{ 'on time': (id: number) => string; 'a.b': null; fare: undefined; deck?: number }, 'deck' | 'a.b'>, { 'a.b': null; deck?: number }>>
type Case94 = Expect<Equal<MyPick<{ 12: false; '': { length: number }; toString: any; fare?: string | string[] }, 'toString' | '' | 12>, { 12: false; '': { length: number }; toString: any }>>
type Case95 = Expect<Equal<MyPick<{ readonly then?: 7; x: never; seats: (number | undefined)[]; lastStop?: number | undefined }, never>, {}>>
type Case96 = Expect<Equal<MyPick<Entry7, never>, {}>>
type Case97 = Expect<Equal<MyPick<{ port: (id: number) => string; 0?: readonly number[]; readonly 'on time': readonly number[] }, never>, {}>>
// @ts-expect-error 98
{ type Try = MyPick<{ x?: Promise<string>; name?: true; fare?: boolean; 'a.b'?: any }, 'a.b' | 'fare' | 'port'> }
type Case99 = Expect<Equal<MyPick<{ seats?: 'Oban'; valueOf: Map<string, number>; id: unknown; 'on time'?: (id: number) => string }, 'id'>, { id: unknown }>>
type Case100 = Expect<Equal<MyPick<{ [mark]: never; then: string[]; toString?: readonly [7] }, typeof mark>, { [mark]: never }>>
// @ts-expect-error 101
{ type Try = MyPick<{ x: () => void; 'on time': ''; deck?: RegExp; 'a.b': [] }, 'a.b' | 'deck' | 'on time' | 'seats'> }
type Case102 = Expect<Equal<MyPick<{ 'a.b': { length: number }; name?: [string, number]; readonly constructor?: (number | undefined)[] }, never>, {}>>
type Case103 = Expect<Equal<MyPick<{ constructor: unknown; readonly 'first-class'?: Date | null | undefined; name?: [] }, 'name' | 'constructor'>, { constructor: unknown; name?: [] }>>
type Case104 = Expect<Equal<MyPick<{ readonly 'on time': ''; 'first-class'?: () => void; fare: ''; readonly constructor: Promise<string> }, never>, {}>>
type Case105 = Expect<Equal<MyPick<{ readonly [tag]?: Date; deck: symbol; readonly x?: Promise<string> }, 'deck'>, { deck: symbol }>>
type Case106 = Expect<Equal<MyPick<Entry8, ''>, { '': [string, number] }>>
type Case107 = Expect<Equal<MyPick<Entry9, 'fare'>, { fare: true }>>
type Case108 = Expect<Equal<MyPick<{ deck?: string[]; readonly lastStop: (id: number) => string; toString: [string, number]; id: () => void }, 'id'>, { id: () => void }>>
type Case109 = Expect<Equal<MyPick<{ readonly toString: any; 12: () => void; [mark]: Date | null | undefined }, never>, {}>>
type Case110 = Expect<Equal<MyPick<Entry10, 'seats' | 12>, { seats: { id: number }; 12: 0 }>>
type Case111 = Expect<Equal<MyPick<{ 12: bigint; port: (number | undefined)[]; readonly length?: 'Oban'; id: { readonly at?: string } }, 'id' | 'length'>, { readonly length?: 'Oban'; id: { readonly at?: string } }>>
type Case112 = Expect<Equal<MyPick<{ then: undefined; 0: () => void; seats?: Date | null | undefined; constructor: (number | undefined)[] }, 'constructor'>, { constructor: (number | undefined)[] }>>
type Case113 = Expect<Equal<MyPick<{ seats?: null; port: (number | undefined)[]; [mark]: bigint; deck?: 'Oban' }, 'seats'>, { seats?: null }>>
type Case114 = Expect<Equal<MyPick<Entry11, never>, {}>>
// @ts-expect-error 115
{ type Try = MyPick<{ id: any; readonly '': unknown; valueOf: undefined; readonly [tag]?: null }, 0 | 'id'> }
// @ts-expect-error 116
{ type Try = MyPick<{ toString: Date | null | undefined; readonly [mark]: { readonly at?: string } }, 'id'> }
type Case117 = Expect<Equal<MyPick<Entry12, never>, {}>>
// @ts-expect-error 118
{ type Try = MyPick<Entry13, 'first-class' | 'toString'> }
type Case119 = Expect<Equal<MyPick<{ readonly length?: string | string[]; readonly toString: Promise<string>; readonly 0: 'day' | 'night'; readonly seats: symbol }, never>, {}>>
type Case120 = Expect<Equal<MyPick<{ [mark]: undefined; readonly 'a.b': number | undefined; lastStop: symbol; 12: Map<string, number> }, 'lastStop'>, { lastStop: symbol }>>
type Case121 = Expect<Equal<MyPick<{ [mark]: []; 12: (id: number) => string; readonly [tag]?: { length: number } }, never>, {}>>
