// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f0391c9230d3
import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

interface Entry {}
interface Entry2 { 'on time': null }
interface Entry3 { ''?: string | number }
interface Entry4 { fare: number; 0?: never }
declare const tag: unique symbol
interface Entry5 { 12: () => void; readonly x: number | undefined }
interface Entry6 { port: symbol; 'a.b'?: string | string[] }
interface Entry7 { toString?: { id: number }; readonly then: undefined }
declare const mark: unique symbol
interface Entry8 { length: any; id: readonly [7]; valueOf: Date | null | undefined }
interface Entry9 { 'a.b'?: { id: number }; name?: unknown }
interface Entry10 { '': { readonly at?: string }; 1: false; constructor: any; 'on time': 0 }
interface Entry11 { [mark]?: undefined; 12: string | string[]; 'first-class': any }
interface Entry12 { port?: Map<string, number>; 'on time': { id: number }; x?: (id: number) => string }
interface Entry13 { toString: () => void; 'on time': string | number; then?: { length: number }; 'a.b'?: { readonly at?: string } }

type Case1 = Expect<Equal<StrictOmit<{}, never>, {}>>
type Case2 = Expect<Equal<StrictOmit<{ 0: null }, 0>, {}>>
type Case3 = Expect<Equal<StrictOmit<{ x?: 7 }, 'x'>, {}>>
type Case4 = Expect<Equal<StrictOmit<{ '': any }, ''>, {}>>
// @ts-expect-error 5
{ type Try = StrictOmit<{}, 0> }
// @ts-expect-error 6
{ type Try = StrictOmit<{}, 1> }
// @ts-expect-error 7
{ type Try = StrictOmit<{}, ''> }
// @ts-expect-error 8
{ type Try = StrictOmit<{}, 12> }
type Case9 = Expect<Equal<StrictOmit<{ 12: symbol }, 12>, {}>>
type Case10 = Expect<Equal<StrictOmit<{ deck: '' }, 'deck'>, {}>>
type Case11 = Expect<Equal<StrictOmit<{ id?: number }, 'id'>, {}>>
type Case12 = Expect<Equal<StrictOmit<{ length: [] }, never>, { length: [] }>>
type Case13 = Expect<Equal<StrictOmit<{ name: any }, 'name'>, {}>>
type Case14 = Expect<Equal<StrictOmit<{ 0: readonly [7] }, 0>, {}>>
type Case15 = Expect<Equal<StrictOmit<{ valueOf?: 0 }, never>, { valueOf?: 0 }>>
type Case16 = Expect<Equal<StrictOmit<{ readonly x?: Date }, 'x'>, {}>>
type Case17 = Expect<Equal<StrictOmit<{ 'a.b'?: undefined }, 'a.b'>, {}>>
type Case18 = Expect<Equal<StrictOmit<{ 1?: number | undefined }, 1>, {}>>
type Case19 = Expect<Equal<StrictOmit<{ readonly fare: [] }, 'fare'>, {}>>
type Case20 = Expect<Equal<StrictOmit<Entry, never>, {}>>
type Case21 = Expect<Equal<StrictOmit<{ id: Date; port: 'Oban' }, never>, { id: Date; port: 'Oban' }>>
type Case22 = Expect<Equal<StrictOmit<{ 1: ''; readonly x: any }, 1 | 'x'>, {}>>
type Case23 = Expect<Equal<StrictOmit<{ readonly port: () => void }, 'port'>, {}>>
type Case24 = Expect<Equal<StrictOmit<{ seats: readonly number[] }, 'seats'>, {}>>
type Case25 = Expect<Equal<StrictOmit<{ '': string; 'a.b': string[] }, 'a.b'>, { '': string }>>
type Case26 = Expect<Equal<StrictOmit<{ 12: null; valueOf?: boolean }, never>, { 12: null; valueOf?: boolean }>>
type Case27 = Expect<Equal<StrictOmit<{ deck: any; 'on time': never }, 'on time'>, { deck: any }>>
type Case28 = Expect<Equal<StrictOmit<{ x?: null; port?: unknown }, 'port' | 'x'>, {}>>
// @ts-expect-error 29
{ type Try = StrictOmit<{ 1: undefined }, 'constructor'> }
// @ts-expect-error 30
{ type Try = StrictOmit<{ 1?: string | null }, 1 | 'id'> }
type Case31 = Expect<Equal<StrictOmit<{ 1: never; toString: []; 'a.b'?: false }, 1>, { toString: []; 'a.b'?: false }>>
type Case32 = Expect<Equal<StrictOmit<{ then: Map<string, number>; x?: 7 }, 'then'>, { x?: 7 }>>
type Case33 = Expect<Equal<StrictOmit<{ readonly 'a.b'?: unknown; 1: false }, 'a.b'>, { 1: false }>>
type Case34 = Expect<Equal<StrictOmit<{ readonly constructor?: boolean; 1: true }, 1>, { readonly constructor?: boolean }>>
type Case35 = Expect<Equal<StrictOmit<Entry2, never>, { 'on time': null }>>
type Case36 = Expect<Equal<StrictOmit<{ 0: 0; toString?: [string, number] }, 'toString'>, { 0: 0 }>>
type Case37 = Expect<Equal<StrictOmit<{ valueOf: string | number; '': null }, 'valueOf'>, { '': null }>>
// @ts-expect-error 38
{ type Try = StrictOmit<{ 'a.b': Date | null | undefined }, ''> }
type Case39 = Expect<Equal<StrictOmit<{ name: () => void; length: 0 }, 'length' | 'name'>, {}>>
type Case40 = Expect<Equal<StrictOmit<Entry3, ''>, {}>>
// @ts-expect-error 41
{ type Try = StrictOmit<{ id?: Date | null | undefined }, 'seats'> }
type Case42 = Expect<Equal<StrictOmit<{ 12: string | null; lastStop?: [] }, 'lastStop' | 12>, {}>>
type Case43 = Expect<Equal<StrictOmit<{ 1: unknown; readonly 0: number; length: [] }, never>, { 1: unknown; readonly 0: number; length: [] }>>
type Case44 = Expect<Equal<StrictOmit<{ 'a.b'?: 'Oban'; fare?: never; 1: () => void }, never>, { 'a.b'?: 'Oban'; fare?: never; 1: () => void }>>
type Case45 = Expect<Equal<StrictOmit<{ readonly 'on time': never; 1?: never }, 1 | 'on time'>, {}>>
type Case46 = Expect<Equal<StrictOmit<{ x?: RegExp; 0: () => void; fare: bigint }, 'fare' | 'x'>, { 0: () => void }>>
type Case47 = Expect<Equal<StrictOmit<Entry4, 'fare'>, { 0?: never }>>
// @ts-expect-error 48
{ type Try = StrictOmit<{}, typeof tag> }
type Case49 = Expect<Equal<StrictOmit<{ valueOf?: (id: number) => string; deck: bigint }, 'valueOf'>, { deck: bigint }>>
type Case50 = Expect<Equal<StrictOmit<{ fare: Date; seats?: (id: number) => string; 0: null }, 'fare'>, { seats?: (id: number) => string; 0: null }>>
type Case51 = Expect<Equal<StrictOmit<{ lastStop: 'Oban'; id: { length: number } }, 'id' | 'lastStop'>, {}>>
type Case52 = Expect<Equal<StrictOmit<{ seats?: true; name?: (number | undefined)[] }, 'seats' | 'name'>, {}>>
type Case53 = Expect<Equal<StrictOmit<{ readonly 12: { readonly at?: string }; seats: readonly [7] }, 12>, { seats: readonly [7] }>>
type Case54 = Expect<Equal<StrictOmit<{ id: never; 1: { readonly at?: string }; ''?: any }, '' | 1 | 'id'>, {}>>
type Case55 = Expect<Equal<StrictOmit<{ port?: 0; readonly then: Date; name: undefined }, 'port' | 'name'>, { readonly then: Date }>>
type Case56 = Expect<Equal<StrictOmit<{ 1: Promise<string>; deck: RegExp; readonly valueOf: 0 }, 'deck' | 1>, { readonly valueOf: 0 }>>
type Case57 = Expect<Equal<StrictOmit<{ name: string | null; 1: RegExp; fare: unknown }, 'fare' | 1 | 'name'>, {}>>
// @ts-expect-error 58
{ type Try = StrictOmit<{ readonly 0: symbol; readonly 'first-class'?: any }, 1 | 0> }
type Case59 = Expect<Equal<StrictOmit<{ readonly 0: number; constructor: Promise<string> }, 'constructor' | 0>, {}>>
type Case60 = Expect<Equal<StrictOmit<{ deck: string; name: { id: number }; readonly 12: string | null }, never>, { deck: string; name: { id: number }; readonly 12: string | null }>>
type Case61 = Expect<Equal<StrictOmit<{ '': symbol; readonly seats: unknown; length: () => void }, 'length' | ''>, { readonly seats: unknown }>>
type Case62 = Expect<Equal<StrictOmit<{ fare?: ''; valueOf: Date; 12?: 'day' | 'night' }, 12 | 'fare' | 'valueOf'>, {}>>
type Case63 = Expect<Equal<StrictOmit<{ readonly seats?: { id: number }; readonly x: 0; id: any }, 'seats' | 'id'>, { readonly x: 0 }>>
type Case64 = Expect<Equal<StrictOmit<{ 'first-class'?: 7; toString: string | number }, 'toString' | 'first-class'>, {}>>
type Case65 = Expect<Equal<StrictOmit<{ x?: 'day' | 'night'; readonly deck: undefined; 1?: unknown }, 'x' | 'deck'>, { 1?: unknown }>>
type Case66 = Expect<Equal<StrictOmit<Entry5, 'x'>, { 12: () => void }>>
type Case67 = Expect<Equal<StrictOmit<{ seats: null; deck: []; id?: unknown; readonly name?: bigint }, 'name' | 'id'>, { seats: null; deck: [] }>>
type Case68 = Expect<Equal<StrictOmit<{ name: string | number; id: unknown; 0?: [string, number] }, 'name' | 'id' | 0>, {}>>
type Case69 = Expect<Equal<StrictOmit<{ 'on time'?: RegExp; toString: any; constructor: string | null }, 'constructor'>, { 'on time'?: RegExp; toString: any }>>
// @ts-expect-error 70
{ type Try = StrictOmit<{ readonly name?: unknown; then?: boolean; deck?: Date }, 'deck' | 12> }
type Case71 = Expect<Equal<StrictOmit<{ 0?: string | null; 'first-class': string[]; name?: Date | null | undefined }, 0>, { 'first-class': string[]; name?: Date | null | undefined }>>
type Case72 = Expect<Equal<StrictOmit<{ constructor?: string[]; readonly valueOf: 7; id: undefined; 1?: any }, 1 | 'id'>, { constructor?: string[]; readonly valueOf: 7 }>>
type Case73 = Expect<Equal<StrictOmit<Entry6, 'a.b' | 'port'>, {}>>
type Case74 = Expect<Equal<StrictOmit<{ toString: string[]; length: () => void; 12?: false }, 'length' | 12 | 'toString'>, {}>>
type Case75 = Expect<Equal<StrictOmit<{ 'on time': readonly number[]; port?: { length: number }; readonly 0: any }, never>, { 'on time': readonly number[]; port?: { length: number }; readonly 0: any }>>
type Case76 = Expect<Equal<StrictOmit<Entry7, never>, { toString?: { id: number }; readonly then: undefined }>>
// @ts-expect-error 77
{ type Try = StrictOmit<{ 1?: unknown; readonly '': 'Oban'; fare: never }, 'deck' | 1 | '' | 'fare'> }
type Case78 = Expect<Equal<StrictOmit<{ readonly deck: string[]; then: null; readonly length?: [] }, 'deck' | 'then' | 'length'>, {}>>
// @ts-expect-error 79
{ type Try = StrictOmit<{ readonly 0: 7; then: [] }, 0 | typeof mark> }
type Case80 = Expect<Equal<StrictOmit<{ readonly 1: string | string[]; readonly id?: number; lastStop: string; ''?: true }, 'id'>, { readonly 1: string | string[]; lastStop: string; ''?: true }>>
type Case81 = Expect<Equal<StrictOmit<{ then?: boolean; toString: any; name: string; fare: symbol }, 'name' | 'fare' | 'toString'>, { then?: boolean }>>
type Case82 = Expect<Equal<StrictOmit<{ lastStop: any; 0?: string[]; [tag]: number }, typeof tag>, { lastStop: any; 0?: string[] }>>
type Case83 = Expect<Equal<StrictOmit<{ 'first-class': string | string[]; seats: 7; 'on time'?: number | undefined }, 'first-class'>, { seats: 7; 'on time'?: number | undefined }>>
type Case84 = Expect<Equal<StrictOmit<{ 'on time': Promise<string>; lastStop?: never; port: 'day' | 'night'; 'a.b'?: never }, never>, { 'on time': Promise<string>; lastStop?: never; port: 'day' | 'night'; 'a.b'?: never }>>
type Case85 = Expect<Equal<StrictOmit<{ name: false; 12?: readonly number[]; readonly valueOf: () => void }, 'valueOf' | 'name' | 12>, {}>>
type Case86 = Expect<Equal<StrictOmit<{ 'a.b'?: unknown; name?: [string, number]; readonly lastStop: 7 }, 'lastStop' | 'name' | 'a.b'>, {}>>
// @ts-expect-error 87
{ type Try = StrictOmit<{ 'first-class': (number | undefined)[]; 0?: never; name: undefined }, 0 | 'lastStop'> }
type Case88 = Expect<Equal<StrictOmit<{ name?: string | string[]; x?: never; valueOf?: [string, number]; seats: boolean }, 'x' | 'name'>, { valueOf?: [string, number]; seats: boolean }>>
// @ts-expect-error 89
{ type Try = StrictOmit<{ [mark]: null; name?: unknown }, 'name' | 'on time'> }
type Case90 = Expect<Equal<StrictOmit<{ constructor: (id: number) => string; seats?: never; readonly 12: Promise<string> }, 'seats' | 12>, { constructor: (id: number) => string }>>
type Case91 = Expect<Equal<StrictOmit<Entry8, 'length'>, { id: readonly [7]; valueOf: Date | null | undefined }>>
type Case92 = Expect<Equal<StrictOmit<{ 0: Date | null | undefined; readonly 12: any; constructor?: number | undefined; '': true }, 12 | 0>, { constructor?: number | undefined; '': true }>>
// @ts-expect-error 93
{ type Try = StrictOmit<Entry9, 'name' | 'a.b' | 'port'> }
type Case94 = Expect<Equal<StrictOmit<{ readonly 'a.b'?: [string, number]; 'first-class'?: 0; 0: any; id: string | null }, 'id' | 0 | 'a.b'>, { 'first-class'?: 0 }>>
type Case95 = Expect<Equal<StrictOmit<{ [tag]: readonly [7]; readonly 0: any; 'a.b': Date }, typeof tag | 0>, { 'a.b': Date }>>
type Case96 = Expect<Equal<StrictOmit<Entry10, never>, { '': { readonly at?: string }; 1: false; constructor: any; 'on time': 0 }>>
type Case97 = Expect<Equal<StrictOmit<{ fare: unknown; 0: 0; valueOf: never; readonly 'first-class': { readonly at?: string } }, 'first-class'>, { fare: unknown; 0: 0; valueOf: never }>>
type Case98 = Expect<Equal<StrictOmit<{ readonly 1: { length: number }; 'a.b': any; 'on time': (id: number) => string; fare: { id: number } }, 1>, { 'a.b': any; 'on time': (id: number) => string; fare: { id: number } }>>
// @ts-expect-error 99
{ type Try = StrictOmit<{ 'first-class'?: () => void; x: Promise<string>; valueOf: { readonly at?: string } }, 'length'> }
type Case100 = Expect<Equal<StrictOmit<{ valueOf?: true; readonly lastStop: undefined; toString: (id: number) => string }, 'lastStop' | 'toString'>, { valueOf?: true }>>
type Case101 = Expect<Equal<StrictOmit<{ then: unknown; fare?: string[]; length: number | undefined; lastStop: RegExp }, 'fare' | 'then' | 'length'>, { lastStop: RegExp }>>
type Case102 = Expect<Equal<StrictOmit<{ port: boolean; readonly id: (number | undefined)[]; 12?: string; readonly 1?: [string, number] }, 1 | 'port'>, { readonly id: (number | undefined)[]; 12?: string }>>
// @ts-expect-error 103
{ type Try = StrictOmit<{ 'first-class'?: readonly number[]; [tag]?: readonly number[] }, 0> }
type Case104 = Expect<Equal<StrictOmit<{ then?: { id: number }; [mark]?: boolean; seats?: 'day' | 'night' }, typeof mark>, { then?: { id: number }; seats?: 'day' | 'night' }>>
// @ts-expect-error 105
{ type Try = StrictOmit<{ readonly fare: never; readonly deck: string | number; valueOf?: '' }, 'valueOf' | 'name' | 'fare' | 'deck'> }
type Case106 = Expect<Equal<StrictOmit<{ 12: { length: number }; 'on time': (number | undefined)[]; readonly seats?: string | string[] }, 'seats' | 12 | 'on time'>, {}>>
// @ts-expect-error 107
{ type Try = StrictOmit<{ 1?: number | undefined; seats: null; readonly valueOf: unknown; toString?: () => void }, 1 | 'valueOf' | 'then'> }
type Case108 = Expect<Equal<StrictOmit<{ x: 'day' | 'night'; constructor: Date | null | undefined; [tag]: never }, 'x' | typeof tag>, { constructor: Date | null | undefined }>>
// @ts-expect-error 109
{ type Try = StrictOmit<{ deck: readonly [7]; port: [string, number]; readonly 'first-class'?: RegExp; '': string | string[] }, 'lastStop'> }
type Case110 = Expect<Equal<StrictOmit<{ toString: any; valueOf: unknown; then: bigint; constructor?: (number | undefined)[] }, 'toString' | 'valueOf' | 'constructor'>, { then: bigint }>>
type Case111 = Expect<Equal<StrictOmit<Entry11, never>, { [mark]?: undefined; 12: string | string[]; 'first-class': any }>>
type Case112 = Expect<Equal<StrictOmit<{ length: undefined; readonly fare: { length: number }; constructor: null; '': Map<string, number> }, '' | 'constructor' | 'fare'>, { length: undefined }>>
type Case113 = Expect<Equal<StrictOmit<{ id?: null; deck: Date | null | undefined; [mark]?: number; 0: true }, 0 | 'deck' | typeof mark>, { id?: null }>>
type Case114 = Expect<Equal<StrictOmit<Entry12, 'on time' | 'port' | 'x'>, {}>>
type Case115 = Expect<Equal<StrictOmit<{ 'on time': Promise<string>; 'first-class': { readonly at?: string }; then: null; constructor: 'Oban' }, 'constructor' | 'first-class' | 'on time'>, { then: null }>>
type Case116 = Expect<Equal<StrictOmit<{ readonly fare?: (id: number) => string; readonly id: readonly number[]; length: { readonly at?: string }; readonly x?: string }, 'x' | 'id' | 'length'>, { readonly fare?: (id: number) => string }>>
// @ts-expect-error 117
{ type Try = StrictOmit<{ readonly id: { length: number }; 12: { readonly at?: string }; lastStop?: false; ''?: [] }, typeof mark | ''> }
// @ts-expect-error 118
{ type Try = StrictOmit<{ [tag]?: bigint; readonly name?: 'day' | 'night'; 1: (id: number) => string; port?: string }, 'a.b' | typeof tag> }
type Case119 = Expect<Equal<StrictOmit<Entry13, 'a.b' | 'toString' | 'on time'>, { then?: { length: number } }>>
