// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 88d34c9fb70a
import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

interface Entry {}
interface Entry2 { 0?: 7 }
interface Entry3 { name?: number | undefined }
interface Entry4 { fare?: never; 'on time': () => void }
interface Entry5 { readonly port: any; 12?: bigint }
declare const mark: unique symbol
interface Entry6 { 'a.b': never; '': 7; length: 'day' | 'night' }
interface Entry7 { fare?: string; deck: number; readonly then: Date }
interface Entry8 { 'a.b': false; 'on time': []; readonly 0: string | number }
declare const tag: unique symbol
interface Entry9 { 1: undefined; deck?: () => void; 'first-class': (id: number) => string }
interface Entry10 { x: { id: number }; toString?: 0; length: readonly number[]; 'on time': null }
interface Entry11 { '': Date | null | undefined; deck: any; readonly lastStop: boolean; readonly 0: Map<string, number> }
interface Entry12 { readonly 'on time': Date | null | undefined; [tag]: string[] }

type Case1 = Expect<Equal<StrictOmit<{}, never>, {}>>
type Case2 = Expect<Equal<StrictOmit<{ 0: any }, 0>, {}>>
type Case3 = Expect<Equal<StrictOmit<{ '': any }, ''>, {}>>
type Case4 = Expect<Equal<StrictOmit<{ ''?: '' }, ''>, {}>>
// @ts-expect-error 5
{ type Try = StrictOmit<{}, 0> }
// @ts-expect-error 6
{ type Try = StrictOmit<{}, 1> }
// @ts-expect-error 7
{ type Try = StrictOmit<{}, ''> }
// @ts-expect-error 8
{ type Try = StrictOmit<{}, 12> }
type Case9 = Expect<Equal<StrictOmit<{ '': RegExp }, ''>, {}>>
// @ts-expect-error 10
{ type Try = StrictOmit<{}, 'x'> }
type Case11 = Expect<Equal<StrictOmit<{ 12: boolean }, 12>, {}>>
type Case12 = Expect<Equal<StrictOmit<{ 1?: undefined }, 1>, {}>>
// @ts-expect-error 13
{ type Try = StrictOmit<{}, 'a.b'> }
type Case14 = Expect<Equal<StrictOmit<{ fare: false }, 'fare'>, {}>>
type Case15 = Expect<Equal<StrictOmit<{ id?: string | number }, 'id'>, {}>>
type Case16 = Expect<Equal<StrictOmit<{ readonly port: true }, 'port'>, {}>>
type Case17 = Expect<Equal<StrictOmit<Entry, never>, {}>>
type Case18 = Expect<Equal<StrictOmit<{ id: Date; port: 'Oban' }, never>, { id: Date; port: 'Oban' }>>
type Case19 = Expect<Equal<StrictOmit<{ then?: string[]; seats: '' }, never>, { then?: string[]; seats: '' }>>
type Case20 = Expect<Equal<StrictOmit<{ readonly 'a.b'?: () => void }, 'a.b'>, {}>>
type Case21 = Expect<Equal<StrictOmit<Entry2, never>, { 0?: 7 }>>
type Case22 = Expect<Equal<StrictOmit<{ toString: { id: number } }, 'toString'>, {}>>
type Case23 = Expect<Equal<StrictOmit<{ name?: []; port?: readonly [7] }, 'name'>, { port?: readonly [7] }>>
type Case24 = Expect<Equal<StrictOmit<{ toString: null; 1: unknown }, 'toString'>, { 1: unknown }>>
// @ts-expect-error 25
{ type Try = StrictOmit<{ 12: Promise<string> }, 12 | 0> }
// @ts-expect-error 26
{ type Try = StrictOmit<{ readonly ''?: false }, 'port'> }
type Case27 = Expect<Equal<StrictOmit<{ 0: string[]; name?: null; id?: never }, 'id'>, { 0: string[]; name?: null }>>
type Case28 = Expect<Equal<StrictOmit<{ 'first-class'?: never; seats: null }, 'seats'>, { 'first-class'?: never }>>
// @ts-expect-error 29
{ type Try = StrictOmit<{ port?: Date | null | undefined }, 12> }
type Case30 = Expect<Equal<StrictOmit<{ 0: Promise<string>; lastStop?: any }, 'lastStop'>, { 0: Promise<string> }>>
type Case31 = Expect<Equal<StrictOmit<{ 12: () => void; id: string | number }, 12 | 'id'>, {}>>
type Case32 = Expect<Equal<StrictOmit<{ seats?: 7; constructor?: bigint }, 'constructor'>, { seats?: 7 }>>
type Case33 = Expect<Equal<StrictOmit<{ length: any; 12: never; 1?: string[] }, 'length' | 12>, { 1?: string[] }>>
type Case34 = Expect<Equal<StrictOmit<{ 12: 'day' | 'night'; readonly x: { id: number } }, 'x'>, { 12: 'day' | 'night' }>>
type Case35 = Expect<Equal<StrictOmit<{ readonly deck?: 'day' | 'night'; x: [] }, 'deck' | 'x'>, {}>>
type Case36 = Expect<Equal<StrictOmit<{ port: any; x?: (id: number) => string; then: 0 }, never>, { port: any; x?: (id: number) => string; then: 0 }>>
type Case37 = Expect<Equal<StrictOmit<{ ''?: any; readonly 1?: ''; 'first-class'?: null }, never>, { ''?: any; readonly 1?: ''; 'first-class'?: null }>>
type Case38 = Expect<Equal<StrictOmit<{ 1: undefined; readonly 'a.b': readonly number[] }, 'a.b'>, { 1: undefined }>>
type Case39 = Expect<Equal<StrictOmit<{ readonly '': null; lastStop?: boolean }, '' | 'lastStop'>, {}>>
type Case40 = Expect<Equal<StrictOmit<{ length: ''; seats: [string, number] }, 'seats' | 'length'>, {}>>
type Case41 = Expect<Equal<StrictOmit<Entry3, 'name'>, {}>>
type Case42 = Expect<Equal<StrictOmit<{ deck: { readonly at?: string }; length: string[] }, 'deck'>, { length: string[] }>>
type Case43 = Expect<Equal<StrictOmit<{ 0: unknown; lastStop: boolean; id: string }, 'lastStop' | 0>, { id: string }>>
type Case44 = Expect<Equal<StrictOmit<{ name: readonly number[]; toString: []; 12: 'Oban' }, 'name'>, { toString: []; 12: 'Oban' }>>
// @ts-expect-error 45
{ type Try = StrictOmit<{ 12: undefined; deck?: null }, 'id' | 12 | 'deck'> }
type Case46 = Expect<Equal<StrictOmit<{ ''?: { length: number }; 1: []; fare?: [string, number] }, 1>, { ''?: { length: number }; fare?: [string, number] }>>
// @ts-expect-error 47
{ type Try = StrictOmit<{ 0?: number; 12: null; id: RegExp }, 'constructor'> }
type Case48 = Expect<Equal<StrictOmit<{ 'on time': unknown; readonly deck: RegExp; 1: any }, 'on time'>, { readonly deck: RegExp; 1: any }>>
type Case49 = Expect<Equal<StrictOmit<{ id?: number; toString?: readonly number[] }, 'toString' | 'id'>, {}>>
type Case50 = Expect<Equal<StrictOmit<{ 1?: unknown; lastStop: undefined; length: bigint }, 'length' | 1>, { lastStop: undefined }>>
type Case51 = Expect<Equal<StrictOmit<{ lastStop: false; 'a.b': never; deck?: unknown; 12: never }, never>, { lastStop: false; 'a.b': never; deck?: unknown; 12: never }>>
type Case52 = Expect<Equal<StrictOmit<Entry4, never>, { fare?: never; 'on time': () => void }>>
type Case53 = Expect<Equal<StrictOmit<{ seats: readonly [7]; id: 'day' | 'night'; lastStop: symbol }, never>, { seats: readonly [7]; id: 'day' | 'night'; lastStop: symbol }>>
type Case54 = Expect<Equal<StrictOmit<{ readonly 'a.b'?: { length: number }; seats: never }, 'seats' | 'a.b'>, {}>>
type Case55 = Expect<Equal<StrictOmit<Entry5, 'port' | 12>, {}>>
type Case56 = Expect<Equal<StrictOmit<{ 0?: Map<string, number>; toString: string | string[] }, 'toString' | 0>, {}>>
type Case57 = Expect<Equal<StrictOmit<{ readonly name: symbol; length: Date; 0?: number; then: number }, never>, { readonly name: symbol; length: Date; 0?: number; then: number }>>
type Case58 = Expect<Equal<StrictOmit<{ toString: 7; x: null; then: { id: number } }, 'then' | 'toString' | 'x'>, {}>>
type Case59 = Expect<Equal<StrictOmit<{ readonly 'a.b'?: true; fare?: string[]; x: Map<string, number> }, 'fare'>, { readonly 'a.b'?: true; x: Map<string, number> }>>
type Case60 = Expect<Equal<StrictOmit<{ readonly 1: () => void; readonly then: { readonly at?: string } }, 'then'>, { readonly 1: () => void }>>
type Case61 = Expect<Equal<StrictOmit<{ 12: unknown; valueOf?: boolean; toString?: (number | undefined)[] }, never>, { 12: unknown; valueOf?: boolean; toString?: (number | undefined)[] }>>
type Case62 = Expect<Equal<StrictOmit<{ id: never; 1: { name: string; message: string }; ''?: any }, '' | 1 | 'id'>, {}>>
// @ts-expect-error 63
{ type Try = StrictOmit<{ readonly 12: readonly [7]; x: (number | undefined)[] }, 'seats'> }
// @ts-expect-error 64
{ type Try = StrictOmit<{ x: Date | null | undefined; readonly 1: readonly number[] }, '1'> }
type Case65 = Expect<Equal<StrictOmit<{ 12: unknown; valueOf: bigint; id?: null; length: Promise<string> }, 'length'>, { 12: unknown; valueOf: bigint; id?: null }>>
type Case66 = Expect<Equal<StrictOmit<{ 1: any; readonly id: unknown; 'a.b'?: 'Oban'; name?: string }, 'name' | 'id'>, { 1: any; 'a.b'?: 'Oban' }>>
// @ts-expect-error 67
{ type Try = StrictOmit<{ name: [string, number]; 0: undefined; length: { id: number } }, '0'> }
type Case68 = Expect<Equal<StrictOmit<{ 'on time': 0; readonly valueOf: null; 0: undefined; lastStop?: unknown }, never>, { 'on time': 0; readonly valueOf: null; 0: undefined; lastStop?: unknown }>>
type Case69 = Expect<Equal<StrictOmit<{ 12?: 0; id?: symbol; ''?: any; readonly fare: number | undefined }, 'fare' | ''>, { 12?: 0; id?: symbol }>>
type Case70 = Expect<Equal<StrictOmit<{ constructor: readonly number[]; lastStop: 7; name?: () => void }, 'constructor'>, { lastStop: 7; name?: () => void }>>
type Case71 = Expect<Equal<StrictOmit<{ 0: 7; readonly seats?: [string, number]; port?: readonly number[] }, 0 | 'seats'>, { port?: readonly number[] }>>
type Case72 = Expect<Equal<StrictOmit<{ readonly [mark]: true; 0: string | null }, never>, { readonly [mark]: true; 0: string | null }>>
// @ts-expect-error 73
{ type Try = StrictOmit<{ 'on time': Date | null | undefined; readonly ''?: Date }, 'constructor'> }
type Case74 = Expect<Equal<StrictOmit<{ readonly name: Date | null | undefined; x: undefined; 'on time': [] }, 'name' | 'x'>, { 'on time': [] }>>
type Case75 = Expect<Equal<StrictOmit<{ name: { id: number }; fare: (number | undefined)[]; then: unknown }, 'name' | 'fare'>, { then: unknown }>>
type Case76 = Expect<Equal<StrictOmit<{ x: never; id: readonly [7]; valueOf: { id: number }; deck: readonly [7] }, 'valueOf'>, { x: never; id: readonly [7]; deck: readonly [7] }>>
// @ts-expect-error 77
{ type Try = StrictOmit<Entry6, 'x'> }
type Case78 = Expect<Equal<StrictOmit<{ readonly id: true; readonly fare?: string | string[]; 12?: unknown }, 12 | 'id' | 'fare'>, {}>>
type Case79 = Expect<Equal<StrictOmit<{ id: false; name?: (number | undefined)[]; 0: []; length?: 'day' | 'night' }, 0 | 'length'>, { id: false; name?: (number | undefined)[] }>>
type Case80 = Expect<Equal<StrictOmit<{ toString: 'Oban'; port: number | undefined; x: 'day' | 'night'; readonly 1: Date }, never>, { toString: 'Oban'; port: number | undefined; x: 'day' | 'night'; readonly 1: Date }>>
type Case81 = Expect<Equal<StrictOmit<Entry7, 'deck' | 'fare'>, { readonly then: Date }>>
type Case82 = Expect<Equal<StrictOmit<Entry8, 'on time'>, { 'a.b': false; readonly 0: string | number }>>
// @ts-expect-error 83
{ type Try = StrictOmit<{ 1: Promise<string>; deck: RegExp; readonly valueOf: 0 }, 'deck' | 'toString' | 1> }
// @ts-expect-error 84
{ type Try = StrictOmit<{ readonly 12?: string; readonly name: string[]; 0: null }, 0 | 12 | 'first-class'> }
type Case85 = Expect<Equal<StrictOmit<{ readonly then: number; name: boolean; deck: null; readonly lastStop: () => void }, 'lastStop'>, { readonly then: number; name: boolean; deck: null }>>
type Case86 = Expect<Equal<StrictOmit<{ deck: 'day' | 'night'; readonly constructor?: string | null; x?: null }, 'deck' | 'constructor'>, { x?: null }>>
type Case87 = Expect<Equal<StrictOmit<{ id: { length: number }; 1?: number | undefined; readonly valueOf?: true }, 1 | 'valueOf' | 'id'>, {}>>
type Case88 = Expect<Equal<StrictOmit<{ port?: string | null; length: { id: number }; name?: []; 'a.b': '' }, 'name' | 'length' | 'a.b'>, { port?: string | null }>>
// @ts-expect-error 89
{ type Try = StrictOmit<{ 1: []; [mark]?: 'Oban' }, 'then' | 1 | typeof mark> }
type Case90 = Expect<Equal<StrictOmit<{ readonly seats: readonly [7]; readonly lastStop?: Date; 1: undefined }, 'seats' | 'lastStop' | 1>, {}>>
type Case91 = Expect<Equal<StrictOmit<{ readonly deck: never; port: bigint; ''?: string | string[]; fare?: number }, '' | 'fare' | 'deck'>, { port: bigint }>>
type Case92 = Expect<Equal<StrictOmit<{ deck: false; toString: { name: string; message: string }; '': { length: number } }, '' | 'toString'>, { deck: false }>>
type Case93 = Expect<Equal<StrictOmit<{ readonly 'a.b'?: [string, number]; 'first-class'?: 0; 0: any; id: string | null }, 'id' | 0 | 'a.b'>, { 'first-class'?: 0 }>>
type Case94 = Expect<Equal<StrictOmit<{ readonly deck?: Date | null | undefined; 0?: { id: number }; length: string }, 'length' | 0 | 'deck'>, {}>>
type Case95 = Expect<Equal<StrictOmit<{ [mark]: undefined; deck: RegExp; 12: 0; seats?: unknown }, 'seats'>, { [mark]: undefined; deck: RegExp; 12: 0 }>>
// @ts-expect-error 96
{ type Try = StrictOmit<{ 1?: number | undefined; seats: null; readonly valueOf: unknown; toString?: () => void }, '1'> }
type Case97 = Expect<Equal<StrictOmit<{ seats: any; x: { readonly at?: string }; readonly length: true; readonly '': 7 }, '' | 'seats' | 'length'>, { x: { readonly at?: string } }>>
type Case98 = Expect<Equal<StrictOmit<{ deck?: Date; 'on time'?: () => void; 'first-class': true; toString: undefined }, 'toString' | 'first-class'>, { deck?: Date; 'on time'?: () => void }>>
// @ts-expect-error 99
{ type Try = StrictOmit<{ seats?: ''; 'first-class': (id: number) => string }, typeof tag> }
// @ts-expect-error 100
{ type Try = StrictOmit<{ x: true; readonly toString?: string }, 'toString' | typeof mark> }
type Case101 = Expect<Equal<StrictOmit<{ readonly valueOf?: (id: number) => string; constructor: 'day' | 'night'; id?: any }, 'constructor' | 'valueOf'>, { id?: any }>>
type Case102 = Expect<Equal<StrictOmit<{ constructor: Date; [tag]: boolean; 0: never }, 'constructor' | 0 | typeof tag>, {}>>
type Case103 = Expect<Equal<StrictOmit<{ fare: unknown; 0: 0; valueOf: never; readonly 'first-class': { name: string; message: string } }, 'first-class'>, { fare: unknown; 0: 0; valueOf: never }>>
type Case104 = Expect<Equal<StrictOmit<{ readonly 0: number; x: Map<string, number>; fare: [string, number]; valueOf: string | number }, 'valueOf' | 'x' | 'fare'>, { readonly 0: number }>>
type Case105 = Expect<Equal<StrictOmit<{ readonly name?: Map<string, number>; readonly 1?: string | number; readonly constructor: 0 }, 'name' | 1 | 'constructor'>, {}>>
type Case106 = Expect<Equal<StrictOmit<Entry9, 1 | 'deck' | 'first-class'>, {}>>
type Case107 = Expect<Equal<StrictOmit<{ length?: RegExp; readonly x: Promise<string>; readonly seats?: number | undefined; name: unknown }, 'x' | 'length' | 'name'>, { readonly seats?: number | undefined }>>
// @ts-expect-error 108
{ type Try = StrictOmit<{ fare: bigint; lastStop: { readonly at?: string }; [mark]: string | number }, '' | 'fare'> }
type Case109 = Expect<Equal<StrictOmit<Entry10, 'toString' | 'on time' | 'length'>, { x: { id: number } }>>
type Case110 = Expect<Equal<StrictOmit<{ [mark]?: readonly number[]; ''?: (id: number) => string; 12: Promise<string> }, 12 | typeof mark | ''>, {}>>
type Case111 = Expect<Equal<StrictOmit<{ 12: { name: string; message: string }; 'on time': (number | undefined)[]; readonly seats?: string | string[] }, 'seats' | 12 | 'on time'>, {}>>
// @ts-expect-error 112
{ type Try = StrictOmit<{ valueOf?: true; x: { length: number }; 12: any; lastStop: { name: string; message: string } }, 'valueOf' | 'x' | 0 | 'lastStop'> }
type Case113 = Expect<Equal<StrictOmit<{ then: (number | undefined)[]; constructor?: readonly [7]; 'first-class'?: Date | null | undefined }, 'then' | 'first-class' | 'constructor'>, {}>>
// @ts-expect-error 114
{ type Try = StrictOmit<Entry11, '0'> }
type Case115 = Expect<Equal<StrictOmit<Entry12, typeof tag | 'on time'>, {}>>
// @ts-expect-error 116
{ type Try = StrictOmit<{ constructor?: string | null; readonly ''?: bigint; [tag]: symbol; readonly port: string | string[] }, 0 | 'port' | ''> }
type Case117 = Expect<Equal<StrictOmit<{ port?: null; lastStop: [string, number]; [tag]: { name: string; message: string }; deck: (id: number) => string }, 'deck' | 'lastStop' | typeof tag>, { port?: null }>>
