// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0a587732ed45
import type { Equal, Expect } from '@type-challenges/utils'
import type { Unwrap } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<Unwrap<0>, 0>>
type Case2 = Expect<Equal<Unwrap<7>, 7>>
type Case3 = Expect<Equal<Unwrap<''>, ''>>
type Case4 = Expect<Equal<Unwrap<[]>, never>>
type Case5 = Expect<Equal<Unwrap<{}>, {}>>
type Case6 = Expect<Equal<Unwrap<Date>, Date>>
type Case7 = Expect<Equal<Unwrap<['']>, ''>>
type Case8 = Expect<Equal<Unwrap<[[]]>, []>>
type Case9 = Expect<Equal<Unwrap<true>, true>>
type Case10 = Expect<Equal<Unwrap<any[]>, any>>
type Case11 = Expect<Equal<Unwrap<false>, false>>
type Case12 = Expect<Equal<Unwrap<'Oban'>, 'Oban'>>
type Case13 = Expect<Equal<Unwrap<object>, object>>
type Case14 = Expect<Equal<Unwrap<7[][][]>, 7[][]>>
type Case15 = Expect<Equal<Unwrap<false[]>, false>>
type Case16 = Expect<Equal<Unwrap<never[]>, never>>
type Case17 = Expect<Equal<Unwrap<unknown>, unknown>>
type Case18 = Expect<Equal<Unwrap<[] | 7[]>, 7>>
type Case19 = Expect<Equal<Unwrap<true | []>, true>>
type Case20 = Expect<Equal<Unwrap<unknown[]>, unknown>>
type Case21 = Expect<Equal<Unwrap<Uint8Array>, Uint8Array<ArrayBuffer | SharedArrayBuffer>>>
type Case22 = Expect<Equal<Unwrap<false | []>, false>>
type Case23 = Expect<Equal<Unwrap<Set<string>>, Set<string>>>
type Case24 = Expect<Equal<Unwrap<readonly []>, never>>
type Case25 = Expect<Equal<Unwrap<Promise<7>[]>, Promise<7>>>
type Case26 = Expect<Exactly<Unwrap<[...false[]]>, false>>
type Case27 = Expect<Equal<Unwrap<[] | [false]>, false>>
type Case28 = Expect<Equal<Unwrap<readonly 0[]>, 0>>
type Case29 = Expect<Equal<Unwrap<[readonly [7]]>, readonly [7]>>
type Case30 = Expect<Equal<Unwrap<false | symbol>, symbol | false>>
type Case31 = Expect<Equal<Unwrap<readonly [true]>, true>>
type Case32 = Expect<Equal<Unwrap<readonly true[]>, true>>
type Case33 = Expect<Equal<Unwrap<(() => string[])>, () => string[]>>
type Case34 = Expect<Equal<Unwrap<Iterable<number>>, Iterable<number, any, any>>>
type Case35 = Expect<Equal<Unwrap<[] | readonly []>, never>>
type Case36 = Expect<Equal<Unwrap<readonly false[]>, false>>
type Case37 = Expect<Equal<Unwrap<ArrayLike<string>>, ArrayLike<string>>>
type Case38 = Expect<Equal<Unwrap<Promise<string[]>>, Promise<string[]>>>
type Case39 = Expect<Equal<Unwrap<{ length: number }>, { length: number }>>
type Case40 = Expect<Equal<Unwrap<readonly string[][]>, string[]>>
type Case41 = Expect<Equal<Unwrap<{ 0: 7; length: 1 }>, { 0: 7; length: 1 }>>
type Case42 = Expect<Exactly<Unwrap<[...null[]] | object>, object | null>>
type Case43 = Expect<Exactly<Unwrap<readonly [...true[]]>, true>>
type Case44 = Expect<Equal<Unwrap<readonly true[] | []>, true>>
type Case45 = Expect<Equal<Unwrap<readonly number[] | 0>, number>>
type Case46 = Expect<Equal<Unwrap<(number | undefined)[]>, number | undefined>>
type Case47 = Expect<Equal<Unwrap<null[] | readonly [][]>, [] | null>>
type Case48 = Expect<Equal<Unwrap<((id: number) => string)>, (id: number) => string>>
type Case49 = Expect<Equal<Unwrap<{ [at: number]: string }>, { [key: number]: string }>>
type Case50 = Expect<Equal<Unwrap<[() => void] | undefined[]>, (() => void) | undefined>>
type Case51 = Expect<Exactly<Unwrap<[...(string | null)[], 0, 7]>, string | 0 | 7 | null>>
type Case52 = Expect<Exactly<Unwrap<readonly [] | [...0[], RegExp]>, 0 | RegExp>>
type Case53 = Expect<Equal<Unwrap<ArrayLike<string> | [undefined]>, ArrayLike<string> | undefined>>
type Case54 = Expect<Equal<Unwrap<0[] | Map<string, number> | [][]>, 0 | Map<string, number> | []>>
type Case55 = Expect<Equal<Unwrap<false | readonly 0[] | Uint8Array>, 0 | false | Uint8Array<ArrayBuffer | SharedArrayBuffer>>>
type Case56 = Expect<Exactly<Unwrap<[...undefined[], [string, number]]>, [string, number] | undefined>>
type Case57 = Expect<Equal<Unwrap<readonly [{ readonly at?: string }]>, { readonly at?: string }>>
type Case58 = Expect<Equal<Unwrap<((id: number) => string) | (() => void)>, ((id: number) => string) | (() => void)>>
type Case59 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | Promise<string[]>>, Promise<string[]> | { 0: 7; length: 1 }>>
type Case60 = Expect<Equal<Unwrap<('day' | 'night')[] | '' | string | null>, string | null>>
type Case61 = Expect<Exactly<Unwrap<readonly number[] | [...[][]] | undefined>, number | [] | undefined>>
type Case62 = Expect<Exactly<Unwrap<Iterable<number> | [...Date[], () => void]>, Date | Iterable<number, any, any> | (() => void)>>
type Case63 = Expect<Equal<Unwrap<string | string[] | [() => void, null] | []>, string | (() => void) | null>>
type Case64 = Expect<Exactly<Unwrap<[[string, number], ...(readonly number[])[]]>, readonly number[] | [string, number]>>
type Case65 = Expect<Exactly<Unwrap<[] | true[] | [...7[], null, undefined, Date]>, 7 | true | Date | null | undefined>>
type Case66 = Expect<Equal<Unwrap<Date | null | undefined | [symbol, () => void]>, symbol | Date | (() => void) | null | undefined>>
type Case67 = Expect<Equal<Unwrap<ArrayLike<string> | [] | [string | null, false]>, string | false | ArrayLike<string> | null>>
type Case68 = Expect<Equal<Unwrap<[boolean, '', 'day' | 'night', 'day' | 'night']>, '' | 'day' | 'night' | boolean>>
type Case69 = Expect<Exactly<Unwrap<[...true[], number | undefined, string | number]>, string | number | true | undefined>>
type Case70 = Expect<Equal<Unwrap<''[] | (() => string[]) | { [at: number]: string }>, '' | (() => string[]) | { [key: number]: string }>>
type Case71 = Expect<Equal<Unwrap<[] | readonly [[string, number], string, string[]]>, string | string[] | [string, number]>>
type Case72 = Expect<Equal<Unwrap<object | { [at: number]: string } | [Date, bigint]>, bigint | object | Date | { [key: number]: string }>>
type Case73 = Expect<Equal<Unwrap<readonly { id: number }[] | [] | ArrayLike<string>>, ArrayLike<string> | { id: number }>>
type Case74 = Expect<Exactly<Unwrap<string[][] | [...symbol[], 'day' | 'night', true, 0]>, symbol | 'day' | 'night' | 0 | true | string[]>>
type Case75 = Expect<Exactly<Unwrap<[...{ length: number }[]] | readonly [string[], number]>, number | string[] | { length: number }>>
type Case76 = Expect<Equal<Unwrap<readonly [7] | readonly (string | number)[] | boolean[]>, string | number | boolean>>
type Case77 = Expect<Equal<Unwrap<{ length: number } | Promise<string[]> | (() => void)[]>, Promise<string[]> | { length: number } | (() => void)>>
type Case78 = Expect<Exactly<Unwrap<[(number | undefined)[], Promise<string>, ...string[][]]>, string[] | (number | undefined)[] | Promise<string>>>
type Case79 = Expect<Exactly<Unwrap<[...'Oban'[], null] | readonly [Promise<string>] | true[]>, 'Oban' | true | Promise<string> | null>>
type Case80 = Expect<Equal<Unwrap<readonly Date[] | Promise<string[]> | ['', string, number]>, string | number | Date | Promise<string[]>>>
type Case81 = Expect<Exactly<Unwrap<Map<string, number>[] | readonly [...(number | undefined)[]]>, number | Map<string, number> | undefined>>
type Case82 = Expect<Exactly<Unwrap<Set<string> | [[string, number], ...false[]] | [...'Oban'[]]>, 'Oban' | false | Set<string> | [string, number]>>
type Case83 = Expect<Equal<Unwrap<[7, string[]] | Iterable<number> | readonly { id: number }[]>, 7 | string[] | Iterable<number, any, any> | { id: number }>>
type Case84 = Expect<Equal<Unwrap<readonly [true, { readonly at?: string }, null] | Uint8Array>, true | Uint8Array<ArrayBuffer | SharedArrayBuffer> | { readonly at?: string } | null>>
type Case85 = Expect<Equal<Unwrap<[number | undefined, undefined, { id: number }, 'Oban'] | 0[]>, number | 'Oban' | { id: number } | undefined>>
type Case86 = Expect<Exactly<Unwrap<[{ length: number }, 'Oban', ...7[]] | (number | undefined)[][]>, 'Oban' | 7 | (number | undefined)[] | { length: number }>>
type Case87 = Expect<Exactly<Unwrap<number[] | ArrayLike<string> | [...RegExp[], Map<string, number>]>, number | ArrayLike<string> | Map<string, number> | RegExp>>
type Case88 = Expect<Exactly<Unwrap<[] | readonly ['day' | 'night', ...[string, number][]] | [boolean]>, 'day' | 'night' | boolean | [string, number]>>
type Case89 = Expect<Equal<Unwrap<readonly [] | [number | undefined, (number | undefined)[]] | false>, number | false | (number | undefined)[] | undefined>>
type Case90 = Expect<Equal<Unwrap<['day' | 'night', { length: number }] | boolean | { 0: 7; length: 1 }>, 'day' | 'night' | boolean | { length: number } | { 0: 7; length: 1 }>>
type Case91 = Expect<Equal<Unwrap<{ name: string; message: string }[] | readonly 7[] | [symbol, string]>, string | symbol | 7 | { name: string; message: string }>>
type Case92 = Expect<Equal<Unwrap<[undefined, string | number, 7, string | null] | 0 | string | string[]>, string | number | null | undefined>>
type Case93 = Expect<Exactly<Unwrap<[(id: number) => string, ...{ readonly at?: string }[]] | Promise<string>>, Promise<string> | ((id: number) => string) | { readonly at?: string }>>
type Case94 = Expect<Exactly<Unwrap<[string, number][] | [string[], string | string[], ...''[], readonly [7]]>, string | string[] | [string, number] | readonly [7]>>
type Case95 = Expect<Equal<Unwrap<[RegExp, (id: number) => string, RegExp] | Set<string> | readonly number[]>, number | RegExp | Set<string> | ((id: number) => string)>>
type Case96 = Expect<Exactly<Unwrap<[...bigint[]] | readonly [string | number, 'Oban', Date | null | undefined]>, string | number | bigint | Date | null | undefined>>
type Case97 = Expect<Equal<Unwrap<[bigint, null, readonly number[], undefined] | symbol[] | ArrayLike<string>>, bigint | symbol | ArrayLike<string> | readonly number[] | null | undefined>>
type Case98 = Expect<Exactly<Unwrap<readonly [...Date[], { id: number }, () => void] | symbol | readonly false[]>, symbol | false | Date | { id: number } | (() => void)>>
type Case99 = Expect<Exactly<Unwrap<Set<string> | { length: number } | [null, string | null, ...(readonly [7])[]]>, string | Set<string> | { length: number } | readonly [7] | null>>
type Case100 = Expect<Equal<Unwrap<readonly [number | undefined, 7, RegExp, { id: number }] | [readonly number[]]>, number | readonly number[] | RegExp | { id: number } | undefined>>
type Case101 = Expect<Exactly<Unwrap<7 | [...Map<string, number>[], bigint, bigint, { id: number }] | (() => string[])>, bigint | 7 | Map<string, number> | { id: number } | (() => string[])>>
type Case102 = Expect<Equal<Unwrap<[string[], readonly number[], readonly number[], Promise<string>] | bigint | null>, bigint | string[] | Promise<string> | readonly number[] | null>>
type Case103 = Expect<Exactly<Unwrap<readonly [string | number, number, ...{ readonly at?: string }[], () => void] | []>, string | number | { readonly at?: string } | (() => void)>>
type Case104 = Expect<Equal<Unwrap<[null, '', true, string] | readonly ((id: number) => string)[] | { length: number }>, string | true | ((id: number) => string) | { length: number } | null>>
type Case105 = Expect<Equal<Unwrap<string | [[string, number], Promise<string>, undefined] | readonly [RegExp, bigint]>, string | bigint | Promise<string> | RegExp | [string, number] | undefined>>
type Case106 = Expect<Exactly<Unwrap<[RegExp, string | string[], string | null, ...((id: number) => string)[]] | string[]>, string | string[] | RegExp | ((id: number) => string) | null>>
type Case107 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | [(number | undefined)[], string | string[], RegExp, 0] | null[]>, string | 0 | string[] | (number | undefined)[] | RegExp | { 0: 7; length: 1 } | null>>
type Case108 = Expect<Exactly<Unwrap<[symbol, ...(string | null)[], number | undefined, { id: number }] | { length: number }>, string | number | symbol | { id: number } | { length: number } | null | undefined>>
type Case109 = Expect<Exactly<Unwrap<readonly [null, ...(string | number)[], readonly [7], string | null] | Promise<string[]>>, string | number | Promise<string[]> | readonly [7] | null>>
type Case110 = Expect<Equal<Unwrap<undefined[] | [Promise<string>, 7, (id: number) => string] | (Date | null | undefined)[]>, 7 | Date | Promise<string> | ((id: number) => string) | null | undefined>>
type Case111 = Expect<Exactly<Unwrap<readonly ['day' | 'night', ...undefined[], () => void, string[]] | null | (() => string[])>, 'day' | 'night' | string[] | (() => void) | (() => string[]) | null | undefined>>
type Case112 = Expect<Exactly<Unwrap<readonly [...string[], readonly [7], null, number] | Iterable<number> | number | undefined>, string | number | Iterable<number, any, any> | readonly [7] | null | undefined>>
type Case113 = Expect<Exactly<Unwrap<[(number | undefined)[], undefined, readonly [7], ...('day' | 'night')[]] | Uint8Array | Date>, 'day' | 'night' | (number | undefined)[] | Date | Uint8Array<ArrayBuffer | SharedArrayBuffer> | readonly [7] | undefined>>
type Case114 = Expect<Equal<Unwrap<Set<string> | readonly undefined[] | [() => void, Map<string, number>, 'Oban', Promise<string>]>, 'Oban' | Map<string, number> | Promise<string> | Set<string> | (() => void) | undefined>>
type Case115 = Expect<Exactly<Unwrap<[[string, number], ...(Date | null | undefined)[]] | (() => string[]) | (number | undefined)[][]>, (number | undefined)[] | Date | (() => string[]) | [string, number] | null | undefined>>
type Case116 = Expect<Equal<Unwrap<readonly (number | undefined)[] | [{ id: number }, undefined, [string, number], string | number]>, string | number | { id: number } | [string, number] | undefined>>
type Case117 = Expect<Equal<Unwrap<readonly ((id: number) => string)[] | readonly [readonly [7]] | readonly [boolean, string | null]>, string | boolean | ((id: number) => string) | readonly [7] | null>>
type Case118 = Expect<Equal<Unwrap<[readonly number[], () => void] | [[], { readonly at?: string }, []] | readonly (string | number)[]>, string | number | readonly number[] | (() => void) | { readonly at?: string } | []>>
type Case119 = Expect<Exactly<Unwrap<[Date | null | undefined] | readonly 7[] | [string | null, ...(string | string[])[], string[], true]>, string | 7 | true | string[] | Date | null | undefined>>
type Case120 = Expect<Equal<Unwrap<[RegExp, null, { name: string; message: string }, 'Oban'] | readonly ['', undefined, undefined] | true>, '' | 'Oban' | true | RegExp | { name: string; message: string } | null | undefined>>
type Case121 = Expect<Exactly<Unwrap<RegExp[] | [() => void, 'day' | 'night', ...boolean[]] | [...Map<string, number>[], number | undefined]>, number | 'day' | 'night' | boolean | Map<string, number> | RegExp | (() => void) | undefined>>
type Case122 = Expect<Exactly<Unwrap<Date | [string | number, (id: number) => string, ...('day' | 'night')[]] | [readonly number[], readonly [7]]>, string | number | Date | readonly number[] | ((id: number) => string) | readonly [7]>>
type Case123 = Expect<Exactly<Unwrap<{ [at: number]: string } | Iterable<number> | readonly [...(string | number)[], [string, number], undefined, boolean]>, string | number | boolean | Iterable<number, any, any> | { [key: number]: string } | [string, number] | undefined>>
type Case124 = Expect<Exactly<Unwrap<[...(string | string[])[]] | ('day' | 'night')[] | readonly ['Oban', { readonly at?: string }, (number | undefined)[]]>, string | string[] | (number | undefined)[] | { readonly at?: string }>>
type Case125 = Expect<Exactly<Unwrap<[string | string[], string | null, number, ...string[]] | ['day' | 'night', ...bigint[], Date] | Date | null | undefined>, string | number | bigint | string[] | Date | null | undefined>>
type Case126 = Expect<Exactly<Unwrap<readonly symbol[] | [...(number | undefined)[][], string | null, readonly number[], { name: string; message: string }] | Iterable<number>>, string | symbol | (number | undefined)[] | Iterable<number, any, any> | readonly number[] | { name: string; message: string } | null>>
type Case127 = Expect<Equal<Unwrap<readonly [[], readonly [7], { name: string; message: string }, 'day' | 'night'] | readonly ''[] | [() => void, string, boolean, Map<string, number>]>, string | boolean | Map<string, number> | { name: string; message: string } | (() => void) | [] | readonly [7]>>
