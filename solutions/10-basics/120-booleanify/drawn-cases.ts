// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a77f3f598940
import type { Equal, Expect } from '@type-challenges/utils'
import type { Booleanify } from './template'

interface Entry {}
interface Entry2 { 1?: 7n }
interface Entry3 { size?: null; length: number }
interface Entry4 { été: { id: number }; deck: any }
interface Entry5 { length: unknown; 1: readonly [7] }
interface Entry6 { size: any; Id?: string | number; '7': true }
interface Entry7 { 12: bigint; 'on time': '7'; id: 7; constructor: () => void }
interface Entry8 { length: never; 12: string | string[]; port: Promise<string>; Id: 7 }
interface Entry9 { readonly toString: () => string; 12: null; 1.5: -1; 'on time': unknown[] }
interface Entry10 { readonly 1.5: (id: number) => string; _tag: ''; fare: boolean; readonly ports: Set<7> }
declare const mark: unique symbol
interface Entry11 { [mark]?: string | string[]; 'a.b': [string, number]; x: null }
interface Entry12 { readonly ''?: Map<string, number>; 0?: (number | undefined)[]; lastStop: object; readonly 12: never }
declare const tag: unique symbol
interface Entry13 { ports?: { in: { id?: 7 } }; readonly [tag]?: never; fare: Date; x: '' }

type Case1 = Expect<Equal<Booleanify<{}>, {}>>
type Case2 = Expect<Equal<Booleanify<{ 0: 0 }>, { 0: boolean }>>
type Case3 = Expect<Equal<Booleanify<{ 0: 7 }>, { 0: boolean }>>
type Case4 = Expect<Equal<Booleanify<{ 0: any }>, { 0: boolean }>>
type Case5 = Expect<Equal<Booleanify<{ length: number }>, { length: boolean }>>
type Case6 = Expect<Equal<Booleanify<{ id?: boolean; x: [] }>, { id?: boolean; x: boolean }>>
type Case7 = Expect<Equal<Booleanify<Entry>, {}>>
type Case8 = Expect<Equal<Booleanify<{ valueOf: () => number }>, { valueOf: boolean }>>
type Case9 = Expect<Equal<Booleanify<{ constructor: () => void }>, { constructor: boolean }>>
type Case10 = Expect<Equal<Booleanify<{ prototype: 7; getTime: 7 }>, { prototype: boolean; getTime: boolean }>>
type Case11 = Expect<Equal<Booleanify<{ 1.5: { id: 7 } & { at: 7 } }>, { 1.5: boolean }>>
type Case12 = Expect<Equal<Booleanify<{ '': 7[][]; lastStop: string }>, { '': boolean; lastStop: boolean }>>
type Case13 = Expect<Equal<Booleanify<{ 0: []; 1?: false; 12: bigint }>, { 0: boolean; 1?: boolean; 12: boolean }>>
type Case14 = Expect<Equal<Booleanify<{ name: string; length: number }>, { name: boolean; length: boolean }>>
type Case15 = Expect<Equal<Booleanify<Entry2>, { 1?: boolean }>>
type Case16 = Expect<Equal<Booleanify<{ 0: string; readonly length: 1 }>, { 0: boolean; readonly length: boolean }>>
type Case17 = Expect<Equal<Booleanify<{ name: string; message: string }>, { name: boolean; message: boolean }>>
type Case18 = Expect<Equal<Booleanify<{ deck: Set<7>; id?: string | null }>, { deck: boolean; id?: boolean }>>
type Case19 = Expect<Equal<Booleanify<{ _tag: readonly number[]; 0: Error }>, { _tag: boolean; 0: boolean }>>
type Case20 = Expect<Equal<Booleanify<{ map: () => void; push: () => void }>, { map: boolean; push: boolean }>>
type Case21 = Expect<Equal<Booleanify<{ x?: false; Id: number | undefined }>, { x?: boolean; Id: boolean }>>
type Case22 = Expect<Equal<Booleanify<{ 1: number; deck: boolean; size?: Date }>, { 1: boolean; deck: boolean; size?: boolean }>>
type Case23 = Expect<Equal<Booleanify<{ fare: 0; 1?: { readonly at?: string } }>, { fare: boolean; 1?: boolean }>>
type Case24 = Expect<Equal<Booleanify<{ fare?: object; id: {}; prototype: '7' }>, { fare?: boolean; id: boolean; prototype: boolean }>>
type Case25 = Expect<Equal<Booleanify<{ '7': string | null; Id?: Promise<string> }>, { '7': boolean; Id?: boolean }>>
type Case26 = Expect<Equal<Booleanify<{ name: 7; Id?: string[]; id: new () => Date }>, { name: boolean; Id?: boolean; id: boolean }>>
type Case27 = Expect<Equal<Booleanify<{ '7'?: '7'; été: RegExp; readonly id?: never }>, { '7'?: boolean; été: boolean; readonly id?: boolean }>>
type Case28 = Expect<Equal<Booleanify<{ lastStop?: [7?]; 'on time': never; port: {} }>, { lastStop?: boolean; 'on time': boolean; port: boolean }>>
type Case29 = Expect<Equal<Booleanify<{ port: bigint; ports?: Date | null | undefined }>, { port: boolean; ports?: boolean }>>
type Case30 = Expect<Equal<Booleanify<{ 'on time': Set<7>; readonly 0: string; 12?: '7' }>, { 'on time': boolean; readonly 0: boolean; 12?: boolean }>>
type Case31 = Expect<Equal<Booleanify<{ getTime: () => number; toISOString: () => string }>, { getTime: boolean; toISOString: boolean }>>
type Case32 = Expect<Equal<Booleanify<{ size: number; has: () => boolean; get: () => void }>, { size: boolean; has: boolean; get: boolean }>>
type Case33 = Expect<Equal<Booleanify<Entry3>, { size?: boolean; length: boolean }>>
type Case34 = Expect<Equal<Booleanify<{ port: 0; ports: number; 0?: () => void; x?: symbol }>, { port: boolean; ports: boolean; 0?: boolean; x?: boolean }>>
type Case35 = Expect<Equal<Booleanify<{ readonly 1.5: readonly [7]; 1?: any; 'a.b'?: 7[][] }>, { readonly 1.5: boolean; 1?: boolean; 'a.b'?: boolean }>>
type Case36 = Expect<Equal<Booleanify<{ 'a.b': undefined; size: string; 'first-class'?: any }>, { 'a.b': boolean; size: boolean; 'first-class'?: boolean }>>
type Case37 = Expect<Equal<Booleanify<Entry4>, { été: boolean; deck: boolean }>>
type Case38 = Expect<Equal<Booleanify<{ call: () => void; apply: () => void; bind: () => void }>, { call: boolean; apply: boolean; bind: boolean }>>
type Case39 = Expect<Equal<Booleanify<Entry5>, { length: boolean; 1: boolean }>>
type Case40 = Expect<Equal<Booleanify<{ 0?: Set<7>; '7': () => void; ports: never; readonly 1.5: 0 }>, { 0?: boolean; '7': boolean; ports: boolean; readonly 1.5: boolean }>>
type Case41 = Expect<Equal<Booleanify<{ readonly deck: readonly [7]; ports: string[]; port: 'Oban' }>, { readonly deck: boolean; ports: boolean; port: boolean }>>
type Case42 = Expect<Equal<Booleanify<{ '7'?: () => void; prototype: 7[][]; port?: []; ports: never }>, { '7'?: boolean; prototype: boolean; port?: boolean; ports: boolean }>>
type Case43 = Expect<Equal<Booleanify<{ readonly ports: unknown; 12: Uppercase<string>; deck?: number }>, { readonly ports: boolean; 12: boolean; deck?: boolean }>>
type Case44 = Expect<Equal<Booleanify<{ '': any; readonly id: Function; Id: unknown; then?: () => void }>, { '': boolean; readonly id: boolean; Id: boolean; then?: boolean }>>
type Case45 = Expect<Equal<Booleanify<{ name?: 'day' | 'night'; _tag?: () => void; 1: Set<7>; 12: Date }>, { name?: boolean; _tag?: boolean; 1: boolean; 12: boolean }>>
type Case46 = Expect<Equal<Booleanify<{ 12: never; 1?: string | string[]; lastStop: string[]; deck?: '' }>, { 12: boolean; 1?: boolean; lastStop: boolean; deck?: boolean }>>
type Case47 = Expect<Equal<Booleanify<{ _tag?: undefined; prototype: object; x?: (id: number) => string }>, { _tag?: boolean; prototype: boolean; x?: boolean }>>
type Case48 = Expect<Equal<Booleanify<Entry6>, { size: boolean; Id?: boolean; '7': boolean }>>
type Case49 = Expect<Equal<Booleanify<{ Id?: boolean; id: 7[][]; fare?: string | string[]; readonly 0: any }>, { Id?: boolean; id: boolean; fare?: boolean; readonly 0: boolean }>>
type Case50 = Expect<Equal<Booleanify<{ readonly length: (number | undefined)[]; _tag?: any; 'a.b'?: bigint }>, { readonly length: boolean; _tag?: boolean; 'a.b'?: boolean }>>
type Case51 = Expect<Equal<Booleanify<{ x: []; constructor: () => void; deck?: { length: number }; _tag: {} }>, { x: boolean; constructor: boolean; deck?: boolean; _tag: boolean }>>
type Case52 = Expect<Equal<Booleanify<{ constructor: () => void; fare: unknown; then: string[]; length: null }>, { constructor: boolean; fare: boolean; then: boolean; length: boolean }>>
type Case53 = Expect<Equal<Booleanify<{ '': Map<string, number>; then: ''; 'on time'?: (id: number) => string }>, { '': boolean; then: boolean; 'on time'?: boolean }>>
type Case54 = Expect<Equal<Booleanify<{ 12: { [key: string]: 7 }; 1: () => void; readonly été: string | number }>, { 12: boolean; 1: boolean; readonly été: boolean }>>
type Case55 = Expect<Equal<Booleanify<{ name: string; readonly ''?: Map<string, number>; fare: [string, number] }>, { name: boolean; readonly ''?: boolean; fare: boolean }>>
type Case56 = Expect<Equal<Booleanify<{ été?: symbol; ports: { readonly at?: string }; readonly 'on time': null }>, { été?: boolean; ports: boolean; readonly 'on time': boolean }>>
type Case57 = Expect<Equal<Booleanify<{ readonly lastStop: { id: number }; été: true; _tag: { id: 7 } & { at: 7 } }>, { readonly lastStop: boolean; été: boolean; _tag: boolean }>>
type Case58 = Expect<Equal<Booleanify<{ été?: null; prototype?: never[]; then: RegExp; fare?: Map<string, number> }>, { été?: boolean; prototype?: boolean; then: boolean; fare?: boolean }>>
type Case59 = Expect<Equal<Booleanify<{ 0: { length: number }; 1: undefined; 12: { in: { id?: 7 } }; size?: number }>, { 0: boolean; 1: boolean; 12: boolean; size?: boolean }>>
type Case60 = Expect<Equal<Booleanify<{ été: string[]; '': {}; 'first-class'?: { [key: string]: 7 }; deck?: symbol }>, { été: boolean; '': boolean; 'first-class'?: boolean; deck?: boolean }>>
type Case61 = Expect<Equal<Booleanify<{ 'first-class': number; _tag: string | null; readonly port: string | string[] }>, { 'first-class': boolean; _tag: boolean; readonly port: boolean }>>
type Case62 = Expect<Equal<Booleanify<{ 12?: readonly number[]; 1: undefined; 'on time': null; readonly size: number }>, { 12?: boolean; 1: boolean; 'on time': boolean; readonly size: boolean }>>
type Case63 = Expect<Equal<Booleanify<{ prototype: object; _tag: () => void; readonly Id: unknown[]; readonly id?: [7?] }>, { prototype: boolean; _tag: boolean; readonly Id: boolean; readonly id?: boolean }>>
type Case64 = Expect<Equal<Booleanify<Entry7>, { 12: boolean; 'on time': boolean; id: boolean; constructor: boolean }>>
type Case65 = Expect<Equal<Booleanify<{ '7': false; '': never; constructor: () => void; lastStop: Date | null | undefined }>, { '7': boolean; '': boolean; constructor: boolean; lastStop: boolean }>>
type Case66 = Expect<Equal<Booleanify<{ then: never; readonly name: string | string[]; 12: unknown; 1.5: number | undefined }>, { then: boolean; readonly name: boolean; 12: boolean; 1.5: boolean }>>
type Case67 = Expect<Equal<Booleanify<{ size: null; readonly 1.5?: symbol; readonly '': 'day' | 'night'; readonly 12: unknown }>, { size: boolean; readonly 1.5?: boolean; readonly '': boolean; readonly 12: boolean }>>
type Case68 = Expect<Equal<Booleanify<{ 'a.b'?: string | null; readonly prototype?: undefined; 12: { id: number }; deck?: true }>, { 'a.b'?: boolean; readonly prototype?: boolean; 12: boolean; deck?: boolean }>>
type Case69 = Expect<Equal<Booleanify<{ prototype: { id: number }; 12: boolean; readonly 0: -1; ports: Date | null | undefined }>, { prototype: boolean; 12: boolean; readonly 0: boolean; ports: boolean }>>
type Case70 = Expect<Equal<Booleanify<{ 1: string[]; readonly 12: number | undefined; port: never; readonly fare?: readonly [7] }>, { 1: boolean; readonly 12: boolean; port: boolean; readonly fare?: boolean }>>
type Case71 = Expect<Equal<Booleanify<{ Id: []; id: { name: string; message: string }; readonly _tag: 7; toString: () => string }>, { Id: boolean; id: boolean; readonly _tag: boolean; toString: boolean }>>
type Case72 = Expect<Equal<Booleanify<{ size: readonly number[]; then?: () => void; x?: [string, number]; valueOf: () => number }>, { size: boolean; then?: boolean; x?: boolean; valueOf: boolean }>>
type Case73 = Expect<Equal<Booleanify<Entry8>, { length: boolean; 12: boolean; port: boolean; Id: boolean }>>
type Case74 = Expect<Equal<Booleanify<{ readonly 'on time'?: string | number; ports?: RegExp; _tag?: unknown; 'first-class': false }>, { readonly 'on time'?: boolean; ports?: boolean; _tag?: boolean; 'first-class': boolean }>>
type Case75 = Expect<Equal<Booleanify<{ readonly name?: [string, number]; 'first-class'?: null; '7': { id: number }; port: unknown }>, { readonly name?: boolean; 'first-class'?: boolean; '7': boolean; port: boolean }>>
type Case76 = Expect<Equal<Booleanify<{ deck?: never; x: { readonly at?: string }; readonly length: never[]; ''?: readonly number[] }>, { deck?: boolean; x: boolean; readonly length: boolean; ''?: boolean }>>
type Case77 = Expect<Equal<Booleanify<{ prototype?: unknown; 'first-class': (id: number) => string; fare: readonly number[]; été: Date }>, { prototype?: boolean; 'first-class': boolean; fare: boolean; été: boolean }>>
type Case78 = Expect<Equal<Booleanify<Entry9>, { readonly toString: boolean; 12: boolean; 1.5: boolean; 'on time': boolean }>>
type Case79 = Expect<Equal<Booleanify<{ _tag: readonly number[]; '7': Date | null | undefined; 'a.b': 7[][]; 0: Date | null | undefined }>, { _tag: boolean; '7': boolean; 'a.b': boolean; 0: boolean }>>
type Case80 = Expect<Equal<Booleanify<{ readonly valueOf: () => number; fare: 7; readonly id: (id: number) => string; '7': 'day' | 'night' }>, { readonly valueOf: boolean; fare: boolean; readonly id: boolean; '7': boolean }>>
type Case81 = Expect<Equal<Booleanify<Entry10>, { readonly 1.5: boolean; _tag: boolean; fare: boolean; readonly ports: boolean }>>
type Case82 = Expect<Equal<Booleanify<{ readonly toString: () => string; readonly _tag: string[]; 'on time'?: { in: { id?: 7 } }; length: () => void }>, { readonly toString: boolean; readonly _tag: boolean; 'on time'?: boolean; length: boolean }>>
type Case83 = Expect<Equal<Booleanify<{ 0: Function; then?: Date | null | undefined; readonly 1?: { [key: string]: 7 }; 'first-class': { in: { id?: 7 } } }>, { 0: boolean; then?: boolean; readonly 1?: boolean; 'first-class': boolean }>>
type Case84 = Expect<Equal<Booleanify<Entry11>, { [mark]?: boolean; 'a.b': boolean; x: boolean }>>
type Case85 = Expect<Equal<Booleanify<{ lastStop?: []; [mark]?: Promise<string>; readonly 1.5: RegExp; été: Uppercase<string> }>, { lastStop?: boolean; [mark]?: boolean; readonly 1.5: boolean; été: boolean }>>
type Case86 = Expect<Equal<Booleanify<Entry12>, { readonly ''?: boolean; 0?: boolean; lastStop: boolean; readonly 12: boolean }>>
type Case87 = Expect<Equal<Booleanify<{ [mark]: Function; id: string[]; port: string | string[]; ports?: { readonly at?: string } }>, { [mark]: boolean; id: boolean; port: boolean; ports?: boolean }>>
type Case88 = Expect<Equal<Booleanify<{ lastStop: (id: number) => string; ports: { id: 7 } & { at: 7 }; 1.5: (number | undefined)[]; readonly length: { id: number } }>, { lastStop: boolean; ports: boolean; 1.5: boolean; readonly length: boolean }>>
type Case89 = Expect<Equal<Booleanify<Entry13>, { ports?: boolean; readonly [tag]?: boolean; fare: boolean; x: boolean }>>
type Case90 = Expect<Equal<Booleanify<{ readonly 'first-class': null; 'a.b'?: number | undefined; readonly [mark]?: 'Oban'; été?: 7 }>, { readonly 'first-class': boolean; 'a.b'?: boolean; readonly [mark]?: boolean; été?: boolean }>>
type Case91 = Expect<Equal<Booleanify<{ valueOf: () => number; [tag]?: 'Oban'; [mark]: (number | undefined)[] }>, { valueOf: boolean; [tag]?: boolean; [mark]: boolean }>>
