// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b286e1d58d5e
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyByKeys } from './template'

interface Entry { 1?: true }
interface Entry2 { readonly name: Date }
interface Entry3 { fare: 7; valueOf: [string, number] }
interface Entry4 { id?: string | null; 1: readonly number[] }
declare const tag: unique symbol
interface Entry5 { id: Date | null | undefined }
interface Entry6 { lastStop: null; fare?: any; 'a.b': RegExp }
interface Entry7 { readonly 12: undefined; readonly x: { id: number } }
interface Entry8 { length?: string[]; toString: any; lastStop: unknown }
declare const mark: unique symbol
interface Entry9 { 'first-class': string[]; 0: null; readonly 'on time': (id: number) => string }
interface Entry10 { 'a.b'?: Date | null | undefined; fare: number; [mark]?: false }

type Case1 = Expect<Equal<Debug<ReadonlyByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = ReadonlyByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = ReadonlyByKeys<{}, 1> }
type Case4 = Expect<Equal<Debug<ReadonlyByKeys<{ '': null }, never>>, { '': null }>>
type Case5 = Expect<Equal<Debug<ReadonlyByKeys<{ seats: 0 }, never>>, { seats: 0 }>>
type Case6 = Expect<Equal<Debug<ReadonlyByKeys<{ x?: () => void }, 'x'>>, { readonly x?: () => void }>>
type Case7 = Expect<Equal<Debug<ReadonlyByKeys<{ 12?: readonly [7] }, 12>>, { readonly 12?: readonly [7] }>>
// @ts-expect-error 8
{ type Try = ReadonlyByKeys<{ x: 7 }, 'x' | 'valueOf'> }
type Case9 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: bigint; 12: false }, never>>, { 0: bigint; 12: false }>>
type Case10 = Expect<Equal<Debug<ReadonlyByKeys<{ 0?: Map<string, number> }, never>>, { 0?: Map<string, number> }>>
type Case11 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly deck: string[] }, 'deck'>>, { readonly deck: string[] }>>
type Case12 = Expect<Equal<Debug<ReadonlyByKeys<{ port: symbol; readonly 0?: [] }, 0>>, { port: symbol; readonly 0?: [] }>>
// @ts-expect-error 13
{ type Try = ReadonlyByKeys<{ readonly valueOf?: null }, 'x'> }
type Case14 = Expect<Equal<Debug<ReadonlyByKeys<Entry, 1>>, { readonly 1?: true }>>
type Case15 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b': RegExp; name?: string }, never>>, { 'a.b': RegExp; name?: string }>>
type Case16 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly id: string; 12?: null }, 'id'>>, { readonly id: string; 12?: null }>>
type Case17 = Expect<Equal<Debug<ReadonlyByKeys<{ port?: Date | null | undefined }, never>>, { port?: Date | null | undefined }>>
type Case18 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: false; then?: unknown; x: unknown }, 1>>, { readonly 1: false; then?: unknown; x: unknown }>>
type Case19 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly length: string | null }, 'length'>>, { readonly length: string | null }>>
type Case20 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf: ''; 12?: boolean }, 'valueOf' | 12>>, { readonly valueOf: ''; readonly 12?: boolean }>>
type Case21 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly seats: readonly [7]; 0: unknown }, 0>>, { readonly seats: readonly [7]; readonly 0: unknown }>>
type Case22 = Expect<Equal<Debug<ReadonlyByKeys<{ '': Map<string, number>; readonly x: true }, 'x'>>, { '': Map<string, number>; readonly x: true }>>
type Case23 = Expect<Equal<Debug<ReadonlyByKeys<{ constructor: Date; id: { length: number } }, never>>, { constructor: Date; id: { length: number } }>>
type Case24 = Expect<Equal<Debug<ReadonlyByKeys<{ then: (id: number) => string; 0?: [] }, 'then' | 0>>, { readonly then: (id: number) => string; readonly 0?: [] }>>
type Case25 = Expect<Equal<Debug<ReadonlyByKeys<Entry2, never>>, { readonly name: Date }>>
type Case26 = Expect<Equal<Debug<ReadonlyByKeys<{ deck?: { id: number }; constructor?: 'Oban' }, never>>, { deck?: { id: number }; constructor?: 'Oban' }>>
type Case27 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'on time': []; lastStop?: any }, 'lastStop'>>, { readonly 'on time': []; readonly lastStop?: any }>>
type Case28 = Expect<Equal<Debug<ReadonlyByKeys<{ seats: symbol; fare: false; deck?: string[] }, never>>, { seats: symbol; fare: false; deck?: string[] }>>
// @ts-expect-error 29
{ type Try = ReadonlyByKeys<{ lastStop?: string[]; fare?: [] }, 'seats' | 'fare'> }
type Case30 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: null; id: 7; readonly length: number }, never>>, { lastStop: null; id: 7; readonly length: number }>>
type Case31 = Expect<Equal<Debug<ReadonlyByKeys<{ '': 'Oban'; readonly 12?: any; readonly fare?: any }, 12>>, { '': 'Oban'; readonly 12?: any; readonly fare?: any }>>
type Case32 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly '': 0; fare?: { length: number } }, 'fare' | ''>>, { readonly '': 0; readonly fare?: { length: number } }>>
type Case33 = Expect<Equal<Debug<ReadonlyByKeys<{ name: boolean; 1: any; 'on time'?: Date; 0: bigint }, 'name'>>, { readonly name: boolean; 1: any; 'on time'?: Date; 0: bigint }>>
type Case34 = Expect<Equal<Debug<ReadonlyByKeys<{ '': unknown; length: readonly [7]; 1: 'Oban' }, '' | 'length'>>, { readonly '': unknown; readonly length: readonly [7]; 1: 'Oban' }>>
type Case35 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 12: []; 0?: number | undefined; ''?: () => void }, 0>>, { readonly 12: []; readonly 0?: number | undefined; ''?: () => void }>>
type Case36 = Expect<Equal<Debug<ReadonlyByKeys<{ x: { length: number }; 0: true; port?: string }, 'x' | 'port' | 0>>, { readonly x: { length: number }; readonly 0: true; readonly port?: string }>>
type Case37 = Expect<Equal<Debug<ReadonlyByKeys<Entry3, never>>, { fare: 7; valueOf: [string, number] }>>
type Case38 = Expect<Equal<Debug<ReadonlyByKeys<Entry4, 1>>, { id?: string | null; readonly 1: readonly number[] }>>
type Case39 = Expect<Equal<Debug<ReadonlyByKeys<{ port: 0; x: 7; id?: readonly [7]; readonly deck?: string[] }, 'port'>>, { readonly port: 0; x: 7; id?: readonly [7]; readonly deck?: string[] }>>
type Case40 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'a.b'?: Date; readonly 1: any; seats: string | null }, 'a.b'>>, { readonly 'a.b'?: Date; readonly 1: any; seats: string | null }>>
type Case41 = Expect<Equal<Debug<ReadonlyByKeys<{ id?: null; fare: Map<string, number>; name?: string[] }, 'fare' | 'id'>>, { readonly id?: null; readonly fare: Map<string, number>; name?: string[] }>>
// @ts-expect-error 42
{ type Try = ReadonlyByKeys<{ [tag]?: number | undefined }, 'x'> }
// @ts-expect-error 43
{ type Try = ReadonlyByKeys<Entry5, 'first-class'> }
type Case44 = Expect<Equal<Debug<ReadonlyByKeys<{ '': Date | null | undefined; lastStop?: any; toString: '' }, 'lastStop'>>, { '': Date | null | undefined; readonly lastStop?: any; toString: '' }>>
type Case45 = Expect<Equal<Debug<ReadonlyByKeys<Entry6, never>>, { lastStop: null; fare?: any; 'a.b': RegExp }>>
type Case46 = Expect<Equal<Debug<ReadonlyByKeys<{ 12: any; length?: readonly number[]; valueOf: { length: number } }, never>>, { 12: any; length?: readonly number[]; valueOf: { length: number } }>>
type Case47 = Expect<Equal<Debug<ReadonlyByKeys<{ 12?: any; seats: () => void; name?: RegExp; valueOf: 7 }, 'seats' | 'name'>>, { 12?: any; readonly seats: () => void; readonly name?: RegExp; valueOf: 7 }>>
type Case48 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly seats: symbol; fare: ''; readonly 0: null; id: () => void }, never>>, { readonly seats: symbol; fare: ''; readonly 0: null; id: () => void }>>
type Case49 = Expect<Equal<Debug<ReadonlyByKeys<{ x: undefined; fare: (id: number) => string; then: unknown; 'a.b'?: 0 }, never>>, { x: undefined; fare: (id: number) => string; then: unknown; 'a.b'?: 0 }>>
type Case50 = Expect<Equal<Debug<ReadonlyByKeys<{ '': ''; readonly name: bigint; length: Promise<string>; id: null }, '' | 'name'>>, { readonly '': ''; readonly name: bigint; length: Promise<string>; id: null }>>
type Case51 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly name?: string; 'first-class'?: bigint; port: [string, number] }, never>>, { readonly name?: string; 'first-class'?: bigint; port: [string, number] }>>
type Case52 = Expect<Equal<Debug<ReadonlyByKeys<{ id?: () => void; valueOf: unknown; lastStop: number | undefined; '': false }, ''>>, { id?: () => void; valueOf: unknown; lastStop: number | undefined; readonly '': false }>>
type Case53 = Expect<Equal<Debug<ReadonlyByKeys<Entry7, 'x' | 12>>, { readonly 12: undefined; readonly x: { id: number } }>>
type Case54 = Expect<Equal<Debug<ReadonlyByKeys<{ 'first-class'?: any; 1: Map<string, number>; 0: readonly [7]; then: any }, 'then' | 1>>, { 'first-class'?: any; readonly 1: Map<string, number>; 0: readonly [7]; readonly then: any }>>
type Case55 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly port: boolean; length?: any; 'a.b': (id: number) => string }, 'port' | 'a.b'>>, { readonly port: boolean; length?: any; readonly 'a.b': (id: number) => string }>>
type Case56 = Expect<Equal<Debug<ReadonlyByKeys<{ toString?: []; id: (number | undefined)[]; port?: number; valueOf: undefined }, never>>, { toString?: []; id: (number | undefined)[]; port?: number; valueOf: undefined }>>
type Case57 = Expect<Equal<Debug<ReadonlyByKeys<{ 12: RegExp; [tag]: []; x?: unknown; '': any }, never>>, { 12: RegExp; [tag]: []; x?: unknown; '': any }>>
// @ts-expect-error 58
{ type Try = ReadonlyByKeys<{ readonly 'on time'?: RegExp; seats: [string, number]; toString: unknown }, 'port'> }
type Case59 = Expect<Equal<Debug<ReadonlyByKeys<{ toString?: { readonly at?: string }; 'on time': boolean; fare: undefined }, 'toString'>>, { readonly toString?: { readonly at?: string }; 'on time': boolean; fare: undefined }>>
type Case60 = Expect<Equal<Debug<ReadonlyByKeys<Entry8, 'lastStop'>>, { length?: string[]; toString: any; readonly lastStop: unknown }>>
type Case61 = Expect<Equal<Debug<ReadonlyByKeys<{ 12?: bigint; valueOf?: { length: number }; port: any; deck: symbol }, 'valueOf' | 'deck'>>, { 12?: bigint; readonly valueOf?: { length: number }; port: any; readonly deck: symbol }>>
type Case62 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf?: string[]; 0: number; lastStop: string | null; readonly 'a.b': unknown }, never>>, { valueOf?: string[]; 0: number; lastStop: string | null; readonly 'a.b': unknown }>>
// @ts-expect-error 63
{ type Try = ReadonlyByKeys<{ name: symbol; readonly ''?: () => void; port: 7; 12?: bigint }, 0 | '' | 'port' | 12> }
// @ts-expect-error 64
{ type Try = ReadonlyByKeys<{ seats: string; readonly 12?: unknown }, typeof mark> }
// @ts-expect-error 65
{ type Try = ReadonlyByKeys<{ readonly name: Promise<string> }, typeof tag | 'name'> }
type Case66 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: [string, number]; deck: Promise<string>; 'a.b': { readonly at?: string } }, never>>, { lastStop: [string, number]; deck: Promise<string>; 'a.b': { readonly at?: string } }>>
// @ts-expect-error 67
{ type Try = ReadonlyByKeys<{ seats: boolean; [mark]: string | null }, 'x' | 'seats'> }
type Case68 = Expect<Equal<Debug<ReadonlyByKeys<{ length: Promise<string>; seats: true; deck: { id: number }; then: number | undefined }, never>>, { length: Promise<string>; seats: true; deck: { id: number }; then: number | undefined }>>
// @ts-expect-error 69
{ type Try = ReadonlyByKeys<{ readonly '': undefined; seats: ''; deck: readonly number[]; 0: bigint }, 'a.b' | 0 | 'deck'> }
// @ts-expect-error 70
{ type Try = ReadonlyByKeys<{ readonly 12: undefined; name?: 'Oban'; '': bigint; readonly deck?: { id: number } }, 'then'> }
type Case71 = Expect<Equal<Debug<ReadonlyByKeys<{ fare: undefined; readonly 'a.b'?: undefined; 12?: unknown; name?: string | null }, 'name' | 'a.b'>>, { fare: undefined; readonly 'a.b'?: undefined; 12?: unknown; readonly name?: string | null }>>
type Case72 = Expect<Equal<Debug<ReadonlyByKeys<{ name: number | undefined; readonly 'first-class': Date | null | undefined }, 'first-class' | 'name'>>, { readonly name: number | undefined; readonly 'first-class': Date | null | undefined }>>
type Case73 = Expect<Equal<Debug<ReadonlyByKeys<{ id: [string, number]; readonly toString?: Date; valueOf?: number; fare: string }, 'toString' | 'fare'>>, { id: [string, number]; readonly toString?: Date; valueOf?: number; readonly fare: string }>>
type Case74 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'first-class': unknown; length?: boolean; '': () => void; 1: bigint }, 'first-class' | 1 | ''>>, { readonly 'first-class': unknown; length?: boolean; readonly '': () => void; readonly 1: bigint }>>
type Case75 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 1?: undefined; readonly [tag]: Date | null | undefined }, never>>, { readonly 1?: undefined; readonly [tag]: Date | null | undefined }>>
type Case76 = Expect<Equal<Debug<ReadonlyByKeys<{ deck?: Map<string, number>; 'on time': Date; name: readonly [7]; toString?: { id: number } }, 'deck' | 'toString'>>, { readonly deck?: Map<string, number>; 'on time': Date; name: readonly [7]; readonly toString?: { id: number } }>>
type Case77 = Expect<Equal<Debug<ReadonlyByKeys<{ [tag]?: true; length: (number | undefined)[]; 'first-class'?: [] }, 'first-class'>>, { [tag]?: true; length: (number | undefined)[]; readonly 'first-class'?: [] }>>
type Case78 = Expect<Equal<Debug<ReadonlyByKeys<{ 'on time': ''; constructor: any; deck: readonly [7]; valueOf: readonly number[] }, 'valueOf' | 'deck' | 'constructor'>>, { 'on time': ''; readonly constructor: any; readonly deck: readonly [7]; readonly valueOf: readonly number[] }>>
// @ts-expect-error 79
{ type Try = ReadonlyByKeys<{ constructor?: any; 0?: Date | null | undefined; readonly length: (id: number) => string }, 'constructor' | 'a.b' | 0> }
type Case80 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 1: symbol; 'a.b': string | null; seats: { readonly at?: string }; readonly toString: string }, 'seats' | 'toString' | 1>>, { readonly 1: symbol; 'a.b': string | null; readonly seats: { readonly at?: string }; readonly toString: string }>>
type Case81 = Expect<Equal<Debug<ReadonlyByKeys<{ then: symbol; [mark]: { id: number }; readonly x?: boolean; readonly valueOf: 'Oban' }, 'valueOf'>>, { then: symbol; [mark]: { id: number }; readonly x?: boolean; readonly valueOf: 'Oban' }>>
type Case82 = Expect<Equal<Debug<ReadonlyByKeys<Entry9, 0 | 'first-class' | 'on time'>>, { readonly 'first-class': string[]; readonly 0: null; readonly 'on time': (id: number) => string }>>
type Case83 = Expect<Equal<Debug<ReadonlyByKeys<Entry10, typeof mark | 'a.b'>>, { readonly 'a.b'?: Date | null | undefined; fare: number; readonly [mark]?: false }>>
