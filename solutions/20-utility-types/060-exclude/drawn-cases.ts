// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 111cedff418f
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
type Case9 = Expect<Equal<MyExclude<0, never>, 0>>
type Case10 = Expect<Equal<MyExclude<'12', 12n>, '12'>>
type Case11 = Expect<Equal<MyExclude<0, number>, never>>
type Case12 = Expect<Equal<MyExclude<0 | 12n, 0>, 12n>>
type Case13 = Expect<Equal<MyExclude<12 | 0, 12>, 0>>
type Case14 = Expect<Equal<MyExclude<[], number>, []>>
type Case15 = Expect<Equal<MyExclude<true, null>, true>>
type Case16 = Expect<Equal<MyExclude<false, null>, false>>
type Case17 = Expect<Equal<MyExclude<false, true>, false>>
type Case18 = Expect<Equal<MyExclude<true, false>, true>>
type Case19 = Expect<Equal<MyExclude<true, never>, true>>
type Case20 = Expect<Equal<MyExclude<false, never>, false>>
type Case21 = Expect<Equal<MyExclude<boolean, true>, false>>
type Case22 = Expect<Equal<MyExclude<true | '', 'bus'>, '' | true>>
type Case23 = Expect<Equal<MyExclude<0 | true, unknown>, never>>
type Case24 = Expect<Equal<MyExclude<null | true, null>, true>>
type Case25 = Expect<Equal<MyExclude<12, { by?: 'bus' }>, 12>>
type Case26 = Expect<Equal<MyExclude<bigint | 12, never>, bigint | 12>>
type Case27 = Expect<Equal<MyExclude<null | false, true>, false | null>>
type Case28 = Expect<Equal<MyExclude<'12' | '', Function>, '' | '12'>>
type Case29 = Expect<Equal<MyExclude<[] | number[], never>, number[] | []>>
type Case30 = Expect<Equal<MyExclude<'bus' | 0, 'bus stop'>, 'bus' | 0>>
type Case31 = Expect<Equal<MyExclude<symbol, 12 | Function>, symbol>>
type Case32 = Expect<Equal<MyExclude<12n | '12' | 12, bigint>, '12' | 12>>
type Case33 = Expect<Equal<MyExclude<12n, { length: number }>, 12n>>
type Case34 = Expect<Equal<MyExclude<undefined | Date, false>, Date | undefined>>
type Case35 = Expect<Equal<MyExclude<'12', bigint | '12' | ''>, never>>
type Case36 = Expect<Equal<MyExclude<true | null | boolean, {}>, null>>
type Case37 = Expect<Equal<MyExclude<`bus${string}` | '', string>, never>>
type Case38 = Expect<Equal<MyExclude<boolean | 12 | false, never>, 12 | boolean>>
type Case39 = Expect<Equal<MyExclude<'' | symbol | 'bus stop', ''>, symbol | 'bus stop'>>
type Case40 = Expect<Equal<MyExclude<'bus stop' | '12', '' | '12'>, 'bus stop'>>
type Case41 = Expect<Equal<MyExclude<12n | number[], 12n | number>, number[]>>
type Case42 = Expect<Equal<MyExclude<Date | [] | object, number[]>, object | Date>>
type Case43 = Expect<Equal<MyExclude<true, boolean | null | false>, never>>
type Case44 = Expect<Equal<MyExclude<12n | symbol | 0 | number, {}>, never>>
type Case45 = Expect<Equal<MyExclude<[1, 2] | 'bus', '12' | string>, [1, 2]>>
type Case46 = Expect<Equal<MyExclude<string | undefined, undefined>, string>>
type Case47 = Expect<Equal<MyExclude<number | 0 | 12 | 12n, 0 | 12n>, number>>
type Case48 = Expect<Equal<MyExclude<Date, [] | (() => void) | [1, 2]>, Date>>
type Case49 = Expect<Equal<MyExclude<[1, 2] | 0 | [], symbol | number>, [] | [1, 2]>>
type Case50 = Expect<Equal<MyExclude<number[] | [], readonly number[]>, never>>
type Case51 = Expect<Equal<MyExclude<object | Date | 0, bigint | Date>, 0 | object>>
type Case52 = Expect<Equal<MyExclude<'', `bus${string}` | '12' | 'bus'>, ''>>
type Case53 = Expect<Equal<MyExclude<0 | number | string | '12', never>, string | number>>
type Case54 = Expect<Equal<MyExclude<undefined, (() => void) | boolean>, undefined>>
type Case55 = Expect<Equal<MyExclude<Function | 12n | Date, 12 | symbol>, 12n | Date | Function>>
type Case56 = Expect<Equal<MyExclude<Date | ((stop: string) => number), Date>, (stop: string) => number>>
type Case57 = Expect<Equal<MyExclude<null | boolean | 0, true | number | 12n>, false | null>>
type Case58 = Expect<Equal<MyExclude<{ by: string }, { by?: 'bus' } | bigint>, { by: string }>>
type Case59 = Expect<Equal<MyExclude<Date | { by: string } | Function, object>, never>>
type Case60 = Expect<Equal<MyExclude<undefined | boolean | { by: string }, {}>, undefined>>
type Case61 = Expect<Equal<MyExclude<(() => void) | { length: number }, [1, 2]>, (() => void) | { length: number }>>
type Case62 = Expect<Equal<MyExclude<string | '' | 'bus stop', number[] | 'bus'>, string>>
type Case63 = Expect<Equal<MyExclude<undefined | null | { by?: 'bus' }, unknown>, never>>
type Case64 = Expect<Equal<MyExclude<12n | (() => void), symbol | Function | 12n>, never>>
type Case65 = Expect<Equal<MyExclude<string, 'bus stop' | 'bus' | `bus${string}`>, string>>
type Case66 = Expect<Equal<MyExclude<undefined | 12n | 12 | boolean, null | true>, 12 | 12n | false | undefined>>
type Case67 = Expect<Equal<MyExclude<{ by: string } | '', { by: 'bus' } | string>, { by: string }>>
type Case68 = Expect<Equal<MyExclude<`bus${string}` | '12' | 'bus', '12' | string>, never>>
type Case69 = Expect<Equal<MyExclude<{ by: 'bus'; route: 12 }, { by: 'bus' } | 12>, never>>
type Case70 = Expect<Equal<MyExclude<{ length: number } | [] | true, false | true>, { length: number } | []>>
type Case71 = Expect<Equal<MyExclude<boolean | null, [1, 2] | undefined | number[]>, boolean | null>>
type Case72 = Expect<Equal<MyExclude<boolean | symbol | false | null | true, never>, symbol | boolean | null>>
type Case73 = Expect<Equal<MyExclude<symbol | 12n | bigint, undefined | symbol | 0>, bigint>>
type Case74 = Expect<Equal<MyExclude<'bus', { by: 'bus' | 'tram' } | { by: string }>, 'bus'>>
type Case75 = Expect<Equal<MyExclude<Date | number | 12n | object | Function, never>, number | 12n | object | Date | Function>>
type Case76 = Expect<Equal<MyExclude<'bus' | boolean | string, undefined | '' | null>, string | boolean>>
type Case77 = Expect<Equal<MyExclude<(() => void), ((stop: string) => number) | Date>, () => void>>
type Case78 = Expect<Equal<MyExclude<[] | [1, 2] | { length: number } | number[], []>, number[] | { length: number } | [1, 2]>>
type Case79 = Expect<Equal<MyExclude<false | (() => void) | undefined | true, object>, boolean | undefined>>
type Case80 = Expect<Equal<MyExclude<null | undefined | false | boolean | true, null>, boolean | undefined>>
type Case81 = Expect<Equal<MyExclude<object | 0 | (() => void) | 12n | bigint, unknown>, never>>
type Case82 = Expect<Equal<MyExclude<number | number[] | 0, 0 | 12 | { length: number }>, number>>
type Case83 = Expect<Equal<MyExclude<`bus${string}` | 0 | 12, 'bus stop' | `bus${string}`>, 0 | 12>>
type Case84 = Expect<Equal<MyExclude<symbol | 12n | bigint | number | 12, number | bigint>, symbol>>
type Case85 = Expect<Equal<MyExclude<12n | symbol | [] | 0 | [1, 2], bigint | 12n | [1, 2]>, symbol | 0 | []>>
type Case86 = Expect<Equal<MyExclude<null, { by: 'bus' } | { by: 'bus'; route: 12 } | true>, null>>
type Case87 = Expect<Equal<MyExclude<'12' | `bus${string}` | [], 'bus stop' | [1, 2] | '12'>, [] | `bus${string}`>>
type Case88 = Expect<Equal<MyExclude<(() => void) | false | Function | Date | null, boolean>, Date | Function | (() => void) | null>>
type Case89 = Expect<Equal<MyExclude<12 | bigint | { by: 'bus' | 'tram' } | number, unknown>, never>>
type Case90 = Expect<Equal<MyExclude<'bus' | '12' | '' | string | `bus${string}`, 'bus stop'>, string>>
type Case91 = Expect<Equal<MyExclude<'bus' | '12' | number[] | '', [1, 2] | number[] | 'bus'>, '' | '12'>>
type Case92 = Expect<Equal<MyExclude<[1, 2] | 12n | symbol | bigint, number | 12n | number[]>, bigint | symbol>>
type Case93 = Expect<Equal<MyExclude<bigint | { length: number } | [1, 2], 0 | number[] | []>, bigint | { length: number }>>
type Case94 = Expect<Equal<MyExclude<boolean | false | '' | true, '12' | '' | `bus${string}`>, boolean>>
type Case95 = Expect<Equal<MyExclude<'bus stop' | number[] | '12', 'bus' | number[] | 'bus stop'>, '12'>>
type Case96 = Expect<Equal<MyExclude<[1, 2] | boolean | number[] | readonly number[] | false, {}>, never>>
type Case97 = Expect<Equal<MyExclude<object | bigint, Date | symbol | ((stop: string) => number)>, bigint | object>>
type Case98 = Expect<Equal<MyExclude<{ by: 'bus'; route: 12 } | 12 | { by?: 'bus' } | 0 | 12n, 0>, 12 | 12n | { by: 'bus'; route: 12 } | { by?: 'bus' }>>
type Case99 = Expect<Equal<MyExclude<Function | null | Date | object, object | boolean | Function>, null>>
type Case100 = Expect<Equal<MyExclude<string | 'bus' | '12' | 'bus stop' | { length: number }, '12'>, string | { length: number }>>
type Case101 = Expect<Equal<MyExclude<{ by: string } | { by?: 'bus' }, null | true | { by?: 'bus' }>, { by: string }>>
type Case102 = Expect<Equal<MyExclude<(() => void) | 'bus' | '' | '12', string | (() => void) | Date>, never>>
type Case103 = Expect<Equal<MyExclude<number[] | [1, 2] | [] | { length: number }, readonly number[]>, { length: number }>>
type Case104 = Expect<Equal<MyExclude<{ by: 'bus' } | 0 | 12 | symbol, 12n | { by: string } | bigint>, symbol | 0 | 12>>
type Case105 = Expect<Equal<MyExclude<12 | symbol | Date | 12n, Date | ((stop: string) => number) | 0>, symbol | 12 | 12n>>
type Case106 = Expect<Equal<MyExclude<number | false | bigint | true | boolean, true | false | number>, bigint>>
type Case107 = Expect<Equal<MyExclude<0 | readonly number[] | symbol | { length: number } | 12, symbol>, 0 | 12 | readonly number[] | { length: number }>>
type Case108 = Expect<Equal<MyExclude<'bus' | bigint | '12' | number | 'bus stop', 12n | string | 'bus'>, number | bigint>>
type Case109 = Expect<Equal<MyExclude<(() => void) | '' | Function | string, (() => void) | 'bus' | string>, Function>>
type Case110 = Expect<Equal<MyExclude<[1, 2] | [] | { by: 'bus'; route: 12 }, [1, 2] | [] | { by?: 'bus' }>, never>>
type Case111 = Expect<Equal<MyExclude<readonly number[] | bigint | 0 | 12 | [1, 2], 12 | readonly number[]>, bigint | 0>>
type Case112 = Expect<Equal<MyExclude<12 | { by: string } | symbol | { by?: 'bus' } | number, { by: 'bus' }>, number | symbol | { by: string } | { by?: 'bus' }>>
type Case113 = Expect<Equal<MyExclude<'bus stop' | `bus${string}` | [1, 2] | { length: number } | string, {}>, never>>
type Case114 = Expect<Equal<MyExclude<'' | boolean | `bus${string}` | string | true, undefined | null | 'bus'>, string | boolean>>
type Case115 = Expect<Equal<MyExclude<`bus${string}` | 'bus stop' | false | undefined, 'bus' | true | boolean>, `bus${string}` | undefined>>
type Case116 = Expect<Equal<MyExclude<symbol | number | (() => void) | 0 | bigint, symbol | 12 | (() => void)>, number | bigint>>
type Case117 = Expect<Equal<MyExclude<((stop: string) => number) | (() => void) | `bus${string}`, string | 'bus'>, ((stop: string) => number) | (() => void)>>
type Case118 = Expect<Equal<MyExclude<[1, 2] | [] | 'bus stop' | string | readonly number[], '' | 'bus stop' | []>, string | readonly number[] | [1, 2]>>
type Case119 = Expect<Equal<MyExclude<false | { by: 'bus' } | undefined, { by: 'bus'; route: 12 } | { by?: 'bus' }>, false | undefined>>
type Case120 = Expect<Equal<MyExclude<Function | '12' | `bus${string}` | object | string, 'bus stop' | Date | string>, object | Function>>
type Case121 = Expect<Equal<MyExclude<{ by: 'bus' } | { by: 'bus' | 'tram' } | number[], [] | { by: 'bus' | 'tram' }>, number[]>>
type Case122 = Expect<Equal<MyExclude<{ length: number } | null | [] | true | undefined, readonly number[] | boolean>, { length: number } | null | undefined>>
type Case123 = Expect<Equal<MyExclude<[] | readonly number[] | Function, ((stop: string) => number) | Function | (() => void)>, readonly number[] | []>>
type Case124 = Expect<Equal<MyExclude<boolean | undefined | ((stop: string) => number) | null | true, boolean | false | object>, null | undefined>>
type Case125 = Expect<Equal<MyExclude<'bus stop' | '' | { by: 'bus'; route: 12 } | { by?: 'bus' } | `bus${string}`, string | ''>, { by: 'bus'; route: 12 } | { by?: 'bus' }>>
type Case126 = Expect<Equal<MyExclude<{ by: 'bus' | 'tram' } | null | true | { by: 'bus' }, { by: 'bus' | 'tram' } | boolean | false>, null>>
type Case127 = Expect<Equal<MyExclude<{ by: 'bus' | 'tram' } | `bus${string}`, { by: 'bus'; route: 12 } | '' | { by: 'bus' | 'tram' }>, `bus${string}`>>
type Case128 = Expect<Equal<MyExclude<Date | [1, 2] | { length: number } | number[] | ((stop: string) => number), object | Function | []>, never>>
type Case129 = Expect<Equal<MyExclude<{ by: 'bus'; route: 12 } | { by: 'bus' } | { by?: 'bus' } | { by: 'bus' | 'tram' }, { by: string }>, { by?: 'bus' }>>
type Case130 = Expect<Equal<MyExclude<true | { by: 'bus'; route: 12 } | boolean | { by: 'bus' | 'tram' }, undefined | { by: 'bus' | 'tram' }>, boolean>>
type Case131 = Expect<Equal<MyExclude<{ by: 'bus' } | { by: string } | Date | { by: 'bus'; route: 12 }, Date | (() => void) | { by?: 'bus' }>, { by: string }>>
type Case132 = Expect<Equal<MyExclude<{ by: 'bus'; route: 12 } | { by: 'bus' } | `bus${string}`, { by: 'bus' | 'tram' } | 'bus stop' | string>, never>>
type Case133 = Expect<Equal<MyExclude<true | { by: 'bus' | 'tram' } | false | { by: 'bus'; route: 12 } | { by: string }, { by: 'bus' | 'tram' }>, boolean | { by: string }>>
type Case134 = Expect<Equal<MyExclude<((stop: string) => number) | Function | object | '' | Date, `bus${string}` | ((stop: string) => number) | object>, ''>>
type Case135 = Expect<Equal<MyExclude<{ by: string } | (() => void) | object | Function | ((stop: string) => number), Function | { by: 'bus' } | { by: string }>, object>>
type Case136 = Expect<Equal<MyExclude<{ by?: 'bus' } | [] | { by: 'bus'; route: 12 } | { length: number } | { by: 'bus' }, readonly number[] | { by: 'bus' } | { length: number }>, { by?: 'bus' }>>
