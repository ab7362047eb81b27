// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. efcb885e4eb0
import type { Equal, Expect } from '@type-challenges/utils'
import type { AsyncResult } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<AsyncResult<() => Promise<7>>, 7>>
type Case2 = Expect<Equal<AsyncResult<() => Promise<''>>, ''>>
type Case3 = Expect<Equal<AsyncResult<() => Promise<[]>>, []>>
type Case4 = Expect<Equal<AsyncResult<() => Promise<Date>>, Date>>
type Case5 = Expect<Equal<AsyncResult<() => Promise<true>>, true>>
type Case6 = Expect<Equal<AsyncResult<() => Promise<false>>, false>>
type Case7 = Expect<Equal<AsyncResult<() => Promise<never>>, never>>
type Case8 = Expect<Equal<AsyncResult<(a?: 0) => Promise<never>>, never>>
type Case9 = Expect<Equal<AsyncResult<(a?: Date) => Promise<void>>, void>>
type Case10 = Expect<Equal<AsyncResult<() => Promise<Promise<true>>>, true>>
type Case11 = Expect<Equal<AsyncResult<() => Promise<Promise<false>>>, false>>
type Case12 = Expect<Equal<AsyncResult<() => Promise<Promise<never>>>, never>>
type Case13 = Expect<Equal<AsyncResult<() => Promise<'day' | 'night'>>, 'day' | 'night'>>
type Case14 = Expect<Equal<AsyncResult<(a: 0, b: []) => Promise<never>>, never>>
type Case15 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<false>>>, false>>
type Case16 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<never>>>, never>>
// @ts-expect-error 17
{ const result: AsyncResult<0> = JSON.parse('{}') }
// @ts-expect-error 18
{ const result: AsyncResult<7> = JSON.parse('{}') }
// @ts-expect-error 19
{ const result: AsyncResult<''> = JSON.parse('{}') }
// @ts-expect-error 20
{ const result: AsyncResult<[]> = JSON.parse('{}') }
type Case21 = Expect<Exactly<AsyncResult<(...rest: false[]) => Promise<never>>, never>>
type Case22 = Expect<Equal<AsyncResult<(a: string | null) => Promise<number>>, number>>
// @ts-expect-error 23
{ const result: AsyncResult<Date> = JSON.parse('{}') }
// @ts-expect-error 24
{ const result: AsyncResult<null> = JSON.parse('{}') }
type Case25 = Expect<Equal<AsyncResult<() => Promise<Promise<[]> | undefined>>, [] | undefined>>
type Case26 = Expect<Exactly<AsyncResult<(...rest: string[][]) => Promise<true>>, true>>
// @ts-expect-error 27
{ const result: AsyncResult<symbol> = JSON.parse('{}') }
type Case28 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
type Case29 = Expect<Exactly<AsyncResult<(...rest: [][]) => Promise<Promise<7>[]>>, Promise<7>[]>>
// @ts-expect-error 30
{ const result: AsyncResult<string[]> = JSON.parse('{}') }
type Case31 = Expect<Equal<AsyncResult<(a?: string, b?: () => void) => Promise<7>>, 7>>
type Case32 = Expect<Exactly<AsyncResult<(...rest: string[]) => Promise<Promise<void>>>, void>>
type Case33 = Expect<Equal<AsyncResult<(a: 'Oban') => Promise<PromiseLike<7> | null>>, 7 | null>>
type Case34 = Expect<Equal<AsyncResult<(a: (id: number) => string) => Promise<false>>, false>>
type Case35 = Expect<Equal<AsyncResult<(a: bigint, b: false, c?: Date) => Promise<7>>, 7>>
type Case36 = Expect<Exactly<AsyncResult<(a: number, ...rest: true[]) => Promise<false>>, false>>
// @ts-expect-error 37
{ const result: AsyncResult<string | null> = JSON.parse('{}') }
// @ts-expect-error 38
{ const result: AsyncResult<{ id: number }> = JSON.parse('{}') }
// @ts-expect-error 39
{ const result: AsyncResult<'day' | 'night'> = JSON.parse('{}') }
type Case40 = Expect<Equal<AsyncResult<(a?: 0, b?: null) => Promise<Promise<() => void>>>, () => void>>
type Case41 = Expect<Equal<AsyncResult<(a: string, b: Date) => Promise<PromiseLike<true>>>, true>>
type Case42 = Expect<Exactly<AsyncResult<(...rest: 0[]) => Promise<PromiseLike<Promise<7>[]>>>, Promise<7>[]>>
// @ts-expect-error 43
{ const result: AsyncResult<(() => Promise<7>)[]> = JSON.parse('{}') }
type Case44 = Expect<Equal<AsyncResult<(a: [string, number], b?: () => void) => Promise<true>>, true>>
type Case45 = Expect<Exactly<AsyncResult<(...rest: { readonly at?: string }[]) => Promise<never>>, never>>
type Case46 = Expect<Equal<AsyncResult<(a: (id: number) => string, b?: '') => Promise<unknown>>, unknown>>
type Case47 = Expect<Equal<AsyncResult<(a?: { name: string; message: string }) => Promise<false>>, false>>
type Case48 = Expect<Equal<AsyncResult<(a: (id: number) => string) => Promise<PromiseLike<false>>>, false>>
type Case49 = Expect<Equal<AsyncResult<(a: string | string[], b: 'Oban', c: true) => Promise<never>>, never>>
type Case50 = Expect<Equal<AsyncResult<(a?: 0) => Promise<PromiseLike<Promise<number | undefined>>>>, number | undefined>>
type Case51 = Expect<Equal<AsyncResult<(a?: true, b?: []) => Promise<Promise<string[]> | undefined>>, string[] | undefined>>
type Case52 = Expect<Exactly<AsyncResult<(...rest: { length: number }[]) => Promise<Promise<string[]>>>, string[]>>
type Case53 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<(id: number) => string> | undefined>>, ((id: number) => string) | undefined>>
type Case54 = Expect<Equal<AsyncResult<(a: string[], b: 0) => Promise<Promise<Promise<never>> | null>>, null>>
type Case55 = Expect<Equal<AsyncResult<(a: { id: number }, b?: true) => Promise<Promise<Promise<''>>>>, ''>>
type Case56 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<Promise<'Oban'>>> | 'cached'>>, 'Oban' | 'cached'>>
type Case57 = Expect<Exactly<AsyncResult<(...rest: 7[]) => Promise<PromiseLike<Date | null | undefined>>>, Date | null | undefined>>
type Case58 = Expect<Exactly<AsyncResult<(a: string | number, b: bigint, ...rest: null[]) => Promise<[]>>, []>>
type Case59 = Expect<Equal<AsyncResult<(a?: undefined) => Promise<PromiseLike<(id: number) => string>>>, (id: number) => string>>
type Case60 = Expect<Equal<AsyncResult<(a: { length: number }, b: RegExp, c: 0) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case61 = Expect<Exactly<AsyncResult<(a: '', b?: symbol, ...rest: [string, number][]) => Promise<never>>, never>>
type Case62 = Expect<Equal<AsyncResult<(a?: (number | undefined)[]) => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
type Case63 = Expect<Equal<AsyncResult<(p0: number, p1: bigint, p2: number, p3: symbol) => Promise<RegExp>>, RegExp>>
type Case64 = Expect<Equal<AsyncResult<(p0: number, p1: boolean, p2: number, p3: symbol) => Promise<false>>, false>>
type Case65 = Expect<Equal<AsyncResult<(a: readonly [7], b: symbol, c: false) => Promise<readonly number[]>>, readonly number[]>>
type Case66 = Expect<Equal<AsyncResult<(a: RegExp, b: string | string[], c: 'Oban') => Promise<readonly [7]>>, readonly [7]>>
type Case67 = Expect<Equal<AsyncResult<(a: false, b?: string | string[], c?: () => void) => Promise<undefined>>, undefined>>
type Case68 = Expect<Equal<AsyncResult<(a: string, b: Date, c: string[]) => Promise<Promise<{ then: string }>>>, { then: string }>>
type Case69 = Expect<Equal<AsyncResult<(a: boolean, b: 0, c: readonly [7]) => Promise<{ readonly at?: string }>>, { readonly at?: string }>>
type Case70 = Expect<Exactly<AsyncResult<(a: string | number, ...rest: string[][]) => Promise<PromiseLike<never>>>, never>>
type Case71 = Expect<Exactly<AsyncResult<(a: symbol, b: Date, ...rest: bigint[]) => Promise<{ scan: Promise<7> }>>, { scan: Promise<7> }>>
type Case72 = Expect<Exactly<AsyncResult<(a: () => void, ...rest: Promise<string>[]) => Promise<PromiseLike<true>>>, true>>
type Case73 = Expect<Exactly<AsyncResult<(a?: () => void, ...rest: (readonly [7])[]) => Promise<PromiseLike<never>>>, never>>
type Case74 = Expect<Exactly<AsyncResult<(...rest: (() => void)[]) => Promise<PromiseLike<readonly [7]> | undefined>>, readonly [7] | undefined>>
type Case75 = Expect<Exactly<AsyncResult<(...rest: boolean[]) => Promise<Promise<Promise<Promise<null>>> | 'cached'>>, 'cached' | null>>
type Case76 = Expect<Exactly<AsyncResult<(a: readonly number[], ...rest: (number | undefined)[][]) => Promise<never>>, never>>
type Case77 = Expect<Equal<AsyncResult<(a?: 7, b?: false, c?: (id: number) => string) => Promise<[string, number]>>, [string, number]>>
type Case78 = Expect<Exactly<AsyncResult<(a: string | null, ...rest: RegExp[]) => Promise<PromiseLike<Promise<true>>>>, true>>
type Case79 = Expect<Exactly<AsyncResult<(a: string, b: string | number, ...rest: number[]) => Promise<{ id: number }>>, { id: number }>>
type Case80 = Expect<Equal<AsyncResult<(a?: () => void, b?: (id: number) => string) => Promise<{ scan: Promise<7> }>>, { scan: Promise<7> }>>
type Case81 = Expect<Equal<AsyncResult<(a: string | null, b: string | number, c: []) => Promise<PromiseLike<unknown>>>, unknown>>
type Case82 = Expect<Exactly<AsyncResult<(a?: [], ...rest: Promise<string>[]) => Promise<PromiseLike<{ then: string }>>>, { then: string }>>
type Case83 = Expect<Equal<AsyncResult<(a: () => void, b: bigint, c: (id: number) => string) => Promise<Promise<false>>>, false>>
type Case84 = Expect<Exactly<AsyncResult<(a: [string, number], ...rest: symbol[]) => Promise<Promise<{ length: number }>>>, { length: number }>>
type Case85 = Expect<Equal<AsyncResult<(a: boolean, b: { id: number }, c: { length: number }) => Promise<PromiseLike<0>>>, 0>>
type Case86 = Expect<Equal<AsyncResult<(a: string | string[], b?: { readonly at?: string }) => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case87 = Expect<Equal<AsyncResult<(a: Date, b?: number | undefined) => Promise<PromiseLike<() => Promise<7>> | null>>, (() => Promise<7>) | null>>
type Case88 = Expect<Equal<AsyncResult<(a?: bigint, b?: { name: string; message: string }) => Promise<PromiseLike<string>>>, string>>
type Case89 = Expect<Exactly<AsyncResult<(a: 'day' | 'night', b: undefined, ...rest: ''[]) => Promise<Promise<Promise<RegExp>>>>, RegExp>>
type Case90 = Expect<Equal<AsyncResult<(a: symbol, b: number | undefined) => Promise<Promise<PromiseLike<PromiseLike<void>>>>>, void>>
type Case91 = Expect<Equal<AsyncResult<(p0: string, p1: symbol, p2: symbol, p3: number, p4: bigint) => Promise<Promise<false>>>, false>>
type Case92 = Expect<Equal<AsyncResult<(a: string | number, b?: false) => Promise<Promise<Promise<Promise<RegExp> | 'cached'>>>>, 'cached' | RegExp>>
type Case93 = Expect<Equal<AsyncResult<(a: (id: number) => string, b: string, c: 7) => Promise<PromiseLike<Promise<() => void>>>>, () => void>>
type Case94 = Expect<Exactly<AsyncResult<(a: number, ...rest: [string, number][]) => Promise<PromiseLike<PromiseLike<void> | null>>>, void | null>>
type Case95 = Expect<Exactly<AsyncResult<(a?: 'day' | 'night', ...rest: [string, number][]) => Promise<Promise<PromiseLike<false>>>>, false>>
type Case96 = Expect<Equal<AsyncResult<(a?: Map<string, number>) => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<Date>>>>>>, Date>>
type Case97 = Expect<Equal<AsyncResult<(p0: number, p1: string, p2: number, p3: string, p4: boolean, p5: bigint) => Promise<never>>, never>>
type Case98 = Expect<Equal<AsyncResult<(p0: symbol, p1: number, p2: number, p3: string, p4: boolean) => Promise<Promise<''> | null>>, '' | null>>
type Case99 = Expect<Exactly<AsyncResult<(a: undefined, b: boolean, ...rest: (readonly number[])[]) => Promise<Promise<Promise<string>>>>, string>>
type Case100 = Expect<Exactly<AsyncResult<(a: Promise<string>, ...rest: (string | null)[]) => Promise<PromiseLike<'day' | 'night'> | null>>, 'day' | 'night' | null>>
type Case101 = Expect<Equal<AsyncResult<(a?: readonly number[], b?: string | null) => Promise<PromiseLike<Promise<Map<string, number>>>>>, Map<string, number>>>
type Case102 = Expect<Equal<AsyncResult<(a: 'day' | 'night', b: number) => Promise<Promise<Promise<Promise<PromiseLike<Promise<true>>>>>>>, true>>
type Case103 = Expect<Exactly<AsyncResult<(a?: null, ...rest: { id: number }[]) => Promise<PromiseLike<PromiseLike<{ id: number }>> | null>>, { id: number } | null>>
type Case104 = Expect<Equal<AsyncResult<(a: boolean, b: [], c: { name: string; message: string }) => Promise<Promise<PromiseLike<unknown>>>>, unknown>>
type Case105 = Expect<Equal<AsyncResult<(a: undefined, b?: [string, number]) => Promise<Promise<Promise<{ length: number }> | null> | null>>, { length: number } | null>>
type Case106 = Expect<Equal<AsyncResult<(a: string | null, b: (id: number) => string, c: [string, number]) => Promise<Promise<[Promise<7>]>>>, [Promise<7>]>>
type Case107 = Expect<Equal<AsyncResult<(a: RegExp, b: readonly [7], c?: { name: string; message: string }) => Promise<Promise<Promise<never>>>>, never>>
type Case108 = Expect<Equal<AsyncResult<(p0: symbol, p1: number, p2: bigint, p3: symbol) => Promise<Promise<PromiseLike<Promise<0>> | undefined>>>, 0 | undefined>>
type Case109 = Expect<Exactly<AsyncResult<(a?: RegExp, ...rest: boolean[]) => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<string> | null>>>>>, string | null>>
type Case110 = Expect<Exactly<AsyncResult<(a: (number | undefined)[], b: [], ...rest: RegExp[]) => Promise<PromiseLike<{ then: string }> | undefined>>, { then: string } | undefined>>
type Case111 = Expect<Equal<AsyncResult<(a?: 7, b?: (id: number) => string, c?: string | number) => Promise<Promise<PromiseLike<PromiseLike<void>>>>>, void>>
type Case112 = Expect<Exactly<AsyncResult<(a: RegExp, b?: { name: string; message: string }, ...rest: ('day' | 'night')[]) => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case113 = Expect<Exactly<AsyncResult<(a: undefined, b: () => void, ...rest: string[][]) => Promise<PromiseLike<Promise<Promise<7>[]> | undefined>>>, Promise<7>[] | undefined>>
type Case114 = Expect<Equal<AsyncResult<(a: '', b: Promise<string>, c: boolean) => Promise<PromiseLike<PromiseLike<Promise<Promise<string | number>>>>>>, string | number>>
type Case115 = Expect<Equal<AsyncResult<(p0: number, p1: number, p2: boolean, p3: bigint, p4: string, p5: symbol) => Promise<Promise<readonly number[]>>>, readonly number[]>>
type Case116 = Expect<Equal<AsyncResult<(a: 'day' | 'night', b: string[], c: { length: number }) => Promise<PromiseLike<{ scan: Promise<7> }> | 'cached'>>, 'cached' | { scan: Promise<7> }>>
type Case117 = Expect<Equal<AsyncResult<(a?: string | number, b?: 7) => Promise<PromiseLike<PromiseLike<Promise<PromiseLike<PromiseLike<Promise<never>>>>>>>>, never>>
type Case118 = Expect<Equal<AsyncResult<(a?: string | string[]) => Promise<PromiseLike<PromiseLike<Promise<Promise<PromiseLike<true>> | null>>> | undefined>>, true | null | undefined>>
type Case119 = Expect<Exactly<AsyncResult<(a?: { id: number }, b?: 'day' | 'night', ...rest: (string | string[])[]) => Promise<PromiseLike<symbol> | 'cached'>>, symbol | 'cached'>>
type Case120 = Expect<Equal<AsyncResult<(a: Map<string, number>, b: readonly [7], c: undefined) => Promise<Promise<Promise<Promise<Promise<Promise<string>>>>>>>, string>>
type Case121 = Expect<Equal<AsyncResult<(p0: number, p1: string, p2: bigint, p3: boolean, p4: bigint, p5: number, p6: symbol, p7: symbol, p8: bigint) => Promise<true>>, true>>
type Case122 = Expect<Exactly<AsyncResult<(a: { id: number }, ...rest: ((id: number) => string)[]) => Promise<Promise<Promise<PromiseLike<PromiseLike<boolean> | 'cached'>>>>>, 'cached' | boolean>>
type Case123 = Expect<Equal<AsyncResult<(p0: symbol, p1: string, p2: bigint, p3: bigint, p4: bigint, p5: bigint, p6: boolean) => Promise<Promise<PromiseLike<never>> | null>>, null>>
type Case124 = Expect<Exactly<AsyncResult<(a?: string | string[], b?: [string, number], ...rest: (Date | null | undefined)[]) => Promise<Promise<PromiseLike<never> | 'cached'>>>, 'cached'>>
type Case125 = Expect<Equal<AsyncResult<(p0: symbol, p1: symbol, p2: string, p3: string, p4: bigint, p5: number, p6: string, p7: number, p8: string) => Promise<string | null>>, string | null>>
type Case126 = Expect<Equal<AsyncResult<() => Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<Promise<PromiseLike<Promise<unknown>>> | undefined>> | 'cached'>> | null>>>, unknown>>
type Case127 = Expect<Equal<AsyncResult<(a: 'Oban', b: readonly number[]) => Promise<PromiseLike<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<[]>>>>> | null> | 'cached'>>, 'cached' | [] | null>>
type Case128 = Expect<Equal<AsyncResult<(p0: string, p1: string, p2: number, p3: boolean, p4: string, p5: number, p6: symbol, p7: bigint) => Promise<PromiseLike<(number | undefined)[]>>>, (number | undefined)[]>>
type Case129 = Expect<Equal<AsyncResult<(a: [string, number], b?: 0) => Promise<Promise<PromiseLike<PromiseLike<PromiseLike<PromiseLike<PromiseLike<Promise<(number | undefined)[]>>>>>>> | 'cached'>>, 'cached' | (number | undefined)[]>>
type Case130 = Expect<Equal<AsyncResult<(a: { readonly at?: string }, b: () => void, c?: []) => Promise<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<Promise<Date>>>>>> | undefined>>>, Date | undefined>>
type Case131 = Expect<Equal<AsyncResult<(a?: number | undefined, b?: (number | undefined)[]) => Promise<Promise<PromiseLike<PromiseLike<PromiseLike<PromiseLike<Promise<[Promise<7>]>>>>> | null> | null>>, [Promise<7>] | null>>
