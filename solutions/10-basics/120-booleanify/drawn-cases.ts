// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f74e9516f748
import type { Equal, Expect } from '@type-challenges/utils'
import type { Booleanify } from './template'

interface Entry { 12: 'day' | 'night' }
interface Entry2 { port: undefined; seats: '' }
interface Entry3 { 'on time': readonly [7]; 'a.b': number | undefined }
declare const mark: unique symbol
interface Entry4 { id?: bigint; readonly 0: false; 'a.b'?: any; '': true }
interface Entry5 { readonly seats: string | number; 1: readonly [7]; then: [] }
interface Entry6 { lastStop: null; x?: boolean; 1?: unknown; toString: boolean }
interface Entry7 { 'a.b'?: unknown; then: Date | null | undefined; length: 'Oban' }
declare const tag: unique symbol
interface Entry8 { 1?: number; name: { name: string; message: string }; 0: readonly [7] }
interface Entry9 { readonly fare: () => void; readonly name: null; id: { readonly at?: string }; readonly seats: any }
interface Entry10 { readonly deck: Promise<string>; fare: number | undefined; [mark]: string[] }
interface Entry11 { lastStop: { readonly at?: string }; readonly fare: Map<string, number>; readonly 'a.b'?: string | string[]; 1: symbol }
interface Entry12 { [tag]: unknown; then?: RegExp; 'a.b'?: [string, number]; readonly lastStop: { length: number } }
interface Entry13 { name: symbol; readonly 'first-class': 7; [mark]: { readonly at?: string }; 0: Date | null | undefined }

type Case1 = Expect<Equal<Booleanify<{}>, {}>>
type Case2 = Expect<Equal<Booleanify<{ x: 0 }>, { x: boolean }>>
type Case3 = Expect<Equal<Booleanify<{ 1: '' }>, { 1: boolean }>>
type Case4 = Expect<Equal<Booleanify<{ '': [] }>, { '': boolean }>>
type Case5 = Expect<Equal<Booleanify<{ port: [] }>, { port: boolean }>>
type Case6 = Expect<Equal<Booleanify<{ lastStop: null; deck: 0 }>, { lastStop: boolean; deck: boolean }>>
type Case7 = Expect<Equal<Booleanify<{ seats: boolean; ''?: true }>, { seats: boolean; ''?: boolean }>>
type Case8 = Expect<Equal<Booleanify<{ fare?: Map<string, number> }>, { fare?: boolean }>>
type Case9 = Expect<Equal<Booleanify<{ then: 0; readonly 0: number }>, { then: boolean; readonly 0: boolean }>>
type Case10 = Expect<Equal<Booleanify<{ id: Promise<string>; port: symbol }>, { id: boolean; port: boolean }>>
type Case11 = Expect<Equal<Booleanify<{ 'a.b'?: string[]; 'on time': never }>, { 'a.b'?: boolean; 'on time': boolean }>>
type Case12 = Expect<Equal<Booleanify<{ fare: string | number; port: bigint }>, { fare: boolean; port: boolean }>>
type Case13 = Expect<Equal<Booleanify<{ x: undefined; name: 'day' | 'night' }>, { x: boolean; name: boolean }>>
type Case14 = Expect<Equal<Booleanify<{ ''?: Date | null | undefined; 0: null }>, { ''?: boolean; 0: boolean }>>
type Case15 = Expect<Equal<Booleanify<{ name: any; readonly fare: never; 0: 7 }>, { name: boolean; readonly fare: boolean; 0: boolean }>>
type Case16 = Expect<Equal<Booleanify<Entry>, { 12: boolean }>>
type Case17 = Expect<Equal<Booleanify<{ fare: [string, number]; 12: any; deck: false }>, { fare: boolean; 12: boolean; deck: boolean }>>
type Case18 = Expect<Equal<Booleanify<{ 0?: ''; readonly port: undefined; valueOf: any }>, { 0?: boolean; readonly port: boolean; valueOf: boolean }>>
type Case19 = Expect<Equal<Booleanify<{ x?: Date; valueOf: 0; 'a.b'?: [string, number] }>, { x?: boolean; valueOf: boolean; 'a.b'?: boolean }>>
type Case20 = Expect<Equal<Booleanify<{ port: 'day' | 'night'; '': any; length: unknown }>, { port: boolean; '': boolean; length: boolean }>>
type Case21 = Expect<Equal<Booleanify<Entry2>, { port: boolean; seats: boolean }>>
type Case22 = Expect<Equal<Booleanify<{ 12: readonly number[]; valueOf: string | string[] }>, { 12: boolean; valueOf: boolean }>>
type Case23 = Expect<Equal<Booleanify<{ deck: 'Oban'; readonly name: { readonly at?: string } }>, { deck: boolean; readonly name: boolean }>>
type Case24 = Expect<Equal<Booleanify<{ length: (number | undefined)[]; 1?: Map<string, number> }>, { length: boolean; 1?: boolean }>>
type Case25 = Expect<Equal<Booleanify<{ 1?: RegExp; 0: Date | null | undefined; deck: () => void }>, { 1?: boolean; 0: boolean; deck: boolean }>>
type Case26 = Expect<Equal<Booleanify<{ 'on time': RegExp; length: 'day' | 'night'; lastStop: 'Oban' }>, { 'on time': boolean; length: boolean; lastStop: boolean }>>
type Case27 = Expect<Equal<Booleanify<{ readonly constructor: 7; x: unknown; then: readonly number[] }>, { readonly constructor: boolean; x: boolean; then: boolean }>>
type Case28 = Expect<Equal<Booleanify<{ readonly toString?: 7; deck: symbol; 1: () => void; then: [] }>, { readonly toString?: boolean; deck: boolean; 1: boolean; then: boolean }>>
type Case29 = Expect<Equal<Booleanify<{ readonly ''?: []; 'a.b': readonly [7]; name?: string | number }>, { readonly ''?: boolean; 'a.b': boolean; name?: boolean }>>
type Case30 = Expect<Equal<Booleanify<{ 'first-class': Map<string, number>; 12?: Date; fare: []; id: 0 }>, { 'first-class': boolean; 12?: boolean; fare: boolean; id: boolean }>>
type Case31 = Expect<Equal<Booleanify<{ length: undefined; then: number | undefined; readonly 12: Date }>, { length: boolean; then: boolean; readonly 12: boolean }>>
type Case32 = Expect<Equal<Booleanify<{ 0: never; 12: Date; 'first-class': { id: number }; name: symbol }>, { 0: boolean; 12: boolean; 'first-class': boolean; name: boolean }>>
type Case33 = Expect<Equal<Booleanify<{ length: { id: number }; name?: ''; 'a.b'?: () => void; 12: RegExp }>, { length: boolean; name?: boolean; 'a.b'?: boolean; 12: boolean }>>
type Case34 = Expect<Equal<Booleanify<{ valueOf?: never; id: { readonly at?: string }; then: readonly [7] }>, { valueOf?: boolean; id: boolean; then: boolean }>>
type Case35 = Expect<Equal<Booleanify<{ 12?: string | string[]; toString: (id: number) => string; 1: false }>, { 12?: boolean; toString: boolean; 1: boolean }>>
type Case36 = Expect<Equal<Booleanify<{ readonly fare: unknown; 1: 0; readonly '': string[]; 12: () => void }>, { readonly fare: boolean; 1: boolean; readonly '': boolean; 12: boolean }>>
type Case37 = Expect<Equal<Booleanify<{ lastStop: readonly number[]; '': RegExp; readonly deck: readonly [7] }>, { lastStop: boolean; '': boolean; readonly deck: boolean }>>
type Case38 = Expect<Equal<Booleanify<{ constructor: undefined; port: string; 0: string[]; x: string | number }>, { constructor: boolean; port: boolean; 0: boolean; x: boolean }>>
type Case39 = Expect<Equal<Booleanify<{ id: symbol; toString: Promise<string>; seats: Date | null | undefined }>, { id: boolean; toString: boolean; seats: boolean }>>
type Case40 = Expect<Equal<Booleanify<Entry3>, { 'on time': boolean; 'a.b': boolean }>>
type Case41 = Expect<Equal<Booleanify<{ 1: Date | null | undefined; [mark]?: [] }>, { 1: boolean; [mark]?: boolean }>>
type Case42 = Expect<Equal<Booleanify<Entry4>, { id?: boolean; readonly 0: boolean; 'a.b'?: boolean; '': boolean }>>
type Case43 = Expect<Equal<Booleanify<{ readonly then?: (id: number) => string; deck?: string | null; 'a.b': boolean }>, { readonly then?: boolean; deck?: boolean; 'a.b': boolean }>>
type Case44 = Expect<Equal<Booleanify<{ constructor?: ''; readonly seats: readonly [7]; 1: bigint; readonly 12: symbol }>, { constructor?: boolean; readonly seats: boolean; 1: boolean; readonly 12: boolean }>>
type Case45 = Expect<Equal<Booleanify<{ id: []; readonly deck: { id: number }; x: string; 'on time': string | string[] }>, { id: boolean; readonly deck: boolean; x: boolean; 'on time': boolean }>>
type Case46 = Expect<Equal<Booleanify<{ length: never; readonly 'on time': number | undefined; 1: string; deck: unknown }>, { length: boolean; readonly 'on time': boolean; 1: boolean; deck: boolean }>>
type Case47 = Expect<Equal<Booleanify<{ 'first-class': { length: number }; lastStop?: symbol; 12: bigint; port?: unknown }>, { 'first-class': boolean; lastStop?: boolean; 12: boolean; port?: boolean }>>
type Case48 = Expect<Equal<Booleanify<{ 'first-class'?: (number | undefined)[]; x: number; readonly '': [string, number] }>, { 'first-class'?: boolean; x: boolean; readonly '': boolean }>>
type Case49 = Expect<Equal<Booleanify<Entry5>, { readonly seats: boolean; 1: boolean; then: boolean }>>
type Case50 = Expect<Equal<Booleanify<{ name: [string, number]; 1: string | null; length?: any; seats?: string | string[] }>, { name: boolean; 1: boolean; length?: boolean; seats?: boolean }>>
type Case51 = Expect<Equal<Booleanify<{ seats: number | undefined; lastStop?: true; 0?: unknown; toString: { id: number } }>, { seats: boolean; lastStop?: boolean; 0?: boolean; toString: boolean }>>
type Case52 = Expect<Equal<Booleanify<Entry6>, { lastStop: boolean; x?: boolean; 1?: boolean; toString: boolean }>>
type Case53 = Expect<Equal<Booleanify<{ readonly lastStop: (number | undefined)[]; id: undefined; fare?: any; '': () => void }>, { readonly lastStop: boolean; id: boolean; fare?: boolean; '': boolean }>>
type Case54 = Expect<Equal<Booleanify<Entry7>, { 'a.b'?: boolean; then: boolean; length: boolean }>>
type Case55 = Expect<Equal<Booleanify<{ length?: number; lastStop?: number | undefined; readonly 1: null; readonly valueOf: 7 }>, { length?: boolean; lastStop?: boolean; readonly 1: boolean; readonly valueOf: boolean }>>
type Case56 = Expect<Equal<Booleanify<{ readonly lastStop: false; valueOf: unknown; readonly constructor: never; deck: number }>, { readonly lastStop: boolean; valueOf: boolean; readonly constructor: boolean; deck: boolean }>>
type Case57 = Expect<Equal<Booleanify<{ valueOf: Promise<string>; seats: readonly number[]; constructor: 0; 'on time': bigint }>, { valueOf: boolean; seats: boolean; constructor: boolean; 'on time': boolean }>>
type Case58 = Expect<Equal<Booleanify<{ 'first-class': number | undefined; 0: string | null; port: true; readonly lastStop: '' }>, { 'first-class': boolean; 0: boolean; port: boolean; readonly lastStop: boolean }>>
type Case59 = Expect<Equal<Booleanify<{ 'on time'?: (id: number) => string; 0?: never; fare: string | string[]; toString: 'Oban' }>, { 'on time'?: boolean; 0?: boolean; fare: boolean; toString: boolean }>>
type Case60 = Expect<Equal<Booleanify<{ 12?: { id: number }; readonly then?: Map<string, number>; id: any; 1: { length: number } }>, { 12?: boolean; readonly then?: boolean; id: boolean; 1: boolean }>>
type Case61 = Expect<Equal<Booleanify<{ readonly port: () => void; 0: { length: number }; name: boolean; readonly length: number }>, { readonly port: boolean; 0: boolean; name: boolean; readonly length: boolean }>>
type Case62 = Expect<Equal<Booleanify<{ readonly id?: string | null; length: any; name: RegExp; toString?: (id: number) => string }>, { readonly id?: boolean; length: boolean; name: boolean; toString?: boolean }>>
type Case63 = Expect<Equal<Booleanify<{ name: string; [tag]?: Promise<string>; readonly deck: '' }>, { name: boolean; [tag]?: boolean; readonly deck: boolean }>>
type Case64 = Expect<Equal<Booleanify<Entry8>, { 1?: boolean; name: boolean; 0: boolean }>>
type Case65 = Expect<Equal<Booleanify<{ x: { id: number }; seats: any; length: () => void; deck?: { name: string; message: string } }>, { x: boolean; seats: boolean; length: boolean; deck?: boolean }>>
type Case66 = Expect<Equal<Booleanify<{ 'a.b': unknown; 12?: { readonly at?: string }; name?: string | string[]; constructor?: never }>, { 'a.b': boolean; 12?: boolean; name?: boolean; constructor?: boolean }>>
type Case67 = Expect<Equal<Booleanify<{ deck: Date; readonly 0: never; [mark]: null; id?: undefined }>, { deck: boolean; readonly 0: boolean; [mark]: boolean; id?: boolean }>>
type Case68 = Expect<Equal<Booleanify<{ then: [string, number]; toString?: [string, number]; 'on time': string[]; readonly name?: null }>, { then: boolean; toString?: boolean; 'on time': boolean; readonly name?: boolean }>>
type Case69 = Expect<Equal<Booleanify<{ toString: Promise<string>; '': string | number; constructor?: { id: number }; readonly length: Date }>, { toString: boolean; '': boolean; constructor?: boolean; readonly length: boolean }>>
type Case70 = Expect<Equal<Booleanify<{ port: readonly number[]; readonly x: string | null; fare: never; constructor: Date | null | undefined }>, { port: boolean; readonly x: boolean; fare: boolean; constructor: boolean }>>
type Case71 = Expect<Equal<Booleanify<{ x: bigint; toString: string[]; readonly length: any; [mark]: string }>, { x: boolean; toString: boolean; readonly length: boolean; [mark]: boolean }>>
type Case72 = Expect<Equal<Booleanify<{ 1: readonly number[]; [tag]: true; 12: 'day' | 'night'; seats?: Date }>, { 1: boolean; [tag]: boolean; 12: boolean; seats?: boolean }>>
type Case73 = Expect<Equal<Booleanify<{ toString: { id: number }; 'a.b': undefined; readonly length: []; readonly 'first-class': readonly number[] }>, { toString: boolean; 'a.b': boolean; readonly length: boolean; readonly 'first-class': boolean }>>
type Case74 = Expect<Equal<Booleanify<{ [mark]: 'day' | 'night'; '': string; fare: []; readonly constructor: true }>, { [mark]: boolean; '': boolean; fare: boolean; readonly constructor: boolean }>>
type Case75 = Expect<Equal<Booleanify<{ 'first-class': symbol; then: (number | undefined)[]; readonly 'on time'?: string[]; name: { readonly at?: string } }>, { 'first-class': boolean; then: boolean; readonly 'on time'?: boolean; name: boolean }>>
type Case76 = Expect<Equal<Booleanify<{ ''?: (id: number) => string; 'on time': unknown; 'first-class': string | number; id: { name: string; message: string } }>, { ''?: boolean; 'on time': boolean; 'first-class': boolean; id: boolean }>>
type Case77 = Expect<Equal<Booleanify<{ [mark]: 'Oban'; port: null; 0: string | null; readonly seats: (number | undefined)[] }>, { [mark]: boolean; port: boolean; 0: boolean; readonly seats: boolean }>>
type Case78 = Expect<Equal<Booleanify<Entry9>, { readonly fare: boolean; readonly name: boolean; id: boolean; readonly seats: boolean }>>
type Case79 = Expect<Equal<Booleanify<{ readonly name: RegExp; constructor: never; [tag]?: number | undefined; valueOf: () => void }>, { readonly name: boolean; constructor: boolean; [tag]?: boolean; valueOf: boolean }>>
type Case80 = Expect<Equal<Booleanify<Entry10>, { readonly deck: boolean; fare: boolean; [mark]: boolean }>>
type Case81 = Expect<Equal<Booleanify<Entry11>, { lastStop: boolean; readonly fare: boolean; readonly 'a.b'?: boolean; 1: boolean }>>
type Case82 = Expect<Equal<Booleanify<Entry12>, { [tag]: boolean; then?: boolean; 'a.b'?: boolean; readonly lastStop: boolean }>>
type Case83 = Expect<Equal<Booleanify<Entry13>, { name: boolean; readonly 'first-class': boolean; [mark]: boolean; 0: boolean }>>
