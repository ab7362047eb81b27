// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f55c97dbc92e
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { FormState } from './template'

interface Entry {}
interface Entry2 { then: ''; lastStop: never }
interface Entry3 { readonly lastStop: [7?]; name?: string }
interface Entry4 { ''?: (id: number) => string; 12: 'Oban' }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry5 { 1: Promise<string>; 'a.b': any; readonly '': 7[][] }
interface Entry6 { _tag: string; readonly 'a.b': any; then?: { id: 7 } & { at: 7 } }
interface Entry7 { 'first-class': Set<7>; [tag]: 7 }
interface Entry8 { fare?: 'day' | 'night'; ports: 7n; lastStop?: { in: { id?: 7 } } }
interface Entry9 { lastStop?: string | null; 'on time'?: () => void; id: Promise<string> }
interface Entry10 { 1: { id: 7 } & { at: 7 }; 1.5: { length: number }; readonly then?: [string, number] }

type Case1 = Expect<Equal<Debug<FormState<{}>['errors']>, {}>>
type Case2 = Expect<Equal<Debug<FormState<{}>['values']>, {}>>
type Case3 = Expect<Equal<Debug<FormState<{}>['touched']>, {}>>
type Case4 = Expect<Equal<Debug<FormState<{ x: [] }>['errors']>, { x?: string }>>
type Case5 = Expect<Equal<Debug<FormState<{ '': '' }>['errors']>, { ''?: string }>>
type Case6 = Expect<Equal<Debug<FormState<{ été: []; 1?: {} }>['values']>, { été: []; 1?: {} }>>
type Case7 = Expect<Equal<Debug<FormState<{ then: () => void }>['values']>, { then: () => void }>>
type Case8 = Expect<Equal<Debug<FormState<{ 0: string; length: 1 }>['errors']>, { 0?: string; length?: string }>>
type Case9 = Expect<Equal<Debug<FormState<Entry>['errors']>, {}>>
type Case10 = Expect<Equal<Debug<FormState<Entry>['values']>, {}>>
type Case11 = Expect<Equal<Debug<FormState<{ 1.5: bigint; fare: [] }>['values']>, { 1.5: bigint; fare: [] }>>
type Case12 = Expect<Equal<Debug<FormState<{ id: Date; '7': number }>['values']>, { id: Date; '7': number }>>
type Case13 = Expect<Equal<Debug<FormState<Entry>['touched']>, {}>>
type Case14 = Expect<Equal<Debug<FormState<{ _tag: ''; port?: true }>['touched']>, { _tag: boolean; port: boolean }>>
type Case15 = Expect<Equal<Debug<FormState<{ readonly length: number }>['errors']>, { length?: string }>>
type Case16 = Expect<Equal<Debug<FormState<{ prototype: 7; getTime: 7 }>['values']>, { prototype: 7; getTime: 7 }>>
type Case17 = Expect<Equal<Debug<FormState<{ size: { length: number } }>['values']>, { size: { length: number } }>>
type Case18 = Expect<Equal<Debug<FormState<{ readonly 12: '7'; '7': any }>['touched']>, { 12: boolean; '7': boolean }>>
type Case19 = Expect<Equal<Debug<FormState<{ '7'?: string[]; été: boolean }>['values']>, { '7'?: string[]; été: boolean }>>
type Case20 = Expect<Equal<Debug<FormState<{ name: string; length: number }>['values']>, { name: string; length: number }>>
type Case21 = Expect<Equal<Debug<FormState<{ size: string[]; name: Set<7> }>['errors']>, { size?: string; name?: string }>>
type Case22 = Expect<Equal<Debug<FormState<{ length: { [key: string]: 7 } }>['touched']>, { length: boolean }>>
type Case23 = Expect<Equal<Debug<FormState<{ name: string; message: string }>['values']>, { name: string; message: string }>>
type Case24 = Expect<Equal<Debug<FormState<{ deck?: Date | null | undefined }>['touched']>, { deck: boolean }>>
type Case25 = Expect<Equal<Debug<FormState<{ readonly 12?: false; port: Date }>['errors']>, { 12?: string; port?: string }>>
type Case26 = Expect<Equal<Debug<FormState<{ readonly 0?: string; deck: never }>['values']>, { readonly 0?: string; deck: never }>>
type Case27 = Expect<Equal<Debug<FormState<{ 'on time'?: symbol; port?: never[] }>['values']>, { 'on time'?: symbol; port?: never[] }>>
type Case28 = Expect<Equal<Debug<FormState<{ map: () => void; push: () => void }>['touched']>, { map: boolean; push: boolean }>>
type Case29 = Expect<Equal<Debug<FormState<{ '': null; size: 7[][]; 12?: unknown }>['values']>, { '': null; size: 7[][]; 12?: unknown }>>
type Case30 = Expect<Equal<Debug<FormState<{ ports: string; port: { id: number } }>['touched']>, { ports: boolean; port: boolean }>>
type Case31 = Expect<Equal<Debug<FormState<{ readonly x: ''; readonly size?: number }>['values']>, { readonly x: ''; readonly size?: number }>>
type Case32 = Expect<Equal<Debug<FormState<{ port: any; valueOf: () => number; 0: 7n }>['errors']>, { port?: string; valueOf?: string; 0?: string }>>
type Case33 = Expect<Equal<Debug<FormState<{ 0: Date | null | undefined; 'on time': 0 }>['values']>, { 0: Date | null | undefined; 'on time': 0 }>>
type Case34 = Expect<Equal<Debug<FormState<{ 12: ''; readonly ports?: true; port?: -1 }>['values']>, { 12: ''; readonly ports?: true; port?: -1 }>>
type Case35 = Expect<Equal<Debug<FormState<{ port: RegExp; readonly 'first-class': [] }>['errors']>, { port?: string; 'first-class'?: string }>>
type Case36 = Expect<Equal<Debug<FormState<{ then: string | string[]; 'a.b': string[] }>['errors']>, { then?: string; 'a.b'?: string }>>
type Case37 = Expect<Equal<Debug<FormState<{ 0: () => void; prototype: 'day' | 'night' }>['errors']>, { 0?: string; prototype?: string }>>
type Case38 = Expect<Equal<Debug<FormState<{ readonly 1: undefined; then?: () => void }>['touched']>, { 1: boolean; then: boolean }>>
type Case39 = Expect<Equal<Debug<FormState<{ port: () => void; id?: false; '7': string[] }>['errors']>, { port?: string; id?: string; '7'?: string }>>
type Case40 = Expect<Equal<Debug<FormState<{ Id?: RegExp; id: string | string[]; 12?: {} }>['touched']>, { Id: boolean; id: boolean; 12: boolean }>>
type Case41 = Expect<Equal<Debug<FormState<{ deck?: null; then?: readonly [7]; x: boolean }>['errors']>, { deck?: string; then?: string; x?: string }>>
type Case42 = Expect<Equal<Debug<FormState<{ id?: 7; Id: string[]; readonly lastStop: null }>['values']>, { id?: 7; Id: string[]; readonly lastStop: null }>>
type Case43 = Expect<Equal<Debug<FormState<{ length?: Date | null | undefined; fare?: never }>['errors']>, { length?: string; fare?: string }>>
type Case44 = Expect<Equal<Debug<FormState<Entry2>['values']>, { then: ''; lastStop: never }>>
type Case45 = Expect<Equal<Debug<FormState<{ 'a.b': false; constructor: () => void; 0?: Error }>['values']>, { 'a.b': false; constructor: () => void; 0?: Error }>>
type Case46 = Expect<Equal<Debug<FormState<{ getTime: () => number; toISOString: () => string }>['errors']>, { getTime?: string; toISOString?: string }>>
type Case47 = Expect<Equal<Debug<FormState<{ size: number; has: () => boolean; get: () => void }>['errors']>, { size?: string; has?: string; get?: string }>>
type Case48 = Expect<Equal<Debug<FormState<{ fare: readonly [7]; readonly Id: readonly number[] }>['errors']>, { fare?: string; Id?: string }>>
type Case49 = Expect<Equal<Debug<FormState<{ x?: false; 1.5?: []; '7'?: (number | undefined)[] }>['touched']>, { x: boolean; 1.5: boolean; '7': boolean }>>
type Case50 = Expect<Equal<Debug<FormState<{ '7': Uppercase<string>; length?: unknown; 0: false }>['touched']>, { '7': boolean; length: boolean; 0: boolean }>>
type Case51 = Expect<Equal<Debug<FormState<{ _tag: readonly number[]; prototype: Promise<string> }>['touched']>, { _tag: boolean; prototype: boolean }>>
type Case52 = Expect<Equal<Debug<FormState<{ _tag: undefined; '': []; lastStop: [string, number] }>['touched']>, { _tag: boolean; '': boolean; lastStop: boolean }>>
type Case53 = Expect<Equal<Debug<FormState<{ readonly _tag: number; x: 'day' | 'night'; 0?: never }>['errors']>, { _tag?: string; x?: string; 0?: string }>>
type Case54 = Expect<Equal<Debug<FormState<{ x?: -1; readonly été?: Error; 1: Map<string, number> }>['errors']>, { x?: string; été?: string; 1?: string }>>
type Case55 = Expect<Equal<Debug<FormState<{ 'first-class'?: undefined; '7': object; name?: string }>['values']>, { 'first-class'?: undefined; '7': object; name?: string }>>
type Case56 = Expect<Equal<Debug<FormState<{ call: () => void; apply: () => void; bind: () => void }>['errors']>, { call?: string; apply?: string; bind?: string }>>
type Case57 = Expect<Equal<Debug<FormState<{ port?: number | undefined; ports: number; '': never[] }>['values']>, { port?: number | undefined; ports: number; '': never[] }>>
type Case58 = Expect<Equal<Debug<FormState<{ readonly lastStop: Function; fare: never; _tag: Date }>['touched']>, { lastStop: boolean; fare: boolean; _tag: boolean }>>
type Case59 = Expect<Equal<Debug<FormState<{ readonly id: any; readonly Id?: never; été?: undefined }>['errors']>, { id?: string; Id?: string; été?: string }>>
type Case60 = Expect<Equal<Debug<FormState<{ deck: null; size?: number; port: (number | undefined)[] }>['values']>, { deck: null; size?: number; port: (number | undefined)[] }>>
type Case61 = Expect<Equal<Debug<FormState<{ été: false; readonly size?: any; name: [string, number] }>['values']>, { été: false; readonly size?: any; name: [string, number] }>>
type Case62 = Expect<Equal<Debug<FormState<{ 'a.b': string | string[]; '7': unknown; size?: undefined }>['touched']>, { 'a.b': boolean; '7': boolean; size: boolean }>>
type Case63 = Expect<Equal<Debug<FormState<{ deck: number | undefined; ports: string | string[]; 12: [] }>['values']>, { deck: number | undefined; ports: string | string[]; 12: [] }>>
type Case64 = Expect<Equal<Debug<FormState<{ deck: RegExp; readonly 12?: new () => Date; lastStop: bigint }>['values']>, { deck: RegExp; readonly 12?: new () => Date; lastStop: bigint }>>
type Case65 = Expect<Equal<Debug<FormState<{ size?: Uppercase<string>; 0: { id: number }; x: readonly [7] }>['errors']>, { size?: string; 0?: string; x?: string }>>
type Case66 = Expect<Equal<Debug<FormState<Entry3>['errors']>, { lastStop?: string; name?: string }>>
type Case67 = Expect<Equal<Debug<FormState<{ readonly 'a.b': { name: string; message: string }; fare: [7?] }>['values']>, { readonly 'a.b': { name: string; message: string }; fare: [7?] }>>
type Case68 = Expect<Equal<Debug<FormState<{ été: bigint; toString: () => string; '7'?: number | undefined }>['touched']>, { été: boolean; toString: boolean; '7': boolean }>>
type Case69 = Expect<Equal<Debug<FormState<Entry4>['touched']>, { '': boolean; 12: boolean }>>
type Case70 = Expect<Equal<Debug<FormState<{ 'a.b': { in: { id?: 7 } }; readonly deck?: Map<string, number> }>['touched']>, { 'a.b': boolean; deck: boolean }>>
type Case71 = Expect<Equal<Debug<FormState<{ 1: (id: number) => string; 12: Promise<string>; length?: number }>['errors']>, { 1?: string; 12?: string; length?: string }>>
type Case72 = Expect<Equal<Debug<FormState<{ 0: readonly number[]; _tag: unknown; readonly 'first-class': '7' }>['values']>, { 0: readonly number[]; _tag: unknown; readonly 'first-class': '7' }>>
type Case73 = Expect<Equal<Debug<FormState<{ readonly _tag: readonly [7]; ports?: 'day' | 'night'; port?: any }>['errors']>, { _tag?: string; ports?: string; port?: string }>>
type Case74 = Expect<Equal<Debug<FormState<{ '': { id: number }; x: { readonly at?: string }; 12?: readonly [7] }>['values']>, { '': { id: number }; x: { readonly at?: string }; 12?: readonly [7] }>>
type Case75 = Expect<Equal<Debug<FormState<{ 'a.b': string | null; readonly 12: {}; 1?: (number | undefined)[] }>['touched']>, { 'a.b': boolean; 12: boolean; 1: boolean }>>
type Case76 = Expect<Equal<Debug<FormState<{ readonly prototype: undefined; readonly 1: []; readonly 12: never }>['touched']>, { prototype: boolean; 1: boolean; 12: boolean }>>
type Case77 = Expect<Equal<Debug<FormState<{ [tag]: object; ''?: string | null }>['errors']>, { [tag]?: string; ''?: string }>>
type Case78 = Expect<Equal<Debug<FormState<{ readonly then: unknown; length?: () => void; readonly _tag: unknown[] }>['errors']>, { then?: string; length?: string; _tag?: string }>>
type Case79 = Expect<Equal<Debug<FormState<{ readonly [mark]: any; 'a.b'?: 'Oban' }>['values']>, { readonly [mark]: any; 'a.b'?: 'Oban' }>>
type Case80 = Expect<Equal<Debug<FormState<{ name: string; readonly port: Map<string, number>; fare: string | number }>['errors']>, { name?: string; port?: string; fare?: string }>>
type Case81 = Expect<Equal<Debug<FormState<Entry5>['values']>, { 1: Promise<string>; 'a.b': any; readonly '': 7[][] }>>
type Case82 = Expect<Equal<Debug<FormState<{ 1.5: number | undefined; readonly Id: { id: number }; readonly id: symbol }>['errors']>, { 1.5?: string; Id?: string; id?: string }>>
type Case83 = Expect<Equal<Debug<FormState<{ Id: Function; id: (id: number) => string; readonly _tag?: string | number }>['values']>, { Id: Function; id: (id: number) => string; readonly _tag?: string | number }>>
type Case84 = Expect<Equal<Debug<FormState<{ ports: 'Oban'; readonly Id: number; readonly id?: { readonly at?: string } }>['touched']>, { ports: boolean; Id: boolean; id: boolean }>>
type Case85 = Expect<Equal<Debug<FormState<{ readonly 'first-class': Date | null | undefined; _tag: undefined; 1.5: () => void }>['errors']>, { 'first-class'?: string; _tag?: string; 1.5?: string }>>
type Case86 = Expect<Equal<Debug<FormState<{ name: bigint; prototype: unknown; [tag]: Function }>['values']>, { name: bigint; prototype: unknown; [tag]: Function }>>
type Case87 = Expect<Equal<Debug<FormState<{ 'on time': 7; readonly [mark]?: -1; lastStop?: null }>['errors']>, { 'on time'?: string; [mark]?: string; lastStop?: string }>>
type Case88 = Expect<Equal<Debug<FormState<Entry6>['errors']>, { _tag?: string; 'a.b'?: string; then?: string }>>
type Case89 = Expect<Equal<Debug<FormState<{ _tag: Map<string, number>; readonly lastStop: string[]; été?: { readonly at?: string } }>['values']>, { _tag: Map<string, number>; readonly lastStop: string[]; été?: { readonly at?: string } }>>
type Case90 = Expect<Equal<Debug<FormState<Entry7>['values']>, { 'first-class': Set<7>; [tag]: 7 }>>
type Case91 = Expect<Equal<Debug<FormState<Entry8>['values']>, { fare?: 'day' | 'night'; ports: 7n; lastStop?: { in: { id?: 7 } } }>>
type Case92 = Expect<Equal<Debug<FormState<{ [tag]: never; 0: boolean; readonly 12: Uppercase<string> }>['touched']>, { [tag]: boolean; 0: boolean; 12: boolean }>>
type Case93 = Expect<Equal<Debug<FormState<Entry9>['values']>, { lastStop?: string | null; 'on time'?: () => void; id: Promise<string> }>>
type Case94 = Expect<Equal<Debug<FormState<{ readonly été: { [key: string]: 7 }; readonly lastStop: null; readonly ''?: Uppercase<string> }>['errors']>, { été?: string; lastStop?: string; ''?: string }>>
type Case95 = Expect<Equal<Debug<FormState<{ readonly Id: string | string[]; readonly id?: 0; [mark]?: unknown }>['errors']>, { Id?: string; id?: string; [mark]?: string }>>
type Case96 = Expect<Equal<Debug<FormState<{ size: symbol; readonly 'a.b'?: readonly [7]; readonly [mark]: true }>['errors']>, { size?: string; 'a.b'?: string; [mark]?: string }>>
type Case97 = Expect<Equal<Debug<FormState<Entry10>['touched']>, { 1: boolean; 1.5: boolean; then: boolean }>>
type Case98 = Expect<Equal<Debug<FormState<{ readonly prototype?: object; [mark]?: bigint; [tag]: null }>['touched']>, { prototype: boolean; [mark]: boolean; [tag]: boolean }>>
