// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 890da29e7bb1
import type { Equal, Expect } from '@type-challenges/utils'
import { all } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const job: string
const result = all([])
declare const job2: Iterable<1>
declare const job3: ArrayLike<1>
declare const job4: Promise<1[]>
declare const job5: 1[] | undefined
declare const job6: Set<Promise<1>>
declare const job7: []
const result2 = all(job7)
declare const job8: 7[]
const result3 = all(job8)
declare const job9: ''
const result4 = all([job9])
declare const job10: 'Oban'
const result5 = all([job10])
declare const job11: [Promise<7>]
const result6 = all(job11)
declare const job12: readonly Promise<''>[]
const result7 = all(job12)
declare const job13: PromiseLike<undefined>[]
const result8 = all(job13)
declare const job14: readonly ('day' | 'night')[]
const result9 = all(job14)
declare const job15: readonly [null, Promise<true>]
const result10 = all(job15)
declare const job16: [PromiseLike<Promise<1>[]> | 0]
const result11 = all(job16)
declare const job17: readonly Promise<Promise<true>>[]
const result12 = all(job17)
declare const job18: [Promise<1>[], ...[string, number][]]
const result13 = all(job18)
declare const job19: PromiseLike<7 | (number | undefined)[]>
const result14 = all([job19])
declare const job20: ['day' | 'night', ...PromiseLike<null>[]]
const result15 = all(job20)
declare const job21: [[string, number], Promise<'day' | 'night'>]
const result16 = all(job21)
declare const job22: PromiseLike<PromiseLike<string | string[]>>[]
const result17 = all(job22)
declare const job23: [PromiseLike<number>, Promise<PromiseLike<7>>]
const result18 = all(job23)
declare const job24: readonly [null | Promise<1>[], Promise<false>]
const result19 = all(job24)
declare const job25: [PromiseLike<PromiseLike<Date> | readonly [7]>]
const result20 = all(job25)
declare const job26: readonly PromiseLike<PromiseLike<Promise<0>>>[]
const result21 = all(job26)
declare const job27: (PromiseLike<Promise<boolean>> | Promise<1>[])[]
const result22 = all(job27)
declare const job28: Promise<Promise<[]>>
const result23 = all([job28, job9])
type Step = { then: string }
declare const job29: Promise<Step | []>
const result24 = all([job29])
declare const job30: [Promise<Promise<bigint>>, ...Promise<string[]>[]]
const result25 = all(job30)
declare const job31: Date
declare const job32: PromiseLike<boolean>
const result26 = all([job31, job32])
type Item = { readonly at?: string }
declare const job33: [Promise<Item>]
const result27 = all(job33)
type Action = () => void
declare const job34: [0, ...PromiseLike<Action>[]]
const result28 = all(job34)
type Action2 = (id: number) => string
declare const job35: Promise<Action2>[]
const result29 = all(job35)
declare const job36: readonly Promise<Promise<bigint> | PromiseLike<Date>>[]
const result30 = all(job36)
type Item2 = { id: number }
declare const job37: readonly [PromiseLike<Item2>]
const result31 = all(job37)
type Later = { value: Promise<1> }
declare const job38: [Later, ...symbol[]]
const result32 = all(job38)
declare const job39: [PromiseLike<readonly [7] | Promise<string[]>>, ...Date[]]
const result33 = all(job39)
type Item3 = { length: number }
declare const job40: [PromiseLike<Promise<Item3>>]
const result34 = all(job40)
declare const job41: [Item | string | null]
const result35 = all(job41)
declare const job42: [Promise<Item | number>]
const result36 = all(job42)
declare const job43: [PromiseLike<Promise<PromiseLike<undefined> | Promise<null>>>]
const result37 = all(job43)
declare const job44: readonly (Promise<1>[] | Promise<Promise<[string, number]>>)[]
const result38 = all(job44)
declare const job45: readonly [Date, Promise<Promise<1>[]>, PromiseLike<Promise<symbol>>]
const result39 = all(job45)
declare const job46: readonly PromiseLike<'' | Promise<Item2>>[]
const result40 = all(job46)
declare const job47: (PromiseLike<Date | null | undefined> | Promise<number | undefined>)[]
const result41 = all(job47)
declare const job48: [PromiseLike<number | undefined | PromiseLike<(number | undefined)[]>>]
const result42 = all(job48)
declare const job49: [[] | PromiseLike<Date>, ...Promise<Promise<(number | undefined)[]>>[]]
const result43 = all(job49)
declare const job50: PromiseLike<PromiseLike<Promise<false>> | Promise<Promise<string | null>>>[]
const result44 = all(job50)
declare const job51: readonly (PromiseLike<Item3> | readonly [7])[]
const result45 = all(job51)
declare const job52: (PromiseLike<Step> | Promise<readonly number[]>)[]
const result46 = all(job52)
declare const job53: Promise<Date>
const result47 = all([job53, job53, job53, job53, job53, job53, job53, job53, job53, job53, job53, job53, job53, job53])
declare const job54: [PromiseLike<undefined>, PromiseLike<Promise<Item2 | 7>>]
const result48 = all(job54)
type Item4 = { name: string; message: string }
declare const job55: [PromiseLike<[]> | PromiseLike<Item4>]
const result49 = all(job55)
declare const job56: Promise<'day' | 'night'>
declare const job57: number | Promise<Promise<symbol>>
const result50 = all([job56, job57])
declare const job58: Promise<string[]>
declare const job59: Item
const result51 = all([job58, job59])
declare const job60: [Date | PromiseLike<string>, ...(PromiseLike<symbol> | Step)[]]
const result52 = all(job60)
declare const job61: [Promise<Promise<number>>, Promise<Promise<PromiseLike<readonly number[]>>>, string | number]
const result53 = all(job61)
declare const job62: [Promise<Date | null | undefined>, 'day' | 'night', PromiseLike<Date> | PromiseLike<Promise<Date>>]
const result54 = all(job62)
declare const job63: [(number | undefined)[] | PromiseLike<Step>, ...Promise<Promise<Date>>[]]
const result55 = all(job63)
declare const job64: Promise<PromiseLike<Promise<Date> | PromiseLike<Item4>>>[]
const result56 = all(job64)
declare const job65: [Promise<PromiseLike<Item3>>, Action2]
const result57 = all(job65)
declare const job66: [PromiseLike<Promise<Item2>>, Promise<PromiseLike<string[]>>, [string, number]]
const result58 = all(job66)
declare const job67: [Promise<PromiseLike<PromiseLike<string> | boolean>>, PromiseLike<Later>]
const result59 = all(job67)
declare const job68: Promise<Promise<PromiseLike<PromiseLike<'day' | 'night'>>>>
declare const job69: Promise<Promise<Promise<Action>>>
const result60 = all([job68, job69])
declare const job70: [Promise<undefined | Action>, Date | Promise<1>[], PromiseLike<PromiseLike<Item>>]
const result61 = all(job70)
declare const job71: [PromiseLike<PromiseLike<'Oban'> | Promise<Action2>>, Promise<PromiseLike<Later>>]
const result62 = all(job71)
declare const job72: PromiseLike<Item4>
declare const job73: bigint
declare const job74: PromiseLike<Promise<Promise<Date>>>
const result63 = all([job72, job73, job74])
declare const job75: readonly [PromiseLike<Promise<Later | Promise<Date>>>, Promise<string | string[]>, PromiseLike<Promise<PromiseLike<Date>>>]
const result64 = all(job75)
declare const job76: Promise<Promise<readonly number[]>>
declare const job77: PromiseLike<PromiseLike<Promise<1>[]>>
declare const job78: PromiseLike<string | null> | [string, number]
const result65 = all([job76, job77, job78])
declare const job79: [Promise<PromiseLike<string | Promise<PromiseLike<true>>>>, Promise<PromiseLike<true> | PromiseLike<PromiseLike<Action2>>>, PromiseLike<Promise<false> | Action>]
const result66 = all(job79)
declare const job80: Promise<PromiseLike<readonly [7]>> | 7
declare const job81: PromiseLike<PromiseLike<PromiseLike<PromiseLike<Item4>>>>
declare const job82: Promise<PromiseLike<string | string[]>> | PromiseLike<Promise<Action2>>
const result67 = all([job80, job81, job82])

// @ts-expect-error 1
all(job)
type Case2 = Expect<Equal<typeof result, Promise<[]>>>
// @ts-expect-error 3
all(job2)
// @ts-expect-error 4
all(job3)
// @ts-expect-error 5
all(job4)
// @ts-expect-error 6
all(job5)
// @ts-expect-error 7
all(job6)
type Case8 = Expect<Equal<typeof result2, Promise<[]>>>
type Case9 = Expect<Equal<typeof result3, Promise<7[]>>>
type Case10 = Expect<Equal<typeof result4, Promise<['']>>>
type Case11 = Expect<Equal<typeof result5, Promise<['Oban']>>>
type Case12 = Expect<Equal<typeof result6, Promise<[7]>>>
type Case13 = Expect<Equal<typeof result7, Promise<''[]>>>
type Case14 = Expect<Equal<typeof result8, Promise<undefined[]>>>
type Case15 = Expect<Equal<typeof result9, Promise<('day' | 'night')[]>>>
type Case16 = Expect<Equal<typeof result10, Promise<[null, true]>>>
type Case17 = Expect<Equal<typeof result11, Promise<[Promise<1>[] | 0]>>>
type Case18 = Expect<Equal<typeof result12, Promise<true[]>>>
type Case19 = Expect<Exactly<typeof result13, Promise<[Promise<1>[], ...[string, number][]]>>>
type Case20 = Expect<Equal<typeof result14, Promise<[7 | (number | undefined)[]]>>>
type Case21 = Expect<Exactly<typeof result15, Promise<['day' | 'night', ...null[]]>>>
type Case22 = Expect<Equal<typeof result16, Promise<[[string, number], 'day' | 'night']>>>
type Case23 = Expect<Equal<typeof result17, Promise<(string | string[])[]>>>
type Case24 = Expect<Equal<typeof result18, Promise<[number, 7]>>>
type Case25 = Expect<Equal<typeof result19, Promise<[null | Promise<1>[], false]>>>
type Case26 = Expect<Equal<typeof result20, Promise<[Date | readonly [7]]>>>
type Case27 = Expect<Equal<typeof result21, Promise<0[]>>>
type Case28 = Expect<Equal<typeof result22, Promise<(boolean | Promise<1>[])[]>>>
type Case29 = Expect<Equal<typeof result23, Promise<[[], '']>>>
type Case30 = Expect<Equal<typeof result24, Promise<[Step | []]>>>
type Case31 = Expect<Exactly<typeof result25, Promise<[bigint, ...string[][]]>>>
type Case32 = Expect<Equal<typeof result26, Promise<[Date, boolean]>>>
type Case33 = Expect<Equal<typeof result27, Promise<[Item]>>>
type Case34 = Expect<Exactly<typeof result28, Promise<[0, ...Action[]]>>>
type Case35 = Expect<Equal<typeof result29, Promise<Action2[]>>>
type Case36 = Expect<Equal<typeof result30, Promise<(bigint | Date)[]>>>
type Case37 = Expect<Equal<typeof result31, Promise<[Item2]>>>
type Case38 = Expect<Exactly<typeof result32, Promise<[Later, ...symbol[]]>>>
type Case39 = Expect<Exactly<typeof result33, Promise<[readonly [7] | string[], ...Date[]]>>>
type Case40 = Expect<Equal<typeof result34, Promise<[Item3]>>>
type Case41 = Expect<Equal<typeof result35, Promise<[Item | string | null]>>>
type Case42 = Expect<Equal<typeof result36, Promise<[Item | number]>>>
type Case43 = Expect<Equal<typeof result37, Promise<[undefined | null]>>>
type Case44 = Expect<Equal<typeof result38, Promise<(Promise<1>[] | [string, number])[]>>>
type Case45 = Expect<Equal<typeof result39, Promise<[Date, Promise<1>[], symbol]>>>
type Case46 = Expect<Equal<typeof result40, Promise<('' | Item2)[]>>>
type Case47 = Expect<Equal<typeof result41, Promise<(Date | null | undefined | number | undefined)[]>>>
type Case48 = Expect<Equal<typeof result42, Promise<[number | undefined | (number | undefined)[]]>>>
type Case49 = Expect<Exactly<typeof result43, Promise<[[] | Date, ...(number | undefined)[][]]>>>
type Case50 = Expect<Equal<typeof result44, Promise<(false | string | null)[]>>>
type Case51 = Expect<Equal<typeof result45, Promise<(Item3 | readonly [7])[]>>>
type Case52 = Expect<Equal<typeof result46, Promise<(Step | readonly number[])[]>>>
type Case53 = Expect<Equal<typeof result47, Promise<[Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>>
type Case54 = Expect<Equal<typeof result48, Promise<[undefined, Item2 | 7]>>>
type Case55 = Expect<Equal<typeof result49, Promise<[[] | Item4]>>>
type Case56 = Expect<Equal<typeof result50, Promise<['day' | 'night', number | symbol]>>>
type Case57 = Expect<Equal<typeof result51, Promise<[string[], Item]>>>
type Case58 = Expect<Exactly<typeof result52, Promise<[Date | string, ...(symbol | Step)[]]>>>
type Case59 = Expect<Equal<typeof result53, Promise<[number, readonly number[], string | number]>>>
type Case60 = Expect<Equal<typeof result54, Promise<[Date | null | undefined, 'day' | 'night', Date]>>>
type Case61 = Expect<Exactly<typeof result55, Promise<[(number | undefined)[] | Step, ...Date[]]>>>
type Case62 = Expect<Equal<typeof result56, Promise<(Date | Item4)[]>>>
type Case63 = Expect<Equal<typeof result57, Promise<[Item3, Action2]>>>
type Case64 = Expect<Equal<typeof result58, Promise<[Item2, string[], [string, number]]>>>
type Case65 = Expect<Equal<typeof result59, Promise<[string | boolean, Later]>>>
type Case66 = Expect<Equal<typeof result60, Promise<['day' | 'night', Action]>>>
type Case67 = Expect<Equal<typeof result61, Promise<[undefined | Action, Date | Promise<1>[], Item]>>>
type Case68 = Expect<Equal<typeof result62, Promise<['Oban' | Action2, Later]>>>
type Case69 = Expect<Equal<typeof result63, Promise<[Item4, bigint, Date]>>>
type Case70 = Expect<Equal<typeof result64, Promise<[Later | Date, string | string[], Date]>>>
type Case71 = Expect<Equal<typeof result65, Promise<[readonly number[], Promise<1>[], string | null | [string, number]]>>>
type Case72 = Expect<Equal<typeof result66, Promise<[string | true, true | Action2, false | Action]>>>
type Case73 = Expect<Equal<typeof result67, Promise<[readonly [7] | 7, Item4, string | string[] | Action2]>>>
