// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f45e6ba710e6
import type { Equal, Expect } from '@type-challenges/utils'
import type { RequiredKeys } from './template'

interface Entry { then?: () => void }
declare const tag: unique symbol
interface Entry2 { 12?: unknown; 1?: any }
interface Entry3 { readonly 1: never; size: 7[][] }
interface Entry4 { deck: unknown[]; 'first-class'?: object }
interface Entry5 { '7': null; then?: () => void; length: unknown[] }
interface Entry6 { readonly fare: bigint; readonly x: readonly [7] }
interface Entry7 { readonly 1.5: never; '7'?: never; Id?: undefined }
interface Entry8 { 'on time': unknown; été?: readonly number[]; 0: null }
interface Entry9 { prototype: 7; '7': string | number; lastStop?: unknown }
interface Entry10 { readonly '7': {}; 'a.b': new () => Date; deck: string | string[] }
declare const mark: unique symbol
interface Entry11 { size: () => void; [tag]?: number | undefined }
interface Entry12 { 0?: string | null; readonly lastStop?: Date; été?: 7n; 'first-class'?: unknown; readonly length?: number }

type Case1 = Expect<Equal<RequiredKeys<{}>, never>>
type Case2 = Expect<Equal<RequiredKeys<{ 1: 0 }>, 1>>
type Case3 = Expect<Equal<RequiredKeys<{ Id: 7 }>, 'Id'>>
type Case4 = Expect<Equal<RequiredKeys<{ Id: '' }>, 'Id'>>
type Case5 = Expect<Equal<RequiredKeys<{ id: 7n }>, 'id'>>
type Case6 = Expect<Equal<RequiredKeys<{ 0?: any }>, never>>
type Case7 = Expect<Equal<RequiredKeys<{ 12?: [] }>, never>>
type Case8 = Expect<Equal<RequiredKeys<{ '7'?: -1 }>, never>>
type Case9 = Expect<Equal<RequiredKeys<{ name?: 7 }>, never>>
type Case10 = Expect<Equal<RequiredKeys<{ then?: 0 }>, never>>
type Case11 = Expect<Equal<RequiredKeys<{ été?: Set<7> }>, never>>
type Case12 = Expect<Equal<RequiredKeys<{ 1?: readonly [7] }>, never>>
type Case13 = Expect<Equal<RequiredKeys<{ readonly x: true }>, 'x'>>
type Case14 = Expect<Equal<RequiredKeys<{ then: () => void }>, 'then'>>
type Case15 = Expect<Equal<RequiredKeys<{ prototype?: object }>, never>>
type Case16 = Expect<Equal<RequiredKeys<{ 1.5?: { id: number } }>, never>>
type Case17 = Expect<Equal<RequiredKeys<{ ''?: 7n; x?: undefined }>, never>>
type Case18 = Expect<Equal<RequiredKeys<{ readonly _tag?: number }>, never>>
type Case19 = Expect<Equal<RequiredKeys<{ 1: null; 12: true; id: -1 }>, 1 | 12 | 'id'>>
type Case20 = Expect<Equal<RequiredKeys<{ ports?: 7[][]; port?: null }>, never>>
type Case21 = Expect<Equal<RequiredKeys<{ 'a.b': symbol; 1.5: unknown }>, 'a.b' | 1.5>>
type Case22 = Expect<Equal<RequiredKeys<{ 0?: -1; 12: 'day' | 'night' }>, 12>>
type Case23 = Expect<Equal<RequiredKeys<{ _tag?: []; 'first-class': true }>, 'first-class'>>
type Case24 = Expect<Equal<RequiredKeys<{ name?: string; port?: string[] }>, never>>
type Case25 = Expect<Equal<RequiredKeys<{ été: Set<7>; 'on time'?: Error }>, 'été'>>
type Case26 = Expect<Equal<RequiredKeys<{ then?: symbol; lastStop?: never }>, never>>
type Case27 = Expect<Equal<RequiredKeys<{ 1.5?: null; 1: undefined; 12: any }>, 1 | 12>>
type Case28 = Expect<Equal<RequiredKeys<{ readonly id?: 'Oban'; '': unknown }>, ''>>
type Case29 = Expect<Equal<RequiredKeys<{ readonly Id?: (number | undefined)[] }>, never>>
type Case30 = Expect<Equal<RequiredKeys<{ port?: false; 0: [7?]; readonly x: 7n }>, 0 | 'x'>>
type Case31 = Expect<Equal<RequiredKeys<{ readonly 12: true; été: any; 1?: [7?] }>, 12 | 'été'>>
type Case32 = Expect<Equal<RequiredKeys<{ name: false; 1: null; then: () => void }>, 'name' | 1 | 'then'>>
type Case33 = Expect<Equal<RequiredKeys<{ _tag?: never; readonly 'a.b'?: Function }>, never>>
type Case34 = Expect<Equal<RequiredKeys<{ lastStop?: [7?]; deck?: 'day' | 'night' }>, never>>
type Case35 = Expect<Equal<RequiredKeys<{ readonly Id?: any; id: [string, number] }>, 'id'>>
type Case36 = Expect<Equal<RequiredKeys<Entry>, never>>
type Case37 = Expect<Equal<RequiredKeys<{ 0: number; '': []; 'first-class': undefined }>, 0 | '' | 'first-class'>>
type Case38 = Expect<Equal<RequiredKeys<{ Id: boolean; id?: RegExp; readonly deck: 7n }>, 'Id' | 'deck'>>
type Case39 = Expect<Equal<RequiredKeys<{ [tag]?: '' }>, never>>
type Case40 = Expect<Equal<RequiredKeys<Entry2>, never>>
type Case41 = Expect<Equal<RequiredKeys<{ '': RegExp; id: '7'; 12?: () => void; 1: true }>, '' | 'id' | 1>>
type Case42 = Expect<Equal<RequiredKeys<{ port: string; Id: () => void; ports: undefined }>, 'port' | 'Id' | 'ports'>>
type Case43 = Expect<Equal<RequiredKeys<{ readonly 12?: boolean; été?: Uppercase<string> }>, never>>
type Case44 = Expect<Equal<RequiredKeys<{ readonly port: Map<string, number>; ports: true }>, 'port' | 'ports'>>
type Case45 = Expect<Equal<RequiredKeys<{ _tag?: (id: number) => string; '7'?: Error; 0: 0 }>, 0>>
type Case46 = Expect<Equal<RequiredKeys<{ name?: never[]; readonly size?: []; _tag: string }>, '_tag'>>
type Case47 = Expect<Equal<RequiredKeys<{ readonly ports?: () => void; 1.5?: string | null }>, never>>
type Case48 = Expect<Equal<RequiredKeys<{ 'a.b'?: readonly [7]; Id: Date | null | undefined }>, 'Id'>>
type Case49 = Expect<Equal<RequiredKeys<{ _tag?: { in: { id?: 7 } }; readonly ports?: never }>, never>>
type Case50 = Expect<Equal<RequiredKeys<{ 1: number; Id: { length: number }; size: undefined }>, 1 | 'Id' | 'size'>>
type Case51 = Expect<Equal<RequiredKeys<{ length?: Map<string, number>; readonly 12?: 'Oban' }>, never>>
type Case52 = Expect<Equal<RequiredKeys<{ readonly lastStop: string | null; 12: new () => Date }>, 'lastStop' | 12>>
type Case53 = Expect<Equal<RequiredKeys<Entry3>, 1 | 'size'>>
type Case54 = Expect<Equal<RequiredKeys<{ 1: undefined; readonly deck?: Date | null | undefined }>, 1>>
type Case55 = Expect<Equal<RequiredKeys<{ size: {}; lastStop: new () => Date; then?: () => void }>, 'size' | 'lastStop'>>
type Case56 = Expect<Equal<RequiredKeys<{ ports: any; deck: 7[][]; readonly '7': string | number }>, 'ports' | 'deck' | '7'>>
type Case57 = Expect<Equal<RequiredKeys<{ readonly '7'?: string | null; 1.5: string; été: RegExp }>, 1.5 | 'été'>>
type Case58 = Expect<Equal<RequiredKeys<{ then: () => void; 'first-class'?: Error; '7'?: boolean }>, 'then'>>
type Case59 = Expect<Equal<RequiredKeys<{ ''?: Date; 1.5: [7?]; 'on time': Date; 'a.b': () => void }>, 1.5 | 'on time' | 'a.b'>>
type Case60 = Expect<Equal<RequiredKeys<{ id: number | undefined; été: any; readonly 12?: Function }>, 'id' | 'été'>>
type Case61 = Expect<Equal<RequiredKeys<{ readonly fare: unknown; été: undefined; lastStop: symbol }>, 'fare' | 'été' | 'lastStop'>>
type Case62 = Expect<Equal<RequiredKeys<{ ''?: []; 12?: (id: number) => string; readonly été: RegExp }>, 'été'>>
type Case63 = Expect<Equal<RequiredKeys<{ 1.5: string | null; _tag?: [7?]; x: undefined; été?: unknown }>, 1.5 | 'x'>>
type Case64 = Expect<Equal<RequiredKeys<{ fare?: () => void; then?: string | number; '7': readonly [7] }>, '7'>>
type Case65 = Expect<Equal<RequiredKeys<{ x: number | undefined; id?: string[]; 0: Map<string, number> }>, 'x' | 0>>
type Case66 = Expect<Equal<RequiredKeys<Entry4>, 'deck'>>
type Case67 = Expect<Equal<RequiredKeys<{ '': '7'; size: (id: number) => string; ports: ''; été: undefined }>, '' | 'size' | 'ports' | 'été'>>
type Case68 = Expect<Equal<RequiredKeys<{ length?: number; readonly 0?: Error; 'on time'?: Promise<string> }>, never>>
type Case69 = Expect<Equal<RequiredKeys<{ lastStop?: readonly number[]; length: number; readonly ports?: [] }>, 'length'>>
type Case70 = Expect<Equal<RequiredKeys<{ port: bigint; ports?: () => void; fare: readonly [7]; été: 'Oban' }>, 'port' | 'fare' | 'été'>>
type Case71 = Expect<Equal<RequiredKeys<{ été: unknown; ''?: never[]; length: RegExp; Id: unknown; id: Date }>, 'été' | 'length' | 'Id' | 'id'>>
type Case72 = Expect<Equal<RequiredKeys<{ x: { readonly at?: string }; 'a.b'?: { in: { id?: 7 } }; _tag?: [] }>, 'x'>>
type Case73 = Expect<Equal<RequiredKeys<{ 0?: Date | null | undefined; length?: number; 'first-class'?: never }>, never>>
type Case74 = Expect<Equal<RequiredKeys<{ readonly name?: {}; readonly 1.5: readonly number[]; length?: number }>, 1.5>>
type Case75 = Expect<Equal<RequiredKeys<Entry5>, '7' | 'length'>>
type Case76 = Expect<Equal<RequiredKeys<Entry6>, 'fare' | 'x'>>
type Case77 = Expect<Equal<RequiredKeys<{ 12: Date | null | undefined; readonly 'on time': 7; prototype?: object }>, 12 | 'on time'>>
type Case78 = Expect<Equal<RequiredKeys<{ size: { id: number }; readonly été?: string | string[]; '7'?: string[] }>, 'size'>>
type Case79 = Expect<Equal<RequiredKeys<Entry7>, 1.5>>
type Case80 = Expect<Equal<RequiredKeys<{ 12?: Error; 0?: {}; _tag?: true; readonly ports: undefined; length?: {} }>, 'ports'>>
type Case81 = Expect<Equal<RequiredKeys<{ readonly 'on time'?: []; deck: unknown; size: { in: { id?: 7 } }; Id: 0 }>, 'deck' | 'size' | 'Id'>>
type Case82 = Expect<Equal<RequiredKeys<{ readonly '7': string; '': { name: string; message: string }; deck: never }>, '7' | '' | 'deck'>>
type Case83 = Expect<Equal<RequiredKeys<{ 'on time': null; name: string | null; 1?: Function; 12: string | string[] }>, 'on time' | 'name' | 12>>
type Case84 = Expect<Equal<RequiredKeys<{ _tag?: Date; prototype: readonly number[]; fare: readonly [7]; 1.5: symbol }>, 'prototype' | 'fare' | 1.5>>
type Case85 = Expect<Equal<RequiredKeys<{ lastStop?: symbol; 1: 'day' | 'night'; 12: Function; 'a.b': new () => Date }>, 1 | 12 | 'a.b'>>
type Case86 = Expect<Equal<RequiredKeys<Entry8>, 'on time' | 0>>
type Case87 = Expect<Equal<RequiredKeys<{ deck: unknown; readonly 1: ''; x: [7?]; 0: never[]; _tag?: readonly number[] }>, 'deck' | 1 | 'x' | 0>>
type Case88 = Expect<Equal<RequiredKeys<{ readonly 1.5: bigint; été?: readonly number[]; 'a.b': number; length: number }>, 1.5 | 'a.b' | 'length'>>
type Case89 = Expect<Equal<RequiredKeys<{ readonly prototype: any; ports?: Promise<string>; id: (number | undefined)[] }>, 'prototype' | 'id'>>
type Case90 = Expect<Equal<RequiredKeys<Entry9>, 'prototype' | '7'>>
type Case91 = Expect<Equal<RequiredKeys<{ name: number | undefined; 1: { in: { id?: 7 } }; 12: RegExp; lastStop?: never }>, 'name' | 1 | 12>>
type Case92 = Expect<Equal<RequiredKeys<{ readonly 1: unknown; port: readonly [7]; readonly 0: { readonly at?: string } }>, 1 | 'port' | 0>>
type Case93 = Expect<Equal<RequiredKeys<{ readonly x: boolean; 1.5: symbol; été?: never[]; port: (id: number) => string }>, 'x' | 1.5 | 'port'>>
type Case94 = Expect<Equal<RequiredKeys<{ readonly 12: { name: string; message: string }; 0: 'Oban'; name: string | null }>, 12 | 0 | 'name'>>
type Case95 = Expect<Equal<RequiredKeys<{ 1: unknown; '7': never; 'first-class': any; 12: readonly [7]; fare: { id: number } }>, 1 | '7' | 'first-class' | 12 | 'fare'>>
type Case96 = Expect<Equal<RequiredKeys<{ readonly length: never; id?: Set<7>; Id: { readonly at?: string }; x: 0; _tag: Date }>, 'length' | 'Id' | 'x' | '_tag'>>
type Case97 = Expect<Equal<RequiredKeys<{ 'first-class': bigint; size: string | string[]; 'a.b': null; readonly ports?: 'Oban' }>, 'first-class' | 'size' | 'a.b'>>
type Case98 = Expect<Equal<RequiredKeys<{ 0: object; length?: ''; size?: number; prototype?: (id: number) => string; x?: never }>, 0>>
type Case99 = Expect<Equal<RequiredKeys<{ readonly fare: number; readonly port: Promise<string>; ports?: 7[][]; Id?: undefined }>, 'fare' | 'port'>>
type Case100 = Expect<Equal<RequiredKeys<{ prototype?: object; lastStop: 'Oban'; 'first-class': readonly [7]; readonly length?: 7 }>, 'lastStop' | 'first-class'>>
type Case101 = Expect<Equal<RequiredKeys<Entry10>, '7' | 'a.b' | 'deck'>>
type Case102 = Expect<Equal<RequiredKeys<{ id: string[]; Id?: '7'; 'first-class'?: { length: number }; fare: string; size?: number }>, 'id' | 'fare'>>
type Case103 = Expect<Equal<RequiredKeys<{ readonly _tag: Date; length?: number | undefined; then: string[]; x: number | undefined }>, '_tag' | 'then' | 'x'>>
type Case104 = Expect<Equal<RequiredKeys<{ 'first-class'?: Promise<string>; été?: false; 1.5: { id: number }; then: 'day' | 'night' }>, 1.5 | 'then'>>
type Case105 = Expect<Equal<RequiredKeys<{ readonly ''?: [string, number]; x?: (number | undefined)[]; _tag: (id: number) => string }>, '_tag'>>
type Case106 = Expect<Equal<RequiredKeys<{ été?: unknown; readonly '': Uppercase<string>; 0?: Map<string, number>; 1?: Promise<string> }>, ''>>
type Case107 = Expect<Equal<RequiredKeys<{ readonly 12?: symbol; 1: {}; lastStop?: (id: number) => string; deck: number; fare: string[] }>, 1 | 'deck' | 'fare'>>
type Case108 = Expect<Equal<RequiredKeys<{ ports: any; then: unknown; readonly 'a.b': 7n; [mark]?: -1 }>, 'ports' | 'then' | 'a.b'>>
type Case109 = Expect<Equal<RequiredKeys<{ '7': bigint; 1?: Promise<string>; readonly 12: number | undefined; ports?: never; port: never }>, '7' | 12 | 'port'>>
type Case110 = Expect<Equal<RequiredKeys<{ readonly prototype: object; readonly '7': Set<7>; x: [string, number]; size: [string, number] }>, 'prototype' | '7' | 'x' | 'size'>>
type Case111 = Expect<Equal<RequiredKeys<{ 'on time'?: string; readonly ''?: bigint; 12?: false; readonly 1: any; prototype?: readonly [7] }>, 1>>
type Case112 = Expect<Equal<RequiredKeys<{ readonly 12: { readonly at?: string }; then: () => void; Id: never[]; readonly prototype?: null }>, 12 | 'then' | 'Id'>>
type Case113 = Expect<Equal<RequiredKeys<{ 'a.b'?: [string, number]; readonly port: string | null; ports: ''; fare: Date | null | undefined }>, 'port' | 'ports' | 'fare'>>
type Case114 = Expect<Equal<RequiredKeys<{ 1.5?: { [key: string]: 7 }; [mark]: 7; size: never[]; port?: 7 }>, typeof mark | 'size'>>
type Case115 = Expect<Equal<RequiredKeys<{ 'a.b': undefined; readonly size?: ''; readonly lastStop: { [key: string]: 7 }; Id?: never; 1?: Date }>, 'a.b' | 'lastStop'>>
type Case116 = Expect<Equal<RequiredKeys<Entry11>, 'size'>>
type Case117 = Expect<Equal<RequiredKeys<{ readonly then?: Date | null | undefined; prototype: -1; lastStop: number | undefined; ports: readonly [7] }>, 'prototype' | 'lastStop' | 'ports'>>
type Case118 = Expect<Equal<RequiredKeys<{ 1: readonly number[]; 12?: Uppercase<string>; x: never; then: { readonly at?: string }; id?: readonly number[] }>, 1 | 'x' | 'then'>>
type Case119 = Expect<Equal<RequiredKeys<{ name: string; [mark]: () => void; [tag]?: '7' }>, 'name' | typeof mark>>
type Case120 = Expect<Equal<RequiredKeys<{ 'first-class'?: { [key: string]: 7 }; [tag]: string[]; port: 'Oban'; id?: Set<7> }>, typeof tag | 'port'>>
type Case121 = Expect<Equal<RequiredKeys<{ prototype?: object; '7'?: [string, number]; [tag]?: new () => Date; 'on time': '' }>, 'on time'>>
type Case122 = Expect<Equal<RequiredKeys<{ fare: () => void; readonly _tag: (number | undefined)[]; ''?: Uppercase<string>; readonly 1.5?: unknown; deck: Date }>, 'fare' | '_tag' | 'deck'>>
type Case123 = Expect<Equal<RequiredKeys<{ [mark]?: never; readonly [tag]?: never; size?: number }>, never>>
type Case124 = Expect<Equal<RequiredKeys<{ [tag]: 'day' | 'night'; readonly 0: ''; readonly prototype: string; x?: string | number }>, typeof tag | 0 | 'prototype'>>
type Case125 = Expect<Equal<RequiredKeys<Entry12>, never>>
