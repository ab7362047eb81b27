// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 039e4bc7043f
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyReturnType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyReturnType<() => 0>, 0>>
type Case2 = Expect<Equal<MyReturnType<() => 7>, 7>>
type Case3 = Expect<Equal<MyReturnType<() => []>, []>>
type Case4 = Expect<Equal<MyReturnType<() => never>, never>>
type Case5 = Expect<Equal<MyReturnType<() => RegExp>, RegExp>>
type Case6 = Expect<Equal<MyReturnType<() => bigint>, bigint>>
type Case7 = Expect<Equal<MyReturnType<() => string[]>, string[]>>
type Case8 = Expect<Equal<MyReturnType<(a: bigint) => 0>, 0>>
type Case9 = Expect<Equal<MyReturnType<(a: number) => 7>, 7>>
// @ts-expect-error 10
{ type Try = MyReturnType<object> }
type Case11 = Expect<Equal<MyReturnType<(a?: RegExp) => []>, []>>
type Case12 = Expect<Equal<MyReturnType<(a?: null) => boolean>, boolean>>
type Case13 = Expect<Equal<MyReturnType<(a?: unknown) => string>, string>>
type Case14 = Expect<Exactly<MyReturnType<(...rest: any[]) => Date>, Date>>
type Case15 = Expect<Equal<MyReturnType<(a: RegExp, b: any) => []>, []>>
type Case16 = Expect<Equal<MyReturnType<{ (): ''; label: string }>, ''>>
// @ts-expect-error 17
{ type Try = MyReturnType<(() => void)[]> }
type Case18 = Expect<Equal<MyReturnType<(a: [], b: () => void) => 0>, 0>>
type Case19 = Expect<Equal<MyReturnType<{ (): Date; label: string }>, Date>>
type Case20 = Expect<Exactly<MyReturnType<(...rest: number[]) => never>, never>>
type Case21 = Expect<Equal<MyReturnType<(a: Date, b?: null) => never>, never>>
type Case22 = Expect<Exactly<MyReturnType<(...rest: 'Oban'[]) => RegExp>, RegExp>>
type Case23 = Expect<Equal<MyReturnType<{ (): 'Oban'; label: string }>, 'Oban'>>
type Case24 = Expect<Equal<MyReturnType<() => { readonly at?: string }>, { readonly at?: string }>>
type Case25 = Expect<Equal<MyReturnType<(a: readonly number[]) => null>, null>>
type Case26 = Expect<Equal<MyReturnType<(a: undefined, b?: '') => void>, void>>
type Case27 = Expect<Equal<MyReturnType<(a?: number | undefined) => any>, any>>
type Case28 = Expect<Equal<MyReturnType<(a?: any, b?: string[]) => number>, number>>
type Case29 = Expect<Exactly<MyReturnType<(a: string, ...rest: any[]) => never>, never>>
type Case30 = Expect<Equal<MyReturnType<(a: readonly [7], b?: 'Oban') => void>, void>>
type Case31 = Expect<Equal<MyReturnType<(a?: string | number, b?: false) => 7>, 7>>
type Case32 = Expect<Exactly<MyReturnType<(...rest: ('day' | 'night')[]) => Date>, Date>>
type Case33 = Expect<Equal<MyReturnType<(a: Date, b: any) => Map<string, number>>, Map<string, number>>>
type Case34 = Expect<Equal<MyReturnType<(a: null, b: () => void, c: 7) => symbol>, symbol>>
type Case35 = Expect<Equal<MyReturnType<(a?: number) => { readonly at?: string }>, { readonly at?: string }>>
type Case36 = Expect<Equal<MyReturnType<(a?: 'day' | 'night', b?: false) => never>, never>>
type Case37 = Expect<Equal<MyReturnType<{ (a: '', b: true): void; label: string }>, void>>
type Case38 = Expect<Equal<MyReturnType<(a?: [], b?: unknown) => string | string[]>, string | string[]>>
type Case39 = Expect<Equal<MyReturnType<(a?: { length: number }, b?: true) => null>, null>>
type Case40 = Expect<Equal<MyReturnType<(a: number, b: any, c: 0) => { id: number }>, { id: number }>>
type Case41 = Expect<Equal<MyReturnType<(a: readonly [7], b: boolean, c: Date) => 7>, 7>>
type Case42 = Expect<Equal<MyReturnType<(a: Date | null | undefined, b?: null) => ''>, ''>>
type Case43 = Expect<Equal<MyReturnType<(a: Date | null | undefined, b: RegExp) => any>, any>>
type Case44 = Expect<Exactly<MyReturnType<(a: Date, ...rest: { id: number }[]) => bigint>, bigint>>
type Case45 = Expect<Exactly<MyReturnType<{ (...rest: [][]): () => void; label: string }>, () => void>>
type Case46 = Expect<Equal<MyReturnType<(a: 'day' | 'night', b: any, c?: unknown) => ''>, ''>>
type Case47 = Expect<Equal<MyReturnType<{ (a?: ''): { length: number }; label: string }>, { length: number }>>
type Case48 = Expect<Equal<MyReturnType<{ (a: any, b?: RegExp): unknown; label: string }>, unknown>>
type Case49 = Expect<Equal<MyReturnType<(a?: [], b?: RegExp, c?: Date) => string | number>, string | number>>
type Case50 = Expect<Equal<MyReturnType<(a: RegExp, b: unknown, c: Promise<string>) => any>, any>>
type Case51 = Expect<Equal<MyReturnType<(a: boolean, b: true, c: []) => { length: number }>, { length: number }>>
type Case52 = Expect<Equal<MyReturnType<{ (a?: { length: number }): unknown; label: string }>, unknown>>
type Case53 = Expect<Exactly<MyReturnType<(a?: 'day' | 'night', ...rest: any[]) => readonly [7]>, readonly [7]>>
type Case54 = Expect<Exactly<MyReturnType<(a: 'day' | 'night', b: [], ...rest: string[]) => null>, null>>
type Case55 = Expect<Exactly<MyReturnType<(a: unknown, ...rest: any[]) => (id: number) => string>, (id: number) => string>>
type Case56 = Expect<Equal<MyReturnType<(a: (number | undefined)[], b?: Date) => { id: number }>, { id: number }>>
type Case57 = Expect<Equal<MyReturnType<(a: true, b: unknown, c?: { readonly at?: string }) => 0>, 0>>
type Case58 = Expect<Equal<MyReturnType<(a?: any, b?: 'day' | 'night', c?: () => void) => 'Oban'>, 'Oban'>>
type Case59 = Expect<Equal<MyReturnType<(a?: any, b?: { length: number }, c?: unknown) => number>, number>>
type Case60 = Expect<Exactly<MyReturnType<{ (...rest: [string, number][]): symbol; label: string }>, symbol>>
type Case61 = Expect<Equal<MyReturnType<{ (a: string[], b: unknown): () => void; label: string }>, () => void>>
type Case62 = Expect<Equal<MyReturnType<{ (a?: () => void): Map<string, number>; label: string }>, Map<string, number>>>
type Case63 = Expect<Equal<MyReturnType<(a: { readonly at?: string }, b: unknown, c: []) => never>, never>>
type Case64 = Expect<Equal<MyReturnType<(a?: () => void, b?: { id: number }) => readonly number[]>, readonly number[]>>
type Case65 = Expect<Equal<MyReturnType<(a?: readonly [7], b?: null, c?: string | string[]) => Date>, Date>>
type Case66 = Expect<Equal<MyReturnType<(a?: symbol, b?: Promise<string>) => (number | undefined)[]>, (number | undefined)[]>>
type Case67 = Expect<Exactly<MyReturnType<(a: false, b: [], ...rest: (Date | null | undefined)[]) => []>, []>>
type Case68 = Expect<Exactly<MyReturnType<(a: string | null, b?: string | string[], ...rest: 7[]) => ''>, ''>>
type Case69 = Expect<Exactly<MyReturnType<(a: string, b?: Date, ...rest: (string | string[])[]) => void>, void>>
type Case70 = Expect<Exactly<MyReturnType<(a: undefined, ...rest: ((id: number) => string)[]) => RegExp>, RegExp>>
type Case71 = Expect<Exactly<MyReturnType<{ (a: null, b: undefined, ...rest: 0[]): any; label: string }>, any>>
type Case72 = Expect<Equal<MyReturnType<(a?: 'day' | 'night', b?: undefined, c?: readonly [7]) => void>, void>>
type Case73 = Expect<Equal<MyReturnType<(p0: true, p1: 'day' | 'night', p2: true, p3: string[]) => null>, null>>
type Case74 = Expect<Equal<MyReturnType<{ (a?: unknown, b?: string | string[]): string[]; label: string }>, string[]>>
type Case75 = Expect<Exactly<MyReturnType<(a?: Promise<string>, ...rest: ((id: number) => string)[]) => never>, never>>
type Case76 = Expect<Equal<MyReturnType<(a?: null, b?: (id: number) => string, c?: false) => Promise<string>>, Promise<string>>>
type Case77 = Expect<Equal<MyReturnType<(a: Date | null | undefined, b: () => void, c?: undefined) => unknown>, unknown>>
type Case78 = Expect<Equal<MyReturnType<(a: Promise<string>, b: () => void, c?: unknown) => readonly number[]>, readonly number[]>>
type Case79 = Expect<Exactly<MyReturnType<(a: undefined, b: string | number, ...rest: boolean[]) => [string, number]>, [string, number]>>
type Case80 = Expect<Exactly<MyReturnType<(a: { readonly at?: string }, b: () => void, ...rest: RegExp[]) => unknown>, unknown>>
type Case81 = Expect<Equal<MyReturnType<(a: (id: number) => string, b?: boolean, c?: readonly number[]) => string[]>, string[]>>
type Case82 = Expect<Equal<MyReturnType<(a: (number | undefined)[], b?: string | number, c?: string | number) => []>, []>>
type Case83 = Expect<Equal<MyReturnType<(p0: 0, p1: string | string[], p2: [string, number], p3: symbol) => unknown>, unknown>>
type Case84 = Expect<Exactly<MyReturnType<(a: string | string[], b?: [], ...rest: ((id: number) => string)[]) => never>, never>>
type Case85 = Expect<Equal<MyReturnType<(p0: number | undefined, p1: readonly number[], p2: 7, p3: () => void) => Date>, Date>>
type Case86 = Expect<Exactly<MyReturnType<(a: string[], b: [string, number], ...rest: { id: number }[]) => string | number>, string | number>>
type Case87 = Expect<Exactly<MyReturnType<(a: (id: number) => string, b?: 'Oban', ...rest: symbol[]) => Map<string, number>>, Map<string, number>>>
type Case88 = Expect<Equal<MyReturnType<(p0: string | number, p1: { length: number }, p2: bigint, p3: () => void) => void>, void>>
type Case89 = Expect<Equal<MyReturnType<(p0: 0, p1: [], p2: string | string[], p3: 'day' | 'night', p4: string) => unknown>, unknown>>
type Case90 = Expect<Exactly<MyReturnType<(a: (number | undefined)[], b: undefined, ...rest: Map<string, number>[]) => boolean>, boolean>>
type Case91 = Expect<Equal<MyReturnType<(a: unknown, b?: [string, number], c?: (number | undefined)[]) => number | undefined>, number | undefined>>
type Case92 = Expect<Equal<MyReturnType<(p0: string | null, p1: { id: number }, p2: RegExp, p3: 0, p4: (number | undefined)[]) => 0>, 0>>
type Case93 = Expect<Exactly<MyReturnType<{ (a: string[], b: string[], ...rest: (() => void)[]): (id: number) => string; label: string }>, (id: number) => string>>
type Case94 = Expect<Equal<MyReturnType<(p0: readonly [7], p1: number, p2: true, p3: 7, p4: string | string[]) => (id: number) => string>, (id: number) => string>>
type Case95 = Expect<Equal<MyReturnType<(p0: string, p1: Map<string, number>, p2: { length: number }, p3: [string, number]) => string | null>, string | null>>
type Case96 = Expect<Equal<MyReturnType<(p0: string | number, p1: true, p2: 'Oban', p3: readonly number[], p4: null, p5: string[]) => unknown>, unknown>>
type Case97 = Expect<Equal<MyReturnType<(p0: boolean, p1: number, p2: string | string[], p3: symbol, p4: readonly number[], p5: string[]) => void>, void>>
type Case98 = Expect<Equal<MyReturnType<(p0: { readonly at?: string }, p1: number | undefined, p2: Date, p3: 'Oban', p4: undefined) => () => void>, () => void>>
type Case99 = Expect<Equal<MyReturnType<(p0: [], p1: undefined, p2: undefined, p3: string[], p4: bigint, p5: string | null, p6: 0, p7: true) => null>, null>>
type Case100 = Expect<Equal<MyReturnType<{ (p0: Promise<string>, p1: 'day' | 'night', p2: Promise<string>, p3: string[], p4: 0): any; label: string }>, any>>
type Case101 = Expect<Equal<MyReturnType<{ (p0: undefined, p1: Promise<string>, p2: null, p3: 0, p4: bigint, p5: true): readonly [7]; label: string }>, readonly [7]>>
type Case102 = Expect<Equal<MyReturnType<(p0: { id: number }, p1: Map<string, number>, p2: bigint, p3: boolean, p4: string | string[], p5: false) => RegExp>, RegExp>>
type Case103 = Expect<Equal<MyReturnType<(p0: null, p1: null, p2: readonly number[], p3: string | null, p4: boolean, p5: null, p6: [], p7: 0, p8: null) => ''>, ''>>
type Case104 = Expect<Equal<MyReturnType<{ (p0: { readonly at?: string }, p1: Date, p2: RegExp, p3: { id: number }): Date | null | undefined; label: string }>, Date | null | undefined>>
type Case105 = Expect<Equal<MyReturnType<(p0: { id: number }, p1: 7, p2: true, p3: string | string[], p4: RegExp, p5: string, p6: readonly number[]) => undefined>, undefined>>
type Case106 = Expect<Equal<MyReturnType<(p0: bigint, p1: Date | null | undefined, p2: null, p3: '', p4: readonly [7], p5: readonly number[], p6: () => void) => number>, number>>
type Case107 = Expect<Equal<MyReturnType<(p0: string, p1: 0, p2: (id: number) => string, p3: (number | undefined)[], p4: undefined, p5: string, p6: undefined) => 'Oban'>, 'Oban'>>
type Case108 = Expect<Equal<MyReturnType<{ (p0: { readonly at?: string }, p1: [string, number], p2: true, p3: null, p4: Map<string, number>, p5: []): 7; label: string }>, 7>>
type Case109 = Expect<Equal<MyReturnType<(p0: { length: number }, p1: string | number, p2: () => void, p3: symbol, p4: string | string[], p5: number, p6: bigint) => void>, void>>
type Case110 = Expect<Equal<MyReturnType<(p0: () => void, p1: string | null, p2: [], p3: { length: number }, p4: string[], p5: Promise<string>, p6: { id: number }) => any>, any>>
type Case111 = Expect<Equal<MyReturnType<(p0: Date | null | undefined, p1: string, p2: symbol, p3: string[], p4: { length: number }, p5: '', p6: { id: number }) => 'day' | 'night'>, 'day' | 'night'>>
type Case112 = Expect<Equal<MyReturnType<{ (p0: (number | undefined)[], p1: string | number, p2: null, p3: string | null, p4: Map<string, number>): string | string[]; label: string }>, string | string[]>>
type Case113 = Expect<Equal<MyReturnType<(p0: Map<string, number>, p1: Promise<string>, p2: Date, p3: () => void, p4: null, p5: { id: number }, p6: string) => { readonly at?: string }>, { readonly at?: string }>>
type Case114 = Expect<Equal<MyReturnType<(p0: number | undefined, p1: (id: number) => string, p2: string | number, p3: string | null, p4: 'day' | 'night', p5: string | null) => bigint>, bigint>>
type Case115 = Expect<Equal<MyReturnType<(p0: null, p1: number, p2: symbol, p3: readonly [7], p4: number | undefined, p5: boolean, p6: [string, number], p7: 'day' | 'night') => Date | null | undefined>, Date | null | undefined>>
type Case116 = Expect<Equal<MyReturnType<(p0: false, p1: RegExp, p2: (number | undefined)[], p3: RegExp, p4: number | undefined, p5: number | undefined, p6: (number | undefined)[], p7: string | null, p8: undefined) => string>, string>>
type Case117 = Expect<Equal<MyReturnType<(p0: 'Oban', p1: 'day' | 'night', p2: string | string[], p3: { readonly at?: string }, p4: readonly number[], p5: number | undefined, p6: 0, p7: bigint, p8: { readonly at?: string }) => any>, any>>
type Case118 = Expect<Equal<MyReturnType<{ (p0: Date, p1: (id: number) => string, p2: Promise<string>, p3: string | null, p4: { readonly at?: string }, p5: undefined, p6: false, p7: string | number): [string, number]; label: string }>, [string, number]>>
type Case119 = Expect<Equal<MyReturnType<(p0: number | undefined, p1: string, p2: Date | null | undefined, p3: [string, number], p4: Map<string, number>, p5: string | string[], p6: Promise<string>, p7: [string, number]) => string | number>, string | number>>
type Case120 = Expect<Equal<MyReturnType<(p0: (number | undefined)[], p1: { length: number }, p2: (id: number) => string, p3: { readonly at?: string }, p4: '', p5: readonly [7], p6: number | undefined, p7: string | string[]) => string | string[]>, string | string[]>>
