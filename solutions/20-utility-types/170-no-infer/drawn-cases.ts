// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 16e41982f882
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNoInfer } from './template'

declare function menu<T extends number>(choices: T[], first: MyNoInfer<T>): T
declare function prefill<T>(value: MyNoInfer<T>): T
const result = prefill(true)
declare function menu2<T extends string>(first: MyNoInfer<T>, choices: T[]): T
declare function menu3<T extends number>(choices: T[], first: MyNoInfer<T>[]): T
declare function menu4<T extends number>(first: [MyNoInfer<T>], choices: T[]): T
declare function prefill2<T>(value: [MyNoInfer<T>]): T
const result2 = prefill2([[7]])
const result3 = prefill2([null])
declare function menu5<T extends string>(choices: T[], first: MyNoInfer<T>): T
declare function menu6<T extends number>(first: MyNoInfer<T> | undefined, choices: T[]): T
declare function prefill3<T>(value: MyNoInfer<T>[]): T
const result4 = prefill3([{ id: 7 }])
declare function prefill4<T>(value: MyNoInfer<T> | undefined): T
const result5 = prefill4(() => 7)
declare function menu7<T extends number>(first: { first: MyNoInfer<T> }, choices: T[]): T
declare function menu8<T extends string>(choices: T[], first: { first: MyNoInfer<T> }): T
declare function menu9<T extends number>(first: MyNoInfer<T>, choices: T[]): T
const result6 = menu9(1, [5, 1])
const result7 = menu3([0], [0])
declare function menu10<T extends number>(choices: T[], first: [MyNoInfer<T>]): T
const result8 = menu10([1], [1])
const result9 = menu4([5], [1, 5])
const result10 = menu2('yes', ['yes'])
const result11 = menu5(['yes', 'no'], 'no')
declare function menu11<T extends string>(choices: T[], first: [MyNoInfer<T>]): T
const result12 = menu11(['', 'yes'], [''])
const result13 = menu6(0, [1, 0])
declare function menu12<T extends string>(first: MyNoInfer<T>[], choices: T[]): T
const result14 = menu12(['no'], ['no', 'yes'])
declare function menu13<T extends string>(first: MyNoInfer<T> | undefined, choices: T[]): T
const result15 = menu13('', ['', 'no'])
declare function menu14<T extends string>(first: { first: MyNoInfer<T> }, choices: T[]): T
const result16 = menu14({ first: '' }, [''])
declare function menu15<T extends number>(choices: T[], first: { first: MyNoInfer<T> }): T
const result17 = menu15([0, 5], { first: 0 })

type Case1 = Expect<Equal<MyNoInfer<0>, 0>>
type Case2 = Expect<Equal<MyNoInfer<7>, 7>>
type Case3 = Expect<Equal<MyNoInfer<''>, ''>>
type Case4 = Expect<Equal<MyNoInfer<-1>, -1>>
type Case5 = Expect<Equal<MyNoInfer<7n>, 7n>>
type Case6 = Expect<Equal<MyNoInfer<[]>, []>>
type Case7 = Expect<Equal<MyNoInfer<{}>, {}>>
type Case8 = Expect<Equal<MyNoInfer<'7'>, '7'>>
type Case9 = Expect<Equal<MyNoInfer<Date>, Date>>
type Case10 = Expect<Equal<MyNoInfer<[7?]>, [7?]>>
type Case11 = Expect<Equal<MyNoInfer<null>, null>>
type Case12 = Expect<Equal<MyNoInfer<true>, true>>
type Case13 = Expect<Equal<MyNoInfer<void>, void>>
type Case14 = Expect<Equal<MyNoInfer<false>, false>>
type Case15 = Expect<Equal<MyNoInfer<never>, never>>
type Case16 = Expect<Equal<MyNoInfer<bigint>, bigint>>
type Case17 = Expect<Equal<MyNoInfer<object>, object>>
type Case18 = Expect<Equal<MyNoInfer<'' | 7n>, '' | 7n>>
type Case19 = Expect<Equal<MyNoInfer<0 | '7'>, 0 | '7'>>
type Case20 = Expect<Equal<MyNoInfer<any | 7>, any | 7>>
type Case21 = Expect<Equal<MyNoInfer<Date | 7>, Date | 7>>
type Case22 = Expect<Equal<MyNoInfer<any | []>, any | []>>
type Case23 = Expect<Equal<MyNoInfer<string[]>, string[]>>
type Case24 = Expect<Equal<MyNoInfer<[] | null>, [] | null>>
type Case25 = Expect<Equal<MyNoInfer<never | 7>, never | 7>>
type Case26 = Expect<Equal<MyNoInfer<null | -1>, null | -1>>
type Case27 = Expect<Equal<MyNoInfer<undefined>, undefined>>
type Case28 = Expect<Equal<MyNoInfer<{} | true>, {} | true>>
type Case29 = Expect<Equal<MyNoInfer<7 | 'Oban'>, 7 | 'Oban'>>
type Case30 = Expect<Equal<MyNoInfer<any | null>, any | null>>
type Case31 = Expect<Equal<MyNoInfer<never | []>, never | []>>
type Case32 = Expect<Equal<MyNoInfer<number | 7>, number | 7>>
type Case33 = Expect<Equal<MyNoInfer<'' | bigint>, '' | bigint>>
type Case34 = Expect<Equal<MyNoInfer<'7' | never>, '7' | never>>
type Case35 = Expect<Equal<MyNoInfer<'Oban' | []>, 'Oban' | []>>
type Case36 = Expect<Equal<MyNoInfer<Date | [7?]>, Date | [7?]>>
type Case37 = Expect<Equal<MyNoInfer<RegExp | -1>, RegExp | -1>>
type Case38 = Expect<Equal<MyNoInfer<[] | symbol>, [] | symbol>>
type Case39 = Expect<Equal<MyNoInfer<any | 7[][]>, any | 7[][]>>
type Case40 = Expect<Equal<MyNoInfer<object | ''>, object | ''>>
type Case41 = Expect<Equal<MyNoInfer<unknown | 0>, unknown | 0>>
type Case42 = Expect<Equal<MyNoInfer<-1 | unknown>, -1 | unknown>>
type Case43 = Expect<Equal<MyNoInfer<string[] | 0>, string[] | 0>>
type Case44 = Expect<Equal<MyNoInfer<7 | undefined>, 7 | undefined>>
type Case45 = Expect<Equal<MyNoInfer<7 | unknown[]>, 7 | unknown[]>>
type Case46 = Expect<Equal<MyNoInfer<symbol | null>, symbol | null>>
type Case47 = Expect<Equal<MyNoInfer<true | Set<7>>, true | Set<7>>>
type Case48 = Expect<Equal<MyNoInfer<'Oban' | false>, 'Oban' | false>>
type Case49 = Expect<Equal<MyNoInfer<boolean | Date>, boolean | Date>>
type Case50 = Expect<Equal<MyNoInfer<false | symbol>, false | symbol>>
type Case51 = Expect<Equal<MyNoInfer<'day' | 'night'>, 'day' | 'night'>>
type Case52 = Expect<Equal<MyNoInfer<7 | (() => void)>, 7 | (() => void)>>
type Case53 = Expect<Equal<MyNoInfer<Error | string[]>, Error | string[]>>
type Case54 = Expect<Equal<MyNoInfer<'' | readonly [7]>, '' | readonly [7]>>
type Case55 = Expect<Equal<MyNoInfer<bigint | Function>, bigint | Function>>
type Case56 = Expect<Equal<MyNoInfer<{} | string | null>, {} | string | null>>
type Case57 = Expect<Equal<MyNoInfer<(() => void) | [7?]>, (() => void) | [7?]>>
type Case58 = Expect<Equal<MyNoInfer<7n | { id: number }>, 7n | { id: number }>>
type Case59 = Expect<Equal<MyNoInfer<boolean | undefined>, boolean | undefined>>
type Case60 = Expect<Equal<MyNoInfer<Promise<string> | 7n>, Promise<string> | 7n>>
type Case61 = Expect<Equal<MyNoInfer<string | null | null>, string | null | null>>
type Case62 = Expect<Equal<MyNoInfer<string[] | undefined>, string[] | undefined>>
type Case63 = Expect<Equal<MyNoInfer<undefined | Function>, undefined | Function>>
type Case64 = Expect<Equal<MyNoInfer<(() => void) | RegExp>, (() => void) | RegExp>>
type Case65 = Expect<Equal<MyNoInfer<symbol | (() => void)>, symbol | (() => void)>>
type Case66 = Expect<Equal<MyNoInfer<(new () => Date) | any>, (new () => Date) | any>>
type Case67 = Expect<Equal<MyNoInfer<Promise<string> | null>, Promise<string> | null>>
type Case68 = Expect<Equal<MyNoInfer<bigint | string | null>, bigint | string | null>>
type Case69 = Expect<Equal<MyNoInfer<readonly [7] | unknown>, readonly [7] | unknown>>
type Case70 = Expect<Equal<MyNoInfer<string | number | Date>, string | number | Date>>
type Case71 = Expect<Equal<MyNoInfer<readonly [7] | string[]>, readonly [7] | string[]>>
type Case72 = Expect<Equal<MyNoInfer<{ length: number } | {}>, { length: number } | {}>>
type Case73 = Expect<Equal<MyNoInfer<7[][] | [string, number]>, 7[][] | [string, number]>>
type Case74 = Expect<Equal<MyNoInfer<string | string | number>, string | string | number>>
type Case75 = Expect<Equal<MyNoInfer<string | string[] | null>, string | string[] | null>>
type Case76 = Expect<Equal<MyNoInfer<undefined | (() => void)>, undefined | (() => void)>>
type Case77 = Expect<Equal<MyNoInfer<[string, number] | RegExp>, [string, number] | RegExp>>
type Case78 = Expect<Equal<MyNoInfer<false | string | string[]>, false | string | string[]>>
type Case79 = Expect<Equal<MyNoInfer<Map<string, number> | true>, Map<string, number> | true>>
type Case80 = Expect<Equal<MyNoInfer<Uppercase<string> | number>, Uppercase<string> | number>>
type Case81 = Expect<Equal<MyNoInfer<string[] | 'day' | 'night'>, string[] | 'day' | 'night'>>
type Case82 = Expect<Equal<MyNoInfer<unknown[] | { id: number }>, unknown[] | { id: number }>>
type Case83 = Expect<Equal<MyNoInfer<'Oban' | number | undefined>, 'Oban' | number | undefined>>
type Case84 = Expect<Equal<MyNoInfer<(() => void) | readonly [7]>, (() => void) | readonly [7]>>
type Case85 = Expect<Equal<MyNoInfer<number | undefined | RegExp>, number | undefined | RegExp>>
type Case86 = Expect<Equal<MyNoInfer<readonly number[] | boolean>, readonly number[] | boolean>>
type Case87 = Expect<Equal<MyNoInfer<string | null | readonly [7]>, string | null | readonly [7]>>
type Case88 = Expect<Equal<MyNoInfer<(number | undefined)[] | null>, (number | undefined)[] | null>>
type Case89 = Expect<Equal<MyNoInfer<[7?] | (number | undefined)[]>, [7?] | (number | undefined)[]>>
type Case90 = Expect<Equal<MyNoInfer<number | undefined | string[]>, number | undefined | string[]>>
type Case91 = Expect<Equal<MyNoInfer<((id: number) => string) | null>, ((id: number) => string) | null>>
type Case92 = Expect<Equal<MyNoInfer<Set<7> | Date | null | undefined>, Set<7> | Date | null | undefined>>
type Case93 = Expect<Equal<MyNoInfer<never[] | (number | undefined)[]>, never[] | (number | undefined)[]>>
type Case94 = Expect<Equal<MyNoInfer<{ readonly at?: string } | string>, { readonly at?: string } | string>>
type Case95 = Expect<Equal<MyNoInfer<{ in: { id?: 7 } } | 'day' | 'night'>, { in: { id?: 7 } } | 'day' | 'night'>>
type Case96 = Expect<Equal<MyNoInfer<string | string[] | number | undefined>, string | string[] | number | undefined>>
type Case97 = Expect<Equal<MyNoInfer<{ [key: string]: 7 } | string | number>, { [key: string]: 7 } | string | number>>
type Case98 = Expect<Equal<MyNoInfer<{ name: string; message: string } | Promise<string>>, { name: string; message: string } | Promise<string>>>
// @ts-expect-error 99
menu([0], 1)
// @ts-expect-error 100
menu([0], 5)
// @ts-expect-error 101
menu([1], 0)
// @ts-expect-error 102
menu([1], 5)
type Case103 = Expect<Equal<typeof result, unknown>>
// @ts-expect-error 104
menu2('yes', [''])
// @ts-expect-error 105
menu3([5, 0], [1])
// @ts-expect-error 106
menu4([1], [0, 5])
type Case107 = Expect<Equal<typeof result2, unknown>>
type Case108 = Expect<Equal<typeof result3, unknown>>
// @ts-expect-error 109
menu5(['', 'no'], 'yes')
// @ts-expect-error 110
menu6(1, [0])
type Case111 = Expect<Equal<typeof result4, unknown>>
type Case112 = Expect<Equal<typeof result5, unknown>>
// @ts-expect-error 113
menu7({ first: 5 }, [1, 0])
// @ts-expect-error 114
menu8(['no'], { first: '' })
type Case115 = Expect<Equal<typeof result6, 5 | 1>>
type Case116 = Expect<Equal<typeof result7, 0>>
type Case117 = Expect<Equal<typeof result8, 1>>
type Case118 = Expect<Equal<typeof result9, 1 | 5>>
type Case119 = Expect<Equal<typeof result10, 'yes'>>
type Case120 = Expect<Equal<typeof result11, 'yes' | 'no'>>
type Case121 = Expect<Equal<typeof result12, '' | 'yes'>>
type Case122 = Expect<Equal<typeof result13, 1 | 0>>
type Case123 = Expect<Equal<typeof result14, 'no' | 'yes'>>
type Case124 = Expect<Equal<typeof result15, '' | 'no'>>
type Case125 = Expect<Equal<typeof result16, ''>>
type Case126 = Expect<Equal<typeof result17, 0 | 5>>
