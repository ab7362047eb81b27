// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f05ab06c7f47
import type { Equal, Expect } from '@type-challenges/utils'
import type { ElementOf } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<ElementOf<[]>, never>>
type Case2 = Expect<Equal<ElementOf<0[]>, 0>>
type Case3 = Expect<Equal<ElementOf<7[]>, 7>>
type Case4 = Expect<Equal<ElementOf<[0]>, 0>>
type Case5 = Expect<Equal<ElementOf<[7]>, 7>>
type Case6 = Expect<Equal<ElementOf<''[]>, ''>>
type Case7 = Expect<Equal<ElementOf<[[]]>, []>>
type Case8 = Expect<Equal<ElementOf<any[]>, any>>
type Case9 = Expect<Equal<ElementOf<Date[]>, Date>>
type Case10 = Expect<Equal<ElementOf<[true]>, true>>
type Case11 = Expect<Equal<ElementOf<null[]>, null>>
type Case12 = Expect<Equal<ElementOf<true[]>, true>>
type Case13 = Expect<Equal<ElementOf<[false]>, false>>
type Case14 = Expect<Equal<ElementOf<false[]>, false>>
type Case15 = Expect<Equal<ElementOf<never[]>, never>>
type Case16 = Expect<Exactly<ElementOf<[...0[]]>, 0>>
type Case17 = Expect<Exactly<ElementOf<[...7[]]>, 7>>
type Case18 = Expect<Equal<ElementOf<string[]>, string>>
type Case19 = Expect<Equal<ElementOf<unknown[]>, unknown>>
type Case20 = Expect<Equal<ElementOf<[null, []]>, [] | null>>
type Case21 = Expect<Equal<ElementOf<string[][]>, string[]>>
type Case22 = Expect<Exactly<ElementOf<[...true[]]>, true>>
type Case23 = Expect<Equal<ElementOf<readonly []>, never>>
type Case24 = Expect<Exactly<ElementOf<[...false[]]>, false>>
type Case25 = Expect<Equal<ElementOf<readonly 0[]>, 0>>
type Case26 = Expect<Equal<ElementOf<readonly 7[]>, 7>>
type Case27 = Expect<Equal<ElementOf<(() => void)[]>, () => void>>
type Case28 = Expect<Exactly<ElementOf<[...null[], 0]>, 0 | null>>
type Case29 = Expect<Exactly<ElementOf<[...string[][]]>, string[]>>
type Case30 = Expect<Equal<ElementOf<readonly [true]>, true>>
type Case31 = Expect<Equal<ElementOf<readonly true[]>, true>>
type Case32 = Expect<Equal<ElementOf<(readonly [7])[]>, readonly [7]>>
type Case33 = Expect<Equal<ElementOf<readonly [false]>, false>>
type Case34 = Expect<Equal<ElementOf<readonly false[]>, false>>
type Case35 = Expect<Equal<ElementOf<readonly never[]>, never>>
type Case36 = Expect<Equal<ElementOf<readonly [RegExp]>, RegExp>>
type Case37 = Expect<Equal<ElementOf<readonly [number]>, number>>
type Case38 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5]>, 0 | 1 | 2 | 3 | 4 | 5>>
type Case39 = Expect<Equal<ElementOf<('day' | 'night')[]>, 'day' | 'night'>>
type Case40 = Expect<Equal<ElementOf<readonly [undefined]>, undefined>>
type Case41 = Expect<Exactly<ElementOf<[...bigint[], symbol]>, bigint | symbol>>
type Case42 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6]>, 0 | 1 | 2 | 3 | 4 | 5 | 6>>
type Case43 = Expect<Equal<ElementOf<readonly [() => void]>, () => void>>
type Case44 = Expect<Exactly<ElementOf<[...(string | null)[]]>, string | null>>
type Case45 = Expect<Equal<ElementOf<readonly [7, string[]]>, 7 | string[]>>
type Case46 = Expect<Exactly<ElementOf<readonly [[], ...''[]]>, '' | []>>
type Case47 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7>>
type Case48 = Expect<Equal<ElementOf<readonly { id: number }[]>, { id: number }>>
type Case49 = Expect<Equal<ElementOf<{ readonly at?: string }[]>, { readonly at?: string }>>
type Case50 = Expect<Equal<ElementOf<(Date | null | undefined)[]>, Date | null | undefined>>
type Case51 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8>>
type Case52 = Expect<Equal<ElementOf<readonly [string, number][]>, [string, number]>>
type Case53 = Expect<Equal<ElementOf<readonly [RegExp, null, Date]>, Date | RegExp | null>>
type Case54 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>>
type Case55 = Expect<Equal<ElementOf<readonly Map<string, number>[]>, Map<string, number>>>
type Case56 = Expect<Exactly<ElementOf<[...RegExp[], [string, number]]>, RegExp | [string, number]>>
type Case57 = Expect<Exactly<ElementOf<[...[][], readonly [7], 'Oban']>, 'Oban' | [] | readonly [7]>>
type Case58 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10>>
type Case59 = Expect<Equal<ElementOf<readonly [string | string[], true]>, string | true | string[]>>
type Case60 = Expect<Exactly<ElementOf<[null, ...(string | null)[], false]>, string | false | null>>
type Case61 = Expect<Equal<ElementOf<[number | undefined, '', undefined]>, number | '' | undefined>>
type Case62 = Expect<Equal<ElementOf<readonly ((id: number) => string)[]>, (id: number) => string>>
type Case63 = Expect<Equal<ElementOf<[(id: number) => string, Date, 7, []]>, 7 | Date | ((id: number) => string) | []>>
type Case64 = Expect<Exactly<ElementOf<['day' | 'night', ...'Oban'[], bigint]>, bigint | 'Oban' | 'day' | 'night'>>
type Case65 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11>>
type Case66 = Expect<Exactly<ElementOf<[{ length: number }, undefined, ...[][]]>, { length: number } | [] | undefined>>
type Case67 = Expect<Equal<ElementOf<readonly [string[], true, undefined, []]>, true | string[] | [] | undefined>>
type Case68 = Expect<Exactly<ElementOf<[string[], ...((id: number) => string)[]]>, string[] | ((id: number) => string)>>
type Case69 = Expect<Equal<ElementOf<readonly [{ id: number }, Promise<string>]>, Promise<string> | { id: number }>>
type Case70 = Expect<Exactly<ElementOf<[...''[], [], false, 'day' | 'night', Date]>, '' | 'day' | 'night' | false | Date | []>>
type Case71 = Expect<Exactly<ElementOf<[() => void, ...(Date | null | undefined)[]]>, Date | (() => void) | null | undefined>>
type Case72 = Expect<Exactly<ElementOf<[...false[], { id: number }, string, number]>, string | number | false | { id: number }>>
type Case73 = Expect<Equal<ElementOf<[number, number | undefined, () => void, []]>, number | (() => void) | [] | undefined>>
type Case74 = Expect<Equal<ElementOf<readonly [Date, 'day' | 'night', string, '']>, string | Date>>
type Case75 = Expect<Exactly<ElementOf<[string, ...(string | null)[], string | string[]]>, string | string[] | null>>
type Case76 = Expect<Equal<ElementOf<readonly [bigint, null, { readonly at?: string }]>, bigint | { readonly at?: string } | null>>
type Case77 = Expect<Exactly<ElementOf<readonly [true, string | null, 7, ...undefined[]]>, string | 7 | true | null | undefined>>
type Case78 = Expect<Equal<ElementOf<readonly [{ length: number }, [], symbol, symbol]>, symbol | { length: number } | []>>
type Case79 = Expect<Equal<ElementOf<readonly [(number | undefined)[], RegExp, boolean]>, boolean | (number | undefined)[] | RegExp>>
type Case80 = Expect<Equal<ElementOf<readonly ['', string | null, (id: number) => string]>, string | ((id: number) => string) | null>>
type Case81 = Expect<Equal<ElementOf<readonly ['Oban', string[], string, 'day' | 'night']>, string | string[]>>
type Case82 = Expect<Exactly<ElementOf<[...(number | undefined)[], { readonly at?: string }]>, number | { readonly at?: string } | undefined>>
type Case83 = Expect<Equal<ElementOf<readonly [readonly number[], readonly number[], null]>, readonly number[] | null>>
type Case84 = Expect<Exactly<ElementOf<[...string[], { length: number }, Map<string, number>]>, string | Map<string, number> | { length: number }>>
type Case85 = Expect<Exactly<ElementOf<[string, 7, ...{ length: number }[], null, readonly [7]]>, string | 7 | { length: number } | readonly [7] | null>>
type Case86 = Expect<Exactly<ElementOf<[string[], string | null, undefined, ...null[], boolean]>, string | boolean | string[] | null | undefined>>
type Case87 = Expect<Exactly<ElementOf<readonly [Map<string, number>, '', ...string[][], bigint]>, bigint | '' | string[] | Map<string, number>>>
type Case88 = Expect<Exactly<ElementOf<[...[string, number][], (id: number) => string, undefined]>, ((id: number) => string) | [string, number] | undefined>>
type Case89 = Expect<Exactly<ElementOf<[number | undefined, undefined, ...(() => void)[], RegExp]>, number | RegExp | (() => void) | undefined>>
type Case90 = Expect<Equal<ElementOf<readonly [false, readonly [7], [], Date | null | undefined]>, false | Date | [] | readonly [7] | null | undefined>>
type Case91 = Expect<Equal<ElementOf<[() => void, undefined, Promise<string>, 0, string | number]>, string | number | Promise<string> | (() => void) | undefined>>
type Case92 = Expect<Exactly<ElementOf<[...(() => void)[], true, { name: string; message: string }]>, true | (() => void) | { name: string; message: string }>>
type Case93 = Expect<Equal<ElementOf<readonly [readonly number[], 0, 0, string, [string, number]]>, string | 0 | readonly number[] | [string, number]>>
type Case94 = Expect<Exactly<ElementOf<[boolean, ...true[], Map<string, number>, number | undefined]>, number | boolean | Map<string, number> | undefined>>
type Case95 = Expect<Equal<ElementOf<readonly [[], undefined, (number | undefined)[], readonly [7]]>, (number | undefined)[] | [] | readonly [7] | undefined>>
type Case96 = Expect<Exactly<ElementOf<[string[], undefined, { id: number }, ...(readonly number[])[]]>, string[] | readonly number[] | { id: number } | undefined>>
type Case97 = Expect<Exactly<ElementOf<[number | undefined, string | number, boolean, false, ...Date[]]>, string | number | boolean | Date | undefined>>
type Case98 = Expect<Exactly<ElementOf<readonly [...(() => void)[], { readonly at?: string }, null, []]>, (() => void) | { readonly at?: string } | [] | null>>
type Case99 = Expect<Exactly<ElementOf<[string | null, { id: number }, '', ...RegExp[], 'day' | 'night']>, string | RegExp | { id: number } | null>>
type Case100 = Expect<Exactly<ElementOf<readonly [symbol, [string, number], string | number, ...number[]]>, string | number | symbol | [string, number]>>
type Case101 = Expect<Equal<ElementOf<readonly [Date, undefined, Date | null | undefined, symbol, 'Oban']>, symbol | 'Oban' | Date | null | undefined>>
type Case102 = Expect<Exactly<ElementOf<[...7[], Map<string, number>, [string, number], Date, { id: number }]>, 7 | Date | Map<string, number> | { id: number } | [string, number]>>
type Case103 = Expect<Exactly<ElementOf<[Date | null | undefined, ...('day' | 'night')[], boolean, string[], 0]>, 'day' | 'night' | 0 | boolean | string[] | Date | null | undefined>>
type Case104 = Expect<Exactly<ElementOf<[Date, readonly [7], ...(readonly number[])[], string | string[], null]>, string | string[] | Date | readonly number[] | readonly [7] | null>>
type Case105 = Expect<Equal<ElementOf<[false, Date | null | undefined, { length: number }, readonly number[]]>, false | Date | readonly number[] | { length: number } | null | undefined>>
type Case106 = Expect<Exactly<ElementOf<readonly [boolean, ...(string | null)[], readonly [7], Promise<string>]>, string | boolean | Promise<string> | readonly [7] | null>>
type Case107 = Expect<Equal<ElementOf<[(id: number) => string, symbol, Promise<string>, 'day' | 'night', null]>, symbol | 'day' | 'night' | Promise<string> | ((id: number) => string) | null>>
type Case108 = Expect<Equal<ElementOf<readonly [(id: number) => string, '', boolean, Date, number | undefined]>, number | '' | boolean | Date | ((id: number) => string) | undefined>>
type Case109 = Expect<Equal<ElementOf<readonly [[string, number], 'Oban', () => void, number, string | number]>, string | number | (() => void) | [string, number]>>
type Case110 = Expect<Equal<ElementOf<[string | null, number | undefined, string | null, string[], readonly [7]]>, string | number | string[] | readonly [7] | null | undefined>>
type Case111 = Expect<Exactly<ElementOf<readonly [readonly [7], string | number, '', ...(() => void)[], undefined]>, string | number | (() => void) | readonly [7] | undefined>>
type Case112 = Expect<Exactly<ElementOf<[7, ...((id: number) => string)[], (number | undefined)[], string | number]>, string | number | (number | undefined)[] | ((id: number) => string)>>
type Case113 = Expect<Equal<ElementOf<[null, null, 'day' | 'night', (number | undefined)[], Date | null | undefined]>, 'day' | 'night' | (number | undefined)[] | Date | null | undefined>>
type Case114 = Expect<Exactly<ElementOf<readonly [...{ readonly at?: string }[], 0, null, (number | undefined)[], string]>, string | 0 | (number | undefined)[] | { readonly at?: string } | null>>
type Case115 = Expect<Exactly<ElementOf<readonly [string | string[], () => void, 'day' | 'night', ...{ length: number }[]]>, string | string[] | (() => void) | { length: number }>>
type Case116 = Expect<Equal<ElementOf<readonly [symbol, number | undefined, Map<string, number>, (number | undefined)[]]>, number | symbol | (number | undefined)[] | Map<string, number> | undefined>>
type Case117 = Expect<Equal<ElementOf<readonly [Date, Date, number, readonly number[], { name: string; message: string }]>, number | Date | readonly number[] | { name: string; message: string }>>
type Case118 = Expect<Exactly<ElementOf<readonly [string[], undefined, readonly number[], Map<string, number>, ...number[]]>, number | string[] | Map<string, number> | readonly number[] | undefined>>
type Case119 = Expect<Equal<ElementOf<readonly [string | number, RegExp, { readonly at?: string }, Map<string, number>, 0]>, string | number | Map<string, number> | RegExp | { readonly at?: string }>>
type Case120 = Expect<Exactly<ElementOf<[bigint, 'day' | 'night', ...(string | string[])[], Promise<string>, Promise<string>]>, string | bigint | string[] | Promise<string>>>
type Case121 = Expect<Equal<ElementOf<[Promise<string>, (id: number) => string, { readonly at?: string }, Date | null | undefined, 7]>, 7 | Date | Promise<string> | ((id: number) => string) | { readonly at?: string } | null | undefined>>
type Case122 = Expect<Equal<ElementOf<[{ name: string; message: string }, { id: number }, 'Oban', { length: number }, string | string[]]>, string | string[] | { name: string; message: string } | { id: number } | { length: number }>>
type Case123 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31 | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59>>
