// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 624e1ab4b766
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { RequiredByKeys } from './template'

interface Entry {}
declare const mark: unique symbol
interface Entry2 { deck: bigint; 1.5: [string, number] }
interface Entry3 { 'a.b': { id: number } }
interface Entry4 { fare: ''; readonly 1.5: Map<string, number> }
interface Entry5 { ports?: Map<string, number> }
interface Entry6 { length: []; id?: { readonly at?: string } }
interface Entry7 { 1: string | null; 12?: null; readonly port: Promise<string> }
interface Entry8 { ports?: Date; port: (id: number) => string; Id: true; fare: { id: number } }
declare const tag: unique symbol
interface Entry9 { [tag]: []; lastStop?: null; 'a.b': string | null }
interface Entry10 { readonly _tag: []; '7': (number | undefined)[]; id?: string | null; ports: symbol }
interface Entry11 { [tag]?: ''; 'on time': ''; deck?: readonly [7] }

type Case1 = Expect<Equal<Debug<RequiredByKeys<{}, never>>, {}>>
// @ts-expect-error 2
{ type Try = RequiredByKeys<{}, 0> }
// @ts-expect-error 3
{ type Try = RequiredByKeys<{}, 1> }
// @ts-expect-error 4
{ type Try = RequiredByKeys<{}, ''> }
// @ts-expect-error 5
{ type Try = RequiredByKeys<{}, 12> }
type Case6 = Expect<Equal<Debug<RequiredByKeys<{ 0: '' }, 0>>, { 0: '' }>>
type Case7 = Expect<Equal<Debug<RequiredByKeys<{ 0: [] }, 0>>, { 0: [] }>>
type Case8 = Expect<Equal<Debug<RequiredByKeys<{ '': 0 }, ''>>, { '': 0 }>>
// @ts-expect-error 9
{ type Try = RequiredByKeys<{}, string> }
// @ts-expect-error 10
{ type Try = RequiredByKeys<{}, 'absent'> }
// @ts-expect-error 11
{ type Try = RequiredByKeys<{}, 'lastStop'> }
// @ts-expect-error 12
{ type Try = RequiredByKeys<{}, 'constructor'> }
// @ts-expect-error 13
{ type Try = RequiredByKeys<{ Id: true }, 'name'> }
// @ts-expect-error 14
{ type Try = RequiredByKeys<{ size?: 7 }, 1.5 | 'size'> }
type Case15 = Expect<Equal<Debug<RequiredByKeys<Entry, never>>, {}>>
// @ts-expect-error 16
{ type Try = RequiredByKeys<{ 1?: () => void }, 1 | '1'> }
type Case17 = Expect<Equal<Debug<RequiredByKeys<{ 1.5?: number | undefined }, 1.5>>, { 1.5: number }>>
// @ts-expect-error 18
{ type Try = RequiredByKeys<{ readonly _tag: 0 }, '_tags'> }
// @ts-expect-error 19
{ type Try = RequiredByKeys<{ 0: Map<string, number> }, '0'> }
// @ts-expect-error 20
{ type Try = RequiredByKeys<{ readonly name: () => void }, 0> }
// @ts-expect-error 21
{ type Try = RequiredByKeys<{ port: Promise<string> }, 'fare'> }
// @ts-expect-error 22
{ type Try = RequiredByKeys<{ toString: () => string }, 'été'> }
type Case23 = Expect<Equal<Debug<RequiredByKeys<{ ''?: readonly [7]; 12: RegExp }, never>>, { ''?: readonly [7]; 12: RegExp }>>
// @ts-expect-error 24
{ type Try = RequiredByKeys<{ deck?: string[] }, 'DECK' | 'deck'> }
// @ts-expect-error 25
{ type Try = RequiredByKeys<{ x: true; readonly name?: [] }, 'X'> }
type Case26 = Expect<Equal<Debug<RequiredByKeys<{ readonly '': symbol; name?: 'Oban' }, ''>>, { readonly '': symbol; name?: 'Oban' }>>
type Case27 = Expect<Equal<Debug<RequiredByKeys<{ readonly 0?: number | undefined }, never>>, { readonly 0?: number | undefined }>>
// @ts-expect-error 28
{ type Try = RequiredByKeys<{ length: number | undefined }, 'size'> }
// @ts-expect-error 29
{ type Try = RequiredByKeys<{ constructor: () => void }, 'constructors'> }
type Case30 = Expect<Equal<Debug<RequiredByKeys<{ 'a.b'?: Date | null | undefined; 1?: null }, 1>>, { 'a.b'?: Date | null | undefined; 1: null }>>
// @ts-expect-error 31
{ type Try = RequiredByKeys<{ 'first-class': readonly number[] }, 'then'> }
type Case32 = Expect<Equal<Debug<RequiredByKeys<{ Id?: Date; id: Date | null | undefined }, never>>, { Id?: Date; id: Date | null | undefined }>>
type Case33 = Expect<Equal<Debug<RequiredByKeys<{ readonly 1.5?: string | null; Id: boolean }, 1.5>>, { readonly 1.5: string | null; Id: boolean }>>
// @ts-expect-error 34
{ type Try = RequiredByKeys<{ 12: 'Oban'; 1.5?: ''; size: [] }, 'SIZE' | 12> }
// @ts-expect-error 35
{ type Try = RequiredByKeys<{ été: Date | null | undefined }, 'ÉTÉ' | 'été'> }
type Case36 = Expect<Equal<Debug<RequiredByKeys<{ readonly 1?: Promise<string>; 12: string }, 12 | 1>>, { readonly 1: Promise<string>; 12: string }>>
type Case37 = Expect<Equal<Debug<RequiredByKeys<{ x: 0; port?: ''; ports: 0; 0: bigint }, 'ports' | 0>>, { x: 0; port?: ''; ports: 0; 0: bigint }>>
// @ts-expect-error 38
{ type Try = RequiredByKeys<{}, typeof mark> }
type Case39 = Expect<Equal<Debug<RequiredByKeys<{ name: null; fare: Date; 0: readonly [7] }, 0 | 'fare'>>, { name: null; fare: Date; 0: readonly [7] }>>
// @ts-expect-error 40
{ type Try = RequiredByKeys<{ 1.5?: 0; size: () => void }, 'size' | '1.5' | 1.5> }
type Case41 = Expect<Equal<Debug<RequiredByKeys<{ Id?: readonly number[]; id?: ''; name: false }, 'name'>>, { Id?: readonly number[]; id?: ''; name: false }>>
// @ts-expect-error 42
{ type Try = RequiredByKeys<{ _tag?: { name: string; message: string } }, '_TAG'> }
// @ts-expect-error 43
{ type Try = RequiredByKeys<{ size: () => void; prototype: symbol }, 'PROTOTYPE'> }
type Case44 = Expect<Equal<Debug<RequiredByKeys<{ readonly _tag?: string[]; été: bigint; fare: 7 }, never>>, { readonly _tag?: string[]; été: bigint; fare: 7 }>>
// @ts-expect-error 45
{ type Try = RequiredByKeys<{ readonly '7': Date | null | undefined }, '7s' | '7'> }
type Case46 = Expect<Equal<Debug<RequiredByKeys<{ 'on time': () => void; fare?: null; then: [] }, 'on time'>>, { 'on time': () => void; fare?: null; then: [] }>>
// @ts-expect-error 47
{ type Try = RequiredByKeys<{ readonly 1: readonly [7]; valueOf: () => number }, '7'> }
type Case48 = Expect<Equal<Debug<RequiredByKeys<{ port?: number | undefined; fare: symbol; x: RegExp }, never>>, { port?: number | undefined; fare: symbol; x: RegExp }>>
type Case49 = Expect<Equal<Debug<RequiredByKeys<{ '7'?: Date | null | undefined; id?: () => void }, '7' | 'id'>>, { '7': Date | null; id: () => void }>>
type Case50 = Expect<Equal<Debug<RequiredByKeys<{ deck: false; 0: { id: number }; readonly '7': null }, 'deck'>>, { deck: false; 0: { id: number }; readonly '7': null }>>
type Case51 = Expect<Equal<Debug<RequiredByKeys<{ readonly port: false; _tag: string | null }, 'port' | '_tag'>>, { readonly port: false; _tag: string | null }>>
type Case52 = Expect<Equal<Debug<RequiredByKeys<{ length: true; 1: ''; _tag: () => void }, 'length' | '_tag' | 1>>, { length: true; 1: ''; _tag: () => void }>>
// @ts-expect-error 53
{ type Try = RequiredByKeys<{ ports?: Date; port: null; then: number }, 'port' | 'absent'> }
type Case54 = Expect<Equal<Debug<RequiredByKeys<Entry2, 1.5>>, { deck: bigint; 1.5: [string, number] }>>
// @ts-expect-error 55
{ type Try = RequiredByKeys<{ x: string | null; size: [string, number] }, 'size' | 'x' | 1> }
type Case56 = Expect<Equal<Debug<RequiredByKeys<{ 1?: [string, number]; 12: { readonly at?: string }; été?: 0 }, 12>>, { 1?: [string, number]; 12: { readonly at?: string }; été?: 0 }>>
// @ts-expect-error 57
{ type Try = RequiredByKeys<Entry3, 'a.bs' | 'a.b'> }
type Case58 = Expect<Equal<Debug<RequiredByKeys<{ 1.5: number | undefined; ports: readonly number[]; port: 7 }, never>>, { 1.5: number | undefined; ports: readonly number[]; port: 7 }>>
type Case59 = Expect<Equal<Debug<RequiredByKeys<{ 12?: 7; fare: Promise<string>; prototype: () => void }, 'fare' | 12>>, { 12: 7; fare: Promise<string>; prototype: () => void }>>
type Case60 = Expect<Equal<Debug<RequiredByKeys<{ 1?: (number | undefined)[]; deck?: true; '7': symbol }, 'deck' | '7'>>, { 1?: (number | undefined)[]; deck: true; '7': symbol }>>
// @ts-expect-error 61
{ type Try = RequiredByKeys<{ fare: 'Oban'; length?: Date | null | undefined }, 'length' | 'a.b'> }
type Case62 = Expect<Equal<Debug<RequiredByKeys<{ readonly constructor: () => void; length: number | undefined }, 'length'>>, { readonly constructor: () => void; length: number | undefined }>>
// @ts-expect-error 63
{ type Try = RequiredByKeys<{ été: boolean; readonly name: { length: number } }, 'absent' | 'name'> }
type Case64 = Expect<Equal<Debug<RequiredByKeys<{ été: { name: string; message: string }; size?: readonly number[] }, 'été'>>, { été: { name: string; message: string }; size?: readonly number[] }>>
type Case65 = Expect<Equal<Debug<RequiredByKeys<Entry4, never>>, { fare: ''; readonly 1.5: Map<string, number> }>>
type Case66 = Expect<Equal<Debug<RequiredByKeys<{ 'on time'?: Date; deck: symbol; size: number }, 'size' | 'deck' | 'on time'>>, { 'on time': Date; deck: symbol; size: number }>>
type Case67 = Expect<Equal<Debug<RequiredByKeys<{ deck?: string; 1: boolean; 'first-class'?: string[]; ports: null }, 'ports'>>, { deck?: string; 1: boolean; 'first-class'?: string[]; ports: null }>>
// @ts-expect-error 68
{ type Try = RequiredByKeys<Entry5, 'portss' | 'ports'> }
// @ts-expect-error 69
{ type Try = RequiredByKeys<{ readonly valueOf: () => number; Id?: number | undefined }, number | 'Id'> }
// @ts-expect-error 70
{ type Try = RequiredByKeys<{ 'on time'?: { id: number }; readonly prototype?: null }, 'prototype' | 12> }
// @ts-expect-error 71
{ type Try = RequiredByKeys<{ readonly lastStop: []; ports?: string }, 'ports' | 'lastStop' | 'LASTSTOP'> }
type Case72 = Expect<Equal<Debug<RequiredByKeys<{ readonly 12: () => void; ports: Date; prototype: Date; readonly port: [] }, never>>, { readonly 12: () => void; ports: Date; prototype: Date; readonly port: [] }>>
type Case73 = Expect<Equal<Debug<RequiredByKeys<{ 0: string | null; fare: Date; lastStop?: RegExp; _tag: string[] }, 'fare' | '_tag'>>, { 0: string | null; fare: Date; lastStop?: RegExp; _tag: string[] }>>
type Case74 = Expect<Equal<Debug<RequiredByKeys<{ toString: () => string; 1.5: string; readonly deck: []; prototype?: true }, 'deck'>>, { toString: () => string; 1.5: string; readonly deck: []; prototype?: true }>>
type Case75 = Expect<Equal<Debug<RequiredByKeys<Entry6, 'length' | 'id'>>, { length: []; id: { readonly at?: string } }>>
type Case76 = Expect<Equal<Debug<RequiredByKeys<{ readonly 'on time'?: Date; length: null; readonly _tag: boolean; 'a.b': null }, never>>, { readonly 'on time'?: Date; length: null; readonly _tag: boolean; 'a.b': null }>>
type Case77 = Expect<Equal<Debug<RequiredByKeys<{ 0?: number; valueOf: () => number; 'a.b'?: 7; 'on time': [string, number] }, 'on time'>>, { 0?: number; valueOf: () => number; 'a.b'?: 7; 'on time': [string, number] }>>
type Case78 = Expect<Equal<Debug<RequiredByKeys<{ 0: Date | null | undefined; readonly [mark]: [] }, 0>>, { 0: Date | null | undefined; readonly [mark]: [] }>>
type Case79 = Expect<Equal<Debug<RequiredByKeys<{ prototype: Date | null | undefined; '7': null; id: null; Id?: true }, 'id' | '7' | 'Id'>>, { prototype: Date | null | undefined; '7': null; id: null; Id: true }>>
type Case80 = Expect<Equal<Debug<RequiredByKeys<{ then: () => void; readonly 12: bigint; toString: () => string }, 'toString' | 'then' | 12>>, { then: () => void; readonly 12: bigint; toString: () => string }>>
// @ts-expect-error 81
{ type Try = RequiredByKeys<{ ''?: () => void; fare: { readonly at?: string }; 'a.b': readonly [7] }, '' | 'on time'> }
type Case82 = Expect<Equal<Debug<RequiredByKeys<{ then: ''; lastStop: Date | null | undefined; 'on time': Date; 12?: { length: number } }, never>>, { then: ''; lastStop: Date | null | undefined; 'on time': Date; 12?: { length: number } }>>
// @ts-expect-error 83
{ type Try = RequiredByKeys<Entry7, 'PORT'> }
type Case84 = Expect<Equal<Debug<RequiredByKeys<{ readonly été?: () => void; length: number | undefined; '': 0; size: readonly [7] }, 'été' | 'size'>>, { readonly été: () => void; length: number | undefined; '': 0; size: readonly [7] }>>
type Case85 = Expect<Equal<Debug<RequiredByKeys<{ fare: null; size: readonly number[]; readonly port: symbol; 1.5: number | undefined }, 1.5 | 'port'>>, { fare: null; size: readonly number[]; readonly port: symbol; 1.5: number | undefined }>>
type Case86 = Expect<Equal<Debug<RequiredByKeys<{ lastStop: 'Oban'; readonly été: RegExp; 'first-class': (id: number) => string }, 'été' | 'lastStop'>>, { lastStop: 'Oban'; readonly été: RegExp; 'first-class': (id: number) => string }>>
type Case87 = Expect<Equal<Debug<RequiredByKeys<{ 'a.b'?: bigint; 'on time': { length: number }; '': number; ports: string | null }, 'a.b' | 'on time'>>, { 'a.b': bigint; 'on time': { length: number }; '': number; ports: string | null }>>
// @ts-expect-error 88
{ type Try = RequiredByKeys<{ 1?: bigint; été: (id: number) => string; prototype: Promise<string>; 12: RegExp }, 'été' | 'étés'> }
type Case89 = Expect<Equal<Debug<RequiredByKeys<{ readonly size?: string[]; 'on time'?: Map<string, number>; then?: { id: number } }, 'then' | 'on time'>>, { readonly size?: string[]; 'on time': Map<string, number>; then: { id: number } }>>
type Case90 = Expect<Equal<Debug<RequiredByKeys<{ _tag: number; deck: { length: number }; readonly x: (id: number) => string; 12: Promise<string> }, never>>, { _tag: number; deck: { length: number }; readonly x: (id: number) => string; 12: Promise<string> }>>
type Case91 = Expect<Equal<Debug<RequiredByKeys<Entry8, never>>, { ports?: Date; port: (id: number) => string; Id: true; fare: { id: number } }>>
type Case92 = Expect<Equal<Debug<RequiredByKeys<{ length: string[]; readonly '7': string[]; 'first-class': RegExp; 'a.b'?: () => void }, 'a.b' | '7' | 'first-class'>>, { length: string[]; readonly '7': string[]; 'first-class': RegExp; 'a.b': () => void }>>
type Case93 = Expect<Equal<Debug<RequiredByKeys<{ id: []; readonly name: false; '7'?: bigint; readonly [mark]: readonly [7] }, never>>, { id: []; readonly name: false; '7'?: bigint; readonly [mark]: readonly [7] }>>
type Case94 = Expect<Equal<Debug<RequiredByKeys<Entry9, typeof tag | 'a.b'>>, { [tag]: []; lastStop?: null; 'a.b': string | null }>>
// @ts-expect-error 95
{ type Try = RequiredByKeys<Entry10, 'ids' | 'ports'> }
// @ts-expect-error 96
{ type Try = RequiredByKeys<Entry11, typeof tag | 'x' | 'deck'> }
// @ts-expect-error 97
{ type Try = RequiredByKeys<{ été: []; readonly 12: null; [tag]: string[]; readonly then: false }, typeof tag | 'été' | '12' | 12> }
type Case98 = Expect<Equal<Debug<RequiredByKeys<{ readonly 0: { name: string; message: string }; x: [string, number]; name: (number | undefined)[]; lastStop: string[] }, 'lastStop' | 0 | 'x'>>, { readonly 0: { name: string; message: string }; x: [string, number]; name: (number | undefined)[]; lastStop: string[] }>>
// @ts-expect-error 99
{ type Try = RequiredByKeys<{ length: Date; [mark]?: Map<string, number>; [tag]?: [] }, typeof tag | '_tag' | 'length'> }
type Case100 = Expect<Equal<Debug<RequiredByKeys<{ toString: () => string; [mark]: null; readonly [tag]?: Date }, typeof mark | 'toString' | typeof tag>>, { toString: () => string; [mark]: null; readonly [tag]: Date }>>
