// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2e1f00eca15f
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNoInfer } from './template'

declare function menu<T extends number>(choices: T[], first: MyNoInfer<T>): T
declare function prefill<T>(value: MyNoInfer<T>): T
const result = prefill(7)
declare function menu2<T extends string>(first: MyNoInfer<T>, choices: T[]): T
declare function menu3<T extends number>(first: [MyNoInfer<T>], choices: T[]): T
const result2 = prefill(() => 7)
declare function prefill2<T>(value: [MyNoInfer<T>]): T
const result3 = prefill2([[7]])
declare function prefill3<T>(value: MyNoInfer<T>[]): T
const result4 = prefill3([true])
declare function menu4<T extends number>(first: MyNoInfer<T> | undefined, choices: T[]): T
const result5 = prefill3([{ id: 7 }])
declare function menu5<T extends string>(choices: T[], first: MyNoInfer<T>[]): T
declare function prefill4<T>(value: MyNoInfer<T> | undefined): T
const result6 = prefill4(null)
declare function menu6<T extends string>(choices: T[], first: MyNoInfer<T> | undefined): T
declare function menu7<T extends number>(choices: T[], first: { first: MyNoInfer<T> }): T
const result7 = menu([1], 1)
declare function menu8<T extends number>(first: MyNoInfer<T>, choices: T[]): T
const result8 = menu8(5, [5])
declare function prefill5<T>(value: { first: MyNoInfer<T> }): T
const result9 = prefill5({ first: () => 7 })
const result10 = menu2('', [''])
const result11 = menu8(0, [0, 5])
declare function menu9<T extends string>(first: { first: MyNoInfer<T> }, choices: T[]): T
declare function menu10<T extends number>(choices: T[], first: MyNoInfer<T>[]): T
const result12 = menu10([1, 5], [1])
const result13 = menu3([0], [0, 1])
const result14 = menu5(['no'], ['no'])
declare function menu11<T extends number>(choices: T[], first: MyNoInfer<T> | undefined): T
const result15 = menu11([0], 0)
declare function menu12<T extends string>(first: [MyNoInfer<T>], choices: T[]): T
const result16 = menu12(['yes'], ['yes', ''])
const result17 = menu6(['yes'], 'yes')
declare function menu13<T extends number>(first: { first: MyNoInfer<T> }, choices: T[]): T
const result18 = menu13({ first: 0 }, [5, 0])
declare function menu14<T extends string>(first: MyNoInfer<T> | undefined, choices: T[]): T
const result19 = menu14('no', ['no', 'yes'])
declare function menu15<T extends string>(choices: T[], first: { first: MyNoInfer<T> }): T
const result20 = menu15(['', 'no'], { first: '' })

type Case1 = Expect<Equal<MyNoInfer<0>, 0>>
type Case2 = Expect<Equal<MyNoInfer<7>, 7>>
type Case3 = Expect<Equal<MyNoInfer<''>, ''>>
type Case4 = Expect<Equal<MyNoInfer<[]>, []>>
type Case5 = Expect<Equal<MyNoInfer<{}>, {}>>
type Case6 = Expect<Equal<MyNoInfer<Date>, Date>>
type Case7 = Expect<Equal<MyNoInfer<null>, null>>
type Case8 = Expect<Equal<MyNoInfer<true>, true>>
type Case9 = Expect<Equal<MyNoInfer<void>, void>>
type Case10 = Expect<Equal<MyNoInfer<false>, false>>
type Case11 = Expect<Equal<MyNoInfer<never>, never>>
type Case12 = Expect<Equal<MyNoInfer<bigint>, bigint>>
type Case13 = Expect<Equal<MyNoInfer<any | 0>, any | 0>>
type Case14 = Expect<Equal<MyNoInfer<7 | Date>, 7 | Date>>
type Case15 = Expect<Equal<MyNoInfer<string[]>, string[]>>
type Case16 = Expect<Equal<MyNoInfer<[] | never>, [] | never>>
type Case17 = Expect<Equal<MyNoInfer<any | null>, any | null>>
type Case18 = Expect<Equal<MyNoInfer<bigint | 0>, bigint | 0>>
type Case19 = Expect<Equal<MyNoInfer<symbol | 0>, symbol | 0>>
type Case20 = Expect<Equal<MyNoInfer<'Oban' | []>, 'Oban' | []>>
type Case21 = Expect<Equal<MyNoInfer<0 | unknown>, 0 | unknown>>
type Case22 = Expect<Equal<MyNoInfer<'' | boolean>, '' | boolean>>
type Case23 = Expect<Equal<MyNoInfer<(() => void)>, (() => void)>>
type Case24 = Expect<Equal<MyNoInfer<any | RegExp>, any | RegExp>>
type Case25 = Expect<Equal<MyNoInfer<any | symbol>, any | symbol>>
type Case26 = Expect<Equal<MyNoInfer<false | null>, false | null>>
type Case27 = Expect<Equal<MyNoInfer<never | true>, never | true>>
type Case28 = Expect<Equal<MyNoInfer<null | never>, null | never>>
type Case29 = Expect<Equal<MyNoInfer<'' | string[]>, '' | string[]>>
type Case30 = Expect<Equal<MyNoInfer<'Oban' | null>, 'Oban' | null>>
type Case31 = Expect<Equal<MyNoInfer<bigint | null>, bigint | null>>
type Case32 = Expect<Equal<MyNoInfer<null | RegExp>, null | RegExp>>
type Case33 = Expect<Equal<MyNoInfer<number | null>, number | null>>
type Case34 = Expect<Equal<MyNoInfer<string | null>, string | null>>
type Case35 = Expect<Equal<MyNoInfer<string[] | []>, string[] | []>>
type Case36 = Expect<Equal<MyNoInfer<any | string[]>, any | string[]>>
type Case37 = Expect<Equal<MyNoInfer<boolean | null>, boolean | null>>
type Case38 = Expect<Equal<MyNoInfer<never | bigint>, never | bigint>>
type Case39 = Expect<Equal<MyNoInfer<undefined | ''>, undefined | ''>>
type Case40 = Expect<Equal<MyNoInfer<undefined | []>, undefined | []>>
type Case41 = Expect<Equal<MyNoInfer<unknown | null>, unknown | null>>
type Case42 = Expect<Equal<MyNoInfer<{ id: number }>, { id: number }>>
type Case43 = Expect<Equal<MyNoInfer<'Oban' | number>, 'Oban' | number>>
type Case44 = Expect<Equal<MyNoInfer<Date | string[]>, Date | string[]>>
type Case45 = Expect<Equal<MyNoInfer<RegExp | 'Oban'>, RegExp | 'Oban'>>
type Case46 = Expect<Equal<MyNoInfer<number | RegExp>, number | RegExp>>
type Case47 = Expect<Equal<MyNoInfer<string | number>, string | number>>
type Case48 = Expect<Equal<MyNoInfer<[string, number]>, [string, number]>>
type Case49 = Expect<Equal<MyNoInfer<number | string[]>, number | string[]>>
type Case50 = Expect<Equal<MyNoInfer<string | null | 7>, string | null | 7>>
type Case51 = Expect<Equal<MyNoInfer<(() => void) | any>, (() => void) | any>>
type Case52 = Expect<Equal<MyNoInfer<symbol | undefined>, symbol | undefined>>
type Case53 = Expect<Equal<MyNoInfer<'day' | 'night' | 0>, 'day' | 'night' | 0>>
type Case54 = Expect<Equal<MyNoInfer<(() => void) | Date>, (() => void) | Date>>
type Case55 = Expect<Equal<MyNoInfer<(() => void) | true>, (() => void) | true>>
type Case56 = Expect<Equal<MyNoInfer<'day' | 'night' | []>, 'day' | 'night' | []>>
type Case57 = Expect<Equal<MyNoInfer<7 | [string, number]>, 7 | [string, number]>>
type Case58 = Expect<Equal<MyNoInfer<undefined | string[]>, undefined | string[]>>
type Case59 = Expect<Equal<MyNoInfer<RegExp | readonly [7]>, RegExp | readonly [7]>>
type Case60 = Expect<Equal<MyNoInfer<readonly [7] | string>, readonly [7] | string>>
type Case61 = Expect<Equal<MyNoInfer<symbol | (() => void)>, symbol | (() => void)>>
type Case62 = Expect<Equal<MyNoInfer<{ id: number } | Date>, { id: number } | Date>>
type Case63 = Expect<Equal<MyNoInfer<'day' | 'night' | null>, 'day' | 'night' | null>>
type Case64 = Expect<Equal<MyNoInfer<string | string | null>, string | string | null>>
type Case65 = Expect<Equal<MyNoInfer<true | string | number>, true | string | number>>
type Case66 = Expect<Equal<MyNoInfer<'' | { length: number }>, '' | { length: number }>>
type Case67 = Expect<Equal<MyNoInfer<[] | { length: number }>, [] | { length: number }>>
type Case68 = Expect<Equal<MyNoInfer<[string, number] | null>, [string, number] | null>>
type Case69 = Expect<Equal<MyNoInfer<{ id: number } | 'Oban'>, { id: number } | 'Oban'>>
type Case70 = Expect<Equal<MyNoInfer<{ id: number } | string>, { id: number } | string>>
type Case71 = Expect<Equal<MyNoInfer<Map<string, number> | []>, Map<string, number> | []>>
type Case72 = Expect<Equal<MyNoInfer<string[] | string | null>, string[] | string | null>>
type Case73 = Expect<Equal<MyNoInfer<symbol | 'day' | 'night'>, symbol | 'day' | 'night'>>
type Case74 = Expect<Equal<MyNoInfer<undefined | (() => void)>, undefined | (() => void)>>
type Case75 = Expect<Equal<MyNoInfer<[string, number] | number>, [string, number] | number>>
type Case76 = Expect<Equal<MyNoInfer<number | undefined | null>, number | undefined | null>>
type Case77 = Expect<Equal<MyNoInfer<readonly number[] | false>, readonly number[] | false>>
type Case78 = Expect<Equal<MyNoInfer<string[] | { id: number }>, string[] | { id: number }>>
type Case79 = Expect<Equal<MyNoInfer<readonly number[] | symbol>, readonly number[] | symbol>>
type Case80 = Expect<Equal<MyNoInfer<string[] | 'day' | 'night'>, string[] | 'day' | 'night'>>
type Case81 = Expect<Equal<MyNoInfer<undefined | { id: number }>, undefined | { id: number }>>
type Case82 = Expect<Equal<MyNoInfer<Promise<string> | undefined>, Promise<string> | undefined>>
type Case83 = Expect<Equal<MyNoInfer<readonly [7] | (() => void)>, readonly [7] | (() => void)>>
type Case84 = Expect<Equal<MyNoInfer<null | (number | undefined)[]>, null | (number | undefined)[]>>
type Case85 = Expect<Equal<MyNoInfer<unknown | Map<string, number>>, unknown | Map<string, number>>>
type Case86 = Expect<Equal<MyNoInfer<Date | Date | null | undefined>, Date | Date | null | undefined>>
type Case87 = Expect<Equal<MyNoInfer<(number | undefined)[] | bigint>, (number | undefined)[] | bigint>>
type Case88 = Expect<Equal<MyNoInfer<(() => void) | readonly number[]>, (() => void) | readonly number[]>>
type Case89 = Expect<Equal<MyNoInfer<Promise<string> | string | number>, Promise<string> | string | number>>
type Case90 = Expect<Equal<MyNoInfer<string | number | number | undefined>, string | number | number | undefined>>
type Case91 = Expect<Equal<MyNoInfer<((id: number) => string) | string | null>, ((id: number) => string) | string | null>>
type Case92 = Expect<Equal<MyNoInfer<{ readonly at?: string } | Date | null | undefined>, { readonly at?: string } | Date | null | undefined>>
type Case93 = Expect<Equal<MyNoInfer<{ name: string; message: string } | string | string[]>, { name: string; message: string } | string | string[]>>
// @ts-expect-error 94
menu([0], 1)
// @ts-expect-error 95
menu([0], 5)
// @ts-expect-error 96
menu([1], 0)
// @ts-expect-error 97
menu([1], 5)
// @ts-expect-error 98
menu([5], 0)
type Case99 = Expect<Equal<typeof result, unknown>>
// @ts-expect-error 100
menu2('', ['no'])
// @ts-expect-error 101
menu3([5], [1, 0])
type Case102 = Expect<Equal<typeof result2, unknown>>
type Case103 = Expect<Equal<typeof result3, unknown>>
type Case104 = Expect<Equal<typeof result4, unknown>>
// @ts-expect-error 105
menu4(1, [0])
type Case106 = Expect<Equal<typeof result5, unknown>>
// @ts-expect-error 107
menu5(['no', 'yes'], [''])
type Case108 = Expect<Equal<typeof result6, unknown>>
// @ts-expect-error 109
menu6([''], 'yes')
// @ts-expect-error 110
menu7([0, 1], { first: 5 })
type Case111 = Expect<Equal<typeof result7, 1>>
type Case112 = Expect<Equal<typeof result8, 5>>
type Case113 = Expect<Equal<typeof result9, unknown>>
type Case114 = Expect<Equal<typeof result10, ''>>
type Case115 = Expect<Equal<typeof result11, 0 | 5>>
// @ts-expect-error 116
menu9({ first: 'no' }, ['yes', ''])
type Case117 = Expect<Equal<typeof result12, 1 | 5>>
type Case118 = Expect<Equal<typeof result13, 0 | 1>>
type Case119 = Expect<Equal<typeof result14, 'no'>>
type Case120 = Expect<Equal<typeof result15, 0>>
type Case121 = Expect<Equal<typeof result16, 'yes' | ''>>
type Case122 = Expect<Equal<typeof result17, 'yes'>>
type Case123 = Expect<Equal<typeof result18, 5 | 0>>
type Case124 = Expect<Equal<typeof result19, 'no' | 'yes'>>
type Case125 = Expect<Equal<typeof result20, '' | 'no'>>
