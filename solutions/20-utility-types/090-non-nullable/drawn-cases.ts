// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 708dc9f85eed
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNonNullable } from './template'

type Case1 = Expect<Equal<MyNonNullable<0>, 0>>
type Case2 = Expect<Equal<MyNonNullable<7>, 7>>
type Case3 = Expect<Equal<MyNonNullable<''>, ''>>
type Case4 = Expect<Equal<MyNonNullable<0n>, 0n>>
type Case5 = Expect<Equal<MyNonNullable<[]>, []>>
type Case6 = Expect<Equal<MyNonNullable<Date>, Date>>
type Case7 = Expect<Equal<MyNonNullable<null>, never>>
type Case8 = Expect<Equal<MyNonNullable<true>, true>>
type Case9 = Expect<Equal<MyNonNullable<false>, false>>
type Case10 = Expect<Equal<MyNonNullable<never>, never>>
type Case11 = Expect<Equal<MyNonNullable<symbol>, symbol>>
type Case12 = Expect<Equal<MyNonNullable<string[]>, string[]>>
type Case13 = Expect<Equal<MyNonNullable<undefined>, never>>
type Case14 = Expect<Equal<MyNonNullable<true | null>, true>>
type Case15 = Expect<Equal<MyNonNullable<false | null>, false>>
type Case16 = Expect<Equal<MyNonNullable<readonly [7]>, readonly [7]>>
type Case17 = Expect<Equal<MyNonNullable<'null' | null>, 'null'>>
type Case18 = Expect<Equal<MyNonNullable<object | null>, object>>
type Case19 = Expect<Equal<MyNonNullable<{ length: 0 }>, { length: 0 }>>
type Case20 = Expect<Equal<MyNonNullable<0 | 7 | RegExp>, 0 | 7 | RegExp>>
type Case21 = Expect<Equal<MyNonNullable<{ id: number }>, { id: number }>>
type Case22 = Expect<Equal<MyNonNullable<'day' | 'night'>, 'day' | 'night'>>
type Case23 = Expect<Equal<MyNonNullable<0n | string | 7>, string | 7 | 0n>>
type Case24 = Expect<Equal<MyNonNullable<[string, number]>, [string, number]>>
type Case25 = Expect<Equal<MyNonNullable<null | undefined>, never>>
type Case26 = Expect<Equal<MyNonNullable<true | undefined>, true>>
type Case27 = Expect<Equal<MyNonNullable<undefined | null>, never>>
type Case28 = Expect<Equal<MyNonNullable<false | undefined>, false>>
type Case29 = Expect<Equal<MyNonNullable<'null' | [] | null>, 'null' | []>>
type Case30 = Expect<Equal<MyNonNullable<0n | true | RegExp>, 0n | true | RegExp>>
type Case31 = Expect<Equal<MyNonNullable<Map<string, number>>, Map<string, number>>>
type Case32 = Expect<Equal<MyNonNullable<7 | null | undefined>, 7>>
type Case33 = Expect<Equal<MyNonNullable<Date | Promise<null>>, Date | Promise<null>>>
type Case34 = Expect<Equal<MyNonNullable<false | 0n | boolean>, 0n | boolean>>
type Case35 = Expect<Equal<MyNonNullable<string | string[] | ''>, string | string[]>>
type Case36 = Expect<Equal<MyNonNullable<{ length: number } | 0>, 0 | { length: number }>>
type Case37 = Expect<Equal<MyNonNullable<boolean | RegExp | null>, boolean | RegExp>>
type Case38 = Expect<Equal<MyNonNullable<never[] | string | Date>, string | never[] | Date>>
type Case39 = Expect<Equal<MyNonNullable<true | undefined | null>, true>>
type Case40 = Expect<Equal<MyNonNullable<'null' | Promise<string>>, 'null' | Promise<string>>>
type Case41 = Expect<Equal<MyNonNullable<false | undefined | null>, false>>
type Case42 = Expect<Equal<MyNonNullable<true | readonly number[]>, true | readonly number[]>>
type Case43 = Expect<Equal<MyNonNullable<readonly number[] | string>, string | readonly number[]>>
type Case44 = Expect<Equal<MyNonNullable<{ id: number } | '' | null>, '' | { id: number }>>
type Case45 = Expect<Equal<MyNonNullable<'' | Promise<string> | null>, '' | Promise<string>>>
type Case46 = Expect<Equal<MyNonNullable<{ length: number } | null[]>, null[] | { length: number }>>
type Case47 = Expect<Equal<MyNonNullable<'Oban' | Date | readonly [7]>, 'Oban' | Date | readonly [7]>>
type Case48 = Expect<Equal<MyNonNullable<'null' | 7 | string | number>, string | number>>
type Case49 = Expect<Equal<MyNonNullable<0n | 'undefined' | undefined>, 'undefined' | 0n>>
type Case50 = Expect<Equal<MyNonNullable<{ length: 0 } | false | null>, false | { length: 0 }>>
type Case51 = Expect<Equal<MyNonNullable<0 | symbol | null | undefined>, symbol | 0>>
type Case52 = Expect<Equal<MyNonNullable<0n | string | number | 'Oban'>, string | number | 0n>>
type Case53 = Expect<Equal<MyNonNullable<(() => void) | null | undefined>, () => void>>
type Case54 = Expect<Equal<MyNonNullable<((id: number) => string) | null>, (id: number) => string>>
type Case55 = Expect<Equal<MyNonNullable<'day' | 'night' | 0n | undefined>, 'day' | 'night' | 0n>>
type Case56 = Expect<Equal<MyNonNullable<'null' | number | never[] | null>, number | 'null' | never[]>>
type Case57 = Expect<Equal<MyNonNullable<Date | 0 | 0n | undefined | null>, 0 | 0n | Date>>
type Case58 = Expect<Equal<MyNonNullable<RegExp | string | number | bigint>, string | number | bigint | RegExp>>
type Case59 = Expect<Equal<MyNonNullable<true | symbol | [null, undefined]>, symbol | true | [null, undefined]>>
type Case60 = Expect<Equal<MyNonNullable<bigint | [] | 0 | undefined | null>, bigint | 0 | []>>
type Case61 = Expect<Equal<MyNonNullable<boolean | 'null' | string | number>, string | number | boolean>>
type Case62 = Expect<Equal<MyNonNullable<null[] | [] | { length: 0 } | null>, null[] | { length: 0 } | []>>
type Case63 = Expect<Equal<MyNonNullable<string[] | readonly [7] | 7 | null>, 7 | string[] | readonly [7]>>
type Case64 = Expect<Equal<MyNonNullable<'null' | string[] | undefined | null>, 'null' | string[]>>
type Case65 = Expect<Equal<MyNonNullable<(() => void) | [] | null | undefined>, (() => void) | []>>
type Case66 = Expect<Equal<MyNonNullable<[] | [null, undefined] | Date | null>, Date | [] | [null, undefined]>>
type Case67 = Expect<Equal<MyNonNullable<object | null[] | bigint | undefined>, bigint | object | null[]>>
type Case68 = Expect<Equal<MyNonNullable<7 | bigint | ((id: number) => string)>, bigint | 7 | ((id: number) => string)>>
type Case69 = Expect<Equal<MyNonNullable<readonly [7] | Date | Promise<string>>, Date | Promise<string> | readonly [7]>>
type Case70 = Expect<Equal<MyNonNullable<'Oban' | Promise<null> | string | null>, string | Promise<null>>>
type Case71 = Expect<Equal<MyNonNullable<(() => void) | { id: number } | number>, number | (() => void) | { id: number }>>
type Case72 = Expect<Equal<MyNonNullable<((id: number) => string) | RegExp | ''>, '' | RegExp | ((id: number) => string)>>
type Case73 = Expect<Equal<MyNonNullable<symbol | Promise<string> | 'undefined'>, symbol | 'undefined' | Promise<string>>>
type Case74 = Expect<Equal<MyNonNullable<0n | readonly number[] | '' | undefined>, '' | 0n | readonly number[]>>
type Case75 = Expect<Equal<MyNonNullable<boolean | number | string[] | undefined>, number | boolean | string[]>>
type Case76 = Expect<Equal<MyNonNullable<symbol | [] | number | null | undefined>, number | symbol | []>>
type Case77 = Expect<Equal<MyNonNullable<Promise<string> | 'day' | 'night' | true>, 'day' | 'night' | true | Promise<string>>>
type Case78 = Expect<Equal<MyNonNullable<true | readonly [7] | null[] | undefined>, true | null[] | readonly [7]>>
type Case79 = Expect<Equal<MyNonNullable<[null, undefined] | [] | null | undefined>, [] | [null, undefined]>>
type Case80 = Expect<Equal<MyNonNullable<string | number | 0 | readonly [7] | null>, string | number | readonly [7]>>
type Case81 = Expect<Equal<MyNonNullable<{ gust: number | null } | '' | true | null>, '' | true | { gust: number | null }>>
type Case82 = Expect<Equal<MyNonNullable<{ gust: number | null } | null | undefined>, { gust: number | null }>>
type Case83 = Expect<Equal<MyNonNullable<[] | RegExp | (number | undefined)[] | null>, (number | undefined)[] | RegExp | []>>
type Case84 = Expect<Equal<MyNonNullable<number | string | number | undefined | null>, string | number>>
type Case85 = Expect<Equal<MyNonNullable<(() => undefined) | { id: number } | never[]>, never[] | (() => undefined) | { id: number }>>
type Case86 = Expect<Equal<MyNonNullable<never[] | string[] | { gust: number | null }>, string[] | never[] | { gust: number | null }>>
type Case87 = Expect<Equal<MyNonNullable<string | string[] | { id: number } | [] | null>, string | string[] | { id: number } | []>>
type Case88 = Expect<Equal<MyNonNullable<(() => void) | bigint | true | null | undefined>, bigint | true | (() => void)>>
type Case89 = Expect<Equal<MyNonNullable<Promise<null> | 'Oban' | 'day' | 'night' | null>, 'Oban' | 'day' | 'night' | Promise<null>>>
type Case90 = Expect<Equal<MyNonNullable<Promise<string> | true | string | number | null>, string | number | true | Promise<string>>>
type Case91 = Expect<Equal<MyNonNullable<false | [string, number] | '' | undefined | null>, '' | false | [string, number]>>
type Case92 = Expect<Equal<MyNonNullable<symbol | null[] | { gust: number | null } | null>, symbol | null[] | { gust: number | null }>>
type Case93 = Expect<Equal<MyNonNullable<'day' | 'night' | Date | { readonly at?: string }>, 'day' | 'night' | Date | { readonly at?: string }>>
type Case94 = Expect<Equal<MyNonNullable<7 | [string, number] | never[] | null | undefined>, 7 | never[] | [string, number]>>
type Case95 = Expect<Equal<MyNonNullable<RegExp | never[] | 'undefined' | null | undefined>, 'undefined' | never[] | RegExp>>
type Case96 = Expect<Equal<MyNonNullable<[string, number] | (() => void) | Date | undefined>, Date | (() => void) | [string, number]>>
type Case97 = Expect<Equal<MyNonNullable<readonly number[] | readonly [7] | null | undefined>, readonly number[] | readonly [7]>>
type Case98 = Expect<Equal<MyNonNullable<string[] | Map<string, number> | 'Oban' | undefined>, 'Oban' | string[] | Map<string, number>>>
type Case99 = Expect<Equal<MyNonNullable<string | string[] | (() => undefined) | (() => void)>, string | string[] | (() => undefined) | (() => void)>>
type Case100 = Expect<Equal<MyNonNullable<0n | [string, number] | (() => undefined) | undefined>, 0n | (() => undefined) | [string, number]>>
type Case101 = Expect<Equal<MyNonNullable<readonly [7] | symbol | string | string[] | undefined>, string | symbol | string[] | readonly [7]>>
type Case102 = Expect<Equal<MyNonNullable<{ gust: number | null } | RegExp | (() => void) | null>, RegExp | { gust: number | null } | (() => void)>>
type Case103 = Expect<Equal<MyNonNullable<[string, number] | { readonly at?: string } | undefined>, { readonly at?: string } | [string, number]>>
type Case104 = Expect<Equal<MyNonNullable<false | (() => void) | Promise<null> | null | undefined>, false | Promise<null> | (() => void)>>
type Case105 = Expect<Equal<MyNonNullable<string[] | { readonly at?: string } | string | string[]>, string | string[] | { readonly at?: string }>>
type Case106 = Expect<Equal<MyNonNullable<string | number | Promise<null> | (number | undefined)[]>, string | number | (number | undefined)[] | Promise<null>>>
type Case107 = Expect<Equal<MyNonNullable<'day' | 'night' | ((id: number) => string) | symbol | null>, symbol | 'day' | 'night' | ((id: number) => string)>>
type Case108 = Expect<Equal<MyNonNullable<'Oban' | (number | undefined)[] | boolean | undefined | null>, 'Oban' | boolean | (number | undefined)[]>>
type Case109 = Expect<Equal<MyNonNullable<'null' | { readonly at?: string } | 'Oban' | null | undefined>, 'Oban' | 'null' | { readonly at?: string }>>
type Case110 = Expect<Equal<MyNonNullable<never[] | Map<string, number> | readonly number[] | undefined>, never[] | Map<string, number> | readonly number[]>>
type Case111 = Expect<Equal<MyNonNullable<readonly number[] | { length: 0 } | number | null | undefined>, number | readonly number[] | { length: 0 }>>
type Case112 = Expect<Equal<MyNonNullable<(() => void) | 7 | { readonly at?: string } | null | undefined>, 7 | (() => void) | { readonly at?: string }>>
type Case113 = Expect<Equal<MyNonNullable<Map<string, number> | { readonly at?: string } | number | null>, number | Map<string, number> | { readonly at?: string }>>
type Case114 = Expect<Equal<MyNonNullable<((id: number) => string) | (() => undefined) | undefined | null>, ((id: number) => string) | (() => undefined)>>
type Case115 = Expect<Equal<MyNonNullable<(number | undefined)[] | { name: string; message: string } | []>, (number | undefined)[] | { name: string; message: string } | []>>
type Case116 = Expect<Equal<MyNonNullable<{ length: 0 } | Date | { name: string; message: string } | null>, Date | { length: 0 } | { name: string; message: string }>>
type Case117 = Expect<Equal<MyNonNullable<(number | undefined)[] | 0n | Promise<string> | null | undefined>, 0n | (number | undefined)[] | Promise<string>>>
type Case118 = Expect<Equal<MyNonNullable<0n | ((id: number) => string) | { id: number } | undefined | null>, 0n | ((id: number) => string) | { id: number }>>
type Case119 = Expect<Equal<MyNonNullable<string | string[] | string[] | 'day' | 'night' | null | undefined>, string | string[]>>
type Case120 = Expect<Equal<MyNonNullable<readonly [7] | string[] | ((id: number) => string) | undefined | null>, string[] | ((id: number) => string) | readonly [7]>>
type Case121 = Expect<Equal<MyNonNullable<true | { length: number } | { readonly at?: string } | null | undefined>, true | { length: number } | { readonly at?: string }>>
type Case122 = Expect<Equal<MyNonNullable<{ name: string; message: string } | string[] | bigint | undefined | null>, bigint | string[] | { name: string; message: string }>>
type Case123 = Expect<Equal<MyNonNullable<string | number | readonly number[] | Map<string, number> | undefined | null>, string | number | Map<string, number> | readonly number[]>>
type Case124 = Expect<Equal<MyNonNullable<string | { readonly at?: string } | (number | undefined)[] | null | undefined>, string | (number | undefined)[] | { readonly at?: string }>>
type Case125 = Expect<Equal<MyNonNullable<((id: number) => string) | [string, number] | readonly number[] | null | undefined>, readonly number[] | ((id: number) => string) | [string, number]>>
