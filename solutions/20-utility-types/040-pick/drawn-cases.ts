// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 921a0efb19ce
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPick } from './template'

declare const tag: unique symbol
interface Entry { valueOf: [] }
interface Entry2 { 1?: undefined; _tag: '' }
interface Entry3 { readonly id: Error }
interface Entry4 { été: ''; lastStop: 7n; '7': string }
interface Entry5 { readonly x: 7n; prototype: 0 }
declare const mark: unique symbol
interface Entry6 { 12?: 0; 1: (number | undefined)[] }
interface Entry7 { lastStop?: { length: number }; été?: number | undefined }
interface Entry8 { name: string; readonly port: any }
interface Entry9 { then: ''; Id: 0; readonly port: bigint; readonly ports: (number | undefined)[] }
interface Entry10 { deck?: unknown[]; valueOf: any; readonly constructor?: { readonly at?: string } }
interface Entry11 { readonly 'a.b': []; [mark]: false; readonly fare: '' }
interface Entry12 { readonly 'on time'?: 7[][]; 0: { name: string; message: string } }

type Case1 = Expect<Equal<MyPick<{}, never>, {}>>
type Case2 = Expect<Equal<MyPick<{ ''?: [] }, ''>, { ''?: [] }>>
type Case3 = Expect<Equal<MyPick<{ '7': 7 }, '7'>, { 7: 7 }>>
type Case4 = Expect<Equal<MyPick<{ 0: never }, 0>, { 0: never }>>
// @ts-expect-error 5
{ type Try = MyPick<{}, 0> }
// @ts-expect-error 6
{ type Try = MyPick<{}, 1> }
// @ts-expect-error 7
{ type Try = MyPick<{}, ''> }
// @ts-expect-error 8
{ type Try = MyPick<{}, 12> }
type Case9 = Expect<Equal<MyPick<{ '7'?: -1 }, never>, {}>>
type Case10 = Expect<Equal<MyPick<{ été: Set<7> }, 'été'>, { été: Set<7> }>>
// @ts-expect-error 11
{ type Try = MyPick<{ x: Date }, ''> }
// @ts-expect-error 12
{ type Try = MyPick<{ '7': 'Oban' }, 7> }
// @ts-expect-error 13
{ type Try = MyPick<{ 1: '7' }, 1 | '1'> }
// @ts-expect-error 14
{ type Try = MyPick<{ 0: number }, 'été'> }
// @ts-expect-error 15
{ type Try = MyPick<{ _tag?: null }, 1.5> }
// @ts-expect-error 16
{ type Try = MyPick<{ été: 7n }, 'ports'> }
// @ts-expect-error 17
{ type Try = MyPick<{ 0: undefined }, '0'> }
// @ts-expect-error 18
{ type Try = MyPick<{ x: {} }, 'toString'> }
type Case19 = Expect<Equal<MyPick<{ ports: number; port: Error }, never>, {}>>
// @ts-expect-error 20
{ type Try = MyPick<{ size: string[] }, 'SIZE'> }
type Case21 = Expect<Equal<MyPick<{ 0?: { id: number }; x?: [7?] }, never>, {}>>
type Case22 = Expect<Equal<MyPick<{ toString: 0; 1: false; 12: null }, 12>, { 12: null }>>
// @ts-expect-error 23
{ type Try = MyPick<{ 1.5: RegExp }, 1.5 | '1.5'> }
// @ts-expect-error 24
{ type Try = MyPick<{ then?: () => void }, 'THEN'> }
type Case25 = Expect<Equal<MyPick<{ deck?: string[]; lastStop: true }, never>, {}>>
type Case26 = Expect<Equal<MyPick<{ toString: Date; lastStop: never }, never>, {}>>
// @ts-expect-error 27
{ type Try = MyPick<{ fare: readonly [7] }, 'fares'> }
// @ts-expect-error 28
{ type Try = MyPick<{ name?: string }, 'a.b' | 'name'> }
// @ts-expect-error 29
{ type Try = MyPick<{ ports: true }, 'portss' | 'ports'> }
type Case30 = Expect<Equal<MyPick<{ prototype?: (number | undefined)[]; 1: '7' }, 1>, { 1: '7' }>>
type Case31 = Expect<Equal<MyPick<{ readonly 1.5: symbol; valueOf: unknown }, never>, {}>>
// @ts-expect-error 32
{ type Try = MyPick<{ Id?: (number | undefined)[] }, 'Ids'> }
type Case33 = Expect<Equal<MyPick<{ name: readonly number[]; length: bigint }, never>, {}>>
type Case34 = Expect<Equal<MyPick<{ readonly _tag: bigint; 0?: [string, number] }, 0>, { 0?: [string, number] }>>
// @ts-expect-error 35
{ type Try = MyPick<{ prototype?: object }, 1 | 'prototype'> }
// @ts-expect-error 36
{ type Try = MyPick<{ constructor?: boolean }, 'CONSTRUCTOR'> }
// @ts-expect-error 37
{ type Try = MyPick<{ readonly then?: Set<7> }, 'then' | 'x'> }
type Case38 = Expect<Equal<MyPick<{ ''?: ''; readonly deck: never; 12: number }, never>, {}>>
type Case39 = Expect<Equal<MyPick<{ name: string; 1.5: unknown; length: number }, never>, {}>>
type Case40 = Expect<Equal<MyPick<{ name: number; readonly 0?: Date; _tag: any }, '_tag'>, { _tag: any }>>
type Case41 = Expect<Equal<MyPick<{ then?: 7[][]; prototype: string | string[] }, 'then'>, { then?: 7[][] }>>
type Case42 = Expect<Equal<MyPick<{ été?: boolean; readonly size?: any }, 'été' | 'size'>, { été?: boolean; readonly size?: any }>>
type Case43 = Expect<Equal<MyPick<{ 0: any; 1.5?: string | number; '7': true }, 1.5 | '7'>, { '1.5'?: string | number; 7: true }>>
type Case44 = Expect<Equal<MyPick<{ port: readonly [7]; deck: Uppercase<string> }, 'deck'>, { deck: Uppercase<string> }>>
// @ts-expect-error 45
{ type Try = MyPick<{}, typeof tag> }
type Case46 = Expect<Equal<MyPick<{ lastStop?: Set<7>; 1: undefined; 'on time': Date }, never>, {}>>
type Case47 = Expect<Equal<MyPick<{ Id?: null; readonly '7': any; '': number | undefined }, ''>, { '': number | undefined }>>
// @ts-expect-error 48
{ type Try = MyPick<Entry, 'valueOfs'> }
type Case49 = Expect<Equal<MyPick<{ 'first-class': readonly [7]; toString: ''; '7': [] }, never>, {}>>
type Case50 = Expect<Equal<MyPick<Entry2, '_tag' | 1>, { 1?: undefined; _tag: '' }>>
// @ts-expect-error 51
{ type Try = MyPick<Entry3, 'ID'> }
type Case52 = Expect<Equal<MyPick<{ readonly _tag: bigint; lastStop: RegExp; 12: Function }, never>, {}>>
type Case53 = Expect<Equal<MyPick<Entry4, '7'>, { 7: string }>>
// @ts-expect-error 54
{ type Try = MyPick<{ toString: any; length: -1 }, 'length' | 'constructor'> }
type Case55 = Expect<Equal<MyPick<Entry5, 'prototype'>, { prototype: 0 }>>
// @ts-expect-error 56
{ type Try = MyPick<{ length: number; ''?: { length: number } }, '' | string> }
// @ts-expect-error 57
{ type Try = MyPick<{ été: Map<string, number>; x: string | number }, 'then'> }
type Case58 = Expect<Equal<MyPick<{ '7': 'day' | 'night'; ports: Date; port?: null; 1.5: null }, never>, {}>>
type Case59 = Expect<Equal<MyPick<{ 12?: null; été?: undefined; '7'?: 'Oban'; 1.5?: Error }, '7' | 1.5>, { 7?: 'Oban'; '1.5'?: Error }>>
type Case60 = Expect<Equal<MyPick<{ ports: any; size?: () => void; 1.5: object; '': unknown }, 'ports'>, { ports: any }>>
// @ts-expect-error 61
{ type Try = MyPick<{ 1: RegExp; 12?: number | undefined }, 12 | 1 | 'absent'> }
// @ts-expect-error 62
{ type Try = MyPick<{ 1: unknown[]; readonly 12?: Promise<string> }, 12 | '1'> }
type Case63 = Expect<Equal<MyPick<{ 'a.b': () => void; id?: () => void; readonly lastStop: '7' }, 'a.b'>, { 'a.b': () => void }>>
type Case64 = Expect<Equal<MyPick<{ fare: { readonly at?: string }; 0: (id: number) => string }, 'fare'>, { fare: { readonly at?: string } }>>
type Case65 = Expect<Equal<MyPick<{ toString: string[]; readonly 'a.b': string | null; 1?: string[] }, 1>, { 1?: string[] }>>
type Case66 = Expect<Equal<MyPick<{ x?: string; then: any; valueOf: Date; readonly ports: never }, 'ports'>, { readonly ports: never }>>
type Case67 = Expect<Equal<MyPick<{ Id?: Function; id: Date | null | undefined; 'first-class': any }, never>, {}>>
type Case68 = Expect<Equal<MyPick<{ readonly 1.5: 7n; readonly deck?: []; _tag: never; fare: Date }, 'fare'>, { fare: Date }>>
type Case69 = Expect<Equal<MyPick<{ toString?: [7?]; readonly 12: 'day' | 'night'; readonly deck?: {} }, 12>, { readonly 12: 'day' | 'night' }>>
type Case70 = Expect<Equal<MyPick<{ Id: new () => Date; 1: [7?]; 12?: []; deck?: unknown }, 'Id' | 'deck' | 1>, { Id: new () => Date; 1: [7?]; deck?: unknown }>>
// @ts-expect-error 71
{ type Try = MyPick<{ readonly [mark]: [7?] }, '7'> }
type Case72 = Expect<Equal<MyPick<{ readonly '': { length: number }; 1: string[]; name: string; 0: 7n }, 1 | 0>, { 1: string[]; 0: 7n }>>
type Case73 = Expect<Equal<MyPick<{ readonly été: RegExp; then: () => void; 'a.b': any; size: boolean }, never>, {}>>
// @ts-expect-error 74
{ type Try = MyPick<{ 1.5?: 7; 'a.b': Date | null | undefined }, number | 'a.b' | 1.5> }
type Case75 = Expect<Equal<MyPick<{ fare?: (id: number) => string; 'a.b': Set<7>; readonly x?: never[] }, 'a.b'>, { 'a.b': Set<7> }>>
type Case76 = Expect<Equal<MyPick<{ 'on time': RegExp; été: () => void; 1: (number | undefined)[]; 12?: [7?] }, 12>, { 12?: [7?] }>>
type Case77 = Expect<Equal<MyPick<{ name?: object; id?: symbol; valueOf: readonly [7] }, 'name' | 'id' | 'valueOf'>, { name?: object; id?: symbol; valueOf: readonly [7] }>>
// @ts-expect-error 78
{ type Try = MyPick<{ 'a.b'?: any; length?: [string, number]; valueOf: false }, 'lengths'> }
// @ts-expect-error 79
{ type Try = MyPick<{ 'first-class'?: Date | null | undefined }, 'first-class' | 'absent'> }
// @ts-expect-error 80
{ type Try = MyPick<{ readonly 12?: string[]; readonly '': Date; deck: bigint }, 'absent'> }
type Case81 = Expect<Equal<MyPick<{ name: undefined; prototype?: object; _tag: never; readonly 'a.b'?: any }, never>, {}>>
type Case82 = Expect<Equal<MyPick<{ toString: string | number; readonly _tag?: {}; 1?: never[]; 12?: null }, 1 | 12>, { 1?: never[]; 12?: null }>>
type Case83 = Expect<Equal<MyPick<{ ''?: Promise<string>; name: string; 1.5: bigint; fare: undefined }, 1.5 | 'fare'>, { '1.5': bigint; fare: undefined }>>
type Case84 = Expect<Equal<MyPick<{ port: Map<string, number>; ports: never; length: number; ''?: any }, '' | 'port'>, { port: Map<string, number>; ''?: any }>>
type Case85 = Expect<Equal<MyPick<{ readonly valueOf: undefined; prototype: string; id: Map<string, number> }, never>, {}>>
// @ts-expect-error 86
{ type Try = MyPick<{ fare: readonly [7]; Id?: RegExp; 1.5: 7; x?: never }, 1.5 | 'fare' | 0> }
type Case87 = Expect<Equal<MyPick<{ then?: RegExp; 'first-class': false; readonly constructor?: any; 0: null }, 'then'>, { then?: RegExp }>>
type Case88 = Expect<Equal<MyPick<{ 12: -1; été?: RegExp; 1?: Date | null | undefined; Id: (id: number) => string }, 12>, { 12: -1 }>>
type Case89 = Expect<Equal<MyPick<{ fare?: () => void; x: (number | undefined)[]; port?: unknown; 1?: [] }, 'fare' | 'x'>, { fare?: () => void; x: (number | undefined)[] }>>
type Case90 = Expect<Equal<MyPick<{ readonly prototype: '7'; Id: readonly [7]; ports: Date | null | undefined }, 'ports'>, { ports: Date | null | undefined }>>
// @ts-expect-error 91
{ type Try = MyPick<{ 1: ''; readonly 'on time': (id: number) => string; 1.5?: number }, 'name'> }
// @ts-expect-error 92
{ type Try = MyPick<Entry6, 'deck' | 12 | 1> }
type Case93 = Expect<Equal<MyPick<{ length: number; 'on time': undefined; port: 0; ports?: unknown[] }, 'ports' | 'length'>, { length: number; ports?: unknown[] }>>
type Case94 = Expect<Equal<MyPick<{ readonly 1.5: unknown; 'a.b': never; size?: null; readonly Id: new () => Date }, never>, {}>>
type Case95 = Expect<Equal<MyPick<{ x: bigint; ports: Promise<string>; été: string | string[]; _tag: readonly [7] }, never>, {}>>
type Case96 = Expect<Equal<MyPick<Entry7, never>, {}>>
type Case97 = Expect<Equal<MyPick<{ id: Function; readonly 1.5: Date; readonly _tag: string | null; port: string[] }, never>, {}>>
type Case98 = Expect<Equal<MyPick<{ id?: Function; Id: { id: number }; deck: { id: number }; 'a.b': readonly number[] }, 'id'>, { id?: Function }>>
// @ts-expect-error 99
{ type Try = MyPick<{ Id?: 'day' | 'night'; id?: readonly number[]; '7': string | null }, 'id' | 'ports'> }
// @ts-expect-error 100
{ type Try = MyPick<Entry8, 'port' | 'ports' | 'name'> }
type Case101 = Expect<Equal<MyPick<{ readonly lastStop: Error; id?: 0; ports: (id: number) => string; 1.5: 0 }, 'lastStop' | 'ports'>, { readonly lastStop: Error; ports: (id: number) => string }>>
type Case102 = Expect<Equal<MyPick<{ toString: { name: string; message: string }; size: number; 'a.b'?: true; length: [] }, 'length'>, { length: [] }>>
type Case103 = Expect<Equal<MyPick<{ deck: null; 0: { length: number }; name: never; readonly _tag: () => void }, 'name' | 0 | '_tag'>, { 0: { length: number }; name: never; readonly _tag: () => void }>>
type Case104 = Expect<Equal<MyPick<{ size: number; 1?: true; readonly 12: Map<string, number>; 'first-class'?: string[] }, 'size' | 1>, { size: number; 1?: true }>>
type Case105 = Expect<Equal<MyPick<{ 1.5: { in: { id?: 7 } }; id?: { [key: string]: 7 }; readonly Id: string | string[] }, 'id' | 'Id'>, { id?: { [key: string]: 7 }; readonly Id: string | string[] }>>
type Case106 = Expect<Equal<MyPick<{ deck: 7[][]; prototype?: { id: number }; toString: number; ports: string }, 'prototype' | 'ports'>, { prototype?: { id: number }; ports: string }>>
type Case107 = Expect<Equal<MyPick<{ readonly été: readonly number[]; id: number | undefined; 1?: symbol; readonly 12?: never }, never>, {}>>
type Case108 = Expect<Equal<MyPick<{ size: false; 0: { name: string; message: string }; readonly valueOf: { length: number } }, 'size'>, { size: false }>>
type Case109 = Expect<Equal<MyPick<{ valueOf: () => void; toString?: []; fare?: boolean; 'on time'?: {} }, 'valueOf' | 'on time' | 'toString'>, { valueOf: () => void; toString?: []; 'on time'?: {} }>>
// @ts-expect-error 110
{ type Try = MyPick<{ toString: unknown; readonly '7'?: boolean; deck: { readonly at?: string } }, 'deck' | 'TOSTRING'> }
type Case111 = Expect<Equal<MyPick<{ ports?: unknown; readonly constructor?: Map<string, number>; 12: []; readonly 1?: [string, number] }, 1 | 12>, { 12: []; readonly 1?: [string, number] }>>
type Case112 = Expect<Equal<MyPick<{ '': number | undefined; x: new () => Date; valueOf: readonly number[]; toString: 'day' | 'night' }, 'valueOf'>, { valueOf: readonly number[] }>>
type Case113 = Expect<Equal<MyPick<Entry9, never>, {}>>
type Case114 = Expect<Equal<MyPick<Entry10, never>, {}>>
// @ts-expect-error 115
{ type Try = MyPick<{ lastStop?: unknown; _tag: object; port: { id: number } }, 'lastStop' | 'LASTSTOP' | 'port' | '_tag'> }
// @ts-expect-error 116
{ type Try = MyPick<{ Id?: new () => Date; readonly id: () => void; size: number; '7': () => void }, 'sizes' | 'id' | 'Id'> }
type Case117 = Expect<Equal<MyPick<{ 0: ''; [mark]?: unknown; ports?: { readonly at?: string }; '7': Set<7> }, never>, {}>>
// @ts-expect-error 118
{ type Try = MyPick<{ x: never[]; [tag]: (id: number) => string; deck: Function }, 'decks' | 'x'> }
type Case119 = Expect<Equal<MyPick<{ fare: () => void; [tag]: [string, number]; 'on time'?: false; 1.5: () => void }, never>, {}>>
type Case120 = Expect<Equal<MyPick<Entry11, typeof mark>, { [mark]: false }>>
// @ts-expect-error 121
{ type Try = MyPick<Entry12, 'on times' | 'on time'> }
type Case122 = Expect<Equal<MyPick<{ lastStop: { length: number }; readonly constructor: 7; '7'?: Promise<string>; id?: string | null }, 'id' | 'constructor' | '7'>, { readonly constructor: 7; 7?: Promise<string>; id?: string | null }>>
type Case123 = Expect<Equal<MyPick<{ _tag: readonly [7]; name: Date | null | undefined; constructor: Date | null | undefined; readonly été: [string, number] }, never>, {}>>
// @ts-expect-error 124
{ type Try = MyPick<{ [mark]: never; readonly [tag]?: symbol }, 'toString'> }
type Case125 = Expect<Equal<MyPick<{ 0: readonly number[]; port?: { in: { id?: 7 } }; ports: never[]; readonly Id?: { name: string; message: string } }, 'port' | 0 | 'ports'>, { 0: readonly number[]; port?: { in: { id?: 7 } }; ports: never[] }>>
type Case126 = Expect<Equal<MyPick<{ [tag]?: (number | undefined)[]; readonly [mark]: 7n; readonly then: () => void; id: 'Oban' }, never>, {}>>
// @ts-expect-error 127
{ type Try = MyPick<{ [mark]: string | string[]; readonly constructor: ''; readonly '': unknown; toString: { in: { id?: 7 } } }, 'id' | 'toString'> }
