// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 14627bedafaa
import type { Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyKeys } from './template'

interface Entry { 'a.b': Date | null | undefined }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry2 { then: (id: number) => string; 1: 7; readonly fare?: Date }
interface Entry3 { then: { readonly at?: string }; readonly 'on time'?: true }
interface Entry4 { then: unknown; deck: []; 'on time': (number | undefined)[] }
interface Entry5 { readonly then: readonly number[]; lastStop: null; 0: unknown; toString: Date }
interface Entry6 { readonly 1: unknown; name?: []; lastStop?: Map<string, number>; readonly 'on time': false }
interface Entry7 { readonly seats?: string; lastStop: number; readonly 12?: Map<string, number>; readonly port?: any }
interface Entry8 { readonly x: symbol; toString: string | null; 0: () => void; readonly valueOf: Map<string, number> }
interface Entry9 { 'on time': undefined; readonly [tag]: string | string[]; length: 0 }
interface Entry10 { readonly 'a.b': never; '': string | number; readonly lastStop: ''; readonly length: Promise<string> }
interface Entry11 { readonly id?: { id: number }; 'first-class': unknown; 0: string | number; readonly 1?: { name: string; message: string } }

type Case1 = Expect<Equal<ReadonlyKeys<{}>, never>>
type Case2 = Expect<Equal<ReadonlyKeys<{  }>, never>>
type Case3 = Expect<Equal<ReadonlyKeys<{ 1: 0 }>, never>>
type Case4 = Expect<Equal<ReadonlyKeys<{ 1?: 7 }>, never>>
type Case5 = Expect<Equal<ReadonlyKeys<{ 0?: Date }>, never>>
type Case6 = Expect<Equal<ReadonlyKeys<{ id?: null }>, never>>
type Case7 = Expect<Equal<ReadonlyKeys<{ get 12(): '' }>, 12>>
type Case8 = Expect<Equal<ReadonlyKeys<{ get 12(): any }>, 12>>
type Case9 = Expect<Equal<ReadonlyKeys<{ readonly 1: 7 }>, 1>>
type Case10 = Expect<Equal<ReadonlyKeys<{ get 0(): never }>, 0>>
type Case11 = Expect<Equal<ReadonlyKeys<{ get 12(): never }>, 12>>
type Case12 = Expect<Equal<ReadonlyKeys<{ x: any; ''?: any }>, never>>
type Case13 = Expect<Equal<ReadonlyKeys<{ name: false; 12: RegExp }>, never>>
type Case14 = Expect<Equal<ReadonlyKeys<{ readonly valueOf?: string[] }>, 'valueOf'>>
type Case15 = Expect<Equal<ReadonlyKeys<{ 'a.b': Promise<string>; '': boolean }>, never>>
type Case16 = Expect<Equal<ReadonlyKeys<{ 1: number | undefined; length: unknown }>, never>>
type Case17 = Expect<Equal<ReadonlyKeys<{ readonly fare: bigint; lastStop: never }>, 'fare'>>
type Case18 = Expect<Equal<ReadonlyKeys<{ length: null; valueOf?: string | number }>, never>>
type Case19 = Expect<Equal<ReadonlyKeys<{ port: readonly [7]; readonly 'a.b'?: [] }>, 'a.b'>>
type Case20 = Expect<Equal<ReadonlyKeys<{ readonly 1: undefined; id: true; '': [] }>, 1>>
type Case21 = Expect<Equal<ReadonlyKeys<{ constructor?: unknown; readonly x?: null }>, 'x'>>
type Case22 = Expect<Equal<ReadonlyKeys<{ id: string[]; readonly 'on time': 'Oban' }>, 'on time'>>
type Case23 = Expect<Equal<ReadonlyKeys<{ get seats(): unknown; get then(): unknown }>, 'seats' | 'then'>>
type Case24 = Expect<Equal<ReadonlyKeys<{ 12?: Date; readonly fare: Map<string, number> }>, 'fare'>>
type Case25 = Expect<Equal<ReadonlyKeys<{ deck?: string; id?: number; length?: string[] }>, never>>
type Case26 = Expect<Equal<ReadonlyKeys<{ 'on time'?: Date | null | undefined; x: 'Oban' }>, never>>
type Case27 = Expect<Equal<ReadonlyKeys<{ name: 7; readonly port: false; 'on time': Date }>, 'port'>>
type Case28 = Expect<Equal<ReadonlyKeys<{ 0: any; readonly 'on time'?: RegExp; '': unknown }>, 'on time'>>
type Case29 = Expect<Equal<ReadonlyKeys<{ 'first-class': 7; readonly deck?: number | undefined }>, 'deck'>>
type Case30 = Expect<Equal<ReadonlyKeys<{ readonly 1: () => void; toString?: string | string[] }>, 1>>
type Case31 = Expect<Equal<ReadonlyKeys<Entry>, never>>
type Case32 = Expect<Equal<ReadonlyKeys<{ deck: symbol; id: RegExp; readonly then: readonly [7] }>, 'then'>>
type Case33 = Expect<Equal<ReadonlyKeys<{ fare: string | null; 1?: 'day' | 'night'; x: () => void }>, never>>
type Case34 = Expect<Equal<ReadonlyKeys<{ toString: { name: string; message: string }; name?: any }>, never>>
type Case35 = Expect<Equal<ReadonlyKeys<{ x?: 0; readonly valueOf?: unknown; '': readonly number[] }>, 'valueOf'>>
type Case36 = Expect<Equal<ReadonlyKeys<{ length?: () => void; deck: [string, number]; 'a.b'?: true }>, never>>
type Case37 = Expect<Equal<ReadonlyKeys<{ readonly 'a.b': string[]; then: boolean; toString: unknown }>, 'a.b'>>
type Case38 = Expect<Equal<ReadonlyKeys<{ seats: string | null; constructor: any; readonly 0: number }>, 0>>
type Case39 = Expect<Equal<ReadonlyKeys<{ 'on time': never; seats: any; 1: string | null; '': unknown }>, never>>
type Case40 = Expect<Equal<ReadonlyKeys<{ 'on time': 0; 'a.b': Promise<string>; 'first-class'?: symbol }>, never>>
type Case41 = Expect<Equal<ReadonlyKeys<{ readonly deck: 'Oban'; 'first-class'?: () => void; x: RegExp }>, 'deck'>>
type Case42 = Expect<Equal<ReadonlyKeys<{ seats: bigint; [tag]?: never }>, never>>
type Case43 = Expect<Equal<ReadonlyKeys<{ 1?: bigint; 12: []; '': RegExp; readonly name: string | number }>, 'name'>>
type Case44 = Expect<Equal<ReadonlyKeys<{ 12?: undefined; deck?: 'day' | 'night'; then?: readonly number[] }>, never>>
type Case45 = Expect<Equal<ReadonlyKeys<{ 1: []; 'a.b': Map<string, number>; 12?: { readonly at?: string } }>, never>>
type Case46 = Expect<Equal<ReadonlyKeys<{ constructor: 0; 0: string | string[]; then: null; 'on time': never }>, never>>
type Case47 = Expect<Equal<ReadonlyKeys<{ fare: boolean; deck: Promise<string>; readonly 0: never; seats?: 0 }>, 0>>
type Case48 = Expect<Equal<ReadonlyKeys<{ port?: { id: number }; [mark]: 0 }>, never>>
type Case49 = Expect<Equal<ReadonlyKeys<{ 'a.b': boolean; readonly id: true; x?: never; readonly 0: undefined }>, 'id' | 0>>
type Case50 = Expect<Equal<ReadonlyKeys<{ deck: string[]; '': Date; readonly 0?: { length: number }; 'a.b': 0 }>, 0>>
type Case51 = Expect<Equal<ReadonlyKeys<{ 12: any; id: number; deck?: { id: number }; valueOf: 'day' | 'night' }>, never>>
type Case52 = Expect<Equal<ReadonlyKeys<{ valueOf: readonly [7]; deck: string | null; port: Map<string, number> }>, never>>
type Case53 = Expect<Equal<ReadonlyKeys<{ get [mark](): ''; set [mark](to: '') }>, never>>
type Case54 = Expect<Equal<ReadonlyKeys<{ ''?: bigint; 'on time': 0; port: number | undefined; readonly deck: true }>, 'deck'>>
type Case55 = Expect<Equal<ReadonlyKeys<{ '': string | null; readonly valueOf: never; 1: []; 'first-class': unknown }>, 'valueOf'>>
type Case56 = Expect<Equal<ReadonlyKeys<{ 'first-class'?: (id: number) => string; ''?: Promise<string>; id?: RegExp }>, never>>
type Case57 = Expect<Equal<ReadonlyKeys<{ readonly 12: 'Oban'; valueOf: null; '': () => void; 'on time': () => void }>, 12>>
type Case58 = Expect<Equal<ReadonlyKeys<{ readonly 12?: null; deck: string | number; readonly then: Promise<string> }>, 12 | 'then'>>
type Case59 = Expect<Equal<ReadonlyKeys<{ fare?: unknown; 12: { length: number }; 'on time': string; port: () => void }>, never>>
type Case60 = Expect<Equal<ReadonlyKeys<{ get name(): { id: number }; get 12(): readonly [7]; set 12(to: readonly [7]) }>, 'name'>>
type Case61 = Expect<Equal<ReadonlyKeys<{ lastStop: () => void; readonly then: undefined; valueOf: unknown; name?: any }>, 'then'>>
type Case62 = Expect<Equal<ReadonlyKeys<{ readonly port: (number | undefined)[]; length: string; readonly fare?: never }>, 'port' | 'fare'>>
type Case63 = Expect<Equal<ReadonlyKeys<{ readonly x: [string, number]; name?: number; readonly 1?: { length: number } }>, 'x' | 1>>
type Case64 = Expect<Equal<ReadonlyKeys<{ 'first-class': Promise<string>; then?: { length: number }; lastStop: undefined }>, never>>
type Case65 = Expect<Equal<ReadonlyKeys<{ constructor?: { readonly at?: string }; id: string | number; readonly fare?: 7 }>, 'fare'>>
type Case66 = Expect<Equal<ReadonlyKeys<{ readonly 1?: undefined; readonly then: boolean; 'first-class': 'day' | 'night' }>, 1 | 'then'>>
type Case67 = Expect<Equal<ReadonlyKeys<{ readonly toString?: number | undefined; valueOf: unknown; readonly 'a.b'?: any }>, 'toString' | 'a.b'>>
type Case68 = Expect<Equal<ReadonlyKeys<Entry2>, 'fare'>>
type Case69 = Expect<Equal<ReadonlyKeys<Entry3>, 'on time'>>
type Case70 = Expect<Equal<ReadonlyKeys<Entry4>, never>>
type Case71 = Expect<Equal<ReadonlyKeys<{ readonly '': any; [mark]: never; toString?: any }>, ''>>
type Case72 = Expect<Equal<ReadonlyKeys<{ 'on time': { id: number }; x: unknown; lastStop: (number | undefined)[]; name: string }>, never>>
type Case73 = Expect<Equal<ReadonlyKeys<{ seats: any; constructor?: 'day' | 'night'; 'on time'?: null; length: [string, number] }>, never>>
type Case74 = Expect<Equal<ReadonlyKeys<{ length: () => void; readonly deck: Date | null | undefined; 12: (number | undefined)[] }>, 'deck'>>
type Case75 = Expect<Equal<ReadonlyKeys<{ x?: ''; readonly 1: Promise<string>; valueOf: ''; readonly 0?: Date | null | undefined }>, 1 | 0>>
type Case76 = Expect<Equal<ReadonlyKeys<{ 1?: readonly [7]; port?: string[]; readonly id: string | string[]; readonly length: any }>, 'id' | 'length'>>
type Case77 = Expect<Equal<ReadonlyKeys<{ id: undefined; 1?: 0; constructor: number | undefined; toString: (id: number) => string }>, never>>
type Case78 = Expect<Equal<ReadonlyKeys<{ '': Date; id: readonly number[]; readonly then: (number | undefined)[]; x: string | null }>, 'then'>>
type Case79 = Expect<Equal<ReadonlyKeys<{ readonly id: false; readonly name: { length: number }; readonly valueOf: Promise<string> }>, 'id' | 'name' | 'valueOf'>>
type Case80 = Expect<Equal<ReadonlyKeys<{ then: Date | null | undefined; '': true; 'a.b': unknown; length?: (number | undefined)[] }>, never>>
type Case81 = Expect<Equal<ReadonlyKeys<{ readonly fare?: unknown; readonly 'first-class': Date; seats: []; readonly length: bigint }>, 'fare' | 'first-class' | 'length'>>
type Case82 = Expect<Equal<ReadonlyKeys<{ '': any; readonly valueOf: Date | null | undefined; fare: string | null; readonly 1: never }>, 'valueOf' | 1>>
type Case83 = Expect<Equal<ReadonlyKeys<{ readonly deck: 'day' | 'night'; 'first-class'?: false; readonly 'a.b': null; lastStop: any }>, 'deck' | 'a.b'>>
type Case84 = Expect<Equal<ReadonlyKeys<{ readonly toString?: string | null; fare: string | number; seats: [string, number]; 12: any }>, 'toString'>>
type Case85 = Expect<Equal<ReadonlyKeys<{ readonly name: number; '': undefined; readonly length: string | null; toString: { id: number } }>, 'name' | 'length'>>
type Case86 = Expect<Equal<ReadonlyKeys<{ deck: Date; x: string | null; then: string[]; readonly fare?: { name: string; message: string } }>, 'fare'>>
type Case87 = Expect<Equal<ReadonlyKeys<{ readonly '': (id: number) => string; readonly 12: number | undefined; id?: never; seats?: RegExp }>, '' | 12>>
type Case88 = Expect<Equal<ReadonlyKeys<{ toString?: string | string[]; 'on time'?: readonly number[]; readonly seats: bigint; then?: false }>, 'seats'>>
type Case89 = Expect<Equal<ReadonlyKeys<{ deck?: 0; readonly 'a.b': { name: string; message: string }; constructor?: any; readonly seats: '' }>, 'a.b' | 'seats'>>
type Case90 = Expect<Equal<ReadonlyKeys<{ toString: Date | null | undefined; readonly 1: { length: number }; x: any; readonly id?: undefined }>, 1 | 'id'>>
type Case91 = Expect<Equal<ReadonlyKeys<Entry5>, 'then'>>
type Case92 = Expect<Equal<ReadonlyKeys<{ seats: ''; readonly name?: (number | undefined)[]; readonly id?: undefined; 'a.b'?: string | number }>, 'name' | 'id'>>
type Case93 = Expect<Equal<ReadonlyKeys<{ fare?: unknown; readonly 1?: RegExp; 'on time'?: 'Oban'; [tag]: false }>, 1>>
type Case94 = Expect<Equal<ReadonlyKeys<{ readonly 'first-class'?: undefined; port: { name: string; message: string }; deck?: Map<string, number> }>, 'first-class'>>
type Case95 = Expect<Equal<ReadonlyKeys<{ constructor: true; readonly 1: string[]; readonly 0: Map<string, number>; length: (id: number) => string }>, 1 | 0>>
type Case96 = Expect<Equal<ReadonlyKeys<{ readonly constructor?: never; readonly 'a.b': number | undefined; readonly name: number; 'on time': string }>, 'constructor' | 'a.b' | 'name'>>
type Case97 = Expect<Equal<ReadonlyKeys<{ readonly port: () => void; readonly valueOf?: never; length: { readonly at?: string }; constructor: boolean }>, 'port' | 'valueOf'>>
type Case98 = Expect<Equal<ReadonlyKeys<{ 'a.b'?: never; readonly fare: 'Oban'; [mark]?: 'day' | 'night'; length: 7 }>, 'fare'>>
type Case99 = Expect<Equal<ReadonlyKeys<{ readonly [mark]?: null; readonly name: undefined; fare?: boolean; '': any }>, typeof mark | 'name'>>
type Case100 = Expect<Equal<ReadonlyKeys<{ readonly 0: 0; readonly 1?: readonly number[]; readonly 12?: (number | undefined)[]; name: { length: number } }>, 0 | 1 | 12>>
type Case101 = Expect<Equal<ReadonlyKeys<{ get 12(): 'Oban'; set 12(to: 'Oban'); get valueOf(): any; set valueOf(to: any); get 0(): Date; set 0(to: Date) }>, never>>
type Case102 = Expect<Equal<ReadonlyKeys<Entry6>, 1 | 'on time'>>
type Case103 = Expect<Equal<ReadonlyKeys<{ toString: () => void; [tag]: Date; deck: null; readonly valueOf?: [string, number] }>, 'valueOf'>>
type Case104 = Expect<Equal<ReadonlyKeys<{ readonly length?: { name: string; message: string }; 'on time': string; 12: readonly [7]; port: (id: number) => string }>, 'length'>>
type Case105 = Expect<Equal<ReadonlyKeys<Entry7>, 'seats' | 12 | 'port'>>
type Case106 = Expect<Equal<ReadonlyKeys<Entry8>, 'x' | 'valueOf'>>
type Case107 = Expect<Equal<ReadonlyKeys<{ valueOf: { id: number }; readonly x: boolean; deck: { id: number }; [tag]?: readonly [7] }>, 'x'>>
type Case108 = Expect<Equal<ReadonlyKeys<Entry9>, typeof tag>>
type Case109 = Expect<Equal<ReadonlyKeys<Entry10>, 'a.b' | 'lastStop' | 'length'>>
type Case110 = Expect<Equal<ReadonlyKeys<{ 'first-class': { readonly at?: string }; 'on time'?: string; id: readonly number[]; readonly port?: (id: number) => string }>, 'port'>>
type Case111 = Expect<Equal<ReadonlyKeys<{ readonly x: number | undefined; seats: string | string[]; [mark]?: string[]; 0?: unknown }>, 'x'>>
type Case112 = Expect<Equal<ReadonlyKeys<{ get 0(): (id: number) => string; set 0(to: (id: number) => string); get 'a.b'(): string | number; get then(): [string, number] }>, 'a.b' | 'then'>>
type Case113 = Expect<Equal<ReadonlyKeys<{ get then(): any; get [mark](): 0; set [mark](to: 0); get id(): [string, number]; get 0(): never }>, 'then' | 'id' | 0>>
type Case114 = Expect<Equal<ReadonlyKeys<{ [tag]: { readonly at?: string }; readonly id?: false; readonly 12?: bigint; ''?: string | string[] }>, 'id' | 12>>
type Case115 = Expect<Equal<ReadonlyKeys<{ readonly [tag]: RegExp; lastStop: [string, number]; port: readonly [7]; length?: Date | null | undefined }>, typeof tag>>
type Case116 = Expect<Equal<ReadonlyKeys<Entry11>, 'id' | 1>>
type Case117 = Expect<Equal<ReadonlyKeys<{ toString?: 'day' | 'night'; readonly length?: []; seats?: Date | null | undefined; readonly [tag]?: Promise<string> }>, 'length' | typeof tag>>
type Case118 = Expect<Equal<ReadonlyKeys<{ get valueOf(): []; set valueOf(to: []); get id(): string; set id(to: string); get ''(): string | string[]; get constructor(): symbol; set constructor(to: symbol) }>, ''>>
type Case119 = Expect<Equal<ReadonlyKeys<{ get then(): 'day' | 'night'; set then(to: 'day' | 'night'); get name(): 'Oban'; get 0(): symbol; set 0(to: symbol); get constructor(): any; set constructor(to: any) }>, 'name'>>
type Case120 = Expect<Equal<ReadonlyKeys<{ get constructor(): Date; set constructor(to: Date); get length(): { id: number }; set length(to: { id: number }); get 'a.b'(): string | null; get 'first-class'(): undefined; set 'first-class'(to: undefined) }>, 'a.b'>>
