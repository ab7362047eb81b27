// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 285d5b1e50fc
import type { Equal, Expect } from '@type-challenges/utils'
import type { ElementOf } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<ElementOf<[]>, never>>
type Case2 = Expect<Equal<ElementOf<0[]>, 0>>
type Case3 = Expect<Equal<ElementOf<7[]>, 7>>
type Case4 = Expect<Equal<ElementOf<[0]>, 0>>
type Case5 = Expect<Equal<ElementOf<[7]>, 7>>
type Case6 = Expect<Equal<ElementOf<-1[]>, -1>>
type Case7 = Expect<Equal<ElementOf<{}[]>, {}>>
type Case8 = Expect<Equal<ElementOf<'7'[]>, '7'>>
type Case9 = Expect<Equal<ElementOf<any[]>, any>>
type Case10 = Expect<Equal<ElementOf<[7?][]>, [7?]>>
type Case11 = Expect<Equal<ElementOf<[null]>, null>>
type Case12 = Expect<Equal<ElementOf<[true]>, true>>
type Case13 = Expect<Equal<ElementOf<true[]>, true>>
type Case14 = Expect<Equal<ElementOf<7[][][]>, 7[][]>>
type Case15 = Expect<Equal<ElementOf<Error[]>, Error>>
type Case16 = Expect<Equal<ElementOf<[false]>, false>>
type Case17 = Expect<Equal<ElementOf<false[]>, false>>
type Case18 = Expect<Equal<ElementOf<never[]>, never>>
type Case19 = Expect<Equal<ElementOf<Set<7>[]>, Set<7>>>
type Case20 = Expect<Exactly<ElementOf<[...7[]]>, 7>>
type Case21 = Expect<Equal<ElementOf<object[]>, object>>
type Case22 = Expect<Exactly<ElementOf<[...[][]]>, []>>
type Case23 = Expect<Equal<ElementOf<never[][]>, never[]>>
type Case24 = Expect<Equal<ElementOf<unknown[]>, unknown>>
type Case25 = Expect<Equal<ElementOf<Function[]>, Function>>
type Case26 = Expect<Exactly<ElementOf<[...true[]]>, true>>
type Case27 = Expect<Equal<ElementOf<readonly []>, never>>
type Case28 = Expect<Equal<ElementOf<unknown[][]>, unknown[]>>
type Case29 = Expect<Exactly<ElementOf<[...false[]]>, false>>
type Case30 = Expect<Equal<ElementOf<readonly 0[]>, 0>>
type Case31 = Expect<Equal<ElementOf<readonly [0]>, 0>>
type Case32 = Expect<Equal<ElementOf<readonly 7n[]>, 7n>>
type Case33 = Expect<Equal<ElementOf<readonly ['']>, ''>>
type Case34 = Expect<Equal<ElementOf<(() => void)[]>, () => void>>
type Case35 = Expect<Equal<ElementOf<[[], string[]]>, string[] | []>>
type Case36 = Expect<Equal<ElementOf<readonly any[]>, any>>
type Case37 = Expect<Equal<ElementOf<readonly Date[]>, Date>>
type Case38 = Expect<Equal<ElementOf<readonly [true]>, true>>
type Case39 = Expect<Equal<ElementOf<readonly null[]>, null>>
type Case40 = Expect<Exactly<ElementOf<[...undefined[]]>, undefined>>
type Case41 = Expect<Equal<ElementOf<readonly [false]>, false>>
type Case42 = Expect<Equal<ElementOf<readonly false[]>, false>>
type Case43 = Expect<Equal<ElementOf<readonly never[]>, never>>
type Case44 = Expect<Exactly<ElementOf<[...Date[], true]>, true | Date>>
type Case45 = Expect<Equal<ElementOf<(new () => Date)[]>, new () => Date>>
type Case46 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5]>, 0 | 1 | 2 | 3 | 4 | 5>>
type Case47 = Expect<Equal<ElementOf<[string, number][]>, [string, number]>>
type Case48 = Expect<Equal<ElementOf<readonly unknown[]>, unknown>>
type Case49 = Expect<Equal<ElementOf<Uppercase<string>[]>, Uppercase<string>>>
type Case50 = Expect<Equal<ElementOf<readonly undefined[]>, undefined>>
type Case51 = Expect<Equal<ElementOf<{ in: { id?: 7 } }[]>, { in: { id?: 7 } }>>
type Case52 = Expect<Exactly<ElementOf<[...bigint[], symbol]>, bigint | symbol>>
type Case53 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6]>, 0 | 1 | 2 | 3 | 4 | 5 | 6>>
type Case54 = Expect<Exactly<ElementOf<[[], ...RegExp[], []]>, RegExp | []>>
type Case55 = Expect<Exactly<ElementOf<readonly [7, ...''[]]>, '' | 7>>
type Case56 = Expect<Equal<ElementOf<{ [key: string]: 7 }[]>, { [key: string]: 7 }>>
type Case57 = Expect<Equal<ElementOf<[(id: number) => string]>, (id: number) => string>>
type Case58 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7>>
type Case59 = Expect<Equal<ElementOf<({ id: 7 } & { at: 7 })[]>, { id: 7 } & { at: 7 }>>
type Case60 = Expect<Equal<ElementOf<readonly (readonly [7])[]>, readonly [7]>>
type Case61 = Expect<Equal<ElementOf<((id: number) => string)[]>, (id: number) => string>>
type Case62 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8>>
type Case63 = Expect<Exactly<ElementOf<[boolean, ...symbol[], null]>, symbol | boolean | null>>
type Case64 = Expect<Equal<ElementOf<readonly (string | number)[]>, string | number>>
type Case65 = Expect<Equal<ElementOf<readonly [RegExp, null, Date]>, Date | RegExp | null>>
type Case66 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>>
type Case67 = Expect<Equal<ElementOf<readonly [null, string | null]>, string | null>>
type Case68 = Expect<Exactly<ElementOf<[...((id: number) => string)[]]>, (id: number) => string>>
type Case69 = Expect<Exactly<ElementOf<[...(Date | null | undefined)[]]>, Date | null | undefined>>
type Case70 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10>>
type Case71 = Expect<Equal<ElementOf<readonly [string | string[], true]>, string | true | string[]>>
type Case72 = Expect<Equal<ElementOf<[number | undefined, string, number]>, string | number | undefined>>
type Case73 = Expect<Equal<ElementOf<[(id: number) => string, Date, 7, []]>, 7 | Date | ((id: number) => string) | []>>
type Case74 = Expect<Exactly<ElementOf<[...'Oban'[], Map<string, number>, 0]>, 'Oban' | 0 | Map<string, number>>>
type Case75 = Expect<Exactly<ElementOf<[{ readonly at?: string }, ...null[]]>, { readonly at?: string } | null>>
type Case76 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11>>
type Case77 = Expect<Equal<ElementOf<readonly [string[], true, undefined, []]>, true | string[] | [] | undefined>>
type Case78 = Expect<Exactly<ElementOf<[...''[], [], false, 'day' | 'night', Date]>, '' | 'day' | 'night' | false | Date | []>>
type Case79 = Expect<Exactly<ElementOf<[true, (id: number) => string, ...bigint[]]>, bigint | true | ((id: number) => string)>>
type Case80 = Expect<Equal<ElementOf<readonly [[], [string, number], readonly [7]]>, [] | [string, number] | readonly [7]>>
type Case81 = Expect<Exactly<ElementOf<[...{ length: number }[], [], string | number]>, string | number | { length: number } | []>>
type Case82 = Expect<Exactly<ElementOf<[null, ...Promise<string>[], Date, null, false]>, false | Date | Promise<string> | null>>
type Case83 = Expect<Equal<ElementOf<['', undefined, { readonly at?: string }, number]>, number | '' | { readonly at?: string } | undefined>>
type Case84 = Expect<Equal<ElementOf<readonly [readonly [7], () => void, readonly [7]]>, (() => void) | readonly [7]>>
type Case85 = Expect<Equal<ElementOf<readonly [(number | undefined)[], RegExp, boolean]>, boolean | (number | undefined)[] | RegExp>>
type Case86 = Expect<Exactly<ElementOf<['day' | 'night', ...(string | string[])[], string]>, string | string[]>>
type Case87 = Expect<Equal<ElementOf<readonly ['Oban', string[], string, 'day' | 'night']>, string | string[]>>
type Case88 = Expect<Exactly<ElementOf<[Date | null | undefined, ...7[], string | number, 7]>, string | number | Date | null | undefined>>
type Case89 = Expect<Exactly<ElementOf<readonly [...(readonly number[])[], [string, number]]>, readonly number[] | [string, number]>>
type Case90 = Expect<Exactly<ElementOf<[...symbol[], [], Date | null | undefined, () => void]>, symbol | Date | (() => void) | [] | null | undefined>>
type Case91 = Expect<Exactly<ElementOf<readonly [(id: number) => string, ...{ id: number }[]]>, ((id: number) => string) | { id: number }>>
type Case92 = Expect<Equal<ElementOf<[null, false, (id: number) => string, [string, number]]>, false | ((id: number) => string) | [string, number] | null>>
type Case93 = Expect<Exactly<ElementOf<[string, 7, ...{ length: number }[], null, readonly [7]]>, string | 7 | { length: number } | readonly [7] | null>>
type Case94 = Expect<Exactly<ElementOf<[string[], string | null, undefined, ...null[], boolean]>, string | boolean | string[] | null | undefined>>
type Case95 = Expect<Equal<ElementOf<[number | undefined, symbol, RegExp, 0, [string, number]]>, number | symbol | RegExp | [string, number] | undefined>>
type Case96 = Expect<Exactly<ElementOf<[{ id: number }, { length: number }, 'Oban', ...symbol[]]>, symbol | 'Oban' | { id: number } | { length: number }>>
type Case97 = Expect<Exactly<ElementOf<readonly [Map<string, number>, '', ...string[][], bigint]>, bigint | '' | string[] | Map<string, number>>>
type Case98 = Expect<Exactly<ElementOf<[number | undefined, undefined, ...(() => void)[], RegExp]>, number | RegExp | (() => void) | undefined>>
type Case99 = Expect<Exactly<ElementOf<readonly [...(readonly [7])[], string[], undefined, string]>, string | string[] | readonly [7] | undefined>>
type Case100 = Expect<Exactly<ElementOf<[...(() => void)[], true, { name: string; message: string }]>, true | (() => void) | { name: string; message: string }>>
type Case101 = Expect<Equal<ElementOf<readonly [readonly number[], 0, 0, string, [string, number]]>, string | 0 | readonly number[] | [string, number]>>
type Case102 = Expect<Exactly<ElementOf<[boolean, ...true[], Map<string, number>, number | undefined]>, number | boolean | Map<string, number> | undefined>>
type Case103 = Expect<Equal<ElementOf<[[], number, { name: string; message: string }, Promise<string>]>, number | Promise<string> | { name: string; message: string } | []>>
type Case104 = Expect<Exactly<ElementOf<[number | undefined, string | number, boolean, false, ...Date[]]>, string | number | boolean | Date | undefined>>
type Case105 = Expect<Exactly<ElementOf<[string | null, { id: number }, '', ...RegExp[], 'day' | 'night']>, string | RegExp | { id: number } | null>>
type Case106 = Expect<Exactly<ElementOf<[...(string | string[])[], RegExp, (number | undefined)[], 'Oban']>, string | string[] | (number | undefined)[] | RegExp>>
type Case107 = Expect<Equal<ElementOf<readonly [Date, undefined, Date | null | undefined, symbol, 'Oban']>, symbol | 'Oban' | Date | null | undefined>>
type Case108 = Expect<Exactly<ElementOf<[...7[], Map<string, number>, [string, number], Date, { id: number }]>, 7 | Date | Map<string, number> | { id: number } | [string, number]>>
type Case109 = Expect<Equal<ElementOf<[() => void, null, Promise<string>, (number | undefined)[], undefined]>, (number | undefined)[] | Promise<string> | (() => void) | null | undefined>>
type Case110 = Expect<Exactly<ElementOf<[Date | null | undefined, ...('day' | 'night')[], boolean, string[], 0]>, 'day' | 'night' | 0 | boolean | string[] | Date | null | undefined>>
type Case111 = Expect<Equal<ElementOf<[false, Date | null | undefined, { length: number }, readonly number[]]>, false | Date | readonly number[] | { length: number } | null | undefined>>
type Case112 = Expect<Exactly<ElementOf<readonly [boolean, ...(string | null)[], readonly [7], Promise<string>]>, string | boolean | Promise<string> | readonly [7] | null>>
type Case113 = Expect<Equal<ElementOf<readonly [(id: number) => string, '', boolean, Date, number | undefined]>, number | '' | boolean | Date | ((id: number) => string) | undefined>>
type Case114 = Expect<Equal<ElementOf<readonly [[string, number], 'Oban', () => void, number, string | number]>, string | number | (() => void) | [string, number]>>
type Case115 = Expect<Equal<ElementOf<[7, string | null, string, (id: number) => string, (number | undefined)[]]>, string | 7 | (number | undefined)[] | ((id: number) => string) | null>>
type Case116 = Expect<Exactly<ElementOf<[...(string | number)[], { readonly at?: string }, 0, null, readonly number[]]>, string | number | readonly number[] | { readonly at?: string } | null>>
type Case117 = Expect<Equal<ElementOf<readonly ['day' | 'night', [], undefined, string | number, (number | undefined)[]]>, string | number | (number | undefined)[] | [] | undefined>>
type Case118 = Expect<Exactly<ElementOf<readonly [string | string[], () => void, 'day' | 'night', ...{ length: number }[]]>, string | string[] | (() => void) | { length: number }>>
type Case119 = Expect<Equal<ElementOf<readonly [Date, Date, number, readonly number[], { name: string; message: string }]>, number | Date | readonly number[] | { name: string; message: string }>>
type Case120 = Expect<Exactly<ElementOf<readonly [string[], undefined, readonly number[], Map<string, number>, ...number[]]>, number | string[] | Map<string, number> | readonly number[] | undefined>>
type Case121 = Expect<Exactly<ElementOf<readonly [{ id: number }, number, ...(string | string[])[], [], Map<string, number>]>, string | number | string[] | Map<string, number> | { id: number } | []>>
type Case122 = Expect<Exactly<ElementOf<[string | null, (id: number) => string, ...(string | number)[], string | string[], null]>, string | number | string[] | ((id: number) => string) | null>>
type Case123 = Expect<Exactly<ElementOf<readonly [Date, [string, number], symbol, ...[string, number][], { readonly at?: string }]>, symbol | Date | { readonly at?: string } | [string, number]>>
type Case124 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31 | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59>>
