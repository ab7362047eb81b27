// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c5247e25090a
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { WithTimestamps } from './template'

interface Entry {}
interface Entry2 { x: any; _tag?: '7'; 'on time': [7?] }
interface Entry3 { _tag: Error; id?: Function; lastStop: any }
declare const tag: unique symbol
interface Entry4 { x: unknown[]; readonly lastStop: null; deletedAt?: [] }
interface Entry5 { port?: Date | null | undefined; readonly ports: unknown }
interface Entry6 { readonly '7'?: RegExp; lastStop: new () => Date; 12: 'Oban' }
interface Entry7 { readonly été: [string, number]; name: string; created?: readonly number[] }
declare const mark: unique symbol
interface Entry8 { getTime: () => number; toISOString: () => string; readonly created: (number | undefined)[] }

type Case1 = Expect<Equal<Debug<WithTimestamps<{}>>, { createdAt: Date; updatedAt: Date }>>
type Case2 = Expect<Equal<Debug<WithTimestamps<{ 0: 0 }>>, { 0: 0; createdAt: Date; updatedAt: Date }>>
type Case3 = Expect<Equal<Debug<WithTimestamps<{ 1: 7n }>>, { 1: 7n; createdAt: Date; updatedAt: Date }>>
type Case4 = Expect<Equal<Debug<WithTimestamps<{ '7': 7 }>>, { '7': 7; createdAt: Date; updatedAt: Date }>>
type Case5 = Expect<Equal<Debug<WithTimestamps<Entry>>, { createdAt: Date; updatedAt: Date }>>
type Case6 = Expect<Equal<Debug<WithTimestamps<{ valueOf: () => number }>>, { valueOf: () => number; createdAt: Date; updatedAt: Date }>>
type Case7 = Expect<Equal<Debug<WithTimestamps<{ ''?: never[]; '7': boolean }>>, { ''?: never[]; '7': boolean; createdAt: Date; updatedAt: Date }>>
type Case8 = Expect<Equal<Debug<WithTimestamps<{ 0: bigint; created?: RegExp }>>, { 0: bigint; created?: RegExp; createdAt: Date; updatedAt: Date }>>
type Case9 = Expect<Equal<Debug<WithTimestamps<{ length: -1; created: boolean }>>, { length: -1; created: boolean; createdAt: Date; updatedAt: Date }>>
type Case10 = Expect<Equal<Debug<WithTimestamps<{ name: RegExp; lastStop: Date }>>, { name: RegExp; lastStop: Date; createdAt: Date; updatedAt: Date }>>
type Case11 = Expect<Equal<Debug<WithTimestamps<{ name: string; Id: ''; id: any }>>, { name: string; Id: ''; id: any; createdAt: Date; updatedAt: Date }>>
type Case12 = Expect<Equal<Debug<WithTimestamps<{ 'a.b'?: string | number; Id: -1 }>>, { 'a.b'?: string | number; Id: -1; createdAt: Date; updatedAt: Date }>>
type Case13 = Expect<Equal<Debug<WithTimestamps<{ été?: 7; readonly created: true }>>, { été?: 7; readonly created: true; createdAt: Date; updatedAt: Date }>>
type Case14 = Expect<Equal<Debug<WithTimestamps<{ id?: Set<7>; x?: never; then?: [7?] }>>, { id?: Set<7>; x?: never; then?: [7?]; createdAt: Date; updatedAt: Date }>>
type Case15 = Expect<Equal<Debug<WithTimestamps<{ '7': unknown; '': any; created?: bigint }>>, { '7': unknown; '': any; created?: bigint; createdAt: Date; updatedAt: Date }>>
type Case16 = Expect<Equal<Debug<WithTimestamps<{ prototype: 7; getTime: 7; deletedAt: false }>>, { prototype: 7; getTime: 7; deletedAt: false; createdAt: Date; updatedAt: Date }>>
type Case17 = Expect<Equal<Debug<WithTimestamps<{ fare: Uppercase<string>; readonly created: 0 }>>, { fare: Uppercase<string>; readonly created: 0; createdAt: Date; updatedAt: Date }>>
type Case18 = Expect<Equal<Debug<WithTimestamps<{ readonly 'on time'?: 0; updatedAtUtc: RegExp }>>, { readonly 'on time'?: 0; updatedAtUtc: RegExp; createdAt: Date; updatedAt: Date }>>
type Case19 = Expect<Equal<Debug<WithTimestamps<{ Id: string | string[]; port: 7n; prototype?: true }>>, { Id: string | string[]; port: 7n; prototype?: true; createdAt: Date; updatedAt: Date }>>
type Case20 = Expect<Equal<Debug<WithTimestamps<{ id: { [key: string]: 7 }; readonly deletedAt: Date }>>, { id: { [key: string]: 7 }; readonly deletedAt: Date; createdAt: Date; updatedAt: Date }>>
type Case21 = Expect<Equal<Debug<WithTimestamps<{ name: string; length: number; created: readonly [7] }>>, { name: string; length: number; created: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case22 = Expect<Equal<Debug<WithTimestamps<{ _tag: number; readonly name: []; created?: () => void }>>, { _tag: number; readonly name: []; created?: () => void; createdAt: Date; updatedAt: Date }>>
type Case23 = Expect<Equal<Debug<WithTimestamps<{ call: () => void; apply: () => void; bind: () => void }>>, { call: () => void; apply: () => void; bind: () => void; createdAt: Date; updatedAt: Date }>>
type Case24 = Expect<Equal<Debug<WithTimestamps<{ deck: any; readonly été?: [7?]; deletedAt: () => void }>>, { deck: any; readonly été?: [7?]; deletedAt: () => void; createdAt: Date; updatedAt: Date }>>
type Case25 = Expect<Equal<Debug<WithTimestamps<{ fare?: number | undefined; 1?: Promise<string>; x: '' }>>, { fare?: number | undefined; 1?: Promise<string>; x: ''; createdAt: Date; updatedAt: Date }>>
type Case26 = Expect<Equal<Debug<WithTimestamps<{ ''?: null; fare?: symbol; _tag: RegExp; deletedAt: null }>>, { ''?: null; fare?: symbol; _tag: RegExp; deletedAt: null; createdAt: Date; updatedAt: Date }>>
type Case27 = Expect<Equal<Debug<WithTimestamps<{ ports: never; '7': readonly number[]; updatedAtUtc: Date }>>, { ports: never; '7': readonly number[]; updatedAtUtc: Date; createdAt: Date; updatedAt: Date }>>
type Case28 = Expect<Equal<Debug<WithTimestamps<{ readonly 1: 'day' | 'night'; 12: 7[][]; deletedAt: symbol }>>, { readonly 1: 'day' | 'night'; 12: 7[][]; deletedAt: symbol; createdAt: Date; updatedAt: Date }>>
type Case29 = Expect<Equal<Debug<WithTimestamps<Entry2>>, { x: any; _tag?: '7'; 'on time': [7?]; createdAt: Date; updatedAt: Date }>>
type Case30 = Expect<Equal<Debug<WithTimestamps<{ size: number; has: () => boolean; readonly get: () => void }>>, { size: number; has: () => boolean; readonly get: () => void; createdAt: Date; updatedAt: Date }>>
type Case31 = Expect<Equal<Debug<WithTimestamps<{ port: 7; readonly '7': { in: { id?: 7 } }; 'first-class': 0 }>>, { port: 7; readonly '7': { in: { id?: 7 } }; 'first-class': 0; createdAt: Date; updatedAt: Date }>>
type Case32 = Expect<Equal<Debug<WithTimestamps<{ 1.5: unknown; id?: unknown; Id: 7; deletedAt: string | number }>>, { 1.5: unknown; id?: unknown; Id: 7; deletedAt: string | number; createdAt: Date; updatedAt: Date }>>
type Case33 = Expect<Equal<Debug<WithTimestamps<{ 1: string | string[]; 'first-class': ''; deletedAt: undefined }>>, { 1: string | string[]; 'first-class': ''; deletedAt: undefined; createdAt: Date; updatedAt: Date }>>
type Case34 = Expect<Equal<Debug<WithTimestamps<{ 'a.b': string[]; size: 7; deletedAt?: { readonly at?: string } }>>, { 'a.b': string[]; size: 7; deletedAt?: { readonly at?: string }; createdAt: Date; updatedAt: Date }>>
type Case35 = Expect<Equal<Debug<WithTimestamps<{ 0: string; length: 1; readonly updatedAtUtc?: readonly number[] }>>, { 0: string; length: 1; readonly updatedAtUtc?: readonly number[]; createdAt: Date; updatedAt: Date }>>
type Case36 = Expect<Equal<Debug<WithTimestamps<Entry3>>, { _tag: Error; id?: Function; lastStop: any; createdAt: Date; updatedAt: Date }>>
type Case37 = Expect<Equal<Debug<WithTimestamps<{ 1.5?: readonly [7]; 1: (number | undefined)[]; updatedAtUtc: false }>>, { 1.5?: readonly [7]; 1: (number | undefined)[]; updatedAtUtc: false; createdAt: Date; updatedAt: Date }>>
type Case38 = Expect<Equal<Debug<WithTimestamps<{ readonly 0: symbol; name: Date | null | undefined; then: undefined }>>, { readonly 0: symbol; name: Date | null | undefined; then: undefined; createdAt: Date; updatedAt: Date }>>
type Case39 = Expect<Equal<Debug<WithTimestamps<{ 1: 'day' | 'night'; Id: Promise<string>; id: any; created: string[] }>>, { 1: 'day' | 'night'; Id: Promise<string>; id: any; created: string[]; createdAt: Date; updatedAt: Date }>>
type Case40 = Expect<Equal<Debug<WithTimestamps<{ readonly 'a.b'?: {}; updatedAtUtc: { name: string; message: string } }>>, { readonly 'a.b'?: {}; updatedAtUtc: { name: string; message: string }; createdAt: Date; updatedAt: Date }>>
type Case41 = Expect<Equal<Debug<WithTimestamps<{ readonly name: string; message: string; updatedAtUtc: [string, number] }>>, { readonly name: string; message: string; updatedAtUtc: [string, number]; createdAt: Date; updatedAt: Date }>>
type Case42 = Expect<Equal<Debug<WithTimestamps<{ 12: any; 1: number; 1.5: { name: string; message: string }; created: '' }>>, { 12: any; 1: number; 1.5: { name: string; message: string }; created: ''; createdAt: Date; updatedAt: Date }>>
type Case43 = Expect<Equal<Debug<WithTimestamps<{ [tag]: never; 12: 'Oban'; created?: [] }>>, { [tag]: never; 12: 'Oban'; created?: []; createdAt: Date; updatedAt: Date }>>
type Case44 = Expect<Equal<Debug<WithTimestamps<{ 0?: Map<string, number>; length: string | string[]; created: readonly [7] }>>, { 0?: Map<string, number>; length: string | string[]; created: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case45 = Expect<Equal<Debug<WithTimestamps<{ fare?: Set<7>; name: any; 1.5: unknown; readonly created: Promise<string> }>>, { fare?: Set<7>; name: any; 1.5: unknown; readonly created: Promise<string>; createdAt: Date; updatedAt: Date }>>
type Case46 = Expect<Equal<Debug<WithTimestamps<{ map: () => void; readonly push: () => void; deletedAt: { length: number } }>>, { map: () => void; readonly push: () => void; deletedAt: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case47 = Expect<Equal<Debug<WithTimestamps<{ 1?: string | null; 12: 'Oban'; readonly _tag: () => void; deletedAt?: true }>>, { 1?: string | null; 12: 'Oban'; readonly _tag: () => void; deletedAt?: true; createdAt: Date; updatedAt: Date }>>
type Case48 = Expect<Equal<Debug<WithTimestamps<{ ports: 7; then?: () => void; _tag?: { id: 7 } & { at: 7 }; created: number }>>, { ports: 7; then?: () => void; _tag?: { id: 7 } & { at: 7 }; created: number; createdAt: Date; updatedAt: Date }>>
type Case49 = Expect<Equal<Debug<WithTimestamps<Entry4>>, { x: unknown[]; readonly lastStop: null; deletedAt?: []; createdAt: Date; updatedAt: Date }>>
type Case50 = Expect<Equal<Debug<WithTimestamps<Entry5>>, { port?: Date | null | undefined; readonly ports: unknown; createdAt: Date; updatedAt: Date }>>
type Case51 = Expect<Equal<Debug<WithTimestamps<{ prototype: object; 1?: undefined; toString: () => string; created: { id: number } }>>, { prototype: object; 1?: undefined; toString: () => string; created: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case52 = Expect<Equal<Debug<WithTimestamps<{ readonly constructor: () => void; size?: { length: number }; updatedAtUtc: bigint }>>, { readonly constructor: () => void; size?: { length: number }; updatedAtUtc: bigint; createdAt: Date; updatedAt: Date }>>
type Case53 = Expect<Equal<Debug<WithTimestamps<Entry6>>, { readonly '7'?: RegExp; lastStop: new () => Date; 12: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case54 = Expect<Equal<Debug<WithTimestamps<{ 'on time': true; readonly deck: readonly [7]; port: false; readonly deletedAt?: [] }>>, { 'on time': true; readonly deck: readonly [7]; port: false; readonly deletedAt?: []; createdAt: Date; updatedAt: Date }>>
type Case55 = Expect<Equal<Debug<WithTimestamps<{ readonly id: new () => Date; 0?: (id: number) => string; deletedAt?: { id: number } }>>, { readonly id: new () => Date; 0?: (id: number) => string; deletedAt?: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case56 = Expect<Equal<Debug<WithTimestamps<{ id: symbol; readonly _tag: string | null; ports?: 7n; created: { readonly at?: string } }>>, { id: symbol; readonly _tag: string | null; ports?: 7n; created: { readonly at?: string }; createdAt: Date; updatedAt: Date }>>
type Case57 = Expect<Equal<Debug<WithTimestamps<{ 1.5: Date | null | undefined; 12: (id: number) => string; readonly été: Map<string, number> }>>, { 1.5: Date | null | undefined; 12: (id: number) => string; readonly été: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case58 = Expect<Equal<Debug<WithTimestamps<{ length: number; readonly 'a.b': Date; '7'?: boolean; readonly updatedAtUtc?: { id: number } }>>, { length: number; readonly 'a.b': Date; '7'?: boolean; readonly updatedAtUtc?: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case59 = Expect<Equal<Debug<WithTimestamps<{ 'on time': boolean; readonly 12: string[]; constructor: () => void; created: [string, number] }>>, { 'on time': boolean; readonly 12: string[]; constructor: () => void; created: [string, number]; createdAt: Date; updatedAt: Date }>>
type Case60 = Expect<Equal<Debug<WithTimestamps<{ constructor: () => void; '': '7'; readonly 'first-class': string | number; created: () => void }>>, { constructor: () => void; '': '7'; readonly 'first-class': string | number; created: () => void; createdAt: Date; updatedAt: Date }>>
type Case61 = Expect<Equal<Debug<WithTimestamps<Entry7>>, { readonly été: [string, number]; name: string; created?: readonly number[]; createdAt: Date; updatedAt: Date }>>
type Case62 = Expect<Equal<Debug<WithTimestamps<{ prototype?: (number | undefined)[]; 12: unknown; '': Function; readonly created: readonly number[] }>>, { prototype?: (number | undefined)[]; 12: unknown; '': Function; readonly created: readonly number[]; createdAt: Date; updatedAt: Date }>>
type Case63 = Expect<Equal<Debug<WithTimestamps<{ name: () => void; été: 7n; [tag]: null; created: Map<string, number> }>>, { name: () => void; été: 7n; [tag]: null; created: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case64 = Expect<Equal<Debug<WithTimestamps<{ size: number; [mark]: string; [tag]?: [] }>>, { size: number; [mark]: string; [tag]?: []; createdAt: Date; updatedAt: Date }>>
type Case65 = Expect<Equal<Debug<WithTimestamps<{ fare: unknown[]; 'a.b'?: string | number; readonly then?: [string, number]; deletedAt: Date | null | undefined }>>, { fare: unknown[]; 'a.b'?: string | number; readonly then?: [string, number]; deletedAt: Date | null | undefined; createdAt: Date; updatedAt: Date }>>
type Case66 = Expect<Equal<Debug<WithTimestamps<Entry8>>, { getTime: () => number; toISOString: () => string; readonly created: (number | undefined)[]; createdAt: Date; updatedAt: Date }>>
type Case67 = Expect<Equal<Debug<WithTimestamps<{ readonly then?: () => void; length: number; readonly [tag]: undefined; updatedAtUtc: null }>>, { readonly then?: () => void; length: number; readonly [tag]: undefined; updatedAtUtc: null; createdAt: Date; updatedAt: Date }>>
