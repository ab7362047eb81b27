// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 99859dbaf67d
import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Entry2 { 0?: false }
interface Entry3 { x: number }
interface Entry4 { toString: 0 }
interface Entry5 { 'a.b': string }
interface Entry6 { deck: undefined }
interface Entry7 { readonly seats: bigint }
interface Entry8 { readonly valueOf: () => void }
interface Entry9 { 'on time': number | undefined }
interface Entry10 { toString: number; valueOf: bigint }
interface Entry11 { length: boolean; 1: 'day' | 'night' }
declare const tag: unique symbol
interface Entry12 { lastStop: 'Oban'; readonly name: boolean }
interface Entry13 { 'a.b': 7; '': never; readonly then: unknown }
interface Entry14 { 0: boolean; x: string | null; deck: unknown }
interface Entry15 { 12: string | string[]; 'a.b': any; x: never }
declare const mark: unique symbol
interface Entry16 { 12: string; id: string; length: string | number }
interface Entry17 { 'on time': symbol; 'first-class': undefined; 12: any }
interface Entry18 { deck: bigint; port: string; readonly 'first-class': never }
interface Entry19 { valueOf: unknown; deck: 'day' | 'night'; readonly '': null }
interface Entry20 { readonly 1: undefined; readonly 0: unknown; 'on time': true }
interface Entry21 { readonly then: string | null; toString: null; readonly fare: string | number }
interface Entry22 { [mark]: Date | null | undefined; readonly then: [] }
interface Entry23 { readonly [tag]: any; readonly [mark]: undefined; port: bigint }

type Case1 = Expect<Equal<Entry<{}>, never>>
type Case2 = Expect<Equal<Entry<{ 1: 7 }>, [1, 7]>>
type Case3 = Expect<Equal<Entry<{ 12?: '' }>, Equal<Entry<{ 12?: '' }>, [12, '']> extends true ? ([12, '']) : [12, '' | undefined]>>
type Case4 = Expect<Equal<Entry<{ fare: 7 }>, ['fare', 7]>>
type Case5 = Expect<Equal<Entry<{ 1: never }>, [1, never]>>
type Case6 = Expect<Equal<Entry<{ then: any }>, ['then', any]>>
type Case7 = Expect<Equal<Entry<{ '': symbol }>, ['', symbol]>>
type Case8 = Expect<Equal<Entry<{ 0: unknown }>, [0, unknown]>>
type Case9 = Expect<Equal<Entry<{ id: symbol }>, ['id', symbol]>>
type Case10 = Expect<Equal<Entry<{ port: true }>, ['port', true]>>
type Case11 = Expect<Equal<Entry<{ '': 0; 1: any }>, ['', 0] | [1, any]>>
type Case12 = Expect<Equal<Entry<{ lastStop?: null }>, Equal<Entry<{ lastStop?: null }>, ['lastStop', null]> extends true ? (['lastStop', null]) : ['lastStop', null | undefined]>>
type Case13 = Expect<Equal<Entry<{ valueOf: string[] }>, ['valueOf', string[]]>>
type Case14 = Expect<Equal<Entry<{ constructor: false }>, ['constructor', false]>>
type Case15 = Expect<Equal<Entry<{ port: 0; deck: null }>, ['port', 0] | ['deck', null]>>
type Case16 = Expect<Equal<Entry<{ 0: string; fare: any }>, [0, string] | ['fare', any]>>
type Case17 = Expect<Equal<Entry<{ name: 'day' | 'night' }>, ['name', 'day' | 'night']>>
type Case18 = Expect<Equal<Entry<{ x: 7; constructor: any }>, ['x', 7] | ['constructor', any]>>
type Case19 = Expect<Equal<Entry<{ 12: undefined; x?: null }>, Equal<Entry<{ 12: undefined; x?: null }>, [12, undefined] | ['x', null]> extends true ? ([12, undefined] | ['x', null]) : [12, undefined] | ['x', null | undefined]>>
type Case20 = Expect<Equal<Entry<{ 12: true; toString: true }>, [12, true] | ['toString', true]>>
type Case21 = Expect<Equal<Entry<{ 'first-class': () => void }>, ['first-class', () => void]>>
type Case22 = Expect<Equal<Entry<{ 1: 'Oban'; 'on time'?: '' }>, Equal<Entry<{ 1: 'Oban'; 'on time'?: '' }>, [1, 'Oban'] | ['on time', '']> extends true ? ([1, 'Oban'] | ['on time', '']) : [1, 'Oban'] | ['on time', '' | undefined]>>
type Case23 = Expect<Equal<Entry<{ seats: null; 12?: unknown }>, Equal<Entry<{ seats: null; 12?: unknown }>, ['seats', null] | [12, unknown]> extends true ? (['seats', null] | [12, unknown]) : ['seats', null] | [12, unknown | undefined]>>
type Case24 = Expect<Equal<Entry<{ length: { length: number } }>, ['length', { length: number }]>>
type Case25 = Expect<Equal<Entry<{ 1: undefined; port: boolean }>, [1, undefined] | ['port', boolean]>>
type Case26 = Expect<Equal<Entry<{ constructor: number; 12: null }>, ['constructor', number] | [12, null]>>
type Case27 = Expect<Equal<Entry<{ id: false; port: 0; 0: 'Oban' }>, ['id', false] | ['port', 0] | [0, 'Oban']>>
type Case28 = Expect<Equal<Entry<{ 'a.b': Date | null | undefined }>, ['a.b', Date | null | undefined]>>
type Case29 = Expect<Equal<Entry<Entry2>, Equal<Entry<Entry2>, [0, false]> extends true ? ([0, false]) : [0, false | undefined]>>
type Case30 = Expect<Equal<Entry<Entry3>, ['x', number]>>
type Case31 = Expect<Equal<Entry<{ readonly fare: any; 0: undefined }>, ['fare', any] | [0, undefined]>>
type Case32 = Expect<Equal<Entry<Entry4>, ['toString', 0]>>
type Case33 = Expect<Equal<Entry<{ 0: bigint; deck: string | string[] }>, [0, bigint] | ['deck', string | string[]]>>
type Case34 = Expect<Equal<Entry<{ readonly 'a.b': any; deck: unknown }>, ['a.b', any] | ['deck', unknown]>>
type Case35 = Expect<Equal<Entry<{ then: string | null; id: undefined }>, ['then', string | null] | ['id', undefined]>>
type Case36 = Expect<Equal<Entry<{ readonly name: true; 'a.b': boolean }>, ['name', true] | ['a.b', boolean]>>
type Case37 = Expect<Equal<Entry<Entry5>, ['a.b', string]>>
type Case38 = Expect<Equal<Entry<{ 'a.b': bigint; x: never; port: false }>, ['a.b', bigint] | ['x', never] | ['port', false]>>
type Case39 = Expect<Equal<Entry<{ id: string | string[]; '': undefined }>, ['id', string | string[]] | ['', undefined]>>
type Case40 = Expect<Equal<Entry<{ port: any; length: number; id: false }>, ['port', any] | ['length', number] | ['id', false]>>
type Case41 = Expect<Equal<Entry<{ readonly 0: string | null; 1: symbol }>, [0, string | null] | [1, symbol]>>
type Case42 = Expect<Equal<Entry<{ toString: string | number; seats: '' }>, ['toString', string | number] | ['seats', '']>>
type Case43 = Expect<Equal<Entry<{ 'first-class': 0; lastStop: undefined }>, ['first-class', 0] | ['lastStop', undefined]>>
type Case44 = Expect<Equal<Entry<{ constructor: null; 0: string | number }>, ['constructor', null] | [0, string | number]>>
type Case45 = Expect<Equal<Entry<Entry6>, ['deck', undefined]>>
type Case46 = Expect<Equal<Entry<{ deck: 'Oban'; readonly length: unknown }>, ['deck', 'Oban'] | ['length', unknown]>>
type Case47 = Expect<Equal<Entry<{ toString: string | number; 12: boolean }>, ['toString', string | number] | [12, boolean]>>
type Case48 = Expect<Equal<Entry<{ 'on time': ''; seats: string | string[] }>, ['on time', ''] | ['seats', string | string[]]>>
type Case49 = Expect<Equal<Entry<{ readonly '': never; name: string | null }>, ['', never] | ['name', string | null]>>
type Case50 = Expect<Equal<Entry<{ readonly 0: any; 12: number | undefined }>, [0, any] | [12, number | undefined]>>
type Case51 = Expect<Equal<Entry<{ lastStop: null; then: []; length: symbol }>, ['lastStop', null] | ['then', []] | ['length', symbol]>>
type Case52 = Expect<Equal<Entry<{ then: undefined; valueOf: 7; fare: false }>, ['then', undefined] | ['valueOf', 7] | ['fare', false]>>
type Case53 = Expect<Equal<Entry<{ x: string | number; id: never; 1: number }>, ['x', string | number] | ['id', never] | [1, number]>>
type Case54 = Expect<Equal<Entry<{ readonly 0: string | null; constructor: '' }>, [0, string | null] | ['constructor', '']>>
type Case55 = Expect<Equal<Entry<{ x: any; readonly seats: any; port: undefined }>, ['x', any] | ['seats', any] | ['port', undefined]>>
type Case56 = Expect<Equal<Entry<Entry7>, ['seats', bigint]>>
type Case57 = Expect<Equal<Entry<{ deck: 7; lastStop: number; readonly ''?: true }>, Equal<Entry<{ deck: 7; lastStop: number; readonly ''?: true }>, ['deck', 7] | ['lastStop', number] | ['', true]> extends true ? (['deck', 7] | ['lastStop', number] | ['', true]) : ['deck', 7] | ['lastStop', number] | ['', true | undefined]>>
type Case58 = Expect<Equal<Entry<{ '': any; length: true; readonly constructor: any }>, ['', any] | ['length', true] | ['constructor', any]>>
type Case59 = Expect<Equal<Entry<Entry8>, ['valueOf', () => void]>>
type Case60 = Expect<Equal<Entry<Entry9>, ['on time', number | undefined]>>
type Case61 = Expect<Equal<Entry<{ readonly valueOf: null; name: any; '': string | null }>, ['valueOf', null] | ['name', any] | ['', string | null]>>
type Case62 = Expect<Equal<Entry<{ port: string | number; readonly x: never; 'a.b': null }>, ['port', string | number] | ['x', never] | ['a.b', null]>>
type Case63 = Expect<Equal<Entry<{ then?: string | null; seats: undefined; id: undefined }>, Equal<Entry<{ then?: string | null; seats: undefined; id: undefined }>, ['then', string | null] | ['seats', undefined] | ['id', undefined]> extends true ? (['then', string | null] | ['seats', undefined] | ['id', undefined]) : ['then', string | null | undefined] | ['seats', undefined] | ['id', undefined]>>
type Case64 = Expect<Equal<Entry<{ 'first-class': unknown; fare: never; length: undefined }>, ['first-class', unknown] | ['fare', never] | ['length', undefined]>>
type Case65 = Expect<Equal<Entry<{ deck?: null; 'first-class': ''; length?: string | null }>, Equal<Entry<{ deck?: null; 'first-class': ''; length?: string | null }>, ['deck', null] | ['first-class', ''] | ['length', string | null]> extends true ? (['deck', null] | ['first-class', ''] | ['length', string | null]) : ['deck', null | undefined] | ['first-class', ''] | ['length', string | null | undefined]>>
type Case66 = Expect<Equal<Entry<Entry10>, ['toString', number] | ['valueOf', bigint]>>
type Case67 = Expect<Equal<Entry<{ port: never; 'a.b': string | null; readonly fare: 'Oban' }>, ['port', never] | ['a.b', string | null] | ['fare', 'Oban']>>
type Case68 = Expect<Equal<Entry<Entry11>, ['length', boolean] | [1, 'day' | 'night']>>
type Case69 = Expect<Equal<Entry<{ 'a.b': unknown; toString: 'day' | 'night'; lastStop: never }>, ['a.b', unknown] | ['toString', 'day' | 'night'] | ['lastStop', never]>>
type Case70 = Expect<Equal<Entry<{ valueOf: string; [tag]: 7 }>, ['valueOf', string] | [typeof tag, 7]>>
type Case71 = Expect<Equal<Entry<{ 'on time': unknown; name: never; port?: Map<string, number> }>, Equal<Entry<{ 'on time': unknown; name: never; port?: Map<string, number> }>, ['on time', unknown] | ['name', never] | ['port', Map<string, number>]> extends true ? (['on time', unknown] | ['name', never] | ['port', Map<string, number>]) : ['on time', unknown] | ['name', never] | ['port', Map<string, number> | undefined]>>
type Case72 = Expect<Equal<Entry<{ length: Date | null | undefined; lastStop: never; port: any }>, ['length', Date | null | undefined] | ['lastStop', never] | ['port', any]>>
type Case73 = Expect<Equal<Entry<{ lastStop: ''; '': unknown; 'first-class': number | undefined }>, ['lastStop', ''] | ['', unknown] | ['first-class', number | undefined]>>
type Case74 = Expect<Equal<Entry<{ 'a.b': number | undefined; valueOf: ''; 'first-class': number }>, ['a.b', number | undefined] | ['valueOf', ''] | ['first-class', number]>>
type Case75 = Expect<Equal<Entry<{ constructor: string[]; 1: undefined; port?: string | string[] }>, Equal<Entry<{ constructor: string[]; 1: undefined; port?: string | string[] }>, ['constructor', string[]] | [1, undefined] | ['port', string | string[]]> extends true ? (['constructor', string[]] | [1, undefined] | ['port', string | string[]]) : ['constructor', string[]] | [1, undefined] | ['port', string | string[] | undefined]>>
type Case76 = Expect<Equal<Entry<{ constructor: unknown; seats: 'day' | 'night'; readonly then: 0 }>, ['constructor', unknown] | ['seats', 'day' | 'night'] | ['then', 0]>>
type Case77 = Expect<Equal<Entry<Entry12>, ['lastStop', 'Oban'] | ['name', boolean]>>
type Case78 = Expect<Equal<Entry<{ 0: Date; 'first-class'?: Date | null | undefined; port?: 'Oban' }>, Equal<Entry<{ 0: Date; 'first-class'?: Date | null | undefined; port?: 'Oban' }>, [0, Date] | ['first-class', Date | null] | ['port', 'Oban']> extends true ? ([0, Date] | ['first-class', Date | null] | ['port', 'Oban']) : [0, Date] | ['first-class', Date | null | undefined | undefined] | ['port', 'Oban' | undefined]>>
type Case79 = Expect<Equal<Entry<{ name: Date | null | undefined; seats: unknown; lastStop: number }>, ['name', Date | null | undefined] | ['seats', unknown] | ['lastStop', number]>>
type Case80 = Expect<Equal<Entry<{ seats: boolean; readonly length: never; valueOf: 'day' | 'night' }>, ['seats', boolean] | ['length', never] | ['valueOf', 'day' | 'night']>>
type Case81 = Expect<Equal<Entry<{ port: null; id: number | undefined; readonly x: string | string[] }>, ['port', null] | ['id', number | undefined] | ['x', string | string[]]>>
type Case82 = Expect<Equal<Entry<Entry13>, ['a.b', 7] | ['', never] | ['then', unknown]>>
type Case83 = Expect<Equal<Entry<Entry14>, [0, boolean] | ['x', string | null] | ['deck', unknown]>>
type Case84 = Expect<Equal<Entry<Entry15>, [12, string | string[]] | ['a.b', any] | ['x', never]>>
type Case85 = Expect<Equal<Entry<{ fare: never; seats: number | undefined; 'on time': 'day' | 'night' }>, ['fare', never] | ['seats', number | undefined] | ['on time', 'day' | 'night']>>
type Case86 = Expect<Equal<Entry<{ [mark]?: Date | null | undefined }>, Equal<Entry<{ [mark]?: Date | null | undefined }>, [typeof mark, Date | null]> extends true ? ([typeof mark, Date | null]) : [typeof mark, Date | null | undefined | undefined]>>
type Case87 = Expect<Equal<Entry<{ 'a.b': 0; [tag]: never; x: unknown }>, ['a.b', 0] | [typeof tag, never] | ['x', unknown]>>
type Case88 = Expect<Equal<Entry<{ constructor: 0; valueOf: never; readonly 12: Date | null | undefined }>, ['constructor', 0] | ['valueOf', never] | [12, Date | null | undefined]>>
type Case89 = Expect<Equal<Entry<Entry16>, [12, string] | ['id', string] | ['length', string | number]>>
type Case90 = Expect<Equal<Entry<{ valueOf: unknown; readonly id: string | number; fare: string | string[] }>, ['valueOf', unknown] | ['id', string | number] | ['fare', string | string[]]>>
type Case91 = Expect<Equal<Entry<{ seats: never; 1: string; [tag]: unknown }>, ['seats', never] | [1, string] | [typeof tag, unknown]>>
type Case92 = Expect<Equal<Entry<{ length: number | undefined; readonly 'a.b': false; readonly seats: symbol }>, ['length', number | undefined] | ['a.b', false] | ['seats', symbol]>>
type Case93 = Expect<Equal<Entry<{ '': string; readonly toString: Date | null | undefined; 0: 'day' | 'night' }>, ['', string] | ['toString', Date | null | undefined] | [0, 'day' | 'night']>>
type Case94 = Expect<Equal<Entry<Entry17>, ['on time', symbol] | ['first-class', undefined] | [12, any]>>
type Case95 = Expect<Equal<Entry<{ readonly '': string | number; 'on time': bigint; readonly toString: unknown }>, ['', string | number] | ['on time', bigint] | ['toString', unknown]>>
type Case96 = Expect<Equal<Entry<Entry18>, ['deck', bigint] | ['port', string] | ['first-class', never]>>
type Case97 = Expect<Equal<Entry<Entry19>, ['valueOf', unknown] | ['deck', 'day' | 'night'] | ['', null]>>
type Case98 = Expect<Equal<Entry<{ readonly toString: undefined; 12: Date | null | undefined; 'first-class': boolean }>, ['toString', undefined] | [12, Date | null | undefined] | ['first-class', boolean]>>
type Case99 = Expect<Equal<Entry<{ x: false; [mark]: string | string[]; valueOf: 0 }>, ['x', false] | [typeof mark, string | string[]] | ['valueOf', 0]>>
type Case100 = Expect<Equal<Entry<Entry20>, [1, undefined] | [0, unknown] | ['on time', true]>>
type Case101 = Expect<Equal<Entry<{ readonly [mark]: never; 'a.b'?: true; x?: { id: number } }>, Equal<Entry<{ readonly [mark]: never; 'a.b'?: true; x?: { id: number } }>, [typeof mark, never] | ['a.b', true] | ['x', { id: number }]> extends true ? ([typeof mark, never] | ['a.b', true] | ['x', { id: number }]) : [typeof mark, never] | ['a.b', true | undefined] | ['x', { id: number } | undefined]>>
type Case102 = Expect<Equal<Entry<{ readonly 0: 'day' | 'night'; readonly lastStop: never; 'first-class'?: { readonly at?: string } }>, Equal<Entry<{ readonly 0: 'day' | 'night'; readonly lastStop: never; 'first-class'?: { readonly at?: string } }>, [0, 'day' | 'night'] | ['lastStop', never] | ['first-class', { readonly at?: string }]> extends true ? ([0, 'day' | 'night'] | ['lastStop', never] | ['first-class', { readonly at?: string }]) : [0, 'day' | 'night'] | ['lastStop', never] | ['first-class', { readonly at?: string } | undefined]>>
type Case103 = Expect<Equal<Entry<{ readonly port: 'Oban'; readonly then: string; [mark]: undefined }>, ['port', 'Oban'] | ['then', string] | [typeof mark, undefined]>>
type Case104 = Expect<Equal<Entry<Entry21>, ['then', string | null] | ['toString', null] | ['fare', string | number]>>
type Case105 = Expect<Equal<Entry<Entry22>, [typeof mark, Date | null | undefined] | ['then', []]>>
type Case106 = Expect<Equal<Entry<{ name?: readonly number[]; 'on time': undefined; [mark]?: string | string[] }>, Equal<Entry<{ name?: readonly number[]; 'on time': undefined; [mark]?: string | string[] }>, ['name', readonly number[]] | ['on time', undefined] | [typeof mark, string | string[]]> extends true ? (['name', readonly number[]] | ['on time', undefined] | [typeof mark, string | string[]]) : ['name', readonly number[] | undefined] | ['on time', undefined] | [typeof mark, string | string[] | undefined]>>
type Case107 = Expect<Equal<Entry<Entry23>, [typeof tag, any] | [typeof mark, undefined] | ['port', bigint]>>
