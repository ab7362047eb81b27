// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fbdc0db0a7f7
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { deck: null; _tag: any; 12?: () => void }
interface Entry2 { x?: null; size: 0; 'a.b'?: [string, number] }
interface Entry3 { toString?: any; 'a.b': ''; prototype: Date; 12: boolean }
declare const mark: unique symbol
interface Entry4 { _tag?: boolean; été: string | number; '7'?: { id: number } }
declare const tag: unique symbol
interface Entry5 { '7'?: () => void; readonly Id: Map<string, number>; 'a.b'?: '7' }
interface Entry6 { '': string | null; readonly _tag: []; readonly x: Map<string, number>; fare: Date }
interface Entry7 { Id?: symbol; readonly 'first-class': unknown; readonly constructor?: readonly number[] }
interface Entry8 { été: Uppercase<string>; length?: number; port: undefined; readonly ports: 'day' | 'night' }
interface Entry9 { valueOf: RegExp; [mark]: (id: number) => string; 12?: Date; then: unknown }
interface Entry10 { lastStop: readonly [7]; readonly toString: { [key: string]: 7 }; constructor: { length: number }; 0: Set<7> }

type Case1 = Expect<Equal<MyReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<MyReadonly<{}>, {}>>
type Case3 = Expect<Equal<MyReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<MyReadonly<[0]>, readonly [0]>>
type Case5 = Expect<Equal<MyReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<MyReadonly<null[]>, readonly null[]>>
type Case7 = Expect<Equal<MyReadonly<RegExp[]>, readonly RegExp[]>>
type Case8 = Expect<Equal<MyReadonly<{ 0?: '' }>, { readonly 0?: '' }>>
type Case9 = Expect<Exactly<MyReadonly<[...true[]]>, readonly [...true[]]>>
type Case10 = Expect<Equal<MyReadonly<readonly 7[]>, readonly 7[]>>
type Case11 = Expect<Equal<MyReadonly<(() => void)[]>, readonly (() => void)[]>>
type Case12 = Expect<Equal<MyReadonly<(readonly [7])[]>, readonly (readonly [7])[]>>
type Case13 = Expect<Exactly<MyReadonly<[''?, ...false[]]>, readonly [''?, ...false[]]>>
type Case14 = Expect<Equal<MyReadonly<readonly 'Oban'[]>, readonly 'Oban'[]>>
type Case15 = Expect<Equal<MyReadonly<('day' | 'night')[]>, readonly ('day' | 'night')[]>>
type Case16 = Expect<Exactly<MyReadonly<['Oban', ...0[], '']>, readonly ['Oban', ...0[], '']>>
type Case17 = Expect<Equal<MyReadonly<readonly [7, false?]>, readonly [7, false?]>>
type Case18 = Expect<Equal<MyReadonly<{ ports: null; '': '' }>, { readonly ports: null; readonly '': '' }>>
type Case19 = Expect<Equal<MyReadonly<{ readonly '7'?: null }>, { readonly '7'?: null }>>
type Case20 = Expect<Exactly<MyReadonly<[7, number, ...bigint[]]>, readonly [7, number, ...bigint[]]>>
type Case21 = Expect<Equal<MyReadonly<[7?, 0?, true?, 'Oban'?]>, readonly [7?, 0?, true?, 'Oban'?]>>
type Case22 = Expect<Equal<MyReadonly<{ 'a.b': true; _tag: 7n }>, { readonly 'a.b': true; readonly _tag: 7n }>>
type Case23 = Expect<Equal<MyReadonly<[number?, (readonly [7])?]>, readonly [number?, (readonly [7])?]>>
type Case24 = Expect<Equal<MyReadonly<[[string, number], string?]>, readonly [[string, number], string?]>>
type Case25 = Expect<Equal<MyReadonly<[number | undefined, 0?, 0?]>, readonly [number | undefined, 0?, 0?]>>
type Case26 = Expect<Equal<MyReadonly<readonly { length: number }[]>, readonly { length: number }[]>>
type Case27 = Expect<Exactly<MyReadonly<[...(number | undefined)[], 7]>, readonly [...(number | undefined)[], 7]>>
type Case28 = Expect<Equal<MyReadonly<{ size: null; 'a.b': undefined }>, { readonly size: null; readonly 'a.b': undefined }>>
type Case29 = Expect<Equal<MyReadonly<[boolean?, []?, (string | null)?]>, readonly [boolean?, []?, (string | null)?]>>
type Case30 = Expect<Exactly<MyReadonly<readonly [...{ length: number }[]]>, readonly [...{ length: number }[]]>>
type Case31 = Expect<Equal<MyReadonly<[() => void, bigint, number, bigint?]>, readonly [() => void, bigint, number, bigint?]>>
type Case32 = Expect<Equal<MyReadonly<{ fare?: -1; id: Function; '': Date }>, { readonly fare?: -1; readonly id: Function; readonly '': Date }>>
type Case33 = Expect<Equal<MyReadonly<{ valueOf?: Set<7>; readonly Id: {} }>, { readonly valueOf?: Set<7>; readonly Id: {} }>>
type Case34 = Expect<Equal<MyReadonly<[Date | null | undefined, 7, boolean?]>, readonly [Date | null | undefined, 7, boolean?]>>
type Case35 = Expect<Equal<MyReadonly<{ [key: string]: unknown; id: 7 }>['id'], 7>>
type Case36 = Expect<Equal<MyReadonly<[0, string, (id: number) => string, symbol]>, readonly [0, string, (id: number) => string, symbol]>>
type Case37 = Expect<Equal<MyReadonly<{ ports?: 7[][]; 1.5: RegExp; readonly id: 7 }>, { readonly ports?: 7[][]; readonly 1.5: RegExp; readonly id: 7 }>>
type Case38 = Expect<Exactly<MyReadonly<[{ readonly at?: string }?, 'Oban'?, ...true[]]>, readonly [{ readonly at?: string }?, 'Oban'?, ...true[]]>>
type Case39 = Expect<Equal<MyReadonly<{ readonly été: string; 12: unknown; readonly 1?: 7 }>, { readonly été: string; readonly 12: unknown; readonly 1?: 7 }>>
type Case40 = Expect<Equal<MyReadonly<{ then: []; été?: null; Id: []; readonly id?: Error }>, { readonly then: []; readonly été?: null; readonly Id: []; readonly id?: Error }>>
type Case41 = Expect<Equal<MyReadonly<{ _tag: [string, number]; prototype?: true; Id: never }>, { readonly _tag: [string, number]; readonly prototype?: true; readonly Id: never }>>
type Case42 = Expect<Exactly<MyReadonly<[bigint, true?, (Date | null | undefined)?, ...bigint[]]>, readonly [bigint, true?, (Date | null | undefined)?, ...bigint[]]>>
type Case43 = Expect<Equal<MyReadonly<{ 12: false; 1: readonly number[]; port?: readonly [7] }>, { readonly 12: false; readonly 1: readonly number[]; readonly port?: readonly [7] }>>
type Case44 = Expect<Equal<MyReadonly<{ readonly 1.5?: [string, number]; readonly 1: never[] }>, { readonly 1.5?: [string, number]; readonly 1: never[] }>>
type Case45 = Expect<Equal<MyReadonly<{ ''?: string[]; lastStop: boolean; valueOf: () => void }>, { readonly ''?: string[]; readonly lastStop: boolean; readonly valueOf: () => void }>>
type Case46 = Expect<Equal<MyReadonly<{ id: new () => Date; Id: Function; name: 'day' | 'night' }>, { readonly id: new () => Date; readonly Id: Function; readonly name: 'day' | 'night' }>>
type Case47 = Expect<Exactly<MyReadonly<readonly ['Oban', 'Oban', (number | undefined)?, ...false[]]>, readonly ['Oban', 'Oban', (number | undefined)?, ...false[]]>>
type Case48 = Expect<Equal<MyReadonly<{ 'a.b': undefined; 0: -1; readonly deck: never; _tag?: any }>, { readonly 'a.b': undefined; readonly 0: -1; readonly deck: never; readonly _tag?: any }>>
type Case49 = Expect<Equal<MyReadonly<{ deck?: { in: { id?: 7 } }; readonly 'first-class': unknown[] }>, { readonly deck?: { in: { id?: 7 } }; readonly 'first-class': unknown[] }>>
type Case50 = Expect<Equal<MyReadonly<{ readonly port: string[]; 1: 7n; readonly 12?: { id: number } }>, { readonly port: string[]; readonly 1: 7n; readonly 12?: { id: number } }>>
type Case51 = Expect<Equal<MyReadonly<Entry>, { readonly deck: null; readonly _tag: any; readonly 12?: () => void }>>
type Case52 = Expect<Equal<MyReadonly<{ '7': () => void; ports?: string; readonly port: 'Oban'; 0: [] }>, { readonly '7': () => void; readonly ports?: string; readonly port: 'Oban'; readonly 0: [] }>>
type Case53 = Expect<Equal<MyReadonly<{ length?: string[]; readonly valueOf: any; readonly fare: null }>, { readonly length?: string[]; readonly valueOf: any; readonly fare: null }>>
type Case54 = Expect<Equal<MyReadonly<{ 1: [7?]; readonly 1.5: undefined; valueOf: Map<string, number> }>, { readonly 1: [7?]; readonly 1.5: undefined; readonly valueOf: Map<string, number> }>>
type Case55 = Expect<Equal<MyReadonly<{ toString: undefined; 1?: boolean; length: number; name?: Function }>, { readonly toString: undefined; readonly 1?: boolean; readonly length: number; readonly name?: Function }>>
type Case56 = Expect<Equal<MyReadonly<{ x?: []; readonly '': { id: number }; readonly 0: 7; fare: unknown }>, { readonly x?: []; readonly '': { id: number }; readonly 0: 7; readonly fare: unknown }>>
type Case57 = Expect<Equal<MyReadonly<Entry2>, { readonly x?: null; readonly size: 0; readonly 'a.b'?: [string, number] }>>
type Case58 = Expect<Equal<MyReadonly<{ readonly prototype: unknown; '7'?: number; readonly toString?: [7?] }>, { readonly prototype: unknown; readonly '7'?: number; readonly toString?: [7?] }>>
type Case59 = Expect<Equal<MyReadonly<{ '7': Date; length?: { id: number }; 'on time': Function; fare: never }>, { readonly '7': Date; readonly length?: { id: number }; readonly 'on time': Function; readonly fare: never }>>
type Case60 = Expect<Equal<MyReadonly<{ readonly '': string | string[]; Id: {}; readonly id: 7[][]; deck: symbol }>, { readonly '': string | string[]; readonly Id: {}; readonly id: 7[][]; readonly deck: symbol }>>
type Case61 = Expect<Equal<MyReadonly<{ été: (number | undefined)[]; readonly ''?: 'day' | 'night'; size: RegExp }>, { readonly été: (number | undefined)[]; readonly ''?: 'day' | 'night'; readonly size: RegExp }>>
type Case62 = Expect<Equal<MyReadonly<{ lastStop: [7?]; toString: never; x: readonly [7]; _tag: string | string[] }>, { readonly lastStop: [7?]; readonly toString: never; readonly x: readonly [7]; readonly _tag: string | string[] }>>
type Case63 = Expect<Equal<MyReadonly<{ 'first-class': string | string[]; name: false; _tag: Date | null | undefined }>, { readonly 'first-class': string | string[]; readonly name: false; readonly _tag: Date | null | undefined }>>
type Case64 = Expect<Equal<MyReadonly<{ readonly id?: '7'; readonly Id: () => void; name?: string; then?: () => void }>, { readonly id?: '7'; readonly Id: () => void; readonly name?: string; readonly then?: () => void }>>
type Case65 = Expect<Equal<MyReadonly<{ then: (id: number) => string; prototype: readonly [7]; 1.5?: Promise<string> }>, { readonly then: (id: number) => string; readonly prototype: readonly [7]; readonly 1.5?: Promise<string> }>>
type Case66 = Expect<Equal<MyReadonly<{ 1.5?: never; été?: any; 0: false; lastStop: { name: string; message: string } }>, { readonly 1.5?: never; readonly été?: any; readonly 0: false; readonly lastStop: { name: string; message: string } }>>
type Case67 = Expect<Equal<MyReadonly<{ valueOf?: () => void; constructor: string | null; été: true; fare?: undefined }>, { readonly valueOf?: () => void; readonly constructor: string | null; readonly été: true; readonly fare?: undefined }>>
type Case68 = Expect<Equal<MyReadonly<Entry3>, { readonly toString?: any; readonly 'a.b': ''; readonly prototype: Date; readonly 12: boolean }>>
type Case69 = Expect<Equal<MyReadonly<{ 'on time'?: Promise<string>; id: 0; readonly 12: never; 1: Map<string, number> }>, { readonly 'on time'?: Promise<string>; readonly id: 0; readonly 12: never; readonly 1: Map<string, number> }>>
type Case70 = Expect<Equal<MyReadonly<{ 0: Date | null | undefined; readonly x?: Function; ports?: any; été?: string[] }>, { readonly 0: Date | null | undefined; readonly x?: Function; readonly ports?: any; readonly été?: string[] }>>
type Case71 = Expect<Equal<MyReadonly<{ deck?: 'Oban'; readonly x: Date | null | undefined; lastStop: unknown; 1.5?: 0 }>, { readonly deck?: 'Oban'; readonly x: Date | null | undefined; readonly lastStop: unknown; readonly 1.5?: 0 }>>
type Case72 = Expect<Equal<MyReadonly<{ size: string | number; [mark]?: 0; 1: string[] }>, { readonly size: string | number; readonly [mark]?: 0; readonly 1: string[] }>>
type Case73 = Expect<Equal<MyReadonly<Entry4>, { readonly _tag?: boolean; readonly été: string | number; readonly '7'?: { id: number } }>>
type Case74 = Expect<Equal<MyReadonly<{ x: object; 'a.b': never; readonly valueOf?: (number | undefined)[]; then?: unknown }>, { readonly x: object; readonly 'a.b': never; readonly valueOf?: (number | undefined)[]; readonly then?: unknown }>>
type Case75 = Expect<Equal<MyReadonly<{ readonly [tag]: string | null; x: {}; name?: null }>, { readonly [tag]: string | null; readonly x: {}; readonly name?: null }>>
type Case76 = Expect<Equal<MyReadonly<{ name?: null; 1?: string; constructor?: { name: string; message: string }; '': object }>, { readonly name?: null; readonly 1?: string; readonly constructor?: { name: string; message: string }; readonly '': object }>>
type Case77 = Expect<Equal<MyReadonly<Entry5>, { readonly '7'?: () => void; readonly Id: Map<string, number>; readonly 'a.b'?: '7' }>>
type Case78 = Expect<Equal<MyReadonly<{ readonly 1: 7[][]; readonly x: readonly number[]; readonly prototype: object; port?: any }>, { readonly 1: 7[][]; readonly x: readonly number[]; readonly prototype: object; readonly port?: any }>>
type Case79 = Expect<Equal<MyReadonly<{ readonly 'on time'?: null; readonly 0: { [key: string]: 7 }; port?: Date | null | undefined }>, { readonly 'on time'?: null; readonly 0: { [key: string]: 7 }; readonly port?: Date | null | undefined }>>
type Case80 = Expect<Equal<MyReadonly<Entry6>, { readonly '': string | null; readonly _tag: []; readonly x: Map<string, number>; readonly fare: Date }>>
type Case81 = Expect<Equal<MyReadonly<Entry7>, { readonly Id?: symbol; readonly 'first-class': unknown; readonly constructor?: readonly number[] }>>
type Case82 = Expect<Equal<MyReadonly<Entry8>, { readonly été: Uppercase<string>; readonly length?: number; readonly port: undefined; readonly ports: 'day' | 'night' }>>
type Case83 = Expect<Equal<MyReadonly<{ [mark]: unknown[]; readonly id?: Date; readonly deck: number; prototype: string | number }>, { readonly [mark]: unknown[]; readonly id?: Date; readonly deck: number; readonly prototype: string | number }>>
type Case84 = Expect<Equal<MyReadonly<{ ports: { readonly at?: string }; [mark]: Promise<string>; readonly port?: any; name: never }>, { readonly ports: { readonly at?: string }; readonly [mark]: Promise<string>; readonly port?: any; readonly name: never }>>
type Case85 = Expect<Equal<MyReadonly<Entry9>, { readonly valueOf: RegExp; readonly [mark]: (id: number) => string; readonly 12?: Date; readonly then: unknown }>>
type Case86 = Expect<Equal<MyReadonly<Entry10>, { readonly lastStop: readonly [7]; readonly toString: { [key: string]: 7 }; readonly constructor: { length: number }; readonly 0: Set<7> }>>
type Case87 = Expect<Equal<MyReadonly<{ [tag]: { length: number }; readonly deck: (id: number) => string; readonly 12?: string | number; 'a.b'?: {} }>, { readonly [tag]: { length: number }; readonly deck: (id: number) => string; readonly 12?: string | number; readonly 'a.b'?: {} }>>
type Case88 = Expect<Equal<MyReadonly<{ [mark]?: bigint; [tag]: Date | null | undefined; readonly constructor?: undefined; size: number }>, { readonly [mark]?: bigint; readonly [tag]: Date | null | undefined; readonly constructor?: undefined; readonly size: number }>>
