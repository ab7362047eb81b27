// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e84da945b5a9
import type { Equal, Expect } from '@type-challenges/utils'
import type { Nullable } from './template'

interface Entry { seats: 0 }
interface Entry2 { 0: string[]; toString: symbol }
interface Entry3 { readonly then: () => void; x?: boolean }
interface Entry4 { readonly port?: Date | null | undefined }
declare const tag: unique symbol
interface Entry5 { fare: string; name: () => void; readonly id: Date }
interface Entry6 { 'first-class': never; 12: 'Oban'; 1: undefined; readonly valueOf: unknown }
interface Entry7 { lastStop: 7; id?: Promise<string>; [tag]: readonly [7] }
interface Entry8 { 'first-class': (number | undefined)[]; readonly seats: never; toString: number | undefined }
declare const mark: unique symbol
interface Entry9 { [mark]: 'day' | 'night'; then?: never; lastStop: null; 'a.b': any }
interface Entry10 { 'a.b': string | null; readonly fare: string | number; readonly valueOf?: Map<string, number>; then?: unknown }

type Case1 = Expect<Equal<Nullable<{}>, {}>>
type Case2 = Expect<Equal<Nullable<{ x: '' }>, { x: '' | null }>>
type Case3 = Expect<Equal<Nullable<{ x: [] }>, { x: [] | null }>>
type Case4 = Expect<Equal<Nullable<{ '': '' }>, { '': '' | null }>>
type Case5 = Expect<Equal<Nullable<{ readonly 0?: null }>, { readonly 0?: null }>>
type Case6 = Expect<Equal<Nullable<{ deck: true; fare: any }>, { deck: true | null; fare: any | null }>>
type Case7 = Expect<Equal<Nullable<{ x?: never; 1: string[] }>, { x?: never | null; 1: string[] | null }>>
type Case8 = Expect<Equal<Nullable<{ fare: false; deck: 'Oban' }>, { fare: false | null; deck: 'Oban' | null }>>
type Case9 = Expect<Equal<Nullable<{ '': undefined; x?: undefined }>, { '': undefined | null; x?: undefined | null }>>
type Case10 = Expect<Equal<Nullable<Entry>, { seats: 0 | null }>>
type Case11 = Expect<Equal<Nullable<{ 0: 0; length: { length: number } }>, { 0: 0 | null; length: { length: number } | null }>>
type Case12 = Expect<Equal<Nullable<{ fare: 0; id: 'Oban'; x: undefined }>, { fare: 0 | null; id: 'Oban' | null; x: undefined | null }>>
type Case13 = Expect<Equal<Nullable<{ valueOf: null; 'first-class'?: [] }>, { valueOf: null; 'first-class'?: [] | null }>>
type Case14 = Expect<Equal<Nullable<{ 'a.b'?: readonly number[]; port: 7 }>, { 'a.b'?: readonly number[] | null; port: 7 | null }>>
type Case15 = Expect<Equal<Nullable<{ id: null; 1: symbol; toString: any }>, { id: null; 1: symbol | null; toString: any | null }>>
type Case16 = Expect<Equal<Nullable<{ 12?: bigint; 'a.b'?: 'day' | 'night' }>, { 12?: bigint | null; 'a.b'?: 'day' | 'night' | null }>>
type Case17 = Expect<Equal<Nullable<{ port: []; 'on time': 0; 'a.b': bigint }>, { port: [] | null; 'on time': 0 | null; 'a.b': bigint | null }>>
type Case18 = Expect<Equal<Nullable<{ port: null; length: number | undefined }>, { port: null; length: number | undefined | null }>>
type Case19 = Expect<Equal<Nullable<{ 'on time'?: Date; '': string | string[] }>, { 'on time'?: Date | null; '': string | string[] | null }>>
type Case20 = Expect<Equal<Nullable<{ name?: 'Oban'; x: never; readonly 12: null }>, { name?: 'Oban' | null; x: never | null; readonly 12: null }>>
type Case21 = Expect<Equal<Nullable<{ x: bigint; length: any; name?: ''; 'a.b': [] }>, { x: bigint | null; length: any | null; name?: '' | null; 'a.b': [] | null }>>
type Case22 = Expect<Equal<Nullable<{ ''?: any; fare: { id: number }; length: 'Oban' }>, { ''?: any | null; fare: { id: number } | null; length: 'Oban' | null }>>
type Case23 = Expect<Equal<Nullable<{ readonly seats: true; id?: 0; 0?: string | string[] }>, { readonly seats: true | null; id?: 0 | null; 0?: string | string[] | null }>>
type Case24 = Expect<Equal<Nullable<{ toString?: string; x: any; readonly constructor: '' }>, { toString?: string | null; x: any | null; readonly constructor: '' | null }>>
type Case25 = Expect<Equal<Nullable<Entry2>, { 0: string[] | null; toString: symbol | null }>>
type Case26 = Expect<Equal<Nullable<{ 12: number | undefined; then: false; fare?: undefined }>, { 12: number | undefined | null; then: false | null; fare?: undefined | null }>>
type Case27 = Expect<Equal<Nullable<{ 1: ''; fare: null; readonly port?: (id: number) => string }>, { 1: '' | null; fare: null; readonly port?: ((id: number) => string) | null }>>
type Case28 = Expect<Equal<Nullable<{ readonly 'a.b': RegExp; x: 'Oban'; 'first-class'?: symbol }>, { readonly 'a.b': RegExp | null; x: 'Oban' | null; 'first-class'?: symbol | null }>>
type Case29 = Expect<Equal<Nullable<{ deck: string[]; readonly '': bigint; readonly name: boolean }>, { deck: string[] | null; readonly '': bigint | null; readonly name: boolean | null }>>
type Case30 = Expect<Equal<Nullable<Entry3>, { readonly then: (() => void) | null; x?: boolean | null }>>
type Case31 = Expect<Equal<Nullable<Entry4>, { readonly port?: Date | null | undefined | null }>>
type Case32 = Expect<Equal<Nullable<{ length: 7; toString: number; readonly ''?: Map<string, number> }>, { length: 7 | null; toString: number | null; readonly ''?: Map<string, number> | null }>>
type Case33 = Expect<Equal<Nullable<{ then?: () => void; id: string | string[]; toString: readonly [7] }>, { then?: (() => void) | null; id: string | string[] | null; toString: readonly [7] | null }>>
type Case34 = Expect<Equal<Nullable<{ constructor: 7; length: () => void; 0: any; 1: (number | undefined)[] }>, { constructor: 7 | null; length: (() => void) | null; 0: any | null; 1: (number | undefined)[] | null }>>
type Case35 = Expect<Equal<Nullable<{ id?: boolean; length: { id: number }; '': string | null; deck?: RegExp }>, { id?: boolean | null; length: { id: number } | null; '': string | null | null; deck?: RegExp | null }>>
type Case36 = Expect<Equal<Nullable<{ readonly deck: [string, number]; 0?: { id: number }; valueOf?: unknown }>, { readonly deck: [string, number] | null; 0?: { id: number } | null; valueOf?: unknown | null }>>
type Case37 = Expect<Equal<Nullable<{ readonly seats?: any; 1: unknown; 0: RegExp; lastStop: Promise<string> }>, { readonly seats?: any | null; 1: unknown | null; 0: RegExp | null; lastStop: Promise<string> | null }>>
type Case38 = Expect<Equal<Nullable<{ readonly lastStop: [string, number]; 1: string[]; then: string | number }>, { readonly lastStop: [string, number] | null; 1: string[] | null; then: string | number | null }>>
type Case39 = Expect<Equal<Nullable<{ [tag]?: Date; id?: []; fare?: string[] }>, { [tag]?: Date | null; id?: [] | null; fare?: string[] | null }>>
type Case40 = Expect<Equal<Nullable<Entry5>, { fare: string | null; name: (() => void) | null; readonly id: Date | null }>>
type Case41 = Expect<Equal<Nullable<{ lastStop: bigint; constructor: Date; 'first-class': (id: number) => string }>, { lastStop: bigint | null; constructor: Date | null; 'first-class': ((id: number) => string) | null }>>
type Case42 = Expect<Equal<Nullable<{ readonly 0: []; readonly deck: any; name?: unknown; id: number | undefined }>, { readonly 0: [] | null; readonly deck: any | null; name?: unknown | null; id: number | undefined | null }>>
type Case43 = Expect<Equal<Nullable<{ 0?: readonly [7]; '': (number | undefined)[]; readonly name: 'day' | 'night' }>, { 0?: readonly [7] | null; '': (number | undefined)[] | null; readonly name: 'day' | 'night' | null }>>
type Case44 = Expect<Equal<Nullable<{ 12?: any; readonly length?: string; 'on time': number | undefined; id: never }>, { 12?: any | null; readonly length?: string | null; 'on time': number | undefined | null; id: never | null }>>
type Case45 = Expect<Equal<Nullable<{ deck: Map<string, number>; lastStop?: readonly [7]; name?: number; '': symbol }>, { deck: Map<string, number> | null; lastStop?: readonly [7] | null; name?: number | null; '': symbol | null }>>
type Case46 = Expect<Equal<Nullable<{ port: null; valueOf?: (number | undefined)[]; deck: Date; constructor: unknown }>, { port: null; valueOf?: (number | undefined)[] | null; deck: Date | null; constructor: unknown | null }>>
type Case47 = Expect<Equal<Nullable<{ name?: string | null; 'first-class'?: RegExp; valueOf: null; 0?: [string, number] }>, { name?: string | null | null; 'first-class'?: RegExp | null; valueOf: null; 0?: [string, number] | null }>>
type Case48 = Expect<Equal<Nullable<{ fare: (number | undefined)[]; 'on time'?: true; readonly then?: []; length: RegExp }>, { fare: (number | undefined)[] | null; 'on time'?: true | null; readonly then?: [] | null; length: RegExp | null }>>
type Case49 = Expect<Equal<Nullable<{ 'on time'?: null; deck?: never; x?: () => void; readonly valueOf: readonly number[] }>, { 'on time'?: null; deck?: never | null; x?: (() => void) | null; readonly valueOf: readonly number[] | null }>>
type Case50 = Expect<Equal<Nullable<{ 12: Date; readonly then: string[]; constructor?: { id: number }; valueOf: undefined }>, { 12: Date | null; readonly then: string[] | null; constructor?: { id: number } | null; valueOf: undefined | null }>>
type Case51 = Expect<Equal<Nullable<{ 'a.b': { length: number }; constructor: { length: number }; 1: []; id: { id: number } }>, { 'a.b': { length: number } | null; constructor: { length: number } | null; 1: [] | null; id: { id: number } | null }>>
type Case52 = Expect<Equal<Nullable<{ valueOf?: { id: number }; readonly '': string | null; seats: true; readonly 12?: null }>, { valueOf?: { id: number } | null; readonly '': string | null | null; seats: true | null; readonly 12?: null }>>
type Case53 = Expect<Equal<Nullable<{ readonly constructor?: string | string[]; 0: boolean; x?: false; readonly length: true }>, { readonly constructor?: string | string[] | null; 0: boolean | null; x?: false | null; readonly length: true | null }>>
type Case54 = Expect<Equal<Nullable<{ 0: any; then: undefined; length: (id: number) => string; readonly valueOf: string | null }>, { 0: any | null; then: undefined | null; length: ((id: number) => string) | null; readonly valueOf: string | null | null }>>
type Case55 = Expect<Equal<Nullable<{ toString: string | number; constructor: RegExp; 'a.b': []; port?: { readonly at?: string } }>, { toString: string | number | null; constructor: RegExp | null; 'a.b': [] | null; port?: { readonly at?: string } | null }>>
type Case56 = Expect<Equal<Nullable<{ 0: { id: number }; [tag]: Date | null | undefined; 'a.b': any }>, { 0: { id: number } | null; [tag]: Date | null | undefined | null; 'a.b': any | null }>>
type Case57 = Expect<Equal<Nullable<Entry6>, { 'first-class': never | null; 12: 'Oban' | null; 1: undefined | null; readonly valueOf: unknown | null }>>
type Case58 = Expect<Equal<Nullable<{ 'first-class'?: readonly number[]; id: unknown; readonly 'a.b': (id: number) => string; 12: false }>, { 'first-class'?: readonly number[] | null; id: unknown | null; readonly 'a.b': ((id: number) => string) | null; 12: false | null }>>
type Case59 = Expect<Equal<Nullable<{ 1: Date | null | undefined; 12?: 'day' | 'night'; 0: string[]; 'first-class': Map<string, number> }>, { 1: Date | null | undefined | null; 12?: 'day' | 'night' | null; 0: string[] | null; 'first-class': Map<string, number> | null }>>
type Case60 = Expect<Equal<Nullable<{ x: { length: number }; constructor?: string | null; [tag]: symbol }>, { x: { length: number } | null; constructor?: string | null | null; [tag]: symbol | null }>>
type Case61 = Expect<Equal<Nullable<{ readonly 'on time': number; 0: { readonly at?: string }; 12?: readonly [7]; readonly deck: undefined }>, { readonly 'on time': number | null; 0: { readonly at?: string } | null; 12?: readonly [7] | null; readonly deck: undefined | null }>>
type Case62 = Expect<Equal<Nullable<{ '': symbol; seats: 0; readonly 'first-class': Promise<string>; readonly deck?: (id: number) => string }>, { '': symbol | null; seats: 0 | null; readonly 'first-class': Promise<string> | null; readonly deck?: ((id: number) => string) | null }>>
type Case63 = Expect<Equal<Nullable<{ lastStop: never; 'on time': { id: number }; toString: string | string[]; 0?: { readonly at?: string } }>, { lastStop: never | null; 'on time': { id: number } | null; toString: string | string[] | null; 0?: { readonly at?: string } | null }>>
type Case64 = Expect<Equal<Nullable<{ then?: 'Oban'; '': []; [tag]: (id: number) => string; toString: string }>, { then?: 'Oban' | null; '': [] | null; [tag]: ((id: number) => string) | null; toString: string | null }>>
type Case65 = Expect<Equal<Nullable<{ x?: (id: number) => string; seats?: bigint; then: [string, number]; readonly 'on time': { length: number } }>, { x?: ((id: number) => string) | null; seats?: bigint | null; then: [string, number] | null; readonly 'on time': { length: number } | null }>>
type Case66 = Expect<Equal<Nullable<Entry7>, { lastStop: 7 | null; id?: Promise<string> | null; [tag]: readonly [7] | null }>>
type Case67 = Expect<Equal<Nullable<Entry8>, { 'first-class': (number | undefined)[] | null; readonly seats: never | null; toString: number | undefined | null }>>
type Case68 = Expect<Equal<Nullable<{ 12: undefined; [tag]: 7; readonly ''?: readonly number[]; id: { length: number } }>, { 12: undefined | null; [tag]: 7 | null; readonly ''?: readonly number[] | null; id: { length: number } | null }>>
type Case69 = Expect<Equal<Nullable<{ readonly [tag]?: Date | null | undefined; name?: never; length: unknown; 1?: number }>, { readonly [tag]?: Date | null | undefined | null; name?: never | null; length: unknown | null; 1?: number | null }>>
type Case70 = Expect<Equal<Nullable<{ 'on time': Date | null | undefined; name?: Promise<string>; valueOf: ''; [tag]: false }>, { 'on time': Date | null | undefined | null; name?: Promise<string> | null; valueOf: '' | null; [tag]: false | null }>>
type Case71 = Expect<Equal<Nullable<Entry9>, { [mark]: 'day' | 'night' | null; then?: never | null; lastStop: null; 'a.b': any | null }>>
type Case72 = Expect<Equal<Nullable<{ readonly [mark]: { readonly at?: string }; 'on time': readonly number[]; name: string | null }>, { readonly [mark]: { readonly at?: string } | null; 'on time': readonly number[] | null; name: string | null | null }>>
type Case73 = Expect<Equal<Nullable<Entry10>, { 'a.b': string | null | null; readonly fare: string | number | null; readonly valueOf?: Map<string, number> | null; then?: unknown | null }>>
