// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 01ed40cb0acd
import type { Equal, Expect } from '@type-challenges/utils'
import type { Simplify } from './template'

interface Entry { 1?: symbol; readonly Id: string }
interface Entry2 { readonly lastStop: any; '': Error }
interface Entry3 { lastStop?: bigint }
interface Entry4 { 1.5: string | number; lastStop: any; 'a.b': unknown }
interface Entry5 {}
declare const mark: unique symbol
interface Entry6 { 0?: ''; 'on time'?: string }
interface Entry7 { lastStop?: string }
interface Entry8 { port: 7[][]; readonly ''?: 'van' }
interface Entry9 { ''?: string }
interface Entry10 { 0: 2 | 3 }
declare const tag: unique symbol
interface Entry11 { length?: -1; port?: [string, number]; readonly prototype: string[]; valueOf: () => number }
interface Entry12 { port?: false; ports: number; length: RegExp; name?: any }
interface Entry13 { x?: { id: number }; Id?: number }
interface Entry14 { deck: never }
interface Entry15 { readonly 12: string; readonly 1?: RegExp }
interface Entry16 { '': 2 | 3; name: (id: number) => string; readonly été: string; 12?: Date }

type Case1 = Expect<Equal<Simplify<{ Id: '' }>, { Id: '' }>>
type Case2 = Expect<Equal<Simplify<{ id?: 0 }>, { id?: 0 }>>
type Case3 = Expect<Equal<Simplify<{ 12: any }>, { 12: any }>>
type Case4 = Expect<Equal<Simplify<{ Id?: [] }>, { Id?: [] }>>
type Case5 = Expect<Equal<Simplify<{ _tag: 'Oban' }>, { _tag: 'Oban' }>>
type Case6 = Expect<Equal<Simplify<{ été: string } & {}>, { été: string }>>
type Case7 = Expect<Equal<Simplify<{ '7': Date; 1: any }>, { 7: Date; 1: any }>>
type Case8 = Expect<Equal<Simplify<{ 1?: [string, number] }>, { 1?: [string, number] }>>
type Case9 = Expect<Equal<Simplify<{ 0: Uppercase<string> } & {}>, { 0: Uppercase<string> }>>
type Case10 = Expect<Equal<Simplify<{ Id: number } & { Id: number }>, { Id: number }>>
type Case11 = Expect<Equal<Simplify<{ x?: Date | null | undefined }>, { x?: Date | null }>>
type Case12 = Expect<Equal<Simplify<{ 0: []; 1: { length: number } }>, { 0: []; 1: { length: number } }>>
type Case13 = Expect<Equal<Simplify<{ ports: { id: 7 } & { at: 7 } }>, { ports: { id: 7 } & { at: 7 } }>>
type Case14 = Expect<Equal<Simplify<{ prototype: boolean; x: false }>, { prototype: boolean; x: false }>>
type Case15 = Expect<Equal<Simplify<{ then: () => void } & { id: 7 }>, { then: () => void; id: 7 }>>
type Case16 = Expect<Equal<Simplify<{ x: 7; id: -1 } | { off: true }>, { x: 7; id: -1 } | { off: true }>>
type Case17 = Expect<Equal<Simplify<{ Id?: RegExp; id: new () => Date }>, { Id?: RegExp; id: new () => Date }>>
type Case18 = Expect<Equal<Simplify<{ readonly then?: ''; name: string }>, { readonly then?: ''; name: string }>>
type Case19 = Expect<Equal<Simplify<{ fare: true } & { '7': string | null }>, { fare: true; 7: string | null }>>
type Case20 = Expect<Equal<Simplify<{ port: unknown } & { readonly fare: 0 }>, { port: unknown; readonly fare: 0 }>>
type Case21 = Expect<Equal<Simplify<{ 0: string } & { length: 1 } & { id: 7 }>, { 0: string; length: 1; id: 7 }>>
type Case22 = Expect<Equal<Simplify<{ 1.5: Set<7>; size: (id: number) => string }>, { '1.5': Set<7>; size: (id: number) => string }>>
type Case23 = Expect<Equal<Simplify<{ 12: 'Oban'; 1?: boolean; ''?: bigint } & {}>, { 12: 'Oban'; 1?: boolean; ''?: bigint }>>
type Case24 = Expect<Equal<Simplify<{ 12: never[]; _tag: (number | undefined)[] }>, { 12: never[]; _tag: (number | undefined)[] }>>
type Case25 = Expect<Equal<Simplify<{ prototype: 7 } & { getTime: 7 } & { id: 7 }>, { prototype: 7; getTime: 7; id: 7 }>>
type Case26 = Expect<Equal<Simplify<{ readonly id?: string | null } & { id: string }>, { id: string }>>
type Case27 = Expect<Equal<Simplify<{ Id?: 'van' } & {} & { size: null; Id?: string }>, { Id?: 'van'; size: null }>>
type Case28 = Expect<Equal<Simplify<{ name: string } & { length: number } & { id: 7 }>, { name: string; length: number; id: 7 }>>
type Case29 = Expect<Equal<Simplify<{ readonly 12?: unknown } & { readonly 12: Date }>, { readonly 12: Date }>>
type Case30 = Expect<Equal<Simplify<{ then: Date } & { then: unknown; size?: number }>, { then: Date; size?: number }>>
type Case31 = Expect<Equal<Simplify<{ name: string } & { message: string } & { id: 7 }>, { name: string; message: string; id: 7 }>>
type Case32 = Expect<Equal<Simplify<{} & { length?: unknown[]; constructor: () => void }>, { length?: unknown[]; constructor: () => void }>>
type Case33 = Expect<Equal<Simplify<{ map: () => void } & { push: () => void } & { id: 7 }>, { map: () => void; push: () => void; id: 7 }>>
type Case34 = Expect<Equal<Simplify<{ valueOf: () => number; deck: unknown[]; '7': never }>, { valueOf: () => number; deck: unknown[]; 7: never }>>
type Case35 = Expect<Equal<Simplify<{} & { then: [7?] } & { 'on time': '7' } | { off: true }>, { off: true } | { then: [7?]; 'on time': '7' }>>
type Case36 = Expect<Equal<Simplify<{ 12: readonly number[]; prototype?: object; port: null }>, { 12: readonly number[]; prototype?: object; port: null }>>
type Case37 = Expect<Equal<Simplify<{ deck?: Date; valueOf: () => number } & { été: unknown }>, { deck?: Date; valueOf: () => number; été: unknown }>>
type Case38 = Expect<Equal<Simplify<{ ports?: any; readonly '': unknown } & { '': Date } & {}>, { ports?: any; '': Date }>>
type Case39 = Expect<Equal<Simplify<{ readonly deck?: []; été: Date | null | undefined } & {}>, { readonly deck?: []; été: Date | null | undefined }>>
type Case40 = Expect<Equal<Simplify<Entry>, { 1?: symbol; readonly Id: string }>>
type Case41 = Expect<Equal<Simplify<{ 1.5: string[]; fare: { name: string; message: string } }>, { '1.5': string[]; fare: { name: string; message: string } }>>
type Case42 = Expect<Equal<Simplify<{ port: readonly [7] } & { 'a.b': 0 } & { ports?: unknown }>, { port: readonly [7]; 'a.b': 0; ports?: unknown }>>
type Case43 = Expect<Equal<Simplify<{ readonly été?: 'van' } & { été: string; readonly Id: -1 }>, { été: 'van'; readonly Id: -1 }>>
type Case44 = Expect<Equal<Simplify<{} & { 1?: Date; 12: string; ports?: { [key: string]: 7 } }>, { 1?: Date; 12: string; ports?: { [key: string]: 7 } }>>
type Case45 = Expect<Equal<Simplify<Entry2>, { readonly lastStop: any; '': Error }>>
type Case46 = Expect<Equal<Simplify<{ 'a.b'?: number } & { readonly 'a.b': number; fare: Set<7> }>, { 'a.b': number; fare: Set<7> }>>
type Case47 = Expect<Equal<Simplify<{} & { port: undefined } & { readonly 1: number | undefined }>, { port: undefined; readonly 1: number | undefined }>>
type Case48 = Expect<Equal<Simplify<{ Id?: 'van'; 0?: unknown } & { readonly Id: string; 0: Date }>, { Id: 'van'; 0: Date }>>
type Case49 = Expect<Equal<Simplify<{ 'first-class': number } & { 'first-class': number; port?: {} }>, { 'first-class': number; port?: {} }>>
type Case50 = Expect<Equal<Simplify<{ 1: 7n } & { lastStop: any; 12: string | null } | { off: true }>, { off: true } | { 1: 7n; lastStop: any; 12: string | null }>>
type Case51 = Expect<Equal<Simplify<{ '': readonly [7]; id?: number } & { id: number } | { off: true }>, { off: true } | { '': readonly [7]; id: number }>>
type Case52 = Expect<Equal<Simplify<{ _tag: null; length: never } & { readonly été?: any; name: string }>, { _tag: null; length: never; readonly été?: any; name: string }>>
type Case53 = Expect<Equal<Simplify<{ prototype?: object; 12: Uppercase<string>; 1: any; 'on time': '' }>, { prototype?: object; 12: Uppercase<string>; 1: any; 'on time': '' }>>
type Case54 = Expect<Equal<Simplify<{ readonly 0: readonly number[]; x: 1 | 2 } & { readonly x?: 2 | 3 }>, { readonly 0: readonly number[]; x: 2 }>>
type Case55 = Expect<Equal<Simplify<{} & { valueOf: () => number } & { 'on time': 0; 'first-class'?: 7 }>, { valueOf: () => number; 'on time': 0; 'first-class'?: 7 }>>
type Case56 = Expect<Equal<Simplify<{ getTime: () => number } & { toISOString: () => string } & { id: 7 }>, { getTime: () => number; toISOString: () => string; id: 7 }>>
type Case57 = Expect<Equal<Simplify<{ name: never; ports: {}; port?: []; then: { readonly at?: string } }>, { name: never; ports: {}; port?: []; then: { readonly at?: string } }>>
type Case58 = Expect<Equal<Simplify<{ x?: 7; name?: () => void } & { été?: string[]; readonly 'a.b': {} }>, { x?: 7; name?: () => void; été?: string[]; readonly 'a.b': {} }>>
type Case59 = Expect<Equal<Simplify<{ '': (number | undefined)[] } & { length?: string | string[]; 12: [] }>, { '': (number | undefined)[]; length?: string | string[]; 12: [] }>>
type Case60 = Expect<Equal<Simplify<{ ''?: never; readonly _tag?: string } & {} & { readonly _tag?: 'van' }>, { ''?: undefined; readonly _tag?: 'van' }>>
type Case61 = Expect<Equal<Simplify<{ 1?: symbol } & { id: null; '': (id: number) => string } | { off: true }>, { off: true } | { 1?: symbol; id: null; '': (id: number) => string }>>
type Case62 = Expect<Equal<Simplify<{ '7'?: string | string[] } & Entry3>, { lastStop?: bigint; 7?: string | string[] }>>
type Case63 = Expect<Equal<Simplify<{ size: number } & { has: () => boolean } & { get: () => void } & { id: 7 }>, { size: number; has: () => boolean; get: () => void; id: 7 }>>
type Case64 = Expect<Equal<Simplify<{ readonly x: symbol; '7'?: Error } & { 'on time': string[] } | { off: true }>, { off: true } | { readonly x: symbol; 7?: Error; 'on time': string[] }>>
type Case65 = Expect<Equal<Simplify<Entry4>, { '1.5': string | number; lastStop: any; 'a.b': unknown }>>
type Case66 = Expect<Equal<Simplify<{ deck?: object } & Entry5 & ({ locker: 7 } | { door?: 7 })>, { deck?: object; locker: 7 } | { deck?: object; door?: 7 }>>
type Case67 = Expect<Equal<Simplify<{ size: number; été: number } & { 0?: Promise<string>; '': any; size: number }>, { size: number; été: number; 0?: Promise<string>; '': any }>>
type Case68 = Expect<Equal<Simplify<{ call: () => void } & { apply: () => void } & { bind: () => void } & { id: 7 }>, { call: () => void; apply: () => void; bind: () => void; id: 7 }>>
type Case69 = Expect<Equal<Simplify<{ readonly 1.5: Date; id: Function } & { fare: RegExp; 1.5: unknown; Id?: null }>, { '1.5': Date; id: Function; fare: RegExp; Id?: null }>>
type Case70 = Expect<Equal<Simplify<{ _tag: Date; readonly [mark]: [7?]; port: null }>, { _tag: Date; readonly [mark]: [7?]; port: null }>>
type Case71 = Expect<Equal<Simplify<{ [mark]: 'van' } & { 1.5?: true } & { [mark]: string }>, { [mark]: 'van'; '1.5'?: true }>>
type Case72 = Expect<Equal<Simplify<{ 'first-class'?: string | number; length: number; lastStop?: { length: number }; 12: true }>, { 'first-class'?: string | number; length: number; lastStop?: { length: number }; 12: true }>>
type Case73 = Expect<Equal<Simplify<{ readonly _tag: 1 | 2; name?: 1 | 2; 'on time': unknown } & { _tag: 2 | 3; name: 2 | 3 } & {}>, { _tag: 2; name: 2; 'on time': unknown }>>
type Case74 = Expect<Equal<Simplify<{ fare?: unknown } & { readonly id: 2 | 3; 12: readonly number[] } & { id?: 1 | 2; fare?: Date }>, { fare?: Date; id: 2; 12: readonly number[] }>>
type Case75 = Expect<Equal<Simplify<{ readonly port: Uppercase<string>; then: string | null; lastStop?: unknown } & { then: string }>, { readonly port: Uppercase<string>; then: string; lastStop?: unknown }>>
type Case76 = Expect<Equal<Simplify<Entry6 & { 'on time'?: 'van'; port?: RegExp } & {}>, { 0?: ''; 'on time'?: 'van'; port?: RegExp }>>
type Case77 = Expect<Equal<Simplify<{ readonly fare?: [] } & Entry5 & { toString: () => string; readonly x: Date }>, { readonly fare?: []; toString: () => string; readonly x: Date }>>
type Case78 = Expect<Equal<Simplify<{ ports?: Map<string, number>; port: '7'; été: Set<7>; fare: { in: { id?: 7 } } } | { off: true }>, { ports?: Map<string, number>; port: '7'; été: Set<7>; fare: { in: { id?: 7 } } } | { off: true }>>
type Case79 = Expect<Equal<Simplify<{ lastStop: 'day' | 'night'; été?: string | null; then?: (id: number) => string; readonly 0?: 7n }>, { lastStop: 'day' | 'night'; été?: string | null; then?: (id: number) => string; readonly 0?: 7n }>>
type Case80 = Expect<Equal<Simplify<Entry7 & { _tag: number } & { _tag: number; lastStop: 'van' }>, { lastStop: 'van'; _tag: number }>>
type Case81 = Expect<Equal<Simplify<{ '': [] } & { readonly size: string } & { size: 'van'; 'first-class': undefined; 1.5: string | null }>, { '': []; size: 'van'; 'first-class': undefined; '1.5': string | null }>>
type Case82 = Expect<Equal<Simplify<Entry8 & {} & Entry9>, { port: 7[][]; ''?: 'van' }>>
type Case83 = Expect<Equal<Simplify<{} & { '7': () => void; [mark]: unknown } & { name: string; x: bigint }>, { 7: () => void; [mark]: unknown; name: string; x: bigint }>>
type Case84 = Expect<Equal<Simplify<{} & { 'a.b': { readonly at?: string }; readonly 1.5: []; 0?: 1 | 2 } & Entry10>, { 'a.b': { readonly at?: string }; readonly '1.5': []; 0: 2 }>>
type Case85 = Expect<Equal<Simplify<{ Id: string[] } & { deck: readonly [7] } & { readonly [tag]: any; id: unknown }>, { Id: string[]; deck: readonly [7]; readonly [tag]: any; id: unknown }>>
type Case86 = Expect<Equal<Simplify<Entry11>, { length?: -1; port?: [string, number]; readonly prototype: string[]; valueOf: () => number }>>
type Case87 = Expect<Equal<Simplify<{ ports: number } & Entry12 | { off: true }>, { off: true } | { port?: false; length: RegExp; name?: any; ports: number }>>
type Case88 = Expect<Equal<Simplify<{ Id: string | null; ports: readonly number[]; readonly constructor: () => void } & { readonly Id?: string; size: Date }>, { Id: string; ports: readonly number[]; readonly constructor: () => void; size: Date }>>
type Case89 = Expect<Equal<Simplify<{ size: Date; [mark]: any; 1: 2 | 3 } & { size: unknown; valueOf: () => number; 1: 1 | 2 }>, { size: Date; [mark]: any; 1: 2; valueOf: () => number }>>
type Case90 = Expect<Equal<Simplify<{ name?: string; readonly 'a.b'?: unknown; été?: number } & { 'a.b': Date } & { 1.5: string | number; readonly été?: number }>, { name?: string; 'a.b': Date; été?: number; '1.5': string | number }>>
type Case91 = Expect<Equal<Simplify<{ readonly [mark]: { readonly at?: string }; id: string | null; deck: string[]; ports: Function }>, { readonly [mark]: { readonly at?: string }; id: string | null; deck: string[]; ports: Function }>>
type Case92 = Expect<Equal<Simplify<{ [tag]?: string | null; then?: 'van' } & { then: string } & { [tag]: string; '7'?: { id: number } }>, { [tag]: string; then: 'van'; 7?: { id: number } }>>
type Case93 = Expect<Equal<Simplify<Entry13 & Entry14 & { Id: number; été?: null } | { off: true }>, { off: true } | { x?: { id: number }; Id: number; deck: never; été?: null }>>
type Case94 = Expect<Equal<Simplify<{ été: number; toString: () => string; [tag]?: symbol; [mark]: 'day' | 'night' }>, { été: number; toString: () => string; [tag]?: symbol; [mark]: 'day' | 'night' }>>
type Case95 = Expect<Equal<Simplify<Entry15 & { readonly Id: Date } & { 12?: string | null; readonly Id: unknown; then?: [7?] }>, { 12: string; readonly 1?: RegExp; readonly Id: Date; then?: [7?] }>>
type Case96 = Expect<Equal<Simplify<{ '': 1 | 2 } & Entry16 & { été?: string | null; 12: unknown }>, { name: (id: number) => string; été: string; 12: Date | undefined; '': 2 }>>
