// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 90ebf7ed49b7
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PartialByKeys } from './template'

interface Entry { été?: any }
interface Entry2 { 'a.b'?: unknown; 1: [] }
declare const tag: unique symbol
interface Entry3 { toString: false; readonly port: string }
interface Entry4 { 0: { readonly at?: string }; '7'?: Promise<string> }
interface Entry5 { 1.5: bigint; '7'?: 7; then: (id: number) => string }
interface Entry6 { 'on time'?: true; length: Date; lastStop: Map<string, number> }
declare const mark: unique symbol
interface Entry7 { toString: null; name: (id: number) => string; 1.5: string[]; readonly deck: bigint }
interface Entry8 { 0: string[]; deck?: string | null; fare: string[]; 'first-class': symbol }
interface Entry9 { name?: (number | undefined)[]; Id: false; id: 0; 'on time': Promise<string> }

type Case1 = Expect<Equal<Debug<PartialByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = PartialByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = PartialByKeys<{}, 1> }
// @ts-expect-error 4
{ type Try = PartialByKeys<{}, 12> }
type Case5 = Expect<Equal<Debug<PartialByKeys<{ 0: 7 }, 0>>, { 0?: 7 }>>
// @ts-expect-error 6
{ type Try = PartialByKeys<{}, 1.5> }
type Case7 = Expect<Equal<Debug<PartialByKeys<{ '': [] }, ''>>, { ''?: [] }>>
type Case8 = Expect<Equal<Debug<PartialByKeys<{ 0: Date }, 0>>, { 0?: Date }>>
// @ts-expect-error 9
{ type Try = PartialByKeys<{}, 'size'> }
// @ts-expect-error 10
{ type Try = PartialByKeys<{ x: null }, 1> }
// @ts-expect-error 11
{ type Try = PartialByKeys<{ 0: any }, '0s'> }
// @ts-expect-error 12
{ type Try = PartialByKeys<{ length: 0 }, 12> }
// @ts-expect-error 13
{ type Try = PartialByKeys<{ 1: RegExp }, '1'> }
// @ts-expect-error 14
{ type Try = PartialByKeys<{ name: Date }, 'id'> }
// @ts-expect-error 15
{ type Try = PartialByKeys<{ prototype?: [] }, 1> }
// @ts-expect-error 16
{ type Try = PartialByKeys<{ '': null }, '' | 1.5> }
type Case17 = Expect<Equal<Debug<PartialByKeys<{ x: 'Oban'; 0?: number }, 0>>, { x: 'Oban'; 0?: number }>>
// @ts-expect-error 18
{ type Try = PartialByKeys<{ '7': RegExp }, 7 | '7'> }
type Case19 = Expect<Equal<Debug<PartialByKeys<{ readonly length?: 0 }, never>>, { readonly length?: 0 }>>
// @ts-expect-error 20
{ type Try = PartialByKeys<{ 12: null; 1: any }, '12'> }
type Case21 = Expect<Equal<Debug<PartialByKeys<{ '': null; x: boolean }, never>>, { '': null; x: boolean }>>
// @ts-expect-error 22
{ type Try = PartialByKeys<{ readonly ports: null }, 0> }
// @ts-expect-error 23
{ type Try = PartialByKeys<{ 1.5: symbol }, '1.5' | 1.5> }
// @ts-expect-error 24
{ type Try = PartialByKeys<{ Id: symbol }, 'Id' | 'Ids'> }
// @ts-expect-error 25
{ type Try = PartialByKeys<{ 1: true; 12: Date }, number> }
// @ts-expect-error 26
{ type Try = PartialByKeys<{ readonly port: any }, 'ports'> }
type Case27 = Expect<Equal<Debug<PartialByKeys<{ 0?: null; '': () => void }, 0 | ''>>, { 0?: null; ''?: () => void }>>
// @ts-expect-error 28
{ type Try = PartialByKeys<{ readonly length?: '' }, 'LENGTH'> }
type Case29 = Expect<Equal<Debug<PartialByKeys<{ 1.5?: Date; prototype: undefined }, 1.5>>, { 1.5?: Date; prototype: undefined }>>
type Case30 = Expect<Equal<Debug<PartialByKeys<{ _tag: Date; readonly name?: [] }, never>>, { _tag: Date; readonly name?: [] }>>
type Case31 = Expect<Equal<Debug<PartialByKeys<{ x: false; id?: readonly number[] }, 'x'>>, { x?: false; id?: readonly number[] }>>
// @ts-expect-error 32
{ type Try = PartialByKeys<{ 1.5: { id: number } }, 1.5 | '1.5s'> }
type Case33 = Expect<Equal<Debug<PartialByKeys<{ 1?: unknown; readonly 12?: null }, never>>, { 1?: unknown; readonly 12?: null }>>
type Case34 = Expect<Equal<Debug<PartialByKeys<{ '7'?: undefined; _tag: any }, '7' | '_tag'>>, { '7'?: undefined; _tag?: any }>>
// @ts-expect-error 35
{ type Try = PartialByKeys<{ 'a.b': symbol; deck?: number }, 'DECK'> }
// @ts-expect-error 36
{ type Try = PartialByKeys<{ fare: (id: number) => string }, 'FARE'> }
// @ts-expect-error 37
{ type Try = PartialByKeys<{ readonly 1.5?: string | null }, 'absent'> }
// @ts-expect-error 38
{ type Try = PartialByKeys<Entry, '_tag'> }
// @ts-expect-error 39
{ type Try = PartialByKeys<{ '': Date | null | undefined }, '' | string> }
// @ts-expect-error 40
{ type Try = PartialByKeys<{ deck?: Promise<string> }, 'deck' | 'decks'> }
// @ts-expect-error 41
{ type Try = PartialByKeys<{ then?: unknown; '': any }, 'then' | 'THEN'> }
type Case42 = Expect<Equal<Debug<PartialByKeys<{ ports: undefined; port: Date }, 'ports' | 'port'>>, { ports?: undefined; port?: Date }>>
type Case43 = Expect<Equal<Debug<PartialByKeys<{ readonly deck: Date | null | undefined }, 'deck'>>, { readonly deck?: Date | null | undefined }>>
// @ts-expect-error 44
{ type Try = PartialByKeys<{ readonly valueOf?: number | undefined }, 'x'> }
type Case45 = Expect<Equal<Debug<PartialByKeys<{ fare?: unknown; name: null; valueOf: '' }, 'name'>>, { fare?: unknown; name?: null; valueOf: '' }>>
type Case46 = Expect<Equal<Debug<PartialByKeys<{ readonly size: RegExp; 1: any; port: unknown }, 1>>, { readonly size: RegExp; 1?: any; port: unknown }>>
type Case47 = Expect<Equal<Debug<PartialByKeys<{ 12?: () => void; readonly then?: boolean }, 'then'>>, { 12?: () => void; readonly then?: boolean }>>
type Case48 = Expect<Equal<Debug<PartialByKeys<{ Id: any; id?: number; 1: Promise<string> }, 1 | 'id'>>, { Id: any; id?: number; 1?: Promise<string> }>>
// @ts-expect-error 49
{ type Try = PartialByKeys<{ readonly 'a.b'?: Date | null | undefined }, 'A.B'> }
type Case50 = Expect<Equal<Debug<PartialByKeys<{ size: []; port: string | null; ports?: bigint }, never>>, { size: []; port: string | null; ports?: bigint }>>
// @ts-expect-error 51
{ type Try = PartialByKeys<{ size?: { name: string; message: string } }, 'SIZE'> }
// @ts-expect-error 52
{ type Try = PartialByKeys<{ toString?: true; valueOf: undefined }, 'toStrings'> }
type Case53 = Expect<Equal<Debug<PartialByKeys<{ constructor?: true; toString: 0; '': readonly [7] }, ''>>, { constructor?: true; toString: 0; ''?: readonly [7] }>>
type Case54 = Expect<Equal<Debug<PartialByKeys<{ readonly '7'?: bigint; 'on time': any; size: true }, '7'>>, { readonly '7'?: bigint; 'on time': any; size: true }>>
type Case55 = Expect<Equal<Debug<PartialByKeys<Entry2, 1 | 'a.b'>>, { 'a.b'?: unknown; 1?: [] }>>
// @ts-expect-error 56
{ type Try = PartialByKeys<{ été: ''; 12?: () => void }, 12 | 'été' | 'first-class'> }
type Case57 = Expect<Equal<Debug<PartialByKeys<{ Id?: [string, number]; id?: Date | null | undefined }, 'Id'>>, { Id?: [string, number]; id?: Date | null | undefined }>>
type Case58 = Expect<Equal<Debug<PartialByKeys<{ 'a.b': { id: number }; 'on time': ''; x: () => void }, never>>, { 'a.b': { id: number }; 'on time': ''; x: () => void }>>
type Case59 = Expect<Equal<Debug<PartialByKeys<{ valueOf?: any; '': 7; ports?: string; fare: unknown }, never>>, { valueOf?: any; '': 7; ports?: string; fare: unknown }>>
type Case60 = Expect<Equal<Debug<PartialByKeys<{ 12: bigint; 1?: Date; _tag: unknown; '7': () => void }, '_tag'>>, { 12: bigint; 1?: Date; _tag?: unknown; '7': () => void }>>
type Case61 = Expect<Equal<Debug<PartialByKeys<{ x: any; readonly name: 0; readonly 12: [] }, 12 | 'name' | 'x'>>, { x?: any; readonly name?: 0; readonly 12?: [] }>>
// @ts-expect-error 62
{ type Try = PartialByKeys<{ readonly lastStop?: Date | null | undefined }, 'lastStops'> }
type Case63 = Expect<Equal<Debug<PartialByKeys<{ prototype?: unknown; length: string[]; 1?: false }, 'prototype'>>, { prototype?: unknown; length: string[]; 1?: false }>>
type Case64 = Expect<Equal<Debug<PartialByKeys<{ 1: string; size: { id: number }; 1.5?: symbol }, 'size' | 1 | 1.5>>, { 1?: string; size?: { id: number }; 1.5?: symbol }>>
type Case65 = Expect<Equal<Debug<PartialByKeys<{ _tag: 'Oban'; length: []; x: { length: number } }, 'length' | 'x'>>, { _tag: 'Oban'; length?: []; x?: { length: number } }>>
type Case66 = Expect<Equal<Debug<PartialByKeys<{ readonly été: { name: string; message: string }; ''?: '' }, '' | 'été'>>, { readonly été?: { name: string; message: string }; ''?: '' }>>
type Case67 = Expect<Equal<Debug<PartialByKeys<{ then?: ''; ports?: Date | null | undefined; lastStop: null }, 'lastStop'>>, { then?: ''; ports?: Date | null | undefined; lastStop?: null }>>
// @ts-expect-error 68
{ type Try = PartialByKeys<{ [tag]: bigint }, typeof tag | 'deck'> }
// @ts-expect-error 69
{ type Try = PartialByKeys<{ length?: undefined; readonly id: undefined }, 'id' | 'ids' | 'length'> }
type Case70 = Expect<Equal<Debug<PartialByKeys<Entry3, 'toString'>>, { toString?: false; readonly port: string }>>
// @ts-expect-error 71
{ type Try = PartialByKeys<{ constructor?: false; readonly 1: null }, 'constructors' | 'constructor'> }
type Case72 = Expect<Equal<Debug<PartialByKeys<{ _tag: string; 0: 0; constructor?: []; readonly size: null }, 'constructor' | 0>>, { _tag: string; 0?: 0; constructor?: []; readonly size: null }>>
type Case73 = Expect<Equal<Debug<PartialByKeys<{ x?: { readonly at?: string }; 'first-class': Date; 1.5: string; 0: any }, never>>, { x?: { readonly at?: string }; 'first-class': Date; 1.5: string; 0: any }>>
type Case74 = Expect<Equal<Debug<PartialByKeys<{ lastStop: any; name: readonly [7]; prototype: bigint; id?: 7 }, 'id' | 'lastStop'>>, { lastStop?: any; name: readonly [7]; prototype: bigint; id?: 7 }>>
type Case75 = Expect<Equal<Debug<PartialByKeys<Entry4, never>>, { 0: { readonly at?: string }; '7'?: Promise<string> }>>
// @ts-expect-error 76
{ type Try = PartialByKeys<{ readonly 0: undefined; name: () => void; id?: true; Id: symbol }, 'Id' | 'a.b'> }
type Case77 = Expect<Equal<Debug<PartialByKeys<{ id: number | undefined; Id: any; 0: () => void; 'a.b'?: Map<string, number> }, 'a.b'>>, { id: number | undefined; Id: any; 0: () => void; 'a.b'?: Map<string, number> }>>
type Case78 = Expect<Equal<Debug<PartialByKeys<{ deck?: undefined; ports: readonly [7]; '': readonly [7]; Id?: false }, 'ports' | 'Id'>>, { deck?: undefined; ports?: readonly [7]; '': readonly [7]; Id?: false }>>
type Case79 = Expect<Equal<Debug<PartialByKeys<{ readonly 'first-class'?: unknown; id: symbol; constructor: { length: number } }, 'id'>>, { readonly 'first-class'?: unknown; id?: symbol; constructor: { length: number } }>>
type Case80 = Expect<Equal<Debug<PartialByKeys<{ id: { id: number }; toString?: readonly number[]; été?: (number | undefined)[] }, 'été'>>, { id: { id: number }; toString?: readonly number[]; été?: (number | undefined)[] }>>
type Case81 = Expect<Equal<Debug<PartialByKeys<Entry5, 1.5 | 'then'>>, { 1.5?: bigint; '7'?: 7; then?: (id: number) => string }>>
// @ts-expect-error 82
{ type Try = PartialByKeys<{ 'on time': { readonly at?: string }; _tag?: { length: number } }, 'ON TIME' | '_tag'> }
type Case83 = Expect<Equal<Debug<PartialByKeys<{ valueOf: Map<string, number>; name: string | null; port: Date | null | undefined }, never>>, { valueOf: Map<string, number>; name: string | null; port: Date | null | undefined }>>
type Case84 = Expect<Equal<Debug<PartialByKeys<{ été: boolean; readonly id: (number | undefined)[]; readonly 0?: null; then: unknown }, never>>, { été: boolean; readonly id: (number | undefined)[]; readonly 0?: null; then: unknown }>>
type Case85 = Expect<Equal<Debug<PartialByKeys<{ '7'?: any; deck: undefined; readonly toString?: string | null; 'first-class': RegExp }, never>>, { '7'?: any; deck: undefined; readonly toString?: string | null; 'first-class': RegExp }>>
// @ts-expect-error 86
{ type Try = PartialByKeys<{ then: string[]; deck?: Promise<string>; 'first-class'?: [string, number] }, 'FIRST-CLASS'> }
// @ts-expect-error 87
{ type Try = PartialByKeys<{ constructor?: boolean; été?: undefined; 0: string; readonly toString: string | null }, '0'> }
type Case88 = Expect<Equal<Debug<PartialByKeys<Entry6, 'length'>>, { 'on time'?: true; length?: Date; lastStop: Map<string, number> }>>
type Case89 = Expect<Equal<Debug<PartialByKeys<{ _tag?: any; deck?: RegExp; readonly prototype: unknown; été?: 'Oban' }, 'été' | 'prototype' | 'deck'>>, { _tag?: any; deck?: RegExp; readonly prototype?: unknown; été?: 'Oban' }>>
type Case90 = Expect<Equal<Debug<PartialByKeys<{ 'a.b': undefined; 12?: any; readonly _tag?: Date | null | undefined; readonly fare: string }, 12 | '_tag'>>, { 'a.b': undefined; 12?: any; readonly _tag?: Date | null | undefined; readonly fare: string }>>
// @ts-expect-error 91
{ type Try = PartialByKeys<{ prototype?: { readonly at?: string }; x: bigint; readonly _tag: Date; then: [] }, '_tag' | 'then' | 'absent'> }
type Case92 = Expect<Equal<Debug<PartialByKeys<{ length: any; [mark]: { length: number }; id: any; name?: string | null }, never>>, { length: any; [mark]: { length: number }; id: any; name?: string | null }>>
type Case93 = Expect<Equal<Debug<PartialByKeys<Entry7, 'deck'>>, { toString: null; name: (id: number) => string; 1.5: string[]; readonly deck?: bigint }>>
type Case94 = Expect<Equal<Debug<PartialByKeys<{ été: (id: number) => string; length?: number; '': string; readonly '7': { length: number } }, 'été' | '7' | 'length'>>, { été?: (id: number) => string; length?: number; '': string; readonly '7'?: { length: number } }>>
type Case95 = Expect<Equal<Debug<PartialByKeys<Entry8, 'first-class' | 'fare'>>, { 0: string[]; deck?: string | null; fare?: string[]; 'first-class'?: symbol }>>
type Case96 = Expect<Equal<Debug<PartialByKeys<{ ports?: 0; 'a.b': number | undefined; readonly 1.5: { name: string; message: string }; été: symbol }, 1.5 | 'ports' | 'a.b'>>, { ports?: 0; 'a.b'?: number | undefined; readonly 1.5?: { name: string; message: string }; été: symbol }>>
type Case97 = Expect<Equal<Debug<PartialByKeys<{ lastStop?: true; [tag]?: []; 1: string[]; then: string }, 'then' | 'lastStop' | typeof tag>>, { lastStop?: true; [tag]?: []; 1: string[]; then?: string }>>
type Case98 = Expect<Equal<Debug<PartialByKeys<Entry9, 'on time' | 'Id' | 'id'>>, { name?: (number | undefined)[]; Id?: false; id?: 0; 'on time'?: Promise<string> }>>
// @ts-expect-error 99
{ type Try = PartialByKeys<{ constructor: readonly number[]; été: (number | undefined)[] }, 'constructor' | typeof mark> }
// @ts-expect-error 100
{ type Try = PartialByKeys<{ name?: 0; [mark]: []; [tag]?: readonly [7] }, 'name' | 'on time'> }
// @ts-expect-error 101
{ type Try = PartialByKeys<{ then?: unknown; readonly id: 7; readonly [mark]: readonly number[] }, 'Id' | 'then' | typeof mark | 'id'> }
type Case102 = Expect<Equal<Debug<PartialByKeys<{ toString?: number | undefined; [tag]?: string[]; [mark]: number }, typeof tag>>, { toString?: number | undefined; [tag]?: string[]; [mark]: number }>>
type Case103 = Expect<Equal<Debug<PartialByKeys<{ [mark]: (id: number) => string; Id: RegExp; port: (id: number) => string; readonly fare?: [string, number] }, typeof mark>>, { [mark]?: (id: number) => string; Id: RegExp; port: (id: number) => string; readonly fare?: [string, number] }>>
