// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 013d8f62eb1f
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReturnType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyReturnType<() => 0>, 0>>
type Case2 = Expect<Equal<MyReturnType<() => 7>, 7>>
type Case3 = Expect<Equal<MyReturnType<() => ''>, ''>>
type Case4 = Expect<Equal<MyReturnType<() => []>, []>>
type Case5 = Expect<Equal<MyReturnType<() => null>, null>>
type Case6 = Expect<Equal<MyReturnType<() => true>, true>>
type Case7 = Expect<Equal<MyReturnType<() => false>, false>>
type Case8 = Expect<Equal<MyReturnType<() => never>, never>>
type Case9 = Expect<Equal<MyReturnType<() => RegExp>, RegExp>>
type Case10 = Expect<Equal<MyReturnType<() => symbol>, symbol>>
// @ts-expect-error 11
{ type Try = MyReturnType<0> }
// @ts-expect-error 12
{ type Try = MyReturnType<''> }
// @ts-expect-error 13
{ type Try = MyReturnType<[]> }
// @ts-expect-error 14
{ type Try = MyReturnType<Date> }
type Case15 = Expect<Equal<MyReturnType<(a: any) => never>, never>>
// @ts-expect-error 16
{ type Try = MyReturnType<object> }
type Case17 = Expect<Equal<MyReturnType<(a: Date) => never>, never>>
type Case18 = Expect<Equal<MyReturnType<(a: null) => never>, never>>
// @ts-expect-error 19
{ type Try = MyReturnType<unknown> }
type Case20 = Expect<Equal<MyReturnType<(a?: true) => never>, never>>
type Case21 = Expect<Equal<MyReturnType<(a?: string[]) => ''>, ''>>
type Case22 = Expect<Equal<MyReturnType<(a?: () => void) => 0>, 0>>
type Case23 = Expect<Equal<MyReturnType<(a: any) => () => void>, () => void>>
type Case24 = Expect<Equal<MyReturnType<(a?: null) => string[]>, string[]>>
type Case25 = Expect<Exactly<MyReturnType<(...rest: 7[]) => never>, never>>
type Case26 = Expect<Exactly<MyReturnType<(...rest: any[]) => false>, false>>
type Case27 = Expect<Exactly<MyReturnType<(...rest: null[]) => true>, true>>
type Case28 = Expect<Equal<MyReturnType<(a?: any, b?: '') => null>, null>>
type Case29 = Expect<Equal<MyReturnType<{ (): ''; label: string }>, ''>>
// @ts-expect-error 30
{ type Try = MyReturnType<(() => void)[]> }
type Case31 = Expect<Equal<MyReturnType<(a?: string | null) => null>, null>>
type Case32 = Expect<Equal<MyReturnType<{ (): true; label: string }>, true>>
type Case33 = Expect<Equal<MyReturnType<(a: true, b?: null) => never>, never>>
type Case34 = Expect<Exactly<MyReturnType<(...rest: 'Oban'[]) => string>, string>>
type Case35 = Expect<Exactly<MyReturnType<(...rest: RegExp[]) => symbol>, symbol>>
type Case36 = Expect<Exactly<MyReturnType<(...rest: number[]) => 'Oban'>, 'Oban'>>
type Case37 = Expect<Exactly<MyReturnType<(...rest: unknown[]) => false>, false>>
type Case38 = Expect<Equal<MyReturnType<(a: [string, number]) => true>, true>>
type Case39 = Expect<Equal<MyReturnType<(a?: any, b?: true) => 'Oban'>, 'Oban'>>
type Case40 = Expect<Equal<MyReturnType<(a?: readonly [7]) => unknown>, unknown>>
type Case41 = Expect<Equal<MyReturnType<{ (): 'Oban'; label: string }>, 'Oban'>>
type Case42 = Expect<Equal<MyReturnType<{ (): string; label: string }>, string>>
type Case43 = Expect<Equal<MyReturnType<(a?: boolean) => { id: number }>, { id: number }>>
// @ts-expect-error 44
{ type Try = MyReturnType<(() => void) | string> }
type Case45 = Expect<Equal<MyReturnType<(a?: any, b?: string[]) => number>, number>>
// @ts-expect-error 46
{ type Try = MyReturnType<(() => void) | undefined> }
type Case47 = Expect<Exactly<MyReturnType<(a: string, ...rest: any[]) => never>, never>>
type Case48 = Expect<Equal<MyReturnType<(a: string, b?: string | null) => ''>, ''>>
type Case49 = Expect<Equal<MyReturnType<(a: readonly [7], b?: 'Oban') => void>, void>>
type Case50 = Expect<Equal<MyReturnType<(a?: string | number, b?: false) => 7>, 7>>
type Case51 = Expect<Exactly<MyReturnType<(...rest: ('day' | 'night')[]) => Date>, Date>>
type Case52 = Expect<Equal<MyReturnType<(a: unknown, b?: 0) => string | number>, string | number>>
type Case53 = Expect<Equal<MyReturnType<(a?: unknown, b?: undefined) => boolean>, boolean>>
type Case54 = Expect<Equal<MyReturnType<(a: Date, b: any) => Map<string, number>>, Map<string, number>>>
type Case55 = Expect<Equal<MyReturnType<(a: null, b: () => void, c: 7) => symbol>, symbol>>
type Case56 = Expect<Equal<MyReturnType<(a?: any, b?: { length: number }) => true>, true>>
// @ts-expect-error 57
{ type Try = MyReturnType<{ call(): void; apply(): void }> }
type Case58 = Expect<Equal<MyReturnType<(a: () => void, b?: { id: number }) => Date>, Date>>
type Case59 = Expect<Equal<MyReturnType<(a: readonly [7], b: boolean, c: Date) => 7>, 7>>
type Case60 = Expect<Equal<MyReturnType<(a?: [string, number]) => readonly number[]>, readonly number[]>>
// @ts-expect-error 61
{ type Try = MyReturnType<{ name: string; length: number }> }
type Case62 = Expect<Exactly<MyReturnType<(a: Date, ...rest: { id: number }[]) => bigint>, bigint>>
type Case63 = Expect<Exactly<MyReturnType<(a?: { id: number }, ...rest: symbol[]) => any>, any>>
type Case64 = Expect<Exactly<MyReturnType<{ (a: true, ...rest: [][]): []; label: string }>, []>>
type Case65 = Expect<Equal<MyReturnType<{ (a?: ''): { length: number }; label: string }>, { length: number }>>
type Case66 = Expect<Equal<MyReturnType<(a?: [], b?: RegExp, c?: Date) => string | number>, string | number>>
type Case67 = Expect<Exactly<MyReturnType<(a?: any, b?: unknown, ...rest: unknown[]) => null>, null>>
type Case68 = Expect<Equal<MyReturnType<(a: 0, b: [], c?: Promise<string>) => [string, number]>, [string, number]>>
type Case69 = Expect<Equal<MyReturnType<(a: undefined, b?: () => void, c?: undefined) => false>, false>>
type Case70 = Expect<Equal<MyReturnType<{ (a: { readonly at?: string }): Date; label: string }>, Date>>
type Case71 = Expect<Exactly<MyReturnType<(a: unknown, b?: unknown, ...rest: string[][]) => false>, false>>
type Case72 = Expect<Equal<MyReturnType<(a?: readonly [7], b?: number | undefined) => undefined>, undefined>>
type Case73 = Expect<Exactly<MyReturnType<{ (...rest: Map<string, number>[]): []; label: string }>, []>>
type Case74 = Expect<Equal<MyReturnType<{ (a: undefined, b: any, c?: []): true; label: string }>, true>>
type Case75 = Expect<Equal<MyReturnType<(a: true, b: unknown, c?: { readonly at?: string }) => 0>, 0>>
type Case76 = Expect<Equal<MyReturnType<(a?: any, b?: { length: number }, c?: unknown) => number>, number>>
type Case77 = Expect<Equal<MyReturnType<{ (a: string[], b: unknown): () => void; label: string }>, () => void>>
type Case78 = Expect<Exactly<MyReturnType<(a: string | string[], ...rest: [string, number][]) => true>, true>>
type Case79 = Expect<Exactly<MyReturnType<(a?: string | string[], ...rest: (string | null)[]) => false>, false>>
type Case80 = Expect<Exactly<MyReturnType<(a: string | null, b?: string | string[], ...rest: 7[]) => ''>, ''>>
type Case81 = Expect<Equal<MyReturnType<(a: string | number, b: null, c?: { length: number }) => void>, void>>
type Case82 = Expect<Exactly<MyReturnType<(a: string, b?: Date, ...rest: (string | string[])[]) => void>, void>>
type Case83 = Expect<Exactly<MyReturnType<(a: undefined, ...rest: ((id: number) => string)[]) => RegExp>, RegExp>>
type Case84 = Expect<Exactly<MyReturnType<{ (a: null, b: undefined, ...rest: 0[]): any; label: string }>, any>>
type Case85 = Expect<Equal<MyReturnType<(a?: [string, number], b?: boolean, c?: undefined) => () => void>, () => void>>
type Case86 = Expect<Equal<MyReturnType<(a?: string | number, b?: symbol, c?: [string, number]) => unknown>, unknown>>
type Case87 = Expect<Equal<MyReturnType<{ (a?: 'day' | 'night', b?: any): Promise<string>; label: string }>, Promise<string>>>
type Case88 = Expect<Exactly<MyReturnType<(a?: Promise<string>, ...rest: ((id: number) => string)[]) => never>, never>>
type Case89 = Expect<Equal<MyReturnType<(a: Promise<string>, b: () => void, c?: unknown) => readonly number[]>, readonly number[]>>
type Case90 = Expect<Equal<MyReturnType<(a: 'day' | 'night', b: bigint, c: (number | undefined)[]) => readonly [7]>, readonly [7]>>
type Case91 = Expect<Exactly<MyReturnType<(a: Date | null | undefined, b: 'Oban', ...rest: (() => void)[]) => bigint>, bigint>>
type Case92 = Expect<Equal<MyReturnType<(p0: number, p1: undefined, p2: RegExp, p3: []) => Date | null | undefined>, Date | null | undefined>>
type Case93 = Expect<Equal<MyReturnType<(a: (id: number) => string, b?: boolean, c?: readonly number[]) => string[]>, string[]>>
type Case94 = Expect<Equal<MyReturnType<(a: (number | undefined)[], b?: string | number, c?: string | number) => []>, []>>
type Case95 = Expect<Exactly<MyReturnType<(a: string | string[], b?: [], ...rest: ((id: number) => string)[]) => never>, never>>
type Case96 = Expect<Equal<MyReturnType<(a: { length: number }, b: () => void, c: readonly number[]) => string | null>, string | null>>
type Case97 = Expect<Equal<MyReturnType<{ (a: (number | undefined)[], b: Map<string, number>): false; label: string }>, false>>
type Case98 = Expect<Equal<MyReturnType<(p0: number | undefined, p1: readonly number[], p2: 7, p3: () => void) => Date>, Date>>
type Case99 = Expect<Exactly<MyReturnType<(a: (id: number) => string, b?: 'Oban', ...rest: symbol[]) => Map<string, number>>, Map<string, number>>>
type Case100 = Expect<Equal<MyReturnType<(p0: string | number, p1: { length: number }, p2: bigint, p3: () => void) => void>, void>>
type Case101 = Expect<Equal<MyReturnType<(p0: symbol, p1: Promise<string>, p2: [string, number], p3: () => void) => number>, number>>
type Case102 = Expect<Exactly<MyReturnType<{ (a?: string | null, ...rest: (number | undefined)[][]): unknown; label: string }>, unknown>>
type Case103 = Expect<Equal<MyReturnType<{ (a: 'day' | 'night', b?: undefined, c?: true): (number | undefined)[]; label: string }>, (number | undefined)[]>>
type Case104 = Expect<Exactly<MyReturnType<(a?: Promise<string>, b?: RegExp, ...rest: (Date | null | undefined)[]) => string | string[]>, string | string[]>>
type Case105 = Expect<Equal<MyReturnType<(a?: unknown, b?: Map<string, number>, c?: (number | undefined)[]) => (id: number) => string>, (id: number) => string>>
type Case106 = Expect<Equal<MyReturnType<(p0: () => void, p1: readonly [7], p2: RegExp, p3: string, p4: undefined) => { length: number }>, { length: number }>>
type Case107 = Expect<Equal<MyReturnType<(p0: Map<string, number>, p1: { id: number }, p2: () => void, p3: (id: number) => string) => null>, null>>
type Case108 = Expect<Equal<MyReturnType<(p0: (id: number) => string, p1: true, p2: number | undefined, p3: number, p4: 7, p5: '') => unknown>, unknown>>
type Case109 = Expect<Equal<MyReturnType<(p0: string | number, p1: true, p2: 'Oban', p3: readonly number[], p4: null, p5: string[]) => unknown>, unknown>>
type Case110 = Expect<Equal<MyReturnType<(p0: Date, p1: number | undefined, p2: 'Oban', p3: (number | undefined)[], p4: false) => { id: number }>, { id: number }>>
type Case111 = Expect<Equal<MyReturnType<(p0: boolean, p1: number, p2: string | string[], p3: symbol, p4: readonly number[], p5: string[]) => void>, void>>
type Case112 = Expect<Equal<MyReturnType<(p0: readonly [7], p1: readonly number[], p2: Map<string, number>, p3: null, p4: string | string[]) => void>, void>>
type Case113 = Expect<Equal<MyReturnType<(p0: [], p1: undefined, p2: undefined, p3: string[], p4: bigint, p5: string | null, p6: 0, p7: true) => null>, null>>
type Case114 = Expect<Equal<MyReturnType<{ (p0: Promise<string>, p1: 'day' | 'night', p2: Promise<string>, p3: string[], p4: 0): any; label: string }>, any>>
type Case115 = Expect<Equal<MyReturnType<{ (p0: undefined, p1: Promise<string>, p2: null, p3: 0, p4: bigint, p5: true): readonly [7]; label: string }>, readonly [7]>>
type Case116 = Expect<Equal<MyReturnType<(p0: { id: number }, p1: Map<string, number>, p2: bigint, p3: boolean, p4: string | string[], p5: false) => RegExp>, RegExp>>
type Case117 = Expect<Equal<MyReturnType<(p0: null, p1: null, p2: readonly number[], p3: string | null, p4: boolean, p5: null, p6: [], p7: 0, p8: null) => ''>, ''>>
type Case118 = Expect<Equal<MyReturnType<(p0: { id: number }, p1: 7, p2: true, p3: string | string[], p4: RegExp, p5: string, p6: readonly number[]) => undefined>, undefined>>
type Case119 = Expect<Equal<MyReturnType<(p0: boolean, p1: [], p2: () => void, p3: 'day' | 'night', p4: string | number, p5: false, p6: Date | null | undefined) => any>, any>>
type Case120 = Expect<Equal<MyReturnType<(p0: string, p1: 0, p2: (id: number) => string, p3: (number | undefined)[], p4: undefined, p5: string, p6: undefined) => 'Oban'>, 'Oban'>>
type Case121 = Expect<Equal<MyReturnType<(p0: { readonly at?: string }, p1: 'day' | 'night', p2: readonly [7], p3: string | number, p4: Date | null | undefined) => void>, void>>
type Case122 = Expect<Equal<MyReturnType<{ (p0: { readonly at?: string }, p1: [string, number], p2: true, p3: null, p4: Map<string, number>, p5: []): 7; label: string }>, 7>>
type Case123 = Expect<Equal<MyReturnType<(p0: { length: number }, p1: string | number, p2: () => void, p3: symbol, p4: string | string[], p5: number, p6: bigint) => void>, void>>
type Case124 = Expect<Equal<MyReturnType<(p0: () => void, p1: string | null, p2: [], p3: { length: number }, p4: string[], p5: Promise<string>, p6: { id: number }) => any>, any>>
type Case125 = Expect<Equal<MyReturnType<(p0: Date | null | undefined, p1: string, p2: symbol, p3: string[], p4: { length: number }, p5: '', p6: { id: number }) => 'day' | 'night'>, 'day' | 'night'>>
type Case126 = Expect<Equal<MyReturnType<(p0: 0, p1: (number | undefined)[], p2: { length: number }, p3: string | null, p4: string | null, p5: Map<string, number>) => { id: number }>, { id: number }>>
type Case127 = Expect<Equal<MyReturnType<(p0: Map<string, number>, p1: Promise<string>, p2: Date, p3: () => void, p4: null, p5: { id: number }, p6: string) => { readonly at?: string }>, { readonly at?: string }>>
type Case128 = Expect<Equal<MyReturnType<(p0: (number | undefined)[], p1: readonly [7], p2: readonly number[], p3: 'day' | 'night', p4: number | undefined, p5: () => void, p6: [string, number]) => void>, void>>
type Case129 = Expect<Equal<MyReturnType<(p0: bigint, p1: null, p2: boolean, p3: Date | null | undefined, p4: null, p5: { length: number }, p6: [], p7: Promise<string>, p8: number | undefined) => number | undefined>, number | undefined>>
type Case130 = Expect<Equal<MyReturnType<(p0: false, p1: RegExp, p2: (number | undefined)[], p3: RegExp, p4: number | undefined, p5: number | undefined, p6: (number | undefined)[], p7: string | null, p8: undefined) => string>, string>>
type Case131 = Expect<Equal<MyReturnType<(p0: 'Oban', p1: 'day' | 'night', p2: string | string[], p3: { readonly at?: string }, p4: readonly number[], p5: number | undefined, p6: 0, p7: bigint, p8: { readonly at?: string }) => any>, any>>
type Case132 = Expect<Equal<MyReturnType<{ (p0: Date, p1: (id: number) => string, p2: Promise<string>, p3: string | null, p4: { readonly at?: string }, p5: undefined, p6: false, p7: string | number): [string, number]; label: string }>, [string, number]>>
