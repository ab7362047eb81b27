// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 079e5f1cd2c0
import type { Equal, Expect } from '@type-challenges/utils'
import type { Simplify } from './template'

declare const tag: unique symbol
interface Entry { readonly '': 'van' }
interface Entry2 {}
declare const mark: unique symbol
interface Entry3 { fare?: string[]; length: Date }
interface Entry4 { then?: number }
interface Entry5 { toString: string | null }
interface Entry6 { seats: string[]; name: { from: 1 } & { to: 2 } }
interface Entry7 { fare: { id: number }; readonly 12: string; id: { length: number } }
interface Entry8 { then?: readonly number[]; id?: (id: number) => string }
interface Entry9 { valueOf: 0 }
interface Entry10 { readonly toString?: Date }
interface Entry11 { deck: 2 | 3; constructor?: RegExp }
interface Entry12 { seats: number; readonly name?: number | undefined }
interface Entry13 { readonly then: 2 | 3; 0?: never; readonly [tag]: number }
interface Entry14 { ''?: string; fare: string[]; readonly 'a.b'?: string }
interface Entry15 { lastStop: unknown }

type Case1 = Expect<Equal<Simplify<{ 12: 7 }>, { 12: 7 }>>
type Case2 = Expect<Equal<Simplify<{ 12?: 0 }>, { 12?: 0 }>>
type Case3 = Expect<Equal<Simplify<{ 1: any }>, { 1: any }>>
type Case4 = Expect<Equal<Simplify<{ name: 7 }>, { name: 7 }>>
type Case5 = Expect<Equal<Simplify<{ seats: 0 } & {}>, { seats: 0 }>>
type Case6 = Expect<Equal<Simplify<{ 'a.b': () => void }>, { 'a.b': () => void }>>
type Case7 = Expect<Equal<Simplify<{ deck: 'Oban'; 12: Date }>, { deck: 'Oban'; 12: Date }>>
type Case8 = Expect<Equal<Simplify<{ name?: undefined; 1: '' }>, { name?: undefined; 1: '' }>>
type Case9 = Expect<Equal<Simplify<{ name: boolean; x: undefined }>, { name: boolean; x: undefined }>>
type Case10 = Expect<Equal<Simplify<{ id: 'day' | 'night'; deck: '' }>, { id: 'day' | 'night'; deck: '' }>>
type Case11 = Expect<Equal<Simplify<{} & { 12: Date } | { off: true }>, { 12: Date } | { off: true }>>
type Case12 = Expect<Equal<Simplify<{ port?: [string, number]; x?: 7 }>, { port?: [string, number]; x?: 7 }>>
type Case13 = Expect<Equal<Simplify<{ fare: number } & { fare: number }>, { fare: number }>>
type Case14 = Expect<Equal<Simplify<{ readonly 0: never; lastStop?: 0 }>, { readonly 0: never; lastStop?: 0 }>>
type Case15 = Expect<Equal<Simplify<{ then: number } & { then: number }>, { then: number }>>
type Case16 = Expect<Equal<Simplify<{ constructor: []; toString: never }>, { constructor: []; toString: never }>>
type Case17 = Expect<Equal<Simplify<{ '': string | null; seats: unknown }>, { '': string | null; seats: unknown }>>
type Case18 = Expect<Equal<Simplify<{ id: 0; '': 2 | 3 } & { ''?: 1 | 2 }>, { id: 0; '': 2 }>>
type Case19 = Expect<Equal<Simplify<{ 'a.b': string | null; 0?: any } & {}>, { 'a.b': string | null; 0?: any }>>
type Case20 = Expect<Equal<Simplify<{ length: true; 'first-class'?: null }>, { length: true; 'first-class'?: null }>>
type Case21 = Expect<Equal<Simplify<{ x: symbol; id?: number | undefined }>, { x: symbol; id?: number }>>
type Case22 = Expect<Equal<Simplify<{ readonly lastStop: null; toString: number }>, { readonly lastStop: null; toString: number }>>
type Case23 = Expect<Equal<Simplify<{ 12: Date; fare: any; then: string | number }>, { 12: Date; fare: any; then: string | number }>>
type Case24 = Expect<Equal<Simplify<{ [tag]?: null }>, { [tag]?: null }>>
type Case25 = Expect<Equal<Simplify<{ 0: any; readonly length: string } | { off: true }>, { 0: any; readonly length: string } | { off: true }>>
type Case26 = Expect<Equal<Simplify<{ 0: 1 | 2 } & { id: any; 0: 2 | 3 } | { off: true }>, { off: true } | { 0: 2; id: any }>>
type Case27 = Expect<Equal<Simplify<{ 'on time': { from: 1 } & { to: 2 }; port?: bigint }>, { 'on time': { from: 1 } & { to: 2 }; port?: bigint }>>
type Case28 = Expect<Equal<Simplify<{} & { 1: 'day' | 'night'; lastStop: string | string[] }>, { 1: 'day' | 'night'; lastStop: string | string[] }>>
type Case29 = Expect<Equal<Simplify<{ valueOf?: unknown } & { port: unknown } & { then: never }>, { valueOf?: unknown; port: unknown; then: never }>>
type Case30 = Expect<Equal<Simplify<{ ''?: string } & Entry>, { '': 'van' }>>
type Case31 = Expect<Equal<Simplify<{ x: number; valueOf?: Date } & { x: number; valueOf: unknown }>, { x: number; valueOf: Date | undefined }>>
type Case32 = Expect<Equal<Simplify<{} & { readonly 12: 2 | 3 } & { 12: 1 | 2; readonly seats: any }>, { 12: 2; readonly seats: any }>>
type Case33 = Expect<Equal<Simplify<{ deck: never } & Entry2 & { 'on time': true }>, { deck: never; 'on time': true }>>
type Case34 = Expect<Equal<Simplify<{ readonly id?: 1 | 2; valueOf: 7 } & { id: 2 | 3; length: null }>, { id: 2; valueOf: 7; length: null }>>
type Case35 = Expect<Equal<Simplify<{ 0?: Map<string, number>; seats: readonly [7]; constructor: any }>, { 0?: Map<string, number>; seats: readonly [7]; constructor: any }>>
type Case36 = Expect<Equal<Simplify<{ lastStop: (id: number) => string } & { 'on time': readonly [7] }>, { lastStop: (id: number) => string; 'on time': readonly [7] }>>
type Case37 = Expect<Equal<Simplify<{ readonly 'on time'?: boolean; id: () => void } & { '': [] } & {}>, { readonly 'on time'?: boolean; id: () => void; '': [] }>>
type Case38 = Expect<Equal<Simplify<{ x: bigint; constructor: string[] } & {} & { name: string | number }>, { x: bigint; constructor: string[]; name: string | number }>>
type Case39 = Expect<Equal<Simplify<{ 1: RegExp } & { 'a.b': string } & { readonly 'a.b'?: string | null }>, { 1: RegExp; 'a.b': string }>>
type Case40 = Expect<Equal<Simplify<{ readonly x: 1 | 2 } & { x?: 2 | 3 } & ({ locker: 7 } | { door?: 7 })>, { x: 2; locker: 7 } | { x: 2; door?: 7 }>>
type Case41 = Expect<Equal<Simplify<{ readonly 'on time': 7; readonly fare: symbol; 0: false; seats?: any }>, { readonly 'on time': 7; readonly fare: symbol; 0: false; seats?: any }>>
type Case42 = Expect<Equal<Simplify<{ 0?: any; 1: () => void } & { port: never; then: null } | { off: true }>, { off: true } | { 0?: any; 1: () => void; port: never; then: null }>>
type Case43 = Expect<Equal<Simplify<{} & { name?: []; then?: []; readonly 'first-class': { length: number } }>, { name?: []; then?: []; readonly 'first-class': { length: number } }>>
type Case44 = Expect<Equal<Simplify<{ readonly x?: 1 | 2; 'a.b': never } & { x: 2 | 3; deck: number | undefined }>, { x: 2; 'a.b': never; deck: number | undefined }>>
type Case45 = Expect<Equal<Simplify<{ then: 1 | 2; readonly port: Date } & { id: any; then: 2 | 3; port: unknown }>, { then: 2; port: Date; id: any }>>
type Case46 = Expect<Equal<Simplify<{ [mark]: { id: number } } & { toString: 7 }>, { [mark]: { id: number }; toString: 7 }>>
type Case47 = Expect<Equal<Simplify<Entry3 & { length?: unknown }>, { fare?: string[]; length: Date }>>
type Case48 = Expect<Equal<Simplify<{} & Entry4 & { then: number; 'on time': '' }>, { then: number; 'on time': '' }>>
type Case49 = Expect<Equal<Simplify<{ [tag]: any; toString: RegExp; fare: 'Oban' }>, { [tag]: any; toString: RegExp; fare: 'Oban' }>>
type Case50 = Expect<Equal<Simplify<{ 'first-class'?: symbol; 12: []; port?: (number | undefined)[]; deck?: RegExp }>, { 'first-class'?: symbol; 12: []; port?: (number | undefined)[]; deck?: RegExp }>>
type Case51 = Expect<Equal<Simplify<{ 'on time'?: 'Oban' } & { id: 'van'; toString: false } & { readonly id: string }>, { 'on time'?: 'Oban'; id: 'van'; toString: false }>>
type Case52 = Expect<Equal<Simplify<{ 1?: 'van'; readonly 12?: Date } & { readonly 1?: string; readonly 12: unknown }>, { 1?: 'van'; readonly 12: Date | undefined }>>
type Case53 = Expect<Equal<Simplify<{ valueOf: string; 'a.b'?: number } & { valueOf: 'van'; readonly 'a.b'?: number }>, { valueOf: 'van'; 'a.b'?: number }>>
type Case54 = Expect<Equal<Simplify<Entry5 & { readonly toString: string }>, { toString: string }>>
type Case55 = Expect<Equal<Simplify<{ valueOf: string | number; readonly port: never } & {} & { 0: readonly number[] }>, { valueOf: string | number; readonly port: never; 0: readonly number[] }>>
type Case56 = Expect<Equal<Simplify<{ fare: 'Oban'; x?: unknown; deck: { id: number }; 'first-class': Promise<string> }>, { fare: 'Oban'; x?: unknown; deck: { id: number }; 'first-class': Promise<string> }>>
type Case57 = Expect<Equal<Simplify<{ name: (id: number) => string; deck: 0; readonly 'first-class': string; 1: never }>, { name: (id: number) => string; deck: 0; readonly 'first-class': string; 1: never }>>
type Case58 = Expect<Equal<Simplify<{ readonly ''?: string | string[]; valueOf: readonly [7]; name?: [string, number] }>, { readonly ''?: string | string[]; valueOf: readonly [7]; name?: [string, number] }>>
type Case59 = Expect<Equal<Simplify<{ ''?: Date; length: 'Oban'; readonly valueOf: boolean; 12?: Date | null | undefined }>, { ''?: Date; length: 'Oban'; readonly valueOf: boolean; 12?: Date | null }>>
type Case60 = Expect<Equal<Simplify<{ readonly 1: number; constructor: 'van' } & {} & { 1?: number; constructor?: string }>, { 1: number; constructor: 'van' }>>
type Case61 = Expect<Equal<Simplify<{} & { readonly deck: number } & { deck: number; toString: undefined } | { off: true }>, { off: true } | { deck: number; toString: undefined }>>
type Case62 = Expect<Equal<Simplify<{ ''?: 2 | 3; then: [] } & { ''?: 1 | 2; [mark]: 7 }>, { ''?: 2; then: []; [mark]: 7 }>>
type Case63 = Expect<Equal<Simplify<{ 'a.b': '' } & Entry6>, { seats: string[]; name: { from: 1 } & { to: 2 }; 'a.b': '' }>>
type Case64 = Expect<Equal<Simplify<{ 0: unknown } & { '': symbol; readonly [tag]: 0; 12: '' }>, { 0: unknown; '': symbol; readonly [tag]: 0; 12: '' }>>
type Case65 = Expect<Equal<Simplify<Entry7>, { fare: { id: number }; readonly 12: string; id: { length: number } }>>
type Case66 = Expect<Equal<Simplify<{ 'a.b'?: () => void; 'on time': string } & { readonly 'on time': string | null; 0: RegExp }>, { 'a.b'?: () => void; 'on time': string; 0: RegExp }>>
type Case67 = Expect<Equal<Simplify<{ id: string; port: string } & { readonly id?: string | null; readonly port: string | null }>, { id: string; port: string }>>
type Case68 = Expect<Equal<Simplify<{ length: 2 | 3; readonly 1: 'van' } & { readonly length: 1 | 2; 1?: string } | { off: true }>, { off: true } | { length: 2; 1: 'van' }>>
type Case69 = Expect<Equal<Simplify<{ deck: 2 | 3 } & { 0: symbol } & { deck: 1 | 2; id: boolean } & ({ locker: 7 } | { door?: 7 })>, { deck: 2; 0: symbol; id: boolean; locker: 7 } | { deck: 2; 0: symbol; id: boolean; door?: 7 }>>
type Case70 = Expect<Equal<Simplify<{ deck: string | string[]; 'a.b': string | null; readonly 12: []; x?: { from: 1 } & { to: 2 } }>, { deck: string | string[]; 'a.b': string | null; readonly 12: []; x?: { from: 1 } & { to: 2 } }>>
type Case71 = Expect<Equal<Simplify<{ lastStop: unknown } & { constructor: 'day' | 'night' } & { readonly length?: { id: number } }>, { lastStop: unknown; constructor: 'day' | 'night'; readonly length?: { id: number } }>>
type Case72 = Expect<Equal<Simplify<{ valueOf: any; constructor?: 'day' | 'night'; 'on time'?: undefined; name: readonly number[] }>, { valueOf: any; constructor?: 'day' | 'night'; 'on time'?: undefined; name: readonly number[] }>>
type Case73 = Expect<Equal<Simplify<{ valueOf: readonly number[]; 1: Date; deck: { id: number }; toString: (id: number) => string }>, { valueOf: readonly number[]; 1: Date; deck: { id: number }; toString: (id: number) => string }>>
type Case74 = Expect<Equal<Simplify<Entry8 | { off: true }>, { then?: readonly number[]; id?: (id: number) => string } | { off: true }>>
type Case75 = Expect<Equal<Simplify<{} & { fare: unknown } & { 'first-class': Date; ''?: unknown; readonly name: unknown; fare: Date }>, { fare: Date; 'first-class': Date; ''?: unknown; readonly name: unknown }>>
type Case76 = Expect<Equal<Simplify<{ lastStop?: { id: number }; readonly then: number } & { seats?: () => void; then: number; x?: true }>, { lastStop?: { id: number }; then: number; seats?: () => void; x?: true }>>
type Case77 = Expect<Equal<Simplify<{ 1?: readonly [7]; [mark]: Promise<string>; x: string; fare: null }>, { 1?: readonly [7]; [mark]: Promise<string>; x: string; fare: null }>>
type Case78 = Expect<Equal<Simplify<{ constructor: { from: 1 } & { to: 2 }; readonly deck: Date } & { deck: unknown; '': symbol; 0: () => void }>, { constructor: { from: 1 } & { to: 2 }; deck: Date; '': symbol; 0: () => void }>>
type Case79 = Expect<Equal<Simplify<{ fare?: 'van' } & { 'a.b': string | string[]; seats?: null; readonly fare: string; readonly name?: 'Oban' }>, { fare: 'van'; 'a.b': string | string[]; seats?: null; readonly name?: 'Oban' }>>
type Case80 = Expect<Equal<Simplify<{ toString: bigint; readonly ''?: never; valueOf: { from: 1 } & { to: 2 }; seats: () => void } | { off: true }>, { toString: bigint; readonly ''?: undefined; valueOf: { from: 1 } & { to: 2 }; seats: () => void } | { off: true }>>
type Case81 = Expect<Equal<Simplify<Entry9 & Entry10 & { toString?: unknown }>, { valueOf: 0; toString?: Date }>>
type Case82 = Expect<Equal<Simplify<{ then?: [string, number]; toString: unknown } & { toString: Date; 'on time': { readonly at?: string }; x: unknown }>, { then?: [string, number]; toString: Date; 'on time': { readonly at?: string }; x: unknown }>>
type Case83 = Expect<Equal<Simplify<{ [tag]: undefined; readonly port: () => void; 'a.b': string | string[]; then: string[] }>, { [tag]: undefined; readonly port: () => void; 'a.b': string | string[]; then: string[] }>>
type Case84 = Expect<Equal<Simplify<{ readonly deck?: 1 | 2; fare: never } & { id?: readonly [7] } & Entry11>, { constructor?: RegExp; deck: 2; fare: never; id?: readonly [7] }>>
type Case85 = Expect<Equal<Simplify<{ readonly length: Date } & { length: unknown } & Entry12>, { seats: number; readonly name?: number; length: Date }>>
type Case86 = Expect<Equal<Simplify<{} & { then: 1 | 2 } & Entry13>, { 0?: undefined; readonly [tag]: number; then: 2 }>>
type Case87 = Expect<Equal<Simplify<{ name?: 'van'; readonly '': boolean } & { length: unknown; readonly 'a.b': string | null } & { name: string; 'a.b'?: string } | { off: true }>, { off: true } | { name: 'van'; readonly '': boolean; length: unknown; 'a.b': string }>>
type Case88 = Expect<Equal<Simplify<Entry14 & { '': 'van'; lastStop: symbol; 'a.b': string | null } | { off: true }>, { off: true } | { '': 'van'; fare: string[]; 'a.b': string; lastStop: symbol }>>
type Case89 = Expect<Equal<Simplify<{ [mark]: string; readonly 'on time'?: number } & { 'first-class': readonly number[]; [mark]?: string | null; 'on time'?: number }>, { [mark]: string; 'on time'?: number; 'first-class': readonly number[] }>>
type Case90 = Expect<Equal<Simplify<{ [tag]: 'day' | 'night'; name: Map<string, number>; readonly 'first-class'?: string | number } & Entry15>, { lastStop: unknown; [tag]: 'day' | 'night'; name: Map<string, number>; readonly 'first-class'?: string | number }>>
