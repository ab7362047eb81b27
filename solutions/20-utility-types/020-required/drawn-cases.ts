// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6512a63be291
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRequired } from './template'

interface Entry { 1?: symbol; deck: any }
declare const tag: unique symbol
interface Entry2 { 12?: { length: number }; fare?: true; then: Date; 'a.b': 0 }
declare const mark: unique symbol
interface Entry3 { length?: string[]; 'a.b': number; port: unknown; fare?: bigint }
interface Entry4 { readonly fare: symbol; deck?: null; id: (id: number) => string; 12: Date }

type Case1 = Expect<Equal<MyRequired<[]>, []>>
type Case2 = Expect<Equal<MyRequired<{}>, {}>>
type Case3 = Expect<Equal<MyRequired<[0]>, [0]>>
type Case4 = Expect<Equal<MyRequired<['']>, ['']>>
type Case5 = Expect<Equal<MyRequired<[7?]>, [7]>>
type Case6 = Expect<Equal<MyRequired<[''?, 7?]>, ['', 7]>>
type Case7 = Expect<Equal<MyRequired<[boolean?]>, [boolean]>>
type Case8 = Expect<Equal<MyRequired<readonly []>, readonly []>>
type Case9 = Expect<Equal<MyRequired<{ '': any }>, { '': any }>>
type Case10 = Expect<Equal<MyRequired<readonly [7]>, readonly [7]>>
type Case11 = Expect<Equal<MyRequired<[7, symbol?, 0?]>, [7, symbol, 0]>>
type Case12 = Expect<Equal<MyRequired<readonly ['Oban']>, readonly ['Oban']>>
type Case13 = Expect<Equal<MyRequired<{ 'a.b': unknown }>, { 'a.b': unknown }>>
type Case14 = Expect<Equal<MyRequired<{ length: unknown }>, { length: unknown }>>
type Case15 = Expect<Equal<MyRequired<readonly [0, symbol?]>, readonly [0, symbol]>>
type Case16 = Expect<Equal<MyRequired<{ readonly 0: never }>, { readonly 0: never }>>
type Case17 = Expect<Equal<MyRequired<[{ id: number }, string?]>, [{ id: number }, string]>>
type Case18 = Expect<Equal<MyRequired<{ x: ''; valueOf: string }>, { x: ''; valueOf: string }>>
type Case19 = Expect<Equal<MyRequired<readonly [true, 'Oban', []]>, readonly [true, 'Oban', []]>>
type Case20 = Expect<Equal<MyRequired<readonly [[string, number]?]>, readonly [[string, number]]>>
type Case21 = Expect<Equal<MyRequired<{ name: []; 'a.b': undefined }>, { name: []; 'a.b': undefined }>>
type Case22 = Expect<Equal<MyRequired<{ 12?: Date | null | undefined }>, { 12: Date | null }>>
type Case23 = Expect<Equal<MyRequired<['Oban', false, bigint?, number?]>, ['Oban', false, bigint, number]>>
type Case24 = Expect<Equal<MyRequired<{ readonly 'on time': undefined }>, { readonly 'on time': undefined }>>
type Case25 = Expect<Equal<MyRequired<{ toString?: number | undefined }>, { toString: number }>>
type Case26 = Expect<Equal<MyRequired<[bigint, readonly [7], '', number]>, [bigint, readonly [7], '', number]>>
type Case27 = Expect<Equal<MyRequired<{ '': Date; then: Date; name: '' }>, { '': Date; then: Date; name: '' }>>
type Case28 = Expect<Equal<MyRequired<[bigint, (string | null)?, 7?, ''?]>, [bigint, string | null, 7, '']>>
type Case29 = Expect<Equal<MyRequired<{ 0: any; readonly valueOf: bigint }>, { 0: any; readonly valueOf: bigint }>>
type Case30 = Expect<Equal<MyRequired<{ then?: RegExp; toString: undefined }>, { then: RegExp; toString: undefined }>>
type Case31 = Expect<Equal<MyRequired<[[], boolean, 7, symbol, string | null]>, [[], boolean, 7, symbol, string | null]>>
type Case32 = Expect<Equal<MyRequired<{ 'a.b': never; then: string | number }>, { 'a.b': never; then: string | number }>>
type Case33 = Expect<Equal<MyRequired<[(id: number) => string, 0, string, symbol]>, [(id: number) => string, 0, string, symbol]>>
type Case34 = Expect<Equal<MyRequired<[boolean?, ''?, (Date | null | undefined)?]>, [boolean, '', Date | null]>>
type Case35 = Expect<Equal<MyRequired<[false, [], 7, number | undefined, number?]>, [false, [], 7, number | undefined, number]>>
type Case36 = Expect<Equal<MyRequired<[(Date | null | undefined)?, true?, string?]>, [Date | null, true, string]>>
type Case37 = Expect<Equal<MyRequired<{ '': [string, number]; x: string[]; 0: any }>, { '': [string, number]; x: string[]; 0: any }>>
type Case38 = Expect<Equal<MyRequired<{ 'first-class'?: Promise<string>; 1: unknown }>, { 'first-class': Promise<string>; 1: unknown }>>
type Case39 = Expect<Equal<MyRequired<{ 'on time': Promise<string>; deck: undefined }>, { 'on time': Promise<string>; deck: undefined }>>
type Case40 = Expect<Equal<MyRequired<{ constructor: never; 'on time': 0; 12?: null }>, { constructor: never; 'on time': 0; 12: null }>>
type Case41 = Expect<Equal<MyRequired<Entry>, { 1: symbol; deck: any }>>
type Case42 = Expect<Equal<MyRequired<{ '': null; deck: false; readonly then?: bigint }>, { '': null; deck: false; readonly then: bigint }>>
type Case43 = Expect<Equal<MyRequired<{ 0?: 0; readonly 1: ''; port?: Promise<string> }>, { 0: 0; readonly 1: ''; port: Promise<string> }>>
type Case44 = Expect<Equal<MyRequired<{ name?: Date; constructor: string; id?: 'Oban' }>, { name: Date; constructor: string; id: 'Oban' }>>
type Case45 = Expect<Equal<MyRequired<{ toString?: 7; readonly length: never; fare: true }>, { toString: 7; readonly length: never; fare: true }>>
type Case46 = Expect<Equal<MyRequired<['', true?, (number | undefined)?, number?, boolean?]>, ['', true, number, number, boolean]>>
type Case47 = Expect<Equal<MyRequired<[0?, 0?, (number | undefined)?, (number | undefined)?]>, [0, 0, number, number]>>
type Case48 = Expect<Equal<MyRequired<[number | undefined, Date | null | undefined, string?]>, [number | undefined, Date | null | undefined, string]>>
type Case49 = Expect<Equal<MyRequired<{ port: never; readonly id: { readonly at?: string } }>, { port: never; readonly id: { readonly at?: string } }>>
type Case50 = Expect<Equal<MyRequired<{ then: string; lastStop: any; readonly 0: undefined }>, { then: string; lastStop: any; readonly 0: undefined }>>
type Case51 = Expect<Equal<MyRequired<{ lastStop?: boolean; port?: null; readonly '': RegExp }>, { lastStop: boolean; port: null; readonly '': RegExp }>>
type Case52 = Expect<Equal<MyRequired<readonly [Date | null | undefined, () => void, 0, 'Oban'?]>, readonly [Date | null | undefined, () => void, 0, 'Oban']>>
type Case53 = Expect<Equal<MyRequired<{ name: unknown; '': string; readonly 0: 'day' | 'night' }>, { name: unknown; '': string; readonly 0: 'day' | 'night' }>>
type Case54 = Expect<Equal<MyRequired<readonly [(number | undefined)?, ((id: number) => string)?]>, readonly [number, (id: number) => string]>>
type Case55 = Expect<Equal<MyRequired<{ '': (number | undefined)[]; toString: unknown; id: false }>, { '': (number | undefined)[]; toString: unknown; id: false }>>
type Case56 = Expect<Equal<MyRequired<{ 0: undefined; 12?: bigint; readonly ''?: Promise<string> }>, { 0: undefined; 12: bigint; readonly '': Promise<string> }>>
type Case57 = Expect<Equal<MyRequired<{ 1: number; valueOf?: { length: number }; deck: undefined }>, { 1: number; valueOf: { length: number }; deck: undefined }>>
type Case58 = Expect<Equal<MyRequired<{ readonly port: null; 'a.b': []; readonly id?: () => void }>, { readonly port: null; 'a.b': []; readonly id: () => void }>>
type Case59 = Expect<Equal<MyRequired<{ valueOf: unknown; toString: boolean; seats: [string, number] }>, { valueOf: unknown; toString: boolean; seats: [string, number] }>>
type Case60 = Expect<Equal<MyRequired<{ deck: string | null; fare: Promise<string>; '': null; 0: null }>, { deck: string | null; fare: Promise<string>; '': null; 0: null }>>
type Case61 = Expect<Equal<MyRequired<{ readonly x?: readonly [7]; id?: string | null; seats: unknown }>, { readonly x: readonly [7]; id: string | null; seats: unknown }>>
type Case62 = Expect<Equal<MyRequired<{ id: any; readonly 'on time'?: null; name: string[]; 12: bigint }>, { id: any; readonly 'on time': null; name: string[]; 12: bigint }>>
type Case63 = Expect<Equal<MyRequired<{ constructor?: Map<string, number>; 1: ''; readonly lastStop: any }>, { constructor: Map<string, number>; 1: ''; readonly lastStop: any }>>
type Case64 = Expect<Equal<MyRequired<{ [tag]: bigint; 1: RegExp; 0?: 7 }>, { [tag]: bigint; 1: RegExp; 0: 7 }>>
type Case65 = Expect<Equal<MyRequired<{ length: undefined; readonly fare?: 'Oban'; name: [string, number] }>, { length: undefined; readonly fare: 'Oban'; name: [string, number] }>>
type Case66 = Expect<Equal<MyRequired<{ readonly 12: null; seats: never; readonly 'first-class'?: boolean }>, { readonly 12: null; seats: never; readonly 'first-class': boolean }>>
type Case67 = Expect<Equal<MyRequired<{ readonly 'on time'?: string | string[]; x: undefined; toString: [] }>, { readonly 'on time': string | string[]; x: undefined; toString: [] }>>
type Case68 = Expect<Equal<MyRequired<{ x: string | null; deck: Map<string, number>; 0: []; lastStop: null }>, { x: string | null; deck: Map<string, number>; 0: []; lastStop: null }>>
type Case69 = Expect<Equal<MyRequired<{ constructor: string | string[]; seats: Map<string, number>; x?: number }>, { constructor: string | string[]; seats: Map<string, number>; x: number }>>
type Case70 = Expect<Equal<MyRequired<{ id: readonly number[]; valueOf: null; 1: []; fare?: number | undefined }>, { id: readonly number[]; valueOf: null; 1: []; fare: number }>>
type Case71 = Expect<Equal<MyRequired<{ seats: readonly number[]; valueOf: any; x: boolean; toString: string[] }>, { seats: readonly number[]; valueOf: any; x: boolean; toString: string[] }>>
type Case72 = Expect<Equal<MyRequired<{ 'first-class': any; 12: string | number; readonly lastStop: readonly [7] }>, { 'first-class': any; 12: string | number; readonly lastStop: readonly [7] }>>
type Case73 = Expect<Equal<MyRequired<{ toString?: { id: number }; 1: never; then?: { length: number }; seats: 7 }>, { toString: { id: number }; 1: never; then: { length: number }; seats: 7 }>>
type Case74 = Expect<Equal<MyRequired<{ 'a.b': 0; [tag]?: string; deck: unknown }>, { 'a.b': 0; [tag]: string; deck: unknown }>>
type Case75 = Expect<Equal<MyRequired<{ 0: string[]; 1: Promise<string>; valueOf: string; '': Map<string, number> }>, { 0: string[]; 1: Promise<string>; valueOf: string; '': Map<string, number> }>>
type Case76 = Expect<Equal<MyRequired<{ ''?: 7; 0: bigint; length: (number | undefined)[]; x?: Map<string, number> }>, { '': 7; 0: bigint; length: (number | undefined)[]; x: Map<string, number> }>>
type Case77 = Expect<Equal<MyRequired<{ 1?: RegExp; 12: []; deck: string[]; readonly constructor: [string, number] }>, { 1: RegExp; 12: []; deck: string[]; readonly constructor: [string, number] }>>
type Case78 = Expect<Equal<MyRequired<{ port: false; valueOf?: { length: number }; seats: never; 'on time': symbol }>, { port: false; valueOf: { length: number }; seats: never; 'on time': symbol }>>
type Case79 = Expect<Equal<MyRequired<{ x?: 'day' | 'night'; fare: Date | null | undefined; 'first-class': unknown }>, { x: 'day' | 'night'; fare: Date | null | undefined; 'first-class': unknown }>>
type Case80 = Expect<Equal<MyRequired<{ 'first-class'?: []; 0?: null; deck: boolean; valueOf: (id: number) => string }>, { 'first-class': []; 0: null; deck: boolean; valueOf: (id: number) => string }>>
type Case81 = Expect<Equal<MyRequired<{ readonly 12: symbol; valueOf?: false; 0?: { id: number }; x: 'day' | 'night' }>, { readonly 12: symbol; valueOf: false; 0: { id: number }; x: 'day' | 'night' }>>
type Case82 = Expect<Equal<MyRequired<Entry2>, { 12: { length: number }; fare: true; then: Date; 'a.b': 0 }>>
type Case83 = Expect<Equal<MyRequired<{ 1: boolean; seats: undefined; readonly 'a.b'?: (number | undefined)[]; fare: null }>, { 1: boolean; seats: undefined; readonly 'a.b': (number | undefined)[]; fare: null }>>
type Case84 = Expect<Equal<MyRequired<{ seats: any; [mark]: 'Oban'; '': 'day' | 'night' }>, { seats: any; [mark]: 'Oban'; '': 'day' | 'night' }>>
type Case85 = Expect<Equal<MyRequired<{ readonly 1: undefined; constructor: any; name?: { id: number }; fare: readonly [7] }>, { readonly 1: undefined; constructor: any; name: { id: number }; fare: readonly [7] }>>
type Case86 = Expect<Equal<MyRequired<readonly [{ id: number }?, symbol?, (number | undefined)?, { length: number }?, bigint?]>, readonly [{ id: number }, symbol, number, { length: number }, bigint]>>
type Case87 = Expect<Equal<MyRequired<{ readonly then?: { id: number }; valueOf?: () => void; 12: [string, number]; port?: 7 }>, { readonly then: { id: number }; valueOf: () => void; 12: [string, number]; port: 7 }>>
type Case88 = Expect<Equal<MyRequired<Entry3>, { length: string[]; 'a.b': number; port: unknown; fare: bigint }>>
type Case89 = Expect<Equal<MyRequired<{ constructor: never; '': undefined; readonly name?: Promise<string>; readonly x: string }>, { constructor: never; '': undefined; readonly name: Promise<string>; readonly x: string }>>
type Case90 = Expect<Equal<MyRequired<{ readonly seats: string | null; length: true; readonly 'first-class': any; valueOf?: '' }>, { readonly seats: string | null; length: true; readonly 'first-class': any; valueOf: '' }>>
type Case91 = Expect<Equal<MyRequired<{ then?: null; 'first-class'?: string | number; lastStop: RegExp; x: (number | undefined)[] }>, { then: null; 'first-class': string | number; lastStop: RegExp; x: (number | undefined)[] }>>
type Case92 = Expect<Equal<MyRequired<{ then: never; 'on time': number | undefined; [mark]: false }>, { then: never; 'on time': number | undefined; [mark]: false }>>
type Case93 = Expect<Equal<MyRequired<Entry4>, { readonly fare: symbol; deck: null; id: (id: number) => string; 12: Date }>>
type Case94 = Expect<Equal<MyRequired<[Date | null | undefined, (string | null)?, (number | undefined)?, number?, { readonly at?: string }?]>, [Date | null | undefined, string | null, number, number, { readonly at?: string }]>>
type Case95 = Expect<Equal<MyRequired<{ lastStop: unknown; [tag]: number; length?: string | null; constructor: never }>, { lastStop: unknown; [tag]: number; length: string | null; constructor: never }>>
type Case96 = Expect<Equal<MyRequired<{ readonly 'on time': any; id: undefined; lastStop: { id: number }; [tag]: null }>, { readonly 'on time': any; id: undefined; lastStop: { id: number }; [tag]: null }>>
type Case97 = Expect<Equal<MyRequired<{ [tag]: Date | null | undefined; [mark]?: null }>, { [tag]: Date | null | undefined; [mark]: null }>>
type Case98 = Expect<Equal<MyRequired<{ fare: number | undefined; readonly length?: string | null; name?: string | number; readonly id?: number | undefined }>, { fare: number | undefined; readonly length: string | null; name: string | number; readonly id: number }>>
type Case99 = Expect<Equal<MyRequired<{ 'a.b': undefined; toString: number | undefined; fare: readonly number[]; [tag]: RegExp }>, { 'a.b': undefined; toString: number | undefined; fare: readonly number[]; [tag]: RegExp }>>
type Case100 = Expect<Equal<MyRequired<{ readonly seats?: 'Oban'; [tag]: RegExp; readonly valueOf?: { id: number }; readonly deck: 0 }>, { readonly seats: 'Oban'; [tag]: RegExp; readonly valueOf: { id: number }; readonly deck: 0 }>>
type Case101 = Expect<Equal<MyRequired<{ [tag]: { length: number }; [mark]: unknown; '': string | string[]; 1: [] }>, { [tag]: { length: number }; [mark]: unknown; '': string | string[]; 1: [] }>>
