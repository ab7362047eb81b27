// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. caad156918e3
import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { length: number }
type Item2 = { id: number }
type Item3 = { in: { id?: 7 } }
type Item4 = { readonly at?: string }
type Item5 = { [key: string]: 7 }
type Action2 = (id: number) => string
type Item6 = {}
type Action3 = new () => Date
type Item7 = { name: string; message: string }

type Case1 = Expect<Equal<TupleLength<[]>, 0>>
type Case2 = Expect<Equal<TupleLength<[0]>, 1>>
type Case3 = Expect<Equal<TupleLength<[7]>, 1>>
type Case4 = Expect<Equal<TupleLength<['']>, 1>>
type Case5 = Expect<Equal<TupleLength<[7[][]?]>, 0 | 1>>
type Case6 = Expect<Exactly<TupleLength<[...[][]]>, number>>
type Case7 = Expect<Exactly<TupleLength<[...'7'[]]>, number>>
type Case8 = Expect<Exactly<TupleLength<[...7[], 0]>, number>>
type Case9 = Expect<Equal<TupleLength<readonly 1[]>, number>>
// @ts-expect-error 10
{ type Try = TupleLength<4> }
type Case11 = Expect<Equal<TupleLength<[''?, -1?, 7?]>, 0 | 1 | 2 | 3>>
type Case12 = Expect<Equal<TupleLength<[7n?, boolean?]>, 0 | 1 | 2>>
// @ts-expect-error 13
{ type Try = TupleLength<null> }
type Case14 = Expect<Equal<TupleLength<['7'?, string[]?]>, 0 | 1 | 2>>
type Case15 = Expect<Equal<TupleLength<readonly [symbol]>, 1>>
// @ts-expect-error 16
{ type Try = TupleLength<'GCEA'> }
// @ts-expect-error 17
{ type Try = TupleLength<Set<1>> }
// @ts-expect-error 18
{ type Try = TupleLength<string> }
// @ts-expect-error 19
{ type Try = TupleLength<unknown> }
type Case20 = Expect<Equal<TupleLength<[number, Date?, 0?]>, 1 | 2 | 3>>
type Case21 = Expect<Equal<TupleLength<[('day' | 'night')?]>, 0 | 1>>
type Case22 = Expect<Exactly<TupleLength<[...any[], false, 7n]>, number>>
type Case23 = Expect<Exactly<TupleLength<[[], ...Set<7>[], []]>, number>>
type Case24 = Expect<Exactly<TupleLength<[undefined?, ...''[]]>, number>>
// @ts-expect-error 25
{ type Try = TupleLength<() => void> }
// @ts-expect-error 26
{ type Try = TupleLength<IArguments> }
// @ts-expect-error 27
{ type Try = TupleLength<Uint8Array> }
type Case28 = Expect<Exactly<TupleLength<readonly [...'Oban'[]]>, number>>
// @ts-expect-error 29
{ type Try = TupleLength<Iterable<1>> }
// @ts-expect-error 30
{ type Try = TupleLength<ArrayLike<1>> }
type Case31 = Expect<Equal<TupleLength<[null, string | null, 0]>, 3>>
type Case32 = Expect<Exactly<TupleLength<[symbol, string, ...0[]]>, number>>
type Case33 = Expect<Equal<TupleLength<readonly [7[][], bigint]>, 2>>
// @ts-expect-error 34
{ type Try = TupleLength<{ length: 4 }> }
type Case35 = Expect<Equal<TupleLength<[[7?], ('day' | 'night')?]>, 1 | 2>>
// @ts-expect-error 36
{ type Try = TupleLength<[1] | undefined> }
type Case37 = Expect<Exactly<TupleLength<[...never[], 7[][], Set<7>]>, number>>
type Case38 = Expect<Equal<TupleLength<[(Date | null | undefined)?]>, 0 | 1>>
type Case39 = Expect<Exactly<TupleLength<[unknown[], null, ...[7?][]]>, number>>
type Case40 = Expect<Exactly<TupleLength<[...true[], [string, number]]>, number>>
type Case41 = Expect<Exactly<TupleLength<readonly [never[], ...Date[]]>, number>>
type Case42 = Expect<Equal<TupleLength<readonly [string | null, [7?]]>, 2>>
// @ts-expect-error 43
{ type Try = TupleLength<{ 0: 1; length: 1 }> }
type Case44 = Expect<Exactly<TupleLength<[string, object, ...string[][]]>, number>>
type Case45 = Expect<Exactly<TupleLength<readonly [symbol?, ...unknown[]]>, number>>
type Case46 = Expect<Equal<TupleLength<[[], [7?], (readonly [7])?, any?]>, 2 | 3 | 4>>
type Case47 = Expect<Exactly<TupleLength<[never, ...(readonly number[])[]]>, number>>
type Case48 = Expect<Equal<TupleLength<readonly [Date, undefined, null?]>, 2 | 3>>
type Case49 = Expect<Equal<TupleLength<readonly [symbol, [], any, never]>, 4>>
type Case50 = Expect<Equal<TupleLength<[0, '', Uppercase<string>?, true?]>, 2 | 3 | 4>>
type Case51 = Expect<Exactly<TupleLength<[Map<string, number>?, ...Error[]]>, number>>
type Case52 = Expect<Exactly<TupleLength<readonly [string | null, ...any[]]>, number>>
type Case53 = Expect<Equal<TupleLength<[(string | number)?, true?, symbol?]>, 0 | 1 | 2 | 3>>
type Case54 = Expect<Equal<TupleLength<[false, 'Oban', readonly [7], never]>, 4>>
type Case55 = Expect<Exactly<TupleLength<[never, '7', ...string[], undefined]>, number>>
type Case56 = Expect<Equal<TupleLength<[readonly [7], Error, number, never]>, 4>>
type Case57 = Expect<Equal<TupleLength<[unknown?, [7?]?, Function?, false?]>, 0 | 1 | 2 | 3 | 4>>
type Case58 = Expect<Exactly<TupleLength<[...(number | undefined)[][], number]>, number>>
type Case59 = Expect<Exactly<TupleLength<['day' | 'night', ...Error[], unknown]>, number>>
type Case60 = Expect<Equal<TupleLength<readonly [number | undefined, 0, Date]>, 3>>
type Case61 = Expect<Exactly<TupleLength<[RegExp, unknown[], undefined, ...7n[]]>, number>>
type Case62 = Expect<Exactly<TupleLength<readonly [...false[], symbol, Function]>, number>>
type Case63 = Expect<Exactly<TupleLength<[never[], ...(string | string[])[], '7']>, number>>
type Case64 = Expect<Equal<TupleLength<readonly [null, Promise<string>, string]>, 3>>
type Case65 = Expect<Exactly<TupleLength<[...0[], string | string[], readonly [7]]>, number>>
type Case66 = Expect<Equal<TupleLength<[-1, Action, any?]>, 2 | 3>>
type Case67 = Expect<Exactly<TupleLength<[...Map<string, number>[], string[], 0, any]>, number>>
type Case68 = Expect<Exactly<TupleLength<[string | number, ...any[], number, undefined]>, number>>
type Case69 = Expect<Exactly<TupleLength<readonly ['Oban', null, never, ...undefined[]]>, number>>
type Case70 = Expect<Equal<TupleLength<[true, Action, 7n, 7]>, 4>>
type Case71 = Expect<Equal<TupleLength<[(readonly number[])?, boolean?, null?, number?]>, 0 | 1 | 2 | 3 | 4>>
type Case72 = Expect<Exactly<TupleLength<readonly [...'7'[], null, unknown, readonly [7]]>, number>>
type Case73 = Expect<Exactly<TupleLength<readonly [readonly [7], ''?, Date?, ...symbol[]]>, number>>
type Case74 = Expect<Equal<TupleLength<[RegExp, string[]?, 'Oban'?, Map<string, number>?]>, 1 | 2 | 3 | 4>>
type Case75 = Expect<Exactly<TupleLength<readonly [(readonly [7])?, ...(string | number)[]]>, number>>
type Case76 = Expect<Exactly<TupleLength<[Date, [], ...('day' | 'night')[], Promise<string>]>, number>>
type Case77 = Expect<Equal<TupleLength<readonly [any, undefined, 'day' | 'night', unknown]>, 4>>
type Case78 = Expect<Equal<TupleLength<[-1, unknown, 'day' | 'night', (string | string[])?]>, 3 | 4>>
type Case79 = Expect<Exactly<TupleLength<[...(readonly number[])[], 'day' | 'night', boolean]>, number>>
type Case80 = Expect<Exactly<TupleLength<[...symbol[], undefined, number | undefined, string]>, number>>
type Case81 = Expect<Equal<TupleLength<[readonly [7], string[], Map<string, number>, null?]>, 3 | 4>>
type Case82 = Expect<Exactly<TupleLength<[never, boolean, (number | undefined)?, ...unknown[]]>, number>>
type Case83 = Expect<Exactly<TupleLength<readonly [[string, number], 'Oban', unknown, ...-1[]]>, number>>
type Case84 = Expect<Equal<TupleLength<[Date | null | undefined, 7, string | number, boolean]>, 4>>
type Case85 = Expect<Equal<TupleLength<readonly [string | number, string | null, RegExp, any]>, 4>>
type Case86 = Expect<Exactly<TupleLength<[...unknown[], Action, RegExp]>, number>>
type Case87 = Expect<Equal<TupleLength<readonly [[], Date | null | undefined, unknown, RegExp?]>, 3 | 4>>
type Case88 = Expect<Equal<TupleLength<readonly [Item, never, 0]>, 3>>
type Case89 = Expect<Equal<TupleLength<[(readonly number[])?, 0?, 7[][]?, (number | undefined)?]>, 0 | 1 | 2 | 3 | 4>>
type Case90 = Expect<Exactly<TupleLength<readonly [[], false?, ...Item2[]]>, number>>
type Case91 = Expect<Equal<TupleLength<[null, Item3, never[], number]>, 4>>
type Case92 = Expect<Equal<TupleLength<[Promise<string>, Set<7>, string[]?, (number | undefined)[]?]>, 2 | 3 | 4>>
type Case93 = Expect<Equal<TupleLength<readonly [RegExp, number | undefined, never, Uppercase<string>]>, 4>>
type Case94 = Expect<Exactly<TupleLength<[any?, 'Oban'?, ...Item4[]]>, number>>
type Case95 = Expect<Equal<TupleLength<[Item2, Date | null | undefined, '7'?]>, 2 | 3>>
type Case96 = Expect<Equal<TupleLength<[RegExp, null, Item2, [string, number]]>, 4>>
type Case97 = Expect<Exactly<TupleLength<[string | string[], RegExp, symbol, ...(Date | null | undefined)[]]>, number>>
type Case98 = Expect<Equal<TupleLength<readonly [readonly number[], -1, undefined, (number | undefined)[]]>, 4>>
type Case99 = Expect<Exactly<TupleLength<readonly [7, (number | undefined)[], ...(Date | null | undefined)[]]>, number>>
type Case100 = Expect<Exactly<TupleLength<[true, Item5, unknown[], ...never[]]>, number>>
type Case101 = Expect<Equal<TupleLength<[Action?, (string | number)?, []?, unknown?]>, 0 | 1 | 2 | 3 | 4>>
type Case102 = Expect<Equal<TupleLength<[never, Item5?, 7?, (string | null)?]>, 1 | 2 | 3 | 4>>
type Case103 = Expect<Equal<TupleLength<[Action, string | string[], string[]?, never?]>, 2 | 3 | 4>>
type Case104 = Expect<Equal<TupleLength<[Item, Action?]>, 1 | 2>>
type Case105 = Expect<Exactly<TupleLength<readonly [string, boolean, number, ...Action[]]>, number>>
type Case106 = Expect<Exactly<TupleLength<[false, Date | null | undefined, ...(string | number)[], Uppercase<string>]>, number>>
type Case107 = Expect<Exactly<TupleLength<[Item3, ...any[], (number | undefined)[], -1]>, number>>
type Case108 = Expect<Equal<TupleLength<[-1, Date | null | undefined, readonly [7], Item2]>, 4>>
type Case109 = Expect<Exactly<TupleLength<readonly [Item2, bigint, ...(string | string[])[]]>, number>>
type Case110 = Expect<Exactly<TupleLength<[Uppercase<string>, any, Function?, ...Item3[]]>, number>>
type Case111 = Expect<Equal<TupleLength<[readonly number[], Action2?, Set<7>?, symbol?]>, 1 | 2 | 3 | 4>>
type Case112 = Expect<Exactly<TupleLength<[...(string | null)[], [], number | undefined, Item]>, number>>
type Case113 = Expect<Exactly<TupleLength<[Action2, 7[][], ...Date[], Item6]>, number>>
type Case114 = Expect<Exactly<TupleLength<readonly [Error, ...undefined[], Map<string, number>, Action]>, number>>
type Case115 = Expect<Equal<TupleLength<readonly [Action2?, [string, number]?, undefined?]>, 0 | 1 | 2 | 3>>
type Case116 = Expect<Exactly<TupleLength<[Item5, Date?, ...Action3[]]>, number>>
type Case117 = Expect<Equal<TupleLength<[readonly number[], Item, '', (Date | null | undefined)?]>, 3 | 4>>
type Case118 = Expect<Equal<TupleLength<[unknown[], Item7?, (readonly [7])?, string?]>, 1 | 2 | 3 | 4>>
type Case119 = Expect<Exactly<TupleLength<[Item6, Item, Error, ...(string | string[])[]]>, number>>
type Case120 = Expect<Exactly<TupleLength<[Item7, ...[string, number][], unknown, 'Oban']>, number>>
type Case121 = Expect<Equal<TupleLength<readonly [[string, number], bigint, Action2, number | undefined]>, 4>>
type Case122 = Expect<Equal<TupleLength<readonly [Item7?, unknown?, string[]?, Item6?]>, 0 | 1 | 2 | 3 | 4>>
type Case123 = Expect<Equal<TupleLength<readonly [string | string[], Item4, null?, Item7?]>, 2 | 3 | 4>>
type Case124 = Expect<Exactly<TupleLength<[unknown, undefined, Date | null | undefined, Action3, Action, '', 'day' | 'night', false, string | number, unknown, Item4, 'day' | 'night', -1, RegExp, unknown, Action, readonly number[], readonly [7], string | string[], (number | undefined)[], boolean, symbol, Date | null | undefined, bigint, never, undefined, Date | null | undefined, Function, readonly [7], (number | undefined)[], unknown, [string, number], Action2, 'day' | 'night', Item4, Date | null | undefined, readonly [7], any, undefined, (number | undefined)[], string | number, Map<string, number>, any, [string, number], readonly [7], [7?], readonly number[], ...false[], Set<7>, [string, number], 7, never, undefined, string | number, never, unknown, any, string, Item4, any]>, number>>
