// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 93f1fa14dc39
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { groupBy } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const items: Set<0>
declare const items2: Set<[]>
declare const items3: ''[]
declare const key: Date
declare const items4: Generator<7>
declare const items5: Set<true>
declare const items6: string[]
declare const items7: Set<false>
declare const items8: Generator<symbol>
declare const key2: null
declare const items9: Iterable<RegExp>
declare const key3: boolean
declare const items10: readonly 'Oban'[]
declare const items11: Iterable<0>
declare const key4: 'red' | false
declare const items12: Generator<'Oban'>
declare const key5: string[]
declare const items13: Date[]
const result = groupBy(items13, () => 'id')
declare const items14: readonly [string[]]
declare const items15: number[]
const result2 = groupBy(items15, () => 'x')
declare const items16: Set<Date>
const result3 = groupBy(items16, () => 'id')
declare const items17: Set<(readonly [7])>
declare const key6: 'red' | null
declare const items18: readonly 0[]
const result4 = groupBy(items18, () => 12)
declare const items19: readonly (string | null)[]
declare const key7: bigint
declare const items20: readonly [number]
declare const key8: number | undefined
declare const items21: readonly [(readonly number[])]
declare const key9: unknown
declare const items22: (string | string[])[]
const result5 = groupBy(items17, () => 12)
declare const items23: ReadonlySet<('day' | 'night')>
declare const key10: undefined
declare const items24: 7[]
declare const items25: [][]
type Action = () => void
declare const items26: Set<Action>
declare const items27: Generator<(string | number)>
declare const items28: Set<7>
declare const items29: readonly [string, number][]
declare const items30: (number | undefined)[][]
type Item = { id: number }
declare const items31: readonly [Item]
declare const items32: readonly Map<string, number>[]
declare const items33: Iterable<(number | undefined)[]>
const result6 = groupBy(items33, () => 1)
declare const items34: readonly [[]]
declare const key11: number
const result7 = groupBy(items34, () => key11)[7]
type Action2 = (id: number) => string
declare const items35: Action2[]
declare const items36: ReadonlySet<''>
const result8 = groupBy(items36, () => key11)[7]
declare const items37: Set<RegExp>
declare const key12: string
const result9 = groupBy(items37, () => key12)['red']
declare const items38: readonly [(number | undefined)]
const result10 = groupBy(items38, () => 'port')
declare const items39: Generator<number>
const result11 = groupBy(items39, () => key11)[7]
declare const items40: readonly [Date]
declare const key13: 12 | ''
const result12 = groupBy(items5, () => key13)
type Item2 = { name: string; message: string }
declare const items41: Item2[]
declare const items42: readonly 7[]
const result13 = groupBy(items42, () => Math.random() ? 'x' : 'fare')
declare const items43: string[][]
declare const key14: string | number
const result14 = groupBy(items43, () => key14)[7]
declare const items44: Generator<string>
declare const key15: 0
const result15 = groupBy(items44, () => key15)
declare const items45: Iterable<(Date | null | undefined)>
declare const items46: Iterable<symbol>
type Item3 = { readonly at?: string }
declare const items47: ReadonlySet<Item3>
declare const items48: Set<[string, number]>
const result16 = groupBy(items48, () => key12)['red']
const result17 = groupBy(items12, () => Math.random() ? 'then' : 'deck')
declare const items49: ReadonlySet<string[]>
declare const items50: ReadonlySet<boolean>
declare const key16: 'id' | 0
const result18 = groupBy(items50, () => key16)
const result19 = groupBy(items21, () => key11)[7]
declare const items51: (Date | null | undefined)[]
const result20 = groupBy(items51, () => key12)['red']
declare const items52: readonly [('day' | 'night')]
const result21 = groupBy(items52, () => key12)['red']
declare const items53: readonly (string | string[])[]
const result22 = groupBy(items53, () => key12)['red']
declare const items54: Iterable<(string | null)>
const result23 = groupBy(items54, () => Math.random() ? 'toString' : '')
declare const items55: readonly [Promise<string>]
const result24 = groupBy(items55, () => Math.random() ? 'fare' : 'then')
declare const items56: Action[]
declare const items57: Iterable<Map<string, number>>
const result25 = groupBy(items57, () => key14)[7]
declare const items58: Generator<('day' | 'night')>
declare const items59: readonly [Action2]
const result26 = groupBy(items59, () => 'valueOf')
declare const items60: readonly symbol[]
const result27 = groupBy(items60, () => Math.random() ? '' : Math.random() ? 'x' : 'then')
declare const key17: 'on time' | 'lastStop' | 'length'
const result28 = groupBy(items11, () => key17)
declare const items61: readonly (string | number)[]
declare const key18: 'length' | 0 | 'then'
const result29 = groupBy(items61, () => key18)
declare const items62: readonly bigint[]
const result30 = groupBy(items62, () => Math.random() ? 'name' : Math.random() ? 'seats' : 'a.b')
const result31 = groupBy(items41, () => key11)[7]
const result32 = groupBy(items47, () => Math.random() ? 1 : 0)
declare const tag: unique symbol
declare const key19: typeof tag | 'port' | 1
const result33 = groupBy(items56, () => key19)
declare const items63: readonly [false]
declare const mark: unique symbol
declare const key20: 'constructor' | 'first-class' | typeof mark
const result34 = groupBy(items63, () => key20)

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
groupBy(items5, (item: true, at: number) => 'red')
// @ts-expect-error 10
groupBy(items6, (item: string, at: number) => 'red')
// @ts-expect-error 11
groupBy(items7, (item: false, at: number) => 'red')
// @ts-expect-error 12
groupBy(items8, () => key2)
// @ts-expect-error 13
groupBy(items9, () => key3)
// @ts-expect-error 14
groupBy(items10, (item: 'Oban', at: number) => 'red')
// @ts-expect-error 15
groupBy(items11, () => key4)
// @ts-expect-error 16
groupBy(items12, () => key5)
type Case17 = Expect<Equal<DebugDeep<typeof result>, { id?: Date[] }>>
// @ts-expect-error 18
groupBy(items14, (item: string[], at: number) => 'red')
type Case19 = Expect<Equal<DebugDeep<typeof result2>, { x?: number[] }>>
type Case20 = Expect<Equal<DebugDeep<typeof result3>, { id?: Date[] }>>
// @ts-expect-error 21
groupBy(items17, () => key6)
type Case22 = Expect<Equal<DebugDeep<typeof result4>, { 12?: 0[] }>>
// @ts-expect-error 23
groupBy(items19, () => key7)
// @ts-expect-error 24
groupBy(items20, () => key8)
// @ts-expect-error 25
groupBy(items21, () => key9)
// @ts-expect-error 26
groupBy(items22, (item: string | string[], at: number) => 'red')
type Case27 = Expect<Equal<DebugDeep<typeof result5>, { 12?: (readonly [7])[] }>>
// @ts-expect-error 28
groupBy(items23, () => key10)
// case: 29
{ groupBy(items24, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
// case: 30
{ groupBy(items3, (item) => { type Check = Expect<Equal<typeof item, ''>>; return 1 }) }
// case: 31
{ groupBy(items25, (item) => { type Check = Expect<Equal<typeof item, []>>; return 1 }) }
// @ts-expect-error 32
groupBy(items26, (item: Action, at: number) => 'red')
// @ts-expect-error 33
groupBy(items27, (item: string | number, at: number) => 'red')
// case: 34
{ groupBy(items28, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
// @ts-expect-error 35
groupBy(items29, (item: [string, number], at: number) => 'red')
// case: 36
{ groupBy(items2, (item) => { type Check = Expect<Equal<typeof item, []>>; return 1 }) }
// @ts-expect-error 37
groupBy(items30, (item: (number | undefined)[], at: number) => 'red')
// @ts-expect-error 38
groupBy(items31, (item: Item, at: number) => 'red')
// @ts-expect-error 39
groupBy(items32, (item: Map<string, number>, at: number) => 'red')
type Case40 = Expect<Equal<DebugDeep<typeof result6>, { 1?: (number | undefined)[][] }>>
type Case41 = Expect<Equal<typeof result7, [][] | undefined>>
// @ts-expect-error 42
groupBy(items35, (item: Action2, at: number) => 'red')
type Case43 = Expect<Equal<typeof result8, ''[] | undefined>>
type Case44 = Expect<Equal<typeof result9, RegExp[] | undefined>>
type Case45 = Expect<Equal<DebugDeep<typeof result10>, { port?: (number | undefined)[] }>>
type Case46 = Expect<Equal<typeof result11, number[] | undefined>>
// case: 47
{ groupBy(items40, (item) => { type Check = Expect<Equal<typeof item, Date>>; return 1 }) }
type Case48 = Expect<Equal<DebugDeep<typeof result12>, { 12?: true[]; ''?: true[] }>>
// @ts-expect-error 49
groupBy(items41, (item: Item2, at: number) => 'red')
type Case50 = Expect<Equal<DebugDeep<typeof result13>, { fare?: 7[]; x?: 7[] }>>
type Case51 = Expect<Equal<typeof result14, string[][] | undefined>>
type Case52 = Expect<Equal<DebugDeep<typeof result15>, { 0?: string[] }>>
// @ts-expect-error 53
groupBy(items45, (item: Date | null | undefined, at: number) => 'red')
// case: 54
{ groupBy(items46, (item) => { type Check = Expect<Equal<typeof item, symbol>>; return 1 }) }
// @ts-expect-error 55
groupBy(items47, (item: Item3, at: number) => 'red')
type Case56 = Expect<Equal<typeof result16, [string, number][] | undefined>>
type Case57 = Expect<Equal<DebugDeep<typeof result17>, { deck?: 'Oban'[]; then?: 'Oban'[] }>>
// case: 58
{ groupBy(items49, (item) => { type Check = Expect<Equal<typeof item, string[]>>; return 1 }) }
type Case59 = Expect<Equal<DebugDeep<typeof result18>, { id?: boolean[]; 0?: boolean[] }>>
type Case60 = Expect<Equal<typeof result19, (readonly number[])[] | undefined>>
type Case61 = Expect<Equal<typeof result20, (Date | null | undefined)[] | undefined>>
type Case62 = Expect<Equal<typeof result21, ('day' | 'night')[] | undefined>>
type Case63 = Expect<Equal<typeof result22, (string | string[])[] | undefined>>
type Case64 = Expect<Equal<DebugDeep<typeof result23>, { ''?: (string | null)[]; toString?: (string | null)[] }>>
type Case65 = Expect<Equal<DebugDeep<typeof result24>, { then?: Promise<string>[]; fare?: Promise<string>[] }>>
// case: 66
{ groupBy(items19, (item) => { type Check = Expect<Equal<typeof item, string | null>>; return 1 }) }
// case: 67
{ groupBy(items56, (item) => { type Check = Expect<Equal<typeof item, Action>>; return 1 }) }
type Case68 = Expect<Equal<typeof result25, Map<string, number>[] | undefined>>
// case: 69
{ groupBy(items58, (item) => { type Check = Expect<Equal<typeof item, 'day' | 'night'>>; return 1 }) }
type Case70 = Expect<Equal<DebugDeep<typeof result26>, { valueOf?: Action2[] }>>
type Case71 = Expect<Equal<DebugDeep<typeof result27>, { then?: symbol[]; x?: symbol[]; ''?: symbol[] }>>
type Case72 = Expect<Equal<DebugDeep<typeof result28>, { 'on time'?: 0[]; lastStop?: 0[]; length?: 0[] }>>
type Case73 = Expect<Equal<DebugDeep<typeof result29>, { length?: (string | number)[]; 0?: (string | number)[]; then?: (string | number)[] }>>
type Case74 = Expect<Equal<DebugDeep<typeof result30>, { 'a.b'?: bigint[]; seats?: bigint[]; name?: bigint[] }>>
type Case75 = Expect<Equal<typeof result31, Item2[] | undefined>>
type Case76 = Expect<Equal<DebugDeep<typeof result32>, { 0?: Item3[]; 1?: Item3[] }>>
type Case77 = Expect<Equal<DebugDeep<typeof result33>, { [tag]?: Action[]; port?: Action[]; 1?: Action[] }>>
type Case78 = Expect<Equal<DebugDeep<typeof result34>, { constructor?: false[]; 'first-class'?: false[]; [mark]?: false[] }>>
