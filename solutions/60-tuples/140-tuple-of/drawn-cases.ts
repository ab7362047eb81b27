// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 49980a47a6aa
import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleOf } from './template'

type Action = () => void
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { readonly at?: string }
type Action2 = (id: number) => string
type Item4 = { name: string; message: string }

type Case1 = Expect<Equal<TupleOf<0, 0>, []>>
type Case2 = Expect<Equal<TupleOf<0, 1>, [0]>>
type Case3 = Expect<Equal<TupleOf<0, 2>, [0, 0]>>
type Case4 = Expect<Equal<TupleOf<0, 5>, [0, 0, 0, 0, 0]>>
type Case5 = Expect<Equal<TupleOf<7, 1>, [7]>>
type Case6 = Expect<Equal<TupleOf<7, 2>, [7, 7]>>
type Case7 = Expect<Equal<TupleOf<'', 1>, ['']>>
type Case8 = Expect<Equal<TupleOf<7, 10>, [7, 7, 7, 7, 7, 7, 7, 7, 7, 7]>>
type Case9 = Expect<Equal<TupleOf<7, 11>, [7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7]>>
type Case10 = Expect<Equal<TupleOf<[], 1>, [[]]>>
type Case11 = Expect<Equal<TupleOf<[], 9>, [[], [], [], [], [], [], [], [], []]>>
type Case12 = Expect<Equal<TupleOf<'', 10>, ['', '', '', '', '', '', '', '', '', '']>>
type Case13 = Expect<Equal<TupleOf<'', 19>, ['', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '', '']>>
type Case14 = Expect<Equal<TupleOf<0, 101>, [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]>>
type Case15 = Expect<Equal<TupleOf<[], 15>, [[], [], [], [], [], [], [], [], [], [], [], [], [], [], []]>>
type Case16 = Expect<Equal<TupleOf<[], 16>, [[], [], [], [], [], [], [], [], [], [], [], [], [], [], [], []]>>
type Case17 = Expect<Equal<TupleOf<any, 6>, [any, any, any, any, any, any]>>
type Case18 = Expect<Equal<TupleOf<Date, 1>, [Date]>>
type Case19 = Expect<Equal<TupleOf<Date, 4>, [Date, Date, Date, Date]>>
type Case20 = Expect<Equal<TupleOf<null, 1>, [null]>>
type Case21 = Expect<Equal<TupleOf<null, 3>, [null, null, null]>>
type Case22 = Expect<Equal<TupleOf<true, 0>, []>>
type Case23 = Expect<Equal<TupleOf<Date, 12>, [Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>
type Case24 = Expect<Equal<TupleOf<Date, 17>, [Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>
type Case25 = Expect<Equal<TupleOf<Date, 21>, [Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date, Date]>>
type Case26 = Expect<Equal<TupleOf<false, 7>, [false, false, false, false, false, false, false]>>
type Case27 = Expect<Equal<TupleOf<never, 0>, []>>
type Case28 = Expect<Equal<TupleOf<null, 13>, [null, null, null, null, null, null, null, null, null, null, null, null, null]>>
type Case29 = Expect<Equal<TupleOf<true, 10>, [true, true, true, true, true, true, true, true, true, true]>>
type Case30 = Expect<Equal<TupleOf<true, 14>, [true, true, true, true, true, true, true, true, true, true, true, true, true, true]>>
type Case31 = Expect<Equal<TupleOf<'Oban', 2>, ['Oban', 'Oban']>>
type Case32 = Expect<Equal<TupleOf<RegExp, 2>, [RegExp, RegExp]>>
type Case33 = Expect<Equal<TupleOf<bigint, 0>, []>>
type Case34 = Expect<Equal<TupleOf<never, 18>, [never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never, never]>>
type Case35 = Expect<Equal<TupleOf<number, 8>, [number, number, number, number, number, number, number, number]>>
type Case36 = Expect<Equal<TupleOf<string, 1>, [string]>>
type Case37 = Expect<Equal<TupleOf<symbol, 1>, [symbol]>>
type Case38 = Expect<Equal<TupleOf<RegExp, 10>, [RegExp, RegExp, RegExp, RegExp, RegExp, RegExp, RegExp, RegExp, RegExp, RegExp]>>
type Case39 = Expect<Equal<TupleOf<boolean, 0>, []>>
type Case40 = Expect<Equal<TupleOf<symbol, 20>, [symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol, symbol]>>
type Case41 = Expect<Equal<TupleOf<unknown, 0>, []>>
type Case42 = Expect<Equal<TupleOf<string[], 2>, [string[], string[]]>>
type Case43 = Expect<Equal<TupleOf<undefined, 0>, []>>
type Case44 = Expect<Equal<TupleOf<readonly [7], 1>, [readonly [7]]>>
type Case45 = Expect<Equal<TupleOf<readonly [7], 2>, [readonly [7], readonly [7]]>>
type Case46 = Expect<Equal<TupleOf<string | null, 0>, []>>
type Case47 = Expect<Equal<TupleOf<'day' | 'night', 1>, ['day' | 'night']>>
type Case48 = Expect<Equal<TupleOf<Promise<string>, 0>, []>>
type Case49 = Expect<Equal<TupleOf<string | number, 1>, [string | number]>>
type Case50 = Expect<Equal<TupleOf<[string, number], 1>, [[string, number]]>>
type Case51 = Expect<Equal<TupleOf<readonly number[], 0>, []>>
type Case52 = Expect<Equal<TupleOf<readonly number[], 1>, [readonly number[]]>>
type Case53 = Expect<Equal<TupleOf<string | string[], 0>, []>>
type Case54 = Expect<Equal<TupleOf<number | undefined, 0>, []>>
type Case55 = Expect<Equal<TupleOf<Map<string, number>, 1>, [Map<string, number>]>>
type Case56 = Expect<Equal<TupleOf<(number | undefined)[], 1>, [(number | undefined)[]]>>
type Case57 = Expect<Equal<TupleOf<Date | null | undefined, 1>, [Date | null | undefined]>>
type Case58 = Expect<Equal<TupleOf<Action, 0>, []>>
type Case59 = Expect<Equal<TupleOf<Item, 0>, []>>
type Case60 = Expect<Equal<TupleOf<Item2, 2>, [Item2, Item2]>>
type Case61 = Expect<Equal<TupleOf<Item3, 1>, [Item3]>>
type Case62 = Expect<Equal<TupleOf<Action2, 0>, []>>
type Case63 = Expect<Equal<TupleOf<Item4, 0>, []>>
