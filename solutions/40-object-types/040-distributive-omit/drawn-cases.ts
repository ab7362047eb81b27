// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 23bd04d4863f
import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

interface Entry { text: 7; 0: bigint }
interface Entry2 { side: 7; 1: Map<string, number> }
interface Entry3 { side: 7; readonly id?: any; 1: true }
interface Entry4 { text: 7; lastStop: string[] }
interface Entry5 { angle: 7; then: any; seats: number }
interface Entry6 { radius: 7; deck?: (number | undefined)[] }
interface Entry7 { text: 7; constructor: ''; readonly 12: never }
interface Entry8 { side: 7; 0: { readonly at?: string }; port: string[] }
interface Entry9 { side: 7; lastStop?: '' }
declare const mark: unique symbol
interface Entry10 { angle: 7; x: 0 }
interface Entry11 { angle: 7; length?: ''; port: { length: number }; '': Date }
declare const tag: unique symbol
interface Entry12 { text: 7; readonly ''?: unknown; constructor: unknown; fare: { id: number } }
interface Entry13 { side: 7; name: undefined }

type Case1 = Expect<Equal<DistributiveOmit<{ text: 7; 12: [] }, 12>, { text: 7 }>>
type Case2 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: any }, 1>, { radius: 7 }>>
type Case3 = Expect<Equal<DistributiveOmit<{ radius: 7; x: [] }, 'x'>, { radius: 7 }>>
type Case4 = Expect<Equal<DistributiveOmit<{ side: 7; ''?: any }, ''>, { side: 7 }>>
type Case5 = Expect<Equal<DistributiveOmit<{ angle: 7; '': 0 }, never>, { angle: 7; '': 0 }>>
type Case6 = Expect<Equal<DistributiveOmit<{ side: 7; name: 7 }, never>, { side: 7; name: 7 }>>
type Case7 = Expect<Equal<DistributiveOmit<{ text: 7; 1: never }, never>, { text: 7; 1: never }>>
type Case8 = Expect<Equal<DistributiveOmit<{ radius: 7; '': symbol }, ''>, { radius: 7 }>>
type Case9 = Expect<Equal<DistributiveOmit<{ angle: 7; id: RegExp }, 'id'>, { angle: 7 }>>
type Case10 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: false }, never>, { radius: 7; 1: false }>>
type Case11 = Expect<Equal<DistributiveOmit<{ angle: 7; name: any }, 'name'>, { angle: 7 }>>
type Case12 = Expect<Equal<DistributiveOmit<{ text: 7; name: never }, never>, { text: 7; name: never }>>
type Case13 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: Date }, 'fare'>, { angle: 7 }>>
type Case14 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf: [] }, never>, { angle: 7; valueOf: [] }>>
type Case15 = Expect<Equal<DistributiveOmit<{ side: 7; seats?: null }, never>, { side: 7; seats?: null }>>
type Case16 = Expect<Equal<DistributiveOmit<{ text: 7; length: Date }, never>, { text: 7; length: Date }>>
type Case17 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b'?: never }, never>, { text: 7; 'a.b'?: never }>>
type Case18 = Expect<Equal<DistributiveOmit<{ side: 7; valueOf: never }, never>, { side: 7; valueOf: never }>>
type Case19 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 0?: bigint }, 0>, { text: 7 }>>
type Case20 = Expect<Equal<DistributiveOmit<{ angle: 7; then: undefined }, never>, { angle: 7; then: undefined }>>
type Case21 = Expect<Equal<DistributiveOmit<{ text: 7; name?: undefined }, never>, { text: 7; name?: undefined }>>
type Case22 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: 'day' | 'night' }, 12>, { angle: 7 }>>
type Case23 = Expect<Equal<DistributiveOmit<{ angle: 7; seats?: bigint }, 'seats'>, { angle: 7 }>>
type Case24 = Expect<Equal<DistributiveOmit<{ text: 7; readonly x?: 'Oban' }, 'x'>, { text: 7 }>>
type Case25 = Expect<Equal<DistributiveOmit<{ text: 7; valueOf: null }, 'valueOf'>, { text: 7 }>>
type Case26 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf: null }, 'valueOf'>, { angle: 7 }>>
type Case27 = Expect<Equal<DistributiveOmit<{ side: 7; ''?: [string, number] }, ''>, { side: 7 }>>
type Case28 = Expect<Equal<DistributiveOmit<{ side: 7; constructor: RegExp }, never>, { side: 7; constructor: RegExp }>>
type Case29 = Expect<Equal<DistributiveOmit<{ side: 7; then: readonly [7] }, 'then'>, { side: 7 }>>
type Case30 = Expect<Equal<DistributiveOmit<{ text: 7; '': { length: number } }, ''>, { text: 7 }>>
type Case31 = Expect<Equal<DistributiveOmit<{ radius: 7; id: 'day' | 'night' }, 'id'>, { radius: 7 }>>
type Case32 = Expect<Equal<DistributiveOmit<{ angle: 7; 1: { length: number } }, never>, { angle: 7; 1: { length: number } }>>
type Case33 = Expect<Equal<DistributiveOmit<{ radius: 7; '': [string, number] }, never>, { radius: 7; '': [string, number] }>>
type Case34 = Expect<Equal<DistributiveOmit<{ side: 7; 'first-class': 7; 0: never }, 0>, { side: 7; 'first-class': 7 }>>
type Case35 = Expect<Equal<DistributiveOmit<{ text: 7; 0?: (number | undefined)[] }, 0>, { text: 7 }>>
type Case36 = Expect<Equal<DistributiveOmit<{ radius: 7; 0: any; x?: unknown }, 'x' | 0>, { radius: 7 }>>
type Case37 = Expect<Equal<DistributiveOmit<{ radius: 7; port: Promise<string> }, never>, { radius: 7; port: Promise<string> }>>
type Case38 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly length: 0 }, 'length'>, { radius: 7 }>>
type Case39 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b'?: Promise<string> }, 'a.b'>, { text: 7 }>>
type Case40 = Expect<Equal<DistributiveOmit<{ text: 7; name: string | string[] }, 'name'>, { text: 7 }>>
type Case41 = Expect<Equal<DistributiveOmit<{ text: 7; then: readonly number[] }, 'then'>, { text: 7 }>>
type Case42 = Expect<Equal<DistributiveOmit<{ radius: 7; 'on time': []; fare: any }, never>, { radius: 7; 'on time': []; fare: any }>>
type Case43 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: readonly number[] }, 'deck'>, { radius: 7 }>>
type Case44 = Expect<Equal<DistributiveOmit<{ side: 7; seats: string | string[] }, 'seats'>, { side: 7 }>>
type Case45 = Expect<Equal<DistributiveOmit<{ text: 7; 0: null; 12?: Promise<string> }, 12>, { text: 7; 0: null }>>
type Case46 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly x: Promise<string> }, 'x'>, { radius: 7 }>>
type Case47 = Expect<Equal<DistributiveOmit<{ radius: 7; toString: () => void }, 'toString'>, { radius: 7 }>>
type Case48 = Expect<Equal<DistributiveOmit<{ radius: 7; toString: string | number }, never>, { radius: 7; toString: string | number }>>
type Case49 = Expect<Equal<DistributiveOmit<Entry, 0>, { text: 7 }>>
type Case50 = Expect<Equal<DistributiveOmit<{ angle: 7; seats: symbol; 12: string[] }, never>, { angle: 7; seats: symbol; 12: string[] }>>
type Case51 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 12: 'day' | 'night' }, never>, { text: 7; readonly 12: 'day' | 'night' }>>
type Case52 = Expect<Equal<DistributiveOmit<{ angle: 7; seats: 'day' | 'night'; '': any }, ''>, { angle: 7; seats: 'day' | 'night' }>>
type Case53 = Expect<Equal<DistributiveOmit<{ side: 7; 'a.b': (number | undefined)[] }, 'a.b'>, { side: 7 }>>
type Case54 = Expect<Equal<DistributiveOmit<{ side: 7; port: (id: number) => string }, 'port'>, { side: 7 }>>
type Case55 = Expect<Equal<DistributiveOmit<{ side: 7; fare?: Date | null | undefined }, never>, { side: 7; fare?: Date | null | undefined }>>
type Case56 = Expect<Equal<DistributiveOmit<{ side: 7; length: string; 0: never }, 0 | 'length'>, { side: 7 }>>
type Case57 = Expect<Equal<DistributiveOmit<{ radius: 7; 0?: string; 'on time': [] }, 'on time' | 0>, { radius: 7 }>>
type Case58 = Expect<Equal<DistributiveOmit<{ radius: 7; seats: { readonly at?: string } }, 'seats'>, { radius: 7 }>>
type Case59 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly port?: readonly number[] }, 'port'>, { radius: 7 }>>
type Case60 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly 'first-class': false }, 'first-class'>, { radius: 7 }>>
type Case61 = Expect<Equal<DistributiveOmit<{ side: 7; seats: unknown; deck?: any; 'a.b': never }, never>, { side: 7; seats: unknown; deck?: any; 'a.b': never }>>
type Case62 = Expect<Equal<DistributiveOmit<Entry2, 1>, { side: 7 }>>
type Case63 = Expect<Equal<DistributiveOmit<{ angle: 7; x: true; '': string; fare?: undefined }, 'x' | ''>, { angle: 7; fare?: undefined }>>
type Case64 = Expect<Equal<DistributiveOmit<{ side: 7; lastStop: '' } | { angle: 7; then: never }, 'then'>, { side: 7; lastStop: '' } | { angle: 7 }>>
type Case65 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly x: number | undefined; 1?: number }, 'x'>, { radius: 7; 1?: number }>>
type Case66 = Expect<Equal<DistributiveOmit<{ text: 7; 1: string | null; length?: string | number }, never>, { text: 7; 1: string | null; length?: string | number }>>
type Case67 = Expect<Equal<DistributiveOmit<{ angle: 7; x?: { id: number }; id: string | null }, 'id' | 'x'>, { angle: 7 }>>
type Case68 = Expect<Equal<DistributiveOmit<{ radius: 7; 0?: { length: number }; fare: RegExp }, 'fare' | 0>, { radius: 7 }>>
type Case69 = Expect<Equal<DistributiveOmit<Entry3, 1>, { side: 7; readonly id?: any }>>
type Case70 = Expect<Equal<DistributiveOmit<Entry4, 'lastStop'>, { text: 7 }>>
type Case71 = Expect<Equal<DistributiveOmit<{ radius: 7; 12?: null; port?: unknown; 'first-class': 0 }, 'port'>, { radius: 7; 12?: null; 'first-class': 0 }>>
type Case72 = Expect<Equal<DistributiveOmit<Entry5, never>, { angle: 7; then: any; seats: number }>>
type Case73 = Expect<Equal<DistributiveOmit<{ text: 7; then?: Date | null | undefined; 12: unknown }, 'then' | 12>, { text: 7 }>>
type Case74 = Expect<Equal<DistributiveOmit<{ angle: 7; port?: null; x: any; valueOf: readonly [7] }, 'x' | 'port'>, { angle: 7; valueOf: readonly [7] }>>
type Case75 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly 'a.b': never } | { angle: 7; id: 'Oban' }, never>, { radius: 7; readonly 'a.b': never } | { angle: 7; id: 'Oban' }>>
type Case76 = Expect<Equal<DistributiveOmit<{ radius: 7; valueOf?: string[]; name?: string[]; seats: true }, 'seats'>, { radius: 7; valueOf?: string[]; name?: string[] }>>
type Case77 = Expect<Equal<DistributiveOmit<Entry6, never>, { radius: 7; deck?: (number | undefined)[] }>>
type Case78 = Expect<Equal<DistributiveOmit<Entry7, 12>, { text: 7; constructor: '' }>>
type Case79 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': never } | { angle: 7; then?: Date; deck: RegExp }, 'then'>, { text: 7; 'a.b': never } | { angle: 7; deck: RegExp }>>
type Case80 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 'first-class': () => void; readonly 12?: bigint }, never>, { text: 7; readonly 'first-class': () => void; readonly 12?: bigint }>>
type Case81 = Expect<Equal<DistributiveOmit<{ side: 7; constructor: readonly number[]; deck: Map<string, number> }, 'deck'>, { side: 7; constructor: readonly number[] }>>
type Case82 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf: Map<string, number>; id?: () => void; 'a.b': never }, never>, { angle: 7; valueOf: Map<string, number>; id?: () => void; 'a.b': never }>>
type Case83 = Expect<Equal<DistributiveOmit<{ text: 7; id: { length: number }; 1: never; 'on time': Map<string, number> }, 1>, { text: 7; id: { length: number }; 'on time': Map<string, number> }>>
type Case84 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: true } | { radius: 7; fare: (id: number) => string }, 12 | 'fare'>, { angle: 7 } | { radius: 7 }>>
type Case85 = Expect<Equal<DistributiveOmit<Entry8, 0>, { side: 7; port: string[] }>>
type Case86 = Expect<Equal<DistributiveOmit<{ text: 7; lastStop?: [string, number]; toString: never }, 'toString' | 'lastStop'>, { text: 7 }>>
type Case87 = Expect<Equal<DistributiveOmit<{ text: 7; lastStop?: '' } | Entry9, never>, { text: 7; lastStop?: '' } | { side: 7; lastStop?: '' }>>
type Case88 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly deck?: undefined } | { side: 7; readonly deck?: undefined }, 'deck'>, { angle: 7 } | { side: 7 }>>
type Case89 = Expect<Equal<DistributiveOmit<{ text: 7; deck?: string | number; length?: (number | undefined)[]; valueOf: '' }, never>, { text: 7; deck?: string | number; length?: (number | undefined)[]; valueOf: '' }>>
type Case90 = Expect<Equal<DistributiveOmit<{ text: 7; fare?: readonly [7]; [mark]: never }, never>, { text: 7; fare?: readonly [7]; [mark]: never }>>
type Case91 = Expect<Equal<DistributiveOmit<Entry10 | { text: 7; x: 0; '': Promise<string> }, never>, { angle: 7; x: 0 } | { text: 7; x: 0; '': Promise<string> }>>
type Case92 = Expect<Equal<DistributiveOmit<Entry11, 'length'>, { angle: 7; port: { length: number }; '': Date }>>
type Case93 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf: number | undefined } | { side: 7; valueOf: number | undefined }, 'valueOf'>, { angle: 7 } | { side: 7 }>>
type Case94 = Expect<Equal<DistributiveOmit<{ side: 7; readonly valueOf: Date | null | undefined; deck?: string | string[] }, 'deck' | 'valueOf'>, { side: 7 }>>
type Case95 = Expect<Equal<DistributiveOmit<{ radius: 7; id: 7 } | { angle: 7; lastStop: () => void; 0: { length: number } }, 'lastStop' | 'id' | 0>, { radius: 7 } | { angle: 7 }>>
type Case96 = Expect<Equal<DistributiveOmit<{ angle: 7; id: Date; readonly 'on time': null; readonly length?: boolean }, 'id' | 'length' | 'on time'>, { angle: 7 }>>
type Case97 = Expect<Equal<DistributiveOmit<{ angle: 7; 'a.b': number | undefined; x?: string; readonly fare?: readonly number[] }, 'a.b' | 'fare' | 'x'>, { angle: 7 }>>
type Case98 = Expect<Equal<DistributiveOmit<{ radius: 7; seats?: { readonly at?: string }; lastStop?: 0; readonly '': false }, 'seats' | '' | 'lastStop'>, { radius: 7 }>>
type Case99 = Expect<Equal<DistributiveOmit<{ side: 7; readonly constructor: Map<string, number>; lastStop?: readonly [7]; port?: readonly [7] }, 'port'>, { side: 7; readonly constructor: Map<string, number>; lastStop?: readonly [7] }>>
type Case100 = Expect<Equal<DistributiveOmit<{ angle: 7; toString: Map<string, number>; readonly name: RegExp; readonly seats: 'day' | 'night' }, 'toString'>, { angle: 7; readonly name: RegExp; readonly seats: 'day' | 'night' }>>
type Case101 = Expect<Equal<DistributiveOmit<{ text: 7; seats: undefined; id: (id: number) => string; readonly length: string[] }, 'id' | 'seats' | 'length'>, { text: 7 }>>
type Case102 = Expect<Equal<DistributiveOmit<{ side: 7; 'first-class': any } | { text: 7; readonly port?: unknown; 12?: unknown; id: any }, 'port' | 12 | 'id'>, { side: 7; 'first-class': any } | { text: 7 }>>
type Case103 = Expect<Equal<DistributiveOmit<{ radius: 7; 0: never } | { text: 7; [tag]?: (number | undefined)[] }, typeof tag | 0>, { radius: 7 } | { text: 7 }>>
type Case104 = Expect<Equal<DistributiveOmit<{ side: 7; deck: { length: number } } | { angle: 7; 'a.b': symbol; '': unknown; deck: { length: number } }, 'deck' | ''>, { side: 7 } | { angle: 7; 'a.b': symbol }>>
type Case105 = Expect<Equal<DistributiveOmit<{ side: 7; 12: 7; port: () => void } | { angle: 7; 12: 7 } | { text: 7; 'on time': (id: number) => string }, 'port' | 12>, { side: 7 } | { angle: 7 } | { text: 7; 'on time': (id: number) => string }>>
type Case106 = Expect<Equal<DistributiveOmit<Entry12, '' | 'constructor'>, { text: 7; fare: { id: number } }>>
type Case107 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': 0; [mark]: string | null } | { radius: 7; [mark]: string | null }, 'a.b'>, { text: 7; [mark]: string | null } | { radius: 7; [mark]: string | null }>>
type Case108 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: unknown } | Entry13 | { radius: 7; name: undefined; 12: unknown }, 12 | 'name'>, { angle: 7 } | { side: 7 } | { radius: 7 }>>
type Case109 = Expect<Equal<DistributiveOmit<{ text: 7; readonly lastStop: unknown } | { angle: 7; [mark]: unknown; readonly 1: boolean }, typeof mark | 1>, { text: 7; readonly lastStop: unknown } | { angle: 7 }>>
type Case110 = Expect<Equal<DistributiveOmit<{ radius: 7; 'a.b': any; 0: 0 } | { side: 7; 1: readonly number[]; port: readonly number[] } | { angle: 7; 1: readonly number[] }, 1 | 0 | 'a.b'>, { radius: 7 } | { side: 7; port: readonly number[] } | { angle: 7 }>>
type Case111 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 12: { length: number }; [mark]: boolean; [tag]: any }, 12 | typeof tag | typeof mark>, { text: 7 }>>
