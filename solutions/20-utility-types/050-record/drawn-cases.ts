// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1cdeaf5f3d10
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
type Case16 = Expect<Equal<MyRecord<'fare', RegExp>, { fare: RegExp }>>
type Case17 = Expect<Equal<MyRecord<'then', bigint>, { then: bigint }>>
type Case18 = Expect<Equal<MyRecord<string, number>, { [key: string]: number }>>
type Case19 = Expect<Equal<MyRecord<'port' | 0, any>, { port: any; 0: any }>>
type Case20 = Expect<Equal<MyRecord<string, boolean>, { [key: string]: boolean }>>
type Case21 = Expect<Equal<MyRecord<string, unknown>, { [key: string]: unknown }>>
type Case22 = Expect<Equal<MyRecord<number | 'x', []>, { [key: number]: []; x: [] }>>
type Case23 = Expect<Equal<MyRecord<'id' | 12, RegExp>, { id: RegExp; 12: RegExp }>>
type Case24 = Expect<Equal<MyRecord<'on time', 'Oban'>, { 'on time': 'Oban' }>>
type Case25 = Expect<Equal<MyRecord<1 | 0 | 'id', any>, { 1: any; 0: any; id: any }>>
type Case26 = Expect<Equal<MyRecord<'', { id: number }>, { '': { id: number } }>>
type Case27 = Expect<Equal<MyRecord<'fare' | '', false>, { fare: false; '': false }>>
type Case28 = Expect<Equal<MyRecord<string, () => void>, { [key: string]: () => void }>>
// @ts-expect-error 29
{ type Try = MyRecord<7n, any> }
// @ts-expect-error 30
{ type Try = MyRecord<7n, null> }
// @ts-expect-error 31
{ type Try = MyRecord<null, []> }
type Case32 = Expect<Equal<MyRecord<0 | 1 | 'port', true>, { 0: true; 1: true; port: true }>>
type Case33 = Expect<Equal<MyRecord<string, readonly [7]>, { [key: string]: readonly [7] }>>
// @ts-expect-error 34
{ type Try = MyRecord<Date, any> }
// @ts-expect-error 35
{ type Try = MyRecord<bigint, 7> }
type Case36 = Expect<Equal<MyRecord<'valueOf', () => void>, { valueOf: () => void }>>
type Case37 = Expect<Equal<MyRecord<number | 'seats', any>, { [key: number]: any; seats: any }>>
type Case38 = Expect<Equal<MyRecord<string, string | null>, { [key: string]: string | null }>>
// @ts-expect-error 39
{ type Try = MyRecord<7n, string> }
type Case40 = Expect<Equal<MyRecord<'' | 'constructor', []>, { '': []; constructor: [] }>>
type Case41 = Expect<Equal<MyRecord<'a.b', 'day' | 'night'>, { 'a.b': 'day' | 'night' }>>
type Case42 = Expect<Equal<MyRecord<never, Promise<string>>, {}>>
type Case43 = Expect<Equal<MyRecord<number | 'then', 'Oban'>, { [key: number]: 'Oban'; then: 'Oban' }>>
type Case44 = Expect<Equal<MyRecord<'x' | 0 | 'lastStop', ''>, { x: ''; 0: ''; lastStop: '' }>>
// @ts-expect-error 45
{ type Try = MyRecord<object | 1, 0> }
type Case46 = Expect<Equal<MyRecord<'fare' | 'id' | 'x', null>, { fare: null; id: null; x: null }>>
type Case47 = Expect<Equal<MyRecord<1 | 'first-class', symbol>, { 1: symbol; 'first-class': symbol }>>
type Case48 = Expect<Equal<MyRecord<string, readonly number[]>, { [key: string]: readonly number[] }>>
type Case49 = Expect<Equal<MyRecord<string, string | string[]>, { [key: string]: string | string[] }>>
type Case50 = Expect<Equal<MyRecord<string, { length: number }>, { [key: string]: { length: number } }>>
type Case51 = Expect<Equal<MyRecord<'lastStop' | 12 | '', never>, { lastStop: never; 12: never; '': never }>>
type Case52 = Expect<Equal<MyRecord<string, Map<string, number>>, { [key: string]: Map<string, number> }>>
// @ts-expect-error 53
{ type Try = MyRecord<bigint, string[]> }
type Case54 = Expect<Equal<MyRecord<'' | 'valueOf' | 'a.b', null>, { '': null; valueOf: null; 'a.b': null }>>
type Case55 = Expect<Equal<MyRecord<12 | 'constructor', string[]>, { 12: string[]; constructor: string[] }>>
type Case56 = Expect<Equal<MyRecord<'a.b' | 'id' | 'deck', number>, { 'a.b': number; id: number; deck: number }>>
type Case57 = Expect<Equal<MyRecord<'deck' | 0 | 'length', string>, { deck: string; 0: string; length: string }>>
type Case58 = Expect<Equal<MyRecord<'id' | 'name' | 'on time', []>, { id: []; name: []; 'on time': [] }>>
type Case59 = Expect<Equal<MyRecord<never, (number | undefined)[]>, {}>>
// @ts-expect-error 60
{ type Try = MyRecord<'x' | true, RegExp> }
type Case61 = Expect<Equal<MyRecord<'on time' | 0 | 'port', RegExp>, { 'on time': RegExp; 0: RegExp; port: RegExp }>>
type Case62 = Expect<Equal<MyRecord<'seats' | 'name' | '', boolean>, { seats: boolean; name: boolean; '': boolean }>>
type Case63 = Expect<Equal<MyRecord<'x' | 'a.b' | 'constructor', 7>, { x: 7; 'a.b': 7; constructor: 7 }>>
type Case64 = Expect<Equal<MyRecord<string, (id: number) => string>, { [key: string]: (id: number) => string }>>
// @ts-expect-error 65
{ type Try = MyRecord<7n | 'then', number> }
// @ts-expect-error 66
{ type Try = MyRecord<boolean | 'a.b', ''> }
type Case67 = Expect<Equal<MyRecord<never, { readonly at?: string }>, {}>>
type Case68 = Expect<Equal<MyRecord<string, Date | null | undefined>, { [key: string]: Date | null | undefined }>>
type Case69 = Expect<Equal<MyRecord<number | 'seats', { id: number }>, { [key: number]: { id: number }; seats: { id: number } }>>
type Case70 = Expect<Equal<MyRecord<number | 'name', [string, number]>, { [key: number]: [string, number]; name: [string, number] }>>
type Case71 = Expect<Equal<MyRecord<'x' | 'name' | 'fare' | '', bigint>, { x: bigint; name: bigint; fare: bigint; '': bigint }>>
type Case72 = Expect<Equal<MyRecord<number | 'a.b' | 'toString', never>, { [key: number]: never; 'a.b': never; toString: never }>>
type Case73 = Expect<Equal<MyRecord<number | 'then', readonly number[]>, { [key: number]: readonly number[]; then: readonly number[] }>>
type Case74 = Expect<Equal<MyRecord<'valueOf' | 'port' | 'then', bigint>, { valueOf: bigint; port: bigint; then: bigint }>>
type Case75 = Expect<Equal<MyRecord<'' | 'name' | 'id' | 'length', never>, { '': never; name: never; id: never; length: never }>>
type Case76 = Expect<Equal<MyRecord<'id' | 1 | 12 | 'x', string | number>, { id: string | number; 1: string | number; 12: string | number; x: string | number }>>
type Case77 = Expect<Equal<MyRecord<'length' | 0, (id: number) => string>, { length: (id: number) => string; 0: (id: number) => string }>>
type Case78 = Expect<Equal<MyRecord<12 | 'then' | 'seats', string | null>, { 12: string | null; then: string | null; seats: string | null }>>
// @ts-expect-error 79
{ type Try = MyRecord<'seats' | undefined, null> }
type Case80 = Expect<Equal<MyRecord<'fare' | 0 | 'a.b' | 'length', boolean>, { fare: boolean; 0: boolean; 'a.b': boolean; length: boolean }>>
type Case81 = Expect<Equal<MyRecord<'length' | 'deck' | 1, 'day' | 'night'>, { length: 'day' | 'night'; deck: 'day' | 'night'; 1: 'day' | 'night' }>>
type Case82 = Expect<Equal<MyRecord<'deck' | 'then' | 'on time' | '', never>, { deck: never; then: never; 'on time': never; '': never }>>
type Case83 = Expect<Equal<MyRecord<'id' | 'port' | 'name' | 'valueOf', any>, { id: any; port: any; name: any; valueOf: any }>>
// @ts-expect-error 84
{ type Try = MyRecord<Date, (number | undefined)[]> }
type Case85 = Expect<Equal<MyRecord<'seats' | 'deck' | 'lastStop' | 'x', any>, { seats: any; deck: any; lastStop: any; x: any }>>
type Case86 = Expect<Equal<MyRecord<never, { name: string; message: string }>, {}>>
// @ts-expect-error 87
{ type Try = MyRecord<12 | unknown, Promise<string>> }
type Case88 = Expect<Equal<MyRecord<'deck' | 'length' | 'valueOf' | 0, 'Oban'>, { deck: 'Oban'; length: 'Oban'; valueOf: 'Oban'; 0: 'Oban' }>>
type Case89 = Expect<Equal<MyRecord<number | 'valueOf' | 'on time', undefined>, { [key: number]: undefined; 'on time': undefined; valueOf: undefined }>>
type Case90 = Expect<Equal<MyRecord<'length' | 'port' | 'fare' | 'toString', 7>, { length: 7; port: 7; fare: 7; toString: 7 }>>
// @ts-expect-error 91
{ type Try = MyRecord<string[] | 'name', string | null> }
type Case92 = Expect<Equal<MyRecord<'toString' | 'length' | 'a.b' | 'then', Date>, { toString: Date; length: Date; 'a.b': Date; then: Date }>>
// @ts-expect-error 93
{ type Try = MyRecord<'id' | object, { length: number }> }
// @ts-expect-error 94
{ type Try = MyRecord<0 | 7n | 1 | 'first-class', symbol> }
// @ts-expect-error 95
{ type Try = MyRecord<boolean | 'deck' | 'id' | 1, never> }
// @ts-expect-error 96
{ type Try = MyRecord<unknown | '' | 0, [string, number]> }
type Case97 = Expect<Equal<MyRecord<'toString' | 'a.b' | 'deck' | 'fare', string[]>, { toString: string[]; 'a.b': string[]; deck: string[]; fare: string[] }>>
// @ts-expect-error 98
{ type Try = MyRecord<7n | 'port' | 1 | '', { id: number }> }
type Case99 = Expect<Equal<MyRecord<'lastStop' | 'then' | 'port' | 'x', string | null>, { lastStop: string | null; then: string | null; port: string | null; x: string | null }>>
type Case100 = Expect<Equal<MyRecord<number | '' | 'x' | 'length' | 'constructor', null>, { [key: number]: null; '': null; constructor: null; length: null; x: null }>>
type Case101 = Expect<Equal<MyRecord<'constructor' | 'lastStop' | 'valueOf' | 'deck', []>, { constructor: []; lastStop: []; valueOf: []; deck: [] }>>
type Case102 = Expect<Equal<MyRecord<'first-class' | 'x' | 'constructor' | 'fare', false>, { 'first-class': false; x: false; constructor: false; fare: false }>>
// @ts-expect-error 103
{ type Try = MyRecord<'' | Date | 12 | 'then', string | number> }
// @ts-expect-error 104
{ type Try = MyRecord<'on time' | Date, Date | null | undefined> }
// @ts-expect-error 105
{ type Try = MyRecord<unknown | 'a.b' | 'id' | 'valueOf', false> }
// @ts-expect-error 106
{ type Try = MyRecord<'on time' | 12 | 1 | 7n, string | string[]> }
type Case107 = Expect<Equal<MyRecord<'x' | 'seats' | 'valueOf' | 'fare', { length: number }>, { x: { length: number }; seats: { length: number }; valueOf: { length: number }; fare: { length: number } }>>
// @ts-expect-error 108
{ type Try = MyRecord<'x' | 'fare' | (() => void), 'day' | 'night'> }
// @ts-expect-error 109
{ type Try = MyRecord<Date | 'id' | 'fare', (id: number) => string> }
// @ts-expect-error 110
{ type Try = MyRecord<undefined | 'deck', { readonly at?: string }> }
// @ts-expect-error 111
{ type Try = MyRecord<0 | Date | 'a.b' | 'valueOf' | 12, () => void> }
type Case112 = Expect<Equal<MyRecord<'seats' | 'lastStop' | 'toString' | 'name', 'day' | 'night'>, { seats: 'day' | 'night'; lastStop: 'day' | 'night'; toString: 'day' | 'night'; name: 'day' | 'night' }>>
type Case113 = Expect<Equal<MyRecord<string | typeof mark, symbol>, { [key: string]: symbol; [mark]: symbol }>>
// @ts-expect-error 114
{ type Try = MyRecord<'seats' | Date | 'constructor', Map<string, number>> }
// @ts-expect-error 115
{ type Try = MyRecord<'x' | 'valueOf' | 'toString' | 7n, readonly number[]> }
// @ts-expect-error 116
{ type Try = MyRecord<(() => void) | 'length' | 'name' | 'constructor', null> }
type Case117 = Expect<Equal<MyRecord<string | typeof mark, () => void>, { [key: string]: () => void; [mark]: () => void }>>
// @ts-expect-error 118
{ type Try = MyRecord<0 | 'toString' | 1 | 'x' | (() => void), number | undefined> }
type Case119 = Expect<Equal<MyRecord<string | typeof tag, number | undefined>, { [key: string]: number | undefined; [tag]: number | undefined }>>
type Case120 = Expect<Equal<MyRecord<'a.b' | typeof mark | 'port' | 12, symbol>, { 'a.b': symbol; [mark]: symbol; port: symbol; 12: symbol }>>
type Case121 = Expect<Equal<MyRecord<number | 'first-class' | typeof mark, null>, { [key: number]: null; 'first-class': null; [mark]: null }>>
type Case122 = Expect<Equal<MyRecord<12 | 'toString' | typeof tag | 'port', unknown>, { 12: unknown; toString: unknown; [tag]: unknown; port: unknown }>>
type Case123 = Expect<Equal<MyRecord<'on time' | 'length' | typeof tag | 'seats', null>, { 'on time': null; length: null; [tag]: null; seats: null }>>
// @ts-expect-error 124
{ type Try = MyRecord<bigint | 'then' | 'lastStop' | 'port', { name: string; message: string }> }
// @ts-expect-error 125
{ type Try = MyRecord<'seats' | typeof mark | 12 | 'name' | string[], 'Oban'> }
type Case126 = Expect<Equal<MyRecord<typeof tag | '' | 1 | typeof mark, 0>, { [tag]: 0; '': 0; 1: 0; [mark]: 0 }>>
// @ts-expect-error 127
{ type Try = MyRecord<typeof tag | 'first-class' | 'toString' | object, readonly [7]> }
