// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 15cf5b298753
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPartial } from './template'

interface Entry {}
interface Entry2 { name: RegExp; deck: [] }
interface Entry3 { 1.5: string; Id: string | string[] }
interface Entry4 { été: 7; lastStop: { id: number }; 1.5: Function }
interface Entry5 { 0: 7[][]; deck: RegExp; 12: []; 1?: string | number }
declare const tag: unique symbol
interface Entry6 { Id: string[]; fare: any; then?: () => void; 0: { id: number } }
interface Entry7 { 12: never; 1: undefined; length?: number; valueOf: () => number }
interface Entry8 { 1: (id: number) => string; 12: 7n; id: Map<string, number>; Id: [] }
interface Entry9 { deck: 0; 1.5: (id: number) => string; x: '7'; id?: [string, number] }
interface Entry10 { prototype?: object; 'on time'?: 'day' | 'night'; readonly 1.5: bigint }
interface Entry11 { 'on time': unknown[]; port: number | undefined; ports?: Map<string, number> }
declare const mark: unique symbol
interface Entry12 { toString: () => string; '': (id: number) => string; _tag: { length: number }; été?: true }

type Case1 = Expect<Equal<MyPartial<[]>, []>>
type Case2 = Expect<Equal<MyPartial<{}>, {}>>
type Case3 = Expect<Equal<MyPartial<[0]>, [0?]>>
type Case4 = Expect<Equal<MyPartial<[7]>, [7?]>>
type Case5 = Expect<Equal<MyPartial<[0?]>, [0?]>>
type Case6 = Expect<Equal<MyPartial<[boolean?]>, [boolean?]>>
type Case7 = Expect<Equal<MyPartial<{ '': {} }>, { ''?: {} }>>
type Case8 = Expect<Equal<MyPartial<readonly []>, readonly []>>
type Case9 = Expect<Equal<MyPartial<['Oban', '']>, ['Oban'?, ''?]>>
type Case10 = Expect<Equal<MyPartial<[() => void]>, [(() => void)?]>>
type Case11 = Expect<Equal<MyPartial<[[]?, false?]>, [[]?, false?]>>
type Case12 = Expect<Equal<MyPartial<{ été: Set<7> }>, { été?: Set<7> }>>
type Case13 = Expect<Equal<MyPartial<readonly ['', 0]>, readonly [''?, 0?]>>
type Case14 = Expect<Equal<MyPartial<{ '7'?: Function }>, { '7'?: Function }>>
type Case15 = Expect<Equal<MyPartial<[0, 'Oban'?, bigint?]>, [0?, 'Oban'?, bigint?]>>
type Case16 = Expect<Equal<MyPartial<[7, 0, number, string]>, [7?, 0?, number?, string?]>>
type Case17 = Expect<Equal<MyPartial<readonly [7?, string?]>, readonly [7?, string?]>>
type Case18 = Expect<Equal<MyPartial<[true, bigint, 'Oban'?]>, [true?, bigint?, 'Oban'?]>>
type Case19 = Expect<Equal<MyPartial<[string | null, symbol?]>, [(string | null)?, symbol?]>>
type Case20 = Expect<Equal<MyPartial<{ 0: string; length: 1 }>, { 0?: string; length?: 1 }>>
type Case21 = Expect<Equal<MyPartial<Entry>, {}>>
type Case22 = Expect<Equal<MyPartial<{ valueOf: () => number }>, { valueOf?: () => number }>>
type Case23 = Expect<Equal<MyPartial<{ constructor: () => void }>, { constructor?: () => void }>>
type Case24 = Expect<Equal<MyPartial<{ prototype: 7; getTime: 7 }>, { prototype?: 7; getTime?: 7 }>>
type Case25 = Expect<Equal<MyPartial<{ then: () => void; x?: '' }>, { then?: () => void; x?: '' }>>
type Case26 = Expect<Equal<MyPartial<{ name: string; length: number }>, { name?: string; length?: number }>>
type Case27 = Expect<Equal<MyPartial<{ 'a.b'?: unknown; size: number }>, { 'a.b'?: unknown; size?: number }>>
type Case28 = Expect<Equal<MyPartial<{ name: string; message: string }>, { name?: string; message?: string }>>
type Case29 = Expect<Equal<MyPartial<readonly [0, string, readonly [7]]>, readonly [0?, string?, (readonly [7])?]>>
type Case30 = Expect<Equal<MyPartial<[symbol, number, [string, number]?]>, [symbol?, number?, [string, number]?]>>
type Case31 = Expect<Equal<MyPartial<[{ readonly at?: string }, 'Oban'?]>, [{ readonly at?: string }?, 'Oban'?]>>
type Case32 = Expect<Equal<MyPartial<{ fare: unknown; size?: []; 12: '7' }>, { fare?: unknown; size?: []; 12?: '7' }>>
type Case33 = Expect<Equal<MyPartial<readonly [(readonly [7])?, 0?, string?]>, readonly [(readonly [7])?, 0?, string?]>>
type Case34 = Expect<Equal<MyPartial<{ [key: string]: unknown; id: 7 }>['id'], 7 | undefined>>
type Case35 = Expect<Equal<MyPartial<{ fare: object; 12: Uppercase<string> }>, { fare?: object; 12?: Uppercase<string> }>>
type Case36 = Expect<Equal<MyPartial<[(id: number) => string, '', string?, 7?]>, [((id: number) => string)?, ''?, string?, 7?]>>
type Case37 = Expect<Equal<MyPartial<{ id?: { in: { id?: 7 } }; deck: number }>, { id?: { in: { id?: 7 } }; deck?: number }>>
type Case38 = Expect<Equal<MyPartial<{ ports?: 7n; 0: (number | undefined)[] }>, { ports?: 7n; 0?: (number | undefined)[] }>>
type Case39 = Expect<Equal<MyPartial<['', { length: number }?, false?, symbol?]>, [''?, { length: number }?, false?, symbol?]>>
type Case40 = Expect<Equal<MyPartial<{ 'a.b': 'Oban'; deck: -1; length?: 7[][] }>, { 'a.b'?: 'Oban'; deck?: -1; length?: 7[][] }>>
type Case41 = Expect<Equal<MyPartial<{ _tag?: 0; readonly name: string; '': any }>, { _tag?: 0; readonly name?: string; ''?: any }>>
type Case42 = Expect<Equal<MyPartial<[[string, number], (Date | null | undefined)?]>, [[string, number]?, (Date | null)?]>>
type Case43 = Expect<Equal<MyPartial<{ readonly map: () => void; push: () => void }>, { readonly map?: () => void; push?: () => void }>>
type Case44 = Expect<Equal<MyPartial<{ Id?: undefined; readonly id: new () => Date }>, { Id?: undefined; readonly id?: new () => Date }>>
type Case45 = Expect<Equal<MyPartial<{ valueOf: () => number; '': Error; 1: bigint }>, { valueOf?: () => number; ''?: Error; 1?: bigint }>>
type Case46 = Expect<Equal<MyPartial<{ port: 7; 'a.b': () => void; id: readonly [7] }>, { port?: 7; 'a.b'?: () => void; id?: readonly [7] }>>
type Case47 = Expect<Equal<MyPartial<Entry2>, { name?: RegExp; deck?: [] }>>
type Case48 = Expect<Equal<MyPartial<{ lastStop: [7?]; 'on time'?: string | string[] }>, { lastStop?: [7?]; 'on time'?: string | string[] }>>
type Case49 = Expect<Equal<MyPartial<{ then?: number; x: string[]; readonly deck: Date }>, { then?: number; x?: string[]; readonly deck?: Date }>>
type Case50 = Expect<Equal<MyPartial<{ getTime: () => number; toISOString: () => string }>, { getTime?: () => number; toISOString?: () => string }>>
type Case51 = Expect<Equal<MyPartial<[string, false, '', Date | null | undefined, number?]>, [string?, false?, ''?, (Date | null)?, number?]>>
type Case52 = Expect<Equal<MyPartial<{ size: number; has: () => boolean; get: () => void }>, { size?: number; has?: () => boolean; get?: () => void }>>
type Case53 = Expect<Equal<MyPartial<{ name?: never[]; 'a.b': Promise<string>; _tag?: null }>, { name?: never[]; 'a.b'?: Promise<string>; _tag?: null }>>
type Case54 = Expect<Equal<MyPartial<{ fare?: Date; readonly port: 7[][]; ports: () => void }>, { fare?: Date; readonly port?: 7[][]; ports?: () => void }>>
type Case55 = Expect<Equal<MyPartial<{ port: never; ports: string | null; readonly 1?: null }>, { port?: never; ports?: string | null; readonly 1?: null }>>
type Case56 = Expect<Equal<MyPartial<{ call: () => void; apply: () => void; bind: () => void }>, { call?: () => void; apply?: () => void; bind?: () => void }>>
type Case57 = Expect<Equal<MyPartial<{ 12: readonly [7]; port?: symbol; readonly 1.5: unknown }>, { 12?: readonly [7]; port?: symbol; readonly 1.5?: unknown }>>
type Case58 = Expect<Equal<MyPartial<Entry3>, { 1.5?: string; Id?: string | string[] }>>
type Case59 = Expect<Equal<MyPartial<{ Id?: string | number; '7': RegExp; 12: { length: number } }>, { Id?: string | number; '7'?: RegExp; 12?: { length: number } }>>
type Case60 = Expect<Equal<MyPartial<{ size: 7; 12: undefined; 1: []; readonly prototype: object }>, { size?: 7; 12?: undefined; 1?: []; readonly prototype?: object }>>
type Case61 = Expect<Equal<MyPartial<{ 1.5: string | null; 1: []; 0: number; été?: 'day' | 'night' }>, { 1.5?: string | null; 1?: []; 0?: number; été?: 'day' | 'night' }>>
type Case62 = Expect<Equal<MyPartial<{ readonly lastStop: false; été: string; readonly port?: null }>, { readonly lastStop?: false; été?: string; readonly port?: null }>>
type Case63 = Expect<Equal<MyPartial<{ été?: { id: number }; 1?: undefined; 0: { [key: string]: 7 } }>, { été?: { id: number }; 1?: undefined; 0?: { [key: string]: 7 } }>>
type Case64 = Expect<Equal<MyPartial<[false, number | undefined, readonly [7], { id: number }, bigint]>, [false?, number?, (readonly [7])?, { id: number }?, bigint?]>>
type Case65 = Expect<Equal<MyPartial<readonly [string, { name: string; message: string }, string, []?]>, readonly [string?, { name: string; message: string }?, string?, []?]>>
type Case66 = Expect<Equal<MyPartial<{ 'a.b'?: RegExp; ''?: string | null; été: unknown; 1.5: never[] }>, { 'a.b'?: RegExp; ''?: string | null; été?: unknown; 1.5?: never[] }>>
type Case67 = Expect<Equal<MyPartial<[Date | null | undefined, string | null, 'Oban'?, (() => void)?, 7?]>, [(Date | null)?, (string | null)?, 'Oban'?, (() => void)?, 7?]>>
type Case68 = Expect<Equal<MyPartial<{ x: 0; then: unknown; été?: string | number; 'first-class'?: null }>, { x?: 0; then?: unknown; été?: string | number; 'first-class'?: null }>>
type Case69 = Expect<Equal<MyPartial<{ 12?: string[]; readonly 'first-class'?: -1; ports: Promise<string> }>, { 12?: string[]; readonly 'first-class'?: -1; ports?: Promise<string> }>>
type Case70 = Expect<Equal<MyPartial<{ fare: 0; deck: null; lastStop?: Map<string, number>; port: boolean }>, { fare?: 0; deck?: null; lastStop?: Map<string, number>; port?: boolean }>>
type Case71 = Expect<Equal<MyPartial<{ readonly lastStop?: never; readonly id: [string, number]; Id: [7?] }>, { readonly lastStop?: never; readonly id?: [string, number]; Id?: [7?] }>>
type Case72 = Expect<Equal<MyPartial<{ 'on time': symbol; 'first-class'?: undefined; 12?: any; '7'?: unknown }>, { 'on time'?: symbol; 'first-class'?: undefined; 12?: any; '7'?: unknown }>>
type Case73 = Expect<Equal<MyPartial<Entry4>, { été?: 7; lastStop?: { id: number }; 1.5?: Function }>>
type Case74 = Expect<Equal<MyPartial<{ été: 0; readonly ports: () => void; 1.5: Set<7>; name: string | number }>, { été?: 0; readonly ports?: () => void; 1.5?: Set<7>; name?: string | number }>>
type Case75 = Expect<Equal<MyPartial<{ lastStop: Set<7>; readonly 'on time'?: false; fare: boolean; 1?: unknown }>, { lastStop?: Set<7>; readonly 'on time'?: false; fare?: boolean; 1?: unknown }>>
type Case76 = Expect<Equal<MyPartial<Entry5>, { 0?: 7[][]; deck?: RegExp; 12?: []; 1?: string | number }>>
type Case77 = Expect<Equal<MyPartial<[symbol?, (Date | null | undefined)?, (number | undefined)?, (string | null)?]>, [symbol?, (Date | null)?, number?, (string | null)?]>>
type Case78 = Expect<Equal<MyPartial<{ readonly 1: bigint; deck: string; _tag?: any; then: (number | undefined)[] }>, { readonly 1?: bigint; deck?: string; _tag?: any; then?: (number | undefined)[] }>>
type Case79 = Expect<Equal<MyPartial<{ '7'?: string | null; length: () => void; lastStop: Date; readonly deck?: any }>, { '7'?: string | null; length?: () => void; lastStop?: Date; readonly deck?: any }>>
type Case80 = Expect<Equal<MyPartial<{ ports?: true; x?: {}; readonly [tag]: RegExp }>, { ports?: true; x?: {}; readonly [tag]?: RegExp }>>
type Case81 = Expect<Equal<MyPartial<{ name?: string | null; prototype: object; fare: { id: 7 } & { at: 7 }; ports: 0 }>, { name?: string | null; prototype?: object; fare?: { id: 7 } & { at: 7 }; ports?: 0 }>>
type Case82 = Expect<Equal<MyPartial<{ readonly '7': { name: string; message: string }; Id?: readonly number[]; id?: null }>, { readonly '7'?: { name: string; message: string }; Id?: readonly number[]; id?: null }>>
type Case83 = Expect<Equal<MyPartial<Entry6>, { Id?: string[]; fare?: any; then?: () => void; 0?: { id: number } }>>
type Case84 = Expect<Equal<MyPartial<{ readonly 12: string[]; ports: (number | undefined)[]; name: { id: number }; '7'?: -1 }>, { readonly 12?: string[]; ports?: (number | undefined)[]; name?: { id: number }; '7'?: -1 }>>
type Case85 = Expect<Equal<MyPartial<{ readonly length?: any; deck: 'day' | 'night'; ''?: { name: string; message: string } }>, { readonly length?: any; deck?: 'day' | 'night'; ''?: { name: string; message: string } }>>
type Case86 = Expect<Equal<MyPartial<{ port?: (id: number) => string; size: never; _tag?: undefined; ports: [string, number] }>, { port?: (id: number) => string; size?: never; _tag?: undefined; ports?: [string, number] }>>
type Case87 = Expect<Equal<MyPartial<Entry7>, { 12?: never; 1?: undefined; length?: number; valueOf?: () => number }>>
type Case88 = Expect<Equal<MyPartial<Entry8>, { 1?: (id: number) => string; 12?: 7n; id?: Map<string, number>; Id?: [] }>>
type Case89 = Expect<Equal<MyPartial<{ readonly lastStop: number | undefined; _tag: new () => Date; size: number; 1.5: unknown[] }>, { readonly lastStop?: number | undefined; _tag?: new () => Date; size?: number; 1.5?: unknown[] }>>
type Case90 = Expect<Equal<MyPartial<Entry9>, { deck?: 0; 1.5?: (id: number) => string; x?: '7'; id?: [string, number] }>>
type Case91 = Expect<Equal<MyPartial<Entry10>, { prototype?: object; 'on time'?: 'day' | 'night'; readonly 1.5?: bigint }>>
type Case92 = Expect<Equal<MyPartial<{ readonly prototype: () => void; Id: 7; toString: () => string; readonly x: readonly number[] }>, { readonly prototype?: () => void; Id?: 7; toString?: () => string; readonly x?: readonly number[] }>>
type Case93 = Expect<Equal<MyPartial<{ readonly 12: string | string[]; readonly 1: string[]; fare: new () => Date; readonly 'a.b': any }>, { readonly 12?: string | string[]; readonly 1?: string[]; fare?: new () => Date; readonly 'a.b'?: any }>>
type Case94 = Expect<Equal<MyPartial<{ readonly prototype: 0; id: null; readonly 0?: (number | undefined)[]; readonly then: readonly [7] }>, { readonly prototype?: 0; id?: null; readonly 0?: (number | undefined)[]; readonly then?: readonly [7] }>>
type Case95 = Expect<Equal<MyPartial<Entry11>, { 'on time'?: unknown[]; port?: number | undefined; ports?: Map<string, number> }>>
type Case96 = Expect<Equal<MyPartial<{ readonly _tag: []; 'on time': Error; x: string[]; [mark]?: never }>, { readonly _tag?: []; 'on time'?: Error; x?: string[]; [mark]?: never }>>
type Case97 = Expect<Equal<MyPartial<{ [tag]: number; 0?: Date | null | undefined; length?: 7; 1.5: never }>, { [tag]?: number; 0?: Date | null | undefined; length?: 7; 1.5?: never }>>
type Case98 = Expect<Equal<MyPartial<readonly [{ name: string; message: string }, string | null, (number | undefined)?, true?, (number | undefined)?]>, readonly [{ name: string; message: string }?, (string | null)?, number?, true?, number?]>>
type Case99 = Expect<Equal<MyPartial<{ deck?: Date; 'on time': unknown; 'a.b': Uppercase<string>; [mark]?: string }>, { deck?: Date; 'on time'?: unknown; 'a.b'?: Uppercase<string>; [mark]?: string }>>
type Case100 = Expect<Equal<MyPartial<{ readonly ports?: { readonly at?: string }; readonly toString: () => string; 1.5: never; 'first-class': number }>, { readonly ports?: { readonly at?: string }; readonly toString?: () => string; 1.5?: never; 'first-class'?: number }>>
type Case101 = Expect<Equal<MyPartial<Entry12>, { toString?: () => string; ''?: (id: number) => string; _tag?: { length: number }; été?: true }>>
type Case102 = Expect<Equal<MyPartial<{ _tag: Date | null | undefined; [mark]: string | number; [tag]?: { id: number } }>, { _tag?: Date | null | undefined; [mark]?: string | number; [tag]?: { id: number } }>>
