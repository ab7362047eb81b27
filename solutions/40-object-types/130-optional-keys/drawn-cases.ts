// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3972f36f4bf1
import type { Equal, Expect } from '@type-challenges/utils'
import type { OptionalKeys } from './template'

interface Entry { 12?: false }
interface Entry2 { 0: readonly [7] }
declare const tag: unique symbol
interface Entry3 { x: unknown; readonly fare?: '' }
interface Entry4 { 'on time'?: (id: number) => string }
interface Entry5 { 12: ''; readonly 'a.b': () => void }
interface Entry6 { seats: undefined; then: Map<string, number> }
declare const mark: unique symbol
interface Entry7 { name: (number | undefined)[]; 12?: readonly [7]; 1: RegExp }
interface Entry8 { readonly deck?: true; 'first-class'?: 'Oban'; port?: RegExp }
interface Entry9 { seats: number; [mark]?: Date }
interface Entry10 { ''?: { length: number }; 'first-class': unknown; then: boolean }
interface Entry11 { 0: bigint; readonly length?: any; port: (id: number) => string }
interface Entry12 { id: Date | null | undefined; deck: never; then?: number; seats: null }
interface Entry13 { 'on time': []; [tag]: string | number }
interface Entry14 { then: Date; [mark]: boolean; fare: any }
interface Entry15 { '': { readonly at?: string }; readonly then?: false; 12: undefined; 'on time': 'day' | 'night' }
interface Entry16 { 'a.b'?: 7; [mark]: Map<string, number>; port: [string, number] }

type Case1 = Expect<Equal<OptionalKeys<{}>, never>>
type Case2 = Expect<Equal<OptionalKeys<{ 1: 0 }>, never>>
type Case3 = Expect<Equal<OptionalKeys<{ x: 0 }>, never>>
type Case4 = Expect<Equal<OptionalKeys<{ 1: '' }>, never>>
type Case5 = Expect<Equal<OptionalKeys<{ '': [] }>, never>>
type Case6 = Expect<Equal<OptionalKeys<{ ''?: 0 }>, ''>>
type Case7 = Expect<Equal<OptionalKeys<{ 1?: '' }>, 1>>
type Case8 = Expect<Equal<OptionalKeys<{ ''?: any }>, ''>>
type Case9 = Expect<Equal<OptionalKeys<{ 0?: null }>, 0>>
type Case10 = Expect<Equal<OptionalKeys<{ 12: 'Oban' }>, never>>
type Case11 = Expect<Equal<OptionalKeys<{ 'on time'?: 7 }>, 'on time'>>
type Case12 = Expect<Equal<OptionalKeys<{ 0: ''; deck: any }>, never>>
type Case13 = Expect<Equal<OptionalKeys<{ 12: never; 0?: any }>, 0>>
type Case14 = Expect<Equal<OptionalKeys<{ name: readonly [7] }>, never>>
type Case15 = Expect<Equal<OptionalKeys<{ 0: [string, number] }>, never>>
type Case16 = Expect<Equal<OptionalKeys<{ seats?: Date; id: [] }>, 'seats'>>
type Case17 = Expect<Equal<OptionalKeys<{ 0: null; 'a.b': never }>, never>>
type Case18 = Expect<Equal<OptionalKeys<{ then: 0; name?: never }>, 'name'>>
type Case19 = Expect<Equal<OptionalKeys<{ name: number; then: '' }>, never>>
type Case20 = Expect<Equal<OptionalKeys<{ id: false; seats?: bigint }>, 'seats'>>
type Case21 = Expect<Equal<OptionalKeys<{ readonly 1?: 0; deck: null }>, 1>>
type Case22 = Expect<Equal<OptionalKeys<{ then: 0; readonly 1: never }>, never>>
type Case23 = Expect<Equal<OptionalKeys<{ id: 7; readonly ''?: number }>, ''>>
type Case24 = Expect<Equal<OptionalKeys<{ readonly port: string | null }>, never>>
type Case25 = Expect<Equal<OptionalKeys<{ 1: RegExp; readonly ''?: null }>, ''>>
type Case26 = Expect<Equal<OptionalKeys<{ name: 0; port: { id: number } }>, never>>
type Case27 = Expect<Equal<OptionalKeys<{ name?: never; fare: undefined }>, 'name'>>
type Case28 = Expect<Equal<OptionalKeys<{ 0?: 7; x?: any; 1: []; fare: any }>, 0 | 'x'>>
type Case29 = Expect<Equal<OptionalKeys<Entry>, 12>>
type Case30 = Expect<Equal<OptionalKeys<{ name?: ''; 'first-class': unknown }>, 'name'>>
type Case31 = Expect<Equal<OptionalKeys<{ readonly 12?: undefined; length: [] }>, 12>>
type Case32 = Expect<Equal<OptionalKeys<{ fare: readonly number[]; id: string[] }>, never>>
type Case33 = Expect<Equal<OptionalKeys<Entry2>, never>>
type Case34 = Expect<Equal<OptionalKeys<{ seats?: string | string[]; fare?: unknown }>, 'seats' | 'fare'>>
type Case35 = Expect<Equal<OptionalKeys<{ deck: 0; 12: string; 'a.b'?: string | null }>, 'a.b'>>
type Case36 = Expect<Equal<OptionalKeys<{ readonly 1: never; 0?: true; port: unknown }>, 0>>
type Case37 = Expect<Equal<OptionalKeys<{ lastStop: unknown; length: { length: number } }>, never>>
type Case38 = Expect<Equal<OptionalKeys<{ '': any; lastStop: []; then: readonly number[] }>, never>>
type Case39 = Expect<Equal<OptionalKeys<{ '': unknown; readonly 'a.b': readonly number[] }>, never>>
type Case40 = Expect<Equal<OptionalKeys<{ fare: { length: number }; readonly ''?: symbol }>, ''>>
type Case41 = Expect<Equal<OptionalKeys<{ 1?: () => void; 'on time': any; 'a.b': string[] }>, 1>>
type Case42 = Expect<Equal<OptionalKeys<{ readonly name: unknown; port?: any; fare: number }>, 'port'>>
type Case43 = Expect<Equal<OptionalKeys<{ name: (number | undefined)[]; readonly 0?: string }>, 0>>
type Case44 = Expect<Equal<OptionalKeys<{ [tag]: undefined }>, never>>
type Case45 = Expect<Equal<OptionalKeys<{ 12?: readonly [7]; readonly 1?: { length: number } }>, 12 | 1>>
type Case46 = Expect<Equal<OptionalKeys<{ name: true; 'a.b'?: 'Oban'; readonly deck: string[] }>, 'a.b'>>
type Case47 = Expect<Equal<OptionalKeys<{ fare: { id: number }; readonly 'on time'?: undefined }>, 'on time'>>
type Case48 = Expect<Equal<OptionalKeys<{ readonly name: any; length: true; 1: string | number }>, never>>
type Case49 = Expect<Equal<OptionalKeys<Entry3>, 'fare'>>
type Case50 = Expect<Equal<OptionalKeys<{ readonly 12: [string, number]; deck: number | undefined }>, never>>
type Case51 = Expect<Equal<OptionalKeys<Entry4>, 'on time'>>
type Case52 = Expect<Equal<OptionalKeys<Entry5>, never>>
type Case53 = Expect<Equal<OptionalKeys<{ readonly 'a.b': RegExp; 12: [string, number]; 1: string[] }>, never>>
type Case54 = Expect<Equal<OptionalKeys<{ '': never; readonly id: { id: number }; 'on time': unknown }>, never>>
type Case55 = Expect<Equal<OptionalKeys<{ then: any; 0: 'day' | 'night'; 'on time': never; 12?: number }>, 12>>
type Case56 = Expect<Equal<OptionalKeys<{ readonly 'on time': null; fare: 'Oban'; port: string | number }>, never>>
type Case57 = Expect<Equal<OptionalKeys<{ readonly seats?: () => void; fare: 'day' | 'night'; ''?: Date }>, 'seats' | ''>>
type Case58 = Expect<Equal<OptionalKeys<{ readonly x: { id: number }; 12?: (id: number) => string; 1: 0 }>, 12>>
type Case59 = Expect<Equal<OptionalKeys<{ x: false; '': number | undefined; 1: unknown; readonly id: [] }>, never>>
type Case60 = Expect<Equal<OptionalKeys<{ '': number; 0: undefined; readonly port: symbol; readonly x: 0 }>, never>>
type Case61 = Expect<Equal<OptionalKeys<{ readonly seats: Promise<string>; 12: boolean; readonly then: 0 }>, never>>
type Case62 = Expect<Equal<OptionalKeys<{ readonly x: null; 'first-class': RegExp; readonly deck: 'Oban' }>, never>>
type Case63 = Expect<Equal<OptionalKeys<{ x?: number | undefined; port: [string, number]; deck: string[] }>, 'x'>>
type Case64 = Expect<Equal<OptionalKeys<{ x: Map<string, number>; then: any; readonly 1?: [string, number] }>, 1>>
type Case65 = Expect<Equal<OptionalKeys<Entry6>, never>>
type Case66 = Expect<Equal<OptionalKeys<{ [mark]?: Date | null | undefined }>, typeof mark>>
type Case67 = Expect<Equal<OptionalKeys<{ readonly length: true; id: string | number; 0: boolean; 12?: RegExp }>, 12>>
type Case68 = Expect<Equal<OptionalKeys<{ 'a.b'?: never; readonly deck: null; x: string | string[]; 12: symbol }>, 'a.b'>>
type Case69 = Expect<Equal<OptionalKeys<{ id: 7; lastStop?: false; [tag]: any }>, 'lastStop'>>
type Case70 = Expect<Equal<OptionalKeys<{ lastStop: string; name: Date; length: (id: number) => string; 0: null }>, never>>
type Case71 = Expect<Equal<OptionalKeys<{ port: Promise<string>; length: 0; then: readonly [7]; lastStop?: null }>, 'lastStop'>>
type Case72 = Expect<Equal<OptionalKeys<{ 0: number; readonly 'first-class': 0; readonly fare?: []; port?: never }>, 'fare' | 'port'>>
type Case73 = Expect<Equal<OptionalKeys<{ readonly length: number | undefined; 1: string; readonly seats?: never }>, 'seats'>>
type Case74 = Expect<Equal<OptionalKeys<{ readonly x: () => void; fare: 7; 'first-class': (id: number) => string }>, never>>
type Case75 = Expect<Equal<OptionalKeys<{ fare: 7; 'a.b'?: (number | undefined)[]; 'on time': boolean; id: unknown }>, 'a.b'>>
type Case76 = Expect<Equal<OptionalKeys<{ 'on time': readonly number[]; 1?: []; length: []; deck: string | string[] }>, 1>>
type Case77 = Expect<Equal<OptionalKeys<{ fare: true; 1: []; then?: any; readonly 12: any; port: number | undefined }>, 'then'>>
type Case78 = Expect<Equal<OptionalKeys<{ readonly id: { length: number }; readonly 'a.b': ''; readonly seats: string }>, never>>
type Case79 = Expect<Equal<OptionalKeys<{ 'first-class'?: undefined; 'on time': number | undefined; readonly name: any }>, 'first-class'>>
type Case80 = Expect<Equal<OptionalKeys<{ fare: { id: number }; readonly 'first-class': number; seats: 7; then: number }>, never>>
type Case81 = Expect<Equal<OptionalKeys<{ readonly lastStop: readonly [7]; 'a.b': [string, number]; port: readonly [7] }>, never>>
type Case82 = Expect<Equal<OptionalKeys<{ readonly id: unknown; seats: readonly number[]; then: unknown; 'a.b'?: RegExp }>, 'a.b'>>
type Case83 = Expect<Equal<OptionalKeys<{ [mark]: Map<string, number>; length: string }>, never>>
type Case84 = Expect<Equal<OptionalKeys<{ 'a.b': Promise<string>; seats: { id: number }; 12?: null; id: [string, number] }>, 12>>
type Case85 = Expect<Equal<OptionalKeys<Entry7>, 12>>
type Case86 = Expect<Equal<OptionalKeys<Entry8>, 'deck' | 'first-class' | 'port'>>
type Case87 = Expect<Equal<OptionalKeys<{ readonly lastStop: boolean; readonly 'on time': symbol; port?: Map<string, number> }>, 'port'>>
type Case88 = Expect<Equal<OptionalKeys<{ readonly 12: Date; name: ''; readonly deck: 'day' | 'night'; readonly then?: string }>, 'then'>>
type Case89 = Expect<Equal<OptionalKeys<{ 'a.b': { length: number }; 12: unknown; readonly port: RegExp; readonly name: number }>, never>>
type Case90 = Expect<Equal<OptionalKeys<Entry9>, typeof mark>>
type Case91 = Expect<Equal<OptionalKeys<Entry10>, ''>>
type Case92 = Expect<Equal<OptionalKeys<Entry11>, 'length'>>
type Case93 = Expect<Equal<OptionalKeys<{ x: 'day' | 'night'; id: { id: number }; 1?: []; 'on time': false; readonly then: true }>, 1>>
type Case94 = Expect<Equal<OptionalKeys<{ port: (number | undefined)[]; 'first-class': any; readonly fare: string; name: unknown }>, never>>
type Case95 = Expect<Equal<OptionalKeys<{ readonly 12: { id: number }; [tag]: null; port: bigint }>, never>>
type Case96 = Expect<Equal<OptionalKeys<{ '': readonly [7]; 1?: { readonly at?: string }; port: false; 12: Date | null | undefined }>, 1>>
type Case97 = Expect<Equal<OptionalKeys<{ fare?: true; readonly 'on time': () => void; readonly 'first-class': () => void; x: null }>, 'fare'>>
type Case98 = Expect<Equal<OptionalKeys<{ lastStop: { readonly at?: string }; readonly 0: string | string[]; then?: Promise<string> }>, 'then'>>
type Case99 = Expect<Equal<OptionalKeys<{ deck?: ''; fare: (id: number) => string; port: number | undefined; seats?: string | number }>, 'deck' | 'seats'>>
type Case100 = Expect<Equal<OptionalKeys<Entry12>, 'then'>>
type Case101 = Expect<Equal<OptionalKeys<{ then: Promise<string>; length: readonly number[]; readonly id: 'day' | 'night'; name: never }>, never>>
type Case102 = Expect<Equal<OptionalKeys<{ fare?: any; deck: null; '': null; [tag]: { length: number } }>, 'fare'>>
type Case103 = Expect<Equal<OptionalKeys<Entry13>, never>>
type Case104 = Expect<Equal<OptionalKeys<{ 'on time'?: 7; 'a.b'?: number; 0: 'Oban'; 'first-class': string | null; length: string | null }>, 'on time' | 'a.b'>>
type Case105 = Expect<Equal<OptionalKeys<Entry14>, never>>
type Case106 = Expect<Equal<OptionalKeys<{ 'first-class': never; readonly x: string | null; readonly seats: []; 0: { readonly at?: string } }>, never>>
type Case107 = Expect<Equal<OptionalKeys<{ length: null; 'on time'?: bigint; lastStop: (id: number) => string; readonly fare: string | null }>, 'on time'>>
type Case108 = Expect<Equal<OptionalKeys<{ readonly '': string | string[]; 'on time': (number | undefined)[]; then: never; 'first-class': 7 }>, never>>
type Case109 = Expect<Equal<OptionalKeys<{ id: readonly [7]; readonly port: 'day' | 'night'; name: { readonly at?: string }; readonly x: any }>, never>>
type Case110 = Expect<Equal<OptionalKeys<{ readonly 0: unknown; deck: (id: number) => string; x: { id: number }; 1: 'day' | 'night'; '': null }>, never>>
type Case111 = Expect<Equal<OptionalKeys<{ fare: 'day' | 'night'; lastStop: (number | undefined)[]; readonly port?: unknown; 1?: string | null }>, 'port' | 1>>
type Case112 = Expect<Equal<OptionalKeys<{ readonly 'first-class': null; [mark]: never; 1: unknown; ''?: any }>, ''>>
type Case113 = Expect<Equal<OptionalKeys<{ lastStop: Promise<string>; 0: 'day' | 'night'; then: { length: number }; id: Date | null | undefined }>, never>>
type Case114 = Expect<Equal<OptionalKeys<{ id: []; port: unknown; [mark]: Date | null | undefined; name?: any }>, 'name'>>
type Case115 = Expect<Equal<OptionalKeys<{ 'first-class'?: string; readonly seats: any; readonly x: symbol; readonly lastStop: string[]; name: Date }>, 'first-class'>>
type Case116 = Expect<Equal<OptionalKeys<{ readonly [tag]: string | number; 1?: undefined; x: null; '': () => void }>, 1>>
type Case117 = Expect<Equal<OptionalKeys<{ lastStop: { id: number }; 'on time': readonly [7]; length: false; 12: Map<string, number>; seats: string[] }>, never>>
type Case118 = Expect<Equal<OptionalKeys<{ 1: unknown; fare: [string, number]; [mark]: any; port: string | string[] }>, never>>
type Case119 = Expect<Equal<OptionalKeys<{ readonly 'a.b': () => void; readonly id: unknown; [tag]: (number | undefined)[] }>, never>>
type Case120 = Expect<Equal<OptionalKeys<{ port: () => void; x: [string, number]; deck: string | null; [tag]?: readonly [7] }>, typeof tag>>
type Case121 = Expect<Equal<OptionalKeys<{ readonly name?: number | undefined; ''?: { length: number }; lastStop: unknown; 'a.b': readonly number[]; x: never }>, 'name' | ''>>
type Case122 = Expect<Equal<OptionalKeys<Entry15>, 'then'>>
type Case123 = Expect<Equal<OptionalKeys<Entry16>, 'a.b'>>
type Case124 = Expect<Equal<OptionalKeys<{ [tag]: string[]; readonly 1: any; fare: never; length: string | string[]; 'a.b': number }>, never>>
type Case125 = Expect<Equal<OptionalKeys<{ ''?: string | null; readonly id?: unknown; readonly then: never; readonly [tag]: unknown }>, '' | 'id'>>
type Case126 = Expect<Equal<OptionalKeys<{ [tag]: boolean; seats: (id: number) => string; readonly ''?: bigint; readonly length: never }>, ''>>
type Case127 = Expect<Equal<OptionalKeys<{ length: readonly number[]; 'first-class': Date | null | undefined; readonly '': { id: number }; fare?: undefined; port: unknown }>, 'fare'>>
