// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8c7cdb9e46d0
import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

interface Entry {}
interface Entry2 { port: [] }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry3 { then: null; id: () => void }
interface Entry4 { aB?: Date; seats: () => void }
interface Entry5 { _id: false; 'on time': 0 }
interface Entry6 { URL: symbol; then?: never; readonly lastStop: false }
interface Entry7 { readonly aB: never; '': 7; fare: RegExp }
interface Entry8 { x?: number; port: readonly [7]; 'a.b'?: unknown }
interface Entry9 { readonly port: ''; readonly name?: string; deck: string[] }
interface Entry10 { URL: string | null; 'first-class': null; fare: { id: number } }
interface Entry11 { readonly $el?: string | string[]; port?: never; readonly x?: null }
interface Entry12 { Tide: string | number; 'on time': (id: number) => string; then: undefined }
interface Entry13 { seats: 'day' | 'night'; then: string[]; readonly valueOf: Date | null | undefined }
interface Entry14 { seats?: null; 'on time'?: string | number; [tag]: readonly number[] }

type Case1 = Expect<Equal<keyof Getters<{}>, never>>
type Case2 = Expect<Equal<keyof Getters<{ id: 0 }>, 'getId'>>
type Case3 = Expect<Equal<keyof Getters<{ aB: '' }>, 'getAB'>>
type Case4 = Expect<Equal<keyof Getters<{ aB?: 7 }>, 'getAB'>>
type Case5 = Expect<Equal<keyof Getters<{ Tide: 0 }>, 'getTide'>>
type Case6 = Expect<Equal<keyof Getters<{ ''?: null }>, 'get'>>
type Case7 = Expect<Equal<keyof Getters<{ Tide: RegExp }>, 'getTide'>>
type Case8 = Expect<Equal<keyof Getters<{ URL: boolean }>, 'getURL'>>
type Case9 = Expect<Equal<keyof Getters<Entry>, never>>
type Case10 = Expect<Equal<keyof Getters<{ _id: 'day' | 'night' }>, 'get_id'>>
type Case11 = Expect<Equal<keyof Getters<{ aB: { length: number } }>, 'getAB'>>
type Case12 = Expect<Equal<NonNullable<Getters<{ then: 0 }>['getThen']>, () => 0>>
type Case13 = Expect<Equal<keyof Getters<{ aB: 0; seats: string | number }>, 'getAB' | 'getSeats'>>
type Case14 = Expect<Equal<keyof Getters<{ length: unknown; name: string }>, 'getLength' | 'getName'>>
type Case15 = Expect<Equal<keyof Getters<Entry2>, 'getPort'>>
type Case16 = Expect<Equal<keyof Getters<{ 'on time'?: string | null; '': [] }>, 'getOn time' | 'get'>>
type Case17 = Expect<Equal<keyof Getters<{ readonly $el?: Map<string, number> }>, 'get$el'>>
type Case18 = Expect<Equal<keyof Getters<{ '': false; 'a.b'?: [string, number] }>, 'get' | 'getA.b'>>
type Case19 = Expect<Equal<NonNullable<Getters<{ then: undefined; x: 7 }>['getX']>, () => 7>>
type Case20 = Expect<Equal<keyof Getters<{ _id: 'Oban'; 'a.b'?: bigint; x: never }>, 'get_id' | 'getA.b' | 'getX'>>
type Case21 = Expect<Equal<NonNullable<Getters<{ aB: boolean; deck?: Date }>['getAB']>, () => boolean>>
type Case22 = Expect<Equal<keyof Getters<{ [tag]: 7 }>, never>>
type Case23 = Expect<Equal<NonNullable<Getters<{ $el: null; valueOf: never }>['get$el']>, () => null>>
type Case24 = Expect<Equal<keyof Getters<{ [mark]: 0 }>, never>>
type Case25 = Expect<Equal<NonNullable<Getters<{ id?: boolean; lastStop: 0 }>['getLastStop']>, () => 0>>
type Case26 = Expect<Equal<keyof Getters<Entry3>, 'getThen' | 'getId'>>
type Case27 = Expect<Equal<keyof Getters<{ x?: []; length: readonly number[]; then: unknown }>, 'getX' | 'getLength' | 'getThen'>>
type Case28 = Expect<Equal<NonNullable<Getters<{ readonly URL: bigint; port: true }>['getURL']>, () => bigint>>
type Case29 = Expect<Equal<NonNullable<Getters<{ URL: { readonly at?: string }; x?: '' }>['getX']>, () => '' | undefined>>
type Case30 = Expect<Equal<keyof Getters<{ URL: string | string[]; readonly seats: readonly [7] }>, 'getURL' | 'getSeats'>>
type Case31 = Expect<Equal<NonNullable<Getters<{ $el?: readonly [7]; toString: 0 }>['getToString']>, () => 0>>
type Case32 = Expect<Equal<keyof Getters<{ readonly _id: 7; 'first-class'?: (number | undefined)[] }>, 'get_id' | 'getFirst-class'>>
type Case33 = Expect<Equal<NonNullable<Getters<{ 'first-class': 'Oban'; toString: Date }>['getToString']>, () => Date>>
type Case34 = Expect<Equal<keyof Getters<{ Tide: unknown; readonly lastStop: { id: number }; port: true }>, 'getTide' | 'getLastStop' | 'getPort'>>
type Case35 = Expect<Equal<keyof Getters<{ aB: string[]; name: Map<string, number>; fare?: string | null }>, 'getAB' | 'getName' | 'getFare'>>
type Case36 = Expect<Equal<NonNullable<Getters<{ id: undefined; fare: []; readonly x: () => void }>['getId']>, () => undefined>>
type Case37 = Expect<Equal<NonNullable<Getters<{ name: string[]; readonly 'on time': null; id: 7 }>['getId']>, () => 7>>
type Case38 = Expect<Equal<NonNullable<Getters<{ Tide: 'day' | 'night'; port: readonly number[] }>['getPort']>, () => readonly number[]>>
type Case39 = Expect<Equal<NonNullable<Getters<{ Tide: string | null; 'first-class': () => void }>['getTide']>, () => string | null>>
type Case40 = Expect<Equal<NonNullable<Getters<{ 'first-class'?: bigint; id: Date; then?: bigint }>['getThen']>, () => bigint | undefined>>
type Case41 = Expect<Equal<NonNullable<Getters<{ readonly then?: bigint; '': symbol; name: false }>['getName']>, () => false>>
type Case42 = Expect<Equal<keyof Getters<{ readonly x: []; fare: 'day' | 'night'; seats?: number | undefined }>, 'getX' | 'getFare' | 'getSeats'>>
type Case43 = Expect<Equal<NonNullable<Getters<{ deck?: unknown; id: true; readonly fare: undefined }>['getId']>, () => true>>
type Case44 = Expect<Equal<NonNullable<Getters<Entry4>['getAB']>, () => Date | undefined>>
type Case45 = Expect<Equal<NonNullable<Getters<{ aB: 'Oban'; deck: () => void; valueOf: unknown }>['getValueOf']>, () => unknown>>
type Case46 = Expect<Equal<NonNullable<Getters<Entry5>['getOn time']>, () => 0>>
type Case47 = Expect<Equal<keyof Getters<{ $el?: (id: number) => string; constructor: string | string[]; '': 7 }>, 'get$el' | 'getConstructor' | 'get'>>
type Case48 = Expect<Equal<NonNullable<Getters<{ then: bigint; seats?: string | null; ''?: boolean }>['getSeats']>, () => string | null | undefined>>
type Case49 = Expect<Equal<NonNullable<Getters<{ x: never; lastStop: null; readonly '': string | number }>['getX']>, () => never>>
type Case50 = Expect<Equal<NonNullable<Getters<{ Tide: number | undefined; id: number; x: string | number }>['getX']>, () => string | number>>
type Case51 = Expect<Equal<keyof Getters<{ readonly Tide?: Promise<string>; 'on time': Promise<string>; length: '' }>, 'getTide' | 'getOn time' | 'getLength'>>
type Case52 = Expect<Equal<NonNullable<Getters<{ $el: boolean; 'a.b'?: undefined; readonly length?: 7 }>['getLength']>, () => 7 | undefined>>
type Case53 = Expect<Equal<NonNullable<Getters<{ aB?: undefined; '': string | number; readonly id?: never }>['getAB']>, () => undefined>>
type Case54 = Expect<Equal<NonNullable<Getters<{ readonly name: 7; valueOf: bigint; lastStop: undefined }>['getName']>, () => 7>>
type Case55 = Expect<Equal<NonNullable<Getters<{ seats: (number | undefined)[]; id: string[]; port?: '' }>['getPort']>, () => '' | undefined>>
type Case56 = Expect<Equal<NonNullable<Getters<{ valueOf?: [string, number]; name: unknown; 'a.b': never }>['getA.b']>, () => never>>
type Case57 = Expect<Equal<NonNullable<Getters<{ fare: readonly [7]; x: () => void; name: readonly number[] }>['getX']>, () => (() => void)>>
type Case58 = Expect<Equal<keyof Getters<{ readonly [tag]?: Date | null | undefined }>, never>>
type Case59 = Expect<Equal<keyof Getters<Entry6>, 'getURL' | 'getThen' | 'getLastStop'>>
type Case60 = Expect<Equal<keyof Getters<{ deck: Map<string, number>; x: string | null; readonly constructor: unknown }>, 'getDeck' | 'getX' | 'getConstructor'>>
type Case61 = Expect<Equal<NonNullable<Getters<{ _id?: string[]; length: 0; 'a.b': { readonly at?: string } }>['get_id']>, () => string[] | undefined>>
type Case62 = Expect<Equal<NonNullable<Getters<{ _id: readonly [7]; x: Map<string, number>; toString: string[] }>['getX']>, () => Map<string, number>>>
type Case63 = Expect<Equal<NonNullable<Getters<{ aB?: RegExp; readonly x: false; 'on time': string | string[] }>['getAB']>, () => RegExp | undefined>>
type Case64 = Expect<Equal<NonNullable<Getters<{ readonly length: string | null; seats: null; 'a.b': symbol }>['getSeats']>, () => null>>
type Case65 = Expect<Equal<NonNullable<Getters<{ 'a.b'?: () => void; lastStop: true; 'first-class': never }>['getLastStop']>, () => true>>
type Case66 = Expect<Equal<NonNullable<Getters<{ aB?: unknown; constructor: (number | undefined)[]; 'a.b': never }>['getAB']>, () => unknown | undefined>>
type Case67 = Expect<Equal<NonNullable<Getters<{ then?: number; readonly port: unknown; deck: [string, number] }>['getPort']>, () => unknown>>
type Case68 = Expect<Equal<keyof Getters<{ readonly aB: Date; [mark]: true; then: symbol }>, 'getAB' | 'getThen'>>
type Case69 = Expect<Equal<NonNullable<Getters<Entry7>['getFare']>, () => RegExp>>
type Case70 = Expect<Equal<keyof Getters<{ Tide?: { id: number }; readonly toString: Promise<string>; constructor?: string }>, 'getTide' | 'getToString' | 'getConstructor'>>
type Case71 = Expect<Equal<NonNullable<Getters<{ URL: unknown; seats: number | undefined; 'first-class'?: 'Oban' }>['getURL']>, () => unknown>>
type Case72 = Expect<Equal<NonNullable<Getters<{ '': string; seats: [string, number]; toString: Promise<string> }>['getSeats']>, () => [string, number]>>
type Case73 = Expect<Equal<NonNullable<Getters<{ readonly $el: undefined; 'on time'?: { length: number }; x: bigint }>['getX']>, () => bigint>>
type Case74 = Expect<Equal<keyof Getters<{ fare: { readonly at?: string }; readonly 'a.b': string; toString: string | number }>, 'getFare' | 'getA.b' | 'getToString'>>
type Case75 = Expect<Equal<NonNullable<Getters<{ toString?: ''; id: string | number; readonly length: unknown }>['getToString']>, () => '' | undefined>>
type Case76 = Expect<Equal<keyof Getters<{ port: Date; readonly length: string | number; readonly 'first-class': string | null }>, 'getPort' | 'getLength' | 'getFirst-class'>>
type Case77 = Expect<Equal<NonNullable<Getters<{ _id: (id: number) => string; id: (number | undefined)[]; 'a.b'?: [] }>['get_id']>, () => ((id: number) => string)>>
type Case78 = Expect<Equal<NonNullable<Getters<{ port: readonly [7]; lastStop: number; toString: { id: number } }>['getToString']>, () => { id: number }>>
type Case79 = Expect<Equal<NonNullable<Getters<{ aB: never; deck?: []; [tag]: null }>['getDeck']>, () => [] | undefined>>
type Case80 = Expect<Equal<NonNullable<Getters<Entry8>['getX']>, () => number | undefined>>
type Case81 = Expect<Equal<NonNullable<Getters<{ $el: unknown; name: string | string[]; length: (id: number) => string }>['get$el']>, () => unknown>>
type Case82 = Expect<Equal<NonNullable<Getters<{ readonly name: 'day' | 'night'; readonly id: true; seats: { id: number } }>['getId']>, () => true>>
type Case83 = Expect<Equal<NonNullable<Getters<{ _id: () => void; readonly length?: [string, number]; '': number | undefined }>['get']>, () => number | undefined>>
type Case84 = Expect<Equal<keyof Getters<{ [tag]?: Date | null | undefined; readonly name: () => void }>, 'getName'>>
type Case85 = Expect<Equal<keyof Getters<{ readonly Tide: never; [tag]: Map<string, number>; id: Date }>, 'getTide' | 'getId'>>
type Case86 = Expect<Equal<keyof Getters<{ Tide: (id: number) => string; valueOf: string | null; constructor: { readonly at?: string } }>, 'getTide' | 'getValueOf' | 'getConstructor'>>
type Case87 = Expect<Equal<NonNullable<Getters<{ '': { readonly at?: string }; 'first-class': undefined; 'on time': Date }>['getOn time']>, () => Date>>
type Case88 = Expect<Equal<keyof Getters<{ seats: number | undefined; [mark]: Date | null | undefined }>, 'getSeats'>>
type Case89 = Expect<Equal<NonNullable<Getters<{ fare: string[]; length: unknown; readonly constructor: [string, number] }>['getConstructor']>, () => [string, number]>>
type Case90 = Expect<Equal<NonNullable<Getters<Entry9>['getPort']>, () => ''>>
type Case91 = Expect<Equal<NonNullable<Getters<{ aB?: { id: number }; 'on time': { readonly at?: string }; x: readonly number[] }>['getOn time']>, () => { readonly at?: string }>>
type Case92 = Expect<Equal<NonNullable<Getters<Entry10>['getURL']>, () => string | null>>
type Case93 = Expect<Equal<keyof Getters<{ 'a.b': (number | undefined)[]; [mark]: []; readonly 'first-class'?: 7 }>, 'getA.b' | 'getFirst-class'>>
type Case94 = Expect<Equal<NonNullable<Getters<{ name?: { readonly at?: string }; constructor: never; 'first-class': readonly [7] }>['getFirst-class']>, () => readonly [7]>>
type Case95 = Expect<Equal<keyof Getters<{ readonly [tag]: never; [mark]?: string }>, never>>
type Case96 = Expect<Equal<NonNullable<Getters<Entry11>['getPort']>, () => never | undefined>>
type Case97 = Expect<Equal<NonNullable<Getters<{ readonly URL: Date | null | undefined; valueOf: readonly number[]; 'a.b': Promise<string> }>['getA.b']>, () => Promise<string>>>
type Case98 = Expect<Equal<NonNullable<Getters<{ readonly then: string; readonly toString?: unknown; valueOf?: (id: number) => string }>['getToString']>, () => unknown | undefined>>
type Case99 = Expect<Equal<NonNullable<Getters<{ id: { id: number }; name?: undefined; [tag]: [string, number] }>['getId']>, () => { id: number }>>
type Case100 = Expect<Equal<keyof Getters<{ lastStop: { length: number }; [mark]?: RegExp; readonly '': readonly number[] }>, 'getLastStop' | 'get'>>
type Case101 = Expect<Equal<NonNullable<Getters<Entry12>['getThen']>, () => undefined>>
type Case102 = Expect<Equal<NonNullable<Getters<{ 'on time': never; [mark]: number | undefined; valueOf: string }>['getValueOf']>, () => string>>
type Case103 = Expect<Equal<NonNullable<Getters<{ valueOf: number | undefined; [tag]: undefined; length?: boolean }>['getValueOf']>, () => number | undefined>>
type Case104 = Expect<Equal<NonNullable<Getters<Entry13>['getThen']>, () => string[]>>
type Case105 = Expect<Equal<NonNullable<Getters<{ readonly URL?: 'day' | 'night'; 'first-class': number; [tag]: () => void }>['getURL']>, () => 'day' | 'night' | undefined>>
type Case106 = Expect<Equal<NonNullable<Getters<{ lastStop: symbol; 'on time': (number | undefined)[]; [mark]: () => void }>['getLastStop']>, () => symbol>>
type Case107 = Expect<Equal<NonNullable<Getters<Entry14>['getSeats']>, () => null | undefined>>
