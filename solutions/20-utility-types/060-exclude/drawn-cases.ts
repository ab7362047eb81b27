// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8bab7fb13680
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExclude } from './template'

type Case1 = Expect<Equal<MyExclude<0, 12>, 0>>
type Case2 = Expect<Equal<MyExclude<0, []>, 0>>
type Case3 = Expect<Equal<MyExclude<'12', 12n>, '12'>>
type Case4 = Expect<Equal<MyExclude<0, number>, never>>
type Case5 = Expect<Equal<MyExclude<[], never>, []>>
type Case6 = Expect<Equal<MyExclude<12, 12n | 12>, never>>
type Case7 = Expect<Equal<MyExclude<'bus stop', ''>, 'bus stop'>>
type Case8 = Expect<Equal<MyExclude<bigint, number>, bigint>>
type Case9 = Expect<Equal<MyExclude<12n | 0, 0 | 12>, 12n>>
type Case10 = Expect<Equal<MyExclude<'12', null | '12'>, never>>
type Case11 = Expect<Equal<MyExclude<'', `bus${string}`>, ''>>
type Case12 = Expect<Equal<MyExclude<12, { by?: 'bus' }>, 12>>
type Case13 = Expect<Equal<MyExclude<'12' | '', Function>, '' | '12'>>
type Case14 = Expect<Equal<MyExclude<0 | 12n | true, true>, 0 | 12n>>
type Case15 = Expect<Equal<MyExclude<0 | symbol | 12n, {}>, never>>
type Case16 = Expect<Equal<MyExclude<undefined | null, {}>, null | undefined>>
type Case17 = Expect<Equal<MyExclude<'bus' | 0, 'bus stop'>, 'bus' | 0>>
type Case18 = Expect<Equal<MyExclude<object | 'bus', 'bus'>, object>>
type Case19 = Expect<Equal<MyExclude<symbol, 12 | Function>, symbol>>
type Case20 = Expect<Equal<MyExclude<[1, 2] | true, boolean>, [1, 2]>>
type Case21 = Expect<Equal<MyExclude<12n | '12' | 12, bigint>, '12' | 12>>
type Case22 = Expect<Equal<MyExclude<12n, { length: number }>, 12n>>
type Case23 = Expect<Equal<MyExclude<12 | (() => void), never>, 12 | (() => void)>>
type Case24 = Expect<Equal<MyExclude<'bus' | '' | string, null>, string>>
type Case25 = Expect<Equal<MyExclude<(() => void) | Date, Date>, () => void>>
type Case26 = Expect<Equal<MyExclude<Date | object | 12n, never>, 12n | object | Date>>
type Case27 = Expect<Equal<MyExclude<false | bigint, 12n | null>, bigint | false>>
type Case28 = Expect<Equal<MyExclude<`bus${string}` | '', string>, never>>
type Case29 = Expect<Equal<MyExclude<'bus stop' | '12', '' | '12'>, 'bus stop'>>
type Case30 = Expect<Equal<MyExclude<Date | [] | object, number[]>, object | Date>>
type Case31 = Expect<Equal<MyExclude<symbol | 12, bigint | number>, symbol>>
type Case32 = Expect<Equal<MyExclude<number | symbol | 0 | 12n, 12>, number | symbol | 12n>>
type Case33 = Expect<Equal<MyExclude<[1, 2] | [], readonly number[]>, never>>
type Case34 = Expect<Equal<MyExclude<false, { by: 'bus' } | boolean>, never>>
type Case35 = Expect<Equal<MyExclude<object, { by: 'bus' | 'tram' }>, object>>
type Case36 = Expect<Equal<MyExclude<'' | { by: 'bus' } | '12', '12'>, '' | { by: 'bus' }>>
type Case37 = Expect<Equal<MyExclude<0 | false | number | 12n, never>, number | 12n | false>>
type Case38 = Expect<Equal<MyExclude<string | '' | Date | object, {}>, never>>
type Case39 = Expect<Equal<MyExclude<Date, [] | (() => void) | [1, 2]>, Date>>
type Case40 = Expect<Equal<MyExclude<[1, 2] | 0 | [], symbol | number>, [] | [1, 2]>>
type Case41 = Expect<Equal<MyExclude<object | Date | 0, bigint | Date>, 0 | object>>
type Case42 = Expect<Equal<MyExclude<symbol | 0, number | 12 | symbol>, never>>
type Case43 = Expect<Equal<MyExclude<symbol | string | '12', '12' | 0>, string | symbol>>
type Case44 = Expect<Equal<MyExclude<undefined, (() => void) | boolean>, undefined>>
type Case45 = Expect<Equal<MyExclude<12n | number | 12 | bigint, symbol>, number | bigint>>
type Case46 = Expect<Equal<MyExclude<string | '' | boolean | '12', null>, string | boolean>>
type Case47 = Expect<Equal<MyExclude<true | null | boolean | string, never>, string | boolean | null>>
type Case48 = Expect<Equal<MyExclude<'' | 'bus' | 0 | string | number, never>, string | number>>
type Case49 = Expect<Equal<MyExclude<0 | symbol, (() => void) | Function | 0>, symbol>>
type Case50 = Expect<Equal<MyExclude<null | boolean | 0, true | number | 12n>, false | null>>
type Case51 = Expect<Equal<MyExclude<symbol | null | 12n | boolean, 12 | 12n>, symbol | boolean | null>>
type Case52 = Expect<Equal<MyExclude<undefined | boolean | { by: string }, {}>, undefined>>
type Case53 = Expect<Equal<MyExclude<(() => void) | { length: number }, [1, 2]>, (() => void) | { length: number }>>
type Case54 = Expect<Equal<MyExclude<bigint | false | 0, 12n | boolean | symbol>, bigint | 0>>
type Case55 = Expect<Equal<MyExclude<number | 12n | bigint | 12 | 0, number | 0>, bigint>>
type Case56 = Expect<Equal<MyExclude<string | '' | 'bus stop', number[] | 'bus'>, string>>
type Case57 = Expect<Equal<MyExclude<((stop: string) => number) | string, string>, (stop: string) => number>>
type Case58 = Expect<Equal<MyExclude<12n | (() => void), symbol | Function | 12n>, never>>
type Case59 = Expect<Equal<MyExclude<{ by: string } | '', { by: 'bus' } | string>, { by: string }>>
type Case60 = Expect<Equal<MyExclude<'' | { by: 'bus'; route: 12 }, { by: 'bus' }>, ''>>
type Case61 = Expect<Equal<MyExclude<'bus' | (() => void) | '', Function | string>, never>>
type Case62 = Expect<Equal<MyExclude<Date | null | false | Function, false | true>, Date | Function | null>>
type Case63 = Expect<Equal<MyExclude<`bus${string}` | 'bus', 'bus stop' | number[]>, `bus${string}`>>
type Case64 = Expect<Equal<MyExclude<'bus', { by: 'bus' | 'tram' } | { by: string }>, 'bus'>>
type Case65 = Expect<Equal<MyExclude<false | (() => void) | undefined | true, object>, boolean | undefined>>
type Case66 = Expect<Equal<MyExclude<[] | readonly number[] | { by: string }, unknown>, never>>
type Case67 = Expect<Equal<MyExclude<object | symbol | 12n | number, Function | number>, symbol | 12n | object>>
type Case68 = Expect<Equal<MyExclude<'bus stop' | `bus${string}` | string | '12', false>, string>>
type Case69 = Expect<Equal<MyExclude<bigint | 12n | 12 | boolean | 0, undefined | false>, bigint | 0 | 12 | true>>
type Case70 = Expect<Equal<MyExclude<false | undefined | { by: string }, boolean | true>, { by: string } | undefined>>
type Case71 = Expect<Equal<MyExclude<number | number[] | 0, 0 | 12 | { length: number }>, number>>
type Case72 = Expect<Equal<MyExclude<true | undefined | null | boolean | false, unknown>, never>>
type Case73 = Expect<Equal<MyExclude<{ by?: 'bus' } | { by: 'bus'; route: 12 }, unknown>, never>>
type Case74 = Expect<Equal<MyExclude<false | null | undefined | true | boolean, undefined>, boolean | null>>
type Case75 = Expect<Equal<MyExclude<(() => void) | object | 0 | Function, object | number>, never>>
type Case76 = Expect<Equal<MyExclude<12n | Date | symbol | Function | bigint, (() => void)>, bigint | symbol | Date | Function>>
type Case77 = Expect<Equal<MyExclude<12n | symbol | [] | 0 | [1, 2], bigint | 12n | [1, 2]>, symbol | 0 | []>>
type Case78 = Expect<Equal<MyExclude<null, { by: 'bus' } | { by: 'bus'; route: 12 } | true>, null>>
type Case79 = Expect<Equal<MyExclude<12 | bigint | { by: 'bus' | 'tram' } | number, unknown>, never>>
type Case80 = Expect<Equal<MyExclude<'bus' | '12' | number[] | '', [1, 2] | number[] | 'bus'>, '' | '12'>>
type Case81 = Expect<Equal<MyExclude<[1, 2] | 12n | symbol | bigint, number | 12n | number[]>, bigint | symbol>>
type Case82 = Expect<Equal<MyExclude<boolean | false | '' | true, '12' | '' | `bus${string}`>, boolean>>
type Case83 = Expect<Equal<MyExclude<'12' | 'bus stop' | Function, (() => void) | `bus${string}`>, '12' | Function>>
type Case84 = Expect<Equal<MyExclude<'bus stop' | number[] | '12', 'bus' | number[] | 'bus stop'>, '12'>>
type Case85 = Expect<Equal<MyExclude<[1, 2] | boolean | number[] | readonly number[] | false, {}>, never>>
type Case86 = Expect<Equal<MyExclude<undefined | string | `bus${string}`, undefined | '' | false>, string>>
type Case87 = Expect<Equal<MyExclude<Function | null | Date | object, object | boolean | Function>, null>>
type Case88 = Expect<Equal<MyExclude<number[] | [] | [1, 2] | undefined, true | false | undefined>, number[] | [] | [1, 2]>>
type Case89 = Expect<Equal<MyExclude<number | { length: number } | 12, { length: number } | 0 | 12>, number>>
type Case90 = Expect<Equal<MyExclude<number[] | [1, 2] | [] | { length: number }, readonly number[]>, { length: number }>>
type Case91 = Expect<Equal<MyExclude<{ by: 'bus' } | 0 | 12 | symbol, 12n | { by: string } | bigint>, symbol | 0 | 12>>
type Case92 = Expect<Equal<MyExclude<12 | symbol | Date | 12n, Date | ((stop: string) => number) | 0>, symbol | 12 | 12n>>
type Case93 = Expect<Equal<MyExclude<{ by: string } | { by?: 'bus' } | { by: 'bus' }, { by: string }>, { by?: 'bus' }>>
type Case94 = Expect<Equal<MyExclude<symbol | `bus${string}` | '12' | 'bus' | 'bus stop', 12 | number>, symbol | '12' | `bus${string}`>>
type Case95 = Expect<Equal<MyExclude<'bus' | bigint | '12' | number | 'bus stop', 12n | string | 'bus'>, number | bigint>>
type Case96 = Expect<Equal<MyExclude<{ by: string } | 'bus' | { by: 'bus' | 'tram' } | 'bus stop', never>, 'bus' | 'bus stop' | { by: string } | { by: 'bus' | 'tram' }>>
type Case97 = Expect<Equal<MyExclude<'bus stop' | '12' | '' | `bus${string}`, 'bus stop' | string | 'bus'>, never>>
type Case98 = Expect<Equal<MyExclude<(() => void) | '' | Function | string, (() => void) | 'bus' | string>, Function>>
type Case99 = Expect<Equal<MyExclude<readonly number[] | bigint | 0 | 12 | [1, 2], 12 | readonly number[]>, bigint | 0>>
type Case100 = Expect<Equal<MyExclude<12 | { by: string } | symbol | { by?: 'bus' } | number, { by: 'bus' }>, number | symbol | { by: string } | { by?: 'bus' }>>
type Case101 = Expect<Equal<MyExclude<[] | { by: string }, readonly number[] | { by: 'bus' } | { by?: 'bus' }>, { by: string }>>
type Case102 = Expect<Equal<MyExclude<`bus${string}` | 'bus stop' | false | undefined, 'bus' | true | boolean>, `bus${string}` | undefined>>
type Case103 = Expect<Equal<MyExclude<string | '12' | '' | 'bus' | `bus${string}`, `bus${string}` | '' | '12'>, string>>
type Case104 = Expect<Equal<MyExclude<[1, 2] | [] | 'bus stop' | string | readonly number[], '' | 'bus stop' | []>, string | readonly number[] | [1, 2]>>
type Case105 = Expect<Equal<MyExclude<Function | '12' | `bus${string}` | object | string, 'bus stop' | Date | string>, object | Function>>
type Case106 = Expect<Equal<MyExclude<{ by: 'bus' } | { by: 'bus' | 'tram' } | number[], [] | { by: 'bus' | 'tram' }>, number[]>>
type Case107 = Expect<Equal<MyExclude<{ length: number } | null | [] | true | undefined, readonly number[] | boolean>, { length: number } | null | undefined>>
type Case108 = Expect<Equal<MyExclude<((stop: string) => number) | Date | (() => void) | symbol | number, object | symbol>, number>>
type Case109 = Expect<Equal<MyExclude<Function | Date | object | (() => void) | ((stop: string) => number), Date | Function>, object>>
type Case110 = Expect<Equal<MyExclude<[] | readonly number[] | Function, ((stop: string) => number) | Function | (() => void)>, readonly number[] | []>>
type Case111 = Expect<Equal<MyExclude<boolean | undefined | ((stop: string) => number) | null | true, boolean | false | object>, null | undefined>>
type Case112 = Expect<Equal<MyExclude<'bus stop' | '' | { by: 'bus'; route: 12 } | { by?: 'bus' } | `bus${string}`, string | ''>, { by: 'bus'; route: 12 } | { by?: 'bus' }>>
type Case113 = Expect<Equal<MyExclude<{ by: 'bus' | 'tram' } | `bus${string}`, { by: 'bus'; route: 12 } | '' | { by: 'bus' | 'tram' }>, `bus${string}`>>
type Case114 = Expect<Equal<MyExclude<Date | [1, 2] | { length: number } | number[] | ((stop: string) => number), object | Function | []>, never>>
type Case115 = Expect<Equal<MyExclude<{ by: 'bus' | 'tram' } | number | { by: 'bus'; route: 12 } | 12n, { by: 'bus' | 'tram' } | { by?: 'bus' }>, number | 12n>>
type Case116 = Expect<Equal<MyExclude<true | { by: string } | undefined | { by: 'bus'; route: 12 }, null | { by: 'bus' | 'tram' } | { by: 'bus'; route: 12 }>, true | { by: string } | undefined>>
type Case117 = Expect<Equal<MyExclude<{ by: string } | (() => void) | object | Function | ((stop: string) => number), Function | { by: 'bus' } | { by: string }>, object>>
type Case118 = Expect<Equal<MyExclude<{ by?: 'bus' } | { by: 'bus' | 'tram' } | (() => void) | { by: 'bus' } | Function, { by: 'bus' } | object | { by?: 'bus' }>, never>>
type Case119 = Expect<Equal<MyExclude<((stop: string) => number) | { by?: 'bus' } | { by: 'bus'; route: 12 }, Date | { by: 'bus'; route: 12 } | { by: 'bus' | 'tram' }>, ((stop: string) => number) | { by?: 'bus' }>>
type Case120 = Expect<Equal<MyExclude<{ by: 'bus'; route: 12 } | null | true | { by: 'bus' | 'tram' } | { by: 'bus' }, false | { by?: 'bus' } | { by: 'bus' | 'tram' }>, true | null>>
type Case121 = Expect<Equal<MyExclude<{ by?: 'bus' } | [] | { by: 'bus'; route: 12 } | { length: number } | { by: 'bus' }, readonly number[] | { by: 'bus' } | { length: number }>, { by?: 'bus' }>>
