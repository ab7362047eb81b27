// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. aa5a5e2d0295
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Merge } from './template'

interface Entry {}
interface Entry2 { toString: 'Oban' }
declare const tag: unique symbol
interface Entry3 { 12: { length: number } }
interface Entry4 { then?: never }
interface Entry5 { 'a.b': () => void }
interface Entry6 { name: () => void; 'a.b': [] }
interface Entry7 { port: string | number; x: any }
interface Entry8 { fare: bigint }
interface Entry9 { 12?: false; 1?: null; port: undefined }
declare const mark: unique symbol
interface Entry10 { readonly length?: boolean; constructor: { readonly at?: string } }
interface Entry11 { '': (number | undefined)[]; readonly name: ''; readonly deck: bigint }
interface Entry12 { 1: never }
interface Entry13 { constructor: string[] }
interface Entry14 { readonly deck: boolean; 0: readonly number[] }
interface Entry15 { [tag]?: unknown; readonly seats?: (id: number) => string }
interface Entry16 { readonly length?: (number | undefined)[]; name?: string | string[] }
interface Entry17 { 'on time': () => void; seats: { length: number }; toString: any }
interface Entry18 { readonly toString?: null }
interface Entry19 { 0?: string; seats: string | null; constructor: 0 }
interface Entry20 { [tag]?: RegExp; readonly length: [] }
interface Entry21 { readonly fare?: Date; id: number; 'first-class': unknown }
interface Entry22 { [tag]: bigint; 'a.b'?: (id: number) => string; toString: undefined }

type Case1 = Expect<Equal<Debug<Merge<{}, {}>>, {}>>
type Case2 = Expect<Equal<Debug<Merge<{ 0: '' }, {}>>, { 0: '' }>>
type Case3 = Expect<Equal<Debug<Merge<{ 0: any }, {}>>, { 0: any }>>
type Case4 = Expect<Equal<Debug<Merge<{ 1: any }, {}>>, { 1: any }>>
type Case5 = Expect<Equal<Debug<Merge<{}, { id: [] }>>, { id: [] }>>
type Case6 = Expect<Equal<Debug<Merge<{ 12: string[] }, { 12?: any }>>, { 12?: any }>>
type Case7 = Expect<Equal<Debug<Merge<Entry, Entry>>, {}>>
type Case8 = Expect<Equal<Debug<Merge<{ valueOf: any }, { 12?: symbol }>>, { valueOf: any; 12?: symbol }>>
type Case9 = Expect<Equal<Debug<Merge<{ deck: false }, { deck?: unknown }>>, { deck?: unknown }>>
type Case10 = Expect<Equal<Debug<Merge<{ length: undefined }, { length: null }>>, { length: null }>>
type Case11 = Expect<Equal<Debug<Merge<{ readonly fare?: null }, { fare?: null }>>, { fare?: null }>>
type Case12 = Expect<Equal<Debug<Merge<{}, { seats: 'day' | 'night'; deck: string }>>, { seats: 'day' | 'night'; deck: string }>>
type Case13 = Expect<Equal<Debug<Merge<{ readonly 1: string | null }, { 1?: unknown }>>, { 1?: unknown }>>
type Case14 = Expect<Equal<Debug<Merge<{ id: false }, { readonly id: any; 0?: RegExp }>>, { readonly id: any; 0?: RegExp }>>
type Case15 = Expect<Equal<Debug<Merge<{ valueOf: 0 }, { valueOf?: any; name: symbol }>>, { valueOf?: any; name: symbol }>>
type Case16 = Expect<Equal<Debug<Merge<{}, { 12: Map<string, number>; 'first-class': 7 }>>, { 12: Map<string, number>; 'first-class': 7 }>>
type Case17 = Expect<Equal<Debug<Merge<{ id: Promise<string> }, { id: string | string[] }>>, { id: string | string[] }>>
type Case18 = Expect<Equal<Debug<Merge<{ port: Promise<string> }, { id: unknown; name: null }>>, { port: Promise<string>; id: unknown; name: null }>>
type Case19 = Expect<Equal<Debug<Merge<{ then: string[] }, { seats: string | null; fare: [] }>>, { then: string[]; seats: string | null; fare: [] }>>
type Case20 = Expect<Equal<Debug<Merge<{ lastStop?: false; deck: number; x: readonly [7] }, {}>>, { lastStop?: false; deck: number; x: readonly [7] }>>
type Case21 = Expect<Equal<Debug<Merge<{ readonly then?: [string, number] }, { then: unknown }>>, { then: unknown }>>
type Case22 = Expect<Equal<Debug<Merge<{}, { 0?: number | undefined; readonly port: undefined }>>, { 0?: number | undefined; readonly port: undefined }>>
type Case23 = Expect<Equal<Debug<Merge<{ readonly seats?: () => void }, { readonly seats: 'Oban' }>>, { readonly seats: 'Oban' }>>
type Case24 = Expect<Equal<Debug<Merge<Entry2, { 'on time': 7 }>>, { toString: 'Oban'; 'on time': 7 }>>
type Case25 = Expect<Equal<Debug<Merge<{ readonly 12?: never; 'a.b': null; id?: { id: number } }, {}>>, { readonly 12?: never; 'a.b': null; id?: { id: number } }>>
type Case26 = Expect<Equal<Debug<Merge<{ 1?: string[]; readonly constructor: RegExp }, { then: Date }>>, { 1?: string[]; readonly constructor: RegExp; then: Date }>>
type Case27 = Expect<Equal<Debug<Merge<{ 'first-class'?: () => void }, { readonly name?: never; '': 0 }>>, { 'first-class'?: () => void; readonly name?: never; '': 0 }>>
type Case28 = Expect<Equal<Debug<Merge<{ constructor: unknown }, { constructor: { id: number }; 12: string }>>, { constructor: { id: number }; 12: string }>>
type Case29 = Expect<Equal<Debug<Merge<{ [tag]: string }, { [tag]?: never }>>, { [tag]?: never }>>
type Case30 = Expect<Equal<Debug<Merge<{ lastStop?: null }, Entry3>>, { lastStop?: null; 12: { length: number } }>>
type Case31 = Expect<Equal<Debug<Merge<{ seats?: Date | null | undefined; 1: never }, { seats?: []; 1: never }>>, { seats?: []; 1: never }>>
type Case32 = Expect<Equal<Debug<Merge<{ then: any; 'a.b': undefined }, Entry4>>, { 'a.b': undefined; then?: never }>>
type Case33 = Expect<Equal<Debug<Merge<{ lastStop?: 0; readonly id: 7 }, { id: null; lastStop: 0; 12?: unknown }>>, { id: null; lastStop: 0; 12?: unknown }>>
type Case34 = Expect<Equal<Debug<Merge<{ valueOf: symbol; lastStop: unknown; id: readonly number[] }, { x: Date }>>, { valueOf: symbol; lastStop: unknown; id: readonly number[]; x: Date }>>
type Case35 = Expect<Equal<Debug<Merge<{ readonly 'a.b': () => void }, Entry5>>, { 'a.b': () => void }>>
type Case36 = Expect<Equal<Debug<Merge<{ readonly toString: (number | undefined)[] }, { readonly toString?: number }>>, { readonly toString?: number }>>
type Case37 = Expect<Equal<Debug<Merge<Entry6, { readonly name?: '' }>>, { 'a.b': []; readonly name?: '' }>>
type Case38 = Expect<Equal<Debug<Merge<{ 'on time': 0 }, { 'on time': 0; constructor?: 'day' | 'night'; then?: never }>>, { 'on time': 0; constructor?: 'day' | 'night'; then?: never }>>
type Case39 = Expect<Equal<Debug<Merge<{ port: string | string[]; seats?: Date | null | undefined }, { port: boolean }>>, { seats?: Date | null | undefined; port: boolean }>>
type Case40 = Expect<Equal<Debug<Merge<{ toString: Map<string, number>; 1: string | number }, { ''?: 'day' | 'night' }>>, { toString: Map<string, number>; 1: string | number; ''?: 'day' | 'night' }>>
type Case41 = Expect<Equal<Debug<Merge<{ ''?: string | number; 'a.b': any; 'on time': unknown }, { '': any; x: bigint }>>, { 'a.b': any; 'on time': unknown; '': any; x: bigint }>>
type Case42 = Expect<Equal<Debug<Merge<{ 12?: []; valueOf: { length: number } }, { valueOf: any; '': 7; fare: boolean }>>, { 12?: []; valueOf: any; '': 7; fare: boolean }>>
type Case43 = Expect<Equal<Debug<Merge<{ port?: readonly [7] }, Entry7>>, { port: string | number; x: any }>>
type Case44 = Expect<Equal<Debug<Merge<{ seats: () => void; 0: string; x: Map<string, number> }, { lastStop: () => void }>>, { seats: () => void; 0: string; x: Map<string, number>; lastStop: () => void }>>
type Case45 = Expect<Equal<Debug<Merge<{ valueOf: any; fare?: number | undefined }, Entry8>>, { valueOf: any; fare: bigint }>>
type Case46 = Expect<Equal<Debug<Merge<{ 'on time': never; readonly 0: number | undefined; id: bigint }, { 0?: []; name: bigint }>>, { 'on time': never; id: bigint; 0?: []; name: bigint }>>
type Case47 = Expect<Equal<Debug<Merge<Entry9, { deck?: { id: number } }>>, { 12?: false; 1?: null; port: undefined; deck?: { id: number } }>>
type Case48 = Expect<Equal<Debug<Merge<{ '': number | undefined; deck: Date | null | undefined; x: false }, { x?: [string, number] }>>, { '': number | undefined; deck: Date | null | undefined; x?: [string, number] }>>
type Case49 = Expect<Equal<Debug<Merge<{ 0: RegExp; deck?: 'day' | 'night' }, { readonly deck?: 'day' | 'night'; readonly 0?: Date }>>, { readonly deck?: 'day' | 'night'; readonly 0?: Date }>>
type Case50 = Expect<Equal<Debug<Merge<{ length: ''; readonly port?: true }, { length: () => void; 0: string; readonly ''?: RegExp }>>, { readonly port?: true; length: () => void; 0: string; readonly ''?: RegExp }>>
type Case51 = Expect<Equal<Debug<Merge<{ constructor: ''; readonly 0: never; name?: string[] }, { readonly name: { length: number } }>>, { constructor: ''; readonly 0: never; readonly name: { length: number } }>>
type Case52 = Expect<Equal<Debug<Merge<{ deck?: unknown; name: any; 'a.b': number }, { 'a.b': unknown; name: (number | undefined)[] }>>, { deck?: unknown; 'a.b': unknown; name: (number | undefined)[] }>>
type Case53 = Expect<Equal<Debug<Merge<{ readonly fare: unknown; lastStop: unknown; 'first-class'?: string[] }, { 'a.b'?: undefined }>>, { readonly fare: unknown; lastStop: unknown; 'first-class'?: string[]; 'a.b'?: undefined }>>
type Case54 = Expect<Equal<Debug<Merge<{ 'a.b': bigint; [tag]: 0 }, { 'a.b': bigint; [tag]: number }>>, { 'a.b': bigint; [tag]: number }>>
type Case55 = Expect<Equal<Debug<Merge<{ x: symbol; fare?: never; readonly 1: [] }, { then: any; readonly 12: (id: number) => string }>>, { x: symbol; fare?: never; readonly 1: []; then: any; readonly 12: (id: number) => string }>>
type Case56 = Expect<Equal<Debug<Merge<{ ''?: (id: number) => string }, { ''?: 7; [mark]: undefined }>>, { ''?: 7; [mark]: undefined }>>
type Case57 = Expect<Equal<Debug<Merge<{ readonly x?: any; 12: string | number }, { 12: unknown; x?: undefined; 1: { readonly at?: string } }>>, { 12: unknown; x?: undefined; 1: { readonly at?: string } }>>
type Case58 = Expect<Equal<Debug<Merge<{ x: never }, Entry10>>, { x: never; readonly length?: boolean; constructor: { readonly at?: string } }>>
type Case59 = Expect<Equal<Debug<Merge<{ deck: []; toString: 'day' | 'night' }, { toString: never; deck?: unknown; readonly 1: { length: number } }>>, { toString: never; deck?: unknown; readonly 1: { length: number } }>>
type Case60 = Expect<Equal<Debug<Merge<Entry11, { '': true }>>, { readonly name: ''; readonly deck: bigint; '': true }>>
type Case61 = Expect<Equal<Debug<Merge<{ readonly deck?: boolean; valueOf: (id: number) => string; seats: any }, Entry12>>, { readonly deck?: boolean; valueOf: (id: number) => string; seats: any; 1: never }>>
type Case62 = Expect<Equal<Debug<Merge<{ 'on time': { readonly at?: string }; 'first-class': readonly number[] }, { valueOf: (id: number) => string }>>, { 'on time': { readonly at?: string }; 'first-class': readonly number[]; valueOf: (id: number) => string }>>
type Case63 = Expect<Equal<Debug<Merge<{ [mark]: [string, number] }, Entry13>>, { [mark]: [string, number]; constructor: string[] }>>
type Case64 = Expect<Equal<Debug<Merge<{ readonly [tag]?: []; x: { id: number }; 0?: 'Oban' }, { readonly [tag]?: 7 }>>, { x: { id: number }; 0?: 'Oban'; readonly [tag]?: 7 }>>
type Case65 = Expect<Equal<Debug<Merge<{ fare?: ''; toString: null }, { fare?: false; toString: { id: number }; 'first-class': unknown; then: string | null }>>, { fare?: false; toString: { id: number }; 'first-class': unknown; then: string | null }>>
type Case66 = Expect<Equal<Debug<Merge<{ readonly 'a.b': string | string[]; readonly port: () => void; id: undefined }, { port: () => void; id: 7; fare?: true }>>, { readonly 'a.b': string | string[]; port: () => void; id: 7; fare?: true }>>
type Case67 = Expect<Equal<Debug<Merge<Entry14, { readonly deck: 7; port: Date | null | undefined }>>, { 0: readonly number[]; readonly deck: 7; port: Date | null | undefined }>>
type Case68 = Expect<Equal<Debug<Merge<{ 'on time': 'Oban'; id?: never; readonly deck: RegExp }, { deck: 7; id: 'Oban'; x: 'Oban'; readonly constructor?: string[] }>>, { 'on time': 'Oban'; deck: 7; id: 'Oban'; x: 'Oban'; readonly constructor?: string[] }>>
type Case69 = Expect<Equal<Debug<Merge<{ readonly 1: never; 'a.b'?: { id: number }; readonly name?: null }, { name?: string | null; id: ''; 12?: string | string[] }>>, { readonly 1: never; 'a.b'?: { id: number }; name?: string | null; id: ''; 12?: string | string[] }>>
type Case70 = Expect<Equal<Debug<Merge<Entry15, { 12: any }>>, { [tag]?: unknown; readonly seats?: (id: number) => string; 12: any }>>
type Case71 = Expect<Equal<Debug<Merge<{ 'a.b': { length: number }; 0: [string, number]; id: Date }, { id: Date; port: { readonly at?: string }; readonly then?: never }>>, { 'a.b': { length: number }; 0: [string, number]; id: Date; port: { readonly at?: string }; readonly then?: never }>>
type Case72 = Expect<Equal<Debug<Merge<{ ''?: string | number; length: () => void }, Entry16>>, { ''?: string | number; readonly length?: (number | undefined)[]; name?: string | string[] }>>
type Case73 = Expect<Equal<Debug<Merge<{ name?: Map<string, number>; x: string[]; readonly lastStop?: string }, { name: string; readonly lastStop: []; seats: Date; id: undefined }>>, { x: string[]; name: string; readonly lastStop: []; seats: Date; id: undefined }>>
type Case74 = Expect<Equal<Debug<Merge<Entry17, Entry18>>, { 'on time': () => void; seats: { length: number }; readonly toString?: null }>>
type Case75 = Expect<Equal<Debug<Merge<Entry19, { readonly 0: null; readonly valueOf: number; ''?: Promise<string> }>>, { seats: string | null; constructor: 0; readonly 0: null; readonly valueOf: number; ''?: Promise<string> }>>
type Case76 = Expect<Equal<Debug<Merge<{ toString: any; lastStop: [string, number]; 1?: symbol }, Entry20>>, { toString: any; lastStop: [string, number]; 1?: symbol; [tag]?: RegExp; readonly length: [] }>>
type Case77 = Expect<Equal<Debug<Merge<Entry21, { 'first-class': readonly [7]; fare?: RegExp; readonly seats: bigint }>>, { id: number; 'first-class': readonly [7]; fare?: RegExp; readonly seats: bigint }>>
type Case78 = Expect<Equal<Debug<Merge<Entry22, { 'a.b'?: never; [tag]: Date; x: never }>>, { toString: undefined; 'a.b'?: never; [tag]: Date; x: never }>>
type Case79 = Expect<Equal<Debug<Merge<{ [tag]?: boolean; readonly length: (id: number) => string; readonly name: string[] }, { readonly name?: 'Oban'; length: 'day' | 'night'; port?: false }>>, { [tag]?: boolean; readonly name?: 'Oban'; length: 'day' | 'night'; port?: false }>>
type Case80 = Expect<Equal<Debug<Merge<{ lastStop: string | null; readonly then?: string; [mark]?: number | undefined }, { readonly then: Promise<string>; readonly lastStop: bigint; 0: any; constructor: RegExp }>>, { [mark]?: number | undefined; readonly then: Promise<string>; readonly lastStop: bigint; 0: any; constructor: RegExp }>>
