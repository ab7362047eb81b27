// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 440a4bdd4065
import type { Equal, Expect } from '@type-challenges/utils'
import type { IsNever } from './template'

type Case1 = Expect<Equal<IsNever<0>, false>>
type Case2 = Expect<Equal<IsNever<7>, false>>
type Case3 = Expect<Equal<IsNever<''>, false>>
type Case4 = Expect<Equal<IsNever<7n>, false>>
type Case5 = Expect<Equal<IsNever<[]>, false>>
type Case6 = Expect<Equal<IsNever<{}>, false>>
type Case7 = Expect<Equal<IsNever<'7'>, false>>
type Case8 = Expect<Equal<IsNever<any>, false>>
type Case9 = Expect<Equal<IsNever<Date>, false>>
type Case10 = Expect<Equal<IsNever<[7?]>, false>>
type Case11 = Expect<Equal<IsNever<null>, false>>
type Case12 = Expect<Equal<IsNever<true>, false>>
type Case13 = Expect<Equal<IsNever<void>, false>>
type Case14 = Expect<Equal<IsNever<7[][]>, false>>
type Case15 = Expect<Equal<IsNever<Error>, false>>
type Case16 = Expect<Equal<IsNever<false>, false>>
type Case17 = Expect<Equal<IsNever<never>, true>>
type Case18 = Expect<Equal<IsNever<'Oban'>, false>>
type Case19 = Expect<Equal<IsNever<RegExp>, false>>
type Case20 = Expect<Equal<IsNever<Set<7>>, false>>
type Case21 = Expect<Equal<IsNever<bigint>, false>>
type Case22 = Expect<Equal<IsNever<number>, false>>
type Case23 = Expect<Equal<IsNever<object>, false>>
type Case24 = Expect<Equal<IsNever<string>, false>>
type Case25 = Expect<Equal<IsNever<symbol>, false>>
type Case26 = Expect<Equal<IsNever<[never]>, false>>
type Case27 = Expect<Equal<IsNever<boolean>, false>>
type Case28 = Expect<Equal<IsNever<never[]>, false>>
type Case29 = Expect<Equal<IsNever<unknown>, false>>
type Case30 = Expect<Equal<IsNever<keyof {}>, true>>
type Case31 = Expect<Equal<IsNever<string[]>, false>>
type Case32 = Expect<Equal<IsNever<undefined>, false>>
type Case33 = Expect<Equal<IsNever<unknown[]>, false>>
type Case34 = Expect<Equal<IsNever<() => void>, false>>
type Case35 = Expect<Equal<IsNever<[][number]>, true>>
type Case36 = Expect<Equal<IsNever<() => never>, false>>
type Case37 = Expect<Equal<IsNever<readonly [7]>, false>>
type Case38 = Expect<Equal<IsNever<never | never>, true>>
type Case39 = Expect<Equal<IsNever<string | null>, false>>
type Case40 = Expect<Equal<IsNever<{ id: never }>, false>>
type Case41 = Expect<Equal<IsNever<Promise<never>>, false>>
type Case42 = Expect<Equal<IsNever<new () => Date>, false>>
type Case43 = Expect<Equal<IsNever<string | never>, false>>
type Case44 = Expect<Equal<IsNever<{ id: number }>, false>>
type Case45 = Expect<Equal<IsNever<'day' | 'night'>, false>>
type Case46 = Expect<Equal<IsNever<Promise<string>>, false>>
type Case47 = Expect<Equal<IsNever<string & number>, true>>
type Case48 = Expect<Equal<IsNever<string | number>, false>>
type Case49 = Expect<Equal<IsNever<'deck' & 'suite'>, true>>
type Case50 = Expect<Equal<IsNever<[string, number]>, false>>
type Case51 = Expect<Equal<IsNever<Uppercase<string>>, false>>
type Case52 = Expect<Equal<IsNever<readonly number[]>, false>>
type Case53 = Expect<Equal<IsNever<string | string[]>, false>>
type Case54 = Expect<Equal<IsNever<number | undefined>, false>>
type Case55 = Expect<Equal<IsNever<{ in: { id?: 7 } }>, false>>
type Case56 = Expect<Equal<IsNever<{ length: number }>, false>>
type Case57 = Expect<Equal<IsNever<Map<string, number>>, false>>
type Case58 = Expect<Equal<IsNever<{ [key: string]: 7 }>, false>>
type Case59 = Expect<Equal<IsNever<Record<string, never>>, false>>
type Case60 = Expect<Equal<IsNever<{ id: 7 } & { at: 7 }>, false>>
type Case61 = Expect<Equal<IsNever<(id: number) => string>, false>>
type Case62 = Expect<Equal<IsNever<(number | undefined)[]>, false>>
type Case63 = Expect<Equal<IsNever<Date | null | undefined>, false>>
type Case64 = Expect<Equal<IsNever<{ readonly at?: string }>, false>>
type Case65 = Expect<Equal<IsNever<{ kind: 1 } & { kind: 2 }>, true>>
type Case66 = Expect<Equal<IsNever<{ name: string; message: string }>, false>>
