// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8e8478c3ff1f
import type { Equal, Expect } from '@type-challenges/utils'
import type { ElementOf } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<ElementOf<[]>, never>>
type Case2 = Expect<Equal<ElementOf<0[]>, 0>>
type Case3 = Expect<Equal<ElementOf<7[]>, 7>>
type Case4 = Expect<Equal<ElementOf<[0]>, 0>>
type Case5 = Expect<Equal<ElementOf<[7]>, 7>>
type Case6 = Expect<Equal<ElementOf<['']>, ''>>
type Case7 = Expect<Equal<ElementOf<Date[]>, Date>>
type Case8 = Expect<Equal<ElementOf<[true]>, true>>
type Case9 = Expect<Equal<ElementOf<null[]>, null>>
type Case10 = Expect<Equal<ElementOf<true[]>, true>>
type Case11 = Expect<Equal<ElementOf<[false]>, false>>
type Case12 = Expect<Equal<ElementOf<false[]>, false>>
type Case13 = Expect<Equal<ElementOf<never[]>, never>>
type Case14 = Expect<Equal<ElementOf<'Oban'[]>, 'Oban'>>
type Case15 = Expect<Exactly<ElementOf<[...7[]]>, 7>>
type Case16 = Expect<Equal<ElementOf<number[]>, number>>
type Case17 = Expect<Exactly<ElementOf<[...[][]]>, []>>
type Case18 = Expect<Equal<ElementOf<unknown[]>, unknown>>
type Case19 = Expect<Equal<ElementOf<string[][]>, string[]>>
type Case20 = Expect<Exactly<ElementOf<[...true[]]>, true>>
type Case21 = Expect<Equal<ElementOf<readonly []>, never>>
type Case22 = Expect<Exactly<ElementOf<[...false[]]>, false>>
type Case23 = Expect<Equal<ElementOf<readonly 0[]>, 0>>
type Case24 = Expect<Equal<ElementOf<readonly 7[]>, 7>>
type Case25 = Expect<Equal<ElementOf<readonly [0]>, 0>>
type Case26 = Expect<Exactly<ElementOf<[...RegExp[]]>, RegExp>>
type Case27 = Expect<Equal<ElementOf<(() => void)[]>, () => void>>
type Case28 = Expect<Exactly<ElementOf<[...null[], 0]>, 0 | null>>
type Case29 = Expect<Equal<ElementOf<[[], string[]]>, string[] | []>>
type Case30 = Expect<Equal<ElementOf<readonly any[]>, any>>
type Case31 = Expect<Exactly<ElementOf<[...string[][]]>, string[]>>
type Case32 = Expect<Equal<ElementOf<[[], undefined]>, [] | undefined>>
type Case33 = Expect<Equal<ElementOf<readonly [null]>, null>>
type Case34 = Expect<Equal<ElementOf<readonly [true]>, true>>
type Case35 = Expect<Equal<ElementOf<(readonly [7])[]>, readonly [7]>>
type Case36 = Expect<Equal<ElementOf<readonly [false]>, false>>
type Case37 = Expect<Equal<ElementOf<readonly never[]>, never>>
type Case38 = Expect<Equal<ElementOf<{ id: number }[]>, { id: number }>>
type Case39 = Expect<Exactly<ElementOf<[...Date[], true]>, true | Date>>
type Case40 = Expect<Equal<ElementOf<[false, 0, false]>, 0 | false>>
type Case41 = Expect<Equal<ElementOf<readonly RegExp[]>, RegExp>>
type Case42 = Expect<Equal<ElementOf<readonly [bigint]>, bigint>>
type Case43 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5]>, 0 | 1 | 2 | 3 | 4 | 5>>
type Case44 = Expect<Equal<ElementOf<('day' | 'night')[]>, 'day' | 'night'>>
type Case45 = Expect<Exactly<ElementOf<[...bigint[], symbol]>, bigint | symbol>>
type Case46 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6]>, 0 | 1 | 2 | 3 | 4 | 5 | 6>>
type Case47 = Expect<Exactly<ElementOf<[...(string | null)[]]>, string | null>>
type Case48 = Expect<Equal<ElementOf<readonly [7, string[]]>, 7 | string[]>>
type Case49 = Expect<Exactly<ElementOf<readonly [[], ...''[]]>, '' | []>>
type Case50 = Expect<Exactly<ElementOf<[...(string | number)[]]>, string | number>>
type Case51 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7>>
type Case52 = Expect<Equal<ElementOf<(Date | null | undefined)[]>, Date | null | undefined>>
type Case53 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8>>
type Case54 = Expect<Equal<ElementOf<readonly [string, number][]>, [string, number]>>
type Case55 = Expect<Equal<ElementOf<readonly ('day' | 'night')[]>, 'day' | 'night'>>
type Case56 = Expect<Equal<ElementOf<[null, null, symbol, boolean]>, symbol | boolean | null>>
type Case57 = Expect<Equal<ElementOf<readonly [RegExp, null, Date]>, Date | RegExp | null>>
type Case58 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>>
type Case59 = Expect<Exactly<ElementOf<[...{ length: number }[], Date]>, Date | { length: number }>>
type Case60 = Expect<Equal<ElementOf<[boolean, symbol, { id: number }]>, symbol | boolean | { id: number }>>
type Case61 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10>>
type Case62 = Expect<Equal<ElementOf<readonly [string | string[], true]>, string | true | string[]>>
type Case63 = Expect<Exactly<ElementOf<[null, ...(string | null)[], false]>, string | false | null>>
type Case64 = Expect<Equal<ElementOf<readonly ((id: number) => string)[]>, (id: number) => string>>
type Case65 = Expect<Equal<ElementOf<readonly { readonly at?: string }[]>, { readonly at?: string }>>
type Case66 = Expect<Exactly<ElementOf<[() => void, ...('day' | 'night')[]]>, 'day' | 'night' | (() => void)>>
type Case67 = Expect<Exactly<ElementOf<[...{ id: number }[], [], () => void]>, { id: number } | (() => void) | []>>
type Case68 = Expect<Exactly<ElementOf<['day' | 'night', ...'Oban'[], bigint]>, bigint | 'Oban' | 'day' | 'night'>>
type Case69 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11>>
type Case70 = Expect<Equal<ElementOf<[bigint, false, (id: number) => string]>, bigint | false | ((id: number) => string)>>
type Case71 = Expect<Exactly<ElementOf<[...(Date | null | undefined)[], string]>, string | Date | null | undefined>>
type Case72 = Expect<Equal<ElementOf<[string[], number | undefined, '', symbol]>, number | symbol | '' | string[] | undefined>>
type Case73 = Expect<Equal<ElementOf<['', undefined, { length: number }, number]>, number | '' | { length: number } | undefined>>
type Case74 = Expect<Exactly<ElementOf<[...''[], [], false, 'day' | 'night', Date]>, '' | 'day' | 'night' | false | Date | []>>
type Case75 = Expect<Equal<ElementOf<[7, readonly [7], { readonly at?: string }]>, 7 | { readonly at?: string } | readonly [7]>>
type Case76 = Expect<Equal<ElementOf<readonly [Date, 'day' | 'night', string, '']>, string | Date>>
type Case77 = Expect<Equal<ElementOf<readonly [[], [string, number], readonly [7]]>, [] | [string, number] | readonly [7]>>
type Case78 = Expect<Exactly<ElementOf<readonly [true, string | null, 7, ...undefined[]]>, string | 7 | true | null | undefined>>
type Case79 = Expect<Equal<ElementOf<readonly [string | null, readonly [7], [], symbol]>, string | symbol | [] | readonly [7] | null>>
type Case80 = Expect<Exactly<ElementOf<readonly [string, ...0[], Date | null | undefined]>, string | 0 | Date | null | undefined>>
type Case81 = Expect<Exactly<ElementOf<[string[], string | string[], ...Promise<string>[]]>, string | string[] | Promise<string>>>
type Case82 = Expect<Exactly<ElementOf<[string, 7, ...{ id: number }[], null, readonly [7]]>, string | 7 | { id: number } | readonly [7] | null>>
type Case83 = Expect<Equal<ElementOf<readonly ['Oban', string[], string, 'day' | 'night']>, string | string[]>>
type Case84 = Expect<Exactly<ElementOf<[Date | null | undefined, ...7[], string | number, 7]>, string | number | Date | null | undefined>>
type Case85 = Expect<Exactly<ElementOf<readonly [...(readonly number[])[], [string, number]]>, readonly number[] | [string, number]>>
type Case86 = Expect<Exactly<ElementOf<[string, ...number[], Promise<string>, [string, number]]>, string | number | Promise<string> | [string, number]>>
type Case87 = Expect<Exactly<ElementOf<readonly [() => void, ...(readonly number[])[], boolean]>, boolean | readonly number[] | (() => void)>>
type Case88 = Expect<Equal<ElementOf<readonly [boolean, null, 'day' | 'night', string | null]>, string | boolean | null>>
type Case89 = Expect<Equal<ElementOf<[number | undefined, symbol, RegExp, 0, [string, number]]>, number | symbol | RegExp | [string, number] | undefined>>
type Case90 = Expect<Equal<ElementOf<[number, string | number, string | null, string[], false]>, string | number | false | string[] | null>>
type Case91 = Expect<Exactly<ElementOf<[...[string, number][], (id: number) => string, undefined]>, ((id: number) => string) | [string, number] | undefined>>
type Case92 = Expect<Exactly<ElementOf<[{ length: number }, () => void, ...RegExp[], [], boolean]>, boolean | RegExp | { length: number } | (() => void) | []>>
type Case93 = Expect<Equal<ElementOf<readonly [false, readonly [7], [], Date | null | undefined]>, false | Date | [] | readonly [7] | null | undefined>>
type Case94 = Expect<Equal<ElementOf<[() => void, undefined, Promise<string>, 0, string | number]>, string | number | Promise<string> | (() => void) | undefined>>
type Case95 = Expect<Equal<ElementOf<[{ length: number }, string[], (id: number) => string, Date]>, string[] | Date | { length: number } | ((id: number) => string)>>
type Case96 = Expect<Exactly<ElementOf<[boolean, ...true[], Map<string, number>, number | undefined]>, number | boolean | Map<string, number> | undefined>>
type Case97 = Expect<Equal<ElementOf<[number | undefined, () => void, '', Date | null | undefined]>, number | '' | Date | (() => void) | null | undefined>>
type Case98 = Expect<Exactly<ElementOf<[true, (number | undefined)[], null, ...(string | string[])[]]>, string | true | string[] | (number | undefined)[] | null>>
type Case99 = Expect<Equal<ElementOf<readonly [readonly [7], Map<string, number>, true, () => void]>, true | Map<string, number> | (() => void) | readonly [7]>>
type Case100 = Expect<Equal<ElementOf<[(number | undefined)[], boolean, readonly number[], 0, symbol]>, symbol | 0 | boolean | (number | undefined)[] | readonly number[]>>
type Case101 = Expect<Exactly<ElementOf<[Date, ...{ length: number }[], readonly [7], string | string[]]>, string | string[] | Date | { length: number } | readonly [7]>>
type Case102 = Expect<Equal<ElementOf<[bigint, string, readonly number[], string | string[], string[]]>, string | bigint | string[] | readonly number[]>>
type Case103 = Expect<Exactly<ElementOf<[number | undefined, string | number, boolean, false, ...Date[]]>, string | number | boolean | Date | undefined>>
type Case104 = Expect<Exactly<ElementOf<readonly [...(() => void)[], { readonly at?: string }, null, []]>, (() => void) | { readonly at?: string } | [] | null>>
type Case105 = Expect<Equal<ElementOf<readonly [Date, Date, number, readonly number[], { id: number }]>, number | Date | readonly number[] | { id: number }>>
type Case106 = Expect<Exactly<ElementOf<[string | null, { id: number }, '', ...RegExp[], 'day' | 'night']>, string | RegExp | { id: number } | null>>
type Case107 = Expect<Exactly<ElementOf<[...(string | string[])[], RegExp, (number | undefined)[], 'Oban']>, string | string[] | (number | undefined)[] | RegExp>>
type Case108 = Expect<Equal<ElementOf<readonly [Date, undefined, Date | null | undefined, symbol, 'Oban']>, symbol | 'Oban' | Date | null | undefined>>
type Case109 = Expect<Exactly<ElementOf<[...(number | undefined)[], null, 7, (id: number) => string, 'Oban']>, number | 'Oban' | ((id: number) => string) | null | undefined>>
type Case110 = Expect<Equal<ElementOf<readonly [string | null, Date | null | undefined, { length: number }]>, string | Date | { length: number } | null | undefined>>
type Case111 = Expect<Exactly<ElementOf<[string | number, ...bigint[], (number | undefined)[], { id: number }]>, string | number | bigint | (number | undefined)[] | { id: number }>>
type Case112 = Expect<Equal<ElementOf<readonly [(id: number) => string, { id: number }, Promise<string>, []]>, Promise<string> | ((id: number) => string) | { id: number } | []>>
type Case113 = Expect<Equal<ElementOf<[(id: number) => string, symbol, Promise<string>, 'day' | 'night', null]>, symbol | 'day' | 'night' | Promise<string> | ((id: number) => string) | null>>
type Case114 = Expect<Exactly<ElementOf<[...(string | number)[], { length: number }, 0, null, readonly number[]]>, string | number | readonly number[] | { length: number } | null>>
type Case115 = Expect<Equal<ElementOf<readonly [[string, number], 'Oban', () => void, number, string | number]>, string | number | (() => void) | [string, number]>>
type Case116 = Expect<Exactly<ElementOf<[...7[], Map<string, number>, [string, number], Date, { length: number }]>, 7 | Date | Map<string, number> | { length: number } | [string, number]>>
type Case117 = Expect<Equal<ElementOf<[7, string | null, string, (id: number) => string, (number | undefined)[]]>, string | 7 | (number | undefined)[] | ((id: number) => string) | null>>
type Case118 = Expect<Equal<ElementOf<readonly [boolean, readonly [7], Date | null | undefined, (id: number) => string]>, boolean | Date | ((id: number) => string) | readonly [7] | null | undefined>>
type Case119 = Expect<Exactly<ElementOf<['day' | 'night', (id: number) => string, string[], ...{ readonly at?: string }[]]>, 'day' | 'night' | string[] | ((id: number) => string) | { readonly at?: string }>>
type Case120 = Expect<Equal<ElementOf<readonly ['day' | 'night', [], undefined, string | number, (number | undefined)[]]>, string | number | (number | undefined)[] | [] | undefined>>
type Case121 = Expect<Exactly<ElementOf<readonly [string[], undefined, readonly number[], Map<string, number>, ...number[]]>, number | string[] | Map<string, number> | readonly number[] | undefined>>
type Case122 = Expect<Exactly<ElementOf<readonly [Date, [string, number], symbol, ...[string, number][], { length: number }]>, symbol | Date | { length: number } | [string, number]>>
type Case123 = Expect<Equal<ElementOf<readonly [string | number, RegExp, { readonly at?: string }, Map<string, number>, 0]>, string | number | Map<string, number> | RegExp | { readonly at?: string }>>
type Case124 = Expect<Exactly<ElementOf<[bigint, 'day' | 'night', ...(string | string[])[], Promise<string>, Promise<string>]>, string | bigint | string[] | Promise<string>>>
type Case125 = Expect<Exactly<ElementOf<readonly [null, (number | undefined)[], Date | null | undefined, ...undefined[], null]>, (number | undefined)[] | Date | null | undefined>>
type Case126 = Expect<Exactly<ElementOf<[string | null, (id: number) => string, ...(string | number)[], string | string[], null]>, string | number | string[] | ((id: number) => string) | null>>
type Case127 = Expect<Equal<ElementOf<readonly [Date | null | undefined, readonly number[], readonly number[], undefined, boolean]>, boolean | Date | readonly number[] | null | undefined>>
type Case128 = Expect<Equal<ElementOf<readonly [Map<string, number>, 'day' | 'night', { readonly at?: string }, number | undefined]>, number | 'day' | 'night' | Map<string, number> | { readonly at?: string } | undefined>>
type Case129 = Expect<Exactly<ElementOf<readonly [{ readonly at?: string }, number, ...(string | string[])[], [], Map<string, number>]>, string | number | string[] | Map<string, number> | { readonly at?: string } | []>>
type Case130 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31 | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59>>
