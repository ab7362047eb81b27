// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3b5b24366aef
import type { Equal, Expect } from '@type-challenges/utils'
import type { PropertyType } from './template'

interface Entry { deck: true; ''?: never }
interface Entry2 { readonly 1: never; 0: readonly [7] }
interface Entry3 { readonly fare: never; 0?: bigint }
interface Entry4 { 1.5: new () => Date; readonly ''?: [] }
interface Entry5 { 1.5: never; 12?: any; readonly Id?: []; 1?: -1 }
interface Entry6 { fare: never; then?: 7[][]; '7': Date }
interface Entry7 { readonly 0?: [7?]; readonly été?: () => void; ports: any }
interface Entry8 { size: number; port: []; id?: { id: number } }
interface Entry9 { 12: string | string[]; port: '7'; name: string; readonly prototype: object }
interface Entry10 { readonly then?: { name: string; message: string }; lastStop?: readonly [7] }
declare const mark: unique symbol
interface Entry11 { readonly 'on time'?: never; readonly lastStop: { id: number }; _tag: [string, number]; 12: [7?] }

type Case1 = Expect<Equal<PropertyType<{ 1: 7n }, 1>, 7n>>
type Case2 = Expect<Equal<PropertyType<{ 1?: 0 }, 1>, 0 | undefined>>
type Case3 = Expect<Equal<PropertyType<{ 0: any }, 0>, any>>
type Case4 = Expect<Equal<PropertyType<{ 12: 7 }, 12>, 7>>
type Case5 = Expect<Equal<PropertyType<{ 0: never }, 0>, never>>
type Case6 = Expect<Equal<PropertyType<{ '': never }, ''>, never>>
type Case7 = Expect<Equal<PropertyType<{ 12: never }, 12>, never>>
type Case8 = Expect<Equal<PropertyType<{ id: true }, 'id'>, true>>
type Case9 = Expect<Equal<PropertyType<{ '7': false }, '7'>, false>>
type Case10 = Expect<Equal<PropertyType<{ '7': never }, '7'>, never>>
type Case11 = Expect<Equal<PropertyType<{ readonly 1: [] }, 1>, []>>
type Case12 = Expect<Equal<PropertyType<{ été: never }, 'été'>, never>>
type Case13 = Expect<Equal<PropertyType<{ deck: never }, 'deck'>, never>>
// @ts-expect-error 14
{ type Try = PropertyType<{ x: 7 }, 'X'> }
type Case15 = Expect<Equal<PropertyType<{ ports: false }, 'ports'>, false>>
// @ts-expect-error 16
{ type Try = PropertyType<{ '7': any }, 7> }
type Case17 = Expect<Equal<PropertyType<{ readonly 1.5: true }, 1.5>, true>>
type Case18 = Expect<Equal<PropertyType<{ readonly Id: false }, 'Id'>, false>>
type Case19 = Expect<Equal<PropertyType<{ 'on time': false }, 'on time'>, false>>
// @ts-expect-error 20
{ type Try = PropertyType<{ '': Date }, 'port'> }
// @ts-expect-error 21
{ type Try = PropertyType<{ 12?: Error }, '12'> }
type Case22 = Expect<Equal<PropertyType<{ 0: true; lastStop?: string[] }, 0>, true>>
type Case23 = Expect<Equal<PropertyType<{ deck?: '7'; then: never }, 'deck'>, '7' | undefined>>
type Case24 = Expect<Equal<PropertyType<{ length: number; '7': never }, '7'>, never>>
type Case25 = Expect<Equal<PropertyType<{ name?: -1; readonly '': Date }, ''>, Date>>
type Case26 = Expect<Equal<PropertyType<{ length: Date; 'a.b': never }, 'a.b'>, never>>
type Case27 = Expect<Equal<PropertyType<{ readonly Id: never; size?: 7 }, 'Id'>, never>>
type Case28 = Expect<Equal<PropertyType<{ toString: () => string }, 'toString'>, () => string>>
// @ts-expect-error 29
{ type Try = PropertyType<{ port: never }, 'port' | 1> }
type Case30 = Expect<Equal<PropertyType<{ readonly size: false; '': 0 }, 'size'>, false>>
// @ts-expect-error 31
{ type Try = PropertyType<{ name: boolean }, 'valueOf'> }
type Case32 = Expect<Equal<PropertyType<{ 'on time': []; 0: null }, 0 | 'on time'>, [] | null>>
type Case33 = Expect<Equal<PropertyType<{ 0: never; size: number | undefined }, 0>, never>>
type Case34 = Expect<Equal<PropertyType<{ 12: ''; ports: null; port?: never }, 12>, ''>>
type Case35 = Expect<Equal<PropertyType<{ fare: number; lastStop?: [7?] }, 'fare'>, number>>
// @ts-expect-error 36
{ type Try = PropertyType<{ 1.5?: Set<7> }, '1.5s' | 1.5> }
// @ts-expect-error 37
{ type Try = PropertyType<{ prototype?: object }, 'fare'> }
type Case38 = Expect<Equal<PropertyType<{ 'first-class': Function }, 'first-class'>, Function>>
type Case39 = Expect<Equal<PropertyType<{ constructor: () => void }, 'constructor'>, () => void>>
type Case40 = Expect<Equal<PropertyType<{ readonly '': true; deck: undefined }, ''>, true>>
// @ts-expect-error 41
{ type Try = PropertyType<{ été?: RegExp }, 'été' | 'ÉTÉ'> }
// @ts-expect-error 42
{ type Try = PropertyType<{ '': []; deck: () => void }, '7'> }
// @ts-expect-error 43
{ type Try = PropertyType<{ x: never[]; 1: null }, '1s' | 1> }
type Case44 = Expect<Equal<PropertyType<{ readonly '7': ''; 1.5: string[] }, 1.5 | '7'>, '' | string[]>>
type Case45 = Expect<Equal<PropertyType<{ then: string; ports?: [] }, 'ports' | 'then'>, string | [] | undefined>>
// @ts-expect-error 46
{ type Try = PropertyType<{ x: (number | undefined)[] }, 'xs'> }
type Case47 = Expect<Equal<PropertyType<{ length: 7; 12?: readonly number[] }, 'length'>, 7>>
type Case48 = Expect<Equal<PropertyType<{ port: { id: number }; ports: never }, 'ports'>, never>>
// @ts-expect-error 49
{ type Try = PropertyType<{ id?: { id: number }; '': 0 }, 'ID'> }
type Case50 = Expect<Equal<PropertyType<{ lastStop?: () => void; ports: never }, 'ports'>, never>>
type Case51 = Expect<Equal<PropertyType<{ ports: RegExp; length: readonly [7] }, 'ports'>, RegExp>>
type Case52 = Expect<Equal<PropertyType<{ 'first-class': never; id: 7[][] }, 'first-class'>, never>>
type Case53 = Expect<Equal<PropertyType<{ port: string | null; ports: () => void }, 'port'>, string | null>>
type Case54 = Expect<Equal<PropertyType<{ 1: null; deck: { [key: string]: 7 } }, 1 | 'deck'>, { [key: string]: 7 } | null>>
type Case55 = Expect<Equal<PropertyType<{ ''?: undefined; id: number | undefined }, 'id' | ''>, number | undefined>>
type Case56 = Expect<Equal<PropertyType<{ 12: any; 1: 7; Id: Date; id: never }, 'Id' | 1 | 12>, any>>
type Case57 = Expect<Equal<PropertyType<{ port: unknown; 0: ''; x: symbol }, 'port' | 'x' | 0>, unknown>>
// @ts-expect-error 58
{ type Try = PropertyType<{ length?: Function; 'a.b'?: null }, 'A.B'> }
type Case59 = Expect<Equal<PropertyType<{ readonly '7'?: Set<7>; 12: any; 1: boolean }, 1 | 12>, any>>
type Case60 = Expect<Equal<PropertyType<{ readonly été: 'Oban'; name: RegExp }, 'été' | 'name'>, 'Oban' | RegExp>>
type Case61 = Expect<Equal<PropertyType<{ then: symbol; x: never; readonly _tag: symbol }, 'x'>, never>>
// @ts-expect-error 62
{ type Try = PropertyType<{ fare: Promise<string> }, 'fares' | 'fare'> }
type Case63 = Expect<Equal<PropertyType<{ lastStop: () => void; size: 7n }, 'size' | 'lastStop'>, 7n | (() => void)>>
type Case64 = Expect<Equal<PropertyType<{ '7': unknown[]; port?: object; ports?: Function }, '7'>, unknown[]>>
type Case65 = Expect<Equal<PropertyType<Entry, 'deck'>, true>>
type Case66 = Expect<Equal<PropertyType<{ readonly deck: 0; id?: null; name: {} }, 'name' | 'deck'>, 0 | {}>>
// @ts-expect-error 67
{ type Try = PropertyType<{ 'first-class': false }, 'first-class' | 'absent'> }
type Case68 = Expect<Equal<PropertyType<{ été: 7[][]; readonly 'on time'?: { length: number } }, 'été'>, 7[][]>>
type Case69 = Expect<Equal<PropertyType<{ readonly 1: { id: number }; readonly 12: any; x?: bigint }, 1>, { id: number }>>
type Case70 = Expect<Equal<PropertyType<Entry2, 1>, never>>
type Case71 = Expect<Equal<PropertyType<{ Id: Function; été: never[]; _tag?: undefined }, '_tag' | 'été'>, never[] | undefined>>
type Case72 = Expect<Equal<PropertyType<{ 0: Date | null | undefined; deck?: Date | null | undefined }, 0>, Date | null | undefined>>
// @ts-expect-error 73
{ type Try = PropertyType<{ readonly '7'?: undefined; deck?: '7' }, number | '7'> }
type Case74 = Expect<Equal<PropertyType<Entry3, 'fare'>, never>>
type Case75 = Expect<Equal<PropertyType<Entry4, 1.5>, new () => Date>>
// @ts-expect-error 76
{ type Try = PropertyType<{ size: '7'; then?: unknown; readonly 1?: true }, 1 | '1'> }
type Case77 = Expect<Equal<PropertyType<{ deck: symbol; 'on time': {}; 1.5: true; size: number }, 1.5 | 'deck'>, symbol | true>>
type Case78 = Expect<Equal<PropertyType<{ lastStop: false; fare: object; 12: never }, 'lastStop' | 'fare' | 12>, false | object>>
// @ts-expect-error 79
{ type Try = PropertyType<{ 1: unknown[]; readonly 12: { in: { id?: 7 } } }, 1 | '12'> }
type Case80 = Expect<Equal<PropertyType<{ 1.5: Error; then: null; fare: Promise<string> }, 'fare' | 'then' | 1.5>, Error | Promise<string> | null>>
type Case81 = Expect<Equal<PropertyType<{ port?: readonly number[]; ports?: {}; 'a.b'?: 'day' | 'night' }, 'a.b'>, 'day' | 'night' | undefined>>
// @ts-expect-error 82
{ type Try = PropertyType<{ valueOf: () => number; readonly 0: null }, '0s' | 'valueOf'> }
// @ts-expect-error 83
{ type Try = PropertyType<{ readonly id?: 7; Id: number | undefined }, 'id' | 1.5 | 'Id'> }
type Case84 = Expect<Equal<PropertyType<{ deck: string[]; Id: readonly [7]; 'on time': false }, 'deck' | 'on time'>, false | string[]>>
type Case85 = Expect<Equal<PropertyType<Entry5, 1.5>, never>>
type Case86 = Expect<Equal<PropertyType<{ fare: any; name: Date | null | undefined; length: never }, 'fare' | 'length'>, any>>
// @ts-expect-error 87
{ type Try = PropertyType<{ readonly _tag: undefined; size?: number; readonly '': '' }, string> }
// @ts-expect-error 88
{ type Try = PropertyType<{ 12?: string | string[]; readonly _tag: boolean; 1: symbol }, '_TAG'> }
type Case89 = Expect<Equal<PropertyType<{ readonly size: 'Oban'; ''?: Date; Id: boolean; readonly id: never }, 'id' | 'Id'>, boolean>>
// @ts-expect-error 90
{ type Try = PropertyType<{ readonly 12?: Promise<string>; name?: undefined }, 'name' | 12 | '12'> }
type Case91 = Expect<Equal<PropertyType<{ 'first-class': bigint; ports: string | null; readonly 12: 'Oban' }, 'first-class'>, bigint>>
type Case92 = Expect<Equal<PropertyType<{ x?: (number | undefined)[]; id: any; Id: unknown; ports: string | string[] }, 'id'>, any>>
// @ts-expect-error 93
{ type Try = PropertyType<Entry6, 'then' | 7> }
type Case94 = Expect<Equal<PropertyType<Entry7, 0>, [7?] | undefined>>
type Case95 = Expect<Equal<PropertyType<{ 'on time'?: never; readonly deck: string | number; ports: 7n; '7'?: 7[][] }, 'ports'>, 7n>>
type Case96 = Expect<Equal<PropertyType<Entry8, 'port' | 'size'>, number | []>>
// @ts-expect-error 97
{ type Try = PropertyType<{ readonly Id: string | string[]; readonly été?: new () => Date }, 'on time'> }
type Case98 = Expect<Equal<PropertyType<{ readonly Id: { name: string; message: string }; length?: undefined; readonly 0: 0 }, 0>, 0>>
type Case99 = Expect<Equal<PropertyType<{ readonly _tag: readonly number[]; prototype: Uppercase<string> }, '_tag' | 'prototype'>, readonly number[] | Uppercase<string>>>
type Case100 = Expect<Equal<PropertyType<{ readonly valueOf: () => number; readonly _tag: never; 12: 7 }, 'valueOf' | '_tag' | 12>, 7 | (() => number)>>
// @ts-expect-error 101
{ type Try = PropertyType<{ length?: readonly number[]; '7'?: Date | null | undefined }, '7' | 'absent'> }
type Case102 = Expect<Equal<PropertyType<{ 0?: readonly number[]; port: undefined; ports: true; constructor: () => void }, 'ports'>, true>>
// @ts-expect-error 103
{ type Try = PropertyType<{ size: number; constructor: () => void }, 'size' | 'constructor' | 'lastStop'> }
type Case104 = Expect<Equal<PropertyType<{ constructor: () => void; prototype?: object; readonly then: false; name: string }, 'then'>, false>>
// @ts-expect-error 105
{ type Try = PropertyType<{ prototype: object; readonly length: (id: number) => string }, 'length' | 'été'> }
type Case106 = Expect<Equal<PropertyType<{ '': RegExp; 'on time': any; 'a.b': string | null; size?: number }, 'size' | 'on time' | ''>, any>>
type Case107 = Expect<Equal<PropertyType<{ 1?: unknown; fare: () => void; deck: unknown; été?: (number | undefined)[] }, 'fare' | 'été'>, (number | undefined)[] | (() => void) | undefined>>
type Case108 = Expect<Equal<PropertyType<{ lastStop?: { id: 7 } & { at: 7 }; name: string; then: () => void; _tag: () => void }, 'then'>, () => void>>
type Case109 = Expect<Equal<PropertyType<{ readonly prototype: object; '7': {}; length: '7'; readonly 1.5?: any }, '7' | 1.5 | 'length'>, any>>
type Case110 = Expect<Equal<PropertyType<{ deck: []; x: { length: number }; readonly 'on time': string | null; id: false }, 'deck' | 'x'>, { length: number } | []>>
type Case111 = Expect<Equal<PropertyType<{ size?: Promise<string>; _tag?: (id: number) => string; '': -1; 0: Map<string, number> }, '_tag'>, ((id: number) => string) | undefined>>
type Case112 = Expect<Equal<PropertyType<{ _tag: 7[][]; id: null; readonly '7': Error; readonly lastStop: string }, 'lastStop' | '7' | 'id'>, string | Error | null>>
type Case113 = Expect<Equal<PropertyType<{ readonly '': unknown; deck: Set<7>; été?: Map<string, number>; valueOf: () => number }, '' | 'deck'>, unknown>>
type Case114 = Expect<Equal<PropertyType<{ 'a.b': [string, number]; port: unknown; readonly x?: never[]; length: number }, 'x' | 'port' | 'a.b'>, unknown>>
type Case115 = Expect<Equal<PropertyType<{ 'a.b'?: bigint; valueOf: () => number; 1?: string | null; prototype?: any }, 'a.b' | 1 | 'prototype'>, any>>
type Case116 = Expect<Equal<PropertyType<{ then?: { readonly at?: string }; Id: any; constructor: () => void; 0?: -1 }, 'Id' | 0 | 'constructor'>, any>>
// @ts-expect-error 117
{ type Try = PropertyType<{ length: number; name: string; readonly 12?: string | null; then: () => void }, 12 | 'deck'> }
// @ts-expect-error 118
{ type Try = PropertyType<{ été: bigint; 0: 7; readonly x: readonly number[]; ''?: Map<string, number> }, 0 | '0' | 'x'> }
type Case119 = Expect<Equal<PropertyType<{ 0?: { readonly at?: string }; 'first-class': readonly [7]; 1.5: readonly [7] }, 0 | 'first-class' | 1.5>, { readonly at?: string } | readonly [7] | undefined>>
type Case120 = Expect<Equal<PropertyType<{ toString: () => string; readonly ports: -1; port?: unknown; 'first-class': null }, 'toString' | 'ports'>, -1 | (() => string)>>
type Case121 = Expect<Equal<PropertyType<{ prototype?: [string, number]; id: readonly [7]; _tag?: readonly [7]; x: () => void }, 'prototype' | '_tag'>, [string, number] | readonly [7] | undefined>>
type Case122 = Expect<Equal<PropertyType<{ x: []; readonly valueOf: () => number; name?: never; 'on time': (id: number) => string }, 'valueOf' | 'name'>, (() => number) | undefined>>
type Case123 = Expect<Equal<PropertyType<{ fare: RegExp; toString: () => string; x: Map<string, number>; 1.5: { in: { id?: 7 } } }, 'toString' | 'x' | 1.5>, Map<string, number> | (() => string) | { in: { id?: 7 } }>>
// @ts-expect-error 124
{ type Try = PropertyType<{ readonly _tag: string[]; 'on time': {}; readonly été: string | number }, '_tag' | 'on time' | 'absent'> }
// @ts-expect-error 125
{ type Try = PropertyType<{ '': Date | null | undefined; Id: { [key: string]: 7 }; readonly _tag: RegExp; 'on time': any }, 'ON TIME'> }
// @ts-expect-error 126
{ type Try = PropertyType<{ ports: Date | null | undefined; readonly 'a.b'?: string; 'first-class'?: 'Oban' }, 'a.b' | 'size' | 'ports'> }
type Case127 = Expect<Equal<PropertyType<Entry9, 'name' | 12 | 'port'>, string | string[]>>
// @ts-expect-error 128
{ type Try = PropertyType<{ toString: () => string; readonly été: { length: number }; Id?: unknown; id?: Promise<string> }, '' | 'toString'> }
// @ts-expect-error 129
{ type Try = PropertyType<Entry10, 'first-class'> }
type Case130 = Expect<Equal<PropertyType<{ readonly 'first-class': string | number; 0?: () => void; 1: (id: number) => string; readonly 'a.b': Set<7> }, 'first-class' | 'a.b'>, string | number | Set<7>>>
// @ts-expect-error 131
{ type Try = PropertyType<{ été: -1; 'a.b': Uppercase<string>; deck?: 'day' | 'night' }, typeof mark | 'deck' | 'a.b'> }
// @ts-expect-error 132
{ type Try = PropertyType<{ readonly '': Error; prototype: object; readonly deck: { readonly at?: string }; readonly 'a.b': { id: number } }, 'length' | 'prototype'> }
// @ts-expect-error 133
{ type Try = PropertyType<Entry11, 'lastStop' | 'LASTSTOP'> }
