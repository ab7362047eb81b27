// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 295d3d7f9ae6
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmit } from './template'

interface Entry {}
interface Entry2 { 0: bigint }
interface Entry3 { ports: Set<7> }
interface Entry4 { port: RegExp }
interface Entry5 { 1.5?: undefined }
interface Entry6 { readonly fare: [] }
interface Entry7 { 0: string; length: 1 }
declare const tag: unique symbol
interface Entry8 { id?: []; Id: number | undefined }
interface Entry9 { _tag: { name: string; message: string } }
interface Entry10 { readonly _tag: RegExp; id: string | number }
declare const mark: unique symbol
interface Entry11 { readonly 0: [7?]; 'first-class': string[]; port?: () => void }
interface Entry12 { 1.5?: Uppercase<string>; name?: Date | null | undefined; fare: string | number }
interface Entry13 { readonly port: undefined; 'a.b'?: 0; name: bigint; deck?: { length: number } }
interface Entry14 { 0: [7?]; [mark]: 'day' | 'night'; [tag]?: []; deck?: 0 }

type Case1 = Expect<Equal<MyOmit<{}, 0>, {}>>
type Case2 = Expect<Equal<MyOmit<{}, 1>, {}>>
type Case3 = Expect<Equal<MyOmit<{}, ''>, {}>>
type Case4 = Expect<Equal<MyOmit<{}, 12>, {}>>
type Case5 = Expect<Equal<MyOmit<{}, never>, {}>>
type Case6 = Expect<Equal<MyOmit<{}, 'absent'>, {}>>
type Case7 = Expect<Equal<MyOmit<{ 0: 0 }, '0s'>, { 0: 0 }>>
type Case8 = Expect<Equal<MyOmit<{ x?: -1 }, 'X'>, { x?: -1 }>>
type Case9 = Expect<Equal<MyOmit<{}, 'prototype'>, {}>>
type Case10 = Expect<Equal<MyOmit<{ Id?: boolean }, ''>, { Id?: boolean }>>
type Case11 = Expect<Equal<MyOmit<{ size?: 7 }, 'SIZE'>, { size?: 7 }>>
type Case12 = Expect<Equal<MyOmit<{ 1: '' }, 1 | 'size'>, {}>>
type Case13 = Expect<Equal<MyOmit<{ 1: '7' }, 'on time'>, { 1: '7' }>>
type Case14 = Expect<Equal<MyOmit<{ name: never }, 'names'>, { name: never }>>
type Case15 = Expect<Equal<MyOmit<{ port: object }, 'PORT'>, { port: object }>>
type Case16 = Expect<Equal<MyOmit<{ ports: 7[][] }, 'PORTS'>, { ports: 7[][] }>>
type Case17 = Expect<Equal<MyOmit<{ then: any }, 'then' | 0>, {}>>
type Case18 = Expect<Equal<MyOmit<{ été: []; id: any }, 'ID'>, { été: []; id: any }>>
type Case19 = Expect<Equal<MyOmit<{ 12: () => void }, 12 | '12'>, {}>>
type Case20 = Expect<Equal<MyOmit<{ '7': { length: number } }, 7>, { '7': { length: number } }>>
type Case21 = Expect<Equal<MyOmit<{ 'a.b': null }, 'first-class'>, { 'a.b': null }>>
type Case22 = Expect<Equal<MyOmit<{ length: number }, 'toString'>, { length: number }>>
type Case23 = Expect<Equal<MyOmit<{ readonly 0?: Date }, 0 | '0'>, {}>>
type Case24 = Expect<Equal<MyOmit<{ 'a.b'?: any }, 'a.b' | 'a.bs'>, {}>>
type Case25 = Expect<Equal<MyOmit<{ 1: Promise<string> }, 1 | '1'>, {}>>
type Case26 = Expect<Equal<MyOmit<Entry, never>, {}>>
type Case27 = Expect<Equal<MyOmit<{ then?: new () => Date }, 'THEN'>, { then?: new () => Date }>>
type Case28 = Expect<Equal<MyOmit<Entry, 'absent'>, {}>>
type Case29 = Expect<Equal<MyOmit<{ 1.5: '7'; fare?: string }, '1.5s'>, { 1.5: '7'; fare?: string }>>
type Case30 = Expect<Equal<MyOmit<{ length: readonly [7] }, 'lengths'>, { length: readonly [7] }>>
type Case31 = Expect<Equal<MyOmit<{ 12: {}; 1: number }, 1 | 12 | '12'>, {}>>
type Case32 = Expect<Equal<MyOmit<{ prototype: never[] }, 'prototypes'>, { prototype: never[] }>>
type Case33 = Expect<Equal<MyOmit<{ 0: false; readonly 1.5?: Date }, 1.5>, { 0: false }>>
type Case34 = Expect<Equal<MyOmit<{ then: () => void }, 'then' | 'thens'>, {}>>
type Case35 = Expect<Equal<MyOmit<{ then?: () => void }, 'then' | 'fare'>, {}>>
type Case36 = Expect<Equal<MyOmit<{ readonly id: Function }, 'id' | 'ids'>, {}>>
type Case37 = Expect<Equal<MyOmit<{ ports: never; port: Error }, 'valueOf'>, { ports: never; port: Error }>>
type Case38 = Expect<Equal<MyOmit<{ x: {}; _tag: unknown[] }, '_tag' | 'X'>, { x: {} }>>
type Case39 = Expect<Equal<MyOmit<{ 'on time'?: [] }, 'on time' | 'ON TIME'>, {}>>
type Case40 = Expect<Equal<MyOmit<{ 1.5: 'day' | 'night' }, 1.5 | 'valueOf'>, {}>>
type Case41 = Expect<Equal<MyOmit<{ length?: unknown }, 'length' | 'LENGTH'>, {}>>
type Case42 = Expect<Equal<MyOmit<{ readonly '7': Error; size: unknown }, 1>, { readonly '7': Error; size: unknown }>>
type Case43 = Expect<Equal<MyOmit<{ x: null; 1.5: unknown }, 'x' | 'absent'>, { 1.5: unknown }>>
type Case44 = Expect<Equal<MyOmit<Entry2, 0 | 1>, {}>>
type Case45 = Expect<Equal<MyOmit<{ '': { [key: string]: 7 } }, 'constructor'>, { '': { [key: string]: 7 } }>>
type Case46 = Expect<Equal<MyOmit<{ 12: -1; été: unknown }, 12 | 'été' | 'id'>, {}>>
type Case47 = Expect<Equal<MyOmit<{ readonly 'a.b': string }, 'a.b' | 'absent'>, {}>>
type Case48 = Expect<Equal<MyOmit<{ Id: string; id: any; length: number }, 'size'>, { Id: string; id: any; length: number }>>
type Case49 = Expect<Equal<MyOmit<{ name: string; length: number }, 'name' | 'deck'>, { length: number }>>
type Case50 = Expect<Equal<MyOmit<{ readonly été?: { id: number } }, 'été' | 'étés'>, {}>>
type Case51 = Expect<Equal<MyOmit<Entry3, 'portss'>, { ports: Set<7> }>>
type Case52 = Expect<Equal<MyOmit<{ readonly prototype?: string | string[] }, '_tag'>, { readonly prototype?: string | string[] }>>
type Case53 = Expect<Equal<MyOmit<{ 1.5?: never; 0: (id: number) => string }, 'ports'>, { 1.5?: never; 0: (id: number) => string }>>
type Case54 = Expect<Equal<MyOmit<{ fare?: Date | null | undefined }, 'fare' | 'FARE'>, {}>>
type Case55 = Expect<Equal<MyOmit<{ readonly 1.5?: Map<string, number> }, 1.5 | '1.5'>, {}>>
type Case56 = Expect<Equal<MyOmit<{ 'first-class': {} }, 'first-class' | 'FIRST-CLASS'>, {}>>
type Case57 = Expect<Equal<MyOmit<{ deck?: string[]; 12: never }, 'deck' | 12 | 'DECK'>, {}>>
type Case58 = Expect<Equal<MyOmit<Entry4, 'port' | 'x'>, {}>>
type Case59 = Expect<Equal<MyOmit<{ readonly '7': true; prototype?: Date }, 'PROTOTYPE'>, { readonly '7': true; prototype?: Date }>>
type Case60 = Expect<Equal<MyOmit<{ 'a.b': never; 1.5: [string, number]; '7'?: {} }, '7s'>, { 'a.b': never; 1.5: [string, number]; '7'?: {} }>>
type Case61 = Expect<Equal<MyOmit<{ lastStop: (id: number) => string }, 'lastStop' | 'Id'>, {}>>
type Case62 = Expect<Equal<MyOmit<{ name: []; port: readonly number[] }, 'name' | 'ports'>, { port: readonly number[] }>>
type Case63 = Expect<Equal<MyOmit<Entry5, 1.5 | 'port'>, {}>>
type Case64 = Expect<Equal<MyOmit<{ '': 7; then: () => void; 'on time': Date }, 'then' | 'Id'>, { '': 7; 'on time': Date }>>
type Case65 = Expect<Equal<MyOmit<{ readonly prototype: 7; getTime: 7 }, 'getTime' | 'length'>, { readonly prototype: 7 }>>
type Case66 = Expect<Equal<MyOmit<{ deck: { name: string; message: string } }, 'deck' | 'decks'>, {}>>
type Case67 = Expect<Equal<MyOmit<Entry6, 'fare' | 'fares'>, {}>>
type Case68 = Expect<Equal<MyOmit<{ deck: number; valueOf: () => number }, 'valueOf' | 'VALUEOF'>, { deck: number }>>
type Case69 = Expect<Equal<MyOmit<{ size: string | null; readonly 'a.b': any }, 'size' | 'sizes'>, { readonly 'a.b': any }>>
type Case70 = Expect<Equal<MyOmit<Entry7, 'length' | '0'>, { 0: string }>>
type Case71 = Expect<Equal<MyOmit<{ 1?: symbol; then: () => void; port?: never }, 'port' | 'then'>, { 1?: symbol }>>
type Case72 = Expect<Equal<MyOmit<{ id?: [string, number]; Id: string[]; 0: bigint }, 'id' | 'ID'>, { Id: string[]; 0: bigint }>>
type Case73 = Expect<Equal<MyOmit<{ name: string; message: string }, 'name' | 'message' | 'ports'>, {}>>
type Case74 = Expect<Equal<MyOmit<{ name: unknown; readonly _tag?: [] }, '_tag' | 'name' | 'then'>, {}>>
type Case75 = Expect<Equal<MyOmit<{ été: readonly number[]; 12: string | null }, 'été' | 'absent'>, { 12: string | null }>>
type Case76 = Expect<Equal<MyOmit<{ 0?: readonly [7]; readonly 1: string | string[] }, 0 | 1 | 'été'>, {}>>
type Case77 = Expect<Equal<MyOmit<{ ports: 'day' | 'night'; readonly name?: boolean }, 'ports' | '7'>, { readonly name?: boolean }>>
type Case78 = Expect<Equal<MyOmit<{ ports: 7; port: ''; 12?: any }, 'port' | 12 | 'ports' | 'absent'>, {}>>
type Case79 = Expect<Equal<MyOmit<{ deck: any; ''?: undefined; '7': string | null; x: [] }, 'x' | '7'>, { deck: any; ''?: undefined }>>
type Case80 = Expect<Equal<MyOmit<{ 'a.b': 'day' | 'night'; 12?: Date | null | undefined }, 'toString'>, { 'a.b': 'day' | 'night'; 12?: Date | null | undefined }>>
type Case81 = Expect<Equal<MyOmit<{ readonly 1: number; 12?: any; 1.5: number }, 1.5 | 1 | 12 | 'name'>, {}>>
type Case82 = Expect<Equal<MyOmit<{ readonly size: number; has: () => boolean; get: () => void }, 'id'>, { readonly size: number; has: () => boolean; get: () => void }>>
type Case83 = Expect<Equal<MyOmit<{ readonly '': 7 }, '' | typeof tag>, {}>>
type Case84 = Expect<Equal<MyOmit<{ '': null; size: true; name: string | number }, '' | 'name' | 'NAME'>, { size: true }>>
type Case85 = Expect<Equal<MyOmit<{ toString: () => string; 0: string[] }, 'toString' | 0 | 'toStrings'>, {}>>
type Case86 = Expect<Equal<MyOmit<{ été?: any; port: () => void; ports: RegExp; _tag?: 'Oban' }, '_TAG'>, { été?: any; port: () => void; ports: RegExp; _tag?: 'Oban' }>>
type Case87 = Expect<Equal<MyOmit<Entry8, 'Id' | 1.5>, { id?: [] }>>
type Case88 = Expect<Equal<MyOmit<{ then: Date | null | undefined; id: never }, 'id' | 'then' | 'absent'>, {}>>
type Case89 = Expect<Equal<MyOmit<Entry9, 'x'>, { _tag: { name: string; message: string } }>>
type Case90 = Expect<Equal<MyOmit<{ readonly map: () => void; push: () => void }, 'push' | 'map' | 'maps'>, {}>>
type Case91 = Expect<Equal<MyOmit<{ fare?: any; size: number | undefined; name: unknown }, 'name' | 'SIZE'>, { fare?: any; size: number | undefined }>>
type Case92 = Expect<Equal<MyOmit<{ été: Set<7>; readonly prototype: object }, 'prototype' | 'été' | 'ÉTÉ'>, {}>>
type Case93 = Expect<Equal<MyOmit<{ 1.5?: 0; été: readonly [7]; readonly '': ''; name: string }, 1.5 | 'été'>, { readonly '': ''; name: string }>>
type Case94 = Expect<Equal<MyOmit<{ 'a.b': { id: 7 } & { at: 7 }; readonly 12: 7; 1: unknown }, 'a.b' | 'A.B'>, { readonly 12: 7; 1: unknown }>>
type Case95 = Expect<Equal<MyOmit<{ readonly 1: (id: number) => string; then?: readonly [7] }, 'then' | 1 | '1'>, {}>>
type Case96 = Expect<Equal<MyOmit<{ valueOf: () => number; readonly ''?: unknown }, 'valueOf' | '' | 'valueOfs'>, {}>>
type Case97 = Expect<Equal<MyOmit<{ x: unknown; 'a.b': () => void; deck?: [] }, 'x' | 'deck' | 'a.b' | 'absent'>, {}>>
type Case98 = Expect<Equal<MyOmit<{ '': Map<string, number>; 'first-class'?: -1 }, 'first-class' | 'first-classs'>, { '': Map<string, number> }>>
type Case99 = Expect<Equal<MyOmit<{ 0?: () => void; ports?: Promise<string>; port: { [key: string]: 7 } }, 'port'>, { 0?: () => void; ports?: Promise<string> }>>
type Case100 = Expect<Equal<MyOmit<{ 1.5: any; readonly 12: [7?]; readonly port?: 'day' | 'night' }, 'port' | '1.5'>, { 1.5: any; readonly 12: [7?] }>>
type Case101 = Expect<Equal<MyOmit<{ readonly Id: number | undefined; id?: { length: number } }, 'Id' | 'id' | 'size'>, {}>>
type Case102 = Expect<Equal<MyOmit<{ readonly 'first-class': never[]; x: string[]; readonly fare: any }, 'fare' | 'xs'>, { readonly 'first-class': never[]; x: string[] }>>
type Case103 = Expect<Equal<MyOmit<{ toString: () => string; constructor: () => void; x: 7n }, 'toString' | 'TOSTRING'>, { constructor: () => void; x: 7n }>>
type Case104 = Expect<Equal<MyOmit<{ 12: Date | null | undefined; 1: () => void; size: number }, 'size' | 1 | 12 | '1s'>, {}>>
type Case105 = Expect<Equal<MyOmit<{ constructor: () => void; id?: unknown; length?: 7 }, 'id' | 'length' | 'CONSTRUCTOR'>, { constructor: () => void }>>
type Case106 = Expect<Equal<MyOmit<Entry10, '_tag' | '_tags'>, { id: string | number }>>
type Case107 = Expect<Equal<MyOmit<{ lastStop: unknown[]; '7': (number | undefined)[]; valueOf: () => number }, 'LASTSTOP'>, { lastStop: unknown[]; '7': (number | undefined)[]; valueOf: () => number }>>
type Case108 = Expect<Equal<MyOmit<{ readonly fare: { in: { id?: 7 } }; readonly deck: { id: 7 } & { at: 7 } }, 'lastStop'>, { readonly fare: { in: { id?: 7 } }; readonly deck: { id: 7 } & { at: 7 } }>>
type Case109 = Expect<Equal<MyOmit<{ 'on time': string; deck: { id: number }; 12: readonly [7] }, 'on time' | 'deck' | '12s'>, { 12: readonly [7] }>>
type Case110 = Expect<Equal<MyOmit<{ 12: Map<string, number>; 1: 7; 'a.b'?: never; valueOf: () => number }, 12 | 1 | 'a.b' | '12'>, { valueOf: () => number }>>
type Case111 = Expect<Equal<MyOmit<{ readonly deck: never; readonly then: { [key: string]: 7 }; 'first-class'?: '7' }, 'deck' | 'a.b'>, { readonly then: { [key: string]: 7 }; 'first-class'?: '7' }>>
type Case112 = Expect<Equal<MyOmit<{ 1: 7[][]; 12: readonly [7]; readonly lastStop: readonly number[] }, 1 | 12 | 'lastStop' | 'absent'>, {}>>
type Case113 = Expect<Equal<MyOmit<{ readonly port: { readonly at?: string }; length: null; 12: undefined }, 'port' | 'length' | 12 | 1>, {}>>
type Case114 = Expect<Equal<MyOmit<{ 'first-class': boolean; [mark]?: never }, 'first-class' | 'then'>, { [mark]?: never }>>
type Case115 = Expect<Equal<MyOmit<{ 1: { id: number }; readonly 12?: null; id?: RegExp; readonly name: string }, 12 | 'id' | 'name' | '1'>, { 1: { id: number } }>>
type Case116 = Expect<Equal<MyOmit<{ readonly 1.5: Promise<string>; prototype?: Function; '7'?: string | null }, 1.5 | '7' | 'constructor'>, { prototype?: Function }>>
type Case117 = Expect<Equal<MyOmit<{ getTime: () => number; readonly toISOString: () => string }, 'toISOString' | 'getTime' | 'toISOStrings'>, {}>>
type Case118 = Expect<Equal<MyOmit<{ readonly call: () => void; readonly apply: () => void; bind: () => void }, 'call' | 'bind' | 'apply' | 'CALL'>, {}>>
type Case119 = Expect<Equal<MyOmit<Entry11, 0 | 'first-class' | '0'>, { port?: () => void }>>
type Case120 = Expect<Equal<MyOmit<{ Id?: { in: { id?: 7 } }; deck?: Set<7>; x: (number | undefined)[]; lastStop?: true }, 'deck' | 'Id' | 'x' | ''>, { lastStop?: true }>>
type Case121 = Expect<Equal<MyOmit<Entry12, 'name' | 'id'>, { 1.5?: Uppercase<string>; fare: string | number }>>
type Case122 = Expect<Equal<MyOmit<Entry13, 'a.b' | 'deck' | 'name' | 'A.B'>, { readonly port: undefined }>>
type Case123 = Expect<Equal<MyOmit<{ 'a.b'?: string | number; readonly length?: string[]; [tag]: 'Oban' }, typeof tag | 'a.b' | 'length' | 'on time'>, {}>>
type Case124 = Expect<Equal<MyOmit<Entry14, '7'>, { 0: [7?]; [mark]: 'day' | 'night'; [tag]?: []; deck?: 0 }>>
