// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ac1431146a11
import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleOf } from './template'

type Action = () => void
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { readonly at?: string }
type Action2 = (id: number) => string

type Case1 = Expect<Equal<TupleOf<0, 0>, []>>
type Case2 = Expect<Equal<TupleOf<0, 1>, [0]>>
type Case3 = Expect<Equal<TupleOf<0, 2>, [0, 0]>>
type Case4 = Expect<Equal<TupleOf<0, 5>, [0, 0, 0, 0, 0]>>
type Case5 = Expect<Equal<TupleOf<7, 1>, [7]>>
type Case6 = Expect<Equal<TupleOf<'', 1>, ['']>>
type Case7 = Expect<Equal<TupleOf<'', 9>, ['', '', '', '', '', '', '', '', '']>>
type Case8 = Expect<Equal<TupleOf<7, 10>, [7, 7, 7, 7, 7, 7, 7, 7, 7, 7]>>
type Case9 = Expect<Equal<TupleOf<7, 11>, [7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]>>
type Case10 = Expect<Equal<TupleOf<[], 1>, [[]]>>
type Case11 = Expect<Equal<TupleOf<[], 2>, [[], []]>>
type Case12 = Expect<Equal<TupleOf<[], 8>, [[], [], [], [], [], [], [], []]>>
type Case13 = Expect<Equal<TupleOf<'', 19>, ['', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '']>>
type Case14 = Expect<Equal<TupleOf<0, 101>, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]>>
type Case15 = Expect<Equal<TupleOf<[], 10>, [[], [], [], [], [], [], [], [], [], []]>>
type Case16 = Expect<Equal<TupleOf<[], 15>, [[], [], [], [], [], [], [], [], [], [], [], [], [], [], []]>>
type Case17 = Expect<Equal<TupleOf<[], 16>, [[], [], [], [], [], [], [], [], [], [], [], [], [], [], [], []]>>
type Case18 = Expect<Equal<TupleOf<any, 6>, [any, any, any, any, any, any]>>
type Case19 = Expect<Equal<TupleOf<Date, 1>, [Date]>>
type Case20 = Expect<Equal<TupleOf<Date, 4>, [Date, Date, Date, Date]>>
type Case21 = Expect<Equal<TupleOf<any, 10>, [any, any, any, any, any, any, any, any, any, any]>>
type Case22 = Expect<Equal<TupleOf<null, 1>, [null]>>
type Case23 = Expect<Equal<TupleOf<null, 3>, [null, null, null]>>
type Case24 = Expect<Equal<TupleOf<true, 0>, []>>
type Case25 = Expect<Equal<TupleOf<Date, 12>, [Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>
type Case26 = Expect<Equal<TupleOf<Date, 17>, [Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>
type Case27 = Expect<Equal<TupleOf<Date, 21>, [Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>
type Case28 = Expect<Equal<TupleOf<false, 0>, []>>
type Case29 = Expect<Equal<TupleOf<never, 7>, [never, never, never, never, never, never, never]>>
type Case30 = Expect<Equal<TupleOf<null, 13>, [null, null, null, null, null, null, null, null, null, null, null, null, null]>>
type Case31 = Expect<Equal<TupleOf<true, 10>, [true, true, true, true, true, true, true, true, true, true]>>
type Case32 = Expect<Equal<TupleOf<true, 14>, [true, true, true, true, true, true, true, true, true, true, true, true, true, true]>>
type Case33 = Expect<Equal<TupleOf<'Oban', 1>, ['Oban']>>
type Case34 = Expect<Equal<TupleOf<'Oban', 2>, ['Oban', 'Oban']>>
type Case35 = Expect<Equal<TupleOf<RegExp, 2>, [RegExp, RegExp]>>
type Case36 = Expect<Equal<TupleOf<bigint, 0>, []>>
type Case37 = Expect<Equal<TupleOf<never, 18>, [never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never]>>
type Case38 = Expect<Equal<TupleOf<number, 1>, [number]>>
type Case39 = Expect<Equal<TupleOf<string, 1>, [string]>>
type Case40 = Expect<Equal<TupleOf<symbol, 0>, []>>
type Case41 = Expect<Equal<TupleOf<boolean, 2>, [boolean, boolean]>>
type Case42 = Expect<Equal<TupleOf<symbol, 20>, [symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol]>>
type Case43 = Expect<Equal<TupleOf<unknown, 0>, []>>
type Case44 = Expect<Equal<TupleOf<string[], 1>, [string[]]>>
type Case45 = Expect<Equal<TupleOf<undefined, 0>, []>>
type Case46 = Expect<Equal<TupleOf<readonly [7], 1>, [readonly [7]]>>
type Case47 = Expect<Equal<TupleOf<string | null, 1>, [string | null]>>
type Case48 = Expect<Equal<TupleOf<'day' | 'night', 1>, ['day' | 'night']>>
type Case49 = Expect<Equal<TupleOf<Promise<string>, 1>, [Promise<string>]>>
type Case50 = Expect<Equal<TupleOf<string | number, 0>, []>>
type Case51 = Expect<Equal<TupleOf<[string, number], 1>, [[string, number]]>>
type Case52 = Expect<Equal<TupleOf<readonly number[], 1>, [readonly number[]]>>
type Case53 = Expect<Equal<TupleOf<string | string[], 0>, []>>
type Case54 = Expect<Equal<TupleOf<number | undefined, 0>, []>>
type Case55 = Expect<Equal<TupleOf<Map<string, number>, 0>, []>>
type Case56 = Expect<Equal<TupleOf<(number | undefined)[], 0>, []>>
type Case57 = Expect<Equal<TupleOf<(number | undefined)[], 2>, [(number | undefined)[], (number | undefined)[]]>>
type Case58 = Expect<Equal<TupleOf<Date | null | undefined, 1>, [Date | null | undefined]>>
type Case59 = Expect<Equal<TupleOf<Action, 0>, []>>
type Case60 = Expect<Equal<TupleOf<Item, 0>, []>>
type Case61 = Expect<Equal<TupleOf<Item2, 0>, []>>
type Case62 = Expect<Equal<TupleOf<Item3, 2>, [Item3, Item3]>>
type Case63 = Expect<Equal<TupleOf<Action2, 0>, []>>
