// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ddca9678b785
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmitThisParameter } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyOmitThisParameter<0>, 0>>
type Case2 = Expect<Equal<MyOmitThisParameter<7>, 7>>
type Case3 = Expect<Equal<MyOmitThisParameter<''>, ''>>
type Case4 = Expect<Equal<MyOmitThisParameter<[]>, []>>
type Case5 = Expect<Equal<MyOmitThisParameter<Date>, Date>>
type Case6 = Expect<Equal<MyOmitThisParameter<'Oban'>, 'Oban'>>
type Case7 = Expect<Equal<MyOmitThisParameter<RegExp>, RegExp>>
type Case8 = Expect<Equal<MyOmitThisParameter<unknown>, unknown>>
type Case9 = Expect<Equal<MyOmitThisParameter<() => ''>, () => ''>>
type Case10 = Expect<Equal<MyOmitThisParameter<string[]>, string[]>>
type Case11 = Expect<Equal<MyOmitThisParameter<readonly [7]>, readonly [7]>>
type Case12 = Expect<Equal<MyOmitThisParameter<string | null>, string | null>>
type Case13 = Expect<Equal<MyOmitThisParameter<new () => Date>, new () => Date>>
type Case14 = Expect<Equal<MyOmitThisParameter<{ id: number }>, { id: number }>>
type Case15 = Expect<Equal<MyOmitThisParameter<'day' | 'night'>, 'day' | 'night'>>
type Case16 = Expect<Equal<MyOmitThisParameter<(a?: 7) => Date>, (a?: 7) => Date>>
type Case17 = Expect<Equal<MyOmitThisParameter<[string, number]>, [string, number]>>
type Case18 = Expect<Equal<MyOmitThisParameter<readonly number[]>, readonly number[]>>
type Case19 = Expect<Exactly<MyOmitThisParameter<(this: []) => Date>, () => Date>>
type Case20 = Expect<Exactly<MyOmitThisParameter<(this: {}) => null>, () => null>>
type Case21 = Expect<Equal<MyOmitThisParameter<Map<string, number>>, Map<string, number>>>
type Case22 = Expect<Exactly<MyOmitThisParameter<(...rest: [][]) => 0>, (...rest: [][]) => 0>>
type Case23 = Expect<Equal<MyOmitThisParameter<(number | undefined)[]>, (number | undefined)[]>>
type Case24 = Expect<Equal<MyOmitThisParameter<Date | null | undefined>, Date | null | undefined>>
type Case25 = Expect<Equal<MyOmitThisParameter<{ readonly at?: string }>, { readonly at?: string }>>
type Case26 = Expect<Equal<MyOmitThisParameter<<Part>(part: Part) => Part>, <Part>(part: Part) => Part>>
type Case27 = Expect<Equal<MyOmitThisParameter<{ (): void; label: string }>, { (): void; label: string }>>
type Case28 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: string | null) => 7>, (a?: string | null) => 7>>
type Case29 = Expect<Exactly<MyOmitThisParameter<(this: bigint, ...rest: 0[]) => string[]>, (...rest: 0[]) => string[]>>
type Case30 = Expect<Exactly<MyOmitThisParameter<(this: string, ...rest: 7[]) => () => void>, (...rest: 7[]) => () => void>>
type Case31 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: Promise<string>) => never>, (a?: Promise<string>) => never>>
type Case32 = Expect<Exactly<MyOmitThisParameter<(this: 7, a?: 0, b?: 7, c?: string) => false>, (a?: 0, b?: 7, c?: string) => false>>
type Case33 = Expect<Exactly<MyOmitThisParameter<(this: string | string[], a?: bigint) => any>, (a?: bigint) => any>>
type Case34 = Expect<Exactly<MyOmitThisParameter<(this: null, a?: Date, ...rest: false[]) => 0>, (a?: Date, ...rest: false[]) => 0>>
type Case35 = Expect<Equal<MyOmitThisParameter<{ (at: number): string; (at: string): number }>, { (at: number): string; (at: string): number }>>
type Case36 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a?: true) => { id: number }>, (a?: true) => { id: number }>>
type Case37 = Expect<Exactly<MyOmitThisParameter<(this: number | undefined) => { length: number }>, () => { length: number }>>
type Case38 = Expect<Exactly<MyOmitThisParameter<<Part extends string>(...parts: Part[]) => Part[]>, <Part extends string>(...parts: Part[]) => Part[]>>
type Case39 = Expect<Exactly<MyOmitThisParameter<(this: undefined, a?: number) => readonly number[]>, (a?: number) => readonly number[]>>
// case: 40
{ function move(turn: MyOmitThisParameter<(this: '') => void>) { turn() } }
// case: 41
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { turn() } }
type Case42 = Expect<Exactly<MyOmitThisParameter<(this: string | null, a?: number, b?: '') => symbol>, (a?: number, b?: '') => symbol>>
// case: 43
{ function move(turn: MyOmitThisParameter<(this: void) => void>) { turn() } }
type Case44 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a: string | string[], b: bigint) => []>, (a: string | string[], b: bigint) => []>>
type Case45 = Expect<Equal<MyOmitThisParameter<(a: RegExp, b?: 'Oban', c?: number | undefined) => bigint>, (a: RegExp, b?: 'Oban', c?: number | undefined) => bigint>>
type Case46 = Expect<Exactly<MyOmitThisParameter<(this: string | null, a?: null) => (id: number) => string>, (a?: null) => (id: number) => string>>
type Case47 = Expect<Equal<MyOmitThisParameter<(a: (id: number) => string, b?: string | number) => string[]>, (a: (id: number) => string, b?: string | number) => string[]>>
type Case48 = Expect<Exactly<MyOmitThisParameter<(this: 'Oban', a: 0, b: string | null) => Map<string, number>>, (a: 0, b: string | null) => Map<string, number>>>
// case: 49
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { ({ turn }).turn() } }
type Case50 = Expect<Exactly<MyOmitThisParameter<(this: 0, p0: string, p1: symbol, p2: string, p3: bigint) => any>, (p0: string, p1: symbol, p2: string, p3: bigint) => any>>
type Case51 = Expect<Exactly<MyOmitThisParameter<(this: Date, a?: true, b?: Date | null | undefined) => undefined>, (a?: true, b?: Date | null | undefined) => undefined>>
type Case52 = Expect<Exactly<MyOmitThisParameter<(this: {}, a?: boolean, b?: [string, number], c?: RegExp) => any>, (a?: boolean, b?: [string, number], c?: RegExp) => any>>
// case: 53
{ function move(turn: MyOmitThisParameter<(this: RegExp) => void>) { ({ turn }).turn() } }
type Case54 = Expect<Exactly<MyOmitThisParameter<(a: Promise<string>, ...rest: ('day' | 'night')[]) => readonly [7]>, (a: Promise<string>, ...rest: ('day' | 'night')[]) => readonly [7]>>
// case: 55
{ function move(turn: MyOmitThisParameter<(this: number | undefined) => void>) { turn() } }
// case: 56
{ function move(turn: MyOmitThisParameter<(this: { length: number }) => void>) { turn() } }
type Case57 = Expect<Exactly<MyOmitThisParameter<(this: '', a: RegExp, b: string | number) => (number | undefined)[]>, (a: RegExp, b: string | number) => (number | undefined)[]>>
type Case58 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: undefined, b: string[], c: []) => () => void>, (a: undefined, b: string[], c: []) => () => void>>
type Case59 = Expect<Exactly<MyOmitThisParameter<(this: object, p0: symbol, p1: bigint, p2: bigint, p3: string) => 7>, (p0: symbol, p1: bigint, p2: bigint, p3: string) => 7>>
type Case60 = Expect<Exactly<MyOmitThisParameter<(this: true, a: { length: number }, b: [], c: 0) => 'day' | 'night'>, (a: { length: number }, b: [], c: 0) => 'day' | 'night'>>
type Case61 = Expect<Exactly<MyOmitThisParameter<(this: {}, p0: symbol, p1: number, p2: bigint, p3: symbol) => false>, (p0: symbol, p1: number, p2: bigint, p3: symbol) => false>>
type Case62 = Expect<Exactly<MyOmitThisParameter<(this: (number | undefined)[], ...rest: 'Oban'[]) => string | number>, (...rest: 'Oban'[]) => string | number>>
// case: 63
{ function move(turn: MyOmitThisParameter<(this: undefined) => void>) { ({ turn }).turn() } }
type Case64 = Expect<Exactly<MyOmitThisParameter<(this: number | undefined, a?: { id: number }, b?: string[]) => never>, (a?: { id: number }, b?: string[]) => never>>
type Case65 = Expect<Exactly<MyOmitThisParameter<(this: unknown, ...rest: { readonly at?: string }[]) => string | null>, (...rest: { readonly at?: string }[]) => string | null>>
// case: 66
{ function move(turn: MyOmitThisParameter<(this: () => void) => void>) { ({ turn }).turn() } }
type Case67 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], a: () => void, ...rest: string[][]) => RegExp>, (a: () => void, ...rest: string[][]) => RegExp>>
type Case68 = Expect<Exactly<MyOmitThisParameter<(this: Date, a: { readonly at?: string }, b: symbol, c?: null) => never>, (a: { readonly at?: string }, b: symbol, c?: null) => never>>
// case: 69
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { turn() } }
type Case70 = Expect<Exactly<MyOmitThisParameter<(this: null, p0: boolean, p1: number, p2: string, p3: symbol) => string[]>, (p0: boolean, p1: number, p2: string, p3: symbol) => string[]>>
type Case71 = Expect<Equal<MyOmitThisParameter<(a: (number | undefined)[], b: { length: number }, c: string) => undefined>, (a: (number | undefined)[], b: { length: number }, c: string) => undefined>>
type Case72 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: true, ...rest: (number | undefined)[][]) => string | number>, (a?: true, ...rest: (number | undefined)[][]) => string | number>>
type Case73 = Expect<Exactly<MyOmitThisParameter<(this: Date | null | undefined, a: [], b: (number | undefined)[], c: null) => 7>, (a: [], b: (number | undefined)[], c: null) => 7>>
type Case74 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: readonly number[], b: [], c: number | undefined) => string | null>, (a: readonly number[], b: [], c: number | undefined) => string | null>>
type Case75 = Expect<Exactly<MyOmitThisParameter<(this: { length: number }, a: Map<string, number>, b: undefined, c: '') => unknown>, (a: Map<string, number>, b: undefined, c: '') => unknown>>
// case: 76
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { ({ turn }).turn() } }
type Case77 = Expect<Exactly<MyOmitThisParameter<(this: () => void, a: 'day' | 'night', b?: null, c?: Date) => (number | undefined)[]>, (a: 'day' | 'night', b?: null, c?: Date) => (number | undefined)[]>>
type Case78 = Expect<Exactly<MyOmitThisParameter<(this: false, a: string | string[], b: Date, c: string[]) => Date | null | undefined>, (a: string | string[], b: Date, c: string[]) => Date | null | undefined>>
type Case79 = Expect<Exactly<MyOmitThisParameter<(this: null, p0: boolean, p1: boolean, p2: bigint, p3: number, p4: string) => unknown>, (p0: boolean, p1: boolean, p2: bigint, p3: number, p4: string) => unknown>>
type Case80 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: undefined, b?: symbol, c?: (id: number) => string) => Promise<string>>, (a?: undefined, b?: symbol, c?: (id: number) => string) => Promise<string>>>
type Case81 = Expect<Exactly<MyOmitThisParameter<(this: string | string[], a: 'Oban', b: RegExp, c: (id: number) => string) => undefined>, (a: 'Oban', b: RegExp, c: (id: number) => string) => undefined>>
type Case82 = Expect<Exactly<MyOmitThisParameter<(this: undefined, a: number | undefined, b?: () => void, c?: { id: number }) => unknown>, (a: number | undefined, b?: () => void, c?: { id: number }) => unknown>>
type Case83 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: number, p1: bigint, p2: string, p3: bigint, p4: number) => RegExp>, (p0: number, p1: bigint, p2: string, p3: bigint, p4: number) => RegExp>>
type Case84 = Expect<Exactly<MyOmitThisParameter<(this: () => void, p0: symbol, p1: boolean, p2: symbol, p3: number) => string | string[]>, (p0: symbol, p1: boolean, p2: symbol, p3: number) => string | string[]>>
type Case85 = Expect<Exactly<MyOmitThisParameter<(this: { length: number }, a?: string | number, ...rest: (readonly [7])[]) => () => void>, (a?: string | number, ...rest: (readonly [7])[]) => () => void>>
type Case86 = Expect<Exactly<MyOmitThisParameter<(this: (id: number) => string, a?: null, b?: number, ...rest: [string, number][]) => true>, (a?: null, b?: number, ...rest: [string, number][]) => true>>
type Case87 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: () => void, b: string, ...rest: ((id: number) => string)[]) => any>, (a: () => void, b: string, ...rest: ((id: number) => string)[]) => any>>
type Case88 = Expect<Exactly<MyOmitThisParameter<(this: string | null, a: true, b: () => void, c?: readonly number[]) => string | string[]>, (a: true, b: () => void, c?: readonly number[]) => string | string[]>>
type Case89 = Expect<Exactly<MyOmitThisParameter<(this: readonly number[], a: (number | undefined)[], b?: 'Oban') => { readonly at?: string }>, (a: (number | undefined)[], b?: 'Oban') => { readonly at?: string }>>
type Case90 = Expect<Exactly<MyOmitThisParameter<(this: string | number, a?: number | undefined, b?: string[], c?: symbol) => 'day' | 'night'>, (a?: number | undefined, b?: string[], c?: symbol) => 'day' | 'night'>>
type Case91 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>, a: 'day' | 'night', b: number | undefined, c: [string, number]) => ''>, (a: 'day' | 'night', b: number | undefined, c: [string, number]) => ''>>
type Case92 = Expect<Exactly<MyOmitThisParameter<(this: (number | undefined)[], p0: boolean, p1: symbol, p2: number, p3: boolean) => string | null>, (p0: boolean, p1: symbol, p2: number, p3: boolean) => string | null>>
type Case93 = Expect<Exactly<MyOmitThisParameter<(this: readonly [7], a: Map<string, number>, b?: boolean, ...rest: Map<string, number>[]) => false>, (a: Map<string, number>, b?: boolean, ...rest: Map<string, number>[]) => false>>
type Case94 = Expect<Exactly<MyOmitThisParameter<(this: string | null, p0: symbol, p1: number, p2: string, p3: string, p4: bigint, p5: boolean) => Date>, (p0: symbol, p1: number, p2: string, p3: string, p4: bigint, p5: boolean) => Date>>
type Case95 = Expect<Exactly<MyOmitThisParameter<(this: void, a: { id: number }, b: Map<string, number>, c: (number | undefined)[]) => [string, number]>, (a: { id: number }, b: Map<string, number>, c: (number | undefined)[]) => [string, number]>>
type Case96 = Expect<Exactly<MyOmitThisParameter<(this: 'day' | 'night', p0: number, p1: boolean, p2: bigint, p3: boolean, p4: string, p5: string) => never>, (p0: number, p1: boolean, p2: bigint, p3: boolean, p4: string, p5: string) => never>>
type Case97 = Expect<Exactly<MyOmitThisParameter<(this: (id: number) => string, p0: string, p1: symbol, p2: number, p3: symbol, p4: number, p5: symbol) => any>, (p0: string, p1: symbol, p2: number, p3: symbol, p4: number, p5: symbol) => any>>
type Case98 = Expect<Exactly<MyOmitThisParameter<(this: string[], p0: symbol, p1: string, p2: boolean, p3: boolean, p4: number, p5: string, p6: string) => false>, (p0: symbol, p1: string, p2: boolean, p3: boolean, p4: number, p5: string, p6: string) => false>>
type Case99 = Expect<Exactly<MyOmitThisParameter<(this: () => void, p0: symbol, p1: boolean, p2: number, p3: string, p4: number, p5: string, p6: number) => bigint>, (p0: symbol, p1: boolean, p2: number, p3: string, p4: number, p5: string, p6: number) => bigint>>
type Case100 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: symbol, p1: string, p2: number, p3: string, p4: bigint, p5: number, p6: symbol, p7: boolean, p8: bigint) => []>, (p0: symbol, p1: string, p2: number, p3: string, p4: bigint, p5: number, p6: symbol, p7: boolean, p8: bigint) => []>>
type Case101 = Expect<Exactly<MyOmitThisParameter<(this: Map<string, number>, p0: symbol, p1: boolean, p2: bigint, p3: bigint, p4: bigint, p5: symbol, p6: bigint, p7: bigint) => false>, (p0: symbol, p1: boolean, p2: bigint, p3: bigint, p4: bigint, p5: symbol, p6: bigint, p7: bigint) => false>>
