// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. da08767edb76
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExtract } from './template'

type Case1 = Expect<Equal<MyExtract<0, 12n>, never>>
type Case2 = Expect<Equal<MyExtract<12, 12>, 12>>
type Case3 = Expect<Equal<MyExtract<[], 12>, never>>
type Case4 = Expect<Equal<MyExtract<[], []>, []>>
type Case5 = Expect<Equal<MyExtract<[], {}>, []>>
type Case6 = Expect<Equal<MyExtract<null, {}>, never>>
type Case7 = Expect<Equal<MyExtract<true, {}>, true>>
type Case8 = Expect<Equal<MyExtract<'bus', ''>, never>>
type Case9 = Expect<Equal<MyExtract<false, {}>, false>>
type Case10 = Expect<Equal<MyExtract<12, number>, 12>>
type Case11 = Expect<Equal<MyExtract<Date, Date>, Date>>
type Case12 = Expect<Equal<MyExtract<false, false>, false>>
type Case13 = Expect<Equal<MyExtract<boolean, true>, true>>
type Case14 = Expect<Equal<MyExtract<true, unknown>, true>>
type Case15 = Expect<Equal<MyExtract<boolean, false>, false>>
type Case16 = Expect<Equal<MyExtract<false, boolean>, false>>
type Case17 = Expect<Equal<MyExtract<12 | RegExp, '12'>, never>>
type Case18 = Expect<Equal<MyExtract<true | bigint, true>, true>>
type Case19 = Expect<Equal<MyExtract<0, 12 | number | 12n>, 0>>
type Case20 = Expect<Equal<MyExtract<'12' | RegExp, number>, never>>
type Case21 = Expect<Equal<MyExtract<'Bus' | RegExp, 'bus'>, never>>
type Case22 = Expect<Equal<MyExtract<[12] | RegExp, number>, never>>
type Case23 = Expect<Equal<MyExtract<(() => void) | 12n, {}>, 12n | (() => void)>>
type Case24 = Expect<Equal<MyExtract<true | '' | '12', '12'>, '12'>>
type Case25 = Expect<Equal<MyExtract<[] | null, [] | boolean>, []>>
type Case26 = Expect<Equal<MyExtract<null | RegExp, undefined>, never>>
type Case27 = Expect<Equal<MyExtract<number | RegExp, number[]>, never>>
type Case28 = Expect<Equal<MyExtract<number[] | RegExp, number>, never>>
type Case29 = Expect<Equal<MyExtract<true | Date | false, true>, true>>
type Case30 = Expect<Equal<MyExtract<{ by?: 1 } | object, Date>, never>>
type Case31 = Expect<Equal<MyExtract<null, false | boolean | []>, never>>
type Case32 = Expect<Equal<MyExtract<false | { by: 1 | 2 }, false>, false>>
type Case33 = Expect<Equal<MyExtract<string | 'bus stop' | 12, ''>, never>>
type Case34 = Expect<Equal<MyExtract<string | 'bus' | '', unknown>, string>>
type Case35 = Expect<Equal<MyExtract<true, '' | 'bus stop' | true>, true>>
type Case36 = Expect<Equal<MyExtract<(() => void) | RegExp, object>, RegExp | (() => void)>>
type Case37 = Expect<Equal<MyExtract<Function | true, (() => void)>, never>>
type Case38 = Expect<Equal<MyExtract<null | [], [1, 2] | true | []>, []>>
type Case39 = Expect<Equal<MyExtract<{ by?: 1 }, 0 | { by: 1 | 2 }>, never>>
type Case40 = Expect<Equal<MyExtract<null, null | undefined | false>, null>>
type Case41 = Expect<Equal<MyExtract<(() => number) | RegExp, number>, never>>
type Case42 = Expect<Equal<MyExtract<string | string | null, unknown>, string | null>>
type Case43 = Expect<Equal<MyExtract<symbol, object | Function | 12n>, never>>
type Case44 = Expect<Equal<MyExtract<{ by: number } | RegExp, number>, never>>
type Case45 = Expect<Equal<MyExtract<Promise<number> | RegExp, number>, never>>
type Case46 = Expect<Equal<MyExtract<`bus${string}`, '' | [] | string>, `bus${string}`>>
type Case47 = Expect<Equal<MyExtract<boolean | object | false, object>, object>>
type Case48 = Expect<Equal<MyExtract<12, 0 | number | null | undefined>, 12>>
type Case49 = Expect<Equal<MyExtract<[] | 12 | [1, 2], string | number>, 12>>
type Case50 = Expect<Equal<MyExtract<true | (() => void), (() => void)>, () => void>>
type Case51 = Expect<Equal<MyExtract<0 | number | null | undefined, 12n>, never>>
type Case52 = Expect<Equal<MyExtract<string | number | true, number | 0>, number>>
type Case53 = Expect<Equal<MyExtract<true | false, null | [1, 2] | true>, true>>
type Case54 = Expect<Equal<MyExtract<{ by?: 1 }, { by: 1 } | { by?: 1 }>, { by?: 1 }>>
type Case55 = Expect<Equal<MyExtract<[1, 2] | number[] | 12n | 0, bigint>, 12n>>
type Case56 = Expect<Equal<MyExtract<string | RegExp, { length: number }>, string>>
type Case57 = Expect<Equal<MyExtract<number[] | RegExp, readonly number[]>, number[]>>
type Case58 = Expect<Equal<MyExtract<readonly number[] | RegExp, number[]>, never>>
type Case59 = Expect<Equal<MyExtract<true | null | boolean | false, never>, never>>
type Case60 = Expect<Equal<MyExtract<{ by: 1 } | RegExp, { by: 1; at: 2 }>, never>>
type Case61 = Expect<Equal<MyExtract<{ by: 1; at: 2 } | RegExp, { by: 1 }>, { by: 1; at: 2 }>>
type Case62 = Expect<Equal<MyExtract<string | undefined | null, '' | string>, string>>
type Case63 = Expect<Equal<MyExtract<number | string | null, string | bigint>, string>>
type Case64 = Expect<Equal<MyExtract<object | `bus${string}`, object | 'bus'>, object>>
type Case65 = Expect<Equal<MyExtract<bigint | { length: number } | 0 | [], 12>, never>>
type Case66 = Expect<Equal<MyExtract<(() => void) | bigint | symbol | 0, never>, never>>
type Case67 = Expect<Equal<MyExtract<[1, 2], [] | number[] | { readonly by: 1 }>, [1, 2]>>
type Case68 = Expect<Equal<MyExtract<{ by: 1; at: Date } | { by: 1 | 2 }, 'bus'>, never>>
type Case69 = Expect<Equal<MyExtract<0 | 12n | undefined, true | symbol | bigint>, 12n>>
type Case70 = Expect<Equal<MyExtract<12 | '' | 12n, string | 'bus stop' | number>, '' | 12>>
type Case71 = Expect<Equal<MyExtract<[1, 2] | { by: 1 | 2 } | { by?: 1 }, [1, 2]>, [1, 2]>>
type Case72 = Expect<Equal<MyExtract<number | true | undefined, boolean | bigint>, true>>
type Case73 = Expect<Equal<MyExtract<object | number[] | [1, 2], Function | Date>, never>>
type Case74 = Expect<Equal<MyExtract<'' | (() => void) | Date, string | null | ''>, ''>>
type Case75 = Expect<Equal<MyExtract<'bus' | 12 | symbol | number, 'bus' | 'tram'>, 'bus'>>
type Case76 = Expect<Equal<MyExtract<'12' | { by: 1 | 2 } | 'bus' | 'tram', string>, '12' | 'bus' | 'tram'>>
type Case77 = Expect<Equal<MyExtract<((stop: string) => void) | RegExp, () => void>, never>>
type Case78 = Expect<Equal<MyExtract<number[] | [], Date | [] | { length: number }>, number[] | []>>
type Case79 = Expect<Equal<MyExtract<{ by: 1 | 2 } | RegExp, { by: 1 } | { by: 2 }>, { by: 1 | 2 }>>
type Case80 = Expect<Equal<MyExtract<'bus stop' | string | '', '12' | `bus${string}`>, never>>
type Case81 = Expect<Equal<MyExtract<'bus', `bus${string}` | 12 | string | undefined>, 'bus'>>
type Case82 = Expect<Equal<MyExtract<true | boolean | null | false | undefined, null>, null>>
type Case83 = Expect<Equal<MyExtract<{ by: 1 }, [1, 2] | readonly number[] | number[]>, never>>
type Case84 = Expect<Equal<MyExtract<null | boolean | false | true | undefined, unknown>, boolean | null | undefined>>
type Case85 = Expect<Equal<MyExtract<((stop: string) => number) | object, Date | Function>, (stop: string) => number>>
type Case86 = Expect<Equal<MyExtract<[1, 2] | [], readonly number[] | { by: 1; at: Date }>, [] | [1, 2]>>
type Case87 = Expect<Equal<MyExtract<null | true | boolean | false | number[], false | []>, false>>
type Case88 = Expect<Equal<MyExtract<symbol | string | number | bigint | 12n | 12, unknown>, string | number | bigint | symbol>>
type Case89 = Expect<Equal<MyExtract<{ by: number } | { by: 1 }, 'bus' | '12' | { by?: 1 }>, { by: 1 }>>
type Case90 = Expect<Equal<MyExtract<{ readonly by: 1 } | { by: 1 } | null, { by: 1 } | null>, { readonly by: 1 } | { by: 1 } | null>>
type Case91 = Expect<Equal<MyExtract<number | bigint | { by: 1 | 2 } | 0, bigint | { by?: 1 }>, bigint>>
type Case92 = Expect<Equal<MyExtract<number | null | undefined | 0, number | null | undefined>, number | null | undefined>>
type Case93 = Expect<Equal<MyExtract<{ by: 1 | 2 } | undefined | { by?: 1 }, { by: 1 } | null>, never>>
type Case94 = Expect<Equal<MyExtract<12n | 0 | { by: 1 } | null, number | string | number | 12>, 0>>
type Case95 = Expect<Equal<MyExtract<number | string | null | `bus${string}`, symbol | 12n | 0>, never>>
type Case96 = Expect<Equal<MyExtract<false | '' | undefined | null | 'bus', undefined | boolean>, false | undefined>>
type Case97 = Expect<Equal<MyExtract<12 | 0 | number | string | number | 12n, symbol | 0 | bigint>, 12n>>
type Case98 = Expect<Equal<MyExtract<undefined | [] | false, number[] | null | { length: number }>, []>>
type Case99 = Expect<Equal<MyExtract<[] | 'bus' | 'tram' | 'bus stop' | 'bus', `bus${string}` | ''>, 'bus' | 'bus stop'>>
type Case100 = Expect<Equal<MyExtract<12n | number | 12 | false | string | number, undefined | symbol>, never>>
type Case101 = Expect<Equal<MyExtract<'bus stop' | { length: number } | readonly number[] | [1, 2], {}>, 'bus stop' | readonly number[] | { length: number } | [1, 2]>>
type Case102 = Expect<Equal<MyExtract<false | Function | Date | null, (() => void) | undefined | false>, false>>
type Case103 = Expect<Equal<MyExtract<null | boolean | readonly number[] | true, [1, 2] | { length: number }>, readonly number[]>>
type Case104 = Expect<Equal<MyExtract<number | null | undefined | 12n | Function | number | Date, bigint | 0>, 12n>>
type Case105 = Expect<Equal<MyExtract<{ by: number } | ((stop: string) => number), { by?: 1 } | { by: 1 | 2 }>, never>>
type Case106 = Expect<Equal<MyExtract<false | object | ((stop: string) => number), false | boolean | undefined>, false>>
type Case107 = Expect<Equal<MyExtract<symbol | 12 | Function | ((stop: string) => number), number | object | 0>, 12 | Function | ((stop: string) => number)>>
type Case108 = Expect<Equal<MyExtract<string | undefined | '12' | string | number | symbol, '12' | number | 12n>, number>>
type Case109 = Expect<Equal<MyExtract<symbol | bigint, { by: 1; at: Date } | string | number | { by: 1 } | null>, never>>
type Case110 = Expect<Equal<MyExtract<{ by: 1 } | { readonly by: 1 } | { by: 1 } | null | undefined | null, true>, never>>
type Case111 = Expect<Equal<MyExtract<0 | false | null | 12n | boolean, boolean | number | null | undefined | true>, 0 | boolean | null>>
type Case112 = Expect<Equal<MyExtract<undefined | true | { by: 1; at: Date } | { by: number }, boolean | true | false>, true>>
type Case113 = Expect<Equal<MyExtract<{ by: 1 | 2 } | false | boolean | true, { by: 1 } | { by?: 1 } | { by: number }>, { by: 1 | 2 }>>
type Case114 = Expect<Equal<MyExtract<((stop: string) => number) | 'bus' | Function | 'bus stop' | (() => void), never>, never>>
type Case115 = Expect<Equal<MyExtract<false | string | string | undefined | true | 'bus', `bus${string}` | string | null>, string>>
type Case116 = Expect<Equal<MyExtract<{ by: 1 } | null | { by: number } | [1, 2], { length: number } | { readonly by: 1 }>, { by: 1 } | [1, 2]>>
type Case117 = Expect<Equal<MyExtract<{ by: number } | { by: 1; at: Date } | { by: 1 | 2 } | { readonly by: 1 } | true, {}>, true | { by: number } | { by: 1; at: Date } | { by: 1 | 2 } | { readonly by: 1 }>>
type Case118 = Expect<Equal<MyExtract<string | null | { by: 1 } | null | string | 'bus', { readonly by: 1 } | `bus${string}`>, { by: 1 }>>
type Case119 = Expect<Equal<MyExtract<boolean | { by: 1; at: Date } | { by: number } | null, undefined | { readonly by: 1 } | false>, false | { by: 1; at: Date }>>
type Case120 = Expect<Equal<MyExtract<bigint | { by: 1 } | null | { by: 1 } | { by?: 1 } | { by: 1; at: Date }, 12n | bigint | symbol>, bigint>>
type Case121 = Expect<Equal<MyExtract<Date | ((stop: string) => number) | { by: 1 } | Function, Date | (() => void) | { by: 1 } | null>, Date | { by: 1 }>>
type Case122 = Expect<Equal<MyExtract<'' | string | undefined | 'bus stop' | 'bus' | 'tram', { readonly by: 1 } | '' | { by: 1 } | null>, never>>
type Case123 = Expect<Equal<MyExtract<`bus${string}` | { length: number } | 'bus' | 'tram' | [1, 2] | '12', number[] | readonly number[]>, [1, 2]>>
type Case124 = Expect<Equal<MyExtract<'bus stop' | '12' | { length: number } | string | null | '', `bus${string}` | 'bus' | 'tram' | [1, 2]>, never>>
type Case125 = Expect<Equal<MyExtract<'bus' | 'tram' | 'bus' | Function | string | null | object, string | undefined | 'bus' | 'tram' | Date>, string>>
type Case126 = Expect<Equal<MyExtract<'bus stop' | '12' | string | string | null | string | undefined, '12' | string | undefined | 'bus stop'>, string | undefined>>
type Case127 = Expect<Equal<MyExtract<((stop: string) => number) | Function | { by?: 1 } | { by: 1 | 2 }, { by?: 1 } | ((stop: string) => number)>, ((stop: string) => number) | { by?: 1 }>>
type Case128 = Expect<Equal<MyExtract<number | number | null | undefined | readonly number[] | 0 | { length: number }, string | number | number[]>, number>>
type Case129 = Expect<Equal<MyExtract<(() => void) | object | ((stop: string) => number) | { length: number } | [], [1, 2] | Date | { length: number }>, (() => void) | ((stop: string) => number) | { length: number } | []>>
