// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d22d3f93adc5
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
type Case8 = Expect<Equal<AsyncResult<() => Promise<symbol>>, symbol>>
type Case9 = Expect<Equal<AsyncResult<(a?: 0) => Promise<never>>, never>>
type Case10 = Expect<Equal<AsyncResult<(a?: Date) => Promise<void>>, void>>
type Case11 = Expect<Equal<AsyncResult<() => Promise<Promise<true>>>, true>>
type Case12 = Expect<Equal<AsyncResult<() => Promise<Promise<false>>>, false>>
type Case13 = Expect<Equal<AsyncResult<() => Promise<Promise<never>>>, never>>
type Case14 = Expect<Equal<AsyncResult<(a: 0, b: []) => Promise<never>>, never>>
type Case15 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<false>>>, false>>
type Case16 = Expect<Equal<AsyncResult<(a: string[]) => Promise<unknown>>, unknown>>
// @ts-expect-error 17
{ const result: AsyncResult<0> = JSON.parse('{}') }
// @ts-expect-error 18
{ const result: AsyncResult<7> = JSON.parse('{}') }
// @ts-expect-error 19
{ const result: AsyncResult<''> = JSON.parse('{}') }
// @ts-expect-error 20
{ const result: AsyncResult<[]> = JSON.parse('{}') }
type Case21 = Expect<Exactly<AsyncResult<(...rest: false[]) => Promise<never>>, never>>
type Case22 = Expect<Exactly<AsyncResult<(...rest: string[][]) => Promise<true>>, true>>
type Case23 = Expect<Equal<AsyncResult<(a?: { id: number }) => Promise<false>>, false>>
type Case24 = Expect<Equal<AsyncResult<() => Promise<Promise<string[]> | null>>, string[] | null>>
type Case25 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
type Case26 = Expect<Exactly<AsyncResult<(...rest: [][]) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case27 = Expect<Equal<AsyncResult<() => Promise<Promise<PromiseLike<void>>>>, void>>
type Case28 = Expect<Equal<AsyncResult<(a?: string, b?: () => void) => Promise<7>>, 7>>
type Case29 = Expect<Exactly<AsyncResult<(...rest: (() => void)[]) => Promise<string>>, string>>
type Case30 = Expect<Equal<AsyncResult<(a: 'Oban') => Promise<PromiseLike<7> | null>>, 7 | null>>
type Case31 = Expect<Equal<AsyncResult<(a: (id: number) => string) => Promise<false>>, false>>
type Case32 = Expect<Equal<AsyncResult<(a: bigint, b: false, c?: Date) => Promise<7>>, 7>>
type Case33 = Expect<Exactly<AsyncResult<(a: number, ...rest: true[]) => Promise<false>>, false>>
type Case34 = Expect<Equal<AsyncResult<(a: 0, b?: RegExp) => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case35 = Expect<Equal<AsyncResult<(a?: 0, b?: null) => Promise<Promise<() => void>>>, () => void>>
type Case36 = Expect<Equal<AsyncResult<(a: string, b: Date) => Promise<PromiseLike<true>>>, true>>
type Case37 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<7>[]> | undefined>>, Promise<7>[] | undefined>>
type Case38 = Expect<Exactly<AsyncResult<(...rest: (Date | null | undefined)[]) => Promise<0>>, 0>>
type Case39 = Expect<Exactly<AsyncResult<(...rest: ''[]) => Promise<PromiseLike<Promise<7>[]>>>, Promise<7>[]>>
type Case40 = Expect<Exactly<AsyncResult<(a: '', b?: null, ...rest: null[]) => Promise<'Oban'>>, 'Oban'>>
type Case41 = Expect<Equal<AsyncResult<(a: [string, number], b?: () => void) => Promise<true>>, true>>
type Case42 = Expect<Equal<AsyncResult<(a: bigint, b: readonly [7], c: number) => Promise<''>>, ''>>
type Case43 = Expect<Equal<AsyncResult<(a: (id: number) => string, b?: '') => Promise<unknown>>, unknown>>
type Case44 = Expect<Equal<AsyncResult<(a?: string[], b?: [string, number]) => Promise<RegExp>>, RegExp>>
type Case45 = Expect<Equal<AsyncResult<(a: number, b: string | null) => Promise<string | string[]>>, string | string[]>>
type Case46 = Expect<Equal<AsyncResult<(a?: 0) => Promise<PromiseLike<Promise<number | undefined>>>>, number | undefined>>
type Case47 = Expect<Equal<AsyncResult<(a: { id: number }, b: RegExp, c: 0) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case48 = Expect<Equal<AsyncResult<(a: string | number, b?: 'Oban') => Promise<readonly number[]>>, readonly number[]>>
type Case49 = Expect<Equal<AsyncResult<(a: string[], b: 0) => Promise<Promise<Promise<never>> | null>>, null>>
type Case50 = Expect<Equal<AsyncResult<(a: { id: number }, b?: true) => Promise<Promise<Promise<''>>>>, ''>>
type Case51 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<Promise<'Oban'>>> | 'cached'>>, 'Oban' | 'cached'>>
type Case52 = Expect<Equal<AsyncResult<(a: bigint, b: Map<string, number>, c: 7) => Promise<undefined>>, undefined>>
type Case53 = Expect<Equal<AsyncResult<(a: false, b: readonly [7], c: RegExp) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case54 = Expect<Exactly<AsyncResult<(a: string | number, b: bigint, ...rest: null[]) => Promise<[]>>, []>>
type Case55 = Expect<Equal<AsyncResult<(a?: bigint) => Promise<PromiseLike<number | undefined> | null>>, number | null | undefined>>
type Case56 = Expect<Equal<AsyncResult<(a?: { length: number }, b?: readonly number[]) => Promise<void>>, void>>
type Case57 = Expect<Exactly<AsyncResult<(a: '', b?: symbol, ...rest: [string, number][]) => Promise<never>>, never>>
type Case58 = Expect<Equal<AsyncResult<(a: boolean, b: 0, c: readonly [7]) => Promise<{ length: number }>>, { length: number }>>
type Case59 = Expect<Equal<AsyncResult<(a?: (number | undefined)[]) => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
type Case60 = Expect<Exactly<AsyncResult<(...rest: { readonly at?: string }[]) => Promise<Promise<string[]>>>, string[]>>
type Case61 = Expect<Equal<AsyncResult<(a: [string, number], b?: false) => Promise<(id: number) => string>>, (id: number) => string>>
type Case62 = Expect<Exactly<AsyncResult<(a?: Date, ...rest: string[][]) => Promise<Promise<Promise<'Oban'>>>>, 'Oban'>>
type Case63 = Expect<Equal<AsyncResult<(a?: symbol, b?: number | undefined, c?: 0) => Promise<[Promise<7>]>>, [Promise<7>]>>
type Case64 = Expect<Equal<AsyncResult<(a: (number | undefined)[], b?: Map<string, number>) => Promise<void>>, void>>
type Case65 = Expect<Equal<AsyncResult<(a: null, b: 'day' | 'night') => Promise<Promise<Map<string, number>>>>, Map<string, number>>>
type Case66 = Expect<Exactly<AsyncResult<(...rest: (readonly [7])[]) => Promise<PromiseLike<symbol> | undefined>>, symbol | undefined>>
type Case67 = Expect<Equal<AsyncResult<(a: null, b?: true, c?: string[]) => Promise<Promise<[string, number]>>>, [string, number]>>
type Case68 = Expect<Equal<AsyncResult<(a: number | undefined, b?: boolean) => Promise<Promise<string | null>>>, string | null>>
type Case69 = Expect<Equal<AsyncResult<(a: () => void, b: number, c: undefined) => Promise<PromiseLike<symbol>>>, symbol>>
type Case70 = Expect<Equal<AsyncResult<(a: Date, b: string | string[]) => Promise<Promise<[Promise<7>]> | null>>, [Promise<7>] | null>>
type Case71 = Expect<Exactly<AsyncResult<(a: string | number, ...rest: string[][]) => Promise<PromiseLike<never>>>, never>>
type Case72 = Expect<Exactly<AsyncResult<(a: symbol, b: Date, ...rest: bigint[]) => Promise<{ scan: Promise<7> }>>, { scan: Promise<7> }>>
type Case73 = Expect<Equal<AsyncResult<(a?: { length: number }, b?: false, c?: 7) => Promise<PromiseLike<Date>>>, Date>>
type Case74 = Expect<Exactly<AsyncResult<(a: () => void, ...rest: Promise<string>[]) => Promise<PromiseLike<true>>>, true>>
type Case75 = Expect<Exactly<AsyncResult<(a?: () => void, ...rest: (readonly [7])[]) => Promise<PromiseLike<never>>>, never>>
type Case76 = Expect<Equal<AsyncResult<(a: (id: number) => string, b: number | undefined) => Promise<[Promise<7>]>>, [Promise<7>]>>
type Case77 = Expect<Equal<AsyncResult<(a: { length: number }, b?: null) => Promise<PromiseLike<PromiseLike<null>>>>, null>>
type Case78 = Expect<Equal<AsyncResult<(a?: string | string[], b?: (number | undefined)[]) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case79 = Expect<Exactly<AsyncResult<(a: 'day' | 'night', ...rest: true[]) => Promise<PromiseLike<Promise<symbol>>>>, symbol>>
type Case80 = Expect<Equal<AsyncResult<(a: string | null, b: string | number, c: []) => Promise<PromiseLike<unknown>>>, unknown>>
type Case81 = Expect<Exactly<AsyncResult<(a?: [], ...rest: Promise<string>[]) => Promise<PromiseLike<{ then: string }>>>, { then: string }>>
type Case82 = Expect<Equal<AsyncResult<(a: boolean, b: [], c: { id: number }) => Promise<Promise<PromiseLike<unknown>>>>, unknown>>
type Case83 = Expect<Equal<AsyncResult<(a: string | null, b: number | undefined, c: () => void) => Promise<string | null>>, string | null>>
type Case84 = Expect<Equal<AsyncResult<(a: { readonly at?: string }, b: [], c: string | null) => Promise<'day' | 'night'>>, 'day' | 'night'>>
type Case85 = Expect<Exactly<AsyncResult<(a?: string | string[], ...rest: string[]) => Promise<PromiseLike<[]> | undefined>>, [] | undefined>>
type Case86 = Expect<Equal<AsyncResult<(a: null) => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<bigint> | null>>>>>, bigint | null>>
type Case87 = Expect<Equal<AsyncResult<(a: { length: number }, b: () => void, c: string | number) => Promise<readonly [7]>>, readonly [7]>>
type Case88 = Expect<Equal<AsyncResult<(a: { readonly at?: string }, b: undefined, c: bigint) => Promise<[string, number]>>, [string, number]>>
type Case89 = Expect<Equal<AsyncResult<(a: RegExp, b: readonly [7], c?: { id: number }) => Promise<Promise<Promise<never>>>>, never>>
type Case90 = Expect<Equal<AsyncResult<(a: Map<string, number>, b: symbol, c: readonly [7]) => Promise<Promise<[Promise<7>]>>>, [Promise<7>]>>
type Case91 = Expect<Equal<AsyncResult<(a: null, b: () => void, c: () => void) => Promise<Promise<PromiseLike<Promise<7>[]>>>>, Promise<7>[]>>
type Case92 = Expect<Equal<AsyncResult<(a: { readonly at?: string }, b: Date) => Promise<PromiseLike<Promise<Promise<null>>>>>, null>>
type Case93 = Expect<Exactly<AsyncResult<(...rest: 0[]) => Promise<Promise<Promise<PromiseLike<'day' | 'night'> | null>> | null>>, 'day' | 'night' | null>>
type Case94 = Expect<Equal<AsyncResult<() => Promise<Promise<Promise<Promise<Promise<Promise<never>> | undefined> | undefined>>>>, undefined>>
type Case95 = Expect<Exactly<AsyncResult<(a: symbol, ...rest: { id: number }[]) => Promise<PromiseLike<{ id: number }> | 'cached'>>, 'cached' | { id: number }>>
type Case96 = Expect<Exactly<AsyncResult<(a: RegExp, b?: { id: number }, ...rest: ('day' | 'night')[]) => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case97 = Expect<Exactly<AsyncResult<(a: number, ...rest: [string, number][]) => Promise<PromiseLike<PromiseLike<void> | null>>>, void | null>>
type Case98 = Expect<Exactly<AsyncResult<(a?: 'day' | 'night', ...rest: [string, number][]) => Promise<Promise<PromiseLike<false>>>>, false>>
type Case99 = Expect<Equal<AsyncResult<(a: string | number, b: 'Oban') => Promise<PromiseLike<(number | undefined)[]> | undefined>>, (number | undefined)[] | undefined>>
type Case100 = Expect<Exactly<AsyncResult<(a: true, b: RegExp, ...rest: RegExp[]) => Promise<Promise<{ readonly at?: string }> | null>>, { readonly at?: string } | null>>
type Case101 = Expect<Equal<AsyncResult<(p0: symbol, p1: number, p2: number, p3: string, p4: boolean) => Promise<Promise<''> | null>>, '' | null>>
type Case102 = Expect<Equal<AsyncResult<(a: string | string[], b: undefined, c?: 'day' | 'night') => Promise<PromiseLike<() => void>>>, () => void>>
type Case103 = Expect<Exactly<AsyncResult<(a: string | string[], b?: string | number, ...rest: (number | undefined)[]) => Promise<void>>, void>>
type Case104 = Expect<Exactly<AsyncResult<(a: 7, b: [string, number], ...rest: { id: number }[]) => Promise<Promise<{ scan: Promise<7> }>>>, { scan: Promise<7> }>>
type Case105 = Expect<Equal<AsyncResult<(a: null, b: 'Oban', c: bigint) => Promise<PromiseLike<PromiseLike<{ then: string }>> | 'cached'>>, 'cached' | { then: string }>>
type Case106 = Expect<Equal<AsyncResult<(a: Promise<string>, b: { length: number }) => Promise<Promise<PromiseLike<(id: number) => string>>>>, (id: number) => string>>
type Case107 = Expect<Equal<AsyncResult<(a: number, b: string[], c?: string | null) => Promise<PromiseLike<Promise<'day' | 'night'> | null>>>, 'day' | 'night' | null>>
type Case108 = Expect<Equal<AsyncResult<(a?: () => void) => Promise<Promise<PromiseLike<PromiseLike<Promise<() => Promise<7>>> | 'cached'>>>>, 'cached' | (() => Promise<7>)>>
type Case109 = Expect<Equal<AsyncResult<(p0: symbol, p1: number, p2: bigint, p3: symbol) => Promise<Promise<PromiseLike<Promise<0>> | undefined>>>, 0 | undefined>>
type Case110 = Expect<Exactly<AsyncResult<(a: RegExp, b: string[], ...rest: { length: number }[]) => Promise<PromiseLike<Promise<{ then: string }>>>>, { then: string }>>
type Case111 = Expect<Equal<AsyncResult<(a?: 7, b?: (id: number) => string, c?: string | number) => Promise<Promise<PromiseLike<PromiseLike<void>>>>>, void>>
type Case112 = Expect<Equal<AsyncResult<(p0: bigint, p1: string, p2: number, p3: number, p4: boolean, p5: symbol, p6: symbol) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case113 = Expect<Equal<AsyncResult<(a: '', b: Promise<string>, c: boolean) => Promise<PromiseLike<PromiseLike<Promise<Promise<string | number>>>>>>, string | number>>
type Case114 = Expect<Equal<AsyncResult<(p0: number, p1: number, p2: boolean, p3: bigint, p4: string, p5: symbol) => Promise<Promise<readonly number[]>>>, readonly number[]>>
type Case115 = Expect<Equal<AsyncResult<(a: readonly number[], b: number | undefined, c: string[]) => Promise<PromiseLike<Promise<{ scan: Promise<7> }>>>>, { scan: Promise<7> }>>
type Case116 = Expect<Equal<AsyncResult<(a?: string | string[]) => Promise<PromiseLike<PromiseLike<Promise<Promise<PromiseLike<true>> | null>>> | undefined>>, true | null | undefined>>
type Case117 = Expect<Equal<AsyncResult<(a?: undefined, b?: '', c?: Date | null | undefined) => Promise<PromiseLike<Promise<(id: number) => string>> | null>>, ((id: number) => string) | null>>
type Case118 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<PromiseLike<PromiseLike<Promise<PromiseLike<PromiseLike<() => Promise<7>>>>>>> | undefined>>, (() => Promise<7>) | undefined>>
type Case119 = Expect<Equal<AsyncResult<(a: Map<string, number>, b: readonly [7], c: undefined) => Promise<Promise<Promise<Promise<Promise<Promise<string>>>>>>>, string>>
type Case120 = Expect<Equal<AsyncResult<(a: [], b: (id: number) => string, c?: { id: number }) => Promise<PromiseLike<Promise<PromiseLike<Promise<{ scan: Promise<7> }>>>>>>, { scan: Promise<7> }>>
type Case121 = Expect<Exactly<AsyncResult<(...rest: { length: number }[]) => Promise<PromiseLike<Promise<PromiseLike<Promise<Promise<Promise<string | number>> | 'cached'>>>>>>, string | number>>
type Case122 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<Promise<Promise<PromiseLike<unknown>> | undefined>>>>>> | 'cached'>>, unknown>>
type Case123 = Expect<Equal<AsyncResult<(a: Promise<string>, b?: undefined) => Promise<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<PromiseLike<{ then: string }>>>>>>>>, { then: string }>>
type Case124 = Expect<Exactly<AsyncResult<(a?: string | string[], b?: [string, number], ...rest: (Date | null | undefined)[]) => Promise<Promise<PromiseLike<never> | 'cached'>>>, 'cached'>>
type Case125 = Expect<Equal<AsyncResult<(p0: symbol, p1: symbol, p2: string, p3: string, p4: bigint, p5: number, p6: string, p7: number, p8: string) => Promise<string | null>>, string | null>>
type Case126 = Expect<Equal<AsyncResult<(p0: boolean, p1: string, p2: number, p3: boolean, p4: string, p5: symbol, p6: string, p7: string) => Promise<Promise<PromiseLike<RegExp>>>>, RegExp>>
type Case127 = Expect<Exactly<AsyncResult<(a: { readonly at?: string }, ...rest: ((id: number) => string)[]) => Promise<Promise<Promise<PromiseLike<PromiseLike<boolean> | 'cached'>>>>>, 'cached' | boolean>>
type Case128 = Expect<Equal<AsyncResult<(a: 'day' | 'night') => Promise<Promise<Promise<Promise<PromiseLike<PromiseLike<PromiseLike<PromiseLike<PromiseLike<Date>>>>>>> | undefined> | null>>, Date | null | undefined>>
type Case129 = Expect<Equal<AsyncResult<(a: 0, b: (number | undefined)[]) => Promise<PromiseLike<Promise<Promise<Promise<PromiseLike<PromiseLike<Promise<Promise<string>>> | 'cached'>>>>> | null>>, string | null>>
type Case130 = Expect<Equal<AsyncResult<(a: string, b: readonly [7], c: () => void) => Promise<Promise<PromiseLike<PromiseLike<PromiseLike<PromiseLike<Promise<{ scan: Promise<7> }> | undefined>>>> | null>>>, { scan: Promise<7> } | null | undefined>>
