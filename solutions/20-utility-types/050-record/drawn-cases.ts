// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b5e10a16c4c2
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRecord } from './template'

declare const mark: unique symbol
declare const tag: unique symbol

type Case1 = Expect<Equal<MyRecord<1, 0>, { 1: 0 }>>
type Case2 = Expect<Equal<MyRecord<'', 7>, { '': 7 }>>
type Case3 = Expect<Equal<MyRecord<'', []>, { '': [] }>>
type Case4 = Expect<Equal<MyRecord<0, any>, { 0: any }>>
type Case5 = Expect<Equal<MyRecord<'id', 0>, { id: 0 }>>
type Case6 = Expect<Equal<MyRecord<12, never>, { 12: never }>>
type Case7 = Expect<Equal<MyRecord<number, 7>, { [key: number]: 7 }>>
type Case8 = Expect<Equal<MyRecord<string, 0>, { [key: string]: 0 }>>
type Case9 = Expect<Equal<MyRecord<number, ''>, { [key: number]: '' }>>
type Case10 = Expect<Equal<MyRecord<0, string[]>, { 0: string[] }>>
type Case11 = Expect<Equal<MyRecord<string, any>, { [key: string]: any }>>
type Case12 = Expect<Equal<MyRecord<'name', Date>, { name: Date }>>
type Case13 = Expect<Equal<MyRecord<'port', null>, { port: null }>>
type Case14 = Expect<Equal<MyRecord<string, Date>, { [key: string]: Date }>>
type Case15 = Expect<Equal<MyRecord<'lastStop', 7>, { lastStop: 7 }>>
type Case16 = Expect<Equal<MyRecord<'deck', RegExp>, { deck: RegExp }>>
type Case17 = Expect<Equal<MyRecord<'fare', string>, { fare: string }>>
type Case18 = Expect<Equal<MyRecord<'then', bigint>, { then: bigint }>>
type Case19 = Expect<Equal<MyRecord<string, number>, { [key: string]: number }>>
type Case20 = Expect<Equal<MyRecord<'port' | 0, any>, { port: any; 0: any }>>
type Case21 = Expect<Equal<MyRecord<string, boolean>, { [key: string]: boolean }>>
type Case22 = Expect<Equal<MyRecord<string, unknown>, { [key: string]: unknown }>>
type Case23 = Expect<Equal<MyRecord<number | 'x', []>, { [key: number]: []; x: [] }>>
type Case24 = Expect<Equal<MyRecord<'id' | 12, RegExp>, { id: RegExp; 12: RegExp }>>
type Case25 = Expect<Equal<MyRecord<'on time', 'Oban'>, { 'on time': 'Oban' }>>
type Case26 = Expect<Equal<MyRecord<1 | 0 | 'id', any>, { 1: any; 0: any; id: any }>>
type Case27 = Expect<Equal<MyRecord<'', { id: number }>, { '': { id: number } }>>
type Case28 = Expect<Equal<MyRecord<'fare' | '', false>, { fare: false; '': false }>>
type Case29 = Expect<Equal<MyRecord<string, () => void>, { [key: string]: () => void }>>
// @ts-expect-error 30
{ type Try = MyRecord<7n, any> }
// @ts-expect-error 31
{ type Try = MyRecord<7n, null> }
// @ts-expect-error 32
{ type Try = MyRecord<null, []> }
type Case33 = Expect<Equal<MyRecord<0 | 1 | 'port', true>, { 0: true; 1: true; port: true }>>
type Case34 = Expect<Equal<MyRecord<string, readonly [7]>, { [key: string]: readonly [7] }>>
// @ts-expect-error 35
{ type Try = MyRecord<Date, any> }
// @ts-expect-error 36
{ type Try = MyRecord<bigint, 7> }
type Case37 = Expect<Equal<MyRecord<'valueOf', () => void>, { valueOf: () => void }>>
type Case38 = Expect<Equal<MyRecord<number | 'seats', any>, { [key: number]: any; seats: any }>>
type Case39 = Expect<Equal<MyRecord<string, string | null>, { [key: string]: string | null }>>
type Case40 = Expect<Equal<MyRecord<'' | 'constructor', []>, { '': []; constructor: [] }>>
type Case41 = Expect<Equal<MyRecord<'a.b', 'day' | 'night'>, { 'a.b': 'day' | 'night' }>>
type Case42 = Expect<Equal<MyRecord<never, Promise<string>>, {}>>
// @ts-expect-error 43
{ type Try = MyRecord<object, any> }
// @ts-expect-error 44
{ type Try = MyRecord<string[], 0> }
type Case45 = Expect<Equal<MyRecord<number | 'then', 'Oban'>, { [key: number]: 'Oban'; then: 'Oban' }>>
type Case46 = Expect<Equal<MyRecord<'x' | 0 | 'lastStop', ''>, { x: ''; 0: ''; lastStop: '' }>>
// @ts-expect-error 47
{ type Try = MyRecord<unknown, null> }
type Case48 = Expect<Equal<MyRecord<'constructor' | 1, 'Oban'>, { constructor: 'Oban'; 1: 'Oban' }>>
type Case49 = Expect<Equal<MyRecord<1 | 'first-class', symbol>, { 1: symbol; 'first-class': symbol }>>
type Case50 = Expect<Equal<MyRecord<string, readonly number[]>, { [key: string]: readonly number[] }>>
type Case51 = Expect<Equal<MyRecord<string, string | string[]>, { [key: string]: string | string[] }>>
// @ts-expect-error 52
{ type Try = MyRecord<'name' | 7n, 0> }
type Case53 = Expect<Equal<MyRecord<'lastStop' | 'fare', RegExp>, { lastStop: RegExp; fare: RegExp }>>
type Case54 = Expect<Equal<MyRecord<'lastStop' | 12 | '', never>, { lastStop: never; 12: never; '': never }>>
type Case55 = Expect<Equal<MyRecord<string, Map<string, number>>, { [key: string]: Map<string, number> }>>
// @ts-expect-error 56
{ type Try = MyRecord<0 | Date, symbol> }
// @ts-expect-error 57
{ type Try = MyRecord<undefined, false> }
type Case58 = Expect<Equal<MyRecord<'' | 'valueOf' | 'a.b', null>, { '': null; valueOf: null; 'a.b': null }>>
type Case59 = Expect<Equal<MyRecord<12 | 'constructor', string[]>, { 12: string[]; constructor: string[] }>>
type Case60 = Expect<Equal<MyRecord<'a.b' | 'id' | 'deck', number>, { 'a.b': number; id: number; deck: number }>>
type Case61 = Expect<Equal<MyRecord<'id' | 'name' | 'on time', []>, { id: []; name: []; 'on time': [] }>>
type Case62 = Expect<Equal<MyRecord<never, (number | undefined)[]>, {}>>
// @ts-expect-error 63
{ type Try = MyRecord<'x' | true, RegExp> }
type Case64 = Expect<Equal<MyRecord<'on time' | 0 | 'port', RegExp>, { 'on time': RegExp; 0: RegExp; port: RegExp }>>
type Case65 = Expect<Equal<MyRecord<'seats' | 'name' | '', boolean>, { seats: boolean; name: boolean; '': boolean }>>
type Case66 = Expect<Equal<MyRecord<'x' | 'a.b' | 'constructor', 7>, { x: 7; 'a.b': 7; constructor: 7 }>>
type Case67 = Expect<Equal<MyRecord<12 | 'a.b' | 'name', undefined>, { 12: undefined; 'a.b': undefined; name: undefined }>>
type Case68 = Expect<Equal<MyRecord<string, (id: number) => string>, { [key: string]: (id: number) => string }>>
// @ts-expect-error 69
{ type Try = MyRecord<boolean | 'a.b', ''> }
type Case70 = Expect<Equal<MyRecord<'deck' | 'seats' | 'fare', null>, { deck: null; seats: null; fare: null }>>
type Case71 = Expect<Equal<MyRecord<'fare' | 'deck' | 'id', unknown>, { fare: unknown; deck: unknown; id: unknown }>>
type Case72 = Expect<Equal<MyRecord<never, { readonly at?: string }>, {}>>
type Case73 = Expect<Equal<MyRecord<string, Date | null | undefined>, { [key: string]: Date | null | undefined }>>
type Case74 = Expect<Equal<MyRecord<number | 'name', [string, number]>, { [key: number]: [string, number]; name: [string, number] }>>
type Case75 = Expect<Equal<MyRecord<'x' | 'name' | 'fare' | '', bigint>, { x: bigint; name: bigint; fare: bigint; '': bigint }>>
type Case76 = Expect<Equal<MyRecord<number | 'a.b' | 'toString', never>, { [key: number]: never; 'a.b': never; toString: never }>>
type Case77 = Expect<Equal<MyRecord<number | 'then', readonly number[]>, { [key: number]: readonly number[]; then: readonly number[] }>>
// @ts-expect-error 78
{ type Try = MyRecord<(() => void) | 1, never> }
// @ts-expect-error 79
{ type Try = MyRecord<bigint | 'fare', 'Oban'> }
type Case80 = Expect<Equal<MyRecord<'valueOf' | 'port' | 'then', bigint>, { valueOf: bigint; port: bigint; then: bigint }>>
// @ts-expect-error 81
{ type Try = MyRecord<string[] | 'a.b', number> }
type Case82 = Expect<Equal<MyRecord<'' | 'name' | 'id' | 'length', never>, { '': never; name: never; id: never; length: never }>>
type Case83 = Expect<Equal<MyRecord<'id' | 1 | 12 | 'x', string | number>, { id: string | number; 1: string | number; 12: string | number; x: string | number }>>
type Case84 = Expect<Equal<MyRecord<'length' | 0, (id: number) => string>, { length: (id: number) => string; 0: (id: number) => string }>>
type Case85 = Expect<Equal<MyRecord<12 | 'then' | 'seats', string | null>, { 12: string | null; then: string | null; seats: string | null }>>
type Case86 = Expect<Equal<MyRecord<number | 'seats', { length: number }>, { [key: number]: { length: number }; seats: { length: number } }>>
type Case87 = Expect<Equal<MyRecord<'fare' | 0 | 'a.b' | 'length', boolean>, { fare: boolean; 0: boolean; 'a.b': boolean; length: boolean }>>
type Case88 = Expect<Equal<MyRecord<'first-class' | 'port' | 'x', string[]>, { 'first-class': string[]; port: string[]; x: string[] }>>
type Case89 = Expect<Equal<MyRecord<'length' | 'deck' | 1, 'day' | 'night'>, { length: 'day' | 'night'; deck: 'day' | 'night'; 1: 'day' | 'night' }>>
type Case90 = Expect<Equal<MyRecord<'deck' | 'then' | 'on time' | '', never>, { deck: never; then: never; 'on time': never; '': never }>>
type Case91 = Expect<Equal<MyRecord<'name' | 'x' | 'valueOf', { id: number }>, { name: { id: number }; x: { id: number }; valueOf: { id: number } }>>
type Case92 = Expect<Equal<MyRecord<'seats' | 'deck' | 'lastStop' | 'x', any>, { seats: any; deck: any; lastStop: any; x: any }>>
// @ts-expect-error 93
{ type Try = MyRecord<12 | unknown, Promise<string>> }
type Case94 = Expect<Equal<MyRecord<'deck' | 'length' | 'valueOf' | 0, 'Oban'>, { deck: 'Oban'; length: 'Oban'; valueOf: 'Oban'; 0: 'Oban' }>>
type Case95 = Expect<Equal<MyRecord<number | 'valueOf' | 'on time', undefined>, { [key: number]: undefined; 'on time': undefined; valueOf: undefined }>>
type Case96 = Expect<Equal<MyRecord<'length' | 'port' | 'fare' | 'toString', 7>, { length: 7; port: 7; fare: 7; toString: 7 }>>
type Case97 = Expect<Equal<MyRecord<'then' | 'port' | 'id' | 12, { id: number }>, { then: { id: number }; port: { id: number }; id: { id: number }; 12: { id: number } }>>
type Case98 = Expect<Equal<MyRecord<'toString' | 'length' | 'a.b' | 'then', Date>, { toString: Date; length: Date; 'a.b': Date; then: Date }>>
type Case99 = Expect<Equal<MyRecord<'toString' | 'a.b' | 'deck' | 'fare', string[]>, { toString: string[]; 'a.b': string[]; deck: string[]; fare: string[] }>>
// @ts-expect-error 100
{ type Try = MyRecord<'deck' | 12 | null, 'day' | 'night'> }
type Case101 = Expect<Equal<MyRecord<number | 'name' | 'constructor', string | number>, { [key: number]: string | number; constructor: string | number; name: string | number }>>
type Case102 = Expect<Equal<MyRecord<number | '' | 'x' | 'length' | 'constructor', null>, { [key: number]: null; '': null; constructor: null; length: null; x: null }>>
type Case103 = Expect<Equal<MyRecord<'constructor' | 'lastStop' | 'valueOf' | 'deck', []>, { constructor: []; lastStop: []; valueOf: []; deck: [] }>>
type Case104 = Expect<Equal<MyRecord<'first-class' | 'x' | 'constructor' | 'fare', false>, { 'first-class': false; x: false; constructor: false; fare: false }>>
// @ts-expect-error 105
{ type Try = MyRecord<'' | Date | 12 | 'then', string | number> }
type Case106 = Expect<Equal<MyRecord<'length' | 'name' | 'lastStop' | 0, { length: number }>, { length: { length: number }; name: { length: number }; lastStop: { length: number }; 0: { length: number } }>>
// @ts-expect-error 107
{ type Try = MyRecord<0 | 12 | 'seats' | undefined | 'lastStop', 0> }
// @ts-expect-error 108
{ type Try = MyRecord<7n | 'port' | 1 | '', { readonly at?: string }> }
// @ts-expect-error 109
{ type Try = MyRecord<'fare' | 'first-class' | 7n, { length: number }> }
type Case110 = Expect<Equal<MyRecord<'seats' | 'lastStop' | 'toString' | 'name', 'day' | 'night'>, { seats: 'day' | 'night'; lastStop: 'day' | 'night'; toString: 'day' | 'night'; name: 'day' | 'night' }>>
// @ts-expect-error 111
{ type Try = MyRecord<undefined | 'then' | 'fare' | 12, [string, number]> }
type Case112 = Expect<Equal<MyRecord<string | typeof mark, symbol>, { [key: string]: symbol; [mark]: symbol }>>
// @ts-expect-error 113
{ type Try = MyRecord<'a.b' | 'name' | 'on time' | bigint, { id: number }> }
// @ts-expect-error 114
{ type Try = MyRecord<'name' | 'lastStop' | 'fare' | 'x' | 7n, string | null> }
type Case115 = Expect<Equal<MyRecord<string | typeof mark, () => void>, { [key: string]: () => void; [mark]: () => void }>>
// @ts-expect-error 116
{ type Try = MyRecord<7n | 'seats' | 0 | 'valueOf' | 'deck', string | string[]> }
// @ts-expect-error 117
{ type Try = MyRecord<0 | 'toString' | 1 | 'x' | (() => void), number | undefined> }
type Case118 = Expect<Equal<MyRecord<string | typeof tag, number | undefined>, { [key: string]: number | undefined; [tag]: number | undefined }>>
// @ts-expect-error 119
{ type Try = MyRecord<'a.b' | 'valueOf' | 'toString' | 'seats' | Date, readonly [7]> }
// @ts-expect-error 120
{ type Try = MyRecord<'seats' | 'length' | 'name' | unknown, (number | undefined)[]> }
// @ts-expect-error 121
{ type Try = MyRecord<'first-class' | 'constructor' | unknown, (id: number) => string> }
type Case122 = Expect<Equal<MyRecord<'a.b' | typeof mark | 'port' | 12, symbol>, { 'a.b': symbol; [mark]: symbol; port: symbol; 12: symbol }>>
type Case123 = Expect<Equal<MyRecord<number | 'first-class' | typeof mark, null>, { [key: number]: null; 'first-class': null; [mark]: null }>>
type Case124 = Expect<Equal<MyRecord<12 | 'toString' | typeof tag | 'port', unknown>, { 12: unknown; toString: unknown; [tag]: unknown; port: unknown }>>
type Case125 = Expect<Equal<MyRecord<'lastStop' | 'a.b' | 'seats' | typeof tag, null>, { lastStop: null; 'a.b': null; seats: null; [tag]: null }>>
// @ts-expect-error 126
{ type Try = MyRecord<Date | typeof tag | 'id' | 'a.b' | 'port', { id: number }> }
type Case127 = Expect<Equal<MyRecord<typeof tag | '' | 1 | typeof mark, 0>, { [tag]: 0; '': 0; 1: 0; [mark]: 0 }>>
