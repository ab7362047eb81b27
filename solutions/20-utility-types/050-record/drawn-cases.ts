// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7fde3268b12d
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRecord } from './template'

declare const tag: unique symbol
declare const mark: unique symbol

type Case1 = Expect<Equal<MyRecord<0, 0>, { 0: 0 }>>
type Case2 = Expect<Equal<MyRecord<0, ''>, { 0: '' }>>
type Case3 = Expect<Equal<MyRecord<0, -1>, { 0: -1 }>>
type Case4 = Expect<Equal<MyRecord<1, []>, { 1: [] }>>
type Case5 = Expect<Equal<MyRecord<12, 7n>, { 12: 7n }>>
type Case6 = Expect<Equal<MyRecord<'7', ''>, { '7': '' }>>
type Case7 = Expect<Equal<MyRecord<never, 0>, {}>>
type Case8 = Expect<Equal<MyRecord<'été', []>, { été: [] }>>
type Case9 = Expect<Equal<MyRecord<0 | 1, {}>, { 0: {}; 1: {} }>>
type Case10 = Expect<Equal<MyRecord<0, RegExp>, { 0: RegExp }>>
type Case11 = Expect<Equal<MyRecord<number, 0>, { [key: number]: 0 }>>
type Case12 = Expect<Equal<MyRecord<'', Set<7>>, { '': Set<7> }>>
type Case13 = Expect<Equal<MyRecord<never, any>, {}>>
type Case14 = Expect<Equal<MyRecord<never, null>, {}>>
type Case15 = Expect<Equal<MyRecord<string, '7'>, { [key: string]: '7' }>>
type Case16 = Expect<Equal<MyRecord<'id', symbol>, { id: symbol }>>
type Case17 = Expect<Equal<MyRecord<1.5, never[]>, { 1.5: never[] }>>
type Case18 = Expect<Equal<MyRecord<12 | 1.5, ''>, { 12: ''; 1.5: '' }>>
type Case19 = Expect<Equal<MyRecord<never, never>, {}>>
type Case20 = Expect<Equal<MyRecord<string, true>, { [key: string]: true }>>
type Case21 = Expect<Equal<MyRecord<'_tag', 7[][]>, { _tag: 7[][] }>>
type Case22 = Expect<Equal<MyRecord<0, () => void>, { 0: () => void }>>
type Case23 = Expect<Equal<MyRecord<string, false>, { [key: string]: false }>>
type Case24 = Expect<Equal<MyRecord<string, never>, { [key: string]: never }>>
type Case25 = Expect<Equal<MyRecord<'a.b', boolean>, { 'a.b': boolean }>>
type Case26 = Expect<Equal<MyRecord<never, unknown>, {}>>
type Case27 = Expect<Equal<MyRecord<number | '', 7>, { [key: number]: 7; '': 7 }>>
type Case28 = Expect<Equal<MyRecord<string, 'Oban'>, { [key: string]: 'Oban' }>>
type Case29 = Expect<Equal<MyRecord<string, object>, { [key: string]: object }>>
type Case30 = Expect<Equal<MyRecord<string, string>, { [key: string]: string }>>
type Case31 = Expect<Equal<MyRecord<'size', Function>, { size: Function }>>
type Case32 = Expect<Equal<MyRecord<never, undefined>, {}>>
type Case33 = Expect<Equal<MyRecord<'name', unknown[]>, { name: unknown[] }>>
type Case34 = Expect<Equal<MyRecord<1 | 12 | 'id', -1>, { 1: -1; 12: -1; id: -1 }>>
// @ts-expect-error 35
{ type Try = MyRecord<7n, []> }
type Case36 = Expect<Equal<MyRecord<'' | 1.5, string[]>, { '': string[]; 1.5: string[] }>>
// @ts-expect-error 37
{ type Try = MyRecord<7n, any> }
// @ts-expect-error 38
{ type Try = MyRecord<true, 0> }
type Case39 = Expect<Equal<MyRecord<never, readonly [7]>, {}>>
type Case40 = Expect<Equal<MyRecord<string | number, []>, { [key: string]: []; [key: number]: [] }>>
// @ts-expect-error 41
{ type Try = MyRecord<true, 7n> }
// @ts-expect-error 42
{ type Try = MyRecord<true, '7'> }
type Case43 = Expect<Equal<MyRecord<never, { id: number }>, {}>>
type Case44 = Expect<Equal<MyRecord<string, string | null>, { [key: string]: string | null }>>
type Case45 = Expect<Equal<MyRecord<'port', new () => Date>, { port: new () => Date }>>
// @ts-expect-error 46
{ type Try = MyRecord<null, 7[][]> }
type Case47 = Expect<Equal<MyRecord<string, Promise<string>>, { [key: string]: Promise<string> }>>
type Case48 = Expect<Equal<MyRecord<string, string | number>, { [key: string]: string | number }>>
// @ts-expect-error 49
{ type Try = MyRecord<Date, Set<7>> }
// @ts-expect-error 50
{ type Try = MyRecord<Date, symbol> }
type Case51 = Expect<Equal<MyRecord<'Id', { in: { id?: 7 } }>, { Id: { in: { id?: 7 } } }>>
type Case52 = Expect<Equal<MyRecord<string | number, unknown>, { [key: string]: unknown; [key: number]: unknown }>>
type Case53 = Expect<Equal<MyRecord<string, [string, number]>, { [key: string]: [string, number] }>>
type Case54 = Expect<Equal<MyRecord<'then', Uppercase<string>>, { then: Uppercase<string> }>>
type Case55 = Expect<Equal<MyRecord<string, readonly number[]>, { [key: string]: readonly number[] }>>
type Case56 = Expect<Equal<MyRecord<string, string | string[]>, { [key: string]: string | string[] }>>
type Case57 = Expect<Equal<MyRecord<12 | '7' | 'Id', undefined>, { 12: undefined; '7': undefined; Id: undefined }>>
type Case58 = Expect<Equal<MyRecord<number | '_tag' | 'x', any>, { [key: number]: any; _tag: any; x: any }>>
type Case59 = Expect<Equal<MyRecord<string, number | undefined>, { [key: string]: number | undefined }>>
// @ts-expect-error 60
{ type Try = MyRecord<unknown, RegExp> }
type Case61 = Expect<Equal<MyRecord<'first-class' | 'x', bigint>, { 'first-class': bigint; x: bigint }>>
type Case62 = Expect<Equal<MyRecord<12, Date | null | undefined>, { 12: Date | null | undefined }>>
type Case63 = Expect<Equal<MyRecord<string, { [key: string]: 7 }>, { [key: string]: { [key: string]: 7 } }>>
type Case64 = Expect<Equal<MyRecord<'Id' | 'id' | 0 | 12, boolean>, { Id: boolean; id: boolean; 0: boolean; 12: boolean }>>
type Case65 = Expect<Equal<MyRecord<never, (id: number) => string>, {}>>
type Case66 = Expect<Equal<MyRecord<never, (number | undefined)[]>, {}>>
type Case67 = Expect<Equal<MyRecord<string | number, readonly [7]>, { [key: string]: readonly [7]; [key: number]: readonly [7] }>>
// @ts-expect-error 68
{ type Try = MyRecord<object | 12, Error> }
type Case69 = Expect<Equal<MyRecord<'constructor', 'day' | 'night'>, { constructor: 'day' | 'night' }>>
type Case70 = Expect<Equal<MyRecord<'deck' | 'Id' | 0 | 'id', Date>, { deck: Date; Id: Date; 0: Date; id: Date }>>
type Case71 = Expect<Equal<MyRecord<'id', { readonly at?: string }>, { id: { readonly at?: string } }>>
type Case72 = Expect<Equal<MyRecord<'ports', { id: 7 } & { at: 7 }>, { ports: { id: 7 } & { at: 7 } }>>
type Case73 = Expect<Equal<MyRecord<1.5 | 'x', Map<string, number>>, { 1.5: Map<string, number>; x: Map<string, number> }>>
type Case74 = Expect<Equal<MyRecord<string, (number | undefined)[]>, { [key: string]: (number | undefined)[] }>>
type Case75 = Expect<Equal<MyRecord<'' | 'deck' | 'id' | 'Id', true>, { '': true; deck: true; id: true; Id: true }>>
type Case76 = Expect<Equal<MyRecord<'then' | 'port' | '_tag' | 0, 0>, { then: 0; port: 0; _tag: 0; 0: 0 }>>
// @ts-expect-error 77
{ type Try = MyRecord<string[], () => void> }
// @ts-expect-error 78
{ type Try = MyRecord<true | 12 | 1, never> }
// @ts-expect-error 79
{ type Try = MyRecord<1.5 | object | 12, []> }
// @ts-expect-error 80
{ type Try = MyRecord<unknown, string | null> }
type Case81 = Expect<Equal<MyRecord<string | number, readonly number[]>, { [key: string]: readonly number[]; [key: number]: readonly number[] }>>
// @ts-expect-error 82
{ type Try = MyRecord<7n | 'length', Function> }
// @ts-expect-error 83
{ type Try = MyRecord<object | 'x', unknown[]> }
type Case84 = Expect<Equal<MyRecord<string | number, { length: number }>, { [key: string]: { length: number }; [key: number]: { length: number } }>>
// @ts-expect-error 85
{ type Try = MyRecord<7n | 1.5, new () => Date> }
// @ts-expect-error 86
{ type Try = MyRecord<null, { in: { id?: 7 } }> }
// @ts-expect-error 87
{ type Try = MyRecord<undefined | 'deck', null> }
type Case88 = Expect<Equal<MyRecord<1, { name: string; message: string }>, { 1: { name: string; message: string } }>>
// @ts-expect-error 89
{ type Try = MyRecord<(() => void) | 'ports', 7> }
// @ts-expect-error 90
{ type Try = MyRecord<1 | 'toString' | Date, any> }
// @ts-expect-error 91
{ type Try = MyRecord<Date, { [key: string]: 7 }> }
// @ts-expect-error 92
{ type Try = MyRecord<null | 'id' | 'Id', 'Oban'> }
type Case93 = Expect<Equal<MyRecord<'7' | 'été' | 'toString' | 'a.b', null>, { '7': null; été: null; toString: null; 'a.b': null }>>
type Case94 = Expect<Equal<MyRecord<'valueOf' | 1.5 | 'fare' | 'x', symbol>, { valueOf: symbol; 1.5: symbol; fare: symbol; x: symbol }>>
// @ts-expect-error 95
{ type Try = MyRecord<boolean, { length: number }> }
// @ts-expect-error 96
{ type Try = MyRecord<(() => void) | 'a.b', string> }
type Case97 = Expect<Equal<MyRecord<'constructor' | 'x' | '' | 'then', never>, { constructor: never; x: never; '': never; then: never }>>
// @ts-expect-error 98
{ type Try = MyRecord<(() => void), Promise<string>> }
type Case99 = Expect<Equal<MyRecord<0 | 'été' | 'valueOf' | 'on time', number>, { 0: number; été: number; valueOf: number; 'on time': number }>>
type Case100 = Expect<Equal<MyRecord<0 | 'a.b' | 'name', (id: number) => string>, { 0: (id: number) => string; 'a.b': (id: number) => string; name: (id: number) => string }>>
// @ts-expect-error 101
{ type Try = MyRecord<undefined | 'id' | 'a.b', number> }
// @ts-expect-error 102
{ type Try = MyRecord<boolean, { readonly at?: string }> }
type Case103 = Expect<Equal<MyRecord<'lastStop' | 0 | 'on time' | 'toString', [7?]>, { lastStop: [7?]; 0: [7?]; 'on time': [7?]; toString: [7?] }>>
// @ts-expect-error 104
{ type Try = MyRecord<'id' | 'Id' | 'prototype' | 7n, ''> }
// @ts-expect-error 105
{ type Try = MyRecord<undefined | 'port', { id: number }> }
// @ts-expect-error 106
{ type Try = MyRecord<'x' | (() => void), [string, number]> }
// @ts-expect-error 107
{ type Try = MyRecord<'then' | boolean, Map<string, number>> }
// @ts-expect-error 108
{ type Try = MyRecord<'_tag' | 0 | bigint, readonly number[]> }
// @ts-expect-error 109
{ type Try = MyRecord<'ports' | 1.5 | unknown | 'then', false> }
// @ts-expect-error 110
{ type Try = MyRecord<'7' | boolean | 1.5 | 'size', () => void> }
// @ts-expect-error 111
{ type Try = MyRecord<'x' | 1 | boolean | 'ports' | 'port', 7n> }
// @ts-expect-error 112
{ type Try = MyRecord<unknown | 'name', (number | undefined)[]> }
// @ts-expect-error 113
{ type Try = MyRecord<'on time' | 'valueOf' | '' | unknown, [7?]> }
// @ts-expect-error 114
{ type Try = MyRecord<string[] | '_tag', Date | null | undefined> }
type Case115 = Expect<Equal<MyRecord<string | typeof tag, any>, { [key: string]: any; [tag]: any }>>
// @ts-expect-error 116
{ type Try = MyRecord<'lastStop' | 'fare' | object, string | string[]> }
// @ts-expect-error 117
{ type Try = MyRecord<bigint | 'Id' | 'first-class' | 'name' | 12, {}> }
// @ts-expect-error 118
{ type Try = MyRecord<boolean | 'id', { name: string; message: string }> }
// @ts-expect-error 119
{ type Try = MyRecord<'prototype' | null | 'first-class' | 'size' | 0, -1> }
// @ts-expect-error 120
{ type Try = MyRecord<'prototype' | Date | 'first-class' | 1 | 'été', number | undefined> }
// @ts-expect-error 121
{ type Try = MyRecord<'constructor' | 'size' | 'fare' | true | 'prototype', 'day' | 'night'> }
// @ts-expect-error 122
{ type Try = MyRecord<7n | typeof tag | 12, string | number> }
type Case123 = Expect<Equal<MyRecord<number | 'Id' | 'id' | typeof mark, { id: number }>, { [key: number]: { id: number }; Id: { id: number }; id: { id: number }; [mark]: { id: number } }>>
// @ts-expect-error 124
{ type Try = MyRecord<boolean | 'then' | 'toString' | 'length' | 'ports', (id: number) => string> }
// @ts-expect-error 125
{ type Try = MyRecord<'fare' | typeof mark | 1 | boolean | 12, { id: 7 } & { at: 7 }> }
type Case126 = Expect<Equal<MyRecord<string | number | typeof tag | typeof mark, Error>, { [key: string]: Error; [key: number]: Error; [mark]: Error; [tag]: Error }>>
// @ts-expect-error 127
{ type Try = MyRecord<'fare' | 'constructor' | typeof tag | typeof mark | object, readonly [7]> }
