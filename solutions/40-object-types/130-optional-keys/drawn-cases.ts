// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0acaacaa3994
import type { Equal, Expect } from '@type-challenges/utils'
import type { OptionalKeys } from './template'

interface Entry { 0: never }
interface Entry2 { 12?: false }
interface Entry3 { 0: readonly [7] }
interface Entry4 { id: 7; readonly seats: symbol }
interface Entry5 { x: unknown; readonly fare?: '' }
interface Entry6 { 1: any; 12?: { length: number } }
interface Entry7 { 12: ''; readonly 'a.b': () => void }
interface Entry8 { id: never; length?: unknown; seats: string }
declare const mark: unique symbol
interface Entry9 { deck: 0; readonly then: number; 'a.b'?: boolean }
interface Entry10 { name: (number | undefined)[]; 12?: readonly [7]; 1: RegExp }
interface Entry11 { readonly deck?: true; 'first-class'?: 'Oban'; port?: RegExp }
interface Entry12 { '': (id: number) => string; 'a.b': { id: number }; x: 'Oban' }
interface Entry13 { seats: number; [mark]?: Date }
declare const tag: unique symbol
interface Entry14 { 'on time': []; [tag]: string | number }
interface Entry15 { then: Date; [mark]: boolean; fare: any }
interface Entry16 { '': { length: number }; readonly then?: false; 12: undefined; 'on time': 'day' | 'night' }
interface Entry17 { 'a.b'?: 7; [mark]: Map<string, number>; port: [string, number] }

type Case1 = Expect<Equal<OptionalKeys<{}>, never>>
type Case2 = Expect<Equal<OptionalKeys<{ 1: 0 }>, never>>
type Case3 = Expect<Equal<OptionalKeys<{ x: 0 }>, never>>
type Case4 = Expect<Equal<OptionalKeys<{ 1: '' }>, never>>
type Case5 = Expect<Equal<OptionalKeys<{ '': [] }>, never>>
type Case6 = Expect<Equal<OptionalKeys<{ ''?: 0 }>, ''>>
type Case7 = Expect<Equal<OptionalKeys<{ 1?: '' }>, 1>>
type Case8 = Expect<Equal<OptionalKeys<{ ''?: any }>, ''>>
type Case9 = Expect<Equal<OptionalKeys<{ 0?: null }>, 0>>
type Case10 = Expect<Equal<OptionalKeys<{ 12: false }>, never>>
type Case11 = Expect<Equal<OptionalKeys<{ name: null }>, never>>
type Case12 = Expect<Equal<OptionalKeys<{ 'on time'?: 7 }>, 'on time'>>
type Case13 = Expect<Equal<OptionalKeys<{ 0: ''; deck: any }>, never>>
type Case14 = Expect<Equal<OptionalKeys<{ 12: never; 0?: any }>, 0>>
type Case15 = Expect<Equal<OptionalKeys<{ name: readonly [7] }>, never>>
type Case16 = Expect<Equal<OptionalKeys<{ 1: readonly number[] }>, never>>
type Case17 = Expect<Equal<OptionalKeys<{ 0: null; 'a.b': never }>, never>>
type Case18 = Expect<Equal<OptionalKeys<{ then: 0; name?: never }>, 'name'>>
type Case19 = Expect<Equal<OptionalKeys<{ name: number; then: '' }>, never>>
type Case20 = Expect<Equal<OptionalKeys<{ id: false; seats?: bigint }>, 'seats'>>
type Case21 = Expect<Equal<OptionalKeys<{ fare?: Map<string, number> }>, 'fare'>>
type Case22 = Expect<Equal<OptionalKeys<{ readonly 1?: 0; deck: null }>, 1>>
type Case23 = Expect<Equal<OptionalKeys<{ then: 0; readonly 1: never }>, never>>
type Case24 = Expect<Equal<OptionalKeys<{ 1: RegExp; readonly ''?: null }>, ''>>
type Case25 = Expect<Equal<OptionalKeys<{ name?: never; fare: undefined }>, 'name'>>
type Case26 = Expect<Equal<OptionalKeys<Entry>, never>>
type Case27 = Expect<Equal<OptionalKeys<Entry2>, 12>>
type Case28 = Expect<Equal<OptionalKeys<{ name?: ''; 'first-class': unknown }>, 'name'>>
type Case29 = Expect<Equal<OptionalKeys<{ readonly length: [string, number] }>, never>>
type Case30 = Expect<Equal<OptionalKeys<{ '': any; fare: Map<string, number> }>, never>>
type Case31 = Expect<Equal<OptionalKeys<{ name: []; readonly deck?: string[] }>, 'deck'>>
type Case32 = Expect<Equal<OptionalKeys<{ length: 'day' | 'night'; ''?: bigint }>, ''>>
type Case33 = Expect<Equal<OptionalKeys<Entry3>, never>>
type Case34 = Expect<Equal<OptionalKeys<{ fare: string[]; 'on time': { id: number } }>, never>>
type Case35 = Expect<Equal<OptionalKeys<{ seats?: string | string[]; fare?: unknown }>, 'seats' | 'fare'>>
type Case36 = Expect<Equal<OptionalKeys<{ deck: 0; 12: string; 'a.b'?: string | null }>, 'a.b'>>
type Case37 = Expect<Equal<OptionalKeys<{ readonly 1: never; 0?: true; port: unknown }>, 0>>
type Case38 = Expect<Equal<OptionalKeys<{ '': any; lastStop: []; then: readonly number[] }>, never>>
type Case39 = Expect<Equal<OptionalKeys<{ fare: { length: number }; readonly ''?: symbol }>, ''>>
type Case40 = Expect<Equal<OptionalKeys<{ 1?: () => void; 'on time': any; 'a.b': string[] }>, 1>>
type Case41 = Expect<Equal<OptionalKeys<{ port: Promise<string>; fare?: bigint; 12: never }>, 'fare'>>
type Case42 = Expect<Equal<OptionalKeys<{ name: (number | undefined)[]; readonly 0?: string }>, 0>>
type Case43 = Expect<Equal<OptionalKeys<Entry4>, never>>
type Case44 = Expect<Equal<OptionalKeys<{ 0?: 0; x: [string, number]; ''?: Map<string, number> }>, 0 | ''>>
type Case45 = Expect<Equal<OptionalKeys<{ readonly name: any; length: true; 1: string | number }>, never>>
type Case46 = Expect<Equal<OptionalKeys<Entry5>, 'fare'>>
type Case47 = Expect<Equal<OptionalKeys<{ id: string; 1?: any; ''?: string | string[]; port?: 0 }>, 1 | '' | 'port'>>
type Case48 = Expect<Equal<OptionalKeys<Entry6>, 12>>
type Case49 = Expect<Equal<OptionalKeys<{ readonly x: { name: string; message: string }; id: any }>, never>>
type Case50 = Expect<Equal<OptionalKeys<{ readonly 12: [string, number]; deck: number | undefined }>, never>>
type Case51 = Expect<Equal<OptionalKeys<{ 'first-class'?: ''; 'on time': any; 1: readonly number[] }>, 'first-class'>>
type Case52 = Expect<Equal<OptionalKeys<Entry7>, never>>
type Case53 = Expect<Equal<OptionalKeys<{ '': never; readonly id: { id: number }; 'on time': unknown }>, never>>
type Case54 = Expect<Equal<OptionalKeys<{ readonly name: string[]; length: unknown; readonly 1?: null }>, 1>>
type Case55 = Expect<Equal<OptionalKeys<{ then: any; 0: 'day' | 'night'; 'on time': never; 12?: number }>, 12>>
type Case56 = Expect<Equal<OptionalKeys<{ readonly 'on time': null; fare: 'Oban'; port: string | number }>, never>>
type Case57 = Expect<Equal<OptionalKeys<{ x: false; '': number | undefined; 1: unknown; readonly id: [] }>, never>>
type Case58 = Expect<Equal<OptionalKeys<{ '': number; 0: undefined; readonly port: symbol; readonly x: 0 }>, never>>
type Case59 = Expect<Equal<OptionalKeys<{ readonly seats: Promise<string>; 12: boolean; readonly then: 0 }>, never>>
type Case60 = Expect<Equal<OptionalKeys<{ x?: number | undefined; port: [string, number]; deck: string[] }>, 'x'>>
type Case61 = Expect<Equal<OptionalKeys<{ readonly 'a.b': string | null; '': string | string[]; port: any }>, never>>
type Case62 = Expect<Equal<OptionalKeys<{ x: Map<string, number>; then: any; readonly 1?: [string, number] }>, 1>>
type Case63 = Expect<Equal<OptionalKeys<{ x?: Promise<string>; 'first-class': string; readonly lastStop: 7 }>, 'x'>>
type Case64 = Expect<Equal<OptionalKeys<Entry8>, 'length'>>
type Case65 = Expect<Equal<OptionalKeys<{ [mark]?: Date | null | undefined }>, typeof mark>>
type Case66 = Expect<Equal<OptionalKeys<{ readonly length: true; id: string | number; 0: boolean; 12?: RegExp }>, 12>>
type Case67 = Expect<Equal<OptionalKeys<{ 'a.b'?: never; readonly deck: null; x: string | string[]; 12: symbol }>, 'a.b'>>
type Case68 = Expect<Equal<OptionalKeys<{ lastStop: string; name: Date; length: (id: number) => string; 0: null }>, never>>
type Case69 = Expect<Equal<OptionalKeys<{ length: never; readonly name: never; 12: (id: number) => string; 1: 7 }>, never>>
type Case70 = Expect<Equal<OptionalKeys<{ port: Promise<string>; length: 0; then: readonly [7]; lastStop?: null }>, 'lastStop'>>
type Case71 = Expect<Equal<OptionalKeys<{ readonly lastStop: string | number; name: () => void; 'a.b'?: unknown }>, 'a.b'>>
type Case72 = Expect<Equal<OptionalKeys<Entry9>, 'a.b'>>
type Case73 = Expect<Equal<OptionalKeys<{ readonly x: () => void; fare: 7; 'first-class': (id: number) => string }>, never>>
type Case74 = Expect<Equal<OptionalKeys<{ then?: readonly number[]; readonly length: never; port: string | number }>, 'then'>>
type Case75 = Expect<Equal<OptionalKeys<{ fare: 7; 'a.b'?: (number | undefined)[]; 'on time': boolean; id: unknown }>, 'a.b'>>
type Case76 = Expect<Equal<OptionalKeys<{ 'on time': readonly number[]; 1?: []; length: []; deck: string | string[] }>, 1>>
type Case77 = Expect<Equal<OptionalKeys<{ then: { name: string; message: string }; ''?: string | null; 1: () => void }>, ''>>
type Case78 = Expect<Equal<OptionalKeys<{ [mark]: Map<string, number>; x: undefined }>, never>>
type Case79 = Expect<Equal<OptionalKeys<{ 'first-class'?: undefined; 'on time': number | undefined; readonly name: any }>, 'first-class'>>
type Case80 = Expect<Equal<OptionalKeys<{ readonly lastStop: readonly [7]; 'a.b': [string, number]; port: readonly [7] }>, never>>
type Case81 = Expect<Equal<OptionalKeys<{ [mark]: Map<string, number>; length: string }>, never>>
type Case82 = Expect<Equal<OptionalKeys<{ 'a.b': Promise<string>; seats: { id: number }; 12?: null; id: [string, number] }>, 12>>
type Case83 = Expect<Equal<OptionalKeys<{ fare: { length: number }; readonly 'first-class': number; seats: 7; then: number }>, never>>
type Case84 = Expect<Equal<OptionalKeys<Entry10>, 12>>
type Case85 = Expect<Equal<OptionalKeys<Entry11>, 'deck' | 'first-class' | 'port'>>
type Case86 = Expect<Equal<OptionalKeys<Entry12>, never>>
type Case87 = Expect<Equal<OptionalKeys<{ 'first-class': 7; then?: Date | null | undefined; 'on time': Date; readonly 12: null }>, 'then'>>
type Case88 = Expect<Equal<OptionalKeys<Entry13>, typeof mark>>
type Case89 = Expect<Equal<OptionalKeys<{ 'on time': () => void; port: 0; readonly length?: any; fare: { readonly at?: string } }>, 'length'>>
type Case90 = Expect<Equal<OptionalKeys<{ x: 'day' | 'night'; id: { id: number }; 1?: []; 'on time': false; readonly then: true }>, 1>>
type Case91 = Expect<Equal<OptionalKeys<{ 'first-class': never; readonly x: string | null; readonly seats: []; 0: { id: number } }>, never>>
type Case92 = Expect<Equal<OptionalKeys<{ port: (number | undefined)[]; 'first-class': any; readonly fare: string; name: unknown }>, never>>
type Case93 = Expect<Equal<OptionalKeys<{ seats: never; length: null; readonly 1: string | string[]; lastStop: readonly number[] }>, never>>
type Case94 = Expect<Equal<OptionalKeys<{ deck?: ''; fare: (id: number) => string; port: number | undefined; seats?: string | number }>, 'deck' | 'seats'>>
type Case95 = Expect<Equal<OptionalKeys<{ readonly lastStop: string | string[]; 'first-class': string | string[]; 0: true; then?: [] }>, 'then'>>
type Case96 = Expect<Equal<OptionalKeys<{ then: Promise<string>; length: readonly number[]; readonly id: 'day' | 'night'; name: never }>, never>>
type Case97 = Expect<Equal<OptionalKeys<{ fare?: any; deck: null; '': null; [tag]: { length: number } }>, 'fare'>>
type Case98 = Expect<Equal<OptionalKeys<Entry14>, never>>
type Case99 = Expect<Equal<OptionalKeys<{ 'on time'?: 7; 'a.b'?: number; 0: 'Oban'; 'first-class': string | null; length: string | null }>, 'on time' | 'a.b'>>
type Case100 = Expect<Equal<OptionalKeys<Entry15>, never>>
type Case101 = Expect<Equal<OptionalKeys<{ lastStop: Promise<string>; 0: 'day' | 'night'; then: { id: number }; id: Date | null | undefined }>, never>>
type Case102 = Expect<Equal<OptionalKeys<{ length: null; 'on time'?: bigint; lastStop: (id: number) => string; readonly fare: string | null }>, 'on time'>>
type Case103 = Expect<Equal<OptionalKeys<{ length: Map<string, number>; id?: (id: number) => string; '': symbol; 12: { readonly at?: string } }>, 'id'>>
type Case104 = Expect<Equal<OptionalKeys<{ 'a.b': { name: string; message: string }; 12: unknown; readonly port: RegExp; readonly name: number }>, never>>
type Case105 = Expect<Equal<OptionalKeys<{ fare: 'day' | 'night'; lastStop: (number | undefined)[]; readonly port?: unknown; 1?: string | null }>, 'port' | 1>>
type Case106 = Expect<Equal<OptionalKeys<{ 12: RegExp; name?: number | undefined; deck: number; [mark]: never }>, 'name'>>
type Case107 = Expect<Equal<OptionalKeys<{ deck: (id: number) => string; readonly 0?: any; port: never; 'a.b': never; 12: Date | null | undefined }>, 0>>
type Case108 = Expect<Equal<OptionalKeys<{ readonly id?: readonly number[]; port?: unknown; 12: number | undefined; then: Date | null | undefined }>, 'id' | 'port'>>
type Case109 = Expect<Equal<OptionalKeys<{ readonly name?: Date | null | undefined; readonly '': { id: number }; length: never; lastStop?: unknown }>, 'name' | 'lastStop'>>
type Case110 = Expect<Equal<OptionalKeys<{ 'first-class'?: string; readonly seats: any; readonly x: symbol; readonly lastStop: string[]; name: Date }>, 'first-class'>>
type Case111 = Expect<Equal<OptionalKeys<{ readonly 'a.b'?: { readonly at?: string }; [tag]?: []; id: readonly [7] }>, 'a.b' | typeof tag>>
type Case112 = Expect<Equal<OptionalKeys<{ readonly [tag]: string | number; 1?: undefined; x: null; '': () => void }>, 1>>
type Case113 = Expect<Equal<OptionalKeys<{ seats: any; [tag]?: bigint; lastStop: (number | undefined)[]; id: false }>, typeof tag>>
type Case114 = Expect<Equal<OptionalKeys<{ lastStop: { id: number }; 'on time': readonly [7]; length: false; 12: Map<string, number>; seats: string[] }>, never>>
type Case115 = Expect<Equal<OptionalKeys<{ 1: unknown; fare: [string, number]; [mark]: any; port: string | string[] }>, never>>
type Case116 = Expect<Equal<OptionalKeys<{ readonly 12: { name: string; message: string }; [tag]: null; port: bigint }>, never>>
type Case117 = Expect<Equal<OptionalKeys<{ readonly 0: unknown; deck: (id: number) => string; x: { readonly at?: string }; 1: 'day' | 'night'; '': null }>, never>>
type Case118 = Expect<Equal<OptionalKeys<Entry16>, 'then'>>
type Case119 = Expect<Equal<OptionalKeys<{ seats?: { name: string; message: string }; fare: Map<string, number>; deck: never; x: []; 'on time': () => void }>, 'seats'>>
type Case120 = Expect<Equal<OptionalKeys<{ readonly 'a.b': () => void; readonly id: unknown; [tag]: (number | undefined)[] }>, never>>
type Case121 = Expect<Equal<OptionalKeys<{ port: () => void; x: [string, number]; deck: string | null; [tag]?: readonly [7] }>, typeof tag>>
type Case122 = Expect<Equal<OptionalKeys<{ readonly name?: number | undefined; ''?: { length: number }; lastStop: unknown; 'a.b': readonly number[]; x: never }>, 'name' | ''>>
type Case123 = Expect<Equal<OptionalKeys<Entry17>, 'a.b'>>
type Case124 = Expect<Equal<OptionalKeys<{ [tag]: string[]; readonly 1: any; fare: never; length: string | string[]; 'a.b': number }>, never>>
type Case125 = Expect<Equal<OptionalKeys<{ ''?: string | null; readonly id?: unknown; readonly then: never; readonly [tag]: unknown }>, '' | 'id'>>
type Case126 = Expect<Equal<OptionalKeys<{ 0: unknown; [mark]?: (number | undefined)[]; x: { name: string; message: string }; 1: symbol }>, typeof mark>>
type Case127 = Expect<Equal<OptionalKeys<{ port: string | number; [mark]: number | undefined; readonly lastStop?: string | null; 12: string }>, 'lastStop'>>
