// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7855fbc72ba5
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Merge } from './template'

interface Entry { 'on time': never }
interface Entry2 {}
interface Entry3 { x: Date; constructor?: [] }
interface Entry4 { toString: 'Oban' }
declare const tag: unique symbol
interface Entry5 { 12: { length: number } }
interface Entry6 { 'a.b': () => void }
interface Entry7 { x?: string | null }
interface Entry8 { id?: null; readonly 'a.b'?: unknown; length: null }
interface Entry9 { port: string | number; x: any }
declare const mark: unique symbol
interface Entry10 { readonly then?: string[] }
interface Entry11 { 12?: false; 1?: null; port: undefined }
interface Entry12 { '': (number | undefined)[]; readonly name: ''; readonly deck: bigint }
interface Entry13 { 'on time': string[] }
interface Entry14 { 0?: string; seats: string | null; constructor: 0 }
interface Entry15 { 'on time': RegExp; lastStop?: [string, number] }
interface Entry16 { [mark]: unknown; readonly valueOf: string | number; x?: null }
interface Entry17 { seats: Map<string, number>; readonly lastStop: RegExp; [mark]: (id: number) => string }
interface Entry18 { [mark]: string | string[]; lastStop?: RegExp; port: 0; deck: unknown }

type Case1 = Expect<Equal<Debug<Merge<{}, {}>>, {}>>
type Case2 = Expect<Equal<Debug<Merge<{ 0: '' }, {}>>, { 0: '' }>>
type Case3 = Expect<Equal<Debug<Merge<{ port?: any }, {}>>, { port?: any }>>
type Case4 = Expect<Equal<Debug<Merge<{ name: false }, {}>>, { name: false }>>
type Case5 = Expect<Equal<Debug<Merge<{}, { deck: null; name?: string[] }>>, { deck: null; name?: string[] }>>
type Case6 = Expect<Equal<Debug<Merge<{ length: undefined }, { length: null }>>, { length: null }>>
type Case7 = Expect<Equal<Debug<Merge<{ readonly fare?: null }, { fare?: null }>>, { fare?: null }>>
type Case8 = Expect<Equal<Debug<Merge<{}, { 0: 7; readonly 'on time'?: boolean }>>, { 0: 7; readonly 'on time'?: boolean }>>
type Case9 = Expect<Equal<Debug<Merge<{ 0?: any }, { 0?: string | number; ''?: [] }>>, { 0?: string | number; ''?: [] }>>
type Case10 = Expect<Equal<Debug<Merge<{ readonly 1: string | null }, { 1?: unknown }>>, { 1?: unknown }>>
type Case11 = Expect<Equal<Debug<Merge<{ then?: undefined }, { readonly then?: Date }>>, { readonly then?: Date }>>
type Case12 = Expect<Equal<Debug<Merge<Entry, {}>>, { 'on time': never }>>
type Case13 = Expect<Equal<Debug<Merge<{ 12: 'Oban' }, { 12?: any; toString?: symbol }>>, { 12?: any; toString?: symbol }>>
type Case14 = Expect<Equal<Debug<Merge<{ id: false }, { readonly id: any; 0?: RegExp }>>, { readonly id: any; 0?: RegExp }>>
type Case15 = Expect<Equal<Debug<Merge<{ valueOf: 0 }, { valueOf?: any; name: symbol }>>, { valueOf?: any; name: symbol }>>
type Case16 = Expect<Equal<Debug<Merge<{ readonly 12?: [string, number] }, { 12: null }>>, { 12: null }>>
type Case17 = Expect<Equal<Debug<Merge<{ readonly deck: never }, { readonly deck: true }>>, { readonly deck: true }>>
type Case18 = Expect<Equal<Debug<Merge<Entry2, { seats?: 'day' | 'night' }>>, { seats?: 'day' | 'night' }>>
type Case19 = Expect<Equal<Debug<Merge<{ then: string[] }, { seats: string | null; fare: [] }>>, { then: string[]; seats: string | null; fare: [] }>>
type Case20 = Expect<Equal<Debug<Merge<{ lastStop?: false; deck: number; x: readonly [7] }, {}>>, { lastStop?: false; deck: number; x: readonly [7] }>>
type Case21 = Expect<Equal<Debug<Merge<{}, Entry3>>, { x: Date; constructor?: [] }>>
type Case22 = Expect<Equal<Debug<Merge<{ deck: Date }, { fare: null; 1: (number | undefined)[] }>>, { deck: Date; fare: null; 1: (number | undefined)[] }>>
type Case23 = Expect<Equal<Debug<Merge<{ readonly lastStop?: null }, { readonly lastStop: number }>>, { readonly lastStop: number }>>
type Case24 = Expect<Equal<Debug<Merge<Entry4, { 'on time': 7 }>>, { toString: 'Oban'; 'on time': 7 }>>
type Case25 = Expect<Equal<Debug<Merge<{ ''?: { readonly at?: string }; 0: 'Oban' }, { fare: false }>>, { ''?: { readonly at?: string }; 0: 'Oban'; fare: false }>>
type Case26 = Expect<Equal<Debug<Merge<{ 1?: string[]; readonly constructor: RegExp }, { then: Date }>>, { 1?: string[]; readonly constructor: RegExp; then: Date }>>
type Case27 = Expect<Equal<Debug<Merge<{ 'first-class'?: () => void }, { readonly name?: never; '': 0 }>>, { 'first-class'?: () => void; readonly name?: never; '': 0 }>>
type Case28 = Expect<Equal<Debug<Merge<{ 1?: any; readonly deck?: 7 }, { deck: any; 1?: string | number }>>, { deck: any; 1?: string | number }>>
type Case29 = Expect<Equal<Debug<Merge<{ id: never; name: () => void }, { name?: { readonly at?: string } }>>, { id: never; name?: { readonly at?: string } }>>
type Case30 = Expect<Equal<Debug<Merge<{ readonly x?: unknown; deck: number | undefined }, { toString: '' }>>, { readonly x?: unknown; deck: number | undefined; toString: '' }>>
type Case31 = Expect<Equal<Debug<Merge<{ [tag]: string }, { [tag]?: never }>>, { [tag]?: never }>>
type Case32 = Expect<Equal<Debug<Merge<{ lastStop?: null }, Entry5>>, { lastStop?: null; 12: { length: number } }>>
type Case33 = Expect<Equal<Debug<Merge<{ seats?: Date | null | undefined; 1: never }, { seats?: []; 1: never }>>, { seats?: []; 1: never }>>
type Case34 = Expect<Equal<Debug<Merge<{ valueOf: RegExp; '': any }, { then: 'day' | 'night'; fare?: () => void }>>, { valueOf: RegExp; '': any; then: 'day' | 'night'; fare?: () => void }>>
type Case35 = Expect<Equal<Debug<Merge<{ valueOf: symbol; lastStop: unknown; id: readonly number[] }, { x: Date }>>, { valueOf: symbol; lastStop: unknown; id: readonly number[]; x: Date }>>
type Case36 = Expect<Equal<Debug<Merge<{ readonly 'a.b': () => void }, Entry6>>, { 'a.b': () => void }>>
type Case37 = Expect<Equal<Debug<Merge<Entry7, { deck: symbol; '': undefined }>>, { x?: string | null; deck: symbol; '': undefined }>>
type Case38 = Expect<Equal<Debug<Merge<{ toString: any; 'first-class': Date }, { toString: Date | null | undefined }>>, { 'first-class': Date; toString: Date | null | undefined }>>
type Case39 = Expect<Equal<Debug<Merge<{ 1: () => void; id: boolean }, { readonly 1: undefined; id: 'day' | 'night' }>>, { readonly 1: undefined; id: 'day' | 'night' }>>
type Case40 = Expect<Equal<Debug<Merge<{ port: string | string[]; seats?: Date | null | undefined }, { port: boolean }>>, { seats?: Date | null | undefined; port: boolean }>>
type Case41 = Expect<Equal<Debug<Merge<Entry8, {}>>, { id?: null; readonly 'a.b'?: unknown; length: null }>>
type Case42 = Expect<Equal<Debug<Merge<{ 12?: []; valueOf: { length: number } }, { valueOf: any; '': 7; fare: boolean }>>, { 12?: []; valueOf: any; '': 7; fare: boolean }>>
type Case43 = Expect<Equal<Debug<Merge<{ id?: []; name?: any }, { id: [string, number]; name?: (id: number) => string }>>, { id: [string, number]; name?: (id: number) => string }>>
type Case44 = Expect<Equal<Debug<Merge<{ port?: readonly [7] }, Entry9>>, { port: string | number; x: any }>>
type Case45 = Expect<Equal<Debug<Merge<{ name?: unknown; then: () => void }, { then?: Date; name: unknown; port: never }>>, { then?: Date; name: unknown; port: never }>>
type Case46 = Expect<Equal<Debug<Merge<{ seats: () => void; 0: string; x: Map<string, number> }, { lastStop: () => void }>>, { seats: () => void; 0: string; x: Map<string, number>; lastStop: () => void }>>
type Case47 = Expect<Equal<Debug<Merge<{ [mark]?: undefined }, { [mark]: unknown; 12?: 7 }>>, { [mark]: unknown; 12?: 7 }>>
type Case48 = Expect<Equal<Debug<Merge<{ readonly fare: Map<string, number>; '': Promise<string> }, { ''?: null; fare: unknown }>>, { ''?: null; fare: unknown }>>
type Case49 = Expect<Equal<Debug<Merge<{ readonly then: { length: number } }, Entry10>>, { readonly then?: string[] }>>
type Case50 = Expect<Equal<Debug<Merge<{ 'on time': never; readonly 0: number | undefined; id: bigint }, { 0?: []; name: bigint }>>, { 'on time': never; id: bigint; 0?: []; name: bigint }>>
type Case51 = Expect<Equal<Debug<Merge<Entry11, { deck?: { id: number } }>>, { 12?: false; 1?: null; port: undefined; deck?: { id: number } }>>
type Case52 = Expect<Equal<Debug<Merge<{ readonly constructor: '' }, { readonly length: readonly number[]; name: 'day' | 'night' }>>, { readonly constructor: ''; readonly length: readonly number[]; name: 'day' | 'night' }>>
type Case53 = Expect<Equal<Debug<Merge<{ 'a.b'?: []; [tag]: undefined }, { readonly [tag]?: never }>>, { 'a.b'?: []; readonly [tag]?: never }>>
type Case54 = Expect<Equal<Debug<Merge<{ 0: readonly [7]; 'first-class': number }, { 'first-class': number; fare: any; port: 'Oban' }>>, { 0: readonly [7]; 'first-class': number; fare: any; port: 'Oban' }>>
type Case55 = Expect<Equal<Debug<Merge<{ deck?: unknown; name: any; 'a.b': number }, { 'a.b': unknown; name: (number | undefined)[] }>>, { deck?: unknown; 'a.b': unknown; name: (number | undefined)[] }>>
type Case56 = Expect<Equal<Debug<Merge<{ valueOf?: never; 'a.b': Date | null | undefined; readonly id: any }, { readonly valueOf: string }>>, { 'a.b': Date | null | undefined; readonly id: any; readonly valueOf: string }>>
type Case57 = Expect<Equal<Debug<Merge<{ [tag]?: unknown; '': 0 }, { [tag]: Date; 1: { length: number } }>>, { '': 0; [tag]: Date; 1: { length: number } }>>
type Case58 = Expect<Equal<Debug<Merge<{ readonly length: never; toString: [string, number] }, { readonly toString: string[]; length?: string }>>, { readonly toString: string[]; length?: string }>>
type Case59 = Expect<Equal<Debug<Merge<{ 1?: []; 'first-class': never; lastStop?: readonly [7] }, { lastStop?: readonly [7]; readonly id: false }>>, { 1?: []; 'first-class': never; lastStop?: readonly [7]; readonly id: false }>>
type Case60 = Expect<Equal<Debug<Merge<{ deck: []; toString: 'day' | 'night' }, { toString: never; deck?: unknown; readonly 1: { length: number } }>>, { toString: never; deck?: unknown; readonly 1: { length: number } }>>
type Case61 = Expect<Equal<Debug<Merge<Entry12, { '': true }>>, { readonly name: ''; readonly deck: bigint; '': true }>>
type Case62 = Expect<Equal<Debug<Merge<{ readonly [tag]?: []; x: { id: number }; 0?: 'Oban' }, { readonly [tag]?: 7 }>>, { x: { id: number }; 0?: 'Oban'; readonly [tag]?: 7 }>>
type Case63 = Expect<Equal<Debug<Merge<{ 12: readonly [7]; readonly x: Promise<string>; length?: { length: number } }, { 'a.b': (id: number) => string }>>, { 12: readonly [7]; readonly x: Promise<string>; length?: { length: number }; 'a.b': (id: number) => string }>>
type Case64 = Expect<Equal<Debug<Merge<{ [tag]: symbol; toString: string | null; readonly seats: [] }, { 12?: string[] }>>, { [tag]: symbol; toString: string | null; readonly seats: []; 12?: string[] }>>
type Case65 = Expect<Equal<Debug<Merge<{ fare?: ''; toString: null }, { fare?: false; toString: { id: number }; 'first-class': unknown; then: string | null }>>, { fare?: false; toString: { id: number }; 'first-class': unknown; then: string | null }>>
type Case66 = Expect<Equal<Debug<Merge<{ readonly name: true; 1: string | string[] }, { readonly 1: number | undefined; constructor: (id: number) => string }>>, { readonly name: true; readonly 1: number | undefined; constructor: (id: number) => string }>>
type Case67 = Expect<Equal<Debug<Merge<{ valueOf: string | number; 'a.b': unknown; 'on time'?: { id: number } }, Entry13>>, { valueOf: string | number; 'a.b': unknown; 'on time': string[] }>>
type Case68 = Expect<Equal<Debug<Merge<{ readonly 'a.b': string | string[]; readonly port: () => void; id: undefined }, { port: () => void; id: 7; fare?: true }>>, { readonly 'a.b': string | string[]; port: () => void; id: 7; fare?: true }>>
type Case69 = Expect<Equal<Debug<Merge<{ readonly then?: Date; deck: any; 12?: number | undefined }, { readonly 12?: readonly number[]; length: { id: number } }>>, { readonly then?: Date; deck: any; readonly 12?: readonly number[]; length: { id: number } }>>
type Case70 = Expect<Equal<Debug<Merge<{ 'on time': 'Oban'; id?: never; readonly deck: RegExp }, { deck: 7; id: 'Oban'; x: 'Oban'; readonly constructor?: string[] }>>, { 'on time': 'Oban'; deck: 7; id: 'Oban'; x: 'Oban'; readonly constructor?: string[] }>>
type Case71 = Expect<Equal<Debug<Merge<{ name?: Map<string, number>; x: string[]; readonly lastStop?: string }, { name: string; readonly lastStop: []; seats: Date; id: undefined }>>, { x: string[]; name: string; readonly lastStop: []; seats: Date; id: undefined }>>
type Case72 = Expect<Equal<Debug<Merge<Entry14, { readonly 0: null; readonly valueOf: number; ''?: Promise<string> }>>, { seats: string | null; constructor: 0; readonly 0: null; readonly valueOf: number; ''?: Promise<string> }>>
type Case73 = Expect<Equal<Debug<Merge<Entry15, { lastStop?: any; 'on time': any; id: false; then: Date | null | undefined }>>, { lastStop?: any; 'on time': any; id: false; then: Date | null | undefined }>>
type Case74 = Expect<Equal<Debug<Merge<{ readonly [tag]: { id: number }; seats?: string; readonly [mark]: readonly number[] }, {}>>, { readonly [tag]: { id: number }; seats?: string; readonly [mark]: readonly number[] }>>
type Case75 = Expect<Equal<Debug<Merge<{ port: readonly [7]; lastStop?: Promise<string>; [tag]: { length: number } }, { [tag]?: () => void; name: bigint; seats: unknown }>>, { port: readonly [7]; lastStop?: Promise<string>; [tag]?: () => void; name: bigint; seats: unknown }>>
type Case76 = Expect<Equal<Debug<Merge<{ readonly 'first-class': { length: number }; readonly toString: [string, number]; readonly 0: 'day' | 'night' }, { 0?: readonly number[]; constructor: { id: number }; length: boolean }>>, { readonly 'first-class': { length: number }; readonly toString: [string, number]; 0?: readonly number[]; constructor: { id: number }; length: boolean }>>
type Case77 = Expect<Equal<Debug<Merge<{ length: string | number; readonly 12: RegExp; readonly [mark]: unknown }, { [mark]: number; readonly length: (number | undefined)[]; toString: true }>>, { readonly 12: RegExp; [mark]: number; readonly length: (number | undefined)[]; toString: true }>>
type Case78 = Expect<Equal<Debug<Merge<Entry16, { valueOf: number | undefined; x: any; 'on time': symbol; readonly 1: string | string[] }>>, { [mark]: unknown; valueOf: number | undefined; x: any; 'on time': symbol; readonly 1: string | string[] }>>
type Case79 = Expect<Equal<Debug<Merge<Entry17, Entry18>>, { seats: Map<string, number>; [mark]: string | string[]; lastStop?: RegExp; port: 0; deck: unknown }>>
