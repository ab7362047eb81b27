// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. dd3d533ee3c4
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { groupBy } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const items: Set<0>
declare const items2: Set<[]>
declare const items3: ''[]
declare const key: Date
declare const items4: Generator<7>
declare const items5: Set<true>
declare const items6: Set<false>
declare const items7: Set<'Oban'>
declare const key2: bigint
declare const items8: Generator<symbol>
declare const key3: null
declare const items9: Iterable<RegExp>
declare const key4: boolean
declare const items10: readonly 'Oban'[]
declare const items11: Iterable<0>
declare const key5: 'red' | false
declare const items12: ReadonlySet<string>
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
declare const key7: string[]
declare const items20: readonly [number]
declare const key8: number | undefined
declare const items21: readonly boolean[]
const result5 = groupBy(items21, () => 1)
declare const items22: readonly [(readonly number[])]
declare const key9: unknown
type Item = { id: number }
declare const items23: Item[]
declare const items24: (string | string[])[]
const result6 = groupBy(items17, () => 12)
declare const items25: ReadonlySet<('day' | 'night')>
declare const key10: undefined
declare const items26: 7[]
type Item2 = { length: number }
declare const items27: Item2[]
const result7 = groupBy(items12, () => 'port')
declare const items28: [][]
declare const key11: number
const result8 = groupBy(items28, () => key11)[7]
type Action = () => void
declare const items29: Set<Action>
declare const items30: Generator<[string, number]>
declare const items31: Set<7>
declare const items32: readonly [(string | number)]
declare const key12: string
const result9 = groupBy(items3, () => key12)['red']
declare const items33: (number | undefined)[][]
declare const items34: Set<''>
declare const key13: ''
const result10 = groupBy(items34, () => key13)
declare const items35: readonly Map<string, number>[]
declare const items36: Generator<(string | number)>
const result11 = groupBy(items36, () => 'fare')
declare const items37: readonly [false]
const result12 = groupBy(items37, () => key11)[7]
declare const items38: readonly 7[]
const result13 = groupBy(items38, () => Math.random() ? 'x' : 'fare')
declare const items39: Iterable<(Date | null | undefined)>
declare const items40: Iterable<7>
declare const key14: string | number
const result14 = groupBy(items40, () => key14)[7]
type Action2 = (id: number) => string
declare const items41: readonly [Action2]
declare const items42: ('day' | 'night')[]
const result15 = groupBy(items42, () => key12)['red']
declare const items43: ReadonlySet<RegExp>
const result16 = groupBy(items43, () => key12)['red']
declare const items44: Set<Map<string, number>>
const result17 = groupBy(items44, () => key11)[7]
declare const items45: Set<[string, number]>
const result18 = groupBy(items45, () => key12)['red']
declare const items46: (number | undefined)[]
const result19 = groupBy(items46, () => key12)['red']
declare const items47: Set<('day' | 'night')>
const result20 = groupBy(items47, () => Math.random() ? 0 : 'deck')
declare const items48: bigint[]
declare const key15: 'first-class' | 0
const result21 = groupBy(items48, () => key15)
declare const items49: Generator<(readonly number[])>
const result22 = groupBy(items49, () => key12)['red']
declare const items50: readonly [(number | undefined)[]]
const result23 = groupBy(items50, () => Math.random() ? 0 : '')
declare const items51: Promise<string>[]
declare const key16: 'valueOf' | 'id'
const result24 = groupBy(items51, () => key16)
declare const key17: 'name' | 'length' | 12
const result25 = groupBy(items18, () => key17)
declare const items52: readonly ['Oban']
declare const key18: 'deck' | 1 | 'id'
const result26 = groupBy(items52, () => key18)
declare const items53: Generator<(Date | null | undefined)>
declare const key19: 0
const result27 = groupBy(items53, () => key19)
declare const items54: ReadonlySet<true>
declare const key20: 'port' | 'x' | 'a.b'
const result28 = groupBy(items54, () => key20)
declare const items55: Iterable<number>
declare const key21: 12 | 'deck' | 'toString'
const result29 = groupBy(items55, () => key21)
const result30 = groupBy(items41, () => 'valueOf')
declare const items56: readonly [(string | string[])]
const result31 = groupBy(items56, () => Math.random() ? 'then' : 'on time')
declare const items57: Iterable<Action>
const result32 = groupBy(items57, () => Math.random() ? 0 : 'x')
declare const key22: 'seats' | 'fare'
const result33 = groupBy(items19, () => key22)
declare const items58: ReadonlySet<Item>
const result34 = groupBy(items58, () => Math.random() ? 1 : 0)
const result35 = groupBy(items, () => Math.random() ? 'toString' : Math.random() ? 'seats' : 'valueOf')
declare const items59: ReadonlySet<[]>
declare const key23: 'toString' | 'length' | 'on time'
const result36 = groupBy(items59, () => key23)
declare const items60: Iterable<'Oban'>
const result37 = groupBy(items60, () => Math.random() ? '' : Math.random() ? 'constructor' : 'a.b')
declare const items61: readonly [[string, number]]
declare const key24: 'lastStop' | 'first-class'
const result38 = groupBy(items61, () => key24)
type Item3 = { readonly at?: string }
declare const items62: readonly Item3[]
const result39 = groupBy(items62, () => key12)['red']
declare const items63: Set<string[]>
declare const mark: unique symbol
declare const key25: typeof mark
const result40 = groupBy(items63, () => key25)
declare const items64: Set<Item2>
declare const key26: 'length' | 'x' | 'fare'
const result41 = groupBy(items64, () => key26)
declare const items65: symbol[]
declare const tag: unique symbol
declare const key27: 'on time' | typeof tag | 1
const result42 = groupBy(items65, () => key27)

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
groupBy(items6, (item: false, at: number) => 'red')
// @ts-expect-error 11
groupBy(items7, () => key2)
// @ts-expect-error 12
groupBy(items8, () => key3)
// @ts-expect-error 13
groupBy(items9, () => key4)
// @ts-expect-error 14
groupBy(items10, (item: 'Oban', at: number) => 'red')
// @ts-expect-error 15
groupBy(items11, () => key5)
// @ts-expect-error 16
groupBy(items12, (item: string, at: number) => 'red')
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
type Case25 = Expect<Equal<DebugDeep<typeof result5>, { 1?: boolean[] }>>
// @ts-expect-error 26
groupBy(items22, () => key9)
// @ts-expect-error 27
groupBy(items23, (item: Item, at: number) => 'red')
// @ts-expect-error 28
groupBy(items24, (item: string | string[], at: number) => 'red')
type Case29 = Expect<Equal<DebugDeep<typeof result6>, { 12?: (readonly [7])[] }>>
// @ts-expect-error 30
groupBy(items25, () => key10)
// case: 31
{ groupBy(items26, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
// @ts-expect-error 32
groupBy(items27, (item: Item2, at: number) => 'red')
// case: 33
{ groupBy(items3, (item) => { type Check = Expect<Equal<typeof item, ''>>; return 1 }) }
type Case34 = Expect<Equal<DebugDeep<typeof result7>, { port?: string[] }>>
type Case35 = Expect<Equal<typeof result8, [][] | undefined>>
// case: 36
{ groupBy(items28, (item) => { type Check = Expect<Equal<typeof item, []>>; return 1 }) }
// @ts-expect-error 37
groupBy(items29, (item: Action, at: number) => 'red')
// @ts-expect-error 38
groupBy(items30, (item: [string, number], at: number) => 'red')
// case: 39
{ groupBy(items31, (item) => { type Check = Expect<Equal<typeof item, 7>>; return 1 }) }
// @ts-expect-error 40
groupBy(items32, (item: string | number, at: number) => 'red')
type Case41 = Expect<Equal<typeof result9, ''[] | undefined>>
// @ts-expect-error 42
groupBy(items33, (item: (number | undefined)[], at: number) => 'red')
type Case43 = Expect<Equal<DebugDeep<typeof result10>, { ''?: ''[] }>>
// @ts-expect-error 44
groupBy(items35, (item: Map<string, number>, at: number) => 'red')
type Case45 = Expect<Equal<DebugDeep<typeof result11>, { fare?: (string | number)[] }>>
type Case46 = Expect<Equal<typeof result12, false[] | undefined>>
type Case47 = Expect<Equal<DebugDeep<typeof result13>, { fare?: 7[]; x?: 7[] }>>
// @ts-expect-error 48
groupBy(items39, (item: Date | null | undefined, at: number) => 'red')
type Case49 = Expect<Equal<typeof result14, 7[] | undefined>>
// @ts-expect-error 50
groupBy(items41, (item: Action2, at: number) => 'red')
type Case51 = Expect<Equal<typeof result15, ('day' | 'night')[] | undefined>>
type Case52 = Expect<Equal<typeof result16, RegExp[] | undefined>>
type Case53 = Expect<Equal<typeof result17, Map<string, number>[] | undefined>>
type Case54 = Expect<Equal<typeof result18, [string, number][] | undefined>>
type Case55 = Expect<Equal<typeof result19, (number | undefined)[] | undefined>>
type Case56 = Expect<Equal<DebugDeep<typeof result20>, { deck?: ('day' | 'night')[]; 0?: ('day' | 'night')[] }>>
type Case57 = Expect<Equal<DebugDeep<typeof result21>, { 'first-class'?: bigint[]; 0?: bigint[] }>>
type Case58 = Expect<Equal<typeof result22, (readonly number[])[] | undefined>>
type Case59 = Expect<Equal<DebugDeep<typeof result23>, { ''?: (number | undefined)[][]; 0?: (number | undefined)[][] }>>
type Case60 = Expect<Equal<DebugDeep<typeof result24>, { valueOf?: Promise<string>[]; id?: Promise<string>[] }>>
type Case61 = Expect<Equal<DebugDeep<typeof result25>, { name?: 0[]; length?: 0[]; 12?: 0[] }>>
type Case62 = Expect<Equal<DebugDeep<typeof result26>, { deck?: 'Oban'[]; 1?: 'Oban'[]; id?: 'Oban'[] }>>
type Case63 = Expect<Equal<DebugDeep<typeof result27>, { 0?: (Date | null | undefined)[] }>>
type Case64 = Expect<Equal<DebugDeep<typeof result28>, { port?: true[]; x?: true[]; 'a.b'?: true[] }>>
type Case65 = Expect<Equal<DebugDeep<typeof result29>, { 12?: number[]; deck?: number[]; toString?: number[] }>>
type Case66 = Expect<Equal<DebugDeep<typeof result30>, { valueOf?: Action2[] }>>
type Case67 = Expect<Equal<DebugDeep<typeof result31>, { 'on time'?: (string | string[])[]; then?: (string | string[])[] }>>
type Case68 = Expect<Equal<DebugDeep<typeof result32>, { x?: Action[]; 0?: Action[] }>>
type Case69 = Expect<Equal<DebugDeep<typeof result33>, { seats?: (string | null)[]; fare?: (string | null)[] }>>
type Case70 = Expect<Equal<DebugDeep<typeof result34>, { 0?: Item[]; 1?: Item[] }>>
type Case71 = Expect<Equal<DebugDeep<typeof result35>, { valueOf?: 0[]; seats?: 0[]; toString?: 0[] }>>
type Case72 = Expect<Equal<DebugDeep<typeof result36>, { toString?: [][]; length?: [][]; 'on time'?: [][] }>>
type Case73 = Expect<Equal<DebugDeep<typeof result37>, { 'a.b'?: 'Oban'[]; constructor?: 'Oban'[]; ''?: 'Oban'[] }>>
type Case74 = Expect<Equal<DebugDeep<typeof result38>, { lastStop?: [string, number][]; 'first-class'?: [string, number][] }>>
type Case75 = Expect<Equal<typeof result39, Item3[] | undefined>>
type Case76 = Expect<Equal<DebugDeep<typeof result40>, { [mark]?: string[][] }>>
type Case77 = Expect<Equal<DebugDeep<typeof result41>, { length?: Item2[]; x?: Item2[]; fare?: Item2[] }>>
type Case78 = Expect<Equal<DebugDeep<typeof result42>, { 'on time'?: symbol[]; [tag]?: symbol[]; 1?: symbol[] }>>
