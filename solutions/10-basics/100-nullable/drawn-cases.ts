// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. de4f4970d8be
import type { Equal, Expect } from '@type-challenges/utils'
import type { Nullable } from './template'

interface Entry { x: boolean; readonly '': {} }
interface Entry2 { 1.5?: Error; fare: string[]; readonly été: boolean }
interface Entry3 { 'a.b'?: []; _tag?: string[]; 1.5: 7[][]; id?: object }
interface Entry4 { size?: number; length: number; prototype: [string, number] }
declare const mark: unique symbol
interface Entry5 { id: [string, number]; 1: Set<7>; constructor: readonly number[] }
interface Entry6 { readonly ports?: Promise<string>; valueOf: string[]; then: Date }
interface Entry7 { readonly _tag: [7?]; 1?: 7; 12: [string, number]; été?: string[] }
declare const tag: unique symbol
interface Entry8 { readonly '': string[]; readonly 0: Promise<string>; _tag: never; 12: '' }
interface Entry9 { constructor: [7?]; readonly '': never; fare: undefined; '7': readonly [7] }
interface Entry10 { deck: Promise<string>; readonly toString: null; name: Date; 'a.b': unknown }
interface Entry11 { été?: Date; readonly 0?: (number | undefined)[]; lastStop?: never[]; length?: [] }
interface Entry12 { valueOf?: (id: number) => string; readonly Id?: bigint; '7'?: number | undefined; readonly 12: unknown }
interface Entry13 { [tag]: never; 0: { [key: string]: 7 }; été: number | undefined; 'first-class': '' }
interface Entry14 { readonly ports: () => void; prototype: 7[][]; readonly _tag: (id: number) => string; port?: Date | null | undefined }

type Case1 = Expect<Equal<Nullable<{}>, {}>>
type Case2 = Expect<Equal<Nullable<{ '': '' }>, { '': '' | null }>>
type Case3 = Expect<Equal<Nullable<{ '7': 7 }>, { '7': 7 | null }>>
type Case4 = Expect<Equal<Nullable<{ 0: '7' }>, { 0: '7' | null }>>
type Case5 = Expect<Equal<Nullable<{ 1: Set<7> }>, { 1: Set<7> | null }>>
type Case6 = Expect<Equal<Nullable<{ 12?: Function }>, { 12?: Function | null }>>
type Case7 = Expect<Equal<Nullable<{ size: unknown }>, { size: unknown | null }>>
type Case8 = Expect<Equal<Nullable<{ deck: 7; 0: [] }>, { deck: 7 | null; 0: [] | null }>>
type Case9 = Expect<Equal<Nullable<{ '7': 7[][]; 1?: Error }>, { '7': 7[][] | null; 1?: Error | null }>>
type Case10 = Expect<Equal<Nullable<{ _tag: Uppercase<string> }>, { _tag: Uppercase<string> | null }>>
type Case11 = Expect<Equal<Nullable<{ ports?: undefined; port?: symbol }>, { ports?: undefined | null; port?: symbol | null }>>
type Case12 = Expect<Equal<Nullable<{ 0?: ''; then: null; size?: number }>, { 0?: '' | null; then: null; size?: number | null }>>
type Case13 = Expect<Equal<Nullable<{ [key: string]: unknown; id: 7 }>['id'], 7 | null>>
type Case14 = Expect<Equal<Nullable<{ deck: ''; id?: () => void; '7': null }>, { deck: '' | null; id?: (() => void) | null; '7': null }>>
type Case15 = Expect<Equal<Nullable<{ 0: { [key: string]: 7 }; fare: string[] }>, { 0: { [key: string]: 7 } | null; fare: string[] | null }>>
type Case16 = Expect<Equal<Nullable<{ '': Promise<string>; readonly size?: number }>, { '': Promise<string> | null; readonly size?: number | null }>>
type Case17 = Expect<Equal<Nullable<{ 1.5: number | undefined; then?: true; '': 7n }>, { 1.5: number | undefined | null; then?: true | null; '': 7n | null }>>
type Case18 = Expect<Equal<Nullable<{ name?: new () => Date; valueOf: string | null }>, { name?: (new () => Date) | null; valueOf: string | null | null }>>
type Case19 = Expect<Equal<Nullable<{ readonly then: () => void; Id: null; id?: any }>, { readonly then: (() => void) | null; Id: null; id?: any | null }>>
type Case20 = Expect<Equal<Nullable<{ 1: unknown; 12: Map<string, number>; then?: {} }>, { 1: unknown | null; 12: Map<string, number> | null; then?: {} | null }>>
type Case21 = Expect<Equal<Nullable<{ Id: bigint; id: symbol; 'a.b': 'Oban'; été?: [7?] }>, { Id: bigint | null; id: symbol | null; 'a.b': 'Oban' | null; été?: [7?] | null }>>
type Case22 = Expect<Equal<Nullable<Entry>, { x: boolean | null; readonly '': {} | null }>>
type Case23 = Expect<Equal<Nullable<{ 'on time': undefined; readonly 12?: -1; 1: never[] }>, { 'on time': undefined | null; readonly 12?: -1 | null; 1: never[] | null }>>
type Case24 = Expect<Equal<Nullable<{ toString?: {}; prototype?: []; readonly 1.5: symbol }>, { toString?: {} | null; prototype?: [] | null; readonly 1.5: symbol | null }>>
type Case25 = Expect<Equal<Nullable<{ 'first-class': any; 12: undefined; x: 7[][]; 1.5: '7' }>, { 'first-class': any | null; 12: undefined | null; x: 7[][] | null; 1.5: '7' | null }>>
type Case26 = Expect<Equal<Nullable<{ deck: unknown; fare: number; port?: {}; _tag?: RegExp }>, { deck: unknown | null; fare: number | null; port?: {} | null; _tag?: RegExp | null }>>
type Case27 = Expect<Equal<Nullable<{ '7'?: boolean; ports: Map<string, number>; _tag: false }>, { '7'?: boolean | null; ports: Map<string, number> | null; _tag: false | null }>>
type Case28 = Expect<Equal<Nullable<{ Id: null; _tag: 7; constructor: (number | undefined)[] }>, { Id: null; _tag: 7 | null; constructor: (number | undefined)[] | null }>>
type Case29 = Expect<Equal<Nullable<{ readonly 12: { [key: string]: 7 }; 1?: never[]; 1.5: 7n }>, { readonly 12: { [key: string]: 7 } | null; 1?: never[] | null; 1.5: 7n | null }>>
type Case30 = Expect<Equal<Nullable<{ then?: string | null; prototype?: object; x?: 7; '7': 0 }>, { then?: string | null | null; prototype?: object | null; x?: 7 | null; '7': 0 | null }>>
type Case31 = Expect<Equal<Nullable<{ readonly '': readonly [7]; deck?: never; ports?: unknown }>, { readonly '': readonly [7] | null; deck?: never | null; ports?: unknown | null }>>
type Case32 = Expect<Equal<Nullable<{ readonly x: -1; 'a.b'?: (number | undefined)[]; id?: string }>, { readonly x: -1 | null; 'a.b'?: (number | undefined)[] | null; id?: string | null }>>
type Case33 = Expect<Equal<Nullable<{ 1.5: { id: number }; 'a.b': false; 0?: any; toString?: symbol }>, { 1.5: { id: number } | null; 'a.b': false | null; 0?: any | null; toString?: symbol | null }>>
type Case34 = Expect<Equal<Nullable<{ été?: null; readonly 1: (id: number) => string; lastStop: '7' }>, { été?: null; readonly 1: ((id: number) => string) | null; lastStop: '7' | null }>>
type Case35 = Expect<Equal<Nullable<{ été?: '7'; 12?: () => void; 'on time': symbol; readonly 'a.b': Date }>, { été?: '7' | null; 12?: (() => void) | null; 'on time': symbol | null; readonly 'a.b': Date | null }>>
type Case36 = Expect<Equal<Nullable<{ readonly 1.5?: Date; port: RegExp; Id: readonly number[]; id: unknown }>, { readonly 1.5?: Date | null; port: RegExp | null; Id: readonly number[] | null; id: unknown | null }>>
type Case37 = Expect<Equal<Nullable<{ readonly 12: []; toString: 'day' | 'night'; fare: false; length: never }>, { readonly 12: [] | null; toString: 'day' | 'night' | null; fare: false | null; length: never | null }>>
type Case38 = Expect<Equal<Nullable<{ 1.5: null; readonly 0: any; 'on time': never; readonly 1: string | null }>, { 1.5: null; readonly 0: any | null; 'on time': never | null; readonly 1: string | null | null }>>
type Case39 = Expect<Equal<Nullable<{ name?: string; readonly length: any; port: string | number; fare: never }>, { name?: string | null; readonly length: any | null; port: string | number | null; fare: never | null }>>
type Case40 = Expect<Equal<Nullable<{ readonly x?: 0; port?: Date; readonly toString?: []; 'first-class': any }>, { readonly x?: 0 | null; port?: Date | null; readonly toString?: [] | null; 'first-class': any | null }>>
type Case41 = Expect<Equal<Nullable<{ lastStop?: string | string[]; _tag?: readonly [7]; 'a.b': { id: number } }>, { lastStop?: string | string[] | null; _tag?: readonly [7] | null; 'a.b': { id: number } | null }>>
type Case42 = Expect<Equal<Nullable<Entry2>, { 1.5?: Error | null; fare: string[] | null; readonly été: boolean | null }>>
type Case43 = Expect<Equal<Nullable<{ 1: undefined; 12: 7; length: number; 0?: { name: string; message: string } }>, { 1: undefined | null; 12: 7 | null; length: number | null; 0?: { name: string; message: string } | null }>>
type Case44 = Expect<Equal<Nullable<Entry3>, { 'a.b'?: [] | null; _tag?: string[] | null; 1.5: 7[][] | null; id?: object | null }>>
type Case45 = Expect<Equal<Nullable<{ 'first-class': Date | null | undefined; name?: string; readonly ports: Date }>, { 'first-class': Date | null | undefined | null; name?: string | null; readonly ports: Date | null }>>
type Case46 = Expect<Equal<Nullable<{ readonly deck?: RegExp; readonly length: never; then: 'day' | 'night'; '7': -1 }>, { readonly deck?: RegExp | null; readonly length: never | null; then: 'day' | 'night' | null; '7': -1 | null }>>
type Case47 = Expect<Equal<Nullable<Entry4>, { size?: number | null; length: number | null; prototype: [string, number] | null }>>
type Case48 = Expect<Equal<Nullable<{ [mark]: { in: { id?: 7 } }; été: { id: number } }>, { [mark]: { in: { id?: 7 } } | null; été: { id: number } | null }>>
type Case49 = Expect<Equal<Nullable<{ readonly lastStop: boolean; constructor?: () => void; 'on time'?: Set<7>; 0: unknown }>, { readonly lastStop: boolean | null; constructor?: (() => void) | null; 'on time'?: Set<7> | null; 0: unknown | null }>>
type Case50 = Expect<Equal<Nullable<{ readonly toString?: () => void; valueOf?: 7n; id?: unknown[]; Id?: { length: number } }>, { readonly toString?: (() => void) | null; valueOf?: 7n | null; id?: unknown[] | null; Id?: { length: number } | null }>>
type Case51 = Expect<Equal<Nullable<Entry5>, { id: [string, number] | null; 1: Set<7> | null; constructor: readonly number[] | null }>>
type Case52 = Expect<Equal<Nullable<Entry6>, { readonly ports?: Promise<string> | null; valueOf: string[] | null; then: Date | null }>>
type Case53 = Expect<Equal<Nullable<{ readonly '': readonly number[]; lastStop: []; Id: null; 'on time': Map<string, number> }>, { readonly '': readonly number[] | null; lastStop: [] | null; Id: null; 'on time': Map<string, number> | null }>>
type Case54 = Expect<Equal<Nullable<Entry7>, { readonly _tag: [7?] | null; 1?: 7 | null; 12: [string, number] | null; été?: string[] | null }>>
type Case55 = Expect<Equal<Nullable<{ valueOf: readonly number[]; readonly 1.5?: 'day' | 'night'; name?: null; x?: () => void }>, { valueOf: readonly number[] | null; readonly 1.5?: 'day' | 'night' | null; name?: null; x?: (() => void) | null }>>
type Case56 = Expect<Equal<Nullable<{ fare: never; 'on time'?: object; readonly deck: {}; readonly valueOf?: Uppercase<string> }>, { fare: never | null; 'on time'?: object | null; readonly deck: {} | null; readonly valueOf?: Uppercase<string> | null }>>
type Case57 = Expect<Equal<Nullable<{ name: string; 'first-class': string | number; readonly lastStop: ''; '': Promise<string> }>, { name: string | null; 'first-class': string | number | null; readonly lastStop: '' | null; '': Promise<string> | null }>>
type Case58 = Expect<Equal<Nullable<{ size: null; x: [string, number]; [tag]: number; 12?: true }>, { size: null; x: [string, number] | null; [tag]: number | null; 12?: true | null }>>
type Case59 = Expect<Equal<Nullable<{ id: string | number; Id?: readonly [7]; '7': string | null; readonly 'a.b'?: Promise<string> }>, { id: string | number | null; Id?: readonly [7] | null; '7': string | null | null; readonly 'a.b'?: Promise<string> | null }>>
type Case60 = Expect<Equal<Nullable<{ size?: readonly number[]; x?: { readonly at?: string }; readonly constructor: 7n; ports: '7' }>, { size?: readonly number[] | null; x?: { readonly at?: string } | null; readonly constructor: 7n | null; ports: '7' | null }>>
type Case61 = Expect<Equal<Nullable<Entry8>, { readonly '': string[] | null; readonly 0: Promise<string> | null; _tag: never | null; 12: '' | null }>>
type Case62 = Expect<Equal<Nullable<{ [mark]: string | null; then: (id: number) => string; 1: true }>, { [mark]: string | null | null; then: ((id: number) => string) | null; 1: true | null }>>
type Case63 = Expect<Equal<Nullable<{ constructor: 'day' | 'night'; [mark]?: 0; readonly x?: Set<7> }>, { constructor: 'day' | 'night' | null; [mark]?: 0 | null; readonly x?: Set<7> | null }>>
type Case64 = Expect<Equal<Nullable<Entry9>, { constructor: [7?] | null; readonly '': never | null; fare: undefined | null; '7': readonly [7] | null }>>
type Case65 = Expect<Equal<Nullable<Entry10>, { deck: Promise<string> | null; readonly toString: null; name: Date | null; 'a.b': unknown | null }>>
type Case66 = Expect<Equal<Nullable<{ readonly name?: { length: number }; readonly size: (number | undefined)[]; ports: null; 'a.b'?: 0 }>, { readonly name?: { length: number } | null; readonly size: (number | undefined)[] | null; ports: null; 'a.b'?: 0 | null }>>
type Case67 = Expect<Equal<Nullable<Entry11>, { été?: Date | null; readonly 0?: (number | undefined)[] | null; lastStop?: never[] | null; length?: [] | null }>>
type Case68 = Expect<Equal<Nullable<{ 0: string | number; valueOf: never[]; readonly toString?: (id: number) => string; readonly size: number }>, { 0: string | number | null; valueOf: never[] | null; readonly toString?: ((id: number) => string) | null; readonly size: number | null }>>
type Case69 = Expect<Equal<Nullable<{ readonly deck: { name: string; message: string }; 'on time'?: Date | null | undefined; été: string[]; x: -1 }>, { readonly deck: { name: string; message: string } | null; 'on time'?: Date | null | undefined | null; été: string[] | null; x: -1 | null }>>
type Case70 = Expect<Equal<Nullable<{ '7': any; readonly prototype: string | string[]; [mark]: boolean; 12: readonly number[] }>, { '7': any | null; readonly prototype: string | string[] | null; [mark]: boolean | null; 12: readonly number[] | null }>>
type Case71 = Expect<Equal<Nullable<Entry12>, { valueOf?: ((id: number) => string) | null; readonly Id?: bigint | null; '7'?: number | undefined | null; readonly 12: unknown | null }>>
type Case72 = Expect<Equal<Nullable<Entry13>, { [tag]: never | null; 0: { [key: string]: 7 } | null; été: number | undefined | null; 'first-class': '' | null }>>
type Case73 = Expect<Equal<Nullable<Entry14>, { readonly ports: (() => void) | null; prototype: 7[][] | null; readonly _tag: ((id: number) => string) | null; port?: Date | null | undefined | null }>>
type Case74 = Expect<Equal<Nullable<{ 'a.b'?: []; [tag]: 'day' | 'night'; readonly [mark]?: Date | null | undefined }>, { 'a.b'?: [] | null; [tag]: 'day' | 'night' | null; readonly [mark]?: Date | null | undefined | null }>>
