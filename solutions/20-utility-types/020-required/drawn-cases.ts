// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6bfe3c846392
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRequired } from './template'

interface Entry { ''?: 0; lastStop: any; id?: null }
declare const tag: unique symbol
interface Entry2 { 1?: Date | null | undefined; seats: number | undefined }
interface Entry3 { 12?: { length: number }; fare?: true; then: Date; 'a.b': 0 }
declare const mark: unique symbol
interface Entry4 { length?: string[]; 'a.b': number; port: unknown; fare?: bigint }
interface Entry5 { readonly fare: symbol; deck?: null; id: (id: number) => string; 12: Date }

type Case1 = Expect<Equal<MyRequired<[]>, []>>
type Case2 = Expect<Equal<MyRequired<{}>, {}>>
type Case3 = Expect<Equal<MyRequired<[0]>, [0]>>
type Case4 = Expect<Equal<MyRequired<[7]>, [7]>>
type Case5 = Expect<Equal<MyRequired<[0?]>, [0]>>
type Case6 = Expect<Equal<MyRequired<[7?]>, [7]>>
type Case7 = Expect<Equal<MyRequired<[''?]>, ['']>>
type Case8 = Expect<Equal<MyRequired<[''?, 7?]>, ['', 7]>>
type Case9 = Expect<Equal<MyRequired<[number?]>, [number]>>
type Case10 = Expect<Equal<MyRequired<readonly []>, readonly []>>
type Case11 = Expect<Equal<MyRequired<readonly [0]>, readonly [0]>>
type Case12 = Expect<Equal<MyRequired<readonly [7]>, readonly [7]>>
type Case13 = Expect<Equal<MyRequired<{ 0: never }>, { 0: never }>>
type Case14 = Expect<Equal<MyRequired<[[], false, '']>, [[], false, '']>>
type Case15 = Expect<Equal<MyRequired<[7, symbol?, 0?]>, [7, symbol, 0]>>
type Case16 = Expect<Equal<MyRequired<readonly [0, symbol?]>, readonly [0, symbol]>>
type Case17 = Expect<Equal<MyRequired<{ readonly deck: any }>, { readonly deck: any }>>
type Case18 = Expect<Equal<MyRequired<[number, { id: number }]>, [number, { id: number }]>>
type Case19 = Expect<Equal<MyRequired<[{ id: number }, string?]>, [{ id: number }, string]>>
type Case20 = Expect<Equal<MyRequired<[boolean, 'Oban', true, 7]>, [boolean, 'Oban', true, 7]>>
type Case21 = Expect<Equal<MyRequired<readonly [[string, number]?]>, readonly [[string, number]]>>
type Case22 = Expect<Equal<MyRequired<{ name: []; 'a.b': undefined }>, { name: []; 'a.b': undefined }>>
type Case23 = Expect<Equal<MyRequired<[string | null, 7, string, ''?]>, [string | null, 7, string, '']>>
type Case24 = Expect<Equal<MyRequired<['Oban', false, bigint?, number?]>, ['Oban', false, bigint, number]>>
type Case25 = Expect<Equal<MyRequired<{ toString?: number | undefined }>, { toString: number }>>
type Case26 = Expect<Equal<MyRequired<[bigint, readonly [7], '', number]>, [bigint, readonly [7], '', number]>>
type Case27 = Expect<Equal<MyRequired<[bigint, (string | null)?, 7?, ''?]>, [bigint, string | null, 7, '']>>
type Case28 = Expect<Equal<MyRequired<{ 0: any; readonly valueOf: bigint }>, { 0: any; readonly valueOf: bigint }>>
type Case29 = Expect<Equal<MyRequired<{ lastStop: never; valueOf: number }>, { lastStop: never; valueOf: number }>>
type Case30 = Expect<Equal<MyRequired<{ x: []; 'on time'?: []; 0: symbol }>, { x: []; 'on time': []; 0: symbol }>>
type Case31 = Expect<Equal<MyRequired<{ 12: string | null; valueOf?: null }>, { 12: string | null; valueOf: null }>>
type Case32 = Expect<Equal<MyRequired<{ then?: RegExp; toString: undefined }>, { then: RegExp; toString: undefined }>>
type Case33 = Expect<Equal<MyRequired<{ 'a.b': never; then: string | number }>, { 'a.b': never; then: string | number }>>
type Case34 = Expect<Equal<MyRequired<readonly ['Oban', false?, (string | null)?]>, readonly ['Oban', false, string | null]>>
type Case35 = Expect<Equal<MyRequired<[(Date | null | undefined)?, true?, string?]>, [Date | null, true, string]>>
type Case36 = Expect<Equal<MyRequired<[bigint, string, (Date | null | undefined)?]>, [bigint, string, Date | null]>>
type Case37 = Expect<Equal<MyRequired<{ '': [string, number]; x: string[]; 0: any }>, { '': [string, number]; x: string[]; 0: any }>>
type Case38 = Expect<Equal<MyRequired<{ 'first-class'?: Promise<string>; 1: unknown }>, { 'first-class': Promise<string>; 1: unknown }>>
type Case39 = Expect<Equal<MyRequired<{ 'on time': Promise<string>; deck: undefined }>, { 'on time': Promise<string>; deck: undefined }>>
type Case40 = Expect<Equal<MyRequired<{ constructor: never; 'on time': 0; 12?: null }>, { constructor: never; 'on time': 0; 12: null }>>
type Case41 = Expect<Equal<MyRequired<{ fare?: Date | null | undefined; port: never }>, { fare: Date | null; port: never }>>
type Case42 = Expect<Equal<MyRequired<{ '': null; deck: false; readonly then?: bigint }>, { '': null; deck: false; readonly then: bigint }>>
type Case43 = Expect<Equal<MyRequired<{ 0?: 0; readonly 1: ''; port?: Promise<string> }>, { 0: 0; readonly 1: ''; port: Promise<string> }>>
type Case44 = Expect<Equal<MyRequired<{ name?: Date; constructor: string; id?: 'Oban' }>, { name: Date; constructor: string; id: 'Oban' }>>
type Case45 = Expect<Equal<MyRequired<{ readonly x?: { length: number }; length: Date }>, { readonly x: { length: number }; length: Date }>>
type Case46 = Expect<Equal<MyRequired<{ toString?: 7; readonly length: never; fare: true }>, { toString: 7; readonly length: never; fare: true }>>
type Case47 = Expect<Equal<MyRequired<['', true?, (number | undefined)?, number?, boolean?]>, ['', true, number, number, boolean]>>
type Case48 = Expect<Equal<MyRequired<[0?, 0?, (number | undefined)?, (number | undefined)?]>, [0, 0, number, number]>>
type Case49 = Expect<Equal<MyRequired<{ then: string; lastStop: any; readonly 0: undefined }>, { then: string; lastStop: any; readonly 0: undefined }>>
type Case50 = Expect<Equal<MyRequired<readonly [false, [string, number], true, number, false]>, readonly [false, [string, number], true, number, false]>>
type Case51 = Expect<Equal<MyRequired<{ lastStop?: boolean; port?: null; readonly '': RegExp }>, { lastStop: boolean; port: null; readonly '': RegExp }>>
type Case52 = Expect<Equal<MyRequired<[Date | null | undefined, number, boolean, (() => void)?]>, [Date | null | undefined, number, boolean, () => void]>>
type Case53 = Expect<Equal<MyRequired<{ id: number | undefined; constructor: true; length: [] }>, { id: number | undefined; constructor: true; length: [] }>>
type Case54 = Expect<Equal<MyRequired<readonly [Date | null | undefined, () => void, 0, 'Oban'?]>, readonly [Date | null | undefined, () => void, 0, 'Oban']>>
type Case55 = Expect<Equal<MyRequired<Entry>, { '': 0; lastStop: any; id: null }>>
type Case56 = Expect<Equal<MyRequired<readonly [(number | undefined)?, ((id: number) => string)?]>, readonly [number, (id: number) => string]>>
type Case57 = Expect<Equal<MyRequired<{ '': (number | undefined)[]; toString: unknown; id: false }>, { '': (number | undefined)[]; toString: unknown; id: false }>>
type Case58 = Expect<Equal<MyRequired<{ 0: undefined; 12?: bigint; readonly ''?: Promise<string> }>, { 0: undefined; 12: bigint; readonly '': Promise<string> }>>
type Case59 = Expect<Equal<MyRequired<{ 1: number; valueOf?: { length: number }; deck: undefined }>, { 1: number; valueOf: { length: number }; deck: undefined }>>
type Case60 = Expect<Equal<MyRequired<{ readonly port: null; 'a.b': []; readonly id?: () => void }>, { readonly port: null; 'a.b': []; readonly id: () => void }>>
type Case61 = Expect<Equal<MyRequired<{ [tag]: never; x: undefined }>, { [tag]: never; x: undefined }>>
type Case62 = Expect<Equal<MyRequired<{ valueOf: unknown; toString: boolean; seats: [string, number] }>, { valueOf: unknown; toString: boolean; seats: [string, number] }>>
type Case63 = Expect<Equal<MyRequired<{ fare: false; valueOf: string | number; readonly length: string }>, { fare: false; valueOf: string | number; readonly length: string }>>
type Case64 = Expect<Equal<MyRequired<{ id: any; readonly 'on time'?: null; name: string[]; 12: bigint }>, { id: any; readonly 'on time': null; name: string[]; 12: bigint }>>
type Case65 = Expect<Equal<MyRequired<{ constructor?: Map<string, number>; 1: ''; readonly lastStop: any }>, { constructor: Map<string, number>; 1: ''; readonly lastStop: any }>>
type Case66 = Expect<Equal<MyRequired<{ [tag]: bigint; 1: RegExp; 0?: 7 }>, { [tag]: bigint; 1: RegExp; 0: 7 }>>
type Case67 = Expect<Equal<MyRequired<{ readonly 'on time'?: string | string[]; x: undefined; toString: [] }>, { readonly 'on time': string | string[]; x: undefined; toString: [] }>>
type Case68 = Expect<Equal<MyRequired<{ x: string | null; deck: Map<string, number>; 0: []; lastStop: null }>, { x: string | null; deck: Map<string, number>; 0: []; lastStop: null }>>
type Case69 = Expect<Equal<MyRequired<[(id: number) => string, 'Oban', 'Oban', true, (Date | null | undefined)?]>, [(id: number) => string, 'Oban', 'Oban', true, Date | null]>>
type Case70 = Expect<Equal<MyRequired<{ 'first-class': any; 12: string | number; readonly lastStop: readonly [7] }>, { 'first-class': any; 12: string | number; readonly lastStop: readonly [7] }>>
type Case71 = Expect<Equal<MyRequired<{ toString?: { id: number }; 1: never; then?: { length: number }; seats: 7 }>, { toString: { id: number }; 1: never; then: { length: number }; seats: 7 }>>
type Case72 = Expect<Equal<MyRequired<{ 'a.b': 0; [tag]?: string; deck: unknown }>, { 'a.b': 0; [tag]: string; deck: unknown }>>
type Case73 = Expect<Equal<MyRequired<{ then: never; [tag]: undefined; id: null }>, { then: never; [tag]: undefined; id: null }>>
type Case74 = Expect<Equal<MyRequired<{ ''?: 7; 0: bigint; length: (number | undefined)[]; x?: Map<string, number> }>, { '': 7; 0: bigint; length: (number | undefined)[]; x: Map<string, number> }>>
type Case75 = Expect<Equal<MyRequired<{ 1?: RegExp; 12: []; deck: string[]; readonly constructor: [string, number] }>, { 1: RegExp; 12: []; deck: string[]; readonly constructor: [string, number] }>>
type Case76 = Expect<Equal<MyRequired<{ port: false; valueOf?: { length: number }; seats: never; 'on time': symbol }>, { port: false; valueOf: { length: number }; seats: never; 'on time': symbol }>>
type Case77 = Expect<Equal<MyRequired<{ x?: 'day' | 'night'; fare: Date | null | undefined; 'first-class': unknown }>, { x: 'day' | 'night'; fare: Date | null | undefined; 'first-class': unknown }>>
type Case78 = Expect<Equal<MyRequired<Entry2>, { 1: Date | null; seats: number | undefined }>>
type Case79 = Expect<Equal<MyRequired<{ readonly length?: (number | undefined)[]; port: string | number; toString: any }>, { readonly length: (number | undefined)[]; port: string | number; toString: any }>>
type Case80 = Expect<Equal<MyRequired<{ constructor?: [string, number]; ''?: null; 'a.b': unknown; deck: Promise<string> }>, { constructor: [string, number]; '': null; 'a.b': unknown; deck: Promise<string> }>>
type Case81 = Expect<Equal<MyRequired<{ readonly 12?: 'Oban'; then?: (number | undefined)[]; x?: Date | null | undefined }>, { readonly 12: 'Oban'; then: (number | undefined)[]; x: Date | null }>>
type Case82 = Expect<Equal<MyRequired<Entry3>, { 12: { length: number }; fare: true; then: Date; 'a.b': 0 }>>
type Case83 = Expect<Equal<MyRequired<{ 1: boolean; seats: undefined; readonly 'a.b'?: (number | undefined)[]; fare: null }>, { 1: boolean; seats: undefined; readonly 'a.b': (number | undefined)[]; fare: null }>>
type Case84 = Expect<Equal<MyRequired<{ readonly toString?: Date; readonly deck: undefined; readonly 'first-class': never }>, { readonly toString: Date; readonly deck: undefined; readonly 'first-class': never }>>
type Case85 = Expect<Equal<MyRequired<{ seats: any; [mark]: 'Oban'; '': 'day' | 'night' }>, { seats: any; [mark]: 'Oban'; '': 'day' | 'night' }>>
type Case86 = Expect<Equal<MyRequired<{ length?: null; readonly ''?: null; readonly fare: string | null; x: { id: number } }>, { length: null; readonly '': null; readonly fare: string | null; x: { id: number } }>>
type Case87 = Expect<Equal<MyRequired<{ readonly 0: () => void; 'first-class'?: null; 'on time'?: string | number; name: 7 }>, { readonly 0: () => void; 'first-class': null; 'on time': string | number; name: 7 }>>
type Case88 = Expect<Equal<MyRequired<{ readonly 1: undefined; constructor: any; name?: { id: number }; fare: readonly [7] }>, { readonly 1: undefined; constructor: any; name: { id: number }; fare: readonly [7] }>>
type Case89 = Expect<Equal<MyRequired<readonly [{ id: number }?, symbol?, (number | undefined)?, { length: number }?, bigint?]>, readonly [{ id: number }, symbol, number, { length: number }, bigint]>>
type Case90 = Expect<Equal<MyRequired<{ readonly then?: { id: number }; valueOf?: () => void; 12: [string, number]; port?: 7 }>, { readonly then: { id: number }; valueOf: () => void; 12: [string, number]; port: 7 }>>
type Case91 = Expect<Equal<MyRequired<Entry4>, { length: string[]; 'a.b': number; port: unknown; fare: bigint }>>
type Case92 = Expect<Equal<MyRequired<{ constructor: never; '': undefined; readonly name?: Promise<string>; readonly x: string }>, { constructor: never; '': undefined; readonly name: Promise<string>; readonly x: string }>>
type Case93 = Expect<Equal<MyRequired<{ readonly seats: string | null; length: true; readonly 'first-class': any; valueOf?: '' }>, { readonly seats: string | null; length: true; readonly 'first-class': any; valueOf: '' }>>
type Case94 = Expect<Equal<MyRequired<{ readonly deck?: readonly [7]; constructor?: null; readonly seats: unknown; valueOf?: [] }>, { readonly deck: readonly [7]; constructor: null; readonly seats: unknown; valueOf: [] }>>
type Case95 = Expect<Equal<MyRequired<{ [mark]: any; readonly id: Promise<string>; deck: string[] }>, { [mark]: any; readonly id: Promise<string>; deck: string[] }>>
type Case96 = Expect<Equal<MyRequired<{ then: never; 'on time': number | undefined; [mark]: false }>, { then: never; 'on time': number | undefined; [mark]: false }>>
type Case97 = Expect<Equal<MyRequired<{ 'first-class'?: 7; [mark]: null; name: any; readonly 12: '' }>, { 'first-class': 7; [mark]: null; name: any; readonly 12: '' }>>
type Case98 = Expect<Equal<MyRequired<{ readonly 'first-class': []; 0: { readonly at?: string }; port?: symbol; id: number | undefined }>, { readonly 'first-class': []; 0: { readonly at?: string }; port: symbol; id: number | undefined }>>
type Case99 = Expect<Equal<MyRequired<Entry5>, { readonly fare: symbol; deck: null; id: (id: number) => string; 12: Date }>>
type Case100 = Expect<Equal<MyRequired<{ lastStop: unknown; [tag]: number; length?: string | null; constructor: never }>, { lastStop: unknown; [tag]: number; length: string | null; constructor: never }>>
type Case101 = Expect<Equal<MyRequired<{ readonly 'on time': any; id: undefined; lastStop: { id: number }; [tag]: null }>, { readonly 'on time': any; id: undefined; lastStop: { id: number }; [tag]: null }>>
type Case102 = Expect<Equal<MyRequired<{ 'a.b': undefined; toString: number | undefined; fare: readonly number[]; [tag]: RegExp }>, { 'a.b': undefined; toString: number | undefined; fare: readonly number[]; [tag]: RegExp }>>
type Case103 = Expect<Equal<MyRequired<{ [tag]: { length: number }; [mark]: unknown; '': string | string[]; 1: [] }>, { [tag]: { length: number }; [mark]: unknown; '': string | string[]; 1: [] }>>
