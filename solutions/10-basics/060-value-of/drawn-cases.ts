// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cbea74be9d32
import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

interface Entry {}
interface Entry2 { Id: never }
interface Entry3 { _tag: Date }
interface Entry4 { ports: false }
interface Entry5 { readonly '': true }
interface Entry6 { readonly size: true }
interface Entry7 { été: readonly [7]; then?: [] }
declare const tag: unique symbol
interface Entry8 { 'on time': (id: number) => string }
interface Entry9 { Id: 'Oban'; prototype: never; x: string }
interface Entry10 { length: Date | null | undefined; readonly 12: 0; 1: 7 }
interface Entry11 { readonly [tag]: false }
interface Entry12 { lastStop: readonly number[]; readonly '': []; length: bigint }
declare const mark: unique symbol
interface Entry13 { size: number; readonly port: number | undefined; 1.5: string[] }
interface Entry14 { valueOf: () => number; 1.5: bigint; Id: null; x?: 'day' | 'night' }
interface Entry15 { fare?: number | undefined; 0: []; size: Uppercase<string>; id: null }
interface Entry16 { id: '7'; _tag?: string[]; readonly deck?: readonly [7]; 1.5: symbol }
interface Entry17 { 12: { name: string; message: string }; size?: []; 1: string | string[] }
interface Entry18 { deck: []; lastStop: { readonly at?: string }; readonly 'on time': RegExp }
interface Entry19 { 'first-class': any; readonly ports: string | number; readonly port: Error }
interface Entry20 { size?: null; name: { id: number }; fare: string | null; 'on time'?: undefined }
interface Entry21 { name: '7'; lastStop: number | undefined; Id?: Date | null | undefined; ports: false }
interface Entry22 { ''?: 7n; size: number; [tag]: []; 12: [string, number] }
interface Entry23 { readonly 1: undefined; '7'?: [string, number]; 'on time': readonly number[]; Id?: string | number }
interface Entry24 { [mark]?: Date | null | undefined; [tag]: -1; 'first-class': 7[][]; '7'?: boolean }

type Case1 = Expect<Equal<ValueOf<{}>, never>>
type Case2 = Expect<Equal<ValueOf<{ '': [] }>, []>>
type Case3 = Expect<Equal<ValueOf<{ '7': 0 }>, 0>>
type Case4 = Expect<Equal<ValueOf<{ id: [] }>, []>>
type Case5 = Expect<Equal<ValueOf<{ '7': 7n }>, 7n>>
type Case6 = Expect<Equal<ValueOf<{ 0: true }>, true>>
type Case7 = Expect<Equal<ValueOf<{ 1: never }>, never>>
type Case8 = Expect<Equal<ValueOf<{ port: [] }>, []>>
type Case9 = Expect<Equal<ValueOf<{ then: 7n }>, 7n>>
type Case10 = Expect<Equal<ValueOf<{ '': never }>, never>>
type Case11 = Expect<Equal<ValueOf<{ 1.5: never }>, never>>
type Case12 = Expect<Equal<ValueOf<{ 12: Set<7> }>, Set<7>>>
type Case13 = Expect<Equal<ValueOf<{ size: [7?] }>, [7?]>>
type Case14 = Expect<Equal<ValueOf<{ size: true }>, true>>
type Case15 = Expect<Equal<ValueOf<{ ports: false }>, false>>
type Case16 = Expect<Equal<ValueOf<{ readonly 0: '' }>, ''>>
type Case17 = Expect<Equal<ValueOf<{ (): void; calls: 2 }>, 2>>
type Case18 = Expect<Equal<ValueOf<{ readonly 'a.b': -1 }>, -1>>
type Case19 = Expect<Equal<ValueOf<{ readonly fare: '7' }>, '7'>>
type Case20 = Expect<Equal<ValueOf<{ 1?: false; 12?: any }>, any>>
type Case21 = Expect<Equal<ValueOf<Entry>, never>>
type Case22 = Expect<Equal<ValueOf<{ constructor: () => void }>, () => void>>
type Case23 = Expect<Equal<ValueOf<{ été: { in: { id?: 7 } } }>, { in: { id?: 7 } }>>
type Case24 = Expect<Equal<ValueOf<{ 1.5: {}; 'on time': undefined }>, {} | undefined>>
type Case25 = Expect<Equal<ValueOf<Entry2>, never>>
type Case26 = Expect<Equal<ValueOf<{ x: string[]; prototype: string[] }>, string[]>>
type Case27 = Expect<Equal<ValueOf<Entry3>, Date>>
type Case28 = Expect<Equal<ValueOf<{ size?: null; '': [string, number] }>, [string, number] | null | undefined>>
type Case29 = Expect<Equal<ValueOf<{ '7': undefined; port: readonly [7] }>, readonly [7] | undefined>>
type Case30 = Expect<Equal<ValueOf<{ 'first-class': () => void; 0?: '7' }>, '7' | (() => void) | undefined>>
type Case31 = Expect<Equal<ValueOf<Entry4>, false>>
type Case32 = Expect<Equal<ValueOf<{ 1: 0; 12?: any; port: string | null }>, any>>
type Case33 = Expect<Equal<ValueOf<{ Id: unknown[]; id?: null; 1.5?: true }>, true | unknown[] | null | undefined>>
type Case34 = Expect<Equal<ValueOf<{ readonly length: 7; readonly '7'?: [7?] }>, 7 | [7?] | undefined>>
type Case35 = Expect<Equal<ValueOf<Entry5>, true>>
type Case36 = Expect<Equal<ValueOf<Entry6>, true>>
type Case37 = Expect<Equal<ValueOf<{ été: unknown; deck?: symbol; readonly Id: -1 }>, unknown>>
type Case38 = Expect<Equal<ValueOf<{ 'a.b'?: null; readonly size?: 'day' | 'night' }>, 'day' | 'night' | null | undefined>>
type Case39 = Expect<Equal<ValueOf<{ 1.5: undefined; '7'?: number | undefined; x: 0 }>, number | undefined>>
type Case40 = Expect<Equal<ValueOf<{ _tag: never; name?: () => void; port: string[] }>, string[] | (() => void) | undefined>>
type Case41 = Expect<Equal<ValueOf<{ readonly lastStop: { [key: string]: 7 }; 1: [] }>, { [key: string]: 7 } | []>>
type Case42 = Expect<Equal<ValueOf<{ deck: new () => Date; readonly 'a.b': undefined }>, (new () => Date) | undefined>>
type Case43 = Expect<Equal<ValueOf<{ length: Set<7>; readonly name: readonly number[] }>, readonly number[] | Set<7>>>
type Case44 = Expect<Equal<ValueOf<Entry7>, [] | readonly [7] | undefined>>
type Case45 = Expect<Equal<ValueOf<{ '': [string, number]; readonly ports: any; été: true }>, any>>
type Case46 = Expect<Equal<ValueOf<{ readonly fare?: boolean; 1: 7; valueOf: () => number }>, 7 | boolean | (() => number) | undefined>>
type Case47 = Expect<Equal<ValueOf<{ 0: 7n; readonly 1?: { id: number }; été: readonly [7] }>, 7n | { id: number } | readonly [7] | undefined>>
type Case48 = Expect<Equal<ValueOf<{ 0: Date; 'on time': Map<string, number>; 'a.b': 7[][] }>, 7[][] | Date | Map<string, number>>>
type Case49 = Expect<Equal<ValueOf<{ 0: string; readonly '7': never; readonly size?: symbol }>, string | symbol | undefined>>
type Case50 = Expect<Equal<ValueOf<{ readonly [tag]: false }>, false>>
type Case51 = Expect<Equal<ValueOf<Entry8>, (id: number) => string>>
type Case52 = Expect<Equal<ValueOf<{ 1.5: {}; port?: null; ports: true; readonly 0?: Function }>, true | Function | {} | null | undefined>>
type Case53 = Expect<Equal<ValueOf<{ readonly 12?: { readonly at?: string }; port: () => void }>, { readonly at?: string } | (() => void) | undefined>>
type Case54 = Expect<Equal<ValueOf<{ readonly port?: string[]; prototype: {}; size: ''; x: 'Oban' }>, '' | 'Oban' | string[] | {} | undefined>>
type Case55 = Expect<Equal<ValueOf<{ readonly ports: RegExp; readonly x?: {}; readonly été: never }>, RegExp | {} | undefined>>
type Case56 = Expect<Equal<ValueOf<{ 'a.b'?: 7; 'on time': []; readonly _tag?: Map<string, number> }>, 7 | Map<string, number> | [] | undefined>>
type Case57 = Expect<Equal<ValueOf<Entry9>, string>>
type Case58 = Expect<Equal<ValueOf<{ id: Promise<string>; 0: string | null; port: string | string[] }>, string | string[] | Promise<string> | null>>
type Case59 = Expect<Equal<ValueOf<{ readonly _tag?: readonly [7]; ''?: bigint; '7': true; x?: object }>, bigint | true | object | readonly [7] | undefined>>
type Case60 = Expect<Equal<ValueOf<{ x?: any; toString: () => string; readonly 1?: boolean; id?: null }>, any>>
type Case61 = Expect<Equal<ValueOf<{ 'first-class': undefined; then: any; Id: Promise<string>; id?: false }>, any>>
type Case62 = Expect<Equal<ValueOf<{ then: null; readonly lastStop: string[]; 'first-class': string | null }>, string | string[] | null>>
type Case63 = Expect<Equal<ValueOf<{ valueOf: () => number; then: unknown; prototype: Function; deck?: never }>, unknown>>
type Case64 = Expect<Equal<ValueOf<{ 0?: string[]; ports: 0; readonly name: undefined; readonly été?: unknown }>, unknown>>
type Case65 = Expect<Equal<ValueOf<{ deck: bigint; id: new () => Date; 1.5: (id: number) => string; 0: string }>, string | bigint | (new () => Date) | ((id: number) => string)>>
type Case66 = Expect<Equal<ValueOf<{ prototype: string[]; _tag?: RegExp; readonly fare: undefined; '': 'Oban' }>, 'Oban' | string[] | RegExp | undefined>>
type Case67 = Expect<Equal<ValueOf<{ readonly id: 7; 1.5: RegExp; readonly size: unknown; readonly été?: Date }>, unknown>>
type Case68 = Expect<Equal<ValueOf<{ readonly ports?: ''; readonly été: RegExp; id: boolean; readonly Id?: Date }>, '' | boolean | Date | RegExp | undefined>>
type Case69 = Expect<Equal<ValueOf<{ '7'?: 'Oban'; valueOf: () => number; 'on time': symbol; port: string | null }>, string | symbol | (() => number) | null | undefined>>
type Case70 = Expect<Equal<ValueOf<{ readonly 'on time': object; name: number; 1.5?: 'day' | 'night'; ''?: false }>, number | 'day' | 'night' | false | object | undefined>>
type Case71 = Expect<Equal<ValueOf<Entry10>, 0 | 7 | Date | null | undefined>>
type Case72 = Expect<Equal<ValueOf<Entry11>, false>>
type Case73 = Expect<Equal<ValueOf<{ then: false; x: -1; Id: never; [tag]: 'Oban' }>, 'Oban' | -1 | false>>
type Case74 = Expect<Equal<ValueOf<{ '7'?: never[]; 'first-class': { length: number }; readonly 12: Promise<string> }>, never[] | Promise<string> | { length: number } | undefined>>
type Case75 = Expect<Equal<ValueOf<{ 12?: never; 1: string | string[]; readonly été?: 7[][]; toString: () => string }>, string | string[] | 7[][] | (() => string) | undefined>>
type Case76 = Expect<Equal<ValueOf<{ toString: () => string; readonly length?: bigint; lastStop: RegExp; 0: unknown }>, unknown>>
type Case77 = Expect<Equal<ValueOf<{ 12?: 0; readonly 1: any; deck: readonly number[]; 'on time': { length: number } }>, any>>
type Case78 = Expect<Equal<ValueOf<{ deck: () => void; readonly x: { id: number }; readonly lastStop: Date; then?: any }>, any>>
type Case79 = Expect<Equal<ValueOf<{ readonly 'a.b': ''; 'on time': 7; then: undefined; readonly 'first-class': string }>, string | 7 | undefined>>
type Case80 = Expect<Equal<ValueOf<{ readonly prototype: any; 0?: Date | null | undefined; été: (number | undefined)[] }>, any>>
type Case81 = Expect<Equal<ValueOf<{ Id?: number | undefined; readonly id: unknown; length: never[]; deck: readonly [7] }>, unknown>>
type Case82 = Expect<Equal<ValueOf<{ lastStop: () => void; toString: () => string; readonly Id: readonly [7]; 0: 'Oban' }>, 'Oban' | (() => void) | (() => string) | readonly [7]>>
type Case83 = Expect<Equal<ValueOf<Entry12>, bigint | readonly number[] | []>>
type Case84 = Expect<Equal<ValueOf<{ été: string[]; 'on time': null; readonly 12?: string | null; constructor: () => void }>, string | string[] | (() => void) | null | undefined>>
type Case85 = Expect<Equal<ValueOf<{ readonly prototype: string; [mark]?: string | null }>, string | null | undefined>>
type Case86 = Expect<Equal<ValueOf<Entry13>, number | string[] | undefined>>
type Case87 = Expect<Equal<ValueOf<{ '7'?: undefined; 'first-class'?: (id: number) => string; 'a.b': undefined; 1.5: never }>, ((id: number) => string) | undefined>>
type Case88 = Expect<Equal<ValueOf<{ readonly id: string[]; fare?: (id: number) => string; été: unknown[]; readonly 1: true }>, true | unknown[] | string[] | ((id: number) => string) | undefined>>
type Case89 = Expect<Equal<ValueOf<{ ports?: () => void; port?: []; [mark]: { id: number } }>, (() => void) | { id: number } | [] | undefined>>
type Case90 = Expect<Equal<ValueOf<Entry14>, bigint | 'day' | 'night' | (() => number) | null | undefined>>
type Case91 = Expect<Equal<ValueOf<{ '': Date | null | undefined; '7': RegExp; readonly lastStop: () => void; prototype: null }>, Date | RegExp | (() => void) | null | undefined>>
type Case92 = Expect<Equal<ValueOf<{ '': never[]; _tag: { id: 7 } & { at: 7 }; [mark]: never }>, never[] | { id: 7 } & { at: 7 }>>
type Case93 = Expect<Equal<ValueOf<Entry15>, number | [] | Uppercase<string> | null | undefined>>
type Case94 = Expect<Equal<ValueOf<Entry16>, symbol | '7' | string[] | readonly [7] | undefined>>
type Case95 = Expect<Equal<ValueOf<{ '': { length: number }; fare?: string | string[]; 'first-class'?: undefined; deck: unknown }>, unknown>>
type Case96 = Expect<Equal<ValueOf<{ id?: ''; Id: { in: { id?: 7 } }; readonly 12: { [key: string]: 7 }; fare?: 'day' | 'night' }>, '' | 'day' | 'night' | { in: { id?: 7 } } | { [key: string]: 7 } | undefined>>
type Case97 = Expect<Equal<ValueOf<{ fare: readonly number[]; readonly constructor: () => void; '7'?: readonly [7]; 1.5: unknown }>, unknown>>
type Case98 = Expect<Equal<ValueOf<{ readonly 0: readonly [7]; prototype: [string, number]; name: { id: number }; length: symbol }>, symbol | { id: number } | [string, number] | readonly [7]>>
type Case99 = Expect<Equal<ValueOf<{ x?: undefined; 'first-class'?: number | undefined; readonly length: '7'; 'on time': boolean }>, number | '7' | boolean | undefined>>
type Case100 = Expect<Equal<ValueOf<{ readonly 1.5: { readonly at?: string }; port: { [key: string]: 7 }; '7': Map<string, number> }>, Map<string, number> | { readonly at?: string } | { [key: string]: 7 }>>
type Case101 = Expect<Equal<ValueOf<Entry17>, string | string[] | { name: string; message: string } | [] | undefined>>
type Case102 = Expect<Equal<ValueOf<{ port?: string | number; 12: unknown; [mark]: new () => Date }>, unknown>>
type Case103 = Expect<Equal<ValueOf<{ 1.5: Date | null | undefined; readonly lastStop: symbol; size: '7'; 'a.b'?: { length: number } }>, symbol | '7' | Date | { length: number } | null | undefined>>
type Case104 = Expect<Equal<ValueOf<Entry18>, RegExp | { readonly at?: string } | []>>
type Case105 = Expect<Equal<ValueOf<Entry19>, any>>
type Case106 = Expect<Equal<ValueOf<{ prototype: unknown; 'a.b': Promise<string>; readonly 'first-class': string | number; été: symbol }>, unknown>>
type Case107 = Expect<Equal<ValueOf<{ port: new () => Date; id: Map<string, number>; length?: 'day' | 'night'; readonly Id: string | null }>, string | Map<string, number> | (new () => Date) | null | undefined>>
type Case108 = Expect<Equal<ValueOf<Entry20>, string | { id: number } | null | undefined>>
type Case109 = Expect<Equal<ValueOf<{ readonly 'a.b'?: unknown[]; ports: unknown[]; _tag: false; readonly lastStop: (id: number) => string }>, false | unknown[] | ((id: number) => string) | undefined>>
type Case110 = Expect<Equal<ValueOf<{ id: (number | undefined)[]; _tag: Error; readonly 1?: (id: number) => string; readonly 12?: undefined }>, (number | undefined)[] | Error | ((id: number) => string) | undefined>>
type Case111 = Expect<Equal<ValueOf<{ readonly [tag]: never; [mark]: false }>, false>>
type Case112 = Expect<Equal<ValueOf<Entry21>, number | '7' | false | Date | null | undefined>>
type Case113 = Expect<Equal<ValueOf<{ readonly 1.5?: [string, number]; fare: -1; readonly ports?: Function; readonly '': Date | null | undefined }>, -1 | Date | Function | [string, number] | null | undefined>>
type Case114 = Expect<Equal<ValueOf<Entry22>, number | 7n | [] | [string, number] | undefined>>
type Case115 = Expect<Equal<ValueOf<{ readonly [tag]?: { readonly at?: string }; été: string | number; 0: 0; then: boolean }>, string | number | boolean | { readonly at?: string } | undefined>>
type Case116 = Expect<Equal<ValueOf<Entry23>, string | number | readonly number[] | [string, number] | undefined>>
type Case117 = Expect<Equal<ValueOf<{ length: [7?]; readonly [tag]: {}; [mark]: string[]; '': number }>, number | string[] | {} | [7?]>>
type Case118 = Expect<Equal<ValueOf<{ [tag]?: 7[][]; [mark]?: undefined; readonly constructor: () => void }>, 7[][] | (() => void) | undefined>>
type Case119 = Expect<Equal<ValueOf<{ readonly '7'?: 0; then: (id: number) => string; [mark]: string | string[]; x: Date | null | undefined }>, string | 0 | string[] | Date | ((id: number) => string) | null | undefined>>
type Case120 = Expect<Equal<ValueOf<{ readonly [mark]: Set<7>; readonly lastStop: Map<string, number>; valueOf: () => number; [tag]: unknown }>, unknown>>
type Case121 = Expect<Equal<ValueOf<Entry24>, -1 | boolean | 7[][] | Date | null | undefined>>
