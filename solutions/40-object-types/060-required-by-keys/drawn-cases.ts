// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 306787d43a1a
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RequiredByKeys } from './template'

declare const tag: unique symbol
interface Entry { then: number; 1.5: boolean }
interface Entry2 { _tag: number | undefined }
interface Entry3 { prototype: Promise<string> }
interface Entry4 { 1?: () => void; 12: 0; valueOf: [] }
interface Entry5 { Id: null; id: (number | undefined)[] }
interface Entry6 { readonly x?: Date; lastStop: string | null }
declare const mark: unique symbol
interface Entry7 { readonly name?: readonly number[]; 'a.b': number }
interface Entry8 { lastStop: 'Oban'; readonly 'first-class': symbol; '7'?: Date }
interface Entry9 { _tag?: readonly number[]; Id: string[] }
interface Entry10 { 'on time': 7; ports?: { id: number }; valueOf: number }
interface Entry11 { readonly 0: { length: number }; 1.5?: string; readonly 'a.b': ''; 'on time': number | undefined }

type Case1 = Expect<Equal<Debug<RequiredByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = RequiredByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = RequiredByKeys<{}, 1> }
// @ts-expect-error 4
{ type Try = RequiredByKeys<{}, ''> }
// @ts-expect-error 5
{ type Try = RequiredByKeys<{}, 12> }
// @ts-expect-error 6
{ type Try = RequiredByKeys<{}, 'été'> }
// @ts-expect-error 7
{ type Try = RequiredByKeys<{}, 'fare'> }
type Case8 = Expect<Equal<Debug<RequiredByKeys<{ 0?: true }, 0>>, { 0: true }>>
type Case9 = Expect<Equal<Debug<RequiredByKeys<{ '': 0 }, never>>, { '': 0 }>>
type Case10 = Expect<Equal<Debug<RequiredByKeys<{ 0: string }, 0>>, { 0: string }>>
// @ts-expect-error 11
{ type Try = RequiredByKeys<{ 12?: 7 }, '12'> }
type Case12 = Expect<Equal<Debug<RequiredByKeys<{ 0?: boolean }, never>>, { 0?: boolean }>>
// @ts-expect-error 13
{ type Try = RequiredByKeys<{ _tag: [] }, '_tags'> }
// @ts-expect-error 14
{ type Try = RequiredByKeys<{ x: RegExp }, '_tag'> }
// @ts-expect-error 15
{ type Try = RequiredByKeys<{ length?: boolean }, 'id'> }
// @ts-expect-error 16
{ type Try = RequiredByKeys<{ '7': Promise<string> }, 'x'> }
// @ts-expect-error 17
{ type Try = RequiredByKeys<{ '7': string }, 'constructor'> }
// @ts-expect-error 18
{ type Try = RequiredByKeys<{ port?: () => void }, 'ports'> }
// @ts-expect-error 19
{ type Try = RequiredByKeys<{ 0: [string, number] }, 0 | '0'> }
// @ts-expect-error 20
{ type Try = RequiredByKeys<{ constructor?: bigint }, 'port'> }
// @ts-expect-error 21
{ type Try = RequiredByKeys<{ readonly 1.5?: [] }, '1.5' | 1.5> }
type Case22 = Expect<Equal<Debug<RequiredByKeys<{ 0: ''; readonly fare: string }, never>>, { 0: ''; readonly fare: string }>>
type Case23 = Expect<Equal<Debug<RequiredByKeys<{ 1.5: { id: number }; port: 0 }, 'port'>>, { 1.5: { id: number }; port: 0 }>>
// @ts-expect-error 24
{ type Try = RequiredByKeys<{ name: readonly number[] }, 'names'> }
type Case25 = Expect<Equal<Debug<RequiredByKeys<{ été?: []; _tag: Promise<string> }, 'été'>>, { été: []; _tag: Promise<string> }>>
// @ts-expect-error 26
{ type Try = RequiredByKeys<{ readonly port: false; ports: Date }, ''> }
type Case27 = Expect<Equal<Debug<RequiredByKeys<{ readonly 12: false; 1.5?: RegExp }, 12 | 1.5>>, { readonly 12: false; 1.5: RegExp }>>
type Case28 = Expect<Equal<Debug<RequiredByKeys<{ valueOf?: null; '': bigint }, '' | 'valueOf'>>, { valueOf: null; '': bigint }>>
// @ts-expect-error 29
{ type Try = RequiredByKeys<{ fare?: { readonly at?: string } }, 'deck'> }
// @ts-expect-error 30
{ type Try = RequiredByKeys<{ valueOf?: string | null }, 'valueOf' | ''> }
// @ts-expect-error 31
{ type Try = RequiredByKeys<{ 'first-class': readonly [7] }, 'FIRST-CLASS'> }
// @ts-expect-error 32
{ type Try = RequiredByKeys<{}, typeof tag> }
// @ts-expect-error 33
{ type Try = RequiredByKeys<{ then: () => void; '': [] }, 'then' | '' | 'size'> }
// @ts-expect-error 34
{ type Try = RequiredByKeys<{ été: Date | null | undefined }, 'absent' | 'été'> }
type Case35 = Expect<Equal<Debug<RequiredByKeys<{ '7': boolean; readonly 'on time': () => void }, never>>, { '7': boolean; readonly 'on time': () => void }>>
// @ts-expect-error 36
{ type Try = RequiredByKeys<{ Id?: () => void; 1: () => void; 12: null }, 0 | 12> }
type Case37 = Expect<Equal<Debug<RequiredByKeys<Entry, 1.5>>, { then: number; 1.5: boolean }>>
type Case38 = Expect<Equal<Debug<RequiredByKeys<Entry2, '_tag'>>, { _tag: number | undefined }>>
type Case39 = Expect<Equal<Debug<RequiredByKeys<{ Id?: (id: number) => string; id: false; length: 7 }, 'Id'>>, { Id: (id: number) => string; id: false; length: 7 }>>
// @ts-expect-error 40
{ type Try = RequiredByKeys<{ 0?: () => void; toString: { length: number } }, 'a.b'> }
type Case41 = Expect<Equal<Debug<RequiredByKeys<{ 1: symbol; readonly 12: { readonly at?: string } }, 1 | 12>>, { 1: symbol; readonly 12: { readonly at?: string } }>>
type Case42 = Expect<Equal<Debug<RequiredByKeys<{ id: ''; readonly Id: null; readonly 1.5?: [] }, 1.5 | 'Id'>>, { id: ''; readonly Id: null; readonly 1.5: [] }>>
// @ts-expect-error 43
{ type Try = RequiredByKeys<Entry3, 'Id'> }
type Case44 = Expect<Equal<Debug<RequiredByKeys<{ 'a.b': []; été: (id: number) => string; 1?: Date }, 'a.b' | 1>>, { 'a.b': []; été: (id: number) => string; 1: Date }>>
type Case45 = Expect<Equal<Debug<RequiredByKeys<{ name: Date; _tag?: boolean; id?: { length: number } }, 'name'>>, { name: Date; _tag?: boolean; id?: { length: number } }>>
type Case46 = Expect<Equal<Debug<RequiredByKeys<{ x: RegExp; valueOf: 7; fare?: null }, 'x' | 'fare' | 'valueOf'>>, { x: RegExp; valueOf: 7; fare: null }>>
type Case47 = Expect<Equal<Debug<RequiredByKeys<{ prototype?: Map<string, number>; 1.5?: readonly number[] }, 1.5>>, { prototype?: Map<string, number>; 1.5: readonly number[] }>>
// @ts-expect-error 48
{ type Try = RequiredByKeys<{ readonly deck?: Map<string, number> }, 'prototype' | 'deck'> }
type Case49 = Expect<Equal<Debug<RequiredByKeys<{ 1.5?: bigint; _tag?: 0; constructor: null }, 'constructor' | 1.5>>, { 1.5: bigint; _tag?: 0; constructor: null }>>
type Case50 = Expect<Equal<Debug<RequiredByKeys<{ name?: number | undefined; fare: () => void; then: Date }, never>>, { name?: number | undefined; fare: () => void; then: Date }>>
type Case51 = Expect<Equal<Debug<RequiredByKeys<Entry4, never>>, { 1?: () => void; 12: 0; valueOf: [] }>>
// @ts-expect-error 52
{ type Try = RequiredByKeys<{ toString: string[]; Id: (number | undefined)[] }, 'toStrings'> }
type Case53 = Expect<Equal<Debug<RequiredByKeys<{ 'on time'?: { length: number }; deck: 'Oban' }, 'on time' | 'deck'>>, { 'on time': { length: number }; deck: 'Oban' }>>
// @ts-expect-error 54
{ type Try = RequiredByKeys<{ Id: 0; été: ''; lastStop: { id: number } }, 'lastStops' | 'Id'> }
type Case55 = Expect<Equal<Debug<RequiredByKeys<{ 1?: (number | undefined)[]; deck?: true; '7': symbol }, 'deck' | '7'>>, { 1?: (number | undefined)[]; deck: true; '7': symbol }>>
type Case56 = Expect<Equal<Debug<RequiredByKeys<{ été: 0; ports: bigint; valueOf: Map<string, number> }, 'ports' | 'été'>>, { été: 0; ports: bigint; valueOf: Map<string, number> }>>
// @ts-expect-error 57
{ type Try = RequiredByKeys<Entry5, 'ID'> }
type Case58 = Expect<Equal<Debug<RequiredByKeys<{ length: 0; 'a.b': Date; lastStop: true; readonly 0?: string | null }, 0>>, { length: 0; 'a.b': Date; lastStop: true; readonly 0: string | null }>>
type Case59 = Expect<Equal<Debug<RequiredByKeys<{ size?: number; '': string[]; port: string | null }, '' | 'port' | 'size'>>, { size: number; '': string[]; port: string | null }>>
type Case60 = Expect<Equal<Debug<RequiredByKeys<Entry6, never>>, { readonly x?: Date; lastStop: string | null }>>
// @ts-expect-error 61
{ type Try = RequiredByKeys<{ été?: []; valueOf: number; readonly ''?: number | undefined }, 'étés'> }
type Case62 = Expect<Equal<Debug<RequiredByKeys<{ fare: Date | null | undefined; _tag: bigint; '7'?: null; 1?: null }, never>>, { fare: Date | null | undefined; _tag: bigint; '7'?: null; 1?: null }>>
type Case63 = Expect<Equal<Debug<RequiredByKeys<{ 'a.b'?: string; 12?: []; 1?: boolean; port: string | null }, 1 | 'port' | 12>>, { 'a.b'?: string; 12: []; 1: boolean; port: string | null }>>
type Case64 = Expect<Equal<Debug<RequiredByKeys<{ Id: number; 'first-class'?: { length: number }; readonly x?: symbol }, never>>, { Id: number; 'first-class'?: { length: number }; readonly x?: symbol }>>
type Case65 = Expect<Equal<Debug<RequiredByKeys<{ length?: readonly number[]; x?: Promise<string>; ''?: string }, 'x' | 'length'>>, { length: readonly number[]; x: Promise<string>; ''?: string }>>
// @ts-expect-error 66
{ type Try = RequiredByKeys<{ then?: readonly [7]; [mark]?: null }, '7'> }
type Case67 = Expect<Equal<Debug<RequiredByKeys<{ '7': number; readonly 12: { id: number }; 1: string[]; deck?: readonly [7] }, never>>, { '7': number; readonly 12: { id: number }; 1: string[]; deck?: readonly [7] }>>
type Case68 = Expect<Equal<Debug<RequiredByKeys<{ readonly été?: string[]; lastStop: { length: number }; id: RegExp; Id?: '' }, never>>, { readonly été?: string[]; lastStop: { length: number }; id: RegExp; Id?: '' }>>
// @ts-expect-error 69
{ type Try = RequiredByKeys<{ size?: Date; _tag?: ''; readonly Id?: (id: number) => string }, '_tag' | 'SIZE'> }
type Case70 = Expect<Equal<Debug<RequiredByKeys<{ _tag: bigint; readonly valueOf?: { readonly at?: string }; toString?: string }, '_tag'>>, { _tag: bigint; readonly valueOf?: { readonly at?: string }; toString?: string }>>
type Case71 = Expect<Equal<Debug<RequiredByKeys<{ id?: Date | null | undefined; ports: 'Oban'; port?: number | undefined }, 'port' | 'id'>>, { id: Date | null; ports: 'Oban'; port: number }>>
type Case72 = Expect<Equal<Debug<RequiredByKeys<{ name?: null; readonly '': Date; prototype: ''; readonly 12: (number | undefined)[] }, ''>>, { name?: null; readonly '': Date; prototype: ''; readonly 12: (number | undefined)[] }>>
// @ts-expect-error 73
{ type Try = RequiredByKeys<{ id: 'Oban'; Id: boolean; [mark]: boolean }, string> }
type Case74 = Expect<Equal<Debug<RequiredByKeys<Entry7, 'a.b' | 'name'>>, { readonly name: readonly number[]; 'a.b': number }>>
// @ts-expect-error 75
{ type Try = RequiredByKeys<{ x?: Date | null | undefined; readonly ports?: number | undefined }, number | 'ports'> }
type Case76 = Expect<Equal<Debug<RequiredByKeys<Entry8, '7'>>, { lastStop: 'Oban'; readonly 'first-class': symbol; '7': Date }>>
type Case77 = Expect<Equal<Debug<RequiredByKeys<{ 1.5: Date; ''?: []; readonly toString: readonly [7]; Id?: Date | null | undefined }, never>>, { 1.5: Date; ''?: []; readonly toString: readonly [7]; Id?: Date | null | undefined }>>
type Case78 = Expect<Equal<Debug<RequiredByKeys<{ 0?: 0; été: (number | undefined)[]; 'on time': Map<string, number> }, 'on time' | 'été' | 0>>, { 0: 0; été: (number | undefined)[]; 'on time': Map<string, number> }>>
type Case79 = Expect<Equal<Debug<RequiredByKeys<{ size: 'Oban'; 0: { id: number }; '': number; 'first-class'?: null }, 'first-class' | 0 | ''>>, { size: 'Oban'; 0: { id: number }; '': number; 'first-class': null }>>
type Case80 = Expect<Equal<Debug<RequiredByKeys<{ valueOf: Date; readonly fare?: string[]; prototype?: [string, number]; deck: 'Oban' }, never>>, { valueOf: Date; readonly fare?: string[]; prototype?: [string, number]; deck: 'Oban' }>>
// @ts-expect-error 81
{ type Try = RequiredByKeys<{ 1?: { id: number }; 12?: null; readonly 1.5: number | undefined }, 12 | 1 | 1.5 | '1.5s'> }
type Case82 = Expect<Equal<Debug<RequiredByKeys<{ constructor: symbol; 1: string | null; 12: { id: number }; été?: Map<string, number> }, 'été'>>, { constructor: symbol; 1: string | null; 12: { id: number }; été: Map<string, number> }>>
// @ts-expect-error 83
{ type Try = RequiredByKeys<Entry9, '_tag' | 'Id' | 'on time'> }
type Case84 = Expect<Equal<Debug<RequiredByKeys<{ then: number | undefined; length: RegExp; _tag: bigint; 0: [string, number] }, '_tag' | 'then'>>, { then: number | undefined; length: RegExp; _tag: bigint; 0: [string, number] }>>
type Case85 = Expect<Equal<Debug<RequiredByKeys<{ valueOf: { name: string; message: string }; readonly name: []; 0: null }, 'valueOf' | 0 | 'name'>>, { valueOf: { name: string; message: string }; readonly name: []; 0: null }>>
type Case86 = Expect<Equal<Debug<RequiredByKeys<{ '': () => void; 1.5: false; readonly lastStop: string[]; readonly then: () => void }, 'then' | 1.5>>, { '': () => void; 1.5: false; readonly lastStop: string[]; readonly then: () => void }>>
type Case87 = Expect<Equal<Debug<RequiredByKeys<{ 0: Date | null | undefined; 12?: RegExp; 1?: string | null; 'a.b': number | undefined }, 0 | 12 | 1>>, { 0: Date | null | undefined; 12: RegExp; 1: string | null; 'a.b': number | undefined }>>
type Case88 = Expect<Equal<Debug<RequiredByKeys<{ 'first-class': string | null; readonly '7': null; 'a.b': ''; constructor: readonly number[] }, never>>, { 'first-class': string | null; readonly '7': null; 'a.b': ''; constructor: readonly number[] }>>
type Case89 = Expect<Equal<Debug<RequiredByKeys<{ then?: null; 1: Map<string, number>; id: () => void; readonly _tag: symbol }, '_tag' | 'then' | 'id'>>, { then: null; 1: Map<string, number>; id: () => void; readonly _tag: symbol }>>
type Case90 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': [string, number]; été: Date | null | undefined; readonly then?: string[]; size: [] }, 'size'>>, { 'on time': [string, number]; été: Date | null | undefined; readonly then?: string[]; size: [] }>>
type Case91 = Expect<Equal<Debug<RequiredByKeys<{ 0: Promise<string>; size?: string[]; ports: () => void; toString: number | undefined }, 'toString' | 'ports' | 0>>, { 0: Promise<string>; size?: string[]; ports: () => void; toString: number | undefined }>>
// @ts-expect-error 92
{ type Try = RequiredByKeys<Entry10, 'ports' | 'valueOf' | 'on times'> }
type Case93 = Expect<Equal<Debug<RequiredByKeys<{ readonly [mark]: null; [tag]?: true }, typeof tag>>, { readonly [mark]: null; [tag]: true }>>
// @ts-expect-error 94
{ type Try = RequiredByKeys<{ 'on time'?: symbol; readonly 1?: 0; _tag: [string, number]; readonly length: string | null }, 'on time' | '_tag' | '1'> }
// @ts-expect-error 95
{ type Try = RequiredByKeys<{ toString: true; fare: { name: string; message: string }; readonly port?: null; ports?: boolean }, 'TOSTRING' | 'ports'> }
type Case96 = Expect<Equal<Debug<RequiredByKeys<{ [mark]?: null; constructor?: boolean; x: () => void; readonly 1: [string, number] }, never>>, { [mark]?: null; constructor?: boolean; x: () => void; readonly 1: [string, number] }>>
// @ts-expect-error 97
{ type Try = RequiredByKeys<{ readonly _tag?: []; lastStop?: RegExp; [mark]: readonly number[] }, 1.5 | 'lastStop' | '_tag'> }
// @ts-expect-error 98
{ type Try = RequiredByKeys<{ readonly 'a.b'?: null; constructor?: [string, number]; readonly name: Date | null | undefined; readonly lastStop: 'Oban' }, 'then'> }
// @ts-expect-error 99
{ type Try = RequiredByKeys<Entry11, 1.5 | 'A.B'> }
