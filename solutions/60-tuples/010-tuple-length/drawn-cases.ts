// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 89de088f681d
import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Item2 = { length: number }
type Action = () => void
type Action2 = (id: number) => string
type Item3 = { readonly at?: string }
type Item4 = { name: string; message: string }

type Case1 = Expect<Equal<TupleLength<[]>, 0>>
type Case2 = Expect<Equal<TupleLength<[0]>, 1>>
type Case3 = Expect<Equal<TupleLength<[7]>, 1>>
type Case4 = Expect<Equal<TupleLength<['']>, 1>>
type Case5 = Expect<Equal<TupleLength<[null?]>, 0 | 1>>
type Case6 = Expect<Equal<TupleLength<never[]>, number>>
type Case7 = Expect<Exactly<TupleLength<[...''[]]>, number>>
type Case8 = Expect<Equal<TupleLength<[null, ''?]>, 1 | 2>>
type Case9 = Expect<Equal<TupleLength<readonly 1[]>, number>>
// @ts-expect-error 10
{ type Try = TupleLength<4> }
type Case11 = Expect<Equal<TupleLength<[0?, RegExp?]>, 0 | 1 | 2>>
// @ts-expect-error 12
{ type Try = TupleLength<null> }
type Case13 = Expect<Exactly<TupleLength<[...[][], never]>, number>>
type Case14 = Expect<Equal<TupleLength<readonly [symbol]>, 1>>
// @ts-expect-error 15
{ type Try = TupleLength<'GCEA'> }
// @ts-expect-error 16
{ type Try = TupleLength<Set<1>> }
// @ts-expect-error 17
{ type Try = TupleLength<string> }
type Case18 = Expect<Equal<TupleLength<[boolean?, false?]>, 0 | 1 | 2>>
// @ts-expect-error 19
{ type Try = TupleLength<unknown> }
type Case20 = Expect<Equal<TupleLength<['Oban', symbol, 0]>, 3>>
type Case21 = Expect<Equal<TupleLength<readonly [string[]]>, 1>>
type Case22 = Expect<Equal<TupleLength<['Oban', Date, Date]>, 3>>
type Case23 = Expect<Equal<TupleLength<[('day' | 'night')?]>, 0 | 1>>
type Case24 = Expect<Exactly<TupleLength<[...true[], string[]]>, number>>
type Case25 = Expect<Equal<TupleLength<[number?, []?, true?]>, 0 | 1 | 2 | 3>>
type Case26 = Expect<Equal<TupleLength<readonly [7, string?]>, 1 | 2>>
// @ts-expect-error 27
{ type Try = TupleLength<() => void> }
// @ts-expect-error 28
{ type Try = TupleLength<IArguments> }
// @ts-expect-error 29
{ type Try = TupleLength<Uint8Array> }
type Case30 = Expect<Equal<TupleLength<[boolean, never, any?]>, 2 | 3>>
// @ts-expect-error 31
{ type Try = TupleLength<Iterable<1>> }
type Case32 = Expect<Equal<TupleLength<[(number | undefined)?]>, 0 | 1>>
type Case33 = Expect<Exactly<TupleLength<[string[], ...symbol[]]>, number>>
// @ts-expect-error 34
{ type Try = TupleLength<ArrayLike<1>> }
// @ts-expect-error 35
{ type Try = TupleLength<{ length: 4 }> }
type Case36 = Expect<Equal<TupleLength<[readonly [7], 0, symbol]>, 3>>
type Case37 = Expect<Equal<TupleLength<['day' | 'night', unknown]>, 2>>
type Case38 = Expect<Exactly<TupleLength<[any, ...true[], Date, []]>, number>>
// @ts-expect-error 39
{ type Try = TupleLength<[1] | undefined> }
type Case40 = Expect<Exactly<TupleLength<[undefined, [], ...never[]]>, number>>
type Case41 = Expect<Equal<TupleLength<[unknown?, (readonly [7])?]>, 0 | 1 | 2>>
type Case42 = Expect<Equal<TupleLength<readonly [[string, number]?]>, 0 | 1>>
type Case43 = Expect<Equal<TupleLength<[7?, ('day' | 'night')?, any?]>, 0 | 1 | 2 | 3>>
type Case44 = Expect<Equal<TupleLength<[Promise<string>, []?, never?]>, 1 | 2 | 3>>
type Case45 = Expect<Exactly<TupleLength<[never, ...[string, number][]]>, number>>
// @ts-expect-error 46
{ type Try = TupleLength<{ 0: 1; length: 1 }> }
type Case47 = Expect<Exactly<TupleLength<readonly [...Promise<string>[]]>, number>>
type Case48 = Expect<Equal<TupleLength<readonly [any, string | number]>, 2>>
type Case49 = Expect<Equal<TupleLength<[RegExp, number | undefined, []]>, 3>>
type Case50 = Expect<Equal<TupleLength<readonly [string | null, '', any]>, 3>>
type Case51 = Expect<Exactly<TupleLength<[Promise<string>?, ...undefined[]]>, number>>
type Case52 = Expect<Equal<TupleLength<[unknown, any?, boolean?, RegExp?]>, 1 | 2 | 3 | 4>>
type Case53 = Expect<Equal<TupleLength<[Item?]>, 0 | 1>>
type Case54 = Expect<Exactly<TupleLength<[(readonly number[])?, ...number[]]>, number>>
type Case55 = Expect<Equal<TupleLength<[bigint, Promise<string>, Date, ''?]>, 3 | 4>>
type Case56 = Expect<Equal<TupleLength<readonly [never?, string?, string[]?]>, 0 | 1 | 2 | 3>>
type Case57 = Expect<Equal<TupleLength<[false, 0, unknown, string | string[]]>, 4>>
type Case58 = Expect<Equal<TupleLength<[never, null, 'day' | 'night', bigint]>, 4>>
type Case59 = Expect<Exactly<TupleLength<['', string, ...RegExp[], readonly [7]]>, number>>
type Case60 = Expect<Equal<TupleLength<readonly [any, Promise<string>, number]>, 3>>
type Case61 = Expect<Equal<TupleLength<[bigint, 'Oban', string | number, null?]>, 3 | 4>>
type Case62 = Expect<Equal<TupleLength<[Date, undefined, 0?, ('day' | 'night')?]>, 2 | 3 | 4>>
type Case63 = Expect<Exactly<TupleLength<[unknown, ...0[], string | number, number]>, number>>
type Case64 = Expect<Equal<TupleLength<['', readonly number[], Map<string, number>]>, 3>>
type Case65 = Expect<Exactly<TupleLength<[...never[], string | null, bigint, unknown]>, number>>
type Case66 = Expect<Equal<TupleLength<[string | string[], number, string, bigint?]>, 3 | 4>>
type Case67 = Expect<Equal<TupleLength<readonly [false, string | null, 'Oban'?, 7?]>, 2 | 3 | 4>>
type Case68 = Expect<Equal<TupleLength<[Item2, Date?]>, 1 | 2>>
type Case69 = Expect<Equal<TupleLength<readonly [unknown, false, Map<string, number>?]>, 2 | 3>>
type Case70 = Expect<Equal<TupleLength<[0, Action, string[]?]>, 2 | 3>>
type Case71 = Expect<Exactly<TupleLength<[string | string[], null, boolean?, ...number[]]>, number>>
type Case72 = Expect<Equal<TupleLength<[unknown, symbol?, undefined?, (string | null)?]>, 1 | 2 | 3 | 4>>
type Case73 = Expect<Equal<TupleLength<[never, true?, null?, (Date | null | undefined)?]>, 1 | 2 | 3 | 4>>
type Case74 = Expect<Exactly<TupleLength<readonly [string | string[], RegExp?, ...false[]]>, number>>
type Case75 = Expect<Exactly<TupleLength<[Action, null?, ...[][]]>, number>>
type Case76 = Expect<Equal<TupleLength<[number | undefined, false, 'day' | 'night', null]>, 4>>
type Case77 = Expect<Exactly<TupleLength<readonly [string[], readonly [7], null, ...RegExp[]]>, number>>
type Case78 = Expect<Exactly<TupleLength<[boolean?, string[]?, ...(Date | null | undefined)[]]>, number>>
type Case79 = Expect<Exactly<TupleLength<readonly ['Oban', (number | undefined)[], ...7[], []]>, number>>
type Case80 = Expect<Exactly<TupleLength<readonly [Date, 'day' | 'night', string[], ...Date[]]>, number>>
type Case81 = Expect<Equal<TupleLength<[[string, number], unknown, Promise<string>, string[]]>, 4>>
type Case82 = Expect<Equal<TupleLength<readonly [(number | undefined)?, (string | string[])?]>, 0 | 1 | 2>>
type Case83 = Expect<Exactly<TupleLength<[...Action2[], '']>, number>>
type Case84 = Expect<Exactly<TupleLength<[...(readonly number[])[], never, readonly [7], boolean]>, number>>
type Case85 = Expect<Exactly<TupleLength<[string | null, ...('day' | 'night')[], Promise<string>]>, number>>
type Case86 = Expect<Equal<TupleLength<[0, readonly number[], number | undefined, string | null]>, 4>>
type Case87 = Expect<Equal<TupleLength<readonly [7, Item, never, never]>, 4>>
type Case88 = Expect<Exactly<TupleLength<[false, ...(number | undefined)[][], [string, number], Date]>, number>>
type Case89 = Expect<Exactly<TupleLength<[...('day' | 'night')[], undefined, string, [string, number]]>, number>>
type Case90 = Expect<Exactly<TupleLength<[Item, ...RegExp[], undefined, any]>, number>>
type Case91 = Expect<Exactly<TupleLength<readonly [readonly number[], ...(number | undefined)[][], null]>, number>>
type Case92 = Expect<Equal<TupleLength<[[string, number], Item2?, true?]>, 1 | 2 | 3>>
type Case93 = Expect<Equal<TupleLength<readonly [RegExp?, symbol?, unknown?, (Date | null | undefined)?]>, 0 | 1 | 2 | 3 | 4>>
type Case94 = Expect<Exactly<TupleLength<readonly [Item2, bigint?, ...any[]]>, number>>
type Case95 = Expect<Equal<TupleLength<[Action, any, Action, number | undefined]>, 4>>
type Case96 = Expect<Equal<TupleLength<[readonly number[], Action, unknown, Date?]>, 3 | 4>>
type Case97 = Expect<Exactly<TupleLength<readonly [string, Item, any, ...'Oban'[]]>, number>>
type Case98 = Expect<Equal<TupleLength<[[string, number], (number | undefined)[], number | undefined, bigint?]>, 3 | 4>>
type Case99 = Expect<Exactly<TupleLength<[...null[], Action, (number | undefined)[], 7]>, number>>
type Case100 = Expect<Exactly<TupleLength<[Action2?, (string | null)?, ...7[]]>, number>>
type Case101 = Expect<Exactly<TupleLength<readonly [null, unknown, ...Item3[]]>, number>>
type Case102 = Expect<Exactly<TupleLength<readonly [Action, ...bigint[], string | string[]]>, number>>
type Case103 = Expect<Exactly<TupleLength<[...symbol[], never, Item2, string | number]>, number>>
type Case104 = Expect<Equal<TupleLength<readonly [string | string[], Date | null | undefined, symbol, readonly [7]]>, 4>>
type Case105 = Expect<Exactly<TupleLength<readonly [Date | null | undefined, (number | undefined)[], ...symbol[], any]>, number>>
type Case106 = Expect<Exactly<TupleLength<[...undefined[], Item3, 'day' | 'night']>, number>>
type Case107 = Expect<Equal<TupleLength<readonly [unknown, undefined, Action2, null]>, 4>>
type Case108 = Expect<Exactly<TupleLength<[[string, number], string | number, ...RegExp[], Action]>, number>>
type Case109 = Expect<Equal<TupleLength<readonly [Item3, readonly number[], [], any?]>, 3 | 4>>
type Case110 = Expect<Exactly<TupleLength<readonly [...(readonly [7])[], any, undefined, Item2]>, number>>
type Case111 = Expect<Exactly<TupleLength<readonly [Action, never?, (string | string[])?, ...never[]]>, number>>
type Case112 = Expect<Equal<TupleLength<[readonly [7], Item, undefined?, (number | undefined)[]?]>, 2 | 3 | 4>>
type Case113 = Expect<Exactly<TupleLength<[any, (readonly number[])?, ...Item4[]]>, number>>
type Case114 = Expect<Exactly<TupleLength<[never, string[], Item4, ...undefined[]]>, number>>
type Case115 = Expect<Exactly<TupleLength<[Item, ...[][], Action2]>, number>>
type Case116 = Expect<Equal<TupleLength<[[], Map<string, number>, Item4, boolean?]>, 3 | 4>>
type Case117 = Expect<Equal<TupleLength<readonly [Item?, (string | string[])?, ('day' | 'night')?, 0?]>, 0 | 1 | 2 | 3 | 4>>
type Case118 = Expect<Exactly<TupleLength<readonly [false, Item3, ...(string | null)[], RegExp]>, number>>
type Case119 = Expect<Equal<TupleLength<[[string, number], Action2, bigint, readonly number[]]>, 4>>
type Case120 = Expect<Equal<TupleLength<readonly [(Date | null | undefined)?, string?, (number | undefined)?, (readonly number[])?]>, 0 | 1 | 2 | 3 | 4>>
type Case121 = Expect<Equal<TupleLength<[Action, readonly [7], (string | null)?, (Date | null | undefined)?]>, 2 | 3 | 4>>
type Case122 = Expect<Equal<TupleLength<readonly [never, Action2, any, Item3]>, 4>>
type Case123 = Expect<Exactly<TupleLength<readonly [Action2, string | number, Item2, ...(Date | null | undefined)[]]>, number>>
type Case124 = Expect<Exactly<TupleLength<[unknown, Map<string, number>, Item3, Item4, ...Item[], never, Promise<string>, unknown, RegExp, Item4, unknown, Item3, never, string[], unknown, any, number | undefined, string[], string | null, never, never, any, [string, number], string | null, Item, Action, 'Oban', string[], Action2, Map<string, number>, string | string[], (number | undefined)[], Item4, string[], 0, string, never, Promise<string>, never, 7, Item2, any, never, Action, undefined, unknown, unknown, any, readonly [7], Date, number | undefined, (number | undefined)[], Item3, string | string[], string | string[], Action, [string, number], Item3, number, never]>, number>>
