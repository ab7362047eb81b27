// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5852bea49e3e
import type { Equal, Expect } from '@type-challenges/utils'
import { fromEntries } from './template'

const result = fromEntries([])
const result2 = fromEntries([[0, 0]])
const result3 = fromEntries([[0, '']])
const result4 = fromEntries([[1, 85]])
const result5 = fromEntries([['deck', 'free'], ['deck', 85]])
const result6 = fromEntries([['seats', ''], ['lastStop', 0]])
const result7 = fromEntries([[12, true], [12, null], ['', '']])
declare const pairs: (['seats', []])[]
const result8 = fromEntries(pairs)
declare const pairs2: (['port', RegExp])[]
const result9 = fromEntries(pairs2)
declare const pairs3: (readonly ['', 0])[]
const result10 = fromEntries(pairs3)
const result11 = fromEntries([[0, false], [0, undefined], [0, true], [0, 85]])
const result12 = fromEntries([[1, 'free'], ['port', ''], [1, 85], ['port', 85]])
declare const pairs4: (readonly [1, bigint])[]
const result13 = fromEntries(pairs4)
declare const pairs5: (['x', string | string[]])[]
const result14 = fromEntries(pairs5)
declare const pairs6: (readonly [0 | 'deck', ''])[]
const result15 = fromEntries(pairs6)
const result16 = fromEntries([['toString', ''], ['toString', true], ['lastStop', null]])
const result17 = fromEntries([['x', ''], ['x', 0], ['a.b', 'free'], ['a.b', undefined]])
const result18 = fromEntries([[1, false], [1, null], [1, 0], [1, undefined], [1, true]])
const result19 = fromEntries([['valueOf', true], ['deck', 0], ['valueOf', 85], ['id', null]])
declare const pairs7: readonly (['constructor', RegExp])[]
const result20 = fromEntries(pairs7)
declare const pairs8: readonly [['name', Promise<string>]]
const result21 = fromEntries(pairs8)
const result22 = fromEntries([['name', ''], ['length', null], ['name', 85], ['name', 'free']])
declare const pairs9: [['a.b', readonly number[]], ['a.b', any]]
const result23 = fromEntries(pairs9)
declare const pairs10: readonly (['fare', 7] | ['fare' | 0, null])[]
const result24 = fromEntries(pairs10)
declare const pairs11: readonly [readonly ['then', string | number]]
const result25 = fromEntries(pairs11)
declare const pairs12: (['id', 'day' | 'night'] | ['id' | '', Date])[]
const result26 = fromEntries(pairs12)
const result27 = fromEntries([['id', 0], ['constructor', 'free'], ['id', ''], ['id', 85], ['id', false]])
const result28 = fromEntries([['lastStop', false], ['lastStop', 85], ['length', 'free'], ['length', '']])
const result29 = fromEntries([['x', null], ['port', true], ['port', 0], ['x', 'free'], ['x', undefined]])
declare const pairs13: [['length', undefined], ['first-class', number]]
const result30 = fromEntries(pairs13)
declare const pairs14: readonly [[0, string | string[]], [0, string[]]]
const result31 = fromEntries(pairs14)
declare const pairs15: ([12 | '', string[]] | readonly ['' | 12, Date])[]
const result32 = fromEntries(pairs15)
declare const pairs16: (['x', null] | ['x' | 'seats', readonly number[]])[]
const result33 = fromEntries(pairs16)
const result34 = fromEntries([[0, ''], [0, true], ['valueOf', ''], ['valueOf', null], ['constructor', false]])
declare const pairs17: (readonly ['toString', 7] | ['toString', undefined])[]
const result35 = fromEntries(pairs17)
const result36 = fromEntries([['a.b', 0], ['port', null], ['first-class', 0], ['first-class', 85], ['a.b', 85]])
const result37 = fromEntries([[12, undefined], ['then', true], ['then', 'free'], ['then', false], [12, 'free']])
declare const mark: unique symbol
const result38 = fromEntries([[mark, 'free'], ['valueOf', 85], ['valueOf', '']])
declare const pairs18: (readonly ['a.b', bigint] | ['a.b', string] | [12, true])[]
const result39 = fromEntries(pairs18)
declare const pairs19: readonly [readonly ['valueOf', Date], ['valueOf', unknown]]
const result40 = fromEntries(pairs19)
const result41 = fromEntries([['name', undefined], ['name', false], ['fare', undefined], ['fare', 85], ['fare', 85]])
declare const pairs20: (['id', [string, number]] | ['id', []] | ['id', string[]])[]
const result42 = fromEntries(pairs20)
declare const pairs21: readonly [[0, [string, number]], ['', readonly [7]], [0, '']]
const result43 = fromEntries(pairs21)
declare const tag: unique symbol
declare const pairs22: (readonly [typeof tag, 'Oban'])[]
const result44 = fromEntries(pairs22)
const result45 = fromEntries([[mark, null], ['', 0], [mark, false], [mark, 0], ['', null]])
type Item = { readonly at?: string }
declare const pairs23: ([0, Item] | ['toString', symbol])[]
const result46 = fromEntries(pairs23)
declare const pairs24: readonly (['lastStop', readonly [7]] | ['first-class', Map<string, number>])[]
const result47 = fromEntries(pairs24)
declare const pairs25: readonly (['valueOf', symbol] | readonly ['valueOf' | 'name', string | number])[]
const result48 = fromEntries(pairs25)
declare const pairs26: [readonly ['length', string | number], ['deck', number | undefined], ['x', false]]
const result49 = fromEntries(pairs26)
declare const pairs27: [readonly ['on time', any], ['on time', (number | undefined)[]], ['on time', null]]
const result50 = fromEntries(pairs27)
declare const pairs28: readonly ([typeof tag, readonly [7]] | [typeof tag, 0])[]
const result51 = fromEntries(pairs28)
declare const pairs29: (readonly ['length' | 'id', string[]] | ['length', 7] | readonly ['constructor' | 'id', symbol])[]
const result52 = fromEntries(pairs29)
type Item2 = { id: number }
declare const pairs30: [readonly [1, Map<string, number>], [1, number | undefined], [1, Item2]]
const result53 = fromEntries(pairs30)
type Action = () => void
declare const pairs31: (readonly ['name', 'Oban'] | readonly ['name', Action] | ['name', null])[]
const result54 = fromEntries(pairs31)
type Action2 = (id: number) => string
declare const pairs32: [readonly [1, Action2], ['constructor', 0], ['fare', undefined]]
const result55 = fromEntries(pairs32)
type Item3 = { length: number }
declare const pairs33: (readonly ['id', Date] | readonly ['name' | 'id', ''] | ['a.b' | 'id', Item3])[]
const result56 = fromEntries(pairs33)
declare const pairs34: [readonly ['x', any], ['x', Map<string, number>], ['x', string | string[]], ['x', any], readonly ['x', bigint]]
const result57 = fromEntries(pairs34)
declare const pairs35: readonly (readonly [12 | 'on time', string | null] | ['on time' | 12, boolean] | readonly [12 | 'on time', ''])[]
const result58 = fromEntries(pairs35)
declare const pairs36: readonly [['seats', 'day' | 'night'], readonly ['seats', string | null], readonly ['length', Map<string, number>]]
const result59 = fromEntries(pairs36)
declare const pairs37: [['fare', []], readonly ['x', Item3], ['fare', unknown], readonly ['x', string | null]]
const result60 = fromEntries(pairs37)
declare const pairs38: (['lastStop' | 'a.b', 'Oban'] | ['deck', Map<string, number>] | ['a.b', Action2])[]
const result61 = fromEntries(pairs38)
declare const pairs39: readonly (['' | 'on time', Item2] | ['first-class' | '', Item2] | ['', Date | null | undefined])[]
const result62 = fromEntries(pairs39)
declare const pairs40: [['toString', string | null], readonly ['toString', readonly [7]], ['toString', unknown], ['deck', string[]], ['deck', number]]
const result63 = fromEntries(pairs40)
declare const pairs41: readonly (['port', readonly [7]] | ['then' | 'port', Item2] | readonly ['name', number | undefined])[]
const result64 = fromEntries(pairs41)
declare const pairs42: [readonly ['', boolean], readonly ['', Action], readonly ['then', Action], readonly ['then', undefined]]
const result65 = fromEntries(pairs42)
declare const pairs43: readonly [['then', (number | undefined)[]], readonly ['then', []], readonly ['then', Date | null | undefined], ['seats', unknown]]
const result66 = fromEntries(pairs43)
declare const pairs44: readonly [readonly [typeof tag, unknown], readonly [typeof tag, (number | undefined)[]], [typeof tag, any]]
const result67 = fromEntries(pairs44)
declare const pairs45: [['valueOf', string | string[]], ['valueOf', Action2], readonly [12, (number | undefined)[]], [12, unknown]]
const result68 = fromEntries(pairs45)
declare const pairs46: readonly [['seats', Promise<string>], ['seats', [string, number]], readonly ['seats', symbol], ['seats', 0], ['seats', Action]]
const result69 = fromEntries(pairs46)
declare const pairs47: readonly (readonly [typeof mark, string] | [typeof mark, Action2] | [typeof mark, 'Oban'])[]
const result70 = fromEntries(pairs47)
declare const pairs48: readonly [['length', 'Oban'], ['length', 'day' | 'night'], ['length', [string, number]], ['length', string[]], ['length', Item]]
const result71 = fromEntries(pairs48)
declare const pairs49: [[12, 'day' | 'night'], readonly ['lastStop', 'Oban'], [12, 'day' | 'night'], readonly ['lastStop', number | undefined], ['lastStop', Promise<string>], ['lastStop', unknown], readonly ['lastStop', readonly [7]], [12, Item3], ['lastStop', Date | null | undefined], readonly [12, Item2], readonly ['lastStop', Map<string, number>], readonly ['lastStop', unknown], readonly [12, Item], readonly [12, any], ['lastStop', ''], readonly ['lastStop', boolean], ['lastStop', string | string[]], [12, undefined], readonly ['lastStop', any], readonly ['lastStop', '']]
const result72 = fromEntries(pairs49)

// @ts-expect-error 1
fromEntries([[]])
// @ts-expect-error 2
fromEntries(['ab'])
// @ts-expect-error 3
fromEntries([[1n, 1]])
// @ts-expect-error 4
fromEntries([[{}, 1]])
// @ts-expect-error 5
fromEntries([[7, 2], []])
type Case6 = Expect<Equal<typeof result, {  }>>
type Case7 = Expect<Equal<typeof result2, { 0: 0 }>>
type Case8 = Expect<Equal<typeof result3, { 0: '' }>>
type Case9 = Expect<Equal<typeof result4, { 1: 85 }>>
type Case10 = Expect<Equal<typeof result5, { deck: 85 }>>
type Case11 = Expect<Equal<typeof result6, { seats: ''; lastStop: 0 }>>
type Case12 = Expect<Equal<typeof result7, { 12: null; '': '' }>>
type Case13 = Expect<Equal<typeof result8, { seats?: [] }>>
type Case14 = Expect<Equal<typeof result9, { port?: RegExp }>>
type Case15 = Expect<Equal<typeof result10, { ''?: 0 }>>
type Case16 = Expect<Equal<typeof result11, { 0: 85 }>>
type Case17 = Expect<Equal<typeof result12, { 1: 85; port: 85 }>>
type Case18 = Expect<Equal<typeof result13, { 1?: bigint }>>
type Case19 = Expect<Equal<typeof result14, { x?: string | string[] }>>
type Case20 = Expect<Equal<typeof result15, { 0?: ''; deck?: '' }>>
type Case21 = Expect<Equal<typeof result16, { toString: true; lastStop: null }>>
type Case22 = Expect<Equal<typeof result17, { x: 0; 'a.b': undefined }>>
type Case23 = Expect<Equal<typeof result18, { 1: true }>>
type Case24 = Expect<Equal<typeof result19, { valueOf: 85; deck: 0; id: null }>>
type Case25 = Expect<Equal<typeof result20, { constructor?: RegExp }>>
type Case26 = Expect<Equal<typeof result21, { name: Promise<string> }>>
type Case27 = Expect<Equal<typeof result22, { name: 'free'; length: null }>>
type Case28 = Expect<Equal<typeof result23, { 'a.b': any }>>
type Case29 = Expect<Equal<typeof result24, { 0?: null; fare?: 7 | null }>>
type Case30 = Expect<Equal<typeof result25, { then: string | number }>>
type Case31 = Expect<Equal<typeof result26, { ''?: Date; id?: 'day' | 'night' | Date }>>
type Case32 = Expect<Equal<typeof result27, { id: false; constructor: 'free' }>>
type Case33 = Expect<Equal<typeof result28, { lastStop: 85; length: '' }>>
type Case34 = Expect<Equal<typeof result29, { x: undefined; port: 0 }>>
type Case35 = Expect<Equal<typeof result30, { length: undefined; 'first-class': number }>>
type Case36 = Expect<Equal<typeof result31, { 0: string[] }>>
type Case37 = Expect<Equal<typeof result32, { ''?: string[] | Date; 12?: string[] | Date }>>
type Case38 = Expect<Equal<typeof result33, { x?: null | readonly number[]; seats?: readonly number[] }>>
type Case39 = Expect<Equal<typeof result34, { 0: true; valueOf: null; constructor: false }>>
type Case40 = Expect<Equal<typeof result35, { toString?: 7 | undefined }>>
type Case41 = Expect<Equal<typeof result36, { 'a.b': 85; port: null; 'first-class': 85 }>>
type Case42 = Expect<Equal<typeof result37, { 12: 'free'; then: false }>>
type Case43 = Expect<Equal<typeof result38, { [mark]: 'free'; valueOf: '' }>>
type Case44 = Expect<Equal<typeof result39, { 12?: true; 'a.b'?: bigint | string }>>
type Case45 = Expect<Equal<typeof result40, { valueOf: unknown }>>
type Case46 = Expect<Equal<typeof result41, { name: false; fare: 85 }>>
type Case47 = Expect<Equal<typeof result42, { id?: [string, number] | [] | string[] }>>
type Case48 = Expect<Equal<typeof result43, { 0: ''; '': readonly [7] }>>
type Case49 = Expect<Equal<typeof result44, { [tag]?: 'Oban' }>>
type Case50 = Expect<Equal<typeof result45, { [mark]: 0; '': null }>>
type Case51 = Expect<Equal<typeof result46, { toString?: symbol; 0?: Item }>>
type Case52 = Expect<Equal<typeof result47, { 'first-class'?: Map<string, number>; lastStop?: readonly [7] }>>
type Case53 = Expect<Equal<typeof result48, { valueOf?: symbol | string | number; name?: string | number }>>
type Case54 = Expect<Equal<typeof result49, { length: string | number; deck: number | undefined; x: false }>>
type Case55 = Expect<Equal<typeof result50, { 'on time': null }>>
type Case56 = Expect<Equal<typeof result51, { [tag]?: readonly [7] | 0 }>>
type Case57 = Expect<Equal<typeof result52, { constructor?: symbol; length?: string[] | 7; id?: string[] | symbol }>>
type Case58 = Expect<Equal<typeof result53, { 1: Item2 }>>
type Case59 = Expect<Equal<typeof result54, { name?: 'Oban' | Action | null }>>
type Case60 = Expect<Equal<typeof result55, { 1: Action2; constructor: 0; fare: undefined }>>
type Case61 = Expect<Equal<typeof result56, { id?: Date | '' | Item3; 'a.b'?: Item3; name?: '' }>>
type Case62 = Expect<Equal<typeof result57, { x: bigint }>>
type Case63 = Expect<Equal<typeof result58, { 'on time'?: string | null | boolean | ''; 12?: string | null | boolean | '' }>>
type Case64 = Expect<Equal<typeof result59, { seats: string | null; length: Map<string, number> }>>
type Case65 = Expect<Equal<typeof result60, { fare: unknown; x: string | null }>>
type Case66 = Expect<Equal<typeof result61, { 'a.b'?: 'Oban' | Action2; deck?: Map<string, number>; lastStop?: 'Oban' }>>
type Case67 = Expect<Equal<typeof result62, { 'first-class'?: Item2; 'on time'?: Item2; ''?: Item2 | Date | null | undefined }>>
type Case68 = Expect<Equal<typeof result63, { toString: unknown; deck: number }>>
type Case69 = Expect<Equal<typeof result64, { name?: number | undefined; port?: readonly [7] | Item2; then?: Item2 }>>
type Case70 = Expect<Equal<typeof result65, { '': Action; then: undefined }>>
type Case71 = Expect<Equal<typeof result66, { then: Date | null | undefined; seats: unknown }>>
type Case72 = Expect<Equal<typeof result67, { [tag]: any }>>
type Case73 = Expect<Equal<typeof result68, { valueOf: Action2; 12: unknown }>>
type Case74 = Expect<Equal<typeof result69, { seats: Action }>>
type Case75 = Expect<Equal<typeof result70, { [mark]?: string | Action2 | 'Oban' }>>
type Case76 = Expect<Equal<typeof result71, { length: Item }>>
type Case77 = Expect<Equal<typeof result72, { 12: undefined; lastStop: '' }>>
