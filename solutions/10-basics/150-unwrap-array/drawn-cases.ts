// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 12dcbba2b00d
import type { Equal, Expect } from '@type-challenges/utils'
import type { Unwrap } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<Unwrap<0>, 0>>
type Case2 = Expect<Equal<Unwrap<7>, 7>>
type Case3 = Expect<Equal<Unwrap<''>, ''>>
type Case4 = Expect<Equal<Unwrap<[]>, never>>
type Case5 = Expect<Equal<Unwrap<{}>, {}>>
type Case6 = Expect<Equal<Unwrap<0[]>, 0>>
type Case7 = Expect<Equal<Unwrap<[[]]>, []>>
type Case8 = Expect<Equal<Unwrap<true>, true>>
type Case9 = Expect<Equal<Unwrap<any[]>, any>>
type Case10 = Expect<Equal<Unwrap<false>, false>>
type Case11 = Expect<Equal<Unwrap<'Oban'>, 'Oban'>>
type Case12 = Expect<Equal<Unwrap<[Date]>, Date>>
type Case13 = Expect<Equal<Unwrap<false[]>, false>>
type Case14 = Expect<Equal<Unwrap<never[]>, never>>
type Case15 = Expect<Equal<Unwrap<unknown>, unknown>>
type Case16 = Expect<Equal<Unwrap<[] | 7[]>, 7>>
type Case17 = Expect<Equal<Unwrap<true | []>, true>>
type Case18 = Expect<Equal<Unwrap<unknown[]>, unknown>>
type Case19 = Expect<Equal<Unwrap<RegExp | 7>, 7 | RegExp>>
type Case20 = Expect<Equal<Unwrap<false | []>, false>>
type Case21 = Expect<Equal<Unwrap<readonly []>, never>>
type Case22 = Expect<Equal<Unwrap<(() => void)>, () => void>>
type Case23 = Expect<Equal<Unwrap<7[] | object>, 7 | object>>
type Case24 = Expect<Exactly<Unwrap<[...false[]]>, false>>
type Case25 = Expect<Equal<Unwrap<[] | [false]>, false>>
type Case26 = Expect<Exactly<Unwrap<[] | [...''[]]>, ''>>
type Case27 = Expect<Equal<Unwrap<[null, string]>, string | null>>
type Case28 = Expect<Equal<Unwrap<[] | Uint8Array>, Uint8Array<ArrayBuffer | SharedArrayBuffer>>>
type Case29 = Expect<Equal<Unwrap<readonly [true]>, true>>
type Case30 = Expect<Equal<Unwrap<readonly true[]>, true>>
type Case31 = Expect<Equal<Unwrap<[] | readonly []>, never>>
type Case32 = Expect<Exactly<Unwrap<readonly [...true[]]>, true>>
type Case33 = Expect<Equal<Unwrap<readonly true[] | []>, true>>
type Case34 = Expect<Equal<Unwrap<readonly number[] | 0>, number>>
type Case35 = Expect<Equal<Unwrap<null[] | readonly [][]>, [] | null>>
type Case36 = Expect<Equal<Unwrap<readonly Date[] | null>, Date | null>>
type Case37 = Expect<Equal<Unwrap<(readonly [7])[] | null>, readonly [7] | null>>
type Case38 = Expect<Exactly<Unwrap<readonly [...string[][]]>, string[]>>
type Case39 = Expect<Equal<Unwrap<{ [at: number]: string }>, { [key: number]: string }>>
type Case40 = Expect<Equal<Unwrap<readonly [{ id: number }]>, { id: number }>>
type Case41 = Expect<Equal<Unwrap<[] | ArrayLike<string> | ''>, '' | ArrayLike<string>>>
type Case42 = Expect<Exactly<Unwrap<[...(string | null)[], 0, 7]>, string | 0 | 7 | null>>
type Case43 = Expect<Equal<Unwrap<['', Promise<string>] | object>, '' | object | Promise<string>>>
type Case44 = Expect<Exactly<Unwrap<readonly [] | [...0[], RegExp]>, 0 | RegExp>>
type Case45 = Expect<Equal<Unwrap<'' | object | string | string[]>, string | object>>
type Case46 = Expect<Equal<Unwrap<[] | readonly [false, () => void]>, false | (() => void)>>
type Case47 = Expect<Equal<Unwrap<RegExp | readonly false[] | object>, false | object | RegExp>>
type Case48 = Expect<Exactly<Unwrap<[...undefined[], [string, number]]>, [string, number] | undefined>>
type Case49 = Expect<Equal<Unwrap<[0] | readonly (string | string[])[]>, string | 0 | string[]>>
type Case50 = Expect<Equal<Unwrap<Set<string> | { [at: number]: string }>, Set<string> | { [key: number]: string }>>
type Case51 = Expect<Exactly<Unwrap<[Promise<string>, bigint, ...RegExp[]]>, bigint | Promise<string> | RegExp>>
type Case52 = Expect<Exactly<Unwrap<['', ...undefined[]] | [...''[]] | [][]>, '' | [] | undefined>>
type Case53 = Expect<Equal<Unwrap<string | readonly 'Oban'[] | Uint8Array>, string | Uint8Array<ArrayBuffer | SharedArrayBuffer>>>
type Case54 = Expect<Equal<Unwrap<('day' | 'night')[] | '' | string | null>, string | null>>
type Case55 = Expect<Exactly<Unwrap<readonly [...((id: number) => string)[]]>, (id: number) => string>>
type Case56 = Expect<Equal<Unwrap<'day' | 'night' | ArrayLike<string> | 0[]>, 'day' | 'night' | 0 | ArrayLike<string>>>
type Case57 = Expect<Equal<Unwrap<symbol | readonly bigint[] | readonly 0[]>, bigint | symbol | 0>>
type Case58 = Expect<Equal<Unwrap<readonly undefined[] | { 0: 7; length: 1 }>, { 0: 7; length: 1 } | undefined>>
type Case59 = Expect<Exactly<Unwrap<string | string[] | readonly [...string[]]>, string>>
type Case60 = Expect<Exactly<Unwrap<[] | true[] | [...7[], null, undefined, Date]>, 7 | true | Date | null | undefined>>
type Case61 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | object | [Date, bigint]>, bigint | object | Date | { 0: 7; length: 1 }>>
type Case62 = Expect<Equal<Unwrap<((id: number) => string) | { 0: 7; length: 1 }>, ((id: number) => string) | { 0: 7; length: 1 }>>
type Case63 = Expect<Equal<Unwrap<Set<string> | (() => void) | [boolean, bigint]>, bigint | boolean | Set<string> | (() => void)>>
type Case64 = Expect<Exactly<Unwrap<ArrayLike<string> | [null, ...false[]] | symbol>, symbol | false | ArrayLike<string> | null>>
type Case65 = Expect<Equal<Unwrap<['Oban'] | Iterable<number> | readonly number[]>, number | 'Oban' | Iterable<number, any, any>>>
type Case66 = Expect<Equal<Unwrap<[boolean, '', 'day' | 'night', 'day' | 'night']>, '' | 'day' | 'night' | boolean>>
type Case67 = Expect<Exactly<Unwrap<[readonly [7], ...{ length: number }[], RegExp]>, RegExp | { length: number } | readonly [7]>>
type Case68 = Expect<Exactly<Unwrap<[...true[], number | undefined, string | number]>, string | number | true | undefined>>
type Case69 = Expect<Exactly<Unwrap<[string[]] | [...(readonly [7])[], bigint, true]>, bigint | true | string[] | readonly [7]>>
type Case70 = Expect<Equal<Unwrap<readonly (() => void)[] | { id: number } | [null]>, (() => void) | { id: number } | null>>
type Case71 = Expect<Equal<Unwrap<[] | readonly [[string, number], string, string[]]>, string | string[] | [string, number]>>
type Case72 = Expect<Equal<Unwrap<{ id: number }[] | readonly 7[] | [symbol, string]>, string | symbol | 7 | { id: number }>>
type Case73 = Expect<Equal<Unwrap<[symbol, RegExp, 'day' | 'night', readonly number[]]>, symbol | 'day' | 'night' | readonly number[] | RegExp>>
type Case74 = Expect<Equal<Unwrap<[true, { id: number }, number, Date] | string | null>, string | number | true | Date | { id: number } | null>>
type Case75 = Expect<Equal<Unwrap<readonly Date[] | Set<string> | ['', string, number]>, string | number | Date | Set<string>>>
type Case76 = Expect<Exactly<Unwrap<string[][] | [...symbol[], 'day' | 'night', true, 0]>, symbol | 'day' | 'night' | 0 | true | string[]>>
type Case77 = Expect<Exactly<Unwrap<[...boolean[]] | [string, number] | readonly number[]>, string | number | boolean>>
type Case78 = Expect<Exactly<Unwrap<[] | [string[], ...((id: number) => string)[], false]>, false | string[] | ((id: number) => string)>>
type Case79 = Expect<Equal<Unwrap<readonly (readonly number[])[] | readonly [] | null[]>, readonly number[] | null>>
type Case80 = Expect<Equal<Unwrap<[7, string[]] | Set<string> | readonly { id: number }[]>, 7 | string[] | Set<string> | { id: number }>>
type Case81 = Expect<Equal<Unwrap<readonly (string | null)[] | ArrayLike<string> | object>, string | object | ArrayLike<string> | null>>
type Case82 = Expect<Equal<Unwrap<readonly [7] | readonly (string | number)[] | boolean[]>, string | number | boolean>>
type Case83 = Expect<Exactly<Unwrap<[...'Oban'[], null] | readonly [Promise<string>] | true[]>, 'Oban' | true | Promise<string> | null>>
type Case84 = Expect<Exactly<Unwrap<[...RegExp[], { id: number }, 'Oban'] | { 0: 7; length: 1 }>, 'Oban' | RegExp | { id: number } | { 0: 7; length: 1 }>>
type Case85 = Expect<Exactly<Unwrap<[symbol, { readonly at?: string }] | [...(string | null)[]]>, string | symbol | { readonly at?: string } | null>>
type Case86 = Expect<Equal<Unwrap<readonly { length: number }[] | Iterable<number> | [number]>, number | Iterable<number, any, any> | { length: number }>>
type Case87 = Expect<Exactly<Unwrap<[...{ readonly at?: string }[]] | readonly [string[], number]>, number | string[] | { readonly at?: string }>>
type Case88 = Expect<Equal<Unwrap<boolean | (number | undefined)[] | readonly [number | undefined]>, number | boolean | undefined>>
type Case89 = Expect<Equal<Unwrap<[number | undefined, undefined, { length: number }, 'Oban'] | 0[]>, number | 'Oban' | { length: number } | undefined>>
type Case90 = Expect<Exactly<Unwrap<[(id: number) => string, readonly number[], string[]] | [...RegExp[]]>, string[] | readonly number[] | RegExp | ((id: number) => string)>>
type Case91 = Expect<Exactly<Unwrap<[{ readonly at?: string }, 'Oban', ...7[]] | (number | undefined)[][]>, 'Oban' | 7 | (number | undefined)[] | { readonly at?: string }>>
type Case92 = Expect<Equal<Unwrap<[undefined, string | number, 7, string | null] | 0 | string | string[]>, string | number | null | undefined>>
type Case93 = Expect<Exactly<Unwrap<[{ length: number }, undefined, string, ...[][]] | (string | number)[]>, string | number | { length: number } | [] | undefined>>
type Case94 = Expect<Equal<Unwrap<null[] | [(number | undefined)[], readonly number[], false, undefined]>, false | (number | undefined)[] | readonly number[] | null | undefined>>
type Case95 = Expect<Equal<Unwrap<Date | readonly [undefined, Date | null | undefined, RegExp] | undefined>, Date | RegExp | null | undefined>>
type Case96 = Expect<Exactly<Unwrap<number[] | { [at: number]: string } | [...RegExp[], Map<string, number>]>, number | Map<string, number> | RegExp | { [key: number]: string }>>
type Case97 = Expect<Exactly<Unwrap<[string, number][] | [string[], string | string[], ...''[], readonly [7]]>, string | string[] | [string, number] | readonly [7]>>
type Case98 = Expect<Exactly<Unwrap<[...bigint[]] | readonly [string | number, 'Oban', Date | null | undefined]>, string | number | bigint | Date | null | undefined>>
type Case99 = Expect<Equal<Unwrap<readonly [() => void, true, Map<string, number>] | { [at: number]: string }>, true | Map<string, number> | (() => void) | { [key: number]: string }>>
type Case100 = Expect<Exactly<Unwrap<7 | [...Map<string, number>[], bigint, bigint, { id: number }] | Set<string>>, bigint | 7 | Map<string, number> | Set<string> | { id: number }>>
type Case101 = Expect<Equal<Unwrap<{ readonly at?: string }[] | ((id: number) => string)[] | { length: number }>, { readonly at?: string } | ((id: number) => string) | { length: number }>>
type Case102 = Expect<Equal<Unwrap<Set<string> | [(number | undefined)[], string | string[], RegExp, 0] | null[]>, string | 0 | string[] | (number | undefined)[] | RegExp | Set<string> | null>>
type Case103 = Expect<Equal<Unwrap<'day' | 'night' | [{ id: number }, undefined, (number | undefined)[]] | number>, number | 'day' | 'night' | (number | undefined)[] | { id: number } | undefined>>
type Case104 = Expect<Exactly<Unwrap<[] | [(id: number) => string, string | null, string, ...(number | undefined)[]]>, string | number | ((id: number) => string) | null | undefined>>
type Case105 = Expect<Exactly<Unwrap<RegExp | [[string, number], ...(number | undefined)[], [], null] | string | null>, string | number | RegExp | [] | [string, number] | null | undefined>>
type Case106 = Expect<Equal<Unwrap<[string[], readonly number[], readonly number[], Promise<string>] | bigint | null>, bigint | string[] | Promise<string> | readonly number[] | null>>
type Case107 = Expect<Exactly<Unwrap<readonly [string | number, number, ...{ readonly at?: string }[], () => void] | []>, string | number | { readonly at?: string } | (() => void)>>
type Case108 = Expect<Equal<Unwrap<string | [[string, number], Promise<string>, undefined] | readonly [RegExp, bigint]>, string | bigint | Promise<string> | RegExp | [string, number] | undefined>>
type Case109 = Expect<Exactly<Unwrap<[...(string | number)[]] | Set<string> | [readonly [7], ...false[], string | string[]]>, string | number | false | string[] | Set<string> | readonly [7]>>
type Case110 = Expect<Exactly<Unwrap<[string | null, readonly [7], 'Oban'] | Date[] | [...number[], null, number | undefined]>, string | number | Date | readonly [7] | null | undefined>>
type Case111 = Expect<Equal<Unwrap<undefined[] | [Promise<string>, 7, (id: number) => string] | (Date | null | undefined)[]>, 7 | Date | Promise<string> | ((id: number) => string) | null | undefined>>
type Case112 = Expect<Equal<Unwrap<[null, '', true, string] | readonly ((id: number) => string)[] | { [at: number]: string }>, string | true | ((id: number) => string) | { [key: number]: string } | null>>
type Case113 = Expect<Equal<Unwrap<number | undefined | readonly boolean[] | [[], string | number, { readonly at?: string }]>, string | number | boolean | { readonly at?: string } | [] | undefined>>
type Case114 = Expect<Exactly<Unwrap<[[string, number], ...(Date | null | undefined)[]] | Uint8Array | (number | undefined)[][]>, (number | undefined)[] | Date | Uint8Array<ArrayBuffer | SharedArrayBuffer> | [string, number] | null | undefined>>
type Case115 = Expect<Exactly<Unwrap<readonly ['day' | 'night', ...undefined[], () => void, string[]] | null | Iterable<number>>, 'day' | 'night' | string[] | Iterable<number, any, any> | (() => void) | null | undefined>>
type Case116 = Expect<Exactly<Unwrap<[...string[], null, readonly [7], Date | null | undefined] | Iterable<number> | Set<string>>, string | Date | Iterable<number, any, any> | Set<string> | readonly [7] | null | undefined>>
type Case117 = Expect<Equal<Unwrap<readonly symbol[] | Set<string> | [(number | undefined)[], true, string[], Promise<string>]>, symbol | true | string[] | (number | undefined)[] | Promise<string> | Set<string>>>
type Case118 = Expect<Equal<Unwrap<[RegExp, null, { readonly at?: string }, 'Oban'] | readonly ['', undefined, undefined] | true>, '' | 'Oban' | true | RegExp | { readonly at?: string } | null | undefined>>
type Case119 = Expect<Equal<Unwrap<Uint8Array | readonly undefined[] | [() => void, Map<string, number>, 'Oban', Promise<string>]>, 'Oban' | Map<string, number> | Promise<string> | Uint8Array<ArrayBuffer | SharedArrayBuffer> | (() => void) | undefined>>
type Case120 = Expect<Exactly<Unwrap<['day' | 'night', string | string[]] | [number | undefined, ...{ id: number }[]] | (() => void)[]>, string | number | string[] | { id: number } | (() => void) | undefined>>
type Case121 = Expect<Exactly<Unwrap<[Date | null | undefined] | readonly 7[] | [string | null, ...(string | string[])[], string[], true]>, string | 7 | true | string[] | Date | null | undefined>>
type Case122 = Expect<Equal<Unwrap<Set<string> | Promise<string> | readonly [number | undefined, Map<string, number>, readonly number[]]>, number | Map<string, number> | Promise<string> | readonly number[] | Set<string> | undefined>>
type Case123 = Expect<Exactly<Unwrap<Uint8Array | ArrayLike<string> | readonly [...(string | number)[], [string, number], undefined, boolean]>, string | number | boolean | ArrayLike<string> | Uint8Array<ArrayBuffer | SharedArrayBuffer> | [string, number] | undefined>>
type Case124 = Expect<Exactly<Unwrap<Date | [string | number, (id: number) => string, ...('day' | 'night')[]] | [readonly number[], readonly [7]]>, string | number | Date | readonly number[] | ((id: number) => string) | readonly [7]>>
type Case125 = Expect<Exactly<Unwrap<readonly symbol[] | [...(number | undefined)[][], string | null, readonly number[], { length: number }] | Set<string>>, string | symbol | (number | undefined)[] | readonly number[] | Set<string> | { length: number } | null>>
type Case126 = Expect<Exactly<Unwrap<[string | string[], string | null, number, ...string[]] | ['day' | 'night', ...bigint[], Date] | Date | null | undefined>, string | number | bigint | string[] | Date | null | undefined>>
type Case127 = Expect<Equal<Unwrap<readonly [[], readonly [7], { id: number }, 'day' | 'night'] | readonly ''[] | [() => void, string, boolean, Map<string, number>]>, string | boolean | Map<string, number> | { id: number } | (() => void) | [] | readonly [7]>>
type Case128 = Expect<Exactly<Unwrap<{ 0: 7; length: 1 } | [boolean, { length: number }, string | null, 7] | readonly [undefined, ...[][], string | null, Date | null | undefined]>, string | 7 | boolean | Date | { 0: 7; length: 1 } | { length: number } | [] | null | undefined>>
type Case129 = Expect<Exactly<Unwrap<[number | undefined, Date | null | undefined, number | undefined, null] | [null, ...undefined[], string | null] | [string | string[], Date | null | undefined, ...symbol[], number | undefined]>, string | number | symbol | string[] | Date | null | undefined>>
