// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ab305fad69bd
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { WithTimestamps } from './template'

interface Entry { updatedAtUtc?: '' }
interface Entry2 { 'a.b'?: false; 1?: symbol; length: 'Oban' }
interface Entry3 { '': string | string[]; 1?: boolean; 'a.b': [] }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry4 { name: 7; readonly 12: 'Oban'; created: string | string[] }
interface Entry5 { ''?: Promise<string>; name: []; 12?: (id: number) => string }
interface Entry6 { 0?: (number | undefined)[]; readonly deletedAt: { id: number } }
interface Entry7 { port: unknown; x: never; [tag]: 'Oban' }
interface Entry8 { length: string; readonly valueOf: number; seats: undefined; created: symbol }
interface Entry9 { 12?: any; readonly 'first-class'?: { readonly at?: string }; id: RegExp; readonly deletedAt: null }
interface Entry10 { readonly deck: string | null; readonly [mark]: () => void; 1: (number | undefined)[] }

type Case1 = Expect<Equal<Debug<WithTimestamps<{}>>, { createdAt: Date; updatedAt: Date }>>
type Case2 = Expect<Equal<Debug<WithTimestamps<{ id: 7 }>>, { id: 7; createdAt: Date; updatedAt: Date }>>
type Case3 = Expect<Equal<Debug<WithTimestamps<{ 0: Date }>>, { 0: Date; createdAt: Date; updatedAt: Date }>>
type Case4 = Expect<Equal<Debug<WithTimestamps<{ 0: null }>>, { 0: null; createdAt: Date; updatedAt: Date }>>
type Case5 = Expect<Equal<Debug<WithTimestamps<{ then: ''; created: number }>>, { then: ''; created: number; createdAt: Date; updatedAt: Date }>>
type Case6 = Expect<Equal<Debug<WithTimestamps<{ valueOf: []; updatedAtUtc?: 7 }>>, { valueOf: []; updatedAtUtc?: 7; createdAt: Date; updatedAt: Date }>>
type Case7 = Expect<Equal<Debug<WithTimestamps<{ 0: Date; 'a.b': 'day' | 'night' }>>, { 0: Date; 'a.b': 'day' | 'night'; createdAt: Date; updatedAt: Date }>>
type Case8 = Expect<Equal<Debug<WithTimestamps<{ readonly 'a.b': RegExp; length?: string }>>, { readonly 'a.b': RegExp; length?: string; createdAt: Date; updatedAt: Date }>>
type Case9 = Expect<Equal<Debug<WithTimestamps<Entry>>, { updatedAtUtc?: ''; createdAt: Date; updatedAt: Date }>>
type Case10 = Expect<Equal<Debug<WithTimestamps<{ 12: false; '': any; updatedAtUtc: symbol }>>, { 12: false; '': any; updatedAtUtc: symbol; createdAt: Date; updatedAt: Date }>>
type Case11 = Expect<Equal<Debug<WithTimestamps<{ readonly lastStop?: ''; toString: bigint }>>, { readonly lastStop?: ''; toString: bigint; createdAt: Date; updatedAt: Date }>>
type Case12 = Expect<Equal<Debug<WithTimestamps<{ port: []; 'first-class': 0; fare: undefined }>>, { port: []; 'first-class': 0; fare: undefined; createdAt: Date; updatedAt: Date }>>
type Case13 = Expect<Equal<Debug<WithTimestamps<{ 'a.b': symbol; updatedAtUtc: readonly number[] }>>, { 'a.b': symbol; updatedAtUtc: readonly number[]; createdAt: Date; updatedAt: Date }>>
type Case14 = Expect<Equal<Debug<WithTimestamps<{ '': true; readonly constructor: string | number }>>, { '': true; readonly constructor: string | number; createdAt: Date; updatedAt: Date }>>
type Case15 = Expect<Equal<Debug<WithTimestamps<{ 1?: unknown; readonly id?: 7; fare: null; created: 0 }>>, { 1?: unknown; readonly id?: 7; fare: null; created: 0; createdAt: Date; updatedAt: Date }>>
type Case16 = Expect<Equal<Debug<WithTimestamps<{ 0: any; then: []; x: number; readonly created: 'Oban' }>>, { 0: any; then: []; x: number; readonly created: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case17 = Expect<Equal<Debug<WithTimestamps<{ length: unknown; 'first-class'?: number; valueOf: true }>>, { length: unknown; 'first-class'?: number; valueOf: true; createdAt: Date; updatedAt: Date }>>
type Case18 = Expect<Equal<Debug<WithTimestamps<{ 'first-class'?: Date | null | undefined; created?: Date }>>, { 'first-class'?: Date | null | undefined; created?: Date; createdAt: Date; updatedAt: Date }>>
type Case19 = Expect<Equal<Debug<WithTimestamps<{ fare: { id: number }; 0: 'day' | 'night'; deletedAt: false }>>, { fare: { id: number }; 0: 'day' | 'night'; deletedAt: false; createdAt: Date; updatedAt: Date }>>
type Case20 = Expect<Equal<Debug<WithTimestamps<{ seats: [string, number]; 12: false; created: number | undefined }>>, { seats: [string, number]; 12: false; created: number | undefined; createdAt: Date; updatedAt: Date }>>
type Case21 = Expect<Equal<Debug<WithTimestamps<Entry2>>, { 'a.b'?: false; 1?: symbol; length: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case22 = Expect<Equal<Debug<WithTimestamps<{ 'on time': string | number; 'a.b': { length: number }; x: RegExp }>>, { 'on time': string | number; 'a.b': { length: number }; x: RegExp; createdAt: Date; updatedAt: Date }>>
type Case23 = Expect<Equal<Debug<WithTimestamps<{ seats?: () => void; 'on time'?: undefined; 1: { length: number } }>>, { seats?: () => void; 'on time'?: undefined; 1: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case24 = Expect<Equal<Debug<WithTimestamps<{ 0: any; ''?: string[]; readonly length: null; readonly created: [] }>>, { 0: any; ''?: string[]; readonly length: null; readonly created: []; createdAt: Date; updatedAt: Date }>>
type Case25 = Expect<Equal<Debug<WithTimestamps<{ then?: { readonly at?: string }; x: string | string[]; '': boolean }>>, { then?: { readonly at?: string }; x: string | string[]; '': boolean; createdAt: Date; updatedAt: Date }>>
type Case26 = Expect<Equal<Debug<WithTimestamps<Entry3>>, { '': string | string[]; 1?: boolean; 'a.b': []; createdAt: Date; updatedAt: Date }>>
type Case27 = Expect<Equal<Debug<WithTimestamps<{ 12: string | number; deck: string; 0: unknown; updatedAtUtc: boolean }>>, { 12: string | number; deck: string; 0: unknown; updatedAtUtc: boolean; createdAt: Date; updatedAt: Date }>>
type Case28 = Expect<Equal<Debug<WithTimestamps<{ then: Promise<string>; length: string | string[]; updatedAtUtc: null }>>, { then: Promise<string>; length: string | string[]; updatedAtUtc: null; createdAt: Date; updatedAt: Date }>>
type Case29 = Expect<Equal<Debug<WithTimestamps<{ id: number | undefined; seats: 'day' | 'night'; lastStop?: () => void }>>, { id: number | undefined; seats: 'day' | 'night'; lastStop?: () => void; createdAt: Date; updatedAt: Date }>>
type Case30 = Expect<Equal<Debug<WithTimestamps<{ x: number | undefined; 0?: string | null; readonly created?: undefined }>>, { x: number | undefined; 0?: string | null; readonly created?: undefined; createdAt: Date; updatedAt: Date }>>
type Case31 = Expect<Equal<Debug<WithTimestamps<{ 0?: boolean; fare: 0; valueOf: { id: number }; created: string | number }>>, { 0?: boolean; fare: 0; valueOf: { id: number }; created: string | number; createdAt: Date; updatedAt: Date }>>
type Case32 = Expect<Equal<Debug<WithTimestamps<{ fare: readonly [7]; seats?: 'Oban'; port: () => void; deletedAt: RegExp }>>, { fare: readonly [7]; seats?: 'Oban'; port: () => void; deletedAt: RegExp; createdAt: Date; updatedAt: Date }>>
type Case33 = Expect<Equal<Debug<WithTimestamps<{ 'on time': never; readonly 12?: any; 0?: bigint; updatedAtUtc: undefined }>>, { 'on time': never; readonly 12?: any; 0?: bigint; updatedAtUtc: undefined; createdAt: Date; updatedAt: Date }>>
type Case34 = Expect<Equal<Debug<WithTimestamps<{ 'on time': null; ''?: Map<string, number>; deletedAt: { length: number } }>>, { 'on time': null; ''?: Map<string, number>; deletedAt: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case35 = Expect<Equal<Debug<WithTimestamps<{ constructor: Promise<string>; readonly 'a.b': string[]; then?: () => void }>>, { constructor: Promise<string>; readonly 'a.b': string[]; then?: () => void; createdAt: Date; updatedAt: Date }>>
type Case36 = Expect<Equal<Debug<WithTimestamps<{ readonly id: never; valueOf: string[]; deletedAt: Date | null | undefined }>>, { readonly id: never; valueOf: string[]; deletedAt: Date | null | undefined; createdAt: Date; updatedAt: Date }>>
type Case37 = Expect<Equal<Debug<WithTimestamps<{ [tag]?: 0; readonly deletedAt: () => void }>>, { [tag]?: 0; readonly deletedAt: () => void; createdAt: Date; updatedAt: Date }>>
type Case38 = Expect<Equal<Debug<WithTimestamps<{ 1: number; name?: number; readonly x?: never; created: (id: number) => string }>>, { 1: number; name?: number; readonly x?: never; created: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case39 = Expect<Equal<Debug<WithTimestamps<{ constructor?: unknown; readonly 0: (id: number) => string; updatedAtUtc: false }>>, { constructor?: unknown; readonly 0: (id: number) => string; updatedAtUtc: false; createdAt: Date; updatedAt: Date }>>
type Case40 = Expect<Equal<Debug<WithTimestamps<{ length: string | null; constructor: boolean; deletedAt: (number | undefined)[] }>>, { length: string | null; constructor: boolean; deletedAt: (number | undefined)[]; createdAt: Date; updatedAt: Date }>>
type Case41 = Expect<Equal<Debug<WithTimestamps<{ [mark]?: any; length?: Date; created: string }>>, { [mark]?: any; length?: Date; created: string; createdAt: Date; updatedAt: Date }>>
type Case42 = Expect<Equal<Debug<WithTimestamps<Entry4>>, { name: 7; readonly 12: 'Oban'; created: string | string[]; createdAt: Date; updatedAt: Date }>>
type Case43 = Expect<Equal<Debug<WithTimestamps<{ 'on time': unknown; readonly toString?: 'day' | 'night'; created?: readonly [7] }>>, { 'on time': unknown; readonly toString?: 'day' | 'night'; created?: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case44 = Expect<Equal<Debug<WithTimestamps<{ name: unknown; 'a.b': undefined; seats: Promise<string>; deletedAt: readonly [7] }>>, { name: unknown; 'a.b': undefined; seats: Promise<string>; deletedAt: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case45 = Expect<Equal<Debug<WithTimestamps<Entry5>>, { ''?: Promise<string>; name: []; 12?: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case46 = Expect<Equal<Debug<WithTimestamps<{ toString: []; readonly 1?: string | null; name: ''; deletedAt?: Map<string, number> }>>, { toString: []; readonly 1?: string | null; name: ''; deletedAt?: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case47 = Expect<Equal<Debug<WithTimestamps<Entry6>>, { 0?: (number | undefined)[]; readonly deletedAt: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case48 = Expect<Equal<Debug<WithTimestamps<{ 'first-class': 0; readonly length?: string[]; 0: never; updatedAtUtc: 'day' | 'night' }>>, { 'first-class': 0; readonly length?: string[]; 0: never; updatedAtUtc: 'day' | 'night'; createdAt: Date; updatedAt: Date }>>
type Case49 = Expect<Equal<Debug<WithTimestamps<{ length: string | null; x?: readonly number[]; fare: readonly [7]; deletedAt: string[] }>>, { length: string | null; x?: readonly number[]; fare: readonly [7]; deletedAt: string[]; createdAt: Date; updatedAt: Date }>>
type Case50 = Expect<Equal<Debug<WithTimestamps<{ readonly fare?: any; 1: (number | undefined)[]; then: 'day' | 'night'; deletedAt: true }>>, { readonly fare?: any; 1: (number | undefined)[]; then: 'day' | 'night'; deletedAt: true; createdAt: Date; updatedAt: Date }>>
type Case51 = Expect<Equal<Debug<WithTimestamps<{ lastStop: Map<string, number>; readonly 12?: symbol; name?: null; updatedAtUtc?: RegExp }>>, { lastStop: Map<string, number>; readonly 12?: symbol; name?: null; updatedAtUtc?: RegExp; createdAt: Date; updatedAt: Date }>>
type Case52 = Expect<Equal<Debug<WithTimestamps<{ constructor: string[]; 'on time': readonly number[]; readonly name: unknown; created?: 7 }>>, { constructor: string[]; 'on time': readonly number[]; readonly name: unknown; created?: 7; createdAt: Date; updatedAt: Date }>>
type Case53 = Expect<Equal<Debug<WithTimestamps<{ id: bigint; name: readonly number[]; valueOf: string | number; deletedAt: 'day' | 'night' }>>, { id: bigint; name: readonly number[]; valueOf: string | number; deletedAt: 'day' | 'night'; createdAt: Date; updatedAt: Date }>>
type Case54 = Expect<Equal<Debug<WithTimestamps<{ x: { id: number }; readonly deck: () => void; readonly toString: never; updatedAtUtc?: number }>>, { x: { id: number }; readonly deck: () => void; readonly toString: never; updatedAtUtc?: number; createdAt: Date; updatedAt: Date }>>
type Case55 = Expect<Equal<Debug<WithTimestamps<Entry7>>, { port: unknown; x: never; [tag]: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case56 = Expect<Equal<Debug<WithTimestamps<{ 1: [string, number]; seats?: 7; constructor: Date | null | undefined; created: { length: number } }>>, { 1: [string, number]; seats?: 7; constructor: Date | null | undefined; created: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case57 = Expect<Equal<Debug<WithTimestamps<Entry8>>, { length: string; readonly valueOf: number; seats: undefined; created: symbol; createdAt: Date; updatedAt: Date }>>
type Case58 = Expect<Equal<Debug<WithTimestamps<{ readonly then?: never; constructor?: null; [mark]: any; deletedAt: 0 }>>, { readonly then?: never; constructor?: null; [mark]: any; deletedAt: 0; createdAt: Date; updatedAt: Date }>>
type Case59 = Expect<Equal<Debug<WithTimestamps<{ readonly [mark]?: never; seats: []; id: readonly [7]; deletedAt: Date }>>, { readonly [mark]?: never; seats: []; id: readonly [7]; deletedAt: Date; createdAt: Date; updatedAt: Date }>>
type Case60 = Expect<Equal<Debug<WithTimestamps<{ id: any; [tag]: Date; 0: number | undefined; deletedAt?: readonly number[] }>>, { id: any; [tag]: Date; 0: number | undefined; deletedAt?: readonly number[]; createdAt: Date; updatedAt: Date }>>
type Case61 = Expect<Equal<Debug<WithTimestamps<Entry9>>, { 12?: any; readonly 'first-class'?: { readonly at?: string }; id: RegExp; readonly deletedAt: null; createdAt: Date; updatedAt: Date }>>
type Case62 = Expect<Equal<Debug<WithTimestamps<{ then: 7; seats?: bigint; readonly [tag]: { readonly at?: string }; created: [string, number] }>>, { then: 7; seats?: bigint; readonly [tag]: { readonly at?: string }; created: [string, number]; createdAt: Date; updatedAt: Date }>>
type Case63 = Expect<Equal<Debug<WithTimestamps<Entry10>>, { readonly deck: string | null; readonly [mark]: () => void; 1: (number | undefined)[]; createdAt: Date; updatedAt: Date }>>
