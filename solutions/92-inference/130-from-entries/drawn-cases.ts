// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8ac7e4795a37
import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

const result = fromEntries([])
const result2 = fromEntries([[1, 0]])
declare const pairs: string[][]
const result3 = fromEntries([[0, 85]])
const result4 = fromEntries([[1, '']])
declare const pairs2: ['tube', 1, 2?][]
const result5 = fromEntries([['deck', true]])
const result6 = fromEntries([[1, ''], [1, 85]])
declare const pairs3: ['tube' | null, 1][]
declare const pairs4: ['tube', ...number[]][]
declare const pairs5: readonly ['tube', 1?][]
const result7 = fromEntries([['toString', 0], ['a.b', 'free']])
const result8 = fromEntries([['x', 'free'], ['x', 0], ['x', 85]])
const result9 = fromEntries([['', 85], ['name', true], ['constructor', true]])
const result10 = fromEntries([['then', 'free'], [12, ''], ['first-class', 85]])
const result11 = fromEntries([['', false], ['id', null], ['id', 0], ['', null]])
declare const pairs6: (['then' | 0, symbol])[]
const result12 = fromEntries(pairs6)
declare const pairs7: ([0, string | number])[]
const result13 = fromEntries(pairs7)
declare const pairs8: readonly [['id', false]]
const result14 = fromEntries(pairs8)
const result15 = fromEntries([['seats', ''], ['lastStop', 0], ['lastStop', false]])
declare const pairs9: (['x', 'day' | 'night'])[]
const result16 = fromEntries(pairs9)
const result17 = fromEntries([['on time', undefined], ['a.b', ''], ['on time', 85]])
const result18 = fromEntries([['deck', 'free'], ['deck', 85], ['deck', false], ['deck', '']])
const result19 = fromEntries([[0, ''], [0, undefined], [0, true], [0, 'free'], [0, undefined]])
const result20 = fromEntries([['length', ''], ['length', 0], ['port', 'free'], ['port', false]])
declare const pairs10: (['length', Date | null | undefined])[]
const result21 = fromEntries(pairs10)
const result22 = fromEntries([['fare', false], ['name', true], ['name', 85], ['name', undefined]])
const result23 = fromEntries([['name', 'free'], ['name', 0], ['id', 85], ['id', null], [1, true]])
declare const pairs11: [readonly ['deck', null], ['length', any]]
const result24 = fromEntries(pairs11)
declare const pairs12: readonly (['name', Map<string, number>])[]
const result25 = fromEntries(pairs12)
declare const pairs13: ([1 | 'fare', boolean] | ['fare' | 1, 7])[]
const result26 = fromEntries(pairs13)
declare const pairs14: (readonly ['deck', RegExp] | ['x', true])[]
const result27 = fromEntries(pairs14)
declare const pairs15: (['seats', bigint] | ['seats', undefined])[]
const result28 = fromEntries(pairs15)
declare const pairs16: [[1, Date], readonly ['fare', Promise<string>]]
const result29 = fromEntries(pairs16)
declare const pairs17: (['a.b', number | undefined] | ['length', Date])[]
const result30 = fromEntries(pairs17)
declare const pairs18: [['lastStop', symbol], readonly ['x', string | null]]
const result31 = fromEntries(pairs18)
declare const pairs19: (readonly ['fare' | 'x', []] | readonly ['fare', ''])[]
const result32 = fromEntries(pairs19)
declare const tag: unique symbol
const result33 = fromEntries([['then', 0], ['', ''], ['', undefined], [tag, 0]])
const result34 = fromEntries([['toString', 'free'], ['toString', 0], ['fare', undefined], [12, null], [12, true]])
declare const pairs20: readonly [readonly ['id', []], ['deck', string | number]]
const result35 = fromEntries(pairs20)
declare const pairs21: [readonly ['', number | undefined], readonly ['', unknown]]
const result36 = fromEntries(pairs21)
declare const pairs22: readonly [['fare', string[]], ['fare', Date | null | undefined]]
const result37 = fromEntries(pairs22)
declare const pairs23: readonly (readonly [0, [string, number]] | readonly [0, string])[]
const result38 = fromEntries(pairs23)
const result39 = fromEntries([['valueOf', undefined], ['lastStop', true], ['valueOf', 85], ['lastStop', true], ['lastStop', 85]])
declare const pairs24: readonly [readonly [1, []], [1, unknown], [1, number], readonly [1, []]]
const result40 = fromEntries(pairs24)
declare const pairs25: readonly (readonly ['deck', (number | undefined)[]] | ['' | 'deck', 7])[]
const result41 = fromEntries(pairs25)
declare const pairs26: [['toString', readonly number[]], ['toString', 'Oban'], ['toString', any]]
const result42 = fromEntries(pairs26)
declare const pairs27: [readonly ['then', string | number], readonly ['then', null], ['port', []]]
const result43 = fromEntries(pairs27)
declare const pairs28: [['port', unknown], readonly [0, 7], readonly ['port', any], ['port', number]]
const result44 = fromEntries(pairs28)
type Action = () => void
declare const pairs29: readonly [['first-class', Action], ['first-class', any]]
const result45 = fromEntries(pairs29)
declare const pairs30: [['constructor', unknown], ['fare', 0], readonly ['constructor', number | undefined]]
const result46 = fromEntries(pairs30)
declare const pairs31: readonly (readonly [12, Date] | readonly ['valueOf', number] | [12 | 'valueOf', 0])[]
const result47 = fromEntries(pairs31)
type Item = { name: string; message: string }
declare const pairs32: readonly (readonly ['lastStop', Item])[]
const result48 = fromEntries(pairs32)
const result49 = fromEntries([['length', 'free'], [tag, 85], ['length', 'free'], ['length', true], [tag, true]])
type Item2 = { readonly at?: string }
declare const pairs33: (['x' | 'id', undefined] | ['first-class', Item2])[]
const result50 = fromEntries(pairs33)
declare const pairs34: readonly (['name' | 12, readonly number[]] | [12 | 'name', []] | [12 | 'name', RegExp])[]
const result51 = fromEntries(pairs34)
declare const pairs35: (readonly ['port', Action] | readonly ['constructor', RegExp])[]
const result52 = fromEntries(pairs35)
declare const pairs36: readonly [[0, null], readonly ['port', string | null], [0, string | null], readonly [0, '']]
const result53 = fromEntries(pairs36)
declare const pairs37: readonly (['first-class' | 'valueOf', string | number] | ['valueOf' | 'first-class', false])[]
const result54 = fromEntries(pairs37)
declare const pairs38: [[12, any], readonly [12, Date], [12, undefined], readonly [12, unknown], readonly [12, 'Oban']]
const result55 = fromEntries(pairs38)
declare const pairs39: (readonly ['length' | 'id', string[]] | ['length', 7] | readonly ['constructor' | 'id', symbol])[]
const result56 = fromEntries(pairs39)
declare const pairs40: (['then' | 'a.b', 'Oban'] | ['a.b' | 'then', 0] | readonly ['a.b', Action])[]
const result57 = fromEntries(pairs40)
declare const mark: unique symbol
declare const pairs41: (readonly [typeof mark, 'Oban'] | [typeof mark, string | string[]])[]
const result58 = fromEntries(pairs41)
declare const pairs42: (['on time' | '', readonly number[]] | ['on time' | typeof tag, symbol])[]
const result59 = fromEntries(pairs42)
declare const pairs43: (['lastStop' | 'on time', string | string[]] | readonly ['lastStop' | 'on time', 7] | ['on time' | 'lastStop', readonly [7]])[]
const result60 = fromEntries(pairs43)
type Item3 = { length: number }
declare const pairs44: [readonly ['valueOf', Date | null | undefined], readonly ['valueOf', any], readonly ['x', Item3], ['x', []]]
const result61 = fromEntries(pairs44)
declare const pairs45: [['deck', boolean], ['deck', unknown], readonly ['deck', string | null], readonly ['deck', bigint], readonly ['on time', string | string[]]]
const result62 = fromEntries(pairs45)
declare const pairs46: readonly [[typeof tag, readonly [7]], [typeof tag, Item3], [typeof tag, boolean]]
const result63 = fromEntries(pairs46)
type Action2 = (id: number) => string
declare const pairs47: readonly [['a.b', Item2], ['valueOf', Action2], readonly ['a.b', bigint]]
const result64 = fromEntries(pairs47)
declare const pairs48: [readonly ['a.b', Date | null | undefined], ['id', Action], readonly ['a.b', unknown], readonly ['a.b', [string, number]]]
const result65 = fromEntries(pairs48)
type Item4 = { id: number }
declare const pairs49: readonly [readonly ['port', Promise<string>], ['name', Item4], ['port', unknown], ['port', (number | undefined)[]], ['name', undefined]]
const result66 = fromEntries(pairs49)
declare const pairs50: ([typeof tag, Map<string, number>] | readonly [typeof tag, Action2] | readonly [typeof tag, null])[]
const result67 = fromEntries(pairs50)
declare const pairs51: readonly [['constructor', 'day' | 'night'], readonly ['', Item4], readonly ['constructor', undefined], readonly ['constructor', string | string[]], readonly ['', any]]
const result68 = fromEntries(pairs51)
declare const pairs52: [['toString', number], ['toString', Date], ['toString', any], readonly ['toString', Action], readonly ['toString', number | undefined], readonly ['toString', unknown], readonly ['toString', string | null], readonly ['toString', boolean], ['toString', unknown], ['toString', undefined], ['toString', 'Oban'], ['toString', 0], readonly ['toString', []], readonly ['toString', string | number], readonly ['toString', readonly number[]], readonly ['toString', unknown], readonly ['toString', Item], readonly ['toString', unknown], ['toString', Action], ['toString', readonly number[]]]
const result69 = fromEntries(pairs52)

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
fromEntries(['ab', [1, '']])
// @ts-expect-error 7
fromEntries([['tube', 1, 2]])
// @ts-expect-error 8
fromEntries([[undefined, 1]])
// @ts-expect-error 9
fromEntries([{ 0: 1, 1: 2 }])
// @ts-expect-error 10
fromEntries([[12, 'free'], []])
// @ts-expect-error 11
fromEntries([['deck', 85], [{}, 1]])
// @ts-expect-error 12
fromEntries([['seats', null], ['tube']])
// @ts-expect-error 13
fromEntries([[1n, 1], ['x', true], [0, 0]])
type Case14 = Expect<Equal<typeof result, {  }>>
type Case15 = Expect<Equal<typeof result2, { 1: 0 }>>
// @ts-expect-error 16
fromEntries(pairs)
type Case17 = Expect<Equal<typeof result3, { 0: 85 }>>
type Case18 = Expect<Equal<typeof result4, { 1: '' }>>
// @ts-expect-error 19
fromEntries([['id', false], ['fare', 0], [true, 1]])
// @ts-expect-error 20
fromEntries(pairs2)
type Case21 = Expect<Equal<typeof result5, { deck: true }>>
type Case22 = Expect<Equal<typeof result6, { 1: 85 }>>
// @ts-expect-error 23
fromEntries(pairs3)
// @ts-expect-error 24
fromEntries([['port', undefined], ['lastStop', 0], [1n, 1]])
// @ts-expect-error 25
fromEntries(pairs4)
// @ts-expect-error 26
fromEntries(pairs5)
type Case27 = Expect<Equal<typeof result7, { toString: 0; 'a.b': 'free' }>>
type Case28 = Expect<Equal<typeof result8, { x: 85 }>>
type Case29 = Expect<Equal<typeof result9, { '': 85; name: true; constructor: true }>>
type Case30 = Expect<Equal<typeof result10, { then: 'free'; 12: ''; 'first-class': 85 }>>
type Case31 = Expect<Equal<typeof result11, { '': null; id: 0 }>>
type Case32 = Expect<Equal<typeof result12, { 0?: symbol; then?: symbol }>>
type Case33 = Expect<Equal<typeof result13, { 0?: string | number }>>
type Case34 = Expect<Equal<typeof result14, { id: false }>>
type Case35 = Expect<Equal<typeof result15, { seats: ''; lastStop: false }>>
type Case36 = Expect<Equal<typeof result16, { x?: 'day' | 'night' }>>
type Case37 = Expect<Equal<typeof result17, { 'on time': 85; 'a.b': '' }>>
type Case38 = Expect<Equal<typeof result18, { deck: '' }>>
type Case39 = Expect<Equal<typeof result19, { 0: undefined }>>
type Case40 = Expect<Equal<typeof result20, { length: 0; port: false }>>
type Case41 = Expect<Equal<typeof result21, { length?: Date | null | undefined }>>
type Case42 = Expect<Equal<typeof result22, { fare: false; name: undefined }>>
type Case43 = Expect<Equal<typeof result23, { name: 0; id: null; 1: true }>>
type Case44 = Expect<Equal<typeof result24, { deck: null; length: any }>>
type Case45 = Expect<Equal<typeof result25, { name?: Map<string, number> }>>
type Case46 = Expect<Equal<typeof result26, { fare?: boolean | 7; 1?: boolean | 7 }>>
type Case47 = Expect<Equal<typeof result27, { x?: true; deck?: RegExp }>>
type Case48 = Expect<Equal<typeof result28, { seats?: bigint | undefined }>>
type Case49 = Expect<Equal<typeof result29, { 1: Date; fare: Promise<string> }>>
type Case50 = Expect<Equal<typeof result30, { 'a.b'?: number | undefined; length?: Date }>>
type Case51 = Expect<Equal<typeof result31, { lastStop: symbol; x: string | null }>>
type Case52 = Expect<Equal<typeof result32, { x?: []; fare?: [] | '' }>>
type Case53 = Expect<Equal<typeof result33, { then: 0; '': undefined; [tag]: 0 }>>
type Case54 = Expect<Equal<typeof result34, { toString: 0; fare: undefined; 12: true }>>
type Case55 = Expect<Equal<typeof result35, { id: []; deck: string | number }>>
type Case56 = Expect<Equal<typeof result36, { '': unknown }>>
type Case57 = Expect<Equal<typeof result37, { fare: Date | null | undefined }>>
type Case58 = Expect<Equal<typeof result38, { 0?: [string, number] | string }>>
type Case59 = Expect<Equal<typeof result39, { valueOf: 85; lastStop: 85 }>>
type Case60 = Expect<Equal<typeof result40, { 1: [] }>>
type Case61 = Expect<Equal<typeof result41, { deck?: (number | undefined)[] | 7; ''?: 7 }>>
type Case62 = Expect<Equal<typeof result42, { toString: any }>>
type Case63 = Expect<Equal<typeof result43, { then: null; port: [] }>>
type Case64 = Expect<Equal<typeof result44, { port: number; 0: 7 }>>
type Case65 = Expect<Equal<typeof result45, { 'first-class': any }>>
type Case66 = Expect<Equal<typeof result46, { constructor: number | undefined; fare: 0 }>>
type Case67 = Expect<Equal<typeof result47, { valueOf?: number | 0; 12?: Date | 0 }>>
type Case68 = Expect<Equal<typeof result48, { lastStop?: Item }>>
type Case69 = Expect<Equal<typeof result49, { length: true; [tag]: true }>>
type Case70 = Expect<Equal<typeof result50, { 'first-class'?: Item2; x?: undefined; id?: undefined }>>
type Case71 = Expect<Equal<typeof result51, { 12?: readonly number[] | [] | RegExp; name?: readonly number[] | [] | RegExp }>>
type Case72 = Expect<Equal<typeof result52, { constructor?: RegExp; port?: Action }>>
type Case73 = Expect<Equal<typeof result53, { 0: ''; port: string | null }>>
type Case74 = Expect<Equal<typeof result54, { 'first-class'?: string | number | false; valueOf?: string | number | false }>>
type Case75 = Expect<Equal<typeof result55, { 12: 'Oban' }>>
type Case76 = Expect<Equal<typeof result56, { constructor?: symbol; length?: string[] | 7; id?: string[] | symbol }>>
type Case77 = Expect<Equal<typeof result57, { 'a.b'?: 'Oban' | 0 | Action; then?: 'Oban' | 0 }>>
type Case78 = Expect<Equal<typeof result58, { [mark]?: 'Oban' | string | string[] }>>
type Case79 = Expect<Equal<typeof result59, { 'on time'?: readonly number[] | symbol; [tag]?: symbol; ''?: readonly number[] }>>
type Case80 = Expect<Equal<typeof result60, { 'on time'?: string | string[] | 7 | readonly [7]; lastStop?: string | string[] | 7 | readonly [7] }>>
type Case81 = Expect<Equal<typeof result61, { valueOf: any; x: [] }>>
type Case82 = Expect<Equal<typeof result62, { deck: bigint; 'on time': string | string[] }>>
type Case83 = Expect<Equal<typeof result63, { [tag]: boolean }>>
type Case84 = Expect<Equal<typeof result64, { 'a.b': bigint; valueOf: Action2 }>>
type Case85 = Expect<Equal<typeof result65, { 'a.b': [string, number]; id: Action }>>
type Case86 = Expect<Equal<typeof result66, { port: (number | undefined)[]; name: undefined }>>
type Case87 = Expect<Equal<typeof result67, { [tag]?: Map<string, number> | Action2 | null }>>
type Case88 = Expect<Equal<typeof result68, { constructor: string | string[]; '': any }>>
type Case89 = Expect<Equal<typeof result69, { toString: readonly number[] }>>
