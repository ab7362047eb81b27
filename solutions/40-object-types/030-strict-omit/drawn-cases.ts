// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 13d9bc3d5448
import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

interface Entry {}
interface Entry2 { length: number }
interface Entry3 { readonly deck: false }
interface Entry4 { '': Date | null | undefined; été?: 'Oban' }
interface Entry5 { 1: symbol; 12: readonly [7] }
interface Entry6 { readonly prototype?: object; _tag: 7[][] }
declare const mark: unique symbol
interface Entry7 { 12: true; readonly 1: number | undefined; Id: [] }
interface Entry8 { fare?: { readonly at?: string }; port: 7n; deck: -1 }
declare const tag: unique symbol
interface Entry9 { 0: string[]; valueOf: () => number; then: Promise<string> }
interface Entry10 { prototype?: object; readonly _tag: ''; 'on time': boolean }
interface Entry11 { getTime: () => number; toISOString: () => string }
interface Entry12 { [mark]?: undefined; x: string | number }
interface Entry13 { readonly port?: Date | null | undefined; ports: {}; 0: unknown; readonly fare: [] }

type Case1 = Expect<Equal<StrictOmit<{}, never>, {}>>
type Case2 = Expect<Equal<StrictOmit<{ 0: any }, 0>, {}>>
type Case3 = Expect<Equal<StrictOmit<{ 0?: any }, 0>, {}>>
type Case4 = Expect<Equal<StrictOmit<{ Id: 7 }, 'Id'>, {}>>
// @ts-expect-error 5
{ type Try = StrictOmit<{}, 0> }
// @ts-expect-error 6
{ type Try = StrictOmit<{}, 1> }
// @ts-expect-error 7
{ type Try = StrictOmit<{}, ''> }
// @ts-expect-error 8
{ type Try = StrictOmit<{}, '7'> }
type Case9 = Expect<Equal<StrictOmit<{ '7'?: '' }, never>, { '7'?: '' }>>
// @ts-expect-error 10
{ type Try = StrictOmit<{}, 'absent'> }
type Case11 = Expect<Equal<StrictOmit<{ readonly '': bigint }, ''>, {}>>
// @ts-expect-error 12
{ type Try = StrictOmit<{ Id: [] }, 'Ids'> }
type Case13 = Expect<Equal<StrictOmit<{ id: null; Id: never }, 'id'>, { Id: never }>>
type Case14 = Expect<Equal<StrictOmit<Entry, never>, {}>>
// @ts-expect-error 15
{ type Try = StrictOmit<{ 1.5: symbol }, '1.5'> }
// @ts-expect-error 16
{ type Try = StrictOmit<{ 1: unknown }, 'fare'> }
type Case17 = Expect<Equal<StrictOmit<{ prototype: 7; getTime: 7 }, never>, { prototype: 7; getTime: 7 }>>
// @ts-expect-error 18
{ type Try = StrictOmit<{ 1.5: string[] }, '1.5s'> }
type Case19 = Expect<Equal<StrictOmit<{ Id: string; 1.5: true }, 1.5 | 'Id'>, {}>>
// @ts-expect-error 20
{ type Try = StrictOmit<{ prototype?: object }, 'id'> }
// @ts-expect-error 21
{ type Try = StrictOmit<{ readonly 0: 0 }, 0 | 'a.b'> }
// @ts-expect-error 22
{ type Try = StrictOmit<{ été?: any }, 'été' | 'ÉTÉ'> }
// @ts-expect-error 23
{ type Try = StrictOmit<{ size: 7n }, 'size' | 'SIZE'> }
// @ts-expect-error 24
{ type Try = StrictOmit<{ 'a.b': Date }, 'a.bs' | 'a.b'> }
type Case25 = Expect<Equal<StrictOmit<{ then: '7'; '': readonly number[] }, never>, { then: '7'; '': readonly number[] }>>
type Case26 = Expect<Equal<StrictOmit<{ readonly 12: () => void; x?: never[] }, 12>, { x?: never[] }>>
// @ts-expect-error 27
{ type Try = StrictOmit<{ name?: string }, 'names' | 'name'> }
type Case28 = Expect<Equal<StrictOmit<{ readonly 0: string; length: 1 }, 'length' | 0>, {}>>
// @ts-expect-error 29
{ type Try = StrictOmit<{ 0: string; length: 1 }, 'toString'> }
type Case30 = Expect<Equal<StrictOmit<{ 'a.b': ''; name: { id: 7 } & { at: 7 } }, 'a.b'>, { name: { id: 7 } & { at: 7 } }>>
// @ts-expect-error 31
{ type Try = StrictOmit<{ 0: (id: number) => string }, 0 | '0'> }
// @ts-expect-error 32
{ type Try = StrictOmit<{ readonly '7': Promise<string> }, 'x'> }
// @ts-expect-error 33
{ type Try = StrictOmit<{ readonly length: number }, 'lengths'> }
// @ts-expect-error 34
{ type Try = StrictOmit<{ then: () => void }, 'then' | 'thens'> }
type Case35 = Expect<Equal<StrictOmit<{ Id: () => void; 12: Date; 1: object }, 12 | 'Id'>, { 1: object }>>
type Case36 = Expect<Equal<StrictOmit<{ readonly 12: 0; readonly name?: string }, 'name'>, { readonly 12: 0 }>>
type Case37 = Expect<Equal<StrictOmit<{ 12?: unknown; id?: Date; deck?: Function }, never>, { 12?: unknown; id?: Date; deck?: Function }>>
type Case38 = Expect<Equal<StrictOmit<{ name: string; length: number }, 'name' | 'length'>, {}>>
type Case39 = Expect<Equal<StrictOmit<{ x: 7[][]; 12?: unknown; 1: symbol; id: '' }, never>, { x: 7[][]; 12?: unknown; 1: symbol; id: '' }>>
type Case40 = Expect<Equal<StrictOmit<{ name: string; message: string }, 'message' | 'name'>, {}>>
// @ts-expect-error 41
{ type Try = StrictOmit<{ constructor: () => void }, 'constructors'> }
// @ts-expect-error 42
{ type Try = StrictOmit<{ readonly ports: 'day' | 'night' }, 'port'> }
type Case43 = Expect<Equal<StrictOmit<{ 1?: string | null; 12: null; ''?: null }, 1 | '' | 12>, {}>>
// @ts-expect-error 44
{ type Try = StrictOmit<{ lastStop: { [key: string]: 7 } }, 'absent'> }
// @ts-expect-error 45
{ type Try = StrictOmit<{ prototype: RegExp }, 'prototype' | 'ports'> }
// @ts-expect-error 46
{ type Try = StrictOmit<{ Id: { id: number }; '7'?: [7?] }, 'ID' | 'Id'> }
type Case47 = Expect<Equal<StrictOmit<{ then: () => void; length?: number; size: number }, 'then'>, { length?: number; size: number }>>
// @ts-expect-error 48
{ type Try = StrictOmit<{ prototype: 7; readonly getTime: 7 }, 'GETTIME'> }
// @ts-expect-error 49
{ type Try = StrictOmit<Entry2, 'LENGTH'> }
type Case50 = Expect<Equal<StrictOmit<{ readonly map: () => void; push: () => void }, 'map' | 'push'>, {}>>
// @ts-expect-error 51
{ type Try = StrictOmit<{ port: Set<7>; readonly ports: never[] }, 'length'> }
type Case52 = Expect<Equal<StrictOmit<{ port?: any; 1.5: { id: number }; then: any }, 'port' | 'then'>, { 1.5: { id: number } }>>
// @ts-expect-error 53
{ type Try = StrictOmit<{ _tag: string | null; 'on time': Error }, 'ON TIME'> }
// @ts-expect-error 54
{ type Try = StrictOmit<{ valueOf: () => number; size?: number }, 'valueOfs'> }
type Case55 = Expect<Equal<StrictOmit<{ 'on time'?: [string, number]; fare: [7?] }, 'on time' | 'fare'>, {}>>
// @ts-expect-error 56
{ type Try = StrictOmit<{ map: () => void; push: () => void }, 'map' | 'PUSH'> }
type Case57 = Expect<Equal<StrictOmit<{ 1: undefined; id: Map<string, number>; 12: () => void }, 12 | 1>, { id: Map<string, number> }>>
// @ts-expect-error 58
{ type Try = StrictOmit<Entry3, 'DECK'> }
type Case59 = Expect<Equal<StrictOmit<{ 'on time': 7; 1: false; 12: null; ports: string | number }, never>, { 'on time': 7; 1: false; 12: null; ports: string | number }>>
type Case60 = Expect<Equal<StrictOmit<{ 'on time'?: undefined; x?: []; size: 7 }, 'on time' | 'size' | 'x'>, {}>>
// @ts-expect-error 61
{ type Try = StrictOmit<{ '7': []; readonly port: bigint }, '7' | 'port' | number> }
type Case62 = Expect<Equal<StrictOmit<{ Id: Promise<string>; prototype: string[]; readonly '': null }, never>, { Id: Promise<string>; prototype: string[]; readonly '': null }>>
// @ts-expect-error 63
{ type Try = StrictOmit<{ readonly ''?: unknown; _tag?: Date; 12: any }, '_tag' | 1> }
type Case64 = Expect<Equal<StrictOmit<{ Id?: boolean; 0: 7; readonly length: undefined }, 'length' | 'Id' | 0>, {}>>
type Case65 = Expect<Equal<StrictOmit<{ id: null; readonly été: number; '': Uppercase<string> }, 'été' | 'id'>, { '': Uppercase<string> }>>
type Case66 = Expect<Equal<StrictOmit<{ size: number; 0?: Set<7>; 12?: undefined; readonly 1: 7[][] }, 'size'>, { 0?: Set<7>; 12?: undefined; readonly 1: 7[][] }>>
// @ts-expect-error 67
{ type Try = StrictOmit<{ été: unknown[]; readonly 1?: null; x: { id: number } }, '1'> }
type Case68 = Expect<Equal<StrictOmit<Entry4, 'été'>, { '': Date | null | undefined }>>
// @ts-expect-error 69
{ type Try = StrictOmit<Entry5, 1 | '12'> }
type Case70 = Expect<Equal<StrictOmit<{ ports: number; 'a.b'?: readonly number[]; size: number }, 'a.b' | 'ports'>, { size: number }>>
type Case71 = Expect<Equal<StrictOmit<{ size: (id: number) => string; readonly x?: new () => Date }, 'x' | 'size'>, {}>>
// @ts-expect-error 72
{ type Try = StrictOmit<{ readonly 'first-class'?: Map<string, number> }, 'first-classs'> }
type Case73 = Expect<Equal<StrictOmit<{ getTime: () => number; readonly toISOString: () => string }, 'toISOString'>, { getTime: () => number }>>
// @ts-expect-error 74
{ type Try = StrictOmit<{ call: () => void; apply: () => void; bind: () => void }, 'BIND'> }
type Case75 = Expect<Equal<StrictOmit<{ _tag: readonly [7]; été: 'Oban'; Id?: (number | undefined)[] }, '_tag' | 'Id'>, { été: 'Oban' }>>
type Case76 = Expect<Equal<StrictOmit<Entry6, 'prototype'>, { _tag: 7[][] }>>
// @ts-expect-error 77
{ type Try = StrictOmit<{ readonly 1.5: unknown; port?: -1; ports?: true }, number | 'ports'> }
// @ts-expect-error 78
{ type Try = StrictOmit<{ readonly ports?: string[]; 'first-class': Uppercase<string> }, 1.5> }
type Case79 = Expect<Equal<StrictOmit<{ constructor: () => void; lastStop: []; Id: bigint; deck: null }, 'Id' | 'deck'>, { constructor: () => void; lastStop: [] }>>
// @ts-expect-error 80
{ type Try = StrictOmit<{ deck?: number; readonly été?: { in: { id?: 7 } } }, 'été' | 'decks'> }
type Case81 = Expect<Equal<StrictOmit<{ 'a.b': unknown[]; id: number; constructor: () => void; '': any }, 'constructor'>, { 'a.b': unknown[]; id: number; '': any }>>
type Case82 = Expect<Equal<StrictOmit<{ lastStop: { in: { id?: 7 } }; 1?: symbol; 'first-class'?: Date }, 'first-class'>, { lastStop: { in: { id?: 7 } }; 1?: symbol }>>
type Case83 = Expect<Equal<StrictOmit<{ readonly 0?: null; [mark]?: readonly [7] }, 0>, { [mark]?: readonly [7] }>>
type Case84 = Expect<Equal<StrictOmit<Entry7, never>, { 12: true; readonly 1: number | undefined; Id: [] }>>
type Case85 = Expect<Equal<StrictOmit<{ 1.5?: false; toString: () => string; readonly été?: Set<7> }, 'été' | 'toString'>, { 1.5?: false }>>
type Case86 = Expect<Equal<StrictOmit<{ readonly deck: RegExp; readonly 12: new () => Date; readonly 1: any }, 1 | 'deck'>, { readonly 12: new () => Date }>>
type Case87 = Expect<Equal<StrictOmit<{ été: string[]; 'on time': () => void; deck: unknown }, 'deck' | 'été' | 'on time'>, {}>>
type Case88 = Expect<Equal<StrictOmit<{ call: () => void; apply: () => void; bind: () => void }, 'bind' | 'call' | 'apply'>, {}>>
type Case89 = Expect<Equal<StrictOmit<Entry8, 'fare'>, { port: 7n; deck: -1 }>>
// @ts-expect-error 90
{ type Try = StrictOmit<{ lastStop?: { name: string; message: string } }, 'lastStops' | 'lastStop'> }
type Case91 = Expect<Equal<StrictOmit<{ lastStop: 'day' | 'night'; id: boolean; 'on time': { [key: string]: 7 } }, 'on time'>, { lastStop: 'day' | 'night'; id: boolean }>>
type Case92 = Expect<Equal<StrictOmit<{ readonly size: number; has: () => boolean; get: () => void }, 'get' | 'size' | 'has'>, {}>>
// @ts-expect-error 93
{ type Try = StrictOmit<{ readonly size?: number; '7'?: '7'; été?: { length: number } }, string | '7'> }
type Case94 = Expect<Equal<StrictOmit<{ 12: symbol; 1: [string, number]; 'on time'?: () => void; readonly '': number }, '' | 12>, { 1: [string, number]; 'on time'?: () => void }>>
// @ts-expect-error 95
{ type Try = StrictOmit<{ size: []; [mark]: () => void }, 0 | typeof mark> }
// @ts-expect-error 96
{ type Try = StrictOmit<{ 1: string | string[]; port: (number | undefined)[]; été?: never }, 1 | 'été' | '1s'> }
// @ts-expect-error 97
{ type Try = StrictOmit<{ toString: () => string; readonly size: number; prototype?: 0 }, 'TOSTRING' | 'size'> }
type Case98 = Expect<Equal<StrictOmit<{ Id: boolean; id: string; then: number | undefined; readonly toString: () => string }, 'toString'>, { Id: boolean; id: string; then: number | undefined }>>
type Case99 = Expect<Equal<StrictOmit<{ readonly '7': never; port: bigint; readonly name: undefined; readonly deck: true }, '7' | 'name'>, { port: bigint; readonly deck: true }>>
type Case100 = Expect<Equal<StrictOmit<{ 1.5: Map<string, number>; 'a.b': RegExp; prototype: { length: number }; readonly ports: [] }, 1.5>, { 'a.b': RegExp; prototype: { length: number }; readonly ports: [] }>>
type Case101 = Expect<Equal<StrictOmit<{ lastStop: RegExp; readonly name?: string | null; été?: never; readonly size: readonly [7] }, 'été'>, { lastStop: RegExp; readonly name?: string | null; readonly size: readonly [7] }>>
// @ts-expect-error 102
{ type Try = StrictOmit<{ port: '7'; then: () => void; readonly deck: readonly number[]; name: string }, 'length'> }
// @ts-expect-error 103
{ type Try = StrictOmit<{ name: string; message: string }, typeof tag | 'message'> }
type Case104 = Expect<Equal<StrictOmit<Entry9, 'then' | 'valueOf'>, { 0: string[] }>>
type Case105 = Expect<Equal<StrictOmit<{ fare: unknown; _tag?: (number | undefined)[]; port: Error; readonly '7': string | null }, 'fare' | '7'>, { _tag?: (number | undefined)[]; port: Error }>>
type Case106 = Expect<Equal<StrictOmit<{ length: number; then?: 7[][]; lastStop: () => void; 'on time': Set<7> }, 'then' | 'on time' | 'length'>, { lastStop: () => void }>>
type Case107 = Expect<Equal<StrictOmit<{ then: never[]; readonly fare?: string | string[]; port: { readonly at?: string }; _tag?: never }, never>, { then: never[]; readonly fare?: string | string[]; port: { readonly at?: string }; _tag?: never }>>
// @ts-expect-error 108
{ type Try = StrictOmit<Entry10, 'PROTOTYPE'> }
// @ts-expect-error 109
{ type Try = StrictOmit<{ then?: () => void; readonly 12?: {}; ''?: Date | null | undefined }, '' | 'THEN' | 12 | 'then'> }
type Case110 = Expect<Equal<StrictOmit<{ prototype: never; readonly été?: ''; then: []; name: (number | undefined)[] }, 'name' | 'then' | 'prototype'>, { readonly été?: '' }>>
type Case111 = Expect<Equal<StrictOmit<{ toString: () => string; 1?: { [key: string]: 7 }; readonly 12?: '7'; '7': readonly [7] }, 1 | 12 | 'toString'>, { '7': readonly [7] }>>
// @ts-expect-error 112
{ type Try = StrictOmit<Entry11, 'getTime' | 'TOISOSTRING'> }
// @ts-expect-error 113
{ type Try = StrictOmit<{ readonly Id?: [string, number]; id: Date | null | undefined; _tag: Function }, 'id' | '_TAG' | 'Id'> }
type Case114 = Expect<Equal<StrictOmit<{ id: never; prototype: string | number; readonly name?: string; valueOf: () => number }, 'valueOf' | 'prototype'>, { id: never; readonly name?: string }>>
// @ts-expect-error 115
{ type Try = StrictOmit<{ x?: Date | null | undefined; 0?: 7[][]; 1.5?: { readonly at?: string }; prototype: null }, 'on time'> }
// @ts-expect-error 116
{ type Try = StrictOmit<Entry12, 'X'> }
type Case117 = Expect<Equal<StrictOmit<Entry13, 'port'>, { ports: {}; 0: unknown; readonly fare: [] }>>
type Case118 = Expect<Equal<StrictOmit<{ name: string; fare: Error; readonly '': (id: number) => string; 0?: { name: string; message: string } }, 'fare' | 0>, { name: string; readonly '': (id: number) => string }>>
type Case119 = Expect<Equal<StrictOmit<{ readonly '7'?: (id: number) => string; lastStop: string | string[]; readonly 0: { id: number } }, 0 | '7' | 'lastStop'>, {}>>
// @ts-expect-error 120
{ type Try = StrictOmit<{ readonly port: Date | null | undefined; 0: new () => Date; [tag]: 7 }, 'absent'> }
type Case121 = Expect<Equal<StrictOmit<{ readonly deck: string | string[]; 'first-class': 'Oban'; _tag: string | number; 12?: [7?] }, 'first-class' | '_tag' | 'deck'>, { 12?: [7?] }>>
// @ts-expect-error 122
{ type Try = StrictOmit<{ readonly '7': number | undefined; valueOf: () => number; readonly 1?: null; 12: 'Oban' }, '7' | 1 | 'valueOf' | number> }
// @ts-expect-error 123
{ type Try = StrictOmit<{ readonly 1: { id: 7 } & { at: 7 }; été: undefined; [tag]: never }, 'absent' | 1 | 'été'> }
type Case124 = Expect<Equal<StrictOmit<{ 1: string; [tag]?: undefined; [mark]: Date | null | undefined; readonly ports: true }, typeof tag | typeof mark | 'ports'>, { 1: string }>>
