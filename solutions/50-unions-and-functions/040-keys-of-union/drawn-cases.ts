// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. aad4ca5ac705
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

interface Entry { 0: Map<string, number>; deck: string[] }
interface Entry2 { readonly deck: number | undefined; length?: true }
interface Entry3 {}
interface Entry4 { readonly valueOf: ''; 0: Map<string, number> }
interface Entry5 { x: null; 'on time': string[] }
declare const tag: unique symbol
interface Entry6 { readonly name?: never; fare: symbol }
interface Entry7 { then: symbol }
interface Entry8 { deck: undefined }
interface Entry9 { name?: (id: number) => string }
interface Entry10 { 'on time': true; readonly seats?: [] }
interface Entry11 { x?: RegExp }
declare const mark: unique symbol
interface Entry12 { valueOf: ''; x: boolean }
interface Entry13 { 1: string; 0: string | null }
interface Entry14 { 0: bigint; readonly 'a.b'?: never }
interface Entry15 { seats: Date; 'on time': 'Oban' }
interface Entry16 { readonly length: [] }
interface Entry17 { constructor: 'day' | 'night'; port: Promise<string> }
interface Entry18 { readonly 'first-class': { id: number }; seats: bigint }
interface Entry19 { ''?: Date | null | undefined; constructor: { readonly at?: string } }
interface Entry20 { id: bigint; fare?: Promise<string> }
interface Entry21 { lastStop: undefined; toString?: string }
interface Entry22 { [mark]: readonly number[]; '': [] }
interface Entry23 { [tag]: () => void; constructor?: string | number }
interface Entry24 { readonly lastStop: string | number; valueOf: (id: number) => string }
interface Entry25 { readonly x?: readonly [7]; port: readonly number[] }

type Case1 = Expect<Equal<KeysOfUnion<{}>, never>>
type Case2 = Expect<Equal<KeysOfUnion<never>, never>>
type Case3 = Expect<Equal<KeysOfUnion<{ 1: false }>, 1>>
type Case4 = Expect<Equal<KeysOfUnion<{ port?: [] }>, 'port'>>
type Case5 = Expect<Equal<KeysOfUnion<{ then: null }>, 'then'>>
type Case6 = Expect<Equal<KeysOfUnion<{} | { 0: symbol }>, 0>>
type Case7 = Expect<Equal<KeysOfUnion<{} | { x: bigint }>, 'x'>>
type Case8 = Expect<Equal<KeysOfUnion<{ readonly '': { id: number } }>, ''>>
type Case9 = Expect<Equal<KeysOfUnion<{ 0: 0; readonly length: number }>, 0 | 'length'>>
type Case10 = Expect<Equal<KeysOfUnion<{ toString: never; readonly x?: 7 }>, 'toString' | 'x'>>
type Case11 = Expect<Equal<KeysOfUnion<{ 1: 0; 0: false } | { ''?: string } | {}>, 1 | 0 | ''>>
type Case12 = Expect<Equal<KeysOfUnion<{ readonly ''?: undefined; 12: undefined }>, '' | 12>>
type Case13 = Expect<Equal<KeysOfUnion<{ '': Date } | { fare?: number; 'a.b'?: never }>, '' | 'fare' | 'a.b'>>
type Case14 = Expect<Equal<KeysOfUnion<{ x: string | null; fare: [] } | { valueOf?: 0 }>, 'x' | 'fare' | 'valueOf'>>
type Case15 = Expect<Equal<KeysOfUnion<{ 0?: Date | null | undefined; seats: 'day' | 'night' }>, 0 | 'seats'>>
type Case16 = Expect<Equal<KeysOfUnion<{ fare: readonly [7]; readonly 'first-class'?: symbol }>, 'fare' | 'first-class'>>
type Case17 = Expect<Equal<KeysOfUnion<{} | { '': 'Oban'; fare: any } | { 'on time': boolean }>, '' | 'fare' | 'on time'>>
type Case18 = Expect<Equal<KeysOfUnion<{ x?: string[]; deck?: 0 } | { length?: { id: number } }>, 'x' | 'deck' | 'length'>>
type Case19 = Expect<Equal<KeysOfUnion<{ '': { length: number } } | { deck?: boolean; 0: 7 } | {}>, '' | 'deck' | 0>>
type Case20 = Expect<Equal<KeysOfUnion<{ 'a.b': string | string[]; readonly name: string | null }>, 'a.b' | 'name'>>
type Case21 = Expect<Equal<KeysOfUnion<{ readonly length?: 0; x: { length: number } } | { x?: null }>, 'length' | 'x'>>
type Case22 = Expect<Equal<KeysOfUnion<{ x: string[] } | { then: []; readonly lastStop: () => void }>, 'x' | 'then' | 'lastStop'>>
type Case23 = Expect<Equal<KeysOfUnion<{} | { readonly 12: Date | null | undefined; fare?: string[] }>, 12 | 'fare'>>
type Case24 = Expect<Equal<KeysOfUnion<Entry>, 0 | 'deck'>>
type Case25 = Expect<Equal<KeysOfUnion<{ 1: string; port?: never } | { id: any } | { 'a.b': () => void }>, 1 | 'port' | 'id' | 'a.b'>>
type Case26 = Expect<Equal<KeysOfUnion<{ x: true; 0: string | string[] } | {} | { id: [string, number] }>, 'x' | 0 | 'id'>>
type Case27 = Expect<Equal<KeysOfUnion<{ valueOf: symbol } | { 12: Promise<string> } | { 'a.b': string[] }>, 'valueOf' | 12 | 'a.b'>>
type Case28 = Expect<Equal<KeysOfUnion<{ then: 0 } | { deck: 'Oban'; constructor?: (id: number) => string }>, 'then' | 'deck' | 'constructor'>>
type Case29 = Expect<Equal<KeysOfUnion<{ 0: any; 1?: null } | { 12: Map<string, number>; length: undefined }>, 0 | 1 | 12 | 'length'>>
type Case30 = Expect<Equal<KeysOfUnion<{ seats: false } | { readonly 'a.b'?: Date; id?: { length: number } }>, 'seats' | 'a.b' | 'id'>>
type Case31 = Expect<Equal<KeysOfUnion<{ toString: { id: number } } | { port: []; 'a.b': number | undefined }>, 'toString' | 'port' | 'a.b'>>
type Case32 = Expect<Equal<KeysOfUnion<{ seats: Date | null | undefined } | { id: string; 0: string | number }>, 'seats' | 'id' | 0>>
type Case33 = Expect<Equal<KeysOfUnion<{ readonly id: null; seats?: null } | { 'on time': ''; readonly id: any }>, 'id' | 'seats' | 'on time'>>
type Case34 = Expect<Equal<KeysOfUnion<{ 1: null } | { toString: (id: number) => string; 'on time': number } | {}>, 1 | 'toString' | 'on time'>>
type Case35 = Expect<Equal<KeysOfUnion<{ constructor: (number | undefined)[]; readonly valueOf?: { id: number } }>, 'constructor' | 'valueOf'>>
type Case36 = Expect<Equal<KeysOfUnion<{ port: undefined; id: boolean } | { readonly valueOf: readonly number[] }>, 'port' | 'id' | 'valueOf'>>
type Case37 = Expect<Equal<KeysOfUnion<Entry2>, 'deck' | 'length'>>
type Case38 = Expect<Equal<KeysOfUnion<{ 'a.b': [string, number]; constructor?: null } | Entry3>, 'a.b' | 'constructor'>>
type Case39 = Expect<Equal<KeysOfUnion<Entry4 | {}>, 'valueOf' | 0>>
type Case40 = Expect<Equal<KeysOfUnion<{ readonly 1: string | number; readonly name: any } | {} | { valueOf: symbol }>, 1 | 'name' | 'valueOf'>>
type Case41 = Expect<Equal<KeysOfUnion<{} | { fare?: RegExp; 1?: any } | { readonly valueOf?: number; readonly then: 7 }>, 'fare' | 1 | 'valueOf' | 'then'>>
type Case42 = Expect<Equal<KeysOfUnion<Entry5 | { '': string | number } | {}>, 'x' | 'on time' | ''>>
type Case43 = Expect<Equal<KeysOfUnion<{ 12: never } | { 'a.b'?: RegExp } | { readonly then: undefined; port: { id: number } }>, 12 | 'a.b' | 'then' | 'port'>>
type Case44 = Expect<Equal<KeysOfUnion<{ length: symbol } | { lastStop: 'Oban'; [tag]: null }>, 'length' | 'lastStop' | typeof tag>>
type Case45 = Expect<Equal<KeysOfUnion<Entry6 | { id: number; 1: never }>, 'name' | 'fare' | 'id' | 1>>
type Case46 = Expect<Equal<KeysOfUnion<{ constructor: string[]; readonly name: undefined } | Entry7>, 'constructor' | 'name' | 'then'>>
type Case47 = Expect<Equal<KeysOfUnion<Entry8 | { 'on time': 'day' | 'night'; port: boolean } | {}>, 'deck' | 'on time' | 'port'>>
type Case48 = Expect<Equal<KeysOfUnion<Entry3 | { toString?: readonly number[] } | { then: ''; 12?: string | null }>, 'toString' | 'then' | 12>>
type Case49 = Expect<Equal<KeysOfUnion<Entry9 | { readonly id: 7; readonly x?: Date }>, 'name' | 'id' | 'x'>>
type Case50 = Expect<Equal<KeysOfUnion<{ length: ''; readonly 0?: { length: number } } | {} | { deck: never; port: number | undefined }>, 'length' | 0 | 'deck' | 'port'>>
type Case51 = Expect<Equal<KeysOfUnion<{ 'first-class': any; toString?: string | number } | { seats: readonly [7]; length: { id: number } }>, 'first-class' | 'toString' | 'seats' | 'length'>>
type Case52 = Expect<Equal<KeysOfUnion<{ then?: false } | { seats: { readonly at?: string } } | { fare: string | null; length?: () => void }>, 'then' | 'seats' | 'fare' | 'length'>>
type Case53 = Expect<Equal<KeysOfUnion<Entry10 | Entry11>, 'on time' | 'seats' | 'x'>>
type Case54 = Expect<Equal<KeysOfUnion<{ readonly id?: RegExp; readonly deck?: bigint } | { [mark]: never }>, 'id' | 'deck' | typeof mark>>
type Case55 = Expect<Equal<KeysOfUnion<{ 'on time': string | string[]; ''?: never } | { ''?: (number | undefined)[]; 'a.b'?: 7 } | { seats: any }>, 'on time' | '' | 'a.b' | 'seats'>>
type Case56 = Expect<Equal<KeysOfUnion<{ deck: () => void } | { length?: readonly [7]; name: string | string[] } | { then: never; deck?: symbol }>, 'deck' | 'length' | 'name' | 'then'>>
type Case57 = Expect<Equal<KeysOfUnion<{ readonly name: Date; 1: (number | undefined)[] } | { deck: 'day' | 'night'; lastStop?: 'day' | 'night' }>, 'name' | 1 | 'deck' | 'lastStop'>>
type Case58 = Expect<Equal<KeysOfUnion<{} | { port?: never; name?: { readonly at?: string } } | Entry12>, 'port' | 'name' | 'valueOf' | 'x'>>
type Case59 = Expect<Equal<KeysOfUnion<{ id: number } | { length?: symbol; 12: (number | undefined)[] } | { readonly seats?: Map<string, number> }>, 'id' | 'length' | 12 | 'seats'>>
type Case60 = Expect<Equal<KeysOfUnion<{ name: symbol; readonly toString: string[] } | { seats: 'Oban'; port?: 'day' | 'night' } | { ''?: RegExp }>, 'name' | 'toString' | 'seats' | 'port' | ''>>
type Case61 = Expect<Equal<KeysOfUnion<{ 12: any } | { name: { readonly at?: string }; readonly 0: 'Oban' } | { then: () => void; readonly 1: never }>, 12 | 'name' | 0 | 'then' | 1>>
type Case62 = Expect<Equal<KeysOfUnion<{ readonly port?: never; 12?: string } | { readonly fare: bigint } | { lastStop?: [string, number]; deck?: [] }>, 'port' | 12 | 'fare' | 'lastStop' | 'deck'>>
type Case63 = Expect<Equal<KeysOfUnion<{ then: string | null; readonly x?: string | number } | { 'first-class': () => void } | { 'on time': undefined }>, 'then' | 'x' | 'first-class' | 'on time'>>
type Case64 = Expect<Equal<KeysOfUnion<{ x: [string, number] } | { 'first-class': Promise<string>; 'on time': Date } | { 0: false; readonly name?: '' }>, 'x' | 'first-class' | 'on time' | 0 | 'name'>>
type Case65 = Expect<Equal<KeysOfUnion<{} | { [tag]?: { readonly at?: string } } | { [tag]: Promise<string>; id: Date }>, typeof tag | 'id'>>
type Case66 = Expect<Equal<KeysOfUnion<{} | Entry13 | { constructor?: null; 'on time': { length: number } }>, 1 | 0 | 'constructor' | 'on time'>>
type Case67 = Expect<Equal<KeysOfUnion<{ then: number | undefined; fare: string | string[] } | { readonly port: Map<string, number> } | { lastStop?: symbol }>, 'then' | 'fare' | 'port' | 'lastStop'>>
type Case68 = Expect<Equal<KeysOfUnion<{ name?: never; readonly ''?: () => void } | { constructor: []; ''?: null } | { length: string; readonly deck: 'Oban' }>, 'name' | '' | 'constructor' | 'length' | 'deck'>>
type Case69 = Expect<Equal<KeysOfUnion<Entry14 | {} | { '': { length: number }; then?: string | string[] }>, 0 | 'a.b' | '' | 'then'>>
type Case70 = Expect<Equal<KeysOfUnion<Entry15 | { x: readonly number[]; 1: '' } | { readonly fare?: string }>, 'seats' | 'on time' | 'x' | 1 | 'fare'>>
type Case71 = Expect<Equal<KeysOfUnion<{ [tag]: 'day' | 'night'; deck: string | null } | { readonly seats?: [] } | { 0: readonly [7] }>, typeof tag | 'deck' | 'seats' | 0>>
type Case72 = Expect<Equal<KeysOfUnion<{ 'first-class': () => void; readonly port: (number | undefined)[] } | { readonly x: Promise<string>; readonly 'first-class'?: 0 }>, 'first-class' | 'port' | 'x'>>
type Case73 = Expect<Equal<KeysOfUnion<{ seats?: []; toString: undefined } | Entry16 | { x: Promise<string>; 1: string | string[] }>, 'seats' | 'toString' | 'length' | 'x' | 1>>
type Case74 = Expect<Equal<KeysOfUnion<Entry17 | {} | { readonly 12: any; then?: number | undefined }>, 'constructor' | 'port' | 12 | 'then'>>
type Case75 = Expect<Equal<KeysOfUnion<{} | Entry18 | { valueOf: (id: number) => string; ''?: any }>, 'first-class' | 'seats' | 'valueOf' | ''>>
type Case76 = Expect<Equal<KeysOfUnion<{ lastStop?: any; readonly fare: '' } | { readonly [mark]: { id: number }; valueOf: string | null } | {}>, 'lastStop' | 'fare' | typeof mark | 'valueOf'>>
type Case77 = Expect<Equal<KeysOfUnion<{} | Entry19 | { 'first-class'?: readonly number[] }>, '' | 'constructor' | 'first-class'>>
type Case78 = Expect<Equal<KeysOfUnion<{} | { readonly [tag]: readonly number[]; 1?: 7 } | Entry20>, typeof tag | 1 | 'id' | 'fare'>>
type Case79 = Expect<Equal<KeysOfUnion<{ fare: (id: number) => string; [mark]: () => void } | {} | { readonly seats?: undefined; readonly 0?: undefined }>, 'fare' | typeof mark | 'seats' | 0>>
type Case80 = Expect<Equal<KeysOfUnion<{ 12?: Date | null | undefined; deck: Date } | { seats: [string, number]; [mark]: { id: number } } | { toString: RegExp }>, 12 | 'deck' | 'seats' | typeof mark | 'toString'>>
type Case81 = Expect<Equal<KeysOfUnion<{ length: string[]; 'on time': RegExp } | { readonly 0: (id: number) => string } | { length: any; [mark]: string | null }>, 'length' | 'on time' | 0 | typeof mark>>
type Case82 = Expect<Equal<KeysOfUnion<Entry21 | { 'first-class': never; lastStop?: boolean } | { lastStop?: never; toString?: () => void }>, 'lastStop' | 'toString' | 'first-class'>>
type Case83 = Expect<Equal<KeysOfUnion<{ readonly lastStop?: number | undefined } | { 1?: readonly [7] } | Entry22>, 'lastStop' | 1 | typeof mark | ''>>
type Case84 = Expect<Equal<KeysOfUnion<{ valueOf: number } | { readonly port: { length: number }; readonly 'on time': true } | { name: boolean; [mark]?: readonly [7] }>, 'valueOf' | 'port' | 'on time' | 'name' | typeof mark>>
type Case85 = Expect<Equal<KeysOfUnion<{ lastStop: readonly number[] } | { x?: { length: number } } | Entry23>, 'lastStop' | 'x' | typeof tag | 'constructor'>>
type Case86 = Expect<Equal<KeysOfUnion<{ length: [string, number] } | { 'a.b': undefined; 0: (id: number) => string } | Entry24>, 'length' | 'a.b' | 0 | 'lastStop' | 'valueOf'>>
type Case87 = Expect<Equal<KeysOfUnion<{ seats: string | string[]; name: string | number } | { [tag]?: { readonly at?: string } } | { 'on time': false; 'first-class': { id: number } }>, 'seats' | 'name' | typeof tag | 'on time' | 'first-class'>>
type Case88 = Expect<Equal<KeysOfUnion<Entry25 | { readonly then?: bigint; constructor: (number | undefined)[] } | { fare: ''; seats: Promise<string> }>, 'x' | 'port' | 'then' | 'constructor' | 'fare' | 'seats'>>
type Case89 = Expect<Equal<KeysOfUnion<{ then: true; [mark]: Date | null | undefined } | { readonly x: string | string[]; toString: readonly number[] } | { readonly id: symbol; readonly then: any }>, 'then' | typeof mark | 'x' | 'toString' | 'id'>>
type Case90 = Expect<Equal<KeysOfUnion<{ readonly [mark]?: (id: number) => string; fare: never } | { 'first-class': { readonly at?: string }; 12: 'Oban' } | { [tag]: { readonly at?: string }; port: readonly [7] }>, typeof mark | 'fare' | 'first-class' | 12 | typeof tag | 'port'>>
