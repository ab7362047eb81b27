// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7361095f9707
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNoInfer } from './template'

declare function menu<T extends number>(choices: T[], first: MyNoInfer<T>): T
declare function prefill<T>(value: MyNoInfer<T>): T
const result = prefill(true)
declare function menu2<T extends string>(first: MyNoInfer<T>, choices: T[]): T
declare function prefill2<T>(value: [MyNoInfer<T>]): T
const result2 = prefill2([[7]])
declare function prefill3<T>(value: MyNoInfer<T>[]): T
const result3 = prefill3([null])
declare function menu3<T extends number>(choices: T[], first: MyNoInfer<T> | undefined): T
const result4 = prefill3([{ id: 7 }])
declare function menu4<T extends number>(first: MyNoInfer<T> | undefined, choices: T[]): T
declare function menu5<T extends string>(choices: T[], first: MyNoInfer<T>[]): T
declare function menu6<T extends string>(first: [MyNoInfer<T>], choices: T[]): T
declare function prefill4<T>(value: MyNoInfer<T> | undefined): T
const result5 = prefill4(() => 7)
declare function menu7<T extends number>(first: { first: MyNoInfer<T> }, choices: T[]): T
declare function menu8<T extends number>(first: MyNoInfer<T>, choices: T[]): T
const result6 = menu8(1, [1])
const result7 = menu8(0, [0, 5])
declare function menu9<T extends string>(choices: T[], first: { first: MyNoInfer<T> }): T
const result8 = menu5([''], [''])
const result9 = menu2('no', ['no'])
declare function menu10<T extends number>(choices: T[], first: MyNoInfer<T>[]): T
const result10 = menu10([5, 1], [5])
declare function menu11<T extends number>(first: [MyNoInfer<T>], choices: T[]): T
const result11 = menu11([5], [0, 5])
const result12 = menu3([0], 0)
declare function menu12<T extends string>(choices: T[], first: MyNoInfer<T>): T
const result13 = menu12(['yes', 'no'], 'no')
const result14 = menu6([''], ['', 'yes'])
declare function menu13<T extends string>(choices: T[], first: [MyNoInfer<T>]): T
const result15 = menu13(['no', 'yes'], ['no'])
declare function menu14<T extends string>(first: MyNoInfer<T> | undefined, choices: T[]): T
const result16 = menu14('', ['', 'no'])
const result17 = menu7({ first: 0 }, [1, 0])
const result18 = menu9(['yes'], { first: 'yes' })

type Case1 = Expect<Equal<MyNoInfer<0>, 0>>
type Case2 = Expect<Equal<MyNoInfer<7>, 7>>
type Case3 = Expect<Equal<MyNoInfer<''>, ''>>
type Case4 = Expect<Equal<MyNoInfer<-1>, -1>>
type Case5 = Expect<Equal<MyNoInfer<7n>, 7n>>
type Case6 = Expect<Equal<MyNoInfer<[]>, []>>
type Case7 = Expect<Equal<MyNoInfer<{}>, {}>>
type Case8 = Expect<Equal<MyNoInfer<'7'>, '7'>>
type Case9 = Expect<Equal<MyNoInfer<any>, any>>
type Case10 = Expect<Equal<MyNoInfer<Date>, Date>>
type Case11 = Expect<Equal<MyNoInfer<[7?]>, [7?]>>
type Case12 = Expect<Equal<MyNoInfer<null>, null>>
type Case13 = Expect<Equal<MyNoInfer<true>, true>>
type Case14 = Expect<Equal<MyNoInfer<void>, void>>
type Case15 = Expect<Equal<MyNoInfer<false>, false>>
type Case16 = Expect<Equal<MyNoInfer<never>, never>>
type Case17 = Expect<Equal<MyNoInfer<object>, object>>
type Case18 = Expect<Equal<MyNoInfer<any | 7>, any | 7>>
type Case19 = Expect<Equal<MyNoInfer<boolean>, boolean>>
type Case20 = Expect<Equal<MyNoInfer<unknown>, unknown>>
type Case21 = Expect<Equal<MyNoInfer<{} | -1>, {} | -1>>
type Case22 = Expect<Equal<MyNoInfer<Date | 7>, Date | 7>>
type Case23 = Expect<Equal<MyNoInfer<any | []>, any | []>>
type Case24 = Expect<Equal<MyNoInfer<'' | [7?]>, '' | [7?]>>
type Case25 = Expect<Equal<MyNoInfer<'7' | any>, '7' | any>>
type Case26 = Expect<Equal<MyNoInfer<7 | 7[][]>, 7 | 7[][]>>
type Case27 = Expect<Equal<MyNoInfer<[] | null>, [] | null>>
type Case28 = Expect<Equal<MyNoInfer<undefined>, undefined>>
type Case29 = Expect<Equal<MyNoInfer<unknown[]>, unknown[]>>
type Case30 = Expect<Equal<MyNoInfer<-1 | never>, -1 | never>>
type Case31 = Expect<Equal<MyNoInfer<Error | ''>, Error | ''>>
type Case32 = Expect<Equal<MyNoInfer<number | 7>, number | 7>>
type Case33 = Expect<Equal<MyNoInfer<'' | bigint>, '' | bigint>>
type Case34 = Expect<Equal<MyNoInfer<'Oban' | []>, 'Oban' | []>>
type Case35 = Expect<Equal<MyNoInfer<-1 | number>, -1 | number>>
type Case36 = Expect<Equal<MyNoInfer<[] | symbol>, [] | symbol>>
type Case37 = Expect<Equal<MyNoInfer<unknown | 0>, unknown | 0>>
type Case38 = Expect<Equal<MyNoInfer<(() => void)>, (() => void)>>
type Case39 = Expect<Equal<MyNoInfer<7[][] | [7?]>, 7[][] | [7?]>>
type Case40 = Expect<Equal<MyNoInfer<any | string>, any | string>>
type Case41 = Expect<Equal<MyNoInfer<7 | undefined>, 7 | undefined>>
type Case42 = Expect<Equal<MyNoInfer<RegExp | [7?]>, RegExp | [7?]>>
type Case43 = Expect<Equal<MyNoInfer<Set<7> | Date>, Set<7> | Date>>
type Case44 = Expect<Equal<MyNoInfer<string[] | ''>, string[] | ''>>
type Case45 = Expect<Equal<MyNoInfer<symbol | null>, symbol | null>>
type Case46 = Expect<Equal<MyNoInfer<bigint | Error>, bigint | Error>>
type Case47 = Expect<Equal<MyNoInfer<boolean | Date>, boolean | Date>>
type Case48 = Expect<Equal<MyNoInfer<false | symbol>, false | symbol>>
type Case49 = Expect<Equal<MyNoInfer<never | 'Oban'>, never | 'Oban'>>
type Case50 = Expect<Equal<MyNoInfer<undefined | 7n>, undefined | 7n>>
type Case51 = Expect<Equal<MyNoInfer<null | Function>, null | Function>>
type Case52 = Expect<Equal<MyNoInfer<null | string[]>, null | string[]>>
type Case53 = Expect<Equal<MyNoInfer<7 | (() => void)>, 7 | (() => void)>>
type Case54 = Expect<Equal<MyNoInfer<unknown[] | true>, unknown[] | true>>
type Case55 = Expect<Equal<MyNoInfer<'' | readonly [7]>, '' | readonly [7]>>
type Case56 = Expect<Equal<MyNoInfer<readonly number[]>, readonly number[]>>
type Case57 = Expect<Equal<MyNoInfer<string[] | object>, string[] | object>>
type Case58 = Expect<Equal<MyNoInfer<(() => void) | '7'>, (() => void) | '7'>>
type Case59 = Expect<Equal<MyNoInfer<string | null | []>, string | null | []>>
type Case60 = Expect<Equal<MyNoInfer<string[] | boolean>, string[] | boolean>>
type Case61 = Expect<Equal<MyNoInfer<{ in: { id?: 7 } }>, { in: { id?: 7 } }>>
type Case62 = Expect<Equal<MyNoInfer<7n | { id: number }>, 7n | { id: number }>>
type Case63 = Expect<Equal<MyNoInfer<boolean | undefined>, boolean | undefined>>
type Case64 = Expect<Equal<MyNoInfer<string | null | null>, string | null | null>>
type Case65 = Expect<Equal<MyNoInfer<{} | 'day' | 'night'>, {} | 'day' | 'night'>>
type Case66 = Expect<Equal<MyNoInfer<(() => void) | RegExp>, (() => void) | RegExp>>
type Case67 = Expect<Equal<MyNoInfer<0 | Uppercase<string>>, 0 | Uppercase<string>>>
type Case68 = Expect<Equal<MyNoInfer<0 | readonly number[]>, 0 | readonly number[]>>
type Case69 = Expect<Equal<MyNoInfer<symbol | (() => void)>, symbol | (() => void)>>
type Case70 = Expect<Equal<MyNoInfer<{ id: number } | true>, { id: number } | true>>
type Case71 = Expect<Equal<MyNoInfer<Promise<string> | null>, Promise<string> | null>>
type Case72 = Expect<Equal<MyNoInfer<bigint | string | null>, bigint | string | null>>
type Case73 = Expect<Equal<MyNoInfer<number | { id: number }>, number | { id: number }>>
type Case74 = Expect<Equal<MyNoInfer<((id: number) => string)>, ((id: number) => string)>>
type Case75 = Expect<Equal<MyNoInfer<Date | string | string[]>, Date | string | string[]>>
type Case76 = Expect<Equal<MyNoInfer<null | string | string[]>, null | string | string[]>>
type Case77 = Expect<Equal<MyNoInfer<string | string | number>, string | string | number>>
type Case78 = Expect<Equal<MyNoInfer<undefined | (() => void)>, undefined | (() => void)>>
type Case79 = Expect<Equal<MyNoInfer<Set<7> | [string, number]>, Set<7> | [string, number]>>
type Case80 = Expect<Equal<MyNoInfer<[string, number] | RegExp>, [string, number] | RegExp>>
type Case81 = Expect<Equal<MyNoInfer<false | string | string[]>, false | string | string[]>>
type Case82 = Expect<Equal<MyNoInfer<(new () => Date) | never[]>, (new () => Date) | never[]>>
type Case83 = Expect<Equal<MyNoInfer<Map<string, number> | true>, Map<string, number> | true>>
type Case84 = Expect<Equal<MyNoInfer<string[] | 'day' | 'night'>, string[] | 'day' | 'night'>>
type Case85 = Expect<Equal<MyNoInfer<'Oban' | number | undefined>, 'Oban' | number | undefined>>
type Case86 = Expect<Equal<MyNoInfer<(number | undefined)[] | {}>, (number | undefined)[] | {}>>
type Case87 = Expect<Equal<MyNoInfer<number | undefined | RegExp>, number | undefined | RegExp>>
type Case88 = Expect<Equal<MyNoInfer<((id: number) => string) | []>, ((id: number) => string) | []>>
type Case89 = Expect<Equal<MyNoInfer<'day' | 'night' | (() => void)>, 'day' | 'night' | (() => void)>>
type Case90 = Expect<Equal<MyNoInfer<readonly [7] | 'day' | 'night'>, readonly [7] | 'day' | 'night'>>
type Case91 = Expect<Equal<MyNoInfer<string | null | string | number>, string | null | string | number>>
type Case92 = Expect<Equal<MyNoInfer<[string, number] | (number | undefined)[]>, [string, number] | (number | undefined)[]>>
type Case93 = Expect<Equal<MyNoInfer<{ [key: string]: 7 } | number | undefined>, { [key: string]: 7 } | number | undefined>>
type Case94 = Expect<Equal<MyNoInfer<{ length: number } | { id: 7 } & { at: 7 }>, { length: number } | { id: 7 } & { at: 7 }>>
type Case95 = Expect<Equal<MyNoInfer<{ readonly at?: string } | Date | null | undefined>, { readonly at?: string } | Date | null | undefined>>
type Case96 = Expect<Equal<MyNoInfer<{ name: string; message: string } | Promise<string>>, { name: string; message: string } | Promise<string>>>
// @ts-expect-error 97
menu([0], 1)
// @ts-expect-error 98
menu([0], 5)
// @ts-expect-error 99
menu([1], 0)
// @ts-expect-error 100
menu([1], 5)
// @ts-expect-error 101
menu([1, 5], 0)
type Case102 = Expect<Equal<typeof result, unknown>>
// @ts-expect-error 103
menu2('no', ['yes'])
type Case104 = Expect<Equal<typeof result2, unknown>>
type Case105 = Expect<Equal<typeof result3, unknown>>
// @ts-expect-error 106
menu3([0], 1)
type Case107 = Expect<Equal<typeof result4, unknown>>
// @ts-expect-error 108
menu4(1, [0, 5])
// @ts-expect-error 109
menu5(['no', ''], ['yes'])
// @ts-expect-error 110
menu6(['yes'], ['', 'no'])
type Case111 = Expect<Equal<typeof result5, unknown>>
// @ts-expect-error 112
menu7({ first: 1 }, [5])
type Case113 = Expect<Equal<typeof result6, 1>>
type Case114 = Expect<Equal<typeof result7, 0 | 5>>
// @ts-expect-error 115
menu9(['no', 'yes'], { first: '' })
type Case116 = Expect<Equal<typeof result8, ''>>
type Case117 = Expect<Equal<typeof result9, 'no'>>
type Case118 = Expect<Equal<typeof result10, 5 | 1>>
type Case119 = Expect<Equal<typeof result11, 0 | 5>>
type Case120 = Expect<Equal<typeof result12, 0>>
type Case121 = Expect<Equal<typeof result13, 'yes' | 'no'>>
type Case122 = Expect<Equal<typeof result14, '' | 'yes'>>
type Case123 = Expect<Equal<typeof result15, 'no' | 'yes'>>
type Case124 = Expect<Equal<typeof result16, '' | 'no'>>
type Case125 = Expect<Equal<typeof result17, 1 | 0>>
type Case126 = Expect<Equal<typeof result18, 'yes'>>
