// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ef501654ae97
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyByKeys } from './template'

interface Entry { 1?: true }
declare const tag: unique symbol
interface Entry2 { 12?: Date | null | undefined }
interface Entry3 { ''?: true; readonly deck: 7 }
interface Entry4 { id?: string | null; 1: readonly number[] }
interface Entry5 { length: []; 12: { readonly at?: string } }
interface Entry6 { lastStop: null; fare?: any; 'a.b': RegExp }
interface Entry7 { port: RegExp; readonly toString?: unknown }
interface Entry8 { name?: Promise<string>; [tag]?: readonly [7] }
interface Entry9 { 0: ''; x?: RegExp; 'a.b': number | undefined; port: (id: number) => string }
declare const mark: unique symbol
interface Entry10 { id: (number | undefined)[]; readonly seats?: unknown; length: undefined; then: any }
interface Entry11 { 'a.b'?: Date | null | undefined; fare: number; [mark]?: false }

type Case1 = Expect<Equal<Debug<ReadonlyByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = ReadonlyByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = ReadonlyByKeys<{}, 1> }
// @ts-expect-error 4
{ type Try = ReadonlyByKeys<{}, ''> }
// @ts-expect-error 5
{ type Try = ReadonlyByKeys<{}, 12> }
type Case6 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: '' }, 0>>, { readonly 0: '' }>>
type Case7 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: [] }, 1>>, { readonly 1: [] }>>
type Case8 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: any }, 0>>, { readonly 0: any }>>
type Case9 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: [] }, never>>, { 1: [] }>>
type Case10 = Expect<Equal<Debug<ReadonlyByKeys<{ x: null }, never>>, { x: null }>>
type Case11 = Expect<Equal<Debug<ReadonlyByKeys<{ seats: 0 }, never>>, { seats: 0 }>>
type Case12 = Expect<Equal<Debug<ReadonlyByKeys<{ '': boolean }, never>>, { '': boolean }>>
// @ts-expect-error 13
{ type Try = ReadonlyByKeys<{ '': any }, '' | 12> }
type Case14 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b': string[] }, never>>, { 'a.b': string[] }>>
type Case15 = Expect<Equal<Debug<ReadonlyByKeys<{ id: number; 0: Date }, never>>, { id: number; 0: Date }>>
// @ts-expect-error 16
{ type Try = ReadonlyByKeys<{ 1?: any }, 'on time' | 1> }
type Case17 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: bigint; 12: false }, never>>, { 0: bigint; 12: false }>>
type Case18 = Expect<Equal<Debug<ReadonlyByKeys<{ id: []; then: symbol }, never>>, { id: []; then: symbol }>>
type Case19 = Expect<Equal<Debug<ReadonlyByKeys<{ 0?: Map<string, number> }, never>>, { 0?: Map<string, number> }>>
type Case20 = Expect<Equal<Debug<ReadonlyByKeys<Entry, 1>>, { readonly 1?: true }>>
type Case21 = Expect<Equal<Debug<ReadonlyByKeys<{ ''?: null; 'first-class': any }, never>>, { ''?: null; 'first-class': any }>>
type Case22 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly id: string; 12?: null }, 'id'>>, { readonly id: string; 12?: null }>>
type Case23 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: false; then?: unknown; x: unknown }, 1>>, { readonly 1: false; then?: unknown; x: unknown }>>
type Case24 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly length: string | null }, 'length'>>, { readonly length: string | null }>>
type Case25 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf: ''; 12?: boolean }, 'valueOf' | 12>>, { readonly valueOf: ''; readonly 12?: boolean }>>
type Case26 = Expect<Equal<Debug<ReadonlyByKeys<{ fare?: () => void; readonly then: 7 }, never>>, { fare?: () => void; readonly then: 7 }>>
// @ts-expect-error 27
{ type Try = ReadonlyByKeys<{ fare: null; then: symbol }, 'first-class'> }
// @ts-expect-error 28
{ type Try = ReadonlyByKeys<{ readonly 12: Date | null | undefined }, 'x'> }
// @ts-expect-error 29
{ type Try = ReadonlyByKeys<{}, typeof tag> }
// @ts-expect-error 30
{ type Try = ReadonlyByKeys<{ 'a.b'?: undefined; constructor: any }, 'fare'> }
type Case31 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 12?: []; seats: () => void }, 'seats' | 12>>, { readonly 12?: []; readonly seats: () => void }>>
type Case32 = Expect<Equal<Debug<ReadonlyByKeys<{ deck?: { id: number }; constructor?: 'Oban' }, never>>, { deck?: { id: number }; constructor?: 'Oban' }>>
type Case33 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'on time': []; lastStop?: any }, 'lastStop'>>, { readonly 'on time': []; readonly lastStop?: any }>>
type Case34 = Expect<Equal<Debug<ReadonlyByKeys<{ seats: symbol; fare: false; deck?: string[] }, never>>, { seats: symbol; fare: false; deck?: string[] }>>
// @ts-expect-error 35
{ type Try = ReadonlyByKeys<{ toString?: string | null }, 'seats' | 'toString'> }
type Case36 = Expect<Equal<Debug<ReadonlyByKeys<{ name: (id: number) => string; 12?: readonly [7] }, 12>>, { name: (id: number) => string; readonly 12?: readonly [7] }>>
type Case37 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: null; id: 7; readonly length: number }, never>>, { lastStop: null; id: 7; readonly length: number }>>
type Case38 = Expect<Equal<Debug<ReadonlyByKeys<{ '': 'Oban'; readonly 12?: any; readonly fare?: any }, 12>>, { '': 'Oban'; readonly 12?: any; readonly fare?: any }>>
type Case39 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly '': 0; fare?: { length: number } }, 'fare' | ''>>, { readonly '': 0; readonly fare?: { length: number } }>>
type Case40 = Expect<Equal<Debug<ReadonlyByKeys<{ '': Date | null | undefined; constructor: () => void }, ''>>, { readonly '': Date | null | undefined; constructor: () => void }>>
type Case41 = Expect<Equal<Debug<ReadonlyByKeys<Entry2, never>>, { 12?: Date | null | undefined }>>
type Case42 = Expect<Equal<Debug<ReadonlyByKeys<{ name: boolean; 1: any; 'on time'?: Date; 0: bigint }, 'name'>>, { readonly name: boolean; 1: any; 'on time'?: Date; 0: bigint }>>
type Case43 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b': number | undefined; readonly 12: Promise<string> }, 12>>, { 'a.b': number | undefined; readonly 12: Promise<string> }>>
type Case44 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 12: undefined; id?: readonly [7]; toString: 0 }, never>>, { readonly 12: undefined; id?: readonly [7]; toString: 0 }>>
type Case45 = Expect<Equal<Debug<ReadonlyByKeys<Entry3, 'deck' | ''>>, { readonly ''?: true; readonly deck: 7 }>>
type Case46 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 0: symbol; readonly '': (number | undefined)[] }, '' | 0>>, { readonly 0: symbol; readonly '': (number | undefined)[] }>>
type Case47 = Expect<Equal<Debug<ReadonlyByKeys<{ x: { length: number }; 0: true; port?: string }, 'x' | 'port' | 0>>, { readonly x: { length: number }; readonly 0: true; readonly port?: string }>>
type Case48 = Expect<Equal<Debug<ReadonlyByKeys<Entry4, 1>>, { id?: string | null; readonly 1: readonly number[] }>>
type Case49 = Expect<Equal<Debug<ReadonlyByKeys<{ port: 0; x: 7; id?: readonly [7]; readonly deck?: string[] }, 'port'>>, { readonly port: 0; x: 7; id?: readonly [7]; readonly deck?: string[] }>>
type Case50 = Expect<Equal<Debug<ReadonlyByKeys<Entry5, 12>>, { length: []; readonly 12: { readonly at?: string } }>>
// @ts-expect-error 51
{ type Try = ReadonlyByKeys<{ lastStop: any; 0: (number | undefined)[] }, 0 | 'lastStop' | 'x'> }
type Case52 = Expect<Equal<Debug<ReadonlyByKeys<{ length: string; readonly 0: () => void; fare: boolean }, 'length' | 0>>, { readonly length: string; readonly 0: () => void; fare: boolean }>>
type Case53 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'a.b'?: Date; readonly 1: any; seats: string | null }, 'a.b'>>, { readonly 'a.b'?: Date; readonly 1: any; seats: string | null }>>
// @ts-expect-error 54
{ type Try = ReadonlyByKeys<{ readonly 1: 7; readonly 'first-class': Date }, 'first-class' | ''> }
type Case55 = Expect<Equal<Debug<ReadonlyByKeys<{ id?: null; fare: Map<string, number>; name?: string[] }, 'fare' | 'id'>>, { readonly id?: null; readonly fare: Map<string, number>; name?: string[] }>>
type Case56 = Expect<Equal<Debug<ReadonlyByKeys<Entry6, never>>, { lastStop: null; fare?: any; 'a.b': RegExp }>>
type Case57 = Expect<Equal<Debug<ReadonlyByKeys<Entry7, never>>, { port: RegExp; readonly toString?: unknown }>>
type Case58 = Expect<Equal<Debug<ReadonlyByKeys<{ 12: any; length?: readonly number[]; valueOf: { length: number } }, never>>, { 12: any; length?: readonly number[]; valueOf: { length: number } }>>
// @ts-expect-error 59
{ type Try = ReadonlyByKeys<{ [tag]: number }, 'then' | typeof tag> }
type Case60 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly seats: symbol; fare: ''; readonly 0: null; id: () => void }, never>>, { readonly seats: symbol; fare: ''; readonly 0: null; id: () => void }>>
type Case61 = Expect<Equal<Debug<ReadonlyByKeys<{ '': ''; readonly name: bigint; length: Promise<string>; id: null }, '' | 'name'>>, { readonly '': ''; readonly name: bigint; length: Promise<string>; id: null }>>
type Case62 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly name?: string; 'first-class'?: bigint; port: [string, number] }, never>>, { readonly name?: string; 'first-class'?: bigint; port: [string, number] }>>
type Case63 = Expect<Equal<Debug<ReadonlyByKeys<{ then: RegExp; id?: (id: number) => string; readonly x: string[] }, 'x' | 'then'>>, { readonly then: RegExp; id?: (id: number) => string; readonly x: string[] }>>
type Case64 = Expect<Equal<Debug<ReadonlyByKeys<{ id?: () => void; valueOf: unknown; lastStop: number | undefined; '': false }, ''>>, { id?: () => void; valueOf: unknown; lastStop: number | undefined; readonly '': false }>>
type Case65 = Expect<Equal<Debug<ReadonlyByKeys<{ 'first-class': 0; '': bigint; 1?: string | null; 'a.b': unknown }, 1 | '' | 'a.b'>>, { 'first-class': 0; readonly '': bigint; readonly 1?: string | null; readonly 'a.b': unknown }>>
// @ts-expect-error 66
{ type Try = ReadonlyByKeys<{ readonly 0: string[]; 1: () => void; id: null; then: '' }, 'port' | 1 | 'then'> }
type Case67 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly port: boolean; length?: any; 'a.b': (id: number) => string }, 'port' | 'a.b'>>, { readonly port: boolean; length?: any; readonly 'a.b': (id: number) => string }>>
type Case68 = Expect<Equal<Debug<ReadonlyByKeys<{ toString?: []; id: (number | undefined)[]; port?: number; valueOf: undefined }, never>>, { toString?: []; id: (number | undefined)[]; port?: number; valueOf: undefined }>>
type Case69 = Expect<Equal<Debug<ReadonlyByKeys<{ 12: RegExp; [tag]: []; x?: unknown; '': any }, never>>, { 12: RegExp; [tag]: []; x?: unknown; '': any }>>
// @ts-expect-error 70
{ type Try = ReadonlyByKeys<{ readonly 'on time'?: RegExp; seats: [string, number]; toString: unknown }, 'port'> }
type Case71 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: [string, number]; 0: boolean; then: boolean; port: symbol }, 'then' | 'port'>>, { lastStop: [string, number]; 0: boolean; readonly then: boolean; readonly port: symbol }>>
type Case72 = Expect<Equal<Debug<ReadonlyByKeys<{ toString?: { readonly at?: string }; 'on time': boolean; fare: undefined }, 'toString'>>, { readonly toString?: { readonly at?: string }; 'on time': boolean; fare: undefined }>>
type Case73 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf?: string[]; 0: number; lastStop: string | null; readonly 'a.b': unknown }, never>>, { valueOf?: string[]; 0: number; lastStop: string | null; readonly 'a.b': unknown }>>
type Case74 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: [string, number]; deck: Promise<string>; 'a.b': { readonly at?: string } }, never>>, { lastStop: [string, number]; deck: Promise<string>; 'a.b': { readonly at?: string } }>>
type Case75 = Expect<Equal<Debug<ReadonlyByKeys<{ length: Promise<string>; seats: true; deck: { id: number }; then: number | undefined }, never>>, { length: Promise<string>; seats: true; deck: { id: number }; then: number | undefined }>>
// @ts-expect-error 76
{ type Try = ReadonlyByKeys<{ readonly 12: undefined; name?: 'Oban'; '': bigint; readonly deck?: { id: number } }, 'then'> }
type Case77 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf?: RegExp; seats: { id: number }; ''?: { length: number }; x: [string, number] }, 'seats'>>, { valueOf?: RegExp; readonly seats: { id: number }; ''?: { length: number }; x: [string, number] }>>
type Case78 = Expect<Equal<Debug<ReadonlyByKeys<{ 12: Date; x?: () => void; name?: boolean; readonly constructor: 7 }, 'x' | 'name' | 'constructor'>>, { 12: Date; readonly x?: () => void; readonly name?: boolean; readonly constructor: 7 }>>
type Case79 = Expect<Equal<Debug<ReadonlyByKeys<{ fare: undefined; readonly 'a.b'?: undefined; 12?: unknown; name?: string | null }, 'name' | 'a.b'>>, { fare: undefined; readonly 'a.b'?: undefined; 12?: unknown; readonly name?: string | null }>>
type Case80 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly x: { id: number }; name: unknown; lastStop?: any; then: unknown }, 'then' | 'name' | 'lastStop'>>, { readonly x: { id: number }; readonly name: unknown; readonly lastStop?: any; readonly then: unknown }>>
type Case81 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 1?: undefined; readonly [tag]: Date | null | undefined }, never>>, { readonly 1?: undefined; readonly [tag]: Date | null | undefined }>>
// @ts-expect-error 82
{ type Try = ReadonlyByKeys<Entry8, 12> }
type Case83 = Expect<Equal<Debug<ReadonlyByKeys<Entry9, 0 | 'a.b'>>, { readonly 0: ''; x?: RegExp; readonly 'a.b': number | undefined; port: (id: number) => string }>>
type Case84 = Expect<Equal<Debug<ReadonlyByKeys<{ deck?: Map<string, number>; 'on time': Date; name: readonly [7]; toString?: { id: number } }, 'deck' | 'toString'>>, { readonly deck?: Map<string, number>; 'on time': Date; name: readonly [7]; readonly toString?: { id: number } }>>
type Case85 = Expect<Equal<Debug<ReadonlyByKeys<{ [tag]?: true; length: (number | undefined)[]; 'first-class'?: [] }, 'first-class'>>, { [tag]?: true; length: (number | undefined)[]; readonly 'first-class'?: [] }>>
// @ts-expect-error 86
{ type Try = ReadonlyByKeys<{ 'on time'?: { readonly at?: string }; deck: () => void }, typeof mark | 'deck'> }
type Case87 = Expect<Equal<Debug<ReadonlyByKeys<{ 'on time': ''; constructor: any; deck: readonly [7]; valueOf: readonly number[] }, 'valueOf' | 'deck' | 'constructor'>>, { 'on time': ''; readonly constructor: any; readonly deck: readonly [7]; readonly valueOf: readonly number[] }>>
// @ts-expect-error 88
{ type Try = ReadonlyByKeys<{ constructor?: any; 0?: Date | null | undefined; readonly length: (id: number) => string }, 'constructor' | 'a.b' | 0> }
type Case89 = Expect<Equal<Debug<ReadonlyByKeys<Entry10, 'seats' | 'then'>>, { id: (number | undefined)[]; readonly seats?: unknown; length: undefined; readonly then: any }>>
type Case90 = Expect<Equal<Debug<ReadonlyByKeys<{ then: symbol; [mark]: { id: number }; readonly x?: boolean; readonly valueOf: 'Oban' }, 'valueOf'>>, { then: symbol; [mark]: { id: number }; readonly x?: boolean; readonly valueOf: 'Oban' }>>
type Case91 = Expect<Equal<Debug<ReadonlyByKeys<Entry11, typeof mark | 'a.b'>>, { readonly 'a.b'?: Date | null | undefined; fare: number; readonly [mark]?: false }>>
