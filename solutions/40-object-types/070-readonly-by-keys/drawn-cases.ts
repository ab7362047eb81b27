// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8f135b1cfec8
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyByKeys } from './template'

interface Entry {}
interface Entry2 { 'a.b': unknown }
interface Entry3 { lastStop?: any; 1.5: false }
interface Entry4 { 'first-class': undefined }
interface Entry5 { 1?: symbol; fare?: [string, number] }
interface Entry6 { then: undefined; size: 7; _tag?: any }
declare const tag: unique symbol
interface Entry7 { '7': readonly number[]; Id: () => void }
interface Entry8 { 'first-class': true; _tag?: () => void; x?: string | null }
declare const mark: unique symbol
interface Entry9 { readonly port?: Date | null | undefined; ports?: RegExp }
interface Entry10 { '': readonly [7]; Id: 'Oban'; 'on time': bigint; deck?: boolean }
interface Entry11 { x: string[]; ports: { id: number }; deck: readonly [7] }
interface Entry12 { été?: []; [tag]: bigint; 12: () => void; 'a.b': false }

type Case1 = Expect<Equal<Debug<ReadonlyByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = ReadonlyByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = ReadonlyByKeys<{}, 1> }
// @ts-expect-error 4
{ type Try = ReadonlyByKeys<{}, ''> }
// @ts-expect-error 5
{ type Try = ReadonlyByKeys<{}, 12> }
// @ts-expect-error 6
{ type Try = ReadonlyByKeys<{}, 1.5> }
type Case7 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: any }, 1>>, { readonly 1: any }>>
// @ts-expect-error 8
{ type Try = ReadonlyByKeys<{}, 'a.b'> }
type Case9 = Expect<Equal<Debug<ReadonlyByKeys<{ '': [] }, ''>>, { readonly '': [] }>>
type Case10 = Expect<Equal<Debug<ReadonlyByKeys<{ ''?: [] }, ''>>, { readonly ''?: [] }>>
// @ts-expect-error 11
{ type Try = ReadonlyByKeys<{}, 'absent'> }
// @ts-expect-error 12
{ type Try = ReadonlyByKeys<{ 1.5: 7 }, 'x'> }
type Case13 = Expect<Equal<Debug<ReadonlyByKeys<{ ''?: undefined }, ''>>, { readonly ''?: undefined }>>
type Case14 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly x?: 0 }, 'x'>>, { readonly x?: 0 }>>
// @ts-expect-error 15
{ type Try = ReadonlyByKeys<{ été: string[] }, 'ÉTÉ'> }
type Case16 = Expect<Equal<Debug<ReadonlyByKeys<Entry, never>>, {}>>
// @ts-expect-error 17
{ type Try = ReadonlyByKeys<{ readonly 0: [] }, 'absent'> }
type Case18 = Expect<Equal<Debug<ReadonlyByKeys<{ _tag: 'Oban'; readonly 1: '' }, never>>, { _tag: 'Oban'; readonly 1: '' }>>
type Case19 = Expect<Equal<Debug<ReadonlyByKeys<{ Id?: { readonly at?: string } }, never>>, { Id?: { readonly at?: string } }>>
type Case20 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 0?: Date; '': () => void }, 0>>, { readonly 0?: Date; '': () => void }>>
// @ts-expect-error 21
{ type Try = ReadonlyByKeys<{ Id: Promise<string> }, 'Id' | 'Ids'> }
type Case22 = Expect<Equal<Debug<ReadonlyByKeys<{ 0: null; readonly name: number }, 'name'>>, { 0: null; readonly name: number }>>
// @ts-expect-error 23
{ type Try = ReadonlyByKeys<{ toString: () => string }, 'toStrings'> }
// @ts-expect-error 24
{ type Try = ReadonlyByKeys<{ readonly port: null }, 'port' | string> }
// @ts-expect-error 25
{ type Try = ReadonlyByKeys<{ ports: 0; readonly port: any }, 'portss'> }
// @ts-expect-error 26
{ type Try = ReadonlyByKeys<{ 0?: number | undefined; '7'?: RegExp }, 7> }
// @ts-expect-error 27
{ type Try = ReadonlyByKeys<{ lastStop: readonly number[] }, 'LASTSTOP'> }
// @ts-expect-error 28
{ type Try = ReadonlyByKeys<{ readonly valueOf: () => number }, 'VALUEOF'> }
type Case29 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: unknown; id: null; deck?: number; 1.5: 7 }, 1>>, { readonly 1: unknown; id: null; deck?: number; 1.5: 7 }>>
// @ts-expect-error 30
{ type Try = ReadonlyByKeys<{ port: Map<string, number> }, 'port' | 'PORT'> }
// @ts-expect-error 31
{ type Try = ReadonlyByKeys<{ then: Map<string, number> }, 'then' | 'size'> }
// @ts-expect-error 32
{ type Try = ReadonlyByKeys<{ x: () => void; id: undefined }, 'fare' | 'x'> }
type Case33 = Expect<Equal<Debug<ReadonlyByKeys<{ 0?: number | undefined; 'on time': false }, never>>, { 0?: number | undefined; 'on time': false }>>
// @ts-expect-error 34
{ type Try = ReadonlyByKeys<Entry2, 'A.B'> }
// @ts-expect-error 35
{ type Try = ReadonlyByKeys<{ '': unknown; x: { length: number } }, 'x' | 0> }
type Case36 = Expect<Equal<Debug<ReadonlyByKeys<{ ports: null; 'on time': bigint; then: true }, 'then'>>, { ports: null; 'on time': bigint; readonly then: true }>>
type Case37 = Expect<Equal<Debug<ReadonlyByKeys<{ length: string; été?: RegExp; '': string | null }, ''>>, { length: string; été?: RegExp; readonly '': string | null }>>
type Case38 = Expect<Equal<Debug<ReadonlyByKeys<{ '7'?: Promise<string>; name: readonly number[] }, never>>, { '7'?: Promise<string>; name: readonly number[] }>>
type Case39 = Expect<Equal<Debug<ReadonlyByKeys<Entry3, 1.5>>, { lastStop?: any; readonly 1.5: false }>>
type Case40 = Expect<Equal<Debug<ReadonlyByKeys<{ prototype?: RegExp; Id: 0; readonly id: string[] }, never>>, { prototype?: RegExp; Id: 0; readonly id: string[] }>>
// @ts-expect-error 41
{ type Try = ReadonlyByKeys<{ 12: { id: number }; readonly 1: true }, 'first-class'> }
// @ts-expect-error 42
{ type Try = ReadonlyByKeys<{ readonly 1?: unknown; _tag: null; x: bigint }, '_TAG'> }
type Case43 = Expect<Equal<Debug<ReadonlyByKeys<{ id?: null; Id: null; 0: []; 1.5?: string }, 0 | 1.5 | 'id'>>, { readonly id?: null; Id: null; readonly 0: []; readonly 1.5?: string }>>
// @ts-expect-error 44
{ type Try = ReadonlyByKeys<Entry4, 'Id'> }
type Case45 = Expect<Equal<Debug<ReadonlyByKeys<{ port: any; prototype: null; then: string[] }, 'then' | 'port'>>, { readonly port: any; prototype: null; readonly then: string[] }>>
type Case46 = Expect<Equal<Debug<ReadonlyByKeys<{ '': RegExp; readonly fare: unknown; été: bigint }, 'fare' | 'été'>>, { '': RegExp; readonly fare: unknown; readonly été: bigint }>>
type Case47 = Expect<Equal<Debug<ReadonlyByKeys<{ 0?: Promise<string>; deck: null; _tag: (id: number) => string }, 0>>, { readonly 0?: Promise<string>; deck: null; _tag: (id: number) => string }>>
type Case48 = Expect<Equal<Debug<ReadonlyByKeys<{ 12?: boolean; constructor: () => void; valueOf: () => number }, 12>>, { readonly 12?: boolean; constructor: () => void; valueOf: () => number }>>
type Case49 = Expect<Equal<Debug<ReadonlyByKeys<Entry5, never>>, { 1?: symbol; fare?: [string, number] }>>
type Case50 = Expect<Equal<Debug<ReadonlyByKeys<Entry6, never>>, { then: undefined; size: 7; _tag?: any }>>
// @ts-expect-error 51
{ type Try = ReadonlyByKeys<{ name: unknown; ports: (number | undefined)[] }, 'name' | 'NAME'> }
// @ts-expect-error 52
{ type Try = ReadonlyByKeys<{ ''?: symbol; name?: string | null; prototype: 0 }, 'name' | 'id'> }
type Case53 = Expect<Equal<Debug<ReadonlyByKeys<{ port: { id: number }; 12: 'Oban'; 1?: (id: number) => string }, never>>, { port: { id: number }; 12: 'Oban'; 1?: (id: number) => string }>>
// @ts-expect-error 54
{ type Try = ReadonlyByKeys<{ 'on time': readonly [7]; été: (id: number) => string }, 'ON TIME'> }
type Case55 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly 0: undefined; id?: 7; then: null; lastStop?: [] }, 'lastStop'>>, { readonly 0: undefined; id?: 7; then: null; readonly lastStop?: [] }>>
type Case56 = Expect<Equal<Debug<ReadonlyByKeys<{ id: Date | null | undefined; readonly 12: [string, number] }, 12 | 'id'>>, { readonly id: Date | null | undefined; readonly 12: [string, number] }>>
type Case57 = Expect<Equal<Debug<ReadonlyByKeys<{ id: number | undefined; Id?: boolean; prototype: []; 'a.b': Date }, never>>, { id: number | undefined; Id?: boolean; prototype: []; 'a.b': Date }>>
type Case58 = Expect<Equal<Debug<ReadonlyByKeys<{ x: Date; port: { readonly at?: string }; _tag: unknown; Id?: any }, never>>, { x: Date; port: { readonly at?: string }; _tag: unknown; Id?: any }>>
// @ts-expect-error 59
{ type Try = ReadonlyByKeys<{ 1: unknown; readonly 12?: ''; Id: false; readonly id: any }, 1 | '12'> }
// @ts-expect-error 60
{ type Try = ReadonlyByKeys<{ constructor: () => void }, typeof tag> }
type Case61 = Expect<Equal<Debug<ReadonlyByKeys<{ 12?: true; readonly 1: () => void; lastStop: Date; size: undefined }, never>>, { 12?: true; readonly 1: () => void; lastStop: Date; size: undefined }>>
type Case62 = Expect<Equal<Debug<ReadonlyByKeys<{ 1: string[]; readonly 12?: boolean; deck: 0; readonly été?: string }, never>>, { 1: string[]; readonly 12?: boolean; deck: 0; readonly été?: string }>>
// @ts-expect-error 63
{ type Try = ReadonlyByKeys<Entry7, 'valueOf'> }
// @ts-expect-error 64
{ type Try = ReadonlyByKeys<{ _tag: 'Oban'; readonly ''?: any; 'a.b': { length: number } }, '' | '_tags'> }
// @ts-expect-error 65
{ type Try = ReadonlyByKeys<{ deck?: { name: string; message: string }; lastStop?: [] }, '_tag' | 'deck'> }
// @ts-expect-error 66
{ type Try = ReadonlyByKeys<{ readonly 0?: undefined; prototype?: (number | undefined)[] }, 'prototypes'> }
type Case67 = Expect<Equal<Debug<ReadonlyByKeys<{ 'a.b': symbol; x: Map<string, number>; été: (number | undefined)[] }, 'a.b' | 'x'>>, { readonly 'a.b': symbol; readonly x: Map<string, number>; été: (number | undefined)[] }>>
type Case68 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly size: string | null; 1: [string, number]; '7'?: { length: number } }, '7'>>, { readonly size: string | null; 1: [string, number]; readonly '7'?: { length: number } }>>
// @ts-expect-error 69
{ type Try = ReadonlyByKeys<{ 'a.b'?: Date | null | undefined; 12: [string, number]; 1: any }, 1 | 12 | '1s'> }
type Case70 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly name: readonly [7]; 1.5: ''; readonly 'a.b'?: false }, 'a.b' | 'name' | 1.5>>, { readonly name: readonly [7]; readonly 1.5: ''; readonly 'a.b'?: false }>>
type Case71 = Expect<Equal<Debug<ReadonlyByKeys<{ size?: readonly number[]; fare: any; readonly prototype: 0; 'on time'?: false }, never>>, { size?: readonly number[]; fare: any; readonly prototype: 0; 'on time'?: false }>>
type Case72 = Expect<Equal<Debug<ReadonlyByKeys<{ Id?: 'Oban'; id: null; 'first-class': string | null; ports: Date }, 'first-class' | 'id'>>, { Id?: 'Oban'; readonly id: null; readonly 'first-class': string | null; ports: Date }>>
type Case73 = Expect<Equal<Debug<ReadonlyByKeys<Entry8, never>>, { 'first-class': true; _tag?: () => void; x?: string | null }>>
type Case74 = Expect<Equal<Debug<ReadonlyByKeys<{ été: Date | null | undefined; toString: () => string; size?: unknown }, 'size' | 'toString'>>, { été: Date | null | undefined; readonly toString: () => string; readonly size?: unknown }>>
// @ts-expect-error 75
{ type Try = ReadonlyByKeys<{ length: { readonly at?: string }; [tag]: symbol }, 'name'> }
type Case76 = Expect<Equal<Debug<ReadonlyByKeys<{ [mark]?: { name: string; message: string }; deck: [] }, never>>, { [mark]?: { name: string; message: string }; deck: [] }>>
type Case77 = Expect<Equal<Debug<ReadonlyByKeys<{ deck: Map<string, number>; length?: boolean; then: false; '7'?: Date | null | undefined }, never>>, { deck: Map<string, number>; length?: boolean; then: false; '7'?: Date | null | undefined }>>
// @ts-expect-error 78
{ type Try = ReadonlyByKeys<{ x: null; readonly length: Promise<string>; constructor: () => void }, 'then' | 'constructor'> }
type Case79 = Expect<Equal<Debug<ReadonlyByKeys<Entry9, 'port' | 'ports'>>, { readonly port?: Date | null | undefined; readonly ports?: RegExp }>>
// @ts-expect-error 80
{ type Try = ReadonlyByKeys<{ x?: undefined; '': Date | null | undefined; then: undefined; size: [string, number] }, 'absent'> }
type Case81 = Expect<Equal<Debug<ReadonlyByKeys<{ size: number; name: { length: number }; 'on time': () => void; '': bigint }, 'name' | '' | 'on time'>>, { size: number; readonly name: { length: number }; readonly 'on time': () => void; readonly '': bigint }>>
type Case82 = Expect<Equal<Debug<ReadonlyByKeys<Entry10, 'deck' | ''>>, { readonly '': readonly [7]; Id: 'Oban'; 'on time': bigint; readonly deck?: boolean }>>
type Case83 = Expect<Equal<Debug<ReadonlyByKeys<{ 'first-class': string[]; length: undefined; prototype: any; readonly 1: { length: number } }, 'length'>>, { 'first-class': string[]; readonly length: undefined; prototype: any; readonly 1: { length: number } }>>
type Case84 = Expect<Equal<Debug<ReadonlyByKeys<Entry11, 'x' | 'ports' | 'deck'>>, { readonly x: string[]; readonly ports: { id: number }; readonly deck: readonly [7] }>>
// @ts-expect-error 85
{ type Try = ReadonlyByKeys<{ readonly constructor: () => void; readonly 'a.b'?: 7; size: { id: number }; 1.5?: unknown }, 'été'> }
type Case86 = Expect<Equal<Debug<ReadonlyByKeys<{ 1.5: string | null; readonly _tag?: any; toString: () => string; '7'?: Date | null | undefined }, '_tag'>>, { 1.5: string | null; readonly _tag?: any; toString: () => string; '7'?: Date | null | undefined }>>
// @ts-expect-error 87
{ type Try = ReadonlyByKeys<{ readonly fare: { readonly at?: string }; readonly ''?: (number | undefined)[] }, 'fare' | '' | 'FARE'> }
type Case88 = Expect<Equal<Debug<ReadonlyByKeys<{ 'on time': [string, number]; readonly constructor: () => void; 0?: string[]; '7'?: [] }, 'constructor' | 0>>, { 'on time': [string, number]; readonly constructor: () => void; readonly 0?: string[]; '7'?: [] }>>
type Case89 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly constructor: () => void; readonly 1.5: Map<string, number>; then: Date; 1?: readonly number[] }, 1>>, { readonly constructor: () => void; readonly 1.5: Map<string, number>; then: Date; readonly 1?: readonly number[] }>>
// @ts-expect-error 90
{ type Try = ReadonlyByKeys<{ readonly fare: unknown; readonly x?: null; id: symbol; prototype: null }, 'x' | 'prototype' | 'ids' | 'id'> }
// @ts-expect-error 91
{ type Try = ReadonlyByKeys<{ 1?: [string, number]; ports: boolean; 'on time': []; readonly 'a.b': readonly number[] }, 'first-class' | 1> }
type Case92 = Expect<Equal<Debug<ReadonlyByKeys<{ ''?: 0; [mark]: boolean; _tag?: readonly [7]; readonly '7'?: any }, '7' | '_tag' | ''>>, { readonly ''?: 0; [mark]: boolean; readonly _tag?: readonly [7]; readonly '7'?: any }>>
// @ts-expect-error 93
{ type Try = ReadonlyByKeys<{ 1.5: readonly number[]; readonly name: string[]; lastStop: true; readonly fare: unknown }, 'fare' | 'name' | '1.5s'> }
type Case94 = Expect<Equal<Debug<ReadonlyByKeys<Entry12, 12 | 'a.b'>>, { été?: []; [tag]: bigint; readonly 12: () => void; readonly 'a.b': false }>>
// @ts-expect-error 95
{ type Try = ReadonlyByKeys<{ [tag]: unknown; readonly port: { length: number }; ports?: bigint; id?: Date }, number> }
// @ts-expect-error 96
{ type Try = ReadonlyByKeys<{ [mark]: Date; [tag]?: Date | null | undefined }, 'prototype'> }
type Case97 = Expect<Equal<Debug<ReadonlyByKeys<{ readonly [mark]: undefined; readonly [tag]?: Promise<string>; _tag: Promise<string> }, typeof mark | '_tag'>>, { readonly [mark]: undefined; readonly [tag]?: Promise<string>; readonly _tag: Promise<string> }>>
