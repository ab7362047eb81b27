// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 70ee8b4b505a
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReturnType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyReturnType<() => 0>, 0>>
type Case2 = Expect<Equal<MyReturnType<() => 7>, 7>>
type Case3 = Expect<Equal<MyReturnType<() => ''>, ''>>
type Case4 = Expect<Equal<MyReturnType<() => []>, []>>
type Case5 = Expect<Equal<MyReturnType<() => true>, true>>
type Case6 = Expect<Equal<MyReturnType<() => false>, false>>
type Case7 = Expect<Equal<MyReturnType<() => never>, never>>
type Case8 = Expect<Equal<MyReturnType<() => RegExp>, RegExp>>
// @ts-expect-error 9
{ type Try = MyReturnType<0> }
// @ts-expect-error 10
{ type Try = MyReturnType<''> }
// @ts-expect-error 11
{ type Try = MyReturnType<[]> }
// @ts-expect-error 12
{ type Try = MyReturnType<Date> }
// @ts-expect-error 13
{ type Try = MyReturnType<null> }
type Case14 = Expect<Equal<MyReturnType<(a: any) => never>, never>>
// @ts-expect-error 15
{ type Try = MyReturnType<object> }
// @ts-expect-error 16
{ type Try = MyReturnType<symbol> }
type Case17 = Expect<Equal<MyReturnType<(a: Date) => never>, never>>
type Case18 = Expect<Equal<MyReturnType<(a: null) => never>, never>>
type Case19 = Expect<Equal<MyReturnType<(a: true) => never>, never>>
// @ts-expect-error 20
{ type Try = MyReturnType<unknown> }
// @ts-expect-error 21
{ type Try = MyReturnType<string[]> }
type Case22 = Expect<Equal<MyReturnType<(a?: string) => void>, void>>
type Case23 = Expect<Equal<MyReturnType<(a?: () => void) => 0>, 0>>
type Case24 = Expect<Equal<MyReturnType<(a?: RegExp) => never>, never>>
type Case25 = Expect<Exactly<MyReturnType<(...rest: 7[]) => never>, never>>
type Case26 = Expect<Equal<MyReturnType<(a: undefined) => never>, never>>
// @ts-expect-error 27
{ type Try = MyReturnType<string | null> }
type Case28 = Expect<Exactly<MyReturnType<(...rest: any[]) => false>, false>>
type Case29 = Expect<Exactly<MyReturnType<(...rest: null[]) => true>, true>>
type Case30 = Expect<Equal<MyReturnType<{ (): ''; label: string }>, ''>>
// @ts-expect-error 31
{ type Try = MyReturnType<(() => void)[]> }
// @ts-expect-error 32
{ type Try = MyReturnType<'day' | 'night'> }
type Case33 = Expect<Equal<MyReturnType<(a?: '') => Promise<string>>, Promise<string>>>
type Case34 = Expect<Equal<MyReturnType<{ (): true; label: string }>, true>>
type Case35 = Expect<Equal<MyReturnType<(a: Date, b?: null) => never>, never>>
type Case36 = Expect<Exactly<MyReturnType<(...rest: 'Oban'[]) => string>, string>>
type Case37 = Expect<Exactly<MyReturnType<(...rest: unknown[]) => false>, false>>
type Case38 = Expect<Equal<MyReturnType<(a: [string, number]) => true>, true>>
type Case39 = Expect<Equal<MyReturnType<(a?: any, b?: true) => 'Oban'>, 'Oban'>>
type Case40 = Expect<Exactly<MyReturnType<(...rest: RegExp[]) => boolean>, boolean>>
type Case41 = Expect<Exactly<MyReturnType<(...rest: undefined[]) => true>, true>>
type Case42 = Expect<Equal<MyReturnType<(a: [string, number]) => never>, never>>
type Case43 = Expect<Equal<MyReturnType<(a?: number | undefined) => any>, any>>
// @ts-expect-error 44
{ type Try = MyReturnType<(() => void) | string> }
type Case45 = Expect<Equal<MyReturnType<(a?: null, b?: number) => undefined>, undefined>>
// @ts-expect-error 46
{ type Try = MyReturnType<(() => void) | undefined> }
type Case47 = Expect<Exactly<MyReturnType<(a: string, ...rest: any[]) => never>, never>>
type Case48 = Expect<Equal<MyReturnType<(a: string, b?: string | null) => ''>, ''>>
type Case49 = Expect<Equal<MyReturnType<{ (a: string[]): []; label: string }>, []>>
type Case50 = Expect<Equal<MyReturnType<(a: readonly [7], b?: 'Oban') => void>, void>>
type Case51 = Expect<Equal<MyReturnType<(a: string | null, b: RegExp) => true>, true>>
type Case52 = Expect<Equal<MyReturnType<(a?: string | number, b?: false) => 7>, 7>>
type Case53 = Expect<Exactly<MyReturnType<(...rest: ('day' | 'night')[]) => Date>, Date>>
type Case54 = Expect<Exactly<MyReturnType<(...rest: ('day' | 'night')[]) => true>, true>>
type Case55 = Expect<Equal<MyReturnType<(a: null, b: () => void, c: 7) => symbol>, symbol>>
type Case56 = Expect<Equal<MyReturnType<(a: 'day' | 'night', b: () => void) => []>, []>>
type Case57 = Expect<Equal<MyReturnType<(a?: any, b?: { length: number }) => true>, true>>
type Case58 = Expect<Exactly<MyReturnType<(...rest: Map<string, number>[]) => bigint>, bigint>>
// @ts-expect-error 59
{ type Try = MyReturnType<{ call(): void; apply(): void }> }
type Case60 = Expect<Equal<MyReturnType<(a: () => void, b?: { id: number }) => Date>, Date>>
type Case61 = Expect<Equal<MyReturnType<(a: readonly [7], b: boolean, c: Date) => 7>, 7>>
// @ts-expect-error 62
{ type Try = MyReturnType<{ name: string; length: number }> }
type Case63 = Expect<Equal<MyReturnType<(a: Promise<string>, b?: any) => readonly [7]>, readonly [7]>>
type Case64 = Expect<Equal<MyReturnType<(a: true, b: unknown, c?: { id: number }) => 0>, 0>>
type Case65 = Expect<Exactly<MyReturnType<(a?: { id: number }, ...rest: symbol[]) => any>, any>>
type Case66 = Expect<Equal<MyReturnType<(a: () => void, b?: [], c?: () => void) => void>, void>>
type Case67 = Expect<Equal<MyReturnType<(a?: [], b?: RegExp, c?: Date) => string | number>, string | number>>
type Case68 = Expect<Exactly<MyReturnType<(a: Date, ...rest: { length: number }[]) => bigint>, bigint>>
type Case69 = Expect<Equal<MyReturnType<(a: undefined, b: Date | null | undefined) => true>, true>>
type Case70 = Expect<Exactly<MyReturnType<(a?: any, b?: unknown, ...rest: unknown[]) => null>, null>>
type Case71 = Expect<Equal<MyReturnType<(a: { id: number }, b?: () => void, c?: any) => never>, never>>
type Case72 = Expect<Equal<MyReturnType<(a: undefined, b?: () => void, c?: undefined) => false>, false>>
type Case73 = Expect<Exactly<MyReturnType<{ (...rest: [][]): { length: number }; label: string }>, { length: number }>>
type Case74 = Expect<Exactly<MyReturnType<(a: unknown, b?: unknown, ...rest: string[][]) => false>, false>>
type Case75 = Expect<Equal<MyReturnType<{ (a: undefined, b: any, c?: []): true; label: string }>, true>>
type Case76 = Expect<Exactly<MyReturnType<{ (...rest: [string, number][]): symbol; label: string }>, symbol>>
type Case77 = Expect<Equal<MyReturnType<{ (a?: () => void): Map<string, number>; label: string }>, Map<string, number>>>
type Case78 = Expect<Exactly<MyReturnType<(a: string | string[], ...rest: [string, number][]) => true>, true>>
type Case79 = Expect<Exactly<MyReturnType<(a?: string | string[], ...rest: (string | null)[]) => false>, false>>
type Case80 = Expect<Exactly<MyReturnType<(a: string | null, b?: string | string[], ...rest: 7[]) => ''>, ''>>
type Case81 = Expect<Equal<MyReturnType<(a: string | number, b: number, c?: Promise<string>) => never>, never>>
type Case82 = Expect<Exactly<MyReturnType<(a: undefined, ...rest: ((id: number) => string)[]) => RegExp>, RegExp>>
type Case83 = Expect<Exactly<MyReturnType<{ (a: null, b: undefined, ...rest: 0[]): any; label: string }>, any>>
type Case84 = Expect<Equal<MyReturnType<(a?: any, b?: { readonly at?: string }, c?: unknown) => number>, number>>
type Case85 = Expect<Exactly<MyReturnType<(a: null, b: '', ...rest: { id: number }[]) => [string, number]>, [string, number]>>
type Case86 = Expect<Equal<MyReturnType<(a: string | string[], b?: true, c?: null) => readonly number[]>, readonly number[]>>
type Case87 = Expect<Equal<MyReturnType<(a?: [string, number], b?: boolean, c?: undefined) => () => void>, () => void>>
type Case88 = Expect<Equal<MyReturnType<(a: (number | undefined)[], b?: Date) => { readonly at?: string }>, { readonly at?: string }>>
type Case89 = Expect<Equal<MyReturnType<{ (a?: string, b?: string[]): number | undefined; label: string }>, number | undefined>>
type Case90 = Expect<Equal<MyReturnType<{ (a?: unknown, b?: string | string[]): string[]; label: string }>, string[]>>
type Case91 = Expect<Equal<MyReturnType<(a: { name: string; message: string }, b: unknown, c: []) => never>, never>>
type Case92 = Expect<Exactly<MyReturnType<(a: unknown, b?: RegExp, ...rest: (Date | null | undefined)[]) => 7>, 7>>
type Case93 = Expect<Exactly<MyReturnType<(a?: Promise<string>, ...rest: ((id: number) => string)[]) => never>, never>>
type Case94 = Expect<Equal<MyReturnType<{ (a?: { name: string; message: string }): unknown; label: string }>, unknown>>
type Case95 = Expect<Equal<MyReturnType<{ (a: string | null, b: RegExp, c: 'Oban'): unknown; label: string }>, unknown>>
type Case96 = Expect<Exactly<MyReturnType<(a: Date | null | undefined, b: 'Oban', ...rest: (() => void)[]) => bigint>, bigint>>
type Case97 = Expect<Exactly<MyReturnType<(a: string | string[], b?: [], ...rest: ((id: number) => string)[]) => never>, never>>
type Case98 = Expect<Equal<MyReturnType<(p0: bigint, p1: '', p2: string | string[], p3: undefined) => { id: number }>, { id: number }>>
type Case99 = Expect<Equal<MyReturnType<(p0: symbol, p1: '', p2: readonly [7], p3: Date | null | undefined) => never>, never>>
type Case100 = Expect<Equal<MyReturnType<{ (a: (number | undefined)[], b: Map<string, number>): false; label: string }>, false>>
type Case101 = Expect<Equal<MyReturnType<(p0: number | undefined, p1: readonly number[], p2: 7, p3: () => void) => Date>, Date>>
type Case102 = Expect<Equal<MyReturnType<(p0: () => void, p1: string | number, p2: false, p3: Promise<string>) => unknown>, unknown>>
type Case103 = Expect<Exactly<MyReturnType<(a: boolean, b: Map<string, number>, ...rest: (number | undefined)[][]) => RegExp>, RegExp>>
type Case104 = Expect<Exactly<MyReturnType<(a: { id: number }, b: readonly number[], ...rest: (readonly [7])[]) => undefined>, undefined>>
type Case105 = Expect<Equal<MyReturnType<(p0: Promise<string>, p1: boolean, p2: true, p3: string | string[], p4: 0) => void>, void>>
type Case106 = Expect<Equal<MyReturnType<(p0: [], p1: [], p2: bigint, p3: Promise<string>, p4: number | undefined) => never>, never>>
type Case107 = Expect<Exactly<MyReturnType<(a: Map<string, number>, b: false, ...rest: { length: number }[]) => (number | undefined)[]>, (number | undefined)[]>>
type Case108 = Expect<Equal<MyReturnType<(p0: 'day' | 'night', p1: Date, p2: string | number, p3: symbol, p4: string | string[]) => ''>, ''>>
type Case109 = Expect<Equal<MyReturnType<(p0: undefined, p1: Date, p2: Map<string, number>, p3: string | number, p4: [string, number]) => []>, []>>
type Case110 = Expect<Equal<MyReturnType<(p0: (id: number) => string, p1: true, p2: number | undefined, p3: number, p4: 7, p5: '') => unknown>, unknown>>
type Case111 = Expect<Equal<MyReturnType<(p0: RegExp, p1: { readonly at?: string }, p2: 7, p3: { id: number }, p4: Map<string, number>) => []>, []>>
type Case112 = Expect<Equal<MyReturnType<(p0: { readonly at?: string }, p1: number | undefined, p2: Date, p3: 'Oban', p4: undefined) => () => void>, () => void>>
type Case113 = Expect<Equal<MyReturnType<(p0: [], p1: undefined, p2: undefined, p3: string[], p4: bigint, p5: string | null, p6: 0, p7: true) => null>, null>>
type Case114 = Expect<Equal<MyReturnType<(p0: string[], p1: [string, number], p2: symbol, p3: undefined, p4: () => void, p5: string | number) => RegExp>, RegExp>>
type Case115 = Expect<Equal<MyReturnType<(p0: 'Oban', p1: string | null, p2: 0, p3: (number | undefined)[], p4: number, p5: bigint) => (id: number) => string>, (id: number) => string>>
type Case116 = Expect<Equal<MyReturnType<(p0: null, p1: null, p2: readonly number[], p3: string | null, p4: boolean, p5: null, p6: [], p7: 0, p8: null) => ''>, ''>>
type Case117 = Expect<Equal<MyReturnType<(p0: string, p1: 0, p2: (id: number) => string, p3: (number | undefined)[], p4: undefined, p5: string, p6: undefined) => 'Oban'>, 'Oban'>>
type Case118 = Expect<Equal<MyReturnType<(p0: string | null, p1: string | null, p2: string | string[], p3: bigint, p4: [string, number], p5: { length: number }) => false>, false>>
type Case119 = Expect<Equal<MyReturnType<(p0: { readonly at?: string }, p1: string | number, p2: () => void, p3: symbol, p4: string | string[], p5: number, p6: bigint) => void>, void>>
type Case120 = Expect<Equal<MyReturnType<{ (p0: { name: string; message: string }, p1: [string, number], p2: true, p3: null, p4: Map<string, number>, p5: []): 7; label: string }>, 7>>
type Case121 = Expect<Equal<MyReturnType<(p0: string | string[], p1: string, p2: RegExp, p3: boolean, p4: readonly number[], p5: { length: number }, p6: symbol) => 'day' | 'night'>, 'day' | 'night'>>
type Case122 = Expect<Equal<MyReturnType<(p0: () => void, p1: string | null, p2: [], p3: { id: number }, p4: string[], p5: Promise<string>, p6: { name: string; message: string }) => any>, any>>
type Case123 = Expect<Equal<MyReturnType<(p0: (id: number) => string, p1: number | undefined, p2: [string, number], p3: (number | undefined)[], p4: Date | null | undefined) => readonly number[]>, readonly number[]>>
type Case124 = Expect<Equal<MyReturnType<(p0: null, p1: number, p2: symbol, p3: readonly [7], p4: number | undefined, p5: boolean, p6: [string, number], p7: 'day' | 'night') => Date | null | undefined>, Date | null | undefined>>
type Case125 = Expect<Equal<MyReturnType<(p0: bigint, p1: null, p2: boolean, p3: Date | null | undefined, p4: null, p5: { id: number }, p6: [], p7: Promise<string>, p8: number | undefined) => number | undefined>, number | undefined>>
type Case126 = Expect<Equal<MyReturnType<(p0: 'Oban', p1: 'day' | 'night', p2: string | string[], p3: { length: number }, p4: readonly number[], p5: number | undefined, p6: 0, p7: bigint, p8: { id: number }) => any>, any>>
type Case127 = Expect<Equal<MyReturnType<{ (p0: Date, p1: (id: number) => string, p2: Promise<string>, p3: string | null, p4: { readonly at?: string }, p5: undefined, p6: false, p7: string | number): [string, number]; label: string }>, [string, number]>>
type Case128 = Expect<Equal<MyReturnType<(p0: string | null, p1: Date | null | undefined, p2: (id: number) => string, p3: string | string[], p4: string | null, p5: readonly number[], p6: undefined, p7: Map<string, number>, p8: { id: number }) => unknown>, unknown>>
type Case129 = Expect<Equal<MyReturnType<(p0: (id: number) => string, p1: string | string[], p2: { readonly at?: string }, p3: { name: string; message: string }, p4: number | undefined, p5: Date | null | undefined, p6: Date, p7: string | number) => false>, false>>
type Case130 = Expect<Equal<MyReturnType<(p0: string | string[], p1: { length: number }, p2: Date | null | undefined, p3: { readonly at?: string }, p4: number, p5: null, p6: string | number, p7: string | string[], p8: []) => { name: string; message: string }>, { name: string; message: string }>>
