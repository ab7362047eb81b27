// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 91ae235ceca1
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExclude } from './template'

type Case1 = Expect<Equal<MyExclude<0, 0>, never>>
type Case2 = Expect<Equal<MyExclude<12, 0>, 12>>
type Case3 = Expect<Equal<MyExclude<'', ''>, never>>
type Case4 = Expect<Equal<MyExclude<'', {}>, never>>
type Case5 = Expect<Equal<MyExclude<0, 12n>, 0>>
type Case6 = Expect<Equal<MyExclude<12, 12>, never>>
type Case7 = Expect<Equal<MyExclude<12, 12n>, 12>>
type Case8 = Expect<Equal<MyExclude<12n, 12>, 12n>>
type Case9 = Expect<Equal<MyExclude<0, bigint>, 0>>
type Case10 = Expect<Equal<MyExclude<[], [1, 2]>, []>>
type Case11 = Expect<Equal<MyExclude<true, Date>, true>>
type Case12 = Expect<Equal<MyExclude<true, null>, true>>
type Case13 = Expect<Equal<MyExclude<[] | 12, []>, 12>>
type Case14 = Expect<Equal<MyExclude<false, null>, false>>
type Case15 = Expect<Equal<MyExclude<false, true>, false>>
type Case16 = Expect<Equal<MyExclude<true, never>, true>>
type Case17 = Expect<Equal<MyExclude<'bus', never>, 'bus'>>
type Case18 = Expect<Equal<MyExclude<false, never>, false>>
type Case19 = Expect<Equal<MyExclude<true, [1, 2]>, true>>
type Case20 = Expect<Equal<MyExclude<true, string>, true>>
type Case21 = Expect<Equal<MyExclude<null | [], never>, [] | null>>
type Case22 = Expect<Equal<MyExclude<12 | RegExp, '12'>, 12 | RegExp>>
type Case23 = Expect<Equal<MyExclude<Function, boolean>, Function>>
type Case24 = Expect<Equal<MyExclude<false, { by?: 1 }>, false>>
type Case25 = Expect<Equal<MyExclude<(() => void), null>, () => void>>
type Case26 = Expect<Equal<MyExclude<'12', string | null>, never>>
type Case27 = Expect<Equal<MyExclude<true | boolean, true>, false>>
type Case28 = Expect<Equal<MyExclude<'12' | RegExp, number>, '12' | RegExp>>
type Case29 = Expect<Equal<MyExclude<'Bus' | RegExp, 'bus'>, 'Bus' | RegExp>>
type Case30 = Expect<Equal<MyExclude<[12] | RegExp, number>, RegExp | [12]>>
type Case31 = Expect<Equal<MyExclude<'' | [] | '12', number[]>, '' | '12'>>
type Case32 = Expect<Equal<MyExclude<[1, 2] | false, number[]>, false>>
type Case33 = Expect<Equal<MyExclude<null | RegExp, undefined>, RegExp | null>>
type Case34 = Expect<Equal<MyExclude<number[], { by: number }>, number[]>>
type Case35 = Expect<Equal<MyExclude<number | RegExp, number[]>, number | RegExp>>
type Case36 = Expect<Equal<MyExclude<number[] | RegExp, number>, number[] | RegExp>>
type Case37 = Expect<Equal<MyExclude<undefined | [1, 2], never>, [1, 2] | undefined>>
type Case38 = Expect<Equal<MyExclude<false | [], [] | undefined>, false>>
type Case39 = Expect<Equal<MyExclude<{ readonly by: 1 }, symbol>, { readonly by: 1 }>>
type Case40 = Expect<Equal<MyExclude<object, (() => void) | Date>, object>>
type Case41 = Expect<Equal<MyExclude<true | 'bus', string | null>, true>>
type Case42 = Expect<Equal<MyExclude<0, number | null | undefined>, never>>
type Case43 = Expect<Equal<MyExclude<12n | 0 | object | Date, 12n>, 0 | object | Date>>
type Case44 = Expect<Equal<MyExclude<(() => void) | RegExp, object>, never>>
type Case45 = Expect<Equal<MyExclude<[] | [1, 2], readonly number[]>, never>>
type Case46 = Expect<Equal<MyExclude<(() => number) | RegExp, number>, RegExp | (() => number)>>
type Case47 = Expect<Equal<MyExclude<{ by: number } | RegExp, number>, RegExp | { by: number }>>
type Case48 = Expect<Equal<MyExclude<12 | 12n, null | symbol | number>, 12n>>
type Case49 = Expect<Equal<MyExclude<Promise<number> | RegExp, number>, Promise<number> | RegExp>>
type Case50 = Expect<Equal<MyExclude<12, bigint | string | number | 12n>, never>>
type Case51 = Expect<Equal<MyExclude<`bus${string}` | '', `bus${string}`>, ''>>
type Case52 = Expect<Equal<MyExclude<`bus${string}`, 'bus' | 'tram' | ''>, `bus${string}`>>
type Case53 = Expect<Equal<MyExclude<string | RegExp, { length: number }>, RegExp>>
type Case54 = Expect<Equal<MyExclude<number[] | RegExp, readonly number[]>, RegExp>>
type Case55 = Expect<Equal<MyExclude<readonly number[] | RegExp, number[]>, readonly number[] | RegExp>>
type Case56 = Expect<Equal<MyExclude<{ by: 1 } | RegExp, { by: 1; at: 2 }>, RegExp | { by: 1 }>>
type Case57 = Expect<Equal<MyExclude<{ by: 1; at: 2 } | RegExp, { by: 1 }>, RegExp>>
type Case58 = Expect<Equal<MyExclude<{ by?: 1 }, { by: 1; at: Date } | ''>, { by?: 1 }>>
type Case59 = Expect<Equal<MyExclude<bigint | 12 | 0 | 12n | number, never>, number | bigint>>
type Case60 = Expect<Equal<MyExclude<true, { by?: 1 } | { readonly by: 1 }>, true>>
type Case61 = Expect<Equal<MyExclude<'' | '12' | 'bus stop', 'bus' | string>, never>>
type Case62 = Expect<Equal<MyExclude<undefined | boolean, false | undefined>, true>>
type Case63 = Expect<Equal<MyExclude<'12' | 0 | number | string | 12n, never>, string | number | 12n>>
type Case64 = Expect<Equal<MyExclude<'bus stop' | string | null | '', string>, null>>
type Case65 = Expect<Equal<MyExclude<bigint | '12' | string, string | number>, bigint>>
type Case66 = Expect<Equal<MyExclude<true, string | number | symbol | number>, true>>
type Case67 = Expect<Equal<MyExclude<true | false, null | boolean | undefined>, never>>
type Case68 = Expect<Equal<MyExclude<object | { by: 1 } | null | { by: 1 }, {}>, null>>
type Case69 = Expect<Equal<MyExclude<Date | Function | { by?: 1 }, (() => void)>, Date | Function | { by?: 1 }>>
type Case70 = Expect<Equal<MyExclude<'' | 'bus' | 'tram', '12' | '' | 'bus stop'>, 'bus' | 'tram'>>
type Case71 = Expect<Equal<MyExclude<'' | 'bus' | [1, 2] | 'bus' | 'tram', never>, '' | 'bus' | 'tram' | [1, 2]>>
type Case72 = Expect<Equal<MyExclude<'bus stop' | '' | symbol | string | null, {}>, null>>
type Case73 = Expect<Equal<MyExclude<number | 12 | symbol, 0 | string | undefined>, number | symbol>>
type Case74 = Expect<Equal<MyExclude<string | undefined | '12', { by: 1 } | 'bus'>, string | undefined>>
type Case75 = Expect<Equal<MyExclude<'bus stop' | ((stop: string) => number), '12'>, 'bus stop' | ((stop: string) => number)>>
type Case76 = Expect<Equal<MyExclude<((stop: string) => void) | RegExp, () => void>, RegExp | ((stop: string) => void)>>
type Case77 = Expect<Equal<MyExclude<{ by: 1 | 2 } | RegExp, { by: 1 } | { by: 2 }>, RegExp>>
type Case78 = Expect<Equal<MyExclude<0 | number, { length: number } | number[] | 12>, number>>
type Case79 = Expect<Equal<MyExclude<12, ((stop: string) => number) | symbol | Date>, 12>>
type Case80 = Expect<Equal<MyExclude<Date | true | object | Function | false, never>, boolean | object | Date | Function>>
type Case81 = Expect<Equal<MyExclude<string, 12 | 'bus' | number | null | undefined>, string>>
type Case82 = Expect<Equal<MyExclude<boolean, false | { by: 1 } | { readonly by: 1 }>, true>>
type Case83 = Expect<Equal<MyExclude<object | (() => void), object | Function | Date>, never>>
type Case84 = Expect<Equal<MyExclude<string | number | 12n | 0 | symbol | number, {}>, never>>
type Case85 = Expect<Equal<MyExclude<null | { by: number } | false | boolean, unknown>, never>>
type Case86 = Expect<Equal<MyExclude<'12' | 'bus stop', 'bus stop' | undefined | false>, '12'>>
type Case87 = Expect<Equal<MyExclude<null | true | undefined, undefined | null | false>, true>>
type Case88 = Expect<Equal<MyExclude<0 | 12 | string | number | number, symbol | number>, string>>
type Case89 = Expect<Equal<MyExclude<{ by: 1 }, { readonly by: 1 } | string | undefined>, never>>
type Case90 = Expect<Equal<MyExclude<'bus stop' | '' | false, '' | string | null | 'bus'>, false>>
type Case91 = Expect<Equal<MyExclude<bigint | number, string | null | string | undefined>, number | bigint>>
type Case92 = Expect<Equal<MyExclude<false | true | null | { by: 1 | 2 } | undefined, {}>, null | undefined>>
type Case93 = Expect<Equal<MyExclude<object | (() => void), number[] | (() => void) | []>, object>>
type Case94 = Expect<Equal<MyExclude<undefined | true | { by: 1 }, { by: 1 | 2 } | false>, true | undefined>>
type Case95 = Expect<Equal<MyExclude<[] | [1, 2] | readonly number[], Function | number[]>, readonly number[]>>
type Case96 = Expect<Equal<MyExclude<null | undefined | boolean | true, false | undefined>, true | null>>
type Case97 = Expect<Equal<MyExclude<{ by: 1; at: Date } | boolean | { by: 1 } | null, never>, boolean | { by: 1; at: Date } | { by: 1 } | null>>
type Case98 = Expect<Equal<MyExclude<12n | { by: 1 | 2 }, { by: 1 | 2 } | 12 | { by: 1 } | null>, 12n>>
type Case99 = Expect<Equal<MyExclude<symbol | number | [1, 2] | 12n, bigint | { length: number }>, number | symbol>>
type Case100 = Expect<Equal<MyExclude<{ readonly by: 1 } | '' | { by?: 1 }, '12' | { by: 1 } | ''>, { by?: 1 }>>
type Case101 = Expect<Equal<MyExclude<boolean | string | '12' | true | 'bus' | 'tram', boolean | ''>, string>>
type Case102 = Expect<Equal<MyExclude<null | number | undefined | 0 | bigint, string | number | 12n>, bigint | null | undefined>>
type Case103 = Expect<Equal<MyExclude<number | null | undefined | string | number | 12 | number, {}>, null | undefined>>
type Case104 = Expect<Equal<MyExclude<true | { by?: 1 } | { by: number } | boolean | false, undefined>, boolean | { by?: 1 } | { by: number }>>
type Case105 = Expect<Equal<MyExclude<((stop: string) => number) | [] | number[] | Date, Date | object>, never>>
type Case106 = Expect<Equal<MyExclude<{ by: 1 } | null | { readonly by: 1 }, { by?: 1 } | { by: 1 | 2 }>, null>>
type Case107 = Expect<Equal<MyExclude<'' | false | null | '12' | string | null, 'bus' | true | undefined>, string | false | null>>
type Case108 = Expect<Equal<MyExclude<(() => void) | null | Function | boolean | undefined, null | object>, boolean | undefined>>
type Case109 = Expect<Equal<MyExclude<{ by: 1 | 2 } | bigint | 0 | string | number | 12n, { by: number } | 0>, string | number | bigint>>
type Case110 = Expect<Equal<MyExclude<false | boolean | [] | number[], { length: number } | readonly number[]>, boolean>>
type Case111 = Expect<Equal<MyExclude<Function | 12n | number | 0, number | null | undefined | string | number>, 12n | Function>>
type Case112 = Expect<Equal<MyExclude<((stop: string) => number), { by: number } | (() => void) | { by: 1 | 2 }>, (stop: string) => number>>
type Case113 = Expect<Equal<MyExclude<'bus' | 'tram' | [1, 2] | `bus${string}` | [] | number[], { length: number }>, never>>
type Case114 = Expect<Equal<MyExclude<'bus' | string | undefined | '' | `bus${string}` | '12', 'bus stop' | string>, undefined>>
type Case115 = Expect<Equal<MyExclude<null | Date | (() => void) | false, false | Date | ((stop: string) => number)>, (() => void) | null>>
type Case116 = Expect<Equal<MyExclude<12n | symbol | number | null | undefined | number | number[], [] | symbol | 12>, number | 12n | number[] | null | undefined>>
type Case117 = Expect<Equal<MyExclude<readonly number[] | 'bus' | 'tram' | [] | 'bus stop' | [1, 2], string | undefined>, readonly number[] | [] | [1, 2]>>
type Case118 = Expect<Equal<MyExclude<number[] | { by?: 1 } | { length: number } | [], [1, 2] | { by: number } | number[]>, { by?: 1 } | { length: number }>>
type Case119 = Expect<Equal<MyExclude<12 | true | number | null | undefined | string | number | null, false | 12 | boolean>, string | number | null | undefined>>
type Case120 = Expect<Equal<MyExclude<{ by: 1 } | { by: 1 | 2 } | { readonly by: 1 }, Date | { by: 1; at: Date } | Function>, { by: 1 } | { by: 1 | 2 } | { readonly by: 1 }>>
type Case121 = Expect<Equal<MyExclude<{ by: 1; at: Date } | { by: 1 } | null | { by?: 1 } | { by: 1 | 2 } | { by: 1 }, unknown>, never>>
type Case122 = Expect<Equal<MyExclude<number | null | undefined | 0 | true | false | bigint, boolean | number | null | undefined | 0>, bigint>>
type Case123 = Expect<Equal<MyExclude<{ by: number } | { by: 1; at: Date } | { length: number } | { by?: 1 } | [1, 2], { by: 1 | 2 }>, { by: number } | { length: number } | { by?: 1 } | [1, 2]>>
type Case124 = Expect<Equal<MyExclude<{ length: number } | '12' | `bus${string}` | 'bus' | string | null, string | [] | 'bus' | 'tram'>, { length: number } | null>>
type Case125 = Expect<Equal<MyExclude<'bus' | 'tram' | string | null | (() => void) | string | undefined | object, Function | 'bus stop'>, string | object | null | undefined>>
type Case126 = Expect<Equal<MyExclude<Function | (() => void) | readonly number[] | Date | ((stop: string) => number), { length: number }>, Date>>
type Case127 = Expect<Equal<MyExclude<{ by?: 1 } | readonly number[] | { by: 1 | 2 }, { readonly by: 1 } | { by: 1 } | null | { length: number }>, { by?: 1 } | { by: 1 | 2 }>>
type Case128 = Expect<Equal<MyExclude<(() => void) | ((stop: string) => number) | { by: 1 } | null | object, { by: 1; at: Date } | { by: 1 } | object>, null>>
type Case129 = Expect<Equal<MyExclude<string | undefined | string | { by: number } | { by: 1 | 2 }, 'bus' | 'tram' | 'bus stop' | { by: 1; at: Date }>, string | { by: number } | { by: 1 | 2 } | undefined>>
type Case130 = Expect<Equal<MyExclude<'bus stop' | { by: 1 } | null | string | null | string | { readonly by: 1 }, { by?: 1 } | `bus${string}` | { by: 1 }>, string | null>>
type Case131 = Expect<Equal<MyExclude<'bus' | 'tram' | Date | '' | ((stop: string) => number) | object, `bus${string}` | string | null | ((stop: string) => number)>, object | Date>>
