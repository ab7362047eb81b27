// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1af125d11929
import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

type Case1 = Expect<Equal<If<true, '', 7>, ''>>
type Case2 = Expect<Equal<If<false, -1, 0>, 0>>
type Case3 = Expect<Equal<If<false, 7, -1>, -1>>
type Case4 = Expect<Equal<If<false, {}, 0>, 0>>
type Case5 = Expect<Equal<If<boolean, -1, 0>, -1 | 0>>
type Case6 = Expect<Equal<If<true, never, 0>, never>>
type Case7 = Expect<Equal<If<true, true, []>, true>>
type Case8 = Expect<Equal<If<false, 0, never>, never>>
type Case9 = Expect<Equal<If<false, 7, never>, never>>
type Case10 = Expect<Equal<If<false, Date, ''>, ''>>
type Case11 = Expect<Equal<If<true, never, []>, never>>
type Case12 = Expect<Equal<If<true, never, {}>, never>>
type Case13 = Expect<Equal<If<true, true, any>, true>>
type Case14 = Expect<Equal<If<false, 7[][], 7n>, 7n>>
type Case15 = Expect<Equal<If<false, 7n, never>, never>>
type Case16 = Expect<Equal<If<false, any, true>, true>>
type Case17 = Expect<Equal<If<false, never, []>, []>>
type Case18 = Expect<Equal<If<true, 7, unknown>, 7>>
type Case19 = Expect<Equal<If<true, any, never>, any>>
type Case20 = Expect<Equal<If<true, true, Date>, true>>
type Case21 = Expect<Equal<If<boolean, 7n, true>, 7n | true>>
type Case22 = Expect<Equal<If<boolean, any, any>, any>>
type Case23 = Expect<Equal<If<boolean, null, []>, [] | null>>
type Case24 = Expect<Equal<If<false, any, false>, false>>
type Case25 = Expect<Equal<If<false, any, never>, never>>
type Case26 = Expect<Equal<If<true, never, null>, never>>
type Case27 = Expect<Equal<If<boolean, null, '7'>, '7' | null>>
type Case28 = Expect<Equal<If<boolean, {}, never>, {}>>
type Case29 = Expect<Equal<If<true, never, never>, never>>
type Case30 = Expect<Equal<If<true, unknown, any>, unknown>>
type Case31 = Expect<Equal<If<false, 7[][], false>, false>>
type Case32 = Expect<Equal<If<false, any, unknown>, unknown>>
type Case33 = Expect<Equal<If<false, never, false>, false>>
type Case34 = Expect<Equal<If<false, never, never>, never>>
type Case35 = Expect<Equal<If<false, number, true>, true>>
type Case36 = Expect<Equal<If<false, object, true>, true>>
type Case37 = Expect<Equal<If<false, unknown, any>, any>>
type Case38 = Expect<Equal<If<boolean, 7[][], Date>, 7[][] | Date>>
type Case39 = Expect<Equal<If<boolean, boolean, ''>, '' | boolean>>
type Case40 = Expect<Equal<If<false, number, never>, never>>
type Case41 = Expect<Equal<If<false, string, false>, false>>
type Case42 = Expect<Equal<If<false, unknown, true>, true>>
type Case43 = Expect<Equal<If<true, Set<7>, number>, Set<7>>>
type Case44 = Expect<Equal<If<true, false, unknown>, false>>
type Case45 = Expect<Equal<If<true, never, unknown>, never>>
type Case46 = Expect<Equal<If<true, never[], never>, never[]>>
type Case47 = Expect<Equal<If<true, true, string[]>, true>>
type Case48 = Expect<Equal<If<boolean, false, never>, false>>
type Case49 = Expect<Equal<If<boolean, never, false>, false>>
type Case50 = Expect<Equal<If<boolean, never, never>, never>>
type Case51 = Expect<Equal<If<boolean, unknown[], 7>, 7 | unknown[]>>
type Case52 = Expect<Equal<If<false, symbol, RegExp>, RegExp>>
type Case53 = Expect<Equal<If<false, unknown, never>, never>>
type Case54 = Expect<Equal<If<true, '7', () => void>, '7'>>
type Case55 = Expect<Equal<If<true, never, string[]>, never>>
// @ts-expect-error 56
{ type Try = If<'', [], -1> }
// @ts-expect-error 57
{ type Try = If<0, '', any> }
// @ts-expect-error 58
{ type Try = If<0, any, -1> }
type Case59 = Expect<Equal<If<true, true, () => void>, true>>
// @ts-expect-error 60
{ type Try = If<1, never, 0> }
type Case61 = Expect<Equal<If<boolean, never, unknown>, unknown>>
type Case62 = Expect<Equal<If<boolean, symbol, object>, symbol | object>>
type Case63 = Expect<Equal<If<false, '', readonly [7]>, readonly [7]>>
type Case64 = Expect<Equal<If<false, string, string[]>, string[]>>
type Case65 = Expect<Equal<If<true, never, () => void>, never>>
type Case66 = Expect<Equal<If<boolean, unknown, RegExp>, unknown>>
type Case67 = Expect<Equal<If<boolean, undefined, Error>, Error | undefined>>
type Case68 = Expect<Equal<If<false, -1, new () => Date>, new () => Date>>
type Case69 = Expect<Equal<If<true, string | null, null>, string | null>>
type Case70 = Expect<Equal<If<false, 'day' | 'night', -1>, -1>>
type Case71 = Expect<Equal<If<true, never, string | null>, never>>
type Case72 = Expect<Equal<If<boolean, 0, Promise<string>>, 0 | Promise<string>>>
type Case73 = Expect<Equal<If<false, readonly [7], 'Oban'>, 'Oban'>>
type Case74 = Expect<Equal<If<true, 0, { in: { id?: 7 } }>, 0>>
type Case75 = Expect<Equal<If<true, Uppercase<string>, -1>, Uppercase<string>>>
type Case76 = Expect<Equal<If<true, true, 'day' | 'night'>, true>>
type Case77 = Expect<Equal<If<true, never, 'day' | 'night'>, never>>
type Case78 = Expect<Equal<If<true, never, Promise<string>>, never>>
// @ts-expect-error 79
{ type Try = If<{}, undefined, 7n> }
type Case80 = Expect<Equal<If<boolean, [string, number], {}>, {} | [string, number]>>
type Case81 = Expect<Equal<If<true, Promise<string>, bigint>, Promise<string>>>
type Case82 = Expect<Equal<If<true, number | undefined, [7?]>, number | undefined>>
// @ts-expect-error 83
{ type Try = If<unknown, never, '7'> }
type Case84 = Expect<Equal<If<boolean, 'day' | 'night', false>, 'day' | 'night' | false>>
type Case85 = Expect<Equal<If<false, number | undefined, true>, true>>
type Case86 = Expect<Equal<If<false, { length: number }, [7?]>, [7?]>>
type Case87 = Expect<Equal<If<false, number | undefined, false>, false>>
type Case88 = Expect<Equal<If<true, (number | undefined)[], ''>, (number | undefined)[]>>
// @ts-expect-error 89
{ type Try = If<'true', symbol, 7[][]> }
type Case90 = Expect<Equal<If<true, () => void, string | number>, () => void>>
// @ts-expect-error 91
{ type Try = If<1 | true, Date, number> }
// @ts-expect-error 92
{ type Try = If<false | 1, any, RegExp> }
type Case93 = Expect<Equal<If<boolean, new () => Date, undefined>, (new () => Date) | undefined>>
// @ts-expect-error 94
{ type Try = If<true | {}, undefined, 0> }
type Case95 = Expect<Equal<If<boolean, () => void, { id: number }>, (() => void) | { id: number }>>
type Case96 = Expect<Equal<If<boolean, [], (id: number) => string>, ((id: number) => string) | []>>
type Case97 = Expect<Equal<If<boolean, { in: { id?: 7 } }, bigint>, bigint | { in: { id?: 7 } }>>
// @ts-expect-error 98
{ type Try = If<0, never, 'day' | 'night'> }
// @ts-expect-error 99
{ type Try = If<1, Set<7>, new () => Date> }
// @ts-expect-error 100
{ type Try = If<null, () => void, unknown> }
type Case101 = Expect<Equal<If<boolean, Map<string, number>, never[]>, never[] | Map<string, number>>>
type Case102 = Expect<Equal<If<false, number, (id: number) => string>, (id: number) => string>>
type Case103 = Expect<Equal<If<true, never, { readonly at?: string }>, never>>
type Case104 = Expect<Equal<If<true, [string, number], new () => Date>, [string, number]>>
// @ts-expect-error 105
{ type Try = If<{}, 'Oban', string | number> }
type Case106 = Expect<Equal<If<false, (number | undefined)[], Function>, Function>>
// @ts-expect-error 107
{ type Try = If<{}, Uppercase<string>, never> }
type Case108 = Expect<Equal<If<true, { [key: string]: 7 }, { id: number }>, { [key: string]: 7 }>>
// @ts-expect-error 109
{ type Try = If<false | '', string | null, [7?]> }
// @ts-expect-error 110
{ type Try = If<'true' | false, string[], string> }
type Case111 = Expect<Equal<If<boolean, string | number, { length: number }>, string | number | { length: number }>>
type Case112 = Expect<Equal<If<false, number | undefined, readonly number[]>, readonly number[]>>
// @ts-expect-error 113
{ type Try = If<'' | false, [], { in: { id?: 7 } }> }
// @ts-expect-error 114
{ type Try = If<0, never[], (id: number) => string> }
// @ts-expect-error 115
{ type Try = If<[true], Date | null | undefined, 7> }
// @ts-expect-error 116
{ type Try = If<false | undefined, bigint, boolean> }
// @ts-expect-error 117
{ type Try = If<null, unknown[], { length: number }> }
type Case118 = Expect<Equal<If<boolean, readonly [7], { readonly at?: string }>, { readonly at?: string } | readonly [7]>>
// @ts-expect-error 119
{ type Try = If<1, undefined, (number | undefined)[]> }
// @ts-expect-error 120
{ type Try = If<string, { id: number }, readonly [7]> }
// @ts-expect-error 121
{ type Try = If<true | 'true', null, Promise<string>> }
// @ts-expect-error 122
{ type Try = If<1, string | string[], [string, number]> }
type Case123 = Expect<Equal<If<boolean, string | string[], Date | null | undefined>, string | string[] | Date | null | undefined>>
// @ts-expect-error 124
{ type Try = If<true | string, Error, Map<string, number>> }
type Case125 = Expect<Equal<If<false, Uppercase<string>, { name: string; message: string }>, { name: string; message: string }>>
// @ts-expect-error 126
{ type Try = If<[true] | true, { [key: string]: 7 }, readonly number[]> }
// @ts-expect-error 127
{ type Try = If<'' | true, number | undefined, { readonly at?: string }> }
// @ts-expect-error 128
{ type Try = If<'true', readonly [7], { name: string; message: string }> }
