// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0851f06e5b21
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Merge } from './template'

interface Entry { x: Date; constructor?: [] }
interface Entry2 { toString: 'Oban' }
interface Entry3 { 12: { id: number } }
interface Entry4 { port?: any }
declare const tag: unique symbol
interface Entry5 {}
interface Entry6 { 'a.b': () => void }
interface Entry7 { name: () => void; 'a.b': [] }
interface Entry8 { fare: bigint }
interface Entry9 { readonly id: [string, number]; x: Date; then: any }
declare const mark: unique symbol
interface Entry10 { '': (number | undefined)[]; readonly name: ''; readonly deck: bigint }
interface Entry11 { lastStop: never }
interface Entry12 { lastStop?: Promise<string>; constructor: bigint }
interface Entry13 { readonly deck: boolean; 0: readonly number[] }
interface Entry14 { 'a.b': [string, number]; 'first-class': { readonly at?: string } }
interface Entry15 { 0: { readonly at?: string }; readonly port?: undefined; then: 7 }
interface Entry16 { readonly then?: any; x: () => void }
interface Entry17 { readonly [mark]: number; seats?: null; valueOf: any }
interface Entry18 { [tag]?: RegExp; readonly length: [] }
interface Entry19 { readonly fare?: Date; id: number; 'first-class': unknown }
interface Entry20 { [tag]: bigint; 'a.b'?: (id: number) => string; toString: undefined }
interface Entry21 { seats: Map<string, number>; readonly lastStop: RegExp; [mark]: (id: number) => string }
interface Entry22 { [mark]: string | string[]; lastStop?: RegExp; port: 0; deck: unknown }

type Case1 = Expect<Equal<Debug<Merge<{}, {}>>, {}>>
type Case2 = Expect<Equal<Debug<Merge<{ 0: '' }, {}>>, { 0: '' }>>
type Case3 = Expect<Equal<Debug<Merge<{ 0: any }, {}>>, { 0: any }>>
type Case4 = Expect<Equal<Debug<Merge<{ 1: any }, {}>>, { 1: any }>>
type Case5 = Expect<Equal<Debug<Merge<{ x: false }, {}>>, { x: false }>>
type Case6 = Expect<Equal<Debug<Merge<{}, { 'on time'?: true }>>, { 'on time'?: true }>>
type Case7 = Expect<Equal<Debug<Merge<{ deck?: 0 }, { deck: 0 }>>, { deck: 0 }>>
type Case8 = Expect<Equal<Debug<Merge<{ 12: string[] }, { 12?: any }>>, { 12?: any }>>
type Case9 = Expect<Equal<Debug<Merge<{ valueOf: any }, { 12?: symbol }>>, { valueOf: any; 12?: symbol }>>
type Case10 = Expect<Equal<Debug<Merge<{ length: undefined }, { length: null }>>, { length: null }>>
type Case11 = Expect<Equal<Debug<Merge<{ readonly fare?: null }, { fare?: null }>>, { fare?: null }>>
type Case12 = Expect<Equal<Debug<Merge<{ readonly 1: string | null }, { 1?: unknown }>>, { 1?: unknown }>>
type Case13 = Expect<Equal<Debug<Merge<{ id: false }, { readonly id: any; 0?: RegExp }>>, { readonly id: any; 0?: RegExp }>>
type Case14 = Expect<Equal<Debug<Merge<{ id: Promise<string> }, { id: string | string[] }>>, { id: string | string[] }>>
type Case15 = Expect<Equal<Debug<Merge<{}, { id: { length: number }; 0: string | number }>>, { id: { length: number }; 0: string | number }>>
type Case16 = Expect<Equal<Debug<Merge<{ fare: (id: number) => string }, { fare: boolean }>>, { fare: boolean }>>
type Case17 = Expect<Equal<Debug<Merge<{ 1: symbol }, { readonly 1?: unknown; valueOf: '' }>>, { readonly 1?: unknown; valueOf: '' }>>
type Case18 = Expect<Equal<Debug<Merge<{ 'on time'?: number | undefined; seats: RegExp }, {}>>, { 'on time'?: number | undefined; seats: RegExp }>>
type Case19 = Expect<Equal<Debug<Merge<{ then: string[] }, { seats: string | null; fare: [] }>>, { then: string[]; seats: string | null; fare: [] }>>
type Case20 = Expect<Equal<Debug<Merge<{ lastStop?: false; deck: number; x: readonly [7] }, {}>>, { lastStop?: false; deck: number; x: readonly [7] }>>
type Case21 = Expect<Equal<Debug<Merge<{ readonly then?: [string, number] }, { then: unknown }>>, { then: unknown }>>
type Case22 = Expect<Equal<Debug<Merge<{}, Entry>>, { x: Date; constructor?: [] }>>
type Case23 = Expect<Equal<Debug<Merge<{ deck: Date }, { fare: null; 1: (number | undefined)[] }>>, { deck: Date; fare: null; 1: (number | undefined)[] }>>
type Case24 = Expect<Equal<Debug<Merge<Entry2, { 'on time': 7 }>>, { toString: 'Oban'; 'on time': 7 }>>
type Case25 = Expect<Equal<Debug<Merge<{ 'first-class'?: () => void }, { readonly name?: never; '': 0 }>>, { 'first-class'?: () => void; readonly name?: never; '': 0 }>>
type Case26 = Expect<Equal<Debug<Merge<{ readonly 12?: never; 'a.b': null; id?: { length: number } }, {}>>, { readonly 12?: never; 'a.b': null; id?: { length: number } }>>
type Case27 = Expect<Equal<Debug<Merge<{ lastStop?: null }, Entry3>>, { lastStop?: null; 12: { id: number } }>>
type Case28 = Expect<Equal<Debug<Merge<Entry4, { readonly constructor: null }>>, { port?: any; readonly constructor: null }>>
type Case29 = Expect<Equal<Debug<Merge<{ readonly name?: string | number }, { valueOf: Map<string, number> }>>, { readonly name?: string | number; valueOf: Map<string, number> }>>
type Case30 = Expect<Equal<Debug<Merge<{ [tag]: string }, { [tag]?: never }>>, { [tag]?: never }>>
type Case31 = Expect<Equal<Debug<Merge<{ seats?: Date | null | undefined; 1: never }, { seats?: []; 1: never }>>, { seats?: []; 1: never }>>
type Case32 = Expect<Equal<Debug<Merge<{ lastStop?: 0; readonly id: 7 }, { id: null; lastStop: 0; 12?: unknown }>>, { id: null; lastStop: 0; 12?: unknown }>>
type Case33 = Expect<Equal<Debug<Merge<{ 1: Map<string, number>; name?: undefined }, { readonly lastStop?: true }>>, { 1: Map<string, number>; name?: undefined; readonly lastStop?: true }>>
type Case34 = Expect<Equal<Debug<Merge<{ valueOf: symbol; lastStop: unknown; id: readonly number[] }, { x: Date }>>, { valueOf: symbol; lastStop: unknown; id: readonly number[]; x: Date }>>
type Case35 = Expect<Equal<Debug<Merge<Entry5, { readonly deck: string | null; length?: never }>>, { readonly deck: string | null; length?: never }>>
type Case36 = Expect<Equal<Debug<Merge<{ readonly 'a.b': () => void }, Entry6>>, { 'a.b': () => void }>>
type Case37 = Expect<Equal<Debug<Merge<{ '': string | number; readonly 0?: never }, { readonly 0: string | number }>>, { '': string | number; readonly 0: string | number }>>
type Case38 = Expect<Equal<Debug<Merge<{ 12?: []; valueOf: { id: number } }, { valueOf: any; '': 7; fare: boolean }>>, { 12?: []; valueOf: any; '': 7; fare: boolean }>>
type Case39 = Expect<Equal<Debug<Merge<{ readonly toString: (number | undefined)[] }, { readonly toString?: number }>>, { readonly toString?: number }>>
type Case40 = Expect<Equal<Debug<Merge<Entry7, { readonly name?: '' }>>, { 'a.b': []; readonly name?: '' }>>
type Case41 = Expect<Equal<Debug<Merge<{ 1: () => void; id: boolean }, { readonly 1: undefined; id: 'day' | 'night' }>>, { readonly 1: undefined; id: 'day' | 'night' }>>
type Case42 = Expect<Equal<Debug<Merge<{ 'on time': 0 }, { 'on time': 0; constructor?: 'day' | 'night'; then?: never }>>, { 'on time': 0; constructor?: 'day' | 'night'; then?: never }>>
type Case43 = Expect<Equal<Debug<Merge<{ port: string | string[]; seats?: Date | null | undefined }, { port: boolean }>>, { seats?: Date | null | undefined; port: boolean }>>
type Case44 = Expect<Equal<Debug<Merge<{ ''?: string | number; 'a.b': any; 'on time': unknown }, { '': any; x: bigint }>>, { 'a.b': any; 'on time': unknown; '': any; x: bigint }>>
type Case45 = Expect<Equal<Debug<Merge<{ seats: () => void; 0: string; x: Map<string, number> }, { lastStop: () => void }>>, { seats: () => void; 0: string; x: Map<string, number>; lastStop: () => void }>>
type Case46 = Expect<Equal<Debug<Merge<{ valueOf: any; fare?: number | undefined }, Entry8>>, { valueOf: any; fare: bigint }>>
type Case47 = Expect<Equal<Debug<Merge<{ readonly then?: Promise<string>; 'on time': Map<string, number>; 0: [] }, { 0?: any }>>, { readonly then?: Promise<string>; 'on time': Map<string, number>; 0?: any }>>
type Case48 = Expect<Equal<Debug<Merge<{ constructor: { length: number } }, { constructor: readonly number[]; '': readonly [7] }>>, { constructor: readonly number[]; '': readonly [7] }>>
type Case49 = Expect<Equal<Debug<Merge<{ readonly fare: Map<string, number>; '': Promise<string> }, { ''?: null; fare: unknown }>>, { ''?: null; fare: unknown }>>
type Case50 = Expect<Equal<Debug<Merge<{ 0: undefined; name?: []; 12?: false }, { length: (id: number) => string; port: unknown }>>, { 0: undefined; name?: []; 12?: false; length: (id: number) => string; port: unknown }>>
type Case51 = Expect<Equal<Debug<Merge<{ constructor: ''; readonly 0: never; name?: string[] }, { readonly name: { id: number } }>>, { constructor: ''; readonly 0: never; readonly name: { id: number } }>>
type Case52 = Expect<Equal<Debug<Merge<{ '': number | undefined; deck: Date | null | undefined; x: false }, { x?: [string, number] }>>, { '': number | undefined; deck: Date | null | undefined; x?: [string, number] }>>
type Case53 = Expect<Equal<Debug<Merge<{ 0: RegExp; deck?: 'day' | 'night' }, { readonly deck?: 'day' | 'night'; readonly 0?: Date }>>, { readonly deck?: 'day' | 'night'; readonly 0?: Date }>>
type Case54 = Expect<Equal<Debug<Merge<{ length: ''; readonly port?: true }, { length: () => void; 0: string; readonly ''?: RegExp }>>, { readonly port?: true; length: () => void; 0: string; readonly ''?: RegExp }>>
type Case55 = Expect<Equal<Debug<Merge<{ id?: boolean }, Entry9>>, { readonly id: [string, number]; x: Date; then: any }>>
type Case56 = Expect<Equal<Debug<Merge<{ deck?: unknown; name: any; 'a.b': number }, { 'a.b': unknown; name: (number | undefined)[] }>>, { deck?: unknown; 'a.b': unknown; name: (number | undefined)[] }>>
type Case57 = Expect<Equal<Debug<Merge<{ 0: any }, { 0?: number | undefined; [mark]: readonly [7] }>>, { 0?: number | undefined; [mark]: readonly [7] }>>
type Case58 = Expect<Equal<Debug<Merge<{ readonly x?: any; 12: string | number }, { 12: unknown; x?: undefined; 1: { length: number } }>>, { 12: unknown; x?: undefined; 1: { length: number } }>>
type Case59 = Expect<Equal<Debug<Merge<{ [tag]?: unknown; '': 0 }, { [tag]: Date; 1: { readonly at?: string } }>>, { '': 0; [tag]: Date; 1: { readonly at?: string } }>>
type Case60 = Expect<Equal<Debug<Merge<{ lastStop?: unknown; readonly '': unknown; toString: string | number }, { toString: unknown; seats: any }>>, { lastStop?: unknown; readonly '': unknown; toString: unknown; seats: any }>>
type Case61 = Expect<Equal<Debug<Merge<{ id: 'day' | 'night'; fare?: number | undefined; valueOf: string }, { fare: bigint; 0: readonly number[] }>>, { id: 'day' | 'night'; valueOf: string; fare: bigint; 0: readonly number[] }>>
type Case62 = Expect<Equal<Debug<Merge<Entry10, { '': true }>>, { readonly name: ''; readonly deck: bigint; '': true }>>
type Case63 = Expect<Equal<Debug<Merge<{ deck: unknown; readonly [mark]?: any; toString: never }, { valueOf?: string }>>, { deck: unknown; readonly [mark]?: any; toString: never; valueOf?: string }>>
type Case64 = Expect<Equal<Debug<Merge<Entry11, Entry12>>, { lastStop?: Promise<string>; constructor: bigint }>>
type Case65 = Expect<Equal<Debug<Merge<{ id: string[]; 'first-class': 'day' | 'night' }, { readonly id: string[]; length: string | null; 12: 'day' | 'night' }>>, { 'first-class': 'day' | 'night'; readonly id: string[]; length: string | null; 12: 'day' | 'night' }>>
type Case66 = Expect<Equal<Debug<Merge<{ readonly 'a.b': string | string[]; readonly port: () => void; id: undefined }, { port: () => void; id: 7; fare?: true }>>, { readonly 'a.b': string | string[]; port: () => void; id: 7; fare?: true }>>
type Case67 = Expect<Equal<Debug<Merge<{ fare?: ''; toString: null }, { fare?: false; toString: { length: number }; 'first-class': unknown; then: string | null }>>, { fare?: false; toString: { length: number }; 'first-class': unknown; then: string | null }>>
type Case68 = Expect<Equal<Debug<Merge<{ deck: []; toString: 'day' | 'night' }, { toString: never; deck?: unknown; readonly 1: { name: string; message: string } }>>, { toString: never; deck?: unknown; readonly 1: { name: string; message: string } }>>
type Case69 = Expect<Equal<Debug<Merge<{ 'on time'?: (number | undefined)[]; 'first-class'?: any; [mark]: string[] }, { 1: any }>>, { 'on time'?: (number | undefined)[]; 'first-class'?: any; [mark]: string[]; 1: any }>>
type Case70 = Expect<Equal<Debug<Merge<Entry13, { readonly deck: 7; port: Date | null | undefined }>>, { 0: readonly number[]; readonly deck: 7; port: Date | null | undefined }>>
type Case71 = Expect<Equal<Debug<Merge<{ 'on time': 'Oban'; id?: never; readonly deck: RegExp }, { deck: 7; id: 'Oban'; x: 'Oban'; readonly constructor?: string[] }>>, { 'on time': 'Oban'; deck: 7; id: 'Oban'; x: 'Oban'; readonly constructor?: string[] }>>
type Case72 = Expect<Equal<Debug<Merge<{ 1: undefined; readonly 'a.b'?: string | number; then: string | string[] }, { 12: Date | null | undefined; readonly '': null }>>, { 1: undefined; readonly 'a.b'?: string | number; then: string | string[]; 12: Date | null | undefined; readonly '': null }>>
type Case73 = Expect<Equal<Debug<Merge<Entry14, { 'a.b'?: () => void; seats: string }>>, { 'first-class': { readonly at?: string }; 'a.b'?: () => void; seats: string }>>
type Case74 = Expect<Equal<Debug<Merge<Entry15, { readonly port: string[]; readonly 0: any }>>, { then: 7; readonly port: string[]; readonly 0: any }>>
type Case75 = Expect<Equal<Debug<Merge<Entry16, { readonly then?: (id: number) => string; 'first-class': { id: number } }>>, { x: () => void; readonly then?: (id: number) => string; 'first-class': { id: number } }>>
type Case76 = Expect<Equal<Debug<Merge<{ name?: Map<string, number>; x: string[]; readonly lastStop?: string }, { name: string; readonly lastStop: []; seats: Date; id: undefined }>>, { x: string[]; name: string; readonly lastStop: []; seats: Date; id: undefined }>>
type Case77 = Expect<Equal<Debug<Merge<Entry17, { valueOf: []; seats: unknown }>>, { readonly [mark]: number; valueOf: []; seats: unknown }>>
type Case78 = Expect<Equal<Debug<Merge<{ toString: any; lastStop: [string, number]; 1?: symbol }, Entry18>>, { toString: any; lastStop: [string, number]; 1?: symbol; [tag]?: RegExp; readonly length: [] }>>
type Case79 = Expect<Equal<Debug<Merge<Entry19, { 'first-class': readonly [7]; fare?: RegExp; readonly seats: bigint }>>, { id: number; 'first-class': readonly [7]; fare?: RegExp; readonly seats: bigint }>>
type Case80 = Expect<Equal<Debug<Merge<Entry20, { 'a.b'?: never; [tag]: Date; x: never }>>, { toString: undefined; 'a.b'?: never; [tag]: Date; x: never }>>
type Case81 = Expect<Equal<Debug<Merge<Entry21, Entry22>>, { seats: Map<string, number>; [mark]: string | string[]; lastStop?: RegExp; port: 0; deck: unknown }>>
