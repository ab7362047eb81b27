// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6e3e850901b7
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRecord } from './template'

declare const tag: unique symbol
declare const mark: unique symbol

type Case1 = Expect<Equal<MyRecord<0, 0>, { 0: 0 }>>
type Case2 = Expect<Equal<MyRecord<0, ''>, { 0: '' }>>
type Case3 = Expect<Equal<MyRecord<0, -1>, { 0: -1 }>>
type Case4 = Expect<Equal<MyRecord<1, []>, { 1: [] }>>
type Case5 = Expect<Equal<MyRecord<1.5, null>, { 1.5: null }>>
type Case6 = Expect<Equal<MyRecord<'_tag', {}>, { _tag: {} }>>
type Case7 = Expect<Equal<MyRecord<'id', [7?]>, { id: [7?] }>>
type Case8 = Expect<Equal<MyRecord<12, Set<7>>, { 12: Set<7> }>>
type Case9 = Expect<Equal<MyRecord<number, -1>, { [key: number]: -1 }>>
type Case10 = Expect<Equal<MyRecord<1 | 12, any>, { 1: any; 12: any }>>
type Case11 = Expect<Equal<MyRecord<12 | 1.5, ''>, { 12: ''; 1.5: '' }>>
type Case12 = Expect<Equal<MyRecord<string, true>, { [key: string]: true }>>
type Case13 = Expect<Equal<MyRecord<string, 7[][]>, { [key: string]: 7[][] }>>
type Case14 = Expect<Equal<MyRecord<string, Error>, { [key: string]: Error }>>
type Case15 = Expect<Equal<MyRecord<string, false>, { [key: string]: false }>>
type Case16 = Expect<Equal<MyRecord<string, never>, { [key: string]: never }>>
type Case17 = Expect<Equal<MyRecord<'name', RegExp>, { name: RegExp }>>
type Case18 = Expect<Equal<MyRecord<'port', bigint>, { port: bigint }>>
type Case19 = Expect<Equal<MyRecord<'x', undefined>, { x: undefined }>>
type Case20 = Expect<Equal<MyRecord<number | '', 7>, { [key: number]: 7; '': 7 }>>
type Case21 = Expect<Equal<MyRecord<string, 'Oban'>, { [key: string]: 'Oban' }>>
type Case22 = Expect<Equal<MyRecord<string, string>, { [key: string]: string }>>
type Case23 = Expect<Equal<MyRecord<'' | 'port', []>, { '': []; port: [] }>>
type Case24 = Expect<Equal<MyRecord<'a.b' | 12, '7'>, { 'a.b': '7'; 12: '7' }>>
type Case25 = Expect<Equal<MyRecord<'deck' | '7', 7>, { deck: 7; '7': 7 }>>
type Case26 = Expect<Equal<MyRecord<'été', () => void>, { été: () => void }>>
// @ts-expect-error 27
{ type Try = MyRecord<7n, []> }
type Case28 = Expect<Equal<MyRecord<'7' | 1.5, boolean>, { '7': boolean; 1.5: boolean }>>
type Case29 = Expect<Equal<MyRecord<'Id' | 'x', symbol>, { Id: symbol; x: symbol }>>
type Case30 = Expect<Equal<MyRecord<'length', Function>, { length: Function }>>
type Case31 = Expect<Equal<MyRecord<'toString', object>, { toString: object }>>
type Case32 = Expect<Equal<MyRecord<'x' | 'fare', Date>, { x: Date; fare: Date }>>
// @ts-expect-error 33
{ type Try = MyRecord<7n, any> }
// @ts-expect-error 34
{ type Try = MyRecord<true, 0> }
type Case35 = Expect<Equal<MyRecord<'length' | 12, null>, { length: null; 12: null }>>
type Case36 = Expect<Equal<MyRecord<0 | 'name', never[]>, { 0: never[]; name: never[] }>>
type Case37 = Expect<Equal<MyRecord<string | number, []>, { [key: string]: []; [key: number]: [] }>>
// @ts-expect-error 38
{ type Try = MyRecord<true, {}> }
type Case39 = Expect<Equal<MyRecord<string | number, any>, { [key: string]: any; [key: number]: any }>>
type Case40 = Expect<Equal<MyRecord<'id' | 'Id' | 0, null>, { id: null; Id: null; 0: null }>>
type Case41 = Expect<Equal<MyRecord<string, string | null>, { [key: string]: string | null }>>
type Case42 = Expect<Equal<MyRecord<'size', new () => Date>, { size: new () => Date }>>
type Case43 = Expect<Equal<MyRecord<'Id', Uppercase<string>>, { Id: Uppercase<string> }>>
type Case44 = Expect<Equal<MyRecord<'first-class', string[]>, { 'first-class': string[] }>>
type Case45 = Expect<Equal<MyRecord<'then', 'day' | 'night'>, { then: 'day' | 'night' }>>
type Case46 = Expect<Equal<MyRecord<string, Promise<string>>, { [key: string]: Promise<string> }>>
type Case47 = Expect<Equal<MyRecord<string, string | number>, { [key: string]: string | number }>>
// @ts-expect-error 48
{ type Try = MyRecord<Date, symbol> }
type Case49 = Expect<Equal<MyRecord<'Id' | '7' | 0, string[]>, { Id: string[]; '7': string[]; 0: string[] }>>
type Case50 = Expect<Equal<MyRecord<string, [string, number]>, { [key: string]: [string, number] }>>
// @ts-expect-error 51
{ type Try = MyRecord<null, never[]> }
type Case52 = Expect<Equal<MyRecord<'7', { [key: string]: 7 }>, { '7': { [key: string]: 7 } }>>
type Case53 = Expect<Equal<MyRecord<number | '_tag' | 'x', any>, { [key: number]: any; _tag: any; x: any }>>
type Case54 = Expect<Equal<MyRecord<string, number | undefined>, { [key: string]: number | undefined }>>
// @ts-expect-error 55
{ type Try = MyRecord<null | '7', '7'> }
// @ts-expect-error 56
{ type Try = MyRecord<unknown, RegExp> }
type Case57 = Expect<Equal<MyRecord<'ports', { in: { id?: 7 } }>, { ports: { in: { id?: 7 } } }>>
// @ts-expect-error 58
{ type Try = MyRecord<object | 'x', -1> }
// @ts-expect-error 59
{ type Try = MyRecord<unknown, Function> }
type Case60 = Expect<Equal<MyRecord<string | number, readonly [7]>, { [key: string]: readonly [7]; [key: number]: readonly [7] }>>
type Case61 = Expect<Equal<MyRecord<'deck' | 'Id' | 0 | 'id', Date>, { deck: Date; Id: Date; 0: Date; id: Date }>>
type Case62 = Expect<Equal<MyRecord<'name' | 'port' | 'ports', '7'>, { name: '7'; port: '7'; ports: '7' }>>
type Case63 = Expect<Equal<MyRecord<number | 'été', { id: number }>, { [key: number]: { id: number }; été: { id: number } }>>
type Case64 = Expect<Equal<MyRecord<string, (id: number) => string>, { [key: string]: (id: number) => string }>>
type Case65 = Expect<Equal<MyRecord<string, (number | undefined)[]>, { [key: string]: (number | undefined)[] }>>
// @ts-expect-error 66
{ type Try = MyRecord<'id' | true, string> }
type Case67 = Expect<Equal<MyRecord<'valueOf' | 'deck' | 'ports', 0>, { valueOf: 0; deck: 0; ports: 0 }>>
type Case68 = Expect<Equal<MyRecord<1 | 12 | 'fare' | 'valueOf', 7n>, { 1: 7n; 12: 7n; fare: 7n; valueOf: 7n }>>
type Case69 = Expect<Equal<MyRecord<never, { readonly at?: string }>, {}>>
type Case70 = Expect<Equal<MyRecord<string, Date | null | undefined>, { [key: string]: Date | null | undefined }>>
// @ts-expect-error 71
{ type Try = MyRecord<true | 12 | 1, never> }
// @ts-expect-error 72
{ type Try = MyRecord<true, new () => Date> }
type Case73 = Expect<Equal<MyRecord<'size' | 'Id' | 'id' | 'fare', 0>, { size: 0; Id: 0; id: 0; fare: 0 }>>
// @ts-expect-error 74
{ type Try = MyRecord<1.5 | object | 12, []> }
type Case75 = Expect<Equal<MyRecord<'valueOf' | 'port' | '_tag' | 0, 0>, { valueOf: 0; port: 0; _tag: 0; 0: 0 }>>
type Case76 = Expect<Equal<MyRecord<string | number, readonly number[]>, { [key: string]: readonly number[]; [key: number]: readonly number[] }>>
// @ts-expect-error 77
{ type Try = MyRecord<string[], string | null> }
type Case78 = Expect<Equal<MyRecord<'' | 'id', { readonly at?: string }>, { '': { readonly at?: string }; id: { readonly at?: string } }>>
type Case79 = Expect<Equal<MyRecord<string | number, { length: number }>, { [key: string]: { length: number }; [key: number]: { length: number } }>>
type Case80 = Expect<Equal<MyRecord<'length' | 'fare' | 0 | 'id', Set<7>>, { length: Set<7>; fare: Set<7>; 0: Set<7>; id: Set<7> }>>
type Case81 = Expect<Equal<MyRecord<1, { name: string; message: string }>, { 1: { name: string; message: string } }>>
// @ts-expect-error 82
{ type Try = MyRecord<(() => void) | 'ports', 7> }
type Case83 = Expect<Equal<MyRecord<'first-class' | 1 | 'constructor', 7n>, { 'first-class': 7n; 1: 7n; constructor: 7n }>>
// @ts-expect-error 84
{ type Try = MyRecord<null | 'id' | 'Id', 'Oban'> }
type Case85 = Expect<Equal<MyRecord<0 | 'été' | 'size' | 'on time', number>, { 0: number; été: number; size: number; 'on time': number }>>
// @ts-expect-error 86
{ type Try = MyRecord<7n | 1.5, Uppercase<string>> }
type Case87 = Expect<Equal<MyRecord<'7' | 'été' | 'prototype' | 'a.b', null>, { '7': null; été: null; prototype: null; 'a.b': null }>>
type Case88 = Expect<Equal<MyRecord<'a.b' | 'constructor' | 'ports', bigint>, { 'a.b': bigint; constructor: bigint; ports: bigint }>>
// @ts-expect-error 89
{ type Try = MyRecord<undefined | 'port', string[]> }
type Case90 = Expect<Equal<MyRecord<'on time' | 'valueOf', string | string[]>, { 'on time': string | string[]; valueOf: string | string[] }>>
// @ts-expect-error 91
{ type Try = MyRecord<'id' | 'Id' | 'name' | 7n, ''> }
type Case92 = Expect<Equal<MyRecord<'' | 'then' | 'valueOf' | 'été', string[]>, { '': string[]; then: string[]; valueOf: string[]; été: string[] }>>
type Case93 = Expect<Equal<MyRecord<'name' | 'été' | 'ports' | 'size', RegExp>, { name: RegExp; été: RegExp; ports: RegExp; size: RegExp }>>
// @ts-expect-error 94
{ type Try = MyRecord<bigint | 'size' | 'a.b', 7[][]> }
// @ts-expect-error 95
{ type Try = MyRecord<boolean | 1, number | undefined> }
type Case96 = Expect<Equal<MyRecord<'port' | 1.5 | 'prototype' | 'x', unknown[]>, { port: unknown[]; 1.5: unknown[]; prototype: unknown[]; x: unknown[] }>>
// @ts-expect-error 97
{ type Try = MyRecord<undefined | 'id' | 'a.b', number> }
type Case98 = Expect<Equal<MyRecord<'lastStop' | 'on time' | 'deck' | 'name', {}>, { lastStop: {}; 'on time': {}; deck: {}; name: {} }>>
type Case99 = Expect<Equal<MyRecord<'port' | 'a.b' | 'then' | 'lastStop', symbol>, { port: symbol; 'a.b': symbol; then: symbol; lastStop: symbol }>>
// @ts-expect-error 100
{ type Try = MyRecord<12 | true, (number | undefined)[]> }
// @ts-expect-error 101
{ type Try = MyRecord<7n | 'length', { in: { id?: 7 } }> }
type Case102 = Expect<Equal<MyRecord<number | 'id' | 'constructor' | 'then', never>, { [key: number]: never; constructor: never; id: never; then: never }>>
// @ts-expect-error 103
{ type Try = MyRecord<(() => void) | '_tag' | 'été', null> }
// @ts-expect-error 104
{ type Try = MyRecord<7n | 0 | '', (id: number) => string> }
// @ts-expect-error 105
{ type Try = MyRecord<'then' | unknown, Map<string, number>> }
// @ts-expect-error 106
{ type Try = MyRecord<'ports' | 1.5 | unknown | 'valueOf', false> }
// @ts-expect-error 107
{ type Try = MyRecord<string[] | 'constructor', [string, number]> }
// @ts-expect-error 108
{ type Try = MyRecord<unknown | 'Id' | 'id' | 'lastStop', Set<7>> }
// @ts-expect-error 109
{ type Try = MyRecord<'port' | string[] | 1.5 | 0, readonly number[]> }
// @ts-expect-error 110
{ type Try = MyRecord<'x' | 1 | boolean | 'ports' | 'port', unknown[]> }
// @ts-expect-error 111
{ type Try = MyRecord<undefined | 'x' | '' | 'fare', string | string[]> }
// @ts-expect-error 112
{ type Try = MyRecord<'deck' | 'a.b' | 'on time' | Date, { id: number }> }
type Case113 = Expect<Equal<MyRecord<string | typeof tag, unknown>, { [key: string]: unknown; [tag]: unknown }>>
// @ts-expect-error 114
{ type Try = MyRecord<'name' | null | 'first-class' | 'toString' | 0, [7?]> }
// @ts-expect-error 115
{ type Try = MyRecord<string[] | 'length' | 0 | 'then', { length: number }> }
type Case116 = Expect<Equal<MyRecord<typeof mark, Map<string, number>>, { [mark]: Map<string, number> }>>
// @ts-expect-error 117
{ type Try = MyRecord<undefined | 1.5 | 12 | 'deck', { readonly at?: string }> }
type Case118 = Expect<Equal<MyRecord<string | typeof tag, Map<string, number>>, { [key: string]: Map<string, number>; [tag]: Map<string, number> }>>
// @ts-expect-error 119
{ type Try = MyRecord<'Id' | 'prototype' | (() => void), { name: string; message: string }> }
// @ts-expect-error 120
{ type Try = MyRecord<'ports' | null | 'first-class' | '' | 'lastStop', Date | null | undefined> }
// @ts-expect-error 121
{ type Try = MyRecord<boolean | 'valueOf' | 'prototype' | 'length' | 'ports', (id: number) => string> }
// @ts-expect-error 122
{ type Try = MyRecord<'7' | typeof mark | object | 12 | 'then', 'day' | 'night'> }
// @ts-expect-error 123
{ type Try = MyRecord<'a.b' | 'port' | string[] | typeof tag, { [key: string]: 7 }> }
type Case124 = Expect<Equal<MyRecord<string | number | typeof tag | typeof mark, 7n>, { [key: string]: 7n; [key: number]: 7n; [mark]: 7n; [tag]: 7n }>>
// @ts-expect-error 125
{ type Try = MyRecord<'fare' | 'then' | typeof tag | typeof mark | object, readonly [7]> }
