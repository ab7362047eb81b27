// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 22b7e2d0f549
import type { Equal, Expect } from '@type-challenges/utils'
import { all } from './template'

declare const job: string
const result = all([])
declare const job2: 0[]
const result2 = all(job2)
declare const job3: 7[]
const result3 = all(job3)
declare const job4: ['']
const result4 = all(job4)
declare const job5: 'Oban'[]
const result5 = all(job5)
declare const job6: boolean[]
const result6 = all(job6)
declare const job7: PromiseLike<0>
const result7 = all([job7])
declare const job8: 7 | Promise<1>[]
const result8 = all([job8])
declare const job9: PromiseLike<'Oban'>[]
const result9 = all(job9)
declare const job10: ([] | Promise<Date>)[]
const result10 = all(job10)
declare const job11: readonly [string, number][]
const result11 = all(job11)
declare const job12: readonly ('day' | 'night')[]
const result12 = all(job12)
declare const job13: Promise<PromiseLike<string[]>>[]
const result13 = all(job13)
declare const job14: [Promise<Promise<Date>>, symbol]
const result14 = all(job14)
declare const job15: readonly (0 | Promise<bigint>)[]
const result15 = all(job15)
declare const job16: [Promise<symbol>, string | string[]]
const result16 = all(job16)
declare const job17: readonly PromiseLike<readonly [7]>[]
const result17 = all(job17)
declare const job18: [Promise<1>[], bigint | readonly [7]]
const result18 = all(job18)
type Action = () => void
declare const job19: [[], Action]
const result19 = all(job19)
declare const job20: readonly [Promise<[]>, Promise<string>]
const result20 = all(job20)
declare const job21: Promise<readonly [7]> | 'day' | 'night'
const result21 = all([job21])
type Step = { then: string }
declare const job22: [Date | Step]
const result22 = all(job22)
declare const job23: readonly (PromiseLike<Promise<1>[]> | [])[]
const result23 = all(job23)
type Item = { readonly at?: string }
declare const job24: Item
const result24 = all([job24])
declare const job25: Promise<null>
declare const job26: Date
const result25 = all([job25, job26])
declare const job27: [true, Promise<Promise<bigint>> | Promise<1>[]]
const result26 = all(job27)
declare const job28: [PromiseLike<Date>, Date, Promise<Promise<1>[]>]
const result27 = all(job28)
declare const job29: readonly PromiseLike<Promise<PromiseLike<null>>>[]
const result28 = all(job29)
type Later = { value: Promise<1> }
declare const job30: Later | false
const result29 = all([job30])
declare const job31: (PromiseLike<undefined> | Date | null | undefined)[]
const result30 = all(job31)
declare const job32: readonly [Promise<1>[], Promise<true>, Promise<Date>]
const result31 = all(job32)
declare const job33: Promise<Action> | string[]
const result32 = all([job33])
type Action2 = (id: number) => string
declare const job34: readonly Action2[]
const result33 = all(job34)
declare const job35: PromiseLike<Promise<undefined>> | (number | undefined)[]
const result34 = all([job35])
declare const job36: PromiseLike<Action2>[]
const result35 = all(job36)
declare const job37: Promise<undefined>
declare const job38: PromiseLike<''>
const result36 = all([job37, job38])
declare const job39: readonly (symbol | Promise<PromiseLike<[string, number]>>)[]
const result37 = all(job39)
declare const job40: [[string, number], Promise<PromiseLike<Date | null | undefined>>]
const result38 = all(job40)
declare const job41: readonly (Promise<Action> | Promise<7>)[]
const result39 = all(job41)
type Item2 = { id: number }
declare const job42: [Promise<string | null>, Promise<Item2>]
const result40 = all(job42)
declare const job43: ['Oban' | PromiseLike<PromiseLike<string | number>>, Promise<Date>]
const result41 = all(job43)
declare const job44: [Promise<Promise<0>> | Action2]
const result42 = all(job44)
declare const job45: Promise<PromiseLike<Date>> | Promise<PromiseLike<PromiseLike<[]>>>
const result43 = all([job45])
type Item3 = { length: number }
declare const job46: [Item3 | 0, PromiseLike<Promise<Item3>>]
const result44 = all(job46)
declare const job47: [PromiseLike<string | string[]> | Promise<Promise<boolean>>, undefined]
const result45 = all(job47)
declare const job48: readonly (PromiseLike<''> | Later)[]
const result46 = all(job48)
declare const job49: [readonly [7], Promise<(number | undefined)[]> | PromiseLike<Promise<true>>]
const result47 = all(job49)
declare const job50: readonly [PromiseLike<Date>, Promise<PromiseLike<string[]>>, 'day' | 'night']
const result48 = all(job50)
declare const job51: readonly [Date, Promise<PromiseLike<boolean>>, PromiseLike<readonly number[]>]
const result49 = all(job51)
declare const job52: Promise<Promise<'Oban'>>
declare const job53: PromiseLike<string | number>
const result50 = all([job52, job53])
declare const job54: Promise<Date>
const result51 = all([job54, job54, job54, job54, job54, job54, job54, job54, job54, job54, job54, job54, job54, job54])
declare const job55: Promise<number>
declare const job56: Promise<PromiseLike<readonly number[]>>
const result52 = all([job55, job56])
declare const job57: Promise<Promise<false>>
declare const job58: Promise<Promise<number | undefined>>
const result53 = all([job57, job58])
declare const job59: [Item3 | Item2, PromiseLike<true>]
const result54 = all(job59)
declare const job60: [PromiseLike<PromiseLike<Item>>, PromiseLike<bigint>]
const result55 = all(job60)
declare const job61: [Promise<[]>, PromiseLike<Promise<Promise<Item3>>>, Promise<Date>]
const result56 = all(job61)
declare const job62: Date | number
declare const job63: Promise<Promise<Later>>
const result57 = all([job62, job63])
declare const job64: (PromiseLike<Promise<Promise<Item2>>> | PromiseLike<PromiseLike<Date>>)[]
const result58 = all(job64)
declare const job65: [PromiseLike<Promise<string | null>>, number, Date | Promise<PromiseLike<Promise<string | number>>>]
const result59 = all(job65)
declare const job66: Promise<''>
declare const job67: 0
declare const job68: PromiseLike<Promise<PromiseLike<[string, number]>>>
const result60 = all([job66, job67, job68])
declare const job69: Promise<PromiseLike<string>>
declare const job70: PromiseLike<Promise<Step>> | Step
const result61 = all([job69, job70])
declare const job71: [Promise<Item>, Promise<false>, PromiseLike<Promise<Action>>]
const result62 = all(job71)
declare const job72: PromiseLike<Promise<Promise<number>>>
declare const job73: PromiseLike<Item3> | string | number
const result63 = all([job72, job73])
declare const job74: readonly [Promise<Promise<PromiseLike<Later>>>, Promise<PromiseLike<Promise<string | null>>>, 7]
const result64 = all(job74)
declare const job75: [PromiseLike<PromiseLike<Promise<bigint>>> | Date, Promise<Promise<1>[]>, Promise<Promise<PromiseLike<Date>>> | Promise<'day' | 'night'>]
const result65 = all(job75)
declare const job76: PromiseLike<PromiseLike<Promise<(number | undefined)[]>>> | PromiseLike<7>
declare const job77: Later
const result66 = all([job76, job77])
declare const job78: [Later | Date, Promise<Step> | Promise<Promise<Step>>, Promise<PromiseLike<number>>]
const result67 = all(job78)
declare const job79: readonly [Promise<Promise<Item>> | PromiseLike<Step>, null, Promise<PromiseLike<Promise<Step>>> | undefined]
const result68 = all(job79)
declare const job80: PromiseLike<PromiseLike<PromiseLike<Later>>>
declare const job81: '' | Promise<Promise<Promise<1>[]>>
declare const job82: Promise<Date> | Later
const result69 = all([job80, job81, job82])
declare const job83: PromiseLike<Promise<Date | null | undefined>>
declare const job84: Promise<string | string[]>
declare const job85: readonly number[] | PromiseLike<PromiseLike<Item2>>
const result70 = all([job83, job84, job85])
declare const job86: readonly [Step | Promise<PromiseLike<Promise<1>[]>>, PromiseLike<Promise<1>[]> | Promise<PromiseLike<PromiseLike<string | string[]>>>, Promise<PromiseLike<string | number>> | Step]
const result71 = all(job86)
declare const job87: PromiseLike<Item>
declare const job88: PromiseLike<Promise<string[]>> | Promise<PromiseLike<Item3>>
declare const job89: PromiseLike<number | undefined>
const result72 = all([job87, job88, job89])

// @ts-expect-error 1
all(job)
type Case2 = Expect<Equal<typeof result, Promise<[]>>>
type Case3 = Expect<Equal<typeof result2, Promise<0[]>>>
type Case4 = Expect<Equal<typeof result3, Promise<7[]>>>
type Case5 = Expect<Equal<typeof result4, Promise<['']>>>
type Case6 = Expect<Equal<typeof result5, Promise<'Oban'[]>>>
type Case7 = Expect<Equal<typeof result6, Promise<boolean[]>>>
type Case8 = Expect<Equal<typeof result7, Promise<[0]>>>
type Case9 = Expect<Equal<typeof result8, Promise<[7 | Promise<1>[]]>>>
type Case10 = Expect<Equal<typeof result9, Promise<'Oban'[]>>>
type Case11 = Expect<Equal<typeof result10, Promise<([] | Date)[]>>>
type Case12 = Expect<Equal<typeof result11, Promise<[string, number][]>>>
type Case13 = Expect<Equal<typeof result12, Promise<('day' | 'night')[]>>>
type Case14 = Expect<Equal<typeof result13, Promise<string[][]>>>
type Case15 = Expect<Equal<typeof result14, Promise<[Date, symbol]>>>
type Case16 = Expect<Equal<typeof result15, Promise<(0 | bigint)[]>>>
type Case17 = Expect<Equal<typeof result16, Promise<[symbol, string | string[]]>>>
type Case18 = Expect<Equal<typeof result17, Promise<(readonly [7])[]>>>
type Case19 = Expect<Equal<typeof result18, Promise<[Promise<1>[], bigint | readonly [7]]>>>
type Case20 = Expect<Equal<typeof result19, Promise<[[], Action]>>>
type Case21 = Expect<Equal<typeof result20, Promise<[[], string]>>>
type Case22 = Expect<Equal<typeof result21, Promise<[readonly [7] | 'day' | 'night']>>>
type Case23 = Expect<Equal<typeof result22, Promise<[Date | Step]>>>
type Case24 = Expect<Equal<typeof result23, Promise<(Promise<1>[] | [])[]>>>
type Case25 = Expect<Equal<typeof result24, Promise<[Item]>>>
type Case26 = Expect<Equal<typeof result25, Promise<[null, Date]>>>
type Case27 = Expect<Equal<typeof result26, Promise<[true, bigint | Promise<1>[]]>>>
type Case28 = Expect<Equal<typeof result27, Promise<[Date, Date, Promise<1>[]]>>>
type Case29 = Expect<Equal<typeof result28, Promise<null[]>>>
type Case30 = Expect<Equal<typeof result29, Promise<[Later | false]>>>
type Case31 = Expect<Equal<typeof result30, Promise<(undefined | Date | null | undefined)[]>>>
type Case32 = Expect<Equal<typeof result31, Promise<[Promise<1>[], true, Date]>>>
type Case33 = Expect<Equal<typeof result32, Promise<[Action | string[]]>>>
type Case34 = Expect<Equal<typeof result33, Promise<Action2[]>>>
type Case35 = Expect<Equal<typeof result34, Promise<[undefined | (number | undefined)[]]>>>
type Case36 = Expect<Equal<typeof result35, Promise<Action2[]>>>
type Case37 = Expect<Equal<typeof result36, Promise<[undefined, '']>>>
type Case38 = Expect<Equal<typeof result37, Promise<(symbol | [string, number])[]>>>
type Case39 = Expect<Equal<typeof result38, Promise<[[string, number], Date | null | undefined]>>>
type Case40 = Expect<Equal<typeof result39, Promise<(Action | 7)[]>>>
type Case41 = Expect<Equal<typeof result40, Promise<[string | null, Item2]>>>
type Case42 = Expect<Equal<typeof result41, Promise<['Oban' | string | number, Date]>>>
type Case43 = Expect<Equal<typeof result42, Promise<[0 | Action2]>>>
type Case44 = Expect<Equal<typeof result43, Promise<[Date | []]>>>
type Case45 = Expect<Equal<typeof result44, Promise<[Item3 | 0, Item3]>>>
type Case46 = Expect<Equal<typeof result45, Promise<[string | string[] | boolean, undefined]>>>
type Case47 = Expect<Equal<typeof result46, Promise<('' | Later)[]>>>
type Case48 = Expect<Equal<typeof result47, Promise<[readonly [7], (number | undefined)[] | true]>>>
type Case49 = Expect<Equal<typeof result48, Promise<[Date, string[], 'day' | 'night']>>>
type Case50 = Expect<Equal<typeof result49, Promise<[Date, boolean, readonly number[]]>>>
type Case51 = Expect<Equal<typeof result50, Promise<['Oban', string | number]>>>
type Case52 = Expect<Equal<typeof result51, Promise<[Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>>
type Case53 = Expect<Equal<typeof result52, Promise<[number, readonly number[]]>>>
type Case54 = Expect<Equal<typeof result53, Promise<[false, number | undefined]>>>
type Case55 = Expect<Equal<typeof result54, Promise<[Item3 | Item2, true]>>>
type Case56 = Expect<Equal<typeof result55, Promise<[Item, bigint]>>>
type Case57 = Expect<Equal<typeof result56, Promise<[[], Item3, Date]>>>
type Case58 = Expect<Equal<typeof result57, Promise<[Date | number, Later]>>>
type Case59 = Expect<Equal<typeof result58, Promise<(Item2 | Date)[]>>>
type Case60 = Expect<Equal<typeof result59, Promise<[string | null, number, Date | string | number]>>>
type Case61 = Expect<Equal<typeof result60, Promise<['', 0, [string, number]]>>>
type Case62 = Expect<Equal<typeof result61, Promise<[string, Step]>>>
type Case63 = Expect<Equal<typeof result62, Promise<[Item, false, Action]>>>
type Case64 = Expect<Equal<typeof result63, Promise<[number, Item3 | string | number]>>>
type Case65 = Expect<Equal<typeof result64, Promise<[Later, string | null, 7]>>>
type Case66 = Expect<Equal<typeof result65, Promise<[bigint | Date, Promise<1>[], Date | 'day' | 'night']>>>
type Case67 = Expect<Equal<typeof result66, Promise<[(number | undefined)[] | 7, Later]>>>
type Case68 = Expect<Equal<typeof result67, Promise<[Later | Date, Step, number]>>>
type Case69 = Expect<Equal<typeof result68, Promise<[Item | Step, null, Step | undefined]>>>
type Case70 = Expect<Equal<typeof result69, Promise<[Later, '' | Promise<1>[], Date | Later]>>>
type Case71 = Expect<Equal<typeof result70, Promise<[Date | null | undefined, string | string[], readonly number[] | Item2]>>>
type Case72 = Expect<Equal<typeof result71, Promise<[Step | Promise<1>[], Promise<1>[] | string | string[], string | number | Step]>>>
type Case73 = Expect<Equal<typeof result72, Promise<[Item, string[] | Item3, number | undefined]>>>
