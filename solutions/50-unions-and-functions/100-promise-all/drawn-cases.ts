// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 78bbadcf6d59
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
declare const job7: { 0: 1; length: 1 }
declare const job8: []
const result2 = all(job8)
declare const job9: 7[]
const result3 = all(job9)
declare const job10: ''
const result4 = all([job10])
declare const job11: Promise<0>[]
const result5 = all(job11)
declare const job12: [Promise<7>]
const result6 = all(job12)
declare const job13: [PromiseLike<boolean>]
const result7 = all(job13)
declare const job14: readonly Promise<''>[]
const result8 = all(job14)
declare const job15: readonly ('day' | 'night')[]
const result9 = all(job15)
declare const job16: readonly [null, Promise<true>]
const result10 = all(job16)
declare const job17: [PromiseLike<Promise<1>[]> | 0]
const result11 = all(job17)
declare const job18: [PromiseLike<'Oban'>, ...null[]]
const result12 = all(job18)
declare const job19: readonly Promise<Promise<true>>[]
const result13 = all(job19)
declare const job20: Promise<readonly number[] | Date>
const result14 = all([job20])
declare const job21: [Promise<[]>, ...Promise<number>[]]
const result15 = all(job21)
declare const job22: [null, ...PromiseLike<undefined>[]]
const result16 = all(job22)
declare const job23: [Promise<1>[], ...[string, number][]]
const result17 = all(job23)
declare const job24: readonly [PromiseLike<string | null>]
const result18 = all(job24)
declare const job25: PromiseLike<7 | (number | undefined)[]>
const result19 = all([job25])
declare const job26: null | PromiseLike<Promise<readonly [7]>>
const result20 = all([job26])
declare const job27: [[string, number], Promise<'day' | 'night'>]
const result21 = all(job27)
declare const job28: PromiseLike<PromiseLike<string | string[]>>[]
const result22 = all(job28)
declare const job29: 'day' | 'night'
declare const job30: symbol
const result23 = all([job29, job30])
declare const job31: (PromiseLike<Promise<boolean>> | Promise<1>[])[]
const result24 = all(job31)
declare const job32: Promise<Promise<[]>>
const result25 = all([job32, job10])
type Step = { then: string }
declare const job33: Promise<Step | []>
const result26 = all([job33])
declare const job34: readonly PromiseLike<PromiseLike<Promise<Date>>>[]
const result27 = all(job34)
declare const job35: Promise<Promise<string[] | PromiseLike<string[]>>>[]
const result28 = all(job35)
type Item = { readonly at?: string }
declare const job36: [Promise<Item>]
const result29 = all(job36)
type Action = () => void
declare const job37: [0, ...PromiseLike<Action>[]]
const result30 = all(job37)
declare const job38: readonly Promise<Promise<bigint> | PromiseLike<Date>>[]
const result31 = all(job38)
declare const job39: [PromiseLike<readonly [7] | Promise<string[]>>, ...Date[]]
const result32 = all(job39)
type Item2 = { length: number }
declare const job40: [PromiseLike<Promise<Item2>>]
const result33 = all(job40)
type Later = { value: Promise<1> }
declare const job41: Promise<Later> | Later
const result34 = all([job41])
declare const job42: [Promise<Item | number>]
const result35 = all(job42)
declare const job43: readonly (Promise<1>[] | Promise<Promise<[string, number]>>)[]
const result36 = all(job43)
declare const job44: [number | undefined, ...Promise<Action>[]]
const result37 = all(job44)
declare const job45: readonly [Date, Promise<Promise<1>[]>, PromiseLike<Promise<symbol>>]
const result38 = all(job45)
type Item3 = { id: number }
declare const job46: readonly PromiseLike<'' | Promise<Item3>>[]
const result39 = all(job46)
declare const job47: (PromiseLike<Date | null | undefined> | Promise<number | undefined>)[]
const result40 = all(job47)
declare const job48: [[] | PromiseLike<Date>, ...Promise<Promise<(number | undefined)[]>>[]]
const result41 = all(job48)
declare const job49: readonly (PromiseLike<Item2> | readonly [7])[]
const result42 = all(job49)
declare const job50: [PromiseLike<Promise<Date> | undefined>, ...Promise<(number | undefined)[]>[]]
const result43 = all(job50)
declare const job51: Promise<Date>
const result44 = all([job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51])
declare const job52: [PromiseLike<undefined>, PromiseLike<Promise<Item3 | 7>>]
const result45 = all(job52)
type Item4 = { name: string; message: string }
declare const job53: [PromiseLike<[]> | PromiseLike<Item4>]
const result46 = all(job53)
declare const job54: ['Oban', Promise<PromiseLike<PromiseLike<Date>>>, Promise<Promise<PromiseLike<Date>>>]
const result47 = all(job54)
declare const job55: [Date | PromiseLike<string>, ...(PromiseLike<symbol> | Step)[]]
const result48 = all(job55)
declare const job56: [Promise<Promise<number>>, Promise<Promise<PromiseLike<readonly number[]>>>, string | number]
const result49 = all(job56)
declare const job57: [Promise<Date | null | undefined>, 'day' | 'night', PromiseLike<Date> | PromiseLike<Promise<Date>>]
const result50 = all(job57)
declare const job58: [(number | undefined)[] | PromiseLike<Step>, ...Promise<Promise<Date>>[]]
const result51 = all(job58)
declare const job59: [Promise<bigint | PromiseLike<PromiseLike<Promise<1>[]>>>, ...(PromiseLike<Promise<bigint>> | false)[]]
const result52 = all(job59)
declare const job60: Promise<PromiseLike<Promise<Date> | PromiseLike<Item4>>>[]
const result53 = all(job60)
type Action2 = (id: number) => string
declare const job61: [Promise<PromiseLike<Item2>>, Action2]
const result54 = all(job61)
declare const job62: [PromiseLike<Promise<Item3>>, Promise<PromiseLike<string[]>>, [string, number]]
const result55 = all(job62)
declare const job63: [Promise<PromiseLike<PromiseLike<string> | boolean>>, PromiseLike<Later>]
const result56 = all(job63)
declare const job64: [Promise<Promise<number>> | Promise<Promise<Date>>, string | null | Promise<Step>]
const result57 = all(job64)
declare const job65: PromiseLike<Promise<string[]>>
declare const job66: PromiseLike<bigint>
declare const job67: Promise<readonly number[]>
const result58 = all([job65, job66, job67])
declare const job68: [Promise<PromiseLike<PromiseLike<Later>>>, 'Oban' | PromiseLike<PromiseLike<string | number>>]
const result59 = all(job68)
declare const job69: [PromiseLike<Promise<PromiseLike<Date | null | undefined> | Step>>, 0, Promise<PromiseLike<PromiseLike<0>>>]
const result60 = all(job69)
declare const job70: readonly [Promise<Step> | string | string[], Promise<number>, Item4]
const result61 = all(job70)
declare const job71: [Promise<undefined | Action>, Date | Promise<1>[], PromiseLike<PromiseLike<Item>>]
const result62 = all(job71)
declare const job72: [PromiseLike<PromiseLike<'Oban'> | Promise<Action2>>, Promise<PromiseLike<Later>>]
const result63 = all(job72)
declare const job73: [Promise<PromiseLike<string | Promise<PromiseLike<true>>>>, Promise<PromiseLike<true> | PromiseLike<PromiseLike<Action2>>>, PromiseLike<Promise<false> | Action>]
const result64 = all(job73)
declare const job74: PromiseLike<Item | Promise<Promise<readonly number[]>>>
declare const job75: PromiseLike<false | Promise<Promise<Promise<1>[]>>>
declare const job76: PromiseLike<Promise<Promise<Promise<Date>>>>
const result65 = all([job74, job75, job76])
declare const job77: Promise<PromiseLike<readonly [7]>> | 7
declare const job78: PromiseLike<PromiseLike<PromiseLike<PromiseLike<Item4>>>>
declare const job79: Promise<PromiseLike<string | string[]>> | PromiseLike<Promise<Action2>>
const result66 = all([job77, job78, job79])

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
// @ts-expect-error 8
all(job7)
type Case9 = Expect<Equal<typeof result2, Promise<[]>>>
type Case10 = Expect<Equal<typeof result3, Promise<7[]>>>
type Case11 = Expect<Equal<typeof result4, Promise<['']>>>
type Case12 = Expect<Equal<typeof result5, Promise<0[]>>>
type Case13 = Expect<Equal<typeof result6, Promise<[7]>>>
type Case14 = Expect<Equal<typeof result7, Promise<[boolean]>>>
type Case15 = Expect<Equal<typeof result8, Promise<''[]>>>
type Case16 = Expect<Equal<typeof result9, Promise<('day' | 'night')[]>>>
type Case17 = Expect<Equal<typeof result10, Promise<[null, true]>>>
type Case18 = Expect<Equal<typeof result11, Promise<[Promise<1>[] | 0]>>>
type Case19 = Expect<Exactly<typeof result12, Promise<['Oban', ...null[]]>>>
type Case20 = Expect<Equal<typeof result13, Promise<true[]>>>
type Case21 = Expect<Equal<typeof result14, Promise<[readonly number[] | Date]>>>
type Case22 = Expect<Exactly<typeof result15, Promise<[[], ...number[]]>>>
type Case23 = Expect<Exactly<typeof result16, Promise<[null, ...undefined[]]>>>
type Case24 = Expect<Exactly<typeof result17, Promise<[Promise<1>[], ...[string, number][]]>>>
type Case25 = Expect<Equal<typeof result18, Promise<[string | null]>>>
type Case26 = Expect<Equal<typeof result19, Promise<[7 | (number | undefined)[]]>>>
type Case27 = Expect<Equal<typeof result20, Promise<[null | readonly [7]]>>>
type Case28 = Expect<Equal<typeof result21, Promise<[[string, number], 'day' | 'night']>>>
type Case29 = Expect<Equal<typeof result22, Promise<(string | string[])[]>>>
type Case30 = Expect<Equal<typeof result23, Promise<['day' | 'night', symbol]>>>
type Case31 = Expect<Equal<typeof result24, Promise<(boolean | Promise<1>[])[]>>>
type Case32 = Expect<Equal<typeof result25, Promise<[[], '']>>>
type Case33 = Expect<Equal<typeof result26, Promise<[Step | []]>>>
type Case34 = Expect<Equal<typeof result27, Promise<Date[]>>>
type Case35 = Expect<Equal<typeof result28, Promise<string[][]>>>
type Case36 = Expect<Equal<typeof result29, Promise<[Item]>>>
type Case37 = Expect<Exactly<typeof result30, Promise<[0, ...Action[]]>>>
type Case38 = Expect<Equal<typeof result31, Promise<(bigint | Date)[]>>>
type Case39 = Expect<Exactly<typeof result32, Promise<[readonly [7] | string[], ...Date[]]>>>
type Case40 = Expect<Equal<typeof result33, Promise<[Item2]>>>
type Case41 = Expect<Equal<typeof result34, Promise<[Later]>>>
type Case42 = Expect<Equal<typeof result35, Promise<[Item | number]>>>
type Case43 = Expect<Equal<typeof result36, Promise<(Promise<1>[] | [string, number])[]>>>
type Case44 = Expect<Exactly<typeof result37, Promise<[number | undefined, ...Action[]]>>>
type Case45 = Expect<Equal<typeof result38, Promise<[Date, Promise<1>[], symbol]>>>
type Case46 = Expect<Equal<typeof result39, Promise<('' | Item3)[]>>>
type Case47 = Expect<Equal<typeof result40, Promise<(Date | null | undefined | number | undefined)[]>>>
type Case48 = Expect<Exactly<typeof result41, Promise<[[] | Date, ...(number | undefined)[][]]>>>
type Case49 = Expect<Equal<typeof result42, Promise<(Item2 | readonly [7])[]>>>
type Case50 = Expect<Exactly<typeof result43, Promise<[Date | undefined, ...(number | undefined)[][]]>>>
type Case51 = Expect<Equal<typeof result44, Promise<[Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>>
type Case52 = Expect<Equal<typeof result45, Promise<[undefined, Item3 | 7]>>>
type Case53 = Expect<Equal<typeof result46, Promise<[[] | Item4]>>>
type Case54 = Expect<Equal<typeof result47, Promise<['Oban', Date, Date]>>>
type Case55 = Expect<Exactly<typeof result48, Promise<[Date | string, ...(symbol | Step)[]]>>>
type Case56 = Expect<Equal<typeof result49, Promise<[number, readonly number[], string | number]>>>
type Case57 = Expect<Equal<typeof result50, Promise<[Date | null | undefined, 'day' | 'night', Date]>>>
type Case58 = Expect<Exactly<typeof result51, Promise<[(number | undefined)[] | Step, ...Date[]]>>>
type Case59 = Expect<Exactly<typeof result52, Promise<[bigint | Promise<1>[], ...(bigint | false)[]]>>>
type Case60 = Expect<Equal<typeof result53, Promise<(Date | Item4)[]>>>
type Case61 = Expect<Equal<typeof result54, Promise<[Item2, Action2]>>>
type Case62 = Expect<Equal<typeof result55, Promise<[Item3, string[], [string, number]]>>>
type Case63 = Expect<Equal<typeof result56, Promise<[string | boolean, Later]>>>
type Case64 = Expect<Equal<typeof result57, Promise<[number | Date, string | null | Step]>>>
type Case65 = Expect<Equal<typeof result58, Promise<[string[], bigint, readonly number[]]>>>
type Case66 = Expect<Equal<typeof result59, Promise<[Later, 'Oban' | string | number]>>>
type Case67 = Expect<Equal<typeof result60, Promise<[Date | null | undefined | Step, 0, 0]>>>
type Case68 = Expect<Equal<typeof result61, Promise<[Step | string | string[], number, Item4]>>>
type Case69 = Expect<Equal<typeof result62, Promise<[undefined | Action, Date | Promise<1>[], Item]>>>
type Case70 = Expect<Equal<typeof result63, Promise<['Oban' | Action2, Later]>>>
type Case71 = Expect<Equal<typeof result64, Promise<[string | true, true | Action2, false | Action]>>>
type Case72 = Expect<Equal<typeof result65, Promise<[Item | readonly number[], false | Promise<1>[], Date]>>>
type Case73 = Expect<Equal<typeof result66, Promise<[readonly [7] | 7, Item4, string | string[] | Action2]>>>
