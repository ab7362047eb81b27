// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 86f0bdc3468d
import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Entry2 {}
interface Entry3 { size: null }
interface Entry4 { name: number }
interface Entry5 { ports: bigint }
interface Entry6 { '': null; 1: false }
interface Entry7 { size: 7; toString: 7 }
interface Entry8 { readonly x: string | string[] }
declare const mark: unique symbol
interface Entry9 { x?: 0; name: false; 'first-class'?: any }
declare const tag: unique symbol
interface Entry10 { readonly 'on time': readonly [7]; size: unknown }
interface Entry11 { 1.5?: 7; readonly deck?: Date | null | undefined }
interface Entry12 { length: unknown; readonly 0: ''; readonly 'on time'?: string }
interface Entry13 { then: any; readonly length: bigint; port: number | undefined }
interface Entry14 { 1: boolean; readonly 'first-class': null; Id: 'day' | 'night' }
interface Entry15 { deck?: ''; length: string | null; été?: Date | null | undefined }
interface Entry16 { '7': 'day' | 'night'; toString: string | null; 'first-class': undefined }
interface Entry17 { [mark]: unknown; x: { length: number } }
interface Entry18 { readonly _tag: number; readonly fare: string | null; id: string | number }
interface Entry19 { name: string | null; readonly id: string | string[]; readonly valueOf: true }
interface Entry20 { readonly [tag]: null; _tag: undefined; 1: '' }

type Case1 = Expect<Equal<Entry<{}>, never>>
type Case2 = Expect<Equal<Entry<{ 0: '' }>, [0, '']>>
type Case3 = Expect<Equal<Entry<{ id: 0 }>, ['id', 0]>>
type Case4 = Expect<Equal<Entry<{ 0: any }>, [0, any]>>
type Case5 = Expect<Equal<Entry<{ 1.5: 0 }>, [1.5, 0]>>
type Case6 = Expect<Equal<Entry<{ 0: true }>, [0, true]>>
type Case7 = Expect<Equal<Entry<{ 1.5: any }>, [1.5, any]>>
type Case8 = Expect<Equal<Entry<{ Id: true }>, ['Id', true]>>
type Case9 = Expect<Equal<Entry<{ 1: 'Oban' }>, [1, 'Oban']>>
type Case10 = Expect<Equal<Entry<{ valueOf: 0 }>, ['valueOf', 0]>>
type Case11 = Expect<Equal<Entry<{ ''?: 'Oban' }>, Equal<Entry<{ ''?: 'Oban' }>, ['', 'Oban']> extends true ? (['', 'Oban']) : ['', 'Oban' | undefined]>>
type Case12 = Expect<Equal<Entry<{ '7': string }>, ['7', string]>>
type Case13 = Expect<Equal<Entry<{ deck: symbol }>, ['deck', symbol]>>
type Case14 = Expect<Equal<Entry<{ fare: unknown }>, ['fare', unknown]>>
type Case15 = Expect<Equal<Entry<{ lastStop: false }>, ['lastStop', false]>>
type Case16 = Expect<Equal<Entry<{ 1: 7; 12: number }>, [1, 7] | [12, number]>>
type Case17 = Expect<Equal<Entry<{ then: 7; name: any }>, ['then', 7] | ['name', any]>>
type Case18 = Expect<Equal<Entry<{ x?: ''; 0?: boolean }>, Equal<Entry<{ x?: ''; 0?: boolean }>, ['x', ''] | [0, boolean]> extends true ? (['x', ''] | [0, boolean]) : ['x', '' | undefined] | [0, boolean | undefined]>>
type Case19 = Expect<Equal<Entry<{ id: 'Oban'; Id: null }>, ['id', 'Oban'] | ['Id', null]>>
type Case20 = Expect<Equal<Entry<Entry2>, never>>
type Case21 = Expect<Equal<Entry<{ 0: 'Oban'; length: any }>, [0, 'Oban'] | ['length', any]>>
type Case22 = Expect<Equal<Entry<{ readonly then: 0; '7'?: '' }>, Equal<Entry<{ readonly then: 0; '7'?: '' }>, ['then', 0] | ['7', '']> extends true ? (['then', 0] | ['7', '']) : ['then', 0] | ['7', '' | undefined]>>
type Case23 = Expect<Equal<Entry<{ ports: any; valueOf: number }>, ['ports', any] | ['valueOf', number]>>
type Case24 = Expect<Equal<Entry<{ 0: string | null; 1: unknown }>, [0, string | null] | [1, unknown]>>
type Case25 = Expect<Equal<Entry<{ name: ''; 12: 'day' | 'night' }>, ['name', ''] | [12, 'day' | 'night']>>
type Case26 = Expect<Equal<Entry<{ readonly 12?: string[]; Id: 0 }>, Equal<Entry<{ readonly 12?: string[]; Id: 0 }>, [12, string[]] | ['Id', 0]> extends true ? ([12, string[]] | ['Id', 0]) : [12, string[] | undefined] | ['Id', 0]>>
type Case27 = Expect<Equal<Entry<{ length: symbol; fare?: boolean }>, Equal<Entry<{ length: symbol; fare?: boolean }>, ['length', symbol] | ['fare', boolean]> extends true ? (['length', symbol] | ['fare', boolean]) : ['length', symbol] | ['fare', boolean | undefined]>>
type Case28 = Expect<Equal<Entry<{ '7': any; length: true; 12: any }>, ['7', any] | ['length', true] | [12, any]>>
type Case29 = Expect<Equal<Entry<{ _tag?: { readonly at?: string } }>, Equal<Entry<{ _tag?: { readonly at?: string } }>, ['_tag', { readonly at?: string }]> extends true ? (['_tag', { readonly at?: string }]) : ['_tag', { readonly at?: string } | undefined]>>
type Case30 = Expect<Equal<Entry<{ 'a.b': undefined; toString: true }>, ['a.b', undefined] | ['toString', true]>>
type Case31 = Expect<Equal<Entry<Entry3>, ['size', null]>>
type Case32 = Expect<Equal<Entry<{ size: string; readonly été: false }>, ['size', string] | ['été', false]>>
type Case33 = Expect<Equal<Entry<{ valueOf: 'Oban'; readonly deck: 7 }>, ['valueOf', 'Oban'] | ['deck', 7]>>
type Case34 = Expect<Equal<Entry<{ deck: number; 'on time': undefined }>, ['deck', number] | ['on time', undefined]>>
type Case35 = Expect<Equal<Entry<{ readonly Id: symbol; lastStop: any }>, ['Id', symbol] | ['lastStop', any]>>
type Case36 = Expect<Equal<Entry<Entry4>, ['name', number]>>
type Case37 = Expect<Equal<Entry<Entry5>, ['ports', bigint]>>
type Case38 = Expect<Equal<Entry<{ prototype: unknown; constructor: any }>, ['prototype', unknown] | ['constructor', any]>>
type Case39 = Expect<Equal<Entry<{ 12: null; constructor: Promise<string> }>, [12, null] | ['constructor', Promise<string>]>>
type Case40 = Expect<Equal<Entry<{ 12: number | undefined; size: undefined }>, [12, number | undefined] | ['size', undefined]>>
type Case41 = Expect<Equal<Entry<{ 12: undefined; id: undefined; '7': null }>, [12, undefined] | ['id', undefined] | ['7', null]>>
type Case42 = Expect<Equal<Entry<{ fare: string; lastStop: null; port: any }>, ['fare', string] | ['lastStop', null] | ['port', any]>>
type Case43 = Expect<Equal<Entry<{ lastStop: unknown; été: string; 12: any }>, ['lastStop', unknown] | ['été', string] | [12, any]>>
type Case44 = Expect<Equal<Entry<{ ports: any; '7': 7; readonly 0: unknown }>, ['ports', any] | ['7', 7] | [0, unknown]>>
type Case45 = Expect<Equal<Entry<{ readonly 12: undefined; readonly 1: any }>, [12, undefined] | [1, any]>>
type Case46 = Expect<Equal<Entry<{ valueOf: boolean; 1: bigint; id: symbol }>, ['valueOf', boolean] | [1, bigint] | ['id', symbol]>>
type Case47 = Expect<Equal<Entry<{ '': undefined; deck: unknown; name: null }>, ['', undefined] | ['deck', unknown] | ['name', null]>>
type Case48 = Expect<Equal<Entry<Entry6>, ['', null] | [1, false]>>
type Case49 = Expect<Equal<Entry<{ 'first-class': string | string[]; 1.5: '' }>, ['first-class', string | string[]] | [1.5, '']>>
type Case50 = Expect<Equal<Entry<{ prototype: unknown; '7': null; '': number }>, ['prototype', unknown] | ['7', null] | ['', number]>>
type Case51 = Expect<Equal<Entry<Entry7>, ['size', 7] | ['toString', 7]>>
type Case52 = Expect<Equal<Entry<{ Id: unknown; '': string | number; _tag: any }>, ['Id', unknown] | ['', string | number] | ['_tag', any]>>
type Case53 = Expect<Equal<Entry<{ readonly été?: true; readonly ports: symbol }>, Equal<Entry<{ readonly été?: true; readonly ports: symbol }>, ['été', true] | ['ports', symbol]> extends true ? (['été', true] | ['ports', symbol]) : ['été', true | undefined] | ['ports', symbol]>>
type Case54 = Expect<Equal<Entry<{ valueOf: number; port?: null; ports: string }>, Equal<Entry<{ valueOf: number; port?: null; ports: string }>, ['valueOf', number] | ['port', null] | ['ports', string]> extends true ? (['valueOf', number] | ['port', null] | ['ports', string]) : ['valueOf', number] | ['port', null | undefined] | ['ports', string]>>
type Case55 = Expect<Equal<Entry<{ readonly deck: string | number; ports: false }>, ['deck', string | number] | ['ports', false]>>
type Case56 = Expect<Equal<Entry<{ id: string | string[]; Id: any; _tag: boolean }>, ['id', string | string[]] | ['Id', any] | ['_tag', boolean]>>
type Case57 = Expect<Equal<Entry<{ port: undefined; toString: unknown; 1.5: true }>, ['port', undefined] | ['toString', unknown] | [1.5, true]>>
type Case58 = Expect<Equal<Entry<{ ports: any; port: string | null; lastStop: any }>, ['ports', any] | ['port', string | null] | ['lastStop', any]>>
type Case59 = Expect<Equal<Entry<{ readonly _tag: unknown; name: number | undefined }>, ['_tag', unknown] | ['name', number | undefined]>>
type Case60 = Expect<Equal<Entry<{ 12: string; 1: symbol; readonly toString: unknown }>, [12, string] | [1, symbol] | ['toString', unknown]>>
type Case61 = Expect<Equal<Entry<{ 'a.b': bigint; constructor: undefined; 1.5: symbol }>, ['a.b', bigint] | ['constructor', undefined] | [1.5, symbol]>>
type Case62 = Expect<Equal<Entry<{ 0: string; 1.5: 'day' | 'night'; constructor: null }>, [0, string] | [1.5, 'day' | 'night'] | ['constructor', null]>>
type Case63 = Expect<Equal<Entry<Entry8>, ['x', string | string[]]>>
type Case64 = Expect<Equal<Entry<{ [mark]: () => void }>, [typeof mark, () => void]>>
type Case65 = Expect<Equal<Entry<{ readonly 1.5?: bigint; readonly '': 0; 'a.b': boolean }>, Equal<Entry<{ readonly 1.5?: bigint; readonly '': 0; 'a.b': boolean }>, [1.5, bigint] | ['', 0] | ['a.b', boolean]> extends true ? ([1.5, bigint] | ['', 0] | ['a.b', boolean]) : [1.5, bigint | undefined] | ['', 0] | ['a.b', boolean]>>
type Case66 = Expect<Equal<Entry<{ readonly valueOf: true; constructor: 7; port: unknown }>, ['valueOf', true] | ['constructor', 7] | ['port', unknown]>>
type Case67 = Expect<Equal<Entry<{ constructor: null; ports: boolean; fare: string | null }>, ['constructor', null] | ['ports', boolean] | ['fare', string | null]>>
type Case68 = Expect<Equal<Entry<{ ports: string | number; 1.5: 'day' | 'night'; fare: null }>, ['ports', string | number] | [1.5, 'day' | 'night'] | ['fare', null]>>
type Case69 = Expect<Equal<Entry<{ constructor: any; readonly 0: bigint; Id: string | number }>, ['constructor', any] | [0, bigint] | ['Id', string | number]>>
type Case70 = Expect<Equal<Entry<{ deck: any; 1: undefined; readonly 'a.b': string | string[] }>, ['deck', any] | [1, undefined] | ['a.b', string | string[]]>>
type Case71 = Expect<Equal<Entry<{ readonly x?: any; readonly 1: undefined; 12: { id: number } }>, Equal<Entry<{ readonly x?: any; readonly 1: undefined; 12: { id: number } }>, ['x', any] | [1, undefined] | [12, { id: number }]> extends true ? (['x', any] | [1, undefined] | [12, { id: number }]) : ['x', any | undefined] | [1, undefined] | [12, { id: number }]>>
type Case72 = Expect<Equal<Entry<{ toString: undefined; length: string; Id: number | undefined }>, ['toString', undefined] | ['length', string] | ['Id', number | undefined]>>
type Case73 = Expect<Equal<Entry<{ fare: Date | null | undefined; 'on time': { length: number } }>, ['fare', Date | null | undefined] | ['on time', { length: number }]>>
type Case74 = Expect<Equal<Entry<Entry9>, Equal<Entry<Entry9>, ['x', 0] | ['name', false] | ['first-class', any]> extends true ? (['x', 0] | ['name', false] | ['first-class', any]) : ['x', 0 | undefined] | ['name', false] | ['first-class', any | undefined]>>
type Case75 = Expect<Equal<Entry<{ 0: bigint; readonly deck: string | string[]; lastStop: unknown }>, [0, bigint] | ['deck', string | string[]] | ['lastStop', unknown]>>
type Case76 = Expect<Equal<Entry<{ id: Date | null | undefined; toString: any; prototype: unknown }>, ['id', Date | null | undefined] | ['toString', any] | ['prototype', unknown]>>
type Case77 = Expect<Equal<Entry<{ readonly été: Promise<string>; id?: null; constructor: unknown }>, Equal<Entry<{ readonly été: Promise<string>; id?: null; constructor: unknown }>, ['été', Promise<string>] | ['id', null] | ['constructor', unknown]> extends true ? (['été', Promise<string>] | ['id', null] | ['constructor', unknown]) : ['été', Promise<string>] | ['id', null | undefined] | ['constructor', unknown]>>
type Case78 = Expect<Equal<Entry<{ then: undefined; 'a.b': string | number; readonly été: unknown }>, ['then', undefined] | ['a.b', string | number] | ['été', unknown]>>
type Case79 = Expect<Equal<Entry<{ valueOf: null; readonly x: string | null; readonly '': unknown }>, ['valueOf', null] | ['x', string | null] | ['', unknown]>>
type Case80 = Expect<Equal<Entry<{ [tag]: Date | null | undefined }>, [typeof tag, Date | null | undefined]>>
type Case81 = Expect<Equal<Entry<{ '7': Date | null | undefined; deck: string | number; _tag: unknown }>, ['7', Date | null | undefined] | ['deck', string | number] | ['_tag', unknown]>>
type Case82 = Expect<Equal<Entry<{ readonly prototype: 'day' | 'night'; 0: undefined; readonly 12: '' }>, ['prototype', 'day' | 'night'] | [0, undefined] | [12, '']>>
type Case83 = Expect<Equal<Entry<{ 'on time'?: null; toString: string | null; readonly 1.5: () => void }>, Equal<Entry<{ 'on time'?: null; toString: string | null; readonly 1.5: () => void }>, ['on time', null] | ['toString', string | null] | [1.5, () => void]> extends true ? (['on time', null] | ['toString', string | null] | [1.5, () => void]) : ['on time', null | undefined] | ['toString', string | null] | [1.5, () => void]>>
type Case84 = Expect<Equal<Entry<{ 0: string | null; 'on time': number | undefined; 'first-class': any }>, [0, string | null] | ['on time', number | undefined] | ['first-class', any]>>
type Case85 = Expect<Equal<Entry<{ readonly 'on time': symbol; 'a.b': unknown; valueOf: 'day' | 'night' }>, ['on time', symbol] | ['a.b', unknown] | ['valueOf', 'day' | 'night']>>
type Case86 = Expect<Equal<Entry<Entry10>, ['on time', readonly [7]] | ['size', unknown]>>
type Case87 = Expect<Equal<Entry<Entry11>, Equal<Entry<Entry11>, [1.5, 7] | ['deck', Date | null]> extends true ? ([1.5, 7] | ['deck', Date | null]) : [1.5, 7 | undefined] | ['deck', Date | null | undefined | undefined]>>
type Case88 = Expect<Equal<Entry<{ été: string | string[]; then: number; constructor: Date | null | undefined }>, ['été', string | string[]] | ['then', number] | ['constructor', Date | null | undefined]>>
type Case89 = Expect<Equal<Entry<{ readonly toString: string | string[]; fare: symbol; readonly 'first-class': '' }>, ['toString', string | string[]] | ['fare', symbol] | ['first-class', '']>>
type Case90 = Expect<Equal<Entry<{ readonly name: symbol; then: true; [tag]: true }>, ['name', symbol] | ['then', true] | [typeof tag, true]>>
type Case91 = Expect<Equal<Entry<Entry12>, Equal<Entry<Entry12>, ['length', unknown] | [0, ''] | ['on time', string]> extends true ? (['length', unknown] | [0, ''] | ['on time', string]) : ['length', unknown] | [0, ''] | ['on time', string | undefined]>>
type Case92 = Expect<Equal<Entry<Entry13>, ['then', any] | ['length', bigint] | ['port', number | undefined]>>
type Case93 = Expect<Equal<Entry<Entry14>, [1, boolean] | ['first-class', null] | ['Id', 'day' | 'night']>>
type Case94 = Expect<Equal<Entry<{ deck: string | string[]; fare: number | undefined; readonly port: number | undefined }>, ['deck', string | string[]] | ['fare', number | undefined] | ['port', number | undefined]>>
type Case95 = Expect<Equal<Entry<{ readonly 12: true; 'a.b': Date | null | undefined; readonly _tag: number | undefined }>, [12, true] | ['a.b', Date | null | undefined] | ['_tag', number | undefined]>>
type Case96 = Expect<Equal<Entry<Entry15>, Equal<Entry<Entry15>, ['deck', ''] | ['length', string | null] | ['été', Date | null]> extends true ? (['deck', ''] | ['length', string | null] | ['été', Date | null]) : ['deck', '' | undefined] | ['length', string | null] | ['été', Date | null | undefined | undefined]>>
type Case97 = Expect<Equal<Entry<{ readonly size?: 'day' | 'night'; readonly length?: Map<string, number>; readonly prototype: 7 }>, Equal<Entry<{ readonly size?: 'day' | 'night'; readonly length?: Map<string, number>; readonly prototype: 7 }>, ['size', 'day' | 'night'] | ['length', Map<string, number>] | ['prototype', 7]> extends true ? (['size', 'day' | 'night'] | ['length', Map<string, number>] | ['prototype', 7]) : ['size', 'day' | 'night' | undefined] | ['length', Map<string, number> | undefined] | ['prototype', 7]>>
type Case98 = Expect<Equal<Entry<Entry16>, ['7', 'day' | 'night'] | ['toString', string | null] | ['first-class', undefined]>>
type Case99 = Expect<Equal<Entry<Entry17>, [typeof mark, unknown] | ['x', { length: number }]>>
type Case100 = Expect<Equal<Entry<Entry18>, ['_tag', number] | ['fare', string | null] | ['id', string | number]>>
type Case101 = Expect<Equal<Entry<{ 'on time': 0; readonly [mark]: 'Oban'; readonly then: undefined }>, ['on time', 0] | [typeof mark, 'Oban'] | ['then', undefined]>>
type Case102 = Expect<Equal<Entry<Entry19>, ['name', string | null] | ['id', string | string[]] | ['valueOf', true]>>
type Case103 = Expect<Equal<Entry<Entry20>, [typeof tag, null] | ['_tag', undefined] | [1, '']>>
type Case104 = Expect<Equal<Entry<{ '7'?: bigint; readonly 'first-class'?: { readonly at?: string }; readonly constructor: 'day' | 'night' }>, Equal<Entry<{ '7'?: bigint; readonly 'first-class'?: { readonly at?: string }; readonly constructor: 'day' | 'night' }>, ['7', bigint] | ['first-class', { readonly at?: string }] | ['constructor', 'day' | 'night']> extends true ? (['7', bigint] | ['first-class', { readonly at?: string }] | ['constructor', 'day' | 'night']) : ['7', bigint | undefined] | ['first-class', { readonly at?: string } | undefined] | ['constructor', 'day' | 'night']>>
type Case105 = Expect<Equal<Entry<{ été: number; [mark]?: 'day' | 'night'; readonly [tag]: string }>, Equal<Entry<{ été: number; [mark]?: 'day' | 'night'; readonly [tag]: string }>, ['été', number] | [typeof mark, 'day' | 'night'] | [typeof tag, string]> extends true ? (['été', number] | [typeof mark, 'day' | 'night'] | [typeof tag, string]) : ['été', number] | [typeof mark, 'day' | 'night' | undefined] | [typeof tag, string]>>
