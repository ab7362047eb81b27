// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cfdf1d0ff218
import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

const result = fromEntries([])
declare const pairs: string[][]
const result2 = fromEntries([['', 0]])
const result3 = fromEntries([[0, 85]])
const result4 = fromEntries([[1, '']])
const result5 = fromEntries([['ports', 0]])
declare const pairs2: ['tube', 1, 2?][]
declare const pairs3: ['tube' | null, 1][]
declare const pairs4: ['tube', ...number[]][]
declare const pairs5: readonly ['tube', 1?][]
const result6 = fromEntries([['x', null], ['x', 0]])
declare const pairs6: []
const result7 = fromEntries(pairs6)
const result8 = fromEntries([['length', 85], ['length', true]])
const result9 = fromEntries([['valueOf', 85], ['7', 0], ['on time', 85]])
const result10 = fromEntries([['7', true], ['_tag', undefined], ['7', '']])
const result11 = fromEntries([['toString', null], ['été', 0], ['été', '']])
const result12 = fromEntries([[1, ''], [12, 0], [1, null], [1, null], [12, 85]])
declare const pairs7: (['then' | 0, number])[]
const result13 = fromEntries(pairs7)
declare const pairs8: readonly ([1 | 12, 0])[]
const result14 = fromEntries(pairs8)
declare const pairs9: readonly ([1, RegExp])[]
const result15 = fromEntries(pairs9)
declare const pairs10: (['Id', 'day' | 'night'])[]
const result16 = fromEntries(pairs10)
declare const tag: unique symbol
const result17 = fromEntries([[tag, 85], [tag, 0]])
declare const pairs11: (readonly ['name', 'Oban'])[]
const result18 = fromEntries(pairs11)
const result19 = fromEntries([['a.b', false], ['_tag', ''], ['a.b', 85], ['fare', '']])
const result20 = fromEntries([['', ''], [1, 0], ['', undefined], [1, true], [1, 'free']])
const result21 = fromEntries([['', undefined], ['', 'free'], ['Id', null], ['Id', 'free']])
const result22 = fromEntries([['été', 85], ['été', undefined], [12, false], ['été', null]])
declare const pairs12: ([0, null] | readonly ['a.b', 0])[]
const result23 = fromEntries(pairs12)
const result24 = fromEntries([['ports', null], ['fare', ''], ['ports', false], ['port', 'free']])
declare const pairs13: readonly (['lastStop' | 'prototype', 7])[]
const result25 = fromEntries(pairs13)
const result26 = fromEntries([['then', false], ['then', ''], ['valueOf', 'free'], ['valueOf', null]])
declare const mark: unique symbol
const result27 = fromEntries([[mark, null], ['id', 0], [mark, '']])
declare const pairs14: (['size', null] | ['7' | 'size', boolean])[]
const result28 = fromEntries(pairs14)
const result29 = fromEntries([['Id', ''], ['lastStop', ''], ['lastStop', 'free'], [0, true], [0, 85]])
declare const pairs15: [['été', 'day' | 'night'], ['deck', unknown]]
const result30 = fromEntries(pairs15)
declare const pairs16: (['length', true] | readonly ['_tag', string])[]
const result31 = fromEntries(pairs16)
declare const pairs17: [readonly ['', symbol], ['', readonly number[]]]
const result32 = fromEntries(pairs17)
declare const pairs18: [readonly [0, any], [0, string], [1, undefined]]
const result33 = fromEntries(pairs18)
const result34 = fromEntries([['size', undefined], ['on time', 'free'], ['size', false], ['on time', '']])
declare const pairs19: readonly (['id' | 'toString', []] | ['id', ''])[]
const result35 = fromEntries(pairs19)
const result36 = fromEntries([['valueOf', true], [12, 'free'], ['valueOf', 0], [0, undefined], [0, 'free']])
declare const pairs20: (['_tag' | '7', symbol] | readonly ['7', string[]])[]
const result37 = fromEntries(pairs20)
const result38 = fromEntries([['port', 0], ['port', 85], ['deck', undefined], ['port', undefined], ['port', 0]])
const result39 = fromEntries([['first-class', 85], ['a.b', false], ['a.b', 'free'], ['été', 'free'], ['a.b', 85]])
const result40 = fromEntries([['length', false], ['name', true], [1.5, 'free'], ['length', 'free'], [1.5, false]])
declare const pairs21: (readonly ['lastStop', []] | ['valueOf', Promise<string>])[]
const result41 = fromEntries(pairs21)
declare const pairs22: readonly (readonly [1, boolean] | readonly [1, readonly [7]])[]
const result42 = fromEntries(pairs22)
type Item = { readonly at?: string }
declare const pairs23: (readonly ['port', Item])[]
const result43 = fromEntries(pairs23)
declare const pairs24: (readonly ['name' | '', 'day' | 'night'] | ['' | 'name', Date])[]
const result44 = fromEntries(pairs24)
const result45 = fromEntries([[tag, true], [tag, false], ['prototype', null], [tag, '']])
declare const pairs25: readonly [readonly ['id', RegExp], readonly ['id', string | null]]
const result46 = fromEntries(pairs25)
declare const pairs26: ([typeof mark, string | number])[]
const result47 = fromEntries(pairs26)
type Action = (id: number) => string
declare const pairs27: readonly (readonly ['été', Action])[]
const result48 = fromEntries(pairs27)
declare const pairs28: readonly (['7', RegExp] | readonly ['7', 7] | ['a.b', string | string[]])[]
const result49 = fromEntries(pairs28)
declare const pairs29: readonly [[1.5, string[]], [1.5, number], [1.5, unknown], [1.5, undefined]]
const result50 = fromEntries(pairs29)
declare const pairs30: (['x' | 'été', Map<string, number>] | readonly ['été' | 'valueOf', false])[]
const result51 = fromEntries(pairs30)
declare const pairs31: ([12, bigint] | readonly [12, []] | readonly [12, Date | null | undefined])[]
const result52 = fromEntries(pairs31)
declare const pairs32: [['toString', false], ['Id', 0], ['deck', undefined], readonly ['toString', 'Oban']]
const result53 = fromEntries(pairs32)
type Action2 = () => void
declare const pairs33: [['port', null], ['port', Action2], readonly ['id', unknown]]
const result54 = fromEntries(pairs33)
const result55 = fromEntries([['constructor', null], ['constructor', 'free'], ['first-class', false], ['first-class', 0], ['first-class', '']])
declare const pairs34: [['then', Date], readonly [0, string[]], readonly [0, string | null], readonly [0, true]]
const result56 = fromEntries(pairs34)
declare const pairs35: [readonly ['size', string | null], readonly ['size', (number | undefined)[]], readonly [1.5, any]]
const result57 = fromEntries(pairs35)
type Item2 = { id: number }
declare const pairs36: readonly [readonly ['', string | null], ['', true], readonly ['', Item2]]
const result58 = fromEntries(pairs36)
declare const pairs37: ([1.5 | 'constructor', number | undefined] | readonly [1.5, string[]] | ['port' | 1.5, Promise<string>])[]
const result59 = fromEntries(pairs37)
type Item3 = { name: string; message: string }
declare const pairs38: [readonly ['x', readonly [7]], ['x', string[]], ['x', Item3]]
const result60 = fromEntries(pairs38)
declare const pairs39: [[12, null], readonly [12, Promise<string>], readonly [12, Date | null | undefined], readonly [12, string | string[]]]
const result61 = fromEntries(pairs39)
declare const pairs40: [['id', readonly [7]], ['id', Date | null | undefined], ['id', boolean], readonly ['id', string[]], ['id', string | number]]
const result62 = fromEntries(pairs40)
declare const pairs41: [[typeof tag, Map<string, number>], readonly [typeof tag, number | undefined], [1.5, undefined]]
const result63 = fromEntries(pairs41)
declare const pairs42: readonly [['lastStop', unknown], readonly ['a.b', Item2], readonly ['lastStop', boolean], ['lastStop', Date]]
const result64 = fromEntries(pairs42)
declare const pairs43: (readonly ['x' | typeof mark, Action] | readonly [typeof mark, 7])[]
const result65 = fromEntries(pairs43)
declare const pairs44: (['fare' | 'prototype', [string, number]] | ['prototype' | 'fare', [string, number]] | readonly ['fare' | 'prototype', [string, number]])[]
const result66 = fromEntries(pairs44)
declare const pairs45: [['Id', Date], ['on time', Promise<string>], ['Id', null], ['on time', unknown], ['Id', Item3]]
const result67 = fromEntries(pairs45)
declare const pairs46: readonly (readonly ['on time' | 'toString', number] | readonly ['toString' | 'on time', undefined] | readonly ['on time', readonly number[]])[]
const result68 = fromEntries(pairs46)
type Item4 = { length: number }
declare const pairs47: [readonly ['first-class', Date | null | undefined], readonly ['first-class', any], readonly ['ports', Item4], ['ports', []]]
const result69 = fromEntries(pairs47)
declare const pairs48: readonly ([typeof mark | 'constructor', Action2] | readonly [typeof mark | 'constructor', Action2] | [typeof mark, readonly [7]])[]
const result70 = fromEntries(pairs48)
const result71 = fromEntries([['été', ''], ['on time', ''], ['on time', undefined], ['été', 'free'], ['été', true], ['on time', ''], ['on time', false], ['on time', ''], ['été', true], ['on time', null], ['on time', ''], ['on time', false], ['été', 'free'], ['été', false], ['été', 'free'], ['été', ''], ['été', 'free'], ['été', false], ['été', false], ['été', true]])

// @ts-expect-error 1
fromEntries([[]])
// @ts-expect-error 2
fromEntries(['ab'])
// @ts-expect-error 3
fromEntries([[1n, 1]])
// @ts-expect-error 4
fromEntries([[{}, 1]])
// @ts-expect-error 5
fromEntries([{ 0: 1, 1: 2 }])
// @ts-expect-error 6
fromEntries([['deck', null], []])
// @ts-expect-error 7
fromEntries([[1n, 1], [0, true]])
// @ts-expect-error 8
fromEntries([[], ['fare', false]])
// @ts-expect-error 9
fromEntries([[true, 1], ['x', 0]])
// @ts-expect-error 10
fromEntries([['été', 0], ['tube']])
// @ts-expect-error 11
fromEntries([[1.5, ''], ['tube', 1, 2]])
// @ts-expect-error 12
fromEntries([[undefined, 1], ['_tag', 0]])
// @ts-expect-error 13
fromEntries([[1, null], [12, ''], [{}, 1]])
type Case14 = Expect<Equal<typeof result, {  }>>
// @ts-expect-error 15
fromEntries([['id', 85], 'ab', ['Id', 'free']])
// @ts-expect-error 16
fromEntries(pairs)
type Case17 = Expect<Equal<typeof result2, { '': 0 }>>
type Case18 = Expect<Equal<typeof result3, { 0: 85 }>>
type Case19 = Expect<Equal<typeof result4, { 1: '' }>>
// @ts-expect-error 20
fromEntries([['lastStop', ''], [12, null], [1n, 1]])
// @ts-expect-error 21
fromEntries([[0, undefined], ['ports', true], 'ab'])
// @ts-expect-error 22
fromEntries([[null, 1], ['port', 85], ['ports', 0]])
type Case23 = Expect<Equal<typeof result5, { ports: 0 }>>
// @ts-expect-error 24
fromEntries(pairs2)
// @ts-expect-error 25
fromEntries(pairs3)
// @ts-expect-error 26
fromEntries(pairs4)
// @ts-expect-error 27
fromEntries(pairs5)
type Case28 = Expect<Equal<typeof result6, { x: 0 }>>
type Case29 = Expect<Equal<typeof result7, {  }>>
type Case30 = Expect<Equal<typeof result8, { length: true }>>
type Case31 = Expect<Equal<typeof result9, { valueOf: 85; '7': 0; 'on time': 85 }>>
type Case32 = Expect<Equal<typeof result10, { '7': ''; _tag: undefined }>>
type Case33 = Expect<Equal<typeof result11, { toString: null; été: '' }>>
type Case34 = Expect<Equal<typeof result12, { 1: null; 12: 85 }>>
type Case35 = Expect<Equal<typeof result13, { 0?: number; then?: number }>>
type Case36 = Expect<Equal<typeof result14, { 12?: 0; 1?: 0 }>>
type Case37 = Expect<Equal<typeof result15, { 1?: RegExp }>>
type Case38 = Expect<Equal<typeof result16, { Id?: 'day' | 'night' }>>
type Case39 = Expect<Equal<typeof result17, { [tag]: 0 }>>
type Case40 = Expect<Equal<typeof result18, { name?: 'Oban' }>>
type Case41 = Expect<Equal<typeof result19, { 'a.b': 85; _tag: ''; fare: '' }>>
type Case42 = Expect<Equal<typeof result20, { '': undefined; 1: 'free' }>>
type Case43 = Expect<Equal<typeof result21, { '': 'free'; Id: 'free' }>>
type Case44 = Expect<Equal<typeof result22, { été: null; 12: false }>>
type Case45 = Expect<Equal<typeof result23, { 0?: null; 'a.b'?: 0 }>>
type Case46 = Expect<Equal<typeof result24, { ports: false; fare: ''; port: 'free' }>>
type Case47 = Expect<Equal<typeof result25, { lastStop?: 7; prototype?: 7 }>>
type Case48 = Expect<Equal<typeof result26, { then: ''; valueOf: null }>>
type Case49 = Expect<Equal<typeof result27, { [mark]: ''; id: 0 }>>
type Case50 = Expect<Equal<typeof result28, { size?: null | boolean; '7'?: boolean }>>
type Case51 = Expect<Equal<typeof result29, { Id: ''; lastStop: 'free'; 0: 85 }>>
type Case52 = Expect<Equal<typeof result30, { été: 'day' | 'night'; deck: unknown }>>
type Case53 = Expect<Equal<typeof result31, { length?: true; _tag?: string }>>
type Case54 = Expect<Equal<typeof result32, { '': readonly number[] }>>
type Case55 = Expect<Equal<typeof result33, { 0: string; 1: undefined }>>
type Case56 = Expect<Equal<typeof result34, { size: false; 'on time': '' }>>
type Case57 = Expect<Equal<typeof result35, { toString?: []; id?: [] | '' }>>
type Case58 = Expect<Equal<typeof result36, { valueOf: 0; 12: 'free'; 0: 'free' }>>
type Case59 = Expect<Equal<typeof result37, { _tag?: symbol; '7'?: symbol | string[] }>>
type Case60 = Expect<Equal<typeof result38, { port: 0; deck: undefined }>>
type Case61 = Expect<Equal<typeof result39, { 'first-class': 85; 'a.b': 85; été: 'free' }>>
type Case62 = Expect<Equal<typeof result40, { length: 'free'; name: true; 1.5: false }>>
type Case63 = Expect<Equal<typeof result41, { valueOf?: Promise<string>; lastStop?: [] }>>
type Case64 = Expect<Equal<typeof result42, { 1?: boolean | readonly [7] }>>
type Case65 = Expect<Equal<typeof result43, { port?: Item }>>
type Case66 = Expect<Equal<typeof result44, { ''?: 'day' | 'night' | Date; name?: 'day' | 'night' | Date }>>
type Case67 = Expect<Equal<typeof result45, { [tag]: ''; prototype: null }>>
type Case68 = Expect<Equal<typeof result46, { id: string | null }>>
type Case69 = Expect<Equal<typeof result47, { [mark]?: string | number }>>
type Case70 = Expect<Equal<typeof result48, { été?: Action }>>
type Case71 = Expect<Equal<typeof result49, { 'a.b'?: string | string[]; '7'?: RegExp | 7 }>>
type Case72 = Expect<Equal<typeof result50, { 1.5: undefined }>>
type Case73 = Expect<Equal<typeof result51, { x?: Map<string, number>; valueOf?: false; été?: Map<string, number> | false }>>
type Case74 = Expect<Equal<typeof result52, { 12?: bigint | [] | Date | null | undefined }>>
type Case75 = Expect<Equal<typeof result53, { toString: 'Oban'; Id: 0; deck: undefined }>>
type Case76 = Expect<Equal<typeof result54, { port: Action2; id: unknown }>>
type Case77 = Expect<Equal<typeof result55, { constructor: 'free'; 'first-class': '' }>>
type Case78 = Expect<Equal<typeof result56, { then: Date; 0: true }>>
type Case79 = Expect<Equal<typeof result57, { size: (number | undefined)[]; 1.5: any }>>
type Case80 = Expect<Equal<typeof result58, { '': Item2 }>>
type Case81 = Expect<Equal<typeof result59, { port?: Promise<string>; constructor?: number | undefined; 1.5?: number | undefined | string[] | Promise<string> }>>
type Case82 = Expect<Equal<typeof result60, { x: Item3 }>>
type Case83 = Expect<Equal<typeof result61, { 12: string | string[] }>>
type Case84 = Expect<Equal<typeof result62, { id: string | number }>>
type Case85 = Expect<Equal<typeof result63, { [tag]: number | undefined; 1.5: undefined }>>
type Case86 = Expect<Equal<typeof result64, { lastStop: Date; 'a.b': Item2 }>>
type Case87 = Expect<Equal<typeof result65, { x?: Action; [mark]?: Action | 7 }>>
type Case88 = Expect<Equal<typeof result66, { fare?: [string, number]; prototype?: [string, number] }>>
type Case89 = Expect<Equal<typeof result67, { Id: Item3; 'on time': unknown }>>
type Case90 = Expect<Equal<typeof result68, { toString?: number | undefined; 'on time'?: number | undefined | readonly number[] }>>
type Case91 = Expect<Equal<typeof result69, { 'first-class': any; ports: [] }>>
type Case92 = Expect<Equal<typeof result70, { [mark]?: Action2 | readonly [7]; constructor?: Action2 }>>
type Case93 = Expect<Equal<typeof result71, { été: true; 'on time': false }>>
