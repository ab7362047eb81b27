// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. dfd60bd5b85c
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRequired } from './template'

interface Entry { '': string[]; readonly 1: never }
declare const tag: unique symbol
interface Entry2 { '7': ''; fare?: true; deck?: string | string[] }
interface Entry3 { '7'?: RegExp; port: never; 1.5: any; size: null }
declare const mark: unique symbol
interface Entry4 { '7'?: string; readonly ports?: string[]; port?: []; id: number | undefined }
interface Entry5 { toString?: ''; readonly length?: Date | null | undefined; readonly prototype: any }
interface Entry6 { 0: boolean; [tag]?: { length: number }; '7': string | null; 1: any }
interface Entry7 { then: Promise<string>; name: Date | null | undefined; readonly 'a.b': 7; lastStop?: string | number }

type Case1 = Expect<Equal<MyRequired<[]>, []>>
type Case2 = Expect<Equal<MyRequired<{}>, {}>>
type Case3 = Expect<Equal<MyRequired<[0]>, [0]>>
type Case4 = Expect<Equal<MyRequired<[7]>, [7]>>
type Case5 = Expect<Equal<MyRequired<['']>, ['']>>
type Case6 = Expect<Equal<MyRequired<[0?]>, [0]>>
type Case7 = Expect<Equal<MyRequired<[7?]>, [7]>>
type Case8 = Expect<Equal<MyRequired<[[]?]>, [[]]>>
type Case9 = Expect<Equal<MyRequired<{ 0: any }>, { 0: any }>>
type Case10 = Expect<Equal<MyRequired<['', true?]>, ['', true]>>
type Case11 = Expect<Equal<MyRequired<readonly []>, readonly []>>
type Case12 = Expect<Equal<MyRequired<[readonly [7]]>, [readonly [7]]>>
type Case13 = Expect<Equal<MyRequired<[boolean?, 'Oban'?]>, [boolean, 'Oban']>>
type Case14 = Expect<Equal<MyRequired<[7, (string | null)?]>, [7, string | null]>>
type Case15 = Expect<Equal<MyRequired<readonly [0, symbol?]>, readonly [0, symbol]>>
type Case16 = Expect<Equal<MyRequired<{ readonly port: any }>, { readonly port: any }>>
type Case17 = Expect<Equal<MyRequired<[(number | undefined)?]>, [number]>>
type Case18 = Expect<Equal<MyRequired<[symbol, 0, string?, 7?]>, [symbol, 0, string, 7]>>
type Case19 = Expect<Equal<MyRequired<readonly [[], 7, symbol]>, readonly [[], 7, symbol]>>
type Case20 = Expect<Equal<MyRequired<[[string, number], string]>, [[string, number], string]>>
type Case21 = Expect<Equal<MyRequired<[true, bigint, 'Oban', []]>, [true, bigint, 'Oban', []]>>
type Case22 = Expect<Equal<MyRequired<{ 1.5: null; id: unknown }>, { 1.5: null; id: unknown }>>
type Case23 = Expect<Equal<MyRequired<{ size: string; 1.5: any }>, { size: string; 1.5: any }>>
type Case24 = Expect<Equal<MyRequired<[string | null, 0, number?]>, [string | null, 0, number]>>
type Case25 = Expect<Equal<MyRequired<[0?, (() => void)?, symbol?]>, [0, () => void, symbol]>>
type Case26 = Expect<Equal<MyRequired<{ valueOf?: null; 1.5?: [] }>, { valueOf: null; 1.5: [] }>>
type Case27 = Expect<Equal<MyRequired<{ length?: 7; fare: undefined }>, { length: 7; fare: undefined }>>
type Case28 = Expect<Equal<MyRequired<[0, '', string, (string | null)?]>, [0, '', string, string | null]>>
type Case29 = Expect<Equal<MyRequired<[string, number, 'Oban', 7, false]>, [string, number, 'Oban', 7, false]>>
type Case30 = Expect<Equal<MyRequired<readonly [7, symbol?, 7?, string?]>, readonly [7, symbol, 7, string]>>
type Case31 = Expect<Equal<MyRequired<{ readonly '7': any; id?: bigint }>, { readonly '7': any; id: bigint }>>
type Case32 = Expect<Equal<MyRequired<{ 'a.b'?: Date | null | undefined }>, { 'a.b': Date | null }>>
type Case33 = Expect<Equal<MyRequired<readonly [((id: number) => string)?]>, readonly [(id: number) => string]>>
type Case34 = Expect<Equal<MyRequired<readonly [{ readonly at?: string }?]>, readonly [{ readonly at?: string }]>>
type Case35 = Expect<Equal<MyRequired<[{ id: number }, 7, 'Oban', false, 7]>, [{ id: number }, 7, 'Oban', false, 7]>>
type Case36 = Expect<Equal<MyRequired<readonly [Date | null | undefined, 0]>, readonly [Date | null | undefined, 0]>>
type Case37 = Expect<Equal<MyRequired<{ été: Date; toString: Date; port: '' }>, { été: Date; toString: Date; port: '' }>>
type Case38 = Expect<Equal<MyRequired<{ [key: string]: unknown; id?: 7 }>['id'], 7>>
type Case39 = Expect<Equal<MyRequired<{ x: any; readonly 'first-class': never }>, { x: any; readonly 'first-class': never }>>
type Case40 = Expect<Equal<MyRequired<{ readonly Id?: bigint; x: []; length: 0 }>, { readonly Id: bigint; x: []; length: 0 }>>
type Case41 = Expect<Equal<MyRequired<{ size: 0; port?: 7; ports: readonly [7] }>, { size: 0; port: 7; ports: readonly [7] }>>
type Case42 = Expect<Equal<MyRequired<{ readonly 12: any; readonly fare?: symbol }>, { readonly 12: any; readonly fare: symbol }>>
type Case43 = Expect<Equal<MyRequired<{ lastStop: []; fare: never; constructor: 0 }>, { lastStop: []; fare: never; constructor: 0 }>>
type Case44 = Expect<Equal<MyRequired<readonly ['', readonly [7], { length: number }]>, readonly ['', readonly [7], { length: number }]>>
type Case45 = Expect<Equal<MyRequired<{ id?: number | undefined; _tag?: []; name: 0 }>, { id: number; _tag: []; name: 0 }>>
type Case46 = Expect<Equal<MyRequired<[{ readonly at?: string }?, { length: number }?]>, [{ readonly at?: string }, { length: number }]>>
type Case47 = Expect<Equal<MyRequired<{ été?: null; id: string | number; '7': number }>, { été: null; id: string | number; '7': number }>>
type Case48 = Expect<Equal<MyRequired<['Oban', (number | undefined)?, (string | null)?]>, ['Oban', number, string | null]>>
type Case49 = Expect<Equal<MyRequired<[Date | null | undefined, number, bigint, number?]>, [Date | null | undefined, number, bigint, number]>>
type Case50 = Expect<Equal<MyRequired<{ length: boolean; size: undefined; ports?: true }>, { length: boolean; size: undefined; ports: true }>>
type Case51 = Expect<Equal<MyRequired<{ readonly toString: ''; fare: () => void; 12: 0 }>, { readonly toString: ''; fare: () => void; 12: 0 }>>
type Case52 = Expect<Equal<MyRequired<readonly [symbol?, (readonly [7])?, false?, boolean?]>, readonly [symbol, readonly [7], false, boolean]>>
type Case53 = Expect<Equal<MyRequired<{ deck?: []; readonly name: []; 0: undefined; Id: Date }>, { deck: []; readonly name: []; 0: undefined; Id: Date }>>
type Case54 = Expect<Equal<MyRequired<{ '': Map<string, number>; valueOf: false; ports?: null }>, { '': Map<string, number>; valueOf: false; ports: null }>>
type Case55 = Expect<Equal<MyRequired<{ readonly été?: false; Id: 7; length: null; 0: unknown }>, { readonly été: false; Id: 7; length: null; 0: unknown }>>
type Case56 = Expect<Equal<MyRequired<Entry>, { '': string[]; readonly 1: never }>>
type Case57 = Expect<Equal<MyRequired<[0, true, (number | undefined)?, boolean?, (string | null)?]>, [0, true, number, boolean, string | null]>>
type Case58 = Expect<Equal<MyRequired<{ _tag?: []; Id?: (number | undefined)[]; 1: any; ports: 0 }>, { _tag: []; Id: (number | undefined)[]; 1: any; ports: 0 }>>
type Case59 = Expect<Equal<MyRequired<{ 'a.b': string; 1: { id: number }; 'on time': readonly [7] }>, { 'a.b': string; 1: { id: number }; 'on time': readonly [7] }>>
type Case60 = Expect<Equal<MyRequired<{ 'first-class'?: null; _tag: unknown; readonly valueOf: unknown }>, { 'first-class': null; _tag: unknown; readonly valueOf: unknown }>>
type Case61 = Expect<Equal<MyRequired<{ deck: unknown; 'a.b': number; fare?: string | null; '7': never }>, { deck: unknown; 'a.b': number; fare: string | null; '7': never }>>
type Case62 = Expect<Equal<MyRequired<{ name: string[]; size: { length: number }; valueOf?: () => void }>, { name: string[]; size: { length: number }; valueOf: () => void }>>
type Case63 = Expect<Equal<MyRequired<{ readonly 0?: boolean; size: Promise<string>; readonly id?: true }>, { readonly 0: boolean; size: Promise<string>; readonly id: true }>>
type Case64 = Expect<Equal<MyRequired<{ constructor: (id: number) => string; then?: 0; length: undefined }>, { constructor: (id: number) => string; then: 0; length: undefined }>>
type Case65 = Expect<Equal<MyRequired<{ 'on time': number | undefined; then?: bigint; readonly valueOf: any }>, { 'on time': number | undefined; then: bigint; readonly valueOf: any }>>
type Case66 = Expect<Equal<MyRequired<{ [tag]?: false; readonly ''?: RegExp }>, { [tag]: false; readonly '': RegExp }>>
type Case67 = Expect<Equal<MyRequired<Entry2>, { '7': ''; fare: true; deck: string | string[] }>>
type Case68 = Expect<Equal<MyRequired<{ valueOf: never; x?: Date; deck: []; readonly fare: number | undefined }>, { valueOf: never; x: Date; deck: []; readonly fare: number | undefined }>>
type Case69 = Expect<Equal<MyRequired<Entry3>, { '7': RegExp; port: never; 1.5: any; size: null }>>
type Case70 = Expect<Equal<MyRequired<{ 'first-class': bigint; name: { id: number }; 1.5?: RegExp; deck?: null }>, { 'first-class': bigint; name: { id: number }; 1.5: RegExp; deck: null }>>
type Case71 = Expect<Equal<MyRequired<{ Id: string | number; id: null; ports: undefined; port: string | number }>, { Id: string | number; id: null; ports: undefined; port: string | number }>>
type Case72 = Expect<Equal<MyRequired<[boolean?, []?, (Date | null | undefined)?, (number | undefined)?, bigint?]>, [boolean, [], Date | null, number, bigint]>>
type Case73 = Expect<Equal<MyRequired<{ readonly fare: never; 1: 'day' | 'night'; readonly 12: [string, number] }>, { readonly fare: never; 1: 'day' | 'night'; readonly 12: [string, number] }>>
type Case74 = Expect<Equal<MyRequired<{ readonly x: readonly number[]; lastStop: RegExp; port: [string, number] }>, { readonly x: readonly number[]; lastStop: RegExp; port: [string, number] }>>
type Case75 = Expect<Equal<MyRequired<{ 1.5: () => void; 1?: RegExp; toString?: () => void; _tag?: 'day' | 'night' }>, { 1.5: () => void; 1: RegExp; toString: () => void; _tag: 'day' | 'night' }>>
type Case76 = Expect<Equal<MyRequired<{ name: false; '': string | number; x: undefined; constructor: string | null }>, { name: false; '': string | number; x: undefined; constructor: string | null }>>
type Case77 = Expect<Equal<MyRequired<{ readonly id: never; x: RegExp; readonly Id?: null; été: Map<string, number> }>, { readonly id: never; x: RegExp; readonly Id: null; été: Map<string, number> }>>
type Case78 = Expect<Equal<MyRequired<{ '': symbol; toString?: readonly number[]; then: null; 'first-class': unknown }>, { '': symbol; toString: readonly number[]; then: null; 'first-class': unknown }>>
type Case79 = Expect<Equal<MyRequired<{ readonly '7': 'Oban'; 'on time': undefined; lastStop: (id: number) => string }>, { readonly '7': 'Oban'; 'on time': undefined; lastStop: (id: number) => string }>>
type Case80 = Expect<Equal<MyRequired<{ readonly 'a.b': null; '': boolean; 0: number; deck?: { readonly at?: string } }>, { readonly 'a.b': null; '': boolean; 0: number; deck: { readonly at?: string } }>>
type Case81 = Expect<Equal<MyRequired<{ then?: 'Oban'; x?: symbol; ports: string | null; constructor?: string | number }>, { then: 'Oban'; x: symbol; ports: string | null; constructor: string | number }>>
type Case82 = Expect<Equal<MyRequired<{ prototype: Map<string, number>; constructor?: { id: number }; 12: string | null }>, { prototype: Map<string, number>; constructor: { id: number }; 12: string | null }>>
type Case83 = Expect<Equal<MyRequired<{ readonly '': () => void; 'a.b': () => void; 1.5: readonly [7]; prototype?: null }>, { readonly '': () => void; 'a.b': () => void; 1.5: readonly [7]; prototype: null }>>
type Case84 = Expect<Equal<MyRequired<{ then: undefined; prototype?: string; port?: (number | undefined)[]; été: string }>, { then: undefined; prototype: string; port: (number | undefined)[]; été: string }>>
type Case85 = Expect<Equal<MyRequired<{ port: Map<string, number>; readonly ports: boolean; constructor: any; 'a.b'?: string }>, { port: Map<string, number>; readonly ports: boolean; constructor: any; 'a.b': string }>>
type Case86 = Expect<Equal<MyRequired<{ prototype: 0; readonly port: string | string[]; then?: symbol; readonly _tag: string[] }>, { prototype: 0; readonly port: string | string[]; then: symbol; readonly _tag: string[] }>>
type Case87 = Expect<Equal<MyRequired<{ deck?: (number | undefined)[]; readonly 'a.b': [string, number]; x: any; été?: string[] }>, { deck: (number | undefined)[]; readonly 'a.b': [string, number]; x: any; été: string[] }>>
type Case88 = Expect<Equal<MyRequired<{ toString: undefined; name: null; lastStop: { name: string; message: string }; 1.5: true }>, { toString: undefined; name: null; lastStop: { name: string; message: string }; 1.5: true }>>
type Case89 = Expect<Equal<MyRequired<{ 1?: { length: number }; prototype: true; [mark]: Date }>, { 1: { length: number }; prototype: true; [mark]: Date }>>
type Case90 = Expect<Equal<MyRequired<{ 1: [string, number]; size: { name: string; message: string }; readonly été: []; fare: string }>, { 1: [string, number]; size: { name: string; message: string }; readonly été: []; fare: string }>>
type Case91 = Expect<Equal<MyRequired<Entry4>, { '7': string; readonly ports: string[]; port: []; id: number | undefined }>>
type Case92 = Expect<Equal<MyRequired<{ name?: string | string[]; lastStop: boolean; readonly then?: { readonly at?: string }; toString: never }>, { name: string | string[]; lastStop: boolean; readonly then: { readonly at?: string }; toString: never }>>
type Case93 = Expect<Equal<MyRequired<{ readonly 1: undefined; valueOf: (id: number) => string; readonly length: unknown; readonly 'a.b': null }>, { readonly 1: undefined; valueOf: (id: number) => string; readonly length: unknown; readonly 'a.b': null }>>
type Case94 = Expect<Equal<MyRequired<Entry5>, { toString: ''; readonly length: Date | null; readonly prototype: any }>>
type Case95 = Expect<Equal<MyRequired<{ 'on time': { length: number }; name: unknown; readonly fare?: [string, number]; 1.5?: { length: number } }>, { 'on time': { length: number }; name: unknown; readonly fare: [string, number]; 1.5: { length: number } }>>
type Case96 = Expect<Equal<MyRequired<{ readonly name: number | undefined; toString: symbol; 0: any; readonly constructor: (number | undefined)[] }>, { readonly name: number | undefined; toString: symbol; 0: any; readonly constructor: (number | undefined)[] }>>
type Case97 = Expect<Equal<MyRequired<{ 0: () => void; readonly été: false; id: string | null; readonly [tag]?: [] }>, { 0: () => void; readonly été: false; id: string | null; readonly [tag]: [] }>>
type Case98 = Expect<Equal<MyRequired<{ valueOf: number; _tag: 7; été: (number | undefined)[]; readonly [tag]: bigint }>, { valueOf: number; _tag: 7; été: (number | undefined)[]; readonly [tag]: bigint }>>
type Case99 = Expect<Equal<MyRequired<{ 12?: null; 1: 0; [mark]: Date; readonly [tag]?: bigint }>, { 12: null; 1: 0; [mark]: Date; readonly [tag]: bigint }>>
type Case100 = Expect<Equal<MyRequired<Entry6>, { 0: boolean; [tag]: { length: number }; '7': string | null; 1: any }>>
type Case101 = Expect<Equal<MyRequired<Entry7>, { then: Promise<string>; name: Date | null | undefined; readonly 'a.b': 7; lastStop: string | number }>>
type Case102 = Expect<Equal<MyRequired<{ 'on time': 'day' | 'night'; 'first-class': never; ports: { name: string; message: string }; [mark]: { id: number } }>, { 'on time': 'day' | 'night'; 'first-class': never; ports: { name: string; message: string }; [mark]: { id: number } }>>
