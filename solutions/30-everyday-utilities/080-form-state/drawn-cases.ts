// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d08dc9dbf172
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { FormState } from './template'

interface Entry { 1: string[] }
interface Entry2 { 1: false; valueOf: true }
interface Entry3 { then?: null; 'on time': 7 }
interface Entry4 { name?: unknown; id: never; 12: 0 }
interface Entry5 { 1?: Date | null | undefined; id?: '' }
declare const mark: unique symbol
interface Entry6 { id?: { length: number }; then: 0; 'a.b': 7 }
declare const tag: unique symbol
interface Entry7 { x: never; name: Date; readonly deck: undefined }
interface Entry8 { deck: any; 'first-class': number | undefined; 'a.b'?: { readonly at?: string } }
interface Entry9 { '': Map<string, number>; readonly toString: symbol; constructor?: (id: number) => string }
interface Entry10 { [mark]?: { id: number }; 'first-class': []; lastStop: [string, number] }

type Case1 = Expect<Equal<Debug<FormState<{}>['errors']>, {}>>
type Case2 = Expect<Equal<Debug<FormState<{}>['values']>, {}>>
type Case3 = Expect<Equal<Debug<FormState<{ 0: any }>['touched']>, { 0: boolean }>>
type Case4 = Expect<Equal<Debug<FormState<{ fare: [] }>['touched']>, { fare: boolean }>>
type Case5 = Expect<Equal<Debug<FormState<{ port: symbol }>['errors']>, { port?: string }>>
type Case6 = Expect<Equal<Debug<FormState<{ 'a.b': string }>['touched']>, { 'a.b': boolean }>>
type Case7 = Expect<Equal<Debug<FormState<{ valueOf?: number }>['touched']>, { valueOf: boolean }>>
type Case8 = Expect<Equal<Debug<FormState<{ deck: never; lastStop?: 7 }>['values']>, { deck: never; lastStop?: 7 }>>
type Case9 = Expect<Equal<Debug<FormState<{ name: symbol; seats: 'Oban' }>['values']>, { name: symbol; seats: 'Oban' }>>
type Case10 = Expect<Equal<Debug<FormState<{ port: RegExp; toString: Date }>['values']>, { port: RegExp; toString: Date }>>
type Case11 = Expect<Equal<Debug<FormState<{ readonly 'on time': unknown }>['touched']>, { 'on time': boolean }>>
type Case12 = Expect<Equal<Debug<FormState<{ id: Date; deck: string | null }>['values']>, { id: Date; deck: string | null }>>
type Case13 = Expect<Equal<Debug<FormState<{ readonly length: []; deck?: 0 }>['values']>, { readonly length: []; deck?: 0 }>>
type Case14 = Expect<Equal<Debug<FormState<{ constructor: []; toString: any }>['errors']>, { constructor?: string; toString?: string }>>
type Case15 = Expect<Equal<Debug<FormState<{ 12: unknown; constructor: string }>['values']>, { 12: unknown; constructor: string }>>
type Case16 = Expect<Equal<Debug<FormState<Entry>['values']>, { 1: string[] }>>
type Case17 = Expect<Equal<Debug<FormState<{ 0?: ''; readonly then: 'day' | 'night' }>['touched']>, { 0: boolean; then: boolean }>>
type Case18 = Expect<Equal<Debug<FormState<{ length: undefined; id?: any; x?: bigint }>['errors']>, { length?: string; id?: string; x?: string }>>
type Case19 = Expect<Equal<Debug<FormState<{ 12?: never; id: []; readonly 0?: symbol }>['touched']>, { 12: boolean; id: boolean; 0: boolean }>>
type Case20 = Expect<Equal<Debug<FormState<{ toString: any; ''?: ''; 'on time'?: never }>['touched']>, { toString: boolean; '': boolean; 'on time': boolean }>>
type Case21 = Expect<Equal<Debug<FormState<{ 0?: []; port: unknown; readonly deck?: null }>['values']>, { 0?: []; port: unknown; readonly deck?: null }>>
type Case22 = Expect<Equal<Debug<FormState<{ length?: never; then?: true; fare: string[] }>['touched']>, { length: boolean; then: boolean; fare: boolean }>>
type Case23 = Expect<Equal<Debug<FormState<{ readonly '': any; constructor: readonly [7] }>['touched']>, { '': boolean; constructor: boolean }>>
type Case24 = Expect<Equal<Debug<FormState<{ '': string | null; fare: any; 'a.b'?: unknown }>['errors']>, { ''?: string; fare?: string; 'a.b'?: string }>>
type Case25 = Expect<Equal<Debug<FormState<{ 12: [string, number]; valueOf: any; seats: '' }>['values']>, { 12: [string, number]; valueOf: any; seats: '' }>>
type Case26 = Expect<Equal<Debug<FormState<Entry2>['values']>, { 1: false; valueOf: true }>>
type Case27 = Expect<Equal<Debug<FormState<{ 'a.b'?: RegExp; seats?: boolean; fare: unknown }>['values']>, { 'a.b'?: RegExp; seats?: boolean; fare: unknown }>>
type Case28 = Expect<Equal<Debug<FormState<{ readonly id: string | number; valueOf: boolean }>['errors']>, { id?: string; valueOf?: string }>>
type Case29 = Expect<Equal<Debug<FormState<{ 'on time'?: (id: number) => string; seats: never }>['errors']>, { 'on time'?: string; seats?: string }>>
type Case30 = Expect<Equal<Debug<FormState<{ seats: null; readonly toString?: any; port: Date }>['errors']>, { seats?: string; toString?: string; port?: string }>>
type Case31 = Expect<Equal<Debug<FormState<{ valueOf: boolean; '': readonly [7]; seats: null }>['touched']>, { valueOf: boolean; '': boolean; seats: boolean }>>
type Case32 = Expect<Equal<Debug<FormState<Entry3>['touched']>, { then: boolean; 'on time': boolean }>>
type Case33 = Expect<Equal<Debug<FormState<{ length?: never; readonly seats: []; 0: () => void }>['errors']>, { length?: string; seats?: string; 0?: string }>>
type Case34 = Expect<Equal<Debug<FormState<{ '': 'day' | 'night'; readonly 12: never; fare: null }>['values']>, { '': 'day' | 'night'; readonly 12: never; fare: null }>>
type Case35 = Expect<Equal<Debug<FormState<{ 1: bigint; 'on time': 'Oban'; lastStop: () => void }>['touched']>, { 1: boolean; 'on time': boolean; lastStop: boolean }>>
type Case36 = Expect<Equal<Debug<FormState<{ fare: Promise<string>; 1?: { readonly at?: string } }>['errors']>, { fare?: string; 1?: string }>>
type Case37 = Expect<Equal<Debug<FormState<{ id: undefined; fare?: { length: number }; 0: bigint }>['values']>, { id: undefined; fare?: { length: number }; 0: bigint }>>
type Case38 = Expect<Equal<Debug<FormState<{ lastStop: 'day' | 'night'; x: ''; valueOf: string[] }>['errors']>, { lastStop?: string; x?: string; valueOf?: string }>>
type Case39 = Expect<Equal<Debug<FormState<{ length: readonly number[]; id: never; seats: string }>['errors']>, { length?: string; id?: string; seats?: string }>>
type Case40 = Expect<Equal<Debug<FormState<{ name: () => void; 1: any; x: (id: number) => string }>['values']>, { name: () => void; 1: any; x: (id: number) => string }>>
type Case41 = Expect<Equal<Debug<FormState<{ then: (number | undefined)[]; id: true; toString?: null }>['errors']>, { then?: string; id?: string; toString?: string }>>
type Case42 = Expect<Equal<Debug<FormState<Entry4>['touched']>, { name: boolean; id: boolean; 12: boolean }>>
type Case43 = Expect<Equal<Debug<FormState<{ 12: string | string[]; ''?: string; readonly id: string[] }>['errors']>, { 12?: string; ''?: string; id?: string }>>
type Case44 = Expect<Equal<Debug<FormState<{ name: [string, number]; length: boolean; 0?: readonly [7] }>['errors']>, { name?: string; length?: string; 0?: string }>>
type Case45 = Expect<Equal<Debug<FormState<{ readonly 'a.b': { id: number }; seats: 'Oban'; '': number }>['errors']>, { 'a.b'?: string; seats?: string; ''?: string }>>
type Case46 = Expect<Equal<Debug<FormState<{ readonly length?: RegExp; 0: number; x: readonly number[] }>['errors']>, { length?: string; 0?: string; x?: string }>>
type Case47 = Expect<Equal<Debug<FormState<{ readonly seats: 0; x: string | number; readonly ''?: true }>['errors']>, { seats?: string; x?: string; ''?: string }>>
type Case48 = Expect<Equal<Debug<FormState<{ readonly x?: true; readonly ''?: Date | null | undefined }>['touched']>, { x: boolean; '': boolean }>>
type Case49 = Expect<Equal<Debug<FormState<{ 1: readonly number[]; seats: () => void; length?: boolean }>['touched']>, { 1: boolean; seats: boolean; length: boolean }>>
type Case50 = Expect<Equal<Debug<FormState<{ seats?: [string, number]; 1: never; 'first-class'?: RegExp }>['errors']>, { seats?: string; 1?: string; 'first-class'?: string }>>
type Case51 = Expect<Equal<Debug<FormState<Entry5>['errors']>, { 1?: string; id?: string }>>
type Case52 = Expect<Equal<Debug<FormState<{ seats?: string[]; constructor: () => void; port: undefined }>['touched']>, { seats: boolean; constructor: boolean; port: boolean }>>
type Case53 = Expect<Equal<Debug<FormState<{ 0?: (id: number) => string; 12: readonly [7]; 'a.b': RegExp }>['touched']>, { 0: boolean; 12: boolean; 'a.b': boolean }>>
type Case54 = Expect<Equal<Debug<FormState<{ 'first-class': null; 0: never; 'on time': number | undefined }>['touched']>, { 'first-class': boolean; 0: boolean; 'on time': boolean }>>
type Case55 = Expect<Equal<Debug<FormState<{ 'on time': RegExp; toString?: false; id?: { length: number } }>['touched']>, { 'on time': boolean; toString: boolean; id: boolean }>>
type Case56 = Expect<Equal<Debug<FormState<{ 'a.b': Date; [mark]: false }>['touched']>, { 'a.b': boolean; [mark]: boolean }>>
type Case57 = Expect<Equal<Debug<FormState<{ 'first-class': unknown; valueOf: 7; readonly 1: { id: number } }>['touched']>, { 'first-class': boolean; valueOf: boolean; 1: boolean }>>
type Case58 = Expect<Equal<Debug<FormState<{ 1: string | string[]; 0?: string | number; constructor: unknown }>['values']>, { 1: string | string[]; 0?: string | number; constructor: unknown }>>
type Case59 = Expect<Equal<Debug<FormState<Entry6>['errors']>, { id?: string; then?: string; 'a.b'?: string }>>
type Case60 = Expect<Equal<Debug<FormState<{ 'first-class'?: readonly number[]; readonly x: string | string[] }>['touched']>, { 'first-class': boolean; x: boolean }>>
type Case61 = Expect<Equal<Debug<FormState<{ port: (number | undefined)[]; 12: unknown; name: Promise<string> }>['touched']>, { port: boolean; 12: boolean; name: boolean }>>
type Case62 = Expect<Equal<Debug<FormState<{ readonly deck: true; then: string | null; port: readonly number[] }>['values']>, { readonly deck: true; then: string | null; port: readonly number[] }>>
type Case63 = Expect<Equal<Debug<FormState<{ x: any; readonly 'a.b'?: string[]; then: Date | null | undefined }>['touched']>, { x: boolean; 'a.b': boolean; then: boolean }>>
type Case64 = Expect<Equal<Debug<FormState<{ name: null; valueOf: (id: number) => string; port: Promise<string> }>['errors']>, { name?: string; valueOf?: string; port?: string }>>
type Case65 = Expect<Equal<Debug<FormState<{ 'a.b': never; constructor: string | string[]; readonly deck?: 'Oban' }>['errors']>, { 'a.b'?: string; constructor?: string; deck?: string }>>
type Case66 = Expect<Equal<Debug<FormState<{ readonly seats: null; 'a.b'?: false; readonly name?: string | number }>['errors']>, { seats?: string; 'a.b'?: string; name?: string }>>
type Case67 = Expect<Equal<Debug<FormState<{ [tag]: undefined; 1: { id: number } }>['values']>, { [tag]: undefined; 1: { id: number } }>>
type Case68 = Expect<Equal<Debug<FormState<Entry7>['errors']>, { x?: string; name?: string; deck?: string }>>
type Case69 = Expect<Equal<Debug<FormState<{ 12: ''; 1: undefined; [tag]: number }>['touched']>, { 12: boolean; 1: boolean; [tag]: boolean }>>
type Case70 = Expect<Equal<Debug<FormState<{ constructor: string | null; readonly valueOf: () => void; port: RegExp }>['touched']>, { constructor: boolean; valueOf: boolean; port: boolean }>>
type Case71 = Expect<Equal<Debug<FormState<{ readonly 12: string | null; seats: bigint; readonly deck: 'day' | 'night' }>['values']>, { readonly 12: string | null; seats: bigint; readonly deck: 'day' | 'night' }>>
type Case72 = Expect<Equal<Debug<FormState<{ valueOf: 'Oban'; 'on time': (number | undefined)[]; fare: 'day' | 'night' }>['values']>, { valueOf: 'Oban'; 'on time': (number | undefined)[]; fare: 'day' | 'night' }>>
type Case73 = Expect<Equal<Debug<FormState<{ then: (id: number) => string; deck?: { id: number }; readonly id?: string[] }>['errors']>, { then?: string; deck?: string; id?: string }>>
type Case74 = Expect<Equal<Debug<FormState<{ then: readonly [7]; readonly 'first-class': string | number; length: symbol }>['values']>, { then: readonly [7]; readonly 'first-class': string | number; length: symbol }>>
type Case75 = Expect<Equal<Debug<FormState<{ fare?: Date | null | undefined; readonly deck: number; constructor?: unknown }>['errors']>, { fare?: string; deck?: string; constructor?: string }>>
type Case76 = Expect<Equal<Debug<FormState<{ name?: () => void; readonly 12?: string | string[]; toString: string | null }>['touched']>, { name: boolean; 12: boolean; toString: boolean }>>
type Case77 = Expect<Equal<Debug<FormState<{ valueOf?: unknown; lastStop?: undefined; readonly length: Map<string, number> }>['errors']>, { valueOf?: string; lastStop?: string; length?: string }>>
type Case78 = Expect<Equal<Debug<FormState<{ name?: { readonly at?: string }; readonly 0: null; '': (number | undefined)[] }>['touched']>, { name: boolean; 0: boolean; '': boolean }>>
type Case79 = Expect<Equal<Debug<FormState<{ 1: () => void; 12?: (number | undefined)[]; readonly lastStop: number | undefined }>['errors']>, { 1?: string; 12?: string; lastStop?: string }>>
type Case80 = Expect<Equal<Debug<FormState<{ length: { length: number }; port: Map<string, number>; fare: (id: number) => string }>['errors']>, { length?: string; port?: string; fare?: string }>>
type Case81 = Expect<Equal<Debug<FormState<{ readonly [mark]?: number | undefined; name: unknown }>['errors']>, { [mark]?: string; name?: string }>>
type Case82 = Expect<Equal<Debug<FormState<{ 1?: string; 12: readonly [7]; [mark]?: Promise<string> }>['errors']>, { 1?: string; 12?: string; [mark]?: string }>>
type Case83 = Expect<Equal<Debug<FormState<{ fare: ''; length: never; [mark]: (number | undefined)[] }>['touched']>, { fare: boolean; length: boolean; [mark]: boolean }>>
type Case84 = Expect<Equal<Debug<FormState<{ lastStop?: []; then: Map<string, number>; [tag]?: boolean }>['touched']>, { lastStop: boolean; then: boolean; [tag]: boolean }>>
type Case85 = Expect<Equal<Debug<FormState<{ deck?: string; [tag]: 'day' | 'night'; name: (number | undefined)[] }>['errors']>, { deck?: string; [tag]?: string; name?: string }>>
type Case86 = Expect<Equal<Debug<FormState<Entry8>['touched']>, { deck: boolean; 'first-class': boolean; 'a.b': boolean }>>
type Case87 = Expect<Equal<Debug<FormState<Entry9>['touched']>, { '': boolean; toString: boolean; constructor: boolean }>>
type Case88 = Expect<Equal<Debug<FormState<{ [mark]: { readonly at?: string }; port?: [string, number]; x?: string | number }>['values']>, { [mark]: { readonly at?: string }; port?: [string, number]; x?: string | number }>>
type Case89 = Expect<Equal<Debug<FormState<Entry10>['values']>, { [mark]?: { id: number }; 'first-class': []; lastStop: [string, number] }>>
type Case90 = Expect<Equal<Debug<FormState<{ [tag]: Date | null | undefined; readonly ''?: readonly [7]; readonly name: number | undefined }>['values']>, { [tag]: Date | null | undefined; readonly ''?: readonly [7]; readonly name: number | undefined }>>
