// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 407b97f95bc2
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { CreatePayload } from './template'

interface Entry { id: string; createdAt: Date; updatedAt: Date; '': null; length: Date }
interface Entry2 { id: string; createdAt: Date; updatedAt: Date; then: boolean; ids: any }
declare const mark: unique symbol
interface Entry3 { id: string; createdAt: Date; readonly updatedAt: Date; valueOf: never; valid: '' }
interface Entry4 { id: string; createdAt: Date; updatedAt: Date; readonly x?: undefined; ownerId: false }
declare const tag: unique symbol
interface Entry5 { id: string; readonly createdAt: Date; updatedAt: Date; 'a.b': Map<string, number>; valid: any }
interface Entry6 { id: string; readonly createdAt: Date; updatedAt: Date; 1: string; deck: any; valid: undefined }
interface Entry7 { id: string; createdAt: Date; updatedAt: Date; valueOf: never; createdAtUtc: (number | undefined)[] }
interface Entry8 { id: string; readonly createdAt: Date; updatedAt: Date; lastStop?: boolean; constructor?: string; ID: any }
interface Entry9 { id: string; createdAt: Date; updatedAt: Date; then: Date; constructor: (id: number) => string; ownerId?: RegExp }
interface Entry10 { id: string; createdAt: Date; updatedAt: Date; readonly [tag]: boolean; x: string[] }
interface Entry11 { id: string; createdAt: Date; updatedAt: Date; lastStop: { length: number }; readonly seats?: never; createdAtUtc: 'day' | 'night' }
interface Entry12 { readonly id: string; createdAt: Date; readonly updatedAt: Date; readonly port?: undefined; 1: (number | undefined)[]; updatedBy: [] }
interface Entry13 { id: string; createdAt: Date; updatedAt: Date; length: Promise<string>; [mark]?: string; readonly updatedBy: string[] }

type Case1 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date }>>, {}>>
type Case2 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 1?: [] }>>, { 1?: [] }>>
type Case3 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; ids: 7 }>>, { ids: 7 }>>
type Case4 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; x: any }>>, { x: any }>>
type Case5 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date }>>, {}>>
type Case6 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; ID?: bigint }>>, { ID?: bigint }>>
type Case7 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 12: ''; length?: unknown }>>, { 12: ''; length?: unknown }>>
type Case8 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; 'first-class'?: number }>>, { 'first-class'?: number }>>
type Case9 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; fare: 'Oban'; 12: string | number }>>, { fare: 'Oban'; 12: string | number }>>
type Case10 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; toString?: number; ids: undefined }>>, { toString?: number; ids: undefined }>>
type Case11 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; readonly updatedAt: Date; created?: false }>>, { created?: false }>>
type Case12 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 12?: Date; valid?: Promise<string> }>>, { 12?: Date; valid?: Promise<string> }>>
type Case13 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly fare: () => void }>>, { readonly fare: () => void }>>
type Case14 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; seats: symbol; length: never }>>, { seats: symbol; length: never }>>
type Case15 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 'on time': null; created: any }>>, { 'on time': null; created: any }>>
type Case16 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; lastStop: RegExp; 0: number | undefined }>>, { lastStop: RegExp; 0: number | undefined }>>
type Case17 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly then: string[]; ownerId: unknown }>>, { readonly then: string[]; ownerId: unknown }>>
type Case18 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 0: { id: number }; readonly '': [] }>>, { 0: { id: number }; readonly '': [] }>>
type Case19 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 12: { readonly at?: string }; created: true }>>, { 12: { readonly at?: string }; created: true }>>
type Case20 = Expect<Equal<Debug<CreatePayload<Entry>>, { '': null; length: Date }>>
type Case21 = Expect<Equal<Debug<CreatePayload<Entry2>>, { then: boolean; ids: any }>>
type Case22 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date; length: 'Oban'; created: true }>>, { length: 'Oban'; created: true }>>
type Case23 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly 0?: number | undefined; deletedAt?: Date }>>, { readonly 0?: number | undefined; deletedAt?: Date }>>
type Case24 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; deck?: RegExp; readonly fare?: []; created: string }>>, { deck?: RegExp; readonly fare?: []; created: string }>>
type Case25 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; name: Map<string, number>; ownerId: never }>>, { name: Map<string, number>; ownerId: never }>>
type Case26 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; [mark]?: unknown }>>, { [mark]?: unknown }>>
type Case27 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; '': string | string[]; createdAtUtc: symbol }>>, { '': string | string[]; createdAtUtc: symbol }>>
type Case28 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date; deck: string | null; valid: unknown }>>, { deck: string | null; valid: unknown }>>
type Case29 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; x: string[]; deletedAt?: () => void }>>, { x: string[]; deletedAt?: () => void }>>
type Case30 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; 'a.b'?: string | number; 1: true; valid: Date }>>, { 'a.b'?: string | number; 1: true; valid: Date }>>
type Case31 = Expect<Equal<Debug<CreatePayload<Entry3>>, { valueOf: never; valid: '' }>>
type Case32 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 'on time': Date; x: true; ID: { length: number } }>>, { 'on time': Date; x: true; ID: { length: number } }>>
type Case33 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; constructor: string | number; updatedBy?: number }>>, { constructor: string | number; updatedBy?: number }>>
type Case34 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; name: any; seats: string | string[]; created?: 7 }>>, { name: any; seats: string | string[]; created?: 7 }>>
type Case35 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly x: boolean; deletedAt?: string | string[] }>>, { readonly x: boolean; deletedAt?: string | string[] }>>
type Case36 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly 1?: string; then?: string | null; updatedBy: 'Oban' }>>, { readonly 1?: string; then?: string | null; updatedBy: 'Oban' }>>
type Case37 = Expect<Equal<Debug<CreatePayload<Entry4>>, { readonly x?: undefined; ownerId: false }>>
type Case38 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; 0?: symbol; port?: readonly number[]; updatedBy: any }>>, { 0?: symbol; port?: readonly number[]; updatedBy: any }>>
type Case39 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; seats: true; 'a.b'?: () => void; created?: readonly [7] }>>, { seats: true; 'a.b'?: () => void; created?: readonly [7] }>>
type Case40 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; [tag]: 0; ids?: [string, number] }>>, { [tag]: 0; ids?: [string, number] }>>
type Case41 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 0?: any; length?: (id: number) => string; ownerId: [string, number] }>>, { 0?: any; length?: (id: number) => string; ownerId: [string, number] }>>
type Case42 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; seats: Map<string, number>; port: undefined; ID?: readonly number[] }>>, { seats: Map<string, number>; port: undefined; ID?: readonly number[] }>>
type Case43 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 'first-class': string; readonly 'on time': 7; ownerId?: string | null }>>, { 'first-class': string; readonly 'on time': 7; ownerId?: string | null }>>
type Case44 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; port: boolean; deck?: readonly [7]; readonly ownerId: 'day' | 'night' }>>, { port: boolean; deck?: readonly [7]; readonly ownerId: 'day' | 'night' }>>
type Case45 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; port?: string | null; lastStop: string[]; readonly ids: Date }>>, { port?: string | null; lastStop: string[]; readonly ids: Date }>>
type Case46 = Expect<Equal<Debug<CreatePayload<Entry5>>, { 'a.b': Map<string, number>; valid: any }>>
type Case47 = Expect<Equal<Debug<CreatePayload<Entry6>>, { 1: string; deck: any; valid: undefined }>>
type Case48 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; x: [string, number]; toString?: Date; readonly updatedBy: null }>>, { x: [string, number]; toString?: Date; readonly updatedBy: null }>>
type Case49 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly fare: []; readonly length?: bigint; valid: (id: number) => string }>>, { readonly fare: []; readonly length?: bigint; valid: (id: number) => string }>>
type Case50 = Expect<Equal<Debug<CreatePayload<Entry7>>, { valueOf: never; createdAtUtc: (number | undefined)[] }>>
type Case51 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 12?: 'Oban'; 0: { name: string; message: string }; readonly ID?: [] }>>, { 12?: 'Oban'; 0: { name: string; message: string }; readonly ID?: [] }>>
type Case52 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly seats: null; 'first-class': undefined; createdAtUtc?: string | null }>>, { readonly seats: null; 'first-class': undefined; createdAtUtc?: string | null }>>
type Case53 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly fare: { id: number }; seats?: Promise<string>; createdAtUtc?: unknown }>>, { readonly fare: { id: number }; seats?: Promise<string>; createdAtUtc?: unknown }>>
type Case54 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly x: Promise<string>; fare: symbol; ids?: { id: string; createdAt: Date } }>>, { readonly x: Promise<string>; fare: symbol; ids?: { id: string; createdAt: Date } }>>
type Case55 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; name: string | number; 'first-class'?: 'day' | 'night'; deletedAt: null }>>, { name: string | number; 'first-class'?: 'day' | 'night'; deletedAt: null }>>
type Case56 = Expect<Equal<Debug<CreatePayload<Entry8>>, { lastStop?: boolean; constructor?: string; ID: any }>>
type Case57 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; toString: { name: string; message: string }; readonly then: 0; valid: readonly [7] }>>, { toString: { name: string; message: string }; readonly then: 0; valid: readonly [7] }>>
type Case58 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; '': never; [tag]: null; readonly ID: string }>>, { '': never; [tag]: null; readonly ID: string }>>
type Case59 = Expect<Equal<Debug<CreatePayload<Entry9>>, { then: Date; constructor: (id: number) => string; ownerId?: RegExp }>>
type Case60 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly [mark]: Date; 'on time': RegExp; ID: 0 }>>, { readonly [mark]: Date; 'on time': RegExp; ID: 0 }>>
type Case61 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly 'first-class'?: number | undefined; ''?: [string, number]; readonly deletedAt?: '' }>>, { readonly 'first-class'?: number | undefined; ''?: [string, number]; readonly deletedAt?: '' }>>
type Case62 = Expect<Equal<Debug<CreatePayload<Entry10>>, { readonly [tag]: boolean; x: string[] }>>
type Case63 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; readonly 12: { id: number }; readonly name: ''; readonly ownerId: () => void }>>, { readonly 12: { id: number }; readonly name: ''; readonly ownerId: () => void }>>
type Case64 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; ''?: 'day' | 'night'; then: { id: string; createdAt: Date }; ID?: (id: number) => string }>>, { ''?: 'day' | 'night'; then: { id: string; createdAt: Date }; ID?: (id: number) => string }>>
type Case65 = Expect<Equal<Debug<CreatePayload<Entry11>>, { lastStop: { length: number }; readonly seats?: never; createdAtUtc: 'day' | 'night' }>>
type Case66 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; valueOf: any; [tag]: bigint; updatedBy?: { readonly at?: string } }>>, { valueOf: any; [tag]: bigint; updatedBy?: { readonly at?: string } }>>
type Case67 = Expect<Equal<Debug<CreatePayload<Entry12>>, { readonly port?: undefined; 1: (number | undefined)[]; updatedBy: [] }>>
type Case68 = Expect<Equal<Debug<CreatePayload<Entry13>>, { length: Promise<string>; [mark]?: string; readonly updatedBy: string[] }>>
