// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f9674928a873
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RequiredByKeys } from './template'

interface Entry {}
interface Entry2 { id?: [] }
interface Entry3 { 1?: () => void }
interface Entry4 { 'a.b': bigint; x: true }
interface Entry5 { readonly toString?: RegExp }
interface Entry6 { id: false; readonly deck?: string }
declare const tag: unique symbol
interface Entry7 { 'a.b': false; deck: 7; toString?: null }
declare const mark: unique symbol
interface Entry8 { '': null; readonly name: boolean; seats: readonly [7] }
interface Entry9 { readonly fare?: readonly number[]; readonly length: number | undefined }
interface Entry10 { 'on time': [string, number]; 0: number; readonly ''?: false }
interface Entry11 { 'a.b': readonly [7]; [tag]: Map<string, number>; 0?: 0 }
interface Entry12 { 'on time'?: true; readonly [mark]: readonly number[]; readonly 1?: [] }

type Case1 = Expect<Equal<Debug<RequiredByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = RequiredByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = RequiredByKeys<{}, 1> }
// @ts-expect-error 4
{ type Try = RequiredByKeys<{}, ''> }
// @ts-expect-error 5
{ type Try = RequiredByKeys<{}, 12> }
type Case6 = Expect<Equal<Debug<RequiredByKeys<{ '': [] }, ''>>, { '': [] }>>
type Case7 = Expect<Equal<Debug<RequiredByKeys<{ 12?: 0 }, 12>>, { 12: 0 }>>
type Case8 = Expect<Equal<Debug<RequiredByKeys<{ 1: null }, 1>>, { 1: null }>>
// @ts-expect-error 9
{ type Try = RequiredByKeys<{}, 'name'> }
type Case10 = Expect<Equal<Debug<RequiredByKeys<{ '': null }, ''>>, { '': null }>>
type Case11 = Expect<Equal<Debug<RequiredByKeys<{ x: Date }, 'x'>>, { x: Date }>>
// @ts-expect-error 12
{ type Try = RequiredByKeys<{ valueOf: '' }, 'x'> }
type Case13 = Expect<Equal<Debug<RequiredByKeys<{ readonly 12: 7 }, never>>, { readonly 12: 7 }>>
type Case14 = Expect<Equal<Debug<RequiredByKeys<{ name: string[] }, 'name'>>, { name: string[] }>>
type Case15 = Expect<Equal<Debug<RequiredByKeys<{ readonly 0: boolean }, 0>>, { readonly 0: boolean }>>
// @ts-expect-error 16
{ type Try = RequiredByKeys<{ 12?: 0 }, 'a.b' | 12> }
type Case17 = Expect<Equal<Debug<RequiredByKeys<{ readonly fare: 0 }, never>>, { readonly fare: 0 }>>
type Case18 = Expect<Equal<Debug<RequiredByKeys<Entry, never>>, {}>>
type Case19 = Expect<Equal<Debug<RequiredByKeys<{ 'on time'?: ''; '': () => void }, ''>>, { 'on time'?: ''; '': () => void }>>
type Case20 = Expect<Equal<Debug<RequiredByKeys<{ then?: 7; readonly seats: [] }, never>>, { then?: 7; readonly seats: [] }>>
type Case21 = Expect<Equal<Debug<RequiredByKeys<Entry2, 'id'>>, { id: [] }>>
type Case22 = Expect<Equal<Debug<RequiredByKeys<{ deck?: Date | null | undefined }, 'deck'>>, { deck: Date | null }>>
type Case23 = Expect<Equal<Debug<RequiredByKeys<{ id: { id: number }; 'a.b': Date }, never>>, { id: { id: number }; 'a.b': Date }>>
type Case24 = Expect<Equal<Debug<RequiredByKeys<{ length?: ''; id: true; 1: symbol }, 'id'>>, { length?: ''; id: true; 1: symbol }>>
type Case25 = Expect<Equal<Debug<RequiredByKeys<{ fare: string[]; valueOf: number }, 'fare'>>, { fare: string[]; valueOf: number }>>
type Case26 = Expect<Equal<Debug<RequiredByKeys<Entry3, 1>>, { 1: () => void }>>
type Case27 = Expect<Equal<Debug<RequiredByKeys<{ port: false; seats: [] }, 'port' | 'seats'>>, { port: false; seats: [] }>>
type Case28 = Expect<Equal<Debug<RequiredByKeys<{ valueOf?: []; readonly fare?: Date }, 'fare'>>, { valueOf?: []; readonly fare: Date }>>
type Case29 = Expect<Equal<Debug<RequiredByKeys<{ 0?: null; readonly valueOf: string[] }, never>>, { 0?: null; readonly valueOf: string[] }>>
// @ts-expect-error 30
{ type Try = RequiredByKeys<{ 1?: Date | null | undefined }, 'lastStop'> }
type Case31 = Expect<Equal<Debug<RequiredByKeys<{ 1: string; toString: string | null }, 'toString'>>, { 1: string; toString: string | null }>>
type Case32 = Expect<Equal<Debug<RequiredByKeys<{ name: null; 1?: 'Oban'; constructor: bigint }, 1>>, { name: null; 1: 'Oban'; constructor: bigint }>>
// @ts-expect-error 33
{ type Try = RequiredByKeys<{ readonly fare?: null; 12?: null }, 'on time'> }
type Case34 = Expect<Equal<Debug<RequiredByKeys<{ x: () => void; then: 0; valueOf?: string }, never>>, { x: () => void; then: 0; valueOf?: string }>>
type Case35 = Expect<Equal<Debug<RequiredByKeys<Entry4, 'x'>>, { 'a.b': bigint; x: true }>>
type Case36 = Expect<Equal<Debug<RequiredByKeys<{ lastStop: [string, number]; 12?: () => void }, never>>, { lastStop: [string, number]; 12?: () => void }>>
type Case37 = Expect<Equal<Debug<RequiredByKeys<{ toString: Promise<string>; port: symbol }, 'toString'>>, { toString: Promise<string>; port: symbol }>>
type Case38 = Expect<Equal<Debug<RequiredByKeys<{ 'first-class'?: []; 'a.b'?: number | undefined }, 'a.b'>>, { 'first-class'?: []; 'a.b': number }>>
type Case39 = Expect<Equal<Debug<RequiredByKeys<{ readonly seats: true; deck: { length: number } }, 'deck'>>, { readonly seats: true; deck: { length: number } }>>
type Case40 = Expect<Equal<Debug<RequiredByKeys<Entry5, never>>, { readonly toString?: RegExp }>>
type Case41 = Expect<Equal<Debug<RequiredByKeys<{ readonly x: { readonly at?: string }; name: 'Oban' }, never>>, { readonly x: { readonly at?: string }; name: 'Oban' }>>
type Case42 = Expect<Equal<Debug<RequiredByKeys<{ 12: number | undefined; 'a.b'?: { id: number } }, 12 | 'a.b'>>, { 12: number | undefined; 'a.b': { id: number } }>>
type Case43 = Expect<Equal<Debug<RequiredByKeys<{ 12: []; 0: Date; length: 0; then: string[] }, 12 | 0 | 'then'>>, { 12: []; 0: Date; length: 0; then: string[] }>>
type Case44 = Expect<Equal<Debug<RequiredByKeys<{ name?: 7; length: { id: number }; valueOf: false }, 'valueOf'>>, { name?: 7; length: { id: number }; valueOf: false }>>
type Case45 = Expect<Equal<Debug<RequiredByKeys<{ 1: 0; id: { id: number }; toString?: string[] }, 'toString' | 1>>, { 1: 0; id: { id: number }; toString: string[] }>>
type Case46 = Expect<Equal<Debug<RequiredByKeys<{ readonly then?: []; deck: readonly number[]; 1?: null }, 'deck'>>, { readonly then?: []; deck: readonly number[]; 1?: null }>>
type Case47 = Expect<Equal<Debug<RequiredByKeys<{ valueOf: []; lastStop: []; then: () => void }, 'then' | 'valueOf'>>, { valueOf: []; lastStop: []; then: () => void }>>
type Case48 = Expect<Equal<Debug<RequiredByKeys<{ readonly 'a.b': 7; 12: string | null; x?: true }, 'a.b' | 12 | 'x'>>, { readonly 'a.b': 7; 12: string | null; x: true }>>
type Case49 = Expect<Equal<Debug<RequiredByKeys<{ readonly length: string[]; port: readonly [7] }, 'port' | 'length'>>, { readonly length: string[]; port: readonly [7] }>>
// @ts-expect-error 50
{ type Try = RequiredByKeys<{ x: Date | null | undefined; readonly ''?: 7; length: null }, 1> }
type Case51 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': null; 12: null; constructor: symbol; '': RegExp }, never>>, { 'on time': null; 12: null; constructor: symbol; '': RegExp }>>
type Case52 = Expect<Equal<Debug<RequiredByKeys<{ 'a.b'?: string[]; 1?: RegExp; x: true; 12?: number | undefined }, 'a.b'>>, { 'a.b': string[]; 1?: RegExp; x: true; 12?: number | undefined }>>
type Case53 = Expect<Equal<Debug<RequiredByKeys<{ constructor: Date | null | undefined; toString: string[]; 1: 0 }, never>>, { constructor: Date | null | undefined; toString: string[]; 1: 0 }>>
// @ts-expect-error 54
{ type Try = RequiredByKeys<{ 'on time': number | undefined; readonly seats: Date }, 'seats' | 12> }
type Case55 = Expect<Equal<Debug<RequiredByKeys<Entry6, 'deck' | 'id'>>, { id: false; readonly deck: string }>>
type Case56 = Expect<Equal<Debug<RequiredByKeys<{ [tag]?: Date | null | undefined }, never>>, { [tag]?: Date | null | undefined }>>
type Case57 = Expect<Equal<Debug<RequiredByKeys<{ 1?: RegExp; readonly x: null; 'a.b'?: number | undefined; name: 7 }, never>>, { 1?: RegExp; readonly x: null; 'a.b'?: number | undefined; name: 7 }>>
// @ts-expect-error 58
{ type Try = RequiredByKeys<{ [tag]?: string[] }, typeof tag | 'id'> }
// @ts-expect-error 59
{ type Try = RequiredByKeys<{ port: null; readonly 1: () => void; readonly ''?: () => void }, 'deck'> }
type Case60 = Expect<Equal<Debug<RequiredByKeys<{ '': RegExp; id: { length: number }; 1?: Date; deck: null }, 'deck' | '' | 1>>, { '': RegExp; id: { length: number }; 1: Date; deck: null }>>
type Case61 = Expect<Equal<Debug<RequiredByKeys<{ 0: (id: number) => string; x: bigint; lastStop?: Map<string, number> }, never>>, { 0: (id: number) => string; x: bigint; lastStop?: Map<string, number> }>>
type Case62 = Expect<Equal<Debug<RequiredByKeys<{ readonly deck: () => void; seats: null; id: { readonly at?: string } }, never>>, { readonly deck: () => void; seats: null; id: { readonly at?: string } }>>
type Case63 = Expect<Equal<Debug<RequiredByKeys<{ length?: ''; 'on time': 0; 'a.b': bigint; x: { id: number } }, 'x' | 'on time'>>, { length?: ''; 'on time': 0; 'a.b': bigint; x: { id: number } }>>
type Case64 = Expect<Equal<Debug<RequiredByKeys<Entry7, 'a.b' | 'deck'>>, { 'a.b': false; deck: 7; toString?: null }>>
// @ts-expect-error 65
{ type Try = RequiredByKeys<{ port: string | null; 'on time'?: Promise<string> }, 0 | 'port' | 'on time'> }
type Case66 = Expect<Equal<Debug<RequiredByKeys<{ lastStop: boolean; 0?: Promise<string>; 'on time': { readonly at?: string } }, 0>>, { lastStop: boolean; 0: Promise<string>; 'on time': { readonly at?: string } }>>
type Case67 = Expect<Equal<Debug<RequiredByKeys<{ 'first-class': number; port?: readonly [7]; readonly deck: { id: number } }, 'port'>>, { 'first-class': number; port: readonly [7]; readonly deck: { id: number } }>>
type Case68 = Expect<Equal<Debug<RequiredByKeys<{ fare?: symbol; x?: (id: number) => string; id: { id: number }; port: symbol }, never>>, { fare?: symbol; x?: (id: number) => string; id: { id: number }; port: symbol }>>
// @ts-expect-error 69
{ type Try = RequiredByKeys<{ 'on time'?: boolean }, typeof mark | 'on time'> }
type Case70 = Expect<Equal<Debug<RequiredByKeys<Entry8, never>>, { '': null; readonly name: boolean; seats: readonly [7] }>>
type Case71 = Expect<Equal<Debug<RequiredByKeys<{ readonly 'a.b': Date; 0: null; fare: () => void; readonly x?: null }, 'x' | 0 | 'a.b'>>, { readonly 'a.b': Date; 0: null; fare: () => void; readonly x: null }>>
type Case72 = Expect<Equal<Debug<RequiredByKeys<{ fare?: (number | undefined)[]; ''?: string | null; readonly 0: { length: number } }, 'fare'>>, { fare: (number | undefined)[]; ''?: string | null; readonly 0: { length: number } }>>
// @ts-expect-error 73
{ type Try = RequiredByKeys<{ toString?: number | undefined; 'a.b': readonly [7]; 1: [] }, 'a.b' | 'toString' | 'then'> }
type Case74 = Expect<Equal<Debug<RequiredByKeys<{ constructor: true; 12: Map<string, number>; 'first-class': boolean; readonly '': false }, never>>, { constructor: true; 12: Map<string, number>; 'first-class': boolean; readonly '': false }>>
type Case75 = Expect<Equal<Debug<RequiredByKeys<{ deck: Map<string, number>; seats: string | null; 'on time': Date; port?: RegExp }, 'seats' | 'port'>>, { deck: Map<string, number>; seats: string | null; 'on time': Date; port: RegExp }>>
// @ts-expect-error 76
{ type Try = RequiredByKeys<{ length?: string | null; readonly 12: string[]; 1?: []; lastStop: symbol }, 1 | 'length' | 0 | 12> }
type Case77 = Expect<Equal<Debug<RequiredByKeys<Entry9, never>>, { readonly fare?: readonly number[]; readonly length: number | undefined }>>
type Case78 = Expect<Equal<Debug<RequiredByKeys<{ readonly seats: string; 1: { name: string; message: string }; valueOf: (number | undefined)[] }, never>>, { readonly seats: string; 1: { name: string; message: string }; valueOf: (number | undefined)[] }>>
type Case79 = Expect<Equal<Debug<RequiredByKeys<Entry10, '' | 0 | 'on time'>>, { 'on time': [string, number]; 0: number; readonly '': false }>>
type Case80 = Expect<Equal<Debug<RequiredByKeys<{ toString: { name: string; message: string }; fare: string; length: Map<string, number>; id: 'Oban' }, 'id'>>, { toString: { name: string; message: string }; fare: string; length: Map<string, number>; id: 'Oban' }>>
// @ts-expect-error 81
{ type Try = RequiredByKeys<{ seats: false; readonly name?: (id: number) => string; x?: { length: number }; 0?: 7 }, 0 | 'x' | 'a.b'> }
// @ts-expect-error 82
{ type Try = RequiredByKeys<{ readonly 1: { length: number }; valueOf?: { id: number } }, typeof mark> }
type Case83 = Expect<Equal<Debug<RequiredByKeys<{ name: null; 0: [string, number]; port: { name: string; message: string }; length?: (id: number) => string }, 0>>, { name: null; 0: [string, number]; port: { name: string; message: string }; length?: (id: number) => string }>>
// @ts-expect-error 84
{ type Try = RequiredByKeys<{ length?: bigint; readonly constructor?: () => void; name?: (number | undefined)[]; deck: string }, 'toString'> }
type Case85 = Expect<Equal<Debug<RequiredByKeys<{ port: null; name?: Date; [mark]: Date | null | undefined }, typeof mark | 'name'>>, { port: null; name: Date; [mark]: Date | null | undefined }>>
type Case86 = Expect<Equal<Debug<RequiredByKeys<Entry11, 0>>, { 'a.b': readonly [7]; [tag]: Map<string, number>; 0: 0 }>>
type Case87 = Expect<Equal<Debug<RequiredByKeys<{ port: ''; length: { length: number }; id: Date | null | undefined; lastStop?: [string, number] }, 'lastStop' | 'port'>>, { port: ''; length: { length: number }; id: Date | null | undefined; lastStop: [string, number] }>>
type Case88 = Expect<Equal<Debug<RequiredByKeys<{ valueOf: string; readonly x: []; [tag]?: () => void; 'a.b': { length: number } }, never>>, { valueOf: string; readonly x: []; [tag]?: () => void; 'a.b': { length: number } }>>
type Case89 = Expect<Equal<Debug<RequiredByKeys<{ id?: number | undefined; [tag]?: string | null; name: () => void; 'on time': number }, never>>, { id?: number | undefined; [tag]?: string | null; name: () => void; 'on time': number }>>
// @ts-expect-error 90
{ type Try = RequiredByKeys<{ readonly toString: () => void; 0: number; 1: { readonly at?: string }; 12: [string, number] }, 'toString' | 1 | 'valueOf'> }
type Case91 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': readonly [7]; length?: () => void; 'first-class': [string, number]; readonly fare: boolean }, 'length' | 'first-class'>>, { 'on time': readonly [7]; length: () => void; 'first-class': [string, number]; readonly fare: boolean }>>
type Case92 = Expect<Equal<Debug<RequiredByKeys<{ [tag]: true; readonly toString?: 0; port: (id: number) => string }, 'toString' | typeof tag | 'port'>>, { [tag]: true; readonly toString: 0; port: (id: number) => string }>>
// @ts-expect-error 93
{ type Try = RequiredByKeys<Entry12, 'first-class' | 1> }
type Case94 = Expect<Equal<Debug<RequiredByKeys<{ 'first-class': Promise<string>; x: 0; readonly 'on time'?: () => void; [mark]: false }, 'on time' | typeof mark | 'x'>>, { 'first-class': Promise<string>; x: 0; readonly 'on time': () => void; [mark]: false }>>
