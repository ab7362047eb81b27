// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 54f979a6df7d
import type { Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyKeys } from './template'

declare const tag: unique symbol
interface Entry { readonly x: string; readonly port?: null }
interface Entry2 { lastStop: string | null; 'on time': boolean }
interface Entry3 { toString: 'Oban'; x: unknown; fare: 'day' | 'night' }
interface Entry4 { then: (id: number) => string; 1: 7; readonly fare?: Date }
declare const mark: unique symbol
interface Entry5 { 'a.b': false; [tag]: bigint; readonly ''?: symbol }
interface Entry6 { readonly 'first-class'?: unknown; 12: 'day' | 'night'; 'on time': string; 1: readonly [7] }
interface Entry7 { readonly 1: unknown; name?: []; lastStop?: Map<string, number>; readonly 'on time': false }
interface Entry8 { readonly seats?: string; lastStop: number; readonly 12?: Map<string, number>; readonly port?: any }
interface Entry9 { readonly x: symbol; toString: string | null; 0: () => void; readonly valueOf: Map<string, number> }
interface Entry10 { seats?: { length: number }; readonly '': string | number; readonly lastStop?: { id: number }; 1: number }

type Case1 = Expect<Equal<ReadonlyKeys<{}>, never>>
type Case2 = Expect<Equal<ReadonlyKeys<{  }>, never>>
type Case3 = Expect<Equal<ReadonlyKeys<{ 1?: 7 }>, never>>
type Case4 = Expect<Equal<ReadonlyKeys<{ readonly 12: '' }>, 12>>
type Case5 = Expect<Equal<ReadonlyKeys<{ x: any; ''?: any }>, never>>
type Case6 = Expect<Equal<ReadonlyKeys<{ name: false; 12: RegExp }>, never>>
type Case7 = Expect<Equal<ReadonlyKeys<{ get 'a.b'(): string | null }>, 'a.b'>>
type Case8 = Expect<Equal<ReadonlyKeys<{ '': 'Oban'; readonly 0?: any }>, 0>>
type Case9 = Expect<Equal<ReadonlyKeys<{ id?: Date | null | undefined }>, never>>
type Case10 = Expect<Equal<ReadonlyKeys<{ name?: null; 0?: { id: number } }>, never>>
type Case11 = Expect<Equal<ReadonlyKeys<{ 1: number | undefined; length: unknown }>, never>>
type Case12 = Expect<Equal<ReadonlyKeys<{ readonly fare: bigint; lastStop: never }>, 'fare'>>
type Case13 = Expect<Equal<ReadonlyKeys<{ readonly 1: undefined; id: true; '': [] }>, 1>>
type Case14 = Expect<Equal<ReadonlyKeys<{ id: string[]; readonly 'on time': 'Oban' }>, 'on time'>>
type Case15 = Expect<Equal<ReadonlyKeys<{ get x(): any; set x(to: any); get ''(): [] }>, ''>>
type Case16 = Expect<Equal<ReadonlyKeys<{ deck?: string; id?: number; length?: string[] }>, never>>
type Case17 = Expect<Equal<ReadonlyKeys<{ name: 7; readonly port: false; 'on time': Date }>, 'port'>>
type Case18 = Expect<Equal<ReadonlyKeys<{ 'a.b': false; '': null; readonly length: string[] }>, 'length'>>
type Case19 = Expect<Equal<ReadonlyKeys<{ id?: undefined; 0: () => void; readonly 'a.b': '' }>, 'a.b'>>
type Case20 = Expect<Equal<ReadonlyKeys<{ port?: undefined; readonly seats: 'day' | 'night' }>, 'seats'>>
type Case21 = Expect<Equal<ReadonlyKeys<{ 1: Promise<string>; readonly 'a.b'?: { id: number } }>, 'a.b'>>
type Case22 = Expect<Equal<ReadonlyKeys<{ readonly seats: { id: number }; valueOf?: () => void }>, 'seats'>>
type Case23 = Expect<Equal<ReadonlyKeys<{ deck: symbol; id: RegExp; readonly then: readonly [7] }>, 'then'>>
type Case24 = Expect<Equal<ReadonlyKeys<{ readonly 1: null; id?: Map<string, number>; 12: never }>, 1>>
type Case25 = Expect<Equal<ReadonlyKeys<{ 'first-class'?: unknown; readonly 'a.b': never; x?: [] }>, 'a.b'>>
type Case26 = Expect<Equal<ReadonlyKeys<{ id: never; name: any; readonly 'on time': null; x: any }>, 'on time'>>
type Case27 = Expect<Equal<ReadonlyKeys<{ fare: string | null; 1?: 'day' | 'night'; x: () => void }>, never>>
type Case28 = Expect<Equal<ReadonlyKeys<{ readonly id?: unknown; 'first-class': any; name: boolean }>, 'id'>>
type Case29 = Expect<Equal<ReadonlyKeys<{ x?: 0; readonly valueOf?: unknown; '': readonly number[] }>, 'valueOf'>>
type Case30 = Expect<Equal<ReadonlyKeys<{ length?: () => void; deck: [string, number]; 'a.b'?: true }>, never>>
type Case31 = Expect<Equal<ReadonlyKeys<{ 1: []; 'a.b': Map<string, number>; 12?: { length: number } }>, never>>
type Case32 = Expect<Equal<ReadonlyKeys<{ seats: string | null; constructor: any; readonly 0: number }>, 0>>
type Case33 = Expect<Equal<ReadonlyKeys<{ 'on time': never; seats: any; 1: string | null; '': unknown }>, never>>
type Case34 = Expect<Equal<ReadonlyKeys<{ 'on time': 0; 'a.b': Promise<string>; 'first-class'?: symbol }>, never>>
type Case35 = Expect<Equal<ReadonlyKeys<{ get valueOf(): true; set valueOf(to: true); get then(): never }>, 'then'>>
type Case36 = Expect<Equal<ReadonlyKeys<{ seats: bigint; [tag]?: never }>, never>>
type Case37 = Expect<Equal<ReadonlyKeys<{ 1?: bigint; 12: []; '': RegExp; readonly name: string | number }>, 'name'>>
type Case38 = Expect<Equal<ReadonlyKeys<Entry>, 'x' | 'port'>>
type Case39 = Expect<Equal<ReadonlyKeys<{ 12?: undefined; deck?: 'day' | 'night'; then?: readonly number[] }>, never>>
type Case40 = Expect<Equal<ReadonlyKeys<Entry2>, never>>
type Case41 = Expect<Equal<ReadonlyKeys<{ constructor: 0; 0: string | string[]; then: null; 'on time': never }>, never>>
type Case42 = Expect<Equal<ReadonlyKeys<{ fare: boolean; deck: Promise<string>; readonly 0: never; seats?: 0 }>, 0>>
type Case43 = Expect<Equal<ReadonlyKeys<{ fare: (id: number) => string; '': 0; readonly 1: { length: number } }>, 1>>
type Case44 = Expect<Equal<ReadonlyKeys<{ get name(): any; get toString(): boolean; set toString(to: boolean) }>, 'name'>>
type Case45 = Expect<Equal<ReadonlyKeys<{ get 12(): unknown; set 12(to: unknown); get ''(): ''; set ''(to: '') }>, never>>
type Case46 = Expect<Equal<ReadonlyKeys<{ x: symbol; readonly lastStop: ''; readonly 12?: ''; readonly 1?: any }>, 'lastStop' | 12 | 1>>
type Case47 = Expect<Equal<ReadonlyKeys<{ valueOf: readonly [7]; deck: string | null; port: Map<string, number> }>, never>>
type Case48 = Expect<Equal<ReadonlyKeys<{ readonly 12: string | string[]; readonly deck: Date | null | undefined }>, 12 | 'deck'>>
type Case49 = Expect<Equal<ReadonlyKeys<{ 0: Date | null | undefined; readonly 'a.b': any; id: number | undefined }>, 'a.b'>>
type Case50 = Expect<Equal<ReadonlyKeys<{ fare?: unknown; 12: { id: number }; 'on time': string; port: () => void }>, never>>
type Case51 = Expect<Equal<ReadonlyKeys<{ ''?: bigint; 'on time': 0; port: number | undefined; readonly deck: true }>, 'deck'>>
type Case52 = Expect<Equal<ReadonlyKeys<{ 12: any; id: number; deck?: { length: number }; valueOf: 'day' | 'night' }>, never>>
type Case53 = Expect<Equal<ReadonlyKeys<{ '': string | null; readonly valueOf: never; 1: []; 'first-class': unknown }>, 'valueOf'>>
type Case54 = Expect<Equal<ReadonlyKeys<{ 'first-class'?: (id: number) => string; ''?: Promise<string>; id?: RegExp }>, never>>
type Case55 = Expect<Equal<ReadonlyKeys<{ deck: string[]; '': Date; readonly 0?: { readonly at?: string }; 'a.b': 0 }>, 0>>
type Case56 = Expect<Equal<ReadonlyKeys<{ x: 'Oban'; 0?: null; readonly 'a.b': string | null; readonly then: RegExp }>, 'a.b' | 'then'>>
type Case57 = Expect<Equal<ReadonlyKeys<Entry3>, never>>
type Case58 = Expect<Equal<ReadonlyKeys<{ 'first-class': Promise<string>; then?: { id: number }; lastStop: undefined }>, never>>
type Case59 = Expect<Equal<ReadonlyKeys<{ then: 'Oban'; toString?: never; length: () => void; readonly port?: RegExp }>, 'port'>>
type Case60 = Expect<Equal<ReadonlyKeys<{ lastStop: () => void; readonly then: undefined; valueOf: unknown; name?: any }>, 'then'>>
type Case61 = Expect<Equal<ReadonlyKeys<{ readonly port?: string | number; readonly valueOf: unknown; 'a.b'?: string[] }>, 'port' | 'valueOf'>>
type Case62 = Expect<Equal<ReadonlyKeys<{ readonly x: [string, number]; name?: number; readonly 1?: { length: number } }>, 'x' | 1>>
type Case63 = Expect<Equal<ReadonlyKeys<{ length?: any; [tag]: Date | null | undefined }>, never>>
type Case64 = Expect<Equal<ReadonlyKeys<{ constructor?: { readonly at?: string }; id: string | number; readonly fare?: 7 }>, 'fare'>>
type Case65 = Expect<Equal<ReadonlyKeys<Entry4>, 'fare'>>
type Case66 = Expect<Equal<ReadonlyKeys<{ '': never; [mark]?: Date; id: 'day' | 'night' }>, never>>
type Case67 = Expect<Equal<ReadonlyKeys<{ deck: Date; x: string | null; then: string[]; readonly fare?: { length: number } }>, 'fare'>>
type Case68 = Expect<Equal<ReadonlyKeys<{ constructor: Promise<string>; readonly valueOf: unknown; fare?: string | string[] }>, 'valueOf'>>
type Case69 = Expect<Equal<ReadonlyKeys<{ get deck(): 'day' | 'night'; get port(): unknown; get 0(): Date | null | undefined }>, 'deck' | 'port' | 0>>
type Case70 = Expect<Equal<ReadonlyKeys<{ deck: 'Oban'; 'first-class'?: undefined; length: 0; readonly 'on time'?: () => void }>, 'on time'>>
type Case71 = Expect<Equal<ReadonlyKeys<{ lastStop?: string | null; readonly toString: [string, number]; readonly seats: true }>, 'toString' | 'seats'>>
type Case72 = Expect<Equal<ReadonlyKeys<{ readonly toString: 7; then: { length: number }; readonly x: Date | null | undefined }>, 'toString' | 'x'>>
type Case73 = Expect<Equal<ReadonlyKeys<{ seats: any; constructor?: 'day' | 'night'; 'on time'?: null; length: [string, number] }>, never>>
type Case74 = Expect<Equal<ReadonlyKeys<{ length: () => void; readonly deck: Date | null | undefined; 12: (number | undefined)[] }>, 'deck'>>
type Case75 = Expect<Equal<ReadonlyKeys<{ id: undefined; 1?: 0; constructor: number | undefined; toString: (id: number) => string }>, never>>
type Case76 = Expect<Equal<ReadonlyKeys<{ port?: []; readonly deck: never; 'a.b': { length: number }; lastStop: readonly number[] }>, 'deck'>>
type Case77 = Expect<Equal<ReadonlyKeys<{ '': Date; id: readonly number[]; readonly then: (number | undefined)[]; x: string | null }>, 'then'>>
type Case78 = Expect<Equal<ReadonlyKeys<{ then: Date | null | undefined; '': true; 'a.b': unknown; length?: (number | undefined)[] }>, never>>
type Case79 = Expect<Equal<ReadonlyKeys<{ readonly fare?: unknown; readonly 'first-class': Date; seats: []; readonly length: bigint }>, 'fare' | 'first-class' | 'length'>>
type Case80 = Expect<Equal<ReadonlyKeys<{ readonly toString?: string | null; fare: string | number; seats: [string, number]; 12: any }>, 'toString'>>
type Case81 = Expect<Equal<ReadonlyKeys<{ readonly port?: number | undefined; fare: ''; readonly name?: unknown; deck: { id: number } }>, 'port' | 'name'>>
type Case82 = Expect<Equal<ReadonlyKeys<{ [tag]: bigint; fare: [string, number]; then: string | number }>, never>>
type Case83 = Expect<Equal<ReadonlyKeys<{ id?: Map<string, number>; readonly 1: symbol; valueOf: string | number; deck: [string, number] }>, 1>>
type Case84 = Expect<Equal<ReadonlyKeys<{ 'on time': { readonly at?: string }; x: unknown; lastStop: (number | undefined)[]; name: string }>, never>>
type Case85 = Expect<Equal<ReadonlyKeys<{ constructor: any; readonly length: string[]; 'on time': string | string[]; readonly port: number }>, 'length' | 'port'>>
type Case86 = Expect<Equal<ReadonlyKeys<{ readonly '': (id: number) => string; readonly 12: number | undefined; id?: never; seats?: RegExp }>, '' | 12>>
type Case87 = Expect<Equal<ReadonlyKeys<{ [mark]?: true; readonly 12: 0; valueOf: (number | undefined)[] }>, 12>>
type Case88 = Expect<Equal<ReadonlyKeys<{ toString?: string | string[]; 'on time'?: readonly number[]; readonly seats: bigint; then?: false }>, 'seats'>>
type Case89 = Expect<Equal<ReadonlyKeys<{ seats: ''; readonly name?: (number | undefined)[]; readonly id?: undefined; 'a.b'?: string | number }>, 'name' | 'id'>>
type Case90 = Expect<Equal<ReadonlyKeys<{ readonly 12: unknown; 'first-class': undefined; deck: number | undefined; toString: { length: number } }>, 12>>
type Case91 = Expect<Equal<ReadonlyKeys<{ fare?: unknown; readonly 1?: RegExp; 'on time'?: 'Oban'; [tag]: false }>, 1>>
type Case92 = Expect<Equal<ReadonlyKeys<{ valueOf: unknown; length?: false; readonly lastStop: { readonly at?: string }; name: { length: number } }>, 'lastStop'>>
type Case93 = Expect<Equal<ReadonlyKeys<{ constructor: true; readonly 1: string[]; readonly 0: Map<string, number>; length: (id: number) => string }>, 1 | 0>>
type Case94 = Expect<Equal<ReadonlyKeys<{ toString: Date | null | undefined; readonly 1: { readonly at?: string }; x: any; readonly id?: undefined }>, 1 | 'id'>>
type Case95 = Expect<Equal<ReadonlyKeys<Entry5>, ''>>
type Case96 = Expect<Equal<ReadonlyKeys<{ readonly constructor?: never; readonly 'a.b': number | undefined; readonly name: number; 'on time': string }>, 'constructor' | 'a.b' | 'name'>>
type Case97 = Expect<Equal<ReadonlyKeys<{ 'a.b'?: never; readonly fare: 'Oban'; [mark]?: 'day' | 'night'; length: 7 }>, 'fare'>>
type Case98 = Expect<Equal<ReadonlyKeys<{ get 12(): 'Oban'; set 12(to: 'Oban'); get valueOf(): any; set valueOf(to: any); get 0(): Date; set 0(to: Date) }>, never>>
type Case99 = Expect<Equal<ReadonlyKeys<{ readonly lastStop: Date | null | undefined; 0: Promise<string>; 'a.b': () => void; 'on time': readonly number[] }>, 'lastStop'>>
type Case100 = Expect<Equal<ReadonlyKeys<Entry6>, 'first-class'>>
type Case101 = Expect<Equal<ReadonlyKeys<Entry7>, 1 | 'on time'>>
type Case102 = Expect<Equal<ReadonlyKeys<{ readonly 0: 0; readonly 1?: readonly number[]; readonly 12?: (number | undefined)[]; name: { readonly at?: string } }>, 0 | 1 | 12>>
type Case103 = Expect<Equal<ReadonlyKeys<{ toString: () => void; [tag]: Date; deck: null; readonly valueOf?: [string, number] }>, 'valueOf'>>
type Case104 = Expect<Equal<ReadonlyKeys<{ x?: never; [tag]?: null; readonly [mark]: unknown }>, typeof mark>>
type Case105 = Expect<Equal<ReadonlyKeys<Entry8>, 'seats' | 12 | 'port'>>
type Case106 = Expect<Equal<ReadonlyKeys<Entry9>, 'x' | 'valueOf'>>
type Case107 = Expect<Equal<ReadonlyKeys<{ 'first-class': { readonly at?: string }; 'on time'?: string; id: readonly number[]; readonly port?: (id: number) => string }>, 'port'>>
type Case108 = Expect<Equal<ReadonlyKeys<{ readonly seats: string[]; 0: string; [mark]?: (number | undefined)[]; readonly deck?: false }>, 'seats' | 'deck'>>
type Case109 = Expect<Equal<ReadonlyKeys<{ valueOf: { length: number }; readonly x: boolean; deck: { id: number }; [tag]?: readonly [7] }>, 'x'>>
type Case110 = Expect<Equal<ReadonlyKeys<Entry10>, '' | 'lastStop'>>
type Case111 = Expect<Equal<ReadonlyKeys<{ get then(): any; get [mark](): 0; set [mark](to: 0); get id(): [string, number]; get 0(): never }>, 'then' | 'id' | 0>>
type Case112 = Expect<Equal<ReadonlyKeys<{ [tag]: boolean; lastStop: undefined; length: string | string[]; readonly 'first-class'?: () => void }>, 'first-class'>>
type Case113 = Expect<Equal<ReadonlyKeys<{ readonly [tag]: RegExp; lastStop: [string, number]; port: readonly [7]; length?: Date | null | undefined }>, typeof tag>>
type Case114 = Expect<Equal<ReadonlyKeys<{ get then(): 'day' | 'night'; set then(to: 'day' | 'night'); get name(): 'Oban'; get 0(): symbol; set 0(to: symbol); get constructor(): any; set constructor(to: any) }>, 'name'>>
type Case115 = Expect<Equal<ReadonlyKeys<{ get constructor(): Date; set constructor(to: Date); get length(): { id: number }; set length(to: { id: number }); get 'a.b'(): string | null; get 'first-class'(): undefined; set 'first-class'(to: undefined) }>, 'a.b'>>
type Case116 = Expect<Equal<ReadonlyKeys<{ get then(): readonly [7]; set then(to: readonly [7]); get [tag](): readonly number[]; set [tag](to: readonly number[]); get 12(): string[]; get constructor(): Promise<string> }>, 12 | 'constructor'>>
