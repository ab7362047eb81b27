// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 54cc8e949bf7
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RequiredByKeys } from './template'

interface Entry {}
declare const tag: unique symbol
interface Entry2 { readonly then?: 7 }
interface Entry3 { 'a.b': bigint; x: true }
interface Entry4 { lastStop: { id: number } }
interface Entry5 { 12: Promise<string>; id: readonly number[] }
interface Entry6 { port: false; readonly deck: [] }
declare const mark: unique symbol
interface Entry7 { constructor: string | null; length?: () => void }
interface Entry8 { '': null; readonly name: boolean; seats: readonly [7] }
interface Entry9 { readonly fare?: readonly number[]; readonly length: number | undefined }
interface Entry10 { 'on time': [string, number]; 0: number; readonly ''?: false }
interface Entry11 { 'a.b': readonly [7]; [tag]: Map<string, number>; 0?: 0 }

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
type Case9 = Expect<Equal<Debug<RequiredByKeys<{ 12?: RegExp }, 12>>, { 12: RegExp }>>
type Case10 = Expect<Equal<Debug<RequiredByKeys<{ fare: '' }, never>>, { fare: '' }>>
type Case11 = Expect<Equal<Debug<RequiredByKeys<{ seats: bigint }, never>>, { seats: bigint }>>
type Case12 = Expect<Equal<Debug<RequiredByKeys<{ name: string[] }, 'name'>>, { name: string[] }>>
type Case13 = Expect<Equal<Debug<RequiredByKeys<{ readonly 0: boolean }, 0>>, { readonly 0: boolean }>>
type Case14 = Expect<Equal<Debug<RequiredByKeys<{ 0: symbol; id: string }, 0>>, { 0: symbol; id: string }>>
type Case15 = Expect<Equal<Debug<RequiredByKeys<Entry, never>>, {}>>
type Case16 = Expect<Equal<Debug<RequiredByKeys<{ readonly 1: [string, number] }, 1>>, { readonly 1: [string, number] }>>
type Case17 = Expect<Equal<Debug<RequiredByKeys<{ then?: symbol; fare: Date }, never>>, { then?: symbol; fare: Date }>>
type Case18 = Expect<Equal<Debug<RequiredByKeys<{ 'on time'?: ''; '': () => void }, ''>>, { 'on time'?: ''; '': () => void }>>
type Case19 = Expect<Equal<Debug<RequiredByKeys<{ 1: readonly [7]; x: bigint }, 1 | 'x'>>, { 1: readonly [7]; x: bigint }>>
type Case20 = Expect<Equal<Debug<RequiredByKeys<{ 12?: string; seats: () => void }, never>>, { 12?: string; seats: () => void }>>
type Case21 = Expect<Equal<Debug<RequiredByKeys<{ deck?: Date | null | undefined }, 'deck'>>, { deck: Date | null }>>
type Case22 = Expect<Equal<Debug<RequiredByKeys<{ length?: ''; id: true; 1: symbol }, 'id'>>, { length?: ''; id: true; 1: symbol }>>
type Case23 = Expect<Equal<Debug<RequiredByKeys<{ fare: string[]; valueOf: number }, 'fare'>>, { fare: string[]; valueOf: number }>>
// @ts-expect-error 24
{ type Try = RequiredByKeys<{ 1?: Date | null | undefined }, 'lastStop'> }
type Case25 = Expect<Equal<Debug<RequiredByKeys<{ deck: readonly [7]; 'first-class': [] }, never>>, { deck: readonly [7]; 'first-class': [] }>>
// @ts-expect-error 26
{ type Try = RequiredByKeys<{ readonly fare: string | null }, 0 | 'fare'> }
type Case27 = Expect<Equal<Debug<RequiredByKeys<{ 0: []; 1?: 0; then: string | null }, 0 | 'then'>>, { 0: []; 1?: 0; then: string | null }>>
// @ts-expect-error 28
{ type Try = RequiredByKeys<{ readonly fare?: null; 12?: null }, 'on time'> }
type Case29 = Expect<Equal<Debug<RequiredByKeys<{ x: () => void; then: 0; valueOf?: string }, never>>, { x: () => void; then: 0; valueOf?: string }>>
// @ts-expect-error 30
{ type Try = RequiredByKeys<{}, typeof tag> }
type Case31 = Expect<Equal<Debug<RequiredByKeys<Entry2, 'then'>>, { readonly then: 7 }>>
// @ts-expect-error 32
{ type Try = RequiredByKeys<{ toString: symbol; 1: 0 }, 'toString' | 'then'> }
type Case33 = Expect<Equal<Debug<RequiredByKeys<{ readonly id: 0; toString: null }, 'toString' | 'id'>>, { readonly id: 0; toString: null }>>
type Case34 = Expect<Equal<Debug<RequiredByKeys<Entry3, 'x'>>, { 'a.b': bigint; x: true }>>
type Case35 = Expect<Equal<Debug<RequiredByKeys<{ readonly x: { length: number }; name: 'Oban' }, never>>, { readonly x: { length: number }; name: 'Oban' }>>
type Case36 = Expect<Equal<Debug<RequiredByKeys<{ then?: string; lastStop?: false; fare: null }, 'fare'>>, { then?: string; lastStop?: false; fare: null }>>
type Case37 = Expect<Equal<Debug<RequiredByKeys<{ readonly toString: null; x: []; fare?: 'Oban' }, never>>, { readonly toString: null; x: []; fare?: 'Oban' }>>
type Case38 = Expect<Equal<Debug<RequiredByKeys<{ 'first-class'?: []; 'a.b'?: number | undefined }, 'a.b'>>, { 'first-class'?: []; 'a.b': number }>>
type Case39 = Expect<Equal<Debug<RequiredByKeys<{ readonly toString: 7; 12: () => void }, 12 | 'toString'>>, { readonly toString: 7; 12: () => void }>>
type Case40 = Expect<Equal<Debug<RequiredByKeys<Entry4, never>>, { lastStop: { id: number } }>>
type Case41 = Expect<Equal<Debug<RequiredByKeys<{ 12: number | undefined; 'a.b'?: { id: number } }, 12 | 'a.b'>>, { 12: number | undefined; 'a.b': { id: number } }>>
type Case42 = Expect<Equal<Debug<RequiredByKeys<{ 12: []; 0: Date; length: 0; then: string[] }, 12 | 0 | 'then'>>, { 12: []; 0: Date; length: 0; then: string[] }>>
type Case43 = Expect<Equal<Debug<RequiredByKeys<{ readonly seats: true; deck: { readonly at?: string } }, 'deck'>>, { readonly seats: true; deck: { readonly at?: string } }>>
// @ts-expect-error 44
{ type Try = RequiredByKeys<{ 'first-class'?: number | undefined }, 'first-class' | 'id'> }
type Case45 = Expect<Equal<Debug<RequiredByKeys<{ name?: 7; length: { length: number }; valueOf: false }, 'valueOf'>>, { name?: 7; length: { length: number }; valueOf: false }>>
type Case46 = Expect<Equal<Debug<RequiredByKeys<{ valueOf: []; lastStop: []; then: () => void }, 'then' | 'valueOf'>>, { valueOf: []; lastStop: []; then: () => void }>>
type Case47 = Expect<Equal<Debug<RequiredByKeys<{ readonly length: string[]; port: readonly [7] }, 'port' | 'length'>>, { readonly length: string[]; port: readonly [7] }>>
type Case48 = Expect<Equal<Debug<RequiredByKeys<{ 12: string[]; 1?: string | null; fare: { length: number } }, 'fare'>>, { 12: string[]; 1?: string | null; fare: { length: number } }>>
type Case49 = Expect<Equal<Debug<RequiredByKeys<{ constructor: string | null; '': ''; seats: { length: number } }, never>>, { constructor: string | null; '': ''; seats: { length: number } }>>
type Case50 = Expect<Equal<Debug<RequiredByKeys<Entry5, 12>>, { 12: Promise<string>; id: readonly number[] }>>
type Case51 = Expect<Equal<Debug<RequiredByKeys<{ constructor: Date | null | undefined; toString: string[]; 1: 0 }, never>>, { constructor: Date | null | undefined; toString: string[]; 1: 0 }>>
type Case52 = Expect<Equal<Debug<RequiredByKeys<{ readonly deck: () => void; seats: null; id: { length: number } }, never>>, { readonly deck: () => void; seats: null; id: { length: number } }>>
// @ts-expect-error 53
{ type Try = RequiredByKeys<{ name?: 7; [tag]?: [] }, 'toString'> }
type Case54 = Expect<Equal<Debug<RequiredByKeys<Entry6, 'port' | 'deck'>>, { port: false; readonly deck: [] }>>
type Case55 = Expect<Equal<Debug<RequiredByKeys<{ ''?: 0; readonly [mark]: null }, never>>, { ''?: 0; readonly [mark]: null }>>
type Case56 = Expect<Equal<Debug<RequiredByKeys<{ [tag]?: Date | null | undefined }, never>>, { [tag]?: Date | null | undefined }>>
type Case57 = Expect<Equal<Debug<RequiredByKeys<{ 1?: RegExp; readonly x: null; 'a.b'?: number | undefined; name: 7 }, never>>, { 1?: RegExp; readonly x: null; 'a.b'?: number | undefined; name: 7 }>>
// @ts-expect-error 58
{ type Try = RequiredByKeys<{ port: null; readonly 1: () => void; readonly ''?: () => void }, 'deck'> }
type Case59 = Expect<Equal<Debug<RequiredByKeys<{ seats: Date | null | undefined; id?: symbol; then?: RegExp }, 'seats' | 'id'>>, { seats: Date | null | undefined; id: symbol; then?: RegExp }>>
type Case60 = Expect<Equal<Debug<RequiredByKeys<{ 0: (id: number) => string; x: bigint; lastStop?: Map<string, number> }, never>>, { 0: (id: number) => string; x: bigint; lastStop?: Map<string, number> }>>
type Case61 = Expect<Equal<Debug<RequiredByKeys<{ length?: ''; 'on time': 0; 'a.b': bigint; x: { id: number } }, 'x' | 'on time'>>, { length?: ''; 'on time': 0; 'a.b': bigint; x: { id: number } }>>
type Case62 = Expect<Equal<Debug<RequiredByKeys<Entry7, never>>, { constructor: string | null; length?: () => void }>>
type Case63 = Expect<Equal<Debug<RequiredByKeys<{ constructor: Date; readonly 'a.b': number; 'first-class': Date }, 'constructor'>>, { constructor: Date; readonly 'a.b': number; 'first-class': Date }>>
type Case64 = Expect<Equal<Debug<RequiredByKeys<{ lastStop: boolean; 0?: Promise<string>; 'on time': { readonly at?: string } }, 0>>, { lastStop: boolean; 0: Promise<string>; 'on time': { readonly at?: string } }>>
type Case65 = Expect<Equal<Debug<RequiredByKeys<{ '': RegExp; id: { readonly at?: string }; 1?: Date; deck: null }, 'deck' | '' | 1>>, { '': RegExp; id: { readonly at?: string }; 1: Date; deck: null }>>
type Case66 = Expect<Equal<Debug<RequiredByKeys<{ 12: { id: number }; 'a.b': string[]; then: Promise<string>; 1: null }, 'then' | 12>>, { 12: { id: number }; 'a.b': string[]; then: Promise<string>; 1: null }>>
// @ts-expect-error 67
{ type Try = RequiredByKeys<{ '': number | undefined; [mark]: 'Oban' }, 12> }
type Case68 = Expect<Equal<Debug<RequiredByKeys<{ fare?: symbol; x?: (id: number) => string; id: { id: number }; port: symbol }, never>>, { fare?: symbol; x?: (id: number) => string; id: { id: number }; port: symbol }>>
type Case69 = Expect<Equal<Debug<RequiredByKeys<Entry8, never>>, { '': null; readonly name: boolean; seats: readonly [7] }>>
type Case70 = Expect<Equal<Debug<RequiredByKeys<{ readonly 'a.b': Date; 0: null; fare: () => void; readonly x?: null }, 'x' | 0 | 'a.b'>>, { readonly 'a.b': Date; 0: null; fare: () => void; readonly x: null }>>
// @ts-expect-error 71
{ type Try = RequiredByKeys<{ readonly 0?: { readonly at?: string }; x: Date | null | undefined }, 'a.b' | 'x' | 0> }
// @ts-expect-error 72
{ type Try = RequiredByKeys<{ readonly seats: symbol; id: null; port: string[]; deck?: true }, 'valueOf' | 'seats'> }
// @ts-expect-error 73
{ type Try = RequiredByKeys<{ readonly 12: Map<string, number> }, 12 | typeof mark> }
type Case74 = Expect<Equal<Debug<RequiredByKeys<{ 1?: RegExp; readonly ''?: ''; constructor: (number | undefined)[] }, '' | 1 | 'constructor'>>, { 1: RegExp; readonly '': ''; constructor: (number | undefined)[] }>>
type Case75 = Expect<Equal<Debug<RequiredByKeys<{ toString: { length: number }; fare: string; length: Map<string, number>; id: 'Oban' }, 'id'>>, { toString: { length: number }; fare: string; length: Map<string, number>; id: 'Oban' }>>
type Case76 = Expect<Equal<Debug<RequiredByKeys<{ constructor: true; 12: Map<string, number>; 'first-class': boolean; readonly '': false }, never>>, { constructor: true; 12: Map<string, number>; 'first-class': boolean; readonly '': false }>>
type Case77 = Expect<Equal<Debug<RequiredByKeys<{ fare: string[]; readonly constructor: RegExp; valueOf?: string; lastStop: true }, 'constructor'>>, { fare: string[]; readonly constructor: RegExp; valueOf?: string; lastStop: true }>>
type Case78 = Expect<Equal<Debug<RequiredByKeys<{ name?: false; 'a.b': { id: number }; toString: readonly number[] }, 'a.b' | 'toString' | 'name'>>, { name: false; 'a.b': { id: number }; toString: readonly number[] }>>
type Case79 = Expect<Equal<Debug<RequiredByKeys<{ ''?: (number | undefined)[]; readonly deck: null; length: null; name: 'Oban' }, 'deck' | 'length'>>, { ''?: (number | undefined)[]; readonly deck: null; length: null; name: 'Oban' }>>
type Case80 = Expect<Equal<Debug<RequiredByKeys<{ 0: RegExp; constructor: true; toString?: null; name: { readonly at?: string } }, 'toString' | 'name'>>, { 0: RegExp; constructor: true; toString: null; name: { readonly at?: string } }>>
// @ts-expect-error 81
{ type Try = RequiredByKeys<{ valueOf: ''; then: symbol; readonly 1?: { id: number } }, 1 | 'constructor' | 'valueOf' | 'then'> }
type Case82 = Expect<Equal<Debug<RequiredByKeys<Entry9, never>>, { readonly fare?: readonly number[]; readonly length: number | undefined }>>
type Case83 = Expect<Equal<Debug<RequiredByKeys<Entry10, '' | 0 | 'on time'>>, { 'on time': [string, number]; 0: number; readonly '': false }>>
type Case84 = Expect<Equal<Debug<RequiredByKeys<{ port: [string, number]; lastStop?: readonly number[]; seats: symbol; readonly fare: symbol }, 'lastStop'>>, { port: [string, number]; lastStop: readonly number[]; seats: symbol; readonly fare: symbol }>>
type Case85 = Expect<Equal<Debug<RequiredByKeys<{ [mark]: 0; then: { id: number }; x?: number | undefined }, 'x' | 'then'>>, { [mark]: 0; then: { id: number }; x: number }>>
type Case86 = Expect<Equal<Debug<RequiredByKeys<{ deck?: readonly number[]; 0?: number | undefined; [tag]: ''; ''?: 7 }, ''>>, { deck?: readonly number[]; 0?: number | undefined; [tag]: ''; '': 7 }>>
// @ts-expect-error 87
{ type Try = RequiredByKeys<{ seats: false; readonly name?: (id: number) => string; x?: { readonly at?: string }; 0?: 7 }, 0 | 'x' | 'a.b'> }
type Case88 = Expect<Equal<Debug<RequiredByKeys<{ port: null; name?: Date; [mark]: Date | null | undefined }, typeof mark | 'name'>>, { port: null; name: Date; [mark]: Date | null | undefined }>>
type Case89 = Expect<Equal<Debug<RequiredByKeys<Entry11, 0>>, { 'a.b': readonly [7]; [tag]: Map<string, number>; 0: 0 }>>
type Case90 = Expect<Equal<Debug<RequiredByKeys<{ id?: number | undefined; [tag]?: string | null; name: () => void; 'on time': number }, never>>, { id?: number | undefined; [tag]?: string | null; name: () => void; 'on time': number }>>
type Case91 = Expect<Equal<Debug<RequiredByKeys<{ readonly seats: 'Oban'; [mark]: Date; 'first-class'?: 0; 0: (id: number) => string }, 'seats'>>, { readonly seats: 'Oban'; [mark]: Date; 'first-class'?: 0; 0: (id: number) => string }>>
type Case92 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': readonly [7]; length?: () => void; 'first-class': [string, number]; readonly fare: boolean }, 'length' | 'first-class'>>, { 'on time': readonly [7]; length: () => void; 'first-class': [string, number]; readonly fare: boolean }>>
type Case93 = Expect<Equal<Debug<RequiredByKeys<{ readonly then: false; deck: Date | null | undefined; readonly [mark]: Promise<string>; valueOf: string | null }, 'valueOf' | typeof mark>>, { readonly then: false; deck: Date | null | undefined; readonly [mark]: Promise<string>; valueOf: string | null }>>
