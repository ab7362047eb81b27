// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2b532bd8ae66
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { WithTimestamps } from './template'

interface Entry { 'a.b'?: false; 1?: symbol; length: 'Oban' }
interface Entry2 { id: unknown; '': 'Oban'; readonly created: 0 }
interface Entry3 { '': string | string[]; 1?: boolean; 'a.b': [] }
declare const mark: unique symbol
interface Entry4 { deck: never; 12: number; updatedAtUtc: Map<string, number> }
declare const tag: unique symbol
interface Entry5 { valueOf: { readonly at?: string }; name?: true; readonly created: symbol }
interface Entry6 { [mark]: string | null; updatedAtUtc: [] }
interface Entry7 { length: string; readonly valueOf: number; seats: undefined; created: symbol }
interface Entry8 { readonly 'a.b': number | undefined; readonly '': { length: number }; deletedAt: 7 }
interface Entry9 { [mark]: null; readonly 'a.b': () => void; 1: RegExp; created?: Date }

type Case1 = Expect<Equal<Debug<WithTimestamps<{}>>, { createdAt: Date; updatedAt: Date }>>
type Case2 = Expect<Equal<Debug<WithTimestamps<{ id: 7 }>>, { id: 7; createdAt: Date; updatedAt: Date }>>
type Case3 = Expect<Equal<Debug<WithTimestamps<{ 12: null }>>, { 12: null; createdAt: Date; updatedAt: Date }>>
type Case4 = Expect<Equal<Debug<WithTimestamps<{ deletedAt?: bigint }>>, { deletedAt?: bigint; createdAt: Date; updatedAt: Date }>>
type Case5 = Expect<Equal<Debug<WithTimestamps<{ '': []; created?: RegExp }>>, { '': []; created?: RegExp; createdAt: Date; updatedAt: Date }>>
type Case6 = Expect<Equal<Debug<WithTimestamps<{ then: ''; created: number }>>, { then: ''; created: number; createdAt: Date; updatedAt: Date }>>
type Case7 = Expect<Equal<Debug<WithTimestamps<{ 1: unknown; then?: () => void; created: 7 }>>, { 1: unknown; then?: () => void; created: 7; createdAt: Date; updatedAt: Date }>>
type Case8 = Expect<Equal<Debug<WithTimestamps<{ fare: Date | null | undefined; ''?: never }>>, { fare: Date | null | undefined; ''?: never; createdAt: Date; updatedAt: Date }>>
type Case9 = Expect<Equal<Debug<WithTimestamps<{ 0?: RegExp; readonly created?: [string, number] }>>, { 0?: RegExp; readonly created?: [string, number]; createdAt: Date; updatedAt: Date }>>
type Case10 = Expect<Equal<Debug<WithTimestamps<{ readonly length: string; readonly 0?: 7; port: 7 }>>, { readonly length: string; readonly 0?: 7; port: 7; createdAt: Date; updatedAt: Date }>>
type Case11 = Expect<Equal<Debug<WithTimestamps<{ readonly name?: []; 12: any; 'first-class': Date }>>, { readonly name?: []; 12: any; 'first-class': Date; createdAt: Date; updatedAt: Date }>>
type Case12 = Expect<Equal<Debug<WithTimestamps<{ 0: any; then: []; x: number; readonly created: 'Oban' }>>, { 0: any; then: []; x: number; readonly created: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case13 = Expect<Equal<Debug<WithTimestamps<{ toString?: { id: number }; deletedAt: Promise<string> }>>, { toString?: { id: number }; deletedAt: Promise<string>; createdAt: Date; updatedAt: Date }>>
type Case14 = Expect<Equal<Debug<WithTimestamps<{ id: number; valueOf: [string, number]; fare: () => void }>>, { id: number; valueOf: [string, number]; fare: () => void; createdAt: Date; updatedAt: Date }>>
type Case15 = Expect<Equal<Debug<WithTimestamps<{ readonly name: () => void; '': null; 0: Promise<string> }>>, { readonly name: () => void; '': null; 0: Promise<string>; createdAt: Date; updatedAt: Date }>>
type Case16 = Expect<Equal<Debug<WithTimestamps<{ x: () => void; 0: any; lastStop?: never; created: boolean }>>, { x: () => void; 0: any; lastStop?: never; created: boolean; createdAt: Date; updatedAt: Date }>>
type Case17 = Expect<Equal<Debug<WithTimestamps<{ toString: false; 'on time': number | undefined; 0?: string }>>, { toString: false; 'on time': number | undefined; 0?: string; createdAt: Date; updatedAt: Date }>>
type Case18 = Expect<Equal<Debug<WithTimestamps<{ readonly 'first-class'?: number; fare: 0; constructor: unknown }>>, { readonly 'first-class'?: number; fare: 0; constructor: unknown; createdAt: Date; updatedAt: Date }>>
type Case19 = Expect<Equal<Debug<WithTimestamps<{ 1?: string | number; 0: { length: number }; created?: undefined }>>, { 1?: string | number; 0: { length: number }; created?: undefined; createdAt: Date; updatedAt: Date }>>
type Case20 = Expect<Equal<Debug<WithTimestamps<{ seats: [string, number]; 12: false; created: number | undefined }>>, { seats: [string, number]; 12: false; created: number | undefined; createdAt: Date; updatedAt: Date }>>
type Case21 = Expect<Equal<Debug<WithTimestamps<Entry>>, { 'a.b'?: false; 1?: symbol; length: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case22 = Expect<Equal<Debug<WithTimestamps<{ 0: any; ''?: string[]; readonly length: null; readonly created: [] }>>, { 0: any; ''?: string[]; readonly length: null; readonly created: []; createdAt: Date; updatedAt: Date }>>
type Case23 = Expect<Equal<Debug<WithTimestamps<{ readonly lastStop?: 'Oban'; then?: null; 1: (id: number) => string }>>, { readonly lastStop?: 'Oban'; then?: null; 1: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case24 = Expect<Equal<Debug<WithTimestamps<{ toString?: never; readonly port: string | string[]; deletedAt?: [] }>>, { toString?: never; readonly port: string | string[]; deletedAt?: []; createdAt: Date; updatedAt: Date }>>
type Case25 = Expect<Equal<Debug<WithTimestamps<Entry2>>, { id: unknown; '': 'Oban'; readonly created: 0; createdAt: Date; updatedAt: Date }>>
type Case26 = Expect<Equal<Debug<WithTimestamps<Entry3>>, { '': string | string[]; 1?: boolean; 'a.b': []; createdAt: Date; updatedAt: Date }>>
type Case27 = Expect<Equal<Debug<WithTimestamps<{ 12: string | number; deck: string; 0: unknown; updatedAtUtc: boolean }>>, { 12: string | number; deck: string; 0: unknown; updatedAtUtc: boolean; createdAt: Date; updatedAt: Date }>>
type Case28 = Expect<Equal<Debug<WithTimestamps<{ then: Promise<string>; length: string | string[]; updatedAtUtc: null }>>, { then: Promise<string>; length: string | string[]; updatedAtUtc: null; createdAt: Date; updatedAt: Date }>>
type Case29 = Expect<Equal<Debug<WithTimestamps<{ 0?: boolean; fare: 0; valueOf: { id: number }; created: string | number }>>, { 0?: boolean; fare: 0; valueOf: { id: number }; created: string | number; createdAt: Date; updatedAt: Date }>>
type Case30 = Expect<Equal<Debug<WithTimestamps<{ fare: readonly [7]; seats?: 'Oban'; port: () => void; deletedAt: RegExp }>>, { fare: readonly [7]; seats?: 'Oban'; port: () => void; deletedAt: RegExp; createdAt: Date; updatedAt: Date }>>
type Case31 = Expect<Equal<Debug<WithTimestamps<{ 'on time': never; readonly 12?: any; 0?: bigint; updatedAtUtc: undefined }>>, { 'on time': never; readonly 12?: any; 0?: bigint; updatedAtUtc: undefined; createdAt: Date; updatedAt: Date }>>
type Case32 = Expect<Equal<Debug<WithTimestamps<{ 'on time': null; ''?: Map<string, number>; deletedAt: { length: number } }>>, { 'on time': null; ''?: Map<string, number>; deletedAt: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case33 = Expect<Equal<Debug<WithTimestamps<{ 0: (id: number) => string; length?: readonly [7]; ''?: readonly number[] }>>, { 0: (id: number) => string; length?: readonly [7]; ''?: readonly number[]; createdAt: Date; updatedAt: Date }>>
type Case34 = Expect<Equal<Debug<WithTimestamps<{ readonly port: any; then?: string | null; valueOf: { readonly at?: string } }>>, { readonly port: any; then?: string | null; valueOf: { readonly at?: string }; createdAt: Date; updatedAt: Date }>>
type Case35 = Expect<Equal<Debug<WithTimestamps<{ ''?: any; deck?: 'day' | 'night'; readonly 'on time'?: 0; updatedAtUtc: true }>>, { ''?: any; deck?: 'day' | 'night'; readonly 'on time'?: 0; updatedAtUtc: true; createdAt: Date; updatedAt: Date }>>
type Case36 = Expect<Equal<Debug<WithTimestamps<{ constructor?: unknown; readonly 0: (id: number) => string; updatedAtUtc: false }>>, { constructor?: unknown; readonly 0: (id: number) => string; updatedAtUtc: false; createdAt: Date; updatedAt: Date }>>
type Case37 = Expect<Equal<Debug<WithTimestamps<{ fare: bigint; name: { id: number }; port?: false; deletedAt: string | string[] }>>, { fare: bigint; name: { id: number }; port?: false; deletedAt: string | string[]; createdAt: Date; updatedAt: Date }>>
type Case38 = Expect<Equal<Debug<WithTimestamps<{ length: string | null; constructor: boolean; deletedAt: (number | undefined)[] }>>, { length: string | null; constructor: boolean; deletedAt: (number | undefined)[]; createdAt: Date; updatedAt: Date }>>
type Case39 = Expect<Equal<Debug<WithTimestamps<{ [mark]?: any; length?: Date; created: string }>>, { [mark]?: any; length?: Date; created: string; createdAt: Date; updatedAt: Date }>>
type Case40 = Expect<Equal<Debug<WithTimestamps<{ 'first-class': Date; readonly x: RegExp; updatedAtUtc: { readonly at?: string } }>>, { 'first-class': Date; readonly x: RegExp; updatedAtUtc: { readonly at?: string }; createdAt: Date; updatedAt: Date }>>
type Case41 = Expect<Equal<Debug<WithTimestamps<{ name: unknown; 'a.b': undefined; seats: Promise<string>; deletedAt: readonly [7] }>>, { name: unknown; 'a.b': undefined; seats: Promise<string>; deletedAt: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case42 = Expect<Equal<Debug<WithTimestamps<Entry4>>, { deck: never; 12: number; updatedAtUtc: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case43 = Expect<Equal<Debug<WithTimestamps<{ toString: []; readonly 1?: string | null; name: ''; deletedAt?: Map<string, number> }>>, { toString: []; readonly 1?: string | null; name: ''; deletedAt?: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case44 = Expect<Equal<Debug<WithTimestamps<{ deck?: number | undefined; valueOf?: []; 'a.b': number | undefined; deletedAt?: null }>>, { deck?: number | undefined; valueOf?: []; 'a.b': number | undefined; deletedAt?: null; createdAt: Date; updatedAt: Date }>>
type Case45 = Expect<Equal<Debug<WithTimestamps<{ length: string | null; x?: readonly number[]; fare: readonly [7]; deletedAt: string[] }>>, { length: string | null; x?: readonly number[]; fare: readonly [7]; deletedAt: string[]; createdAt: Date; updatedAt: Date }>>
type Case46 = Expect<Equal<Debug<WithTimestamps<{ valueOf?: 'Oban'; name: 7; lastStop: Date | null | undefined; created: string | number }>>, { valueOf?: 'Oban'; name: 7; lastStop: Date | null | undefined; created: string | number; createdAt: Date; updatedAt: Date }>>
type Case47 = Expect<Equal<Debug<WithTimestamps<{ constructor: string[]; 'on time': readonly number[]; readonly name: unknown; created?: 7 }>>, { constructor: string[]; 'on time': readonly number[]; readonly name: unknown; created?: 7; createdAt: Date; updatedAt: Date }>>
type Case48 = Expect<Equal<Debug<WithTimestamps<{ [tag]?: string[]; name?: { id: number }; readonly x: '' }>>, { [tag]?: string[]; name?: { id: number }; readonly x: ''; createdAt: Date; updatedAt: Date }>>
type Case49 = Expect<Equal<Debug<WithTimestamps<{ id: bigint; name: readonly number[]; valueOf: string | number; deletedAt: 'day' | 'night' }>>, { id: bigint; name: readonly number[]; valueOf: string | number; deletedAt: 'day' | 'night'; createdAt: Date; updatedAt: Date }>>
type Case50 = Expect<Equal<Debug<WithTimestamps<{ readonly then?: string[]; 'on time': string; readonly fare?: symbol; updatedAtUtc: () => void }>>, { readonly then?: string[]; 'on time': string; readonly fare?: symbol; updatedAtUtc: () => void; createdAt: Date; updatedAt: Date }>>
type Case51 = Expect<Equal<Debug<WithTimestamps<Entry5>>, { valueOf: { readonly at?: string }; name?: true; readonly created: symbol; createdAt: Date; updatedAt: Date }>>
type Case52 = Expect<Equal<Debug<WithTimestamps<Entry6>>, { [mark]: string | null; updatedAtUtc: []; createdAt: Date; updatedAt: Date }>>
type Case53 = Expect<Equal<Debug<WithTimestamps<{ seats: unknown; [tag]: () => void; 0?: Date | null | undefined }>>, { seats: unknown; [tag]: () => void; 0?: Date | null | undefined; createdAt: Date; updatedAt: Date }>>
type Case54 = Expect<Equal<Debug<WithTimestamps<{ 1: [string, number]; seats?: 7; constructor: Date | null | undefined; created: { length: number } }>>, { 1: [string, number]; seats?: 7; constructor: Date | null | undefined; created: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case55 = Expect<Equal<Debug<WithTimestamps<Entry7>>, { length: string; readonly valueOf: number; seats: undefined; created: symbol; createdAt: Date; updatedAt: Date }>>
type Case56 = Expect<Equal<Debug<WithTimestamps<{ readonly then?: never; constructor?: null; [mark]: any; deletedAt: 0 }>>, { readonly then?: never; constructor?: null; [mark]: any; deletedAt: 0; createdAt: Date; updatedAt: Date }>>
type Case57 = Expect<Equal<Debug<WithTimestamps<Entry8>>, { readonly 'a.b': number | undefined; readonly '': { length: number }; deletedAt: 7; createdAt: Date; updatedAt: Date }>>
type Case58 = Expect<Equal<Debug<WithTimestamps<{ seats: { length: number }; 'a.b': (number | undefined)[]; id: any; readonly updatedAtUtc: { id: number } }>>, { seats: { length: number }; 'a.b': (number | undefined)[]; id: any; readonly updatedAtUtc: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case59 = Expect<Equal<Debug<WithTimestamps<Entry9>>, { [mark]: null; readonly 'a.b': () => void; 1: RegExp; created?: Date; createdAt: Date; updatedAt: Date }>>
type Case60 = Expect<Equal<Debug<WithTimestamps<{ '': Date; [mark]?: () => void; readonly 'first-class': readonly number[]; updatedAtUtc?: string | number }>>, { '': Date; [mark]?: () => void; readonly 'first-class': readonly number[]; updatedAtUtc?: string | number; createdAt: Date; updatedAt: Date }>>
type Case61 = Expect<Equal<Debug<WithTimestamps<{ [tag]: string | number; 12?: string | string[]; readonly toString: readonly number[]; updatedAtUtc?: [string, number] }>>, { [tag]: string | number; 12?: string | string[]; readonly toString: readonly number[]; updatedAtUtc?: [string, number]; createdAt: Date; updatedAt: Date }>>
