// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a1e74dd07374
import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Entry2 {}
interface Entry3 { 1: '' }
interface Entry4 { id: 0 }
interface Entry5 { 'a.b': string }
interface Entry6 { toString: null }
interface Entry7 { name: 'day' | 'night' }
interface Entry8 { readonly fare: number }
declare const tag: unique symbol
interface Entry9 { readonly valueOf: () => void }
interface Entry10 { 0: any; 1: string | null; '': false }
declare const mark: unique symbol
interface Entry11 { fare?: true; port: string; toString: any }
interface Entry12 { '': undefined; readonly lastStop: any; 0: true }
interface Entry13 { 12: string | string[]; 'a.b': null; x: unknown }
interface Entry14 { 0: unknown; readonly valueOf: number | undefined }
interface Entry15 { 'a.b': 7; '': string | null; readonly then: unknown }
interface Entry16 { 0: 'day' | 'night'; x: string | null; deck: undefined }
interface Entry17 { [tag]: null; 1: boolean }
interface Entry18 { valueOf: null; deck: 'day' | 'night'; readonly '': symbol }
interface Entry19 { 1?: ''; valueOf: string | null; 12?: Date | null | undefined }
interface Entry20 { readonly 0: string | string[]; 'a.b': any; 1: string | number }
interface Entry21 { [mark]: string; readonly then: [] }
interface Entry22 { seats: any; [tag]: unknown; readonly length: bigint }
interface Entry23 { constructor: number | undefined; readonly seats: string | string[]; id: string | null }

type Case1 = Expect<Equal<Entry<{}>, never>>
type Case2 = Expect<Equal<Entry<{ 0: 7 }>, [0, 7]>>
type Case3 = Expect<Equal<Entry<{ 1: 7 }>, [1, 7]>>
type Case4 = Expect<Equal<Entry<{ x: 0 }>, ['x', 0]>>
type Case5 = Expect<Equal<Entry<{ x: 7 }>, ['x', 7]>>
type Case6 = Expect<Equal<Entry<{ x: false }>, ['x', false]>>
type Case7 = Expect<Equal<Entry<{ 0: symbol }>, [0, symbol]>>
type Case8 = Expect<Equal<Entry<{ deck: any }>, ['deck', any]>>
type Case9 = Expect<Equal<Entry<{ seats: '' }>, ['seats', '']>>
type Case10 = Expect<Equal<Entry<{ then: any }>, ['then', any]>>
type Case11 = Expect<Equal<Entry<{ '': bigint }>, ['', bigint]>>
type Case12 = Expect<Equal<Entry<{ 12: 'Oban' }>, [12, 'Oban']>>
type Case13 = Expect<Equal<Entry<{ lastStop: 7 }>, ['lastStop', 7]>>
type Case14 = Expect<Equal<Entry<{ port: unknown }>, ['port', unknown]>>
type Case15 = Expect<Equal<Entry<{ constructor: true }>, ['constructor', true]>>
type Case16 = Expect<Equal<Entry<{ valueOf: string[] }>, ['valueOf', string[]]>>
type Case17 = Expect<Equal<Entry<{ readonly 12?: null }>, Equal<Entry<{ readonly 12?: null }>, [12, null]> extends true ? ([12, null]) : [12, null | undefined]>>
type Case18 = Expect<Equal<Entry<{ 1: string; port: any }>, [1, string] | ['port', any]>>
type Case19 = Expect<Equal<Entry<Entry2>, never>>
type Case20 = Expect<Equal<Entry<{ toString: null; 12: 7 }>, ['toString', null] | [12, 7]>>
type Case21 = Expect<Equal<Entry<{ port: number; deck: any }>, ['port', number] | ['deck', any]>>
type Case22 = Expect<Equal<Entry<{ 'first-class': () => void }>, ['first-class', () => void]>>
type Case23 = Expect<Equal<Entry<{ length: { length: number } }>, ['length', { length: number }]>>
type Case24 = Expect<Equal<Entry<{ seats: unknown; x: unknown }>, ['seats', unknown] | ['x', unknown]>>
type Case25 = Expect<Equal<Entry<{ valueOf: readonly number[] }>, ['valueOf', readonly number[]]>>
type Case26 = Expect<Equal<Entry<Entry3>, [1, '']>>
type Case27 = Expect<Equal<Entry<Entry4>, ['id', 0]>>
type Case28 = Expect<Equal<Entry<{ constructor: number; 12: null }>, ['constructor', number] | [12, null]>>
type Case29 = Expect<Equal<Entry<{ readonly 12: null; length: '' }>, [12, null] | ['length', '']>>
type Case30 = Expect<Equal<Entry<{ valueOf: number; id: undefined }>, ['valueOf', number] | ['id', undefined]>>
type Case31 = Expect<Equal<Entry<{ 1: 'Oban'; 'on time': undefined }>, [1, 'Oban'] | ['on time', undefined]>>
type Case32 = Expect<Equal<Entry<{ id: any; seats: true; port: any }>, ['id', any] | ['seats', true] | ['port', any]>>
type Case33 = Expect<Equal<Entry<{ id: undefined; 'on time'?: true }>, Equal<Entry<{ id: undefined; 'on time'?: true }>, ['id', undefined] | ['on time', true]> extends true ? (['id', undefined] | ['on time', true]) : ['id', undefined] | ['on time', true | undefined]>>
type Case34 = Expect<Equal<Entry<{ port: null; length: 7; id: false }>, ['port', null] | ['length', 7] | ['id', false]>>
type Case35 = Expect<Equal<Entry<{ readonly toString: 0; name: null }>, ['toString', 0] | ['name', null]>>
type Case36 = Expect<Equal<Entry<{ fare: null; name: 'day' | 'night' }>, ['fare', null] | ['name', 'day' | 'night']>>
type Case37 = Expect<Equal<Entry<{ name: 'Oban'; readonly x: unknown }>, ['name', 'Oban'] | ['x', unknown]>>
type Case38 = Expect<Equal<Entry<{ 'on time'?: Date | null | undefined }>, Equal<Entry<{ 'on time'?: Date | null | undefined }>, ['on time', Date | null]> extends true ? (['on time', Date | null]) : ['on time', Date | null | undefined | undefined]>>
type Case39 = Expect<Equal<Entry<{ lastStop: string; toString: unknown }>, ['lastStop', string] | ['toString', unknown]>>
type Case40 = Expect<Equal<Entry<Entry5>, ['a.b', string]>>
type Case41 = Expect<Equal<Entry<{ 'on time': string | null; seats: any }>, ['on time', string | null] | ['seats', any]>>
type Case42 = Expect<Equal<Entry<{ readonly name: undefined; then: null }>, ['name', undefined] | ['then', null]>>
type Case43 = Expect<Equal<Entry<Entry6>, ['toString', null]>>
type Case44 = Expect<Equal<Entry<{ then: 'day' | 'night'; 'a.b': unknown }>, ['then', 'day' | 'night'] | ['a.b', unknown]>>
type Case45 = Expect<Equal<Entry<{ 0: Date; 'first-class'?: 0; port?: any }>, Equal<Entry<{ 0: Date; 'first-class'?: 0; port?: any }>, [0, Date] | ['first-class', 0] | ['port', any]> extends true ? ([0, Date] | ['first-class', 0] | ['port', any]) : [0, Date] | ['first-class', 0 | undefined] | ['port', any | undefined]>>
type Case46 = Expect<Equal<Entry<{ 12: true; toString: number | undefined }>, [12, true] | ['toString', number | undefined]>>
type Case47 = Expect<Equal<Entry<{ length: number; seats: string | number }>, ['length', number] | ['seats', string | number]>>
type Case48 = Expect<Equal<Entry<{ 'first-class': string | null; 0: number }>, ['first-class', string | null] | [0, number]>>
type Case49 = Expect<Equal<Entry<{ id: Date | null | undefined; '': symbol }>, ['id', Date | null | undefined] | ['', symbol]>>
type Case50 = Expect<Equal<Entry<{ x: string | number; id?: any; 1: number }>, Equal<Entry<{ x: string | number; id?: any; 1: number }>, ['x', string | number] | ['id', any] | [1, number]> extends true ? (['x', string | number] | ['id', any] | [1, number]) : ['x', string | number] | ['id', any | undefined] | [1, number]>>
type Case51 = Expect<Equal<Entry<{ valueOf: true; lastStop: string | number }>, ['valueOf', true] | ['lastStop', string | number]>>
type Case52 = Expect<Equal<Entry<{ then: unknown; 0: boolean; deck: undefined }>, ['then', unknown] | [0, boolean] | ['deck', undefined]>>
type Case53 = Expect<Equal<Entry<{ constructor: string[]; 1: unknown; port?: 0 }>, Equal<Entry<{ constructor: string[]; 1: unknown; port?: 0 }>, ['constructor', string[]] | [1, unknown] | ['port', 0]> extends true ? (['constructor', string[]] | [1, unknown] | ['port', 0]) : ['constructor', string[]] | [1, unknown] | ['port', 0 | undefined]>>
type Case54 = Expect<Equal<Entry<{ lastStop: number; then: []; length: unknown }>, ['lastStop', number] | ['then', []] | ['length', unknown]>>
type Case55 = Expect<Equal<Entry<{ lastStop?: unknown; 12: symbol; deck: false }>, Equal<Entry<{ lastStop?: unknown; 12: symbol; deck: false }>, ['lastStop', unknown] | [12, symbol] | ['deck', false]> extends true ? (['lastStop', unknown] | [12, symbol] | ['deck', false]) : ['lastStop', unknown | undefined] | [12, symbol] | ['deck', false]>>
type Case56 = Expect<Equal<Entry<{ then: 7; readonly toString: string | number }>, ['then', 7] | ['toString', string | number]>>
type Case57 = Expect<Equal<Entry<{ valueOf: ''; constructor: 0; 'on time': any }>, ['valueOf', ''] | ['constructor', 0] | ['on time', any]>>
type Case58 = Expect<Equal<Entry<Entry7>, ['name', 'day' | 'night']>>
type Case59 = Expect<Equal<Entry<Entry8>, ['fare', number]>>
type Case60 = Expect<Equal<Entry<{ toString: any; length?: false; fare: boolean }>, Equal<Entry<{ toString: any; length?: false; fare: boolean }>, ['toString', any] | ['length', false] | ['fare', boolean]> extends true ? (['toString', any] | ['length', false] | ['fare', boolean]) : ['toString', any] | ['length', false | undefined] | ['fare', boolean]>>
type Case61 = Expect<Equal<Entry<{ 'a.b': number; valueOf: ''; 'first-class': any }>, ['a.b', number] | ['valueOf', ''] | ['first-class', any]>>
type Case62 = Expect<Equal<Entry<{ fare: string; '': symbol; readonly id: unknown }>, ['fare', string] | ['', symbol] | ['id', unknown]>>
type Case63 = Expect<Equal<Entry<{ deck: 'Oban'; readonly length: number | undefined }>, ['deck', 'Oban'] | ['length', number | undefined]>>
type Case64 = Expect<Equal<Entry<{ [tag]: undefined }>, [typeof tag, undefined]>>
type Case65 = Expect<Equal<Entry<{ constructor: bigint; seats: null; readonly then: 0 }>, ['constructor', bigint] | ['seats', null] | ['then', 0]>>
type Case66 = Expect<Equal<Entry<{ readonly '': false; constructor: string | string[] }>, ['', false] | ['constructor', string | string[]]>>
type Case67 = Expect<Equal<Entry<{ x: true; readonly port: ''; readonly then: unknown }>, ['x', true] | ['port', ''] | ['then', unknown]>>
type Case68 = Expect<Equal<Entry<Entry9>, ['valueOf', () => void]>>
type Case69 = Expect<Equal<Entry<{ ''?: false; readonly 0?: ''; readonly seats: string }>, Equal<Entry<{ ''?: false; readonly 0?: ''; readonly seats: string }>, ['', false] | [0, ''] | ['seats', string]> extends true ? (['', false] | [0, ''] | ['seats', string]) : ['', false | undefined] | [0, '' | undefined] | ['seats', string]>>
type Case70 = Expect<Equal<Entry<{ readonly deck: 7; 12: boolean; readonly 0?: unknown }>, Equal<Entry<{ readonly deck: 7; 12: boolean; readonly 0?: unknown }>, ['deck', 7] | [12, boolean] | [0, unknown]> extends true ? (['deck', 7] | [12, boolean] | [0, unknown]) : ['deck', 7] | [12, boolean] | [0, unknown | undefined]>>
type Case71 = Expect<Equal<Entry<{ readonly valueOf: boolean; name: string; '': number }>, ['valueOf', boolean] | ['name', string] | ['', number]>>
type Case72 = Expect<Equal<Entry<{ '': string | number; toString: 0; readonly x: unknown }>, ['', string | number] | ['toString', 0] | ['x', unknown]>>
type Case73 = Expect<Equal<Entry<{ name: undefined; seats: false; lastStop: string | null }>, ['name', undefined] | ['seats', false] | ['lastStop', string | null]>>
type Case74 = Expect<Equal<Entry<{ port: null; 'a.b': bigint; readonly fare: string | null }>, ['port', null] | ['a.b', bigint] | ['fare', string | null]>>
type Case75 = Expect<Equal<Entry<{ then: 'day' | 'night'; valueOf: undefined; fare: string }>, ['then', 'day' | 'night'] | ['valueOf', undefined] | ['fare', string]>>
type Case76 = Expect<Equal<Entry<Entry10>, [0, any] | [1, string | null] | ['', false]>>
type Case77 = Expect<Equal<Entry<{ 1: false; readonly 0: string | number; readonly '': bigint }>, [1, false] | [0, string | number] | ['', bigint]>>
type Case78 = Expect<Equal<Entry<{ valueOf: bigint; 1: 'day' | 'night'; readonly fare: unknown }>, ['valueOf', bigint] | [1, 'day' | 'night'] | ['fare', unknown]>>
type Case79 = Expect<Equal<Entry<{ 'first-class': any; fare: undefined; length: 'day' | 'night' }>, ['first-class', any] | ['fare', undefined] | ['length', 'day' | 'night']>>
type Case80 = Expect<Equal<Entry<{ readonly deck: number | undefined; lastStop: string | number }>, ['deck', number | undefined] | ['lastStop', string | number]>>
type Case81 = Expect<Equal<Entry<{ [mark]?: any; readonly 0: 0 }>, Equal<Entry<{ [mark]?: any; readonly 0: 0 }>, [typeof mark, any] | [0, 0]> extends true ? ([typeof mark, any] | [0, 0]) : [typeof mark, any | undefined] | [0, 0]>>
type Case82 = Expect<Equal<Entry<Entry11>, Equal<Entry<Entry11>, ['fare', true] | ['port', string] | ['toString', any]> extends true ? (['fare', true] | ['port', string] | ['toString', any]) : ['fare', true | undefined] | ['port', string] | ['toString', any]>>
type Case83 = Expect<Equal<Entry<{ port: string; 0: Date | null | undefined; readonly name: unknown }>, ['port', string] | [0, Date | null | undefined] | ['name', unknown]>>
type Case84 = Expect<Equal<Entry<{ 'a.b': undefined; 0: Date | null | undefined; constructor: unknown }>, ['a.b', undefined] | [0, Date | null | undefined] | ['constructor', unknown]>>
type Case85 = Expect<Equal<Entry<{ constructor: string | string[]; fare?: symbol; 'on time': undefined }>, Equal<Entry<{ constructor: string | string[]; fare?: symbol; 'on time': undefined }>, ['constructor', string | string[]] | ['fare', symbol] | ['on time', undefined]> extends true ? (['constructor', string | string[]] | ['fare', symbol] | ['on time', undefined]) : ['constructor', string | string[]] | ['fare', symbol | undefined] | ['on time', undefined]>>
type Case86 = Expect<Equal<Entry<Entry12>, ['', undefined] | ['lastStop', any] | [0, true]>>
type Case87 = Expect<Equal<Entry<Entry13>, [12, string | string[]] | ['a.b', null] | ['x', unknown]>>
type Case88 = Expect<Equal<Entry<{ readonly '': true; 'on time': null; readonly toString: string | number }>, ['', true] | ['on time', null] | ['toString', string | number]>>
type Case89 = Expect<Equal<Entry<Entry14>, [0, unknown] | ['valueOf', number | undefined]>>
type Case90 = Expect<Equal<Entry<{ 'a.b': string | string[]; [tag]: 'Oban' }>, ['a.b', string | string[]] | [typeof tag, 'Oban']>>
type Case91 = Expect<Equal<Entry<Entry15>, ['a.b', 7] | ['', string | null] | ['then', unknown]>>
type Case92 = Expect<Equal<Entry<{ readonly 'on time': boolean; 12: number | undefined; 'first-class': string }>, ['on time', boolean] | [12, number | undefined] | ['first-class', string]>>
type Case93 = Expect<Equal<Entry<{ length: Date | null | undefined; lastStop: string | string[]; port: unknown }>, ['length', Date | null | undefined] | ['lastStop', string | string[]] | ['port', unknown]>>
type Case94 = Expect<Equal<Entry<{ x: false; [mark]: undefined; valueOf: any }>, ['x', false] | [typeof mark, undefined] | ['valueOf', any]>>
type Case95 = Expect<Equal<Entry<Entry16>, [0, 'day' | 'night'] | ['x', string | null] | ['deck', undefined]>>
type Case96 = Expect<Equal<Entry<{ [tag]: number | undefined; 1?: null; deck: '' }>, Equal<Entry<{ [tag]: number | undefined; 1?: null; deck: '' }>, [typeof tag, number | undefined] | [1, null] | ['deck', '']> extends true ? ([typeof tag, number | undefined] | [1, null] | ['deck', '']) : [typeof tag, number | undefined] | [1, null | undefined] | ['deck', '']>>
type Case97 = Expect<Equal<Entry<Entry17>, [typeof tag, null] | [1, boolean]>>
type Case98 = Expect<Equal<Entry<{ 'on time': undefined; name: Date | null | undefined; port?: Map<string, number> }>, Equal<Entry<{ 'on time': undefined; name: Date | null | undefined; port?: Map<string, number> }>, ['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number>]> extends true ? (['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number>]) : ['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number> | undefined]>>
type Case99 = Expect<Equal<Entry<{ readonly x: string | string[]; toString: 'day' | 'night'; readonly deck: string }>, ['x', string | string[]] | ['toString', 'day' | 'night'] | ['deck', string]>>
type Case100 = Expect<Equal<Entry<Entry18>, ['valueOf', null] | ['deck', 'day' | 'night'] | ['', symbol]>>
type Case101 = Expect<Equal<Entry<{ [mark]: unknown; fare: bigint; lastStop: 'Oban' }>, [typeof mark, unknown] | ['fare', bigint] | ['lastStop', 'Oban']>>
type Case102 = Expect<Equal<Entry<{ readonly 0: any; readonly lastStop: null; 'first-class'?: { readonly at?: string } }>, Equal<Entry<{ readonly 0: any; readonly lastStop: null; 'first-class'?: { readonly at?: string } }>, [0, any] | ['lastStop', null] | ['first-class', { readonly at?: string }]> extends true ? ([0, any] | ['lastStop', null] | ['first-class', { readonly at?: string }]) : [0, any] | ['lastStop', null] | ['first-class', { readonly at?: string } | undefined]>>
type Case103 = Expect<Equal<Entry<Entry19>, Equal<Entry<Entry19>, [1, ''] | ['valueOf', string | null] | [12, Date | null]> extends true ? ([1, ''] | ['valueOf', string | null] | [12, Date | null]) : [1, '' | undefined] | ['valueOf', string | null] | [12, Date | null | undefined | undefined]>>
type Case104 = Expect<Equal<Entry<Entry20>, [0, string | string[]] | ['a.b', any] | [1, string | number]>>
type Case105 = Expect<Equal<Entry<Entry21>, [typeof mark, string] | ['then', []]>>
type Case106 = Expect<Equal<Entry<{ readonly [mark]: bigint; 'a.b'?: symbol; x?: { id: number } }>, Equal<Entry<{ readonly [mark]: bigint; 'a.b'?: symbol; x?: { id: number } }>, [typeof mark, bigint] | ['a.b', symbol] | ['x', { id: number }]> extends true ? ([typeof mark, bigint] | ['a.b', symbol] | ['x', { id: number }]) : [typeof mark, bigint] | ['a.b', symbol | undefined] | ['x', { id: number } | undefined]>>
type Case107 = Expect<Equal<Entry<{ name?: readonly number[]; 'on time': boolean; [mark]?: unknown }>, Equal<Entry<{ name?: readonly number[]; 'on time': boolean; [mark]?: unknown }>, ['name', readonly number[]] | ['on time', boolean] | [typeof mark, unknown]> extends true ? (['name', readonly number[]] | ['on time', boolean] | [typeof mark, unknown]) : ['name', readonly number[] | undefined] | ['on time', boolean] | [typeof mark, unknown | undefined]>>
type Case108 = Expect<Equal<Entry<Entry22>, ['seats', any] | [typeof tag, unknown] | ['length', bigint]>>
type Case109 = Expect<Equal<Entry<Entry23>, ['constructor', number | undefined] | ['seats', string | string[]] | ['id', string | null]>>
