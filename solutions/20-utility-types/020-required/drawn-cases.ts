// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c068b330dc72
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRequired } from './template'

interface Entry {}
interface Entry2 { deck: bigint; port: []; size: any }
declare const mark: unique symbol
interface Entry3 { 1: never; x?: Date; readonly id: string }
interface Entry4 { prototype: bigint; name?: number | undefined; fare?: null }
interface Entry5 { '7'?: string; readonly ports?: string[]; port?: []; id: number | undefined }
interface Entry6 { readonly x: readonly [7]; readonly _tag: undefined; ''?: { length: number } }
declare const tag: unique symbol
interface Entry7 { 12: string[]; port: Promise<string>; 1?: { length: number }; readonly lastStop: readonly [7] }

type Case1 = Expect<Equal<MyRequired<[]>, []>>
type Case2 = Expect<Equal<MyRequired<{}>, {}>>
type Case3 = Expect<Equal<MyRequired<[0]>, [0]>>
type Case4 = Expect<Equal<MyRequired<['']>, ['']>>
type Case5 = Expect<Equal<MyRequired<[7?]>, [7]>>
type Case6 = Expect<Equal<MyRequired<[''?]>, ['']>>
type Case7 = Expect<Equal<MyRequired<[[]?]>, [[]]>>
type Case8 = Expect<Equal<MyRequired<[0, true]>, [0, true]>>
type Case9 = Expect<Equal<MyRequired<[number?]>, [number]>>
type Case10 = Expect<Equal<MyRequired<[number, 0]>, [number, 0]>>
type Case11 = Expect<Equal<MyRequired<readonly []>, readonly []>>
type Case12 = Expect<Equal<MyRequired<readonly ['']>, readonly ['']>>
type Case13 = Expect<Equal<MyRequired<{ _tag: any }>, { _tag: any }>>
type Case14 = Expect<Equal<MyRequired<{ 1: unknown }>, { 1: unknown }>>
type Case15 = Expect<Equal<MyRequired<['Oban'?, false?]>, ['Oban', false]>>
type Case16 = Expect<Equal<MyRequired<readonly [true, 0?]>, readonly [true, 0]>>
type Case17 = Expect<Equal<MyRequired<[false, [], 'Oban'?]>, [false, [], 'Oban']>>
type Case18 = Expect<Equal<MyRequired<{ Id: null; id?: 7 }>, { Id: null; id: 7 }>>
type Case19 = Expect<Equal<MyRequired<{ prototype: never }>, { prototype: never }>>
type Case20 = Expect<Equal<MyRequired<[symbol, ''?, bigint?]>, [symbol, '', bigint]>>
type Case21 = Expect<Equal<MyRequired<[(() => void)?, symbol?]>, [() => void, symbol]>>
type Case22 = Expect<Equal<MyRequired<[string, { id: number }]>, [string, { id: number }]>>
type Case23 = Expect<Equal<MyRequired<Entry>, {}>>
type Case24 = Expect<Equal<MyRequired<{ valueOf: () => number }>, { valueOf: () => number }>>
type Case25 = Expect<Equal<MyRequired<[true, bigint, 'Oban', []]>, [true, bigint, 'Oban', []]>>
type Case26 = Expect<Equal<MyRequired<readonly [7, string | null]>, readonly [7, string | null]>>
type Case27 = Expect<Equal<MyRequired<readonly [[string, number]]>, readonly [[string, number]]>>
type Case28 = Expect<Equal<MyRequired<{ port: boolean; été: unknown }>, { port: boolean; été: unknown }>>
type Case29 = Expect<Equal<MyRequired<[[], number | undefined, number]>, [[], number | undefined, number]>>
type Case30 = Expect<Equal<MyRequired<{ '7'?: true; readonly 1?: null }>, { '7': true; readonly 1: null }>>
type Case31 = Expect<Equal<MyRequired<{ readonly Id: 0; length: never }>, { readonly Id: 0; length: never }>>
type Case32 = Expect<Equal<MyRequired<readonly [0?, string?, 7?, bigint?]>, readonly [0, string, 7, bigint]>>
type Case33 = Expect<Equal<MyRequired<{ '': symbol; 'first-class': never }>, { '': symbol; 'first-class': never }>>
type Case34 = Expect<Equal<MyRequired<[{ id: number }, 7, 'Oban', false, 7]>, [{ id: number }, 7, 'Oban', false, 7]>>
type Case35 = Expect<Equal<MyRequired<readonly [(Date | null | undefined)?]>, readonly [Date | null]>>
type Case36 = Expect<Equal<MyRequired<['', string | null, number?, boolean?]>, ['', string | null, number, boolean]>>
type Case37 = Expect<Equal<MyRequired<[[string, number], number | undefined]>, [[string, number], number | undefined]>>
type Case38 = Expect<Equal<MyRequired<{ [key: string]: unknown; id?: 7 }>['id'], 7>>
type Case39 = Expect<Equal<MyRequired<{ deck?: () => void; 12: never; 1: any }>, { deck: () => void; 12: never; 1: any }>>
type Case40 = Expect<Equal<MyRequired<{ readonly 12?: string; lastStop: number }>, { readonly 12: string; lastStop: number }>>
type Case41 = Expect<Equal<MyRequired<{ 1: []; 12?: []; then: true; 'a.b': Date }>, { 1: []; 12: []; then: true; 'a.b': Date }>>
type Case42 = Expect<Equal<MyRequired<{ 'a.b'?: bigint; readonly 1.5: 7; été: [] }>, { 'a.b': bigint; readonly 1.5: 7; été: [] }>>
type Case43 = Expect<Equal<MyRequired<['', 7?, bigint?, (Date | null | undefined)?]>, ['', 7, bigint, Date | null]>>
type Case44 = Expect<Equal<MyRequired<{ readonly size: ''; fare: () => void; 12: 0 }>, { readonly size: ''; fare: () => void; 12: 0 }>>
type Case45 = Expect<Equal<MyRequired<[number | undefined, 'Oban', string | null, 0?]>, [number | undefined, 'Oban', string | null, 0]>>
type Case46 = Expect<Equal<MyRequired<{ 0: readonly [7]; '7': () => void; id: never }>, { 0: readonly [7]; '7': () => void; id: never }>>
type Case47 = Expect<Equal<MyRequired<{ readonly port: never; _tag?: { id: number } }>, { readonly port: never; _tag: { id: number } }>>
type Case48 = Expect<Equal<MyRequired<{ readonly été?: string; size?: string | null }>, { readonly été: string; size: string | null }>>
type Case49 = Expect<Equal<MyRequired<{ size: unknown; '7': readonly [7]; then: Date }>, { size: unknown; '7': readonly [7]; then: Date }>>
type Case50 = Expect<Equal<MyRequired<[(string | null)?, ((id: number) => string)?, ''?]>, [string | null, (id: number) => string, '']>>
type Case51 = Expect<Equal<MyRequired<[true, false?, (string | null)?, symbol?, bigint?]>, [true, false, string | null, symbol, bigint]>>
type Case52 = Expect<Equal<MyRequired<{ 'on time': string; ports: undefined; '7': null }>, { 'on time': string; ports: undefined; '7': null }>>
type Case53 = Expect<Equal<MyRequired<{ length: (id: number) => string; '': any; 0: [] }>, { length: (id: number) => string; '': any; 0: [] }>>
type Case54 = Expect<Equal<MyRequired<[Date | null | undefined, { length: number }?, bigint?]>, [Date | null | undefined, { length: number }, bigint]>>
type Case55 = Expect<Equal<MyRequired<{ readonly constructor: () => void; x: any; then?: true }>, { readonly constructor: () => void; x: any; then: true }>>
type Case56 = Expect<Equal<MyRequired<{ 'first-class': any; readonly Id: (number | undefined)[] }>, { 'first-class': any; readonly Id: (number | undefined)[] }>>
type Case57 = Expect<Equal<MyRequired<{ deck: () => void; size: RegExp; été?: []; 1.5: string[] }>, { deck: () => void; size: RegExp; été: []; 1.5: string[] }>>
type Case58 = Expect<Equal<MyRequired<Entry2>, { deck: bigint; port: []; size: any }>>
type Case59 = Expect<Equal<MyRequired<{ prototype?: () => void; readonly 12: null; then: unknown }>, { prototype: () => void; readonly 12: null; then: unknown }>>
type Case60 = Expect<Equal<MyRequired<{ then: RegExp; lastStop?: string[]; 1.5: ''; id?: boolean }>, { then: RegExp; lastStop: string[]; 1.5: ''; id: boolean }>>
type Case61 = Expect<Equal<MyRequired<{ 1.5?: []; readonly 1: (number | undefined)[]; _tag: never }>, { 1.5: []; readonly 1: (number | undefined)[]; _tag: never }>>
type Case62 = Expect<Equal<MyRequired<{ '7': () => void; lastStop?: false; 0: (number | undefined)[] }>, { '7': () => void; lastStop: false; 0: (number | undefined)[] }>>
type Case63 = Expect<Equal<MyRequired<{ readonly Id?: number | undefined; x: Date | null | undefined }>, { readonly Id: number; x: Date | null | undefined }>>
type Case64 = Expect<Equal<MyRequired<{ 'on time': string[]; 'first-class': undefined; 1?: () => void }>, { 'on time': string[]; 'first-class': undefined; 1: () => void }>>
type Case65 = Expect<Equal<MyRequired<{ 1.5: never; [mark]?: symbol }>, { 1.5: never; [mark]: symbol }>>
type Case66 = Expect<Equal<MyRequired<Entry3>, { 1: never; x: Date; readonly id: string }>>
type Case67 = Expect<Equal<MyRequired<{ id?: null; fare: readonly number[]; readonly Id: { id: number } }>, { id: null; fare: readonly number[]; readonly Id: { id: number } }>>
type Case68 = Expect<Equal<MyRequired<{ valueOf: () => number; deck?: 0; readonly '': Map<string, number> }>, { valueOf: () => number; deck: 0; readonly '': Map<string, number> }>>
type Case69 = Expect<Equal<MyRequired<{ name?: ''; readonly ports?: Promise<string>; prototype: () => void }>, { name: ''; readonly ports: Promise<string>; prototype: () => void }>>
type Case70 = Expect<Equal<MyRequired<{ été: undefined; 0: never; lastStop: unknown; readonly 12: () => void }>, { été: undefined; 0: never; lastStop: unknown; readonly 12: () => void }>>
type Case71 = Expect<Equal<MyRequired<{ toString: () => string; id?: number | undefined; readonly length: any }>, { toString: () => string; id: number; readonly length: any }>>
type Case72 = Expect<Equal<MyRequired<[(Date | null | undefined)?, 7?, boolean?, string?, (number | undefined)?]>, [Date | null, 7, boolean, string, number]>>
type Case73 = Expect<Equal<MyRequired<{ readonly _tag?: string | null; readonly Id: RegExp; fare: readonly [7] }>, { readonly _tag: string | null; readonly Id: RegExp; fare: readonly [7] }>>
type Case74 = Expect<Equal<MyRequired<{ 'a.b': null; constructor: () => void; readonly 0: 7; x: 'day' | 'night' }>, { 'a.b': null; constructor: () => void; readonly 0: 7; x: 'day' | 'night' }>>
type Case75 = Expect<Equal<MyRequired<{ 0: never; readonly name: { readonly at?: string }; été: Promise<string> }>, { 0: never; readonly name: { readonly at?: string }; été: Promise<string> }>>
type Case76 = Expect<Equal<MyRequired<{ 'a.b': null; fare: Map<string, number>; deck: ''; id?: string | string[] }>, { 'a.b': null; fare: Map<string, number>; deck: ''; id: string | string[] }>>
type Case77 = Expect<Equal<MyRequired<{ port?: RegExp; ports: () => void; 'a.b'?: { id: number }; 'on time': null }>, { port: RegExp; ports: () => void; 'a.b': { id: number }; 'on time': null }>>
type Case78 = Expect<Equal<MyRequired<{ 'a.b': never; 'on time': string[]; x: boolean; readonly été: string | null }>, { 'a.b': never; 'on time': string[]; x: boolean; readonly été: string | null }>>
type Case79 = Expect<Equal<MyRequired<{ readonly Id: any; prototype?: null; 'a.b'?: 'Oban'; toString: () => string }>, { readonly Id: any; prototype: null; 'a.b': 'Oban'; toString: () => string }>>
type Case80 = Expect<Equal<MyRequired<{ readonly name: []; 'a.b'?: string | string[]; 0?: readonly [7]; _tag: true }>, { readonly name: []; 'a.b': string | string[]; 0: readonly [7]; _tag: true }>>
type Case81 = Expect<Equal<MyRequired<[((id: number) => string)?, number?, (() => void)?, (Date | null | undefined)?]>, [(id: number) => string, number, () => void, Date | null]>>
type Case82 = Expect<Equal<MyRequired<{ 0?: string | number; ports: []; été: string | null; '7': number | undefined }>, { 0: string | number; ports: []; été: string | null; '7': number | undefined }>>
type Case83 = Expect<Equal<MyRequired<{ readonly 12: RegExp; size: undefined; ports: string | number; port: unknown }>, { readonly 12: RegExp; size: undefined; ports: string | number; port: unknown }>>
type Case84 = Expect<Equal<MyRequired<{ '': Map<string, number>; name?: (id: number) => string; length: readonly [7] }>, { '': Map<string, number>; name: (id: number) => string; length: readonly [7] }>>
type Case85 = Expect<Equal<MyRequired<{ deck: unknown; readonly name: any; readonly x: any; readonly lastStop?: false }>, { deck: unknown; readonly name: any; readonly x: any; readonly lastStop: false }>>
type Case86 = Expect<Equal<MyRequired<{ id?: false; 'on time': { readonly at?: string }; 12: string | number; name: 7 }>, { id: false; 'on time': { readonly at?: string }; 12: string | number; name: 7 }>>
type Case87 = Expect<Equal<MyRequired<{ then?: null; '': () => void; readonly 'on time': unknown; port: string | null }>, { then: null; '': () => void; readonly 'on time': unknown; port: string | null }>>
type Case88 = Expect<Equal<MyRequired<{ 12?: string[]; readonly length: (id: number) => string; deck: Date; fare?: Date }>, { 12: string[]; readonly length: (id: number) => string; deck: Date; fare: Date }>>
type Case89 = Expect<Equal<MyRequired<Entry4>, { prototype: bigint; name: number; fare: null }>>
type Case90 = Expect<Equal<MyRequired<{ 12: unknown; readonly _tag: string | string[]; 'a.b': 'day' | 'night'; id: 'Oban' }>, { 12: unknown; readonly _tag: string | string[]; 'a.b': 'day' | 'night'; id: 'Oban' }>>
type Case91 = Expect<Equal<MyRequired<{ 1.5: string | string[]; readonly length?: string | null; Id: any; id: [string, number] }>, { 1.5: string | string[]; readonly length: string | null; Id: any; id: [string, number] }>>
type Case92 = Expect<Equal<MyRequired<{ size: undefined; prototype: null; lastStop: { name: string; message: string }; 1.5: true }>, { size: undefined; prototype: null; lastStop: { name: string; message: string }; 1.5: true }>>
type Case93 = Expect<Equal<MyRequired<{ name: Map<string, number>; readonly port: readonly [7]; readonly ports?: 'Oban'; x?: symbol }>, { name: Map<string, number>; readonly port: readonly [7]; readonly ports: 'Oban'; x: symbol }>>
type Case94 = Expect<Equal<MyRequired<{ readonly then: Map<string, number>; 0: never; 'first-class': string[]; été: string | number }>, { readonly then: Map<string, number>; 0: never; 'first-class': string[]; été: string | number }>>
type Case95 = Expect<Equal<MyRequired<{ 'first-class': [string, number]; readonly x?: Date | null | undefined; 'a.b': string | string[] }>, { 'first-class': [string, number]; readonly x: Date | null; 'a.b': string | string[] }>>
type Case96 = Expect<Equal<MyRequired<Entry5>, { '7': string; readonly ports: string[]; port: []; id: number | undefined }>>
type Case97 = Expect<Equal<MyRequired<Entry6>, { readonly x: readonly [7]; readonly _tag: undefined; '': { length: number } }>>
type Case98 = Expect<Equal<MyRequired<{ 'first-class'?: readonly number[]; lastStop: null; length: unknown; readonly valueOf: () => number }>, { 'first-class': readonly number[]; lastStop: null; length: unknown; readonly valueOf: () => number }>>
type Case99 = Expect<Equal<MyRequired<{ _tag: number; length?: { readonly at?: string }; [tag]: undefined }>, { _tag: number; length: { readonly at?: string }; [tag]: undefined }>>
type Case100 = Expect<Equal<MyRequired<{ fare?: string | number; 1?: false; readonly 12: readonly number[]; 0?: { name: string; message: string } }>, { fare: string | number; 1: false; readonly 12: readonly number[]; 0: { name: string; message: string } }>>
type Case101 = Expect<Equal<MyRequired<{ [mark]?: RegExp; readonly [tag]: unknown }>, { [mark]: RegExp; readonly [tag]: unknown }>>
type Case102 = Expect<Equal<MyRequired<{ then: number; _tag: 7; été: (number | undefined)[]; readonly [tag]: bigint }>, { then: number; _tag: 7; été: (number | undefined)[]; readonly [tag]: bigint }>>
type Case103 = Expect<Equal<MyRequired<{ _tag?: string; lastStop: []; x: undefined; [mark]?: { readonly at?: string } }>, { _tag: string; lastStop: []; x: undefined; [mark]: { readonly at?: string } }>>
type Case104 = Expect<Equal<MyRequired<{ '': null; prototype?: 7; 'first-class'?: Promise<string>; readonly [mark]: false }>, { '': null; prototype: 7; 'first-class': Promise<string>; readonly [mark]: false }>>
type Case105 = Expect<Equal<MyRequired<Entry7>, { 12: string[]; port: Promise<string>; 1: { length: number }; readonly lastStop: readonly [7] }>>
