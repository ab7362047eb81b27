// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 18d60cd17f11
import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

interface Entry {}
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry2 { readonly getId?: string | null }
interface Entry3 { readonly été: [] }
interface Entry4 { [tag]?: bigint }
interface Entry5 { [mark]: RegExp }
interface Entry6 { readonly id?: 7n; length: (number | undefined)[] }
interface Entry7 { readonly $el: 'Oban'; 'on time'?: Function }
interface Entry8 { readonly été: 0; length?: []; name: never }
interface Entry9 { readonly then?: true; '7': [string, number]; port: Date }
interface Entry10 { $el?: () => void; été: string | null; ports: [string, number] }
interface Entry11 { URL: Date; port: string | string[]; id: (id: number) => string }
interface Entry12 { fare?: { readonly at?: string }; readonly lastStop: readonly [7] }
interface Entry13 { readonly aB?: { id: number }; valueOf: () => number; id: Date }
interface Entry14 { URL: number; readonly 'a.b': 7n; 'first-class': (id: number) => string }
interface Entry15 { readonly length: readonly number[]; lastStop: unknown; readonly name?: null }
interface Entry16 { readonly '': Map<string, number>; then?: string | number; lastStop?: Set<7> }
interface Entry17 { get: { name: string; message: string }; readonly size?: string | number; name?: '7' }
interface Entry18 { readonly isOpen: 'day' | 'night'; '7': 7; length: { name: string; message: string } }
interface Entry19 { readonly 'on time'?: undefined; lastStop: { length: number }; [mark]: number }

type Case1 = Expect<Equal<keyof Getters<{}>, never>>
type Case2 = Expect<Equal<keyof Getters<{ $el: [] }>, 'get$el'>>
type Case3 = Expect<Equal<keyof Getters<{ x: true }>, 'getX'>>
type Case4 = Expect<Equal<keyof Getters<{ fare: {} }>, 'getFare'>>
type Case5 = Expect<Equal<keyof Getters<{ x: never }>, 'getX'>>
type Case6 = Expect<Equal<keyof Getters<{ get: null }>, 'getGet'>>
type Case7 = Expect<Equal<keyof Getters<{ get: false }>, 'getGet'>>
type Case8 = Expect<Equal<keyof Getters<{ $el?: string }>, 'get$el'>>
type Case9 = Expect<Equal<keyof Getters<{ ''?: string[] }>, 'get'>>
type Case10 = Expect<Equal<keyof Getters<{ Tide: () => void }>, 'getTide'>>
type Case11 = Expect<Equal<keyof Getters<{ readonly été?: 0 }>, 'getÉté'>>
type Case12 = Expect<Equal<NonNullable<Getters<{ x: -1 }>['getX']>, () => -1>>
type Case13 = Expect<Equal<keyof Getters<Entry>, never>>
type Case14 = Expect<Equal<keyof Getters<{ '7': () => void; fare: '' }>, 'get7' | 'getFare'>>
type Case15 = Expect<Equal<keyof Getters<{ URL?: Error; id: string[] }>, 'getURL' | 'getId'>>
type Case16 = Expect<Equal<keyof Getters<{ deck: boolean; id: bigint }>, 'getDeck' | 'getId'>>
type Case17 = Expect<Equal<keyof Getters<{ x?: []; readonly '': Date }>, 'getX' | 'get'>>
type Case18 = Expect<Equal<keyof Getters<{ aB?: ''; readonly '': true }>, 'getAB' | 'get'>>
type Case19 = Expect<Equal<NonNullable<Getters<{ $el: 7[][] }>['get$el']>, () => 7[][]>>
type Case20 = Expect<Equal<NonNullable<Getters<{ $el: false }>['get$el']>, () => false>>
type Case21 = Expect<Equal<NonNullable<Getters<{ then: Error }>['getThen']>, () => Error>>
type Case22 = Expect<Equal<keyof Getters<{ ''?: new () => Date; then: -1 }>, 'get' | 'getThen'>>
type Case23 = Expect<Equal<keyof Getters<{ isOpen: [string, number]; port?: '7' }>, 'getIsOpen' | 'getPort'>>
type Case24 = Expect<Equal<NonNullable<Getters<{ URL?: 0; '7': symbol }>['getURL']>, () => 0 | undefined>>
type Case25 = Expect<Equal<NonNullable<Getters<{ x: string; ports: unknown }>['getX']>, () => string>>
type Case26 = Expect<Equal<keyof Getters<{ _tag?: 7; 'first-class': readonly number[] }>, 'get_tag' | 'getFirst-class'>>
type Case27 = Expect<Equal<NonNullable<Getters<{ aB?: number; 'a.b': RegExp }>['getA.b']>, () => RegExp>>
type Case28 = Expect<Equal<keyof Getters<{ [mark]: '' }>, never>>
type Case29 = Expect<Equal<keyof Getters<{ [mark]: {} }>, never>>
type Case30 = Expect<Equal<keyof Getters<{ [tag]: null }>, never>>
type Case31 = Expect<Equal<NonNullable<Getters<{ id?: 7; 'on time': 7[][] }>['getOn time']>, () => 7[][]>>
type Case32 = Expect<Equal<NonNullable<Getters<{ lastStop: 7n; '': never }>['getLastStop']>, () => 7n>>
type Case33 = Expect<Equal<NonNullable<Getters<{ URL: Uppercase<string>; x?: 7 }>['getURL']>, () => Uppercase<string>>>
type Case34 = Expect<Equal<keyof Getters<{ [tag]?: false }>, never>>
type Case35 = Expect<Equal<keyof Getters<{ [mark]: string }>, never>>
type Case36 = Expect<Equal<keyof Getters<{ [mark]: unknown }>, never>>
type Case37 = Expect<Equal<keyof Getters<{ [mark]: string[] }>, never>>
type Case38 = Expect<Equal<keyof Getters<{ get: never; readonly _tag: string[]; été: undefined }>, 'getGet' | 'get_tag' | 'getÉté'>>
type Case39 = Expect<Equal<keyof Getters<Entry2>, 'getGetId'>>
type Case40 = Expect<Equal<NonNullable<Getters<{ _tag: new () => Date; 'on time': '7' }>['get_tag']>, () => (new () => Date)>>
type Case41 = Expect<Equal<keyof Getters<{ [tag]: { id: number } }>, never>>
type Case42 = Expect<Equal<keyof Getters<{ readonly [tag]?: [7?] }>, never>>
type Case43 = Expect<Equal<NonNullable<Getters<{ été: () => void; valueOf: () => number }>['getÉté']>, () => (() => void)>>
type Case44 = Expect<Equal<keyof Getters<{ [tag]?: new () => Date }>, never>>
type Case45 = Expect<Equal<NonNullable<Getters<Entry3>['getÉté']>, () => []>>
type Case46 = Expect<Equal<NonNullable<Getters<{ $el?: boolean; 'on time'?: readonly [7] }>['get$el']>, () => boolean | undefined>>
type Case47 = Expect<Equal<NonNullable<Getters<{ size: { length: number }; ports: never }>['getPorts']>, () => never>>
type Case48 = Expect<Equal<keyof Getters<{ [mark]: 'day' | 'night' }>, never>>
type Case49 = Expect<Equal<NonNullable<Getters<{ getId: never[]; x: { readonly at?: string } }>['getGetId']>, () => never[]>>
type Case50 = Expect<Equal<NonNullable<Getters<{ isOpen: () => void; then: number | undefined }>['getThen']>, () => number | undefined>>
type Case51 = Expect<Equal<keyof Getters<{ [tag]: Date | null | undefined }>, never>>
type Case52 = Expect<Equal<NonNullable<Getters<{ readonly fare?: unknown; x?: string | string[] }>['getFare']>, () => unknown | undefined>>
type Case53 = Expect<Equal<NonNullable<Getters<{ Tide: [7?]; ports: [string, number]; _tag: null }>['getTide']>, () => [7?]>>
type Case54 = Expect<Equal<NonNullable<Getters<{ isOpen: () => void; été: [7?]; readonly fare: number }>['getÉté']>, () => [7?]>>
type Case55 = Expect<Equal<NonNullable<Getters<{ isOpen: (number | undefined)[]; readonly fare: {} }>['getIsOpen']>, () => (number | undefined)[]>>
type Case56 = Expect<Equal<NonNullable<Getters<{ then?: undefined; _tag: true; readonly fare: Set<7> }>['getThen']>, () => undefined>>
type Case57 = Expect<Equal<keyof Getters<Entry4>, never>>
type Case58 = Expect<Equal<NonNullable<Getters<{ get: '7'; id: (id: number) => string; lastStop: 7[][] }>['getGet']>, () => '7'>>
type Case59 = Expect<Equal<keyof Getters<Entry5>, never>>
type Case60 = Expect<Equal<keyof Getters<Entry6>, 'getId' | 'getLength'>>
type Case61 = Expect<Equal<keyof Getters<{ 'a.b'?: { name: string; message: string }; prototype?: bigint; '7': {} }>, 'getA.b' | 'getPrototype' | 'get7'>>
type Case62 = Expect<Equal<NonNullable<Getters<{ Tide: string[]; readonly ports: (id: number) => string }>['getTide']>, () => string[]>>
type Case63 = Expect<Equal<keyof Getters<{ readonly getId: never; 'on time': RegExp; readonly port?: { id: number } }>, 'getGetId' | 'getOn time' | 'getPort'>>
type Case64 = Expect<Equal<keyof Getters<{ readonly x?: number; length: Date | null | undefined; prototype: boolean }>, 'getX' | 'getLength' | 'getPrototype'>>
type Case65 = Expect<Equal<NonNullable<Getters<{ prototype?: true; readonly x: readonly [7]; _tag?: unknown }>['getX']>, () => readonly [7]>>
type Case66 = Expect<Equal<NonNullable<Getters<{ $el?: unknown; prototype: string | number; size?: symbol }>['getSize']>, () => symbol | undefined>>
type Case67 = Expect<Equal<NonNullable<Getters<{ '7'?: Date | null | undefined; prototype?: undefined }>['getPrototype']>, () => undefined>>
type Case68 = Expect<Equal<NonNullable<Getters<{ getId?: {}; ports: Function; lastStop: 'day' | 'night' }>['getLastStop']>, () => 'day' | 'night'>>
type Case69 = Expect<Equal<NonNullable<Getters<{ lastStop: never; 'first-class': { [key: string]: 7 } }>['getFirst-class']>, () => { [key: string]: 7 }>>
type Case70 = Expect<Equal<NonNullable<Getters<{ readonly aB: string | number; deck: never; readonly _tag?: null }>['getAB']>, () => string | number>>
type Case71 = Expect<Equal<NonNullable<Getters<{ aB?: [string, number]; _tag: 7; constructor: () => void }>['getConstructor']>, () => (() => void)>>
type Case72 = Expect<Equal<NonNullable<Getters<{ lastStop: unknown; _tag: never[]; readonly length: readonly [7] }>['get_tag']>, () => never[]>>
type Case73 = Expect<Equal<NonNullable<Getters<{ readonly ports: 'Oban'; name: Promise<string>; readonly '7': never }>['get7']>, () => never>>
type Case74 = Expect<Equal<NonNullable<Getters<Entry7>['get$el']>, () => 'Oban'>>
type Case75 = Expect<Equal<NonNullable<Getters<{ readonly _tag: Promise<string>; '7': undefined; id?: readonly [7] }>['get_tag']>, () => Promise<string>>>
type Case76 = Expect<Equal<NonNullable<Getters<{ toString: () => string; '7': (number | undefined)[]; then: RegExp }>['getThen']>, () => RegExp>>
type Case77 = Expect<Equal<keyof Getters<{ readonly URL: string[]; name?: null; [tag]: bigint }>, 'getURL' | 'getName'>>
type Case78 = Expect<Equal<NonNullable<Getters<Entry8>['getLength']>, () => [] | undefined>>
type Case79 = Expect<Equal<NonNullable<Getters<{ port: Error; ports?: string | string[]; toString: () => string }>['getToString']>, () => (() => string)>>
type Case80 = Expect<Equal<NonNullable<Getters<{ deck: 'day' | 'night'; valueOf: () => number; readonly then: symbol }>['getThen']>, () => symbol>>
type Case81 = Expect<Equal<NonNullable<Getters<{ 'a.b': RegExp; id: ''; [tag]?: false }>['getId']>, () => ''>>
type Case82 = Expect<Equal<NonNullable<Getters<{ _tag: bigint; port: { [key: string]: 7 }; id?: (number | undefined)[] }>['get_tag']>, () => bigint>>
type Case83 = Expect<Equal<NonNullable<Getters<{ '': null; 'first-class': { in: { id?: 7 } }; readonly id: { id: number } }>['getId']>, () => { id: number }>>
type Case84 = Expect<Equal<NonNullable<Getters<{ readonly then: { id: 7 } & { at: 7 }; '': string | string[]; été?: null }>['getÉté']>, () => null | undefined>>
type Case85 = Expect<Equal<NonNullable<Getters<{ 'on time'?: { id: 7 } & { at: 7 }; readonly name: { in: { id?: 7 } } }>['getOn time']>, () => { id: 7 } & { at: 7 } | undefined>>
type Case86 = Expect<Equal<NonNullable<Getters<{ lastStop?: ''; readonly prototype: [string, number]; ports: number }>['getPrototype']>, () => [string, number]>>
type Case87 = Expect<Equal<keyof Getters<{ 'a.b': { [key: string]: 7 }; [tag]?: Map<string, number> }>, 'getA.b'>>
type Case88 = Expect<Equal<NonNullable<Getters<{ readonly Tide?: undefined; toString: () => string; 'a.b': 'day' | 'night' }>['getA.b']>, () => 'day' | 'night'>>
type Case89 = Expect<Equal<NonNullable<Getters<{ get: undefined; readonly valueOf: () => number; fare?: Promise<string> }>['getValueOf']>, () => (() => number)>>
type Case90 = Expect<Equal<NonNullable<Getters<{ fare?: unknown[]; readonly deck: string | null; id: (number | undefined)[] }>['getDeck']>, () => string | null>>
type Case91 = Expect<Equal<NonNullable<Getters<{ readonly 'first-class': unknown; port: () => void; été?: Uppercase<string> }>['getPort']>, () => (() => void)>>
type Case92 = Expect<Equal<NonNullable<Getters<{ 'a.b'?: unknown; ports?: { length: number }; readonly port?: 'day' | 'night' }>['getA.b']>, () => unknown | undefined>>
type Case93 = Expect<Equal<NonNullable<Getters<Entry9>['getPort']>, () => Date>>
type Case94 = Expect<Equal<NonNullable<Getters<{ 'first-class'?: -1; prototype: Date | null | undefined; name?: () => void }>['getPrototype']>, () => Date | null | undefined>>
type Case95 = Expect<Equal<NonNullable<Getters<{ getId: readonly number[]; readonly ''?: Map<string, number>; length: string | number }>['get']>, () => Map<string, number> | undefined>>
type Case96 = Expect<Equal<NonNullable<Getters<Entry10>['get$el']>, () => (() => void) | undefined>>
type Case97 = Expect<Equal<NonNullable<Getters<Entry11>['getPort']>, () => string | string[]>>
type Case98 = Expect<Equal<NonNullable<Getters<{ fare?: never; readonly 'on time'?: { length: number }; length?: number | undefined }>['getOn time']>, () => { length: number } | undefined>>
type Case99 = Expect<Equal<NonNullable<Getters<{ [mark]: boolean; '': true; prototype: readonly number[] }>['get']>, () => true>>
type Case100 = Expect<Equal<NonNullable<Getters<Entry12>['getFare']>, () => { readonly at?: string } | undefined>>
type Case101 = Expect<Equal<NonNullable<Getters<Entry13>['getValueOf']>, () => (() => number)>>
type Case102 = Expect<Equal<keyof Getters<{ readonly [mark]: undefined; [tag]?: '' }>, never>>
type Case103 = Expect<Equal<NonNullable<Getters<{ readonly isOpen: Function; 'on time'?: unknown; readonly fare: (id: number) => string }>['getOn time']>, () => unknown | undefined>>
type Case104 = Expect<Equal<NonNullable<Getters<{ readonly x: null; 'on time': object; [tag]?: string[] }>['getOn time']>, () => object>>
type Case105 = Expect<Equal<keyof Getters<{ [tag]: 'Oban'; [mark]: readonly number[] }>, never>>
type Case106 = Expect<Equal<NonNullable<Getters<{ ports: unknown[]; port: Date | null | undefined; readonly 'first-class'?: string | number }>['getPorts']>, () => unknown[]>>
type Case107 = Expect<Equal<NonNullable<Getters<{ $el: 0; [mark]: ''; 'on time': Date | null | undefined }>['getOn time']>, () => Date | null | undefined>>
type Case108 = Expect<Equal<keyof Getters<{ [tag]?: never; readonly [mark]?: () => void }>, never>>
type Case109 = Expect<Equal<NonNullable<Getters<Entry14>['getFirst-class']>, () => ((id: number) => string)>>
type Case110 = Expect<Equal<NonNullable<Getters<Entry15>['getLength']>, () => readonly number[]>>
type Case111 = Expect<Equal<NonNullable<Getters<Entry16>['getLastStop']>, () => Set<7> | undefined>>
type Case112 = Expect<Equal<NonNullable<Getters<{ aB: () => void; then: Date | null | undefined; [mark]: Promise<string> }>['getAB']>, () => (() => void)>>
type Case113 = Expect<Equal<keyof Getters<{ readonly [tag]: boolean; readonly [mark]: readonly [7] }>, never>>
type Case114 = Expect<Equal<NonNullable<Getters<Entry17>['getName']>, () => '7' | undefined>>
type Case115 = Expect<Equal<NonNullable<Getters<Entry18>['getLength']>, () => { name: string; message: string }>>
type Case116 = Expect<Equal<NonNullable<Getters<{ readonly isOpen: () => number; readonly [tag]?: string[]; readonly port?: {} }>['getPort']>, () => {} | undefined>>
type Case117 = Expect<Equal<NonNullable<Getters<Entry19>['getOn time']>, () => undefined>>
type Case118 = Expect<Equal<NonNullable<Getters<{ readonly été: Function; readonly [mark]?: []; readonly [tag]?: string | null }>['getÉté']>, () => Function>>
