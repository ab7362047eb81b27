// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 70dc3189bb71
import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

const result = fromEntries([])
const result2 = fromEntries([[1, 0]])
declare const pairs: string[][]
const result3 = fromEntries([[0, 85]])
const result4 = fromEntries([[1, '']])
declare const pairs2: ['tube', 1?][]
declare const pairs3: ['tube', 1, 2?][]
declare const pairs4: ['tube', ...number[]][]
const result5 = fromEntries([['a.b', ''], ['a.b', 85]])
declare const pairs5: readonly ['tube' | null, 1][]
const result6 = fromEntries([['valueOf', 85], ['deck', null]])
declare const pairs6: [['x', string[]]]
const result7 = fromEntries(pairs6)
const result8 = fromEntries([[1, 85], [1, 0], [1, ''], [1, 'free'], [1, 0]])
const result9 = fromEntries([['fare', true], [0, true], [0, 0], ['deck', 0]])
const result10 = fromEntries([['then', 'free'], [12, ''], ['first-class', 85]])
const result11 = fromEntries([['', false], ['id', null], ['id', 0], ['', null]])
const result12 = fromEntries([[12, 0], [12, undefined], [12, null], [12, true]])
declare const pairs7: (['then' | 0, symbol])[]
const result13 = fromEntries(pairs7)
declare const pairs8: readonly [['id', false]]
const result14 = fromEntries(pairs8)
declare const pairs9: (['x', 'day' | 'night'])[]
const result15 = fromEntries(pairs9)
declare const pairs10: (readonly [0 | 'name', 0])[]
const result16 = fromEntries(pairs10)
const result17 = fromEntries([['lastStop', true], ['lastStop', false], ['x', 'free']])
declare const pairs11: [['then', any], ['then', any]]
const result18 = fromEntries(pairs11)
const result19 = fromEntries([['name', 'free'], ['name', 0], ['id', 85], ['id', null], [1, true]])
declare const pairs12: (['seats', 7] | ['seats' | 12, bigint])[]
const result20 = fromEntries(pairs12)
declare const pairs13: [readonly [12, undefined], [12, unknown]]
const result21 = fromEntries(pairs13)
declare const pairs14: (readonly ['deck', RegExp] | ['x', true])[]
const result22 = fromEntries(pairs14)
const result23 = fromEntries([['x', 'free'], ['a.b', null], ['x', false], ['fare', false], ['x', '']])
const result24 = fromEntries([[0, undefined], ['on time', ''], ['valueOf', 'free'], ['on time', true]])
declare const pairs15: readonly (['id', 0] | ['valueOf' | 'id', ''])[]
const result25 = fromEntries(pairs15)
declare const pairs16: readonly (readonly ['constructor' | 'a.b', 7])[]
const result26 = fromEntries(pairs16)
declare const pairs17: [['first-class', Promise<string>], ['first-class', []]]
const result27 = fromEntries(pairs17)
declare const pairs18: readonly [readonly ['id', []], ['deck', string | number]]
const result28 = fromEntries(pairs18)
declare const pairs19: (['lastStop', readonly [7]] | readonly ['port', string[]])[]
const result29 = fromEntries(pairs19)
declare const pairs20: ([0, 0] | [0, (number | undefined)[]] | readonly [0, null])[]
const result30 = fromEntries(pairs20)
declare const pairs21: ([1, readonly number[]] | readonly [1, Map<string, number>])[]
const result31 = fromEntries(pairs21)
const result32 = fromEntries([['seats', 'free'], ['toString', false], ['name', false], ['seats', false], ['name', true]])
declare const pairs22: readonly [['fare', string[]], ['fare', Date | null | undefined]]
const result33 = fromEntries(pairs22)
declare const pairs23: readonly (['port' | '', RegExp] | ['fare' | 'port', undefined])[]
const result34 = fromEntries(pairs23)
declare const tag: unique symbol
const result35 = fromEntries([[tag, undefined], ['on time', 0], ['on time', 85], [tag, false]])
declare const pairs24: readonly (['seats', []] | ['seats', readonly [7]] | ['seats', symbol])[]
const result36 = fromEntries(pairs24)
const result37 = fromEntries([['constructor', null], ['then', true], ['length', false], ['length', 'free'], ['constructor', true]])
declare const pairs25: [readonly ['then', string | number], readonly ['then', null], ['port', []]]
const result38 = fromEntries(pairs25)
declare const pairs26: [readonly ['length', 'Oban'], ['toString', string | null], ['toString', any]]
const result39 = fromEntries(pairs26)
declare const pairs27: [['port', unknown], readonly [0, 7], readonly ['port', any], ['port', number]]
const result40 = fromEntries(pairs27)
type Item = { id: number }
declare const pairs28: (['x' | 'id', undefined] | ['first-class', Item])[]
const result41 = fromEntries(pairs28)
declare const pairs29: (readonly ['length', null] | ['' | 'length', boolean] | ['' | 'length', null])[]
const result42 = fromEntries(pairs29)
const result43 = fromEntries([['length', true], [tag, 85], ['name', ''], ['length', null], [tag, true]])
declare const pairs30: readonly (['on time' | 'lastStop', Date] | ['on time', Date | null | undefined])[]
const result44 = fromEntries(pairs30)
declare const pairs31: [['constructor', unknown], ['fare', 0], readonly ['constructor', number | undefined]]
const result45 = fromEntries(pairs31)
declare const pairs32: readonly (readonly [12, Date] | readonly ['valueOf', number] | [12 | 'valueOf', 0])[]
const result46 = fromEntries(pairs32)
type Action = () => void
declare const pairs33: ([1 | 'a.b', Action] | ['a.b', number] | ['a.b' | 1, Action])[]
const result47 = fromEntries(pairs33)
declare const pairs34: readonly ([typeof tag | 'length', Date] | ['length', []])[]
const result48 = fromEntries(pairs34)
declare const pairs35: readonly [readonly ['port', Item], readonly [1, true], ['port', []]]
const result49 = fromEntries(pairs35)
declare const mark: unique symbol
declare const pairs36: (readonly [typeof mark, 'Oban'] | [typeof mark, string | string[]])[]
const result50 = fromEntries(pairs36)
type Item2 = { length: number }
type Item3 = { readonly at?: string }
declare const pairs37: readonly (['name', Item2] | ['toString' | 'deck', Item3])[]
const result51 = fromEntries(pairs37)
declare const pairs38: [['deck', boolean], ['deck', unknown], readonly ['deck', string | null], readonly ['deck', bigint], readonly ['on time', string | string[]]]
const result52 = fromEntries(pairs38)
declare const pairs39: [readonly ['a.b', Date | null | undefined], ['id', Action], readonly ['a.b', unknown], readonly ['a.b', [string, number]]]
const result53 = fromEntries(pairs39)
declare const pairs40: readonly [readonly [typeof mark, readonly number[]], [typeof mark, (number | undefined)[]], [typeof mark, bigint]]
const result54 = fromEntries(pairs40)
type Action2 = (id: number) => string
declare const pairs41: readonly [readonly ['x', Date | null | undefined], ['x', boolean], readonly ['x', Action2], readonly ['x', string]]
const result55 = fromEntries(pairs41)
declare const pairs42: readonly (readonly [typeof mark, null] | readonly [typeof mark, Item] | readonly [typeof mark, RegExp])[]
const result56 = fromEntries(pairs42)
declare const pairs43: [readonly ['', Date | null | undefined], [0, Action], readonly [0, number | undefined], readonly [0, Date | null | undefined], [0, readonly [7]]]
const result57 = fromEntries(pairs43)
declare const pairs44: [readonly ['lastStop', readonly number[]], [12, 'day' | 'night'], ['lastStop', Item2], readonly [1, Action], readonly [12, Date]]
const result58 = fromEntries(pairs44)
declare const pairs45: [['toString', number], ['toString', Date], ['toString', any], readonly ['toString', Action], readonly ['toString', number | undefined], readonly ['toString', unknown], readonly ['toString', string | null], readonly ['toString', boolean], ['toString', unknown], ['toString', undefined], ['toString', 'Oban'], ['toString', 0], readonly ['toString', []], readonly ['toString', string | number], readonly ['toString', readonly number[]], readonly ['toString', unknown], readonly ['toString', Item2], readonly ['toString', unknown], ['toString', Action], ['toString', readonly number[]]]
const result59 = fromEntries(pairs45)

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
fromEntries(['ab', [1, '']])
// @ts-expect-error 8
fromEntries([[undefined, 1]])
// @ts-expect-error 9
fromEntries([{ 0: 1, 1: 2 }])
// @ts-expect-error 10
fromEntries([[12, 'free'], []])
// @ts-expect-error 11
fromEntries([['deck', 85], [{}, 1]])
// @ts-expect-error 12
fromEntries([[1n, 1], ['x', true], [0, 0]])
type Case13 = Expect<Equal<typeof result, {  }>>
// @ts-expect-error 14
fromEntries([['tube', 1, 2], ['port', null]])
type Case15 = Expect<Equal<typeof result2, { 1: 0 }>>
// @ts-expect-error 16
fromEntries(pairs)
type Case17 = Expect<Equal<typeof result3, { 0: 85 }>>
type Case18 = Expect<Equal<typeof result4, { 1: '' }>>
// @ts-expect-error 19
fromEntries([['id', false], ['fare', 0], [true, 1]])
// @ts-expect-error 20
fromEntries(pairs2)
// @ts-expect-error 21
fromEntries(pairs3)
// @ts-expect-error 22
fromEntries(pairs4)
type Case23 = Expect<Equal<typeof result5, { 'a.b': 85 }>>
// @ts-expect-error 24
fromEntries(pairs5)
type Case25 = Expect<Equal<typeof result6, { valueOf: 85; deck: null }>>
type Case26 = Expect<Equal<typeof result7, { x: string[] }>>
type Case27 = Expect<Equal<typeof result8, { 1: 0 }>>
type Case28 = Expect<Equal<typeof result9, { fare: true; 0: 0; deck: 0 }>>
type Case29 = Expect<Equal<typeof result10, { then: 'free'; 12: ''; 'first-class': 85 }>>
type Case30 = Expect<Equal<typeof result11, { '': null; id: 0 }>>
type Case31 = Expect<Equal<typeof result12, { 12: true }>>
type Case32 = Expect<Equal<typeof result13, { 0?: symbol; then?: symbol }>>
type Case33 = Expect<Equal<typeof result14, { id: false }>>
type Case34 = Expect<Equal<typeof result15, { x?: 'day' | 'night' }>>
type Case35 = Expect<Equal<typeof result16, { name?: 0; 0?: 0 }>>
type Case36 = Expect<Equal<typeof result17, { lastStop: false; x: 'free' }>>
type Case37 = Expect<Equal<typeof result18, { then: any }>>
type Case38 = Expect<Equal<typeof result19, { name: 0; id: null; 1: true }>>
type Case39 = Expect<Equal<typeof result20, { 12?: bigint; seats?: 7 | bigint }>>
type Case40 = Expect<Equal<typeof result21, { 12: unknown }>>
type Case41 = Expect<Equal<typeof result22, { x?: true; deck?: RegExp }>>
type Case42 = Expect<Equal<typeof result23, { x: ''; 'a.b': null; fare: false }>>
type Case43 = Expect<Equal<typeof result24, { 0: undefined; 'on time': true; valueOf: 'free' }>>
type Case44 = Expect<Equal<typeof result25, { valueOf?: ''; id?: 0 | '' }>>
type Case45 = Expect<Equal<typeof result26, { 'a.b'?: 7; constructor?: 7 }>>
type Case46 = Expect<Equal<typeof result27, { 'first-class': [] }>>
type Case47 = Expect<Equal<typeof result28, { id: []; deck: string | number }>>
type Case48 = Expect<Equal<typeof result29, { lastStop?: readonly [7]; port?: string[] }>>
type Case49 = Expect<Equal<typeof result30, { 0?: 0 | (number | undefined)[] | null }>>
type Case50 = Expect<Equal<typeof result31, { 1?: readonly number[] | Map<string, number> }>>
type Case51 = Expect<Equal<typeof result32, { seats: false; toString: false; name: true }>>
type Case52 = Expect<Equal<typeof result33, { fare: Date | null | undefined }>>
type Case53 = Expect<Equal<typeof result34, { ''?: RegExp; port?: RegExp | undefined; fare?: undefined }>>
type Case54 = Expect<Equal<typeof result35, { [tag]: false; 'on time': 85 }>>
type Case55 = Expect<Equal<typeof result36, { seats?: [] | readonly [7] | symbol }>>
type Case56 = Expect<Equal<typeof result37, { constructor: true; then: true; length: 'free' }>>
type Case57 = Expect<Equal<typeof result38, { then: null; port: [] }>>
type Case58 = Expect<Equal<typeof result39, { length: 'Oban'; toString: any }>>
type Case59 = Expect<Equal<typeof result40, { port: number; 0: 7 }>>
type Case60 = Expect<Equal<typeof result41, { 'first-class'?: Item; x?: undefined; id?: undefined }>>
type Case61 = Expect<Equal<typeof result42, { ''?: boolean | null; length?: null | boolean }>>
type Case62 = Expect<Equal<typeof result43, { length: null; [tag]: true; name: '' }>>
type Case63 = Expect<Equal<typeof result44, { 'on time'?: Date | Date | null | undefined; lastStop?: Date }>>
type Case64 = Expect<Equal<typeof result45, { constructor: number | undefined; fare: 0 }>>
type Case65 = Expect<Equal<typeof result46, { valueOf?: number | 0; 12?: Date | 0 }>>
type Case66 = Expect<Equal<typeof result47, { 'a.b'?: Action | number; 1?: Action }>>
type Case67 = Expect<Equal<typeof result48, { length?: Date | []; [tag]?: Date }>>
type Case68 = Expect<Equal<typeof result49, { port: []; 1: true }>>
type Case69 = Expect<Equal<typeof result50, { [mark]?: 'Oban' | string | string[] }>>
type Case70 = Expect<Equal<typeof result51, { toString?: Item3; name?: Item2; deck?: Item3 }>>
type Case71 = Expect<Equal<typeof result52, { deck: bigint; 'on time': string | string[] }>>
type Case72 = Expect<Equal<typeof result53, { 'a.b': [string, number]; id: Action }>>
type Case73 = Expect<Equal<typeof result54, { [mark]: bigint }>>
type Case74 = Expect<Equal<typeof result55, { x: string }>>
type Case75 = Expect<Equal<typeof result56, { [mark]?: null | Item | RegExp }>>
type Case76 = Expect<Equal<typeof result57, { '': Date | null | undefined; 0: readonly [7] }>>
type Case77 = Expect<Equal<typeof result58, { lastStop: Item2; 12: Date; 1: Action }>>
type Case78 = Expect<Equal<typeof result59, { toString: readonly number[] }>>
