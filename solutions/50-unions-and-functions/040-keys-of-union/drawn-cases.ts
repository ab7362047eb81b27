// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 728914cbd6c3
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

interface Entry {}
interface Entry2 { then: readonly [7]; 0: Date }
interface Entry3 { x?: null; 0: never }
interface Entry4 { readonly deck: number | undefined; length?: true }
interface Entry5 { readonly name?: never; fare: symbol }
interface Entry6 { seats: 'day' | 'night' }
interface Entry7 { then: symbol }
interface Entry8 { constructor: readonly number[]; readonly '': RegExp }
interface Entry9 { 1?: Promise<string>; '': string | null }
declare const tag: unique symbol
interface Entry10 { length: () => void; readonly port: null }
interface Entry11 { 1: string; 0: string | null }
interface Entry12 { valueOf: ''; x: boolean }
interface Entry13 { 0: { readonly at?: string } }
interface Entry14 { seats: Date; 'on time': 'Oban' }
declare const mark: unique symbol
interface Entry15 { 0: bigint; readonly 'a.b'?: never }
interface Entry16 { valueOf?: RegExp; 'first-class': string[] }
interface Entry17 { '': number }
interface Entry18 { 0?: { name: string; message: string }; toString: symbol }
interface Entry19 { readonly name: [string, number]; readonly toString: () => void }
interface Entry20 { ''?: Date | null | undefined; constructor: { length: number } }
interface Entry21 { readonly 'first-class': { id: number }; seats: bigint }
interface Entry22 { [tag]?: string[]; name: false }
interface Entry23 { deck: string | string[]; port: { id: number } }
interface Entry24 { readonly lastStop: string | number; valueOf: (id: number) => string }
interface Entry25 { 12?: any; [tag]?: null }
interface Entry26 { readonly x?: readonly [7]; port: readonly number[] }
interface Entry27 { id?: (id: number) => string; length: { name: string; message: string } }

type Case1 = Expect<Equal<KeysOfUnion<{}>, never>>
type Case2 = Expect<Equal<KeysOfUnion<never>, never>>
type Case3 = Expect<Equal<KeysOfUnion<{ 0: 0 }>, 0>>
type Case4 = Expect<Equal<KeysOfUnion<{ 0: [] }>, 0>>
type Case5 = Expect<Equal<KeysOfUnion<{ 1: [] }>, 1>>
type Case6 = Expect<Equal<KeysOfUnion<{ 0: any }>, 0>>
type Case7 = Expect<Equal<KeysOfUnion<{ port?: [] }>, 'port'>>
type Case8 = Expect<Equal<KeysOfUnion<{ x: undefined }>, 'x'>>
type Case9 = Expect<Equal<KeysOfUnion<{ readonly '': any }>, ''>>
type Case10 = Expect<Equal<KeysOfUnion<{} | { 0?: string[] }>, 0>>
type Case11 = Expect<Equal<KeysOfUnion<Entry>, never>>
type Case12 = Expect<Equal<KeysOfUnion<{} | { x?: Date; '': null }>, 'x' | ''>>
type Case13 = Expect<Equal<KeysOfUnion<Entry | {}>, never>>
type Case14 = Expect<Equal<KeysOfUnion<{ id: never; 'a.b': undefined }>, 'id' | 'a.b'>>
type Case15 = Expect<Equal<KeysOfUnion<{ name: 0; 'on time': string[] }>, 'name' | 'on time'>>
type Case16 = Expect<Equal<KeysOfUnion<{ then: 7; readonly name?: null }>, 'then' | 'name'>>
type Case17 = Expect<Equal<KeysOfUnion<{ 12?: bigint; readonly 1: number }>, 12 | 1>>
type Case18 = Expect<Equal<KeysOfUnion<{ name: ''; 12?: any } | { port: any }>, 'name' | 12 | 'port'>>
type Case19 = Expect<Equal<KeysOfUnion<{ 12: () => void; id?: undefined } | {}>, 12 | 'id'>>
type Case20 = Expect<Equal<KeysOfUnion<{ 1: 0; 0: false } | { ''?: string } | {}>, 1 | 0 | ''>>
type Case21 = Expect<Equal<KeysOfUnion<{ 'a.b': 'Oban'; 1: number | undefined } | {}>, 'a.b' | 1>>
type Case22 = Expect<Equal<KeysOfUnion<{ 12: () => void } | Entry>, 12>>
type Case23 = Expect<Equal<KeysOfUnion<{ 0: 'day' | 'night'; lastStop: string | null }>, 0 | 'lastStop'>>
type Case24 = Expect<Equal<KeysOfUnion<{ x: string | null; fare: [] } | { valueOf?: 0 }>, 'x' | 'fare' | 'valueOf'>>
type Case25 = Expect<Equal<KeysOfUnion<{ 'a.b'?: any; x?: Date | null | undefined } | {}>, 'a.b' | 'x'>>
type Case26 = Expect<Equal<KeysOfUnion<{ valueOf: (id: number) => string; seats: boolean }>, 'valueOf' | 'seats'>>
type Case27 = Expect<Equal<KeysOfUnion<{ name: any; readonly 'first-class'?: boolean } | {}>, 'name' | 'first-class'>>
type Case28 = Expect<Equal<KeysOfUnion<Entry2>, 'then' | 0>>
type Case29 = Expect<Equal<KeysOfUnion<{ fare: readonly [7]; readonly 'first-class'?: symbol }>, 'fare' | 'first-class'>>
type Case30 = Expect<Equal<KeysOfUnion<{ x: string[] } | { then: []; readonly lastStop: () => void }>, 'x' | 'then' | 'lastStop'>>
type Case31 = Expect<Equal<KeysOfUnion<{ 1: string; port?: never } | { id: any } | { 'a.b': () => void }>, 1 | 'port' | 'id' | 'a.b'>>
type Case32 = Expect<Equal<KeysOfUnion<{ seats: false } | { readonly 'a.b'?: Date; id?: { id: number } }>, 'seats' | 'a.b' | 'id'>>
type Case33 = Expect<Equal<KeysOfUnion<{ x: true; 0: string | string[] } | {} | { id: [string, number] }>, 'x' | 0 | 'id'>>
type Case34 = Expect<Equal<KeysOfUnion<{ readonly '': string | string[]; x?: undefined } | { 12?: 0 } | {}>, '' | 'x' | 12>>
type Case35 = Expect<Equal<KeysOfUnion<{ readonly length?: 0; x: { readonly at?: string } } | { x?: null }>, 'length' | 'x'>>
type Case36 = Expect<Equal<KeysOfUnion<{ valueOf: symbol } | { 12: Promise<string> } | { 'a.b': string[] }>, 'valueOf' | 12 | 'a.b'>>
type Case37 = Expect<Equal<KeysOfUnion<{ fare: never } | Entry3 | {}>, 'fare' | 'x' | 0>>
type Case38 = Expect<Equal<KeysOfUnion<{ then: 0 } | { deck: 'Oban'; constructor?: (id: number) => string }>, 'then' | 'deck' | 'constructor'>>
type Case39 = Expect<Equal<KeysOfUnion<{ name?: 'day' | 'night' } | { readonly id: true; 12: string | null }>, 'name' | 'id' | 12>>
type Case40 = Expect<Equal<KeysOfUnion<{ name?: RegExp } | { lastStop: { id: number }; port?: string[] } | {}>, 'name' | 'lastStop' | 'port'>>
type Case41 = Expect<Equal<KeysOfUnion<{ toString: { id: number } } | { port: []; 'a.b': number | undefined }>, 'toString' | 'port' | 'a.b'>>
type Case42 = Expect<Equal<KeysOfUnion<{ seats: Date | null | undefined } | { id: string; 0: string | number }>, 'seats' | 'id' | 0>>
type Case43 = Expect<Equal<KeysOfUnion<{ '': { name: string; message: string } } | { deck?: boolean; 0: 7 } | {}>, '' | 'deck' | 0>>
type Case44 = Expect<Equal<KeysOfUnion<{ 12: symbol } | { deck: { id: number } } | { seats: undefined; 1: null }>, 12 | 'deck' | 'seats' | 1>>
type Case45 = Expect<Equal<KeysOfUnion<{ readonly id: null; seats?: null } | { 'on time': ''; readonly id: any }>, 'id' | 'seats' | 'on time'>>
type Case46 = Expect<Equal<KeysOfUnion<{ port: undefined; id: boolean } | { readonly valueOf: readonly number[] }>, 'port' | 'id' | 'valueOf'>>
type Case47 = Expect<Equal<KeysOfUnion<Entry4>, 'deck' | 'length'>>
type Case48 = Expect<Equal<KeysOfUnion<{ lastStop: null; readonly name: bigint } | { port: undefined; 'a.b'?: any }>, 'lastStop' | 'name' | 'port' | 'a.b'>>
type Case49 = Expect<Equal<KeysOfUnion<{} | { fare?: RegExp; 1?: any } | { readonly valueOf?: number; readonly then: 7 }>, 'fare' | 1 | 'valueOf' | 'then'>>
type Case50 = Expect<Equal<KeysOfUnion<{ port?: bigint } | {} | { readonly deck: readonly [7]; id: (number | undefined)[] }>, 'port' | 'deck' | 'id'>>
type Case51 = Expect<Equal<KeysOfUnion<{} | { valueOf?: { name: string; message: string }; 1: 'day' | 'night' } | { 0: [] }>, 'valueOf' | 1 | 0>>
type Case52 = Expect<Equal<KeysOfUnion<{ deck: bigint } | { deck?: string | number } | { 'first-class': number | undefined }>, 'deck' | 'first-class'>>
type Case53 = Expect<Equal<KeysOfUnion<{ length: ''; 0: (id: number) => string } | {} | { readonly 1: Date | null | undefined }>, 'length' | 0 | 1>>
type Case54 = Expect<Equal<KeysOfUnion<Entry5 | { id: number; 1: never }>, 'name' | 'fare' | 'id' | 1>>
type Case55 = Expect<Equal<KeysOfUnion<{ readonly lastStop: [] } | { seats: undefined; fare?: 7 } | { lastStop: readonly number[] }>, 'lastStop' | 'seats' | 'fare'>>
type Case56 = Expect<Equal<KeysOfUnion<{ x: { readonly at?: string } } | { toString?: (number | undefined)[]; port: string | null }>, 'x' | 'toString' | 'port'>>
type Case57 = Expect<Equal<KeysOfUnion<{ 'on time': boolean; name: number } | {} | Entry6>, 'on time' | 'name' | 'seats'>>
type Case58 = Expect<Equal<KeysOfUnion<{ constructor: string[]; readonly name: undefined } | Entry7>, 'constructor' | 'name' | 'then'>>
type Case59 = Expect<Equal<KeysOfUnion<{ port?: number | undefined; readonly x: Date } | { 'first-class'?: 'Oban'; seats: string[] }>, 'port' | 'x' | 'first-class' | 'seats'>>
type Case60 = Expect<Equal<KeysOfUnion<{ 12: never } | { 'a.b'?: RegExp } | { readonly then: undefined; port: { readonly at?: string } }>, 12 | 'a.b' | 'then' | 'port'>>
type Case61 = Expect<Equal<KeysOfUnion<{ readonly 1?: 'Oban'; readonly 'on time'?: Map<string, number> } | Entry | {}>, 1 | 'on time'>>
type Case62 = Expect<Equal<KeysOfUnion<Entry8 | { toString: null }>, 'constructor' | '' | 'toString'>>
type Case63 = Expect<Equal<KeysOfUnion<{ 'first-class': any; toString?: string | number } | { seats: readonly [7]; length: { id: number } }>, 'first-class' | 'toString' | 'seats' | 'length'>>
type Case64 = Expect<Equal<KeysOfUnion<{ fare: number; port?: Promise<string> } | {} | { 12: string | string[]; length: readonly number[] }>, 'fare' | 'port' | 12 | 'length'>>
type Case65 = Expect<Equal<KeysOfUnion<{ then: string | number; deck: any } | Entry9>, 'then' | 'deck' | 1 | ''>>
type Case66 = Expect<Equal<KeysOfUnion<{ 12: any } | { name: { length: number }; readonly 0: 'Oban' } | { then: () => void; readonly 1: never }>, 12 | 'name' | 0 | 'then' | 1>>
type Case67 = Expect<Equal<KeysOfUnion<{ 'on time': string | string[]; ''?: never } | { ''?: (number | undefined)[]; 'a.b'?: 7 } | { seats: any }>, 'on time' | '' | 'a.b' | 'seats'>>
type Case68 = Expect<Equal<KeysOfUnion<{ name: symbol; readonly toString: string[] } | { seats: 'Oban'; port?: 'day' | 'night' } | { ''?: RegExp }>, 'name' | 'toString' | 'seats' | 'port' | ''>>
type Case69 = Expect<Equal<KeysOfUnion<{} | { [tag]?: { length: number } } | { [tag]: Promise<string>; id: Date }>, typeof tag | 'id'>>
type Case70 = Expect<Equal<KeysOfUnion<{ then?: false } | { seats: { name: string; message: string } } | { fare: string | null; length?: () => void }>, 'then' | 'seats' | 'fare' | 'length'>>
type Case71 = Expect<Equal<KeysOfUnion<{ 1: 'day' | 'night'; name: readonly [7] } | Entry10>, 1 | 'name' | 'length' | 'port'>>
type Case72 = Expect<Equal<KeysOfUnion<{ readonly port?: never; 12?: string } | { readonly fare: bigint } | { lastStop?: [string, number]; deck?: [] }>, 'port' | 12 | 'fare' | 'lastStop' | 'deck'>>
type Case73 = Expect<Equal<KeysOfUnion<{ then: string | null; readonly x?: string | number } | { 'first-class': () => void } | { 'on time': undefined }>, 'then' | 'x' | 'first-class' | 'on time'>>
type Case74 = Expect<Equal<KeysOfUnion<{ x: [string, number] } | { 'first-class': Promise<string>; 'on time': Date } | { 0: false; readonly name?: '' }>, 'x' | 'first-class' | 'on time' | 0 | 'name'>>
type Case75 = Expect<Equal<KeysOfUnion<{} | Entry11 | { constructor?: null; 'on time': { length: number } }>, 1 | 0 | 'constructor' | 'on time'>>
type Case76 = Expect<Equal<KeysOfUnion<{} | { port?: never; name?: { name: string; message: string } } | Entry12>, 'port' | 'name' | 'valueOf' | 'x'>>
type Case77 = Expect<Equal<KeysOfUnion<{ then: number | undefined; fare: string | string[] } | { readonly port: Map<string, number> } | { lastStop?: symbol }>, 'then' | 'fare' | 'port' | 'lastStop'>>
type Case78 = Expect<Equal<KeysOfUnion<{ toString: []; [tag]: any } | { lastStop: readonly number[]; 12: readonly number[] }>, 'toString' | typeof tag | 'lastStop' | 12>>
type Case79 = Expect<Equal<KeysOfUnion<{ name?: never; readonly ''?: () => void } | { constructor: []; ''?: null } | { length: string; readonly deck: 'Oban' }>, 'name' | '' | 'constructor' | 'length' | 'deck'>>
type Case80 = Expect<Equal<KeysOfUnion<Entry13 | { constructor: readonly [7] } | { fare: []; lastStop?: 'Oban' }>, 0 | 'constructor' | 'fare' | 'lastStop'>>
type Case81 = Expect<Equal<KeysOfUnion<Entry14 | { x: readonly number[]; 1: '' } | { readonly fare?: string }>, 'seats' | 'on time' | 'x' | 1 | 'fare'>>
type Case82 = Expect<Equal<KeysOfUnion<{ [mark]: readonly number[]; fare?: { id: number } } | { name: Date | null | undefined }>, typeof mark | 'fare' | 'name'>>
type Case83 = Expect<Equal<KeysOfUnion<Entry15 | {} | { '': { readonly at?: string }; then?: string | string[] }>, 0 | 'a.b' | '' | 'then'>>
type Case84 = Expect<Equal<KeysOfUnion<{ port: Map<string, number>; 1: (number | undefined)[] } | Entry16>, 'port' | 1 | 'valueOf' | 'first-class'>>
type Case85 = Expect<Equal<KeysOfUnion<{ readonly [tag]?: string | string[]; 12: readonly [7] } | Entry17>, typeof tag | 12 | ''>>
type Case86 = Expect<Equal<KeysOfUnion<{ readonly toString: [string, number] } | Entry18 | {}>, 'toString' | 0>>
type Case87 = Expect<Equal<KeysOfUnion<{ deck: RegExp } | { readonly 0: '' } | Entry19>, 'deck' | 0 | 'name' | 'toString'>>
type Case88 = Expect<Equal<KeysOfUnion<{} | Entry20 | { 'first-class'?: readonly number[] }>, '' | 'constructor' | 'first-class'>>
type Case89 = Expect<Equal<KeysOfUnion<{} | Entry21 | { valueOf: (id: number) => string; ''?: any }>, 'first-class' | 'seats' | 'valueOf' | ''>>
type Case90 = Expect<Equal<KeysOfUnion<{ x: boolean } | { 'a.b': () => void; readonly length?: 'Oban' } | { readonly deck: 'day' | 'night'; readonly name: (number | undefined)[] }>, 'x' | 'a.b' | 'length' | 'deck' | 'name'>>
type Case91 = Expect<Equal<KeysOfUnion<{ 'first-class': string | string[]; readonly 'on time': Date } | { readonly 12: { name: string; message: string }; deck: string } | { constructor: Date }>, 'first-class' | 'on time' | 12 | 'deck' | 'constructor'>>
type Case92 = Expect<Equal<KeysOfUnion<{ 1?: string | string[]; [mark]: Promise<string> } | { readonly seats: Date | null | undefined; 'first-class': [] } | {}>, 1 | typeof mark | 'seats' | 'first-class'>>
type Case93 = Expect<Equal<KeysOfUnion<{ length: string[]; 'on time': RegExp } | { readonly 0: (id: number) => string } | { length: any; [mark]: string | null }>, 'length' | 'on time' | 0 | typeof mark>>
type Case94 = Expect<Equal<KeysOfUnion<{ valueOf: number } | { readonly port: { length: number }; readonly 'on time': true } | { name: boolean; [mark]?: readonly [7] }>, 'valueOf' | 'port' | 'on time' | 'name' | typeof mark>>
type Case95 = Expect<Equal<KeysOfUnion<Entry22 | Entry23>, typeof tag | 'name' | 'deck' | 'port'>>
type Case96 = Expect<Equal<KeysOfUnion<{ 12?: Date | null | undefined; deck: Date } | { seats: [string, number]; [mark]: { readonly at?: string } } | { toString: RegExp }>, 12 | 'deck' | 'seats' | typeof mark | 'toString'>>
type Case97 = Expect<Equal<KeysOfUnion<{ length: [string, number] } | { 'a.b': undefined; 0: (id: number) => string } | Entry24>, 'length' | 'a.b' | 0 | 'lastStop' | 'valueOf'>>
type Case98 = Expect<Equal<KeysOfUnion<{ readonly fare?: Map<string, number>; 0: number } | Entry25 | { 12: { readonly at?: string }; '': never }>, 'fare' | 0 | 12 | typeof tag | ''>>
type Case99 = Expect<Equal<KeysOfUnion<Entry26 | { readonly then?: bigint; constructor: (number | undefined)[] } | { fare: ''; seats: Promise<string> }>, 'x' | 'port' | 'then' | 'constructor' | 'fare' | 'seats'>>
type Case100 = Expect<Equal<KeysOfUnion<Entry27 | { [mark]: string | null } | { then: undefined; readonly valueOf: never }>, 'id' | 'length' | typeof mark | 'then' | 'valueOf'>>
