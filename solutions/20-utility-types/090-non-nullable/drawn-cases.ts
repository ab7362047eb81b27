// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b65dfb66b558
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
type Case15 = Expect<Equal<MyNonNullable<0n | RegExp>, 0n | RegExp>>
type Case16 = Expect<Equal<MyNonNullable<true | null>, true>>
type Case17 = Expect<Equal<MyNonNullable<(() => void)>, () => void>>
type Case18 = Expect<Equal<MyNonNullable<false | null>, false>>
type Case19 = Expect<Equal<MyNonNullable<symbol | null>, symbol>>
type Case20 = Expect<Equal<MyNonNullable<true | 'Oban'>, 'Oban' | true>>
type Case21 = Expect<Equal<MyNonNullable<bigint | false>, bigint | false>>
type Case22 = Expect<Equal<MyNonNullable<'Oban' | number>, number | 'Oban'>>
type Case23 = Expect<Equal<MyNonNullable<Promise<string>>, Promise<string>>>
type Case24 = Expect<Equal<MyNonNullable<string | number>, string | number>>
type Case25 = Expect<Equal<MyNonNullable<(new () => Date)>, new () => Date>>
type Case26 = Expect<Equal<MyNonNullable<null | undefined>, never>>
type Case27 = Expect<Equal<MyNonNullable<symbol | boolean>, symbol | boolean>>
type Case28 = Expect<Equal<MyNonNullable<true | undefined>, true>>
type Case29 = Expect<Equal<MyNonNullable<undefined | null>, never>>
type Case30 = Expect<Equal<MyNonNullable<7 | 'null' | null>, 'null' | 7>>
type Case31 = Expect<Equal<MyNonNullable<RegExp | 0 | null>, 0 | RegExp>>
type Case32 = Expect<Equal<MyNonNullable<false | undefined>, false>>
type Case33 = Expect<Equal<MyNonNullable<string | string[]>, string | string[]>>
type Case34 = Expect<Equal<MyNonNullable<null[] | true | 0n>, 0n | true | null[]>>
type Case35 = Expect<Equal<MyNonNullable<object | undefined>, object>>
type Case36 = Expect<Equal<MyNonNullable<boolean | false | 0>, 0 | boolean>>
type Case37 = Expect<Equal<MyNonNullable<readonly [7] | null>, readonly [7]>>
type Case38 = Expect<Equal<MyNonNullable<bigint | null[] | []>, bigint | null[] | []>>
type Case39 = Expect<Equal<MyNonNullable<string[] | undefined>, string[]>>
type Case40 = Expect<Equal<MyNonNullable<[] | [string, number]>, [] | [string, number]>>
type Case41 = Expect<Equal<MyNonNullable<0n | string | string[]>, string | 0n | string[]>>
type Case42 = Expect<Equal<MyNonNullable<[] | Date | 'undefined'>, 'undefined' | Date | []>>
type Case43 = Expect<Equal<MyNonNullable<never[] | string | null>, string | never[]>>
type Case44 = Expect<Equal<MyNonNullable<true | Date | undefined>, true | Date>>
type Case45 = Expect<Equal<MyNonNullable<true | null | undefined>, true>>
type Case46 = Expect<Equal<MyNonNullable<true | undefined | null>, true>>
type Case47 = Expect<Equal<MyNonNullable<'day' | 'night' | null[]>, 'day' | 'night' | null[]>>
type Case48 = Expect<Equal<MyNonNullable<((id: number) => string)>, (id: number) => string>>
type Case49 = Expect<Equal<MyNonNullable<[null, undefined] | null>, [null, undefined]>>
type Case50 = Expect<Equal<MyNonNullable<false | null | undefined>, false>>
type Case51 = Expect<Equal<MyNonNullable<0n | (number | undefined)[]>, 0n | (number | undefined)[]>>
type Case52 = Expect<Equal<MyNonNullable<7 | true | null | undefined>, 7 | true>>
type Case53 = Expect<Equal<MyNonNullable<readonly number[] | never[]>, never[] | readonly number[]>>
type Case54 = Expect<Equal<MyNonNullable<'undefined' | 0n | undefined>, 'undefined' | 0n>>
type Case55 = Expect<Equal<MyNonNullable<false | Date | null[] | null>, false | null[] | Date>>
type Case56 = Expect<Equal<MyNonNullable<'day' | 'night' | 'Oban' | []>, 'Oban' | 'day' | 'night' | []>>
type Case57 = Expect<Equal<MyNonNullable<Date | '' | readonly number[]>, '' | Date | readonly number[]>>
type Case58 = Expect<Equal<MyNonNullable<{ id: number } | { length: 0 }>, { id: number } | { length: 0 }>>
type Case59 = Expect<Equal<MyNonNullable<0n | boolean | null | undefined>, 0n | boolean>>
type Case60 = Expect<Equal<MyNonNullable<Date | 'day' | 'night' | string>, string | Date>>
type Case61 = Expect<Equal<MyNonNullable<(new () => Date) | { id: number }>, (new () => Date) | { id: number }>>
type Case62 = Expect<Equal<MyNonNullable<object | number | 'day' | 'night'>, number | 'day' | 'night' | object>>
type Case63 = Expect<Equal<MyNonNullable<object | 7 | [] | undefined | null>, 7 | object | []>>
type Case64 = Expect<Equal<MyNonNullable<symbol | (() => undefined) | bigint>, bigint | symbol | (() => undefined)>>
type Case65 = Expect<Equal<MyNonNullable<{ id: number } | boolean | undefined>, boolean | { id: number }>>
type Case66 = Expect<Equal<MyNonNullable<(() => undefined) | '' | readonly [7]>, '' | (() => undefined) | readonly [7]>>
type Case67 = Expect<Equal<MyNonNullable<0 | ((id: number) => string) | symbol>, symbol | 0 | ((id: number) => string)>>
type Case68 = Expect<Equal<MyNonNullable<(() => undefined) | (() => void) | null>, (() => undefined) | (() => void)>>
type Case69 = Expect<Equal<MyNonNullable<number | RegExp | [] | undefined | null>, number | RegExp | []>>
type Case70 = Expect<Equal<MyNonNullable<string | number | [null, undefined] | 0>, string | number | [null, undefined]>>
type Case71 = Expect<Equal<MyNonNullable<string | number | number | readonly [7]>, string | number | readonly [7]>>
type Case72 = Expect<Equal<MyNonNullable<'Oban' | false | [string, number] | null>, 'Oban' | false | [string, number]>>
type Case73 = Expect<Equal<MyNonNullable<(() => void) | RegExp | undefined | null>, RegExp | (() => void)>>
type Case74 = Expect<Equal<MyNonNullable<never[] | [] | number | undefined | null>, number | never[] | []>>
type Case75 = Expect<Equal<MyNonNullable<(number | undefined)[] | [] | true | null>, true | (number | undefined)[] | []>>
type Case76 = Expect<Equal<MyNonNullable<number | (() => void) | bigint | undefined>, number | bigint | (() => void)>>
type Case77 = Expect<Equal<MyNonNullable<string | string[] | 'null' | 0 | undefined>, string | 0 | string[]>>
type Case78 = Expect<Equal<MyNonNullable<string[] | readonly [7] | null | undefined>, string[] | readonly [7]>>
type Case79 = Expect<Equal<MyNonNullable<0n | [null, undefined] | { length: number }>, 0n | { length: number } | [null, undefined]>>
type Case80 = Expect<Equal<MyNonNullable<bigint | { length: number } | Promise<null>>, bigint | Promise<null> | { length: number }>>
type Case81 = Expect<Equal<MyNonNullable<{ id: number } | RegExp | readonly number[]>, readonly number[] | RegExp | { id: number }>>
type Case82 = Expect<Equal<MyNonNullable<{ readonly at?: string } | null | undefined>, { readonly at?: string }>>
type Case83 = Expect<Equal<MyNonNullable<Promise<null> | { readonly at?: string } | 7>, 7 | Promise<null> | { readonly at?: string }>>
type Case84 = Expect<Equal<MyNonNullable<bigint | readonly number[] | string | number>, string | number | bigint | readonly number[]>>
type Case85 = Expect<Equal<MyNonNullable<'' | (new () => Date) | 0n | undefined | null>, '' | 0n | (new () => Date)>>
type Case86 = Expect<Equal<MyNonNullable<never[] | '' | { gust: number | null } | null>, '' | never[] | { gust: number | null }>>
type Case87 = Expect<Equal<MyNonNullable<0n | never[] | (() => void) | undefined | null>, 0n | never[] | (() => void)>>
type Case88 = Expect<Equal<MyNonNullable<Date | (() => void) | false | undefined | null>, false | Date | (() => void)>>
type Case89 = Expect<Equal<MyNonNullable<never[] | { length: 0 } | 0 | null | undefined>, 0 | never[] | { length: 0 }>>
type Case90 = Expect<Equal<MyNonNullable<symbol | { length: number } | null | undefined>, symbol | { length: number }>>
type Case91 = Expect<Equal<MyNonNullable<Date | { name: string; message: string } | null>, Date | { name: string; message: string }>>
type Case92 = Expect<Equal<MyNonNullable<Map<string, number> | 'Oban' | null | undefined>, 'Oban' | Map<string, number>>>
type Case93 = Expect<Equal<MyNonNullable<Promise<null> | ((id: number) => string) | null>, Promise<null> | ((id: number) => string)>>
type Case94 = Expect<Equal<MyNonNullable<'undefined' | 'day' | 'night' | undefined | null>, 'day' | 'night' | 'undefined'>>
type Case95 = Expect<Equal<MyNonNullable<(new () => Date) | boolean | never[] | undefined>, boolean | never[] | (new () => Date)>>
type Case96 = Expect<Equal<MyNonNullable<{ length: number } | string[] | null | undefined>, string[] | { length: number }>>
type Case97 = Expect<Equal<MyNonNullable<readonly number[] | 0 | symbol | null | undefined>, symbol | 0 | readonly number[]>>
type Case98 = Expect<Equal<MyNonNullable<'day' | 'night' | [string, number] | boolean | null>, 'day' | 'night' | boolean | [string, number]>>
type Case99 = Expect<Equal<MyNonNullable<((id: number) => string) | readonly [7] | [] | null>, ((id: number) => string) | [] | readonly [7]>>
type Case100 = Expect<Equal<MyNonNullable<string | string[] | true | bigint | undefined | null>, string | bigint | true | string[]>>
type Case101 = Expect<Equal<MyNonNullable<true | { length: number } | readonly [7] | undefined>, true | { length: number } | readonly [7]>>
type Case102 = Expect<Equal<MyNonNullable<(() => void) | null[] | (number | undefined)[] | null>, null[] | (number | undefined)[] | (() => void)>>
type Case103 = Expect<Equal<MyNonNullable<string | 'null' | [string, number] | undefined | null>, string | [string, number]>>
type Case104 = Expect<Equal<MyNonNullable<'Oban' | null[] | [null, undefined] | null | undefined>, 'Oban' | null[] | [null, undefined]>>
type Case105 = Expect<Equal<MyNonNullable<[] | (number | undefined)[] | (() => undefined) | null>, (number | undefined)[] | (() => undefined) | []>>
type Case106 = Expect<Equal<MyNonNullable<{ name: string; message: string } | 'undefined' | true>, 'undefined' | true | { name: string; message: string }>>
type Case107 = Expect<Equal<MyNonNullable<number | { gust: number | null } | 7 | null | undefined>, number | { gust: number | null }>>
type Case108 = Expect<Equal<MyNonNullable<readonly [7] | RegExp | Promise<null> | undefined | null>, Promise<null> | RegExp | readonly [7]>>
type Case109 = Expect<Equal<MyNonNullable<string[] | 'day' | 'night' | Promise<string> | undefined>, 'day' | 'night' | string[] | Promise<string>>>
type Case110 = Expect<Equal<MyNonNullable<[] | { length: 0 } | string | string[] | undefined | null>, string | string[] | { length: 0 } | []>>
type Case111 = Expect<Equal<MyNonNullable<{ readonly at?: string } | 'day' | 'night' | (() => void)>, 'day' | 'night' | { readonly at?: string } | (() => void)>>
type Case112 = Expect<Equal<MyNonNullable<[string, number] | '' | string | number | null | undefined>, string | number | [string, number]>>
type Case113 = Expect<Equal<MyNonNullable<Promise<null> | symbol | Promise<string> | null | undefined>, symbol | Promise<null> | Promise<string>>>
type Case114 = Expect<Equal<MyNonNullable<readonly [7] | number | readonly number[] | undefined | null>, number | readonly number[] | readonly [7]>>
type Case115 = Expect<Equal<MyNonNullable<string[] | false | { gust: number | null } | null | undefined>, false | string[] | { gust: number | null }>>
type Case116 = Expect<Equal<MyNonNullable<(() => void) | 'null' | Map<string, number> | null | undefined>, 'null' | Map<string, number> | (() => void)>>
type Case117 = Expect<Equal<MyNonNullable<Map<string, number> | { readonly at?: string } | number | null>, number | Map<string, number> | { readonly at?: string }>>
type Case118 = Expect<Equal<MyNonNullable<'undefined' | (number | undefined)[] | string | string[] | undefined>, string | string[] | (number | undefined)[]>>
type Case119 = Expect<Equal<MyNonNullable<[string, number] | (number | undefined)[] | { readonly at?: string }>, (number | undefined)[] | { readonly at?: string } | [string, number]>>
type Case120 = Expect<Equal<MyNonNullable<'Oban' | { id: number } | ((id: number) => string) | null | undefined>, 'Oban' | { id: number } | ((id: number) => string)>>
type Case121 = Expect<Equal<MyNonNullable<(() => undefined) | Map<string, number> | string | number | undefined>, string | number | Map<string, number> | (() => undefined)>>
type Case122 = Expect<Equal<MyNonNullable<{ gust: number | null } | (number | undefined)[] | Map<string, number>>, (number | undefined)[] | Map<string, number> | { gust: number | null }>>
type Case123 = Expect<Equal<MyNonNullable<((id: number) => string) | 'day' | 'night' | readonly number[] | undefined>, 'day' | 'night' | readonly number[] | ((id: number) => string)>>
type Case124 = Expect<Equal<MyNonNullable<(() => undefined) | { name: string; message: string } | string | null | undefined>, string | (() => undefined) | { name: string; message: string }>>
