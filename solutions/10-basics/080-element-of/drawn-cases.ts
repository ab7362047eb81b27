// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 867e2ac5203e
import type { Equal, Expect } from '@type-challenges/utils'
import type { ElementOf } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<ElementOf<[]>, never>>
type Case2 = Expect<Equal<ElementOf<0[]>, 0>>
type Case3 = Expect<Equal<ElementOf<7[]>, 7>>
type Case4 = Expect<Equal<ElementOf<[0]>, 0>>
type Case5 = Expect<Equal<ElementOf<[7]>, 7>>
type Case6 = Expect<Equal<ElementOf<-1[]>, -1>>
type Case7 = Expect<Equal<ElementOf<7n[]>, 7n>>
type Case8 = Expect<Equal<ElementOf<{}[]>, {}>>
type Case9 = Expect<Equal<ElementOf<'7'[]>, '7'>>
type Case10 = Expect<Equal<ElementOf<any[]>, any>>
type Case11 = Expect<Equal<ElementOf<Date[]>, Date>>
type Case12 = Expect<Equal<ElementOf<[7?][]>, [7?]>>
type Case13 = Expect<Equal<ElementOf<[true]>, true>>
type Case14 = Expect<Equal<ElementOf<null[]>, null>>
type Case15 = Expect<Equal<ElementOf<true[]>, true>>
type Case16 = Expect<Equal<ElementOf<7[][][]>, 7[][]>>
type Case17 = Expect<Equal<ElementOf<Error[]>, Error>>
type Case18 = Expect<Equal<ElementOf<[false]>, false>>
type Case19 = Expect<Equal<ElementOf<false[]>, false>>
type Case20 = Expect<Equal<ElementOf<never[]>, never>>
type Case21 = Expect<Equal<ElementOf<Set<7>[]>, Set<7>>>
type Case22 = Expect<Equal<ElementOf<['Oban']>, 'Oban'>>
type Case23 = Expect<Equal<ElementOf<object[]>, object>>
type Case24 = Expect<Exactly<ElementOf<[...[][]]>, []>>
type Case25 = Expect<Equal<ElementOf<never[][]>, never[]>>
type Case26 = Expect<Equal<ElementOf<unknown[]>, unknown>>
type Case27 = Expect<Exactly<ElementOf<[...true[]]>, true>>
type Case28 = Expect<Equal<ElementOf<readonly []>, never>>
type Case29 = Expect<Exactly<ElementOf<[...false[]]>, false>>
type Case30 = Expect<Equal<ElementOf<readonly 0[]>, 0>>
type Case31 = Expect<Equal<ElementOf<readonly 7[]>, 7>>
type Case32 = Expect<Equal<ElementOf<readonly [0]>, 0>>
type Case33 = Expect<Exactly<ElementOf<[...RegExp[]]>, RegExp>>
type Case34 = Expect<Equal<ElementOf<readonly -1[]>, -1>>
type Case35 = Expect<Equal<ElementOf<readonly ['']>, ''>>
type Case36 = Expect<Exactly<ElementOf<[...string[][]]>, string[]>>
type Case37 = Expect<Equal<ElementOf<[undefined, []]>, [] | undefined>>
type Case38 = Expect<Equal<ElementOf<readonly [null]>, null>>
type Case39 = Expect<Equal<ElementOf<readonly [true]>, true>>
type Case40 = Expect<Equal<ElementOf<readonly [false]>, false>>
type Case41 = Expect<Equal<ElementOf<readonly false[]>, false>>
type Case42 = Expect<Equal<ElementOf<readonly never[]>, never>>
type Case43 = Expect<Equal<ElementOf<(string | null)[]>, string | null>>
type Case44 = Expect<Exactly<ElementOf<[...Date[], true]>, true | Date>>
type Case45 = Expect<Exactly<ElementOf<readonly [...7[]]>, 7>>
type Case46 = Expect<Equal<ElementOf<readonly [number]>, number>>
type Case47 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5]>, 0 | 1 | 2 | 3 | 4 | 5>>
type Case48 = Expect<Equal<ElementOf<[string, number][]>, [string, number]>>
type Case49 = Expect<Equal<ElementOf<('day' | 'night')[]>, 'day' | 'night'>>
type Case50 = Expect<Equal<ElementOf<Uppercase<string>[]>, Uppercase<string>>>
type Case51 = Expect<Exactly<ElementOf<[...(() => void)[]]>, () => void>>
type Case52 = Expect<Equal<ElementOf<readonly Function[]>, Function>>
type Case53 = Expect<Equal<ElementOf<{ in: { id?: 7 } }[]>, { in: { id?: 7 } }>>
type Case54 = Expect<Exactly<ElementOf<[...bigint[], symbol]>, bigint | symbol>>
type Case55 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6]>, 0 | 1 | 2 | 3 | 4 | 5 | 6>>
type Case56 = Expect<Exactly<ElementOf<[[], ...RegExp[], []]>, RegExp | []>>
type Case57 = Expect<Exactly<ElementOf<[...(string | null)[]]>, string | null>>
type Case58 = Expect<Equal<ElementOf<readonly [7, string[]]>, 7 | string[]>>
type Case59 = Expect<Exactly<ElementOf<readonly [[], ...''[]]>, '' | []>>
type Case60 = Expect<Equal<ElementOf<{ [key: string]: 7 }[]>, { [key: string]: 7 }>>
type Case61 = Expect<Equal<ElementOf<readonly (() => void)[]>, () => void>>
type Case62 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7>>
type Case63 = Expect<Equal<ElementOf<readonly (readonly [7])[]>, readonly [7]>>
type Case64 = Expect<Equal<ElementOf<((id: number) => string)[]>, (id: number) => string>>
type Case65 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8>>
type Case66 = Expect<Equal<ElementOf<readonly [RegExp, null, Date]>, Date | RegExp | null>>
type Case67 = Expect<Equal<ElementOf<[() => void, RegExp, string[]]>, string[] | RegExp | (() => void)>>
type Case68 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>>
type Case69 = Expect<Exactly<ElementOf<[...0[], 'day' | 'night', Date]>, 'day' | 'night' | 0 | Date>>
type Case70 = Expect<Equal<ElementOf<[null, () => void, 7, undefined]>, 7 | (() => void) | null | undefined>>
type Case71 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10>>
type Case72 = Expect<Equal<ElementOf<[[], string[], null, null, symbol]>, symbol | string[] | [] | null>>
type Case73 = Expect<Exactly<ElementOf<[null, ...(string | null)[], false]>, string | false | null>>
type Case74 = Expect<Equal<ElementOf<[number | undefined, string, number]>, string | number | undefined>>
type Case75 = Expect<Exactly<ElementOf<[{ readonly at?: string }, ...null[]]>, { readonly at?: string } | null>>
type Case76 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11>>
type Case77 = Expect<Exactly<ElementOf<[true, (id: number) => string, ...bigint[]]>, bigint | true | ((id: number) => string)>>
type Case78 = Expect<Exactly<ElementOf<[() => void, ...(Date | null | undefined)[]]>, Date | (() => void) | null | undefined>>
type Case79 = Expect<Exactly<ElementOf<[false, ...'Oban'[], (number | undefined)[]]>, 'Oban' | false | (number | undefined)[]>>
type Case80 = Expect<Equal<ElementOf<[{ length: number }, Promise<string>, undefined]>, Promise<string> | { length: number } | undefined>>
type Case81 = Expect<Equal<ElementOf<readonly [bigint, null, { readonly at?: string }]>, bigint | { readonly at?: string } | null>>
type Case82 = Expect<Equal<ElementOf<readonly [readonly [7], () => void, readonly [7]]>, (() => void) | readonly [7]>>
type Case83 = Expect<Equal<ElementOf<readonly [{ length: number }, [], symbol, symbol]>, symbol | { length: number } | []>>
type Case84 = Expect<Equal<ElementOf<readonly [(number | undefined)[], RegExp, boolean]>, boolean | (number | undefined)[] | RegExp>>
type Case85 = Expect<Exactly<ElementOf<['day' | 'night', ...(string | string[])[], string]>, string | string[]>>
type Case86 = Expect<Equal<ElementOf<[number, undefined, { id: number }, '', () => void]>, number | '' | { id: number } | (() => void) | undefined>>
type Case87 = Expect<Exactly<ElementOf<[Date | null | undefined, ...7[], string | number, 7]>, string | number | Date | null | undefined>>
type Case88 = Expect<Exactly<ElementOf<[string, 7, ...{ length: number }[], null, readonly [7]]>, string | 7 | { length: number } | readonly [7] | null>>
type Case89 = Expect<Exactly<ElementOf<[string[], string | null, undefined, ...null[], boolean]>, string | boolean | string[] | null | undefined>>
type Case90 = Expect<Equal<ElementOf<[number | undefined, symbol, RegExp, 0, [string, number]]>, number | symbol | RegExp | [string, number] | undefined>>
type Case91 = Expect<Exactly<ElementOf<[{ id: number }, { length: number }, 'Oban', ...symbol[]]>, symbol | 'Oban' | { id: number } | { length: number }>>
type Case92 = Expect<Exactly<ElementOf<readonly [Map<string, number>, '', ...string[][], bigint]>, bigint | '' | string[] | Map<string, number>>>
type Case93 = Expect<Exactly<ElementOf<[...[string, number][], (id: number) => string, undefined]>, ((id: number) => string) | [string, number] | undefined>>
type Case94 = Expect<Equal<ElementOf<readonly [false, readonly [7], [], Date | null | undefined]>, false | Date | [] | readonly [7] | null | undefined>>
type Case95 = Expect<Equal<ElementOf<[() => void, undefined, Promise<string>, 0, string | number]>, string | number | Promise<string> | (() => void) | undefined>>
type Case96 = Expect<Equal<ElementOf<[string | null, string | string[], 0, string | null, string]>, string | 0 | string[] | null>>
type Case97 = Expect<Equal<ElementOf<readonly [readonly number[], 0, 0, string, [string, number]]>, string | 0 | readonly number[] | [string, number]>>
type Case98 = Expect<Exactly<ElementOf<[boolean, ...true[], Map<string, number>, number | undefined]>, number | boolean | Map<string, number> | undefined>>
type Case99 = Expect<Exactly<ElementOf<[true, (number | undefined)[], null, ...(string | string[])[]]>, string | true | string[] | (number | undefined)[] | null>>
type Case100 = Expect<Exactly<ElementOf<[number | undefined, string | number, boolean, false, ...Date[]]>, string | number | boolean | Date | undefined>>
type Case101 = Expect<Exactly<ElementOf<[string, ...((id: number) => string)[], string | string[], Date]>, string | string[] | Date | ((id: number) => string)>>
type Case102 = Expect<Exactly<ElementOf<[string | null, { id: number }, '', ...RegExp[], 'day' | 'night']>, string | RegExp | { id: number } | null>>
type Case103 = Expect<Exactly<ElementOf<readonly [symbol, [string, number], string | number, ...number[]]>, string | number | symbol | [string, number]>>
type Case104 = Expect<Equal<ElementOf<readonly [Date, undefined, Date | null | undefined, symbol, 'Oban']>, symbol | 'Oban' | Date | null | undefined>>
type Case105 = Expect<Exactly<ElementOf<[...(number | undefined)[], null, 7, (id: number) => string, 'Oban']>, number | 'Oban' | ((id: number) => string) | null | undefined>>
type Case106 = Expect<Exactly<ElementOf<[...(readonly number[])[], { name: string; message: string }, [], []]>, readonly number[] | { name: string; message: string } | []>>
type Case107 = Expect<Exactly<ElementOf<[...7[], Map<string, number>, [string, number], Date, { id: number }]>, 7 | Date | Map<string, number> | { id: number } | [string, number]>>
type Case108 = Expect<Exactly<ElementOf<[Date | null | undefined, ...('day' | 'night')[], boolean, string[], 0]>, 'day' | 'night' | 0 | boolean | string[] | Date | null | undefined>>
type Case109 = Expect<Exactly<ElementOf<[Date, readonly [7], ...(readonly number[])[], string | string[], null]>, string | string[] | Date | readonly number[] | readonly [7] | null>>
type Case110 = Expect<Equal<ElementOf<[false, Date | null | undefined, { length: number }, readonly number[]]>, false | Date | readonly number[] | { length: number } | null | undefined>>
type Case111 = Expect<Exactly<ElementOf<readonly [boolean, ...(string | null)[], readonly [7], Promise<string>]>, string | boolean | Promise<string> | readonly [7] | null>>
type Case112 = Expect<Equal<ElementOf<readonly [(id: number) => string, '', boolean, Date, number | undefined]>, number | '' | boolean | Date | ((id: number) => string) | undefined>>
type Case113 = Expect<Equal<ElementOf<readonly [[string, number], 'Oban', () => void, number, string | number]>, string | number | (() => void) | [string, number]>>
type Case114 = Expect<Equal<ElementOf<[string | null, number | undefined, string | null, string[], readonly [7]]>, string | number | string[] | readonly [7] | null | undefined>>
type Case115 = Expect<Exactly<ElementOf<[[], (id: number) => string, (number | undefined)[], ...[string, number][]]>, (number | undefined)[] | ((id: number) => string) | [] | [string, number]>>
type Case116 = Expect<Exactly<ElementOf<[...(string | number)[], { readonly at?: string }, 0, null, readonly number[]]>, string | number | readonly number[] | { readonly at?: string } | null>>
type Case117 = Expect<Equal<ElementOf<readonly ['day' | 'night', [], undefined, string | number, (number | undefined)[]]>, string | number | (number | undefined)[] | [] | undefined>>
type Case118 = Expect<Exactly<ElementOf<readonly [string | string[], () => void, 'day' | 'night', ...{ length: number }[]]>, string | string[] | (() => void) | { length: number }>>
type Case119 = Expect<Exactly<ElementOf<readonly [string[], undefined, readonly number[], Map<string, number>, ...number[]]>, number | string[] | Map<string, number> | readonly number[] | undefined>>
type Case120 = Expect<Equal<ElementOf<[string[], { name: string; message: string }, true, 'day' | 'night', { id: number }]>, 'day' | 'night' | true | string[] | { name: string; message: string } | { id: number }>>
type Case121 = Expect<Exactly<ElementOf<readonly [{ id: number }, number, ...(string | string[])[], [], Map<string, number>]>, string | number | string[] | Map<string, number> | { id: number } | []>>
type Case122 = Expect<Exactly<ElementOf<[7, string | null, ...{ name: string; message: string }[], () => void, { readonly at?: string }]>, string | 7 | { name: string; message: string } | (() => void) | { readonly at?: string } | null>>
type Case123 = Expect<Equal<ElementOf<readonly [(id: number) => string, Promise<string>, [], { readonly at?: string }, string | string[]]>, string | string[] | Promise<string> | ((id: number) => string) | { readonly at?: string } | []>>
type Case124 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31 | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59>>
