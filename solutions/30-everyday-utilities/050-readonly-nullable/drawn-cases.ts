// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 824e430f2b4a
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyNullable } from './template'

interface Entry { readonly 12: false }
interface Entry2 { seats: false; 'on time': string | string[] }
interface Entry3 { valueOf?: string; 'a.b': null; deck: symbol }
interface Entry4 { length?: string | number; '': never; 'a.b': true }
interface Entry5 { readonly 1?: any; length: 0; x?: [string, number] }
declare const mark: unique symbol
interface Entry6 { toString?: RegExp; readonly name: string[]; id?: undefined }
declare const tag: unique symbol
interface Entry7 { 'a.b'?: any; fare: string | string[]; length?: { id: number }; then: Date }
interface Entry8 { 0?: null; then: { name: string; message: string }; deck?: unknown; name: [] }
interface Entry9 { toString?: boolean; port: 'day' | 'night'; fare?: any; seats?: Date | null | undefined }
interface Entry10 { readonly [mark]: { id: number }; then: never; lastStop: []; 'a.b'?: any }
interface Entry11 { 'on time': { length: number }; 1: any; x: number | undefined; [tag]: null }

type Case1 = Expect<Equal<Debug<ReadonlyNullable<{}>>, {}>>
type Case2 = Expect<Equal<Debug<ReadonlyNullable<{ x: [] }>>, { readonly x: [] | null }>>
type Case3 = Expect<Equal<Debug<ReadonlyNullable<{ '': [] }>>, { readonly '': [] | null }>>
type Case4 = Expect<Equal<Debug<ReadonlyNullable<{ 0: any }>>, { readonly 0: any | null }>>
type Case5 = Expect<Equal<Debug<ReadonlyNullable<{ x: null; deck: 7 }>>, { readonly x: null; readonly deck: 7 | null }>>
type Case6 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: false; 1: null }>>, { readonly lastStop: false | null; readonly 1: null }>>
type Case7 = Expect<Equal<Debug<ReadonlyNullable<{ 'a.b': undefined; 1?: unknown }>>, { readonly 'a.b': undefined | null; readonly 1?: unknown | null }>>
type Case8 = Expect<Equal<Debug<ReadonlyNullable<{ 0?: ''; id: Date | null | undefined }>>, { readonly 0?: '' | null; readonly id: Date | null | undefined | null }>>
type Case9 = Expect<Equal<Debug<ReadonlyNullable<{ id?: string | string[]; 1: never; ''?: 0 }>>, { readonly id?: string | string[] | null; readonly 1: never | null; readonly ''?: 0 | null }>>
type Case10 = Expect<Equal<Debug<ReadonlyNullable<Entry>>, { readonly 12: false | null }>>
type Case11 = Expect<Equal<Debug<ReadonlyNullable<{ readonly ''?: bigint; readonly fare: Date }>>, { readonly ''?: bigint | null; readonly fare: Date | null }>>
type Case12 = Expect<Equal<Debug<ReadonlyNullable<{ length: { length: number }; constructor: number; 1: '' }>>, { readonly length: { length: number } | null; readonly constructor: number | null; readonly 1: '' | null }>>
type Case13 = Expect<Equal<Debug<ReadonlyNullable<{ readonly seats: bigint; id: () => void; '': Promise<string> }>>, { readonly seats: bigint | null; readonly id: (() => void) | null; readonly '': Promise<string> | null }>>
type Case14 = Expect<Equal<Debug<ReadonlyNullable<{ deck: number; constructor: []; 'on time': symbol; fare?: any }>>, { readonly deck: number | null; readonly constructor: [] | null; readonly 'on time': symbol | null; readonly fare?: any | null }>>
type Case15 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf: null; deck?: unknown; readonly name?: string | null }>>, { readonly valueOf: null; readonly deck?: unknown | null; readonly name?: string | null | null }>>
type Case16 = Expect<Equal<Debug<ReadonlyNullable<{ readonly x: readonly [7]; seats?: readonly number[]; port?: 7 }>>, { readonly x: readonly [7] | null; readonly seats?: readonly number[] | null; readonly port?: 7 | null }>>
type Case17 = Expect<Equal<Debug<ReadonlyNullable<Entry2>>, { readonly seats: false | null; readonly 'on time': string | string[] | null }>>
type Case18 = Expect<Equal<Debug<ReadonlyNullable<{ name: string | string[]; deck: unknown; seats?: null; 12?: bigint }>>, { readonly name: string | string[] | null; readonly deck: unknown | null; readonly seats?: null; readonly 12?: bigint | null }>>
type Case19 = Expect<Equal<Debug<ReadonlyNullable<{ port: unknown; name: string | null; '': undefined; readonly 0: '' }>>, { readonly port: unknown | null; readonly name: string | null | null; readonly '': undefined | null; readonly 0: '' | null }>>
type Case20 = Expect<Equal<Debug<ReadonlyNullable<Entry3>>, { readonly valueOf?: string | null; readonly 'a.b': null; readonly deck: symbol | null }>>
type Case21 = Expect<Equal<Debug<ReadonlyNullable<{ port?: string[]; constructor: 0; readonly 'on time': 'day' | 'night' }>>, { readonly port?: string[] | null; readonly constructor: 0 | null; readonly 'on time': 'day' | 'night' | null }>>
type Case22 = Expect<Equal<Debug<ReadonlyNullable<Entry4>>, { readonly length?: string | number | null; readonly '': never | null; readonly 'a.b': true | null }>>
type Case23 = Expect<Equal<Debug<ReadonlyNullable<{ 12?: () => void; then: boolean; fare: { name: string; message: string } }>>, { readonly 12?: (() => void) | null; readonly then: boolean | null; readonly fare: { name: string; message: string } | null }>>
type Case24 = Expect<Equal<Debug<ReadonlyNullable<{ readonly constructor: boolean; seats?: number | undefined; deck: RegExp }>>, { readonly constructor: boolean | null; readonly seats?: number | undefined | null; readonly deck: RegExp | null }>>
type Case25 = Expect<Equal<Debug<ReadonlyNullable<Entry5>>, { readonly 1?: any | null; readonly length: 0 | null; readonly x?: [string, number] | null }>>
type Case26 = Expect<Equal<Debug<ReadonlyNullable<{ 0: symbol; 'a.b': Map<string, number>; readonly toString: string | number }>>, { readonly 0: symbol | null; readonly 'a.b': Map<string, number> | null; readonly toString: string | number | null }>>
type Case27 = Expect<Equal<Debug<ReadonlyNullable<{ 12: RegExp; 'first-class': undefined; readonly length: () => void; id: [] }>>, { readonly 12: RegExp | null; readonly 'first-class': undefined | null; readonly length: (() => void) | null; readonly id: [] | null }>>
type Case28 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: never; '': null; length: Date | null | undefined; port?: 'Oban' }>>, { readonly lastStop: never | null; readonly '': null; readonly length: Date | null | undefined | null; readonly port?: 'Oban' | null }>>
type Case29 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class': any; lastStop?: boolean; 'a.b'?: string | null; then: 'Oban' }>>, { readonly 'first-class': any | null; readonly lastStop?: boolean | null; readonly 'a.b'?: string | null | null; readonly then: 'Oban' | null }>>
type Case30 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class': false; 0: 7; valueOf: (id: number) => string; toString?: never }>>, { readonly 'first-class': false | null; readonly 0: 7 | null; readonly valueOf: ((id: number) => string) | null; readonly toString?: never | null }>>
type Case31 = Expect<Equal<Debug<ReadonlyNullable<{ constructor?: string[]; id?: null; readonly lastStop?: Date; 0?: readonly [7] }>>, { readonly constructor?: string[] | null; readonly id?: null; readonly lastStop?: Date | null; readonly 0?: readonly [7] | null }>>
type Case32 = Expect<Equal<Debug<ReadonlyNullable<{ fare: unknown; then: (number | undefined)[]; readonly port: null; 'a.b': never }>>, { readonly fare: unknown | null; readonly then: (number | undefined)[] | null; readonly port: null; readonly 'a.b': never | null }>>
type Case33 = Expect<Equal<Debug<ReadonlyNullable<{ 12: string; [mark]?: Date | null | undefined }>>, { readonly 12: string | null; readonly [mark]?: Date | null | undefined | null }>>
type Case34 = Expect<Equal<Debug<ReadonlyNullable<{ readonly '': () => void; valueOf?: any; readonly then?: string; readonly 1: true }>>, { readonly '': (() => void) | null; readonly valueOf?: any | null; readonly then?: string | null; readonly 1: true | null }>>
type Case35 = Expect<Equal<Debug<ReadonlyNullable<Entry6>>, { readonly toString?: RegExp | null; readonly name: string[] | null; readonly id?: undefined | null }>>
type Case36 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class'?: string | number; readonly toString: { id: number }; then?: number }>>, { readonly 'first-class'?: string | number | null; readonly toString: { id: number } | null; readonly then?: number | null }>>
type Case37 = Expect<Equal<Debug<ReadonlyNullable<{ 'on time': string | number; id: readonly [7]; 1: boolean; readonly 'a.b': unknown }>>, { readonly 'on time': string | number | null; readonly id: readonly [7] | null; readonly 1: boolean | null; readonly 'a.b': unknown | null }>>
type Case38 = Expect<Equal<Debug<ReadonlyNullable<{ deck: string; valueOf?: RegExp; 1?: (number | undefined)[]; 0: { length: number } }>>, { readonly deck: string | null; readonly valueOf?: RegExp | null; readonly 1?: (number | undefined)[] | null; readonly 0: { length: number } | null }>>
type Case39 = Expect<Equal<Debug<ReadonlyNullable<{ readonly seats: ''; readonly length: []; port?: symbol; readonly toString: unknown }>>, { readonly seats: '' | null; readonly length: [] | null; readonly port?: symbol | null; readonly toString: unknown | null }>>
type Case40 = Expect<Equal<Debug<ReadonlyNullable<{ 1?: symbol; port: true; 'on time'?: number | undefined; length: { readonly at?: string } }>>, { readonly 1?: symbol | null; readonly port: true | null; readonly 'on time'?: number | undefined | null; readonly length: { readonly at?: string } | null }>>
type Case41 = Expect<Equal<Debug<ReadonlyNullable<{ fare: (id: number) => string; name: string; readonly lastStop: unknown; 'a.b'?: string[] }>>, { readonly fare: ((id: number) => string) | null; readonly name: string | null; readonly lastStop: unknown | null; readonly 'a.b'?: string[] | null }>>
type Case42 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: string | null; 'on time': [string, number]; readonly id?: Promise<string>; x: true }>>, { readonly lastStop: string | null | null; readonly 'on time': [string, number] | null; readonly id?: Promise<string> | null; readonly x: true | null }>>
type Case43 = Expect<Equal<Debug<ReadonlyNullable<{ then?: any; readonly '': readonly number[]; 0: Promise<string>; 12: { readonly at?: string } }>>, { readonly then?: any | null; readonly '': readonly number[] | null; readonly 0: Promise<string> | null; readonly 12: { readonly at?: string } | null }>>
type Case44 = Expect<Equal<Debug<ReadonlyNullable<{ [tag]: []; '': 7; readonly lastStop: (number | undefined)[] }>>, { readonly [tag]: [] | null; readonly '': 7 | null; readonly lastStop: (number | undefined)[] | null }>>
type Case45 = Expect<Equal<Debug<ReadonlyNullable<{ 1: 'day' | 'night'; readonly seats: []; 'a.b': { readonly at?: string }; readonly port: 'Oban' }>>, { readonly 1: 'day' | 'night' | null; readonly seats: [] | null; readonly 'a.b': { readonly at?: string } | null; readonly port: 'Oban' | null }>>
type Case46 = Expect<Equal<Debug<ReadonlyNullable<{ fare?: undefined; valueOf: readonly number[]; seats: never; readonly lastStop?: 'day' | 'night' }>>, { readonly fare?: undefined | null; readonly valueOf: readonly number[] | null; readonly seats: never | null; readonly lastStop?: 'day' | 'night' | null }>>
type Case47 = Expect<Equal<Debug<ReadonlyNullable<{ x?: undefined; readonly port: number | undefined; 12?: Date; readonly toString: 'day' | 'night' }>>, { readonly x?: undefined | null; readonly port: number | undefined | null; readonly 12?: Date | null; readonly toString: 'day' | 'night' | null }>>
type Case48 = Expect<Equal<Debug<ReadonlyNullable<Entry7>>, { readonly 'a.b'?: any | null; readonly fare: string | string[] | null; readonly length?: { id: number } | null; readonly then: Date | null }>>
type Case49 = Expect<Equal<Debug<ReadonlyNullable<{ deck: (id: number) => string; 12: readonly [7]; 'on time'?: Date | null | undefined; name: number }>>, { readonly deck: ((id: number) => string) | null; readonly 12: readonly [7] | null; readonly 'on time'?: Date | null | undefined | null; readonly name: number | null }>>
type Case50 = Expect<Equal<Debug<ReadonlyNullable<Entry8>>, { readonly 0?: null; readonly then: { name: string; message: string } | null; readonly deck?: unknown | null; readonly name: [] | null }>>
type Case51 = Expect<Equal<Debug<ReadonlyNullable<{ deck?: ''; length?: () => void; readonly [mark]?: readonly number[] }>>, { readonly deck?: '' | null; readonly length?: (() => void) | null; readonly [mark]?: readonly number[] | null }>>
type Case52 = Expect<Equal<Debug<ReadonlyNullable<Entry9>>, { readonly toString?: boolean | null; readonly port: 'day' | 'night' | null; readonly fare?: any | null; readonly seats?: Date | null | undefined | null }>>
type Case53 = Expect<Equal<Debug<ReadonlyNullable<{ [mark]?: unknown; 0: 0; deck: Date; [tag]: never }>>, { readonly [mark]?: unknown | null; readonly 0: 0 | null; readonly deck: Date | null; readonly [tag]: never | null }>>
type Case54 = Expect<Equal<Debug<ReadonlyNullable<{ [tag]: (id: number) => string; valueOf?: [string, number]; readonly 12: number; x?: undefined }>>, { readonly [tag]: ((id: number) => string) | null; readonly valueOf?: [string, number] | null; readonly 12: number | null; readonly x?: undefined | null }>>
type Case55 = Expect<Equal<Debug<ReadonlyNullable<Entry10>>, { readonly [mark]: { id: number } | null; readonly then: never | null; readonly lastStop: [] | null; readonly 'a.b'?: any | null }>>
type Case56 = Expect<Equal<Debug<ReadonlyNullable<Entry11>>, { readonly 'on time': { length: number } | null; readonly 1: any | null; readonly x: number | undefined | null; readonly [tag]: null }>>
type Case57 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf: string[]; lastStop: { length: number }; deck?: string | string[]; readonly 'first-class': { name: string; message: string } }>>, { readonly valueOf: string[] | null; readonly lastStop: { length: number } | null; readonly deck?: string | string[] | null; readonly 'first-class': { name: string; message: string } | null }>>
