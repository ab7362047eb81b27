// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 77fb5f109f93
import type { Equal, Expect } from '@type-challenges/utils'
import type { Unwrap } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<Unwrap<0>, 0>>
type Case2 = Expect<Equal<Unwrap<7>, 7>>
type Case3 = Expect<Equal<Unwrap<''>, ''>>
type Case4 = Expect<Equal<Unwrap<[]>, never>>
type Case5 = Expect<Equal<Unwrap<{}>, {}>>
type Case6 = Expect<Equal<Unwrap<['']>, ''>>
type Case7 = Expect<Equal<Unwrap<[[]]>, []>>
type Case8 = Expect<Equal<Unwrap<true>, true>>
type Case9 = Expect<Equal<Unwrap<any[]>, any>>
type Case10 = Expect<Equal<Unwrap<false>, false>>
type Case11 = Expect<Equal<Unwrap<7[][][]>, 7[][]>>
type Case12 = Expect<Equal<Unwrap<false[]>, false>>
type Case13 = Expect<Equal<Unwrap<never[]>, never>>
type Case14 = Expect<Equal<Unwrap<unknown>, unknown>>
type Case15 = Expect<Equal<Unwrap<[] | 7[]>, 7>>
type Case16 = Expect<Equal<Unwrap<[] | Date>, Date>>
type Case17 = Expect<Equal<Unwrap<true | []>, true>>
type Case18 = Expect<Equal<Unwrap<unknown[]>, unknown>>
type Case19 = Expect<Equal<Unwrap<false | []>, false>>
type Case20 = Expect<Equal<Unwrap<readonly []>, never>>
type Case21 = Expect<Equal<Unwrap<Promise<7>[]>, Promise<7>>>
type Case22 = Expect<Exactly<Unwrap<[...false[]]>, false>>
type Case23 = Expect<Equal<Unwrap<[] | [false]>, false>>
type Case24 = Expect<Exactly<Unwrap<[] | [...''[]]>, ''>>
type Case25 = Expect<Equal<Unwrap<{ id: number }>, { id: number }>>
type Case26 = Expect<Equal<Unwrap<readonly [true]>, true>>
type Case27 = Expect<Equal<Unwrap<readonly true[]>, true>>
type Case28 = Expect<Equal<Unwrap<[] | readonly []>, never>>
type Case29 = Expect<Equal<Unwrap<readonly [] | []>, never>>
type Case30 = Expect<Equal<Unwrap<readonly false[]>, false>>
type Case31 = Expect<Equal<Unwrap<readonly 0[] | []>, 0>>
type Case32 = Expect<Exactly<Unwrap<readonly [...true[]]>, true>>
type Case33 = Expect<Equal<Unwrap<readonly true[] | []>, true>>
type Case34 = Expect<Equal<Unwrap<[] | (() => string[])>, () => string[]>>
type Case35 = Expect<Equal<Unwrap<[null] | readonly [7]>, 7 | null>>
type Case36 = Expect<Equal<Unwrap<readonly [symbol, []]>, symbol | []>>
type Case37 = Expect<Exactly<Unwrap<Uint8Array | [...null[]]>, Uint8Array<ArrayBuffer | SharedArrayBuffer> | null>>
type Case38 = Expect<Exactly<Unwrap<readonly [...string[][]]>, string[]>>
type Case39 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | []>, { 0: 7; length: 1 }>>
type Case40 = Expect<Equal<Unwrap<readonly (readonly [7])[]>, readonly [7]>>
type Case41 = Expect<Equal<Unwrap<[() => void] | undefined[]>, (() => void) | undefined>>
type Case42 = Expect<Equal<Unwrap<[] | (number | undefined)[]>, number | undefined>>
type Case43 = Expect<Equal<Unwrap<(readonly number[])[] | [][]>, readonly number[] | []>>
type Case44 = Expect<Exactly<Unwrap<readonly [] | [...0[], RegExp]>, 0 | RegExp>>
type Case45 = Expect<Equal<Unwrap<0[] | Map<string, number> | [][]>, 0 | Map<string, number> | []>>
type Case46 = Expect<Exactly<Unwrap<[...undefined[], [string, number]]>, [string, number] | undefined>>
type Case47 = Expect<Equal<Unwrap<[undefined, (id: number) => string]>, ((id: number) => string) | undefined>>
type Case48 = Expect<Equal<Unwrap<readonly bigint[] | 'day' | 'night'>, bigint | 'day' | 'night'>>
type Case49 = Expect<Exactly<Unwrap<object | [null, ...false[]] | symbol>, symbol | false | object | null>>
type Case50 = Expect<Exactly<Unwrap<[...{ readonly at?: string }[], null]>, { readonly at?: string } | null>>
type Case51 = Expect<Equal<Unwrap<ArrayLike<string> | { length: number }>, ArrayLike<string> | { length: number }>>
type Case52 = Expect<Exactly<Unwrap<[Promise<string>, bigint, ...RegExp[]]>, bigint | Promise<string> | RegExp>>
type Case53 = Expect<Equal<Unwrap<('day' | 'night')[] | '' | string | null>, string | null>>
type Case54 = Expect<Exactly<Unwrap<readonly [...((id: number) => string)[]]>, (id: number) => string>>
type Case55 = Expect<Exactly<Unwrap<readonly number[] | [...[][]] | undefined>, number | [] | undefined>>
type Case56 = Expect<Equal<Unwrap<['', Promise<string>] | { 0: 7; length: 1 }>, '' | Promise<string> | { 0: 7; length: 1 }>>
type Case57 = Expect<Exactly<Unwrap<[...bigint[], 0] | { [at: number]: string }>, bigint | 0 | { [key: number]: string }>>
type Case58 = Expect<Equal<Unwrap<undefined[] | [] | { [at: number]: string }>, { [key: number]: string } | undefined>>
type Case59 = Expect<Exactly<Unwrap<undefined | [Date, ...(readonly number[])[]]>, Date | readonly number[] | undefined>>
type Case60 = Expect<Equal<Unwrap<'Oban' | readonly (number | undefined)[][] | 0>, 'Oban' | 0 | (number | undefined)[]>>
type Case61 = Expect<Equal<Unwrap<ArrayLike<string> | [] | [string | null, false]>, string | false | ArrayLike<string> | null>>
type Case62 = Expect<Exactly<Unwrap<[...true[], number | undefined, string | number]>, string | number | true | undefined>>
type Case63 = Expect<Equal<Unwrap<[[string, number]] | readonly [][] | readonly []>, [] | [string, number]>>
type Case64 = Expect<Equal<Unwrap<string[] | Promise<string[]> | readonly [string]>, string | Promise<string[]>>>
type Case65 = Expect<Equal<Unwrap<{ 0: 7; length: 1 } | Set<string> | (() => void)>, Set<string> | { 0: 7; length: 1 } | (() => void)>>
type Case66 = Expect<Exactly<Unwrap<string[][] | [...symbol[], 'day' | 'night', true, 0]>, symbol | 'day' | 'night' | 0 | true | string[]>>
type Case67 = Expect<Exactly<Unwrap<[] | [string[], ...((id: number) => string)[], false]>, false | string[] | ((id: number) => string)>>
type Case68 = Expect<Exactly<Unwrap<[symbol, { length: number }] | [...(string | null)[]]>, string | symbol | { length: number } | null>>
type Case69 = Expect<Equal<Unwrap<[Date, 0, 7] | (string | string[])[] | Iterable<number>>, string | 0 | 7 | string[] | Date | Iterable<number, any, any>>>
type Case70 = Expect<Equal<Unwrap<readonly [7] | readonly (string | number)[] | boolean[]>, string | number | boolean>>
type Case71 = Expect<Equal<Unwrap<Set<string> | [null, string | number] | { id: number }[]>, string | number | Set<string> | { id: number } | null>>
type Case72 = Expect<Exactly<Unwrap<[...'Oban'[], null] | readonly [Promise<string>] | true[]>, 'Oban' | true | Promise<string> | null>>
type Case73 = Expect<Equal<Unwrap<[string | string[], Date, () => void, { length: number }]>, string | string[] | Date | (() => void) | { length: number }>>
type Case74 = Expect<Equal<Unwrap<false | readonly (string | string[])[] | [string, number]>, string | number | false | string[]>>
type Case75 = Expect<Equal<Unwrap<'' | [(id: number) => string, RegExp, 'Oban'] | Uint8Array>, '' | 'Oban' | RegExp | Uint8Array<ArrayBuffer | SharedArrayBuffer> | ((id: number) => string)>>
type Case76 = Expect<Equal<Unwrap<readonly Date[] | Promise<string[]> | ['', string, number]>, string | number | Date | Promise<string[]>>>
type Case77 = Expect<Equal<Unwrap<readonly [] | number | undefined | [string | null, 7, null]>, string | number | null | undefined>>
type Case78 = Expect<Exactly<Unwrap<Set<string> | [[string, number], ...false[]] | [...'Oban'[]]>, 'Oban' | false | Set<string> | [string, number]>>
type Case79 = Expect<Equal<Unwrap<[7, string[]] | Iterable<number> | readonly { id: number }[]>, 7 | string[] | Iterable<number, any, any> | { id: number }>>
type Case80 = Expect<Equal<Unwrap<'day' | 'night' | (string | null)[] | { [at: number]: string }>, string | { [key: number]: string } | null>>
type Case81 = Expect<Equal<Unwrap<readonly [() => void, true, Map<string, number>] | Set<string>>, true | Map<string, number> | Set<string> | (() => void)>>
type Case82 = Expect<Equal<Unwrap<(() => string[]) | { [at: number]: string } | Promise<string[]>>, Promise<string[]> | (() => string[]) | { [key: number]: string }>>
type Case83 = Expect<Exactly<Unwrap<[{ length: number }, 'Oban', ...7[]] | (number | undefined)[][]>, 'Oban' | 7 | (number | undefined)[] | { length: number }>>
type Case84 = Expect<Exactly<Unwrap<number[] | ArrayLike<string> | [...RegExp[], Map<string, number>]>, number | ArrayLike<string> | Map<string, number> | RegExp>>
type Case85 = Expect<Exactly<Unwrap<[] | readonly ['day' | 'night', ...[string, number][]] | [boolean]>, 'day' | 'night' | boolean | [string, number]>>
type Case86 = Expect<Equal<Unwrap<{ name: string; message: string }[] | readonly 7[] | [symbol, string]>, string | symbol | 7 | { name: string; message: string }>>
type Case87 = Expect<Equal<Unwrap<[undefined, string | number, 7, string | null] | 0 | string | string[]>, string | number | null | undefined>>
type Case88 = Expect<Equal<Unwrap<null[] | [(number | undefined)[], readonly number[], false, undefined]>, false | (number | undefined)[] | readonly number[] | null | undefined>>
type Case89 = Expect<Equal<Unwrap<[true, { name: string; message: string }, number, Date] | string | null>, string | number | true | Date | { name: string; message: string } | null>>
type Case90 = Expect<Exactly<Unwrap<[string, number][] | [string[], string | string[], ...''[], readonly [7]]>, string | string[] | [string, number] | readonly [7]>>
type Case91 = Expect<Exactly<Unwrap<readonly [...string[][], () => void] | readonly null[] | (() => string[])>, string[] | (() => void) | (() => string[]) | null>>
type Case92 = Expect<Equal<Unwrap<[0, (number | undefined)[]] | [readonly [7], string[], null] | readonly []>, 0 | string[] | (number | undefined)[] | readonly [7] | null>>
type Case93 = Expect<Exactly<Unwrap<[...bigint[]] | readonly [string | number, 'Oban', Date | null | undefined]>, string | number | bigint | Date | null | undefined>>
type Case94 = Expect<Equal<Unwrap<[bigint, null, readonly number[], undefined] | symbol[] | ArrayLike<string>>, bigint | symbol | ArrayLike<string> | readonly number[] | null | undefined>>
type Case95 = Expect<Equal<Unwrap<(string | number)[] | Iterable<number> | readonly [{ readonly at?: string }]>, string | number | Iterable<number, any, any> | { readonly at?: string }>>
type Case96 = Expect<Exactly<Unwrap<readonly [...Date[], { id: number }, () => void] | symbol | readonly false[]>, symbol | false | Date | { id: number } | (() => void)>>
type Case97 = Expect<Equal<Unwrap<readonly [number | undefined, 7, RegExp, { id: number }] | [readonly number[]]>, number | readonly number[] | RegExp | { id: number } | undefined>>
type Case98 = Expect<Exactly<Unwrap<[] | [(id: number) => string, string | null, string, ...(number | undefined)[]]>, string | number | ((id: number) => string) | null | undefined>>
type Case99 = Expect<Exactly<Unwrap<7 | [...Map<string, number>[], bigint, bigint, { id: number }] | (() => string[])>, bigint | 7 | Map<string, number> | { id: number } | (() => string[])>>
type Case100 = Expect<Equal<Unwrap<{ id: number } | Promise<string[]> | [undefined, (number | undefined)[], boolean]>, boolean | (number | undefined)[] | Promise<string[]> | { id: number } | undefined>>
type Case101 = Expect<Exactly<Unwrap<readonly [[string, number], string | null, ...{ name: string; message: string }[]]>, string | { name: string; message: string } | [string, number] | null>>
type Case102 = Expect<Equal<Unwrap<[null, '', true, string] | readonly ((id: number) => string)[] | { length: number }>, string | true | ((id: number) => string) | { length: number } | null>>
type Case103 = Expect<Equal<Unwrap<number | undefined | readonly boolean[] | [[], string | number, { length: number }]>, string | number | boolean | { length: number } | [] | undefined>>
type Case104 = Expect<Equal<Unwrap<string | [[string, number], Promise<string>, undefined] | readonly [RegExp, bigint]>, string | bigint | Promise<string> | RegExp | [string, number] | undefined>>
type Case105 = Expect<Equal<Unwrap<string[] | Date[] | [RegExp, 'day' | 'night', (id: number) => string, string | number]>, string | number | Date | RegExp | ((id: number) => string)>>
type Case106 = Expect<Exactly<Unwrap<[string | null, readonly [7], 'Oban'] | Date[] | [...number[], null, number | undefined]>, string | number | Date | readonly [7] | null | undefined>>
type Case107 = Expect<Equal<Unwrap<undefined[] | [Promise<string>, 7, (id: number) => string] | (Date | null | undefined)[]>, 7 | Date | Promise<string> | ((id: number) => string) | null | undefined>>
type Case108 = Expect<Exactly<Unwrap<[...('day' | 'night')[], Promise<string>, boolean, number] | string[][] | (string | null)[]>, string | number | boolean | string[] | Promise<string> | null>>
type Case109 = Expect<Exactly<Unwrap<[(number | undefined)[], undefined, readonly [7], ...('day' | 'night')[]] | Uint8Array | Date>, 'day' | 'night' | (number | undefined)[] | Date | Uint8Array<ArrayBuffer | SharedArrayBuffer> | readonly [7] | undefined>>
type Case110 = Expect<Equal<Unwrap<Set<string> | readonly undefined[] | [() => void, Map<string, number>, 'Oban', Promise<string>]>, 'Oban' | Map<string, number> | Promise<string> | Set<string> | (() => void) | undefined>>
type Case111 = Expect<Exactly<Unwrap<[[string, number], ...(Date | null | undefined)[]] | (() => string[]) | (number | undefined)[][]>, (number | undefined)[] | Date | (() => string[]) | [string, number] | null | undefined>>
type Case112 = Expect<Exactly<Unwrap<Promise<string[]> | [string, ...(() => void)[], (id: number) => string, readonly [7]] | Uint8Array>, string | Promise<string[]> | Uint8Array<ArrayBuffer | SharedArrayBuffer> | (() => void) | ((id: number) => string) | readonly [7]>>
type Case113 = Expect<Exactly<Unwrap<[...string[], null, readonly [7], Date | null | undefined] | Iterable<number> | { 0: 7; length: 1 }>, string | Date | Iterable<number, any, any> | { 0: 7; length: 1 } | readonly [7] | null | undefined>>
type Case114 = Expect<Exactly<Unwrap<[Date | null | undefined] | readonly 7[] | [string | null, ...(string | string[])[], string[], true]>, string | 7 | true | string[] | Date | null | undefined>>
type Case115 = Expect<Equal<Unwrap<[RegExp, null, { name: string; message: string }, 'Oban'] | readonly ['', undefined, undefined] | true>, '' | 'Oban' | true | RegExp | { name: string; message: string } | null | undefined>>
type Case116 = Expect<Exactly<Unwrap<[] | [string | number, ...(string | null)[], string[], { length: number }] | [...{ readonly at?: string }[]]>, string | number | string[] | { length: number } | { readonly at?: string } | null>>
type Case117 = Expect<Equal<Unwrap<{ length: number } | Promise<string> | readonly [number | undefined, Map<string, number>, readonly number[]]>, number | Map<string, number> | Promise<string> | readonly number[] | { length: number } | undefined>>
type Case118 = Expect<Exactly<Unwrap<['day' | 'night', string | string[]] | [number | undefined, ...{ name: string; message: string }[]] | (() => void)[]>, string | number | string[] | { name: string; message: string } | (() => void) | undefined>>
type Case119 = Expect<Exactly<Unwrap<[...(string | string[])[]] | ('day' | 'night')[] | readonly ['Oban', { readonly at?: string }, (number | undefined)[]]>, string | string[] | (number | undefined)[] | { readonly at?: string }>>
type Case120 = Expect<Exactly<Unwrap<[Date, { readonly at?: string }, number, { id: number }] | [7, readonly [7], ...(readonly [7])[]] | Map<string, number>>, number | Date | Map<string, number> | { readonly at?: string } | { id: number } | readonly [7]>>
type Case121 = Expect<Exactly<Unwrap<[string | string[], string | null, number, ...string[]] | ['day' | 'night', ...bigint[], Date] | Date | null | undefined>, string | number | bigint | string[] | Date | null | undefined>>
type Case122 = Expect<Equal<Unwrap<readonly [[], readonly [7], { name: string; message: string }, 'day' | 'night'] | readonly ''[] | [() => void, string, boolean, Map<string, number>]>, string | boolean | Map<string, number> | { name: string; message: string } | (() => void) | [] | readonly [7]>>
type Case123 = Expect<Exactly<Unwrap<readonly (() => void)[] | [undefined, readonly number[], ...(Date | null | undefined)[], boolean] | [{ readonly at?: string }, readonly [7], string, Date | null | undefined]>, string | boolean | Date | readonly number[] | (() => void) | { readonly at?: string } | readonly [7] | null | undefined>>
type Case124 = Expect<Exactly<Unwrap<[number | undefined, Date | null | undefined, number | undefined, null] | [null, ...undefined[], string | null] | [string | string[], Date | null | undefined, ...symbol[], number | undefined]>, string | number | symbol | string[] | Date | null | undefined>>
