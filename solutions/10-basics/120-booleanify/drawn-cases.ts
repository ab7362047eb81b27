// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c7c2a34de7c6
import type { Equal, Expect } from '@type-challenges/utils'
import type { Booleanify } from './template'

interface Entry { readonly 0?: false; readonly x?: {} }
interface Entry2 { _tag: undefined; readonly id?: string }
interface Entry3 { ports: (id: number) => string; x?: 7; toString: 0 }
interface Entry4 { prototype: []; id: unknown; then: false; 1.5?: false }
declare const tag: unique symbol
interface Entry5 { readonly '7': any; été: readonly [7]; readonly Id: Function }
interface Entry6 { lastStop: any; 'a.b'?: [7?]; fare?: Error; constructor: true }
declare const mark: unique symbol
interface Entry7 { size: number; '7': [string, number]; name?: string; deck: RegExp }
interface Entry8 { deck: (number | undefined)[]; prototype: unknown; valueOf?: never[] }
interface Entry9 { 'first-class': number | undefined; fare: { id: number }; _tag: RegExp }
interface Entry10 { port?: string | string[]; 'a.b': Date | null | undefined; readonly Id: 7 }
interface Entry11 { ports?: string | string[]; port: 'Oban'; 'a.b'?: []; '7'?: Promise<string> }
interface Entry12 { 'on time': undefined; 'first-class': string[]; readonly '': null; ports: () => void }
interface Entry13 { _tag?: number | undefined; size?: never; id?: true; readonly Id: { readonly at?: string } }
interface Entry14 { lastStop?: number | undefined; port: string | number; readonly 12: Date | null | undefined; ''?: unknown }
interface Entry15 { readonly then: string; deck?: readonly number[]; toString: string | string[]; readonly x: Map<string, number> }
interface Entry16 { readonly 'on time': never; 'first-class': readonly number[]; readonly then?: new () => Date; readonly '7': '7' }
interface Entry17 { readonly été: 'Oban'; readonly then?: Function; [tag]: any; readonly 'on time': 7n }

type Case1 = Expect<Equal<Booleanify<{}>, {}>>
type Case2 = Expect<Equal<Booleanify<{ 0: [] }>, { 0: boolean }>>
type Case3 = Expect<Equal<Booleanify<{ 1: '' }>, { 1: boolean }>>
type Case4 = Expect<Equal<Booleanify<{ 1: [] }>, { 1: boolean }>>
type Case5 = Expect<Equal<Booleanify<{ 1?: string | number }>, { 1?: boolean }>>
type Case6 = Expect<Equal<Booleanify<{ deck: []; été: string[] }>, { deck: boolean; été: boolean }>>
type Case7 = Expect<Equal<Booleanify<{ 1: 7; 12?: Uppercase<string> }>, { 1: boolean; 12?: boolean }>>
type Case8 = Expect<Equal<Booleanify<{ x: string | string[]; 0: [7?] }>, { x: boolean; 0: boolean }>>
type Case9 = Expect<Equal<Booleanify<{ then: 'day' | 'night'; '': boolean }>, { then: boolean; '': boolean }>>
type Case10 = Expect<Equal<Booleanify<{ 0?: 7n; length: Map<string, number> }>, { 0?: boolean; length: boolean }>>
type Case11 = Expect<Equal<Booleanify<{ 0: boolean; Id: never; ports: Set<7> }>, { 0: boolean; Id: boolean; ports: boolean }>>
type Case12 = Expect<Equal<Booleanify<{ size?: Set<7>; 0: 'Oban'; then: bigint }>, { size?: boolean; 0: boolean; then: boolean }>>
type Case13 = Expect<Equal<Booleanify<{ été: () => void; x: number | undefined }>, { été: boolean; x: boolean }>>
type Case14 = Expect<Equal<Booleanify<{ prototype?: string[]; readonly size?: -1 }>, { prototype?: boolean; readonly size?: boolean }>>
type Case15 = Expect<Equal<Booleanify<{ lastStop?: []; readonly 12: 0; id?: number }>, { lastStop?: boolean; readonly 12: boolean; id?: boolean }>>
type Case16 = Expect<Equal<Booleanify<{ x: never; port: []; Id: symbol; 1.5: number }>, { x: boolean; port: boolean; Id: boolean; 1.5: boolean }>>
type Case17 = Expect<Equal<Booleanify<{ été: () => void; 0: Error; size: readonly [7] }>, { été: boolean; 0: boolean; size: boolean }>>
type Case18 = Expect<Equal<Booleanify<{ Id: {}; id: any; 1?: { id: number }; 12?: never }>, { Id: boolean; id: boolean; 1?: boolean; 12?: boolean }>>
type Case19 = Expect<Equal<Booleanify<{ 'first-class': null; 'a.b': symbol; name?: 7[][] }>, { 'first-class': boolean; 'a.b': boolean; name?: boolean }>>
type Case20 = Expect<Equal<Booleanify<{ 1: Date; 0: new () => Date; 'first-class': number }>, { 1: boolean; 0: boolean; 'first-class': boolean }>>
type Case21 = Expect<Equal<Booleanify<{ readonly 'a.b'?: ''; prototype: {}; port?: string }>, { readonly 'a.b'?: boolean; prototype: boolean; port?: boolean }>>
type Case22 = Expect<Equal<Booleanify<{ x: never; Id: { id: number }; id: boolean; 12: [] }>, { x: boolean; Id: boolean; id: boolean; 12: boolean }>>
type Case23 = Expect<Equal<Booleanify<{ '7'?: () => void; name: -1; port?: []; ports: never }>, { '7'?: boolean; name: boolean; port?: boolean; ports: boolean }>>
type Case24 = Expect<Equal<Booleanify<{ prototype?: object; toString: string[]; fare: bigint }>, { prototype?: boolean; toString: boolean; fare: boolean }>>
type Case25 = Expect<Equal<Booleanify<{ 1.5: 'Oban'; 0: never[]; id: unknown; ports?: unknown }>, { 1.5: boolean; 0: boolean; id: boolean; ports?: boolean }>>
type Case26 = Expect<Equal<Booleanify<{ fare: 'day' | 'night'; 'on time': RegExp; port: never }>, { fare: boolean; 'on time': boolean; port: boolean }>>
type Case27 = Expect<Equal<Booleanify<{ 'on time': Promise<string>; readonly 0: unknown[]; 1?: 0 }>, { 'on time': boolean; readonly 0: boolean; 1?: boolean }>>
type Case28 = Expect<Equal<Booleanify<{ readonly '7': []; id?: string | number; Id: never; 1?: 7 }>, { readonly '7': boolean; id?: boolean; Id: boolean; 1?: boolean }>>
type Case29 = Expect<Equal<Booleanify<{ 1?: 7; '7': any; size: number; deck: { [key: string]: 7 } }>, { 1?: boolean; '7': boolean; size: boolean; deck: boolean }>>
type Case30 = Expect<Equal<Booleanify<Entry>, { readonly 0?: boolean; readonly x?: boolean }>>
type Case31 = Expect<Equal<Booleanify<{ port: null; readonly 1: unknown; été: number; name: 'Oban' }>, { port: boolean; readonly 1: boolean; été: boolean; name: boolean }>>
type Case32 = Expect<Equal<Booleanify<{ 1.5: { length: number }; x?: Promise<string>; size?: number }>, { 1.5: boolean; x?: boolean; size?: boolean }>>
type Case33 = Expect<Equal<Booleanify<Entry2>, { _tag: boolean; readonly id?: boolean }>>
type Case34 = Expect<Equal<Booleanify<{ name: undefined; 'a.b': () => void; 0?: { [key: string]: 7 } }>, { name: boolean; 'a.b': boolean; 0?: boolean }>>
type Case35 = Expect<Equal<Booleanify<{ 1.5?: any; readonly 'a.b': null; then: () => void; 12: undefined }>, { 1.5?: boolean; readonly 'a.b': boolean; then: boolean; 12: boolean }>>
type Case36 = Expect<Equal<Booleanify<{ 1: never[]; lastStop?: [string, number]; readonly valueOf: RegExp }>, { 1: boolean; lastStop?: boolean; readonly valueOf: boolean }>>
type Case37 = Expect<Equal<Booleanify<{ toString?: string | string[]; name: { length: number }; été: never }>, { toString?: boolean; name: boolean; été: boolean }>>
type Case38 = Expect<Equal<Booleanify<{ _tag: number; readonly 1.5?: Function; toString: Map<string, number> }>, { _tag: boolean; readonly 1.5?: boolean; toString: boolean }>>
type Case39 = Expect<Equal<Booleanify<{ id: string | null; readonly Id?: Date | null | undefined; 1.5?: null }>, { id: boolean; readonly Id?: boolean; 1.5?: boolean }>>
type Case40 = Expect<Equal<Booleanify<{ readonly constructor: Function; x: { readonly at?: string }; ports: '' }>, { readonly constructor: boolean; x: boolean; ports: boolean }>>
type Case41 = Expect<Equal<Booleanify<Entry3>, { ports: boolean; x?: boolean; toString: boolean }>>
type Case42 = Expect<Equal<Booleanify<{ 1.5: any; id: Date; 12: Map<string, number>; Id?: (id: number) => string }>, { 1.5: boolean; id: boolean; 12: boolean; Id?: boolean }>>
type Case43 = Expect<Equal<Booleanify<{ Id: ''; constructor?: { in: { id?: 7 } }; readonly then: 'day' | 'night' }>, { Id: boolean; constructor?: boolean; readonly then: boolean }>>
type Case44 = Expect<Equal<Booleanify<{ length: number; deck?: { length: number }; readonly x: any; toString: '' }>, { length: boolean; deck?: boolean; readonly x: boolean; toString: boolean }>>
type Case45 = Expect<Equal<Booleanify<{ valueOf: 'day' | 'night'; length?: undefined; 1: false; readonly id: '7' }>, { valueOf: boolean; length?: boolean; 1: boolean; readonly id: boolean }>>
type Case46 = Expect<Equal<Booleanify<{ '': []; readonly fare: bigint; 1.5: string; 'on time': { length: number } }>, { '': boolean; readonly fare: boolean; 1.5: boolean; 'on time': boolean }>>
type Case47 = Expect<Equal<Booleanify<{ 'on time': 7n; 12?: object; readonly 1?: '7'; readonly '': new () => Date }>, { 'on time': boolean; 12?: boolean; readonly 1?: boolean; readonly '': boolean }>>
type Case48 = Expect<Equal<Booleanify<{ id: never; Id: null; readonly port?: Uppercase<string>; lastStop: boolean }>, { id: boolean; Id: boolean; readonly port?: boolean; lastStop: boolean }>>
type Case49 = Expect<Equal<Booleanify<{ then: () => void; readonly valueOf: string | null; fare: string | string[] }>, { then: boolean; readonly valueOf: boolean; fare: boolean }>>
type Case50 = Expect<Equal<Booleanify<{ valueOf: (number | undefined)[]; '7': bigint; ports: () => void; port: any }>, { valueOf: boolean; '7': boolean; ports: boolean; port: boolean }>>
type Case51 = Expect<Equal<Booleanify<Entry4>, { prototype: boolean; id: boolean; then: boolean; 1.5?: boolean }>>
type Case52 = Expect<Equal<Booleanify<{ deck?: new () => Date; _tag: never; ports: Set<7>; port?: { length: number } }>, { deck?: boolean; _tag: boolean; ports: boolean; port?: boolean }>>
type Case53 = Expect<Equal<Booleanify<{ été?: Date; size: (id: number) => string; readonly 'on time': { id: number } }>, { été?: boolean; size: boolean; readonly 'on time': boolean }>>
type Case54 = Expect<Equal<Booleanify<{ constructor: symbol; readonly valueOf: 7; _tag: ''; été: (number | undefined)[] }>, { constructor: boolean; readonly valueOf: boolean; _tag: boolean; été: boolean }>>
type Case55 = Expect<Equal<Booleanify<{ readonly été?: undefined; 'first-class'?: 7[][]; prototype: string[]; 1.5?: any }>, { readonly été?: boolean; 'first-class'?: boolean; prototype: boolean; 1.5?: boolean }>>
type Case56 = Expect<Equal<Booleanify<{ name: 7n; deck: readonly number[]; lastStop: new () => Date; _tag: string | null }>, { name: boolean; deck: boolean; lastStop: boolean; _tag: boolean }>>
type Case57 = Expect<Equal<Booleanify<{ valueOf?: number | undefined; readonly '': any; '7': { length: number }; 0: Date }>, { valueOf?: boolean; readonly '': boolean; '7': boolean; 0: boolean }>>
type Case58 = Expect<Equal<Booleanify<{ ''?: 7; _tag: 'day' | 'night'; [tag]: () => void }>, { ''?: boolean; _tag: boolean; [tag]: boolean }>>
type Case59 = Expect<Equal<Booleanify<Entry5>, { readonly '7': boolean; été: boolean; readonly Id: boolean }>>
type Case60 = Expect<Equal<Booleanify<{ 12: string | number; 1: any; été?: 'day' | 'night'; readonly fare?: { id: number } }>, { 12: boolean; 1: boolean; été?: boolean; readonly fare?: boolean }>>
type Case61 = Expect<Equal<Booleanify<Entry6>, { lastStop: boolean; 'a.b'?: boolean; fare?: boolean; constructor: boolean }>>
type Case62 = Expect<Equal<Booleanify<{ port: never; ports: { [key: string]: 7 }; readonly id?: readonly number[]; 0: symbol }>, { port: boolean; ports: boolean; readonly id?: boolean; 0: boolean }>>
type Case63 = Expect<Equal<Booleanify<{ 'first-class'?: null; 1.5?: readonly [7]; x?: unknown; readonly 'a.b': string | number }>, { 'first-class'?: boolean; 1.5?: boolean; x?: boolean; readonly 'a.b': boolean }>>
type Case64 = Expect<Equal<Booleanify<{ readonly 'a.b': {}; readonly 'on time': symbol; readonly Id: string[]; size: unknown[] }>, { readonly 'a.b': boolean; readonly 'on time': boolean; readonly Id: boolean; size: boolean }>>
type Case65 = Expect<Equal<Booleanify<{ [mark]?: null; 12: '7'; 1?: any; constructor: RegExp }>, { [mark]?: boolean; 12: boolean; 1?: boolean; constructor: boolean }>>
type Case66 = Expect<Equal<Booleanify<Entry7>, { size: boolean; '7': boolean; name?: boolean; deck: boolean }>>
type Case67 = Expect<Equal<Booleanify<Entry8>, { deck: boolean; prototype: boolean; valueOf?: boolean }>>
type Case68 = Expect<Equal<Booleanify<{ ports: []; toString: [string, number]; 'a.b': number | undefined; 1.5?: Map<string, number> }>, { ports: boolean; toString: boolean; 'a.b': boolean; 1.5?: boolean }>>
type Case69 = Expect<Equal<Booleanify<Entry9>, { 'first-class': boolean; fare: boolean; _tag: boolean }>>
type Case70 = Expect<Equal<Booleanify<{ x: []; then: unknown; constructor: { readonly at?: string }; readonly 'first-class': undefined }>, { x: boolean; then: boolean; constructor: boolean; readonly 'first-class': boolean }>>
type Case71 = Expect<Equal<Booleanify<Entry10>, { port?: boolean; 'a.b': boolean; readonly Id: boolean }>>
type Case72 = Expect<Equal<Booleanify<Entry11>, { ports?: boolean; port: boolean; 'a.b'?: boolean; '7'?: boolean }>>
type Case73 = Expect<Equal<Booleanify<{ deck: (number | undefined)[]; 'on time': boolean; length?: string | number; ''?: number | undefined }>, { deck: boolean; 'on time': boolean; length?: boolean; ''?: boolean }>>
type Case74 = Expect<Equal<Booleanify<{ ''?: Map<string, number>; port: { name: string; message: string }; readonly _tag: (number | undefined)[] }>, { ''?: boolean; port: boolean; readonly _tag: boolean }>>
type Case75 = Expect<Equal<Booleanify<{ 1.5?: unknown[]; 1: undefined; readonly size: readonly [7]; toString?: { name: string; message: string } }>, { 1.5?: boolean; 1: boolean; readonly size: boolean; toString?: boolean }>>
type Case76 = Expect<Equal<Booleanify<Entry12>, { 'on time': boolean; 'first-class': boolean; readonly '': boolean; ports: boolean }>>
type Case77 = Expect<Equal<Booleanify<{ [mark]: { in: { id?: 7 } }; then: 0; x: readonly [7]; '7'?: [string, number] }>, { [mark]: boolean; then: boolean; x: boolean; '7'?: boolean }>>
type Case78 = Expect<Equal<Booleanify<Entry13>, { _tag?: boolean; size?: boolean; id?: boolean; readonly Id: boolean }>>
type Case79 = Expect<Equal<Booleanify<{ readonly [mark]: number; valueOf: (id: number) => string; length: Date | null | undefined }>, { readonly [mark]: boolean; valueOf: boolean; length: boolean }>>
type Case80 = Expect<Equal<Booleanify<Entry14>, { lastStop?: boolean; port: boolean; readonly 12: boolean; ''?: boolean }>>
type Case81 = Expect<Equal<Booleanify<Entry15>, { readonly then: boolean; deck?: boolean; toString: boolean; readonly x: boolean }>>
type Case82 = Expect<Equal<Booleanify<Entry16>, { readonly 'on time': boolean; 'first-class': boolean; readonly then?: boolean; readonly '7': boolean }>>
type Case83 = Expect<Equal<Booleanify<Entry17>, { readonly été: boolean; readonly then?: boolean; [tag]: boolean; readonly 'on time': boolean }>>
type Case84 = Expect<Equal<Booleanify<{ valueOf: [string, number]; length?: number; [tag]?: undefined; [mark]: Date | null | undefined }>, { valueOf: boolean; length?: boolean; [tag]?: boolean; [mark]: boolean }>>
