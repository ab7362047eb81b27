// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. faf763409486
import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

interface Entry { id: '' }
interface Entry2 { seats: 'Oban' }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry3 { readonly deck: ''; 1?: Map<string, number>; 0: null }
interface Entry4 { fare?: never; '': readonly [7]; 'on time': () => void }
interface Entry5 { 0?: (number | undefined)[]; 'on time': any; name?: any }
interface Entry6 { toString: boolean; name?: true; readonly lastStop: unknown }
interface Entry7 { constructor: number | undefined; deck: bigint; valueOf: undefined }
interface Entry8 { [mark]: bigint; x: [string, number] }
interface Entry9 { readonly length: boolean; seats?: string | string[]; 12: true; name?: [] }
interface Entry10 { readonly 'first-class': true; constructor: false; toString: null; x: bigint }
interface Entry11 { readonly name?: Date; x: 7; 1: () => void; readonly then: (id: number) => string }
interface Entry12 { lastStop?: string | string[]; name: unknown; 'first-class': (number | undefined)[] }
interface Entry13 { '': string | number; 0?: { readonly at?: string }; then: { length: number }; port: 'day' | 'night' }
interface Entry14 { 1: 'Oban'; readonly 'a.b'?: string; readonly lastStop: string | null; [tag]: string[] }

type Case1 = Expect<Equal<ValueOf<{}>, never>>
type Case2 = Expect<Equal<ValueOf<{ x: 0 }>, 0>>
type Case3 = Expect<Equal<ValueOf<{ 0: [] }>, []>>
type Case4 = Expect<Equal<ValueOf<{ '': '' }>, ''>>
type Case5 = Expect<Equal<ValueOf<{ deck: 7 }>, 7>>
type Case6 = Expect<Equal<ValueOf<{ then: Date }>, Date>>
type Case7 = Expect<Equal<ValueOf<{ fare: string[] }>, string[]>>
type Case8 = Expect<Equal<ValueOf<{ toString: string }>, string>>
type Case9 = Expect<Equal<ValueOf<{ length: () => void }>, () => void>>
type Case10 = Expect<Equal<ValueOf<{ id: number; name: 7 }>, number>>
type Case11 = Expect<Equal<ValueOf<{ lastStop: 7; port: '' }>, '' | 7>>
type Case12 = Expect<Equal<ValueOf<{ '': null; constructor: [] }>, [] | null>>
type Case13 = Expect<Equal<ValueOf<{ 'a.b': RegExp; seats: any }>, any>>
type Case14 = Expect<Equal<ValueOf<{ 1: (id: number) => string }>, (id: number) => string>>
type Case15 = Expect<Equal<ValueOf<{ readonly 12?: string | null }>, string | null | undefined>>
type Case16 = Expect<Equal<ValueOf<{ 0: undefined; length: RegExp }>, RegExp | undefined>>
type Case17 = Expect<Equal<ValueOf<Entry>, ''>>
type Case18 = Expect<Equal<ValueOf<{ fare: []; 'first-class': null }>, [] | null>>
type Case19 = Expect<Equal<ValueOf<{ readonly name?: 7; id: undefined }>, 7 | undefined>>
type Case20 = Expect<Equal<ValueOf<{ 1: null; readonly '': 7; x?: never }>, 7 | null | undefined>>
type Case21 = Expect<Equal<ValueOf<{ 1?: readonly [7]; fare?: undefined }>, readonly [7] | undefined>>
type Case22 = Expect<Equal<ValueOf<{ deck: true; 12: Map<string, number> }>, true | Map<string, number>>>
type Case23 = Expect<Equal<ValueOf<{ length: string; '': string | number }>, string | number>>
type Case24 = Expect<Equal<ValueOf<Entry2>, 'Oban'>>
type Case25 = Expect<Equal<ValueOf<{ name?: any; deck?: string; length: 0 }>, any>>
type Case26 = Expect<Equal<ValueOf<{ id: symbol; readonly 0: 0; fare: Date }>, symbol | 0 | Date>>
type Case27 = Expect<Equal<ValueOf<{ readonly port: boolean; 12: undefined }>, boolean | undefined>>
type Case28 = Expect<Equal<ValueOf<{ readonly x: Promise<string>; port: [] }>, Promise<string> | []>>
type Case29 = Expect<Equal<ValueOf<{ lastStop: boolean; then: 0; id: string }>, string | 0 | boolean>>
type Case30 = Expect<Equal<ValueOf<{ then: undefined; 1: { length: number } }>, { length: number } | undefined>>
type Case31 = Expect<Equal<ValueOf<{ valueOf: []; lastStop: 'day' | 'night' }>, 'day' | 'night' | []>>
type Case32 = Expect<Equal<ValueOf<{ 12: [string, number]; fare: readonly [7] }>, [string, number] | readonly [7]>>
type Case33 = Expect<Equal<ValueOf<{ valueOf: string[]; 1: []; id: () => void }>, string[] | (() => void) | []>>
type Case34 = Expect<Equal<ValueOf<{ fare?: { readonly at?: string }; deck?: never }>, { readonly at?: string } | undefined>>
type Case35 = Expect<Equal<ValueOf<{ readonly 12: null; id: Date; lastStop: RegExp }>, Date | RegExp | null>>
type Case36 = Expect<Equal<ValueOf<{ readonly deck: string[]; id?: boolean; 12: any }>, any>>
type Case37 = Expect<Equal<ValueOf<{ '': any; 'first-class': 7; readonly name: bigint }>, any>>
type Case38 = Expect<Equal<ValueOf<{ id: [string, number]; deck: never; name?: symbol }>, symbol | [string, number] | undefined>>
type Case39 = Expect<Equal<ValueOf<{ 0?: bigint; 1: unknown; 'on time': false; then?: [] }>, unknown>>
type Case40 = Expect<Equal<ValueOf<{ 'on time'?: () => void; 0: ''; 'first-class': undefined }>, '' | (() => void) | undefined>>
type Case41 = Expect<Equal<ValueOf<{ id?: []; valueOf: 7; ''?: number; 1: { length: number } }>, number | { length: number } | [] | undefined>>
type Case42 = Expect<Equal<ValueOf<{ readonly ''?: Date; seats: undefined; readonly x?: false }>, false | Date | undefined>>
type Case43 = Expect<Equal<ValueOf<{ readonly valueOf: any; x: { id: number }; ''?: undefined }>, any>>
type Case44 = Expect<Equal<ValueOf<{ seats: undefined; ''?: readonly number[]; readonly deck: [] }>, readonly number[] | [] | undefined>>
type Case45 = Expect<Equal<ValueOf<{ 'on time'?: number | undefined; x: true; toString: readonly [7] }>, number | true | readonly [7] | undefined>>
type Case46 = Expect<Equal<ValueOf<{ 'a.b'?: RegExp; id?: number | undefined; length: { length: number } }>, number | RegExp | { length: number } | undefined>>
type Case47 = Expect<Equal<ValueOf<{ 'a.b': never; constructor: (number | undefined)[]; readonly id: null }>, (number | undefined)[] | null>>
type Case48 = Expect<Equal<ValueOf<{ 'a.b'?: never; valueOf: (id: number) => string; 0?: [string, number] }>, ((id: number) => string) | [string, number] | undefined>>
type Case49 = Expect<Equal<ValueOf<{ port: string | string[]; then: string[]; toString?: ''; lastStop: true }>, string | true | string[] | undefined>>
type Case50 = Expect<Equal<ValueOf<{ readonly seats?: unknown; id: number; 'a.b': string | string[]; 12: [] }>, unknown>>
type Case51 = Expect<Equal<ValueOf<{ readonly then: false; seats: null; readonly 'on time': null; deck: any }>, any>>
type Case52 = Expect<Equal<ValueOf<{ valueOf?: 'day' | 'night'; '': string; length?: null; constructor: null }>, string | null | undefined>>
type Case53 = Expect<Equal<ValueOf<{ 'a.b': string; [mark]?: RegExp; 0: [] }>, string | RegExp | [] | undefined>>
type Case54 = Expect<Equal<ValueOf<{ port: null; [tag]: number; valueOf?: 0 }>, number | null | undefined>>
type Case55 = Expect<Equal<ValueOf<{ 'first-class': never; readonly ''?: null; id?: Promise<string>; then: '' }>, '' | Promise<string> | null | undefined>>
type Case56 = Expect<Equal<ValueOf<{ readonly length?: ''; readonly port: symbol; 1: { readonly at?: string } }>, symbol | '' | { readonly at?: string } | undefined>>
type Case57 = Expect<Equal<ValueOf<Entry3>, '' | Map<string, number> | null | undefined>>
type Case58 = Expect<Equal<ValueOf<Entry4>, (() => void) | readonly [7] | undefined>>
type Case59 = Expect<Equal<ValueOf<Entry5>, any>>
type Case60 = Expect<Equal<ValueOf<{ 1: readonly [7]; seats: null; readonly port: []; 'on time': readonly number[] }>, readonly number[] | [] | readonly [7] | null>>
type Case61 = Expect<Equal<ValueOf<{ deck: string | string[]; readonly constructor: string[]; 12: RegExp; x: symbol }>, string | symbol | string[] | RegExp>>
type Case62 = Expect<Equal<ValueOf<{ name: 'day' | 'night'; then?: () => void; port?: { id: number }; valueOf: null }>, 'day' | 'night' | (() => void) | { id: number } | null | undefined>>
type Case63 = Expect<Equal<ValueOf<{ readonly then?: readonly number[]; x: string | null; 0: (id: number) => string }>, string | readonly number[] | ((id: number) => string) | null | undefined>>
type Case64 = Expect<Equal<ValueOf<{ [tag]: Date; then?: true; constructor: string }>, string | true | Date | undefined>>
type Case65 = Expect<Equal<ValueOf<{ 12?: unknown; constructor: string | null; length: 7; seats?: number | undefined }>, unknown>>
type Case66 = Expect<Equal<ValueOf<{ deck?: Promise<string>; readonly 'first-class'?: 0; toString: false; length: [] }>, 0 | false | Promise<string> | [] | undefined>>
type Case67 = Expect<Equal<ValueOf<{ fare?: symbol; x: string | string[]; 12?: Date; readonly '': number | undefined }>, string | number | symbol | string[] | Date | undefined>>
type Case68 = Expect<Equal<ValueOf<{ ''?: readonly number[]; 'a.b': 0; then?: string | string[]; readonly toString: 7 }>, string | 0 | 7 | string[] | readonly number[] | undefined>>
type Case69 = Expect<Equal<ValueOf<Entry6>, unknown>>
type Case70 = Expect<Equal<ValueOf<{ 'on time': []; readonly [mark]: Date; 1: number }>, number | Date | []>>
type Case71 = Expect<Equal<ValueOf<{ 12: number | undefined; 0: Map<string, number>; name?: unknown; 1: string | number }>, unknown>>
type Case72 = Expect<Equal<ValueOf<{ then?: Map<string, number>; 'first-class': string[]; 'a.b': Date | null | undefined }>, string[] | Date | Map<string, number> | null | undefined>>
type Case73 = Expect<Equal<ValueOf<{ '': Map<string, number>; fare?: 'Oban'; then: readonly [7]; readonly lastStop: never }>, 'Oban' | Map<string, number> | readonly [7] | undefined>>
type Case74 = Expect<Equal<ValueOf<{ 1: [string, number]; toString: any; ''?: () => void; readonly then: [string, number] }>, any>>
type Case75 = Expect<Equal<ValueOf<{ readonly 'first-class': () => void; constructor?: string | number; toString?: unknown }>, unknown>>
type Case76 = Expect<Equal<ValueOf<Entry7>, number | bigint | undefined>>
type Case77 = Expect<Equal<ValueOf<{ deck: number; toString: []; name: { readonly at?: string }; fare: (id: number) => string }>, number | { readonly at?: string } | ((id: number) => string) | []>>
type Case78 = Expect<Equal<ValueOf<{ valueOf: any; seats?: readonly [7]; 'first-class': () => void; then: Map<string, number> }>, any>>
type Case79 = Expect<Equal<ValueOf<{ x?: string[]; valueOf: false; 'a.b': string | null; readonly toString?: [string, number] }>, string | false | string[] | [string, number] | null | undefined>>
type Case80 = Expect<Equal<ValueOf<Entry8>, bigint | [string, number]>>
type Case81 = Expect<Equal<ValueOf<{ constructor: 'day' | 'night'; 0: readonly [7]; [tag]: 'Oban' }>, 'Oban' | 'day' | 'night' | readonly [7]>>
type Case82 = Expect<Equal<ValueOf<Entry9>, string | boolean | string[] | [] | undefined>>
type Case83 = Expect<Equal<ValueOf<{ readonly 'a.b': undefined; readonly 0: Date | null | undefined; x: 'day' | 'night'; 12: unknown }>, unknown>>
type Case84 = Expect<Equal<ValueOf<{ readonly 0: undefined; seats: string; lastStop: string[]; readonly 'on time': number | undefined }>, string | number | string[] | undefined>>
type Case85 = Expect<Equal<ValueOf<{ readonly length?: bigint; readonly x: false; readonly 1?: boolean; 'a.b': (number | undefined)[] }>, bigint | boolean | (number | undefined)[] | undefined>>
type Case86 = Expect<Equal<ValueOf<{ fare: { length: number }; readonly id: [string, number]; toString: 'Oban'; 'first-class': boolean }>, 'Oban' | boolean | { length: number } | [string, number]>>
type Case87 = Expect<Equal<ValueOf<Entry10>, bigint | boolean | null>>
type Case88 = Expect<Equal<ValueOf<{ constructor?: []; toString: 0; readonly 1?: Date | null | undefined; lastStop?: number | undefined }>, number | Date | [] | null | undefined>>
type Case89 = Expect<Equal<ValueOf<{ port?: string | string[]; readonly 0?: any; readonly toString?: { length: number }; name?: unknown }>, any>>
type Case90 = Expect<Equal<ValueOf<{ readonly 12: { id: number }; 'on time'?: { length: number }; length?: number; readonly lastStop: false }>, number | false | { id: number } | { length: number } | undefined>>
type Case91 = Expect<Equal<ValueOf<Entry11>, 7 | Date | (() => void) | ((id: number) => string) | undefined>>
type Case92 = Expect<Equal<ValueOf<Entry12>, unknown>>
type Case93 = Expect<Equal<ValueOf<{ deck?: any; readonly port?: [string, number]; length: (id: number) => string; readonly id: Promise<string> }>, any>>
type Case94 = Expect<Equal<ValueOf<{ name?: 0; constructor: { readonly at?: string }; fare: (number | undefined)[]; 'on time'?: [string, number] }>, 0 | (number | undefined)[] | { readonly at?: string } | [string, number] | undefined>>
type Case95 = Expect<Equal<ValueOf<{ readonly 'first-class': 'day' | 'night'; readonly 0: { length: number }; deck: null; valueOf: string | null }>, string | { length: number } | null>>
type Case96 = Expect<Equal<ValueOf<{ 12: readonly [7]; name: never; [mark]: boolean; seats?: number | undefined }>, number | boolean | readonly [7] | undefined>>
type Case97 = Expect<Equal<ValueOf<{ readonly 1: string | string[]; 'first-class': 'day' | 'night'; then: RegExp; readonly length: Promise<string> }>, string | string[] | Promise<string> | RegExp>>
type Case98 = Expect<Equal<ValueOf<{ [tag]?: Promise<string>; name: readonly number[]; then: unknown; id?: bigint }>, unknown>>
type Case99 = Expect<Equal<ValueOf<{ 'on time': number | undefined; 'a.b': string | null; 'first-class': string | number; seats?: Map<string, number> }>, string | number | Map<string, number> | null | undefined>>
type Case100 = Expect<Equal<ValueOf<{ length: symbol; valueOf: string | number; [mark]: readonly number[]; 'a.b': null }>, string | number | symbol | readonly number[] | null>>
type Case101 = Expect<Equal<ValueOf<{ readonly name: Date | null | undefined; readonly deck?: any; readonly fare?: string | string[]; lastStop: () => void }>, any>>
type Case102 = Expect<Equal<ValueOf<{ [mark]: Promise<string>; readonly 12: ''; then: RegExp; toString?: { length: number } }>, '' | Promise<string> | RegExp | { length: number } | undefined>>
type Case103 = Expect<Equal<ValueOf<Entry13>, string | number | { readonly at?: string } | { length: number } | undefined>>
type Case104 = Expect<Equal<ValueOf<{ 12: ''; [tag]: string | number; readonly x: { id: number }; 'a.b': (id: number) => string }>, string | number | { id: number } | ((id: number) => string)>>
type Case105 = Expect<Equal<ValueOf<{ readonly [tag]?: string[]; seats: null; fare: 'day' | 'night'; lastStop: string | string[] }>, string | string[] | null | undefined>>
type Case106 = Expect<Equal<ValueOf<{ port: { id: number }; readonly fare: Date; readonly length: Map<string, number>; [mark]: bigint }>, bigint | Date | Map<string, number> | { id: number }>>
type Case107 = Expect<Equal<ValueOf<{ toString: []; constructor?: unknown; readonly [mark]: string | null; readonly '': { id: number } }>, unknown>>
type Case108 = Expect<Equal<ValueOf<{ 12: boolean; readonly lastStop: () => void; readonly [mark]: 'Oban'; readonly 'first-class': bigint }>, bigint | 'Oban' | boolean | (() => void)>>
type Case109 = Expect<Equal<ValueOf<{ [tag]: (number | undefined)[]; readonly [mark]?: Date | null | undefined }>, (number | undefined)[] | Date | null | undefined>>
type Case110 = Expect<Equal<ValueOf<Entry14>, string | string[] | null | undefined>>
