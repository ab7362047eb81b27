// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9c784e8c3cab
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOf } from './template'

interface Entry {}
interface Entry2 { fare: [] }
interface Entry3 { then: string | number; port: never }
interface Entry4 { 0: readonly number[]; toString: undefined }
interface Entry5 { readonly 'a.b': true; deck: { id: number } }
interface Entry6 { port: [string, number]; x: { readonly at?: string } }
interface Entry7 { toString?: string | string[]; readonly lastStop: string[] }
interface Entry8 { 0: never; 12: readonly number[]; readonly then: any; x: true }
interface Entry9 { fare: readonly number[]; 'on time': false; name?: string | string[] }
interface Entry10 { 'first-class': Promise<string>; 1?: number | undefined; 'a.b'?: number }
interface Entry11 { name: bigint; readonly 'on time'?: string[]; readonly deck: () => void }
interface Entry12 { seats: bigint; deck: unknown; readonly 'on time'?: Map<string, number> }
interface Entry13 { id: false; seats: (number | undefined)[]; 'first-class': true; port: any }
interface Entry14 { 'a.b': string[]; seats: (number | undefined)[]; valueOf: Date; '': 'Oban' }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry15 { [mark]: any; name: Date; 12: (id: number) => string }
interface Entry16 { ''?: unknown; port?: 'day' | 'night'; id: null; 'a.b': Promise<string>; valueOf: bigint }
interface Entry17 { id: () => void; x: ''; fare?: never; 'first-class': never; readonly seats: string | number }
interface Entry18 { readonly deck: null; length: readonly [7]; 0?: string | number; x: { name: string; message: string } }
interface Entry19 { readonly lastStop: unknown; valueOf: number; deck: Date | null | undefined; '': () => void; 'on time': boolean }
interface Entry20 { 12?: symbol; ''?: Promise<string>; [tag]: { length: number }; id: { length: number } }

type Case1 = Expect<Equal<KeysOf<{}>, never>>
type Case2 = Expect<Equal<KeysOf<{ 0: 7 }>, 0>>
type Case3 = Expect<Equal<KeysOf<{ x: 7 }>, 'x'>>
type Case4 = Expect<Equal<KeysOf<{ 0: '' }>, 0>>
type Case5 = Expect<Equal<KeysOf<{ '': '' }>, ''>>
type Case6 = Expect<Equal<KeysOf<{ 1?: true }>, 1>>
type Case7 = Expect<Equal<KeysOf<{ ''?: bigint }>, ''>>
type Case8 = Expect<Equal<KeysOf<{ port?: string[] }>, 'port'>>
type Case9 = Expect<Equal<KeysOf<{ seats: undefined }>, 'seats'>>
type Case10 = Expect<Equal<KeysOf<Entry>, never>>
type Case11 = Expect<Equal<KeysOf<{ 12: Date; id?: RegExp }>, 12 | 'id'>>
type Case12 = Expect<Equal<KeysOf<{ 12: number | undefined }>, 12>>
type Case13 = Expect<Equal<KeysOf<{ 1: unknown; '': () => void }>, 1 | ''>>
type Case14 = Expect<Equal<KeysOf<{ seats: boolean; lastStop: null }>, 'seats' | 'lastStop'>>
type Case15 = Expect<Equal<KeysOf<Entry2>, 'fare'>>
type Case16 = Expect<Equal<KeysOf<{ name?: number | undefined; 0: 7 }>, 'name' | 0>>
type Case17 = Expect<Equal<KeysOf<{ constructor?: any; length: symbol }>, 'constructor' | 'length'>>
type Case18 = Expect<Equal<KeysOf<{ readonly fare: string | null; 0: [] }>, 'fare' | 0>>
type Case19 = Expect<Equal<KeysOf<{ deck?: Promise<string>; 'first-class': [] }>, 'deck' | 'first-class'>>
type Case20 = Expect<Equal<KeysOf<{ '': 7; 1?: never; readonly fare?: undefined }>, '' | 1 | 'fare'>>
type Case21 = Expect<Equal<KeysOf<{ x: Map<string, number>; lastStop: { length: number } }>, 'x' | 'lastStop'>>
type Case22 = Expect<Equal<KeysOf<{ readonly 'a.b': number | undefined; id: any; port: true }>, 'a.b' | 'id' | 'port'>>
type Case23 = Expect<Equal<KeysOf<Entry3>, 'then' | 'port'>>
type Case24 = Expect<Equal<KeysOf<{ fare: 0; port?: symbol; id: boolean; readonly ''?: number }>, 'fare' | 'port' | 'id' | ''>>
type Case25 = Expect<Equal<KeysOf<{ readonly then: Promise<string>; 1: never; constructor: [] }>, 'then' | 1 | 'constructor'>>
type Case26 = Expect<Equal<KeysOf<{ 0: () => void; '': [string, number]; readonly then: unknown }>, 0 | '' | 'then'>>
type Case27 = Expect<Equal<KeysOf<{ readonly 0: 0; seats: string | string[]; readonly 1?: boolean }>, 0 | 'seats' | 1>>
type Case28 = Expect<Equal<KeysOf<Entry4>, 0 | 'toString'>>
type Case29 = Expect<Equal<KeysOf<{ id: () => void; 12: null; readonly port: unknown; toString: Date }>, 'id' | 12 | 'port' | 'toString'>>
type Case30 = Expect<Equal<KeysOf<{ name: RegExp; '': Promise<string>; seats: false; 0: readonly [7] }>, 'name' | '' | 'seats' | 0>>
type Case31 = Expect<Equal<KeysOf<{ port: []; name: any; readonly '': symbol; constructor: undefined }>, 'port' | 'name' | '' | 'constructor'>>
type Case32 = Expect<Equal<KeysOf<Entry5>, 'a.b' | 'deck'>>
type Case33 = Expect<Equal<KeysOf<{ deck?: ''; name: 'day' | 'night'; fare: string | number; 12?: any }>, 'deck' | 'name' | 'fare' | 12>>
type Case34 = Expect<Equal<KeysOf<{ lastStop?: []; readonly 12?: unknown; 'a.b': ''; readonly x: Date }>, 'lastStop' | 12 | 'a.b' | 'x'>>
type Case35 = Expect<Equal<KeysOf<{ 1: true; readonly 12: []; seats?: (number | undefined)[]; fare: [] }>, 1 | 12 | 'seats' | 'fare'>>
type Case36 = Expect<Equal<KeysOf<{ then?: null; length?: 'Oban'; readonly id: 7; 0?: symbol; fare?: 7 }>, 'then' | 'length' | 'id' | 0 | 'fare'>>
type Case37 = Expect<Equal<KeysOf<{ x?: number; readonly name: unknown; fare: null; '': 'day' | 'night' }>, 'x' | 'name' | 'fare' | ''>>
type Case38 = Expect<Equal<KeysOf<{ name: 'Oban'; fare?: readonly number[]; deck: Date; readonly 1?: any }>, 'name' | 'fare' | 'deck' | 1>>
type Case39 = Expect<Equal<KeysOf<{ readonly port: boolean; length: string[]; 'a.b': Map<string, number> }>, 'port' | 'length' | 'a.b'>>
type Case40 = Expect<Equal<KeysOf<{ constructor?: 7; fare: (number | undefined)[]; readonly 'a.b'?: never }>, 'constructor' | 'fare' | 'a.b'>>
type Case41 = Expect<Equal<KeysOf<{ then?: { id: number }; x?: string; id: unknown; readonly deck?: unknown }>, 'then' | 'x' | 'id' | 'deck'>>
type Case42 = Expect<Equal<KeysOf<{ 1: bigint; then: never; toString: undefined; deck: any; valueOf?: 'Oban' }>, 1 | 'then' | 'toString' | 'deck' | 'valueOf'>>
type Case43 = Expect<Equal<KeysOf<{ 1: string[]; name: 7; then: readonly [7]; 0: ''; lastStop?: readonly [7] }>, 1 | 'name' | 'then' | 0 | 'lastStop'>>
type Case44 = Expect<Equal<KeysOf<{ then: readonly [7]; constructor: never; seats: string | null; x?: RegExp }>, 'then' | 'constructor' | 'seats' | 'x'>>
type Case45 = Expect<Equal<KeysOf<Entry6>, 'port' | 'x'>>
type Case46 = Expect<Equal<KeysOf<{ 1: string | null; readonly toString: (id: number) => string; length: 'Oban' }>, 1 | 'toString' | 'length'>>
type Case47 = Expect<Equal<KeysOf<{ length: symbol; fare: readonly number[]; readonly 1: any; x: string | number }>, 'length' | 'fare' | 1 | 'x'>>
type Case48 = Expect<Equal<KeysOf<{ toString: undefined; valueOf: readonly [7]; readonly x?: Map<string, number> }>, 'toString' | 'valueOf' | 'x'>>
type Case49 = Expect<Equal<KeysOf<{ constructor: boolean; readonly 0: 0; 'first-class'?: 7; readonly 12: undefined }>, 'constructor' | 0 | 'first-class' | 12>>
type Case50 = Expect<Equal<KeysOf<{ toString: []; 'a.b': never; length: { length: number }; 'on time'?: () => void }>, 'toString' | 'a.b' | 'length' | 'on time'>>
type Case51 = Expect<Equal<KeysOf<{ 12: (number | undefined)[]; x: readonly number[]; 'on time': { length: number } }>, 12 | 'x' | 'on time'>>
type Case52 = Expect<Equal<KeysOf<Entry7>, 'toString' | 'lastStop'>>
type Case53 = Expect<Equal<KeysOf<{ length: unknown; '': string | null; 1: string | string[]; id: { length: number } }>, 'length' | '' | 1 | 'id'>>
type Case54 = Expect<Equal<KeysOf<Entry8>, 0 | 12 | 'then' | 'x'>>
type Case55 = Expect<Equal<KeysOf<{ x: never; readonly 0?: RegExp; lastStop: never; fare: unknown; seats: string | null }>, 'x' | 0 | 'lastStop' | 'fare' | 'seats'>>
type Case56 = Expect<Equal<KeysOf<{ '': 0; valueOf?: Date | null | undefined; lastStop: false; deck?: { length: number } }>, '' | 'valueOf' | 'lastStop' | 'deck'>>
type Case57 = Expect<Equal<KeysOf<{ readonly id: () => void; constructor?: string | number; readonly lastStop?: undefined }>, 'id' | 'constructor' | 'lastStop'>>
type Case58 = Expect<Equal<KeysOf<{ fare: (id: number) => string; readonly valueOf: Map<string, number>; 0: never; deck: 7 }>, 'fare' | 'valueOf' | 0 | 'deck'>>
type Case59 = Expect<Equal<KeysOf<{ lastStop: string | null; x?: ''; 0: (id: number) => string; 'on time': Promise<string> }>, 'lastStop' | 'x' | 0 | 'on time'>>
type Case60 = Expect<Equal<KeysOf<{ readonly constructor: any; id?: number; seats: { id: number }; 12: () => void; fare?: 0 }>, 'constructor' | 'id' | 'seats' | 12 | 'fare'>>
type Case61 = Expect<Equal<KeysOf<{ readonly deck: { readonly at?: string }; lastStop: bigint; 'on time'?: string | string[] }>, 'deck' | 'lastStop' | 'on time'>>
type Case62 = Expect<Equal<KeysOf<Entry9>, 'fare' | 'on time' | 'name'>>
type Case63 = Expect<Equal<KeysOf<{ fare: string[]; x: 0; readonly seats: { id: number }; '': []; 'first-class': string | null }>, 'fare' | 'x' | 'seats' | '' | 'first-class'>>
type Case64 = Expect<Equal<KeysOf<{ valueOf?: Promise<string>; 'a.b': RegExp; x: string[]; 0: [string, number]; toString?: any }>, 'valueOf' | 'a.b' | 'x' | 0 | 'toString'>>
type Case65 = Expect<Equal<KeysOf<{ 0: symbol; name: { name: string; message: string }; readonly port?: Date | null | undefined }>, 0 | 'name' | 'port'>>
type Case66 = Expect<Equal<KeysOf<{ readonly 'a.b': any; 1: null; 'first-class': any; lastStop?: [string, number]; id?: unknown }>, 'a.b' | 1 | 'first-class' | 'lastStop' | 'id'>>
type Case67 = Expect<Equal<KeysOf<{ name: string | string[]; valueOf: bigint; readonly x?: []; 'first-class': number | undefined }>, 'name' | 'valueOf' | 'x' | 'first-class'>>
type Case68 = Expect<Equal<KeysOf<Entry10>, 'first-class' | 1 | 'a.b'>>
type Case69 = Expect<Equal<KeysOf<Entry11>, 'name' | 'on time' | 'deck'>>
type Case70 = Expect<Equal<KeysOf<Entry12>, 'seats' | 'deck' | 'on time'>>
type Case71 = Expect<Equal<KeysOf<Entry13>, 'id' | 'seats' | 'first-class' | 'port'>>
type Case72 = Expect<Equal<KeysOf<Entry14>, 'a.b' | 'seats' | 'valueOf' | ''>>
type Case73 = Expect<Equal<KeysOf<{ x: string | null; [tag]: (number | undefined)[]; then?: undefined }>, 'x' | typeof tag | 'then'>>
type Case74 = Expect<Equal<KeysOf<{ port?: string; 1: (number | undefined)[]; fare: { name: string; message: string }; constructor: never }>, 'port' | 1 | 'fare' | 'constructor'>>
type Case75 = Expect<Equal<KeysOf<{ 'a.b': readonly number[]; 0: string | number; [mark]: Promise<string> }>, 'a.b' | 0 | typeof mark>>
type Case76 = Expect<Equal<KeysOf<{ readonly [mark]: false; 1: any; deck: readonly [7]; seats: () => void }>, typeof mark | 1 | 'deck' | 'seats'>>
type Case77 = Expect<Equal<KeysOf<{ length?: 7; 'a.b': string; readonly 12: false; '': ''; [tag]?: unknown }>, 'length' | 'a.b' | 12 | '' | typeof tag>>
type Case78 = Expect<Equal<KeysOf<{ readonly name?: []; readonly id?: 'day' | 'night'; length?: RegExp; then?: []; 'first-class': () => void }>, 'name' | 'id' | 'length' | 'then' | 'first-class'>>
type Case79 = Expect<Equal<KeysOf<{ valueOf: string | null; 'on time': string; readonly length: readonly [7]; name: number; lastStop?: 'Oban' }>, 'valueOf' | 'on time' | 'length' | 'name' | 'lastStop'>>
type Case80 = Expect<Equal<KeysOf<{ [tag]?: []; port: string | number; '': readonly number[]; seats: unknown }>, typeof tag | 'port' | '' | 'seats'>>
type Case81 = Expect<Equal<KeysOf<{ readonly deck?: string | null; 'a.b': 7; 'on time'?: any; port: Date | null | undefined; 12: { id: number } }>, 'deck' | 'a.b' | 'on time' | 'port' | 12>>
type Case82 = Expect<Equal<KeysOf<Entry15>, typeof mark | 'name' | 12>>
type Case83 = Expect<Equal<KeysOf<{ readonly 'on time'?: null; port?: false; 0?: [string, number]; [tag]: RegExp }>, 'on time' | 'port' | 0 | typeof tag>>
type Case84 = Expect<Equal<KeysOf<{ readonly [tag]: { name: string; message: string }; x?: null; readonly 12: '' }>, typeof tag | 'x' | 12>>
type Case85 = Expect<Equal<KeysOf<Entry16>, '' | 'port' | 'id' | 'a.b' | 'valueOf'>>
type Case86 = Expect<Equal<KeysOf<{ readonly port?: readonly [7]; fare: 7; toString: []; readonly 'first-class'?: never; 0: (id: number) => string }>, 'port' | 'fare' | 'toString' | 'first-class' | 0>>
type Case87 = Expect<Equal<KeysOf<{ 12: { id: number }; length?: 0; 'a.b': Date | null | undefined; 'first-class': string[]; name?: [string, number] }>, 12 | 'length' | 'a.b' | 'first-class' | 'name'>>
type Case88 = Expect<Equal<KeysOf<Entry17>, 'id' | 'x' | 'fare' | 'first-class' | 'seats'>>
type Case89 = Expect<Equal<KeysOf<{ lastStop?: never; 1: true; constructor: (id: number) => string; seats: { length: number }; readonly 'on time': null }>, 'lastStop' | 1 | 'constructor' | 'seats' | 'on time'>>
type Case90 = Expect<Equal<KeysOf<{ readonly deck: { readonly at?: string }; id?: number | undefined; name: Date; readonly toString: never; ''?: boolean }>, 'deck' | 'id' | 'name' | 'toString' | ''>>
type Case91 = Expect<Equal<KeysOf<{ id?: readonly number[]; fare: string | number; 'first-class': false; length: Map<string, number>; deck: readonly number[] }>, 'id' | 'fare' | 'first-class' | 'length' | 'deck'>>
type Case92 = Expect<Equal<KeysOf<Entry18>, 'deck' | 'length' | 0 | 'x'>>
type Case93 = Expect<Equal<KeysOf<{ 'on time'?: RegExp; 'first-class': (id: number) => string; id: () => void; readonly 1: { id: number }; then: 'day' | 'night' }>, 'on time' | 'first-class' | 'id' | 1 | 'then'>>
type Case94 = Expect<Equal<KeysOf<{ [mark]?: undefined; valueOf: symbol; 'on time': { id: number }; length: ''; lastStop: symbol }>, typeof mark | 'valueOf' | 'on time' | 'length' | 'lastStop'>>
type Case95 = Expect<Equal<KeysOf<{ id: Date; readonly toString: Promise<string>; length: (number | undefined)[]; seats: string | string[]; port: Map<string, number> }>, 'id' | 'toString' | 'length' | 'seats' | 'port'>>
type Case96 = Expect<Equal<KeysOf<Entry19>, 'lastStop' | 'valueOf' | 'deck' | '' | 'on time'>>
type Case97 = Expect<Equal<KeysOf<{ 'first-class': RegExp; readonly 'on time': string | number; 0: string | string[]; 1: 'day' | 'night'; readonly then?: string | number }>, 'first-class' | 'on time' | 0 | 1 | 'then'>>
type Case98 = Expect<Equal<KeysOf<{ readonly toString?: (id: number) => string; 12?: Date; 'a.b': { length: number }; then: undefined; 'on time'?: Date | null | undefined }>, 'toString' | 12 | 'a.b' | 'then' | 'on time'>>
type Case99 = Expect<Equal<KeysOf<Entry20>, 12 | '' | typeof tag | 'id'>>
type Case100 = Expect<Equal<KeysOf<{ 12: 'day' | 'night'; valueOf: Map<string, number>; id: never; 'on time'?: string | string[]; [tag]: string[] }>, 12 | 'valueOf' | 'id' | 'on time' | typeof tag>>
type Case101 = Expect<Equal<KeysOf<{ port: (number | undefined)[]; deck?: Date | null | undefined; readonly constructor?: number; [mark]: string | string[]; fare?: '' }>, 'port' | 'deck' | 'constructor' | typeof mark | 'fare'>>
type Case102 = Expect<Equal<KeysOf<{ valueOf?: number; readonly 1?: () => void; lastStop?: 'day' | 'night'; '': Date | null | undefined; readonly [mark]?: Map<string, number> }>, 'valueOf' | 1 | 'lastStop' | '' | typeof mark>>
