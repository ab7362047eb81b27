// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f0114df22481
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { groupBy } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const items: Set<0>
declare const items2: Set<[]>
declare const items3: ''[]
declare const key: Date
declare const items4: Generator<7>
declare const items5: Set<false>
declare const items6: true[]
declare const key2: undefined
declare const items7: readonly 0[]
declare const key3: null
declare const items8: Set<'Oban'>
declare const key4: bigint
declare const items9: Set<number>
declare const key5: unknown
declare const items10: Iterable<RegExp>
declare const key6: boolean
declare const items11: readonly 'Oban'[]
declare const items12: Generator<0>
declare const key7: 'red' | false
declare const items13: ReadonlySet<string>
declare const items14: readonly [[]]
declare const key8: 'red' | null
declare const items15: Date[]
const result = groupBy(items15, () => 'id')
declare const items16: (readonly [7])[]
declare const items17: number[]
const result2 = groupBy(items17, () => 'x')
declare const items18: Set<Date>
const result3 = groupBy(items18, () => 'id')
const result4 = groupBy(items7, () => 12)
declare const items19: ReadonlySet<(string | null)>
declare const key9: string[]
declare const items20: ('day' | 'night')[]
declare const key10: number | undefined
declare const items21: readonly [boolean]
const result5 = groupBy(items21, () => '')
type Item = { id: number }
declare const items22: Item[]
declare const items23: 7[]
declare const items24: Set<(string | string[])>
const result6 = groupBy(items13, () => 'port')
declare const items25: [][]
declare const items26: Set<7>
declare const items27: readonly [(string | number)]
declare const items28: readonly [string, number][]
declare const items29: readonly [(readonly number[])]
type Action = () => void
declare const items30: Generator<Action>
declare const items31: readonly Map<string, number>[]
declare const items32: (Date | null | undefined)[]
declare const items33: Iterable<(number | undefined)[]>
const result7 = groupBy(items33, () => 1)
declare const key11: number
const result8 = groupBy(items7, () => key11)[7]
type Item2 = { length: number }
declare const items34: readonly [Item2]
const result9 = groupBy(items14, () => key11)[7]
declare const items35: ReadonlySet<''>
const result10 = groupBy(items35, () => key11)[7]
declare const key12: string
const result11 = groupBy(items8, () => key12)['red']
declare const items36: Iterable<bigint>
const result12 = groupBy(items36, () => key11)[7]
declare const items37: readonly (number | undefined)[][]
declare const items38: Set<true>
declare const key13: 12 | ''
const result13 = groupBy(items38, () => key13)
declare const items39: readonly 7[]
const result14 = groupBy(items39, () => Math.random() ? 'x' : 'fare')
declare const items40: string[][]
declare const key14: string | number
const result15 = groupBy(items40, () => key14)[7]
declare const items41: Iterable<7>
const result16 = groupBy(items41, () => key14)[7]
declare const items42: 'Oban'[]
declare const key15: '' | 'seats'
const result17 = groupBy(items42, () => key15)
declare const items43: Iterable<symbol>
const result18 = groupBy(items43, () => Math.random() ? 'x' : 'a.b')
declare const items44: ReadonlySet<RegExp>
const result19 = groupBy(items44, () => key12)['red']
declare const items45: Set<[string, number]>
const result20 = groupBy(items45, () => key12)['red']
declare const items46: readonly [(readonly [7])]
const result21 = groupBy(items46, () => key11)[7]
const result22 = groupBy(items30, () => 'fare')
const result23 = groupBy(items32, () => key12)['red']
const result24 = groupBy(items34, () => 'then')
declare const items47: ReadonlySet<(readonly number[])>
const result25 = groupBy(items47, () => key11)[7]
declare const items48: ReadonlySet<('day' | 'night')>
declare const key16: 1
const result26 = groupBy(items48, () => key16)
declare const items49: readonly (string | string[])[]
const result27 = groupBy(items49, () => key12)['red']
declare const items50: readonly ['']
declare const key17: 'name' | 'first-class'
const result28 = groupBy(items50, () => key17)
declare const items51: readonly number[]
declare const key18: 'deck' | 'seats' | 0
const result29 = groupBy(items51, () => key18)
declare const items52: Set<Promise<string>>
declare const key19: 'toString' | 'x' | 0
const result30 = groupBy(items52, () => key19)
declare const items53: ReadonlySet<Item>
const result31 = groupBy(items53, () => Math.random() ? 1 : 0)
declare const items54: Iterable<string[]>
declare const key20: 'id' | 'constructor' | 12
const result32 = groupBy(items54, () => key20)
declare const items55: Iterable<0>
declare const key21: 'on time' | 'lastStop' | 'length'
const result33 = groupBy(items55, () => key21)
declare const items56: Generator<[]>
const result34 = groupBy(items56, () => Math.random() ? 'a.b' : Math.random() ? 'id' : 'valueOf')
declare const items57: bigint[]
const result35 = groupBy(items57, () => Math.random() ? 'on time' : Math.random() ? 1 : 'first-class')
declare const items58: Generator<(string | null)>
declare const key22: 'then' | 'port' | 'deck'
const result36 = groupBy(items58, () => key22)
type Item3 = { readonly at?: string }
declare const items59: Generator<Item3>
const result37 = groupBy(items59, () => key11)[7]
declare const items60: readonly [(number | undefined)]
declare const key23: 'seats' | 'fare' | 12
const result38 = groupBy(items60, () => key23)
declare const items61: Iterable<(string | number)>
const result39 = groupBy(items61, () => Math.random() ? 'valueOf' : Math.random() ? 'name' : '')
declare const mark: unique symbol
declare const key24: typeof mark | 'id'
const result40 = groupBy(items5, () => key24)
declare const items62: readonly [Map<string, number>]
declare const tag: unique symbol
declare const key25: typeof tag
const result41 = groupBy(items62, () => key25)
type Action2 = (id: number) => string
declare const items63: Set<Action2>
const result42 = groupBy(items63, () => Math.random() ? 0 : Math.random() ? 'constructor' : 12)

// @ts-expect-error 1
groupBy(7, () => 'red')
// @ts-expect-error 2
groupBy(null, () => 'red')
// @ts-expect-error 3
groupBy({ length: 1, 0: 7 }, () => 'red')
// @ts-expect-error 4
groupBy(items, (item: { ward: 1 }) => 'red')
// @ts-expect-error 5
groupBy(items2, (item: { ward: 1 }) => 'red')
// @ts-expect-error 6
groupBy(items, (item: 0, at: number) => 'red')
// @ts-expect-error 7
groupBy(items3, () => key)
// @ts-expect-error 8
groupBy(items4, (item: 7, at: number) => 'red')
// @ts-expect-error 9
groupBy(items5, (item: false, at: number) => 'red')
// @ts-expect-error 10
groupBy(items6, () => key2)
// @ts-expect-error 11
groupBy(items7, () => key3)
// @ts-expect-error 12
groupBy(items8, () => key4)
// @ts-expect-error 13
groupBy(items9, () => key5)
// @ts-expect-error 14
groupBy(items10, () => key6)
// @ts-expect-error 15
groupBy(items11, (item: 'Oban', at: number) => 'red')
// @ts-expect-error 16
groupBy(items12, () => key7)
// @ts-expect-error 17
groupBy(items13, (item: string, at: number) => 'red')
// @ts-expect-error 18
groupBy(items14, () => key8)
type Case19 = Expect<Equal<DebugDeep<typeof result>, { id?: Date[] }>>
// @ts-expect-error 20
groupBy(items16, (item: readonly [7], at: number) => 'red')
type Case21 = Expect<Equal<DebugDeep<typeof result2>, { x?: number[] }>>
type Case22 = Expect<Equal<DebugDeep<typeof result3>, { id?: Date[] }>>
type Case23 = Expect<Equal<DebugDeep<typeof result4>, { 12?: 0[] }>>
// @ts-expect-error 24
groupBy(items19, () => key9)
// @ts-expect-error 25
groupBy(items20, () => key10)
type Case26 = Expect<Equal<DebugDeep<typeof result5>, { ''?: boolean[] }>>
// @ts-expect-error 27
groupBy(items22, (item: Item, at: number) => 'red')
// case: 28
{ groupBy(items23, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
// @ts-expect-error 29
groupBy(items24, (item: string | string[], at: number) => 'red')
// case: 30
{ groupBy(items3, (item) => { type Check = Expect<Equal<typeof item, ''>>; return 1 }) }
type Case31 = Expect<Equal<DebugDeep<typeof result6>, { port?: string[] }>>
// case: 32
{ groupBy(items25, (item) => { type Check = Expect<Equal<typeof item, []>>; return 1 }) }
// case: 33
{ groupBy(items26, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
// @ts-expect-error 34
groupBy(items27, (item: string | number, at: number) => 'red')
// @ts-expect-error 35
groupBy(items28, (item: [string, number], at: number) => 'red')
// @ts-expect-error 36
groupBy(items29, (item: readonly number[], at: number) => 'red')
// @ts-expect-error 37
groupBy(items30, (item: Action, at: number) => 'red')
// @ts-expect-error 38
groupBy(items31, (item: Map<string, number>, at: number) => 'red')
// @ts-expect-error 39
groupBy(items32, (item: Date | null | undefined, at: number) => 'red')
type Case40 = Expect<Equal<DebugDeep<typeof result7>, { 1?: (number | undefined)[][] }>>
type Case41 = Expect<Equal<typeof result8, 0[] | undefined>>
// @ts-expect-error 42
groupBy(items34, (item: Item2, at: number) => 'red')
type Case43 = Expect<Equal<typeof result9, [][] | undefined>>
type Case44 = Expect<Equal<typeof result10, ''[] | undefined>>
type Case45 = Expect<Equal<typeof result11, 'Oban'[] | undefined>>
type Case46 = Expect<Equal<typeof result12, bigint[] | undefined>>
// @ts-expect-error 47
groupBy(items37, (item: (number | undefined)[], at: number) => 'red')
type Case48 = Expect<Equal<DebugDeep<typeof result13>, { 12?: true[]; ''?: true[] }>>
type Case49 = Expect<Equal<DebugDeep<typeof result14>, { fare?: 7[]; x?: 7[] }>>
type Case50 = Expect<Equal<typeof result15, string[][] | undefined>>
type Case51 = Expect<Equal<typeof result16, 7[] | undefined>>
type Case52 = Expect<Equal<DebugDeep<typeof result17>, { ''?: 'Oban'[]; seats?: 'Oban'[] }>>
type Case53 = Expect<Equal<DebugDeep<typeof result18>, { 'a.b'?: symbol[]; x?: symbol[] }>>
type Case54 = Expect<Equal<typeof result19, RegExp[] | undefined>>
type Case55 = Expect<Equal<typeof result20, [string, number][] | undefined>>
type Case56 = Expect<Equal<typeof result21, (readonly [7])[] | undefined>>
type Case57 = Expect<Equal<DebugDeep<typeof result22>, { fare?: Action[] }>>
type Case58 = Expect<Equal<typeof result23, (Date | null | undefined)[] | undefined>>
type Case59 = Expect<Equal<DebugDeep<typeof result24>, { then?: Item2[] }>>
type Case60 = Expect<Equal<typeof result25, (readonly number[])[] | undefined>>
type Case61 = Expect<Equal<DebugDeep<typeof result26>, { 1?: ('day' | 'night')[] }>>
type Case62 = Expect<Equal<typeof result27, (string | string[])[] | undefined>>
type Case63 = Expect<Equal<DebugDeep<typeof result28>, { name?: ''[]; 'first-class'?: ''[] }>>
type Case64 = Expect<Equal<DebugDeep<typeof result29>, { deck?: number[]; seats?: number[]; 0?: number[] }>>
type Case65 = Expect<Equal<DebugDeep<typeof result30>, { toString?: Promise<string>[]; x?: Promise<string>[]; 0?: Promise<string>[] }>>
type Case66 = Expect<Equal<DebugDeep<typeof result31>, { 0?: Item[]; 1?: Item[] }>>
type Case67 = Expect<Equal<DebugDeep<typeof result32>, { id?: string[][]; constructor?: string[][]; 12?: string[][] }>>
type Case68 = Expect<Equal<DebugDeep<typeof result33>, { 'on time'?: 0[]; lastStop?: 0[]; length?: 0[] }>>
type Case69 = Expect<Equal<DebugDeep<typeof result34>, { valueOf?: [][]; id?: [][]; 'a.b'?: [][] }>>
type Case70 = Expect<Equal<DebugDeep<typeof result35>, { 'first-class'?: bigint[]; 1?: bigint[]; 'on time'?: bigint[] }>>
type Case71 = Expect<Equal<DebugDeep<typeof result36>, { then?: (string | null)[]; port?: (string | null)[]; deck?: (string | null)[] }>>
type Case72 = Expect<Equal<typeof result37, Item3[] | undefined>>
type Case73 = Expect<Equal<DebugDeep<typeof result38>, { seats?: (number | undefined)[]; fare?: (number | undefined)[]; 12?: (number | undefined)[] }>>
type Case74 = Expect<Equal<DebugDeep<typeof result39>, { ''?: (string | number)[]; name?: (string | number)[]; valueOf?: (string | number)[] }>>
type Case75 = Expect<Equal<DebugDeep<typeof result40>, { [mark]?: false[]; id?: false[] }>>
type Case76 = Expect<Equal<DebugDeep<typeof result41>, { [tag]?: Map<string, number>[] }>>
type Case77 = Expect<Equal<DebugDeep<typeof result42>, { 12?: Action2[]; constructor?: Action2[]; 0?: Action2[] }>>
