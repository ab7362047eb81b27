// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 05f104eb2cef
import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

interface Entry { angle: 7; 12?: '' }
interface Entry2 { side: 7; 12: RegExp }
interface Entry3 { side: 7; '': string[] }
interface Entry4 { radius: 7; ''?: () => void }
interface Entry5 { side: 7; seats: { id: number } }
interface Entry6 { side: 7; lastStop?: 'day' | 'night' }
declare const mark: unique symbol
interface Entry7 { radius: 7; deck?: 7; 'first-class': never }
declare const tag: unique symbol
interface Entry8 { radius: 7; lastStop: boolean; name: Date; 1: unknown }
interface Entry9 { side: 7; id?: 0 }
interface Entry10 { text: 7; deck?: RegExp }
interface Entry11 { angle: 7; deck?: RegExp }
interface Entry12 { side: 7; fare: any; seats?: unknown }

type Case1 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: [] }, 0>, { angle: 7 }>>
type Case2 = Expect<Equal<DistributiveOmit<{ text: 7; 12: 0 }, 12>, { text: 7 }>>
type Case3 = Expect<Equal<DistributiveOmit<{ text: 7; 1: any }, 1>, { text: 7 }>>
type Case4 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: [] }, 1>, { radius: 7 }>>
type Case5 = Expect<Equal<DistributiveOmit<{ text: 7; 12: string }, 12>, { text: 7 }>>
type Case6 = Expect<Equal<DistributiveOmit<{ angle: 7; 12?: never }, 12>, { angle: 7 }>>
type Case7 = Expect<Equal<DistributiveOmit<{ side: 7; deck: 0 }, 'deck'>, { side: 7 }>>
type Case8 = Expect<Equal<DistributiveOmit<{ side: 7; then: 0 }, 'then'>, { side: 7 }>>
type Case9 = Expect<Equal<DistributiveOmit<{ radius: 7; '': symbol }, ''>, { radius: 7 }>>
type Case10 = Expect<Equal<DistributiveOmit<{ text: 7; 12: 0; 1: [] }, 12>, { text: 7; 1: [] }>>
type Case11 = Expect<Equal<DistributiveOmit<{ text: 7; deck: [] }, 'deck'>, { text: 7 }>>
type Case12 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: never }, never>, { angle: 7; 12: never }>>
type Case13 = Expect<Equal<DistributiveOmit<{ side: 7; 0?: () => void }, 0>, { side: 7 }>>
type Case14 = Expect<Equal<DistributiveOmit<{ text: 7; fare: true }, never>, { text: 7; fare: true }>>
type Case15 = Expect<Equal<DistributiveOmit<{ radius: 7; then?: 7 }, 'then'>, { radius: 7 }>>
type Case16 = Expect<Equal<DistributiveOmit<{ side: 7; 0?: unknown }, never>, { side: 7; 0?: unknown }>>
type Case17 = Expect<Equal<DistributiveOmit<{ text: 7; then: never }, never>, { text: 7; then: never }>>
type Case18 = Expect<Equal<DistributiveOmit<{ side: 7; valueOf?: [] }, never>, { side: 7; valueOf?: [] }>>
type Case19 = Expect<Equal<DistributiveOmit<{ angle: 7; name: symbol }, never>, { angle: 7; name: symbol }>>
type Case20 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: readonly [7] }, 1>, { radius: 7 }>>
type Case21 = Expect<Equal<DistributiveOmit<{ side: 7; name: RegExp }, 'name'>, { side: 7 }>>
type Case22 = Expect<Equal<DistributiveOmit<{ angle: 7; 0?: string | null }, 0>, { angle: 7 }>>
type Case23 = Expect<Equal<DistributiveOmit<{ radius: 7; length: ''; 0: 0 }, 0>, { radius: 7; length: '' }>>
type Case24 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: boolean }, 'fare'>, { angle: 7 }>>
type Case25 = Expect<Equal<DistributiveOmit<{ radius: 7; length: [] }, 'length'>, { radius: 7 }>>
type Case26 = Expect<Equal<DistributiveOmit<{ '': 7 } | { '': 7; radius: 7 }, ''>, {} | { radius: 7 }>>
type Case27 = Expect<Equal<DistributiveOmit<{ text: 7; readonly name: 0 }, never>, { text: 7; readonly name: 0 }>>
type Case28 = Expect<Equal<DistributiveOmit<{ angle: 7; valueOf?: '' }, 'valueOf'>, { angle: 7 }>>
type Case29 = Expect<Equal<DistributiveOmit<{ angle: 7; x: Promise<string> }, 'x'>, { angle: 7 }>>
type Case30 = Expect<Equal<DistributiveOmit<{ radius: 7; lastStop?: Date }, never>, { radius: 7; lastStop?: Date }>>
type Case31 = Expect<Equal<DistributiveOmit<{ angle: 7; 1: number | undefined }, 1>, { angle: 7 }>>
type Case32 = Expect<Equal<DistributiveOmit<{ id: [] } | { id: []; side: 7 }, 'id'>, {} | { side: 7 }>>
type Case33 = Expect<Equal<DistributiveOmit<{ radius: 7; toString: symbol }, never>, { radius: 7; toString: symbol }>>
type Case34 = Expect<Equal<DistributiveOmit<{ angle: 7; seats: undefined }, 'seats'>, { angle: 7 }>>
type Case35 = Expect<Equal<DistributiveOmit<{ angle: 7; lastStop: null }, 'lastStop'>, { angle: 7 }>>
type Case36 = Expect<Equal<DistributiveOmit<{ id: [] } | { id: []; radius: 7 }, 'id'>, {} | { radius: 7 }>>
type Case37 = Expect<Equal<DistributiveOmit<{ side: 7; x?: { length: number } }, 'x'>, { side: 7 }>>
type Case38 = Expect<Equal<DistributiveOmit<{ text: 7; readonly seats: '' }, 'seats'>, { text: 7 }>>
type Case39 = Expect<Equal<DistributiveOmit<{ 12: never } | { 12: never; text: 7 }, 12>, {} | { text: 7 }>>
type Case40 = Expect<Equal<DistributiveOmit<{ 1: symbol } | { 1: symbol; angle: 7 }, 1>, {} | { angle: 7 }>>
type Case41 = Expect<Equal<DistributiveOmit<{ id: any } | { id: any; radius: 7 }, 'id'>, {} | { radius: 7 }>>
type Case42 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: string | string[] }, never>, { radius: 7; 1: string | string[] }>>
type Case43 = Expect<Equal<DistributiveOmit<{ text: 7; readonly name?: never }, 'name'>, { text: 7 }>>
type Case44 = Expect<Equal<DistributiveOmit<{ angle: 7; '': any; port: boolean }, never>, { angle: 7; '': any; port: boolean }>>
type Case45 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly ''?: unknown }, never>, { radius: 7; readonly ''?: unknown }>>
type Case46 = Expect<Equal<DistributiveOmit<{ text: 7; port?: false; then?: [] }, never>, { text: 7; port?: false; then?: [] }>>
type Case47 = Expect<Equal<DistributiveOmit<{ radius: 7; id?: { length: number } }, 'id'>, { radius: 7 }>>
type Case48 = Expect<Equal<DistributiveOmit<{ side: 7; 'first-class'?: string[] }, never>, { side: 7; 'first-class'?: string[] }>>
type Case49 = Expect<Equal<DistributiveOmit<{ radius: 7; then?: [string, number] }, never>, { radius: 7; then?: [string, number] }>>
type Case50 = Expect<Equal<DistributiveOmit<{ text: 7; toString: 'day' | 'night' }, never>, { text: 7; toString: 'day' | 'night' }>>
type Case51 = Expect<Equal<DistributiveOmit<{ text: 7; readonly deck: []; x: Date }, never>, { text: 7; readonly deck: []; x: Date }>>
type Case52 = Expect<Equal<DistributiveOmit<{ side: 7; length?: number | undefined }, never>, { side: 7; length?: number | undefined }>>
type Case53 = Expect<Equal<DistributiveOmit<Entry, 12>, { angle: 7 }>>
type Case54 = Expect<Equal<DistributiveOmit<{ radius: 7; seats: Map<string, number> }, never>, { radius: 7; seats: Map<string, number> }>>
type Case55 = Expect<Equal<DistributiveOmit<{ text: 7; 'on time'?: 'Oban'; then: any }, 'then'>, { text: 7; 'on time'?: 'Oban' }>>
type Case56 = Expect<Equal<DistributiveOmit<Entry2, never>, { side: 7; 12: RegExp }>>
type Case57 = Expect<Equal<DistributiveOmit<Entry3, never>, { side: 7; '': string[] }>>
type Case58 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly toString: ''; 0?: 'Oban' }, never>, { radius: 7; readonly toString: ''; 0?: 'Oban' }>>
type Case59 = Expect<Equal<DistributiveOmit<{ side: 7; readonly valueOf?: null; 1: any }, 'valueOf'>, { side: 7; 1: any }>>
type Case60 = Expect<Equal<DistributiveOmit<{ radius: 7; 'on time': Date | null | undefined }, never>, { radius: 7; 'on time': Date | null | undefined }>>
type Case61 = Expect<Equal<DistributiveOmit<Entry4, ''>, { radius: 7 }>>
type Case62 = Expect<Equal<DistributiveOmit<{ readonly 1: never } | { readonly 1: never; text: 7 }, 1>, {} | { text: 7 }>>
type Case63 = Expect<Equal<DistributiveOmit<{ text: 7; deck: never; readonly fare?: unknown }, 'fare'>, { text: 7; deck: never }>>
type Case64 = Expect<Equal<DistributiveOmit<{ length: false } | { length: false; radius: 7 }, 'length'>, {} | { radius: 7 }>>
type Case65 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: string; seats: 'day' | 'night' }, never>, { radius: 7; deck: string; seats: 'day' | 'night' }>>
type Case66 = Expect<Equal<DistributiveOmit<{ text: 7; ''?: string } | { radius: 7; 12?: unknown }, 12>, { text: 7; ''?: string } | { radius: 7 }>>
type Case67 = Expect<Equal<DistributiveOmit<{ text: 7; 'first-class'?: { id: number } }, 'first-class'>, { text: 7 }>>
type Case68 = Expect<Equal<DistributiveOmit<{ text: 7; readonly valueOf?: Map<string, number> }, never>, { text: 7; readonly valueOf?: Map<string, number> }>>
type Case69 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: { id: number }; 'a.b': undefined }, never>, { angle: 7; fare: { id: number }; 'a.b': undefined }>>
type Case70 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: { name: string; message: string } }, never>, { angle: 7; fare: { name: string; message: string } }>>
type Case71 = Expect<Equal<DistributiveOmit<{ radius: 7; 0: { id: number }; fare: string | string[] }, 0>, { radius: 7; fare: string | string[] }>>
type Case72 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly lastStop: any; 0: 'day' | 'night' }, 0>, { radius: 7; readonly lastStop: any }>>
type Case73 = Expect<Equal<DistributiveOmit<{ x: string | number } | { x: string | number; text: 7 }, 'x'>, {} | { text: 7 }>>
type Case74 = Expect<Equal<DistributiveOmit<{ text: 7; seats: { name: string; message: string } }, 'seats'>, { text: 7 }>>
type Case75 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly '': (id: number) => string; id: never }, ''>, { angle: 7; id: never }>>
type Case76 = Expect<Equal<DistributiveOmit<{ 0: number | undefined } | { 0: number | undefined; side: 7 }, 0>, {} | { side: 7 }>>
type Case77 = Expect<Equal<DistributiveOmit<{ x: [string, number] } | { x: [string, number]; radius: 7 }, 'x'>, {} | { radius: 7 }>>
type Case78 = Expect<Equal<DistributiveOmit<Entry5, 'seats'>, { side: 7 }>>
type Case79 = Expect<Equal<DistributiveOmit<{ 'on time': unknown } | { 'on time': unknown; side: 7 }, 'on time'>, {} | { side: 7 }>>
type Case80 = Expect<Equal<DistributiveOmit<{ side: 7; readonly fare?: null; 12: symbol; deck: unknown }, never>, { side: 7; readonly fare?: null; 12: symbol; deck: unknown }>>
type Case81 = Expect<Equal<DistributiveOmit<Entry6, never>, { side: 7; lastStop?: 'day' | 'night' }>>
type Case82 = Expect<Equal<DistributiveOmit<{ angle: 7; x: { readonly at?: string }; port?: 'Oban' }, 'port' | 'x'>, { angle: 7 }>>
type Case83 = Expect<Equal<DistributiveOmit<{ id?: [string, number] } | { id?: [string, number]; radius: 7 }, 'id'>, {} | { radius: 7 }>>
type Case84 = Expect<Equal<DistributiveOmit<{ radius: 7; name: number | undefined; 12?: readonly number[] }, never>, { radius: 7; name: number | undefined; 12?: readonly number[] }>>
type Case85 = Expect<Equal<DistributiveOmit<{ port: Promise<string> } | { port: Promise<string>; angle: 7 }, 'port'>, {} | { angle: 7 }>>
type Case86 = Expect<Equal<DistributiveOmit<{ side: 7; '': never; readonly constructor: number }, 'constructor' | ''>, { side: 7 }>>
type Case87 = Expect<Equal<DistributiveOmit<{ angle: 7; fare: undefined; x: string[]; name: () => void }, 'fare' | 'x'>, { angle: 7; name: () => void }>>
type Case88 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly [mark]?: 0 }, never>, { angle: 7; readonly [mark]?: 0 }>>
type Case89 = Expect<Equal<DistributiveOmit<Entry7, 'deck'>, { radius: 7; 'first-class': never }>>
type Case90 = Expect<Equal<DistributiveOmit<{ side: 7; toString: Promise<string>; readonly valueOf?: never }, 'toString'>, { side: 7; readonly valueOf?: never }>>
type Case91 = Expect<Equal<DistributiveOmit<{ constructor?: symbol } | { constructor?: symbol; radius: 7 }, 'constructor'>, {} | { radius: 7 }>>
type Case92 = Expect<Equal<DistributiveOmit<{ readonly deck: readonly [7] } | { readonly deck: readonly [7]; side: 7 }, 'deck'>, {} | { side: 7 }>>
type Case93 = Expect<Equal<DistributiveOmit<{ side: 7; readonly length: readonly [7]; readonly 'a.b': null }, 'length' | 'a.b'>, { side: 7 }>>
type Case94 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: [string, number] } | { text: 7; deck: [string, number] }, 'deck'>, { radius: 7 } | { text: 7 }>>
type Case95 = Expect<Equal<DistributiveOmit<{ text: 7; length: any; readonly 'a.b': true; ''?: unknown }, 'a.b' | 'length' | ''>, { text: 7 }>>
type Case96 = Expect<Equal<DistributiveOmit<{ radius: 7; name: (id: number) => string; x: (number | undefined)[] }, 'name' | 'x'>, { radius: 7 }>>
type Case97 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: () => void; 'first-class': [] } | { text: 7; 'first-class': [] }, never>, { angle: 7; 0: () => void; 'first-class': [] } | { text: 7; 'first-class': [] }>>
type Case98 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly name: 7; seats: true; constructor: { length: number } }, 'seats'>, { radius: 7; readonly name: 7; constructor: { length: number } }>>
type Case99 = Expect<Equal<DistributiveOmit<{ angle: 7; [tag]: readonly number[]; 1?: unknown }, 1>, { angle: 7; [tag]: readonly number[] }>>
type Case100 = Expect<Equal<DistributiveOmit<{ [tag]: number } | { [tag]: number; text: 7 }, typeof tag>, {} | { text: 7 }>>
type Case101 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: Map<string, number> } | { angle: 7; constructor?: symbol }, 'constructor'>, { radius: 7; deck: Map<string, number> } | { angle: 7 }>>
type Case102 = Expect<Equal<DistributiveOmit<{ [mark]: RegExp } | { [mark]: RegExp; angle: 7 }, typeof mark>, {} | { angle: 7 }>>
type Case103 = Expect<Equal<DistributiveOmit<{ text: 7; 12: any; 'a.b': never } | { angle: 7; name: [] } | { radius: 7; toString?: '' }, 'name'>, { text: 7; 12: any; 'a.b': never } | { angle: 7 } | { radius: 7; toString?: '' }>>
type Case104 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly x: Promise<string>; 0?: Promise<string>; toString: (id: number) => string }, 'x'>, { angle: 7; 0?: Promise<string>; toString: (id: number) => string }>>
type Case105 = Expect<Equal<DistributiveOmit<Entry8, 1 | 'name' | 'lastStop'>, { radius: 7 }>>
type Case106 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: null } | { radius: 7; 0: number | undefined; lastStop: symbol; 12: null }, 0 | 'lastStop'>, { angle: 7; 12: null } | { radius: 7; 12: null }>>
type Case107 = Expect<Equal<DistributiveOmit<Entry9 | { text: 7; 12: boolean; 'on time': string[] }, 'on time' | 12>, { side: 7; id?: 0 } | { text: 7 }>>
type Case108 = Expect<Equal<DistributiveOmit<{ readonly lastStop: { length: number } } | { readonly lastStop: { length: number }; radius: 7 }, 'lastStop'>, {} | { radius: 7 }>>
type Case109 = Expect<Equal<DistributiveOmit<Entry10 | Entry11, 'deck'>, { text: 7 } | { angle: 7 }>>
type Case110 = Expect<Equal<DistributiveOmit<{ radius: 7; valueOf: { readonly at?: string }; 'on time': { id: number }; fare: unknown }, 'valueOf' | 'fare'>, { radius: 7; 'on time': { id: number } }>>
type Case111 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 0: bigint } | { side: 7; id: true; 'first-class'?: 'day' | 'night' }, 'first-class' | 'id'>, { text: 7; readonly 0: bigint } | { side: 7 }>>
type Case112 = Expect<Equal<DistributiveOmit<{ side: 7; 1: number | undefined; [mark]: string | number }, 1 | typeof mark>, { side: 7 }>>
type Case113 = Expect<Equal<DistributiveOmit<{ angle: 7; 'a.b': string[] } | { radius: 7; readonly 'on time': 0; readonly ''?: any }, '' | 'on time' | 'a.b'>, { angle: 7 } | { radius: 7 }>>
type Case114 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': 7; 'on time': never; [mark]: string | string[] }, typeof mark>, { text: 7; 'a.b': 7; 'on time': never }>>
type Case115 = Expect<Equal<DistributiveOmit<{ angle: 7; id: null; port?: 'day' | 'night' } | { side: 7; port?: 'day' | 'night'; name: { readonly at?: string } }, 'id' | 'port' | 'name'>, { angle: 7 } | { side: 7 }>>
type Case116 = Expect<Equal<DistributiveOmit<{ side: 7; deck: Date | null | undefined } | { radius: 7; readonly lastStop: () => void; deck: Date | null | undefined }, 'lastStop' | 'deck'>, { side: 7 } | { radius: 7 }>>
type Case117 = Expect<Equal<DistributiveOmit<{ angle: 7; seats?: unknown; fare: any; 'on time': readonly number[] } | Entry12 | { text: 7; then?: readonly number[] }, 'fare' | 'seats' | 'on time'>, { angle: 7 } | { side: 7 } | { text: 7; then?: readonly number[] }>>
