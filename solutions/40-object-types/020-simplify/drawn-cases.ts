// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 50fd8cd1e2a8
import type { Equal, Expect } from '@type-challenges/utils'
import type { Simplify } from './template'

interface Entry { 'first-class': false; 1?: symbol }
interface Entry2 { name: Date; message: string }
interface Entry3 { readonly 'a.b'?: Date }
interface Entry4 {}
interface Entry5 { Id: 'Oban' }
interface Entry6 { valueOf: () => void }
interface Entry7 { 1.5: Date; readonly id: string | null }
interface Entry8 { '7': Error; id: Date; 1: bigint }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry9 { valueOf?: string | null; length: Date }
interface Entry10 { prototype?: 1 | 2; 1?: [7?] }
interface Entry11 { '7': (id: number) => string }
interface Entry12 { readonly 'a.b'?: number; 'first-class'?: '7'; _tag: null }
interface Entry13 { valueOf: ''; readonly 12: string }

type Case1 = Expect<Equal<Simplify<{ id: 0 }>, { id: 0 }>>
type Case2 = Expect<Equal<Simplify<{ 1.5: '' }>, { '1.5': '' }>>
type Case3 = Expect<Equal<Simplify<{ 1.5: [] }>, { '1.5': [] }>>
type Case4 = Expect<Equal<Simplify<{ deck: 7 }>, { deck: 7 }>>
type Case5 = Expect<Equal<Simplify<{ prototype: 7 }>, { prototype: 7 }>>
type Case6 = Expect<Equal<Simplify<{ size: string }>, { size: string }>>
type Case7 = Expect<Equal<Simplify<{ length: number }>, { length: number }>>
type Case8 = Expect<Equal<Simplify<{ '7': Date; 12: null }>, { 7: Date; 12: null }>>
type Case9 = Expect<Equal<Simplify<{ 0: string; length: 1 }>, { 0: string; length: 1 }>>
type Case10 = Expect<Equal<Simplify<{} & { été: symbol } & {}>, { été: symbol }>>
type Case11 = Expect<Equal<Simplify<{ readonly deck: 7n; port: {} }>, { readonly deck: 7n; port: {} }>>
type Case12 = Expect<Equal<Simplify<{ '': number } & { ''?: number }>, { '': number }>>
type Case13 = Expect<Equal<Simplify<{ 1.5: any } & { deck: boolean }>, { '1.5': any; deck: boolean }>>
type Case14 = Expect<Equal<Simplify<{ 0?: true; readonly Id: RegExp }>, { 0?: true; readonly Id: RegExp }>>
type Case15 = Expect<Equal<Simplify<{ lastStop: ''; readonly ports: [] }>, { lastStop: ''; readonly ports: [] }>>
type Case16 = Expect<Equal<Simplify<{ length: number } & { name: string }>, { length: number; name: string }>>
type Case17 = Expect<Equal<Simplify<{ fare?: readonly [7] } & { port: 7n }>, { fare?: readonly [7]; port: 7n }>>
type Case18 = Expect<Equal<Simplify<{ readonly x: number; été?: () => void }>, { readonly x: number; été?: () => void }>>
type Case19 = Expect<Equal<Simplify<{} & { 1.5?: null; readonly x?: string }>, { '1.5'?: null; readonly x?: string }>>
type Case20 = Expect<Equal<Simplify<{ push: () => void } & { map: () => void }>, { push: () => void; map: () => void }>>
type Case21 = Expect<Equal<Simplify<{ x: 7 } & { 'first-class': string[] } & {}>, { x: 7; 'first-class': string[] }>>
type Case22 = Expect<Equal<Simplify<{} & { toString: 7[][]; readonly id?: '7' }>, { toString: 7[][]; readonly id?: '7' }>>
type Case23 = Expect<Equal<Simplify<{} & { readonly '7'?: 1 | 2 } & { '7': 2 | 3 }>, { 7: 2 }>>
type Case24 = Expect<Equal<Simplify<{ _tag?: [string, number]; id: Promise<string> }>, { _tag?: [string, number]; id: Promise<string> }>>
type Case25 = Expect<Equal<Simplify<{ then: new () => Date; 1?: any } | { off: true }>, { then: new () => Date; 1?: any } | { off: true }>>
type Case26 = Expect<Equal<Simplify<{} & { lastStop: string[]; '7': Promise<string> }>, { lastStop: string[]; 7: Promise<string> }>>
type Case27 = Expect<Equal<Simplify<{ getTime: () => number; toISOString: () => string }>, { getTime: () => number; toISOString: () => string }>>
type Case28 = Expect<Equal<Simplify<{} & { name?: Date; constructor: string | string[] }>, { name?: Date; constructor: string | string[] }>>
type Case29 = Expect<Equal<Simplify<{ 0: Set<7> } & { 'on time': symbol; readonly Id?: 7n }>, { 0: Set<7>; 'on time': symbol; readonly Id?: 7n }>>
type Case30 = Expect<Equal<Simplify<{ Id?: string | string[]; readonly id: Set<7>; été: -1 }>, { Id?: string | string[]; readonly id: Set<7>; été: -1 }>>
type Case31 = Expect<Equal<Simplify<{ id?: unknown } & { valueOf?: 7; '7'?: { id: number } }>, { id?: unknown; valueOf?: 7; 7?: { id: number } }>>
type Case32 = Expect<Equal<Simplify<{ toString: unknown[] } & { prototype?: 'day' | 'night' }>, { toString: unknown[]; prototype?: 'day' | 'night' }>>
type Case33 = Expect<Equal<Simplify<Entry>, { 'first-class': false; 1?: symbol }>>
type Case34 = Expect<Equal<Simplify<{ readonly x?: []; 0?: 'van' } & { port?: never; 0: string }>, { readonly x?: []; 0: 'van'; port?: undefined }>>
type Case35 = Expect<Equal<Simplify<{ 0: 1 | 2; readonly 1.5?: string | null } & { 0: 2 | 3 } & {}>, { 0: 2; readonly '1.5'?: string | null }>>
type Case36 = Expect<Equal<Simplify<{ then: null; _tag?: Date | null | undefined } & { '': symbol }>, { then: null; _tag?: Date | null; '': symbol }>>
type Case37 = Expect<Equal<Simplify<{ 12: () => void; port?: symbol; ports: unknown; length?: true }>, { 12: () => void; port?: symbol; ports: unknown; length?: true }>>
type Case38 = Expect<Equal<Simplify<{ readonly _tag: undefined; été?: any; id: 7; Id: string | null }>, { readonly _tag: undefined; été?: any; id: 7; Id: string | null }>>
type Case39 = Expect<Equal<Simplify<{ size?: Date; 1: string } & { size?: unknown; readonly 1?: 'van' }>, { size?: Date; 1: 'van' }>>
type Case40 = Expect<Equal<Simplify<{} & { call: () => void; bind: () => void } & { apply: () => void }>, { call: () => void; bind: () => void; apply: () => void }>>
type Case41 = Expect<Equal<Simplify<{} & { ports?: never[]; prototype: number } & { prototype: number }>, { ports?: never[]; prototype: number }>>
type Case42 = Expect<Equal<Simplify<{ été: false } & { _tag: string } & { readonly _tag: string | null }>, { été: false; _tag: string }>>
type Case43 = Expect<Equal<Simplify<{} & { 1: never; port: unknown } & { 12: () => void; 'a.b': bigint }>, { 1: never; port: unknown; 12: () => void; 'a.b': bigint }>>
type Case44 = Expect<Equal<Simplify<{} & { readonly port: 0 } & { readonly _tag?: 'Oban'; ports?: null }>, { readonly port: 0; readonly _tag?: 'Oban'; ports?: null }>>
type Case45 = Expect<Equal<Simplify<{ name?: string; length: number; 'on time': Date | null | undefined }>, { name?: string; length: number; 'on time': Date | null | undefined }>>
type Case46 = Expect<Equal<Simplify<{ été?: unknown } & { 'on time': never; deck: [string, number] } & {}>, { été?: unknown; 'on time': never; deck: [string, number] }>>
type Case47 = Expect<Equal<Simplify<{ Id: unknown; constructor: unknown; 'a.b': { readonly at?: string } }>, { Id: unknown; constructor: unknown; 'a.b': { readonly at?: string } }>>
type Case48 = Expect<Equal<Simplify<{ readonly fare?: 2 | 3; 1.5: unknown } & { fare?: 1 | 2; 1.5?: Date }>, { fare?: 2; '1.5': Date | undefined }>>
type Case49 = Expect<Equal<Simplify<{ x: never[]; readonly 12?: Uppercase<string>; toString?: {}; Id: [] }>, { x: never[]; readonly 12?: Uppercase<string>; toString?: {}; Id: [] }>>
type Case50 = Expect<Equal<Simplify<{ 12?: 'Oban'; readonly length?: readonly number[] } & {} | { off: true }>, { 12?: 'Oban'; readonly length?: readonly number[] } | { off: true }>>
type Case51 = Expect<Equal<Simplify<{ '': number } & {} & { readonly '': number; lastStop: readonly number[] }>, { '': number; lastStop: readonly number[] }>>
type Case52 = Expect<Equal<Simplify<{ 'first-class'?: Date; été?: (number | undefined)[]; readonly 0: bigint }>, { 'first-class'?: Date; été?: (number | undefined)[]; readonly 0: bigint }>>
type Case53 = Expect<Equal<Simplify<{ readonly 1: 'van'; toString: 7[][] } & { 1: string; readonly 1.5: never }>, { 1: 'van'; toString: 7[][]; readonly '1.5': never }>>
type Case54 = Expect<Equal<Simplify<{} & { readonly port: unknown } & { readonly ports?: any; fare?: undefined }>, { readonly port: unknown; readonly ports?: any; fare?: undefined }>>
type Case55 = Expect<Equal<Simplify<{ readonly prototype: 1 | 2; '7': null } & { prototype: 2 | 3; x: undefined }>, { prototype: 2; 7: null; x: undefined }>>
type Case56 = Expect<Equal<Simplify<{} & { name: unknown } & Entry2>, { message: string; name: Date }>>
type Case57 = Expect<Equal<Simplify<Entry3 & { readonly 'a.b'?: unknown }>, { readonly 'a.b'?: Date }>>
type Case58 = Expect<Equal<Simplify<{ readonly fare: [7?] } & { then?: Function; 1: '' } & Entry4>, { readonly fare: [7?]; then?: Function; 1: '' }>>
type Case59 = Expect<Equal<Simplify<{ readonly prototype: number | undefined; 'a.b': readonly number[]; x?: object }>, { readonly prototype: number | undefined; 'a.b': readonly number[]; x?: object }>>
type Case60 = Expect<Equal<Simplify<{ readonly size: unknown; '7': string; 0: (id: number) => string } | { off: true }>, { readonly size: unknown; 7: string; 0: (id: number) => string } | { off: true }>>
type Case61 = Expect<Equal<Simplify<{ constructor: Error; size?: any; port: unknown } & {} & { readonly name?: string }>, { constructor: Error; size?: any; port: unknown; readonly name?: string }>>
type Case62 = Expect<Equal<Simplify<{ x?: number; deck: 2 | 3 } & { x: number; readonly deck?: 1 | 2; _tag?: undefined }>, { x: number; deck: 2; _tag?: undefined }>>
type Case63 = Expect<Equal<Simplify<{ 1: symbol; 12: [string, number]; readonly ports?: RegExp; port: readonly number[] }>, { 1: symbol; 12: [string, number]; readonly ports?: RegExp; port: readonly number[] }>>
type Case64 = Expect<Equal<Simplify<{ size?: string; has: string; get: () => void } & { size: string | null; has: 'van' }>, { size: string; has: 'van'; get: () => void }>>
type Case65 = Expect<Equal<Simplify<{ constructor: 'Oban'; ports: bigint; '': never[] } & { 'a.b': false } | { off: true }>, { off: true } | { constructor: 'Oban'; ports: bigint; '': never[]; 'a.b': false }>>
type Case66 = Expect<Equal<Simplify<{ ports: never; port?: ''; 'on time': { from: 1 } & { to: 2 }; name?: Promise<string> }>, { ports: never; port?: ''; 'on time': { from: 1 } & { to: 2 }; name?: Promise<string> }>>
type Case67 = Expect<Equal<Simplify<{ 0?: -1 } & { _tag: 'van' } & { _tag: string; valueOf: { id: number } } | { off: true }>, { off: true } | { 0?: -1; _tag: 'van'; valueOf: { id: number } }>>
type Case68 = Expect<Equal<Simplify<{ _tag?: { readonly at?: string }; fare?: { from: 1 } & { to: 2 }; name: null; 0: Error }>, { _tag?: { readonly at?: string }; fare?: { from: 1 } & { to: 2 }; name: null; 0: Error }>>
type Case69 = Expect<Equal<Simplify<Entry5 & {} & Entry6>, { Id: 'Oban'; valueOf: () => void }>>
type Case70 = Expect<Equal<Simplify<{ constructor: Date; prototype: never; '': false } & { constructor: unknown; 0: number } & {}>, { constructor: Date; prototype: never; '': false; 0: number }>>
type Case71 = Expect<Equal<Simplify<{ prototype: null; 0: (number | undefined)[]; fare?: number | undefined; name: readonly [7] }>, { prototype: null; 0: (number | undefined)[]; fare?: number; name: readonly [7] }>>
type Case72 = Expect<Equal<Simplify<Entry7 & { 1.5: unknown; id: string }>, { '1.5': Date; id: string }>>
type Case73 = Expect<Equal<Simplify<{ readonly fare: (id: number) => string; été: Error; '': any; 'first-class'?: string | number }>, { readonly fare: (id: number) => string; été: Error; '': any; 'first-class'?: string | number }>>
type Case74 = Expect<Equal<Simplify<{ été: 7n; length?: Date } & {} & { toString?: readonly [7]; size: undefined; length: unknown }>, { été: 7n; length: Date | undefined; toString?: readonly [7]; size: undefined }>>
type Case75 = Expect<Equal<Simplify<{ été: true; 'a.b': string; readonly then?: () => void; 0?: { name: string; message: string } }>, { été: true; 'a.b': string; readonly then?: () => void; 0?: { name: string; message: string } }>>
type Case76 = Expect<Equal<Simplify<{} & { ports?: string | null } & { port: { [key: string]: 7 }; ports?: string } | { off: true }>, { off: true } | { ports?: string; port: { [key: string]: 7 } }>>
type Case77 = Expect<Equal<Simplify<{ 0: Date | null | undefined; size?: string[]; x: { from: 1 } & { to: 2 }; ports: string | number }>, { 0: Date | null | undefined; size?: string[]; x: { from: 1 } & { to: 2 }; ports: string | number }>>
type Case78 = Expect<Equal<Simplify<{ id: unknown; 12: { length: number } } & Entry8>, { 7: Error; 1: bigint; id: Date; 12: { length: number } }>>
type Case79 = Expect<Equal<Simplify<{ 1: false; then?: string | null } & { '': readonly [7] } & { 12: { length: number }; then?: string }>, { 1: false; then?: string; '': readonly [7]; 12: { length: number } }>>
type Case80 = Expect<Equal<Simplify<{ prototype: string | string[]; 1: string[]; readonly 12: true; id?: 'day' | 'night' } | { off: true }>, { prototype: string | string[]; 1: string[]; readonly 12: true; id?: 'day' | 'night' } | { off: true }>>
type Case81 = Expect<Equal<Simplify<{ [tag]?: string[]; [mark]: never }>, { [tag]?: string[]; [mark]: never }>>
type Case82 = Expect<Equal<Simplify<{ name: 0; Id: unknown } & { [mark]?: (id: number) => string; Id: Date }>, { name: 0; Id: Date; [mark]?: (id: number) => string }>>
type Case83 = Expect<Equal<Simplify<{ valueOf?: string } & Entry9 & { 1.5: unknown[] }>, { length: Date; valueOf?: string; '1.5': unknown[] }>>
type Case84 = Expect<Equal<Simplify<{ '': 1 | 2; été: string | null; 'first-class': { id: number }; deck: unknown } & { '': 2 | 3; été?: string }>, { '': 2; été: string; 'first-class': { id: number }; deck: unknown }>>
type Case85 = Expect<Equal<Simplify<Entry10 & { prototype?: 2 | 3 } & ({ locker: 7 } | { door?: 7 })>, { prototype?: 2; 1?: [7?]; locker: 7 } | { prototype?: 2; 1?: [7?]; door?: 7 }>>
type Case86 = Expect<Equal<Simplify<{ Id?: string | null; '': { in: { id?: 7 } }; readonly 1: string | number; 'first-class'?: Map<string, number> }>, { Id?: string | null; '': { in: { id?: 7 } }; readonly 1: string | number; 'first-class'?: Map<string, number> }>>
type Case87 = Expect<Equal<Simplify<{ '7': never; readonly toString: { from: 1 } & { to: 2 }; readonly port?: string } & { valueOf: Date } & { port: 'van' }>, { 7: never; readonly toString: { from: 1 } & { to: 2 }; port: 'van'; valueOf: Date }>>
type Case88 = Expect<Equal<Simplify<{ readonly toString?: string } & {} & { toString: string | null; 'on time'?: 7[][]; prototype?: undefined; ports?: 7[][] }>, { toString: string; 'on time'?: 7[][]; prototype?: undefined; ports?: 7[][] }>>
type Case89 = Expect<Equal<Simplify<Entry11 & { readonly deck: 2 | 3 } & { deck?: 1 | 2; ports?: Date | null | undefined }>, { 7: (id: number) => string; deck: 2; ports?: Date | null }>>
type Case90 = Expect<Equal<Simplify<{ 'a.b'?: number; toString: unknown } & Entry12 | { off: true }>, { off: true } | { 'first-class'?: '7'; _tag: null; 'a.b'?: number; toString: unknown }>>
type Case91 = Expect<Equal<Simplify<{ toString: unknown; then?: 2 | 3 } & { [tag]?: string | null; fare?: 'day' | 'night'; readonly then: 1 | 2 }>, { toString: unknown; then: 2; [tag]?: string | null; fare?: 'day' | 'night' }>>
type Case92 = Expect<Equal<Simplify<{ size: number; _tag?: { from: 1 } & { to: 2 } } & Entry13 & { size: number; readonly 12: 'van' }>, { valueOf: ''; readonly 12: 'van'; size: number; _tag?: { from: 1 } & { to: 2 } }>>
