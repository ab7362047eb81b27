// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9ea6bdf38342
import type { Equal, Expect } from '@type-challenges/utils'
import type { OptionalKeys } from './template'

interface Entry {}
interface Entry2 { deck: readonly [7]; port?: 7 }
interface Entry3 { Id: RegExp; id: object; 0: unknown }
interface Entry4 { _tag: Uppercase<string>; name: RegExp }
interface Entry5 { été: RegExp; 'on time'?: RegExp; 1: unknown[] }
interface Entry6 { 'a.b': null; then: []; readonly '7'?: undefined }
interface Entry7 { getTime: () => number; toISOString: () => string }
interface Entry8 { ports?: 7; Id: { readonly at?: string }; readonly fare: any }
interface Entry9 { fare: () => void; readonly Id: unknown; length: string | null }
interface Entry10 { 'first-class'?: { id: number }; été?: [string, number]; 1.5: bigint }
interface Entry11 { readonly x: false; readonly then: {}; readonly 12: [string, number] }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry12 { readonly id: never; deck: [string, number]; readonly 1.5?: Date | null | undefined; then?: true }
interface Entry13 { deck?: (number | undefined)[]; 'on time': null; Id: RegExp; id: bigint; _tag: { length: number } }
interface Entry14 { size: undefined; name: string; readonly id: string | string[]; readonly x: null; '7': 'day' | 'night' }
interface Entry15 { [mark]: unknown[]; 12: (number | undefined)[]; then: (id: number) => string; fare: Set<7>; readonly length?: number }

type Case1 = Expect<Equal<OptionalKeys<{}>, never>>
type Case2 = Expect<Equal<OptionalKeys<{ 1: -1 }>, never>>
type Case3 = Expect<Equal<OptionalKeys<{ 1: [] }>, never>>
type Case4 = Expect<Equal<OptionalKeys<{ x?: 0 }>, 'x'>>
type Case5 = Expect<Equal<OptionalKeys<{ '': -1 }>, never>>
type Case6 = Expect<Equal<OptionalKeys<{ 1?: -1 }>, 1>>
type Case7 = Expect<Equal<OptionalKeys<{ 12?: '' }>, 12>>
type Case8 = Expect<Equal<OptionalKeys<{ Id?: '' }>, 'Id'>>
type Case9 = Expect<Equal<OptionalKeys<{ 'first-class': [7?] }>, never>>
type Case10 = Expect<Equal<OptionalKeys<{ 0: string; length: 1 }>, never>>
type Case11 = Expect<Equal<OptionalKeys<Entry>, never>>
type Case12 = Expect<Equal<OptionalKeys<{ prototype: 7; getTime: 7 }>, never>>
type Case13 = Expect<Equal<OptionalKeys<{ name?: string; fare?: any }>, 'name' | 'fare'>>
type Case14 = Expect<Equal<OptionalKeys<{ été: false; length: number }>, never>>
type Case15 = Expect<Equal<OptionalKeys<{ name: string; length: number }>, never>>
type Case16 = Expect<Equal<OptionalKeys<{ 1.5?: Date | null | undefined }>, 1.5>>
type Case17 = Expect<Equal<OptionalKeys<{ name: string; message: string }>, never>>
type Case18 = Expect<Equal<OptionalKeys<{ port: Error; lastStop?: Set<7> }>, 'lastStop'>>
type Case19 = Expect<Equal<OptionalKeys<{ readonly Id: any; id: undefined }>, never>>
type Case20 = Expect<Equal<OptionalKeys<{ readonly length: string; '7': 7 }>, never>>
type Case21 = Expect<Equal<OptionalKeys<{ _tag: 0; 1.5?: number | undefined }>, 1.5>>
type Case22 = Expect<Equal<OptionalKeys<{ map: () => void; push: () => void }>, never>>
type Case23 = Expect<Equal<OptionalKeys<{ 12: undefined; 1?: never; deck: [] }>, 1>>
type Case24 = Expect<Equal<OptionalKeys<{ readonly x: number; prototype: '7' }>, never>>
type Case25 = Expect<Equal<OptionalKeys<{ 0: null; 'on time': Date; Id: symbol }>, never>>
type Case26 = Expect<Equal<OptionalKeys<{ 'a.b': string | string[]; name: string }>, never>>
type Case27 = Expect<Equal<OptionalKeys<{ 'first-class': undefined; 'a.b': RegExp }>, never>>
type Case28 = Expect<Equal<OptionalKeys<{ name: null; 0?: '7'; 'on time': unknown }>, 0>>
type Case29 = Expect<Equal<OptionalKeys<{ fare: new () => Date; 'a.b': Promise<string> }>, never>>
type Case30 = Expect<Equal<OptionalKeys<{ 1.5: true; _tag?: RegExp; lastStop: undefined }>, '_tag'>>
type Case31 = Expect<Equal<OptionalKeys<{ ports: 0; port: (number | undefined)[]; id: any }>, never>>
type Case32 = Expect<Equal<OptionalKeys<{ name?: string[]; readonly 1: true; 0?: undefined }>, 'name' | 0>>
type Case33 = Expect<Equal<OptionalKeys<{ été?: '7'; fare?: unknown; id: string | string[] }>, 'été' | 'fare'>>
type Case34 = Expect<Equal<OptionalKeys<{ ports: any; 1.5: number | undefined; lastStop: {} }>, never>>
type Case35 = Expect<Equal<OptionalKeys<{ size: number; has: () => boolean; get: () => void }>, never>>
type Case36 = Expect<Equal<OptionalKeys<{ 1: ''; 12?: Map<string, number>; 1.5: readonly [7] }>, 12>>
type Case37 = Expect<Equal<OptionalKeys<{ port: boolean; fare: () => void; 12: string | null }>, never>>
type Case38 = Expect<Equal<OptionalKeys<Entry2>, 'port'>>
type Case39 = Expect<Equal<OptionalKeys<{ _tag: { readonly at?: string }; readonly x?: bigint }>, 'x'>>
type Case40 = Expect<Equal<OptionalKeys<{ id?: number; readonly Id: 7n; size: [string, number] }>, 'id'>>
type Case41 = Expect<Equal<OptionalKeys<{ été: unknown; length?: Promise<string>; size: number }>, 'length'>>
type Case42 = Expect<Equal<OptionalKeys<{ 1?: Uppercase<string>; '7': 'day' | 'night'; 0: never }>, 1>>
type Case43 = Expect<Equal<OptionalKeys<{ call: () => void; apply: () => void; bind: () => void }>, never>>
type Case44 = Expect<Equal<OptionalKeys<{ id: [7?]; Id?: { [key: string]: 7 }; deck: () => void }>, 'Id'>>
type Case45 = Expect<Equal<OptionalKeys<{ lastStop: Date; then: () => void; 1: object; été?: null }>, 'été'>>
type Case46 = Expect<Equal<OptionalKeys<{ deck: string | null; 'on time': -1; readonly _tag: never }>, never>>
type Case47 = Expect<Equal<OptionalKeys<Entry3>, never>>
type Case48 = Expect<Equal<OptionalKeys<{ 12?: 'Oban'; readonly 1?: -1; x: string | string[]; '': any }>, 12 | 1>>
type Case49 = Expect<Equal<OptionalKeys<Entry4>, never>>
type Case50 = Expect<Equal<OptionalKeys<{ length: '7'; port?: never; ports: () => void; fare?: Function }>, 'port' | 'fare'>>
type Case51 = Expect<Equal<OptionalKeys<{ readonly ''?: string | number; ports: Error; port?: () => void }>, '' | 'port'>>
type Case52 = Expect<Equal<OptionalKeys<{ readonly 0?: string[]; Id?: readonly [7]; id: [7?]; 1?: RegExp }>, 0 | 'Id' | 1>>
type Case53 = Expect<Equal<OptionalKeys<{ x: -1; deck: true; readonly été?: new () => Date; size: number }>, 'été'>>
type Case54 = Expect<Equal<OptionalKeys<{ x: Date | null | undefined; 1: (number | undefined)[]; 12: Date }>, never>>
type Case55 = Expect<Equal<OptionalKeys<{ '7': never; 1.5: 7n; lastStop: (number | undefined)[]; length: [] }>, never>>
type Case56 = Expect<Equal<OptionalKeys<{ readonly name: any; ports: undefined; 1.5?: Function; été: 'Oban' }>, 1.5>>
type Case57 = Expect<Equal<OptionalKeys<{ readonly '7'?: unknown; readonly lastStop: 7n; 'a.b'?: []; 1.5?: 7 }>, '7' | 'a.b' | 1.5>>
type Case58 = Expect<Equal<OptionalKeys<{ readonly 'on time': unknown; 1.5: Map<string, number>; size: 'Oban' }>, never>>
type Case59 = Expect<Equal<OptionalKeys<Entry5>, 'on time'>>
type Case60 = Expect<Equal<OptionalKeys<{ '': any; 'on time': never[]; readonly 12: { id: number }; 1: unknown }>, never>>
type Case61 = Expect<Equal<OptionalKeys<{ deck: 0; id: (number | undefined)[]; 1?: 7[][]; 12?: string | number }>, 1 | 12>>
type Case62 = Expect<Equal<OptionalKeys<{ 12: any; '': 'day' | 'night'; Id?: false; then: () => void; id: never }>, 'Id'>>
type Case63 = Expect<Equal<OptionalKeys<{ id: number | undefined; prototype?: string; 'a.b'?: any; port: number }>, 'prototype' | 'a.b'>>
type Case64 = Expect<Equal<OptionalKeys<Entry6>, '7'>>
type Case65 = Expect<Equal<OptionalKeys<{ Id: bigint; readonly size: number; readonly ports: null; port: unknown }>, never>>
type Case66 = Expect<Equal<OptionalKeys<{ readonly name: (id: number) => string; 'first-class': []; deck: RegExp }>, never>>
type Case67 = Expect<Equal<OptionalKeys<Entry7>, never>>
type Case68 = Expect<Equal<OptionalKeys<{ 12: ''; 1: 7[][]; readonly id: any; prototype: unknown; _tag: unknown[] }>, never>>
type Case69 = Expect<Equal<OptionalKeys<{ readonly id: readonly [7]; '': false; 0: 'day' | 'night'; été: string[] }>, never>>
type Case70 = Expect<Equal<OptionalKeys<{ 0?: Function; 12?: number | undefined; 1: []; 'on time': Promise<string> }>, 0 | 12>>
type Case71 = Expect<Equal<OptionalKeys<{ id: () => void; 12: any; 0: { id: number }; fare: Set<7>; port: Function }>, never>>
type Case72 = Expect<Equal<OptionalKeys<{ deck?: undefined; readonly x: 'day' | 'night'; Id: object; 'on time': '7' }>, 'deck'>>
type Case73 = Expect<Equal<OptionalKeys<{ readonly 'a.b'?: { id: number }; _tag: 7; readonly Id: unknown; id?: null }>, 'a.b' | 'id'>>
type Case74 = Expect<Equal<OptionalKeys<{ 'on time'?: string | number; size: 0; readonly lastStop: readonly number[] }>, 'on time'>>
type Case75 = Expect<Equal<OptionalKeys<{ Id: () => void; id: string | number; '': 'Oban'; 1.5: { [key: string]: 7 } }>, never>>
type Case76 = Expect<Equal<OptionalKeys<{ _tag: (id: number) => string; fare: unknown; x: string; lastStop: string[] }>, never>>
type Case77 = Expect<Equal<OptionalKeys<{ _tag: []; fare: object; readonly 1?: 'day' | 'night'; readonly 12?: boolean }>, 1 | 12>>
type Case78 = Expect<Equal<OptionalKeys<{ readonly été?: ''; readonly 'a.b'?: null; readonly '': Set<7>; name?: symbol }>, 'été' | 'a.b' | 'name'>>
type Case79 = Expect<Equal<OptionalKeys<{ port: boolean; ports: true; id: [string, number]; lastStop: { length: number } }>, never>>
type Case80 = Expect<Equal<OptionalKeys<{ readonly lastStop: never; size: Uppercase<string>; 1.5: '7'; prototype: object }>, never>>
type Case81 = Expect<Equal<OptionalKeys<{ readonly été: never; 'first-class': Error; readonly fare: { id: 7 } & { at: 7 } }>, never>>
type Case82 = Expect<Equal<OptionalKeys<{ name: string; readonly size: 7; 12?: null; port: 7; _tag: (id: number) => string }>, 12>>
type Case83 = Expect<Equal<OptionalKeys<{ port: string | null; ports: symbol; then: any; readonly name?: readonly number[] }>, 'name'>>
type Case84 = Expect<Equal<OptionalKeys<Entry8>, 'ports'>>
type Case85 = Expect<Equal<OptionalKeys<{ port: Error; 'a.b'?: { id: number }; _tag?: readonly [7]; then: { length: number } }>, 'a.b' | '_tag'>>
type Case86 = Expect<Equal<OptionalKeys<{ ports: { [key: string]: 7 }; readonly port: {}; 0?: unknown; 12: readonly number[] }>, 0>>
type Case87 = Expect<Equal<OptionalKeys<{ size: number; length?: number; readonly été: Date | null | undefined; port: RegExp }>, 'length'>>
type Case88 = Expect<Equal<OptionalKeys<{ 0?: boolean; prototype: object; 'first-class': unknown; 'a.b'?: 7[][]; 12: Function }>, 0 | 'a.b'>>
type Case89 = Expect<Equal<OptionalKeys<Entry9>, never>>
type Case90 = Expect<Equal<OptionalKeys<{ 0?: 0; length: Date; 1: Date; 1.5: { readonly at?: string }; '7'?: readonly number[] }>, 0 | '7'>>
type Case91 = Expect<Equal<OptionalKeys<{ 1.5: 7n; readonly lastStop?: string[]; ports: -1; readonly _tag: never; été: () => void }>, 'lastStop'>>
type Case92 = Expect<Equal<OptionalKeys<Entry10>, 'first-class' | 'été'>>
type Case93 = Expect<Equal<OptionalKeys<Entry11>, never>>
type Case94 = Expect<Equal<OptionalKeys<{ '7': never[]; readonly id: symbol; Id: '7'; length?: undefined; 1.5: { readonly at?: string } }>, 'length'>>
type Case95 = Expect<Equal<OptionalKeys<{ 'a.b'?: null; été: 'day' | 'night'; '': Map<string, number>; readonly 'first-class': string[] }>, 'a.b'>>
type Case96 = Expect<Equal<OptionalKeys<{ readonly '': boolean; port: string[]; fare: never; [tag]?: any }>, typeof tag>>
type Case97 = Expect<Equal<OptionalKeys<{ readonly 0: string | string[]; readonly ports: string[]; 1: string | number; 12: never; '': null }>, never>>
type Case98 = Expect<Equal<OptionalKeys<{ readonly prototype: string; _tag?: () => void; readonly 1: Date; length?: (number | undefined)[] }>, '_tag' | 'length'>>
type Case99 = Expect<Equal<OptionalKeys<{ 'on time': string; readonly ports: 7n; readonly '7'?: [string, number]; name: { [key: string]: 7 } }>, '7'>>
type Case100 = Expect<Equal<OptionalKeys<{ '7': any; 'first-class': unknown; id: 7; readonly 'on time': readonly number[]; readonly 'a.b': null }>, never>>
type Case101 = Expect<Equal<OptionalKeys<{ readonly 'a.b': new () => Date; length: number; fare: bigint; 0: string | null; 1: string | string[] }>, never>>
type Case102 = Expect<Equal<OptionalKeys<{ '7'?: Promise<string>; readonly Id: string | string[]; readonly id?: symbol; 'on time': 7; 'a.b': any }>, '7' | 'id'>>
type Case103 = Expect<Equal<OptionalKeys<{ 12: readonly [7]; readonly length: number; '7': { [key: string]: 7 }; ports: { readonly at?: string } }>, never>>
type Case104 = Expect<Equal<OptionalKeys<{ readonly '': 7n; readonly 'on time': { name: string; message: string }; then: { readonly at?: string } }>, never>>
type Case105 = Expect<Equal<OptionalKeys<{ readonly ports: string[]; 1.5: { in: { id?: 7 } }; length?: (id: number) => string; then: string | null }>, 'length'>>
type Case106 = Expect<Equal<OptionalKeys<{ fare: false; x?: (id: number) => string; size?: any; readonly '7'?: { id: number }; 'first-class': 'Oban' }>, 'x' | 'size' | '7'>>
type Case107 = Expect<Equal<OptionalKeys<{ _tag: [string, number]; fare: { name: string; message: string }; readonly 1.5: Date; 0: { in: { id?: 7 } } }>, never>>
type Case108 = Expect<Equal<OptionalKeys<{ lastStop: number | undefined; 1.5: () => void; readonly Id?: string | null; readonly été: Uppercase<string> }>, 'Id'>>
type Case109 = Expect<Equal<OptionalKeys<{ readonly 'first-class': string | null; size: number; _tag: { [key: string]: 7 }; 'a.b'?: never; Id?: symbol }>, 'a.b' | 'Id'>>
type Case110 = Expect<Equal<OptionalKeys<{ readonly x?: (number | undefined)[]; readonly 1.5: { id: 7 } & { at: 7 }; 'first-class': number | undefined }>, 'x'>>
type Case111 = Expect<Equal<OptionalKeys<{ then?: () => void; prototype: string | number; readonly 0: Date; readonly ''?: undefined; readonly name?: 7n }>, 'then' | '' | 'name'>>
type Case112 = Expect<Equal<OptionalKeys<{ _tag?: { in: { id?: 7 } }; prototype?: any; [mark]: null; readonly 1?: never[] }>, '_tag' | 'prototype' | 1>>
type Case113 = Expect<Equal<OptionalKeys<{ readonly été: string | string[]; readonly 'a.b': ''; readonly '7': 0; [tag]: 7n }>, never>>
type Case114 = Expect<Equal<OptionalKeys<{ readonly [mark]: 'day' | 'night'; [tag]: symbol }>, never>>
type Case115 = Expect<Equal<OptionalKeys<{ prototype: object; readonly 0?: number; ports: { name: string; message: string }; port: { length: number }; size?: {} }>, 0 | 'size'>>
type Case116 = Expect<Equal<OptionalKeys<Entry12>, 1.5 | 'then'>>
type Case117 = Expect<Equal<OptionalKeys<Entry13>, 'deck'>>
type Case118 = Expect<Equal<OptionalKeys<Entry14>, never>>
type Case119 = Expect<Equal<OptionalKeys<{ _tag: new () => Date; deck: symbol; readonly [tag]: { id: 7 } & { at: 7 }; lastStop?: 'Oban' }>, 'lastStop'>>
type Case120 = Expect<Equal<OptionalKeys<{ 'a.b': Map<string, number>; readonly x: -1; size: (number | undefined)[]; readonly fare: bigint; readonly id: readonly number[] }>, never>>
type Case121 = Expect<Equal<OptionalKeys<{ Id: { length: number }; [mark]: { id: number }; '': true; 'first-class': { readonly at?: string } }>, never>>
type Case122 = Expect<Equal<OptionalKeys<{ id: null; ''?: Date | null | undefined; 12: { id: number }; prototype: { name: string; message: string }; Id: (id: number) => string }>, ''>>
type Case123 = Expect<Equal<OptionalKeys<{ [mark]: any; readonly [tag]?: Date; 0: number; Id: never; '7': -1 }>, typeof tag>>
type Case124 = Expect<Equal<OptionalKeys<{ 'on time': [7?]; 1.5?: { length: number }; [mark]: (id: number) => string; readonly 'a.b': { id: number } }>, 1.5>>
type Case125 = Expect<Equal<OptionalKeys<{ prototype: object; [tag]: readonly number[]; then: () => void; 'a.b': never; readonly _tag: (id: number) => string }>, never>>
type Case126 = Expect<Equal<OptionalKeys<{ [tag]: { length: number }; 'on time'?: () => void; _tag: Map<string, number>; '7': Map<string, number>; '': undefined }>, 'on time'>>
type Case127 = Expect<Equal<OptionalKeys<Entry15>, 'length'>>
