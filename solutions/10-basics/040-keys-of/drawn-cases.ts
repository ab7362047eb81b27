// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c2ec4345969c
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOf } from './template'

interface Entry { x: '' }
interface Entry2 { 12?: RegExp }
interface Entry3 { '': () => void; 0: () => void }
interface Entry4 { seats: 'Oban'; 'a.b': { length: number } }
declare const tag: unique symbol
interface Entry5 { port: [string, number]; x: { id: number } }
declare const mark: unique symbol
interface Entry6 { [mark]: string[]; '': Date }
interface Entry7 { readonly 'first-class': Map<string, number>; length?: 'Oban' }
interface Entry8 { 'first-class': Promise<string>; 1?: number | undefined; 'a.b'?: number }
interface Entry9 { 0: Date | null | undefined; 1?: { id: number }; then: never; seats?: true }
interface Entry10 { lastStop: [string, number]; 'first-class': unknown; 12: (number | undefined)[] }
interface Entry11 { name: Date | null | undefined; 1: (id: number) => string; 12: string | string[] }
interface Entry12 { ''?: unknown; port?: 'day' | 'night'; id: null; 'a.b': Promise<string>; valueOf: bigint }
interface Entry13 { readonly deck: null; length: readonly [7]; 0?: string | number; x: { readonly at?: string } }
interface Entry14 { name: number | undefined; toString?: unknown; 0: never; constructor?: boolean; lastStop: any }
interface Entry15 { 0: Map<string, number>; lastStop: Date | null | undefined; readonly 'first-class': any; '': boolean }
interface Entry16 { [tag]: unknown; name: { length: number }; fare: undefined; length?: false }
interface Entry17 { readonly 'a.b'?: [string, number]; 'first-class': 'day' | 'night'; fare?: bigint; 0: () => void; name: never }

type Case1 = Expect<Equal<KeysOf<{}>, never>>
type Case2 = Expect<Equal<KeysOf<{ 0: 7 }>, 0>>
type Case3 = Expect<Equal<KeysOf<{ '': never }>, ''>>
type Case4 = Expect<Equal<KeysOf<{ 0: string }>, 0>>
type Case5 = Expect<Equal<KeysOf<{ readonly then: [] }>, 'then'>>
type Case6 = Expect<Equal<KeysOf<{ deck?: 0; port?: symbol }>, 'deck' | 'port'>>
type Case7 = Expect<Equal<KeysOf<{ 1: unknown; '': () => void }>, 1 | ''>>
type Case8 = Expect<Equal<KeysOf<{ length: any; then: string[] }>, 'length' | 'then'>>
type Case9 = Expect<Equal<KeysOf<Entry>, 'x'>>
type Case10 = Expect<Equal<KeysOf<{ x?: never; then: string | null }>, 'x' | 'then'>>
type Case11 = Expect<Equal<KeysOf<{ 'a.b'?: 'Oban'; toString: false }>, 'a.b' | 'toString'>>
type Case12 = Expect<Equal<KeysOf<Entry2>, 12>>
type Case13 = Expect<Equal<KeysOf<{ fare: 'day' | 'night'; lastStop: any }>, 'fare' | 'lastStop'>>
type Case14 = Expect<Equal<KeysOf<{ 12?: any; constructor: []; x?: symbol }>, 12 | 'constructor' | 'x'>>
type Case15 = Expect<Equal<KeysOf<{ id: null; readonly constructor: undefined }>, 'id' | 'constructor'>>
type Case16 = Expect<Equal<KeysOf<{ 12: number | undefined; port: readonly [7] }>, 12 | 'port'>>
type Case17 = Expect<Equal<KeysOf<{ 12: number; readonly name?: null; x: never }>, 12 | 'name' | 'x'>>
type Case18 = Expect<Equal<KeysOf<{ '': 7; 1?: never; readonly fare?: undefined }>, '' | 1 | 'fare'>>
type Case19 = Expect<Equal<KeysOf<{ fare: true; seats: () => void; name: undefined }>, 'fare' | 'seats' | 'name'>>
type Case20 = Expect<Equal<KeysOf<{ 1: string[]; readonly lastStop?: []; length: null }>, 1 | 'lastStop' | 'length'>>
type Case21 = Expect<Equal<KeysOf<Entry3>, '' | 0>>
type Case22 = Expect<Equal<KeysOf<{ 'on time': RegExp; 1: undefined; 'first-class': symbol }>, 'on time' | 1 | 'first-class'>>
type Case23 = Expect<Equal<KeysOf<{ x: number | undefined; port: RegExp; 'first-class'?: 7 }>, 'x' | 'port' | 'first-class'>>
type Case24 = Expect<Equal<KeysOf<{ readonly 'a.b': number | undefined; id: any; port: true }>, 'a.b' | 'id' | 'port'>>
type Case25 = Expect<Equal<KeysOf<{ toString: { id: number }; name: any; 0: string | number }>, 'toString' | 'name' | 0>>
type Case26 = Expect<Equal<KeysOf<{ fare: 0; port?: symbol; id: boolean; readonly ''?: number }>, 'fare' | 'port' | 'id' | ''>>
type Case27 = Expect<Equal<KeysOf<{ readonly then: Promise<string>; 1: never; constructor: [] }>, 'then' | 1 | 'constructor'>>
type Case28 = Expect<Equal<KeysOf<{ readonly 0: 0; seats: string | string[]; readonly 1?: boolean }>, 0 | 'seats' | 1>>
type Case29 = Expect<Equal<KeysOf<{ readonly valueOf: unknown; 'on time'?: Date | null | undefined }>, 'valueOf' | 'on time'>>
type Case30 = Expect<Equal<KeysOf<Entry4>, 'seats' | 'a.b'>>
type Case31 = Expect<Equal<KeysOf<{ valueOf: any; readonly fare: Date; id: { readonly at?: string } }>, 'valueOf' | 'fare' | 'id'>>
type Case32 = Expect<Equal<KeysOf<{ [tag]: Date | null | undefined }>, typeof tag>>
type Case33 = Expect<Equal<KeysOf<Entry5>, 'port' | 'x'>>
type Case34 = Expect<Equal<KeysOf<{ name: RegExp; '': Promise<string>; seats: false; 0: readonly [7] }>, 'name' | '' | 'seats' | 0>>
type Case35 = Expect<Equal<KeysOf<{ deck?: ''; name: 'day' | 'night'; fare: string | number; 12?: any }>, 'deck' | 'name' | 'fare' | 12>>
type Case36 = Expect<Equal<KeysOf<{ then?: null; length?: 'Oban'; readonly id: 7; 0?: symbol; fare?: 7 }>, 'then' | 'length' | 'id' | 0 | 'fare'>>
type Case37 = Expect<Equal<KeysOf<{ x?: undefined; 12?: string[]; valueOf: string | null; toString: any }>, 'x' | 12 | 'valueOf' | 'toString'>>
type Case38 = Expect<Equal<KeysOf<{ name: 'Oban'; fare?: readonly number[]; deck: Date; readonly 1?: any }>, 'name' | 'fare' | 'deck' | 1>>
type Case39 = Expect<Equal<KeysOf<{ seats: number | undefined; x: { readonly at?: string }; 1?: undefined }>, 'seats' | 'x' | 1>>
type Case40 = Expect<Equal<KeysOf<{ readonly port?: readonly number[]; length?: bigint; toString?: unknown }>, 'port' | 'length' | 'toString'>>
type Case41 = Expect<Equal<KeysOf<{ seats?: 7; length?: number; readonly x: string[]; id?: string | number }>, 'seats' | 'length' | 'x' | 'id'>>
type Case42 = Expect<Equal<KeysOf<{ 1: bigint; then: never; toString: undefined; deck: any; valueOf?: 'Oban' }>, 1 | 'then' | 'toString' | 'deck' | 'valueOf'>>
type Case43 = Expect<Equal<KeysOf<{ id?: ''; readonly valueOf?: unknown; 1: 7; readonly toString: never; '': 0 }>, 'id' | 'valueOf' | 1 | 'toString' | ''>>
type Case44 = Expect<Equal<KeysOf<{ 12: null; 0: string | number; readonly 'a.b'?: unknown; readonly then: Date }>, 12 | 0 | 'a.b' | 'then'>>
type Case45 = Expect<Equal<KeysOf<{ then: 'day' | 'night'; readonly constructor?: never; 'on time': 0; id: true }>, 'then' | 'constructor' | 'on time' | 'id'>>
type Case46 = Expect<Equal<KeysOf<{ '': RegExp; readonly id: 0; readonly then: false; 'on time': any; name: false }>, '' | 'id' | 'then' | 'on time' | 'name'>>
type Case47 = Expect<Equal<KeysOf<{ lastStop: Date | null | undefined; fare: boolean; '': { readonly at?: string } }>, 'lastStop' | 'fare' | ''>>
type Case48 = Expect<Equal<KeysOf<{ toString: []; 'a.b': never; length: { length: number }; 'on time'?: () => void }>, 'toString' | 'a.b' | 'length' | 'on time'>>
type Case49 = Expect<Equal<KeysOf<{ readonly deck: { length: number }; lastStop: bigint; 'on time'?: string | string[] }>, 'deck' | 'lastStop' | 'on time'>>
type Case50 = Expect<Equal<KeysOf<Entry6>, typeof mark | ''>>
type Case51 = Expect<Equal<KeysOf<Entry7>, 'first-class' | 'length'>>
type Case52 = Expect<Equal<KeysOf<{ lastStop: string | null; x?: ''; 0: (id: number) => string; 'on time': Promise<string> }>, 'lastStop' | 'x' | 0 | 'on time'>>
type Case53 = Expect<Equal<KeysOf<{ length: unknown; '': string | null; 1: string | string[]; id: { readonly at?: string } }>, 'length' | '' | 1 | 'id'>>
type Case54 = Expect<Equal<KeysOf<{ readonly constructor: any; id?: number; seats: { id: number }; 12: () => void; fare?: 0 }>, 'constructor' | 'id' | 'seats' | 12 | 'fare'>>
type Case55 = Expect<Equal<KeysOf<{ readonly 0: boolean; valueOf: (number | undefined)[]; then?: any; port?: 'day' | 'night' }>, 0 | 'valueOf' | 'then' | 'port'>>
type Case56 = Expect<Equal<KeysOf<{ fare: string[]; x: 0; readonly seats: { id: number }; '': []; 'first-class': string | null }>, 'fare' | 'x' | 'seats' | '' | 'first-class'>>
type Case57 = Expect<Equal<KeysOf<{ readonly 1: string | number; valueOf: readonly [7]; readonly deck: () => void; '': boolean }>, 1 | 'valueOf' | 'deck' | ''>>
type Case58 = Expect<Equal<KeysOf<{ valueOf?: Promise<string>; 'a.b': RegExp; x: string[]; 0: [string, number]; toString?: any }>, 'valueOf' | 'a.b' | 'x' | 0 | 'toString'>>
type Case59 = Expect<Equal<KeysOf<{ id: string | string[]; length: false; seats: Date | null | undefined; deck?: 'day' | 'night' }>, 'id' | 'length' | 'seats' | 'deck'>>
type Case60 = Expect<Equal<KeysOf<{ name: string | string[]; valueOf: bigint; readonly x?: []; 'first-class': number | undefined }>, 'name' | 'valueOf' | 'x' | 'first-class'>>
type Case61 = Expect<Equal<KeysOf<{ port?: string; 1: (number | undefined)[]; fare: { readonly at?: string }; constructor: never }>, 'port' | 1 | 'fare' | 'constructor'>>
type Case62 = Expect<Equal<KeysOf<Entry8>, 'first-class' | 1 | 'a.b'>>
type Case63 = Expect<Equal<KeysOf<{ readonly name: 'day' | 'night'; 12: 7; [tag]?: { id: number } }>, 'name' | 12 | typeof tag>>
type Case64 = Expect<Equal<KeysOf<{ toString?: unknown; readonly length: (id: number) => string; fare: unknown; 1: [string, number] }>, 'toString' | 'length' | 'fare' | 1>>
type Case65 = Expect<Equal<KeysOf<Entry9>, 0 | 1 | 'then' | 'seats'>>
type Case66 = Expect<Equal<KeysOf<{ readonly 'a.b': never; readonly port?: any; deck: (id: number) => string; then: any; '': unknown }>, 'a.b' | 'port' | 'deck' | 'then' | ''>>
type Case67 = Expect<Equal<KeysOf<{ readonly 'a.b'?: (id: number) => string; name?: { readonly at?: string }; 12: undefined; 1: null }>, 'a.b' | 'name' | 12 | 1>>
type Case68 = Expect<Equal<KeysOf<{ readonly then: string; x?: () => void; [mark]?: string | string[] }>, 'then' | 'x' | typeof mark>>
type Case69 = Expect<Equal<KeysOf<Entry10>, 'lastStop' | 'first-class' | 12>>
type Case70 = Expect<Equal<KeysOf<Entry11>, 'name' | 1 | 12>>
type Case71 = Expect<Equal<KeysOf<{ length?: 7; 'a.b': string; readonly 12: false; '': ''; [tag]?: unknown }>, 'length' | 'a.b' | 12 | '' | typeof tag>>
type Case72 = Expect<Equal<KeysOf<{ constructor?: Date; 'on time'?: undefined; 'first-class': readonly number[]; toString?: string | string[] }>, 'constructor' | 'on time' | 'first-class' | 'toString'>>
type Case73 = Expect<Equal<KeysOf<{ valueOf: string | null; 'on time': string; readonly length: readonly [7]; name: number; lastStop?: 'Oban' }>, 'valueOf' | 'on time' | 'length' | 'name' | 'lastStop'>>
type Case74 = Expect<Equal<KeysOf<{ x: () => void; name: undefined; port: unknown; readonly seats: Date | null | undefined; 'first-class': '' }>, 'x' | 'name' | 'port' | 'seats' | 'first-class'>>
type Case75 = Expect<Equal<KeysOf<{ [tag]?: []; port: string | number; '': readonly number[]; seats: unknown }>, typeof tag | 'port' | '' | 'seats'>>
type Case76 = Expect<Equal<KeysOf<{ readonly lastStop: Date | null | undefined; port?: false; 'on time'?: never; 1: symbol; 12: [string, number] }>, 'lastStop' | 'port' | 'on time' | 1 | 12>>
type Case77 = Expect<Equal<KeysOf<{ 'a.b'?: unknown; [mark]: string | string[]; 'on time': number; fare: symbol }>, 'a.b' | typeof mark | 'on time' | 'fare'>>
type Case78 = Expect<Equal<KeysOf<Entry12>, '' | 'port' | 'id' | 'a.b' | 'valueOf'>>
type Case79 = Expect<Equal<KeysOf<{ readonly port?: readonly [7]; fare: 7; toString: []; readonly 'first-class'?: never; 0: (id: number) => string }>, 'port' | 'fare' | 'toString' | 'first-class' | 0>>
type Case80 = Expect<Equal<KeysOf<{ readonly deck?: string | null; 'a.b': 7; 'on time'?: any; port: Date | null | undefined; 12: { length: number } }>, 'deck' | 'a.b' | 'on time' | 'port' | 12>>
type Case81 = Expect<Equal<KeysOf<{ valueOf: 'Oban'; lastStop: any; id: [string, number]; deck: boolean; [tag]: any }>, 'valueOf' | 'lastStop' | 'id' | 'deck' | typeof tag>>
type Case82 = Expect<Equal<KeysOf<{ 'first-class'?: (id: number) => string; '': () => void; constructor?: string | null; name: (number | undefined)[] }>, 'first-class' | '' | 'constructor' | 'name'>>
type Case83 = Expect<Equal<KeysOf<{ 'on time'?: 'day' | 'night'; 0?: []; constructor: ''; readonly [mark]?: unknown }>, 'on time' | 0 | 'constructor' | typeof mark>>
type Case84 = Expect<Equal<KeysOf<Entry13>, 'deck' | 'length' | 0 | 'x'>>
type Case85 = Expect<Equal<KeysOf<Entry14>, 'name' | 'toString' | 0 | 'constructor' | 'lastStop'>>
type Case86 = Expect<Equal<KeysOf<{ [mark]: readonly [7]; deck: string | null; readonly toString: Map<string, number> }>, typeof mark | 'deck' | 'toString'>>
type Case87 = Expect<Equal<KeysOf<{ id?: readonly number[]; fare: string | number; 'first-class': false; length: Map<string, number>; deck: readonly number[] }>, 'id' | 'fare' | 'first-class' | 'length' | 'deck'>>
type Case88 = Expect<Equal<KeysOf<Entry15>, 0 | 'lastStop' | 'first-class' | ''>>
type Case89 = Expect<Equal<KeysOf<{ readonly [tag]?: Date; readonly 1?: () => void; id: readonly number[]; readonly 'a.b': '' }>, typeof tag | 1 | 'id' | 'a.b'>>
type Case90 = Expect<Equal<KeysOf<{ 'on time': []; readonly then?: { readonly at?: string }; readonly deck?: null; readonly seats: string | string[]; id: boolean }>, 'on time' | 'then' | 'deck' | 'seats' | 'id'>>
type Case91 = Expect<Equal<KeysOf<{ 1: number | undefined; x?: string | number; readonly 'a.b': { id: number }; readonly 'on time': null; valueOf: readonly number[] }>, 1 | 'x' | 'a.b' | 'on time' | 'valueOf'>>
type Case92 = Expect<Equal<KeysOf<Entry16>, typeof tag | 'name' | 'fare' | 'length'>>
type Case93 = Expect<Equal<KeysOf<{ id: Date; readonly toString: Promise<string>; length: (number | undefined)[]; seats: string | string[]; port: Map<string, number> }>, 'id' | 'toString' | 'length' | 'seats' | 'port'>>
type Case94 = Expect<Equal<KeysOf<Entry17>, 'a.b' | 'first-class' | 'fare' | 0 | 'name'>>
type Case95 = Expect<Equal<KeysOf<{ 0?: number; deck: { id: number }; constructor?: true; [mark]: undefined; readonly lastStop: bigint }>, 0 | 'deck' | 'constructor' | typeof mark | 'lastStop'>>
type Case96 = Expect<Equal<KeysOf<{ 12: 'day' | 'night'; valueOf: Map<string, number>; id: never; 'on time'?: string | string[]; [tag]: string[] }>, 12 | 'valueOf' | 'id' | 'on time' | typeof tag>>
type Case97 = Expect<Equal<KeysOf<{ toString?: number | undefined; readonly x: any; [tag]: 'Oban'; deck: (number | undefined)[]; readonly 'a.b': string[] }>, 'toString' | 'x' | typeof tag | 'deck' | 'a.b'>>
type Case98 = Expect<Equal<KeysOf<{ toString: (number | undefined)[]; name: Date; valueOf: (id: number) => string; readonly [mark]: readonly number[]; seats: true }>, 'toString' | 'name' | 'valueOf' | typeof mark | 'seats'>>
type Case99 = Expect<Equal<KeysOf<{ readonly 12: 0; [mark]: { length: number }; name: Map<string, number>; then: (id: number) => string; readonly x: readonly number[] }>, 12 | typeof mark | 'name' | 'then' | 'x'>>
