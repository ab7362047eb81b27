// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3a51721674c8
import type { Equal, Expect } from '@type-challenges/utils'
import type { Unwrap } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<Unwrap<0>, 0>>
type Case2 = Expect<Equal<Unwrap<7>, 7>>
type Case3 = Expect<Equal<Unwrap<''>, ''>>
type Case4 = Expect<Equal<Unwrap<{}>, {}>>
type Case5 = Expect<Equal<Unwrap<0[]>, 0>>
type Case6 = Expect<Equal<Unwrap<any[]>, any>>
type Case7 = Expect<Equal<Unwrap<'Oban'>, 'Oban'>>
type Case8 = Expect<Equal<Unwrap<[Date]>, Date>>
type Case9 = Expect<Equal<Unwrap<unknown>, unknown>>
type Case10 = Expect<Equal<Unwrap<[7] | []>, 7>>
type Case11 = Expect<Equal<Unwrap<unknown[]>, unknown>>
type Case12 = Expect<Equal<Unwrap<RegExp | 7>, 7 | RegExp>>
type Case13 = Expect<Equal<Unwrap<7[] | object>, 7 | object>>
type Case14 = Expect<Exactly<Unwrap<readonly [...[][]]>, []>>
type Case15 = Expect<Equal<Unwrap<readonly string[][]>, string[]>>
type Case16 = Expect<Equal<Unwrap<(() => void) | Date[]>, Date | (() => void)>>
type Case17 = Expect<Equal<Unwrap<[null] | readonly [7]>, 7 | null>>
type Case18 = Expect<Equal<Unwrap<readonly [() => void]>, () => void>>
type Case19 = Expect<Equal<Unwrap<readonly number[] | 0>, number>>
type Case20 = Expect<Equal<Unwrap<(readonly [7])[] | null>, readonly [7] | null>>
type Case21 = Expect<Equal<Unwrap<[] | { 0: 7; length: 1 }>, { 0: 7; length: 1 }>>
type Case22 = Expect<Equal<Unwrap<{ [at: number]: string }>, { [key: number]: string }>>
type Case23 = Expect<Exactly<Unwrap<[...bigint[], 0] | object>, bigint | 0 | object>>
type Case24 = Expect<Equal<Unwrap<readonly [{ id: number }]>, { id: number }>>
type Case25 = Expect<Equal<Unwrap<readonly [][] | undefined[]>, [] | undefined>>
type Case26 = Expect<Exactly<Unwrap<[...(string | null)[], null]>, string | null>>
type Case27 = Expect<Equal<Unwrap<readonly [readonly number[]]>, readonly number[]>>
type Case28 = Expect<Equal<Unwrap<['', Promise<string>] | object>, '' | object | Promise<string>>>
type Case29 = Expect<Exactly<Unwrap<['day' | 'night', ...string[]]>, string>>
type Case30 = Expect<Exactly<Unwrap<readonly [] | [...0[], RegExp]>, 0 | RegExp>>
type Case31 = Expect<Equal<Unwrap<readonly [undefined, string[]]>, string[] | undefined>>
type Case32 = Expect<Exactly<Unwrap<[...{ readonly at?: string }[]]>, { readonly at?: string }>>
type Case33 = Expect<Exactly<Unwrap<readonly [...[string, number][]]>, [string, number]>>
type Case34 = Expect<Equal<Unwrap<Set<string> | (string | number)[]>, string | number | Set<string>>>
type Case35 = Expect<Equal<Unwrap<readonly [(id: number) => string]>, (id: number) => string>>
type Case36 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | Set<string>>, Set<string> | { 0: 7; length: 1 }>>
type Case37 = Expect<Equal<Unwrap<false | readonly 0[] | Set<string>>, 0 | false | Set<string>>>
type Case38 = Expect<Equal<Unwrap<ArrayLike<string> | Iterable<number>>, ArrayLike<string> | Iterable<number, any, any>>>
type Case39 = Expect<Equal<Unwrap<[[string, number], ''] | Set<string>>, '' | Set<string> | [string, number]>>
type Case40 = Expect<Equal<Unwrap<string[] | object | readonly [string]>, string | object>>
type Case41 = Expect<Exactly<Unwrap<['', ...undefined[]] | [...''[]] | [][]>, '' | [] | undefined>>
type Case42 = Expect<Equal<Unwrap<('day' | 'night')[] | '' | string | null>, string | null>>
type Case43 = Expect<Equal<Unwrap<string | string[] | [() => void, null] | []>, string | (() => void) | null>>
type Case44 = Expect<Exactly<Unwrap<[] | true[] | [...7[], null, undefined, Date]>, 7 | true | Date | null | undefined>>
type Case45 = Expect<Equal<Unwrap<[{ length: number }, Promise<string>, number]>, number | Promise<string> | { length: number }>>
type Case46 = Expect<Equal<Unwrap<bigint[] | ArrayLike<string> | (() => void)[]>, bigint | ArrayLike<string> | (() => void)>>
type Case47 = Expect<Equal<Unwrap<readonly [][] | ArrayLike<string> | undefined>, ArrayLike<string> | [] | undefined>>
type Case48 = Expect<Exactly<Unwrap<Iterable<number> | [...symbol[], readonly [7]]>, symbol | Iterable<number, any, any> | readonly [7]>>
type Case49 = Expect<Equal<Unwrap<Set<string> | (() => void) | [boolean, bigint]>, bigint | boolean | Set<string> | (() => void)>>
type Case50 = Expect<Equal<Unwrap<{ [at: number]: string } | Uint8Array | null[]>, Uint8Array<ArrayBuffer | SharedArrayBuffer> | { [key: number]: string } | null>>
type Case51 = Expect<Equal<Unwrap<[boolean, '', 'day' | 'night', 'day' | 'night']>, '' | 'day' | 'night' | boolean>>
type Case52 = Expect<Exactly<Unwrap<readonly [...(readonly number[])[]] | boolean[]>, boolean | readonly number[]>>
type Case53 = Expect<Equal<Unwrap<RegExp[] | readonly null[] | { 0: 7; length: 1 }>, RegExp | { 0: 7; length: 1 } | null>>
type Case54 = Expect<Exactly<Unwrap<[...true[], number | undefined, string | number]>, string | number | true | undefined>>
type Case55 = Expect<Equal<Unwrap<[Date, 0, 7] | (string | string[])[] | Uint8Array>, string | 0 | 7 | string[] | Date | Uint8Array<ArrayBuffer | SharedArrayBuffer>>>
type Case56 = Expect<Equal<Unwrap<readonly (() => void)[] | { id: number } | [null]>, (() => void) | { id: number } | null>>
type Case57 = Expect<Equal<Unwrap<[] | readonly [[string, number], string, string[]]>, string | string[] | [string, number]>>
type Case58 = Expect<Equal<Unwrap<{ id: number }[] | readonly 7[] | [symbol, string]>, string | symbol | 7 | { id: number }>>
type Case59 = Expect<Equal<Unwrap<[{ length: number }, 'day' | 'night'] | Set<string>>, 'day' | 'night' | Set<string> | { length: number }>>
type Case60 = Expect<Equal<Unwrap<[true, { id: number }, number, Date] | string | null>, string | number | true | Date | { id: number } | null>>
type Case61 = Expect<Equal<Unwrap<readonly Date[] | Set<string> | ['', string, number]>, string | number | Date | Set<string>>>
type Case62 = Expect<Exactly<Unwrap<string[][] | [...symbol[], 'day' | 'night', true, 0]>, symbol | 'day' | 'night' | 0 | true | string[]>>
type Case63 = Expect<Exactly<Unwrap<[] | [string[], ...((id: number) => string)[], false]>, false | string[] | ((id: number) => string)>>
type Case64 = Expect<Exactly<Unwrap<[...'Oban'[], null] | readonly [Promise<string>] | true[]>, 'Oban' | true | Promise<string> | null>>
type Case65 = Expect<Exactly<Unwrap<[...(string | null)[]] | string | string[] | (() => void)>, string | (() => void) | null>>
type Case66 = Expect<Equal<Unwrap<[string | string[], Date, () => void, { length: number }]>, string | string[] | Date | (() => void) | { length: number }>>
type Case67 = Expect<Exactly<Unwrap<object | Uint8Array | readonly [...string[], { length: number }]>, string | object | Uint8Array<ArrayBuffer | SharedArrayBuffer> | { length: number }>>
type Case68 = Expect<Equal<Unwrap<number | undefined | ArrayLike<string> | [false, string | number]>, string | number | false | ArrayLike<string> | undefined>>
type Case69 = Expect<Equal<Unwrap<'day' | 'night' | readonly { length: number }[] | Iterable<number>>, 'day' | 'night' | Iterable<number, any, any> | { length: number }>>
type Case70 = Expect<Equal<Unwrap<'' | [(id: number) => string, RegExp, 'Oban'] | { 0: 7; length: 1 }>, '' | 'Oban' | RegExp | ((id: number) => string) | { 0: 7; length: 1 }>>
type Case71 = Expect<Exactly<Unwrap<[] | { length: number }[] | [(id: number) => string, ...[][], RegExp]>, RegExp | { length: number } | ((id: number) => string) | []>>
type Case72 = Expect<Exactly<Unwrap<[{ readonly at?: string }, 'Oban', ...7[]] | (number | undefined)[][]>, 'Oban' | 7 | (number | undefined)[] | { readonly at?: string }>>
type Case73 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | { readonly at?: string }[] | [7, string | null]>, string | 7 | { 0: 7; length: 1 } | { readonly at?: string } | null>>
type Case74 = Expect<Equal<Unwrap<[undefined, string | number, 7, string | null] | 0 | string | string[]>, string | number | null | undefined>>
type Case75 = Expect<Equal<Unwrap<null[] | [(number | undefined)[], readonly number[], false, undefined]>, false | (number | undefined)[] | readonly number[] | null | undefined>>
type Case76 = Expect<Equal<Unwrap<null | readonly Map<string, number>[] | readonly [RegExp, readonly [7]]>, Map<string, number> | RegExp | readonly [7] | null>>
type Case77 = Expect<Exactly<Unwrap<number[] | { [at: number]: string } | [...RegExp[], Map<string, number>]>, number | Map<string, number> | RegExp | { [key: number]: string }>>
type Case78 = Expect<Exactly<Unwrap<[string, number][] | [string[], string | string[], ...''[], readonly [7]]>, string | string[] | [string, number] | readonly [7]>>
type Case79 = Expect<Exactly<Unwrap<((id: number) => string) | { [at: number]: string } | readonly [...null[]]>, ((id: number) => string) | { [key: number]: string } | null>>
type Case80 = Expect<Equal<Unwrap<[0, (number | undefined)[]] | [readonly [7], string[], null] | readonly []>, 0 | string[] | (number | undefined)[] | readonly [7] | null>>
type Case81 = Expect<Exactly<Unwrap<[...bigint[]] | readonly [string | number, 'Oban', Date | null | undefined]>, string | number | bigint | Date | null | undefined>>
type Case82 = Expect<Equal<Unwrap<readonly [() => void, true, Map<string, number>] | { [at: number]: string }>, true | Map<string, number> | (() => void) | { [key: number]: string }>>
type Case83 = Expect<Exactly<Unwrap<7 | [...Map<string, number>[], bigint, bigint, { id: number }] | Set<string>>, bigint | 7 | Map<string, number> | Set<string> | { id: number }>>
type Case84 = Expect<Exactly<Unwrap<[] | [(id: number) => string, string | null, string, ...(number | undefined)[]]>, string | number | ((id: number) => string) | null | undefined>>
type Case85 = Expect<Exactly<Unwrap<readonly { id: number }[] | readonly number[] | [[], ...undefined[], () => void]>, number | { id: number } | (() => void) | [] | undefined>>
type Case86 = Expect<Equal<Unwrap<[string[], readonly number[], readonly number[], Promise<string>] | bigint | null>, bigint | string[] | Promise<string> | readonly number[] | null>>
type Case87 = Expect<Equal<Unwrap<readonly (string | number)[] | ['Oban', string | number] | (number | undefined)[]>, string | number | undefined>>
type Case88 = Expect<Equal<Unwrap<readonly [number | undefined, 7, RegExp, { length: number }] | [readonly number[]]>, number | readonly number[] | RegExp | { length: number } | undefined>>
type Case89 = Expect<Exactly<Unwrap<readonly [string | number, number, ...{ readonly at?: string }[], () => void] | []>, string | number | { readonly at?: string } | (() => void)>>
type Case90 = Expect<Equal<Unwrap<string | [[string, number], Promise<string>, undefined] | readonly [RegExp, bigint]>, string | bigint | Promise<string> | RegExp | [string, number] | undefined>>
type Case91 = Expect<Exactly<Unwrap<[RegExp, string | string[], string | null, ...((id: number) => string)[]] | string[]>, string | string[] | RegExp | ((id: number) => string) | null>>
type Case92 = Expect<Exactly<Unwrap<[readonly [7], Map<string, number>, ...{ length: number }[], Date | null | undefined]>, Date | Map<string, number> | { length: number } | readonly [7] | null | undefined>>
type Case93 = Expect<Exactly<Unwrap<readonly [...string[], readonly [7], null, number] | Set<string> | number | undefined>, string | number | Set<string> | readonly [7] | null | undefined>>
type Case94 = Expect<Exactly<Unwrap<readonly [...Date[], { readonly at?: string }, () => void] | symbol | readonly false[]>, symbol | false | Date | { readonly at?: string } | (() => void)>>
type Case95 = Expect<Equal<Unwrap<Iterable<number> | (number | undefined)[] | readonly [null, 7, { readonly at?: string }]>, number | Iterable<number, any, any> | { readonly at?: string } | null | undefined>>
type Case96 = Expect<Exactly<Unwrap<[string | null, readonly [7], 'Oban'] | Date[] | [...number[], null, number | undefined]>, string | number | Date | readonly [7] | null | undefined>>
type Case97 = Expect<Equal<Unwrap<undefined[] | [Promise<string>, 7, (id: number) => string] | (Date | null | undefined)[]>, 7 | Date | Promise<string> | ((id: number) => string) | null | undefined>>
type Case98 = Expect<Exactly<Unwrap<[(number | undefined)[], undefined, readonly [7], ...('day' | 'night')[]] | object | Date>, 'day' | 'night' | object | (number | undefined)[] | Date | readonly [7] | undefined>>
type Case99 = Expect<Equal<Unwrap<number | undefined | readonly boolean[] | [[], string | number, { readonly at?: string }]>, string | number | boolean | { readonly at?: string } | [] | undefined>>
type Case100 = Expect<Exactly<Unwrap<[[string, number], ...(Date | null | undefined)[]] | Uint8Array | (number | undefined)[][]>, (number | undefined)[] | Date | Uint8Array<ArrayBuffer | SharedArrayBuffer> | [string, number] | null | undefined>>
type Case101 = Expect<Equal<Unwrap<readonly symbol[] | Set<string> | [(number | undefined)[], true, string[], Promise<string>]>, symbol | true | string[] | (number | undefined)[] | Promise<string> | Set<string>>>
type Case102 = Expect<Equal<Unwrap<[RegExp, null, { readonly at?: string }, 'Oban'] | readonly ['', undefined, undefined] | true>, '' | 'Oban' | true | RegExp | { readonly at?: string } | null | undefined>>
type Case103 = Expect<Exactly<Unwrap<[Date | null | undefined] | readonly 7[] | [string | null, ...(string | string[])[], string[], true]>, string | 7 | true | string[] | Date | null | undefined>>
type Case104 = Expect<Equal<Unwrap<readonly (number | undefined)[] | [{ length: number }, undefined, [string, number], string | number]>, string | number | { length: number } | [string, number] | undefined>>
type Case105 = Expect<Exactly<Unwrap<Uint8Array | ArrayLike<string> | readonly [...(string | number)[], [string, number], undefined, boolean]>, string | number | boolean | ArrayLike<string> | Uint8Array<ArrayBuffer | SharedArrayBuffer> | [string, number] | undefined>>
type Case106 = Expect<Exactly<Unwrap<Date | [string | number, (id: number) => string, ...('day' | 'night')[]] | [readonly number[], readonly [7]]>, string | number | Date | readonly number[] | ((id: number) => string) | readonly [7]>>
type Case107 = Expect<Exactly<Unwrap<ArrayLike<string> | [[string, number], ...(string | number)[]] | [{ id: number }, 'Oban', ...(number | undefined)[][]]>, string | number | (number | undefined)[] | ArrayLike<string> | { id: number } | [string, number]>>
type Case108 = Expect<Exactly<Unwrap<[...(string | string[])[]] | ('day' | 'night')[] | readonly ['Oban', { readonly at?: string }, (number | undefined)[]]>, string | string[] | (number | undefined)[] | { readonly at?: string }>>
type Case109 = Expect<Exactly<Unwrap<[string | string[], string | null, number, ...string[]] | ['day' | 'night', ...bigint[], Date] | Date | null | undefined>, string | number | bigint | string[] | Date | null | undefined>>
type Case110 = Expect<Exactly<Unwrap<[...Promise<string>[], string | null, Date, [string, number]] | { [at: number]: string } | readonly Map<string, number>[]>, string | Date | Map<string, number> | Promise<string> | { [key: number]: string } | [string, number] | null>>
type Case111 = Expect<Equal<Unwrap<readonly [[], readonly [7], { id: number }, 'day' | 'night'] | readonly ''[] | [() => void, string, boolean, Map<string, number>]>, string | boolean | Map<string, number> | { id: number } | (() => void) | [] | readonly [7]>>
type Case112 = Expect<Exactly<Unwrap<{ 0: 7; length: 1 } | [boolean, { length: number }, string | null, 7] | readonly [undefined, ...[][], string | null, Date | null | undefined]>, string | 7 | boolean | Date | { 0: 7; length: 1 } | { length: number } | [] | null | undefined>>
type Case113 = Expect<Exactly<Unwrap<[number | undefined, Date | null | undefined, number | undefined, null] | [null, ...undefined[], string | null] | [string | string[], Date | null | undefined, ...symbol[], number | undefined]>, string | number | symbol | string[] | Date | null | undefined>>
