// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 28169eb5726d
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRequired } from './template'

interface Entry { name?: null; '': any }
declare const tag: unique symbol
interface Entry2 { 1?: Date | null | undefined; seats: number | undefined }
interface Entry3 { 12?: { length: number }; fare?: true; then: Date; 'a.b': 0 }
declare const mark: unique symbol
interface Entry4 { length?: string[]; 'a.b': number; port: unknown; fare?: bigint }
interface Entry5 { readonly fare: symbol; deck?: null; id: (id: number) => string; 12: Date }
interface Entry6 { lastStop?: string | string[]; valueOf: undefined; 0?: 'day' | 'night'; fare: 7 }
interface Entry7 { readonly port?: string | null; '': undefined; readonly length: undefined; 12?: null }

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
type Case12 = Expect<Equal<MyRequired<{ 0: never }>, { 0: never }>>
type Case13 = Expect<Equal<MyRequired<[[], false, '']>, [[], false, '']>>
type Case14 = Expect<Equal<MyRequired<[7, symbol?, 0?]>, [7, symbol, 0]>>
type Case15 = Expect<Equal<MyRequired<[number, 'Oban'?]>, [number, 'Oban']>>
type Case16 = Expect<Equal<MyRequired<readonly ['Oban']>, readonly ['Oban']>>
type Case17 = Expect<Equal<MyRequired<{ length: unknown }>, { length: unknown }>>
type Case18 = Expect<Equal<MyRequired<{ readonly port: never }>, { readonly port: never }>>
type Case19 = Expect<Equal<MyRequired<[boolean, 'Oban', true, 7]>, [boolean, 'Oban', true, 7]>>
type Case20 = Expect<Equal<MyRequired<readonly [[string, number]?]>, readonly [[string, number]]>>
type Case21 = Expect<Equal<MyRequired<['Oban', false, bigint?, number?]>, ['Oban', false, bigint, number]>>
type Case22 = Expect<Equal<MyRequired<{ toString?: number | undefined }>, { toString: number }>>
type Case23 = Expect<Equal<MyRequired<[bigint, (string | null)?, 7?, ''?]>, [bigint, string | null, 7, '']>>
type Case24 = Expect<Equal<MyRequired<{ 0: any; readonly valueOf: bigint }>, { 0: any; readonly valueOf: bigint }>>
type Case25 = Expect<Equal<MyRequired<{ x: []; 'on time'?: []; 0: symbol }>, { x: []; 'on time': []; 0: symbol }>>
type Case26 = Expect<Equal<MyRequired<readonly [(Date | null | undefined)?]>, readonly [Date | null]>>
type Case27 = Expect<Equal<MyRequired<{ 'first-class': []; 'a.b': unknown }>, { 'first-class': []; 'a.b': unknown }>>
type Case28 = Expect<Equal<MyRequired<{ toString?: () => void; 1: unknown }>, { toString: () => void; 1: unknown }>>
type Case29 = Expect<Equal<MyRequired<{ then?: RegExp; toString: undefined }>, { then: RegExp; toString: undefined }>>
type Case30 = Expect<Equal<MyRequired<[{ id: number }, (number | undefined)?]>, [{ id: number }, number]>>
type Case31 = Expect<Equal<MyRequired<{ 'a.b': never; then: string | number }>, { 'a.b': never; then: string | number }>>
type Case32 = Expect<Equal<MyRequired<{ id?: string | number; length: 'Oban' }>, { id: string | number; length: 'Oban' }>>
type Case33 = Expect<Equal<MyRequired<readonly [boolean?, (string | null)?, ''?]>, readonly [boolean, string | null, '']>>
type Case34 = Expect<Equal<MyRequired<[(id: number) => string, 0, string, symbol]>, [(id: number) => string, 0, string, symbol]>>
type Case35 = Expect<Equal<MyRequired<[false, [], 7, number | undefined, number?]>, [false, [], 7, number | undefined, number]>>
type Case36 = Expect<Equal<MyRequired<readonly [{ readonly at?: string }, boolean]>, readonly [{ readonly at?: string }, boolean]>>
type Case37 = Expect<Equal<MyRequired<{ '': [string, number]; x: string[]; 0: any }>, { '': [string, number]; x: string[]; 0: any }>>
type Case38 = Expect<Equal<MyRequired<Entry>, { name: null; '': any }>>
type Case39 = Expect<Equal<MyRequired<{ constructor: never; 'on time': 0; 12?: null }>, { constructor: never; 'on time': 0; 12: null }>>
type Case40 = Expect<Equal<MyRequired<{ fare?: Date | null | undefined; port: never }>, { fare: Date | null; port: never }>>
type Case41 = Expect<Equal<MyRequired<{ '': null; deck: false; readonly then?: bigint }>, { '': null; deck: false; readonly then: bigint }>>
type Case42 = Expect<Equal<MyRequired<{ 0?: 0; readonly 1: ''; port?: Promise<string> }>, { 0: 0; readonly 1: ''; port: Promise<string> }>>
type Case43 = Expect<Equal<MyRequired<{ name?: Date; constructor: string; id?: 'Oban' }>, { name: Date; constructor: string; id: 'Oban' }>>
type Case44 = Expect<Equal<MyRequired<[string?, 0?, (Date | null | undefined)?, number?]>, [string, 0, Date | null, number]>>
type Case45 = Expect<Equal<MyRequired<[Date | null | undefined, '', () => void, boolean?]>, [Date | null | undefined, '', () => void, boolean]>>
type Case46 = Expect<Equal<MyRequired<{ toString?: 7; readonly length: never; fare: true }>, { toString: 7; readonly length: never; fare: true }>>
type Case47 = Expect<Equal<MyRequired<['', true?, (number | undefined)?, number?, boolean?]>, ['', true, number, number, boolean]>>
type Case48 = Expect<Equal<MyRequired<['Oban', 0, 0, (id: number) => string, string | null]>, ['Oban', 0, 0, (id: number) => string, string | null]>>
type Case49 = Expect<Equal<MyRequired<{ readonly 'on time': null; then: boolean; deck: '' }>, { readonly 'on time': null; then: boolean; deck: '' }>>
type Case50 = Expect<Equal<MyRequired<[number | undefined, Date | null | undefined, string?]>, [number | undefined, Date | null | undefined, string]>>
type Case51 = Expect<Equal<MyRequired<{ then: string; lastStop: any; readonly 0: undefined }>, { then: string; lastStop: any; readonly 0: undefined }>>
type Case52 = Expect<Equal<MyRequired<readonly [7, { name: string; message: string }, symbol]>, readonly [7, { name: string; message: string }, symbol]>>
type Case53 = Expect<Equal<MyRequired<{ id: number | undefined; constructor: true; length: [] }>, { id: number | undefined; constructor: true; length: [] }>>
type Case54 = Expect<Equal<MyRequired<readonly [(number | undefined)?, ((id: number) => string)?]>, readonly [number, (id: number) => string]>>
type Case55 = Expect<Equal<MyRequired<{ '': (number | undefined)[]; toString: unknown; id: false }>, { '': (number | undefined)[]; toString: unknown; id: false }>>
type Case56 = Expect<Equal<MyRequired<{ readonly port: null; 'a.b': []; readonly id?: () => void }>, { readonly port: null; 'a.b': []; readonly id: () => void }>>
type Case57 = Expect<Equal<MyRequired<{ then?: symbol; port: number; constructor: [string, number] }>, { then: symbol; port: number; constructor: [string, number] }>>
type Case58 = Expect<Equal<MyRequired<{ readonly lastStop?: { id: number }; id: ''; name: undefined }>, { readonly lastStop: { id: number }; id: ''; name: undefined }>>
type Case59 = Expect<Equal<MyRequired<{ [tag]: never; x: undefined }>, { [tag]: never; x: undefined }>>
type Case60 = Expect<Equal<MyRequired<{ valueOf: unknown; toString: boolean; seats: [string, number] }>, { valueOf: unknown; toString: boolean; seats: [string, number] }>>
type Case61 = Expect<Equal<MyRequired<{ 1: number; valueOf?: { readonly at?: string }; deck: undefined }>, { 1: number; valueOf: { readonly at?: string }; deck: undefined }>>
type Case62 = Expect<Equal<MyRequired<{ id: any; readonly 'on time'?: null; name: string[]; 12: bigint }>, { id: any; readonly 'on time': null; name: string[]; 12: bigint }>>
type Case63 = Expect<Equal<MyRequired<[0?, symbol?, symbol?, (number | undefined)?, (number | undefined)?]>, [0, symbol, symbol, number, number]>>
type Case64 = Expect<Equal<MyRequired<{ constructor?: Map<string, number>; 1: ''; readonly lastStop: any }>, { constructor: Map<string, number>; 1: ''; readonly lastStop: any }>>
type Case65 = Expect<Equal<MyRequired<{ [tag]: bigint; 1: RegExp; 0?: 7 }>, { [tag]: bigint; 1: RegExp; 0: 7 }>>
type Case66 = Expect<Equal<MyRequired<{ readonly 12: null; seats: never; readonly 'first-class'?: boolean }>, { readonly 12: null; seats: never; readonly 'first-class': boolean }>>
type Case67 = Expect<Equal<MyRequired<{ x: string | null; deck: Map<string, number>; 0: []; lastStop: null }>, { x: string | null; deck: Map<string, number>; 0: []; lastStop: null }>>
type Case68 = Expect<Equal<MyRequired<{ 12: []; readonly port: 'Oban'; readonly name: null; 0?: { id: number } }>, { 12: []; readonly port: 'Oban'; readonly name: null; 0: { id: number } }>>
type Case69 = Expect<Equal<MyRequired<{ id: readonly number[]; valueOf: null; 1: []; fare?: number | undefined }>, { id: readonly number[]; valueOf: null; 1: []; fare: number }>>
type Case70 = Expect<Equal<MyRequired<{ port: false; valueOf?: { id: number }; seats: never; 'on time': symbol }>, { port: false; valueOf: { id: number }; seats: never; 'on time': symbol }>>
type Case71 = Expect<Equal<MyRequired<{ seats: readonly number[]; valueOf: any; x: boolean; toString: string[] }>, { seats: readonly number[]; valueOf: any; x: boolean; toString: string[] }>>
type Case72 = Expect<Equal<MyRequired<{ 'first-class': any; 12: string | number; readonly lastStop: readonly [7] }>, { 'first-class': any; 12: string | number; readonly lastStop: readonly [7] }>>
type Case73 = Expect<Equal<MyRequired<{ 'a.b': 0; [tag]?: string; deck: unknown }>, { 'a.b': 0; [tag]: string; deck: unknown }>>
type Case74 = Expect<Equal<MyRequired<{ then: never; [tag]: undefined; id: null }>, { then: never; [tag]: undefined; id: null }>>
type Case75 = Expect<Equal<MyRequired<{ 0: string[]; 1: Promise<string>; valueOf: string; '': Map<string, number> }>, { 0: string[]; 1: Promise<string>; valueOf: string; '': Map<string, number> }>>
type Case76 = Expect<Equal<MyRequired<{ ''?: 7; 0: bigint; length: (number | undefined)[]; x?: Map<string, number> }>, { '': 7; 0: bigint; length: (number | undefined)[]; x: Map<string, number> }>>
type Case77 = Expect<Equal<MyRequired<{ x?: 'day' | 'night'; fare: Date | null | undefined; 'first-class': unknown }>, { x: 'day' | 'night'; fare: Date | null | undefined; 'first-class': unknown }>>
type Case78 = Expect<Equal<MyRequired<Entry2>, { 1: Date | null; seats: number | undefined }>>
type Case79 = Expect<Equal<MyRequired<{ readonly length?: (number | undefined)[]; port: string | number; toString: any }>, { readonly length: (number | undefined)[]; port: string | number; toString: any }>>
type Case80 = Expect<Equal<MyRequired<{ constructor?: [string, number]; ''?: null; 'a.b': unknown; deck: Promise<string> }>, { constructor: [string, number]; '': null; 'a.b': unknown; deck: Promise<string> }>>
type Case81 = Expect<Equal<MyRequired<{ readonly 12?: 'Oban'; then?: (number | undefined)[]; x?: Date | null | undefined }>, { readonly 12: 'Oban'; then: (number | undefined)[]; x: Date | null }>>
type Case82 = Expect<Equal<MyRequired<Entry3>, { 12: { length: number }; fare: true; then: Date; 'a.b': 0 }>>
type Case83 = Expect<Equal<MyRequired<{ 1: boolean; seats: undefined; readonly 'a.b'?: (number | undefined)[]; fare: null }>, { 1: boolean; seats: undefined; readonly 'a.b': (number | undefined)[]; fare: null }>>
type Case84 = Expect<Equal<MyRequired<{ seats: any; [mark]: 'Oban'; '': 'day' | 'night' }>, { seats: any; [mark]: 'Oban'; '': 'day' | 'night' }>>
type Case85 = Expect<Equal<MyRequired<Entry4>, { length: string[]; 'a.b': number; port: unknown; fare: bigint }>>
type Case86 = Expect<Equal<MyRequired<{ constructor: never; '': undefined; readonly name?: Promise<string>; readonly x: string }>, { constructor: never; '': undefined; readonly name: Promise<string>; readonly x: string }>>
type Case87 = Expect<Equal<MyRequired<{ readonly seats: string | null; length: true; readonly 'first-class': any; valueOf?: '' }>, { readonly seats: string | null; length: true; readonly 'first-class': any; valueOf: '' }>>
type Case88 = Expect<Equal<MyRequired<{ readonly deck?: readonly [7]; constructor?: null; readonly seats: unknown; valueOf?: [] }>, { readonly deck: readonly [7]; constructor: null; readonly seats: unknown; valueOf: [] }>>
type Case89 = Expect<Equal<MyRequired<[{ readonly at?: string }?, (number | undefined)?, (Date | null | undefined)?, { id: number }?]>, [{ readonly at?: string }, number, Date | null, { id: number }]>>
type Case90 = Expect<Equal<MyRequired<{ readonly 1: undefined; constructor: any; name?: { readonly at?: string }; fare: readonly [7] }>, { readonly 1: undefined; constructor: any; name: { readonly at?: string }; fare: readonly [7] }>>
type Case91 = Expect<Equal<MyRequired<{ ''?: readonly [7]; fare: { id: number }; 'on time': (number | undefined)[]; lastStop?: RegExp }>, { '': readonly [7]; fare: { id: number }; 'on time': (number | undefined)[]; lastStop: RegExp }>>
type Case92 = Expect<Equal<MyRequired<Entry5>, { readonly fare: symbol; deck: null; id: (id: number) => string; 12: Date }>>
type Case93 = Expect<Equal<MyRequired<{ readonly toString?: RegExp; 'on time': bigint; valueOf?: RegExp; readonly length?: Promise<string> }>, { readonly toString: RegExp; 'on time': bigint; valueOf: RegExp; readonly length: Promise<string> }>>
type Case94 = Expect<Equal<MyRequired<Entry6>, { lastStop: string | string[]; valueOf: undefined; 0: 'day' | 'night'; fare: 7 }>>
type Case95 = Expect<Equal<MyRequired<Entry7>, { readonly port: string | null; '': undefined; readonly length: undefined; 12: null }>>
type Case96 = Expect<Equal<MyRequired<{ lastStop: unknown; [tag]: number; length?: string | null; constructor: never }>, { lastStop: unknown; [tag]: number; length: string | null; constructor: never }>>
type Case97 = Expect<Equal<MyRequired<{ 'first-class': string | null; toString: { name: string; message: string }; deck?: { length: number }; fare: 'Oban' }>, { 'first-class': string | null; toString: { name: string; message: string }; deck: { length: number }; fare: 'Oban' }>>
type Case98 = Expect<Equal<MyRequired<{ 'a.b': true; [mark]: string | null; name: string | string[]; fare?: [string, number] }>, { 'a.b': true; [mark]: string | null; name: string | string[]; fare: [string, number] }>>
type Case99 = Expect<Equal<MyRequired<{ 'a.b': undefined; toString: number | undefined; fare: readonly number[]; [tag]: RegExp }>, { 'a.b': undefined; toString: number | undefined; fare: readonly number[]; [tag]: RegExp }>>
type Case100 = Expect<Equal<MyRequired<{ readonly 1: { length: number }; readonly 'on time'?: (number | undefined)[]; readonly x: undefined; 'first-class': () => void }>, { readonly 1: { length: number }; readonly 'on time': (number | undefined)[]; readonly x: undefined; 'first-class': () => void }>>
type Case101 = Expect<Equal<MyRequired<{ [tag]: { id: number }; [mark]: unknown; '': string | string[]; 1: [] }>, { [tag]: { id: number }; [mark]: unknown; '': string | string[]; 1: [] }>>
