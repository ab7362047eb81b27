// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9ff97f45b250
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

interface Entry {}
interface Entry2 { then: readonly [7]; 0: Date }
interface Entry3 { readonly deck: number | undefined; length?: true }
declare const tag: unique symbol
interface Entry4 { readonly name?: never; fare: symbol }
interface Entry5 { seats: 'day' | 'night' }
interface Entry6 { then: symbol }
declare const mark: unique symbol
interface Entry7 { [tag]?: ''; port?: Map<string, number> }
interface Entry8 { constructor: readonly number[]; readonly '': RegExp }
interface Entry9 { 'on time': true; readonly seats?: [] }
interface Entry10 { x?: RegExp }
interface Entry11 { 1?: Promise<string>; '': string | null }
interface Entry12 { 0: { id: number } }
interface Entry13 { length: () => void; readonly port: null }
interface Entry14 { 1: string; 0: string | null }
interface Entry15 { 0: bigint; readonly 'a.b'?: never }
interface Entry16 { seats: Date; 'on time': 'Oban' }
interface Entry17 { valueOf?: RegExp; 'first-class': string[] }
interface Entry18 { constructor: 'day' | 'night'; port: Promise<string> }
interface Entry19 { readonly 'first-class': { id: number }; seats: bigint }
interface Entry20 { ''?: Date | null | undefined; constructor: { readonly at?: string } }
interface Entry21 { readonly 0?: () => void; readonly constructor: false }
interface Entry22 { lastStop: undefined; toString?: string }
interface Entry23 { [tag]: () => void; constructor?: string | number }
interface Entry24 { readonly lastStop: string | number; valueOf: (id: number) => string }
interface Entry25 { readonly x?: readonly [7]; port: readonly number[] }
interface Entry26 { port: (id: number) => string; [mark]?: false }
interface Entry27 { id?: (id: number) => string; length: { readonly at?: string } }

type Case1 = Expect<Equal<KeysOfUnion<{}>, never>>
type Case2 = Expect<Equal<KeysOfUnion<never>, never>>
type Case3 = Expect<Equal<KeysOfUnion<{ 0: 0 }>, 0>>
type Case4 = Expect<Equal<KeysOfUnion<{ 0: [] }>, 0>>
type Case5 = Expect<Equal<KeysOfUnion<{ 1: [] }>, 1>>
type Case6 = Expect<Equal<KeysOfUnion<{ 0: any }>, 0>>
type Case7 = Expect<Equal<KeysOfUnion<{ readonly '': any }>, ''>>
type Case8 = Expect<Equal<KeysOfUnion<{ readonly 0: never }>, 0>>
type Case9 = Expect<Equal<KeysOfUnion<Entry>, never>>
type Case10 = Expect<Equal<KeysOfUnion<{ readonly id: () => void }>, 'id'>>
type Case11 = Expect<Equal<KeysOfUnion<{} | { x?: Date; '': null }>, 'x' | ''>>
type Case12 = Expect<Equal<KeysOfUnion<Entry | {}>, never>>
type Case13 = Expect<Equal<KeysOfUnion<{ then: 7; readonly name?: null }>, 'then' | 'name'>>
type Case14 = Expect<Equal<KeysOfUnion<{ 1: () => void; then?: string[] }>, 1 | 'then'>>
type Case15 = Expect<Equal<KeysOfUnion<Entry | { 1?: [] }>, 1>>
type Case16 = Expect<Equal<KeysOfUnion<{ 1: 0; 0: false } | { ''?: string } | {}>, 1 | 0 | ''>>
type Case17 = Expect<Equal<KeysOfUnion<{ 'a.b': true; length?: { length: number } }>, 'a.b' | 'length'>>
type Case18 = Expect<Equal<KeysOfUnion<{ 'a.b': 'Oban'; 1: number | undefined } | {}>, 'a.b' | 1>>
type Case19 = Expect<Equal<KeysOfUnion<{ '': Date } | { fare?: number; 'a.b'?: never }>, '' | 'fare' | 'a.b'>>
type Case20 = Expect<Equal<KeysOfUnion<Entry2>, 'then' | 0>>
type Case21 = Expect<Equal<KeysOfUnion<{ 0?: Date | null | undefined; seats: 'day' | 'night' }>, 0 | 'seats'>>
type Case22 = Expect<Equal<KeysOfUnion<{ fare: readonly [7]; readonly 'first-class'?: symbol }>, 'fare' | 'first-class'>>
type Case23 = Expect<Equal<KeysOfUnion<{} | { '': 'Oban'; fare: any } | { 'on time': boolean }>, '' | 'fare' | 'on time'>>
type Case24 = Expect<Equal<KeysOfUnion<{} | { deck: string | string[]; valueOf: readonly [7] }>, 'deck' | 'valueOf'>>
type Case25 = Expect<Equal<KeysOfUnion<{ x?: string[]; deck?: 0 } | { length?: { id: number } }>, 'x' | 'deck' | 'length'>>
type Case26 = Expect<Equal<KeysOfUnion<{ '': { length: number } } | { deck?: boolean; 0: 7 } | {}>, '' | 'deck' | 0>>
type Case27 = Expect<Equal<KeysOfUnion<{ readonly length?: 0; x: { length: number } } | { x?: null }>, 'length' | 'x'>>
type Case28 = Expect<Equal<KeysOfUnion<{ x: true; 0: string | string[] } | {} | { id: [string, number] }>, 'x' | 0 | 'id'>>
type Case29 = Expect<Equal<KeysOfUnion<{ readonly '': string | string[]; x?: undefined } | { 12?: 0 } | {}>, '' | 'x' | 12>>
type Case30 = Expect<Equal<KeysOfUnion<{ valueOf: symbol } | { 12: Promise<string> } | { 'a.b': string[] }>, 'valueOf' | 12 | 'a.b'>>
type Case31 = Expect<Equal<KeysOfUnion<{ deck?: Date; readonly 'a.b': Date | null | undefined } | { 1?: 0 }>, 'deck' | 'a.b' | 1>>
type Case32 = Expect<Equal<KeysOfUnion<{ then: 0 } | { deck: 'Oban'; constructor?: (id: number) => string }>, 'then' | 'deck' | 'constructor'>>
type Case33 = Expect<Equal<KeysOfUnion<{} | { name?: Promise<string>; 'on time': () => void } | { id: any }>, 'name' | 'on time' | 'id'>>
type Case34 = Expect<Equal<KeysOfUnion<{ 0: any; 1?: null } | { 12: Map<string, number>; length: undefined }>, 0 | 1 | 12 | 'length'>>
type Case35 = Expect<Equal<KeysOfUnion<{ name?: 'day' | 'night' } | { readonly id: true; 12: string | null }>, 'name' | 'id' | 12>>
type Case36 = Expect<Equal<KeysOfUnion<{ seats: false } | { readonly 'a.b'?: Date; id?: { length: number } }>, 'seats' | 'a.b' | 'id'>>
type Case37 = Expect<Equal<KeysOfUnion<{ readonly x?: [string, number] } | { seats?: readonly [7]; ''?: any }>, 'x' | 'seats' | ''>>
type Case38 = Expect<Equal<KeysOfUnion<{ toString: { id: number } } | { port: []; 'a.b': number | undefined }>, 'toString' | 'port' | 'a.b'>>
type Case39 = Expect<Equal<KeysOfUnion<{ seats: Date | null | undefined } | { id: string; 0: string | number }>, 'seats' | 'id' | 0>>
type Case40 = Expect<Equal<KeysOfUnion<{ 1: null } | { toString: (id: number) => string; 'on time': number } | {}>, 1 | 'toString' | 'on time'>>
type Case41 = Expect<Equal<KeysOfUnion<Entry3>, 'deck' | 'length'>>
type Case42 = Expect<Equal<KeysOfUnion<{ name?: RegExp } | { lastStop: { readonly at?: string }; port?: string[] } | {}>, 'name' | 'lastStop' | 'port'>>
type Case43 = Expect<Equal<KeysOfUnion<{ 12: () => void } | { fare: { readonly at?: string }; readonly 'on time': null }>, 12 | 'fare' | 'on time'>>
type Case44 = Expect<Equal<KeysOfUnion<{} | { fare?: RegExp; 1?: any } | { readonly valueOf?: number; readonly then: 7 }>, 'fare' | 1 | 'valueOf' | 'then'>>
type Case45 = Expect<Equal<KeysOfUnion<{ x: { id: number } } | { toString?: (number | undefined)[]; port: string | null }>, 'x' | 'toString' | 'port'>>
type Case46 = Expect<Equal<KeysOfUnion<{ 12: symbol } | { deck: { readonly at?: string } } | { seats: undefined; 1: null }>, 12 | 'deck' | 'seats' | 1>>
type Case47 = Expect<Equal<KeysOfUnion<{ 12?: readonly number[]; valueOf: { length: number } } | { fare: number | undefined }>, 12 | 'valueOf' | 'fare'>>
type Case48 = Expect<Equal<KeysOfUnion<{ 12: never } | { 'a.b'?: RegExp } | { readonly then: undefined; port: { id: number } }>, 12 | 'a.b' | 'then' | 'port'>>
type Case49 = Expect<Equal<KeysOfUnion<{ length: symbol } | { lastStop: 'Oban'; [tag]: null }>, 'length' | 'lastStop' | typeof tag>>
type Case50 = Expect<Equal<KeysOfUnion<{ length: ''; 0: (id: number) => string } | {} | { readonly 1: Date | null | undefined }>, 'length' | 0 | 1>>
type Case51 = Expect<Equal<KeysOfUnion<Entry4 | { id: number; 1: never }>, 'name' | 'fare' | 'id' | 1>>
type Case52 = Expect<Equal<KeysOfUnion<{ then?: boolean } | { readonly [tag]?: string; 1?: [] }>, 'then' | typeof tag | 1>>
type Case53 = Expect<Equal<KeysOfUnion<{ readonly lastStop: [] } | { seats: undefined; fare?: 7 } | { lastStop: readonly number[] }>, 'lastStop' | 'seats' | 'fare'>>
type Case54 = Expect<Equal<KeysOfUnion<{ 'on time': boolean; name: number } | {} | Entry5>, 'on time' | 'name' | 'seats'>>
type Case55 = Expect<Equal<KeysOfUnion<{ constructor: string[]; readonly name: undefined } | Entry6>, 'constructor' | 'name' | 'then'>>
type Case56 = Expect<Equal<KeysOfUnion<{ readonly 'first-class': string | number; 'a.b'?: undefined } | Entry | {}>, 'first-class' | 'a.b'>>
type Case57 = Expect<Equal<KeysOfUnion<{ deck: () => void } | { [mark]: string | null; x?: [] } | {}>, 'deck' | typeof mark | 'x'>>
type Case58 = Expect<Equal<KeysOfUnion<{ length: ''; readonly 0?: { length: number } } | {} | { deck: never; port: number | undefined }>, 'length' | 0 | 'deck' | 'port'>>
type Case59 = Expect<Equal<KeysOfUnion<Entry7>, typeof tag | 'port'>>
type Case60 = Expect<Equal<KeysOfUnion<Entry8 | { toString: null }>, 'constructor' | '' | 'toString'>>
type Case61 = Expect<Equal<KeysOfUnion<Entry9 | Entry10>, 'on time' | 'seats' | 'x'>>
type Case62 = Expect<Equal<KeysOfUnion<{ readonly id?: RegExp; readonly deck?: bigint } | { [mark]: never }>, 'id' | 'deck' | typeof mark>>
type Case63 = Expect<Equal<KeysOfUnion<{ then: string | number; deck: any } | Entry11>, 'then' | 'deck' | 1 | ''>>
type Case64 = Expect<Equal<KeysOfUnion<{ 'on time': string | string[]; ''?: never } | { ''?: (number | undefined)[]; 'a.b'?: 7 } | { seats: any }>, 'on time' | '' | 'a.b' | 'seats'>>
type Case65 = Expect<Equal<KeysOfUnion<{ length?: readonly number[]; id?: string | string[] } | {} | { x: readonly [7]; toString: string | null }>, 'length' | 'id' | 'x' | 'toString'>>
type Case66 = Expect<Equal<KeysOfUnion<{ readonly name: Date; 1: (number | undefined)[] } | { deck: 'day' | 'night'; lastStop?: 'day' | 'night' }>, 'name' | 1 | 'deck' | 'lastStop'>>
type Case67 = Expect<Equal<KeysOfUnion<{ id: number } | { length?: symbol; 12: (number | undefined)[] } | { readonly seats?: Map<string, number> }>, 'id' | 'length' | 12 | 'seats'>>
type Case68 = Expect<Equal<KeysOfUnion<{ name: symbol; readonly toString: string[] } | { seats: 'Oban'; port?: 'day' | 'night' } | { ''?: RegExp }>, 'name' | 'toString' | 'seats' | 'port' | ''>>
type Case69 = Expect<Equal<KeysOfUnion<Entry12 | { constructor: readonly [7] } | { fare: []; lastStop?: 'Oban' }>, 0 | 'constructor' | 'fare' | 'lastStop'>>
type Case70 = Expect<Equal<KeysOfUnion<{ 1: 'day' | 'night'; name: readonly [7] } | Entry13>, 1 | 'name' | 'length' | 'port'>>
type Case71 = Expect<Equal<KeysOfUnion<{ readonly port?: never; 12?: string } | { readonly fare: bigint } | { lastStop?: [string, number]; deck?: [] }>, 'port' | 12 | 'fare' | 'lastStop' | 'deck'>>
type Case72 = Expect<Equal<KeysOfUnion<{ readonly name: '' } | { id: 'day' | 'night'; readonly valueOf?: any } | { readonly lastStop?: any; id: never }>, 'name' | 'id' | 'valueOf' | 'lastStop'>>
type Case73 = Expect<Equal<KeysOfUnion<{ x: [string, number] } | { 'first-class': Promise<string>; 'on time': Date } | { 0: false; readonly name?: '' }>, 'x' | 'first-class' | 'on time' | 0 | 'name'>>
type Case74 = Expect<Equal<KeysOfUnion<{} | Entry14 | { constructor?: null; 'on time': { length: number } }>, 1 | 0 | 'constructor' | 'on time'>>
type Case75 = Expect<Equal<KeysOfUnion<{ then: number | undefined; fare: string | string[] } | { readonly port: Map<string, number> } | { lastStop?: symbol }>, 'then' | 'fare' | 'port' | 'lastStop'>>
type Case76 = Expect<Equal<KeysOfUnion<{ name?: never; readonly ''?: () => void } | { constructor: []; ''?: null } | { length: string; readonly deck: 'Oban' }>, 'name' | '' | 'constructor' | 'length' | 'deck'>>
type Case77 = Expect<Equal<KeysOfUnion<Entry15 | {} | { '': { length: number }; then?: string | string[] }>, 0 | 'a.b' | '' | 'then'>>
type Case78 = Expect<Equal<KeysOfUnion<Entry16 | { x: readonly number[]; 1: '' } | { readonly fare?: string }>, 'seats' | 'on time' | 'x' | 1 | 'fare'>>
type Case79 = Expect<Equal<KeysOfUnion<{ port: Map<string, number>; 1: (number | undefined)[] } | Entry17>, 'port' | 1 | 'valueOf' | 'first-class'>>
type Case80 = Expect<Equal<KeysOfUnion<Entry18 | {} | { readonly 12: any; then?: number | undefined }>, 'constructor' | 'port' | 12 | 'then'>>
type Case81 = Expect<Equal<KeysOfUnion<{} | Entry19 | { valueOf: (id: number) => string; ''?: any }>, 'first-class' | 'seats' | 'valueOf' | ''>>
type Case82 = Expect<Equal<KeysOfUnion<{} | Entry20 | { 'first-class'?: readonly number[] }>, '' | 'constructor' | 'first-class'>>
type Case83 = Expect<Equal<KeysOfUnion<{ 'first-class'?: bigint; toString?: { readonly at?: string } } | Entry21>, 'first-class' | 'toString' | 0 | 'constructor'>>
type Case84 = Expect<Equal<KeysOfUnion<{ readonly 'a.b': string | number; name: Date } | { port?: Map<string, number>; readonly [tag]?: 'day' | 'night' }>, 'a.b' | 'name' | 'port' | typeof tag>>
type Case85 = Expect<Equal<KeysOfUnion<{ 1?: string | string[]; [mark]: Promise<string> } | { readonly seats: Date | null | undefined; 'first-class': [] } | {}>, 1 | typeof mark | 'seats' | 'first-class'>>
type Case86 = Expect<Equal<KeysOfUnion<{ 12?: Date | null | undefined; deck: Date } | { seats: [string, number]; [mark]: { id: number } } | { toString: RegExp }>, 12 | 'deck' | 'seats' | typeof mark | 'toString'>>
type Case87 = Expect<Equal<KeysOfUnion<{ length: string[]; 'on time': RegExp } | { readonly 0: (id: number) => string } | { length: any; [mark]: string | null }>, 'length' | 'on time' | 0 | typeof mark>>
type Case88 = Expect<Equal<KeysOfUnion<Entry22 | { 'first-class': never; lastStop?: boolean } | { lastStop?: never; toString?: () => void }>, 'lastStop' | 'toString' | 'first-class'>>
type Case89 = Expect<Equal<KeysOfUnion<{ valueOf: number } | { readonly port: { length: number }; readonly 'on time': true } | { name: boolean; [mark]?: readonly [7] }>, 'valueOf' | 'port' | 'on time' | 'name' | typeof mark>>
type Case90 = Expect<Equal<KeysOfUnion<{ lastStop: readonly number[] } | { x?: { length: number } } | Entry23>, 'lastStop' | 'x' | typeof tag | 'constructor'>>
type Case91 = Expect<Equal<KeysOfUnion<{ length: [string, number] } | { 'a.b': undefined; 0: (id: number) => string } | Entry24>, 'length' | 'a.b' | 0 | 'lastStop' | 'valueOf'>>
type Case92 = Expect<Equal<KeysOfUnion<{ seats: string | string[]; name: string | number } | { [tag]?: { readonly at?: string } } | { 'on time': false; 'first-class': { id: number } }>, 'seats' | 'name' | typeof tag | 'on time' | 'first-class'>>
type Case93 = Expect<Equal<KeysOfUnion<Entry25 | { readonly then?: bigint; constructor: (number | undefined)[] } | { fare: ''; seats: Promise<string> }>, 'x' | 'port' | 'then' | 'constructor' | 'fare' | 'seats'>>
type Case94 = Expect<Equal<KeysOfUnion<{ length: Date | null | undefined } | { readonly id?: number; fare: readonly number[] } | Entry26>, 'length' | 'id' | 'fare' | 'port' | typeof mark>>
type Case95 = Expect<Equal<KeysOfUnion<Entry27 | { [mark]: string | null } | { then: undefined; readonly valueOf: never }>, 'id' | 'length' | typeof mark | 'then' | 'valueOf'>>
type Case96 = Expect<Equal<KeysOfUnion<{ readonly 0?: null; readonly toString?: string | string[] } | { readonly port: string | null; readonly fare: [string, number] } | { then?: (id: number) => string; readonly [tag]: { readonly at?: string } }>, 0 | 'toString' | 'port' | 'fare' | 'then' | typeof tag>>
