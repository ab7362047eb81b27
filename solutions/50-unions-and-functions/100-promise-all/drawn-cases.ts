// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d9803951c322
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
declare const job9: ''
const result3 = all([job9])
declare const job10: ''[]
const result4 = all(job10)
const result5 = all([job8])
declare const job11: [null]
const result6 = all(job11)
declare const job12: [Date | []]
const result7 = all(job12)
declare const job13: [undefined]
const result8 = all(job13)
declare const job14: readonly []
const result9 = all(job14)
declare const job15: readonly 7[]
const result10 = all(job15)
declare const job16: '' | symbol
const result11 = all([job16])
declare const job17: Promise<number>
const result12 = all([job17])
declare const job18: (7 | Promise<Date>)[]
const result13 = all(job18)
declare const job19: Promise<Promise<true>>[]
const result14 = all(job19)
declare const job20: Promise<[] | undefined>[]
const result15 = all(job20)
declare const job21: (Date | readonly number[])[]
const result16 = all(job21)
declare const job22: PromiseLike<Promise<false>>
const result17 = all([job22])
declare const job23: PromiseLike<string | number>[]
const result18 = all(job23)
declare const job24: 7 | PromiseLike<readonly [7]>
const result19 = all([job24])
declare const job25: readonly Promise<readonly [7]>[]
const result20 = all(job25)
declare const job26: Promise<true> | string | string[]
const result21 = all([job26])
type Item = { length: number }
declare const job27: Item[]
const result22 = all(job27)
declare const job28: (PromiseLike<Promise<Date>> | string)[]
const result23 = all(job28)
declare const job29: Promise<PromiseLike<0> | Promise<1>[]>
const result24 = all([job29])
declare const job30: Promise<readonly [7] | 'day' | 'night'>
const result25 = all([job30])
declare const job31: 0
declare const job32: 'day' | 'night'
const result26 = all([job31, job32])
declare const job33: readonly Promise<Promise<PromiseLike<0>>>[]
const result27 = all(job33)
declare const job34: readonly Promise<PromiseLike<Promise<''>>>[]
const result28 = all(job34)
declare const job35: [Promise<Promise<symbol>>, Promise<1>[] | null]
const result29 = all(job35)
type Step = { then: string }
declare const job36: PromiseLike<Step>
const result30 = all([job36])
type Action = () => void
declare const job37: Promise<Action | Date>
const result31 = all([job37])
declare const job38: [Promise<Promise<bigint>>, ...Promise<string[]>[]]
const result32 = all(job38)
declare const job39: [symbol | string[], ...Promise<PromiseLike<number>>[]]
const result33 = all(job39)
declare const job40: [Promise<boolean>, ...PromiseLike<Promise<readonly [7]>>[]]
const result34 = all(job40)
declare const job41: PromiseLike<Promise<Date>>
const result35 = all([job, job41])
declare const job42: [PromiseLike<undefined>, ...Promise<Date | null | undefined>[]]
const result36 = all(job42)
type Item2 = { readonly at?: string }
declare const job43: [Promise<PromiseLike<Item2>>]
const result37 = all(job43)
declare const job44: [PromiseLike<PromiseLike<'Oban'>>, null, PromiseLike<Promise<1>[]>]
const result38 = all(job44)
declare const job45: readonly PromiseLike<PromiseLike<Promise<Promise<1>[]>> | number>[]
const result39 = all(job45)
type Item3 = { id: number }
declare const job46: readonly PromiseLike<'' | Promise<Item3>>[]
const result40 = all(job46)
declare const job47: Promise<number | undefined> | boolean
declare const job48: PromiseLike<7>
const result41 = all([job47, job48])
declare const job49: PromiseLike<PromiseLike<(number | undefined)[]> | PromiseLike<string | null>>
const result42 = all([job49])
declare const job50: Promise<Date>
const result43 = all([job50, job50, job50, job50, job50, job50, job50, job50, job50, job50, job50, job50, job50, job50])
declare const job51: ['Oban', Promise<Step>, Promise<Promise<Promise<Date>>>]
const result44 = all(job51)
declare const job52: [Promise<PromiseLike<Step>>, ...(number | undefined)[][]]
const result45 = all(job52)
declare const job53: readonly [PromiseLike<Item3>, PromiseLike<PromiseLike<bigint>>]
const result46 = all(job53)
declare const job54: [PromiseLike<'day' | 'night'> | symbol, ...(PromiseLike<false> | Promise<Promise<Date>>)[]]
const result47 = all(job54)
declare const job55: [string | string[], Promise<PromiseLike<0>>, Promise<Promise<Promise<PromiseLike<[string, number]>>>>]
const result48 = all(job55)
declare const job56: [PromiseLike<Item> | Promise<readonly number[]>, Promise<Promise<1>[]>]
const result49 = all(job56)
type Action2 = (id: number) => string
declare const job57: [Promise<Action2> | string | string[], Promise<number | undefined>]
const result50 = all(job57)
declare const job58: [Promise<PromiseLike<Item> | Action2>]
const result51 = all(job58)
declare const job59: [Promise<PromiseLike<Promise<PromiseLike<Date>> | Action2>>, ...true[]]
const result52 = all(job59)
declare const job60: PromiseLike<PromiseLike<'day' | 'night'>> | boolean
declare const job61: PromiseLike<PromiseLike<null>>
const result53 = all([job60, job61])
type Item4 = { name: string; message: string }
declare const job62: readonly (Promise<Item> | Item4)[]
const result54 = all(job62)
declare const job63: readonly [PromiseLike<PromiseLike<[]>>, Promise<[string, number]>, Action2]
const result55 = all(job63)
declare const job64: [PromiseLike<PromiseLike<string | null>>, ...PromiseLike<PromiseLike<Item2>>[]]
const result56 = all(job64)
declare const job65: readonly [PromiseLike<Date>, PromiseLike<PromiseLike<PromiseLike<Promise<1>[]> | Promise<string[]>>>, Promise<null>]
const result57 = all(job65)
type Later = { value: Promise<1> }
declare const job66: [false | Action, Promise<Later>, PromiseLike<Promise<1>[]>]
const result58 = all(job66)
declare const job67: [Promise<'day' | 'night'>, string | number, Promise<PromiseLike<PromiseLike<Later>>>]
const result59 = all(job67)
declare const job68: [PromiseLike<Promise<readonly [7]>>, Promise<number>, Promise<Promise<PromiseLike<Item3> | Promise<1>[]>>]
const result60 = all(job68)
declare const job69: readonly [Promise<PromiseLike<PromiseLike<false>>>, PromiseLike<Item4>, Promise<'Oban'>]
const result61 = all(job69)
declare const job70: [Promise<undefined | Action>, Date | Promise<1>[], PromiseLike<PromiseLike<Item2>>]
const result62 = all(job70)
declare const job71: [PromiseLike<Promise<(number | undefined)[]>>, Promise<PromiseLike<Promise<string | string[]> | Promise<PromiseLike<Item4>>>>]
const result63 = all(job71)
declare const job72: [PromiseLike<PromiseLike<Date>>, Promise<Promise<Step> | string>, PromiseLike<Promise<Promise<PromiseLike<Item>>>>]
const result64 = all(job72)
declare const job73: readonly [PromiseLike<PromiseLike<Promise<1>[]> | Step>, PromiseLike<Promise<Promise<PromiseLike<Date>>>>, PromiseLike<PromiseLike<Step>> | Promise<7>]
const result65 = all(job73)
declare const job74: Promise<Promise<Item2>> | Promise<Promise<undefined>>
declare const job75: PromiseLike<Promise<string | number | PromiseLike<PromiseLike<string[]>>>>
const result66 = all([job74, job75])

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
type Case10 = Expect<Equal<typeof result3, Promise<['']>>>
type Case11 = Expect<Equal<typeof result4, Promise<''[]>>>
type Case12 = Expect<Equal<typeof result5, Promise<[[]]>>>
type Case13 = Expect<Equal<typeof result6, Promise<[null]>>>
type Case14 = Expect<Equal<typeof result7, Promise<[Date | []]>>>
type Case15 = Expect<Equal<typeof result8, Promise<[undefined]>>>
type Case16 = Expect<Equal<typeof result9, Promise<[]>>>
type Case17 = Expect<Equal<typeof result10, Promise<7[]>>>
type Case18 = Expect<Equal<typeof result11, Promise<['' | symbol]>>>
type Case19 = Expect<Equal<typeof result12, Promise<[number]>>>
type Case20 = Expect<Equal<typeof result13, Promise<(7 | Date)[]>>>
type Case21 = Expect<Equal<typeof result14, Promise<true[]>>>
type Case22 = Expect<Equal<typeof result15, Promise<([] | undefined)[]>>>
type Case23 = Expect<Equal<typeof result16, Promise<(Date | readonly number[])[]>>>
type Case24 = Expect<Equal<typeof result17, Promise<[false]>>>
type Case25 = Expect<Equal<typeof result18, Promise<(string | number)[]>>>
type Case26 = Expect<Equal<typeof result19, Promise<[7 | readonly [7]]>>>
type Case27 = Expect<Equal<typeof result20, Promise<(readonly [7])[]>>>
type Case28 = Expect<Equal<typeof result21, Promise<[true | string | string[]]>>>
type Case29 = Expect<Equal<typeof result22, Promise<Item[]>>>
type Case30 = Expect<Equal<typeof result23, Promise<(Date | string)[]>>>
type Case31 = Expect<Equal<typeof result24, Promise<[0 | Promise<1>[]]>>>
type Case32 = Expect<Equal<typeof result25, Promise<[readonly [7] | 'day' | 'night']>>>
type Case33 = Expect<Equal<typeof result26, Promise<[0, 'day' | 'night']>>>
type Case34 = Expect<Equal<typeof result27, Promise<0[]>>>
type Case35 = Expect<Equal<typeof result28, Promise<''[]>>>
type Case36 = Expect<Equal<typeof result29, Promise<[symbol, Promise<1>[] | null]>>>
type Case37 = Expect<Equal<typeof result30, Promise<[Step]>>>
type Case38 = Expect<Equal<typeof result31, Promise<[Action | Date]>>>
type Case39 = Expect<Exactly<typeof result32, Promise<[bigint, ...string[][]]>>>
type Case40 = Expect<Exactly<typeof result33, Promise<[symbol | string[], ...number[]]>>>
type Case41 = Expect<Exactly<typeof result34, Promise<[boolean, ...(readonly [7])[]]>>>
type Case42 = Expect<Equal<typeof result35, Promise<[string, Date]>>>
type Case43 = Expect<Exactly<typeof result36, Promise<[undefined, ...(Date | null | undefined)[]]>>>
type Case44 = Expect<Equal<typeof result37, Promise<[Item2]>>>
type Case45 = Expect<Equal<typeof result38, Promise<['Oban', null, Promise<1>[]]>>>
type Case46 = Expect<Equal<typeof result39, Promise<(Promise<1>[] | number)[]>>>
type Case47 = Expect<Equal<typeof result40, Promise<('' | Item3)[]>>>
type Case48 = Expect<Equal<typeof result41, Promise<[number | undefined | boolean, 7]>>>
type Case49 = Expect<Equal<typeof result42, Promise<[(number | undefined)[] | string | null]>>>
type Case50 = Expect<Equal<typeof result43, Promise<[Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>>
type Case51 = Expect<Equal<typeof result44, Promise<['Oban', Step, Date]>>>
type Case52 = Expect<Exactly<typeof result45, Promise<[Step, ...(number | undefined)[][]]>>>
type Case53 = Expect<Equal<typeof result46, Promise<[Item3, bigint]>>>
type Case54 = Expect<Exactly<typeof result47, Promise<['day' | 'night' | symbol, ...(false | Date)[]]>>>
type Case55 = Expect<Equal<typeof result48, Promise<[string | string[], 0, [string, number]]>>>
type Case56 = Expect<Equal<typeof result49, Promise<[Item | readonly number[], Promise<1>[]]>>>
type Case57 = Expect<Equal<typeof result50, Promise<[Action2 | string | string[], number | undefined]>>>
type Case58 = Expect<Equal<typeof result51, Promise<[Item | Action2]>>>
type Case59 = Expect<Exactly<typeof result52, Promise<[Date | Action2, ...true[]]>>>
type Case60 = Expect<Equal<typeof result53, Promise<['day' | 'night' | boolean, null]>>>
type Case61 = Expect<Equal<typeof result54, Promise<(Item | Item4)[]>>>
type Case62 = Expect<Equal<typeof result55, Promise<[[], [string, number], Action2]>>>
type Case63 = Expect<Exactly<typeof result56, Promise<[string | null, ...Item2[]]>>>
type Case64 = Expect<Equal<typeof result57, Promise<[Date, Promise<1>[] | string[], null]>>>
type Case65 = Expect<Equal<typeof result58, Promise<[false | Action, Later, Promise<1>[]]>>>
type Case66 = Expect<Equal<typeof result59, Promise<['day' | 'night', string | number, Later]>>>
type Case67 = Expect<Equal<typeof result60, Promise<[readonly [7], number, Item3 | Promise<1>[]]>>>
type Case68 = Expect<Equal<typeof result61, Promise<[false, Item4, 'Oban']>>>
type Case69 = Expect<Equal<typeof result62, Promise<[undefined | Action, Date | Promise<1>[], Item2]>>>
type Case70 = Expect<Equal<typeof result63, Promise<[(number | undefined)[], string | string[] | Item4]>>>
type Case71 = Expect<Equal<typeof result64, Promise<[Date, Step | string, Item]>>>
type Case72 = Expect<Equal<typeof result65, Promise<[Promise<1>[] | Step, Date, Step | 7]>>>
type Case73 = Expect<Equal<typeof result66, Promise<[Item2 | undefined, string | number | string[]]>>>
