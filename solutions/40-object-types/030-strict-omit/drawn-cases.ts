// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 377bf34d2ab3
import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

interface Entry { readonly port: [7?]; deck?: true }
interface Entry2 { 1: { id: number }; x?: {} }
interface Entry3 { ''?: bigint; readonly lastStop: -1 }
interface Entry4 { prototype?: Date; '7'?: string | null }
interface Entry5 { deck: () => void; 'a.b': 0; 0: boolean }
declare const mark: unique symbol
interface Entry6 { port: string[]; readonly 'a.b': readonly [7] }
interface Entry7 { '': never; valueOf?: string; readonly x?: string[] }
declare const tag: unique symbol
interface Entry8 { readonly [tag]?: number | undefined; Id: symbol }
interface Entry9 { '': Map<string, number>; '7': '7'; [mark]: any; 'a.b'?: number }

type Case1 = Expect<Equal<StrictOmit<{}, never>, {}>>
type Case2 = Expect<Equal<StrictOmit<{ 0?: 0 }, 0>, {}>>
type Case3 = Expect<Equal<StrictOmit<{ 1: '7' }, 1>, {}>>
type Case4 = Expect<Equal<StrictOmit<{ 1: true }, 1>, {}>>
// @ts-expect-error 5
{ type Try = StrictOmit<{}, 0> }
// @ts-expect-error 6
{ type Try = StrictOmit<{}, 1> }
type Case7 = Expect<Equal<StrictOmit<{ ''?: null }, ''>, {}>>
// @ts-expect-error 8
{ type Try = StrictOmit<{}, ''> }
// @ts-expect-error 9
{ type Try = StrictOmit<{}, 12> }
// @ts-expect-error 10
{ type Try = StrictOmit<{}, '7'> }
type Case11 = Expect<Equal<StrictOmit<{ été?: [7?] }, never>, { été?: [7?] }>>
type Case12 = Expect<Equal<StrictOmit<{ 12?: string }, never>, { 12?: string }>>
type Case13 = Expect<Equal<StrictOmit<{ 1?: string | null }, 1>, {}>>
// @ts-expect-error 14
{ type Try = StrictOmit<{ Id: '7' }, 'x'> }
type Case15 = Expect<Equal<StrictOmit<{ name: never; port: '7' }, 'name'>, { port: '7' }>>
// @ts-expect-error 16
{ type Try = StrictOmit<{ 'a.b'?: any }, 'a.bs'> }
// @ts-expect-error 17
{ type Try = StrictOmit<{ 1.5: symbol }, '1.5s'> }
// @ts-expect-error 18
{ type Try = StrictOmit<{ readonly x: null }, 0> }
// @ts-expect-error 19
{ type Try = StrictOmit<{ 1: never }, '_tag' | 1> }
type Case20 = Expect<Equal<StrictOmit<{ fare: 'Oban'; '7': string[] }, '7'>, { fare: 'Oban' }>>
type Case21 = Expect<Equal<StrictOmit<{ readonly 'a.b'?: undefined }, 'a.b'>, {}>>
// @ts-expect-error 22
{ type Try = StrictOmit<{ '7': new () => Date }, 7> }
// @ts-expect-error 23
{ type Try = StrictOmit<{ _tag: string[] }, '_TAG'> }
type Case24 = Expect<Equal<StrictOmit<{ 'on time': Set<7>; ''?: RegExp }, ''>, { 'on time': Set<7> }>>
// @ts-expect-error 25
{ type Try = StrictOmit<{ prototype: Date }, string> }
// @ts-expect-error 26
{ type Try = StrictOmit<{ 0: [string, number] }, '0s'> }
// @ts-expect-error 27
{ type Try = StrictOmit<{ fare?: undefined }, 'fares'> }
// @ts-expect-error 28
{ type Try = StrictOmit<{ prototype?: object }, 'deck'> }
// @ts-expect-error 29
{ type Try = StrictOmit<{ 12: ''; '7': false }, '12' | 12> }
type Case30 = Expect<Equal<StrictOmit<{ toString: { [key: string]: 7 }; 0: unknown }, 0>, { toString: { [key: string]: 7 } }>>
type Case31 = Expect<Equal<StrictOmit<{ deck?: { id: number }; Id?: 7n; id?: any }, 'id'>, { deck?: { id: number }; Id?: 7n }>>
// @ts-expect-error 32
{ type Try = StrictOmit<{ readonly '7': 'day' | 'night' }, '7s'> }
// @ts-expect-error 33
{ type Try = StrictOmit<{ readonly _tag: 7; 1: Date }, '1s' | 1> }
type Case34 = Expect<Equal<StrictOmit<{ 0: {}; readonly ports: {}; prototype: [] }, never>, { 0: {}; readonly ports: {}; prototype: [] }>>
// @ts-expect-error 35
{ type Try = StrictOmit<{ readonly été: unknown }, 'ÉTÉ' | 'été'> }
// @ts-expect-error 36
{ type Try = StrictOmit<{ 1.5: [string, number]; x: boolean }, ''> }
// @ts-expect-error 37
{ type Try = StrictOmit<{ readonly constructor?: [] }, 'lastStop'> }
// @ts-expect-error 38
{ type Try = StrictOmit<{ toString?: { length: number } }, number> }
type Case39 = Expect<Equal<StrictOmit<{ readonly été: true; 0?: 0; ''?: Error }, '' | 'été'>, { 0?: 0 }>>
// @ts-expect-error 40
{ type Try = StrictOmit<{ readonly '': string | null }, '' | 'absent'> }
// @ts-expect-error 41
{ type Try = StrictOmit<{ x?: symbol; readonly name: string }, 'port'> }
type Case42 = Expect<Equal<StrictOmit<{ _tag?: string[]; 1.5?: [string, number] }, '_tag' | 1.5>, {}>>
type Case43 = Expect<Equal<StrictOmit<{ 1.5?: {}; '7': unknown; ''?: any; deck: symbol }, '' | '7'>, { 1.5?: {}; deck: symbol }>>
type Case44 = Expect<Equal<StrictOmit<{ readonly 'first-class': never[]; x: 7; size?: null }, never>, { readonly 'first-class': never[]; x: 7; size?: null }>>
type Case45 = Expect<Equal<StrictOmit<{ x: new () => Date; 12?: unknown; 1: symbol; id: '' }, never>, { x: new () => Date; 12?: unknown; 1: symbol; id: '' }>>
// @ts-expect-error 46
{ type Try = StrictOmit<{ readonly 12: -1; 1: undefined }, 12 | 1 | 'then'> }
// @ts-expect-error 47
{ type Try = StrictOmit<{ then: (number | undefined)[] }, 'then' | 'ports'> }
// @ts-expect-error 48
{ type Try = StrictOmit<{ 'first-class': Set<7>; deck?: unknown }, 'absent'> }
type Case49 = Expect<Equal<StrictOmit<{ été: unknown; prototype: { id: number } }, 'prototype' | 'été'>, {}>>
type Case50 = Expect<Equal<StrictOmit<{ 'on time': string | number; fare: symbol; 12?: object }, 'fare'>, { 'on time': string | number; 12?: object }>>
type Case51 = Expect<Equal<StrictOmit<{ 12: () => void; 'a.b'?: 7; id?: { id: number }; Id?: 0 }, never>, { 12: () => void; 'a.b'?: 7; id?: { id: number }; Id?: 0 }>>
type Case52 = Expect<Equal<StrictOmit<Entry, never>, { readonly port: [7?]; deck?: true }>>
// @ts-expect-error 53
{ type Try = StrictOmit<{ port: never; 0?: 7[][] }, 'constructor' | 0 | 'port'> }
type Case54 = Expect<Equal<StrictOmit<{ 0: Error; readonly 1.5: string | string[]; 'a.b'?: 'Oban' }, 1.5>, { 0: Error; 'a.b'?: 'Oban' }>>
// @ts-expect-error 55
{ type Try = StrictOmit<{ readonly Id: never; id?: never; size: number }, 'SIZE'> }
type Case56 = Expect<Equal<StrictOmit<{ 'first-class': string[]; length?: number; name?: unknown }, 'name'>, { 'first-class': string[]; length?: number }>>
type Case57 = Expect<Equal<StrictOmit<{ port: Map<string, number>; ports?: () => void; été: Error }, never>, { port: Map<string, number>; ports?: () => void; été: Error }>>
// @ts-expect-error 58
{ type Try = StrictOmit<Entry2, 'xs'> }
type Case59 = Expect<Equal<StrictOmit<{ 0: string[]; port: unknown; été: null; id?: null }, 'été' | 0 | 'id'>, { port: unknown }>>
type Case60 = Expect<Equal<StrictOmit<{ id?: readonly number[]; readonly length?: Function }, 'id' | 'length'>, {}>>
type Case61 = Expect<Equal<StrictOmit<{ '7': false; 0?: never; lastStop?: readonly [7] }, '7' | 'lastStop' | 0>, {}>>
type Case62 = Expect<Equal<StrictOmit<{ '7': true; 'on time': string | null; Id: any }, '7' | 'Id' | 'on time'>, {}>>
type Case63 = Expect<Equal<StrictOmit<Entry3, 'lastStop'>, { ''?: bigint }>>
// @ts-expect-error 64
{ type Try = StrictOmit<{ deck: string | number; length: number }, 'LENGTH' | 'length'> }
type Case65 = Expect<Equal<StrictOmit<{ Id: (number | undefined)[]; readonly 12: unknown; 0: undefined }, 12 | 0>, { Id: (number | undefined)[] }>>
type Case66 = Expect<Equal<StrictOmit<{ valueOf?: unknown; '7'?: () => void; readonly ports: number }, 'valueOf'>, { '7'?: () => void; readonly ports: number }>>
// @ts-expect-error 67
{ type Try = StrictOmit<{ readonly toString: Uppercase<string> }, 'TOSTRING' | 'toString'> }
// @ts-expect-error 68
{ type Try = StrictOmit<{ readonly name?: string; id: unknown[]; Id: null }, 'Id' | 'NAME'> }
type Case69 = Expect<Equal<StrictOmit<{ 0: { [key: string]: 7 }; readonly 'a.b': string | null; then: null }, 'then'>, { 0: { [key: string]: 7 }; readonly 'a.b': string | null }>>
type Case70 = Expect<Equal<StrictOmit<{ size: number; name?: string; Id: any; readonly fare: null }, 'fare' | 'name'>, { size: number; Id: any }>>
// @ts-expect-error 71
{ type Try = StrictOmit<{ 1.5?: Date | null | undefined; readonly name: 0 }, 1.5 | 'absent'> }
// @ts-expect-error 72
{ type Try = StrictOmit<{ valueOf: symbol; 1.5?: 'Oban'; 'first-class'?: RegExp }, 1.5 | 12> }
type Case73 = Expect<Equal<StrictOmit<{ _tag?: Function; name: number | undefined; fare: 7[][]; ports: any }, 'ports'>, { _tag?: Function; name: number | undefined; fare: 7[][] }>>
type Case74 = Expect<Equal<StrictOmit<{ 1.5: boolean; port: readonly [7]; Id: undefined; readonly size?: any }, 'size'>, { 1.5: boolean; port: readonly [7]; Id: undefined }>>
type Case75 = Expect<Equal<StrictOmit<{ ''?: [7?]; readonly fare: any; readonly 0: string | string[] }, 'fare' | 0 | ''>, {}>>
type Case76 = Expect<Equal<StrictOmit<{ readonly 'on time': () => void; length: 'day' | 'night' }, 'length' | 'on time'>, {}>>
type Case77 = Expect<Equal<StrictOmit<{ 'a.b': Function; ports?: string[]; readonly 12?: string | string[] }, 12 | 'a.b'>, { ports?: string[] }>>
type Case78 = Expect<Equal<StrictOmit<{ prototype: number | undefined; ports: string | string[]; length: symbol }, never>, { prototype: number | undefined; ports: string | string[]; length: symbol }>>
type Case79 = Expect<Equal<StrictOmit<{ readonly '7': Date; 1: ''; readonly 12: undefined; _tag?: 7 }, 12 | '_tag' | '7'>, { 1: '' }>>
type Case80 = Expect<Equal<StrictOmit<Entry4, 'prototype' | '7'>, {}>>
// @ts-expect-error 81
{ type Try = StrictOmit<{ readonly 0: [string, number]; id?: { [key: string]: 7 } }, 'id' | 'Id'> }
type Case82 = Expect<Equal<StrictOmit<{ 1: (number | undefined)[]; deck: false; 'first-class': Date; 'a.b'?: string[] }, 1>, { deck: false; 'first-class': Date; 'a.b'?: string[] }>>
type Case83 = Expect<Equal<StrictOmit<{ ports: 7[][]; 0: [string, number]; id: { readonly at?: string }; size?: [] }, 'id'>, { ports: 7[][]; 0: [string, number]; size?: [] }>>
type Case84 = Expect<Equal<StrictOmit<Entry5, 'deck' | 0 | 'a.b'>, {}>>
type Case85 = Expect<Equal<StrictOmit<{ readonly fare: []; Id: any; readonly id?: [7?]; 12?: Promise<string> }, 12 | 'fare'>, { Id: any; readonly id?: [7?] }>>
type Case86 = Expect<Equal<StrictOmit<{ readonly ''?: symbol; then?: () => void; readonly _tag: never }, '' | '_tag' | 'then'>, {}>>
type Case87 = Expect<Equal<StrictOmit<{ port: (id: number) => string; id: readonly number[]; '7': RegExp; readonly 1?: any }, 1>, { port: (id: number) => string; id: readonly number[]; '7': RegExp }>>
// @ts-expect-error 88
{ type Try = StrictOmit<{ [mark]: { readonly at?: string } }, 'absent'> }
// @ts-expect-error 89
{ type Try = StrictOmit<Entry6, 'valueOf'> }
type Case90 = Expect<Equal<StrictOmit<{ 'on time': () => void; then: bigint; ports?: unknown; readonly toString: never[] }, 'ports'>, { 'on time': () => void; then: bigint; readonly toString: never[] }>>
type Case91 = Expect<Equal<StrictOmit<{ constructor: object; size: readonly number[]; Id: Function }, 'size' | 'constructor' | 'Id'>, {}>>
type Case92 = Expect<Equal<StrictOmit<Entry7, 'x' | 'valueOf'>, { '': never }>>
type Case93 = Expect<Equal<StrictOmit<{ valueOf: Uppercase<string>; name?: true; readonly x: unknown[]; size: number }, 'x' | 'name'>, { valueOf: Uppercase<string>; size: number }>>
type Case94 = Expect<Equal<StrictOmit<{ [tag]?: { length: number }; readonly id: unknown[] }, never>, { [tag]?: { length: number }; readonly id: unknown[] }>>
// @ts-expect-error 95
{ type Try = StrictOmit<{ été: 7[][]; readonly 0?: Function; readonly constructor: bigint }, 'été' | 'size'> }
// @ts-expect-error 96
{ type Try = StrictOmit<{ ports?: true; [tag]: [7?] }, typeof tag | 'absent'> }
type Case97 = Expect<Equal<StrictOmit<{ constructor: 7[][]; readonly port: () => void; 'on time': -1; x?: readonly [7] }, 'constructor'>, { readonly port: () => void; 'on time': -1; x?: readonly [7] }>>
type Case98 = Expect<Equal<StrictOmit<{ 1.5: readonly [7]; '': 7n; readonly port: { name: string; message: string } }, 'port' | 1.5 | ''>, {}>>
// @ts-expect-error 99
{ type Try = StrictOmit<{ prototype: object; 'on time': string[] }, typeof mark> }
type Case100 = Expect<Equal<StrictOmit<{ deck?: 'day' | 'night'; toString: Map<string, number>; readonly size: boolean }, 'size' | 'toString'>, { deck?: 'day' | 'night' }>>
type Case101 = Expect<Equal<StrictOmit<{ readonly _tag: undefined; 1?: number | undefined; readonly then: RegExp; été?: {} }, '_tag' | 'then'>, { 1?: number | undefined; été?: {} }>>
// @ts-expect-error 102
{ type Try = StrictOmit<{ deck?: object; valueOf?: Error; toString?: symbol }, 'deck' | 'toString' | 'valueOf' | 1.5> }
type Case103 = Expect<Equal<StrictOmit<{ readonly Id: []; readonly 1: [7?]; 'a.b': () => void; port: { name: string; message: string } }, never>, { readonly Id: []; readonly 1: [7?]; 'a.b': () => void; port: { name: string; message: string } }>>
// @ts-expect-error 104
{ type Try = StrictOmit<{ readonly id: 7; Id: string; readonly port: string | string[] }, 'port' | 'id' | 'Id' | 'ID'> }
// @ts-expect-error 105
{ type Try = StrictOmit<{ x: Date | null | undefined; 12?: () => void; readonly 1?: []; _tag?: Promise<string> }, '_tags'> }
type Case106 = Expect<Equal<StrictOmit<{ valueOf: [string, number]; then?: ''; toString?: Date | null | undefined }, 'toString' | 'then' | 'valueOf'>, {}>>
// @ts-expect-error 107
{ type Try = StrictOmit<{ constructor: undefined; toString: [string, number]; readonly Id: never[] }, 'constructor' | 'Ids'> }
type Case108 = Expect<Equal<StrictOmit<{ readonly port: ''; ports: Date | null | undefined; readonly 1.5: (id: number) => string; prototype: object }, 1.5>, { readonly port: ''; ports: Date | null | undefined; prototype: object }>>
type Case109 = Expect<Equal<StrictOmit<{ readonly valueOf?: readonly number[]; '': {}; Id: Promise<string>; id: { readonly at?: string } }, 'valueOf' | ''>, { Id: Promise<string>; id: { readonly at?: string } }>>
// @ts-expect-error 110
{ type Try = StrictOmit<{ deck: string[]; _tag?: Map<string, number>; name?: { in: { id?: 7 } }; readonly 0: string[] }, 'names'> }
// @ts-expect-error 111
{ type Try = StrictOmit<{ readonly été: any; readonly 12?: null; readonly 1: never; readonly then?: () => void }, 'été' | 1 | '1'> }
// @ts-expect-error 112
{ type Try = StrictOmit<{ size: { name: string; message: string }; ports: number; port: (id: number) => string }, 'size' | 'SIZE'> }
// @ts-expect-error 113
{ type Try = StrictOmit<{ name: readonly number[]; ''?: Map<string, number>; readonly lastStop: any }, 'lastStop' | 1 | '' | 'name'> }
type Case114 = Expect<Equal<StrictOmit<{ x: Date; constructor?: bigint; readonly valueOf: string | number; '7': { in: { id?: 7 } } }, 'constructor' | '7' | 'x'>, { readonly valueOf: string | number }>>
type Case115 = Expect<Equal<StrictOmit<{ x?: never; toString: (number | undefined)[]; [mark]: 7[][] }, 'x' | 'toString' | typeof mark>, {}>>
type Case116 = Expect<Equal<StrictOmit<{ readonly 'a.b': { in: { id?: 7 } }; deck: Set<7>; été: never; prototype: (id: number) => string }, 'deck' | 'a.b' | 'prototype'>, { été: never }>>
// @ts-expect-error 117
{ type Try = StrictOmit<{ readonly lastStop?: RegExp; port?: string | null; 'a.b': 7n; prototype: object }, 'lastStops' | 'lastStop' | 'prototype'> }
// @ts-expect-error 118
{ type Try = StrictOmit<Entry8, 'Id' | 'prototype'> }
type Case119 = Expect<Equal<StrictOmit<{ [mark]?: RegExp; [tag]: string | string[] }, typeof tag | typeof mark>, {}>>
type Case120 = Expect<Equal<StrictOmit<Entry9, typeof mark | 'a.b' | ''>, { '7': '7' }>>
// @ts-expect-error 121
{ type Try = StrictOmit<{ [tag]: true; [mark]: '7'; then: () => void; fare: undefined }, 12 | 'fare'> }
