// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a928ab60d008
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
type Case11 = Expect<Equal<MyOmitThisParameter<string[]>, string[]>>
type Case12 = Expect<Equal<MyOmitThisParameter<undefined>, undefined>>
type Case13 = Expect<Equal<MyOmitThisParameter<() => true>, () => true>>
type Case14 = Expect<Equal<MyOmitThisParameter<new () => Date>, new () => Date>>
type Case15 = Expect<Equal<MyOmitThisParameter<{ id: number }>, { id: number }>>
type Case16 = Expect<Equal<MyOmitThisParameter<'day' | 'night'>, 'day' | 'night'>>
type Case17 = Expect<Equal<MyOmitThisParameter<string | number>, string | number>>
type Case18 = Expect<Exactly<MyOmitThisParameter<(this: {}) => 7n>, () => 7n>>
type Case19 = Expect<Equal<MyOmitThisParameter<[string, number]>, [string, number]>>
type Case20 = Expect<Exactly<MyOmitThisParameter<(this: []) => Error>, () => Error>>
type Case21 = Expect<Exactly<MyOmitThisParameter<(this: void) => () => void>, () => () => void>>
type Case22 = Expect<Equal<MyOmitThisParameter<<Part>(part: Part) => Part>, <Part>(part: Part) => Part>>
type Case23 = Expect<Exactly<MyOmitThisParameter<(this: 7, a: []) => unknown>, (a: []) => unknown>>
type Case24 = Expect<Exactly<MyOmitThisParameter<(this: [], a?: null) => any>, (a?: null) => any>>
type Case25 = Expect<Equal<MyOmitThisParameter<{ (): void; label: string }>, { (): void; label: string }>>
type Case26 = Expect<Equal<MyOmitThisParameter<(a: '', b: { id: number }) => 0>, (a: '', b: { id: number }) => 0>>
type Case27 = Expect<Exactly<MyOmitThisParameter<(...rest: ('day' | 'night')[]) => ''>, (...rest: ('day' | 'night')[]) => ''>>
type Case28 = Expect<Exactly<MyOmitThisParameter<(this: 0, ...rest: undefined[]) => never>, (...rest: undefined[]) => never>>
type Case29 = Expect<Exactly<MyOmitThisParameter<(this: () => void, a: string[]) => Function>, (a: string[]) => Function>>
type Case30 = Expect<Exactly<MyOmitThisParameter<(this: string | string[], a?: number) => 7n>, (a?: number) => 7n>>
type Case31 = Expect<Exactly<MyOmitThisParameter<(this: {}, a?: RegExp) => { in: { id?: 7 } }>, (a?: RegExp) => { in: { id?: 7 } }>>
type Case32 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: string | number) => unknown[]>, (a?: string | number) => unknown[]>>
type Case33 = Expect<Equal<MyOmitThisParameter<{ (at: number): string; (at: string): number }>, { (at: number): string; (at: string): number }>>
type Case34 = Expect<Exactly<MyOmitThisParameter<(this: symbol, a: string[], b: null) => never[]>, (a: string[], b: null) => never[]>>
type Case35 = Expect<Exactly<MyOmitThisParameter<<Part extends string>(...parts: Part[]) => Part[]>, <Part extends string>(...parts: Part[]) => Part[]>>
// case: 36
{ function move(turn: MyOmitThisParameter<(this: 0) => void>) { turn() } }
// case: 37
{ function move(turn: MyOmitThisParameter<(this: 7) => void>) { turn() } }
type Case38 = Expect<Equal<MyOmitThisParameter<(a: 'day' | 'night', b: [], c: 7) => string | null>, (a: 'day' | 'night', b: [], c: 7) => string | null>>
// case: 39
{ function move(turn: MyOmitThisParameter<(this: '') => void>) { turn() } }
// case: 40
{ function move(turn: MyOmitThisParameter<(this: []) => void>) { turn() } }
// case: 41
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { turn() } }
type Case42 = Expect<Exactly<MyOmitThisParameter<(this: null, a: readonly [7], b?: boolean) => never>, (a: readonly [7], b?: boolean) => never>>
// case: 43
{ function move(turn: MyOmitThisParameter<(this: null) => void>) { turn() } }
// case: 44
{ function move(turn: MyOmitThisParameter<(this: void) => void>) { turn() } }
type Case45 = Expect<Exactly<MyOmitThisParameter<(this: RegExp, a: null, b?: 0, c?: string[]) => 7[][]>, (a: null, b?: 0, c?: string[]) => 7[][]>>
// case: 46
{ function move(turn: MyOmitThisParameter<(this: false) => void>) { turn() } }
// case: 47
{ function move(turn: MyOmitThisParameter<(this: 'Oban') => void>) { turn() } }
// case: 48
{ function move(turn: MyOmitThisParameter<(this: RegExp) => void>) { turn() } }
// case: 49
{ function move(turn: MyOmitThisParameter<(this: bigint) => void>) { turn() } }
// case: 50
{ function move(turn: MyOmitThisParameter<(this: object) => void>) { turn() } }
type Case51 = Expect<Exactly<MyOmitThisParameter<(this: number, a: Date, b?: '', c?: 'Oban') => string[]>, (a: Date, b?: '', c?: 'Oban') => string[]>>
// case: 52
{ function move(turn: MyOmitThisParameter<(this: unknown) => void>) { turn() } }
type Case53 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: string | null, b?: [], c?: string) => never>, (a: string | null, b?: [], c?: string) => never>>
// case: 54
{ function move(turn: MyOmitThisParameter<(this: undefined) => void>) { turn() } }
type Case55 = Expect<Exactly<MyOmitThisParameter<(this: object, ...rest: (Date | null | undefined)[]) => -1>, (...rest: (Date | null | undefined)[]) => -1>>
// case: 56
{ function move(turn: MyOmitThisParameter<(this: () => void) => void>) { turn() } }
// case: 57
{ function move(turn: MyOmitThisParameter<(this: 7) => void>) { ({ turn }).turn() } }
type Case58 = Expect<Exactly<MyOmitThisParameter<(a?: symbol, ...rest: Promise<string>[]) => string | string[]>, (a?: symbol, ...rest: Promise<string>[]) => string | string[]>>
// case: 59
{ function move(turn: MyOmitThisParameter<(this: string | null) => void>) { turn() } }
// case: 60
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { ({ turn }).turn() } }
// case: 61
{ function move(turn: MyOmitThisParameter<(this: { id: number }) => void>) { turn() } }
type Case62 = Expect<Exactly<MyOmitThisParameter<(this: Map<string, number>, a?: Date, b?: null, c?: false) => 7>, (a?: Date, b?: null, c?: false) => 7>>
type Case63 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a?: () => void, b?: '', ...rest: 0[]) => Set<7>>, (a?: () => void, b?: '', ...rest: 0[]) => Set<7>>>
// case: 64
{ function move(turn: MyOmitThisParameter<(this: Promise<string>) => void>) { turn() } }
// case: 65
{ function move(turn: MyOmitThisParameter<(this: null) => void>) { ({ turn }).turn() } }
// case: 66
{ function move(turn: MyOmitThisParameter<(this: void) => void>) { ({ turn }).turn() } }
type Case67 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>, a: string | null, ...rest: null[]) => '7'>, (a: string | null, ...rest: null[]) => '7'>>
// case: 68
{ function move(turn: MyOmitThisParameter<(this: 'Oban') => void>) { ({ turn }).turn() } }
// case: 69
{ function move(turn: MyOmitThisParameter<(this: string | string[]) => void>) { turn() } }
type Case70 = Expect<Exactly<MyOmitThisParameter<(this: null, p0: bigint, p1: symbol, p2: number, p3: string) => ''>, (p0: bigint, p1: symbol, p2: number, p3: string) => ''>>
// case: 71
{ function move(turn: MyOmitThisParameter<(this: unknown) => void>) { ({ turn }).turn() } }
// case: 72
{ function move(turn: MyOmitThisParameter<(this: { length: number }) => void>) { turn() } }
type Case73 = Expect<Exactly<MyOmitThisParameter<(this: { id: number }, a?: readonly number[]) => { length: number }>, (a?: readonly number[]) => { length: number }>>
// case: 74
{ function move(turn: MyOmitThisParameter<(this: undefined) => void>) { ({ turn }).turn() } }
// case: 75
{ function move(turn: MyOmitThisParameter<(this: () => void) => void>) { ({ turn }).turn() } }
type Case76 = Expect<Exactly<MyOmitThisParameter<(this: Map<string, number>, a?: 'Oban', b?: 0) => { [key: string]: 7 }>, (a?: 'Oban', b?: 0) => { [key: string]: 7 }>>
// case: 77
{ function move(turn: MyOmitThisParameter<(this: (id: number) => string) => void>) { turn() } }
// case: 78
{ function move(turn: MyOmitThisParameter<(this: (number | undefined)[]) => void>) { turn() } }
// case: 79
{ function move(turn: MyOmitThisParameter<(this: Date | void) => void>) { ({ turn }).turn() } }
type Case80 = Expect<Exactly<MyOmitThisParameter<(this: [], a?: false, b?: string | number, ...rest: 'Oban'[]) => bigint>, (a?: false, b?: string | number, ...rest: 'Oban'[]) => bigint>>
type Case81 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => []>, (a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => []>>
// case: 82
{ function move(turn: MyOmitThisParameter<(this: readonly [7]) => void>) { ({ turn }).turn() } }
// case: 83
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { turn() } }
type Case84 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, p0: number, p1: symbol, p2: bigint, p3: boolean) => []>, (p0: number, p1: symbol, p2: bigint, p3: boolean) => []>>
// case: 85
{ function move(turn: MyOmitThisParameter<(this: string | number) => void>) { ({ turn }).turn() } }
type Case86 = Expect<Exactly<MyOmitThisParameter<(this: '', a: () => void, b: string | null, ...rest: Promise<string>[]) => {}>, (a: () => void, b: string | null, ...rest: Promise<string>[]) => {}>>
type Case87 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], a: string | number, ...rest: (() => void)[]) => [7?]>, (a: string | number, ...rest: (() => void)[]) => [7?]>>
type Case88 = Expect<Exactly<MyOmitThisParameter<(this: (number | undefined)[], a?: null, ...rest: (string | number)[]) => true>, (a?: null, ...rest: (string | number)[]) => true>>
type Case89 = Expect<Exactly<MyOmitThisParameter<(this: { name: string; message: string }, a: (number | undefined)[]) => Set<7>>, (a: (number | undefined)[]) => Set<7>>>
type Case90 = Expect<Exactly<MyOmitThisParameter<(this: null, p0: symbol, p1: bigint, p2: number, p3: string, p4: string) => any>, (p0: symbol, p1: bigint, p2: number, p3: string, p4: string) => any>>
type Case91 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => object>, (a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => object>>
type Case92 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: number | undefined, b?: true, c?: [string, number]) => any>, (a: number | undefined, b?: true, c?: [string, number]) => any>>
// case: 93
{ function move(turn: MyOmitThisParameter<(this: (number | undefined)[]) => void>) { ({ turn }).turn() } }
type Case94 = Expect<Exactly<MyOmitThisParameter<(this: 'day' | 'night', a?: { readonly at?: string }, b?: symbol, c?: false) => []>, (a?: { readonly at?: string }, b?: symbol, c?: false) => []>>
// case: 95
{ function move(turn: MyOmitThisParameter<(this: Date | null | undefined) => void>) { ({ turn }).turn() } }
type Case96 = Expect<Exactly<MyOmitThisParameter<(this: string, a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => RegExp>, (a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => RegExp>>
// case: 97
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { ({ turn }).turn() } }
type Case98 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], p0: number, p1: bigint, p2: number, p3: boolean) => unknown>, (p0: number, p1: bigint, p2: number, p3: boolean) => unknown>>
type Case99 = Expect<Exactly<MyOmitThisParameter<(this: (id: number) => string, a: readonly number[], b: () => void, c?: null) => Date>, (a: readonly number[], b: () => void, c?: null) => Date>>
type Case100 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: (number | undefined)[], b: string | number, c?: readonly [7]) => RegExp>, (a: (number | undefined)[], b: string | number, c?: readonly [7]) => RegExp>>
type Case101 = Expect<Exactly<MyOmitThisParameter<(this: void, a: bigint, b?: undefined, c?: [string, number]) => Date | null | undefined>, (a: bigint, b?: undefined, c?: [string, number]) => Date | null | undefined>>
type Case102 = Expect<Exactly<MyOmitThisParameter<(this: readonly [7], a: { readonly at?: string }, b: null, c?: number | undefined) => '7'>, (a: { readonly at?: string }, b: null, c?: number | undefined) => '7'>>
type Case103 = Expect<Exactly<MyOmitThisParameter<(this: readonly number[], a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => number>, (a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => number>>
type Case104 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: boolean, p1: bigint, p2: number, p3: string) => { id: 7 } & { at: 7 }>, (p0: boolean, p1: bigint, p2: number, p3: string) => { id: 7 } & { at: 7 }>>
type Case105 = Expect<Exactly<MyOmitThisParameter<(this: Date | null | undefined, a: { id: number }, b: Date, c: [string, number]) => unknown[]>, (a: { id: number }, b: Date, c: [string, number]) => unknown[]>>
type Case106 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a?: number | undefined, b?: Map<string, number>) => (id: number) => string>, (a?: number | undefined, b?: Map<string, number>) => (id: number) => string>>
type Case107 = Expect<Exactly<MyOmitThisParameter<(this: unknown, p0: number, p1: symbol, p2: bigint, p3: string, p4: number, p5: number) => never>, (p0: number, p1: symbol, p2: bigint, p3: string, p4: number, p5: number) => never>>
type Case108 = Expect<Exactly<MyOmitThisParameter<(this: 'day' | 'night', a?: { name: string; message: string }, ...rest: 7[]) => Uppercase<string>>, (a?: { name: string; message: string }, ...rest: 7[]) => Uppercase<string>>>
type Case109 = Expect<Exactly<MyOmitThisParameter<(this: {}, p0: bigint, p1: string, p2: boolean, p3: number, p4: bigint, p5: number) => readonly [7]>, (p0: bigint, p1: string, p2: boolean, p3: number, p4: bigint, p5: number) => readonly [7]>>
type Case110 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: string, p1: string, p2: string, p3: string, p4: boolean, p5: string) => symbol>, (p0: string, p1: string, p2: string, p3: string, p4: boolean, p5: string) => symbol>>
type Case111 = Expect<Exactly<MyOmitThisParameter<(this: {}, p0: symbol, p1: symbol, p2: boolean, p3: boolean, p4: symbol, p5: string, p6: boolean) => any>, (p0: symbol, p1: symbol, p2: boolean, p3: boolean, p4: symbol, p5: string, p6: boolean) => any>>
type Case112 = Expect<Exactly<MyOmitThisParameter<(this: symbol, p0: number, p1: bigint, p2: symbol, p3: bigint, p4: number, p5: bigint, p6: symbol, p7: symbol) => unknown>, (p0: number, p1: bigint, p2: symbol, p3: bigint, p4: number, p5: bigint, p6: symbol, p7: symbol) => unknown>>
type Case113 = Expect<Exactly<MyOmitThisParameter<(this: symbol, p0: symbol, p1: boolean, p2: boolean, p3: bigint, p4: symbol, p5: string, p6: number, p7: number, p8: string) => Date | null | undefined>, (p0: symbol, p1: boolean, p2: boolean, p3: bigint, p4: symbol, p5: string, p6: number, p7: number, p8: string) => Date | null | undefined>>
