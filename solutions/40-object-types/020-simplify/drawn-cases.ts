// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f5da8ea8d96d
import type { Equal, Expect } from '@type-challenges/utils'
import type { Simplify } from './template'

declare const tag: unique symbol
interface Entry { readonly 12: string }
interface Entry2 {}
interface Entry3 { fare?: string[]; length: Date }
interface Entry4 { then?: number }
interface Entry5 { toString: string | null }
interface Entry6 { deck: bigint; '': 'day' | 'night'; length: 'day' | 'night' }
interface Entry7 { ''?: symbol; port?: number; name: unknown }
declare const mark: unique symbol
interface Entry8 { readonly [mark]: readonly [7] }
interface Entry9 { [tag]: string | null; 0: null; fare: [] }
interface Entry10 { readonly then: 2 | 3; 0?: never; readonly [tag]: number }
interface Entry11 { fare?: number; [mark]?: never }
interface Entry12 { 'on time': 1 | 2; ''?: Date }
interface Entry13 { [mark]: never }
interface Entry14 { [mark]?: unknown; then: Date | null | undefined }

type Case1 = Expect<Equal<Simplify<{ 12: 7 }>, { 12: 7 }>>
type Case2 = Expect<Equal<Simplify<{ 12?: 0 }>, { 12?: 0 }>>
type Case3 = Expect<Equal<Simplify<{ 1: any }>, { 1: any }>>
type Case4 = Expect<Equal<Simplify<{ name: 7 }>, { name: 7 }>>
type Case5 = Expect<Equal<Simplify<{ seats: [] }>, { seats: [] }>>
type Case6 = Expect<Equal<Simplify<{ '': bigint } & {}>, { '': bigint }>>
type Case7 = Expect<Equal<Simplify<{ constructor: () => void }>, { constructor: () => void }>>
type Case8 = Expect<Equal<Simplify<{ name?: undefined; 1: '' }>, { name?: undefined; 1: '' }>>
type Case9 = Expect<Equal<Simplify<{ port: boolean; 12: undefined }>, { port: boolean; 12: undefined }>>
type Case10 = Expect<Equal<Simplify<{ readonly 0: never; lastStop?: 0 }>, { readonly 0: never; lastStop?: 0 }>>
type Case11 = Expect<Equal<Simplify<{ '': string | null; seats: unknown }>, { '': string | null; seats: unknown }>>
type Case12 = Expect<Equal<Simplify<{ id: 0; '': 2 | 3 } & { ''?: 1 | 2 }>, { id: 0; '': 2 }>>
type Case13 = Expect<Equal<Simplify<{ x: string | string[]; then: false }>, { x: string | string[]; then: false }>>
type Case14 = Expect<Equal<Simplify<{ 1: number } & { readonly 1: number }>, { 1: number }>>
type Case15 = Expect<Equal<Simplify<{ x: symbol; id?: number | undefined }>, { x: symbol; id?: number }>>
type Case16 = Expect<Equal<Simplify<{ 'a.b'?: 'Oban' } & { lastStop: Date }>, { 'a.b'?: 'Oban'; lastStop: Date }>>
type Case17 = Expect<Equal<Simplify<{ 12: any; fare: true } | { off: true }>, { 12: any; fare: true } | { off: true }>>
type Case18 = Expect<Equal<Simplify<{ id?: any; port: 'day' | 'night' } & {}>, { id?: any; port: 'day' | 'night' }>>
type Case19 = Expect<Equal<Simplify<{ 'a.b': number; x: Date } & { x: unknown }>, { 'a.b': number; x: Date }>>
type Case20 = Expect<Equal<Simplify<{ readonly lastStop: null; toString: number }>, { readonly lastStop: null; toString: number }>>
type Case21 = Expect<Equal<Simplify<{ readonly '': bigint } & { constructor: RegExp }>, { readonly '': bigint; constructor: RegExp }>>
type Case22 = Expect<Equal<Simplify<{ [tag]?: null }>, { [tag]?: null }>>
type Case23 = Expect<Equal<Simplify<{ readonly constructor: 7; 'a.b': [string, number] }>, { readonly constructor: 7; 'a.b': [string, number] }>>
type Case24 = Expect<Equal<Simplify<{ seats: 0; 'on time'?: (number | undefined)[] } & {}>, { seats: 0; 'on time'?: (number | undefined)[] }>>
type Case25 = Expect<Equal<Simplify<{ then?: string | null } & { readonly then?: string }>, { then?: string }>>
type Case26 = Expect<Equal<Simplify<{ readonly then: { readonly at?: string }; x?: 'Oban' }>, { readonly then: { readonly at?: string }; x?: 'Oban' }>>
type Case27 = Expect<Equal<Simplify<{ 'a.b': readonly [7]; name: null; readonly 12: RegExp }>, { 'a.b': readonly [7]; name: null; readonly 12: RegExp }>>
type Case28 = Expect<Equal<Simplify<{ length?: [] } & { 'a.b': string | null } | { off: true }>, { off: true } | { length?: []; 'a.b': string | null }>>
type Case29 = Expect<Equal<Simplify<{ 'first-class': { id: number }; fare?: string | string[] }>, { 'first-class': { id: number }; fare?: string | string[] }>>
type Case30 = Expect<Equal<Simplify<Entry & { 12: 'van' }>, { 12: 'van' }>>
type Case31 = Expect<Equal<Simplify<{ ''?: any; x: Date; 0: null } & ({ locker: 7 } | { door?: 7 })>, { ''?: any; x: Date; 0: null; locker: 7 } | { ''?: any; x: Date; 0: null; door?: 7 }>>
type Case32 = Expect<Equal<Simplify<{ x: number; valueOf?: Date } & { x: number; valueOf: unknown }>, { x: number; valueOf: Date | undefined }>>
type Case33 = Expect<Equal<Simplify<{} & { readonly 12: 2 | 3 } & { 12: 1 | 2; readonly seats: any }>, { 12: 2; readonly seats: any }>>
type Case34 = Expect<Equal<Simplify<{ deck: never } & Entry2 & { 'on time': true }>, { deck: never; 'on time': true }>>
type Case35 = Expect<Equal<Simplify<{ 0: undefined } & { 'a.b'?: () => void } & { 12: string | null }>, { 0: undefined; 'a.b'?: () => void; 12: string | null }>>
type Case36 = Expect<Equal<Simplify<{ readonly id?: 1 | 2; valueOf: 7 } & { id: 2 | 3; length: null }>, { id: 2; valueOf: 7; length: null }>>
type Case37 = Expect<Equal<Simplify<{ 0?: Map<string, number>; seats: readonly [7]; constructor: any }>, { 0?: Map<string, number>; seats: readonly [7]; constructor: any }>>
type Case38 = Expect<Equal<Simplify<{ readonly 'on time'?: boolean; id: () => void } & { '': [] } & {}>, { readonly 'on time'?: boolean; id: () => void; '': [] }>>
type Case39 = Expect<Equal<Simplify<{ valueOf: (id: number) => string; 'first-class': string | number }>, { valueOf: (id: number) => string; 'first-class': string | number }>>
type Case40 = Expect<Equal<Simplify<{ readonly id: string[]; name?: unknown; 'a.b': undefined } & {} & {}>, { readonly id: string[]; name?: unknown; 'a.b': undefined }>>
type Case41 = Expect<Equal<Simplify<{} & { name?: []; then?: []; readonly 'first-class': { id: number } }>, { name?: []; then?: []; readonly 'first-class': { id: number } }>>
type Case42 = Expect<Equal<Simplify<{ readonly x: 1 | 2 } & { x?: 2 | 3 } & ({ locker: 7 } | { door?: 7 })>, { x: 2; locker: 7 } | { x: 2; door?: 7 }>>
type Case43 = Expect<Equal<Simplify<{ 12?: { from: 1 } & { to: 2 }; lastStop?: string | number; '': never }>, { 12?: { from: 1 } & { to: 2 }; lastStop?: string | number; '': never }>>
type Case44 = Expect<Equal<Simplify<{ readonly 'on time': 7; readonly fare: symbol; 0: false; seats?: any }>, { readonly 'on time': 7; readonly fare: symbol; 0: false; seats?: any }>>
type Case45 = Expect<Equal<Simplify<{ readonly port?: Date | null | undefined; x?: string[]; fare: bigint }>, { readonly port?: Date | null; x?: string[]; fare: bigint }>>
type Case46 = Expect<Equal<Simplify<{ 12?: 0; readonly deck?: any; id?: boolean; valueOf?: Promise<string> }>, { 12?: 0; readonly deck?: any; id?: boolean; valueOf?: Promise<string> }>>
type Case47 = Expect<Equal<Simplify<{ length?: unknown } & { fare: readonly number[]; x: string | string[] }>, { length?: unknown; fare: readonly number[]; x: string | string[] }>>
type Case48 = Expect<Equal<Simplify<{ readonly x: string | null } & { 1: RegExp; x: string } | { off: true }>, { off: true } | { x: string; 1: RegExp }>>
type Case49 = Expect<Equal<Simplify<{ toString: string | number } & { x: []; readonly 'first-class'?: true }>, { toString: string | number; x: []; readonly 'first-class'?: true }>>
type Case50 = Expect<Equal<Simplify<{ readonly fare: 0; x: { from: 1 } & { to: 2 }; 1: unknown; name: string }>, { readonly fare: 0; x: { from: 1 } & { to: 2 }; 1: unknown; name: string }>>
type Case51 = Expect<Equal<Simplify<{ readonly x?: 1 | 2; 'a.b': never } & { x: 2 | 3; deck: number | undefined }>, { x: 2; 'a.b': never; deck: number | undefined }>>
type Case52 = Expect<Equal<Simplify<{ then: 1 | 2; readonly port: Date } & { id: any; then: 2 | 3; port: unknown }>, { then: 2; port: Date; id: any }>>
type Case53 = Expect<Equal<Simplify<Entry3 & { length?: unknown }>, { fare?: string[]; length: Date }>>
type Case54 = Expect<Equal<Simplify<{} & Entry4 & { then: number; 'on time': '' }>, { then: number; 'on time': '' }>>
type Case55 = Expect<Equal<Simplify<{ 'first-class'?: symbol; 12: []; port?: (number | undefined)[]; deck?: RegExp }>, { 'first-class'?: symbol; 12: []; port?: (number | undefined)[]; deck?: RegExp }>>
type Case56 = Expect<Equal<Simplify<{ 'on time'?: 'Oban' } & { id: 'van'; toString: false } & { readonly id: string }>, { 'on time'?: 'Oban'; id: 'van'; toString: false }>>
type Case57 = Expect<Equal<Simplify<{ 1?: 'van'; readonly 12?: Date } & { readonly 1?: string; readonly 12: unknown }>, { 1?: 'van'; readonly 12: Date | undefined }>>
type Case58 = Expect<Equal<Simplify<Entry5 & { readonly toString: string }>, { toString: string }>>
type Case59 = Expect<Equal<Simplify<{ valueOf: string | number; readonly port: never } & {} & { 0: readonly number[] }>, { valueOf: string | number; readonly port: never; 0: readonly number[] }>>
type Case60 = Expect<Equal<Simplify<{ name: (id: number) => string; deck: 0; readonly 'first-class': string; 1: never }>, { name: (id: number) => string; deck: 0; readonly 'first-class': string; 1: never }>>
type Case61 = Expect<Equal<Simplify<Entry6>, { deck: bigint; '': 'day' | 'night'; length: 'day' | 'night' }>>
type Case62 = Expect<Equal<Simplify<{ readonly toString: number; readonly 0?: number } & { toString?: number; 0: number }>, { toString: number; 0: number }>>
type Case63 = Expect<Equal<Simplify<{ ''?: Date; length: 'Oban'; readonly valueOf: boolean; 12?: Date | null | undefined }>, { ''?: Date; length: 'Oban'; readonly valueOf: boolean; 12?: Date | null }>>
type Case64 = Expect<Equal<Simplify<{ readonly 1: number; constructor: 'van' } & {} & { 1?: number; constructor?: string }>, { 1: number; constructor: 'van' }>>
type Case65 = Expect<Equal<Simplify<Entry7 & { port?: number }>, { ''?: symbol; port?: number; name: unknown }>>
type Case66 = Expect<Equal<Simplify<{ 0: unknown } & { '': symbol; readonly [tag]: 0; 12: '' }>, { 0: unknown; '': symbol; readonly [tag]: 0; 12: '' }>>
type Case67 = Expect<Equal<Simplify<{ id: string; port: string } & { readonly id?: string | null; readonly port: string | null }>, { id: string; port: string }>>
type Case68 = Expect<Equal<Simplify<{ readonly port: number; 12: unknown; 0: never; valueOf?: [string, number] } | { off: true }>, { readonly port: number; 12: unknown; 0: never; valueOf?: [string, number] } | { off: true }>>
type Case69 = Expect<Equal<Simplify<{ deck?: 2 | 3; readonly 'first-class': unknown } & { readonly deck: 1 | 2; length: undefined }>, { deck: 2; readonly 'first-class': unknown; length: undefined }>>
type Case70 = Expect<Equal<Simplify<{ valueOf: any; constructor?: 'day' | 'night'; 'on time'?: undefined; name: readonly number[] }>, { valueOf: any; constructor?: 'day' | 'night'; 'on time'?: undefined; name: readonly number[] }>>
type Case71 = Expect<Equal<Simplify<{ valueOf: readonly number[]; 1: Date; deck: { id: number }; toString: (id: number) => string }>, { valueOf: readonly number[]; 1: Date; deck: { id: number }; toString: (id: number) => string }>>
type Case72 = Expect<Equal<Simplify<{ deck: '' } & Entry8>, { readonly [mark]: readonly [7]; deck: '' }>>
type Case73 = Expect<Equal<Simplify<{ lastStop?: { length: number }; readonly then: number } & { seats?: () => void; then: number; x?: true }>, { lastStop?: { length: number }; then: number; seats?: () => void; x?: true }>>
type Case74 = Expect<Equal<Simplify<{ then?: [string, number]; toString: unknown } & { toString: Date; 'on time': { id: number }; x: unknown }>, { then?: [string, number]; toString: Date; 'on time': { id: number }; x: unknown }>>
type Case75 = Expect<Equal<Simplify<{ seats: number; fare: string | number; 'a.b': number | undefined } & { seats: number; readonly deck?: undefined }>, { seats: number; fare: string | number; 'a.b': number | undefined; readonly deck?: undefined }>>
type Case76 = Expect<Equal<Simplify<{} & { lastStop: (number | undefined)[]; readonly [tag]?: string } & { valueOf: '' }>, { lastStop: (number | undefined)[]; readonly [tag]?: string; valueOf: '' }>>
type Case77 = Expect<Equal<Simplify<{ 12: boolean; '': { length: number }; [mark]?: number | undefined; 0: string | null }>, { 12: boolean; '': { length: number }; [mark]?: number; 0: string | null }>>
type Case78 = Expect<Equal<Simplify<{ toString?: string } & { [tag]?: number } & { [tag]: number; readonly toString?: 'van' }>, { toString?: 'van'; [tag]: number }>>
type Case79 = Expect<Equal<Simplify<{ seats: Date } & { readonly '': 'van'; readonly seats?: unknown } & { readonly valueOf?: readonly number[]; readonly '': string }>, { seats: Date; readonly '': 'van'; readonly valueOf?: readonly number[] }>>
type Case80 = Expect<Equal<Simplify<{ 1?: 1 | 2; fare: 'van' } & { id?: number } & { readonly id: number; 1?: 2 | 3; readonly '': (id: number) => string; fare: string }>, { 1?: 2; fare: 'van'; id: number; readonly '': (id: number) => string }>>
type Case81 = Expect<Equal<Simplify<Entry9 & { length: string; [tag]: string }>, { [tag]: string; 0: null; fare: []; length: string }>>
type Case82 = Expect<Equal<Simplify<{} & { then: 1 | 2 } & Entry10>, { 0?: undefined; readonly [tag]: number; then: 2 }>>
type Case83 = Expect<Equal<Simplify<{ name?: 'van'; readonly '': boolean } & { length: unknown; readonly 'a.b': string | null } & { name: string; 'a.b'?: string } | { off: true }>, { off: true } | { name: 'van'; readonly '': boolean; length: unknown; 'a.b': string }>>
type Case84 = Expect<Equal<Simplify<{ readonly fare: unknown } & { [tag]: 2 | 3; 'a.b'?: never; name: () => void; fare: Date } & { [tag]?: 1 | 2 }>, { fare: Date; [tag]: 2; 'a.b'?: undefined; name: () => void }>>
type Case85 = Expect<Equal<Simplify<{ 1: unknown } & { toString: string; lastStop?: 'van' } & { readonly toString: string | null; port: unknown; lastStop?: string } | { off: true }>, { off: true } | { 1: unknown; toString: string; lastStop?: 'van'; port: unknown }>>
type Case86 = Expect<Equal<Simplify<Entry11 & { constructor: undefined; port?: null; fare?: number }>, { fare?: number; [mark]?: undefined; constructor: undefined; port?: null }>>
type Case87 = Expect<Equal<Simplify<{ readonly 'on time': 2 | 3; '': unknown; readonly name: string } & { name: string | null } & Entry12>, { 'on time': 2; '': Date | undefined; name: string }>>
type Case88 = Expect<Equal<Simplify<Entry13 & { readonly length: string | null } & { seats: Date; length: string } | { off: true }>, { off: true } | { [mark]: never; length: string; seats: Date }>>
type Case89 = Expect<Equal<Simplify<Entry14 & { 1: number | undefined } & { [mark]: Date; 'a.b': string[] }>, { [mark]: Date; then: Date | null | undefined; 1: number | undefined; 'a.b': string[] }>>
