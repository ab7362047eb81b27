// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 51a9dbef5c5d
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOf } from './template'

interface Entry {}
interface Entry2 { deck: Date }
interface Entry3 { readonly id?: string | null }
interface Entry4 { 'first-class': 7; id: undefined }
interface Entry5 { seats: 'Oban'; 'a.b': { length: number } }
interface Entry6 { '': unknown; id?: string; 1?: Promise<string> }
interface Entry7 { readonly valueOf: bigint; lastStop: string | number }
declare const tag: unique symbol
interface Entry8 { readonly port: 'Oban'; valueOf: []; deck?: null; 1: unknown }
interface Entry9 { 0: never; 12: readonly number[]; readonly then: any; x: true }
interface Entry10 { readonly port: true; constructor: readonly [7]; 'on time'?: string }
interface Entry11 { fare: readonly number[]; 'on time': false; name?: string | string[] }
interface Entry12 { 'first-class': Promise<string>; 1?: number | undefined; 'a.b'?: number }
interface Entry13 { name: bigint; readonly 'on time'?: string[]; readonly deck: () => void }
interface Entry14 { seats: bigint; deck: unknown; readonly 'on time'?: Map<string, number> }
interface Entry15 { 'a.b': string[]; seats: (number | undefined)[]; valueOf: Date; '': 'Oban' }
declare const mark: unique symbol
interface Entry16 { [mark]: any; name: Date; 12: (id: number) => string }
interface Entry17 { ''?: unknown; port?: 'day' | 'night'; id: null; 'a.b': Promise<string>; valueOf: bigint }
interface Entry18 { name: number | undefined; toString?: unknown; 0: never; constructor?: boolean; lastStop: any }
interface Entry19 { 12?: symbol; ''?: Promise<string>; [tag]: { length: number }; id: { readonly at?: string } }
interface Entry20 { toString?: { length: number }; 'first-class': false; [mark]: Date | null | undefined; fare: never }

type Case1 = Expect<Equal<KeysOf<{}>, never>>
type Case2 = Expect<Equal<KeysOf<{ 0: 7 }>, 0>>
type Case3 = Expect<Equal<KeysOf<{ x: 7 }>, 'x'>>
type Case4 = Expect<Equal<KeysOf<{ 0: '' }>, 0>>
type Case5 = Expect<Equal<KeysOf<{ '': '' }>, ''>>
type Case6 = Expect<Equal<KeysOf<{ 12: [] }>, 12>>
type Case7 = Expect<Equal<KeysOf<{ 0?: 'Oban' }>, 0>>
type Case8 = Expect<Equal<KeysOf<{ name: null }>, 'name'>>
type Case9 = Expect<Equal<KeysOf<{ port?: string[] }>, 'port'>>
type Case10 = Expect<Equal<KeysOf<Entry>, never>>
type Case11 = Expect<Equal<KeysOf<{ id: any; name: string }>, 'id' | 'name'>>
type Case12 = Expect<Equal<KeysOf<{ deck?: 0; port?: symbol }>, 'deck' | 'port'>>
type Case13 = Expect<Equal<KeysOf<{ 1: unknown; '': () => void }>, 1 | ''>>
type Case14 = Expect<Equal<KeysOf<Entry2>, 'deck'>>
type Case15 = Expect<Equal<KeysOf<{ '': null; then: number | undefined }>, '' | 'then'>>
type Case16 = Expect<Equal<KeysOf<{ readonly fare: string | null; 0: [] }>, 'fare' | 0>>
type Case17 = Expect<Equal<KeysOf<{ 0: (number | undefined)[]; 'a.b'?: true }>, 0 | 'a.b'>>
type Case18 = Expect<Equal<KeysOf<{ 12: RegExp; seats: (id: number) => string }>, 12 | 'seats'>>
type Case19 = Expect<Equal<KeysOf<{ '': 7; 1?: never; readonly fare?: undefined }>, '' | 1 | 'fare'>>
type Case20 = Expect<Equal<KeysOf<{ readonly '': 7; valueOf: { id: number }; x?: 0 }>, '' | 'valueOf' | 'x'>>
type Case21 = Expect<Equal<KeysOf<{ x: { readonly at?: string }; constructor?: null }>, 'x' | 'constructor'>>
type Case22 = Expect<Equal<KeysOf<{ readonly seats?: () => void; x: any; length?: [] }>, 'seats' | 'x' | 'length'>>
type Case23 = Expect<Equal<KeysOf<Entry3>, 'id'>>
type Case24 = Expect<Equal<KeysOf<{ 1: undefined; port: null; x: (id: number) => string }>, 1 | 'port' | 'x'>>
type Case25 = Expect<Equal<KeysOf<{ toString: { id: number }; readonly x?: readonly [7] }>, 'toString' | 'x'>>
type Case26 = Expect<Equal<KeysOf<Entry4>, 'first-class' | 'id'>>
type Case27 = Expect<Equal<KeysOf<{ x: number | undefined; port: RegExp; 'first-class'?: 7 }>, 'x' | 'port' | 'first-class'>>
type Case28 = Expect<Equal<KeysOf<{ readonly 'a.b': number | undefined; id: any; port: true }>, 'a.b' | 'id' | 'port'>>
type Case29 = Expect<Equal<KeysOf<{ fare: 0; port?: symbol; id: boolean; readonly ''?: number }>, 'fare' | 'port' | 'id' | ''>>
type Case30 = Expect<Equal<KeysOf<{ name: 'day' | 'night'; 'first-class': false; fare: string[] }>, 'name' | 'first-class' | 'fare'>>
type Case31 = Expect<Equal<KeysOf<{ readonly 0: 0; seats: string | string[]; readonly 1?: boolean }>, 0 | 'seats' | 1>>
type Case32 = Expect<Equal<KeysOf<Entry5>, 'seats' | 'a.b'>>
type Case33 = Expect<Equal<KeysOf<{ fare?: any; 0: readonly [7]; name: Date; then: [string, number] }>, 'fare' | 0 | 'name' | 'then'>>
type Case34 = Expect<Equal<KeysOf<{ id: () => void; 12: null; readonly port: unknown; toString: Date }>, 'id' | 12 | 'port' | 'toString'>>
type Case35 = Expect<Equal<KeysOf<{ name: RegExp; '': Promise<string>; seats: false; 0: readonly [7] }>, 'name' | '' | 'seats' | 0>>
type Case36 = Expect<Equal<KeysOf<{ port: []; name: any; readonly '': symbol; constructor: undefined }>, 'port' | 'name' | '' | 'constructor'>>
type Case37 = Expect<Equal<KeysOf<{ deck?: ''; name: 'day' | 'night'; fare: string | number; 12?: any }>, 'deck' | 'name' | 'fare' | 12>>
type Case38 = Expect<Equal<KeysOf<{ x?: number; readonly toString: Date; valueOf?: 7; name: 7; id: '' }>, 'x' | 'toString' | 'valueOf' | 'name' | 'id'>>
type Case39 = Expect<Equal<KeysOf<{ readonly 1?: Map<string, number>; 12?: RegExp; toString: undefined }>, 1 | 12 | 'toString'>>
type Case40 = Expect<Equal<KeysOf<{ then?: null; length?: 'Oban'; readonly id: 7; 0?: symbol; fare?: 7 }>, 'then' | 'length' | 'id' | 0 | 'fare'>>
type Case41 = Expect<Equal<KeysOf<{ then: string | null; name: string | number; port: readonly number[] }>, 'then' | 'name' | 'port'>>
type Case42 = Expect<Equal<KeysOf<{ x?: undefined; 12?: string[]; valueOf: string | null; toString: any }>, 'x' | 12 | 'valueOf' | 'toString'>>
type Case43 = Expect<Equal<KeysOf<Entry6>, '' | 'id' | 1>>
type Case44 = Expect<Equal<KeysOf<{ 1: bigint; then: never; toString: undefined; deck: any; valueOf?: 'Oban' }>, 1 | 'then' | 'toString' | 'deck' | 'valueOf'>>
type Case45 = Expect<Equal<KeysOf<{ 1: string[]; name: 7; then: readonly [7]; 0: ''; lastStop?: readonly [7] }>, 1 | 'name' | 'then' | 0 | 'lastStop'>>
type Case46 = Expect<Equal<KeysOf<Entry7>, 'valueOf' | 'lastStop'>>
type Case47 = Expect<Equal<KeysOf<{ id?: ''; readonly valueOf?: unknown; 1: 7; readonly toString: never; '': 0 }>, 'id' | 'valueOf' | 1 | 'toString' | ''>>
type Case48 = Expect<Equal<KeysOf<{ then?: { length: number }; x?: string; id: unknown; readonly deck?: unknown }>, 'then' | 'x' | 'id' | 'deck'>>
type Case49 = Expect<Equal<KeysOf<{ length: symbol; fare: readonly number[]; readonly 1: any; x: string | number }>, 'length' | 'fare' | 1 | 'x'>>
type Case50 = Expect<Equal<KeysOf<{ lastStop: Date | null | undefined; fare: boolean; '': { readonly at?: string } }>, 'lastStop' | 'fare' | ''>>
type Case51 = Expect<Equal<KeysOf<{ toString: []; 'a.b': never; length: { length: number }; 'on time'?: () => void }>, 'toString' | 'a.b' | 'length' | 'on time'>>
type Case52 = Expect<Equal<KeysOf<{ [tag]?: never; name: unknown; 'a.b': string[] }>, typeof tag | 'name' | 'a.b'>>
type Case53 = Expect<Equal<KeysOf<Entry8>, 'port' | 'valueOf' | 'deck' | 1>>
type Case54 = Expect<Equal<KeysOf<Entry9>, 0 | 12 | 'then' | 'x'>>
type Case55 = Expect<Equal<KeysOf<{ lastStop?: unknown; 'first-class': string; 12: readonly number[]; id?: readonly [7] }>, 'lastStop' | 'first-class' | 12 | 'id'>>
type Case56 = Expect<Equal<KeysOf<{ toString?: Map<string, number>; readonly name?: true; readonly x: string | string[] }>, 'toString' | 'name' | 'x'>>
type Case57 = Expect<Equal<KeysOf<{ fare: (id: number) => string; readonly valueOf: Map<string, number>; 0: never; deck: 7 }>, 'fare' | 'valueOf' | 0 | 'deck'>>
type Case58 = Expect<Equal<KeysOf<{ lastStop: string | null; x?: ''; 0: (id: number) => string; 'on time': Promise<string> }>, 'lastStop' | 'x' | 0 | 'on time'>>
type Case59 = Expect<Equal<KeysOf<{ length: unknown; '': string | null; 1: string | string[]; id: { readonly at?: string } }>, 'length' | '' | 1 | 'id'>>
type Case60 = Expect<Equal<KeysOf<{ readonly constructor: any; id?: number; seats: { id: number }; 12: () => void; fare?: 0 }>, 'constructor' | 'id' | 'seats' | 12 | 'fare'>>
type Case61 = Expect<Equal<KeysOf<Entry10>, 'port' | 'constructor' | 'on time'>>
type Case62 = Expect<Equal<KeysOf<Entry11>, 'fare' | 'on time' | 'name'>>
type Case63 = Expect<Equal<KeysOf<{ deck: string | null; readonly ''?: { id: number }; seats: false; readonly constructor: any }>, 'deck' | '' | 'seats' | 'constructor'>>
type Case64 = Expect<Equal<KeysOf<{ fare: string[]; x: 0; readonly seats: { id: number }; '': []; 'first-class': string | null }>, 'fare' | 'x' | 'seats' | '' | 'first-class'>>
type Case65 = Expect<Equal<KeysOf<{ readonly 1: string | number; valueOf: readonly [7]; readonly deck: () => void; '': boolean }>, 1 | 'valueOf' | 'deck' | ''>>
type Case66 = Expect<Equal<KeysOf<{ valueOf?: Promise<string>; 'a.b': RegExp; x: string[]; 0: [string, number]; toString?: any }>, 'valueOf' | 'a.b' | 'x' | 0 | 'toString'>>
type Case67 = Expect<Equal<KeysOf<{ 'a.b': string[]; port?: never; 1?: never; id: [string, number]; readonly x?: { id: number } }>, 'a.b' | 'port' | 1 | 'id' | 'x'>>
type Case68 = Expect<Equal<KeysOf<Entry12>, 'first-class' | 1 | 'a.b'>>
type Case69 = Expect<Equal<KeysOf<Entry13>, 'name' | 'on time' | 'deck'>>
type Case70 = Expect<Equal<KeysOf<Entry14>, 'seats' | 'deck' | 'on time'>>
type Case71 = Expect<Equal<KeysOf<{ readonly name?: { readonly at?: string }; 0: readonly number[]; 'a.b': never; seats: () => void }>, 'name' | 0 | 'a.b' | 'seats'>>
type Case72 = Expect<Equal<KeysOf<Entry15>, 'a.b' | 'seats' | 'valueOf' | ''>>
type Case73 = Expect<Equal<KeysOf<{ length?: 7; 'a.b': string; readonly 12: false; '': ''; [tag]?: unknown }>, 'length' | 'a.b' | 12 | '' | typeof tag>>
type Case74 = Expect<Equal<KeysOf<{ valueOf: string | null; 'on time': string; readonly length: readonly [7]; name: number; lastStop?: 'Oban' }>, 'valueOf' | 'on time' | 'length' | 'name' | 'lastStop'>>
type Case75 = Expect<Equal<KeysOf<{ x: () => void; name: undefined; port: unknown; readonly seats: Date | null | undefined; 'first-class': '' }>, 'x' | 'name' | 'port' | 'seats' | 'first-class'>>
type Case76 = Expect<Equal<KeysOf<{ readonly '': any; lastStop: any; seats: Date | null | undefined; length: () => void; then: [string, number] }>, '' | 'lastStop' | 'seats' | 'length' | 'then'>>
type Case77 = Expect<Equal<KeysOf<Entry16>, typeof mark | 'name' | 12>>
type Case78 = Expect<Equal<KeysOf<{ then: never; port: bigint; lastStop: (id: number) => string; [tag]: bigint }>, 'then' | 'port' | 'lastStop' | typeof tag>>
type Case79 = Expect<Equal<KeysOf<{ 0: { id: number }; [mark]?: number | undefined; readonly 1: 'day' | 'night' }>, 0 | typeof mark | 1>>
type Case80 = Expect<Equal<KeysOf<{ readonly 'on time'?: null; port?: false; 0?: [string, number]; [tag]: RegExp }>, 'on time' | 'port' | 0 | typeof tag>>
type Case81 = Expect<Equal<KeysOf<Entry17>, '' | 'port' | 'id' | 'a.b' | 'valueOf'>>
type Case82 = Expect<Equal<KeysOf<{ readonly deck?: string | null; 'a.b': 7; 'on time'?: any; port: Date | null | undefined; 12: { length: number } }>, 'deck' | 'a.b' | 'on time' | 'port' | 12>>
type Case83 = Expect<Equal<KeysOf<{ 'first-class'?: (id: number) => string; '': () => void; constructor?: string | null; name: (number | undefined)[] }>, 'first-class' | '' | 'constructor' | 'name'>>
type Case84 = Expect<Equal<KeysOf<Entry18>, 'name' | 'toString' | 0 | 'constructor' | 'lastStop'>>
type Case85 = Expect<Equal<KeysOf<{ lastStop?: never; 1: true; constructor: (id: number) => string; seats: { length: number }; readonly 'on time': null }>, 'lastStop' | 1 | 'constructor' | 'seats' | 'on time'>>
type Case86 = Expect<Equal<KeysOf<{ [tag]?: string | number; readonly length: bigint; toString: string | null; id: string }>, typeof tag | 'length' | 'toString' | 'id'>>
type Case87 = Expect<Equal<KeysOf<{ id?: readonly number[]; fare: string | number; 'first-class': false; length: Map<string, number>; deck: readonly number[] }>, 'id' | 'fare' | 'first-class' | 'length' | 'deck'>>
type Case88 = Expect<Equal<KeysOf<{ 12: { readonly at?: string }; length?: 0; 'a.b': Date | null | undefined; 'first-class': string[]; name?: [string, number] }>, 12 | 'length' | 'a.b' | 'first-class' | 'name'>>
type Case89 = Expect<Equal<KeysOf<{ 'on time': []; readonly then?: { readonly at?: string }; readonly deck?: null; readonly seats: string | string[]; id: boolean }>, 'on time' | 'then' | 'deck' | 'seats' | 'id'>>
type Case90 = Expect<Equal<KeysOf<{ id: Date; readonly toString: Promise<string>; length: (number | undefined)[]; seats: string | string[]; port: Map<string, number> }>, 'id' | 'toString' | 'length' | 'seats' | 'port'>>
type Case91 = Expect<Equal<KeysOf<{ readonly toString?: (id: number) => string; 12?: Date; 'a.b': { id: number }; then: undefined; 'on time'?: Date | null | undefined }>, 'toString' | 12 | 'a.b' | 'then' | 'on time'>>
type Case92 = Expect<Equal<KeysOf<{ id: 'day' | 'night'; readonly constructor: symbol; readonly [tag]: () => void; 1: symbol; x: Date }>, 'id' | 'constructor' | typeof tag | 1 | 'x'>>
type Case93 = Expect<Equal<KeysOf<{ 'first-class': RegExp; readonly 'on time': string | number; 0: string | string[]; 1: 'day' | 'night'; readonly then?: string | number }>, 'first-class' | 'on time' | 0 | 1 | 'then'>>
type Case94 = Expect<Equal<KeysOf<{ [mark]?: undefined; valueOf: symbol; 'on time': { readonly at?: string }; length: ''; lastStop: symbol }>, typeof mark | 'valueOf' | 'on time' | 'length' | 'lastStop'>>
type Case95 = Expect<Equal<KeysOf<{ [tag]?: bigint; lastStop?: { readonly at?: string }; deck?: (number | undefined)[]; readonly 12: { id: number } }>, typeof tag | 'lastStop' | 'deck' | 12>>
type Case96 = Expect<Equal<KeysOf<{ deck: 'day' | 'night'; constructor: (number | undefined)[]; [mark]?: [string, number]; 'a.b': string | string[] }>, 'deck' | 'constructor' | typeof mark | 'a.b'>>
type Case97 = Expect<Equal<KeysOf<Entry19>, 12 | '' | typeof tag | 'id'>>
type Case98 = Expect<Equal<KeysOf<Entry20>, 'toString' | 'first-class' | typeof mark | 'fare'>>
type Case99 = Expect<Equal<KeysOf<{ valueOf?: number; readonly 1?: () => void; lastStop?: 'day' | 'night'; '': Date | null | undefined; readonly [mark]?: Map<string, number> }>, 'valueOf' | 1 | 'lastStop' | '' | typeof mark>>
type Case100 = Expect<Equal<KeysOf<{ then: string | null; readonly constructor: readonly [7]; fare: (id: number) => string; readonly 'a.b'?: 'Oban'; [mark]: number | undefined }>, 'then' | 'constructor' | 'fare' | 'a.b' | typeof mark>>
type Case101 = Expect<Equal<KeysOf<{ [tag]: undefined; [mark]: string | string[]; x: number; readonly id: (number | undefined)[]; lastStop: (number | undefined)[] }>, typeof tag | typeof mark | 'x' | 'id' | 'lastStop'>>
