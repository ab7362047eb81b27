// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cd8d4deb1661
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PartialByKeys } from './template'

interface Entry { then?: Date }
interface Entry2 { 'on time': symbol; 'first-class': 0 }
interface Entry3 { valueOf: any; 'a.b'?: RegExp; x: bigint }
interface Entry4 { 12?: readonly number[]; readonly name: 7 }
declare const mark: unique symbol
interface Entry5 { [mark]?: null }
interface Entry6 { constructor?: () => void; fare: Promise<string> }
interface Entry7 { valueOf: []; seats: Date; lastStop: 7; id?: 0 }
interface Entry8 { port?: null; name: (number | undefined)[]; constructor?: undefined }
declare const tag: unique symbol
interface Entry9 { 'on time'?: RegExp }
interface Entry10 { name: 'Oban'; x?: readonly number[]; valueOf: number | undefined; id: string[] }

type Case1 = Expect<Equal<Debug<PartialByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = PartialByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = PartialByKeys<{}, 1> }
// @ts-expect-error 4
{ type Try = PartialByKeys<{}, ''> }
// @ts-expect-error 5
{ type Try = PartialByKeys<{}, 12> }
type Case6 = Expect<Equal<Debug<PartialByKeys<{ 0: [] }, 0>>, { 0?: [] }>>
type Case7 = Expect<Equal<Debug<PartialByKeys<{ 1: any }, 1>>, { 1?: any }>>
type Case8 = Expect<Equal<Debug<PartialByKeys<{ 0: Date }, 0>>, { 0?: Date }>>
type Case9 = Expect<Equal<Debug<PartialByKeys<{ id: 7 }, 'id'>>, { id?: 7 }>>
type Case10 = Expect<Equal<Debug<PartialByKeys<{ 0: [] }, never>>, { 0: [] }>>
type Case11 = Expect<Equal<Debug<PartialByKeys<{ length: 0 }, never>>, { length: 0 }>>
type Case12 = Expect<Equal<Debug<PartialByKeys<{ seats?: bigint }, 'seats'>>, { seats?: bigint }>>
type Case13 = Expect<Equal<Debug<PartialByKeys<{ readonly 'a.b': any }, never>>, { readonly 'a.b': any }>>
type Case14 = Expect<Equal<Debug<PartialByKeys<{ then: any; id: Date }, 'then'>>, { then?: any; id: Date }>>
type Case15 = Expect<Equal<Debug<PartialByKeys<{ 0: 'Oban'; 12: readonly [7] }, 0>>, { 0?: 'Oban'; 12: readonly [7] }>>
// @ts-expect-error 16
{ type Try = PartialByKeys<{ readonly seats?: undefined }, ''> }
type Case17 = Expect<Equal<Debug<PartialByKeys<{ x: [string, number]; deck?: true }, never>>, { x: [string, number]; deck?: true }>>
type Case18 = Expect<Equal<Debug<PartialByKeys<{ 'a.b': ''; 0?: { length: number } }, 'a.b'>>, { 'a.b'?: ''; 0?: { length: number } }>>
type Case19 = Expect<Equal<Debug<PartialByKeys<{ readonly ''?: (id: number) => string }, ''>>, { readonly ''?: (id: number) => string }>>
type Case20 = Expect<Equal<Debug<PartialByKeys<Entry, never>>, { then?: Date }>>
type Case21 = Expect<Equal<Debug<PartialByKeys<{ 1: []; readonly name?: 'Oban' }, 1 | 'name'>>, { 1?: []; readonly name?: 'Oban' }>>
type Case22 = Expect<Equal<Debug<PartialByKeys<{ 12?: 0; x: true; 'a.b'?: () => void }, never>>, { 12?: 0; x: true; 'a.b'?: () => void }>>
type Case23 = Expect<Equal<Debug<PartialByKeys<{ id?: () => void; readonly 0: string }, never>>, { id?: () => void; readonly 0: string }>>
type Case24 = Expect<Equal<Debug<PartialByKeys<{ valueOf: { id: number }; then: false }, never>>, { valueOf: { id: number }; then: false }>>
type Case25 = Expect<Equal<Debug<PartialByKeys<{ 'on time': unknown; 'a.b': []; '': any }, never>>, { 'on time': unknown; 'a.b': []; '': any }>>
type Case26 = Expect<Equal<Debug<PartialByKeys<{ lastStop?: 0; 'on time': any; 1: undefined }, 1>>, { lastStop?: 0; 'on time': any; 1?: undefined }>>
// @ts-expect-error 27
{ type Try = PartialByKeys<{ readonly seats: 'Oban'; lastStop: false }, 'id'> }
type Case28 = Expect<Equal<Debug<PartialByKeys<{ lastStop: unknown; readonly port: string[] }, 'port'>>, { lastStop: unknown; readonly port?: string[] }>>
type Case29 = Expect<Equal<Debug<PartialByKeys<{ length?: number | undefined; readonly x: null }, 'x'>>, { length?: number | undefined; readonly x?: null }>>
type Case30 = Expect<Equal<Debug<PartialByKeys<{ x: any; length: number; ''?: bigint }, 'length' | ''>>, { x: any; length?: number; ''?: bigint }>>
// @ts-expect-error 31
{ type Try = PartialByKeys<{ 1: null; readonly 0: any }, 1 | 0 | 'constructor'> }
type Case32 = Expect<Equal<Debug<PartialByKeys<{ then: boolean; '': readonly number[]; 0: Date }, never>>, { then: boolean; '': readonly number[]; 0: Date }>>
type Case33 = Expect<Equal<Debug<PartialByKeys<{ constructor?: 0; toString?: bigint; 0?: RegExp }, never>>, { constructor?: 0; toString?: bigint; 0?: RegExp }>>
type Case34 = Expect<Equal<Debug<PartialByKeys<{ ''?: Date | null | undefined; readonly port: RegExp }, ''>>, { ''?: Date | null | undefined; readonly port: RegExp }>>
type Case35 = Expect<Equal<Debug<PartialByKeys<{ 0: any; name: any; lastStop: () => void }, 0 | 'lastStop'>>, { 0?: any; name: any; lastStop?: () => void }>>
type Case36 = Expect<Equal<Debug<PartialByKeys<{ 12?: string; port: 'Oban'; x: string | null }, 'port' | 12>>, { 12?: string; port?: 'Oban'; x: string | null }>>
type Case37 = Expect<Equal<Debug<PartialByKeys<{ readonly seats: Date; readonly port: readonly [7] }, never>>, { readonly seats: Date; readonly port: readonly [7] }>>
type Case38 = Expect<Equal<Debug<PartialByKeys<{ id: string; seats?: []; readonly '': RegExp }, 'seats' | ''>>, { id: string; seats?: []; readonly ''?: RegExp }>>
type Case39 = Expect<Equal<Debug<PartialByKeys<{ fare: { length: number }; 'on time'?: null; 0?: string[] }, 0>>, { fare: { length: number }; 'on time'?: null; 0?: string[] }>>
type Case40 = Expect<Equal<Debug<PartialByKeys<{ fare?: symbol; id?: { readonly at?: string } }, 'id' | 'fare'>>, { fare?: symbol; id?: { readonly at?: string } }>>
// @ts-expect-error 41
{ type Try = PartialByKeys<{ readonly constructor?: string | null }, 'constructor' | 'fare'> }
type Case42 = Expect<Equal<Debug<PartialByKeys<{ deck?: unknown; 'on time': 'Oban'; valueOf: () => void }, 'valueOf'>>, { deck?: unknown; 'on time': 'Oban'; valueOf?: () => void }>>
type Case43 = Expect<Equal<Debug<PartialByKeys<{ then?: { id: number }; deck: Date; seats?: null }, 'seats' | 'deck'>>, { then?: { id: number }; deck?: Date; seats?: null }>>
type Case44 = Expect<Equal<Debug<PartialByKeys<{ 12: (number | undefined)[]; id: Date | null | undefined }, 12 | 'id'>>, { 12?: (number | undefined)[]; id?: Date | null | undefined }>>
// @ts-expect-error 45
{ type Try = PartialByKeys<{ readonly id: readonly [7]; ''?: any; readonly then?: string }, 0> }
type Case46 = Expect<Equal<Debug<PartialByKeys<Entry2, 'on time'>>, { 'on time'?: symbol; 'first-class': 0 }>>
type Case47 = Expect<Equal<Debug<PartialByKeys<Entry3, never>>, { valueOf: any; 'a.b'?: RegExp; x: bigint }>>
// @ts-expect-error 48
{ type Try = PartialByKeys<{ readonly 0?: []; port: unknown; lastStop: boolean; 1: [] }, 1 | 12> }
type Case49 = Expect<Equal<Debug<PartialByKeys<{ readonly name: { id: number }; 'a.b'?: string[]; port?: symbol }, never>>, { readonly name: { id: number }; 'a.b'?: string[]; port?: symbol }>>
type Case50 = Expect<Equal<Debug<PartialByKeys<Entry4, never>>, { 12?: readonly number[]; readonly name: 7 }>>
type Case51 = Expect<Equal<Debug<PartialByKeys<{ 12: bigint; deck: Promise<string>; port: (number | undefined)[] }, never>>, { 12: bigint; deck: Promise<string>; port: (number | undefined)[] }>>
// @ts-expect-error 52
{ type Try = PartialByKeys<{ x?: (id: number) => string; id: Map<string, number> }, 'deck' | 'id'> }
// @ts-expect-error 53
{ type Try = PartialByKeys<{ x?: { id: number }; constructor: 7; readonly lastStop?: unknown }, 1> }
type Case54 = Expect<Equal<Debug<PartialByKeys<{ then?: null; readonly 'a.b': RegExp; length: Map<string, number> }, 'a.b'>>, { then?: null; readonly 'a.b'?: RegExp; length: Map<string, number> }>>
// @ts-expect-error 55
{ type Try = PartialByKeys<{ 1: 'Oban'; valueOf: []; 12: { length: number } }, 'valueOf' | '' | 12> }
// @ts-expect-error 56
{ type Try = PartialByKeys<{ port: ''; x: { readonly at?: string }; '': symbol }, 'a.b' | '' | 'x'> }
type Case57 = Expect<Equal<Debug<PartialByKeys<{ 12: { name: string; message: string }; '': ''; then: number }, 'then' | 12>>, { 12?: { name: string; message: string }; '': ''; then?: number }>>
type Case58 = Expect<Equal<Debug<PartialByKeys<{ 12: Map<string, number>; id?: number; 0: string[]; seats: number }, 'seats'>>, { 12: Map<string, number>; id?: number; 0: string[]; seats?: number }>>
type Case59 = Expect<Equal<Debug<PartialByKeys<{ seats: Promise<string>; length?: Date; toString: 7; then?: unknown }, never>>, { seats: Promise<string>; length?: Date; toString: 7; then?: unknown }>>
// @ts-expect-error 60
{ type Try = PartialByKeys<{ fare: number; readonly 'first-class'?: Date | null | undefined }, 'deck'> }
type Case61 = Expect<Equal<Debug<PartialByKeys<{ readonly length: false; valueOf?: any; readonly 12?: [] }, 'valueOf' | 'length'>>, { readonly length?: false; valueOf?: any; readonly 12?: [] }>>
type Case62 = Expect<Equal<Debug<PartialByKeys<{ then: readonly [7]; ''?: number | undefined; readonly lastStop: symbol }, 'then'>>, { then?: readonly [7]; ''?: number | undefined; readonly lastStop: symbol }>>
type Case63 = Expect<Equal<Debug<PartialByKeys<{ length: string; id: string | null; constructor: symbol; readonly then: Date }, never>>, { length: string; id: string | null; constructor: symbol; readonly then: Date }>>
type Case64 = Expect<Equal<Debug<PartialByKeys<Entry5, typeof mark>>, { [mark]?: null }>>
type Case65 = Expect<Equal<Debug<PartialByKeys<{ '': { name: string; message: string }; deck: string[]; readonly 1: () => void }, never>>, { '': { name: string; message: string }; deck: string[]; readonly 1: () => void }>>
type Case66 = Expect<Equal<Debug<PartialByKeys<{ 'on time': string; length: number; 1: unknown; deck: { readonly at?: string } }, never>>, { 'on time': string; length: number; 1: unknown; deck: { readonly at?: string } }>>
type Case67 = Expect<Equal<Debug<PartialByKeys<{ valueOf: [string, number]; 1: () => void; 12?: []; readonly fare?: { id: number } }, 1>>, { valueOf: [string, number]; 1?: () => void; 12?: []; readonly fare?: { id: number } }>>
// @ts-expect-error 68
{ type Try = PartialByKeys<{ port: bigint; readonly [mark]?: [] }, 'toString'> }
type Case69 = Expect<Equal<Debug<PartialByKeys<{ 0: (id: number) => string; readonly x?: undefined; 12: [string, number] }, 'x' | 12 | 0>>, { 0?: (id: number) => string; readonly x?: undefined; 12?: [string, number] }>>
type Case70 = Expect<Equal<Debug<PartialByKeys<{ 1: any; x: unknown; fare: any; constructor?: number | undefined }, 'fare' | 'constructor'>>, { 1: any; x: unknown; fare?: any; constructor?: number | undefined }>>
type Case71 = Expect<Equal<Debug<PartialByKeys<{ 1: any; port: false; deck?: undefined; readonly x: Map<string, number> }, 1 | 'x' | 'port'>>, { 1?: any; port?: false; deck?: undefined; readonly x?: Map<string, number> }>>
type Case72 = Expect<Equal<Debug<PartialByKeys<{ name: Date | null | undefined; [mark]: undefined }, never>>, { name: Date | null | undefined; [mark]: undefined }>>
type Case73 = Expect<Equal<Debug<PartialByKeys<Entry6, 'constructor' | 'fare'>>, { constructor?: () => void; fare?: Promise<string> }>>
type Case74 = Expect<Equal<Debug<PartialByKeys<{ readonly id?: unknown; 'a.b'?: any; deck: null; seats: Promise<string> }, 'a.b' | 'id' | 'seats'>>, { readonly id?: unknown; 'a.b'?: any; deck: null; seats?: Promise<string> }>>
type Case75 = Expect<Equal<Debug<PartialByKeys<{ 0: () => void; readonly 1: number | undefined; seats: Date; readonly 'a.b': Date }, 'a.b' | 1 | 0>>, { 0?: () => void; readonly 1?: number | undefined; seats: Date; readonly 'a.b'?: Date }>>
type Case76 = Expect<Equal<Debug<PartialByKeys<Entry7, 'seats' | 'id' | 'valueOf'>>, { valueOf?: []; seats?: Date; lastStop: 7; id?: 0 }>>
type Case77 = Expect<Equal<Debug<PartialByKeys<{ constructor?: Date | null | undefined; length: 7; x: { id: number }; name: boolean }, 'name' | 'x'>>, { constructor?: Date | null | undefined; length: 7; x?: { id: number }; name?: boolean }>>
type Case78 = Expect<Equal<Debug<PartialByKeys<{ [mark]: [string, number]; 12: boolean; 0: readonly [7] }, 12 | 0>>, { [mark]: [string, number]; 12?: boolean; 0?: readonly [7] }>>
type Case79 = Expect<Equal<Debug<PartialByKeys<Entry8, 'port'>>, { port?: null; name: (number | undefined)[]; constructor?: undefined }>>
type Case80 = Expect<Equal<Debug<PartialByKeys<{ id: RegExp; toString?: string[]; 12: ''; 'first-class': (id: number) => string }, 'first-class' | 'id'>>, { id?: RegExp; toString?: string[]; 12: ''; 'first-class'?: (id: number) => string }>>
type Case81 = Expect<Equal<Debug<PartialByKeys<{ fare?: boolean; readonly name?: Date; port: bigint; readonly valueOf?: (id: number) => string }, 'name'>>, { fare?: boolean; readonly name?: Date; port: bigint; readonly valueOf?: (id: number) => string }>>
// @ts-expect-error 82
{ type Try = PartialByKeys<{ readonly [mark]: 0 }, typeof tag> }
// @ts-expect-error 83
{ type Try = PartialByKeys<Entry9, typeof tag | 'on time'> }
// @ts-expect-error 84
{ type Try = PartialByKeys<{ valueOf: () => void; toString: null; readonly 1: number | undefined; 0?: Date }, 'toString' | 'a.b' | 0> }
type Case85 = Expect<Equal<Debug<PartialByKeys<Entry10, never>>, { name: 'Oban'; x?: readonly number[]; valueOf: number | undefined; id: string[] }>>
// @ts-expect-error 86
{ type Try = PartialByKeys<{ 'a.b': Date | null | undefined; readonly '': unknown; length: unknown; 12?: string[] }, 'name' | 'length'> }
type Case87 = Expect<Equal<Debug<PartialByKeys<{ then: readonly number[]; length?: readonly [7]; readonly 'first-class'?: 0; '': bigint }, 'then' | '' | 'first-class'>>, { then?: readonly number[]; length?: readonly [7]; readonly 'first-class'?: 0; ''?: bigint }>>
type Case88 = Expect<Equal<Debug<PartialByKeys<{ deck: number | undefined; 0?: { length: number }; 'a.b': (id: number) => string; toString: Date | null | undefined }, 0 | 'a.b'>>, { deck: number | undefined; 0?: { length: number }; 'a.b'?: (id: number) => string; toString: Date | null | undefined }>>
type Case89 = Expect<Equal<Debug<PartialByKeys<{ [tag]: readonly [7]; toString: [string, number]; name: string[]; '': RegExp }, '' | 'toString'>>, { [tag]: readonly [7]; toString?: [string, number]; name: string[]; ''?: RegExp }>>
// @ts-expect-error 90
{ type Try = PartialByKeys<{ name: Promise<string>; readonly toString: 7; readonly seats: string | null }, 'seats' | 'name' | 'constructor' | 'toString'> }
// @ts-expect-error 91
{ type Try = PartialByKeys<{ toString: () => void; seats: (id: number) => string; ''?: (number | undefined)[]; readonly port: [string, number] }, 'lastStop'> }
type Case92 = Expect<Equal<Debug<PartialByKeys<{ toString: string | null; [mark]?: readonly number[]; lastStop: null; readonly fare: string }, never>>, { toString: string | null; [mark]?: readonly number[]; lastStop: null; readonly fare: string }>>
