// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 03306a6ce7e5
import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

interface Entry {}
interface Entry2 { 1.5: '' }
interface Entry3 { readonly '7': null; été?: {} }
declare const tag: unique symbol
interface Entry4 { prototype: (id: number) => string }
interface Entry5 { [tag]: '7' }
interface Entry6 { _tag: string | number; été: false; then: never }
interface Entry7 { fare?: Promise<string>; readonly name: string | number }
interface Entry8 { lastStop: { id: number }; _tag: 'day' | 'night'; id: symbol }
interface Entry9 { Id: () => void; fare: undefined; 'first-class': RegExp; 12: [] }
interface Entry10 { length: undefined; name?: Map<string, number>; readonly 0: 7[][] }
interface Entry11 { length?: number | undefined; valueOf: () => number; ''?: string; 12: any }
declare const mark: unique symbol
interface Entry12 { _tag: []; size: Uppercase<string>; [tag]: null }
interface Entry13 { 'a.b'?: 'Oban'; id: string | string[]; readonly Id: symbol; readonly valueOf: () => number }
interface Entry14 { port: Uppercase<string>; 'a.b': readonly [7]; x: Date | null | undefined; 0: Promise<string> }

type Case1 = Expect<Equal<ValueOf<{}>, never>>
type Case2 = Expect<Equal<ValueOf<{ 1: [] }>, []>>
type Case3 = Expect<Equal<ValueOf<{ 0?: '' }>, '' | undefined>>
type Case4 = Expect<Equal<ValueOf<{ 1?: [] }>, [] | undefined>>
type Case5 = Expect<Equal<ValueOf<{ Id: {} }>, {}>>
type Case6 = Expect<Equal<ValueOf<{ 0: true }>, true>>
type Case7 = Expect<Equal<ValueOf<{ été: 7n }>, 7n>>
type Case8 = Expect<Equal<ValueOf<{ 0: never }>, never>>
type Case9 = Expect<Equal<ValueOf<{ 12: Date }>, Date>>
type Case10 = Expect<Equal<ValueOf<{ ports: 0 }>, 0>>
type Case11 = Expect<Equal<ValueOf<{ '': never }>, never>>
type Case12 = Expect<Equal<ValueOf<{ Id: never }>, never>>
type Case13 = Expect<Equal<ValueOf<{ id: false }>, false>>
type Case14 = Expect<Equal<ValueOf<{ length: 7 }>, 7>>
type Case15 = Expect<Equal<ValueOf<{ été: true }>, true>>
type Case16 = Expect<Equal<ValueOf<{ '': Set<7> }>, Set<7>>>
type Case17 = Expect<Equal<ValueOf<{ port: false }>, false>>
type Case18 = Expect<Equal<ValueOf<{ 0: unknown[] }>, unknown[]>>
type Case19 = Expect<Equal<ValueOf<{ lastStop: -1 }>, -1>>
type Case20 = Expect<Equal<ValueOf<{ lastStop: false }>, false>>
type Case21 = Expect<Equal<ValueOf<{ prototype: never }>, never>>
type Case22 = Expect<Equal<ValueOf<{ readonly '': false }>, false>>
type Case23 = Expect<Equal<ValueOf<{ readonly '7': never }>, never>>
type Case24 = Expect<Equal<ValueOf<{ readonly name: true }>, true>>
type Case25 = Expect<Equal<ValueOf<{ readonly port: true }>, true>>
type Case26 = Expect<Equal<ValueOf<{ readonly size: false }>, false>>
type Case27 = Expect<Equal<ValueOf<Entry>, never>>
type Case28 = Expect<Equal<ValueOf<{ valueOf: () => number }>, () => number>>
type Case29 = Expect<Equal<ValueOf<{ toString: () => string }>, () => string>>
type Case30 = Expect<Equal<ValueOf<{ 12: string | null; 1: never }>, string | null>>
type Case31 = Expect<Equal<ValueOf<Entry2>, ''>>
type Case32 = Expect<Equal<ValueOf<{ Id: { id: number }; 'a.b': null }>, { id: number } | null>>
type Case33 = Expect<Equal<ValueOf<{ fare: -1; '7': boolean; 1: Date }>, -1 | boolean | Date>>
type Case34 = Expect<Equal<ValueOf<{ ports?: symbol; port?: undefined }>, symbol | undefined>>
type Case35 = Expect<Equal<ValueOf<{ été: 'Oban'; 'first-class': Error }>, 'Oban' | Error>>
type Case36 = Expect<Equal<ValueOf<{ 0: () => void; x: readonly number[] }>, readonly number[] | (() => void)>>
type Case37 = Expect<Equal<ValueOf<{ _tag?: 'Oban'; port: unknown; x: null }>, unknown>>
type Case38 = Expect<Equal<ValueOf<{ readonly lastStop: 7[][]; 'a.b': number }>, number | 7[][]>>
type Case39 = Expect<Equal<ValueOf<{ id: { readonly at?: string }; size: null }>, { readonly at?: string } | null>>
type Case40 = Expect<Equal<ValueOf<{ name: readonly number[]; size: 0; Id: Date }>, 0 | Date | readonly number[]>>
type Case41 = Expect<Equal<ValueOf<{ name: undefined; 'on time': [string, number] }>, [string, number] | undefined>>
type Case42 = Expect<Equal<ValueOf<{ prototype: never; readonly size: readonly [7] }>, readonly [7]>>
type Case43 = Expect<Equal<ValueOf<{ readonly x?: number; '': []; prototype: false }>, number | false | [] | undefined>>
type Case44 = Expect<Equal<ValueOf<{ 1: () => void; length: { readonly at?: string } }>, (() => void) | { readonly at?: string }>>
type Case45 = Expect<Equal<ValueOf<{ 1: undefined; readonly 0?: true; name: string[] }>, true | string[] | undefined>>
type Case46 = Expect<Equal<ValueOf<{ 'a.b': '7'; readonly name?: (id: number) => string }>, '7' | ((id: number) => string) | undefined>>
type Case47 = Expect<Equal<ValueOf<Entry3>, {} | null | undefined>>
type Case48 = Expect<Equal<ValueOf<{ size: 7; 12?: number | undefined; 'a.b'?: undefined }>, number | undefined>>
type Case49 = Expect<Equal<ValueOf<{ ports: Date; readonly size: string | string[]; été: [] }>, string | string[] | Date | []>>
type Case50 = Expect<Equal<ValueOf<{ readonly [tag]: false }>, false>>
type Case51 = Expect<Equal<ValueOf<{ 1.5: RegExp; 'first-class'?: string | number; '': never }>, string | number | RegExp | undefined>>
type Case52 = Expect<Equal<ValueOf<Entry4>, (id: number) => string>>
type Case53 = Expect<Equal<ValueOf<{ _tag?: {}; lastStop: null; readonly 1?: any; 12: boolean }>, any>>
type Case54 = Expect<Equal<ValueOf<{ 12: 7n; readonly constructor: () => void; _tag: undefined }>, 7n | (() => void) | undefined>>
type Case55 = Expect<Equal<ValueOf<{ id: readonly [7]; Id: (id: number) => string; 12: unknown }>, unknown>>
type Case56 = Expect<Equal<ValueOf<{ readonly '7': [string, number]; readonly 0: true; x: boolean }>, boolean | [string, number]>>
type Case57 = Expect<Equal<ValueOf<{ readonly name: string[]; readonly '': () => void; 12: bigint }>, bigint | string[] | (() => void)>>
type Case58 = Expect<Equal<ValueOf<{ '': string | string[]; lastStop: undefined; 'on time': string }>, string | string[] | undefined>>
type Case59 = Expect<Equal<ValueOf<{ 'a.b'?: 7; 'on time': []; readonly _tag?: Map<string, number> }>, 7 | Map<string, number> | [] | undefined>>
type Case60 = Expect<Equal<ValueOf<{ Id: any; id: Promise<string>; 0?: false; toString: () => string }>, any>>
type Case61 = Expect<Equal<ValueOf<{ x: []; 0: unknown; constructor: () => void; 'on time'?: string[] }>, unknown>>
type Case62 = Expect<Equal<ValueOf<Entry5>, '7'>>
type Case63 = Expect<Equal<ValueOf<{ été: ''; readonly port: string | number; ports?: bigint; length: [] }>, string | number | bigint | [] | undefined>>
type Case64 = Expect<Equal<ValueOf<{ fare?: []; 0: Map<string, number>; readonly deck: { length: number } }>, Map<string, number> | { length: number } | [] | undefined>>
type Case65 = Expect<Equal<ValueOf<Entry6>, string | number | false>>
type Case66 = Expect<Equal<ValueOf<{ id?: { [key: string]: 7 }; then?: RegExp; readonly Id: ''; fare: null }>, '' | RegExp | { [key: string]: 7 } | null | undefined>>
type Case67 = Expect<Equal<ValueOf<{ 1.5: string[]; length?: { id: 7 } & { at: 7 }; readonly lastStop: null }>, string[] | { id: 7 } & { at: 7 } | null | undefined>>
type Case68 = Expect<Equal<ValueOf<{ Id?: bigint; readonly length: { id: number }; 1.5?: number | undefined }>, number | bigint | { id: number } | undefined>>
type Case69 = Expect<Equal<ValueOf<{ size?: any; readonly then?: 'Oban'; x?: Promise<string>; ports: boolean }>, any>>
type Case70 = Expect<Equal<ValueOf<{ then?: 7; Id: true; readonly 0: number | undefined; readonly 12: 'Oban' }>, number | 'Oban' | true | undefined>>
type Case71 = Expect<Equal<ValueOf<{ readonly valueOf: () => number; lastStop: Date; 1.5: readonly [7]; '': 0 }>, 0 | Date | (() => number) | readonly [7]>>
type Case72 = Expect<Equal<ValueOf<{ size?: bigint; 'first-class': never[]; ''?: bigint; length: string | null }>, string | bigint | never[] | null | undefined>>
type Case73 = Expect<Equal<ValueOf<{ readonly 'first-class': 'day' | 'night'; Id: null; port: any; 0: undefined }>, any>>
type Case74 = Expect<Equal<ValueOf<{ readonly 'on time': RegExp; fare?: any; deck?: false; ports?: readonly [7] }>, any>>
type Case75 = Expect<Equal<ValueOf<{ 'on time': []; readonly size: [7?]; readonly port?: Date | null | undefined }>, Date | [] | [7?] | null | undefined>>
type Case76 = Expect<Equal<ValueOf<{ ''?: Map<string, number>; id?: number; '7': boolean; constructor: () => void }>, number | boolean | Map<string, number> | (() => void) | undefined>>
type Case77 = Expect<Equal<ValueOf<{ port?: () => void; ports: undefined; 'on time'?: 7[][]; readonly été: symbol }>, symbol | 7[][] | (() => void) | undefined>>
type Case78 = Expect<Equal<ValueOf<{ x: string[]; toString: () => string; lastStop: never; 12: { in: { id?: 7 } } }>, string[] | (() => string) | { in: { id?: 7 } }>>
type Case79 = Expect<Equal<ValueOf<Entry7>, string | number | Promise<string> | undefined>>
type Case80 = Expect<Equal<ValueOf<{ port: [string, number]; deck: undefined; 1: Promise<string>; id: readonly [7] }>, Promise<string> | [string, number] | readonly [7] | undefined>>
type Case81 = Expect<Equal<ValueOf<{ ports: unknown; readonly port: bigint; lastStop?: []; length: 'day' | 'night' }>, unknown>>
type Case82 = Expect<Equal<ValueOf<{ size?: Promise<string>; 1: Map<string, number>; deck: 0; readonly 'a.b': bigint }>, bigint | 0 | Map<string, number> | Promise<string> | undefined>>
type Case83 = Expect<Equal<ValueOf<{ then: [string, number]; name: symbol; 'a.b'?: string[]; '7'?: string | string[] }>, string | symbol | string[] | [string, number] | undefined>>
type Case84 = Expect<Equal<ValueOf<{ readonly name?: null; prototype: string[]; 1.5?: ''; deck: { id: 7 } & { at: 7 } }>, '' | string[] | { id: 7 } & { at: 7 } | null | undefined>>
type Case85 = Expect<Equal<ValueOf<Entry8>, symbol | 'day' | 'night' | { id: number }>>
type Case86 = Expect<Equal<ValueOf<{ x?: 7; readonly 0?: { readonly at?: string }; size?: false; deck: string | string[] }>, string | 7 | false | string[] | { readonly at?: string } | undefined>>
type Case87 = Expect<Equal<ValueOf<{ Id: readonly number[]; readonly id: any; then?: (id: number) => string; 0?: string[] }>, any>>
type Case88 = Expect<Equal<ValueOf<{ deck?: string | null; name: string | string[]; _tag: object; readonly port: Function }>, string | object | string[] | Function | null | undefined>>
type Case89 = Expect<Equal<ValueOf<{ lastStop: string; deck?: readonly number[]; été: 7; readonly constructor: () => void }>, string | 7 | readonly number[] | (() => void) | undefined>>
type Case90 = Expect<Equal<ValueOf<{ ports: string; then: (number | undefined)[]; readonly fare: true; '': { id: number } }>, string | true | (number | undefined)[] | { id: number }>>
type Case91 = Expect<Equal<ValueOf<Entry9>, RegExp | (() => void) | [] | undefined>>
type Case92 = Expect<Equal<ValueOf<{ 'first-class'?: { id: number }; readonly 0?: string; readonly lastStop: string | null }>, string | { id: number } | null | undefined>>
type Case93 = Expect<Equal<ValueOf<{ readonly prototype: { id: number }; été: () => void; deck?: Promise<string>; 0: string }>, string | Promise<string> | { id: number } | (() => void) | undefined>>
type Case94 = Expect<Equal<ValueOf<Entry10>, 7[][] | Map<string, number> | undefined>>
type Case95 = Expect<Equal<ValueOf<{ deck: string | null; id: string; readonly Id: [string, number]; fare: Uppercase<string> }>, string | [string, number] | null>>
type Case96 = Expect<Equal<ValueOf<{ readonly ''?: Date | null | undefined; 'on time': readonly number[]; 'a.b': symbol; 0: '' }>, symbol | '' | Date | readonly number[] | null | undefined>>
type Case97 = Expect<Equal<ValueOf<{ readonly toString: () => string; readonly 12: () => void; ports: unknown; readonly id?: Date }>, unknown>>
type Case98 = Expect<Equal<ValueOf<{ 'on time': []; _tag?: (id: number) => string; readonly Id: { length: number }; lastStop?: [7?] }>, ((id: number) => string) | { length: number } | [] | [7?] | undefined>>
type Case99 = Expect<Equal<ValueOf<Entry11>, any>>
type Case100 = Expect<Equal<ValueOf<{ '7': never; readonly 'a.b': Date; '': unknown; 'first-class': { name: string; message: string } }>, unknown>>
type Case101 = Expect<Equal<ValueOf<{ readonly '7': 'day' | 'night'; readonly toString: () => string; id: any; Id: number | undefined }>, any>>
type Case102 = Expect<Equal<ValueOf<{ readonly 'first-class': string | string[]; ports?: 7; prototype: { length: number }; 1: boolean }>, string | 7 | boolean | string[] | { length: number } | undefined>>
type Case103 = Expect<Equal<ValueOf<{ readonly x?: number | undefined; then: new () => Date; lastStop: Set<7>; toString: () => string }>, number | Set<7> | (new () => Date) | (() => string) | undefined>>
type Case104 = Expect<Equal<ValueOf<{ '': new () => Date; readonly then: undefined; prototype: { in: { id?: 7 } }; port: string | null }>, string | (new () => Date) | { in: { id?: 7 } } | null | undefined>>
type Case105 = Expect<Equal<ValueOf<{ readonly [tag]?: 0; [mark]: '' }>, '' | 0 | undefined>>
type Case106 = Expect<Equal<ValueOf<{ readonly length: unknown; '7'?: string | null; prototype?: [string, number]; 12: readonly number[] }>, unknown>>
type Case107 = Expect<Equal<ValueOf<{ '7': Date; '': never; [mark]: (number | undefined)[]; port: null }>, (number | undefined)[] | Date | null>>
type Case108 = Expect<Equal<ValueOf<{ 'first-class': 'day' | 'night'; 1.5?: { length: number }; _tag?: 'day' | 'night'; 1: [string, number] }>, 'day' | 'night' | { length: number } | [string, number] | undefined>>
type Case109 = Expect<Equal<ValueOf<Entry12>, [] | Uppercase<string> | null>>
type Case110 = Expect<Equal<ValueOf<{ 1?: string; readonly 12?: Date | null | undefined; length?: (number | undefined)[]; Id?: 'day' | 'night' }>, string | (number | undefined)[] | Date | null | undefined>>
type Case111 = Expect<Equal<ValueOf<{ lastStop?: Error; then: string | number; size: unknown; [tag]?: string[] }>, unknown>>
type Case112 = Expect<Equal<ValueOf<{ readonly 'on time'?: readonly [7]; readonly then?: '7'; _tag: (number | undefined)[]; 'first-class': 7[][] }>, '7' | 7[][] | (number | undefined)[] | readonly [7] | undefined>>
type Case113 = Expect<Equal<ValueOf<{ id: Promise<string>; [tag]: Date; prototype?: unknown; readonly length?: symbol }>, unknown>>
type Case114 = Expect<Equal<ValueOf<{ été: any; fare?: number | undefined; 12: number; [tag]: Date | null | undefined }>, any>>
type Case115 = Expect<Equal<ValueOf<Entry13>, string | symbol | string[] | (() => number) | undefined>>
type Case116 = Expect<Equal<ValueOf<Entry14>, Date | Promise<string> | readonly [7] | Uppercase<string> | null | undefined>>
type Case117 = Expect<Equal<ValueOf<{ [mark]?: ''; fare?: [7?]; readonly prototype?: Uppercase<string>; readonly x?: null }>, [7?] | Uppercase<string> | null | undefined>>
type Case118 = Expect<Equal<ValueOf<{ readonly 'on time': { [key: string]: 7 }; '7': readonly [7]; readonly 'a.b': { in: { id?: 7 } }; valueOf: () => number }>, { [key: string]: 7 } | { in: { id?: 7 } } | (() => number) | readonly [7]>>
type Case119 = Expect<Equal<ValueOf<{ [mark]: () => void; lastStop: false; readonly fare?: null; id: Date | null | undefined }>, false | Date | (() => void) | null | undefined>>
type Case120 = Expect<Equal<ValueOf<{ [tag]: (id: number) => string; x: { id: number }; readonly valueOf: () => number; port: 7 }>, 7 | ((id: number) => string) | { id: number } | (() => number)>>
type Case121 = Expect<Equal<ValueOf<{ 1: Date; constructor: () => void; then: never[]; [tag]?: { name: string; message: string } }>, never[] | Date | (() => void) | { name: string; message: string } | undefined>>
type Case122 = Expect<Equal<ValueOf<{ ports: string | string[]; x?: (number | undefined)[]; lastStop: string | null; readonly [mark]?: any }>, any>>
