// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 40474410569c
import type { Equal, Expect } from '@type-challenges/utils'
import type { RequiredKeys } from './template'

interface Entry { id: any }
interface Entry2 { 'a.b': 0 }
interface Entry3 { then: undefined }
declare const mark: unique symbol
interface Entry4 { 1: 'day' | 'night'; lastStop: Date }
interface Entry5 { readonly 12: string; readonly 0: 0 }
interface Entry6 { name?: unknown; fare: RegExp; '': '' }
declare const tag: unique symbol
interface Entry7 { name?: null; 'on time': { length: number } }
interface Entry8 { 'first-class'?: string | number; name: string | null }
interface Entry9 { readonly port: unknown; id: { readonly at?: string } }
interface Entry10 { fare: any; readonly deck?: any; readonly lastStop: [] }
interface Entry11 { readonly deck: Date | null | undefined; then: 7; port: 'Oban' }
interface Entry12 { seats: null; readonly port: 7; 0: never; x: Map<string, number> }
interface Entry13 { [mark]?: true; deck: () => void }
interface Entry14 { readonly 'on time'?: string; length: 'day' | 'night'; then: never }
interface Entry15 { [tag]?: never; '': Promise<string>; lastStop?: Date }
interface Entry16 { readonly then?: string | string[]; length?: symbol; [mark]?: undefined; 12?: 'Oban' }
interface Entry17 { [mark]?: { length: number }; lastStop?: any; deck: [string, number]; readonly name: string[] }

type Case1 = Expect<Equal<RequiredKeys<{}>, never>>
type Case2 = Expect<Equal<RequiredKeys<{ 0?: 0 }>, never>>
type Case3 = Expect<Equal<RequiredKeys<{ 1: '' }>, 1>>
type Case4 = Expect<Equal<RequiredKeys<{ id: 0 }>, 'id'>>
type Case5 = Expect<Equal<RequiredKeys<{ 12: '' }>, 12>>
type Case6 = Expect<Equal<RequiredKeys<{ 12?: 0 }>, never>>
type Case7 = Expect<Equal<RequiredKeys<{ 1: any }>, 1>>
type Case8 = Expect<Equal<RequiredKeys<{ 1?: any }>, never>>
type Case9 = Expect<Equal<RequiredKeys<{ id: any }>, 'id'>>
type Case10 = Expect<Equal<RequiredKeys<{ x?: null }>, never>>
type Case11 = Expect<Equal<RequiredKeys<{ ''?: never }>, never>>
type Case12 = Expect<Equal<RequiredKeys<{ readonly 1: [] }>, 1>>
type Case13 = Expect<Equal<RequiredKeys<{ port: undefined }>, 'port'>>
type Case14 = Expect<Equal<RequiredKeys<{ x: null; id?: 7 }>, 'x'>>
type Case15 = Expect<Equal<RequiredKeys<{ 0?: readonly [7] }>, never>>
type Case16 = Expect<Equal<RequiredKeys<{ deck?: undefined }>, never>>
type Case17 = Expect<Equal<RequiredKeys<{ readonly fare: [] }>, 'fare'>>
type Case18 = Expect<Equal<RequiredKeys<{ 0: [string, number] }>, 0>>
type Case19 = Expect<Equal<RequiredKeys<{ 12: number; x: null }>, 12 | 'x'>>
type Case20 = Expect<Equal<RequiredKeys<{ readonly seats: null }>, 'seats'>>
type Case21 = Expect<Equal<RequiredKeys<{ then: 'Oban'; x: Date }>, 'then' | 'x'>>
type Case22 = Expect<Equal<RequiredKeys<{ deck: string[]; 1: never }>, 'deck' | 1>>
type Case23 = Expect<Equal<RequiredKeys<{ then: readonly [7]; 1: 0 }>, 'then' | 1>>
type Case24 = Expect<Equal<RequiredKeys<{ 1?: 0; 0: bigint; seats: '' }>, 0 | 'seats'>>
type Case25 = Expect<Equal<RequiredKeys<{ lastStop: []; 1: readonly [7] }>, 'lastStop' | 1>>
type Case26 = Expect<Equal<RequiredKeys<{ port: ''; 'first-class': true }>, 'port' | 'first-class'>>
type Case27 = Expect<Equal<RequiredKeys<{ seats: true; fare: () => void }>, 'seats' | 'fare'>>
type Case28 = Expect<Equal<RequiredKeys<Entry>, 'id'>>
type Case29 = Expect<Equal<RequiredKeys<{ 0: 0; fare: bigint; 12?: never }>, 0 | 'fare'>>
type Case30 = Expect<Equal<RequiredKeys<{ id?: never; readonly port: any }>, 'port'>>
type Case31 = Expect<Equal<RequiredKeys<Entry2>, 'a.b'>>
type Case32 = Expect<Equal<RequiredKeys<{ port?: number; lastStop: number }>, 'lastStop'>>
type Case33 = Expect<Equal<RequiredKeys<{ readonly 12?: 7; readonly 1: [] }>, 1>>
type Case34 = Expect<Equal<RequiredKeys<{ lastStop: true; 0: string | null }>, 'lastStop' | 0>>
type Case35 = Expect<Equal<RequiredKeys<{ id?: RegExp; then: string | number }>, 'then'>>
type Case36 = Expect<Equal<RequiredKeys<{ 'first-class'?: Map<string, number> }>, never>>
type Case37 = Expect<Equal<RequiredKeys<{ 'on time'?: false; readonly x: null }>, 'x'>>
type Case38 = Expect<Equal<RequiredKeys<{ 'a.b'?: string | null; 12: () => void }>, 12>>
type Case39 = Expect<Equal<RequiredKeys<{ fare: boolean; 'first-class'?: string }>, 'fare'>>
type Case40 = Expect<Equal<RequiredKeys<Entry3>, 'then'>>
type Case41 = Expect<Equal<RequiredKeys<{ readonly ''?: { readonly at?: string } }>, never>>
type Case42 = Expect<Equal<RequiredKeys<{ readonly fare?: RegExp; port: string[] }>, 'port'>>
type Case43 = Expect<Equal<RequiredKeys<{ 'on time': any; x: unknown; '': boolean }>, 'on time' | 'x' | ''>>
type Case44 = Expect<Equal<RequiredKeys<{ length: { length: number }; '': unknown }>, 'length' | ''>>
type Case45 = Expect<Equal<RequiredKeys<{ port?: symbol; name: { length: number } }>, 'name'>>
type Case46 = Expect<Equal<RequiredKeys<{ 0?: []; 'first-class': readonly number[] }>, 'first-class'>>
type Case47 = Expect<Equal<RequiredKeys<{ readonly then: any; 12: never; deck?: [] }>, 'then' | 12>>
type Case48 = Expect<Equal<RequiredKeys<{ id: () => void; 'on time': ''; port?: RegExp }>, 'id' | 'on time'>>
type Case49 = Expect<Equal<RequiredKeys<{ readonly lastStop?: Promise<string>; 0?: any }>, never>>
type Case50 = Expect<Equal<RequiredKeys<{ then: Date; readonly seats?: 'day' | 'night' }>, 'then'>>
type Case51 = Expect<Equal<RequiredKeys<{ port: unknown; then?: 'Oban'; 'a.b'?: string[] }>, 'port'>>
type Case52 = Expect<Equal<RequiredKeys<{ deck?: (number | undefined)[]; 0: false; 12?: symbol }>, 0>>
type Case53 = Expect<Equal<RequiredKeys<{ ''?: [string, number]; 1: string; 'on time': string[] }>, 1 | 'on time'>>
type Case54 = Expect<Equal<RequiredKeys<{ [mark]: any; 0?: [] }>, typeof mark>>
type Case55 = Expect<Equal<RequiredKeys<{ port: bigint; fare: Map<string, number>; then: unknown }>, 'port' | 'fare' | 'then'>>
type Case56 = Expect<Equal<RequiredKeys<{ '': { length: number }; 12: ''; id: Map<string, number> }>, '' | 12 | 'id'>>
type Case57 = Expect<Equal<RequiredKeys<{ 'on time': (id: number) => string; 'a.b'?: true; x: any }>, 'on time' | 'x'>>
type Case58 = Expect<Equal<RequiredKeys<{ 0?: () => void; length?: 0; fare?: null; seats?: RegExp }>, never>>
type Case59 = Expect<Equal<RequiredKeys<{ length?: [string, number]; readonly '': 'day' | 'night' }>, ''>>
type Case60 = Expect<Equal<RequiredKeys<{ seats?: bigint; readonly 'on time'?: number | undefined }>, never>>
type Case61 = Expect<Equal<RequiredKeys<{ x: Date | null | undefined; 1?: any; '': { id: number } }>, 'x' | ''>>
type Case62 = Expect<Equal<RequiredKeys<{ x?: 7; [mark]: string }>, typeof mark>>
type Case63 = Expect<Equal<RequiredKeys<{ 1?: unknown; id?: (id: number) => string; lastStop: null }>, 'lastStop'>>
type Case64 = Expect<Equal<RequiredKeys<{ lastStop: (id: number) => string; 0: number; 1: string[] }>, 'lastStop' | 0 | 1>>
type Case65 = Expect<Equal<RequiredKeys<{ readonly ''?: unknown; port?: { id: number }; deck?: any }>, never>>
type Case66 = Expect<Equal<RequiredKeys<{ then: Date; 'on time': Map<string, number>; '': string[] }>, 'then' | 'on time' | ''>>
type Case67 = Expect<Equal<RequiredKeys<Entry4>, 1 | 'lastStop'>>
type Case68 = Expect<Equal<RequiredKeys<Entry5>, 12 | 0>>
type Case69 = Expect<Equal<RequiredKeys<{ lastStop?: []; 'a.b'?: true; seats?: () => void; x: number }>, 'x'>>
type Case70 = Expect<Equal<RequiredKeys<Entry6>, 'fare' | ''>>
type Case71 = Expect<Equal<RequiredKeys<{ 12?: unknown; name?: 0; port: string | number; length: boolean }>, 'port' | 'length'>>
type Case72 = Expect<Equal<RequiredKeys<{ length?: bigint; seats: { readonly at?: string }; 'a.b'?: Date }>, 'seats'>>
type Case73 = Expect<Equal<RequiredKeys<{ readonly name?: { length: number }; id?: (id: number) => string }>, never>>
type Case74 = Expect<Equal<RequiredKeys<{ 0: string | null; ''?: unknown; length?: Date | null | undefined }>, 0>>
type Case75 = Expect<Equal<RequiredKeys<{ readonly 12: number; then: readonly [7]; 'a.b'?: string | number }>, 12 | 'then'>>
type Case76 = Expect<Equal<RequiredKeys<{ [tag]?: Date | null | undefined }>, never>>
type Case77 = Expect<Equal<RequiredKeys<Entry7>, 'on time'>>
type Case78 = Expect<Equal<RequiredKeys<{ ''?: number | undefined; readonly then?: any; deck: { id: number } }>, 'deck'>>
type Case79 = Expect<Equal<RequiredKeys<{ 'first-class': never; 0?: readonly number[]; readonly 'on time': any }>, 'first-class' | 'on time'>>
type Case80 = Expect<Equal<RequiredKeys<{ 'first-class': never; length?: Date; 1: [string, number]; deck?: null }>, 'first-class' | 1>>
type Case81 = Expect<Equal<RequiredKeys<{ deck: { id: number }; readonly seats?: string | null; readonly id: [] }>, 'deck' | 'id'>>
type Case82 = Expect<Equal<RequiredKeys<{ 'a.b': Map<string, number>; length?: () => void; readonly name: symbol }>, 'a.b' | 'name'>>
type Case83 = Expect<Equal<RequiredKeys<{ 'a.b'?: 'day' | 'night'; lastStop: (id: number) => string; then: false }>, 'lastStop' | 'then'>>
type Case84 = Expect<Equal<RequiredKeys<{ lastStop?: string[]; readonly length?: string | null; 0: { id: number } }>, 0>>
type Case85 = Expect<Equal<RequiredKeys<{ readonly 0?: Date; port: never; deck?: unknown; readonly length?: number }>, 'port'>>
type Case86 = Expect<Equal<RequiredKeys<{ readonly 'first-class': (number | undefined)[]; '': null; 'a.b'?: unknown }>, 'first-class' | ''>>
type Case87 = Expect<Equal<RequiredKeys<{ then: string | string[]; '': (id: number) => string; seats: null; 1: true }>, 'then' | '' | 'seats' | 1>>
type Case88 = Expect<Equal<RequiredKeys<Entry8>, 'name'>>
type Case89 = Expect<Equal<RequiredKeys<Entry9>, 'port' | 'id'>>
type Case90 = Expect<Equal<RequiredKeys<{ 'a.b': unknown; [tag]: 0; then: () => void }>, 'a.b' | typeof tag | 'then'>>
type Case91 = Expect<Equal<RequiredKeys<Entry10>, 'fare' | 'lastStop'>>
type Case92 = Expect<Equal<RequiredKeys<{ [tag]?: bigint; x: readonly [7]; seats: any }>, 'x' | 'seats'>>
type Case93 = Expect<Equal<RequiredKeys<{ deck: string[]; '': (id: number) => string; name: bigint; id: string | number }>, 'deck' | '' | 'name' | 'id'>>
type Case94 = Expect<Equal<RequiredKeys<{ deck?: Map<string, number>; readonly id?: true; 'first-class': 'day' | 'night' }>, 'first-class'>>
type Case95 = Expect<Equal<RequiredKeys<{ readonly name?: null; readonly 12?: undefined; 'on time': string[]; 0: string[] }>, 'on time' | 0>>
type Case96 = Expect<Equal<RequiredKeys<{ id: []; 'a.b': { length: number }; 0?: Date | null | undefined; name: () => void }>, 'id' | 'a.b' | 'name'>>
type Case97 = Expect<Equal<RequiredKeys<{ readonly fare: (number | undefined)[]; 'on time': (id: number) => string; 1: any }>, 'fare' | 'on time' | 1>>
type Case98 = Expect<Equal<RequiredKeys<{ 'on time': ''; name: never; x: unknown; readonly fare?: undefined; 'a.b'?: RegExp }>, 'on time' | 'name' | 'x'>>
type Case99 = Expect<Equal<RequiredKeys<{ readonly 0: [string, number]; name: number | undefined; readonly lastStop: symbol }>, 0 | 'name' | 'lastStop'>>
type Case100 = Expect<Equal<RequiredKeys<{ length?: number | undefined; 'a.b'?: symbol; 'on time': any; fare?: Promise<string> }>, 'on time'>>
type Case101 = Expect<Equal<RequiredKeys<{ 1: () => void; readonly [mark]: 'Oban'; 12: false }>, 1 | typeof mark | 12>>
type Case102 = Expect<Equal<RequiredKeys<Entry11>, 'deck' | 'then' | 'port'>>
type Case103 = Expect<Equal<RequiredKeys<Entry12>, 'seats' | 'port' | 0 | 'x'>>
type Case104 = Expect<Equal<RequiredKeys<{ '': false; readonly id?: false; fare?: { readonly at?: string }; seats: Promise<string> }>, '' | 'seats'>>
type Case105 = Expect<Equal<RequiredKeys<Entry13>, 'deck'>>
type Case106 = Expect<Equal<RequiredKeys<{ deck: undefined; 'first-class'?: false; [tag]?: RegExp }>, 'deck'>>
type Case107 = Expect<Equal<RequiredKeys<Entry14>, 'length' | 'then'>>
type Case108 = Expect<Equal<RequiredKeys<{ 0: string | string[]; readonly 'a.b'?: { id: number }; id: 'day' | 'night'; name: RegExp }>, 0 | 'id' | 'name'>>
type Case109 = Expect<Equal<RequiredKeys<{ 12?: 'day' | 'night'; length?: { id: number }; 1?: boolean; 'a.b': readonly [7]; port: [] }>, 'a.b' | 'port'>>
type Case110 = Expect<Equal<RequiredKeys<{ x: 0; readonly 1?: RegExp; [mark]: any; readonly id: Date }>, 'x' | typeof mark | 'id'>>
type Case111 = Expect<Equal<RequiredKeys<{ length: true; x: undefined; name?: unknown; readonly seats?: { id: number }; 1: string | null }>, 'length' | 'x' | 1>>
type Case112 = Expect<Equal<RequiredKeys<{ readonly length?: number | undefined; port: number | undefined; seats: ''; 'on time': string[] }>, 'port' | 'seats' | 'on time'>>
type Case113 = Expect<Equal<RequiredKeys<{ readonly deck?: Promise<string>; readonly x: (number | undefined)[]; seats: Map<string, number> }>, 'x' | 'seats'>>
type Case114 = Expect<Equal<RequiredKeys<{ lastStop?: any; id: undefined; readonly 'on time'?: false; 'a.b': 7; readonly fare: string | number }>, 'id' | 'a.b' | 'fare'>>
type Case115 = Expect<Equal<RequiredKeys<{ readonly 'a.b'?: string | null; readonly 1?: { length: number }; readonly then?: Map<string, number> }>, never>>
type Case116 = Expect<Equal<RequiredKeys<{ name?: bigint; readonly [mark]: readonly [7]; 1: unknown; 12: undefined }>, typeof mark | 1 | 12>>
type Case117 = Expect<Equal<RequiredKeys<{ seats: Date; readonly [mark]?: undefined; 'on time'?: symbol; port: Date }>, 'seats' | 'port'>>
type Case118 = Expect<Equal<RequiredKeys<Entry15>, ''>>
type Case119 = Expect<Equal<RequiredKeys<{ id?: Promise<string>; [tag]: string | string[]; 12: (id: number) => string }>, typeof tag | 12>>
type Case120 = Expect<Equal<RequiredKeys<{ [tag]?: symbol; readonly 1?: string | string[]; fare?: unknown; id: string[] }>, 'id'>>
type Case121 = Expect<Equal<RequiredKeys<{ readonly x: any; readonly 'on time'?: string[]; seats: string | number; 'first-class': Date | null | undefined }>, 'x' | 'seats' | 'first-class'>>
type Case122 = Expect<Equal<RequiredKeys<{ 'a.b': { length: number }; 0: string; seats: () => void; [tag]: 'day' | 'night' }>, 'a.b' | 0 | 'seats' | typeof tag>>
type Case123 = Expect<Equal<RequiredKeys<{ 'on time'?: false; 0: { id: number }; fare: string; [tag]?: string | number; name?: Date }>, 0 | 'fare'>>
type Case124 = Expect<Equal<RequiredKeys<{ fare: 'Oban'; 'first-class'?: undefined; 'on time': { readonly at?: string }; 12: { length: number }; '': readonly number[] }>, 'fare' | 'on time' | 12 | ''>>
type Case125 = Expect<Equal<RequiredKeys<{ 1: never; 'first-class'?: false; 12: 'day' | 'night'; [mark]?: unknown; port: string | number }>, 1 | 12 | 'port'>>
type Case126 = Expect<Equal<RequiredKeys<{ 12: (number | undefined)[]; readonly port?: null; [mark]: bigint; 'on time': readonly number[] }>, 12 | typeof mark | 'on time'>>
type Case127 = Expect<Equal<RequiredKeys<Entry16>, never>>
type Case128 = Expect<Equal<RequiredKeys<Entry17>, 'deck' | 'name'>>
