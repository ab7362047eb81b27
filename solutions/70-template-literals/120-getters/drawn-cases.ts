// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a071317f5760
import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

interface Entry {}
interface Entry2 { _id: bigint }
declare const tag: unique symbol
interface Entry3 { aB: 'day' | 'night' }
declare const mark: unique symbol
interface Entry4 { $el: false; 'on time': 0 }
interface Entry5 { Tide: symbol; then?: never; readonly lastStop: false }
interface Entry6 { readonly URL: never; '': 7; fare: RegExp }
interface Entry7 { x?: number; port: readonly [7]; 'a.b'?: unknown }
interface Entry8 { id: unknown; 'on time': string | string[]; '': Map<string, number> }
interface Entry9 { readonly port: ''; readonly name?: string; deck: string[] }
interface Entry10 { URL: string | null; 'first-class': null; fare: { id: number } }
interface Entry11 { été: string | number; 'on time': (id: number) => string; then: undefined }
interface Entry12 { seats: 'day' | 'night'; then: string[]; readonly valueOf: Date | null | undefined }

type Case1 = Expect<Equal<keyof Getters<{}>, never>>
type Case2 = Expect<Equal<keyof Getters<{ aB: 0 }>, 'getAB'>>
type Case3 = Expect<Equal<keyof Getters<{ id: 0 }>, 'getId'>>
type Case4 = Expect<Equal<keyof Getters<{ aB?: 7 }>, 'getAB'>>
type Case5 = Expect<Equal<keyof Getters<{ URL: '' }>, 'getURL'>>
type Case6 = Expect<Equal<keyof Getters<{ été: null }>, 'getÉté'>>
type Case7 = Expect<Equal<keyof Getters<{ aB: RegExp }>, 'getAB'>>
type Case8 = Expect<Equal<keyof Getters<{ ''?: readonly [7] }>, 'get'>>
type Case9 = Expect<Equal<keyof Getters<Entry>, never>>
type Case10 = Expect<Equal<keyof Getters<{ Tide: 'day' | 'night' }>, 'getTide'>>
type Case11 = Expect<Equal<NonNullable<Getters<{ Tide: 7 }>['getTide']>, () => 7>>
type Case12 = Expect<Equal<keyof Getters<{ URL: never; port?: undefined }>, 'getURL' | 'getPort'>>
type Case13 = Expect<Equal<keyof Getters<{ Tide: 0; seats: string | number }>, 'getTide' | 'getSeats'>>
type Case14 = Expect<Equal<keyof Getters<{ aB?: readonly number[]; name?: 7 }>, 'getAB' | 'getName'>>
type Case15 = Expect<Equal<keyof Getters<Entry2>, 'get_id'>>
type Case16 = Expect<Equal<keyof Getters<{ '': false; 'a.b'?: [string, number] }>, 'get' | 'getA.b'>>
type Case17 = Expect<Equal<keyof Getters<{ readonly aB: unknown; length: never }>, 'getAB' | 'getLength'>>
type Case18 = Expect<Equal<NonNullable<Getters<{ then: undefined; x: 7 }>['getX']>, () => 7>>
type Case19 = Expect<Equal<NonNullable<Getters<{ aB: null; valueOf: never }>['getAB']>, () => null>>
type Case20 = Expect<Equal<keyof Getters<{ _id: undefined; fare: { length: number } }>, 'get_id' | 'getFare'>>
type Case21 = Expect<Equal<keyof Getters<{ [tag]: 7 }>, never>>
type Case22 = Expect<Equal<keyof Getters<Entry3>, 'getAB'>>
type Case23 = Expect<Equal<keyof Getters<{ [mark]: 0 }>, never>>
type Case24 = Expect<Equal<keyof Getters<{ 'a.b': readonly [7]; name: 0; then: string[] }>, 'getA.b' | 'getName' | 'getThen'>>
type Case25 = Expect<Equal<NonNullable<Getters<{ readonly aB: bigint; port: true }>['getAB']>, () => bigint>>
type Case26 = Expect<Equal<keyof Getters<{ _id: string | null; port: (id: number) => string }>, 'get_id' | 'getPort'>>
type Case27 = Expect<Equal<keyof Getters<{ [tag]: undefined }>, never>>
type Case28 = Expect<Equal<keyof Getters<{ readonly aB: number | undefined; 'on time': unknown }>, 'getAB' | 'getOn time'>>
type Case29 = Expect<Equal<NonNullable<Getters<{ $el: { readonly at?: string }; x?: '' }>['getX']>, () => '' | undefined>>
type Case30 = Expect<Equal<keyof Getters<{ [tag]: string | null }>, never>>
type Case31 = Expect<Equal<NonNullable<Getters<{ aB: { length: number }; port: unknown }>['getPort']>, () => unknown>>
type Case32 = Expect<Equal<keyof Getters<{ id?: () => void; readonly deck: Date | null | undefined }>, 'getId' | 'getDeck'>>
type Case33 = Expect<Equal<keyof Getters<{ id?: []; name: { length: number }; constructor?: bigint }>, 'getId' | 'getName' | 'getConstructor'>>
type Case34 = Expect<Equal<keyof Getters<{ port: true; valueOf: never; fare?: (id: number) => string }>, 'getPort' | 'getValueOf' | 'getFare'>>
type Case35 = Expect<Equal<keyof Getters<{ [tag]: []; lastStop: Date }>, 'getLastStop'>>
type Case36 = Expect<Equal<NonNullable<Getters<{ 'first-class': 'Oban'; toString: Date }>['getToString']>, () => Date>>
type Case37 = Expect<Equal<keyof Getters<{ aB: 7; [mark]: readonly [7] }>, 'getAB'>>
type Case38 = Expect<Equal<keyof Getters<{ $el: string[]; name: Map<string, number>; fare?: string | null }>, 'get$el' | 'getName' | 'getFare'>>
type Case39 = Expect<Equal<NonNullable<Getters<{ name: string[]; readonly 'on time': null; id: 7 }>['getId']>, () => 7>>
type Case40 = Expect<Equal<NonNullable<Getters<{ readonly été: boolean; port: string | string[] }>['getÉté']>, () => boolean>>
type Case41 = Expect<Equal<NonNullable<Getters<{ readonly then?: bigint; '': symbol; name: false }>['getName']>, () => false>>
type Case42 = Expect<Equal<keyof Getters<{ readonly x: []; fare: 'day' | 'night'; seats?: number | undefined }>, 'getX' | 'getFare' | 'getSeats'>>
type Case43 = Expect<Equal<NonNullable<Getters<{ deck?: unknown; id: true; readonly fare: undefined }>['getId']>, () => true>>
type Case44 = Expect<Equal<NonNullable<Getters<{ readonly été: Map<string, number>; name?: unknown }>['getÉté']>, () => Map<string, number>>>
type Case45 = Expect<Equal<NonNullable<Getters<{ Tide: string | number; 'first-class': Date }>['getFirst-class']>, () => Date>>
type Case46 = Expect<Equal<NonNullable<Getters<Entry4>['getOn time']>, () => 0>>
type Case47 = Expect<Equal<keyof Getters<{ été?: (id: number) => string; constructor: string | string[]; '': 7 }>, 'getÉté' | 'getConstructor' | 'get'>>
type Case48 = Expect<Equal<NonNullable<Getters<{ _id: 'Oban'; deck: () => void; valueOf: unknown }>['getValueOf']>, () => unknown>>
type Case49 = Expect<Equal<NonNullable<Getters<{ then: bigint; seats?: string | null; ''?: boolean }>['getSeats']>, () => string | null | undefined>>
type Case50 = Expect<Equal<NonNullable<Getters<{ aB?: () => void; length?: null; id?: [string, number] }>['getAB']>, () => (() => void) | undefined>>
type Case51 = Expect<Equal<NonNullable<Getters<{ x: never; lastStop: null; readonly '': string | number }>['getX']>, () => never>>
type Case52 = Expect<Equal<keyof Getters<{ 'on time': string; 'a.b'?: string | null; constructor: { id: number } }>, 'getOn time' | 'getA.b' | 'getConstructor'>>
type Case53 = Expect<Equal<NonNullable<Getters<{ readonly 'a.b': { id: number }; fare: 'Oban'; x: bigint }>['getX']>, () => bigint>>
type Case54 = Expect<Equal<NonNullable<Getters<{ été: number | undefined; id: number; x: string | number }>['getX']>, () => string | number>>
type Case55 = Expect<Equal<NonNullable<Getters<{ $el: boolean; 'a.b'?: undefined; readonly length?: 7 }>['getLength']>, () => 7 | undefined>>
type Case56 = Expect<Equal<NonNullable<Getters<{ readonly name: 7; valueOf: bigint; lastStop: undefined }>['getName']>, () => 7>>
type Case57 = Expect<Equal<NonNullable<Getters<{ seats: (number | undefined)[]; id: string[]; port?: '' }>['getPort']>, () => '' | undefined>>
type Case58 = Expect<Equal<NonNullable<Getters<{ fare: readonly [7]; x: () => void; name: readonly number[] }>['getX']>, () => (() => void)>>
type Case59 = Expect<Equal<keyof Getters<{ readonly [tag]?: Date | null | undefined }>, never>>
type Case60 = Expect<Equal<keyof Getters<{ readonly [mark]: Date | null | undefined }>, never>>
type Case61 = Expect<Equal<keyof Getters<Entry5>, 'getTide' | 'getThen' | 'getLastStop'>>
type Case62 = Expect<Equal<NonNullable<Getters<{ _id: readonly [7]; x: Map<string, number>; toString: string[] }>['getX']>, () => Map<string, number>>>
type Case63 = Expect<Equal<NonNullable<Getters<{ readonly fare: () => void; 'a.b': string; readonly id: never }>['getA.b']>, () => string>>
type Case64 = Expect<Equal<NonNullable<Getters<{ readonly length: string | null; seats: null; 'a.b': symbol }>['getSeats']>, () => null>>
type Case65 = Expect<Equal<NonNullable<Getters<{ _id?: RegExp; readonly x: false; 'on time': string | string[] }>['get_id']>, () => RegExp | undefined>>
type Case66 = Expect<Equal<NonNullable<Getters<{ $el?: never; deck: boolean; lastStop?: Date | null | undefined }>['get$el']>, () => never | undefined>>
type Case67 = Expect<Equal<NonNullable<Getters<{ seats: string | string[]; length: null; readonly 'a.b'?: [] }>['getLength']>, () => null>>
type Case68 = Expect<Equal<NonNullable<Getters<{ URL: unknown; seats: number | undefined; 'first-class'?: 'Oban' }>['getURL']>, () => unknown>>
type Case69 = Expect<Equal<keyof Getters<{ readonly $el: Date; [mark]: true; then: symbol }>, 'get$el' | 'getThen'>>
type Case70 = Expect<Equal<NonNullable<Getters<Entry6>['getFare']>, () => RegExp>>
type Case71 = Expect<Equal<keyof Getters<{ lastStop: (number | undefined)[]; 'first-class': Map<string, number>; '': bigint }>, 'getLastStop' | 'getFirst-class' | 'get'>>
type Case72 = Expect<Equal<NonNullable<Getters<{ '': string; seats: [string, number]; toString: Promise<string> }>['getSeats']>, () => [string, number]>>
type Case73 = Expect<Equal<NonNullable<Getters<{ Tide?: unknown; readonly 'first-class'?: []; readonly then: null }>['getThen']>, () => null>>
type Case74 = Expect<Equal<NonNullable<Getters<{ toString: 7; valueOf?: { id: number }; name: readonly number[] }>['getValueOf']>, () => { id: number } | undefined>>
type Case75 = Expect<Equal<NonNullable<Getters<{ URL: (id: number) => string; id: (number | undefined)[]; 'a.b'?: [] }>['getURL']>, () => ((id: number) => string)>>
type Case76 = Expect<Equal<NonNullable<Getters<{ port: readonly [7]; lastStop: number; toString: { id: number } }>['getToString']>, () => { id: number }>>
type Case77 = Expect<Equal<NonNullable<Getters<Entry7>['getX']>, () => number | undefined>>
type Case78 = Expect<Equal<NonNullable<Getters<{ lastStop: () => void; seats?: number | undefined; x: string | null }>['getSeats']>, () => number | undefined | undefined>>
type Case79 = Expect<Equal<NonNullable<Getters<{ deck: never; [mark]: []; 'a.b'?: 0 }>['getA.b']>, () => 0 | undefined>>
type Case80 = Expect<Equal<NonNullable<Getters<{ URL?: string | string[]; port?: 0; readonly 'first-class'?: () => void }>['getURL']>, () => string | string[] | undefined>>
type Case81 = Expect<Equal<NonNullable<Getters<{ été: unknown; 'first-class'?: readonly [7]; valueOf: undefined }>['getFirst-class']>, () => readonly [7] | undefined>>
type Case82 = Expect<Equal<NonNullable<Getters<{ _id?: { id: number }; readonly '': 'day' | 'night'; valueOf: () => void }>['get_id']>, () => { id: number } | undefined>>
type Case83 = Expect<Equal<NonNullable<Getters<{ port: false; readonly x: string[]; toString?: { readonly at?: string } }>['getPort']>, () => false>>
type Case84 = Expect<Equal<NonNullable<Getters<{ readonly name: 'day' | 'night'; readonly id: true; seats: { id: number } }>['getId']>, () => true>>
type Case85 = Expect<Equal<NonNullable<Getters<{ then?: { readonly at?: string }; length: undefined; port: () => void }>['getLength']>, () => undefined>>
type Case86 = Expect<Equal<keyof Getters<Entry8>, 'getId' | 'getOn time' | 'get'>>
type Case87 = Expect<Equal<keyof Getters<{ readonly aB: never; [tag]: Map<string, number>; id: Date }>, 'getAB' | 'getId'>>
type Case88 = Expect<Equal<keyof Getters<{ été: (id: number) => string; valueOf: string | null; constructor: { readonly at?: string } }>, 'getÉté' | 'getValueOf' | 'getConstructor'>>
type Case89 = Expect<Equal<keyof Getters<{ _id?: undefined; readonly x?: Promise<string>; [tag]?: null }>, 'get_id' | 'getX'>>
type Case90 = Expect<Equal<NonNullable<Getters<{ fare: string[]; length: unknown; readonly constructor: [string, number] }>['getConstructor']>, () => [string, number]>>
type Case91 = Expect<Equal<NonNullable<Getters<{ readonly URL: number | undefined; readonly 'first-class': Date; port?: string[] }>['getURL']>, () => number | undefined>>
type Case92 = Expect<Equal<NonNullable<Getters<Entry9>['getPort']>, () => ''>>
type Case93 = Expect<Equal<NonNullable<Getters<{ deck: undefined; 'first-class'?: string | string[]; 'on time': { length: number } }>['getDeck']>, () => undefined>>
type Case94 = Expect<Equal<NonNullable<Getters<Entry10>['getURL']>, () => string | null>>
type Case95 = Expect<Equal<NonNullable<Getters<{ _id?: readonly [7]; readonly name: Date | null | undefined; length: [string, number] }>['getName']>, () => Date | null | undefined>>
type Case96 = Expect<Equal<NonNullable<Getters<{ constructor?: readonly number[]; port: (number | undefined)[]; readonly toString: '' }>['getPort']>, () => (number | undefined)[]>>
type Case97 = Expect<Equal<keyof Getters<{ readonly [tag]: never; [mark]?: string }>, never>>
type Case98 = Expect<Equal<NonNullable<Getters<{ readonly Tide: Date | null | undefined; valueOf: readonly number[]; 'a.b': Promise<string> }>['getA.b']>, () => Promise<string>>>
type Case99 = Expect<Equal<NonNullable<Getters<{ $el: Date | null | undefined; id: RegExp; [mark]: unknown }>['getId']>, () => RegExp>>
type Case100 = Expect<Equal<NonNullable<Getters<Entry11>['getThen']>, () => undefined>>
type Case101 = Expect<Equal<NonNullable<Getters<{ readonly Tide?: symbol; constructor: Map<string, number>; readonly valueOf: { id: number } }>['getConstructor']>, () => Map<string, number>>>
type Case102 = Expect<Equal<NonNullable<Getters<{ _id: RegExp; [mark]?: readonly number[]; readonly ''?: () => void }>['get_id']>, () => RegExp>>
type Case103 = Expect<Equal<NonNullable<Getters<{ readonly [tag]: [string, number]; toString: undefined; '': 'day' | 'night' }>['get']>, () => 'day' | 'night'>>
type Case104 = Expect<Equal<NonNullable<Getters<Entry12>['getThen']>, () => string[]>>
type Case105 = Expect<Equal<NonNullable<Getters<{ readonly URL?: 'day' | 'night'; 'first-class': number; [tag]: () => void }>['getURL']>, () => 'day' | 'night' | undefined>>
type Case106 = Expect<Equal<NonNullable<Getters<{ lastStop: symbol; 'on time': (number | undefined)[]; [mark]: () => void }>['getLastStop']>, () => symbol>>
type Case107 = Expect<Equal<NonNullable<Getters<{ readonly URL: Promise<string>; readonly length: number; readonly [mark]: { readonly at?: string } }>['getLength']>, () => number>>
