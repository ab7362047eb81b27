// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5e191fcc0fb8
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { CreatePayload } from './template'

interface Entry { id: string; createdAt: Date; updatedAt: Date; created?: number }
interface Entry2 { id: string; createdAt: Date; updatedAt: Date; '': null; length: Date }
interface Entry3 { id: string; createdAt: Date; updatedAt: Date; then: boolean; ids: any }
declare const mark: unique symbol
interface Entry4 { id: string; createdAt: Date; readonly updatedAt: Date; valueOf: never; valid: '' }
interface Entry5 { id: string; createdAt: Date; updatedAt: Date; readonly x?: undefined; ownerId: false }
declare const tag: unique symbol
interface Entry6 { id: string; createdAt: Date; updatedAt: Date; 'a.b': 'day' | 'night'; ids: number | undefined }
interface Entry7 { id: string; readonly createdAt: Date; updatedAt: Date; 'a.b': Map<string, number>; valid: any }
interface Entry8 { id: string; createdAt: Date; readonly updatedAt: Date; '': string; valid: (id: number) => string }
interface Entry9 { id: string; createdAt: Date; updatedAt: Date; valueOf: never; createdAtUtc: (number | undefined)[] }
interface Entry10 { id: string; createdAt: Date; updatedAt: Date; readonly lastStop: string | string[]; readonly 12: true }
interface Entry11 { id: string; createdAt: Date; updatedAt: Date; x: unknown; toString?: () => void; valid: Date | null | undefined }
interface Entry12 { id: string; createdAt: Date; updatedAt: Date; readonly [tag]: boolean; x: string[] }
interface Entry13 { id: string; readonly createdAt: Date; updatedAt: Date; 'first-class': never; 'on time'?: unknown; ownerId: Map<string, number> }
interface Entry14 { id: string; readonly createdAt: Date; updatedAt: Date; 'on time': Date; readonly lastStop?: string; deletedAt: [string, number] }
interface Entry15 { readonly id: string; createdAt: Date; readonly updatedAt: Date; readonly port?: undefined; 1: (number | undefined)[]; updatedBy: [] }
interface Entry16 { id: string; createdAt: Date; updatedAt: Date; length: Promise<string>; [mark]?: string; readonly updatedBy: string[] }

type Case1 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date }>>, {}>>
type Case2 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 1?: [] }>>, { 1?: [] }>>
type Case3 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; ids: 7 }>>, { ids: 7 }>>
type Case4 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; x: any }>>, { x: any }>>
type Case5 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 0: null }>>, { 0: null }>>
type Case6 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date }>>, {}>>
type Case7 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; ID?: null }>>, { ID?: null }>>
type Case8 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; ID: string }>>, { ID: string }>>
type Case9 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 'first-class': 7; ids?: string }>>, { 'first-class': 7; ids?: string }>>
type Case10 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; fare: 'Oban'; 12: string | number }>>, { fare: 'Oban'; 12: string | number }>>
type Case11 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; toString?: number; ids: undefined }>>, { toString?: number; ids: undefined }>>
type Case12 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly fare: () => void }>>, { readonly fare: () => void }>>
type Case13 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; toString?: string; 12: [] }>>, { toString?: string; 12: [] }>>
type Case14 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 12: any; updatedBy?: RegExp }>>, { 12: any; updatedBy?: RegExp }>>
type Case15 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; seats: symbol; length: never }>>, { seats: symbol; length: never }>>
type Case16 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 'on time': null; created: any }>>, { 'on time': null; created: any }>>
type Case17 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; port?: unknown; name: null; ids?: Date }>>, { port?: unknown; name: null; ids?: Date }>>
type Case18 = Expect<Equal<Debug<CreatePayload<Entry>>, { created?: number }>>
type Case19 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; lastStop: RegExp; 0: number | undefined }>>, { lastStop: RegExp; 0: number | undefined }>>
type Case20 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; port?: { id: number }; readonly x: number }>>, { port?: { id: number }; readonly x: number }>>
type Case21 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly then: string[]; ownerId: unknown }>>, { readonly then: string[]; ownerId: unknown }>>
type Case22 = Expect<Equal<Debug<CreatePayload<Entry2>>, { '': null; length: Date }>>
type Case23 = Expect<Equal<Debug<CreatePayload<Entry3>>, { then: boolean; ids: any }>>
type Case24 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date; length: 'Oban'; created: true }>>, { length: 'Oban'; created: true }>>
type Case25 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly 0?: number | undefined; deletedAt?: Date }>>, { readonly 0?: number | undefined; deletedAt?: Date }>>
type Case26 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; deck?: RegExp; readonly fare?: []; created: string }>>, { deck?: RegExp; readonly fare?: []; created: string }>>
type Case27 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; [mark]?: unknown }>>, { [mark]?: unknown }>>
type Case28 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; '': string | string[]; createdAtUtc: symbol }>>, { '': string | string[]; createdAtUtc: symbol }>>
type Case29 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date; deck: string | null; valid: unknown }>>, { deck: string | null; valid: unknown }>>
type Case30 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; x: string[]; deletedAt?: () => void }>>, { x: string[]; deletedAt?: () => void }>>
type Case31 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; port: 7; constructor: any; ownerId: number | undefined }>>, { port: 7; constructor: any; ownerId: number | undefined }>>
type Case32 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; 'a.b'?: string | number; 1: true; valid: Date }>>, { 'a.b'?: string | number; 1: true; valid: Date }>>
type Case33 = Expect<Equal<Debug<CreatePayload<Entry4>>, { valueOf: never; valid: '' }>>
type Case34 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; name: any; seats: string | string[]; created?: 7 }>>, { name: any; seats: string | string[]; created?: 7 }>>
type Case35 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly x: boolean; deletedAt?: string | string[] }>>, { readonly x: boolean; deletedAt?: string | string[] }>>
type Case36 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date; seats: bigint; valid?: { length: number } }>>, { seats: bigint; valid?: { length: number } }>>
type Case37 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly 1?: string; then?: string | null; updatedBy: 'Oban' }>>, { readonly 1?: string; then?: string | null; updatedBy: 'Oban' }>>
type Case38 = Expect<Equal<Debug<CreatePayload<Entry5>>, { readonly x?: undefined; ownerId: false }>>
type Case39 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 12?: 'Oban'; 0: { length: number }; readonly ID?: [] }>>, { 12?: 'Oban'; 0: { length: number }; readonly ID?: [] }>>
type Case40 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; 0?: symbol; port?: readonly number[]; updatedBy: any }>>, { 0?: symbol; port?: readonly number[]; updatedBy: any }>>
type Case41 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; seats: true; 'a.b'?: () => void; created?: readonly [7] }>>, { seats: true; 'a.b'?: () => void; created?: readonly [7] }>>
type Case42 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; [tag]: 0; ids?: [string, number] }>>, { [tag]: 0; ids?: [string, number] }>>
type Case43 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 1: readonly [7]; 'a.b': string; readonly updatedBy: { id: number } }>>, { 1: readonly [7]; 'a.b': string; readonly updatedBy: { id: number } }>>
type Case44 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 0?: any; length?: (id: number) => string; ownerId: [string, number] }>>, { 0?: any; length?: (id: number) => string; ownerId: [string, number] }>>
type Case45 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; seats: Map<string, number>; port: undefined; ID?: readonly number[] }>>, { seats: Map<string, number>; port: undefined; ID?: readonly number[] }>>
type Case46 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; readonly length: bigint; constructor?: () => void }>>, { readonly length: bigint; constructor?: () => void }>>
type Case47 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; deck?: { length: number }; readonly lastStop: []; ID: { id: number } }>>, { deck?: { length: number }; readonly lastStop: []; ID: { id: number } }>>
type Case48 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; port: boolean; deck?: readonly [7]; readonly ownerId: 'day' | 'night' }>>, { port: boolean; deck?: readonly [7]; readonly ownerId: 'day' | 'night' }>>
type Case49 = Expect<Equal<Debug<CreatePayload<Entry6>>, { 'a.b': 'day' | 'night'; ids: number | undefined }>>
type Case50 = Expect<Equal<Debug<CreatePayload<Entry7>>, { 'a.b': Map<string, number>; valid: any }>>
type Case51 = Expect<Equal<Debug<CreatePayload<Entry8>>, { '': string; valid: (id: number) => string }>>
type Case52 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 'a.b'?: 'day' | 'night'; 'first-class': string | number; valid?: undefined }>>, { 'a.b'?: 'day' | 'night'; 'first-class': string | number; valid?: undefined }>>
type Case53 = Expect<Equal<Debug<CreatePayload<Entry9>>, { valueOf: never; createdAtUtc: (number | undefined)[] }>>
type Case54 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly seats: null; 'first-class': undefined; createdAtUtc?: string | null }>>, { readonly seats: null; 'first-class': undefined; createdAtUtc?: string | null }>>
type Case55 = Expect<Equal<Debug<CreatePayload<Entry10>>, { readonly lastStop: string | string[]; readonly 12: true }>>
type Case56 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly x: Promise<string>; fare: symbol; ids?: { id: string; createdAt: Date } }>>, { readonly x: Promise<string>; fare: symbol; ids?: { id: string; createdAt: Date } }>>
type Case57 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; toString: boolean; readonly 'a.b': Promise<string>; updatedBy?: [string, number] }>>, { toString: boolean; readonly 'a.b': Promise<string>; updatedBy?: [string, number] }>>
type Case58 = Expect<Equal<Debug<CreatePayload<Entry11>>, { x: unknown; toString?: () => void; valid: Date | null | undefined }>>
type Case59 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly [mark]: Date; 'on time': RegExp; ID: 0 }>>, { readonly [mark]: Date; 'on time': RegExp; ID: 0 }>>
type Case60 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly 'first-class'?: number | undefined; ''?: [string, number]; readonly deletedAt?: '' }>>, { readonly 'first-class'?: number | undefined; ''?: [string, number]; readonly deletedAt?: '' }>>
type Case61 = Expect<Equal<Debug<CreatePayload<Entry12>>, { readonly [tag]: boolean; x: string[] }>>
type Case62 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; [tag]: RegExp; '': any; createdAtUtc?: { readonly at?: string } }>>, { [tag]: RegExp; '': any; createdAtUtc?: { readonly at?: string } }>>
type Case63 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; ''?: 'day' | 'night'; then: { id: string; createdAt: Date }; ID?: (id: number) => string }>>, { ''?: 'day' | 'night'; then: { id: string; createdAt: Date }; ID?: (id: number) => string }>>
type Case64 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; constructor?: readonly number[]; readonly then?: Date; readonly created?: string | number }>>, { constructor?: readonly number[]; readonly then?: Date; readonly created?: string | number }>>
type Case65 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; readonly 12: { length: number }; readonly name: ''; readonly ownerId: () => void }>>, { readonly 12: { length: number }; readonly name: ''; readonly ownerId: () => void }>>
type Case66 = Expect<Equal<Debug<CreatePayload<Entry13>>, { 'first-class': never; 'on time'?: unknown; ownerId: Map<string, number> }>>
type Case67 = Expect<Equal<Debug<CreatePayload<Entry14>>, { 'on time': Date; readonly lastStop?: string; deletedAt: [string, number] }>>
type Case68 = Expect<Equal<Debug<CreatePayload<Entry15>>, { readonly port?: undefined; 1: (number | undefined)[]; updatedBy: [] }>>
type Case69 = Expect<Equal<Debug<CreatePayload<Entry16>>, { length: Promise<string>; [mark]?: string; readonly updatedBy: string[] }>>
