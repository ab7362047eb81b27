// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 953c20330710
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyThisParameterType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyThisParameterType<0>, unknown>>
type Case2 = Expect<Equal<MyThisParameterType<7>, unknown>>
type Case3 = Expect<Equal<MyThisParameterType<''>, unknown>>
type Case4 = Expect<Equal<MyThisParameterType<[]>, unknown>>
type Case5 = Expect<Equal<MyThisParameterType<Date>, unknown>>
type Case6 = Expect<Equal<MyThisParameterType<null>, unknown>>
type Case7 = Expect<Equal<MyThisParameterType<number>, unknown>>
type Case8 = Expect<Equal<MyThisParameterType<string[]>, unknown>>
type Case9 = Expect<Equal<MyThisParameterType<undefined>, unknown>>
type Case10 = Expect<Equal<MyThisParameterType<readonly [7]>, unknown>>
type Case11 = Expect<Equal<MyThisParameterType<string | null>, unknown>>
type Case12 = Expect<Equal<MyThisParameterType<'day' | 'night'>, unknown>>
type Case13 = Expect<Equal<MyThisParameterType<string | number>, unknown>>
type Case14 = Expect<Equal<MyThisParameterType<[string, number]>, unknown>>
type Case15 = Expect<Exactly<MyThisParameterType<(this: {}) => any>, {}>>
type Case16 = Expect<Equal<MyThisParameterType<readonly number[]>, unknown>>
type Case17 = Expect<Equal<MyThisParameterType<string | string[]>, unknown>>
type Case18 = Expect<Exactly<MyThisParameterType<(this: '') => number>, ''>>
type Case19 = Expect<Exactly<MyThisParameterType<(this: false) => false>, false>>
type Case20 = Expect<Exactly<MyThisParameterType<(this: false) => never>, false>>
type Case21 = Expect<Exactly<MyThisParameterType<(this: false) => RegExp>, false>>
type Case22 = Expect<Exactly<MyThisParameterType<(this: false) => string | null>, false>>
type Case23 = Expect<Exactly<MyThisParameterType<(...rest: null[]) => () => void>, unknown>>
type Case24 = Expect<Exactly<MyThisParameterType<(this: '', a: () => void) => any>, ''>>
type Case25 = Expect<Exactly<MyThisParameterType<(this: true) => readonly number[]>, true>>
type Case26 = Expect<Exactly<MyThisParameterType<(this: false, ...rest: Date[]) => 7>, false>>
type Case27 = Expect<Exactly<MyThisParameterType<(this: false, a?: string[]) => Date>, false>>
type Case28 = Expect<Exactly<MyThisParameterType<(this: {}, a: undefined) => Function>, {}>>
type Case29 = Expect<Exactly<MyThisParameterType<(this: 0, a?: []) => readonly number[]>, 0>>
type Case30 = Expect<Equal<MyThisParameterType<{ (): [string, number]; label: string }>, unknown>>
type Case31 = Expect<Exactly<MyThisParameterType<(this: false, a: [], b: 'Oban') => number>, false>>
type Case32 = Expect<Exactly<MyThisParameterType<(this: void, ...rest: 'Oban'[]) => number>, void>>
type Case33 = Expect<Exactly<MyThisParameterType<(this: () => void) => { [key: string]: 7 }>, () => void>>
type Case34 = Expect<Exactly<MyThisParameterType<(this: false, ...rest: [][]) => () => void>, false>>
type Case35 = Expect<Exactly<MyThisParameterType<(this: false, a: () => void, b: null) => 0>, false>>
type Case36 = Expect<Exactly<MyThisParameterType<(this: true, a: Promise<string>) => RegExp>, true>>
type Case37 = Expect<Equal<MyThisParameterType<(a?: symbol, b?: readonly number[]) => string>, unknown>>
type Case38 = Expect<Exactly<MyThisParameterType<{ (this: 7): Uppercase<string>; label: string }>, 7>>
type Case39 = Expect<Exactly<MyThisParameterType<(this: true, ...rest: (() => void)[]) => never[]>, true>>
type Case40 = Expect<Exactly<MyThisParameterType<{ (this: false): new () => Date; label: string }>, false>>
type Case41 = Expect<Exactly<MyThisParameterType<{ (this: true): Promise<string>; label: string }>, true>>
type Case42 = Expect<Exactly<MyThisParameterType<(this: true) => { name: string; message: string }>, true>>
type Case43 = Expect<Exactly<MyThisParameterType<(this: unknown, a: Date, b: '', c: null) => never>, unknown>>
type Case44 = Expect<Exactly<MyThisParameterType<{ (this: 'day' | 'night'): 'Oban'; label: string }>, 'day' | 'night'>>
type Case45 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a: 7, ...rest: 'Oban'[]) => 0>, { id: number }>>
type Case46 = Expect<Exactly<MyThisParameterType<(this: 'Oban', a: string | number, b?: number) => null>, 'Oban'>>
type Case47 = Expect<Exactly<MyThisParameterType<(this: null, a: RegExp, b: bigint, ...rest: 7[]) => 7n>, null>>
type Case48 = Expect<Exactly<MyThisParameterType<(this: 7, a: () => void, b?: string) => 'day' | 'night'>, 7>>
type Case49 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a: 7, b?: { id: number }) => never>, readonly [7]>>
type Case50 = Expect<Exactly<MyThisParameterType<(this: object, a: string[], b?: string | string[]) => 7n>, object>>
type Case51 = Expect<Exactly<MyThisParameterType<(this: (id: number) => string, a?: string | number) => []>, (id: number) => string>>
type Case52 = Expect<Exactly<MyThisParameterType<(this: bigint, a: Date, b: { id: number }, c: Date) => []>, bigint>>
type Case53 = Expect<Equal<MyThisParameterType<(a: [], b: string | null, c?: string | number) => undefined>, unknown>>
type Case54 = Expect<Equal<MyThisParameterType<(a?: { readonly at?: string }, b?: RegExp, c?: true) => any>, unknown>>
type Case55 = Expect<Exactly<MyThisParameterType<(this: string[], a?: null, ...rest: (readonly [7])[]) => {}>, string[]>>
type Case56 = Expect<Exactly<MyThisParameterType<(this: false, ...rest: string[][]) => (number | undefined)[]>, false>>
type Case57 = Expect<Exactly<MyThisParameterType<(this: false, a?: null, b?: Date | null | undefined) => never>, false>>
type Case58 = Expect<Exactly<MyThisParameterType<(this: string | null, a: { length: number }, b?: true) => '7'>, string | null>>
type Case59 = Expect<Exactly<MyThisParameterType<(this: unknown, a: Map<string, number>) => { in: { id?: 7 } }>, unknown>>
type Case60 = Expect<Exactly<MyThisParameterType<{ (this: Date | null | undefined, a?: 7): -1; label: string }>, Date | null | undefined>>
type Case61 = Expect<Exactly<MyThisParameterType<(a?: undefined, b?: 'Oban', ...rest: (() => void)[]) => bigint>, unknown>>
type Case62 = Expect<Exactly<MyThisParameterType<(a: string[], b: Date, ...rest: (number | undefined)[][]) => any>, unknown>>
type Case63 = Expect<Exactly<MyThisParameterType<(this: true, a: Date, ...rest: (string | string[])[]) => boolean>, true>>
type Case64 = Expect<Equal<MyThisParameterType<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => false>, unknown>>
type Case65 = Expect<Exactly<MyThisParameterType<(this: symbol, a: [string, number], ...rest: RegExp[]) => unknown>, symbol>>
type Case66 = Expect<Exactly<MyThisParameterType<(this: { length: number }, a: false, b: string[], c?: '') => never[]>, { length: number }>>
type Case67 = Expect<Exactly<MyThisParameterType<(a: string | string[], b: true, ...rest: Promise<string>[]) => string>, unknown>>
type Case68 = Expect<Exactly<MyThisParameterType<(this: 7, a: null, b: (id: number) => string, c?: 'Oban') => string[]>, 7>>
type Case69 = Expect<Exactly<MyThisParameterType<(this: false, a: null, b: string | string[], ...rest: Date[]) => Date>, false>>
type Case70 = Expect<Exactly<MyThisParameterType<(this: number | undefined, a: false, b?: [string, number]) => boolean>, number | undefined>>
type Case71 = Expect<Exactly<MyThisParameterType<(this: true, a: number, b: Map<string, number>) => number | undefined>, true>>
type Case72 = Expect<Exactly<MyThisParameterType<(this: true, a: false, b: { readonly at?: string }) => 'day' | 'night'>, true>>
type Case73 = Expect<Exactly<MyThisParameterType<(this: false, a: number | undefined, b?: () => void, c?: '') => unknown>, false>>
type Case74 = Expect<Exactly<MyThisParameterType<(this: Date, p0: string, p1: number, p2: string, p3: bigint) => Function>, Date>>
type Case75 = Expect<Exactly<MyThisParameterType<(this: number, a: Promise<string>, b: string | number, c: true) => never>, number>>
type Case76 = Expect<Exactly<MyThisParameterType<(this: [string, number], a: true, b: null, ...rest: string[][]) => never[]>, [string, number]>>
type Case77 = Expect<Exactly<MyThisParameterType<(this: RegExp, a?: 'day' | 'night', b?: (id: number) => string) => unknown[]>, RegExp>>
type Case78 = Expect<Exactly<MyThisParameterType<(this: {}, p0: bigint, p1: boolean, p2: symbol, p3: string, p4: symbol) => 7n>, {}>>
type Case79 = Expect<Exactly<MyThisParameterType<(this: [string, number], a?: () => void, b?: { readonly at?: string }) => [7?]>, [string, number]>>
type Case80 = Expect<Exactly<MyThisParameterType<(this: void, p0: number, p1: bigint, p2: number, p3: string) => { id: number }>, void>>
type Case81 = Expect<Exactly<MyThisParameterType<(this: () => void, a: 7, b?: (id: number) => string, c?: readonly [7]) => bigint>, () => void>>
type Case82 = Expect<Exactly<MyThisParameterType<(this: RegExp, p0: symbol, p1: bigint, p2: symbol, p3: boolean, p4: symbol) => ''>, RegExp>>
type Case83 = Expect<Exactly<MyThisParameterType<(this: true, p0: bigint, p1: string, p2: boolean, p3: boolean, p4: number) => any>, true>>
type Case84 = Expect<Equal<MyThisParameterType<(p0: number, p1: bigint, p2: string, p3: bigint, p4: symbol) => { in: { id?: 7 } }>, unknown>>
type Case85 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, p0: symbol, p1: string, p2: symbol, p3: boolean) => string[]>, Promise<string>>>
type Case86 = Expect<Exactly<MyThisParameterType<(this: false, a: true, b?: string | null, ...rest: ('day' | 'night')[]) => unknown[]>, false>>
type Case87 = Expect<Exactly<MyThisParameterType<(this: { readonly at?: string }, a: (number | undefined)[], b?: undefined) => 'Oban'>, { readonly at?: string }>>
type Case88 = Expect<Exactly<MyThisParameterType<{ (this: object, a: Date, b: 0, c?: { length: number }): () => void; label: string }>, object>>
type Case89 = Expect<Exactly<MyThisParameterType<{ (this: undefined, ...rest: { length: number }[]): Promise<string>; label: string }>, undefined>>
type Case90 = Expect<Exactly<MyThisParameterType<(this: [], a: undefined, b?: string[], ...rest: (Date | null | undefined)[]) => 7[][]>, []>>
type Case91 = Expect<Exactly<MyThisParameterType<(this: Date | null | undefined, p0: symbol, p1: number, p2: symbol, p3: symbol) => any>, Date | null | undefined>>
type Case92 = Expect<Exactly<MyThisParameterType<{ (this: {}, a: RegExp, b: number | undefined): { id: 7 } & { at: 7 }; label: string }>, {}>>
type Case93 = Expect<Exactly<MyThisParameterType<(this: false, a?: readonly number[], ...rest: (string | string[])[]) => string | number>, false>>
type Case94 = Expect<Exactly<MyThisParameterType<(this: false, p0: symbol, p1: bigint, p2: number, p3: symbol) => (id: number) => string>, false>>
type Case95 = Expect<Exactly<MyThisParameterType<(this: true, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => Date | null | undefined>, true>>
type Case96 = Expect<Exactly<MyThisParameterType<(this: '', a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => { [key: string]: 7 }>, ''>>
type Case97 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], p0: bigint, p1: bigint, p2: number, p3: string) => Set<7>>, (number | undefined)[]>>
type Case98 = Expect<Exactly<MyThisParameterType<(this: Date, a: null, b?: { name: string; message: string }, c?: 0) => string | string[]>, Date>>
type Case99 = Expect<Exactly<MyThisParameterType<(this: { name: string; message: string }, a?: Date | null | undefined, b?: Date) => false>, { name: string; message: string }>>
type Case100 = Expect<Equal<MyThisParameterType<(a: [string, number], b: { length: number }, c: 'day' | 'night') => (number | undefined)[]>, unknown>>
type Case101 = Expect<Exactly<MyThisParameterType<(this: false, p0: string, p1: string, p2: number, p3: symbol, p4: string) => { id: number }>, false>>
type Case102 = Expect<Exactly<MyThisParameterType<(this: null, p0: number, p1: boolean, p2: symbol, p3: string, p4: symbol, p5: number) => -1>, null>>
type Case103 = Expect<Exactly<MyThisParameterType<{ (this: symbol, a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8): null; label: string }>, symbol>>
type Case104 = Expect<Exactly<MyThisParameterType<(this: null, a: false, b?: string | null, c?: readonly number[]) => { readonly at?: string }>, null>>
type Case105 = Expect<Exactly<MyThisParameterType<(this: string | null, a: readonly number[], b: Map<string, number>, c: () => void) => RegExp>, string | null>>
type Case106 = Expect<Exactly<MyThisParameterType<(this: { id: number }, p0: boolean, p1: bigint, p2: symbol, p3: symbol, p4: number) => never>, { id: number }>>
type Case107 = Expect<Exactly<MyThisParameterType<{ (this: object, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]): []; label: string }>, object>>
type Case108 = Expect<Exactly<MyThisParameterType<(this: 'Oban', p0: symbol, p1: boolean, p2: bigint, p3: string, p4: symbol) => Promise<string>>, 'Oban'>>
type Case109 = Expect<Exactly<MyThisParameterType<(this: true, a: [string, number], b: Map<string, number>, c: Date | null | undefined) => 'Oban'>, true>>
type Case110 = Expect<Exactly<MyThisParameterType<(this: null, p0: string, p1: bigint, p2: bigint, p3: string, p4: number) => { [key: string]: 7 }>, null>>
type Case111 = Expect<Exactly<MyThisParameterType<(this: '', a: boolean, b?: number | undefined, ...rest: ('day' | 'night')[]) => string | string[]>, ''>>
type Case112 = Expect<Exactly<MyThisParameterType<(this: '', a: readonly [7], b: string | number, ...rest: Map<string, number>[]) => 'day' | 'night'>, ''>>
type Case113 = Expect<Exactly<MyThisParameterType<(this: boolean, p0: boolean, p1: bigint, p2: bigint, p3: string, p4: number, p5: number) => RegExp>, boolean>>
type Case114 = Expect<Exactly<MyThisParameterType<(this: readonly number[], a?: symbol, b?: string | string[], ...rest: [][]) => Map<string, number>>, readonly number[]>>
type Case115 = Expect<Exactly<MyThisParameterType<{ (this: RegExp, p0: string, p1: number, p2: number, p3: number, p4: number): never; label: string }>, RegExp>>
type Case116 = Expect<Exactly<MyThisParameterType<(this: false, a?: { readonly at?: string }, b?: symbol, ...rest: (string | number)[]) => { id: number }>, false>>
type Case117 = Expect<Exactly<MyThisParameterType<{ (this: unknown, a: (id: number) => string, ...rest: { id: number }[]): string | number; label: string }>, unknown>>
type Case118 = Expect<Exactly<MyThisParameterType<{ (this: Map<string, number>, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, ...rest: 8[]): any; label: string }>, Map<string, number>>>
type Case119 = Expect<Exactly<MyThisParameterType<{ (this: 0, p0: boolean, p1: symbol, p2: bigint, p3: symbol, p4: number, p5: symbol): unknown; label: string }>, 0>>
type Case120 = Expect<Exactly<MyThisParameterType<{ (this: unknown, a: (number | undefined)[], b?: '', ...rest: Promise<string>[]): string | null; label: string }>, unknown>>
type Case121 = Expect<Exactly<MyThisParameterType<(this: object, p0: bigint, p1: symbol, p2: bigint, p3: bigint, p4: symbol, p5: symbol, p6: number, p7: boolean) => 7>, object>>
type Case122 = Expect<Exactly<MyThisParameterType<(this: string | number, p0: symbol, p1: boolean, p2: symbol, p3: boolean, p4: bigint, p5: bigint, p6: symbol) => any>, string | number>>
type Case123 = Expect<Exactly<MyThisParameterType<(this: null, p0: string, p1: bigint, p2: string, p3: string, p4: string, p5: bigint, p6: boolean) => { id: 7 } & { at: 7 }>, null>>
type Case124 = Expect<Exactly<MyThisParameterType<{ (this: void, a?: 'day' | 'night', b?: bigint, ...rest: (Date | null | undefined)[]): (id: number) => string; label: string }>, void>>
type Case125 = Expect<Exactly<MyThisParameterType<{ (this: Promise<string>, a?: (number | undefined)[], b?: (id: number) => string, c?: string | null): new () => Date; label: string }>, Promise<string>>>
type Case126 = Expect<Exactly<MyThisParameterType<(this: string | string[], p0: bigint, p1: number, p2: bigint, p3: bigint, p4: symbol, p5: number, p6: number, p7: number, p8: bigint) => Error>, string | string[]>>
type Case127 = Expect<Equal<MyThisParameterType<{ (p0: bigint, p1: bigint, p2: number, p3: string, p4: string, p5: boolean, p6: bigint, p7: boolean, p8: bigint): readonly [7]; label: string }>, unknown>>
