// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 23d43a7b0eb2
import type { Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyKeys } from './template'

interface Entry { '7': []; x?: '7' }
interface Entry2 { 'a.b': string[]; readonly ports: undefined }
declare const tag: unique symbol
interface Entry3 { name?: Function; readonly id: [string, number]; 1.5: '7' }
interface Entry4 { readonly then: () => void; 0: false; 1: Date; name: string }
declare const mark: unique symbol
interface Entry5 { 'on time': true; readonly '7'?: { readonly at?: string }; deck?: never }
interface Entry6 { x: 7; 1: any; readonly 12?: unknown; readonly 'on time': 'day' | 'night' }
interface Entry7 { constructor: 7[][]; readonly '': unknown; readonly 0?: []; prototype: readonly number[] }
interface Entry8 { _tag: 'day' | 'night'; toString: '7'; 1.5: string; 12: { name: string; message: string } }
interface Entry9 { [tag]: readonly number[]; 'on time'?: Error; valueOf?: boolean }

type Case1 = Expect<Equal<ReadonlyKeys<{}>, never>>
type Case2 = Expect<Equal<ReadonlyKeys<{  }>, never>>
type Case3 = Expect<Equal<ReadonlyKeys<{ '': [] }>, never>>
type Case4 = Expect<Equal<ReadonlyKeys<{ 12: {} }>, never>>
type Case5 = Expect<Equal<ReadonlyKeys<{ 1?: true }>, never>>
type Case6 = Expect<Equal<ReadonlyKeys<{ été: any }>, never>>
type Case7 = Expect<Equal<ReadonlyKeys<{ 'a.b'?: 7 }>, never>>
type Case8 = Expect<Equal<ReadonlyKeys<{ get 0(): 0 }>, 0>>
type Case9 = Expect<Equal<ReadonlyKeys<{ get 12(): 7 }>, 12>>
type Case10 = Expect<Equal<ReadonlyKeys<{ get id(): 0 }>, 'id'>>
type Case11 = Expect<Equal<ReadonlyKeys<{ get x(): 7n }>, 'x'>>
type Case12 = Expect<Equal<ReadonlyKeys<{ Id?: never[] }>, never>>
type Case13 = Expect<Equal<ReadonlyKeys<{ '7': Function }>, never>>
type Case14 = Expect<Equal<ReadonlyKeys<{ size?: number }>, never>>
type Case15 = Expect<Equal<ReadonlyKeys<{ Id: {}; id?: any }>, never>>
type Case16 = Expect<Equal<ReadonlyKeys<{ readonly ''?: '' }>, ''>>
type Case17 = Expect<Equal<ReadonlyKeys<{ 'on time'?: 'Oban' }>, never>>
type Case18 = Expect<Equal<ReadonlyKeys<{ get 'a.b'(): unknown }>, 'a.b'>>
type Case19 = Expect<Equal<ReadonlyKeys<{ 1: { in: { id?: 7 } } }>, never>>
type Case20 = Expect<Equal<ReadonlyKeys<{ port?: [string, number] }>, never>>
type Case21 = Expect<Equal<ReadonlyKeys<{ 0: (number | undefined)[] }>, never>>
type Case22 = Expect<Equal<ReadonlyKeys<{ _tag?: any; lastStop?: 7n }>, never>>
type Case23 = Expect<Equal<ReadonlyKeys<{ 1?: bigint; 0: string | null }>, never>>
type Case24 = Expect<Equal<ReadonlyKeys<{ prototype?: { [key: string]: 7 } }>, never>>
type Case25 = Expect<Equal<ReadonlyKeys<{ '7': readonly [7]; toString: never }>, never>>
type Case26 = Expect<Equal<ReadonlyKeys<{ 1: false; readonly 'on time': never[] }>, 'on time'>>
type Case27 = Expect<Equal<ReadonlyKeys<Entry>, never>>
type Case28 = Expect<Equal<ReadonlyKeys<{ readonly 1.5: string; readonly 1: bigint }>, 1.5 | 1>>
type Case29 = Expect<Equal<ReadonlyKeys<{ readonly port?: Date; été?: []; _tag: '' }>, 'port'>>
type Case30 = Expect<Equal<ReadonlyKeys<{ 1.5: RegExp; Id?: Date | null | undefined }>, never>>
type Case31 = Expect<Equal<ReadonlyKeys<{ '': Date | null | undefined; deck: unknown }>, never>>
type Case32 = Expect<Equal<ReadonlyKeys<{ deck: Promise<string>; 1?: string | number }>, never>>
type Case33 = Expect<Equal<ReadonlyKeys<{ deck: any; readonly '7': Uppercase<string> }>, '7'>>
type Case34 = Expect<Equal<ReadonlyKeys<{ get ''(): undefined; set ''(to: undefined) }>, never>>
type Case35 = Expect<Equal<ReadonlyKeys<{ lastStop: { id: number }; 'first-class': -1 }>, never>>
type Case36 = Expect<Equal<ReadonlyKeys<{ readonly then: Map<string, number>; ''?: -1 }>, 'then'>>
type Case37 = Expect<Equal<ReadonlyKeys<{ 'first-class'?: new () => Date; '': unknown[] }>, never>>
type Case38 = Expect<Equal<ReadonlyKeys<{ 'a.b'?: any; deck: boolean; readonly 1.5?: null }>, 1.5>>
type Case39 = Expect<Equal<ReadonlyKeys<{ '7'?: unknown; 'first-class': number | undefined }>, never>>
type Case40 = Expect<Equal<ReadonlyKeys<{ deck: object; _tag?: unknown[]; readonly 1.5: any }>, 1.5>>
type Case41 = Expect<Equal<ReadonlyKeys<{ id?: any; readonly '': readonly [7]; '7'?: Set<7> }>, ''>>
type Case42 = Expect<Equal<ReadonlyKeys<{ x: null; 0: any; readonly Id?: Map<string, number> }>, 'Id'>>
type Case43 = Expect<Equal<ReadonlyKeys<{ _tag: any; readonly id?: RegExp; readonly 0: number }>, 'id' | 0>>
type Case44 = Expect<Equal<ReadonlyKeys<{ readonly 0: never; readonly x: []; name: () => void }>, 0 | 'x'>>
type Case45 = Expect<Equal<ReadonlyKeys<{ id?: never; 'a.b': unknown; '': Date; valueOf?: number }>, never>>
type Case46 = Expect<Equal<ReadonlyKeys<{ ports: undefined; port: ''; valueOf: Map<string, number> }>, never>>
type Case47 = Expect<Equal<ReadonlyKeys<{ readonly ports?: Promise<string>; port: [string, number] }>, 'ports'>>
type Case48 = Expect<Equal<ReadonlyKeys<{ 0: string; lastStop: never; readonly 12?: 'day' | 'night' }>, 12>>
type Case49 = Expect<Equal<ReadonlyKeys<{ toString?: string[]; 'first-class': symbol; fare: boolean }>, never>>
type Case50 = Expect<Equal<ReadonlyKeys<{ length: number; 1.5?: { length: number }; then: () => void }>, never>>
type Case51 = Expect<Equal<ReadonlyKeys<{ '7': readonly [7]; readonly 'a.b'?: bigint; toString: RegExp }>, 'a.b'>>
type Case52 = Expect<Equal<ReadonlyKeys<{ get 1(): () => void; set 1(to: () => void); get 1.5(): never }>, 1.5>>
type Case53 = Expect<Equal<ReadonlyKeys<{ readonly lastStop: { length: number }; fare?: { id: number } }>, 'lastStop'>>
type Case54 = Expect<Equal<ReadonlyKeys<{ readonly port: null; 1?: number; ports: symbol; size: number }>, 'port'>>
type Case55 = Expect<Equal<ReadonlyKeys<{ Id?: unknown; 'first-class': string[]; readonly name?: string }>, 'name'>>
type Case56 = Expect<Equal<ReadonlyKeys<{ prototype?: object; constructor: never; readonly length: number }>, 'length'>>
type Case57 = Expect<Equal<ReadonlyKeys<{ readonly 12: null; toString: bigint; readonly length: undefined }>, 12 | 'length'>>
type Case58 = Expect<Equal<ReadonlyKeys<{ readonly x: never; then: () => void; readonly ''?: any; 12: any }>, 'x' | ''>>
type Case59 = Expect<Equal<ReadonlyKeys<{ readonly été: 7n; 'first-class': { id: number }; readonly 0: any }>, 'été' | 0>>
type Case60 = Expect<Equal<ReadonlyKeys<Entry2>, 'ports'>>
type Case61 = Expect<Equal<ReadonlyKeys<{ toString: (number | undefined)[]; '7'?: Error; readonly 0: number }>, 0>>
type Case62 = Expect<Equal<ReadonlyKeys<{ id?: Date | null | undefined; readonly 1.5: null; 1: Error; 12?: 7 }>, 1.5>>
type Case63 = Expect<Equal<ReadonlyKeys<{ 'first-class': 'Oban'; readonly size?: string; Id?: symbol; 1: never }>, 'size'>>
type Case64 = Expect<Equal<ReadonlyKeys<{ readonly '7'?: never; 'first-class': Set<7>; 12: symbol; ports: true }>, '7'>>
type Case65 = Expect<Equal<ReadonlyKeys<{ x: (id: number) => string; [tag]: 0 }>, never>>
type Case66 = Expect<Equal<ReadonlyKeys<{ 12: object; deck?: never; 'on time'?: never; _tag?: string | string[] }>, never>>
type Case67 = Expect<Equal<ReadonlyKeys<{ name: string; prototype?: object; constructor?: () => void; Id?: Date }>, never>>
type Case68 = Expect<Equal<ReadonlyKeys<{ size: string | null; readonly valueOf?: Map<string, number>; then: [] }>, 'valueOf'>>
type Case69 = Expect<Equal<ReadonlyKeys<{ 12?: string | null; 1: unknown; constructor: false; prototype?: Set<7> }>, never>>
type Case70 = Expect<Equal<ReadonlyKeys<{ readonly '': readonly number[]; 1: (number | undefined)[]; _tag: object }>, ''>>
type Case71 = Expect<Equal<ReadonlyKeys<{ 0: unknown; size?: never; readonly port: unknown; ports: string | string[] }>, 'port'>>
type Case72 = Expect<Equal<ReadonlyKeys<{ then: unknown; valueOf?: (id: number) => string; readonly 'on time': false }>, 'on time'>>
type Case73 = Expect<Equal<ReadonlyKeys<{ 1: { [key: string]: 7 }; readonly 12: Date; constructor?: readonly number[] }>, 12>>
type Case74 = Expect<Equal<ReadonlyKeys<{ readonly '7': string | string[]; size: 7; readonly 0: (id: number) => string }>, '7' | 0>>
type Case75 = Expect<Equal<ReadonlyKeys<{ constructor: ''; ports?: { id: number }; toString?: Date; readonly '7'?: never }>, '7'>>
type Case76 = Expect<Equal<ReadonlyKeys<{ prototype?: null; readonly id?: 0; readonly Id?: undefined; 1: string | number }>, 'id' | 'Id'>>
type Case77 = Expect<Equal<ReadonlyKeys<{ readonly id?: {}; Id: never; readonly 'on time': 7; lastStop?: Promise<string> }>, 'id' | 'on time'>>
type Case78 = Expect<Equal<ReadonlyKeys<Entry3>, 'id'>>
type Case79 = Expect<Equal<ReadonlyKeys<{ 'a.b': symbol; port: string | string[]; x: symbol; readonly valueOf?: () => void }>, 'valueOf'>>
type Case80 = Expect<Equal<ReadonlyKeys<{ 1.5: () => void; readonly 12: number; readonly name?: new () => Date; deck: [7?] }>, 12 | 'name'>>
type Case81 = Expect<Equal<ReadonlyKeys<{ 12?: string[]; _tag?: [string, number]; readonly fare: string | string[]; 0: any }>, 'fare'>>
type Case82 = Expect<Equal<ReadonlyKeys<Entry4>, 'then'>>
type Case83 = Expect<Equal<ReadonlyKeys<{ readonly prototype?: never[]; readonly été: undefined; port: number; _tag: string }>, 'prototype' | 'été'>>
type Case84 = Expect<Equal<ReadonlyKeys<{ readonly 1.5: readonly number[]; 'first-class': () => void; readonly prototype?: 7n }>, 1.5 | 'prototype'>>
type Case85 = Expect<Equal<ReadonlyKeys<{ constructor: -1; deck: []; readonly [mark]?: null }>, typeof mark>>
type Case86 = Expect<Equal<ReadonlyKeys<{ readonly [tag]: RegExp; lastStop: 7[][]; x?: 'Oban' }>, typeof tag>>
type Case87 = Expect<Equal<ReadonlyKeys<{ readonly then: []; 'a.b': string; lastStop: ''; readonly port: (id: number) => string }>, 'then' | 'port'>>
type Case88 = Expect<Equal<ReadonlyKeys<{ readonly _tag?: string | number; ''?: unknown; 'first-class': null; readonly 'a.b': Date }>, '_tag' | 'a.b'>>
type Case89 = Expect<Equal<ReadonlyKeys<{ readonly ports: Map<string, number>; été: unknown; readonly '7': []; readonly 1.5: Error }>, 'ports' | '7' | 1.5>>
type Case90 = Expect<Equal<ReadonlyKeys<{ valueOf: 7n; 0: never; readonly ports: (id: number) => string; Id: (number | undefined)[] }>, 'ports'>>
type Case91 = Expect<Equal<ReadonlyKeys<{ readonly Id: [string, number]; readonly id: () => void; lastStop?: [7?]; '': string | null }>, 'Id' | 'id'>>
type Case92 = Expect<Equal<ReadonlyKeys<{ then: () => void; x?: readonly number[]; readonly port: readonly [7]; 12: [string, number] }>, 'port'>>
type Case93 = Expect<Equal<ReadonlyKeys<{ readonly fare: () => void; readonly 1.5: 'day' | 'night'; readonly then: { length: number } }>, 'fare' | 1.5 | 'then'>>
type Case94 = Expect<Equal<ReadonlyKeys<Entry5>, '7'>>
type Case95 = Expect<Equal<ReadonlyKeys<{ ''?: string; 'a.b'?: [string, number]; deck?: { readonly at?: string }; ports: 'day' | 'night' }>, never>>
type Case96 = Expect<Equal<ReadonlyKeys<{ deck?: unknown; Id: [7?]; readonly id?: string | number; readonly fare: (number | undefined)[] }>, 'id' | 'fare'>>
type Case97 = Expect<Equal<ReadonlyKeys<{ [mark]?: never; [tag]: null }>, never>>
type Case98 = Expect<Equal<ReadonlyKeys<Entry6>, 12 | 'on time'>>
type Case99 = Expect<Equal<ReadonlyKeys<{ fare: { [key: string]: 7 }; deck: 7n; readonly valueOf: string | null; readonly size: () => void }>, 'valueOf' | 'size'>>
type Case100 = Expect<Equal<ReadonlyKeys<{ get id(): 'day' | 'night'; get Id(): Date | null | undefined; set Id(to: Date | null | undefined) }>, 'id'>>
type Case101 = Expect<Equal<ReadonlyKeys<{ readonly fare: Map<string, number>; name: never; été?: readonly [7]; port: (number | undefined)[] }>, 'fare'>>
type Case102 = Expect<Equal<ReadonlyKeys<{ valueOf?: ''; readonly deck: { readonly at?: string }; readonly size?: number; prototype: string[] }>, 'deck' | 'size'>>
type Case103 = Expect<Equal<ReadonlyKeys<{ 'a.b'?: Uppercase<string>; [tag]: number | undefined; then: 7[][] }>, never>>
type Case104 = Expect<Equal<ReadonlyKeys<{ x?: [7?]; été?: 'day' | 'night'; [tag]?: readonly [7]; 1.5?: Date }>, never>>
type Case105 = Expect<Equal<ReadonlyKeys<{ readonly 'on time': { in: { id?: 7 } }; ''?: number | undefined; port: string | null; ports?: 7[][] }>, 'on time'>>
type Case106 = Expect<Equal<ReadonlyKeys<{ valueOf?: Promise<string>; readonly id?: undefined; readonly été: Error; readonly then?: () => void }>, 'id' | 'été' | 'then'>>
type Case107 = Expect<Equal<ReadonlyKeys<{ 1?: null; 'a.b'?: number | undefined; readonly _tag?: string | number; readonly 12?: Promise<string> }>, '_tag' | 12>>
type Case108 = Expect<Equal<ReadonlyKeys<{ get 1(): unknown; set 1(to: unknown); get toString(): number; set toString(to: number); get été(): {} }>, 'été'>>
type Case109 = Expect<Equal<ReadonlyKeys<{ 'on time': Date | null | undefined; readonly 1: 7; lastStop?: (number | undefined)[]; 0: string | null }>, 1>>
type Case110 = Expect<Equal<ReadonlyKeys<{ length?: number; Id: 'day' | 'night'; readonly [mark]?: bigint; 1.5?: '' }>, typeof mark>>
type Case111 = Expect<Equal<ReadonlyKeys<{ readonly _tag: unknown[]; readonly prototype: string[]; '7': Date; readonly constructor: number | undefined }>, '_tag' | 'prototype' | 'constructor'>>
type Case112 = Expect<Equal<ReadonlyKeys<{ ports?: () => void; readonly fare: undefined; readonly deck?: { readonly at?: string }; été: [string, number] }>, 'fare' | 'deck'>>
type Case113 = Expect<Equal<ReadonlyKeys<Entry7>, '' | 0>>
type Case114 = Expect<Equal<ReadonlyKeys<Entry8>, never>>
type Case115 = Expect<Equal<ReadonlyKeys<{ readonly id: Date | null | undefined; x: string | null; readonly Id: { readonly at?: string }; readonly 12: [7?] }>, 'id' | 'Id' | 12>>
type Case116 = Expect<Equal<ReadonlyKeys<{ readonly 'a.b': string | null; [mark]: undefined; Id: true; readonly id: boolean }>, 'a.b' | 'id'>>
type Case117 = Expect<Equal<ReadonlyKeys<Entry9>, never>>
type Case118 = Expect<Equal<ReadonlyKeys<{ 1.5?: Date; readonly length: new () => Date; readonly 0: symbol; readonly [tag]: string[] }>, 'length' | 0 | typeof tag>>
type Case119 = Expect<Equal<ReadonlyKeys<{ [tag]?: Set<7>; readonly length?: number; _tag: { length: number }; été: number | undefined }>, 'length'>>
type Case120 = Expect<Equal<ReadonlyKeys<{ get 'first-class'(): number; get '7'(): readonly [7]; set '7'(to: readonly [7]); get 1(): () => void; get fare(): null; set fare(to: null) }>, 'first-class' | 1>>
type Case121 = Expect<Equal<ReadonlyKeys<{ get lastStop(): '7'; get ports(): { id: number }; set ports(to: { id: number }); get port(): never; get été(): symbol; set été(to: symbol) }>, 'lastStop' | 'port'>>
type Case122 = Expect<Equal<ReadonlyKeys<{ get size(): RegExp; get 'on time'(): object; set 'on time'(to: object); get toString(): never[]; set toString(to: never[]); get ''(): Date }>, 'size' | ''>>
type Case123 = Expect<Equal<ReadonlyKeys<{ été: number | undefined; [tag]?: undefined; readonly [mark]: any; toString: readonly [7] }>, typeof mark>>
type Case124 = Expect<Equal<ReadonlyKeys<{ get toString(): { in: { id?: 7 } }; get deck(): Function; set deck(to: Function); get x(): Promise<string>; set x(to: Promise<string>); get lastStop(): never }>, 'toString' | 'lastStop'>>
type Case125 = Expect<Equal<ReadonlyKeys<{ '': Date | null | undefined; [mark]: { in: { id?: 7 } }; readonly lastStop: { name: string; message: string }; _tag?: never }>, 'lastStop'>>
type Case126 = Expect<Equal<ReadonlyKeys<{ get [mark](): -1; set [mark](to: -1); get été(): 0; set été(to: 0); get x(): (id: number) => string; set x(to: (id: number) => string); get 'first-class'(): () => void }>, 'first-class'>>
