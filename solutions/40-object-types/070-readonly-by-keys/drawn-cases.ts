// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 90fd1847bc7d
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyByKeys } from './template'

declare const tag: unique symbol
interface Entry { ports: undefined; port: any }
interface Entry2 { ''?: []; readonly x?: undefined }
interface Entry3 { readonly lastStop: readonly [7] }
interface Entry4 { été: ''; id?: Map<string, number> }
interface Entry5 { then: number | undefined; length: string[]; été: Date }
interface Entry6 { name: string; size?: string; readonly id?: undefined; Id: 7 }
declare const mark: unique symbol
interface Entry7 { 12: null; readonly prototype?: unknown; 'a.b': () => void }
interface Entry8 { fare?: symbol; prototype?: RegExp; size?: readonly [7]; 'a.b'?: number | undefined }

type Case1 = Expect<Equal<Debug<ReadonlyByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = ReadonlyByKeys<{}, 1> }
// @ts-expect-error 3
{ type Try = ReadonlyByKeys<{}, ''> }
// @ts-expect-error 4
{ type Try = ReadonlyByKeys<{}, '7'> }
// @ts-expect-error 5
{ type Try = ReadonlyByKeys<{}, 'x'> }
type Case6 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: [] }, 1>>, { readonly 1: [] }>>
type Case7 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: null }, 0>>, { readonly 0: null }>>
type Case8 = Expect<Equal<Debug<ReadonlyByKeys<{ 0?: any }, 0>>, { readonly 0?: any }>>
// @ts-expect-error 9
{ type Try = ReadonlyByKeys<{}, 'port'> }
type Case10 = Expect<Equal<Debug<ReadonlyByKeys<{ Id?: null }, 'Id'>>, { readonly Id?: null }>>
// @ts-expect-error 11
{ type Try = ReadonlyByKeys<{ 12: '' }, string> }
type Case12 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b': false }, never>>, { 'a.b': false }>>
type Case13 = Expect<Equal<Debug<ReadonlyByKeys<{ '7'?: undefined }, '7'>>, { readonly '7'?: undefined }>>
// @ts-expect-error 14
{ type Try = ReadonlyByKeys<{ 'a.b': 7 }, number> }
// @ts-expect-error 15
{ type Try = ReadonlyByKeys<{ '': string[] }, '_tag'> }
// @ts-expect-error 16
{ type Try = ReadonlyByKeys<{ constructor?: null }, 0> }
// @ts-expect-error 17
{ type Try = ReadonlyByKeys<{ length?: boolean }, 'x'> }
// @ts-expect-error 18
{ type Try = ReadonlyByKeys<{ ports: unknown }, 'portss'> }
// @ts-expect-error 19
{ type Try = ReadonlyByKeys<{ fare: any }, 'été' | 'fare'> }
type Case20 = Expect<Equal<Debug<ReadonlyByKeys<{ 0?: string; 12?: RegExp }, never>>, { 0?: string; 12?: RegExp }>>
// @ts-expect-error 21
{ type Try = ReadonlyByKeys<{ readonly id: 'Oban' }, 'deck'> }
// @ts-expect-error 22
{ type Try = ReadonlyByKeys<{ '7': string | null }, 'length'> }
// @ts-expect-error 23
{ type Try = ReadonlyByKeys<{ valueOf: undefined }, 'VALUEOF'> }
type Case24 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: 'Oban'; x: boolean }, never>>, { lastStop: 'Oban'; x: boolean }>>
type Case25 = Expect<Equal<Debug<ReadonlyByKeys<{ été: Date; id: any; Id?: null }, 'Id'>>, { été: Date; id: any; readonly Id?: null }>>
// @ts-expect-error 26
{ type Try = ReadonlyByKeys<{ readonly _tag?: unknown }, '_TAG'> }
type Case27 = Expect<Equal<Debug<ReadonlyByKeys<{ 1?: any; readonly été?: RegExp }, 'été'>>, { 1?: any; readonly été?: RegExp }>>
type Case28 = Expect<Equal<Debug<ReadonlyByKeys<{ 1.5: number; lastStop?: unknown }, never>>, { 1.5: number; lastStop?: unknown }>>
// @ts-expect-error 29
{ type Try = ReadonlyByKeys<{ 0: (id: number) => string }, '0' | 0> }
// @ts-expect-error 30
{ type Try = ReadonlyByKeys<{ readonly size: bigint }, 'size' | '7'> }
// @ts-expect-error 31
{ type Try = ReadonlyByKeys<{ size?: string | null; '7': any }, '7s'> }
// @ts-expect-error 32
{ type Try = ReadonlyByKeys<{ readonly prototype: Date }, 'PROTOTYPE'> }
type Case33 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly x: null; deck: string }, 'deck' | 'x'>>, { readonly x: null; readonly deck: string }>>
// @ts-expect-error 34
{ type Try = ReadonlyByKeys<{ id: bigint; then?: { id: number } }, 'ids'> }
// @ts-expect-error 35
{ type Try = ReadonlyByKeys<{ toString: true }, 'toString' | 'toStrings'> }
type Case36 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b': undefined; prototype?: string[] }, never>>, { 'a.b': undefined; prototype?: string[] }>>
type Case37 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly then?: any; fare?: () => void }, 'then'>>, { readonly then?: any; fare?: () => void }>>
// @ts-expect-error 38
{ type Try = ReadonlyByKeys<{ 12: number | undefined; 1?: [] }, 1 | 'then'> }
// @ts-expect-error 39
{ type Try = ReadonlyByKeys<{}, typeof tag> }
// @ts-expect-error 40
{ type Try = ReadonlyByKeys<{ 'on time': false; 12?: number }, 'on time' | '12s'> }
// @ts-expect-error 41
{ type Try = ReadonlyByKeys<{ port?: { name: string; message: string } }, 'ports'> }
type Case42 = Expect<Equal<Debug<ReadonlyByKeys<{ _tag: []; 'first-class'?: Date | null | undefined }, never>>, { _tag: []; 'first-class'?: Date | null | undefined }>>
type Case43 = Expect<Equal<Debug<ReadonlyByKeys<Entry, never>>, { ports: undefined; port: any }>>
type Case44 = Expect<Equal<Debug<ReadonlyByKeys<Entry2, 'x'>>, { ''?: []; readonly x?: undefined }>>
type Case45 = Expect<Equal<Debug<ReadonlyByKeys<{ '7'?: symbol; Id: bigint; readonly id: 0; _tag: RegExp }, never>>, { '7'?: symbol; Id: bigint; readonly id: 0; _tag: RegExp }>>
type Case46 = Expect<Equal<Debug<ReadonlyByKeys<{ prototype: readonly number[]; 1.5: string | null; x: 7 }, never>>, { prototype: readonly number[]; 1.5: string | null; x: 7 }>>
type Case47 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 0: string[]; _tag?: () => void; '': readonly [7] }, ''>>, { readonly 0: string[]; _tag?: () => void; readonly '': readonly [7] }>>
type Case48 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf?: null; fare: []; 'on time': unknown; ''?: Date }, never>>, { valueOf?: null; fare: []; 'on time': unknown; ''?: Date }>>
// @ts-expect-error 49
{ type Try = ReadonlyByKeys<{ Id: unknown; id?: Map<string, number> }, 'id' | 'Id' | 'Ids'> }
type Case50 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly name: false; 12: true; readonly ports: string[] }, never>>, { readonly name: false; 12: true; readonly ports: string[] }>>
// @ts-expect-error 51
{ type Try = ReadonlyByKeys<{ then?: true; valueOf: [string, number] }, 'valueOf' | 'thens'> }
type Case52 = Expect<Equal<Debug<ReadonlyByKeys<{ Id: bigint; '': [string, number]; constructor: symbol }, '' | 'Id'>>, { readonly Id: bigint; readonly '': [string, number]; constructor: symbol }>>
type Case53 = Expect<Equal<Debug<ReadonlyByKeys<{ 12: any; 'a.b': () => void; '7': 7; readonly x: Date }, 'a.b' | 'x'>>, { 12: any; readonly 'a.b': () => void; '7': 7; readonly x: Date }>>
type Case54 = Expect<Equal<Debug<ReadonlyByKeys<{ fare: string[]; 0: 7; 'first-class': 0 }, 'fare' | 'first-class' | 0>>, { readonly fare: string[]; readonly 0: 7; readonly 'first-class': 0 }>>
// @ts-expect-error 55
{ type Try = ReadonlyByKeys<{ _tag?: boolean; readonly 1.5: Date | null | undefined }, 'absent'> }
type Case56 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: Date | null | undefined; readonly '': symbol; readonly 12: '' }, 12>>, { 0: Date | null | undefined; readonly '': symbol; readonly 12: '' }>>
type Case57 = Expect<Equal<Debug<ReadonlyByKeys<{ x?: { id: number }; 'first-class'?: () => void; then?: boolean }, never>>, { x?: { id: number }; 'first-class'?: () => void; then?: boolean }>>
// @ts-expect-error 58
{ type Try = ReadonlyByKeys<Entry3, 'LASTSTOP'> }
type Case59 = Expect<Equal<Debug<ReadonlyByKeys<Entry4, 'été' | 'id'>>, { readonly été: ''; readonly id?: Map<string, number> }>>
// @ts-expect-error 60
{ type Try = ReadonlyByKeys<{ '7'?: string[]; deck?: bigint; prototype: 'Oban' }, 'prototype' | 7> }
type Case61 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b'?: []; size: Map<string, number>; 1: []; port: any }, 'a.b' | 'port'>>, { readonly 'a.b'?: []; size: Map<string, number>; 1: []; readonly port: any }>>
type Case62 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 1.5: boolean; readonly ports: [string, number]; 0: Date }, 0 | 1.5>>, { readonly 1.5: boolean; readonly ports: [string, number]; readonly 0: Date }>>
type Case63 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 0: 0; [tag]?: number }, typeof tag>>, { readonly 0: 0; readonly [tag]?: number }>>
type Case64 = Expect<Equal<Debug<ReadonlyByKeys<{ '7'?: any; id: 0; readonly length: unknown; ports: unknown }, 'length' | 'id'>>, { '7'?: any; readonly id: 0; readonly length: unknown; ports: unknown }>>
type Case65 = Expect<Equal<Debug<ReadonlyByKeys<{ valueOf?: Promise<string>; 1.5?: string[]; 'a.b': number; 1?: bigint }, 'a.b'>>, { valueOf?: Promise<string>; 1.5?: string[]; readonly 'a.b': number; 1?: bigint }>>
// @ts-expect-error 66
{ type Try = ReadonlyByKeys<{ [tag]: { id: number } }, '' | typeof tag> }
// @ts-expect-error 67
{ type Try = ReadonlyByKeys<{ deck: string | null; 'on time': readonly [7]; x: readonly number[] }, 'X'> }
// @ts-expect-error 68
{ type Try = ReadonlyByKeys<{ 'a.b'?: any; 'on time'?: readonly [7]; readonly 0: RegExp }, '0' | 'a.b' | 0> }
type Case69 = Expect<Equal<Debug<ReadonlyByKeys<{ constructor: symbol; readonly length: string; Id: unknown; valueOf?: any }, never>>, { constructor: symbol; readonly length: string; Id: unknown; valueOf?: any }>>
type Case70 = Expect<Equal<Debug<ReadonlyByKeys<{ Id: string[]; x: { readonly at?: string }; readonly _tag: any }, 'Id' | 'x' | '_tag'>>, { readonly Id: string[]; readonly x: { readonly at?: string }; readonly _tag: any }>>
type Case71 = Expect<Equal<Debug<ReadonlyByKeys<Entry5, 'then'>>, { readonly then: number | undefined; length: string[]; été: Date }>>
// @ts-expect-error 72
{ type Try = ReadonlyByKeys<{ readonly été?: Date | null | undefined; deck: undefined }, 'été' | 'deck' | 'a.b'> }
type Case73 = Expect<Equal<Debug<ReadonlyByKeys<{ fare?: { length: number }; 0?: Promise<string>; port: Date | null | undefined }, 'port'>>, { fare?: { length: number }; 0?: Promise<string>; readonly port: Date | null | undefined }>>
// @ts-expect-error 74
{ type Try = ReadonlyByKeys<{ readonly 'on time': { id: number }; size?: symbol }, 'on time' | 'size' | 'ON TIME'> }
type Case75 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: unknown; readonly 12: undefined; readonly name?: Date | null | undefined }, 'name' | 12>>, { 1: unknown; readonly 12: undefined; readonly name?: Date | null | undefined }>>
type Case76 = Expect<Equal<Debug<ReadonlyByKeys<{ Id: { length: number }; '7'?: 'Oban'; 1.5?: []; été?: (number | undefined)[] }, 1.5 | 'été'>>, { Id: { length: number }; '7'?: 'Oban'; readonly 1.5?: []; readonly été?: (number | undefined)[] }>>
type Case77 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: unknown; toString: Map<string, number>; readonly 12: (id: number) => string }, 12>>, { lastStop: unknown; toString: Map<string, number>; readonly 12: (id: number) => string }>>
type Case78 = Expect<Equal<Debug<ReadonlyByKeys<Entry6, 'name'>>, { readonly name: string; size?: string; readonly id?: undefined; Id: 7 }>>
type Case79 = Expect<Equal<Debug<ReadonlyByKeys<{ 'on time'?: (number | undefined)[]; été: readonly [7]; 1.5?: true }, 1.5 | 'été' | 'on time'>>, { readonly 'on time'?: (number | undefined)[]; readonly été: readonly [7]; readonly 1.5?: true }>>
// @ts-expect-error 80
{ type Try = ReadonlyByKeys<{ readonly x: Date | null | undefined; 'a.b'?: any; deck: [] }, 'a.b' | 'x' | 1.5 | 'deck'> }
type Case81 = Expect<Equal<Debug<ReadonlyByKeys<{ lastStop: () => void; port: ''; size?: unknown; valueOf: readonly number[] }, 'valueOf' | 'port'>>, { lastStop: () => void; readonly port: ''; size?: unknown; readonly valueOf: readonly number[] }>>
type Case82 = Expect<Equal<Debug<ReadonlyByKeys<{ port: 7; toString?: { id: number }; ports: number | undefined; readonly length?: 7 }, 'toString'>>, { port: 7; readonly toString?: { id: number }; ports: number | undefined; readonly length?: 7 }>>
type Case83 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 'on time': undefined; deck: RegExp; readonly x?: string; name?: '' }, 'name' | 'on time'>>, { readonly 'on time': undefined; deck: RegExp; readonly x?: string; readonly name?: '' }>>
type Case84 = Expect<Equal<Debug<ReadonlyByKeys<{ ports?: readonly number[]; 'a.b'?: symbol; 'first-class': string | null; 'on time': any }, 'ports'>>, { readonly ports?: readonly number[]; 'a.b'?: symbol; 'first-class': string | null; 'on time': any }>>
type Case85 = Expect<Equal<Debug<ReadonlyByKeys<{ deck: Map<string, number>; length?: boolean; valueOf: false; '7'?: Date | null | undefined }, never>>, { deck: Map<string, number>; length?: boolean; valueOf: false; '7'?: Date | null | undefined }>>
// @ts-expect-error 86
{ type Try = ReadonlyByKeys<{ 'on time': { length: number }; readonly name: ''; readonly then: (number | undefined)[] }, 'names'> }
// @ts-expect-error 87
{ type Try = ReadonlyByKeys<{ été: RegExp; 12?: () => void; [mark]: readonly number[] }, 'fare'> }
// @ts-expect-error 88
{ type Try = ReadonlyByKeys<{ fare: number | undefined; readonly [tag]?: undefined }, 'fare' | 1> }
type Case89 = Expect<Equal<Debug<ReadonlyByKeys<Entry7, 'prototype' | 'a.b' | 12>>, { readonly 12: null; readonly prototype?: unknown; readonly 'a.b': () => void }>>
type Case90 = Expect<Equal<Debug<ReadonlyByKeys<{ deck: 0; port: (id: number) => string; valueOf: RegExp; 0?: { name: string; message: string } }, 0 | 'valueOf'>>, { deck: 0; port: (id: number) => string; readonly valueOf: RegExp; readonly 0?: { name: string; message: string } }>>
type Case91 = Expect<Equal<Debug<ReadonlyByKeys<Entry8, never>>, { fare?: symbol; prototype?: RegExp; size?: readonly [7]; 'a.b'?: number | undefined }>>
type Case92 = Expect<Equal<Debug<ReadonlyByKeys<{ '7': null; _tag?: RegExp; constructor?: number; readonly toString: [string, number] }, '_tag' | '7' | 'constructor'>>, { readonly '7': null; readonly _tag?: RegExp; readonly constructor?: number; readonly toString: [string, number] }>>
// @ts-expect-error 93
{ type Try = ReadonlyByKeys<{ toString: null; readonly ports: { readonly at?: string }; 12?: undefined; readonly ''?: unknown }, 'PORTS' | 12> }
// @ts-expect-error 94
{ type Try = ReadonlyByKeys<{ prototype: { length: number }; 1.5: number | undefined; readonly Id: number; readonly id: unknown }, '1.5' | 1.5> }
// @ts-expect-error 95
{ type Try = ReadonlyByKeys<{ readonly 0: string | null; deck: Date | null | undefined; _tag: unknown; été?: Promise<string> }, 'ÉTÉ' | 'deck'> }
type Case96 = Expect<Equal<Debug<ReadonlyByKeys<{ [mark]?: [string, number]; prototype: true; name: string | null; deck?: Date }, 'deck'>>, { [mark]?: [string, number]; prototype: true; name: string | null; readonly deck?: Date }>>
// @ts-expect-error 97
{ type Try = ReadonlyByKeys<{ 'on time'?: 0; readonly x: Map<string, number>; readonly 'first-class': (id: number) => string; then?: null }, 'FIRST-CLASS'> }
type Case98 = Expect<Equal<Debug<ReadonlyByKeys<{ [tag]: string[]; readonly [mark]?: Date; 12?: () => void; size: string | null }, never>>, { [tag]: string[]; readonly [mark]?: Date; 12?: () => void; size: string | null }>>
