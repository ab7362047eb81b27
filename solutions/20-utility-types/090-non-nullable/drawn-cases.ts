// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d8f739fe6747
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNonNullable } from './template'

type Case1 = Expect<Equal<MyNonNullable<0>, 0>>
type Case2 = Expect<Equal<MyNonNullable<7>, 7>>
type Case3 = Expect<Equal<MyNonNullable<''>, ''>>
type Case4 = Expect<Equal<MyNonNullable<0n>, 0n>>
type Case5 = Expect<Equal<MyNonNullable<[]>, []>>
type Case6 = Expect<Equal<MyNonNullable<null>, never>>
type Case7 = Expect<Equal<MyNonNullable<true>, true>>
type Case8 = Expect<Equal<MyNonNullable<false>, false>>
type Case9 = Expect<Equal<MyNonNullable<never>, never>>
type Case10 = Expect<Equal<MyNonNullable<'null'>, 'null'>>
type Case11 = Expect<Equal<MyNonNullable<symbol>, symbol>>
type Case12 = Expect<Equal<MyNonNullable<undefined>, never>>
type Case13 = Expect<Equal<MyNonNullable<Date | null>, Date>>
type Case14 = Expect<Equal<MyNonNullable<true | null>, true>>
type Case15 = Expect<Equal<MyNonNullable<false | null>, false>>
type Case16 = Expect<Equal<MyNonNullable<'Oban' | null>, 'Oban'>>
type Case17 = Expect<Equal<MyNonNullable<0 | 7 | RegExp>, 0 | 7 | RegExp>>
type Case18 = Expect<Equal<MyNonNullable<{ id: number }>, { id: number }>>
type Case19 = Expect<Equal<MyNonNullable<true | string[]>, true | string[]>>
type Case20 = Expect<Equal<MyNonNullable<null | undefined>, never>>
type Case21 = Expect<Equal<MyNonNullable<true | undefined>, true>>
type Case22 = Expect<Equal<MyNonNullable<undefined | null>, never>>
type Case23 = Expect<Equal<MyNonNullable<[null, undefined]>, [null, undefined]>>
type Case24 = Expect<Equal<MyNonNullable<false | undefined>, false>>
type Case25 = Expect<Equal<MyNonNullable<(() => void) | null>, () => void>>
type Case26 = Expect<Equal<MyNonNullable<7 | string[] | null>, 7 | string[]>>
type Case27 = Expect<Equal<MyNonNullable<Date | readonly [7]>, Date | readonly [7]>>
type Case28 = Expect<Equal<MyNonNullable<false | Date | null>, false | Date>>
type Case29 = Expect<Equal<MyNonNullable<object | string | Date>, string | object | Date>>
type Case30 = Expect<Equal<MyNonNullable<string | string[] | ''>, string | string[]>>
type Case31 = Expect<Equal<MyNonNullable<symbol | bigint | null>, bigint | symbol>>
type Case32 = Expect<Equal<MyNonNullable<{ length: number } | 0>, 0 | { length: number }>>
type Case33 = Expect<Equal<MyNonNullable<true | undefined | null>, true>>
type Case34 = Expect<Equal<MyNonNullable<'null' | 0 | 'undefined'>, 'null' | 'undefined' | 0>>
type Case35 = Expect<Equal<MyNonNullable<((id: number) => string)>, (id: number) => string>>
type Case36 = Expect<Equal<MyNonNullable<0n | 7 | string | number>, string | number | 0n>>
type Case37 = Expect<Equal<MyNonNullable<false | undefined | null>, false>>
type Case38 = Expect<Equal<MyNonNullable<string | string[] | null>, string | string[]>>
type Case39 = Expect<Equal<MyNonNullable<'Oban' | [] | 'undefined'>, 'Oban' | 'undefined' | []>>
type Case40 = Expect<Equal<MyNonNullable<readonly number[] | string>, string | readonly number[]>>
type Case41 = Expect<Equal<MyNonNullable<{ id: number } | '' | null>, '' | { id: number }>>
type Case42 = Expect<Equal<MyNonNullable<'' | Promise<string> | null>, '' | Promise<string>>>
type Case43 = Expect<Equal<MyNonNullable<'null' | RegExp | undefined>, 'null' | RegExp>>
type Case44 = Expect<Equal<MyNonNullable<string[] | undefined | null>, string[]>>
type Case45 = Expect<Equal<MyNonNullable<(() => undefined) | string[]>, string[] | (() => undefined)>>
type Case46 = Expect<Equal<MyNonNullable<0 | symbol | null | undefined>, symbol | 0>>
type Case47 = Expect<Equal<MyNonNullable<object | 0 | undefined | null>, 0 | object>>
type Case48 = Expect<Equal<MyNonNullable<string | string[] | 0n | true>, string | 0n | true | string[]>>
type Case49 = Expect<Equal<MyNonNullable<symbol | 7 | null | undefined>, symbol | 7>>
type Case50 = Expect<Equal<MyNonNullable<[null, undefined] | string | 7>, string | 7 | [null, undefined]>>
type Case51 = Expect<Equal<MyNonNullable<true | boolean | object | null>, boolean | object>>
type Case52 = Expect<Equal<MyNonNullable<'Oban' | 'null' | string | null>, string>>
type Case53 = Expect<Equal<MyNonNullable<readonly [7] | null | undefined>, readonly [7]>>
type Case54 = Expect<Equal<MyNonNullable<Date | true | 'null' | undefined>, 'null' | true | Date>>
type Case55 = Expect<Equal<MyNonNullable<symbol | { id: number } | object>, symbol | object | { id: number }>>
type Case56 = Expect<Equal<MyNonNullable<Date | string[] | string | number>, string | number | string[] | Date>>
type Case57 = Expect<Equal<MyNonNullable<RegExp | string | number | bigint>, string | number | bigint | RegExp>>
type Case58 = Expect<Equal<MyNonNullable<bigint | boolean | 0n | undefined>, bigint | boolean>>
type Case59 = Expect<Equal<MyNonNullable<bigint | [] | 0 | undefined | null>, bigint | 0 | []>>
type Case60 = Expect<Equal<MyNonNullable<number | 'Oban' | undefined | null>, number | 'Oban'>>
type Case61 = Expect<Equal<MyNonNullable<string[] | readonly [7] | 7 | null>, 7 | string[] | readonly [7]>>
type Case62 = Expect<Equal<MyNonNullable<Map<string, number> | 0 | undefined>, 0 | Map<string, number>>>
type Case63 = Expect<Equal<MyNonNullable<(() => void) | [] | null | undefined>, (() => void) | []>>
type Case64 = Expect<Equal<MyNonNullable<readonly [7] | [] | null | undefined>, [] | readonly [7]>>
type Case65 = Expect<Equal<MyNonNullable<true | readonly [7] | 0n | undefined>, 0n | true | readonly [7]>>
type Case66 = Expect<Equal<MyNonNullable<7 | bigint | ((id: number) => string)>, bigint | 7 | ((id: number) => string)>>
type Case67 = Expect<Equal<MyNonNullable<((id: number) => string) | RegExp | ''>, '' | RegExp | ((id: number) => string)>>
type Case68 = Expect<Equal<MyNonNullable<0 | Promise<string> | [string, number]>, 0 | Promise<string> | [string, number]>>
type Case69 = Expect<Equal<MyNonNullable<0n | number | [null, undefined] | null>, number | 0n | [null, undefined]>>
type Case70 = Expect<Equal<MyNonNullable<symbol | readonly number[] | 0n | null>, symbol | 0n | readonly number[]>>
type Case71 = Expect<Equal<MyNonNullable<'day' | 'night' | readonly [7] | number>, number | 'day' | 'night' | readonly [7]>>
type Case72 = Expect<Equal<MyNonNullable<'null' | [] | string | undefined | null>, string | []>>
type Case73 = Expect<Equal<MyNonNullable<symbol | [] | number | null | undefined>, number | symbol | []>>
type Case74 = Expect<Equal<MyNonNullable<(number | undefined)[] | 'day' | 'night'>, 'day' | 'night' | (number | undefined)[]>>
type Case75 = Expect<Equal<MyNonNullable<false | { gust: number | null } | boolean>, boolean | { gust: number | null }>>
type Case76 = Expect<Equal<MyNonNullable<string | number | 0 | readonly [7] | null>, string | number | readonly [7]>>
type Case77 = Expect<Equal<MyNonNullable<0n | readonly [7] | Date | undefined | null>, 0n | Date | readonly [7]>>
type Case78 = Expect<Equal<MyNonNullable<Promise<string> | 'undefined' | true | null>, 'undefined' | true | Promise<string>>>
type Case79 = Expect<Equal<MyNonNullable<[] | RegExp | (number | undefined)[] | null>, (number | undefined)[] | RegExp | []>>
type Case80 = Expect<Equal<MyNonNullable<string | number | 'null' | undefined | null>, string | number>>
type Case81 = Expect<Equal<MyNonNullable<'Oban' | readonly number[] | Promise<string>>, 'Oban' | Promise<string> | readonly number[]>>
type Case82 = Expect<Equal<MyNonNullable<'undefined' | 0n | object | undefined | null>, 'undefined' | 0n | object>>
type Case83 = Expect<Equal<MyNonNullable<(() => undefined) | string | number | 'Oban'>, string | number | (() => undefined)>>
type Case84 = Expect<Equal<MyNonNullable<number | string | number | readonly number[]>, string | number | readonly number[]>>
type Case85 = Expect<Equal<MyNonNullable<'undefined' | ((id: number) => string) | null>, 'undefined' | ((id: number) => string)>>
type Case86 = Expect<Equal<MyNonNullable<{ readonly at?: string } | 'null' | undefined>, 'null' | { readonly at?: string }>>
type Case87 = Expect<Equal<MyNonNullable<string | string[] | { id: number } | [] | null>, string | string[] | { id: number } | []>>
type Case88 = Expect<Equal<MyNonNullable<(() => void) | bigint | true | null | undefined>, bigint | true | (() => void)>>
type Case89 = Expect<Equal<MyNonNullable<Promise<string> | true | string | number | null>, string | number | true | Promise<string>>>
type Case90 = Expect<Equal<MyNonNullable<true | (() => void) | RegExp | undefined | null>, true | RegExp | (() => void)>>
type Case91 = Expect<Equal<MyNonNullable<{ gust: number | null } | 0n | undefined | null>, 0n | { gust: number | null }>>
type Case92 = Expect<Equal<MyNonNullable<{ gust: number | null } | RegExp | (() => void)>, RegExp | { gust: number | null } | (() => void)>>
type Case93 = Expect<Equal<MyNonNullable<false | [string, number] | '' | undefined | null>, '' | false | [string, number]>>
type Case94 = Expect<Equal<MyNonNullable<'day' | 'night' | Date | { readonly at?: string }>, 'day' | 'night' | Date | { readonly at?: string }>>
type Case95 = Expect<Equal<MyNonNullable<(number | undefined)[] | [string, number] | number>, number | (number | undefined)[] | [string, number]>>
type Case96 = Expect<Equal<MyNonNullable<[null, undefined] | 'Oban' | 'day' | 'night' | null>, 'Oban' | 'day' | 'night' | [null, undefined]>>
type Case97 = Expect<Equal<MyNonNullable<[string, number] | (() => undefined) | false | null>, false | (() => undefined) | [string, number]>>
type Case98 = Expect<Equal<MyNonNullable<(() => void) | { length: number } | undefined | null>, (() => void) | { length: number }>>
type Case99 = Expect<Equal<MyNonNullable<string | { length: number } | (() => undefined) | null>, string | { length: number } | (() => undefined)>>
type Case100 = Expect<Equal<MyNonNullable<[string, number] | { readonly at?: string } | undefined>, { readonly at?: string } | [string, number]>>
type Case101 = Expect<Equal<MyNonNullable<string[] | { readonly at?: string } | string | string[]>, string | string[] | { readonly at?: string }>>
type Case102 = Expect<Equal<MyNonNullable<{ name: string; message: string } | Map<string, number>>, Map<string, number> | { name: string; message: string }>>
type Case103 = Expect<Equal<MyNonNullable<(number | undefined)[] | string | 'undefined' | undefined>, string | (number | undefined)[]>>
type Case104 = Expect<Equal<MyNonNullable<Promise<string> | symbol | 'undefined' | null | undefined>, symbol | 'undefined' | Promise<string>>>
type Case105 = Expect<Equal<MyNonNullable<'day' | 'night' | ((id: number) => string) | symbol | null>, symbol | 'day' | 'night' | ((id: number) => string)>>
type Case106 = Expect<Equal<MyNonNullable<number | string[] | Map<string, number> | null | undefined>, number | string[] | Map<string, number>>>
type Case107 = Expect<Equal<MyNonNullable<{ id: number } | boolean | Map<string, number> | undefined>, boolean | Map<string, number> | { id: number }>>
type Case108 = Expect<Equal<MyNonNullable<{ gust: number | null } | readonly number[] | '' | undefined>, '' | readonly number[] | { gust: number | null }>>
type Case109 = Expect<Equal<MyNonNullable<(() => void) | string | string[] | boolean | null | undefined>, string | boolean | string[] | (() => void)>>
type Case110 = Expect<Equal<MyNonNullable<0n | Map<string, number> | 'day' | 'night' | undefined | null>, 'day' | 'night' | 0n | Map<string, number>>>
type Case111 = Expect<Equal<MyNonNullable<(() => void) | 7 | { readonly at?: string } | null | undefined>, 7 | (() => void) | { readonly at?: string }>>
type Case112 = Expect<Equal<MyNonNullable<Map<string, number> | { readonly at?: string } | number | null>, number | Map<string, number> | { readonly at?: string }>>
type Case113 = Expect<Equal<MyNonNullable<'null' | (number | undefined)[] | (() => void) | undefined | null>, 'null' | (number | undefined)[] | (() => void)>>
type Case114 = Expect<Equal<MyNonNullable<RegExp | [null, undefined] | (() => undefined) | null | undefined>, RegExp | (() => undefined) | [null, undefined]>>
type Case115 = Expect<Equal<MyNonNullable<[] | { name: string; message: string } | readonly number[] | null>, readonly number[] | { name: string; message: string } | []>>
type Case116 = Expect<Equal<MyNonNullable<(() => void) | [null, undefined] | string | number | undefined | null>, string | number | (() => void) | [null, undefined]>>
type Case117 = Expect<Equal<MyNonNullable<readonly [7] | string[] | ((id: number) => string) | undefined | null>, string[] | ((id: number) => string) | readonly [7]>>
type Case118 = Expect<Equal<MyNonNullable<{ name: string; message: string } | string[] | bigint | undefined | null>, bigint | string[] | { name: string; message: string }>>
type Case119 = Expect<Equal<MyNonNullable<0n | 'day' | 'night' | { name: string; message: string } | undefined | null>, 'day' | 'night' | 0n | { name: string; message: string }>>
type Case120 = Expect<Equal<MyNonNullable<Map<string, number> | [null, undefined] | [string, number] | undefined | null>, Map<string, number> | [null, undefined] | [string, number]>>
type Case121 = Expect<Equal<MyNonNullable<(number | undefined)[] | (() => undefined) | Promise<string> | null | undefined>, (number | undefined)[] | Promise<string> | (() => undefined)>>
type Case122 = Expect<Equal<MyNonNullable<[null, undefined] | ((id: number) => string) | { id: number } | undefined | null>, ((id: number) => string) | { id: number } | [null, undefined]>>
type Case123 = Expect<Equal<MyNonNullable<((id: number) => string) | [string, number] | readonly number[] | null | undefined>, readonly number[] | ((id: number) => string) | [string, number]>>
type Case124 = Expect<Equal<MyNonNullable<{ name: string; message: string } | ((id: number) => string) | (number | undefined)[]>, (number | undefined)[] | { name: string; message: string } | ((id: number) => string)>>
