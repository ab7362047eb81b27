// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ccee9dbbc7eb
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
type Case11 = Expect<Equal<MyExtract<12n, 0 | []>, never>>
type Case12 = Expect<Equal<MyExtract<12 | 12n, {}>, 12 | 12n>>
type Case13 = Expect<Equal<MyExtract<false, false>, false>>
type Case14 = Expect<Equal<MyExtract<'' | '12', {}>, '' | '12'>>
type Case15 = Expect<Equal<MyExtract<boolean, true>, true>>
type Case16 = Expect<Equal<MyExtract<true, unknown>, true>>
type Case17 = Expect<Equal<MyExtract<boolean, false>, false>>
type Case18 = Expect<Equal<MyExtract<false, boolean>, false>>
type Case19 = Expect<Equal<MyExtract<12 | RegExp, '12'>, never>>
type Case20 = Expect<Equal<MyExtract<true | bigint, true>, true>>
type Case21 = Expect<Equal<MyExtract<0, 12 | number | 12n>, 0>>
type Case22 = Expect<Equal<MyExtract<'12' | RegExp, number>, never>>
type Case23 = Expect<Equal<MyExtract<'Bus' | RegExp, 'bus'>, never>>
type Case24 = Expect<Equal<MyExtract<[12] | RegExp, number>, never>>
type Case25 = Expect<Equal<MyExtract<0 | number, bigint | 12>, never>>
type Case26 = Expect<Equal<MyExtract<null | RegExp, undefined>, never>>
type Case27 = Expect<Equal<MyExtract<number | RegExp, number[]>, never>>
type Case28 = Expect<Equal<MyExtract<number[] | RegExp, number>, never>>
type Case29 = Expect<Equal<MyExtract<true | Date | false, true>, true>>
type Case30 = Expect<Equal<MyExtract<readonly number[], unknown>, readonly number[]>>
type Case31 = Expect<Equal<MyExtract<Date, object | false | null>, Date>>
type Case32 = Expect<Equal<MyExtract<number, 12 | `bus${string}`>, never>>
type Case33 = Expect<Equal<MyExtract<boolean, (() => void) | true>, true>>
type Case34 = Expect<Equal<MyExtract<false | { by: 1 | 2 }, false>, false>>
type Case35 = Expect<Equal<MyExtract<true, '' | 'bus stop' | true>, true>>
type Case36 = Expect<Equal<MyExtract<(() => void) | RegExp, object>, RegExp | (() => void)>>
type Case37 = Expect<Equal<MyExtract<(() => number) | RegExp, number>, never>>
type Case38 = Expect<Equal<MyExtract<string | string | null, unknown>, string | null>>
type Case39 = Expect<Equal<MyExtract<symbol, object | Function | 12n>, never>>
type Case40 = Expect<Equal<MyExtract<{ by: number } | RegExp, number>, never>>
type Case41 = Expect<Equal<MyExtract<12 | boolean, null | 0 | boolean>, boolean>>
type Case42 = Expect<Equal<MyExtract<Promise<number> | RegExp, number>, never>>
type Case43 = Expect<Equal<MyExtract<`bus${string}`, '' | [] | string>, `bus${string}`>>
type Case44 = Expect<Equal<MyExtract<{ by: 1 } | null, { by: number }>, { by: 1 }>>
type Case45 = Expect<Equal<MyExtract<Date | object | [], [] | Function>, []>>
type Case46 = Expect<Equal<MyExtract<[] | 12 | [1, 2], string | number>, 12>>
type Case47 = Expect<Equal<MyExtract<false | 'bus stop', string | null>, 'bus stop'>>
type Case48 = Expect<Equal<MyExtract<Date | (() => void), object | Date>, Date | (() => void)>>
type Case49 = Expect<Equal<MyExtract<boolean, false | readonly number[]>, false>>
type Case50 = Expect<Equal<MyExtract<true | false, null | [1, 2] | true>, true>>
type Case51 = Expect<Equal<MyExtract<{ by?: 1 }, { by: 1 } | { by?: 1 }>, { by?: 1 }>>
type Case52 = Expect<Equal<MyExtract<[1, 2] | number[] | 12n | 0, bigint>, 12n>>
type Case53 = Expect<Equal<MyExtract<string | RegExp, { length: number }>, string>>
type Case54 = Expect<Equal<MyExtract<'bus' | 'bus stop' | '12', '12' | ''>, '12'>>
type Case55 = Expect<Equal<MyExtract<number[] | RegExp, readonly number[]>, number[]>>
type Case56 = Expect<Equal<MyExtract<readonly number[] | RegExp, number[]>, never>>
type Case57 = Expect<Equal<MyExtract<{ by: 1 } | RegExp, { by: 1; at: 2 }>, never>>
type Case58 = Expect<Equal<MyExtract<{ by: 1; at: 2 } | RegExp, { by: 1 }>, { by: 1; at: 2 }>>
type Case59 = Expect<Equal<MyExtract<'' | 'bus stop' | string, Date | '12'>, never>>
type Case60 = Expect<Equal<MyExtract<number[] | [] | bigint | symbol, [1, 2]>, never>>
type Case61 = Expect<Equal<MyExtract<undefined | [], true | readonly number[]>, []>>
type Case62 = Expect<Equal<MyExtract<symbol | 0 | 12, number | string | number>, 0 | 12>>
type Case63 = Expect<Equal<MyExtract<'bus' | string | null | '', 'bus' | 'tram'>, never>>
type Case64 = Expect<Equal<MyExtract<[1, 2], [] | number[] | { readonly by: 1 }>, [1, 2]>>
type Case65 = Expect<Equal<MyExtract<true, boolean | ((stop: string) => number)>, true>>
type Case66 = Expect<Equal<MyExtract<'bus stop' | 0 | '', string | null | number>, '' | 'bus stop' | 0>>
type Case67 = Expect<Equal<MyExtract<((stop: string) => number), Date | Function>, (stop: string) => number>>
type Case68 = Expect<Equal<MyExtract<0 | 12n | undefined, true | symbol | bigint>, 12n>>
type Case69 = Expect<Equal<MyExtract<number | true | undefined, boolean | bigint>, true>>
type Case70 = Expect<Equal<MyExtract<'bus' | 12 | symbol | number, 'bus' | 'tram'>, 'bus'>>
type Case71 = Expect<Equal<MyExtract<{ readonly by: 1 }, (() => void) | { by: 1 }>, { readonly by: 1 }>>
type Case72 = Expect<Equal<MyExtract<'12' | { by: 1 | 2 } | 'bus' | 'tram', string>, '12' | 'bus' | 'tram'>>
type Case73 = Expect<Equal<MyExtract<((stop: string) => void) | RegExp, () => void>, never>>
type Case74 = Expect<Equal<MyExtract<string | undefined | '12' | number[] | [], []>, []>>
type Case75 = Expect<Equal<MyExtract<{ by: 1 | 2 } | RegExp, { by: 1 } | { by: 2 }>, { by: 1 | 2 }>>
type Case76 = Expect<Equal<MyExtract<{ by: 1 | 2 } | { by: 1 }, (() => void) | Date>, never>>
type Case77 = Expect<Equal<MyExtract<null | true | false | boolean | undefined, never>, never>>
type Case78 = Expect<Equal<MyExtract<{ by: number } | { by: 1 | 2 } | null, { by: 1 }>, never>>
type Case79 = Expect<Equal<MyExtract<'bus' | 'tram', '12' | 'bus' | string | undefined>, 'bus' | 'tram'>>
type Case80 = Expect<Equal<MyExtract<null | boolean | false | true | undefined, unknown>, boolean | null | undefined>>
type Case81 = Expect<Equal<MyExtract<number | null | undefined | (() => void), Function>, () => void>>
type Case82 = Expect<Equal<MyExtract<null | true | boolean | false | number[], false | []>, false>>
type Case83 = Expect<Equal<MyExtract<null | ((stop: string) => number) | true | Date, Date>, Date>>
type Case84 = Expect<Equal<MyExtract<symbol | string | number | bigint | 12n | 12, unknown>, string | number | bigint | symbol>>
type Case85 = Expect<Equal<MyExtract<{ by: number } | { by: 1 }, 'bus' | '12' | { by?: 1 }>, { by: 1 }>>
type Case86 = Expect<Equal<MyExtract<false | null | '', string | undefined | `bus${string}`>, ''>>
type Case87 = Expect<Equal<MyExtract<false | 12n | true | string | number | null, symbol | 0>, never>>
type Case88 = Expect<Equal<MyExtract<number | bigint | { by: 1 | 2 } | 0, bigint | { by?: 1 }>, bigint>>
type Case89 = Expect<Equal<MyExtract<true | string | undefined | 'bus' | `bus${string}`, null>, never>>
type Case90 = Expect<Equal<MyExtract<'12' | bigint | string | 'bus stop' | 12, 12 | 'bus stop'>, 12>>
type Case91 = Expect<Equal<MyExtract<12n | 0 | { by: 1 } | null, number | string | number | 12>, 0>>
type Case92 = Expect<Equal<MyExtract<[] | readonly number[] | { length: number } | [1, 2], never>, never>>
type Case93 = Expect<Equal<MyExtract<[] | [1, 2], readonly number[] | { length: number } | [1, 2]>, [] | [1, 2]>>
type Case94 = Expect<Equal<MyExtract<object | ((stop: string) => number) | Function, (() => void)>, never>>
type Case95 = Expect<Equal<MyExtract<undefined | false | { by?: 1 }, true | { by: 1 | 2 } | false>, false>>
type Case96 = Expect<Equal<MyExtract<{ by: 1; at: Date } | '' | string | '12', { by: number } | ''>, { by: 1; at: Date }>>
type Case97 = Expect<Equal<MyExtract<number[] | Function | (() => void), readonly number[] | [1, 2]>, number[]>>
type Case98 = Expect<Equal<MyExtract<false | Function | Date | null, (() => void) | undefined | false>, false>>
type Case99 = Expect<Equal<MyExtract<true | { length: number } | readonly number[], null | [] | false>, never>>
type Case100 = Expect<Equal<MyExtract<string | number | number | null | undefined | 0, 12n | 12 | symbol>, never>>
type Case101 = Expect<Equal<MyExtract<`bus${string}` | '' | readonly number[] | [], number[] | '12' | 'bus'>, []>>
type Case102 = Expect<Equal<MyExtract<number | null | undefined | 12n | Function | number | Date, bigint | 0>, 12n>>
type Case103 = Expect<Equal<MyExtract<'bus stop' | (() => void) | `bus${string}` | '' | string | null, string>, string>>
type Case104 = Expect<Equal<MyExtract<boolean | { by?: 1 }, { by: 1 } | null | { by: 1; at: Date } | undefined>, never>>
type Case105 = Expect<Equal<MyExtract<false | object | ((stop: string) => number), false | boolean | undefined>, false>>
type Case106 = Expect<Equal<MyExtract<symbol | 12 | Function | ((stop: string) => number), number | object | 0>, 12 | Function | ((stop: string) => number)>>
type Case107 = Expect<Equal<MyExtract<boolean | null | number[] | false | undefined, { length: number } | false>, false | number[]>>
type Case108 = Expect<Equal<MyExtract<0 | false | null | 12n | boolean, boolean | number | null | undefined | true>, 0 | boolean | null>>
type Case109 = Expect<Equal<MyExtract<0 | 12n | number | null | undefined | string | number, undefined | null | 12n>, 12n | null | undefined>>
type Case110 = Expect<Equal<MyExtract<undefined | true | { by: 1; at: Date } | { by: number }, boolean | true | false>, true>>
type Case111 = Expect<Equal<MyExtract<{ by: 1 | 2 } | false | boolean | true, { by: 1 } | { by?: 1 } | { by: number }>, { by: 1 | 2 }>>
type Case112 = Expect<Equal<MyExtract<((stop: string) => number) | 'bus' | Function | 'bus stop' | (() => void), never>, never>>
type Case113 = Expect<Equal<MyExtract<undefined | boolean | string | null, string | string | undefined | 'bus' | 'tram'>, string | undefined>>
type Case114 = Expect<Equal<MyExtract<false | string | string | undefined | true | 'bus', `bus${string}` | string | null>, string>>
type Case115 = Expect<Equal<MyExtract<12 | { readonly by: 1 } | string | number, { by: 1; at: Date } | number | { by?: 1 }>, number | { readonly by: 1 }>>
type Case116 = Expect<Equal<MyExtract<{ by: number } | { by: 1; at: Date } | { by: 1 | 2 } | { readonly by: 1 } | true, {}>, true | { by: number } | { by: 1; at: Date } | { by: 1 | 2 } | { readonly by: 1 }>>
type Case117 = Expect<Equal<MyExtract<object | { by: 1 } | null | { by: number }, { by: 1 } | null | { by?: 1 } | { by: 1 }>, object | { by: 1 } | null>>
type Case118 = Expect<Equal<MyExtract<0 | 12n | number | { readonly by: 1 } | number | null | undefined, { by: 1; at: Date }>, never>>
type Case119 = Expect<Equal<MyExtract<readonly number[] | number[] | { by: 1 | 2 } | { by: 1; at: Date }, { length: number }>, number[] | readonly number[]>>
type Case120 = Expect<Equal<MyExtract<string | null | { by: 1 } | null | string | 'bus', { readonly by: 1 } | `bus${string}`>, { by: 1 }>>
type Case121 = Expect<Equal<MyExtract<12 | number | null | undefined | number | string | number | 0, 0 | number | null | undefined>, number | null | undefined>>
type Case122 = Expect<Equal<MyExtract<bigint | { length: number } | readonly number[] | number | [], 12n | symbol | string | number>, number>>
type Case123 = Expect<Equal<MyExtract<bigint | { by: 1 } | null | { by: 1 } | { by?: 1 } | { by: 1; at: Date }, 12n | bigint | symbol>, bigint>>
type Case124 = Expect<Equal<MyExtract<'' | (() => void) | string | undefined | ((stop: string) => number), 'bus stop' | Function | '12'>, (() => void) | ((stop: string) => number)>>
type Case125 = Expect<Equal<MyExtract<'' | string | undefined | 'bus stop' | 'bus' | 'tram', { readonly by: 1 } | '' | { by: 1 } | null>, never>>
type Case126 = Expect<Equal<MyExtract<`bus${string}` | { length: number } | 'bus' | 'tram' | [1, 2] | '12', number[] | readonly number[]>, [1, 2]>>
type Case127 = Expect<Equal<MyExtract<'bus stop' | '12' | { length: number } | string | null | '', `bus${string}` | 'bus' | 'tram' | [1, 2]>, never>>
type Case128 = Expect<Equal<MyExtract<'bus' | 'tram' | 'bus' | Function | string | null | object, string | undefined | 'bus' | 'tram' | Date>, string>>
type Case129 = Expect<Equal<MyExtract<((stop: string) => number) | Function | { by?: 1 } | { by: 1 | 2 }, { by?: 1 } | ((stop: string) => number)>, ((stop: string) => number) | { by?: 1 }>>
type Case130 = Expect<Equal<MyExtract<(() => void) | object | ((stop: string) => number) | { length: number } | [], [1, 2] | Date | { length: number }>, (() => void) | ((stop: string) => number) | { length: number } | []>>
