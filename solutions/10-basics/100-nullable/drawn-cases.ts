// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 35f51e8549c2
import type { Equal, Expect } from '@type-challenges/utils'
import type { Nullable } from './template'

interface Entry { 12: 7 }
interface Entry2 { seats: 0 }
interface Entry3 { 0: string[]; toString: symbol }
interface Entry4 { x: { id: number }; 'on time': null }
interface Entry5 { 1: any; id: Map<string, number>; 'on time': [] }
declare const tag: unique symbol
interface Entry6 { fare: string; name: () => void; readonly id: Date }
interface Entry7 { readonly length?: bigint; lastStop?: Date; x: readonly [7] }
declare const mark: unique symbol
interface Entry8 { readonly toString: null; [tag]: string | null; deck: boolean }
interface Entry9 { [mark]: 'day' | 'night'; then?: never; lastStop: null; 'a.b': any }
interface Entry10 { seats: 'day' | 'night'; 12: { name: string; message: string }; [tag]: null; '': undefined }
interface Entry11 { [tag]?: { readonly at?: string }; [mark]: number | undefined; readonly 'on time'?: (id: number) => string; then: [string, number] }

type Case1 = Expect<Equal<Nullable<{}>, {}>>
type Case2 = Expect<Equal<Nullable<{ x: '' }>, { x: '' | null }>>
type Case3 = Expect<Equal<Nullable<{ x: [] }>, { x: [] | null }>>
type Case4 = Expect<Equal<Nullable<{ '': '' }>, { '': '' | null }>>
type Case5 = Expect<Equal<Nullable<{ readonly 0?: null }>, { readonly 0?: null }>>
type Case6 = Expect<Equal<Nullable<{ length: 0; 1?: never }>, { length: 0 | null; 1?: never | null }>>
type Case7 = Expect<Equal<Nullable<{ deck: true; fare: any }>, { deck: true | null; fare: any | null }>>
type Case8 = Expect<Equal<Nullable<{ 12: bigint; toString: null }>, { 12: bigint | null; toString: null }>>
type Case9 = Expect<Equal<Nullable<Entry>, { 12: 7 | null }>>
type Case10 = Expect<Equal<Nullable<{ '': undefined; x?: undefined }>, { '': undefined | null; x?: undefined | null }>>
type Case11 = Expect<Equal<Nullable<{ 0?: readonly [7]; seats: null }>, { 0?: readonly [7] | null; seats: null }>>
type Case12 = Expect<Equal<Nullable<Entry2>, { seats: 0 | null }>>
type Case13 = Expect<Equal<Nullable<{ id?: false; constructor: RegExp }>, { id?: false | null; constructor: RegExp | null }>>
type Case14 = Expect<Equal<Nullable<{ fare: 0; id: 'Oban'; x: undefined }>, { fare: 0 | null; id: 'Oban' | null; x: undefined | null }>>
type Case15 = Expect<Equal<Nullable<{ valueOf: null; 'first-class'?: [] }>, { valueOf: null; 'first-class'?: [] | null }>>
type Case16 = Expect<Equal<Nullable<{ 'a.b'?: 'Oban'; 0: 'day' | 'night' }>, { 'a.b'?: 'Oban' | null; 0: 'day' | 'night' | null }>>
type Case17 = Expect<Equal<Nullable<{ id: null; 1: symbol; toString: any }>, { id: null; 1: symbol | null; toString: any | null }>>
type Case18 = Expect<Equal<Nullable<{ port: []; 'on time': 0; 'a.b': bigint }>, { port: [] | null; 'on time': 0 | null; 'a.b': bigint | null }>>
type Case19 = Expect<Equal<Nullable<{ lastStop: string | null; deck?: unknown }>, { lastStop: string | null | null; deck?: unknown | null }>>
type Case20 = Expect<Equal<Nullable<{ port: 7; deck: { readonly at?: string } }>, { port: 7 | null; deck: { readonly at?: string } | null }>>
type Case21 = Expect<Equal<Nullable<{ name?: 'Oban'; x: never; readonly 12: null }>, { name?: 'Oban' | null; x: never | null; readonly 12: null }>>
type Case22 = Expect<Equal<Nullable<{ 'on time': () => void; ''?: true; name?: [] }>, { 'on time': (() => void) | null; ''?: true | null; name?: [] | null }>>
type Case23 = Expect<Equal<Nullable<{ readonly then?: Date; deck: 0; 0: Promise<string> }>, { readonly then?: Date | null; deck: 0 | null; 0: Promise<string> | null }>>
type Case24 = Expect<Equal<Nullable<{ ''?: any; fare: { length: number }; length: 'Oban' }>, { ''?: any | null; fare: { length: number } | null; length: 'Oban' | null }>>
type Case25 = Expect<Equal<Nullable<Entry3>, { 0: string[] | null; toString: symbol | null }>>
type Case26 = Expect<Equal<Nullable<{ seats?: false; then: readonly number[]; port: symbol }>, { seats?: false | null; then: readonly number[] | null; port: symbol | null }>>
type Case27 = Expect<Equal<Nullable<Entry4>, { x: { id: number } | null; 'on time': null }>>
type Case28 = Expect<Equal<Nullable<{ 1: ''; fare: null; readonly port?: (id: number) => string }>, { 1: '' | null; fare: null; readonly port?: ((id: number) => string) | null }>>
type Case29 = Expect<Equal<Nullable<{ readonly 'a.b': RegExp; x: 'Oban'; 'first-class'?: symbol }>, { readonly 'a.b': RegExp | null; x: 'Oban' | null; 'first-class'?: symbol | null }>>
type Case30 = Expect<Equal<Nullable<{ 12?: never; 'a.b'?: number | undefined; 1: readonly number[] }>, { 12?: never | null; 'a.b'?: number | undefined | null; 1: readonly number[] | null }>>
type Case31 = Expect<Equal<Nullable<{ then?: undefined; readonly 'first-class': unknown; seats: '' }>, { then?: undefined | null; readonly 'first-class': unknown | null; seats: '' | null }>>
type Case32 = Expect<Equal<Nullable<{ length: 7; toString: number; readonly ''?: Map<string, number> }>, { length: 7 | null; toString: number | null; readonly ''?: Map<string, number> | null }>>
type Case33 = Expect<Equal<Nullable<{ then?: () => void; id: string | string[]; toString: readonly [7] }>, { then?: (() => void) | null; id: string | string[] | null; toString: readonly [7] | null }>>
type Case34 = Expect<Equal<Nullable<{ 'a.b': { readonly at?: string }; valueOf?: bigint; seats: unknown }>, { 'a.b': { readonly at?: string } | null; valueOf?: bigint | null; seats: unknown | null }>>
type Case35 = Expect<Equal<Nullable<{ port: (number | undefined)[]; ''?: bigint; 12: { length: number } }>, { port: (number | undefined)[] | null; ''?: bigint | null; 12: { length: number } | null }>>
type Case36 = Expect<Equal<Nullable<{ readonly 1: bigint; readonly seats: { id: number }; deck: string[] }>, { readonly 1: bigint | null; readonly seats: { id: number } | null; deck: string[] | null }>>
type Case37 = Expect<Equal<Nullable<{ readonly x: 7; readonly id?: string | null; ''?: []; then?: string }>, { readonly x: 7 | null; readonly id?: string | null | null; ''?: [] | null; then?: string | null }>>
type Case38 = Expect<Equal<Nullable<{ valueOf: unknown; fare: never; readonly ''?: any; 'on time': unknown }>, { valueOf: unknown | null; fare: never | null; readonly ''?: any | null; 'on time': unknown | null }>>
type Case39 = Expect<Equal<Nullable<Entry5>, { 1: any | null; id: Map<string, number> | null; 'on time': [] | null }>>
type Case40 = Expect<Equal<Nullable<{ constructor: 7; length: () => void; 0: any; 1: (number | undefined)[] }>, { constructor: 7 | null; length: (() => void) | null; 0: any | null; 1: (number | undefined)[] | null }>>
type Case41 = Expect<Equal<Nullable<{ 'first-class': any; 12: never; id: unknown; valueOf?: [string, number] }>, { 'first-class': any | null; 12: never | null; id: unknown | null; valueOf?: [string, number] | null }>>
type Case42 = Expect<Equal<Nullable<{ readonly seats: never; 1?: string | string[]; x: () => void; 0: RegExp }>, { readonly seats: never | null; 1?: string | string[] | null; x: (() => void) | null; 0: RegExp | null }>>
type Case43 = Expect<Equal<Nullable<{ [tag]?: Date; id?: []; fare?: string[] }>, { [tag]?: Date | null; id?: [] | null; fare?: string[] | null }>>
type Case44 = Expect<Equal<Nullable<Entry6>, { fare: string | null; name: (() => void) | null; readonly id: Date | null }>>
type Case45 = Expect<Equal<Nullable<{ 1: string; 0: boolean; valueOf: (id: number) => string; lastStop?: never }>, { 1: string | null; 0: boolean | null; valueOf: ((id: number) => string) | null; lastStop?: never | null }>>
type Case46 = Expect<Equal<Nullable<{ id: RegExp; lastStop: []; 0?: 'day' | 'night'; toString: [string, number] }>, { id: RegExp | null; lastStop: [] | null; 0?: 'day' | 'night' | null; toString: [string, number] | null }>>
type Case47 = Expect<Equal<Nullable<{ readonly id: any; length: number | undefined; seats: RegExp; port?: never }>, { readonly id: any | null; length: number | undefined | null; seats: RegExp | null; port?: never | null }>>
type Case48 = Expect<Equal<Nullable<{ deck: Map<string, number>; lastStop?: readonly [7]; name?: number; '': symbol }>, { deck: Map<string, number> | null; lastStop?: readonly [7] | null; name?: number | null; '': symbol | null }>>
type Case49 = Expect<Equal<Nullable<{ port: null; valueOf?: (number | undefined)[]; deck: Date; constructor: unknown }>, { port: null; valueOf?: (number | undefined)[] | null; deck: Date | null; constructor: unknown | null }>>
type Case50 = Expect<Equal<Nullable<{ then?: 0; readonly fare: readonly [7]; readonly name: ''; 'a.b': string | number }>, { then?: 0 | null; readonly fare: readonly [7] | null; readonly name: '' | null; 'a.b': string | number | null }>>
type Case51 = Expect<Equal<Nullable<Entry7>, { readonly length?: bigint | null; lastStop?: Date | null; x: readonly [7] | null }>>
type Case52 = Expect<Equal<Nullable<{ port: { length: number }; readonly 'first-class'?: []; constructor: string | number }>, { port: { length: number } | null; readonly 'first-class'?: [] | null; constructor: string | number | null }>>
type Case53 = Expect<Equal<Nullable<{ name: Promise<string>; port: Date | null | undefined; length: readonly [7]; ''?: null }>, { name: Promise<string> | null; port: Date | null | undefined | null; length: readonly [7] | null; ''?: null }>>
type Case54 = Expect<Equal<Nullable<{ readonly constructor?: string | string[]; 0: boolean; x?: false; readonly length: true }>, { readonly constructor?: string | string[] | null; 0: boolean | null; x?: false | null; readonly length: true | null }>>
type Case55 = Expect<Equal<Nullable<{ readonly constructor?: { name: string; message: string }; port: false; name?: string[] }>, { readonly constructor?: { name: string; message: string } | null; port: false | null; name?: string[] | null }>>
type Case56 = Expect<Equal<Nullable<{ toString: { length: number }; x?: number; readonly 'a.b'?: null; id?: { length: number } }>, { toString: { length: number } | null; x?: number | null; readonly 'a.b'?: null; id?: { length: number } | null }>>
type Case57 = Expect<Equal<Nullable<{ 'on time': string | null; readonly x: (number | undefined)[]; readonly fare?: any; 12: [] }>, { 'on time': string | null | null; readonly x: (number | undefined)[] | null; readonly fare?: any | null; 12: [] | null }>>
type Case58 = Expect<Equal<Nullable<{ 0: unknown; readonly port: string | number; then?: [string, number]; length?: { id: number } }>, { 0: unknown | null; readonly port: string | number | null; then?: [string, number] | null; length?: { id: number } | null }>>
type Case59 = Expect<Equal<Nullable<{ 12: Date; readonly then: string[]; constructor?: { readonly at?: string }; valueOf: undefined }>, { 12: Date | null; readonly then: string[] | null; constructor?: { readonly at?: string } | null; valueOf: undefined | null }>>
type Case60 = Expect<Equal<Nullable<{ 0: { id: number }; [tag]: Date | null | undefined; 'a.b': any }>, { 0: { id: number } | null; [tag]: Date | null | undefined | null; 'a.b': any | null }>>
type Case61 = Expect<Equal<Nullable<{ 1: Date | null | undefined; 12?: 'day' | 'night'; 0: string[]; 'first-class': Map<string, number> }>, { 1: Date | null | undefined | null; 12?: 'day' | 'night' | null; 0: string[] | null; 'first-class': Map<string, number> | null }>>
type Case62 = Expect<Equal<Nullable<{ readonly deck: () => void; 'a.b': { id: number }; [mark]?: 'Oban' }>, { readonly deck: (() => void) | null; 'a.b': { id: number } | null; [mark]?: 'Oban' | null }>>
type Case63 = Expect<Equal<Nullable<{ 'a.b'?: () => void; 'first-class'?: any; 1?: Date | null | undefined; readonly length: string | null }>, { 'a.b'?: (() => void) | null; 'first-class'?: any | null; 1?: Date | null | undefined | null; readonly length: string | null | null }>>
type Case64 = Expect<Equal<Nullable<{ readonly deck: string; id?: Map<string, number>; name: never; 12?: { name: string; message: string } }>, { readonly deck: string | null; id?: Map<string, number> | null; name: never | null; 12?: { name: string; message: string } | null }>>
type Case65 = Expect<Equal<Nullable<{ id: []; readonly port: true; readonly constructor: 7; [tag]: RegExp }>, { id: [] | null; readonly port: true | null; readonly constructor: 7 | null; [tag]: RegExp | null }>>
type Case66 = Expect<Equal<Nullable<{ '': symbol; seats: 0; readonly 'first-class': Promise<string>; readonly deck?: (id: number) => string }>, { '': symbol | null; seats: 0 | null; readonly 'first-class': Promise<string> | null; readonly deck?: ((id: number) => string) | null }>>
type Case67 = Expect<Equal<Nullable<{ lastStop: never; 'on time': { id: number }; toString: string | string[]; 0?: { readonly at?: string } }>, { lastStop: never | null; 'on time': { id: number } | null; toString: string | string[] | null; 0?: { readonly at?: string } | null }>>
type Case68 = Expect<Equal<Nullable<{ lastStop: 'Oban'; readonly valueOf?: readonly number[]; toString?: string | number; readonly id?: null }>, { lastStop: 'Oban' | null; readonly valueOf?: readonly number[] | null; toString?: string | number | null; readonly id?: null }>>
type Case69 = Expect<Equal<Nullable<Entry8>, { readonly toString: null; [tag]: string | null | null; deck: boolean | null }>>
type Case70 = Expect<Equal<Nullable<{ fare: any; [mark]?: symbol; readonly name: [string, number]; 'first-class'?: bigint }>, { fare: any | null; [mark]?: symbol | null; readonly name: [string, number] | null; 'first-class'?: bigint | null }>>
type Case71 = Expect<Equal<Nullable<{ 'on time': Date | null | undefined; name?: Promise<string>; valueOf: ''; [tag]: false }>, { 'on time': Date | null | undefined | null; name?: Promise<string> | null; valueOf: '' | null; [tag]: false | null }>>
type Case72 = Expect<Equal<Nullable<Entry9>, { [mark]: 'day' | 'night' | null; then?: never | null; lastStop: null; 'a.b': any | null }>>
type Case73 = Expect<Equal<Nullable<Entry10>, { seats: 'day' | 'night' | null; 12: { name: string; message: string } | null; [tag]: null; '': undefined | null }>>
type Case74 = Expect<Equal<Nullable<Entry11>, { [tag]?: { readonly at?: string } | null; [mark]: number | undefined | null; readonly 'on time'?: ((id: number) => string) | null; then: [string, number] | null }>>
