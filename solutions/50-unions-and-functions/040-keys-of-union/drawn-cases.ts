// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9a0c6b36b365
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

interface Entry {}
interface Entry2 { 1.5: never }
interface Entry3 { x: boolean; port: false }
interface Entry4 { 1: boolean; length?: { readonly at?: string } }
declare const tag: unique symbol
interface Entry5 { id: 7; Id: (number | undefined)[] }
interface Entry6 { 1?: (number | undefined)[] }
interface Entry7 { prototype: []; '7'?: (number | undefined)[] }
interface Entry8 { deck?: { length: number } }
interface Entry9 { '7': readonly [7]; name?: readonly number[] }
interface Entry10 { name: bigint }
interface Entry11 { readonly 0: Date; toString: () => string }
interface Entry12 { 'on time': bigint; constructor: () => void }
interface Entry13 { 0: Promise<string> }
interface Entry14 { 'a.b': number | undefined; readonly x: { length: number } }
interface Entry15 { 'a.b': []; length: Map<string, number> }
interface Entry16 { readonly 1: Map<string, number>; 0: (id: number) => string }
interface Entry17 { id?: [string, number]; 1.5: string | null }
interface Entry18 { readonly Id?: 'Oban'; id?: true }
interface Entry19 { 12: any; prototype: string[] }
interface Entry20 { readonly size: symbol; 'a.b': [string, number] }
declare const mark: unique symbol
interface Entry21 { size?: null }
interface Entry22 { Id?: bigint; id?: 'day' | 'night' }
interface Entry23 { then: number }

type Case1 = Expect<Equal<KeysOfUnion<{}>, never>>
type Case2 = Expect<Equal<KeysOfUnion<never>, never>>
type Case3 = Expect<Equal<KeysOfUnion<{ 0: 0 }>, 0>>
type Case4 = Expect<Equal<KeysOfUnion<{ 0: any }>, 0>>
type Case5 = Expect<Equal<KeysOfUnion<{ 1: any }>, 1>>
type Case6 = Expect<Equal<KeysOfUnion<{ Id: [] }>, 'Id'>>
type Case7 = Expect<Equal<KeysOfUnion<{ '7': RegExp }>, '7'>>
type Case8 = Expect<Equal<KeysOfUnion<{ 1: never } | {}>, 1>>
type Case9 = Expect<Equal<KeysOfUnion<{} | { name: null }>, 'name'>>
type Case10 = Expect<Equal<KeysOfUnion<Entry>, never>>
type Case11 = Expect<Equal<KeysOfUnion<Entry | {}>, never>>
type Case12 = Expect<Equal<KeysOfUnion<{ 0: 0; lastStop: symbol } | {}>, 0 | 'lastStop'>>
type Case13 = Expect<Equal<KeysOfUnion<{ ''?: Date | null | undefined }>, ''>>
type Case14 = Expect<Equal<KeysOfUnion<{ 1: false; readonly name?: '' }>, 1 | 'name'>>
type Case15 = Expect<Equal<KeysOfUnion<{ then: boolean; size: string[] }>, 'then' | 'size'>>
type Case16 = Expect<Equal<KeysOfUnion<{ (): void; calls: 2 } | { id: 1 }>, 'calls' | 'id'>>
type Case17 = Expect<Equal<KeysOfUnion<Entry2>, 1.5>>
type Case18 = Expect<Equal<KeysOfUnion<{ 'first-class': symbol; id?: RegExp }>, 'first-class' | 'id'>>
type Case19 = Expect<Equal<KeysOfUnion<{ ports: 7; readonly 'on time'?: null }>, 'ports' | 'on time'>>
type Case20 = Expect<Equal<KeysOfUnion<{ readonly 0: readonly [7]; size: null }>, 0 | 'size'>>
type Case21 = Expect<Equal<KeysOfUnion<{ 1: number; 12: number | undefined } | {}>, 1 | 12>>
type Case22 = Expect<Equal<KeysOfUnion<{} | { readonly id?: any; Id: () => void }>, 'id' | 'Id'>>
type Case23 = Expect<Equal<KeysOfUnion<{ ports?: true; port?: number | undefined }>, 'ports' | 'port'>>
type Case24 = Expect<Equal<KeysOfUnion<{ x: string[]; '': number } | { then?: never }>, 'x' | '' | 'then'>>
type Case25 = Expect<Equal<KeysOfUnion<{ 'a.b': string | string[]; 12: string | number }>, 'a.b' | 12>>
type Case26 = Expect<Equal<KeysOfUnion<{ Id: never; 'on time': bigint } | { port?: any }>, 'Id' | 'on time' | 'port'>>
type Case27 = Expect<Equal<KeysOfUnion<{ lastStop: (id: number) => string; été: () => void }>, 'lastStop' | 'été'>>
type Case28 = Expect<Equal<KeysOfUnion<{ '': null; 'first-class': [] } | {} | { then: never }>, '' | 'first-class' | 'then'>>
type Case29 = Expect<Equal<KeysOfUnion<{} | { lastStop?: 'day' | 'night'; 'on time': 'Oban' }>, 'lastStop' | 'on time'>>
type Case30 = Expect<Equal<KeysOfUnion<Entry3 | {}>, 'x' | 'port'>>
type Case31 = Expect<Equal<KeysOfUnion<{ port: readonly [7] } | { readonly prototype: 0; id: 0 }>, 'port' | 'prototype' | 'id'>>
type Case32 = Expect<Equal<KeysOfUnion<{ fare: string | number } | { '': never; prototype: RegExp }>, 'fare' | '' | 'prototype'>>
type Case33 = Expect<Equal<KeysOfUnion<{ '': { id: number } } | {} | { readonly id: false; '7': [] }>, '' | 'id' | '7'>>
type Case34 = Expect<Equal<KeysOfUnion<{ port?: never; ports: undefined } | { 0: readonly number[] }>, 'port' | 'ports' | 0>>
type Case35 = Expect<Equal<KeysOfUnion<Entry | { then: string | null; '7'?: string }>, 'then' | '7'>>
type Case36 = Expect<Equal<KeysOfUnion<{ readonly 12: []; readonly Id: false } | { readonly été?: true }>, 12 | 'Id' | 'été'>>
type Case37 = Expect<Equal<KeysOfUnion<{ '': [string, number]; constructor: () => void } | { length: null }>, '' | 'constructor' | 'length'>>
type Case38 = Expect<Equal<KeysOfUnion<{ '7': () => void; 'on time'?: boolean } | { ports: 'Oban'; 1: any }>, '7' | 'on time' | 'ports' | 1>>
type Case39 = Expect<Equal<KeysOfUnion<{ readonly 1.5: true; port: string } | { 12: (id: number) => string }>, 1.5 | 'port' | 12>>
type Case40 = Expect<Equal<KeysOfUnion<{ x: never } | { port: '' } | { 1.5: RegExp; Id: number | undefined }>, 'x' | 'port' | 1.5 | 'Id'>>
type Case41 = Expect<Equal<KeysOfUnion<{ readonly 1.5: string | string[] } | { x: false; été: undefined } | {}>, 1.5 | 'x' | 'été'>>
type Case42 = Expect<Equal<KeysOfUnion<{ length: undefined; readonly '7': [] } | { '': any; fare: number } | {}>, 'length' | '7' | '' | 'fare'>>
type Case43 = Expect<Equal<KeysOfUnion<{ 1: string | string[] } | { lastStop: symbol } | { id: Promise<string> }>, 1 | 'lastStop' | 'id'>>
type Case44 = Expect<Equal<KeysOfUnion<{ readonly _tag: false } | { deck: true; _tag?: { length: number } } | {}>, '_tag' | 'deck'>>
type Case45 = Expect<Equal<KeysOfUnion<{ size?: [string, number]; deck: readonly [7] } | { lastStop: null } | {}>, 'size' | 'deck' | 'lastStop'>>
type Case46 = Expect<Equal<KeysOfUnion<{ 12?: boolean } | {} | { 12: { name: string; message: string }; 1?: any }>, 12 | 1>>
type Case47 = Expect<Equal<KeysOfUnion<{ valueOf: () => number; 0: string } | { 'on time'?: 0; x: string | number }>, 'valueOf' | 0 | 'on time' | 'x'>>
type Case48 = Expect<Equal<KeysOfUnion<Entry4 | {}>, 1 | 'length'>>
type Case49 = Expect<Equal<KeysOfUnion<{ 'a.b': Date | null | undefined; 1: null } | { 1.5: (id: number) => string }>, 'a.b' | 1 | 1.5>>
type Case50 = Expect<Equal<KeysOfUnion<{ 'a.b': never; length?: 'Oban' } | {} | { deck: undefined; _tag: () => void }>, 'a.b' | 'length' | 'deck' | '_tag'>>
type Case51 = Expect<Equal<KeysOfUnion<{ [tag]: 0 } | { name?: boolean } | { '': any }>, typeof tag | 'name' | ''>>
type Case52 = Expect<Equal<KeysOfUnion<{ '': () => void } | { '': Map<string, number>; readonly 'a.b': 'day' | 'night' }>, '' | 'a.b'>>
type Case53 = Expect<Equal<KeysOfUnion<{ readonly name?: never; 12: string[] } | { 0: (number | undefined)[]; '': null }>, 'name' | 12 | 0 | ''>>
type Case54 = Expect<Equal<KeysOfUnion<{ été: 7; 1: string } | {} | { 12?: Promise<string>; prototype?: string | number }>, 'été' | 1 | 12 | 'prototype'>>
type Case55 = Expect<Equal<KeysOfUnion<{ été?: string | null; port: Date } | { length?: { id: number }; prototype?: null }>, 'été' | 'port' | 'length' | 'prototype'>>
type Case56 = Expect<Equal<KeysOfUnion<{} | { readonly '7': Date | null | undefined; valueOf: () => number } | { 1.5?: [] }>, '7' | 'valueOf' | 1.5>>
type Case57 = Expect<Equal<KeysOfUnion<{ 12: Date } | { deck: { length: number } } | { readonly été?: []; 'on time': never }>, 12 | 'deck' | 'été' | 'on time'>>
type Case58 = Expect<Equal<KeysOfUnion<{ été: readonly number[]; deck: never } | { deck: { id: number }; x: [string, number] }>, 'été' | 'deck' | 'x'>>
type Case59 = Expect<Equal<KeysOfUnion<Entry5 | { 'a.b': Promise<string> }>, 'id' | 'Id' | 'a.b'>>
type Case60 = Expect<Equal<KeysOfUnion<{ '7': Promise<string>; readonly ports: Date } | { prototype: string[]; fare: symbol } | {}>, '7' | 'ports' | 'prototype' | 'fare'>>
type Case61 = Expect<Equal<KeysOfUnion<Entry6 | { readonly then: Date; length: any }>, 1 | 'then' | 'length'>>
type Case62 = Expect<Equal<KeysOfUnion<{ valueOf: () => number; Id?: undefined } | {} | { Id: (id: number) => string; id?: number }>, 'valueOf' | 'Id' | 'id'>>
type Case63 = Expect<Equal<KeysOfUnion<{ port: () => void } | Entry7>, 'port' | 'prototype' | '7'>>
type Case64 = Expect<Equal<KeysOfUnion<{ 1.5: { readonly at?: string }; x?: string | string[] } | { 'on time': never; 'first-class': any }>, 1.5 | 'x' | 'on time' | 'first-class'>>
type Case65 = Expect<Equal<KeysOfUnion<{ fare: any; readonly 1?: string | null } | { 'first-class'?: string | null; 1.5?: readonly number[] }>, 'fare' | 1 | 'first-class' | 1.5>>
type Case66 = Expect<Equal<KeysOfUnion<{ fare: 'day' | 'night' } | { été: string | null } | Entry8>, 'fare' | 'été' | 'deck'>>
type Case67 = Expect<Equal<KeysOfUnion<Entry9 | { port?: 'Oban' } | { '7'?: Date }>, '7' | 'name' | 'port'>>
type Case68 = Expect<Equal<KeysOfUnion<Entry10 | { '7': number | undefined; Id: number | undefined } | { 1: never }>, 'name' | '7' | 'Id' | 1>>
type Case69 = Expect<Equal<KeysOfUnion<{ '': symbol; readonly 'a.b': 'day' | 'night' } | { readonly valueOf: () => number; id?: number | undefined }>, '' | 'a.b' | 'valueOf' | 'id'>>
type Case70 = Expect<Equal<KeysOfUnion<Entry11 | { _tag: number | undefined; ports: any }>, 0 | 'toString' | '_tag' | 'ports'>>
type Case71 = Expect<Equal<KeysOfUnion<{ readonly 1.5: 'day' | 'night'; [tag]: string[] } | { then: 7 } | { été: '' }>, 1.5 | typeof tag | 'then' | 'été'>>
type Case72 = Expect<Equal<KeysOfUnion<{ '': false } | { Id: any; id: readonly number[] } | { readonly name: Date | null | undefined; size: 'day' | 'night' }>, '' | 'Id' | 'id' | 'name' | 'size'>>
type Case73 = Expect<Equal<KeysOfUnion<{ readonly 'on time'?: { readonly at?: string }; name: () => void } | { fare: { length: number }; readonly 12: never }>, 'on time' | 'name' | 'fare' | 12>>
type Case74 = Expect<Equal<KeysOfUnion<{ readonly x: readonly number[]; then?: 7 } | Entry12 | {}>, 'x' | 'then' | 'on time' | 'constructor'>>
type Case75 = Expect<Equal<KeysOfUnion<{ size: never; constructor: () => void } | Entry13 | { 'first-class'?: undefined }>, 'size' | 'constructor' | 0 | 'first-class'>>
type Case76 = Expect<Equal<KeysOfUnion<Entry14 | { fare?: () => void; length: null }>, 'a.b' | 'x' | 'fare' | 'length'>>
type Case77 = Expect<Equal<KeysOfUnion<{ 'a.b'?: string[] } | Entry15 | { readonly then: string | null }>, 'a.b' | 'length' | 'then'>>
type Case78 = Expect<Equal<KeysOfUnion<Entry16 | {} | { 1.5: bigint; readonly id: [] }>, 1 | 0 | 1.5 | 'id'>>
type Case79 = Expect<Equal<KeysOfUnion<{ constructor: () => void; 1.5: [] } | { readonly 0: () => void; readonly ports: bigint } | { readonly valueOf: () => number }>, 'constructor' | 1.5 | 0 | 'ports' | 'valueOf'>>
type Case80 = Expect<Equal<KeysOfUnion<{ id?: Date | null | undefined; Id: Date } | { toString: () => string; Id?: { readonly at?: string } } | { readonly '': null }>, 'id' | 'Id' | 'toString' | ''>>
type Case81 = Expect<Equal<KeysOfUnion<Entry17 | Entry18>, 'id' | 1.5 | 'Id'>>
type Case82 = Expect<Equal<KeysOfUnion<{ readonly 'a.b'?: string | number; readonly port?: string | number } | Entry | { then: symbol; 1.5: symbol }>, 'a.b' | 'port' | 'then' | 1.5>>
type Case83 = Expect<Equal<KeysOfUnion<{ deck: 7; then: 'Oban' } | { lastStop: 'day' | 'night'; 1: string | null } | { readonly toString: () => string; readonly '': any }>, 'deck' | 'then' | 'lastStop' | 1 | 'toString' | ''>>
type Case84 = Expect<Equal<KeysOfUnion<Entry19 | { readonly 'a.b': Date | null | undefined; size?: (id: number) => string }>, 12 | 'prototype' | 'a.b' | 'size'>>
type Case85 = Expect<Equal<KeysOfUnion<{} | Entry20 | { readonly été: Map<string, number>; lastStop: RegExp }>, 'size' | 'a.b' | 'été' | 'lastStop'>>
type Case86 = Expect<Equal<KeysOfUnion<{ x: string | number; _tag?: '' } | { ''?: { id: number }; readonly été?: (id: number) => string } | { readonly toString: () => string }>, 'x' | '_tag' | '' | 'été' | 'toString'>>
type Case87 = Expect<Equal<KeysOfUnion<{ name: () => void; readonly then: { id: number } } | { x: 7; 1.5?: { id: number } } | { readonly toString: () => string; prototype: string }>, 'name' | 'then' | 'x' | 1.5 | 'toString' | 'prototype'>>
type Case88 = Expect<Equal<KeysOfUnion<{ [tag]: Date; [mark]?: any } | Entry21 | {}>, typeof tag | typeof mark | 'size'>>
type Case89 = Expect<Equal<KeysOfUnion<{ readonly ports: { length: number }; readonly port: number } | { été: number; fare: string | number } | { prototype: (number | undefined)[] }>, 'ports' | 'port' | 'été' | 'fare' | 'prototype'>>
type Case90 = Expect<Equal<KeysOfUnion<{ readonly lastStop: { length: number } } | { 0: Date | null | undefined; readonly then: string | string[] } | { Id?: 'Oban'; size: () => void }>, 'lastStop' | 0 | 'then' | 'Id' | 'size'>>
type Case91 = Expect<Equal<KeysOfUnion<{ 'on time'?: 0; '': { name: string; message: string } } | { 1.5?: 0; readonly [mark]: (id: number) => string }>, 'on time' | '' | 1.5 | typeof mark>>
type Case92 = Expect<Equal<KeysOfUnion<{ 1.5?: never; readonly toString: () => string } | { [mark]: string | string[] } | { '7': []; 'first-class': 7 }>, 1.5 | 'toString' | typeof mark | '7' | 'first-class'>>
type Case93 = Expect<Equal<KeysOfUnion<{ prototype?: readonly [7]; readonly ports?: Promise<string> } | Entry | { readonly length: undefined; 'on time'?: () => void }>, 'prototype' | 'ports' | 'length' | 'on time'>>
type Case94 = Expect<Equal<KeysOfUnion<{ readonly '7': 'day' | 'night'; x?: never } | { readonly 0?: undefined; [tag]: { name: string; message: string } }>, '7' | 'x' | 0 | typeof tag>>
type Case95 = Expect<Equal<KeysOfUnion<{ ports: '' } | Entry | { readonly then?: { name: string; message: string }; readonly [mark]: null }>, 'ports' | 'then' | typeof mark>>
type Case96 = Expect<Equal<KeysOfUnion<{ 'first-class': 'Oban'; _tag: Date } | { constructor: () => void; readonly prototype: any } | Entry22>, 'first-class' | '_tag' | 'constructor' | 'prototype' | 'Id' | 'id'>>
type Case97 = Expect<Equal<KeysOfUnion<{ readonly prototype?: (id: number) => string; fare: never } | { _tag: { id: number }; 'on time': 'Oban' } | { 0: { readonly at?: string }; port: readonly [7] }>, 'prototype' | 'fare' | '_tag' | 'on time' | 0 | 'port'>>
type Case98 = Expect<Equal<KeysOfUnion<{ _tag: (id: number) => string } | { length: 0; x: never } | { readonly [tag]?: (number | undefined)[]; 0?: readonly number[] }>, '_tag' | 'length' | 'x' | typeof tag | 0>>
type Case99 = Expect<Equal<KeysOfUnion<Entry23 | { readonly 12: (number | undefined)[]; readonly x?: Map<string, number> } | { constructor: () => void; lastStop?: Map<string, number> }>, 'then' | 12 | 'x' | 'constructor' | 'lastStop'>>
type Case100 = Expect<Equal<KeysOfUnion<Entry | { [mark]?: undefined; [tag]: readonly [7] } | { ports: number | undefined; deck?: { id: number } }>, typeof mark | typeof tag | 'ports' | 'deck'>>
