// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e6aabfff02b9
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PartialByKeys } from './template'

interface Entry { ''?: () => void }
interface Entry2 { port: 7; x: bigint }
declare const tag: unique symbol
interface Entry3 { x: false; readonly then: string }
interface Entry4 { port?: { readonly at?: string }; 12?: null }
interface Entry5 { readonly id?: 0; deck: (number | undefined)[] }
interface Entry6 { x: any; id?: string | null; 0: [string, number] }
declare const mark: unique symbol
interface Entry7 { id: bigint; readonly '': any; deck: RegExp }
interface Entry8 { then?: Date; valueOf: any; seats?: ''; name: undefined }
interface Entry9 { 'first-class': { id: number }; x: string[] }
interface Entry10 { readonly [mark]?: false }
interface Entry11 { seats: any; 'first-class': any; port: number | undefined }
interface Entry12 { 'on time'?: RegExp }

type Case1 = Expect<Equal<Debug<PartialByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = PartialByKeys<{}, 0> }
type Case3 = Expect<Equal<Debug<PartialByKeys<{ 1: any }, 1>>, { 1?: any }>>
type Case4 = Expect<Equal<Debug<PartialByKeys<{ id: 7 }, 'id'>>, { id?: 7 }>>
type Case5 = Expect<Equal<Debug<PartialByKeys<{ 0: [] }, never>>, { 0: [] }>>
type Case6 = Expect<Equal<Debug<PartialByKeys<{ 12: Date }, 12>>, { 12?: Date }>>
type Case7 = Expect<Equal<Debug<PartialByKeys<{ deck?: true }, never>>, { deck?: true }>>
type Case8 = Expect<Equal<Debug<PartialByKeys<{ readonly port?: null }, 'port'>>, { readonly port?: null }>>
type Case9 = Expect<Equal<Debug<PartialByKeys<{ name?: symbol; 0: null }, never>>, { name?: symbol; 0: null }>>
type Case10 = Expect<Equal<Debug<PartialByKeys<{ toString?: string }, 'toString'>>, { toString?: string }>>
type Case11 = Expect<Equal<Debug<PartialByKeys<{ 0: 'Oban'; 12: readonly [7] }, 0>>, { 0?: 'Oban'; 12: readonly [7] }>>
type Case12 = Expect<Equal<Debug<PartialByKeys<{ seats: 0; '': null }, '' | 'seats'>>, { seats?: 0; ''?: null }>>
// @ts-expect-error 13
{ type Try = PartialByKeys<{ readonly seats?: undefined }, ''> }
type Case14 = Expect<Equal<Debug<PartialByKeys<{ port?: true; readonly 0: any }, never>>, { port?: true; readonly 0: any }>>
type Case15 = Expect<Equal<Debug<PartialByKeys<{ 1: []; readonly name?: 'Oban' }, 1 | 'name'>>, { 1?: []; readonly name?: 'Oban' }>>
type Case16 = Expect<Equal<Debug<PartialByKeys<Entry, ''>>, { ''?: () => void }>>
type Case17 = Expect<Equal<Debug<PartialByKeys<{ 12?: 0; x: true; 'a.b'?: () => void }, never>>, { 12?: 0; x: true; 'a.b'?: () => void }>>
type Case18 = Expect<Equal<Debug<PartialByKeys<{ 'on time': unknown; 'a.b': []; '': any }, never>>, { 'on time': unknown; 'a.b': []; '': any }>>
type Case19 = Expect<Equal<Debug<PartialByKeys<{ lastStop?: 0; 'on time': any; 1: undefined }, 1>>, { lastStop?: 0; 'on time': any; 1?: undefined }>>
type Case20 = Expect<Equal<Debug<PartialByKeys<{ then?: bigint; 'a.b': readonly number[] }, 'then'>>, { then?: bigint; 'a.b': readonly number[] }>>
type Case21 = Expect<Equal<Debug<PartialByKeys<Entry2, 'port'>>, { port?: 7; x: bigint }>>
type Case22 = Expect<Equal<Debug<PartialByKeys<{ 'on time': true; name: { length: number } }, 'name'>>, { 'on time': true; name?: { length: number } }>>
type Case23 = Expect<Equal<Debug<PartialByKeys<{ fare?: symbol; id?: { id: number } }, 'id' | 'fare'>>, { fare?: symbol; id?: { id: number } }>>
type Case24 = Expect<Equal<Debug<PartialByKeys<{ lastStop: unknown; readonly port: string[] }, 'port'>>, { lastStop: unknown; readonly port?: string[] }>>
type Case25 = Expect<Equal<Debug<PartialByKeys<{ length?: number | undefined; readonly x: null }, 'x'>>, { length?: number | undefined; readonly x?: null }>>
type Case26 = Expect<Equal<Debug<PartialByKeys<{ constructor: false; fare: { length: number } }, never>>, { constructor: false; fare: { length: number } }>>
type Case27 = Expect<Equal<Debug<PartialByKeys<{ seats: number; x?: Date | null | undefined }, 'seats'>>, { seats?: number; x?: Date | null | undefined }>>
type Case28 = Expect<Equal<Debug<PartialByKeys<{ x: unknown; 'a.b': string | null; id: RegExp }, never>>, { x: unknown; 'a.b': string | null; id: RegExp }>>
// @ts-expect-error 29
{ type Try = PartialByKeys<{ 1: null; readonly 0: any }, 1 | 0 | 'constructor'> }
type Case30 = Expect<Equal<Debug<PartialByKeys<{ then: boolean; '': readonly number[]; 0: Date }, never>>, { then: boolean; '': readonly number[]; 0: Date }>>
type Case31 = Expect<Equal<Debug<PartialByKeys<{ 12: { id: number }; '': ''; then: number }, 'then' | 12>>, { 12?: { id: number }; '': ''; then?: number }>>
type Case32 = Expect<Equal<Debug<PartialByKeys<{ 1: [string, number]; x: (id: number) => string }, never>>, { 1: [string, number]; x: (id: number) => string }>>
type Case33 = Expect<Equal<Debug<PartialByKeys<{ ''?: Date | null | undefined; readonly port: RegExp }, ''>>, { ''?: Date | null | undefined; readonly port: RegExp }>>
type Case34 = Expect<Equal<Debug<PartialByKeys<{ fare: { id: number }; 'on time'?: null; 0?: string[] }, 0>>, { fare: { id: number }; 'on time'?: null; 0?: string[] }>>
type Case35 = Expect<Equal<Debug<PartialByKeys<{ readonly 12?: Map<string, number>; seats?: 'Oban' }, never>>, { readonly 12?: Map<string, number>; seats?: 'Oban' }>>
type Case36 = Expect<Equal<Debug<PartialByKeys<{ readonly 'a.b': ''; 0: string; fare?: () => void }, 'a.b' | 0>>, { readonly 'a.b'?: ''; 0?: string; fare?: () => void }>>
type Case37 = Expect<Equal<Debug<PartialByKeys<{ name: unknown; lastStop: unknown; id?: ''; 12?: number }, never>>, { name: unknown; lastStop: unknown; id?: ''; 12?: number }>>
type Case38 = Expect<Equal<Debug<PartialByKeys<{ [tag]?: undefined }, typeof tag>>, { [tag]?: undefined }>>
type Case39 = Expect<Equal<Debug<PartialByKeys<{ length: null; deck: [string, number]; 0: undefined }, 'length' | 0>>, { length?: null; deck: [string, number]; 0?: undefined }>>
// @ts-expect-error 40
{ type Try = PartialByKeys<{ readonly constructor?: string | null }, 'constructor' | 'fare'> }
type Case41 = Expect<Equal<Debug<PartialByKeys<{ then?: { id: number }; deck: Date; seats?: null }, 'seats' | 'deck'>>, { then?: { id: number }; deck?: Date; seats?: null }>>
// @ts-expect-error 42
{ type Try = PartialByKeys<{ port: ''; x: { length: number }; '': symbol }, 'a.b' | '' | 'x'> }
type Case43 = Expect<Equal<Debug<PartialByKeys<{ 12: (number | undefined)[]; id: Date | null | undefined }, 12 | 'id'>>, { 12?: (number | undefined)[]; id?: Date | null | undefined }>>
type Case44 = Expect<Equal<Debug<PartialByKeys<{ toString: () => void; readonly constructor: boolean }, 'constructor'>>, { toString: () => void; readonly constructor?: boolean }>>
type Case45 = Expect<Equal<Debug<PartialByKeys<{ toString: string[]; 'a.b': RegExp; lastStop: { id: number } }, never>>, { toString: string[]; 'a.b': RegExp; lastStop: { id: number } }>>
// @ts-expect-error 46
{ type Try = PartialByKeys<{ readonly id: readonly [7]; ''?: any; readonly then?: string }, 0> }
type Case47 = Expect<Equal<Debug<PartialByKeys<Entry3, 'then' | 'x'>>, { x?: false; readonly then?: string }>>
// @ts-expect-error 48
{ type Try = PartialByKeys<{ readonly 0?: []; port: unknown; lastStop: boolean; 1: [] }, 1 | 12> }
type Case49 = Expect<Equal<Debug<PartialByKeys<{ 12: bigint; deck: Promise<string>; port: (number | undefined)[] }, never>>, { 12: bigint; deck: Promise<string>; port: (number | undefined)[] }>>
type Case50 = Expect<Equal<Debug<PartialByKeys<{ deck?: () => void; lastStop: []; then: 0 }, 'then' | 'lastStop' | 'deck'>>, { deck?: () => void; lastStop?: []; then?: 0 }>>
type Case51 = Expect<Equal<Debug<PartialByKeys<{ readonly 1: (id: number) => string; x: unknown; 'on time': 'Oban' }, 'x'>>, { readonly 1: (id: number) => string; x?: unknown; 'on time': 'Oban' }>>
// @ts-expect-error 52
{ type Try = PartialByKeys<{ x?: (id: number) => string; id: Map<string, number> }, 'deck' | 'id'> }
// @ts-expect-error 53
{ type Try = PartialByKeys<{ x?: { id: number }; constructor: 7; readonly lastStop?: unknown }, 1> }
type Case54 = Expect<Equal<Debug<PartialByKeys<{ readonly port?: Promise<string>; name: []; 12: '' }, 'port' | 12 | 'name'>>, { readonly port?: Promise<string>; name?: []; 12?: '' }>>
type Case55 = Expect<Equal<Debug<PartialByKeys<Entry4, 'port'>>, { port?: { readonly at?: string }; 12?: null }>>
type Case56 = Expect<Equal<Debug<PartialByKeys<{ seats: Promise<string>; length?: Date; toString: 7; then?: unknown }, never>>, { seats: Promise<string>; length?: Date; toString: 7; then?: unknown }>>
type Case57 = Expect<Equal<Debug<PartialByKeys<Entry5, never>>, { readonly id?: 0; deck: (number | undefined)[] }>>
// @ts-expect-error 58
{ type Try = PartialByKeys<{ fare: number; readonly 'first-class'?: Date | null | undefined }, 'deck'> }
type Case59 = Expect<Equal<Debug<PartialByKeys<{ [tag]: any; port: () => void; '': null }, ''>>, { [tag]: any; port: () => void; ''?: null }>>
type Case60 = Expect<Equal<Debug<PartialByKeys<Entry6, never>>, { x: any; id?: string | null; 0: [string, number] }>>
type Case61 = Expect<Equal<Debug<PartialByKeys<{ readonly length: false; valueOf?: any; readonly 12?: [] }, 'valueOf' | 'length'>>, { readonly length?: false; valueOf?: any; readonly 12?: [] }>>
type Case62 = Expect<Equal<Debug<PartialByKeys<{ 'on time': string; length: number; 1: unknown; deck: { length: number } }, never>>, { 'on time': string; length: number; 1: unknown; deck: { length: number } }>>
type Case63 = Expect<Equal<Debug<PartialByKeys<{ 12?: number; readonly constructor: undefined; 0?: readonly [7]; 'a.b': unknown }, 0>>, { 12?: number; readonly constructor: undefined; 0?: readonly [7]; 'a.b': unknown }>>
type Case64 = Expect<Equal<Debug<PartialByKeys<{ 'first-class': RegExp; readonly length: symbol; '': Date }, 'first-class' | 'length'>>, { 'first-class'?: RegExp; readonly length?: symbol; '': Date }>>
type Case65 = Expect<Equal<Debug<PartialByKeys<{ length: string; id: string | null; constructor: symbol; readonly then: Date }, never>>, { length: string; id: string | null; constructor: symbol; readonly then: Date }>>
type Case66 = Expect<Equal<Debug<PartialByKeys<{ seats: unknown; 0: bigint; valueOf: (id: number) => string; readonly deck: Date }, 0>>, { seats: unknown; 0?: bigint; valueOf: (id: number) => string; readonly deck: Date }>>
type Case67 = Expect<Equal<Debug<PartialByKeys<{ valueOf: true; fare?: any; lastStop: RegExp; readonly 0?: Promise<string> }, 'valueOf'>>, { valueOf?: true; fare?: any; lastStop: RegExp; readonly 0?: Promise<string> }>>
// @ts-expect-error 68
{ type Try = PartialByKeys<{ port: bigint; readonly [mark]?: [] }, 'toString'> }
type Case69 = Expect<Equal<Debug<PartialByKeys<Entry7, '' | 'deck' | 'id'>>, { id?: bigint; readonly ''?: any; deck?: RegExp }>>
type Case70 = Expect<Equal<Debug<PartialByKeys<Entry8, 'name'>>, { then?: Date; valueOf: any; seats?: ''; name?: undefined }>>
type Case71 = Expect<Equal<Debug<PartialByKeys<Entry9, 'first-class' | 'x'>>, { 'first-class'?: { id: number }; x?: string[] }>>
type Case72 = Expect<Equal<Debug<PartialByKeys<Entry10, never>>, { readonly [mark]?: false }>>
type Case73 = Expect<Equal<Debug<PartialByKeys<{ 1: any; port: false; deck?: undefined; readonly x: Map<string, number> }, 1 | 'x' | 'port'>>, { 1?: any; port?: false; deck?: undefined; readonly x?: Map<string, number> }>>
type Case74 = Expect<Equal<Debug<PartialByKeys<{ name: Date | null | undefined; [mark]: undefined }, never>>, { name: Date | null | undefined; [mark]: undefined }>>
type Case75 = Expect<Equal<Debug<PartialByKeys<{ fare: string[]; port?: unknown; valueOf?: string | null; readonly then: readonly [7] }, 'then'>>, { fare: string[]; port?: unknown; valueOf?: string | null; readonly then?: readonly [7] }>>
type Case76 = Expect<Equal<Debug<PartialByKeys<{ 0: () => void; readonly 1: number | undefined; seats: Date; readonly 'a.b': Date }, 'a.b' | 1 | 0>>, { 0?: () => void; readonly 1?: number | undefined; seats: Date; readonly 'a.b'?: Date }>>
type Case77 = Expect<Equal<Debug<PartialByKeys<{ readonly x?: null; valueOf: RegExp; 0?: readonly [7]; toString: any }, 0 | 'toString' | 'valueOf'>>, { readonly x?: null; valueOf?: RegExp; 0?: readonly [7]; toString?: any }>>
type Case78 = Expect<Equal<Debug<PartialByKeys<{ [mark]: [string, number]; 12: boolean; 0: readonly [7] }, 12 | 0>>, { [mark]: [string, number]; 12?: boolean; 0?: readonly [7] }>>
type Case79 = Expect<Equal<Debug<PartialByKeys<Entry11, 'port' | 'seats'>>, { seats?: any; 'first-class': any; port?: number | undefined }>>
type Case80 = Expect<Equal<Debug<PartialByKeys<{ id: RegExp; toString?: string[]; 12: ''; 'first-class': (id: number) => string }, 'first-class' | 'id'>>, { id?: RegExp; toString?: string[]; 12: ''; 'first-class'?: (id: number) => string }>>
type Case81 = Expect<Equal<Debug<PartialByKeys<{ 0?: unknown; 'first-class': Map<string, number>; toString: boolean; fare?: { length: number } }, 'fare'>>, { 0?: unknown; 'first-class': Map<string, number>; toString: boolean; fare?: { length: number } }>>
// @ts-expect-error 82
{ type Try = PartialByKeys<{ readonly [mark]: 0 }, typeof tag> }
// @ts-expect-error 83
{ type Try = PartialByKeys<Entry12, typeof tag | 'on time'> }
// @ts-expect-error 84
{ type Try = PartialByKeys<{ valueOf: () => void; toString: null; readonly 1: number | undefined; 0?: Date }, 'toString' | 'a.b' | 0> }
type Case85 = Expect<Equal<Debug<PartialByKeys<{ constructor?: Date | null | undefined; length: 7; x: { readonly at?: string }; name: boolean }, 'name' | 'x'>>, { constructor?: Date | null | undefined; length: 7; x?: { readonly at?: string }; name?: boolean }>>
// @ts-expect-error 86
{ type Try = PartialByKeys<{ 'a.b': Date | null | undefined; readonly '': unknown; length: unknown; 12?: string[] }, 'name' | 'length'> }
type Case87 = Expect<Equal<Debug<PartialByKeys<{ port: (number | undefined)[]; readonly constructor: readonly number[]; ''?: unknown; valueOf: any }, 'valueOf' | ''>>, { port: (number | undefined)[]; readonly constructor: readonly number[]; ''?: unknown; valueOf?: any }>>
type Case88 = Expect<Equal<Debug<PartialByKeys<{ 0: (id: number) => string; 'first-class': readonly number[]; 'on time': { readonly at?: string } }, 0 | 'on time' | 'first-class'>>, { 0?: (id: number) => string; 'first-class'?: readonly number[]; 'on time'?: { readonly at?: string } }>>
type Case89 = Expect<Equal<Debug<PartialByKeys<{ toString: string | null; [mark]?: readonly number[]; lastStop: null; readonly fare: string }, never>>, { toString: string | null; [mark]?: readonly number[]; lastStop: null; readonly fare: string }>>
