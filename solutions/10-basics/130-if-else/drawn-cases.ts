// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a97615ced29c
import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

type Case1 = Expect<Equal<If<false, 7, 0>, 0>>
type Case2 = Expect<Equal<If<false, [], 7>, 7>>
type Case3 = Expect<Equal<If<true, any, 0>, any>>
type Case4 = Expect<Equal<If<true, 0, Date>, 0>>
type Case5 = Expect<Equal<If<true, 0, null>, 0>>
type Case6 = Expect<Equal<If<true, null, 7>, null>>
type Case7 = Expect<Equal<If<boolean, 0, []>, 0 | []>>
type Case8 = Expect<Equal<If<false, Date, 7>, 7>>
type Case9 = Expect<Equal<If<false, any, any>, any>>
type Case10 = Expect<Equal<If<true, [], false>, []>>
type Case11 = Expect<Equal<If<boolean, true, 7>, 7 | true>>
type Case12 = Expect<Equal<If<true, RegExp, []>, RegExp>>
type Case13 = Expect<Equal<If<true, any, never>, any>>
type Case14 = Expect<Equal<If<true, never, any>, never>>
type Case15 = Expect<Equal<If<true, number, ''>, number>>
type Case16 = Expect<Equal<If<boolean, 7, never>, 7>>
type Case17 = Expect<Equal<If<boolean, [], null>, [] | null>>
type Case18 = Expect<Equal<If<false, any, never>, never>>
type Case19 = Expect<Equal<If<false, number, []>, []>>
type Case20 = Expect<Equal<If<false, unknown, 0>, 0>>
type Case21 = Expect<Equal<If<true, [], unknown>, []>>
type Case22 = Expect<Equal<If<true, Date, number>, Date>>
type Case23 = Expect<Equal<If<true, never, never>, never>>
type Case24 = Expect<Equal<If<true, unknown, any>, unknown>>
type Case25 = Expect<Equal<If<false, never, never>, never>>
type Case26 = Expect<Equal<If<false, null, symbol>, symbol>>
type Case27 = Expect<Equal<If<boolean, any, string>, any>>
type Case28 = Expect<Equal<If<true, never, unknown>, never>>
type Case29 = Expect<Equal<If<true, symbol, RegExp>, symbol>>
// @ts-expect-error 30
{ type Try = If<'', [], 7> }
type Case31 = Expect<Equal<If<boolean, any, unknown>, any>>
type Case32 = Expect<Equal<If<boolean, never, never>, never>>
type Case33 = Expect<Equal<If<boolean, unknown, any>, any>>
type Case34 = Expect<Equal<If<false, '', () => void>, () => void>>
type Case35 = Expect<Equal<If<false, never, unknown>, unknown>>
type Case36 = Expect<Equal<If<false, unknown, never>, never>>
type Case37 = Expect<Equal<If<true, unknown, string>, unknown>>
type Case38 = Expect<Equal<If<boolean, never, RegExp>, RegExp>>
type Case39 = Expect<Equal<If<boolean, never, bigint>, bigint>>
type Case40 = Expect<Equal<If<boolean, undefined, ''>, '' | undefined>>
type Case41 = Expect<Equal<If<boolean, RegExp, 'Oban'>, 'Oban' | RegExp>>
type Case42 = Expect<Equal<If<boolean, [], () => void>, (() => void) | []>>
type Case43 = Expect<Equal<If<boolean, number, symbol>, number | symbol>>
type Case44 = Expect<Equal<If<false, string, string[]>, string[]>>
type Case45 = Expect<Equal<If<true, 'Oban', undefined>, 'Oban'>>
type Case46 = Expect<Equal<If<false, string | null, ''>, ''>>
type Case47 = Expect<Equal<If<false, undefined, RegExp>, RegExp>>
type Case48 = Expect<Equal<If<true, Date, readonly [7]>, Date>>
type Case49 = Expect<Equal<If<true, RegExp, () => void>, RegExp>>
type Case50 = Expect<Equal<If<false, () => void, number>, number>>
type Case51 = Expect<Equal<If<true, null, string | null>, null>>
type Case52 = Expect<Equal<If<boolean, undefined, number>, number | undefined>>
type Case53 = Expect<Equal<If<true, 0, string | string[]>, 0>>
type Case54 = Expect<Equal<If<true, readonly [7], symbol>, readonly [7]>>
type Case55 = Expect<Equal<If<false, 0, readonly number[]>, readonly number[]>>
type Case56 = Expect<Equal<If<true, Date, 'day' | 'night'>, Date>>
type Case57 = Expect<Equal<If<boolean, '', Promise<string>>, '' | Promise<string>>>
type Case58 = Expect<Equal<If<false, null, string | number>, string | number>>
type Case59 = Expect<Equal<If<boolean, any, string | number>, any>>
type Case60 = Expect<Equal<If<boolean, { id: number }, Date>, Date | { id: number }>>
type Case61 = Expect<Equal<If<false, { id: number }, bigint>, bigint>>
type Case62 = Expect<Equal<If<boolean, 'Oban', string | null>, string | null>>
type Case63 = Expect<Equal<If<boolean, any, [string, number]>, any>>
type Case64 = Expect<Equal<If<boolean, { length: number }, 0>, 0 | { length: number }>>
type Case65 = Expect<Equal<If<false, Promise<string>, string>, string>>
type Case66 = Expect<Equal<If<false, string | number, 'Oban'>, 'Oban'>>
type Case67 = Expect<Equal<If<false, string[], string | null>, string | null>>
type Case68 = Expect<Equal<If<true, null, { length: number }>, null>>
type Case69 = Expect<Equal<If<true, unknown, Promise<string>>, unknown>>
// @ts-expect-error 70
{ type Try = If<{}, readonly [7], 0> }
type Case71 = Expect<Equal<If<boolean, any, readonly number[]>, any>>
type Case72 = Expect<Equal<If<boolean, readonly [7], string[]>, string[] | readonly [7]>>
type Case73 = Expect<Equal<If<false, boolean, 'day' | 'night'>, 'day' | 'night'>>
type Case74 = Expect<Equal<If<false, number | undefined, Date>, Date>>
type Case75 = Expect<Equal<If<true, bigint, readonly number[]>, bigint>>
type Case76 = Expect<Equal<If<boolean, any, number | undefined>, any>>
type Case77 = Expect<Equal<If<false, string[], Promise<string>>, Promise<string>>>
type Case78 = Expect<Equal<If<true, '', (number | undefined)[]>, ''>>
type Case79 = Expect<Equal<If<true, () => void, { id: number }>, () => void>>
type Case80 = Expect<Equal<If<true, 0, Date | null | undefined>, 0>>
// @ts-expect-error 81
{ type Try = If<string, never, number> }
type Case82 = Expect<Equal<If<boolean, any, Map<string, number>>, any>>
// @ts-expect-error 83
{ type Try = If<Boolean, boolean, null> }
type Case84 = Expect<Equal<If<false, bigint, Map<string, number>>, Map<string, number>>>
type Case85 = Expect<Equal<If<false, string | null, readonly [7]>, readonly [7]>>
type Case86 = Expect<Equal<If<false, undefined, [string, number]>, [string, number]>>
// @ts-expect-error 87
{ type Try = If<0 | false, null, RegExp> }
type Case88 = Expect<Equal<If<false, Date, (id: number) => string>, (id: number) => string>>
type Case89 = Expect<Equal<If<false, readonly number[], undefined>, undefined>>
// @ts-expect-error 90
{ type Try = If<'true' | false, null, ''> }
type Case91 = Expect<Equal<If<boolean, string[], string | string[]>, string | string[]>>
type Case92 = Expect<Equal<If<true, symbol, (id: number) => string>, symbol>>
type Case93 = Expect<Equal<If<false, symbol, (number | undefined)[]>, (number | undefined)[]>>
type Case94 = Expect<Equal<If<false, { readonly at?: string }, null>, null>>
type Case95 = Expect<Equal<If<true, Date | null | undefined, bigint>, Date | null | undefined>>
type Case96 = Expect<Equal<If<boolean, any, { readonly at?: string }>, any>>
type Case97 = Expect<Equal<If<false, [string, number], { id: number }>, { id: number }>>
type Case98 = Expect<Equal<If<true, Promise<string>, [string, number]>, Promise<string>>>
type Case99 = Expect<Equal<If<boolean, unknown, (number | undefined)[]>, unknown>>
type Case100 = Expect<Equal<If<true, { readonly at?: string }, string[]>, { readonly at?: string }>>
// @ts-expect-error 101
{ type Try = If<1 | false, unknown, undefined> }
// @ts-expect-error 102
{ type Try = If<null, symbol, string | number> }
type Case103 = Expect<Equal<If<false, { id: number }, number | undefined>, number | undefined>>
// @ts-expect-error 104
{ type Try = If<'true', bigint, { id: number }> }
// @ts-expect-error 105
{ type Try = If<true | 1, () => void, string[]> }
type Case106 = Expect<Equal<If<boolean, undefined, (id: number) => string>, ((id: number) => string) | undefined>>
type Case107 = Expect<Equal<If<false, () => void, Date | null | undefined>, Date | null | undefined>>
type Case108 = Expect<Equal<If<false, [string, number], string | string[]>, string | string[]>>
type Case109 = Expect<Equal<If<true, [string, number], number | undefined>, [string, number]>>
type Case110 = Expect<Equal<If<false, string | string[], { length: number }>, { length: number }>>
type Case111 = Expect<Equal<If<true, readonly number[], Map<string, number>>, readonly number[]>>
type Case112 = Expect<Equal<If<true, (id: number) => string, string | number>, (id: number) => string>>
// @ts-expect-error 113
{ type Try = If<false | unknown, [], string | null> }
// @ts-expect-error 114
{ type Try = If<undefined, 'day' | 'night', 'Oban'> }
// @ts-expect-error 115
{ type Try = If<{} | true, never, [string, number]> }
// @ts-expect-error 116
{ type Try = If<[true] | true, readonly number[], Date> }
// @ts-expect-error 117
{ type Try = If<false | {}, Map<string, number>, false> }
// @ts-expect-error 118
{ type Try = If<true | Boolean, string | number, string> }
// @ts-expect-error 119
{ type Try = If<Boolean, Promise<string>, number | undefined> }
// @ts-expect-error 120
{ type Try = If<1, Date | null | undefined, (id: number) => string> }
// @ts-expect-error 121
{ type Try = If<true | 0, { length: number }, (number | undefined)[]> }
// @ts-expect-error 122
{ type Try = If<true | null, string | string[], { readonly at?: string }> }
