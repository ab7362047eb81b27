// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 00d12fb43a41
import type { Equal, Expect } from '@type-challenges/utils'
import type { Simplify } from './template'

declare const tag: unique symbol
interface Entry { readonly id?: 2 | 3 }
interface Entry2 { readonly valueOf: () => void; then?: 7 }
interface Entry3 { then?: number }
interface Entry4 { toString: string | null }
declare const mark: unique symbol
interface Entry5 { ''?: symbol; port?: number; name: unknown }
interface Entry6 {}
interface Entry7 { fare: string | null }
interface Entry8 { lastStop: string | string[]; readonly 1: 0 }
interface Entry9 { length: string | null; id?: unknown }
interface Entry10 { [tag]: Date; readonly 0?: 2 | 3 }

type Case1 = Expect<Equal<Simplify<{ 12: 7 }>, { 12: 7 }>>
type Case2 = Expect<Equal<Simplify<{ 12?: 0 }>, { 12?: 0 }>>
type Case3 = Expect<Equal<Simplify<{ '': string } & { '': 'van' }>, { '': 'van' }>>
type Case4 = Expect<Equal<Simplify<{ port: symbol } & { x: 7 } & {}>, { port: symbol; x: 7 }>>
type Case5 = Expect<Equal<Simplify<{} & { readonly 0?: string } & {}>, { readonly 0?: string }>>
type Case6 = Expect<Equal<Simplify<{ toString: true; then: undefined }>, { toString: true; then: undefined }>>
type Case7 = Expect<Equal<Simplify<{ constructor: []; toString: never }>, { constructor: []; toString: never }>>
type Case8 = Expect<Equal<Simplify<{ fare?: string | number; deck: '' }>, { fare?: string | number; deck: '' }>>
type Case9 = Expect<Equal<Simplify<{ '': string | null; seats: unknown }>, { '': string | null; seats: unknown }>>
type Case10 = Expect<Equal<Simplify<{ id: 0; '': 2 | 3 } & { ''?: 1 | 2 }>, { id: 0; '': 2 }>>
type Case11 = Expect<Equal<Simplify<{ 1: number } & { readonly 1: number }>, { 1: number }>>
type Case12 = Expect<Equal<Simplify<{ x: symbol; id?: number | undefined }>, { x: symbol; id?: number }>>
type Case13 = Expect<Equal<Simplify<{ 'a.b'?: 'Oban' } & { lastStop: Date }>, { 'a.b'?: 'Oban'; lastStop: Date }>>
type Case14 = Expect<Equal<Simplify<{ deck: null; length?: { length: number } }>, { deck: null; length?: { length: number } }>>
type Case15 = Expect<Equal<Simplify<{} & { id?: () => void; valueOf: string[] }>, { id?: () => void; valueOf: string[] }>>
type Case16 = Expect<Equal<Simplify<{ [tag]: [] }>, { [tag]: [] }>>
type Case17 = Expect<Equal<Simplify<{ fare: number } & { id: never; fare?: number }>, { fare: number; id: never }>>
type Case18 = Expect<Equal<Simplify<{ readonly 1: undefined; '': any; name?: never }>, { readonly 1: undefined; '': any; name?: undefined }>>
type Case19 = Expect<Equal<Simplify<{ seats?: string | null } & { port?: undefined }>, { seats?: string | null; port?: undefined }>>
type Case20 = Expect<Equal<Simplify<{ name: unknown } & { name: Date } & { id?: unknown }>, { name: Date; id?: unknown }>>
type Case21 = Expect<Equal<Simplify<{ seats: 0; 'on time'?: (number | undefined)[] } & {}>, { seats: 0; 'on time'?: (number | undefined)[] }>>
type Case22 = Expect<Equal<Simplify<{ deck: 1 | 2; x?: never } & { readonly deck?: 2 | 3 }>, { deck: 2; x?: undefined }>>
type Case23 = Expect<Equal<Simplify<{ 0?: string } & { 0: string | null; 1?: readonly [7] }>, { 0: string; 1?: readonly [7] }>>
type Case24 = Expect<Equal<Simplify<{ length: boolean } & { seats?: { from: 1 } & { to: 2 } }>, { length: boolean; seats?: { from: 1 } & { to: 2 } }>>
type Case25 = Expect<Equal<Simplify<{ 'first-class'?: [string, number]; constructor?: bigint }>, { 'first-class'?: [string, number]; constructor?: bigint }>>
type Case26 = Expect<Equal<Simplify<{ 12?: boolean; 'on time': unknown; id?: Promise<string> }>, { 12?: boolean; 'on time': unknown; id?: Promise<string> }>>
type Case27 = Expect<Equal<Simplify<{} & { readonly 'a.b': any; 'on time': Date } | { off: true }>, { readonly 'a.b': any; 'on time': Date } | { off: true }>>
type Case28 = Expect<Equal<Simplify<Entry & { id: 1 | 2 }>, { id: 2 }>>
type Case29 = Expect<Equal<Simplify<{ ''?: any; x: Date; 0: null } & ({ locker: 7 } | { door?: 7 })>, { ''?: any; x: Date; 0: null; locker: 7 } | { ''?: any; x: Date; 0: null; door?: 7 }>>
type Case30 = Expect<Equal<Simplify<{ x: number; valueOf?: Date } & { x: number; valueOf: unknown }>, { x: number; valueOf: Date | undefined }>>
type Case31 = Expect<Equal<Simplify<Entry2>, { readonly valueOf: () => void; then?: 7 }>>
type Case32 = Expect<Equal<Simplify<{ 0: undefined } & { 'a.b'?: () => void } & { 12: string | null }>, { 0: undefined; 'a.b'?: () => void; 12: string | null }>>
type Case33 = Expect<Equal<Simplify<{ 0?: Map<string, number>; seats: readonly [7]; constructor: any }>, { 0?: Map<string, number>; seats: readonly [7]; constructor: any }>>
type Case34 = Expect<Equal<Simplify<{ readonly 0: RegExp; port: never; toString?: string[]; 1: never }>, { readonly 0: RegExp; port: never; toString?: string[]; 1: never }>>
type Case35 = Expect<Equal<Simplify<{ x: bigint; constructor: string[] } & {} & { name: string | number }>, { x: bigint; constructor: string[]; name: string | number }>>
type Case36 = Expect<Equal<Simplify<{ readonly x: 1 | 2 } & { x?: 2 | 3 } & ({ locker: 7 } | { door?: 7 })>, { x: 2; locker: 7 } | { x: 2; door?: 7 }>>
type Case37 = Expect<Equal<Simplify<{ readonly x: string | null } & { 1: RegExp; x: string } | { off: true }>, { off: true } | { x: string; 1: RegExp }>>
type Case38 = Expect<Equal<Simplify<{} & { name?: []; then?: []; readonly 'first-class': { length: number } }>, { name?: []; then?: []; readonly 'first-class': { length: number } }>>
type Case39 = Expect<Equal<Simplify<{ length: 'day' | 'night'; readonly 'a.b'?: number; seats: string | number }>, { length: 'day' | 'night'; readonly 'a.b'?: number; seats: string | number }>>
type Case40 = Expect<Equal<Simplify<{} & { readonly 1: number; valueOf: boolean } & { 1?: number; seats?: never }>, { 1: number; valueOf: boolean; seats?: undefined }>>
type Case41 = Expect<Equal<Simplify<{} & Entry3 & { then: number; 'on time': '' }>, { then: number; 'on time': '' }>>
type Case42 = Expect<Equal<Simplify<{ [tag]: any; toString: RegExp; fare: 'Oban' }>, { [tag]: any; toString: RegExp; fare: 'Oban' }>>
type Case43 = Expect<Equal<Simplify<{ 'first-class'?: symbol; 12: []; port?: (number | undefined)[]; deck?: RegExp }>, { 'first-class'?: symbol; 12: []; port?: (number | undefined)[]; deck?: RegExp }>>
type Case44 = Expect<Equal<Simplify<{ 'on time'?: 'Oban' } & { id: 'van'; toString: false } & { readonly id: string }>, { 'on time'?: 'Oban'; id: 'van'; toString: false }>>
type Case45 = Expect<Equal<Simplify<{ 1?: 'van'; readonly 12?: Date } & { readonly 1?: string; readonly 12: unknown }>, { 1?: 'van'; readonly 12: Date | undefined }>>
type Case46 = Expect<Equal<Simplify<{ fare?: 1 | 2; readonly valueOf: 'day' | 'night' } & { fare: 2 | 3; port: null }>, { fare: 2; readonly valueOf: 'day' | 'night'; port: null }>>
type Case47 = Expect<Equal<Simplify<Entry4 & { readonly toString: string }>, { toString: string }>>
type Case48 = Expect<Equal<Simplify<{ toString?: 2 | 3 } & { 'a.b'?: any; x: never; length?: number; toString: 1 | 2 }>, { toString: 2; 'a.b'?: any; x: never; length?: number }>>
type Case49 = Expect<Equal<Simplify<{ name: (id: number) => string; deck: 0; readonly 'first-class': string; 1: never }>, { name: (id: number) => string; deck: 0; readonly 'first-class': string; 1: never }>>
type Case50 = Expect<Equal<Simplify<{ ''?: Date; length: 'Oban'; readonly valueOf: boolean; 12?: Date | null | undefined }>, { ''?: Date; length: 'Oban'; readonly valueOf: boolean; 12?: Date | null }>>
type Case51 = Expect<Equal<Simplify<{ readonly 1: number; constructor: 'van' } & {} & { 1?: number; constructor?: string }>, { 1: number; constructor: 'van' }>>
type Case52 = Expect<Equal<Simplify<{ ''?: 2 | 3; then: [] } & { ''?: 1 | 2; [mark]: 7 }>, { ''?: 2; then: []; [mark]: 7 }>>
type Case53 = Expect<Equal<Simplify<Entry5 & { port?: number }>, { ''?: symbol; port?: number; name: unknown }>>
type Case54 = Expect<Equal<Simplify<Entry6 & { x?: { length: number }; readonly 'a.b': readonly number[] }>, { x?: { length: number }; readonly 'a.b': readonly number[] }>>
type Case55 = Expect<Equal<Simplify<{ port: { from: 1 } & { to: 2 }; id: never; x: true; 'a.b'?: () => void } | { off: true }>, { port: { from: 1 } & { to: 2 }; id: never; x: true; 'a.b'?: () => void } | { off: true }>>
type Case56 = Expect<Equal<Simplify<{ x: undefined; fare: [string, number] } & { deck: Date; 'first-class': string | string[] }>, { x: undefined; fare: [string, number]; deck: Date; 'first-class': string | string[] }>>
type Case57 = Expect<Equal<Simplify<{ 'on time': never; [tag]: any; seats: string | string[] }>, { 'on time': never; [tag]: any; seats: string | string[] }>>
type Case58 = Expect<Equal<Simplify<{ 0: unknown } & { '': symbol; readonly [tag]: 0; 12: '' }>, { 0: unknown; '': symbol; readonly [tag]: 0; 12: '' }>>
type Case59 = Expect<Equal<Simplify<{ deck: string | string[]; 'a.b': string | null; readonly 12: []; x?: { from: 1 } & { to: 2 } }>, { deck: string | string[]; 'a.b': string | null; readonly 12: []; x?: { from: 1 } & { to: 2 } }>>
type Case60 = Expect<Equal<Simplify<{ valueOf: any; constructor?: 'day' | 'night'; 'on time'?: undefined; name: readonly number[] }>, { valueOf: any; constructor?: 'day' | 'night'; 'on time'?: undefined; name: readonly number[] }>>
type Case61 = Expect<Equal<Simplify<{ valueOf: readonly number[]; 1: Date; deck: { id: number }; toString: (id: number) => string }>, { valueOf: readonly number[]; 1: Date; deck: { id: number }; toString: (id: number) => string }>>
type Case62 = Expect<Equal<Simplify<{ 12: 2 | 3 } & { readonly 12: 1 | 2; fare: string } & Entry7>, { 12: 2; fare: string }>>
type Case63 = Expect<Equal<Simplify<{} & Entry8 & Entry6>, { lastStop: string | string[]; readonly 1: 0 }>>
type Case64 = Expect<Equal<Simplify<{ lastStop?: { id: number }; readonly then: number } & { seats?: () => void; then: number; x?: true }>, { lastStop?: { id: number }; then: number; seats?: () => void; x?: true }>>
type Case65 = Expect<Equal<Simplify<{ 1?: readonly [7]; [mark]: Promise<string>; x: string; fare: null }>, { 1?: readonly [7]; [mark]: Promise<string>; x: string; fare: null }>>
type Case66 = Expect<Equal<Simplify<Entry9 & { readonly length?: string; id?: Date }>, { length: string; id?: Date }>>
type Case67 = Expect<Equal<Simplify<{ 'a.b': string | null; valueOf?: 'van' } & { readonly 'first-class': string | number; valueOf: string }>, { 'a.b': string | null; valueOf: 'van'; readonly 'first-class': string | number }>>
type Case68 = Expect<Equal<Simplify<{ constructor: Map<string, number>; length: null; readonly deck?: () => void; readonly 12: string | null }>, { constructor: Map<string, number>; length: null; readonly deck?: () => void; readonly 12: string | null }>>
type Case69 = Expect<Equal<Simplify<{ constructor: { from: 1 } & { to: 2 }; readonly deck: Date } & { deck: unknown; '': symbol; 0: () => void }>, { constructor: { from: 1 } & { to: 2 }; deck: Date; '': symbol; 0: () => void }>>
type Case70 = Expect<Equal<Simplify<{ [tag]?: readonly number[]; [mark]?: false }>, { [tag]?: readonly number[]; [mark]?: false }>>
type Case71 = Expect<Equal<Simplify<{ seats: number; fare: string | number; 'a.b': number | undefined } & { seats: number; readonly deck?: undefined }>, { seats: number; fare: string | number; 'a.b': number | undefined; readonly deck?: undefined }>>
type Case72 = Expect<Equal<Simplify<{ then?: [string, number]; toString: unknown } & { toString: Date; 'on time': { readonly at?: string }; x: unknown }>, { then?: [string, number]; toString: Date; 'on time': { readonly at?: string }; x: unknown }>>
type Case73 = Expect<Equal<Simplify<{ readonly fare?: unknown; readonly 0: number } & { port: { readonly at?: string }; fare?: Date; readonly 0: number }>, { fare?: Date; readonly 0: number; port: { readonly at?: string } }>>
type Case74 = Expect<Equal<Simplify<{ 'on time': []; '': any } & { [mark]: Date } & { [mark]?: unknown } | { off: true }>, { off: true } | { 'on time': []; '': any; [mark]: Date }>>
type Case75 = Expect<Equal<Simplify<{ readonly lastStop: false; readonly [mark]: { from: 1 } & { to: 2 }; '': string[] }>, { readonly lastStop: false; readonly [mark]: { from: 1 } & { to: 2 }; '': string[] }>>
type Case76 = Expect<Equal<Simplify<{ name?: Date | null | undefined; readonly deck?: string | string[]; seats: string[] } & { 12: string } & { 12: 'van' }>, { name?: Date | null; readonly deck?: string | string[]; seats: string[]; 12: 'van' }>>
type Case77 = Expect<Equal<Simplify<{ 'on time'?: true } & { length?: number | undefined } & { fare: number; readonly 0: string | string[] } | { off: true }>, { off: true } | { 'on time'?: true; length?: number; fare: number; readonly 0: string | string[] }>>
type Case78 = Expect<Equal<Simplify<{ id: () => void; 0: (id: number) => string; 'a.b'?: unknown } & {} & { 1: { from: 1 } & { to: 2 }; readonly 'a.b': Date }>, { id: () => void; 0: (id: number) => string; 'a.b': Date; 1: { from: 1 } & { to: 2 } }>>
type Case79 = Expect<Equal<Simplify<{} & { length: (number | undefined)[]; fare: unknown } & { name: (id: number) => string; constructor: Map<string, number> }>, { length: (number | undefined)[]; fare: unknown; name: (id: number) => string; constructor: Map<string, number> }>>
type Case80 = Expect<Equal<Simplify<{ lastStop: string | null } & { then: readonly [7] } & { id: never; 'a.b': string | string[]; readonly lastStop: string } | { off: true }>, { off: true } | { lastStop: string; then: readonly [7]; id: never; 'a.b': string | string[] }>>
type Case81 = Expect<Equal<Simplify<{ name?: 'van'; readonly '': boolean } & { length: unknown; readonly 'a.b': string | null } & { name: string; 'a.b'?: string } | { off: true }>, { off: true } | { name: 'van'; readonly '': boolean; length: unknown; 'a.b': string }>>
type Case82 = Expect<Equal<Simplify<{ 1: unknown } & { toString: string; lastStop?: 'van' } & { readonly toString: string | null; port: unknown; lastStop?: string } | { off: true }>, { off: true } | { 1: unknown; toString: string; lastStop?: 'van'; port: unknown }>>
type Case83 = Expect<Equal<Simplify<{ seats?: string | null; 'on time': string | null; then: number } & { readonly 'on time': string } & { readonly seats?: string; readonly then: number }>, { seats?: string; 'on time': string; then: number }>>
type Case84 = Expect<Equal<Simplify<{ [tag]?: unknown; 'on time': Date | null | undefined; 0?: 1 | 2 } & Entry10 | { off: true }>, { off: true } | { [tag]: Date; 'on time': Date | null | undefined; 0?: 2 }>>
