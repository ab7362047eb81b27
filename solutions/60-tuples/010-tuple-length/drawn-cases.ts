// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 86446e374301
import type { Equal, Expect } from '@type-challenges/utils'
import type { TupleLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { length: number }
type Item2 = {}
type Item3 = { id: number }
type Item4 = { [key: string]: 7 }
type Item5 = { id: 7 } & { at: 7 }
type Item6 = { in: { id?: 7 } }
type Action2 = new () => Date
type Item7 = { name: string; message: string }
type Item8 = { readonly at?: string }
type Action3 = (id: number) => string

type Case1 = Expect<Equal<TupleLength<[]>, 0>>
type Case2 = Expect<Equal<TupleLength<[0]>, 1>>
type Case3 = Expect<Equal<TupleLength<[7]>, 1>>
type Case4 = Expect<Equal<TupleLength<['']>, 1>>
type Case5 = Expect<Equal<TupleLength<[any]>, 1>>
type Case6 = Expect<Equal<TupleLength<[any?]>, 0 | 1>>
type Case7 = Expect<Equal<TupleLength<[null]>, 1>>
type Case8 = Expect<Equal<TupleLength<[never]>, 1>>
type Case9 = Expect<Equal<TupleLength<never[]>, number>>
type Case10 = Expect<Equal<TupleLength<string[]>, number>>
type Case11 = Expect<Exactly<TupleLength<[...[][]]>, number>>
type Case12 = Expect<Equal<TupleLength<[Set<7>?]>, 0 | 1>>
type Case13 = Expect<Equal<TupleLength<[unknown]>, 1>>
type Case14 = Expect<Equal<TupleLength<[Date?, 0?]>, 0 | 1 | 2>>
type Case15 = Expect<Equal<TupleLength<[undefined]>, 1>>
type Case16 = Expect<Equal<TupleLength<readonly []>, 0>>
type Case17 = Expect<Equal<TupleLength<readonly 1[]>, number>>
// @ts-expect-error 18
{ type Try = TupleLength<4> }
type Case19 = Expect<Equal<TupleLength<[7, string[]?]>, 1 | 2>>
type Case20 = Expect<Equal<TupleLength<[never[]?, ''?]>, 0 | 1 | 2>>
// @ts-expect-error 21
{ type Try = TupleLength<null> }
// @ts-expect-error 22
{ type Try = TupleLength<'GCEA'> }
// @ts-expect-error 23
{ type Try = TupleLength<Set<1>> }
// @ts-expect-error 24
{ type Try = TupleLength<string> }
type Case25 = Expect<Equal<TupleLength<readonly [boolean]>, 1>>
// @ts-expect-error 26
{ type Try = TupleLength<unknown> }
type Case27 = Expect<Equal<TupleLength<[('day' | 'night')?]>, 0 | 1>>
type Case28 = Expect<Equal<TupleLength<readonly [string, 7]>, 2>>
// @ts-expect-error 29
{ type Try = TupleLength<() => void> }
// @ts-expect-error 30
{ type Try = TupleLength<IArguments> }
// @ts-expect-error 31
{ type Try = TupleLength<Uint8Array> }
type Case32 = Expect<Equal<TupleLength<[7n?, string[]?, '7'?]>, 0 | 1 | 2 | 3>>
type Case33 = Expect<Exactly<TupleLength<readonly [...'Oban'[]]>, number>>
// @ts-expect-error 34
{ type Try = TupleLength<Iterable<1>> }
// @ts-expect-error 35
{ type Try = TupleLength<ArrayLike<1>> }
type Case36 = Expect<Equal<TupleLength<[any, false, Date?, 7n?]>, 2 | 3 | 4>>
// @ts-expect-error 37
{ type Try = TupleLength<{ length: 4 }> }
type Case38 = Expect<Exactly<TupleLength<[...7n[], true, Function]>, number>>
type Case39 = Expect<Exactly<TupleLength<[...undefined[], boolean]>, number>>
type Case40 = Expect<Equal<TupleLength<[string | number, Set<7>]>, 2>>
type Case41 = Expect<Equal<TupleLength<readonly [7, bigint, '7']>, 3>>
// @ts-expect-error 42
{ type Try = TupleLength<[1] | undefined> }
type Case43 = Expect<Exactly<TupleLength<['7', unknown, ...boolean[]]>, number>>
type Case44 = Expect<Exactly<TupleLength<[never, Set<7>, ...symbol[]]>, number>>
type Case45 = Expect<Equal<TupleLength<[unknown[], unknown, false?]>, 2 | 3>>
type Case46 = Expect<Exactly<TupleLength<[...never[], any, object, -1]>, number>>
type Case47 = Expect<Exactly<TupleLength<[...(string | null)[], number]>, number>>
type Case48 = Expect<Equal<TupleLength<[never?, (string | string[])?]>, 0 | 1 | 2>>
type Case49 = Expect<Equal<TupleLength<[string | number, '', 'Oban'?]>, 2 | 3>>
// @ts-expect-error 50
{ type Try = TupleLength<{ 0: 1; length: 1 }> }
type Case51 = Expect<Exactly<TupleLength<[7n?, (readonly [7])?, ...-1[]]>, number>>
type Case52 = Expect<Equal<TupleLength<[[7?], 0, (number | undefined)[]]>, 3>>
type Case53 = Expect<Exactly<TupleLength<readonly [Function, ...unknown[]]>, number>>
type Case54 = Expect<Exactly<TupleLength<readonly [unknown, -1, ...null[]]>, number>>
type Case55 = Expect<Equal<TupleLength<[0, '', Uppercase<string>?, true?]>, 2 | 3 | 4>>
type Case56 = Expect<Equal<TupleLength<[readonly number[], never, 7[][]?]>, 2 | 3>>
type Case57 = Expect<Equal<TupleLength<[any?, number?, (string | number)?]>, 0 | 1 | 2 | 3>>
type Case58 = Expect<Equal<TupleLength<readonly [never, Date, null, 'Oban']>, 4>>
type Case59 = Expect<Exactly<TupleLength<[readonly [7], boolean, ...7[], never]>, number>>
type Case60 = Expect<Exactly<TupleLength<['day' | 'night', ...'7'[], never, any]>, number>>
type Case61 = Expect<Exactly<TupleLength<readonly [[string, number]?, ...null[]]>, number>>
type Case62 = Expect<Equal<TupleLength<readonly [never, number | undefined, 0]>, 3>>
type Case63 = Expect<Exactly<TupleLength<[0, [7?], readonly number[], ...bigint[]]>, number>>
type Case64 = Expect<Exactly<TupleLength<[7, ...0[], Map<string, number>, unknown]>, number>>
type Case65 = Expect<Exactly<TupleLength<[...(string | number)[], string, [], Date]>, number>>
type Case66 = Expect<Exactly<TupleLength<[readonly number[], ...('day' | 'night')[]]>, number>>
type Case67 = Expect<Equal<TupleLength<readonly [RegExp, number | undefined, '7'?]>, 2 | 3>>
type Case68 = Expect<Exactly<TupleLength<[unknown, [], false, ...Uppercase<string>[]]>, number>>
type Case69 = Expect<Exactly<TupleLength<[null, ('day' | 'night')?, unknown?, ...any[]]>, number>>
type Case70 = Expect<Exactly<TupleLength<readonly [[], ...undefined[], Promise<string>]>, number>>
type Case71 = Expect<Equal<TupleLength<readonly ['Oban', any, string | null, string[]]>, 4>>
type Case72 = Expect<Equal<TupleLength<[string, any, Action?]>, 2 | 3>>
type Case73 = Expect<Equal<TupleLength<[(readonly number[])?, boolean?, null?, number?]>, 0 | 1 | 2 | 3 | 4>>
type Case74 = Expect<Exactly<TupleLength<[never, ...unknown[], string[], string | number]>, number>>
type Case75 = Expect<Equal<TupleLength<readonly [(Date | null | undefined)?, '7'?, 7n?]>, 0 | 1 | 2 | 3>>
type Case76 = Expect<Equal<TupleLength<readonly [-1?, Action?]>, 0 | 1 | 2>>
type Case77 = Expect<Exactly<TupleLength<[-1, ...any[], (number | undefined)[], unknown[]]>, number>>
type Case78 = Expect<Equal<TupleLength<[Date, string | null, string | number, undefined]>, 4>>
type Case79 = Expect<Equal<TupleLength<[never?, never[]?, Map<string, number>?, string?]>, 0 | 1 | 2 | 3 | 4>>
type Case80 = Expect<Exactly<TupleLength<readonly [...[7?][], null, unknown, readonly [7]]>, number>>
type Case81 = Expect<Equal<TupleLength<[readonly [7], string[], Map<string, number>, null?]>, 3 | 4>>
type Case82 = Expect<Exactly<TupleLength<readonly [number | undefined, ...never[], symbol, 7]>, number>>
type Case83 = Expect<Equal<TupleLength<[[]?, symbol?, Item?]>, 0 | 1 | 2 | 3>>
type Case84 = Expect<Equal<TupleLength<readonly [string, Promise<string>, unknown[], symbol]>, 4>>
type Case85 = Expect<Equal<TupleLength<[Date | null | undefined, 7, string | number, boolean]>, 4>>
type Case86 = Expect<Exactly<TupleLength<readonly [Promise<string>, null, ...string[][], never]>, number>>
type Case87 = Expect<Exactly<TupleLength<[Item2, ...(string | string[])[], 7[][]]>, number>>
type Case88 = Expect<Exactly<TupleLength<[undefined?, Item3?, ...''[]]>, number>>
type Case89 = Expect<Equal<TupleLength<readonly [[], Date | null | undefined, unknown, RegExp?]>, 3 | 4>>
type Case90 = Expect<Exactly<TupleLength<[[], ...Action[], Action, [7?]]>, number>>
type Case91 = Expect<Equal<TupleLength<[[], unknown[], RegExp, Item3]>, 4>>
type Case92 = Expect<Equal<TupleLength<[Action, symbol?, any?, RegExp?]>, 1 | 2 | 3 | 4>>
type Case93 = Expect<Equal<TupleLength<[Item4, readonly [7], '']>, 3>>
type Case94 = Expect<Exactly<TupleLength<[Item5, Date?, ...Error[]]>, number>>
type Case95 = Expect<Equal<TupleLength<readonly [7n, symbol, Item6?]>, 2 | 3>>
type Case96 = Expect<Exactly<TupleLength<[unknown, (string | string[])?, [string, number]?, ...any[]]>, number>>
type Case97 = Expect<Equal<TupleLength<readonly [number | undefined, null, Promise<string>, string]>, 4>>
type Case98 = Expect<Equal<TupleLength<[undefined, Item6, RegExp, 7?]>, 3 | 4>>
type Case99 = Expect<Exactly<TupleLength<[...[string, number][], 'day' | 'night', Map<string, number>]>, number>>
type Case100 = Expect<Equal<TupleLength<[number | undefined, string | null, Set<7>?, (readonly [7])?]>, 2 | 3 | 4>>
type Case101 = Expect<Exactly<TupleLength<readonly [...null[], null, Action2]>, number>>
type Case102 = Expect<Equal<TupleLength<[undefined, string[], Item3?, unknown?]>, 2 | 3 | 4>>
type Case103 = Expect<Exactly<TupleLength<[Item7?, ...'Oban'[]]>, number>>
type Case104 = Expect<Equal<TupleLength<readonly [Error, Map<string, number>, string | number, readonly [7]]>, 4>>
type Case105 = Expect<Equal<TupleLength<[Item8, []?, (readonly number[])?]>, 1 | 2 | 3>>
type Case106 = Expect<Exactly<TupleLength<readonly [7[][], unknown, ...Action[], object]>, number>>
type Case107 = Expect<Equal<TupleLength<readonly [null, (number | undefined)?, Item3?]>, 1 | 2 | 3>>
type Case108 = Expect<Exactly<TupleLength<[...''[], Item6, Function, Promise<string>]>, number>>
type Case109 = Expect<Exactly<TupleLength<[Action3, number, ...bigint[], string[]]>, number>>
type Case110 = Expect<Equal<TupleLength<[Item2, Action3, []?, never?]>, 2 | 3 | 4>>
type Case111 = Expect<Equal<TupleLength<[[string, number], bigint?, (Date | null | undefined)?, (number | undefined)[]?]>, 1 | 2 | 3 | 4>>
type Case112 = Expect<Equal<TupleLength<[null, Action, (number | undefined)[], string | number]>, 4>>
type Case113 = Expect<Equal<TupleLength<[Item7, never[], string[], boolean]>, 4>>
type Case114 = Expect<Equal<TupleLength<[Action3, false, Set<7>, Map<string, number>]>, 4>>
type Case115 = Expect<Exactly<TupleLength<[undefined, Action, ...(Date | null | undefined)[], string]>, number>>
type Case116 = Expect<Equal<TupleLength<[(number | undefined)?, boolean?, Action?, (string | null)?]>, 0 | 1 | 2 | 3 | 4>>
type Case117 = Expect<Equal<TupleLength<[number, Item?, Action?, true?]>, 1 | 2 | 3 | 4>>
type Case118 = Expect<Equal<TupleLength<readonly [Item7, null, [string, number], '7']>, 4>>
type Case119 = Expect<Equal<TupleLength<readonly [[string, number], readonly number[], Action2, number]>, 4>>
type Case120 = Expect<Equal<TupleLength<[Item, unknown[], 7n, Item4?]>, 3 | 4>>
type Case121 = Expect<Equal<TupleLength<readonly [Item8, string | string[], string | null, true]>, 4>>
type Case122 = Expect<Equal<TupleLength<readonly [0?, Action3?, ('day' | 'night')?, (number | undefined)?]>, 0 | 1 | 2 | 3 | 4>>
type Case123 = Expect<Exactly<TupleLength<[...('day' | 'night')[], Action3, Item7]>, number>>
type Case124 = Expect<Exactly<TupleLength<[unknown, undefined, Date | null | undefined, Action2, Action, '', 'day' | 'night', false, string | number, unknown, Item8, 'day' | 'night', object, RegExp, unknown, Action, readonly number[], readonly [7], string | string[], (number | undefined)[], boolean, symbol, Date | null | undefined, bigint, never, undefined, Date | null | undefined, Set<7>, readonly [7], (number | undefined)[], unknown, [string, number], Action3, 'day' | 'night', Item8, Date | null | undefined, readonly [7], any, undefined, (number | undefined)[], string | number, Map<string, number>, any, [string, number], readonly [7], Error, readonly number[], ...false[], -1, [string, number], 7, never, undefined, string | number, never, unknown, any, string, Item8, any]>, number>>
