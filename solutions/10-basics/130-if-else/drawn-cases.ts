// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5dcca1308388
import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

type Case1 = Expect<Equal<If<false, 7, 0>, 0>>
type Case2 = Expect<Equal<If<false, [], 7>, 7>>
type Case3 = Expect<Equal<If<true, 0, any>, 0>>
type Case4 = Expect<Equal<If<true, [], []>, []>>
type Case5 = Expect<Equal<If<true, 0, Date>, 0>>
type Case6 = Expect<Equal<If<boolean, 0, []>, 0 | []>>
type Case7 = Expect<Equal<If<true, never, 0>, never>>
type Case8 = Expect<Equal<If<false, 0, never>, never>>
type Case9 = Expect<Equal<If<false, 7, never>, never>>
type Case10 = Expect<Equal<If<true, [], false>, []>>
type Case11 = Expect<Equal<If<true, false, []>, false>>
type Case12 = Expect<Equal<If<true, never, ''>, never>>
type Case13 = Expect<Equal<If<true, true, any>, true>>
type Case14 = Expect<Equal<If<boolean, true, 7>, 7 | true>>
type Case15 = Expect<Equal<If<false, 7, number>, number>>
type Case16 = Expect<Equal<If<false, any, true>, true>>
type Case17 = Expect<Equal<If<false, never, ''>, ''>>
type Case18 = Expect<Equal<If<true, '', RegExp>, ''>>
type Case19 = Expect<Equal<If<true, Date, null>, Date>>
type Case20 = Expect<Equal<If<true, any, never>, any>>
type Case21 = Expect<Equal<If<true, never, any>, never>>
type Case22 = Expect<Equal<If<true, unknown, 0>, unknown>>
type Case23 = Expect<Equal<If<boolean, '', null>, '' | null>>
type Case24 = Expect<Equal<If<boolean, [], null>, [] | null>>
type Case25 = Expect<Equal<If<boolean, any, any>, any>>
type Case26 = Expect<Equal<If<false, any, false>, false>>
type Case27 = Expect<Equal<If<false, any, never>, never>>
type Case28 = Expect<Equal<If<false, number, []>, []>>
type Case29 = Expect<Equal<If<false, true, true>, true>>
type Case30 = Expect<Equal<If<true, [], unknown>, []>>
type Case31 = Expect<Equal<If<true, any, 'Oban'>, any>>
type Case32 = Expect<Equal<If<true, true, never>, true>>
type Case33 = Expect<Equal<If<false, never, true>, true>>
type Case34 = Expect<Equal<If<false, null, false>, false>>
type Case35 = Expect<Equal<If<true, never, never>, never>>
type Case36 = Expect<Equal<If<true, string[], ''>, string[]>>
type Case37 = Expect<Equal<If<true, unknown, any>, unknown>>
type Case38 = Expect<Equal<If<boolean, symbol, ''>, symbol | ''>>
type Case39 = Expect<Equal<If<false, any, unknown>, unknown>>
type Case40 = Expect<Equal<If<false, never, never>, never>>
type Case41 = Expect<Equal<If<false, symbol, null>, null>>
type Case42 = Expect<Equal<If<false, unknown, any>, any>>
type Case43 = Expect<Equal<If<true, false, bigint>, false>>
type Case44 = Expect<Equal<If<boolean, any, RegExp>, any>>
type Case45 = Expect<Equal<If<boolean, any, symbol>, any>>
type Case46 = Expect<Equal<If<false, () => void, 7>, 7>>
type Case47 = Expect<Equal<If<false, false, symbol>, symbol>>
type Case48 = Expect<Equal<If<true, never, unknown>, never>>
type Case49 = Expect<Equal<If<boolean, Date, number>, number | Date>>
type Case50 = Expect<Equal<If<boolean, never, never>, never>>
type Case51 = Expect<Equal<If<boolean, undefined, 0>, 0 | undefined>>
type Case52 = Expect<Equal<If<false, null, string[]>, string[]>>
type Case53 = Expect<Equal<If<false, unknown, never>, never>>
type Case54 = Expect<Equal<If<true, string[], string>, string[]>>
type Case55 = Expect<Equal<If<boolean, RegExp, bigint>, bigint | RegExp>>
type Case56 = Expect<Equal<If<boolean, [], () => void>, (() => void) | []>>
type Case57 = Expect<Equal<If<boolean, never, unknown>, unknown>>
type Case58 = Expect<Equal<If<boolean, string[], Date>, string[] | Date>>
type Case59 = Expect<Equal<If<boolean, unknown, never>, unknown>>
type Case60 = Expect<Equal<If<true, 7, { id: number }>, 7>>
// @ts-expect-error 61
{ type Try = If<0, any, null> }
// @ts-expect-error 62
{ type Try = If<{}, any, any> }
type Case63 = Expect<Equal<If<true, Date, readonly [7]>, Date>>
type Case64 = Expect<Equal<If<true, RegExp, () => void>, RegExp>>
// @ts-expect-error 65
{ type Try = If<0, never, any> }
// @ts-expect-error 66
{ type Try = If<0, unknown, 7> }
// @ts-expect-error 67
{ type Try = If<null, [], any> }
// @ts-expect-error 68
{ type Try = If<string, [], 7> }
type Case69 = Expect<Equal<If<false, 'day' | 'night', 0>, 0>>
type Case70 = Expect<Equal<If<false, null, readonly [7]>, readonly [7]>>
type Case71 = Expect<Equal<If<true, [string, number], 7>, [string, number]>>
type Case72 = Expect<Equal<If<true, () => void, string[]>, () => void>>
type Case73 = Expect<Equal<If<false, 0, readonly number[]>, readonly number[]>>
type Case74 = Expect<Equal<If<false, Date, { id: number }>, { id: number }>>
type Case75 = Expect<Equal<If<false, readonly [7], 'Oban'>, 'Oban'>>
type Case76 = Expect<Equal<If<true, Date, 'day' | 'night'>, Date>>
type Case77 = Expect<Equal<If<true, string | null, symbol>, string | null>>
// @ts-expect-error 78
{ type Try = If<'' | true, '', 0> }
type Case79 = Expect<Equal<If<boolean, any, { id: number }>, any>>
type Case80 = Expect<Equal<If<boolean, never, readonly [7]>, readonly [7]>>
type Case81 = Expect<Equal<If<false, string | null, RegExp>, RegExp>>
// @ts-expect-error 82
{ type Try = If<{}, boolean, null> }
type Case83 = Expect<Equal<If<boolean, any, string | number>, any>>
type Case84 = Expect<Equal<If<false, { id: number }, bigint>, bigint>>
// @ts-expect-error 85
{ type Try = If<0, string[], never> }
type Case86 = Expect<Equal<If<boolean, 'Oban', string | null>, string | null>>
type Case87 = Expect<Equal<If<boolean, any, [string, number]>, any>>
type Case88 = Expect<Equal<If<false, Promise<string>, string>, string>>
type Case89 = Expect<Equal<If<false, [], Map<string, number>>, Map<string, number>>>
type Case90 = Expect<Equal<If<false, string[], string | null>, string | null>>
type Case91 = Expect<Equal<If<true, null, number | undefined>, null>>
type Case92 = Expect<Equal<If<boolean, '', { length: number }>, '' | { length: number }>>
type Case93 = Expect<Equal<If<boolean, 7, Map<string, number>>, 7 | Map<string, number>>>
type Case94 = Expect<Equal<If<boolean, any, readonly number[]>, any>>
type Case95 = Expect<Equal<If<false, boolean, 'day' | 'night'>, 'day' | 'night'>>
type Case96 = Expect<Equal<If<false, symbol, [string, number]>, [string, number]>>
type Case97 = Expect<Equal<If<true, 7, (number | undefined)[]>, 7>>
type Case98 = Expect<Equal<If<true, bigint, readonly number[]>, bigint>>
type Case99 = Expect<Equal<If<true, symbol, string | string[]>, symbol>>
// @ts-expect-error 100
{ type Try = If<'true', null, RegExp> }
// @ts-expect-error 101
{ type Try = If<false | [true], 0, 0> }
type Case102 = Expect<Equal<If<boolean, any, number | undefined>, any>>
type Case103 = Expect<Equal<If<false, string[], string | number>, string | number>>
type Case104 = Expect<Equal<If<true, (number | undefined)[], []>, (number | undefined)[]>>
type Case105 = Expect<Equal<If<true, undefined, Promise<string>>, undefined>>
type Case106 = Expect<Equal<If<true, { length: number }, number>, { length: number }>>
// @ts-expect-error 107
{ type Try = If<1, bigint, () => void> }
type Case108 = Expect<Equal<If<false, 'day' | 'night', undefined>, undefined>>
type Case109 = Expect<Equal<If<true, () => void, string | number>, () => void>>
type Case110 = Expect<Equal<If<true, [], Date | null | undefined>, []>>
type Case111 = Expect<Equal<If<true, any, (id: number) => string>, any>>
type Case112 = Expect<Equal<If<true, string[], { length: number }>, string[]>>
type Case113 = Expect<Equal<If<boolean, unknown, string | string[]>, unknown>>
type Case114 = Expect<Equal<If<false, (number | undefined)[], Date>, Date>>
type Case115 = Expect<Equal<If<false, [], { readonly at?: string }>, { readonly at?: string }>>
// @ts-expect-error 116
{ type Try = If<unknown, readonly [7], 0> }
type Case117 = Expect<Equal<If<false, string, (id: number) => string>, (id: number) => string>>
type Case118 = Expect<Equal<If<false, { length: number }, () => void>, () => void>>
type Case119 = Expect<Equal<If<true, Date | null | undefined, bigint>, Date | null | undefined>>
type Case120 = Expect<Equal<If<true, Promise<string>, [string, number]>, Promise<string>>>
// @ts-expect-error 121
{ type Try = If<[true] | true, 'Oban', number> }
type Case122 = Expect<Equal<If<true, { readonly at?: string }, undefined>, { readonly at?: string }>>
// @ts-expect-error 123
{ type Try = If<'', { length: number }, symbol> }
// @ts-expect-error 124
{ type Try = If<undefined, any, { id: number }> }
type Case125 = Expect<Equal<If<boolean, undefined, (id: number) => string>, ((id: number) => string) | undefined>>
type Case126 = Expect<Equal<If<false, () => void, Date | null | undefined>, Date | null | undefined>>
type Case127 = Expect<Equal<If<false, number | undefined, string | string[]>, string | string[]>>
type Case128 = Expect<Equal<If<true, readonly number[], Map<string, number>>, readonly number[]>>
// @ts-expect-error 129
{ type Try = If<unknown | false, Date, [string, number]> }
// @ts-expect-error 130
{ type Try = If<true | 1, string | null, 'day' | 'night'> }
// @ts-expect-error 131
{ type Try = If<[true], Promise<string>, number | undefined> }
// @ts-expect-error 132
{ type Try = If<true | {}, { id: number }, Map<string, number>> }
// @ts-expect-error 133
{ type Try = If<0 | true, Date | null | undefined, { id: number }> }
// @ts-expect-error 134
{ type Try = If<'true' | false, readonly number[], string | number> }
// @ts-expect-error 135
{ type Try = If<true | unknown, string | string[], { readonly at?: string }> }
// @ts-expect-error 136
{ type Try = If<true | string, (id: number) => string, (number | undefined)[]> }
