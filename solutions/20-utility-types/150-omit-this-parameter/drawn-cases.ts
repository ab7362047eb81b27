// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1bf87a74e180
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
type Case11 = Expect<Equal<MyOmitThisParameter<() => []>, () => []>>
type Case12 = Expect<Equal<MyOmitThisParameter<string[]>, string[]>>
type Case13 = Expect<Equal<MyOmitThisParameter<readonly [7]>, readonly [7]>>
type Case14 = Expect<Equal<MyOmitThisParameter<string | null>, string | null>>
type Case15 = Expect<Equal<MyOmitThisParameter<new () => Date>, new () => Date>>
type Case16 = Expect<Equal<MyOmitThisParameter<{ id: number }>, { id: number }>>
type Case17 = Expect<Equal<MyOmitThisParameter<'day' | 'night'>, 'day' | 'night'>>
type Case18 = Expect<Equal<MyOmitThisParameter<(a?: 7) => Date>, (a?: 7) => Date>>
type Case19 = Expect<Equal<MyOmitThisParameter<[string, number]>, [string, number]>>
type Case20 = Expect<Equal<MyOmitThisParameter<readonly number[]>, readonly number[]>>
type Case21 = Expect<Exactly<MyOmitThisParameter<(this: {}) => null>, () => null>>
type Case22 = Expect<Equal<MyOmitThisParameter<Map<string, number>>, Map<string, number>>>
type Case23 = Expect<Equal<MyOmitThisParameter<(number | undefined)[]>, (number | undefined)[]>>
type Case24 = Expect<Equal<MyOmitThisParameter<Date | null | undefined>, Date | null | undefined>>
type Case25 = Expect<Equal<MyOmitThisParameter<{ readonly at?: string }>, { readonly at?: string }>>
type Case26 = Expect<Exactly<MyOmitThisParameter<(this: undefined) => Date>, () => Date>>
type Case27 = Expect<Equal<MyOmitThisParameter<<Part>(part: Part) => Part>, <Part>(part: Part) => Part>>
type Case28 = Expect<Equal<MyOmitThisParameter<{ (): void; label: string }>, { (): void; label: string }>>
type Case29 = Expect<Exactly<MyOmitThisParameter<(this: { id: number }) => ''>, () => ''>>
type Case30 = Expect<Exactly<MyOmitThisParameter<(this: 'day' | 'night') => any>, () => any>>
type Case31 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: '') => unknown>, (a?: '') => unknown>>
type Case32 = Expect<Exactly<MyOmitThisParameter<(this: undefined, a?: 'Oban') => any>, (a?: 'Oban') => any>>
type Case33 = Expect<Exactly<MyOmitThisParameter<(this: {}, a?: string | number) => never>, (a?: string | number) => never>>
type Case34 = Expect<Exactly<MyOmitThisParameter<(this: () => void, ...rest: RegExp[]) => 7>, (...rest: RegExp[]) => 7>>
type Case35 = Expect<Exactly<MyOmitThisParameter<(this: 7, a?: 0, b?: 7, c?: string) => false>, (a?: 0, b?: 7, c?: string) => false>>
type Case36 = Expect<Exactly<MyOmitThisParameter<(this: null, a?: Date, ...rest: false[]) => 0>, (a?: Date, ...rest: false[]) => 0>>
type Case37 = Expect<Exactly<MyOmitThisParameter<(this: null, a?: []) => (id: number) => string>, (a?: []) => (id: number) => string>>
type Case38 = Expect<Equal<MyOmitThisParameter<{ (at: number): string; (at: string): number }>, { (at: number): string; (at: string): number }>>
type Case39 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a?: true) => { id: number }>, (a?: true) => { id: number }>>
type Case40 = Expect<Exactly<MyOmitThisParameter<(this: false, ...rest: string[]) => readonly [7]>, (...rest: string[]) => readonly [7]>>
type Case41 = Expect<Exactly<MyOmitThisParameter<(this: string, a?: undefined) => 'day' | 'night'>, (a?: undefined) => 'day' | 'night'>>
type Case42 = Expect<Exactly<MyOmitThisParameter<(this: true, ...rest: (() => void)[]) => string[]>, (...rest: (() => void)[]) => string[]>>
type Case43 = Expect<Exactly<MyOmitThisParameter<<Part extends string>(...parts: Part[]) => Part[]>, <Part extends string>(...parts: Part[]) => Part[]>>
// case: 44
{ function move(turn: MyOmitThisParameter<(this: 0) => void>) { turn() } }
// case: 45
{ function move(turn: MyOmitThisParameter<(this: 7) => void>) { turn() } }
type Case46 = Expect<Exactly<MyOmitThisParameter<(this: number, ...rest: 'Oban'[]) => string | null>, (...rest: 'Oban'[]) => string | null>>
// case: 47
{ function move(turn: MyOmitThisParameter<(this: '') => void>) { turn() } }
// case: 48
{ function move(turn: MyOmitThisParameter<(this: []) => void>) { turn() } }
// case: 49
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { turn() } }
type Case50 = Expect<Exactly<MyOmitThisParameter<(this: unknown, ...rest: 7[]) => { length: number }>, (...rest: 7[]) => { length: number }>>
// case: 51
{ function move(turn: MyOmitThisParameter<(this: void) => void>) { turn() } }
type Case52 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>, a?: null, b?: string[]) => ''>, (a?: null, b?: string[]) => ''>>
type Case53 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a: string | string[], b: bigint) => []>, (a: string | string[], b: bigint) => []>>
type Case54 = Expect<Equal<MyOmitThisParameter<(a: RegExp, b?: 'Oban', c?: number | undefined) => bigint>, (a: RegExp, b?: 'Oban', c?: number | undefined) => bigint>>
type Case55 = Expect<Exactly<MyOmitThisParameter<(this: 'day' | 'night', a: null, ...rest: [][]) => symbol>, (a: null, ...rest: [][]) => symbol>>
type Case56 = Expect<Exactly<MyOmitThisParameter<(this: readonly number[], ...rest: { id: number }[]) => null>, (...rest: { id: number }[]) => null>>
// case: 57
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { ({ turn }).turn() } }
type Case58 = Expect<Exactly<MyOmitThisParameter<(this: void, a: RegExp, b: 'Oban', c: 0) => number | undefined>, (a: RegExp, b: 'Oban', c: 0) => number | undefined>>
type Case59 = Expect<Exactly<MyOmitThisParameter<(this: 0, p0: string, p1: symbol, p2: string, p3: bigint) => any>, (p0: string, p1: symbol, p2: string, p3: bigint) => any>>
type Case60 = Expect<Exactly<MyOmitThisParameter<(this: bigint, ...rest: ('day' | 'night')[]) => [string, number]>, (...rest: ('day' | 'night')[]) => [string, number]>>
type Case61 = Expect<Exactly<MyOmitThisParameter<(this: {}, a?: boolean, b?: [string, number], c?: RegExp) => any>, (a?: boolean, b?: [string, number], c?: RegExp) => any>>
// case: 62
{ function move(turn: MyOmitThisParameter<(this: false) => void>) { ({ turn }).turn() } }
// case: 63
{ function move(turn: MyOmitThisParameter<(this: number | undefined) => void>) { turn() } }
// case: 64
{ function move(turn: MyOmitThisParameter<(this: { length: number }) => void>) { turn() } }
type Case65 = Expect<Exactly<MyOmitThisParameter<(a: 'Oban', ...rest: ((id: number) => string)[]) => 'day' | 'night'>, (a: 'Oban', ...rest: ((id: number) => string)[]) => 'day' | 'night'>>
type Case66 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: undefined, b: string[], c: []) => () => void>, (a: undefined, b: string[], c: []) => () => void>>
type Case67 = Expect<Exactly<MyOmitThisParameter<(this: object, p0: symbol, p1: bigint, p2: bigint, p3: string) => 7>, (p0: symbol, p1: bigint, p2: bigint, p3: string) => 7>>
type Case68 = Expect<Exactly<MyOmitThisParameter<(this: true, a: { length: number }, b: [], c: 0) => 'day' | 'night'>, (a: { length: number }, b: [], c: 0) => 'day' | 'night'>>
type Case69 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a: string, b?: Date | null | undefined) => undefined>, (a: string, b?: Date | null | undefined) => undefined>>
type Case70 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: Date | null | undefined, b?: false) => Promise<string>>, (a: Date | null | undefined, b?: false) => Promise<string>>>
// case: 71
{ function move(turn: MyOmitThisParameter<(this: undefined) => void>) { ({ turn }).turn() } }
type Case72 = Expect<Exactly<MyOmitThisParameter<(this: number | undefined, a?: { id: number }, b?: string[]) => never>, (a?: { id: number }, b?: string[]) => never>>
// case: 73
{ function move(turn: MyOmitThisParameter<(this: () => void) => void>) { ({ turn }).turn() } }
type Case74 = Expect<Exactly<MyOmitThisParameter<(this: Date, a: { readonly at?: string }, b: symbol, c?: null) => never>, (a: { readonly at?: string }, b: symbol, c?: null) => never>>
// case: 75
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { turn() } }
type Case76 = Expect<Exactly<MyOmitThisParameter<(this: null, p0: boolean, p1: number, p2: string, p3: symbol) => string[]>, (p0: boolean, p1: number, p2: string, p3: symbol) => string[]>>
type Case77 = Expect<Equal<MyOmitThisParameter<(a: (number | undefined)[], b: { length: number }, c: string) => undefined>, (a: (number | undefined)[], b: { length: number }, c: string) => undefined>>
type Case78 = Expect<Exactly<MyOmitThisParameter<(this: null, a: string | null, ...rest: { readonly at?: string }[]) => any>, (a: string | null, ...rest: { readonly at?: string }[]) => any>>
type Case79 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: bigint, b?: undefined, c?: bigint) => Map<string, number>>, (a?: bigint, b?: undefined, c?: bigint) => Map<string, number>>>
type Case80 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: true, ...rest: (number | undefined)[][]) => string | number>, (a?: true, ...rest: (number | undefined)[][]) => string | number>>
type Case81 = Expect<Exactly<MyOmitThisParameter<(this: true, a: readonly [7], b: Promise<string>, ...rest: boolean[]) => never>, (a: readonly [7], b: Promise<string>, ...rest: boolean[]) => never>>
type Case82 = Expect<Exactly<MyOmitThisParameter<(this: Date | null | undefined, a: [], b: (number | undefined)[], c: null) => 7>, (a: [], b: (number | undefined)[], c: null) => 7>>
type Case83 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], p0: bigint, p1: bigint, p2: number, p3: boolean) => []>, (p0: bigint, p1: bigint, p2: number, p3: boolean) => []>>
type Case84 = Expect<Exactly<MyOmitThisParameter<(this: unknown, p0: symbol, p1: number, p2: number, p3: number) => 'day' | 'night'>, (p0: symbol, p1: number, p2: number, p3: number) => 'day' | 'night'>>
// case: 85
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { ({ turn }).turn() } }
type Case86 = Expect<Exactly<MyOmitThisParameter<(this: () => void, a: 'day' | 'night', b?: null, c?: Date) => (number | undefined)[]>, (a: 'day' | 'night', b?: null, c?: Date) => (number | undefined)[]>>
type Case87 = Expect<Exactly<MyOmitThisParameter<(this: false, a: string | string[], b: Date, c: string[]) => Date | null | undefined>, (a: string | string[], b: Date, c: string[]) => Date | null | undefined>>
type Case88 = Expect<Exactly<MyOmitThisParameter<(this: string | string[], a: RegExp, b: false, c: string | number) => readonly number[]>, (a: RegExp, b: false, c: string | number) => readonly number[]>>
type Case89 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: number, p1: bigint, p2: string, p3: bigint, p4: number) => RegExp>, (p0: number, p1: bigint, p2: string, p3: bigint, p4: number) => RegExp>>
type Case90 = Expect<Exactly<MyOmitThisParameter<(this: () => void, p0: symbol, p1: boolean, p2: symbol, p3: number) => string | string[]>, (p0: symbol, p1: boolean, p2: symbol, p3: number) => string | string[]>>
type Case91 = Expect<Exactly<MyOmitThisParameter<(this: { length: number }, a?: string | number, ...rest: (readonly [7])[]) => () => void>, (a?: string | number, ...rest: (readonly [7])[]) => () => void>>
type Case92 = Expect<Exactly<MyOmitThisParameter<(this: (id: number) => string, a?: null, b?: number, ...rest: [string, number][]) => true>, (a?: null, b?: number, ...rest: [string, number][]) => true>>
type Case93 = Expect<Exactly<MyOmitThisParameter<(this: Date | null | undefined, p0: symbol, p1: bigint, p2: boolean, p3: symbol) => never>, (p0: symbol, p1: bigint, p2: boolean, p3: symbol) => never>>
type Case94 = Expect<Exactly<MyOmitThisParameter<(this: string | null, a: true, b: () => void, c?: readonly number[]) => string | string[]>, (a: true, b: () => void, c?: readonly number[]) => string | string[]>>
type Case95 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a: (id: number) => string, b: () => void, ...rest: 0[]) => { id: number }>, (a: (id: number) => string, b: () => void, ...rest: 0[]) => { id: number }>>
type Case96 = Expect<Exactly<MyOmitThisParameter<(this: RegExp, a: Map<string, number>, b?: [], c?: Date | null | undefined) => string | null>, (a: Map<string, number>, b?: [], c?: Date | null | undefined) => string | null>>
type Case97 = Expect<Exactly<MyOmitThisParameter<(this: readonly number[], a: (number | undefined)[], b?: 'Oban') => { readonly at?: string }>, (a: (number | undefined)[], b?: 'Oban') => { readonly at?: string }>>
type Case98 = Expect<Exactly<MyOmitThisParameter<(this: string | number, a?: number | undefined, b?: string[], c?: symbol) => 'day' | 'night'>, (a?: number | undefined, b?: string[], c?: symbol) => 'day' | 'night'>>
type Case99 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: symbol, p1: number, p2: string, p3: bigint, p4: boolean) => () => void>, (p0: symbol, p1: number, p2: string, p3: bigint, p4: boolean) => () => void>>
type Case100 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], a: (id: number) => string, b: '', ...rest: (string | null)[]) => false>, (a: (id: number) => string, b: '', ...rest: (string | null)[]) => false>>
type Case101 = Expect<Exactly<MyOmitThisParameter<(this: false, p0: symbol, p1: symbol, p2: number, p3: bigint, p4: bigint) => { length: number }>, (p0: symbol, p1: symbol, p2: number, p3: bigint, p4: bigint) => { length: number }>>
type Case102 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>, a: Map<string, number>, b: readonly number[], c?: [string, number]) => 0>, (a: Map<string, number>, b: readonly number[], c?: [string, number]) => 0>>
type Case103 = Expect<Exactly<MyOmitThisParameter<(this: readonly [7], a: Map<string, number>, b?: boolean, ...rest: Map<string, number>[]) => false>, (a: Map<string, number>, b?: boolean, ...rest: Map<string, number>[]) => false>>
type Case104 = Expect<Exactly<MyOmitThisParameter<(this: string | null, p0: symbol, p1: number, p2: string, p3: string, p4: bigint, p5: boolean) => Date>, (p0: symbol, p1: number, p2: string, p3: string, p4: bigint, p5: boolean) => Date>>
type Case105 = Expect<Exactly<MyOmitThisParameter<(this: (number | undefined)[], a: undefined, b?: () => void, c?: Promise<string>) => Map<string, number>>, (a: undefined, b?: () => void, c?: Promise<string>) => Map<string, number>>>
type Case106 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, p0: boolean, p1: bigint, p2: boolean, p3: bigint, p4: bigint, p5: boolean, p6: number) => string[]>, (p0: boolean, p1: bigint, p2: boolean, p3: bigint, p4: bigint, p5: boolean, p6: number) => string[]>>
type Case107 = Expect<Exactly<MyOmitThisParameter<(this: Map<string, number>, p0: symbol, p1: boolean, p2: bigint, p3: bigint, p4: bigint, p5: symbol, p6: bigint, p7: bigint) => false>, (p0: symbol, p1: boolean, p2: bigint, p3: bigint, p4: bigint, p5: symbol, p6: bigint, p7: bigint) => false>>
type Case108 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: bigint, p1: symbol, p2: boolean, p3: symbol, p4: bigint, p5: symbol, p6: boolean, p7: number, p8: boolean) => null>, (p0: bigint, p1: symbol, p2: boolean, p3: symbol, p4: bigint, p5: symbol, p6: boolean, p7: number, p8: boolean) => null>>
