// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6e21d300b138
import type { Equal, Expect } from '@type-challenges/utils'
import type { AsyncResult } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<AsyncResult<() => Promise<7>>, 7>>
type Case2 = Expect<Equal<AsyncResult<() => Promise<''>>, ''>>
type Case3 = Expect<Equal<AsyncResult<() => Promise<'Oban'>>, 'Oban'>>
type Case4 = Expect<Equal<AsyncResult<() => Promise<unknown>>, unknown>>
type Case5 = Expect<Equal<AsyncResult<(a?: 0) => Promise<never>>, never>>
type Case6 = Expect<Equal<AsyncResult<(a?: Date) => Promise<void>>, void>>
type Case7 = Expect<Equal<AsyncResult<() => Promise<Promise<null>>>, null>>
type Case8 = Expect<Equal<AsyncResult<(a: 0, b: []) => Promise<never>>, never>>
type Case9 = Expect<Exactly<AsyncResult<(...rest: [][]) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case10 = Expect<Equal<AsyncResult<() => Promise<Promise<PromiseLike<void>>>>, void>>
type Case11 = Expect<Equal<AsyncResult<(a: false, b: []) => Promise<readonly [7]>>, readonly [7]>>
type Case12 = Expect<Equal<AsyncResult<(a?: string, b?: () => void) => Promise<7>>, 7>>
type Case13 = Expect<Equal<AsyncResult<(a?: true) => Promise<PromiseLike<RegExp>>>, RegExp>>
type Case14 = Expect<Exactly<AsyncResult<(...rest: boolean[]) => Promise<() => void>>, () => void>>
type Case15 = Expect<Equal<AsyncResult<(a: 'Oban') => Promise<PromiseLike<7> | null>>, 7 | null>>
type Case16 = Expect<Equal<AsyncResult<(a: bigint, b: false, c?: Date) => Promise<7>>, 7>>
type Case17 = Expect<Equal<AsyncResult<(a: 0, b?: RegExp) => Promise<() => Promise<7>>>, () => Promise<7>>>
type Case18 = Expect<Exactly<AsyncResult<(a: 7, ...rest: true[]) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case19 = Expect<Equal<AsyncResult<(a: boolean, b?: 0) => Promise<PromiseLike<void>>>, void>>
type Case20 = Expect<Exactly<AsyncResult<(a: '', b?: null, ...rest: null[]) => Promise<'Oban'>>, 'Oban'>>
type Case21 = Expect<Equal<AsyncResult<(a: bigint, b: readonly [7], c: number) => Promise<''>>, ''>>
type Case22 = Expect<Equal<AsyncResult<(a: (id: number) => string, b?: '') => Promise<unknown>>, unknown>>
type Case23 = Expect<Equal<AsyncResult<(a: Date, b: Map<string, number>) => Promise<Promise<0>>>, 0>>
type Case24 = Expect<Equal<AsyncResult<(a: 0, b: string | number) => Promise<{ scan: Promise<7> }>>, { scan: Promise<7> }>>
type Case25 = Expect<Exactly<AsyncResult<(a?: RegExp, ...rest: Date[]) => Promise<PromiseLike<Date>>>, Date>>
type Case26 = Expect<Equal<AsyncResult<(a?: true, b?: []) => Promise<Promise<string[]> | undefined>>, string[] | undefined>>
type Case27 = Expect<Equal<AsyncResult<(a: number, b?: Promise<string>) => Promise<[string, number]>>, [string, number]>>
type Case28 = Expect<Equal<AsyncResult<(a: { id: number }, b: RegExp, c: 0) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case29 = Expect<Equal<AsyncResult<(a: string[], b: 0) => Promise<Promise<Promise<never>> | null>>, null>>
type Case30 = Expect<Equal<AsyncResult<(a: { id: number }, b?: true) => Promise<Promise<Promise<''>>>>, ''>>
type Case31 = Expect<Equal<AsyncResult<(a?: [string, number], b?: null, c?: 7) => Promise<() => void>>, () => void>>
type Case32 = Expect<Exactly<AsyncResult<(a: null, ...rest: (() => void)[]) => Promise<{ then: string }>>, { then: string }>>
type Case33 = Expect<Exactly<AsyncResult<(a: string | number, b: bigint, ...rest: null[]) => Promise<[]>>, []>>
type Case34 = Expect<Equal<AsyncResult<(a: string | string[], b?: symbol) => Promise<{ then: string }>>, { then: string }>>
type Case35 = Expect<Equal<AsyncResult<(a?: bigint) => Promise<PromiseLike<number | undefined> | null>>, number | null | undefined>>
type Case36 = Expect<Equal<AsyncResult<(a: [], b: null) => Promise<Promise<'day' | 'night'> | 'cached'>>, 'cached' | 'day' | 'night'>>
type Case37 = Expect<Equal<AsyncResult<() => Promise<Promise<PromiseLike<{ then: string }>> | undefined>>, { then: string } | undefined>>
type Case38 = Expect<Exactly<AsyncResult<(a: false, ...rest: ((id: number) => string)[]) => Promise<string>>, string>>
type Case39 = Expect<Equal<AsyncResult<(a?: (number | undefined)[]) => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
type Case40 = Expect<Exactly<AsyncResult<(...rest: { readonly at?: string }[]) => Promise<Promise<string[]>>>, string[]>>
type Case41 = Expect<Equal<AsyncResult<(a?: symbol, b?: number | undefined, c?: 0) => Promise<[Promise<7>]>>, [Promise<7>]>>
type Case42 = Expect<Equal<AsyncResult<(a: (number | undefined)[], b?: Map<string, number>) => Promise<void>>, void>>
type Case43 = Expect<Equal<AsyncResult<(a: RegExp, b: string | string[], c: 'Oban') => Promise<readonly [7]>>, readonly [7]>>
type Case44 = Expect<Equal<AsyncResult<(a?: (id: number) => string) => Promise<Promise<Map<string, number>>>>, Map<string, number>>>
type Case45 = Expect<Equal<AsyncResult<(a: false, b?: string | string[], c?: () => void) => Promise<undefined>>, undefined>>
type Case46 = Expect<Equal<AsyncResult<(a: string, b: Date, c: string[]) => Promise<Promise<{ then: string }>>>, { then: string }>>
type Case47 = Expect<Equal<AsyncResult<(a: () => void, b: number, c: undefined) => Promise<PromiseLike<symbol>>>, symbol>>
type Case48 = Expect<Equal<AsyncResult<(a: Date, b: string | string[]) => Promise<Promise<[Promise<7>]> | null>>, [Promise<7>] | null>>
type Case49 = Expect<Exactly<AsyncResult<(a: string | number, ...rest: string[][]) => Promise<PromiseLike<never>>>, never>>
type Case50 = Expect<Exactly<AsyncResult<(a: symbol, b: Date, ...rest: bigint[]) => Promise<{ scan: Promise<7> }>>, { scan: Promise<7> }>>
type Case51 = Expect<Equal<AsyncResult<(a?: { length: number }, b?: false, c?: 7) => Promise<PromiseLike<Date>>>, Date>>
type Case52 = Expect<Exactly<AsyncResult<(...rest: ''[]) => Promise<PromiseLike<PromiseLike<unknown>> | undefined>>, unknown>>
type Case53 = Expect<Equal<AsyncResult<(a: () => void) => Promise<Promise<PromiseLike<Promise<7>[]>> | 'cached'>>, 'cached' | Promise<7>[]>>
type Case54 = Expect<Exactly<AsyncResult<(a: 'day' | 'night', ...rest: number[]) => Promise<PromiseLike<undefined>>>, undefined>>
type Case55 = Expect<Equal<AsyncResult<(a?: string[]) => Promise<Promise<PromiseLike<Promise<{ then: string }>>>>>, { then: string }>>
type Case56 = Expect<Exactly<AsyncResult<(...rest: ('day' | 'night')[]) => Promise<Promise<() => Promise<7>> | null>>, (() => Promise<7>) | null>>
type Case57 = Expect<Equal<AsyncResult<(a?: true, b?: (number | undefined)[]) => Promise<PromiseLike<Promise<''>>>>, ''>>
type Case58 = Expect<Equal<AsyncResult<(a: number, b: { length: number }) => Promise<PromiseLike<{ then: string }>>>, { then: string }>>
type Case59 = Expect<Exactly<AsyncResult<(a?: readonly number[], ...rest: [][]) => Promise<PromiseLike<[Promise<7>]>>>, [Promise<7>]>>
type Case60 = Expect<Exactly<AsyncResult<(a?: [], ...rest: Promise<string>[]) => Promise<PromiseLike<{ then: string }>>>, { then: string }>>
type Case61 = Expect<Equal<AsyncResult<(a?: { id: number }, b?: string | null) => Promise<PromiseLike<PromiseLike<0>>>>, 0>>
type Case62 = Expect<Equal<AsyncResult<(a: boolean, b: [], c: { id: number }) => Promise<Promise<PromiseLike<unknown>>>>, unknown>>
type Case63 = Expect<Equal<AsyncResult<(a: number, b?: [string, number]) => Promise<Promise<Promise<symbol> | 'cached'>>>, symbol | 'cached'>>
type Case64 = Expect<Equal<AsyncResult<(a: string[], b: readonly [7], c: 'day' | 'night') => Promise<{ length: number }>>, { length: number }>>
type Case65 = Expect<Equal<AsyncResult<(a: 'Oban') => Promise<PromiseLike<PromiseLike<PromiseLike<readonly [7]>>> | null>>, readonly [7] | null>>
type Case66 = Expect<Equal<AsyncResult<(a: { readonly at?: string }, b: [], c: string | null) => Promise<'day' | 'night'>>, 'day' | 'night'>>
type Case67 = Expect<Exactly<AsyncResult<(a?: string | string[], ...rest: string[]) => Promise<PromiseLike<[]> | undefined>>, [] | undefined>>
type Case68 = Expect<Equal<AsyncResult<(a: null) => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<bigint> | null>>>>>, bigint | null>>
type Case69 = Expect<Equal<AsyncResult<(a?: { length: number }, b?: undefined) => Promise<Promise<Promise<''>> | undefined>>, '' | undefined>>
type Case70 = Expect<Exactly<AsyncResult<(a: 'day' | 'night', b: undefined, ...rest: ''[]) => Promise<Promise<Promise<RegExp>>>>, RegExp>>
type Case71 = Expect<Equal<AsyncResult<(a: Map<string, number>, b: symbol, c: readonly [7]) => Promise<Promise<[Promise<7>]>>>, [Promise<7>]>>
type Case72 = Expect<Exactly<AsyncResult<(...rest: 0[]) => Promise<Promise<Promise<PromiseLike<'day' | 'night'> | null>> | null>>, 'day' | 'night' | null>>
type Case73 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<PromiseLike<PromiseLike<Promise<[]> | undefined>>> | 'cached'>>, 'cached' | [] | undefined>>
type Case74 = Expect<Equal<AsyncResult<(a: () => void, b?: { length: number }) => Promise<PromiseLike<[Promise<7>]> | 'cached'>>, 'cached' | [Promise<7>]>>
type Case75 = Expect<Equal<AsyncResult<() => Promise<Promise<Promise<Promise<Promise<Promise<never>> | undefined> | undefined>>>>, undefined>>
type Case76 = Expect<Equal<AsyncResult<(a: readonly [7], b: [string, number], c: 'Oban') => Promise<Promise<{ length: number }>>>, { length: number }>>
type Case77 = Expect<Equal<AsyncResult<(a: { id: number }, b: number | undefined, c: string[]) => Promise<(number | undefined)[]>>, (number | undefined)[]>>
type Case78 = Expect<Exactly<AsyncResult<(a: undefined, b: string | string[], ...rest: undefined[]) => Promise<Promise<Promise<7>[]>>>, Promise<7>[]>>
type Case79 = Expect<Equal<AsyncResult<(a: (id: number) => string, b: string[], c: string | null) => Promise<Date | null | undefined>>, Date | null | undefined>>
type Case80 = Expect<Exactly<AsyncResult<(a: readonly number[], ...rest: (Date | null | undefined)[]) => Promise<PromiseLike<string[]>>>, string[]>>
type Case81 = Expect<Equal<AsyncResult<(a: 0, b: undefined, c?: (id: number) => string) => Promise<Promise<Promise<() => Promise<7>>>>>, () => Promise<7>>>
type Case82 = Expect<Equal<AsyncResult<(p0: number, p1: number, p2: string, p3: bigint, p4: symbol) => Promise<Promise<RegExp> | null>>, RegExp | null>>
type Case83 = Expect<Equal<AsyncResult<(a: Promise<string>, b?: boolean, c?: 'Oban') => Promise<PromiseLike<Promise<void> | undefined>>>, void | undefined>>
type Case84 = Expect<Exactly<AsyncResult<(a: { length: number }, b: () => void, ...rest: true[]) => Promise<PromiseLike<Promise<unknown>>>>, unknown>>
type Case85 = Expect<Equal<AsyncResult<(a: number, b?: 'day' | 'night', c?: readonly [7]) => Promise<PromiseLike<PromiseLike<string | number>>>>, string | number>>
type Case86 = Expect<Exactly<AsyncResult<(a: string | number, b: () => void, ...rest: (string | string[])[]) => Promise<Promise<Promise<string>>>>, string>>
type Case87 = Expect<Exactly<AsyncResult<(a: 'Oban', ...rest: { id: number }[]) => Promise<PromiseLike<PromiseLike<Promise<boolean>> | undefined>>>, boolean | undefined>>
type Case88 = Expect<Equal<AsyncResult<(p0: symbol, p1: number, p2: bigint, p3: symbol) => Promise<Promise<PromiseLike<Promise<0>> | undefined>>>, 0 | undefined>>
type Case89 = Expect<Exactly<AsyncResult<(a?: RegExp, ...rest: boolean[]) => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<string> | null>>>>>, string | null>>
type Case90 = Expect<Equal<AsyncResult<(a?: 7, b?: (id: number) => string, c?: string | number) => Promise<Promise<PromiseLike<PromiseLike<void>>>>>, void>>
type Case91 = Expect<Equal<AsyncResult<(p0: number, p1: symbol, p2: boolean, p3: string) => Promise<PromiseLike<Promise<PromiseLike<true>>> | null>>, true | null>>
type Case92 = Expect<Equal<AsyncResult<(p0: bigint, p1: string, p2: number, p3: number, p4: boolean, p5: symbol, p6: symbol) => Promise<Promise<7>[]>>, Promise<7>[]>>
type Case93 = Expect<Equal<AsyncResult<(p0: number, p1: number, p2: boolean, p3: bigint, p4: string, p5: symbol) => Promise<Promise<readonly number[]>>>, readonly number[]>>
type Case94 = Expect<Exactly<AsyncResult<(...rest: (number | undefined)[]) => Promise<PromiseLike<Promise<PromiseLike<PromiseLike<{ scan: Promise<7> }>>>>>>, { scan: Promise<7> }>>
type Case95 = Expect<Equal<AsyncResult<(a?: undefined, b?: '', c?: Date | null | undefined) => Promise<PromiseLike<Promise<(id: number) => string>> | null>>, ((id: number) => string) | null>>
type Case96 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<PromiseLike<PromiseLike<Promise<PromiseLike<PromiseLike<() => Promise<7>>>>>>> | undefined>>, (() => Promise<7>) | undefined>>
type Case97 = Expect<Equal<AsyncResult<(a: Map<string, number>, b: readonly [7], c: undefined) => Promise<Promise<Promise<Promise<Promise<Promise<string>>>>>>>, string>>
type Case98 = Expect<Exactly<AsyncResult<(a: Date | null | undefined, b: bigint, ...rest: (readonly number[])[]) => Promise<PromiseLike<{ id: number }> | 'cached'>>, 'cached' | { id: number }>>
type Case99 = Expect<Equal<AsyncResult<(a: [], b: (id: number) => string, c?: { id: number }) => Promise<PromiseLike<Promise<PromiseLike<Promise<{ scan: Promise<7> }>>>>>>, { scan: Promise<7> }>>
type Case100 = Expect<Equal<AsyncResult<() => Promise<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<Promise<Promise<PromiseLike<unknown>> | undefined>>>>>> | 'cached'>>, unknown>>
type Case101 = Expect<Exactly<AsyncResult<(a?: string | string[], b?: [string, number], ...rest: (Date | null | undefined)[]) => Promise<Promise<PromiseLike<never> | 'cached'>>>, 'cached'>>
type Case102 = Expect<Exactly<AsyncResult<(a: bigint, ...rest: (string | number)[]) => Promise<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<never>>> | null>> | undefined>>, null | undefined>>
type Case103 = Expect<Exactly<AsyncResult<(a: undefined, b: Promise<string>, ...rest: (number | undefined)[]) => Promise<Promise<Promise<Promise<Promise<Promise<''>>>>> | undefined>>, '' | undefined>>
type Case104 = Expect<Equal<AsyncResult<(p0: symbol, p1: bigint, p2: number, p3: bigint, p4: symbol, p5: string, p6: boolean, p7: string) => Promise<Promise<Promise<string | null>>>>, string | null>>
type Case105 = Expect<Equal<AsyncResult<(a: Date | null | undefined, b?: readonly [7]) => Promise<PromiseLike<Promise<Promise<Promise<Promise<PromiseLike<(id: number) => string>>>>>>>>, (id: number) => string>>
type Case106 = Expect<Exactly<AsyncResult<(a: string[], b: string | number, ...rest: false[]) => Promise<Promise<Promise<PromiseLike<PromiseLike<Promise<string>>>> | 'cached'> | 'cached'>>, string>>
type Case107 = Expect<Exactly<AsyncResult<(a: [string, number], b?: string[], ...rest: null[]) => Promise<PromiseLike<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<Promise<void>>>>>>>>>, void>>
type Case108 = Expect<Equal<AsyncResult<(a: { length: number }, b: () => void, c?: []) => Promise<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<Promise<Date>>>>>> | undefined>>>, Date | undefined>>
type Case109 = Expect<Equal<AsyncResult<(a: string, b: readonly [7], c: () => void) => Promise<Promise<PromiseLike<PromiseLike<PromiseLike<PromiseLike<Promise<{ scan: Promise<7> }> | undefined>>>> | null>>>, { scan: Promise<7> } | null | undefined>>
type Case110 = Expect<Equal<AsyncResult<(p0: bigint, p1: string, p2: number, p3: string, p4: boolean, p5: string, p6: symbol, p7: symbol, p8: bigint) => Promise<Promise<Promise<string | string[]> | 'cached'>>>, string | string[]>>
type Case111 = Expect<Equal<AsyncResult<(a: { readonly at?: string }, b: number | undefined) => Promise<Promise<Promise<Promise<PromiseLike<PromiseLike<PromiseLike<PromiseLike<void>>> | undefined> | 'cached'>> | 'cached'>>>, void | 'cached' | undefined>>
type Case112 = Expect<Exactly<AsyncResult<(a: 7, ...rest: undefined[]) => Promise<Promise<PromiseLike<Promise<Promise<Promise<Promise<PromiseLike<PromiseLike<{ readonly at?: string }>> | null> | undefined>> | null> | undefined>>>>, { readonly at?: string } | null | undefined>>
