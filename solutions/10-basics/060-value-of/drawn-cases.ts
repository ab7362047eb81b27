// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3e95ff40cd1e
import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

interface Entry { _tag: {} }
interface Entry2 { fare: readonly [7] }
interface Entry3 { readonly port: false }
interface Entry4 { readonly port: string[] }
declare const mark: unique symbol
interface Entry5 { 'first-class': {}; 12: never[]; 0: Error }
interface Entry6 { readonly 12?: -1; 1: Date; readonly 1.5?: [] }
declare const tag: unique symbol
interface Entry7 { [tag]: never }
interface Entry8 { _tag: string | number; été: false; valueOf: never }
interface Entry9 { toString: Date | null | undefined; x: any; été: undefined }
interface Entry10 { '7'?: Promise<string>; deck?: Error; readonly id: { id: number } }
interface Entry11 { 1.5: null; id?: null; Id?: unknown; 'on time': (id: number) => string }
interface Entry12 { 'a.b': { id: number }; été: (id: number) => string; ports: 'day' | 'night' }
interface Entry13 { id: Function; length: (number | undefined)[]; _tag: RegExp; ports?: number }
interface Entry14 { prototype: string | string[]; Id: null; size?: bigint; readonly deck: () => void }
interface Entry15 { été: new () => Date; readonly 1?: { id: number }; lastStop: readonly [7]; [tag]?: null }
interface Entry16 { readonly 'a.b': { in: { id?: 7 } }; readonly [mark]?: Date; _tag?: true; readonly ports: any }

type Case1 = Expect<Equal<ValueOf<{}>, never>>
type Case2 = Expect<Equal<ValueOf<{ 1: 7 }>, 7>>
type Case3 = Expect<Equal<ValueOf<{ '7': 0 }>, 0>>
type Case4 = Expect<Equal<ValueOf<{ 0?: '' }>, '' | undefined>>
type Case5 = Expect<Equal<ValueOf<{ Id: [] }>, []>>
type Case6 = Expect<Equal<ValueOf<{ 0: true }>, true>>
type Case7 = Expect<Equal<ValueOf<{ '': [7?] }>, [7?]>>
type Case8 = Expect<Equal<ValueOf<{ x: false }>, false>>
type Case9 = Expect<Equal<ValueOf<{ '7': false }>, false>>
type Case10 = Expect<Equal<ValueOf<{ then: true }>, true>>
type Case11 = Expect<Equal<ValueOf<{ 'a.b': true }>, true>>
type Case12 = Expect<Equal<ValueOf<{ _tag: never }>, never>>
type Case13 = Expect<Equal<ValueOf<{ length: '7' }>, '7'>>
type Case14 = Expect<Equal<ValueOf<{ size: false }>, false>>
type Case15 = Expect<Equal<ValueOf<{ été: Set<7> }>, Set<7>>>
type Case16 = Expect<Equal<ValueOf<{ id: () => void }>, () => void>>
type Case17 = Expect<Equal<ValueOf<{ readonly 0: -1 }>, -1>>
type Case18 = Expect<Equal<ValueOf<{ valueOf: never }>, never>>
type Case19 = Expect<Equal<ValueOf<{ lastStop: false }>, false>>
type Case20 = Expect<Equal<ValueOf<{ ports: Function }>, Function>>
type Case21 = Expect<Equal<ValueOf<{ readonly 0: true }>, true>>
type Case22 = Expect<Equal<ValueOf<{ readonly 0: never }>, never>>
type Case23 = Expect<Equal<ValueOf<{ readonly Id: true }>, true>>
type Case24 = Expect<Equal<ValueOf<{ 'first-class': never }>, never>>
type Case25 = Expect<Equal<ValueOf<{ valueOf: null; 12: 7n }>, 7n | null>>
type Case26 = Expect<Equal<ValueOf<{ Id: Date; fare: bigint }>, bigint | Date>>
type Case27 = Expect<Equal<ValueOf<{ then: null; length?: {} }>, {} | null | undefined>>
type Case28 = Expect<Equal<ValueOf<{ readonly toString: false }>, false>>
type Case29 = Expect<Equal<ValueOf<{ deck: undefined; '7'?: [] }>, [] | undefined>>
type Case30 = Expect<Equal<ValueOf<{ readonly x: ''; 'a.b': never }>, ''>>
type Case31 = Expect<Equal<ValueOf<Entry>, {}>>
type Case32 = Expect<Equal<ValueOf<{ 'a.b'?: () => void; ports: RegExp }>, RegExp | (() => void) | undefined>>
type Case33 = Expect<Equal<ValueOf<{ ports: string | null; port: string }>, string | null>>
type Case34 = Expect<Equal<ValueOf<{ 'on time': 'Oban'; valueOf: string[] }>, 'Oban' | string[]>>
type Case35 = Expect<Equal<ValueOf<{ 1.5?: symbol; x?: '7'; deck: string[] }>, symbol | '7' | string[] | undefined>>
type Case36 = Expect<Equal<ValueOf<{ _tag?: undefined; 0: [string, number] }>, [string, number] | undefined>>
type Case37 = Expect<Equal<ValueOf<{ then?: -1; '': symbol; constructor: 7 }>, symbol | -1 | 7 | undefined>>
type Case38 = Expect<Equal<ValueOf<{ name: undefined; id: number | undefined }>, number | undefined>>
type Case39 = Expect<Equal<ValueOf<{ x: { readonly at?: string }; name: [7?] }>, { readonly at?: string } | [7?]>>
type Case40 = Expect<Equal<ValueOf<{ readonly x?: number; '': []; name: false }>, number | false | [] | undefined>>
type Case41 = Expect<Equal<ValueOf<Entry2>, readonly [7]>>
type Case42 = Expect<Equal<ValueOf<{ été?: () => void; readonly toString: null }>, (() => void) | null | undefined>>
type Case43 = Expect<Equal<ValueOf<Entry3>, false>>
type Case44 = Expect<Equal<ValueOf<{ port?: string | number; name?: any; 1: true }>, any>>
type Case45 = Expect<Equal<ValueOf<{ x: 7n; length: boolean; Id?: Promise<string> }>, 7n | boolean | Promise<string> | undefined>>
type Case46 = Expect<Equal<ValueOf<{ length: 'Oban'; id: never[]; name?: unknown[] }>, 'Oban' | unknown[] | never[] | undefined>>
type Case47 = Expect<Equal<ValueOf<Entry4>, string[]>>
type Case48 = Expect<Equal<ValueOf<{ readonly 0: readonly [7]; then: any; size: RegExp }>, any>>
type Case49 = Expect<Equal<ValueOf<{ readonly toString: [7?]; 12?: Map<string, number> }>, Map<string, number> | [7?] | undefined>>
type Case50 = Expect<Equal<ValueOf<{ name: null; _tag: number; Id: Date | null | undefined }>, number | Date | null | undefined>>
type Case51 = Expect<Equal<ValueOf<{ '': string | string[]; '7': never[]; readonly then: {} }>, string | string[] | never[] | {}>>
type Case52 = Expect<Equal<ValueOf<{ prototype: unknown[]; valueOf?: false; '7'?: undefined }>, false | unknown[] | undefined>>
type Case53 = Expect<Equal<ValueOf<{ été: []; readonly length: Error; 'first-class'?: never }>, Error | [] | undefined>>
type Case54 = Expect<Equal<ValueOf<{ readonly [mark]: false }>, false>>
type Case55 = Expect<Equal<ValueOf<{ ports: string; readonly port: symbol; readonly name?: null }>, string | symbol | null | undefined>>
type Case56 = Expect<Equal<ValueOf<{ readonly '7'?: bigint; '': Set<7>; readonly lastStop: [7?] }>, bigint | Set<7> | [7?] | undefined>>
type Case57 = Expect<Equal<ValueOf<{ readonly port?: unknown; ports: RegExp; x: symbol; _tag: [] }>, unknown>>
type Case58 = Expect<Equal<ValueOf<{ 1.5: ''; '': (id: number) => string; readonly length: RegExp }>, '' | RegExp | ((id: number) => string)>>
type Case59 = Expect<Equal<ValueOf<{ 0: boolean; 'first-class': null; Id?: any; id: 'day' | 'night' }>, any>>
type Case60 = Expect<Equal<ValueOf<{ readonly 0?: 7n; ''?: 0; readonly lastStop?: boolean; x: never }>, 0 | 7n | boolean | undefined>>
type Case61 = Expect<Equal<ValueOf<Entry5>, never[] | Error | {}>>
type Case62 = Expect<Equal<ValueOf<{ deck: object; x: Date; readonly 0?: () => void; then: unknown[] }>, object | unknown[] | Date | (() => void) | undefined>>
type Case63 = Expect<Equal<ValueOf<{ readonly deck?: Date; 12: true; 1: null; readonly prototype: [] }>, true | Date | [] | null | undefined>>
type Case64 = Expect<Equal<ValueOf<{ constructor?: never; Id?: 'day' | 'night'; ports: {}; port: string }>, string | {} | undefined>>
type Case65 = Expect<Equal<ValueOf<Entry6>, -1 | Date | [] | undefined>>
type Case66 = Expect<Equal<ValueOf<{ lastStop: never; 'on time': undefined; readonly constructor?: 7[][] }>, 7[][] | undefined>>
type Case67 = Expect<Equal<ValueOf<{ name: Set<7>; 1.5: string | number; lastStop?: any; readonly x?: '' }>, any>>
type Case68 = Expect<Equal<ValueOf<{ ports: 0; size: Date; readonly '7': { length: number }; _tag: 7[][] }>, 0 | 7[][] | Date | { length: number }>>
type Case69 = Expect<Equal<ValueOf<Entry7>, never>>
type Case70 = Expect<Equal<ValueOf<{ 'on time'?: number | undefined; name: []; 1: unknown; 12?: unknown[] }>, unknown>>
type Case71 = Expect<Equal<ValueOf<{ readonly été: {}; 0?: bigint; 'a.b': string | number; fare?: string[] }>, string | number | bigint | string[] | {} | undefined>>
type Case72 = Expect<Equal<ValueOf<Entry8>, string | number | false>>
type Case73 = Expect<Equal<ValueOf<{ _tag: number | undefined; valueOf?: { length: number }; fare: () => void }>, number | { length: number } | (() => void) | undefined>>
type Case74 = Expect<Equal<ValueOf<{ fare: { readonly at?: string }; 12?: (number | undefined)[]; toString: 7 }>, 7 | (number | undefined)[] | { readonly at?: string } | undefined>>
type Case75 = Expect<Equal<ValueOf<{ fare: Date | null | undefined; readonly 12: false; '7': unknown; 0?: never }>, unknown>>
type Case76 = Expect<Equal<ValueOf<{ fare: undefined; 12?: { name: string; message: string }; 1: new () => Date }>, { name: string; message: string } | (new () => Date) | undefined>>
type Case77 = Expect<Equal<ValueOf<{ valueOf?: 7; Id: true; readonly 0: number | undefined; readonly 12: 'Oban' }>, number | 'Oban' | true | undefined>>
type Case78 = Expect<Equal<ValueOf<{ readonly valueOf: any; '': Uppercase<string>; 'first-class'?: string | null }>, any>>
type Case79 = Expect<Equal<ValueOf<{ valueOf: { id: number }; ports: string[]; lastStop: RegExp; prototype: null }>, string[] | RegExp | { id: number } | null>>
type Case80 = Expect<Equal<ValueOf<{ '7'?: []; name?: 7; port: (id: number) => string; valueOf: readonly number[] }>, 7 | readonly number[] | ((id: number) => string) | [] | undefined>>
type Case81 = Expect<Equal<ValueOf<{ readonly constructor: () => void; deck?: Date | null | undefined; then?: any }>, any>>
type Case82 = Expect<Equal<ValueOf<{ then?: unknown; valueOf: 'Oban'; 'first-class'?: { length: number }; name: 0 }>, unknown>>
type Case83 = Expect<Equal<ValueOf<{ 'on time': { name: string; message: string }; lastStop: true; readonly 0: any }>, any>>
type Case84 = Expect<Equal<ValueOf<{ Id?: number | undefined; readonly id: unknown; length: 7n; deck: readonly [7] }>, unknown>>
type Case85 = Expect<Equal<ValueOf<{ fare: any; readonly ''?: { id: number }; prototype: number | undefined; id: 0 }>, any>>
type Case86 = Expect<Equal<ValueOf<{ id: RegExp; _tag?: bigint; 1.5: { name: string; message: string }; 1: boolean }>, bigint | boolean | RegExp | { name: string; message: string } | undefined>>
type Case87 = Expect<Equal<ValueOf<{ toString: 7n; lastStop: false; 1.5: () => void; readonly 0: string | string[] }>, string | 7n | false | string[] | (() => void)>>
type Case88 = Expect<Equal<ValueOf<{ ports: bigint; port?: any; été: string | null; readonly lastStop: readonly [7] }>, any>>
type Case89 = Expect<Equal<ValueOf<{ prototype: { id: number }; _tag: string[]; then?: 'day' | 'night'; 12: string[] }>, 'day' | 'night' | string[] | { id: number } | undefined>>
type Case90 = Expect<Equal<ValueOf<Entry9>, any>>
type Case91 = Expect<Equal<ValueOf<{ readonly lastStop?: string | null; port: null; fare: () => void; toString: Set<7> }>, string | Set<7> | (() => void) | null | undefined>>
type Case92 = Expect<Equal<ValueOf<{ 1?: null; 0: '7'; readonly toString: { [key: string]: 7 }; readonly size: readonly [7] }>, '7' | { [key: string]: 7 } | readonly [7] | null | undefined>>
type Case93 = Expect<Equal<ValueOf<{ readonly port?: { id: number }; ports?: readonly [7]; Id: number; id: [string, number] }>, number | { id: number } | [string, number] | readonly [7] | undefined>>
type Case94 = Expect<Equal<ValueOf<{ readonly toString: never; readonly prototype?: 7; readonly valueOf?: 0; id?: undefined }>, 0 | 7 | undefined>>
type Case95 = Expect<Equal<ValueOf<Entry10>, Error | Promise<string> | { id: number } | undefined>>
type Case96 = Expect<Equal<ValueOf<{ readonly été: 0; constructor: string; readonly size: string | number; 1?: string | null }>, string | number | null | undefined>>
type Case97 = Expect<Equal<ValueOf<{ '7'?: undefined; 'a.b': readonly number[]; constructor: Map<string, number>; Id?: number }>, number | Map<string, number> | readonly number[] | undefined>>
type Case98 = Expect<Equal<ValueOf<{ port?: Error; readonly ports?: 7[][]; readonly 'a.b'?: null; 1.5: (number | undefined)[] }>, 7[][] | (number | undefined)[] | Error | null | undefined>>
type Case99 = Expect<Equal<ValueOf<{ deck: [string, number]; 'first-class'?: readonly number[]; readonly valueOf: readonly [7] }>, readonly number[] | [string, number] | readonly [7] | undefined>>
type Case100 = Expect<Equal<ValueOf<{ readonly port: RegExp; readonly prototype?: 7; lastStop: Promise<string>; readonly été: '' }>, '' | 7 | Promise<string> | RegExp | undefined>>
type Case101 = Expect<Equal<ValueOf<{ 0?: Date | null | undefined; lastStop: undefined; length: (id: number) => string; 'a.b': [] }>, Date | ((id: number) => string) | [] | null | undefined>>
type Case102 = Expect<Equal<ValueOf<Entry11>, unknown>>
type Case103 = Expect<Equal<ValueOf<{ 'on time': [string, number]; port: { [key: string]: 7 }; readonly x: { readonly at?: string } }>, { [key: string]: 7 } | { readonly at?: string } | [string, number]>>
type Case104 = Expect<Equal<ValueOf<{ then: Set<7>; 'on time'?: []; 'first-class': string | string[]; prototype: { length: number } }>, string | string[] | Set<7> | { length: number } | [] | undefined>>
type Case105 = Expect<Equal<ValueOf<Entry12>, 'day' | 'night' | { id: number } | ((id: number) => string)>>
type Case106 = Expect<Equal<ValueOf<Entry13>, number | (number | undefined)[] | Function | RegExp | undefined>>
type Case107 = Expect<Equal<ValueOf<{ readonly [tag]?: 0; [mark]: '' }>, '' | 0 | undefined>>
type Case108 = Expect<Equal<ValueOf<{ _tag: Date | null | undefined; name: Map<string, number>; 1: [string, number]; readonly 'a.b': any }>, any>>
type Case109 = Expect<Equal<ValueOf<{ '7': Date; '': never; [mark]: (number | undefined)[]; port: null }>, (number | undefined)[] | Date | null>>
type Case110 = Expect<Equal<ValueOf<{ 1: (id: number) => string; size?: []; [mark]: { in: { id?: 7 } } }>, ((id: number) => string) | { in: { id?: 7 } } | [] | undefined>>
type Case111 = Expect<Equal<ValueOf<{ readonly 'first-class': unknown; constructor: undefined; readonly Id: RegExp; deck: string | number }>, unknown>>
type Case112 = Expect<Equal<ValueOf<{ readonly port: number | undefined; readonly été?: 7[][]; deck?: RegExp; constructor?: 'day' | 'night' }>, number | 'day' | 'night' | 7[][] | RegExp | undefined>>
type Case113 = Expect<Equal<ValueOf<{ length?: number | undefined; size: Date | null | undefined; '': string[]; readonly 12: Promise<string> }>, number | string[] | Date | Promise<string> | null | undefined>>
type Case114 = Expect<Equal<ValueOf<Entry14>, string | bigint | string[] | (() => void) | null | undefined>>
type Case115 = Expect<Equal<ValueOf<{ '': Map<string, number>; id: Uppercase<string>; readonly length: (id: number) => string; 'on time'?: [] }>, Map<string, number> | ((id: number) => string) | [] | Uppercase<string> | undefined>>
type Case116 = Expect<Equal<ValueOf<{ readonly size?: any; lastStop?: { readonly at?: string }; readonly toString: string | number; 1.5: number }>, any>>
type Case117 = Expect<Equal<ValueOf<{ readonly 'first-class': { [key: string]: 7 }; 1: readonly number[]; prototype?: Date; readonly ''?: unknown }>, unknown>>
type Case118 = Expect<Equal<ValueOf<{ readonly 12?: never[]; id: { id: number }; Id: string; [tag]: string | string[] }>, string | string[] | never[] | { id: number } | undefined>>
type Case119 = Expect<Equal<ValueOf<{ toString: { name: string; message: string }; '': unknown; [tag]?: Promise<string> }>, unknown>>
type Case120 = Expect<Equal<ValueOf<{ then: 'Oban'; readonly 1.5: readonly [7]; constructor?: string | number; [tag]: '7' }>, string | number | readonly [7] | undefined>>
type Case121 = Expect<Equal<ValueOf<{ ports: string | string[]; x?: (number | undefined)[]; lastStop: string | null; readonly [mark]?: any }>, any>>
type Case122 = Expect<Equal<ValueOf<Entry15>, (new () => Date) | { id: number } | readonly [7] | null | undefined>>
type Case123 = Expect<Equal<ValueOf<Entry16>, any>>
type Case124 = Expect<Equal<ValueOf<{ [mark]: 'day' | 'night'; [tag]?: { length: number }; 0?: any; readonly name?: 'Oban' }>, any>>
