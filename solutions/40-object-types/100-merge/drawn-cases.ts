// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9bcc8adaa329
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Merge } from './template'

interface Entry {}
interface Entry2 { name?: string | string[] }
interface Entry3 { length: never }
interface Entry4 { Id?: Date; toString: () => string }
interface Entry5 { x: [7?]; 1.5?: readonly [7]; Id: 0 }
interface Entry6 { port: -1; readonly size: never }
declare const mark: unique symbol
interface Entry7 { size: () => void; valueOf: () => number }
interface Entry8 { readonly été?: () => void; lastStop?: string[] }
interface Entry9 { 'a.b'?: never }
interface Entry10 { readonly ''?: null; 1: symbol }
interface Entry11 { constructor: () => void; 'a.b': unknown }
interface Entry12 { fare?: (number | undefined)[]; id: null; size: never }
interface Entry13 { port?: undefined; été: any; deck: string | null }
interface Entry14 { ports: null; 12: Map<string, number> }
interface Entry15 { lastStop: [string, number]; 1?: never; id?: Function; _tag?: {} }
declare const tag: unique symbol

type Case1 = Expect<Equal<Debug<Merge<{}, {}>>, {}>>
type Case2 = Expect<Equal<Debug<Merge<{ x: 7 }, {}>>, { x: 7 }>>
type Case3 = Expect<Equal<Debug<Merge<{ id: 7n }, {}>>, { id: 7n }>>
type Case4 = Expect<Equal<Debug<Merge<{}, { 1: any }>>, { 1: any }>>
type Case5 = Expect<Equal<Debug<Merge<{}, { 0: null }>>, { 0: null }>>
type Case6 = Expect<Equal<Debug<Merge<{ then: Function }, {}>>, { then: Function }>>
type Case7 = Expect<Equal<Debug<Merge<Entry, {}>>, {}>>
type Case8 = Expect<Equal<Debug<Merge<{}, Entry>>, {}>>
type Case9 = Expect<Equal<Debug<Merge<{ été?: true }, { été: true }>>, { été: true }>>
type Case10 = Expect<Equal<Debug<Merge<{ ''?: unknown; deck: null }, {}>>, { ''?: unknown; deck: null }>>
type Case11 = Expect<Equal<Debug<Merge<{ then: () => void }, { then?: 7n }>>, { then?: 7n }>>
type Case12 = Expect<Equal<Debug<Merge<{ Id: 'Oban' }, { Id: []; ports: RegExp }>>, { Id: []; ports: RegExp }>>
type Case13 = Expect<Equal<Debug<Merge<{ Id?: Date }, { readonly Id?: string[] }>>, { readonly Id?: string[] }>>
type Case14 = Expect<Equal<Debug<Merge<{ map: () => void; push: () => void }, {}>>, { map: () => void; push: () => void }>>
type Case15 = Expect<Equal<Debug<Merge<{ readonly '': '7' }, { été: () => void }>>, { readonly '': '7'; été: () => void }>>
type Case16 = Expect<Equal<Debug<Merge<{}, { readonly '7': bigint; deck: 7[][] }>>, { readonly '7': bigint; deck: 7[][] }>>
type Case17 = Expect<Equal<Debug<Merge<{ 1: string[] }, Entry>>, { 1: string[] }>>
type Case18 = Expect<Equal<Debug<Merge<{ été: any }, { été: unknown[]; 12: false }>>, { été: unknown[]; 12: false }>>
type Case19 = Expect<Equal<Debug<Merge<{}, { prototype?: object; 1: readonly [7] }>>, { prototype?: object; 1: readonly [7] }>>
type Case20 = Expect<Equal<Debug<Merge<{ 0?: any; readonly Id?: 0; '': never[] }, {}>>, { 0?: any; readonly Id?: 0; '': never[] }>>
type Case21 = Expect<Equal<Debug<Merge<{ deck: -1; x: symbol }, { Id: string | null }>>, { deck: -1; x: symbol; Id: string | null }>>
type Case22 = Expect<Equal<Debug<Merge<{ id: 7; 1: undefined }, { id: 7; deck: 'Oban' }>>, { 1: undefined; id: 7; deck: 'Oban' }>>
type Case23 = Expect<Equal<Debug<Merge<{ '7': readonly number[] }, { readonly '7'?: any }>>, { readonly '7'?: any }>>
type Case24 = Expect<Equal<Debug<Merge<{ _tag?: any; 0: 7 }, { readonly 0: 7n; _tag?: [] }>>, { readonly 0: 7n; _tag?: [] }>>
type Case25 = Expect<Equal<Debug<Merge<{ readonly then?: () => void }, { then?: () => void }>>, { then?: () => void }>>
type Case26 = Expect<Equal<Debug<Merge<{ 0: ''; x: (id: number) => string }, { fare: 'Oban' }>>, { 0: ''; x: (id: number) => string; fare: 'Oban' }>>
type Case27 = Expect<Equal<Debug<Merge<{ length?: number }, { length: any; port: () => void }>>, { length: any; port: () => void }>>
type Case28 = Expect<Equal<Debug<Merge<{ 1.5?: [string, number] }, { 1.5: symbol; '7': number }>>, { 1.5: symbol; '7': number }>>
type Case29 = Expect<Equal<Debug<Merge<{ readonly 12: undefined }, { 0: string; 'a.b': RegExp }>>, { readonly 12: undefined; 0: string; 'a.b': RegExp }>>
type Case30 = Expect<Equal<Debug<Merge<{ id: {} }, Entry2>>, { id: {}; name?: string | string[] }>>
type Case31 = Expect<Equal<Debug<Merge<{ 1?: Error; 12: ''; prototype?: undefined }, { port: unknown }>>, { 1?: Error; 12: ''; prototype?: undefined; port: unknown }>>
type Case32 = Expect<Equal<Debug<Merge<{ size: Set<7>; x: { in: { id?: 7 } } }, { readonly x?: never }>>, { size: Set<7>; readonly x?: never }>>
type Case33 = Expect<Equal<Debug<Merge<{ readonly name: never; readonly '7': Date }, { _tag: unknown[] }>>, { readonly name: never; readonly '7': Date; _tag: unknown[] }>>
type Case34 = Expect<Equal<Debug<Merge<{ length: number }, { length?: []; readonly 0?: Uppercase<string> }>>, { length?: []; readonly 0?: Uppercase<string> }>>
type Case35 = Expect<Equal<Debug<Merge<{ 1: string[]; 1.5?: []; 'first-class': object }, { deck: string[] }>>, { 1: string[]; 1.5?: []; 'first-class': object; deck: string[] }>>
type Case36 = Expect<Equal<Debug<Merge<Entry, { readonly name: 'Oban'; ports: unknown[] }>>, { readonly name: 'Oban'; ports: unknown[] }>>
type Case37 = Expect<Equal<Debug<Merge<{ port: number | undefined }, { fare: string[]; '7'?: 'day' | 'night' }>>, { port: number | undefined; fare: string[]; '7'?: 'day' | 'night' }>>
type Case38 = Expect<Equal<Debug<Merge<{ 0: string; readonly length: 1 }, Entry3>>, { 0: string; length: never }>>
type Case39 = Expect<Equal<Debug<Merge<{ '7': true }, { '7'?: -1; lastStop: string; then?: { readonly at?: string } }>>, { '7'?: -1; lastStop: string; then?: { readonly at?: string } }>>
type Case40 = Expect<Equal<Debug<Merge<{ 12: Error; _tag: { id: 7 } & { at: 7 } }, { readonly _tag?: Uppercase<string> }>>, { 12: Error; readonly _tag?: Uppercase<string> }>>
type Case41 = Expect<Equal<Debug<Merge<{ readonly _tag: never }, { _tag: 'day' | 'night'; lastStop: { in: { id?: 7 } } }>>, { _tag: 'day' | 'night'; lastStop: { in: { id?: 7 } } }>>
type Case42 = Expect<Equal<Debug<Merge<Entry4, { 'first-class': 7 }>>, { Id?: Date; toString: () => string; 'first-class': 7 }>>
type Case43 = Expect<Equal<Debug<Merge<{ ports: string | number; readonly length: () => void }, { ports: new () => Date }>>, { readonly length: () => void; ports: new () => Date }>>
type Case44 = Expect<Equal<Debug<Merge<{ été: unknown[]; then: number | undefined; '7'?: [7?] }, { 'on time': []; 1: [] }>>, { été: unknown[]; then: number | undefined; '7'?: [7?]; 'on time': []; 1: [] }>>
type Case45 = Expect<Equal<Debug<Merge<{ '7': Date; 'on time'?: any }, { 'on time': number | undefined; Id: readonly [7] }>>, { '7': Date; 'on time': number | undefined; Id: readonly [7] }>>
type Case46 = Expect<Equal<Debug<Merge<{ x: Promise<string> }, Entry5>>, { x: [7?]; 1.5?: readonly [7]; Id: 0 }>>
type Case47 = Expect<Equal<Debug<Merge<{ readonly 1: '7'; 12: string }, { 12: [7?]; readonly 'first-class'?: string | null }>>, { readonly 1: '7'; 12: [7?]; readonly 'first-class'?: string | null }>>
type Case48 = Expect<Equal<Debug<Merge<{ readonly fare?: Date | null | undefined }, { readonly fare?: null; Id?: undefined }>>, { readonly fare?: null; Id?: undefined }>>
type Case49 = Expect<Equal<Debug<Merge<{ port: RegExp; size: number }, Entry6>>, { port: -1; readonly size: never }>>
type Case50 = Expect<Equal<Debug<Merge<{ name: string; length: number }, { name: (number | undefined)[]; readonly length?: string }>>, { name: (number | undefined)[]; readonly length?: string }>>
type Case51 = Expect<Equal<Debug<Merge<{ name?: string; then: [] }, { name?: never; then: symbol; 12: any; 1?: { [key: string]: 7 } }>>, { name?: never; then: symbol; 12: any; 1?: { [key: string]: 7 } }>>
type Case52 = Expect<Equal<Debug<Merge<{ prototype: 7; readonly getTime: 7 }, { getTime: string; prototype: 7; 'a.b'?: { id: number } }>>, { getTime: string; prototype: 7; 'a.b'?: { id: number } }>>
type Case53 = Expect<Equal<Debug<Merge<{ fare: 7; [mark]?: RegExp }, { readonly fare: string | null }>>, { [mark]?: RegExp; readonly fare: string | null }>>
type Case54 = Expect<Equal<Debug<Merge<{ ''?: ''; readonly ports?: never; port?: new () => Date }, { '': Set<7>; readonly ports: never }>>, { port?: new () => Date; '': Set<7>; readonly ports: never }>>
type Case55 = Expect<Equal<Debug<Merge<Entry7, { size: never; lastStop?: any }>>, { valueOf: () => number; size: never; lastStop?: any }>>
type Case56 = Expect<Equal<Debug<Merge<{ readonly 0: { name: string; message: string } }, { readonly 0: { id: number }; deck: Date; Id: 0 }>>, { readonly 0: { id: number }; deck: Date; Id: 0 }>>
type Case57 = Expect<Equal<Debug<Merge<{ then: unknown; id: object; readonly Id: number | undefined }, { Id: null; toString: () => string }>>, { then: unknown; id: object; Id: null; toString: () => string }>>
type Case58 = Expect<Equal<Debug<Merge<{ length: (id: number) => string; fare: undefined; readonly été?: readonly number[] }, { été: 7[][] }>>, { length: (id: number) => string; fare: undefined; été: 7[][] }>>
type Case59 = Expect<Equal<Debug<Merge<{ _tag?: () => void; readonly Id: string | number }, { Id?: false; '7'?: null; id?: Uppercase<string> }>>, { _tag?: () => void; Id?: false; '7'?: null; id?: Uppercase<string> }>>
type Case60 = Expect<Equal<Debug<Merge<Entry8, { été: { id: number }; x: 7 }>>, { lastStop?: string[]; été: { id: number }; x: 7 }>>
type Case61 = Expect<Equal<Debug<Merge<{ readonly size: { readonly at?: string } }, { size: { [key: string]: 7 }; 'on time'?: 'day' | 'night' }>>, { size: { [key: string]: 7 }; 'on time'?: 'day' | 'night' }>>
type Case62 = Expect<Equal<Debug<Merge<{ 'on time': { id: number }; readonly lastStop: number }, { lastStop: { name: string; message: string } }>>, { 'on time': { id: number }; lastStop: { name: string; message: string } }>>
type Case63 = Expect<Equal<Debug<Merge<{ _tag?: Set<7>; été: true }, { _tag?: () => void; readonly fare: readonly [7]; 'a.b'?: string | number }>>, { été: true; _tag?: () => void; readonly fare: readonly [7]; 'a.b'?: string | number }>>
type Case64 = Expect<Equal<Debug<Merge<{ deck: never; length: string[]; 'a.b': (number | undefined)[] }, Entry9>>, { deck: never; length: string[]; 'a.b'?: never }>>
type Case65 = Expect<Equal<Debug<Merge<{ '7': symbol; 'a.b': Date | null | undefined; length: unknown[] }, { '7': Promise<string>; 'a.b'?: null }>>, { length: unknown[]; '7': Promise<string>; 'a.b'?: null }>>
type Case66 = Expect<Equal<Debug<Merge<{ readonly then: RegExp; readonly 12: ''; name: { id: 7 } & { at: 7 } }, { then: bigint; readonly 12: '' }>>, { name: { id: 7 } & { at: 7 }; then: bigint; readonly 12: '' }>>
type Case67 = Expect<Equal<Debug<Merge<Entry10, { '': null; 1?: [string, number]; readonly x: 0 }>>, { '': null; 1?: [string, number]; readonly x: 0 }>>
type Case68 = Expect<Equal<Debug<Merge<{ getTime: () => number; toISOString: () => string }, { getTime: [string, number]; id?: never[]; deck: any }>>, { toISOString: () => string; getTime: [string, number]; id?: never[]; deck: any }>>
type Case69 = Expect<Equal<Debug<Merge<{ then: any; lastStop: string | string[]; readonly fare?: undefined }, { then: Error; readonly fare: never[] }>>, { lastStop: string | string[]; then: Error; readonly fare: never[] }>>
type Case70 = Expect<Equal<Debug<Merge<{ prototype: (id: number) => string; readonly 12: Promise<string>; readonly 1: readonly [7] }, { deck: bigint }>>, { prototype: (id: number) => string; readonly 12: Promise<string>; readonly 1: readonly [7]; deck: bigint }>>
type Case71 = Expect<Equal<Debug<Merge<{ '7'?: { name: string; message: string }; fare?: -1; '': [string, number] }, { 'on time'?: 7n; readonly 12: any }>>, { '7'?: { name: string; message: string }; fare?: -1; '': [string, number]; 'on time'?: 7n; readonly 12: any }>>
type Case72 = Expect<Equal<Debug<Merge<Entry11, { 'a.b'?: 'Oban'; prototype: '7'; port: Error }>>, { constructor: () => void; 'a.b'?: 'Oban'; prototype: '7'; port: Error }>>
type Case73 = Expect<Equal<Debug<Merge<{ 1.5?: { length: number }; '7'?: Promise<string> }, { readonly [mark]: unknown }>>, { 1.5?: { length: number }; '7'?: Promise<string>; readonly [mark]: unknown }>>
type Case74 = Expect<Equal<Debug<Merge<Entry12, { id: unknown; readonly Id: never }>>, { fare?: (number | undefined)[]; size: never; id: unknown; readonly Id: never }>>
type Case75 = Expect<Equal<Debug<Merge<{ size?: symbol; readonly '7'?: {}; 'first-class': unknown }, { 'first-class'?: unknown; readonly 12: string | null }>>, { size?: symbol; readonly '7'?: {}; 'first-class'?: unknown; readonly 12: string | null }>>
type Case76 = Expect<Equal<Debug<Merge<{ readonly name: string; readonly message: string }, { readonly name?: RegExp; message: symbol; size: Date | null | undefined }>>, { readonly name?: RegExp; message: symbol; size: Date | null | undefined }>>
type Case77 = Expect<Equal<Debug<Merge<{ call: () => void; apply: () => void; readonly bind: () => void }, { apply: readonly number[]; call?: { readonly at?: string } }>>, { readonly bind: () => void; apply: readonly number[]; call?: { readonly at?: string } }>>
type Case78 = Expect<Equal<Debug<Merge<{ 'a.b': Map<string, number>; constructor: () => void; readonly prototype: RegExp }, { 'a.b': unknown; prototype: RegExp; _tag: bigint }>>, { constructor: () => void; 'a.b': unknown; prototype: RegExp; _tag: bigint }>>
type Case79 = Expect<Equal<Debug<Merge<Entry13, Entry14>>, { port?: undefined; été: any; deck: string | null; ports: null; 12: Map<string, number> }>>
type Case80 = Expect<Equal<Debug<Merge<{ été?: never; readonly 'on time': undefined; port?: 'day' | 'night' }, { readonly port: 7n; 'on time'?: unknown; 'a.b': never; 1.5: boolean }>>, { été?: never; readonly port: 7n; 'on time'?: unknown; 'a.b': never; 1.5: boolean }>>
type Case81 = Expect<Equal<Debug<Merge<{ readonly name: string | null; toString: () => string; readonly length?: number }, { name: never; readonly length?: boolean; readonly deck: number }>>, { toString: () => string; name: never; readonly length?: boolean; readonly deck: number }>>
type Case82 = Expect<Equal<Debug<Merge<{ lastStop: readonly [7]; 1: bigint; 'first-class'?: { id: number } }, Entry15>>, { 'first-class'?: { id: number }; lastStop: [string, number]; 1?: never; id?: Function; _tag?: {} }>>
type Case83 = Expect<Equal<Debug<Merge<{ readonly size: number; has: () => boolean; readonly get: () => void }, { get?: Date | null | undefined; size?: Map<string, number>; x?: []; constructor: () => void }>>, { has: () => boolean; get?: Date | null | undefined; size?: Map<string, number>; x?: []; constructor: () => void }>>
type Case84 = Expect<Equal<Debug<Merge<{ [tag]?: string | number; readonly [mark]: string | null }, { readonly [mark]: null; [tag]: unknown }>>, { readonly [mark]: null; [tag]: unknown }>>
