// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b448dc540d02
import type { Equal, Expect } from '@type-challenges/utils'
import { all } from './template'

declare const job: string
const result = all([])
declare const job2: Iterable<1>
declare const job3: ArrayLike<1>
declare const job4: Promise<1[]>
declare const job5: []
const result2 = all(job5)
declare const job6: 0[]
const result3 = all(job6)
declare const job7: ''
const result4 = all([job7])
declare const job8: ['']
const result5 = all(job8)
declare const job9: ['Oban']
const result6 = all(job9)
declare const job10: bigint[]
const result7 = all(job10)
declare const job11: Promise<0>[]
const result8 = all(job11)
declare const job12: Promise<string[]>[]
const result9 = all(job12)
declare const job13: [readonly number[]]
const result10 = all(job13)
declare const job14: Promise<undefined>[]
const result11 = all(job14)
declare const job15: PromiseLike<false>
const result12 = all([job15])
declare const job16: readonly PromiseLike<7>[]
const result13 = all(job16)
declare const job17: readonly [string, number][]
const result14 = all(job17)
declare const job18: [Promise<Date> | readonly [7]]
const result15 = all(job18)
declare const job19: (PromiseLike<Date> | boolean)[]
const result16 = all(job19)
declare const job20: [PromiseLike<number | undefined>]
const result17 = all(job20)
declare const job21: [Promise<number> | Promise<string>]
const result18 = all(job21)
type Item = { length: number }
declare const job22: [Item]
const result19 = all(job22)
declare const job23: [Promise<Promise<PromiseLike<symbol>>>]
const result20 = all(job23)
declare const job24: readonly (Promise<1>[] | Promise<[]>)[]
const result21 = all(job24)
declare const job25: [Promise<PromiseLike<null> | Promise<1>[]>]
const result22 = all(job25)
declare const job26: readonly Promise<PromiseLike<Promise<''>>>[]
const result23 = all(job26)
declare const job27: [PromiseLike<PromiseLike<[]>>, string | null]
const result24 = all(job27)
declare const job28: Promise<Promise<Promise<string | string[]>>>
const result25 = all([job28])
declare const job29: [Date, Promise<Date>, PromiseLike<Promise<0>>]
const result26 = all(job29)
declare const job30: (PromiseLike<Promise<boolean>> | Promise<1>[])[]
const result27 = all(job30)
declare const job31: readonly Promise<PromiseLike<PromiseLike<bigint>>>[]
const result28 = all(job31)
declare const job32: Promise<Promise<[]>>
declare const job33: symbol
const result29 = all([job32, job33])
declare const job34: PromiseLike<''> | PromiseLike<(number | undefined)[]>
const result30 = all([job34])
type Action = () => void
declare const job35: Promise<PromiseLike<Action>>
const result31 = all([job35])
declare const job36: Promise<PromiseLike<PromiseLike<PromiseLike<undefined>>>>
const result32 = all([job36])
declare const job37: readonly [Date | PromiseLike<number>, Promise<Promise<Date>>]
const result33 = all(job37)
declare const job38: [PromiseLike<7> | Promise<Item>]
const result34 = all(job38)
type Item2 = { id: number }
declare const job39: PromiseLike<[string, number]> | Item2
const result35 = all([job39])
type Step = { then: string }
declare const job40: [Promise<Step>, PromiseLike<'Oban'>]
const result36 = all(job40)
declare const job41: [PromiseLike<Step> | [string, number]]
const result37 = all(job41)
declare const job42: Promise<'day' | 'night'> | PromiseLike<Action>
const result38 = all([job42])
declare const job43: [Promise<Promise<1>[]> | Promise<1>[], PromiseLike<Promise<Promise<1>[]>>]
const result39 = all(job43)
declare const job44: readonly [[] | string[], PromiseLike<PromiseLike<PromiseLike<Promise<0>>>>]
const result40 = all(job44)
type Later = { value: Promise<1> }
declare const job45: (string | number | PromiseLike<Later>)[]
const result41 = all(job45)
declare const job46: (Promise<PromiseLike<Later>> | boolean)[]
const result42 = all(job46)
declare const job47: [PromiseLike<Promise<Promise<PromiseLike<Item2>>>>]
const result43 = all(job47)
declare const job48: PromiseLike<PromiseLike<Step | Promise<Step>>>[]
const result44 = all(job48)
declare const job49: [Promise<7 | PromiseLike<Date>>, PromiseLike<boolean> | Promise<Promise<1>[]>]
const result45 = all(job49)
declare const job50: (number | undefined | Promise<PromiseLike<Action>>)[]
const result46 = all(job50)
declare const job51: Promise<Date>
const result47 = all([job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51, job51])
type Action2 = (id: number) => string
declare const job52: readonly (Promise<Action2> | Promise<1>[])[]
const result48 = all(job52)
declare const job53: PromiseLike<true>
declare const job54: PromiseLike<PromiseLike<number | undefined>>
const result49 = all([job53, job54])
declare const job55: readonly [Promise<Promise<string>>, Promise<Promise<Promise<1>[]> | PromiseLike<number>>]
const result50 = all(job55)
type Item3 = { readonly at?: string }
declare const job56: Date
declare const job57: Promise<Promise<Item3>>
const result51 = all([job56, job57])
declare const job58: Promise<Promise<1>[]>
declare const job59: Action2
const result52 = all([job58, job59])
declare const job60: [PromiseLike<undefined>, PromiseLike<Promise<Item3 | 7>>]
const result53 = all(job60)
declare const job61: [[string, number] | Promise<Promise<string | null>>, Promise<PromiseLike<symbol>>, Promise<Date>]
const result54 = all(job61)
declare const job62: [Promise<Promise<string | number>>, string[], PromiseLike<PromiseLike<PromiseLike<Promise<1>[]>>>]
const result55 = all(job62)
declare const job63: readonly [PromiseLike<Promise<string[]> | bigint>, PromiseLike<Step>]
const result56 = all(job63)
declare const job64: Promise<Promise<string>>
declare const job65: PromiseLike<Item>
const result57 = all([job64, job65])
declare const job66: [PromiseLike<Promise<Later>>, 'Oban', Promise<number | undefined>]
const result58 = all(job66)
declare const job67: [PromiseLike<PromiseLike<Promise<null>>>, PromiseLike<Promise<boolean>>, Action]
const result59 = all(job67)
declare const job68: PromiseLike<PromiseLike<readonly [7]>>
declare const job69: PromiseLike<PromiseLike<readonly number[]>>
const result60 = all([job68, job69])
declare const job70: [Promise<Promise<PromiseLike<(number | undefined)[]>>>, Promise<Promise<false> | Promise<1>[]>, PromiseLike<Promise<Date>>]
const result61 = all(job70)
declare const job71: [Promise<Promise<Promise<string | string[]>>>, undefined | Promise<PromiseLike<Date>>, PromiseLike<PromiseLike<readonly [7]>>]
const result62 = all(job71)
declare const job72: [PromiseLike<PromiseLike<Action | Promise<Promise<Action>>>>, [], Promise<Action2>]
const result63 = all(job72)
declare const job73: PromiseLike<Promise<Date | null | undefined>>
declare const job74: Promise<PromiseLike<readonly number[]>> | Step
const result64 = all([job73, job74])
declare const job75: Promise<PromiseLike<string | null>>
declare const job76: Promise<Promise<Item>>
declare const job77: 7 | Promise<null>
const result65 = all([job75, job76, job77])
declare const job78: readonly [Promise<Later> | PromiseLike<PromiseLike<Date>>, Step | (number | undefined)[], Later]
const result66 = all(job78)
declare const job79: Promise<string[]>
declare const job80: PromiseLike<Item3>
declare const job81: Promise<Promise<Action>>
const result67 = all([job79, job80, job81])
declare const job82: Promise<false>
declare const job83: PromiseLike<PromiseLike<Date> | PromiseLike<'day' | 'night'>>
declare const job84: PromiseLike<PromiseLike<Item2>>
const result68 = all([job82, job83, job84])
declare const job85: Promise<PromiseLike<Promise<[string, number]> | Promise<Action2>>>
declare const job86: Promise<PromiseLike<Date>>
declare const job87: 0 | readonly [7]
const result69 = all([job85, job86, job87])
declare const job88: readonly [Promise<Promise<PromiseLike<Action2>>>, PromiseLike<Promise<number>>, Promise<PromiseLike<Later | string | number>>]
const result70 = all(job88)
declare const job89: PromiseLike<Promise<Promise<Date | null | undefined>>>
declare const job90: PromiseLike<PromiseLike<true> | Promise<Promise<Later>>>
const result71 = all([job89, job5, job90])
declare const job91: [Promise<Promise<string | number | 'day' | 'night'>>, PromiseLike<Date> | PromiseLike<PromiseLike<Date>>, PromiseLike<Promise<PromiseLike<Step> | Promise<string | null>>>]
const result72 = all(job91)

// @ts-expect-error 1
all(job)
type Case2 = Expect<Equal<typeof result, Promise<[]>>>
// @ts-expect-error 3
all(job2)
// @ts-expect-error 4
all(job3)
// @ts-expect-error 5
all(job4)
type Case6 = Expect<Equal<typeof result2, Promise<[]>>>
type Case7 = Expect<Equal<typeof result3, Promise<0[]>>>
type Case8 = Expect<Equal<typeof result4, Promise<['']>>>
type Case9 = Expect<Equal<typeof result5, Promise<['']>>>
type Case10 = Expect<Equal<typeof result6, Promise<['Oban']>>>
type Case11 = Expect<Equal<typeof result7, Promise<bigint[]>>>
type Case12 = Expect<Equal<typeof result8, Promise<0[]>>>
type Case13 = Expect<Equal<typeof result9, Promise<string[][]>>>
type Case14 = Expect<Equal<typeof result10, Promise<[readonly number[]]>>>
type Case15 = Expect<Equal<typeof result11, Promise<undefined[]>>>
type Case16 = Expect<Equal<typeof result12, Promise<[false]>>>
type Case17 = Expect<Equal<typeof result13, Promise<7[]>>>
type Case18 = Expect<Equal<typeof result14, Promise<[string, number][]>>>
type Case19 = Expect<Equal<typeof result15, Promise<[Date | readonly [7]]>>>
type Case20 = Expect<Equal<typeof result16, Promise<(Date | boolean)[]>>>
type Case21 = Expect<Equal<typeof result17, Promise<[number | undefined]>>>
type Case22 = Expect<Equal<typeof result18, Promise<[number | string]>>>
type Case23 = Expect<Equal<typeof result19, Promise<[Item]>>>
type Case24 = Expect<Equal<typeof result20, Promise<[symbol]>>>
type Case25 = Expect<Equal<typeof result21, Promise<(Promise<1>[] | [])[]>>>
type Case26 = Expect<Equal<typeof result22, Promise<[null | Promise<1>[]]>>>
type Case27 = Expect<Equal<typeof result23, Promise<''[]>>>
type Case28 = Expect<Equal<typeof result24, Promise<[[], string | null]>>>
type Case29 = Expect<Equal<typeof result25, Promise<[string | string[]]>>>
type Case30 = Expect<Equal<typeof result26, Promise<[Date, Date, 0]>>>
type Case31 = Expect<Equal<typeof result27, Promise<(boolean | Promise<1>[])[]>>>
type Case32 = Expect<Equal<typeof result28, Promise<bigint[]>>>
type Case33 = Expect<Equal<typeof result29, Promise<[[], symbol]>>>
type Case34 = Expect<Equal<typeof result30, Promise<['' | (number | undefined)[]]>>>
type Case35 = Expect<Equal<typeof result31, Promise<[Action]>>>
type Case36 = Expect<Equal<typeof result32, Promise<[undefined]>>>
type Case37 = Expect<Equal<typeof result33, Promise<[Date | number, Date]>>>
type Case38 = Expect<Equal<typeof result34, Promise<[7 | Item]>>>
type Case39 = Expect<Equal<typeof result35, Promise<[[string, number] | Item2]>>>
type Case40 = Expect<Equal<typeof result36, Promise<[Step, 'Oban']>>>
type Case41 = Expect<Equal<typeof result37, Promise<[Step | [string, number]]>>>
type Case42 = Expect<Equal<typeof result38, Promise<['day' | 'night' | Action]>>>
type Case43 = Expect<Equal<typeof result39, Promise<[Promise<1>[], Promise<1>[]]>>>
type Case44 = Expect<Equal<typeof result40, Promise<[[] | string[], 0]>>>
type Case45 = Expect<Equal<typeof result41, Promise<(string | number | Later)[]>>>
type Case46 = Expect<Equal<typeof result42, Promise<(Later | boolean)[]>>>
type Case47 = Expect<Equal<typeof result43, Promise<[Item2]>>>
type Case48 = Expect<Equal<typeof result44, Promise<Step[]>>>
type Case49 = Expect<Equal<typeof result45, Promise<[7 | Date, boolean | Promise<1>[]]>>>
type Case50 = Expect<Equal<typeof result46, Promise<(number | undefined | Action)[]>>>
type Case51 = Expect<Equal<typeof result47, Promise<[Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>>
type Case52 = Expect<Equal<typeof result48, Promise<(Action2 | Promise<1>[])[]>>>
type Case53 = Expect<Equal<typeof result49, Promise<[true, number | undefined]>>>
type Case54 = Expect<Equal<typeof result50, Promise<[string, Promise<1>[] | number]>>>
type Case55 = Expect<Equal<typeof result51, Promise<[Date, Item3]>>>
type Case56 = Expect<Equal<typeof result52, Promise<[Promise<1>[], Action2]>>>
type Case57 = Expect<Equal<typeof result53, Promise<[undefined, Item3 | 7]>>>
type Case58 = Expect<Equal<typeof result54, Promise<[[string, number] | string | null, symbol, Date]>>>
type Case59 = Expect<Equal<typeof result55, Promise<[string | number, string[], Promise<1>[]]>>>
type Case60 = Expect<Equal<typeof result56, Promise<[string[] | bigint, Step]>>>
type Case61 = Expect<Equal<typeof result57, Promise<[string, Item]>>>
type Case62 = Expect<Equal<typeof result58, Promise<[Later, 'Oban', number | undefined]>>>
type Case63 = Expect<Equal<typeof result59, Promise<[null, boolean, Action]>>>
type Case64 = Expect<Equal<typeof result60, Promise<[readonly [7], readonly number[]]>>>
type Case65 = Expect<Equal<typeof result61, Promise<[(number | undefined)[], false | Promise<1>[], Date]>>>
type Case66 = Expect<Equal<typeof result62, Promise<[string | string[], undefined | Date, readonly [7]]>>>
type Case67 = Expect<Equal<typeof result63, Promise<[Action, [], Action2]>>>
type Case68 = Expect<Equal<typeof result64, Promise<[Date | null | undefined, readonly number[] | Step]>>>
type Case69 = Expect<Equal<typeof result65, Promise<[string | null, Item, 7 | null]>>>
type Case70 = Expect<Equal<typeof result66, Promise<[Later | Date, Step | (number | undefined)[], Later]>>>
type Case71 = Expect<Equal<typeof result67, Promise<[string[], Item3, Action]>>>
type Case72 = Expect<Equal<typeof result68, Promise<[false, Date | 'day' | 'night', Item2]>>>
type Case73 = Expect<Equal<typeof result69, Promise<[[string, number] | Action2, Date, 0 | readonly [7]]>>>
type Case74 = Expect<Equal<typeof result70, Promise<[Action2, number, Later | string | number]>>>
type Case75 = Expect<Equal<typeof result71, Promise<[Date | null | undefined, [], true | Later]>>>
type Case76 = Expect<Equal<typeof result72, Promise<[string | number | 'day' | 'night', Date, Step | string | null]>>>
