// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 65b6931682ce
import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

interface Entry { angle: 7; 12?: '' }
interface Entry2 { side: 7; x: any }
interface Entry3 { side: 7; 12: RegExp }
interface Entry4 { radius: 7; ''?: () => void }
interface Entry5 { text: 7; length: never; 'on time': symbol }
interface Entry6 { radius: 7; deck?: 7; 'first-class': never }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry7 { angle: 7; id: true }
interface Entry8 { radius: 7; id: true }
interface Entry9 { angle: 7; readonly lastStop: 7; deck: [string, number] }
interface Entry10 { radius: 7; lastStop: boolean; name: Date; 1: unknown }
interface Entry11 { side: 7; id?: 0 }
interface Entry12 { angle: 7; 'a.b': unknown; [tag]: 7; 0: any }
interface Entry13 { side: 7; fare: any; seats?: unknown }

type Case1 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: [] }, 0>, { angle: 7 }>>
type Case2 = Expect<Equal<DistributiveOmit<{ text: 7; 12: 0 }, 12>, { text: 7 }>>
type Case3 = Expect<Equal<DistributiveOmit<{ text: 7; 1: any }, 1>, { text: 7 }>>
type Case4 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: [] }, 1>, { radius: 7 }>>
type Case5 = Expect<Equal<DistributiveOmit<{ text: 7; 12: string }, 12>, { text: 7 }>>
type Case6 = Expect<Equal<DistributiveOmit<{ side: 7; then: 0 }, 'then'>, { side: 7 }>>
type Case7 = Expect<Equal<DistributiveOmit<{ radius: 7; '': symbol }, ''>, { radius: 7 }>>
type Case8 = Expect<Equal<DistributiveOmit<{ text: 7; 12: 0; 1: [] }, 12>, { text: 7; 1: [] }>>
type Case9 = Expect<Equal<DistributiveOmit<{ text: 7; deck: [] }, 'deck'>, { text: 7 }>>
type Case10 = Expect<Equal<DistributiveOmit<{ text: 7; x: RegExp }, never>, { text: 7; x: RegExp }>>
type Case11 = Expect<Equal<DistributiveOmit<{ side: 7; 0?: () => void }, 0>, { side: 7 }>>
type Case12 = Expect<Equal<DistributiveOmit<{ side: 7; 1?: 'Oban' }, never>, { side: 7; 1?: 'Oban' }>>
type Case13 = Expect<Equal<DistributiveOmit<{ text: 7; fare: true }, never>, { text: 7; fare: true }>>
type Case14 = Expect<Equal<DistributiveOmit<{ radius: 7; then?: 7 }, 'then'>, { radius: 7 }>>
type Case15 = Expect<Equal<DistributiveOmit<{ text: 7; then: never }, never>, { text: 7; then: never }>>
type Case16 = Expect<Equal<DistributiveOmit<{ angle: 7; port?: null }, never>, { angle: 7; port?: null }>>
type Case17 = Expect<Equal<DistributiveOmit<{ radius: 7; 0?: () => void }, 0>, { radius: 7 }>>
type Case18 = Expect<Equal<DistributiveOmit<{ text: 7; seats: never }, never>, { text: 7; seats: never }>>
type Case19 = Expect<Equal<DistributiveOmit<{ angle: 7; name: symbol }, never>, { angle: 7; name: symbol }>>
type Case20 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: readonly [7] }, 1>, { radius: 7 }>>
type Case21 = Expect<Equal<DistributiveOmit<{ side: 7; name: RegExp }, 'name'>, { side: 7 }>>
type Case22 = Expect<Equal<DistributiveOmit<{ angle: 7; 0?: string | null }, 0>, { angle: 7 }>>
type Case23 = Expect<Equal<DistributiveOmit<{ radius: 7; length: ''; 0: 0 }, 0>, { radius: 7; length: '' }>>
type Case24 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: boolean }, 'fare'>, { angle: 7 }>>
type Case25 = Expect<Equal<DistributiveOmit<{ radius: 7; length: [] }, 'length'>, { radius: 7 }>>
type Case26 = Expect<Equal<DistributiveOmit<{ '': 7 } | { '': 7; radius: 7 }, ''>, {} | { radius: 7 }>>
type Case27 = Expect<Equal<DistributiveOmit<{ text: 7; 0?: [string, number] }, 0>, { text: 7 }>>
type Case28 = Expect<Equal<DistributiveOmit<{ text: 7; readonly name: 0 }, never>, { text: 7; readonly name: 0 }>>
type Case29 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf?: '' }, 'valueOf'>, { angle: 7 }>>
type Case30 = Expect<Equal<DistributiveOmit<{ angle: 7; x: Promise<string> }, 'x'>, { angle: 7 }>>
type Case31 = Expect<Equal<DistributiveOmit<{ radius: 7; lastStop?: Date }, never>, { radius: 7; lastStop?: Date }>>
type Case32 = Expect<Equal<DistributiveOmit<{ id: [] } | { id: []; side: 7 }, 'id'>, {} | { side: 7 }>>
type Case33 = Expect<Equal<DistributiveOmit<{ angle: 7; seats: undefined }, 'seats'>, { angle: 7 }>>
type Case34 = Expect<Equal<DistributiveOmit<{ id: [] } | { id: []; radius: 7 }, 'id'>, {} | { radius: 7 }>>
type Case35 = Expect<Equal<DistributiveOmit<{ text: 7; readonly seats: '' }, 'seats'>, { text: 7 }>>
type Case36 = Expect<Equal<DistributiveOmit<{ 12: never } | { 12: never; text: 7 }, 12>, {} | { text: 7 }>>
type Case37 = Expect<Equal<DistributiveOmit<{ 1: symbol } | { 1: symbol; angle: 7 }, 1>, {} | { angle: 7 }>>
type Case38 = Expect<Equal<DistributiveOmit<{ id: any } | { id: any; radius: 7 }, 'id'>, {} | { radius: 7 }>>
type Case39 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: string | string[] }, never>, { radius: 7; 1: string | string[] }>>
type Case40 = Expect<Equal<DistributiveOmit<{ angle: 7; '': any; port: boolean }, never>, { angle: 7; '': any; port: boolean }>>
type Case41 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly ''?: unknown }, never>, { radius: 7; readonly ''?: unknown }>>
type Case42 = Expect<Equal<DistributiveOmit<{ text: 7; seats: { id: number } }, 'seats'>, { text: 7 }>>
type Case43 = Expect<Equal<DistributiveOmit<{ 12: bigint } | { 12: bigint; side: 7 }, 12>, {} | { side: 7 }>>
type Case44 = Expect<Equal<DistributiveOmit<{ radius: 7; id?: { length: number } }, 'id'>, { radius: 7 }>>
type Case45 = Expect<Equal<DistributiveOmit<{ angle: 7; lastStop?: string | null }, never>, { angle: 7; lastStop?: string | null }>>
type Case46 = Expect<Equal<DistributiveOmit<{ radius: 7; then?: [string, number] }, never>, { radius: 7; then?: [string, number] }>>
type Case47 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: readonly number[] }, 'deck'>, { radius: 7 }>>
type Case48 = Expect<Equal<DistributiveOmit<{ text: 7; readonly deck: []; x: Date }, never>, { text: 7; readonly deck: []; x: Date }>>
type Case49 = Expect<Equal<DistributiveOmit<{ x: unknown } | { x: unknown; angle: 7 }, 'x'>, {} | { angle: 7 }>>
type Case50 = Expect<Equal<DistributiveOmit<{ side: 7; readonly id?: { id: number } }, 'id'>, { side: 7 }>>
type Case51 = Expect<Equal<DistributiveOmit<Entry, 12>, { angle: 7 }>>
type Case52 = Expect<Equal<DistributiveOmit<{ angle: 7; length?: Promise<string> }, 'length'>, { angle: 7 }>>
type Case53 = Expect<Equal<DistributiveOmit<{ radius: 7; seats: Map<string, number> }, never>, { radius: 7; seats: Map<string, number> }>>
type Case54 = Expect<Equal<DistributiveOmit<Entry2, never>, { side: 7; x: any }>>
type Case55 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly 'on time': true }, 'on time'>, { angle: 7 }>>
type Case56 = Expect<Equal<DistributiveOmit<{ side: 7; deck?: string | number; 0: '' }, never>, { side: 7; deck?: string | number; 0: '' }>>
type Case57 = Expect<Equal<DistributiveOmit<{ id?: number } | { id?: number; radius: 7 }, 'id'>, {} | { radius: 7 }>>
type Case58 = Expect<Equal<DistributiveOmit<{ text: 7; length: (number | undefined)[] }, never>, { text: 7; length: (number | undefined)[] }>>
type Case59 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: { readonly at?: string } }, never>, { angle: 7; fare: { readonly at?: string } }>>
type Case60 = Expect<Equal<DistributiveOmit<Entry3, never>, { side: 7; 12: RegExp }>>
type Case61 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: (id: number) => string; id: null }, 12>, { angle: 7; id: null }>>
type Case62 = Expect<Equal<DistributiveOmit<{ side: 7; readonly valueOf?: null; 1: any }, 'valueOf'>, { side: 7; 1: any }>>
type Case63 = Expect<Equal<DistributiveOmit<{ radius: 7; 'on time': Date | null | undefined }, never>, { radius: 7; 'on time': Date | null | undefined }>>
type Case64 = Expect<Equal<DistributiveOmit<Entry4, ''>, { radius: 7 }>>
type Case65 = Expect<Equal<DistributiveOmit<{ side: 7; '': readonly number[]; 0: 'day' | 'night' }, 0>, { side: 7; '': readonly number[] }>>
type Case66 = Expect<Equal<DistributiveOmit<{ lastStop?: '' } | { lastStop?: ''; text: 7 }, 'lastStop'>, {} | { text: 7 }>>
type Case67 = Expect<Equal<DistributiveOmit<{ length: false } | { length: false; radius: 7 }, 'length'>, {} | { radius: 7 }>>
type Case68 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: string; seats: 'day' | 'night' }, never>, { radius: 7; deck: string; seats: 'day' | 'night' }>>
type Case69 = Expect<Equal<DistributiveOmit<{ text: 7; ''?: string } | { radius: 7; 12?: unknown }, 12>, { text: 7; ''?: string } | { radius: 7 }>>
type Case70 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: 0; name?: undefined; port: bigint }, 'name'>, { angle: 7; 12: 0; port: bigint }>>
type Case71 = Expect<Equal<DistributiveOmit<{ side: 7; valueOf?: never; id: string[]; 1: RegExp }, 'id'>, { side: 7; valueOf?: never; 1: RegExp }>>
type Case72 = Expect<Equal<DistributiveOmit<{ 0: 'day' | 'night' } | { 0: 'day' | 'night'; radius: 7 }, 0>, {} | { radius: 7 }>>
type Case73 = Expect<Equal<DistributiveOmit<{ x: string | number } | { x: string | number; text: 7 }, 'x'>, {} | { text: 7 }>>
type Case74 = Expect<Equal<DistributiveOmit<{ lastStop: RegExp } | { lastStop: RegExp; side: 7 }, 'lastStop'>, {} | { side: 7 }>>
type Case75 = Expect<Equal<DistributiveOmit<{ radius: 7; seats?: null } | { side: 7; seats?: null }, 'seats'>, { radius: 7 } | { side: 7 }>>
type Case76 = Expect<Equal<DistributiveOmit<{ text: 7; 12: never } | { radius: 7; name?: string | null }, 12>, { text: 7 } | { radius: 7; name?: string | null }>>
type Case77 = Expect<Equal<DistributiveOmit<{ x: [string, number] } | { x: [string, number]; radius: 7 }, 'x'>, {} | { radius: 7 }>>
type Case78 = Expect<Equal<DistributiveOmit<{ side: 7; fare: string[] } | { angle: 7; fare: string[] }, 'fare'>, { side: 7 } | { angle: 7 }>>
type Case79 = Expect<Equal<DistributiveOmit<{ text: 7; 0: (id: number) => string; 12: Promise<string> }, never>, { text: 7; 0: (id: number) => string; 12: Promise<string> }>>
type Case80 = Expect<Equal<DistributiveOmit<{ side: 7; readonly fare?: null; 12: symbol; deck: unknown }, never>, { side: 7; readonly fare?: null; 12: symbol; deck: unknown }>>
type Case81 = Expect<Equal<DistributiveOmit<{ side: 7; 'a.b': unknown; name: string | string[] }, 'a.b' | 'name'>, { side: 7 }>>
type Case82 = Expect<Equal<DistributiveOmit<{ text: 7; 'first-class'?: { readonly at?: string } }, 'first-class'>, { text: 7 }>>
type Case83 = Expect<Equal<DistributiveOmit<{ angle: 7; length: unknown; then: 'Oban'; valueOf?: boolean }, never>, { angle: 7; length: unknown; then: 'Oban'; valueOf?: boolean }>>
type Case84 = Expect<Equal<DistributiveOmit<{ radius: 7; name: number | undefined; 12?: readonly number[] }, never>, { radius: 7; name: number | undefined; 12?: readonly number[] }>>
type Case85 = Expect<Equal<DistributiveOmit<{ text: 7; lastStop: any; 0: Date | null | undefined }, 0 | 'lastStop'>, { text: 7 }>>
type Case86 = Expect<Equal<DistributiveOmit<{ side: 7; '': never; readonly constructor: number }, 'constructor' | ''>, { side: 7 }>>
type Case87 = Expect<Equal<DistributiveOmit<Entry5, never>, { text: 7; length: never; 'on time': symbol }>>
type Case88 = Expect<Equal<DistributiveOmit<Entry6, 'deck'>, { radius: 7; 'first-class': never }>>
type Case89 = Expect<Equal<DistributiveOmit<{ radius: 7; 12: Date } | { angle: 7; name: string | string[] }, 12 | 'name'>, { radius: 7 } | { angle: 7 }>>
type Case90 = Expect<Equal<DistributiveOmit<{ side: 7; toString: Promise<string>; readonly valueOf?: never }, 'toString'>, { side: 7; readonly valueOf?: never }>>
type Case91 = Expect<Equal<DistributiveOmit<{ constructor?: symbol } | { constructor?: symbol; radius: 7 }, 'constructor'>, {} | { radius: 7 }>>
type Case92 = Expect<Equal<DistributiveOmit<{ name: number | undefined } | { name: number | undefined; angle: 7 }, 'name'>, {} | { angle: 7 }>>
type Case93 = Expect<Equal<DistributiveOmit<{ readonly deck: readonly [7] } | { readonly deck: readonly [7]; side: 7 }, 'deck'>, {} | { side: 7 }>>
type Case94 = Expect<Equal<DistributiveOmit<{ 'on time'?: Promise<string> } | { 'on time'?: Promise<string>; side: 7 }, 'on time'>, {} | { side: 7 }>>
type Case95 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: () => void; 'first-class': [] } | { text: 7; 'first-class': [] }, never>, { angle: 7; 0: () => void; 'first-class': [] } | { text: 7; 'first-class': [] }>>
type Case96 = Expect<Equal<DistributiveOmit<{ text: 7; deck: string[]; readonly 0: null; readonly 12: string | string[] }, 'deck' | 0>, { text: 7; readonly 12: string | string[] }>>
type Case97 = Expect<Equal<DistributiveOmit<{ [tag]: number } | { [tag]: number; text: 7 }, typeof tag>, {} | { text: 7 }>>
type Case98 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: Map<string, number> } | { angle: 7; constructor?: symbol }, 'constructor'>, { radius: 7; deck: Map<string, number> } | { angle: 7 }>>
type Case99 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly name: 7; seats: true; constructor: { readonly at?: string } }, 'seats'>, { radius: 7; readonly name: 7; constructor: { readonly at?: string } }>>
type Case100 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly 'on time': number } | { side: 7; readonly 'on time': number }, 'on time'>, { radius: 7 } | { side: 7 }>>
type Case101 = Expect<Equal<DistributiveOmit<{ radius: 7; lastStop: true; ''?: ''; x: readonly [7] } | { text: 7; x: readonly [7] }, 'lastStop'>, { radius: 7; ''?: ''; x: readonly [7] } | { text: 7; x: readonly [7] }>>
type Case102 = Expect<Equal<DistributiveOmit<{ side: 7; [mark]?: number; length: [] }, typeof mark | 'length'>, { side: 7 }>>
type Case103 = Expect<Equal<DistributiveOmit<Entry7 | Entry8, never>, { angle: 7; id: true } | { radius: 7; id: true }>>
type Case104 = Expect<Equal<DistributiveOmit<{ radius: 7; valueOf: { id: number }; 'on time': { id: number }; fare: unknown }, 'valueOf' | 'fare'>, { radius: 7; 'on time': { id: number } }>>
type Case105 = Expect<Equal<DistributiveOmit<Entry9, 'lastStop' | 'deck'>, { angle: 7 }>>
type Case106 = Expect<Equal<DistributiveOmit<{ side: 7; valueOf: (id: number) => string; 'first-class'?: { id: number } }, 'valueOf' | 'first-class'>, { side: 7 }>>
type Case107 = Expect<Equal<DistributiveOmit<Entry10, 1 | 'name' | 'lastStop'>, { radius: 7 }>>
type Case108 = Expect<Equal<DistributiveOmit<Entry11 | { text: 7; 12: boolean; 'on time': string[] }, 'on time' | 12>, { side: 7; id?: 0 } | { text: 7 }>>
type Case109 = Expect<Equal<DistributiveOmit<{ side: 7; seats: Promise<string>; readonly name: [string, number]; toString?: unknown }, 'name' | 'seats'>, { side: 7; toString?: unknown }>>
type Case110 = Expect<Equal<DistributiveOmit<{ angle: 7; 'first-class': never; name: readonly number[]; fare?: unknown }, 'first-class' | 'name' | 'fare'>, { angle: 7 }>>
type Case111 = Expect<Equal<DistributiveOmit<{ side: 7; 1: number | undefined; [mark]: string | number }, 1 | typeof mark>, { side: 7 }>>
type Case112 = Expect<Equal<DistributiveOmit<{ angle: 7; 'a.b': string[] } | { radius: 7; readonly 'on time': 0; readonly ''?: any }, '' | 'on time' | 'a.b'>, { angle: 7 } | { radius: 7 }>>
type Case113 = Expect<Equal<DistributiveOmit<{ text: 7; name: true; readonly fare?: { id: number }; readonly id: readonly number[] }, 'id' | 'fare' | 'name'>, { text: 7 }>>
type Case114 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': 7; 'on time': never; [mark]: string | string[] }, typeof mark>, { text: 7; 'a.b': 7; 'on time': never }>>
type Case115 = Expect<Equal<DistributiveOmit<{ radius: 7; 0: string | string[] } | { angle: 7; x: 'Oban'; readonly toString: number | undefined }, 'toString' | 0>, { radius: 7 } | { angle: 7; x: 'Oban' }>>
type Case116 = Expect<Equal<DistributiveOmit<{ radius: 7; 'first-class'?: null; 0: any } | Entry12, never>, { radius: 7; 'first-class'?: null; 0: any } | { angle: 7; 'a.b': unknown; [tag]: 7; 0: any }>>
type Case117 = Expect<Equal<DistributiveOmit<{ angle: 7; seats?: unknown; fare: any; 'on time': readonly number[] } | Entry13 | { text: 7; then?: readonly number[] }, 'fare' | 'seats' | 'on time'>, { angle: 7 } | { side: 7 } | { text: 7; then?: readonly number[] }>>
