// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 759ef724c1c3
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
type Case8 = Expect<Equal<AsyncResult<() => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case9 = Expect<Equal<AsyncResult<(a: null) => Promise<never>>, never>>
type Case10 = Expect<Equal<AsyncResult<(a?: Date) => Promise<void>>, void>>
type Case11 = Expect<Equal<AsyncResult<() => Promise<Promise<true>>>, true>>
type Case12 = Expect<Equal<AsyncResult<(a?: Date) => Promise<never>>, never>>
type Case13 = Expect<Equal<AsyncResult<() => Promise<Promise<false>>>, false>>
type Case14 = Expect<Equal<AsyncResult<() => Promise<Promise<never>>>, never>>
type Case15 = Expect<Equal<AsyncResult<(a: 'Oban') => Promise<never>>, never>>
type Case16 = Expect<Equal<AsyncResult<(a?: boolean) => Promise<RegExp>>, RegExp>>
type Case17 = Expect<Exactly<AsyncResult<(...rest: [][]) => Promise<never>>, never>>
type Case18 = Expect<Equal<AsyncResult<(a: []) => Promise<Promise<true>>>, true>>
type Case19 = Expect<Equal<AsyncResult<(a?: string, b?: []) => Promise<7>>, 7>>
// @ts-expect-error 20
{ const result: AsyncResult<0> = JSON.parse('{}') }
// @ts-expect-error 21
{ const result: AsyncResult<7> = JSON.parse('{}') }
type Case22 = Expect<Equal<AsyncResult<(a?: 0) => Promise<Promise<symbol>>>, symbol>>
// @ts-expect-error 23
{ const result: AsyncResult<''> = JSON.parse('{}') }
// @ts-expect-error 24
{ const result: AsyncResult<[]> = JSON.parse('{}') }
type Case25 = Expect<Exactly<AsyncResult<(...rest: number[]) => Promise<true>>, true>>
// @ts-expect-error 26
{ const result: AsyncResult<Date> = JSON.parse('{}') }
// @ts-expect-error 27
{ const result: AsyncResult<null> = JSON.parse('{}') }
type Case28 = Expect<Equal<AsyncResult<(a: [string, number]) => Promise<never>>, never>>
// @ts-expect-error 29
{ const result: AsyncResult<symbol> = JSON.parse('{}') }
type Case30 = Expect<Exactly<AsyncResult<(...rest: (readonly [7])[]) => Promise<0>>, 0>>
// @ts-expect-error 31
{ const result: AsyncResult<string[]> = JSON.parse('{}') }
type Case32 = Expect<Exactly<AsyncResult<(...rest: (() => void)[]) => Promise<false>>, false>>
type Case33 = Expect<Exactly<AsyncResult<(...rest: true[]) => Promise<Promise<false>>>, false>>
type Case34 = Expect<Exactly<AsyncResult<(...rest: ''[]) => Promise<{ length: number }>>, { length: number }>>
type Case35 = Expect<Equal<AsyncResult<(a?: 'Oban', b?: bigint) => Promise<undefined>>, undefined>>
// @ts-expect-error 36
{ const result: AsyncResult<string | null> = JSON.parse('{}') }
type Case37 = Expect<Exactly<AsyncResult<(a: [], ...rest: string[][]) => Promise<bigint>>, bigint>>
// @ts-expect-error 38
{ const result: AsyncResult<{ id: number }> = JSON.parse('{}') }
type Case39 = Expect<Exactly<AsyncResult<(...rest: (string | number)[]) => Promise<false>>, false>>
type Case40 = Expect<Equal<AsyncResult<(a: number, b: () => void, c?: 0) => Promise<''>>, ''>>
type Case41 = Expect<Equal<AsyncResult<(a: readonly number[]) => Promise<Promise<true>>>, true>>
type Case42 = Expect<Equal<AsyncResult<(a: symbol, b: []) => Promise<Promise<string[]>>>, string[]>>
// @ts-expect-error 43
{ const result: AsyncResult<'day' | 'night'> = JSON.parse('{}') }
type Case44 = Expect<Equal<AsyncResult<(a?: 'Oban') => Promise<Promise<Date> | 'cached'>>, 'cached' | Date>>
// @ts-expect-error 45
{ const result: AsyncResult<(() => Promise<7>)[]> = JSON.parse('{}') }
type Case46 = Expect<Equal<AsyncResult<(a: 0, b: [], c: false) => Promise<Promise<undefined>>>, undefined>>
type Case47 = Expect<Exactly<AsyncResult<(a: number, ...rest: (string | null)[]) => Promise<true>>, true>>
type Case48 = Expect<Equal<AsyncResult<(a: string[], b: (id: number) => string) => Promise<false>>, false>>
type Case49 = Expect<Equal<AsyncResult<() => Promise<Promise<Promise<Promise<string>> | 'cached'>>>, string>>
type Case50 = Expect<Equal<AsyncResult<(a: symbol, b?: string | string[]) => Promise<Promise<never>>>, never>>
type Case51 = Expect<Exactly<AsyncResult<(a: 0, ...rest: (Date | null | undefined)[]) => Promise<never>>, never>>
type Case52 = Expect<Equal<AsyncResult<(a?: string[], b?: string | number) => Promise<Promise<'Oban'>>>, 'Oban'>>
type Case53 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<PromiseLike<string[]> | null>>>>, string[] | null>>
type Case54 = Expect<Equal<AsyncResult<(a: 0, b: undefined, c: '') => Promise<PromiseLike<string | null>>>, string | null>>
type Case55 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => Promise<false>>, false>>
type Case56 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => Promise<never>>, never>>
type Case57 = Expect<Equal<AsyncResult<(a: false, b?: string) => Promise<PromiseLike<unknown> | 'cached'>>, unknown>>
type Case58 = Expect<Equal<AsyncResult<(p0: symbol, p1: boolean, p2: string, p3: number) => Promise<never>>, never>>
type Case59 = Expect<Equal<AsyncResult<(a: readonly [7], b: 7, c: (id: number) => string) => Promise<never>>, never>>
type Case60 = Expect<Equal<AsyncResult<(a: { id: number }, b: false) => Promise<Promise<PromiseLike<true>>>>, true>>
type Case61 = Expect<Exactly<AsyncResult<(a: number, b: number | undefined, ...rest: false[]) => Promise<Date>>, Date>>
type Case62 = Expect<Exactly<AsyncResult<(...rest: { id: number }[]) => Promise<PromiseLike<readonly number[]>>>, readonly number[]>>
type Case63 = Expect<Equal<AsyncResult<(a: true, b?: RegExp, c?: false) => Promise<PromiseLike<readonly [7]>>>, readonly [7]>>
type Case64 = Expect<Equal<AsyncResult<() => Promise<Promise<PromiseLike<Promise<7> | undefined> | undefined>>>, 7 | undefined>>
type Case65 = Expect<Exactly<AsyncResult<(a: RegExp, b: () => void, ...rest: Promise<string>[]) => Promise<null>>, null>>
type Case66 = Expect<Equal<AsyncResult<(a: bigint, b: 'day' | 'night', c: string | number) => Promise<boolean>>, boolean>>
type Case67 = Expect<Exactly<AsyncResult<(a: null, b: null, ...rest: (() => void)[]) => Promise<'day' | 'night'>>, 'day' | 'night'>>
type Case68 = Expect<Exactly<AsyncResult<(a: symbol, ...rest: RegExp[]) => Promise<PromiseLike<{ then: string }>>>, { then: string }>>
type Case69 = Expect<Equal<AsyncResult<(a: true, b: { length: number }) => Promise<Promise<Promise<''> | null>>>, '' | null>>
type Case70 = Expect<Equal<AsyncResult<(a: Map<string, number>, b: RegExp) => Promise<PromiseLike<never> | null>>, null>>
type Case71 = Expect<Exactly<AsyncResult<(a: readonly [7], ...rest: (Date | null | undefined)[]) => Promise<false>>, false>>
type Case72 = Expect<Equal<AsyncResult<(a: string | null, b: [string, number], c: () => void) => Promise<'Oban'>>, 'Oban'>>
type Case73 = Expect<Exactly<AsyncResult<(a?: 0, ...rest: Date[]) => Promise<PromiseLike<() => Promise<7>> | null>>, (() => Promise<7>) | null>>
type Case74 = Expect<Equal<AsyncResult<(a?: { length: number }, b?: null) => Promise<PromiseLike<Promise<void>>>>, void>>
type Case75 = Expect<Equal<AsyncResult<(a: Date, b: [string, number], c: { id: number }) => Promise<[Promise<7>]>>, [Promise<7>]>>
type Case76 = Expect<Equal<AsyncResult<(a: Promise<string>, b: 7, c: { length: number }) => Promise<[Promise<7>]>>, [Promise<7>]>>
type Case77 = Expect<Exactly<AsyncResult<(a: string, b: { readonly at?: string }, ...rest: 0[]) => Promise<unknown>>, unknown>>
type Case78 = Expect<Exactly<AsyncResult<(a?: () => void, b?: string, ...rest: Promise<string>[]) => Promise<never>>, never>>
type Case79 = Expect<Equal<AsyncResult<(a: () => void, b?: number) => Promise<PromiseLike<PromiseLike<undefined>>>>, undefined>>
type Case80 = Expect<Equal<AsyncResult<(a: string | number, b: Promise<string>) => Promise<Promise<Promise<true>>>>, true>>
type Case81 = Expect<Equal<AsyncResult<(a?: { id: number }, b?: Promise<string>) => Promise<PromiseLike<string[]>>>, string[]>>
type Case82 = Expect<Equal<AsyncResult<(a?: { readonly at?: string }) => Promise<Promise<Promise<{ id: number }>>>>, { id: number }>>
type Case83 = Expect<Exactly<AsyncResult<(a: readonly [7], ...rest: true[]) => Promise<PromiseLike<[string, number]>>>, [string, number]>>
type Case84 = Expect<Equal<AsyncResult<(a?: string | string[], b?: (number | undefined)[]) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case85 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => Promise<{ then: string }>>, { then: string }>>
type Case86 = Expect<Exactly<AsyncResult<(a: readonly [7], b: false, ...rest: (string | number)[]) => Promise<unknown>>, unknown>>
type Case87 = Expect<Equal<AsyncResult<(p0: number, p1: bigint, p2: string, p3: bigint) => Promise<Promise<[]> | null>>, [] | null>>
type Case88 = Expect<Equal<AsyncResult<(a: [], b: [string, number], c: Map<string, number>) => Promise<Promise<unknown>>>, unknown>>
type Case89 = Expect<Exactly<AsyncResult<(...rest: (string | null)[]) => Promise<Promise<Promise<PromiseLike<true> | null>>>>, true | null>>
type Case90 = Expect<Exactly<AsyncResult<(...rest: (readonly number[])[]) => Promise<Promise<Promise<Promise<[Promise<7>]>>>>>, [Promise<7>]>>
type Case91 = Expect<Equal<AsyncResult<(a: 7, b?: 'day' | 'night') => Promise<Promise<Promise<{ scan: Promise<7> }> | null>>>, { scan: Promise<7> } | null>>
type Case92 = Expect<Equal<AsyncResult<(a: readonly [7], b: (id: number) => string, c?: { length: number }) => Promise<false>>, false>>
type Case93 = Expect<Equal<AsyncResult<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<string | string[]>>, string | string[]>>
type Case94 = Expect<Equal<AsyncResult<(p0: number, p1: bigint, p2: symbol, p3: number, p4: symbol) => Promise<Promise<false>>>, false>>
type Case95 = Expect<Equal<AsyncResult<(a: '', b: readonly number[], c: 7) => Promise<Promise<Promise<string | number>> | null>>, string | number | null>>
type Case96 = Expect<Exactly<AsyncResult<(a: 'day' | 'night', b: null, ...rest: symbol[]) => Promise<Promise<number | undefined>>>, number | undefined>>
type Case97 = Expect<Equal<AsyncResult<(a: () => void, b: readonly number[]) => Promise<Promise<PromiseLike<void> | undefined>>>, void | undefined>>
type Case98 = Expect<Equal<AsyncResult<(a: readonly number[], b: number | undefined, c?: (id: number) => string) => Promise<[]>>, []>>
type Case99 = Expect<Equal<AsyncResult<(a: 0, b?: '', c?: null) => Promise<Promise<PromiseLike<Promise<Promise<[Promise<7>]>>>>>>, [Promise<7>]>>
type Case100 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => Promise<PromiseLike<0> | undefined>>, 0 | undefined>>
type Case101 = Expect<Equal<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
type Case102 = Expect<Exactly<AsyncResult<(a: Promise<string>, b: string | number, ...rest: string[][]) => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case103 = Expect<Equal<AsyncResult<(a?: { readonly at?: string }, b?: undefined, c?: [string, number]) => Promise<() => void>>, () => void>>
type Case104 = Expect<Exactly<AsyncResult<(...rest: (string | string[])[]) => Promise<Promise<Promise<Promise<readonly [7]> | null>>>>, readonly [7] | null>>
type Case105 = Expect<Exactly<AsyncResult<(a: 'day' | 'night', b: 7, ...rest: symbol[]) => Promise<PromiseLike<Promise<[Promise<7>]>>>>, [Promise<7>]>>
type Case106 = Expect<Equal<AsyncResult<(a: null, b: number | undefined) => Promise<Promise<Promise<(number | undefined)[]>> | null>>, (number | undefined)[] | null>>
type Case107 = Expect<Exactly<AsyncResult<(a: [], ...rest: ((id: number) => string)[]) => Promise<PromiseLike<{ readonly at?: string }>>>, { readonly at?: string }>>
type Case108 = Expect<Exactly<AsyncResult<(a: () => void, b?: bigint, ...rest: (string | null)[]) => Promise<Promise<PromiseLike<never>>>>, never>>
type Case109 = Expect<Exactly<AsyncResult<(...rest: (() => void)[]) => Promise<PromiseLike<Promise<PromiseLike<Promise<never>>> | 'cached'>>>, 'cached'>>
type Case110 = Expect<Exactly<AsyncResult<(...rest: { length: number }[]) => Promise<Promise<PromiseLike<Promise<Promise<7>[]> | 'cached'>>>>, 'cached' | Promise<7>[]>>
type Case111 = Expect<Equal<AsyncResult<(p0: string, p1: boolean, p2: number, p3: boolean, p4: number) => Promise<Date | null | undefined>>, Date | null | undefined>>
type Case112 = Expect<Equal<AsyncResult<(a: (number | undefined)[], b?: Date | null | undefined) => Promise<Promise<(id: number) => string>>>, (id: number) => string>>
type Case113 = Expect<Exactly<AsyncResult<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<Promise<{ scan: Promise<7> }>>>, { scan: Promise<7> }>>
type Case114 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<string | string[]>> | 'cached'> | undefined>>>, string | string[] | undefined>>
type Case115 = Expect<Equal<AsyncResult<(p0: boolean, p1: bigint, p2: string, p3: symbol, p4: symbol, p5: string, p6: string) => Promise<false>>, false>>
type Case116 = Expect<Equal<AsyncResult<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<PromiseLike<() => Promise<7>> | null>>, (() => Promise<7>) | null>>
type Case117 = Expect<Exactly<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]) => Promise<Promise<PromiseLike<PromiseLike<never>>>>>, never>>
type Case118 = Expect<Equal<AsyncResult<(p0: string, p1: string, p2: string, p3: symbol, p4: boolean, p5: number) => Promise<Promise<Promise<never> | 'cached'>>>, 'cached'>>
type Case119 = Expect<Equal<AsyncResult<(p0: number, p1: boolean, p2: string, p3: boolean, p4: bigint, p5: symbol, p6: symbol, p7: symbol) => Promise<Promise<true>>>, true>>
type Case120 = Expect<Exactly<AsyncResult<(a: (id: number) => string, b?: Promise<string>, ...rest: Map<string, number>[]) => Promise<PromiseLike<PromiseLike<unknown>>>>, unknown>>
type Case121 = Expect<Equal<AsyncResult<(a: undefined) => Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<{ then: string }>> | 'cached'>> | null> | undefined>>, 'cached' | { then: string } | null | undefined>>
type Case122 = Expect<Exactly<AsyncResult<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, ...rest: 8[]) => Promise<PromiseLike<Promise<{ name: string; message: string }>> | undefined>>, { name: string; message: string } | undefined>>
type Case123 = Expect<Equal<AsyncResult<(a: RegExp, b?: { name: string; message: string }) => Promise<Promise<Promise<Promise<Promise<PromiseLike<Promise<[string, number]>>>>>>>>, [string, number]>>
type Case124 = Expect<Equal<AsyncResult<(p0: string, p1: bigint, p2: string, p3: number, p4: bigint, p5: symbol, p6: symbol, p7: number, p8: boolean) => Promise<PromiseLike<void>>>, void>>
type Case125 = Expect<Equal<AsyncResult<(p0: boolean, p1: number, p2: bigint, p3: string, p4: symbol, p5: bigint, p6: symbol) => Promise<Promise<(id: number) => string> | undefined>>, ((id: number) => string) | undefined>>
type Case126 = Expect<Exactly<AsyncResult<(a: null, b: (id: number) => string, ...rest: undefined[]) => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<Map<string, number>>>>>>>>, Map<string, number>>>
type Case127 = Expect<Equal<AsyncResult<(a: null, b: string[], c: 7) => Promise<Promise<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<number>>>> | null>>> | 'cached'>>>, number | 'cached' | null>>
type Case128 = Expect<Equal<AsyncResult<(a?: Date | null | undefined, b?: null) => Promise<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<PromiseLike<PromiseLike<RegExp>> | null>> | 'cached'>>>>>, 'cached' | RegExp | null>>
type Case129 = Expect<Exactly<AsyncResult<(a: readonly number[], b: Promise<string>, ...rest: ((id: number) => string)[]) => Promise<Promise<Promise<Promise<PromiseLike<Promise<7>[]>> | undefined>> | 'cached'>>, 'cached' | Promise<7>[] | undefined>>
type Case130 = Expect<Equal<AsyncResult<(p0: number, p1: number, p2: number, p3: bigint, p4: string, p5: boolean, p6: symbol, p7: number) => Promise<PromiseLike<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<false>> | 'cached'>>> | 'cached'>> | undefined>>>, 'cached' | false | undefined>>
