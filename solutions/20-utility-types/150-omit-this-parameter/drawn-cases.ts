// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5bdf20b5649d
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmitThisParameter } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyOmitThisParameter<0>, 0>>
type Case2 = Expect<Equal<MyOmitThisParameter<7>, 7>>
type Case3 = Expect<Equal<MyOmitThisParameter<''>, ''>>
type Case4 = Expect<Equal<MyOmitThisParameter<[]>, []>>
type Case5 = Expect<Equal<MyOmitThisParameter<Date>, Date>>
type Case6 = Expect<Equal<MyOmitThisParameter<true>, true>>
type Case7 = Expect<Equal<MyOmitThisParameter<false>, false>>
type Case8 = Expect<Equal<MyOmitThisParameter<'Oban'>, 'Oban'>>
type Case9 = Expect<Equal<MyOmitThisParameter<RegExp>, RegExp>>
type Case10 = Expect<Equal<MyOmitThisParameter<unknown>, unknown>>
type Case11 = Expect<Equal<MyOmitThisParameter<() => ''>, () => ''>>
type Case12 = Expect<Equal<MyOmitThisParameter<string[]>, string[]>>
type Case13 = Expect<Equal<MyOmitThisParameter<string | null>, string | null>>
type Case14 = Expect<Equal<MyOmitThisParameter<new () => Date>, new () => Date>>
type Case15 = Expect<Equal<MyOmitThisParameter<{ id: number }>, { id: number }>>
type Case16 = Expect<Equal<MyOmitThisParameter<'day' | 'night'>, 'day' | 'night'>>
type Case17 = Expect<Equal<MyOmitThisParameter<[string, number]>, [string, number]>>
type Case18 = Expect<Equal<MyOmitThisParameter<(a?: null) => bigint>, (a?: null) => bigint>>
type Case19 = Expect<Exactly<MyOmitThisParameter<(this: true) => null>, () => null>>
type Case20 = Expect<Exactly<MyOmitThisParameter<(this: [], a?: 0) => false>, (a?: 0) => false>>
type Case21 = Expect<Exactly<MyOmitThisParameter<(this: void) => () => void>, () => () => void>>
type Case22 = Expect<Equal<MyOmitThisParameter<<Part>(part: Part) => Part>, <Part>(part: Part) => Part>>
type Case23 = Expect<Equal<MyOmitThisParameter<{ (): void; label: string }>, { (): void; label: string }>>
type Case24 = Expect<Exactly<MyOmitThisParameter<(this: Date | void) => object>, () => object>>
type Case25 = Expect<Exactly<MyOmitThisParameter<(this: {}) => Uppercase<string>>, () => Uppercase<string>>>
type Case26 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>) => string[]>, () => string[]>>
type Case27 = Expect<Exactly<MyOmitThisParameter<(this: number, a: () => void) => '7'>, (a: () => void) => '7'>>
type Case28 = Expect<Equal<MyOmitThisParameter<(a?: true, b?: number) => string | null>, (a?: true, b?: number) => string | null>>
type Case29 = Expect<Exactly<MyOmitThisParameter<(this: 7, a?: symbol) => 'day' | 'night'>, (a?: symbol) => 'day' | 'night'>>
type Case30 = Expect<Equal<MyOmitThisParameter<(a: string[], b?: undefined, c?: '') => 0>, (a: string[], b?: undefined, c?: '') => 0>>
type Case31 = Expect<Exactly<MyOmitThisParameter<(this: object, a: symbol, b: null) => Set<7>>, (a: symbol, b: null) => Set<7>>>
type Case32 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: string | number) => never[]>, (a?: string | number) => never[]>>
type Case33 = Expect<Exactly<MyOmitThisParameter<(this: {}, a?: RegExp) => { in: { id?: 7 } }>, (a?: RegExp) => { in: { id?: 7 } }>>
type Case34 = Expect<Equal<MyOmitThisParameter<{ (at: number): string; (at: string): number }>, { (at: number): string; (at: string): number }>>
type Case35 = Expect<Equal<MyOmitThisParameter<(a: string | null, b?: false) => 'day' | 'night'>, (a: string | null, b?: false) => 'day' | 'night'>>
type Case36 = Expect<Exactly<MyOmitThisParameter<(this: string | string[], a: readonly [7]) => 7n>, (a: readonly [7]) => 7n>>
type Case37 = Expect<Exactly<MyOmitThisParameter<<Part extends string>(...parts: Part[]) => Part[]>, <Part extends string>(...parts: Part[]) => Part[]>>
// case: 38
{ function move(turn: MyOmitThisParameter<(this: 0) => void>) { turn() } }
// case: 39
{ function move(turn: MyOmitThisParameter<(this: 7) => void>) { turn() } }
type Case40 = Expect<Exactly<MyOmitThisParameter<(this: RegExp, a: null, b?: 0, c?: string[]) => {}>, (a: null, b?: 0, c?: string[]) => {}>>
type Case41 = Expect<Exactly<MyOmitThisParameter<(this: null, a: Date, b: number | undefined) => -1>, (a: Date, b: number | undefined) => -1>>
type Case42 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a: (number | undefined)[]) => true>, (a: (number | undefined)[]) => true>>
// case: 43
{ function move(turn: MyOmitThisParameter<(this: '') => void>) { turn() } }
// case: 44
{ function move(turn: MyOmitThisParameter<(this: []) => void>) { turn() } }
// case: 45
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { turn() } }
// case: 46
{ function move(turn: MyOmitThisParameter<(this: void) => void>) { turn() } }
// case: 47
{ function move(turn: MyOmitThisParameter<(this: 'Oban') => void>) { turn() } }
// case: 48
{ function move(turn: MyOmitThisParameter<(this: bigint) => void>) { turn() } }
type Case49 = Expect<Equal<MyOmitThisParameter<(a: null, b: { id: number }, c: 'Oban') => readonly [7]>, (a: null, b: { id: number }, c: 'Oban') => readonly [7]>>
type Case50 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: string[], b: string | null) => []>, (a: string[], b: string | null) => []>>
type Case51 = Expect<Exactly<MyOmitThisParameter<(this: { readonly at?: string }) => { [key: string]: 7 }>, () => { [key: string]: 7 }>>
type Case52 = Expect<Exactly<MyOmitThisParameter<(this: string | null, ...rest: { id: number }[]) => never>, (...rest: { id: number }[]) => never>>
type Case53 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a?: () => void, b?: '', ...rest: 0[]) => 7n>, (a?: () => void, b?: '', ...rest: 0[]) => 7n>>
// case: 54
{ function move(turn: MyOmitThisParameter<(this: Date | void) => void>) { turn() } }
type Case55 = Expect<Exactly<MyOmitThisParameter<(this: [], a: { id: number }, ...rest: undefined[]) => never>, (a: { id: number }, ...rest: undefined[]) => never>>
// case: 56
{ function move(turn: MyOmitThisParameter<(this: 7) => void>) { ({ turn }).turn() } }
// case: 57
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { ({ turn }).turn() } }
type Case58 = Expect<Exactly<MyOmitThisParameter<(this: [], a: '', b: null, c: () => void) => string | string[]>, (a: '', b: null, c: () => void) => string | string[]>>
type Case59 = Expect<Exactly<MyOmitThisParameter<(this: readonly [7], ...rest: [string, number][]) => unknown[]>, (...rest: [string, number][]) => unknown[]>>
type Case60 = Expect<Exactly<MyOmitThisParameter<(this: Map<string, number>, a?: Date, b?: null, c?: false) => 7>, (a?: Date, b?: null, c?: false) => 7>>
// case: 61
{ function move(turn: MyOmitThisParameter<(this: string | number) => void>) { turn() } }
type Case62 = Expect<Exactly<MyOmitThisParameter<(this: Map<string, number>, a?: { length: number }) => undefined>, (a?: { length: number }) => undefined>>
type Case63 = Expect<Exactly<MyOmitThisParameter<(this: boolean, a: string | number, ...rest: Date[]) => Function>, (a: string | number, ...rest: Date[]) => Function>>
type Case64 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, ...rest: ((id: number) => string)[]) => never>, (...rest: ((id: number) => string)[]) => never>>
// case: 65
{ function move(turn: MyOmitThisParameter<(this: 'Oban') => void>) { ({ turn }).turn() } }
type Case66 = Expect<Exactly<MyOmitThisParameter<(this: void, a: readonly [7], b?: Date | null | undefined) => Date>, (a: readonly [7], b?: Date | null | undefined) => Date>>
// case: 67
{ function move(turn: MyOmitThisParameter<(this: unknown) => void>) { ({ turn }).turn() } }
type Case68 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>, a: string | null, ...rest: null[]) => 7[][]>, (a: string | null, ...rest: null[]) => 7[][]>>
type Case69 = Expect<Exactly<MyOmitThisParameter<(this: 7, a: 0, ...rest: (readonly number[])[]) => number | undefined>, (a: 0, ...rest: (readonly number[])[]) => number | undefined>>
type Case70 = Expect<Exactly<MyOmitThisParameter<(this: number, a?: readonly number[], b?: '', c?: () => void) => never>, (a?: readonly number[], b?: '', c?: () => void) => never>>
// case: 71
{ function move(turn: MyOmitThisParameter<(this: (id: number) => string) => void>) { turn() } }
// case: 72
{ function move(turn: MyOmitThisParameter<(this: (number | undefined)[]) => void>) { turn() } }
// case: 73
{ function move(turn: MyOmitThisParameter<(this: Date | void) => void>) { ({ turn }).turn() } }
type Case74 = Expect<Exactly<MyOmitThisParameter<(this: [], a?: false, b?: string | number, ...rest: 'Oban'[]) => bigint>, (a?: false, b?: string | number, ...rest: 'Oban'[]) => bigint>>
type Case75 = Expect<Exactly<MyOmitThisParameter<(this: null, p0: symbol, p1: bigint, p2: bigint, p3: number) => unknown>, (p0: symbol, p1: bigint, p2: bigint, p3: number) => unknown>>
type Case76 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => []>, (a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => []>>
// case: 77
{ function move(turn: MyOmitThisParameter<(this: readonly [7]) => void>) { ({ turn }).turn() } }
type Case78 = Expect<Exactly<MyOmitThisParameter<(this: null, a?: RegExp, b?: { id: number }, c?: Promise<string>) => any>, (a?: RegExp, b?: { id: number }, c?: Promise<string>) => any>>
// case: 79
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { turn() } }
type Case80 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, p0: number, p1: symbol, p2: bigint, p3: boolean) => []>, (p0: number, p1: symbol, p2: bigint, p3: boolean) => []>>
type Case81 = Expect<Exactly<MyOmitThisParameter<(this: Date | null | undefined, a: 'Oban', b: undefined, c: null) => never[]>, (a: 'Oban', b: undefined, c: null) => never[]>>
// case: 82
{ function move(turn: MyOmitThisParameter<(this: number | undefined) => void>) { ({ turn }).turn() } }
type Case83 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: boolean, p1: bigint, p2: number, p3: string) => Function>, (p0: boolean, p1: bigint, p2: number, p3: string) => Function>>
type Case84 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], p0: string, p1: boolean, p2: bigint, p3: symbol) => any>, (p0: string, p1: boolean, p2: bigint, p3: symbol) => any>>
type Case85 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: number | undefined, b?: true, c?: [string, number]) => any>, (a: number | undefined, b?: true, c?: [string, number]) => any>>
type Case86 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>, p0: bigint, p1: boolean, p2: string, p3: number) => Error>, (p0: bigint, p1: boolean, p2: string, p3: number) => Error>>
type Case87 = Expect<Exactly<MyOmitThisParameter<(this: false, a: { readonly at?: string }, b: [string, number]) => new () => Date>, (a: { readonly at?: string }, b: [string, number]) => new () => Date>>
type Case88 = Expect<Exactly<MyOmitThisParameter<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<string>>, (a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<string>>>
type Case89 = Expect<Exactly<MyOmitThisParameter<(this: '', a: () => void, b: string | null, ...rest: Promise<string>[]) => never[]>, (a: () => void, b: string | null, ...rest: Promise<string>[]) => never[]>>
type Case90 = Expect<Exactly<MyOmitThisParameter<(this: string[], a: (id: number) => string, ...rest: ('day' | 'night')[]) => Error>, (a: (id: number) => string, ...rest: ('day' | 'night')[]) => Error>>
type Case91 = Expect<Exactly<MyOmitThisParameter<(this: string, a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => RegExp>, (a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => RegExp>>
// case: 92
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { ({ turn }).turn() } }
type Case93 = Expect<Exactly<MyOmitThisParameter<(this: 'day' | 'night', a?: { name: string; message: string }, ...rest: 7[]) => [7?]>, (a?: { name: string; message: string }, ...rest: 7[]) => [7?]>>
type Case94 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: (number | undefined)[], b: string | number, c?: readonly [7]) => RegExp>, (a: (number | undefined)[], b: string | number, c?: readonly [7]) => RegExp>>
type Case95 = Expect<Exactly<MyOmitThisParameter<(this: 'Oban', p0: number, p1: symbol, p2: number, p3: symbol, p4: string) => string[]>, (p0: number, p1: symbol, p2: number, p3: symbol, p4: string) => string[]>>
type Case96 = Expect<Exactly<MyOmitThisParameter<(this: (id: number) => string, a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => 7>, (a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => 7>>
type Case97 = Expect<Exactly<MyOmitThisParameter<(this: readonly number[], a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => number>, (a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => number>>
type Case98 = Expect<Exactly<MyOmitThisParameter<(this: void, a: string | number, b?: (id: number) => string, c?: bigint) => { id: number }>, (a: string | number, b?: (id: number) => string, c?: bigint) => { id: number }>>
type Case99 = Expect<Exactly<MyOmitThisParameter<(this: { id: number }, p0: string, p1: string, p2: bigint, p3: bigint, p4: boolean) => null>, (p0: string, p1: string, p2: bigint, p3: bigint, p4: boolean) => null>>
type Case100 = Expect<Exactly<MyOmitThisParameter<(this: string | null, a: string, b?: undefined, c?: Map<string, number>) => [string, number]>, (a: string, b?: undefined, c?: Map<string, number>) => [string, number]>>
type Case101 = Expect<Exactly<MyOmitThisParameter<(this: readonly [7], a: { readonly at?: string }, b: null, c?: number | undefined) => never[]>, (a: { readonly at?: string }, b: null, c?: number | undefined) => never[]>>
type Case102 = Expect<Exactly<MyOmitThisParameter<(this: unknown, p0: number, p1: symbol, p2: bigint, p3: string, p4: number, p5: number) => never>, (p0: number, p1: symbol, p2: bigint, p3: string, p4: number, p5: number) => never>>
type Case103 = Expect<Exactly<MyOmitThisParameter<(this: string, a: undefined, b: string | number, c: number | undefined) => (id: number) => string>, (a: undefined, b: string | number, c: number | undefined) => (id: number) => string>>
type Case104 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: string, p1: string, p2: string, p3: string, p4: boolean, p5: string) => symbol>, (p0: string, p1: string, p2: string, p3: string, p4: boolean, p5: string) => symbol>>
type Case105 = Expect<Exactly<MyOmitThisParameter<(this: {}, p0: symbol, p1: symbol, p2: boolean, p3: boolean, p4: symbol, p5: string, p6: boolean) => any>, (p0: symbol, p1: symbol, p2: boolean, p3: boolean, p4: symbol, p5: string, p6: boolean) => any>>
type Case106 = Expect<Exactly<MyOmitThisParameter<(this: bigint, a: readonly number[], b: Date | null | undefined, c?: { readonly at?: string }) => string | string[]>, (a: readonly number[], b: Date | null | undefined, c?: { readonly at?: string }) => string | string[]>>
type Case107 = Expect<Exactly<MyOmitThisParameter<(this: (number | undefined)[], p0: number, p1: number, p2: boolean, p3: string, p4: boolean, p5: string, p6: string, p7: string) => 0>, (p0: number, p1: number, p2: boolean, p3: string, p4: boolean, p5: string, p6: string, p7: string) => 0>>
type Case108 = Expect<Exactly<MyOmitThisParameter<(this: symbol, p0: symbol, p1: boolean, p2: boolean, p3: bigint, p4: symbol, p5: string, p6: number, p7: number, p8: string) => Date | null | undefined>, (p0: symbol, p1: boolean, p2: boolean, p3: bigint, p4: symbol, p5: string, p6: number, p7: number, p8: string) => Date | null | undefined>>
