// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 379a440da175
import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

const result = fromEntries([])
const result2 = fromEntries([[1, 0]])
declare const pairs: string[][]
const result3 = fromEntries([[0, 85]])
const result4 = fromEntries([[1, '']])
declare const pairs2: ['tube', 1?][]
declare const pairs3: ['tube', 1, 2?][]
const result5 = fromEntries([['deck', true]])
const result6 = fromEntries([[1, ''], [1, 85]])
declare const pairs4: ['tube' | null, 1][]
declare const pairs5: ['tube', ...number[]][]
const result7 = fromEntries([['port', 0], ['on time', null]])
const result8 = fromEntries([['fare', true], [0, true], [0, 0], ['deck', 0]])
const result9 = fromEntries([['then', 'free'], [12, ''], ['first-class', 85]])
const result10 = fromEntries([['', false], ['id', null], ['id', 0], ['', null]])
declare const pairs6: ([0 | 'port', false])[]
const result11 = fromEntries(pairs6)
declare const pairs7: (['then' | 0, symbol])[]
const result12 = fromEntries(pairs7)
declare const pairs8: readonly [['id', false]]
const result13 = fromEntries(pairs8)
const result14 = fromEntries([['seats', ''], ['lastStop', 0], ['lastStop', false]])
const result15 = fromEntries([['x', true], ['length', 0], ['x', 'free'], ['x', '']])
declare const pairs9: (['constructor' | 'id', []])[]
const result16 = fromEntries(pairs9)
const result17 = fromEntries([['seats', false], ['seats', 85], ['constructor', 'free']])
declare const pairs10: readonly (['a.b', 'day' | 'night'])[]
const result18 = fromEntries(pairs10)
const result19 = fromEntries([['name', 'free'], ['name', 0], ['id', 85], ['id', null], [1, true]])
declare const pairs11: readonly ([1, Date | null | undefined])[]
const result20 = fromEntries(pairs11)
declare const pairs12: ([1 | 'fare', boolean] | ['fare' | 1, 7])[]
const result21 = fromEntries(pairs12)
declare const pairs13: (readonly ['deck', RegExp] | ['x', true])[]
const result22 = fromEntries(pairs13)
declare const pairs14: (['seats', bigint] | ['seats', undefined])[]
const result23 = fromEntries(pairs14)
const result24 = fromEntries([[0, undefined], ['on time', ''], ['valueOf', 'free'], ['on time', true]])
declare const pairs15: [[1, Date], readonly ['fare', Promise<string>]]
const result25 = fromEntries(pairs15)
const result26 = fromEntries([['name', false], ['name', 85], ['name', undefined], ['x', 85], ['x', false]])
declare const pairs16: (['a.b', number | undefined] | ['length', Date])[]
const result27 = fromEntries(pairs16)
declare const pairs17: [['lastStop', symbol], readonly ['x', string | null]]
const result28 = fromEntries(pairs17)
declare const pairs18: (readonly ['fare' | 'x', []] | readonly ['fare', ''])[]
const result29 = fromEntries(pairs18)
const result30 = fromEntries([['toString', 'free'], ['toString', 0], ['fare', undefined], [12, null], [12, true]])
declare const pairs19: [readonly ['', number | undefined], readonly ['', unknown]]
const result31 = fromEntries(pairs19)
const result32 = fromEntries([['first-class', false], ['a.b', 'free'], ['a.b', 85], ['a.b', ''], ['first-class', true]])
declare const pairs20: readonly (readonly [0, [string, number]] | readonly [0, string])[]
const result33 = fromEntries(pairs20)
declare const pairs21: (['fare', null] | ['fare', string[]] | ['fare', string | number])[]
const result34 = fromEntries(pairs21)
declare const pairs22: readonly [readonly [1, []], [1, unknown], [1, number], readonly [1, []]]
const result35 = fromEntries(pairs22)
declare const pairs23: readonly (readonly ['deck', (number | undefined)[]] | ['' | 'deck', 7])[]
const result36 = fromEntries(pairs23)
declare const pairs24: [readonly ['length', 'Oban'], ['toString', string | null], ['toString', any]]
const result37 = fromEntries(pairs24)
declare const pairs25: [['port', unknown], readonly [0, 7], readonly ['port', any], ['port', number]]
const result38 = fromEntries(pairs25)
type Item = { id: number }
declare const pairs26: (['x' | 'id', undefined] | ['first-class', Item])[]
const result39 = fromEntries(pairs26)
declare const tag: unique symbol
const result40 = fromEntries([['length', true], [tag, 85], ['name', ''], ['length', null], [tag, true]])
type Action = () => void
declare const pairs27: readonly [['first-class', Action], ['first-class', any]]
const result41 = fromEntries(pairs27)
declare const pairs28: readonly (readonly [12, Date] | readonly ['valueOf', number] | [12 | 'valueOf', 0])[]
const result42 = fromEntries(pairs28)
declare const pairs29: [['deck', Item], ['deck', unknown], readonly ['deck', null]]
const result43 = fromEntries(pairs29)
declare const pairs30: readonly (['name' | 12, readonly number[]] | [12 | 'name', []] | [12 | 'name', RegExp])[]
const result44 = fromEntries(pairs30)
declare const pairs31: readonly [[0, null], readonly ['port', string | null], [0, string | null], readonly [0, '']]
const result45 = fromEntries(pairs31)
declare const pairs32: [[12, any], readonly [12, Date], [12, undefined], readonly [12, unknown], readonly [12, 'Oban']]
const result46 = fromEntries(pairs32)
declare const pairs33: (['then' | 'a.b', 'Oban'] | ['a.b' | 'then', 0] | readonly ['a.b', Action])[]
const result47 = fromEntries(pairs33)
declare const mark: unique symbol
declare const pairs34: (readonly [typeof mark, 'Oban'] | [typeof mark, string | string[]])[]
const result48 = fromEntries(pairs34)
declare const pairs35: (['on time' | '', readonly number[]] | ['on time' | typeof tag, symbol])[]
const result49 = fromEntries(pairs35)
declare const pairs36: [['', Map<string, number>], [typeof mark, undefined], [typeof mark, RegExp]]
const result50 = fromEntries(pairs36)
type Item2 = { length: number }
declare const pairs37: readonly [['lastStop', boolean], readonly ['toString', []], ['lastStop', Item2]]
const result51 = fromEntries(pairs37)
declare const pairs38: (['lastStop' | 'on time', string | string[]] | readonly ['lastStop' | 'on time', 7] | ['on time' | 'lastStop', readonly [7]])[]
const result52 = fromEntries(pairs38)
declare const pairs39: [['deck', boolean], ['deck', unknown], readonly ['deck', string | null], readonly ['deck', bigint], readonly ['on time', string | string[]]]
const result53 = fromEntries(pairs39)
type Action2 = (id: number) => string
declare const pairs40: readonly ([typeof tag | 'toString', false] | ['toString' | typeof tag, Action2] | [typeof tag, ''])[]
const result54 = fromEntries(pairs40)
declare const pairs41: [readonly ['', Date | null | undefined], [0, Action], readonly [0, number | undefined], readonly [0, Date | null | undefined], [0, readonly [7]]]
const result55 = fromEntries(pairs41)
type Item3 = { readonly at?: string }
declare const pairs42: readonly [readonly ['port', Promise<string>], ['name', Item3], ['port', unknown], ['port', (number | undefined)[]], ['name', undefined]]
const result56 = fromEntries(pairs42)
declare const pairs43: [['toString', number], ['toString', Date], ['toString', any], readonly ['toString', Action], readonly ['toString', number | undefined], readonly ['toString', unknown], readonly ['toString', string | null], readonly ['toString', boolean], ['toString', unknown], ['toString', undefined], ['toString', 'Oban'], ['toString', 0], readonly ['toString', []], readonly ['toString', string | number], readonly ['toString', readonly number[]], readonly ['toString', unknown], readonly ['toString', Item2], readonly ['toString', unknown], ['toString', Action], ['toString', readonly number[]]]
const result57 = fromEntries(pairs43)

// @ts-expect-error 1
fromEntries([[]])
// @ts-expect-error 2
fromEntries(['ab'])
// @ts-expect-error 3
fromEntries([[1n, 1]])
// @ts-expect-error 4
fromEntries([[{}, 1]])
// @ts-expect-error 5
fromEntries([[null, 1]])
// @ts-expect-error 6
fromEntries([[true, 1]])
// @ts-expect-error 7
fromEntries([[], [0, 0]])
// @ts-expect-error 8
fromEntries(['ab', [1, '']])
// @ts-expect-error 9
fromEntries([['tube', 1, 2]])
// @ts-expect-error 10
fromEntries([[undefined, 1]])
// @ts-expect-error 11
fromEntries([[12, null], ['tube']])
// @ts-expect-error 12
fromEntries([['x', 85], { 0: 1, 1: 2 }])
type Case13 = Expect<Equal<typeof result, {  }>>
// @ts-expect-error 14
fromEntries([['seats', 0], ['id', 'free'], 'ab'])
type Case15 = Expect<Equal<typeof result2, { 1: 0 }>>
// @ts-expect-error 16
fromEntries(pairs)
type Case17 = Expect<Equal<typeof result3, { 0: 85 }>>
type Case18 = Expect<Equal<typeof result4, { 1: '' }>>
// @ts-expect-error 19
fromEntries(pairs2)
// @ts-expect-error 20
fromEntries(pairs3)
type Case21 = Expect<Equal<typeof result5, { deck: true }>>
// @ts-expect-error 22
fromEntries([['lastStop', true], ['port', false], [{}, 1]])
type Case23 = Expect<Equal<typeof result6, { 1: 85 }>>
// @ts-expect-error 24
fromEntries(pairs4)
// @ts-expect-error 25
fromEntries(pairs5)
type Case26 = Expect<Equal<typeof result7, { port: 0; 'on time': null }>>
type Case27 = Expect<Equal<typeof result8, { fare: true; 0: 0; deck: 0 }>>
type Case28 = Expect<Equal<typeof result9, { then: 'free'; 12: ''; 'first-class': 85 }>>
type Case29 = Expect<Equal<typeof result10, { '': null; id: 0 }>>
type Case30 = Expect<Equal<typeof result11, { port?: false; 0?: false }>>
type Case31 = Expect<Equal<typeof result12, { 0?: symbol; then?: symbol }>>
type Case32 = Expect<Equal<typeof result13, { id: false }>>
type Case33 = Expect<Equal<typeof result14, { seats: ''; lastStop: false }>>
type Case34 = Expect<Equal<typeof result15, { x: ''; length: 0 }>>
type Case35 = Expect<Equal<typeof result16, { id?: []; constructor?: [] }>>
type Case36 = Expect<Equal<typeof result17, { seats: 85; constructor: 'free' }>>
type Case37 = Expect<Equal<typeof result18, { 'a.b'?: 'day' | 'night' }>>
type Case38 = Expect<Equal<typeof result19, { name: 0; id: null; 1: true }>>
type Case39 = Expect<Equal<typeof result20, { 1?: Date | null | undefined }>>
type Case40 = Expect<Equal<typeof result21, { fare?: boolean | 7; 1?: boolean | 7 }>>
type Case41 = Expect<Equal<typeof result22, { x?: true; deck?: RegExp }>>
type Case42 = Expect<Equal<typeof result23, { seats?: bigint | undefined }>>
type Case43 = Expect<Equal<typeof result24, { 0: undefined; 'on time': true; valueOf: 'free' }>>
type Case44 = Expect<Equal<typeof result25, { 1: Date; fare: Promise<string> }>>
type Case45 = Expect<Equal<typeof result26, { name: undefined; x: false }>>
type Case46 = Expect<Equal<typeof result27, { 'a.b'?: number | undefined; length?: Date }>>
type Case47 = Expect<Equal<typeof result28, { lastStop: symbol; x: string | null }>>
type Case48 = Expect<Equal<typeof result29, { x?: []; fare?: [] | '' }>>
type Case49 = Expect<Equal<typeof result30, { toString: 0; fare: undefined; 12: true }>>
type Case50 = Expect<Equal<typeof result31, { '': unknown }>>
type Case51 = Expect<Equal<typeof result32, { 'first-class': true; 'a.b': '' }>>
type Case52 = Expect<Equal<typeof result33, { 0?: [string, number] | string }>>
type Case53 = Expect<Equal<typeof result34, { fare?: null | string[] | string | number }>>
type Case54 = Expect<Equal<typeof result35, { 1: [] }>>
type Case55 = Expect<Equal<typeof result36, { deck?: (number | undefined)[] | 7; ''?: 7 }>>
type Case56 = Expect<Equal<typeof result37, { length: 'Oban'; toString: any }>>
type Case57 = Expect<Equal<typeof result38, { port: number; 0: 7 }>>
type Case58 = Expect<Equal<typeof result39, { 'first-class'?: Item; x?: undefined; id?: undefined }>>
type Case59 = Expect<Equal<typeof result40, { length: null; [tag]: true; name: '' }>>
type Case60 = Expect<Equal<typeof result41, { 'first-class': any }>>
type Case61 = Expect<Equal<typeof result42, { valueOf?: number | 0; 12?: Date | 0 }>>
type Case62 = Expect<Equal<typeof result43, { deck: null }>>
type Case63 = Expect<Equal<typeof result44, { 12?: readonly number[] | [] | RegExp; name?: readonly number[] | [] | RegExp }>>
type Case64 = Expect<Equal<typeof result45, { 0: ''; port: string | null }>>
type Case65 = Expect<Equal<typeof result46, { 12: 'Oban' }>>
type Case66 = Expect<Equal<typeof result47, { 'a.b'?: 'Oban' | 0 | Action; then?: 'Oban' | 0 }>>
type Case67 = Expect<Equal<typeof result48, { [mark]?: 'Oban' | string | string[] }>>
type Case68 = Expect<Equal<typeof result49, { 'on time'?: readonly number[] | symbol; [tag]?: symbol; ''?: readonly number[] }>>
type Case69 = Expect<Equal<typeof result50, { '': Map<string, number>; [mark]: RegExp }>>
type Case70 = Expect<Equal<typeof result51, { lastStop: Item2; toString: [] }>>
type Case71 = Expect<Equal<typeof result52, { 'on time'?: string | string[] | 7 | readonly [7]; lastStop?: string | string[] | 7 | readonly [7] }>>
type Case72 = Expect<Equal<typeof result53, { deck: bigint; 'on time': string | string[] }>>
type Case73 = Expect<Equal<typeof result54, { [tag]?: false | Action2 | ''; toString?: false | Action2 }>>
type Case74 = Expect<Equal<typeof result55, { '': Date | null | undefined; 0: readonly [7] }>>
type Case75 = Expect<Equal<typeof result56, { port: (number | undefined)[]; name: undefined }>>
type Case76 = Expect<Equal<typeof result57, { toString: readonly number[] }>>
