// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9e19a045b4c0
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyNullable } from './template'

interface Entry { x: null }
declare const tag: unique symbol
interface Entry2 { then: never; deck: unknown; '': string }
interface Entry3 { readonly 'first-class': symbol; x: readonly [7] }
interface Entry4 { length?: string | number; '': never; 'a.b': true }
interface Entry5 { readonly 1?: any; length: 0; x?: [string, number] }
declare const mark: unique symbol
interface Entry6 { toString?: RegExp; readonly name: string[]; id?: undefined }
interface Entry7 { readonly 0: () => void; port: number | undefined; 'on time': 0 }
interface Entry8 { 12?: any; id: string | null; readonly seats: 'day' | 'night'; x: never }
interface Entry9 { 'a.b'?: readonly [7]; valueOf: Date | null | undefined; readonly port: any }
interface Entry10 { toString?: boolean; port: 'day' | 'night'; fare?: any; seats?: Date | null | undefined }
interface Entry11 { [mark]: unknown; fare: []; 'on time'?: false; readonly name?: { readonly at?: string } }

type Case1 = Expect<Equal<Debug<ReadonlyNullable<{}>>, {}>>
type Case2 = Expect<Equal<Debug<ReadonlyNullable<{ x: [] }>>, { readonly x: [] | null }>>
type Case3 = Expect<Equal<Debug<ReadonlyNullable<{ x: null; deck: 7 }>>, { readonly x: null; readonly deck: 7 | null }>>
type Case4 = Expect<Equal<Debug<ReadonlyNullable<{ 0?: string | null; 'a.b': '' }>>, { readonly 0?: string | null | null; readonly 'a.b': '' | null }>>
type Case5 = Expect<Equal<Debug<ReadonlyNullable<{ 'a.b': undefined; 1?: unknown }>>, { readonly 'a.b': undefined | null; readonly 1?: unknown | null }>>
type Case6 = Expect<Equal<Debug<ReadonlyNullable<Entry>>, { readonly x: null }>>
type Case7 = Expect<Equal<Debug<ReadonlyNullable<{ fare: null; 'a.b': string; 12: any }>>, { readonly fare: null; readonly 'a.b': string | null; readonly 12: any | null }>>
type Case8 = Expect<Equal<Debug<ReadonlyNullable<{ readonly ''?: bigint; readonly fare: Date }>>, { readonly ''?: bigint | null; readonly fare: Date | null }>>
type Case9 = Expect<Equal<Debug<ReadonlyNullable<{ [tag]: [] }>>, { readonly [tag]: [] | null }>>
type Case10 = Expect<Equal<Debug<ReadonlyNullable<{ 0?: string[]; port?: 'day' | 'night'; 12: 7 }>>, { readonly 0?: string[] | null; readonly port?: 'day' | 'night' | null; readonly 12: 7 | null }>>
type Case11 = Expect<Equal<Debug<ReadonlyNullable<{ x?: { id: number }; then?: () => void; 0?: null }>>, { readonly x?: { id: number } | null; readonly then?: (() => void) | null; readonly 0?: null }>>
type Case12 = Expect<Equal<Debug<ReadonlyNullable<{ length: { id: number }; constructor: number; 1: '' }>>, { readonly length: { id: number } | null; readonly constructor: number | null; readonly 1: '' | null }>>
type Case13 = Expect<Equal<Debug<ReadonlyNullable<{ '': Date; readonly 1: Map<string, number>; 'a.b'?: 7 }>>, { readonly '': Date | null; readonly 1: Map<string, number> | null; readonly 'a.b'?: 7 | null }>>
type Case14 = Expect<Equal<Debug<ReadonlyNullable<{ name: Date | null | undefined; 1?: number | undefined }>>, { readonly name: Date | null | undefined | null; readonly 1?: number | undefined | null }>>
type Case15 = Expect<Equal<Debug<ReadonlyNullable<{ 0?: boolean; seats?: (id: number) => string; 12: string[] }>>, { readonly 0?: boolean | null; readonly seats?: ((id: number) => string) | null; readonly 12: string[] | null }>>
type Case16 = Expect<Equal<Debug<ReadonlyNullable<{ readonly seats: bigint; id: () => void; '': Promise<string> }>>, { readonly seats: bigint | null; readonly id: (() => void) | null; readonly '': Promise<string> | null }>>
type Case17 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf: null; deck?: unknown; readonly name?: string | null }>>, { readonly valueOf: null; readonly deck?: unknown | null; readonly name?: string | null | null }>>
type Case18 = Expect<Equal<Debug<ReadonlyNullable<Entry2>>, { readonly then: never | null; readonly deck: unknown | null; readonly '': string | null }>>
type Case19 = Expect<Equal<Debug<ReadonlyNullable<{ 'on time': 'Oban'; 1?: (id: number) => string; readonly x: [] }>>, { readonly 'on time': 'Oban' | null; readonly 1?: ((id: number) => string) | null; readonly x: [] | null }>>
type Case20 = Expect<Equal<Debug<ReadonlyNullable<{ constructor: string | null; length: RegExp; then?: () => void }>>, { readonly constructor: string | null | null; readonly length: RegExp | null; readonly then?: (() => void) | null }>>
type Case21 = Expect<Equal<Debug<ReadonlyNullable<{ port: []; 'first-class': undefined; lastStop?: RegExp; deck: string }>>, { readonly port: [] | null; readonly 'first-class': undefined | null; readonly lastStop?: RegExp | null; readonly deck: string | null }>>
type Case22 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: string | string[]; readonly then: string; readonly id?: [] }>>, { readonly lastStop: string | string[] | null; readonly then: string | null; readonly id?: [] | null }>>
type Case23 = Expect<Equal<Debug<ReadonlyNullable<Entry3>>, { readonly 'first-class': symbol | null; readonly x: readonly [7] | null }>>
type Case24 = Expect<Equal<Debug<ReadonlyNullable<{ name: [string, number]; seats?: symbol; length: ''; valueOf: undefined }>>, { readonly name: [string, number] | null; readonly seats?: symbol | null; readonly length: '' | null; readonly valueOf: undefined | null }>>
type Case25 = Expect<Equal<Debug<ReadonlyNullable<Entry4>>, { readonly length?: string | number | null; readonly '': never | null; readonly 'a.b': true | null }>>
type Case26 = Expect<Equal<Debug<ReadonlyNullable<{ fare: symbol; readonly lastStop: RegExp; 'a.b': any; readonly id: false }>>, { readonly fare: symbol | null; readonly lastStop: RegExp | null; readonly 'a.b': any | null; readonly id: false | null }>>
type Case27 = Expect<Equal<Debug<ReadonlyNullable<Entry5>>, { readonly 1?: any | null; readonly length: 0 | null; readonly x?: [string, number] | null }>>
type Case28 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: never; '': null; length: Date | null | undefined; port?: 'Oban' }>>, { readonly lastStop: never | null; readonly '': null; readonly length: Date | null | undefined | null; readonly port?: 'Oban' | null }>>
type Case29 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 12: false; 1?: true; [mark]: any }>>, { readonly 12: false | null; readonly 1?: true | null; readonly [mark]: any | null }>>
type Case30 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class': false; 0: 7; valueOf: (id: number) => string; toString?: never }>>, { readonly 'first-class': false | null; readonly 0: 7 | null; readonly valueOf: ((id: number) => string) | null; readonly toString?: never | null }>>
type Case31 = Expect<Equal<Debug<ReadonlyNullable<{ constructor?: string[]; id?: null; readonly lastStop?: Date; 0?: readonly [7] }>>, { readonly constructor?: string[] | null; readonly id?: null; readonly lastStop?: Date | null; readonly 0?: readonly [7] | null }>>
type Case32 = Expect<Equal<Debug<ReadonlyNullable<{ readonly name: 0; constructor: null; 0?: Promise<string>; readonly valueOf: [] }>>, { readonly name: 0 | null; readonly constructor: null; readonly 0?: Promise<string> | null; readonly valueOf: [] | null }>>
type Case33 = Expect<Equal<Debug<ReadonlyNullable<{ 12: string; [mark]?: Date | null | undefined }>>, { readonly 12: string | null; readonly [mark]?: Date | null | undefined | null }>>
type Case34 = Expect<Equal<Debug<ReadonlyNullable<Entry6>>, { readonly toString?: RegExp | null; readonly name: string[] | null; readonly id?: undefined | null }>>
type Case35 = Expect<Equal<Debug<ReadonlyNullable<{ 'on time': string | number; id: readonly [7]; 1: boolean; readonly 'a.b': unknown }>>, { readonly 'on time': string | number | null; readonly id: readonly [7] | null; readonly 1: boolean | null; readonly 'a.b': unknown | null }>>
type Case36 = Expect<Equal<Debug<ReadonlyNullable<{ deck: string; valueOf?: RegExp; 1?: (number | undefined)[]; 0: { length: number } }>>, { readonly deck: string | null; readonly valueOf?: RegExp | null; readonly 1?: (number | undefined)[] | null; readonly 0: { length: number } | null }>>
type Case37 = Expect<Equal<Debug<ReadonlyNullable<{ 1: 'day' | 'night'; readonly seats: []; 'a.b': { id: number }; readonly port: 'Oban' }>>, { readonly 1: 'day' | 'night' | null; readonly seats: [] | null; readonly 'a.b': { id: number } | null; readonly port: 'Oban' | null }>>
type Case38 = Expect<Equal<Debug<ReadonlyNullable<Entry7>>, { readonly 0: (() => void) | null; readonly port: number | undefined | null; readonly 'on time': 0 | null }>>
type Case39 = Expect<Equal<Debug<ReadonlyNullable<{ deck?: []; readonly x: never; length?: string | string[]; 'on time': number | undefined }>>, { readonly deck?: [] | null; readonly x: never | null; readonly length?: string | string[] | null; readonly 'on time': number | undefined | null }>>
type Case40 = Expect<Equal<Debug<ReadonlyNullable<{ x: null; lastStop?: boolean; deck: number | undefined; readonly port: readonly number[] }>>, { readonly x: null; readonly lastStop?: boolean | null; readonly deck: number | undefined | null; readonly port: readonly number[] | null }>>
type Case41 = Expect<Equal<Debug<ReadonlyNullable<{ readonly name?: ''; readonly x?: 'day' | 'night'; toString: any; readonly 12: () => void }>>, { readonly name?: '' | null; readonly x?: 'day' | 'night' | null; readonly toString: any | null; readonly 12: (() => void) | null }>>
type Case42 = Expect<Equal<Debug<ReadonlyNullable<{ readonly deck: undefined; readonly seats: number; 'on time': () => void; readonly 12: Date }>>, { readonly deck: undefined | null; readonly seats: number | null; readonly 'on time': (() => void) | null; readonly 12: Date | null }>>
type Case43 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class'?: string | number; readonly toString: { readonly at?: string }; then?: number }>>, { readonly 'first-class'?: string | number | null; readonly toString: { readonly at?: string } | null; readonly then?: number | null }>>
type Case44 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 'on time'?: unknown; port?: readonly number[]; then: true; readonly name?: boolean }>>, { readonly 'on time'?: unknown | null; readonly port?: readonly number[] | null; readonly then: true | null; readonly name?: boolean | null }>>
type Case45 = Expect<Equal<Debug<ReadonlyNullable<{ then?: any; readonly '': readonly number[]; 0: Promise<string>; 12: { readonly at?: string } }>>, { readonly then?: any | null; readonly '': readonly number[] | null; readonly 0: Promise<string> | null; readonly 12: { readonly at?: string } | null }>>
type Case46 = Expect<Equal<Debug<ReadonlyNullable<{ [tag]: []; '': 7; readonly lastStop: (number | undefined)[] }>>, { readonly [tag]: [] | null; readonly '': 7 | null; readonly lastStop: (number | undefined)[] | null }>>
type Case47 = Expect<Equal<Debug<ReadonlyNullable<Entry8>>, { readonly 12?: any | null; readonly id: string | null | null; readonly seats: 'day' | 'night' | null; readonly x: never | null }>>
type Case48 = Expect<Equal<Debug<ReadonlyNullable<{ 1: symbol; [mark]: never; name: string | string[]; '': null }>>, { readonly 1: symbol | null; readonly [mark]: never | null; readonly name: string | string[] | null; readonly '': null }>>
type Case49 = Expect<Equal<Debug<ReadonlyNullable<{ constructor?: never; readonly fare?: undefined; 'on time': string[]; readonly 'first-class': any }>>, { readonly constructor?: never | null; readonly fare?: undefined | null; readonly 'on time': string[] | null; readonly 'first-class': any | null }>>
type Case50 = Expect<Equal<Debug<ReadonlyNullable<Entry9>>, { readonly 'a.b'?: readonly [7] | null; readonly valueOf: Date | null | undefined | null; readonly port: any | null }>>
type Case51 = Expect<Equal<Debug<ReadonlyNullable<{ fare: [string, number]; readonly 12: Map<string, number>; then: string | string[]; port?: string | number }>>, { readonly fare: [string, number] | null; readonly 12: Map<string, number> | null; readonly then: string | string[] | null; readonly port?: string | number | null }>>
type Case52 = Expect<Equal<Debug<ReadonlyNullable<{ then: { length: number }; toString: readonly [7]; 'on time': (number | undefined)[]; readonly fare?: true }>>, { readonly then: { length: number } | null; readonly toString: readonly [7] | null; readonly 'on time': (number | undefined)[] | null; readonly fare?: true | null }>>
type Case53 = Expect<Equal<Debug<ReadonlyNullable<Entry10>>, { readonly toString?: boolean | null; readonly port: 'day' | 'night' | null; readonly fare?: any | null; readonly seats?: Date | null | undefined | null }>>
type Case54 = Expect<Equal<Debug<ReadonlyNullable<{ [mark]?: unknown; 0: 0; deck: Date; [tag]: never }>>, { readonly [mark]?: unknown | null; readonly 0: 0 | null; readonly deck: Date | null; readonly [tag]: never | null }>>
type Case55 = Expect<Equal<Debug<ReadonlyNullable<{ [tag]: { id: number }; length: Date | null | undefined; id?: readonly number[]; 'on time'?: 'day' | 'night' }>>, { readonly [tag]: { id: number } | null; readonly length: Date | null | undefined | null; readonly id?: readonly number[] | null; readonly 'on time'?: 'day' | 'night' | null }>>
type Case56 = Expect<Equal<Debug<ReadonlyNullable<Entry11>>, { readonly [mark]: unknown | null; readonly fare: [] | null; readonly 'on time'?: false | null; readonly name?: { readonly at?: string } | null }>>
type Case57 = Expect<Equal<Debug<ReadonlyNullable<{ constructor?: bigint; seats: number; readonly [tag]: [string, number]; [mark]: string[] }>>, { readonly constructor?: bigint | null; readonly seats: number | null; readonly [tag]: [string, number] | null; readonly [mark]: string[] | null }>>
