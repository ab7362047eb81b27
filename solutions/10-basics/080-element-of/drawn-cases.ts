// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4632b4885d52
import type { Equal, Expect } from '@type-challenges/utils'
import type { ElementOf } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<ElementOf<[]>, never>>
type Case2 = Expect<Equal<ElementOf<0[]>, 0>>
type Case3 = Expect<Equal<ElementOf<7[]>, 7>>
type Case4 = Expect<Equal<ElementOf<''[]>, ''>>
type Case5 = Expect<Equal<ElementOf<[][]>, []>>
type Case6 = Expect<Equal<ElementOf<Date[]>, Date>>
type Case7 = Expect<Equal<ElementOf<null[]>, null>>
type Case8 = Expect<Exactly<ElementOf<[...7[]]>, 7>>
type Case9 = Expect<Equal<ElementOf<string[]>, string>>
type Case10 = Expect<Equal<ElementOf<unknown[]>, unknown>>
type Case11 = Expect<Equal<ElementOf<string[][]>, string[]>>
type Case12 = Expect<Equal<ElementOf<readonly 0[]>, 0>>
type Case13 = Expect<Equal<ElementOf<readonly 7[]>, 7>>
type Case14 = Expect<Equal<ElementOf<readonly [0]>, 0>>
type Case15 = Expect<Exactly<ElementOf<[...null[], 0]>, 0 | null>>
type Case16 = Expect<Equal<ElementOf<readonly any[]>, any>>
type Case17 = Expect<Exactly<ElementOf<[...string[][]]>, string[]>>
type Case18 = Expect<Equal<ElementOf<[undefined, []]>, [] | undefined>>
type Case19 = Expect<Equal<ElementOf<(readonly [7])[]>, readonly [7]>>
type Case20 = Expect<Exactly<ElementOf<['Oban', ...[][]]>, 'Oban' | []>>
type Case21 = Expect<Exactly<ElementOf<[...Date[], true]>, true | Date>>
type Case22 = Expect<Equal<ElementOf<readonly RegExp[]>, RegExp>>
type Case23 = Expect<Equal<ElementOf<readonly [bigint]>, bigint>>
type Case24 = Expect<Equal<ElementOf<readonly bigint[]>, bigint>>
type Case25 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5]>, 0 | 1 | 2 | 3 | 4 | 5>>
type Case26 = Expect<Equal<ElementOf<('day' | 'night')[]>, 'day' | 'night'>>
type Case27 = Expect<Equal<ElementOf<readonly [undefined]>, undefined>>
type Case28 = Expect<Equal<ElementOf<readonly undefined[]>, undefined>>
type Case29 = Expect<Exactly<ElementOf<[...bigint[], symbol]>, bigint | symbol>>
type Case30 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6]>, 0 | 1 | 2 | 3 | 4 | 5 | 6>>
type Case31 = Expect<Exactly<ElementOf<[[], ...RegExp[], []]>, RegExp | []>>
type Case32 = Expect<Equal<ElementOf<readonly [() => void]>, () => void>>
type Case33 = Expect<Exactly<ElementOf<[...(string | null)[]]>, string | null>>
type Case34 = Expect<Exactly<ElementOf<[...Promise<string>[]]>, Promise<string>>>
type Case35 = Expect<Equal<ElementOf<readonly [7, string[]]>, 7 | string[]>>
type Case36 = Expect<Exactly<ElementOf<readonly [[], ...''[]]>, '' | []>>
type Case37 = Expect<Equal<ElementOf<readonly (() => void)[]>, () => void>>
type Case38 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7>>
type Case39 = Expect<Equal<ElementOf<readonly { id: number }[]>, { id: number }>>
type Case40 = Expect<Equal<ElementOf<((id: number) => string)[]>, (id: number) => string>>
type Case41 = Expect<Equal<ElementOf<{ readonly at?: string }[]>, { readonly at?: string }>>
type Case42 = Expect<Equal<ElementOf<(Date | null | undefined)[]>, Date | null | undefined>>
type Case43 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8>>
type Case44 = Expect<Equal<ElementOf<[string[], string | number]>, string | number | string[]>>
type Case45 = Expect<Equal<ElementOf<readonly [[string, number]]>, [string, number]>>
type Case46 = Expect<Exactly<ElementOf<[[], ...undefined[], symbol]>, symbol | [] | undefined>>
type Case47 = Expect<Equal<ElementOf<readonly ('day' | 'night')[]>, 'day' | 'night'>>
type Case48 = Expect<Equal<ElementOf<readonly [string | string[]]>, string | string[]>>
type Case49 = Expect<Equal<ElementOf<readonly [RegExp, null, Date]>, Date | RegExp | null>>
type Case50 = Expect<Equal<ElementOf<readonly [{ length: number }]>, { length: number }>>
type Case51 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>>
type Case52 = Expect<Exactly<ElementOf<[...0[], 'day' | 'night', Date]>, 'day' | 'night' | 0 | Date>>
type Case53 = Expect<Equal<ElementOf<[null, () => void, 7, undefined]>, 7 | (() => void) | null | undefined>>
type Case54 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10>>
type Case55 = Expect<Equal<ElementOf<readonly [string | string[], true]>, string | true | string[]>>
type Case56 = Expect<Exactly<ElementOf<[null, ...(string | null)[], false]>, string | false | null>>
type Case57 = Expect<Equal<ElementOf<readonly (Date | null | undefined)[]>, Date | null | undefined>>
type Case58 = Expect<Exactly<ElementOf<[...{ id: number }[], [], () => void]>, { id: number } | (() => void) | []>>
type Case59 = Expect<Exactly<ElementOf<['day' | 'night', ...'Oban'[], bigint]>, bigint | 'Oban' | 'day' | 'night'>>
type Case60 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11>>
type Case61 = Expect<Exactly<ElementOf<[...(Date | null | undefined)[], string]>, string | Date | null | undefined>>
type Case62 = Expect<Equal<ElementOf<readonly [string[], true, undefined, []]>, true | string[] | [] | undefined>>
type Case63 = Expect<Equal<ElementOf<['', undefined, { length: number }, number]>, number | '' | { length: number } | undefined>>
type Case64 = Expect<Exactly<ElementOf<[...''[], [], false, 'day' | 'night', Date]>, '' | 'day' | 'night' | false | Date | []>>
type Case65 = Expect<Exactly<ElementOf<[true, (id: number) => string, ...bigint[]]>, bigint | true | ((id: number) => string)>>
type Case66 = Expect<Equal<ElementOf<readonly [Date, 'day' | 'night', string, '']>, string | Date>>
type Case67 = Expect<Equal<ElementOf<readonly [[], [string, number], readonly [7]]>, [] | [string, number] | readonly [7]>>
type Case68 = Expect<Exactly<ElementOf<[...{ length: number }[], [], string | number]>, string | number | { length: number } | []>>
type Case69 = Expect<Equal<ElementOf<readonly [{ length: number }, Promise<string>]>, Promise<string> | { length: number }>>
type Case70 = Expect<Exactly<ElementOf<[string, ...(string | null)[], string | string[]]>, string | string[] | null>>
type Case71 = Expect<Equal<ElementOf<[(id: number) => string, 0, '', string | string[]]>, string | 0 | string[] | ((id: number) => string)>>
type Case72 = Expect<Equal<ElementOf<readonly [(number | undefined)[], RegExp, boolean]>, boolean | (number | undefined)[] | RegExp>>
type Case73 = Expect<Equal<ElementOf<readonly [string | null, readonly [7], [], symbol]>, string | symbol | [] | readonly [7] | null>>
type Case74 = Expect<Exactly<ElementOf<[7, Date | null | undefined, ...('day' | 'night')[]]>, 'day' | 'night' | 7 | Date | null | undefined>>
type Case75 = Expect<Exactly<ElementOf<[string, 7, ...{ id: number }[], null, readonly [7]]>, string | 7 | { id: number } | readonly [7] | null>>
type Case76 = Expect<Equal<ElementOf<readonly ['Oban', string[], string, 'day' | 'night']>, string | string[]>>
type Case77 = Expect<Equal<ElementOf<readonly [readonly number[], readonly number[], null]>, readonly number[] | null>>
type Case78 = Expect<Equal<ElementOf<[boolean, string[], { id: number }, readonly number[]]>, boolean | string[] | readonly number[] | { id: number }>>
type Case79 = Expect<Exactly<ElementOf<[number | undefined, ...[][], Date | null | undefined]>, number | Date | [] | null | undefined>>
type Case80 = Expect<Equal<ElementOf<[null, false, (id: number) => string, [string, number]]>, false | ((id: number) => string) | [string, number] | null>>
type Case81 = Expect<Exactly<ElementOf<[string, ...number[], Promise<string>, [string, number]]>, string | number | Promise<string> | [string, number]>>
type Case82 = Expect<Exactly<ElementOf<[string[], string | null, undefined, ...null[], boolean]>, string | boolean | string[] | null | undefined>>
type Case83 = Expect<Exactly<ElementOf<[true, string | number, string | number, ...undefined[]]>, string | number | true | undefined>>
type Case84 = Expect<Exactly<ElementOf<readonly [() => void, ...(readonly number[])[], boolean]>, boolean | readonly number[] | (() => void)>>
type Case85 = Expect<Equal<ElementOf<[(number | undefined)[], symbol, bigint, Promise<string>]>, bigint | symbol | (number | undefined)[] | Promise<string>>>
type Case86 = Expect<Equal<ElementOf<[number | undefined, symbol, RegExp, 0, [string, number]]>, number | symbol | RegExp | [string, number] | undefined>>
type Case87 = Expect<Exactly<ElementOf<readonly [Map<string, number>, '', ...string[][], bigint]>, bigint | '' | string[] | Map<string, number>>>
type Case88 = Expect<Exactly<ElementOf<[number | undefined, undefined, ...(() => void)[], RegExp]>, number | RegExp | (() => void) | undefined>>
type Case89 = Expect<Equal<ElementOf<[{ length: number }, string[], (id: number) => string, Date]>, string[] | Date | { length: number } | ((id: number) => string)>>
type Case90 = Expect<Equal<ElementOf<readonly [readonly number[], 0, 0, string, [string, number]]>, string | 0 | readonly number[] | [string, number]>>
type Case91 = Expect<Exactly<ElementOf<[boolean, ...true[], Map<string, number>, number | undefined]>, number | boolean | Map<string, number> | undefined>>
type Case92 = Expect<Equal<ElementOf<[() => void, number | undefined, number, { id: number }, 'Oban']>, number | 'Oban' | (() => void) | { id: number } | undefined>>
type Case93 = Expect<Equal<ElementOf<[bigint, string, readonly number[], string | string[], string[]]>, string | bigint | string[] | readonly number[]>>
type Case94 = Expect<Exactly<ElementOf<[number | undefined, string | number, boolean, false, ...Date[]]>, string | number | boolean | Date | undefined>>
type Case95 = Expect<Exactly<ElementOf<readonly [(id: number) => string, ...{ readonly at?: string }[]]>, ((id: number) => string) | { readonly at?: string }>>
type Case96 = Expect<Exactly<ElementOf<readonly [...(() => void)[], { readonly at?: string }, null, []]>, (() => void) | { readonly at?: string } | [] | null>>
type Case97 = Expect<Equal<ElementOf<readonly [Date, Date, number, readonly number[], { id: number }]>, number | Date | readonly number[] | { id: number }>>
type Case98 = Expect<Equal<ElementOf<readonly [Map<string, number>, readonly number[], string | null]>, string | Map<string, number> | readonly number[] | null>>
type Case99 = Expect<Exactly<ElementOf<[string | null, { id: number }, '', ...RegExp[], 'day' | 'night']>, string | RegExp | { id: number } | null>>
type Case100 = Expect<Equal<ElementOf<[true, number | undefined, { length: number }, string | string[]]>, string | number | true | string[] | { length: number } | undefined>>
type Case101 = Expect<Exactly<ElementOf<[...(string | string[])[], RegExp, (number | undefined)[], 'Oban']>, string | string[] | (number | undefined)[] | RegExp>>
type Case102 = Expect<Equal<ElementOf<readonly [Date, undefined, Date | null | undefined, symbol, 'Oban']>, symbol | 'Oban' | Date | null | undefined>>
type Case103 = Expect<Exactly<ElementOf<[string | number, ...bigint[], (number | undefined)[], { id: number }]>, string | number | bigint | (number | undefined)[] | { id: number }>>
type Case104 = Expect<Exactly<ElementOf<[Date, readonly [7], ...(readonly number[])[], string | string[], null]>, string | string[] | Date | readonly number[] | readonly [7] | null>>
type Case105 = Expect<Exactly<ElementOf<[...(string | number)[], { length: number }, 0, null, readonly number[]]>, string | number | readonly number[] | { length: number } | null>>
type Case106 = Expect<Equal<ElementOf<readonly [(id: number) => string, '', boolean, Date, number | undefined]>, number | '' | boolean | Date | ((id: number) => string) | undefined>>
type Case107 = Expect<Equal<ElementOf<readonly [[string, number], 'Oban', () => void, number, string | number]>, string | number | (() => void) | [string, number]>>
type Case108 = Expect<Exactly<ElementOf<[...7[], Map<string, number>, [string, number], Date, { length: number }]>, 7 | Date | Map<string, number> | { length: number } | [string, number]>>
type Case109 = Expect<Equal<ElementOf<[string | null, number | undefined, string | null, string[], readonly [7]]>, string | number | string[] | readonly [7] | null | undefined>>
type Case110 = Expect<Exactly<ElementOf<readonly [readonly [7], string | number, '', ...(() => void)[], undefined]>, string | number | (() => void) | readonly [7] | undefined>>
type Case111 = Expect<Equal<ElementOf<['day' | 'night', string | string[], symbol, Date | null | undefined, null]>, string | symbol | string[] | Date | null | undefined>>
type Case112 = Expect<Exactly<ElementOf<[[], (id: number) => string, (number | undefined)[], ...[string, number][]]>, (number | undefined)[] | ((id: number) => string) | [] | [string, number]>>
type Case113 = Expect<Exactly<ElementOf<[() => void, { length: number }, ...{ id: number }[], string | null, symbol]>, string | symbol | (() => void) | { length: number } | { id: number } | null>>
type Case114 = Expect<Equal<ElementOf<[null, null, 'day' | 'night', (number | undefined)[], Date | null | undefined]>, 'day' | 'night' | (number | undefined)[] | Date | null | undefined>>
type Case115 = Expect<Equal<ElementOf<readonly [boolean, readonly [7], Date | null | undefined, (id: number) => string]>, boolean | Date | ((id: number) => string) | readonly [7] | null | undefined>>
type Case116 = Expect<Exactly<ElementOf<readonly [string[], undefined, readonly number[], Map<string, number>, ...number[]]>, number | string[] | Map<string, number> | readonly number[] | undefined>>
type Case117 = Expect<Exactly<ElementOf<[readonly [7], ...Promise<string>[], Map<string, number>, undefined, 'day' | 'night']>, 'day' | 'night' | Map<string, number> | Promise<string> | readonly [7] | undefined>>
type Case118 = Expect<Exactly<ElementOf<readonly [string | string[], () => void, 'day' | 'night', ...{ readonly at?: string }[]]>, string | string[] | (() => void) | { readonly at?: string }>>
type Case119 = Expect<Exactly<ElementOf<readonly [{ readonly at?: string }, number, ...(string | string[])[], [], Map<string, number>]>, string | number | string[] | Map<string, number> | { readonly at?: string } | []>>
type Case120 = Expect<Equal<ElementOf<readonly [string | number, Promise<string>, () => void, (id: number) => string, 'day' | 'night']>, string | number | Promise<string> | (() => void) | ((id: number) => string)>>
type Case121 = Expect<Equal<ElementOf<readonly [{ length: number }, Date | null | undefined, false, string | null, { readonly at?: string }]>, string | false | Date | { length: number } | { readonly at?: string } | null | undefined>>
type Case122 = Expect<Equal<ElementOf<[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59]>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31 | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59>>
