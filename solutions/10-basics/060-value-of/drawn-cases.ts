// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9a356fe70fb6
import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

interface Entry {}
interface Entry2 { 0: [] }
interface Entry3 { name: any }
interface Entry4 { readonly 1: true }
declare const tag: unique symbol
interface Entry5 { readonly toString: 7; 1: symbol }
declare const mark: unique symbol
interface Entry6 { then?: []; name: { readonly at?: string } }
interface Entry7 { 1?: Date; 12?: string | number; id: undefined }
interface Entry8 { readonly lastStop: null; port: { id: number } }
interface Entry9 { readonly id?: ''; fare: ''; 0: number | undefined }
interface Entry10 { then: { id: number }; 1: unknown; 'a.b': undefined }
interface Entry11 { fare?: never; '': readonly [7]; 'on time': () => void }
interface Entry12 { readonly port?: Promise<string>; readonly seats?: RegExp }
interface Entry13 { toString: boolean; name?: true; readonly lastStop: unknown }
interface Entry14 { readonly 'first-class': true; constructor: false; toString: null; x: bigint }
interface Entry15 { readonly name?: Date; x: 7; 1: () => void; readonly then: (id: number) => string }
interface Entry16 { lastStop?: string | string[]; name: unknown; 'first-class': (number | undefined)[] }
interface Entry17 { 'on time': Date; [mark]: Date | null | undefined; port?: (number | undefined)[] }
interface Entry18 { 1: 'Oban'; readonly 'a.b'?: string; readonly lastStop: string | null; [tag]: string[] }
interface Entry19 { readonly length?: number | undefined; readonly fare: string | number; readonly lastStop?: 7; readonly 'a.b'?: 'day' | 'night' }

type Case1 = Expect<Equal<ValueOf<{}>, never>>
type Case2 = Expect<Equal<ValueOf<{ x: 0 }>, 0>>
type Case3 = Expect<Equal<ValueOf<{ '': 7 }>, 7>>
type Case4 = Expect<Equal<ValueOf<{ 0: [] }>, []>>
type Case5 = Expect<Equal<ValueOf<{ 12: 0 }>, 0>>
type Case6 = Expect<Equal<ValueOf<{ '': '' }>, ''>>
type Case7 = Expect<Equal<ValueOf<{ deck: 7 }>, 7>>
type Case8 = Expect<Equal<ValueOf<{ 0: false }>, false>>
type Case9 = Expect<Equal<ValueOf<{ 1: never }>, never>>
type Case10 = Expect<Equal<ValueOf<{ x: never }>, never>>
type Case11 = Expect<Equal<ValueOf<{ id: false }>, false>>
type Case12 = Expect<Equal<ValueOf<{ then: Date }>, Date>>
type Case13 = Expect<Equal<ValueOf<{ 'a.b': never }>, never>>
type Case14 = Expect<Equal<ValueOf<{ length: true }>, true>>
type Case15 = Expect<Equal<ValueOf<{ fare: string[] }>, string[]>>
type Case16 = Expect<Equal<ValueOf<{ id: () => void }>, () => void>>
type Case17 = Expect<Equal<ValueOf<{ 'on time': true }>, true>>
type Case18 = Expect<Equal<ValueOf<{ readonly '': true }>, true>>
type Case19 = Expect<Equal<ValueOf<{ readonly 0: false }>, false>>
type Case20 = Expect<Equal<ValueOf<{ readonly '': never }>, never>>
type Case21 = Expect<Equal<ValueOf<{ readonly 12: false }>, false>>
type Case22 = Expect<Equal<ValueOf<{ 12: Promise<string> }>, Promise<string>>>
type Case23 = Expect<Equal<ValueOf<{ id: number; name: 7 }>, number>>
type Case24 = Expect<Equal<ValueOf<{ readonly deck: true }>, true>>
type Case25 = Expect<Equal<ValueOf<Entry>, never>>
type Case26 = Expect<Equal<ValueOf<{ readonly length: never }>, never>>
type Case27 = Expect<Equal<ValueOf<{ 0?: 'Oban'; x: undefined }>, 'Oban' | undefined>>
type Case28 = Expect<Equal<ValueOf<{ '': null; constructor: [] }>, [] | null>>
type Case29 = Expect<Equal<ValueOf<{ 'a.b': RegExp; seats: any }>, any>>
type Case30 = Expect<Equal<ValueOf<{ readonly 'on time': false }>, false>>
type Case31 = Expect<Equal<ValueOf<Entry2>, []>>
type Case32 = Expect<Equal<ValueOf<{ fare: []; 'first-class': null }>, [] | null>>
type Case33 = Expect<Equal<ValueOf<{ name: never; readonly 12: false }>, false>>
type Case34 = Expect<Equal<ValueOf<Entry3>, any>>
type Case35 = Expect<Equal<ValueOf<{ 1: null; readonly '': 7; x?: never }>, 7 | null | undefined>>
type Case36 = Expect<Equal<ValueOf<{ 1?: readonly [7]; fare?: undefined }>, readonly [7] | undefined>>
type Case37 = Expect<Equal<ValueOf<{ x: ''; readonly length: () => void }>, '' | (() => void)>>
type Case38 = Expect<Equal<ValueOf<{ deck: true; 12: Map<string, number> }>, true | Map<string, number>>>
type Case39 = Expect<Equal<ValueOf<{ length: string; '': string | number }>, string | number>>
type Case40 = Expect<Equal<ValueOf<{ name?: any; deck?: string; length: 0 }>, any>>
type Case41 = Expect<Equal<ValueOf<{ id: symbol; readonly 0: 0; fare: Date }>, symbol | 0 | Date>>
type Case42 = Expect<Equal<ValueOf<{ lastStop: boolean; then: 0; id: string }>, string | 0 | boolean>>
type Case43 = Expect<Equal<ValueOf<{ seats: ''; lastStop?: []; 1: undefined }>, '' | [] | undefined>>
type Case44 = Expect<Equal<ValueOf<Entry4>, true>>
type Case45 = Expect<Equal<ValueOf<{ 12: [string, number]; fare: readonly [7] }>, [string, number] | readonly [7]>>
type Case46 = Expect<Equal<ValueOf<{ deck: Date | null | undefined; ''?: null }>, Date | null | undefined>>
type Case47 = Expect<Equal<ValueOf<{ valueOf: string[]; 1: []; id: () => void }>, string[] | (() => void) | []>>
type Case48 = Expect<Equal<ValueOf<{ valueOf: never; '': (id: number) => string }>, (id: number) => string>>
type Case49 = Expect<Equal<ValueOf<{ seats?: 'day' | 'night'; deck: string | null }>, string | null | undefined>>
type Case50 = Expect<Equal<ValueOf<{ [tag]: never }>, never>>
type Case51 = Expect<Equal<ValueOf<{ readonly deck: string[]; id?: boolean; 12: any }>, any>>
type Case52 = Expect<Equal<ValueOf<{ 'first-class': (id: number) => string; 'a.b': [] }>, ((id: number) => string) | []>>
type Case53 = Expect<Equal<ValueOf<{ id: [string, number]; deck: never; name?: symbol }>, symbol | [string, number] | undefined>>
type Case54 = Expect<Equal<ValueOf<{ 0?: bigint; 1: unknown; 'on time': false; then?: [] }>, unknown>>
type Case55 = Expect<Equal<ValueOf<{ '': 7; 'first-class': (number | undefined)[]; name: 7 }>, 7 | (number | undefined)[]>>
type Case56 = Expect<Equal<ValueOf<Entry5>, symbol | 7>>
type Case57 = Expect<Equal<ValueOf<{ id?: []; valueOf: 7; ''?: number; 1: { length: number } }>, number | { length: number } | [] | undefined>>
type Case58 = Expect<Equal<ValueOf<{ port: number; name: bigint; length: Map<string, number> }>, number | bigint | Map<string, number>>>
type Case59 = Expect<Equal<ValueOf<{ [mark]: null; 1: RegExp }>, RegExp | null>>
type Case60 = Expect<Equal<ValueOf<{ seats: undefined; ''?: readonly number[]; readonly deck: [] }>, readonly number[] | [] | undefined>>
type Case61 = Expect<Equal<ValueOf<{ then: 'Oban'; lastStop: Promise<string>; 0?: { length: number } }>, 'Oban' | Promise<string> | { length: number } | undefined>>
type Case62 = Expect<Equal<ValueOf<Entry6>, { readonly at?: string } | [] | undefined>>
type Case63 = Expect<Equal<ValueOf<{ constructor: false; [tag]: never }>, false>>
type Case64 = Expect<Equal<ValueOf<{ readonly 0: string | string[]; valueOf: Date; length: readonly [7] }>, string | string[] | Date | readonly [7]>>
type Case65 = Expect<Equal<ValueOf<Entry7>, string | number | Date | undefined>>
type Case66 = Expect<Equal<ValueOf<Entry8>, { id: number } | null>>
type Case67 = Expect<Equal<ValueOf<{ 'a.b': never; constructor: (number | undefined)[]; readonly id: null }>, (number | undefined)[] | null>>
type Case68 = Expect<Equal<ValueOf<{ port: string | string[]; then: string[]; toString?: ''; lastStop: true }>, string | true | string[] | undefined>>
type Case69 = Expect<Equal<ValueOf<{ readonly seats?: unknown; id: number; 'a.b': string | string[]; 12: [] }>, unknown>>
type Case70 = Expect<Equal<ValueOf<{ readonly then: false; seats: null; readonly 'on time': null; deck: any }>, any>>
type Case71 = Expect<Equal<ValueOf<{ readonly length?: any; readonly name: Map<string, number>; 1?: string[] }>, any>>
type Case72 = Expect<Equal<ValueOf<{ valueOf?: 'day' | 'night'; '': string; length?: null; constructor: null }>, string | null | undefined>>
type Case73 = Expect<Equal<ValueOf<Entry9>, number | '' | undefined>>
type Case74 = Expect<Equal<ValueOf<{ 'first-class': never; readonly ''?: null; id?: Promise<string>; then: '' }>, '' | Promise<string> | null | undefined>>
type Case75 = Expect<Equal<ValueOf<Entry10>, unknown>>
type Case76 = Expect<Equal<ValueOf<{ 0: number; readonly seats: boolean; 12?: null; id: (id: number) => string }>, number | boolean | ((id: number) => string) | null | undefined>>
type Case77 = Expect<Equal<ValueOf<{ readonly deck: undefined; port?: true; 1: []; 'on time': [string, number] }>, true | [] | [string, number] | undefined>>
type Case78 = Expect<Equal<ValueOf<{ readonly x: any; valueOf?: Date | null | undefined; id: string | string[] }>, any>>
type Case79 = Expect<Equal<ValueOf<{ constructor?: bigint; 'on time': symbol; 1?: string | string[]; 0: string[] }>, string | bigint | symbol | string[] | undefined>>
type Case80 = Expect<Equal<ValueOf<{ readonly valueOf: any; x: { name: string; message: string }; ''?: undefined }>, any>>
type Case81 = Expect<Equal<ValueOf<Entry11>, (() => void) | readonly [7] | undefined>>
type Case82 = Expect<Equal<ValueOf<{ length: undefined; readonly port: undefined; lastStop: false; id: () => void }>, false | (() => void) | undefined>>
type Case83 = Expect<Equal<ValueOf<{ deck: string | string[]; readonly constructor: string[]; 12: RegExp; x: symbol }>, string | symbol | string[] | RegExp>>
type Case84 = Expect<Equal<ValueOf<{ [tag]: Date; then?: true; constructor: string }>, string | true | Date | undefined>>
type Case85 = Expect<Equal<ValueOf<Entry12>, Promise<string> | RegExp | undefined>>
type Case86 = Expect<Equal<ValueOf<{ 12?: unknown; constructor: string | null; length: 7; seats?: number | undefined }>, unknown>>
type Case87 = Expect<Equal<ValueOf<{ deck?: Promise<string>; readonly 'first-class'?: 0; toString: false; length: [] }>, 0 | false | Promise<string> | [] | undefined>>
type Case88 = Expect<Equal<ValueOf<Entry13>, unknown>>
type Case89 = Expect<Equal<ValueOf<{ name: []; 1: undefined; 'first-class': number | undefined; readonly 'on time': any }>, any>>
type Case90 = Expect<Equal<ValueOf<{ readonly 'first-class': () => void; constructor?: string | number; toString?: unknown }>, unknown>>
type Case91 = Expect<Equal<ValueOf<{ readonly port: any; [tag]: [string, number]; fare: 7 }>, any>>
type Case92 = Expect<Equal<ValueOf<{ 1: string | number; port: () => void; 12?: 0; readonly toString: (id: number) => string }>, string | number | (() => void) | ((id: number) => string) | undefined>>
type Case93 = Expect<Equal<ValueOf<{ length: RegExp; then: string | null; port: [string, number]; toString: [string, number] }>, string | RegExp | [string, number] | null>>
type Case94 = Expect<Equal<ValueOf<{ valueOf: any; seats?: readonly [7]; 'first-class': () => void; then: Map<string, number> }>, any>>
type Case95 = Expect<Equal<ValueOf<{ x?: string[]; valueOf: false; 'a.b': string | null; readonly toString?: [string, number] }>, string | false | string[] | [string, number] | null | undefined>>
type Case96 = Expect<Equal<ValueOf<{ port?: Map<string, number>; 'a.b': 'day' | 'night'; id: unknown; lastStop?: readonly number[] }>, unknown>>
type Case97 = Expect<Equal<ValueOf<{ constructor: 'day' | 'night'; 0: readonly [7]; [tag]: 'Oban' }>, 'Oban' | 'day' | 'night' | readonly [7]>>
type Case98 = Expect<Equal<ValueOf<{ 12: bigint; lastStop?: undefined; readonly [mark]: undefined }>, bigint | undefined>>
type Case99 = Expect<Equal<ValueOf<{ '': any; 0: (id: number) => string; readonly 'first-class'?: { id: number }; then: { id: number } }>, any>>
type Case100 = Expect<Equal<ValueOf<{ name: 'day' | 'night'; then?: () => void; port?: { name: string; message: string }; valueOf: null }>, 'day' | 'night' | (() => void) | { name: string; message: string } | null | undefined>>
type Case101 = Expect<Equal<ValueOf<Entry14>, bigint | boolean | null>>
type Case102 = Expect<Equal<ValueOf<{ fare: string[]; readonly 'on time': string | number; constructor: string[]; readonly valueOf?: any }>, any>>
type Case103 = Expect<Equal<ValueOf<{ 'a.b'?: 'Oban'; deck?: (id: number) => string; toString: string | null; '': Date | null | undefined }>, string | Date | ((id: number) => string) | null | undefined>>
type Case104 = Expect<Equal<ValueOf<Entry15>, 7 | Date | (() => void) | ((id: number) => string) | undefined>>
type Case105 = Expect<Equal<ValueOf<Entry16>, unknown>>
type Case106 = Expect<Equal<ValueOf<{ readonly constructor: number; deck?: RegExp; valueOf: (number | undefined)[]; 0?: { readonly at?: string } }>, number | (number | undefined)[] | RegExp | { readonly at?: string } | undefined>>
type Case107 = Expect<Equal<ValueOf<{ readonly 'first-class': 'day' | 'night'; readonly 0: { length: number }; deck: null; valueOf: string | null }>, string | { length: number } | null>>
type Case108 = Expect<Equal<ValueOf<{ x: number | undefined; valueOf: string | number; [tag]?: string; 0: symbol }>, string | number | symbol | undefined>>
type Case109 = Expect<Equal<ValueOf<{ 12: readonly [7]; name: never; [mark]: boolean; seats?: number | undefined }>, number | boolean | readonly [7] | undefined>>
type Case110 = Expect<Equal<ValueOf<{ 0: [string, number]; then: number | undefined; [tag]: Date; readonly seats: 0 }>, number | Date | [string, number] | undefined>>
type Case111 = Expect<Equal<ValueOf<{ fare: [string, number]; [mark]?: any; name: 'Oban'; readonly id: readonly [7] }>, any>>
type Case112 = Expect<Equal<ValueOf<{ fare: { name: string; message: string }; readonly id: [string, number]; toString: 'Oban'; 'first-class': boolean }>, 'Oban' | boolean | { name: string; message: string } | [string, number]>>
type Case113 = Expect<Equal<ValueOf<{ readonly 'a.b': bigint; name?: readonly number[]; constructor?: number | undefined; 'first-class': string | null }>, string | number | bigint | readonly number[] | null | undefined>>
type Case114 = Expect<Equal<ValueOf<{ length: symbol; valueOf: string | number; [mark]: readonly number[]; 'a.b': null }>, string | number | symbol | readonly number[] | null>>
type Case115 = Expect<Equal<ValueOf<{ constructor?: Map<string, number>; readonly port: string | string[]; 0: number | undefined; lastStop: { id: number } }>, string | number | string[] | Map<string, number> | { id: number } | undefined>>
type Case116 = Expect<Equal<ValueOf<{ readonly 12: { id: number }; 'on time'?: { name: string; message: string }; length?: number; readonly lastStop: false }>, number | false | { id: number } | { name: string; message: string } | undefined>>
type Case117 = Expect<Equal<ValueOf<{ lastStop: Date | null | undefined; readonly x?: bigint; 12: 7; [tag]: 'day' | 'night' }>, bigint | 'day' | 'night' | 7 | Date | null | undefined>>
type Case118 = Expect<Equal<ValueOf<{ readonly deck: string; 'on time': any; readonly toString: { name: string; message: string }; name: { readonly at?: string } }>, any>>
type Case119 = Expect<Equal<ValueOf<{ [tag]: undefined; toString: { id: number }; readonly 'on time'?: string[]; 0: Promise<string> }>, string[] | Promise<string> | { id: number } | undefined>>
type Case120 = Expect<Equal<ValueOf<{ then: string | number; 'a.b': { readonly at?: string }; readonly 0: boolean; [mark]: Promise<string> }>, string | number | boolean | Promise<string> | { readonly at?: string }>>
type Case121 = Expect<Equal<ValueOf<{ toString: []; constructor?: unknown; readonly [mark]: string | null; readonly '': { length: number } }>, unknown>>
type Case122 = Expect<Equal<ValueOf<Entry17>, (number | undefined)[] | Date | null | undefined>>
type Case123 = Expect<Equal<ValueOf<Entry18>, string | string[] | null | undefined>>
type Case124 = Expect<Equal<ValueOf<Entry19>, string | number | undefined>>
type Case125 = Expect<Equal<ValueOf<{ [tag]: ''; x?: { id: number }; [mark]: (number | undefined)[]; then: readonly [7] }>, '' | (number | undefined)[] | { id: number } | readonly [7] | undefined>>
