// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cb69507d15bc
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyThisParameterType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyThisParameterType<0>, unknown>>
type Case2 = Expect<Equal<MyThisParameterType<7>, unknown>>
type Case3 = Expect<Equal<MyThisParameterType<''>, unknown>>
type Case4 = Expect<Equal<MyThisParameterType<[]>, unknown>>
type Case5 = Expect<Equal<MyThisParameterType<Date>, unknown>>
type Case6 = Expect<Exactly<MyThisParameterType<(this: false) => 0>, false>>
type Case7 = Expect<Exactly<MyThisParameterType<(this: true) => any>, true>>
type Case8 = Expect<Exactly<MyThisParameterType<(this: false) => any>, false>>
type Case9 = Expect<Exactly<MyThisParameterType<(this: true) => null>, true>>
type Case10 = Expect<Exactly<MyThisParameterType<(this: void) => never>, void>>
type Case11 = Expect<Exactly<MyThisParameterType<(this: '') => string[]>, ''>>
type Case12 = Expect<Exactly<MyThisParameterType<(this: false) => never>, false>>
type Case13 = Expect<Exactly<MyThisParameterType<(this: false) => RegExp>, false>>
type Case14 = Expect<Exactly<MyThisParameterType<(this: true) => unknown>, true>>
type Case15 = Expect<Exactly<MyThisParameterType<(this: 7, a?: '') => any>, 7>>
type Case16 = Expect<Exactly<MyThisParameterType<(this: true) => string[]>, true>>
type Case17 = Expect<Equal<MyThisParameterType<{ (): []; label: string }>, unknown>>
type Case18 = Expect<Exactly<MyThisParameterType<(this: true) => string | null>, true>>
type Case19 = Expect<Exactly<MyThisParameterType<(this: true, a?: string[]) => []>, true>>
type Case20 = Expect<Exactly<MyThisParameterType<(this: true) => { length: number }>, true>>
type Case21 = Expect<Exactly<MyThisParameterType<(...rest: (string | null)[]) => null>, unknown>>
type Case22 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a: symbol) => 7>, readonly [7]>>
type Case23 = Expect<Exactly<MyThisParameterType<(this: {}, a?: string[]) => undefined>, {}>>
type Case24 = Expect<Exactly<MyThisParameterType<{ (this: {}): string; label: string }>, {}>>
type Case25 = Expect<Exactly<MyThisParameterType<(this: [string, number]) => () => void>, [string, number]>>
type Case26 = Expect<Exactly<MyThisParameterType<(this: Date, a?: undefined) => string[]>, Date>>
type Case27 = Expect<Exactly<MyThisParameterType<{ (this: 0, a: Date): 7; label: string }>, 0>>
type Case28 = Expect<Exactly<MyThisParameterType<(this: 'Oban') => Date | null | undefined>, 'Oban'>>
type Case29 = Expect<Exactly<MyThisParameterType<(a: null, ...rest: ''[]) => { id: number }>, unknown>>
type Case30 = Expect<Exactly<MyThisParameterType<(this: false, a?: readonly [7]) => undefined>, false>>
type Case31 = Expect<Exactly<MyThisParameterType<(this: () => void, a: () => void, b: 0) => any>, () => void>>
type Case32 = Expect<Exactly<MyThisParameterType<(this: bigint, ...rest: 'Oban'[]) => () => void>, bigint>>
type Case33 = Expect<Exactly<MyThisParameterType<(this: false, a?: RegExp) => { length: number }>, false>>
type Case34 = Expect<Exactly<MyThisParameterType<(this: false, a?: boolean, ...rest: 7[]) => any>, false>>
type Case35 = Expect<Exactly<MyThisParameterType<{ (this: string | string[]): 0; label: string }>, string | string[]>>
type Case36 = Expect<Exactly<MyThisParameterType<(this: [string, number], ...rest: [][]) => never>, [string, number]>>
type Case37 = Expect<Exactly<MyThisParameterType<{ (this: RegExp): 'day' | 'night'; label: string }>, RegExp>>
type Case38 = Expect<Exactly<MyThisParameterType<(this: '', a?: () => void, ...rest: string[]) => []>, ''>>
type Case39 = Expect<Exactly<MyThisParameterType<(this: null, a: false, ...rest: true[]) => undefined>, null>>
type Case40 = Expect<Equal<MyThisParameterType<(a: 'Oban', b: bigint, c: number | undefined) => null>, unknown>>
type Case41 = Expect<Exactly<MyThisParameterType<(a: 'Oban', b: string | string[], ...rest: 0[]) => []>, unknown>>
type Case42 = Expect<Exactly<MyThisParameterType<(this: object, a: 0, b?: null) => Map<string, number>>, object>>
type Case43 = Expect<Exactly<MyThisParameterType<(this: readonly number[], a?: 0) => string | string[]>, readonly number[]>>
type Case44 = Expect<Exactly<MyThisParameterType<(a: (id: number) => string, ...rest: RegExp[]) => never>, unknown>>
type Case45 = Expect<Equal<MyThisParameterType<(a: symbol, b?: Date, c?: 'day' | 'night') => () => void>, unknown>>
type Case46 = Expect<Exactly<MyThisParameterType<(this: void, a?: [], ...rest: 7[]) => number | undefined>, void>>
type Case47 = Expect<Exactly<MyThisParameterType<{ (this: undefined): { length: number }; label: string }>, undefined>>
type Case48 = Expect<Exactly<MyThisParameterType<(this: void, a: string | null, b: [], c: undefined) => any>, void>>
type Case49 = Expect<Exactly<MyThisParameterType<(this: string | number, a: Date, b?: { id: number }) => any>, string | number>>
type Case50 = Expect<Exactly<MyThisParameterType<(this: true, ...rest: (Date | null | undefined)[]) => never>, true>>
type Case51 = Expect<Exactly<MyThisParameterType<(this: unknown, ...rest: (readonly [7])[]) => string | null>, unknown>>
type Case52 = Expect<Exactly<MyThisParameterType<(this: 0, a: string | null, b: { id: number }, c: 7) => never>, 0>>
type Case53 = Expect<Exactly<MyThisParameterType<(a: { id: number }, b: string[], ...rest: (() => void)[]) => 0>, unknown>>
type Case54 = Expect<Exactly<MyThisParameterType<(this: false, ...rest: (readonly number[])[]) => string | number>, false>>
type Case55 = Expect<Exactly<MyThisParameterType<(this: string | number, a: 0, b: true, c: string | null) => null>, string | number>>
type Case56 = Expect<Equal<MyThisParameterType<(p0: symbol, p1: bigint, p2: symbol, p3: string, p4: string) => ''>, unknown>>
type Case57 = Expect<Exactly<MyThisParameterType<(this: string | number, a?: string[], b?: bigint) => string | null>, string | number>>
type Case58 = Expect<Exactly<MyThisParameterType<(this: false, a: 'day' | 'night', b: Date | null | undefined) => []>, false>>
type Case59 = Expect<Exactly<MyThisParameterType<(this: Date, a: [], b: [string, number], c?: null) => 'day' | 'night'>, Date>>
type Case60 = Expect<Exactly<MyThisParameterType<(this: unknown, a?: 0, b?: Map<string, number>) => { length: number }>, unknown>>
type Case61 = Expect<Exactly<MyThisParameterType<(this: false, p0: boolean, p1: bigint, p2: bigint, p3: number) => null>, false>>
type Case62 = Expect<Exactly<MyThisParameterType<(this: { id: number }, a?: 'Oban', b?: (id: number) => string) => true>, { id: number }>>
type Case63 = Expect<Equal<MyThisParameterType<(a: false, b: number | undefined, c?: symbol) => (number | undefined)[]>, unknown>>
type Case64 = Expect<Exactly<MyThisParameterType<(this: RegExp, a?: Date, b?: 'day' | 'night') => (number | undefined)[]>, RegExp>>
type Case65 = Expect<Exactly<MyThisParameterType<(this: string[], a: { length: number }, b?: number | undefined) => true>, string[]>>
type Case66 = Expect<Exactly<MyThisParameterType<(this: void, a: [string, number], ...rest: Date[]) => string | string[]>, void>>
type Case67 = Expect<Exactly<MyThisParameterType<(this: 'Oban', a?: null, b?: RegExp, c?: string | string[]) => undefined>, 'Oban'>>
type Case68 = Expect<Exactly<MyThisParameterType<(this: [], a: string | string[], b?: symbol, ...rest: string[][]) => any>, []>>
type Case69 = Expect<Exactly<MyThisParameterType<(this: void, p0: bigint, p1: bigint, p2: number, p3: string) => string[]>, void>>
type Case70 = Expect<Exactly<MyThisParameterType<(this: {}, a?: readonly [7], b?: true, c?: string) => number | undefined>, {}>>
type Case71 = Expect<Exactly<MyThisParameterType<{ (this: 7, a: 'day' | 'night', ...rest: Date[]): never; label: string }>, 7>>
type Case72 = Expect<Exactly<MyThisParameterType<(this: unknown, a: { length: number }, b: string | number, c: null) => any>, unknown>>
type Case73 = Expect<Exactly<MyThisParameterType<(this: {}, a: boolean, b?: () => void, c?: undefined) => readonly number[]>, {}>>
type Case74 = Expect<Exactly<MyThisParameterType<(this: Date, a?: readonly [7], ...rest: { readonly at?: string }[]) => never>, Date>>
type Case75 = Expect<Exactly<MyThisParameterType<(this: (number | undefined)[], a: undefined, b?: null, c?: readonly [7]) => 0>, (number | undefined)[]>>
type Case76 = Expect<Exactly<MyThisParameterType<(this: RegExp, a: { name: string; message: string }, b: number, c?: 7) => any>, RegExp>>
type Case77 = Expect<Exactly<MyThisParameterType<(this: number | undefined, ...rest: ('day' | 'night')[]) => { length: number }>, number | undefined>>
type Case78 = Expect<Exactly<MyThisParameterType<{ (this: { readonly at?: string }, a?: true): Promise<string>; label: string }>, { readonly at?: string }>>
type Case79 = Expect<Equal<MyThisParameterType<(p0: bigint, p1: symbol, p2: string, p3: bigint, p4: symbol, p5: symbol) => any>, unknown>>
type Case80 = Expect<Exactly<MyThisParameterType<{ (this: unknown, a: 7, b: 'day' | 'night', c: false): unknown; label: string }>, unknown>>
type Case81 = Expect<Exactly<MyThisParameterType<(this: object, a?: () => void, b?: undefined, c?: { readonly at?: string }) => 7>, object>>
type Case82 = Expect<Exactly<MyThisParameterType<(this: {}, p0: number, p1: number, p2: boolean, p3: number) => readonly number[]>, {}>>
type Case83 = Expect<Equal<MyThisParameterType<(a?: readonly number[], b?: Date | null | undefined, c?: Promise<string>) => Date>, unknown>>
type Case84 = Expect<Exactly<MyThisParameterType<(a?: string | string[], b?: false, ...rest: { id: number }[]) => [string, number]>, unknown>>
type Case85 = Expect<Exactly<MyThisParameterType<(this: { id: number }, p0: number, p1: bigint, p2: string, p3: symbol) => unknown>, { id: number }>>
type Case86 = Expect<Equal<MyThisParameterType<{ (p0: symbol, p1: boolean, p2: boolean, p3: symbol): () => void; label: string }>, unknown>>
type Case87 = Expect<Equal<MyThisParameterType<(p0: string, p1: string, p2: string, p3: bigint, p4: symbol, p5: number) => 'Oban'>, unknown>>
type Case88 = Expect<Exactly<MyThisParameterType<(this: Map<string, number>, p0: string, p1: bigint, p2: string, p3: string) => any>, Map<string, number>>>
type Case89 = Expect<Exactly<MyThisParameterType<(this: null, a: RegExp, b: { id: number }, ...rest: { length: number }[]) => boolean>, null>>
type Case90 = Expect<Exactly<MyThisParameterType<(this: void, a: number | undefined, b: RegExp, ...rest: Map<string, number>[]) => any>, void>>
type Case91 = Expect<Exactly<MyThisParameterType<(this: (id: number) => string, a: string | null, b: undefined, c?: boolean) => unknown>, (id: number) => string>>
type Case92 = Expect<Exactly<MyThisParameterType<(this: [], a: Map<string, number>, b?: RegExp, ...rest: [string, number][]) => unknown>, []>>
type Case93 = Expect<Exactly<MyThisParameterType<(this: readonly [7], a: boolean, b: null, ...rest: (Date | null | undefined)[]) => Date>, readonly [7]>>
type Case94 = Expect<Equal<MyThisParameterType<{ (a: true, b: { readonly at?: string }, c: Map<string, number>): true; label: string }>, unknown>>
type Case95 = Expect<Exactly<MyThisParameterType<(this: null, p0: symbol, p1: bigint, p2: symbol, p3: number, p4: string) => readonly [7]>, null>>
type Case96 = Expect<Exactly<MyThisParameterType<(this: number | undefined, a: string[], b: readonly [7], c: boolean) => [string, number]>, number | undefined>>
type Case97 = Expect<Equal<MyThisParameterType<(p0: number, p1: string, p2: bigint, p3: string, p4: number, p5: symbol, p6: string) => Date>, unknown>>
type Case98 = Expect<Exactly<MyThisParameterType<(this: boolean, a: null, b?: string | number, c?: (id: number) => string) => Promise<string>>, boolean>>
type Case99 = Expect<Exactly<MyThisParameterType<(this: string | null, a: number | undefined, b?: [], ...rest: (number | undefined)[][]) => 7>, string | null>>
type Case100 = Expect<Exactly<MyThisParameterType<(this: string[], a?: (id: number) => string, b?: () => void, c?: Map<string, number>) => never>, string[]>>
type Case101 = Expect<Exactly<MyThisParameterType<(this: boolean, p0: string, p1: number, p2: string, p3: number, p4: boolean, p5: symbol) => null>, boolean>>
type Case102 = Expect<Exactly<MyThisParameterType<(this: [], p0: bigint, p1: string, p2: boolean, p3: bigint, p4: number) => (id: number) => string>, []>>
type Case103 = Expect<Equal<MyThisParameterType<(p0: bigint, p1: string, p2: string, p3: bigint, p4: number, p5: boolean, p6: bigint) => undefined>, unknown>>
type Case104 = Expect<Exactly<MyThisParameterType<(this: unknown, p0: number, p1: number, p2: number, p3: string, p4: symbol) => Map<string, number>>, unknown>>
type Case105 = Expect<Exactly<MyThisParameterType<(this: { name: string; message: string }, a?: [], b?: 'Oban', c?: Promise<string>) => readonly [7]>, { name: string; message: string }>>
type Case106 = Expect<Exactly<MyThisParameterType<(this: () => void, p0: bigint, p1: boolean, p2: number, p3: string, p4: number, p5: symbol) => false>, () => void>>
type Case107 = Expect<Exactly<MyThisParameterType<(this: string[], a?: bigint, b?: [string, number], ...rest: ('day' | 'night')[]) => readonly number[]>, string[]>>
type Case108 = Expect<Exactly<MyThisParameterType<{ (this: true, p0: boolean, p1: number, p2: symbol, p3: symbol, p4: symbol): unknown; label: string }>, true>>
type Case109 = Expect<Exactly<MyThisParameterType<{ (this: boolean, p0: number, p1: symbol, p2: string, p3: boolean, p4: number): RegExp; label: string }>, boolean>>
type Case110 = Expect<Exactly<MyThisParameterType<(this: void, a: readonly number[], b: string | string[], c: { name: string; message: string }) => unknown>, void>>
type Case111 = Expect<Exactly<MyThisParameterType<(this: () => void, a: string | number, b: { readonly at?: string }, c?: bigint) => Date | null | undefined>, () => void>>
type Case112 = Expect<Exactly<MyThisParameterType<(this: string | string[], p0: symbol, p1: number, p2: string, p3: number, p4: number, p5: symbol) => never>, string | string[]>>
type Case113 = Expect<Exactly<MyThisParameterType<(this: false, a?: { name: string; message: string }, b?: string | number, c?: string | string[]) => unknown>, false>>
type Case114 = Expect<Exactly<MyThisParameterType<(this: Date | null | undefined, p0: symbol, p1: bigint, p2: symbol, p3: number, p4: bigint) => string | number>, Date | null | undefined>>
type Case115 = Expect<Exactly<MyThisParameterType<(this: Promise<string>, a?: (number | undefined)[], b?: undefined, ...rest: (string | number)[]) => () => void>, Promise<string>>>
type Case116 = Expect<Exactly<MyThisParameterType<(this: true, a?: Date | null | undefined, b?: null, c?: { name: string; message: string }) => [string, number]>, true>>
type Case117 = Expect<Exactly<MyThisParameterType<{ (this: readonly number[], a: bigint, b: readonly number[], c?: 'Oban'): Map<string, number>; label: string }>, readonly number[]>>
type Case118 = Expect<Exactly<MyThisParameterType<{ (this: true, p0: boolean, p1: boolean, p2: bigint, p3: boolean, p4: string, p5: boolean): unknown; label: string }>, true>>
type Case119 = Expect<Exactly<MyThisParameterType<(this: false, p0: symbol, p1: bigint, p2: boolean, p3: string, p4: number, p5: symbol, p6: bigint) => { length: number }>, false>>
type Case120 = Expect<Exactly<MyThisParameterType<(this: { readonly at?: string }, a: Map<string, number>, b: { name: string; message: string }, c: '') => number | undefined>, { readonly at?: string }>>
type Case121 = Expect<Exactly<MyThisParameterType<(this: 'day' | 'night', p0: string, p1: symbol, p2: symbol, p3: string, p4: boolean, p5: boolean, p6: string, p7: number) => 0>, 'day' | 'night'>>
type Case122 = Expect<Exactly<MyThisParameterType<(this: Date | null | undefined, a: (number | undefined)[], b?: () => void, ...rest: (() => void)[]) => { readonly at?: string }>, Date | null | undefined>>
type Case123 = Expect<Exactly<MyThisParameterType<(this: undefined, p0: number, p1: number, p2: number, p3: bigint, p4: boolean, p5: bigint, p6: symbol) => { readonly at?: string }>, undefined>>
type Case124 = Expect<Exactly<MyThisParameterType<(this: true, p0: number, p1: number, p2: bigint, p3: bigint, p4: number, p5: bigint, p6: symbol, p7: bigint, p8: string) => 'day' | 'night'>, true>>
type Case125 = Expect<Exactly<MyThisParameterType<(this: string[], p0: string, p1: number, p2: string, p3: symbol, p4: boolean, p5: symbol, p6: string, p7: string, p8: symbol) => number | undefined>, string[]>>
type Case126 = Expect<Exactly<MyThisParameterType<(this: unknown, p0: bigint, p1: number, p2: bigint, p3: string, p4: string, p5: bigint, p6: bigint, p7: bigint, p8: bigint) => (id: number) => string>, unknown>>
