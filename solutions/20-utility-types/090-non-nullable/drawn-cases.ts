// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 82d2c6532e2b
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNonNullable } from './template'

type Case1 = Expect<Equal<MyNonNullable<0>, 0>>
type Case2 = Expect<Equal<MyNonNullable<7>, 7>>
type Case3 = Expect<Equal<MyNonNullable<''>, ''>>
type Case4 = Expect<Equal<MyNonNullable<0n>, 0n>>
type Case5 = Expect<Equal<MyNonNullable<null>, never>>
type Case6 = Expect<Equal<MyNonNullable<true>, true>>
type Case7 = Expect<Equal<MyNonNullable<false>, false>>
type Case8 = Expect<Equal<MyNonNullable<never>, never>>
type Case9 = Expect<Equal<MyNonNullable<'null'>, 'null'>>
type Case10 = Expect<Equal<MyNonNullable<0n | []>, 0n | []>>
type Case11 = Expect<Equal<MyNonNullable<string[]>, string[]>>
type Case12 = Expect<Equal<MyNonNullable<[] | null>, []>>
type Case13 = Expect<Equal<MyNonNullable<undefined>, never>>
type Case14 = Expect<Equal<MyNonNullable<7 | boolean>, 7 | boolean>>
type Case15 = Expect<Equal<MyNonNullable<true | null>, true>>
type Case16 = Expect<Equal<MyNonNullable<(() => void)>, () => void>>
type Case17 = Expect<Equal<MyNonNullable<false | null>, false>>
type Case18 = Expect<Equal<MyNonNullable<readonly [7]>, readonly [7]>>
type Case19 = Expect<Equal<MyNonNullable<'Oban' | null>, 'Oban'>>
type Case20 = Expect<Equal<MyNonNullable<number | null>, number>>
type Case21 = Expect<Equal<MyNonNullable<string[] | []>, string[] | []>>
type Case22 = Expect<Equal<MyNonNullable<'' | undefined>, ''>>
type Case23 = Expect<Equal<MyNonNullable<0 | 7 | RegExp>, 0 | 7 | RegExp>>
type Case24 = Expect<Equal<MyNonNullable<Promise<string>>, Promise<string>>>
type Case25 = Expect<Equal<MyNonNullable<true | string[]>, true | string[]>>
type Case26 = Expect<Equal<MyNonNullable<[string, number]>, [string, number]>>
type Case27 = Expect<Equal<MyNonNullable<null | undefined>, never>>
type Case28 = Expect<Equal<MyNonNullable<true | undefined>, true>>
type Case29 = Expect<Equal<MyNonNullable<false | undefined>, false>>
type Case30 = Expect<Equal<MyNonNullable<false | Date | null>, false | Date>>
type Case31 = Expect<Equal<MyNonNullable<0n | Promise<string>>, 0n | Promise<string>>>
type Case32 = Expect<Equal<MyNonNullable<0n | undefined | null>, 0n>>
type Case33 = Expect<Equal<MyNonNullable<string | string[] | ''>, string | string[]>>
type Case34 = Expect<Equal<MyNonNullable<Date | null | undefined>, Date>>
type Case35 = Expect<Equal<MyNonNullable<readonly [7] | 0 | null>, 0 | readonly [7]>>
type Case36 = Expect<Equal<MyNonNullable<true | undefined | null>, true>>
type Case37 = Expect<Equal<MyNonNullable<'null' | 0 | 'undefined'>, 'null' | 'undefined' | 0>>
type Case38 = Expect<Equal<MyNonNullable<0n | 7 | string | number>, string | number | 0n>>
type Case39 = Expect<Equal<MyNonNullable<bigint | 'day' | 'night'>, bigint | 'day' | 'night'>>
type Case40 = Expect<Equal<MyNonNullable<boolean | '' | undefined>, '' | boolean>>
type Case41 = Expect<Equal<MyNonNullable<false | undefined | null>, false>>
type Case42 = Expect<Equal<MyNonNullable<string | string[] | null>, string | string[]>>
type Case43 = Expect<Equal<MyNonNullable<{ readonly at?: string }>, { readonly at?: string }>>
type Case44 = Expect<Equal<MyNonNullable<'' | [string, number] | 0>, '' | 0 | [string, number]>>
type Case45 = Expect<Equal<MyNonNullable<Promise<string> | 7 | null>, 7 | Promise<string>>>
type Case46 = Expect<Equal<MyNonNullable<[] | { id: number } | Date>, Date | { id: number } | []>>
type Case47 = Expect<Equal<MyNonNullable<string | string[] | symbol>, string | symbol | string[]>>
type Case48 = Expect<Equal<MyNonNullable<string | RegExp | undefined>, string | RegExp>>
type Case49 = Expect<Equal<MyNonNullable<{ length: number } | string>, string | { length: number }>>
type Case50 = Expect<Equal<MyNonNullable<'Oban' | Date | readonly [7]>, 'Oban' | Date | readonly [7]>>
type Case51 = Expect<Equal<MyNonNullable<((id: number) => string) | 0n>, 0n | ((id: number) => string)>>
type Case52 = Expect<Equal<MyNonNullable<0 | symbol | null | undefined>, symbol | 0>>
type Case53 = Expect<Equal<MyNonNullable<object | 7 | null | undefined>, 7 | object>>
type Case54 = Expect<Equal<MyNonNullable<readonly number[] | undefined>, readonly number[]>>
type Case55 = Expect<Equal<MyNonNullable<[null, undefined] | string | 7>, string | 7 | [null, undefined]>>
type Case56 = Expect<Equal<MyNonNullable<true | boolean | object | null>, boolean | object>>
type Case57 = Expect<Equal<MyNonNullable<{ id: number } | 'null' | Date>, 'null' | Date | { id: number }>>
type Case58 = Expect<Equal<MyNonNullable<'Oban' | 'null' | string | null>, string>>
type Case59 = Expect<Equal<MyNonNullable<((id: number) => string) | null>, (id: number) => string>>
type Case60 = Expect<Equal<MyNonNullable<Date | true | 'null' | undefined>, 'null' | true | Date>>
type Case61 = Expect<Equal<MyNonNullable<[null, undefined] | false | null>, false | [null, undefined]>>
type Case62 = Expect<Equal<MyNonNullable<Date | string[] | string | number>, string | number | string[] | Date>>
type Case63 = Expect<Equal<MyNonNullable<RegExp | string | number | bigint>, string | number | bigint | RegExp>>
type Case64 = Expect<Equal<MyNonNullable<symbol | 'day' | 'night' | object>, symbol | 'day' | 'night' | object>>
type Case65 = Expect<Equal<MyNonNullable<bigint | [] | 0 | undefined | null>, bigint | 0 | []>>
type Case66 = Expect<Equal<MyNonNullable<string | number | 'undefined' | []>, string | number | []>>
type Case67 = Expect<Equal<MyNonNullable<(() => void) | 0 | undefined | null>, 0 | (() => void)>>
type Case68 = Expect<Equal<MyNonNullable<bigint | boolean | undefined | null>, bigint | boolean>>
type Case69 = Expect<Equal<MyNonNullable<'null' | string[] | undefined | null>, 'null' | string[]>>
type Case70 = Expect<Equal<MyNonNullable<(() => undefined) | '' | true | null>, '' | true | (() => undefined)>>
type Case71 = Expect<Equal<MyNonNullable<readonly [7] | [] | null | undefined>, [] | readonly [7]>>
type Case72 = Expect<Equal<MyNonNullable<string[] | RegExp | Date | undefined>, string[] | Date | RegExp>>
type Case73 = Expect<Equal<MyNonNullable<7 | bigint | ((id: number) => string)>, bigint | 7 | ((id: number) => string)>>
type Case74 = Expect<Equal<MyNonNullable<((id: number) => string) | RegExp | ''>, '' | RegExp | ((id: number) => string)>>
type Case75 = Expect<Equal<MyNonNullable<0n | number | [null, undefined] | null>, number | 0n | [null, undefined]>>
type Case76 = Expect<Equal<MyNonNullable<symbol | readonly number[] | 0n | null>, symbol | 0n | readonly number[]>>
type Case77 = Expect<Equal<MyNonNullable<'day' | 'night' | Date | 0n | undefined>, 'day' | 'night' | 0n | Date>>
type Case78 = Expect<Equal<MyNonNullable<'day' | 'night' | readonly [7] | number>, number | 'day' | 'night' | readonly [7]>>
type Case79 = Expect<Equal<MyNonNullable<'null' | [] | string | undefined | null>, string | []>>
type Case80 = Expect<Equal<MyNonNullable<boolean | number | string[] | undefined>, number | boolean | string[]>>
type Case81 = Expect<Equal<MyNonNullable<readonly [7] | (() => void) | undefined>, (() => void) | readonly [7]>>
type Case82 = Expect<Equal<MyNonNullable<symbol | [] | number | null | undefined>, number | symbol | []>>
type Case83 = Expect<Equal<MyNonNullable<0 | { id: number } | Map<string, number>>, 0 | Map<string, number> | { id: number }>>
type Case84 = Expect<Equal<MyNonNullable<Map<string, number> | { length: number }>, Map<string, number> | { length: number }>>
type Case85 = Expect<Equal<MyNonNullable<Promise<string> | 'day' | 'night' | true>, 'day' | 'night' | true | Promise<string>>>
type Case86 = Expect<Equal<MyNonNullable<false | { gust: number | null } | boolean>, boolean | { gust: number | null }>>
type Case87 = Expect<Equal<MyNonNullable<readonly [7] | RegExp | (() => undefined)>, RegExp | (() => undefined) | readonly [7]>>
type Case88 = Expect<Equal<MyNonNullable<string | number | 0 | readonly [7] | null>, string | number | readonly [7]>>
type Case89 = Expect<Equal<MyNonNullable<symbol | { id: number } | string | number>, string | number | symbol | { id: number }>>
type Case90 = Expect<Equal<MyNonNullable<{ id: number } | { readonly at?: string }>, { id: number } | { readonly at?: string }>>
type Case91 = Expect<Equal<MyNonNullable<'' | Map<string, number> | string[] | null>, '' | string[] | Map<string, number>>>
type Case92 = Expect<Equal<MyNonNullable<(() => undefined) | string | number | null>, string | number | (() => undefined)>>
type Case93 = Expect<Equal<MyNonNullable<RegExp | [string, number] | [] | undefined>, RegExp | [] | [string, number]>>
type Case94 = Expect<Equal<MyNonNullable<'Oban' | readonly number[] | Promise<string>>, 'Oban' | Promise<string> | readonly number[]>>
type Case95 = Expect<Equal<MyNonNullable<'undefined' | 0n | object | undefined | null>, 'undefined' | 0n | object>>
type Case96 = Expect<Equal<MyNonNullable<'undefined' | true | [string, number] | null>, 'undefined' | true | [string, number]>>
type Case97 = Expect<Equal<MyNonNullable<number | string | number | readonly number[]>, string | number | readonly number[]>>
type Case98 = Expect<Equal<MyNonNullable<symbol | Promise<string> | [null, undefined]>, symbol | Promise<string> | [null, undefined]>>
type Case99 = Expect<Equal<MyNonNullable<true | { length: number } | null | undefined>, true | { length: number }>>
type Case100 = Expect<Equal<MyNonNullable<string[] | { gust: number | null } | [] | null>, string[] | { gust: number | null } | []>>
type Case101 = Expect<Equal<MyNonNullable<(() => undefined) | object | bigint | undefined>, bigint | object | (() => undefined)>>
type Case102 = Expect<Equal<MyNonNullable<(() => void) | bigint | true | null | undefined>, bigint | true | (() => void)>>
type Case103 = Expect<Equal<MyNonNullable<number | 'Oban' | (() => undefined) | undefined>, number | 'Oban' | (() => undefined)>>
type Case104 = Expect<Equal<MyNonNullable<true | (() => void) | RegExp | undefined | null>, true | RegExp | (() => void)>>
type Case105 = Expect<Equal<MyNonNullable<(() => undefined) | [] | Date | null | undefined>, Date | (() => undefined) | []>>
type Case106 = Expect<Equal<MyNonNullable<7 | [string, number] | 'null' | null | undefined>, 'null' | 7 | [string, number]>>
type Case107 = Expect<Equal<MyNonNullable<[null, undefined] | Date | { id: number } | null>, Date | { id: number } | [null, undefined]>>
type Case108 = Expect<Equal<MyNonNullable<false | [string, number] | '' | undefined | null>, '' | false | [string, number]>>
type Case109 = Expect<Equal<MyNonNullable<string[] | { length: number } | string | string[]>, string | string[] | { length: number }>>
type Case110 = Expect<Equal<MyNonNullable<{ length: number } | [] | [null, undefined] | null>, { length: number } | [] | [null, undefined]>>
type Case111 = Expect<Equal<MyNonNullable<(() => undefined) | (() => void) | [string, number]>, (() => undefined) | (() => void) | [string, number]>>
type Case112 = Expect<Equal<MyNonNullable<(number | undefined)[] | { readonly at?: string } | []>, (number | undefined)[] | { readonly at?: string } | []>>
type Case113 = Expect<Equal<MyNonNullable<string[] | 'Oban' | 'day' | 'night' | null | undefined>, 'Oban' | 'day' | 'night' | string[]>>
type Case114 = Expect<Equal<MyNonNullable<Promise<string> | readonly [7] | { gust: number | null }>, Promise<string> | { gust: number | null } | readonly [7]>>
type Case115 = Expect<Equal<MyNonNullable<string | string[] | [] | (() => void) | undefined | null>, string | string[] | (() => void) | []>>
type Case116 = Expect<Equal<MyNonNullable<'undefined' | { readonly at?: string } | null | undefined>, 'undefined' | { readonly at?: string }>>
type Case117 = Expect<Equal<MyNonNullable<(number | undefined)[] | string | 'undefined' | undefined>, string | (number | undefined)[]>>
type Case118 = Expect<Equal<MyNonNullable<Promise<string> | symbol | 'undefined' | null | undefined>, symbol | 'undefined' | Promise<string>>>
type Case119 = Expect<Equal<MyNonNullable<{ length: number } | '' | { readonly at?: string } | null>, '' | { length: number } | { readonly at?: string }>>
type Case120 = Expect<Equal<MyNonNullable<{ length: number } | string[] | bigint | undefined | null>, bigint | string[] | { length: number }>>
type Case121 = Expect<Equal<MyNonNullable<'day' | 'night' | ((id: number) => string) | symbol | null>, symbol | 'day' | 'night' | ((id: number) => string)>>
type Case122 = Expect<Equal<MyNonNullable<RegExp | (() => void) | (number | undefined)[] | undefined>, (number | undefined)[] | RegExp | (() => void)>>
type Case123 = Expect<Equal<MyNonNullable<{ id: number } | boolean | Map<string, number> | undefined>, boolean | Map<string, number> | { id: number }>>
type Case124 = Expect<Equal<MyNonNullable<'undefined' | string | string[] | 'null' | undefined | null>, string | string[]>>
type Case125 = Expect<Equal<MyNonNullable<[string, number] | { readonly at?: string } | number | undefined>, number | { readonly at?: string } | [string, number]>>
type Case126 = Expect<Equal<MyNonNullable<{ id: number } | ((id: number) => string) | (number | undefined)[]>, (number | undefined)[] | { id: number } | ((id: number) => string)>>
type Case127 = Expect<Equal<MyNonNullable<(() => void) | 'undefined' | Map<string, number> | null | undefined>, 'undefined' | Map<string, number> | (() => void)>>
type Case128 = Expect<Equal<MyNonNullable<readonly [7] | string[] | ((id: number) => string) | undefined | null>, string[] | ((id: number) => string) | readonly [7]>>
type Case129 = Expect<Equal<MyNonNullable<{ length: number } | (() => void) | string | number | null | undefined>, string | number | { length: number } | (() => void)>>
type Case130 = Expect<Equal<MyNonNullable<Map<string, number> | [null, undefined] | [string, number] | undefined | null>, Map<string, number> | [null, undefined] | [string, number]>>
type Case131 = Expect<Equal<MyNonNullable<{ gust: number | null } | { readonly at?: string } | 'Oban' | null | undefined>, 'Oban' | { gust: number | null } | { readonly at?: string }>>
type Case132 = Expect<Equal<MyNonNullable<(number | undefined)[] | (() => undefined) | Promise<string> | null | undefined>, (number | undefined)[] | Promise<string> | (() => undefined)>>
type Case133 = Expect<Equal<MyNonNullable<[null, undefined] | ((id: number) => string) | { id: number } | undefined | null>, ((id: number) => string) | { id: number } | [null, undefined]>>
type Case134 = Expect<Equal<MyNonNullable<((id: number) => string) | [string, number] | readonly number[] | null | undefined>, readonly number[] | ((id: number) => string) | [string, number]>>
