// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cc084c9e11de
import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

interface Entry { text: 7; 0: bigint }
interface Entry2 { side: 7; 1: Map<string, number> }
interface Entry3 { text: 7; lastStop: string[] }
interface Entry4 { text: 7; seats?: string | number }
interface Entry5 { side: 7; name?: [] }
interface Entry6 { side: 7; 0: { readonly at?: string }; port: string[] }
interface Entry7 { side: 7; length?: 'day' | 'night'; readonly id: 0 }
interface Entry8 { angle: 7; x: 0 }
interface Entry9 { text: 7; then: readonly [7]; name: Date | null | undefined }
interface Entry10 { angle: 7; length?: ''; port: { length: number }; '': Date }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry11 { side: 7; lastStop: { length: number }; readonly [mark]?: ''; 1: string[] }

type Case1 = Expect<Equal<DistributiveOmit<{ text: 7; 12: [] }, 12>, { text: 7 }>>
type Case2 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: any }, 1>, { radius: 7 }>>
type Case3 = Expect<Equal<DistributiveOmit<{ angle: 7; '': 0 }, never>, { angle: 7; '': 0 }>>
type Case4 = Expect<Equal<DistributiveOmit<{ radius: 7; x: any }, never>, { radius: 7; x: any }>>
type Case5 = Expect<Equal<DistributiveOmit<{ text: 7; 1: never }, never>, { text: 7; 1: never }>>
type Case6 = Expect<Equal<DistributiveOmit<{ angle: 7; '': unknown }, ''>, { angle: 7 }>>
type Case7 = Expect<Equal<DistributiveOmit<{ radius: 7; '': symbol }, ''>, { radius: 7 }>>
type Case8 = Expect<Equal<DistributiveOmit<{ side: 7; fare?: '' }, never>, { side: 7; fare?: '' }>>
type Case9 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: false }, never>, { radius: 7; 1: false }>>
type Case10 = Expect<Equal<DistributiveOmit<{ side: 7; then?: '' }, 'then'>, { side: 7 }>>
type Case11 = Expect<Equal<DistributiveOmit<{ text: 7; 12: undefined }, 12>, { text: 7 }>>
type Case12 = Expect<Equal<DistributiveOmit<{ angle: 7; name: any }, 'name'>, { angle: 7 }>>
type Case13 = Expect<Equal<DistributiveOmit<{ radius: 7; 12: string[] }, 12>, { radius: 7 }>>
type Case14 = Expect<Equal<DistributiveOmit<{ text: 7; name: never }, never>, { text: 7; name: never }>>
type Case15 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: Date }, 'fare'>, { angle: 7 }>>
type Case16 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf: [] }, never>, { angle: 7; valueOf: [] }>>
type Case17 = Expect<Equal<DistributiveOmit<{ side: 7; 1: Promise<string> }, 1>, { side: 7 }>>
type Case18 = Expect<Equal<DistributiveOmit<{ side: 7; then?: 'Oban' }, 'then'>, { side: 7 }>>
type Case19 = Expect<Equal<DistributiveOmit<{ side: 7; valueOf: never }, never>, { side: 7; valueOf: never }>>
type Case20 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly x: null }, 'x'>, { angle: 7 }>>
type Case21 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 0?: bigint }, 0>, { text: 7 }>>
type Case22 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 1: any }, never>, { text: 7; readonly 1: any }>>
type Case23 = Expect<Equal<DistributiveOmit<{ side: 7; length: string[] }, never>, { side: 7; length: string[] }>>
type Case24 = Expect<Equal<DistributiveOmit<{ text: 7; name?: undefined }, never>, { text: 7; name?: undefined }>>
type Case25 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: 'day' | 'night' }, 12>, { angle: 7 }>>
type Case26 = Expect<Equal<DistributiveOmit<{ angle: 7; seats?: bigint }, 'seats'>, { angle: 7 }>>
type Case27 = Expect<Equal<DistributiveOmit<{ radius: 7; constructor: '' }, never>, { radius: 7; constructor: '' }>>
type Case28 = Expect<Equal<DistributiveOmit<{ text: 7; then: () => void }, 'then'>, { text: 7 }>>
type Case29 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf: null }, 'valueOf'>, { angle: 7 }>>
type Case30 = Expect<Equal<DistributiveOmit<{ text: 7; 0: 'day' | 'night' }, never>, { text: 7; 0: 'day' | 'night' }>>
type Case31 = Expect<Equal<DistributiveOmit<{ side: 7; constructor: RegExp }, never>, { side: 7; constructor: RegExp }>>
type Case32 = Expect<Equal<DistributiveOmit<{ side: 7; then: readonly [7] }, 'then'>, { side: 7 }>>
type Case33 = Expect<Equal<DistributiveOmit<{ text: 7; '': { length: number } }, ''>, { text: 7 }>>
type Case34 = Expect<Equal<DistributiveOmit<{ radius: 7; id: 'day' | 'night' }, 'id'>, { radius: 7 }>>
type Case35 = Expect<Equal<DistributiveOmit<{ text: 7; id?: [string, number] }, 'id'>, { text: 7 }>>
type Case36 = Expect<Equal<DistributiveOmit<{ side: 7; readonly 'a.b': false }, 'a.b'>, { side: 7 }>>
type Case37 = Expect<Equal<DistributiveOmit<{ angle: 7; 1: { length: number } }, never>, { angle: 7; 1: { length: number } }>>
type Case38 = Expect<Equal<DistributiveOmit<{ radius: 7; '': [string, number] }, never>, { radius: 7; '': [string, number] }>>
type Case39 = Expect<Equal<DistributiveOmit<{ text: 7; 0?: (number | undefined)[] }, 0>, { text: 7 }>>
type Case40 = Expect<Equal<DistributiveOmit<{ angle: 7; 'first-class'?: RegExp }, never>, { angle: 7; 'first-class'?: RegExp }>>
type Case41 = Expect<Equal<DistributiveOmit<{ radius: 7; 0: any; x?: unknown }, 'x' | 0>, { radius: 7 }>>
type Case42 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b'?: Promise<string> }, 'a.b'>, { text: 7 }>>
type Case43 = Expect<Equal<DistributiveOmit<{ side: 7; readonly 12: 7; id: true }, never>, { side: 7; readonly 12: 7; id: true }>>
type Case44 = Expect<Equal<DistributiveOmit<{ text: 7; then: readonly number[] }, 'then'>, { text: 7 }>>
type Case45 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: readonly number[] }, 'deck'>, { radius: 7 }>>
type Case46 = Expect<Equal<DistributiveOmit<{ side: 7; seats: string | string[] }, 'seats'>, { side: 7 }>>
type Case47 = Expect<Equal<DistributiveOmit<{ radius: 7; 12?: { id: number }; fare: 0 }, 12>, { radius: 7; fare: 0 }>>
type Case48 = Expect<Equal<DistributiveOmit<{ radius: 7; toString: () => void }, 'toString'>, { radius: 7 }>>
type Case49 = Expect<Equal<DistributiveOmit<{ radius: 7; toString: string | number }, never>, { radius: 7; toString: string | number }>>
type Case50 = Expect<Equal<DistributiveOmit<{ side: 7; readonly port?: () => void }, 'port'>, { side: 7 }>>
type Case51 = Expect<Equal<DistributiveOmit<Entry, 0>, { text: 7 }>>
type Case52 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: null; seats: number }, 'seats'>, { angle: 7; fare: null }>>
type Case53 = Expect<Equal<DistributiveOmit<{ radius: 7; then?: number | undefined }, 'then'>, { radius: 7 }>>
type Case54 = Expect<Equal<DistributiveOmit<{ angle: 7; seats: 'day' | 'night'; '': any }, ''>, { angle: 7; seats: 'day' | 'night' }>>
type Case55 = Expect<Equal<DistributiveOmit<{ side: 7; port: (id: number) => string }, 'port'>, { side: 7 }>>
type Case56 = Expect<Equal<DistributiveOmit<{ side: 7; fare?: Date | null | undefined }, never>, { side: 7; fare?: Date | null | undefined }>>
type Case57 = Expect<Equal<DistributiveOmit<{ text: 7; 0: 'Oban' } | { side: 7; 0: 'Oban' }, 0>, { text: 7 } | { side: 7 }>>
type Case58 = Expect<Equal<DistributiveOmit<{ radius: 7; x?: false; readonly 12?: number }, 'x'>, { radius: 7; readonly 12?: number }>>
type Case59 = Expect<Equal<DistributiveOmit<{ side: 7; length: string; 0: never }, 0 | 'length'>, { side: 7 }>>
type Case60 = Expect<Equal<DistributiveOmit<{ side: 7; readonly 12?: readonly number[] }, never>, { side: 7; readonly 12?: readonly number[] }>>
type Case61 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: symbol; 1?: string[] }, 'fare' | 1>, { angle: 7 }>>
type Case62 = Expect<Equal<DistributiveOmit<{ text: 7; readonly length: undefined; 1: [] }, never>, { text: 7; readonly length: undefined; 1: [] }>>
type Case63 = Expect<Equal<DistributiveOmit<{ angle: 7; '': boolean; readonly deck?: null }, never>, { angle: 7; '': boolean; readonly deck?: null }>>
type Case64 = Expect<Equal<DistributiveOmit<{ angle: 7; lastStop: string | null; port: '' }, never>, { angle: 7; lastStop: string | null; port: '' }>>
type Case65 = Expect<Equal<DistributiveOmit<{ radius: 7; 0?: string; 'on time': [] }, 'on time' | 0>, { radius: 7 }>>
type Case66 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly fare: (id: number) => string }, 'fare'>, { angle: 7 }>>
type Case67 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly 'first-class': false }, 'first-class'>, { radius: 7 }>>
type Case68 = Expect<Equal<DistributiveOmit<{ side: 7; seats: unknown; deck?: any; 'a.b': never }, never>, { side: 7; seats: unknown; deck?: any; 'a.b': never }>>
type Case69 = Expect<Equal<DistributiveOmit<Entry2, 1>, { side: 7 }>>
type Case70 = Expect<Equal<DistributiveOmit<{ angle: 7; x: true; '': string; fare?: undefined }, 'x' | ''>, { angle: 7; fare?: undefined }>>
type Case71 = Expect<Equal<DistributiveOmit<{ side: 7; lastStop: '' } | { angle: 7; then: never }, 'then'>, { side: 7; lastStop: '' } | { angle: 7 }>>
type Case72 = Expect<Equal<DistributiveOmit<{ angle: 7; 'first-class'?: readonly number[] }, 'first-class'>, { angle: 7 }>>
type Case73 = Expect<Equal<DistributiveOmit<Entry3, 'lastStop'>, { text: 7 }>>
type Case74 = Expect<Equal<DistributiveOmit<Entry4, never>, { text: 7; seats?: string | number }>>
type Case75 = Expect<Equal<DistributiveOmit<{ radius: 7; 12?: null; port?: unknown; 'first-class': 0 }, 'port'>, { radius: 7; 12?: null; 'first-class': 0 }>>
type Case76 = Expect<Equal<DistributiveOmit<{ angle: 7; deck: 7 } | { radius: 7; readonly name: never }, 'name'>, { angle: 7; deck: 7 } | { radius: 7 }>>
type Case77 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': true; length?: string | number }, 'length' | 'a.b'>, { text: 7 }>>
type Case78 = Expect<Equal<DistributiveOmit<{ text: 7; then?: Date | null | undefined; 12: unknown }, 'then' | 12>, { text: 7 }>>
type Case79 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly 'a.b': never } | { angle: 7; id: 'Oban' }, never>, { radius: 7; readonly 'a.b': never } | { angle: 7; id: 'Oban' }>>
type Case80 = Expect<Equal<DistributiveOmit<{ text: 7; id: Date; constructor?: { length: number } }, 'constructor'>, { text: 7; id: Date }>>
type Case81 = Expect<Equal<DistributiveOmit<{ radius: 7; valueOf?: string[]; name?: string[]; seats: true }, 'seats'>, { radius: 7; valueOf?: string[]; name?: string[] }>>
type Case82 = Expect<Equal<DistributiveOmit<{ text: 7; id: RegExp } | { radius: 7; readonly x: boolean }, 'x' | 'id'>, { text: 7 } | { radius: 7 }>>
type Case83 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': never } | { angle: 7; then?: Date; deck: RegExp }, 'then'>, { text: 7; 'a.b': never } | { angle: 7; deck: RegExp }>>
type Case84 = Expect<Equal<DistributiveOmit<{ radius: 7; 'on time'?: any; length?: Promise<string> }, 'on time' | 'length'>, { radius: 7 }>>
type Case85 = Expect<Equal<DistributiveOmit<{ side: 7; then?: 7 } | { angle: 7; then?: 7 } | { text: 7; then?: 7 }, 'then'>, { side: 7 } | { angle: 7 } | { text: 7 }>>
type Case86 = Expect<Equal<DistributiveOmit<Entry5 | { radius: 7; name?: [] }, 'name'>, { side: 7 } | { radius: 7 }>>
type Case87 = Expect<Equal<DistributiveOmit<{ text: 7; id: { length: number }; 1: never; 'on time': Map<string, number> }, 1>, { text: 7; id: { length: number }; 'on time': Map<string, number> }>>
type Case88 = Expect<Equal<DistributiveOmit<Entry6, 0>, { side: 7; port: string[] }>>
type Case89 = Expect<Equal<DistributiveOmit<{ side: 7; port: Date | null | undefined } | { angle: 7; 'on time': never }, never>, { side: 7; port: Date | null | undefined } | { angle: 7; 'on time': never }>>
type Case90 = Expect<Equal<DistributiveOmit<{ text: 7; ''?: string | string[]; readonly constructor: Date }, '' | 'constructor'>, { text: 7 }>>
type Case91 = Expect<Equal<DistributiveOmit<{ text: 7; port?: Map<string, number>; toString: readonly [7] }, 'toString' | 'port'>, { text: 7 }>>
type Case92 = Expect<Equal<DistributiveOmit<Entry7, 'length'>, { side: 7; readonly id: 0 }>>
type Case93 = Expect<Equal<DistributiveOmit<{ radius: 7; then: 7; constructor: never; 'first-class': true }, 'first-class' | 'then'>, { radius: 7; constructor: never }>>
type Case94 = Expect<Equal<DistributiveOmit<{ radius: 7; port: number | undefined } | { angle: 7; port: number | undefined }, 'port'>, { radius: 7 } | { angle: 7 }>>
type Case95 = Expect<Equal<DistributiveOmit<Entry8 | { text: 7; x: 0; '': Promise<string> }, never>, { angle: 7; x: 0 } | { text: 7; x: 0; '': Promise<string> }>>
type Case96 = Expect<Equal<DistributiveOmit<Entry9, never>, { text: 7; then: readonly [7]; name: Date | null | undefined }>>
type Case97 = Expect<Equal<DistributiveOmit<Entry10, 'length'>, { angle: 7; port: { length: number }; '': Date }>>
type Case98 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf: number | undefined } | { side: 7; valueOf: number | undefined }, 'valueOf'>, { angle: 7 } | { side: 7 }>>
type Case99 = Expect<Equal<DistributiveOmit<{ side: 7; seats?: symbol; readonly 12: [string, number]; port: Promise<string> }, 'seats' | 'port'>, { side: 7; readonly 12: [string, number] }>>
type Case100 = Expect<Equal<DistributiveOmit<{ text: 7; name?: any; readonly length: readonly [7]; constructor: symbol }, 'name' | 'constructor'>, { text: 7; readonly length: readonly [7] }>>
type Case101 = Expect<Equal<DistributiveOmit<{ angle: 7; 1: string } | { radius: 7; readonly 0: string | string[]; 12: string | number }, 12 | 1 | 0>, { angle: 7 } | { radius: 7 }>>
type Case102 = Expect<Equal<DistributiveOmit<{ text: 7; port: []; [tag]: undefined; readonly valueOf: 'Oban' }, never>, { text: 7; port: []; [tag]: undefined; readonly valueOf: 'Oban' }>>
type Case103 = Expect<Equal<DistributiveOmit<{ angle: 7; 'a.b': number | undefined; x?: string; readonly fare?: readonly number[] }, 'a.b' | 'fare' | 'x'>, { angle: 7 }>>
type Case104 = Expect<Equal<DistributiveOmit<{ text: 7; [mark]: RegExp; name: false; deck: 'Oban' }, typeof mark | 'deck'>, { text: 7; name: false }>>
type Case105 = Expect<Equal<DistributiveOmit<{ radius: 7; 'a.b': 0; length: never } | { side: 7; x: ''; length: never; 'a.b': 0 } | { text: 7; x: '' }, never>, { radius: 7; 'a.b': 0; length: never } | { side: 7; x: ''; length: never; 'a.b': 0 } | { text: 7; x: '' }>>
type Case106 = Expect<Equal<DistributiveOmit<{ side: 7; 'first-class'?: unknown } | { radius: 7; x?: string | null; 'a.b': readonly [7] }, 'x' | 'first-class' | 'a.b'>, { side: 7 } | { radius: 7 }>>
type Case107 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': 0; [mark]: string | null } | { radius: 7; [mark]: string | null }, 'a.b'>, { text: 7; [mark]: string | null } | { radius: 7; [mark]: string | null }>>
type Case108 = Expect<Equal<DistributiveOmit<{ angle: 7; [tag]: unknown; readonly 12?: 0 } | { side: 7; [tag]: unknown }, typeof tag | 12>, { angle: 7 } | { side: 7 }>>
type Case109 = Expect<Equal<DistributiveOmit<{ angle: 7; 0?: 7 } | { radius: 7; readonly toString: any } | { side: 7; lastStop: []; readonly seats: unknown }, 0 | 'toString'>, { angle: 7 } | { radius: 7 } | { side: 7; lastStop: []; readonly seats: unknown }>>
type Case110 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly ''?: never; readonly 1: null; deck?: (number | undefined)[] } | { side: 7; readonly ''?: never }, 'deck' | 1 | ''>, { angle: 7 } | { side: 7 }>>
type Case111 = Expect<Equal<DistributiveOmit<{ text: 7; seats?: null } | { radius: 7; 0?: () => void; seats?: null; readonly then: boolean } | Entry8, 'x' | 'then' | 0>, { text: 7; seats?: null } | { radius: 7; seats?: null } | { angle: 7 }>>
type Case112 = Expect<Equal<DistributiveOmit<Entry11, 'lastStop' | typeof mark | 1>, { side: 7 }>>
type Case113 = Expect<Equal<DistributiveOmit<{ radius: 7; length: (id: number) => string } | { text: 7; length: (id: number) => string; toString: (number | undefined)[]; name?: RegExp }, 'name' | 'toString' | 'length'>, { radius: 7 } | { text: 7 }>>
