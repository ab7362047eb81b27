// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 38d59dc75551
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyThisParameterType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyThisParameterType<0>, unknown>>
type Case2 = Expect<Equal<MyThisParameterType<7>, unknown>>
type Case3 = Expect<Equal<MyThisParameterType<[]>, unknown>>
type Case4 = Expect<Equal<MyThisParameterType<Date>, unknown>>
type Case5 = Expect<Equal<MyThisParameterType<'Oban'>, unknown>>
type Case6 = Expect<Equal<MyThisParameterType<() => any>, unknown>>
type Case7 = Expect<Exactly<MyThisParameterType<(this: 0) => null>, 0>>
type Case8 = Expect<Exactly<MyThisParameterType<(this: 7) => string[]>, 7>>
type Case9 = Expect<Exactly<MyThisParameterType<(...rest: [][]) => never>, unknown>>
type Case10 = Expect<Exactly<MyThisParameterType<(this: 7, a?: '') => any>, 7>>
type Case11 = Expect<Exactly<MyThisParameterType<(this: 'Oban') => boolean>, 'Oban'>>
type Case12 = Expect<Equal<MyThisParameterType<{ (): []; label: string }>, unknown>>
type Case13 = Expect<Exactly<MyThisParameterType<(this: RegExp) => string | null>, RegExp>>
type Case14 = Expect<Exactly<MyThisParameterType<(this: void) => 'day' | 'night'>, void>>
type Case15 = Expect<Exactly<MyThisParameterType<(this: unknown, a: false) => Date>, unknown>>
type Case16 = Expect<Exactly<MyThisParameterType<(this: void, a?: RegExp) => string>, void>>
type Case17 = Expect<Exactly<MyThisParameterType<{ (this: {}): never; label: string }>, {}>>
type Case18 = Expect<Exactly<MyThisParameterType<(this: {}, a?: string[]) => undefined>, {}>>
type Case19 = Expect<Exactly<MyThisParameterType<(this: 0, ...rest: true[]) => readonly [7]>, 0>>
type Case20 = Expect<Exactly<MyThisParameterType<{ (this: unknown): RegExp; label: string }>, unknown>>
type Case21 = Expect<Exactly<MyThisParameterType<(this: '', a?: false, b?: () => void) => []>, ''>>
type Case22 = Expect<Exactly<MyThisParameterType<(this: readonly number[], a?: Date) => null>, readonly number[]>>
type Case23 = Expect<Exactly<MyThisParameterType<{ (this: boolean, a?: []): 7; label: string }>, boolean>>
type Case24 = Expect<Exactly<MyThisParameterType<(this: false, a?: boolean, ...rest: 7[]) => any>, false>>
type Case25 = Expect<Exactly<MyThisParameterType<{ (this: string | string[]): 0; label: string }>, string | string[]>>
type Case26 = Expect<Exactly<MyThisParameterType<(this: null, ...rest: false[]) => { length: number }>, null>>
type Case27 = Expect<Exactly<MyThisParameterType<(a: 'Oban', b: string | string[], ...rest: 0[]) => []>, unknown>>
type Case28 = Expect<Exactly<MyThisParameterType<(this: string, a?: string, ...rest: null[]) => string>, string>>
type Case29 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a?: Date, b?: string[]) => true>, { id: number }>>
type Case30 = Expect<Exactly<MyThisParameterType<(this: string[], a: false, b?: [string, number]) => any>, string[]>>
type Case31 = Expect<Exactly<MyThisParameterType<(this: 'day' | 'night', ...rest: bigint[]) => () => void>, 'day' | 'night'>>
type Case32 = Expect<Exactly<MyThisParameterType<(this: Map<string, number>, a?: null) => string | number>, Map<string, number>>>
type Case33 = Expect<Exactly<MyThisParameterType<(this: string | string[], a?: undefined, b?: RegExp) => ''>, string | string[]>>
type Case34 = Expect<Exactly<MyThisParameterType<(this: void, a: string | null, b: [], c: undefined) => any>, void>>
type Case35 = Expect<Equal<MyThisParameterType<(a: () => void, b: string[], c: string | null) => undefined>, unknown>>
type Case36 = Expect<Exactly<MyThisParameterType<(this: (id: number) => string, a?: false, b?: 7) => unknown>, (id: number) => string>>
type Case37 = Expect<Equal<MyThisParameterType<(a: Date | null | undefined, b: RegExp, c?: symbol) => number>, unknown>>
type Case38 = Expect<Equal<MyThisParameterType<(a: Date, b?: Promise<string>, c?: boolean) => [string, number]>, unknown>>
type Case39 = Expect<Equal<MyThisParameterType<(a: string[], b: RegExp, c: readonly [7]) => { length: number }>, unknown>>
type Case40 = Expect<Equal<MyThisParameterType<{ (a?: string[], b?: readonly number[]): never; label: string }>, unknown>>
type Case41 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, ...rest: 'Oban'[]) => number | undefined>, Promise<string>>>
type Case42 = Expect<Exactly<MyThisParameterType<(this: null, a: { id: number }, b?: number | undefined) => never>, null>>
type Case43 = Expect<Exactly<MyThisParameterType<(this: () => void, a?: 7, ...rest: (number | undefined)[]) => any>, () => void>>
type Case44 = Expect<Exactly<MyThisParameterType<(this: 0, a: string | null, b: { length: number }, c: 7) => never>, 0>>
type Case45 = Expect<Equal<MyThisParameterType<(p0: symbol, p1: bigint, p2: symbol, p3: string, p4: string) => ''>, unknown>>
type Case46 = Expect<Equal<MyThisParameterType<{ (a?: Date | null | undefined, b?: string): false; label: string }>, unknown>>
type Case47 = Expect<Equal<MyThisParameterType<(a: string | null, b: number | undefined, c?: Date) => string | null>, unknown>>
type Case48 = Expect<Exactly<MyThisParameterType<(this: RegExp, a: { readonly at?: string }, b: number, c?: 7) => any>, RegExp>>
type Case49 = Expect<Exactly<MyThisParameterType<(this: Date, a: [], b: [string, number], c?: null) => 'day' | 'night'>, Date>>
type Case50 = Expect<Exactly<MyThisParameterType<(this: unknown, a?: 0, b?: Map<string, number>) => { length: number }>, unknown>>
type Case51 = Expect<Exactly<MyThisParameterType<(this: 'Oban', a?: [string, number], b?: RegExp, ...rest: 7[]) => null>, 'Oban'>>
type Case52 = Expect<Exactly<MyThisParameterType<(this: Date | null | undefined, a?: (id: number) => string) => unknown>, Date | null | undefined>>
type Case53 = Expect<Exactly<MyThisParameterType<(this: Date, a: (id: number) => string, b?: 'Oban') => 'day' | 'night'>, Date>>
type Case54 = Expect<Exactly<MyThisParameterType<(this: unknown, a: string | string[], ...rest: Promise<string>[]) => 7>, unknown>>
type Case55 = Expect<Exactly<MyThisParameterType<(this: void, a: (number | undefined)[], b?: { id: number }) => unknown>, void>>
type Case56 = Expect<Exactly<MyThisParameterType<(this: void, a?: () => void, ...rest: { readonly at?: string }[]) => 0>, void>>
type Case57 = Expect<Exactly<MyThisParameterType<(this: { length: number }, a: string | number, b: () => void) => never>, { length: number }>>
type Case58 = Expect<Equal<MyThisParameterType<(a: false, b: number | undefined, c?: symbol) => (number | undefined)[]>, unknown>>
type Case59 = Expect<Exactly<MyThisParameterType<(this: RegExp, a: true, b: null, c: RegExp) => { readonly at?: string }>, RegExp>>
type Case60 = Expect<Exactly<MyThisParameterType<(this: RegExp, a?: Date, b?: 'day' | 'night') => (number | undefined)[]>, RegExp>>
type Case61 = Expect<Exactly<MyThisParameterType<(this: [], a: string | string[], b?: symbol, ...rest: string[][]) => any>, []>>
type Case62 = Expect<Exactly<MyThisParameterType<(this: null, a: 'Oban', b?: undefined, c?: string) => { length: number }>, null>>
type Case63 = Expect<Exactly<MyThisParameterType<(this: string | number, a: string | null, b?: 7, c?: boolean) => unknown>, string | number>>
type Case64 = Expect<Exactly<MyThisParameterType<(this: string, a: Date, b?: 7, c?: () => void) => (number | undefined)[]>, string>>
type Case65 = Expect<Exactly<MyThisParameterType<(this: {}, a?: readonly [7], b?: true, c?: string) => number | undefined>, {}>>
type Case66 = Expect<Exactly<MyThisParameterType<(this: readonly number[], a: (id: number) => string, b: string) => RegExp>, readonly number[]>>
type Case67 = Expect<Exactly<MyThisParameterType<(this: 0, a: { readonly at?: string }, b: [], c: string | null) => unknown>, 0>>
type Case68 = Expect<Exactly<MyThisParameterType<(this: {}, a: boolean, b?: () => void, c?: undefined) => readonly number[]>, {}>>
type Case69 = Expect<Exactly<MyThisParameterType<(this: void, a: undefined, b: { length: number }, c: string | number) => any>, void>>
type Case70 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], a: undefined, b?: null, c?: readonly [7]) => 0>, (number | undefined)[]>>
type Case71 = Expect<Exactly<MyThisParameterType<{ (this: unknown, a: 7, b: 'day' | 'night', c: false): unknown; label: string }>, unknown>>
type Case72 = Expect<Exactly<MyThisParameterType<(this: () => void, a?: string, b?: Date | null | undefined, c?: 'Oban') => never>, () => void>>
type Case73 = Expect<Exactly<MyThisParameterType<(this: {}, p0: number, p1: number, p2: boolean, p3: number) => readonly number[]>, {}>>
type Case74 = Expect<Exactly<MyThisParameterType<(a?: string | string[], b?: false, ...rest: { id: number }[]) => [string, number]>, unknown>>
type Case75 = Expect<Equal<MyThisParameterType<{ (a: true, b: { length: number }, c: Map<string, number>): true; label: string }>, unknown>>
type Case76 = Expect<Equal<MyThisParameterType<(a: { id: number }, b: boolean, c: { readonly at?: string }) => number | undefined>, unknown>>
type Case77 = Expect<Exactly<MyThisParameterType<(this: Map<string, number>, p0: string, p1: bigint, p2: string, p3: string) => any>, Map<string, number>>>
type Case78 = Expect<Exactly<MyThisParameterType<(this: object, p0: symbol, p1: boolean, p2: boolean, p3: bigint, p4: bigint) => any>, object>>
type Case79 = Expect<Exactly<MyThisParameterType<(this: object, a: [string, number], b: Map<string, number>, c: () => void) => RegExp>, object>>
type Case80 = Expect<Exactly<MyThisParameterType<(this: void, a: number | undefined, b: false, ...rest: bigint[]) => string | string[]>, void>>
type Case81 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a: 0, b: 0, ...rest: (readonly number[])[]) => Promise<string>>, { id: number }>>
type Case82 = Expect<Exactly<MyThisParameterType<(this: { readonly at?: string }, a: null, ...rest: (() => void)[]) => string | number>, { readonly at?: string }>>
type Case83 = Expect<Exactly<MyThisParameterType<(this: Date | null | undefined, a: string | string[], b?: '', ...rest: true[]) => true>, Date | null | undefined>>
type Case84 = Expect<Exactly<MyThisParameterType<(this: readonly [7], p0: number, p1: symbol, p2: boolean, p3: number) => string | null>, readonly [7]>>
type Case85 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a: boolean, b: null, ...rest: (Date | null | undefined)[]) => Date>, readonly [7]>>
type Case86 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a: { length: number }, b: 'Oban', ...rest: { id: number }[]) => ''>, readonly [7]>>
type Case87 = Expect<Exactly<MyThisParameterType<{ (this: boolean, a: readonly [7], b: string[], ...rest: ''[]): number; label: string }>, boolean>>
type Case88 = Expect<Equal<MyThisParameterType<(p0: symbol, p1: symbol, p2: boolean, p3: number, p4: boolean, p5: boolean) => undefined>, unknown>>
type Case89 = Expect<Exactly<MyThisParameterType<{ (this: string, p0: string, p1: boolean, p2: bigint, p3: bigint): never; label: string }>, string>>
type Case90 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, a: string | number, b: undefined, ...rest: (() => void)[]) => null>, Promise<string>>>
type Case91 = Expect<Exactly<MyThisParameterType<{ (this: RegExp, ...rest: { readonly at?: string }[]): { length: number }; label: string }>, RegExp>>
type Case92 = Expect<Exactly<MyThisParameterType<{ (this: [], p0: string, p1: boolean, p2: boolean, p3: string): undefined; label: string }>, []>>
type Case93 = Expect<Equal<MyThisParameterType<(p0: number, p1: string, p2: bigint, p3: string, p4: number, p5: symbol, p6: string) => Date>, unknown>>
type Case94 = Expect<Exactly<MyThisParameterType<(this: { id: number }, p0: bigint, p1: symbol, p2: number, p3: bigint) => number | undefined>, { id: number }>>
type Case95 = Expect<Exactly<MyThisParameterType<(this: () => void, p0: number, p1: number, p2: number, p3: boolean) => (number | undefined)[]>, () => void>>
type Case96 = Expect<Exactly<MyThisParameterType<(this: void, p0: boolean, p1: number, p2: symbol, p3: string, p4: boolean) => string | number>, void>>
type Case97 = Expect<Exactly<MyThisParameterType<(this: () => void, p0: boolean, p1: symbol, p2: number, p3: number) => { readonly at?: string }>, () => void>>
type Case98 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], p0: number, p1: bigint, p2: number, p3: string, p4: string) => 0>, (number | undefined)[]>>
type Case99 = Expect<Exactly<MyThisParameterType<(this: number | undefined, a: string | number, b: string[], ...rest: ('day' | 'night')[]) => []>, number | undefined>>
type Case100 = Expect<Equal<MyThisParameterType<{ (a?: undefined, b?: [string, number], c?: readonly number[]): 'day' | 'night'; label: string }>, unknown>>
type Case101 = Expect<Exactly<MyThisParameterType<(this: [], p0: bigint, p1: string, p2: boolean, p3: bigint, p4: number) => (id: number) => string>, []>>
type Case102 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], a: true, b: (id: number) => string, c: Map<string, number>) => never>, (number | undefined)[]>>
type Case103 = Expect<Exactly<MyThisParameterType<(this: { length: number }, a: undefined, b: readonly number[], c?: (id: number) => string) => unknown>, { length: number }>>
type Case104 = Expect<Exactly<MyThisParameterType<(this: { readonly at?: string }, a: 'day' | 'night', b: readonly number[], c?: Date) => [string, number]>, { readonly at?: string }>>
type Case105 = Expect<Exactly<MyThisParameterType<(this: () => void, a?: Map<string, number>, b?: readonly [7], ...rest: number[]) => (id: number) => string>, () => void>>
type Case106 = Expect<Exactly<MyThisParameterType<(this: string | string[], p0: symbol, p1: number, p2: string, p3: number, p4: number, p5: symbol) => never>, string | string[]>>
type Case107 = Expect<Exactly<MyThisParameterType<{ (this: string | number, a?: string | number, ...rest: [string, number][]): readonly [7]; label: string }>, string | number>>
type Case108 = Expect<Exactly<MyThisParameterType<(this: 'day' | 'night', a: () => void, b: (id: number) => string, c: { readonly at?: string }) => undefined>, 'day' | 'night'>>
type Case109 = Expect<Exactly<MyThisParameterType<(this: {}, a?: readonly number[], b?: (number | undefined)[], c?: string | number) => (number | undefined)[]>, {}>>
type Case110 = Expect<Exactly<MyThisParameterType<(this: null, a?: 'day' | 'night', b?: string | null, ...rest: ((id: number) => string)[]) => readonly number[]>, null>>
type Case111 = Expect<Exactly<MyThisParameterType<{ (this: readonly number[], a: bigint, b: readonly number[], c?: 'Oban'): Map<string, number>; label: string }>, readonly number[]>>
type Case112 = Expect<Exactly<MyThisParameterType<(this: string[], p0: string, p1: string, p2: boolean, p3: boolean, p4: number, p5: number, p6: bigint) => unknown>, string[]>>
type Case113 = Expect<Exactly<MyThisParameterType<(this: { length: number }, p0: boolean, p1: number, p2: number, p3: symbol, p4: symbol) => Date | null | undefined>, { length: number }>>
type Case114 = Expect<Exactly<MyThisParameterType<(this: '', p0: bigint, p1: symbol, p2: symbol, p3: boolean, p4: string, p5: symbol, p6: boolean, p7: bigint) => Date>, ''>>
type Case115 = Expect<Exactly<MyThisParameterType<(this: 'day' | 'night', p0: boolean, p1: bigint, p2: string, p3: boolean, p4: string, p5: bigint, p6: boolean) => null>, 'day' | 'night'>>
type Case116 = Expect<Exactly<MyThisParameterType<(this: (id: number) => string, p0: boolean, p1: number, p2: bigint, p3: string, p4: symbol, p5: string) => Promise<string>>, (id: number) => string>>
type Case117 = Expect<Exactly<MyThisParameterType<{ (this: 7, p0: string, p1: number, p2: symbol, p3: string, p4: string, p5: symbol, p6: symbol, p7: symbol): undefined; label: string }>, 7>>
type Case118 = Expect<Exactly<MyThisParameterType<(this: unknown, p0: bigint, p1: number, p2: bigint, p3: string, p4: string, p5: bigint, p6: bigint, p7: bigint, p8: bigint) => (id: number) => string>, unknown>>
type Case119 = Expect<Exactly<MyThisParameterType<(this: [string, number], p0: number, p1: symbol, p2: number, p3: symbol, p4: bigint, p5: number, p6: string, p7: symbol, p8: symbol) => (id: number) => string>, [string, number]>>
