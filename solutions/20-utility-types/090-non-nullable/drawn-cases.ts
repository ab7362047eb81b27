// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c69accecc5b9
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
type Case11 = Expect<Equal<MyNonNullable<'null'>, 'null'>>
type Case12 = Expect<Equal<MyNonNullable<7 | null>, 7>>
type Case13 = Expect<Equal<MyNonNullable<undefined>, never>>
type Case14 = Expect<Equal<MyNonNullable<{} | null>, {}>>
type Case15 = Expect<Equal<MyNonNullable<true | null>, true>>
type Case16 = Expect<Equal<MyNonNullable<(() => void)>, () => void>>
type Case17 = Expect<Equal<MyNonNullable<false | null>, false>>
type Case18 = Expect<Equal<MyNonNullable<string | null>, string>>
type Case19 = Expect<Equal<MyNonNullable<bigint | false>, bigint | false>>
type Case20 = Expect<Equal<MyNonNullable<'Oban' | number>, number | 'Oban'>>
type Case21 = Expect<Equal<MyNonNullable<Promise<string>>, Promise<string>>>
type Case22 = Expect<Equal<MyNonNullable<string | number>, string | number>>
type Case23 = Expect<Equal<MyNonNullable<null | undefined>, never>>
type Case24 = Expect<Equal<MyNonNullable<true | undefined>, true>>
type Case25 = Expect<Equal<MyNonNullable<undefined | null>, never>>
type Case26 = Expect<Equal<MyNonNullable<false | undefined>, false>>
type Case27 = Expect<Equal<MyNonNullable<string | string[]>, string | string[]>>
type Case28 = Expect<Equal<MyNonNullable<object | undefined>, object>>
type Case29 = Expect<Equal<MyNonNullable<(() => void) | true>, true | (() => void)>>
type Case30 = Expect<Equal<MyNonNullable<0 | Promise<string>>, 0 | Promise<string>>>
type Case31 = Expect<Equal<MyNonNullable<boolean | false | 0>, 0 | boolean>>
type Case32 = Expect<Equal<MyNonNullable<readonly [7] | null>, readonly [7]>>
type Case33 = Expect<Equal<MyNonNullable<[] | [string, number]>, [] | [string, number]>>
type Case34 = Expect<Equal<MyNonNullable<{ id: number } | null>, { id: number }>>
type Case35 = Expect<Equal<MyNonNullable<'null' | bigint | null>, bigint | 'null'>>
type Case36 = Expect<Equal<MyNonNullable<0n | string | string[]>, string | 0n | string[]>>
type Case37 = Expect<Equal<MyNonNullable<'' | bigint | undefined>, bigint | ''>>
type Case38 = Expect<Equal<MyNonNullable<'null' | { id: number }>, 'null' | { id: number }>>
type Case39 = Expect<Equal<MyNonNullable<true | null | undefined>, true>>
type Case40 = Expect<Equal<MyNonNullable<true | undefined | null>, true>>
type Case41 = Expect<Equal<MyNonNullable<(() => void) | [] | null>, (() => void) | []>>
type Case42 = Expect<Equal<MyNonNullable<((id: number) => string)>, (id: number) => string>>
type Case43 = Expect<Equal<MyNonNullable<false | null | undefined>, false>>
type Case44 = Expect<Equal<MyNonNullable<Date | (() => void) | null>, Date | (() => void)>>
type Case45 = Expect<Equal<MyNonNullable<object | '' | readonly [7]>, '' | object | readonly [7]>>
type Case46 = Expect<Equal<MyNonNullable<readonly number[] | null[]>, null[] | readonly number[]>>
type Case47 = Expect<Equal<MyNonNullable<string[] | null | undefined>, string[]>>
type Case48 = Expect<Equal<MyNonNullable<{ gust: number | null } | 7>, 7 | { gust: number | null }>>
type Case49 = Expect<Equal<MyNonNullable<'undefined' | 0n | undefined>, 'undefined' | 0n>>
type Case50 = Expect<Equal<MyNonNullable<'day' | 'night' | 'Oban' | []>, 'Oban' | 'day' | 'night' | []>>
type Case51 = Expect<Equal<MyNonNullable<Date | '' | readonly number[]>, '' | Date | readonly number[]>>
type Case52 = Expect<Equal<MyNonNullable<Promise<null> | number | null>, number | Promise<null>>>
type Case53 = Expect<Equal<MyNonNullable<Promise<string> | [] | RegExp>, Promise<string> | RegExp | []>>
type Case54 = Expect<Equal<MyNonNullable<[] | { readonly at?: string }>, { readonly at?: string } | []>>
type Case55 = Expect<Equal<MyNonNullable<false | Date | never[] | null>, false | never[] | Date>>
type Case56 = Expect<Equal<MyNonNullable<number | [] | string | number>, string | number | []>>
type Case57 = Expect<Equal<MyNonNullable<0n | '' | { length: 0 } | null>, '' | 0n | { length: 0 }>>
type Case58 = Expect<Equal<MyNonNullable<Date | 'day' | 'night' | string>, string | Date>>
type Case59 = Expect<Equal<MyNonNullable<null[] | 0n | [null, undefined]>, 0n | null[] | [null, undefined]>>
type Case60 = Expect<Equal<MyNonNullable<Date | 0 | 0n | undefined | null>, 0 | 0n | Date>>
type Case61 = Expect<Equal<MyNonNullable<object | number | 'day' | 'night'>, number | 'day' | 'night' | object>>
type Case62 = Expect<Equal<MyNonNullable<null[] | number | undefined | null>, number | null[]>>
type Case63 = Expect<Equal<MyNonNullable<symbol | (() => undefined) | bigint>, bigint | symbol | (() => undefined)>>
type Case64 = Expect<Equal<MyNonNullable<Promise<null> | true | { length: 0 }>, true | Promise<null> | { length: 0 }>>
type Case65 = Expect<Equal<MyNonNullable<string[] | [string, number] | symbol>, symbol | string[] | [string, number]>>
type Case66 = Expect<Equal<MyNonNullable<{ id: number } | boolean | undefined>, boolean | { id: number }>>
type Case67 = Expect<Equal<MyNonNullable<string | number | never[] | undefined>, string | number | never[]>>
type Case68 = Expect<Equal<MyNonNullable<{ gust: number | null } | [] | object>, object | { gust: number | null } | []>>
type Case69 = Expect<Equal<MyNonNullable<[null, undefined] | { length: number }>, { length: number } | [null, undefined]>>
type Case70 = Expect<Equal<MyNonNullable<false | null[] | '' | null | undefined>, '' | false | null[]>>
type Case71 = Expect<Equal<MyNonNullable<'undefined' | 7 | [] | undefined | null>, 'undefined' | 7 | []>>
type Case72 = Expect<Equal<MyNonNullable<number | RegExp | [] | undefined | null>, number | RegExp | []>>
type Case73 = Expect<Equal<MyNonNullable<{ length: 0 } | Date | undefined | null>, Date | { length: 0 }>>
type Case74 = Expect<Equal<MyNonNullable<'Oban' | false | [string, number] | null>, 'Oban' | false | [string, number]>>
type Case75 = Expect<Equal<MyNonNullable<(() => undefined) | 0 | null | undefined>, 0 | (() => undefined)>>
type Case76 = Expect<Equal<MyNonNullable<string | string[] | RegExp | 'undefined'>, string | string[] | RegExp>>
type Case77 = Expect<Equal<MyNonNullable<{ readonly at?: string } | RegExp | null>, RegExp | { readonly at?: string }>>
type Case78 = Expect<Equal<MyNonNullable<(number | undefined)[] | [] | true | null>, true | (number | undefined)[] | []>>
type Case79 = Expect<Equal<MyNonNullable<string | true | 'Oban' | undefined | null>, string | true>>
type Case80 = Expect<Equal<MyNonNullable<'undefined' | boolean | null[] | undefined>, 'undefined' | boolean | null[]>>
type Case81 = Expect<Equal<MyNonNullable<(number | undefined)[] | string[] | RegExp>, string[] | (number | undefined)[] | RegExp>>
type Case82 = Expect<Equal<MyNonNullable<'null' | 'day' | 'night' | undefined | null>, 'day' | 'night' | 'null'>>
type Case83 = Expect<Equal<MyNonNullable<[] | number | (() => undefined) | undefined>, number | (() => undefined) | []>>
type Case84 = Expect<Equal<MyNonNullable<null[] | { readonly at?: string } | boolean>, boolean | null[] | { readonly at?: string }>>
type Case85 = Expect<Equal<MyNonNullable<{ id: number } | RegExp | readonly number[]>, readonly number[] | RegExp | { id: number }>>
type Case86 = Expect<Equal<MyNonNullable<'day' | 'night' | boolean | null | undefined>, 'day' | 'night' | boolean>>
type Case87 = Expect<Equal<MyNonNullable<Promise<null> | [null, undefined] | undefined>, Promise<null> | [null, undefined]>>
type Case88 = Expect<Equal<MyNonNullable<[string, number] | RegExp | (() => undefined)>, RegExp | (() => undefined) | [string, number]>>
type Case89 = Expect<Equal<MyNonNullable<true | Date | readonly [7] | null | undefined>, true | Date | readonly [7]>>
type Case90 = Expect<Equal<MyNonNullable<symbol | { length: number } | null | undefined>, symbol | { length: number }>>
type Case91 = Expect<Equal<MyNonNullable<((id: number) => string) | number | 0 | undefined>, number | ((id: number) => string)>>
type Case92 = Expect<Equal<MyNonNullable<readonly [7] | RegExp | null[] | undefined | null>, null[] | RegExp | readonly [7]>>
type Case93 = Expect<Equal<MyNonNullable<readonly number[] | 0 | symbol | null | undefined>, symbol | 0 | readonly number[]>>
type Case94 = Expect<Equal<MyNonNullable<'null' | never[] | (() => void) | undefined | null>, 'null' | never[] | (() => void)>>
type Case95 = Expect<Equal<MyNonNullable<Promise<string> | Date | { length: number } | null>, Date | Promise<string> | { length: number }>>
type Case96 = Expect<Equal<MyNonNullable<[] | (number | undefined)[] | { length: 0 } | null>, (number | undefined)[] | { length: 0 } | []>>
type Case97 = Expect<Equal<MyNonNullable<readonly number[] | string | number | (() => void)>, string | number | readonly number[] | (() => void)>>
type Case98 = Expect<Equal<MyNonNullable<symbol | 'day' | 'night' | { gust: number | null }>, symbol | 'day' | 'night' | { gust: number | null }>>
type Case99 = Expect<Equal<MyNonNullable<((id: number) => string) | readonly [7] | [] | null>, ((id: number) => string) | [] | readonly [7]>>
type Case100 = Expect<Equal<MyNonNullable<string[] | false | Promise<null> | null | undefined>, false | string[] | Promise<null>>>
type Case101 = Expect<Equal<MyNonNullable<string | string[] | true | bigint | undefined | null>, string | bigint | true | string[]>>
type Case102 = Expect<Equal<MyNonNullable<true | { length: number } | readonly [7] | undefined>, true | { length: number } | readonly [7]>>
type Case103 = Expect<Equal<MyNonNullable<(() => void) | Map<string, number> | symbol | undefined>, symbol | Map<string, number> | (() => void)>>
type Case104 = Expect<Equal<MyNonNullable<[null, undefined] | [string, number] | null | undefined>, [null, undefined] | [string, number]>>
type Case105 = Expect<Equal<MyNonNullable<bigint | Map<string, number> | readonly number[] | null>, bigint | Map<string, number> | readonly number[]>>
type Case106 = Expect<Equal<MyNonNullable<'null' | ((id: number) => string) | 7 | null | undefined>, 'null' | 7 | ((id: number) => string)>>
type Case107 = Expect<Equal<MyNonNullable<string[] | 'day' | 'night' | Promise<string> | undefined>, 'day' | 'night' | string[] | Promise<string>>>
type Case108 = Expect<Equal<MyNonNullable<[string, number] | '' | string | number | null | undefined>, string | number | [string, number]>>
type Case109 = Expect<Equal<MyNonNullable<readonly [7] | string | number | 'null' | undefined | null>, string | number | readonly [7]>>
type Case110 = Expect<Equal<MyNonNullable<'Oban' | string | string[] | { gust: number | null } | null>, string | string[] | { gust: number | null }>>
type Case111 = Expect<Equal<MyNonNullable<string | number | string | { length: 0 } | null | undefined>, string | number | { length: 0 }>>
type Case112 = Expect<Equal<MyNonNullable<false | { name: string; message: string } | Date | undefined>, false | Date | { name: string; message: string }>>
type Case113 = Expect<Equal<MyNonNullable<readonly [7] | number | readonly number[] | undefined | null>, number | readonly number[] | readonly [7]>>
type Case114 = Expect<Equal<MyNonNullable<(() => void) | 0n | (number | undefined)[] | undefined | null>, 0n | (number | undefined)[] | (() => void)>>
type Case115 = Expect<Equal<MyNonNullable<'null' | (number | undefined)[] | string | string[] | undefined>, string | string[] | (number | undefined)[]>>
type Case116 = Expect<Equal<MyNonNullable<Promise<string> | 'undefined' | (() => void) | null | undefined>, 'undefined' | Promise<string> | (() => void)>>
type Case117 = Expect<Equal<MyNonNullable<string | string[] | boolean | Promise<string> | null | undefined>, string | boolean | string[] | Promise<string>>>
type Case118 = Expect<Equal<MyNonNullable<Map<string, number> | never[] | { name: string; message: string }>, never[] | Map<string, number> | { name: string; message: string }>>
type Case119 = Expect<Equal<MyNonNullable<string | string[] | (() => void) | ((id: number) => string) | null>, string | string[] | (() => void) | ((id: number) => string)>>
type Case120 = Expect<Equal<MyNonNullable<bigint | { length: 0 } | ((id: number) => string) | null | undefined>, bigint | { length: 0 } | ((id: number) => string)>>
type Case121 = Expect<Equal<MyNonNullable<false | ((id: number) => string) | { id: number } | null | undefined>, false | ((id: number) => string) | { id: number }>>
type Case122 = Expect<Equal<MyNonNullable<[string, number] | string | number | { readonly at?: string } | undefined>, string | number | { readonly at?: string } | [string, number]>>
type Case123 = Expect<Equal<MyNonNullable<'undefined' | { name: string; message: string } | string | null | undefined>, string | { name: string; message: string }>>
type Case124 = Expect<Equal<MyNonNullable<'day' | 'night' | { id: number } | { gust: number | null } | undefined | null>, 'day' | 'night' | { id: number } | { gust: number | null }>>
