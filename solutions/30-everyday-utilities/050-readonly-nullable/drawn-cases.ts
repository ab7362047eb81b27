// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 042521a5f0ce
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyNullable } from './template'

interface Entry {}
declare const mark: unique symbol
interface Entry2 { deck?: 7; ports: never; 'a.b': string | string[] }
interface Entry3 { 1?: 7n; name: string; 'a.b'?: string | null; '': 'Oban' }
interface Entry4 { 'on time'?: true; ports: string[]; readonly 1.5: () => void }
interface Entry5 { readonly deck: never; size?: (id: number) => string; 1: undefined }
interface Entry6 { lastStop: (number | undefined)[]; fare: Error; x: never; '7': Date }
declare const tag: unique symbol
interface Entry7 { then: Promise<string>; 1.5?: never; readonly valueOf: () => number; deck: null }
interface Entry8 { [tag]: never[]; readonly name: { readonly at?: string }; readonly fare: true; readonly id?: { id: 7 } & { at: 7 } }

type Case1 = Expect<Equal<Debug<ReadonlyNullable<{}>>, {}>>
type Case2 = Expect<Equal<Debug<ReadonlyNullable<{ 1: -1 }>>, { readonly 1: -1 | null }>>
type Case3 = Expect<Equal<Debug<ReadonlyNullable<{ Id: 7 }>>, { readonly Id: 7 | null }>>
type Case4 = Expect<Equal<Debug<ReadonlyNullable<{ id: 7 }>>, { readonly id: 7 | null }>>
type Case5 = Expect<Equal<Debug<ReadonlyNullable<{ length: number }>>, { readonly length: number | null }>>
type Case6 = Expect<Equal<Debug<ReadonlyNullable<Entry>>, {}>>
type Case7 = Expect<Equal<Debug<ReadonlyNullable<{ valueOf: () => number }>>, { readonly valueOf: (() => number) | null }>>
type Case8 = Expect<Equal<Debug<ReadonlyNullable<{ constructor: () => void }>>, { readonly constructor: (() => void) | null }>>
type Case9 = Expect<Equal<Debug<ReadonlyNullable<{ été: symbol; deck?: any }>>, { readonly été: symbol | null; readonly deck?: any | null }>>
type Case10 = Expect<Equal<Debug<ReadonlyNullable<{ 1.5?: number | undefined }>>, { readonly 1.5?: number | undefined | null }>>
type Case11 = Expect<Equal<Debug<ReadonlyNullable<{ prototype: 7; getTime: 7 }>>, { readonly prototype: 7 | null; readonly getTime: 7 | null }>>
type Case12 = Expect<Equal<Debug<ReadonlyNullable<{ readonly été?: unknown[] }>>, { readonly été?: unknown[] | null }>>
type Case13 = Expect<Equal<Debug<ReadonlyNullable<{ name: string; length: number }>>, { readonly name: string | null; readonly length: number | null }>>
type Case14 = Expect<Equal<Debug<ReadonlyNullable<{ name: string; message: string }>>, { readonly name: string | null; readonly message: string | null }>>
type Case15 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 0: string; length: 1 }>>, { readonly 0: string | null; readonly length: 1 | null }>>
type Case16 = Expect<Equal<Debug<ReadonlyNullable<{ 12?: readonly number[]; port: '' }>>, { readonly 12?: readonly number[] | null; readonly port: '' | null }>>
type Case17 = Expect<Equal<Debug<ReadonlyNullable<{ map: () => void; push: () => void }>>, { readonly map: (() => void) | null; readonly push: (() => void) | null }>>
type Case18 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 1?: 0; readonly 12: Date }>>, { readonly 1?: 0 | null; readonly 12: Date | null }>>
type Case19 = Expect<Equal<Debug<ReadonlyNullable<{ '': Error; Id?: []; id: string | number }>>, { readonly '': Error | null; readonly Id?: [] | null; readonly id: string | number | null }>>
type Case20 = Expect<Equal<Debug<ReadonlyNullable<{ readonly _tag: true; 1: 0; fare?: false }>>, { readonly _tag: true | null; readonly 1: 0 | null; readonly fare?: false | null }>>
type Case21 = Expect<Equal<Debug<ReadonlyNullable<{ 1: object; 12: Promise<string>; ports: boolean }>>, { readonly 1: object | null; readonly 12: Promise<string> | null; readonly ports: boolean | null }>>
type Case22 = Expect<Equal<Debug<ReadonlyNullable<{ getTime: () => number; toISOString: () => string }>>, { readonly getTime: (() => number) | null; readonly toISOString: (() => string) | null }>>
type Case23 = Expect<Equal<Debug<ReadonlyNullable<{ 0?: never; x: undefined; readonly été: any; Id: 7 }>>, { readonly 0?: never | null; readonly x: undefined | null; readonly été: any | null; readonly Id: 7 | null }>>
type Case24 = Expect<Equal<Debug<ReadonlyNullable<{ size: number; has: () => boolean; get: () => void }>>, { readonly size: number | null; readonly has: (() => boolean) | null; readonly get: (() => void) | null }>>
type Case25 = Expect<Equal<Debug<ReadonlyNullable<{ x?: '7'; '7': Date | null | undefined; name: Date }>>, { readonly x?: '7' | null; readonly '7': Date | null | undefined | null; readonly name: Date | null }>>
type Case26 = Expect<Equal<Debug<ReadonlyNullable<{ id: RegExp; Id?: Promise<string>; readonly '7': 7n }>>, { readonly id: RegExp | null; readonly Id?: Promise<string> | null; readonly '7': 7n | null }>>
type Case27 = Expect<Equal<Debug<ReadonlyNullable<{ 'a.b': { [key: string]: 7 }; ''?: Uppercase<string> }>>, { readonly 'a.b': { [key: string]: 7 } | null; readonly ''?: Uppercase<string> | null }>>
type Case28 = Expect<Equal<Debug<ReadonlyNullable<{ call: () => void; apply: () => void; bind: () => void }>>, { readonly call: (() => void) | null; readonly apply: (() => void) | null; readonly bind: (() => void) | null }>>
type Case29 = Expect<Equal<Debug<ReadonlyNullable<{ prototype?: object; then?: () => void; length: number }>>, { readonly prototype?: object | null; readonly then?: (() => void) | null; readonly length: number | null }>>
type Case30 = Expect<Equal<Debug<ReadonlyNullable<{ lastStop?: never; prototype: string[]; été: []; id: any }>>, { readonly lastStop?: never | null; readonly prototype: string[] | null; readonly été: [] | null; readonly id: any | null }>>
type Case31 = Expect<Equal<Debug<ReadonlyNullable<{ 'first-class': 0; then: null; lastStop?: 'day' | 'night' }>>, { readonly 'first-class': 0 | null; readonly then: null; readonly lastStop?: 'day' | 'night' | null }>>
type Case32 = Expect<Equal<Debug<ReadonlyNullable<{ id?: []; readonly Id: Set<7>; size: number; '7': string[] }>>, { readonly id?: [] | null; readonly Id: Set<7> | null; readonly size: number | null; readonly '7': string[] | null }>>
type Case33 = Expect<Equal<Debug<ReadonlyNullable<{ then: number; x: false; 'first-class'?: true; length: any }>>, { readonly then: number | null; readonly x: false | null; readonly 'first-class'?: true | null; readonly length: any | null }>>
type Case34 = Expect<Equal<Debug<ReadonlyNullable<{ size: [7?]; id?: string | string[]; 0?: (number | undefined)[] }>>, { readonly size: [7?] | null; readonly id?: string | string[] | null; readonly 0?: (number | undefined)[] | null }>>
type Case35 = Expect<Equal<Debug<ReadonlyNullable<{ fare: bigint; readonly prototype?: {}; 'on time': readonly number[] }>>, { readonly fare: bigint | null; readonly prototype?: {} | null; readonly 'on time': readonly number[] | null }>>
type Case36 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 1.5?: ''; then?: () => void; readonly port: new () => Date }>>, { readonly 1.5?: '' | null; readonly then?: (() => void) | null; readonly port: (new () => Date) | null }>>
type Case37 = Expect<Equal<Debug<ReadonlyNullable<{ name: never; [mark]?: -1; port: 0 }>>, { readonly name: never | null; readonly [mark]?: -1 | null; readonly port: 0 | null }>>
type Case38 = Expect<Equal<Debug<ReadonlyNullable<{ 1.5: { id: number }; ports: symbol; readonly port: any; name: number }>>, { readonly 1.5: { id: number } | null; readonly ports: symbol | null; readonly port: any | null; readonly name: number | null }>>
type Case39 = Expect<Equal<Debug<ReadonlyNullable<{ length: Error; readonly name: 'day' | 'night'; readonly 1.5: unknown }>>, { readonly length: Error | null; readonly name: 'day' | 'night' | null; readonly 1.5: unknown | null }>>
type Case40 = Expect<Equal<Debug<ReadonlyNullable<Entry2>>, { readonly deck?: 7 | null; readonly ports: never | null; readonly 'a.b': string | string[] | null }>>
type Case41 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 0: 7[][]; '7'?: '7'; port: {}; readonly toString: () => string }>>, { readonly 0: 7[][] | null; readonly '7'?: '7' | null; readonly port: {} | null; readonly toString: (() => string) | null }>>
type Case42 = Expect<Equal<Debug<ReadonlyNullable<{ readonly size: -1; _tag?: () => void; readonly length?: { in: { id?: 7 } } }>>, { readonly size: -1 | null; readonly _tag?: (() => void) | null; readonly length?: { in: { id?: 7 } } | null }>>
type Case43 = Expect<Equal<Debug<ReadonlyNullable<Entry3>>, { readonly 1?: 7n | null; readonly name: string | null; readonly 'a.b'?: string | null | null; readonly '': 'Oban' | null }>>
type Case44 = Expect<Equal<Debug<ReadonlyNullable<{ name: string[]; readonly constructor: () => void; id?: [string, number]; size: 7 }>>, { readonly name: string[] | null; readonly constructor: (() => void) | null; readonly id?: [string, number] | null; readonly size: 7 | null }>>
type Case45 = Expect<Equal<Debug<ReadonlyNullable<{ readonly then: Set<7>; readonly 'a.b': { length: number }; readonly '7'?: bigint }>>, { readonly then: Set<7> | null; readonly 'a.b': { length: number } | null; readonly '7'?: bigint | null }>>
type Case46 = Expect<Equal<Debug<ReadonlyNullable<{ readonly port: null; readonly ports: any; prototype?: () => void; _tag: undefined }>>, { readonly port: null; readonly ports: any | null; readonly prototype?: (() => void) | null; readonly _tag: undefined | null }>>
type Case47 = Expect<Equal<Debug<ReadonlyNullable<Entry4>>, { readonly 'on time'?: true | null; readonly ports: string[] | null; readonly 1.5: (() => void) | null }>>
type Case48 = Expect<Equal<Debug<ReadonlyNullable<{ 'a.b': Map<string, number>; lastStop: (id: number) => string; Id: Function; '': false }>>, { readonly 'a.b': Map<string, number> | null; readonly lastStop: ((id: number) => string) | null; readonly Id: Function | null; readonly '': false | null }>>
type Case49 = Expect<Equal<Debug<ReadonlyNullable<{ readonly toString: () => string; été: string[]; 'a.b'?: Date; readonly then: () => void }>>, { readonly toString: (() => string) | null; readonly été: string[] | null; readonly 'a.b'?: Date | null; readonly then: (() => void) | null }>>
type Case50 = Expect<Equal<Debug<ReadonlyNullable<Entry5>>, { readonly deck: never | null; readonly size?: ((id: number) => string) | null; readonly 1: undefined | null }>>
type Case51 = Expect<Equal<Debug<ReadonlyNullable<Entry6>>, { readonly lastStop: (number | undefined)[] | null; readonly fare: Error | null; readonly x: never | null; readonly '7': Date | null }>>
type Case52 = Expect<Equal<Debug<ReadonlyNullable<{ fare: number; readonly port: undefined; '7': true; readonly prototype: number | undefined }>>, { readonly fare: number | null; readonly port: undefined | null; readonly '7': true | null; readonly prototype: number | undefined | null }>>
type Case53 = Expect<Equal<Debug<ReadonlyNullable<{ été?: string | null; readonly ports?: unknown; valueOf: () => number; fare: string | string[] }>>, { readonly été?: string | null | null; readonly ports?: unknown | null; readonly valueOf: (() => number) | null; readonly fare: string | string[] | null }>>
type Case54 = Expect<Equal<Debug<ReadonlyNullable<{ readonly 'on time'?: Uppercase<string>; lastStop: -1; 1?: number; 12?: Date | null | undefined }>>, { readonly 'on time'?: Uppercase<string> | null; readonly lastStop: -1 | null; readonly 1?: number | null; readonly 12?: Date | null | undefined | null }>>
type Case55 = Expect<Equal<Debug<ReadonlyNullable<{ 'a.b'?: [string, number]; readonly 0: string; readonly ports: { name: string; message: string } }>>, { readonly 'a.b'?: [string, number] | null; readonly 0: string | null; readonly ports: { name: string; message: string } | null }>>
type Case56 = Expect<Equal<Debug<ReadonlyNullable<{ ports: any; 1: 7[][]; [tag]: undefined; _tag?: string | string[] }>>, { readonly ports: any | null; readonly 1: 7[][] | null; readonly [tag]: undefined | null; readonly _tag?: string | string[] | null }>>
type Case57 = Expect<Equal<Debug<ReadonlyNullable<{ readonly '': [7?]; 1.5: (number | undefined)[]; then: Function; readonly 'first-class': readonly [7] }>>, { readonly '': [7?] | null; readonly 1.5: (number | undefined)[] | null; readonly then: Function | null; readonly 'first-class': readonly [7] | null }>>
type Case58 = Expect<Equal<Debug<ReadonlyNullable<Entry7>>, { readonly then: Promise<string> | null; readonly 1.5?: never | null; readonly valueOf: (() => number) | null; readonly deck: null }>>
type Case59 = Expect<Equal<Debug<ReadonlyNullable<{ _tag: [string, number]; ''?: Date; [tag]?: undefined; readonly 'a.b'?: boolean }>>, { readonly _tag: [string, number] | null; readonly ''?: Date | null; readonly [tag]?: undefined | null; readonly 'a.b'?: boolean | null }>>
type Case60 = Expect<Equal<Debug<ReadonlyNullable<{ readonly size: 'day' | 'night'; 'first-class'?: unknown; readonly _tag: RegExp; readonly deck?: { length: number } }>>, { readonly size: 'day' | 'night' | null; readonly 'first-class'?: unknown | null; readonly _tag: RegExp | null; readonly deck?: { length: number } | null }>>
type Case61 = Expect<Equal<Debug<ReadonlyNullable<{ 12?: unknown; 1?: Date | null | undefined; 0: (id: number) => string; readonly 'first-class': Date | null | undefined }>>, { readonly 12?: unknown | null; readonly 1?: Date | null | undefined | null; readonly 0: ((id: number) => string) | null; readonly 'first-class': Date | null | undefined | null }>>
type Case62 = Expect<Equal<Debug<ReadonlyNullable<{ readonly [mark]?: readonly number[]; readonly 1.5: []; ports?: RegExp; readonly lastStop: {} }>>, { readonly [mark]?: readonly number[] | null; readonly 1.5: [] | null; readonly ports?: RegExp | null; readonly lastStop: {} | null }>>
type Case63 = Expect<Equal<Debug<ReadonlyNullable<{ [mark]?: readonly [7]; [tag]: { readonly at?: string }; valueOf: () => number }>>, { readonly [mark]?: readonly [7] | null; readonly [tag]: { readonly at?: string } | null; readonly valueOf: (() => number) | null }>>
type Case64 = Expect<Equal<Debug<ReadonlyNullable<Entry8>>, { readonly [tag]: never[] | null; readonly name: { readonly at?: string } | null; readonly fare: true | null; readonly id?: { id: 7 } & { at: 7 } | null }>>
