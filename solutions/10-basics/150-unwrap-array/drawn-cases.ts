// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4024fc215cab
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
type Case12 = Expect<Equal<Unwrap<false[]>, false>>
type Case13 = Expect<Equal<Unwrap<never[]>, never>>
type Case14 = Expect<Equal<Unwrap<unknown>, unknown>>
type Case15 = Expect<Equal<Unwrap<[] | 7[]>, 7>>
type Case16 = Expect<Equal<Unwrap<true | []>, true>>
type Case17 = Expect<Equal<Unwrap<unknown[]>, unknown>>
type Case18 = Expect<Equal<Unwrap<false | []>, false>>
type Case19 = Expect<Equal<Unwrap<string[][]>, string[]>>
type Case20 = Expect<Equal<Unwrap<readonly []>, never>>
type Case21 = Expect<Exactly<Unwrap<[...false[]]>, false>>
type Case22 = Expect<Equal<Unwrap<[] | [false]>, false>>
type Case23 = Expect<Equal<Unwrap<readonly 0[]>, 0>>
type Case24 = Expect<Exactly<Unwrap<[] | [...''[]]>, ''>>
type Case25 = Expect<Equal<Unwrap<[] | Uint8Array>, Uint8Array<ArrayBuffer | SharedArrayBuffer>>>
type Case26 = Expect<Equal<Unwrap<readonly [true]>, true>>
type Case27 = Expect<Equal<Unwrap<readonly true[]>, true>>
type Case28 = Expect<Equal<Unwrap<(() => void) | 7>, 7 | (() => void)>>
type Case29 = Expect<Equal<Unwrap<[] | readonly []>, never>>
type Case30 = Expect<Equal<Unwrap<readonly false[]>, false>>
type Case31 = Expect<Equal<Unwrap<(() => void)[] | []>, () => void>>
type Case32 = Expect<Exactly<Unwrap<readonly [...true[]]>, true>>
type Case33 = Expect<Equal<Unwrap<readonly true[] | []>, true>>
type Case34 = Expect<Equal<Unwrap<readonly number[] | 0>, number>>
type Case35 = Expect<Equal<Unwrap<null[] | readonly [][]>, [] | null>>
type Case36 = Expect<Equal<Unwrap<(readonly [7])[] | null>, readonly [7] | null>>
type Case37 = Expect<Equal<Unwrap<[string, number][] | ''>, '' | [string, number]>>
type Case38 = Expect<Equal<Unwrap<((id: number) => string)>, (id: number) => string>>
type Case39 = Expect<Equal<Unwrap<{ [at: number]: string }>, { [key: number]: string }>>
type Case40 = Expect<Exactly<Unwrap<[RegExp] | [...string[][]]>, string[] | RegExp>>
type Case41 = Expect<Exactly<Unwrap<[...(string | null)[], 0, 7]>, string | 0 | 7 | null>>
type Case42 = Expect<Equal<Unwrap<readonly [{ length: number }]>, { length: number }>>
type Case43 = Expect<Exactly<Unwrap<[...(() => void)[], undefined]>, (() => void) | undefined>>
type Case44 = Expect<Exactly<Unwrap<readonly [] | [...0[], RegExp]>, 0 | RegExp>>
type Case45 = Expect<Equal<Unwrap<[[string, number]] | readonly []>, [string, number]>>
type Case46 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | [() => void]>, { 0: 7; length: 1 } | (() => void)>>
type Case47 = Expect<Exactly<Unwrap<[...{ readonly at?: string }[], null]>, { readonly at?: string } | null>>
type Case48 = Expect<Equal<Unwrap<('day' | 'night')[] | '' | string | null>, string | null>>
type Case49 = Expect<Equal<Unwrap<string | string[] | readonly [] | 'Oban'>, string>>
type Case50 = Expect<Equal<Unwrap<'day' | 'night' | ArrayLike<string> | 0[]>, 'day' | 'night' | 0 | ArrayLike<string>>>
type Case51 = Expect<Equal<Unwrap<[] | RegExp[] | readonly (readonly [7])[]>, RegExp | readonly [7]>>
type Case52 = Expect<Exactly<Unwrap<readonly number[] | [...[][]] | undefined>, number | [] | undefined>>
type Case53 = Expect<Equal<Unwrap<''[] | Uint8Array | { [at: number]: string }>, '' | Uint8Array<ArrayBuffer | SharedArrayBuffer> | { [key: number]: string }>>
type Case54 = Expect<Exactly<Unwrap<[] | true[] | [...7[], null, undefined, Date]>, 7 | true | Date | null | undefined>>
type Case55 = Expect<Equal<Unwrap<readonly (Date | null | undefined)[] | [Date]>, Date | null | undefined>>
type Case56 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | object | [Date, bigint]>, bigint | object | Date | { 0: 7; length: 1 }>>
type Case57 = Expect<Exactly<Unwrap<ArrayLike<string> | [null, ...false[]] | symbol>, symbol | false | ArrayLike<string> | null>>
type Case58 = Expect<Exactly<Unwrap<readonly [...(readonly number[])[]] | boolean[]>, boolean | readonly number[]>>
type Case59 = Expect<Equal<Unwrap<[] | readonly [[string, number], string, string[]]>, string | string[] | [string, number]>>
type Case60 = Expect<Equal<Unwrap<readonly false[] | { 0: 7; length: 1 } | string[][]>, false | string[] | { 0: 7; length: 1 }>>
type Case61 = Expect<Equal<Unwrap<[symbol, RegExp, 'day' | 'night', readonly number[]]>, symbol | 'day' | 'night' | readonly number[] | RegExp>>
type Case62 = Expect<Equal<Unwrap<readonly Date[] | Set<string> | ['', string, number]>, string | number | Date | Set<string>>>
type Case63 = Expect<Exactly<Unwrap<string[][] | [...symbol[], 'day' | 'night', true, 0]>, symbol | 'day' | 'night' | 0 | true | string[]>>
type Case64 = Expect<Exactly<Unwrap<[symbol, { length: number }] | [...(string | null)[]]>, string | symbol | { length: number } | null>>
type Case65 = Expect<Exactly<Unwrap<[...{ length: number }[]] | readonly [string[], number]>, number | string[] | { length: number }>>
type Case66 = Expect<Equal<Unwrap<[7, string[]] | Set<string> | readonly { id: number }[]>, 7 | string[] | Set<string> | { id: number }>>
type Case67 = Expect<Exactly<Unwrap<readonly [string[], string | number, ...(() => void)[]]>, string | number | string[] | (() => void)>>
type Case68 = Expect<Equal<Unwrap<Iterable<number> | readonly (string | string[])[] | null>, string | string[] | Iterable<number, any, any> | null>>
type Case69 = Expect<Equal<Unwrap<{ name: string; message: string } | bigint[] | Uint8Array>, bigint | Uint8Array<ArrayBuffer | SharedArrayBuffer> | { name: string; message: string }>>
type Case70 = Expect<Exactly<Unwrap<Uint8Array | [[string, number], ...false[]] | [...'Oban'[]]>, 'Oban' | false | Uint8Array<ArrayBuffer | SharedArrayBuffer> | [string, number]>>
type Case71 = Expect<Exactly<Unwrap<{ 0: 7; length: 1 } | [...7[], (id: number) => string, true]>, 7 | true | { 0: 7; length: 1 } | ((id: number) => string)>>
type Case72 = Expect<Equal<Unwrap<{ readonly at?: string } | { id: number }[] | readonly true[]>, true | { readonly at?: string } | { id: number }>>
type Case73 = Expect<Equal<Unwrap<{ [at: number]: string } | readonly [[], RegExp] | readonly []>, RegExp | { [key: number]: string } | []>>
type Case74 = Expect<Exactly<Unwrap<[{ length: number }, 'Oban', ...7[]] | (number | undefined)[][]>, 'Oban' | 7 | (number | undefined)[] | { length: number }>>
type Case75 = Expect<Equal<Unwrap<'Oban' | { [at: number]: string } | readonly (string | number)[]>, string | number | { [key: number]: string }>>
type Case76 = Expect<Equal<Unwrap<Iterable<number> | [symbol, bigint, Map<string, number>, number]>, number | bigint | symbol | Iterable<number, any, any> | Map<string, number>>>
type Case77 = Expect<Equal<Unwrap<boolean | (number | undefined)[] | readonly [number | undefined]>, number | boolean | undefined>>
type Case78 = Expect<Exactly<Unwrap<[] | readonly ['day' | 'night', ...[string, number][]] | [boolean]>, 'day' | 'night' | boolean | [string, number]>>
type Case79 = Expect<Equal<Unwrap<[undefined, string | number, 7, string | null] | 0 | string | string[]>, string | number | null | undefined>>
type Case80 = Expect<Equal<Unwrap<null[] | [(number | undefined)[], readonly number[], false, undefined]>, false | (number | undefined)[] | readonly number[] | null | undefined>>
type Case81 = Expect<Equal<Unwrap<[true, { name: string; message: string }, number, Date] | string | null>, string | number | true | Date | { name: string; message: string } | null>>
type Case82 = Expect<Equal<Unwrap<readonly [null, Map<string, number>] | Date | null | undefined | null[]>, Date | Map<string, number> | null | undefined>>
type Case83 = Expect<Exactly<Unwrap<number[] | { [at: number]: string } | [...RegExp[], Map<string, number>]>, number | Map<string, number> | RegExp | { [key: number]: string }>>
type Case84 = Expect<Exactly<Unwrap<[(id: number) => string, ...{ readonly at?: string }[]] | Promise<string>>, Promise<string> | ((id: number) => string) | { readonly at?: string }>>
type Case85 = Expect<Exactly<Unwrap<((id: number) => string) | { [at: number]: string } | readonly [...null[]]>, ((id: number) => string) | { [key: number]: string } | null>>
type Case86 = Expect<Equal<Unwrap<[0, (number | undefined)[]] | [readonly [7], string[], null] | readonly []>, 0 | string[] | (number | undefined)[] | readonly [7] | null>>
type Case87 = Expect<Exactly<Unwrap<[...bigint[]] | readonly [string | number, 'Oban', Date | null | undefined]>, string | number | bigint | Date | null | undefined>>
type Case88 = Expect<Exactly<Unwrap<7 | [...Map<string, number>[], bigint, bigint, { id: number }] | Set<string>>, bigint | 7 | Map<string, number> | Set<string> | { id: number }>>
type Case89 = Expect<Exactly<Unwrap<readonly [...Date[], { id: number }, () => void] | symbol | readonly false[]>, symbol | false | Date | { id: number } | (() => void)>>
type Case90 = Expect<Equal<Unwrap<Set<string> | [(number | undefined)[], string | string[], RegExp, 0] | null[]>, string | 0 | string[] | (number | undefined)[] | RegExp | Set<string> | null>>
type Case91 = Expect<Equal<Unwrap<readonly [() => void] | readonly (number | undefined)[][] | ArrayLike<string>>, (number | undefined)[] | ArrayLike<string> | (() => void)>>
type Case92 = Expect<Equal<Unwrap<readonly [number | undefined, 7, RegExp, { id: number }] | [readonly number[]]>, number | readonly number[] | RegExp | { id: number } | undefined>>
type Case93 = Expect<Exactly<Unwrap<[] | [(id: number) => string, string | null, string, ...(number | undefined)[]]>, string | number | ((id: number) => string) | null | undefined>>
type Case94 = Expect<Equal<Unwrap<readonly (string | number)[] | ['Oban', string | number] | (number | undefined)[]>, string | number | undefined>>
type Case95 = Expect<Equal<Unwrap<number | undefined | readonly boolean[] | [[], string | number, { length: number }]>, string | number | boolean | { length: number } | [] | undefined>>
type Case96 = Expect<Equal<Unwrap<string | [[string, number], Promise<string>, undefined] | readonly [RegExp, bigint]>, string | bigint | Promise<string> | RegExp | [string, number] | undefined>>
type Case97 = Expect<Exactly<Unwrap<{ [at: number]: string } | [(id: number) => string, readonly number[], ...RegExp[]]>, readonly number[] | RegExp | { [key: number]: string } | ((id: number) => string)>>
type Case98 = Expect<Exactly<Unwrap<readonly { length: number }[] | readonly number[] | [[], ...undefined[], () => void]>, number | { length: number } | (() => void) | [] | undefined>>
type Case99 = Expect<Exactly<Unwrap<[...(string | number)[]] | Set<string> | [readonly [7], ...false[], string | string[]]>, string | number | false | string[] | Set<string> | readonly [7]>>
type Case100 = Expect<Equal<Unwrap<string[] | Date[] | [RegExp, 'day' | 'night', (id: number) => string, string | number]>, string | number | Date | RegExp | ((id: number) => string)>>
type Case101 = Expect<Exactly<Unwrap<[string | null, readonly [7], 'Oban'] | Date[] | [...number[], null, number | undefined]>, string | number | Date | readonly [7] | null | undefined>>
type Case102 = Expect<Exactly<Unwrap<[(number | undefined)[], undefined, readonly [7], ...('day' | 'night')[]] | object | Date>, 'day' | 'night' | object | (number | undefined)[] | Date | readonly [7] | undefined>>
type Case103 = Expect<Exactly<Unwrap<[...('day' | 'night')[], Promise<string>, boolean, number] | string[][] | (string | null)[]>, string | number | boolean | string[] | Promise<string> | null>>
type Case104 = Expect<Equal<Unwrap<readonly symbol[] | Set<string> | [(number | undefined)[], true, string[], Promise<string>]>, symbol | true | string[] | (number | undefined)[] | Promise<string> | Set<string>>>
type Case105 = Expect<Equal<Unwrap<Uint8Array | readonly undefined[] | [() => void, Map<string, number>, 'Oban', Promise<string>]>, 'Oban' | Map<string, number> | Promise<string> | Uint8Array<ArrayBuffer | SharedArrayBuffer> | (() => void) | undefined>>
type Case106 = Expect<Equal<Unwrap<readonly (number | undefined)[] | [{ id: number }, undefined, [string, number], string | number]>, string | number | { id: number } | [string, number] | undefined>>
type Case107 = Expect<Equal<Unwrap<ArrayLike<string> | Iterable<number> | [string | null, readonly number[], (id: number) => string]>, string | ArrayLike<string> | Iterable<number, any, any> | readonly number[] | ((id: number) => string) | null>>
type Case108 = Expect<Exactly<Unwrap<Set<string> | [string, ...(() => void)[], (id: number) => string, readonly [7]] | Iterable<number>>, string | Iterable<number, any, any> | Set<string> | (() => void) | ((id: number) => string) | readonly [7]>>
type Case109 = Expect<Exactly<Unwrap<[Date | null | undefined] | readonly 7[] | [string | null, ...(string | string[])[], string[], true]>, string | 7 | true | string[] | Date | null | undefined>>
type Case110 = Expect<Equal<Unwrap<Set<string> | Promise<string> | readonly [number | undefined, Map<string, number>, readonly number[]]>, number | Map<string, number> | Promise<string> | readonly number[] | Set<string> | undefined>>
type Case111 = Expect<Equal<Unwrap<[RegExp, null, { name: string; message: string }, 'Oban'] | readonly ['', undefined, undefined] | true>, '' | 'Oban' | true | RegExp | { name: string; message: string } | null | undefined>>
type Case112 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | [true, Map<string, number>] | ['', Map<string, number>, symbol, Date | null | undefined]>, symbol | '' | true | Date | Map<string, number> | { 0: 7; length: 1 } | null | undefined>>
type Case113 = Expect<Exactly<Unwrap<['day' | 'night', string | string[]] | [number | undefined, ...{ name: string; message: string }[]] | (() => void)[]>, string | number | string[] | { name: string; message: string } | (() => void) | undefined>>
type Case114 = Expect<Exactly<Unwrap<[Date, { readonly at?: string }, number, { id: number }] | [7, readonly [7], ...(readonly [7])[]] | Map<string, number>>, number | Date | Map<string, number> | { readonly at?: string } | { id: number } | readonly [7]>>
type Case115 = Expect<Exactly<Unwrap<[string | string[], string | null, number, ...string[]] | ['day' | 'night', ...bigint[], Date] | Date | null | undefined>, string | number | bigint | string[] | Date | null | undefined>>
type Case116 = Expect<Exactly<Unwrap<readonly ('day' | 'night')[] | readonly [(id: number) => string] | [...{ readonly at?: string }[], '', { id: number }, RegExp]>, '' | 'day' | 'night' | RegExp | ((id: number) => string) | { readonly at?: string } | { id: number }>>
type Case117 = Expect<Exactly<Unwrap<{ 0: 7; length: 1 } | [boolean, { readonly at?: string }, string | null, 7] | readonly [undefined, ...[][], string | null, Date | null | undefined]>, string | 7 | boolean | Date | { 0: 7; length: 1 } | { readonly at?: string } | [] | null | undefined>>
type Case118 = Expect<Equal<Unwrap<readonly [[], readonly [7], { name: string; message: string }, 'day' | 'night'] | readonly ''[] | [() => void, string, boolean, Map<string, number>]>, string | boolean | Map<string, number> | { name: string; message: string } | (() => void) | [] | readonly [7]>>
type Case119 = Expect<Exactly<Unwrap<readonly (() => void)[] | [undefined, readonly number[], ...(Date | null | undefined)[], boolean] | [{ readonly at?: string }, readonly [7], string, Date | null | undefined]>, string | boolean | Date | readonly number[] | (() => void) | { readonly at?: string } | readonly [7] | null | undefined>>
type Case120 = Expect<Exactly<Unwrap<[number | undefined, Date | null | undefined, number | undefined, null] | [null, ...undefined[], string | null] | [string | string[], Date | null | undefined, ...symbol[], number | undefined]>, string | number | symbol | string[] | Date | null | undefined>>
