// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. edc49a6c0ac2
import type { Equal, Expect } from '@type-challenges/utils'
import type { Mutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { length: number; readonly lastStop?: any; x: [string, number] }
interface Entry2 { port?: bigint; été?: 'Oban'; 1.5: Promise<string>; readonly prototype?: object }
declare const mark: unique symbol
interface Entry3 { 'a.b': bigint; readonly Id: () => void; readonly id: string | string[]; then: any }
declare const tag: unique symbol
interface Entry4 { 12: []; readonly 'first-class'?: { id: number }; readonly id?: object; readonly Id: number }
interface Entry5 { 'first-class': Set<7>; readonly 'a.b'?: bigint; readonly 1: string[]; readonly valueOf: Set<7> }
interface Entry6 { _tag: () => void; readonly 0: boolean; readonly '7'?: Map<string, number>; readonly lastStop?: null }
interface Entry7 { 'on time'?: [7?]; readonly deck: unknown; readonly name?: (id: number) => string; ''?: [string, number] }
interface Entry8 { [tag]?: readonly number[]; [mark]: 7[][] }
interface Entry9 { readonly toString: (id: number) => string; readonly x: { length: number }; valueOf: RegExp; readonly port: number }

type Case1 = Expect<Equal<Mutable<[]>, []>>
type Case2 = Expect<Equal<Mutable<{}>, {}>>
type Case3 = Expect<Equal<Mutable<0[]>, 0[]>>
type Case4 = Expect<Equal<Mutable<7[]>, 7[]>>
type Case5 = Expect<Equal<Mutable<[7]>, [7]>>
type Case6 = Expect<Equal<Mutable<''[]>, ''[]>>
type Case7 = Expect<Equal<Mutable<[][]>, [][]>>
type Case8 = Expect<Equal<Mutable<Date[]>, Date[]>>
type Case9 = Expect<Equal<Mutable<null[]>, null[]>>
type Case10 = Expect<Equal<Mutable<'Oban'[]>, 'Oban'[]>>
type Case11 = Expect<Equal<Mutable<RegExp[]>, RegExp[]>>
type Case12 = Expect<Equal<Mutable<['Oban']>, ['Oban']>>
type Case13 = Expect<Equal<Mutable<[string?]>, [string?]>>
type Case14 = Expect<Equal<Mutable<string[][]>, string[][]>>
type Case15 = Expect<Equal<Mutable<readonly [0]>, [0]>>
type Case16 = Expect<Equal<Mutable<readonly ['']>, ['']>>
type Case17 = Expect<Equal<Mutable<readonly [0?]>, [0?]>>
type Case18 = Expect<Equal<Mutable<(() => void)[]>, (() => void)[]>>
type Case19 = Expect<Equal<Mutable<readonly [true]>, [true]>>
type Case20 = Expect<Equal<Mutable<(string | null)[]>, (string | null)[]>>
type Case21 = Expect<Equal<Mutable<readonly [''?, 0?]>, [''?, 0?]>>
type Case22 = Expect<Equal<Mutable<readonly [[], ''?]>, [[], ''?]>>
type Case23 = Expect<Equal<Mutable<('day' | 'night')[]>, ('day' | 'night')[]>>
type Case24 = Expect<Exactly<Mutable<[true, ...symbol[]]>, [true, ...symbol[]]>>
type Case25 = Expect<Exactly<Mutable<readonly [...0[], 7]>, [...0[], 7]>>
type Case26 = Expect<Equal<Mutable<{ 'a.b': undefined }>, { 'a.b': undefined }>>
type Case27 = Expect<Equal<Mutable<{ readonly 1?: Error }>, { 1?: Error }>>
type Case28 = Expect<Equal<Mutable<readonly Promise<string>[]>, Promise<string>[]>>
type Case29 = Expect<Equal<Mutable<readonly [bigint?, number?]>, [bigint?, number?]>>
type Case30 = Expect<Exactly<Mutable<readonly [...(() => void)[]]>, [...(() => void)[]]>>
type Case31 = Expect<Equal<Mutable<readonly (readonly number[])[]>, (readonly number[])[]>>
type Case32 = Expect<Equal<Mutable<readonly ['', boolean, boolean?]>, ['', boolean, boolean?]>>
type Case33 = Expect<Equal<Mutable<readonly [string, 'Oban', '', 7?]>, [string, 'Oban', '', 7?]>>
type Case34 = Expect<Equal<Mutable<readonly [0, number?, symbol?, 7?]>, [0, number?, symbol?, 7?]>>
type Case35 = Expect<Exactly<Mutable<[(id: number) => string, ...''[], 7]>, [(id: number) => string, ...''[], 7]>>
type Case36 = Expect<Equal<Mutable<{ readonly size: Date; été: number }>, { size: Date; été: number }>>
type Case37 = Expect<Exactly<Mutable<readonly [bigint, false, ...7[], true]>, [bigint, false, ...7[], true]>>
type Case38 = Expect<Equal<Mutable<{ [key: string]: unknown; id: 7 }>['id'], 7>>
type Case39 = Expect<Exactly<Mutable<readonly [(string | null)?, ...bigint[]]>, [(string | null)?, ...bigint[]]>>
type Case40 = Expect<Equal<Mutable<{ readonly '7': Set<7>; readonly id: 7 }>, { '7': Set<7>; id: 7 }>>
type Case41 = Expect<Equal<Mutable<readonly [{ id: number }, boolean, false]>, [{ id: number }, boolean, false]>>
type Case42 = Expect<Equal<Mutable<{ 12: []; 1?: Date; 'on time'?: string[] }>, { 12: []; 1?: Date; 'on time'?: string[] }>>
type Case43 = Expect<Exactly<Mutable<readonly [false?, number?, 0?, ...'Oban'[]]>, [false?, number?, 0?, ...'Oban'[]]>>
type Case44 = Expect<Equal<Mutable<{ 1.5: Date | null | undefined; port?: '7' }>, { 1.5: Date | null | undefined; port?: '7' }>>
type Case45 = Expect<Exactly<Mutable<readonly [string?, (string | null)?, ...''[]]>, [string?, (string | null)?, ...''[]]>>
type Case46 = Expect<Equal<Mutable<{ valueOf: ''; readonly 12: Promise<string> }>, { valueOf: ''; 12: Promise<string> }>>
type Case47 = Expect<Exactly<Mutable<[string | null, false, ...{ length: number }[]]>, [string | null, false, ...{ length: number }[]]>>
type Case48 = Expect<Equal<Mutable<readonly [bigint, false, false?, (readonly [7])?]>, [bigint, false, false?, (readonly [7])?]>>
type Case49 = Expect<Equal<Mutable<{ readonly 1?: Uppercase<string>; 12: () => void }>, { 1?: Uppercase<string>; 12: () => void }>>
type Case50 = Expect<Equal<Mutable<{ readonly fare: undefined; readonly toString: 0 }>, { fare: undefined; toString: 0 }>>
type Case51 = Expect<Equal<Mutable<{ readonly name?: RegExp; 0: Map<string, number> }>, { name?: RegExp; 0: Map<string, number> }>>
type Case52 = Expect<Equal<Mutable<{ fare: [7?]; readonly then: () => void; x: string[] }>, { fare: [7?]; then: () => void; x: string[] }>>
type Case53 = Expect<Equal<Mutable<{ _tag?: 0; readonly valueOf: 7n; readonly deck: null }>, { _tag?: 0; valueOf: 7n; deck: null }>>
type Case54 = Expect<Equal<Mutable<{ readonly deck?: string; Id: never; readonly été: 7n }>, { deck?: string; Id: never; été: 7n }>>
type Case55 = Expect<Equal<Mutable<{ readonly 0?: null; readonly ports: readonly number[] }>, { 0?: null; ports: readonly number[] }>>
type Case56 = Expect<Equal<Mutable<readonly [7, (Date | null | undefined)?, (string | null)?]>, [7, (Date | null | undefined)?, (string | null)?]>>
type Case57 = Expect<Exactly<Mutable<readonly [Date | null | undefined, ...'Oban'[], () => void]>, [Date | null | undefined, ...'Oban'[], () => void]>>
type Case58 = Expect<Equal<Mutable<{ readonly été: '7'; readonly ports?: never; port: number }>, { été: '7'; ports?: never; port: number }>>
type Case59 = Expect<Equal<Mutable<readonly [[string, number]?, (number | undefined)?, boolean?]>, [[string, number]?, (number | undefined)?, boolean?]>>
type Case60 = Expect<Equal<Mutable<{ constructor: new () => Date; readonly ''?: { id: number } }>, { constructor: new () => Date; ''?: { id: number } }>>
type Case61 = Expect<Equal<Mutable<{ readonly id?: { in: { id?: 7 } }; readonly Id: 0; été: -1 }>, { id?: { in: { id?: 7 } }; Id: 0; été: -1 }>>
type Case62 = Expect<Equal<Mutable<{ readonly '7'?: RegExp; readonly x: unknown; 'a.b'?: Set<7> }>, { '7'?: RegExp; x: unknown; 'a.b'?: Set<7> }>>
type Case63 = Expect<Equal<Mutable<{ 1: () => void; readonly Id: 7[][]; x: false; lastStop: null }>, { 1: () => void; Id: 7[][]; x: false; lastStop: null }>>
type Case64 = Expect<Equal<Mutable<{ été?: Date; readonly then: undefined; readonly name: boolean }>, { été?: Date; then: undefined; name: boolean }>>
type Case65 = Expect<Equal<Mutable<{ readonly then: () => void; readonly été: unknown; length: [7?] }>, { then: () => void; été: unknown; length: [7?] }>>
type Case66 = Expect<Equal<Mutable<{ readonly constructor?: ''; readonly été: {}; readonly 0?: Error }>, { constructor?: ''; été: {}; 0?: Error }>>
type Case67 = Expect<Equal<Mutable<{ readonly 'on time': 7n; x: symbol; readonly 1.5?: 'day' | 'night' }>, { 'on time': 7n; x: symbol; 1.5?: 'day' | 'night' }>>
type Case68 = Expect<Equal<Mutable<{ readonly ports: (number | undefined)[]; x?: undefined; deck: never[] }>, { ports: (number | undefined)[]; x?: undefined; deck: never[] }>>
type Case69 = Expect<Equal<Mutable<{ readonly Id: any; readonly size?: number; readonly 'a.b': never; 0: 7 }>, { Id: any; size?: number; 'a.b': never; 0: 7 }>>
type Case70 = Expect<Equal<Mutable<{ readonly length: unknown; readonly 0: string; port?: Set<7>; ports: [] }>, { length: unknown; 0: string; port?: Set<7>; ports: [] }>>
type Case71 = Expect<Exactly<Mutable<readonly [string | null, [], number | undefined, ...(Date | null | undefined)[]]>, [string | null, [], number | undefined, ...(Date | null | undefined)[]]>>
type Case72 = Expect<Equal<Mutable<{ readonly id: Map<string, number>; 0: 7[][]; readonly deck?: string | string[] }>, { id: Map<string, number>; 0: 7[][]; deck?: string | string[] }>>
type Case73 = Expect<Equal<Mutable<{ id?: { name: string; message: string }; '7'?: () => void; deck: string | number }>, { id?: { name: string; message: string }; '7'?: () => void; deck: string | number }>>
type Case74 = Expect<Equal<Mutable<{ readonly 0: { readonly at?: string }; prototype: object; 'a.b': string | number }>, { 0: { readonly at?: string }; prototype: object; 'a.b': string | number }>>
type Case75 = Expect<Equal<Mutable<{ Id?: string; prototype?: { length: number }; readonly toString: [string, number] }>, { Id?: string; prototype?: { length: number }; toString: [string, number] }>>
type Case76 = Expect<Equal<Mutable<{ readonly then: string | number; constructor: [string, number]; readonly ports: {} }>, { then: string | number; constructor: [string, number]; ports: {} }>>
type Case77 = Expect<Equal<Mutable<{ readonly toString: readonly [7]; 0: unknown[]; readonly _tag: any; valueOf: never }>, { toString: readonly [7]; 0: unknown[]; _tag: any; valueOf: never }>>
type Case78 = Expect<Equal<Mutable<{ constructor: {}; readonly size?: number; _tag?: null; ''?: Date | null | undefined }>, { constructor: {}; size?: number; _tag?: null; ''?: Date | null | undefined }>>
type Case79 = Expect<Equal<Mutable<{ prototype: object; constructor?: string | null; readonly x?: undefined; '7'?: Date }>, { prototype: object; constructor?: string | null; x?: undefined; '7'?: Date }>>
type Case80 = Expect<Equal<Mutable<Entry>, { length: number; lastStop?: any; x: [string, number] }>>
type Case81 = Expect<Equal<Mutable<{ ports: unknown; readonly port: { in: { id?: 7 } }; readonly _tag?: null; '': string[] }>, { ports: unknown; port: { in: { id?: 7 } }; _tag?: null; '': string[] }>>
type Case82 = Expect<Equal<Mutable<{ readonly '7': never; readonly id?: string | number; Id: true; readonly 0: readonly [7] }>, { '7': never; id?: string | number; Id: true; 0: readonly [7] }>>
type Case83 = Expect<Equal<Mutable<{ readonly id: readonly number[]; Id?: any; readonly '': readonly [7]; length?: Function }>, { id: readonly number[]; Id?: any; '': readonly [7]; length?: Function }>>
type Case84 = Expect<Equal<Mutable<{ readonly valueOf: unknown; readonly 'on time': number | undefined; readonly size: true }>, { valueOf: unknown; 'on time': number | undefined; size: true }>>
type Case85 = Expect<Equal<Mutable<{ name: 'Oban'; 1.5: { readonly at?: string }; readonly constructor: (number | undefined)[] }>, { name: 'Oban'; 1.5: { readonly at?: string }; constructor: (number | undefined)[] }>>
type Case86 = Expect<Equal<Mutable<{ ports?: {}; readonly Id?: number | undefined; readonly id?: false; readonly name?: string }>, { ports?: {}; Id?: number | undefined; id?: false; name?: string }>>
type Case87 = Expect<Equal<Mutable<{ readonly toString: null; readonly 'on time': ''; readonly ports: Set<7>; readonly port: 7 }>, { toString: null; 'on time': ''; ports: Set<7>; port: 7 }>>
type Case88 = Expect<Equal<Mutable<{ readonly x: readonly [7]; id: Uppercase<string>; readonly 'on time': never; _tag?: 'Oban' }>, { x: readonly [7]; id: Uppercase<string>; 'on time': never; _tag?: 'Oban' }>>
type Case89 = Expect<Equal<Mutable<{ readonly 1: true; readonly Id: Map<string, number>; readonly id: string; readonly 1.5: any }>, { 1: true; Id: Map<string, number>; id: string; 1.5: any }>>
type Case90 = Expect<Equal<Mutable<{ readonly deck: ''; readonly fare: Function; readonly _tag?: symbol; readonly length: number }>, { deck: ''; fare: Function; _tag?: symbol; length: number }>>
type Case91 = Expect<Equal<Mutable<{ readonly length?: bigint; toString: RegExp; 12: null; readonly 'on time'?: number | undefined }>, { length?: bigint; toString: RegExp; 12: null; 'on time'?: number | undefined }>>
type Case92 = Expect<Equal<Mutable<{ size?: string | number; readonly _tag: 7n; readonly then?: bigint; readonly '': string | null }>, { size?: string | number; _tag: 7n; then?: bigint; '': string | null }>>
type Case93 = Expect<Equal<Mutable<{ readonly été: number; readonly deck: never; readonly ''?: {}; lastStop: { readonly at?: string } }>, { été: number; deck: never; ''?: {}; lastStop: { readonly at?: string } }>>
type Case94 = Expect<Equal<Mutable<{ Id?: unknown; 'first-class': Map<string, number>; 1.5: never; readonly constructor?: string | null }>, { Id?: unknown; 'first-class': Map<string, number>; 1.5: never; constructor?: string | null }>>
type Case95 = Expect<Equal<Mutable<Entry2>, { port?: bigint; été?: 'Oban'; 1.5: Promise<string>; prototype?: object }>>
type Case96 = Expect<Equal<Mutable<{ size: unknown[]; readonly [mark]?: 0; 'first-class': { id: number } }>, { size: unknown[]; [mark]?: 0; 'first-class': { id: number } }>>
type Case97 = Expect<Equal<Mutable<Entry3>, { 'a.b': bigint; Id: () => void; id: string | string[]; then: any }>>
type Case98 = Expect<Equal<Mutable<{ readonly été: (id: number) => string; readonly lastStop: string[]; readonly '7'?: Error; readonly 1: [7?] }>, { été: (id: number) => string; lastStop: string[]; '7'?: Error; 1: [7?] }>>
type Case99 = Expect<Equal<Mutable<{ x: undefined; readonly [tag]: []; readonly 1?: never; readonly then: RegExp }>, { x: undefined; [tag]: []; 1?: never; then: RegExp }>>
type Case100 = Expect<Equal<Mutable<{ readonly _tag: Function; readonly x?: Date; Id: string | number; [mark]: never }>, { _tag: Function; x?: Date; Id: string | number; [mark]: never }>>
type Case101 = Expect<Equal<Mutable<Entry4>, { 12: []; 'first-class'?: { id: number }; id?: object; Id: number }>>
type Case102 = Expect<Equal<Mutable<{ readonly Id: string | string[]; readonly lastStop?: (number | undefined)[]; readonly toString: -1; readonly 0: never }>, { Id: string | string[]; lastStop?: (number | undefined)[]; toString: -1; 0: never }>>
type Case103 = Expect<Equal<Mutable<Entry5>, { 'first-class': Set<7>; 'a.b'?: bigint; 1: string[]; valueOf: Set<7> }>>
type Case104 = Expect<Equal<Mutable<{ readonly '': { [key: string]: 7 }; readonly fare?: Set<7>; readonly 'first-class': never; readonly Id?: 'day' | 'night' }>, { '': { [key: string]: 7 }; fare?: Set<7>; 'first-class': never; Id?: 'day' | 'night' }>>
type Case105 = Expect<Equal<Mutable<Entry6>, { _tag: () => void; 0: boolean; '7'?: Map<string, number>; lastStop?: null }>>
type Case106 = Expect<Equal<Mutable<Entry7>, { 'on time'?: [7?]; deck: unknown; name?: (id: number) => string; ''?: [string, number] }>>
type Case107 = Expect<Equal<Mutable<{ readonly constructor: 7; readonly port: readonly number[]; [mark]: never; readonly 1: undefined }>, { constructor: 7; port: readonly number[]; [mark]: never; 1: undefined }>>
type Case108 = Expect<Equal<Mutable<Entry8>, { [tag]?: readonly number[]; [mark]: 7[][] }>>
type Case109 = Expect<Equal<Mutable<Entry9>, { toString: (id: number) => string; x: { length: number }; valueOf: RegExp; port: number }>>
