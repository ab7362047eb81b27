// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 14dc8da6e8df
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
type Case12 = Expect<Equal<MyOmitThisParameter<readonly [7]>, readonly [7]>>
type Case13 = Expect<Equal<MyOmitThisParameter<string | null>, string | null>>
type Case14 = Expect<Equal<MyOmitThisParameter<new () => Date>, new () => Date>>
type Case15 = Expect<Equal<MyOmitThisParameter<{ id: number }>, { id: number }>>
type Case16 = Expect<Equal<MyOmitThisParameter<'day' | 'night'>, 'day' | 'night'>>
type Case17 = Expect<Equal<MyOmitThisParameter<(a?: 7) => Date>, (a?: 7) => Date>>
type Case18 = Expect<Equal<MyOmitThisParameter<Promise<string>>, Promise<string>>>
type Case19 = Expect<Equal<MyOmitThisParameter<() => () => void>, () => () => void>>
type Case20 = Expect<Equal<MyOmitThisParameter<[string, number]>, [string, number]>>
type Case21 = Expect<Equal<MyOmitThisParameter<readonly number[]>, readonly number[]>>
type Case22 = Expect<Exactly<MyOmitThisParameter<(this: []) => Date>, () => Date>>
type Case23 = Expect<Exactly<MyOmitThisParameter<(this: 0) => string[]>, () => string[]>>
type Case24 = Expect<Equal<MyOmitThisParameter<(number | undefined)[]>, (number | undefined)[]>>
type Case25 = Expect<Equal<MyOmitThisParameter<{ readonly at?: string }>, { readonly at?: string }>>
type Case26 = Expect<Exactly<MyOmitThisParameter<(this: {}) => readonly [7]>, () => readonly [7]>>
type Case27 = Expect<Equal<MyOmitThisParameter<<Part>(part: Part) => Part>, <Part>(part: Part) => Part>>
type Case28 = Expect<Equal<MyOmitThisParameter<{ (): void; label: string }>, { (): void; label: string }>>
type Case29 = Expect<Exactly<MyOmitThisParameter<(this: { id: number }) => ''>, () => ''>>
type Case30 = Expect<Exactly<MyOmitThisParameter<(this: void) => string | null>, () => string | null>>
type Case31 = Expect<Exactly<MyOmitThisParameter<(this: [], a?: 'Oban') => null>, (a?: 'Oban') => null>>
type Case32 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: '') => unknown>, (a?: '') => unknown>>
type Case33 = Expect<Exactly<MyOmitThisParameter<(this: object, ...rest: 7[]) => 0>, (...rest: 7[]) => 0>>
type Case34 = Expect<Equal<MyOmitThisParameter<(a: undefined, b?: readonly [7]) => null>, (a: undefined, b?: readonly [7]) => null>>
type Case35 = Expect<Exactly<MyOmitThisParameter<(this: () => void, ...rest: RegExp[]) => 7>, (...rest: RegExp[]) => 7>>
type Case36 = Expect<Exactly<MyOmitThisParameter<(this: 0, ...rest: (readonly [7])[]) => any>, (...rest: (readonly [7])[]) => any>>
type Case37 = Expect<Exactly<MyOmitThisParameter<(this: 7, a?: 0, b?: 7, c?: string) => false>, (a?: 0, b?: 7, c?: string) => false>>
type Case38 = Expect<Exactly<MyOmitThisParameter<(this: null, a?: Date, ...rest: false[]) => 0>, (a?: Date, ...rest: false[]) => 0>>
type Case39 = Expect<Equal<MyOmitThisParameter<{ (at: number): string; (at: string): number }>, { (at: number): string; (at: string): number }>>
type Case40 = Expect<Exactly<MyOmitThisParameter<<Part extends string>(...parts: Part[]) => Part[]>, <Part extends string>(...parts: Part[]) => Part[]>>
// case: 41
{ function move(turn: MyOmitThisParameter<(this: 0) => void>) { turn() } }
// case: 42
{ function move(turn: MyOmitThisParameter<(this: 7) => void>) { turn() } }
type Case43 = Expect<Exactly<MyOmitThisParameter<(this: undefined, a?: number) => readonly number[]>, (a?: number) => readonly number[]>>
// case: 44
{ function move(turn: MyOmitThisParameter<(this: '') => void>) { turn() } }
// case: 45
{ function move(turn: MyOmitThisParameter<(this: []) => void>) { turn() } }
// case: 46
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { turn() } }
type Case47 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a?: true) => { length: number }>, (a?: true) => { length: number }>>
type Case48 = Expect<Exactly<MyOmitThisParameter<(this: string | null, a?: number, b?: '') => symbol>, (a?: number, b?: '') => symbol>>
// case: 49
{ function move(turn: MyOmitThisParameter<(this: true) => void>) { turn() } }
// case: 50
{ function move(turn: MyOmitThisParameter<(this: void) => void>) { turn() } }
type Case51 = Expect<Equal<MyOmitThisParameter<(a: RegExp, b?: 'Oban', c?: number | undefined) => bigint>, (a: RegExp, b?: 'Oban', c?: number | undefined) => bigint>>
type Case52 = Expect<Exactly<MyOmitThisParameter<(this: 'day' | 'night', a: null, ...rest: [][]) => symbol>, (a: null, ...rest: [][]) => symbol>>
type Case53 = Expect<Equal<MyOmitThisParameter<(a: (id: number) => string, b?: string | number) => string[]>, (a: (id: number) => string, b?: string | number) => string[]>>
// case: 54
{ function move(turn: MyOmitThisParameter<(this: 0) => void>) { ({ turn }).turn() } }
type Case55 = Expect<Exactly<MyOmitThisParameter<(this: '', a?: string | string[]) => { readonly at?: string }>, (a?: string | string[]) => { readonly at?: string }>>
// case: 56
{ function move(turn: MyOmitThisParameter<(this: {}) => void>) { ({ turn }).turn() } }
type Case57 = Expect<Exactly<MyOmitThisParameter<(this: 0, p0: string, p1: symbol, p2: string, p3: bigint) => any>, (p0: string, p1: symbol, p2: string, p3: bigint) => any>>
type Case58 = Expect<Exactly<MyOmitThisParameter<(this: Date, a?: true, b?: Date | null | undefined) => undefined>, (a?: true, b?: Date | null | undefined) => undefined>>
type Case59 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], a: string | null) => number | undefined>, (a: string | null) => number | undefined>>
type Case60 = Expect<Exactly<MyOmitThisParameter<(this: bigint, ...rest: ('day' | 'night')[]) => [string, number]>, (...rest: ('day' | 'night')[]) => [string, number]>>
type Case61 = Expect<Exactly<MyOmitThisParameter<(this: {}, a?: boolean, b?: [string, number], c?: RegExp) => any>, (a?: boolean, b?: [string, number], c?: RegExp) => any>>
// case: 62
{ function move(turn: MyOmitThisParameter<(this: false) => void>) { ({ turn }).turn() } }
// case: 63
{ function move(turn: MyOmitThisParameter<(this: RegExp) => void>) { ({ turn }).turn() } }
// case: 64
{ function move(turn: MyOmitThisParameter<(this: number | undefined) => void>) { turn() } }
// case: 65
{ function move(turn: MyOmitThisParameter<(this: unknown) => void>) { ({ turn }).turn() } }
type Case66 = Expect<Equal<MyOmitThisParameter<(a?: (number | undefined)[], b?: [], c?: '') => Map<string, number>>, (a?: (number | undefined)[], b?: [], c?: '') => Map<string, number>>>
type Case67 = Expect<Exactly<MyOmitThisParameter<(this: Date | void, a: undefined, b: string[], c: []) => () => void>, (a: undefined, b: string[], c: []) => () => void>>
type Case68 = Expect<Exactly<MyOmitThisParameter<(this: object, p0: symbol, p1: bigint, p2: bigint, p3: string) => 7>, (p0: symbol, p1: bigint, p2: bigint, p3: string) => 7>>
type Case69 = Expect<Exactly<MyOmitThisParameter<(this: {}, p0: symbol, p1: number, p2: bigint, p3: symbol) => false>, (p0: symbol, p1: number, p2: bigint, p3: symbol) => false>>
type Case70 = Expect<Exactly<MyOmitThisParameter<(this: (number | undefined)[], ...rest: 'Oban'[]) => string | number>, (...rest: 'Oban'[]) => string | number>>
type Case71 = Expect<Exactly<MyOmitThisParameter<(this: null, a: string | null, ...rest: { length: number }[]) => any>, (a: string | null, ...rest: { length: number }[]) => any>>
type Case72 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: Date | null | undefined, b?: false) => Promise<string>>, (a: Date | null | undefined, b?: false) => Promise<string>>>
// case: 73
{ function move(turn: MyOmitThisParameter<(this: undefined) => void>) { ({ turn }).turn() } }
type Case74 = Expect<Exactly<MyOmitThisParameter<(this: { id: number }, a?: Promise<string>) => (id: number) => string>, (a?: Promise<string>) => (id: number) => string>>
// case: 75
{ function move(turn: MyOmitThisParameter<(this: () => void) => void>) { ({ turn }).turn() } }
type Case76 = Expect<Exactly<MyOmitThisParameter<(this: Date, a: { readonly at?: string }, b: symbol, c?: null) => never>, (a: { readonly at?: string }, b: symbol, c?: null) => never>>
type Case77 = Expect<Exactly<MyOmitThisParameter<(this: readonly [7], a: readonly number[], b: 'Oban') => { id: number }>, (a: readonly number[], b: 'Oban') => { id: number }>>
type Case78 = Expect<Exactly<MyOmitThisParameter<(this: object, a: 'day' | 'night', ...rest: (string | null)[]) => RegExp>, (a: 'day' | 'night', ...rest: (string | null)[]) => RegExp>>
// case: 79
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { turn() } }
type Case80 = Expect<Exactly<MyOmitThisParameter<(this: () => void, a?: false, ...rest: ((id: number) => string)[]) => any>, (a?: false, ...rest: ((id: number) => string)[]) => any>>
type Case81 = Expect<Exactly<MyOmitThisParameter<(this: null, p0: boolean, p1: number, p2: string, p3: symbol) => string[]>, (p0: boolean, p1: number, p2: string, p3: symbol) => string[]>>
type Case82 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: bigint, b?: undefined, c?: bigint) => Map<string, number>>, (a?: bigint, b?: undefined, c?: bigint) => Map<string, number>>>
// case: 83
{ function move(turn: MyOmitThisParameter<(this: 'day' | 'night') => void>) { ({ turn }).turn() } }
type Case84 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: string, p1: boolean, p2: bigint, p3: boolean) => never>, (p0: string, p1: boolean, p2: bigint, p3: boolean) => never>>
type Case85 = Expect<Exactly<MyOmitThisParameter<(this: void, a?: true, ...rest: (number | undefined)[][]) => string | number>, (a?: true, ...rest: (number | undefined)[][]) => string | number>>
type Case86 = Expect<Exactly<MyOmitThisParameter<(this: true, a: readonly [7], b: Promise<string>, ...rest: boolean[]) => never>, (a: readonly [7], b: Promise<string>, ...rest: boolean[]) => never>>
type Case87 = Expect<Exactly<MyOmitThisParameter<(this: Date | null | undefined, a: [], b: (number | undefined)[], c: null) => 7>, (a: [], b: (number | undefined)[], c: null) => 7>>
type Case88 = Expect<Exactly<MyOmitThisParameter<(this: [string, number], p0: bigint, p1: bigint, p2: number, p3: boolean) => []>, (p0: bigint, p1: bigint, p2: number, p3: boolean) => []>>
type Case89 = Expect<Exactly<MyOmitThisParameter<(this: number | undefined, a?: { readonly at?: string }, b?: string[]) => never>, (a?: { readonly at?: string }, b?: string[]) => never>>
// case: 90
{ function move(turn: MyOmitThisParameter<(this: (id: number) => string) => void>) { ({ turn }).turn() } }
type Case91 = Expect<Exactly<MyOmitThisParameter<(this: object, p0: string, p1: number, p2: symbol, p3: boolean, p4: number) => null>, (p0: string, p1: number, p2: symbol, p3: boolean, p4: number) => null>>
// case: 92
{ function move(turn: MyOmitThisParameter<(this: { readonly at?: string }) => void>) { ({ turn }).turn() } }
type Case93 = Expect<Exactly<MyOmitThisParameter<(this: () => void, a: 'day' | 'night', b?: null, c?: Date) => (number | undefined)[]>, (a: 'day' | 'night', b?: null, c?: Date) => (number | undefined)[]>>
type Case94 = Expect<Exactly<MyOmitThisParameter<(this: false, a: string | string[], b: Date, c: string[]) => Date | null | undefined>, (a: string | string[], b: Date, c: string[]) => Date | null | undefined>>
type Case95 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: number, p1: bigint, p2: string, p3: bigint, p4: number) => RegExp>, (p0: number, p1: bigint, p2: string, p3: bigint, p4: number) => RegExp>>
type Case96 = Expect<Exactly<MyOmitThisParameter<(this: () => void, p0: symbol, p1: boolean, p2: symbol, p3: number) => string | string[]>, (p0: symbol, p1: boolean, p2: symbol, p3: number) => string | string[]>>
type Case97 = Expect<Exactly<MyOmitThisParameter<(this: {}, a: readonly number[], b: undefined, c: 'day' | 'night') => { length: number }>, (a: readonly number[], b: undefined, c: 'day' | 'night') => { length: number }>>
type Case98 = Expect<Exactly<MyOmitThisParameter<(this: (id: number) => string, a?: null, b?: number, ...rest: [string, number][]) => true>, (a?: null, b?: number, ...rest: [string, number][]) => true>>
type Case99 = Expect<Exactly<MyOmitThisParameter<(this: string | null, a: true, b: () => void, c?: readonly number[]) => string | string[]>, (a: true, b: () => void, c?: readonly number[]) => string | string[]>>
type Case100 = Expect<Exactly<MyOmitThisParameter<(this: unknown, a: (id: number) => string, b: () => void, ...rest: 0[]) => { id: number }>, (a: (id: number) => string, b: () => void, ...rest: 0[]) => { id: number }>>
type Case101 = Expect<Exactly<MyOmitThisParameter<(this: string | number, a?: number | undefined, b?: string[], c?: symbol) => 'day' | 'night'>, (a?: number | undefined, b?: string[], c?: symbol) => 'day' | 'night'>>
type Case102 = Expect<Exactly<MyOmitThisParameter<(this: 0, p0: symbol, p1: boolean, p2: string, p3: boolean, p4: string) => number | undefined>, (p0: symbol, p1: boolean, p2: string, p3: boolean, p4: string) => number | undefined>>
type Case103 = Expect<Exactly<MyOmitThisParameter<(this: undefined, a?: string | string[], b?: [], ...rest: (Date | null | undefined)[]) => any>, (a?: string | string[], b?: [], ...rest: (Date | null | undefined)[]) => any>>
type Case104 = Expect<Exactly<MyOmitThisParameter<(this: Promise<string>, a: Map<string, number>, b: readonly number[], c?: [string, number]) => 0>, (a: Map<string, number>, b: readonly number[], c?: [string, number]) => 0>>
type Case105 = Expect<Exactly<MyOmitThisParameter<(this: readonly [7], a: Map<string, number>, b?: boolean, ...rest: Map<string, number>[]) => false>, (a: Map<string, number>, b?: boolean, ...rest: Map<string, number>[]) => false>>
type Case106 = Expect<Exactly<MyOmitThisParameter<(this: string | null, p0: symbol, p1: number, p2: string, p3: string, p4: bigint, p5: boolean) => Date>, (p0: symbol, p1: number, p2: string, p3: string, p4: bigint, p5: boolean) => Date>>
type Case107 = Expect<Exactly<MyOmitThisParameter<(this: { name: string; message: string }, a?: string | number, ...rest: (readonly [7])[]) => () => void>, (a?: string | number, ...rest: (readonly [7])[]) => () => void>>
type Case108 = Expect<Exactly<MyOmitThisParameter<(this: string[], p0: symbol, p1: string, p2: boolean, p3: boolean, p4: number, p5: string, p6: string) => false>, (p0: symbol, p1: string, p2: boolean, p3: boolean, p4: number, p5: string, p6: string) => false>>
type Case109 = Expect<Exactly<MyOmitThisParameter<(this: [], p0: bigint, p1: number, p2: symbol, p3: number, p4: symbol, p5: bigint, p6: bigint, p7: number) => unknown>, (p0: bigint, p1: number, p2: symbol, p3: number, p4: symbol, p5: bigint, p6: bigint, p7: number) => unknown>>
type Case110 = Expect<Exactly<MyOmitThisParameter<(this: undefined, p0: symbol, p1: string, p2: number, p3: string, p4: bigint, p5: number, p6: symbol, p7: boolean, p8: bigint) => []>, (p0: symbol, p1: string, p2: number, p3: string, p4: bigint, p5: number, p6: symbol, p7: boolean, p8: bigint) => []>>
