// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bb75c33d80a8
import type { Equal, Expect } from '@type-challenges/utils'
import type { RequiredKeys } from './template'

interface Entry {}
interface Entry2 { x: unknown; 1: Error }
interface Entry3 { readonly ports?: false }
interface Entry4 { length?: { id: 7 } & { at: 7 } }
interface Entry5 { '7': readonly number[]; port?: '' }
interface Entry6 { 1.5?: Date | null | undefined; deck?: null }
interface Entry7 { x?: undefined; 1.5: [7?]; 'first-class'?: number }
interface Entry8 { 'first-class': Uppercase<string>; length?: { length: number } }
interface Entry9 { readonly 0: bigint; ports?: true; port?: false; x: readonly [7] }
declare const tag: unique symbol
interface Entry10 { readonly 'on time': unknown; 1.5?: unknown; ''?: null; prototype: () => void }
interface Entry11 { 'a.b'?: { name: string; message: string }; '7'?: unknown; fare: Promise<string> }
interface Entry12 { readonly [tag]?: unknown[]; deck: 7; 12: number | undefined }
interface Entry13 { then?: { length: number }; 12: symbol; 1?: 'Oban'; readonly id?: null; deck: string | number }
declare const mark: unique symbol
interface Entry14 { prototype?: ''; readonly '7': any; readonly id: Uppercase<string>; readonly 1.5: RegExp; Id: true }
interface Entry15 { then?: number | undefined; readonly ''?: 0; [tag]?: string | number; 1.5: {} }
interface Entry16 { readonly lastStop: readonly [7]; then?: 0; readonly 'first-class': (number | undefined)[]; readonly 12?: '7'; Id: '7' }
interface Entry17 { length: never; readonly [tag]: null; été: unknown; readonly port: { id: number }; Id?: string | null }

type Case1 = Expect<Equal<RequiredKeys<{}>, never>>
type Case2 = Expect<Equal<RequiredKeys<{ 1: 0 }>, 1>>
type Case3 = Expect<Equal<RequiredKeys<{ x: [] }>, 'x'>>
type Case4 = Expect<Equal<RequiredKeys<{ x: {} }>, 'x'>>
type Case5 = Expect<Equal<RequiredKeys<{ 0: any }>, 0>>
type Case6 = Expect<Equal<RequiredKeys<{ id?: 7 }>, never>>
type Case7 = Expect<Equal<RequiredKeys<{ ''?: [] }>, never>>
type Case8 = Expect<Equal<RequiredKeys<{ Id?: '' }>, never>>
type Case9 = Expect<Equal<RequiredKeys<{ 0: Error }>, 0>>
type Case10 = Expect<Equal<RequiredKeys<{ _tag?: -1 }>, never>>
type Case11 = Expect<Equal<RequiredKeys<{ fare?: [] }>, never>>
type Case12 = Expect<Equal<RequiredKeys<{ x?: Set<7> }>, never>>
type Case13 = Expect<Equal<RequiredKeys<{ 'a.b'?: Error }>, never>>
type Case14 = Expect<Equal<RequiredKeys<{ prototype?: 0 }>, never>>
type Case15 = Expect<Equal<RequiredKeys<{ size?: number }>, never>>
type Case16 = Expect<Equal<RequiredKeys<{ ''?: undefined }>, never>>
type Case17 = Expect<Equal<RequiredKeys<{ 'a.b'?: number }>, never>>
type Case18 = Expect<Equal<RequiredKeys<{ length: number }>, 'length'>>
type Case19 = Expect<Equal<RequiredKeys<{ readonly 1?: any }>, never>>
type Case20 = Expect<Equal<RequiredKeys<{ ''?: readonly [7] }>, never>>
type Case21 = Expect<Equal<RequiredKeys<{ then?: () => void }>, never>>
type Case22 = Expect<Equal<RequiredKeys<{ 12?: 'Oban'; 1?: 7 }>, never>>
type Case23 = Expect<Equal<RequiredKeys<{ prototype?: bigint }>, never>>
type Case24 = Expect<Equal<RequiredKeys<{ prototype?: object }>, never>>
type Case25 = Expect<Equal<RequiredKeys<{ readonly été?: '7' }>, never>>
type Case26 = Expect<Equal<RequiredKeys<{ 12?: new () => Date }>, never>>
type Case27 = Expect<Equal<RequiredKeys<{ 0: string; length: 1 }>, 0 | 'length'>>
type Case28 = Expect<Equal<RequiredKeys<Entry>, never>>
type Case29 = Expect<Equal<RequiredKeys<{ readonly 'a.b'?: 7[][] }>, never>>
type Case30 = Expect<Equal<RequiredKeys<{ port?: [string, number] }>, never>>
type Case31 = Expect<Equal<RequiredKeys<{ readonly Id?: unknown[] }>, never>>
type Case32 = Expect<Equal<RequiredKeys<{ readonly deck?: never[] }>, never>>
type Case33 = Expect<Equal<RequiredKeys<{ prototype: 7; getTime: 7 }>, 'prototype' | 'getTime'>>
type Case34 = Expect<Equal<RequiredKeys<{ x?: boolean; fare?: true }>, never>>
type Case35 = Expect<Equal<RequiredKeys<{ name?: { in: { id?: 7 } } }>, never>>
type Case36 = Expect<Equal<RequiredKeys<{ then?: Map<string, number> }>, never>>
type Case37 = Expect<Equal<RequiredKeys<{ readonly 'on time'?: string }>, never>>
type Case38 = Expect<Equal<RequiredKeys<{ '7'?: (id: number) => string }>, never>>
type Case39 = Expect<Equal<RequiredKeys<{ 'a.b'?: { [key: string]: 7 } }>, never>>
type Case40 = Expect<Equal<RequiredKeys<{ 0?: { readonly at?: string } }>, never>>
type Case41 = Expect<Equal<RequiredKeys<{ lastStop?: readonly number[] }>, never>>
type Case42 = Expect<Equal<RequiredKeys<{ name: string; length: number }>, 'name' | 'length'>>
type Case43 = Expect<Equal<RequiredKeys<{ name: string; message: string }>, 'name' | 'message'>>
type Case44 = Expect<Equal<RequiredKeys<{ id?: [7?]; 0?: 'day' | 'night' }>, never>>
type Case45 = Expect<Equal<RequiredKeys<{ '': '7'; 'first-class'?: number }>, ''>>
type Case46 = Expect<Equal<RequiredKeys<{ map: () => void; push: () => void }>, 'map' | 'push'>>
type Case47 = Expect<Equal<RequiredKeys<{ 'on time'?: (number | undefined)[] }>, never>>
type Case48 = Expect<Equal<RequiredKeys<{ 12: object; ''?: string[]; 1: [7?] }>, 12 | 1>>
type Case49 = Expect<Equal<RequiredKeys<{ size: null; then?: null; fare?: never }>, 'size'>>
type Case50 = Expect<Equal<RequiredKeys<{ size: any; Id: string; id?: () => void }>, 'size' | 'Id'>>
type Case51 = Expect<Equal<RequiredKeys<{ Id?: Function; size: { length: number } }>, 'size'>>
type Case52 = Expect<Equal<RequiredKeys<{ été?: { name: string; message: string } }>, never>>
type Case53 = Expect<Equal<RequiredKeys<{ readonly 0?: string | string[]; Id?: true }>, never>>
type Case54 = Expect<Equal<RequiredKeys<Entry2>, 'x' | 1>>
type Case55 = Expect<Equal<RequiredKeys<{ 1?: []; 12: undefined; name: { id: number } }>, 12 | 'name'>>
type Case56 = Expect<Equal<RequiredKeys<{ readonly '7'?: {}; readonly _tag?: string[] }>, never>>
type Case57 = Expect<Equal<RequiredKeys<{ '7': Promise<string>; x?: '7'; size?: number }>, '7'>>
type Case58 = Expect<Equal<RequiredKeys<{ 12?: never; name: Date; readonly été: number }>, 'name' | 'été'>>
type Case59 = Expect<Equal<RequiredKeys<Entry3>, never>>
type Case60 = Expect<Equal<RequiredKeys<{ length: number; readonly id: any; Id: unknown }>, 'length' | 'id' | 'Id'>>
type Case61 = Expect<Equal<RequiredKeys<{ 1?: any; 12: () => void; 1.5?: 7[][]; id: Set<7> }>, 12 | 'id'>>
type Case62 = Expect<Equal<RequiredKeys<{ deck?: Date; 'first-class'?: true; port?: object }>, never>>
type Case63 = Expect<Equal<RequiredKeys<{ getTime: () => number; toISOString: () => string }>, 'getTime' | 'toISOString'>>
type Case64 = Expect<Equal<RequiredKeys<{ 12: any; 1: unknown[]; readonly ports?: undefined }>, 12 | 1>>
type Case65 = Expect<Equal<RequiredKeys<{ readonly deck: 7; 0: any; '7': number | undefined }>, 'deck' | 0 | '7'>>
type Case66 = Expect<Equal<RequiredKeys<{ size: number; has: () => boolean; get: () => void }>, 'size' | 'has' | 'get'>>
type Case67 = Expect<Equal<RequiredKeys<Entry4>, never>>
type Case68 = Expect<Equal<RequiredKeys<{ call: () => void; apply: () => void; bind: () => void }>, 'call' | 'apply' | 'bind'>>
type Case69 = Expect<Equal<RequiredKeys<{ '': 'day' | 'night'; ports: boolean; readonly 12: true }>, '' | 'ports' | 12>>
type Case70 = Expect<Equal<RequiredKeys<{ readonly '7'?: string | null; 1.5: string; été: RegExp }>, 1.5 | 'été'>>
type Case71 = Expect<Equal<RequiredKeys<{ readonly id?: unknown; readonly Id?: number | undefined }>, never>>
type Case72 = Expect<Equal<RequiredKeys<Entry5>, '7'>>
type Case73 = Expect<Equal<RequiredKeys<{ fare?: symbol; 12?: null; 'on time': Map<string, number> }>, 'on time'>>
type Case74 = Expect<Equal<RequiredKeys<{ 1?: { length: number }; readonly 'first-class'?: Function }>, never>>
type Case75 = Expect<Equal<RequiredKeys<{ _tag: -1; readonly ''?: any; lastStop?: readonly number[] }>, '_tag'>>
type Case76 = Expect<Equal<RequiredKeys<{ readonly ports: 'Oban'; été?: []; '': any; deck: string[] }>, 'ports' | '' | 'deck'>>
type Case77 = Expect<Equal<RequiredKeys<{ readonly prototype?: Promise<string>; port?: { id: number } }>, never>>
type Case78 = Expect<Equal<RequiredKeys<{ 'on time': 7[][]; name?: []; readonly fare?: Promise<string> }>, 'on time'>>
type Case79 = Expect<Equal<RequiredKeys<{ 1.5?: any; readonly 12: string | string[]; then?: () => void }>, 12>>
type Case80 = Expect<Equal<RequiredKeys<{ size: never[]; readonly x: 7; _tag?: readonly number[]; 12: 7 }>, 'size' | 'x' | 12>>
type Case81 = Expect<Equal<RequiredKeys<{ readonly deck: never; then: () => void; id: 7n; Id?: unknown[] }>, 'deck' | 'then' | 'id'>>
type Case82 = Expect<Equal<RequiredKeys<{ 0?: string | string[]; readonly 'a.b': string[]; _tag?: boolean }>, 'a.b'>>
type Case83 = Expect<Equal<RequiredKeys<{ readonly 1: { length: number }; '': () => void; readonly 1.5: 0 }>, 1 | '' | 1.5>>
type Case84 = Expect<Equal<RequiredKeys<Entry6>, never>>
type Case85 = Expect<Equal<RequiredKeys<{ port?: string | string[]; readonly lastStop?: undefined; '7': bigint }>, '7'>>
type Case86 = Expect<Equal<RequiredKeys<{ readonly id: null; '7': [string, number]; readonly size: 7n; 1.5: [] }>, 'id' | '7' | 'size' | 1.5>>
type Case87 = Expect<Equal<RequiredKeys<{ 1: Date; readonly 12: ''; '': string | null; readonly 'on time'?: any }>, 1 | 12 | ''>>
type Case88 = Expect<Equal<RequiredKeys<{ readonly ports: Promise<string>; length: readonly [7]; then: string[] }>, 'ports' | 'length' | 'then'>>
type Case89 = Expect<Equal<RequiredKeys<Entry7>, 1.5>>
type Case90 = Expect<Equal<RequiredKeys<{ 'a.b': never; _tag: 'day' | 'night'; readonly size: [7?]; readonly 1?: 0 }>, 'a.b' | '_tag' | 'size'>>
type Case91 = Expect<Equal<RequiredKeys<{ 'first-class': 7; readonly Id?: string | string[]; readonly 1.5?: 'Oban' }>, 'first-class'>>
type Case92 = Expect<Equal<RequiredKeys<{ x?: { length: number }; port: { in: { id?: 7 } }; 0: undefined; 12: null }>, 'port' | 0 | 12>>
type Case93 = Expect<Equal<RequiredKeys<{ readonly 12: 'day' | 'night'; 1.5?: readonly [7]; 0: object; lastStop: [] }>, 12 | 0 | 'lastStop'>>
type Case94 = Expect<Equal<RequiredKeys<{ été: string | number; prototype?: object; x: { id: number }; deck: 'Oban' }>, 'été' | 'x' | 'deck'>>
type Case95 = Expect<Equal<RequiredKeys<{ fare?: any; 0?: undefined; id?: Map<string, number>; Id: { [key: string]: 7 } }>, 'Id'>>
type Case96 = Expect<Equal<RequiredKeys<{ readonly été: false; lastStop?: new () => Date; readonly 'a.b': string | null }>, 'été' | 'a.b'>>
type Case97 = Expect<Equal<RequiredKeys<{ _tag: { length: number }; Id?: unknown; 'a.b'?: undefined; 1: false; '7': true }>, '_tag' | 1 | '7'>>
type Case98 = Expect<Equal<RequiredKeys<{ ''?: never; _tag?: symbol; 'a.b': Date | null | undefined; Id?: Uppercase<string> }>, 'a.b'>>
type Case99 = Expect<Equal<RequiredKeys<{ length: {}; readonly 'on time'?: 'day' | 'night'; readonly id: { in: { id?: 7 } } }>, 'length' | 'id'>>
type Case100 = Expect<Equal<RequiredKeys<{ name?: string; readonly 12?: string | null; 1?: () => void; readonly ports?: never }>, never>>
type Case101 = Expect<Equal<RequiredKeys<{ '7': [7?]; 'on time': ''; then?: () => void; Id?: { name: string; message: string } }>, '7' | 'on time'>>
type Case102 = Expect<Equal<RequiredKeys<Entry8>, 'first-class'>>
type Case103 = Expect<Equal<RequiredKeys<Entry9>, 0 | 'x'>>
type Case104 = Expect<Equal<RequiredKeys<{ '': string; port: readonly [7]; ports: never; '7'?: undefined; readonly _tag?: unknown }>, '' | 'port' | 'ports'>>
type Case105 = Expect<Equal<RequiredKeys<{ 'a.b'?: []; lastStop?: RegExp; readonly Id: (id: number) => string; readonly ports: [] }>, 'Id' | 'ports'>>
type Case106 = Expect<Equal<RequiredKeys<{ readonly 'on time'?: null; length?: number; [tag]?: '' }>, never>>
type Case107 = Expect<Equal<RequiredKeys<{ lastStop?: { in: { id?: 7 } }; deck: { readonly at?: string }; 12?: { id: 7 } & { at: 7 } }>, 'deck'>>
type Case108 = Expect<Equal<RequiredKeys<{ ''?: Date; readonly then?: null; 1.5: () => void; 'on time': readonly number[]; 'a.b'?: never }>, 1.5 | 'on time'>>
type Case109 = Expect<Equal<RequiredKeys<{ readonly 0: Date | null | undefined; readonly name: string; 1?: 7; été?: (id: number) => string }>, 0 | 'name'>>
type Case110 = Expect<Equal<RequiredKeys<Entry10>, 'on time' | 'prototype'>>
type Case111 = Expect<Equal<RequiredKeys<{ readonly 0: new () => Date; 'on time'?: readonly number[]; readonly x?: false; readonly '': never[] }>, 0 | ''>>
type Case112 = Expect<Equal<RequiredKeys<Entry11>, 'fare'>>
type Case113 = Expect<Equal<RequiredKeys<{ deck?: never; length?: number; port: true; 'a.b': Promise<string>; readonly 1.5?: { [key: string]: 7 } }>, 'port' | 'a.b'>>
type Case114 = Expect<Equal<RequiredKeys<{ [tag]: -1; _tag: (id: number) => string; 'a.b': string; 'on time'?: '' }>, typeof tag | '_tag' | 'a.b'>>
type Case115 = Expect<Equal<RequiredKeys<{ '': RegExp; fare?: 'day' | 'night'; length: any; readonly 'first-class'?: () => void; '7'?: string | string[] }>, '' | 'length'>>
type Case116 = Expect<Equal<RequiredKeys<{ readonly fare: undefined; 'a.b'?: Date | null | undefined; prototype: object; then: number; 0: { id: number } }>, 'fare' | 'prototype' | 'then' | 0>>
type Case117 = Expect<Equal<RequiredKeys<Entry12>, 'deck' | 12>>
type Case118 = Expect<Equal<RequiredKeys<Entry13>, 12 | 'deck'>>
type Case119 = Expect<Equal<RequiredKeys<{ id?: Date | null | undefined; Id: [string, number]; 'first-class'?: 'day' | 'night'; then?: { readonly at?: string } }>, 'Id'>>
type Case120 = Expect<Equal<RequiredKeys<{ readonly [mark]?: symbol; [tag]?: string | number }>, never>>
type Case121 = Expect<Equal<RequiredKeys<Entry14>, '7' | 'id' | 1.5 | 'Id'>>
type Case122 = Expect<Equal<RequiredKeys<{ size?: 7; ports: (id: number) => string; name: Map<string, number>; prototype: 'day' | 'night'; readonly 0?: [string, number] }>, 'ports' | 'name' | 'prototype'>>
type Case123 = Expect<Equal<RequiredKeys<Entry15>, 1.5>>
type Case124 = Expect<Equal<RequiredKeys<Entry16>, 'lastStop' | 'first-class' | 'Id'>>
type Case125 = Expect<Equal<RequiredKeys<{ [mark]: (number | undefined)[]; [tag]?: 7; prototype?: object; readonly 1.5?: any }>, typeof mark>>
type Case126 = Expect<Equal<RequiredKeys<Entry17>, 'length' | typeof tag | 'été' | 'port'>>
type Case127 = Expect<Equal<RequiredKeys<{ port?: Date | null | undefined; readonly [mark]?: Set<7>; lastStop?: (number | undefined)[]; readonly 'on time': any; ''?: bigint }>, 'on time'>>
