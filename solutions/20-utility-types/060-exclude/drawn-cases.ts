// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 56bdd88a8ab6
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
type Case9 = Expect<Equal<MyExclude<'', true>, ''>>
type Case10 = Expect<Equal<MyExclude<0 | '', ''>, 0>>
type Case11 = Expect<Equal<MyExclude<[], [1, 2]>, []>>
type Case12 = Expect<Equal<MyExclude<true, Date>, true>>
type Case13 = Expect<Equal<MyExclude<true, null>, true>>
type Case14 = Expect<Equal<MyExclude<false, null>, false>>
type Case15 = Expect<Equal<MyExclude<false, true>, false>>
type Case16 = Expect<Equal<MyExclude<true, never>, true>>
type Case17 = Expect<Equal<MyExclude<12n, unknown>, never>>
type Case18 = Expect<Equal<MyExclude<false, never>, false>>
type Case19 = Expect<Equal<MyExclude<true, [1, 2]>, true>>
type Case20 = Expect<Equal<MyExclude<true, string>, true>>
type Case21 = Expect<Equal<MyExclude<number, never>, number>>
type Case22 = Expect<Equal<MyExclude<0 | null, bigint>, 0 | null>>
type Case23 = Expect<Equal<MyExclude<0, Date | bigint>, 0>>
type Case24 = Expect<Equal<MyExclude<'bus stop', 'bus'>, 'bus stop'>>
type Case25 = Expect<Equal<MyExclude<12 | RegExp, '12'>, 12 | RegExp>>
type Case26 = Expect<Equal<MyExclude<[] | number[], []>, number[]>>
type Case27 = Expect<Equal<MyExclude<false, { by?: 1 }>, false>>
type Case28 = Expect<Equal<MyExclude<Date, (() => void)>, Date>>
type Case29 = Expect<Equal<MyExclude<true | boolean, true>, false>>
type Case30 = Expect<Equal<MyExclude<true, `bus${string}`>, true>>
type Case31 = Expect<Equal<MyExclude<true, undefined | []>, true>>
type Case32 = Expect<Equal<MyExclude<'12' | RegExp, number>, '12' | RegExp>>
type Case33 = Expect<Equal<MyExclude<'Bus' | RegExp, 'bus'>, 'Bus' | RegExp>>
type Case34 = Expect<Equal<MyExclude<'bus' | false, string>, false>>
type Case35 = Expect<Equal<MyExclude<Date, bigint | object>, never>>
type Case36 = Expect<Equal<MyExclude<[12] | RegExp, number>, RegExp | [12]>>
type Case37 = Expect<Equal<MyExclude<symbol | Date, object>, symbol>>
type Case38 = Expect<Equal<MyExclude<[1, 2] | false, number[]>, false>>
type Case39 = Expect<Equal<MyExclude<null | RegExp, undefined>, RegExp | null>>
type Case40 = Expect<Equal<MyExclude<'12', [1, 2] | 'bus stop'>, '12'>>
type Case41 = Expect<Equal<MyExclude<number | RegExp, number[]>, number | RegExp>>
type Case42 = Expect<Equal<MyExclude<number[] | RegExp, number>, number[] | RegExp>>
type Case43 = Expect<Equal<MyExclude<{ readonly by: 1 } | 0, 0>, { readonly by: 1 }>>
type Case44 = Expect<Equal<MyExclude<'12' | false | 'bus', '12'>, 'bus' | false>>
type Case45 = Expect<Equal<MyExclude<false | [], [] | undefined>, false>>
type Case46 = Expect<Equal<MyExclude<true | 'bus', string | null>, true>>
type Case47 = Expect<Equal<MyExclude<'' | '12', 'bus' | { by?: 1 }>, '' | '12'>>
type Case48 = Expect<Equal<MyExclude<'bus' | `bus${string}`, never>, `bus${string}`>>
type Case49 = Expect<Equal<MyExclude<(() => void) | RegExp, object>, never>>
type Case50 = Expect<Equal<MyExclude<12, number | null | undefined>, never>>
type Case51 = Expect<Equal<MyExclude<[] | [1, 2], readonly number[]>, never>>
type Case52 = Expect<Equal<MyExclude<boolean | undefined | true, {}>, undefined>>
type Case53 = Expect<Equal<MyExclude<(() => number) | RegExp, number>, RegExp | (() => number)>>
type Case54 = Expect<Equal<MyExclude<{ by: number } | RegExp, number>, RegExp | { by: number }>>
type Case55 = Expect<Equal<MyExclude<'12' | 'bus', { readonly by: 1 }>, '12' | 'bus'>>
type Case56 = Expect<Equal<MyExclude<Promise<number> | RegExp, number>, Promise<number> | RegExp>>
type Case57 = Expect<Equal<MyExclude<true, string | undefined | false>, true>>
type Case58 = Expect<Equal<MyExclude<[1, 2], number | null | undefined>, [1, 2]>>
type Case59 = Expect<Equal<MyExclude<null | boolean | false, undefined>, boolean | null>>
type Case60 = Expect<Equal<MyExclude<string | RegExp, { length: number }>, RegExp>>
type Case61 = Expect<Equal<MyExclude<number[] | RegExp, readonly number[]>, RegExp>>
type Case62 = Expect<Equal<MyExclude<readonly number[] | RegExp, number[]>, readonly number[] | RegExp>>
type Case63 = Expect<Equal<MyExclude<{ by: 1 } | RegExp, { by: 1; at: 2 }>, RegExp | { by: 1 }>>
type Case64 = Expect<Equal<MyExclude<{ by: 1; at: 2 } | RegExp, { by: 1 }>, RegExp>>
type Case65 = Expect<Equal<MyExclude<true, { by?: 1 } | { readonly by: 1 }>, true>>
type Case66 = Expect<Equal<MyExclude<'' | '12' | 'bus stop', 'bus' | string>, never>>
type Case67 = Expect<Equal<MyExclude<{ by: 1; at: Date }, readonly number[]>, { by: 1; at: Date }>>
type Case68 = Expect<Equal<MyExclude<'' | string | string | undefined, never>, string | undefined>>
type Case69 = Expect<Equal<MyExclude<true, string | number | symbol | number>, true>>
type Case70 = Expect<Equal<MyExclude<{ by: number } | { readonly by: 1 }, {}>, never>>
type Case71 = Expect<Equal<MyExclude<bigint, string | number | 'bus' | 'tram'>, bigint>>
type Case72 = Expect<Equal<MyExclude<true | false, null | boolean | undefined>, never>>
type Case73 = Expect<Equal<MyExclude<12n | Function | 0 | (() => void), number>, 12n | Function | (() => void)>>
type Case74 = Expect<Equal<MyExclude<((stop: string) => number) | [1, 2], never>, ((stop: string) => number) | [1, 2]>>
type Case75 = Expect<Equal<MyExclude<'' | 'bus' | 'tram', '12' | '' | 'bus stop'>, 'bus' | 'tram'>>
type Case76 = Expect<Equal<MyExclude<'bus stop' | '' | symbol | string | null, {}>, null>>
type Case77 = Expect<Equal<MyExclude<readonly number[] | true | false | [], never>, boolean | readonly number[] | []>>
type Case78 = Expect<Equal<MyExclude<((stop: string) => void) | RegExp, () => void>, RegExp | ((stop: string) => void)>>
type Case79 = Expect<Equal<MyExclude<{ by: 1 | 2 } | RegExp, { by: 1 } | { by: 2 }>, RegExp>>
type Case80 = Expect<Equal<MyExclude<0 | number, { length: number } | number[] | 12>, number>>
type Case81 = Expect<Equal<MyExclude<bigint | undefined | 0 | false | boolean, never>, bigint | 0 | boolean | undefined>>
type Case82 = Expect<Equal<MyExclude<boolean, false | { by: 1 } | { readonly by: 1 }>, true>>
type Case83 = Expect<Equal<MyExclude<string | number | 12n | 0 | symbol | number, {}>, never>>
type Case84 = Expect<Equal<MyExclude<string | null | true, string | undefined | false>, true | null>>
type Case85 = Expect<Equal<MyExclude<'bus stop' | '' | false, '' | string | null | 'bus'>, false>>
type Case86 = Expect<Equal<MyExclude<Date | 12n | number | null | undefined | number, {}>, null | undefined>>
type Case87 = Expect<Equal<MyExclude<bigint | 12 | 'bus', string | null | 'bus' | 'tram'>, bigint | 12>>
type Case88 = Expect<Equal<MyExclude<false | true | null | { by: 1 | 2 } | undefined, {}>, null | undefined>>
type Case89 = Expect<Equal<MyExclude<[] | [1, 2] | readonly number[], Function | number[]>, readonly number[]>>
type Case90 = Expect<Equal<MyExclude<string | number | (() => void), 12 | string | number>, () => void>>
type Case91 = Expect<Equal<MyExclude<12n | symbol | number | 12 | 0, null | number | false>, symbol | 12n>>
type Case92 = Expect<Equal<MyExclude<0 | number | 12n | 12, number | null | undefined | symbol>, 12n>>
type Case93 = Expect<Equal<MyExclude<string | null, false | string | undefined | string | null>, never>>
type Case94 = Expect<Equal<MyExclude<12n | { by: 1 | 2 }, { by: 1 | 2 } | 12 | { by: 1 } | null>, 12n>>
type Case95 = Expect<Equal<MyExclude<false | { by: 1 } | true, { by: 1; at: Date } | { by?: 1 }>, boolean>>
type Case96 = Expect<Equal<MyExclude<object | number | 0 | string | number, 12n | object | Date>, string | number>>
type Case97 = Expect<Equal<MyExclude<'bus stop' | '12' | (() => void), (() => void) | 'bus stop'>, '12'>>
type Case98 = Expect<Equal<MyExclude<number | { by: number } | 12 | symbol | { by: 1 } | null, 0>, number | symbol | { by: number } | { by: 1 } | null>>
type Case99 = Expect<Equal<MyExclude<symbol | number | [1, 2] | 12n, bigint | { length: number }>, number | symbol>>
type Case100 = Expect<Equal<MyExclude<(() => void) | number[] | Date, Function | readonly number[]>, Date>>
type Case101 = Expect<Equal<MyExclude<object | Function | (() => void), ((stop: string) => number)>, object | Function | (() => void)>>
type Case102 = Expect<Equal<MyExclude<12 | 12n | bigint | symbol | 0, string | number | 12 | number>, bigint | symbol>>
type Case103 = Expect<Equal<MyExclude<boolean | string | '12' | true | 'bus' | 'tram', boolean | ''>, string>>
type Case104 = Expect<Equal<MyExclude<{ by: 1 | 2 } | [] | { by: 1 } | { by: 1; at: Date }, unknown>, never>>
type Case105 = Expect<Equal<MyExclude<Function | ((stop: string) => number) | (() => void), Function>, never>>
type Case106 = Expect<Equal<MyExclude<number | null | undefined | 0 | bigint, bigint | symbol | true>, number | null | undefined>>
type Case107 = Expect<Equal<MyExclude<[1, 2] | boolean | true | undefined, number[] | false | boolean>, undefined>>
type Case108 = Expect<Equal<MyExclude<`bus${string}` | 'bus' | 'tram' | [] | string | undefined, string>, [] | undefined>>
type Case109 = Expect<Equal<MyExclude<{ readonly by: 1 }, { by: 1 | 2 } | { by?: 1 } | { by: 1 } | null>, never>>
type Case110 = Expect<Equal<MyExclude<'' | false | null | '12' | string | null, 'bus' | true | undefined>, string | false | null>>
type Case111 = Expect<Equal<MyExclude<{ by: 1 } | Date, { by: 1; at: Date } | ((stop: string) => number)>, Date | { by: 1 }>>
type Case112 = Expect<Equal<MyExclude<(() => void) | null | Function | boolean | undefined, null | object>, boolean | undefined>>
type Case113 = Expect<Equal<MyExclude<(() => void) | { by: 1 } | null | { by?: 1 } | { readonly by: 1 }, {}>, null>>
type Case114 = Expect<Equal<MyExclude<'bus' | 'tram' | 12n, `bus${string}` | number | null | undefined | 12n>, 'tram'>>
type Case115 = Expect<Equal<MyExclude<((stop: string) => number), { by: number } | (() => void) | { by: 1 | 2 }>, (stop: string) => number>>
type Case116 = Expect<Equal<MyExclude<{ by: 1; at: Date } | symbol | string | number, { readonly by: 1 } | number>, string | symbol>>
type Case117 = Expect<Equal<MyExclude<'bus' | 'tram' | [1, 2] | `bus${string}` | [] | number[], { length: number }>, never>>
type Case118 = Expect<Equal<MyExclude<'bus' | string | undefined | '' | `bus${string}` | '12', 'bus stop' | string>, undefined>>
type Case119 = Expect<Equal<MyExclude<null | Date | (() => void) | false, false | Date | ((stop: string) => number)>, (() => void) | null>>
type Case120 = Expect<Equal<MyExclude<12n | true | string | number | number, number | null | undefined | boolean | 0>, string | 12n>>
type Case121 = Expect<Equal<MyExclude<{ by: 1; at: Date } | [1, 2] | { by?: 1 } | { length: number }, { by: number }>, { by?: 1 } | { length: number } | [1, 2]>>
type Case122 = Expect<Equal<MyExclude<'12' | string | '' | string | null | 'bus stop', 'bus' | 'tram' | `bus${string}`>, string | null>>
type Case123 = Expect<Equal<MyExclude<{ readonly by: 1 } | { by: number } | { by: 1 } | { by: 1 | 2 }, { by: 1 } | null>, { by: number } | { by: 1 | 2 }>>
type Case124 = Expect<Equal<MyExclude<'bus stop' | false | undefined | boolean | null, string | undefined | 'bus stop' | boolean>, null>>
type Case125 = Expect<Equal<MyExclude<[1, 2] | { by: 1 | 2 } | readonly number[] | number[] | { by?: 1 }, { by: number } | [1, 2]>, number[] | readonly number[] | { by?: 1 }>>
type Case126 = Expect<Equal<MyExclude<{ length: number } | '12' | `bus${string}` | 'bus' | string | null, string | [] | 'bus' | 'tram'>, { length: number } | null>>
type Case127 = Expect<Equal<MyExclude<string | undefined | string | { by: number } | { by: 1 | 2 }, 'bus' | 'tram' | 'bus stop' | { by: 1; at: Date }>, string | { by: number } | { by: 1 | 2 } | undefined>>
type Case128 = Expect<Equal<MyExclude<{ by: 1 | 2 } | { by: 1; at: Date } | { by?: 1 } | { by: number } | object, Function | Date | { by: 1; at: Date }>, object | { by: 1 | 2 } | { by?: 1 } | { by: number }>>
type Case129 = Expect<Equal<MyExclude<'bus stop' | { by: 1 } | null | string | null | string | { readonly by: 1 }, { by?: 1 } | `bus${string}` | { by: 1 }>, string | null>>
type Case130 = Expect<Equal<MyExclude<'bus' | 'tram' | Date | '' | ((stop: string) => number) | object, `bus${string}` | string | null | ((stop: string) => number)>, object | Date>>
