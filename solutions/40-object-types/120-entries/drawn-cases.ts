// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9e2f21dc39e2
import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Entry2 {}
interface Entry3 { 1: '' }
interface Entry4 { id: 0 }
interface Entry5 { 'a.b': string }
declare const tag: unique symbol
interface Entry6 { readonly seats: bigint }
interface Entry7 { deck: number | undefined }
interface Entry8 { readonly valueOf: () => void }
interface Entry9 { seats: true; 'a.b': any; 12?: any }
interface Entry10 { 0: any; 1: string | null; '': false }
interface Entry11 { toString: number | undefined; 12: any }
interface Entry12 { '': undefined; readonly lastStop: any; 0: true }
interface Entry13 { 12: string | string[]; 'a.b': null; x: unknown }
interface Entry14 { 'a.b': 7; '': string | null; readonly then: unknown }
declare const mark: unique symbol
interface Entry15 { 0: 'day' | 'night'; x: string | null; deck: undefined }
interface Entry16 { 0?: 0; readonly seats: symbol; readonly valueOf: number }
interface Entry17 { [tag]: null; 1: boolean }
interface Entry18 { 12: 'day' | 'night'; id: 'day' | 'night'; length: unknown }
interface Entry19 { valueOf: null; deck: 'day' | 'night'; readonly '': symbol }
interface Entry20 { length?: any; readonly 0: undefined; readonly fare?: 'Oban' }
interface Entry21 { readonly 0: string | string[]; 'a.b': any; 1: string | number }
interface Entry22 { [mark]: string; readonly then: [] }
interface Entry23 { [tag]: 'day' | 'night'; 'on time'?: number | undefined; readonly 'a.b'?: any }

type Case1 = Expect<Equal<Entry<{}>, never>>
type Case2 = Expect<Equal<Entry<{ 0: 7 }>, [0, 7]>>
type Case3 = Expect<Equal<Entry<{ 1: 7 }>, [1, 7]>>
type Case4 = Expect<Equal<Entry<{ x: 0 }>, ['x', 0]>>
type Case5 = Expect<Equal<Entry<{ x: 7 }>, ['x', 7]>>
type Case6 = Expect<Equal<Entry<{ name: 7 }>, ['name', 7]>>
type Case7 = Expect<Equal<Entry<{ port: 0 }>, ['port', 0]>>
type Case8 = Expect<Equal<Entry<{ 12: null }>, [12, null]>>
type Case9 = Expect<Equal<Entry<{ x: false }>, ['x', false]>>
type Case10 = Expect<Equal<Entry<{ fare: true }>, ['fare', true]>>
type Case11 = Expect<Equal<Entry<{ lastStop: 7 }>, ['lastStop', 7]>>
type Case12 = Expect<Equal<Entry<{ '': undefined }>, ['', undefined]>>
type Case13 = Expect<Equal<Entry<{ 'on time': 'Oban' }>, ['on time', 'Oban']>>
type Case14 = Expect<Equal<Entry<{ valueOf: string[] }>, ['valueOf', string[]]>>
type Case15 = Expect<Equal<Entry<{ 1: string; port: any }>, [1, string] | ['port', any]>>
type Case16 = Expect<Equal<Entry<{ constructor: boolean }>, ['constructor', boolean]>>
type Case17 = Expect<Equal<Entry<Entry2>, never>>
type Case18 = Expect<Equal<Entry<{ readonly then: symbol }>, ['then', symbol]>>
type Case19 = Expect<Equal<Entry<{ port: number; deck: any }>, ['port', number] | ['deck', any]>>
type Case20 = Expect<Equal<Entry<{ readonly 0: true; 12: '' }>, [0, true] | [12, '']>>
type Case21 = Expect<Equal<Entry<{ 'first-class': () => void }>, ['first-class', () => void]>>
type Case22 = Expect<Equal<Entry<{ toString: 'day' | 'night' }>, ['toString', 'day' | 'night']>>
type Case23 = Expect<Equal<Entry<{ 0: Date | null | undefined }>, [0, Date | null | undefined]>>
type Case24 = Expect<Equal<Entry<{ length: { length: number } }>, ['length', { length: number }]>>
type Case25 = Expect<Equal<Entry<Entry3>, [1, '']>>
type Case26 = Expect<Equal<Entry<Entry4>, ['id', 0]>>
type Case27 = Expect<Equal<Entry<{ constructor: number; 12: null }>, ['constructor', number] | [12, null]>>
type Case28 = Expect<Equal<Entry<{ readonly 12: null; length: '' }>, [12, null] | ['length', '']>>
type Case29 = Expect<Equal<Entry<{ valueOf: number; id: undefined }>, ['valueOf', number] | ['id', undefined]>>
type Case30 = Expect<Equal<Entry<{ port: null; length: 7; id: false }>, ['port', null] | ['length', 7] | ['id', false]>>
type Case31 = Expect<Equal<Entry<{ readonly toString: 0; name: null }>, ['toString', 0] | ['name', null]>>
type Case32 = Expect<Equal<Entry<{ name: 'Oban'; readonly x: unknown }>, ['name', 'Oban'] | ['x', unknown]>>
type Case33 = Expect<Equal<Entry<{ lastStop: string; toString: unknown }>, ['lastStop', string] | ['toString', unknown]>>
type Case34 = Expect<Equal<Entry<Entry5>, ['a.b', string]>>
type Case35 = Expect<Equal<Entry<{ 'on time': string | null; seats: any }>, ['on time', string | null] | ['seats', any]>>
type Case36 = Expect<Equal<Entry<{ id: undefined; port: any; 0: unknown }>, ['id', undefined] | ['port', any] | [0, unknown]>>
type Case37 = Expect<Equal<Entry<{ 0: Date; 'first-class'?: 0; port?: any }>, Equal<Entry<{ 0: Date; 'first-class'?: 0; port?: any }>, [0, Date] | ['first-class', 0] | ['port', any]> extends true ? ([0, Date] | ['first-class', 0] | ['port', any]) : [0, Date] | ['first-class', 0 | undefined] | ['port', any | undefined]>>
type Case38 = Expect<Equal<Entry<{ length: number; seats: string | number }>, ['length', number] | ['seats', string | number]>>
type Case39 = Expect<Equal<Entry<{ id: Date | null | undefined; '': symbol }>, ['id', Date | null | undefined] | ['', symbol]>>
type Case40 = Expect<Equal<Entry<{ x: string | number; id?: any; 1: number }>, Equal<Entry<{ x: string | number; id?: any; 1: number }>, ['x', string | number] | ['id', any] | [1, number]> extends true ? (['x', string | number] | ['id', any] | [1, number]) : ['x', string | number] | ['id', any | undefined] | [1, number]>>
type Case41 = Expect<Equal<Entry<{ x?: false; fare: any; 'on time': bigint }>, Equal<Entry<{ x?: false; fare: any; 'on time': bigint }>, ['x', false] | ['fare', any] | ['on time', bigint]> extends true ? (['x', false] | ['fare', any] | ['on time', bigint]) : ['x', false | undefined] | ['fare', any] | ['on time', bigint]>>
type Case42 = Expect<Equal<Entry<{ constructor: true; 0: number | undefined }>, ['constructor', true] | [0, number | undefined]>>
type Case43 = Expect<Equal<Entry<{ valueOf: true; lastStop: string | number }>, ['valueOf', true] | ['lastStop', string | number]>>
type Case44 = Expect<Equal<Entry<{ readonly seats: undefined; deck: undefined }>, ['seats', undefined] | ['deck', undefined]>>
type Case45 = Expect<Equal<Entry<{ then: unknown; 0: boolean; deck: undefined }>, ['then', unknown] | [0, boolean] | ['deck', undefined]>>
type Case46 = Expect<Equal<Entry<{ x?: Date | null | undefined; 'a.b': number }>, Equal<Entry<{ x?: Date | null | undefined; 'a.b': number }>, ['x', Date | null] | ['a.b', number]> extends true ? (['x', Date | null] | ['a.b', number]) : ['x', Date | null | undefined | undefined] | ['a.b', number]>>
type Case47 = Expect<Equal<Entry<{ constructor: string[]; 1: unknown; port?: 0 }>, Equal<Entry<{ constructor: string[]; 1: unknown; port?: 0 }>, ['constructor', string[]] | [1, unknown] | ['port', 0]> extends true ? (['constructor', string[]] | [1, unknown] | ['port', 0]) : ['constructor', string[]] | [1, unknown] | ['port', 0 | undefined]>>
type Case48 = Expect<Equal<Entry<{ lastStop: number; then: []; length: unknown }>, ['lastStop', number] | ['then', []] | ['length', unknown]>>
type Case49 = Expect<Equal<Entry<{ lastStop?: unknown; 12: symbol; deck: false }>, Equal<Entry<{ lastStop?: unknown; 12: symbol; deck: false }>, ['lastStop', unknown] | [12, symbol] | ['deck', false]> extends true ? (['lastStop', unknown] | [12, symbol] | ['deck', false]) : ['lastStop', unknown | undefined] | [12, symbol] | ['deck', false]>>
type Case50 = Expect<Equal<Entry<{ then: 7; readonly toString: string | number }>, ['then', 7] | ['toString', string | number]>>
type Case51 = Expect<Equal<Entry<{ valueOf: ''; constructor: 0; 'on time': any }>, ['valueOf', ''] | ['constructor', 0] | ['on time', any]>>
type Case52 = Expect<Equal<Entry<{ toString: any; length?: false; fare: boolean }>, Equal<Entry<{ toString: any; length?: false; fare: boolean }>, ['toString', any] | ['length', false] | ['fare', boolean]> extends true ? (['toString', any] | ['length', false] | ['fare', boolean]) : ['toString', any] | ['length', false | undefined] | ['fare', boolean]>>
type Case53 = Expect<Equal<Entry<{ x: unknown; readonly seats: bigint; port: '' }>, ['x', unknown] | ['seats', bigint] | ['port', '']>>
type Case54 = Expect<Equal<Entry<{ [tag]?: any }>, Equal<Entry<{ [tag]?: any }>, [typeof tag, any]> extends true ? ([typeof tag, any]) : [typeof tag, any | undefined]>>
type Case55 = Expect<Equal<Entry<Entry6>, ['seats', bigint]>>
type Case56 = Expect<Equal<Entry<{ 'a.b': number; valueOf: ''; 'first-class': any }>, ['a.b', number] | ['valueOf', ''] | ['first-class', any]>>
type Case57 = Expect<Equal<Entry<{ fare: string; '': symbol; readonly id: unknown }>, ['fare', string] | ['', symbol] | ['id', unknown]>>
type Case58 = Expect<Equal<Entry<{ fare: string; valueOf: Date | null | undefined }>, ['fare', string] | ['valueOf', Date | null | undefined]>>
type Case59 = Expect<Equal<Entry<Entry7>, ['deck', number | undefined]>>
type Case60 = Expect<Equal<Entry<{ deck: 'day' | 'night'; readonly toString: boolean }>, ['deck', 'day' | 'night'] | ['toString', boolean]>>
type Case61 = Expect<Equal<Entry<{ constructor: bigint; seats: null; readonly then: 0 }>, ['constructor', bigint] | ['seats', null] | ['then', 0]>>
type Case62 = Expect<Equal<Entry<{ readonly '': false; constructor: string | string[] }>, ['', false] | ['constructor', string | string[]]>>
type Case63 = Expect<Equal<Entry<{ x: true; readonly port: ''; readonly then: unknown }>, ['x', true] | ['port', ''] | ['then', unknown]>>
type Case64 = Expect<Equal<Entry<Entry8>, ['valueOf', () => void]>>
type Case65 = Expect<Equal<Entry<{ readonly deck: 7; 12: boolean; readonly 0?: unknown }>, Equal<Entry<{ readonly deck: 7; 12: boolean; readonly 0?: unknown }>, ['deck', 7] | [12, boolean] | [0, unknown]> extends true ? (['deck', 7] | [12, boolean] | [0, unknown]) : ['deck', 7] | [12, boolean] | [0, unknown | undefined]>>
type Case66 = Expect<Equal<Entry<{ readonly valueOf: boolean; name: string; '': number }>, ['valueOf', boolean] | ['name', string] | ['', number]>>
type Case67 = Expect<Equal<Entry<{ then?: any; seats: undefined; id: number | undefined }>, Equal<Entry<{ then?: any; seats: undefined; id: number | undefined }>, ['then', any] | ['seats', undefined] | ['id', number | undefined]> extends true ? (['then', any] | ['seats', undefined] | ['id', number | undefined]) : ['then', any | undefined] | ['seats', undefined] | ['id', number | undefined]>>
type Case68 = Expect<Equal<Entry<{ '': string | number; toString: 0; readonly x: unknown }>, ['', string | number] | ['toString', 0] | ['x', unknown]>>
type Case69 = Expect<Equal<Entry<{ name: undefined; seats: false; lastStop: string | null }>, ['name', undefined] | ['seats', false] | ['lastStop', string | null]>>
type Case70 = Expect<Equal<Entry<{ port: null; 'a.b': bigint; readonly fare: string | null }>, ['port', null] | ['a.b', bigint] | ['fare', string | null]>>
type Case71 = Expect<Equal<Entry<{ then: 'day' | 'night'; valueOf: undefined; fare: string }>, ['then', 'day' | 'night'] | ['valueOf', undefined] | ['fare', string]>>
type Case72 = Expect<Equal<Entry<Entry9>, Equal<Entry<Entry9>, ['seats', true] | ['a.b', any] | [12, any]> extends true ? (['seats', true] | ['a.b', any] | [12, any]) : ['seats', true] | ['a.b', any] | [12, any | undefined]>>
type Case73 = Expect<Equal<Entry<{ deck: unknown; [tag]: '' }>, ['deck', unknown] | [typeof tag, '']>>
type Case74 = Expect<Equal<Entry<Entry10>, [0, any] | [1, string | null] | ['', false]>>
type Case75 = Expect<Equal<Entry<{ 1: false; readonly 0: string | number; readonly '': bigint }>, [1, false] | [0, string | number] | ['', bigint]>>
type Case76 = Expect<Equal<Entry<{ readonly 'first-class': 'day' | 'night'; readonly id: true }>, ['first-class', 'day' | 'night'] | ['id', true]>>
type Case77 = Expect<Equal<Entry<{ readonly 1?: unknown; ''?: string | null; readonly port: 0 }>, Equal<Entry<{ readonly 1?: unknown; ''?: string | null; readonly port: 0 }>, [1, unknown] | ['', string | null] | ['port', 0]> extends true ? ([1, unknown] | ['', string | null] | ['port', 0]) : [1, unknown | undefined] | ['', string | null | undefined] | ['port', 0]>>
type Case78 = Expect<Equal<Entry<{ valueOf: bigint; 1: 'day' | 'night'; readonly fare: unknown }>, ['valueOf', bigint] | [1, 'day' | 'night'] | ['fare', unknown]>>
type Case79 = Expect<Equal<Entry<Entry11>, ['toString', number | undefined] | [12, any]>>
type Case80 = Expect<Equal<Entry<{ 'first-class': any; fare: undefined; length: 'day' | 'night' }>, ['first-class', any] | ['fare', undefined] | ['length', 'day' | 'night']>>
type Case81 = Expect<Equal<Entry<Entry12>, ['', undefined] | ['lastStop', any] | [0, true]>>
type Case82 = Expect<Equal<Entry<Entry13>, [12, string | string[]] | ['a.b', null] | ['x', unknown]>>
type Case83 = Expect<Equal<Entry<{ ''?: symbol; 'first-class': Date | null | undefined; readonly name: '' }>, Equal<Entry<{ ''?: symbol; 'first-class': Date | null | undefined; readonly name: '' }>, ['', symbol] | ['first-class', Date | null | undefined] | ['name', '']> extends true ? (['', symbol] | ['first-class', Date | null | undefined] | ['name', '']) : ['', symbol | undefined] | ['first-class', Date | null | undefined] | ['name', '']>>
type Case84 = Expect<Equal<Entry<{ readonly '': true; 'on time': null; readonly toString: string | number }>, ['', true] | ['on time', null] | ['toString', string | number]>>
type Case85 = Expect<Equal<Entry<{ 'a.b': string | string[]; [tag]: 'Oban' }>, ['a.b', string | string[]] | [typeof tag, 'Oban']>>
type Case86 = Expect<Equal<Entry<Entry14>, ['a.b', 7] | ['', string | null] | ['then', unknown]>>
type Case87 = Expect<Equal<Entry<{ readonly 'on time': boolean; 12: number | undefined; 'first-class': string }>, ['on time', boolean] | [12, number | undefined] | ['first-class', string]>>
type Case88 = Expect<Equal<Entry<{ length: Date | null | undefined; lastStop: string | string[]; port: unknown }>, ['length', Date | null | undefined] | ['lastStop', string | string[]] | ['port', unknown]>>
type Case89 = Expect<Equal<Entry<{ x: false; [mark]: undefined; valueOf: any }>, ['x', false] | [typeof mark, undefined] | ['valueOf', any]>>
type Case90 = Expect<Equal<Entry<Entry15>, [0, 'day' | 'night'] | ['x', string | null] | ['deck', undefined]>>
type Case91 = Expect<Equal<Entry<Entry16>, Equal<Entry<Entry16>, [0, 0] | ['seats', symbol] | ['valueOf', number]> extends true ? ([0, 0] | ['seats', symbol] | ['valueOf', number]) : [0, 0 | undefined] | ['seats', symbol] | ['valueOf', number]>>
type Case92 = Expect<Equal<Entry<Entry17>, [typeof tag, null] | [1, boolean]>>
type Case93 = Expect<Equal<Entry<{ 'on time': undefined; name: Date | null | undefined; port?: Map<string, number> }>, Equal<Entry<{ 'on time': undefined; name: Date | null | undefined; port?: Map<string, number> }>, ['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number>]> extends true ? (['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number>]) : ['on time', undefined] | ['name', Date | null | undefined] | ['port', Map<string, number> | undefined]>>
type Case94 = Expect<Equal<Entry<Entry18>, [12, 'day' | 'night'] | ['id', 'day' | 'night'] | ['length', unknown]>>
type Case95 = Expect<Equal<Entry<Entry19>, ['valueOf', null] | ['deck', 'day' | 'night'] | ['', symbol]>>
type Case96 = Expect<Equal<Entry<{ '': string | null; length: string; readonly constructor: Date | null | undefined }>, ['', string | null] | ['length', string] | ['constructor', Date | null | undefined]>>
type Case97 = Expect<Equal<Entry<{ readonly lastStop: string; readonly id: string | string[]; readonly fare: symbol }>, ['lastStop', string] | ['id', string | string[]] | ['fare', symbol]>>
type Case98 = Expect<Equal<Entry<Entry20>, Equal<Entry<Entry20>, ['length', any] | [0, undefined] | ['fare', 'Oban']> extends true ? (['length', any] | [0, undefined] | ['fare', 'Oban']) : ['length', any | undefined] | [0, undefined] | ['fare', 'Oban' | undefined]>>
type Case99 = Expect<Equal<Entry<{ readonly 0: any; readonly lastStop: null; 'first-class'?: { readonly at?: string } }>, Equal<Entry<{ readonly 0: any; readonly lastStop: null; 'first-class'?: { readonly at?: string } }>, [0, any] | ['lastStop', null] | ['first-class', { readonly at?: string }]> extends true ? ([0, any] | ['lastStop', null] | ['first-class', { readonly at?: string }]) : [0, any] | ['lastStop', null] | ['first-class', { readonly at?: string } | undefined]>>
type Case100 = Expect<Equal<Entry<Entry21>, [0, string | string[]] | ['a.b', any] | [1, string | number]>>
type Case101 = Expect<Equal<Entry<Entry22>, [typeof mark, string] | ['then', []]>>
type Case102 = Expect<Equal<Entry<{ readonly [mark]?: string; x: ''; lastStop: string | number }>, Equal<Entry<{ readonly [mark]?: string; x: ''; lastStop: string | number }>, [typeof mark, string] | ['x', ''] | ['lastStop', string | number]> extends true ? ([typeof mark, string] | ['x', ''] | ['lastStop', string | number]) : [typeof mark, string | undefined] | ['x', ''] | ['lastStop', string | number]>>
type Case103 = Expect<Equal<Entry<{ readonly [mark]: bigint; 'a.b'?: symbol; x?: { id: number } }>, Equal<Entry<{ readonly [mark]: bigint; 'a.b'?: symbol; x?: { id: number } }>, [typeof mark, bigint] | ['a.b', symbol] | ['x', { id: number }]> extends true ? ([typeof mark, bigint] | ['a.b', symbol] | ['x', { id: number }]) : [typeof mark, bigint] | ['a.b', symbol | undefined] | ['x', { id: number } | undefined]>>
type Case104 = Expect<Equal<Entry<{ name?: readonly number[]; 'on time': boolean; [mark]?: unknown }>, Equal<Entry<{ name?: readonly number[]; 'on time': boolean; [mark]?: unknown }>, ['name', readonly number[]] | ['on time', boolean] | [typeof mark, unknown]> extends true ? (['name', readonly number[]] | ['on time', boolean] | [typeof mark, unknown]) : ['name', readonly number[] | undefined] | ['on time', boolean] | [typeof mark, unknown | undefined]>>
type Case105 = Expect<Equal<Entry<Entry23>, Equal<Entry<Entry23>, [typeof tag, 'day' | 'night'] | ['on time', number] | ['a.b', any]> extends true ? ([typeof tag, 'day' | 'night'] | ['on time', number] | ['a.b', any]) : [typeof tag, 'day' | 'night'] | ['on time', number | undefined | undefined] | ['a.b', any | undefined]>>
