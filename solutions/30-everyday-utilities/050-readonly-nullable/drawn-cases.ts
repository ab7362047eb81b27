// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d69876a9a47c
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyNullable } from './template'

interface Entry {}
interface Entry2 { seats: false; 'on time': string | string[] }
interface Entry3 { length?: string | number; '': never; 'a.b': true }
declare const mark: unique symbol
interface Entry4 { toString?: RegExp; readonly name: string[]; id?: undefined }
interface Entry5 { 0?: null; then: { length: number }; deck?: unknown; name: [] }
interface Entry6 { readonly 0: () => void; port: number | undefined; 'on time': 0 }
interface Entry7 { 12?: any; id: string | null; readonly seats: 'day' | 'night'; x: never }
interface Entry8 { 'a.b'?: any; fare: string | string[]; length?: { id: number }; then: Date }
interface Entry9 { 'a.b': () => void; valueOf: Date; 12: never; readonly toString?: Promise<string> }
interface Entry10 { toString?: { readonly at?: string }; readonly seats: bigint; 'first-class'?: symbol }
interface Entry11 { fare: []; readonly constructor: RegExp; length?: readonly [7]; toString: string | null }
declare const tag: unique symbol
interface Entry12 { [tag]: 7; constructor?: string; readonly '': [string, number] }
interface Entry13 { readonly [mark]: { length: number }; then: never; lastStop: []; 'a.b'?: any }
interface Entry14 { deck: unknown; id?: [string, number]; toString?: { id: number }; [tag]?: string }

type Case1 = Expect<Equal<Debug<ReadonlyNullable<{}>>, {}>>
type Case2 = Expect<Equal<Debug<ReadonlyNullable<{ x: [] }>>, { readonly x: [] | null }>>
type Case3 = Expect<Equal<Debug<ReadonlyNullable<{ '': [] }>>, { readonly '': [] | null }>>
type Case4 = Expect<Equal<Debug<ReadonlyNullable<{ 0: any }>>, { readonly 0: any | null }>>
type Case5 = Expect<Equal<Debug<ReadonlyNullable<{ fare?: 'Oban' }>>, { readonly fare?: 'Oban' | null }>>
type Case6 = Expect<Equal<Debug<ReadonlyNullable<{ x: null; deck: 7 }>>, { readonly x: null; readonly deck: 7 | null }>>
type Case7 = Expect<Equal<Debug<ReadonlyNullable<Entry>>, {}>>
type Case8 = Expect<Equal<Debug<ReadonlyNullable<{ 'a.b': undefined; 1?: unknown }>>, { readonly 'a.b': undefined | null; readonly 1?: unknown | null }>>
type Case9 = Expect<Equal<Debug<ReadonlyNullable<{ 0?: ''; id: Date | null | undefined }>>, { readonly 0?: '' | null; readonly id: Date | null | undefined | null }>>
type Case10 = Expect<Equal<Debug<ReadonlyNullable<{ id?: string | string[]; 1: never; ''?: 0 }>>, { readonly id?: string | string[] | null; readonly 1: never | null; readonly ''?: 0 | null }>>
type Case11 = Expect<Equal<Debug<ReadonlyNullable<{ readonly ''?: bigint; readonly fare: Date }>>, { readonly ''?: bigint | null; readonly fare: Date | null }>>
type Case12 = Expect<Equal<Debug<ReadonlyNullable<{ deck: any; then?: { id: number }; toString: false }>>, { readonly deck: any | null; readonly then?: { id: number } | null; readonly toString: false | null }>>
type Case13 = Expect<Equal<Debug<ReadonlyNullable<{ length: { id: number }; constructor: number; 1: '' }>>, { readonly length: { id: number } | null; readonly constructor: number | null; readonly 1: '' | null }>>
type Case14 = Expect<Equal<Debug<ReadonlyNullable<{ 12?: () => void; then: boolean; fare: { length: number } }>>, { readonly 12?: (() => void) | null; readonly then: boolean | null; readonly fare: { length: number } | null }>>
type Case15 = Expect<Equal<Debug<ReadonlyNullable<{ readonly name?: string | number; readonly x?: () => void }>>, { readonly name?: string | number | null; readonly x?: (() => void) | null }>>
type Case16 = Expect<Equal<Debug<ReadonlyNullable<{ port: unknown; toString: bigint; 'on time': never; 0: Date }>>, { readonly port: unknown | null; readonly toString: bigint | null; readonly 'on time': never | null; readonly 0: Date | null }>>
type Case17 = Expect<Equal<Debug<ReadonlyNullable<{ deck: number; constructor: []; 'on time': symbol; fare?: any }>>, { readonly deck: number | null; readonly constructor: [] | null; readonly 'on time': symbol | null; readonly fare?: any | null }>>
type Case18 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf: null; deck?: unknown; readonly name?: string | null }>>, { readonly valueOf: null; readonly deck?: unknown | null; readonly name?: string | null | null }>>
type Case19 = Expect<Equal<Debug<ReadonlyNullable<{ 'on time': 'Oban'; 1?: (id: number) => string; readonly x: [] }>>, { readonly 'on time': 'Oban' | null; readonly 1?: ((id: number) => string) | null; readonly x: [] | null }>>
type Case20 = Expect<Equal<Debug<ReadonlyNullable<{ readonly x: readonly [7]; seats?: readonly number[]; port?: 7 }>>, { readonly x: readonly [7] | null; readonly seats?: readonly number[] | null; readonly port?: 7 | null }>>
type Case21 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: true; toString: { readonly at?: string }; 1: boolean }>>, { readonly lastStop: true | null; readonly toString: { readonly at?: string } | null; readonly 1: boolean | null }>>
type Case22 = Expect<Equal<Debug<ReadonlyNullable<Entry2>>, { readonly seats: false | null; readonly 'on time': string | string[] | null }>>
type Case23 = Expect<Equal<Debug<ReadonlyNullable<{ name: string | string[]; deck: unknown; seats?: null; 12?: bigint }>>, { readonly name: string | string[] | null; readonly deck: unknown | null; readonly seats?: null; readonly 12?: bigint | null }>>
type Case24 = Expect<Equal<Debug<ReadonlyNullable<{ port: unknown; name: string | null; '': undefined; readonly 0: '' }>>, { readonly port: unknown | null; readonly name: string | null | null; readonly '': undefined | null; readonly 0: '' | null }>>
type Case25 = Expect<Equal<Debug<ReadonlyNullable<{ 1: Promise<string>; constructor: number | undefined; name?: RegExp }>>, { readonly 1: Promise<string> | null; readonly constructor: number | undefined | null; readonly name?: RegExp | null }>>
type Case26 = Expect<Equal<Debug<ReadonlyNullable<{ port?: string[]; constructor: 0; readonly 'on time': 'day' | 'night' }>>, { readonly port?: string[] | null; readonly constructor: 0 | null; readonly 'on time': 'day' | 'night' | null }>>
type Case27 = Expect<Equal<Debug<ReadonlyNullable<Entry3>>, { readonly length?: string | number | null; readonly '': never | null; readonly 'a.b': true | null }>>
type Case28 = Expect<Equal<Debug<ReadonlyNullable<{ fare: symbol; readonly lastStop: RegExp; 'a.b': any; readonly id: false }>>, { readonly fare: symbol | null; readonly lastStop: RegExp | null; readonly 'a.b': any | null; readonly id: false | null }>>
type Case29 = Expect<Equal<Debug<ReadonlyNullable<{ 0: symbol; 'a.b': Map<string, number>; readonly toString: string | number }>>, { readonly 0: symbol | null; readonly 'a.b': Map<string, number> | null; readonly toString: string | number | null }>>
type Case30 = Expect<Equal<Debug<ReadonlyNullable<{ 12: RegExp; 'first-class': undefined; readonly length: () => void; id: [] }>>, { readonly 12: RegExp | null; readonly 'first-class': undefined | null; readonly length: (() => void) | null; readonly id: [] | null }>>
type Case31 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: never; '': null; length: Date | null | undefined; port?: 'Oban' }>>, { readonly lastStop: never | null; readonly '': null; readonly length: Date | null | undefined | null; readonly port?: 'Oban' | null }>>
type Case32 = Expect<Equal<Debug<ReadonlyNullable<{ seats: string | null; length: 'day' | 'night'; lastStop?: Promise<string> }>>, { readonly seats: string | null | null; readonly length: 'day' | 'night' | null; readonly lastStop?: Promise<string> | null }>>
type Case33 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 12: false; 1?: true; [mark]: any }>>, { readonly 12: false | null; readonly 1?: true | null; readonly [mark]: any | null }>>
type Case34 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class': false; 0: 7; valueOf: (id: number) => string; toString?: never }>>, { readonly 'first-class': false | null; readonly 0: 7 | null; readonly valueOf: ((id: number) => string) | null; readonly toString?: never | null }>>
type Case35 = Expect<Equal<Debug<ReadonlyNullable<{ constructor?: string[]; id?: null; readonly lastStop?: Date; 0?: readonly [7] }>>, { readonly constructor?: string[] | null; readonly id?: null; readonly lastStop?: Date | null; readonly 0?: readonly [7] | null }>>
type Case36 = Expect<Equal<Debug<ReadonlyNullable<{ 1?: symbol; port: true; 'on time'?: number | undefined; length: { id: number } }>>, { readonly 1?: symbol | null; readonly port: true | null; readonly 'on time'?: number | undefined | null; readonly length: { id: number } | null }>>
type Case37 = Expect<Equal<Debug<ReadonlyNullable<{ fare: unknown; then: (number | undefined)[]; readonly port: null; 'a.b': never }>>, { readonly fare: unknown | null; readonly then: (number | undefined)[] | null; readonly port: null; readonly 'a.b': never | null }>>
type Case38 = Expect<Equal<Debug<ReadonlyNullable<{ 12: string; [mark]?: Date | null | undefined }>>, { readonly 12: string | null; readonly [mark]?: Date | null | undefined | null }>>
type Case39 = Expect<Equal<Debug<ReadonlyNullable<{ readonly '': () => void; valueOf?: any; readonly then?: string; readonly 1: true }>>, { readonly '': (() => void) | null; readonly valueOf?: any | null; readonly then?: string | null; readonly 1: true | null }>>
type Case40 = Expect<Equal<Debug<ReadonlyNullable<Entry4>>, { readonly toString?: RegExp | null; readonly name: string[] | null; readonly id?: undefined | null }>>
type Case41 = Expect<Equal<Debug<ReadonlyNullable<{ 'on time': string | number; id: readonly [7]; 1: boolean; readonly 'a.b': unknown }>>, { readonly 'on time': string | number | null; readonly id: readonly [7] | null; readonly 1: boolean | null; readonly 'a.b': unknown | null }>>
type Case42 = Expect<Equal<Debug<ReadonlyNullable<Entry5>>, { readonly 0?: null; readonly then: { length: number } | null; readonly deck?: unknown | null; readonly name: [] | null }>>
type Case43 = Expect<Equal<Debug<ReadonlyNullable<{ 1: 'day' | 'night'; readonly seats: []; 'a.b': { id: number }; readonly port: 'Oban' }>>, { readonly 1: 'day' | 'night' | null; readonly seats: [] | null; readonly 'a.b': { id: number } | null; readonly port: 'Oban' | null }>>
type Case44 = Expect<Equal<Debug<ReadonlyNullable<Entry6>>, { readonly 0: (() => void) | null; readonly port: number | undefined | null; readonly 'on time': 0 | null }>>
type Case45 = Expect<Equal<Debug<ReadonlyNullable<{ x: null; lastStop?: boolean; deck: number | undefined; readonly port: readonly number[] }>>, { readonly x: null; readonly lastStop?: boolean | null; readonly deck: number | undefined | null; readonly port: readonly number[] | null }>>
type Case46 = Expect<Equal<Debug<ReadonlyNullable<{ fare: (id: number) => string; name: string; readonly lastStop: unknown; 'a.b'?: string[] }>>, { readonly fare: ((id: number) => string) | null; readonly name: string | null; readonly lastStop: unknown | null; readonly 'a.b'?: string[] | null }>>
type Case47 = Expect<Equal<Debug<ReadonlyNullable<{ port?: { length: number }; x?: symbol; 1: Date | null | undefined; valueOf: readonly [7] }>>, { readonly port?: { length: number } | null; readonly x?: symbol | null; readonly 1: Date | null | undefined | null; readonly valueOf: readonly [7] | null }>>
type Case48 = Expect<Equal<Debug<ReadonlyNullable<{ then?: any; readonly '': readonly number[]; 0: Promise<string>; 12: { readonly at?: string } }>>, { readonly then?: any | null; readonly '': readonly number[] | null; readonly 0: Promise<string> | null; readonly 12: { readonly at?: string } | null }>>
type Case49 = Expect<Equal<Debug<ReadonlyNullable<Entry7>>, { readonly 12?: any | null; readonly id: string | null | null; readonly seats: 'day' | 'night' | null; readonly x: never | null }>>
type Case50 = Expect<Equal<Debug<ReadonlyNullable<Entry8>>, { readonly 'a.b'?: any | null; readonly fare: string | string[] | null; readonly length?: { id: number } | null; readonly then: Date | null }>>
type Case51 = Expect<Equal<Debug<ReadonlyNullable<{ deck?: ''; length?: () => void; readonly [mark]?: readonly number[] }>>, { readonly deck?: '' | null; readonly length?: (() => void) | null; readonly [mark]?: readonly number[] | null }>>
type Case52 = Expect<Equal<Debug<ReadonlyNullable<Entry9>>, { readonly 'a.b': (() => void) | null; readonly valueOf: Date | null; readonly 12: never | null; readonly toString?: Promise<string> | null }>>
type Case53 = Expect<Equal<Debug<ReadonlyNullable<Entry10>>, { readonly toString?: { readonly at?: string } | null; readonly seats: bigint | null; readonly 'first-class'?: symbol | null }>>
type Case54 = Expect<Equal<Debug<ReadonlyNullable<Entry11>>, { readonly fare: [] | null; readonly constructor: RegExp | null; readonly length?: readonly [7] | null; readonly toString: string | null | null }>>
type Case55 = Expect<Equal<Debug<ReadonlyNullable<Entry12>>, { readonly [tag]: 7 | null; readonly constructor?: string | null; readonly '': [string, number] | null }>>
type Case56 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf: boolean; [mark]?: Date; readonly 0?: (number | undefined)[]; x: { id: number } }>>, { readonly valueOf: boolean | null; readonly [mark]?: Date | null; readonly 0?: (number | undefined)[] | null; readonly x: { id: number } | null }>>
type Case57 = Expect<Equal<Debug<ReadonlyNullable<{ [tag]: (id: number) => string; valueOf?: [string, number]; readonly 12: number; x?: undefined }>>, { readonly [tag]: ((id: number) => string) | null; readonly valueOf?: [string, number] | null; readonly 12: number | null; readonly x?: undefined | null }>>
type Case58 = Expect<Equal<Debug<ReadonlyNullable<Entry13>>, { readonly [mark]: { length: number } | null; readonly then: never | null; readonly lastStop: [] | null; readonly 'a.b'?: any | null }>>
type Case59 = Expect<Equal<Debug<ReadonlyNullable<Entry14>>, { readonly deck: unknown | null; readonly id?: [string, number] | null; readonly toString?: { id: number } | null; readonly [tag]?: string | null }>>
