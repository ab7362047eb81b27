// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 36385ebdc6cd
import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

type Case1 = Expect<Equal<If<false, 7, 0>, 0>>
type Case2 = Expect<Equal<If<false, [], 7>, 7>>
type Case3 = Expect<Equal<If<true, 0, any>, 0>>
type Case4 = Expect<Equal<If<true, [], []>, []>>
type Case5 = Expect<Equal<If<true, any, 0>, any>>
type Case6 = Expect<Equal<If<true, 0, Date>, 0>>
type Case7 = Expect<Equal<If<true, 0, null>, 0>>
type Case8 = Expect<Equal<If<true, null, 7>, null>>
type Case9 = Expect<Equal<If<boolean, 0, []>, 0 | []>>
type Case10 = Expect<Equal<If<false, Date, 7>, 7>>
type Case11 = Expect<Equal<If<true, never, 0>, never>>
type Case12 = Expect<Equal<If<false, 0, never>, never>>
type Case13 = Expect<Equal<If<false, 7, never>, never>>
type Case14 = Expect<Equal<If<false, any, any>, any>>
type Case15 = Expect<Equal<If<true, [], false>, []>>
type Case16 = Expect<Equal<If<true, false, []>, false>>
type Case17 = Expect<Equal<If<true, never, ''>, never>>
type Case18 = Expect<Equal<If<true, true, any>, true>>
type Case19 = Expect<Equal<If<boolean, true, 7>, 7 | true>>
type Case20 = Expect<Equal<If<false, any, true>, true>>
type Case21 = Expect<Equal<If<true, RegExp, []>, RegExp>>
type Case22 = Expect<Equal<If<true, any, never>, any>>
type Case23 = Expect<Equal<If<true, never, any>, never>>
type Case24 = Expect<Equal<If<true, number, ''>, number>>
type Case25 = Expect<Equal<If<boolean, 7, never>, 7>>
type Case26 = Expect<Equal<If<boolean, [], null>, [] | null>>
type Case27 = Expect<Equal<If<false, any, false>, false>>
type Case28 = Expect<Equal<If<false, any, never>, never>>
type Case29 = Expect<Equal<If<false, number, []>, []>>
type Case30 = Expect<Equal<If<false, true, true>, true>>
type Case31 = Expect<Equal<If<false, unknown, 0>, 0>>
type Case32 = Expect<Equal<If<true, [], unknown>, []>>
type Case33 = Expect<Equal<If<true, true, never>, true>>
type Case34 = Expect<Equal<If<false, null, false>, false>>
type Case35 = Expect<Equal<If<true, Date, number>, Date>>
type Case36 = Expect<Equal<If<true, never, never>, never>>
type Case37 = Expect<Equal<If<true, unknown, any>, unknown>>
type Case38 = Expect<Equal<If<false, never, never>, never>>
type Case39 = Expect<Equal<If<false, null, symbol>, symbol>>
type Case40 = Expect<Equal<If<true, false, bigint>, false>>
type Case41 = Expect<Equal<If<boolean, any, string>, any>>
type Case42 = Expect<Equal<If<true, never, unknown>, never>>
type Case43 = Expect<Equal<If<true, symbol, RegExp>, symbol>>
type Case44 = Expect<Equal<If<boolean, any, unknown>, any>>
type Case45 = Expect<Equal<If<boolean, never, never>, never>>
type Case46 = Expect<Equal<If<boolean, unknown, any>, any>>
type Case47 = Expect<Equal<If<false, '', () => void>, () => void>>
type Case48 = Expect<Equal<If<false, never, unknown>, unknown>>
type Case49 = Expect<Equal<If<false, unknown, never>, never>>
type Case50 = Expect<Equal<If<true, unknown, string>, unknown>>
type Case51 = Expect<Equal<If<boolean, never, RegExp>, RegExp>>
type Case52 = Expect<Equal<If<boolean, never, bigint>, bigint>>
type Case53 = Expect<Equal<If<boolean, undefined, ''>, '' | undefined>>
type Case54 = Expect<Equal<If<boolean, RegExp, 'Oban'>, 'Oban' | RegExp>>
type Case55 = Expect<Equal<If<boolean, [], () => void>, (() => void) | []>>
type Case56 = Expect<Equal<If<boolean, number, symbol>, number | symbol>>
type Case57 = Expect<Equal<If<false, string, string[]>, string[]>>
type Case58 = Expect<Equal<If<true, 'Oban', undefined>, 'Oban'>>
// @ts-expect-error 59
{ type Try = If<0, any, null> }
// @ts-expect-error 60
{ type Try = If<{}, any, any> }
type Case61 = Expect<Equal<If<false, string | null, ''>, ''>>
type Case62 = Expect<Equal<If<false, undefined, RegExp>, RegExp>>
type Case63 = Expect<Equal<If<true, Date, readonly [7]>, Date>>
type Case64 = Expect<Equal<If<true, RegExp, () => void>, RegExp>>
// @ts-expect-error 65
{ type Try = If<0, never, any> }
// @ts-expect-error 66
{ type Try = If<0, unknown, 7> }
// @ts-expect-error 67
{ type Try = If<string, [], 7> }
type Case68 = Expect<Equal<If<false, () => void, number>, number>>
type Case69 = Expect<Equal<If<true, null, string | null>, null>>
type Case70 = Expect<Equal<If<boolean, undefined, number>, number | undefined>>
type Case71 = Expect<Equal<If<true, 0, string | string[]>, 0>>
type Case72 = Expect<Equal<If<true, readonly [7], symbol>, readonly [7]>>
type Case73 = Expect<Equal<If<false, 0, readonly number[]>, readonly number[]>>
type Case74 = Expect<Equal<If<true, Date, 'day' | 'night'>, Date>>
type Case75 = Expect<Equal<If<boolean, '', Promise<string>>, '' | Promise<string>>>
type Case76 = Expect<Equal<If<false, null, string | number>, string | number>>
// @ts-expect-error 77
{ type Try = If<0, string, 'Oban'> }
type Case78 = Expect<Equal<If<boolean, any, string | number>, any>>
type Case79 = Expect<Equal<If<boolean, { id: number }, Date>, Date | { id: number }>>
type Case80 = Expect<Equal<If<false, { id: number }, bigint>, bigint>>
type Case81 = Expect<Equal<If<boolean, 'Oban', string | null>, string | null>>
type Case82 = Expect<Equal<If<boolean, any, [string, number]>, any>>
type Case83 = Expect<Equal<If<boolean, { length: number }, 0>, 0 | { length: number }>>
type Case84 = Expect<Equal<If<false, Promise<string>, string>, string>>
type Case85 = Expect<Equal<If<false, string | number, 'Oban'>, 'Oban'>>
type Case86 = Expect<Equal<If<false, string[], string | null>, string | null>>
type Case87 = Expect<Equal<If<true, null, { length: number }>, null>>
type Case88 = Expect<Equal<If<true, unknown, Promise<string>>, unknown>>
type Case89 = Expect<Equal<If<boolean, any, readonly number[]>, any>>
type Case90 = Expect<Equal<If<boolean, readonly [7], string[]>, string[] | readonly [7]>>
type Case91 = Expect<Equal<If<false, boolean, 'day' | 'night'>, 'day' | 'night'>>
type Case92 = Expect<Equal<If<false, number | undefined, Date>, Date>>
type Case93 = Expect<Equal<If<true, bigint, readonly number[]>, bigint>>
// @ts-expect-error 94
{ type Try = If<1, string | null, ''> }
type Case95 = Expect<Equal<If<boolean, any, number | undefined>, any>>
type Case96 = Expect<Equal<If<false, string[], Promise<string>>, Promise<string>>>
type Case97 = Expect<Equal<If<true, '', (number | undefined)[]>, ''>>
type Case98 = Expect<Equal<If<true, () => void, { id: number }>, () => void>>
type Case99 = Expect<Equal<If<true, 0, Date | null | undefined>, 0>>
// @ts-expect-error 100
{ type Try = If<[true], unknown, null> }
// @ts-expect-error 101
{ type Try = If<null, readonly [7], 0> }
type Case102 = Expect<Equal<If<boolean, any, Map<string, number>>, any>>
type Case103 = Expect<Equal<If<false, bigint, Map<string, number>>, Map<string, number>>>
type Case104 = Expect<Equal<If<false, string | null, readonly [7]>, readonly [7]>>
type Case105 = Expect<Equal<If<false, undefined, [string, number]>, [string, number]>>
type Case106 = Expect<Equal<If<false, Date, (id: number) => string>, (id: number) => string>>
type Case107 = Expect<Equal<If<false, readonly number[], undefined>, undefined>>
// @ts-expect-error 108
{ type Try = If<1 | true, never, boolean> }
type Case109 = Expect<Equal<If<boolean, string[], string | string[]>, string | string[]>>
type Case110 = Expect<Equal<If<true, symbol, (id: number) => string>, symbol>>
type Case111 = Expect<Equal<If<false, symbol, (number | undefined)[]>, (number | undefined)[]>>
type Case112 = Expect<Equal<If<false, { readonly at?: string }, null>, null>>
type Case113 = Expect<Equal<If<true, Date | null | undefined, bigint>, Date | null | undefined>>
type Case114 = Expect<Equal<If<boolean, any, { readonly at?: string }>, any>>
type Case115 = Expect<Equal<If<false, [string, number], { id: number }>, { id: number }>>
type Case116 = Expect<Equal<If<true, Promise<string>, [string, number]>, Promise<string>>>
// @ts-expect-error 117
{ type Try = If<false | 1, [], string | null> }
type Case118 = Expect<Equal<If<boolean, unknown, (number | undefined)[]>, unknown>>
type Case119 = Expect<Equal<If<true, { readonly at?: string }, string[]>, { readonly at?: string }>>
// @ts-expect-error 120
{ type Try = If<{} | true, RegExp, () => void> }
type Case121 = Expect<Equal<If<false, { id: number }, number | undefined>, number | undefined>>
type Case122 = Expect<Equal<If<boolean, undefined, (id: number) => string>, ((id: number) => string) | undefined>>
type Case123 = Expect<Equal<If<false, () => void, Date | null | undefined>, Date | null | undefined>>
type Case124 = Expect<Equal<If<false, [string, number], string | string[]>, string | string[]>>
type Case125 = Expect<Equal<If<true, [string, number], number | undefined>, [string, number]>>
type Case126 = Expect<Equal<If<false, string | string[], { length: number }>, { length: number }>>
type Case127 = Expect<Equal<If<true, readonly number[], Map<string, number>>, readonly number[]>>
// @ts-expect-error 128
{ type Try = If<0, bigint, (id: number) => string> }
type Case129 = Expect<Equal<If<true, (id: number) => string, string | number>, (id: number) => string>>
// @ts-expect-error 130
{ type Try = If<true | {}, symbol, 'day' | 'night'> }
// @ts-expect-error 131
{ type Try = If<'true' | false, string[], undefined> }
// @ts-expect-error 132
{ type Try = If<'true', Map<string, number>, string> }
// @ts-expect-error 133
{ type Try = If<0 | true, string, { length: number }> }
// @ts-expect-error 134
{ type Try = If<'', string | string[], { id: number }> }
// @ts-expect-error 135
{ type Try = If<false | unknown, Promise<string>, number> }
// @ts-expect-error 136
{ type Try = If<[true] | false, bigint, string | string[]> }
// @ts-expect-error 137
{ type Try = If<undefined | true, readonly number[], Date> }
// @ts-expect-error 138
{ type Try = If<unknown, number | undefined, string | number> }
// @ts-expect-error 139
{ type Try = If<true | string, (number | undefined)[], [string, number]> }
// @ts-expect-error 140
{ type Try = If<string, { readonly at?: string }, Date | null | undefined> }
