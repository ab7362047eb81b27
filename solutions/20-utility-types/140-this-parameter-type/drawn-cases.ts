// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d7f8324d95fc
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyThisParameterType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyThisParameterType<0>, unknown>>
type Case2 = Expect<Equal<MyThisParameterType<7>, unknown>>
type Case3 = Expect<Equal<MyThisParameterType<''>, unknown>>
type Case4 = Expect<Equal<MyThisParameterType<[]>, unknown>>
type Case5 = Expect<Equal<MyThisParameterType<Date>, unknown>>
type Case6 = Expect<Equal<MyThisParameterType<'Oban'>, unknown>>
type Case7 = Expect<Equal<MyThisParameterType<() => unknown>, unknown>>
type Case8 = Expect<Exactly<MyThisParameterType<(this: 7) => Date>, 7>>
type Case9 = Expect<Exactly<MyThisParameterType<(this: false) => 0>, false>>
type Case10 = Expect<Exactly<MyThisParameterType<(this: true) => any>, true>>
type Case11 = Expect<Exactly<MyThisParameterType<(this: false) => any>, false>>
type Case12 = Expect<Exactly<MyThisParameterType<(this: true) => null>, true>>
type Case13 = Expect<Exactly<MyThisParameterType<(this: '') => string[]>, ''>>
type Case14 = Expect<Exactly<MyThisParameterType<(this: 0) => undefined>, 0>>
type Case15 = Expect<Exactly<MyThisParameterType<(this: false) => never>, false>>
type Case16 = Expect<Exactly<MyThisParameterType<(this: false) => RegExp>, false>>
type Case17 = Expect<Exactly<MyThisParameterType<(this: true) => unknown>, true>>
type Case18 = Expect<Exactly<MyThisParameterType<(this: true) => string[]>, true>>
type Case19 = Expect<Equal<MyThisParameterType<{ (): []; label: string }>, unknown>>
type Case20 = Expect<Exactly<MyThisParameterType<(this: [], a: false) => unknown>, []>>
type Case21 = Expect<Exactly<MyThisParameterType<(this: void) => 'day' | 'night'>, void>>
type Case22 = Expect<Exactly<MyThisParameterType<(this: true, a?: string[]) => []>, true>>
type Case23 = Expect<Exactly<MyThisParameterType<(...rest: (() => void)[]) => null>, unknown>>
type Case24 = Expect<Exactly<MyThisParameterType<(this: void, a?: RegExp) => string>, void>>
type Case25 = Expect<Exactly<MyThisParameterType<(this: false, a: boolean) => unknown>, false>>
type Case26 = Expect<Exactly<MyThisParameterType<{ (this: {}): never; label: string }>, {}>>
type Case27 = Expect<Exactly<MyThisParameterType<(this: {}, a?: string[]) => undefined>, {}>>
type Case28 = Expect<Equal<MyThisParameterType<(a: string[], b?: readonly [7]) => any>, unknown>>
type Case29 = Expect<Exactly<MyThisParameterType<(this: 0, a?: { id: number }) => unknown>, 0>>
type Case30 = Expect<Exactly<MyThisParameterType<(this: '', a: [string, number]) => bigint>, ''>>
type Case31 = Expect<Exactly<MyThisParameterType<(this: '', a?: false, b?: () => void) => []>, ''>>
type Case32 = Expect<Exactly<MyThisParameterType<(this: false, a?: readonly [7]) => undefined>, false>>
type Case33 = Expect<Exactly<MyThisParameterType<{ (this: boolean, a?: []): 7; label: string }>, boolean>>
type Case34 = Expect<Exactly<MyThisParameterType<(this: () => void, a: () => void, b: 0) => any>, () => void>>
type Case35 = Expect<Exactly<MyThisParameterType<(this: string | number, a?: 0, b?: []) => true>, string | number>>
type Case36 = Expect<Exactly<MyThisParameterType<{ (this: null): string | null; label: string }>, null>>
type Case37 = Expect<Exactly<MyThisParameterType<(this: (id: number) => string, a?: true) => any>, (id: number) => string>>
type Case38 = Expect<Exactly<MyThisParameterType<(this: bigint, ...rest: 'Oban'[]) => () => void>, bigint>>
type Case39 = Expect<Exactly<MyThisParameterType<(this: false, a?: boolean, ...rest: 7[]) => any>, false>>
type Case40 = Expect<Exactly<MyThisParameterType<(this: null, a?: RegExp, b?: undefined) => Date>, null>>
type Case41 = Expect<Exactly<MyThisParameterType<{ (this: string | string[]): 0; label: string }>, string | string[]>>
type Case42 = Expect<Exactly<MyThisParameterType<(this: void, a: readonly number[], b: Date) => never>, void>>
type Case43 = Expect<Exactly<MyThisParameterType<(a: 'Oban', b: string | string[], ...rest: 0[]) => []>, unknown>>
type Case44 = Expect<Exactly<MyThisParameterType<(this: object, a: 0, b?: null) => Map<string, number>>, object>>
type Case45 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a?: Date, b?: string[]) => true>, { id: number }>>
type Case46 = Expect<Exactly<MyThisParameterType<{ (this: false, ...rest: true[]): any; label: string }>, false>>
type Case47 = Expect<Exactly<MyThisParameterType<(a: (id: number) => string, ...rest: RegExp[]) => never>, unknown>>
type Case48 = Expect<Exactly<MyThisParameterType<(this: undefined, ...rest: Map<string, number>[]) => []>, undefined>>
type Case49 = Expect<Exactly<MyThisParameterType<{ (this: true, a: readonly [7]): never; label: string }>, true>>
type Case50 = Expect<Exactly<MyThisParameterType<(this: string | string[], a?: undefined, b?: RegExp) => ''>, string | string[]>>
type Case51 = Expect<Exactly<MyThisParameterType<(this: void, a: string | null, b: [], c: undefined) => any>, void>>
type Case52 = Expect<Equal<MyThisParameterType<(a: () => void, b: string[], c: string | null) => undefined>, unknown>>
type Case53 = Expect<Exactly<MyThisParameterType<(this: true, ...rest: (Date | null | undefined)[]) => never>, true>>
type Case54 = Expect<Exactly<MyThisParameterType<(this: undefined, a: [string, number], b: undefined) => never>, undefined>>
type Case55 = Expect<Exactly<MyThisParameterType<{ (this: unknown, a: boolean): { id: number }; label: string }>, unknown>>
type Case56 = Expect<Equal<MyThisParameterType<(a: Date, b?: Promise<string>, c?: boolean) => [string, number]>, unknown>>
type Case57 = Expect<Exactly<MyThisParameterType<(this: Date, ...rest: (readonly number[])[]) => string | number>, Date>>
type Case58 = Expect<Exactly<MyThisParameterType<(this: readonly number[], a: false, b: 7, ...rest: null[]) => 7>, readonly number[]>>
type Case59 = Expect<Exactly<MyThisParameterType<(this: 0, a: string | null, b: { length: number }, c: 7) => never>, 0>>
type Case60 = Expect<Equal<MyThisParameterType<(p0: symbol, p1: bigint, p2: symbol, p3: string, p4: string) => ''>, unknown>>
type Case61 = Expect<Equal<MyThisParameterType<(a: string | null, b: number | undefined, c?: Date) => string | null>, unknown>>
type Case62 = Expect<Exactly<MyThisParameterType<(this: RegExp, a: { readonly at?: string }, b: number, c?: 7) => any>, RegExp>>
type Case63 = Expect<Exactly<MyThisParameterType<(this: 'Oban', a?: [string, number], b?: RegExp, ...rest: 7[]) => null>, 'Oban'>>
type Case64 = Expect<Exactly<MyThisParameterType<(this: Date, a: (id: number) => string, b?: 'Oban') => 'day' | 'night'>, Date>>
type Case65 = Expect<Exactly<MyThisParameterType<(this: object, a?: () => void, b?: undefined, c?: { id: number }) => 7>, object>>
type Case66 = Expect<Exactly<MyThisParameterType<(this: void, a: (number | undefined)[], b?: { id: number }) => unknown>, void>>
type Case67 = Expect<Exactly<MyThisParameterType<(this: void, a?: () => void, ...rest: { readonly at?: string }[]) => 0>, void>>
type Case68 = Expect<Exactly<MyThisParameterType<{ (this: number, ...rest: ('day' | 'night')[]): never; label: string }>, number>>
type Case69 = Expect<Equal<MyThisParameterType<(a: false, b: number | undefined, c?: symbol) => (number | undefined)[]>, unknown>>
type Case70 = Expect<Exactly<MyThisParameterType<(this: RegExp, a?: Date, b?: 'day' | 'night') => (number | undefined)[]>, RegExp>>
type Case71 = Expect<Exactly<MyThisParameterType<(this: [], a: string | string[], b?: symbol, ...rest: string[][]) => any>, []>>
type Case72 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a?: Date, b?: null, c?: Date) => { length: number }>, readonly [7]>>
type Case73 = Expect<Exactly<MyThisParameterType<(this: string | number, a: string | null, b?: 7, c?: boolean) => unknown>, string | number>>
type Case74 = Expect<Exactly<MyThisParameterType<(this: string, a: Date, b?: 7, c?: () => void) => (number | undefined)[]>, string>>
type Case75 = Expect<Exactly<MyThisParameterType<(this: unknown, a?: { id: number }, ...rest: ''[]) => number | undefined>, unknown>>
type Case76 = Expect<Exactly<MyThisParameterType<(this: {}, a?: readonly [7], b?: true, c?: string) => number | undefined>, {}>>
type Case77 = Expect<Exactly<MyThisParameterType<{ (this: { length: number }, a?: true): Promise<string>; label: string }>, { length: number }>>
type Case78 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], a: undefined, b?: null, c?: readonly [7]) => 0>, (number | undefined)[]>>
type Case79 = Expect<Exactly<MyThisParameterType<(this: {}, a?: string | string[], b?: 'Oban', ...rest: undefined[]) => unknown>, {}>>
type Case80 = Expect<Equal<MyThisParameterType<(a: readonly number[], b: { id: number }, c?: string | null) => string | number>, unknown>>
type Case81 = Expect<Equal<MyThisParameterType<(p0: bigint, p1: symbol, p2: string, p3: bigint, p4: symbol, p5: symbol) => any>, unknown>>
type Case82 = Expect<Exactly<MyThisParameterType<(this: RegExp, a: () => void, b: 'day' | 'night', ...rest: symbol[]) => unknown>, RegExp>>
type Case83 = Expect<Exactly<MyThisParameterType<{ (this: true, a: 'day' | 'night', ...rest: true[]): undefined; label: string }>, true>>
type Case84 = Expect<Exactly<MyThisParameterType<(this: () => void, a?: string, b?: Date | null | undefined, c?: 'Oban') => never>, () => void>>
type Case85 = Expect<Exactly<MyThisParameterType<(this: {}, p0: number, p1: number, p2: boolean, p3: number) => readonly number[]>, {}>>
type Case86 = Expect<Equal<MyThisParameterType<{ (a: true, b: { length: number }, c: Map<string, number>): true; label: string }>, unknown>>
type Case87 = Expect<Exactly<MyThisParameterType<(this: Map<string, number>, p0: string, p1: bigint, p2: string, p3: string) => any>, Map<string, number>>>
type Case88 = Expect<Exactly<MyThisParameterType<(this: [string, number], a: [], b: (id: number) => string, c: []) => string | null>, [string, number]>>
type Case89 = Expect<Exactly<MyThisParameterType<(this: readonly number[], a: string | string[], b?: { readonly at?: string }) => 7>, readonly number[]>>
type Case90 = Expect<Exactly<MyThisParameterType<(this: RegExp, p0: string, p1: string, p2: bigint, p3: number) => readonly number[]>, RegExp>>
type Case91 = Expect<Exactly<MyThisParameterType<(this: void, a?: string | number, ...rest: (string | null)[]) => { length: number }>, void>>
type Case92 = Expect<Exactly<MyThisParameterType<(this: { length: number }, a?: [], b?: 'Oban', c?: Promise<string>) => readonly [7]>, { length: number }>>
type Case93 = Expect<Equal<MyThisParameterType<{ (a?: [string, number], b?: Map<string, number>): string | number; label: string }>, unknown>>
type Case94 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a: string[], b: false, ...rest: [string, number][]) => RegExp>, { id: number }>>
type Case95 = Expect<Exactly<MyThisParameterType<(this: void, a: number | undefined, b: false, ...rest: bigint[]) => string | string[]>, void>>
type Case96 = Expect<Exactly<MyThisParameterType<(this: null, p0: boolean, p1: number, p2: string, p3: string) => (number | undefined)[]>, null>>
type Case97 = Expect<Equal<MyThisParameterType<(p0: symbol, p1: symbol, p2: boolean, p3: number, p4: boolean, p5: boolean) => undefined>, unknown>>
type Case98 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a: false, b?: { id: number }, c?: (id: number) => string) => never>, { id: number }>>
type Case99 = Expect<Exactly<MyThisParameterType<{ (this: string, p0: string, p1: boolean, p2: bigint, p3: bigint): never; label: string }>, string>>
type Case100 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, a: string | number, b: undefined, ...rest: (() => void)[]) => null>, Promise<string>>>
type Case101 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a: null, b: true, ...rest: undefined[]) => { readonly at?: string }>, { id: number }>>
type Case102 = Expect<Equal<MyThisParameterType<(p0: number, p1: string, p2: bigint, p3: string, p4: number, p5: symbol, p6: string) => Date>, unknown>>
type Case103 = Expect<Exactly<MyThisParameterType<(this: boolean, a: null, b?: string | number, c?: (id: number) => string) => Promise<string>>, boolean>>
type Case104 = Expect<Exactly<MyThisParameterType<(this: { id: number }, p0: bigint, p1: symbol, p2: number, p3: bigint) => number | undefined>, { id: number }>>
type Case105 = Expect<Exactly<MyThisParameterType<(this: { readonly at?: string }, a: undefined, ...rest: boolean[]) => (number | undefined)[]>, { readonly at?: string }>>
type Case106 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, a: { length: number }, ...rest: (Date | null | undefined)[]) => RegExp>, Promise<string>>>
type Case107 = Expect<Exactly<MyThisParameterType<(this: () => void, p0: boolean, p1: symbol, p2: number, p3: number) => { readonly at?: string }>, () => void>>
type Case108 = Expect<Exactly<MyThisParameterType<(this: number | undefined, a: string | number, b: string[], ...rest: ('day' | 'night')[]) => []>, number | undefined>>
type Case109 = Expect<Equal<MyThisParameterType<{ (a?: undefined, b?: [string, number], c?: readonly number[]): 'day' | 'night'; label: string }>, unknown>>
type Case110 = Expect<Exactly<MyThisParameterType<(this: [], p0: bigint, p1: string, p2: boolean, p3: bigint, p4: number) => (id: number) => string>, []>>
type Case111 = Expect<Exactly<MyThisParameterType<(this: Map<string, number>, a: (id: number) => string, ...rest: (Date | null | undefined)[]) => []>, Map<string, number>>>
type Case112 = Expect<Exactly<MyThisParameterType<(this: unknown, p0: number, p1: number, p2: number, p3: string, p4: symbol) => Map<string, number>>, unknown>>
type Case113 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], a: true, b: (id: number) => string, c: Map<string, number>) => never>, (number | undefined)[]>>
type Case114 = Expect<Exactly<MyThisParameterType<(this: Date | null | undefined, p0: boolean, p1: symbol, p2: bigint, p3: symbol, p4: string) => any>, Date | null | undefined>>
type Case115 = Expect<Exactly<MyThisParameterType<(this: { length: number }, a: undefined, b: readonly number[], c?: (id: number) => string) => unknown>, { length: number }>>
type Case116 = Expect<Exactly<MyThisParameterType<{ (this: boolean, p0: number, p1: symbol, p2: string, p3: boolean, p4: number): RegExp; label: string }>, boolean>>
type Case117 = Expect<Equal<MyThisParameterType<(p0: boolean, p1: boolean, p2: number, p3: number, p4: string, p5: string, p6: bigint, p7: number) => any>, unknown>>
type Case118 = Expect<Exactly<MyThisParameterType<(this: () => void, a?: Map<string, number>, b?: readonly [7], ...rest: number[]) => (id: number) => string>, () => void>>
type Case119 = Expect<Exactly<MyThisParameterType<(this: string | string[], p0: symbol, p1: number, p2: string, p3: number, p4: number, p5: symbol) => never>, string | string[]>>
type Case120 = Expect<Exactly<MyThisParameterType<{ (this: readonly number[], a: bigint, b: readonly number[], c?: 'Oban'): Map<string, number>; label: string }>, readonly number[]>>
type Case121 = Expect<Exactly<MyThisParameterType<(this: [], a: readonly [7], b?: { readonly at?: string }, ...rest: { readonly at?: string }[]) => 'day' | 'night'>, []>>
type Case122 = Expect<Exactly<MyThisParameterType<(this: string[], p0: string, p1: string, p2: boolean, p3: boolean, p4: number, p5: number, p6: bigint) => unknown>, string[]>>
type Case123 = Expect<Exactly<MyThisParameterType<(this: 'day' | 'night', p0: boolean, p1: bigint, p2: string, p3: boolean, p4: string, p5: bigint, p6: boolean) => null>, 'day' | 'night'>>
type Case124 = Expect<Exactly<MyThisParameterType<{ (this: null, a: null, b: number | undefined, ...rest: (string | string[])[]): Date | null | undefined; label: string }>, null>>
type Case125 = Expect<Exactly<MyThisParameterType<(this: (id: number) => string, p0: boolean, p1: number, p2: bigint, p3: string, p4: symbol, p5: string) => Promise<string>>, (id: number) => string>>
type Case126 = Expect<Exactly<MyThisParameterType<(this: unknown, p0: boolean, p1: bigint, p2: boolean, p3: number, p4: number, p5: bigint, p6: string, p7: boolean) => readonly [7]>, unknown>>
type Case127 = Expect<Exactly<MyThisParameterType<{ (this: 7, p0: string, p1: number, p2: symbol, p3: string, p4: string, p5: symbol, p6: symbol, p7: symbol): undefined; label: string }>, 7>>
type Case128 = Expect<Exactly<MyThisParameterType<(this: string[], p0: string, p1: string, p2: string, p3: number, p4: symbol, p5: string, p6: number, p7: boolean, p8: bigint) => (id: number) => string>, string[]>>
type Case129 = Expect<Exactly<MyThisParameterType<(this: [string, number], p0: number, p1: symbol, p2: number, p3: symbol, p4: bigint, p5: number, p6: string, p7: symbol, p8: symbol) => (id: number) => string>, [string, number]>>
