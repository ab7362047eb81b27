// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0ff0df9a9bfa
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { FormState } from './template'

interface Entry { '': Function; 0?: RegExp }
declare const tag: unique symbol
interface Entry2 { valueOf: [string, number]; toString: Promise<string> }
interface Entry3 { constructor: 'day' | 'night'; 1: () => void; 12: RegExp }
interface Entry4 { valueOf: readonly [7]; readonly 'a.b': any; 12: unknown }
interface Entry5 { ''?: RegExp; 1.5: null; readonly deck: string | string[] }
interface Entry6 { 'on time': unknown; x: new () => Date; constructor: readonly [7] }
interface Entry7 { _tag?: Map<string, number>; name: { length: number }; readonly length: Date }
interface Entry8 { deck?: new () => Date; 1.5: { readonly at?: string }; size: string | string[] }
declare const mark: unique symbol
interface Entry9 { readonly length?: { in: { id?: 7 } }; fare: (number | undefined)[]; port: { in: { id?: 7 } } }
interface Entry10 { 'first-class': { readonly at?: string }; 'a.b': never; [tag]?: 7n }
interface Entry11 { readonly 0: { name: string; message: string }; 'first-class': number | undefined; valueOf: () => void }

type Case1 = Expect<Equal<Debug<FormState<{}>['errors']>, {}>>
type Case2 = Expect<Equal<Debug<FormState<{}>['values']>, {}>>
type Case3 = Expect<Equal<Debug<FormState<{}>['touched']>, {}>>
type Case4 = Expect<Equal<Debug<FormState<{ id: 7 }>['errors']>, { id?: string }>>
type Case5 = Expect<Equal<Debug<FormState<{ 1.5?: 0 }>['values']>, { 1.5?: 0 }>>
type Case6 = Expect<Equal<Debug<FormState<{ '': true }>['values']>, { '': true }>>
type Case7 = Expect<Equal<Debug<FormState<{ 12?: bigint }>['values']>, { 12?: bigint }>>
type Case8 = Expect<Equal<Debug<FormState<{ then: unknown[] }>['values']>, { then: unknown[] }>>
type Case9 = Expect<Equal<Debug<FormState<{ x: never; 1.5: Date }>['touched']>, { x: boolean; 1.5: boolean }>>
type Case10 = Expect<Equal<Debug<FormState<{ été?: {}; port: readonly [7] }>['values']>, { été?: {}; port: readonly [7] }>>
type Case11 = Expect<Equal<Debug<FormState<{ _tag: string[]; size: number }>['touched']>, { _tag: boolean; size: boolean }>>
type Case12 = Expect<Equal<Debug<FormState<{ constructor: 7; deck?: unknown }>['errors']>, { constructor?: string; deck?: string }>>
type Case13 = Expect<Equal<Debug<FormState<{ readonly size: unknown; Id?: '' }>['errors']>, { size?: string; Id?: string }>>
type Case14 = Expect<Equal<Debug<FormState<{ readonly size: number | undefined }>['touched']>, { size: boolean }>>
type Case15 = Expect<Equal<Debug<FormState<{ 0: null; 'a.b'?: boolean; name?: '' }>['values']>, { 0: null; 'a.b'?: boolean; name?: '' }>>
type Case16 = Expect<Equal<Debug<FormState<{ ports: string; port: { id: number } }>['touched']>, { ports: boolean; port: boolean }>>
type Case17 = Expect<Equal<Debug<FormState<{ 12: Date | null | undefined; 1: never }>['values']>, { 12: Date | null | undefined; 1: never }>>
type Case18 = Expect<Equal<Debug<FormState<{ prototype: 0; ports?: never; port: any }>['values']>, { prototype: 0; ports?: never; port: any }>>
type Case19 = Expect<Equal<Debug<FormState<{ readonly Id?: symbol; name: undefined }>['touched']>, { Id: boolean; name: boolean }>>
type Case20 = Expect<Equal<Debug<FormState<{ 'a.b': string | null; prototype: object }>['values']>, { 'a.b': string | null; prototype: object }>>
type Case21 = Expect<Equal<Debug<FormState<{ readonly name?: []; 0: readonly number[] }>['values']>, { readonly name?: []; 0: readonly number[] }>>
type Case22 = Expect<Equal<Debug<FormState<{ 1?: any; toString: (id: number) => string }>['values']>, { 1?: any; toString: (id: number) => string }>>
type Case23 = Expect<Equal<Debug<FormState<{ 12: unknown; readonly lastStop: 7; Id: [] }>['touched']>, { 12: boolean; lastStop: boolean; Id: boolean }>>
type Case24 = Expect<Equal<Debug<FormState<{ id?: () => void; Id: undefined; name: null }>['touched']>, { id: boolean; Id: boolean; name: boolean }>>
type Case25 = Expect<Equal<Debug<FormState<{ 1.5?: Map<string, number>; 'on time'?: Set<7> }>['values']>, { 1.5?: Map<string, number>; 'on time'?: Set<7> }>>
type Case26 = Expect<Equal<Debug<FormState<{ Id: 'day' | 'night'; fare: -1; 1.5: undefined }>['values']>, { Id: 'day' | 'night'; fare: -1; 1.5: undefined }>>
type Case27 = Expect<Equal<Debug<FormState<{ 0: { id: number }; prototype?: string | number }>['values']>, { 0: { id: number }; prototype?: string | number }>>
type Case28 = Expect<Equal<Debug<FormState<{ 1: bigint; 12?: string[]; readonly length: [] }>['touched']>, { 1: boolean; 12: boolean; length: boolean }>>
type Case29 = Expect<Equal<Debug<FormState<{ 0?: string[]; Id: { length: number }; _tag?: 0 }>['touched']>, { 0: boolean; Id: boolean; _tag: boolean }>>
type Case30 = Expect<Equal<Debug<FormState<{ size: unknown; readonly then: number; 0?: never }>['errors']>, { size?: string; then?: string; 0?: string }>>
type Case31 = Expect<Equal<Debug<FormState<Entry>['touched']>, { '': boolean; 0: boolean }>>
type Case32 = Expect<Equal<Debug<FormState<{ 1?: Error; fare?: { length: number }; 'a.b': [7?] }>['values']>, { 1?: Error; fare?: { length: number }; 'a.b': [7?] }>>
type Case33 = Expect<Equal<Debug<FormState<{ prototype?: object; '7': 7[][]; readonly 0?: null }>['values']>, { prototype?: object; '7': 7[][]; readonly 0?: null }>>
type Case34 = Expect<Equal<Debug<FormState<{ id: unknown; '': (id: number) => string; then: any }>['errors']>, { id?: string; ''?: string; then?: string }>>
type Case35 = Expect<Equal<Debug<FormState<{ port?: 7; readonly ports?: never; readonly été: {} }>['values']>, { port?: 7; readonly ports?: never; readonly été: {} }>>
type Case36 = Expect<Equal<Debug<FormState<{ 'first-class': Set<7>; readonly Id: unknown; id: 7 }>['touched']>, { 'first-class': boolean; Id: boolean; id: boolean }>>
type Case37 = Expect<Equal<Debug<FormState<{ 1.5: () => void; toString: number; size: () => void }>['values']>, { 1.5: () => void; toString: number; size: () => void }>>
type Case38 = Expect<Equal<Debug<FormState<{ Id: null; valueOf: readonly [7]; 1.5?: string | null }>['errors']>, { Id?: string; valueOf?: string; 1.5?: string }>>
type Case39 = Expect<Equal<Debug<FormState<{ fare?: { name: string; message: string }; Id?: false }>['values']>, { fare?: { name: string; message: string }; Id?: false }>>
type Case40 = Expect<Equal<Debug<FormState<{ id: undefined; readonly port: Date; lastStop: RegExp }>['values']>, { id: undefined; readonly port: Date; lastStop: RegExp }>>
type Case41 = Expect<Equal<Debug<FormState<{ readonly '7'?: [7?]; 1.5?: boolean; prototype: Error }>['errors']>, { '7'?: string; 1.5?: string; prototype?: string }>>
type Case42 = Expect<Equal<Debug<FormState<{ valueOf?: () => void; readonly lastStop: any; id: {} }>['errors']>, { valueOf?: string; lastStop?: string; id?: string }>>
type Case43 = Expect<Equal<Debug<FormState<{ '7'?: Map<string, number>; length: never; été: symbol }>['errors']>, { '7'?: string; length?: string; été?: string }>>
type Case44 = Expect<Equal<Debug<FormState<{ length: number; then: symbol; deck: string | string[] }>['values']>, { length: number; then: symbol; deck: string | string[] }>>
type Case45 = Expect<Equal<Debug<FormState<{ then: never; lastStop: { [key: string]: 7 }; 1.5: null }>['values']>, { then: never; lastStop: { [key: string]: 7 }; 1.5: null }>>
type Case46 = Expect<Equal<Debug<FormState<{ 0?: any; 12: (number | undefined)[]; readonly 1: number }>['errors']>, { 0?: string; 12?: string; 1?: string }>>
type Case47 = Expect<Equal<Debug<FormState<{ 1.5: () => void; 1?: { id: number }; readonly _tag: '7' }>['errors']>, { 1.5?: string; 1?: string; _tag?: string }>>
type Case48 = Expect<Equal<Debug<FormState<{ ''?: [string, number]; readonly _tag: Function; 1: unknown }>['values']>, { ''?: [string, number]; readonly _tag: Function; 1: unknown }>>
type Case49 = Expect<Equal<Debug<FormState<{ toString: never[]; port?: string[]; ports: [string, number] }>['values']>, { toString: never[]; port?: string[]; ports: [string, number] }>>
type Case50 = Expect<Equal<Debug<FormState<{ 'on time'?: number | undefined; '7': '7'; x: Promise<string> }>['values']>, { 'on time'?: number | undefined; '7': '7'; x: Promise<string> }>>
type Case51 = Expect<Equal<Debug<FormState<{ lastStop: RegExp; readonly 1.5: string | null; fare?: string[] }>['errors']>, { lastStop?: string; 1.5?: string; fare?: string }>>
type Case52 = Expect<Equal<Debug<FormState<{ '7'?: string | string[]; 'a.b': []; lastStop: { in: { id?: 7 } } }>['errors']>, { '7'?: string; 'a.b'?: string; lastStop?: string }>>
type Case53 = Expect<Equal<Debug<FormState<{ deck: bigint; port: { in: { id?: 7 } }; '7'?: Uppercase<string> }>['touched']>, { deck: boolean; port: boolean; '7': boolean }>>
type Case54 = Expect<Equal<Debug<FormState<{ readonly name: (id: number) => string; prototype?: object; x: -1 }>['errors']>, { name?: string; prototype?: string; x?: string }>>
type Case55 = Expect<Equal<Debug<FormState<{ 'first-class': RegExp; size?: any; _tag?: Date | null | undefined }>['errors']>, { 'first-class'?: string; size?: string; _tag?: string }>>
type Case56 = Expect<Equal<Debug<FormState<{ readonly then?: undefined; readonly deck?: Set<7>; ports: string }>['touched']>, { then: boolean; deck: boolean; ports: boolean }>>
type Case57 = Expect<Equal<Debug<FormState<{ été: Date | null | undefined; 'on time'?: undefined; 1.5?: false }>['touched']>, { été: boolean; 'on time': boolean; 1.5: boolean }>>
type Case58 = Expect<Equal<Debug<FormState<{ readonly ports: false; _tag?: boolean; toString?: string | string[] }>['errors']>, { ports?: string; _tag?: string; toString?: string }>>
type Case59 = Expect<Equal<Debug<FormState<{ 1.5: [string, number]; readonly 12?: string | null; 'on time': true }>['touched']>, { 1.5: boolean; 12: boolean; 'on time': boolean }>>
type Case60 = Expect<Equal<Debug<FormState<{ _tag: 0; readonly constructor: Uppercase<string>; readonly port: any }>['values']>, { _tag: 0; readonly constructor: Uppercase<string>; readonly port: any }>>
type Case61 = Expect<Equal<Debug<FormState<{ readonly valueOf: Uppercase<string>; fare?: ''; 'on time'?: string[] }>['errors']>, { valueOf?: string; fare?: string; 'on time'?: string }>>
type Case62 = Expect<Equal<Debug<FormState<{ 12: string[]; fare?: Uppercase<string>; _tag: (id: number) => string }>['touched']>, { 12: boolean; fare: boolean; _tag: boolean }>>
type Case63 = Expect<Equal<Debug<FormState<{ name?: string; readonly [tag]?: true }>['errors']>, { name?: string; [tag]?: string }>>
type Case64 = Expect<Equal<Debug<FormState<{ readonly then: { length: number }; readonly id?: string[]; Id?: 'Oban' }>['errors']>, { then?: string; id?: string; Id?: string }>>
type Case65 = Expect<Equal<Debug<FormState<{ été: [7?]; x: Date | null | undefined; constructor: { length: number } }>['errors']>, { été?: string; x?: string; constructor?: string }>>
type Case66 = Expect<Equal<Debug<FormState<{ '': Map<string, number>; readonly size?: string[]; 12: 'day' | 'night' }>['touched']>, { '': boolean; size: boolean; 12: boolean }>>
type Case67 = Expect<Equal<Debug<FormState<{ x?: { id: number }; été?: (number | undefined)[]; readonly ports: true }>['touched']>, { x: boolean; été: boolean; ports: boolean }>>
type Case68 = Expect<Equal<Debug<FormState<{ 0: { readonly at?: string }; id: string | number; readonly fare: boolean }>['errors']>, { 0?: string; id?: string; fare?: string }>>
type Case69 = Expect<Equal<Debug<FormState<{ 'on time'?: { [key: string]: 7 }; 0: string | string[]; x: new () => Date }>['touched']>, { 'on time': boolean; 0: boolean; x: boolean }>>
type Case70 = Expect<Equal<Debug<FormState<{ readonly x: undefined; 'on time'?: string; readonly id?: readonly number[] }>['errors']>, { x?: string; 'on time'?: string; id?: string }>>
type Case71 = Expect<Equal<Debug<FormState<{ valueOf: string | string[]; name?: string | number; constructor: unknown[] }>['errors']>, { valueOf?: string; name?: string; constructor?: string }>>
type Case72 = Expect<Equal<Debug<FormState<{ 1: Date | null | undefined; readonly ports: () => void; 0: [string, number] }>['errors']>, { 1?: string; ports?: string; 0?: string }>>
type Case73 = Expect<Equal<Debug<FormState<Entry2>['touched']>, { valueOf: boolean; toString: boolean }>>
type Case74 = Expect<Equal<Debug<FormState<{ id?: Date; readonly toString: [string, number]; constructor?: new () => Date }>['errors']>, { id?: string; toString?: string; constructor?: string }>>
type Case75 = Expect<Equal<Debug<FormState<Entry3>['errors']>, { constructor?: string; 1?: string; 12?: string }>>
type Case76 = Expect<Equal<Debug<FormState<Entry4>['values']>, { valueOf: readonly [7]; readonly 'a.b': any; 12: unknown }>>
type Case77 = Expect<Equal<Debug<FormState<Entry5>['errors']>, { ''?: string; 1.5?: string; deck?: string }>>
type Case78 = Expect<Equal<Debug<FormState<{ length?: number; readonly deck?: Date | null | undefined; Id: [string, number] }>['touched']>, { length: boolean; deck: boolean; Id: boolean }>>
type Case79 = Expect<Equal<Debug<FormState<{ readonly fare: never; '7': { name: string; message: string }; readonly 1: unknown }>['touched']>, { fare: boolean; '7': boolean; 1: boolean }>>
type Case80 = Expect<Equal<Debug<FormState<Entry6>['values']>, { 'on time': unknown; x: new () => Date; constructor: readonly [7] }>>
type Case81 = Expect<Equal<Debug<FormState<{ readonly 12: readonly number[]; port: number | undefined; readonly _tag: string | number }>['errors']>, { 12?: string; port?: string; _tag?: string }>>
type Case82 = Expect<Equal<Debug<FormState<{ readonly 1: 7n; readonly ''?: number | undefined; [tag]: any }>['touched']>, { 1: boolean; '': boolean; [tag]: boolean }>>
type Case83 = Expect<Equal<Debug<FormState<{ readonly _tag: { name: string; message: string }; 'first-class'?: never[]; constructor: number }>['touched']>, { _tag: boolean; 'first-class': boolean; constructor: boolean }>>
type Case84 = Expect<Equal<Debug<FormState<Entry7>['values']>, { _tag?: Map<string, number>; name: { length: number }; readonly length: Date }>>
type Case85 = Expect<Equal<Debug<FormState<Entry8>['touched']>, { deck: boolean; 1.5: boolean; size: boolean }>>
type Case86 = Expect<Equal<Debug<FormState<{ été?: (number | undefined)[]; toString?: Date; [mark]?: string | null }>['values']>, { été?: (number | undefined)[]; toString?: Date; [mark]?: string | null }>>
type Case87 = Expect<Equal<Debug<FormState<Entry9>['values']>, { readonly length?: { in: { id?: 7 } }; fare: (number | undefined)[]; port: { in: { id?: 7 } } }>>
type Case88 = Expect<Equal<Debug<FormState<{ [tag]?: symbol; [mark]?: string; then?: () => void }>['values']>, { [tag]?: symbol; [mark]?: string; then?: () => void }>>
type Case89 = Expect<Equal<Debug<FormState<Entry10>['values']>, { 'first-class': { readonly at?: string }; 'a.b': never; [tag]?: 7n }>>
type Case90 = Expect<Equal<Debug<FormState<Entry11>['touched']>, { 0: boolean; 'first-class': boolean; valueOf: boolean }>>
