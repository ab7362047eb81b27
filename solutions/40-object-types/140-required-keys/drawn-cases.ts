// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5bd0e0f4efc9
import type { Equal, Expect } from '@type-challenges/utils'
import type { RequiredKeys } from './template'

interface Entry { '': [] }
interface Entry2 { x?: string }
interface Entry3 { 1: 'day' | 'night'; lastStop: Date }
interface Entry4 { readonly 12: string; readonly 0: 0 }
interface Entry5 { name?: unknown; fare: RegExp; '': '' }
declare const tag: unique symbol
interface Entry6 { readonly 1: undefined; name: [string, number] }
interface Entry7 { 'a.b'?: never; id: boolean; 'on time': Promise<string> }
interface Entry8 { id?: Map<string, number>; then: string | null; 1?: any }
declare const mark: unique symbol
interface Entry9 { readonly deck: Date | null | undefined; then: 7; port: 'Oban' }
interface Entry10 { seats: null; readonly port: 7; 0: never; x: Map<string, number> }
interface Entry11 { then?: readonly number[]; id?: Date | null | undefined; x?: unknown }
interface Entry12 { 'on time'?: any; 'first-class': unknown; deck: { id: number }; name?: unknown }
interface Entry13 { x: string[]; 'on time': RegExp; 0: boolean; readonly length?: (id: number) => string }
interface Entry14 { name: () => void; port?: Promise<string>; then: symbol; 'a.b': 'day' | 'night'; fare: string | number }
interface Entry15 { readonly then?: string | string[]; length?: symbol; [mark]?: undefined; 12?: 'Oban' }
interface Entry16 { deck: never; readonly length?: RegExp; name?: never; readonly [mark]?: { length: number } }
interface Entry17 { deck?: [string, number]; [tag]: readonly [7]; x: symbol; 'first-class': { readonly at?: string } }

type Case1 = Expect<Equal<RequiredKeys<{}>, never>>
type Case2 = Expect<Equal<RequiredKeys<{ 0?: 0 }>, never>>
type Case3 = Expect<Equal<RequiredKeys<{ id: any }>, 'id'>>
type Case4 = Expect<Equal<RequiredKeys<{ length: 7 }>, 'length'>>
type Case5 = Expect<Equal<RequiredKeys<{ ''?: never }>, never>>
type Case6 = Expect<Equal<RequiredKeys<{ 1: unknown }>, 1>>
type Case7 = Expect<Equal<RequiredKeys<{ length: string }>, 'length'>>
type Case8 = Expect<Equal<RequiredKeys<{ fare: undefined }>, 'fare'>>
type Case9 = Expect<Equal<RequiredKeys<{ 0?: readonly [7] }>, never>>
type Case10 = Expect<Equal<RequiredKeys<{ deck?: undefined }>, never>>
type Case11 = Expect<Equal<RequiredKeys<{ readonly fare: [] }>, 'fare'>>
type Case12 = Expect<Equal<RequiredKeys<{ 12: number; x: null }>, 12 | 'x'>>
type Case13 = Expect<Equal<RequiredKeys<{ then: 'Oban'; x: Date }>, 'then' | 'x'>>
type Case14 = Expect<Equal<RequiredKeys<{ x: string; 0?: bigint }>, 'x'>>
type Case15 = Expect<Equal<RequiredKeys<{ deck: string[]; 1: never }>, 'deck' | 1>>
type Case16 = Expect<Equal<RequiredKeys<{ 1?: 0; 0: bigint; seats: '' }>, 0 | 'seats'>>
type Case17 = Expect<Equal<RequiredKeys<Entry>, ''>>
type Case18 = Expect<Equal<RequiredKeys<{ lastStop: []; 1: readonly [7] }>, 'lastStop' | 1>>
type Case19 = Expect<Equal<RequiredKeys<{ port: ''; 'first-class': true }>, 'port' | 'first-class'>>
type Case20 = Expect<Equal<RequiredKeys<{ port: Date; 12: string | null }>, 'port' | 12>>
type Case21 = Expect<Equal<RequiredKeys<{ 0: 0; fare: bigint; 12?: never }>, 0 | 'fare'>>
type Case22 = Expect<Equal<RequiredKeys<{ id?: never; readonly port: any }>, 'port'>>
type Case23 = Expect<Equal<RequiredKeys<{ port?: number; lastStop: number }>, 'lastStop'>>
type Case24 = Expect<Equal<RequiredKeys<{ readonly 12?: 7; readonly 1: [] }>, 1>>
type Case25 = Expect<Equal<RequiredKeys<{ 'on time'?: string[]; then?: any }>, never>>
type Case26 = Expect<Equal<RequiredKeys<Entry2>, never>>
type Case27 = Expect<Equal<RequiredKeys<{ 'first-class'?: Map<string, number> }>, never>>
type Case28 = Expect<Equal<RequiredKeys<{ 'on time'?: false; readonly x: null }>, 'x'>>
type Case29 = Expect<Equal<RequiredKeys<{ 'a.b'?: string | null; 12: () => void }>, 12>>
type Case30 = Expect<Equal<RequiredKeys<{ lastStop: { length: number }; 0: null }>, 'lastStop' | 0>>
type Case31 = Expect<Equal<RequiredKeys<{ readonly id?: string[]; 'a.b': RegExp }>, 'a.b'>>
type Case32 = Expect<Equal<RequiredKeys<{ seats?: undefined; readonly name?: [] }>, never>>
type Case33 = Expect<Equal<RequiredKeys<{ 'a.b': undefined; 1: string | string[] }>, 'a.b' | 1>>
type Case34 = Expect<Equal<RequiredKeys<{ readonly fare?: RegExp; port: string[] }>, 'port'>>
type Case35 = Expect<Equal<RequiredKeys<{ 0?: []; 'first-class': readonly number[] }>, 'first-class'>>
type Case36 = Expect<Equal<RequiredKeys<{ readonly then: any; 12: never; deck?: [] }>, 'then' | 12>>
type Case37 = Expect<Equal<RequiredKeys<{ 'a.b'?: false; then?: (id: number) => string }>, never>>
type Case38 = Expect<Equal<RequiredKeys<{ readonly lastStop?: Promise<string>; 0?: any }>, never>>
type Case39 = Expect<Equal<RequiredKeys<{ then: Date; readonly seats?: 'day' | 'night' }>, 'then'>>
type Case40 = Expect<Equal<RequiredKeys<{ x: (number | undefined)[]; '': 'day' | 'night' }>, 'x' | ''>>
type Case41 = Expect<Equal<RequiredKeys<{ 0: string | string[]; 1: readonly [7]; 12?: null }>, 0 | 1>>
type Case42 = Expect<Equal<RequiredKeys<{ deck?: (number | undefined)[]; 0: false; 12?: symbol }>, 0>>
type Case43 = Expect<Equal<RequiredKeys<{ readonly then: number; id: any; name: { id: number } }>, 'then' | 'id' | 'name'>>
type Case44 = Expect<Equal<RequiredKeys<{ ''?: [string, number]; 1: string; 'on time': string[] }>, 1 | 'on time'>>
type Case45 = Expect<Equal<RequiredKeys<{ 1: never; '': [string, number]; readonly 12?: unknown }>, 1 | ''>>
type Case46 = Expect<Equal<RequiredKeys<{ x?: number; name: string | number; readonly 1: RegExp }>, 'name' | 1>>
type Case47 = Expect<Equal<RequiredKeys<{ port: bigint; fare: Map<string, number>; then: unknown }>, 'port' | 'fare' | 'then'>>
type Case48 = Expect<Equal<RequiredKeys<{ '': { length: number }; 12: ''; id: Map<string, number> }>, '' | 12 | 'id'>>
type Case49 = Expect<Equal<RequiredKeys<{ 0?: () => void; length?: 0; fare?: null; seats?: RegExp }>, never>>
type Case50 = Expect<Equal<RequiredKeys<{ x: Date | null | undefined; 1?: any; '': { id: number } }>, 'x' | ''>>
type Case51 = Expect<Equal<RequiredKeys<{ 1?: unknown; id?: (id: number) => string; lastStop: null }>, 'lastStop'>>
type Case52 = Expect<Equal<RequiredKeys<{ readonly ''?: unknown; port?: { id: number }; deck?: any }>, never>>
type Case53 = Expect<Equal<RequiredKeys<{ then: Date; 'on time': Map<string, number>; '': string[] }>, 'then' | 'on time' | ''>>
type Case54 = Expect<Equal<RequiredKeys<Entry3>, 1 | 'lastStop'>>
type Case55 = Expect<Equal<RequiredKeys<Entry4>, 12 | 0>>
type Case56 = Expect<Equal<RequiredKeys<{ 'first-class'?: { length: number }; 12?: false; 'a.b': [] }>, 'a.b'>>
type Case57 = Expect<Equal<RequiredKeys<{ deck: { length: number }; readonly 'first-class'?: symbol }>, 'deck'>>
type Case58 = Expect<Equal<RequiredKeys<{ lastStop?: []; 'a.b'?: true; seats?: () => void; x: number }>, 'x'>>
type Case59 = Expect<Equal<RequiredKeys<Entry5>, 'fare' | ''>>
type Case60 = Expect<Equal<RequiredKeys<{ 12?: unknown; name?: 0; port: string | number; length: boolean }>, 'port' | 'length'>>
type Case61 = Expect<Equal<RequiredKeys<{ length?: bigint; seats: { readonly at?: string }; 'a.b'?: Date }>, 'seats'>>
type Case62 = Expect<Equal<RequiredKeys<{ 0: string | null; ''?: unknown; length?: Date | null | undefined }>, 0>>
type Case63 = Expect<Equal<RequiredKeys<{ 0: string | number; readonly x: 'Oban'; lastStop?: string | null }>, 0 | 'x'>>
type Case64 = Expect<Equal<RequiredKeys<{ [tag]?: Date | null | undefined }>, never>>
type Case65 = Expect<Equal<RequiredKeys<{ fare: boolean; 'first-class': Date | null | undefined; 1?: RegExp }>, 'fare' | 'first-class'>>
type Case66 = Expect<Equal<RequiredKeys<Entry6>, 1 | 'name'>>
type Case67 = Expect<Equal<RequiredKeys<{ 'first-class': never; length?: Date; 1: [string, number]; deck?: null }>, 'first-class' | 1>>
type Case68 = Expect<Equal<RequiredKeys<{ 'a.b'?: 'day' | 'night'; lastStop: (id: number) => string; then: false }>, 'lastStop' | 'then'>>
type Case69 = Expect<Equal<RequiredKeys<{ 0: ''; deck: [string, number]; x?: never; fare: (id: number) => string }>, 0 | 'deck' | 'fare'>>
type Case70 = Expect<Equal<RequiredKeys<{ readonly 0?: any; then: { id: number }; port: RegExp; lastStop: symbol }>, 'then' | 'port' | 'lastStop'>>
type Case71 = Expect<Equal<RequiredKeys<{ seats?: null; readonly id?: readonly [7]; fare: null; 'on time'?: true }>, 'fare'>>
type Case72 = Expect<Equal<RequiredKeys<{ lastStop?: string[]; readonly length?: string | null; 0: { id: number } }>, 0>>
type Case73 = Expect<Equal<RequiredKeys<{ readonly deck: unknown; fare: { readonly at?: string }; name: undefined }>, 'deck' | 'fare' | 'name'>>
type Case74 = Expect<Equal<RequiredKeys<{ readonly 0?: Date; port: never; deck?: unknown; readonly length?: number }>, 'port'>>
type Case75 = Expect<Equal<RequiredKeys<{ then: string | string[]; '': (id: number) => string; seats: null; 1: true }>, 'then' | '' | 'seats' | 1>>
type Case76 = Expect<Equal<RequiredKeys<{ 'a.b': unknown; [tag]: 0; then: () => void }>, 'a.b' | typeof tag | 'then'>>
type Case77 = Expect<Equal<RequiredKeys<Entry7>, 'id' | 'on time'>>
type Case78 = Expect<Equal<RequiredKeys<Entry8>, 'then'>>
type Case79 = Expect<Equal<RequiredKeys<{ deck: string[]; '': (id: number) => string; name: bigint; id: string | number }>, 'deck' | '' | 'name' | 'id'>>
type Case80 = Expect<Equal<RequiredKeys<{ deck?: Map<string, number>; readonly id?: true; 'first-class': 'day' | 'night' }>, 'first-class'>>
type Case81 = Expect<Equal<RequiredKeys<{ readonly name?: null; readonly 12?: undefined; 'on time': string[]; 0: string[] }>, 'on time' | 0>>
type Case82 = Expect<Equal<RequiredKeys<{ 'first-class'?: string | number; name: unknown; then: RegExp; readonly 0: symbol }>, 'name' | 'then' | 0>>
type Case83 = Expect<Equal<RequiredKeys<{ id: []; 'a.b': { length: number }; 0?: Date | null | undefined; name: () => void }>, 'id' | 'a.b' | 'name'>>
type Case84 = Expect<Equal<RequiredKeys<{ 'first-class'?: any; readonly fare: any; 'a.b'?: []; name: (id: number) => string }>, 'fare' | 'name'>>
type Case85 = Expect<Equal<RequiredKeys<{ 'on time': ''; name: never; x: unknown; readonly fare?: undefined; 'a.b'?: RegExp }>, 'on time' | 'name' | 'x'>>
type Case86 = Expect<Equal<RequiredKeys<{ length?: number | undefined; 'a.b'?: symbol; 'on time': any; fare?: Promise<string> }>, 'on time'>>
type Case87 = Expect<Equal<RequiredKeys<{ 1: () => void; readonly [mark]: 'Oban'; 12: false }>, 1 | typeof mark | 12>>
type Case88 = Expect<Equal<RequiredKeys<Entry9>, 'deck' | 'then' | 'port'>>
type Case89 = Expect<Equal<RequiredKeys<{ [mark]: 7; 'a.b'?: unknown; seats?: Promise<string> }>, typeof mark>>
type Case90 = Expect<Equal<RequiredKeys<{ x?: never; 'a.b'?: 0; [tag]?: string | number; '': 0 }>, ''>>
type Case91 = Expect<Equal<RequiredKeys<Entry10>, 'seats' | 'port' | 0 | 'x'>>
type Case92 = Expect<Equal<RequiredKeys<{ readonly port: () => void; name: boolean; deck?: number | undefined; lastStop: unknown }>, 'port' | 'name' | 'lastStop'>>
type Case93 = Expect<Equal<RequiredKeys<{ '': []; [mark]?: bigint; 'first-class': readonly [7] }>, '' | 'first-class'>>
type Case94 = Expect<Equal<RequiredKeys<{ '': false; readonly id?: false; fare?: { readonly at?: string }; seats: Promise<string> }>, '' | 'seats'>>
type Case95 = Expect<Equal<RequiredKeys<{ readonly x: [string, number]; readonly 0: (number | undefined)[]; 'a.b': never; '': any }>, 'x' | 0 | 'a.b' | ''>>
type Case96 = Expect<Equal<RequiredKeys<{ 12?: 'day' | 'night'; length?: { id: number }; 1?: boolean; 'a.b': readonly [7]; port: [] }>, 'a.b' | 'port'>>
type Case97 = Expect<Equal<RequiredKeys<{ port: (id: number) => string; readonly id: string | null; deck: 'day' | 'night'; x: never }>, 'port' | 'id' | 'deck' | 'x'>>
type Case98 = Expect<Equal<RequiredKeys<Entry11>, never>>
type Case99 = Expect<Equal<RequiredKeys<{ x: 0; readonly 1?: RegExp; [mark]: any; readonly id: Date }>, 'x' | typeof mark | 'id'>>
type Case100 = Expect<Equal<RequiredKeys<{ length: true; x: undefined; name?: unknown; readonly seats?: { id: number }; 1: string | null }>, 'length' | 'x' | 1>>
type Case101 = Expect<Equal<RequiredKeys<{ readonly length?: number | undefined; port: number | undefined; seats: ''; 'on time': string[] }>, 'port' | 'seats' | 'on time'>>
type Case102 = Expect<Equal<RequiredKeys<{ 'a.b': unknown; [mark]?: [string, number]; lastStop?: bigint }>, 'a.b'>>
type Case103 = Expect<Equal<RequiredKeys<{ lastStop?: any; id: undefined; readonly 'on time'?: false; 'a.b': 7; readonly fare: string | number }>, 'id' | 'a.b' | 'fare'>>
type Case104 = Expect<Equal<RequiredKeys<Entry12>, 'first-class' | 'deck'>>
type Case105 = Expect<Equal<RequiredKeys<{ readonly 'a.b'?: string | null; readonly 1?: { length: number }; readonly then?: Map<string, number> }>, never>>
type Case106 = Expect<Equal<RequiredKeys<{ [mark]: never; readonly [tag]?: any }>, typeof mark>>
type Case107 = Expect<Equal<RequiredKeys<{ [mark]: string; readonly port: undefined; then: string | null; 0: any }>, typeof mark | 'port' | 'then' | 0>>
type Case108 = Expect<Equal<RequiredKeys<{ 'first-class'?: { length: number }; [tag]?: any; readonly lastStop: any }>, 'lastStop'>>
type Case109 = Expect<Equal<RequiredKeys<{ seats: Date; readonly [mark]?: undefined; 'on time'?: symbol; port: Date }>, 'seats' | 'port'>>
type Case110 = Expect<Equal<RequiredKeys<Entry13>, 'x' | 'on time' | 0>>
type Case111 = Expect<Equal<RequiredKeys<{ id?: Promise<string>; [tag]: string | string[]; 12: (id: number) => string }>, typeof tag | 12>>
type Case112 = Expect<Equal<RequiredKeys<{ [tag]?: symbol; readonly 1?: string | string[]; fare?: unknown; id: string[] }>, 'id'>>
type Case113 = Expect<Equal<RequiredKeys<{ 'a.b': { length: number }; 0: string; seats: () => void; [tag]: 'day' | 'night' }>, 'a.b' | 0 | 'seats' | typeof tag>>
type Case114 = Expect<Equal<RequiredKeys<{ length?: number | undefined; [tag]: readonly number[]; '': { id: number }; 0: string[] }>, typeof tag | '' | 0>>
type Case115 = Expect<Equal<RequiredKeys<{ fare: 'Oban'; 'first-class'?: undefined; 'on time': { readonly at?: string }; 12: { length: number }; '': readonly number[] }>, 'fare' | 'on time' | 12 | ''>>
type Case116 = Expect<Equal<RequiredKeys<Entry14>, 'name' | 'then' | 'a.b' | 'fare'>>
type Case117 = Expect<Equal<RequiredKeys<{ 12: (number | undefined)[]; readonly port?: null; [mark]: bigint; 'on time': readonly number[] }>, 12 | typeof mark | 'on time'>>
type Case118 = Expect<Equal<RequiredKeys<{ 1: (number | undefined)[]; 'on time': readonly number[]; seats: readonly number[]; then: string | number; deck: string | string[] }>, 1 | 'on time' | 'seats' | 'then' | 'deck'>>
type Case119 = Expect<Equal<RequiredKeys<Entry15>, never>>
type Case120 = Expect<Equal<RequiredKeys<{ readonly [tag]?: bigint; name: string | number; readonly length?: string | string[]; then?: { length: number } }>, 'name'>>
type Case121 = Expect<Equal<RequiredKeys<Entry16>, 'deck'>>
type Case122 = Expect<Equal<RequiredKeys<Entry17>, typeof tag | 'x' | 'first-class'>>
