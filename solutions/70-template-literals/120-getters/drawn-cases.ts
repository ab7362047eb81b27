// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 66657357418e
import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

interface Entry {}
interface Entry2 { x: number }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry3 { URL: symbol; then?: never; readonly lastStop: false }
interface Entry4 { readonly aB: never; '': 7; fare: RegExp }
interface Entry5 { id: unknown; 'on time': string | string[]; '': Map<string, number> }
interface Entry6 { readonly port: ''; readonly name?: string; deck: string[] }
interface Entry7 { URL: string | null; 'first-class': null; fare: { id: number } }
interface Entry8 { readonly _id: (number | undefined)[]; constructor: 'Oban' }
interface Entry9 { readonly $el?: string | string[]; port?: never; readonly x?: null }
interface Entry10 { Tide: string | number; 'on time': (id: number) => string; then: undefined }
interface Entry11 { readonly aB: 'day' | 'night'; [mark]?: () => void; lastStop: [] }
interface Entry12 { seats: 'day' | 'night'; then: string[]; readonly valueOf: Date | null | undefined }
interface Entry13 { seats?: null; 'on time'?: string | number; [tag]: readonly number[] }

type Case1 = Expect<Equal<keyof Getters<{}>, never>>
type Case2 = Expect<Equal<keyof Getters<{ id: 0 }>, 'getId'>>
type Case3 = Expect<Equal<keyof Getters<{ aB: '' }>, 'getAB'>>
type Case4 = Expect<Equal<keyof Getters<{ aB?: 7 }>, 'getAB'>>
type Case5 = Expect<Equal<keyof Getters<{ Tide: 0 }>, 'getTide'>>
type Case6 = Expect<Equal<keyof Getters<{ ''?: null }>, 'get'>>
type Case7 = Expect<Equal<keyof Getters<{ Tide: RegExp }>, 'getTide'>>
type Case8 = Expect<Equal<keyof Getters<{ URL: boolean }>, 'getURL'>>
type Case9 = Expect<Equal<keyof Getters<{ aB: never; deck: [] }>, 'getAB' | 'getDeck'>>
type Case10 = Expect<Equal<keyof Getters<Entry>, never>>
type Case11 = Expect<Equal<keyof Getters<{ _id: 'day' | 'night' }>, 'get_id'>>
type Case12 = Expect<Equal<keyof Getters<{ aB: { length: number } }>, 'getAB'>>
type Case13 = Expect<Equal<keyof Getters<{ aB: 0; seats: string | number }>, 'getAB' | 'getSeats'>>
type Case14 = Expect<Equal<keyof Getters<Entry2>, 'getX'>>
type Case15 = Expect<Equal<keyof Getters<{ $el?: readonly number[]; name?: 7 }>, 'get$el' | 'getName'>>
type Case16 = Expect<Equal<keyof Getters<{ readonly $el?: Map<string, number> }>, 'get$el'>>
type Case17 = Expect<Equal<keyof Getters<{ '': false; 'a.b'?: [string, number] }>, 'get' | 'getA.b'>>
type Case18 = Expect<Equal<keyof Getters<{ id?: RegExp; length: { id: number } }>, 'getId' | 'getLength'>>
type Case19 = Expect<Equal<NonNullable<Getters<{ then: undefined; x: 7 }>['getX']>, () => 7>>
type Case20 = Expect<Equal<keyof Getters<{ _id: 'Oban'; 'a.b'?: bigint; x: never }>, 'get_id' | 'getA.b' | 'getX'>>
type Case21 = Expect<Equal<keyof Getters<{ [tag]: 7 }>, never>>
type Case22 = Expect<Equal<keyof Getters<{ [mark]: 0 }>, never>>
type Case23 = Expect<Equal<NonNullable<Getters<{ Tide?: null; seats: false }>['getSeats']>, () => false>>
type Case24 = Expect<Equal<NonNullable<Getters<{ URL: () => void; 'a.b'?: null }>['getURL']>, () => (() => void)>>
type Case25 = Expect<Equal<NonNullable<Getters<{ id?: boolean; lastStop: 0 }>['getLastStop']>, () => 0>>
type Case26 = Expect<Equal<NonNullable<Getters<{ valueOf: symbol; then: null }>['getValueOf']>, () => symbol>>
type Case27 = Expect<Equal<keyof Getters<{ x?: []; length: readonly number[]; then: unknown }>, 'getX' | 'getLength' | 'getThen'>>
type Case28 = Expect<Equal<NonNullable<Getters<{ readonly URL: bigint; port: true }>['getURL']>, () => bigint>>
type Case29 = Expect<Equal<keyof Getters<{ [tag]: undefined }>, never>>
type Case30 = Expect<Equal<NonNullable<Getters<{ URL: { readonly at?: string }; x?: '' }>['getX']>, () => '' | undefined>>
type Case31 = Expect<Equal<keyof Getters<{ URL: string | string[]; readonly seats: readonly [7] }>, 'getURL' | 'getSeats'>>
type Case32 = Expect<Equal<NonNullable<Getters<{ $el?: readonly [7]; toString: 0 }>['getToString']>, () => 0>>
type Case33 = Expect<Equal<keyof Getters<{ [tag]: string | null }>, never>>
type Case34 = Expect<Equal<keyof Getters<{ readonly _id: 7; 'first-class'?: (number | undefined)[] }>, 'get_id' | 'getFirst-class'>>
type Case35 = Expect<Equal<NonNullable<Getters<{ 'a.b': []; 'first-class': bigint }>['getFirst-class']>, () => bigint>>
type Case36 = Expect<Equal<keyof Getters<{ port: true; valueOf: never; fare?: (id: number) => string }>, 'getPort' | 'getValueOf' | 'getFare'>>
type Case37 = Expect<Equal<keyof Getters<{ [tag]: []; lastStop: Date }>, 'getLastStop'>>
type Case38 = Expect<Equal<NonNullable<Getters<{ 'first-class': 'Oban'; toString: Date }>['getToString']>, () => Date>>
type Case39 = Expect<Equal<keyof Getters<{ aB: string[]; name: Map<string, number>; fare?: string | null }>, 'getAB' | 'getName' | 'getFare'>>
type Case40 = Expect<Equal<keyof Getters<{ readonly 'a.b': undefined; 'on time': 'Oban'; valueOf: string }>, 'getA.b' | 'getOn time' | 'getValueOf'>>
type Case41 = Expect<Equal<NonNullable<Getters<{ name: string[]; readonly 'on time': null; id: 7 }>['getId']>, () => 7>>
type Case42 = Expect<Equal<keyof Getters<{ Tide: 7; [mark]: readonly [7] }>, 'getTide'>>
type Case43 = Expect<Equal<NonNullable<Getters<{ Tide: string | null; 'first-class': () => void }>['getTide']>, () => string | null>>
type Case44 = Expect<Equal<NonNullable<Getters<{ readonly then?: bigint; '': symbol; name: false }>['getName']>, () => false>>
type Case45 = Expect<Equal<NonNullable<Getters<{ deck?: unknown; id: true; readonly fare: undefined }>['getId']>, () => true>>
type Case46 = Expect<Equal<NonNullable<Getters<{ aB: 'Oban'; deck: () => void; valueOf: unknown }>['getValueOf']>, () => unknown>>
type Case47 = Expect<Equal<keyof Getters<{ $el?: (id: number) => string; constructor: string | string[]; '': 7 }>, 'get$el' | 'getConstructor' | 'get'>>
type Case48 = Expect<Equal<NonNullable<Getters<{ then: bigint; seats?: string | null; ''?: boolean }>['getSeats']>, () => string | null | undefined>>
type Case49 = Expect<Equal<NonNullable<Getters<{ x: never; lastStop: null; readonly '': string | number }>['getX']>, () => never>>
type Case50 = Expect<Equal<NonNullable<Getters<{ Tide: number | undefined; id: number; x: string | number }>['getX']>, () => string | number>>
type Case51 = Expect<Equal<keyof Getters<{ readonly Tide?: Promise<string>; 'on time': Promise<string>; length: '' }>, 'getTide' | 'getOn time' | 'getLength'>>
type Case52 = Expect<Equal<NonNullable<Getters<{ $el: boolean; 'a.b'?: undefined; readonly length?: 7 }>['getLength']>, () => 7 | undefined>>
type Case53 = Expect<Equal<NonNullable<Getters<{ aB?: undefined; '': string | number; readonly id?: never }>['getAB']>, () => undefined>>
type Case54 = Expect<Equal<NonNullable<Getters<{ readonly name: 7; valueOf: bigint; lastStop: undefined }>['getName']>, () => 7>>
type Case55 = Expect<Equal<NonNullable<Getters<{ seats: (number | undefined)[]; id: string[]; port?: '' }>['getPort']>, () => '' | undefined>>
type Case56 = Expect<Equal<NonNullable<Getters<{ seats: string | number; x: number; readonly fare: unknown }>['getX']>, () => number>>
type Case57 = Expect<Equal<NonNullable<Getters<{ valueOf?: [string, number]; name: unknown; 'a.b': never }>['getA.b']>, () => never>>
type Case58 = Expect<Equal<NonNullable<Getters<{ fare: readonly [7]; x: () => void; name: readonly number[] }>['getX']>, () => (() => void)>>
type Case59 = Expect<Equal<keyof Getters<{ readonly [tag]?: Date | null | undefined }>, never>>
type Case60 = Expect<Equal<keyof Getters<Entry3>, 'getURL' | 'getThen' | 'getLastStop'>>
type Case61 = Expect<Equal<keyof Getters<{ readonly [mark]: Date | null | undefined }>, never>>
type Case62 = Expect<Equal<NonNullable<Getters<{ _id?: string[]; length: 0; 'a.b': { readonly at?: string } }>['get_id']>, () => string[] | undefined>>
type Case63 = Expect<Equal<NonNullable<Getters<{ _id: readonly [7]; x: Map<string, number>; toString: string[] }>['getX']>, () => Map<string, number>>>
type Case64 = Expect<Equal<NonNullable<Getters<{ aB?: RegExp; readonly x: false; 'on time': string | string[] }>['getAB']>, () => RegExp | undefined>>
type Case65 = Expect<Equal<keyof Getters<{ _id: (id: number) => string; name: number | undefined; readonly then: symbol }>, 'get_id' | 'getName' | 'getThen'>>
type Case66 = Expect<Equal<NonNullable<Getters<{ readonly length: string | null; seats: null; 'a.b': symbol }>['getSeats']>, () => null>>
type Case67 = Expect<Equal<NonNullable<Getters<{ 'a.b'?: () => void; lastStop: true; 'first-class': never }>['getLastStop']>, () => true>>
type Case68 = Expect<Equal<NonNullable<Getters<{ _id?: never; deck: boolean; lastStop?: Date | null | undefined }>['get_id']>, () => never | undefined>>
type Case69 = Expect<Equal<NonNullable<Getters<{ aB?: unknown; constructor: (number | undefined)[]; 'a.b': never }>['getAB']>, () => unknown | undefined>>
type Case70 = Expect<Equal<NonNullable<Getters<{ then?: number; readonly port: unknown; deck: [string, number] }>['getPort']>, () => unknown>>
type Case71 = Expect<Equal<keyof Getters<{ readonly aB: Date; [mark]: true; then: symbol }>, 'getAB' | 'getThen'>>
type Case72 = Expect<Equal<NonNullable<Getters<Entry4>['getFare']>, () => RegExp>>
type Case73 = Expect<Equal<keyof Getters<{ Tide?: { id: number }; readonly toString: Promise<string>; constructor?: string }>, 'getTide' | 'getToString' | 'getConstructor'>>
type Case74 = Expect<Equal<NonNullable<Getters<{ URL: unknown; seats: number | undefined; 'first-class'?: 'Oban' }>['getURL']>, () => unknown>>
type Case75 = Expect<Equal<NonNullable<Getters<{ '': string; seats: [string, number]; toString: Promise<string> }>['getSeats']>, () => [string, number]>>
type Case76 = Expect<Equal<NonNullable<Getters<{ readonly $el: undefined; 'on time'?: { length: number }; x: bigint }>['getX']>, () => bigint>>
type Case77 = Expect<Equal<keyof Getters<{ deck: string | number; [mark]: unknown; id?: Date }>, 'getDeck' | 'getId'>>
type Case78 = Expect<Equal<NonNullable<Getters<{ _id: (id: number) => string; id: (number | undefined)[]; 'a.b'?: [] }>['get_id']>, () => ((id: number) => string)>>
type Case79 = Expect<Equal<NonNullable<Getters<{ port: readonly [7]; lastStop: number; toString: { id: number } }>['getToString']>, () => { id: number }>>
type Case80 = Expect<Equal<NonNullable<Getters<{ $el: unknown; name: string | string[]; length: (id: number) => string }>['get$el']>, () => unknown>>
type Case81 = Expect<Equal<NonNullable<Getters<{ _id: unknown; 'first-class'?: readonly [7]; valueOf: undefined }>['getFirst-class']>, () => readonly [7] | undefined>>
type Case82 = Expect<Equal<NonNullable<Getters<{ constructor: readonly [7]; port?: number | undefined; fare: [] }>['getConstructor']>, () => readonly [7]>>
type Case83 = Expect<Equal<NonNullable<Getters<{ readonly name: 'day' | 'night'; readonly id: true; seats: { id: number } }>['getId']>, () => true>>
type Case84 = Expect<Equal<keyof Getters<Entry5>, 'getId' | 'getOn time' | 'get'>>
type Case85 = Expect<Equal<NonNullable<Getters<{ _id: () => void; readonly length?: [string, number]; '': number | undefined }>['get']>, () => number | undefined>>
type Case86 = Expect<Equal<NonNullable<Getters<{ '': { readonly at?: string }; 'first-class': undefined; 'on time': Date }>['getOn time']>, () => Date>>
type Case87 = Expect<Equal<keyof Getters<{ seats: number | undefined; [mark]: Date | null | undefined }>, 'getSeats'>>
type Case88 = Expect<Equal<NonNullable<Getters<{ fare: string[]; length: unknown; readonly constructor: [string, number] }>['getConstructor']>, () => [string, number]>>
type Case89 = Expect<Equal<NonNullable<Getters<{ readonly _id: number | undefined; readonly 'first-class': Date; port?: string[] }>['get_id']>, () => number | undefined>>
type Case90 = Expect<Equal<NonNullable<Getters<Entry6>['getPort']>, () => ''>>
type Case91 = Expect<Equal<NonNullable<Getters<Entry7>['getURL']>, () => string | null>>
type Case92 = Expect<Equal<NonNullable<Getters<{ [tag]: []; then: null; readonly constructor?: true }>['getThen']>, () => null>>
type Case93 = Expect<Equal<NonNullable<Getters<Entry8>['getConstructor']>, () => 'Oban'>>
type Case94 = Expect<Equal<keyof Getters<{ readonly [tag]: never; [mark]?: string }>, never>>
type Case95 = Expect<Equal<NonNullable<Getters<Entry9>['getPort']>, () => never | undefined>>
type Case96 = Expect<Equal<NonNullable<Getters<{ readonly URL: Date | null | undefined; valueOf: readonly number[]; 'a.b': Promise<string> }>['getA.b']>, () => Promise<string>>>
type Case97 = Expect<Equal<NonNullable<Getters<{ id: { id: number }; name?: undefined; [tag]: [string, number] }>['getId']>, () => { id: number }>>
type Case98 = Expect<Equal<keyof Getters<{ lastStop: { length: number }; [mark]?: RegExp; readonly '': readonly number[] }>, 'getLastStop' | 'get'>>
type Case99 = Expect<Equal<NonNullable<Getters<Entry10>['getThen']>, () => undefined>>
type Case100 = Expect<Equal<NonNullable<Getters<{ toString: () => void; readonly ''?: string | string[]; readonly port: { readonly at?: string } }>['getToString']>, () => (() => void)>>
type Case101 = Expect<Equal<NonNullable<Getters<{ 'on time': never; [mark]: number | undefined; valueOf: string }>['getValueOf']>, () => string>>
type Case102 = Expect<Equal<NonNullable<Getters<{ '': (id: number) => string; readonly 'a.b': ''; [tag]: readonly [7] }>['getA.b']>, () => ''>>
type Case103 = Expect<Equal<keyof Getters<Entry11>, 'getAB' | 'getLastStop'>>
type Case104 = Expect<Equal<NonNullable<Getters<Entry12>['getThen']>, () => string[]>>
type Case105 = Expect<Equal<NonNullable<Getters<{ readonly URL?: 'day' | 'night'; 'first-class': number; [tag]: () => void }>['getURL']>, () => 'day' | 'night' | undefined>>
type Case106 = Expect<Equal<NonNullable<Getters<Entry13>['getSeats']>, () => null | undefined>>
type Case107 = Expect<Equal<NonNullable<Getters<{ readonly aB: Promise<string>; readonly length: number; readonly [mark]: { readonly at?: string } }>['getLength']>, () => number>>
