// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8b9d41416f80
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { groupBy } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const result = groupBy('abc', () => 'red').red
const result2 = groupBy(new Map<1, 2>(), () => 'red').red
declare const items: [][]
declare const items2: Set<''>
declare const key: null
declare const items3: readonly [0]
declare const items4: string[]
declare const items5: Generator<0>
declare const key2: bigint
declare const items6: true[]
declare const key3: 'red' | false
declare const items7: Iterable<Date>
declare const key4: unknown
declare const items8: readonly false[]
declare const items9: Iterable<number>
declare const items10: Set<'Oban'>
declare const key5: 'red' | null
declare const items11: Date[]
const result3 = groupBy(items11, () => 0)
const result4 = groupBy(items6, () => '')
declare const items12: RegExp[]
declare const key6: number | undefined
declare const items13: Set<('day' | 'night')>
declare const key7: Date
declare const items14: ReadonlySet<symbol>
declare const key8: string[]
declare const items15: boolean[]
const result5 = groupBy(items15, () => 1)
declare const items16: (readonly number[])[]
declare const key9: undefined
declare const items17: readonly [(readonly [7])]
declare const items18: readonly [string]
const result6 = groupBy(items18, () => 'x')
declare const items19: readonly [true]
const result7 = groupBy(items19, () => 'a.b')
declare const items20: readonly (number | undefined)[]
declare const key10: boolean
declare const items21: Iterable<Promise<string>>
declare const items22: Set<string[]>
const result8 = groupBy(items22, () => 'toString')
declare const items23: Set<(string | string[])>
type Item = { length: number }
declare const items24: Item[]
declare const items25: ''[]
type Action = () => void
declare const items26: Set<Action>
declare const items27: Generator<[string, number]>
declare const items28: Set<0>
declare const items29: Set<7>
const result9 = groupBy(items, () => Math.random() ? 1 : 12)
declare const items30: readonly symbol[]
const result10 = groupBy(items30, () => 'valueOf')
type Item2 = { id: number }
declare const items31: readonly [Item2]
declare const items32: Set<(number | undefined)[]>
const result11 = groupBy(items32, () => '7')
declare const key11: string
const result12 = groupBy(items2, () => key11)['red']
declare const items33: ReadonlySet<(string | number)>
const result13 = groupBy(items33, () => 'id')
declare const items34: ReadonlySet<Map<string, number>>
type Action2 = (id: number) => string
declare const items35: Action2[]
declare const items36: Generator<(readonly number[])>
const result14 = groupBy(items36, () => 'été')
const result15 = groupBy(items10, () => Math.random() ? 'port' : 0)
declare const items37: Promise<string>[]
declare const key12: number
const result16 = groupBy(items37, () => key12)[7]
type Item3 = { readonly at?: string }
declare const items38: readonly Item3[]
declare const items39: Iterable<('day' | 'night')>
const result17 = groupBy(items39, () => 'constructor')
declare const items40: Iterable<(Date | null | undefined)>
declare const items41: Iterable<symbol>
declare const items42: false[]
declare const key13: 1.5 | 'a.b'
const result18 = groupBy(items42, () => key13)
declare const items43: readonly [RegExp]
const result19 = groupBy(items31, () => '')
const result20 = groupBy(items3, () => Math.random() ? 'then' : 'valueOf')
declare const key14: 'id' | 'Id'
const result21 = groupBy(items7, () => key14)
declare const items44: ReadonlySet<string[]>
declare const items45: readonly [Action]
const result22 = groupBy(items45, () => '_tag')
type Item4 = { name: string; message: string }
declare const items46: Generator<Item4>
declare const items47: (string | string[])[]
declare const key15: string | number
const result23 = groupBy(items47, () => key15)[7]
declare const items48: 7[]
declare const key16: '' | 'prototype' | 'fare'
const result24 = groupBy(items48, () => key16)
declare const items49: number[]
declare const key17: 'first-class' | 0 | 'x'
const result25 = groupBy(items49, () => key17)
declare const key18: 'length'
const result26 = groupBy(items17, () => key18)
declare const items50: readonly (string | null)[]
declare const items51: readonly [(Date | null | undefined)]
const result27 = groupBy(items51, () => key11)['red']
declare const items52: Generator<('day' | 'night')>
declare const items53: Generator<(number | undefined)>
declare const key19: 'deck' | 'Id'
const result28 = groupBy(items53, () => key19)
declare const items54: ReadonlySet<[string, number]>
declare const key20: 'Id' | '7' | 1.5
const result29 = groupBy(items54, () => key20)
declare const items55: readonly bigint[]
declare const key21: 'on time' | 'ports' | 'port'
const result30 = groupBy(items55, () => key21)
declare const key22: 'deck' | 'a.b' | 'name'
const result31 = groupBy(items50, () => key22)
const result32 = groupBy(items38, () => key11)['red']
declare const items56: readonly [Map<string, number>]
declare const key23: '7' | 'lastStop' | 'size'
const result33 = groupBy(items56, () => key23)
declare const items57: ReadonlySet<RegExp>
declare const mark: unique symbol
declare const tag: unique symbol
declare const key24: typeof mark | typeof tag | '_tag'
const result34 = groupBy(items57, () => key24)

// @ts-expect-error 1
groupBy(7, () => 'red')
// @ts-expect-error 2
groupBy(null, () => 'red')
// @ts-expect-error 3
groupBy({ length: 1, 0: 7 }, () => 'red')
type Case4 = Expect<Equal<typeof result, string[] | undefined>>
type Case5 = Expect<Equal<typeof result2, [1, 2][] | undefined>>
// @ts-expect-error 6
groupBy(items, (item: { ward: 1 }) => 'red')
// @ts-expect-error 7
groupBy(items2, () => key)
// @ts-expect-error 8
groupBy(items3, (item: 0, at: number) => 'red')
// @ts-expect-error 9
groupBy(items4, (item: string, at: number) => 'red')
// @ts-expect-error 10
groupBy(items5, () => key2)
// @ts-expect-error 11
groupBy(items6, () => key3)
// @ts-expect-error 12
groupBy(items7, () => key4)
// @ts-expect-error 13
groupBy(items8, (item: false, at: number) => 'red')
// @ts-expect-error 14
groupBy(items9, (item: number, at: number) => 'red')
// @ts-expect-error 15
groupBy(items10, () => key5)
type Case16 = Expect<Equal<DebugDeep<typeof result3>, { 0?: Date[] }>>
type Case17 = Expect<Equal<DebugDeep<typeof result4>, { ''?: true[] }>>
// @ts-expect-error 18
groupBy(items12, () => key6)
// @ts-expect-error 19
groupBy(items13, () => key7)
// @ts-expect-error 20
groupBy(items14, () => key8)
type Case21 = Expect<Equal<DebugDeep<typeof result5>, { 1?: boolean[] }>>
// @ts-expect-error 22
groupBy(items16, () => key9)
// @ts-expect-error 23
groupBy(items17, (item: readonly [7], at: number) => 'red')
type Case24 = Expect<Equal<DebugDeep<typeof result6>, { x?: string[] }>>
type Case25 = Expect<Equal<DebugDeep<typeof result7>, { 'a.b'?: true[] }>>
// @ts-expect-error 26
groupBy(items20, () => key10)
// @ts-expect-error 27
groupBy(items21, (item: Promise<string>, at: number) => 'red')
type Case28 = Expect<Equal<DebugDeep<typeof result8>, { toString?: string[][] }>>
// @ts-expect-error 29
groupBy(items23, (item: string | string[], at: number) => 'red')
// @ts-expect-error 30
groupBy(items24, (item: Item, at: number) => 'red')
// case: 31
{ groupBy(items25, (item) => { type Check = Expect<Equal<typeof item, ''>>; return 1 }) }
// case: 32
{ groupBy(items, (item) => { type Check = Expect<Equal<typeof item, []>>; return 1 }) }
// @ts-expect-error 33
groupBy(items26, (item: Action, at: number) => 'red')
// @ts-expect-error 34
groupBy(items27, (item: [string, number], at: number) => 'red')
// case: 35
{ groupBy(items28, (item) => { type Check = Expect<Equal<typeof item, 0>>; return 1 }) }
// case: 36
{ groupBy(items29, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
type Case37 = Expect<Equal<DebugDeep<typeof result9>, { 12?: [][]; 1?: [][] }>>
type Case38 = Expect<Equal<DebugDeep<typeof result10>, { valueOf?: symbol[] }>>
// @ts-expect-error 39
groupBy(items31, (item: Item2, at: number) => 'red')
type Case40 = Expect<Equal<DebugDeep<typeof result11>, { '7'?: (number | undefined)[][] }>>
type Case41 = Expect<Equal<typeof result12, ''[] | undefined>>
// @ts-expect-error 42
groupBy(items32, (item: (number | undefined)[], at: number) => 'red')
type Case43 = Expect<Equal<DebugDeep<typeof result13>, { id?: (string | number)[] }>>
// @ts-expect-error 44
groupBy(items34, (item: Map<string, number>, at: number) => 'red')
// @ts-expect-error 45
groupBy(items35, (item: Action2, at: number) => 'red')
type Case46 = Expect<Equal<DebugDeep<typeof result14>, { été?: (readonly number[])[] }>>
type Case47 = Expect<Equal<DebugDeep<typeof result15>, { 0?: 'Oban'[]; port?: 'Oban'[] }>>
type Case48 = Expect<Equal<typeof result16, Promise<string>[] | undefined>>
// @ts-expect-error 49
groupBy(items38, (item: Item3, at: number) => 'red')
type Case50 = Expect<Equal<DebugDeep<typeof result17>, { constructor?: ('day' | 'night')[] }>>
// @ts-expect-error 51
groupBy(items40, (item: Date | null | undefined, at: number) => 'red')
// case: 52
{ groupBy(items41, (item) => { type Check = Expect<Equal<typeof item, symbol>>; return 1 }) }
type Case53 = Expect<Equal<DebugDeep<typeof result18>, { 1.5?: false[]; 'a.b'?: false[] }>>
// case: 54
{ groupBy(items43, (item) => { type Check = Expect<Equal<typeof item, RegExp>>; return 1 }) }
type Case55 = Expect<Equal<DebugDeep<typeof result19>, { ''?: Item2[] }>>
type Case56 = Expect<Equal<DebugDeep<typeof result20>, { valueOf?: 0[]; then?: 0[] }>>
type Case57 = Expect<Equal<DebugDeep<typeof result21>, { id?: Date[]; Id?: Date[] }>>
// case: 58
{ groupBy(items44, (item) => { type Check = Expect<Equal<typeof item, string[]>>; return 1 }) }
type Case59 = Expect<Equal<DebugDeep<typeof result22>, { _tag?: Action[] }>>
// @ts-expect-error 60
groupBy(items46, (item: Item4, at: number) => 'red')
type Case61 = Expect<Equal<typeof result23, (string | string[])[] | undefined>>
type Case62 = Expect<Equal<DebugDeep<typeof result24>, { ''?: 7[]; prototype?: 7[]; fare?: 7[] }>>
type Case63 = Expect<Equal<DebugDeep<typeof result25>, { 'first-class'?: number[]; 0?: number[]; x?: number[] }>>
type Case64 = Expect<Equal<DebugDeep<typeof result26>, { length?: (readonly [7])[] }>>
// case: 65
{ groupBy(items50, (item) => { type Check = Expect<Equal<typeof item, string | null>>; return 1 }) }
type Case66 = Expect<Equal<typeof result27, (Date | null | undefined)[] | undefined>>
// case: 67
{ groupBy(items52, (item) => { type Check = Expect<Equal<typeof item, 'day' | 'night'>>; return 1 }) }
type Case68 = Expect<Equal<DebugDeep<typeof result28>, { deck?: (number | undefined)[]; Id?: (number | undefined)[] }>>
type Case69 = Expect<Equal<DebugDeep<typeof result29>, { Id?: [string, number][]; '7'?: [string, number][]; 1.5?: [string, number][] }>>
type Case70 = Expect<Equal<DebugDeep<typeof result30>, { 'on time'?: bigint[]; ports?: bigint[]; port?: bigint[] }>>
type Case71 = Expect<Equal<DebugDeep<typeof result31>, { deck?: (string | null)[]; 'a.b'?: (string | null)[]; name?: (string | null)[] }>>
type Case72 = Expect<Equal<typeof result32, Item3[] | undefined>>
type Case73 = Expect<Equal<DebugDeep<typeof result33>, { '7'?: Map<string, number>[]; lastStop?: Map<string, number>[]; size?: Map<string, number>[] }>>
type Case74 = Expect<Equal<DebugDeep<typeof result34>, { [mark]?: RegExp[]; [tag]?: RegExp[]; _tag?: RegExp[] }>>
