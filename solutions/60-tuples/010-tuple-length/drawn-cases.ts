// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f7d72d1bfc56
import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { id: number }
type Action2 = (id: number) => string
type Item2 = { length: number }
type Item3 = { readonly at?: string }

type Case1 = Expect<Equal<TupleLength<[]>, 0>>
type Case2 = Expect<Equal<TupleLength<[0]>, 1>>
type Case3 = Expect<Equal<TupleLength<[7]>, 1>>
type Case4 = Expect<Equal<TupleLength<['']>, 1>>
type Case5 = Expect<Equal<TupleLength<never[]>, number>>
type Case6 = Expect<Exactly<TupleLength<[...''[]]>, number>>
type Case7 = Expect<Equal<TupleLength<[null, ''?]>, 1 | 2>>
type Case8 = Expect<Equal<TupleLength<readonly 1[]>, number>>
// @ts-expect-error 9
{ type Try = TupleLength<4> }
type Case10 = Expect<Equal<TupleLength<[0?, RegExp?]>, 0 | 1 | 2>>
type Case11 = Expect<Equal<TupleLength<readonly [7?]>, 0 | 1>>
type Case12 = Expect<Equal<TupleLength<readonly [Date]>, 1>>
// @ts-expect-error 13
{ type Try = TupleLength<null> }
type Case14 = Expect<Exactly<TupleLength<[7?, ...never[]]>, number>>
type Case15 = Expect<Exactly<TupleLength<[...0[], boolean]>, number>>
type Case16 = Expect<Equal<TupleLength<readonly [symbol]>, 1>>
// @ts-expect-error 17
{ type Try = TupleLength<'GCEA'> }
// @ts-expect-error 18
{ type Try = TupleLength<Set<1>> }
type Case19 = Expect<Equal<TupleLength<['Oban', symbol, 0]>, 3>>
type Case20 = Expect<Exactly<TupleLength<[...Date[], 'Oban']>, number>>
type Case21 = Expect<Exactly<TupleLength<[...null[], 0, any]>, number>>
type Case22 = Expect<Equal<TupleLength<[number?, []?, true?]>, 0 | 1 | 2 | 3>>
type Case23 = Expect<Exactly<TupleLength<[...Date[], false, '']>, number>>
type Case24 = Expect<Equal<TupleLength<[(number | undefined)?]>, 0 | 1>>
type Case25 = Expect<Exactly<TupleLength<[string[], ...symbol[]]>, number>>
type Case26 = Expect<Exactly<TupleLength<[any, ...true[], Date, []]>, number>>
type Case27 = Expect<Exactly<TupleLength<readonly [[], ...unknown[]]>, number>>
type Case28 = Expect<Equal<TupleLength<[unknown, RegExp, any, Date?]>, 3 | 4>>
type Case29 = Expect<Exactly<TupleLength<[...number[], Promise<string>]>, number>>
type Case30 = Expect<Exactly<TupleLength<[never, ...[string, number][]]>, number>>
type Case31 = Expect<Equal<TupleLength<readonly [any, string | number]>, 2>>
type Case32 = Expect<Equal<TupleLength<[unknown, any?, boolean?, RegExp?]>, 1 | 2 | 3 | 4>>
type Case33 = Expect<Exactly<TupleLength<[(readonly number[])?, ...number[]]>, number>>
type Case34 = Expect<Equal<TupleLength<readonly [('day' | 'night')?, any?]>, 0 | 1 | 2>>
type Case35 = Expect<Equal<TupleLength<readonly [bigint?, undefined?, []?]>, 0 | 1 | 2 | 3>>
type Case36 = Expect<Exactly<TupleLength<[Promise<string>, false, ...string[]]>, number>>
type Case37 = Expect<Exactly<TupleLength<[string | null, string[]?, ...never[]]>, number>>
type Case38 = Expect<Exactly<TupleLength<['', string, ...RegExp[], readonly [7]]>, number>>
type Case39 = Expect<Equal<TupleLength<[bigint, 'Oban', string | number, null?]>, 3 | 4>>
type Case40 = Expect<Equal<TupleLength<[Date, undefined, 0?, ('day' | 'night')?]>, 2 | 3 | 4>>
type Case41 = Expect<Equal<TupleLength<readonly [number, never, bigint, unknown]>, 4>>
type Case42 = Expect<Exactly<TupleLength<readonly [symbol, undefined?, ...unknown[]]>, number>>
type Case43 = Expect<Equal<TupleLength<readonly [false, string | null, 'Oban'?, 7?]>, 2 | 3 | 4>>
type Case44 = Expect<Equal<TupleLength<[7, Action, symbol]>, 3>>
type Case45 = Expect<Exactly<TupleLength<[null, ...undefined[], readonly number[], Date]>, number>>
type Case46 = Expect<Equal<TupleLength<[string | string[], unknown?, bigint?, RegExp?]>, 1 | 2 | 3 | 4>>
type Case47 = Expect<Equal<TupleLength<readonly [unknown, false, Map<string, number>?]>, 2 | 3>>
type Case48 = Expect<Equal<TupleLength<[0, Action, string[]?]>, 2 | 3>>
type Case49 = Expect<Exactly<TupleLength<[string | string[], null, boolean?, ...number[]]>, number>>
type Case50 = Expect<Equal<TupleLength<[[string, number], symbol?, (string | string[])?]>, 1 | 2 | 3>>
type Case51 = Expect<Equal<TupleLength<[never, true?, null?, (Date | null | undefined)?]>, 1 | 2 | 3 | 4>>
type Case52 = Expect<Exactly<TupleLength<readonly [string | string[], RegExp?, ...false[]]>, number>>
type Case53 = Expect<Equal<TupleLength<[false?, (number | undefined)[]?, (readonly [7])?]>, 0 | 1 | 2 | 3>>
type Case54 = Expect<Equal<TupleLength<[number | undefined, false, 'day' | 'night', null]>, 4>>
type Case55 = Expect<Equal<TupleLength<[unknown?, (number | undefined)?, [string, number]?]>, 0 | 1 | 2 | 3>>
type Case56 = Expect<Exactly<TupleLength<readonly [string[], readonly [7], null, ...RegExp[]]>, number>>
type Case57 = Expect<Exactly<TupleLength<[boolean?, string[]?, ...(Date | null | undefined)[]]>, number>>
type Case58 = Expect<Exactly<TupleLength<readonly ['Oban', (number | undefined)[], ...7[], []]>, number>>
type Case59 = Expect<Exactly<TupleLength<readonly [Item, ...false[]]>, number>>
type Case60 = Expect<Equal<TupleLength<[0, readonly number[], number | undefined, string | null]>, 4>>
type Case61 = Expect<Equal<TupleLength<[Action2, any, never?]>, 2 | 3>>
type Case62 = Expect<Exactly<TupleLength<[...Action[], Map<string, number>]>, number>>
type Case63 = Expect<Exactly<TupleLength<readonly [...(readonly number[])[], 'day' | 'night', RegExp]>, number>>
type Case64 = Expect<Exactly<TupleLength<[...('day' | 'night')[], undefined, string, [string, number]]>, number>>
type Case65 = Expect<Exactly<TupleLength<[undefined, ...(string | string[])[], (number | undefined)[]]>, number>>
type Case66 = Expect<Equal<TupleLength<readonly [boolean, Action, never, 7]>, 4>>
type Case67 = Expect<Equal<TupleLength<[(number | undefined)?, Item2?]>, 0 | 1 | 2>>
type Case68 = Expect<Exactly<TupleLength<readonly [...never[], Date | null | undefined, string | number]>, number>>
type Case69 = Expect<Equal<TupleLength<[(string | number)?, Promise<string>?, (string | null)?, symbol?]>, 0 | 1 | 2 | 3 | 4>>
type Case70 = Expect<Exactly<TupleLength<readonly [Item2, bigint?, ...any[]]>, number>>
type Case71 = Expect<Exactly<TupleLength<['day' | 'night', ...never[], Action, []]>, number>>
type Case72 = Expect<Exactly<TupleLength<[never, string[], Item, ...undefined[]]>, number>>
type Case73 = Expect<Exactly<TupleLength<[Date, Item2, 7, ...(readonly [7])[]]>, number>>
type Case74 = Expect<Equal<TupleLength<[any?, Action?, undefined?, (string | null)?]>, 0 | 1 | 2 | 3 | 4>>
type Case75 = Expect<Equal<TupleLength<[[string, number], (number | undefined)[], number | undefined, bigint?]>, 3 | 4>>
type Case76 = Expect<Equal<TupleLength<readonly [Item, readonly number[], [], any?]>, 3 | 4>>
type Case77 = Expect<Equal<TupleLength<readonly [string | string[], Date | null | undefined, symbol, readonly [7]]>, 4>>
type Case78 = Expect<Equal<TupleLength<[[], Map<string, number>, Item3, boolean?]>, 3 | 4>>
type Case79 = Expect<Exactly<TupleLength<readonly [string, Item3, any, ...'Oban'[]]>, number>>
type Case80 = Expect<Exactly<TupleLength<[[string, number], string | number, ...RegExp[], Action]>, number>>
type Case81 = Expect<Equal<TupleLength<readonly [readonly number[], Item, [string, number], true]>, 4>>
type Case82 = Expect<Exactly<TupleLength<[...Promise<string>[], Item2, string | string[], symbol]>, number>>
type Case83 = Expect<Equal<TupleLength<readonly [(Date | null | undefined)?, string?, (number | undefined)?, (readonly number[])?]>, 0 | 1 | 2 | 3 | 4>>
type Case84 = Expect<Exactly<TupleLength<[...[][], Item3, unknown, Item]>, number>>
type Case85 = Expect<Equal<TupleLength<readonly [Item3?, (string | string[])?, ('day' | 'night')?, 0?]>, 0 | 1 | 2 | 3 | 4>>
type Case86 = Expect<Exactly<TupleLength<[Action2, readonly [7], ...Item3[], undefined]>, number>>
type Case87 = Expect<Equal<TupleLength<readonly [Date | null | undefined, Promise<string>, (number | undefined)[]?, Action2?]>, 2 | 3 | 4>>
type Case88 = Expect<Exactly<TupleLength<[undefined, readonly number[], false, readonly number[], [string, number], '', Action2, undefined, number | undefined, Action, bigint, Item, Action, RegExp, never, 0, bigint, any, readonly [7], Item2, Promise<string>, number | undefined, Action, Date, string | null, false, any, 'Oban', Map<string, number>, never, Action, readonly number[], number | undefined, RegExp, symbol, boolean, RegExp, null, unknown, null, Item3, unknown, false, any, Promise<string>, never, bigint, ...(readonly [7])[], [string, number], any, string[], readonly [7], Date | null | undefined, '', Action2, any, Date | null | undefined, number | undefined, never, Item]>, number>>
