// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2cd590942a13
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

interface Entry {}
interface Entry2 { 1: 'day' | 'night'; deck: false }
interface Entry3 { readonly 1.5?: [string, number] }
interface Entry4 { ports: readonly number[]; 1: [] }
interface Entry5 { size: 'Oban' }
interface Entry6 { then: Date | null | undefined; lastStop: 0 }
interface Entry7 { 0: any; _tag: Date }
interface Entry8 { 'a.b': 7 }
interface Entry9 { '': string | string[]; id: (id: number) => string }
interface Entry10 { 1.5: (id: number) => string }
interface Entry11 { name?: ''; readonly deck?: symbol }
interface Entry12 { port: ''; '7': boolean }
interface Entry13 { '': Promise<string>; 12: string | string[] }
interface Entry14 { readonly fare: RegExp }
interface Entry15 { lastStop: { name: string; message: string }; '': [] }
declare const tag: unique symbol
interface Entry16 { port: any; deck: string | null }
interface Entry17 { Id: true; 'first-class': boolean }
interface Entry18 { id?: 'day' | 'night'; readonly Id: (id: number) => string }
declare const mark: unique symbol
interface Entry19 { lastStop?: 'Oban' }
interface Entry20 { readonly valueOf: () => number }
interface Entry21 { constructor: () => void; 0: never }
interface Entry22 { readonly 'on time': Map<string, number>; '7'?: any }
interface Entry23 { '': { length: number }; readonly valueOf: () => number }

type Case1 = Expect<Equal<KeysOfUnion<{}>, never>>
type Case2 = Expect<Equal<KeysOfUnion<never>, never>>
type Case3 = Expect<Equal<KeysOfUnion<{ Id: 7 }>, 'Id'>>
type Case4 = Expect<Equal<KeysOfUnion<{ x: '' }>, 'x'>>
type Case5 = Expect<Equal<KeysOfUnion<{ x: [] }>, 'x'>>
type Case6 = Expect<Equal<KeysOfUnion<{ Id: [] }>, 'Id'>>
type Case7 = Expect<Equal<KeysOfUnion<{ été: RegExp }>, 'été'>>
type Case8 = Expect<Equal<KeysOfUnion<{ '7'?: 'Oban' }>, '7'>>
type Case9 = Expect<Equal<KeysOfUnion<{ readonly 12?: 0 }>, 12>>
type Case10 = Expect<Equal<KeysOfUnion<{ x?: boolean } | {}>, 'x'>>
type Case11 = Expect<Equal<KeysOfUnion<{ readonly 0: string }>, 0>>
type Case12 = Expect<Equal<KeysOfUnion<{ 1.5: []; 12: bigint }>, 1.5 | 12>>
type Case13 = Expect<Equal<KeysOfUnion<Entry>, never>>
type Case14 = Expect<Equal<KeysOfUnion<Entry | {}>, never>>
type Case15 = Expect<Equal<KeysOfUnion<{ 1?: Promise<string>; 12: [] }>, 1 | 12>>
type Case16 = Expect<Equal<KeysOfUnion<{ 'on time'?: 7; prototype: string[] }>, 'on time' | 'prototype'>>
type Case17 = Expect<Equal<KeysOfUnion<{ size: 0; 'on time': { id: number } }>, 'size' | 'on time'>>
type Case18 = Expect<Equal<KeysOfUnion<{} | { readonly _tag: true; 'on time': 7 }>, '_tag' | 'on time'>>
type Case19 = Expect<Equal<KeysOfUnion<Entry | { ''?: number }>, ''>>
type Case20 = Expect<Equal<KeysOfUnion<{ size: never; 12: [] } | { été: null } | {}>, 'size' | 12 | 'été'>>
type Case21 = Expect<Equal<KeysOfUnion<{ readonly 0: readonly number[]; x: undefined }>, 0 | 'x'>>
type Case22 = Expect<Equal<KeysOfUnion<{ 12: false } | { lastStop?: never; size: any } | {}>, 12 | 'lastStop' | 'size'>>
type Case23 = Expect<Equal<KeysOfUnion<{ 0?: symbol; length: null } | { 'a.b': string } | {}>, 0 | 'length' | 'a.b'>>
type Case24 = Expect<Equal<KeysOfUnion<{ _tag?: () => void; 'a.b': string[] } | { then?: any }>, '_tag' | 'a.b' | 'then'>>
type Case25 = Expect<Equal<KeysOfUnion<{ id: any; length?: 'day' | 'night' } | { deck: bigint }>, 'id' | 'length' | 'deck'>>
type Case26 = Expect<Equal<KeysOfUnion<Entry2>, 1 | 'deck'>>
type Case27 = Expect<Equal<KeysOfUnion<Entry3>, 1.5>>
type Case28 = Expect<Equal<KeysOfUnion<{ size: never } | { 1: Date } | { readonly then: boolean }>, 'size' | 1 | 'then'>>
type Case29 = Expect<Equal<KeysOfUnion<{ été: () => void } | { id: number; readonly 'on time': '' }>, 'été' | 'id' | 'on time'>>
type Case30 = Expect<Equal<KeysOfUnion<{ readonly 'first-class'?: never; name?: string | null } | {}>, 'first-class' | 'name'>>
type Case31 = Expect<Equal<KeysOfUnion<{} | Entry4>, 'ports' | 1>>
type Case32 = Expect<Equal<KeysOfUnion<{ 'a.b'?: 0 } | {} | { readonly length?: string[]; '': undefined }>, 'a.b' | 'length' | ''>>
type Case33 = Expect<Equal<KeysOfUnion<{ été: readonly [7] } | Entry5 | {}>, 'été' | 'size'>>
type Case34 = Expect<Equal<KeysOfUnion<Entry6>, 'then' | 'lastStop'>>
type Case35 = Expect<Equal<KeysOfUnion<{ then: []; port?: null } | { length: string; readonly name: 'Oban' }>, 'then' | 'port' | 'length' | 'name'>>
type Case36 = Expect<Equal<KeysOfUnion<{ 1.5: never; lastStop?: string | null } | { 'on time': bigint; 1: 7 }>, 1.5 | 'lastStop' | 'on time' | 1>>
type Case37 = Expect<Equal<KeysOfUnion<{} | { x: readonly [7] } | Entry7>, 'x' | 0 | '_tag'>>
type Case38 = Expect<Equal<KeysOfUnion<{ 12?: 0; Id?: string | number } | { 12?: [string, number]; ports: any }>, 12 | 'Id' | 'ports'>>
type Case39 = Expect<Equal<KeysOfUnion<{} | { 1.5: string[]; fare: { id: number } } | { 12: readonly number[] }>, 1.5 | 'fare' | 12>>
type Case40 = Expect<Equal<KeysOfUnion<{ id?: true } | { then: { readonly at?: string }; size: Promise<string> }>, 'id' | 'then' | 'size'>>
type Case41 = Expect<Equal<KeysOfUnion<Entry8 | {} | { fare: null; '7': () => void }>, 'a.b' | 'fare' | '7'>>
type Case42 = Expect<Equal<KeysOfUnion<{ '7': any; x?: { id: number } } | { readonly x: undefined; size: '' } | {}>, '7' | 'x' | 'size'>>
type Case43 = Expect<Equal<KeysOfUnion<{ 12: Date | null | undefined } | { readonly ''?: '' } | { '7': undefined }>, 12 | '' | '7'>>
type Case44 = Expect<Equal<KeysOfUnion<{ readonly ports: Date | null | undefined; readonly port: 'day' | 'night' }>, 'ports' | 'port'>>
type Case45 = Expect<Equal<KeysOfUnion<{ x?: number | undefined; length: readonly [7] } | { '7': any; été: never }>, 'x' | 'length' | '7' | 'été'>>
type Case46 = Expect<Equal<KeysOfUnion<Entry9>, '' | 'id'>>
type Case47 = Expect<Equal<KeysOfUnion<{ 0?: string } | Entry10 | {}>, 0 | 1.5>>
type Case48 = Expect<Equal<KeysOfUnion<{ '7': []; 'first-class': 7 } | { Id?: { id: number }; id: 'day' | 'night' }>, '7' | 'first-class' | 'Id' | 'id'>>
type Case49 = Expect<Equal<KeysOfUnion<{} | { 12: false; été?: Promise<string> } | { readonly 'on time': readonly [7] }>, 12 | 'été' | 'on time'>>
type Case50 = Expect<Equal<KeysOfUnion<{ Id: bigint } | {} | Entry11>, 'Id' | 'name' | 'deck'>>
type Case51 = Expect<Equal<KeysOfUnion<{ 12: true; readonly deck: undefined } | { readonly constructor: () => void } | {}>, 12 | 'deck' | 'constructor'>>
type Case52 = Expect<Equal<KeysOfUnion<{ name?: number | undefined } | {} | Entry12>, 'name' | 'port' | '7'>>
type Case53 = Expect<Equal<KeysOfUnion<{ readonly '': false; readonly toString: () => string } | { 12: 7; prototype: 'Oban' }>, '' | 'toString' | 12 | 'prototype'>>
type Case54 = Expect<Equal<KeysOfUnion<{ 'on time': null; deck?: { readonly at?: string } } | { constructor: () => void } | {}>, 'on time' | 'deck' | 'constructor'>>
type Case55 = Expect<Equal<KeysOfUnion<{ lastStop: number; readonly '7': () => void } | { name?: symbol } | { ports: string[] }>, 'lastStop' | '7' | 'name' | 'ports'>>
type Case56 = Expect<Equal<KeysOfUnion<{ readonly 'first-class'?: { length: number } } | { x: string | string[]; 'a.b'?: null }>, 'first-class' | 'x' | 'a.b'>>
type Case57 = Expect<Equal<KeysOfUnion<{ 'a.b': string | string[]; readonly length: 7 } | {} | { size: []; valueOf: () => number }>, 'a.b' | 'length' | 'size' | 'valueOf'>>
type Case58 = Expect<Equal<KeysOfUnion<{ prototype: 'day' | 'night'; 12: () => void } | { readonly été: [string, number]; 'a.b': [] }>, 'prototype' | 12 | 'été' | 'a.b'>>
type Case59 = Expect<Equal<KeysOfUnion<{ readonly ports?: undefined; readonly lastStop: string | number } | { deck: ''; '7': RegExp }>, 'ports' | 'lastStop' | 'deck' | '7'>>
type Case60 = Expect<Equal<KeysOfUnion<{ x: RegExp; size?: string | null } | { ports: string | string[] } | { port?: []; ports: any }>, 'x' | 'size' | 'ports' | 'port'>>
type Case61 = Expect<Equal<KeysOfUnion<{ deck: undefined } | { lastStop?: number; deck: any } | { port: readonly [7]; prototype?: [] }>, 'deck' | 'lastStop' | 'port' | 'prototype'>>
type Case62 = Expect<Equal<KeysOfUnion<{ readonly port: (number | undefined)[]; name: 'Oban' } | { length: Map<string, number>; Id: [] }>, 'port' | 'name' | 'length' | 'Id'>>
type Case63 = Expect<Equal<KeysOfUnion<{ readonly id: Date; Id: (number | undefined)[] } | { size: 'day' | 'night'; 1.5?: 'day' | 'night' }>, 'id' | 'Id' | 'size' | 1.5>>
type Case64 = Expect<Equal<KeysOfUnion<{ 0?: []; toString: () => string } | Entry13>, 0 | 'toString' | '' | 12>>
type Case65 = Expect<Equal<KeysOfUnion<{ constructor: () => void; x: Map<string, number> } | { deck: () => void; readonly length?: readonly [7] }>, 'constructor' | 'x' | 'deck' | 'length'>>
type Case66 = Expect<Equal<KeysOfUnion<{ _tag?: null } | { valueOf: () => number; readonly then: any } | { readonly '7': string | number; 1: null }>, '_tag' | 'valueOf' | 'then' | '7' | 1>>
type Case67 = Expect<Equal<KeysOfUnion<{ port?: false } | { fare: { name: string; message: string } } | { 'a.b': string | null; size?: () => void }>, 'port' | 'fare' | 'a.b' | 'size'>>
type Case68 = Expect<Equal<KeysOfUnion<{ 12?: [string, number]; 1.5: (number | undefined)[] } | Entry14 | {}>, 12 | 1.5 | 'fare'>>
type Case69 = Expect<Equal<KeysOfUnion<{ valueOf: () => number } | Entry15 | {}>, 'valueOf' | 'lastStop' | ''>>
type Case70 = Expect<Equal<KeysOfUnion<{ readonly 0?: RegExp; name?: null } | { readonly 1.5?: undefined; [tag]?: 0 }>, 0 | 'name' | 1.5 | typeof tag>>
type Case71 = Expect<Equal<KeysOfUnion<Entry16 | { length?: any } | { 1.5: { readonly at?: string } }>, 'port' | 'deck' | 'length' | 1.5>>
type Case72 = Expect<Equal<KeysOfUnion<{ readonly deck?: Date; [tag]: any } | { été?: string[]; readonly name: string }>, 'deck' | typeof tag | 'été' | 'name'>>
type Case73 = Expect<Equal<KeysOfUnion<{ 1.5: { length: number }; id: bigint } | { 1.5: readonly [7]; port?: 'day' | 'night' } | { 0: boolean; 1?: null }>, 1.5 | 'id' | 'port' | 0 | 1>>
type Case74 = Expect<Equal<KeysOfUnion<{ été: string; _tag?: never } | { toString: () => string } | { readonly 12: () => void; readonly 1: { id: number } }>, 'été' | '_tag' | 'toString' | 12 | 1>>
type Case75 = Expect<Equal<KeysOfUnion<{} | Entry17 | { 0?: (number | undefined)[]; readonly ports: never }>, 'Id' | 'first-class' | 0 | 'ports'>>
type Case76 = Expect<Equal<KeysOfUnion<{ readonly 0: readonly number[]; Id: Map<string, number> } | { été?: Date | null | undefined; 12?: (number | undefined)[] }>, 0 | 'Id' | 'été' | 12>>
type Case77 = Expect<Equal<KeysOfUnion<{ port: [string, number]; ports: { name: string; message: string } } | { fare: undefined; then: (id: number) => string } | {}>, 'port' | 'ports' | 'fare' | 'then'>>
type Case78 = Expect<Equal<KeysOfUnion<{ prototype: string } | { Id: { readonly at?: string }; id: { name: string; message: string } } | { fare: readonly number[] }>, 'prototype' | 'Id' | 'id' | 'fare'>>
type Case79 = Expect<Equal<KeysOfUnion<Entry18 | { 1.5: [string, number]; name: 'Oban' }>, 'id' | 'Id' | 1.5 | 'name'>>
type Case80 = Expect<Equal<KeysOfUnion<{ id?: Date | null | undefined; Id: Date } | { toString: () => string; Id?: { readonly at?: string } } | { readonly '': null }>, 'id' | 'Id' | 'toString' | ''>>
type Case81 = Expect<Equal<KeysOfUnion<{ then: number | undefined; 'first-class': 'day' | 'night' } | { [tag]: Map<string, number> }>, 'then' | 'first-class' | typeof tag>>
type Case82 = Expect<Equal<KeysOfUnion<Entry | { 'a.b'?: ''; 'on time': readonly number[] } | { name: (id: number) => string; readonly fare?: never }>, 'a.b' | 'on time' | 'name' | 'fare'>>
type Case83 = Expect<Equal<KeysOfUnion<{ readonly ''?: ''; constructor: () => void } | { 1: Date | null | undefined; [mark]: Date } | {}>, '' | 'constructor' | 1 | typeof mark>>
type Case84 = Expect<Equal<KeysOfUnion<{ valueOf: () => number; toString: () => string } | { readonly deck: never } | { 'on time': 'day' | 'night'; then: readonly number[] }>, 'valueOf' | 'toString' | 'deck' | 'on time' | 'then'>>
type Case85 = Expect<Equal<KeysOfUnion<{ [mark]?: undefined } | { [tag]?: never; readonly [mark]: number }>, typeof mark | typeof tag>>
type Case86 = Expect<Equal<KeysOfUnion<{ name: () => void; readonly then: { id: number } } | { x: 7; 1.5?: { id: number } } | { readonly toString: () => string; prototype: string }>, 'name' | 'then' | 'x' | 1.5 | 'toString' | 'prototype'>>
type Case87 = Expect<Equal<KeysOfUnion<{ 1: string[] } | { port: (id: number) => string; 1: { id: number } } | { readonly _tag: 'day' | 'night'; prototype: Date | null | undefined }>, 1 | 'port' | '_tag' | 'prototype'>>
type Case88 = Expect<Equal<KeysOfUnion<{ fare?: string | number; name: { readonly at?: string } } | { lastStop: Map<string, number>; 1.5: number } | { readonly id: string | number }>, 'fare' | 'name' | 'lastStop' | 1.5 | 'id'>>
type Case89 = Expect<Equal<KeysOfUnion<{ prototype: { readonly at?: string }; Id: symbol } | { readonly size: { length: number }; _tag?: string | string[] } | { readonly port: 'Oban' }>, 'prototype' | 'Id' | 'size' | '_tag' | 'port'>>
type Case90 = Expect<Equal<KeysOfUnion<{ x: never; 'a.b': number | undefined } | { 12: Map<string, number>; Id: (id: number) => string } | { [mark]?: never }>, 'x' | 'a.b' | 12 | 'Id' | typeof mark>>
type Case91 = Expect<Equal<KeysOfUnion<Entry19 | Entry20 | { readonly _tag: number | undefined; ''?: true }>, 'lastStop' | 'valueOf' | '_tag' | ''>>
type Case92 = Expect<Equal<KeysOfUnion<{ 'on time'?: number; readonly valueOf: () => number } | Entry21 | { [tag]?: RegExp }>, 'on time' | 'valueOf' | 'constructor' | 0 | typeof tag>>
type Case93 = Expect<Equal<KeysOfUnion<{ 1: { name: string; message: string }; readonly toString: () => string } | { prototype?: readonly number[]; été: string | string[] } | { '7': string | null; length: symbol }>, 1 | 'toString' | 'prototype' | 'été' | '7' | 'length'>>
type Case94 = Expect<Equal<KeysOfUnion<{ 1.5: string | number; readonly 'first-class': string[] } | { [mark]: () => void; fare: (number | undefined)[] } | { '7': 'day' | 'night' }>, 1.5 | 'first-class' | typeof mark | 'fare' | '7'>>
type Case95 = Expect<Equal<KeysOfUnion<{ readonly 'first-class': number | undefined; readonly 1.5?: readonly [7] } | { '': false; readonly name: symbol } | { 1.5?: readonly [7]; readonly length: Map<string, number> }>, 'first-class' | 1.5 | '' | 'name' | 'length'>>
type Case96 = Expect<Equal<KeysOfUnion<{ deck?: any; readonly 'first-class'?: (id: number) => string } | { été: Date; deck: { length: number } } | Entry22>, 'deck' | 'first-class' | 'été' | 'on time' | '7'>>
type Case97 = Expect<Equal<KeysOfUnion<{ ports: never; x: never } | { '7': { readonly at?: string }; [tag]: any } | Entry23>, 'ports' | 'x' | '7' | typeof tag | '' | 'valueOf'>>
type Case98 = Expect<Equal<KeysOfUnion<{ fare: true; [mark]: Date | null | undefined } | { readonly _tag: string | string[]; 1: readonly number[] } | { readonly valueOf: () => number; name?: boolean }>, 'fare' | typeof mark | '_tag' | 1 | 'valueOf' | 'name'>>
