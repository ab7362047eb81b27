// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. efc672cab949
import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

interface Entry {}
interface Entry2 { URL: [] }
interface Entry3 { deck: '' }
interface Entry4 { Tide: Date }
interface Entry5 { readonly '': never }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry6 { readonly '7': {}; port: string | number }
interface Entry7 { lastStop?: Promise<string>; id: undefined }
interface Entry8 { $el: string[]; ports: symbol }
interface Entry9 { getId?: number; size: Uppercase<string>; '7'?: 'day' | 'night' }
interface Entry10 { isOpen: never; readonly 'first-class': Date; valueOf?: number }
interface Entry11 { readonly get?: string | null; constructor: null; length: never }
interface Entry12 { readonly isOpen: 'day' | 'night'; '7': 7; length: { name: string; message: string } }
interface Entry13 { readonly [mark]?: 7; [tag]?: undefined }
interface Entry14 { readonly [mark]: RegExp; [tag]: undefined }
interface Entry15 { [mark]: readonly number[]; [tag]: { id: number } }

type Case1 = Expect<Equal<keyof Getters<{}>, never>>
type Case2 = Expect<Equal<keyof Getters<{ x: 7 }>, 'getX'>>
type Case3 = Expect<Equal<keyof Getters<{ get: 7 }>, 'getGet'>>
type Case4 = Expect<Equal<keyof Getters<{ $el: [] }>, 'get$el'>>
type Case5 = Expect<Equal<keyof Getters<{ deck: 0 }>, 'getDeck'>>
type Case6 = Expect<Equal<keyof Getters<{ id?: null }>, 'getId'>>
type Case7 = Expect<Equal<keyof Getters<{ Tide: never }>, 'getTide'>>
type Case8 = Expect<Equal<keyof Getters<{ getId: number }>, 'getGetId'>>
type Case9 = Expect<Equal<keyof Getters<Entry>, never>>
type Case10 = Expect<Equal<keyof Getters<{ readonly été?: string }>, 'getÉté'>>
type Case11 = Expect<Equal<keyof Getters<{ $el?: 7n; size?: unknown }>, 'get$el' | 'getSize'>>
type Case12 = Expect<Equal<NonNullable<Getters<{ $el: true }>['get$el']>, () => true>>
type Case13 = Expect<Equal<keyof Getters<{ isOpen?: number | undefined }>, 'getIsOpen'>>
type Case14 = Expect<Equal<NonNullable<Getters<{ get: symbol }>['getGet']>, () => symbol>>
type Case15 = Expect<Equal<NonNullable<Getters<{ $el: never[] }>['get$el']>, () => never[]>>
type Case16 = Expect<Equal<keyof Getters<Entry2>, 'getURL'>>
type Case17 = Expect<Equal<keyof Getters<Entry3>, 'getDeck'>>
type Case18 = Expect<Equal<keyof Getters<Entry4>, 'getTide'>>
type Case19 = Expect<Equal<NonNullable<Getters<{ URL: [7?]; x?: 7 }>['getURL']>, () => [7?]>>
type Case20 = Expect<Equal<keyof Getters<{ Tide: string[]; 'on time'?: 'Oban' }>, 'getTide' | 'getOn time'>>
type Case21 = Expect<Equal<keyof Getters<{ aB: 'day' | 'night'; ports?: never }>, 'getAB' | 'getPorts'>>
type Case22 = Expect<Equal<NonNullable<Getters<{ then: true; été: [] }>['getÉté']>, () => []>>
type Case23 = Expect<Equal<keyof Getters<{ ''?: { in: { id?: 7 } }; valueOf: 7n }>, 'get' | 'getValueOf'>>
type Case24 = Expect<Equal<NonNullable<Getters<{ Tide: ''; size?: {} }>['getTide']>, () => ''>>
type Case25 = Expect<Equal<NonNullable<Getters<{ été: Error; port: '' }>['getÉté']>, () => Error>>
type Case26 = Expect<Equal<NonNullable<Getters<{ x: string; ports: unknown }>['getX']>, () => string>>
type Case27 = Expect<Equal<keyof Getters<Entry5>, 'get'>>
type Case28 = Expect<Equal<NonNullable<Getters<{ '': bigint; id?: unknown[] }>['getId']>, () => unknown[] | undefined>>
type Case29 = Expect<Equal<keyof Getters<{ [tag]?: 7 }>, never>>
type Case30 = Expect<Equal<NonNullable<Getters<{ id?: 7; 'on time': '7' }>['getOn time']>, () => '7'>>
type Case31 = Expect<Equal<keyof Getters<{ [tag]: Date }>, never>>
type Case32 = Expect<Equal<NonNullable<Getters<{ $el: '7'; 'on time': boolean }>['get$el']>, () => '7'>>
type Case33 = Expect<Equal<keyof Getters<{ aB: ''; readonly x?: () => void; valueOf: null }>, 'getAB' | 'getX' | 'getValueOf'>>
type Case34 = Expect<Equal<keyof Getters<{ été: () => void; size: Date | null | undefined }>, 'getÉté' | 'getSize'>>
type Case35 = Expect<Equal<NonNullable<Getters<{ id: unknown; valueOf: never }>['getValueOf']>, () => never>>
type Case36 = Expect<Equal<NonNullable<Getters<{ then: RegExp; deck?: unknown[] }>['getThen']>, () => RegExp>>
type Case37 = Expect<Equal<NonNullable<Getters<{ deck: false; id?: -1; ports: [] }>['getDeck']>, () => false>>
type Case38 = Expect<Equal<NonNullable<Getters<{ aB: number | undefined; '7'?: false }>['getAB']>, () => number | undefined>>
type Case39 = Expect<Equal<NonNullable<Getters<{ length: () => void; then?: 'Oban' }>['getThen']>, () => 'Oban' | undefined>>
type Case40 = Expect<Equal<NonNullable<Getters<{ URL: Promise<string>; fare: 'Oban' }>['getFare']>, () => 'Oban'>>
type Case41 = Expect<Equal<NonNullable<Getters<{ id: null; size: number | undefined }>['getSize']>, () => number | undefined>>
type Case42 = Expect<Equal<keyof Getters<{ readonly [mark]: {} }>, never>>
type Case43 = Expect<Equal<keyof Getters<{ [tag]?: readonly [7] }>, never>>
type Case44 = Expect<Equal<keyof Getters<{ get?: Promise<string>; ports?: (id: number) => string }>, 'getGet' | 'getPorts'>>
type Case45 = Expect<Equal<NonNullable<Getters<{ Tide: never; deck?: Set<7>; size: '' }>['getDeck']>, () => Set<7> | undefined>>
type Case46 = Expect<Equal<NonNullable<Getters<{ get: 'Oban'; name?: Set<7>; '': undefined }>['get']>, () => undefined>>
type Case47 = Expect<Equal<NonNullable<Getters<{ readonly deck: {}; fare: readonly [7] }>['getDeck']>, () => {}>>
type Case48 = Expect<Equal<NonNullable<Getters<{ $el: string[]; readonly then: unknown[] }>['getThen']>, () => unknown[]>>
type Case49 = Expect<Equal<keyof Getters<{ readonly 'a.b': string; x?: null; valueOf: 'day' | 'night' }>, 'getA.b' | 'getX' | 'getValueOf'>>
type Case50 = Expect<Equal<keyof Getters<{ readonly _tag?: string | string[]; id?: { length: number } }>, 'get_tag' | 'getId'>>
type Case51 = Expect<Equal<NonNullable<Getters<{ Tide: bigint; x: { readonly at?: string } }>['getTide']>, () => bigint>>
type Case52 = Expect<Equal<NonNullable<Getters<{ port?: undefined; toString: string | null }>['getPort']>, () => undefined>>
type Case53 = Expect<Equal<keyof Getters<Entry6>, 'get7' | 'getPort'>>
type Case54 = Expect<Equal<NonNullable<Getters<{ Tide?: 0; readonly 'a.b'?: number; ''?: never }>['getTide']>, () => 0 | undefined>>
type Case55 = Expect<Equal<keyof Getters<{ [tag]: Date | null | undefined }>, never>>
type Case56 = Expect<Equal<keyof Getters<Entry7>, 'getLastStop' | 'getId'>>
type Case57 = Expect<Equal<NonNullable<Getters<{ readonly fare: null; prototype: unknown; été: '7' }>['getFare']>, () => null>>
type Case58 = Expect<Equal<NonNullable<Getters<Entry8>['get$el']>, () => string[]>>
type Case59 = Expect<Equal<keyof Getters<{ length: true; x: number | undefined; readonly id: string | string[] }>, 'getLength' | 'getX' | 'getId'>>
type Case60 = Expect<Equal<keyof Getters<{ readonly URL: bigint; id?: readonly number[]; deck: 'day' | 'night' }>, 'getURL' | 'getId' | 'getDeck'>>
type Case61 = Expect<Equal<NonNullable<Getters<{ getId?: string[]; deck?: RegExp; readonly port: -1 }>['getDeck']>, () => RegExp | undefined>>
type Case62 = Expect<Equal<NonNullable<Getters<{ readonly URL: { readonly at?: string }; port: Error }>['getURL']>, () => { readonly at?: string }>>
type Case63 = Expect<Equal<NonNullable<Getters<{ 'a.b': 'day' | 'night'; toString: boolean; port: [] }>['getPort']>, () => []>>
type Case64 = Expect<Equal<NonNullable<Getters<{ get?: []; lastStop?: (id: number) => string; '7': Date }>['get7']>, () => Date>>
type Case65 = Expect<Equal<NonNullable<Getters<{ readonly ports?: Date; 'first-class': readonly [7] }>['getPorts']>, () => Date | undefined>>
type Case66 = Expect<Equal<NonNullable<Getters<{ then?: unknown; prototype: null; 'on time': '' }>['getPrototype']>, () => null>>
type Case67 = Expect<Equal<NonNullable<Getters<{ name: new () => Date; readonly _tag: 'day' | 'night' }>['get_tag']>, () => 'day' | 'night'>>
type Case68 = Expect<Equal<keyof Getters<{ $el?: { readonly at?: string }; id: () => void; readonly port?: symbol }>, 'get$el' | 'getId' | 'getPort'>>
type Case69 = Expect<Equal<NonNullable<Getters<{ readonly été: readonly [7]; '7': unknown; name: RegExp }>['getName']>, () => RegExp>>
type Case70 = Expect<Equal<NonNullable<Getters<{ then: readonly [7]; x: null; fare: (id: number) => string }>['getX']>, () => null>>
type Case71 = Expect<Equal<NonNullable<Getters<{ readonly 'a.b': Date | null | undefined; '7': () => void }>['getA.b']>, () => Date | null | undefined>>
type Case72 = Expect<Equal<NonNullable<Getters<{ readonly isOpen: []; _tag: undefined; size: unknown[] }>['getIsOpen']>, () => []>>
type Case73 = Expect<Equal<NonNullable<Getters<{ aB: []; _tag: { readonly at?: string }; lastStop?: unknown }>['getAB']>, () => []>>
type Case74 = Expect<Equal<NonNullable<Getters<{ size?: string[]; 'a.b': never; 'on time': string | number }>['getA.b']>, () => never>>
type Case75 = Expect<Equal<keyof Getters<{ Tide: (id: number) => string; [tag]: null }>, 'getTide'>>
type Case76 = Expect<Equal<NonNullable<Getters<{ _tag?: readonly [7]; name: () => void; readonly length: 0 }>['get_tag']>, () => readonly [7] | undefined>>
type Case77 = Expect<Equal<NonNullable<Getters<{ readonly 'first-class'?: number; id: (number | undefined)[] }>['getId']>, () => (number | undefined)[]>>
type Case78 = Expect<Equal<NonNullable<Getters<{ readonly size?: { length: number }; fare?: new () => Date }>['getSize']>, () => { length: number } | undefined>>
type Case79 = Expect<Equal<NonNullable<Getters<{ 'a.b'?: undefined; port: { name: string; message: string } }>['getPort']>, () => { name: string; message: string }>>
type Case80 = Expect<Equal<NonNullable<Getters<{ getId: { id: number }; ports?: string[]; valueOf: unknown }>['getGetId']>, () => { id: number }>>
type Case81 = Expect<Equal<NonNullable<Getters<{ getId?: { length: number }; id: string | string[]; '7': [7?] }>['getId']>, () => string | string[]>>
type Case82 = Expect<Equal<NonNullable<Getters<{ readonly constructor: object; then: [string, number] }>['getConstructor']>, () => object>>
type Case83 = Expect<Equal<NonNullable<Getters<{ isOpen?: Map<string, number>; readonly fare: { id: number } }>['getIsOpen']>, () => Map<string, number> | undefined>>
type Case84 = Expect<Equal<NonNullable<Getters<{ lastStop?: ''; readonly name: [string, number]; ports: number }>['getName']>, () => [string, number]>>
type Case85 = Expect<Equal<NonNullable<Getters<{ readonly aB: unknown; fare: never; constructor?: Set<7> }>['getConstructor']>, () => Set<7> | undefined>>
type Case86 = Expect<Equal<NonNullable<Getters<{ length?: ''; _tag: (number | undefined)[]; deck: Promise<string> }>['getDeck']>, () => Promise<string>>>
type Case87 = Expect<Equal<NonNullable<Getters<{ readonly getId?: string[]; readonly fare?: () => void; ports: 7 }>['getPorts']>, () => 7>>
type Case88 = Expect<Equal<keyof Getters<{ readonly getId: '7'; 'first-class': (id: number) => string; length: { id: number } }>, 'getGetId' | 'getFirst-class' | 'getLength'>>
type Case89 = Expect<Equal<NonNullable<Getters<{ $el: symbol; toString: 7; constructor?: { in: { id?: 7 } } }>['getConstructor']>, () => { in: { id?: 7 } } | undefined>>
type Case90 = Expect<Equal<NonNullable<Getters<{ readonly x: { name: string; message: string }; '7': [string, number] }>['get7']>, () => [string, number]>>
type Case91 = Expect<Equal<NonNullable<Getters<{ valueOf: bigint; readonly 'on time': string | string[]; '': () => void }>['get']>, () => (() => void)>>
type Case92 = Expect<Equal<NonNullable<Getters<{ toString: -1; then: (number | undefined)[]; readonly name?: never }>['getToString']>, () => -1>>
type Case93 = Expect<Equal<keyof Getters<{ URL: { id: number }; [tag]: 0; '7': Map<string, number> }>, 'getURL' | 'get7'>>
type Case94 = Expect<Equal<NonNullable<Getters<{ aB?: ''; readonly then: Map<string, number>; readonly constructor: symbol }>['getAB']>, () => '' | undefined>>
type Case95 = Expect<Equal<NonNullable<Getters<{ readonly getId?: never[]; 'a.b': readonly number[]; readonly toString: 7 }>['getA.b']>, () => readonly number[]>>
type Case96 = Expect<Equal<NonNullable<Getters<{ valueOf?: undefined; _tag: true; readonly fare: { [key: string]: 7 } }>['getValueOf']>, () => undefined>>
type Case97 = Expect<Equal<NonNullable<Getters<{ constructor: readonly number[]; '7'?: [string, number]; '': Promise<string> }>['get7']>, () => [string, number] | undefined>>
type Case98 = Expect<Equal<NonNullable<Getters<{ isOpen?: (id: number) => string; ''?: readonly [7]; toString?: Function }>['getIsOpen']>, () => ((id: number) => string) | undefined>>
type Case99 = Expect<Equal<NonNullable<Getters<{ lastStop: unknown; _tag: Uppercase<string>; readonly length: readonly [7] }>['get_tag']>, () => Uppercase<string>>>
type Case100 = Expect<Equal<NonNullable<Getters<{ readonly Tide: boolean; [mark]: unknown }>['getTide']>, () => boolean>>
type Case101 = Expect<Equal<NonNullable<Getters<{ readonly then: unknown; 'a.b': { [key: string]: 7 }; deck?: Promise<string> }>['getThen']>, () => unknown>>
type Case102 = Expect<Equal<NonNullable<Getters<{ readonly URL?: number | undefined; id: undefined; prototype?: [string, number] }>['getId']>, () => undefined>>
type Case103 = Expect<Equal<NonNullable<Getters<{ readonly name: number | undefined; 'a.b': { id: number }; 'on time': false }>['getOn time']>, () => false>>
type Case104 = Expect<Equal<NonNullable<Getters<{ 'on time'?: string | number; toString: symbol; 'first-class': unknown[] }>['getFirst-class']>, () => unknown[]>>
type Case105 = Expect<Equal<keyof Getters<{ readonly Tide?: readonly [7]; '': string; [tag]: string | number }>, 'getTide' | 'get'>>
type Case106 = Expect<Equal<NonNullable<Getters<{ valueOf: Uppercase<string>; 'first-class': string | null; ports?: Promise<string> }>['getValueOf']>, () => Uppercase<string>>>
type Case107 = Expect<Equal<NonNullable<Getters<{ name: string | number; valueOf?: (number | undefined)[]; deck: (id: number) => string }>['getName']>, () => string | number>>
type Case108 = Expect<Equal<NonNullable<Getters<{ readonly getId: string[]; port?: (id: number) => string; lastStop?: string | null }>['getLastStop']>, () => string | null | undefined>>
type Case109 = Expect<Equal<keyof Getters<{ readonly [tag]: null; [mark]?: never }>, never>>
type Case110 = Expect<Equal<NonNullable<Getters<Entry9>['getGetId']>, () => number | undefined>>
type Case111 = Expect<Equal<NonNullable<Getters<Entry10>['getIsOpen']>, () => never>>
type Case112 = Expect<Equal<keyof Getters<{ readonly [tag]?: false; length: symbol; readonly port?: Promise<string> }>, 'getLength' | 'getPort'>>
type Case113 = Expect<Equal<NonNullable<Getters<Entry11>['getLength']>, () => never>>
type Case114 = Expect<Equal<NonNullable<Getters<{ readonly x: null; 'on time': 7[][]; [tag]?: string[] }>['getOn time']>, () => 7[][]>>
type Case115 = Expect<Equal<NonNullable<Getters<{ ports: Function; port: Date | null | undefined; readonly 'first-class'?: string | number }>['getPorts']>, () => Function>>
type Case116 = Expect<Equal<keyof Getters<{ readonly [tag]: string; [mark]: 'day' | 'night' }>, never>>
type Case117 = Expect<Equal<NonNullable<Getters<{ get: null; [mark]?: unknown; readonly lastStop?: { [key: string]: 7 } }>['getLastStop']>, () => { [key: string]: 7 } | undefined>>
type Case118 = Expect<Equal<NonNullable<Getters<Entry12>['getLength']>, () => { name: string; message: string }>>
type Case119 = Expect<Equal<keyof Getters<Entry13>, never>>
type Case120 = Expect<Equal<NonNullable<Getters<{ name: 7n; readonly [tag]?: ''; [mark]: Date }>['getName']>, () => 7n>>
type Case121 = Expect<Equal<keyof Getters<Entry14>, never>>
type Case122 = Expect<Equal<keyof Getters<Entry15>, never>>
