// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fc73fff8c8bc
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPick } from './template'

interface Entry {}
interface Entry2 { then: () => void }
interface Entry3 { 0?: undefined; readonly lastStop?: () => void }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry4 { constructor: () => void; 0: string | string[]; x?: { length: number } }
interface Entry5 { readonly 1?: 0; readonly 12?: null; '7': false; Id: number | undefined }
interface Entry6 { readonly Id: readonly number[]; id: '7'; 12: -1; readonly 1?: readonly [7] }
interface Entry7 { size: string | null; readonly name: string; '7'?: bigint; toString: () => string }
interface Entry8 { readonly 'first-class': 'day' | 'night'; x?: Set<7> }

type Case1 = Expect<Equal<MyPick<{}, never>, {}>>
type Case2 = Expect<Equal<MyPick<{ 0: true }, 0>, { 0: true }>>
type Case3 = Expect<Equal<MyPick<{ '': '7' }, ''>, { '': '7' }>>
type Case4 = Expect<Equal<MyPick<{ id: 7 }, 'id'>, { id: 7 }>>
// @ts-expect-error 5
{ type Try = MyPick<{}, 0> }
// @ts-expect-error 6
{ type Try = MyPick<{}, 1> }
// @ts-expect-error 7
{ type Try = MyPick<{}, 12> }
// @ts-expect-error 8
{ type Try = MyPick<{}, '7'> }
// @ts-expect-error 9
{ type Try = MyPick<{}, 'absent'> }
type Case10 = Expect<Equal<MyPick<{ 0: string; length: 1 }, 0>, { 0: string }>>
type Case11 = Expect<Equal<MyPick<{ ports: undefined; 1: [] }, 1>, { 1: [] }>>
type Case12 = Expect<Equal<MyPick<Entry, never>, {}>>
// @ts-expect-error 13
{ type Try = MyPick<{ '': unknown }, 1.5> }
// @ts-expect-error 14
{ type Try = MyPick<{ 'a.b': 0 }, 'a.bs'> }
// @ts-expect-error 15
{ type Try = MyPick<{ 0: bigint }, '0' | 0> }
type Case16 = Expect<Equal<MyPick<{ '': RegExp; length?: never }, ''>, { '': RegExp }>>
type Case17 = Expect<Equal<MyPick<{ prototype: 7; getTime: 7 }, never>, {}>>
type Case18 = Expect<Equal<MyPick<{ valueOf: () => number; 1?: 0 }, 1>, { 1?: 0 }>>
type Case19 = Expect<Equal<MyPick<{ x?: symbol; ports: RegExp }, never>, {}>>
type Case20 = Expect<Equal<MyPick<{ 1.5: any; size: [7?] }, 'size' | 1.5>, { '1.5': any; size: [7?] }>>
// @ts-expect-error 21
{ type Try = MyPick<{ deck?: Function }, 'DECK'> }
// @ts-expect-error 22
{ type Try = MyPick<{ fare: Function }, 'fares'> }
type Case23 = Expect<Equal<MyPick<{ ''?: 7n; toString: () => string }, ''>, { ''?: 7n }>>
type Case24 = Expect<Equal<MyPick<{ readonly ''?: symbol; 0: unknown }, 0>, { 0: unknown }>>
type Case25 = Expect<Equal<MyPick<{ _tag?: { id: 7 } & { at: 7 } }, '_tag'>, { _tag?: { id: 7 } & { at: 7 } }>>
type Case26 = Expect<Equal<MyPick<{ été?: Date | null | undefined }, 'été'>, { été?: Date | null }>>
type Case27 = Expect<Equal<MyPick<{ then: Error; id: false }, 'id' | 'then'>, { then: Error; id: false }>>
// @ts-expect-error 28
{ type Try = MyPick<{ readonly été: true }, 'étés'> }
// @ts-expect-error 29
{ type Try = MyPick<{ 12: never; 1: symbol }, '12s'> }
// @ts-expect-error 30
{ type Try = MyPick<{ readonly x: RegExp }, 'ports'> }
type Case31 = Expect<Equal<MyPick<{ Id: never; readonly deck?: never[] }, 'Id'>, { Id: never }>>
type Case32 = Expect<Equal<MyPick<{ map: () => void; push: () => void }, never>, {}>>
// @ts-expect-error 33
{ type Try = MyPick<{ 1: Map<string, number> }, '1' | 1> }
// @ts-expect-error 34
{ type Try = MyPick<{ readonly 0: unknown[] }, 'absent'> }
type Case35 = Expect<Equal<MyPick<{ readonly name: string; length: number }, never>, {}>>
// @ts-expect-error 36
{ type Try = MyPick<{ prototype: number; '7'?: {} }, 'Id'> }
type Case37 = Expect<Equal<MyPick<{ port: null; ports: [7?]; size: number }, 'size'>, { size: number }>>
type Case38 = Expect<Equal<MyPick<{ readonly name: string; message: string }, never>, {}>>
type Case39 = Expect<Equal<MyPick<Entry2, never>, {}>>
// @ts-expect-error 40
{ type Try = MyPick<{ 0: string; length: 1 }, 0 | 'absent'> }
// @ts-expect-error 41
{ type Try = MyPick<{ readonly then: () => void }, 'thens'> }
type Case42 = Expect<Equal<MyPick<{ x: number; lastStop?: never; _tag: string }, never>, {}>>
// @ts-expect-error 43
{ type Try = MyPick<{ length: number }, 'length' | 'toString'> }
// @ts-expect-error 44
{ type Try = MyPick<{ readonly size: number }, 'size' | number> }
// @ts-expect-error 45
{ type Try = MyPick<{ name: string; length: number }, 'valueOf'> }
type Case46 = Expect<Equal<MyPick<{ été?: unknown; Id?: number; port?: 7 }, 'port' | 'Id'>, { Id?: number; port?: 7 }>>
type Case47 = Expect<Equal<MyPick<{ 'a.b': {}; '7': string[]; deck?: unknown }, 'a.b' | '7'>, { 'a.b': {}; 7: string[] }>>
type Case48 = Expect<Equal<MyPick<{ 12?: ''; Id?: Set<7>; then: number | undefined }, never>, {}>>
type Case49 = Expect<Equal<MyPick<{ port?: () => void; ports: boolean; été: Set<7> }, 'été'>, { été: Set<7> }>>
type Case50 = Expect<Equal<MyPick<{ prototype: object; id?: unknown; readonly Id: 0 }, never>, {}>>
type Case51 = Expect<Equal<MyPick<{ getTime: () => number; toISOString: () => string }, never>, {}>>
type Case52 = Expect<Equal<MyPick<{ id: { in: { id?: 7 } }; size?: Uppercase<string> }, never>, {}>>
type Case53 = Expect<Equal<MyPick<{ 0?: new () => Date; 12: { id: number }; 1: RegExp }, never>, {}>>
type Case54 = Expect<Equal<MyPick<{ then: string[]; readonly name: true; été?: 7[][] }, 'name'>, { readonly name: true }>>
type Case55 = Expect<Equal<MyPick<{ prototype: '7'; readonly id?: 7; '': [string, number] }, ''>, { '': [string, number] }>>
type Case56 = Expect<Equal<MyPick<{ size: number; 12: Set<7>; x: (id: number) => string }, never>, {}>>
// @ts-expect-error 57
{ type Try = MyPick<{ then: (id: number) => string; id?: undefined }, 1> }
type Case58 = Expect<Equal<MyPick<{ 0: never; size?: null; then: []; 'on time': unknown }, 'size'>, { size?: null }>>
type Case59 = Expect<Equal<MyPick<{ call: () => void; apply: () => void; bind: () => void }, never>, {}>>
// @ts-expect-error 60
{ type Try = MyPick<{ readonly prototype: 7; getTime: 7 }, 'getTime' | ''> }
// @ts-expect-error 61
{ type Try = MyPick<{ size?: Date; id: { [key: string]: 7 } }, 'port' | 'id'> }
type Case62 = Expect<Equal<MyPick<{ name?: string; x: readonly number[]; readonly _tag?: null }, never>, {}>>
type Case63 = Expect<Equal<MyPick<{ readonly name: string | number; ports: never[] }, 'name' | 'ports'>, { readonly name: string | number; ports: never[] }>>
type Case64 = Expect<Equal<MyPick<{ readonly size: number; has: () => boolean; get: () => void }, never>, {}>>
// @ts-expect-error 65
{ type Try = MyPick<{ '7': unknown; readonly 0?: any; port: [7?] }, 0 | number> }
type Case66 = Expect<Equal<MyPick<{ 1: 'Oban'; 12?: undefined; 0?: { id: number }; size: () => void }, 0>, { 0?: { id: number } }>>
// @ts-expect-error 67
{ type Try = MyPick<{ 'a.b': { id: number }; readonly 1.5: null }, 1.5 | string> }
type Case68 = Expect<Equal<MyPick<{ deck: {}; 1.5: { readonly at?: string }; Id: Promise<string> }, 'deck'>, { deck: {} }>>
// @ts-expect-error 69
{ type Try = MyPick<{ 1.5?: 7; then?: boolean; name: string; '': bigint }, 'NAME'> }
// @ts-expect-error 70
{ type Try = MyPick<{ readonly lastStop: Date | null | undefined }, 'constructor'> }
type Case71 = Expect<Equal<MyPick<{ readonly port: {}; toString: () => string; 1: boolean; id: any }, never>, {}>>
type Case72 = Expect<Equal<MyPick<{ 1?: symbol; size?: number | undefined; 'on time'?: null }, 'on time' | 1>, { 1?: symbol; 'on time'?: null }>>
type Case73 = Expect<Equal<MyPick<{ readonly ports: false; name: string; '7'?: never; été: Function }, 'été'>, { été: Function }>>
type Case74 = Expect<Equal<MyPick<Entry3, 0>, { 0?: undefined }>>
type Case75 = Expect<Equal<MyPick<{ 1: string[]; 0: any; fare?: Map<string, number>; readonly 12: RegExp }, 0>, { 0: any }>>
type Case76 = Expect<Equal<MyPick<{ prototype: []; lastStop?: symbol; readonly port: string | number }, never>, {}>>
type Case77 = Expect<Equal<MyPick<{ readonly 12?: any; readonly 1?: number | undefined; name: string }, never>, {}>>
// @ts-expect-error 78
{ type Try = MyPick<{ 'on time'?: string | string[]; été: readonly [7] }, 'on times'> }
// @ts-expect-error 79
{ type Try = MyPick<{ readonly map: () => void; push: () => void }, 'valueOf' | 'map'> }
// @ts-expect-error 80
{ type Try = MyPick<{ [mark]: () => void }, 'toString'> }
// @ts-expect-error 81
{ type Try = MyPick<{ 1: string | null; length: number | undefined }, 'length' | 1 | '1'> }
type Case82 = Expect<Equal<MyPick<{ Id: { [key: string]: 7 }; id?: Date; readonly fare?: Map<string, number> }, 'id'>, { id?: Date }>>
// @ts-expect-error 83
{ type Try = MyPick<{ readonly port?: RegExp }, typeof tag> }
type Case84 = Expect<Equal<MyPick<{ '7'?: []; 'first-class': Promise<string>; readonly name?: string | number }, never>, {}>>
type Case85 = Expect<Equal<MyPick<{ readonly id: readonly [7]; then: any; _tag: string; 'on time'?: unknown[] }, never>, {}>>
// @ts-expect-error 86
{ type Try = MyPick<{ readonly _tag: readonly number[]; 'on time': '7'; été: RegExp }, '_TAG'> }
type Case87 = Expect<Equal<MyPick<{ 0?: { [key: string]: 7 }; deck: false; Id: string | null; 12: Date }, 12 | 'Id' | 0>, { 0?: { [key: string]: 7 }; Id: string | null; 12: Date }>>
type Case88 = Expect<Equal<MyPick<{ _tag?: any; deck: [string, number]; fare: Error; readonly size?: undefined }, never>, {}>>
// @ts-expect-error 89
{ type Try = MyPick<{ getTime: () => number; toISOString: () => string }, 'getTime' | 'getTimes'> }
type Case90 = Expect<Equal<MyPick<{ 'first-class'?: number; readonly valueOf: () => number; deck?: Date; 12?: bigint }, 12>, { 12?: bigint }>>
type Case91 = Expect<Equal<MyPick<{ _tag: Date | null | undefined; 1?: string | string[]; 1.5: 7; readonly '': '' }, never>, {}>>
type Case92 = Expect<Equal<MyPick<{ length: { name: string; message: string }; 'a.b': [string, number]; then: true }, never>, {}>>
// @ts-expect-error 93
{ type Try = MyPick<{ lastStop: string | null; readonly ports?: { length: number } }, 'constructor'> }
type Case94 = Expect<Equal<MyPick<{ then: () => void; 1.5?: never; deck?: () => void; '': 'day' | 'night' }, '' | 1.5 | 'deck'>, { '1.5'?: undefined; deck?: () => void; '': 'day' | 'night' }>>
type Case95 = Expect<Equal<MyPick<{ 12: Function; 'on time'?: { length: number }; readonly 0: 'Oban'; Id: readonly [7] }, never>, {}>>
type Case96 = Expect<Equal<MyPick<{ prototype: null; 1?: '7'; readonly 12?: () => void; 0: (id: number) => string }, 0 | 12 | 1>, { 1?: '7'; readonly 12?: () => void; 0: (id: number) => string }>>
type Case97 = Expect<Equal<MyPick<{ toString: () => string; 1: never; été: new () => Date; Id?: { length: number } }, 'toString'>, { toString: () => string }>>
// @ts-expect-error 98
{ type Try = MyPick<{ 1: 'Oban'; toString: () => string; été: string | number }, 'TOSTRING' | 'toString'> }
// @ts-expect-error 99
{ type Try = MyPick<{ Id: string[]; readonly 0?: boolean; 1: unknown; valueOf: () => number }, 'été' | 0> }
type Case100 = Expect<Equal<MyPick<{ readonly 'a.b': () => void; readonly Id: string | null; 'on time': {}; length: 'Oban' }, never>, {}>>
// @ts-expect-error 101
{ type Try = MyPick<{ _tag?: boolean; [tag]: 7n; prototype?: object }, 1> }
type Case102 = Expect<Equal<MyPick<{ 'on time': readonly number[]; prototype: readonly number[]; id: 'day' | 'night'; Id: 7n }, 'id'>, { id: 'day' | 'night' }>>
// @ts-expect-error 103
{ type Try = MyPick<{ prototype?: []; Id?: string | null; id: undefined; valueOf: () => number }, 'absent'> }
// @ts-expect-error 104
{ type Try = MyPick<{ size: { id: 7 } & { at: 7 } }, 'size' | typeof mark> }
type Case105 = Expect<Equal<MyPick<{ été: ''; fare: Uppercase<string>; length: number; 'first-class'?: (id: number) => string }, 'été'>, { été: '' }>>
// @ts-expect-error 106
{ type Try = MyPick<{ call: () => void; apply: () => void; bind: () => void }, 1 | 'call' | 'bind' | 'apply'> }
type Case107 = Expect<Equal<MyPick<{ readonly name?: unknown; x?: number | undefined; readonly 'a.b'?: RegExp; readonly '': -1 }, never>, {}>>
type Case108 = Expect<Equal<MyPick<Entry4, 'x'>, { x?: { length: number } }>>
type Case109 = Expect<Equal<MyPick<{ été?: (number | undefined)[]; length: undefined; 12: unknown[]; readonly 1: boolean }, 'length' | 1>, { length: undefined; readonly 1: boolean }>>
type Case110 = Expect<Equal<MyPick<Entry5, 'Id'>, { Id: number | undefined }>>
// @ts-expect-error 111
{ type Try = MyPick<{ 'a.b'?: boolean; 1.5: { name: string; message: string }; 1: never[]; lastStop: '' }, '' | 1.5> }
type Case112 = Expect<Equal<MyPick<{ '7': undefined; readonly ''?: Uppercase<string>; 0: { length: number }; name: string }, '' | '7' | 'name'>, { 7: undefined; readonly ''?: Uppercase<string>; name: string }>>
type Case113 = Expect<Equal<MyPick<{ readonly [mark]: never[]; 1.5: []; id: Promise<string>; Id?: [] }, 'id'>, { id: Promise<string> }>>
type Case114 = Expect<Equal<MyPick<Entry6, 12 | 1>, { 12: -1; readonly 1?: readonly [7] }>>
type Case115 = Expect<Equal<MyPick<{ readonly 1.5: { name: string; message: string }; prototype: ''; fare: Date; id: string }, 1.5 | 'prototype'>, { readonly '1.5': { name: string; message: string }; prototype: '' }>>
// @ts-expect-error 116
{ type Try = MyPick<{ _tag: [string, number]; Id: null; id: Date; readonly '7'?: Uppercase<string> }, 'Id' | 'id' | '7s'> }
type Case117 = Expect<Equal<MyPick<{ ports: 'Oban'; readonly port: unknown[]; prototype: []; 0: number | undefined }, 'ports' | 'port' | 'prototype'>, { ports: 'Oban'; readonly port: unknown[]; prototype: [] }>>
type Case118 = Expect<Equal<MyPick<Entry7, never>, {}>>
// @ts-expect-error 119
{ type Try = MyPick<{ 'on time'?: readonly [7]; x: 7[][]; readonly Id: false; readonly id: Promise<string> }, 'id' | 'prototype'> }
// @ts-expect-error 120
{ type Try = MyPick<Entry8, 'first-classs' | 'first-class'> }
type Case121 = Expect<Equal<MyPick<{ lastStop: readonly [7]; '7'?: () => void; _tag: 7; [mark]?: -1 }, typeof mark | 'lastStop'>, { lastStop: readonly [7]; [mark]?: -1 }>>
type Case122 = Expect<Equal<MyPick<{ readonly ports?: { length: number }; id: string | string[]; readonly Id: readonly number[]; fare?: 7[][] }, 'Id' | 'fare' | 'id'>, { id: string | string[]; readonly Id: readonly number[]; fare?: 7[][] }>>
type Case123 = Expect<Equal<MyPick<{ deck: object; readonly été: (number | undefined)[]; [mark]: unknown; 0: [] }, 0 | 'deck' | 'été'>, { deck: object; readonly été: (number | undefined)[]; 0: [] }>>
// @ts-expect-error 124
{ type Try = MyPick<{ readonly [tag]?: -1; [mark]?: any; _tag: []; prototype?: object }, '_tag' | 'then'> }
type Case125 = Expect<Equal<MyPick<{ length: number; [tag]?: readonly [7]; [mark]: number | undefined; 1: string | null }, 1 | typeof tag>, { [tag]?: readonly [7]; 1: string | null }>>
// @ts-expect-error 126
{ type Try = MyPick<{ readonly length: number; readonly [tag]?: Date | null | undefined; [mark]?: never; 'on time'?: (number | undefined)[] }, 'fare' | typeof tag | typeof mark> }
