// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 944e6ac390e1
import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Entry2 {}
interface Entry3 { id: 0 }
interface Entry4 { 1: number }
interface Entry5 { toString: null }
interface Entry6 { readonly deck: '' }
interface Entry7 { name: string | string[] }
interface Entry8 { readonly valueOf: () => void }
interface Entry9 { 'on time': number | undefined }
interface Entry10 { length: false; 1: 'day' | 'night' }
interface Entry11 { deck: string | string[]; fare: symbol }
interface Entry12 { toString: string | number; valueOf: any }
interface Entry13 { '': undefined; readonly lastStop: any; 0: true }
interface Entry14 { 12: string | string[]; 'a.b': null; x: unknown }
declare const tag: unique symbol
interface Entry15 { 'a.b': 7; '': string | null; readonly then: unknown }
declare const mark: unique symbol
interface Entry16 { 'a.b': null; deck: string; readonly id: string | null }
interface Entry17 { 0: 'day' | 'night'; x: string | null; deck: undefined }
interface Entry18 { [tag]: null; 1: boolean }
interface Entry19 { 12: 'day' | 'night'; id: 'day' | 'night'; length: unknown }
interface Entry20 { 'first-class': any; readonly length: null; deck: undefined }
interface Entry21 { readonly 0: string | string[]; 'a.b': any; 1: string | number }
interface Entry22 { [mark]: Date | null | undefined }
interface Entry23 { [mark]: string; readonly then: [] }
interface Entry24 { seats: any; [tag]: unknown; readonly length: bigint }

type Case1 = Expect<Equal<Entry<{}>, never>>
type Case2 = Expect<Equal<Entry<{ 0: 7 }>, [0, 7]>>
type Case3 = Expect<Equal<Entry<{ 1: 7 }>, [1, 7]>>
type Case4 = Expect<Equal<Entry<{ x: 0 }>, ['x', 0]>>
type Case5 = Expect<Equal<Entry<{ x: 7 }>, ['x', 7]>>
type Case6 = Expect<Equal<Entry<{ name: 7 }>, ['name', 7]>>
type Case7 = Expect<Equal<Entry<{ x: false }>, ['x', false]>>
type Case8 = Expect<Equal<Entry<{ 12: false }>, [12, false]>>
type Case9 = Expect<Equal<Entry<{ then: any }>, ['then', any]>>
type Case10 = Expect<Equal<Entry<{ fare: true }>, ['fare', true]>>
type Case11 = Expect<Equal<Entry<{ lastStop: 7 }>, ['lastStop', 7]>>
type Case12 = Expect<Equal<Entry<{ '': undefined }>, ['', undefined]>>
type Case13 = Expect<Equal<Entry<{ 'a.b': 'Oban' }>, ['a.b', 'Oban']>>
type Case14 = Expect<Equal<Entry<{ port: unknown }>, ['port', unknown]>>
type Case15 = Expect<Equal<Entry<{ valueOf: string[] }>, ['valueOf', string[]]>>
type Case16 = Expect<Equal<Entry<{ constructor: boolean }>, ['constructor', boolean]>>
type Case17 = Expect<Equal<Entry<{ readonly 0: 7; 1: '' }>, [0, 7] | [1, '']>>
type Case18 = Expect<Equal<Entry<Entry2>, never>>
type Case19 = Expect<Equal<Entry<{ readonly seats: string }>, ['seats', string]>>
type Case20 = Expect<Equal<Entry<{ port: number; deck: any }>, ['port', number] | ['deck', any]>>
type Case21 = Expect<Equal<Entry<{ length: { length: number } }>, ['length', { length: number }]>>
type Case22 = Expect<Equal<Entry<{ toString: string; port: '' }>, ['toString', string] | ['port', '']>>
type Case23 = Expect<Equal<Entry<{ toString: symbol; seats: '' }>, ['toString', symbol] | ['seats', '']>>
type Case24 = Expect<Equal<Entry<Entry3>, ['id', 0]>>
type Case25 = Expect<Equal<Entry<{ constructor: number; 12: null }>, ['constructor', number] | [12, null]>>
type Case26 = Expect<Equal<Entry<{ readonly 12: null; length: '' }>, [12, null] | ['length', '']>>
type Case27 = Expect<Equal<Entry<{ valueOf: number; id: undefined }>, ['valueOf', number] | ['id', undefined]>>
type Case28 = Expect<Equal<Entry<{ 1: 'Oban'; 'on time': undefined }>, [1, 'Oban'] | ['on time', undefined]>>
type Case29 = Expect<Equal<Entry<{ id: any; seats: true; port: any }>, ['id', any] | ['seats', true] | ['port', any]>>
type Case30 = Expect<Equal<Entry<Entry4>, [1, number]>>
type Case31 = Expect<Equal<Entry<{ port: null; length: 7; id: false }>, ['port', null] | ['length', 7] | ['id', false]>>
type Case32 = Expect<Equal<Entry<{ readonly toString: 0; name: null }>, ['toString', 0] | ['name', null]>>
type Case33 = Expect<Equal<Entry<{ fare: null; name: 'day' | 'night' }>, ['fare', null] | ['name', 'day' | 'night']>>
type Case34 = Expect<Equal<Entry<{ name: 'Oban'; readonly x: unknown }>, ['name', 'Oban'] | ['x', unknown]>>
type Case35 = Expect<Equal<Entry<{ lastStop: string; toString: unknown }>, ['lastStop', string] | ['toString', unknown]>>
type Case36 = Expect<Equal<Entry<{ '': undefined; seats?: 0; deck?: any }>, Equal<Entry<{ '': undefined; seats?: 0; deck?: any }>, ['', undefined] | ['seats', 0] | ['deck', any]> extends true ? (['', undefined] | ['seats', 0] | ['deck', any]) : ['', undefined] | ['seats', 0 | undefined] | ['deck', any | undefined]>>
type Case37 = Expect<Equal<Entry<{ 'on time': string | null; seats: any }>, ['on time', string | null] | ['seats', any]>>
type Case38 = Expect<Equal<Entry<Entry5>, ['toString', null]>>
type Case39 = Expect<Equal<Entry<{ port: true; id: true; readonly x: any }>, ['port', true] | ['id', true] | ['x', any]>>
type Case40 = Expect<Equal<Entry<{ 0: Date; 'first-class'?: 0; port?: any }>, Equal<Entry<{ 0: Date; 'first-class'?: 0; port?: any }>, [0, Date] | ['first-class', 0] | ['port', any]> extends true ? ([0, Date] | ['first-class', 0] | ['port', any]) : [0, Date] | ['first-class', 0 | undefined] | ['port', any | undefined]>>
type Case41 = Expect<Equal<Entry<{ 12: true; toString: number | undefined }>, [12, true] | ['toString', number | undefined]>>
type Case42 = Expect<Equal<Entry<{ 'first-class': string | null; 0: number }>, ['first-class', string | null] | [0, number]>>
type Case43 = Expect<Equal<Entry<{ id: Date | null | undefined; '': symbol }>, ['id', Date | null | undefined] | ['', symbol]>>
type Case44 = Expect<Equal<Entry<{ x?: false; fare: any; 'on time': bigint }>, Equal<Entry<{ x?: false; fare: any; 'on time': bigint }>, ['x', false] | ['fare', any] | ['on time', bigint]> extends true ? (['x', false] | ['fare', any] | ['on time', bigint]) : ['x', false | undefined] | ['fare', any] | ['on time', bigint]>>
type Case45 = Expect<Equal<Entry<Entry6>, ['deck', '']>>
type Case46 = Expect<Equal<Entry<{ 'first-class'?: { readonly at?: string } }>, Equal<Entry<{ 'first-class'?: { readonly at?: string } }>, ['first-class', { readonly at?: string }]> extends true ? (['first-class', { readonly at?: string }]) : ['first-class', { readonly at?: string } | undefined]>>
type Case47 = Expect<Equal<Entry<{ seats?: Date | null | undefined; 12: any }>, Equal<Entry<{ seats?: Date | null | undefined; 12: any }>, ['seats', Date | null] | [12, any]> extends true ? (['seats', Date | null] | [12, any]) : ['seats', Date | null | undefined | undefined] | [12, any]>>
type Case48 = Expect<Equal<Entry<{ valueOf: true; lastStop: string | number }>, ['valueOf', true] | ['lastStop', string | number]>>
type Case49 = Expect<Equal<Entry<{ then: unknown; 0: boolean; deck: undefined }>, ['then', unknown] | [0, boolean] | ['deck', undefined]>>
type Case50 = Expect<Equal<Entry<{ constructor: string[]; 1: unknown; port?: 0 }>, Equal<Entry<{ constructor: string[]; 1: unknown; port?: 0 }>, ['constructor', string[]] | [1, unknown] | ['port', 0]> extends true ? (['constructor', string[]] | [1, unknown] | ['port', 0]) : ['constructor', string[]] | [1, unknown] | ['port', 0 | undefined]>>
type Case51 = Expect<Equal<Entry<{ lastStop: number; then: []; length: unknown }>, ['lastStop', number] | ['then', []] | ['length', unknown]>>
type Case52 = Expect<Equal<Entry<{ then: 7; readonly toString: string | number }>, ['then', 7] | ['toString', string | number]>>
type Case53 = Expect<Equal<Entry<{ valueOf: ''; constructor: 0; 'on time': any }>, ['valueOf', ''] | ['constructor', 0] | ['on time', any]>>
type Case54 = Expect<Equal<Entry<{ valueOf: number | undefined; readonly '': 7 }>, ['valueOf', number | undefined] | ['', 7]>>
type Case55 = Expect<Equal<Entry<{ toString: any; length?: false; fare: boolean }>, Equal<Entry<{ toString: any; length?: false; fare: boolean }>, ['toString', any] | ['length', false] | ['fare', boolean]> extends true ? (['toString', any] | ['length', false] | ['fare', boolean]) : ['toString', any] | ['length', false | undefined] | ['fare', boolean]>>
type Case56 = Expect<Equal<Entry<{ readonly name: any; 'a.b': number | undefined }>, ['name', any] | ['a.b', number | undefined]>>
type Case57 = Expect<Equal<Entry<Entry7>, ['name', string | string[]]>>
type Case58 = Expect<Equal<Entry<{ 'a.b': number; valueOf: ''; 'first-class': any }>, ['a.b', number] | ['valueOf', ''] | ['first-class', any]>>
type Case59 = Expect<Equal<Entry<{ fare: string; '': symbol; readonly id: unknown }>, ['fare', string] | ['', symbol] | ['id', unknown]>>
type Case60 = Expect<Equal<Entry<{ lastStop: unknown; '': string; 'first-class': any }>, ['lastStop', unknown] | ['', string] | ['first-class', any]>>
type Case61 = Expect<Equal<Entry<{ '': null; readonly toString: 0; 0: 'day' | 'night' }>, ['', null] | ['toString', 0] | [0, 'day' | 'night']>>
type Case62 = Expect<Equal<Entry<{ constructor: bigint; seats: null; readonly then: 0 }>, ['constructor', bigint] | ['seats', null] | ['then', 0]>>
type Case63 = Expect<Equal<Entry<{ readonly '': false; constructor: string | string[] }>, ['', false] | ['constructor', string | string[]]>>
type Case64 = Expect<Equal<Entry<{ x: true; readonly port: ''; readonly then: unknown }>, ['x', true] | ['port', ''] | ['then', unknown]>>
type Case65 = Expect<Equal<Entry<Entry8>, ['valueOf', () => void]>>
type Case66 = Expect<Equal<Entry<{ readonly deck: 7; 12: boolean; readonly 0?: unknown }>, Equal<Entry<{ readonly deck: 7; 12: boolean; readonly 0?: unknown }>, ['deck', 7] | [12, boolean] | [0, unknown]> extends true ? (['deck', 7] | [12, boolean] | [0, unknown]) : ['deck', 7] | [12, boolean] | [0, unknown | undefined]>>
type Case67 = Expect<Equal<Entry<{ readonly valueOf: boolean; name: string; '': number }>, ['valueOf', boolean] | ['name', string] | ['', number]>>
type Case68 = Expect<Equal<Entry<Entry9>, ['on time', number | undefined]>>
type Case69 = Expect<Equal<Entry<{ '': string | number; toString: 0; readonly x: unknown }>, ['', string | number] | ['toString', 0] | ['x', unknown]>>
type Case70 = Expect<Equal<Entry<{ name: undefined; seats: false; lastStop: string | null }>, ['name', undefined] | ['seats', false] | ['lastStop', string | null]>>
type Case71 = Expect<Equal<Entry<{ port: null; 'a.b': bigint; readonly fare: string | null }>, ['port', null] | ['a.b', bigint] | ['fare', string | null]>>
type Case72 = Expect<Equal<Entry<{ then: 'day' | 'night'; valueOf: undefined; fare: string }>, ['then', 'day' | 'night'] | ['valueOf', undefined] | ['fare', string]>>
type Case73 = Expect<Equal<Entry<Entry10>, ['length', false] | [1, 'day' | 'night']>>
type Case74 = Expect<Equal<Entry<{ 1: false; readonly 0: string | number; readonly '': bigint }>, [1, false] | [0, string | number] | ['', bigint]>>
type Case75 = Expect<Equal<Entry<{ readonly 1?: unknown; ''?: string | null; readonly port: 0 }>, Equal<Entry<{ readonly 1?: unknown; ''?: string | null; readonly port: 0 }>, [1, unknown] | ['', string | null] | ['port', 0]> extends true ? ([1, unknown] | ['', string | null] | ['port', 0]) : [1, unknown | undefined] | ['', string | null | undefined] | ['port', 0]>>
type Case76 = Expect<Equal<Entry<{ valueOf: bigint; 1: 'day' | 'night'; readonly fare: unknown }>, ['valueOf', bigint] | [1, 'day' | 'night'] | ['fare', unknown]>>
type Case77 = Expect<Equal<Entry<Entry11>, ['deck', string | string[]] | ['fare', symbol]>>
type Case78 = Expect<Equal<Entry<Entry12>, ['toString', string | number] | ['valueOf', any]>>
type Case79 = Expect<Equal<Entry<{ deck: true; readonly lastStop?: symbol; constructor: undefined }>, Equal<Entry<{ deck: true; readonly lastStop?: symbol; constructor: undefined }>, ['deck', true] | ['lastStop', symbol] | ['constructor', undefined]> extends true ? (['deck', true] | ['lastStop', symbol] | ['constructor', undefined]) : ['deck', true] | ['lastStop', symbol | undefined] | ['constructor', undefined]>>
type Case80 = Expect<Equal<Entry<{ port: string; 0: Date | null | undefined; readonly name: unknown }>, ['port', string] | [0, Date | null | undefined] | ['name', unknown]>>
type Case81 = Expect<Equal<Entry<{ 'first-class'?: Date | null | undefined; constructor: 0; 'a.b': '' }>, Equal<Entry<{ 'first-class'?: Date | null | undefined; constructor: 0; 'a.b': '' }>, ['first-class', Date | null] | ['constructor', 0] | ['a.b', '']> extends true ? (['first-class', Date | null] | ['constructor', 0] | ['a.b', '']) : ['first-class', Date | null | undefined | undefined] | ['constructor', 0] | ['a.b', '']>>
type Case82 = Expect<Equal<Entry<Entry13>, ['', undefined] | ['lastStop', any] | [0, true]>>
type Case83 = Expect<Equal<Entry<Entry14>, [12, string | string[]] | ['a.b', null] | ['x', unknown]>>
type Case84 = Expect<Equal<Entry<{ readonly '': true; 'on time': null; readonly toString: string | number }>, ['', true] | ['on time', null] | ['toString', string | number]>>
type Case85 = Expect<Equal<Entry<{ length: true; readonly 'a.b': unknown; readonly seats: string | string[] }>, ['length', true] | ['a.b', unknown] | ['seats', string | string[]]>>
type Case86 = Expect<Equal<Entry<{ readonly 0: any; readonly lastStop: null; 'first-class'?: { id: number } }>, Equal<Entry<{ readonly 0: any; readonly lastStop: null; 'first-class'?: { id: number } }>, [0, any] | ['lastStop', null] | ['first-class', { id: number }]> extends true ? ([0, any] | ['lastStop', null] | ['first-class', { id: number }]) : [0, any] | ['lastStop', null] | ['first-class', { id: number } | undefined]>>
type Case87 = Expect<Equal<Entry<{ 'a.b': string | string[]; [tag]: 'Oban' }>, ['a.b', string | string[]] | [typeof tag, 'Oban']>>
type Case88 = Expect<Equal<Entry<Entry15>, ['a.b', 7] | ['', string | null] | ['then', unknown]>>
type Case89 = Expect<Equal<Entry<{ readonly 'on time': boolean; 12: number | undefined; 'first-class': string }>, ['on time', boolean] | [12, number | undefined] | ['first-class', string]>>
type Case90 = Expect<Equal<Entry<{ length: Date | null | undefined; lastStop: string | string[]; port: unknown }>, ['length', Date | null | undefined] | ['lastStop', string | string[]] | ['port', unknown]>>
type Case91 = Expect<Equal<Entry<{ x: false; [mark]: undefined; valueOf: any }>, ['x', false] | [typeof mark, undefined] | ['valueOf', any]>>
type Case92 = Expect<Equal<Entry<Entry16>, ['a.b', null] | ['deck', string] | ['id', string | null]>>
type Case93 = Expect<Equal<Entry<Entry17>, [0, 'day' | 'night'] | ['x', string | null] | ['deck', undefined]>>
type Case94 = Expect<Equal<Entry<{ [tag]: number | undefined; 1?: null; deck: '' }>, Equal<Entry<{ [tag]: number | undefined; 1?: null; deck: '' }>, [typeof tag, number | undefined] | [1, null] | ['deck', '']> extends true ? ([typeof tag, number | undefined] | [1, null] | ['deck', '']) : [typeof tag, number | undefined] | [1, null | undefined] | ['deck', '']>>
type Case95 = Expect<Equal<Entry<Entry18>, [typeof tag, null] | [1, boolean]>>
type Case96 = Expect<Equal<Entry<{ 'on time': undefined; name: Date | null | undefined; port?: Map<string, number> }>, Equal<Entry<{ 'on time': undefined; name: Date | null | undefined; port?: Map<string, number> }>, ['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number>]> extends true ? (['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number>]) : ['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number> | undefined]>>
type Case97 = Expect<Equal<Entry<Entry19>, [12, 'day' | 'night'] | ['id', 'day' | 'night'] | ['length', unknown]>>
type Case98 = Expect<Equal<Entry<Entry20>, ['first-class', any] | ['length', null] | ['deck', undefined]>>
type Case99 = Expect<Equal<Entry<{ [mark]: unknown; fare: bigint; lastStop: 'Oban' }>, [typeof mark, unknown] | ['fare', bigint] | ['lastStop', 'Oban']>>
type Case100 = Expect<Equal<Entry<Entry21>, [0, string | string[]] | ['a.b', any] | [1, string | number]>>
type Case101 = Expect<Equal<Entry<Entry22>, [typeof mark, Date | null | undefined]>>
type Case102 = Expect<Equal<Entry<{ [mark]: number | undefined; id: any; lastStop: unknown }>, [typeof mark, number | undefined] | ['id', any] | ['lastStop', unknown]>>
type Case103 = Expect<Equal<Entry<Entry23>, [typeof mark, string] | ['then', []]>>
type Case104 = Expect<Equal<Entry<{ readonly [mark]: bigint; 'a.b'?: symbol; x?: { id: number } }>, Equal<Entry<{ readonly [mark]: bigint; 'a.b'?: symbol; x?: { id: number } }>, [typeof mark, bigint] | ['a.b', symbol] | ['x', { id: number }]> extends true ? ([typeof mark, bigint] | ['a.b', symbol] | ['x', { id: number }]) : [typeof mark, bigint] | ['a.b', symbol | undefined] | ['x', { id: number } | undefined]>>
type Case105 = Expect<Equal<Entry<{ name?: readonly number[]; 'on time': boolean; [mark]?: unknown }>, Equal<Entry<{ name?: readonly number[]; 'on time': boolean; [mark]?: unknown }>, ['name', readonly number[]] | ['on time', boolean] | [typeof mark, unknown]> extends true ? (['name', readonly number[]] | ['on time', boolean] | [typeof mark, unknown]) : ['name', readonly number[] | undefined] | ['on time', boolean] | [typeof mark, unknown | undefined]>>
type Case106 = Expect<Equal<Entry<{ 'first-class': number; [mark]?: 'day' | 'night'; readonly x: string }>, Equal<Entry<{ 'first-class': number; [mark]?: 'day' | 'night'; readonly x: string }>, ['first-class', number] | [typeof mark, 'day' | 'night'] | ['x', string]> extends true ? (['first-class', number] | [typeof mark, 'day' | 'night'] | ['x', string]) : ['first-class', number] | [typeof mark, 'day' | 'night' | undefined] | ['x', string]>>
type Case107 = Expect<Equal<Entry<Entry24>, ['seats', any] | [typeof tag, unknown] | ['length', bigint]>>
