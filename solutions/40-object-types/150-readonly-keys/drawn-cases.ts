// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8e24284bbfef
import type { Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyKeys } from './template'

interface Entry {}
interface Entry2 { then: new () => Date }
interface Entry3 { '7': unknown; 12: any }
interface Entry4 { name: string; length: number }
interface Entry5 { 'first-class'?: true; 1.5?: any }
declare const tag: unique symbol
interface Entry6 { prototype: 7; readonly getTime: 7 }
interface Entry7 { readonly 1.5: never[]; 12: symbol; x: true }
interface Entry8 { length: number; port: (number | undefined)[]; x: false }
declare const mark: unique symbol
interface Entry9 { readonly x: bigint; '': string; port?: { length: number }; readonly Id: unknown }
interface Entry10 { port?: readonly number[]; ports?: number; 1: { readonly at?: string }; 0: unknown }
interface Entry11 { readonly fare: readonly number[]; name: string; lastStop: Date | null | undefined; x: 7[][] }

type Case1 = Expect<Equal<ReadonlyKeys<{}>, never>>
type Case2 = Expect<Equal<ReadonlyKeys<{  }>, never>>
type Case3 = Expect<Equal<ReadonlyKeys<{ x: 0 }>, never>>
type Case4 = Expect<Equal<ReadonlyKeys<{ 0: any }>, never>>
type Case5 = Expect<Equal<ReadonlyKeys<{ fare: '' }>, never>>
type Case6 = Expect<Equal<ReadonlyKeys<{ été?: any }>, never>>
type Case7 = Expect<Equal<ReadonlyKeys<{ 12: bigint }>, never>>
type Case8 = Expect<Equal<ReadonlyKeys<{ '7'?: string }>, never>>
type Case9 = Expect<Equal<ReadonlyKeys<{ get 12(): {} }>, 12>>
type Case10 = Expect<Equal<ReadonlyKeys<{ get Id(): '' }>, 'Id'>>
type Case11 = Expect<Equal<ReadonlyKeys<{ size: number }>, never>>
type Case12 = Expect<Equal<ReadonlyKeys<{ get 1.5(): [] }>, 1.5>>
type Case13 = Expect<Equal<ReadonlyKeys<{ lastStop?: [] }>, never>>
type Case14 = Expect<Equal<ReadonlyKeys<{ readonly 0: 0 }>, 0>>
type Case15 = Expect<Equal<ReadonlyKeys<{ _tag: unknown[] }>, never>>
type Case16 = Expect<Equal<ReadonlyKeys<{ 12: 7[][]; 1: Error }>, never>>
type Case17 = Expect<Equal<ReadonlyKeys<{ 1: [string, number] }>, never>>
type Case18 = Expect<Equal<ReadonlyKeys<{ name: string | null }>, never>>
type Case19 = Expect<Equal<ReadonlyKeys<{ 0: string; length: 1 }>, never>>
type Case20 = Expect<Equal<ReadonlyKeys<Entry>, never>>
type Case21 = Expect<Equal<ReadonlyKeys<{ readonly length: number }>, 'length'>>
type Case22 = Expect<Equal<ReadonlyKeys<{ prototype: 7; getTime: 7 }>, never>>
type Case23 = Expect<Equal<ReadonlyKeys<{ port: (id: number) => string }>, never>>
type Case24 = Expect<Equal<ReadonlyKeys<{ ports?: () => void; 1: never }>, never>>
type Case25 = Expect<Equal<ReadonlyKeys<{ readonly été: new () => Date }>, 'été'>>
type Case26 = Expect<Equal<ReadonlyKeys<{ name: string; message: string }>, never>>
type Case27 = Expect<Equal<ReadonlyKeys<{ readonly 0: string; length: 1 }>, 0>>
type Case28 = Expect<Equal<ReadonlyKeys<{ get 0(): null; set 0(to: null) }>, never>>
type Case29 = Expect<Equal<ReadonlyKeys<{ readonly size: number; '': any }>, 'size'>>
type Case30 = Expect<Equal<ReadonlyKeys<{ prototype: { [key: string]: 7 } }>, never>>
type Case31 = Expect<Equal<ReadonlyKeys<{ valueOf: () => number; été: '7' }>, never>>
type Case32 = Expect<Equal<ReadonlyKeys<{ map: () => void; push: () => void }>, never>>
type Case33 = Expect<Equal<ReadonlyKeys<{ x: { id: number }; size?: unknown }>, never>>
type Case34 = Expect<Equal<ReadonlyKeys<{ name: string; readonly length: number }>, 'length'>>
type Case35 = Expect<Equal<ReadonlyKeys<{ readonly length?: string[]; deck: null }>, 'length'>>
type Case36 = Expect<Equal<ReadonlyKeys<{ readonly name: string; message: string }>, 'name'>>
type Case37 = Expect<Equal<ReadonlyKeys<{ '7': string | number; length: undefined }>, never>>
type Case38 = Expect<Equal<ReadonlyKeys<{ ''?: number | undefined; prototype: object }>, never>>
type Case39 = Expect<Equal<ReadonlyKeys<{ readonly map: () => void; push: () => void }>, 'map'>>
type Case40 = Expect<Equal<ReadonlyKeys<Entry2>, never>>
type Case41 = Expect<Equal<ReadonlyKeys<Entry3>, never>>
type Case42 = Expect<Equal<ReadonlyKeys<{ 1.5: [7?]; readonly ''?: Map<string, number> }>, ''>>
type Case43 = Expect<Equal<ReadonlyKeys<{ 1.5?: Set<7>; readonly _tag?: '7'; then: '7' }>, '_tag'>>
type Case44 = Expect<Equal<ReadonlyKeys<{ port?: Date | null | undefined; _tag: symbol }>, never>>
type Case45 = Expect<Equal<ReadonlyKeys<{ 'on time'?: 7; 1: string[]; été: readonly [7] }>, never>>
type Case46 = Expect<Equal<ReadonlyKeys<{ 1: Error; 12?: 7[][]; readonly ports?: number }>, 'ports'>>
type Case47 = Expect<Equal<ReadonlyKeys<{ get Id(): never; get id(): number | undefined }>, 'Id' | 'id'>>
type Case48 = Expect<Equal<ReadonlyKeys<{ name: string; 'on time'?: never; port: boolean }>, never>>
type Case49 = Expect<Equal<ReadonlyKeys<{ readonly 12?: never; 1: null; readonly _tag: 7 }>, 12 | '_tag'>>
type Case50 = Expect<Equal<ReadonlyKeys<{ getTime: () => number; toISOString: () => string }>, never>>
type Case51 = Expect<Equal<ReadonlyKeys<{ readonly name: false; deck?: undefined; size: any }>, 'name'>>
type Case52 = Expect<Equal<ReadonlyKeys<Entry4>, never>>
type Case53 = Expect<Equal<ReadonlyKeys<{ readonly '7'?: RegExp; 'a.b': boolean; size: number }>, '7'>>
type Case54 = Expect<Equal<ReadonlyKeys<{ call: () => void; apply: () => void; bind: () => void }>, never>>
type Case55 = Expect<Equal<ReadonlyKeys<{ get ''(): unknown; set ''(to: unknown); get Id(): any }>, 'Id'>>
type Case56 = Expect<Equal<ReadonlyKeys<{ id: any; Id?: 'day' | 'night'; toString: () => string }>, never>>
type Case57 = Expect<Equal<ReadonlyKeys<Entry5>, never>>
type Case58 = Expect<Equal<ReadonlyKeys<{ 'a.b': Promise<string>; 'on time'?: { length: number } }>, never>>
type Case59 = Expect<Equal<ReadonlyKeys<{ id: Set<7>; deck: Promise<string>; readonly length?: -1 }>, 'length'>>
type Case60 = Expect<Equal<ReadonlyKeys<{ readonly 'on time': 'day' | 'night'; readonly '7'?: '7' }>, 'on time' | '7'>>
type Case61 = Expect<Equal<ReadonlyKeys<{ '': never[]; [tag]: -1 }>, never>>
type Case62 = Expect<Equal<ReadonlyKeys<Entry6>, 'getTime'>>
type Case63 = Expect<Equal<ReadonlyKeys<{ Id?: any; id?: string | string[]; readonly length: number }>, 'length'>>
type Case64 = Expect<Equal<ReadonlyKeys<{ get 0(): undefined; get été(): 'Oban'; set été(to: 'Oban') }>, 0>>
type Case65 = Expect<Equal<ReadonlyKeys<{ size: number; readonly has: () => boolean; get: () => void }>, 'has'>>
type Case66 = Expect<Equal<ReadonlyKeys<{ readonly deck?: readonly [7]; lastStop?: Date; 'a.b'?: Date }>, 'deck'>>
type Case67 = Expect<Equal<ReadonlyKeys<{ '7': null; then: () => void; readonly x?: any; lastStop?: 7n }>, 'x'>>
type Case68 = Expect<Equal<ReadonlyKeys<{ get 1(): ''; get 12(): []; set 12(to: []); get été(): 'Oban' }>, 1 | 'été'>>
type Case69 = Expect<Equal<ReadonlyKeys<{ readonly fare?: { readonly at?: string }; 0?: undefined; Id: [] }>, 'fare'>>
type Case70 = Expect<Equal<ReadonlyKeys<{ readonly size?: number | undefined; port: readonly [7]; then: [] }>, 'size'>>
type Case71 = Expect<Equal<ReadonlyKeys<Entry7>, 1.5>>
type Case72 = Expect<Equal<ReadonlyKeys<{ '7': -1; x: string[]; fare: unknown; readonly _tag?: readonly [7] }>, '_tag'>>
type Case73 = Expect<Equal<ReadonlyKeys<{ été: number; readonly lastStop?: string; '': -1; deck?: unknown[] }>, 'lastStop'>>
type Case74 = Expect<Equal<ReadonlyKeys<{ constructor: () => void; x?: 0; readonly 1: (id: number) => string }>, 1>>
type Case75 = Expect<Equal<ReadonlyKeys<{ readonly getTime: () => number; readonly toISOString: () => string }>, 'getTime' | 'toISOString'>>
type Case76 = Expect<Equal<ReadonlyKeys<{ readonly name?: unknown; 0: any; ports: '7'; valueOf: () => number }>, 'name'>>
type Case77 = Expect<Equal<ReadonlyKeys<{ fare: never; deck: number; _tag: Date | null | undefined; '': 'Oban' }>, never>>
type Case78 = Expect<Equal<ReadonlyKeys<{ 'on time': boolean; readonly prototype?: () => void; 1: string | null }>, 'prototype'>>
type Case79 = Expect<Equal<ReadonlyKeys<{ readonly size: unknown; fare?: any; readonly port?: never; length: {} }>, 'size' | 'port'>>
type Case80 = Expect<Equal<ReadonlyKeys<{ 1.5: never; readonly 'a.b': { id: number }; lastStop: never; 1?: false }>, 'a.b'>>
type Case81 = Expect<Equal<ReadonlyKeys<{ port: { id: 7 } & { at: 7 }; readonly Id?: null; readonly id: Function }>, 'Id' | 'id'>>
type Case82 = Expect<Equal<ReadonlyKeys<{ readonly '': 7; 'on time'?: bigint; readonly '7': { [key: string]: 7 } }>, '' | '7'>>
type Case83 = Expect<Equal<ReadonlyKeys<{ readonly call: () => void; apply: () => void; readonly bind: () => void }>, 'call' | 'bind'>>
type Case84 = Expect<Equal<ReadonlyKeys<{ name?: string; readonly 'on time'?: unknown; id?: undefined; port: never }>, 'on time'>>
type Case85 = Expect<Equal<ReadonlyKeys<{ _tag: {}; deck: readonly number[]; readonly prototype: object; 12?: symbol }>, 'prototype'>>
type Case86 = Expect<Equal<ReadonlyKeys<{ id?: Date | null | undefined; readonly 1.5: null; 1: new () => Date; 12?: 7 }>, 1.5>>
type Case87 = Expect<Equal<ReadonlyKeys<{ ''?: { [key: string]: 7 }; readonly _tag?: never; 'a.b': string; 12: never[] }>, '_tag'>>
type Case88 = Expect<Equal<ReadonlyKeys<{ 'a.b': null; readonly name: boolean; '7': unknown[]; constructor: () => void }>, 'name'>>
type Case89 = Expect<Equal<ReadonlyKeys<Entry8>, never>>
type Case90 = Expect<Equal<ReadonlyKeys<{ 12: never; deck?: 'day' | 'night'; readonly ports: () => void; readonly x?: 0 }>, 'ports' | 'x'>>
type Case91 = Expect<Equal<ReadonlyKeys<{ ports?: Date; port?: 'day' | 'night'; 1?: Map<string, number>; 12: () => void }>, never>>
type Case92 = Expect<Equal<ReadonlyKeys<{ readonly 1: number; 12: string | string[]; deck: Date; toString: () => string }>, 1>>
type Case93 = Expect<Equal<ReadonlyKeys<{ deck?: unknown; readonly 1: false; 12?: Date | null | undefined; readonly '': [] }>, 1 | ''>>
type Case94 = Expect<Equal<ReadonlyKeys<{ name?: string | number; '7': new () => Date; prototype: object; readonly _tag: 7 }>, '_tag'>>
type Case95 = Expect<Equal<ReadonlyKeys<{ fare?: { in: { id?: 7 } }; length?: number; x?: { name: string; message: string } }>, never>>
type Case96 = Expect<Equal<ReadonlyKeys<{ ports?: (number | undefined)[]; readonly '': ''; length: number; then: () => void }>, ''>>
type Case97 = Expect<Equal<ReadonlyKeys<{ readonly 0: unknown; readonly valueOf: () => number; port?: never; ports: unknown }>, 0 | 'valueOf'>>
type Case98 = Expect<Equal<ReadonlyKeys<{ readonly été?: [string, number]; [mark]: object }>, 'été'>>
type Case99 = Expect<Equal<ReadonlyKeys<{ 'on time': Function; Id: Uppercase<string>; id: [7?]; port?: { id: 7 } & { at: 7 } }>, never>>
type Case100 = Expect<Equal<ReadonlyKeys<{ readonly port?: string | null; x: bigint; 1?: Date; readonly ports: string | number }>, 'port' | 'ports'>>
type Case101 = Expect<Equal<ReadonlyKeys<{ readonly 'a.b': [7?]; 1.5?: Promise<string>; readonly '7'?: { readonly at?: string } }>, 'a.b' | '7'>>
type Case102 = Expect<Equal<ReadonlyKeys<{ length: Date; été?: Date | null | undefined; readonly 1.5: []; readonly fare?: symbol }>, 1.5 | 'fare'>>
type Case103 = Expect<Equal<ReadonlyKeys<{ ports: never; readonly toString: () => string; name: { in: { id?: 7 } }; _tag: undefined }>, 'toString'>>
type Case104 = Expect<Equal<ReadonlyKeys<{ 'first-class'?: string | number; readonly '7'?: never; readonly then: RegExp; 1: string[] }>, '7' | 'then'>>
type Case105 = Expect<Equal<ReadonlyKeys<{ name?: []; readonly 12?: { [key: string]: 7 }; 'first-class': Date; ''?: [string, number] }>, 12>>
type Case106 = Expect<Equal<ReadonlyKeys<{ readonly été?: () => void; readonly fare: [string, number]; x?: any; '7': Promise<string> }>, 'été' | 'fare'>>
type Case107 = Expect<Equal<ReadonlyKeys<{ _tag?: () => void; readonly 'a.b': string | string[]; 0: number; id: Date | null | undefined }>, 'a.b'>>
type Case108 = Expect<Equal<ReadonlyKeys<{ readonly 'on time': false; readonly fare: RegExp; 12: () => void; port?: Date | null | undefined }>, 'on time' | 'fare'>>
type Case109 = Expect<Equal<ReadonlyKeys<{ readonly then: 7n; readonly 0: Uppercase<string>; readonly name: { name: string; message: string } }>, 'then' | 0 | 'name'>>
type Case110 = Expect<Equal<ReadonlyKeys<{ get 'first-class'(): { length: number }; get _tag(): string[]; get Id(): () => void; get id(): null }>, 'first-class' | '_tag' | 'Id' | 'id'>>
type Case111 = Expect<Equal<ReadonlyKeys<{ readonly then: Map<string, number>; deck: { id: number }; readonly 0: 'day' | 'night'; été?: unknown }>, 'then' | 0>>
type Case112 = Expect<Equal<ReadonlyKeys<Entry9>, 'x' | 'Id'>>
type Case113 = Expect<Equal<ReadonlyKeys<{ [tag]: 7n; [mark]?: 'day' | 'night' }>, never>>
type Case114 = Expect<Equal<ReadonlyKeys<Entry10>, never>>
type Case115 = Expect<Equal<ReadonlyKeys<{ readonly x: 7; readonly id: undefined; 'a.b'?: Uppercase<string>; '7'?: { name: string; message: string } }>, 'x' | 'id'>>
type Case116 = Expect<Equal<ReadonlyKeys<{ then: string | null; x?: Function; readonly [mark]?: boolean; '7'?: any }>, typeof mark>>
type Case117 = Expect<Equal<ReadonlyKeys<{ '7': { name: string; message: string }; Id: null; readonly 'on time'?: Map<string, number>; ports?: readonly [7] }>, 'on time'>>
type Case118 = Expect<Equal<ReadonlyKeys<Entry11>, 'fare'>>
type Case119 = Expect<Equal<ReadonlyKeys<{ get été(): RegExp; set été(to: RegExp); get x(): Set<7>; set x(to: Set<7>); get name(): string; set name(to: string) }>, never>>
type Case120 = Expect<Equal<ReadonlyKeys<{ readonly lastStop: 'day' | 'night'; prototype: Set<7>; readonly fare: Date | null | undefined; 'first-class': number }>, 'lastStop' | 'fare'>>
type Case121 = Expect<Equal<ReadonlyKeys<{ 'on time': undefined; [mark]: (number | undefined)[]; fare: Date; readonly id?: '7' }>, 'id'>>
type Case122 = Expect<Equal<ReadonlyKeys<{ [tag]: null; [mark]?: string | string[]; fare?: {}; then?: () => void }>, never>>
type Case123 = Expect<Equal<ReadonlyKeys<{ [tag]: (number | undefined)[]; readonly [mark]?: string | null; readonly 1.5: Date | null | undefined }>, typeof mark | 1.5>>
type Case124 = Expect<Equal<ReadonlyKeys<{ get _tag(): readonly [7]; set _tag(to: readonly [7]); get [tag](): ''; set [tag](to: ''); get 'a.b'(): (number | undefined)[]; get 'on time'(): unknown[]; set 'on time'(to: unknown[]) }>, 'a.b'>>
