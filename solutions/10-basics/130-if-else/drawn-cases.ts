// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5f2461a1c9b6
import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

type Case1 = Expect<Equal<If<true, '', 7>, ''>>
type Case2 = Expect<Equal<If<true, -1, 7>, -1>>
type Case3 = Expect<Equal<If<true, 0, {}>, 0>>
type Case4 = Expect<Equal<If<false, 7n, 0>, 0>>
type Case5 = Expect<Equal<If<true, never, 0>, never>>
type Case6 = Expect<Equal<If<true, true, []>, true>>
type Case7 = Expect<Equal<If<false, 0, never>, never>>
type Case8 = Expect<Equal<If<false, 7, never>, never>>
type Case9 = Expect<Equal<If<false, Date, 7n>, 7n>>
type Case10 = Expect<Equal<If<true, never, []>, never>>
type Case11 = Expect<Equal<If<true, never, {}>, never>>
type Case12 = Expect<Equal<If<true, true, any>, true>>
type Case13 = Expect<Equal<If<boolean, true, 7>, 7 | true>>
type Case14 = Expect<Equal<If<false, any, true>, true>>
type Case15 = Expect<Equal<If<false, never, {}>, {}>>
type Case16 = Expect<Equal<If<true, '', string>, ''>>
type Case17 = Expect<Equal<If<true, 7, unknown>, 7>>
type Case18 = Expect<Equal<If<true, any, never>, any>>
type Case19 = Expect<Equal<If<true, true, Date>, true>>
type Case20 = Expect<Equal<If<boolean, 0, never>, 0>>
type Case21 = Expect<Equal<If<boolean, any, any>, any>>
type Case22 = Expect<Equal<If<boolean, null, 7n>, 7n | null>>
type Case23 = Expect<Equal<If<false, [7?], true>, true>>
type Case24 = Expect<Equal<If<false, any, false>, false>>
type Case25 = Expect<Equal<If<false, any, never>, never>>
type Case26 = Expect<Equal<If<true, never, null>, never>>
type Case27 = Expect<Equal<If<boolean, 7[][], ''>, '' | 7[][]>>
type Case28 = Expect<Equal<If<false, [], boolean>, boolean>>
type Case29 = Expect<Equal<If<true, never, Error>, never>>
type Case30 = Expect<Equal<If<true, never, never>, never>>
type Case31 = Expect<Equal<If<true, unknown, any>, unknown>>
type Case32 = Expect<Equal<If<false, RegExp, true>, true>>
type Case33 = Expect<Equal<If<false, any, unknown>, unknown>>
type Case34 = Expect<Equal<If<false, never, false>, false>>
type Case35 = Expect<Equal<If<false, never, never>, never>>
type Case36 = Expect<Equal<If<false, number, true>, true>>
type Case37 = Expect<Equal<If<false, unknown, any>, any>>
type Case38 = Expect<Equal<If<true, () => void, 0>, () => void>>
type Case39 = Expect<Equal<If<true, false, object>, false>>
type Case40 = Expect<Equal<If<false, 'Oban', never>, never>>
type Case41 = Expect<Equal<If<false, 7[][], RegExp>, RegExp>>
type Case42 = Expect<Equal<If<false, Error, Set<7>>, Set<7>>>
type Case43 = Expect<Equal<If<false, Set<7>, never>, never>>
type Case44 = Expect<Equal<If<false, bigint, never>, never>>
type Case45 = Expect<Equal<If<false, number, never>, never>>
type Case46 = Expect<Equal<If<false, string, false>, false>>
type Case47 = Expect<Equal<If<false, unknown, true>, true>>
type Case48 = Expect<Equal<If<true, false, unknown>, false>>
type Case49 = Expect<Equal<If<true, never, unknown>, never>>
type Case50 = Expect<Equal<If<true, true, string[]>, true>>
type Case51 = Expect<Equal<If<boolean, false, never>, false>>
type Case52 = Expect<Equal<If<boolean, never, false>, false>>
type Case53 = Expect<Equal<If<boolean, never, never>, never>>
type Case54 = Expect<Equal<If<false, () => void, []>, []>>
type Case55 = Expect<Equal<If<false, unknown, never>, never>>
type Case56 = Expect<Equal<If<true, [7?], undefined>, [7?]>>
type Case57 = Expect<Equal<If<true, never, string[]>, never>>
// @ts-expect-error 58
{ type Try = If<0, '', any> }
// @ts-expect-error 59
{ type Try = If<0, any, {}> }
type Case60 = Expect<Equal<If<boolean, Error, bigint>, bigint | Error>>
type Case61 = Expect<Equal<If<true, never, undefined>, never>>
type Case62 = Expect<Equal<If<true, true, () => void>, true>>
// @ts-expect-error 63
{ type Try = If<1, never, 0> }
type Case64 = Expect<Equal<If<boolean, never, unknown>, unknown>>
type Case65 = Expect<Equal<If<false, string, string[]>, string[]>>
type Case66 = Expect<Equal<If<false, unknown[], false>, false>>
type Case67 = Expect<Equal<If<true, -1, string | null>, -1>>
type Case68 = Expect<Equal<If<true, never, () => void>, never>>
// @ts-expect-error 69
{ type Try = If<0, Date, any> }
type Case70 = Expect<Equal<If<boolean, never[], number>, number | never[]>>
type Case71 = Expect<Equal<If<boolean, unknown, RegExp>, unknown>>
type Case72 = Expect<Equal<If<true, Date, readonly [7]>, Date>>
type Case73 = Expect<Equal<If<true, '7', { id: number }>, '7'>>
type Case74 = Expect<Equal<If<false, readonly [7], never>, never>>
type Case75 = Expect<Equal<If<true, never, string | null>, never>>
// @ts-expect-error 76
{ type Try = If<'', {}, unknown> }
type Case77 = Expect<Equal<If<true, false, new () => Date>, false>>
type Case78 = Expect<Equal<If<true, true, 'day' | 'night'>, true>>
type Case79 = Expect<Equal<If<true, true, string | number>, true>>
type Case80 = Expect<Equal<If<true, never, 'day' | 'night'>, never>>
type Case81 = Expect<Equal<If<true, never, Promise<string>>, never>>
type Case82 = Expect<Equal<If<boolean, readonly [7], object>, object | readonly [7]>>
type Case83 = Expect<Equal<If<false, null, [string, number]>, [string, number]>>
type Case84 = Expect<Equal<If<true, Promise<string>, bigint>, Promise<string>>>
// @ts-expect-error 85
{ type Try = If<true | null, [], 7> }
type Case86 = Expect<Equal<If<false, 'day' | 'night', 'Oban'>, 'Oban'>>
// @ts-expect-error 87
{ type Try = If<1, string[], string> }
type Case88 = Expect<Equal<If<boolean, 'day' | 'night', false>, 'day' | 'night' | false>>
type Case89 = Expect<Equal<If<false, [], { [key: string]: 7 }>, { [key: string]: 7 }>>
type Case90 = Expect<Equal<If<false, number | undefined, true>, true>>
// @ts-expect-error 91
{ type Try = If<unknown, never, [7?]> }
type Case92 = Expect<Equal<If<boolean, Map<string, number>, -1>, -1 | Map<string, number>>>
type Case93 = Expect<Equal<If<false, number | undefined, false>, false>>
// @ts-expect-error 94
{ type Try = If<'true', Error, Set<7>> }
type Case95 = Expect<Equal<If<boolean, { in: { id?: 7 } }, [7?]>, { in: { id?: 7 } } | [7?]>>
// @ts-expect-error 96
{ type Try = If<false | 1, any, RegExp> }
type Case97 = Expect<Equal<If<boolean, symbol, Uppercase<string>>, symbol | Uppercase<string>>>
type Case98 = Expect<Equal<If<false, Uppercase<string>, Function>, Function>>
// @ts-expect-error 99
{ type Try = If<1 | false, [], Function> }
type Case100 = Expect<Equal<If<boolean, () => void, { id: number }>, (() => void) | { id: number }>>
type Case101 = Expect<Equal<If<true, (number | undefined)[], symbol>, (number | undefined)[]>>
// @ts-expect-error 102
{ type Try = If<{} | true, unknown[], any> }
type Case103 = Expect<Equal<If<false, { readonly at?: string }, true>, true>>
type Case104 = Expect<Equal<If<true, never, { readonly at?: string }>, never>>
type Case105 = Expect<Equal<If<boolean, unknown[], { length: number }>, unknown[] | { length: number }>>
// @ts-expect-error 106
{ type Try = If<1, { [key: string]: 7 }, -1> }
// @ts-expect-error 107
{ type Try = If<undefined, Date, () => void> }
// @ts-expect-error 108
{ type Try = If<{}, 'Oban', string | number> }
type Case109 = Expect<Equal<If<false, [string, number], new () => Date>, new () => Date>>
// @ts-expect-error 110
{ type Try = If<{}, { length: number }, null> }
// @ts-expect-error 111
{ type Try = If<{} | false, boolean, string[]> }
type Case112 = Expect<Equal<If<false, undefined, Date | null | undefined>, Date | null | undefined>>
// @ts-expect-error 113
{ type Try = If<0 | false, bigint, string | null> }
// @ts-expect-error 114
{ type Try = If<null, readonly number[], never[]> }
// @ts-expect-error 115
{ type Try = If<true | 1, number | undefined, 7n> }
type Case116 = Expect<Equal<If<true, readonly number[], { [key: string]: 7 }>, readonly number[]>>
// @ts-expect-error 117
{ type Try = If<true | '', symbol, Promise<string>> }
type Case118 = Expect<Equal<If<true, string | string[], { id: 7 } & { at: 7 }>, string | string[]>>
// @ts-expect-error 119
{ type Try = If<string, { id: number }, readonly [7]> }
// @ts-expect-error 120
{ type Try = If<null, number, Date | null | undefined> }
// @ts-expect-error 121
{ type Try = If<true | [true], { in: { id?: 7 } }, []> }
type Case122 = Expect<Equal<If<true, (id: number) => string, Map<string, number>>, (id: number) => string>>
// @ts-expect-error 123
{ type Try = If<1, string | string[], [string, number]> }
type Case124 = Expect<Equal<If<false, number | undefined, { readonly at?: string }>, { readonly at?: string }>>
// @ts-expect-error 125
{ type Try = If<'' | false, (id: number) => string, 7[][]> }
// @ts-expect-error 126
{ type Try = If<true | undefined, (number | undefined)[], '7'> }
type Case127 = Expect<Equal<If<false, { name: string; message: string }, string | number>, string | number>>
// @ts-expect-error 128
{ type Try = If<null, Map<string, number>, { id: 7 } & { at: 7 }> }
// @ts-expect-error 129
{ type Try = If<[true], 'day' | 'night', { readonly at?: string }> }
