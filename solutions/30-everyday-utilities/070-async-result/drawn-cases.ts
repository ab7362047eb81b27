// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cc2bf1be4a09
import type { Equal, Expect } from '@type-challenges/utils'
import type { AsyncResult } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<AsyncResult<() => Promise<0>>, 0>>
type Case2 = Expect<Equal<AsyncResult<() => Promise<7>>, 7>>
type Case3 = Expect<Equal<AsyncResult<() => Promise<''>>, ''>>
type Case4 = Expect<Equal<AsyncResult<() => Promise<[]>>, []>>
type Case5 = Expect<Equal<AsyncResult<() => Promise<true>>, true>>
type Case6 = Expect<Equal<AsyncResult<() => Promise<false>>, false>>
type Case7 = Expect<Equal<AsyncResult<() => Promise<never>>, never>>
type Case8 = Expect<Equal<AsyncResult<() => Promise<boolean>>, boolean>>
type Case9 = Expect<Equal<AsyncResult<(a: 7) => Promise<never>>, never>>
type Case10 = Expect<Equal<AsyncResult<() => Promise<Promise<never>>>, never>>
type Case11 = Expect<Equal<AsyncResult<(a: number) => Promise<never>>, never>>
type Case12 = Expect<Equal<AsyncResult<() => Promise<Promise<string>>>, string>>
type Case13 = Expect<Equal<AsyncResult<() => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case14 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<true>>>, true>>
type Case15 = Expect<Equal<AsyncResult<(a?: undefined) => Promise<void>>, void>>
type Case16 = Expect<Exactly<AsyncResult<(this: Date, a: 1) => Promise<7>>, 7>>
type Case17 = Expect<Exactly<AsyncResult<(...rest: [][]) => Promise<never>>, never>>
type Case18 = Expect<Equal<AsyncResult<(a?: undefined) => Promise<false>>, false>>
type Case19 = Expect<Equal<AsyncResult<(a?: undefined) => Promise<never>>, never>>
// @ts-expect-error 20
{ const result: AsyncResult<0> = JSON.parse('{}') }
type Case21 = Expect<Exactly<AsyncResult<(...rest: null[]) => Promise<never>>, never>>
type Case22 = Expect<Equal<AsyncResult<(a: string | null) => Promise<true>>, true>>
// @ts-expect-error 23
{ const result: AsyncResult<''> = JSON.parse('{}') }
// @ts-expect-error 24
{ const result: AsyncResult<[]> = JSON.parse('{}') }
type Case25 = Expect<Equal<AsyncResult<(a: string | number) => Promise<true>>, true>>
// @ts-expect-error 26
{ const result: AsyncResult<Date> = JSON.parse('{}') }
// @ts-expect-error 27
{ const result: AsyncResult<null> = JSON.parse('{}') }
// @ts-expect-error 28
{ const result: AsyncResult<true> = JSON.parse('{}') }
type Case29 = Expect<Exactly<AsyncResult<(...rest: string[][]) => Promise<true>>, true>>
type Case30 = Expect<Equal<AsyncResult<(a?: { id: number }) => Promise<false>>, false>>
// @ts-expect-error 31
{ const result: AsyncResult<false> = JSON.parse('{}') }
// @ts-expect-error 32
{ const result: AsyncResult<'Oban'> = JSON.parse('{}') }
// @ts-expect-error 33
{ const result: AsyncResult<RegExp> = JSON.parse('{}') }
// @ts-expect-error 34
{ const result: AsyncResult<bigint> = JSON.parse('{}') }
// @ts-expect-error 35
{ const result: AsyncResult<number> = JSON.parse('{}') }
// @ts-expect-error 36
{ const result: AsyncResult<string> = JSON.parse('{}') }
// @ts-expect-error 37
{ const result: AsyncResult<symbol> = JSON.parse('{}') }
type Case38 = Expect<Equal<AsyncResult<(a: null) => Promise<PromiseLike<false>>>, false>>
type Case39 = Expect<Equal<AsyncResult<(a: true, b?: RegExp) => Promise<symbol>>, symbol>>
type Case40 = Expect<Equal<AsyncResult<(a: Map<string, number>) => Promise<true>>, true>>
// @ts-expect-error 41
{ const result: AsyncResult<string[]> = JSON.parse('{}') }
type Case42 = Expect<Equal<AsyncResult<(a: Promise<string>, b?: 7) => Promise<[]>>, []>>
type Case43 = Expect<Equal<AsyncResult<(a: number, b: string[]) => Promise<false>>, false>>
// @ts-expect-error 44
{ const result: AsyncResult<undefined> = JSON.parse('{}') }
type Case45 = Expect<Exactly<AsyncResult<(a: '', ...rest: 'Oban'[]) => Promise<true>>, true>>
type Case46 = Expect<Equal<AsyncResult<(a: null) => Promise<Promise<Promise<7>[]>>>, Promise<7>[]>>
// @ts-expect-error 47
{ const result: AsyncResult<readonly [7]> = JSON.parse('{}') }
type Case48 = Expect<Equal<AsyncResult<(a: RegExp, b: readonly [7]) => Promise<never>>, never>>
type Case49 = Expect<Equal<AsyncResult<(a?: () => void) => Promise<string | string[]>>, string | string[]>>
// @ts-expect-error 50
{ const result: AsyncResult<string | null> = JSON.parse('{}') }
// @ts-expect-error 51
{ const result: AsyncResult<{ id: number }> = JSON.parse('{}') }
type Case52 = Expect<Exactly<AsyncResult<(...rest: ('day' | 'night')[]) => Promise<never>>, never>>
// @ts-expect-error 53
{ const result: AsyncResult<'day' | 'night'> = JSON.parse('{}') }
// @ts-expect-error 54
{ const result: AsyncResult<[string, number]> = JSON.parse('{}') }
type Case55 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<Promise<true>>>>>, true>>
// @ts-expect-error 56
{ const result: AsyncResult<readonly number[]> = JSON.parse('{}') }
type Case57 = Expect<Equal<AsyncResult<(a: Date, b: 7, c: { id: number }) => Promise<void>>, void>>
type Case58 = Expect<Equal<AsyncResult<(a?: bigint) => Promise<PromiseLike<RegExp> | null>>, RegExp | null>>
type Case59 = Expect<Equal<AsyncResult<(a: number | undefined, b: boolean) => Promise<null>>, null>>
type Case60 = Expect<Equal<AsyncResult<(a: string | null, b?: 7) => Promise<Promise<never>>>, never>>
type Case61 = Expect<Exactly<AsyncResult<(...rest: [][]) => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
// @ts-expect-error 62
{ const result: AsyncResult<(() => Promise<7>)[]> = JSON.parse('{}') }
type Case63 = Expect<Equal<AsyncResult<(a?: string) => Promise<Promise<string[]> | undefined>>, string[] | undefined>>
type Case64 = Expect<Equal<AsyncResult<(a?: '') => Promise<Promise<PromiseLike<7>> | 'cached'>>, 'cached' | 7>>
// @ts-expect-error 65
{ const result: AsyncResult<{ call(): Promise<7> }> = JSON.parse('{}') }
type Case66 = Expect<Exactly<AsyncResult<(...rest: { id: number }[]) => Promise<PromiseLike<false>>>, false>>
type Case67 = Expect<Equal<AsyncResult<(a?: { length: number }) => Promise<(id: number) => string>>, (id: number) => string>>
type Case68 = Expect<Exactly<AsyncResult<(a: string | number, b: 'Oban', ...rest: 0[]) => Promise<true>>, true>>
type Case69 = Expect<Equal<AsyncResult<(a: 7) => Promise<Promise<PromiseLike<PromiseLike<[]>> | null>>>, [] | null>>
type Case70 = Expect<Equal<AsyncResult<(a: [string, number], b: '', c?: { id: number }) => Promise<''>>, ''>>
type Case71 = Expect<Equal<AsyncResult<(a: (id: number) => string, b: 7, c: symbol) => Promise<unknown>>, unknown>>
type Case72 = Expect<Equal<AsyncResult<(a: (id: number) => string, b: symbol) => Promise<Promise<false>>>, false>>
type Case73 = Expect<Equal<AsyncResult<(a: (id: number) => string, b: readonly number[]) => Promise<true>>, true>>
type Case74 = Expect<Equal<AsyncResult<(a: [string, number], b?: (number | undefined)[]) => Promise<true>>, true>>
type Case75 = Expect<Exactly<AsyncResult<(a?: RegExp, b?: null, ...rest: ''[]) => Promise<{ then: string }>>, { then: string }>>
type Case76 = Expect<Equal<AsyncResult<(p0: symbol, p1: bigint, p2: string, p3: boolean) => Promise<never>>, never>>
type Case77 = Expect<Equal<AsyncResult<() => Promise<Promise<Promise<Promise<Promise<Promise<0>> | null>>>>>, 0 | null>>
type Case78 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<PromiseLike<unknown>>> | 'cached'>>, unknown>>
type Case79 = Expect<Equal<AsyncResult<(a: (id: number) => string, b?: readonly number[]) => Promise<string[]>>, string[]>>
type Case80 = Expect<Exactly<AsyncResult<(a?: bigint, ...rest: (string | number)[]) => Promise<{ then: string }>>, { then: string }>>
type Case81 = Expect<Exactly<AsyncResult<(a: null, b: '', ...rest: (Date | null | undefined)[]) => Promise<false>>, false>>
type Case82 = Expect<Equal<AsyncResult<(a: { length: number }, b: true) => Promise<Promise<[Promise<7>]> | null>>, [Promise<7>] | null>>
type Case83 = Expect<Equal<AsyncResult<(p0: string, p1: string, p2: symbol, p3: number) => Promise<Promise<true>>>, true>>
type Case84 = Expect<Equal<AsyncResult<(a?: string[], b?: false) => Promise<PromiseLike<Map<string, number>> | null>>, Map<string, number> | null>>
type Case85 = Expect<Exactly<AsyncResult<(...rest: [string, number][]) => Promise<Promise<Promise<PromiseLike<never>>>>>, never>>
type Case86 = Expect<Exactly<AsyncResult<(a?: false, ...rest: ((id: number) => string)[]) => Promise<PromiseLike<null>>>, null>>
type Case87 = Expect<Equal<AsyncResult<(a?: null, b?: Promise<string>) => Promise<Promise<{ id: number }> | 'cached'>>, 'cached' | { id: number }>>
type Case88 = Expect<Exactly<AsyncResult<(a: (number | undefined)[], ...rest: Map<string, number>[]) => Promise<unknown>>, unknown>>
type Case89 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => Promise<Promise<string>>>, string>>
type Case90 = Expect<Equal<AsyncResult<(a: readonly number[], b: () => void, c: []) => Promise<Promise<Promise<Date>>>>, Date>>
type Case91 = Expect<Exactly<AsyncResult<(a: true, b: readonly [7], ...rest: Date[]) => Promise<PromiseLike<Promise<0>>>>, 0>>
type Case92 = Expect<Exactly<AsyncResult<(a: readonly [7], b: string | number, ...rest: false[]) => Promise<[Promise<7>]>>, [Promise<7>]>>
type Case93 = Expect<Equal<AsyncResult<(a?: string | string[], b?: () => void, c?: readonly number[]) => Promise<never>>, never>>
type Case94 = Expect<Exactly<AsyncResult<(a: string | number, b?: number, ...rest: (readonly number[])[]) => Promise<false>>, false>>
type Case95 = Expect<Equal<AsyncResult<(a: [string, number], b?: 'Oban') => Promise<Promise<() => Promise<7>> | undefined>>, (() => Promise<7>) | undefined>>
type Case96 = Expect<Equal<AsyncResult<(a: number, b: string | number, c: null) => Promise<Promise<[string, number]> | null>>, [string, number] | null>>
type Case97 = Expect<Exactly<AsyncResult<(a?: 'day' | 'night', ...rest: 'Oban'[]) => Promise<Promise<Date | null | undefined>>>, Date | null | undefined>>
type Case98 = Expect<Equal<AsyncResult<(a?: Date, b?: 'day' | 'night', c?: () => void) => Promise<Promise<undefined> | null>>, null | undefined>>
type Case99 = Expect<Exactly<AsyncResult<(a: '', ...rest: (Date | null | undefined)[]) => Promise<PromiseLike<void> | 'cached'>>, void | 'cached'>>
type Case100 = Expect<Equal<AsyncResult<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<PromiseLike<true>>>, true>>
type Case101 = Expect<Exactly<AsyncResult<(...rest: symbol[]) => Promise<Promise<PromiseLike<PromiseLike<string | null>> | null>>>, string | null>>
type Case102 = Expect<Exactly<AsyncResult<(a: symbol, b: readonly [7], ...rest: Promise<string>[]) => Promise<PromiseLike<never>>>, never>>
type Case103 = Expect<Equal<AsyncResult<(a?: { length: number }, b?: string[], c?: string | string[]) => Promise<Promise<'Oban'>>>, 'Oban'>>
type Case104 = Expect<Exactly<AsyncResult<(a: Promise<string>, b: string | number, ...rest: string[][]) => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case105 = Expect<Equal<AsyncResult<(a: () => void, b: (id: number) => string, c: null) => Promise<Promise<PromiseLike<false>>>>, false>>
type Case106 = Expect<Equal<AsyncResult<(a: 'day' | 'night', b?: readonly [7]) => Promise<PromiseLike<PromiseLike<string | number>>>>, string | number>>
type Case107 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h?: 8) => Promise<PromiseLike<Promise<readonly [7]>>>>, readonly [7]>>
type Case108 = Expect<Equal<AsyncResult<(a: Promise<string>, b: string | string[], c: Date | null | undefined) => Promise<Promise<never>>>, never>>
type Case109 = Expect<Exactly<AsyncResult<(...rest: { length: number }[]) => Promise<Promise<Promise<Promise<PromiseLike<''>> | undefined>>>>, '' | undefined>>
type Case110 = Expect<Equal<AsyncResult<(a: Date | null | undefined, b?: RegExp, c?: 0) => Promise<PromiseLike<Promise<never> | 'cached'>>>, 'cached'>>
type Case111 = Expect<Exactly<AsyncResult<(a?: string | string[], ...rest: { readonly at?: string }[]) => Promise<PromiseLike<readonly [7]>>>, readonly [7]>>
type Case112 = Expect<Equal<AsyncResult<(p0: bigint, p1: number, p2: bigint, p3: boolean, p4: symbol, p5: string, p6: string) => Promise<void>>, void>>
type Case113 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, h?: 8) => Promise<PromiseLike<PromiseLike<true>> | 'cached'>>, 'cached' | true>>
type Case114 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<Promise<PromiseLike<{ then: string }>>>>, { then: string }>>
type Case115 = Expect<Equal<AsyncResult<(a: Map<string, number>, b: 'Oban', c: number | undefined) => Promise<Promise<{ readonly at?: string }>>>, { readonly at?: string }>>
type Case116 = Expect<Equal<AsyncResult<(p0: boolean, p1: number, p2: string, p3: bigint, p4: boolean) => Promise<PromiseLike<readonly number[]>>>, readonly number[]>>
type Case117 = Expect<Exactly<AsyncResult<(...rest: ('day' | 'night')[]) => Promise<Promise<Promise<PromiseLike<PromiseLike<Promise<true>>> | null>>>>, true | null>>
type Case118 = Expect<Equal<AsyncResult<(p0: boolean, p1: symbol, p2: bigint, p3: boolean, p4: string, p5: number) => Promise<{ scan: Promise<7> }>>, { scan: Promise<7> }>>
type Case119 = Expect<Exactly<AsyncResult<(a: 7, b?: readonly number[], ...rest: 0[]) => Promise<Promise<Promise<string | number> | null> | undefined>>, string | number | null | undefined>>
type Case120 = Expect<Exactly<AsyncResult<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<PromiseLike<Promise<'day' | 'night'>>>>, 'day' | 'night'>>
type Case121 = Expect<Exactly<AsyncResult<(a: () => void, b: 0, ...rest: { name: string; message: string }[]) => Promise<Promise<(number | undefined)[]> | null>>, (number | undefined)[] | null>>
type Case122 = Expect<Equal<AsyncResult<(p0: number, p1: boolean, p2: string, p3: symbol) => Promise<Promise<Promise<Promise<Promise<() => void>>>> | undefined>>, (() => void) | undefined>>
type Case123 = Expect<Equal<AsyncResult<(p0: bigint, p1: symbol, p2: bigint, p3: symbol, p4: bigint, p5: bigint, p6: string, p7: string, p8: symbol) => Promise<false>>, false>>
type Case124 = Expect<Equal<AsyncResult<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<PromiseLike<Promise<PromiseLike<Promise<string | null>>> | null>>>, string | null>>
type Case125 = Expect<Exactly<AsyncResult<(a: { name: string; message: string }, b: Date | null | undefined, ...rest: (Date | null | undefined)[]) => Promise<PromiseLike<Promise<true>>>>, true>>
type Case126 = Expect<Exactly<AsyncResult<(a: Date, b: [], ...rest: undefined[]) => Promise<Promise<Promise<Promise<Promise<Promise<PromiseLike<bigint> | 'cached'> | null> | undefined>>>>>, bigint | 'cached' | null | undefined>>
type Case127 = Expect<Equal<AsyncResult<(a?: (number | undefined)[]) => Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<Promise<PromiseLike<{ length: number }>>>>> | 'cached'>>>>, 'cached' | { length: number }>>
type Case128 = Expect<Equal<AsyncResult<(p0: symbol, p1: bigint, p2: number, p3: bigint, p4: number, p5: bigint, p6: boolean, p7: bigint, p8: bigint) => Promise<Promise<Promise<[Promise<7>]>>>>, [Promise<7>]>>
type Case129 = Expect<Equal<AsyncResult<(p0: bigint, p1: symbol, p2: symbol, p3: bigint, p4: symbol, p5: string, p6: number, p7: bigint) => Promise<PromiseLike<Promise<Promise<Promise<PromiseLike<never>>> | null>>>>, null>>
type Case130 = Expect<Equal<AsyncResult<(a?: readonly number[], b?: Map<string, number>, c?: [string, number]) => Promise<Promise<Promise<PromiseLike<Promise<Promise<Promise<Promise<Promise<Promise<7>[]> | null>>> | null>>>>>>, Promise<7>[] | null>>
