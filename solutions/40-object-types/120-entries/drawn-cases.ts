// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ce56fa326d63
import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Entry2 {}
interface Entry3 { '7': 0 }
interface Entry4 { then: null }
interface Entry5 { name: unknown }
interface Entry6 { _tag: undefined }
interface Entry7 { 'first-class': 7 }
interface Entry8 { readonly fare: '' }
interface Entry9 { '': 'day' | 'night' }
interface Entry10 { readonly 12: 'Oban' }
interface Entry11 { _tag: false; ports?: number }
interface Entry12 { toString: () => string; 12: string }
interface Entry13 { lastStop: number; '7': string | null }
interface Entry14 { été: string | string[]; prototype: false }
interface Entry15 { readonly _tag: symbol; port: false; x: any }
declare const tag: unique symbol
interface Entry16 { 'a.b'?: null; 12: 'day' | 'night'; readonly 1: symbol }
interface Entry17 { _tag: number | undefined; '7'?: Promise<string>; Id?: string }
declare const mark: unique symbol
interface Entry18 { 1: string | number; fare: unknown; x: Date | null | undefined }
interface Entry19 { readonly id: string | number; readonly été: undefined; '7': any }
interface Entry20 { readonly then: boolean; name: undefined; [tag]: true }
interface Entry21 { toString: () => string; deck: any; [mark]: string | number }
interface Entry22 { constructor: () => void; 0: bigint; [mark]: number | undefined }
interface Entry23 { readonly [mark]: symbol; readonly [tag]?: any }

type Case1 = Expect<Equal<Entry<{}>, never>>
type Case2 = Expect<Equal<Entry<{ 1: 0 }>, [1, 0]>>
type Case3 = Expect<Equal<Entry<{ 1: '' }>, [1, '']>>
type Case4 = Expect<Equal<Entry<{ 1?: 0 }>, Equal<Entry<{ 1?: 0 }>, [1, 0]> extends true ? ([1, 0]) : [1, 0 | undefined]>>
type Case5 = Expect<Equal<Entry<{ Id: 0 }>, ['Id', 0]>>
type Case6 = Expect<Equal<Entry<{ 1: bigint }>, [1, bigint]>>
type Case7 = Expect<Equal<Entry<{ 'a.b': any }>, ['a.b', any]>>
type Case8 = Expect<Equal<Entry<{ id: string }>, ['id', string]>>
type Case9 = Expect<Equal<Entry<{ x: boolean }>, ['x', boolean]>>
type Case10 = Expect<Equal<Entry<{ 0: string[] }>, [0, string[]]>>
type Case11 = Expect<Equal<Entry<{ deck: number }>, ['deck', number]>>
type Case12 = Expect<Equal<Entry<{ port: readonly [7] }>, ['port', readonly [7]]>>
type Case13 = Expect<Equal<Entry<{ été: null; _tag: '' }>, ['été', null] | ['_tag', '']>>
type Case14 = Expect<Equal<Entry<{ x: 'Oban'; 1.5: true }>, ['x', 'Oban'] | [1.5, true]>>
type Case15 = Expect<Equal<Entry<Entry2>, never>>
type Case16 = Expect<Equal<Entry<{ ports: 7; port: bigint }>, ['ports', 7] | ['port', bigint]>>
type Case17 = Expect<Equal<Entry<{ toString: () => string }>, ['toString', () => string]>>
type Case18 = Expect<Equal<Entry<{ 'a.b': any; 0?: unknown }>, Equal<Entry<{ 'a.b': any; 0?: unknown }>, ['a.b', any] | [0, unknown]> extends true ? (['a.b', any] | [0, unknown]) : ['a.b', any] | [0, unknown | undefined]>>
type Case19 = Expect<Equal<Entry<{ constructor: () => void }>, ['constructor', () => void]>>
type Case20 = Expect<Equal<Entry<{ 12: boolean; 'a.b': null }>, [12, boolean] | ['a.b', null]>>
type Case21 = Expect<Equal<Entry<{ deck: any; port: unknown }>, ['deck', any] | ['port', unknown]>>
type Case22 = Expect<Equal<Entry<{ '': []; lastStop: unknown }>, ['', []] | ['lastStop', unknown]>>
type Case23 = Expect<Equal<Entry<{ port: unknown; 12: number }>, ['port', unknown] | [12, number]>>
type Case24 = Expect<Equal<Entry<{ name: true; prototype: any }>, ['name', true] | ['prototype', any]>>
type Case25 = Expect<Equal<Entry<{ readonly été: string | null }>, ['été', string | null]>>
type Case26 = Expect<Equal<Entry<{ valueOf: () => number; id: 7 }>, ['valueOf', () => number] | ['id', 7]>>
type Case27 = Expect<Equal<Entry<Entry3>, ['7', 0]>>
type Case28 = Expect<Equal<Entry<{ readonly 12?: string[]; Id: 0 }>, Equal<Entry<{ readonly 12?: string[]; Id: 0 }>, [12, string[]] | ['Id', 0]> extends true ? ([12, string[]] | ['Id', 0]) : [12, string[] | undefined] | ['Id', 0]>>
type Case29 = Expect<Equal<Entry<{ '7': any; length: true; 12: any }>, ['7', any] | ['length', true] | [12, any]>>
type Case30 = Expect<Equal<Entry<{ 0: false; readonly length: null }>, [0, false] | ['length', null]>>
type Case31 = Expect<Equal<Entry<{ 12: null; name: Promise<string> }>, [12, null] | ['name', Promise<string>]>>
type Case32 = Expect<Equal<Entry<{ 1: number; 1.5: string | number }>, [1, number] | [1.5, string | number]>>
type Case33 = Expect<Equal<Entry<{ prototype: number; été: boolean }>, ['prototype', number] | ['été', boolean]>>
type Case34 = Expect<Equal<Entry<{ '': ''; readonly name: undefined }>, ['', ''] | ['name', undefined]>>
type Case35 = Expect<Equal<Entry<Entry4>, ['then', null]>>
type Case36 = Expect<Equal<Entry<{ 1.5: string[]; 1: unknown; 12?: 0 }>, Equal<Entry<{ 1.5: string[]; 1: unknown; 12?: 0 }>, [1.5, string[]] | [1, unknown] | [12, 0]> extends true ? ([1.5, string[]] | [1, unknown] | [12, 0]) : [1.5, string[]] | [1, unknown] | [12, 0 | undefined]>>
type Case37 = Expect<Equal<Entry<{ Id: unknown; prototype: 0; size: 7 }>, ['Id', unknown] | ['prototype', 0] | ['size', 7]>>
type Case38 = Expect<Equal<Entry<{ lastStop: 7; 12: string | string[] }>, ['lastStop', 7] | [12, string | string[]]>>
type Case39 = Expect<Equal<Entry<{ readonly 12: () => void; 'a.b': '' }>, [12, () => void] | ['a.b', '']>>
type Case40 = Expect<Equal<Entry<Entry5>, ['name', unknown]>>
type Case41 = Expect<Equal<Entry<{ ''?: any; readonly id?: 7; size: null }>, Equal<Entry<{ ''?: any; readonly id?: 7; size: null }>, ['', any] | ['id', 7] | ['size', null]> extends true ? (['', any] | ['id', 7] | ['size', null]) : ['', any | undefined] | ['id', 7 | undefined] | ['size', null]>>
type Case42 = Expect<Equal<Entry<Entry6>, ['_tag', undefined]>>
type Case43 = Expect<Equal<Entry<{ '7'?: 0; 1.5?: Date | null | undefined }>, Equal<Entry<{ '7'?: 0; 1.5?: Date | null | undefined }>, ['7', 0] | [1.5, Date | null]> extends true ? (['7', 0] | [1.5, Date | null]) : ['7', 0 | undefined] | [1.5, Date | null | undefined | undefined]>>
type Case44 = Expect<Equal<Entry<Entry7>, ['first-class', 7]>>
type Case45 = Expect<Equal<Entry<{ 0: string | null; fare: 'day' | 'night' }>, [0, string | null] | ['fare', 'day' | 'night']>>
type Case46 = Expect<Equal<Entry<{ Id: Date | null | undefined; id: bigint }>, ['Id', Date | null | undefined] | ['id', bigint]>>
type Case47 = Expect<Equal<Entry<{ ports: any; '7': 7; readonly 0: unknown }>, ['ports', any] | ['7', 7] | [0, unknown]>>
type Case48 = Expect<Equal<Entry<{ size: boolean; 1: symbol; 12: undefined }>, ['size', boolean] | [1, symbol] | [12, undefined]>>
type Case49 = Expect<Equal<Entry<Entry8>, ['fare', '']>>
type Case50 = Expect<Equal<Entry<{ size: Date | null | undefined; then: any }>, ['size', Date | null | undefined] | ['then', any]>>
type Case51 = Expect<Equal<Entry<{ then: number; port?: null; ports: string }>, Equal<Entry<{ then: number; port?: null; ports: string }>, ['then', number] | ['port', null] | ['ports', string]> extends true ? (['then', number] | ['port', null] | ['ports', string]) : ['then', number] | ['port', null | undefined] | ['ports', string]>>
type Case52 = Expect<Equal<Entry<{ 'first-class': string | string[]; 1: null }>, ['first-class', string | string[]] | [1, null]>>
type Case53 = Expect<Equal<Entry<Entry9>, ['', 'day' | 'night']>>
type Case54 = Expect<Equal<Entry<Entry10>, [12, 'Oban']>>
type Case55 = Expect<Equal<Entry<{ 1.5: number | undefined; '': string | null }>, [1.5, number | undefined] | ['', string | null]>>
type Case56 = Expect<Equal<Entry<{ then: undefined; _tag?: 'Oban'; été?: null }>, Equal<Entry<{ then: undefined; _tag?: 'Oban'; été?: null }>, ['then', undefined] | ['_tag', 'Oban'] | ['été', null]> extends true ? (['then', undefined] | ['_tag', 'Oban'] | ['été', null]) : ['then', undefined] | ['_tag', 'Oban' | undefined] | ['été', null | undefined]>>
type Case57 = Expect<Equal<Entry<{ 0: string; 1.5: 'day' | 'night'; name: null }>, [0, string] | [1.5, 'day' | 'night'] | ['name', null]>>
type Case58 = Expect<Equal<Entry<{ 0: unknown; readonly lastStop: bigint; x: '' }>, [0, unknown] | ['lastStop', bigint] | ['x', '']>>
type Case59 = Expect<Equal<Entry<{ size: false; prototype: undefined; Id: number }>, ['size', false] | ['prototype', undefined] | ['Id', number]>>
type Case60 = Expect<Equal<Entry<{ 'on time': Promise<string>; x: 'day' | 'night' }>, ['on time', Promise<string>] | ['x', 'day' | 'night']>>
type Case61 = Expect<Equal<Entry<{ fare: 7; ports: number | undefined; port: null }>, ['fare', 7] | ['ports', number | undefined] | ['port', null]>>
type Case62 = Expect<Equal<Entry<{ x: number; 'a.b': any; constructor: () => void }>, ['x', number] | ['a.b', any] | ['constructor', () => void]>>
type Case63 = Expect<Equal<Entry<{ 'on time': boolean; length?: any; '7': string[] }>, Equal<Entry<{ 'on time': boolean; length?: any; '7': string[] }>, ['on time', boolean] | ['length', any] | ['7', string[]]> extends true ? (['on time', boolean] | ['length', any] | ['7', string[]]) : ['on time', boolean] | ['length', any | undefined] | ['7', string[]]>>
type Case64 = Expect<Equal<Entry<{ 0: () => void; 1: string; _tag: string | number }>, [0, () => void] | [1, string] | ['_tag', string | number]>>
type Case65 = Expect<Equal<Entry<{ 1: null; 12: unknown; readonly ports: undefined }>, [1, null] | [12, unknown] | ['ports', undefined]>>
type Case66 = Expect<Equal<Entry<{ deck: string | string[]; '': boolean; fare: any }>, ['deck', string | string[]] | ['', boolean] | ['fare', any]>>
type Case67 = Expect<Equal<Entry<{ '7'?: ''; été?: 'Oban'; ports: string | string[] }>, Equal<Entry<{ '7'?: ''; été?: 'Oban'; ports: string | string[] }>, ['7', ''] | ['été', 'Oban'] | ['ports', string | string[]]> extends true ? (['7', ''] | ['été', 'Oban'] | ['ports', string | string[]]) : ['7', '' | undefined] | ['été', 'Oban' | undefined] | ['ports', string | string[]]>>
type Case68 = Expect<Equal<Entry<{ length: undefined; prototype: 7; port: undefined }>, ['length', undefined] | ['prototype', 7] | ['port', undefined]>>
type Case69 = Expect<Equal<Entry<{ '7': unknown; 'on time': 0; valueOf: () => number }>, ['7', unknown] | ['on time', 0] | ['valueOf', () => number]>>
type Case70 = Expect<Equal<Entry<{ 'on time': any; then: string; readonly Id: symbol }>, ['on time', any] | ['then', string] | ['Id', symbol]>>
type Case71 = Expect<Equal<Entry<Entry11>, Equal<Entry<Entry11>, ['_tag', false] | ['ports', number]> extends true ? (['_tag', false] | ['ports', number]) : ['_tag', false] | ['ports', number | undefined]>>
type Case72 = Expect<Equal<Entry<{ readonly length: { name: string; message: string } }>, ['length', { name: string; message: string }]>>
type Case73 = Expect<Equal<Entry<{ 1.5: null; '7': Date | null | undefined; 'a.b': null }>, [1.5, null] | ['7', Date | null | undefined] | ['a.b', null]>>
type Case74 = Expect<Equal<Entry<{ 'first-class': symbol; '': 'Oban'; Id: 'day' | 'night' }>, ['first-class', symbol] | ['', 'Oban'] | ['Id', 'day' | 'night']>>
type Case75 = Expect<Equal<Entry<{ size: undefined; length: string; Id: number | undefined }>, ['size', undefined] | ['length', string] | ['Id', number | undefined]>>
type Case76 = Expect<Equal<Entry<{ length: undefined; readonly ports: bigint; then: unknown }>, ['length', undefined] | ['ports', bigint] | ['then', unknown]>>
type Case77 = Expect<Equal<Entry<{ size: string | null; 'first-class': undefined; _tag: any }>, ['size', string | null] | ['first-class', undefined] | ['_tag', any]>>
type Case78 = Expect<Equal<Entry<Entry12>, ['toString', () => string] | [12, string]>>
type Case79 = Expect<Equal<Entry<{ 0: undefined; port: string | null; constructor: () => void }>, [0, undefined] | ['port', string | null] | ['constructor', () => void]>>
type Case80 = Expect<Equal<Entry<Entry13>, ['lastStop', number] | ['7', string | null]>>
type Case81 = Expect<Equal<Entry<{ then: null; readonly x: string | null; readonly '': unknown }>, ['then', null] | ['x', string | null] | ['', unknown]>>
type Case82 = Expect<Equal<Entry<{ fare: Date | null | undefined; 'on time': { length: number } }>, ['fare', Date | null | undefined] | ['on time', { length: number }]>>
type Case83 = Expect<Equal<Entry<{ name: symbol; deck: boolean; readonly 'a.b': 'day' | 'night' }>, ['name', symbol] | ['deck', boolean] | ['a.b', 'day' | 'night']>>
type Case84 = Expect<Equal<Entry<{ été: string | number; lastStop: unknown; size: 'day' | 'night' }>, ['été', string | number] | ['lastStop', unknown] | ['size', 'day' | 'night']>>
type Case85 = Expect<Equal<Entry<Entry14>, ['été', string | string[]] | ['prototype', false]>>
type Case86 = Expect<Equal<Entry<{ readonly prototype: number | undefined; ports: unknown; 1.5: any }>, ['prototype', number | undefined] | ['ports', unknown] | [1.5, any]>>
type Case87 = Expect<Equal<Entry<Entry15>, ['_tag', symbol] | ['port', false] | ['x', any]>>
type Case88 = Expect<Equal<Entry<{ 0: string | string[]; valueOf: () => number; readonly _tag: symbol }>, [0, string | string[]] | ['valueOf', () => number] | ['_tag', symbol]>>
type Case89 = Expect<Equal<Entry<{ readonly lastStop: string | null; 'a.b': true; readonly length: any }>, ['lastStop', string | null] | ['a.b', true] | ['length', any]>>
type Case90 = Expect<Equal<Entry<{ [tag]: true; '': string | string[] }>, [typeof tag, true] | ['', string | string[]]>>
type Case91 = Expect<Equal<Entry<{ readonly 'on time': undefined; readonly ports: true; lastStop: string }>, ['on time', undefined] | ['ports', true] | ['lastStop', string]>>
type Case92 = Expect<Equal<Entry<{ valueOf: () => number; Id: Date | null | undefined; 'first-class': '' }>, ['valueOf', () => number] | ['Id', Date | null | undefined] | ['first-class', '']>>
type Case93 = Expect<Equal<Entry<{ readonly length: string | string[]; 1: string | number; id: () => void }>, ['length', string | string[]] | [1, string | number] | ['id', () => void]>>
type Case94 = Expect<Equal<Entry<{ 1.5: 0; readonly then: (id: number) => string; readonly 1: string | number }>, [1.5, 0] | ['then', (id: number) => string] | [1, string | number]>>
type Case95 = Expect<Equal<Entry<{ readonly fare: { id: number }; 1?: 'Oban'; readonly 12: number | undefined }>, Equal<Entry<{ readonly fare: { id: number }; 1?: 'Oban'; readonly 12: number | undefined }>, ['fare', { id: number }] | [1, 'Oban'] | [12, number | undefined]> extends true ? (['fare', { id: number }] | [1, 'Oban'] | [12, number | undefined]) : ['fare', { id: number }] | [1, 'Oban' | undefined] | [12, number | undefined]>>
type Case96 = Expect<Equal<Entry<{ été: string | string[]; 12?: bigint; readonly 1?: { readonly at?: string } }>, Equal<Entry<{ été: string | string[]; 12?: bigint; readonly 1?: { readonly at?: string } }>, ['été', string | string[]] | [12, bigint] | [1, { readonly at?: string }]> extends true ? (['été', string | string[]] | [12, bigint] | [1, { readonly at?: string }]) : ['été', string | string[]] | [12, bigint | undefined] | [1, { readonly at?: string } | undefined]>>
type Case97 = Expect<Equal<Entry<Entry16>, Equal<Entry<Entry16>, ['a.b', null] | [12, 'day' | 'night'] | [1, symbol]> extends true ? (['a.b', null] | [12, 'day' | 'night'] | [1, symbol]) : ['a.b', null | undefined] | [12, 'day' | 'night'] | [1, symbol]>>
type Case98 = Expect<Equal<Entry<{ 0: undefined; [tag]: number; readonly deck: 7 }>, [0, undefined] | [typeof tag, number] | ['deck', 7]>>
type Case99 = Expect<Equal<Entry<{ readonly ''?: { length: number }; 1.5: unknown; readonly toString: () => string }>, Equal<Entry<{ readonly ''?: { length: number }; 1.5: unknown; readonly toString: () => string }>, ['', { length: number }] | [1.5, unknown] | ['toString', () => string]> extends true ? (['', { length: number }] | [1.5, unknown] | ['toString', () => string]) : ['', { length: number } | undefined] | [1.5, unknown] | ['toString', () => string]>>
type Case100 = Expect<Equal<Entry<Entry17>, Equal<Entry<Entry17>, ['_tag', number | undefined] | ['7', Promise<string>] | ['Id', string]> extends true ? (['_tag', number | undefined] | ['7', Promise<string>] | ['Id', string]) : ['_tag', number | undefined] | ['7', Promise<string> | undefined] | ['Id', string | undefined]>>
type Case101 = Expect<Equal<Entry<{ [mark]: unknown; readonly '': false; deck: string }>, [typeof mark, unknown] | ['', false] | ['deck', string]>>
type Case102 = Expect<Equal<Entry<Entry18>, [1, string | number] | ['fare', unknown] | ['x', Date | null | undefined]>>
type Case103 = Expect<Equal<Entry<Entry19>, ['id', string | number] | ['été', undefined] | ['7', any]>>
type Case104 = Expect<Equal<Entry<Entry20>, ['then', boolean] | ['name', undefined] | [typeof tag, true]>>
type Case105 = Expect<Equal<Entry<Entry21>, ['toString', () => string] | ['deck', any] | [typeof mark, string | number]>>
type Case106 = Expect<Equal<Entry<Entry22>, ['constructor', () => void] | [0, bigint] | [typeof mark, number | undefined]>>
type Case107 = Expect<Equal<Entry<Entry23>, Equal<Entry<Entry23>, [typeof mark, symbol] | [typeof tag, any]> extends true ? ([typeof mark, symbol] | [typeof tag, any]) : [typeof mark, symbol] | [typeof tag, any | undefined]>>
type Case108 = Expect<Equal<Entry<{ name?: Date | null | undefined; readonly 'first-class': Map<string, number>; readonly [mark]?: string | null }>, Equal<Entry<{ name?: Date | null | undefined; readonly 'first-class': Map<string, number>; readonly [mark]?: string | null }>, ['name', Date | null] | ['first-class', Map<string, number>] | [typeof mark, string | null]> extends true ? (['name', Date | null] | ['first-class', Map<string, number>] | [typeof mark, string | null]) : ['name', Date | null | undefined | undefined] | ['first-class', Map<string, number>] | [typeof mark, string | null | undefined]>>
