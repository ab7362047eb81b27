// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1a6b38986001
import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

interface Entry { 'a.b': [] }
interface Entry2 { seats?: 7 }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry3 { readonly id: boolean }
interface Entry4 { 'a.b'?: symbol; port: RegExp }
interface Entry5 { deck: string[]; port: [string, number] }
interface Entry6 { 'on time': 0; length: (id: number) => string }
interface Entry7 { fare?: 7; 'on time': never; then: string | string[] }
interface Entry8 { 'first-class': Date | null | undefined; readonly name: string | number }
interface Entry9 { x: string | string[]; readonly then: Promise<string>; ''?: 'day' | 'night' }
interface Entry10 { x?: string | number; lastStop: Date; port?: () => void }
interface Entry11 { port: number; then: 'day' | 'night'; lastStop: string | null }
interface Entry12 { valueOf: [string, number]; port: string | null; 'on time': null }
interface Entry13 { x: unknown; toString: never; readonly [mark]: 'Oban' }
interface Entry14 { [tag]: never; port: { length: number }; seats?: RegExp }
interface Entry15 { readonly deck: string | string[]; readonly then: readonly [7]; valueOf?: { length: number } }

type Case1 = Expect<Equal<keyof Getters<{}>, never>>
type Case2 = Expect<Equal<keyof Getters<{ x: [] }>, 'getX'>>
type Case3 = Expect<Equal<keyof Getters<{ valueOf: 7 }>, 'getValueOf'>>
type Case4 = Expect<Equal<keyof Getters<{ readonly ''?: RegExp }>, 'get'>>
type Case5 = Expect<Equal<NonNullable<Getters<{ x: null }>['getX']>, () => null>>
type Case6 = Expect<Equal<keyof Getters<{ ''?: undefined; deck?: null }>, 'get' | 'getDeck'>>
type Case7 = Expect<Equal<keyof Getters<{ toString: number | undefined }>, 'getToString'>>
type Case8 = Expect<Equal<keyof Getters<Entry>, 'getA.b'>>
type Case9 = Expect<Equal<keyof Getters<Entry2>, 'getSeats'>>
type Case10 = Expect<Equal<NonNullable<Getters<{ then: string[] }>['getThen']>, () => string[]>>
type Case11 = Expect<Equal<NonNullable<Getters<{ then: null; id: 'Oban' }>['getId']>, () => 'Oban'>>
type Case12 = Expect<Equal<keyof Getters<{ lastStop: readonly number[]; id: { id: number } }>, 'getLastStop' | 'getId'>>
type Case13 = Expect<Equal<NonNullable<Getters<{ then: true; deck: null; id?: never }>['getId']>, () => never | undefined>>
type Case14 = Expect<Equal<NonNullable<Getters<{ id: () => void; '': Promise<string> }>['getId']>, () => (() => void)>>
type Case15 = Expect<Equal<NonNullable<Getters<{ deck: []; seats: false; then?: [] }>['getSeats']>, () => false>>
type Case16 = Expect<Equal<NonNullable<Getters<{ deck: undefined; lastStop: Date }>['getLastStop']>, () => Date>>
type Case17 = Expect<Equal<NonNullable<Getters<{ fare: number; readonly deck: string }>['getDeck']>, () => string>>
type Case18 = Expect<Equal<keyof Getters<{ readonly [tag]: true }>, never>>
type Case19 = Expect<Equal<NonNullable<Getters<{ name?: []; x: (id: number) => string }>['getName']>, () => [] | undefined>>
type Case20 = Expect<Equal<NonNullable<Getters<{ readonly seats: never; lastStop: true }>['getSeats']>, () => never>>
type Case21 = Expect<Equal<keyof Getters<{ readonly [mark]?: Date }>, never>>
type Case22 = Expect<Equal<keyof Getters<{ 'on time': string | null; readonly deck: 'day' | 'night' }>, 'getOn time' | 'getDeck'>>
type Case23 = Expect<Equal<keyof Getters<{ name: undefined; fare: bigint; then?: { length: number } }>, 'getName' | 'getFare' | 'getThen'>>
type Case24 = Expect<Equal<NonNullable<Getters<{ 'a.b': 'day' | 'night'; id: readonly [7] }>['getA.b']>, () => 'day' | 'night'>>
type Case25 = Expect<Equal<keyof Getters<{ constructor: 'Oban'; '': string[]; readonly port: boolean }>, 'getConstructor' | 'get' | 'getPort'>>
type Case26 = Expect<Equal<NonNullable<Getters<{ valueOf: undefined; 'a.b': () => void }>['getValueOf']>, () => undefined>>
type Case27 = Expect<Equal<NonNullable<Getters<Entry3>['getId']>, () => boolean>>
type Case28 = Expect<Equal<keyof Getters<{ length: bigint; id: []; readonly toString: Promise<string> }>, 'getLength' | 'getId' | 'getToString'>>
type Case29 = Expect<Equal<keyof Getters<{ 'a.b': symbol; toString: null; readonly name: Promise<string> }>, 'getA.b' | 'getToString' | 'getName'>>
type Case30 = Expect<Equal<keyof Getters<{ length: true; deck?: [string, number]; readonly 'a.b'?: RegExp }>, 'getLength' | 'getDeck' | 'getA.b'>>
type Case31 = Expect<Equal<keyof Getters<{ readonly name?: 0; ''?: number | undefined; toString: undefined }>, 'getName' | 'get' | 'getToString'>>
type Case32 = Expect<Equal<NonNullable<Getters<{ port: bigint; id: Date; then: [string, number] }>['getPort']>, () => bigint>>
type Case33 = Expect<Equal<NonNullable<Getters<{ port?: ''; readonly x: number; id?: string | null }>['getX']>, () => number>>
type Case34 = Expect<Equal<NonNullable<Getters<{ port: unknown; readonly seats?: 0; valueOf: false }>['getPort']>, () => unknown>>
type Case35 = Expect<Equal<NonNullable<Getters<{ then: RegExp; name?: 'day' | 'night'; valueOf: '' }>['getName']>, () => 'day' | 'night' | undefined>>
type Case36 = Expect<Equal<NonNullable<Getters<Entry4>['getA.b']>, () => symbol | undefined>>
type Case37 = Expect<Equal<keyof Getters<{ readonly 'on time': { id: number }; constructor?: 0; toString: Date }>, 'getOn time' | 'getConstructor' | 'getToString'>>
type Case38 = Expect<Equal<NonNullable<Getters<{ 'a.b'?: { id: number }; '': string; 'on time': unknown }>['get']>, () => string>>
type Case39 = Expect<Equal<NonNullable<Getters<{ constructor: symbol; valueOf: 'day' | 'night' }>['getConstructor']>, () => symbol>>
type Case40 = Expect<Equal<NonNullable<Getters<{ then: true; x?: { id: number }; ''?: string | number }>['getThen']>, () => true>>
type Case41 = Expect<Equal<NonNullable<Getters<{ toString: false; readonly 'first-class'?: false; '': Date }>['get']>, () => Date>>
type Case42 = Expect<Equal<keyof Getters<{ [mark]: readonly number[]; x?: bigint }>, 'getX'>>
type Case43 = Expect<Equal<keyof Getters<{ '': Map<string, number>; 'a.b': readonly number[]; x?: [string, number] }>, 'get' | 'getA.b' | 'getX'>>
type Case44 = Expect<Equal<NonNullable<Getters<{ 'first-class'?: () => void; 'a.b'?: false; then: 'Oban' }>['getThen']>, () => 'Oban'>>
type Case45 = Expect<Equal<NonNullable<Getters<{ fare: readonly [7]; '': { readonly at?: string }; x: never }>['getX']>, () => never>>
type Case46 = Expect<Equal<keyof Getters<{ readonly [mark]: 7; constructor: string }>, 'getConstructor'>>
type Case47 = Expect<Equal<NonNullable<Getters<{ x?: string | string[]; valueOf: () => void; fare: string }>['getFare']>, () => string>>
type Case48 = Expect<Equal<keyof Getters<{ x: string[]; [mark]: Map<string, number> }>, 'getX'>>
type Case49 = Expect<Equal<NonNullable<Getters<{ port: readonly number[]; constructor: readonly [7] }>['getConstructor']>, () => readonly [7]>>
type Case50 = Expect<Equal<NonNullable<Getters<{ deck: string; valueOf: string | null; name?: string | null }>['getDeck']>, () => string>>
type Case51 = Expect<Equal<NonNullable<Getters<{ readonly 'on time': number; fare: boolean; name: 'Oban' }>['getOn time']>, () => number>>
type Case52 = Expect<Equal<NonNullable<Getters<{ readonly constructor: Date; '': (number | undefined)[]; x?: 0 }>['getX']>, () => 0 | undefined>>
type Case53 = Expect<Equal<keyof Getters<{ 'on time': { length: number }; name: readonly [7]; readonly lastStop: symbol }>, 'getOn time' | 'getName' | 'getLastStop'>>
type Case54 = Expect<Equal<NonNullable<Getters<{ port: true; valueOf: never; fare?: (id: number) => string }>['getValueOf']>, () => never>>
type Case55 = Expect<Equal<NonNullable<Getters<Entry5>['getDeck']>, () => string[]>>
type Case56 = Expect<Equal<NonNullable<Getters<{ length?: unknown; readonly port: undefined; readonly '': string[] }>['get']>, () => string[]>>
type Case57 = Expect<Equal<keyof Getters<{ readonly valueOf: number; constructor?: Map<string, number>; length?: undefined }>, 'getValueOf' | 'getConstructor' | 'getLength'>>
type Case58 = Expect<Equal<NonNullable<Getters<{ readonly x?: 'day' | 'night'; name: undefined; 'on time': boolean }>['getX']>, () => 'day' | 'night' | undefined>>
type Case59 = Expect<Equal<NonNullable<Getters<{ toString?: ''; id: string | number; readonly length: unknown }>['getLength']>, () => unknown>>
type Case60 = Expect<Equal<NonNullable<Getters<{ constructor: unknown; 'on time'?: Promise<string>; seats: bigint }>['getSeats']>, () => bigint>>
type Case61 = Expect<Equal<NonNullable<Getters<{ lastStop: null; constructor: (number | undefined)[]; port?: never }>['getPort']>, () => never | undefined>>
type Case62 = Expect<Equal<NonNullable<Getters<{ lastStop: unknown; readonly fare: [string, number]; x: { id: number } }>['getX']>, () => { id: number }>>
type Case63 = Expect<Equal<keyof Getters<{ '': Date | null | undefined; constructor: undefined; readonly then?: string | number }>, 'get' | 'getConstructor' | 'getThen'>>
type Case64 = Expect<Equal<NonNullable<Getters<{ toString?: null; x: false; readonly length?: number | undefined }>['getToString']>, () => null | undefined>>
type Case65 = Expect<Equal<keyof Getters<{ x: { readonly at?: string }; seats: Map<string, number>; name: (number | undefined)[] }>, 'getX' | 'getSeats' | 'getName'>>
type Case66 = Expect<Equal<NonNullable<Getters<{ id: (id: number) => string; seats: string | string[]; 'a.b'?: never }>['getSeats']>, () => string | string[]>>
type Case67 = Expect<Equal<NonNullable<Getters<{ name: null; seats: (id: number) => string; fare: number | undefined }>['getSeats']>, () => ((id: number) => string)>>
type Case68 = Expect<Equal<NonNullable<Getters<{ toString: unknown; [tag]: symbol }>['getToString']>, () => unknown>>
type Case69 = Expect<Equal<NonNullable<Getters<Entry6>['getOn time']>, () => 0>>
type Case70 = Expect<Equal<NonNullable<Getters<{ port: null; readonly then: [string, number]; readonly 'first-class'?: [] }>['getPort']>, () => null>>
type Case71 = Expect<Equal<NonNullable<Getters<{ readonly id: Date | null | undefined; 'first-class'?: never; seats: bigint }>['getId']>, () => Date | null | undefined>>
type Case72 = Expect<Equal<NonNullable<Getters<Entry7>['getFare']>, () => 7 | undefined>>
type Case73 = Expect<Equal<NonNullable<Getters<{ deck: 7; x: null; readonly [tag]: () => void }>['getX']>, () => null>>
type Case74 = Expect<Equal<keyof Getters<Entry8>, 'getFirst-class' | 'getName'>>
type Case75 = Expect<Equal<NonNullable<Getters<{ readonly lastStop: string[]; toString: never; fare?: { length: number } }>['getLastStop']>, () => string[]>>
type Case76 = Expect<Equal<NonNullable<Getters<{ [mark]: 7; toString: string[]; seats?: [] }>['getSeats']>, () => [] | undefined>>
type Case77 = Expect<Equal<NonNullable<Getters<{ readonly length: never; name: [string, number]; port: Date | null | undefined }>['getName']>, () => [string, number]>>
type Case78 = Expect<Equal<NonNullable<Getters<{ length: readonly number[]; readonly 'on time': () => void; lastStop?: RegExp }>['getLength']>, () => readonly number[]>>
type Case79 = Expect<Equal<keyof Getters<Entry9>, 'getX' | 'getThen' | 'get'>>
type Case80 = Expect<Equal<NonNullable<Getters<{ fare: () => void; readonly 'on time': 'day' | 'night'; 'first-class'?: [] }>['getFirst-class']>, () => [] | undefined>>
type Case81 = Expect<Equal<NonNullable<Getters<Entry10>['getLastStop']>, () => Date>>
type Case82 = Expect<Equal<NonNullable<Getters<{ toString: (number | undefined)[]; then: Promise<string>; fare: { length: number } }>['getThen']>, () => Promise<string>>>
type Case83 = Expect<Equal<NonNullable<Getters<{ readonly fare: readonly number[]; readonly toString: false; readonly deck: unknown }>['getDeck']>, () => unknown>>
type Case84 = Expect<Equal<keyof Getters<{ length: ''; readonly valueOf?: []; [mark]?: (number | undefined)[] }>, 'getLength' | 'getValueOf'>>
type Case85 = Expect<Equal<NonNullable<Getters<Entry11>['getThen']>, () => 'day' | 'night'>>
type Case86 = Expect<Equal<NonNullable<Getters<{ seats: [string, number]; readonly length: 'Oban'; constructor?: string | number }>['getConstructor']>, () => string | number | undefined>>
type Case87 = Expect<Equal<NonNullable<Getters<{ x?: number | undefined; 'a.b'?: string | number; readonly constructor?: readonly number[] }>['getX']>, () => number | undefined | undefined>>
type Case88 = Expect<Equal<keyof Getters<{ 'a.b'?: symbol; [mark]?: { readonly at?: string }; lastStop?: string[] }>, 'getA.b' | 'getLastStop'>>
type Case89 = Expect<Equal<keyof Getters<{ 'first-class'?: number | undefined; fare: number; [mark]: readonly [7] }>, 'getFirst-class' | 'getFare'>>
type Case90 = Expect<Equal<NonNullable<Getters<{ readonly port: number | undefined; 'first-class': { readonly at?: string }; length: '' }>['getLength']>, () => ''>>
type Case91 = Expect<Equal<NonNullable<Getters<Entry12>['getValueOf']>, () => [string, number]>>
type Case92 = Expect<Equal<NonNullable<Getters<{ readonly seats: Date; '': Map<string, number>; [mark]: never }>['getSeats']>, () => Date>>
type Case93 = Expect<Equal<NonNullable<Getters<{ deck: (id: number) => string; readonly 'first-class': number | undefined; valueOf: string[] }>['getFirst-class']>, () => number | undefined>>
type Case94 = Expect<Equal<keyof Getters<{ readonly lastStop?: Promise<string>; name: Date | null | undefined; [mark]: unknown }>, 'getLastStop' | 'getName'>>
type Case95 = Expect<Equal<NonNullable<Getters<{ 'first-class': ''; lastStop: { readonly at?: string }; readonly deck?: (id: number) => string }>['getFirst-class']>, () => ''>>
type Case96 = Expect<Equal<NonNullable<Getters<{ deck: string | null; then: boolean; readonly [mark]: string | string[] }>['getDeck']>, () => string | null>>
type Case97 = Expect<Equal<NonNullable<Getters<{ seats: (id: number) => string; [tag]?: string[]; name: 'day' | 'night' }>['getSeats']>, () => ((id: number) => string)>>
type Case98 = Expect<Equal<NonNullable<Getters<Entry13>['getX']>, () => unknown>>
type Case99 = Expect<Equal<NonNullable<Getters<{ [tag]: string | number; length?: { readonly at?: string }; 'a.b': boolean }>['getA.b']>, () => boolean>>
type Case100 = Expect<Equal<NonNullable<Getters<Entry14>['getSeats']>, () => RegExp | undefined>>
type Case101 = Expect<Equal<NonNullable<Getters<Entry15>['getValueOf']>, () => { length: number } | undefined>>
type Case102 = Expect<Equal<NonNullable<Getters<{ [tag]: true; lastStop?: () => void; readonly [mark]?: Date | null | undefined }>['getLastStop']>, () => (() => void) | undefined>>
