// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2a3e2db26e61
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { WithTimestamps } from './template'

interface Entry { readonly created: boolean }
interface Entry2 { 'a.b'?: false; 1?: symbol; length: 'Oban' }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry3 { deck: never; 12: number; updatedAtUtc: Map<string, number> }
interface Entry4 { ''?: Promise<string>; name: []; 12?: (id: number) => string }
interface Entry5 { valueOf: { id: number }; name?: true; readonly created: symbol }
interface Entry6 { port: unknown; x: never; [tag]: 'Oban' }
interface Entry7 { readonly 'a.b': number | undefined; readonly '': { length: number }; deletedAt: 7 }
interface Entry8 { readonly 12: { readonly at?: string }; 'on time': string | number; length: null; created: bigint }

type Case1 = Expect<Equal<Debug<WithTimestamps<{}>>, { createdAt: Date; updatedAt: Date }>>
type Case2 = Expect<Equal<Debug<WithTimestamps<{ id: 7 }>>, { id: 7; createdAt: Date; updatedAt: Date }>>
type Case3 = Expect<Equal<Debug<WithTimestamps<{ 0: Date }>>, { 0: Date; createdAt: Date; updatedAt: Date }>>
type Case4 = Expect<Equal<Debug<WithTimestamps<{ 0: null }>>, { 0: null; createdAt: Date; updatedAt: Date }>>
type Case5 = Expect<Equal<Debug<WithTimestamps<{ then: ''; created: number }>>, { then: ''; created: number; createdAt: Date; updatedAt: Date }>>
type Case6 = Expect<Equal<Debug<WithTimestamps<{ valueOf: []; updatedAtUtc?: 7 }>>, { valueOf: []; updatedAtUtc?: 7; createdAt: Date; updatedAt: Date }>>
type Case7 = Expect<Equal<Debug<WithTimestamps<{ readonly 'a.b': RegExp; length?: string }>>, { readonly 'a.b': RegExp; length?: string; createdAt: Date; updatedAt: Date }>>
type Case8 = Expect<Equal<Debug<WithTimestamps<{ 'a.b'?: ''; 0?: () => void; created?: [] }>>, { 'a.b'?: ''; 0?: () => void; created?: []; createdAt: Date; updatedAt: Date }>>
type Case9 = Expect<Equal<Debug<WithTimestamps<{ 12: false; '': any; updatedAtUtc: symbol }>>, { 12: false; '': any; updatedAtUtc: symbol; createdAt: Date; updatedAt: Date }>>
type Case10 = Expect<Equal<Debug<WithTimestamps<{ port: []; 'first-class': 0; fare: undefined }>>, { port: []; 'first-class': 0; fare: undefined; createdAt: Date; updatedAt: Date }>>
type Case11 = Expect<Equal<Debug<WithTimestamps<Entry>>, { readonly created: boolean; createdAt: Date; updatedAt: Date }>>
type Case12 = Expect<Equal<Debug<WithTimestamps<{ 1?: unknown; readonly id?: 7; fare: null; created: 0 }>>, { 1?: unknown; readonly id?: 7; fare: null; created: 0; createdAt: Date; updatedAt: Date }>>
type Case13 = Expect<Equal<Debug<WithTimestamps<{ 0: any; then: []; x: number; readonly created: 'Oban' }>>, { 0: any; then: []; x: number; readonly created: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case14 = Expect<Equal<Debug<WithTimestamps<{ length: unknown; 'first-class'?: number; valueOf: true }>>, { length: unknown; 'first-class'?: number; valueOf: true; createdAt: Date; updatedAt: Date }>>
type Case15 = Expect<Equal<Debug<WithTimestamps<{ 'first-class'?: Date | null | undefined; created?: Date }>>, { 'first-class'?: Date | null | undefined; created?: Date; createdAt: Date; updatedAt: Date }>>
type Case16 = Expect<Equal<Debug<WithTimestamps<{ id: ''; readonly 'first-class'?: never; created?: false }>>, { id: ''; readonly 'first-class'?: never; created?: false; createdAt: Date; updatedAt: Date }>>
type Case17 = Expect<Equal<Debug<WithTimestamps<{ then?: { id: number }; x: string | string[]; '': boolean }>>, { then?: { id: number }; x: string | string[]; '': boolean; createdAt: Date; updatedAt: Date }>>
type Case18 = Expect<Equal<Debug<WithTimestamps<{ 1: 7; readonly id: Promise<string>; updatedAtUtc: string[] }>>, { 1: 7; readonly id: Promise<string>; updatedAtUtc: string[]; createdAt: Date; updatedAt: Date }>>
type Case19 = Expect<Equal<Debug<WithTimestamps<{ name: 'day' | 'night'; id: Date; updatedAtUtc?: string | number }>>, { name: 'day' | 'night'; id: Date; updatedAtUtc?: string | number; createdAt: Date; updatedAt: Date }>>
type Case20 = Expect<Equal<Debug<WithTimestamps<Entry2>>, { 'a.b'?: false; 1?: symbol; length: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case21 = Expect<Equal<Debug<WithTimestamps<{ 0: any; ''?: string[]; readonly length: null; readonly created: [] }>>, { 0: any; ''?: string[]; readonly length: null; readonly created: []; createdAt: Date; updatedAt: Date }>>
type Case22 = Expect<Equal<Debug<WithTimestamps<{ readonly lastStop?: 'Oban'; then?: null; 1: (id: number) => string }>>, { readonly lastStop?: 'Oban'; then?: null; 1: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case23 = Expect<Equal<Debug<WithTimestamps<{ 12: string | number; deck: string; 0: unknown; updatedAtUtc: boolean }>>, { 12: string | number; deck: string; 0: unknown; updatedAtUtc: boolean; createdAt: Date; updatedAt: Date }>>
type Case24 = Expect<Equal<Debug<WithTimestamps<{ then: Promise<string>; length: string | string[]; updatedAtUtc: null }>>, { then: Promise<string>; length: string | string[]; updatedAtUtc: null; createdAt: Date; updatedAt: Date }>>
type Case25 = Expect<Equal<Debug<WithTimestamps<{ id: number | undefined; seats: 'day' | 'night'; lastStop?: () => void }>>, { id: number | undefined; seats: 'day' | 'night'; lastStop?: () => void; createdAt: Date; updatedAt: Date }>>
type Case26 = Expect<Equal<Debug<WithTimestamps<{ seats?: () => void; 'on time'?: undefined; 1: { readonly at?: string } }>>, { seats?: () => void; 'on time'?: undefined; 1: { readonly at?: string }; createdAt: Date; updatedAt: Date }>>
type Case27 = Expect<Equal<Debug<WithTimestamps<{ x: number | undefined; 0?: string | null; readonly created?: undefined }>>, { x: number | undefined; 0?: string | null; readonly created?: undefined; createdAt: Date; updatedAt: Date }>>
type Case28 = Expect<Equal<Debug<WithTimestamps<{ fare: readonly [7]; seats?: 'Oban'; port: () => void; deletedAt: RegExp }>>, { fare: readonly [7]; seats?: 'Oban'; port: () => void; deletedAt: RegExp; createdAt: Date; updatedAt: Date }>>
type Case29 = Expect<Equal<Debug<WithTimestamps<{ 'on time': never; readonly 12?: any; 0?: bigint; updatedAtUtc: undefined }>>, { 'on time': never; readonly 12?: any; 0?: bigint; updatedAtUtc: undefined; createdAt: Date; updatedAt: Date }>>
type Case30 = Expect<Equal<Debug<WithTimestamps<{ [mark]: any; id: RegExp; created: null }>>, { [mark]: any; id: RegExp; created: null; createdAt: Date; updatedAt: Date }>>
type Case31 = Expect<Equal<Debug<WithTimestamps<{ [tag]?: 0; readonly deletedAt: () => void }>>, { [tag]?: 0; readonly deletedAt: () => void; createdAt: Date; updatedAt: Date }>>
type Case32 = Expect<Equal<Debug<WithTimestamps<{ 0?: boolean; fare: 0; valueOf: { length: number }; created: string | number }>>, { 0?: boolean; fare: 0; valueOf: { length: number }; created: string | number; createdAt: Date; updatedAt: Date }>>
type Case33 = Expect<Equal<Debug<WithTimestamps<{ 'on time': null; ''?: Map<string, number>; deletedAt: { readonly at?: string } }>>, { 'on time': null; ''?: Map<string, number>; deletedAt: { readonly at?: string }; createdAt: Date; updatedAt: Date }>>
type Case34 = Expect<Equal<Debug<WithTimestamps<{ length: string | null; constructor: boolean; deletedAt: (number | undefined)[] }>>, { length: string | null; constructor: boolean; deletedAt: (number | undefined)[]; createdAt: Date; updatedAt: Date }>>
type Case35 = Expect<Equal<Debug<WithTimestamps<{ 'on time': unknown; readonly toString?: 'day' | 'night'; created?: readonly [7] }>>, { 'on time': unknown; readonly toString?: 'day' | 'night'; created?: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case36 = Expect<Equal<Debug<WithTimestamps<{ name: unknown; 'a.b': undefined; seats: Promise<string>; deletedAt: readonly [7] }>>, { name: unknown; 'a.b': undefined; seats: Promise<string>; deletedAt: readonly [7]; createdAt: Date; updatedAt: Date }>>
type Case37 = Expect<Equal<Debug<WithTimestamps<Entry3>>, { deck: never; 12: number; updatedAtUtc: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case38 = Expect<Equal<Debug<WithTimestamps<{ valueOf: null; port: readonly number[]; id?: never; deletedAt: { length: number } }>>, { valueOf: null; port: readonly number[]; id?: never; deletedAt: { length: number }; createdAt: Date; updatedAt: Date }>>
type Case39 = Expect<Equal<Debug<WithTimestamps<{ [mark]: never; 1?: unknown; then: string | null }>>, { [mark]: never; 1?: unknown; then: string | null; createdAt: Date; updatedAt: Date }>>
type Case40 = Expect<Equal<Debug<WithTimestamps<Entry4>>, { ''?: Promise<string>; name: []; 12?: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case41 = Expect<Equal<Debug<WithTimestamps<{ fare: bigint; name: { length: number }; port?: false; deletedAt: string | string[] }>>, { fare: bigint; name: { length: number }; port?: false; deletedAt: string | string[]; createdAt: Date; updatedAt: Date }>>
type Case42 = Expect<Equal<Debug<WithTimestamps<{ toString: []; readonly 1?: string | null; name: ''; deletedAt?: Map<string, number> }>>, { toString: []; readonly 1?: string | null; name: ''; deletedAt?: Map<string, number>; createdAt: Date; updatedAt: Date }>>
type Case43 = Expect<Equal<Debug<WithTimestamps<Entry5>>, { valueOf: { id: number }; name?: true; readonly created: symbol; createdAt: Date; updatedAt: Date }>>
type Case44 = Expect<Equal<Debug<WithTimestamps<{ 'first-class': 0; readonly length?: string[]; 0: never; updatedAtUtc: 'day' | 'night' }>>, { 'first-class': 0; readonly length?: string[]; 0: never; updatedAtUtc: 'day' | 'night'; createdAt: Date; updatedAt: Date }>>
type Case45 = Expect<Equal<Debug<WithTimestamps<{ length: string | null; x?: readonly number[]; fare: readonly [7]; deletedAt: string[] }>>, { length: string | null; x?: readonly number[]; fare: readonly [7]; deletedAt: string[]; createdAt: Date; updatedAt: Date }>>
type Case46 = Expect<Equal<Debug<WithTimestamps<{ toString?: never; 'on time': string[]; 'a.b': { id: number }; readonly created?: null }>>, { toString?: never; 'on time': string[]; 'a.b': { id: number }; readonly created?: null; createdAt: Date; updatedAt: Date }>>
type Case47 = Expect<Equal<Debug<WithTimestamps<{ readonly fare?: any; 1: (number | undefined)[]; then: 'day' | 'night'; deletedAt: true }>>, { readonly fare?: any; 1: (number | undefined)[]; then: 'day' | 'night'; deletedAt: true; createdAt: Date; updatedAt: Date }>>
type Case48 = Expect<Equal<Debug<WithTimestamps<{ constructor: string[]; 'on time': readonly number[]; readonly name: unknown; created?: 7 }>>, { constructor: string[]; 'on time': readonly number[]; readonly name: unknown; created?: 7; createdAt: Date; updatedAt: Date }>>
type Case49 = Expect<Equal<Debug<WithTimestamps<{ readonly [tag]: string[]; 12: any; port: string | number }>>, { readonly [tag]: string[]; 12: any; port: string | number; createdAt: Date; updatedAt: Date }>>
type Case50 = Expect<Equal<Debug<WithTimestamps<{ readonly 0?: []; readonly constructor: any; updatedAtUtc: { name: string; message: string } }>>, { readonly 0?: []; readonly constructor: any; updatedAtUtc: { name: string; message: string }; createdAt: Date; updatedAt: Date }>>
type Case51 = Expect<Equal<Debug<WithTimestamps<{ [tag]: Date; 0?: unknown; deletedAt: (id: number) => string }>>, { [tag]: Date; 0?: unknown; deletedAt: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case52 = Expect<Equal<Debug<WithTimestamps<{ 1: [string, number]; seats?: 7; constructor: Date | null | undefined; created: { id: number } }>>, { 1: [string, number]; seats?: 7; constructor: Date | null | undefined; created: { id: number }; createdAt: Date; updatedAt: Date }>>
type Case53 = Expect<Equal<Debug<WithTimestamps<{ readonly then?: string[]; 'on time': string; readonly fare?: symbol; updatedAtUtc: () => void }>>, { readonly then?: string[]; 'on time': string; readonly fare?: symbol; updatedAtUtc: () => void; createdAt: Date; updatedAt: Date }>>
type Case54 = Expect<Equal<Debug<WithTimestamps<Entry6>>, { port: unknown; x: never; [tag]: 'Oban'; createdAt: Date; updatedAt: Date }>>
type Case55 = Expect<Equal<Debug<WithTimestamps<{ seats: boolean; [tag]: RegExp; updatedAtUtc?: [string, number] }>>, { seats: boolean; [tag]: RegExp; updatedAtUtc?: [string, number]; createdAt: Date; updatedAt: Date }>>
type Case56 = Expect<Equal<Debug<WithTimestamps<{ length: { id: number }; valueOf: symbol; x: { readonly at?: string }; deletedAt: number | undefined }>>, { length: { id: number }; valueOf: symbol; x: { readonly at?: string }; deletedAt: number | undefined; createdAt: Date; updatedAt: Date }>>
type Case57 = Expect<Equal<Debug<WithTimestamps<{ x: { readonly at?: string }; readonly deck: () => void; readonly toString: never; updatedAtUtc?: number }>>, { x: { readonly at?: string }; readonly deck: () => void; readonly toString: never; updatedAtUtc?: number; createdAt: Date; updatedAt: Date }>>
type Case58 = Expect<Equal<Debug<WithTimestamps<{ readonly [mark]?: never; seats: []; id: readonly [7]; deletedAt: Date }>>, { readonly [mark]?: never; seats: []; id: readonly [7]; deletedAt: Date; createdAt: Date; updatedAt: Date }>>
type Case59 = Expect<Equal<Debug<WithTimestamps<Entry7>>, { readonly 'a.b': number | undefined; readonly '': { length: number }; deletedAt: 7; createdAt: Date; updatedAt: Date }>>
type Case60 = Expect<Equal<Debug<WithTimestamps<{ deck: number; readonly seats: 'day' | 'night'; valueOf: string | null; updatedAtUtc: (id: number) => string }>>, { deck: number; readonly seats: 'day' | 'night'; valueOf: string | null; updatedAtUtc: (id: number) => string; createdAt: Date; updatedAt: Date }>>
type Case61 = Expect<Equal<Debug<WithTimestamps<{ [tag]?: string[]; name?: { name: string; message: string }; readonly x: '' }>>, { [tag]?: string[]; name?: { name: string; message: string }; readonly x: ''; createdAt: Date; updatedAt: Date }>>
type Case62 = Expect<Equal<Debug<WithTimestamps<Entry8>>, { readonly 12: { readonly at?: string }; 'on time': string | number; length: null; created: bigint; createdAt: Date; updatedAt: Date }>>
