// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 17b7f98eb400
import type { Equal, Expect } from '@type-challenges/utils'
import type { KeysOfUnion } from './template'

interface Entry {}
interface Entry2 { '': readonly [7] }
interface Entry3 { x: never }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry4 { length: { readonly at?: string }; ''?: number }
interface Entry5 { 0: any; _tag: Date }
interface Entry6 { constructor?: ''; readonly deck?: symbol }
interface Entry7 { 'first-class': string | null }
interface Entry8 { deck: string | string[]; Id: never }
interface Entry9 { readonly fare?: never; 1: symbol }
interface Entry10 { _tag: string | number }
interface Entry11 { id: Map<string, number>; then?: () => void }
interface Entry12 { x: null }
interface Entry13 { x: { readonly at?: string } }
interface Entry14 { Id: any; id: readonly number[] }
interface Entry15 { 'a.b': string | null; x: never }
interface Entry16 { fare: Date; '': 'Oban' }
interface Entry17 { readonly lastStop: () => void; readonly 12: [] }
interface Entry18 { readonly lastStop?: () => void; readonly 0: false }
interface Entry19 { readonly prototype: [] }
interface Entry20 { port: Promise<string>; [tag]: number | undefined }
interface Entry21 { _tag?: symbol; then: { readonly at?: string } }
interface Entry22 { readonly then: RegExp; length: any }
interface Entry23 { Id?: never }
interface Entry24 { name: { id: number }; size: [string, number] }
interface Entry25 { readonly 'on time'?: readonly [7]; _tag: readonly number[] }

type Case1 = Expect<Equal<KeysOfUnion<{}>, never>>
type Case2 = Expect<Equal<KeysOfUnion<never>, never>>
type Case3 = Expect<Equal<KeysOfUnion<{ Id: [] }>, 'Id'>>
type Case4 = Expect<Equal<KeysOfUnion<{ x: any }>, 'x'>>
type Case5 = Expect<Equal<KeysOfUnion<{ '': any }>, ''>>
type Case6 = Expect<Equal<KeysOfUnion<{ Id: any }>, 'Id'>>
type Case7 = Expect<Equal<KeysOfUnion<{ 1.5: any }>, 1.5>>
type Case8 = Expect<Equal<KeysOfUnion<{ 1: false }>, 1>>
type Case9 = Expect<Equal<KeysOfUnion<{ 0: boolean }>, 0>>
type Case10 = Expect<Equal<KeysOfUnion<{ size?: RegExp } | {}>, 'size'>>
type Case11 = Expect<Equal<KeysOfUnion<Entry>, never>>
type Case12 = Expect<Equal<KeysOfUnion<{ '7'?: () => void } | {}>, '7'>>
type Case13 = Expect<Equal<KeysOfUnion<{ id?: Date; Id: () => void }>, 'id' | 'Id'>>
type Case14 = Expect<Equal<KeysOfUnion<Entry | {}>, never>>
type Case15 = Expect<Equal<KeysOfUnion<{ 0: bigint; id: string[] } | {}>, 0 | 'id'>>
type Case16 = Expect<Equal<KeysOfUnion<{ ports?: 7; readonly port?: undefined }>, 'ports' | 'port'>>
type Case17 = Expect<Equal<KeysOfUnion<Entry2>, ''>>
type Case18 = Expect<Equal<KeysOfUnion<{ readonly 12: never; deck: readonly number[] }>, 12 | 'deck'>>
type Case19 = Expect<Equal<KeysOfUnion<{ été: Date } | { then?: number; name?: never }>, 'été' | 'then' | 'name'>>
type Case20 = Expect<Equal<KeysOfUnion<{ x: string[]; '': number } | { valueOf?: never }>, 'x' | '' | 'valueOf'>>
type Case21 = Expect<Equal<KeysOfUnion<{ 1: string | null; id?: { length: number } } | {}>, 1 | 'id'>>
type Case22 = Expect<Equal<KeysOfUnion<{ readonly valueOf: string; name: 'day' | 'night' }>, 'valueOf' | 'name'>>
type Case23 = Expect<Equal<KeysOfUnion<{} | { 1?: string | null; 12: (number | undefined)[] }>, 1 | 12>>
type Case24 = Expect<Equal<KeysOfUnion<{ 'a.b': [string, number] } | { readonly _tag: 'Oban' }>, 'a.b' | '_tag'>>
type Case25 = Expect<Equal<KeysOfUnion<{ toString?: string | string[]; 0?: readonly [7] } | {}>, 'toString' | 0>>
type Case26 = Expect<Equal<KeysOfUnion<{} | { readonly 'on time': boolean; port: 'day' | 'night' }>, 'on time' | 'port'>>
type Case27 = Expect<Equal<KeysOfUnion<{ readonly _tag: Map<string, number>; readonly 'a.b': RegExp }>, '_tag' | 'a.b'>>
type Case28 = Expect<Equal<KeysOfUnion<{ id?: string | number } | { 12?: [string, number]; ports: any }>, 'id' | 12 | 'ports'>>
type Case29 = Expect<Equal<KeysOfUnion<{ deck?: { id: number }; '': 7 } | { readonly ports: string } | {}>, 'deck' | '' | 'ports'>>
type Case30 = Expect<Equal<KeysOfUnion<{ readonly fare: any } | { readonly 1.5: []; été: { id: number } }>, 'fare' | 1.5 | 'été'>>
type Case31 = Expect<Equal<KeysOfUnion<{ readonly ''?: () => void } | { 1.5: bigint; size: string | number }>, '' | 1.5 | 'size'>>
type Case32 = Expect<Equal<KeysOfUnion<{ '': undefined; name?: any } | {} | { readonly deck: null; size: [] }>, '' | 'name' | 'deck' | 'size'>>
type Case33 = Expect<Equal<KeysOfUnion<{ lastStop: symbol } | { id: Promise<string> } | { toString: string[] }>, 'lastStop' | 'id' | 'toString'>>
type Case34 = Expect<Equal<KeysOfUnion<{ été: any; then: Map<string, number> } | { toString: []; size: bigint }>, 'été' | 'then' | 'toString' | 'size'>>
type Case35 = Expect<Equal<KeysOfUnion<Entry3 | { size: true; id: 'day' | 'night' }>, 'x' | 'size' | 'id'>>
type Case36 = Expect<Equal<KeysOfUnion<{ '7': true; 12: Date | null | undefined } | {} | { 'first-class'?: never }>, '7' | 12 | 'first-class'>>
type Case37 = Expect<Equal<KeysOfUnion<{ id: never } | { x: string | number; constructor?: (number | undefined)[] }>, 'id' | 'x' | 'constructor'>>
type Case38 = Expect<Equal<KeysOfUnion<{ readonly '7': string; x: any } | { readonly 'first-class': string | null }>, '7' | 'x' | 'first-class'>>
type Case39 = Expect<Equal<KeysOfUnion<{ readonly 0: null; toString: Date } | { then: (id: number) => string } | {}>, 0 | 'toString' | 'then'>>
type Case40 = Expect<Equal<KeysOfUnion<{ '7': string | null; toString: false } | {} | { valueOf: string | string[] }>, '7' | 'toString' | 'valueOf'>>
type Case41 = Expect<Equal<KeysOfUnion<{ size: string; readonly _tag: 7 } | { size: string | string[]; length: any }>, 'size' | '_tag' | 'length'>>
type Case42 = Expect<Equal<KeysOfUnion<{ Id: string | null; id: [] } | { [tag]?: 0 }>, 'Id' | 'id' | typeof tag>>
type Case43 = Expect<Equal<KeysOfUnion<{ prototype: '' } | { x?: never } | { Id: 'Oban'; '7'?: (id: number) => string }>, 'prototype' | 'x' | 'Id' | '7'>>
type Case44 = Expect<Equal<KeysOfUnion<{ name: symbol } | { then: { id: number } } | { _tag: undefined; constructor: null }>, 'name' | 'then' | '_tag' | 'constructor'>>
type Case45 = Expect<Equal<KeysOfUnion<{ 12?: any } | { readonly id?: false; [mark]: '' }>, 12 | 'id' | typeof mark>>
type Case46 = Expect<Equal<KeysOfUnion<{ readonly '7': [] } | { 'a.b': undefined; fare?: 7 } | { length: readonly number[] }>, '7' | 'a.b' | 'fare' | 'length'>>
type Case47 = Expect<Equal<KeysOfUnion<{ readonly length?: string[]; then: undefined } | { port?: 0; then: 'day' | 'night' }>, 'length' | 'then' | 'port'>>
type Case48 = Expect<Equal<KeysOfUnion<Entry4 | { _tag: 0 }>, 'length' | '' | '_tag'>>
type Case49 = Expect<Equal<KeysOfUnion<{ readonly ports: number | undefined } | { lastStop: never; readonly constructor: null }>, 'ports' | 'lastStop' | 'constructor'>>
type Case50 = Expect<Equal<KeysOfUnion<{} | { lastStop: 0; ports: readonly [7] } | Entry5>, 'lastStop' | 'ports' | 0 | '_tag'>>
type Case51 = Expect<Equal<KeysOfUnion<{ Id: bigint } | {} | Entry6>, 'Id' | 'constructor' | 'deck'>>
type Case52 = Expect<Equal<KeysOfUnion<{} | Entry7 | { x: boolean; port: false }>, 'first-class' | 'x' | 'port'>>
type Case53 = Expect<Equal<KeysOfUnion<{} | Entry8 | { lastStop: boolean }>, 'deck' | 'Id' | 'lastStop'>>
type Case54 = Expect<Equal<KeysOfUnion<Entry9 | { 1.5: number; deck: never }>, 'fare' | 1 | 1.5 | 'deck'>>
type Case55 = Expect<Equal<KeysOfUnion<{ x: null; readonly fare?: 0 } | { '7': never } | { '7': { length: number }; name: false }>, 'x' | 'fare' | '7' | 'name'>>
type Case56 = Expect<Equal<KeysOfUnion<{} | Entry10 | { port: 'Oban'; toString?: RegExp }>, '_tag' | 'port' | 'toString'>>
type Case57 = Expect<Equal<KeysOfUnion<{ ''?: 'day' | 'night'; readonly 'a.b'?: () => void } | { length: []; 'first-class': true }>, '' | 'a.b' | 'length' | 'first-class'>>
type Case58 = Expect<Equal<KeysOfUnion<{ valueOf?: { id: number } } | { 'on time': string | number; 'a.b': readonly number[] } | {}>, 'valueOf' | 'on time' | 'a.b'>>
type Case59 = Expect<Equal<KeysOfUnion<Entry | { prototype: null } | { 1.5: (id: number) => string; 'a.b': string[] }>, 'prototype' | 1.5 | 'a.b'>>
type Case60 = Expect<Equal<KeysOfUnion<{ id: () => void; readonly 'on time': (id: number) => string } | { readonly '': 7; valueOf: true }>, 'id' | 'on time' | '' | 'valueOf'>>
type Case61 = Expect<Equal<KeysOfUnion<{ readonly 0: number; '': undefined } | {} | { 12: true; readonly '7'?: { readonly at?: string } }>, 0 | '' | 12 | '7'>>
type Case62 = Expect<Equal<KeysOfUnion<{ readonly port?: boolean; 1?: Map<string, number> } | {} | { readonly 1.5?: any; prototype?: '' }>, 'port' | 1 | 1.5 | 'prototype'>>
type Case63 = Expect<Equal<KeysOfUnion<{ 1?: () => void; été: null } | {} | { readonly valueOf: () => void; then: (number | undefined)[] }>, 1 | 'été' | 'valueOf' | 'then'>>
type Case64 = Expect<Equal<KeysOfUnion<{ name: number; size?: Promise<string> } | {} | { _tag: string | string[]; '7': readonly number[] }>, 'name' | 'size' | '_tag' | '7'>>
type Case65 = Expect<Equal<KeysOfUnion<{ length: Date; readonly name: string | string[] } | { 'on time': 0; name: bigint } | { 1?: undefined }>, 'length' | 'name' | 'on time' | 1>>
type Case66 = Expect<Equal<KeysOfUnion<{ 1.5: never } | { 0?: 'day' | 'night'; readonly '': false } | { deck: true; _tag?: { length: number } }>, 1.5 | 0 | '' | 'deck' | '_tag'>>
type Case67 = Expect<Equal<KeysOfUnion<{ name?: any; port?: Map<string, number> } | { constructor?: string[]; readonly valueOf: string | null }>, 'name' | 'port' | 'constructor' | 'valueOf'>>
type Case68 = Expect<Equal<KeysOfUnion<{} | Entry11 | { lastStop?: { id: number } }>, 'id' | 'then' | 'lastStop'>>
type Case69 = Expect<Equal<KeysOfUnion<{ 12?: (id: number) => string; 0: Date | null | undefined } | { Id: never } | { Id: { id: number }; id: undefined }>, 12 | 0 | 'Id' | 'id'>>
type Case70 = Expect<Equal<KeysOfUnion<{ [mark]: never; then?: { readonly at?: string } } | { ports: string | string[] }>, typeof mark | 'then' | 'ports'>>
type Case71 = Expect<Equal<KeysOfUnion<{ [tag]: null; [mark]?: Date | null | undefined }>, typeof tag | typeof mark>>
type Case72 = Expect<Equal<KeysOfUnion<{ name: Promise<string>; prototype: any } | { Id: undefined; readonly 'a.b': 7 } | Entry12>, 'name' | 'prototype' | 'Id' | 'a.b' | 'x'>>
type Case73 = Expect<Equal<KeysOfUnion<{ name: readonly [7] } | { readonly ports?: undefined; readonly lastStop: string | number } | { deck: ''; '7': RegExp }>, 'name' | 'ports' | 'lastStop' | 'deck' | '7'>>
type Case74 = Expect<Equal<KeysOfUnion<{ 12: []; readonly [tag]: string } | { prototype?: { length: number }; 1.5: undefined }>, 12 | typeof tag | 'prototype' | 1.5>>
type Case75 = Expect<Equal<KeysOfUnion<Entry13 | { valueOf: readonly [7] } | { valueOf: []; constructor?: 'Oban' }>, 'x' | 'valueOf' | 'constructor'>>
type Case76 = Expect<Equal<KeysOfUnion<{ readonly été: Promise<string>; 0?: undefined } | { '': false } | Entry14>, 'été' | 0 | '' | 'Id' | 'id'>>
type Case77 = Expect<Equal<KeysOfUnion<{ 'on time': string | null; length: 'day' | 'night' } | { prototype?: string | null; readonly 'on time': readonly number[] }>, 'on time' | 'length' | 'prototype'>>
type Case78 = Expect<Equal<KeysOfUnion<{ id?: Date | null | undefined; Id: Date } | { prototype: [string, number]; Id: { readonly at?: string } } | { 1.5: RegExp }>, 'id' | 'Id' | 'prototype' | 1.5>>
type Case79 = Expect<Equal<KeysOfUnion<{ readonly été: 'Oban'; readonly fare: any } | Entry15 | { 'on time': any }>, 'été' | 'fare' | 'a.b' | 'x' | 'on time'>>
type Case80 = Expect<Equal<KeysOfUnion<{ 'first-class'?: never } | { constructor: () => void; readonly 12: RegExp } | { prototype?: number; readonly toString: any }>, 'first-class' | 'constructor' | 12 | 'prototype' | 'toString'>>
type Case81 = Expect<Equal<KeysOfUnion<Entry16 | { then: readonly number[]; 'first-class': '' } | { readonly port?: string }>, 'fare' | '' | 'then' | 'first-class' | 'port'>>
type Case82 = Expect<Equal<KeysOfUnion<{ 'first-class': Promise<string>; ports: string[] } | { port: symbol } | { constructor?: readonly number[]; prototype: number }>, 'first-class' | 'ports' | 'port' | 'constructor' | 'prototype'>>
type Case83 = Expect<Equal<KeysOfUnion<{ 'first-class': any; readonly name: { length: number } } | { size: string; then: [string, number] } | Entry>, 'first-class' | 'name' | 'size' | 'then'>>
type Case84 = Expect<Equal<KeysOfUnion<{ port: [string, number]; ports: { name: string; message: string } } | { fare: undefined; valueOf: (id: number) => string } | {}>, 'port' | 'ports' | 'fare' | 'valueOf'>>
type Case85 = Expect<Equal<KeysOfUnion<{} | Entry17 | { Id: readonly number[]; ports?: [string, number] }>, 'lastStop' | 12 | 'Id' | 'ports'>>
type Case86 = Expect<Equal<KeysOfUnion<{ 1?: readonly [7]; 12?: symbol } | { 1.5: { readonly at?: string }; readonly 1: (number | undefined)[] } | { 'on time': () => void }>, 1 | 12 | 1.5 | 'on time'>>
type Case87 = Expect<Equal<KeysOfUnion<{ readonly fare: string | string[]; readonly 1.5?: string } | { id: string | number; [mark]: null }>, 'fare' | 1.5 | 'id' | typeof mark>>
type Case88 = Expect<Equal<KeysOfUnion<{ 1?: bigint; length?: { name: string; message: string } } | Entry18>, 1 | 'length' | 'lastStop' | 0>>
type Case89 = Expect<Equal<KeysOfUnion<{ 'first-class'?: []; 1: undefined } | Entry19 | { '': Promise<string>; 12: string | string[] }>, 'first-class' | 1 | 'prototype' | '' | 12>>
type Case90 = Expect<Equal<KeysOfUnion<{ 'a.b': never; [tag]: [string, number] } | { readonly 1: 'day' | 'night'; 12?: string | string[] } | {}>, 'a.b' | typeof tag | 1 | 12>>
type Case91 = Expect<Equal<KeysOfUnion<{ deck: number | undefined } | { 12: Map<string, number>; Id: (id: number) => string } | { [mark]?: never }>, 'deck' | 12 | 'Id' | typeof mark>>
type Case92 = Expect<Equal<KeysOfUnion<{ '7': { id: number }; valueOf: any } | Entry20>, '7' | 'valueOf' | 'port' | typeof tag>>
type Case93 = Expect<Equal<KeysOfUnion<{ été?: number | undefined; fare: { name: string; message: string } } | Entry21 | {}>, 'été' | 'fare' | '_tag' | 'then'>>
type Case94 = Expect<Equal<KeysOfUnion<{ fare?: string | number; constructor: { readonly at?: string } } | { lastStop: Map<string, number>; 1.5: number } | { readonly id: string | number }>, 'fare' | 'constructor' | 'lastStop' | 1.5 | 'id'>>
type Case95 = Expect<Equal<KeysOfUnion<{ readonly 1?: any; readonly 0?: Promise<string> } | Entry22 | Entry23>, 1 | 0 | 'then' | 'length' | 'Id'>>
type Case96 = Expect<Equal<KeysOfUnion<Entry24 | { toString?: ''; readonly _tag?: string | number } | { 0?: Date | null | undefined }>, 'name' | 'size' | 'toString' | '_tag' | 0>>
type Case97 = Expect<Equal<KeysOfUnion<Entry25 | { readonly 'on time'?: bigint; then: (number | undefined)[] } | { 12: ''; 1: Promise<string> }>, 'on time' | '_tag' | 'then' | 12 | 1>>
type Case98 = Expect<Equal<KeysOfUnion<{ fare: true; [mark]: Date | null | undefined } | { readonly _tag: string | string[]; 1: readonly number[] } | { readonly size: symbol; readonly constructor: any }>, 'fare' | typeof mark | '_tag' | 1 | 'size' | 'constructor'>>
