// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 599882c93a49
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PartialByKeys } from './template'

interface Entry {}
interface Entry2 { 0: symbol }
interface Entry3 { _tag: 'Oban' }
interface Entry4 { 'on time': 7; readonly 12: null }
interface Entry5 { _tag?: string; readonly size: symbol }
interface Entry6 { 0?: Date; size?: { length: number } }
interface Entry7 { then: string[]; fare?: false; 1: string[] }
declare const tag: unique symbol
interface Entry8 { 'a.b'?: false; 1.5: null; toString: () => string; size?: any }
interface Entry9 { ports?: 7; readonly 12?: readonly number[]; readonly _tag?: '' }
declare const mark: unique symbol
interface Entry10 { 12?: (number | undefined)[]; readonly 1?: RegExp; fare: unknown }
interface Entry11 { été: (id: number) => string; prototype: { id: number }; 'on time': Map<string, number> }
interface Entry12 { '': Promise<string>; _tag: any; 1: undefined; readonly 'first-class': { readonly at?: string } }

type Case1 = Expect<Equal<Debug<PartialByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = PartialByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = PartialByKeys<{}, 12> }
// @ts-expect-error 4
{ type Try = PartialByKeys<{}, '7'> }
// @ts-expect-error 5
{ type Try = PartialByKeys<{}, 1.5> }
type Case6 = Expect<Equal<Debug<PartialByKeys<{ 0?: 0 }, 0>>, { 0?: 0 }>>
type Case7 = Expect<Equal<Debug<PartialByKeys<{ ''?: 0 }, ''>>, { ''?: 0 }>>
type Case8 = Expect<Equal<Debug<PartialByKeys<{ 0: Date }, 0>>, { 0?: Date }>>
// @ts-expect-error 9
{ type Try = PartialByKeys<{}, 'fare'> }
// @ts-expect-error 10
{ type Try = PartialByKeys<{}, 'port'> }
// @ts-expect-error 11
{ type Try = PartialByKeys<{}, 'then'> }
// @ts-expect-error 12
{ type Try = PartialByKeys<{}, 'absent'> }
// @ts-expect-error 13
{ type Try = PartialByKeys<{ 0?: true }, '0'> }
// @ts-expect-error 14
{ type Try = PartialByKeys<{ x: number }, 'xs'> }
// @ts-expect-error 15
{ type Try = PartialByKeys<{ 12: [] }, '12' | 12> }
// @ts-expect-error 16
{ type Try = PartialByKeys<{ Id: bigint }, 'a.b'> }
// @ts-expect-error 17
{ type Try = PartialByKeys<{ then: false }, string> }
type Case18 = Expect<Equal<Debug<PartialByKeys<{ readonly Id?: null }, never>>, { readonly Id?: null }>>
type Case19 = Expect<Equal<Debug<PartialByKeys<{ 'a.b': false; id: [] }, never>>, { 'a.b': false; id: [] }>>
type Case20 = Expect<Equal<Debug<PartialByKeys<Entry, never>>, {}>>
// @ts-expect-error 21
{ type Try = PartialByKeys<{ été: Date }, 'ÉTÉ' | 'été'> }
type Case22 = Expect<Equal<Debug<PartialByKeys<{ Id: number; id?: string }, 'Id'>>, { Id?: number; id?: string }>>
// @ts-expect-error 23
{ type Try = PartialByKeys<{ valueOf: () => number }, ''> }
// @ts-expect-error 24
{ type Try = PartialByKeys<{ 1: Map<string, number> }, '1s'> }
// @ts-expect-error 25
{ type Try = PartialByKeys<{ readonly '': true }, '' | 'Id'> }
// @ts-expect-error 26
{ type Try = PartialByKeys<{ _tag: 'Oban' }, '_TAG' | '_tag'> }
// @ts-expect-error 27
{ type Try = PartialByKeys<{ toString: () => string }, 'été'> }
// @ts-expect-error 28
{ type Try = PartialByKeys<{ name?: number }, 'NAME' | 'name'> }
type Case29 = Expect<Equal<Debug<PartialByKeys<{ 1.5: 0; readonly été: unknown }, never>>, { 1.5: 0; readonly été: unknown }>>
type Case30 = Expect<Equal<Debug<PartialByKeys<{ deck?: () => void; 1: '' }, 1 | 'deck'>>, { deck?: () => void; 1?: '' }>>
type Case31 = Expect<Equal<Debug<PartialByKeys<Entry2, never>>, { 0: symbol }>>
// @ts-expect-error 32
{ type Try = PartialByKeys<{ deck: () => void }, 'deck' | 'decks'> }
// @ts-expect-error 33
{ type Try = PartialByKeys<{ id?: unknown }, 'constructor' | 'id'> }
type Case34 = Expect<Equal<Debug<PartialByKeys<{ size: RegExp; Id?: string | null }, never>>, { size: RegExp; Id?: string | null }>>
// @ts-expect-error 35
{ type Try = PartialByKeys<{ 1: unknown; 1.5: symbol }, '1.5s' | 1> }
type Case36 = Expect<Equal<Debug<PartialByKeys<{ name?: true; size: 0; '': readonly [7] }, ''>>, { name?: true; size: 0; ''?: readonly [7] }>>
type Case37 = Expect<Equal<Debug<PartialByKeys<{ x: number | undefined; 1: boolean }, 1 | 'x'>>, { x?: number | undefined; 1?: boolean }>>
type Case38 = Expect<Equal<Debug<PartialByKeys<Entry3, '_tag'>>, { _tag?: 'Oban' }>>
// @ts-expect-error 39
{ type Try = PartialByKeys<{ été: boolean; 1: null }, 'a.b' | 'été' | 1> }
type Case40 = Expect<Equal<Debug<PartialByKeys<{ 12: []; 1?: any; size?: undefined }, 'size' | 1>>, { 12: []; 1?: any; size?: undefined }>>
type Case41 = Expect<Equal<Debug<PartialByKeys<{ readonly '': { id: number }; size: symbol }, ''>>, { readonly ''?: { id: number }; size: symbol }>>
// @ts-expect-error 42
{ type Try = PartialByKeys<{ readonly length: string[] }, 'length' | '7'> }
type Case43 = Expect<Equal<Debug<PartialByKeys<{ prototype: string | null; été: string[] }, never>>, { prototype: string | null; été: string[] }>>
type Case44 = Expect<Equal<Debug<PartialByKeys<{ été?: string; '7': number | undefined }, '7' | 'été'>>, { été?: string; '7'?: number | undefined }>>
// @ts-expect-error 45
{ type Try = PartialByKeys<{ prototype: () => void }, 'lastStop' | 'prototype'> }
// @ts-expect-error 46
{ type Try = PartialByKeys<{ readonly 'a.b'?: Date | null | undefined }, 'A.B'> }
type Case47 = Expect<Equal<Debug<PartialByKeys<{ length?: undefined; name?: readonly number[] }, 'name'>>, { length?: undefined; name?: readonly number[] }>>
type Case48 = Expect<Equal<Debug<PartialByKeys<{ ports: undefined; port: Date | null | undefined }, 'ports'>>, { ports?: undefined; port: Date | null | undefined }>>
// @ts-expect-error 49
{ type Try = PartialByKeys<{ 'on time'?: [string, number] }, 'on time' | 'on times'> }
type Case50 = Expect<Equal<Debug<PartialByKeys<{ '7': any; readonly _tag: false; deck?: symbol; 1.5: 0 }, never>>, { '7': any; readonly _tag: false; deck?: symbol; 1.5: 0 }>>
type Case51 = Expect<Equal<Debug<PartialByKeys<{ readonly length: () => void; 1.5?: () => void; '': Date }, 1.5>>, { readonly length: () => void; 1.5?: () => void; '': Date }>>
type Case52 = Expect<Equal<Debug<PartialByKeys<{ id: boolean; lastStop?: () => void; readonly port: any }, never>>, { id: boolean; lastStop?: () => void; readonly port: any }>>
// @ts-expect-error 53
{ type Try = PartialByKeys<{ 'first-class': string[]; Id: number }, 'deck' | 'first-class'> }
type Case54 = Expect<Equal<Debug<PartialByKeys<Entry4, 'on time'>>, { 'on time'?: 7; readonly 12: null }>>
// @ts-expect-error 55
{ type Try = PartialByKeys<Entry5, 0> }
// @ts-expect-error 56
{ type Try = PartialByKeys<{ 12?: Date; 0: number | undefined; 'a.b': any }, '12s' | 'a.b' | 0> }
// @ts-expect-error 57
{ type Try = PartialByKeys<{ deck?: any; Id: { id: number }; ports?: { id: number } }, 'portss'> }
type Case58 = Expect<Equal<Debug<PartialByKeys<{ readonly fare: null; id: Date | null | undefined; '7'?: string }, never>>, { readonly fare: null; id: Date | null | undefined; '7'?: string }>>
type Case59 = Expect<Equal<Debug<PartialByKeys<Entry6, 0 | 'size'>>, { 0?: Date; size?: { length: number } }>>
type Case60 = Expect<Equal<Debug<PartialByKeys<{ 'first-class': null; Id: Map<string, number>; x: symbol }, 'first-class'>>, { 'first-class'?: null; Id: Map<string, number>; x: symbol }>>
type Case61 = Expect<Equal<Debug<PartialByKeys<Entry7, 'fare'>>, { then: string[]; fare?: false; 1: string[] }>>
type Case62 = Expect<Equal<Debug<PartialByKeys<{ été: Date; 'a.b': readonly number[]; 1.5?: any; id: unknown }, 1.5 | 'a.b'>>, { été: Date; 'a.b'?: readonly number[]; 1.5?: any; id: unknown }>>
type Case63 = Expect<Equal<Debug<PartialByKeys<{ valueOf: () => number; 12?: Map<string, number>; readonly x?: string }, 'x'>>, { valueOf: () => number; 12?: Map<string, number>; readonly x?: string }>>
// @ts-expect-error 64
{ type Try = PartialByKeys<{ port?: number | undefined; name?: (id: number) => string }, 'port' | 12> }
type Case65 = Expect<Equal<Debug<PartialByKeys<{ id: unknown; readonly Id: any; readonly then: any; prototype: bigint }, 'Id'>>, { id: unknown; readonly Id?: any; readonly then: any; prototype: bigint }>>
type Case66 = Expect<Equal<Debug<PartialByKeys<{ then: readonly [7]; Id: () => void; readonly port: readonly number[] }, never>>, { then: readonly [7]; Id: () => void; readonly port: readonly number[] }>>
type Case67 = Expect<Equal<Debug<PartialByKeys<{ été: RegExp; 12: Date; readonly 1: number; name: undefined }, 'name' | 1 | 'été'>>, { été?: RegExp; 12: Date; readonly 1?: number; name?: undefined }>>
type Case68 = Expect<Equal<Debug<PartialByKeys<{ 'first-class'?: string[]; port: Date; ports: { id: number }; 12: unknown }, never>>, { 'first-class'?: string[]; port: Date; ports: { id: number }; 12: unknown }>>
type Case69 = Expect<Equal<Debug<PartialByKeys<{ readonly deck: null; length: boolean; 'a.b': number | undefined }, 'a.b' | 'deck'>>, { readonly deck?: null; length: boolean; 'a.b'?: number | undefined }>>
// @ts-expect-error 70
{ type Try = PartialByKeys<{ readonly fare?: readonly [7]; readonly 1.5: readonly number[] }, 'deck' | 1.5> }
type Case71 = Expect<Equal<Debug<PartialByKeys<{ ports: { id: number }; port: false; ''?: { length: number }; length?: 0 }, 'length'>>, { ports: { id: number }; port: false; ''?: { length: number }; length?: 0 }>>
// @ts-expect-error 72
{ type Try = PartialByKeys<{ Id: []; id: null; valueOf: () => number; readonly lastStop: undefined }, number> }
type Case73 = Expect<Equal<Debug<PartialByKeys<{ _tag: string; 0: 0; name?: []; readonly valueOf: () => number }, '_tag' | 0 | 'name'>>, { _tag?: string; 0?: 0; name?: []; readonly valueOf: () => number }>>
type Case74 = Expect<Equal<Debug<PartialByKeys<{ x?: () => void; toString: () => string; 0?: [string, number] }, 0 | 'toString' | 'x'>>, { x?: () => void; toString?: () => string; 0?: [string, number] }>>
// @ts-expect-error 75
{ type Try = PartialByKeys<{ ''?: { readonly at?: string }; readonly constructor: () => void }, 'CONSTRUCTOR'> }
type Case76 = Expect<Equal<Debug<PartialByKeys<{ port: Date | null | undefined; 12?: unknown; 1: (number | undefined)[] }, 'port' | 1 | 12>>, { port?: Date | null | undefined; 12?: unknown; 1?: (number | undefined)[] }>>
// @ts-expect-error 77
{ type Try = PartialByKeys<{ readonly été: ''; [tag]: unknown }, 1.5 | typeof tag> }
type Case78 = Expect<Equal<Debug<PartialByKeys<{ 1?: null; deck: { name: string; message: string }; Id?: [string, number]; id: any }, never>>, { 1?: null; deck: { name: string; message: string }; Id?: [string, number]; id: any }>>
type Case79 = Expect<Equal<Debug<PartialByKeys<Entry8, never>>, { 'a.b'?: false; 1.5: null; toString: () => string; size?: any }>>
type Case80 = Expect<Equal<Debug<PartialByKeys<{ 1: 7; 12?: unknown; lastStop?: bigint; then?: Date | null | undefined }, 'lastStop' | 'then'>>, { 1: 7; 12?: unknown; lastStop?: bigint; then?: Date | null | undefined }>>
// @ts-expect-error 81
{ type Try = PartialByKeys<{ '7': 0; 'a.b': { length: number }; x: []; port: () => void }, 'on time' | '7' | 'x' | 'port'> }
type Case82 = Expect<Equal<Debug<PartialByKeys<{ '7': 'Oban'; [tag]: []; x: { length: number } }, typeof tag | 'x'>>, { '7': 'Oban'; [tag]?: []; x?: { length: number } }>>
// @ts-expect-error 83
{ type Try = PartialByKeys<{ x: () => void; readonly 'a.b': false; '7'?: Promise<string> }, '7' | 'x' | 'a.b' | 'prototype'> }
type Case84 = Expect<Equal<Debug<PartialByKeys<{ 1.5: [string, number]; _tag?: any; port: Promise<string>; x?: readonly [7] }, '_tag' | 'x' | 'port'>>, { 1.5: [string, number]; _tag?: any; port?: Promise<string>; x?: readonly [7] }>>
type Case85 = Expect<Equal<Debug<PartialByKeys<{ length: [string, number]; 0?: number | undefined; 'on time': false; Id: Date }, 'length' | 'on time'>>, { length?: [string, number]; 0?: number | undefined; 'on time'?: false; Id: Date }>>
type Case86 = Expect<Equal<Debug<PartialByKeys<Entry9, 'ports' | 12>>, { ports?: 7; readonly 12?: readonly number[]; readonly _tag?: '' }>>
// @ts-expect-error 87
{ type Try = PartialByKeys<{ name?: Date | null | undefined; lastStop: 'Oban'; toString: () => string }, 'lastStop' | 'LASTSTOP'> }
// @ts-expect-error 88
{ type Try = PartialByKeys<{ id: []; Id?: null; readonly '7'?: unknown; 1: string[] }, typeof mark> }
type Case89 = Expect<Equal<Debug<PartialByKeys<{ readonly 'on time'?: unknown; readonly then: RegExp; readonly 'a.b': ''; constructor: () => void }, 'on time'>>, { readonly 'on time'?: unknown; readonly then: RegExp; readonly 'a.b': ''; constructor: () => void }>>
type Case90 = Expect<Equal<Debug<PartialByKeys<{ length: 'Oban'; readonly prototype: number; readonly 1.5: true; 'first-class': string | null }, 'prototype' | 1.5>>, { length: 'Oban'; readonly prototype?: number; readonly 1.5?: true; 'first-class': string | null }>>
// @ts-expect-error 91
{ type Try = PartialByKeys<{ readonly prototype: [string, number]; readonly 0?: 7; readonly then?: any }, 'thens' | 0 | 'then' | 'prototype'> }
type Case92 = Expect<Equal<Debug<PartialByKeys<{ ports: { name: string; message: string }; fare: Date; readonly 0: string | null; '7'?: Date }, '7' | 'fare' | 'ports'>>, { ports?: { name: string; message: string }; fare?: Date; readonly 0: string | null; '7'?: Date }>>
// @ts-expect-error 93
{ type Try = PartialByKeys<Entry10, 12 | 'fare' | 'first-class'> }
type Case94 = Expect<Equal<Debug<PartialByKeys<{ prototype?: bigint; 12: Promise<string>; readonly '7': (number | undefined)[]; then?: symbol }, '7' | 'prototype' | 'then'>>, { prototype?: bigint; 12: Promise<string>; readonly '7'?: (number | undefined)[]; then?: symbol }>>
type Case95 = Expect<Equal<Debug<PartialByKeys<{ [tag]: (id: number) => string; fare?: unknown; '': number | undefined; 0?: string | null }, 0>>, { [tag]: (id: number) => string; fare?: unknown; '': number | undefined; 0?: string | null }>>
type Case96 = Expect<Equal<Debug<PartialByKeys<Entry11, 'on time' | 'été'>>, { été?: (id: number) => string; prototype: { id: number }; 'on time'?: Map<string, number> }>>
// @ts-expect-error 97
{ type Try = PartialByKeys<{ readonly Id: unknown; id?: { name: string; message: string }; fare?: string | null; readonly 0?: null }, 'length' | 'Id' | 'id'> }
// @ts-expect-error 98
{ type Try = PartialByKeys<{ readonly [mark]?: null; ports?: Map<string, number>; '7'?: symbol; readonly 12?: [] }, 'absent' | 12> }
type Case99 = Expect<Equal<Debug<PartialByKeys<Entry12, '' | 1 | 'first-class'>>, { ''?: Promise<string>; _tag: any; 1?: undefined; readonly 'first-class'?: { readonly at?: string } }>>
// @ts-expect-error 100
{ type Try = PartialByKeys<{ _tag: (id: number) => string; 1.5: Date | null | undefined; [tag]: (id: number) => string; x: { length: number } }, 'valueOf' | 1.5 | '_tag'> }
type Case101 = Expect<Equal<Debug<PartialByKeys<{ ports: undefined; [mark]?: Date | null | undefined; readonly [tag]: null; readonly '': number }, typeof tag | ''>>, { ports: undefined; [mark]?: Date | null | undefined; readonly [tag]?: null; readonly ''?: number }>>
