// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4b03c375e928
import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

interface Entry {}
interface Entry2 { then: string }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry3 { id: { readonly at?: string } }
interface Entry4 { $el: false; 'on time': 0 }
interface Entry5 { URL?: Date; seats: () => void }
interface Entry6 { [mark]: () => void }
interface Entry7 { Tide: symbol; then?: never; readonly lastStop: false }
interface Entry8 { lastStop: readonly number[]; then: false }
interface Entry9 { readonly URL: never; '': 7; fare: RegExp }
interface Entry10 { x?: number; port: readonly [7]; 'a.b'?: unknown }
interface Entry11 { été: boolean; readonly deck: (id: number) => string; readonly length: '' }
interface Entry12 { _id: 'Oban'; 'a.b': (id: number) => string; then?: never }
interface Entry13 { URL: string | null; 'first-class': null; fare: { length: number } }
interface Entry14 { été: string | number; 'on time': (id: number) => string; then: undefined }
interface Entry15 { seats: 'day' | 'night'; then: string[]; readonly valueOf: Date | null | undefined }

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
type Case11 = Expect<Equal<keyof Getters<{ URL: never; port?: undefined }>, 'getURL' | 'getPort'>>
type Case12 = Expect<Equal<keyof Getters<{ 'on time'?: []; length: never }>, 'getOn time' | 'getLength'>>
type Case13 = Expect<Equal<keyof Getters<{ Tide: 0; seats: string | number }>, 'getTide' | 'getSeats'>>
type Case14 = Expect<Equal<NonNullable<Getters<{ Tide: undefined }>['getTide']>, () => undefined>>
type Case15 = Expect<Equal<keyof Getters<Entry2>, 'getThen'>>
type Case16 = Expect<Equal<keyof Getters<{ '': false; 'a.b'?: [string, number] }>, 'get' | 'getA.b'>>
type Case17 = Expect<Equal<NonNullable<Getters<{ then: undefined; x: 7 }>['getX']>, () => 7>>
type Case18 = Expect<Equal<keyof Getters<{ port: string | number; lastStop: symbol }>, 'getPort' | 'getLastStop'>>
type Case19 = Expect<Equal<keyof Getters<{ [tag]: 7 }>, never>>
type Case20 = Expect<Equal<keyof Getters<{ [mark]: 0 }>, never>>
type Case21 = Expect<Equal<keyof Getters<{ 'a.b': readonly [7]; name: 0; then: string[] }>, 'getA.b' | 'getName' | 'getThen'>>
type Case22 = Expect<Equal<keyof Getters<{ [mark]?: [] }>, never>>
type Case23 = Expect<Equal<NonNullable<Getters<{ id?: boolean; lastStop: 0 }>['getLastStop']>, () => 0>>
type Case24 = Expect<Equal<NonNullable<Getters<{ readonly aB: bigint; port: true }>['getAB']>, () => bigint>>
type Case25 = Expect<Equal<keyof Getters<{ _id: string | null; port: (id: number) => string }>, 'get_id' | 'getPort'>>
type Case26 = Expect<Equal<keyof Getters<{ [tag]: undefined }>, never>>
type Case27 = Expect<Equal<keyof Getters<Entry3>, 'getId'>>
type Case28 = Expect<Equal<keyof Getters<{ [mark]?: string[] }>, never>>
type Case29 = Expect<Equal<keyof Getters<{ readonly aB: number | undefined; 'on time': unknown }>, 'getAB' | 'getOn time'>>
type Case30 = Expect<Equal<keyof Getters<{ readonly name: ''; valueOf: Date | null | undefined }>, 'getName' | 'getValueOf'>>
type Case31 = Expect<Equal<NonNullable<Getters<{ $el: { readonly at?: string }; x?: '' }>['getX']>, () => '' | undefined>>
type Case32 = Expect<Equal<NonNullable<Getters<{ length?: ''; '': 'day' | 'night' }>['getLength']>, () => '' | undefined>>
type Case33 = Expect<Equal<keyof Getters<{ [tag]: string | null }>, never>>
type Case34 = Expect<Equal<keyof Getters<{ [tag]: { id: number } }>, never>>
type Case35 = Expect<Equal<NonNullable<Getters<{ readonly $el: []; length: readonly [7] }>['get$el']>, () => []>>
type Case36 = Expect<Equal<keyof Getters<{ [tag]: 'day' | 'night' }>, never>>
type Case37 = Expect<Equal<keyof Getters<{ readonly _id: 7; 'first-class'?: (number | undefined)[] }>, 'get_id' | 'getFirst-class'>>
type Case38 = Expect<Equal<NonNullable<Getters<{ x: Map<string, number>; 'first-class': [] }>['getX']>, () => Map<string, number>>>
type Case39 = Expect<Equal<keyof Getters<{ port: true; valueOf: never; fare?: (id: number) => string }>, 'getPort' | 'getValueOf' | 'getFare'>>
type Case40 = Expect<Equal<NonNullable<Getters<{ 'first-class': 'Oban'; toString: Date }>['getToString']>, () => Date>>
type Case41 = Expect<Equal<keyof Getters<{ aB: 7; [mark]: readonly [7] }>, 'getAB'>>
type Case42 = Expect<Equal<keyof Getters<{ $el: string[]; name: Map<string, number>; fare?: string | null }>, 'get$el' | 'getName' | 'getFare'>>
type Case43 = Expect<Equal<NonNullable<Getters<{ name: string[]; readonly 'on time': null; id: 7 }>['getId']>, () => 7>>
type Case44 = Expect<Equal<NonNullable<Getters<{ readonly été: boolean; port: string | string[] }>['getÉté']>, () => boolean>>
type Case45 = Expect<Equal<keyof Getters<{ length?: string; name?: []; readonly toString: readonly number[] }>, 'getLength' | 'getName' | 'getToString'>>
type Case46 = Expect<Equal<NonNullable<Getters<{ readonly then?: bigint; '': symbol; name: false }>['getName']>, () => false>>
type Case47 = Expect<Equal<keyof Getters<{ readonly x: []; fare: 'day' | 'night'; seats?: number | undefined }>, 'getX' | 'getFare' | 'getSeats'>>
type Case48 = Expect<Equal<NonNullable<Getters<{ deck?: unknown; id: true; readonly fare: undefined }>['getId']>, () => true>>
type Case49 = Expect<Equal<NonNullable<Getters<Entry4>['getOn time']>, () => 0>>
type Case50 = Expect<Equal<keyof Getters<{ été?: (id: number) => string; constructor: string | string[]; '': 7 }>, 'getÉté' | 'getConstructor' | 'get'>>
type Case51 = Expect<Equal<NonNullable<Getters<{ _id: 'Oban'; deck: () => void; valueOf: unknown }>['getValueOf']>, () => unknown>>
type Case52 = Expect<Equal<NonNullable<Getters<{ then: bigint; seats?: string | null; ''?: boolean }>['getSeats']>, () => string | null | undefined>>
type Case53 = Expect<Equal<NonNullable<Getters<Entry5>['getURL']>, () => Date | undefined>>
type Case54 = Expect<Equal<NonNullable<Getters<{ aB?: () => void; length?: null; id?: [string, number] }>['getAB']>, () => (() => void) | undefined>>
type Case55 = Expect<Equal<NonNullable<Getters<{ x: never; lastStop: null; readonly '': string | number }>['getX']>, () => never>>
type Case56 = Expect<Equal<NonNullable<Getters<{ URL: never; valueOf: never; deck: string | number }>['getValueOf']>, () => never>>
type Case57 = Expect<Equal<NonNullable<Getters<{ été: number | undefined; id: number; x: string | number }>['getX']>, () => string | number>>
type Case58 = Expect<Equal<NonNullable<Getters<{ readonly name: 7; valueOf: bigint; lastStop: undefined }>['getName']>, () => 7>>
type Case59 = Expect<Equal<NonNullable<Getters<{ seats: (number | undefined)[]; id: string[]; port?: '' }>['getPort']>, () => '' | undefined>>
type Case60 = Expect<Equal<NonNullable<Getters<{ valueOf?: [string, number]; name: unknown; 'a.b': never }>['getA.b']>, () => never>>
type Case61 = Expect<Equal<NonNullable<Getters<{ aB?: string[]; length: 0; 'a.b': { readonly at?: string } }>['getAB']>, () => string[] | undefined>>
type Case62 = Expect<Equal<NonNullable<Getters<{ fare: readonly [7]; x: () => void; name: readonly number[] }>['getX']>, () => (() => void)>>
type Case63 = Expect<Equal<keyof Getters<{ readonly [tag]?: Date | null | undefined }>, never>>
type Case64 = Expect<Equal<keyof Getters<{ 'on time': string; 'a.b'?: string | null; constructor: { length: number } }>, 'getOn time' | 'getA.b' | 'getConstructor'>>
type Case65 = Expect<Equal<NonNullable<Getters<{ readonly 'a.b': { length: number }; fare: 'Oban'; x: bigint }>['getX']>, () => bigint>>
type Case66 = Expect<Equal<keyof Getters<Entry6>, never>>
type Case67 = Expect<Equal<keyof Getters<{ readonly [mark]: Date | null | undefined }>, never>>
type Case68 = Expect<Equal<keyof Getters<Entry7>, 'getTide' | 'getThen' | 'getLastStop'>>
type Case69 = Expect<Equal<NonNullable<Getters<{ _id: readonly [7]; x: Map<string, number>; toString: string[] }>['getX']>, () => Map<string, number>>>
type Case70 = Expect<Equal<NonNullable<Getters<{ readonly aB: undefined; 'on time'?: { id: number }; x: bigint }>['getX']>, () => bigint>>
type Case71 = Expect<Equal<NonNullable<Getters<{ readonly fare: () => void; 'a.b': string; readonly id: never }>['getA.b']>, () => string>>
type Case72 = Expect<Equal<NonNullable<Getters<{ readonly length: string | null; seats: null; 'a.b': symbol }>['getSeats']>, () => null>>
type Case73 = Expect<Equal<NonNullable<Getters<{ _id?: RegExp; readonly x: false; 'on time': string | string[] }>['get_id']>, () => RegExp | undefined>>
type Case74 = Expect<Equal<keyof Getters<{ $el: unknown; readonly lastStop: { name: string; message: string }; port: true }>, 'get$el' | 'getLastStop' | 'getPort'>>
type Case75 = Expect<Equal<NonNullable<Getters<{ $el?: never; deck: boolean; lastStop?: Date | null | undefined }>['get$el']>, () => never | undefined>>
type Case76 = Expect<Equal<NonNullable<Getters<{ seats: string | string[]; length: null; readonly 'a.b'?: [] }>['getLength']>, () => null>>
type Case77 = Expect<Equal<NonNullable<Getters<{ then?: number; readonly port: unknown; deck: [string, number] }>['getPort']>, () => unknown>>
type Case78 = Expect<Equal<NonNullable<Getters<{ URL: unknown; seats: number | undefined; 'first-class'?: 'Oban' }>['getURL']>, () => unknown>>
type Case79 = Expect<Equal<keyof Getters<{ readonly $el: Date; [mark]: true; then: symbol }>, 'get$el' | 'getThen'>>
type Case80 = Expect<Equal<NonNullable<Getters<Entry8>['getThen']>, () => false>>
type Case81 = Expect<Equal<NonNullable<Getters<Entry9>['getFare']>, () => RegExp>>
type Case82 = Expect<Equal<keyof Getters<{ lastStop: (number | undefined)[]; 'first-class': Map<string, number>; '': bigint }>, 'getLastStop' | 'getFirst-class' | 'get'>>
type Case83 = Expect<Equal<NonNullable<Getters<{ '': string; seats: [string, number]; toString: Promise<string> }>['getSeats']>, () => [string, number]>>
type Case84 = Expect<Equal<keyof Getters<{ deck: string | number; [mark]: unknown; id?: Date }>, 'getDeck' | 'getId'>>
type Case85 = Expect<Equal<NonNullable<Getters<{ URL: (id: number) => string; id: (number | undefined)[]; 'a.b'?: [] }>['getURL']>, () => ((id: number) => string)>>
type Case86 = Expect<Equal<NonNullable<Getters<{ aB: unknown; name: string | string[]; length: (id: number) => string }>['getAB']>, () => unknown>>
type Case87 = Expect<Equal<NonNullable<Getters<Entry10>['getX']>, () => number | undefined>>
type Case88 = Expect<Equal<NonNullable<Getters<{ lastStop: () => void; seats?: number | undefined; x: string | null }>['getSeats']>, () => number | undefined | undefined>>
type Case89 = Expect<Equal<NonNullable<Getters<{ URL?: string | string[]; port?: 0; readonly 'first-class'?: () => void }>['getURL']>, () => string | string[] | undefined>>
type Case90 = Expect<Equal<NonNullable<Getters<{ _id?: { id: number }; readonly '': 'day' | 'night'; valueOf: () => void }>['get_id']>, () => { id: number } | undefined>>
type Case91 = Expect<Equal<NonNullable<Getters<{ readonly name: 'day' | 'night'; readonly id: true; seats: { id: number } }>['getId']>, () => true>>
type Case92 = Expect<Equal<NonNullable<Getters<{ then?: { readonly at?: string }; length: undefined; port: () => void }>['getLength']>, () => undefined>>
type Case93 = Expect<Equal<keyof Getters<{ readonly aB: never; [tag]: Map<string, number>; id: Date }>, 'getAB' | 'getId'>>
type Case94 = Expect<Equal<NonNullable<Getters<{ valueOf: unknown; constructor?: { id: number }; toString?: string }>['getConstructor']>, () => { id: number } | undefined>>
type Case95 = Expect<Equal<keyof Getters<{ _id?: undefined; readonly x?: Promise<string>; [tag]?: null }>, 'get_id' | 'getX'>>
type Case96 = Expect<Equal<keyof Getters<Entry11>, 'getÉté' | 'getDeck' | 'getLength'>>
type Case97 = Expect<Equal<NonNullable<Getters<Entry12>['getA.b']>, () => ((id: number) => string)>>
type Case98 = Expect<Equal<NonNullable<Getters<{ fare: string[]; length: unknown; readonly constructor: [string, number] }>['getConstructor']>, () => [string, number]>>
type Case99 = Expect<Equal<keyof Getters<{ [mark]: unknown; [tag]: RegExp }>, never>>
type Case100 = Expect<Equal<NonNullable<Getters<{ '': { name: string; message: string }; 'first-class': undefined; 'on time': Date }>['getOn time']>, () => Date>>
type Case101 = Expect<Equal<NonNullable<Getters<{ [tag]: []; then: null; readonly constructor?: true }>['getThen']>, () => null>>
type Case102 = Expect<Equal<NonNullable<Getters<Entry13>['getURL']>, () => string | null>>
type Case103 = Expect<Equal<NonNullable<Getters<{ name?: { readonly at?: string }; constructor: never; 'first-class': readonly [7] }>['getFirst-class']>, () => readonly [7]>>
type Case104 = Expect<Equal<keyof Getters<{ readonly [tag]: never; [mark]?: string }>, never>>
type Case105 = Expect<Equal<NonNullable<Getters<{ readonly Tide: Date | null | undefined; valueOf: readonly number[]; 'a.b': Promise<string> }>['getA.b']>, () => Promise<string>>>
type Case106 = Expect<Equal<NonNullable<Getters<{ $el: Date | null | undefined; id: RegExp; [mark]: unknown }>['getId']>, () => RegExp>>
type Case107 = Expect<Equal<NonNullable<Getters<Entry14>['getThen']>, () => undefined>>
type Case108 = Expect<Equal<NonNullable<Getters<{ deck?: string[]; seats: number; [mark]: { readonly at?: string } }>['getDeck']>, () => string[] | undefined>>
type Case109 = Expect<Equal<NonNullable<Getters<{ valueOf: number | undefined; [tag]: undefined; length?: boolean }>['getValueOf']>, () => number | undefined>>
type Case110 = Expect<Equal<NonNullable<Getters<{ aB?: () => void; [tag]: unknown; constructor: readonly number[] }>['getConstructor']>, () => readonly number[]>>
type Case111 = Expect<Equal<NonNullable<Getters<{ readonly [tag]: [string, number]; toString: undefined; '': 'day' | 'night' }>['get']>, () => 'day' | 'night'>>
type Case112 = Expect<Equal<NonNullable<Getters<Entry15>['getThen']>, () => string[]>>
type Case113 = Expect<Equal<NonNullable<Getters<{ readonly URL?: 'day' | 'night'; 'first-class': number; [tag]: () => void }>['getURL']>, () => 'day' | 'night' | undefined>>
type Case114 = Expect<Equal<NonNullable<Getters<{ lastStop: symbol; 'on time': (number | undefined)[]; [mark]: () => void }>['getLastStop']>, () => symbol>>
type Case115 = Expect<Equal<NonNullable<Getters<{ readonly Tide?: symbol; constructor: Map<string, number>; readonly valueOf: { name: string; message: string } }>['getConstructor']>, () => Map<string, number>>>
type Case116 = Expect<Equal<NonNullable<Getters<{ readonly 'a.b': { length: number }; 'on time'?: string | string[]; readonly [mark]: RegExp }>['getA.b']>, () => { length: number }>>
