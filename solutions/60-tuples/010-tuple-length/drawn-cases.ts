// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1af825acd4ab
import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { readonly at?: string }
type Action2 = (id: number) => string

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
type Case10 = Expect<Equal<TupleLength<readonly [7?]>, 0 | 1>>
// @ts-expect-error 11
{ type Try = TupleLength<null> }
type Case12 = Expect<Exactly<TupleLength<[...0[], boolean]>, number>>
type Case13 = Expect<Equal<TupleLength<readonly [symbol]>, 1>>
// @ts-expect-error 14
{ type Try = TupleLength<'GCEA'> }
// @ts-expect-error 15
{ type Try = TupleLength<Set<1>> }
// @ts-expect-error 16
{ type Try = TupleLength<string> }
// @ts-expect-error 17
{ type Try = TupleLength<unknown> }
type Case18 = Expect<Equal<TupleLength<['Oban', symbol, 0]>, 3>>
type Case19 = Expect<Exactly<TupleLength<[...Date[], 'Oban']>, number>>
type Case20 = Expect<Exactly<TupleLength<[...null[], 0, any]>, number>>
type Case21 = Expect<Equal<TupleLength<[number?, []?, true?]>, 0 | 1 | 2 | 3>>
// @ts-expect-error 22
{ type Try = TupleLength<() => void> }
// @ts-expect-error 23
{ type Try = TupleLength<IArguments> }
// @ts-expect-error 24
{ type Try = TupleLength<Uint8Array> }
// @ts-expect-error 25
{ type Try = TupleLength<Iterable<1>> }
type Case26 = Expect<Exactly<TupleLength<[string[], ...symbol[]]>, number>>
// @ts-expect-error 27
{ type Try = TupleLength<ArrayLike<1>> }
// @ts-expect-error 28
{ type Try = TupleLength<{ length: 4 }> }
type Case29 = Expect<Exactly<TupleLength<[any, ...true[], Date, []]>, number>>
// @ts-expect-error 30
{ type Try = TupleLength<[1] | undefined> }
type Case31 = Expect<Exactly<TupleLength<readonly [[], ...unknown[]]>, number>>
type Case32 = Expect<Equal<TupleLength<[unknown, RegExp, any, Date?]>, 3 | 4>>
type Case33 = Expect<Exactly<TupleLength<[...number[], Promise<string>]>, number>>
type Case34 = Expect<Exactly<TupleLength<[never, ...[string, number][]]>, number>>
// @ts-expect-error 35
{ type Try = TupleLength<{ 0: 1; length: 1 }> }
type Case36 = Expect<Exactly<TupleLength<[(readonly number[])?, ...number[]]>, number>>
type Case37 = Expect<Equal<TupleLength<readonly [('day' | 'night')?, any?]>, 0 | 1 | 2>>
type Case38 = Expect<Equal<TupleLength<readonly [bigint?, undefined?, []?]>, 0 | 1 | 2 | 3>>
type Case39 = Expect<Exactly<TupleLength<[Promise<string>, false, ...string[]]>, number>>
type Case40 = Expect<Exactly<TupleLength<[string | null, string[]?, ...never[]]>, number>>
type Case41 = Expect<Exactly<TupleLength<['', string, ...RegExp[], readonly [7]]>, number>>
type Case42 = Expect<Equal<TupleLength<[bigint, 'Oban', string | number, null?]>, 3 | 4>>
type Case43 = Expect<Equal<TupleLength<[Date, undefined, 0?, ('day' | 'night')?]>, 2 | 3 | 4>>
type Case44 = Expect<Equal<TupleLength<readonly [number, never, bigint, unknown]>, 4>>
type Case45 = Expect<Equal<TupleLength<readonly [false, string | null, 'Oban'?, 7?]>, 2 | 3 | 4>>
type Case46 = Expect<Equal<TupleLength<[7, Action, symbol]>, 3>>
type Case47 = Expect<Exactly<TupleLength<[null, ...undefined[], readonly number[], Date]>, number>>
type Case48 = Expect<Equal<TupleLength<[string | string[], unknown?, bigint?, RegExp?]>, 1 | 2 | 3 | 4>>
type Case49 = Expect<Equal<TupleLength<readonly [unknown, false, Map<string, number>?]>, 2 | 3>>
type Case50 = Expect<Equal<TupleLength<[0, Action, string[]?]>, 2 | 3>>
type Case51 = Expect<Exactly<TupleLength<[string | string[], null, boolean?, ...number[]]>, number>>
type Case52 = Expect<Equal<TupleLength<[[string, number], symbol?, (string | string[])?]>, 1 | 2 | 3>>
type Case53 = Expect<Equal<TupleLength<[never, true?, null?, (Date | null | undefined)?]>, 1 | 2 | 3 | 4>>
type Case54 = Expect<Equal<TupleLength<[number | undefined, false, 'day' | 'night', null]>, 4>>
type Case55 = Expect<Equal<TupleLength<[unknown?, (number | undefined)?, [string, number]?]>, 0 | 1 | 2 | 3>>
type Case56 = Expect<Exactly<TupleLength<readonly [string[], readonly [7], null, ...RegExp[]]>, number>>
type Case57 = Expect<Exactly<TupleLength<[boolean?, string[]?, ...(Date | null | undefined)[]]>, number>>
type Case58 = Expect<Exactly<TupleLength<readonly ['Oban', (number | undefined)[], ...7[], []]>, number>>
type Case59 = Expect<Exactly<TupleLength<readonly [Item, ...false[]]>, number>>
type Case60 = Expect<Exactly<TupleLength<readonly [...(readonly number[])[], 'day' | 'night', RegExp]>, number>>
type Case61 = Expect<Exactly<TupleLength<[...('day' | 'night')[], undefined, string, [string, number]]>, number>>
type Case62 = Expect<Exactly<TupleLength<[undefined, ...(string | string[])[], (number | undefined)[]]>, number>>
type Case63 = Expect<Equal<TupleLength<readonly [boolean, Action, never, 7]>, 4>>
type Case64 = Expect<Equal<TupleLength<[(number | undefined)?, Item2?]>, 0 | 1 | 2>>
type Case65 = Expect<Exactly<TupleLength<readonly [...never[], Date | null | undefined, string | number]>, number>>
type Case66 = Expect<Equal<TupleLength<[(string | number)?, Promise<string>?, (string | null)?, symbol?]>, 0 | 1 | 2 | 3 | 4>>
type Case67 = Expect<Exactly<TupleLength<readonly [Item2, bigint?, ...any[]]>, number>>
type Case68 = Expect<Exactly<TupleLength<['day' | 'night', ...never[], Action, []]>, number>>
type Case69 = Expect<Exactly<TupleLength<[never, string[], Item, ...undefined[]]>, number>>
type Case70 = Expect<Exactly<TupleLength<[Date, Item2, 7, ...(readonly [7])[]]>, number>>
type Case71 = Expect<Equal<TupleLength<[any?, Action?, undefined?, (string | null)?]>, 0 | 1 | 2 | 3 | 4>>
type Case72 = Expect<Equal<TupleLength<[[string, number], (number | undefined)[], number | undefined, bigint?]>, 3 | 4>>
type Case73 = Expect<Equal<TupleLength<readonly [Item, readonly number[], [], any?]>, 3 | 4>>
type Case74 = Expect<Equal<TupleLength<[[], Map<string, number>, Item3, boolean?]>, 3 | 4>>
type Case75 = Expect<Exactly<TupleLength<readonly [string, Item3, any, ...'Oban'[]]>, number>>
type Case76 = Expect<Exactly<TupleLength<[[string, number], string | number, ...RegExp[], Action]>, number>>
type Case77 = Expect<Equal<TupleLength<readonly [readonly number[], Item, [string, number], true]>, 4>>
type Case78 = Expect<Exactly<TupleLength<[...Promise<string>[], Item2, string | string[], symbol]>, number>>
type Case79 = Expect<Equal<TupleLength<readonly [(Date | null | undefined)?, string?, (number | undefined)?, (readonly number[])?]>, 0 | 1 | 2 | 3 | 4>>
type Case80 = Expect<Exactly<TupleLength<[...[][], Item3, unknown, Item]>, number>>
type Case81 = Expect<Equal<TupleLength<readonly [Item3?, (string | string[])?, ('day' | 'night')?, 0?]>, 0 | 1 | 2 | 3 | 4>>
type Case82 = Expect<Exactly<TupleLength<[Action2, readonly [7], ...Item3[], undefined]>, number>>
type Case83 = Expect<Equal<TupleLength<readonly [Date | null | undefined, Promise<string>, (number | undefined)[]?, Action2?]>, 2 | 3 | 4>>
type Case84 = Expect<Exactly<TupleLength<[undefined, readonly number[], false, readonly number[], [string, number], '', Action2, undefined, number | undefined, Action, bigint, Item, Action, RegExp, never, 0, bigint, any, readonly [7], Item2, Promise<string>, number | undefined, Action, Date, string | null, false, any, 'Oban', Map<string, number>, never, Action, readonly number[], number | undefined, RegExp, symbol, boolean, RegExp, null, unknown, null, Item3, unknown, false, any, Promise<string>, never, bigint, ...(readonly [7])[], [string, number], any, string[], readonly [7], Date | null | undefined, '', Action2, any, Date | null | undefined, number | undefined, never, Item]>, number>>
