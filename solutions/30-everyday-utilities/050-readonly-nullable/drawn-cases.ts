// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b30ba681ad1b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyNullable } from './template'

interface Entry { deck?: -1; readonly lastStop: Date }
interface Entry2 { size: never; fare: { readonly at?: string } }
interface Entry3 { 0: Date | null | undefined; readonly then: () => void }
interface Entry4 { constructor: 'day' | 'night'; 0?: Function; x: { id: number } }
interface Entry5 { readonly '7': {}; readonly 'on time'?: bigint; 1.5: unknown[] }
interface Entry6 { été: 0; 12: (id: number) => string; 1: () => void; readonly x: any }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry7 { readonly 12: []; name: (number | undefined)[]; ports: never; id: symbol }
interface Entry8 { ''?: number | undefined; readonly été: Map<string, number>; x: Set<7>; 1.5: [] }

type Case1 = Expect<Equal<Debug<ReadonlyNullable<{}>>, {}>>
type Case2 = Expect<Equal<Debug<ReadonlyNullable<{ x: 0 }>>, { readonly x: 0 | null }>>
type Case3 = Expect<Equal<Debug<ReadonlyNullable<{ 0: 7n }>>, { readonly 0: 7n | null }>>
type Case4 = Expect<Equal<Debug<ReadonlyNullable<{ id: 7 }>>, { readonly id: 7 | null }>>
type Case5 = Expect<Equal<Debug<ReadonlyNullable<{ readonly x?: Error }>>, { readonly x?: Error | null }>>
type Case6 = Expect<Equal<Debug<ReadonlyNullable<{ readonly x: null; '7': 7 }>>, { readonly x: null; readonly '7': 7 | null }>>
type Case7 = Expect<Equal<Debug<ReadonlyNullable<{ ''?: boolean; port: 7[][] }>>, { readonly ''?: boolean | null; readonly port: 7[][] | null }>>
type Case8 = Expect<Equal<Debug<ReadonlyNullable<{ 1: symbol; readonly 12?: 0 }>>, { readonly 1: symbol | null; readonly 12?: 0 | null }>>
type Case9 = Expect<Equal<Debug<ReadonlyNullable<{ prototype?: object; length: number }>>, { readonly prototype?: object | null; readonly length: number | null }>>
type Case10 = Expect<Equal<Debug<ReadonlyNullable<{ port: string[]; readonly été: string }>>, { readonly port: string[] | null; readonly été: string | null }>>
type Case11 = Expect<Equal<Debug<ReadonlyNullable<{ size: {}; valueOf: undefined; port?: null }>>, { readonly size: {} | null; readonly valueOf: undefined | null; readonly port?: null }>>
type Case12 = Expect<Equal<Debug<ReadonlyNullable<{ fare: undefined; prototype: [7?]; readonly '': '' }>>, { readonly fare: undefined | null; readonly prototype: [7?] | null; readonly '': '' | null }>>
type Case13 = Expect<Equal<Debug<ReadonlyNullable<{ size: string; readonly constructor?: '7'; Id?: -1 }>>, { readonly size: string | null; readonly constructor?: '7' | null; readonly Id?: -1 | null }>>
type Case14 = Expect<Equal<Debug<ReadonlyNullable<{ 0: RegExp; 1: number; length: 0; size?: Promise<string> }>>, { readonly 0: RegExp | null; readonly 1: number | null; readonly length: 0 | null; readonly size?: Promise<string> | null }>>
type Case15 = Expect<Equal<Debug<ReadonlyNullable<{ name: string; readonly 1.5: [string, number]; _tag?: '7' }>>, { readonly name: string | null; readonly 1.5: [string, number] | null; readonly _tag?: '7' | null }>>
type Case16 = Expect<Equal<Debug<ReadonlyNullable<{ readonly x: [7?]; then: () => void; 12: 7n; 1: undefined }>>, { readonly x: [7?] | null; readonly then: (() => void) | null; readonly 12: 7n | null; readonly 1: undefined | null }>>
type Case17 = Expect<Equal<Debug<ReadonlyNullable<Entry>>, { readonly deck?: -1 | null; readonly lastStop: Date | null }>>
type Case18 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf?: true; '': { length: number }; readonly 'a.b': [] }>>, { readonly valueOf?: true | null; readonly '': { length: number } | null; readonly 'a.b': [] | null }>>
type Case19 = Expect<Equal<Debug<ReadonlyNullable<{ readonly _tag?: readonly [7]; constructor: false; 1: 'Oban' }>>, { readonly _tag?: readonly [7] | null; readonly constructor: false | null; readonly 1: 'Oban' | null }>>
type Case20 = Expect<Equal<Debug<ReadonlyNullable<{ readonly name: (id: number) => string; été?: 7n; fare: Date }>>, { readonly name: ((id: number) => string) | null; readonly été?: 7n | null; readonly fare: Date | null }>>
type Case21 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 1.5: Set<7>; 'on time'?: never; ''?: -1; lastStop: 0 }>>, { readonly 1.5: Set<7> | null; readonly 'on time'?: never | null; readonly ''?: -1 | null; readonly lastStop: 0 | null }>>
type Case22 = Expect<Equal<Debug<ReadonlyNullable<{ id: string[]; Id?: undefined; '7': 'day' | 'night'; 'a.b': Error }>>, { readonly id: string[] | null; readonly Id?: undefined | null; readonly '7': 'day' | 'night' | null; readonly 'a.b': Error | null }>>
type Case23 = Expect<Equal<Debug<ReadonlyNullable<Entry2>>, { readonly size: never | null; readonly fare: { readonly at?: string } | null }>>
type Case24 = Expect<Equal<Debug<ReadonlyNullable<{ constructor: new () => Date; 12: unknown; 1: any; 'on time'?: Date }>>, { readonly constructor: (new () => Date) | null; readonly 12: unknown | null; readonly 1: any | null; readonly 'on time'?: Date | null }>>
type Case25 = Expect<Equal<Debug<ReadonlyNullable<{ 1: 'day' | 'night'; 12: () => void; readonly fare: string; '': null }>>, { readonly 1: 'day' | 'night' | null; readonly 12: (() => void) | null; readonly fare: string | null; readonly '': null }>>
type Case26 = Expect<Equal<Debug<ReadonlyNullable<{ port: [string, number]; toString: unknown; 1.5?: bigint; ''?: Set<7> }>>, { readonly port: [string, number] | null; readonly toString: unknown | null; readonly 1.5?: bigint | null; readonly ''?: Set<7> | null }>>
type Case27 = Expect<Equal<Debug<ReadonlyNullable<{ size?: number; deck: string | string[]; 12?: Date | null | undefined }>>, { readonly size?: number | null; readonly deck: string | string[] | null; readonly 12?: Date | null | undefined | null }>>
type Case28 = Expect<Equal<Debug<ReadonlyNullable<{ x?: RegExp; _tag?: 7; readonly toString?: string | number; fare: any }>>, { readonly x?: RegExp | null; readonly _tag?: 7 | null; readonly toString?: string | number | null; readonly fare: any | null }>>
type Case29 = Expect<Equal<Debug<ReadonlyNullable<{ readonly lastStop?: null; valueOf: unknown; 'first-class': () => void }>>, { readonly lastStop?: null; readonly valueOf: unknown | null; readonly 'first-class': (() => void) | null }>>
type Case30 = Expect<Equal<Debug<ReadonlyNullable<{ id?: 0; Id?: unknown; port?: readonly number[]; readonly ports: symbol }>>, { readonly id?: 0 | null; readonly Id?: unknown | null; readonly port?: readonly number[] | null; readonly ports: symbol | null }>>
type Case31 = Expect<Equal<Debug<ReadonlyNullable<{ ports?: number | undefined; port?: new () => Date; then: string | number }>>, { readonly ports?: number | undefined | null; readonly port?: (new () => Date) | null; readonly then: string | number | null }>>
type Case32 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class': Date; 1.5: 7n; readonly 0: Uppercase<string>; '7': boolean }>>, { readonly 'first-class': Date | null; readonly 1.5: 7n | null; readonly 0: Uppercase<string> | null; readonly '7': boolean | null }>>
type Case33 = Expect<Equal<Debug<ReadonlyNullable<{ ports: bigint; readonly lastStop: Set<7>; 1.5: 'Oban'; port: string | null }>>, { readonly ports: bigint | null; readonly lastStop: Set<7> | null; readonly 1.5: 'Oban' | null; readonly port: string | null | null }>>
type Case34 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf: 7[][]; toString?: { id: number }; readonly id: boolean; Id: never }>>, { readonly valueOf: 7[][] | null; readonly toString?: { id: number } | null; readonly id: boolean | null; readonly Id: never | null }>>
type Case35 = Expect<Equal<Debug<ReadonlyNullable<{ then?: {}; x?: string | null; valueOf?: {}; prototype: { [key: string]: 7 } }>>, { readonly then?: {} | null; readonly x?: string | null | null; readonly valueOf?: {} | null; readonly prototype: { [key: string]: 7 } | null }>>
type Case36 = Expect<Equal<Debug<ReadonlyNullable<Entry3>>, { readonly 0: Date | null | undefined | null; readonly then: (() => void) | null }>>
type Case37 = Expect<Equal<Debug<ReadonlyNullable<{ prototype: Date; été?: Promise<string>; readonly '': () => void; deck: never }>>, { readonly prototype: Date | null; readonly été?: Promise<string> | null; readonly '': (() => void) | null; readonly deck: never | null }>>
type Case38 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf?: null; readonly deck: string | string[]; 1.5: never; toString: object }>>, { readonly valueOf?: null; readonly deck: string | string[] | null; readonly 1.5: never | null; readonly toString: object | null }>>
type Case39 = Expect<Equal<Debug<ReadonlyNullable<{ Id: number | undefined; fare: boolean; 'first-class': Set<7>; 'on time': symbol }>>, { readonly Id: number | undefined | null; readonly fare: boolean | null; readonly 'first-class': Set<7> | null; readonly 'on time': symbol | null }>>
type Case40 = Expect<Equal<Debug<ReadonlyNullable<{ id: Date; name: unknown; then: readonly number[]; valueOf?: Map<string, number> }>>, { readonly id: Date | null; readonly name: unknown | null; readonly then: readonly number[] | null; readonly valueOf?: Map<string, number> | null }>>
type Case41 = Expect<Equal<Debug<ReadonlyNullable<{ 'on time': ''; 0: Date | null | undefined; deck: any; valueOf: { in: { id?: 7 } } }>>, { readonly 'on time': '' | null; readonly 0: Date | null | undefined | null; readonly deck: any | null; readonly valueOf: { in: { id?: 7 } } | null }>>
type Case42 = Expect<Equal<Debug<ReadonlyNullable<{ 0: [string, number]; id: 'Oban'; readonly Id: [7?]; fare?: (id: number) => string }>>, { readonly 0: [string, number] | null; readonly id: 'Oban' | null; readonly Id: [7?] | null; readonly fare?: ((id: number) => string) | null }>>
type Case43 = Expect<Equal<Debug<ReadonlyNullable<{ readonly name?: never[]; fare: string | number; _tag: null; 0?: number | undefined }>>, { readonly name?: never[] | null; readonly fare: string | number | null; readonly _tag: null; readonly 0?: number | undefined | null }>>
type Case44 = Expect<Equal<Debug<ReadonlyNullable<{ readonly ports: { length: number }; _tag: Error; lastStop: ''; readonly x: unknown }>>, { readonly ports: { length: number } | null; readonly _tag: Error | null; readonly lastStop: '' | null; readonly x: unknown | null }>>
type Case45 = Expect<Equal<Debug<ReadonlyNullable<{ readonly _tag?: () => void; 'a.b': any; '7': { in: { id?: 7 } }; Id: { id: number } }>>, { readonly _tag?: (() => void) | null; readonly 'a.b': any | null; readonly '7': { in: { id?: 7 } } | null; readonly Id: { id: number } | null }>>
type Case46 = Expect<Equal<Debug<ReadonlyNullable<Entry4>>, { readonly constructor: 'day' | 'night' | null; readonly 0?: Function | null; readonly x: { id: number } | null }>>
type Case47 = Expect<Equal<Debug<ReadonlyNullable<Entry5>>, { readonly '7': {} | null; readonly 'on time'?: bigint | null; readonly 1.5: unknown[] | null }>>
type Case48 = Expect<Equal<Debug<ReadonlyNullable<{ length: { length: number }; 12?: string | number; 0?: string; 'first-class': string[] }>>, { readonly length: { length: number } | null; readonly 12?: string | number | null; readonly 0?: string | null; readonly 'first-class': string[] | null }>>
type Case49 = Expect<Equal<Debug<ReadonlyNullable<{ readonly ports: string | null; length: null; 'a.b': { readonly at?: string }; Id?: any }>>, { readonly ports: string | null | null; readonly length: null; readonly 'a.b': { readonly at?: string } | null; readonly Id?: any | null }>>
type Case50 = Expect<Equal<Debug<ReadonlyNullable<{ deck: number | undefined; 'first-class': '7'; 'a.b': readonly [7]; readonly id?: string }>>, { readonly deck: number | undefined | null; readonly 'first-class': '7' | null; readonly 'a.b': readonly [7] | null; readonly id?: string | null }>>
type Case51 = Expect<Equal<Debug<ReadonlyNullable<Entry6>>, { readonly été: 0 | null; readonly 12: ((id: number) => string) | null; readonly 1: (() => void) | null; readonly x: any | null }>>
type Case52 = Expect<Equal<Debug<ReadonlyNullable<{ 'a.b': Function; length?: []; [mark]: readonly number[] }>>, { readonly 'a.b': Function | null; readonly length?: [] | null; readonly [mark]: readonly number[] | null }>>
type Case53 = Expect<Equal<Debug<ReadonlyNullable<{ then: any; _tag: 0; [tag]: Map<string, number>; length: true }>>, { readonly then: any | null; readonly _tag: 0 | null; readonly [tag]: Map<string, number> | null; readonly length: true | null }>>
type Case54 = Expect<Equal<Debug<ReadonlyNullable<Entry7>>, { readonly 12: [] | null; readonly name: (number | undefined)[] | null; readonly ports: never | null; readonly id: symbol | null }>>
type Case55 = Expect<Equal<Debug<ReadonlyNullable<{ readonly toString: (number | undefined)[]; Id: never[]; readonly then: { readonly at?: string } }>>, { readonly toString: (number | undefined)[] | null; readonly Id: never[] | null; readonly then: { readonly at?: string } | null }>>
type Case56 = Expect<Equal<Debug<ReadonlyNullable<{ 12: string; readonly '7'?: any; prototype: { name: string; message: string }; lastStop: readonly [7] }>>, { readonly 12: string | null; readonly '7'?: any | null; readonly prototype: { name: string; message: string } | null; readonly lastStop: readonly [7] | null }>>
type Case57 = Expect<Equal<Debug<ReadonlyNullable<Entry8>>, { readonly ''?: number | undefined | null; readonly été: Map<string, number> | null; readonly x: Set<7> | null; readonly 1.5: [] | null }>>
type Case58 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop: Date | null | undefined; id?: unknown[]; constructor: { name: string; message: string }; readonly toString: RegExp }>>, { readonly lastStop: Date | null | undefined | null; readonly id?: unknown[] | null; readonly constructor: { name: string; message: string } | null; readonly toString: RegExp | null }>>
type Case59 = Expect<Equal<Debug<ReadonlyNullable<{ [mark]: any; [tag]?: undefined; readonly toString?: ''; 'first-class'?: Map<string, number> }>>, { readonly [mark]: any | null; readonly [tag]?: undefined | null; readonly toString?: '' | null; readonly 'first-class'?: Map<string, number> | null }>>
