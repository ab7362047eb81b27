// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 00222a322312
import type { Equal, Expect } from '@type-challenges/utils'
import type { Booleanify } from './template'

interface Entry { id: string[] }
interface Entry2 { x?: []; 1?: never }
declare const mark: unique symbol
interface Entry3 { then: never; 'first-class': false; x: 0 }
declare const tag: unique symbol
interface Entry4 { 'on time': readonly [7]; 'a.b': number | undefined }
interface Entry5 { valueOf?: (id: number) => string; 'first-class': '' }
interface Entry6 { 1?: number; name: { length: number }; 0: readonly [7] }
interface Entry7 { id?: bigint; readonly 0: false; 'a.b'?: any; '': true }
interface Entry8 { lastStop: null; x?: boolean; 1?: unknown; toString: boolean }
interface Entry9 { readonly lastStop?: () => void; x: Date; 'first-class'?: null }
interface Entry10 { 'a.b'?: unknown; then: Date | null | undefined; length: 'Oban' }
interface Entry11 { length: string | null; lastStop: readonly [7]; readonly seats: [] }
interface Entry12 { readonly port: { readonly at?: string }; lastStop?: string | number }
interface Entry13 { constructor?: () => void; 1: bigint; 'on time': 7; readonly toString: unknown }
interface Entry14 { lastStop: { id: number }; readonly fare: Map<string, number>; readonly 'a.b'?: string | string[]; 1: symbol }
interface Entry15 { readonly then: number; name: []; [mark]: Promise<string>; seats: [string, number] }

type Case1 = Expect<Equal<Booleanify<{}>, {}>>
type Case2 = Expect<Equal<Booleanify<{ x: 0 }>, { x: boolean }>>
type Case3 = Expect<Equal<Booleanify<{ '': [] }>, { '': boolean }>>
type Case4 = Expect<Equal<Booleanify<{ 1: unknown; x: Date }>, { 1: boolean; x: boolean }>>
type Case5 = Expect<Equal<Booleanify<{ seats: RegExp; id?: false }>, { seats: boolean; id?: boolean }>>
type Case6 = Expect<Equal<Booleanify<{ then: 0; readonly 0: number }>, { then: boolean; readonly 0: boolean }>>
type Case7 = Expect<Equal<Booleanify<{ '': symbol; valueOf?: string }>, { '': boolean; valueOf?: boolean }>>
type Case8 = Expect<Equal<Booleanify<{ fare: bigint; '': string | null }>, { fare: boolean; '': boolean }>>
type Case9 = Expect<Equal<Booleanify<Entry>, { id: boolean }>>
type Case10 = Expect<Equal<Booleanify<{ ''?: Date | null | undefined; 0: null }>, { ''?: boolean; 0: boolean }>>
type Case11 = Expect<Equal<Booleanify<{ name: any; readonly fare: never; 0: 7 }>, { name: boolean; readonly fare: boolean; 0: boolean }>>
type Case12 = Expect<Equal<Booleanify<Entry2>, { x?: boolean; 1?: boolean }>>
type Case13 = Expect<Equal<Booleanify<{ name?: number | undefined; then: undefined }>, { name?: boolean; then: boolean }>>
type Case14 = Expect<Equal<Booleanify<{ deck: 'Oban'; readonly name: { id: number } }>, { deck: boolean; readonly name: boolean }>>
type Case15 = Expect<Equal<Booleanify<{ fare: [string, number]; 12: any; deck: false }>, { fare: boolean; 12: boolean; deck: boolean }>>
type Case16 = Expect<Equal<Booleanify<{ 0?: ''; readonly port: undefined; valueOf: any }>, { 0?: boolean; readonly port: boolean; valueOf: boolean }>>
type Case17 = Expect<Equal<Booleanify<{ valueOf: never; 0: unknown; length: string | number }>, { valueOf: boolean; 0: boolean; length: boolean }>>
type Case18 = Expect<Equal<Booleanify<{ [mark]?: undefined }>, { [mark]?: boolean }>>
type Case19 = Expect<Equal<Booleanify<{ toString?: (number | undefined)[]; x: 'day' | 'night' }>, { toString?: boolean; x: boolean }>>
type Case20 = Expect<Equal<Booleanify<{ readonly 12?: string | null; 1?: string; id: undefined }>, { readonly 12?: boolean; 1?: boolean; id: boolean }>>
type Case21 = Expect<Equal<Booleanify<{ fare: undefined; x: string | string[]; readonly id: any }>, { fare: boolean; x: boolean; readonly id: boolean }>>
type Case22 = Expect<Equal<Booleanify<{ length: (number | undefined)[]; 1?: Map<string, number> }>, { length: boolean; 1?: boolean }>>
type Case23 = Expect<Equal<Booleanify<{ 1?: RegExp; 0: Date | null | undefined; deck: () => void }>, { 1?: boolean; 0: boolean; deck: boolean }>>
type Case24 = Expect<Equal<Booleanify<{ '': any; readonly port: number; 12?: unknown; 0?: boolean }>, { '': boolean; readonly port: boolean; 12?: boolean; 0?: boolean }>>
type Case25 = Expect<Equal<Booleanify<{ ''?: readonly [7]; deck: 0; fare?: (number | undefined)[] }>, { ''?: boolean; deck: boolean; fare?: boolean }>>
type Case26 = Expect<Equal<Booleanify<{ port?: string | string[]; seats?: never; 'on time'?: RegExp }>, { port?: boolean; seats?: boolean; 'on time'?: boolean }>>
type Case27 = Expect<Equal<Booleanify<{ 12: any; id: string[]; readonly 1: Date; readonly port: null }>, { 12: boolean; id: boolean; readonly 1: boolean; readonly port: boolean }>>
type Case28 = Expect<Equal<Booleanify<{ readonly toString?: 7; deck: symbol; 1: () => void; then: [] }>, { readonly toString?: boolean; deck: boolean; 1: boolean; then: boolean }>>
type Case29 = Expect<Equal<Booleanify<{ constructor: [string, number]; 0: unknown; id: { id: number } }>, { constructor: boolean; 0: boolean; id: boolean }>>
type Case30 = Expect<Equal<Booleanify<Entry3>, { then: boolean; 'first-class': boolean; x: boolean }>>
type Case31 = Expect<Equal<Booleanify<{ 'first-class': Map<string, number>; 12?: Date; fare: []; id: 0 }>, { 'first-class': boolean; 12?: boolean; fare: boolean; id: boolean }>>
type Case32 = Expect<Equal<Booleanify<{ 0: never; 12: Date; 'first-class': { id: number }; name: symbol }>, { 0: boolean; 12: boolean; 'first-class': boolean; name: boolean }>>
type Case33 = Expect<Equal<Booleanify<{ [tag]: Date | null | undefined }>, { [tag]: boolean }>>
type Case34 = Expect<Equal<Booleanify<{ readonly fare: unknown; 1: 0; readonly '': string[]; 12: () => void }>, { readonly fare: boolean; 1: boolean; readonly '': boolean; 12: boolean }>>
type Case35 = Expect<Equal<Booleanify<{ lastStop: any; 0?: () => void; readonly x: string; length?: string[] }>, { lastStop: boolean; 0?: boolean; readonly x: boolean; length?: boolean }>>
type Case36 = Expect<Equal<Booleanify<{ lastStop: readonly number[]; '': RegExp; readonly deck: readonly [7] }>, { lastStop: boolean; '': boolean; readonly deck: boolean }>>
type Case37 = Expect<Equal<Booleanify<{ id: symbol; toString: Promise<string>; seats: Date | null | undefined }>, { id: boolean; toString: boolean; seats: boolean }>>
type Case38 = Expect<Equal<Booleanify<{ readonly deck: string | number; id: string[]; valueOf: 'day' | 'night' }>, { readonly deck: boolean; id: boolean; valueOf: boolean }>>
type Case39 = Expect<Equal<Booleanify<{ name: undefined; '': number | undefined; readonly deck: Promise<string> }>, { name: boolean; '': boolean; readonly deck: boolean }>>
type Case40 = Expect<Equal<Booleanify<Entry4>, { 'on time': boolean; 'a.b': boolean }>>
type Case41 = Expect<Equal<Booleanify<Entry5>, { valueOf?: boolean; 'first-class': boolean }>>
type Case42 = Expect<Equal<Booleanify<{ length?: Date; port?: { length: number }; readonly deck: unknown; '': null }>, { length?: boolean; port?: boolean; readonly deck: boolean; '': boolean }>>
type Case43 = Expect<Equal<Booleanify<{ seats: symbol; 1: undefined; port: bigint; readonly 'first-class': unknown }>, { seats: boolean; 1: boolean; port: boolean; readonly 'first-class': boolean }>>
type Case44 = Expect<Equal<Booleanify<{ 12: boolean; fare: never; valueOf: string[]; readonly 'on time': () => void }>, { 12: boolean; fare: boolean; valueOf: boolean; readonly 'on time': boolean }>>
type Case45 = Expect<Equal<Booleanify<{ length: { readonly at?: string }; name?: ''; 'a.b'?: () => void; 12: RegExp }>, { length: boolean; name?: boolean; 'a.b'?: boolean; 12: boolean }>>
type Case46 = Expect<Equal<Booleanify<Entry6>, { 1?: boolean; name: boolean; 0: boolean }>>
type Case47 = Expect<Equal<Booleanify<Entry7>, { id?: boolean; readonly 0: boolean; 'a.b'?: boolean; '': boolean }>>
type Case48 = Expect<Equal<Booleanify<{ readonly then?: (id: number) => string; deck?: string | null; 'a.b': boolean }>, { readonly then?: boolean; deck?: boolean; 'a.b': boolean }>>
type Case49 = Expect<Equal<Booleanify<{ x: { id: number }; seats: any; length: () => void; deck?: { length: number } }>, { x: boolean; seats: boolean; length: boolean; deck?: boolean }>>
type Case50 = Expect<Equal<Booleanify<{ readonly 0: string | number; toString: false; 1: any; deck: readonly number[] }>, { readonly 0: boolean; toString: boolean; 1: boolean; deck: boolean }>>
type Case51 = Expect<Equal<Booleanify<{ constructor?: ''; readonly seats: readonly [7]; 1: bigint; readonly 12: symbol }>, { constructor?: boolean; readonly seats: boolean; 1: boolean; readonly 12: boolean }>>
type Case52 = Expect<Equal<Booleanify<{ constructor: null; readonly ''?: 'day' | 'night'; seats: 'Oban'; 'on time': never }>, { constructor: boolean; readonly ''?: boolean; seats: boolean; 'on time': boolean }>>
type Case53 = Expect<Equal<Booleanify<{ name: [string, number]; 1: string | null; length?: any; seats?: string | string[] }>, { name: boolean; 1: boolean; length?: boolean; seats?: boolean }>>
type Case54 = Expect<Equal<Booleanify<{ seats: number | undefined; lastStop?: true; 0?: unknown; toString: { id: number } }>, { seats: boolean; lastStop?: boolean; 0?: boolean; toString: boolean }>>
type Case55 = Expect<Equal<Booleanify<Entry8>, { lastStop: boolean; x?: boolean; 1?: boolean; toString: boolean }>>
type Case56 = Expect<Equal<Booleanify<{ 'on time': (number | undefined)[]; readonly then?: bigint; 'a.b'?: [string, number] }>, { 'on time': boolean; readonly then?: boolean; 'a.b'?: boolean }>>
type Case57 = Expect<Equal<Booleanify<Entry9>, { readonly lastStop?: boolean; x: boolean; 'first-class'?: boolean }>>
type Case58 = Expect<Equal<Booleanify<Entry10>, { 'a.b'?: boolean; then: boolean; length: boolean }>>
type Case59 = Expect<Equal<Booleanify<{ valueOf: Promise<string>; seats: readonly number[]; constructor: 0; 'on time': bigint }>, { valueOf: boolean; seats: boolean; constructor: boolean; 'on time': boolean }>>
type Case60 = Expect<Equal<Booleanify<{ id: never; readonly fare?: number | undefined; readonly name?: null; readonly port: '' }>, { id: boolean; readonly fare?: boolean; readonly name?: boolean; readonly port: boolean }>>
type Case61 = Expect<Equal<Booleanify<Entry11>, { length: boolean; lastStop: boolean; readonly seats: boolean }>>
type Case62 = Expect<Equal<Booleanify<{ id: []; readonly deck: { readonly at?: string }; x: string; 'on time': string | string[] }>, { id: boolean; readonly deck: boolean; x: boolean; 'on time': boolean }>>
type Case63 = Expect<Equal<Booleanify<{ x: readonly [7]; [tag]?: 'day' | 'night'; then?: string }>, { x: boolean; [tag]?: boolean; then?: boolean }>>
type Case64 = Expect<Equal<Booleanify<Entry12>, { readonly port: boolean; lastStop?: boolean }>>
type Case65 = Expect<Equal<Booleanify<{ [tag]: any; constructor: Map<string, number>; 'a.b': true }>, { [tag]: boolean; constructor: boolean; 'a.b': boolean }>>
type Case66 = Expect<Equal<Booleanify<{ then: (id: number) => string; 12: string | string[]; name: { length: number }; id?: unknown }>, { then: boolean; 12: boolean; name: boolean; id?: boolean }>>
type Case67 = Expect<Equal<Booleanify<{ x?: never; name: any; [tag]: string; port: Promise<string> }>, { x?: boolean; name: boolean; [tag]: boolean; port: boolean }>>
type Case68 = Expect<Equal<Booleanify<{ [mark]: string | string[]; 12: 7; toString: { length: number } }>, { [mark]: boolean; 12: boolean; toString: boolean }>>
type Case69 = Expect<Equal<Booleanify<{ 'on time': Promise<string>; id: { id: number }; length?: 7; constructor?: { readonly at?: string } }>, { 'on time': boolean; id: boolean; length?: boolean; constructor?: boolean }>>
type Case70 = Expect<Equal<Booleanify<Entry13>, { constructor?: boolean; 1: boolean; 'on time': boolean; readonly toString: boolean }>>
type Case71 = Expect<Equal<Booleanify<{ port: readonly number[]; readonly x: string | null; fare: never; constructor: Date | null | undefined }>, { port: boolean; readonly x: boolean; fare: boolean; constructor: boolean }>>
type Case72 = Expect<Equal<Booleanify<{ 1: readonly number[]; [tag]: true; 12: 'day' | 'night'; seats?: Date }>, { 1: boolean; [tag]: boolean; 12: boolean; seats?: boolean }>>
type Case73 = Expect<Equal<Booleanify<{ 'on time'?: true; readonly length: (id: number) => string; x: { readonly at?: string }; valueOf: bigint }>, { 'on time'?: boolean; readonly length: boolean; x: boolean; valueOf: boolean }>>
type Case74 = Expect<Equal<Booleanify<{ toString: { id: number }; 'a.b': undefined; readonly length: []; readonly 'first-class': readonly number[] }>, { toString: boolean; 'a.b': boolean; readonly length: boolean; readonly 'first-class': boolean }>>
type Case75 = Expect<Equal<Booleanify<{ then: Date; [tag]: 'day' | 'night'; valueOf: []; name: { length: number } }>, { then: boolean; [tag]: boolean; valueOf: boolean; name: boolean }>>
type Case76 = Expect<Equal<Booleanify<{ 'first-class': symbol; then: (number | undefined)[]; readonly 'on time'?: string[]; name: { length: number } }>, { 'first-class': boolean; then: boolean; readonly 'on time'?: boolean; name: boolean }>>
type Case77 = Expect<Equal<Booleanify<{ deck: string | null; [mark]: undefined; valueOf: false; readonly constructor: 0 }>, { deck: boolean; [mark]: boolean; valueOf: boolean; readonly constructor: boolean }>>
type Case78 = Expect<Equal<Booleanify<{ 'first-class': (id: number) => string; valueOf: Date | null | undefined; 'a.b'?: never; toString?: string | string[] }>, { 'first-class': boolean; valueOf: boolean; 'a.b'?: boolean; toString?: boolean }>>
type Case79 = Expect<Equal<Booleanify<{ [mark]: 'Oban'; port: null; 0: string | null; readonly seats: (number | undefined)[] }>, { [mark]: boolean; port: boolean; 0: boolean; readonly seats: boolean }>>
type Case80 = Expect<Equal<Booleanify<Entry14>, { lastStop: boolean; readonly fare: boolean; readonly 'a.b'?: boolean; 1: boolean }>>
type Case81 = Expect<Equal<Booleanify<{ readonly port?: string | number; 'a.b'?: number; [tag]: (id: number) => string; readonly '': undefined }>, { readonly port?: boolean; 'a.b'?: boolean; [tag]: boolean; readonly '': boolean }>>
type Case82 = Expect<Equal<Booleanify<Entry15>, { readonly then: boolean; name: boolean; [mark]: boolean; seats: boolean }>>
type Case83 = Expect<Equal<Booleanify<{ id: (id: number) => string; [mark]: symbol; readonly 'on time'?: () => void; valueOf: (number | undefined)[] }>, { id: boolean; [mark]: boolean; readonly 'on time'?: boolean; valueOf: boolean }>>
