// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a7eedfd170ec
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { FormState } from './template'

interface Entry { 1: false; valueOf: true }
interface Entry2 { toString?: boolean; 0: never }
interface Entry3 { name?: unknown; id: never; 12: 0 }
interface Entry4 { 'on time': readonly [7]; '': () => void }
interface Entry5 { '': string; deck?: Date | null | undefined }
interface Entry6 { x: never; name: Date; readonly deck: undefined }
interface Entry7 { 'a.b': never; deck?: 'day' | 'night'; x: unknown }
interface Entry8 { id?: { name: string; message: string }; then: 0; 'a.b': 7 }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry9 { deck: any; 'first-class': number | undefined; 'a.b'?: { length: number } }
interface Entry10 { readonly x: RegExp; readonly port?: (id: number) => string; length: boolean }
interface Entry11 { [mark]?: { id: number }; 'first-class': []; lastStop: [string, number] }
interface Entry12 { fare?: never; [mark]?: (id: number) => string; toString?: Date | null | undefined }

type Case1 = Expect<Equal<Debug<FormState<{}>['errors']>, {}>>
type Case2 = Expect<Equal<Debug<FormState<{}>['values']>, {}>>
type Case3 = Expect<Equal<Debug<FormState<{}>['touched']>, {}>>
type Case4 = Expect<Equal<Debug<FormState<{ 0?: 7 }>['values']>, { 0?: 7 }>>
type Case5 = Expect<Equal<Debug<FormState<{ 12: [] }>['values']>, { 12: [] }>>
type Case6 = Expect<Equal<Debug<FormState<{ 1: Date }>['values']>, { 1: Date }>>
type Case7 = Expect<Equal<Debug<FormState<{ fare: 7 }>['touched']>, { fare: boolean }>>
type Case8 = Expect<Equal<Debug<FormState<{ port: symbol }>['errors']>, { port?: string }>>
type Case9 = Expect<Equal<Debug<FormState<{ 0: { id: number } }>['touched']>, { 0: boolean }>>
type Case10 = Expect<Equal<Debug<FormState<{ 0: string[]; id: any }>['errors']>, { 0?: string; id?: string }>>
type Case11 = Expect<Equal<Debug<FormState<{ 1: any; lastStop: RegExp }>['values']>, { 1: any; lastStop: RegExp }>>
type Case12 = Expect<Equal<Debug<FormState<{ readonly 'a.b'?: string[] }>['errors']>, { 'a.b'?: string }>>
type Case13 = Expect<Equal<Debug<FormState<{ id: Date; deck: string | null }>['values']>, { id: Date; deck: string | null }>>
type Case14 = Expect<Equal<Debug<FormState<{ readonly length: []; deck?: 0 }>['values']>, { readonly length: []; deck?: 0 }>>
type Case15 = Expect<Equal<Debug<FormState<{ 'first-class': any; 0: bigint }>['touched']>, { 'first-class': boolean; 0: boolean }>>
type Case16 = Expect<Equal<Debug<FormState<{ 'a.b'?: symbol; constructor?: '' }>['errors']>, { 'a.b'?: string; constructor?: string }>>
type Case17 = Expect<Equal<Debug<FormState<{ lastStop?: undefined; 1: number }>['touched']>, { lastStop: boolean; 1: boolean }>>
type Case18 = Expect<Equal<Debug<FormState<{ then: false; 0: { length: number } }>['errors']>, { then?: string; 0?: string }>>
type Case19 = Expect<Equal<Debug<FormState<{ fare?: [string, number]; '': false }>['touched']>, { fare: boolean; '': boolean }>>
type Case20 = Expect<Equal<Debug<FormState<{ x?: Promise<string>; 12: string | null }>['errors']>, { x?: string; 12?: string }>>
type Case21 = Expect<Equal<Debug<FormState<{ then: number; 'on time': { id: number } }>['values']>, { then: number; 'on time': { id: number } }>>
type Case22 = Expect<Equal<Debug<FormState<{ 12?: never; id: []; readonly 0?: symbol }>['touched']>, { 12: boolean; id: boolean; 0: boolean }>>
type Case23 = Expect<Equal<Debug<FormState<{ 0: null; readonly ''?: number | undefined }>['touched']>, { 0: boolean; '': boolean }>>
type Case24 = Expect<Equal<Debug<FormState<{ name: string | null; length: readonly [7] }>['touched']>, { name: boolean; length: boolean }>>
type Case25 = Expect<Equal<Debug<FormState<{ toString: any; ''?: ''; 'on time'?: never }>['touched']>, { toString: boolean; '': boolean; 'on time': boolean }>>
type Case26 = Expect<Equal<Debug<FormState<{ 0?: []; port: unknown; readonly deck?: null }>['values']>, { 0?: []; port: unknown; readonly deck?: null }>>
type Case27 = Expect<Equal<Debug<FormState<{ '': string | null; fare: any; 'a.b'?: unknown }>['errors']>, { ''?: string; fare?: string; 'a.b'?: string }>>
type Case28 = Expect<Equal<Debug<FormState<{ 12: [string, number]; valueOf: any; seats: '' }>['values']>, { 12: [string, number]; valueOf: any; seats: '' }>>
type Case29 = Expect<Equal<Debug<FormState<{ seats?: readonly [7]; valueOf: { id: number } }>['errors']>, { seats?: string; valueOf?: string }>>
type Case30 = Expect<Equal<Debug<FormState<Entry>['values']>, { 1: false; valueOf: true }>>
type Case31 = Expect<Equal<Debug<FormState<{ port: () => void; lastStop: never; deck: null }>['touched']>, { port: boolean; lastStop: boolean; deck: boolean }>>
type Case32 = Expect<Equal<Debug<FormState<{ constructor?: any; readonly x: readonly number[] }>['errors']>, { constructor?: string; x?: string }>>
type Case33 = Expect<Equal<Debug<FormState<{ valueOf: boolean; '': readonly [7]; seats: null }>['touched']>, { valueOf: boolean; '': boolean; seats: boolean }>>
type Case34 = Expect<Equal<Debug<FormState<Entry2>['values']>, { toString?: boolean; 0: never }>>
type Case35 = Expect<Equal<Debug<FormState<{ 1: bigint; 'on time': 'Oban'; lastStop: () => void }>['touched']>, { 1: boolean; 'on time': boolean; lastStop: boolean }>>
type Case36 = Expect<Equal<Debug<FormState<{ lastStop: 'day' | 'night'; x: ''; valueOf: string[] }>['errors']>, { lastStop?: string; x?: string; valueOf?: string }>>
type Case37 = Expect<Equal<Debug<FormState<{ length: readonly number[]; id: never; seats: string }>['errors']>, { length?: string; id?: string; seats?: string }>>
type Case38 = Expect<Equal<Debug<FormState<{ then: unknown; 1: { id: number }; constructor: any }>['touched']>, { then: boolean; 1: boolean; constructor: boolean }>>
type Case39 = Expect<Equal<Debug<FormState<{ constructor?: () => void; 12: ''; readonly fare?: any }>['values']>, { constructor?: () => void; 12: ''; readonly fare?: any }>>
type Case40 = Expect<Equal<Debug<FormState<{ 0?: () => void; x: bigint; lastStop: string | string[] }>['values']>, { 0?: () => void; x: bigint; lastStop: string | string[] }>>
type Case41 = Expect<Equal<Debug<FormState<{ 1: unknown; 'first-class': []; constructor: () => void }>['errors']>, { 1?: string; 'first-class'?: string; constructor?: string }>>
type Case42 = Expect<Equal<Debug<FormState<{ port: unknown; 'on time'?: null; 0: { length: number } }>['values']>, { port: unknown; 'on time'?: null; 0: { length: number } }>>
type Case43 = Expect<Equal<Debug<FormState<{ then: (number | undefined)[]; id: true; toString?: null }>['errors']>, { then?: string; id?: string; toString?: string }>>
type Case44 = Expect<Equal<Debug<FormState<Entry3>['touched']>, { name: boolean; id: boolean; 12: boolean }>>
type Case45 = Expect<Equal<Debug<FormState<{ 12?: readonly number[]; 'first-class': string | string[] }>['errors']>, { 12?: string; 'first-class'?: string }>>
type Case46 = Expect<Equal<Debug<FormState<{ readonly id: RegExp; name?: 7; 1: (id: number) => string }>['errors']>, { id?: string; name?: string; 1?: string }>>
type Case47 = Expect<Equal<Debug<FormState<{ readonly then?: null; seats?: RegExp; readonly deck?: '' }>['values']>, { readonly then?: null; seats?: RegExp; readonly deck?: '' }>>
type Case48 = Expect<Equal<Debug<FormState<{ id: undefined; fare?: { readonly at?: string }; 0: bigint }>['values']>, { id: undefined; fare?: { readonly at?: string }; 0: bigint }>>
type Case49 = Expect<Equal<Debug<FormState<{ name: [string, number]; length: boolean; 0?: readonly [7] }>['errors']>, { name?: string; length?: string; 0?: string }>>
type Case50 = Expect<Equal<Debug<FormState<{ readonly seats: 0; x: string | number; readonly ''?: true }>['errors']>, { seats?: string; x?: string; ''?: string }>>
type Case51 = Expect<Equal<Debug<FormState<{ 1: readonly number[]; seats: () => void; length?: boolean }>['touched']>, { 1: boolean; seats: boolean; length: boolean }>>
type Case52 = Expect<Equal<Debug<FormState<{ 'on time': string[]; port?: undefined; readonly 12: string }>['touched']>, { 'on time': boolean; port: boolean; 12: boolean }>>
type Case53 = Expect<Equal<Debug<FormState<{ fare: null; 12?: number | undefined; readonly port: unknown }>['values']>, { fare: null; 12?: number | undefined; readonly port: unknown }>>
type Case54 = Expect<Equal<Debug<FormState<{ seats?: string[]; constructor: () => void; port: undefined }>['touched']>, { seats: boolean; constructor: boolean; port: boolean }>>
type Case55 = Expect<Equal<Debug<FormState<{ 0?: (id: number) => string; 12: readonly [7]; 'a.b': RegExp }>['touched']>, { 0: boolean; 12: boolean; 'a.b': boolean }>>
type Case56 = Expect<Equal<Debug<FormState<{ readonly 'a.b': { length: number }; seats: 'Oban'; '': number }>['errors']>, { 'a.b'?: string; seats?: string; ''?: string }>>
type Case57 = Expect<Equal<Debug<FormState<Entry4>['errors']>, { 'on time'?: string; ''?: string }>>
type Case58 = Expect<Equal<Debug<FormState<{ port: (id: number) => string; readonly 'a.b'?: [string, number] }>['errors']>, { port?: string; 'a.b'?: string }>>
type Case59 = Expect<Equal<Debug<FormState<{ readonly deck?: bigint; readonly then: Date | null | undefined }>['touched']>, { deck: boolean; then: boolean }>>
type Case60 = Expect<Equal<Debug<FormState<{ port?: { id: number }; '': (number | undefined)[]; toString: [] }>['touched']>, { port: boolean; '': boolean; toString: boolean }>>
type Case61 = Expect<Equal<Debug<FormState<Entry5>['values']>, { '': string; deck?: Date | null | undefined }>>
type Case62 = Expect<Equal<Debug<FormState<{ port: (number | undefined)[]; 12: unknown; name: Promise<string> }>['touched']>, { port: boolean; 12: boolean; name: boolean }>>
type Case63 = Expect<Equal<Debug<FormState<{ readonly deck: true; then: string | null; port: readonly number[] }>['values']>, { readonly deck: true; then: string | null; port: readonly number[] }>>
type Case64 = Expect<Equal<Debug<FormState<{ readonly seats: null; 'a.b'?: false; readonly name?: string | number }>['errors']>, { seats?: string; 'a.b'?: string; name?: string }>>
type Case65 = Expect<Equal<Debug<FormState<Entry6>['errors']>, { x?: string; name?: string; deck?: string }>>
type Case66 = Expect<Equal<Debug<FormState<{ ''?: number | undefined; x?: { id: number }; readonly toString: never }>['touched']>, { '': boolean; x: boolean; toString: boolean }>>
type Case67 = Expect<Equal<Debug<FormState<{ name?: string | number; seats: { id: number }; fare?: 'day' | 'night' }>['touched']>, { name: boolean; seats: boolean; fare: boolean }>>
type Case68 = Expect<Equal<Debug<FormState<{ constructor: string | null; readonly valueOf: () => void; port: RegExp }>['touched']>, { constructor: boolean; valueOf: boolean; port: boolean }>>
type Case69 = Expect<Equal<Debug<FormState<Entry7>['touched']>, { 'a.b': boolean; deck: boolean; x: boolean }>>
type Case70 = Expect<Equal<Debug<FormState<{ 12: unknown; toString?: { readonly at?: string }; seats?: string | null }>['touched']>, { 12: boolean; toString: boolean; seats: boolean }>>
type Case71 = Expect<Equal<Debug<FormState<{ readonly length?: () => void; readonly lastStop: Date; readonly 12?: false }>['errors']>, { length?: string; lastStop?: string; 12?: string }>>
type Case72 = Expect<Equal<Debug<FormState<{ then: readonly [7]; readonly 'first-class': string | number; length: symbol }>['values']>, { then: readonly [7]; readonly 'first-class': string | number; length: symbol }>>
type Case73 = Expect<Equal<Debug<FormState<{ 'on time': RegExp; toString?: false; id?: { name: string; message: string } }>['touched']>, { 'on time': boolean; toString: boolean; id: boolean }>>
type Case74 = Expect<Equal<Debug<FormState<Entry8>['errors']>, { id?: string; then?: string; 'a.b'?: string }>>
type Case75 = Expect<Equal<Debug<FormState<{ [mark]?: null; 'a.b': undefined; readonly id: true }>['touched']>, { [mark]: boolean; 'a.b': boolean; id: boolean }>>
type Case76 = Expect<Equal<Debug<FormState<{ toString: number; [tag]: boolean; readonly ''?: Date }>['touched']>, { toString: boolean; [tag]: boolean; '': boolean }>>
type Case77 = Expect<Equal<Debug<FormState<{ fare: string | string[]; valueOf?: unknown; readonly 'on time': (number | undefined)[] }>['touched']>, { fare: boolean; valueOf: boolean; 'on time': boolean }>>
type Case78 = Expect<Equal<Debug<FormState<{ 1?: string; 12: readonly [7]; [mark]?: Promise<string> }>['errors']>, { 1?: string; 12?: string; [mark]?: string }>>
type Case79 = Expect<Equal<Debug<FormState<{ length: { readonly at?: string }; port: Map<string, number>; fare: (id: number) => string }>['errors']>, { length?: string; port?: string; fare?: string }>>
type Case80 = Expect<Equal<Debug<FormState<{ 'a.b'?: 'day' | 'night'; readonly [tag]: any; name: null }>['values']>, { 'a.b'?: 'day' | 'night'; readonly [tag]: any; name: null }>>
type Case81 = Expect<Equal<Debug<FormState<{ lastStop?: []; then: Map<string, number>; [tag]?: boolean }>['touched']>, { lastStop: boolean; then: boolean; [tag]: boolean }>>
type Case82 = Expect<Equal<Debug<FormState<{ readonly seats?: (id: number) => string; 'on time': 'Oban'; constructor?: number | undefined }>['errors']>, { seats?: string; 'on time'?: string; constructor?: string }>>
type Case83 = Expect<Equal<Debug<FormState<{ [mark]: number | undefined; id: string[]; '': 'day' | 'night' }>['values']>, { [mark]: number | undefined; id: string[]; '': 'day' | 'night' }>>
type Case84 = Expect<Equal<Debug<FormState<Entry9>['touched']>, { deck: boolean; 'first-class': boolean; 'a.b': boolean }>>
type Case85 = Expect<Equal<Debug<FormState<Entry10>['errors']>, { x?: string; port?: string; length?: string }>>
type Case86 = Expect<Equal<Debug<FormState<{ 'first-class'?: number; [tag]: Date | null | undefined; id: 'Oban' }>['errors']>, { 'first-class'?: string; [tag]?: string; id?: string }>>
type Case87 = Expect<Equal<Debug<FormState<{ readonly 'first-class': Map<string, number>; 'on time'?: readonly number[]; 1?: { readonly at?: string } }>['touched']>, { 'first-class': boolean; 'on time': boolean; 1: boolean }>>
type Case88 = Expect<Equal<Debug<FormState<{ readonly then: () => void; readonly fare: { readonly at?: string }; readonly x?: { name: string; message: string } }>['errors']>, { then?: string; fare?: string; x?: string }>>
type Case89 = Expect<Equal<Debug<FormState<Entry11>['values']>, { [mark]?: { id: number }; 'first-class': []; lastStop: [string, number] }>>
type Case90 = Expect<Equal<Debug<FormState<{ [tag]: (id: number) => string; constructor: (number | undefined)[]; lastStop: string | number }>['errors']>, { [tag]?: string; constructor?: string; lastStop?: string }>>
type Case91 = Expect<Equal<Debug<FormState<Entry12>['errors']>, { fare?: string; [mark]?: string; toString?: string }>>
