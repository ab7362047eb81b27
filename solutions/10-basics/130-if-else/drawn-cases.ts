// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c0052209fe81
import type { Equal, Expect } from '@type-challenges/utils'
import type { If } from './template'

type Case1 = Expect<Equal<If<false, 7, 0>, 0>>
type Case2 = Expect<Equal<If<false, [], 7>, 7>>
type Case3 = Expect<Equal<If<true, 0, any>, 0>>
type Case4 = Expect<Equal<If<true, [], []>, []>>
type Case5 = Expect<Equal<If<true, 0, null>, 0>>
type Case6 = Expect<Equal<If<boolean, 0, []>, 0 | []>>
type Case7 = Expect<Equal<If<true, never, 0>, never>>
type Case8 = Expect<Equal<If<false, 0, never>, never>>
type Case9 = Expect<Equal<If<false, 7, never>, never>>
type Case10 = Expect<Equal<If<true, false, []>, false>>
type Case11 = Expect<Equal<If<true, never, ''>, never>>
type Case12 = Expect<Equal<If<true, never, []>, never>>
type Case13 = Expect<Equal<If<true, true, any>, true>>
type Case14 = Expect<Equal<If<boolean, 7, null>, 7 | null>>
type Case15 = Expect<Equal<If<false, any, true>, true>>
type Case16 = Expect<Equal<If<false, never, ''>, ''>>
type Case17 = Expect<Equal<If<true, '', RegExp>, ''>>
type Case18 = Expect<Equal<If<true, any, never>, any>>
type Case19 = Expect<Equal<If<true, never, any>, never>>
type Case20 = Expect<Equal<If<boolean, [], null>, [] | null>>
type Case21 = Expect<Equal<If<boolean, any, any>, any>>
type Case22 = Expect<Equal<If<false, RegExp, []>, []>>
type Case23 = Expect<Equal<If<false, any, false>, false>>
type Case24 = Expect<Equal<If<false, any, never>, never>>
type Case25 = Expect<Equal<If<false, true, true>, true>>
type Case26 = Expect<Equal<If<true, [], unknown>, []>>
type Case27 = Expect<Equal<If<true, never, null>, never>>
type Case28 = Expect<Equal<If<true, true, never>, true>>
type Case29 = Expect<Equal<If<boolean, any, true>, any>>
type Case30 = Expect<Equal<If<false, Date, never>, never>>
type Case31 = Expect<Equal<If<false, never, true>, true>>
type Case32 = Expect<Equal<If<false, null, false>, false>>
type Case33 = Expect<Equal<If<true, Date, number>, Date>>
type Case34 = Expect<Equal<If<true, never, never>, never>>
type Case35 = Expect<Equal<If<true, unknown, any>, unknown>>
type Case36 = Expect<Equal<If<false, RegExp, true>, true>>
type Case37 = Expect<Equal<If<false, any, unknown>, unknown>>
type Case38 = Expect<Equal<If<false, never, never>, never>>
type Case39 = Expect<Equal<If<false, unknown, any>, any>>
type Case40 = Expect<Equal<If<true, false, bigint>, false>>
type Case41 = Expect<Equal<If<true, never, 'Oban'>, never>>
type Case42 = Expect<Equal<If<true, never, bigint>, never>>
type Case43 = Expect<Equal<If<true, never, number>, never>>
type Case44 = Expect<Equal<If<false, 'Oban', false>, false>>
type Case45 = Expect<Equal<If<false, () => void, 7>, 7>>
type Case46 = Expect<Equal<If<false, RegExp, never>, never>>
type Case47 = Expect<Equal<If<false, false, symbol>, symbol>>
type Case48 = Expect<Equal<If<false, string, never>, never>>
type Case49 = Expect<Equal<If<true, never, unknown>, never>>
type Case50 = Expect<Equal<If<boolean, '', string[]>, '' | string[]>>
type Case51 = Expect<Equal<If<boolean, never, never>, never>>
type Case52 = Expect<Equal<If<false, unknown, never>, never>>
type Case53 = Expect<Equal<If<true, never, undefined>, never>>
type Case54 = Expect<Equal<If<true, string[], string>, string[]>>
type Case55 = Expect<Equal<If<boolean, [], () => void>, (() => void) | []>>
type Case56 = Expect<Equal<If<boolean, never, unknown>, unknown>>
type Case57 = Expect<Equal<If<boolean, string[], Date>, string[] | Date>>
type Case58 = Expect<Equal<If<boolean, unknown, never>, unknown>>
type Case59 = Expect<Equal<If<true, never, () => void>, never>>
// @ts-expect-error 60
{ type Try = If<0, any, null> }
// @ts-expect-error 61
{ type Try = If<{}, any, any> }
type Case62 = Expect<Equal<If<true, RegExp, () => void>, RegExp>>
// @ts-expect-error 63
{ type Try = If<0, never, any> }
// @ts-expect-error 64
{ type Try = If<0, unknown, 7> }
type Case65 = Expect<Equal<If<false, 'day' | 'night', 0>, 0>>
type Case66 = Expect<Equal<If<false, null, readonly [7]>, readonly [7]>>
type Case67 = Expect<Equal<If<false, readonly [7], true>, true>>
type Case68 = Expect<Equal<If<false, readonly [7], false>, false>>
type Case69 = Expect<Equal<If<false, readonly [7], never>, never>>
type Case70 = Expect<Equal<If<true, '', [string, number]>, ''>>
type Case71 = Expect<Equal<If<true, false, string | null>, false>>
type Case72 = Expect<Equal<If<true, never, string | null>, never>>
type Case73 = Expect<Equal<If<false, readonly [7], 'Oban'>, 'Oban'>>
type Case74 = Expect<Equal<If<false, { id: number }, true>, true>>
type Case75 = Expect<Equal<If<true, false, { id: number }>, false>>
type Case76 = Expect<Equal<If<true, string | null, symbol>, string | null>>
type Case77 = Expect<Equal<If<false, 'day' | 'night', true>, true>>
type Case78 = Expect<Equal<If<false, Promise<string>, true>, true>>
type Case79 = Expect<Equal<If<true, never, Promise<string>>, never>>
type Case80 = Expect<Equal<If<true, never, string | number>, never>>
// @ts-expect-error 81
{ type Try = If<0, string, 'Oban'> }
type Case82 = Expect<Equal<If<false, [string, number], true>, true>>
// @ts-expect-error 83
{ type Try = If<false | {}, any, 7> }
type Case84 = Expect<Equal<If<false, [string, number], never>, never>>
type Case85 = Expect<Equal<If<true, never, readonly number[]>, never>>
type Case86 = Expect<Equal<If<true, never, string | string[]>, never>>
type Case87 = Expect<Equal<If<true, true, { length: number }>, true>>
// @ts-expect-error 88
{ type Try = If<string, [], unknown> }
type Case89 = Expect<Equal<If<false, boolean, 'day' | 'night'>, 'day' | 'night'>>
type Case90 = Expect<Equal<If<false, { id: number }, string[]>, string[]>>
type Case91 = Expect<Equal<If<true, (number | undefined)[], 7>, (number | undefined)[]>>
type Case92 = Expect<Equal<If<true, never, number | undefined>, never>>
type Case93 = Expect<Equal<If<true, never, { length: number }>, never>>
// @ts-expect-error 94
{ type Try = If<'true', null, RegExp> }
type Case95 = Expect<Equal<If<true, Promise<string>, undefined>, Promise<string>>>
type Case96 = Expect<Equal<If<true, bigint, number | undefined>, bigint>>
type Case97 = Expect<Equal<If<true, false, Map<string, number>>, false>>
type Case98 = Expect<Equal<If<false, Map<string, number>, never>, never>>
type Case99 = Expect<Equal<If<true, () => void, string | number>, () => void>>
// @ts-expect-error 100
{ type Try = If<'', () => void, bigint> }
type Case101 = Expect<Equal<If<false, (number | undefined)[], Date>, Date>>
type Case102 = Expect<Equal<If<true, false, (id: number) => string>, false>>
type Case103 = Expect<Equal<If<true, never, (id: number) => string>, never>>
// @ts-expect-error 104
{ type Try = If<1 | true, null, string[]> }
// @ts-expect-error 105
{ type Try = If<false | 1, number, never> }
type Case106 = Expect<Equal<If<false, (number | undefined)[], never>, never>>
type Case107 = Expect<Equal<If<true, never, Date | null | undefined>, never>>
type Case108 = Expect<Equal<If<true, { readonly at?: string }, Date>, { readonly at?: string }>>
type Case109 = Expect<Equal<If<false, string, (id: number) => string>, (id: number) => string>>
type Case110 = Expect<Equal<If<false, { readonly at?: string }, true>, true>>
type Case111 = Expect<Equal<If<false, number, Date | null | undefined>, Date | null | undefined>>
type Case112 = Expect<Equal<If<false, { readonly at?: string }, never>, never>>
// @ts-expect-error 113
{ type Try = If<false | [true], '', boolean> }
// @ts-expect-error 114
{ type Try = If<null, number | undefined, 0> }
type Case115 = Expect<Equal<If<boolean, undefined, (id: number) => string>, ((id: number) => string) | undefined>>
type Case116 = Expect<Equal<If<true, 7, { name: string; message: string }>, 7>>
// @ts-expect-error 117
{ type Try = If<[true], 'day' | 'night', symbol> }
type Case118 = Expect<Equal<If<false, string | string[], { length: number }>, { length: number }>>
type Case119 = Expect<Equal<If<true, readonly number[], Map<string, number>>, readonly number[]>>
type Case120 = Expect<Equal<If<true, never, { name: string; message: string }>, never>>
type Case121 = Expect<Equal<If<true, [string, number], { readonly at?: string }>, [string, number]>>
// @ts-expect-error 122
{ type Try = If<undefined, readonly [7], { id: number }> }
// @ts-expect-error 123
{ type Try = If<unknown | false, Date, [string, number]> }
// @ts-expect-error 124
{ type Try = If<'', (number | undefined)[], Promise<string>> }
// @ts-expect-error 125
{ type Try = If<true | null, Map<string, number>, undefined> }
// @ts-expect-error 126
{ type Try = If<1, { readonly at?: string }, { length: number }> }
// @ts-expect-error 127
{ type Try = If<[true] | true, string | null, string | string[]> }
// @ts-expect-error 128
{ type Try = If<'true' | false, readonly number[], string | number> }
// @ts-expect-error 129
{ type Try = If<0 | true, string, { name: string; message: string }> }
// @ts-expect-error 130
{ type Try = If<{}, Date | null | undefined, (id: number) => string> }
