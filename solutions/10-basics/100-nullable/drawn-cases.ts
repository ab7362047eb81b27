// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ebfa8570a60b
import type { Equal, Expect } from '@type-challenges/utils'
import type { Nullable } from './template'

interface Entry {}
interface Entry2 { 12: 7 }
interface Entry3 { seats: 0 }
interface Entry4 { 0: string[]; toString: symbol }
interface Entry5 { x: { readonly at?: string }; 'on time': null }
interface Entry6 { port?: true; readonly constructor: readonly [7] }
interface Entry7 { fare: string; name: () => void; readonly id: Date }
declare const tag: unique symbol
interface Entry8 { [tag]?: { id: number }; '': '' }
interface Entry9 { readonly then?: readonly number[]; 'first-class'?: ''; toString: () => void }
declare const mark: unique symbol
interface Entry10 { [mark]: 'day' | 'night'; then?: never; lastStop: null; 'a.b': any }
interface Entry11 { ''?: unknown; 'first-class': undefined; port?: { length: number }; readonly 'a.b': (id: number) => string }
interface Entry12 { 'a.b': string | null; readonly fare: string | number; readonly valueOf?: Map<string, number>; then?: unknown }
interface Entry13 { readonly [tag]?: number; fare: (id: number) => string; readonly deck: Date | null | undefined }

type Case1 = Expect<Equal<Nullable<{}>, {}>>
type Case2 = Expect<Equal<Nullable<{ x: '' }>, { x: '' | null }>>
type Case3 = Expect<Equal<Nullable<{ readonly 0?: null }>, { readonly 0?: null }>>
type Case4 = Expect<Equal<Nullable<{ 12: 0; port: unknown }>, { 12: 0 | null; port: unknown | null }>>
type Case5 = Expect<Equal<Nullable<Entry>, {}>>
type Case6 = Expect<Equal<Nullable<{ deck?: undefined; 1: 7 }>, { deck?: undefined | null; 1: 7 | null }>>
type Case7 = Expect<Equal<Nullable<Entry2>, { 12: 7 | null }>>
type Case8 = Expect<Equal<Nullable<{ '': undefined; x?: undefined }>, { '': undefined | null; x?: undefined | null }>>
type Case9 = Expect<Equal<Nullable<{ toString: true; deck: boolean }>, { toString: true | null; deck: boolean | null }>>
type Case10 = Expect<Equal<Nullable<{ then: readonly [7]; seats: any }>, { then: readonly [7] | null; seats: any | null }>>
type Case11 = Expect<Equal<Nullable<Entry3>, { seats: 0 | null }>>
type Case12 = Expect<Equal<Nullable<{ lastStop: readonly [7]; '': Date }>, { lastStop: readonly [7] | null; '': Date | null }>>
type Case13 = Expect<Equal<Nullable<{ fare: 0; id: 'Oban'; x: undefined }>, { fare: 0 | null; id: 'Oban' | null; x: undefined | null }>>
type Case14 = Expect<Equal<Nullable<{ readonly 1: number; name: unknown }>, { readonly 1: number | null; name: unknown | null }>>
type Case15 = Expect<Equal<Nullable<{ valueOf: null; 'first-class'?: [] }>, { valueOf: null; 'first-class'?: [] | null }>>
type Case16 = Expect<Equal<Nullable<{ port: []; 'on time': 0; 'a.b': bigint }>, { port: [] | null; 'on time': 0 | null; 'a.b': bigint | null }>>
type Case17 = Expect<Equal<Nullable<{ name?: 'Oban'; x: never; readonly 12: null }>, { name?: 'Oban' | null; x: never | null; readonly 12: null }>>
type Case18 = Expect<Equal<Nullable<{ x: bigint; length: any; name?: ''; 'a.b': [] }>, { x: bigint | null; length: any | null; name?: '' | null; 'a.b': [] | null }>>
type Case19 = Expect<Equal<Nullable<{ 12: null; fare: boolean; port: 'day' | 'night' }>, { 12: null; fare: boolean | null; port: 'day' | 'night' | null }>>
type Case20 = Expect<Equal<Nullable<{ 0: number | undefined; valueOf: true; '': never }>, { 0: number | undefined | null; valueOf: true | null; '': never | null }>>
type Case21 = Expect<Equal<Nullable<{ readonly then?: Date; deck: 0; 0: Promise<string> }>, { readonly then?: Date | null; deck: 0 | null; 0: Promise<string> | null }>>
type Case22 = Expect<Equal<Nullable<{ seats: readonly number[]; fare: { length: number } }>, { seats: readonly number[] | null; fare: { length: number } | null }>>
type Case23 = Expect<Equal<Nullable<Entry4>, { 0: string[] | null; toString: symbol | null }>>
type Case24 = Expect<Equal<Nullable<{ seats?: false; then: readonly number[]; port: symbol }>, { seats?: false | null; then: readonly number[] | null; port: symbol | null }>>
type Case25 = Expect<Equal<Nullable<{ '': Promise<string>; seats?: string[]; readonly id: null }>, { '': Promise<string> | null; seats?: string[] | null; readonly id: null }>>
type Case26 = Expect<Equal<Nullable<{ readonly 'a.b': RegExp; x: 'Oban'; 'first-class'?: symbol }>, { readonly 'a.b': RegExp | null; x: 'Oban' | null; 'first-class'?: symbol | null }>>
type Case27 = Expect<Equal<Nullable<{ 1?: string[]; readonly x: (id: number) => string; port: bigint }>, { 1?: string[] | null; readonly x: ((id: number) => string) | null; port: bigint | null }>>
type Case28 = Expect<Equal<Nullable<{ length: 7; toString: number; readonly ''?: Map<string, number> }>, { length: 7 | null; toString: number | null; readonly ''?: Map<string, number> | null }>>
type Case29 = Expect<Equal<Nullable<{ name: 'Oban'; readonly lastStop: false; length: string | string[] }>, { name: 'Oban' | null; readonly lastStop: false | null; length: string | string[] | null }>>
type Case30 = Expect<Equal<Nullable<{ 'a.b': Promise<string>; readonly 'first-class': { length: number } }>, { 'a.b': Promise<string> | null; readonly 'first-class': { length: number } | null }>>
type Case31 = Expect<Equal<Nullable<Entry5>, { x: { readonly at?: string } | null; 'on time': null }>>
type Case32 = Expect<Equal<Nullable<{ constructor: 7; length: () => void; 0: any; 1: (number | undefined)[] }>, { constructor: 7 | null; length: (() => void) | null; 0: any | null; 1: (number | undefined)[] | null }>>
type Case33 = Expect<Equal<Nullable<Entry6>, { port?: true | null; readonly constructor: readonly [7] | null }>>
type Case34 = Expect<Equal<Nullable<{ 'first-class': any; 12: never; id: unknown; valueOf?: [string, number] }>, { 'first-class': any | null; 12: never | null; id: unknown | null; valueOf?: [string, number] | null }>>
type Case35 = Expect<Equal<Nullable<{ id?: boolean; length: { id: number }; '': string | null; deck?: RegExp }>, { id?: boolean | null; length: { id: number } | null; '': string | null | null; deck?: RegExp | null }>>
type Case36 = Expect<Equal<Nullable<{ readonly 12: unknown; readonly toString: any; port: Date; valueOf?: '' }>, { readonly 12: unknown | null; readonly toString: any | null; port: Date | null; valueOf?: '' | null }>>
type Case37 = Expect<Equal<Nullable<{ readonly seats: never; 1?: string | string[]; x: () => void; 0: RegExp }>, { readonly seats: never | null; 1?: string | string[] | null; x: (() => void) | null; 0: RegExp | null }>>
type Case38 = Expect<Equal<Nullable<Entry7>, { fare: string | null; name: (() => void) | null; readonly id: Date | null }>>
type Case39 = Expect<Equal<Nullable<{ 1: string; 0: boolean; valueOf: (id: number) => string; lastStop?: never }>, { 1: string | null; 0: boolean | null; valueOf: ((id: number) => string) | null; lastStop?: never | null }>>
type Case40 = Expect<Equal<Nullable<{ 0: undefined; 12: null; readonly constructor: string | null; seats?: null }>, { 0: undefined | null; 12: null; readonly constructor: string | null | null; seats?: null }>>
type Case41 = Expect<Equal<Nullable<{ id: RegExp; lastStop: []; 0?: 'day' | 'night'; toString: [string, number] }>, { id: RegExp | null; lastStop: [] | null; 0?: 'day' | 'night' | null; toString: [string, number] | null }>>
type Case42 = Expect<Equal<Nullable<{ 'a.b': (id: number) => string; 'on time'?: { readonly at?: string }; 1?: 7 }>, { 'a.b': ((id: number) => string) | null; 'on time'?: { readonly at?: string } | null; 1?: 7 | null }>>
type Case43 = Expect<Equal<Nullable<{ lastStop: bigint; constructor: Date; 'first-class': (id: number) => string }>, { lastStop: bigint | null; constructor: Date | null; 'first-class': ((id: number) => string) | null }>>
type Case44 = Expect<Equal<Nullable<{ 12?: any; readonly length?: string; 'on time': number | undefined; id: never }>, { 12?: any | null; readonly length?: string | null; 'on time': number | undefined | null; id: never | null }>>
type Case45 = Expect<Equal<Nullable<{ 0?: string | number; 'a.b': () => void; valueOf?: 'day' | 'night'; name?: any }>, { 0?: string | number | null; 'a.b': (() => void) | null; valueOf?: 'day' | 'night' | null; name?: any | null }>>
type Case46 = Expect<Equal<Nullable<{ deck: Map<string, number>; lastStop?: readonly [7]; name?: number; '': symbol }>, { deck: Map<string, number> | null; lastStop?: readonly [7] | null; name?: number | null; '': symbol | null }>>
type Case47 = Expect<Equal<Nullable<{ id: undefined; readonly port: Date; 12: { id: number }; readonly then?: never }>, { id: undefined | null; readonly port: Date | null; 12: { id: number } | null; readonly then?: never | null }>>
type Case48 = Expect<Equal<Nullable<{ readonly length?: any; port: 'Oban'; deck: (number | undefined)[]; id: unknown }>, { readonly length?: any | null; port: 'Oban' | null; deck: (number | undefined)[] | null; id: unknown | null }>>
type Case49 = Expect<Equal<Nullable<{ deck?: [string, number]; readonly fare: string; readonly 'a.b'?: { id: number } }>, { deck?: [string, number] | null; readonly fare: string | null; readonly 'a.b'?: { id: number } | null }>>
type Case50 = Expect<Equal<Nullable<{ length: null; 0: undefined; 'first-class': number | undefined; toString: RegExp }>, { length: null; 0: undefined | null; 'first-class': number | undefined | null; toString: RegExp | null }>>
type Case51 = Expect<Equal<Nullable<{ fare: (number | undefined)[]; 'on time'?: true; readonly then?: []; length: RegExp }>, { fare: (number | undefined)[] | null; 'on time'?: true | null; readonly then?: [] | null; length: RegExp | null }>>
type Case52 = Expect<Equal<Nullable<{ x: { length: number }; readonly id: readonly [7]; readonly 1: unknown; deck?: null }>, { x: { length: number } | null; readonly id: readonly [7] | null; readonly 1: unknown | null; deck?: null }>>
type Case53 = Expect<Equal<Nullable<{ readonly constructor: 0; readonly deck?: () => void; x: false; then?: string | null }>, { readonly constructor: 0 | null; readonly deck?: (() => void) | null; x: false | null; then?: string | null | null }>>
type Case54 = Expect<Equal<Nullable<Entry8>, { [tag]?: { id: number } | null; '': '' | null }>>
type Case55 = Expect<Equal<Nullable<{ readonly 0: readonly number[]; readonly 'a.b': string | string[]; length: any; lastStop: 7 }>, { readonly 0: readonly number[] | null; readonly 'a.b': string | string[] | null; length: any | null; lastStop: 7 | null }>>
type Case56 = Expect<Equal<Nullable<{ toString: string | number; constructor: RegExp; 'a.b': []; port?: { readonly at?: string } }>, { toString: string | number | null; constructor: RegExp | null; 'a.b': [] | null; port?: { readonly at?: string } | null }>>
type Case57 = Expect<Equal<Nullable<{ 0: { id: number }; [tag]: Date | null | undefined; 'a.b': any }>, { 0: { id: number } | null; [tag]: Date | null | undefined | null; 'a.b': any | null }>>
type Case58 = Expect<Equal<Nullable<{ valueOf: undefined; id?: never; readonly [tag]?: string[]; 1: 0 }>, { valueOf: undefined | null; id?: never | null; readonly [tag]?: string[] | null; 1: 0 | null }>>
type Case59 = Expect<Equal<Nullable<{ 1: Date | null | undefined; 12?: 'day' | 'night'; 0: string[]; 'first-class': Map<string, number> }>, { 1: Date | null | undefined | null; 12?: 'day' | 'night' | null; 0: string[] | null; 'first-class': Map<string, number> | null }>>
type Case60 = Expect<Equal<Nullable<Entry9>, { readonly then?: readonly number[] | null; 'first-class'?: '' | null; toString: (() => void) | null }>>
type Case61 = Expect<Equal<Nullable<{ x: { length: number }; constructor?: string | null; [tag]: symbol }>, { x: { length: number } | null; constructor?: string | null | null; [tag]: symbol | null }>>
type Case62 = Expect<Equal<Nullable<{ lastStop: never; 'on time': { id: number }; toString: string | string[]; 0?: { readonly at?: string } }>, { lastStop: never | null; 'on time': { id: number } | null; toString: string | string[] | null; 0?: { readonly at?: string } | null }>>
type Case63 = Expect<Equal<Nullable<{ then?: 'Oban'; '': []; [tag]: (id: number) => string; toString: string }>, { then?: 'Oban' | null; '': [] | null; [tag]: ((id: number) => string) | null; toString: string | null }>>
type Case64 = Expect<Equal<Nullable<{ 'on time': number | undefined; '': string | string[]; readonly deck: (number | undefined)[]; 12?: string | null }>, { 'on time': number | undefined | null; '': string | string[] | null; readonly deck: (number | undefined)[] | null; 12?: string | null | null }>>
type Case65 = Expect<Equal<Nullable<{ then?: string | number; lastStop?: Date | null | undefined; readonly [mark]?: RegExp }>, { then?: string | number | null; lastStop?: Date | null | undefined | null; readonly [mark]?: RegExp | null }>>
type Case66 = Expect<Equal<Nullable<{ 'on time': Date | null | undefined; name?: Promise<string>; valueOf: ''; [tag]: false }>, { 'on time': Date | null | undefined | null; name?: Promise<string> | null; valueOf: '' | null; [tag]: false | null }>>
type Case67 = Expect<Equal<Nullable<Entry10>, { [mark]: 'day' | 'night' | null; then?: never | null; lastStop: null; 'a.b': any | null }>>
type Case68 = Expect<Equal<Nullable<{ name: { readonly at?: string }; 12: Map<string, number>; [mark]: any; 0: number | undefined }>, { name: { readonly at?: string } | null; 12: Map<string, number> | null; [mark]: any | null; 0: number | undefined | null }>>
type Case69 = Expect<Equal<Nullable<Entry11>, { ''?: unknown | null; 'first-class': undefined | null; port?: { length: number } | null; readonly 'a.b': ((id: number) => string) | null }>>
type Case70 = Expect<Equal<Nullable<Entry12>, { 'a.b': string | null | null; readonly fare: string | number | null; readonly valueOf?: Map<string, number> | null; then?: unknown | null }>>
type Case71 = Expect<Equal<Nullable<{ [mark]: any; x: []; readonly 12: (number | undefined)[]; [tag]: boolean }>, { [mark]: any | null; x: [] | null; readonly 12: (number | undefined)[] | null; [tag]: boolean | null }>>
type Case72 = Expect<Equal<Nullable<Entry13>, { readonly [tag]?: number | null; fare: ((id: number) => string) | null; readonly deck: Date | null | undefined | null }>>
