// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a138092dafa2
import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

interface Entry {}
interface Entry2 { readonly 1: true }
interface Entry3 { 12?: 7; 0: unknown }
interface Entry4 { fare: number; 0?: never }
declare const tag: unique symbol
interface Entry5 { deck?: string; name?: RegExp }
declare const mark: unique symbol
interface Entry6 { toString: string | number; readonly 12: undefined }
interface Entry7 { length: any; id: readonly [7]; valueOf: Date | null | undefined }
interface Entry8 { then: null; lastStop?: []; readonly 1: () => void }
interface Entry9 { '': { readonly at?: string }; 1: false; constructor: any; 'on time': 0 }
interface Entry10 { seats: 'day' | 'night'; [mark]: readonly number[] }
interface Entry11 { port?: never; [tag]?: Promise<string> }
interface Entry12 { port?: Map<string, number>; 'on time': { id: number }; x?: (id: number) => string }
interface Entry13 { readonly valueOf: number; seats: bigint; readonly length: string[]; readonly constructor?: symbol }
interface Entry14 { readonly constructor: { id: number }; 'on time'?: readonly number[]; port: string | null; readonly lastStop?: '' }

type Case1 = Expect<Equal<StrictOmit<{}, never>, {}>>
type Case2 = Expect<Equal<StrictOmit<{ 0: null }, 0>, {}>>
type Case3 = Expect<Equal<StrictOmit<{ 12: symbol }, 12>, {}>>
type Case4 = Expect<Equal<StrictOmit<{ fare: [] }, never>, { fare: [] }>>
type Case5 = Expect<Equal<StrictOmit<{ id: Date }, never>, { id: Date }>>
type Case6 = Expect<Equal<StrictOmit<{ then: 7 }, 'then'>, {}>>
type Case7 = Expect<Equal<StrictOmit<{ deck: '' }, 'deck'>, {}>>
type Case8 = Expect<Equal<StrictOmit<{ name: any }, 'name'>, {}>>
type Case9 = Expect<Equal<StrictOmit<{ '': readonly [7] }, ''>, {}>>
type Case10 = Expect<Equal<StrictOmit<{ 'a.b'?: undefined }, 'a.b'>, {}>>
type Case11 = Expect<Equal<StrictOmit<{ readonly x: boolean }, 'x'>, {}>>
type Case12 = Expect<Equal<StrictOmit<Entry, never>, {}>>
type Case13 = Expect<Equal<StrictOmit<{ 0: never; name: null }, 'name'>, { 0: never }>>
type Case14 = Expect<Equal<StrictOmit<{ '': string; 'a.b': string[] }, 'a.b'>, { '': string }>>
type Case15 = Expect<Equal<StrictOmit<{ length: readonly number[] }, 'length'>, {}>>
type Case16 = Expect<Equal<StrictOmit<{ port?: Date | null | undefined }, never>, { port?: Date | null | undefined }>>
type Case17 = Expect<Equal<StrictOmit<{ id?: string | number; x: bigint }, never>, { id?: string | number; x: bigint }>>
// @ts-expect-error 18
{ type Try = StrictOmit<{ 1: undefined }, 'constructor'> }
// @ts-expect-error 19
{ type Try = StrictOmit<{ 1?: string | null }, 1 | 'id'> }
type Case20 = Expect<Equal<StrictOmit<{ 1: never; toString: []; 'a.b'?: false }, 1>, { toString: []; 'a.b'?: false }>>
type Case21 = Expect<Equal<StrictOmit<{ then: Map<string, number>; x?: 7 }, 'then'>, { x?: 7 }>>
type Case22 = Expect<Equal<StrictOmit<{ readonly 12: { readonly at?: string } }, 12>, {}>>
type Case23 = Expect<Equal<StrictOmit<{ toString: boolean; port: Date }, 'toString'>, { port: Date }>>
type Case24 = Expect<Equal<StrictOmit<Entry2, 1>, {}>>
type Case25 = Expect<Equal<StrictOmit<{ 'first-class': symbol; ''?: () => void }, ''>, { 'first-class': symbol }>>
type Case26 = Expect<Equal<StrictOmit<{ length: string | number; valueOf: '' }, never>, { length: string | number; valueOf: '' }>>
type Case27 = Expect<Equal<StrictOmit<{ then?: false; name: 'day' | 'night' }, 'name'>, { then?: false }>>
type Case28 = Expect<Equal<StrictOmit<{ 12?: Date; 'on time': Promise<string> }, never>, { 12?: Date; 'on time': Promise<string> }>>
type Case29 = Expect<Equal<StrictOmit<{ length?: symbol; x: 0; 'a.b': 0 }, 'x' | 'a.b'>, { length?: symbol }>>
type Case30 = Expect<Equal<StrictOmit<Entry3, 12>, { 0: unknown }>>
type Case31 = Expect<Equal<StrictOmit<{ 0: 0; toString?: [string, number] }, 'toString'>, { 0: 0 }>>
// @ts-expect-error 32
{ type Try = StrictOmit<{ 'a.b': Date | null | undefined }, ''> }
type Case33 = Expect<Equal<StrictOmit<{ name: () => void; length: 0 }, 'length' | 'name'>, {}>>
type Case34 = Expect<Equal<StrictOmit<{ 'on time': 0; readonly x: null }, 'on time' | 'x'>, {}>>
// @ts-expect-error 35
{ type Try = StrictOmit<{ id?: Date | null | undefined }, 'seats'> }
type Case36 = Expect<Equal<StrictOmit<{ 1: unknown; readonly 0: number; length: [] }, never>, { 1: unknown; readonly 0: number; length: [] }>>
type Case37 = Expect<Equal<StrictOmit<{ 'a.b'?: 'Oban'; fare?: never; 1: () => void }, never>, { 'a.b'?: 'Oban'; fare?: never; 1: () => void }>>
type Case38 = Expect<Equal<StrictOmit<{ valueOf?: readonly [7]; x?: string | string[] }, 'x'>, { valueOf?: readonly [7] }>>
type Case39 = Expect<Equal<StrictOmit<{ 1?: number; seats: Date | null | undefined }, 'seats'>, { 1?: number }>>
type Case40 = Expect<Equal<StrictOmit<{ readonly 'on time': never; 1?: never }, 1 | 'on time'>, {}>>
type Case41 = Expect<Equal<StrictOmit<{ readonly valueOf: (id: number) => string }, 'valueOf'>, {}>>
type Case42 = Expect<Equal<StrictOmit<{ 'on time': any; 0: null; 'first-class': symbol }, never>, { 'on time': any; 0: null; 'first-class': symbol }>>
type Case43 = Expect<Equal<StrictOmit<Entry4, 'fare'>, { 0?: never }>>
// @ts-expect-error 44
{ type Try = StrictOmit<{}, typeof tag> }
type Case45 = Expect<Equal<StrictOmit<{ readonly port: number | undefined; then: string[] }, never>, { readonly port: number | undefined; then: string[] }>>
type Case46 = Expect<Equal<StrictOmit<{ then?: string | null; readonly 'a.b'?: 7 }, 'a.b' | 'then'>, {}>>
type Case47 = Expect<Equal<StrictOmit<{ seats: RegExp; valueOf: RegExp; port: () => void }, 'seats'>, { valueOf: RegExp; port: () => void }>>
type Case48 = Expect<Equal<StrictOmit<{ lastStop: 'Oban'; id: { length: number } }, 'id' | 'lastStop'>, {}>>
type Case49 = Expect<Equal<StrictOmit<{ 'a.b'?: string; 1: { length: number }; length: boolean }, never>, { 'a.b'?: string; 1: { length: number }; length: boolean }>>
type Case50 = Expect<Equal<StrictOmit<{ [tag]: undefined }, typeof tag>, {}>>
type Case51 = Expect<Equal<StrictOmit<{ id: never; 1: { readonly at?: string }; ''?: any }, '' | 1 | 'id'>, {}>>
type Case52 = Expect<Equal<StrictOmit<{ 1?: Promise<string>; x: { id: number }; fare: bigint }, 1 | 'fare'>, { x: { id: number } }>>
type Case53 = Expect<Equal<StrictOmit<{ name: string | null; 1: RegExp; fare: unknown }, 'fare' | 1 | 'name'>, {}>>
type Case54 = Expect<Equal<StrictOmit<{ readonly 'a.b': []; readonly port: string | number }, 'a.b' | 'port'>, {}>>
// @ts-expect-error 55
{ type Try = StrictOmit<{ readonly 0: symbol; readonly 'first-class'?: any }, 1 | 0> }
type Case56 = Expect<Equal<StrictOmit<Entry5, 'deck' | 'name'>, {}>>
type Case57 = Expect<Equal<StrictOmit<{ constructor?: Promise<string>; 1: [string, number]; valueOf?: any }, 1>, { constructor?: Promise<string>; valueOf?: any }>>
// @ts-expect-error 58
{ type Try = StrictOmit<{ 'a.b': null; length: RegExp }, 'a.b' | 'length' | 'on time'> }
type Case59 = Expect<Equal<StrictOmit<{ '': symbol; readonly seats: unknown; length: () => void }, 'length' | ''>, { readonly seats: unknown }>>
type Case60 = Expect<Equal<StrictOmit<{ fare?: ''; valueOf: Date; 12?: 'day' | 'night' }, 12 | 'fare' | 'valueOf'>, {}>>
type Case61 = Expect<Equal<StrictOmit<{ port: string | null; 0: () => void; 'a.b': [string, number] }, 0 | 'port'>, { 'a.b': [string, number] }>>
type Case62 = Expect<Equal<StrictOmit<{ readonly seats?: { id: number }; readonly x: 0; id: any }, 'seats' | 'id'>, { readonly x: 0 }>>
// @ts-expect-error 63
{ type Try = StrictOmit<{ 0?: unknown; readonly 12: unknown; x: { id: number } }, 'name'> }
type Case64 = Expect<Equal<StrictOmit<{ readonly 12: any; 'a.b'?: boolean; ''?: 'day' | 'night' }, 'a.b' | '' | 12>, {}>>
type Case65 = Expect<Equal<StrictOmit<{ x?: 'day' | 'night'; readonly deck: undefined; 1?: unknown }, 'x' | 'deck'>, { 1?: unknown }>>
type Case66 = Expect<Equal<StrictOmit<{ seats: null; deck: []; id?: unknown; readonly name?: bigint }, 'name' | 'id'>, { seats: null; deck: [] }>>
// @ts-expect-error 67
{ type Try = StrictOmit<{ readonly name?: unknown; then?: boolean; deck?: Date }, 'deck' | 12> }
type Case68 = Expect<Equal<StrictOmit<{ toString: string[]; length: () => void; 12?: false }, 'length' | 12 | 'toString'>, {}>>
type Case69 = Expect<Equal<StrictOmit<{ readonly name?: Promise<string>; 'first-class'?: 7; 'on time'?: null }, 'on time'>, { readonly name?: Promise<string>; 'first-class'?: 7 }>>
type Case70 = Expect<Equal<StrictOmit<{ 'first-class': string | null; readonly deck: []; then: { length: number } }, 'then'>, { 'first-class': string | null; readonly deck: [] }>>
type Case71 = Expect<Equal<StrictOmit<{ readonly deck: string[]; then: null; readonly length?: [] }, 'deck' | 'then' | 'length'>, {}>>
// @ts-expect-error 72
{ type Try = StrictOmit<{ readonly 0: 7; then: [] }, 0 | typeof mark> }
type Case73 = Expect<Equal<StrictOmit<{ seats: (id: number) => string; 12?: ''; readonly lastStop: string[]; fare: true }, never>, { seats: (id: number) => string; 12?: ''; readonly lastStop: string[]; fare: true }>>
type Case74 = Expect<Equal<StrictOmit<{ then?: boolean; toString: any; name: string; fare: symbol }, 'name' | 'fare' | 'toString'>, { then?: boolean }>>
type Case75 = Expect<Equal<StrictOmit<{ 12: (number | undefined)[]; [tag]?: { id: number } }, 12>, { [tag]?: { id: number } }>>
type Case76 = Expect<Equal<StrictOmit<{ lastStop: any; 0?: string[]; [tag]: number }, typeof tag>, { lastStop: any; 0?: string[] }>>
type Case77 = Expect<Equal<StrictOmit<Entry6, 12 | 'toString'>, {}>>
type Case78 = Expect<Equal<StrictOmit<{ 'on time': Promise<string>; lastStop?: never; port: 'day' | 'night'; 'a.b'?: never }, never>, { 'on time': Promise<string>; lastStop?: never; port: 'day' | 'night'; 'a.b'?: never }>>
type Case79 = Expect<Equal<StrictOmit<{ x?: { length: number }; toString: () => void; length: string | string[] }, 'x' | 'toString'>, { length: string | string[] }>>
type Case80 = Expect<Equal<StrictOmit<{ 0: Date | null | undefined; seats: string | string[]; toString: true }, 'seats' | 'toString'>, { 0: Date | null | undefined }>>
type Case81 = Expect<Equal<StrictOmit<{ name: false; 12?: readonly number[]; readonly valueOf: () => void }, 'valueOf' | 'name' | 12>, {}>>
type Case82 = Expect<Equal<StrictOmit<{ 'a.b'?: unknown; name?: [string, number]; readonly lastStop: 7 }, 'lastStop' | 'name' | 'a.b'>, {}>>
type Case83 = Expect<Equal<StrictOmit<{ id: any; 'first-class': (id: number) => string; port: string }, 'id' | 'port' | 'first-class'>, {}>>
type Case84 = Expect<Equal<StrictOmit<{ readonly 1: RegExp; ''?: 0; valueOf: never; readonly 0: string | number }, '' | 'valueOf' | 0>, { readonly 1: RegExp }>>
type Case85 = Expect<Equal<StrictOmit<{ 'a.b': string[]; toString?: { readonly at?: string }; readonly port: never; seats: 7 }, 'seats'>, { 'a.b': string[]; toString?: { readonly at?: string }; readonly port: never }>>
type Case86 = Expect<Equal<StrictOmit<{ name?: string | string[]; x?: never; valueOf?: [string, number]; seats: boolean }, 'x' | 'name'>, { valueOf?: [string, number]; seats: boolean }>>
// @ts-expect-error 87
{ type Try = StrictOmit<{ readonly port: 'day' | 'night'; x?: RegExp; 0: readonly number[] }, 'toString' | 'x'> }
// @ts-expect-error 88
{ type Try = StrictOmit<{ '': readonly [7]; readonly lastStop: undefined; deck: 'Oban' }, '' | 'lastStop' | 'x'> }
type Case89 = Expect<Equal<StrictOmit<Entry7, 'length'>, { id: readonly [7]; valueOf: Date | null | undefined }>>
type Case90 = Expect<Equal<StrictOmit<{ readonly then: []; 'a.b': RegExp; 12: never; readonly seats: number | undefined }, 'a.b' | 'seats'>, { readonly then: []; 12: never }>>
type Case91 = Expect<Equal<StrictOmit<Entry8, 'lastStop' | 1 | 'then'>, {}>>
type Case92 = Expect<Equal<StrictOmit<{ [tag]: readonly [7]; readonly 0: any; 'a.b': Date }, typeof tag | 0>, { 'a.b': Date }>>
type Case93 = Expect<Equal<StrictOmit<Entry9, never>, { '': { readonly at?: string }; 1: false; constructor: any; 'on time': 0 }>>
type Case94 = Expect<Equal<StrictOmit<{ 'a.b': Date; readonly x?: any; readonly constructor: number | undefined }, 'constructor' | 'x' | 'a.b'>, {}>>
type Case95 = Expect<Equal<StrictOmit<{ fare: unknown; 0: 0; valueOf: never; readonly 'first-class': { readonly at?: string } }, 'first-class'>, { fare: unknown; 0: 0; valueOf: never }>>
type Case96 = Expect<Equal<StrictOmit<{ valueOf?: true; readonly lastStop: undefined; toString: (id: number) => string }, 'lastStop' | 'toString'>, { valueOf?: true }>>
type Case97 = Expect<Equal<StrictOmit<{ toString?: unknown; id: Date | null | undefined; 12: readonly [7]; x: () => void }, 'toString' | 'x' | 'id'>, { 12: readonly [7] }>>
type Case98 = Expect<Equal<StrictOmit<{ port: boolean; readonly id: (number | undefined)[]; 12?: string; readonly 1?: [string, number] }, 1 | 'port'>, { readonly id: (number | undefined)[]; 12?: string }>>
type Case99 = Expect<Equal<StrictOmit<{ 1?: number | undefined; readonly 12?: string | string[]; readonly id: (id: number) => string }, 12 | 'id' | 1>, {}>>
type Case100 = Expect<Equal<StrictOmit<Entry10, never>, { seats: 'day' | 'night'; [mark]: readonly number[] }>>
// @ts-expect-error 101
{ type Try = StrictOmit<{ readonly fare: never; readonly deck: string | number; valueOf?: '' }, 'valueOf' | 'name' | 'fare' | 'deck'> }
// @ts-expect-error 102
{ type Try = StrictOmit<Entry11, '' | 'port'> }
type Case103 = Expect<Equal<StrictOmit<{ 0: (number | undefined)[]; fare: string; [mark]: Map<string, number> }, typeof mark | 0>, { fare: string }>>
// @ts-expect-error 104
{ type Try = StrictOmit<{ 1?: number | undefined; seats: null; readonly valueOf: unknown; toString?: () => void }, 1 | 'valueOf' | 'then'> }
type Case105 = Expect<Equal<StrictOmit<{ deck: never; lastStop?: Date; [mark]: false; readonly fare: boolean }, 'deck' | 'lastStop'>, { [mark]: false; readonly fare: boolean }>>
// @ts-expect-error 106
{ type Try = StrictOmit<{ readonly [mark]: [string, number]; readonly length: (id: number) => string }, 1> }
type Case107 = Expect<Equal<StrictOmit<{ toString: any; valueOf: unknown; then: bigint; constructor?: (number | undefined)[] }, 'toString' | 'valueOf' | 'constructor'>, { then: bigint }>>
type Case108 = Expect<Equal<StrictOmit<{ length: undefined; readonly fare: { length: number }; constructor: null; '': Map<string, number> }, '' | 'constructor' | 'fare'>, { length: undefined }>>
type Case109 = Expect<Equal<StrictOmit<{ id?: null; deck: Date | null | undefined; [mark]?: number; 0: true }, 0 | 'deck' | typeof mark>, { id?: null }>>
type Case110 = Expect<Equal<StrictOmit<Entry12, 'on time' | 'port' | 'x'>, {}>>
type Case111 = Expect<Equal<StrictOmit<{ readonly lastStop?: { length: number }; length: string[]; name: unknown; constructor: string | string[] }, 'constructor' | 'length' | 'lastStop'>, { name: unknown }>>
// @ts-expect-error 112
{ type Try = StrictOmit<{ readonly id: { length: number }; 12: { readonly at?: string }; lastStop?: false; ''?: [] }, typeof mark | ''> }
// @ts-expect-error 113
{ type Try = StrictOmit<Entry13, 'deck' | 'valueOf' | 'constructor'> }
type Case114 = Expect<Equal<StrictOmit<Entry14, 'constructor' | 'on time' | 'lastStop'>, { port: string | null }>>
