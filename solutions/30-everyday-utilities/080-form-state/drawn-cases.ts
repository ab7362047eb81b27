// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 32a1e3631ea3
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { FormState } from './template'

interface Entry { 1: string[] }
interface Entry2 { 0: any; toString: '' }
interface Entry3 { 1: false; valueOf: true }
interface Entry4 { name?: unknown; id: never; 12: 0 }
interface Entry5 { id?: { length: number }; then: 0; 'a.b': 7 }
interface Entry6 { x: never; name: Date; readonly deck: undefined }
declare const tag: unique symbol
interface Entry7 { fare: Map<string, number>; x: string | string[] }
declare const mark: unique symbol
interface Entry8 { readonly x: RegExp; readonly port?: (id: number) => string; length: boolean }
interface Entry9 { deck: any; 'first-class': number | undefined; 'a.b'?: { readonly at?: string } }
interface Entry10 { '': Map<string, number>; readonly toString: symbol; constructor?: (id: number) => string }
interface Entry11 { [mark]?: { id: number }; 'first-class': []; lastStop: [string, number] }

type Case1 = Expect<Equal<Debug<FormState<{}>['errors']>, {}>>
type Case2 = Expect<Equal<Debug<FormState<{}>['values']>, {}>>
type Case3 = Expect<Equal<Debug<FormState<{}>['touched']>, {}>>
type Case4 = Expect<Equal<Debug<FormState<{ 0?: 7 }>['values']>, { 0?: 7 }>>
type Case5 = Expect<Equal<Debug<FormState<{ 12: [] }>['values']>, { 12: [] }>>
type Case6 = Expect<Equal<Debug<FormState<{ id: '' }>['errors']>, { id?: string }>>
type Case7 = Expect<Equal<Debug<FormState<{ port: symbol }>['errors']>, { port?: string }>>
type Case8 = Expect<Equal<Debug<FormState<{ x: () => void }>['values']>, { x: () => void }>>
type Case9 = Expect<Equal<Debug<FormState<{ ''?: []; x: never }>['errors']>, { ''?: string; x?: string }>>
type Case10 = Expect<Equal<Debug<FormState<{ deck: never; lastStop?: 7 }>['values']>, { deck: never; lastStop?: 7 }>>
type Case11 = Expect<Equal<Debug<FormState<{ name: symbol; seats: 'Oban' }>['values']>, { name: symbol; seats: 'Oban' }>>
type Case12 = Expect<Equal<Debug<FormState<{ readonly 0: Promise<string> }>['touched']>, { 0: boolean }>>
type Case13 = Expect<Equal<Debug<FormState<{ id: Date; deck: string | null }>['values']>, { id: Date; deck: string | null }>>
type Case14 = Expect<Equal<Debug<FormState<{ readonly length: []; deck?: 0 }>['values']>, { readonly length: []; deck?: 0 }>>
type Case15 = Expect<Equal<Debug<FormState<{ 12: unknown; constructor: string }>['values']>, { 12: unknown; constructor: string }>>
type Case16 = Expect<Equal<Debug<FormState<Entry>['values']>, { 1: string[] }>>
type Case17 = Expect<Equal<Debug<FormState<{ length: undefined; id?: any; x?: bigint }>['errors']>, { length?: string; id?: string; x?: string }>>
type Case18 = Expect<Equal<Debug<FormState<{ readonly port: RegExp; id: readonly [7] }>['errors']>, { port?: string; id?: string }>>
type Case19 = Expect<Equal<Debug<FormState<{ 12?: never; id: []; readonly 0?: symbol }>['touched']>, { 12: boolean; id: boolean; 0: boolean }>>
type Case20 = Expect<Equal<Debug<FormState<{ constructor?: RegExp; 12: unknown; id: any }>['values']>, { constructor?: RegExp; 12: unknown; id: any }>>
type Case21 = Expect<Equal<Debug<FormState<{ name: string | null; length: readonly [7] }>['touched']>, { name: boolean; length: boolean }>>
type Case22 = Expect<Equal<Debug<FormState<Entry2>['values']>, { 0: any; toString: '' }>>
type Case23 = Expect<Equal<Debug<FormState<{ 0?: []; port: unknown; readonly deck?: null }>['values']>, { 0?: []; port: unknown; readonly deck?: null }>>
type Case24 = Expect<Equal<Debug<FormState<{ '': string | null; fare: any; 'a.b'?: unknown }>['errors']>, { ''?: string; fare?: string; 'a.b'?: string }>>
type Case25 = Expect<Equal<Debug<FormState<Entry3>['values']>, { 1: false; valueOf: true }>>
type Case26 = Expect<Equal<Debug<FormState<{ port: () => void; lastStop: never; deck: null }>['touched']>, { port: boolean; lastStop: boolean; deck: boolean }>>
type Case27 = Expect<Equal<Debug<FormState<{ valueOf: boolean; '': readonly [7]; seats: null }>['touched']>, { valueOf: boolean; '': boolean; seats: boolean }>>
type Case28 = Expect<Equal<Debug<FormState<{ 'on time'?: readonly number[]; 0: string | number }>['touched']>, { 'on time': boolean; 0: boolean }>>
type Case29 = Expect<Equal<Debug<FormState<{ length?: []; valueOf: ''; readonly 'a.b': boolean }>['touched']>, { length: boolean; valueOf: boolean; 'a.b': boolean }>>
type Case30 = Expect<Equal<Debug<FormState<{ 'a.b': string[]; 'first-class'?: { length: number } }>['errors']>, { 'a.b'?: string; 'first-class'?: string }>>
type Case31 = Expect<Equal<Debug<FormState<{ 1: bigint; 'on time': 'Oban'; lastStop: () => void }>['touched']>, { 1: boolean; 'on time': boolean; lastStop: boolean }>>
type Case32 = Expect<Equal<Debug<FormState<{ id: undefined; fare?: { length: number }; 0: bigint }>['values']>, { id: undefined; fare?: { length: number }; 0: bigint }>>
type Case33 = Expect<Equal<Debug<FormState<{ lastStop: 'day' | 'night'; x: ''; valueOf: string[] }>['errors']>, { lastStop?: string; x?: string; valueOf?: string }>>
type Case34 = Expect<Equal<Debug<FormState<{ length: readonly number[]; id: never; seats: string }>['errors']>, { length?: string; id?: string; seats?: string }>>
type Case35 = Expect<Equal<Debug<FormState<{ '': [string, number]; readonly 0: ''; lastStop: unknown }>['errors']>, { ''?: string; 0?: string; lastStop?: string }>>
type Case36 = Expect<Equal<Debug<FormState<{ then: (number | undefined)[]; id: true; toString?: null }>['errors']>, { then?: string; id?: string; toString?: string }>>
type Case37 = Expect<Equal<Debug<FormState<Entry4>['touched']>, { name: boolean; id: boolean; 12: boolean }>>
type Case38 = Expect<Equal<Debug<FormState<{ readonly id: RegExp; name?: 7; 1: (id: number) => string }>['errors']>, { id?: string; name?: string; 1?: string }>>
type Case39 = Expect<Equal<Debug<FormState<{ 12: string | string[]; ''?: string; readonly id: string[] }>['errors']>, { 12?: string; ''?: string; id?: string }>>
type Case40 = Expect<Equal<Debug<FormState<{ fare: () => void; readonly seats: Date | null | undefined }>['errors']>, { fare?: string; seats?: string }>>
type Case41 = Expect<Equal<Debug<FormState<{ readonly 'a.b': { id: number }; seats: 'Oban'; '': number }>['errors']>, { 'a.b'?: string; seats?: string; ''?: string }>>
type Case42 = Expect<Equal<Debug<FormState<{ readonly length?: RegExp; 0: number; x: readonly number[] }>['errors']>, { length?: string; 0?: string; x?: string }>>
type Case43 = Expect<Equal<Debug<FormState<{ readonly seats: 0; x: string | number; readonly ''?: true }>['errors']>, { seats?: string; x?: string; ''?: string }>>
type Case44 = Expect<Equal<Debug<FormState<{ readonly x?: true; readonly ''?: Date | null | undefined }>['touched']>, { x: boolean; '': boolean }>>
type Case45 = Expect<Equal<Debug<FormState<{ 1: readonly number[]; seats: () => void; length?: boolean }>['touched']>, { 1: boolean; seats: boolean; length: boolean }>>
type Case46 = Expect<Equal<Debug<FormState<{ seats?: [string, number]; 1: never; 'first-class'?: RegExp }>['errors']>, { seats?: string; 1?: string; 'first-class'?: string }>>
type Case47 = Expect<Equal<Debug<FormState<{ seats?: string[]; constructor: () => void; port: undefined }>['touched']>, { seats: boolean; constructor: boolean; port: boolean }>>
type Case48 = Expect<Equal<Debug<FormState<{ then?: string | string[]; valueOf: { readonly at?: string } }>['errors']>, { then?: string; valueOf?: string }>>
type Case49 = Expect<Equal<Debug<FormState<{ 'on time'?: unknown; port: Date | null | undefined; then: [] }>['values']>, { 'on time'?: unknown; port: Date | null | undefined; then: [] }>>
type Case50 = Expect<Equal<Debug<FormState<{ 0?: (id: number) => string; 12: readonly [7]; 'a.b': RegExp }>['touched']>, { 0: boolean; 12: boolean; 'a.b': boolean }>>
type Case51 = Expect<Equal<Debug<FormState<{ 'first-class': null; 0: never; 'on time': number | undefined }>['touched']>, { 'first-class': boolean; 0: boolean; 'on time': boolean }>>
type Case52 = Expect<Equal<Debug<FormState<{ 'on time': RegExp; toString?: false; id?: { length: number } }>['touched']>, { 'on time': boolean; toString: boolean; id: boolean }>>
type Case53 = Expect<Equal<Debug<FormState<{ 'first-class': unknown; valueOf: 7; readonly 1: { id: number } }>['touched']>, { 'first-class': boolean; valueOf: boolean; 1: boolean }>>
type Case54 = Expect<Equal<Debug<FormState<{ 1: string | string[]; 0?: string | number; constructor: unknown }>['values']>, { 1: string | string[]; 0?: string | number; constructor: unknown }>>
type Case55 = Expect<Equal<Debug<FormState<{ fare: null; constructor?: never; readonly then: { id: number } }>['touched']>, { fare: boolean; constructor: boolean; then: boolean }>>
type Case56 = Expect<Equal<Debug<FormState<{ port?: { id: number }; '': (number | undefined)[]; toString: [] }>['touched']>, { port: boolean; '': boolean; toString: boolean }>>
type Case57 = Expect<Equal<Debug<FormState<Entry5>['errors']>, { id?: string; then?: string; 'a.b'?: string }>>
type Case58 = Expect<Equal<Debug<FormState<{ readonly deck: true; then: string | null; port: readonly number[] }>['values']>, { readonly deck: true; then: string | null; port: readonly number[] }>>
type Case59 = Expect<Equal<Debug<FormState<{ x: any; readonly 'a.b'?: string[]; then: Date | null | undefined }>['touched']>, { x: boolean; 'a.b': boolean; then: boolean }>>
type Case60 = Expect<Equal<Debug<FormState<{ 12: unknown; toString?: { length: number }; seats?: string | null }>['touched']>, { 12: boolean; toString: boolean; seats: boolean }>>
type Case61 = Expect<Equal<Debug<FormState<{ name: null; valueOf: (id: number) => string; port: Promise<string> }>['errors']>, { name?: string; valueOf?: string; port?: string }>>
type Case62 = Expect<Equal<Debug<FormState<{ 'a.b': never; constructor: string | string[]; readonly deck?: 'Oban' }>['errors']>, { 'a.b'?: string; constructor?: string; deck?: string }>>
type Case63 = Expect<Equal<Debug<FormState<Entry6>['errors']>, { x?: string; name?: string; deck?: string }>>
type Case64 = Expect<Equal<Debug<FormState<{ 12: ''; 1: undefined; [tag]: number }>['touched']>, { 12: boolean; 1: boolean; [tag]: boolean }>>
type Case65 = Expect<Equal<Debug<FormState<{ [tag]: boolean; fare: Promise<string> }>['values']>, { [tag]: boolean; fare: Promise<string> }>>
type Case66 = Expect<Equal<Debug<FormState<Entry7>['touched']>, { fare: boolean; x: boolean }>>
type Case67 = Expect<Equal<Debug<FormState<{ constructor: string | null; readonly valueOf: () => void; port: RegExp }>['touched']>, { constructor: boolean; valueOf: boolean; port: boolean }>>
type Case68 = Expect<Equal<Debug<FormState<{ port?: { length: number }; readonly 12?: Map<string, number>; length: [] }>['values']>, { port?: { length: number }; readonly 12?: Map<string, number>; length: [] }>>
type Case69 = Expect<Equal<Debug<FormState<{ deck?: (id: number) => string; 'on time': number | undefined; fare?: Date }>['values']>, { deck?: (id: number) => string; 'on time': number | undefined; fare?: Date }>>
type Case70 = Expect<Equal<Debug<FormState<{ readonly 12: string | null; seats: bigint; readonly deck: 'day' | 'night' }>['values']>, { readonly 12: string | null; seats: bigint; readonly deck: 'day' | 'night' }>>
type Case71 = Expect<Equal<Debug<FormState<{ readonly then: false; readonly toString?: () => void; 'first-class': any }>['touched']>, { then: boolean; toString: boolean; 'first-class': boolean }>>
type Case72 = Expect<Equal<Debug<FormState<{ readonly length?: () => void; readonly lastStop: Date; readonly 12?: false }>['errors']>, { length?: string; lastStop?: string; 12?: string }>>
type Case73 = Expect<Equal<Debug<FormState<{ then: (id: number) => string; deck?: { id: number }; readonly id?: string[] }>['errors']>, { then?: string; deck?: string; id?: string }>>
type Case74 = Expect<Equal<Debug<FormState<{ then: readonly [7]; readonly 'first-class': string | number; length: symbol }>['values']>, { then: readonly [7]; readonly 'first-class': string | number; length: symbol }>>
type Case75 = Expect<Equal<Debug<FormState<{ name?: { readonly at?: string }; readonly 0: null; '': (number | undefined)[] }>['touched']>, { name: boolean; 0: boolean; '': boolean }>>
type Case76 = Expect<Equal<Debug<FormState<{ x: any; valueOf: { length: number }; [tag]: Date }>['errors']>, { x?: string; valueOf?: string; [tag]?: string }>>
type Case77 = Expect<Equal<Debug<FormState<{ readonly 'on time': readonly number[]; readonly '': 'day' | 'night'; valueOf: never }>['touched']>, { 'on time': boolean; '': boolean; valueOf: boolean }>>
type Case78 = Expect<Equal<Debug<FormState<{ readonly [mark]?: number | undefined; name: unknown }>['errors']>, { [mark]?: string; name?: string }>>
type Case79 = Expect<Equal<Debug<FormState<{ toString: number; [tag]: boolean; readonly ''?: Date }>['touched']>, { toString: boolean; [tag]: boolean; '': boolean }>>
type Case80 = Expect<Equal<Debug<FormState<{ 1?: string; 12: readonly [7]; [mark]?: Promise<string> }>['errors']>, { 1?: string; 12?: string; [mark]?: string }>>
type Case81 = Expect<Equal<Debug<FormState<{ [mark]: bigint; constructor: any; id?: [string, number] }>['errors']>, { [mark]?: string; constructor?: string; id?: string }>>
type Case82 = Expect<Equal<Debug<FormState<{ 'a.b'?: 'day' | 'night'; readonly [tag]: any; name: null }>['values']>, { 'a.b'?: 'day' | 'night'; readonly [tag]: any; name: null }>>
type Case83 = Expect<Equal<Debug<FormState<{ fare: ''; length: never; [mark]: (number | undefined)[] }>['touched']>, { fare: boolean; length: boolean; [mark]: boolean }>>
type Case84 = Expect<Equal<Debug<FormState<{ readonly seats?: (id: number) => string; 'on time': 'Oban'; constructor?: number | undefined }>['errors']>, { seats?: string; 'on time'?: string; constructor?: string }>>
type Case85 = Expect<Equal<Debug<FormState<Entry8>['errors']>, { x?: string; port?: string; length?: string }>>
type Case86 = Expect<Equal<Debug<FormState<Entry9>['touched']>, { deck: boolean; 'first-class': boolean; 'a.b': boolean }>>
type Case87 = Expect<Equal<Debug<FormState<Entry10>['touched']>, { '': boolean; toString: boolean; constructor: boolean }>>
type Case88 = Expect<Equal<Debug<FormState<{ [mark]: { readonly at?: string }; port?: [string, number]; x?: string | number }>['values']>, { [mark]: { readonly at?: string }; port?: [string, number]; x?: string | number }>>
type Case89 = Expect<Equal<Debug<FormState<Entry11>['values']>, { [mark]?: { id: number }; 'first-class': []; lastStop: [string, number] }>>
type Case90 = Expect<Equal<Debug<FormState<{ [tag]: (id: number) => string; constructor: (number | undefined)[]; lastStop: string | number }>['errors']>, { [tag]?: string; constructor?: string; lastStop?: string }>>
