// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 346efd49f123
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNonNullable } from './template'

type Case1 = Expect<Equal<MyNonNullable<0>, 0>>
type Case2 = Expect<Equal<MyNonNullable<7>, 7>>
type Case3 = Expect<Equal<MyNonNullable<''>, ''>>
type Case4 = Expect<Equal<MyNonNullable<0n>, 0n>>
type Case5 = Expect<Equal<MyNonNullable<[]>, []>>
type Case6 = Expect<Equal<MyNonNullable<Date>, Date>>
type Case7 = Expect<Equal<MyNonNullable<'null'>, 'null'>>
type Case8 = Expect<Equal<MyNonNullable<0 | null>, 0>>
type Case9 = Expect<Equal<MyNonNullable<(() => void)>, () => void>>
type Case10 = Expect<Equal<MyNonNullable<readonly [7]>, readonly [7]>>
type Case11 = Expect<Equal<MyNonNullable<RegExp | null>, RegExp>>
type Case12 = Expect<Equal<MyNonNullable<string[] | []>, string[] | []>>
type Case13 = Expect<Equal<MyNonNullable<symbol | null>, symbol>>
type Case14 = Expect<Equal<MyNonNullable<0 | 7 | RegExp>, 0 | 7 | RegExp>>
type Case15 = Expect<Equal<MyNonNullable<0n | [] | null>, 0n | []>>
type Case16 = Expect<Equal<MyNonNullable<Date | boolean>, boolean | Date>>
type Case17 = Expect<Equal<MyNonNullable<{ id: number }>, { id: number }>>
type Case18 = Expect<Equal<MyNonNullable<'day' | 'night'>, 'day' | 'night'>>
type Case19 = Expect<Equal<MyNonNullable<true | string[]>, true | string[]>>
type Case20 = Expect<Equal<MyNonNullable<7 | null | undefined>, 7>>
type Case21 = Expect<Equal<MyNonNullable<object | string | Date>, string | object | Date>>
type Case22 = Expect<Equal<MyNonNullable<string | string[] | ''>, string | string[]>>
type Case23 = Expect<Equal<MyNonNullable<symbol | bigint | null>, bigint | symbol>>
type Case24 = Expect<Equal<MyNonNullable<[string, number] | null>, [string, number]>>
type Case25 = Expect<Equal<MyNonNullable<true | [string, number]>, true | [string, number]>>
type Case26 = Expect<Equal<MyNonNullable<'null' | 0 | 'undefined'>, 'null' | 'undefined' | 0>>
type Case27 = Expect<Equal<MyNonNullable<'null' | Promise<string>>, 'null' | Promise<string>>>
type Case28 = Expect<Equal<MyNonNullable<0n | 7 | string | number>, string | number | 0n>>
type Case29 = Expect<Equal<MyNonNullable<boolean | '' | undefined>, '' | boolean>>
type Case30 = Expect<Equal<MyNonNullable<'' | [string, number] | 0>, '' | 0 | [string, number]>>
type Case31 = Expect<Equal<MyNonNullable<'Oban' | [] | 'undefined'>, 'Oban' | 'undefined' | []>>
type Case32 = Expect<Equal<MyNonNullable<readonly number[] | string>, string | readonly number[]>>
type Case33 = Expect<Equal<MyNonNullable<string | string[] | symbol>, string | symbol | string[]>>
type Case34 = Expect<Equal<MyNonNullable<'undefined' | true | RegExp>, 'undefined' | true | RegExp>>
type Case35 = Expect<Equal<MyNonNullable<RegExp | 'undefined' | null>, 'undefined' | RegExp>>
type Case36 = Expect<Equal<MyNonNullable<string[] | undefined | null>, string[]>>
type Case37 = Expect<Equal<MyNonNullable<{ length: number } | 'Oban'>, 'Oban' | { length: number }>>
type Case38 = Expect<Equal<MyNonNullable<'Oban' | Date | readonly [7]>, 'Oban' | Date | readonly [7]>>
type Case39 = Expect<Equal<MyNonNullable<'undefined' | { id: number }>, 'undefined' | { id: number }>>
type Case40 = Expect<Equal<MyNonNullable<'' | { readonly at?: string }>, '' | { readonly at?: string }>>
type Case41 = Expect<Equal<MyNonNullable<((id: number) => string) | []>, ((id: number) => string) | []>>
type Case42 = Expect<Equal<MyNonNullable<Promise<string> | [] | RegExp>, Promise<string> | RegExp | []>>
type Case43 = Expect<Equal<MyNonNullable<[] | false | null | undefined>, false | []>>
type Case44 = Expect<Equal<MyNonNullable<object | 0 | undefined | null>, 0 | object>>
type Case45 = Expect<Equal<MyNonNullable<[null, undefined] | string | 7>, string | 7 | [null, undefined]>>
type Case46 = Expect<Equal<MyNonNullable<'Oban' | 'null' | string | null>, string>>
type Case47 = Expect<Equal<MyNonNullable<((id: number) => string) | null>, (id: number) => string>>
type Case48 = Expect<Equal<MyNonNullable<(() => void) | [null, undefined]>, (() => void) | [null, undefined]>>
type Case49 = Expect<Equal<MyNonNullable<Date | true | 'null' | undefined>, 'null' | true | Date>>
type Case50 = Expect<Equal<MyNonNullable<number | { gust: number | null }>, number | { gust: number | null }>>
type Case51 = Expect<Equal<MyNonNullable<string[] | 0n | null | undefined>, 0n | string[]>>
type Case52 = Expect<Equal<MyNonNullable<Date | string[] | string | number>, string | number | string[] | Date>>
type Case53 = Expect<Equal<MyNonNullable<RegExp | string | number | bigint>, string | number | bigint | RegExp>>
type Case54 = Expect<Equal<MyNonNullable<bigint | boolean | 0n | undefined>, bigint | boolean>>
type Case55 = Expect<Equal<MyNonNullable<symbol | 'day' | 'night' | object>, symbol | 'day' | 'night' | object>>
type Case56 = Expect<Equal<MyNonNullable<true | symbol | (() => undefined)>, symbol | true | (() => undefined)>>
type Case57 = Expect<Equal<MyNonNullable<string | number | 'undefined' | []>, string | number | []>>
type Case58 = Expect<Equal<MyNonNullable<string[] | readonly [7] | 7 | null>, 7 | string[] | readonly [7]>>
type Case59 = Expect<Equal<MyNonNullable<(() => undefined) | '' | true | null>, '' | true | (() => undefined)>>
type Case60 = Expect<Equal<MyNonNullable<readonly [7] | [] | null | undefined>, [] | readonly [7]>>
type Case61 = Expect<Equal<MyNonNullable<7 | bigint | ((id: number) => string)>, bigint | 7 | ((id: number) => string)>>
type Case62 = Expect<Equal<MyNonNullable<((id: number) => string) | RegExp | ''>, '' | RegExp | ((id: number) => string)>>
type Case63 = Expect<Equal<MyNonNullable<0n | symbol | (() => void) | undefined>, symbol | 0n | (() => void)>>
type Case64 = Expect<Equal<MyNonNullable<'day' | 'night' | readonly [7] | number>, number | 'day' | 'night' | readonly [7]>>
type Case65 = Expect<Equal<MyNonNullable<'null' | [] | string | undefined | null>, string | []>>
type Case66 = Expect<Equal<MyNonNullable<'undefined' | Promise<string> | boolean>, 'undefined' | boolean | Promise<string>>>
type Case67 = Expect<Equal<MyNonNullable<boolean | number | string[] | undefined>, number | boolean | string[]>>
type Case68 = Expect<Equal<MyNonNullable<'undefined' | readonly number[] | RegExp>, 'undefined' | readonly number[] | RegExp>>
type Case69 = Expect<Equal<MyNonNullable<Promise<string> | 'day' | 'night' | true>, 'day' | 'night' | true | Promise<string>>>
type Case70 = Expect<Equal<MyNonNullable<false | { gust: number | null } | boolean>, boolean | { gust: number | null }>>
type Case71 = Expect<Equal<MyNonNullable<string | number | 0 | readonly [7] | null>, string | number | readonly [7]>>
type Case72 = Expect<Equal<MyNonNullable<symbol | { id: number } | string | number>, string | number | symbol | { id: number }>>
type Case73 = Expect<Equal<MyNonNullable<'' | Map<string, number> | string[] | null>, '' | string[] | Map<string, number>>>
type Case74 = Expect<Equal<MyNonNullable<(() => undefined) | string | number | null>, string | number | (() => undefined)>>
type Case75 = Expect<Equal<MyNonNullable<RegExp | [string, number] | [] | undefined>, RegExp | [] | [string, number]>>
type Case76 = Expect<Equal<MyNonNullable<object | 'null' | [null, undefined] | null>, 'null' | object | [null, undefined]>>
type Case77 = Expect<Equal<MyNonNullable<'undefined' | 0n | object | undefined | null>, 'undefined' | 0n | object>>
type Case78 = Expect<Equal<MyNonNullable<number | string | number | readonly number[]>, string | number | readonly number[]>>
type Case79 = Expect<Equal<MyNonNullable<symbol | Promise<string> | [null, undefined]>, symbol | Promise<string> | [null, undefined]>>
type Case80 = Expect<Equal<MyNonNullable<true | { length: number } | null | undefined>, true | { length: number }>>
type Case81 = Expect<Equal<MyNonNullable<Promise<string> | 'Oban' | (() => void) | null>, 'Oban' | Promise<string> | (() => void)>>
type Case82 = Expect<Equal<MyNonNullable<string | string[] | { id: number } | [] | null>, string | string[] | { id: number } | []>>
type Case83 = Expect<Equal<MyNonNullable<{ readonly at?: string } | Map<string, number>>, Map<string, number> | { readonly at?: string }>>
type Case84 = Expect<Equal<MyNonNullable<(() => void) | bigint | true | null | undefined>, bigint | true | (() => void)>>
type Case85 = Expect<Equal<MyNonNullable<(() => undefined) | [] | Date | null | undefined>, Date | (() => undefined) | []>>
type Case86 = Expect<Equal<MyNonNullable<[null, undefined] | Date | { id: number } | null>, Date | { id: number } | [null, undefined]>>
type Case87 = Expect<Equal<MyNonNullable<string[] | { length: number } | string | string[]>, string | string[] | { length: number }>>
type Case88 = Expect<Equal<MyNonNullable<[] | { length: number } | readonly number[] | null>, readonly number[] | { length: number } | []>>
type Case89 = Expect<Equal<MyNonNullable<[string, number] | (() => void) | Date | undefined>, Date | (() => void) | [string, number]>>
type Case90 = Expect<Equal<MyNonNullable<[null, undefined] | 'Oban' | 'day' | 'night' | null>, 'Oban' | 'day' | 'night' | [null, undefined]>>
type Case91 = Expect<Equal<MyNonNullable<[string, number] | (() => undefined) | false | null>, false | (() => undefined) | [string, number]>>
type Case92 = Expect<Equal<MyNonNullable<string[] | Map<string, number> | 'Oban' | undefined>, 'Oban' | string[] | Map<string, number>>>
type Case93 = Expect<Equal<MyNonNullable<(() => void) | 7 | { id: number } | null | undefined>, 7 | (() => void) | { id: number }>>
type Case94 = Expect<Equal<MyNonNullable<readonly number[] | string | string[] | (() => void)>, string | string[] | readonly number[] | (() => void)>>
type Case95 = Expect<Equal<MyNonNullable<Map<string, number> | { length: number } | number | null>, number | Map<string, number> | { length: number }>>
type Case96 = Expect<Equal<MyNonNullable<{ length: number } | string[] | bigint | undefined | null>, bigint | string[] | { length: number }>>
type Case97 = Expect<Equal<MyNonNullable<RegExp | (() => void) | (number | undefined)[] | undefined>, (number | undefined)[] | RegExp | (() => void)>>
type Case98 = Expect<Equal<MyNonNullable<{ id: number } | boolean | Map<string, number> | undefined>, boolean | Map<string, number> | { id: number }>>
type Case99 = Expect<Equal<MyNonNullable<'undefined' | string | string[] | 'null' | undefined | null>, string | string[]>>
type Case100 = Expect<Equal<MyNonNullable<'Oban' | (number | undefined)[] | boolean | undefined | null>, 'Oban' | boolean | (number | undefined)[]>>
type Case101 = Expect<Equal<MyNonNullable<bigint | readonly [7] | [null, undefined] | undefined | null>, bigint | [null, undefined] | readonly [7]>>
type Case102 = Expect<Equal<MyNonNullable<false | ((id: number) => string) | number | undefined | null>, number | false | ((id: number) => string)>>
type Case103 = Expect<Equal<MyNonNullable<string | { readonly at?: string } | (() => undefined) | null>, string | { readonly at?: string } | (() => undefined)>>
type Case104 = Expect<Equal<MyNonNullable<0n | Map<string, number> | 'day' | 'night' | undefined | null>, 'day' | 'night' | 0n | Map<string, number>>>
type Case105 = Expect<Equal<MyNonNullable<(number | undefined)[] | [string, number] | { length: number }>, (number | undefined)[] | { length: number } | [string, number]>>
type Case106 = Expect<Equal<MyNonNullable<Map<string, number> | readonly [7] | RegExp | undefined | null>, Map<string, number> | RegExp | readonly [7]>>
type Case107 = Expect<Equal<MyNonNullable<[null, undefined] | { readonly at?: string } | undefined | null>, { readonly at?: string } | [null, undefined]>>
type Case108 = Expect<Equal<MyNonNullable<{ readonly at?: string } | [] | (() => void) | undefined | null>, { readonly at?: string } | (() => void) | []>>
type Case109 = Expect<Equal<MyNonNullable<'day' | 'night' | 0n | (number | undefined)[] | null | undefined>, 'day' | 'night' | 0n | (number | undefined)[]>>
type Case110 = Expect<Equal<MyNonNullable<Date | { gust: number | null } | readonly [7] | null | undefined>, Date | { gust: number | null } | readonly [7]>>
type Case111 = Expect<Equal<MyNonNullable<'null' | (number | undefined)[] | (() => void) | undefined | null>, 'null' | (number | undefined)[] | (() => void)>>
type Case112 = Expect<Equal<MyNonNullable<(() => undefined) | ((id: number) => string) | boolean | undefined>, boolean | (() => undefined) | ((id: number) => string)>>
type Case113 = Expect<Equal<MyNonNullable<((id: number) => string) | 'undefined' | symbol | null | undefined>, symbol | 'undefined' | ((id: number) => string)>>
type Case114 = Expect<Equal<MyNonNullable<{ id: number } | ((id: number) => string) | (number | undefined)[]>, (number | undefined)[] | { id: number } | ((id: number) => string)>>
type Case115 = Expect<Equal<MyNonNullable<Map<string, number> | (() => void) | { readonly at?: string } | null>, Map<string, number> | (() => void) | { readonly at?: string }>>
type Case116 = Expect<Equal<MyNonNullable<readonly [7] | string[] | ((id: number) => string) | undefined | null>, string[] | ((id: number) => string) | readonly [7]>>
type Case117 = Expect<Equal<MyNonNullable<readonly number[] | [null, undefined] | { gust: number | null } | null>, readonly number[] | { gust: number | null } | [null, undefined]>>
type Case118 = Expect<Equal<MyNonNullable<{ length: number } | (() => void) | string | number | null | undefined>, string | number | { length: number } | (() => void)>>
type Case119 = Expect<Equal<MyNonNullable<{ gust: number | null } | ((id: number) => string) | '' | null | undefined>, '' | { gust: number | null } | ((id: number) => string)>>
type Case120 = Expect<Equal<MyNonNullable<Map<string, number> | [null, undefined] | [string, number] | undefined | null>, Map<string, number> | [null, undefined] | [string, number]>>
type Case121 = Expect<Equal<MyNonNullable<{ gust: number | null } | { readonly at?: string } | 'Oban' | null | undefined>, 'Oban' | { gust: number | null } | { readonly at?: string }>>
type Case122 = Expect<Equal<MyNonNullable<(number | undefined)[] | (() => undefined) | Promise<string> | null | undefined>, (number | undefined)[] | Promise<string> | (() => undefined)>>
