// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 27d04137d87a
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExclude } from './template'

type Case1 = Expect<Equal<MyExclude<0, 12>, 0>>
type Case2 = Expect<Equal<MyExclude<0, []>, 0>>
type Case3 = Expect<Equal<MyExclude<'', {}>, never>>
type Case4 = Expect<Equal<MyExclude<12, {}>, never>>
type Case5 = Expect<Equal<MyExclude<[], []>, never>>
type Case6 = Expect<Equal<MyExclude<12n, 12>, 12n>>
type Case7 = Expect<Equal<MyExclude<12n, {}>, never>>
type Case8 = Expect<Equal<MyExclude<null, 0>, null>>
type Case9 = Expect<Equal<MyExclude<'12', 12n>, '12'>>
type Case10 = Expect<Equal<MyExclude<0, bigint>, 0>>
type Case11 = Expect<Equal<MyExclude<[], never>, []>>
type Case12 = Expect<Equal<MyExclude<12 | 0, 12>, 0>>
type Case13 = Expect<Equal<MyExclude<true, null>, true>>
type Case14 = Expect<Equal<MyExclude<false, null>, false>>
type Case15 = Expect<Equal<MyExclude<false, true>, false>>
type Case16 = Expect<Equal<MyExclude<true, false>, true>>
type Case17 = Expect<Equal<MyExclude<true, never>, true>>
type Case18 = Expect<Equal<MyExclude<false, never>, false>>
type Case19 = Expect<Equal<MyExclude<0 | '', never>, '' | 0>>
type Case20 = Expect<Equal<MyExclude<boolean, true>, false>>
type Case21 = Expect<Equal<MyExclude<symbol | 0, 0>, symbol>>
type Case22 = Expect<Equal<MyExclude<undefined, false>, undefined>>
type Case23 = Expect<Equal<MyExclude<'12' | 0, unknown>, never>>
type Case24 = Expect<Equal<MyExclude<null | true, null>, true>>
type Case25 = Expect<Equal<MyExclude<true | 0, boolean>, 0>>
type Case26 = Expect<Equal<MyExclude<true | Date, Date>, true>>
type Case27 = Expect<Equal<MyExclude<12, { by?: 'bus' }>, 12>>
type Case28 = Expect<Equal<MyExclude<bigint | symbol, []>, bigint | symbol>>
type Case29 = Expect<Equal<MyExclude<false | true, false>, true>>
type Case30 = Expect<Equal<MyExclude<0 | 12n | true, true>, 0 | 12n>>
type Case31 = Expect<Equal<MyExclude<null | [], undefined>, [] | null>>
type Case32 = Expect<Equal<MyExclude<{ by?: 'bus' }, null>, { by?: 'bus' }>>
type Case33 = Expect<Equal<MyExclude<false | boolean, true>, false>>
type Case34 = Expect<Equal<MyExclude<object | 'bus', 'bus'>, object>>
type Case35 = Expect<Equal<MyExclude<number | symbol, symbol>, number>>
type Case36 = Expect<Equal<MyExclude<12n, 0 | symbol | number>, 12n>>
type Case37 = Expect<Equal<MyExclude<true | null | boolean, {}>, null>>
type Case38 = Expect<Equal<MyExclude<'bus' | (() => void), never>, 'bus' | (() => void)>>
type Case39 = Expect<Equal<MyExclude<`bus${string}` | '', string>, never>>
type Case40 = Expect<Equal<MyExclude<bigint | 12 | 0, 0 | bigint>, 12>>
type Case41 = Expect<Equal<MyExclude<boolean | 12 | false, never>, 12 | boolean>>
type Case42 = Expect<Equal<MyExclude<true | false, true | [1, 2]>, false>>
type Case43 = Expect<Equal<MyExclude<'' | symbol | 'bus stop', ''>, symbol | 'bus stop'>>
type Case44 = Expect<Equal<MyExclude<'bus stop' | '12', '' | '12'>, 'bus stop'>>
type Case45 = Expect<Equal<MyExclude<12n | number[], 12n | number>, number[]>>
type Case46 = Expect<Equal<MyExclude<Date | [] | object, number[]>, object | Date>>
type Case47 = Expect<Equal<MyExclude<[1, 2] | 'bus', '12' | string>, [1, 2]>>
type Case48 = Expect<Equal<MyExclude<{ by: 'bus' }, { by: string }>, never>>
type Case49 = Expect<Equal<MyExclude<'12' | object | Date, Function>, '12' | object | Date>>
type Case50 = Expect<Equal<MyExclude<string | '' | Date | object, {}>, never>>
type Case51 = Expect<Equal<MyExclude<Date, [] | (() => void) | [1, 2]>, Date>>
type Case52 = Expect<Equal<MyExclude<[1, 2] | 0 | [], symbol | number>, [] | [1, 2]>>
type Case53 = Expect<Equal<MyExclude<false, 'bus' | 'bus stop' | true>, false>>
type Case54 = Expect<Equal<MyExclude<object | Date | 0, bigint | Date>, 0 | object>>
type Case55 = Expect<Equal<MyExclude<'', `bus${string}` | '12' | 'bus'>, ''>>
type Case56 = Expect<Equal<MyExclude<'bus stop', `bus${string}` | '12'>, never>>
type Case57 = Expect<Equal<MyExclude<0 | number | string | '12', never>, string | number>>
type Case58 = Expect<Equal<MyExclude<boolean | true, false | undefined>, true>>
type Case59 = Expect<Equal<MyExclude<Function | 12n | Date, 12 | symbol>, 12n | Date | Function>>
type Case60 = Expect<Equal<MyExclude<Function | number, 0 | (() => void)>, number | Function>>
type Case61 = Expect<Equal<MyExclude<boolean | undefined | null, unknown>, never>>
type Case62 = Expect<Equal<MyExclude<12 | boolean | number, number | true>, false>>
type Case63 = Expect<Equal<MyExclude<[1, 2] | true, number[] | true | false>, never>>
type Case64 = Expect<Equal<MyExclude<0 | number | symbol | 12 | 12n, unknown>, never>>
type Case65 = Expect<Equal<MyExclude<Date | ((stop: string) => number), Date>, (stop: string) => number>>
type Case66 = Expect<Equal<MyExclude<symbol | null | 12n | boolean, 12 | 12n>, symbol | boolean | null>>
type Case67 = Expect<Equal<MyExclude<undefined | boolean | { by: string }, {}>, undefined>>
type Case68 = Expect<Equal<MyExclude<(() => void) | { length: number }, [1, 2]>, (() => void) | { length: number }>>
type Case69 = Expect<Equal<MyExclude<string | '' | 'bus stop', number[] | 'bus'>, string>>
type Case70 = Expect<Equal<MyExclude<12n | (() => void), symbol | Function | 12n>, never>>
type Case71 = Expect<Equal<MyExclude<'bus' | (() => void) | '', Function | string>, never>>
type Case72 = Expect<Equal<MyExclude<(() => void), ((stop: string) => number) | 0>, () => void>>
type Case73 = Expect<Equal<MyExclude<Date | null | false | Function, false | true>, Date | Function | null>>
type Case74 = Expect<Equal<MyExclude<'bus', { by: 'bus' | 'tram' } | { by: string }>, 'bus'>>
type Case75 = Expect<Equal<MyExclude<number | undefined | 12 | bigint | null, never>, number | bigint | null | undefined>>
type Case76 = Expect<Equal<MyExclude<'bus' | boolean | string, undefined | '' | null>, string | boolean>>
type Case77 = Expect<Equal<MyExclude<false | (() => void) | undefined | true, object>, boolean | undefined>>
type Case78 = Expect<Equal<MyExclude<bigint | 12n | 12 | boolean | 0, undefined | false>, bigint | 0 | 12 | true>>
type Case79 = Expect<Equal<MyExclude<number | number[] | 0, 0 | 12 | { length: number }>, number>>
type Case80 = Expect<Equal<MyExclude<`bus${string}` | 0 | 12, 'bus stop' | `bus${string}`>, 0 | 12>>
type Case81 = Expect<Equal<MyExclude<null | undefined | boolean, false | undefined | null>, true>>
type Case82 = Expect<Equal<MyExclude<symbol | 12n | bigint | number | 12, number | bigint>, symbol>>
type Case83 = Expect<Equal<MyExclude<(() => void) | object | 0 | Function, object | number>, never>>
type Case84 = Expect<Equal<MyExclude<12n | symbol | [] | 0 | [1, 2], bigint | 12n | [1, 2]>, symbol | 0 | []>>
type Case85 = Expect<Equal<MyExclude<null, { by: 'bus' } | { by: 'bus'; route: 12 } | true>, null>>
type Case86 = Expect<Equal<MyExclude<12 | bigint | { by: 'bus' | 'tram' } | number, unknown>, never>>
type Case87 = Expect<Equal<MyExclude<'bus' | '12' | '' | string | `bus${string}`, 'bus stop'>, string>>
type Case88 = Expect<Equal<MyExclude<'bus' | '12' | number[] | '', [1, 2] | number[] | 'bus'>, '' | '12'>>
type Case89 = Expect<Equal<MyExclude<[1, 2] | 12n | symbol | bigint, number | 12n | number[]>, bigint | symbol>>
type Case90 = Expect<Equal<MyExclude<boolean | false | '' | true, '12' | '' | `bus${string}`>, boolean>>
type Case91 = Expect<Equal<MyExclude<{ by: string } | { by: 'bus'; route: 12 }, { by: 'bus' }>, { by: string }>>
type Case92 = Expect<Equal<MyExclude<'bus stop' | number[] | '12', 'bus' | number[] | 'bus stop'>, '12'>>
type Case93 = Expect<Equal<MyExclude<[1, 2] | boolean | number[] | readonly number[] | false, {}>, never>>
type Case94 = Expect<Equal<MyExclude<Function | null | Date | object, object | boolean | Function>, null>>
type Case95 = Expect<Equal<MyExclude<number[] | [] | [1, 2] | undefined, true | false | undefined>, number[] | [] | [1, 2]>>
type Case96 = Expect<Equal<MyExclude<string | 'bus' | '12' | 'bus stop' | { length: number }, '12'>, string | { length: number }>>
type Case97 = Expect<Equal<MyExclude<number[] | [1, 2] | [] | { length: number }, readonly number[]>, { length: number }>>
type Case98 = Expect<Equal<MyExclude<{ by: 'bus' } | 0 | 12 | symbol, 12n | { by: string } | bigint>, symbol | 0 | 12>>
type Case99 = Expect<Equal<MyExclude<number | false | bigint | true | boolean, true | false | number>, bigint>>
type Case100 = Expect<Equal<MyExclude<'bus' | bigint | '12' | number | 'bus stop', 12n | string | 'bus'>, number | bigint>>
type Case101 = Expect<Equal<MyExclude<(() => void) | '' | Function | string, (() => void) | 'bus' | string>, Function>>
type Case102 = Expect<Equal<MyExclude<[1, 2] | [] | { by: 'bus'; route: 12 }, [1, 2] | [] | { by?: 'bus' }>, never>>
type Case103 = Expect<Equal<MyExclude<[] | true | boolean | number[] | [1, 2], { length: number } | [1, 2]>, boolean>>
type Case104 = Expect<Equal<MyExclude<readonly number[] | bigint | 0 | 12 | [1, 2], 12 | readonly number[]>, bigint | 0>>
type Case105 = Expect<Equal<MyExclude<'bus' | 'bus stop' | '' | string | `bus${string}`, string | '12' | ''>, never>>
type Case106 = Expect<Equal<MyExclude<false | boolean | ((stop: string) => number) | true, false | Function>, true>>
type Case107 = Expect<Equal<MyExclude<'' | boolean | `bus${string}` | string | true, undefined | null | 'bus'>, string | boolean>>
type Case108 = Expect<Equal<MyExclude<(() => void) | Date | Function | null | false, Function | object | null>, false>>
type Case109 = Expect<Equal<MyExclude<[] | readonly number[], ((stop: string) => number) | { length: number }>, never>>
type Case110 = Expect<Equal<MyExclude<[] | { by: string }, readonly number[] | { by: 'bus' } | { by?: 'bus' }>, { by: string }>>
type Case111 = Expect<Equal<MyExclude<`bus${string}` | 'bus stop' | false | undefined, 'bus' | true | boolean>, `bus${string}` | undefined>>
type Case112 = Expect<Equal<MyExclude<symbol | number | (() => void) | 0 | bigint, symbol | 12 | (() => void)>, number | bigint>>
type Case113 = Expect<Equal<MyExclude<[1, 2] | [] | 'bus stop' | string | readonly number[], '' | 'bus stop' | []>, string | readonly number[] | [1, 2]>>
type Case114 = Expect<Equal<MyExclude<false | { by: 'bus' } | undefined, { by: 'bus'; route: 12 } | { by?: 'bus' }>, false | undefined>>
type Case115 = Expect<Equal<MyExclude<[] | number[] | readonly number[] | boolean | false, readonly number[] | true>, false>>
type Case116 = Expect<Equal<MyExclude<Function | '12' | `bus${string}` | object | string, 'bus stop' | Date | string>, object | Function>>
type Case117 = Expect<Equal<MyExclude<{ by: 'bus' } | { by: 'bus' | 'tram' } | number[], [] | { by: 'bus' | 'tram' }>, number[]>>
type Case118 = Expect<Equal<MyExclude<{ length: number } | null | [] | true | undefined, readonly number[] | boolean>, { length: number } | null | undefined>>
type Case119 = Expect<Equal<MyExclude<((stop: string) => number) | Date | (() => void) | symbol | number, object | symbol>, number>>
type Case120 = Expect<Equal<MyExclude<object | ((stop: string) => number) | (() => void) | Function | Date, Function | Date>, object>>
type Case121 = Expect<Equal<MyExclude<[] | readonly number[] | Function, ((stop: string) => number) | Function | (() => void)>, readonly number[] | []>>
type Case122 = Expect<Equal<MyExclude<boolean | undefined | ((stop: string) => number) | null | true, boolean | false | object>, null | undefined>>
type Case123 = Expect<Equal<MyExclude<'bus stop' | '' | { by: 'bus'; route: 12 } | { by?: 'bus' } | `bus${string}`, string | ''>, { by: 'bus'; route: 12 } | { by?: 'bus' }>>
type Case124 = Expect<Equal<MyExclude<{ by: 'bus' | 'tram' } | null | true | { by: 'bus' }, { by: 'bus' | 'tram' } | boolean | false>, null>>
type Case125 = Expect<Equal<MyExclude<{ by: 'bus' | 'tram' } | `bus${string}`, { by: 'bus'; route: 12 } | '' | { by: 'bus' | 'tram' }>, `bus${string}`>>
type Case126 = Expect<Equal<MyExclude<Date | [1, 2] | { length: number } | number[] | ((stop: string) => number), object | Function | []>, never>>
type Case127 = Expect<Equal<MyExclude<true | { by: 'bus' | 'tram' } | false | { by: 'bus'; route: 12 } | { by: string }, { by: 'bus' | 'tram' }>, boolean | { by: string }>>
type Case128 = Expect<Equal<MyExclude<{ by: 'bus' | 'tram' } | number | { by: 'bus'; route: 12 } | 12n, { by: 'bus' | 'tram' } | { by?: 'bus' }>, number | 12n>>
type Case129 = Expect<Equal<MyExclude<{ by: string } | (() => void) | object | Function | ((stop: string) => number), Function | { by: 'bus' } | { by: string }>, object>>
type Case130 = Expect<Equal<MyExclude<((stop: string) => number) | { by?: 'bus' } | { by: 'bus'; route: 12 }, Date | { by: 'bus'; route: 12 } | { by: 'bus' | 'tram' }>, ((stop: string) => number) | { by?: 'bus' }>>
type Case131 = Expect<Equal<MyExclude<{ by?: 'bus' } | [] | { by: 'bus'; route: 12 } | { length: number } | { by: 'bus' }, readonly number[] | { by: 'bus' } | { length: number }>, { by?: 'bus' }>>
