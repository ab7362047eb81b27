// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 909da0e1fb4e
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReturnType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyReturnType<() => 0>, 0>>
type Case2 = Expect<Equal<MyReturnType<() => 7>, 7>>
type Case3 = Expect<Equal<MyReturnType<() => ''>, ''>>
type Case4 = Expect<Equal<MyReturnType<() => -1>, -1>>
type Case5 = Expect<Equal<MyReturnType<() => any>, any>>
type Case6 = Expect<Equal<MyReturnType<() => [7?]>, [7?]>>
type Case7 = Expect<Equal<MyReturnType<() => null>, null>>
type Case8 = Expect<Equal<MyReturnType<() => true>, true>>
type Case9 = Expect<Equal<MyReturnType<() => void>, void>>
type Case10 = Expect<Equal<MyReturnType<() => false>, false>>
type Case11 = Expect<Equal<MyReturnType<() => never>, never>>
// @ts-expect-error 12
{ type Try = MyReturnType<0> }
// @ts-expect-error 13
{ type Try = MyReturnType<7> }
type Case14 = Expect<Equal<MyReturnType<() => unknown>, unknown>>
type Case15 = Expect<Equal<MyReturnType<(a?: []) => 0>, 0>>
// @ts-expect-error 16
{ type Try = MyReturnType<''> }
// @ts-expect-error 17
{ type Try = MyReturnType<[]> }
// @ts-expect-error 18
{ type Try = MyReturnType<{}> }
type Case19 = Expect<Equal<MyReturnType<() => 7 | void>, 7 | void>>
type Case20 = Expect<Equal<MyReturnType<(a: any) => {}>, {}>>
type Case21 = Expect<Equal<MyReturnType<() => undefined>, undefined>>
type Case22 = Expect<Equal<MyReturnType<(a: []) => true>, true>>
// @ts-expect-error 23
{ type Try = MyReturnType<Date> }
// @ts-expect-error 24
{ type Try = MyReturnType<null> }
// @ts-expect-error 25
{ type Try = MyReturnType<true> }
type Case26 = Expect<Equal<MyReturnType<() => () => void>, () => void>>
type Case27 = Expect<Equal<MyReturnType<(a: '') => never>, never>>
type Case28 = Expect<Equal<MyReturnType<(a: 7) => Set<7>>, Set<7>>>
// @ts-expect-error 29
{ type Try = MyReturnType<false> }
type Case30 = Expect<Equal<MyReturnType<(a: any) => never>, never>>
type Case31 = Expect<Equal<MyReturnType<(a: null) => true>, true>>
// @ts-expect-error 32
{ type Try = MyReturnType<'Oban'> }
// @ts-expect-error 33
{ type Try = MyReturnType<RegExp> }
// @ts-expect-error 34
{ type Try = MyReturnType<object> }
// @ts-expect-error 35
{ type Try = MyReturnType<string> }
// @ts-expect-error 36
{ type Try = MyReturnType<symbol> }
type Case37 = Expect<Equal<MyReturnType<(a?: any) => never>, never>>
// @ts-expect-error 38
{ type Try = MyReturnType<unknown> }
type Case39 = Expect<Equal<MyReturnType<() => string | null>, string | null>>
type Case40 = Expect<Equal<MyReturnType<(a?: null) => 7[][]>, 7[][]>>
type Case41 = Expect<Equal<MyReturnType<(a?: null) => never>, never>>
// @ts-expect-error 42
{ type Try = MyReturnType<string[]> }
type Case43 = Expect<Equal<MyReturnType<() => PromiseLike<7>>, PromiseLike<7>>>
type Case44 = Expect<Equal<MyReturnType<(a?: symbol) => true>, true>>
type Case45 = Expect<Equal<MyReturnType<() => 'day' | 'night'>, 'day' | 'night'>>
type Case46 = Expect<Equal<MyReturnType<(a: undefined) => Date>, Date>>
type Case47 = Expect<Equal<MyReturnType<(a?: unknown) => never>, never>>
type Case48 = Expect<Exactly<MyReturnType<(...rest: null[]) => ''>, ''>>
type Case49 = Expect<Exactly<MyReturnType<(this: Date, a: 1) => 7>, 7>>
type Case50 = Expect<Equal<MyReturnType<() => number | undefined>, number | undefined>>
type Case51 = Expect<Exactly<MyReturnType<(...rest: [][]) => never>, never>>
// @ts-expect-error 52
{ type Try = MyReturnType<string | null> }
// @ts-expect-error 53
{ type Try = MyReturnType<(() => void)[]> }
// @ts-expect-error 54
{ type Try = MyReturnType<'day' | 'night'> }
type Case55 = Expect<Equal<MyReturnType<(a: string | null) => false>, false>>
type Case56 = Expect<Equal<MyReturnType<(a: unknown) => a is string>, boolean>>
type Case57 = Expect<Equal<MyReturnType<() => (id: number) => string>, (id: number) => string>>
type Case58 = Expect<Exactly<MyReturnType<(...rest: unknown[]) => true>, true>>
type Case59 = Expect<Equal<MyReturnType<() => Date | null | undefined>, Date | null | undefined>>
type Case60 = Expect<Equal<MyReturnType<(a: '', b: string[]) => never>, never>>
type Case61 = Expect<Exactly<MyReturnType<(a: [], ...rest: any[]) => -1>, -1>>
type Case62 = Expect<Equal<MyReturnType<(a?: bigint) => { id: number }>, { id: number }>>
// @ts-expect-error 63
{ type Try = MyReturnType<(() => void) | null> }
// @ts-expect-error 64
{ type Try = MyReturnType<Promise<() => void>> }
type Case65 = Expect<Exactly<MyReturnType<(...rest: undefined[]) => never>, never>>
type Case66 = Expect<Equal<MyReturnType<(a: boolean, b: bigint) => never>, never>>
// @ts-expect-error 67
{ type Try = MyReturnType<(() => void) | string> }
// @ts-expect-error 68
{ type Try = MyReturnType<(() => void) | undefined> }
type Case69 = Expect<Exactly<MyReturnType<(...rest: { length: number }[]) => '7'>, '7'>>
type Case70 = Expect<Equal<MyReturnType<(a?: (number | undefined)[]) => bigint>, bigint>>
type Case71 = Expect<Exactly<MyReturnType<(...rest: ''[]) => { [key: string]: 7 }>, { [key: string]: 7 }>>
type Case72 = Expect<Exactly<MyReturnType<(...rest: Promise<string>[]) => Function>, Function>>
type Case73 = Expect<Exactly<MyReturnType<(a: 'Oban', ...rest: unknown[]) => never>, never>>
type Case74 = Expect<Equal<MyReturnType<(a: string | number, b: bigint) => Error>, Error>>
type Case75 = Expect<Equal<MyReturnType<(a: RegExp, b?: { id: number }) => string>, string>>
// @ts-expect-error 76
{ type Try = MyReturnType<{ call(): void; apply(): void }> }
// @ts-expect-error 77
{ type Try = MyReturnType<{ name: string; length: number }> }
type Case78 = Expect<Exactly<MyReturnType<(...rest: (number | undefined)[][]) => false>, false>>
type Case79 = Expect<Exactly<MyReturnType<(a?: any, ...rest: (readonly [7])[]) => void>, void>>
type Case80 = Expect<Equal<MyReturnType<(a?: { length: number }, b?: string) => true>, true>>
type Case81 = Expect<Exactly<MyReturnType<(a: false, b: [], ...rest: null[]) => string[]>, string[]>>
type Case82 = Expect<Equal<MyReturnType<(a: 7, b: () => void, c?: unknown) => unknown[]>, unknown[]>>
type Case83 = Expect<Equal<MyReturnType<{ (a?: string[], b?: Date): '7'; label: string }>, '7'>>
type Case84 = Expect<Equal<MyReturnType<{ (a?: unknown): new () => Date; label: string }>, new () => Date>>
type Case85 = Expect<Exactly<MyReturnType<(a?: unknown, b?: string, ...rest: boolean[]) => 7>, 7>>
type Case86 = Expect<Equal<MyReturnType<(a: { id: number }, b?: 'day' | 'night') => 7 | void>, 7 | void>>
type Case87 = Expect<Exactly<MyReturnType<(a: bigint, ...rest: (number | undefined)[][]) => true>, true>>
type Case88 = Expect<Equal<MyReturnType<{ (a?: 7, b?: unknown, c?: ''): false; label: string }>, false>>
type Case89 = Expect<Exactly<MyReturnType<{ (a?: any, ...rest: unknown[]): never; label: string }>, never>>
type Case90 = Expect<Equal<MyReturnType<{ (a: unknown, b: 7): readonly number[]; label: string }>, readonly number[]>>
type Case91 = Expect<Equal<MyReturnType<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => never>, never>>
type Case92 = Expect<Equal<MyReturnType<(a: () => void, b?: Date | null | undefined, c?: 7) => true>, true>>
type Case93 = Expect<Equal<MyReturnType<(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8) => '7'>, '7'>>
type Case94 = Expect<Equal<MyReturnType<(a?: number | undefined, b?: unknown) => { length: number }>, { length: number }>>
type Case95 = Expect<Exactly<MyReturnType<(a: () => void, b: any, ...rest: Promise<string>[]) => never>, never>>
type Case96 = Expect<Exactly<MyReturnType<(a: [], ...rest: (Date | null | undefined)[]) => readonly [7]>, readonly [7]>>
type Case97 = Expect<Exactly<MyReturnType<(a?: boolean, ...rest: undefined[]) => (number | undefined)[]>, (number | undefined)[]>>
type Case98 = Expect<Exactly<MyReturnType<{ (a: 0, ...rest: (string | null)[]): 'Oban'; label: string }>, 'Oban'>>
type Case99 = Expect<Exactly<MyReturnType<(a: any, b: unknown, ...rest: string[][]) => string | string[]>, string | string[]>>
type Case100 = Expect<Equal<MyReturnType<{ (a: symbol, b?: bigint, c?: number): object; label: string }>, object>>
type Case101 = Expect<Equal<MyReturnType<(a: { id: number }, b: symbol, c?: [string, number]) => never[]>, never[]>>
type Case102 = Expect<Equal<MyReturnType<(p0: () => void, p1: true, p2: readonly [7], p3: null) => 'Oban'>, 'Oban'>>
type Case103 = Expect<Exactly<MyReturnType<{ (...rest: ((id: number) => string)[]): boolean; label: string }>, boolean>>
type Case104 = Expect<Equal<MyReturnType<(a: [], b: undefined, c: Promise<string>) => { id: 7 } & { at: 7 }>, { id: 7 } & { at: 7 }>>
type Case105 = Expect<Exactly<MyReturnType<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => any>, any>>
type Case106 = Expect<Exactly<MyReturnType<{ (a: () => void, b: bigint, ...rest: 0[]): 7 | void; label: string }>, 7 | void>>
type Case107 = Expect<Exactly<MyReturnType<(a: number | undefined, b: Date, ...rest: ('day' | 'night')[]) => never>, never>>
type Case108 = Expect<Equal<MyReturnType<{ (a?: readonly number[], b?: RegExp): Uppercase<string>; label: string }>, Uppercase<string>>>
type Case109 = Expect<Equal<MyReturnType<(p0: string | null, p1: false, p2: bigint, p3: number | undefined) => void>, void>>
type Case110 = Expect<Equal<MyReturnType<(p0: string[], p1: string | string[], p2: 0, p3: Date) => [string, number]>, [string, number]>>
type Case111 = Expect<Equal<MyReturnType<(a: Date, b: Date | null | undefined, c: 'day' | 'night') => Promise<string>>, Promise<string>>>
type Case112 = Expect<Equal<MyReturnType<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => { readonly at?: string }>, { readonly at?: string }>>
type Case113 = Expect<Equal<MyReturnType<(p0: Map<string, number>, p1: false, p2: string | null, p3: string | number) => never>, never>>
type Case114 = Expect<Equal<MyReturnType<(p0: true, p1: { id: number }, p2: string | null, p3: number, p4: 'Oban') => 7 | void>, 7 | void>>
type Case115 = Expect<Equal<MyReturnType<(a: readonly number[], b?: (number | undefined)[], c?: undefined) => { in: { id?: 7 } }>, { in: { id?: 7 } }>>
type Case116 = Expect<Equal<MyReturnType<(p0: boolean, p1: undefined, p2: undefined, p3: string[], p4: null, p5: string | null) => true>, true>>
type Case117 = Expect<Exactly<MyReturnType<(a: Date | null | undefined, b?: undefined, ...rest: { name: string; message: string }[]) => RegExp>, RegExp>>
type Case118 = Expect<Equal<MyReturnType<(p0: [string, number], p1: Date | null | undefined, p2: readonly number[], p3: symbol, p4: 7) => never>, never>>
type Case119 = Expect<Equal<MyReturnType<(p0: true, p1: undefined, p2: string[], p3: number | undefined, p4: '', p5: string, p6: null, p7: '') => '7'>, '7'>>
type Case120 = Expect<Equal<MyReturnType<(p0: { readonly at?: string }, p1: [], p2: symbol, p3: string | string[], p4: 'day' | 'night', p5: number) => 7n>, 7n>>
type Case121 = Expect<Equal<MyReturnType<(p0: readonly number[], p1: string | string[], p2: false, p3: 7, p4: Date | null | undefined, p5: string | null) => []>, []>>
type Case122 = Expect<Equal<MyReturnType<(p0: { length: number }, p1: Map<string, number>, p2: string | number, p3: boolean, p4: number, p5: RegExp, p6: 0) => number>, number>>
type Case123 = Expect<Equal<MyReturnType<(p0: { length: number }, p1: string | number, p2: string | null, p3: readonly [7], p4: (number | undefined)[], p5: { readonly at?: string }) => never>, never>>
type Case124 = Expect<Equal<MyReturnType<(p0: (number | undefined)[], p1: Map<string, number>, p2: (id: number) => string, p3: { name: string; message: string }, p4: Promise<string>) => Promise<Promise<7>>>, Promise<Promise<7>>>>
type Case125 = Expect<Equal<MyReturnType<(p0: (number | undefined)[], p1: boolean, p2: string[], p3: { name: string; message: string }, p4: string | string[], p5: null, p6: symbol, p7: null, p8: number) => symbol>, symbol>>
type Case126 = Expect<Equal<MyReturnType<(p0: string | string[], p1: 'day' | 'night', p2: Date, p3: null, p4: [string, number], p5: number | undefined, p6: Date, p7: string | number, p8: readonly number[]) => () => void>, () => void>>
