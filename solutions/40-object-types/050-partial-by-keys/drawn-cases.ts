// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0023b5042070
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PartialByKeys } from './template'

interface Entry { then?: Date }
declare const tag: unique symbol
interface Entry2 { port: 7; x: bigint }
interface Entry3 { x: false; readonly then: string }
interface Entry4 { 'on time': symbol; 'first-class': 0 }
interface Entry5 { 12?: readonly number[]; readonly name: 7 }
declare const mark: unique symbol
interface Entry6 { [mark]?: null }
interface Entry7 { then?: Date; valueOf: any; seats?: ''; name: undefined }
interface Entry8 { x: [string, number]; fare: Map<string, number>; valueOf: [] }
interface Entry9 { constructor?: () => void; fare: Promise<string> }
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
// @ts-expect-error 6
{ type Try = PartialByKeys<{}, 'x'> }
type Case7 = Expect<Equal<Debug<PartialByKeys<{ 0: [] }, 0>>, { 0?: [] }>>
type Case8 = Expect<Equal<Debug<PartialByKeys<{ 1: any }, 1>>, { 1?: any }>>
type Case9 = Expect<Equal<Debug<PartialByKeys<{ 0: Date }, 0>>, { 0?: Date }>>
type Case10 = Expect<Equal<Debug<PartialByKeys<{ 0: [] }, never>>, { 0: [] }>>
type Case11 = Expect<Equal<Debug<PartialByKeys<{ length: 0 }, never>>, { length: 0 }>>
type Case12 = Expect<Equal<Debug<PartialByKeys<{ readonly x?: any }, 'x'>>, { readonly x?: any }>>
type Case13 = Expect<Equal<Debug<PartialByKeys<{ 1: string | null }, never>>, { 1: string | null }>>
type Case14 = Expect<Equal<Debug<PartialByKeys<{ valueOf: string[] }, never>>, { valueOf: string[] }>>
type Case15 = Expect<Equal<Debug<PartialByKeys<{ readonly 'a.b': any }, never>>, { readonly 'a.b': any }>>
type Case16 = Expect<Equal<Debug<PartialByKeys<{ then: any; id: Date }, 'then'>>, { then?: any; id: Date }>>
// @ts-expect-error 17
{ type Try = PartialByKeys<{ 'on time': Date }, 'name'> }
type Case18 = Expect<Equal<Debug<PartialByKeys<{ name?: symbol; 0: null }, never>>, { name?: symbol; 0: null }>>
type Case19 = Expect<Equal<Debug<PartialByKeys<{ 0: 'Oban'; 12: readonly [7] }, 0>>, { 0?: 'Oban'; 12: readonly [7] }>>
type Case20 = Expect<Equal<Debug<PartialByKeys<{ toString?: boolean }, 'toString'>>, { toString?: boolean }>>
// @ts-expect-error 21
{ type Try = PartialByKeys<{ name?: bigint }, 12 | 'name'> }
type Case22 = Expect<Equal<Debug<PartialByKeys<{ seats: 0; '': null }, '' | 'seats'>>, { seats?: 0; ''?: null }>>
type Case23 = Expect<Equal<Debug<PartialByKeys<{ '': number; seats?: undefined }, ''>>, { ''?: number; seats?: undefined }>>
// @ts-expect-error 24
{ type Try = PartialByKeys<{ readonly seats?: undefined }, ''> }
type Case25 = Expect<Equal<Debug<PartialByKeys<{ 'a.b': ''; 0?: { id: number } }, 'a.b'>>, { 'a.b'?: ''; 0?: { id: number } }>>
type Case26 = Expect<Equal<Debug<PartialByKeys<{ fare: string | null; 0: bigint }, never>>, { fare: string | null; 0: bigint }>>
type Case27 = Expect<Equal<Debug<PartialByKeys<{ x: [string, number]; deck?: true }, never>>, { x: [string, number]; deck?: true }>>
type Case28 = Expect<Equal<Debug<PartialByKeys<{ readonly ''?: (id: number) => string }, ''>>, { readonly ''?: (id: number) => string }>>
type Case29 = Expect<Equal<Debug<PartialByKeys<Entry, never>>, { then?: Date }>>
type Case30 = Expect<Equal<Debug<PartialByKeys<{ 1: []; readonly name?: 'Oban' }, 1 | 'name'>>, { 1?: []; readonly name?: 'Oban' }>>
type Case31 = Expect<Equal<Debug<PartialByKeys<{ 12?: 0; x: true; 'a.b'?: () => void }, never>>, { 12?: 0; x: true; 'a.b'?: () => void }>>
type Case32 = Expect<Equal<Debug<PartialByKeys<{ id?: () => void; readonly 0: string }, never>>, { id?: () => void; readonly 0: string }>>
type Case33 = Expect<Equal<Debug<PartialByKeys<{ '': true; readonly 1: { length: number } }, ''>>, { ''?: true; readonly 1: { length: number } }>>
type Case34 = Expect<Equal<Debug<PartialByKeys<{ 'on time': unknown; 'a.b': []; '': any }, never>>, { 'on time': unknown; 'a.b': []; '': any }>>
type Case35 = Expect<Equal<Debug<PartialByKeys<{ lastStop?: 0; 'on time': any; 1: undefined }, 1>>, { lastStop?: 0; 'on time': any; 1?: undefined }>>
// @ts-expect-error 36
{ type Try = PartialByKeys<{}, typeof tag> }
type Case37 = Expect<Equal<Debug<PartialByKeys<Entry2, 'port'>>, { port?: 7; x: bigint }>>
// @ts-expect-error 38
{ type Try = PartialByKeys<{ length: []; valueOf: [string, number] }, 'fare'> }
type Case39 = Expect<Equal<Debug<PartialByKeys<{ lastStop: unknown; readonly port: string[] }, 'port'>>, { lastStop: unknown; readonly port?: string[] }>>
type Case40 = Expect<Equal<Debug<PartialByKeys<{ length?: number | undefined; readonly x: null }, 'x'>>, { length?: number | undefined; readonly x?: null }>>
type Case41 = Expect<Equal<Debug<PartialByKeys<{ then: boolean; '': readonly number[]; 0: Date }, never>>, { then: boolean; '': readonly number[]; 0: Date }>>
type Case42 = Expect<Equal<Debug<PartialByKeys<{ constructor?: 0; toString?: bigint; 0?: RegExp }, never>>, { constructor?: 0; toString?: bigint; 0?: RegExp }>>
type Case43 = Expect<Equal<Debug<PartialByKeys<{ id: unknown; 12: any; seats: string | null }, 'id' | 12>>, { id?: unknown; 12?: any; seats: string | null }>>
type Case44 = Expect<Equal<Debug<PartialByKeys<{ valueOf: { readonly at?: string }; then: false }, never>>, { valueOf: { readonly at?: string }; then: false }>>
type Case45 = Expect<Equal<Debug<PartialByKeys<{ ''?: Date | null | undefined; readonly port: RegExp }, ''>>, { ''?: Date | null | undefined; readonly port: RegExp }>>
type Case46 = Expect<Equal<Debug<PartialByKeys<{ 'on time': Map<string, number>; lastStop: RegExp }, never>>, { 'on time': Map<string, number>; lastStop: RegExp }>>
type Case47 = Expect<Equal<Debug<PartialByKeys<{ readonly id?: Map<string, number>; x: number; 1?: '' }, 1>>, { readonly id?: Map<string, number>; x: number; 1?: '' }>>
type Case48 = Expect<Equal<Debug<PartialByKeys<{ id: string; seats?: []; readonly '': RegExp }, 'seats' | ''>>, { id: string; seats?: []; readonly ''?: RegExp }>>
// @ts-expect-error 49
{ type Try = PartialByKeys<{ readonly 'a.b'?: 'Oban'; 'on time': number }, 'lastStop'> }
// @ts-expect-error 50
{ type Try = PartialByKeys<{ deck: (id: number) => string; name: string[] }, 'deck' | 1> }
type Case51 = Expect<Equal<Debug<PartialByKeys<{ length: null; deck: [string, number]; 0: undefined }, 'length' | 0>>, { length?: null; deck: [string, number]; 0?: undefined }>>
type Case52 = Expect<Equal<Debug<PartialByKeys<{ then?: { id: number }; deck: Date; seats?: null }, 'seats' | 'deck'>>, { then?: { id: number }; deck?: Date; seats?: null }>>
type Case53 = Expect<Equal<Debug<PartialByKeys<{ valueOf: string[]; deck: string | null; readonly 1: () => void }, 1>>, { valueOf: string[]; deck: string | null; readonly 1?: () => void }>>
// @ts-expect-error 54
{ type Try = PartialByKeys<{ port: ''; x: { length: number }; '': symbol }, 'a.b' | '' | 'x'> }
type Case55 = Expect<Equal<Debug<PartialByKeys<{ 12: (number | undefined)[]; id: Date | null | undefined }, 12 | 'id'>>, { 12?: (number | undefined)[]; id?: Date | null | undefined }>>
type Case56 = Expect<Equal<Debug<PartialByKeys<{ toString: string[]; 'a.b': RegExp; lastStop: { id: number } }, never>>, { toString: string[]; 'a.b': RegExp; lastStop: { id: number } }>>
// @ts-expect-error 57
{ type Try = PartialByKeys<{ readonly id: readonly [7]; ''?: any; readonly then?: string }, 0> }
type Case58 = Expect<Equal<Debug<PartialByKeys<Entry3, 'then' | 'x'>>, { x?: false; readonly then?: string }>>
type Case59 = Expect<Equal<Debug<PartialByKeys<Entry4, 'on time'>>, { 'on time'?: symbol; 'first-class': 0 }>>
// @ts-expect-error 60
{ type Try = PartialByKeys<{ readonly 0?: []; port: unknown; lastStop: boolean; 1: [] }, 1 | 12> }
type Case61 = Expect<Equal<Debug<PartialByKeys<{ readonly name: { id: number }; 'a.b'?: string[]; port?: symbol }, never>>, { readonly name: { id: number }; 'a.b'?: string[]; port?: symbol }>>
type Case62 = Expect<Equal<Debug<PartialByKeys<Entry5, never>>, { 12?: readonly number[]; readonly name: 7 }>>
type Case63 = Expect<Equal<Debug<PartialByKeys<{ 12: bigint; deck: Promise<string>; port: (number | undefined)[] }, never>>, { 12: bigint; deck: Promise<string>; port: (number | undefined)[] }>>
type Case64 = Expect<Equal<Debug<PartialByKeys<{ readonly 1: (id: number) => string; x: unknown; 'on time': 'Oban' }, 'x'>>, { readonly 1: (id: number) => string; x?: unknown; 'on time': 'Oban' }>>
// @ts-expect-error 65
{ type Try = PartialByKeys<{ x?: { id: number }; constructor: 7; readonly lastStop?: unknown }, 1> }
type Case66 = Expect<Equal<Debug<PartialByKeys<{ readonly port?: Promise<string>; name: []; 12: '' }, 'port' | 12 | 'name'>>, { readonly port?: Promise<string>; name?: []; 12?: '' }>>
type Case67 = Expect<Equal<Debug<PartialByKeys<{ 12: Map<string, number>; id?: number; 0: string[]; seats: number }, 'seats'>>, { 12: Map<string, number>; id?: number; 0: string[]; seats?: number }>>
type Case68 = Expect<Equal<Debug<PartialByKeys<{ seats: Promise<string>; length?: Date; toString: 7; then?: unknown }, never>>, { seats: Promise<string>; length?: Date; toString: 7; then?: unknown }>>
type Case69 = Expect<Equal<Debug<PartialByKeys<{ [tag]: any; port: () => void; '': null }, ''>>, { [tag]: any; port: () => void; ''?: null }>>
type Case70 = Expect<Equal<Debug<PartialByKeys<{ readonly length: false; valueOf?: any; readonly 12?: [] }, 'valueOf' | 'length'>>, { readonly length?: false; valueOf?: any; readonly 12?: [] }>>
type Case71 = Expect<Equal<Debug<PartialByKeys<{ 'on time': string; length: number; 1: unknown; deck: { length: number } }, never>>, { 'on time': string; length: number; 1: unknown; deck: { length: number } }>>
type Case72 = Expect<Equal<Debug<PartialByKeys<{ then: readonly [7]; ''?: number | undefined; readonly lastStop: symbol }, 'then'>>, { then?: readonly [7]; ''?: number | undefined; readonly lastStop: symbol }>>
type Case73 = Expect<Equal<Debug<PartialByKeys<{ length: string; id: string | null; constructor: symbol; readonly then: Date }, never>>, { length: string; id: string | null; constructor: symbol; readonly then: Date }>>
type Case74 = Expect<Equal<Debug<PartialByKeys<Entry6, typeof mark>>, { [mark]?: null }>>
type Case75 = Expect<Equal<Debug<PartialByKeys<Entry7, 'name'>>, { then?: Date; valueOf: any; seats?: ''; name?: undefined }>>
type Case76 = Expect<Equal<Debug<PartialByKeys<{ 0: (id: number) => string; readonly x?: undefined; 12: [string, number] }, 'x' | 12 | 0>>, { 0?: (id: number) => string; readonly x?: undefined; 12?: [string, number] }>>
type Case77 = Expect<Equal<Debug<PartialByKeys<{ 'first-class'?: bigint; deck: string[]; '': { length: number } }, 'first-class' | 'deck'>>, { 'first-class'?: bigint; deck?: string[]; '': { length: number } }>>
type Case78 = Expect<Equal<Debug<PartialByKeys<{ 1: any; port: false; deck?: undefined; readonly x: Map<string, number> }, 1 | 'x' | 'port'>>, { 1?: any; port?: false; deck?: undefined; readonly x?: Map<string, number> }>>
type Case79 = Expect<Equal<Debug<PartialByKeys<{ valueOf: [string, number]; 1: () => void; 12?: []; readonly fare?: { length: number } }, 1>>, { valueOf: [string, number]; 1?: () => void; 12?: []; readonly fare?: { length: number } }>>
type Case80 = Expect<Equal<Debug<PartialByKeys<Entry8, never>>, { x: [string, number]; fare: Map<string, number>; valueOf: [] }>>
type Case81 = Expect<Equal<Debug<PartialByKeys<{ name: Date | null | undefined; [mark]: undefined }, never>>, { name: Date | null | undefined; [mark]: undefined }>>
// @ts-expect-error 82
{ type Try = PartialByKeys<{ constructor: Date | null | undefined; valueOf: any }, 'valueOf' | 'port' | 'constructor'> }
type Case83 = Expect<Equal<Debug<PartialByKeys<{ 0: [string, number]; valueOf: unknown; x: boolean; readonly 'first-class': unknown }, 'x' | 0>>, { 0?: [string, number]; valueOf: unknown; x?: boolean; readonly 'first-class': unknown }>>
type Case84 = Expect<Equal<Debug<PartialByKeys<Entry9, 'constructor' | 'fare'>>, { constructor?: () => void; fare?: Promise<string> }>>
type Case85 = Expect<Equal<Debug<PartialByKeys<{ 0: () => void; readonly 1: number | undefined; seats: Date; readonly 'a.b': Date }, 'a.b' | 1 | 0>>, { 0?: () => void; readonly 1?: number | undefined; seats: Date; readonly 'a.b'?: Date }>>
type Case86 = Expect<Equal<Debug<PartialByKeys<{ readonly valueOf: 7; 'a.b': null; 0: { length: number }; readonly id: (id: number) => string }, 0>>, { readonly valueOf: 7; 'a.b': null; 0?: { length: number }; readonly id: (id: number) => string }>>
type Case87 = Expect<Equal<Debug<PartialByKeys<{ readonly x?: null; valueOf: RegExp; 0?: readonly [7]; toString: any }, 0 | 'toString' | 'valueOf'>>, { readonly x?: null; valueOf?: RegExp; 0?: readonly [7]; toString?: any }>>
type Case88 = Expect<Equal<Debug<PartialByKeys<{ id: RegExp; toString?: string[]; 12: ''; 'first-class': (id: number) => string }, 'first-class' | 'id'>>, { id?: RegExp; toString?: string[]; 12: ''; 'first-class'?: (id: number) => string }>>
type Case89 = Expect<Equal<Debug<PartialByKeys<{ fare?: Date; x: { id: number }; toString: string | null; id: Promise<string> }, 'x' | 'id' | 'toString'>>, { fare?: Date; x?: { id: number }; toString?: string | null; id?: Promise<string> }>>
// @ts-expect-error 90
{ type Try = PartialByKeys<{ valueOf: () => void; toString: null; readonly 1: number | undefined; 0?: Date }, 'toString' | 'a.b' | 0> }
type Case91 = Expect<Equal<Debug<PartialByKeys<{ constructor?: Date | null | undefined; length: 7; x: { readonly at?: string }; name: boolean }, 'name' | 'x'>>, { constructor?: Date | null | undefined; length: 7; x?: { readonly at?: string }; name?: boolean }>>
type Case92 = Expect<Equal<Debug<PartialByKeys<Entry10, never>>, { name: 'Oban'; x?: readonly number[]; valueOf: number | undefined; id: string[] }>>
type Case93 = Expect<Equal<Debug<PartialByKeys<{ then: readonly number[]; length?: readonly [7]; readonly 'first-class'?: 0; '': bigint }, 'then' | '' | 'first-class'>>, { then?: readonly number[]; length?: readonly [7]; readonly 'first-class'?: 0; ''?: bigint }>>
type Case94 = Expect<Equal<Debug<PartialByKeys<{ [mark]: Date | null | undefined; 12: any; then: boolean }, 12 | 'then' | typeof mark>>, { [mark]?: Date | null | undefined; 12?: any; then?: boolean }>>
// @ts-expect-error 95
{ type Try = PartialByKeys<{ [tag]?: Date | null | undefined }, typeof tag | typeof mark> }
type Case96 = Expect<Equal<Debug<PartialByKeys<{ toString: string | null; [mark]?: readonly number[]; lastStop: null; readonly fare: string }, never>>, { toString: string | null; [mark]?: readonly number[]; lastStop: null; readonly fare: string }>>
// @ts-expect-error 97
{ type Try = PartialByKeys<{ 12: string | null; 0?: readonly [7]; [tag]: null; 'a.b'?: string | null }, typeof tag | 12 | 'toString'> }
