// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9223ccc0feaf
import type { Equal, Expect } from '@type-challenges/utils'
import type { IsAny } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<IsAny<0>, false>>
type Case2 = Expect<Equal<IsAny<1>, false>>
type Case3 = Expect<Equal<IsAny<7>, false>>
type Case4 = Expect<Equal<IsAny<''>, false>>
type Case5 = Expect<Equal<IsAny<-1>, false>>
type Case6 = Expect<Equal<IsAny<7n>, false>>
type Case7 = Expect<Equal<IsAny<[]>, false>>
type Case8 = Expect<Equal<IsAny<{}>, false>>
type Case9 = Expect<Equal<IsAny<any>, true>>
type Case10 = Expect<Equal<IsAny<Date>, false>>
type Case11 = Expect<Equal<IsAny<[7?]>, false>>
type Case12 = Expect<Equal<IsAny<null>, false>>
type Case13 = Expect<Equal<IsAny<true>, false>>
type Case14 = Expect<Equal<IsAny<void>, false>>
type Case15 = Expect<Equal<IsAny<0 | 1>, false>>
type Case16 = Expect<Equal<IsAny<7[][]>, false>>
type Case17 = Expect<Equal<IsAny<Error>, false>>
type Case18 = Expect<Equal<IsAny<[any]>, false>>
type Case19 = Expect<Equal<IsAny<any[]>, false>>
type Case20 = Expect<Equal<IsAny<false>, false>>
type Case21 = Expect<Equal<IsAny<never>, false>>
type Case22 = Expect<Equal<IsAny<'Oban'>, false>>
type Case23 = Expect<Equal<IsAny<Object>, false>>
type Case24 = Expect<Equal<IsAny<RegExp>, false>>
type Case25 = Expect<Equal<IsAny<Set<7>>, false>>
type Case26 = Expect<Equal<IsAny<bigint>, false>>
type Case27 = Expect<Equal<IsAny<number>, false>>
type Case28 = Expect<Equal<IsAny<object>, false>>
type Case29 = Expect<Equal<IsAny<string>, false>>
type Case30 = Expect<Equal<IsAny<symbol>, false>>
type Case31 = Expect<Equal<IsAny<boolean>, false>>
type Case32 = Expect<Equal<IsAny<never[]>, false>>
type Case33 = Expect<Equal<IsAny<unknown>, false>>
type Case34 = Expect<Equal<IsAny<Function>, false>>
type Case35 = Expect<Equal<IsAny<string[]>, false>>
type Case36 = Expect<Equal<IsAny<undefined>, false>>
type Case37 = Expect<Equal<IsAny<unknown[]>, false>>
type Case38 = Expect<Equal<IsAny<() => void>, false>>
type Case39 = Expect<Equal<IsAny<PropertyKey>, false>>
type Case40 = Expect<Equal<IsAny<any & never>, false>>
type Case41 = Expect<Equal<IsAny<{ id: any }>, false>>
type Case42 = Expect<Equal<IsAny<Promise<any>>, false>>
type Case43 = Expect<Equal<IsAny<any & string>, true>>
type Case44 = Expect<Equal<IsAny<any | string>, true>>
type Case45 = Expect<Equal<IsAny<readonly [7]>, false>>
type Case46 = Expect<Equal<IsAny<any | unknown>, true>>
type Case47 = Expect<Equal<IsAny<any[][number]>, true>>
type Case48 = Expect<Equal<IsAny<string | null>, false>>
type Case49 = Expect<Equal<IsAny<new () => Date>, false>>
type Case50 = Expect<Equal<IsAny<{ id: number }>, false>>
type Case51 = Expect<Equal<IsAny<'day' | 'night'>, false>>
type Case52 = Expect<Equal<IsAny<Promise<string>>, false>>
type Case53 = Expect<Equal<IsAny<string | number>, false>>
type Case54 = Expect<Equal<IsAny<[string, number]>, false>>
type Case55 = Expect<Equal<IsAny<Uppercase<string>>, false>>
type Case56 = Expect<Equal<IsAny<readonly number[]>, false>>
type Case57 = Expect<Equal<IsAny<string | string[]>, false>>
type Case58 = Expect<Equal<IsAny<number | undefined>, false>>
type Case59 = Expect<Equal<IsAny<string & { id: 1 }>, false>>
type Case60 = Expect<Equal<IsAny<{ in: { id?: 7 } }>, false>>
type Case61 = Expect<Equal<IsAny<{ length: number }>, false>>
type Case62 = Expect<Equal<IsAny<Map<string, number>>, false>>
type Case63 = Expect<Equal<IsAny<Record<string, any>>, false>>
type Case64 = Expect<Equal<IsAny<{ [key: string]: 7 }>, false>>
type Case65 = Expect<Exactly<IsAny<(...args: any) => any>, false>>
type Case66 = Expect<Equal<IsAny<{ id: 7 } & { at: 7 }>, false>>
type Case67 = Expect<Equal<IsAny<{} | null | undefined>, false>>
type Case68 = Expect<Equal<IsAny<(id: number) => string>, false>>
type Case69 = Expect<Equal<IsAny<(number | undefined)[]>, false>>
type Case70 = Expect<Equal<IsAny<Record<PropertyKey, 1>>, false>>
type Case71 = Expect<Equal<IsAny<Date | null | undefined>, false>>
type Case72 = Expect<Equal<IsAny<Record<PropertyKey, any>>, false>>
type Case73 = Expect<Equal<IsAny<{ readonly at?: string }>, false>>
type Case74 = Expect<Equal<IsAny<Record<PropertyKey, unknown>>, false>>
type Case75 = Expect<Equal<IsAny<{ name: string; message: string }>, false>>
