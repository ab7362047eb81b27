// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 150277474d31
import type { Equal, Expect } from '@type-challenges/utils'
import type { RequiredKeys } from './template'

interface Entry { '': [] }
interface Entry2 { x?: string }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry3 { 1: 'day' | 'night'; lastStop: Date }
interface Entry4 { readonly 12: string; readonly 0: 0 }
interface Entry5 { name?: unknown; fare: RegExp; '': '' }
interface Entry6 { 12: false; seats: { readonly at?: string } }
interface Entry7 { 'first-class'?: string[]; readonly name: null }
interface Entry8 { 'a.b'?: never; id: boolean; 'on time': Promise<string> }
interface Entry9 { readonly deck: Date | null | undefined; then: 7; port: 'Oban' }
interface Entry10 { seats: null; readonly port: 7; 0: never; x: Map<string, number> }
interface Entry11 { lastStop: Promise<string>; x?: { name: string; message: string } }
interface Entry12 { x: string[]; 'on time': RegExp; 0: boolean; readonly length?: (id: number) => string }
interface Entry13 { readonly deck?: [string, number]; [mark]?: Date; port?: string | null }
interface Entry14 { [mark]?: { id: number }; lastStop?: any; deck: [string, number]; readonly name: string[] }

type Case1 = Expect<Equal<RequiredKeys<{}>, never>>
type Case2 = Expect<Equal<RequiredKeys<{ 0?: 0 }>, never>>
type Case3 = Expect<Equal<RequiredKeys<{ 1: '' }>, 1>>
type Case4 = Expect<Equal<RequiredKeys<{ id: 0 }>, 'id'>>
type Case5 = Expect<Equal<RequiredKeys<{ 12: '' }>, 12>>
type Case6 = Expect<Equal<RequiredKeys<{ 12?: 0 }>, never>>
type Case7 = Expect<Equal<RequiredKeys<{ 1: any }>, 1>>
type Case8 = Expect<Equal<RequiredKeys<{ 1?: any }>, never>>
type Case9 = Expect<Equal<RequiredKeys<{ id: any }>, 'id'>>
type Case10 = Expect<Equal<RequiredKeys<{ deck: '' }>, 'deck'>>
type Case11 = Expect<Equal<RequiredKeys<{ deck?: 7 }>, never>>
type Case12 = Expect<Equal<RequiredKeys<{ length: 7 }>, 'length'>>
type Case13 = Expect<Equal<RequiredKeys<{ port?: '' }>, never>>
type Case14 = Expect<Equal<RequiredKeys<{ ''?: never }>, never>>
type Case15 = Expect<Equal<RequiredKeys<{ fare?: any }>, never>>
type Case16 = Expect<Equal<RequiredKeys<{ id?: symbol }>, never>>
type Case17 = Expect<Equal<RequiredKeys<{ ''?: boolean }>, never>>
type Case18 = Expect<Equal<RequiredKeys<{ seats?: true }>, never>>
type Case19 = Expect<Equal<RequiredKeys<{ fare?: number }>, never>>
type Case20 = Expect<Equal<RequiredKeys<{ fare: undefined }>, 'fare'>>
type Case21 = Expect<Equal<RequiredKeys<{ 0?: readonly [7] }>, never>>
type Case22 = Expect<Equal<RequiredKeys<{ deck?: undefined }>, never>>
type Case23 = Expect<Equal<RequiredKeys<{ readonly fare: [] }>, 'fare'>>
type Case24 = Expect<Equal<RequiredKeys<{ 1: string | number }>, 1>>
type Case25 = Expect<Equal<RequiredKeys<{ 'first-class': never }>, 'first-class'>>
type Case26 = Expect<Equal<RequiredKeys<{ name: 'day' | 'night' }>, 'name'>>
type Case27 = Expect<Equal<RequiredKeys<{ readonly 12?: unknown }>, never>>
type Case28 = Expect<Equal<RequiredKeys<{ then: 'Oban'; x: Date }>, 'then' | 'x'>>
type Case29 = Expect<Equal<RequiredKeys<{ then: readonly [7]; 1: 0 }>, 'then' | 1>>
type Case30 = Expect<Equal<RequiredKeys<{ fare?: bigint; 1?: RegExp }>, never>>
type Case31 = Expect<Equal<RequiredKeys<{ 1?: (number | undefined)[] }>, never>>
type Case32 = Expect<Equal<RequiredKeys<{ fare?: string; 12: unknown }>, 12>>
type Case33 = Expect<Equal<RequiredKeys<{ 1?: 0; 0: bigint; seats: '' }>, 0 | 'seats'>>
type Case34 = Expect<Equal<RequiredKeys<{ seats: 0; readonly id?: any }>, 'seats'>>
type Case35 = Expect<Equal<RequiredKeys<Entry>, ''>>
type Case36 = Expect<Equal<RequiredKeys<{ lastStop: []; 1: readonly [7] }>, 'lastStop' | 1>>
type Case37 = Expect<Equal<RequiredKeys<{ port: ''; 'first-class': true }>, 'port' | 'first-class'>>
type Case38 = Expect<Equal<RequiredKeys<{ 'on time'?: number | undefined }>, never>>
type Case39 = Expect<Equal<RequiredKeys<{ 0: 0; fare: bigint; 12?: never }>, 0 | 'fare'>>
type Case40 = Expect<Equal<RequiredKeys<{ fare: [string, number]; 0: any }>, 'fare' | 0>>
type Case41 = Expect<Equal<RequiredKeys<{ id?: never; readonly port: any }>, 'port'>>
type Case42 = Expect<Equal<RequiredKeys<{ port?: number; lastStop: number }>, 'lastStop'>>
type Case43 = Expect<Equal<RequiredKeys<{ readonly 12?: 7; readonly 1: [] }>, 1>>
type Case44 = Expect<Equal<RequiredKeys<{ 'on time'?: string[]; then?: any }>, never>>
type Case45 = Expect<Equal<RequiredKeys<Entry2>, never>>
type Case46 = Expect<Equal<RequiredKeys<{ 'first-class'?: Map<string, number> }>, never>>
type Case47 = Expect<Equal<RequiredKeys<{ 'on time'?: false; readonly x: null }>, 'x'>>
type Case48 = Expect<Equal<RequiredKeys<{ '': number | undefined; lastStop: any }>, '' | 'lastStop'>>
type Case49 = Expect<Equal<RequiredKeys<{ 'a.b'?: string | null; 12: () => void }>, 12>>
type Case50 = Expect<Equal<RequiredKeys<{ readonly id?: string[]; 'a.b': RegExp }>, 'a.b'>>
type Case51 = Expect<Equal<RequiredKeys<{ seats?: undefined; readonly name?: [] }>, never>>
type Case52 = Expect<Equal<RequiredKeys<{ 0: readonly [7]; 1: Map<string, number> }>, 0 | 1>>
type Case53 = Expect<Equal<RequiredKeys<{ readonly 'a.b'?: Date | null | undefined }>, never>>
type Case54 = Expect<Equal<RequiredKeys<{ readonly then: any; 12: never; deck?: [] }>, 'then' | 12>>
type Case55 = Expect<Equal<RequiredKeys<{ 'a.b'?: false; then?: (id: number) => string }>, never>>
type Case56 = Expect<Equal<RequiredKeys<{ readonly lastStop?: Promise<string>; 0?: any }>, never>>
type Case57 = Expect<Equal<RequiredKeys<{ then: Date; readonly seats?: 'day' | 'night' }>, 'then'>>
type Case58 = Expect<Equal<RequiredKeys<{ [tag]?: any }>, never>>
type Case59 = Expect<Equal<RequiredKeys<{ length: ''; readonly 0: (id: number) => string }>, 'length' | 0>>
type Case60 = Expect<Equal<RequiredKeys<{ port: unknown; then?: 'Oban'; 'a.b'?: string[] }>, 'port'>>
type Case61 = Expect<Equal<RequiredKeys<{ readonly 'first-class'?: number; 0: () => void }>, 0>>
type Case62 = Expect<Equal<RequiredKeys<{ readonly x?: { name: string; message: string } }>, never>>
type Case63 = Expect<Equal<RequiredKeys<{ '': { id: number }; 12: ''; id: Map<string, number> }>, '' | 12 | 'id'>>
type Case64 = Expect<Equal<RequiredKeys<{ deck?: (number | undefined)[]; 0: false; 12?: symbol }>, 0>>
type Case65 = Expect<Equal<RequiredKeys<{ length?: bigint; seats: { id: number }; 'a.b'?: Date }>, 'seats'>>
type Case66 = Expect<Equal<RequiredKeys<{ ''?: [string, number]; 1: string; 'on time': string[] }>, 1 | 'on time'>>
type Case67 = Expect<Equal<RequiredKeys<{ x?: number; name: string | number; readonly 1: RegExp }>, 'name' | 1>>
type Case68 = Expect<Equal<RequiredKeys<{ port: bigint; fare: Map<string, number>; then: unknown }>, 'port' | 'fare' | 'then'>>
type Case69 = Expect<Equal<RequiredKeys<{ 0?: () => void; length?: 0; fare?: null; seats?: RegExp }>, never>>
type Case70 = Expect<Equal<RequiredKeys<{ x?: 7; [mark]: string }>, typeof mark>>
type Case71 = Expect<Equal<RequiredKeys<{ lastStop: (id: number) => string; 0: number; 1: string[] }>, 'lastStop' | 0 | 1>>
type Case72 = Expect<Equal<RequiredKeys<Entry3>, 1 | 'lastStop'>>
type Case73 = Expect<Equal<RequiredKeys<Entry4>, 12 | 0>>
type Case74 = Expect<Equal<RequiredKeys<{ lastStop?: []; 'a.b'?: true; seats?: () => void; x: number }>, 'x'>>
type Case75 = Expect<Equal<RequiredKeys<Entry5>, 'fare' | ''>>
type Case76 = Expect<Equal<RequiredKeys<{ deck: undefined; readonly 0?: string; port: readonly number[] }>, 'deck' | 'port'>>
type Case77 = Expect<Equal<RequiredKeys<{ 12?: unknown; name?: 0; port: string | number; length: boolean }>, 'port' | 'length'>>
type Case78 = Expect<Equal<RequiredKeys<{ port?: { name: string; message: string }; id: [string, number] }>, 'id'>>
type Case79 = Expect<Equal<RequiredKeys<{ [mark]: false; name?: RegExp }>, typeof mark>>
type Case80 = Expect<Equal<RequiredKeys<{ 0: string | null; ''?: unknown; length?: Date | null | undefined }>, 0>>
type Case81 = Expect<Equal<RequiredKeys<Entry6>, 12 | 'seats'>>
type Case82 = Expect<Equal<RequiredKeys<{ x: Date | null | undefined; 1?: any; '': { readonly at?: string } }>, 'x' | ''>>
type Case83 = Expect<Equal<RequiredKeys<{ 'a.b': (number | undefined)[]; deck?: unknown; 1: 0; 'on time': any }>, 'a.b' | 1 | 'on time'>>
type Case84 = Expect<Equal<RequiredKeys<Entry7>, 'name'>>
type Case85 = Expect<Equal<RequiredKeys<{ 'first-class': []; 12: { readonly at?: string }; readonly seats: any }>, 'first-class' | 12 | 'seats'>>
type Case86 = Expect<Equal<RequiredKeys<{ 'first-class': never; length?: Date; 1: [string, number]; deck?: null }>, 'first-class' | 1>>
type Case87 = Expect<Equal<RequiredKeys<{ 'a.b': Map<string, number>; length?: () => void; readonly name: symbol }>, 'a.b' | 'name'>>
type Case88 = Expect<Equal<RequiredKeys<{ readonly 0?: Date; port: never; deck?: unknown; readonly length?: number }>, 'port'>>
type Case89 = Expect<Equal<RequiredKeys<{ readonly 12: never; lastStop: { id: number }; 0: []; 'a.b': string | null }>, 12 | 'lastStop' | 0 | 'a.b'>>
type Case90 = Expect<Equal<RequiredKeys<{ then: string | string[]; '': (id: number) => string; seats: null; 1: true }>, 'then' | '' | 'seats' | 1>>
type Case91 = Expect<Equal<RequiredKeys<{ length?: any; lastStop?: { length: number }; then?: any; readonly '': RegExp }>, ''>>
type Case92 = Expect<Equal<RequiredKeys<Entry8>, 'id' | 'on time'>>
type Case93 = Expect<Equal<RequiredKeys<{ deck: string[]; '': (id: number) => string; name: bigint; id: string | number }>, 'deck' | '' | 'name' | 'id'>>
type Case94 = Expect<Equal<RequiredKeys<{ deck?: Map<string, number>; readonly id?: true; 'first-class': 'day' | 'night' }>, 'first-class'>>
type Case95 = Expect<Equal<RequiredKeys<{ id: []; 'a.b': { length: number }; 0?: Date | null | undefined; name: () => void }>, 'id' | 'a.b' | 'name'>>
type Case96 = Expect<Equal<RequiredKeys<{ readonly deck: unknown; fare: { name: string; message: string }; name: undefined }>, 'deck' | 'fare' | 'name'>>
type Case97 = Expect<Equal<RequiredKeys<{ readonly fare: (number | undefined)[]; 'on time': (id: number) => string; 1: any }>, 'fare' | 'on time' | 1>>
type Case98 = Expect<Equal<RequiredKeys<{ 'on time': ''; name: never; x: unknown; readonly fare?: undefined; 'a.b'?: RegExp }>, 'on time' | 'name' | 'x'>>
type Case99 = Expect<Equal<RequiredKeys<{ 1: () => void; readonly [mark]: 'Oban'; 12: false }>, 1 | typeof mark | 12>>
type Case100 = Expect<Equal<RequiredKeys<Entry9>, 'deck' | 'then' | 'port'>>
type Case101 = Expect<Equal<RequiredKeys<{ x?: never; 'a.b'?: 0; [tag]?: string | number; '': 0 }>, ''>>
type Case102 = Expect<Equal<RequiredKeys<Entry10>, 'seats' | 'port' | 0 | 'x'>>
type Case103 = Expect<Equal<RequiredKeys<{ readonly port: () => void; name: boolean; deck?: number | undefined; lastStop: unknown }>, 'port' | 'name' | 'lastStop'>>
type Case104 = Expect<Equal<RequiredKeys<Entry11>, 'lastStop'>>
type Case105 = Expect<Equal<RequiredKeys<{ port: (id: number) => string; readonly id: string | null; deck: 'day' | 'night'; x: never }>, 'port' | 'id' | 'deck' | 'x'>>
type Case106 = Expect<Equal<RequiredKeys<{ then: true; 'on time': number | undefined; readonly '': { readonly at?: string }; 0: symbol }>, 'then' | 'on time' | '' | 0>>
type Case107 = Expect<Equal<RequiredKeys<{ length: true; x: undefined; name?: unknown; readonly seats?: { id: number }; 1: string | null }>, 'length' | 'x' | 1>>
type Case108 = Expect<Equal<RequiredKeys<{ fare?: [string, number]; readonly seats: number | undefined; 12: 'day' | 'night'; x: undefined }>, 'seats' | 12 | 'x'>>
type Case109 = Expect<Equal<RequiredKeys<{ '': false; readonly id?: false; fare?: { name: string; message: string }; seats: Promise<string> }>, '' | 'seats'>>
type Case110 = Expect<Equal<RequiredKeys<{ lastStop?: any; id: undefined; readonly 'on time'?: false; 'a.b': 7; readonly fare: string | number }>, 'id' | 'a.b' | 'fare'>>
type Case111 = Expect<Equal<RequiredKeys<{ port: { id: number }; 0: 'day' | 'night'; lastStop: symbol; name: { name: string; message: string } }>, 'port' | 0 | 'lastStop' | 'name'>>
type Case112 = Expect<Equal<RequiredKeys<{ readonly [tag]: (id: number) => string; port: RegExp; 'a.b': symbol }>, typeof tag | 'port' | 'a.b'>>
type Case113 = Expect<Equal<RequiredKeys<{ name?: bigint; readonly [mark]: readonly [7]; 1: unknown; 12: undefined }>, typeof mark | 1 | 12>>
type Case114 = Expect<Equal<RequiredKeys<{ [mark]: number; 0: any; [tag]?: symbol }>, typeof mark | 0>>
type Case115 = Expect<Equal<RequiredKeys<{ seats: Date; readonly [mark]?: undefined; 'on time'?: symbol; port: Date }>, 'seats' | 'port'>>
type Case116 = Expect<Equal<RequiredKeys<Entry12>, 'x' | 'on time' | 0>>
type Case117 = Expect<Equal<RequiredKeys<{ 12?: 'day' | 'night'; length?: { name: string; message: string }; 1?: boolean; 'a.b': readonly [7]; port: [] }>, 'a.b' | 'port'>>
type Case118 = Expect<Equal<RequiredKeys<{ [tag]?: symbol; readonly 1?: string | string[]; fare?: unknown; id: string[] }>, 'id'>>
type Case119 = Expect<Equal<RequiredKeys<{ fare: 'Oban'; 'first-class'?: undefined; 'on time': { id: number }; 12: { length: number }; '': readonly number[] }>, 'fare' | 'on time' | 12 | ''>>
type Case120 = Expect<Equal<RequiredKeys<{ id: never; 0?: readonly number[]; [tag]?: () => void; readonly then: string | null }>, 'id' | 'then'>>
type Case121 = Expect<Equal<RequiredKeys<{ 12: { readonly at?: string }; 'a.b': { length: number }; readonly [tag]?: readonly number[] }>, 12 | 'a.b'>>
type Case122 = Expect<Equal<RequiredKeys<Entry13>, never>>
type Case123 = Expect<Equal<RequiredKeys<{ 1: never; 'first-class'?: false; 12: 'day' | 'night'; [mark]?: unknown; port: string | number }>, 1 | 12 | 'port'>>
type Case124 = Expect<Equal<RequiredKeys<{ 12: (number | undefined)[]; readonly port?: null; [mark]: bigint; 'on time': readonly number[] }>, 12 | typeof mark | 'on time'>>
type Case125 = Expect<Equal<RequiredKeys<{ readonly [tag]?: bigint; name: string | number; readonly length?: string | string[]; then?: { length: number } }>, 'name'>>
type Case126 = Expect<Equal<RequiredKeys<Entry14>, 'deck' | 'name'>>
type Case127 = Expect<Equal<RequiredKeys<{ readonly [tag]: { readonly at?: string }; 'first-class': number | undefined; deck?: { name: string; message: string }; fare: string | string[] }>, typeof tag | 'first-class' | 'fare'>>
