// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 26afa4b026ee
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
declare const items5: symbol[]
declare const key2: bigint
declare const items6: Set<false>
declare const key3: string[]
declare const items7: Set<0>
declare const key4: 'red' | false
declare const items8: Iterable<Date>
declare const key5: unknown
declare const items9: ReadonlySet<number>
declare const key6: Date
declare const items10: Set<'Oban'>
declare const key7: 'red' | null
declare const items11: readonly [RegExp]
declare const items12: Date[]
const result3 = groupBy(items12, () => 0)
declare const items13: true[]
declare const key8: number | undefined
const result4 = groupBy(items13, () => '')
declare const items14: Generator<string[]>
declare const key9: undefined
declare const items15: Set<(readonly [7])>
declare const items16: Set<(string | null)>
declare const items17: ('day' | 'night')[]
declare const items18: Set<(string | number)>
declare const items19: Set<[string, number]>
type Item = { id: number }
declare const items20: Item[]
declare const items21: readonly (number | undefined)[]
declare const key10: boolean
type Action = () => void
declare const items22: Action[]
declare const items23: Iterable<Promise<string>>
declare const items24: Set<(string | string[])>
declare const items25: readonly boolean[]
const result5 = groupBy(items25, () => 'deck')
type Item2 = { length: number }
declare const items26: Item2[]
declare const items27: ''[]
declare const items28: (string | number)[]
const result6 = groupBy(items28, () => 'port')
declare const items29: Set<7>
declare const items30: Set<Promise<string>>
const result7 = groupBy(items30, () => 'then')
const result8 = groupBy(items, () => Math.random() ? 1 : 12)
declare const items31: readonly [(readonly number[])]
declare const key11: string
const result9 = groupBy(items2, () => key11)['red']
declare const items32: Set<(number | undefined)[]>
declare const items33: readonly [Map<string, number>]
declare const items34: Generator<0>
declare const key12: number
const result10 = groupBy(items34, () => key12)[7]
declare const items35: Generator<(readonly number[])>
const result11 = groupBy(items35, () => 'été')
declare const items36: Iterable<(number | undefined)[]>
const result12 = groupBy(items36, () => 1.5)
declare const key13: 'name'
const result13 = groupBy(items13, () => key13)
declare const items37: (readonly [7])[]
const result14 = groupBy(items37, () => key12)[7]
const result15 = groupBy(items10, () => Math.random() ? 'port' : 0)
declare const items38: readonly (Date | null | undefined)[]
const result16 = groupBy(items38, () => '7')
type Item3 = { readonly at?: string }
declare const items39: readonly Item3[]
declare const items40: Iterable<(Date | null | undefined)>
declare const items41: Iterable<symbol>
declare const items42: ReadonlySet<(number | undefined)>
const result17 = groupBy(items42, () => 'length')
declare const items43: false[]
declare const key14: 1.5 | 'a.b'
const result18 = groupBy(items43, () => key14)
declare const items44: Map<string, number>[]
const result19 = groupBy(items44, () => key12)[7]
declare const items45: readonly [Item]
const result20 = groupBy(items45, () => '')
declare const key15: 'id' | 'Id'
const result21 = groupBy(items8, () => key15)
declare const items46: readonly [string[]]
declare const key16: string | number
const result22 = groupBy(items46, () => key16)[7]
declare const items47: readonly [(string | null)]
const result23 = groupBy(items47, () => key11)['red']
declare const items48: readonly [7]
declare const key17: 'toString' | 1.5
const result24 = groupBy(items48, () => key17)
declare const items49: Generator<[string, number]>
const result25 = groupBy(items49, () => Math.random() ? 1 : '_tag')
declare const items50: number[]
declare const key18: 'first-class' | 0 | 'x'
const result26 = groupBy(items50, () => key18)
declare const items51: Generator<('day' | 'night')>
declare const key19: 'Id'
const result27 = groupBy(items51, () => key19)
declare const items52: ReadonlySet<(string | null)>
const result28 = groupBy(items22, () => Math.random() ? 'size' : 'x')
declare const items53: readonly ('day' | 'night')[]
declare const items54: Set<string>
declare const key20: 'valueOf' | 'Id' | 'lastStop'
const result29 = groupBy(items54, () => key20)
declare const items55: readonly (string | string[])[]
declare const key21: 'constructor'
const result30 = groupBy(items55, () => key21)
declare const items56: readonly bigint[]
declare const key22: 'on time' | 'ports' | 'port'
const result31 = groupBy(items56, () => key22)
declare const items57: readonly [symbol]
const result32 = groupBy(items57, () => Math.random() ? 'prototype' : Math.random() ? 'valueOf' : 'fare')
declare const items58: ReadonlySet<RegExp>
declare const mark: unique symbol
declare const tag: unique symbol
declare const key23: typeof mark | typeof tag | '_tag'
const result33 = groupBy(items58, () => key23)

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
groupBy(items8, () => key5)
// @ts-expect-error 14
groupBy(items9, () => key6)
// @ts-expect-error 15
groupBy(items10, () => key7)
// @ts-expect-error 16
groupBy(items11, (item: RegExp, at: number) => 'red')
type Case17 = Expect<Equal<DebugDeep<typeof result3>, { 0?: Date[] }>>
// @ts-expect-error 18
groupBy(items13, () => key8)
type Case19 = Expect<Equal<DebugDeep<typeof result4>, { ''?: true[] }>>
// @ts-expect-error 20
groupBy(items14, () => key9)
// @ts-expect-error 21
groupBy(items15, (item: readonly [7], at: number) => 'red')
// @ts-expect-error 22
groupBy(items16, (item: string | null, at: number) => 'red')
// @ts-expect-error 23
groupBy(items17, (item: 'day' | 'night', at: number) => 'red')
// @ts-expect-error 24
groupBy(items18, (item: string | number, at: number) => 'red')
// @ts-expect-error 25
groupBy(items19, (item: [string, number], at: number) => 'red')
// @ts-expect-error 26
groupBy(items20, (item: Item, at: number) => 'red')
// @ts-expect-error 27
groupBy(items21, () => key10)
// @ts-expect-error 28
groupBy(items22, (item: Action, at: number) => 'red')
// @ts-expect-error 29
groupBy(items23, (item: Promise<string>, at: number) => 'red')
// @ts-expect-error 30
groupBy(items24, (item: string | string[], at: number) => 'red')
type Case31 = Expect<Equal<DebugDeep<typeof result5>, { deck?: boolean[] }>>
// @ts-expect-error 32
groupBy(items26, (item: Item2, at: number) => 'red')
// case: 33
{ groupBy(items27, (item) => { type Check = Expect<Equal<typeof item, ''>>; return 1 }) }
type Case34 = Expect<Equal<DebugDeep<typeof result6>, { port?: (string | number)[] }>>
// case: 35
{ groupBy(items, (item) => { type Check = Expect<Equal<typeof item, []>>; return 1 }) }
// case: 36
{ groupBy(items7, (item) => { type Check = Expect<Equal<typeof item, 0>>; return 1 }) }
// case: 37
{ groupBy(items29, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
type Case38 = Expect<Equal<DebugDeep<typeof result7>, { then?: Promise<string>[] }>>
type Case39 = Expect<Equal<DebugDeep<typeof result8>, { 12?: [][]; 1?: [][] }>>
// @ts-expect-error 40
groupBy(items31, (item: readonly number[], at: number) => 'red')
type Case41 = Expect<Equal<typeof result9, ''[] | undefined>>
// @ts-expect-error 42
groupBy(items32, (item: (number | undefined)[], at: number) => 'red')
// @ts-expect-error 43
groupBy(items33, (item: Map<string, number>, at: number) => 'red')
type Case44 = Expect<Equal<typeof result10, 0[] | undefined>>
type Case45 = Expect<Equal<DebugDeep<typeof result11>, { été?: (readonly number[])[] }>>
type Case46 = Expect<Equal<DebugDeep<typeof result12>, { 1.5?: (number | undefined)[][] }>>
type Case47 = Expect<Equal<DebugDeep<typeof result13>, { name?: true[] }>>
type Case48 = Expect<Equal<typeof result14, (readonly [7])[] | undefined>>
type Case49 = Expect<Equal<DebugDeep<typeof result15>, { 0?: 'Oban'[]; port?: 'Oban'[] }>>
type Case50 = Expect<Equal<DebugDeep<typeof result16>, { '7'?: (Date | null | undefined)[] }>>
// @ts-expect-error 51
groupBy(items39, (item: Item3, at: number) => 'red')
// @ts-expect-error 52
groupBy(items40, (item: Date | null | undefined, at: number) => 'red')
// case: 53
{ groupBy(items41, (item) => { type Check = Expect<Equal<typeof item, symbol>>; return 1 }) }
type Case54 = Expect<Equal<DebugDeep<typeof result17>, { length?: (number | undefined)[] }>>
type Case55 = Expect<Equal<DebugDeep<typeof result18>, { 1.5?: false[]; 'a.b'?: false[] }>>
type Case56 = Expect<Equal<typeof result19, Map<string, number>[] | undefined>>
// case: 57
{ groupBy(items11, (item) => { type Check = Expect<Equal<typeof item, RegExp>>; return 1 }) }
type Case58 = Expect<Equal<DebugDeep<typeof result20>, { ''?: Item[] }>>
// case: 59
{ groupBy(items14, (item) => { type Check = Expect<Equal<typeof item, string[]>>; return 1 }) }
type Case60 = Expect<Equal<DebugDeep<typeof result21>, { id?: Date[]; Id?: Date[] }>>
type Case61 = Expect<Equal<typeof result22, string[][] | undefined>>
type Case62 = Expect<Equal<typeof result23, (string | null)[] | undefined>>
type Case63 = Expect<Equal<DebugDeep<typeof result24>, { toString?: 7[]; 1.5?: 7[] }>>
type Case64 = Expect<Equal<DebugDeep<typeof result25>, { _tag?: [string, number][]; 1?: [string, number][] }>>
type Case65 = Expect<Equal<DebugDeep<typeof result26>, { 'first-class'?: number[]; 0?: number[]; x?: number[] }>>
type Case66 = Expect<Equal<DebugDeep<typeof result27>, { Id?: ('day' | 'night')[] }>>
// case: 67
{ groupBy(items52, (item) => { type Check = Expect<Equal<typeof item, string | null>>; return 1 }) }
type Case68 = Expect<Equal<DebugDeep<typeof result28>, { x?: Action[]; size?: Action[] }>>
// case: 69
{ groupBy(items53, (item) => { type Check = Expect<Equal<typeof item, 'day' | 'night'>>; return 1 }) }
type Case70 = Expect<Equal<DebugDeep<typeof result29>, { valueOf?: string[]; Id?: string[]; lastStop?: string[] }>>
type Case71 = Expect<Equal<DebugDeep<typeof result30>, { constructor?: (string | string[])[] }>>
type Case72 = Expect<Equal<DebugDeep<typeof result31>, { 'on time'?: bigint[]; ports?: bigint[]; port?: bigint[] }>>
type Case73 = Expect<Equal<DebugDeep<typeof result32>, { fare?: symbol[]; valueOf?: symbol[]; prototype?: symbol[] }>>
type Case74 = Expect<Equal<DebugDeep<typeof result33>, { [mark]?: RegExp[]; [tag]?: RegExp[]; _tag?: RegExp[] }>>
