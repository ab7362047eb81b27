// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2393c7d57b8b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Merge } from './template'

interface Entry {}
interface Entry2 { été: any }
interface Entry3 { then: null }
declare const mark: unique symbol
interface Entry4 { then?: 'day' | 'night' }
declare const tag: unique symbol
interface Entry5 { 1: any; deck?: false; readonly '7': 7[][] }
interface Entry6 { readonly été: boolean; 1.5?: [] }
interface Entry7 { readonly length: 'day' | 'night'; _tag: Map<string, number> }
interface Entry8 { id: true; port?: Date; deck: unknown }
interface Entry9 { size: any; readonly 'a.b': string; 12: 0 }
interface Entry10 { x?: readonly number[] }
interface Entry11 { été?: string | null; readonly 12?: [7?] }
interface Entry12 { 'on time': () => void }
interface Entry13 { readonly '7': symbol; deck: new () => Date }
interface Entry14 { '7': number; été?: 'day' | 'night' }
interface Entry15 { size?: Promise<string>; '7': Set<7>; then: string[] }
interface Entry16 { prototype?: object; readonly fare?: null; toString: Date }
interface Entry17 { size: string | null; prototype: number; [mark]: Error }

type Case1 = Expect<Equal<Debug<Merge<{}, {}>>, {}>>
type Case2 = Expect<Equal<Debug<Merge<{}, { 0: 7 }>>, { 0: 7 }>>
type Case3 = Expect<Equal<Debug<Merge<{}, { 12?: 0 }>>, { 12?: 0 }>>
type Case4 = Expect<Equal<Debug<Merge<{}, { x: '7' }>>, { x: '7' }>>
type Case5 = Expect<Equal<Debug<Merge<{}, { toString: -1 }>>, { toString: -1 }>>
type Case6 = Expect<Equal<Debug<Merge<{ _tag?: string }, { 1: Error }>>, { _tag?: string; 1: Error }>>
type Case7 = Expect<Equal<Debug<Merge<Entry, Entry>>, {}>>
type Case8 = Expect<Equal<Debug<Merge<{ Id: readonly [7] }, { Id?: any }>>, { Id?: any }>>
type Case9 = Expect<Equal<Debug<Merge<{}, { 'a.b': RegExp; name: number }>>, { 'a.b': RegExp; name: number }>>
type Case10 = Expect<Equal<Debug<Merge<Entry2, {}>>, { été: any }>>
type Case11 = Expect<Equal<Debug<Merge<{ ports?: '7'; readonly port?: Date }, {}>>, { ports?: '7'; readonly port?: Date }>>
type Case12 = Expect<Equal<Debug<Merge<{ '7'?: never }, { '7': { [key: string]: 7 } }>>, { '7': { [key: string]: 7 } }>>
type Case13 = Expect<Equal<Debug<Merge<{ ''?: string[] }, { '': 7; 12: string | null }>>, { '': 7; 12: string | null }>>
type Case14 = Expect<Equal<Debug<Merge<{}, { lastStop: bigint; readonly size?: object }>>, { lastStop: bigint; readonly size?: object }>>
type Case15 = Expect<Equal<Debug<Merge<{ valueOf: [] }, { valueOf: []; size: () => void }>>, { valueOf: []; size: () => void }>>
type Case16 = Expect<Equal<Debug<Merge<{}, { readonly 1.5?: null; '': readonly number[] }>>, { readonly 1.5?: null; '': readonly number[] }>>
type Case17 = Expect<Equal<Debug<Merge<{ 12: {} }, { 12?: {}; readonly x: string | number }>>, { 12?: {}; readonly x: string | number }>>
type Case18 = Expect<Equal<Debug<Merge<{ 1.5: null }, { 1.5: []; x: Error; readonly 0: any }>>, { 1.5: []; x: Error; readonly 0: any }>>
type Case19 = Expect<Equal<Debug<Merge<{ Id: (id: number) => string }, { readonly '': false }>>, { Id: (id: number) => string; readonly '': false }>>
type Case20 = Expect<Equal<Debug<Merge<{ valueOf: { length: number }; id: 0; Id: RegExp }, {}>>, { valueOf: { length: number }; id: 0; Id: RegExp }>>
type Case21 = Expect<Equal<Debug<Merge<{ 1.5?: [string, number] }, { 1.5: symbol; '7': number }>>, { 1.5: symbol; '7': number }>>
type Case22 = Expect<Equal<Debug<Merge<{ deck?: boolean }, { deck?: '7'; '': Map<string, number> }>>, { deck?: '7'; '': Map<string, number> }>>
type Case23 = Expect<Equal<Debug<Merge<{ 1: boolean; 'first-class'?: string }, { 'first-class': 7 }>>, { 1: boolean; 'first-class': 7 }>>
type Case24 = Expect<Equal<Debug<Merge<{ 'a.b': RegExp; x: (id: number) => string }, { x: string[] }>>, { 'a.b': RegExp; x: string[] }>>
type Case25 = Expect<Equal<Debug<Merge<{ fare?: any }, { _tag: { id: number }; constructor: Set<7> }>>, { fare?: any; _tag: { id: number }; constructor: Set<7> }>>
type Case26 = Expect<Equal<Debug<Merge<{ length?: unknown; été: Error }, { valueOf: { id: number } }>>, { length?: unknown; été: Error; valueOf: { id: number } }>>
type Case27 = Expect<Equal<Debug<Merge<{ lastStop?: never[]; fare?: 0 }, { port: { in: { id?: 7 } } }>>, { lastStop?: never[]; fare?: 0; port: { in: { id?: 7 } } }>>
type Case28 = Expect<Equal<Debug<Merge<{ toString: readonly [7] }, { 'first-class'?: new () => Date }>>, { toString: readonly [7]; 'first-class'?: new () => Date }>>
type Case29 = Expect<Equal<Debug<Merge<{ 0?: RegExp }, { 0: readonly number[]; readonly ''?: unknown }>>, { 0: readonly number[]; readonly ''?: unknown }>>
type Case30 = Expect<Equal<Debug<Merge<{ constructor?: undefined }, { constructor: -1; _tag: unknown }>>, { constructor: -1; _tag: unknown }>>
type Case31 = Expect<Equal<Debug<Merge<{ readonly length: number }, { length: true; prototype?: object }>>, { length: true; prototype?: object }>>
type Case32 = Expect<Equal<Debug<Merge<{}, { name?: { length: number }; ports?: (id: number) => string }>>, { name?: { length: number }; ports?: (id: number) => string }>>
type Case33 = Expect<Equal<Debug<Merge<Entry3, { then: never; name?: any }>>, { then: never; name?: any }>>
type Case34 = Expect<Equal<Debug<Merge<{ 1: RegExp }, { size: (number | undefined)[]; readonly Id?: never }>>, { 1: RegExp; size: (number | undefined)[]; readonly Id?: never }>>
type Case35 = Expect<Equal<Debug<Merge<{ toString: readonly [7]; ''?: boolean; fare: '' }, { '7'?: object }>>, { toString: readonly [7]; ''?: boolean; fare: ''; '7'?: object }>>
type Case36 = Expect<Equal<Debug<Merge<{ '': never; 1.5: '' }, { ''?: never; name: Date | null | undefined }>>, { 1.5: ''; ''?: never; name: Date | null | undefined }>>
type Case37 = Expect<Equal<Debug<Merge<{ 0: string; readonly 12: [] }, { readonly 12: () => void; 1?: Date }>>, { 0: string; readonly 12: () => void; 1?: Date }>>
type Case38 = Expect<Equal<Debug<Merge<{ valueOf: any; length: undefined; readonly port: true }, { port: never }>>, { valueOf: any; length: undefined; port: never }>>
type Case39 = Expect<Equal<Debug<Merge<{ port: unknown }, { port: [string, number]; ports?: 'Oban'; été?: Function }>>, { port: [string, number]; ports?: 'Oban'; été?: Function }>>
type Case40 = Expect<Equal<Debug<Merge<{ then: () => void; '': 7[][] }, { readonly '': 7[][]; then: string | string[] }>>, { readonly '': 7[][]; then: string | string[] }>>
type Case41 = Expect<Equal<Debug<Merge<{ [mark]?: []; id: undefined }, { [mark]: any }>>, { id: undefined; [mark]: any }>>
type Case42 = Expect<Equal<Debug<Merge<Entry4, { constructor?: []; ''?: true }>>, { then?: 'day' | 'night'; constructor?: []; ''?: true }>>
type Case43 = Expect<Equal<Debug<Merge<{ 1: number; 12: 'Oban'; x: readonly [7] }, { readonly x: (number | undefined)[] }>>, { 1: number; 12: 'Oban'; readonly x: (number | undefined)[] }>>
type Case44 = Expect<Equal<Debug<Merge<{ Id?: ''; x: Uppercase<string> }, { [tag]?: 7n }>>, { Id?: ''; x: Uppercase<string>; [tag]?: 7n }>>
type Case45 = Expect<Equal<Debug<Merge<{ 1: bigint }, Entry5>>, { 1: any; deck?: false; readonly '7': 7[][] }>>
type Case46 = Expect<Equal<Debug<Merge<Entry6, { id: 7; deck: number }>>, { readonly été: boolean; 1.5?: []; id: 7; deck: number }>>
type Case47 = Expect<Equal<Debug<Merge<{ readonly id: () => void; Id: any; 'on time'?: any }, { readonly 'on time': null }>>, { readonly id: () => void; Id: any; readonly 'on time': null }>>
type Case48 = Expect<Equal<Debug<Merge<{ readonly name?: string }, { readonly name: 7; Id?: null; readonly id: unknown[] }>>, { readonly name: 7; Id?: null; readonly id: unknown[] }>>
type Case49 = Expect<Equal<Debug<Merge<{ readonly 'a.b': never }, { 'a.b'?: never; [tag]: '' }>>, { 'a.b'?: never; [tag]: '' }>>
type Case50 = Expect<Equal<Debug<Merge<{}, Entry7>>, { readonly length: 'day' | 'night'; _tag: Map<string, number> }>>
type Case51 = Expect<Equal<Debug<Merge<{ name?: {}; port: any; ports: string | number }, { 0: Function; readonly length: number }>>, { name?: {}; port: any; ports: string | number; 0: Function; readonly length: number }>>
type Case52 = Expect<Equal<Debug<Merge<{ 1.5: number | undefined; readonly port?: bigint }, { readonly port?: Map<string, number> }>>, { 1.5: number | undefined; readonly port?: Map<string, number> }>>
type Case53 = Expect<Equal<Debug<Merge<{ id: unknown[]; port: Date }, Entry8>>, { id: true; port?: Date; deck: unknown }>>
type Case54 = Expect<Equal<Debug<Merge<{ _tag: () => void; constructor?: 7n }, { constructor?: undefined; _tag: () => void; 0: never }>>, { constructor?: undefined; _tag: () => void; 0: never }>>
type Case55 = Expect<Equal<Debug<Merge<{ 12?: unknown; readonly 1?: undefined; deck?: bigint }, { 1: Error; deck?: { length: number } }>>, { 12?: unknown; 1: Error; deck?: { length: number } }>>
type Case56 = Expect<Equal<Debug<Merge<{ readonly lastStop: string | string[] }, { 12?: { readonly at?: string }; prototype: string[] }>>, { readonly lastStop: string | string[]; 12?: { readonly at?: string }; prototype: string[] }>>
type Case57 = Expect<Equal<Debug<Merge<{ 1.5: symbol; 0?: never[]; readonly _tag: any }, { readonly 0?: RegExp; readonly _tag: unknown }>>, { 1.5: symbol; readonly 0?: RegExp; readonly _tag: unknown }>>
type Case58 = Expect<Equal<Debug<Merge<{ readonly x: RegExp; 'a.b': [string, number] }, { readonly x: [7?]; readonly 'a.b'?: undefined }>>, { readonly x: [7?]; readonly 'a.b'?: undefined }>>
type Case59 = Expect<Equal<Debug<Merge<{ été?: readonly number[]; _tag?: string[]; 'a.b': never }, { été?: any; _tag?: any; fare?: true }>>, { 'a.b': never; été?: any; _tag?: any; fare?: true }>>
type Case60 = Expect<Equal<Debug<Merge<{ 1.5: Uppercase<string>; readonly ports: string[]; fare: number | undefined }, { ports: string[] }>>, { 1.5: Uppercase<string>; fare: number | undefined; ports: string[] }>>
type Case61 = Expect<Equal<Debug<Merge<Entry9, { 12: never; then: () => void }>>, { size: any; readonly 'a.b': string; 12: never; then: () => void }>>
type Case62 = Expect<Equal<Debug<Merge<Entry10, { valueOf: (id: number) => string; 'a.b': symbol }>>, { x?: readonly number[]; valueOf: (id: number) => string; 'a.b': symbol }>>
type Case63 = Expect<Equal<Debug<Merge<{ size: readonly [7]; 1.5?: { id: number } }, { readonly size?: []; 1.5?: boolean; lastStop: never }>>, { readonly size?: []; 1.5?: boolean; lastStop: never }>>
type Case64 = Expect<Equal<Debug<Merge<{ Id: [string, number]; id: number | undefined; 1.5: unknown }, { readonly Id?: Map<string, number> }>>, { id: number | undefined; 1.5: unknown; readonly Id?: Map<string, number> }>>
type Case65 = Expect<Equal<Debug<Merge<{ constructor?: readonly [7]; readonly length?: number; 1?: [] }, { constructor?: readonly number[] }>>, { readonly length?: number; 1?: []; constructor?: readonly number[] }>>
type Case66 = Expect<Equal<Debug<Merge<{ fare?: never[]; readonly id?: string | string[]; été: { name: string; message: string } }, { 0: 7 }>>, { fare?: never[]; readonly id?: string | string[]; été: { name: string; message: string }; 0: 7 }>>
type Case67 = Expect<Equal<Debug<Merge<{ readonly '': {}; then: string | null; '7': never[] }, { readonly then: unknown[]; lastStop: RegExp }>>, { readonly '': {}; '7': never[]; readonly then: unknown[]; lastStop: RegExp }>>
type Case68 = Expect<Equal<Debug<Merge<{ 1.5: {}; readonly size?: number; readonly été?: string | null }, { été?: unknown; size: 'day' | 'night' }>>, { 1.5: {}; été?: unknown; size: 'day' | 'night' }>>
type Case69 = Expect<Equal<Debug<Merge<{ ports: new () => Date; Id?: undefined }, Entry11>>, { ports: new () => Date; Id?: undefined; été?: string | null; readonly 12?: [7?] }>>
type Case70 = Expect<Equal<Debug<Merge<{ 'first-class'?: ''; length: (id: number) => string; 'a.b': null }, { 'a.b'?: string[]; lastStop: string[] }>>, { 'first-class'?: ''; length: (id: number) => string; 'a.b'?: string[]; lastStop: string[] }>>
type Case71 = Expect<Equal<Debug<Merge<Entry12, { 'on time'?: string | string[]; port: 7n; constructor: any }>>, { 'on time'?: string | string[]; port: 7n; constructor: any }>>
type Case72 = Expect<Equal<Debug<Merge<Entry13, { '7': -1; 'a.b': (number | undefined)[] }>>, { deck: new () => Date; '7': -1; 'a.b': (number | undefined)[] }>>
type Case73 = Expect<Equal<Debug<Merge<{ [mark]: string[]; Id: { length: number }; '7': [7?] }, { '7': { id: number } }>>, { [mark]: string[]; Id: { length: number }; '7': { id: number } }>>
type Case74 = Expect<Equal<Debug<Merge<{ '7': { name: string; message: string }; été: '7' }, Entry14>>, { '7': number; été?: 'day' | 'night' }>>
type Case75 = Expect<Equal<Debug<Merge<{ then: { in: { id?: 7 } }; lastStop: undefined; ports: Map<string, number> }, { then: unknown; ports?: () => void }>>, { lastStop: undefined; then: unknown; ports?: () => void }>>
type Case76 = Expect<Equal<Debug<Merge<{ deck: Uppercase<string>; 0: Promise<string>; x: unknown }, { readonly deck: false; readonly then: [string, number] }>>, { 0: Promise<string>; x: unknown; readonly deck: false; readonly then: [string, number] }>>
type Case77 = Expect<Equal<Debug<Merge<{ readonly 12?: [string, number]; size: undefined }, { readonly size: 7[][]; 12: RegExp; prototype: never[]; x?: Date }>>, { readonly size: 7[][]; 12: RegExp; prototype: never[]; x?: Date }>>
type Case78 = Expect<Equal<Debug<Merge<{ [tag]: { readonly at?: string }; [mark]?: symbol }, {}>>, { [tag]: { readonly at?: string }; [mark]?: symbol }>>
type Case79 = Expect<Equal<Debug<Merge<{ deck: '7'; readonly then?: { length: number }; 'on time': number | undefined }, { then?: 0; readonly 'on time'?: () => void }>>, { deck: '7'; then?: 0; readonly 'on time'?: () => void }>>
type Case80 = Expect<Equal<Debug<Merge<{ toString: {}; '7': [7?] }, { '7'?: [7?]; toString?: null; 'on time'?: Promise<string>; readonly 1.5: (id: number) => string }>>, { '7'?: [7?]; toString?: null; 'on time'?: Promise<string>; readonly 1.5: (id: number) => string }>>
type Case81 = Expect<Equal<Debug<Merge<{ readonly size: 0; 0?: Date | null | undefined }, Entry15>>, { 0?: Date | null | undefined; size?: Promise<string>; '7': Set<7>; then: string[] }>>
type Case82 = Expect<Equal<Debug<Merge<{ 0: []; readonly fare: any; readonly valueOf: () => void }, { readonly fare: boolean; readonly valueOf?: null; 'on time'?: 'Oban' }>>, { 0: []; readonly fare: boolean; readonly valueOf?: null; 'on time'?: 'Oban' }>>
type Case83 = Expect<Equal<Debug<Merge<Entry16, { toString?: false; prototype?: undefined; 12: [] }>>, { readonly fare?: null; toString?: false; prototype?: undefined; 12: [] }>>
type Case84 = Expect<Equal<Debug<Merge<{ readonly Id: 7n; size?: string | null; prototype?: bigint }, Entry17>>, { readonly Id: 7n; size: string | null; prototype: number; [mark]: Error }>>
