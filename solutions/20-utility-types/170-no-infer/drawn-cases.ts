// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 51afa5412880
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNoInfer } from './template'

declare function prefill<T>(value: MyNoInfer<T>): T
const result = prefill(7)
declare function menu<T extends number>(choices: T[], first: MyNoInfer<T>): T
declare function menu2<T extends number>(first: MyNoInfer<T>[], choices: T[]): T
const result2 = prefill(null)
declare function menu3<T extends number>(first: [MyNoInfer<T>], choices: T[]): T
declare function prefill2<T>(value: [MyNoInfer<T>]): T
const result3 = prefill2([[7]])
declare function prefill3<T>(value: MyNoInfer<T>[]): T
const result4 = prefill3([true])
declare function menu4<T extends string>(choices: T[], first: [MyNoInfer<T>]): T
declare function menu5<T extends string>(first: MyNoInfer<T>, choices: T[]): T
const result5 = prefill3([{ id: 7 }])
declare function menu6<T extends number>(choices: T[], first: MyNoInfer<T> | undefined): T
declare function menu7<T extends string>(first: MyNoInfer<T> | undefined, choices: T[]): T
declare function prefill4<T>(value: MyNoInfer<T> | undefined): T
const result6 = prefill4(() => 7)
declare function menu8<T extends number>(first: { first: MyNoInfer<T> }, choices: T[]): T
declare function prefill5<T>(value: { first: MyNoInfer<T> }): T
const result7 = prefill5({ first: () => 7 })
declare function menu9<T extends string>(choices: T[], first: MyNoInfer<T>): T
const result8 = menu9([''], '')
const result9 = menu([0, 5], 0)
declare function menu10<T extends number>(first: MyNoInfer<T>, choices: T[]): T
const result10 = menu10(1, [1, 0])
declare function menu11<T extends number>(choices: T[], first: MyNoInfer<T>[]): T
const result11 = menu11([5], [5])
declare function menu12<T extends string>(choices: T[], first: { first: MyNoInfer<T> }): T
const result12 = menu5('no', ['no'])
declare function menu13<T extends number>(choices: T[], first: [MyNoInfer<T>]): T
const result13 = menu13([1, 0], [1])
const result14 = menu3([5], [5, 1])
declare function menu14<T extends number>(first: MyNoInfer<T> | undefined, choices: T[]): T
const result15 = menu14(1, [1])
declare function menu15<T extends string>(first: [MyNoInfer<T>], choices: T[]): T
const result16 = menu15([''], ['', 'no'])
declare function menu16<T extends string>(first: MyNoInfer<T>[], choices: T[]): T
const result17 = menu16([''], ['', 'yes'])
const result18 = menu7('yes', ['yes'])
const result19 = menu8({ first: 0 }, [0])
declare function menu17<T extends string>(choices: T[], first: MyNoInfer<T> | undefined): T
const result20 = menu17(['yes', 'no'], 'no')
const result21 = menu12(['no', 'yes'], { first: 'no' })

type Case1 = Expect<Equal<MyNoInfer<0>, 0>>
type Case2 = Expect<Equal<MyNoInfer<7>, 7>>
type Case3 = Expect<Equal<MyNoInfer<[]>, []>>
type Case4 = Expect<Equal<MyNoInfer<{}>, {}>>
type Case5 = Expect<Equal<MyNoInfer<Date>, Date>>
type Case6 = Expect<Equal<MyNoInfer<null>, null>>
type Case7 = Expect<Equal<MyNoInfer<void>, void>>
type Case8 = Expect<Equal<MyNoInfer<bigint>, bigint>>
type Case9 = Expect<Equal<MyNoInfer<7 | Date>, 7 | Date>>
type Case10 = Expect<Equal<MyNoInfer<string[]>, string[]>>
type Case11 = Expect<Equal<MyNoInfer<'' | null>, '' | null>>
type Case12 = Expect<Equal<MyNoInfer<any | null>, any | null>>
type Case13 = Expect<Equal<MyNoInfer<bigint | 0>, bigint | 0>>
type Case14 = Expect<Equal<MyNoInfer<never | ''>, never | ''>>
type Case15 = Expect<Equal<MyNoInfer<symbol | 0>, symbol | 0>>
type Case16 = Expect<Equal<MyNoInfer<true | any>, true | any>>
type Case17 = Expect<Equal<MyNoInfer<'Oban' | []>, 'Oban' | []>>
type Case18 = Expect<Equal<MyNoInfer<0 | unknown>, 0 | unknown>>
type Case19 = Expect<Equal<MyNoInfer<'' | boolean>, '' | boolean>>
type Case20 = Expect<Equal<MyNoInfer<(() => void)>, (() => void)>>
type Case21 = Expect<Equal<MyNoInfer<any | RegExp>, any | RegExp>>
type Case22 = Expect<Equal<MyNoInfer<any | symbol>, any | symbol>>
type Case23 = Expect<Equal<MyNoInfer<false | null>, false | null>>
type Case24 = Expect<Equal<MyNoInfer<null | never>, null | never>>
type Case25 = Expect<Equal<MyNoInfer<'' | string[]>, '' | string[]>>
type Case26 = Expect<Equal<MyNoInfer<bigint | null>, bigint | null>>
type Case27 = Expect<Equal<MyNoInfer<null | RegExp>, null | RegExp>>
type Case28 = Expect<Equal<MyNoInfer<number | null>, number | null>>
type Case29 = Expect<Equal<MyNoInfer<string | null>, string | null>>
type Case30 = Expect<Equal<MyNoInfer<string[] | []>, string[] | []>>
type Case31 = Expect<Equal<MyNoInfer<Date | unknown>, Date | unknown>>
type Case32 = Expect<Equal<MyNoInfer<bigint | never>, bigint | never>>
type Case33 = Expect<Equal<MyNoInfer<boolean | null>, boolean | null>>
type Case34 = Expect<Equal<MyNoInfer<string[] | any>, string[] | any>>
type Case35 = Expect<Equal<MyNoInfer<undefined | []>, undefined | []>>
type Case36 = Expect<Equal<MyNoInfer<unknown | null>, unknown | null>>
type Case37 = Expect<Equal<MyNoInfer<'Oban' | number>, 'Oban' | number>>
type Case38 = Expect<Equal<MyNoInfer<Date | string[]>, Date | string[]>>
type Case39 = Expect<Equal<MyNoInfer<RegExp | 'Oban'>, RegExp | 'Oban'>>
type Case40 = Expect<Equal<MyNoInfer<number | RegExp>, number | RegExp>>
type Case41 = Expect<Equal<MyNoInfer<boolean | 'Oban'>, boolean | 'Oban'>>
type Case42 = Expect<Equal<MyNoInfer<number | string[]>, number | string[]>>
type Case43 = Expect<Equal<MyNoInfer<string | null | 7>, string | null | 7>>
type Case44 = Expect<Equal<MyNoInfer<'Oban' | undefined>, 'Oban' | undefined>>
type Case45 = Expect<Equal<MyNoInfer<readonly [7] | any>, readonly [7] | any>>
type Case46 = Expect<Equal<MyNoInfer<symbol | undefined>, symbol | undefined>>
type Case47 = Expect<Equal<MyNoInfer<{ id: number } | 0>, { id: number } | 0>>
type Case48 = Expect<Equal<MyNoInfer<'day' | 'night' | 0>, 'day' | 'night' | 0>>
type Case49 = Expect<Equal<MyNoInfer<(() => void) | Date>, (() => void) | Date>>
type Case50 = Expect<Equal<MyNoInfer<(() => void) | true>, (() => void) | true>>
type Case51 = Expect<Equal<MyNoInfer<[] | { id: number }>, [] | { id: number }>>
type Case52 = Expect<Equal<MyNoInfer<readonly [7] | null>, readonly [7] | null>>
type Case53 = Expect<Equal<MyNoInfer<7 | [string, number]>, 7 | [string, number]>>
type Case54 = Expect<Equal<MyNoInfer<[] | 'day' | 'night'>, [] | 'day' | 'night'>>
type Case55 = Expect<Equal<MyNoInfer<undefined | string[]>, undefined | string[]>>
type Case56 = Expect<Equal<MyNoInfer<RegExp | readonly [7]>, RegExp | readonly [7]>>
type Case57 = Expect<Equal<MyNoInfer<readonly [7] | string>, readonly [7] | string>>
type Case58 = Expect<Equal<MyNoInfer<{ id: number } | Date>, { id: number } | Date>>
type Case59 = Expect<Equal<MyNoInfer<7 | number | undefined>, 7 | number | undefined>>
type Case60 = Expect<Equal<MyNoInfer<null | 'day' | 'night'>, null | 'day' | 'night'>>
type Case61 = Expect<Equal<MyNoInfer<string | string | null>, string | string | null>>
type Case62 = Expect<Equal<MyNoInfer<true | string | number>, true | string | number>>
type Case63 = Expect<Equal<MyNoInfer<'' | { length: number }>, '' | { length: number }>>
type Case64 = Expect<Equal<MyNoInfer<{ id: number } | number>, { id: number } | number>>
type Case65 = Expect<Equal<MyNoInfer<Map<string, number> | []>, Map<string, number> | []>>
type Case66 = Expect<Equal<MyNoInfer<[string, number] | never>, [string, number] | never>>
type Case67 = Expect<Equal<MyNoInfer<readonly number[] | null>, readonly number[] | null>>
type Case68 = Expect<Equal<MyNoInfer<string[] | string | null>, string[] | string | null>>
type Case69 = Expect<Equal<MyNoInfer<symbol | 'day' | 'night'>, symbol | 'day' | 'night'>>
type Case70 = Expect<Equal<MyNoInfer<undefined | (() => void)>, undefined | (() => void)>>
type Case71 = Expect<Equal<MyNoInfer<{ readonly at?: string }>, { readonly at?: string }>>
type Case72 = Expect<Equal<MyNoInfer<number | undefined | null>, number | undefined | null>>
type Case73 = Expect<Equal<MyNoInfer<readonly number[] | false>, readonly number[] | false>>
type Case74 = Expect<Equal<MyNoInfer<string[] | { id: number }>, string[] | { id: number }>>
type Case75 = Expect<Equal<MyNoInfer<string | string[] | string>, string | string[] | string>>
type Case76 = Expect<Equal<MyNoInfer<string[] | 'day' | 'night'>, string[] | 'day' | 'night'>>
type Case77 = Expect<Equal<MyNoInfer<undefined | { id: number }>, undefined | { id: number }>>
type Case78 = Expect<Equal<MyNoInfer<(number | undefined)[] | ''>, (number | undefined)[] | ''>>
type Case79 = Expect<Equal<MyNoInfer<readonly [7] | (() => void)>, readonly [7] | (() => void)>>
type Case80 = Expect<Equal<MyNoInfer<(() => void) | string | null>, (() => void) | string | null>>
type Case81 = Expect<Equal<MyNoInfer<Date | Date | null | undefined>, Date | Date | null | undefined>>
type Case82 = Expect<Equal<MyNoInfer<string | null | string | number>, string | null | string | number>>
type Case83 = Expect<Equal<MyNoInfer<true | { readonly at?: string }>, true | { readonly at?: string }>>
type Case84 = Expect<Equal<MyNoInfer<undefined | Map<string, number>>, undefined | Map<string, number>>>
type Case85 = Expect<Equal<MyNoInfer<(() => void) | readonly number[]>, (() => void) | readonly number[]>>
type Case86 = Expect<Equal<MyNoInfer<Date | null | undefined | bigint>, Date | null | undefined | bigint>>
type Case87 = Expect<Equal<MyNoInfer<unknown | (number | undefined)[]>, unknown | (number | undefined)[]>>
type Case88 = Expect<Equal<MyNoInfer<((id: number) => string) | symbol>, ((id: number) => string) | symbol>>
type Case89 = Expect<Equal<MyNoInfer<Promise<string> | string | number>, Promise<string> | string | number>>
type Case90 = Expect<Equal<MyNoInfer<{ length: number } | (() => void)>, { length: number } | (() => void)>>
type Case91 = Expect<Equal<MyNoInfer<{ id: number } | string | string[]>, { id: number } | string | string[]>>
type Case92 = Expect<Equal<typeof result, unknown>>
// @ts-expect-error 93
menu([0, 5], 1)
// @ts-expect-error 94
menu2([0], [5])
type Case95 = Expect<Equal<typeof result2, unknown>>
// @ts-expect-error 96
menu3([5], [1, 0])
type Case97 = Expect<Equal<typeof result3, unknown>>
type Case98 = Expect<Equal<typeof result4, unknown>>
// @ts-expect-error 99
menu4(['yes'], [''])
// @ts-expect-error 100
menu5('no', ['', 'yes'])
type Case101 = Expect<Equal<typeof result5, unknown>>
// @ts-expect-error 102
menu6([5, 1], 0)
// @ts-expect-error 103
menu7('no', [''])
type Case104 = Expect<Equal<typeof result6, unknown>>
// @ts-expect-error 105
menu8({ first: 1 }, [0])
type Case106 = Expect<Equal<typeof result7, unknown>>
type Case107 = Expect<Equal<typeof result8, ''>>
type Case108 = Expect<Equal<typeof result9, 0 | 5>>
type Case109 = Expect<Equal<typeof result10, 1 | 0>>
type Case110 = Expect<Equal<typeof result11, 5>>
// @ts-expect-error 111
menu12(['yes', 'no'], { first: '' })
type Case112 = Expect<Equal<typeof result12, 'no'>>
type Case113 = Expect<Equal<typeof result13, 1 | 0>>
type Case114 = Expect<Equal<typeof result14, 5 | 1>>
type Case115 = Expect<Equal<typeof result15, 1>>
type Case116 = Expect<Equal<typeof result16, '' | 'no'>>
type Case117 = Expect<Equal<typeof result17, '' | 'yes'>>
type Case118 = Expect<Equal<typeof result18, 'yes'>>
type Case119 = Expect<Equal<typeof result19, 0>>
type Case120 = Expect<Equal<typeof result20, 'yes' | 'no'>>
type Case121 = Expect<Equal<typeof result21, 'no' | 'yes'>>
