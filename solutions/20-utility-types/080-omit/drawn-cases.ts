// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b885874b9d57
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmit } from './template'

interface Entry { '7': [] }
interface Entry2 { '': string }
declare const mark: unique symbol
interface Entry3 { 0?: number | undefined }
declare const tag: unique symbol
interface Entry4 { fare: null; 12: true; '7'?: [string, number] }
interface Entry5 { size: Date; readonly 1?: { id: number } }
interface Entry6 { readonly name: any; '7': unknown }
interface Entry7 { 'first-class': Map<string, number> }
interface Entry8 { valueOf: any; 'on time': string | number; 12: unknown }
interface Entry9 { valueOf: Date | null | undefined; 12: string[] }
interface Entry10 { readonly été?: null; port: { readonly at?: string } }

type Case1 = Expect<Equal<MyOmit<{}, 0>, {}>>
type Case2 = Expect<Equal<MyOmit<{}, 1>, {}>>
type Case3 = Expect<Equal<MyOmit<{}, ''>, {}>>
type Case4 = Expect<Equal<MyOmit<{}, 12>, {}>>
type Case5 = Expect<Equal<MyOmit<{ 0: false }, 1.5>, { 0: false }>>
type Case6 = Expect<Equal<MyOmit<{ 'a.b': true }, 'A.B'>, { 'a.b': true }>>
type Case7 = Expect<Equal<MyOmit<{ ports: any }, 'fare'>, { ports: any }>>
type Case8 = Expect<Equal<MyOmit<{ id: bigint }, 'ports'>, { id: bigint }>>
type Case9 = Expect<Equal<MyOmit<{ 0: string[] }, 0 | '0'>, {}>>
type Case10 = Expect<Equal<MyOmit<{ Id: any }, 'Id' | 'ID'>, {}>>
type Case11 = Expect<Equal<MyOmit<{ id?: null }, 'on time'>, { id?: null }>>
type Case12 = Expect<Equal<MyOmit<{ deck?: object }, 'decks'>, { deck?: object }>>
type Case13 = Expect<Equal<MyOmit<{ ''?: number }, '' | 'a.b'>, {}>>
type Case14 = Expect<Equal<MyOmit<{ port: true }, 'port' | 12>, {}>>
type Case15 = Expect<Equal<MyOmit<{ 12: { id: number } }, '12'>, { 12: { id: number } }>>
type Case16 = Expect<Equal<MyOmit<{ _tag: '' }, '_tag' | '_TAG'>, {}>>
type Case17 = Expect<Equal<MyOmit<{ readonly été?: {} }, 'étés'>, { readonly été?: {} }>>
type Case18 = Expect<Equal<MyOmit<{ then: undefined }, 'then' | 1>, {}>>
type Case19 = Expect<Equal<MyOmit<{ valueOf: []; '': symbol }, 12>, { valueOf: []; '': symbol }>>
type Case20 = Expect<Equal<MyOmit<{ 1?: 'day' | 'night' }, 1 | '1'>, {}>>
type Case21 = Expect<Equal<MyOmit<{ 'on time'?: unknown }, 'ON TIME'>, { 'on time'?: unknown }>>
type Case22 = Expect<Equal<MyOmit<{ fare?: () => void }, 'prototype'>, { fare?: () => void }>>
type Case23 = Expect<Equal<MyOmit<{ size?: number }, 'size' | 'sizes'>, {}>>
type Case24 = Expect<Equal<MyOmit<{ été: number | undefined }, '_tag'>, { été: number | undefined }>>
type Case25 = Expect<Equal<MyOmit<{ readonly id: Date }, 'id' | 'name'>, {}>>
type Case26 = Expect<Equal<MyOmit<{ readonly x?: never[] }, 'x' | 'xs'>, {}>>
type Case27 = Expect<Equal<MyOmit<Entry, 7>, { '7': [] }>>
type Case28 = Expect<Equal<MyOmit<{ fare: { length: number } }, 'fares'>, { fare: { length: number } }>>
type Case29 = Expect<Equal<MyOmit<{ readonly then: unknown[] }, 'thens'>, { readonly then: unknown[] }>>
type Case30 = Expect<Equal<MyOmit<{ 1.5: 0; toString?: string[] }, '1.5'>, { 1.5: 0; toString?: string[] }>>
type Case31 = Expect<Equal<MyOmit<{ constructor: 7; size: '' }, 'length'>, { constructor: 7; size: '' }>>
type Case32 = Expect<Equal<MyOmit<{ constructor?: [7?] }, 'constructors'>, { constructor?: [7?] }>>
type Case33 = Expect<Equal<MyOmit<{ '7': boolean; 0: never }, 0 | '7' | 7>, {}>>
type Case34 = Expect<Equal<MyOmit<{ readonly port: [] }, 'port' | 'ports'>, {}>>
type Case35 = Expect<Equal<MyOmit<{ lastStop: -1 }, 'lastStop' | 'valueOf'>, {}>>
type Case36 = Expect<Equal<MyOmit<{ ports?: unknown[] }, 'ports' | 'PORTS'>, {}>>
type Case37 = Expect<Equal<MyOmit<{ readonly x: string | null }, 'x' | 'X'>, {}>>
type Case38 = Expect<Equal<MyOmit<{ 12?: { [key: string]: 7 } }, 12 | '12s'>, {}>>
type Case39 = Expect<Equal<MyOmit<{ length: unknown }, 'length' | 'lengths'>, {}>>
type Case40 = Expect<Equal<MyOmit<{ readonly 0: -1; readonly _tag?: 7n }, '0s'>, { readonly 0: -1; readonly _tag?: 7n }>>
type Case41 = Expect<Equal<MyOmit<{ readonly _tag?: ''; name: RegExp }, '_tag'>, { name: RegExp }>>
type Case42 = Expect<Equal<MyOmit<Entry2, 'name'>, { '': string }>>
type Case43 = Expect<Equal<MyOmit<{ 'a.b': unknown; x: Error; Id: Date }, never>, { 'a.b': unknown; x: Error; Id: Date }>>
type Case44 = Expect<Equal<MyOmit<{ 1.5: ''; id: string[]; Id: [] }, 1.5 | 'ID'>, { id: string[]; Id: [] }>>
type Case45 = Expect<Equal<MyOmit<{ 'on time'?: { id: number }; then: false }, 12>, { 'on time'?: { id: number }; then: false }>>
type Case46 = Expect<Equal<MyOmit<{ toString?: (number | undefined)[] }, 'absent'>, { toString?: (number | undefined)[] }>>
type Case47 = Expect<Equal<MyOmit<{ x: 7[][]; 0: readonly [7]; id: never }, 'ids'>, { x: 7[][]; 0: readonly [7]; id: never }>>
type Case48 = Expect<Equal<MyOmit<{ readonly valueOf?: Set<7> }, 'valueOf' | 'then'>, {}>>
type Case49 = Expect<Equal<MyOmit<{ readonly été?: [string, number] }, 'été' | 'Id'>, {}>>
type Case50 = Expect<Equal<MyOmit<{ toString: any; 0: Error }, 'toString' | 0 | '0'>, {}>>
type Case51 = Expect<Equal<MyOmit<{ '7': string | number; Id?: number }, 'Id' | '7s'>, { '7': string | number }>>
type Case52 = Expect<Equal<MyOmit<{ Id: -1; 'first-class'?: never; '': 7 }, 'absent'>, { Id: -1; 'first-class'?: never; '': 7 }>>
type Case53 = Expect<Equal<MyOmit<{ Id: 7n; readonly size?: number }, 'size' | 'SIZE'>, { Id: 7n }>>
type Case54 = Expect<Equal<MyOmit<{ port: readonly [7]; ports: unknown }, 'port' | ''>, { ports: unknown }>>
type Case55 = Expect<Equal<MyOmit<{ '7'?: never; id: () => void }, '7' | 'id' | 'port'>, {}>>
type Case56 = Expect<Equal<MyOmit<{ _tag: 7[][]; length: never; 1?: [7?] }, 1 | '_tag'>, { length: never }>>
type Case57 = Expect<Equal<MyOmit<{ length?: number; 1.5: { in: { id?: 7 } } }, '1.5s'>, { length?: number; 1.5: { in: { id?: 7 } } }>>
type Case58 = Expect<Equal<MyOmit<{ toString: 0; x: undefined; 1: unknown }, 'lastStop'>, { toString: 0; x: undefined; 1: unknown }>>
type Case59 = Expect<Equal<MyOmit<{ toString: Promise<string> }, 'toString' | 'TOSTRING'>, {}>>
type Case60 = Expect<Equal<MyOmit<{ fare: 'Oban'; readonly 1.5?: [] }, 1.5 | 'fare' | 'x'>, {}>>
type Case61 = Expect<Equal<MyOmit<{ length: number; then?: () => void; x: undefined }, ''>, { length: number; then?: () => void; x: undefined }>>
type Case62 = Expect<Equal<MyOmit<{ readonly toString: never; length: null }, 'toStrings'>, { readonly toString: never; length: null }>>
type Case63 = Expect<Equal<MyOmit<{ 1.5: (number | undefined)[]; ports: 0 }, 1.5 | 'absent'>, { ports: 0 }>>
type Case64 = Expect<Equal<MyOmit<{ 1.5: 7 }, typeof mark>, { 1.5: 7 }>>
type Case65 = Expect<Equal<MyOmit<{ 12: [7?]; 1?: readonly [7]; 1.5: any }, 12 | 1 | 1.5 | 0>, {}>>
type Case66 = Expect<Equal<MyOmit<{ deck: {}; readonly x: ''; ''?: () => void }, '' | 'DECK'>, { deck: {}; readonly x: '' }>>
type Case67 = Expect<Equal<MyOmit<{ port?: never; 'first-class': Function }, 'port' | 'PORT'>, { 'first-class': Function }>>
type Case68 = Expect<Equal<MyOmit<Entry3, 0 | '0s'>, {}>>
type Case69 = Expect<Equal<MyOmit<{ 'a.b': Date; readonly _tag: Uppercase<string> }, 'absent'>, { 'a.b': Date; readonly _tag: Uppercase<string> }>>
type Case70 = Expect<Equal<MyOmit<{ 0: null; constructor?: Date }, 'constructor' | 0 | 'length'>, {}>>
type Case71 = Expect<Equal<MyOmit<{ readonly prototype: object; 1: unknown[] }, 1 | 'PROTOTYPE'>, { readonly prototype: object }>>
type Case72 = Expect<Equal<MyOmit<{ 1: Set<7>; readonly Id: readonly number[] }, 1 | 'Id' | 'ID'>, {}>>
type Case73 = Expect<Equal<MyOmit<{ id: number; 1.5?: unknown; 12?: string | null }, 1.5 | 'ids'>, { id: number; 12?: string | null }>>
type Case74 = Expect<Equal<MyOmit<{ name?: string }, typeof tag>, { name?: string }>>
type Case75 = Expect<Equal<MyOmit<{ été?: readonly [7]; Id: { id: number } }, 'été' | 'Id' | 'id'>, {}>>
type Case76 = Expect<Equal<MyOmit<{ Id: Date | null | undefined; id: object }, 'Id' | 'id' | 'Ids'>, {}>>
type Case77 = Expect<Equal<MyOmit<{ _tag?: any; readonly fare: unknown }, '_tag' | 'fare' | 'FARE'>, {}>>
type Case78 = Expect<Equal<MyOmit<{ 'on time'?: symbol; port: { length: number } }, 'on time' | '7'>, { port: { length: number } }>>
type Case79 = Expect<Equal<MyOmit<{ name: Map<string, number>; 1.5: []; deck: never }, 1.5 | 'fare'>, { name: Map<string, number>; deck: never }>>
type Case80 = Expect<Equal<MyOmit<{ x?: unknown; valueOf: { readonly at?: string } }, 'x' | 'ports'>, { valueOf: { readonly at?: string } }>>
type Case81 = Expect<Equal<MyOmit<{ prototype: string | null; 'a.b': string | number }, 'a.b' | 'a.bs'>, { prototype: string | null }>>
type Case82 = Expect<Equal<MyOmit<{ then: { length: number }; constructor: any }, 'constructor' | 'port'>, { then: { length: number } }>>
type Case83 = Expect<Equal<MyOmit<{ 'a.b': boolean; length?: false; x: never; id: bigint }, 'id' | 'a.bs'>, { 'a.b': boolean; length?: false; x: never }>>
type Case84 = Expect<Equal<MyOmit<{ lastStop: { length: number }; 'a.b': '' }, 'a.b' | 'lastStop' | 'then'>, {}>>
type Case85 = Expect<Equal<MyOmit<{ '': Uppercase<string>; deck: 'day' | 'night' }, '' | 'deck' | 'valueOf'>, {}>>
type Case86 = Expect<Equal<MyOmit<{ '': unknown[]; readonly name: readonly number[] }, 'name' | '' | 'NAME'>, {}>>
type Case87 = Expect<Equal<MyOmit<{ readonly ports: [string, number]; 1: number | undefined }, 'ports' | '1'>, { 1: number | undefined }>>
type Case88 = Expect<Equal<MyOmit<{ '': Date | null | undefined; length: { in: { id?: 7 } }; 12: symbol }, '12'>, { '': Date | null | undefined; length: { in: { id?: 7 } }; 12: symbol }>>
type Case89 = Expect<Equal<MyOmit<{ size: { in: { id?: 7 } }; valueOf?: Date }, 'size' | 'valueOf' | 'valueOfs'>, {}>>
type Case90 = Expect<Equal<MyOmit<{ readonly ''?: Date | null | undefined; 0: '7'; readonly toString: [7?] }, ''>, { 0: '7'; readonly toString: [7?] }>>
type Case91 = Expect<Equal<MyOmit<{ then: bigint; name?: string; id: string | string[] }, 'id' | 'name' | 'then'>, {}>>
type Case92 = Expect<Equal<MyOmit<Entry4, 'FARE'>, { fare: null; 12: true; '7'?: [string, number] }>>
type Case93 = Expect<Equal<MyOmit<Entry5, 'size' | '1s'>, { readonly 1?: { id: number } }>>
type Case94 = Expect<Equal<MyOmit<{ _tag: Date | null | undefined; deck?: string | null }, '_tag' | 'deck' | 'name'>, {}>>
type Case95 = Expect<Equal<MyOmit<{ name: string; '': Promise<string>; lastStop: 'Oban' }, '' | 'name' | 'LASTSTOP'>, { lastStop: 'Oban' }>>
type Case96 = Expect<Equal<MyOmit<{ readonly 1.5: string | null; 0?: RegExp; 'a.b'?: null }, 'a.b' | 0 | 1.5 | '1.5'>, {}>>
type Case97 = Expect<Equal<MyOmit<{ lastStop: null; readonly '7'?: -1; 1: unknown; 12?: string[] }, '7' | 'lastStops'>, { lastStop: null; 1: unknown; 12?: string[] }>>
type Case98 = Expect<Equal<MyOmit<{ 'first-class': never; 'on time': any; été?: [] }, 'first-class' | 'on time' | 'été'>, {}>>
type Case99 = Expect<Equal<MyOmit<{ 12?: string; 1: (id: number) => string; valueOf?: Uppercase<string> }, 1 | 'valueOf'>, { 12?: string }>>
type Case100 = Expect<Equal<MyOmit<{ lastStop?: 7[][]; 12: 7[][]; 1?: 'day' | 'night'; then: () => void }, 'then' | 'THEN'>, { lastStop?: 7[][]; 12: 7[][]; 1?: 'day' | 'night' }>>
type Case101 = Expect<Equal<MyOmit<{ fare: null; length?: number; port?: boolean }, 'fare' | 'port' | 'length' | 'toString'>, {}>>
type Case102 = Expect<Equal<MyOmit<{ deck: undefined; [tag]: '7' }, 'deck' | 'constructor'>, { [tag]: '7' }>>
type Case103 = Expect<Equal<MyOmit<Entry6, '7' | 'name' | 'first-class'>, {}>>
type Case104 = Expect<Equal<MyOmit<{ Id?: any; readonly length?: never[]; '7': () => void }, '7' | 'Id' | 'length' | 'LENGTH'>, {}>>
type Case105 = Expect<Equal<MyOmit<Entry7, 'first-class' | 'FIRST-CLASS'>, {}>>
type Case106 = Expect<Equal<MyOmit<{ lastStop: Promise<string>; readonly '7': string | string[]; 1: Set<7> }, 'lastStop' | '7s'>, { readonly '7': string | string[]; 1: Set<7> }>>
type Case107 = Expect<Equal<MyOmit<{ '7': (number | undefined)[]; readonly 12?: []; 1?: { readonly at?: string } }, 12 | 1 | '1s'>, { '7': (number | undefined)[] }>>
type Case108 = Expect<Equal<MyOmit<{ readonly length: { length: number }; toString: bigint; 'on time': 7n }, 'length' | 'ON TIME'>, { toString: bigint; 'on time': 7n }>>
type Case109 = Expect<Equal<MyOmit<{ readonly 0: '7'; valueOf: symbol; id: Promise<string>; deck?: any }, 'deck' | 'valueOf' | 0 | '0'>, { id: Promise<string> }>>
type Case110 = Expect<Equal<MyOmit<Entry8, 'on time' | 12 | 0>, { valueOf: any }>>
type Case111 = Expect<Equal<MyOmit<Entry9, 12 | 'valueOf' | 'VALUEOF'>, {}>>
type Case112 = Expect<Equal<MyOmit<Entry10, 'été' | 'port' | 'ÉTÉ'>, {}>>
type Case113 = Expect<Equal<MyOmit<{ readonly 1.5?: undefined; then: null; 1: string[]; readonly '7': {} }, 1.5 | 'then' | '7' | 'constructor'>, { 1: string[] }>>
type Case114 = Expect<Equal<MyOmit<{ '7'?: 7[][]; readonly then: () => void; prototype?: readonly number[] }, 'prototype' | 'then' | '7' | '7s'>, {}>>
type Case115 = Expect<Equal<MyOmit<{ prototype: 'Oban'; lastStop: never; 12?: readonly [7]; 1: new () => Date }, 12 | 1 | 'prototype' | 'absent'>, { lastStop: never }>>
type Case116 = Expect<Equal<MyOmit<{ constructor?: [string, number]; valueOf: bigint; fare: unknown }, 'valueOf' | 'constructor' | 'fare' | 'deck'>, {}>>
type Case117 = Expect<Equal<MyOmit<{ '7': never[]; ports: new () => Date; id?: (id: number) => string; Id: { id: number } }, 'Id' | 'id' | 'portss'>, { '7': never[]; ports: new () => Date }>>
type Case118 = Expect<Equal<MyOmit<{ valueOf?: 'day' | 'night'; readonly length: number; readonly lastStop?: Set<7> }, 'lastStop' | 'valueOf' | 'size'>, { readonly length: number }>>
type Case119 = Expect<Equal<MyOmit<{ _tag: Date; 1?: (id: number) => string; toString: Set<7>; constructor: object }, 'constructor' | 'toString' | 'été'>, { _tag: Date; 1?: (id: number) => string }>>
type Case120 = Expect<Equal<MyOmit<{ ''?: unknown; readonly 1.5: { length: number }; 'on time': (id: number) => string }, 1.5 | 'on time' | '' | 'absent'>, {}>>
type Case121 = Expect<Equal<MyOmit<{ ports: any; _tag: string; id?: undefined; Id?: { name: string; message: string } }, 'Id' | '_tag' | 'id' | 'lastStop'>, { ports: any }>>
type Case122 = Expect<Equal<MyOmit<{ fare: () => void; 0: readonly number[]; readonly ports: string | null; readonly x: string[] }, 'fare' | 'ports' | 'absent'>, { 0: readonly number[]; readonly x: string[] }>>
type Case123 = Expect<Equal<MyOmit<{ [mark]?: null; readonly [tag]: () => void }, typeof tag | 'name'>, { [mark]?: null }>>
