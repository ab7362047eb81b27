// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f97a5b65c439
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReturnType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyReturnType<() => 0>, 0>>
type Case2 = Expect<Equal<MyReturnType<() => 7>, 7>>
type Case3 = Expect<Equal<MyReturnType<() => ''>, ''>>
type Case4 = Expect<Equal<MyReturnType<() => -1>, -1>>
type Case5 = Expect<Equal<MyReturnType<() => {}>, {}>>
type Case6 = Expect<Equal<MyReturnType<() => true>, true>>
type Case7 = Expect<Equal<MyReturnType<() => false>, false>>
type Case8 = Expect<Equal<MyReturnType<() => never>, never>>
type Case9 = Expect<Equal<MyReturnType<(a: 0) => 7n>, 7n>>
// @ts-expect-error 10
{ type Try = MyReturnType<0> }
// @ts-expect-error 11
{ type Try = MyReturnType<7> }
// @ts-expect-error 12
{ type Try = MyReturnType<''> }
// @ts-expect-error 13
{ type Try = MyReturnType<[]> }
// @ts-expect-error 14
{ type Try = MyReturnType<{}> }
// @ts-expect-error 15
{ type Try = MyReturnType<Date> }
// @ts-expect-error 16
{ type Try = MyReturnType<null> }
type Case17 = Expect<Equal<MyReturnType<(a: []) => never>, never>>
type Case18 = Expect<Equal<MyReturnType<(a: any) => never>, never>>
// @ts-expect-error 19
{ type Try = MyReturnType<object> }
// @ts-expect-error 20
{ type Try = MyReturnType<symbol> }
type Case21 = Expect<Equal<MyReturnType<(a?: any) => never>, never>>
// @ts-expect-error 22
{ type Try = MyReturnType<unknown> }
// @ts-expect-error 23
{ type Try = MyReturnType<string[]> }
type Case24 = Expect<Exactly<MyReturnType<(...rest: 0[]) => ''>, ''>>
type Case25 = Expect<Exactly<MyReturnType<(...rest: ''[]) => []>, []>>
type Case26 = Expect<Equal<MyReturnType<(a: string[]) => true>, true>>
type Case27 = Expect<Equal<MyReturnType<(a?: RegExp) => false>, false>>
type Case28 = Expect<Equal<MyReturnType<(a?: unknown) => [7?]>, [7?]>>
type Case29 = Expect<Equal<MyReturnType<(a?: string[]) => true>, true>>
type Case30 = Expect<Equal<MyReturnType<(a: 7, b?: []) => 7[][]>, 7[][]>>
// @ts-expect-error 31
{ type Try = MyReturnType<string | null> }
type Case32 = Expect<Exactly<MyReturnType<(...rest: any[]) => never>, never>>
type Case33 = Expect<Equal<MyReturnType<(a: readonly [7]) => true>, true>>
type Case34 = Expect<Equal<MyReturnType<(a?: readonly [7]) => '7'>, '7'>>
type Case35 = Expect<Equal<MyReturnType<{ (): 7n; label: string }>, 7n>>
// @ts-expect-error 36
{ type Try = MyReturnType<(() => void)[]> }
// @ts-expect-error 37
{ type Try = MyReturnType<'day' | 'night'> }
type Case38 = Expect<Exactly<MyReturnType<(...rest: symbol[]) => null>, null>>
type Case39 = Expect<Equal<MyReturnType<(a: Date, b?: string) => ''>, ''>>
type Case40 = Expect<Equal<MyReturnType<(a?: number, b?: Date) => 7>, 7>>
type Case41 = Expect<Exactly<MyReturnType<(...rest: bigint[]) => never>, never>>
type Case42 = Expect<Equal<MyReturnType<(a?: 0, b?: symbol) => never>, never>>
type Case43 = Expect<Equal<MyReturnType<(a?: any) => Uppercase<string>>, Uppercase<string>>>
// @ts-expect-error 44
{ type Try = MyReturnType<(() => void) | null> }
// @ts-expect-error 45
{ type Try = MyReturnType<Promise<() => void>> }
// @ts-expect-error 46
{ type Try = MyReturnType<(() => void) | string> }
type Case47 = Expect<Exactly<MyReturnType<(...rest: Promise<string>[]) => -1>, -1>>
type Case48 = Expect<Equal<MyReturnType<{ (a?: ''): never; label: string }>, never>>
type Case49 = Expect<Equal<MyReturnType<(a: string[], b?: unknown) => Error>, Error>>
type Case50 = Expect<Equal<MyReturnType<(a?: undefined) => [string, number]>, [string, number]>>
// @ts-expect-error 51
{ type Try = MyReturnType<(() => void) | undefined> }
type Case52 = Expect<Equal<MyReturnType<(a: Date | null | undefined) => true>, true>>
type Case53 = Expect<Equal<MyReturnType<(a: readonly [7], b: string) => true>, true>>
type Case54 = Expect<Equal<MyReturnType<(a: [], b?: { id: number }) => symbol>, symbol>>
type Case55 = Expect<Equal<MyReturnType<(a: any, b?: number, c?: number) => 0>, 0>>
type Case56 = Expect<Equal<MyReturnType<{ (): new () => Date; label: string }>, new () => Date>>
type Case57 = Expect<Equal<MyReturnType<(a: false, b: { id: number }) => false>, false>>
type Case58 = Expect<Exactly<MyReturnType<(...rest: (string | number)[]) => false>, false>>
type Case59 = Expect<Equal<MyReturnType<(a?: 'day' | 'night') => readonly number[]>, readonly number[]>>
// @ts-expect-error 60
{ type Try = MyReturnType<{ call(): void; apply(): void }> }
type Case61 = Expect<Equal<MyReturnType<(a: (number | undefined)[], b: 7) => RegExp>, RegExp>>
type Case62 = Expect<Exactly<MyReturnType<(a: 0, b: true, ...rest: bigint[]) => false>, false>>
// @ts-expect-error 63
{ type Try = MyReturnType<{ name: string; length: number }> }
type Case64 = Expect<Exactly<MyReturnType<{ (...rest: true[]): 7 | void; label: string }>, 7 | void>>
type Case65 = Expect<Exactly<MyReturnType<(a?: 'day' | 'night', ...rest: false[]) => void>, void>>
type Case66 = Expect<Equal<MyReturnType<(a?: unknown, b?: number | undefined) => bigint>, bigint>>
type Case67 = Expect<Exactly<MyReturnType<(...rest: (() => void)[]) => Promise<Promise<7>>>, Promise<Promise<7>>>>
type Case68 = Expect<Exactly<MyReturnType<(a: 7, b: unknown, ...rest: bigint[]) => Function>, Function>>
type Case69 = Expect<Equal<MyReturnType<(a: 7, b: Promise<string>, c?: () => void) => Date>, Date>>
type Case70 = Expect<Equal<MyReturnType<(a?: string[], b?: null, c?: '') => PromiseLike<7>>, PromiseLike<7>>>
type Case71 = Expect<Equal<MyReturnType<(a?: undefined, b?: [], c?: readonly [7]) => never>, never>>
type Case72 = Expect<Equal<MyReturnType<(a: any, b: unknown, c: string | string[]) => never[]>, never[]>>
type Case73 = Expect<Equal<MyReturnType<(a: number | undefined, b?: 'day' | 'night') => never>, never>>
type Case74 = Expect<Equal<MyReturnType<(a: 'day' | 'night', b?: (number | undefined)[]) => 7n>, 7n>>
type Case75 = Expect<Exactly<MyReturnType<(a: unknown, b?: boolean, ...rest: unknown[]) => never>, never>>
type Case76 = Expect<Exactly<MyReturnType<(a?: { id: number }, ...rest: boolean[]) => () => void>, () => void>>
type Case77 = Expect<Equal<MyReturnType<(a: () => void, b?: Date | null | undefined, c?: 7) => true>, true>>
type Case78 = Expect<Exactly<MyReturnType<(a: any, b: { length: number }, ...rest: unknown[]) => void>, void>>
type Case79 = Expect<Equal<MyReturnType<(a: readonly [7], b: { length: number }, c: false) => never>, never>>
type Case80 = Expect<Equal<MyReturnType<{ (a: any, b: () => void): 'day' | 'night'; label: string }>, 'day' | 'night'>>
type Case81 = Expect<Exactly<MyReturnType<(a: 0, b: RegExp, ...rest: { length: number }[]) => string[]>, string[]>>
type Case82 = Expect<Exactly<MyReturnType<(a: RegExp, b: 'Oban', ...rest: Date[]) => string | string[]>, string | string[]>>
type Case83 = Expect<Exactly<MyReturnType<(a: undefined, b: any, ...rest: [string, number][]) => false>, false>>
type Case84 = Expect<Equal<MyReturnType<(a: unknown, b?: number | undefined, c?: RegExp) => 7 | void>, 7 | void>>
type Case85 = Expect<Equal<MyReturnType<{ (a: undefined, b?: Promise<string>): Set<7>; label: string }>, Set<7>>>
type Case86 = Expect<Equal<MyReturnType<(a: any, b: false, c?: (id: number) => string) => string | null>, string | null>>
type Case87 = Expect<Equal<MyReturnType<{ (a: Date | null | undefined, b: 0): unknown[]; label: string }>, unknown[]>>
type Case88 = Expect<Exactly<MyReturnType<{ (a: [], ...rest: (string | string[])[]): true; label: string }>, true>>
type Case89 = Expect<Exactly<MyReturnType<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]) => never>, never>>
type Case90 = Expect<Exactly<MyReturnType<(a?: 'Oban', b?: unknown, ...rest: (Date | null | undefined)[]) => 7n>, 7n>>
type Case91 = Expect<Equal<MyReturnType<{ (a: readonly [7], b: RegExp): { [key: string]: 7 }; label: string }>, { [key: string]: 7 }>>
type Case92 = Expect<Exactly<MyReturnType<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => any>, any>>
type Case93 = Expect<Exactly<MyReturnType<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => 'Oban'>, 'Oban'>>
type Case94 = Expect<Exactly<MyReturnType<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Error>, Error>>
type Case95 = Expect<Exactly<MyReturnType<(a: boolean, b: Promise<string>, ...rest: unknown[]) => string | number>, string | number>>
type Case96 = Expect<Equal<MyReturnType<(a?: (number | undefined)[], b?: () => void, c?: string | number) => true>, true>>
type Case97 = Expect<Exactly<MyReturnType<(a: readonly number[], b?: string, ...rest: null[]) => Map<string, number>>, Map<string, number>>>
type Case98 = Expect<Exactly<MyReturnType<(a: unknown, b: () => void, ...rest: string[][]) => (id: number) => string>, (id: number) => string>>
type Case99 = Expect<Equal<MyReturnType<(p0: null, p1: 'day' | 'night', p2: boolean, p3: Promise<string>) => false>, false>>
type Case100 = Expect<Equal<MyReturnType<{ (a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8): []; label: string }>, []>>
type Case101 = Expect<Equal<MyReturnType<(p0: Date, p1: 'day' | 'night', p2: Map<string, number>, p3: bigint) => object>, object>>
type Case102 = Expect<Exactly<MyReturnType<(a?: () => void, b?: 'day' | 'night', ...rest: (readonly [7])[]) => { id: number }>, { id: number }>>
type Case103 = Expect<Equal<MyReturnType<(a: number | undefined, b?: any, c?: Map<string, number>) => (number | undefined)[]>, (number | undefined)[]>>
type Case104 = Expect<Equal<MyReturnType<(p0: null, p1: 'Oban', p2: (number | undefined)[], p3: string[]) => { length: number }>, { length: number }>>
type Case105 = Expect<Equal<MyReturnType<(p0: symbol, p1: string | string[], p2: '', p3: null, p4: (id: number) => string) => never>, never>>
type Case106 = Expect<Equal<MyReturnType<(p0: string, p1: '', p2: string[], p3: Date, p4: { readonly at?: string }) => PromiseLike<7>>, PromiseLike<7>>>
type Case107 = Expect<Equal<MyReturnType<(p0: () => void, p1: readonly [7], p2: string | number, p3: number) => (number | undefined)[]>, (number | undefined)[]>>
type Case108 = Expect<Equal<MyReturnType<(a: string | string[], b: { name: string; message: string }, c?: () => void) => Promise<string>>, Promise<string>>>
type Case109 = Expect<Equal<MyReturnType<(p0: Date | null | undefined, p1: RegExp, p2: 7, p3: number, p4: { id: number }, p5: []) => never>, never>>
type Case110 = Expect<Exactly<MyReturnType<{ (a: number, b: readonly [7], ...rest: { readonly at?: string }[]): { in: { id?: 7 } }; label: string }>, { in: { id?: 7 } }>>
type Case111 = Expect<Equal<MyReturnType<(p0: { id: number }, p1: string | number, p2: symbol, p3: () => void, p4: 0, p5: bigint, p6: symbol) => '7'>, '7'>>
type Case112 = Expect<Equal<MyReturnType<{ (p0: symbol, p1: { length: number }, p2: string | null, p3: Date | null | undefined): -1; label: string }>, -1>>
type Case113 = Expect<Equal<MyReturnType<(p0: () => void, p1: { length: number }, p2: readonly number[], p3: null, p4: 0) => { readonly at?: string }>, { readonly at?: string }>>
type Case114 = Expect<Equal<MyReturnType<(p0: true, p1: { id: number }, p2: string | null, p3: number, p4: 'Oban', p5: string[], p6: false) => RegExp>, RegExp>>
type Case115 = Expect<Exactly<MyReturnType<(a?: { readonly at?: string }, b?: { id: number }, ...rest: (readonly number[])[]) => Date | null | undefined>, Date | null | undefined>>
type Case116 = Expect<Equal<MyReturnType<(p0: [], p1: undefined, p2: undefined, p3: string[], p4: bigint, p5: string | null, p6: 0, p7: true) => unknown>, unknown>>
type Case117 = Expect<Equal<MyReturnType<(p0: [string, number], p1: (id: number) => string, p2: bigint, p3: 0, p4: true, p5: Promise<string>) => never[]>, never[]>>
type Case118 = Expect<Equal<MyReturnType<(p0: string, p1: symbol, p2: [], p3: null, p4: string | number, p5: string | null, p6: string | string[]) => any>, any>>
type Case119 = Expect<Equal<MyReturnType<(p0: false, p1: 'day' | 'night', p2: undefined, p3: [string, number], p4: Date, p5: number | undefined) => string[]>, string[]>>
type Case120 = Expect<Equal<MyReturnType<(p0: string | null, p1: number | undefined, p2: boolean, p3: [], p4: number, p5: string[], p6: [string, number]) => [7?]>, [7?]>>
type Case121 = Expect<Equal<MyReturnType<(p0: RegExp, p1: Map<string, number>, p2: Date | null | undefined, p3: string | string[], p4: [string, number]) => Set<7>>, Set<7>>>
type Case122 = Expect<Equal<MyReturnType<(p0: string, p1: readonly number[], p2: { length: number }, p3: [], p4: [string, number], p5: null, p6: number) => boolean>, boolean>>
type Case123 = Expect<Equal<MyReturnType<(p0: 7, p1: 'day' | 'night', p2: false, p3: null, p4: string[], p5: '', p6: Promise<string>, p7: string | null, p8: null) => readonly [7]>, readonly [7]>>
type Case124 = Expect<Equal<MyReturnType<(p0: number, p1: 'day' | 'night', p2: string | string[], p3: '', p4: number, p5: undefined, p6: (id: number) => string, p7: symbol) => void>, void>>
type Case125 = Expect<Equal<MyReturnType<(p0: [string, number], p1: Promise<string>, p2: { length: number }, p3: RegExp, p4: readonly number[], p5: [string, number], p6: (number | undefined)[]) => never>, never>>
type Case126 = Expect<Equal<MyReturnType<(p0: 'day' | 'night', p1: 7, p2: string | null, p3: { length: number }, p4: undefined, p5: { name: string; message: string }, p6: 7, p7: null) => Promise<Promise<7>>>, Promise<Promise<7>>>>
type Case127 = Expect<Equal<MyReturnType<(p0: 7, p1: [string, number], p2: (number | undefined)[], p3: string | string[], p4: 'day' | 'night', p5: true, p6: 0, p7: [string, number], p8: readonly [7]) => symbol>, symbol>>
type Case128 = Expect<Equal<MyReturnType<(p0: symbol, p1: '', p2: boolean, p3: { id: number }, p4: { id: number }, p5: { readonly at?: string }, p6: Date, p7: number | undefined, p8: number | undefined) => Error>, Error>>
type Case129 = Expect<Equal<MyReturnType<(p0: Date | null | undefined, p1: [string, number], p2: 0, p3: string | string[], p4: string[], p5: true, p6: Date | null | undefined, p7: boolean, p8: 'day' | 'night') => false>, false>>
type Case130 = Expect<Equal<MyReturnType<(p0: Date | null | undefined, p1: (id: number) => string, p2: number | undefined, p3: readonly [7], p4: undefined, p5: Map<string, number>, p6: RegExp, p7: 'Oban', p8: string | number) => () => void>, () => void>>
