// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3f1331044682
import type { Equal, Expect } from '@type-challenges/utils'
import type { OptionalKeys } from './template'

interface Entry { readonly '7'?: [] }
interface Entry2 { readonly 1.5?: never; 0?: 7n }
declare const tag: unique symbol
interface Entry3 { length: number; ports: { [key: string]: 7 } }
interface Entry4 { 'a.b': Error; readonly Id: { length: number } }
declare const mark: unique symbol
interface Entry5 { [mark]: Date }
interface Entry6 { size: [string, number]; 'first-class': unknown }
interface Entry7 { id: null; Id: string | null; 'first-class'?: [] }
interface Entry8 { été?: [string, number]; length: number; size: Set<7> }
interface Entry9 { fare?: bigint; readonly 'first-class': Map<string, number> }
interface Entry10 { name: string; 0?: (id: number) => string; readonly ''?: 7[][] }
interface Entry11 { size: number; lastStop: []; 1: never; readonly été: readonly [7] }
interface Entry12 { readonly 'on time'?: Promise<string>; readonly 'a.b': () => void; été: unknown; 0: string }
interface Entry13 { length: string | null; x: never; 12: unknown; readonly 0: readonly [7]; readonly '': never }
interface Entry14 { readonly fare: any; then?: '7'; [tag]: ''; readonly x?: undefined }
interface Entry15 { id: Date | null | undefined; readonly 'first-class'?: (number | undefined)[]; ports: string | null; port: [7?] }

type Case1 = Expect<Equal<OptionalKeys<{}>, never>>
type Case2 = Expect<Equal<OptionalKeys<{ 0: 7n }>, never>>
type Case3 = Expect<Equal<OptionalKeys<{ 0: [] }>, never>>
type Case4 = Expect<Equal<OptionalKeys<{ 0: {} }>, never>>
type Case5 = Expect<Equal<OptionalKeys<{ Id: 0 }>, never>>
type Case6 = Expect<Equal<OptionalKeys<{ id?: 7 }>, 'id'>>
type Case7 = Expect<Equal<OptionalKeys<{ Id?: '' }>, 'Id'>>
type Case8 = Expect<Equal<OptionalKeys<{ 12?: any }>, 12>>
type Case9 = Expect<Equal<OptionalKeys<{ 1?: null }>, 1>>
type Case10 = Expect<Equal<OptionalKeys<{ été?: {} }>, 'été'>>
type Case11 = Expect<Equal<OptionalKeys<{ ''?: readonly [7] }>, ''>>
type Case12 = Expect<Equal<OptionalKeys<{ 12: 7n; fare: any }>, never>>
type Case13 = Expect<Equal<OptionalKeys<{ x: 0; lastStop: bigint }>, never>>
type Case14 = Expect<Equal<OptionalKeys<{ readonly then: 7; 1: [7?] }>, never>>
type Case15 = Expect<Equal<OptionalKeys<{ then: [7?]; 1.5: Function }>, never>>
type Case16 = Expect<Equal<OptionalKeys<{ 12?: Date | null | undefined }>, 12>>
type Case17 = Expect<Equal<OptionalKeys<{ 'first-class': string; id: {} }>, never>>
type Case18 = Expect<Equal<OptionalKeys<{ prototype: object; port?: '7' }>, 'port'>>
type Case19 = Expect<Equal<OptionalKeys<{ length: { readonly at?: string } }>, never>>
type Case20 = Expect<Equal<OptionalKeys<{ 'on time': undefined; size: number }>, never>>
type Case21 = Expect<Equal<OptionalKeys<{ readonly 1: 7; readonly length: '' }>, never>>
type Case22 = Expect<Equal<OptionalKeys<{ été: RegExp; readonly port: number }>, never>>
type Case23 = Expect<Equal<OptionalKeys<{ readonly prototype: false; ports: 7 }>, never>>
type Case24 = Expect<Equal<OptionalKeys<{ 1: {}; length?: number; size: number }>, 'length'>>
type Case25 = Expect<Equal<OptionalKeys<{ readonly id?: unknown[]; ports: true }>, 'id'>>
type Case26 = Expect<Equal<OptionalKeys<{ x: object; 1.5?: RegExp; length: any }>, 1.5>>
type Case27 = Expect<Equal<OptionalKeys<{ lastStop: never; readonly 'a.b'?: any }>, 'a.b'>>
type Case28 = Expect<Equal<OptionalKeys<{ port: readonly [7]; readonly x: Set<7> }>, never>>
type Case29 = Expect<Equal<OptionalKeys<Entry>, '7'>>
type Case30 = Expect<Equal<OptionalKeys<{ readonly deck: unknown; readonly 12: any }>, never>>
type Case31 = Expect<Equal<OptionalKeys<{ '': string[]; port: undefined; 12: number }>, never>>
type Case32 = Expect<Equal<OptionalKeys<{ readonly 1: []; 12: never; length: string }>, never>>
type Case33 = Expect<Equal<OptionalKeys<{ deck?: { id: number }; readonly id?: Error }>, 'deck' | 'id'>>
type Case34 = Expect<Equal<OptionalKeys<{ 12?: null; 1?: Date; '7'?: [string, number] }>, 12 | 1 | '7'>>
type Case35 = Expect<Equal<OptionalKeys<{ 0: boolean; size?: number; readonly '': false }>, 'size'>>
type Case36 = Expect<Equal<OptionalKeys<{ readonly '7'?: false; 1: 7; 'on time'?: string }>, '7' | 'on time'>>
type Case37 = Expect<Equal<OptionalKeys<{ Id: boolean; length?: 'day' | 'night'; été: [7?] }>, 'length'>>
type Case38 = Expect<Equal<OptionalKeys<{ port: { id: number }; été: ''; readonly '': true }>, never>>
type Case39 = Expect<Equal<OptionalKeys<{ lastStop: any; _tag?: []; fare: readonly number[] }>, '_tag'>>
type Case40 = Expect<Equal<OptionalKeys<Entry2>, 1.5 | 0>>
type Case41 = Expect<Equal<OptionalKeys<{ 'first-class': string | number; fare: null; x: Date }>, never>>
type Case42 = Expect<Equal<OptionalKeys<{ 12: true; 1?: number | undefined; prototype: bigint }>, 1>>
type Case43 = Expect<Equal<OptionalKeys<{ été: boolean; ports: () => void; readonly _tag: any }>, never>>
type Case44 = Expect<Equal<OptionalKeys<{ '7': (id: number) => string; x: 'Oban'; name: string }>, never>>
type Case45 = Expect<Equal<OptionalKeys<{ readonly then: boolean; '7': readonly [7]; name: any }>, never>>
type Case46 = Expect<Equal<OptionalKeys<{ 'on time': never; deck: [string, number]; 1.5: object }>, never>>
type Case47 = Expect<Equal<OptionalKeys<{ readonly length: string | null; x: symbol; port: null }>, never>>
type Case48 = Expect<Equal<OptionalKeys<{ readonly x: false; 'on time': any; 12?: string | null }>, 12>>
type Case49 = Expect<Equal<OptionalKeys<{ size: symbol; readonly 1: undefined; 12: readonly [7] }>, never>>
type Case50 = Expect<Equal<OptionalKeys<{ ''?: 7n; _tag: string | null; x: unknown; size: symbol }>, ''>>
type Case51 = Expect<Equal<OptionalKeys<{ 0: -1; readonly prototype: string | string[]; x: never }>, never>>
type Case52 = Expect<Equal<OptionalKeys<{ readonly 1.5?: readonly number[]; Id: any; fare: never }>, 1.5>>
type Case53 = Expect<Equal<OptionalKeys<{ deck: string | number; ports?: readonly [7]; port: number }>, 'ports'>>
type Case54 = Expect<Equal<OptionalKeys<{ length: number | undefined; readonly 0: { in: { id?: 7 } } }>, never>>
type Case55 = Expect<Equal<OptionalKeys<{ name: symbol; id?: any; Id: object; readonly length: never }>, 'id'>>
type Case56 = Expect<Equal<OptionalKeys<{ readonly port: boolean; ports: any; id: Map<string, number> }>, never>>
type Case57 = Expect<Equal<OptionalKeys<{ été: 7[][]; 'a.b': string | null; 0: (number | undefined)[] }>, never>>
type Case58 = Expect<Equal<OptionalKeys<{ fare: string; readonly 12: unknown; length: [string, number] }>, never>>
type Case59 = Expect<Equal<OptionalKeys<{ _tag: string; readonly 0?: never; prototype: [string, number] }>, 0>>
type Case60 = Expect<Equal<OptionalKeys<{ name: '7'; readonly size: number; readonly id: new () => Date }>, never>>
type Case61 = Expect<Equal<OptionalKeys<{ lastStop?: number; then: () => void; id?: { [key: string]: 7 } }>, 'lastStop' | 'id'>>
type Case62 = Expect<Equal<OptionalKeys<{ readonly été?: boolean; readonly 'on time'?: 'Oban'; Id: 7[][] }>, 'été' | 'on time'>>
type Case63 = Expect<Equal<OptionalKeys<{ 'on time': '7'; [tag]: string[] }>, never>>
type Case64 = Expect<Equal<OptionalKeys<{ 'first-class': { id: number }; id: string[]; x: unknown; '7': any }>, never>>
type Case65 = Expect<Equal<OptionalKeys<{ readonly x?: () => void; prototype: string | number; size: symbol }>, 'x'>>
type Case66 = Expect<Equal<OptionalKeys<Entry3>, never>>
type Case67 = Expect<Equal<OptionalKeys<{ 1.5: Function; readonly ports?: (id: number) => string; port: 7[][] }>, 'ports'>>
type Case68 = Expect<Equal<OptionalKeys<Entry4>, never>>
type Case69 = Expect<Equal<OptionalKeys<{ readonly name: false; readonly 1.5: unknown[]; Id: readonly number[] }>, never>>
type Case70 = Expect<Equal<OptionalKeys<Entry5>, never>>
type Case71 = Expect<Equal<OptionalKeys<Entry6>, never>>
type Case72 = Expect<Equal<OptionalKeys<{ ''?: () => void; lastStop: [string, number]; fare: { length: number } }>, ''>>
type Case73 = Expect<Equal<OptionalKeys<{ 1: 7n; readonly 12?: string | string[]; 1.5: bigint; 'a.b'?: string[] }>, 12 | 'a.b'>>
type Case74 = Expect<Equal<OptionalKeys<Entry7>, 'first-class'>>
type Case75 = Expect<Equal<OptionalKeys<{ 0: any; readonly ports: Date; _tag?: { id: number }; readonly 1.5: any }>, '_tag'>>
type Case76 = Expect<Equal<OptionalKeys<{ 1: string[]; readonly 'first-class'?: undefined; 'a.b'?: never; '7': -1 }>, 'first-class' | 'a.b'>>
type Case77 = Expect<Equal<OptionalKeys<{ readonly '': (number | undefined)[]; '7'?: 7; readonly ports: undefined }>, '7'>>
type Case78 = Expect<Equal<OptionalKeys<{ size: any; 1.5: () => void; 12?: { readonly at?: string }; 'a.b': false }>, 12>>
type Case79 = Expect<Equal<OptionalKeys<{ 'first-class': {}; readonly x: string | number; _tag: { length: number } }>, never>>
type Case80 = Expect<Equal<OptionalKeys<{ lastStop: any; 'a.b': []; readonly 1?: RegExp; deck: Map<string, number> }>, 1>>
type Case81 = Expect<Equal<OptionalKeys<{ then: null; readonly '7'?: [7?]; 1: string | string[]; prototype: object }>, '7'>>
type Case82 = Expect<Equal<OptionalKeys<{ x: Uppercase<string>; 'a.b': string; 1.5: []; deck: { [key: string]: 7 } }>, never>>
type Case83 = Expect<Equal<OptionalKeys<{ 0?: undefined; été?: never; x: [string, number]; readonly then: undefined }>, 0 | 'été'>>
type Case84 = Expect<Equal<OptionalKeys<{ readonly ''?: { in: { id?: 7 } }; size: never[]; 'first-class': unknown[] }>, ''>>
type Case85 = Expect<Equal<OptionalKeys<{ x: bigint; '7'?: unknown; deck: null; readonly _tag?: undefined; 0: object }>, '7' | '_tag'>>
type Case86 = Expect<Equal<OptionalKeys<Entry8>, 'été'>>
type Case87 = Expect<Equal<OptionalKeys<{ '7': { length: number }; length?: false; _tag: string[]; 0: 'day' | 'night' }>, 'length'>>
type Case88 = Expect<Equal<OptionalKeys<{ 'on time': string[]; readonly 1.5: Uppercase<string>; '7'?: Promise<string> }>, '7'>>
type Case89 = Expect<Equal<OptionalKeys<{ 'a.b'?: false; _tag?: object; Id: Map<string, number>; 'first-class': 'Oban' }>, 'a.b' | '_tag'>>
type Case90 = Expect<Equal<OptionalKeys<{ [mark]: string | string[]; id: 0; Id: null }>, never>>
type Case91 = Expect<Equal<OptionalKeys<{ Id: undefined; readonly 12: () => void; id?: () => void; '': readonly number[] }>, 'id'>>
type Case92 = Expect<Equal<OptionalKeys<{ 'first-class'?: Set<7>; readonly length: unknown; 'a.b': (number | undefined)[] }>, 'first-class'>>
type Case93 = Expect<Equal<OptionalKeys<{ x: 7[][]; port?: symbol; readonly lastStop: Function; length?: number; '7': Date }>, 'port' | 'length'>>
type Case94 = Expect<Equal<OptionalKeys<Entry9>, 'fare'>>
type Case95 = Expect<Equal<OptionalKeys<{ 'a.b': boolean; size?: Map<string, number>; port: (id: number) => string; name: any }>, 'size'>>
type Case96 = Expect<Equal<OptionalKeys<Entry10>, 0 | ''>>
type Case97 = Expect<Equal<OptionalKeys<{ deck: string | string[]; length: symbol; readonly lastStop: 'day' | 'night'; Id: any }>, never>>
type Case98 = Expect<Equal<OptionalKeys<{ 0: readonly number[]; 1?: string; id: { in: { id?: 7 } }; lastStop: symbol; Id: bigint }>, 1>>
type Case99 = Expect<Equal<OptionalKeys<Entry11>, never>>
type Case100 = Expect<Equal<OptionalKeys<{ readonly id: () => void; '7': 'day' | 'night'; readonly 12: Date; '': Map<string, number> }>, never>>
type Case101 = Expect<Equal<OptionalKeys<{ 1.5: unknown[]; readonly prototype: object; readonly port: object; ports: [string, number] }>, never>>
type Case102 = Expect<Equal<OptionalKeys<{ name?: (id: number) => string; readonly 1.5?: Date | null | undefined; _tag: never; '': null }>, 'name' | 1.5>>
type Case103 = Expect<Equal<OptionalKeys<{ readonly name?: string; [mark]: unknown; 1?: 0; 12: RegExp }>, 'name' | 1>>
type Case104 = Expect<Equal<OptionalKeys<{ ports: 7n; readonly port: RegExp; 'on time': string | string[]; 12?: Error; 'first-class': '' }>, 12>>
type Case105 = Expect<Equal<OptionalKeys<{ readonly port?: (number | undefined)[]; readonly ports: number; prototype: object; deck: Error }>, 'port'>>
type Case106 = Expect<Equal<OptionalKeys<{ été: Uppercase<string>; readonly then: readonly number[]; name?: string; ports: -1; lastStop?: any }>, 'name' | 'lastStop'>>
type Case107 = Expect<Equal<OptionalKeys<{ then?: { in: { id?: 7 } }; deck: string[]; length: 0; readonly fare: number | undefined; 0?: string }>, 'then' | 0>>
type Case108 = Expect<Equal<OptionalKeys<{ 0?: { [key: string]: 7 }; [tag]: null; id: 0; lastStop: readonly [7] }>, 0>>
type Case109 = Expect<Equal<OptionalKeys<{ été: 'day' | 'night'; deck: string; 1?: Date; readonly Id: Uppercase<string>; readonly length: never[] }>, 1>>
type Case110 = Expect<Equal<OptionalKeys<{ readonly 0?: [7?]; 12: string[]; fare: symbol; [tag]: 'day' | 'night' }>, 0>>
type Case111 = Expect<Equal<OptionalKeys<{ readonly length: number; readonly id?: unknown[]; Id?: string | number; x: unknown[]; readonly fare: -1 }>, 'id' | 'Id'>>
type Case112 = Expect<Equal<OptionalKeys<{ readonly port: string[]; readonly id: unknown; '': Promise<string>; '7'?: Promise<string>; 12?: boolean }>, '7' | 12>>
type Case113 = Expect<Equal<OptionalKeys<{ size: never; then: () => void; '': readonly number[]; 0: { name: string; message: string }; lastStop: Date }>, never>>
type Case114 = Expect<Equal<OptionalKeys<{ readonly '7'?: new () => Date; 0?: Promise<string>; Id: (number | undefined)[]; id?: { readonly at?: string } }>, '7' | 0 | 'id'>>
type Case115 = Expect<Equal<OptionalKeys<Entry12>, 'on time'>>
type Case116 = Expect<Equal<OptionalKeys<{ [tag]: (id: number) => string; [mark]: bigint }>, never>>
type Case117 = Expect<Equal<OptionalKeys<Entry13>, never>>
type Case118 = Expect<Equal<OptionalKeys<{ readonly 1: never; Id: { length: number }; 'first-class': never; readonly name?: { name: string; message: string } }>, 'name'>>
type Case119 = Expect<Equal<OptionalKeys<{ Id: any; readonly 1?: Map<string, number>; readonly 0: number | undefined; 'a.b': Function; readonly prototype: Date }>, 1>>
type Case120 = Expect<Equal<OptionalKeys<{ size: number; [tag]: never[]; readonly [mark]?: 7 }>, typeof mark>>
type Case121 = Expect<Equal<OptionalKeys<{ size: string | string[]; été: { length: number }; [mark]: 7n; ports: Uppercase<string> }>, never>>
type Case122 = Expect<Equal<OptionalKeys<Entry14>, 'then' | 'x'>>
type Case123 = Expect<Equal<OptionalKeys<{ readonly Id?: { id: number }; [tag]?: null; 'on time'?: unknown; '7': never; then: () => void }>, 'Id' | typeof tag | 'on time'>>
type Case124 = Expect<Equal<OptionalKeys<Entry15>, 'first-class'>>
type Case125 = Expect<Equal<OptionalKeys<{ readonly 'on time': number; x: (id: number) => string; size: { readonly at?: string }; deck: Date | null | undefined; readonly name: boolean }>, never>>
type Case126 = Expect<Equal<OptionalKeys<{ [tag]: bigint; _tag: string | number; 12: object; readonly 1: { length: number }; readonly name: number | undefined }>, never>>
type Case127 = Expect<Equal<OptionalKeys<{ readonly fare: { readonly at?: string }; [mark]: never[]; prototype?: []; readonly id?: '7'; 'a.b': string | string[] }>, 'prototype' | 'id'>>
