// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8de7c833c90f
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { CreatePayload } from './template'

interface Entry { id: string; createdAt: Date; updatedAt: Date }
interface Entry2 { id: string; createdAt: Date; updatedAt: Date; _tag?: Date; ids: '' }
interface Entry3 { id: string; createdAt: Date; updatedAt: Date; toString: () => string; created: '7' }
interface Entry4 { id: string; createdAt: Date; updatedAt: Date; readonly 1?: readonly [7]; 12?: number | undefined; ownerId: 0 }
declare const tag: unique symbol
interface Entry5 { readonly id: string; createdAt: Date; readonly updatedAt: Date; 'on time': string; readonly 0: undefined; ID?: '7' }
interface Entry6 { id: string; createdAt: Date; readonly updatedAt: Date; Id: string[]; prototype?: string | string[]; createdAtUtc: any }
interface Entry7 { id: 'a' | 'b'; createdAt: Date; updatedAt: Date; '': Date | null | undefined; prototype?: Set<7>; readonly created: { length: number } }
interface Entry8 { readonly id: string; createdAt: Date; updatedAt: Date; prototype: null; [tag]?: symbol; deletedAt?: undefined }
declare const mark: unique symbol

type Case1 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date }>>, {}>>
type Case2 = Expect<Equal<Debug<CreatePayload<{ id: 'a' | 'b'; createdAt: Date; updatedAt: Date }>>, {}>>
type Case3 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; updatedAt: Date }>>, {}>>
type Case4 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 0: [] }>>, { 0: [] }>>
type Case5 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date }>>, {}>>
type Case6 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date }>>, {}>>
type Case7 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date }>>, {}>>
type Case8 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; ID?: undefined }>>, { ID?: undefined }>>
type Case9 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; readonly updatedAt: Date }>>, {}>>
type Case10 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; updatedAt: Date }>>, {}>>
type Case11 = Expect<Equal<Debug<CreatePayload<{ id: 'a' | 'b'; createdAt: Date; updatedAt: Date; ID: readonly [7] }>>, { ID: readonly [7] }>>
type Case12 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; '7': RegExp }>>, { '7': RegExp }>>
type Case13 = Expect<Equal<Debug<CreatePayload<Entry>>, {}>>
type Case14 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly size: unknown }>>, { readonly size: unknown }>>
type Case15 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; ''?: unknown; updatedBy: 7 }>>, { ''?: unknown; updatedBy: 7 }>>
type Case16 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; readonly updatedAt: Date; ID?: object }>>, { ID?: object }>>
type Case17 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 1.5: bigint; 12?: 7[][] }>>, { 1.5: bigint; 12?: 7[][] }>>
type Case18 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; updatedAt: Date; ports?: []; ids: undefined }>>, { ports?: []; ids: undefined }>>
type Case19 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; fare: true; ids?: string[] }>>, { fare: true; ids?: string[] }>>
type Case20 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; updatedAt: Date; Id: Date; 12?: Promise<string> }>>, { Id: Date; 12?: Promise<string> }>>
type Case21 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; été: null; readonly ids: Date }>>, { été: null; readonly ids: Date }>>
type Case22 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; length?: never; ids: string | string[] }>>, { length?: never; ids: string | string[] }>>
type Case23 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; x: string; fare: 0; updatedBy?: undefined }>>, { x: string; fare: 0; updatedBy?: undefined }>>
type Case24 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; 1: RegExp; ids?: [string, number] }>>, { 1: RegExp; ids?: [string, number] }>>
type Case25 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; fare?: -1; readonly then?: 'day' | 'night' }>>, { fare?: -1; readonly then?: 'day' | 'night' }>>
type Case26 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; x?: 7; Id?: unknown; created?: 7n }>>, { x?: 7; Id?: unknown; created?: 7n }>>
type Case27 = Expect<Equal<Debug<CreatePayload<Entry2>>, { _tag?: Date; ids: '' }>>
type Case28 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; name?: symbol; valid: (number | undefined)[] }>>, { name?: symbol; valid: (number | undefined)[] }>>
type Case29 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; valueOf: () => number; createdAtUtc: never[] }>>, { valueOf: () => number; createdAtUtc: never[] }>>
type Case30 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; '7': true; 'a.b'?: undefined; readonly ids: any }>>, { '7': true; 'a.b'?: undefined; readonly ids: any }>>
type Case31 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; readonly updatedAt: Date; deck: unknown[]; updatedBy?: Error }>>, { deck: unknown[]; updatedBy?: Error }>>
type Case32 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; '': readonly number[]; createdAtUtc?: [7?] }>>, { '': readonly number[]; createdAtUtc?: [7?] }>>
type Case33 = Expect<Equal<Debug<CreatePayload<{ readonly id: 'a' | 'b'; createdAt: Date; updatedAt: Date; readonly Id?: string | null; ids: never }>>, { readonly Id?: string | null; ids: never }>>
type Case34 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; updatedAt: Date; 1: 7[][]; readonly then: any; updatedBy: null }>>, { 1: 7[][]; readonly then: any; updatedBy: null }>>
type Case35 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; 0?: readonly number[]; fare: { id: number } }>>, { 0?: readonly number[]; fare: { id: number } }>>
type Case36 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; updatedAt: Date; prototype?: symbol; then: boolean; created: [] }>>, { prototype?: symbol; then: boolean; created: [] }>>
type Case37 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; readonly 12: new () => Date; 1?: Date; ID: false }>>, { readonly 12: new () => Date; 1?: Date; ID: false }>>
type Case38 = Expect<Equal<Debug<CreatePayload<Entry3>>, { toString: () => string; created: '7' }>>
type Case39 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 'first-class'?: () => void; x: { id: number }; ids: unknown }>>, { 'first-class'?: () => void; x: { id: number }; ids: unknown }>>
type Case40 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly Id: readonly number[]; created?: number | undefined }>>, { readonly Id: readonly number[]; created?: number | undefined }>>
type Case41 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; 'on time': { [key: string]: 7 }; ports: Date; ID: [] }>>, { 'on time': { [key: string]: 7 }; ports: Date; ID: [] }>>
type Case42 = Expect<Equal<Debug<CreatePayload<{ id: 'a' | 'b'; readonly createdAt: Date; updatedAt: Date; readonly size: (id: number) => string; valid: false }>>, { readonly size: (id: number) => string; valid: false }>>
type Case43 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; updatedAt: Date; readonly 12: RegExp; deck?: ''; readonly created: 'Oban' }>>, { readonly 12: RegExp; deck?: ''; readonly created: 'Oban' }>>
type Case44 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; ports: ''; 1.5: { in: { id?: 7 } }; deletedAt: unknown }>>, { ports: ''; 1.5: { in: { id?: 7 } }; deletedAt: unknown }>>
type Case45 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 12?: readonly [7]; size?: -1; updatedBy?: (number | undefined)[] }>>, { 12?: readonly [7]; size?: -1; updatedBy?: (number | undefined)[] }>>
type Case46 = Expect<Equal<Debug<CreatePayload<{ readonly id: `p-${number}`; createdAt: Date; readonly updatedAt: Date; '7': {}; ownerId?: { id: 7 } & { at: 7 } }>>, { '7': {}; ownerId?: { id: 7 } & { at: 7 } }>>
type Case47 = Expect<Equal<Debug<CreatePayload<{ id: 'a' | 'b'; createdAt: Date; readonly updatedAt: Date; 'a.b': (number | undefined)[]; readonly été?: string[] }>>, { 'a.b': (number | undefined)[]; readonly été?: string[] }>>
type Case48 = Expect<Equal<Debug<CreatePayload<{ id: 'a' | 'b'; createdAt: Date; readonly updatedAt: Date; 'on time'?: () => void; 1.5?: Function; deletedAt: Date }>>, { 'on time'?: () => void; 1.5?: Function; deletedAt: Date }>>
type Case49 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; 0: string | null; deck: (number | undefined)[]; deletedAt: Function }>>, { 0: string | null; deck: (number | undefined)[]; deletedAt: Function }>>
type Case50 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; length?: { readonly at?: string }; ID?: Map<string, number> }>>, { length?: { readonly at?: string }; ID?: Map<string, number> }>>
type Case51 = Expect<Equal<Debug<CreatePayload<{ readonly id: `p-${number}`; createdAt: Date; updatedAt: Date; 'on time': Function; name: [7?]; created: () => void }>>, { 'on time': Function; name: [7?]; created: () => void }>>
type Case52 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; 'a.b': Set<7>; size: string | number; readonly ownerId: any }>>, { 'a.b': Set<7>; size: string | number; readonly ownerId: any }>>
type Case53 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; readonly updatedAt: Date; port: Date; '': [string, number]; readonly updatedBy?: bigint }>>, { port: Date; '': [string, number]; readonly updatedBy?: bigint }>>
type Case54 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; size?: bigint; lastStop: 'day' | 'night'; ids?: string | null }>>, { size?: bigint; lastStop: 'day' | 'night'; ids?: string | null }>>
type Case55 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; lastStop: string[]; readonly x: string; created: string | number }>>, { lastStop: string[]; readonly x: string; created: string | number }>>
type Case56 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; readonly ports: Date | null | undefined; port: { [key: string]: 7 } }>>, { readonly ports: Date | null | undefined; port: { [key: string]: 7 } }>>
type Case57 = Expect<Equal<Debug<CreatePayload<{ id: string; readonly createdAt: Date; updatedAt: Date; constructor: () => void; readonly 'on time': boolean; updatedBy: [7?] }>>, { constructor: () => void; readonly 'on time': boolean; updatedBy: [7?] }>>
type Case58 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; _tag?: unknown; readonly '': { length: number }; valid: [string, number] }>>, { _tag?: unknown; readonly '': { length: number }; valid: [string, number] }>>
type Case59 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; createdAt: Date; updatedAt: Date; then?: 0; 12?: { name: string; message: string }; createdAtUtc?: unknown }>>, { then?: 0; 12?: { name: string; message: string }; createdAtUtc?: unknown }>>
type Case60 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly _tag: readonly [7]; 'first-class': { readonly at?: string }; ownerId: null }>>, { readonly _tag: readonly [7]; 'first-class': { readonly at?: string }; ownerId: null }>>
type Case61 = Expect<Equal<Debug<CreatePayload<Entry4>>, { readonly 1?: readonly [7]; 12?: number | undefined; ownerId: 0 }>>
type Case62 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; readonly updatedAt: Date; '7': Uppercase<string>; 'first-class': bigint; ids: number }>>, { '7': Uppercase<string>; 'first-class': bigint; ids: number }>>
type Case63 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly 0: Date; [tag]: string[]; updatedBy: RegExp }>>, { readonly 0: Date; [tag]: string[]; updatedBy: RegExp }>>
type Case64 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; Id?: Date | null | undefined; port?: { id: string; createdAt: Date }; ID?: string | null }>>, { Id?: Date | null | undefined; port?: { id: string; createdAt: Date }; ID?: string | null }>>
type Case65 = Expect<Equal<Debug<CreatePayload<{ id: string; createdAt: Date; updatedAt: Date; readonly size: { name: string; message: string }; Id: number; updatedBy?: 'day' | 'night' }>>, { readonly size: { name: string; message: string }; Id: number; updatedBy?: 'day' | 'night' }>>
type Case66 = Expect<Equal<Debug<CreatePayload<Entry5>>, { 'on time': string; readonly 0: undefined; ID?: '7' }>>
type Case67 = Expect<Equal<Debug<CreatePayload<Entry6>>, { Id: string[]; prototype?: string | string[]; createdAtUtc: any }>>
type Case68 = Expect<Equal<Debug<CreatePayload<{ id: `p-${number}`; createdAt: Date; updatedAt: Date; readonly [tag]: 'day' | 'night'; readonly _tag?: 7n; ID?: string }>>, { readonly [tag]: 'day' | 'night'; readonly _tag?: 7n; ID?: string }>>
type Case69 = Expect<Equal<Debug<CreatePayload<Entry7>>, { '': Date | null | undefined; prototype?: Set<7>; readonly created: { length: number } }>>
type Case70 = Expect<Equal<Debug<CreatePayload<Entry8>>, { prototype: null; [tag]?: symbol; deletedAt?: undefined }>>
type Case71 = Expect<Equal<Debug<CreatePayload<{ readonly id: string; readonly createdAt: Date; readonly updatedAt: Date; [mark]: symbol; readonly [tag]?: (id: number) => string }>>, { [mark]: symbol; readonly [tag]?: (id: number) => string }>>
