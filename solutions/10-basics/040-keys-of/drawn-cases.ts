// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 44c84f004643
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOf } from './template'

interface Entry {}
interface Entry2 { readonly port: symbol; length: 7 }
interface Entry3 { readonly name: boolean; 1?: never[] }
interface Entry4 { size?: Uppercase<string>; _tag: true }
interface Entry5 { 0: '7'; id: unknown; prototype: readonly [7] }
interface Entry6 { size: never; readonly fare: () => void; id?: RegExp }
interface Entry7 { 1: Date | null | undefined; readonly 12?: {}; ''?: Function }
interface Entry8 { fare: null; '7': undefined; ''?: Uppercase<string>; x: string }
interface Entry9 { deck?: { [key: string]: 7 }; readonly then: unknown; '': Set<7> }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry10 { lastStop: (number | undefined)[]; readonly 1.5?: string | string[]; '': any }
interface Entry11 { readonly 'a.b': readonly number[]; size?: -1; fare?: string | string[]; toString: never }
interface Entry12 { readonly Id?: unknown; readonly 12: any; readonly 1?: () => void; size: 7n; '7'?: symbol }
interface Entry13 { lastStop: any; readonly deck?: [string, number]; '7'?: ''; readonly size?: string | number; [mark]: Uppercase<string> }

type Case1 = Expect<Equal<KeysOf<{}>, never>>
type Case2 = Expect<Equal<KeysOf<{ 0: -1 }>, 0>>
type Case3 = Expect<Equal<KeysOf<{ id: 0 }>, 'id'>>
type Case4 = Expect<Equal<KeysOf<{ '': -1 }>, ''>>
type Case5 = Expect<Equal<KeysOf<{ 12: [] }>, 12>>
type Case6 = Expect<Equal<KeysOf<{ '7': true }>, '7'>>
type Case7 = Expect<Equal<KeysOf<{ size?: 7n }>, 'size'>>
type Case8 = Expect<Equal<KeysOf<{ '': object }>, ''>>
type Case9 = Expect<Equal<KeysOf<{ 1.5: string }>, 1.5>>
type Case10 = Expect<Equal<KeysOf<{ readonly x: {} }>, 'x'>>
type Case11 = Expect<Equal<KeysOf<{ 12?: string | null }>, 12>>
type Case12 = Expect<Equal<KeysOf<{ x?: []; port?: any }>, 'x' | 'port'>>
type Case13 = Expect<Equal<KeysOf<{ Id: number; port: '' }>, 'Id' | 'port'>>
type Case14 = Expect<Equal<KeysOf<Entry>, never>>
type Case15 = Expect<Equal<KeysOf<{ '7': Date; valueOf: true }>, '7' | 'valueOf'>>
type Case16 = Expect<Equal<KeysOf<{ prototype: null; 1.5: never }>, 'prototype' | 1.5>>
type Case17 = Expect<Equal<KeysOf<{ été: Date; then?: 'day' | 'night' }>, 'été' | 'then'>>
type Case18 = Expect<Equal<KeysOf<{ 'first-class': () => void; '7'?: 7 }>, 'first-class' | '7'>>
type Case19 = Expect<Equal<KeysOf<{ _tag: readonly number[]; 0: bigint }>, '_tag' | 0>>
type Case20 = Expect<Equal<KeysOf<{ 0: null; readonly ports: '7'; port?: '' }>, 0 | 'ports' | 'port'>>
type Case21 = Expect<Equal<KeysOf<{ 1: { length: number }; 'a.b': string | null }>, 1 | 'a.b'>>
type Case22 = Expect<Equal<KeysOf<{ readonly '': (id: number) => string; Id: '7' }>, '' | 'Id'>>
type Case23 = Expect<Equal<KeysOf<{ 12?: null; 1: never[]; id?: { in: { id?: 7 } } }>, 12 | 1 | 'id'>>
type Case24 = Expect<Equal<KeysOf<{ port: unknown; ports: string[]; id: RegExp; Id: [] }>, 'port' | 'ports' | 'id' | 'Id'>>
type Case25 = Expect<Equal<KeysOf<{ length?: unknown; port: any; toString: 7n; 1.5: null }>, 'length' | 'port' | 'toString' | 1.5>>
type Case26 = Expect<Equal<KeysOf<{ Id?: readonly number[]; x: []; readonly '': unknown[] }>, 'Id' | 'x' | ''>>
type Case27 = Expect<Equal<KeysOf<{ '': unknown; id: Date | null | undefined; été?: string }>, '' | 'id' | 'été'>>
type Case28 = Expect<Equal<KeysOf<{ id: true; Id: 'day' | 'night'; 1?: boolean; 1.5: never }>, 'id' | 'Id' | 1 | 1.5>>
type Case29 = Expect<Equal<KeysOf<{ readonly then?: Map<string, number>; 'a.b': any; 12: 7 }>, 'then' | 'a.b' | 12>>
type Case30 = Expect<Equal<KeysOf<Entry2>, 'port' | 'length'>>
type Case31 = Expect<Equal<KeysOf<{ prototype?: string[]; deck?: bigint; readonly 'a.b': '' }>, 'prototype' | 'deck' | 'a.b'>>
type Case32 = Expect<Equal<KeysOf<{ readonly 0: symbol; '': []; 1.5: ''; x: any; _tag?: never }>, 0 | '' | 1.5 | 'x' | '_tag'>>
type Case33 = Expect<Equal<KeysOf<Entry3>, 'name' | 1>>
type Case34 = Expect<Equal<KeysOf<{ name: never; constructor?: any; 0: string; lastStop?: [7?] }>, 'name' | 'constructor' | 0 | 'lastStop'>>
type Case35 = Expect<Equal<KeysOf<Entry4>, 'size' | '_tag'>>
type Case36 = Expect<Equal<KeysOf<{ readonly fare: 0; size: Date | null | undefined; '': Function }>, 'fare' | 'size' | ''>>
type Case37 = Expect<Equal<KeysOf<{ readonly valueOf: string | null; id: 7n; constructor: string[] }>, 'valueOf' | 'id' | 'constructor'>>
type Case38 = Expect<Equal<KeysOf<{ 'on time': string | number; été?: (id: number) => string; 0?: 7 }>, 'on time' | 'été' | 0>>
type Case39 = Expect<Equal<KeysOf<{ port: ''; ports: []; readonly 'first-class': { length: number } }>, 'port' | 'ports' | 'first-class'>>
type Case40 = Expect<Equal<KeysOf<{ deck?: { id: number }; été?: null; id: ''; 1?: number; 12?: Date }>, 'deck' | 'été' | 'id' | 1 | 12>>
type Case41 = Expect<Equal<KeysOf<Entry5>, 0 | 'id' | 'prototype'>>
type Case42 = Expect<Equal<KeysOf<{ 12?: [7?]; _tag?: number | undefined; readonly 'on time'?: undefined }>, 12 | '_tag' | 'on time'>>
type Case43 = Expect<Equal<KeysOf<{ fare: true; 1.5: any; été: boolean; valueOf: []; readonly id: number }>, 'fare' | 1.5 | 'été' | 'valueOf' | 'id'>>
type Case44 = Expect<Equal<KeysOf<{ _tag: 7; name?: string; constructor: readonly [7]; prototype?: object }>, '_tag' | 'name' | 'constructor' | 'prototype'>>
type Case45 = Expect<Equal<KeysOf<{ constructor?: Date; Id: symbol; id: undefined; fare?: Promise<string> }>, 'constructor' | 'Id' | 'id' | 'fare'>>
type Case46 = Expect<Equal<KeysOf<{ name?: readonly [7]; été: { in: { id?: 7 } }; toString: unknown; x: 0 }>, 'name' | 'été' | 'toString' | 'x'>>
type Case47 = Expect<Equal<KeysOf<{ 'a.b'?: 0; valueOf: string | null; toString: '7'; Id: Uppercase<string> }>, 'a.b' | 'valueOf' | 'toString' | 'Id'>>
type Case48 = Expect<Equal<KeysOf<{ port?: boolean; 1: number | undefined; '': boolean; été: 'day' | 'night' }>, 'port' | 1 | '' | 'été'>>
type Case49 = Expect<Equal<KeysOf<Entry6>, 'size' | 'fare' | 'id'>>
type Case50 = Expect<Equal<KeysOf<{ 'first-class'?: unknown[]; name?: string; 'on time': RegExp; deck?: bigint }>, 'first-class' | 'name' | 'on time' | 'deck'>>
type Case51 = Expect<Equal<KeysOf<{ fare: []; lastStop: { name: string; message: string }; id?: false; '7'?: 0 }>, 'fare' | 'lastStop' | 'id' | '7'>>
type Case52 = Expect<Equal<KeysOf<{ 'first-class': [string, number]; lastStop?: 7; fare: (number | undefined)[] }>, 'first-class' | 'lastStop' | 'fare'>>
type Case53 = Expect<Equal<KeysOf<{ size: 0; constructor?: () => void; readonly name?: string; readonly port: '' }>, 'size' | 'constructor' | 'name' | 'port'>>
type Case54 = Expect<Equal<KeysOf<{ readonly length?: readonly [7]; readonly ports: 'Oban'; readonly 1.5: boolean }>, 'length' | 'ports' | 1.5>>
type Case55 = Expect<Equal<KeysOf<{ lastStop: Map<string, number>; valueOf: 'Oban'; 1.5: bigint; readonly id?: any }>, 'lastStop' | 'valueOf' | 1.5 | 'id'>>
type Case56 = Expect<Equal<KeysOf<{ été: Map<string, number>; 1.5?: 'day' | 'night'; '': '7'; deck: { id: number } }>, 'été' | 1.5 | '' | 'deck'>>
type Case57 = Expect<Equal<KeysOf<{ name: { length: number }; deck: number; été: (id: number) => string; 12: unknown }>, 'name' | 'deck' | 'été' | 12>>
type Case58 = Expect<Equal<KeysOf<{ valueOf?: 7[][]; x: { [key: string]: 7 }; readonly 1.5?: any; toString?: boolean }>, 'valueOf' | 'x' | 1.5 | 'toString'>>
type Case59 = Expect<Equal<KeysOf<{ '7': -1; 1.5: null; _tag?: Date | null | undefined; then: () => void; toString: 0 }>, '7' | 1.5 | '_tag' | 'then' | 'toString'>>
type Case60 = Expect<Equal<KeysOf<Entry7>, 1 | 12 | ''>>
type Case61 = Expect<Equal<KeysOf<{ 1: Function; readonly 12: readonly [7]; 0: unknown; valueOf: 0; readonly fare?: any }>, 1 | 12 | 0 | 'valueOf' | 'fare'>>
type Case62 = Expect<Equal<KeysOf<{ readonly toString?: Date | null | undefined; deck?: false; valueOf: 'day' | 'night' }>, 'toString' | 'deck' | 'valueOf'>>
type Case63 = Expect<Equal<KeysOf<{ toString?: () => void; 0?: undefined; valueOf: number | undefined; '': readonly [7] }>, 'toString' | 0 | 'valueOf' | ''>>
type Case64 = Expect<Equal<KeysOf<Entry8>, 'fare' | '7' | '' | 'x'>>
type Case65 = Expect<Equal<KeysOf<{ 1: unknown; fare: (number | undefined)[]; 'on time': number; _tag: never; 0: unknown }>, 1 | 'fare' | 'on time' | '_tag' | 0>>
type Case66 = Expect<Equal<KeysOf<Entry9>, 'deck' | 'then' | ''>>
type Case67 = Expect<Equal<KeysOf<{ prototype?: [7?]; readonly x?: bigint; readonly 1: string | null; 12: 7n; fare: 'Oban' }>, 'prototype' | 'x' | 1 | 12 | 'fare'>>
type Case68 = Expect<Equal<KeysOf<{ ''?: string | null; 0: (id: number) => string; 'on time': never; toString: -1; 1: Error }>, '' | 0 | 'on time' | 'toString' | 1>>
type Case69 = Expect<Equal<KeysOf<{ 1?: string; 'first-class'?: never; readonly Id: 7; readonly 'a.b': -1; deck?: undefined }>, 1 | 'first-class' | 'Id' | 'a.b' | 'deck'>>
type Case70 = Expect<Equal<KeysOf<{ readonly '7'?: 7[][]; readonly 'a.b': unknown; size?: { name: string; message: string } }>, '7' | 'a.b' | 'size'>>
type Case71 = Expect<Equal<KeysOf<{ readonly 1: never[]; readonly lastStop?: bigint; été: never; readonly ports?: undefined }>, 1 | 'lastStop' | 'été' | 'ports'>>
type Case72 = Expect<Equal<KeysOf<{ readonly 'first-class'?: any; 0: readonly [7]; constructor: null; 'a.b': {}; name?: string }>, 'first-class' | 0 | 'constructor' | 'a.b' | 'name'>>
type Case73 = Expect<Equal<KeysOf<{ été?: -1; readonly 'a.b'?: { id: number }; lastStop: () => void; '7': (id: number) => string }>, 'été' | 'a.b' | 'lastStop' | '7'>>
type Case74 = Expect<Equal<KeysOf<{ [tag]: false; 0?: never; '7'?: bigint; constructor?: Set<7> }>, typeof tag | 0 | '7' | 'constructor'>>
type Case75 = Expect<Equal<KeysOf<{ valueOf: 7; readonly été?: { readonly at?: string }; readonly Id: 7n; readonly ports: boolean }>, 'valueOf' | 'été' | 'Id' | 'ports'>>
type Case76 = Expect<Equal<KeysOf<{ constructor?: []; readonly valueOf: number; 'on time': string | string[]; ports?: readonly [7] }>, 'constructor' | 'valueOf' | 'on time' | 'ports'>>
type Case77 = Expect<Equal<KeysOf<{ readonly 1: []; 12: () => void; x: () => void; ports: { [key: string]: 7 }; id: string | number }>, 1 | 12 | 'x' | 'ports' | 'id'>>
type Case78 = Expect<Equal<KeysOf<{ 1: Date | null | undefined; été: { readonly at?: string }; x?: [string, number]; constructor: [] }>, 1 | 'été' | 'x' | 'constructor'>>
type Case79 = Expect<Equal<KeysOf<{ été: null; name: string; then?: Set<7>; Id: (id: number) => string; readonly 12?: new () => Date }>, 'été' | 'name' | 'then' | 'Id' | 12>>
type Case80 = Expect<Equal<KeysOf<{ [tag]?: 7[][]; [mark]: 'Oban' }>, typeof tag | typeof mark>>
type Case81 = Expect<Equal<KeysOf<Entry10>, 'lastStop' | 1.5 | ''>>
type Case82 = Expect<Equal<KeysOf<{ readonly '7': undefined; length: { readonly at?: string }; _tag: Function; name?: Uppercase<string> }>, '7' | 'length' | '_tag' | 'name'>>
type Case83 = Expect<Equal<KeysOf<{ readonly 12?: string | null; readonly name: any; prototype: Set<7>; readonly lastStop: []; port: any }>, 12 | 'name' | 'prototype' | 'lastStop' | 'port'>>
type Case84 = Expect<Equal<KeysOf<{ 'a.b'?: symbol; [tag]: true; '': ''; valueOf?: undefined; 12: string }>, 'a.b' | typeof tag | '' | 'valueOf' | 12>>
type Case85 = Expect<Equal<KeysOf<{ port: string | number; then: Error; 'on time': undefined; readonly fare: unknown; id: [string, number] }>, 'port' | 'then' | 'on time' | 'fare' | 'id'>>
type Case86 = Expect<Equal<KeysOf<{ 1.5?: undefined; deck: false; été: () => void; readonly '7': (id: number) => string; readonly _tag?: {} }>, 1.5 | 'deck' | 'été' | '7' | '_tag'>>
type Case87 = Expect<Equal<KeysOf<{ 1?: { id: number }; 12: 0; readonly ports: symbol; 1.5: true; readonly lastStop: (number | undefined)[] }>, 1 | 12 | 'ports' | 1.5 | 'lastStop'>>
type Case88 = Expect<Equal<KeysOf<{ fare: string | null; readonly then?: () => void; x: (id: number) => string; lastStop: string | string[] }>, 'fare' | 'then' | 'x' | 'lastStop'>>
type Case89 = Expect<Equal<KeysOf<{ _tag?: unknown; x: 'day' | 'night'; readonly name: '7'; readonly ''?: unknown[]; readonly valueOf: never }>, '_tag' | 'x' | 'name' | '' | 'valueOf'>>
type Case90 = Expect<Equal<KeysOf<{ readonly x: (number | undefined)[]; length: Map<string, number>; readonly 0?: string | string[]; deck: Error }>, 'x' | 'length' | 0 | 'deck'>>
type Case91 = Expect<Equal<KeysOf<Entry11>, 'a.b' | 'size' | 'fare' | 'toString'>>
type Case92 = Expect<Equal<KeysOf<{ readonly valueOf?: string | null; size: number; 12: Error; 1?: 7; [tag]: null }>, 'valueOf' | 'size' | 12 | 1 | typeof tag>>
type Case93 = Expect<Equal<KeysOf<Entry12>, 'Id' | 12 | 1 | 'size' | '7'>>
type Case94 = Expect<Equal<KeysOf<{ ports: never; port: string | string[]; readonly 'a.b': new () => Date; readonly '7'?: unknown; x: Promise<string> }>, 'ports' | 'port' | 'a.b' | '7' | 'x'>>
type Case95 = Expect<Equal<KeysOf<{ [mark]?: Date; deck: Promise<string>; readonly 'on time': Error; 0?: () => void }>, typeof mark | 'deck' | 'on time' | 0>>
type Case96 = Expect<Equal<KeysOf<{ readonly _tag: number | undefined; 'first-class'?: boolean; readonly then?: boolean; 1?: Promise<string>; 12: unknown }>, '_tag' | 'first-class' | 'then' | 1 | 12>>
type Case97 = Expect<Equal<KeysOf<{ lastStop: undefined; 12: readonly number[]; toString: Map<string, number>; readonly port: unknown[]; ports: readonly [7] }>, 'lastStop' | 12 | 'toString' | 'port' | 'ports'>>
type Case98 = Expect<Equal<KeysOf<{ readonly then: () => void; readonly 0?: 7; 1.5: '7'; valueOf: number; readonly 'a.b'?: { name: string; message: string } }>, 'then' | 0 | 1.5 | 'valueOf' | 'a.b'>>
type Case99 = Expect<Equal<KeysOf<{ readonly [mark]: null; 'a.b': () => void; x: string[]; readonly 12: { length: number } }>, typeof mark | 'a.b' | 'x' | 12>>
type Case100 = Expect<Equal<KeysOf<{ 0?: never; [tag]: { readonly at?: string }; fare: symbol; 'a.b': symbol; length: number }>, 0 | typeof tag | 'fare' | 'a.b' | 'length'>>
type Case101 = Expect<Equal<KeysOf<{ deck: { length: number }; readonly '7': string | string[]; prototype: { length: number }; Id: {}; fare: string | string[] }>, 'deck' | '7' | 'prototype' | 'Id' | 'fare'>>
type Case102 = Expect<Equal<KeysOf<{ length: [string, number]; constructor: { name: string; message: string }; readonly deck: 'Oban'; été: 0; readonly '': Date }>, 'length' | 'constructor' | 'deck' | 'été' | ''>>
type Case103 = Expect<Equal<KeysOf<{ toString: []; length: [string, number]; ports: readonly number[]; readonly Id: Promise<string>; id: (id: number) => string }>, 'toString' | 'length' | 'ports' | 'Id' | 'id'>>
type Case104 = Expect<Equal<KeysOf<{ size?: number; readonly été: { id: number }; readonly [tag]?: false; id: Date; Id: string[] }>, 'size' | 'été' | typeof tag | 'id' | 'Id'>>
type Case105 = Expect<Equal<KeysOf<{ _tag: new () => Date; [tag]: { [key: string]: 7 }; '7'?: -1; readonly 'first-class'?: 'Oban' }>, '_tag' | typeof tag | '7' | 'first-class'>>
type Case106 = Expect<Equal<KeysOf<{ readonly id: readonly number[]; 1.5: true; 1: Uppercase<string>; [mark]: { id: number }; prototype?: object }>, 'id' | 1.5 | 1 | typeof mark | 'prototype'>>
type Case107 = Expect<Equal<KeysOf<Entry13>, 'lastStop' | 'deck' | '7' | 'size' | typeof mark>>
