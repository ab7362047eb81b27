// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9fac8619bfa8
import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

const result = fromEntries([])
const result2 = fromEntries([[0, 0]])
const result3 = fromEntries([[1, 0]])
declare const pairs: string[][]
const result4 = fromEntries([['', 0]])
declare const pairs2: ['tube', 1?][]
declare const pairs3: ['tube', 1, 2?][]
const result5 = fromEntries([['toString', 0]])
declare const pairs4: readonly string[][]
declare const pairs5: ['tube' | null, 1][]
declare const pairs6: ['tube', ...number[]][]
declare const pairs7: readonly ['tube', 1?][]
const result6 = fromEntries([[0, 0], [0, undefined]])
declare const pairs8: readonly ['tube', 1, 2?][]
declare const pairs9: readonly ['tube' | null, 1][]
const result7 = fromEntries([['deck', ''], ['deck', 85]])
declare const pairs10: []
const result8 = fromEntries(pairs10)
declare const pairs11: readonly ['tube', ...number[]][]
const result9 = fromEntries([['name', false], ['name', '']])
const result10 = fromEntries([['valueOf', 0], ['valueOf', false]])
declare const pairs12: readonly []
const result11 = fromEntries(pairs12)
const result12 = fromEntries([['7', ''], ['7', null], ['7', undefined]])
declare const pairs13: (['deck', 0])[]
const result13 = fromEntries(pairs13)
declare const pairs14: readonly [[0, RegExp]]
const result14 = fromEntries(pairs14)
const result15 = fromEntries([['', true], ['constructor', 85], ['', undefined]])
const result16 = fromEntries([['on time', false], ['x', null], ['on time', '']])
const result17 = fromEntries([['x', 0], ['x', 'free'], ['length', 0], ['x', 85]])
const result18 = fromEntries([[12, true], ['été', 0], [1, undefined], [12, null]])
declare const pairs15: readonly (['size', number])[]
const result19 = fromEntries(pairs15)
declare const tag: unique symbol
const result20 = fromEntries([[tag, ''], [tag, true]])
declare const pairs16: (readonly ['then' | 12, null])[]
const result21 = fromEntries(pairs16)
declare const pairs17: readonly ([0 | 'valueOf', ''])[]
const result22 = fromEntries(pairs17)
const result23 = fromEntries([[0, 85], [1.5, 85], [1.5, false], [0, null], [0, undefined]])
const result24 = fromEntries([['size', 0], ['a.b', false], ['lastStop', true], ['a.b', 'free']])
const result25 = fromEntries([['port', true], ['port', false], ['ports', null], ['ports', 'free']])
declare const pairs18: readonly (['name', []] | ['name', symbol])[]
const result26 = fromEntries(pairs18)
declare const pairs19: readonly [['été', []], ['été', string | null]]
const result27 = fromEntries(pairs19)
const result28 = fromEntries([['Id', true], ['fare', undefined], ['Id', ''], ['fare', true], ['Id', 0]])
declare const pairs20: (['length', true] | readonly ['_tag', string])[]
const result29 = fromEntries(pairs20)
declare const pairs21: [readonly ['', symbol], ['', readonly number[]]]
const result30 = fromEntries(pairs21)
const result31 = fromEntries([[1, 85], ['on time', true], ['name', 85], ['name', true], ['on time', 'free']])
declare const pairs22: [readonly ['length', number], readonly ['size', null]]
const result32 = fromEntries(pairs22)
const result33 = fromEntries([['toString', 'free'], ['first-class', null], ['valueOf', ''], ['valueOf', false]])
declare const pairs23: (['Id' | 'lastStop', boolean] | ['lastStop' | 'Id', 7])[]
const result34 = fromEntries(pairs23)
const result35 = fromEntries([['id', false], ['prototype', 85], ['id', 'free'], ['prototype', 85], ['id', 'free']])
type Item = { length: number }
declare const pairs24: readonly (['port', Item])[]
const result36 = fromEntries(pairs24)
type Action = () => void
declare const pairs25: readonly (['deck' | 'été', Action])[]
const result37 = fromEntries(pairs25)
declare const pairs26: [readonly [1.5, 'Oban'], ['port', string | null], ['port', any]]
const result38 = fromEntries(pairs26)
declare const mark: unique symbol
const result39 = fromEntries([['_tag', ''], ['size', 0], [mark, undefined], [mark, '']])
declare const pairs27: readonly [readonly ['id', any], readonly ['id', []], [12, unknown]]
const result40 = fromEntries(pairs27)
const result41 = fromEntries([['first-class', ''], ['port', 85], ['first-class', false], ['first-class', 0], ['port', 'free']])
declare const pairs28: readonly (['constructor', 'day' | 'night'] | ['constructor', boolean])[]
const result42 = fromEntries(pairs28)
declare const pairs29: readonly [['prototype', string], readonly ['prototype', [string, number]]]
const result43 = fromEntries(pairs29)
declare const pairs30: readonly (readonly ['Id', number | undefined] | readonly ['ports', 'Oban'])[]
const result44 = fromEntries(pairs30)
declare const pairs31: [readonly ['name', null], readonly ['deck', RegExp], readonly ['name', unknown]]
const result45 = fromEntries(pairs31)
declare const pairs32: (readonly ['_tag' | 'a.b', false] | ['été', [string, number]] | ['été', symbol])[]
const result46 = fromEntries(pairs32)
declare const pairs33: (readonly [1.5 | 'on time', RegExp] | readonly ['on time' | 1.5, Promise<string>])[]
const result47 = fromEntries(pairs33)
declare const pairs34: (readonly ['7', []] | readonly ['7', 7] | ['constructor' | '7', string | string[]])[]
const result48 = fromEntries(pairs34)
declare const pairs35: readonly (['port', readonly [7]] | ['port', []] | readonly ['port', string | number])[]
const result49 = fromEntries(pairs35)
declare const pairs36: [['valueOf', any], ['valueOf', string[]], readonly ['valueOf', Date | null | undefined]]
const result50 = fromEntries(pairs36)
type Item2 = { id: number }
declare const pairs37: (readonly [0, Item2] | readonly ['prototype' | 0, undefined])[]
const result51 = fromEntries(pairs37)
type Action2 = (id: number) => string
declare const pairs38: (['id', Action2] | ['x', boolean] | ['x', string[]])[]
const result52 = fromEntries(pairs38)
declare const pairs39: [['x', 'day' | 'night'], readonly ['x', (number | undefined)[]], ['_tag', 'day' | 'night']]
const result53 = fromEntries(pairs39)
declare const pairs40: readonly (['constructor', null] | readonly ['constructor', bigint] | ['constructor', ''])[]
const result54 = fromEntries(pairs40)
declare const pairs41: readonly [['fare', null], ['été', Item2], readonly ['fare', any]]
const result55 = fromEntries(pairs41)
declare const pairs42: readonly [[1, undefined], ['id', true], ['valueOf', any], ['id', any], readonly [1, number]]
const result56 = fromEntries(pairs42)
declare const pairs43: [readonly [1.5, string], ['deck', undefined], readonly ['then', null], readonly ['then', []]]
const result57 = fromEntries(pairs43)
declare const pairs44: ([12, RegExp] | [12, Action2] | [12, string | string[]])[]
const result58 = fromEntries(pairs44)
declare const pairs45: [['constructor', Date], readonly [0, string[]], readonly [0, string | null], readonly [0, true]]
const result59 = fromEntries(pairs45)
declare const pairs46: (['ports' | typeof mark, string] | ['ports' | typeof mark, bigint])[]
const result60 = fromEntries(pairs46)
declare const pairs47: [[12, string | null], readonly [12, any], readonly [12, 'day' | 'night'], readonly ['on time', number]]
const result61 = fromEntries(pairs47)
declare const pairs48: readonly (['id' | 'deck', symbol] | readonly ['size', Item2] | ['size', Date])[]
const result62 = fromEntries(pairs48)
declare const pairs49: readonly (['Id', Date] | readonly [typeof mark, 7] | ['Id', undefined])[]
const result63 = fromEntries(pairs49)
declare const pairs50: [readonly [typeof mark, string | number], readonly [typeof mark, Map<string, number>]]
const result64 = fromEntries(pairs50)
type Item3 = { readonly at?: string }
declare const pairs51: readonly [['name', any], ['name', Item3], ['name', number | undefined], ['name', unknown]]
const result65 = fromEntries(pairs51)
type Item4 = { name: string; message: string }
declare const pairs52: readonly ([typeof tag, Item4] | readonly [typeof tag, []])[]
const result66 = fromEntries(pairs52)
declare const pairs53: readonly [readonly ['then', 'Oban'], ['length', Date], readonly ['then', boolean], ['then', Item3], ['length', []]]
const result67 = fromEntries(pairs53)
declare const pairs54: readonly (['first-class', Action] | ['first-class', readonly number[]] | ['first-class', Item3])[]
const result68 = fromEntries(pairs54)
const result69 = fromEntries([['id', null], ['id', ''], ['first-class', ''], ['id', 85], ['id', false], ['valueOf', ''], ['first-class', 0], ['valueOf', 85], ['first-class', ''], ['valueOf', 0], ['id', 85], ['valueOf', 85], ['valueOf', 0], ['valueOf', undefined], ['first-class', null], ['valueOf', true], ['id', true], ['valueOf', 0], ['valueOf', false], ['valueOf', undefined]])

// @ts-expect-error 1
fromEntries([[]])
// @ts-expect-error 2
fromEntries(['ab'])
// @ts-expect-error 3
fromEntries([[1n, 1]])
// @ts-expect-error 4
fromEntries([[{}, 1]])
// @ts-expect-error 5
fromEntries([['tube']])
// @ts-expect-error 6
fromEntries([[null, 1]])
// @ts-expect-error 7
fromEntries([['tube', 1, 2]])
// @ts-expect-error 8
fromEntries([[undefined, 1]])
// @ts-expect-error 9
fromEntries([{ 0: 1, 1: 2 }])
// @ts-expect-error 10
fromEntries([[], [12, 0], [1, 85]])
// @ts-expect-error 11
fromEntries([['Id', 'free'], [true, 1]])
type Case12 = Expect<Equal<typeof result, {  }>>
// @ts-expect-error 13
fromEntries([[1n, 1], ['id', ''], ['Id', 0]])
type Case14 = Expect<Equal<typeof result2, { 0: 0 }>>
type Case15 = Expect<Equal<typeof result3, { 1: 0 }>>
// @ts-expect-error 16
fromEntries(pairs)
type Case17 = Expect<Equal<typeof result4, { '': 0 }>>
// @ts-expect-error 18
fromEntries([[0, undefined], ['x', null], [{}, 1]])
// @ts-expect-error 19
fromEntries([[1.5, 'free'], ['deck', ''], [null, 1]])
// @ts-expect-error 20
fromEntries(pairs2)
// @ts-expect-error 21
fromEntries(['ab', ['été', true], ['lastStop', false]])
// @ts-expect-error 22
fromEntries([['ports', false], ['port', 0], [null, 1]])
// @ts-expect-error 23
fromEntries([[1, false], ['tube', 1, 2], ['_tag', '']])
// @ts-expect-error 24
fromEntries(pairs3)
type Case25 = Expect<Equal<typeof result5, { toString: 0 }>>
// @ts-expect-error 26
fromEntries(pairs4)
// @ts-expect-error 27
fromEntries(pairs5)
// @ts-expect-error 28
fromEntries(pairs6)
// @ts-expect-error 29
fromEntries(pairs7)
type Case30 = Expect<Equal<typeof result6, { 0: undefined }>>
// @ts-expect-error 31
fromEntries(pairs8)
// @ts-expect-error 32
fromEntries(pairs9)
type Case33 = Expect<Equal<typeof result7, { deck: 85 }>>
type Case34 = Expect<Equal<typeof result8, {  }>>
// @ts-expect-error 35
fromEntries(pairs11)
type Case36 = Expect<Equal<typeof result9, { name: '' }>>
type Case37 = Expect<Equal<typeof result10, { valueOf: false }>>
type Case38 = Expect<Equal<typeof result11, {  }>>
type Case39 = Expect<Equal<typeof result12, { '7': undefined }>>
type Case40 = Expect<Equal<typeof result13, { deck?: 0 }>>
type Case41 = Expect<Equal<typeof result14, { 0: RegExp }>>
type Case42 = Expect<Equal<typeof result15, { '': undefined; constructor: 85 }>>
type Case43 = Expect<Equal<typeof result16, { 'on time': ''; x: null }>>
type Case44 = Expect<Equal<typeof result17, { x: 85; length: 0 }>>
type Case45 = Expect<Equal<typeof result18, { 12: null; été: 0; 1: undefined }>>
type Case46 = Expect<Equal<typeof result19, { size?: number }>>
type Case47 = Expect<Equal<typeof result20, { [tag]: true }>>
type Case48 = Expect<Equal<typeof result21, { 12?: null; then?: null }>>
type Case49 = Expect<Equal<typeof result22, { valueOf?: ''; 0?: '' }>>
type Case50 = Expect<Equal<typeof result23, { 0: undefined; 1.5: false }>>
type Case51 = Expect<Equal<typeof result24, { size: 0; 'a.b': 'free'; lastStop: true }>>
type Case52 = Expect<Equal<typeof result25, { port: false; ports: 'free' }>>
type Case53 = Expect<Equal<typeof result26, { name?: [] | symbol }>>
type Case54 = Expect<Equal<typeof result27, { été: string | null }>>
type Case55 = Expect<Equal<typeof result28, { Id: 0; fare: true }>>
type Case56 = Expect<Equal<typeof result29, { length?: true; _tag?: string }>>
type Case57 = Expect<Equal<typeof result30, { '': readonly number[] }>>
type Case58 = Expect<Equal<typeof result31, { 1: 85; 'on time': 'free'; name: true }>>
type Case59 = Expect<Equal<typeof result32, { length: number; size: null }>>
type Case60 = Expect<Equal<typeof result33, { toString: 'free'; 'first-class': null; valueOf: false }>>
type Case61 = Expect<Equal<typeof result34, { lastStop?: boolean | 7; Id?: boolean | 7 }>>
type Case62 = Expect<Equal<typeof result35, { id: 'free'; prototype: 85 }>>
type Case63 = Expect<Equal<typeof result36, { port?: Item }>>
type Case64 = Expect<Equal<typeof result37, { été?: Action; deck?: Action }>>
type Case65 = Expect<Equal<typeof result38, { 1.5: 'Oban'; port: any }>>
type Case66 = Expect<Equal<typeof result39, { _tag: ''; size: 0; [mark]: '' }>>
type Case67 = Expect<Equal<typeof result40, { id: []; 12: unknown }>>
type Case68 = Expect<Equal<typeof result41, { 'first-class': 0; port: 'free' }>>
type Case69 = Expect<Equal<typeof result42, { constructor?: 'day' | 'night' | boolean }>>
type Case70 = Expect<Equal<typeof result43, { prototype: [string, number] }>>
type Case71 = Expect<Equal<typeof result44, { ports?: 'Oban'; Id?: number | undefined }>>
type Case72 = Expect<Equal<typeof result45, { name: unknown; deck: RegExp }>>
type Case73 = Expect<Equal<typeof result46, { _tag?: false; 'a.b'?: false; été?: [string, number] | symbol }>>
type Case74 = Expect<Equal<typeof result47, { 1.5?: RegExp | Promise<string>; 'on time'?: RegExp | Promise<string> }>>
type Case75 = Expect<Equal<typeof result48, { '7'?: [] | 7 | string | string[]; constructor?: string | string[] }>>
type Case76 = Expect<Equal<typeof result49, { port?: readonly [7] | [] | string | number }>>
type Case77 = Expect<Equal<typeof result50, { valueOf: Date | null | undefined }>>
type Case78 = Expect<Equal<typeof result51, { 0?: Item2 | undefined; prototype?: undefined }>>
type Case79 = Expect<Equal<typeof result52, { id?: Action2; x?: boolean | string[] }>>
type Case80 = Expect<Equal<typeof result53, { x: (number | undefined)[]; _tag: 'day' | 'night' }>>
type Case81 = Expect<Equal<typeof result54, { constructor?: null | bigint | '' }>>
type Case82 = Expect<Equal<typeof result55, { fare: any; été: Item2 }>>
type Case83 = Expect<Equal<typeof result56, { 1: number; id: any; valueOf: any }>>
type Case84 = Expect<Equal<typeof result57, { 1.5: string; deck: undefined; then: [] }>>
type Case85 = Expect<Equal<typeof result58, { 12?: RegExp | Action2 | string | string[] }>>
type Case86 = Expect<Equal<typeof result59, { constructor: Date; 0: true }>>
type Case87 = Expect<Equal<typeof result60, { [mark]?: string | bigint; ports?: string | bigint }>>
type Case88 = Expect<Equal<typeof result61, { 12: 'day' | 'night'; 'on time': number }>>
type Case89 = Expect<Equal<typeof result62, { id?: symbol; size?: Item2 | Date; deck?: symbol }>>
type Case90 = Expect<Equal<typeof result63, { [mark]?: 7; Id?: Date | undefined }>>
type Case91 = Expect<Equal<typeof result64, { [mark]: Map<string, number> }>>
type Case92 = Expect<Equal<typeof result65, { name: unknown }>>
type Case93 = Expect<Equal<typeof result66, { [tag]?: Item4 | [] }>>
type Case94 = Expect<Equal<typeof result67, { then: Item3; length: [] }>>
type Case95 = Expect<Equal<typeof result68, { 'first-class'?: Action | readonly number[] | Item3 }>>
type Case96 = Expect<Equal<typeof result69, { id: true; 'first-class': null; valueOf: undefined }>>
