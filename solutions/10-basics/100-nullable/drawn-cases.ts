// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f09c7473436b
import type { Equal, Expect } from '@type-challenges/utils'
import type { Nullable } from './template'

interface Entry {}
interface Entry2 { prototype: 0 }
interface Entry3 { readonly length: number }
interface Entry4 { ''?: () => void; 'a.b': 7n }
interface Entry5 { prototype: object; fare?: boolean }
interface Entry6 { prototype?: string[]; ports?: 'Oban'; id: any; then: unknown }
interface Entry7 { 0: { [key: string]: 7 }; readonly 'on time': boolean; 12: null }
interface Entry8 { deck: any; 'first-class': object; été: string | number; id: Date }
interface Entry9 { 'a.b': RegExp; été: []; readonly size?: number; valueOf: () => number }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry10 { lastStop: number; id?: 'day' | 'night'; Id: undefined; readonly deck?: [] }
interface Entry11 { [tag]: bigint; valueOf: () => number; _tag: string | null; readonly x: true }

type Case1 = Expect<Equal<Nullable<{}>, {}>>
type Case2 = Expect<Equal<Nullable<{ Id: 0 }>, { Id: 0 | null }>>
type Case3 = Expect<Equal<Nullable<{ 0: any }>, { 0: any | null }>>
type Case4 = Expect<Equal<Nullable<{ 1.5: 0 }>, { 1.5: 0 | null }>>
type Case5 = Expect<Equal<Nullable<{ 1.5?: [] }>, { 1.5?: [] | null }>>
type Case6 = Expect<Equal<Nullable<{ 0?: string[] }>, { 0?: string[] | null }>>
type Case7 = Expect<Equal<Nullable<{ 1: unknown[] }>, { 1: unknown[] | null }>>
type Case8 = Expect<Equal<Nullable<{ 0: string; length: 1 }>, { 0: string | null; length: 1 | null }>>
type Case9 = Expect<Equal<Nullable<{ été: null; name: any }>, { été: null; name: any | null }>>
type Case10 = Expect<Equal<Nullable<Entry>, {}>>
type Case11 = Expect<Equal<Nullable<{ valueOf: () => number }>, { valueOf: (() => number) | null }>>
type Case12 = Expect<Equal<Nullable<{ toString: () => string }>, { toString: (() => string) | null }>>
type Case13 = Expect<Equal<Nullable<{ constructor: () => void }>, { constructor: (() => void) | null }>>
type Case14 = Expect<Equal<Nullable<{ ports: bigint; 1.5?: any }>, { ports: bigint | null; 1.5?: any | null }>>
type Case15 = Expect<Equal<Nullable<{ prototype: 7; getTime: 7 }>, { prototype: 7 | null; getTime: 7 | null }>>
type Case16 = Expect<Equal<Nullable<{ name: string; length: number }>, { name: string | null; length: number | null }>>
type Case17 = Expect<Equal<Nullable<{ name: string; message: string }>, { name: string | null; message: string | null }>>
type Case18 = Expect<Equal<Nullable<{ map: () => void; push: () => void }>, { map: (() => void) | null; push: (() => void) | null }>>
type Case19 = Expect<Equal<Nullable<Entry2>, { prototype: 0 | null }>>
type Case20 = Expect<Equal<Nullable<{ [key: string]: unknown; id: 7 }>['id'], 7 | null>>
type Case21 = Expect<Equal<Nullable<{ deck: ''; id?: () => void; '7': null }>, { deck: '' | null; id?: (() => void) | null; '7': null }>>
type Case22 = Expect<Equal<Nullable<{ _tag?: ''; 12: 'day' | 'night'; 1: Date }>, { _tag?: '' | null; 12: 'day' | 'night' | null; 1: Date | null }>>
type Case23 = Expect<Equal<Nullable<{ ''?: Error; Id: bigint; then: () => void }>, { ''?: Error | null; Id: bigint | null; then: (() => void) | null }>>
type Case24 = Expect<Equal<Nullable<{ 'on time': Set<7>; fare: unknown; Id?: -1 }>, { 'on time': Set<7> | null; fare: unknown | null; Id?: -1 | null }>>
type Case25 = Expect<Equal<Nullable<{ '7': never[]; deck?: (number | undefined)[] }>, { '7': never[] | null; deck?: (number | undefined)[] | null }>>
type Case26 = Expect<Equal<Nullable<Entry3>, { readonly length: number | null }>>
type Case27 = Expect<Equal<Nullable<{ readonly '': 7n; readonly id?: null; Id: never }>, { readonly '': 7n | null; readonly id?: null; Id: never | null }>>
type Case28 = Expect<Equal<Nullable<{ 1.5: () => void; 'on time': 7; lastStop?: false }>, { 1.5: (() => void) | null; 'on time': 7 | null; lastStop?: false | null }>>
type Case29 = Expect<Equal<Nullable<{ id: () => void; été?: any; 12: number; Id: Date }>, { id: (() => void) | null; été?: any | null; 12: number | null; Id: Date | null }>>
type Case30 = Expect<Equal<Nullable<{ size?: string; 'on time': string[]; ports: [7?] }>, { size?: string | null; 'on time': string[] | null; ports: [7?] | null }>>
type Case31 = Expect<Equal<Nullable<{ getTime: () => number; toISOString: () => string }>, { getTime: (() => number) | null; toISOString: (() => string) | null }>>
type Case32 = Expect<Equal<Nullable<Entry4>, { ''?: (() => void) | null; 'a.b': 7n | null }>>
type Case33 = Expect<Equal<Nullable<{ size: number; has: () => boolean; get: () => void }>, { size: number | null; has: (() => boolean) | null; get: (() => void) | null }>>
type Case34 = Expect<Equal<Nullable<{ Id: bigint; id: symbol; 'a.b': 'Oban'; été?: Error }>, { Id: bigint | null; id: symbol | null; 'a.b': 'Oban' | null; été?: Error | null }>>
type Case35 = Expect<Equal<Nullable<{ readonly _tag?: new () => Date; id: string; Id: {} }>, { readonly _tag?: (new () => Date) | null; id: string | null; Id: {} | null }>>
type Case36 = Expect<Equal<Nullable<{ call: () => void; apply: () => void; bind: () => void }>, { call: (() => void) | null; apply: (() => void) | null; bind: (() => void) | null }>>
type Case37 = Expect<Equal<Nullable<{ readonly 0: 'day' | 'night'; length: [string, number] }>, { readonly 0: 'day' | 'night' | null; length: [string, number] | null }>>
type Case38 = Expect<Equal<Nullable<{ length: never; readonly '7': readonly [7]; fare?: 7[][] }>, { length: never | null; readonly '7': readonly [7] | null; fare?: 7[][] | null }>>
type Case39 = Expect<Equal<Nullable<Entry5>, { prototype: object | null; fare?: boolean | null }>>
type Case40 = Expect<Equal<Nullable<{ x?: Map<string, number>; '': undefined; readonly 1: true }>, { x?: Map<string, number> | null; '': undefined | null; readonly 1: true | null }>>
type Case41 = Expect<Equal<Nullable<{ été: 7n; then: string | null; size?: number; 1.5?: never }>, { été: 7n | null; then: string | null | null; size?: number | null; 1.5?: never | null }>>
type Case42 = Expect<Equal<Nullable<{ 1.5: { in: { id?: 7 } }; 12?: any; 1?: never; lastStop: 7 }>, { 1.5: { in: { id?: 7 } } | null; 12?: any | null; 1?: never | null; lastStop: 7 | null }>>
type Case43 = Expect<Equal<Nullable<{ ports: { readonly at?: string }; length?: number; été: any }>, { ports: { readonly at?: string } | null; length?: number | null; été: any | null }>>
type Case44 = Expect<Equal<Nullable<{ été: string | null; port?: 7; ports: undefined; '': number }>, { été: string | null | null; port?: 7 | null; ports: undefined | null; '': number | null }>>
type Case45 = Expect<Equal<Nullable<{ readonly port: 0; '': { id: 7 } & { at: 7 }; 12: []; deck: 7n }>, { readonly port: 0 | null; '': { id: 7 } & { at: 7 } | null; 12: [] | null; deck: 7n | null }>>
type Case46 = Expect<Equal<Nullable<{ readonly port?: symbol; readonly size: bigint; Id: () => void }>, { readonly port?: symbol | null; readonly size: bigint | null; Id: (() => void) | null }>>
type Case47 = Expect<Equal<Nullable<{ readonly 1?: Promise<string>; été: [string, number]; '7'?: symbol }>, { readonly 1?: Promise<string> | null; été: [string, number] | null; '7'?: symbol | null }>>
type Case48 = Expect<Equal<Nullable<{ 'a.b': (id: number) => string; 0?: Set<7>; '7': number | undefined }>, { 'a.b': ((id: number) => string) | null; 0?: Set<7> | null; '7': number | undefined | null }>>
type Case49 = Expect<Equal<Nullable<{ name?: string; _tag: readonly [7]; then: Promise<string>; fare?: 7 }>, { name?: string | null; _tag: readonly [7] | null; then: Promise<string> | null; fare?: 7 | null }>>
type Case50 = Expect<Equal<Nullable<{ 0: string | string[]; name: RegExp; length?: Date | null | undefined }>, { 0: string | string[] | null; name: RegExp | null; length?: Date | null | undefined | null }>>
type Case51 = Expect<Equal<Nullable<{ 12?: unknown; lastStop: bigint; 0: -1; readonly x: { length: number } }>, { 12?: unknown | null; lastStop: bigint | null; 0: -1 | null; readonly x: { length: number } | null }>>
type Case52 = Expect<Equal<Nullable<{ 1?: 'Oban'; readonly 12: () => void; 'a.b'?: undefined; then: Function }>, { 1?: 'Oban' | null; readonly 12: (() => void) | null; 'a.b'?: undefined | null; then: Function | null }>>
type Case53 = Expect<Equal<Nullable<{ 0: readonly number[]; id: any; Id?: 7; readonly 12?: { [key: string]: 7 } }>, { 0: readonly number[] | null; id: any | null; Id?: 7 | null; readonly 12?: { [key: string]: 7 } | null }>>
type Case54 = Expect<Equal<Nullable<{ fare: Date | null | undefined; x: [7?]; readonly 0: false; name?: unknown }>, { fare: Date | null | undefined | null; x: [7?] | null; readonly 0: false | null; name?: unknown | null }>>
type Case55 = Expect<Equal<Nullable<{ name: 'day' | 'night'; 'a.b'?: []; '': () => void; '7': string | string[] }>, { name: 'day' | 'night' | null; 'a.b'?: [] | null; '': (() => void) | null; '7': string | string[] | null }>>
type Case56 = Expect<Equal<Nullable<{ size?: number; port: number | undefined; ports: string | null; name: 'Oban' }>, { size?: number | null; port: number | undefined | null; ports: string | null | null; name: 'Oban' | null }>>
type Case57 = Expect<Equal<Nullable<{ Id: false; readonly 'on time'?: Function; readonly 1: (number | undefined)[] }>, { Id: false | null; readonly 'on time'?: Function | null; readonly 1: (number | undefined)[] | null }>>
type Case58 = Expect<Equal<Nullable<{ then: (id: number) => string; readonly deck?: unknown; size: string | number }>, { then: ((id: number) => string) | null; readonly deck?: unknown | null; size: string | number | null }>>
type Case59 = Expect<Equal<Nullable<{ 'first-class': readonly [7]; prototype: object; '7': 0; Id: readonly number[] }>, { 'first-class': readonly [7] | null; prototype: object | null; '7': 0 | null; Id: readonly number[] | null }>>
type Case60 = Expect<Equal<Nullable<{ 'on time': -1; readonly _tag: string[]; constructor: () => void; name?: string }>, { 'on time': -1 | null; readonly _tag: string[] | null; constructor: (() => void) | null; name?: string | null }>>
type Case61 = Expect<Equal<Nullable<{ 12?: { id: number }; 1: string | string[]; prototype: Map<string, number>; 0: -1 }>, { 12?: { id: number } | null; 1: string | string[] | null; prototype: Map<string, number> | null; 0: -1 | null }>>
type Case62 = Expect<Equal<Nullable<{ lastStop?: string | null; 'on time': { length: number }; then: readonly number[] }>, { lastStop?: string | null | null; 'on time': { length: number } | null; then: readonly number[] | null }>>
type Case63 = Expect<Equal<Nullable<Entry6>, { prototype?: string[] | null; ports?: 'Oban' | null; id: any | null; then: unknown | null }>>
type Case64 = Expect<Equal<Nullable<{ then?: symbol; length?: number; readonly 'on time': Promise<string>; readonly x: '7' }>, { then?: symbol | null; length?: number | null; readonly 'on time': Promise<string> | null; readonly x: '7' | null }>>
type Case65 = Expect<Equal<Nullable<Entry7>, { 0: { [key: string]: 7 } | null; readonly 'on time': boolean | null; 12: null }>>
type Case66 = Expect<Equal<Nullable<Entry8>, { deck: any | null; 'first-class': object | null; été: string | number | null; id: Date | null }>>
type Case67 = Expect<Equal<Nullable<{ constructor: () => void; 'first-class'?: any; readonly '7': true; _tag?: { length: number } }>, { constructor: (() => void) | null; 'first-class'?: any | null; readonly '7': true | null; _tag?: { length: number } | null }>>
type Case68 = Expect<Equal<Nullable<Entry9>, { 'a.b': RegExp | null; été: [] | null; readonly size?: number | null; valueOf: (() => number) | null }>>
type Case69 = Expect<Equal<Nullable<{ toString: () => string; fare: Set<7>; 'first-class': string | string[]; readonly 0?: undefined }>, { toString: (() => string) | null; fare: Set<7> | null; 'first-class': string | string[] | null; readonly 0?: undefined | null }>>
type Case70 = Expect<Equal<Nullable<{ [mark]?: number; [tag]: '7' }>, { [mark]?: number | null; [tag]: '7' | null }>>
type Case71 = Expect<Equal<Nullable<Entry10>, { lastStop: number | null; id?: 'day' | 'night' | null; Id: undefined | null; readonly deck?: [] | null }>>
type Case72 = Expect<Equal<Nullable<{ ports?: Map<string, number>; readonly port: true; readonly lastStop?: string | number; été?: 7[][] }>, { ports?: Map<string, number> | null; readonly port: true | null; readonly lastStop?: string | number | null; été?: 7[][] | null }>>
type Case73 = Expect<Equal<Nullable<{ 12?: 'Oban'; 0: ''; readonly [tag]: never; Id: (id: number) => string }>, { 12?: 'Oban' | null; 0: '' | null; readonly [tag]: never | null; Id: ((id: number) => string) | null }>>
type Case74 = Expect<Equal<Nullable<{ port?: null; _tag?: string; readonly ports: unknown; [mark]: string[] }>, { port?: null; _tag?: string | null; readonly ports: unknown | null; [mark]: string[] | null }>>
type Case75 = Expect<Equal<Nullable<{ readonly x: null; 'a.b'?: undefined; length: { length: number }; 1.5?: { name: string; message: string } }>, { readonly x: null; 'a.b'?: undefined | null; length: { length: number } | null; 1.5?: { name: string; message: string } | null }>>
type Case76 = Expect<Equal<Nullable<{ readonly deck: { name: string; message: string }; 'on time'?: Date | null | undefined; été: string[]; x: 7[][] }>, { readonly deck: { name: string; message: string } | null; 'on time'?: Date | null | undefined | null; été: string[] | null; x: 7[][] | null }>>
type Case77 = Expect<Equal<Nullable<{ [tag]: boolean; x: []; 'first-class': Promise<string>; ports?: { id: number } }>, { [tag]: boolean | null; x: [] | null; 'first-class': Promise<string> | null; ports?: { id: number } | null }>>
type Case78 = Expect<Equal<Nullable<{ readonly [mark]: number | undefined; 'on time': Date; 'a.b': never; _tag?: unknown }>, { readonly [mark]: number | undefined | null; 'on time': Date | null; 'a.b': never | null; _tag?: unknown | null }>>
type Case79 = Expect<Equal<Nullable<{ readonly size: null; 1: [string, number]; readonly 12: never[]; [tag]?: new () => Date }>, { readonly size: null; 1: [string, number] | null; readonly 12: never[] | null; [tag]?: (new () => Date) | null }>>
type Case80 = Expect<Equal<Nullable<{ readonly [tag]?: Uppercase<string>; length?: { id: number }; '': (number | undefined)[] }>, { readonly [tag]?: Uppercase<string> | null; length?: { id: number } | null; '': (number | undefined)[] | null }>>
type Case81 = Expect<Equal<Nullable<Entry11>, { [tag]: bigint | null; valueOf: (() => number) | null; _tag: string | null | null; readonly x: true | null }>>
