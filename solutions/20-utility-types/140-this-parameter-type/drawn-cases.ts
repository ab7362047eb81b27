// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 45bd8a44e379
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyThisParameterType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyThisParameterType<0>, unknown>>
type Case2 = Expect<Equal<MyThisParameterType<7>, unknown>>
type Case3 = Expect<Equal<MyThisParameterType<''>, unknown>>
type Case4 = Expect<Equal<MyThisParameterType<[]>, unknown>>
type Case5 = Expect<Exactly<MyThisParameterType<(this: {}) => null>, {}>>
type Case6 = Expect<Exactly<MyThisParameterType<(this: '') => number>, ''>>
type Case7 = Expect<Exactly<MyThisParameterType<(this: []) => Set<7>>, []>>
type Case8 = Expect<Exactly<MyThisParameterType<(this: false) => false>, false>>
type Case9 = Expect<Exactly<MyThisParameterType<(this: false) => never>, false>>
type Case10 = Expect<Exactly<MyThisParameterType<(this: false) => RegExp>, false>>
type Case11 = Expect<Equal<MyThisParameterType<(a?: [], b?: string[]) => null>, unknown>>
type Case12 = Expect<Exactly<MyThisParameterType<(this: false) => string | null>, false>>
type Case13 = Expect<Exactly<MyThisParameterType<(this: true) => readonly number[]>, true>>
type Case14 = Expect<Exactly<MyThisParameterType<(this: {}, a: undefined) => 7[][]>, {}>>
type Case15 = Expect<Exactly<MyThisParameterType<(this: false, a?: string[]) => Date>, false>>
type Case16 = Expect<Exactly<MyThisParameterType<(this: 0, a?: []) => readonly number[]>, 0>>
type Case17 = Expect<Exactly<MyThisParameterType<(this: void, a?: readonly [7]) => null>, void>>
type Case18 = Expect<Equal<MyThisParameterType<{ (): [string, number]; label: string }>, unknown>>
type Case19 = Expect<Exactly<MyThisParameterType<(this: false, a: [], b: 'Oban') => number>, false>>
type Case20 = Expect<Exactly<MyThisParameterType<(this: true, a: Promise<string>) => RegExp>, true>>
type Case21 = Expect<Exactly<MyThisParameterType<(...rest: Map<string, number>[]) => never[]>, unknown>>
type Case22 = Expect<Exactly<MyThisParameterType<(a: [], ...rest: ('day' | 'night')[]) => 7n>, unknown>>
type Case23 = Expect<Exactly<MyThisParameterType<(this: readonly number[], a?: RegExp) => {}>, readonly number[]>>
type Case24 = Expect<Exactly<MyThisParameterType<(this: true, ...rest: (() => void)[]) => -1>, true>>
type Case25 = Expect<Exactly<MyThisParameterType<(a: number, ...rest: (readonly [7])[]) => '7'>, unknown>>
type Case26 = Expect<Exactly<MyThisParameterType<(this: {}, a?: string | number, b?: symbol) => 7>, {}>>
type Case27 = Expect<Exactly<MyThisParameterType<{ (this: true): Promise<string>; label: string }>, true>>
type Case28 = Expect<Exactly<MyThisParameterType<(a?: { length: number }, ...rest: ''[]) => symbol>, unknown>>
type Case29 = Expect<Exactly<MyThisParameterType<(this: 'Oban', a: null, b?: undefined) => unknown>, 'Oban'>>
type Case30 = Expect<Exactly<MyThisParameterType<(this: string | number, a?: { id: number }) => -1>, string | number>>
type Case31 = Expect<Exactly<MyThisParameterType<(this: unknown, a: Date, b: '', c: null) => never>, unknown>>
type Case32 = Expect<Exactly<MyThisParameterType<{ (this: 'day' | 'night'): 'Oban'; label: string }>, 'day' | 'night'>>
type Case33 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a: 7, ...rest: 'Oban'[]) => 0>, { id: number }>>
type Case34 = Expect<Exactly<MyThisParameterType<(this: object, a: false, b: { id: number }) => never[]>, object>>
type Case35 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], a?: () => void) => Error>, (number | undefined)[]>>
type Case36 = Expect<Exactly<MyThisParameterType<(this: 7, a: () => void, b?: string) => 'day' | 'night'>, 7>>
type Case37 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a: 7, b?: { id: number }) => never>, readonly [7]>>
type Case38 = Expect<Exactly<MyThisParameterType<{ (this: string | number, a: null): -1; label: string }>, string | number>>
type Case39 = Expect<Exactly<MyThisParameterType<(this: void, a?: () => void, b?: 'day' | 'night') => any>, void>>
type Case40 = Expect<Exactly<MyThisParameterType<(this: bigint, a: Date, b: { id: number }, c: Date) => []>, bigint>>
type Case41 = Expect<Equal<MyThisParameterType<(a: [], b: string | null, c?: string | number) => undefined>, unknown>>
type Case42 = Expect<Equal<MyThisParameterType<(a?: { readonly at?: string }, b?: RegExp, c?: true) => any>, unknown>>
type Case43 = Expect<Equal<MyThisParameterType<{ (a: [], b?: 'Oban', c?: RegExp): string[]; label: string }>, unknown>>
type Case44 = Expect<Exactly<MyThisParameterType<{ (this: 7, ...rest: Date[]): string | null; label: string }>, 7>>
type Case45 = Expect<Exactly<MyThisParameterType<(this: null, a: 0, b: { length: number }, c?: null) => Set<7>>, null>>
type Case46 = Expect<Exactly<MyThisParameterType<(this: object, a: string[], b?: string | string[]) => Function>, object>>
type Case47 = Expect<Exactly<MyThisParameterType<(a: string[], b: Date, ...rest: (number | undefined)[][]) => any>, unknown>>
type Case48 = Expect<Exactly<MyThisParameterType<(this: true, a: Date, ...rest: (string | string[])[]) => boolean>, true>>
type Case49 = Expect<Exactly<MyThisParameterType<(this: object, a?: 'Oban', b?: true, ...rest: true[]) => undefined>, object>>
type Case50 = Expect<Exactly<MyThisParameterType<{ (this: Promise<string>): (number | undefined)[]; label: string }>, Promise<string>>>
type Case51 = Expect<Exactly<MyThisParameterType<(this: Date, a?: string, b?: () => void, ...rest: true[]) => unknown>, Date>>
type Case52 = Expect<Exactly<MyThisParameterType<(this: 7, a: null, b: (id: number) => string, c?: 'Oban') => string[]>, 7>>
type Case53 = Expect<Exactly<MyThisParameterType<(this: false, a: null, b: string | string[], ...rest: Date[]) => Date>, false>>
type Case54 = Expect<Exactly<MyThisParameterType<{ (this: unknown, a: Date | null | undefined): Error; label: string }>, unknown>>
type Case55 = Expect<Exactly<MyThisParameterType<(this: Date, a?: readonly [7], ...rest: Promise<string>[]) => Function>, Date>>
type Case56 = Expect<Exactly<MyThisParameterType<(this: true, a: false, b: { readonly at?: string }) => 'day' | 'night'>, true>>
type Case57 = Expect<Exactly<MyThisParameterType<(this: boolean, a?: RegExp, ...rest: (Date | null | undefined)[]) => ''>, boolean>>
type Case58 = Expect<Exactly<MyThisParameterType<(this: false, a: number | undefined, b?: () => void, c?: '') => unknown>, false>>
type Case59 = Expect<Exactly<MyThisParameterType<(this: '', a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => [7?]>, ''>>
type Case60 = Expect<Exactly<MyThisParameterType<(this: number, a: Promise<string>, b: string | number, c: true) => never>, number>>
type Case61 = Expect<Equal<MyThisParameterType<(a: [], b?: (id: number) => string, c?: () => void) => number | undefined>, unknown>>
type Case62 = Expect<Exactly<MyThisParameterType<(this: string[], p0: string, p1: bigint, p2: boolean, p3: symbol) => true>, string[]>>
type Case63 = Expect<Exactly<MyThisParameterType<(this: unknown, p0: number, p1: number, p2: boolean, p3: boolean) => Date>, unknown>>
type Case64 = Expect<Exactly<MyThisParameterType<(this: () => void, a?: null, ...rest: [string, number][]) => { id: number }>, () => void>>
type Case65 = Expect<Exactly<MyThisParameterType<(this: {}, p0: bigint, p1: number, p2: bigint, p3: bigint, p4: string) => 7>, {}>>
type Case66 = Expect<Exactly<MyThisParameterType<(this: [], a: '', b: Map<string, number>, c: undefined) => string | string[]>, []>>
type Case67 = Expect<Exactly<MyThisParameterType<(this: [string, number], a?: string[], b?: undefined, c?: readonly [7]) => -1>, [string, number]>>
type Case68 = Expect<Exactly<MyThisParameterType<(this: false, a: true, b?: string | null, ...rest: ('day' | 'night')[]) => {}>, false>>
type Case69 = Expect<Exactly<MyThisParameterType<{ (this: Date | null | undefined, a?: 7): { in: { id?: 7 } }; label: string }>, Date | null | undefined>>
type Case70 = Expect<Equal<MyThisParameterType<(a: { id: number }, b: Date | null | undefined, c: readonly number[]) => never>, unknown>>
type Case71 = Expect<Exactly<MyThisParameterType<(this: null, p0: string, p1: bigint, p2: bigint, p3: string, p4: number) => 7n>, null>>
type Case72 = Expect<Exactly<MyThisParameterType<(this: void, p0: number, p1: bigint, p2: number, p3: string) => { id: number }>, void>>
type Case73 = Expect<Exactly<MyThisParameterType<(this: { length: number }, a: false, b: string[], c?: '') => Uppercase<string>>, { length: number }>>
type Case74 = Expect<Equal<MyThisParameterType<(p0: symbol, p1: bigint, p2: bigint, p3: symbol, p4: string, p5: string) => any>, unknown>>
type Case75 = Expect<Exactly<MyThisParameterType<(this: boolean, a: symbol, b: string | string[], c?: [string, number]) => number>, boolean>>
type Case76 = Expect<Exactly<MyThisParameterType<(this: '', p0: string, p1: number, p2: symbol, p3: bigint, p4: boolean) => 'Oban'>, ''>>
type Case77 = Expect<Exactly<MyThisParameterType<(this: [string, number], a: true, b: null, ...rest: string[][]) => new () => Date>, [string, number]>>
type Case78 = Expect<Exactly<MyThisParameterType<(this: [string, number], p0: boolean, p1: number, p2: number, p3: number) => null>, [string, number]>>
type Case79 = Expect<Exactly<MyThisParameterType<(this: string | string[], a: true, b: [string, number], c: Promise<string>) => []>, string | string[]>>
type Case80 = Expect<Exactly<MyThisParameterType<(this: true, p0: bigint, p1: string, p2: boolean, p3: boolean, p4: number) => any>, true>>
type Case81 = Expect<Exactly<MyThisParameterType<(this: [], p0: boolean, p1: symbol, p2: string, p3: bigint, p4: string) => unknown>, []>>
type Case82 = Expect<Equal<MyThisParameterType<(p0: symbol, p1: boolean, p2: number, p3: bigint, p4: boolean, p5: boolean) => never>, unknown>>
type Case83 = Expect<Exactly<MyThisParameterType<(this: (id: number) => string, p0: symbol, p1: bigint, p2: string, p3: symbol) => '7'>, (id: number) => string>>
type Case84 = Expect<Exactly<MyThisParameterType<(this: Date | null | undefined, p0: symbol, p1: number, p2: symbol, p3: symbol) => any>, Date | null | undefined>>
type Case85 = Expect<Exactly<MyThisParameterType<(this: void, a: readonly number[], b?: boolean, ...rest: (number | undefined)[]) => 7n>, void>>
type Case86 = Expect<Exactly<MyThisParameterType<(this: 0, a: undefined, b: { length: number }, ...rest: (() => void)[]) => readonly [7]>, 0>>
type Case87 = Expect<Exactly<MyThisParameterType<(this: RegExp, a?: 'day' | 'night', b?: (id: number) => string) => { [key: string]: 7 }>, RegExp>>
type Case88 = Expect<Exactly<MyThisParameterType<(this: false, a?: readonly number[], ...rest: (string | string[])[]) => string | number>, false>>
type Case89 = Expect<Exactly<MyThisParameterType<(this: false, p0: symbol, p1: bigint, p2: number, p3: symbol) => (id: number) => string>, false>>
type Case90 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a: (id: number) => string, b: bigint, c?: '') => string | string[]>, readonly [7]>>
type Case91 = Expect<Exactly<MyThisParameterType<(this: string, p0: string, p1: string, p2: string, p3: number, p4: symbol) => undefined>, string>>
type Case92 = Expect<Exactly<MyThisParameterType<(this: true, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => Date | null | undefined>, true>>
type Case93 = Expect<Exactly<MyThisParameterType<(this: Date, a: null, b?: { name: string; message: string }, c?: 0) => string | string[]>, Date>>
type Case94 = Expect<Exactly<MyThisParameterType<(this: [], a: undefined, b?: string[], ...rest: (Date | null | undefined)[]) => unknown[]>, []>>
type Case95 = Expect<Exactly<MyThisParameterType<(this: string | number, a: RegExp, b?: (number | undefined)[]) => { readonly at?: string }>, string | number>>
type Case96 = Expect<Exactly<MyThisParameterType<(this: false, p0: string, p1: string, p2: number, p3: symbol, p4: string) => { id: number }>, false>>
type Case97 = Expect<Exactly<MyThisParameterType<{ (this: symbol, a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8): null; label: string }>, symbol>>
type Case98 = Expect<Exactly<MyThisParameterType<(this: null, a: false, b?: string | null, c?: readonly number[]) => { readonly at?: string }>, null>>
type Case99 = Expect<Exactly<MyThisParameterType<(this: string | null, a: readonly number[], b: Map<string, number>, c: () => void) => RegExp>, string | null>>
type Case100 = Expect<Exactly<MyThisParameterType<(this: {}, p0: bigint, p1: boolean, p2: symbol, p3: string, p4: symbol) => { in: { id?: 7 } }>, {}>>
type Case101 = Expect<Exactly<MyThisParameterType<{ (this: object, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]): []; label: string }>, object>>
type Case102 = Expect<Equal<MyThisParameterType<(p0: string, p1: bigint, p2: string, p3: number, p4: symbol, p5: string) => number | undefined>, unknown>>
type Case103 = Expect<Exactly<MyThisParameterType<(this: 'Oban', p0: symbol, p1: boolean, p2: bigint, p3: string, p4: symbol) => Promise<string>>, 'Oban'>>
type Case104 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], a: false, b?: readonly [7], ...rest: (string | number)[]) => {}>, (number | undefined)[]>>
type Case105 = Expect<Exactly<MyThisParameterType<(this: {}, a: (id: number) => string, b: Date, c: RegExp) => { name: string; message: string }>, {}>>
type Case106 = Expect<Exactly<MyThisParameterType<(this: true, a: [string, number], b: Map<string, number>, c: Date | null | undefined) => 'Oban'>, true>>
type Case107 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, a?: (id: number) => string, b?: symbol, ...rest: 0[]) => 'day' | 'night'>, Promise<string>>>
type Case108 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, a: number | undefined, ...rest: { length: number }[]) => [string, number]>, Promise<string>>>
type Case109 = Expect<Exactly<MyThisParameterType<(this: undefined, a?: 'day' | 'night', b?: { name: string; message: string }, c?: false) => boolean>, undefined>>
type Case110 = Expect<Exactly<MyThisParameterType<(this: false, a?: { readonly at?: string }, b?: symbol, ...rest: (string | number)[]) => { id: number }>, false>>
type Case111 = Expect<Exactly<MyThisParameterType<(this: string | null, a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => (id: number) => string>, string | null>>
type Case112 = Expect<Exactly<MyThisParameterType<(this: '', p0: symbol, p1: symbol, p2: boolean, p3: number, p4: boolean, p5: boolean) => readonly number[]>, ''>>
type Case113 = Expect<Exactly<MyThisParameterType<(this: number | undefined, p0: number, p1: bigint, p2: bigint, p3: string, p4: string, p5: number) => symbol>, number | undefined>>
type Case114 = Expect<Exactly<MyThisParameterType<{ (this: Map<string, number>, a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, ...rest: 8[]): any; label: string }>, Map<string, number>>>
type Case115 = Expect<Exactly<MyThisParameterType<{ (this: unknown, a: string | number, b?: string | number, ...rest: [][]): Uppercase<string>; label: string }>, unknown>>
type Case116 = Expect<Exactly<MyThisParameterType<(this: null, p0: string, p1: bigint, p2: string, p3: string, p4: string, p5: bigint, p6: boolean) => unknown[]>, null>>
type Case117 = Expect<Exactly<MyThisParameterType<(this: () => void, p0: number, p1: number, p2: number, p3: string, p4: number, p5: number, p6: number) => number>, () => void>>
type Case118 = Expect<Exactly<MyThisParameterType<{ (this: 7, a: (number | undefined)[], b?: RegExp, ...rest: ((id: number) => string)[]): boolean; label: string }>, 7>>
type Case119 = Expect<Exactly<MyThisParameterType<(this: string | number, p0: symbol, p1: boolean, p2: symbol, p3: boolean, p4: bigint, p5: bigint, p6: symbol) => any>, string | number>>
type Case120 = Expect<Exactly<MyThisParameterType<{ (this: () => void, a: string | number, b: Date | null | undefined, c: symbol): { [key: string]: 7 }; label: string }>, () => void>>
type Case121 = Expect<Exactly<MyThisParameterType<{ (this: { name: string; message: string }, a?: Date | null | undefined, b?: string | null): readonly [7]; label: string }>, { name: string; message: string }>>
type Case122 = Expect<Exactly<MyThisParameterType<{ (this: { readonly at?: string }, a?: readonly [7], b?: Map<string, number>, c?: Date | null | undefined): [7?]; label: string }>, { readonly at?: string }>>
type Case123 = Expect<Exactly<MyThisParameterType<(this: Map<string, number>, p0: string, p1: boolean, p2: number, p3: bigint, p4: symbol, p5: bigint, p6: boolean, p7: number) => false>, Map<string, number>>>
type Case124 = Expect<Exactly<MyThisParameterType<(this: void, p0: number, p1: number, p2: string, p3: boolean, p4: symbol, p5: boolean, p6: boolean, p7: string, p8: bigint) => new () => Date>, void>>
