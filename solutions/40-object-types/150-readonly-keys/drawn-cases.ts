// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 99412fbe7376
import type { Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyKeys } from './template'

interface Entry { readonly 12: []; seats: never }
declare const tag: unique symbol
interface Entry2 { lastStop: string | null; 'on time': boolean }
interface Entry3 { toString: 'Oban'; x: unknown; fare: 'day' | 'night' }
interface Entry4 { then: (id: number) => string; 1: 7; readonly fare?: Date }
declare const mark: unique symbol
interface Entry5 { toString?: null; readonly x?: string; readonly name: string | null }
interface Entry6 { 'a.b': false; [tag]: bigint; readonly ''?: symbol }
interface Entry7 { [mark]: RegExp; then: any; readonly port?: unknown }
interface Entry8 { readonly x: symbol; toString: string | null; 0: () => void; readonly valueOf: Map<string, number> }
interface Entry9 { seats?: { length: number }; readonly '': string | number; readonly lastStop?: { id: number }; 1: number }

type Case1 = Expect<Equal<ReadonlyKeys<{}>, never>>
type Case2 = Expect<Equal<ReadonlyKeys<{  }>, never>>
type Case3 = Expect<Equal<ReadonlyKeys<{ 1: 0 }>, never>>
type Case4 = Expect<Equal<ReadonlyKeys<{ 1?: 7 }>, never>>
type Case5 = Expect<Equal<ReadonlyKeys<{ 0?: null }>, never>>
type Case6 = Expect<Equal<ReadonlyKeys<{ get 12(): '' }>, 12>>
type Case7 = Expect<Equal<ReadonlyKeys<{ get 12(): any }>, 12>>
type Case8 = Expect<Equal<ReadonlyKeys<{ readonly 1: 7 }>, 1>>
type Case9 = Expect<Equal<ReadonlyKeys<{ fare?: unknown }>, never>>
type Case10 = Expect<Equal<ReadonlyKeys<{ get 0(): never }>, 0>>
type Case11 = Expect<Equal<ReadonlyKeys<{ get 12(): never }>, 12>>
type Case12 = Expect<Equal<ReadonlyKeys<{ x: any; ''?: any }>, never>>
type Case13 = Expect<Equal<ReadonlyKeys<{ ''?: RegExp; seats?: [] }>, never>>
type Case14 = Expect<Equal<ReadonlyKeys<{ name: false; 12: RegExp }>, never>>
type Case15 = Expect<Equal<ReadonlyKeys<{ id?: Date | null | undefined }>, never>>
type Case16 = Expect<Equal<ReadonlyKeys<{ readonly fare: undefined; x?: symbol }>, 'fare'>>
type Case17 = Expect<Equal<ReadonlyKeys<{ readonly 0: false; 12: 0; id: unknown }>, 0>>
type Case18 = Expect<Equal<ReadonlyKeys<{ readonly 1: undefined; id: true; '': [] }>, 1>>
type Case19 = Expect<Equal<ReadonlyKeys<{ constructor?: unknown; readonly x?: null }>, 'x'>>
type Case20 = Expect<Equal<ReadonlyKeys<{ get seats(): unknown; get then(): unknown }>, 'seats' | 'then'>>
type Case21 = Expect<Equal<ReadonlyKeys<{ get x(): any; set x(to: any); get ''(): [] }>, ''>>
type Case22 = Expect<Equal<ReadonlyKeys<{ deck?: string; id?: number; length?: string[] }>, never>>
type Case23 = Expect<Equal<ReadonlyKeys<{ name: 7; readonly port: false; 'on time': Date }>, 'port'>>
type Case24 = Expect<Equal<ReadonlyKeys<{ 'a.b': false; '': null; readonly length: string[] }>, 'length'>>
type Case25 = Expect<Equal<ReadonlyKeys<{ id?: undefined; 0: () => void; readonly 'a.b': '' }>, 'a.b'>>
type Case26 = Expect<Equal<ReadonlyKeys<{ 'a.b': ''; 'first-class': { readonly at?: string } }>, never>>
type Case27 = Expect<Equal<ReadonlyKeys<{ deck?: { length: number }; readonly length: 'Oban' }>, 'length'>>
type Case28 = Expect<Equal<ReadonlyKeys<{ get length(): undefined; set length(to: undefined) }>, never>>
type Case29 = Expect<Equal<ReadonlyKeys<Entry>, 12>>
type Case30 = Expect<Equal<ReadonlyKeys<{ 'first-class': 7; readonly deck?: number | undefined }>, 'deck'>>
type Case31 = Expect<Equal<ReadonlyKeys<{ readonly 1: () => void; toString?: string | string[] }>, 1>>
type Case32 = Expect<Equal<ReadonlyKeys<{ deck: symbol; id: RegExp; readonly then: readonly [7] }>, 'then'>>
type Case33 = Expect<Equal<ReadonlyKeys<{ id: never; name: any; readonly 'on time': null; x: any }>, 'on time'>>
type Case34 = Expect<Equal<ReadonlyKeys<{ fare: string | null; 1?: 'day' | 'night'; x: () => void }>, never>>
type Case35 = Expect<Equal<ReadonlyKeys<{ length?: () => void; deck: [string, number]; 'a.b'?: true }>, never>>
type Case36 = Expect<Equal<ReadonlyKeys<{ 1: []; 'a.b': Map<string, number>; 12?: { length: number } }>, never>>
type Case37 = Expect<Equal<ReadonlyKeys<{ readonly 'a.b': string[]; then: boolean; toString: unknown }>, 'a.b'>>
type Case38 = Expect<Equal<ReadonlyKeys<{ seats: string | null; constructor: any; readonly 0: number }>, 0>>
type Case39 = Expect<Equal<ReadonlyKeys<{ 'on time': never; seats: any; 1: string | null; '': unknown }>, never>>
type Case40 = Expect<Equal<ReadonlyKeys<{ 'on time': 0; 'a.b': Promise<string>; 'first-class'?: symbol }>, never>>
type Case41 = Expect<Equal<ReadonlyKeys<{ seats: bigint; [tag]?: never }>, never>>
type Case42 = Expect<Equal<ReadonlyKeys<{ 1?: bigint; 12: []; '': RegExp; readonly name: string | number }>, 'name'>>
type Case43 = Expect<Equal<ReadonlyKeys<{ 12?: undefined; deck?: 'day' | 'night'; then?: readonly number[] }>, never>>
type Case44 = Expect<Equal<ReadonlyKeys<{ get valueOf(): number; set valueOf(to: number); get port(): true }>, 'port'>>
type Case45 = Expect<Equal<ReadonlyKeys<Entry2>, never>>
type Case46 = Expect<Equal<ReadonlyKeys<{ constructor: 0; 0: string | string[]; then: null; 'on time': never }>, never>>
type Case47 = Expect<Equal<ReadonlyKeys<{ fare: boolean; deck: Promise<string>; readonly 0: never; seats?: 0 }>, 0>>
type Case48 = Expect<Equal<ReadonlyKeys<{ lastStop?: Map<string, number>; readonly 'on time': { id: number } }>, 'on time'>>
type Case49 = Expect<Equal<ReadonlyKeys<{ 'a.b': boolean; readonly id: true; x?: never; readonly 0: undefined }>, 'id' | 0>>
type Case50 = Expect<Equal<ReadonlyKeys<{ readonly 'first-class'?: string[]; name?: never; readonly 1: bigint }>, 'first-class' | 1>>
type Case51 = Expect<Equal<ReadonlyKeys<{ x: symbol; readonly lastStop: ''; readonly 12?: ''; readonly 1?: any }>, 'lastStop' | 12 | 1>>
type Case52 = Expect<Equal<ReadonlyKeys<{ valueOf: readonly [7]; deck: string | null; port: Map<string, number> }>, never>>
type Case53 = Expect<Equal<ReadonlyKeys<{ readonly port: [string, number]; readonly fare: unknown; '': undefined }>, 'port' | 'fare'>>
type Case54 = Expect<Equal<ReadonlyKeys<{ fare?: unknown; 12: { id: number }; 'on time': string; port: () => void }>, never>>
type Case55 = Expect<Equal<ReadonlyKeys<{ ''?: bigint; 'on time': 0; port: number | undefined; readonly deck: true }>, 'deck'>>
type Case56 = Expect<Equal<ReadonlyKeys<{ 12: any; id: number; deck?: { length: number }; valueOf: 'day' | 'night' }>, never>>
type Case57 = Expect<Equal<ReadonlyKeys<{ '': string | null; readonly valueOf: never; 1: []; 'first-class': unknown }>, 'valueOf'>>
type Case58 = Expect<Equal<ReadonlyKeys<{ deck: string[]; '': Date; readonly 0?: { readonly at?: string }; 'a.b': 0 }>, 0>>
type Case59 = Expect<Equal<ReadonlyKeys<{ readonly 12: 'Oban'; valueOf: null; '': () => void; 'on time': () => void }>, 12>>
type Case60 = Expect<Equal<ReadonlyKeys<{ readonly 12?: null; deck: string | number; readonly then: Promise<string> }>, 12 | 'then'>>
type Case61 = Expect<Equal<ReadonlyKeys<Entry3>, never>>
type Case62 = Expect<Equal<ReadonlyKeys<{ 'first-class': Promise<string>; then?: { id: number }; lastStop: undefined }>, never>>
type Case63 = Expect<Equal<ReadonlyKeys<{ get name(): { id: number }; get 12(): readonly [7]; set 12(to: readonly [7]) }>, 'name'>>
type Case64 = Expect<Equal<ReadonlyKeys<{ lastStop: () => void; readonly then: undefined; valueOf: unknown; name?: any }>, 'then'>>
type Case65 = Expect<Equal<ReadonlyKeys<{ length?: any; [tag]: Date | null | undefined }>, never>>
type Case66 = Expect<Equal<ReadonlyKeys<{ constructor?: { readonly at?: string }; id: string | number; readonly fare?: 7 }>, 'fare'>>
type Case67 = Expect<Equal<ReadonlyKeys<{ readonly 1?: undefined; readonly then: boolean; 'first-class': 'day' | 'night' }>, 1 | 'then'>>
type Case68 = Expect<Equal<ReadonlyKeys<{ readonly toString?: number | undefined; valueOf: unknown; readonly 'a.b'?: any }>, 'toString' | 'a.b'>>
type Case69 = Expect<Equal<ReadonlyKeys<Entry4>, 'fare'>>
type Case70 = Expect<Equal<ReadonlyKeys<{ '': never; [mark]?: Date; id: 'day' | 'night' }>, never>>
type Case71 = Expect<Equal<ReadonlyKeys<{ deck: Date; x: string | null; then: string[]; readonly fare?: { length: number } }>, 'fare'>>
type Case72 = Expect<Equal<ReadonlyKeys<{ readonly '': any; [mark]: never; toString?: any }>, ''>>
type Case73 = Expect<Equal<ReadonlyKeys<{ deck: 'Oban'; 'first-class'?: undefined; length: 0; readonly 'on time'?: () => void }>, 'on time'>>
type Case74 = Expect<Equal<ReadonlyKeys<{ lastStop?: string | null; readonly toString: [string, number]; readonly seats: true }>, 'toString' | 'seats'>>
type Case75 = Expect<Equal<ReadonlyKeys<{ seats: any; constructor?: 'day' | 'night'; 'on time'?: null; length: [string, number] }>, never>>
type Case76 = Expect<Equal<ReadonlyKeys<{ length: () => void; readonly deck: Date | null | undefined; 12: (number | undefined)[] }>, 'deck'>>
type Case77 = Expect<Equal<ReadonlyKeys<{ 1?: readonly [7]; port?: string[]; readonly id: string | string[]; readonly length: any }>, 'id' | 'length'>>
type Case78 = Expect<Equal<ReadonlyKeys<{ id: undefined; 1?: 0; constructor: number | undefined; toString: (id: number) => string }>, never>>
type Case79 = Expect<Equal<ReadonlyKeys<{ port?: []; readonly deck: never; 'a.b': { length: number }; lastStop: readonly number[] }>, 'deck'>>
type Case80 = Expect<Equal<ReadonlyKeys<{ '': Date; id: readonly number[]; readonly then: (number | undefined)[]; x: string | null }>, 'then'>>
type Case81 = Expect<Equal<ReadonlyKeys<{ then: Date | null | undefined; '': true; 'a.b': unknown; length?: (number | undefined)[] }>, never>>
type Case82 = Expect<Equal<ReadonlyKeys<Entry5>, 'x' | 'name'>>
type Case83 = Expect<Equal<ReadonlyKeys<{ readonly fare?: unknown; readonly 'first-class': Date; seats: []; readonly length: bigint }>, 'fare' | 'first-class' | 'length'>>
type Case84 = Expect<Equal<ReadonlyKeys<{ '': any; readonly valueOf: Date | null | undefined; fare: string | null; readonly 1: never }>, 'valueOf' | 1>>
type Case85 = Expect<Equal<ReadonlyKeys<{ ''?: any; readonly 'a.b': 7; readonly x: string | string[]; readonly deck: Promise<string> }>, 'a.b' | 'x' | 'deck'>>
type Case86 = Expect<Equal<ReadonlyKeys<{ id: never; 0: unknown; x: number; readonly [mark]?: null }>, typeof mark>>
type Case87 = Expect<Equal<ReadonlyKeys<{ 0?: any; toString: never; readonly [tag]: 7; name: string }>, typeof tag>>
type Case88 = Expect<Equal<ReadonlyKeys<{ readonly port?: number | undefined; fare: ''; readonly name?: unknown; deck: { id: number } }>, 'port' | 'name'>>
type Case89 = Expect<Equal<ReadonlyKeys<{ [tag]: bigint; fare: [string, number]; then: string | number }>, never>>
type Case90 = Expect<Equal<ReadonlyKeys<{ id?: Map<string, number>; readonly 1: symbol; valueOf: string | number; deck: [string, number] }>, 1>>
type Case91 = Expect<Equal<ReadonlyKeys<{ 'on time': { readonly at?: string }; x: unknown; lastStop: (number | undefined)[]; name: string }>, never>>
type Case92 = Expect<Equal<ReadonlyKeys<{ readonly '': (id: number) => string; readonly 12: number | undefined; id?: never; seats?: RegExp }>, '' | 12>>
type Case93 = Expect<Equal<ReadonlyKeys<{ readonly port: () => void; readonly valueOf?: never; length: { id: number }; constructor: boolean }>, 'port' | 'valueOf'>>
type Case94 = Expect<Equal<ReadonlyKeys<{ toString?: string | string[]; 'on time'?: readonly number[]; readonly seats: bigint; then?: false }>, 'seats'>>
type Case95 = Expect<Equal<ReadonlyKeys<{ seats: ''; readonly name?: (number | undefined)[]; readonly id?: undefined; 'a.b'?: string | number }>, 'name' | 'id'>>
type Case96 = Expect<Equal<ReadonlyKeys<{ fare?: unknown; readonly 1?: RegExp; 'on time'?: 'Oban'; [tag]: false }>, 1>>
type Case97 = Expect<Equal<ReadonlyKeys<{ readonly length?: { length: number }; 'on time': string; 12: readonly [7]; port: (id: number) => string }>, 'length'>>
type Case98 = Expect<Equal<ReadonlyKeys<{ valueOf: unknown; length?: false; readonly lastStop: { readonly at?: string }; name: { length: number } }>, 'lastStop'>>
type Case99 = Expect<Equal<ReadonlyKeys<{ constructor: true; readonly 1: string[]; readonly 0: Map<string, number>; length: (id: number) => string }>, 1 | 0>>
type Case100 = Expect<Equal<ReadonlyKeys<{ toString: Date | null | undefined; readonly 1: { readonly at?: string }; x: any; readonly id?: undefined }>, 1 | 'id'>>
type Case101 = Expect<Equal<ReadonlyKeys<Entry6>, ''>>
type Case102 = Expect<Equal<ReadonlyKeys<{ readonly 'a.b'?: any; readonly valueOf: readonly [7]; readonly 'first-class': RegExp; 12: 'day' | 'night' }>, 'a.b' | 'valueOf' | 'first-class'>>
type Case103 = Expect<Equal<ReadonlyKeys<Entry7>, 'port'>>
type Case104 = Expect<Equal<ReadonlyKeys<{ 'a.b'?: never; readonly fare: 'Oban'; [mark]?: 'day' | 'night'; length: 7 }>, 'fare'>>
type Case105 = Expect<Equal<ReadonlyKeys<{ 'first-class': { readonly at?: string }; readonly 'a.b': string; port: string | null; length: string | number }>, 'a.b'>>
type Case106 = Expect<Equal<ReadonlyKeys<{ readonly x?: { id: number }; port: { readonly at?: string }; [mark]: symbol }>, 'x'>>
type Case107 = Expect<Equal<ReadonlyKeys<{ get 12(): 'Oban'; set 12(to: 'Oban'); get valueOf(): any; set valueOf(to: any); get 0(): Date; set 0(to: Date) }>, never>>
type Case108 = Expect<Equal<ReadonlyKeys<{ readonly lastStop: Date | null | undefined; 0: Promise<string>; 'a.b': () => void; 'on time': readonly number[] }>, 'lastStop'>>
type Case109 = Expect<Equal<ReadonlyKeys<{ [tag]: 'day' | 'night'; readonly 1: string | string[]; readonly lastStop: null }>, 1 | 'lastStop'>>
type Case110 = Expect<Equal<ReadonlyKeys<{ readonly 0: 0; readonly 1?: readonly number[]; readonly 12?: (number | undefined)[]; name: { readonly at?: string } }>, 0 | 1 | 12>>
type Case111 = Expect<Equal<ReadonlyKeys<{ toString: () => void; [tag]: Date; deck: null; readonly valueOf?: [string, number] }>, 'valueOf'>>
type Case112 = Expect<Equal<ReadonlyKeys<{ readonly toString: string; id?: string | string[]; readonly valueOf: (number | undefined)[]; port: { length: number } }>, 'toString' | 'valueOf'>>
type Case113 = Expect<Equal<ReadonlyKeys<Entry8>, 'x' | 'valueOf'>>
type Case114 = Expect<Equal<ReadonlyKeys<{ 'first-class': { readonly at?: string }; 'on time'?: string; id: readonly number[]; readonly port?: (id: number) => string }>, 'port'>>
type Case115 = Expect<Equal<ReadonlyKeys<{ readonly x: number | undefined; seats: string | string[]; [mark]?: string[]; 0?: unknown }>, 'x'>>
type Case116 = Expect<Equal<ReadonlyKeys<Entry9>, '' | 'lastStop'>>
type Case117 = Expect<Equal<ReadonlyKeys<{ get then(): any; get [mark](): 0; set [mark](to: 0); get id(): [string, number]; get 0(): never }>, 'then' | 'id' | 0>>
type Case118 = Expect<Equal<ReadonlyKeys<{ readonly toString?: Promise<string>; constructor: Map<string, number>; [mark]: readonly number[] }>, 'toString'>>
type Case119 = Expect<Equal<ReadonlyKeys<{ readonly [tag]: RegExp; lastStop: [string, number]; port: readonly [7]; length?: Date | null | undefined }>, typeof tag>>
type Case120 = Expect<Equal<ReadonlyKeys<{ toString?: 'day' | 'night'; readonly length?: []; seats?: Date | null | undefined; readonly [tag]?: Promise<string> }>, 'length' | typeof tag>>
type Case121 = Expect<Equal<ReadonlyKeys<{ get then(): 'day' | 'night'; set then(to: 'day' | 'night'); get name(): 'Oban'; get 0(): symbol; set 0(to: symbol); get constructor(): any; set constructor(to: any) }>, 'name'>>
type Case122 = Expect<Equal<ReadonlyKeys<{ get constructor(): Date; set constructor(to: Date); get length(): { id: number }; set length(to: { id: number }); get 'a.b'(): string | null; get 'first-class'(): undefined; set 'first-class'(to: undefined) }>, 'a.b'>>
