// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f077c230d0d9
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyByKeys } from './template'

declare const tag: unique symbol
interface Entry { readonly name: RegExp }
interface Entry2 { 12?: Date | null | undefined }
interface Entry3 { fare: 7; valueOf: [string, number] }
interface Entry4 { id?: string | null; 1: readonly number[] }
interface Entry5 { readonly id?: 'Oban'; length?: Date }
declare const mark: unique symbol
interface Entry6 { 0: ''; x?: RegExp; 'a.b': number | undefined; port: (id: number) => string }
interface Entry7 { '': unknown; fare: { name: string; message: string }; seats?: Promise<string> }
interface Entry8 { [tag]: null; lastStop: undefined; port?: Map<string, number> }
interface Entry9 { 'a.b'?: Date | null | undefined; fare: number; [mark]?: false }
interface Entry10 { constructor: { name: string; message: string }; valueOf: [string, number]; then: Promise<string>; readonly lastStop?: [] }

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
type Case9 = Expect<Equal<Debug<ReadonlyByKeys<{ ''?: 0 }, ''>>, { readonly ''?: 0 }>>
type Case10 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: [] }, never>>, { 1: [] }>>
// @ts-expect-error 11
{ type Try = ReadonlyByKeys<{ seats: 0 }, 'fare'> }
type Case12 = Expect<Equal<Debug<ReadonlyByKeys<{ x: { id: number } }, 'x'>>, { readonly x: { id: number } }>>
// @ts-expect-error 13
{ type Try = ReadonlyByKeys<{ 1?: any }, 'on time' | 1> }
type Case14 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: bigint; 12: false }, never>>, { 0: bigint; 12: false }>>
type Case15 = Expect<Equal<Debug<ReadonlyByKeys<{ id: []; then: symbol }, never>>, { id: []; then: symbol }>>
type Case16 = Expect<Equal<Debug<ReadonlyByKeys<{ x: unknown; port: string[] }, 'x'>>, { readonly x: unknown; port: string[] }>>
// @ts-expect-error 17
{ type Try = ReadonlyByKeys<{ readonly valueOf?: null }, 'x'> }
type Case18 = Expect<Equal<Debug<ReadonlyByKeys<{ 1?: unknown; 0: () => void }, never>>, { 1?: unknown; 0: () => void }>>
type Case19 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b': RegExp; name?: string }, never>>, { 'a.b': RegExp; name?: string }>>
type Case20 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly id: string; 12?: null }, 'id'>>, { readonly id: string; 12?: null }>>
type Case21 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: false; then?: unknown; x: unknown }, 1>>, { readonly 1: false; then?: unknown; x: unknown }>>
type Case22 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly length: string | null }, 'length'>>, { readonly length: string | null }>>
type Case23 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf: ''; 12?: boolean }, 'valueOf' | 12>>, { readonly valueOf: ''; readonly 12?: boolean }>>
// @ts-expect-error 24
{ type Try = ReadonlyByKeys<{ fare: null; then: symbol }, 'first-class'> }
// @ts-expect-error 25
{ type Try = ReadonlyByKeys<{ x?: undefined; 'on time': Date }, 'x' | 0> }
type Case26 = Expect<Equal<Debug<ReadonlyByKeys<{ '': Map<string, number>; readonly x: true }, 'x'>>, { '': Map<string, number>; readonly x: true }>>
// @ts-expect-error 27
{ type Try = ReadonlyByKeys<{}, typeof tag> }
type Case28 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'on time': []; lastStop?: any }, 'lastStop'>>, { readonly 'on time': []; readonly lastStop?: any }>>
type Case29 = Expect<Equal<Debug<ReadonlyByKeys<{ name: () => void; readonly port: 7 }, 'name' | 'port'>>, { readonly name: () => void; readonly port: 7 }>>
type Case30 = Expect<Equal<Debug<ReadonlyByKeys<Entry, 'name'>>, { readonly name: RegExp }>>
type Case31 = Expect<Equal<Debug<ReadonlyByKeys<{ id: any; lastStop: unknown; readonly ''?: null }, never>>, { id: any; lastStop: unknown; readonly ''?: null }>>
type Case32 = Expect<Equal<Debug<ReadonlyByKeys<{ deck?: { length: number }; constructor?: 'Oban' }, never>>, { deck?: { length: number }; constructor?: 'Oban' }>>
// @ts-expect-error 33
{ type Try = ReadonlyByKeys<{ fare: Date | null | undefined }, 'lastStop' | 'fare'> }
type Case34 = Expect<Equal<Debug<ReadonlyByKeys<{ toString: Date; lastStop?: symbol; id: null }, 'lastStop'>>, { toString: Date; readonly lastStop?: symbol; id: null }>>
type Case35 = Expect<Equal<Debug<ReadonlyByKeys<{ '': Date | null | undefined; constructor: () => void }, ''>>, { readonly '': Date | null | undefined; constructor: () => void }>>
type Case36 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: false; length: undefined }, 'length' | 'lastStop'>>, { readonly lastStop: false; readonly length: undefined }>>
type Case37 = Expect<Equal<Debug<ReadonlyByKeys<{ x: any; readonly seats: boolean; readonly 'a.b': 7 }, never>>, { x: any; readonly seats: boolean; readonly 'a.b': 7 }>>
type Case38 = Expect<Equal<Debug<ReadonlyByKeys<Entry2, never>>, { 12?: Date | null | undefined }>>
type Case39 = Expect<Equal<Debug<ReadonlyByKeys<{ length: []; lastStop?: () => void; toString: number }, never>>, { length: []; lastStop?: () => void; toString: number }>>
type Case40 = Expect<Equal<Debug<ReadonlyByKeys<{ name: boolean; 1: any; 'on time'?: Date; 0: bigint }, 'name'>>, { readonly name: boolean; 1: any; 'on time'?: Date; 0: bigint }>>
type Case41 = Expect<Equal<Debug<ReadonlyByKeys<{ '': unknown; length: readonly [7]; 1: 'Oban' }, '' | 'length'>>, { readonly '': unknown; readonly length: readonly [7]; 1: 'Oban' }>>
type Case42 = Expect<Equal<Debug<ReadonlyByKeys<{ x: { id: number }; 0: true; port?: string }, 'x' | 'port' | 0>>, { readonly x: { id: number }; readonly 0: true; readonly port?: string }>>
type Case43 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 0: symbol; readonly '': (number | undefined)[] }, '' | 0>>, { readonly 0: symbol; readonly '': (number | undefined)[] }>>
type Case44 = Expect<Equal<Debug<ReadonlyByKeys<Entry3, never>>, { fare: 7; valueOf: [string, number] }>>
type Case45 = Expect<Equal<Debug<ReadonlyByKeys<{ seats: boolean; name: Promise<string>; id: ''; '': Date }, 'seats'>>, { readonly seats: boolean; name: Promise<string>; id: ''; '': Date }>>
type Case46 = Expect<Equal<Debug<ReadonlyByKeys<Entry4, 1>>, { id?: string | null; readonly 1: readonly number[] }>>
type Case47 = Expect<Equal<Debug<ReadonlyByKeys<{ port: 0; x: 7; id?: readonly [7]; readonly deck?: string[] }, 'port'>>, { readonly port: 0; x: 7; id?: readonly [7]; readonly deck?: string[] }>>
type Case48 = Expect<Equal<Debug<ReadonlyByKeys<{ 12: any; length?: readonly number[]; valueOf: { id: number } }, never>>, { 12: any; length?: readonly number[]; valueOf: { id: number } }>>
type Case49 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'a.b'?: Date; readonly 1: any; seats: string | null }, 'a.b'>>, { readonly 'a.b'?: Date; readonly 1: any; seats: string | null }>>
type Case50 = Expect<Equal<Debug<ReadonlyByKeys<{ id?: null; fare: Map<string, number>; name?: string[] }, 'fare' | 'id'>>, { readonly id?: null; readonly fare: Map<string, number>; name?: string[] }>>
// @ts-expect-error 51
{ type Try = ReadonlyByKeys<{ [tag]: number }, 'then' | typeof tag> }
type Case52 = Expect<Equal<Debug<ReadonlyByKeys<{ 12?: bigint; readonly x: undefined; then?: any; length: number }, 'length'>>, { 12?: bigint; readonly x: undefined; then?: any; readonly length: number }>>
type Case53 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly seats: symbol; fare: ''; readonly 0: null; id: () => void }, never>>, { readonly seats: symbol; fare: ''; readonly 0: null; id: () => void }>>
type Case54 = Expect<Equal<Debug<ReadonlyByKeys<Entry5, 'length' | 'id'>>, { readonly id?: 'Oban'; readonly length?: Date }>>
type Case55 = Expect<Equal<Debug<ReadonlyByKeys<{ x: undefined; fare: (id: number) => string; then: unknown; 'a.b'?: 0 }, never>>, { x: undefined; fare: (id: number) => string; then: unknown; 'a.b'?: 0 }>>
type Case56 = Expect<Equal<Debug<ReadonlyByKeys<{ 0?: string[]; fare: readonly [7]; readonly toString: readonly [7] }, 'toString'>>, { 0?: string[]; fare: readonly [7]; readonly toString: readonly [7] }>>
type Case57 = Expect<Equal<Debug<ReadonlyByKeys<{ id?: () => void; valueOf: unknown; lastStop: number | undefined; '': false }, ''>>, { id?: () => void; valueOf: unknown; lastStop: number | undefined; readonly '': false }>>
type Case58 = Expect<Equal<Debug<ReadonlyByKeys<{ 'first-class': 0; '': bigint; 1?: string | null; 'a.b': unknown }, 1 | '' | 'a.b'>>, { 'first-class': 0; readonly '': bigint; readonly 1?: string | null; readonly 'a.b': unknown }>>
type Case59 = Expect<Equal<Debug<ReadonlyByKeys<{ length: boolean; name: []; deck: { id: number }; 0: readonly [7] }, 'deck' | 'name'>>, { length: boolean; readonly name: []; readonly deck: { id: number }; 0: readonly [7] }>>
type Case60 = Expect<Equal<Debug<ReadonlyByKeys<{ toString?: []; id: (number | undefined)[]; port?: number; valueOf: undefined }, never>>, { toString?: []; id: (number | undefined)[]; port?: number; valueOf: undefined }>>
// @ts-expect-error 61
{ type Try = ReadonlyByKeys<{ length: []; 'first-class': (number | undefined)[] }, 1 | 'length' | 'first-class'> }
type Case62 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: [string, number]; 0: boolean; then: boolean; port: symbol }, 'then' | 'port'>>, { lastStop: [string, number]; 0: boolean; readonly then: boolean; readonly port: symbol }>>
type Case63 = Expect<Equal<Debug<ReadonlyByKeys<{ port?: any; constructor: false; deck?: readonly [7]; 'on time': [] }, 'on time' | 'port'>>, { readonly port?: any; constructor: false; deck?: readonly [7]; readonly 'on time': [] }>>
type Case64 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf?: string[]; 0: number; lastStop: string | null; readonly 'a.b': unknown }, never>>, { valueOf?: string[]; 0: number; lastStop: string | null; readonly 'a.b': unknown }>>
type Case65 = Expect<Equal<Debug<ReadonlyByKeys<{ 'first-class': readonly [7]; then: readonly number[]; readonly '': RegExp }, 'first-class'>>, { readonly 'first-class': readonly [7]; then: readonly number[]; readonly '': RegExp }>>
type Case66 = Expect<Equal<Debug<ReadonlyByKeys<{ deck: readonly number[]; 'on time': 'Oban'; readonly toString: number | undefined }, never>>, { deck: readonly number[]; 'on time': 'Oban'; readonly toString: number | undefined }>>
type Case67 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: [string, number]; deck: Promise<string>; 'a.b': { readonly at?: string } }, never>>, { lastStop: [string, number]; deck: Promise<string>; 'a.b': { readonly at?: string } }>>
type Case68 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 12: () => void; readonly 'on time': any; name: undefined }, 'on time' | 12 | 'name'>>, { readonly 12: () => void; readonly 'on time': any; readonly name: undefined }>>
// @ts-expect-error 69
{ type Try = ReadonlyByKeys<{ seats: boolean; [mark]: string | null }, 'x' | 'seats'> }
// @ts-expect-error 70
{ type Try = ReadonlyByKeys<{ fare: RegExp; constructor?: string[]; seats?: unknown }, 'constructor' | 'fare' | 'valueOf'> }
// @ts-expect-error 71
{ type Try = ReadonlyByKeys<{ readonly '': undefined; seats: ''; deck: readonly number[]; 0: bigint }, 'a.b' | 0 | 'deck'> }
// @ts-expect-error 72
{ type Try = ReadonlyByKeys<{ readonly 12: undefined; name?: 'Oban'; '': bigint; readonly deck?: { id: number } }, 'then'> }
type Case73 = Expect<Equal<Debug<ReadonlyByKeys<{ fare: undefined; readonly 'a.b'?: undefined; 12?: unknown; name?: string | null }, 'name' | 'a.b'>>, { fare: undefined; readonly 'a.b'?: undefined; 12?: unknown; readonly name?: string | null }>>
type Case74 = Expect<Equal<Debug<ReadonlyByKeys<{ id: [string, number]; readonly toString?: Date; valueOf?: number; fare: string }, 'toString' | 'fare'>>, { id: [string, number]; readonly toString?: Date; valueOf?: number; readonly fare: string }>>
type Case75 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 1?: undefined; readonly [tag]: Date | null | undefined }, never>>, { readonly 1?: undefined; readonly [tag]: Date | null | undefined }>>
type Case76 = Expect<Equal<Debug<ReadonlyByKeys<{ '': { length: number }; seats: string[]; fare: Map<string, number>; 12: Map<string, number> }, 'fare' | 12>>, { '': { length: number }; seats: string[]; readonly fare: Map<string, number>; readonly 12: Map<string, number> }>>
// @ts-expect-error 77
{ type Try = ReadonlyByKeys<{ 'on time'?: { id: number }; deck: () => void }, typeof mark | 'deck'> }
type Case78 = Expect<Equal<Debug<ReadonlyByKeys<Entry6, 0 | 'a.b'>>, { readonly 0: ''; x?: RegExp; readonly 'a.b': number | undefined; port: (id: number) => string }>>
type Case79 = Expect<Equal<Debug<ReadonlyByKeys<Entry7, '' | 'seats'>>, { readonly '': unknown; fare: { name: string; message: string }; readonly seats?: Promise<string> }>>
type Case80 = Expect<Equal<Debug<ReadonlyByKeys<Entry8, never>>, { [tag]: null; lastStop: undefined; port?: Map<string, number> }>>
// @ts-expect-error 81
{ type Try = ReadonlyByKeys<{ readonly [mark]: string[]; seats: { length: number }; fare: true }, 'deck' | typeof mark> }
type Case82 = Expect<Equal<Debug<ReadonlyByKeys<{ name: true; [tag]: { readonly at?: string }; then: string[]; readonly 0?: unknown }, 0 | typeof tag>>, { name: true; readonly [tag]: { readonly at?: string }; then: string[]; readonly 0?: unknown }>>
// @ts-expect-error 83
{ type Try = ReadonlyByKeys<{ name: 7; readonly x: number | undefined; 'a.b': symbol; readonly [tag]: symbol }, '' | typeof tag> }
// @ts-expect-error 84
{ type Try = ReadonlyByKeys<{ seats: string; id?: readonly [7]; [tag]?: Date | null | undefined; ''?: unknown }, 'port' | typeof tag> }
type Case85 = Expect<Equal<Debug<ReadonlyByKeys<Entry9, typeof mark | 'a.b'>>, { readonly 'a.b'?: Date | null | undefined; fare: number; readonly [mark]?: false }>>
type Case86 = Expect<Equal<Debug<ReadonlyByKeys<{ then: symbol; [mark]: { readonly at?: string }; readonly x?: boolean; readonly valueOf: 'Oban' }, 'valueOf'>>, { then: symbol; [mark]: { readonly at?: string }; readonly x?: boolean; readonly valueOf: 'Oban' }>>
// @ts-expect-error 87
{ type Try = ReadonlyByKeys<{ readonly ''?: bigint; readonly toString: { id: number }; valueOf: false; lastStop?: (id: number) => string }, 'a.b' | 'toString' | 'lastStop' | ''> }
// @ts-expect-error 88
{ type Try = ReadonlyByKeys<Entry10, 1> }
