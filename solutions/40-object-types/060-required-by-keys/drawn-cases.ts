// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 089716d9c250
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RequiredByKeys } from './template'

interface Entry {}
interface Entry2 { 'a.b': bigint; x: true }
interface Entry3 { lastStop: RegExp }
interface Entry4 { 12: string[]; valueOf?: string }
interface Entry5 { id: { readonly at?: string }; fare: [] }
declare const tag: unique symbol
interface Entry6 { 'a.b': false; deck: 7; toString?: null }
interface Entry7 { constructor: string | null; length?: () => void }
interface Entry8 { '': null; readonly name: boolean; seats: readonly [7] }
declare const mark: unique symbol
interface Entry9 { lastStop: null; [tag]: 0; 0?: () => void; toString?: string[] }
interface Entry10 { 'on time'?: true; readonly [mark]: readonly number[]; readonly 1?: [] }

type Case1 = Expect<Equal<Debug<RequiredByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = RequiredByKeys<{}, 0> }
type Case3 = Expect<Equal<Debug<RequiredByKeys<{ '': [] }, ''>>, { '': [] }>>
// @ts-expect-error 4
{ type Try = RequiredByKeys<{}, 'name'> }
type Case5 = Expect<Equal<Debug<RequiredByKeys<{ x: Date }, 'x'>>, { x: Date }>>
type Case6 = Expect<Equal<Debug<RequiredByKeys<{ then: 0 }, never>>, { then: 0 }>>
type Case7 = Expect<Equal<Debug<RequiredByKeys<{ seats: number }, never>>, { seats: number }>>
type Case8 = Expect<Equal<Debug<RequiredByKeys<{ readonly 12: 7 }, never>>, { readonly 12: 7 }>>
type Case9 = Expect<Equal<Debug<RequiredByKeys<{ 0: [string, number] }, 0>>, { 0: [string, number] }>>
type Case10 = Expect<Equal<Debug<RequiredByKeys<{ 0: symbol; id: string }, 0>>, { 0: symbol; id: string }>>
type Case11 = Expect<Equal<Debug<RequiredByKeys<Entry, never>>, {}>>
type Case12 = Expect<Equal<Debug<RequiredByKeys<{ 1: number | undefined }, never>>, { 1: number | undefined }>>
type Case13 = Expect<Equal<Debug<RequiredByKeys<{ fare?: null; '': Date }, never>>, { fare?: null; '': Date }>>
type Case14 = Expect<Equal<Debug<RequiredByKeys<{ readonly port?: 'Oban' }, 'port'>>, { readonly port: 'Oban' }>>
type Case15 = Expect<Equal<Debug<RequiredByKeys<{ 'on time'?: ''; '': () => void }, ''>>, { 'on time'?: ''; '': () => void }>>
type Case16 = Expect<Equal<Debug<RequiredByKeys<{ then?: 7; readonly seats: [] }, never>>, { then?: 7; readonly seats: [] }>>
type Case17 = Expect<Equal<Debug<RequiredByKeys<{ deck?: Date | null | undefined }, 'deck'>>, { deck: Date | null }>>
type Case18 = Expect<Equal<Debug<RequiredByKeys<{ length?: ''; id: true; 1: symbol }, 'id'>>, { length?: ''; id: true; 1: symbol }>>
type Case19 = Expect<Equal<Debug<RequiredByKeys<{ port: false; seats: [] }, 'port' | 'seats'>>, { port: false; seats: [] }>>
type Case20 = Expect<Equal<Debug<RequiredByKeys<{ deck?: RegExp; 0?: readonly number[] }, never>>, { deck?: RegExp; 0?: readonly number[] }>>
// @ts-expect-error 21
{ type Try = RequiredByKeys<{ 1?: Date | null | undefined }, 'lastStop'> }
type Case22 = Expect<Equal<Debug<RequiredByKeys<{ 0: []; 1?: 0; then: string | null }, 0 | 'then'>>, { 0: []; 1?: 0; then: string | null }>>
// @ts-expect-error 23
{ type Try = RequiredByKeys<{ readonly fare?: null; 12?: null }, 'on time'> }
type Case24 = Expect<Equal<Debug<RequiredByKeys<{ x: () => void; then: 0; valueOf?: string }, never>>, { x: () => void; then: 0; valueOf?: string }>>
type Case25 = Expect<Equal<Debug<RequiredByKeys<{ '': RegExp; 0: readonly [7]; port: RegExp }, never>>, { '': RegExp; 0: readonly [7]; port: RegExp }>>
type Case26 = Expect<Equal<Debug<RequiredByKeys<Entry2, 'x'>>, { 'a.b': bigint; x: true }>>
type Case27 = Expect<Equal<Debug<RequiredByKeys<{ lastStop: [string, number]; 12?: () => void }, never>>, { lastStop: [string, number]; 12?: () => void }>>
type Case28 = Expect<Equal<Debug<RequiredByKeys<Entry3, 'lastStop'>>, { lastStop: RegExp }>>
type Case29 = Expect<Equal<Debug<RequiredByKeys<{ toString: Promise<string>; port: symbol }, 'toString'>>, { toString: Promise<string>; port: symbol }>>
type Case30 = Expect<Equal<Debug<RequiredByKeys<{ x: Map<string, number>; readonly then: false }, never>>, { x: Map<string, number>; readonly then: false }>>
type Case31 = Expect<Equal<Debug<RequiredByKeys<{ 'first-class'?: []; 'a.b'?: number | undefined }, 'a.b'>>, { 'first-class'?: []; 'a.b': number }>>
type Case32 = Expect<Equal<Debug<RequiredByKeys<{ 12: number | undefined; 'a.b'?: { id: number } }, 12 | 'a.b'>>, { 12: number | undefined; 'a.b': { id: number } }>>
type Case33 = Expect<Equal<Debug<RequiredByKeys<{ 12: []; 0: Date; length: 0; then: string[] }, 12 | 0 | 'then'>>, { 12: []; 0: Date; length: 0; then: string[] }>>
type Case34 = Expect<Equal<Debug<RequiredByKeys<Entry4, never>>, { 12: string[]; valueOf?: string }>>
type Case35 = Expect<Equal<Debug<RequiredByKeys<{ readonly then?: []; deck: readonly number[]; 1?: null }, 'deck'>>, { readonly then?: []; deck: readonly number[]; 1?: null }>>
type Case36 = Expect<Equal<Debug<RequiredByKeys<{ name?: 7; length: { length: number }; valueOf: false }, 'valueOf'>>, { name?: 7; length: { length: number }; valueOf: false }>>
type Case37 = Expect<Equal<Debug<RequiredByKeys<{ valueOf: []; lastStop: []; then: () => void }, 'then' | 'valueOf'>>, { valueOf: []; lastStop: []; then: () => void }>>
type Case38 = Expect<Equal<Debug<RequiredByKeys<{ 1?: string[]; deck: bigint; 'on time'?: readonly number[] }, never>>, { 1?: string[]; deck: bigint; 'on time'?: readonly number[] }>>
type Case39 = Expect<Equal<Debug<RequiredByKeys<{ readonly length: string[]; port: readonly [7] }, 'port' | 'length'>>, { readonly length: string[]; port: readonly [7] }>>
// @ts-expect-error 40
{ type Try = RequiredByKeys<{ x: Date | null | undefined; readonly ''?: 7; length: null }, 1> }
type Case41 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': null; 12: null; constructor: symbol; '': RegExp }, never>>, { 'on time': null; 12: null; constructor: symbol; '': RegExp }>>
type Case42 = Expect<Equal<Debug<RequiredByKeys<{ 12: string[]; 1?: string | null; fare: { length: number } }, 'fare'>>, { 12: string[]; 1?: string | null; fare: { length: number } }>>
type Case43 = Expect<Equal<Debug<RequiredByKeys<Entry5, 'id'>>, { id: { readonly at?: string }; fare: [] }>>
type Case44 = Expect<Equal<Debug<RequiredByKeys<{ readonly deck: () => void; seats: null; id: { length: number } }, never>>, { readonly deck: () => void; seats: null; id: { length: number } }>>
// @ts-expect-error 45
{ type Try = RequiredByKeys<{ 'on time': number | undefined; readonly seats: Date }, 'seats' | 12> }
type Case46 = Expect<Equal<Debug<RequiredByKeys<{ [tag]?: Date | null | undefined }, never>>, { [tag]?: Date | null | undefined }>>
type Case47 = Expect<Equal<Debug<RequiredByKeys<{ 1?: RegExp; readonly x: null; 'a.b'?: number | undefined; name: 7 }, never>>, { 1?: RegExp; readonly x: null; 'a.b'?: number | undefined; name: 7 }>>
// @ts-expect-error 48
{ type Try = RequiredByKeys<{ [tag]?: string[] }, typeof tag | 'id'> }
// @ts-expect-error 49
{ type Try = RequiredByKeys<{ port: null; readonly 1: () => void; readonly ''?: () => void }, 'deck'> }
type Case50 = Expect<Equal<Debug<RequiredByKeys<{ 1: Date | null | undefined; readonly toString?: number | undefined }, never>>, { 1: Date | null | undefined; readonly toString?: number | undefined }>>
type Case51 = Expect<Equal<Debug<RequiredByKeys<{ port: []; 'a.b': true; constructor: symbol }, 'constructor' | 'port' | 'a.b'>>, { port: []; 'a.b': true; constructor: symbol }>>
type Case52 = Expect<Equal<Debug<RequiredByKeys<{ seats: Date | null | undefined; id?: symbol; then?: RegExp }, 'seats' | 'id'>>, { seats: Date | null | undefined; id: symbol; then?: RegExp }>>
type Case53 = Expect<Equal<Debug<RequiredByKeys<{ length?: ''; 'on time': 0; 'a.b': bigint; x: { id: number } }, 'x' | 'on time'>>, { length?: ''; 'on time': 0; 'a.b': bigint; x: { id: number } }>>
type Case54 = Expect<Equal<Debug<RequiredByKeys<Entry6, 'a.b' | 'deck'>>, { 'a.b': false; deck: 7; toString?: null }>>
type Case55 = Expect<Equal<Debug<RequiredByKeys<Entry7, never>>, { constructor: string | null; length?: () => void }>>
type Case56 = Expect<Equal<Debug<RequiredByKeys<{ constructor: Date; readonly 'a.b': number; 'first-class': Date }, 'constructor'>>, { constructor: Date; readonly 'a.b': number; 'first-class': Date }>>
type Case57 = Expect<Equal<Debug<RequiredByKeys<{ lastStop: boolean; 0?: Promise<string>; 'on time': { readonly at?: string } }, 0>>, { lastStop: boolean; 0: Promise<string>; 'on time': { readonly at?: string } }>>
type Case58 = Expect<Equal<Debug<RequiredByKeys<{ '': 0; readonly [tag]?: { length: number } }, ''>>, { '': 0; readonly [tag]?: { length: number } }>>
type Case59 = Expect<Equal<Debug<RequiredByKeys<{ 0?: (id: number) => string; readonly '': { length: number }; fare: bigint }, never>>, { 0?: (id: number) => string; readonly '': { length: number }; fare: bigint }>>
type Case60 = Expect<Equal<Debug<RequiredByKeys<{ readonly '': ''; fare: readonly number[]; constructor: 0 }, 'fare' | 'constructor'>>, { readonly '': ''; fare: readonly number[]; constructor: 0 }>>
type Case61 = Expect<Equal<Debug<RequiredByKeys<{ constructor: RegExp; name: { id: number }; ''?: Date }, '' | 'name' | 'constructor'>>, { constructor: RegExp; name: { id: number }; '': Date }>>
type Case62 = Expect<Equal<Debug<RequiredByKeys<Entry8, never>>, { '': null; readonly name: boolean; seats: readonly [7] }>>
type Case63 = Expect<Equal<Debug<RequiredByKeys<{ readonly 'a.b': Date; 0: null; fare: () => void; readonly x?: null }, 'x' | 0 | 'a.b'>>, { readonly 'a.b': Date; 0: null; fare: () => void; readonly x: null }>>
type Case64 = Expect<Equal<Debug<RequiredByKeys<{ readonly id?: number; [mark]: boolean }, typeof mark>>, { readonly id?: number; [mark]: boolean }>>
type Case65 = Expect<Equal<Debug<RequiredByKeys<{ readonly fare: string | null; 'a.b'?: boolean; x: 'Oban'; 0: number | undefined }, never>>, { readonly fare: string | null; 'a.b'?: boolean; x: 'Oban'; 0: number | undefined }>>
type Case66 = Expect<Equal<Debug<RequiredByKeys<{ toString: { length: number }; fare: string; length: Map<string, number>; id: 'Oban' }, 'id'>>, { toString: { length: number }; fare: string; length: Map<string, number>; id: 'Oban' }>>
// @ts-expect-error 67
{ type Try = RequiredByKeys<{ toString?: number | undefined; 'a.b': readonly [7]; 1: [] }, 'a.b' | 'toString' | 'then'> }
type Case68 = Expect<Equal<Debug<RequiredByKeys<{ valueOf?: Promise<string>; x?: readonly number[]; readonly 12: number }, 'valueOf' | 'x' | 12>>, { valueOf: Promise<string>; x: readonly number[]; readonly 12: number }>>
type Case69 = Expect<Equal<Debug<RequiredByKeys<{ constructor: true; 12: Map<string, number>; 'first-class': boolean; readonly '': false }, never>>, { constructor: true; 12: Map<string, number>; 'first-class': boolean; readonly '': false }>>
type Case70 = Expect<Equal<Debug<RequiredByKeys<{ name?: false; 'a.b': { id: number }; toString: readonly number[] }, 'a.b' | 'toString' | 'name'>>, { name: false; 'a.b': { id: number }; toString: readonly number[] }>>
type Case71 = Expect<Equal<Debug<RequiredByKeys<{ readonly fare: string; 0: string | null; 1?: Map<string, number>; '': { id: number } }, 1 | '' | 0>>, { readonly fare: string; 0: string | null; 1: Map<string, number>; '': { id: number } }>>
type Case72 = Expect<Equal<Debug<RequiredByKeys<{ [mark]: (id: number) => string; name: '' }, 'name' | typeof mark>>, { [mark]: (id: number) => string; name: '' }>>
// @ts-expect-error 73
{ type Try = RequiredByKeys<{ length?: string | null; readonly 12: string[]; 1?: []; lastStop: symbol }, 1 | 'length' | 0 | 12> }
type Case74 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': []; readonly then?: string; 12?: { id: number }; readonly deck: (number | undefined)[] }, never>>, { 'on time': []; readonly then?: string; 12?: { id: number }; readonly deck: (number | undefined)[] }>>
// @ts-expect-error 75
{ type Try = RequiredByKeys<{ readonly 1: { length: number }; valueOf?: { id: number } }, typeof mark> }
type Case76 = Expect<Equal<Debug<RequiredByKeys<{ deck: (id: number) => string; 'first-class': [string, number]; readonly 0?: symbol; x: number | undefined }, 'x'>>, { deck: (id: number) => string; 'first-class': [string, number]; readonly 0?: symbol; x: number | undefined }>>
type Case77 = Expect<Equal<Debug<RequiredByKeys<{ port: null; name?: Date; [mark]: Date | null | undefined }, typeof mark | 'name'>>, { port: null; name: Date; [mark]: Date | null | undefined }>>
type Case78 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': [string, number]; deck: (number | undefined)[]; readonly id: Map<string, number> }, 'on time' | 'id' | 'deck'>>, { 'on time': [string, number]; deck: (number | undefined)[]; readonly id: Map<string, number> }>>
type Case79 = Expect<Equal<Debug<RequiredByKeys<{ 0?: { readonly at?: string }; deck: number; readonly length?: [string, number]; 'first-class': true }, 'first-class' | 0>>, { 0: { readonly at?: string }; deck: number; readonly length?: [string, number]; 'first-class': true }>>
type Case80 = Expect<Equal<Debug<RequiredByKeys<Entry9, 0>>, { lastStop: null; [tag]: 0; 0: () => void; toString?: string[] }>>
type Case81 = Expect<Equal<Debug<RequiredByKeys<{ readonly seats: 'Oban'; [mark]: Date; 'first-class'?: 0; 0: (id: number) => string }, 'seats'>>, { readonly seats: 'Oban'; [mark]: Date; 'first-class'?: 0; 0: (id: number) => string }>>
type Case82 = Expect<Equal<Debug<RequiredByKeys<{ id: { id: number }; [tag]: 'Oban'; 12?: (id: number) => string; length?: 7 }, 'id' | 12 | typeof tag>>, { id: { id: number }; [tag]: 'Oban'; 12: (id: number) => string; length?: 7 }>>
type Case83 = Expect<Equal<Debug<RequiredByKeys<{ [tag]: (id: number) => string; readonly 'a.b'?: readonly [7]; id: string; constructor: Promise<string> }, 'id'>>, { [tag]: (id: number) => string; readonly 'a.b'?: readonly [7]; id: string; constructor: Promise<string> }>>
type Case84 = Expect<Equal<Debug<RequiredByKeys<{ [mark]: () => void; toString: RegExp; length: string[]; readonly deck: false }, 'length' | typeof mark | 'toString'>>, { [mark]: () => void; toString: RegExp; length: string[]; readonly deck: false }>>
// @ts-expect-error 85
{ type Try = RequiredByKeys<Entry10, 'first-class' | 1> }
// @ts-expect-error 86
{ type Try = RequiredByKeys<{ id: readonly [7]; port: (id: number) => string; 1?: ''; readonly 12?: readonly [7] }, 'id' | 'port' | 1 | typeof mark> }
