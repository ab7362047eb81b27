// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. eda2d3ef61eb
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { WithTimestamps } from './template'

interface Entry { updatedAtUtc?: 7 }
interface Entry2 { Id: ''; readonly then: 7n }
interface Entry3 { prototype?: object; created: 'Oban' }
interface Entry4 { length: Date; 'first-class'?: Function }
interface Entry5 { size: readonly number[]; created: () => void }
interface Entry6 { '7': Set<7>; readonly valueOf: unknown; created: 0 }
interface Entry7 { 12?: Set<7>; readonly deletedAt: string | string[] }
interface Entry8 { fare: () => void; _tag?: {}; readonly created?: [] }
interface Entry9 { '7'?: [7?]; then: never; 1: { readonly at?: string } }
declare const mark: unique symbol
interface Entry10 { readonly été: any; x?: RegExp; 12: { length: number }; created: [string, number] }
interface Entry11 { prototype: { length: number }; 'first-class': unknown[]; 12?: []; created?: number }
declare const tag: unique symbol

type Case1 = Expect<Equal<Debug<WithTimestamps<{}>>, { createdAt: Date; updatedAt: Date }>>
type Case2 = Expect<Equal<Debug<WithTimestamps<{ 1: 7n }>>, { 1: 7n; createdAt: Date; updatedAt: Date }>>
type Case3 = Expect<Equal<Debug<WithTimestamps<{ x: 7n }>>, { x: 7n; createdAt: Date; updatedAt: Date }>>
type Case4 = Expect<Equal<Debug<WithTimestamps<{ '': 7n }>>, { '': 7n; createdAt: Date; updatedAt: Date }>>
type Case5 = Expect<Equal<Debug<WithTimestamps<{ 'on time'?: -1 }>>, { 'on time'?: -1; createdAt: Date; updatedAt: Date }>>
type Case6 = Expect<Equal<Debug<WithTimestamps<{ ''?: () => void; 'a.b': 0 }>>, { ''?: () => void; 'a.b': 0; createdAt: Date; updatedAt: Date }>>
type Case7 = Expect<Equal<Debug<WithTimestamps<{ size?: number; readonly id: undefined }>>, { size?: number; readonly id: undefined; createdAt: Date; updatedAt: Date }>>
type Case8 = Expect<Equal<Debug<WithTimestamps<Entry>>, { updatedAtUtc?: 7; createdAt: Date; updatedAt: Date }>>
type Case9 = Expect<Equal<Debug<WithTimestamps<{ Id: ''; id: string; updatedAtUtc: RegExp }>>, { Id: ''; id: string; updatedAtUtc: RegExp; createdAt: Date; updatedAt: Date }>>
type Case10 = Expect<Equal<Debug<WithTimestamps<{ été: () => void; prototype: -1; deletedAt: null }>>, { été: () => void; prototype: -1; deletedAt: null; createdAt: Date; updatedAt: Date }>>
type Case11 = Expect<Equal<Debug<WithTimestamps<Entry2>>, { Id: ''; readonly then: 7n; createdAt: Date; updatedAt: Date }>>
type Case12 = Expect<Equal<Debug<WithTimestamps<{ readonly valueOf: {}; deletedAt: Promise<string> }>>, { readonly valueOf: {}; deletedAt: Promise<string>; createdAt: Date; updatedAt: Date }>>
type Case13 = Expect<Equal<Debug<WithTimestamps<{ size: 7; then?: (id: number) => string; port?: '7' }>>, { size: 7; then?: (id: number) => string; port?: '7'; createdAt: Date; updatedAt: Date }>>
type Case14 = Expect<Equal<Debug<WithTimestamps<{ toString: { id: number }; name: string[]; fare: [] }>>, { toString: { id: number }; name: string[]; fare: []; createdAt: Date; updatedAt: Date }>>
type Case15 = Expect<Equal<Debug<WithTimestamps<{ deck: never; 12: new () => Date; deletedAt?: bigint }>>, { deck: never; 12: new () => Date; deletedAt?: bigint; createdAt: Date; updatedAt: Date }>>
type Case16 = Expect<Equal<Debug<WithTimestamps<{ then: null; 12?: any; fare: 0; updatedAtUtc: symbol }>>, { then: null; 12?: any; fare: 0; updatedAtUtc: symbol; createdAt: Date; updatedAt: Date }>>
type Case17 = Expect<Equal<Debug<WithTimestamps<{ fare: RegExp; deck?: null; _tag?: number | undefined }>>, { fare: RegExp; deck?: null; _tag?: number | undefined; createdAt: Date; updatedAt: Date }>>
type Case18 = Expect<Equal<Debug<WithTimestamps<{ 12: 'Oban'; readonly '7': () => void; deletedAt?: true }>>, { 12: 'Oban'; readonly '7': () => void; deletedAt?: true; createdAt: Date; updatedAt: Date }>>
type Case19 = Expect<Equal<Debug<WithTimestamps<{ 12: never; 1: never; then?: object; updatedAtUtc: Date }>>, { 12: never; 1: never; then?: object; updatedAtUtc: Date; createdAt: Date; updatedAt: Date }>>
type Case20 = Expect<Equal<Debug<WithTimestamps<{ name: Date; readonly deck: never; fare: 'day' | 'night' }>>, { name: Date; readonly deck: never; fare: 'day' | 'night'; createdAt: Date; updatedAt: Date }>>
type Case21 = Expect<Equal<Debug<WithTimestamps<{ 1: string | number; 12: unknown; created: { id: number } }>>, { 1: string | number; 12: unknown; created: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case22 = Expect<Equal<Debug<WithTimestamps<{ '': [string, number]; prototype: readonly [7]; size: true }>>, { '': [string, number]; prototype: readonly [7]; size: true; createdAt: Date; updatedAt: Date }>>
type Case23 = Expect<Equal<Debug<WithTimestamps<Entry3>>, { prototype?: object; created: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case24 = Expect<Equal<Debug<WithTimestamps<{ x: symbol; constructor: string | number; toString?: bigint }>>, { x: symbol; constructor: string | number; toString?: bigint; createdAt: Date; updatedAt: Date }>>
type Case25 = Expect<Equal<Debug<WithTimestamps<{ name?: string; ports?: 7[][]; port?: (number | undefined)[] }>>, { name?: string; ports?: 7[][]; port?: (number | undefined)[]; createdAt: Date; updatedAt: Date }>>
type Case26 = Expect<Equal<Debug<WithTimestamps<Entry4>>, { length: Date; 'first-class'?: Function; createdAt: Date; updatedAt: Date }>>
type Case27 = Expect<Equal<Debug<WithTimestamps<{ 1: string | string[]; 'first-class': ''; deletedAt: undefined }>>, { 1: string | string[]; 'first-class': ''; deletedAt: undefined; createdAt: Date; updatedAt: Date }>>
type Case28 = Expect<Equal<Debug<WithTimestamps<{ toString?: [string, number]; 1.5: 7n; Id?: Map<string, number> }>>, { toString?: [string, number]; 1.5: 7n; Id?: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case29 = Expect<Equal<Debug<WithTimestamps<{ valueOf: any; 'a.b': Date; été: Error; deletedAt: readonly [7] }>>, { valueOf: any; 'a.b': Date; été: Error; deletedAt: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case30 = Expect<Equal<Debug<WithTimestamps<{ 1.5?: { [key: string]: 7 }; '': ''; deletedAt: readonly number[] }>>, { 1.5?: { [key: string]: 7 }; '': ''; deletedAt: readonly number[]; createdAt: Date; updatedAt: Date }>>
type Case31 = Expect<Equal<Debug<WithTimestamps<{ 1: []; readonly valueOf: string | null; port: { length: number } }>>, { 1: []; readonly valueOf: string | null; port: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case32 = Expect<Equal<Debug<WithTimestamps<{ valueOf: symbol; 1: [7?]; 12?: 7; readonly deletedAt?: () => void }>>, { valueOf: symbol; 1: [7?]; 12?: 7; readonly deletedAt?: () => void; createdAt: Date; updatedAt: Date }>>
type Case33 = Expect<Equal<Debug<WithTimestamps<{ readonly id: string[]; Id?: unknown; '7'?: Date | null | undefined }>>, { readonly id: string[]; Id?: unknown; '7'?: Date | null | undefined; createdAt: Date; updatedAt: Date }>>
type Case34 = Expect<Equal<Debug<WithTimestamps<Entry5>>, { size: readonly number[]; created: () => void; createdAt: Date; updatedAt: Date }>>
type Case35 = Expect<Equal<Debug<WithTimestamps<{ 'on time'?: unknown; constructor: string | null; deletedAt?: symbol }>>, { 'on time'?: unknown; constructor: string | null; deletedAt?: symbol; createdAt: Date; updatedAt: Date }>>
type Case36 = Expect<Equal<Debug<WithTimestamps<{ _tag: Date | null | undefined; 0: 'day' | 'night'; created: string[] }>>, { _tag: Date | null | undefined; 0: 'day' | 'night'; created: string[]; createdAt: Date; updatedAt: Date }>>
type Case37 = Expect<Equal<Debug<WithTimestamps<{ '': () => void; port: Error; ports: 7n; deletedAt: number | undefined }>>, { '': () => void; port: Error; ports: 7n; deletedAt: number | undefined; createdAt: Date; updatedAt: Date }>>
type Case38 = Expect<Equal<Debug<WithTimestamps<{ Id: -1; readonly 1.5?: null; length: string | number; created: string }>>, { Id: -1; readonly 1.5?: null; length: string | number; created: string; createdAt: Date; updatedAt: Date }>>
type Case39 = Expect<Equal<Debug<WithTimestamps<{ 0: { length: number }; fare?: readonly [7]; created: string | string[] }>>, { 0: { length: number }; fare?: readonly [7]; created: string | string[]; createdAt: Date; updatedAt: Date }>>
type Case40 = Expect<Equal<Debug<WithTimestamps<{ 12: any; 1: number; 1.5: { name: string; message: string }; created: '' }>>, { 12: any; 1: number; 1.5: { name: string; message: string }; created: ''; createdAt: Date; updatedAt: Date }>>
type Case41 = Expect<Equal<Debug<WithTimestamps<Entry6>>, { '7': Set<7>; readonly valueOf: unknown; created: 0; createdAt: Date; updatedAt: Date }>>
type Case42 = Expect<Equal<Debug<WithTimestamps<Entry7>>, { 12?: Set<7>; readonly deletedAt: string | string[]; createdAt: Date; updatedAt: Date }>>
type Case43 = Expect<Equal<Debug<WithTimestamps<Entry8>>, { fare: () => void; _tag?: {}; readonly created?: []; createdAt: Date; updatedAt: Date }>>
type Case44 = Expect<Equal<Debug<WithTimestamps<{ 'a.b'?: '7'; constructor?: boolean; prototype: unknown; deletedAt: symbol }>>, { 'a.b'?: '7'; constructor?: boolean; prototype: unknown; deletedAt: symbol; createdAt: Date; updatedAt: Date }>>
type Case45 = Expect<Equal<Debug<WithTimestamps<{ 12: {}; readonly 1?: []; 0: 'Oban'; readonly created: Map<string, number> }>>, { 12: {}; readonly 1?: []; 0: 'Oban'; readonly created: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case46 = Expect<Equal<Debug<WithTimestamps<{ id: unknown[]; fare: bigint; 1: { length: number }; updatedAtUtc: string[] }>>, { id: unknown[]; fare: bigint; 1: { length: number }; updatedAtUtc: string[]; createdAt: Date; updatedAt: Date }>>
type Case47 = Expect<Equal<Debug<WithTimestamps<Entry9>>, { '7'?: [7?]; then: never; 1: { readonly at?: string }; createdAt: Date; updatedAt: Date }>>
type Case48 = Expect<Equal<Debug<WithTimestamps<{ été?: unknown[]; 'on time'?: { in: { id?: 7 } }; Id: (number | undefined)[] }>>, { été?: unknown[]; 'on time'?: { in: { id?: 7 } }; Id: (number | undefined)[]; createdAt: Date; updatedAt: Date }>>
type Case49 = Expect<Equal<Debug<WithTimestamps<{ port: boolean; readonly été?: never[]; readonly updatedAtUtc: { id: number } }>>, { port: boolean; readonly été?: never[]; readonly updatedAtUtc: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case50 = Expect<Equal<Debug<WithTimestamps<{ 0?: unknown; readonly name: number; readonly size: number; deletedAt: () => void }>>, { 0?: unknown; readonly name: number; readonly size: number; deletedAt: () => void; createdAt: Date; updatedAt: Date }>>
type Case51 = Expect<Equal<Debug<WithTimestamps<{ x?: Function; [mark]?: any; created?: undefined }>>, { x?: Function; [mark]?: any; created?: undefined; createdAt: Date; updatedAt: Date }>>
type Case52 = Expect<Equal<Debug<WithTimestamps<{ 'on time': true; readonly deck: readonly [7]; port: false; readonly deletedAt?: [] }>>, { 'on time': true; readonly deck: readonly [7]; port: false; readonly deletedAt?: []; createdAt: Date; updatedAt: Date }>>
type Case53 = Expect<Equal<Debug<WithTimestamps<{ 'first-class'?: string | null; _tag: Uppercase<string>; 0?: Set<7>; updatedAtUtc: 0 }>>, { 'first-class'?: string | null; _tag: Uppercase<string>; 0?: Set<7>; updatedAtUtc: 0; createdAt: Date; updatedAt: Date }>>
type Case54 = Expect<Equal<Debug<WithTimestamps<{ length: number; readonly constructor: any; readonly then?: () => void; updatedAtUtc: [] }>>, { length: number; readonly constructor: any; readonly then?: () => void; updatedAtUtc: []; createdAt: Date; updatedAt: Date }>>
type Case55 = Expect<Equal<Debug<WithTimestamps<{ 0: number | undefined; lastStop: Map<string, number>; x: bigint; readonly created: number }>>, { 0: number | undefined; lastStop: Map<string, number>; x: bigint; readonly created: number; createdAt: Date; updatedAt: Date }>>
type Case56 = Expect<Equal<Debug<WithTimestamps<{ readonly fare?: []; prototype: object; toString?: 7[][]; updatedAtUtc?: string | string[] }>>, { readonly fare?: []; prototype: object; toString?: 7[][]; updatedAtUtc?: string | string[]; createdAt: Date; updatedAt: Date }>>
type Case57 = Expect<Equal<Debug<WithTimestamps<{ ports: 7; length: (number | undefined)[]; readonly 'on time': 0; deletedAt: string | number }>>, { ports: 7; length: (number | undefined)[]; readonly 'on time': 0; deletedAt: string | number; createdAt: Date; updatedAt: Date }>>
type Case58 = Expect<Equal<Debug<WithTimestamps<{ readonly 0: { readonly at?: string }; 1.5?: Date; été: null; created?: (id: number) => string }>>, { readonly 0: { readonly at?: string }; 1.5?: Date; été: null; created?: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case59 = Expect<Equal<Debug<WithTimestamps<{ constructor: number; lastStop: 7n; '': string[]; updatedAtUtc?: { name: string; message: string } }>>, { constructor: number; lastStop: 7n; '': string[]; updatedAtUtc?: { name: string; message: string }; createdAt: Date; updatedAt: Date }>>
type Case60 = Expect<Equal<Debug<WithTimestamps<{ lastStop: any; 'a.b': string; size: Uppercase<string>; readonly updatedAtUtc?: (id: number) => string }>>, { lastStop: any; 'a.b': string; size: Uppercase<string>; readonly updatedAtUtc?: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case61 = Expect<Equal<Debug<WithTimestamps<Entry10>>, { readonly été: any; x?: RegExp; 12: { length: number }; created: [string, number]; createdAt: Date; updatedAt: Date }>>
type Case62 = Expect<Equal<Debug<WithTimestamps<Entry11>>, { prototype: { length: number }; 'first-class': unknown[]; 12?: []; created?: number; createdAt: Date; updatedAt: Date }>>
type Case63 = Expect<Equal<Debug<WithTimestamps<{ [tag]: undefined; name: string; size: undefined; updatedAtUtc: string | null }>>, { [tag]: undefined; name: string; size: undefined; updatedAtUtc: string | null; createdAt: Date; updatedAt: Date }>>
type Case64 = Expect<Equal<Debug<WithTimestamps<{ toString: readonly number[]; 'on time': string; [tag]: { readonly at?: string }; updatedAtUtc: 0 }>>, { toString: readonly number[]; 'on time': string; [tag]: { readonly at?: string }; updatedAtUtc: 0; createdAt: Date; updatedAt: Date }>>
type Case65 = Expect<Equal<Debug<WithTimestamps<{ 'a.b': Error; [tag]?: never; readonly [mark]: number; updatedAtUtc: null }>>, { 'a.b': Error; [tag]?: never; readonly [mark]: number; updatedAtUtc: null; createdAt: Date; updatedAt: Date }>>
