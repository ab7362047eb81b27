// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 503abcff7cdd
import type { Equal, Expect } from '@type-challenges/utils'
import type { IsUnion } from './template'

type Case1 = Expect<Equal<IsUnion<0>, false>>
type Case2 = Expect<Equal<IsUnion<7>, false>>
type Case3 = Expect<Equal<IsUnion<''>, false>>
type Case4 = Expect<Equal<IsUnion<-1>, false>>
type Case5 = Expect<Equal<IsUnion<7n>, false>>
type Case6 = Expect<Equal<IsUnion<[]>, false>>
type Case7 = Expect<Equal<IsUnion<{}>, false>>
type Case8 = Expect<Equal<IsUnion<'7'>, false>>
type Case9 = Expect<Equal<IsUnion<any>, false>>
type Case10 = Expect<Equal<IsUnion<Date>, false>>
type Case11 = Expect<Equal<IsUnion<[7?]>, false>>
type Case12 = Expect<Equal<IsUnion<null>, false>>
type Case13 = Expect<Equal<IsUnion<true>, false>>
type Case14 = Expect<Equal<IsUnion<void>, false>>
type Case15 = Expect<Equal<IsUnion<1 | 2>, true>>
type Case16 = Expect<Equal<IsUnion<7[][]>, false>>
type Case17 = Expect<Equal<IsUnion<Error>, false>>
type Case18 = Expect<Equal<IsUnion<false>, false>>
type Case19 = Expect<Equal<IsUnion<never>, false>>
type Case20 = Expect<Equal<IsUnion<'Oban'>, false>>
type Case21 = Expect<Equal<IsUnion<'matt'>, false>>
type Case22 = Expect<Equal<IsUnion<7 | []>, true>>
type Case23 = Expect<Equal<IsUnion<RegExp>, false>>
type Case24 = Expect<Equal<IsUnion<Set<7>>, false>>
type Case25 = Expect<Equal<IsUnion<[] | 7>, true>>
type Case26 = Expect<Equal<IsUnion<bigint>, false>>
type Case27 = Expect<Equal<IsUnion<number>, false>>
type Case28 = Expect<Equal<IsUnion<object>, false>>
type Case29 = Expect<Equal<IsUnion<string>, false>>
type Case30 = Expect<Equal<IsUnion<symbol>, false>>
type Case31 = Expect<Equal<IsUnion<'gloss'>, false>>
type Case32 = Expect<Equal<IsUnion<[1 | 2]>, false>>
type Case33 = Expect<Equal<IsUnion<boolean>, true>>
type Case34 = Expect<Equal<IsUnion<never[]>, false>>
type Case35 = Expect<Equal<IsUnion<unknown>, false>>
type Case36 = Expect<Equal<IsUnion<Date | 7>, true>>
type Case37 = Expect<Equal<IsUnion<Function>, false>>
type Case38 = Expect<Equal<IsUnion<string[]>, false>>
type Case39 = Expect<Equal<IsUnion<true | 7>, true>>
type Case40 = Expect<Equal<IsUnion<(1 | 2)[]>, false>>
type Case41 = Expect<Equal<IsUnion<[] | true>, true>>
type Case42 = Expect<Equal<IsUnion<undefined>, false>>
type Case43 = Expect<Equal<IsUnion<unknown[]>, false>>
type Case44 = Expect<Equal<IsUnion<{ id: 1 }>, false>>
type Case45 = Expect<Equal<IsUnion<{} | null>, true>>
type Case46 = Expect<Equal<IsUnion<() => void>, false>>
type Case47 = Expect<Equal<IsUnion<{ id?: 1 }>, false>>
type Case48 = Expect<Equal<IsUnion<PropertyKey>, true>>
type Case49 = Expect<Equal<IsUnion<unknown | 1>, false>>
type Case50 = Expect<Equal<IsUnion<void | null>, true>>
type Case51 = Expect<Equal<IsUnion<{} | string>, true>>
type Case52 = Expect<Equal<IsUnion<(() => void)>, false>>
type Case53 = Expect<Equal<IsUnion<`a${string}`>, false>>
type Case54 = Expect<Equal<IsUnion<readonly [7]>, false>>
type Case55 = Expect<Equal<IsUnion<true | false>, true>>
type Case56 = Expect<Equal<IsUnion<'matt' | null>, true>>
type Case57 = Expect<Equal<IsUnion<() => boolean>, false>>
type Case58 = Expect<Equal<IsUnion<object | Date>, true>>
type Case59 = Expect<Equal<IsUnion<string | null>, true>>
type Case60 = Expect<Equal<IsUnion<{ id: 1 | 2 }>, false>>
type Case61 = Expect<Equal<IsUnion<'gloss' | null>, true>>
type Case62 = Expect<Equal<IsUnion<'matt' | never>, false>>
type Case63 = Expect<Equal<IsUnion<[1] | number[]>, true>>
type Case64 = Expect<Equal<IsUnion<boolean | null>, true>>
type Case65 = Expect<Equal<IsUnion<new () => Date>, false>>
type Case66 = Expect<Equal<IsUnion<unknown[] | []>, true>>
type Case67 = Expect<Equal<IsUnion<{ id: number }>, false>>
type Case68 = Expect<Equal<IsUnion<'matt' | 'matt'>, false>>
type Case69 = Expect<Equal<IsUnion<Promise<string>>, false>>
type Case70 = Expect<Equal<IsUnion<null | string[]>, true>>
type Case71 = Expect<Equal<IsUnion<string | 'matt'>, false>>
type Case72 = Expect<Equal<IsUnion<'a'[] | string[]>, true>>
type Case73 = Expect<Equal<IsUnion<(() => void) | 7>, true>>
type Case74 = Expect<Equal<IsUnion<[] | null | Date>, true>>
type Case75 = Expect<Equal<IsUnion<[string, number]>, false>>
type Case76 = Expect<Equal<IsUnion<null | undefined>, true>>
type Case77 = Expect<Equal<IsUnion<7 | Date | 'matt'>, true>>
type Case78 = Expect<Equal<IsUnion<Uppercase<string>>, false>>
type Case79 = Expect<Equal<IsUnion<readonly number[]>, false>>
type Case80 = Expect<Equal<IsUnion<string[] | 'matt'>, true>>
type Case81 = Expect<Equal<IsUnion<true | 'matt' | 7>, true>>
type Case82 = Expect<Equal<IsUnion<[] | undefined | 7>, true>>
type Case83 = Expect<Equal<IsUnion<[] | { id: 1 } | 7>, true>>
type Case84 = Expect<Equal<IsUnion<string & { id: 1 }>, false>>
type Case85 = Expect<Equal<IsUnion<symbol | undefined>, true>>
type Case86 = Expect<Equal<IsUnion<{ id: 1 } | symbol>, true>>
type Case87 = Expect<Equal<IsUnion<{ in: { id?: 7 } }>, false>>
type Case88 = Expect<Equal<IsUnion<{ length: number }>, false>>
type Case89 = Expect<Equal<IsUnion<Map<string, number>>, false>>
type Case90 = Expect<Equal<IsUnion<string[] | 7 | true>, true>>
type Case91 = Expect<Equal<IsUnion<'gloss' | symbol | 7>, true>>
type Case92 = Expect<Equal<IsUnion<'matt' | symbol | []>, true>>
type Case93 = Expect<Equal<IsUnion<[] | Date | string[]>, true>>
type Case94 = Expect<Equal<IsUnion<null | 7 | undefined>, true>>
type Case95 = Expect<Equal<IsUnion<symbol | true | null>, true>>
type Case96 = Expect<Equal<IsUnion<{ [key: string]: 7 }>, false>>
type Case97 = Expect<Equal<IsUnion<'gloss' | 'matt' | []>, true>>
type Case98 = Expect<Equal<IsUnion<7 | (() => void) | []>, true>>
type Case99 = Expect<Equal<IsUnion<{ id: 1 } & { at: 2 }>, false>>
type Case100 = Expect<Equal<IsUnion<{ id: 7 } & { at: 7 }>, false>>
type Case101 = Expect<Equal<IsUnion<(id: number) => string>, false>>
type Case102 = Expect<Equal<IsUnion<(number | undefined)[]>, false>>
type Case103 = Expect<Equal<IsUnion<Date | { id: 1 } | null>, true>>
type Case104 = Expect<Equal<IsUnion<{ id: 1 } | Date | true>, true>>
type Case105 = Expect<Equal<IsUnion<(() => void) | (() => 1)>, true>>
type Case106 = Expect<Equal<IsUnion<undefined | (() => void)>, true>>
type Case107 = Expect<Equal<IsUnion<{ readonly at?: string }>, false>>
type Case108 = Expect<Equal<IsUnion<undefined | 'matt' | true>, true>>
type Case109 = Expect<Equal<IsUnion<undefined | 'gloss' | Date>, true>>
type Case110 = Expect<Equal<IsUnion<{ id: 1 } | { id: number }>, true>>
type Case111 = Expect<Equal<IsUnion<`a${string}` | `b${string}`>, true>>
type Case112 = Expect<Equal<IsUnion<string[] | symbol | 'gloss'>, true>>
type Case113 = Expect<Equal<IsUnion<'matt' | 'gloss' | { id: 1 }>, true>>
type Case114 = Expect<Equal<IsUnion<(() => void) | null | 'matt'>, true>>
type Case115 = Expect<Equal<IsUnion<Date | symbol | (() => void)>, true>>
type Case116 = Expect<Equal<IsUnion<{ id: 1 } | { id: 1; at: 2 }>, true>>
type Case117 = Expect<Equal<IsUnion<(() => void) | true | 'gloss'>, true>>
type Case118 = Expect<Equal<IsUnion<unknown[] | readonly unknown[]>, true>>
type Case119 = Expect<Equal<IsUnion<undefined | string[] | { id: 1 }>, true>>
type Case120 = Expect<Equal<IsUnion<{ name: string; message: string }>, false>>
type Case121 = Expect<Equal<IsUnion<{ id: 1 } | string[] | (() => void)>, true>>
