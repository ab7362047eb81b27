// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9183295b1fd3
import type { Equal, Expect } from '@type-challenges/utils'
import type { Booleanify } from './template'

interface Entry { x: any; 0: unknown }
interface Entry2 { then: never; 'first-class': false; x: 0 }
interface Entry3 { length: (number | undefined)[]; valueOf: null }
declare const mark: unique symbol
interface Entry4 { valueOf?: (id: number) => string; 'first-class': '' }
interface Entry5 { 1?: number; name: { length: number }; 0: readonly [7] }
interface Entry6 { id?: bigint; readonly 0: false; 'a.b'?: any; '': true }
interface Entry7 { lastStop: null; x?: boolean; 1?: unknown; toString: boolean }
interface Entry8 { 'a.b'?: unknown; then: Date | null | undefined; length: 'Oban' }
interface Entry9 { lastStop: any; length: number; 1: string | number; fare: readonly [7] }
interface Entry10 { ''?: undefined; [mark]: { id: number } }
declare const tag: unique symbol
interface Entry11 { x: string | string[]; constructor?: 0; readonly deck?: unknown; lastStop: undefined }
interface Entry12 { 'on time'?: (id: number) => string; fare: number | undefined; readonly constructor: 7; name: never }
interface Entry13 { lastStop: { id: number }; readonly fare: Map<string, number>; readonly 'a.b'?: string | string[]; 1: symbol }
interface Entry14 { readonly then: number; name: []; [mark]: Promise<string>; seats: [string, number] }
interface Entry15 { [tag]: unknown; then?: RegExp; 'a.b'?: [string, number]; readonly lastStop: { readonly at?: string } }

type Case1 = Expect<Equal<Booleanify<{}>, {}>>
type Case2 = Expect<Equal<Booleanify<{ x: 0 }>, { x: boolean }>>
type Case3 = Expect<Equal<Booleanify<{ 1: '' }>, { 1: boolean }>>
type Case4 = Expect<Equal<Booleanify<{ '': [] }>, { '': boolean }>>
type Case5 = Expect<Equal<Booleanify<{ port: []; x: boolean }>, { port: boolean; x: boolean }>>
type Case6 = Expect<Equal<Booleanify<{ seats: RegExp; id?: false }>, { seats: boolean; id?: boolean }>>
type Case7 = Expect<Equal<Booleanify<{ toString?: Promise<string> }>, { toString?: boolean }>>
type Case8 = Expect<Equal<Booleanify<{ 'a.b'?: string[]; 'on time': never }>, { 'a.b'?: boolean; 'on time': boolean }>>
type Case9 = Expect<Equal<Booleanify<{ ''?: Date | null | undefined; 0: null }>, { ''?: boolean; 0: boolean }>>
type Case10 = Expect<Equal<Booleanify<{ lastStop: Promise<string>; deck: boolean }>, { lastStop: boolean; deck: boolean }>>
type Case11 = Expect<Equal<Booleanify<Entry>, { x: boolean; 0: boolean }>>
type Case12 = Expect<Equal<Booleanify<{ deck?: readonly [7]; readonly then?: Date }>, { deck?: boolean; readonly then?: boolean }>>
type Case13 = Expect<Equal<Booleanify<{ 12: number | undefined; id: [string, number] }>, { 12: boolean; id: boolean }>>
type Case14 = Expect<Equal<Booleanify<{ readonly fare: never; 1?: []; port: undefined }>, { readonly fare: boolean; 1?: boolean; port: boolean }>>
type Case15 = Expect<Equal<Booleanify<{ 0?: ''; readonly port: undefined; valueOf: any }>, { 0?: boolean; readonly port: boolean; valueOf: boolean }>>
type Case16 = Expect<Equal<Booleanify<{ x?: Date; valueOf: 0; 'a.b'?: [string, number] }>, { x?: boolean; valueOf: boolean; 'a.b'?: boolean }>>
type Case17 = Expect<Equal<Booleanify<{ name: bigint; '': () => void; deck: string | null }>, { name: boolean; '': boolean; deck: boolean }>>
type Case18 = Expect<Equal<Booleanify<{ readonly constructor: symbol; ''?: never; x: unknown }>, { readonly constructor: boolean; ''?: boolean; x: boolean }>>
type Case19 = Expect<Equal<Booleanify<{ toString?: (number | undefined)[]; x: 'day' | 'night' }>, { toString?: boolean; x: boolean }>>
type Case20 = Expect<Equal<Booleanify<{ name: undefined; readonly toString: bigint; 12?: string }>, { name: boolean; readonly toString: boolean; 12?: boolean }>>
type Case21 = Expect<Equal<Booleanify<{ 12: 'Oban'; 'on time': { length: number }; deck: unknown }>, { 12: boolean; 'on time': boolean; deck: boolean }>>
type Case22 = Expect<Equal<Booleanify<{ 1?: RegExp; 0: Date | null | undefined; deck: () => void }>, { 1?: boolean; 0: boolean; deck: boolean }>>
type Case23 = Expect<Equal<Booleanify<{ ''?: readonly [7]; deck: 0; fare?: (number | undefined)[] }>, { ''?: boolean; deck: boolean; fare?: boolean }>>
type Case24 = Expect<Equal<Booleanify<{ 'on time': RegExp; length: 'day' | 'night'; lastStop: 'Oban' }>, { 'on time': boolean; length: boolean; lastStop: boolean }>>
type Case25 = Expect<Equal<Booleanify<{ 12: any; id: string[]; readonly 1: Date; readonly port: null }>, { 12: boolean; id: boolean; readonly 1: boolean; readonly port: boolean }>>
type Case26 = Expect<Equal<Booleanify<{ deck: [string, number]; readonly seats: () => void; 0: false }>, { deck: boolean; readonly seats: boolean; 0: boolean }>>
type Case27 = Expect<Equal<Booleanify<{ readonly toString?: 7; deck: symbol; 1: () => void; then: [] }>, { readonly toString?: boolean; deck: boolean; 1: boolean; then: boolean }>>
type Case28 = Expect<Equal<Booleanify<{ readonly ''?: []; 'a.b': readonly [7]; name?: string | number }>, { readonly ''?: boolean; 'a.b': boolean; name?: boolean }>>
type Case29 = Expect<Equal<Booleanify<{ readonly ''?: { length: number }; length: string; 0?: boolean }>, { readonly ''?: boolean; length: boolean; 0?: boolean }>>
type Case30 = Expect<Equal<Booleanify<Entry2>, { then: boolean; 'first-class': boolean; x: boolean }>>
type Case31 = Expect<Equal<Booleanify<{ 'first-class': Map<string, number>; 12?: Date; fare: []; id: 0 }>, { 'first-class': boolean; 12?: boolean; fare: boolean; id: boolean }>>
type Case32 = Expect<Equal<Booleanify<{ length: { id: number }; 1: readonly number[]; then?: undefined }>, { length: boolean; 1: boolean; then?: boolean }>>
type Case33 = Expect<Equal<Booleanify<{ 0: never; 12: Date; 'first-class': { id: number }; name: symbol }>, { 0: boolean; 12: boolean; 'first-class': boolean; name: boolean }>>
type Case34 = Expect<Equal<Booleanify<{ 'first-class': null; 'a.b': readonly number[]; readonly '': RegExp }>, { 'first-class': boolean; 'a.b': boolean; readonly '': boolean }>>
type Case35 = Expect<Equal<Booleanify<{ readonly fare: unknown; 1: 0; readonly '': string[]; 12: () => void }>, { readonly fare: boolean; 1: boolean; readonly '': boolean; 12: boolean }>>
type Case36 = Expect<Equal<Booleanify<Entry3>, { length: boolean; valueOf: boolean }>>
type Case37 = Expect<Equal<Booleanify<{ readonly fare?: boolean; [mark]: 7 }>, { readonly fare?: boolean; [mark]: boolean }>>
type Case38 = Expect<Equal<Booleanify<{ constructor: undefined; port: string; 0: string[]; x: string | number }>, { constructor: boolean; port: boolean; 0: boolean; x: boolean }>>
type Case39 = Expect<Equal<Booleanify<{ id: symbol; toString: Promise<string>; seats: Date | null | undefined }>, { id: boolean; toString: boolean; seats: boolean }>>
type Case40 = Expect<Equal<Booleanify<{ ''?: null; 'on time': true; lastStop: () => void; readonly 0?: string[] }>, { ''?: boolean; 'on time': boolean; lastStop: boolean; readonly 0?: boolean }>>
type Case41 = Expect<Equal<Booleanify<{ 1: Date | null | undefined; [mark]?: [] }>, { 1: boolean; [mark]?: boolean }>>
type Case42 = Expect<Equal<Booleanify<Entry4>, { valueOf?: boolean; 'first-class': boolean }>>
type Case43 = Expect<Equal<Booleanify<{ length: { readonly at?: string }; name?: ''; 'a.b'?: () => void; 12: RegExp }>, { length: boolean; name?: boolean; 'a.b'?: boolean; 12: boolean }>>
type Case44 = Expect<Equal<Booleanify<Entry5>, { 1?: boolean; name: boolean; 0: boolean }>>
type Case45 = Expect<Equal<Booleanify<Entry6>, { id?: boolean; readonly 0: boolean; 'a.b'?: boolean; '': boolean }>>
type Case46 = Expect<Equal<Booleanify<{ readonly then?: (id: number) => string; deck?: string | null; 'a.b': boolean }>, { readonly then?: boolean; deck?: boolean; 'a.b': boolean }>>
type Case47 = Expect<Equal<Booleanify<{ valueOf: string | string[]; readonly fare: Map<string, number>; seats?: true }>, { valueOf: boolean; readonly fare: boolean; seats?: boolean }>>
type Case48 = Expect<Equal<Booleanify<{ x: { id: number }; seats: any; length: () => void; deck?: { length: number } }>, { x: boolean; seats: boolean; length: boolean; deck?: boolean }>>
type Case49 = Expect<Equal<Booleanify<{ readonly 0: string | number; toString: false; 1: any; deck: readonly number[] }>, { readonly 0: boolean; toString: boolean; 1: boolean; deck: boolean }>>
type Case50 = Expect<Equal<Booleanify<{ constructor?: ''; readonly seats: readonly [7]; 1: bigint; readonly 12: symbol }>, { constructor?: boolean; readonly seats: boolean; 1: boolean; readonly 12: boolean }>>
type Case51 = Expect<Equal<Booleanify<{ readonly 'on time': unknown; 'a.b'?: 7; 12: readonly number[]; lastStop: never }>, { readonly 'on time': boolean; 'a.b'?: boolean; 12: boolean; lastStop: boolean }>>
type Case52 = Expect<Equal<Booleanify<{ deck?: string | null; port?: true; constructor: unknown; 'first-class'?: 'Oban' }>, { deck?: boolean; port?: boolean; constructor: boolean; 'first-class'?: boolean }>>
type Case53 = Expect<Equal<Booleanify<{ name: [string, number]; 1: string | null; length?: any; seats?: string | string[] }>, { name: boolean; 1: boolean; length?: boolean; seats?: boolean }>>
type Case54 = Expect<Equal<Booleanify<{ seats: number | undefined; lastStop?: true; 0?: unknown; toString: { id: number } }>, { seats: boolean; lastStop?: boolean; 0?: boolean; toString: boolean }>>
type Case55 = Expect<Equal<Booleanify<Entry7>, { lastStop: boolean; x?: boolean; 1?: boolean; toString: boolean }>>
type Case56 = Expect<Equal<Booleanify<Entry8>, { 'a.b'?: boolean; then: boolean; length: boolean }>>
type Case57 = Expect<Equal<Booleanify<{ 0?: Promise<string>; length?: { readonly at?: string }; readonly port: any; id: never }>, { 0?: boolean; length?: boolean; readonly port: boolean; id: boolean }>>
type Case58 = Expect<Equal<Booleanify<{ valueOf: Promise<string>; seats: readonly number[]; constructor: 0; 'on time': bigint }>, { valueOf: boolean; seats: boolean; constructor: boolean; 'on time': boolean }>>
type Case59 = Expect<Equal<Booleanify<{ id: never; readonly fare?: number | undefined; readonly name?: null; readonly port: '' }>, { id: boolean; readonly fare?: boolean; readonly name?: boolean; readonly port: boolean }>>
type Case60 = Expect<Equal<Booleanify<{ 'on time'?: (id: number) => string; 0?: never; fare: string | string[]; toString: 'Oban' }>, { 'on time'?: boolean; 0?: boolean; fare: boolean; toString: boolean }>>
type Case61 = Expect<Equal<Booleanify<{ id: []; readonly deck: { readonly at?: string }; x: string; 'on time': string | string[] }>, { id: boolean; readonly deck: boolean; x: boolean; 'on time': boolean }>>
type Case62 = Expect<Equal<Booleanify<{ then: (id: number) => string; 12: string | string[]; name: { length: number }; id?: unknown }>, { then: boolean; 12: boolean; name: boolean; id?: boolean }>>
type Case63 = Expect<Equal<Booleanify<Entry9>, { lastStop: boolean; length: boolean; 1: boolean; fare: boolean }>>
type Case64 = Expect<Equal<Booleanify<Entry10>, { ''?: boolean; [mark]: boolean }>>
type Case65 = Expect<Equal<Booleanify<{ lastStop: () => void; 'a.b': Map<string, number>; x: readonly number[]; readonly seats?: string }>, { lastStop: boolean; 'a.b': boolean; x: boolean; readonly seats?: boolean }>>
type Case66 = Expect<Equal<Booleanify<{ 'on time': Promise<string>; id: { id: number }; length?: 7; constructor?: { readonly at?: string } }>, { 'on time': boolean; id: boolean; length?: boolean; constructor?: boolean }>>
type Case67 = Expect<Equal<Booleanify<{ [tag]?: number | undefined; x?: number; readonly port: () => void }>, { [tag]?: boolean; x?: boolean; readonly port: boolean }>>
type Case68 = Expect<Equal<Booleanify<{ 1: readonly number[]; [tag]: true; 12: 'day' | 'night'; seats?: Date }>, { 1: boolean; [tag]: boolean; 12: boolean; seats?: boolean }>>
type Case69 = Expect<Equal<Booleanify<{ readonly name: Date | null | undefined; readonly constructor: string[]; length?: { readonly at?: string } }>, { readonly name: boolean; readonly constructor: boolean; length?: boolean }>>
type Case70 = Expect<Equal<Booleanify<Entry11>, { x: boolean; constructor?: boolean; readonly deck?: boolean; lastStop: boolean }>>
type Case71 = Expect<Equal<Booleanify<{ then: Date; [tag]: 'day' | 'night'; valueOf: []; name: { length: number } }>, { then: boolean; [tag]: boolean; valueOf: boolean; name: boolean }>>
type Case72 = Expect<Equal<Booleanify<{ 'first-class': symbol; then: (number | undefined)[]; readonly 'on time'?: string[]; name: { length: number } }>, { 'first-class': boolean; then: boolean; readonly 'on time'?: boolean; name: boolean }>>
type Case73 = Expect<Equal<Booleanify<{ toString: 7; then?: number; deck: string; readonly [tag]?: [string, number] }>, { toString: boolean; then?: boolean; deck: boolean; readonly [tag]?: boolean }>>
type Case74 = Expect<Equal<Booleanify<{ deck: string | null; [mark]: undefined; valueOf: false; readonly constructor: 0 }>, { deck: boolean; [mark]: boolean; valueOf: boolean; readonly constructor: boolean }>>
type Case75 = Expect<Equal<Booleanify<{ 1: Date | null | undefined; valueOf: 'day' | 'night'; 12: any; readonly [tag]: never }>, { 1: boolean; valueOf: boolean; 12: boolean; readonly [tag]: boolean }>>
type Case76 = Expect<Equal<Booleanify<{ [mark]: 'Oban'; port: null; 0: string | null; readonly seats: (number | undefined)[] }>, { [mark]: boolean; port: boolean; 0: boolean; readonly seats: boolean }>>
type Case77 = Expect<Equal<Booleanify<Entry12>, { 'on time'?: boolean; fare: boolean; readonly constructor: boolean; name: boolean }>>
type Case78 = Expect<Equal<Booleanify<Entry13>, { lastStop: boolean; readonly fare: boolean; readonly 'a.b'?: boolean; 1: boolean }>>
type Case79 = Expect<Equal<Booleanify<{ readonly port?: string | number; 'a.b'?: number; [tag]: (id: number) => string; readonly '': undefined }>, { readonly port?: boolean; 'a.b'?: boolean; [tag]: boolean; readonly '': boolean }>>
type Case80 = Expect<Equal<Booleanify<Entry14>, { readonly then: boolean; name: boolean; [mark]: boolean; seats: boolean }>>
type Case81 = Expect<Equal<Booleanify<{ id: (id: number) => string; [mark]: symbol; readonly 'on time'?: () => void; valueOf: (number | undefined)[] }>, { id: boolean; [mark]: boolean; readonly 'on time'?: boolean; valueOf: boolean }>>
type Case82 = Expect<Equal<Booleanify<Entry15>, { [tag]: boolean; then?: boolean; 'a.b'?: boolean; readonly lastStop: boolean }>>
