// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5ac319baa94c
import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

interface Entry { 0: any }
interface Entry2 { readonly 1: true }
declare const tag: unique symbol
interface Entry3 { name?: string | null; '': []; id: '' }
interface Entry4 { 1?: Date; 12?: string | number; id: undefined }
interface Entry5 { readonly deck: { length: number }; 'on time': Date }
interface Entry6 { readonly deck: ''; 1?: Map<string, number>; 0: null }
interface Entry7 { fare?: never; '': readonly [7]; 'on time': () => void }
interface Entry8 { port: { length: number }; readonly id: [string, number] }
interface Entry9 { toString: boolean; name?: true; readonly lastStop: unknown }
declare const mark: unique symbol
interface Entry10 { readonly length: boolean; seats?: string | string[]; 12: true; name?: [] }
interface Entry11 { readonly 'first-class': true; constructor: false; toString: null; x: bigint }
interface Entry12 { readonly name?: Date; x: 7; 1: () => void; readonly then: (id: number) => string }
interface Entry13 { lastStop?: string | string[]; name: unknown; 'first-class': (number | undefined)[] }
interface Entry14 { 1: 'Oban'; readonly 'a.b'?: string; readonly lastStop: string | null; [tag]: string[] }
interface Entry15 { port: number | undefined; valueOf: bigint; 12: Date | null | undefined; readonly [tag]: string | number }
interface Entry16 { readonly then: [string, number]; '': { readonly at?: string }; toString: 'day' | 'night'; readonly [tag]: string[] }

type Case1 = Expect<Equal<ValueOf<{}>, never>>
type Case2 = Expect<Equal<ValueOf<{ x: 0 }>, 0>>
type Case3 = Expect<Equal<ValueOf<{ '': 7 }>, 7>>
type Case4 = Expect<Equal<ValueOf<{ 0: [] }>, []>>
type Case5 = Expect<Equal<ValueOf<{ 12: 0 }>, 0>>
type Case6 = Expect<Equal<ValueOf<{ deck: 7 }>, 7>>
type Case7 = Expect<Equal<ValueOf<{ '': Date }>, Date>>
type Case8 = Expect<Equal<ValueOf<{ 0: false }>, false>>
type Case9 = Expect<Equal<ValueOf<{ 1: never }>, never>>
type Case10 = Expect<Equal<ValueOf<{ fare: '' }>, ''>>
type Case11 = Expect<Equal<ValueOf<{ x: never }>, never>>
type Case12 = Expect<Equal<ValueOf<{ id: false }>, false>>
type Case13 = Expect<Equal<ValueOf<{ id: boolean }>, boolean>>
type Case14 = Expect<Equal<ValueOf<{ valueOf: [] }>, []>>
type Case15 = Expect<Equal<ValueOf<{ 'a.b': never }>, never>>
type Case16 = Expect<Equal<ValueOf<{ length: true }>, true>>
type Case17 = Expect<Equal<ValueOf<{ x: () => void }>, () => void>>
type Case18 = Expect<Equal<ValueOf<{ 'on time': true }>, true>>
type Case19 = Expect<Equal<ValueOf<{ readonly '': true }>, true>>
type Case20 = Expect<Equal<ValueOf<{ readonly 0: false }>, false>>
type Case21 = Expect<Equal<ValueOf<{ readonly '': never }>, never>>
type Case22 = Expect<Equal<ValueOf<{ readonly 12: false }>, false>>
type Case23 = Expect<Equal<ValueOf<{ toString: string[] }>, string[]>>
type Case24 = Expect<Equal<ValueOf<{ id: number; name: 7 }>, number>>
type Case25 = Expect<Equal<ValueOf<{ readonly deck: true }>, true>>
type Case26 = Expect<Equal<ValueOf<{ readonly length: never }>, never>>
type Case27 = Expect<Equal<ValueOf<{ 'a.b': RegExp; seats: any }>, any>>
type Case28 = Expect<Equal<ValueOf<{ readonly 'on time': false }>, false>>
type Case29 = Expect<Equal<ValueOf<{ seats: ''; readonly port: [] }>, '' | []>>
type Case30 = Expect<Equal<ValueOf<Entry>, any>>
type Case31 = Expect<Equal<ValueOf<{ fare: []; 'first-class': null }>, [] | null>>
type Case32 = Expect<Equal<ValueOf<{ name: never; readonly 12: false }>, false>>
type Case33 = Expect<Equal<ValueOf<{ readonly then: boolean; deck: 7 }>, 7 | boolean>>
type Case34 = Expect<Equal<ValueOf<{ lastStop: string | number; id: [] }>, string | number | []>>
type Case35 = Expect<Equal<ValueOf<{ 1: null; readonly '': 7; x?: never }>, 7 | null | undefined>>
type Case36 = Expect<Equal<ValueOf<{ 1?: readonly [7]; fare?: undefined }>, readonly [7] | undefined>>
type Case37 = Expect<Equal<ValueOf<{ name?: any; deck?: string; length: 0 }>, any>>
type Case38 = Expect<Equal<ValueOf<{ id: symbol; readonly 0: 0; fare: Date }>, symbol | 0 | Date>>
type Case39 = Expect<Equal<ValueOf<{ readonly x: Promise<string>; port: [] }>, Promise<string> | []>>
type Case40 = Expect<Equal<ValueOf<Entry2>, true>>
type Case41 = Expect<Equal<ValueOf<{ 'on time': string | null; length: bigint }>, string | bigint | null>>
type Case42 = Expect<Equal<ValueOf<{ 0: string[]; 1?: Date | null | undefined }>, string[] | Date | null | undefined>>
type Case43 = Expect<Equal<ValueOf<{ 12: [string, number]; fare: readonly [7] }>, [string, number] | readonly [7]>>
type Case44 = Expect<Equal<ValueOf<{ valueOf: string[]; 1: []; id: () => void }>, string[] | (() => void) | []>>
type Case45 = Expect<Equal<ValueOf<{ valueOf: never; '': (id: number) => string }>, (id: number) => string>>
type Case46 = Expect<Equal<ValueOf<{ fare?: { readonly at?: string }; deck?: never }>, { readonly at?: string } | undefined>>
type Case47 = Expect<Equal<ValueOf<{ readonly 12: null; id: Date; lastStop: RegExp }>, Date | RegExp | null>>
type Case48 = Expect<Equal<ValueOf<{ [tag]: never }>, never>>
type Case49 = Expect<Equal<ValueOf<{ [tag]?: null }>, null | undefined>>
type Case50 = Expect<Equal<ValueOf<{ readonly deck: string[]; id?: boolean; 12: any }>, any>>
type Case51 = Expect<Equal<ValueOf<{ '': any; 'first-class': 7; readonly name: bigint }>, any>>
type Case52 = Expect<Equal<ValueOf<{ 'first-class': (id: number) => string; 'a.b': [] }>, ((id: number) => string) | []>>
type Case53 = Expect<Equal<ValueOf<{ id: [string, number]; deck: never; name?: symbol }>, symbol | [string, number] | undefined>>
type Case54 = Expect<Equal<ValueOf<{ lastStop: 0; readonly x: undefined; then: string[] }>, 0 | string[] | undefined>>
type Case55 = Expect<Equal<ValueOf<{ 0?: bigint; 1: unknown; 'on time': false; then?: [] }>, unknown>>
type Case56 = Expect<Equal<ValueOf<{ constructor: Date | null | undefined; name: () => void }>, Date | (() => void) | null | undefined>>
type Case57 = Expect<Equal<ValueOf<{ length: false; 1: (id: number) => string; toString: '' }>, '' | false | ((id: number) => string)>>
type Case58 = Expect<Equal<ValueOf<{ readonly valueOf: any; x: { id: number }; ''?: undefined }>, any>>
type Case59 = Expect<Equal<ValueOf<Entry3>, string | [] | null | undefined>>
type Case60 = Expect<Equal<ValueOf<{ seats: undefined; ''?: readonly number[]; readonly deck: [] }>, readonly number[] | [] | undefined>>
type Case61 = Expect<Equal<ValueOf<{ 'on time'?: number | undefined; x: true; toString: readonly [7] }>, number | true | readonly [7] | undefined>>
type Case62 = Expect<Equal<ValueOf<{ then: 'Oban'; lastStop: Promise<string>; 0?: { length: number } }>, 'Oban' | Promise<string> | { length: number } | undefined>>
type Case63 = Expect<Equal<ValueOf<{ then?: string | string[]; readonly toString?: () => void; 1?: any }>, any>>
type Case64 = Expect<Equal<ValueOf<{ toString: 7; name: { length: number }; length: number | undefined }>, number | { length: number } | undefined>>
type Case65 = Expect<Equal<ValueOf<{ constructor: false; [tag]: never }>, false>>
type Case66 = Expect<Equal<ValueOf<{ readonly 0: string | string[]; valueOf: Date; length: readonly [7] }>, string | string[] | Date | readonly [7]>>
type Case67 = Expect<Equal<ValueOf<Entry4>, string | number | Date | undefined>>
type Case68 = Expect<Equal<ValueOf<{ 'a.b': never; constructor: (number | undefined)[]; readonly id: null }>, (number | undefined)[] | null>>
type Case69 = Expect<Equal<ValueOf<{ constructor: [string, number]; readonly toString: undefined; 0: bigint }>, bigint | [string, number] | undefined>>
type Case70 = Expect<Equal<ValueOf<{ port: string | string[]; then: string[]; toString?: ''; lastStop: true }>, string | true | string[] | undefined>>
type Case71 = Expect<Equal<ValueOf<{ readonly seats?: unknown; id: number; 'a.b': string | string[]; 12: [] }>, unknown>>
type Case72 = Expect<Equal<ValueOf<{ 'a.b'?: string | string[]; readonly port: 'Oban'; name: 'day' | 'night' }>, string | string[] | undefined>>
type Case73 = Expect<Equal<ValueOf<{ valueOf?: 'day' | 'night'; '': string; length?: null; constructor: null }>, string | null | undefined>>
type Case74 = Expect<Equal<ValueOf<Entry5>, Date | { length: number }>>
type Case75 = Expect<Equal<ValueOf<Entry6>, '' | Map<string, number> | null | undefined>>
type Case76 = Expect<Equal<ValueOf<{ lastStop?: { id: number }; 'first-class'?: false; valueOf: string | number }>, string | number | false | { id: number } | undefined>>
type Case77 = Expect<Equal<ValueOf<Entry7>, (() => void) | readonly [7] | undefined>>
type Case78 = Expect<Equal<ValueOf<{ length: undefined; readonly port: undefined; lastStop: false; id: () => void }>, false | (() => void) | undefined>>
type Case79 = Expect<Equal<ValueOf<Entry8>, { length: number } | [string, number]>>
type Case80 = Expect<Equal<ValueOf<{ deck: string | string[]; readonly constructor: string[]; 12: RegExp; x: symbol }>, string | symbol | string[] | RegExp>>
type Case81 = Expect<Equal<ValueOf<{ name: 'day' | 'night'; then?: () => void; port?: { id: number }; valueOf: null }>, 'day' | 'night' | (() => void) | { id: number } | null | undefined>>
type Case82 = Expect<Equal<ValueOf<{ [tag]: Date; then?: true; constructor: string }>, string | true | Date | undefined>>
type Case83 = Expect<Equal<ValueOf<{ 12?: unknown; constructor: string | null; length: 7; seats?: number | undefined }>, unknown>>
type Case84 = Expect<Equal<ValueOf<{ deck?: Promise<string>; readonly 'first-class'?: 0; toString: false; length: [] }>, 0 | false | Promise<string> | [] | undefined>>
type Case85 = Expect<Equal<ValueOf<{ ''?: readonly number[]; 'a.b': 0; then?: string | string[]; readonly toString: 7 }>, string | 0 | 7 | string[] | readonly number[] | undefined>>
type Case86 = Expect<Equal<ValueOf<Entry9>, unknown>>
type Case87 = Expect<Equal<ValueOf<{ 'on time': []; readonly [mark]: Date; 1: number }>, number | Date | []>>
type Case88 = Expect<Equal<ValueOf<{ name: []; 1: undefined; 'first-class': number | undefined; readonly 'on time': any }>, any>>
type Case89 = Expect<Equal<ValueOf<{ readonly port: (number | undefined)[]; seats: { id: number }; ''?: never; 1: symbol }>, symbol | (number | undefined)[] | { id: number } | undefined>>
type Case90 = Expect<Equal<ValueOf<{ x?: never; readonly lastStop: string | string[]; 'on time': Date | null | undefined }>, string | string[] | Date | null | undefined>>
type Case91 = Expect<Equal<ValueOf<{ '': Map<string, number>; fare?: 'Oban'; then: readonly [7]; readonly lastStop: never }>, 'Oban' | Map<string, number> | readonly [7] | undefined>>
type Case92 = Expect<Equal<ValueOf<{ readonly port: any; [tag]: [string, number]; fare: 7 }>, any>>
type Case93 = Expect<Equal<ValueOf<{ 'first-class': symbol; 1: number; readonly 'on time': symbol; then?: readonly number[] }>, number | symbol | readonly number[] | undefined>>
type Case94 = Expect<Equal<ValueOf<{ 'first-class'?: RegExp; lastStop: { readonly at?: string }; readonly length: readonly [7] }>, RegExp | { readonly at?: string } | readonly [7] | undefined>>
type Case95 = Expect<Equal<ValueOf<{ port?: Map<string, number>; 'a.b': 'day' | 'night'; id: unknown; lastStop?: readonly number[] }>, unknown>>
type Case96 = Expect<Equal<ValueOf<{ valueOf: (id: number) => string; readonly seats: 7; readonly x: [string, number]; 12: unknown }>, unknown>>
type Case97 = Expect<Equal<ValueOf<Entry10>, string | boolean | string[] | [] | undefined>>
type Case98 = Expect<Equal<ValueOf<{ name: Map<string, number>; readonly toString: null; seats?: number | undefined; 'on time': null }>, number | Map<string, number> | null | undefined>>
type Case99 = Expect<Equal<ValueOf<{ readonly 'a.b': undefined; readonly 0: Date | null | undefined; x: 'day' | 'night'; 12: unknown }>, unknown>>
type Case100 = Expect<Equal<ValueOf<{ readonly length?: bigint; readonly x: false; readonly 1?: boolean; 'a.b': (number | undefined)[] }>, bigint | boolean | (number | undefined)[] | undefined>>
type Case101 = Expect<Equal<ValueOf<Entry11>, bigint | boolean | null>>
type Case102 = Expect<Equal<ValueOf<{ fare: string[]; readonly 'on time': string | number; constructor: string[]; readonly valueOf?: any }>, any>>
type Case103 = Expect<Equal<ValueOf<{ 'a.b'?: 'Oban'; deck?: (id: number) => string; toString: string | null; '': Date | null | undefined }>, string | Date | ((id: number) => string) | null | undefined>>
type Case104 = Expect<Equal<ValueOf<{ readonly constructor: number; deck?: RegExp; valueOf: (number | undefined)[]; 0?: { length: number } }>, number | (number | undefined)[] | RegExp | { length: number } | undefined>>
type Case105 = Expect<Equal<ValueOf<Entry12>, 7 | Date | (() => void) | ((id: number) => string) | undefined>>
type Case106 = Expect<Equal<ValueOf<Entry13>, unknown>>
type Case107 = Expect<Equal<ValueOf<{ deck?: any; readonly port?: [string, number]; length: (id: number) => string; readonly id: Promise<string> }>, any>>
type Case108 = Expect<Equal<ValueOf<{ x: number | undefined; valueOf: string | number; [tag]?: string; 0: symbol }>, string | number | symbol | undefined>>
type Case109 = Expect<Equal<ValueOf<{ readonly deck?: { length: number }; '': 'day' | 'night'; valueOf: string | number; 'first-class'?: undefined }>, string | number | { length: number } | undefined>>
type Case110 = Expect<Equal<ValueOf<{ [tag]?: Promise<string>; name: readonly number[]; then: unknown; id?: bigint }>, unknown>>
type Case111 = Expect<Equal<ValueOf<{ 0: [string, number]; then: number | undefined; [tag]: Date; readonly seats: 0 }>, number | Date | [string, number] | undefined>>
type Case112 = Expect<Equal<ValueOf<{ '': any; 0: (id: number) => string; readonly 'first-class'?: { readonly at?: string }; then: { length: number } }>, any>>
type Case113 = Expect<Equal<ValueOf<{ 'on time': number | undefined; 'a.b': string | null; 'first-class': string | number; seats?: Map<string, number> }>, string | number | Map<string, number> | null | undefined>>
type Case114 = Expect<Equal<ValueOf<{ length: symbol; valueOf: string | number; [mark]: readonly number[]; 'a.b': null }>, string | number | symbol | readonly number[] | null>>
type Case115 = Expect<Equal<ValueOf<{ 'first-class': string | null; 0?: [string, number]; 'a.b'?: boolean; [mark]: null }>, string | boolean | [string, number] | null | undefined>>
type Case116 = Expect<Equal<ValueOf<{ [mark]: Promise<string>; readonly 12: ''; then: RegExp; toString?: { length: number } }>, '' | Promise<string> | RegExp | { length: number } | undefined>>
type Case117 = Expect<Equal<ValueOf<{ 12: ''; [tag]: string | number; readonly x: { id: number }; 'a.b': (id: number) => string }>, string | number | { id: number } | ((id: number) => string)>>
type Case118 = Expect<Equal<ValueOf<{ fare: string; [mark]: readonly number[]; then: number | undefined; valueOf?: readonly number[] }>, string | number | readonly number[] | undefined>>
type Case119 = Expect<Equal<ValueOf<{ port: { id: number }; readonly fare: Date; readonly length: Map<string, number>; [mark]: bigint }>, bigint | Date | Map<string, number> | { id: number }>>
type Case120 = Expect<Equal<ValueOf<{ toString: []; constructor?: unknown; readonly [mark]: string | null; readonly '': { id: number } }>, unknown>>
type Case121 = Expect<Equal<ValueOf<{ 12: boolean; readonly lastStop: () => void; readonly [mark]: 'Oban'; readonly 'first-class': bigint }>, bigint | 'Oban' | boolean | (() => void)>>
type Case122 = Expect<Equal<ValueOf<Entry14>, string | string[] | null | undefined>>
type Case123 = Expect<Equal<ValueOf<Entry15>, string | number | bigint | Date | null | undefined>>
type Case124 = Expect<Equal<ValueOf<Entry16>, 'day' | 'night' | string[] | { readonly at?: string } | [string, number]>>
