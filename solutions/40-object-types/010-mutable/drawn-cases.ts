// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d3e36c207126
import type { Equal, Expect } from '@type-challenges/utils'
import type { Mutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { ports: any; readonly port: undefined; readonly length?: number }
interface Entry3 { readonly été: null; readonly then: bigint; port: string | number }
declare const tag: unique symbol
interface Entry4 { readonly 'first-class': boolean; readonly name?: never; readonly 0?: 7n }
interface Entry5 { readonly ports: Uppercase<string>; size: () => void; readonly 'first-class': bigint }
interface Entry6 { readonly été: any; lastStop: 'day' | 'night'; readonly '7': string | number; length: Date }
interface Entry7 { readonly '7': never; 'on time': true; readonly 'a.b': 0; readonly fare?: { [key: string]: 7 } }
interface Entry8 { 'on time': string[]; constructor: () => void; then?: string | null; readonly fare: new () => Date }
declare const mark: unique symbol
interface Entry9 { fare?: { id: 7 } & { at: 7 }; readonly prototype?: null; readonly then: string | string[]; ports: Set<7> }
interface Entry10 { readonly _tag: Error; readonly valueOf: () => number; readonly deck: number; readonly 1.5?: readonly number[] }

type Case1 = Expect<Equal<Mutable<[]>, []>>
type Case2 = Expect<Equal<Mutable<{}>, {}>>
type Case3 = Expect<Equal<Mutable<0[]>, 0[]>>
type Case4 = Expect<Equal<Mutable<7[]>, 7[]>>
type Case5 = Expect<Equal<Mutable<''[]>, ''[]>>
type Case6 = Expect<Equal<Mutable<['']>, ['']>>
type Case7 = Expect<Equal<Mutable<[][]>, [][]>>
type Case8 = Expect<Equal<Mutable<Date[]>, Date[]>>
type Case9 = Expect<Equal<Mutable<null[]>, null[]>>
type Case10 = Expect<Equal<Mutable<'Oban'[]>, 'Oban'[]>>
type Case11 = Expect<Exactly<Mutable<[...''[]]>, [...''[]]>>
type Case12 = Expect<Equal<Mutable<string[][]>, string[][]>>
type Case13 = Expect<Equal<Mutable<readonly []>, []>>
type Case14 = Expect<Equal<Mutable<ArrayLike<7>>, { length: number; [at: number]: 7 }>>
type Case15 = Expect<Equal<Mutable<readonly [0]>, [0]>>
type Case16 = Expect<Equal<Mutable<readonly [7]>, [7]>>
type Case17 = Expect<Equal<Mutable<(() => void)[]>, (() => void)[]>>
type Case18 = Expect<Exactly<Mutable<[symbol, ...7[]]>, [symbol, ...7[]]>>
type Case19 = Expect<Equal<Mutable<Promise<string>[]>, Promise<string>[]>>
type Case20 = Expect<Equal<Mutable<readonly RegExp[]>, RegExp[]>>
type Case21 = Expect<Equal<Mutable<readonly ['Oban'?]>, ['Oban'?]>>
type Case22 = Expect<Equal<Mutable<readonly [0, true]>, [0, true]>>
type Case23 = Expect<Equal<Mutable<readonly [string?]>, [string?]>>
type Case24 = Expect<Equal<Mutable<(string | string[])[]>, (string | string[])[]>>
type Case25 = Expect<Equal<Mutable<readonly [[], symbol?]>, [[], symbol?]>>
type Case26 = Expect<Equal<Mutable<{ 0: string; length: 1 }>, { 0: string; length: 1 }>>
type Case27 = Expect<Equal<Mutable<Entry>, {}>>
type Case28 = Expect<Equal<Mutable<readonly (readonly [7])[]>, (readonly [7])[]>>
type Case29 = Expect<Equal<Mutable<readonly [{ id: number }]>, [{ id: number }]>>
type Case30 = Expect<Equal<Mutable<{ readonly été?: Set<7> }>, { été?: Set<7> }>>
type Case31 = Expect<Exactly<Mutable<[(string | null)?, ...0[]]>, [(string | null)?, ...0[]]>>
type Case32 = Expect<Equal<Mutable<{ length?: []; '7': null }>, { length?: []; '7': null }>>
type Case33 = Expect<Equal<Mutable<{ readonly 'on time': {} }>, { 'on time': {} }>>
type Case34 = Expect<Equal<Mutable<{ readonly at?: string }[]>, { readonly at?: string }[]>>
type Case35 = Expect<Equal<Mutable<readonly ('day' | 'night')[]>, ('day' | 'night')[]>>
type Case36 = Expect<Equal<Mutable<readonly [bigint, () => void]>, [bigint, () => void]>>
type Case37 = Expect<Exactly<Mutable<readonly [...(readonly [7])[]]>, [...(readonly [7])[]]>>
type Case38 = Expect<Equal<Mutable<readonly ['', 'Oban'?, boolean?]>, ['', 'Oban'?, boolean?]>>
type Case39 = Expect<Equal<Mutable<readonly [symbol?, symbol?, []?]>, [symbol?, symbol?, []?]>>
type Case40 = Expect<Equal<Mutable<{ name: string; length: number }>, { name: string; length: number }>>
type Case41 = Expect<Equal<Mutable<{ Id: unknown; readonly 0?: true }>, { Id: unknown; 0?: true }>>
type Case42 = Expect<Equal<Mutable<{ readonly constructor: () => void }>, { constructor: () => void }>>
type Case43 = Expect<Equal<Mutable<{ readonly port: any; '7'?: string }>, { port: any; '7'?: string }>>
type Case44 = Expect<Equal<Mutable<{ readonly prototype: 7; getTime: 7 }>, { prototype: 7; getTime: 7 }>>
type Case45 = Expect<Equal<Mutable<{ [key: string]: unknown; id: 7 }>['id'], 7>>
type Case46 = Expect<Exactly<Mutable<readonly [...false[], boolean, '', true]>, [...false[], boolean, '', true]>>
type Case47 = Expect<Equal<Mutable<{ name: string; readonly message: string }>, { name: string; message: string }>>
type Case48 = Expect<Exactly<Mutable<[number, 0?, ...((id: number) => string)[]]>, [number, 0?, ...((id: number) => string)[]]>>
type Case49 = Expect<Equal<Mutable<{ 1.5?: never; readonly then?: () => void }>, { 1.5?: never; then?: () => void }>>
type Case50 = Expect<Equal<Mutable<[7, (Date | null | undefined)?, number?, 0?]>, [7, (Date | null | undefined)?, number?, 0?]>>
type Case51 = Expect<Equal<Mutable<readonly [true, bigint, (number | undefined)?]>, [true, bigint, (number | undefined)?]>>
type Case52 = Expect<Equal<Mutable<{ map: () => void; readonly push: () => void }>, { map: () => void; push: () => void }>>
type Case53 = Expect<Equal<Mutable<readonly [string | null, string, true, bigint?]>, [string | null, string, true, bigint?]>>
type Case54 = Expect<Equal<Mutable<readonly [[string, number], string, number?, ''?]>, [[string, number], string, number?, ''?]>>
type Case55 = Expect<Equal<Mutable<{ 1: { length: number }; readonly 12?: string[] }>, { 1: { length: number }; 12?: string[] }>>
type Case56 = Expect<Equal<Mutable<{ readonly 'on time': Uppercase<string>; id?: RegExp }>, { 'on time': Uppercase<string>; id?: RegExp }>>
type Case57 = Expect<Equal<Mutable<{ readonly 12?: symbol; readonly 1: number; length: 7 }>, { 12?: symbol; 1: number; length: 7 }>>
type Case58 = Expect<Exactly<Mutable<readonly [Date | null | undefined, ...'Oban'[], () => void]>, [Date | null | undefined, ...'Oban'[], () => void]>>
type Case59 = Expect<Equal<Mutable<{ getTime: () => number; readonly toISOString: () => string }>, { getTime: () => number; toISOString: () => string }>>
type Case60 = Expect<Equal<Mutable<{ readonly ports?: 7[][]; readonly deck: { length: number } }>, { ports?: 7[][]; deck: { length: number } }>>
type Case61 = Expect<Equal<Mutable<{ readonly _tag?: { id: 7 } & { at: 7 }; readonly 'a.b'?: '' }>, { _tag?: { id: 7 } & { at: 7 }; 'a.b'?: '' }>>
type Case62 = Expect<Equal<Mutable<{ ''?: readonly [7]; readonly lastStop: (number | undefined)[] }>, { ''?: readonly [7]; lastStop: (number | undefined)[] }>>
type Case63 = Expect<Equal<Mutable<{ '7'?: unknown[]; ports: string; readonly lastStop?: undefined }>, { '7'?: unknown[]; ports: string; lastStop?: undefined }>>
type Case64 = Expect<Equal<Mutable<readonly [0?, false?, (string | null)?, { readonly at?: string }?]>, [0?, false?, (string | null)?, { readonly at?: string }?]>>
type Case65 = Expect<Equal<Mutable<{ readonly fare: any; 'first-class'?: string[]; _tag: () => void }>, { fare: any; 'first-class'?: string[]; _tag: () => void }>>
type Case66 = Expect<Equal<Mutable<{ readonly prototype?: null; readonly x?: Date; readonly id?: '' }>, { prototype?: null; x?: Date; id?: '' }>>
type Case67 = Expect<Exactly<Mutable<readonly [(id: number) => string, string | null, string?, ...number[]]>, [(id: number) => string, string | null, string?, ...number[]]>>
type Case68 = Expect<Equal<Mutable<{ readonly 1.5: Function; readonly prototype?: any; readonly fare: 7 }>, { 1.5: Function; prototype?: any; fare: 7 }>>
type Case69 = Expect<Equal<Mutable<{ readonly size: number; readonly has: () => boolean; get: () => void }>, { size: number; has: () => boolean; get: () => void }>>
type Case70 = Expect<Equal<Mutable<{ readonly then: null; readonly 1.5: readonly [7]; deck: string | null }>, { then: null; 1.5: readonly [7]; deck: string | null }>>
type Case71 = Expect<Equal<Mutable<{ x?: string; Id: never[]; toString: () => string; readonly ports?: Date }>, { x?: string; Id: never[]; toString: () => string; ports?: Date }>>
type Case72 = Expect<Equal<Mutable<{ call: () => void; readonly apply: () => void; readonly bind: () => void }>, { call: () => void; apply: () => void; bind: () => void }>>
type Case73 = Expect<Equal<Mutable<{ readonly '7': any; toString: () => string; 'a.b'?: string[]; 1.5: false }>, { '7': any; toString: () => string; 'a.b'?: string[]; 1.5: false }>>
type Case74 = Expect<Equal<Mutable<{ readonly ports: undefined; readonly fare: [7?]; x: any; readonly 1.5: '' }>, { ports: undefined; fare: [7?]; x: any; 1.5: '' }>>
type Case75 = Expect<Equal<Mutable<{ readonly toString: () => string; readonly size: number; readonly 0?: null }>, { toString: () => string; size: number; 0?: null }>>
type Case76 = Expect<Equal<Mutable<{ readonly 0: Map<string, number>; lastStop: 7[][]; '': 7; readonly '7': any }>, { 0: Map<string, number>; lastStop: 7[][]; '': 7; '7': any }>>
type Case77 = Expect<Exactly<Mutable<readonly [number | undefined, { name: string; message: string }, ...7[], false]>, [number | undefined, { name: string; message: string }, ...7[], false]>>
type Case78 = Expect<Equal<Mutable<{ name: string; length: []; readonly size: Function; readonly then: () => void }>, { name: string; length: []; size: Function; then: () => void }>>
type Case79 = Expect<Equal<Mutable<{ readonly length: Map<string, number>; 1?: { readonly at?: string }; 12: Date }>, { length: Map<string, number>; 1?: { readonly at?: string }; 12: Date }>>
type Case80 = Expect<Equal<Mutable<{ readonly 'a.b': [7?]; readonly then: (id: number) => string; readonly '7': -1 }>, { 'a.b': [7?]; then: (id: number) => string; '7': -1 }>>
type Case81 = Expect<Equal<Mutable<{ readonly 0?: () => void; readonly name: readonly [7]; readonly lastStop: Date }>, { 0?: () => void; name: readonly [7]; lastStop: Date }>>
type Case82 = Expect<Equal<Mutable<{ readonly 1: 'Oban'; readonly _tag: 'day' | 'night'; readonly id: unknown; 12: Error }>, { 1: 'Oban'; _tag: 'day' | 'night'; id: unknown; 12: Error }>>
type Case83 = Expect<Equal<Mutable<{ readonly x: 'day' | 'night'; readonly port: new () => Date; name: readonly number[] }>, { x: 'day' | 'night'; port: new () => Date; name: readonly number[] }>>
type Case84 = Expect<Equal<Mutable<Entry2>, { ports: any; port: undefined; length?: number }>>
type Case85 = Expect<Equal<Mutable<{ readonly valueOf: () => number; readonly été: undefined; port: Set<7>; readonly x?: 0 }>, { valueOf: () => number; été: undefined; port: Set<7>; x?: 0 }>>
type Case86 = Expect<Equal<Mutable<Entry3>, { été: null; then: bigint; port: string | number }>>
type Case87 = Expect<Equal<Mutable<{ _tag?: unknown; 'on time': null; readonly [tag]?: [7?] }>, { _tag?: unknown; 'on time': null; [tag]?: [7?] }>>
type Case88 = Expect<Equal<Mutable<{ readonly id?: string | number; readonly 12: never[]; Id: never[]; port: [string, number] }>, { id?: string | number; 12: never[]; Id: never[]; port: [string, number] }>>
type Case89 = Expect<Equal<Mutable<{ readonly 'first-class': unknown; readonly id: readonly [7]; readonly Id?: 'day' | 'night' }>, { 'first-class': unknown; id: readonly [7]; Id?: 'day' | 'night' }>>
type Case90 = Expect<Equal<Mutable<{ readonly fare: { in: { id?: 7 } }; readonly id: 'Oban'; port: []; readonly ports?: unknown }>, { fare: { in: { id?: 7 } }; id: 'Oban'; port: []; ports?: unknown }>>
type Case91 = Expect<Equal<Mutable<{ size: number; readonly 12?: -1; readonly 1: Date | null | undefined; readonly été?: Set<7> }>, { size: number; 12?: -1; 1: Date | null | undefined; été?: Set<7> }>>
type Case92 = Expect<Equal<Mutable<{ readonly 1.5: RegExp; readonly port?: never; readonly ports: true; readonly name: () => void }>, { 1.5: RegExp; port?: never; ports: true; name: () => void }>>
type Case93 = Expect<Equal<Mutable<Entry4>, { 'first-class': boolean; name?: never; 0?: 7n }>>
type Case94 = Expect<Equal<Mutable<{ readonly Id: '7'; readonly id?: Map<string, number>; readonly 0: []; fare: { readonly at?: string } }>, { Id: '7'; id?: Map<string, number>; 0: []; fare: { readonly at?: string } }>>
type Case95 = Expect<Equal<Mutable<{ readonly lastStop: { id: number }; été: ''; toString: () => string; readonly id?: readonly number[] }>, { lastStop: { id: number }; été: ''; toString: () => string; id?: readonly number[] }>>
type Case96 = Expect<Equal<Mutable<{ '': unknown; readonly 'on time'?: [string, number]; readonly 1.5?: unknown[]; Id?: string | string[] }>, { '': unknown; 'on time'?: [string, number]; 1.5?: unknown[]; Id?: string | string[] }>>
type Case97 = Expect<Equal<Mutable<{ readonly prototype: object; readonly 1: symbol; readonly name: string; readonly _tag?: { id: number } }>, { prototype: object; 1: symbol; name: string; _tag?: { id: number } }>>
type Case98 = Expect<Equal<Mutable<{ readonly port?: number; readonly lastStop: unknown; readonly 0: number | undefined; readonly ports: [] }>, { port?: number; lastStop: unknown; 0: number | undefined; ports: [] }>>
type Case99 = Expect<Equal<Mutable<Entry5>, { ports: Uppercase<string>; size: () => void; 'first-class': bigint }>>
type Case100 = Expect<Equal<Mutable<{ readonly then: never; readonly été?: () => void; readonly length: undefined; readonly 0: readonly number[] }>, { then: never; été?: () => void; length: undefined; 0: readonly number[] }>>
type Case101 = Expect<Equal<Mutable<Entry6>, { été: any; lastStop: 'day' | 'night'; '7': string | number; length: Date }>>
type Case102 = Expect<Equal<Mutable<{ id?: Promise<string>; readonly deck?: any; readonly ''?: Date | null | undefined; readonly 1.5?: [string, number] }>, { id?: Promise<string>; deck?: any; ''?: Date | null | undefined; 1.5?: [string, number] }>>
type Case103 = Expect<Equal<Mutable<Entry7>, { '7': never; 'on time': true; 'a.b': 0; fare?: { [key: string]: 7 } }>>
type Case104 = Expect<Equal<Mutable<{ 'first-class': Promise<string>; readonly '7': boolean; readonly 'a.b': number | undefined; readonly x?: string | null }>, { 'first-class': Promise<string>; '7': boolean; 'a.b': number | undefined; x?: string | null }>>
type Case105 = Expect<Equal<Mutable<{ readonly 'on time': bigint; readonly 'first-class'?: unknown; readonly '': Map<string, number>; readonly 12: undefined }>, { 'on time': bigint; 'first-class'?: unknown; '': Map<string, number>; 12: undefined }>>
type Case106 = Expect<Equal<Mutable<Entry8>, { 'on time': string[]; constructor: () => void; then?: string | null; fare: new () => Date }>>
type Case107 = Expect<Equal<Mutable<{ readonly _tag: readonly [7]; [mark]: [7?]; id?: object; 'first-class': Promise<string> }>, { _tag: readonly [7]; [mark]: [7?]; id?: object; 'first-class': Promise<string> }>>
type Case108 = Expect<Equal<Mutable<Entry9>, { fare?: { id: 7 } & { at: 7 }; prototype?: null; then: string | string[]; ports: Set<7> }>>
type Case109 = Expect<Equal<Mutable<Entry10>, { _tag: Error; valueOf: () => number; deck: number; 1.5?: readonly number[] }>>
type Case110 = Expect<Equal<Mutable<{ readonly deck: () => void; readonly port?: string | number; readonly [tag]: { length: number }; readonly 0: never }>, { deck: () => void; port?: string | number; [tag]: { length: number }; 0: never }>>
type Case111 = Expect<Equal<Mutable<{ readonly [mark]?: 7[][]; [tag]: true; readonly été: 7n; readonly 'a.b': Date | null | undefined }>, { [mark]?: 7[][]; [tag]: true; été: 7n; 'a.b': Date | null | undefined }>>
