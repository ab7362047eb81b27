// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. da012cca4abb
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { readonly length: number }
interface Entry3 { été: never[]; readonly '7'?: boolean }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry4 { 'first-class'?: RegExp; Id: []; deck?: () => void; then: () => void }
interface Entry5 { Id?: []; readonly ports: number | undefined; readonly port: bigint; 1?: Set<7> }
interface Entry6 { 'a.b'?: new () => Date; readonly ports?: number | undefined; port?: readonly [7] }
interface Entry7 { 1.5: { readonly at?: string }; 0: any; 'a.b': ''; lastStop?: (id: number) => string }
interface Entry8 { été: 'day' | 'night'; readonly '7'?: Date; readonly deck?: -1; size?: string | null }
interface Entry9 { [mark]: never; 0?: undefined; x: 7[][]; length?: number }
interface Entry10 { readonly 'on time': [string, number]; length: { id: 7 } & { at: 7 }; constructor: () => void; 'a.b': 0 }
interface Entry11 { lastStop: (id: number) => string; readonly name: readonly [7]; 12: number; readonly port: [string, number] }
interface Entry12 { readonly [tag]?: () => void; readonly [mark]: unknown; 0: string[]; length: number }

type Case1 = Expect<Equal<MyReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<MyReadonly<{}>, {}>>
type Case3 = Expect<Equal<MyReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<MyReadonly<[0]>, readonly [0]>>
type Case5 = Expect<Equal<MyReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<MyReadonly<[[]?]>, readonly [[]?]>>
type Case7 = Expect<Equal<MyReadonly<null[]>, readonly null[]>>
type Case8 = Expect<Equal<MyReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case9 = Expect<Equal<MyReadonly<readonly []>, readonly []>>
type Case10 = Expect<Equal<MyReadonly<readonly 7[]>, readonly 7[]>>
type Case11 = Expect<Equal<MyReadonly<{ port: {} }>, { readonly port: {} }>>
type Case12 = Expect<Exactly<MyReadonly<[...symbol[]]>, readonly [...symbol[]]>>
type Case13 = Expect<Equal<MyReadonly<(() => void)[]>, readonly (() => void)[]>>
type Case14 = Expect<Equal<MyReadonly<[bigint, true]>, readonly [bigint, true]>>
type Case15 = Expect<Equal<MyReadonly<(readonly [7])[]>, readonly (readonly [7])[]>>
type Case16 = Expect<Equal<MyReadonly<readonly RegExp[]>, readonly RegExp[]>>
type Case17 = Expect<Exactly<MyReadonly<readonly [...0[]]>, readonly [...0[]]>>
type Case18 = Expect<Equal<MyReadonly<[symbol?, 'Oban'?]>, readonly [symbol?, 'Oban'?]>>
type Case19 = Expect<Equal<MyReadonly<('day' | 'night')[]>, readonly ('day' | 'night')[]>>
type Case20 = Expect<Exactly<MyReadonly<[...string[], 0, '']>, readonly [...string[], 0, '']>>
type Case21 = Expect<Exactly<MyReadonly<[number, ...false[]]>, readonly [number, ...false[]]>>
type Case22 = Expect<Equal<MyReadonly<{ 0: string; length: 1 }>, { readonly 0: string; readonly length: 1 }>>
type Case23 = Expect<Equal<MyReadonly<Entry>, {}>>
type Case24 = Expect<Equal<MyReadonly<{ '7'?: Promise<string> }>, { readonly '7'?: Promise<string> }>>
type Case25 = Expect<Equal<MyReadonly<readonly [7, (() => void)?]>, readonly [7, (() => void)?]>>
type Case26 = Expect<Equal<MyReadonly<{ deck: [7?]; _tag?: never }>, { readonly deck: [7?]; readonly _tag?: never }>>
type Case27 = Expect<Equal<MyReadonly<{ prototype: 7; getTime: 7 }>, { readonly prototype: 7; readonly getTime: 7 }>>
type Case28 = Expect<Equal<MyReadonly<[symbol?, string?, 7?, bigint?]>, readonly [symbol?, string?, 7?, bigint?]>>
type Case29 = Expect<Equal<MyReadonly<{ name: string; length: number }>, { readonly name: string; readonly length: number }>>
type Case30 = Expect<Equal<MyReadonly<[string | null, number, boolean?]>, readonly [string | null, number, boolean?]>>
type Case31 = Expect<Equal<MyReadonly<{ name: string; message: string }>, { readonly name: string; readonly message: string }>>
type Case32 = Expect<Equal<MyReadonly<{ 'first-class': '7'; name?: any }>, { readonly 'first-class': '7'; readonly name?: any }>>
type Case33 = Expect<Equal<MyReadonly<{ x: string[]; readonly 12: bigint }>, { readonly x: string[]; readonly 12: bigint }>>
type Case34 = Expect<Equal<MyReadonly<{ map: () => void; push: () => void }>, { readonly map: () => void; readonly push: () => void }>>
type Case35 = Expect<Exactly<MyReadonly<[number, ...7[], string | null, number]>, readonly [number, ...7[], string | null, number]>>
type Case36 = Expect<Equal<MyReadonly<{ [key: string]: unknown; id: 7 }>['id'], 7>>
type Case37 = Expect<Exactly<MyReadonly<[...{ name: string; message: string }[]]>, readonly [...{ name: string; message: string }[]]>>
type Case38 = Expect<Equal<MyReadonly<{ readonly été: null; readonly id?: [] }>, { readonly été: null; readonly id?: [] }>>
type Case39 = Expect<Exactly<MyReadonly<[0, string?, ...(Date | null | undefined)[]]>, readonly [0, string?, ...(Date | null | undefined)[]]>>
type Case40 = Expect<Equal<MyReadonly<{ _tag: Uppercase<string>; readonly été: '' }>, { readonly _tag: Uppercase<string>; readonly été: '' }>>
type Case41 = Expect<Equal<MyReadonly<{ size?: number; '': Date | null | undefined }>, { readonly size?: number; readonly '': Date | null | undefined }>>
type Case42 = Expect<Exactly<MyReadonly<[{ readonly at?: string }?, 'Oban'?, ...true[]]>, readonly [{ readonly at?: string }?, 'Oban'?, ...true[]]>>
type Case43 = Expect<Equal<MyReadonly<readonly ['', bigint, { readonly at?: string }]>, readonly ['', bigint, { readonly at?: string }]>>
type Case44 = Expect<Equal<MyReadonly<Entry2>, { readonly length: number }>>
type Case45 = Expect<Equal<MyReadonly<{ 'a.b': number; 1.5: undefined; deck: '7'; '': [] }>, { readonly 'a.b': number; readonly 1.5: undefined; readonly deck: '7'; readonly '': [] }>>
type Case46 = Expect<Equal<MyReadonly<{ _tag?: 7; 'a.b'?: unknown; size: string | number }>, { readonly _tag?: 7; readonly 'a.b'?: unknown; readonly size: string | number }>>
type Case47 = Expect<Equal<MyReadonly<{ getTime: () => number; toISOString: () => string }>, { readonly getTime: () => number; readonly toISOString: () => string }>>
type Case48 = Expect<Equal<MyReadonly<{ fare: unknown[]; '7': any; name: string; x?: null }>, { readonly fare: unknown[]; readonly '7': any; readonly name: string; readonly x?: null }>>
type Case49 = Expect<Equal<MyReadonly<{ lastStop?: 0; valueOf: () => number; ports: never }>, { readonly lastStop?: 0; readonly valueOf: () => number; readonly ports: never }>>
type Case50 = Expect<Equal<MyReadonly<{ size: number; has: () => boolean; get: () => void }>, { readonly size: number; readonly has: () => boolean; readonly get: () => void }>>
type Case51 = Expect<Equal<MyReadonly<{ 1?: 7; 12: 'Oban'; readonly 0: Error; prototype?: 7n }>, { readonly 1?: 7; readonly 12: 'Oban'; readonly 0: Error; readonly prototype?: 7n }>>
type Case52 = Expect<Equal<MyReadonly<{ lastStop: readonly number[]; _tag: Map<string, number> }>, { readonly lastStop: readonly number[]; readonly _tag: Map<string, number> }>>
type Case53 = Expect<Exactly<MyReadonly<readonly ['Oban', 'Oban', (number | undefined)?, ...false[]]>, readonly ['Oban', 'Oban', (number | undefined)?, ...false[]]>>
type Case54 = Expect<Exactly<MyReadonly<readonly [() => void, ...string[], true, number | undefined]>, readonly [() => void, ...string[], true, number | undefined]>>
type Case55 = Expect<Equal<MyReadonly<{ 12?: any; readonly 1: never; id: [7?]; Id: 'day' | 'night' }>, { readonly 12?: any; readonly 1: never; readonly id: [7?]; readonly Id: 'day' | 'night' }>>
type Case56 = Expect<Equal<MyReadonly<Entry3>, { readonly été: never[]; readonly '7'?: boolean }>>
type Case57 = Expect<Equal<MyReadonly<{ readonly '': symbol; port?: { [key: string]: 7 }; ports: any }>, { readonly '': symbol; readonly port?: { [key: string]: 7 }; readonly ports: any }>>
type Case58 = Expect<Equal<MyReadonly<[true, boolean?, (Date | null | undefined)?, { length: number }?]>, readonly [true, boolean?, (Date | null | undefined)?, { length: number }?]>>
type Case59 = Expect<Exactly<MyReadonly<readonly [Date | null | undefined, 'Oban', ...[string, number][]]>, readonly [Date | null | undefined, 'Oban', ...[string, number][]]>>
type Case60 = Expect<Equal<MyReadonly<{ readonly name: 7[][]; size: undefined; readonly fare?: string }>, { readonly name: 7[][]; readonly size: undefined; readonly fare?: string }>>
type Case61 = Expect<Equal<MyReadonly<{ readonly call: () => void; apply: () => void; bind: () => void }>, { readonly call: () => void; readonly apply: () => void; readonly bind: () => void }>>
type Case62 = Expect<Equal<MyReadonly<{ '': Function; 'a.b': (number | undefined)[]; readonly deck?: any }>, { readonly '': Function; readonly 'a.b': (number | undefined)[]; readonly deck?: any }>>
type Case63 = Expect<Equal<MyReadonly<{ 'first-class': Map<string, number>; fare?: []; then: string | null }>, { readonly 'first-class': Map<string, number>; readonly fare?: []; readonly then: string | null }>>
type Case64 = Expect<Equal<MyReadonly<{ 1.5: unknown; readonly prototype: string[]; ports?: { id: number } }>, { readonly 1.5: unknown; readonly prototype: string[]; readonly ports?: { id: number } }>>
type Case65 = Expect<Equal<MyReadonly<{ '': { length: number }; readonly 12: Set<7>; Id?: string | string[] }>, { readonly '': { length: number }; readonly 12: Set<7>; readonly Id?: string | string[] }>>
type Case66 = Expect<Equal<MyReadonly<{ deck: symbol; 'first-class': { id: 7 } & { at: 7 }; readonly 12: -1 }>, { readonly deck: symbol; readonly 'first-class': { id: 7 } & { at: 7 }; readonly 12: -1 }>>
type Case67 = Expect<Equal<MyReadonly<{ fare: Promise<string>; readonly 'a.b': Map<string, number>; 1: string }>, { readonly fare: Promise<string>; readonly 'a.b': Map<string, number>; readonly 1: string }>>
type Case68 = Expect<Equal<MyReadonly<{ été?: '7'; 12: [string, number]; readonly _tag: Date; readonly 1.5?: Error }>, { readonly été?: '7'; readonly 12: [string, number]; readonly _tag: Date; readonly 1.5?: Error }>>
type Case69 = Expect<Equal<MyReadonly<{ _tag: readonly [7]; Id?: object; then: { readonly at?: string }; size: never }>, { readonly _tag: readonly [7]; readonly Id?: object; readonly then: { readonly at?: string }; readonly size: never }>>
type Case70 = Expect<Equal<MyReadonly<{ 1.5: any; Id: boolean; id: Date; [mark]: 0 }>, { readonly 1.5: any; readonly Id: boolean; readonly id: Date; readonly [mark]: 0 }>>
type Case71 = Expect<Equal<MyReadonly<{ prototype: object; readonly fare: string | string[]; readonly then: () => void }>, { readonly prototype: object; readonly fare: string | string[]; readonly then: () => void }>>
type Case72 = Expect<Equal<MyReadonly<{ readonly Id?: { id: number }; deck: string | number; 1: (id: number) => string }>, { readonly Id?: { id: number }; readonly deck: string | number; readonly 1: (id: number) => string }>>
type Case73 = Expect<Equal<MyReadonly<{ x?: boolean; été: RegExp; readonly 'first-class': number | undefined; 1.5?: never }>, { readonly x?: boolean; readonly été: RegExp; readonly 'first-class': number | undefined; readonly 1.5?: never }>>
type Case74 = Expect<Equal<MyReadonly<{ 1: RegExp; '7'?: undefined; readonly été: { length: number }; 'on time'?: string[] }>, { readonly 1: RegExp; readonly '7'?: undefined; readonly été: { length: number }; readonly 'on time'?: string[] }>>
type Case75 = Expect<Equal<MyReadonly<{ name: (id: number) => string; 0: bigint; Id: (number | undefined)[]; readonly id: null }>, { readonly name: (id: number) => string; readonly 0: bigint; readonly Id: (number | undefined)[]; readonly id: null }>>
type Case76 = Expect<Equal<MyReadonly<{ readonly 'on time'?: string; _tag?: { in: { id?: 7 } }; readonly toString: () => string }>, { readonly 'on time'?: string; readonly _tag?: { in: { id?: 7 } }; readonly toString: () => string }>>
type Case77 = Expect<Equal<MyReadonly<{ readonly 0?: symbol; readonly _tag?: Set<7>; [tag]: null }>, { readonly 0?: symbol; readonly _tag?: Set<7>; readonly [tag]: null }>>
type Case78 = Expect<Equal<MyReadonly<Entry4>, { readonly 'first-class'?: RegExp; readonly Id: []; readonly deck?: () => void; readonly then: () => void }>>
type Case79 = Expect<Equal<MyReadonly<{ '7'?: { id: number }; readonly lastStop?: never; readonly x?: unknown; _tag?: string | null }>, { readonly '7'?: { id: number }; readonly lastStop?: never; readonly x?: unknown; readonly _tag?: string | null }>>
type Case80 = Expect<Equal<MyReadonly<{ ports: Date; length: 7; readonly [tag]?: { length: number } }>, { readonly ports: Date; readonly length: 7; readonly [tag]?: { length: number } }>>
type Case81 = Expect<Equal<MyReadonly<{ port?: () => void; 1: Error; 1.5: any; [tag]?: string | null }>, { readonly port?: () => void; readonly 1: Error; readonly 1.5: any; readonly [tag]?: string | null }>>
type Case82 = Expect<Equal<MyReadonly<Entry5>, { readonly Id?: []; readonly ports: number | undefined; readonly port: bigint; readonly 1?: Set<7> }>>
type Case83 = Expect<Equal<MyReadonly<{ valueOf: () => number; name: {}; readonly 'on time': (id: number) => string; deck?: string | string[] }>, { readonly valueOf: () => number; readonly name: {}; readonly 'on time': (id: number) => string; readonly deck?: string | string[] }>>
type Case84 = Expect<Equal<MyReadonly<Entry6>, { readonly 'a.b'?: new () => Date; readonly ports?: number | undefined; readonly port?: readonly [7] }>>
type Case85 = Expect<Equal<MyReadonly<Entry7>, { readonly 1.5: { readonly at?: string }; readonly 0: any; readonly 'a.b': ''; readonly lastStop?: (id: number) => string }>>
type Case86 = Expect<Equal<MyReadonly<Entry8>, { readonly été: 'day' | 'night'; readonly '7'?: Date; readonly deck?: -1; readonly size?: string | null }>>
type Case87 = Expect<Equal<MyReadonly<{ readonly constructor: () => void; 'on time'?: Date | null | undefined; then: never; readonly '': undefined }>, { readonly constructor: () => void; readonly 'on time'?: Date | null | undefined; readonly then: never; readonly '': undefined }>>
type Case88 = Expect<Equal<MyReadonly<{ port: readonly [7]; readonly length?: false; readonly toString: () => string; readonly then?: { id: number } }>, { readonly port: readonly [7]; readonly length?: false; readonly toString: () => string; readonly then?: { id: number } }>>
type Case89 = Expect<Equal<MyReadonly<Entry9>, { readonly [mark]: never; readonly 0?: undefined; readonly x: 7[][]; readonly length?: number }>>
type Case90 = Expect<Equal<MyReadonly<Entry10>, { readonly 'on time': [string, number]; readonly length: { id: 7 } & { at: 7 }; readonly constructor: () => void; readonly 'a.b': 0 }>>
type Case91 = Expect<Equal<MyReadonly<Entry11>, { readonly lastStop: (id: number) => string; readonly name: readonly [7]; readonly 12: number; readonly port: [string, number] }>>
type Case92 = Expect<Equal<MyReadonly<Entry12>, { readonly [tag]?: () => void; readonly [mark]: unknown; readonly 0: string[]; readonly length: number }>>
