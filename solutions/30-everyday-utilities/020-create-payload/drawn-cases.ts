// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1311f06d1057
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { CreatePayload } from './template'

interface Entry { id: string; createdAt: Date; updatedAt: Date; 1?: false; ids: never }
interface Entry2 { id: string; createdAt: Date; updatedAt: Date; ports: symbol; port: never[] }
interface Entry3 { id: string; createdAt: Date; updatedAt: Date; then?: any; ID: string | number }
interface Entry4 { id: string; createdAt: Date; readonly updatedAt: Date; ID: (id: number) => string }
interface Entry5 { id: string; readonly createdAt: Date; updatedAt: Date; prototype?: 'Oban'; '': boolean; ids: -1 }
interface Entry6 { id: string; createdAt: Date; updatedAt: Date; readonly name?: undefined; fare?: any; created: false }
interface Entry7 { readonly id: string; createdAt: Date; updatedAt: Date; Id: 7n; port: 'Oban'; readonly ID: Promise<string> }
interface Entry8 { id: string; readonly createdAt: Date; updatedAt: Date; _tag: string; constructor: unknown; valid: readonly [7] }
interface Entry9 { readonly id: string; createdAt: Date; updatedAt: Date; readonly x?: null; length: readonly number[]; ids?: any }
interface Entry10 { id: string; createdAt: Date; updatedAt: Date; readonly 'on time': Uppercase<string>; 12: string; ids: { id: number } }
interface Entry11 { id: string; createdAt: Date; updatedAt: Date; 1.5: Set<7>; '7': { readonly at?: string }; ownerId?: { in: { id?: 7 } } }
interface Entry12 { id: string; readonly createdAt: Date; updatedAt: Date; valueOf: Map<string, number>; readonly then: undefined; valid: any }
interface Entry13 { id: string; readonly createdAt: Date; readonly updatedAt: Date; _tag: { name: string; message: string }; createdAtUtc: null }
declare const mark: unique symbol
interface Entry14 { id: string; createdAt: Date; updatedAt: Date; Id: '7'; readonly [mark]?: boolean; deletedAt?: any }
declare const tag: unique symbol

type Case1 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date }>>, {}>>
type Case2 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; '': 7n }>>, { '': 7n }>>
type Case3 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; ''?: 7 }>>, { ''?: 7 }>>
type Case4 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; ID: '' }>>, { ID: '' }>>
type Case5 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; ID?: boolean }>>, { ID?: boolean }>>
type Case6 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; '7': [7?]; port: Date }>>, { '7': [7?]; port: Date }>>
type Case7 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date; 0: 0 }>>, { 0: 0 }>>
type Case8 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; x?: 7; createdAtUtc?: '7' }>>, { x?: 7; createdAtUtc?: '7' }>>
type Case9 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; created: () => void }>>, { created: () => void }>>
type Case10 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; été: RegExp; fare: () => void }>>, { été: RegExp; fare: () => void }>>
type Case11 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; 1.5: Set<7>; ids: false }>>, { 1.5: Set<7>; ids: false }>>
type Case12 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 1: []; x?: (id: number) => string }>>, { 1: []; x?: (id: number) => string }>>
type Case13 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 'a.b': new () => Date; 1?: unknown }>>, { 'a.b': new () => Date; 1?: unknown }>>
type Case14 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; name: any; updatedBy: Error }>>, { name: any; updatedBy: Error }>>
type Case15 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; size?: never; lastStop: null }>>, { size?: never; lastStop: null }>>
type Case16 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly size?: RegExp; x: readonly [7] }>>, { readonly size?: RegExp; x: readonly [7] }>>
type Case17 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 12: string[]; 1?: string; deletedAt?: Date }>>, { 12: string[]; 1?: string; deletedAt?: Date }>>
type Case18 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; size?: string | string[]; valid: unknown[] }>>, { size?: string | string[]; valid: unknown[] }>>
type Case19 = Expect<Equal<Debug<CreatePayload<Entry>>, { 1?: false; ids: never }>>
type Case20 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 'a.b': Date | null | undefined; updatedBy: -1 }>>, { 'a.b': Date | null | undefined; updatedBy: -1 }>>
type Case21 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 12: any; 1: 0; createdAtUtc?: Promise<string> }>>, { 12: any; 1: 0; createdAtUtc?: Promise<string> }>>
type Case22 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly deck: Function; toString?: undefined }>>, { readonly deck: Function; toString?: undefined }>>
type Case23 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; _tag?: string; ''?: any; ID: never[] }>>, { _tag?: string; ''?: any; ID: never[] }>>
type Case24 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; Id: { length: number }; valid: 'Oban' }>>, { Id: { length: number }; valid: 'Oban' }>>
type Case25 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; ports?: '7'; created: readonly number[] }>>, { ports?: '7'; created: readonly number[] }>>
type Case26 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; toString: ''; x?: any; deletedAt: 7[][] }>>, { toString: ''; x?: any; deletedAt: 7[][] }>>
type Case27 = Expect<Equal<Debug<CreatePayload<Entry2>>, { ports: symbol; port: never[] }>>
type Case28 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date; fare: { id: number }; valid?: null }>>, { fare: { id: number }; valid?: null }>>
type Case29 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; 12: Date; 1: never; createdAtUtc: undefined }>>, { 12: Date; 1: never; createdAtUtc: undefined }>>
type Case30 = Expect<Equal<Debug<CreatePayload<Entry3>>, { then?: any; ID: string | number }>>
type Case31 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly name: 7; '7'?: string | number; ownerId: Date }>>, { readonly name: 7; '7'?: string | number; ownerId: Date }>>
type Case32 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; constructor: string | null; ports?: [7?]; valid?: symbol }>>, { constructor: string | null; ports?: [7?]; valid?: symbol }>>
type Case33 = Expect<Equal<Debug<CreatePayload<Entry4>>, { ID: (id: number) => string }>>
type Case34 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly fare: {}; valueOf: Promise<string>; updatedBy: object }>>, { readonly fare: {}; valueOf: Promise<string>; updatedBy: object }>>
type Case35 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; name?: string[]; port: Map<string, number>; ids: 'day' | 'night' }>>, { name?: string[]; port: Map<string, number>; ids: 'day' | 'night' }>>
type Case36 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly valueOf: number; readonly Id: null; deletedAt?: unknown }>>, { readonly valueOf: number; readonly Id: null; deletedAt?: unknown }>>
type Case37 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; 'first-class': null; prototype: 7; ID?: Promise<string> }>>, { 'first-class': null; prototype: 7; ID?: Promise<string> }>>
type Case38 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; '': readonly number[]; readonly été?: []; readonly updatedBy: Date }>>, { '': readonly number[]; readonly été?: []; readonly updatedBy: Date }>>
type Case39 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; prototype: string[]; 'first-class': readonly [7]; ownerId: unknown }>>, { prototype: string[]; 'first-class': readonly [7]; ownerId: unknown }>>
type Case40 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; readonly then?: Date | null | undefined; Id: 'day' | 'night' }>>, { readonly then?: Date | null | undefined; Id: 'day' | 'night' }>>
type Case41 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly été: 0; readonly lastStop: Error; ids: string | null }>>, { readonly été: 0; readonly lastStop: Error; ids: string | null }>>
type Case42 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; readonly lastStop?: symbol; readonly deck: ''; ownerId: bigint }>>, { readonly lastStop?: symbol; readonly deck: ''; ownerId: bigint }>>
type Case43 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; été: string; _tag: { [key: string]: 7 }; valid?: string | null }>>, { été: string; _tag: { [key: string]: 7 }; valid?: string | null }>>
type Case44 = Expect<Equal<Debug<CreatePayload<Entry5>>, { prototype?: 'Oban'; '': boolean; ids: -1 }>>
type Case45 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; deck?: false; toString: { readonly at?: string }; ids?: [string, number] }>>, { deck?: false; toString: { readonly at?: string }; ids?: [string, number] }>>
type Case46 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly length: never; then?: number; updatedBy: (number | undefined)[] }>>, { readonly length: never; then?: number; updatedBy: (number | undefined)[] }>>
type Case47 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly port: number | undefined; ID: { name: string; message: string } }>>, { readonly port: number | undefined; ID: { name: string; message: string } }>>
type Case48 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; readonly Id: (number | undefined)[]; valid?: { length: number } }>>, { readonly Id: (number | undefined)[]; valid?: { length: number } }>>
type Case49 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; name?: (id: number) => string; readonly 0: any; updatedBy?: true }>>, { name?: (id: number) => string; readonly 0: any; updatedBy?: true }>>
type Case50 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; then: string | string[]; prototype?: readonly [7]; valid: Set<7> }>>, { then: string | string[]; prototype?: readonly [7]; valid: Set<7> }>>
type Case51 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly ''?: string | null; readonly size: bigint; ownerId: string | null }>>, { readonly ''?: string | null; readonly size: bigint; ownerId: string | null }>>
type Case52 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; valueOf?: 'day' | 'night'; deck: string; deletedAt?: readonly [7] }>>, { valueOf?: 'day' | 'night'; deck: string; deletedAt?: readonly [7] }>>
type Case53 = Expect<Equal<Debug<CreatePayload<Entry6>>, { readonly name?: undefined; fare?: any; created: false }>>
type Case54 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; port: string | string[]; length: -1; readonly createdAtUtc?: bigint }>>, { port: string | string[]; length: -1; readonly createdAtUtc?: bigint }>>
type Case55 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly _tag: readonly number[]; ''?: Uppercase<string>; ids?: string | number }>>, { readonly _tag: readonly number[]; ''?: Uppercase<string>; ids?: string | number }>>
type Case56 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; readonly 'on time'?: [string, number]; readonly 1.5?: readonly number[] }>>, { readonly 'on time'?: [string, number]; readonly 1.5?: readonly number[] }>>
type Case57 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; readonly updatedAt: Date; ''?: () => void; readonly 12: { length: number }; ownerId: [7?] }>>, { ''?: () => void; readonly 12: { length: number }; ownerId: [7?] }>>
type Case58 = Expect<Equal<Debug<CreatePayload<Entry7>>, { Id: 7n; port: 'Oban'; readonly ID: Promise<string> }>>
type Case59 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 0?: { length: number }; readonly then?: {}; valid?: { id: string; createdAt: Date } }>>, { 0?: { length: number }; readonly then?: {}; valid?: { id: string; createdAt: Date } }>>
type Case60 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; readonly length: RegExp; readonly prototype: string; created?: string | null }>>, { readonly length: RegExp; readonly prototype: string; created?: string | null }>>
type Case61 = Expect<Equal<Debug<CreatePayload<Entry8>>, { _tag: string; constructor: unknown; valid: readonly [7] }>>
type Case62 = Expect<Equal<Debug<CreatePayload<Entry9>>, { readonly x?: null; length: readonly number[]; ids?: any }>>
type Case63 = Expect<Equal<Debug<CreatePayload<Entry10>>, { readonly 'on time': Uppercase<string>; 12: string; ids: { id: number } }>>
type Case64 = Expect<Equal<Debug<CreatePayload<Entry11>>, { 1.5: Set<7>; '7': { readonly at?: string }; ownerId?: { in: { id?: 7 } } }>>
type Case65 = Expect<Equal<Debug<CreatePayload<Entry12>>, { valueOf: Map<string, number>; readonly then: undefined; valid: any }>>
type Case66 = Expect<Equal<Debug<CreatePayload<Entry13>>, { _tag: { name: string; message: string }; createdAtUtc: null }>>
type Case67 = Expect<Equal<Debug<CreatePayload<Entry14>>, { Id: '7'; readonly [mark]?: boolean; deletedAt?: any }>>
type Case68 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; [tag]?: Map<string, number>; [mark]: Date; ids?: Date }>>, { [tag]?: Map<string, number>; [mark]: Date; ids?: Date }>>
