// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2c3f639b6410
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOf } from './template'

interface Entry {}
interface Entry2 { readonly '': [] }
interface Entry3 { 0: string; length: 1 }
interface Entry4 { été: ''; 'first-class': 7n }
interface Entry5 { x: string[]; readonly _tag: Set<7> }
interface Entry6 { 1.5: string; name: any; port: unknown[] }
interface Entry7 { readonly 1?: any; 12: () => void; readonly '7'?: [7?]; 1.5: null }
interface Entry8 { fare?: Date | null | undefined; length?: [7?]; readonly id: unknown }
interface Entry9 { fare?: null; readonly then: () => void; name: 'day' | 'night'; x: '7' }
declare const mark: unique symbol
interface Entry10 { port: Promise<string>; size: unknown; été: never[]; readonly 1: () => void }
interface Entry11 { 1: number; Id: (number | undefined)[]; fare: any; prototype: any; length: never }
declare const tag: unique symbol
interface Entry12 { 'first-class': symbol; '': readonly number[]; readonly 0?: string; x: 'day' | 'night' }
interface Entry13 { 1: undefined; readonly deck: { name: string; message: string }; id: number | undefined }
interface Entry14 { then: { [key: string]: 7 }; x?: 'day' | 'night'; 0: boolean; readonly length: number; valueOf: () => number }
interface Entry15 { readonly deck: object; then: { id: number }; 'a.b': any; readonly 'on time': bigint; constructor: () => void }

type Case1 = Expect<Equal<KeysOf<{}>, never>>
type Case2 = Expect<Equal<KeysOf<{ 1: 0 }>, 1>>
type Case3 = Expect<Equal<KeysOf<{ '': 7 }>, ''>>
type Case4 = Expect<Equal<KeysOf<{ '': {} }>, ''>>
type Case5 = Expect<Equal<KeysOf<{ '7': 7 }>, '7'>>
type Case6 = Expect<Equal<KeysOf<{ 0: [7?] }>, 0>>
type Case7 = Expect<Equal<KeysOf<{ 1.5: Date }>, 1.5>>
type Case8 = Expect<Equal<KeysOf<{ _tag?: -1 }>, '_tag'>>
type Case9 = Expect<Equal<KeysOf<{ length: number }>, 'length'>>
type Case10 = Expect<Equal<KeysOf<{ then: () => void }>, 'then'>>
type Case11 = Expect<Equal<KeysOf<Entry>, never>>
type Case12 = Expect<Equal<KeysOf<{ valueOf: () => number }>, 'valueOf'>>
type Case13 = Expect<Equal<KeysOf<{ constructor: () => void }>, 'constructor'>>
type Case14 = Expect<Equal<KeysOf<{ prototype: 7; getTime: 7 }>, 'prototype' | 'getTime'>>
type Case15 = Expect<Equal<KeysOf<{ size: Function; x?: RegExp }>, 'size' | 'x'>>
type Case16 = Expect<Equal<KeysOf<{ name: string; length: number }>, 'name' | 'length'>>
type Case17 = Expect<Equal<KeysOf<{ name: string; message: string }>, 'name' | 'message'>>
type Case18 = Expect<Equal<KeysOf<{ readonly lastStop: -1; then: {} }>, 'lastStop' | 'then'>>
type Case19 = Expect<Equal<KeysOf<{ deck?: any; 0: undefined; Id: any }>, 'deck' | 0 | 'Id'>>
type Case20 = Expect<Equal<KeysOf<{ map: () => void; push: () => void }>, 'map' | 'push'>>
type Case21 = Expect<Equal<KeysOf<{ 'a.b': Date | null | undefined; 1: {} }>, 'a.b' | 1>>
type Case22 = Expect<Equal<KeysOf<Entry2>, ''>>
type Case23 = Expect<Equal<KeysOf<{ 0: string; readonly then?: readonly [7] }>, 0 | 'then'>>
type Case24 = Expect<Equal<KeysOf<{ id: Date; Id: 7; size?: number | undefined }>, 'id' | 'Id' | 'size'>>
type Case25 = Expect<Equal<KeysOf<Entry3>, 0 | 'length'>>
type Case26 = Expect<Equal<KeysOf<{ 1: number; readonly été: { in: { id?: 7 } } }>, 1 | 'été'>>
type Case27 = Expect<Equal<KeysOf<{ readonly port: false; 0?: string | string[] }>, 'port' | 0>>
type Case28 = Expect<Equal<KeysOf<{ size: null; 12: never; Id?: object; port: [] }>, 'size' | 12 | 'Id' | 'port'>>
type Case29 = Expect<Equal<KeysOf<{ size?: string; _tag: string[]; 'on time'?: 0 }>, 'size' | '_tag' | 'on time'>>
type Case30 = Expect<Equal<KeysOf<{ getTime: () => number; toISOString: () => string }>, 'getTime' | 'toISOString'>>
type Case31 = Expect<Equal<KeysOf<Entry4>, 'été' | 'first-class'>>
type Case32 = Expect<Equal<KeysOf<{ 12?: string | number; readonly 'a.b'?: () => void }>, 12 | 'a.b'>>
type Case33 = Expect<Equal<KeysOf<{ size: number; has: () => boolean; get: () => void }>, 'size' | 'has' | 'get'>>
type Case34 = Expect<Equal<KeysOf<{ readonly 0?: bigint; ports?: 7n; x?: 'day' | 'night' }>, 0 | 'ports' | 'x'>>
type Case35 = Expect<Equal<KeysOf<{ 1.5: never; été?: 'day' | 'night'; prototype?: object }>, 1.5 | 'été' | 'prototype'>>
type Case36 = Expect<Equal<KeysOf<{ call: () => void; apply: () => void; bind: () => void }>, 'call' | 'apply' | 'bind'>>
type Case37 = Expect<Equal<KeysOf<{ été?: unknown; port: undefined; deck: string; 1.5: Error }>, 'été' | 'port' | 'deck' | 1.5>>
type Case38 = Expect<Equal<KeysOf<Entry5>, 'x' | '_tag'>>
type Case39 = Expect<Equal<KeysOf<{ '': Uppercase<string>; 0: 7[][]; 12?: null; size?: number }>, '' | 0 | 12 | 'size'>>
type Case40 = Expect<Equal<KeysOf<{ x?: Error; 'first-class': RegExp; 0?: () => void; id: never }>, 'x' | 'first-class' | 0 | 'id'>>
type Case41 = Expect<Equal<KeysOf<{ 'a.b': [string, number]; 12: boolean; 1?: number | undefined }>, 'a.b' | 12 | 1>>
type Case42 = Expect<Equal<KeysOf<Entry6>, 1.5 | 'name' | 'port'>>
type Case43 = Expect<Equal<KeysOf<{ readonly deck?: number; Id: any; id: {}; valueOf: () => number }>, 'deck' | 'Id' | 'id' | 'valueOf'>>
type Case44 = Expect<Equal<KeysOf<{ readonly _tag?: () => void; readonly name?: Error; readonly 1: 7 }>, '_tag' | 'name' | 1>>
type Case45 = Expect<Equal<KeysOf<{ 'on time': () => void; prototype?: undefined; '7'?: string | null }>, 'on time' | 'prototype' | '7'>>
type Case46 = Expect<Equal<KeysOf<{ Id?: readonly number[]; x: []; readonly '': { id: 7 } & { at: 7 } }>, 'Id' | 'x' | ''>>
type Case47 = Expect<Equal<KeysOf<{ then?: () => void; length: number; readonly ports: [7?]; port: 7n }>, 'then' | 'length' | 'ports' | 'port'>>
type Case48 = Expect<Equal<KeysOf<{ 0: never; été: { id: number }; deck?: Promise<string>; 12?: bigint }>, 0 | 'été' | 'deck' | 12>>
type Case49 = Expect<Equal<KeysOf<{ readonly 'on time': string | string[]; 12?: 0; readonly 1: boolean }>, 'on time' | 12 | 1>>
type Case50 = Expect<Equal<KeysOf<{ length: (number | undefined)[]; '7': Function; _tag: string | number }>, 'length' | '7' | '_tag'>>
type Case51 = Expect<Equal<KeysOf<{ 'on time'?: boolean; port: never; ports?: unknown; 1: 'day' | 'night' }>, 'on time' | 'port' | 'ports' | 1>>
type Case52 = Expect<Equal<KeysOf<{ readonly name: string; 12?: string[]; 1: null; readonly lastStop?: '' }>, 'name' | 12 | 1 | 'lastStop'>>
type Case53 = Expect<Equal<KeysOf<{ '': bigint; 1: undefined; 12: string[]; 'a.b'?: unknown; 1.5?: unknown }>, '' | 1 | 12 | 'a.b' | 1.5>>
type Case54 = Expect<Equal<KeysOf<{ été: Date; 1.5: (id: number) => string; readonly Id: readonly number[] }>, 'été' | 1.5 | 'Id'>>
type Case55 = Expect<Equal<KeysOf<{ length?: 7n; lastStop: Error; 'first-class'?: '7'; été: Promise<string> }>, 'length' | 'lastStop' | 'first-class' | 'été'>>
type Case56 = Expect<Equal<KeysOf<{ lastStop: RegExp; constructor: () => void; ports: {}; 0: string | number }>, 'lastStop' | 'constructor' | 'ports' | 0>>
type Case57 = Expect<Equal<KeysOf<{ lastStop?: bigint; ports: string; 1.5?: string | null; readonly 'a.b': Date }>, 'lastStop' | 'ports' | 1.5 | 'a.b'>>
type Case58 = Expect<Equal<KeysOf<{ port?: Set<7>; readonly fare: bigint; readonly 0?: { readonly at?: string } }>, 'port' | 'fare' | 0>>
type Case59 = Expect<Equal<KeysOf<{ x: { name: string; message: string }; 12?: []; prototype?: [string, number] }>, 'x' | 12 | 'prototype'>>
type Case60 = Expect<Equal<KeysOf<{ '7': unknown; toString: () => string; readonly '': 7n; size: Promise<string> }>, '7' | 'toString' | '' | 'size'>>
type Case61 = Expect<Equal<KeysOf<{ 'a.b': string | null; été?: readonly number[]; id: 7; Id: number | undefined }>, 'a.b' | 'été' | 'id' | 'Id'>>
type Case62 = Expect<Equal<KeysOf<{ readonly ports: (id: number) => string; size: true; fare?: null; '7'?: false }>, 'ports' | 'size' | 'fare' | '7'>>
type Case63 = Expect<Equal<KeysOf<{ readonly Id?: unknown; 1: [string, number]; 12?: 'Oban'; ports: any; port: [] }>, 'Id' | 1 | 12 | 'ports' | 'port'>>
type Case64 = Expect<Equal<KeysOf<{ ''?: Map<string, number>; readonly 'first-class': new () => Date; readonly 1: any }>, '' | 'first-class' | 1>>
type Case65 = Expect<Equal<KeysOf<{ then: string | null; '7'?: bigint; readonly size: true; '': symbol; prototype: -1 }>, 'then' | '7' | 'size' | '' | 'prototype'>>
type Case66 = Expect<Equal<KeysOf<{ x: symbol; readonly valueOf: () => number; '7'?: any; 12?: Date | null | undefined }>, 'x' | 'valueOf' | '7' | 12>>
type Case67 = Expect<Equal<KeysOf<{ '': []; readonly 1: { length: number }; valueOf: () => number; '7': 7; 'a.b'?: never }>, '' | 1 | 'valueOf' | '7' | 'a.b'>>
type Case68 = Expect<Equal<KeysOf<{ readonly '7'?: '7'; readonly Id?: readonly number[]; readonly id: { length: number } }>, '7' | 'Id' | 'id'>>
type Case69 = Expect<Equal<KeysOf<{ size: RegExp; length: number | undefined; then: () => void; 1: (number | undefined)[] }>, 'size' | 'length' | 'then' | 1>>
type Case70 = Expect<Equal<KeysOf<{ _tag?: Promise<string>; prototype?: 7; readonly fare?: any; été: { id: 7 } & { at: 7 } }>, '_tag' | 'prototype' | 'fare' | 'été'>>
type Case71 = Expect<Equal<KeysOf<Entry7>, 1 | 12 | '7' | 1.5>>
type Case72 = Expect<Equal<KeysOf<Entry8>, 'fare' | 'length' | 'id'>>
type Case73 = Expect<Equal<KeysOf<{ été: number; readonly 'a.b'?: 0; readonly 'first-class': ''; 0: true; 1.5: 'day' | 'night' }>, 'été' | 'a.b' | 'first-class' | 0 | 1.5>>
type Case74 = Expect<Equal<KeysOf<{ fare?: { readonly at?: string }; 1: ''; 12: Date; readonly port?: ''; valueOf: () => number }>, 'fare' | 1 | 12 | 'port' | 'valueOf'>>
type Case75 = Expect<Equal<KeysOf<Entry9>, 'fare' | 'then' | 'name' | 'x'>>
type Case76 = Expect<Equal<KeysOf<{ readonly 12: { id: number }; readonly 1: undefined; readonly x?: () => void; length: unknown }>, 12 | 1 | 'x' | 'length'>>
type Case77 = Expect<Equal<KeysOf<{ 12: undefined; [mark]?: Promise<string>; 1.5: new () => Date }>, 12 | typeof mark | 1.5>>
type Case78 = Expect<Equal<KeysOf<Entry10>, 'port' | 'size' | 'été' | 1>>
type Case79 = Expect<Equal<KeysOf<{ 'on time'?: never; 12?: string[]; 1: (number | undefined)[]; 1.5: '7'; readonly deck?: readonly [7] }>, 'on time' | 12 | 1 | 1.5 | 'deck'>>
type Case80 = Expect<Equal<KeysOf<{ readonly 'on time': ''; name: bigint; fare: Error; readonly id: readonly number[]; deck: () => void }>, 'on time' | 'name' | 'fare' | 'id' | 'deck'>>
type Case81 = Expect<Equal<KeysOf<{ readonly _tag: Date | null | undefined; ports: { length: number }; size?: RegExp; Id: ''; x: symbol }>, '_tag' | 'ports' | 'size' | 'Id' | 'x'>>
type Case82 = Expect<Equal<KeysOf<{ été: { length: number }; readonly lastStop: { id: number }; id: string | string[]; Id: readonly [7] }>, 'été' | 'lastStop' | 'id' | 'Id'>>
type Case83 = Expect<Equal<KeysOf<{ '': () => void; port: { length: number }; _tag: 7[][]; deck: [string, number]; toString: () => string }>, '' | 'port' | '_tag' | 'deck' | 'toString'>>
type Case84 = Expect<Equal<KeysOf<Entry11>, 1 | 'Id' | 'fare' | 'prototype' | 'length'>>
type Case85 = Expect<Equal<KeysOf<{ readonly valueOf: () => number; readonly deck?: 'Oban'; 0: unknown; '7': Map<string, number>; 1: string }>, 'valueOf' | 'deck' | 0 | '7' | 1>>
type Case86 = Expect<Equal<KeysOf<{ readonly port: ''; then: any; ''?: number | undefined; [mark]?: never }>, 'port' | 'then' | '' | typeof mark>>
type Case87 = Expect<Equal<KeysOf<{ toString: () => string; readonly 1: null; ports?: { [key: string]: 7 }; été: null; readonly x: unknown[] }>, 'toString' | 1 | 'ports' | 'été' | 'x'>>
type Case88 = Expect<Equal<KeysOf<{ x?: Promise<string>; readonly fare: { id: number }; 'a.b': readonly number[]; port: { [key: string]: 7 } }>, 'x' | 'fare' | 'a.b' | 'port'>>
type Case89 = Expect<Equal<KeysOf<{ '7': string[]; Id: readonly number[]; '': { name: string; message: string }; fare: {}; 'first-class': any }>, '7' | 'Id' | '' | 'fare' | 'first-class'>>
type Case90 = Expect<Equal<KeysOf<{ port?: string[]; name: string | number; prototype: object; 'first-class': undefined; readonly 12: unknown }>, 'port' | 'name' | 'prototype' | 'first-class' | 12>>
type Case91 = Expect<Equal<KeysOf<{ _tag?: number | undefined; readonly 'first-class': 7[][]; 1.5: { readonly at?: string }; ports?: undefined }>, '_tag' | 'first-class' | 1.5 | 'ports'>>
type Case92 = Expect<Equal<KeysOf<{ readonly size?: unknown[]; 0?: Date; 'on time'?: [7?]; 12: number | undefined; 1?: { readonly at?: string } }>, 'size' | 0 | 'on time' | 12 | 1>>
type Case93 = Expect<Equal<KeysOf<{ _tag?: string; 1: -1; 1.5: never; x: 'day' | 'night'; readonly [mark]: [] }>, '_tag' | 1 | 1.5 | 'x' | typeof mark>>
type Case94 = Expect<Equal<KeysOf<{ readonly constructor: () => void; '7': string | null; [tag]: 0; été: never }>, 'constructor' | '7' | typeof tag | 'été'>>
type Case95 = Expect<Equal<KeysOf<Entry12>, 'first-class' | '' | 0 | 'x'>>
type Case96 = Expect<Equal<KeysOf<Entry13>, 1 | 'deck' | 'id'>>
type Case97 = Expect<Equal<KeysOf<{ id: never; Id: never[]; valueOf: () => number; fare?: (number | undefined)[]; readonly _tag?: Promise<string> }>, 'id' | 'Id' | 'valueOf' | 'fare' | '_tag'>>
type Case98 = Expect<Equal<KeysOf<{ readonly 'on time': RegExp; name?: string; readonly then?: new () => Date; lastStop: []; fare?: string | number }>, 'on time' | 'name' | 'then' | 'lastStop' | 'fare'>>
type Case99 = Expect<Equal<KeysOf<{ readonly deck: (number | undefined)[]; lastStop: 'Oban'; '': undefined; id: null; readonly _tag: 'day' | 'night' }>, 'deck' | 'lastStop' | '' | 'id' | '_tag'>>
type Case100 = Expect<Equal<KeysOf<{ ports: RegExp; readonly [mark]: Function; '7': 0; id: { readonly at?: string } }>, 'ports' | typeof mark | '7' | 'id'>>
type Case101 = Expect<Equal<KeysOf<{ [tag]: Map<string, number>; 1: Date; readonly '': () => void; ports: [string, number] }>, typeof tag | 1 | '' | 'ports'>>
type Case102 = Expect<Equal<KeysOf<{ readonly ports: new () => Date; constructor: () => void; readonly id?: unknown[]; length: never; 'on time'?: () => void }>, 'ports' | 'constructor' | 'id' | 'length' | 'on time'>>
type Case103 = Expect<Equal<KeysOf<{ readonly 12: never; readonly 1: (id: number) => string; port: string | number; ports: { in: { id?: 7 } }; length?: number }>, 12 | 1 | 'port' | 'ports' | 'length'>>
type Case104 = Expect<Equal<KeysOf<{ readonly 1.5: true; toString: () => string; prototype?: object; readonly deck: string | string[]; readonly 1: Uppercase<string> }>, 1.5 | 'toString' | 'prototype' | 'deck' | 1>>
type Case105 = Expect<Equal<KeysOf<Entry14>, 'then' | 'x' | 0 | 'length' | 'valueOf'>>
type Case106 = Expect<Equal<KeysOf<Entry15>, 'deck' | 'then' | 'a.b' | 'on time' | 'constructor'>>
type Case107 = Expect<Equal<KeysOf<{ readonly 1: new () => Date; 12: string[]; id: Date | null | undefined; Id: { in: { id?: 7 } }; readonly ports: (id: number) => string }>, 1 | 12 | 'id' | 'Id' | 'ports'>>
type Case108 = Expect<Equal<KeysOf<{ readonly lastStop?: string | null; 1.5: Set<7>; readonly 12: { [key: string]: 7 }; readonly 1?: Promise<string>; toString: () => string }>, 'lastStop' | 1.5 | 12 | 1 | 'toString'>>
type Case109 = Expect<Equal<KeysOf<{ readonly 'first-class': boolean; readonly length?: number; prototype?: readonly [7]; toString: () => string; readonly name?: Map<string, number> }>, 'first-class' | 'length' | 'prototype' | 'toString' | 'name'>>
type Case110 = Expect<Equal<KeysOf<{ then?: 'Oban'; size: number; 1.5?: [string, number]; readonly [tag]: string | number; [mark]?: string | null }>, 'then' | 'size' | 1.5 | typeof tag | typeof mark>>
