// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9a21d8ac6d88
import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = {}
type Action = (id: number) => string
type Action2 = () => void
type Action3 = new () => Date
type Item2 = { id: number }
type Item3 = { length: number }
type Item4 = { in: { id?: 7 } }
type Item5 = { [key: string]: 7 }
type Item6 = { readonly at?: string }
type Item7 = { name: string; message: string }

type Case1 = Expect<Exactly<AppendArgument<() => '', 7>, (...args: [7]) => ''>>
type Case2 = Expect<Exactly<AppendArgument<() => [], 0>, (...args: [0]) => []>>
type Case3 = Expect<Exactly<AppendArgument<() => -1, []>, (...args: [[]]) => -1>>
type Case4 = Expect<Exactly<AppendArgument<() => 0, any>, (...args: [any]) => 0>>
type Case5 = Expect<Exactly<AppendArgument<() => null, 0>, (...args: [0]) => null>>
type Case6 = Expect<Exactly<AppendArgument<() => string[], any>, (...args: [any]) => string[]>>
type Case7 = Expect<Exactly<AppendArgument<(a: null) => string[], 7n>, (...args: [null, 7n]) => string[]>>
type Case8 = Expect<Exactly<AppendArgument<(a: string, b: '') => 7, any>, (...args: [string, '', any]) => 7>>
type Case9 = Expect<Exactly<AppendArgument<(...rest: any[]) => 7[][], ''>, (...args: [...any[], '']) => 7[][]>>
type Case10 = Expect<Exactly<AppendArgument<() => symbol, Uppercase<string>>, (...args: [Uppercase<string>]) => symbol>>
type Case11 = Expect<Exactly<AppendArgument<(a: bigint, b?: null) => Date, [7?]>, (...args: [bigint, null | undefined, [7?]]) => Date>>
type Case12 = Expect<Exactly<AppendArgument<(a?: '') => number | undefined, null>, (...args: ['' | undefined, null]) => number | undefined>>
type Case13 = Expect<Exactly<AppendArgument<(a?: readonly number[]) => any, RegExp>, (...args: [readonly number[] | undefined, RegExp]) => any>>
type Case14 = Expect<Exactly<AppendArgument<(a?: number) => undefined, readonly [7]>, (...args: [number | undefined, readonly [7]]) => undefined>>
type Case15 = Expect<Exactly<AppendArgument<(...rest: 7[]) => string | number, bigint>, (...args: [...7[], bigint]) => string | number>>
type Case16 = Expect<Exactly<AppendArgument<(a: bigint, b: RegExp, c: []) => true, ''>, (...args: [bigint, RegExp, [], '']) => true>>
type Case17 = Expect<Exactly<AppendArgument<(a: any, b: 'Oban') => never, [string, number]>, (...args: [any, 'Oban', [string, number]]) => never>>
type Case18 = Expect<Exactly<AppendArgument<(a: string[], ...rest: unknown[]) => object, []>, (...args: [string[], ...unknown[], []]) => object>>
type Case19 = Expect<Exactly<AppendArgument<(a: unknown, ...rest: 0[]) => string | null, []>, (...args: [unknown, ...0[], []]) => string | null>>
type Case20 = Expect<Exactly<AppendArgument<(a?: string | null) => (number | undefined)[], -1>, (...args: [string | null | undefined, -1]) => (number | undefined)[]>>
type Case21 = Expect<Exactly<AppendArgument<(a: number, ...rest: Map<string, number>[]) => Error, 0>, (...args: [number, ...Map<string, number>[], 0]) => Error>>
type Case22 = Expect<Exactly<AppendArgument<(...rest: [string, number][]) => [], Item>, (...args: [...[string, number][], Item]) => []>>
type Case23 = Expect<Exactly<AppendArgument<(a: boolean, b: number, c: string | number) => never, any>, (...args: [boolean, number, string | number, any]) => never>>
type Case24 = Expect<Exactly<AppendArgument<(a: false, b: undefined, ...rest: string[][]) => null, []>, (...args: [false, undefined, ...string[][], []]) => null>>
type Case25 = Expect<Exactly<AppendArgument<(a: string, b: unknown, c: number) => '', Promise<string>>, (...args: [string, unknown, number, Promise<string>]) => ''>>
type Case26 = Expect<Exactly<AppendArgument<(a: [], b: [string, number], ...rest: undefined[]) => 7, 0>, (...args: [[], [string, number], ...undefined[], 0]) => 7>>
type Case27 = Expect<Exactly<AppendArgument<(a: readonly [7], ...rest: boolean[]) => unknown[], unknown>, (...args: [readonly [7], ...boolean[], unknown]) => unknown[]>>
type Case28 = Expect<Exactly<AppendArgument<(a?: string, b?: null, c?: symbol) => [], readonly number[]>, (...args: [string | undefined, null | undefined, symbol | undefined, readonly number[]]) => []>>
type Case29 = Expect<Exactly<AppendArgument<(a?: 'Oban', ...rest: (readonly [7])[]) => 7, 'day' | 'night'>, (...args: ['Oban' | undefined, ...(readonly [7])[], 'day' | 'night']) => 7>>
type Case30 = Expect<Exactly<AppendArgument<(a?: Action) => [7?], true>, (...args: [Action | undefined, true]) => [7?]>>
type Case31 = Expect<Exactly<AppendArgument<(a?: unknown, ...rest: null[]) => string, (number | undefined)[]>, (...args: [unknown | undefined, ...null[], (number | undefined)[]]) => string>>
type Case32 = Expect<Exactly<AppendArgument<(a: Action2, ...rest: any[]) => never, 7>, (...args: [Action2, ...any[], 7]) => never>>
type Case33 = Expect<Exactly<AppendArgument<(...rest: 'Oban'[]) => Action3, null>, (...args: [...'Oban'[], null]) => Action3>>
type Case34 = Expect<Exactly<AppendArgument<(a: Item2, ...rest: true[]) => Date, 7>, (...args: [Item2, ...true[], 7]) => Date>>
type Case35 = Expect<Exactly<AppendArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => string, never>, (...args: [1, 2, 3, 4, 5, 6, 7, 8, never]) => string>>
type Case36 = Expect<Exactly<AppendArgument<(a: symbol, b?: readonly number[], c?: number) => string[], never[]>, (...args: [symbol, readonly number[] | undefined, number | undefined, never[]]) => string[]>>
type Case37 = Expect<Exactly<AppendArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, h?: 8) => any, undefined>, (...args: [1, 2, 3, 4, 5, 6, 7 | undefined, 8 | undefined, undefined]) => any>>
type Case38 = Expect<Exactly<AppendArgument<(a?: [], b?: Map<string, number>, ...rest: null[]) => never, string[]>, (...args: [[] | undefined, Map<string, number> | undefined, ...null[], string[]]) => never>>
type Case39 = Expect<Exactly<AppendArgument<(a?: undefined, b?: boolean) => readonly number[], number | undefined>, (...args: [undefined | undefined, boolean | undefined, number | undefined]) => readonly number[]>>
type Case40 = Expect<Exactly<AppendArgument<(a?: undefined, ...rest: Action2[]) => '7', 0>, (...args: [undefined | undefined, ...Action2[], 0]) => '7'>>
type Case41 = Expect<Exactly<AppendArgument<(a: string | null, b: bigint) => Item2, never>, (...args: [string | null, bigint, never]) => Item2>>
type Case42 = Expect<Exactly<AppendArgument<(a?: symbol, b?: RegExp, c?: readonly [7]) => undefined, 'day' | 'night'>, (...args: [symbol | undefined, RegExp | undefined, readonly [7] | undefined, 'day' | 'night']) => undefined>>
type Case43 = Expect<Exactly<AppendArgument<(a: Promise<string>, b: any, ...rest: (string | string[])[]) => 7n, never>, (...args: [Promise<string>, any, ...(string | string[])[], never]) => 7n>>
type Case44 = Expect<Exactly<AppendArgument<(a: (number | undefined)[], b: [string, number], c?: Date) => '', Function>, (...args: [(number | undefined)[], [string, number], Date | undefined, Function]) => ''>>
type Case45 = Expect<Exactly<AppendArgument<(a: undefined, b?: RegExp, ...rest: (string | null)[]) => 'Oban', string[]>, (...args: [undefined, RegExp | undefined, ...(string | null)[], string[]]) => 'Oban'>>
type Case46 = Expect<Exactly<AppendArgument<(a: RegExp, ...rest: Item3[]) => -1, unknown>, (...args: [RegExp, ...Item3[], unknown]) => -1>>
type Case47 = Expect<Exactly<AppendArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => '7', 'day' | 'night'>, (...args: [1, 2, 3, 4, 5, 6 | undefined, 7 | undefined, 8 | undefined, 'day' | 'night']) => '7'>>
type Case48 = Expect<Exactly<AppendArgument<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Set<7>, 7n>, (...args: [1, 2, 3 | undefined, 4 | undefined, 5 | undefined, 6 | undefined, 7 | undefined, ...8[], 7n]) => Set<7>>>
type Case49 = Expect<Exactly<AppendArgument<(a: undefined, ...rest: (Date | null | undefined)[]) => string | number, []>, (...args: [undefined, ...(Date | null | undefined)[], []]) => string | number>>
type Case50 = Expect<Exactly<AppendArgument<(a: unknown, b: 'day' | 'night', c: Map<string, number>) => bigint, string[]>, (...args: [unknown, 'day' | 'night', Map<string, number>, string[]]) => bigint>>
type Case51 = Expect<Exactly<AppendArgument<(...rest: ('day' | 'night')[]) => never, Item4>, (...args: [...('day' | 'night')[], Item4]) => never>>
type Case52 = Expect<Exactly<AppendArgument<(a: readonly [7], b: true, ...rest: (number | undefined)[]) => string, Set<7>>, (...args: [readonly [7], true, ...(number | undefined)[], Set<7>]) => string>>
type Case53 = Expect<Exactly<AppendArgument<(a: unknown, b: Date, c?: readonly [7]) => string | null, Map<string, number>>, (...args: [unknown, Date, readonly [7] | undefined, Map<string, number>]) => string | null>>
type Case54 = Expect<Exactly<AppendArgument<(a: RegExp) => Item5, Date | null | undefined>, (...args: [RegExp, Date | null | undefined]) => Item5>>
type Case55 = Expect<Exactly<AppendArgument<(a: (number | undefined)[], b: 'day' | 'night', c: unknown) => Error, Function>, (...args: [(number | undefined)[], 'day' | 'night', unknown, Function]) => Error>>
type Case56 = Expect<Exactly<AppendArgument<(a: readonly [7], b: string[], c: Action2) => 0, never>, (...args: [readonly [7], string[], Action2, never]) => 0>>
type Case57 = Expect<Exactly<AppendArgument<(a: string | number, b: null, c?: 'day' | 'night') => readonly number[], never[]>, (...args: [string | number, null, 'day' | 'night' | undefined, never[]]) => readonly number[]>>
type Case58 = Expect<Exactly<AppendArgument<(a: [], b: Item2, c?: string | number) => Date, boolean>, (...args: [[], Item2, string | number | undefined, boolean]) => Date>>
type Case59 = Expect<Exactly<AppendArgument<(a?: string | string[], b?: boolean, c?: [string, number]) => 7[][], string | null>, (...args: [string | string[] | undefined, boolean | undefined, [string, number] | undefined, string | null]) => 7[][]>>
type Case60 = Expect<Exactly<AppendArgument<(a?: string | string[], b?: 0) => Item6, Set<7>>, (...args: [string | string[] | undefined, 0 | undefined, Set<7>]) => Item6>>
type Case61 = Expect<Exactly<AppendArgument<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => string | string[], object>, (...args: [1, 2 | undefined, 3 | undefined, 4 | undefined, 5 | undefined, 6 | undefined, 7 | undefined, 8 | undefined, object]) => string | string[]>>
type Case62 = Expect<Exactly<AppendArgument<(a: any, b: unknown, c?: []) => Action, unknown[]>, (...args: [any, unknown, [] | undefined, unknown[]]) => Action>>
type Case63 = Expect<Exactly<AppendArgument<(a: any, b: string | null, c: Item3) => undefined, Set<7>>, (...args: [any, string | null, Item3, Set<7>]) => undefined>>
type Case64 = Expect<Exactly<AppendArgument<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => [string, number], string | null>, (...args: [1, 2, 3, 4 | undefined, 5 | undefined, 6 | undefined, 7 | undefined, 8 | undefined, string | null]) => [string, number]>>
type Case65 = Expect<Exactly<AppendArgument<(a: Item6, b?: symbol, c?: any) => readonly [7], true>, (...args: [Item6, symbol | undefined, any | undefined, true]) => readonly [7]>>
type Case66 = Expect<Exactly<AppendArgument<(a: Promise<string>, b?: Action2, ...rest: Date[]) => RegExp, never>, (...args: [Promise<string>, Action2 | undefined, ...Date[], never]) => RegExp>>
type Case67 = Expect<Exactly<AppendArgument<(a: Item2, b: readonly [7], c?: null) => [7?], number | undefined>, (...args: [Item2, readonly [7], null | undefined, number | undefined]) => [7?]>>
type Case68 = Expect<Exactly<AppendArgument<(a: Item6, b: Promise<string>, c: []) => any, unknown[]>, (...args: [Item6, Promise<string>, [], unknown[]]) => any>>
type Case69 = Expect<Exactly<AppendArgument<(a?: Item7) => Action2, '7'>, (...args: [Item7 | undefined, '7']) => Action2>>
type Case70 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, b: number, c: Item3) => Error, unknown>, (...args: [Date | null | undefined, number, Item3, unknown]) => Error>>
type Case71 = Expect<Exactly<AppendArgument<(a: [string, number], b: 'Oban', ...rest: Item6[]) => -1, any>, (...args: [[string, number], 'Oban', ...Item6[], any]) => -1>>
type Case72 = Expect<Exactly<AppendArgument<(a: string[], b: Promise<string>, c: boolean) => Uppercase<string>, Action2>, (...args: [string[], Promise<string>, boolean, Action2]) => Uppercase<string>>>
type Case73 = Expect<Exactly<AppendArgument<(a: Action, ...rest: (number | undefined)[][]) => true, undefined>, (...args: [Action, ...(number | undefined)[][], undefined]) => true>>
type Case74 = Expect<Exactly<AppendArgument<(a: Action2, b: false, c: Item2) => never[], Function>, (...args: [Action2, false, Item2, Function]) => never[]>>
type Case75 = Expect<Exactly<AppendArgument<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => 0, Action>, (...args: [1 | undefined, 2 | undefined, 3 | undefined, 4 | undefined, 5 | undefined, 6 | undefined, 7 | undefined, 8 | undefined, Action]) => 0>>
type Case76 = Expect<Exactly<AppendArgument<(a: Item7, b: number | undefined, ...rest: string[]) => false, any>, (...args: [Item7, number | undefined, ...string[], any]) => false>>
type Case77 = Expect<Exactly<AppendArgument<(a: RegExp, b: 7, c?: (number | undefined)[]) => Item6, Date | null | undefined>, (...args: [RegExp, 7, (number | undefined)[] | undefined, Date | null | undefined]) => Item6>>
type Case78 = Expect<Exactly<AppendArgument<(a?: Action, b?: 0, ...rest: false[]) => 0, Item3>, (...args: [Action | undefined, 0 | undefined, ...false[], Item3]) => 0>>
type Case79 = Expect<Exactly<AppendArgument<(a: Item7, b?: '', c?: string | string[]) => Item3, 7>, (...args: [Item7, '' | undefined, string | string[] | undefined, 7]) => Item3>>
type Case80 = Expect<Exactly<AppendArgument<(a: Action2, b: number | undefined, c: [string, number]) => 'day' | 'night', Action3>, (...args: [Action2, number | undefined, [string, number], Action3]) => 'day' | 'night'>>
