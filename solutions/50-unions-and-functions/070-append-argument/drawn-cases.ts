// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4c0a1111ab24
import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { [key: string]: 7 }
type Action = () => void
type Item2 = { id: number }
type Item3 = {}
type Item4 = { readonly at?: string }
type Item5 = { length: number }
type Item6 = { name: string; message: string }
type Item7 = { id: 7 } & { at: 7 }
type Action2 = (id: number) => string
type Action3 = new () => Date
type Item8 = { in: { id?: 7 } }

type Case1 = Expect<Exactly<AppendArgument<() => 7, []>, (...args: [[]]) => 7>>
type Case2 = Expect<Exactly<AppendArgument<() => [], ''>, (...args: ['']) => []>>
type Case3 = Expect<Exactly<AppendArgument<() => -1, any>, (...args: [any]) => -1>>
type Case4 = Expect<Exactly<AppendArgument<() => Date, 0>, (...args: [0]) => Date>>
type Case5 = Expect<Exactly<AppendArgument<() => '', Date>, (...args: [Date]) => ''>>
type Case6 = Expect<Exactly<AppendArgument<() => symbol, [7?]>, (...args: [[7?]]) => symbol>>
type Case7 = Expect<Exactly<AppendArgument<(a: null) => [], 0>, (...args: [null, 0]) => []>>
type Case8 = Expect<Exactly<AppendArgument<() => string[], null>, (...args: [null]) => string[]>>
type Case9 = Expect<Exactly<AppendArgument<(a?: bigint) => never, 7n>, (...args: [bigint | undefined, 7n]) => never>>
type Case10 = Expect<Exactly<AppendArgument<(a?: any) => Error, string>, (...args: [any | undefined, string]) => Error>>
type Case11 = Expect<Exactly<AppendArgument<(a: '') => Function, unknown>, (...args: ['', unknown]) => Function>>
type Case12 = Expect<Exactly<AppendArgument<(...rest: 7[]) => null, Set<7>>, (...args: [...7[], Set<7>]) => null>>
type Case13 = Expect<Exactly<AppendArgument<(a: Promise<string>) => [7?], 0>, (...args: [Promise<string>, 0]) => [7?]>>
type Case14 = Expect<Exactly<AppendArgument<(...rest: unknown[]) => boolean, -1>, (...args: [...unknown[], -1]) => boolean>>
type Case15 = Expect<Exactly<AppendArgument<(a: string[], b?: []) => false, '7'>, (...args: [string[], [] | undefined, '7']) => false>>
type Case16 = Expect<Exactly<AppendArgument<(...rest: [][]) => undefined, symbol>, (...args: [...[][], symbol]) => undefined>>
type Case17 = Expect<Exactly<AppendArgument<(...rest: 'Oban'[]) => never[], false>, (...args: [...'Oban'[], false]) => never[]>>
type Case18 = Expect<Exactly<Parameters<AppendArgument<(this: Date, a: 1) => 2, 3>>, [1, 3]>>
type Case19 = Expect<Exactly<AppendArgument<(a: [], b: unknown, c?: 0) => Date, null>, (...args: [[], unknown, 0 | undefined, null]) => Date>>
type Case20 = Expect<Exactly<AppendArgument<(a: true, b: undefined) => unknown[], string>, (...args: [true, undefined, string]) => unknown[]>>
type Case21 = Expect<Exactly<AppendArgument<(a: any, b: number, c: bigint) => symbol, Date>, (...args: [any, number, bigint, Date]) => symbol>>
type Case22 = Expect<Exactly<AppendArgument<(a?: Date | null | undefined) => object, 7[][]>, (...args: [Date | null | undefined | undefined, 7[][]]) => object>>
type Case23 = Expect<Exactly<AppendArgument<(a: boolean, b?: symbol) => 'day' | 'night', '7'>, (...args: [boolean, symbol | undefined, '7']) => 'day' | 'night'>>
type Case24 = Expect<Exactly<AppendArgument<(a?: 0, ...rest: (readonly [7])[]) => any, Set<7>>, (...args: [0 | undefined, ...(readonly [7])[], Set<7>]) => any>>
type Case25 = Expect<Exactly<AppendArgument<(a: symbol, b: string | null, c: []) => 7n, string>, (...args: [symbol, string | null, [], string]) => 7n>>
type Case26 = Expect<Exactly<AppendArgument<(a: true, b: RegExp, c: any) => '7', string | null>, (...args: [true, RegExp, any, string | null]) => '7'>>
type Case27 = Expect<Exactly<AppendArgument<(a: [string, number], ...rest: 0[]) => 7[][], never>, (...args: [[string, number], ...0[], never]) => 7[][]>>
type Case28 = Expect<Exactly<AppendArgument<(a: undefined) => Promise<string>, readonly number[]>, (...args: [undefined, readonly number[]]) => Promise<string>>>
type Case29 = Expect<Exactly<AppendArgument<() => unknown[], Item>, (...args: [Item]) => unknown[]>>
type Case30 = Expect<Exactly<AppendArgument<(a: string | string[], ...rest: symbol[]) => 0, string[]>, (...args: [string | string[], ...symbol[], string[]]) => 0>>
type Case31 = Expect<Exactly<AppendArgument<(a: null, b: readonly number[], ...rest: 7[]) => bigint, ''>, (...args: [null, readonly number[], ...7[], '']) => bigint>>
type Case32 = Expect<Exactly<AppendArgument<(a: '', b: true) => Action, 'Oban'>, (...args: ['', true, 'Oban']) => Action>>
type Case33 = Expect<Exactly<AppendArgument<(a: 0, b?: 7) => Item2, undefined>, (...args: [0, 7 | undefined, undefined]) => Item2>>
type Case34 = Expect<Exactly<AppendArgument<(...rest: null[]) => Item3, Uppercase<string>>, (...args: [...null[], Uppercase<string>]) => Item3>>
type Case35 = Expect<Exactly<AppendArgument<(a: RegExp, b: string[], c: 7) => readonly number[], Function>, (...args: [RegExp, string[], 7, Function]) => readonly number[]>>
type Case36 = Expect<Exactly<AppendArgument<(a: number, b: RegExp, c: string | number) => unknown[], false>, (...args: [number, RegExp, string | number, false]) => unknown[]>>
type Case37 = Expect<Exactly<AppendArgument<(a: any, ...rest: ('day' | 'night')[]) => [], number | undefined>, (...args: [any, ...('day' | 'night')[], number | undefined]) => []>>
type Case38 = Expect<Exactly<AppendArgument<(a: null, b?: number, ...rest: any[]) => Map<string, number>, -1>, (...args: [null, number | undefined, ...any[], -1]) => Map<string, number>>>
type Case39 = Expect<Exactly<AppendArgument<(a: readonly [7], b?: (number | undefined)[]) => boolean, RegExp>, (...args: [readonly [7], (number | undefined)[] | undefined, RegExp]) => boolean>>
type Case40 = Expect<Exactly<AppendArgument<(a: Promise<string>, b: string | number, c: string) => 7[][], null>, (...args: [Promise<string>, string | number, string, null]) => 7[][]>>
type Case41 = Expect<Exactly<AppendArgument<(a?: number, ...rest: undefined[]) => never[], Map<string, number>>, (...args: [number | undefined, ...undefined[], Map<string, number>]) => never[]>>
type Case42 = Expect<Exactly<AppendArgument<(a: unknown, b: 'day' | 'night', ...rest: undefined[]) => never, any>, (...args: [unknown, 'day' | 'night', ...undefined[], any]) => never>>
type Case43 = Expect<Exactly<AppendArgument<(a: bigint, b: [string, number], ...rest: boolean[]) => undefined, any>, (...args: [bigint, [string, number], ...boolean[], any]) => undefined>>
type Case44 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, b?: 0, ...rest: any[]) => false, undefined>, (...args: [Date | null | undefined, 0 | undefined, ...any[], undefined]) => false>>
type Case45 = Expect<Exactly<AppendArgument<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => '7', undefined>, (...args: [1, 2 | undefined, 3 | undefined, 4 | undefined, 5 | undefined, 6 | undefined, 7 | undefined, 8 | undefined, undefined]) => '7'>>
type Case46 = Expect<Exactly<AppendArgument<(...rest: string[][]) => 'day' | 'night', Action>, (...args: [...string[][], Action]) => 'day' | 'night'>>
type Case47 = Expect<Exactly<AppendArgument<(a?: Item4) => false, [string, number]>, (...args: [Item4 | undefined, [string, number]]) => false>>
type Case48 = Expect<Exactly<AppendArgument<(a?: Item5, ...rest: false[]) => RegExp, never>, (...args: [Item5 | undefined, ...false[], never]) => RegExp>>
type Case49 = Expect<Exactly<AppendArgument<(a?: Action, b?: readonly number[]) => unknown, never>, (...args: [Action | undefined, readonly number[] | undefined, never]) => unknown>>
type Case50 = Expect<Exactly<AppendArgument<(a?: RegExp, b?: symbol, c?: Action) => false, number>, (...args: [RegExp | undefined, symbol | undefined, Action | undefined, number]) => false>>
type Case51 = Expect<Exactly<AppendArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, ...rest: 8[]) => [], string | null>, (...args: [1, 2, 3, 4, 5, 6 | undefined, 7 | undefined, ...8[], string | null]) => []>>
type Case52 = Expect<Exactly<AppendArgument<(a: null, ...rest: (string | null)[]) => Action, never>, (...args: [null, ...(string | null)[], never]) => Action>>
type Case53 = Expect<Exactly<AppendArgument<(...rest: RegExp[]) => Item6, null>, (...args: [...RegExp[], null]) => Item6>>
type Case54 = Expect<Exactly<AppendArgument<(a?: '', b?: string | string[], ...rest: (Date | null | undefined)[]) => 7, never>, (...args: ['' | undefined, string | string[] | undefined, ...(Date | null | undefined)[], never]) => 7>>
type Case55 = Expect<Exactly<AppendArgument<(a: readonly number[], b?: Item5) => Set<7>, unknown>, (...args: [readonly number[], Item5 | undefined, unknown]) => Set<7>>>
type Case56 = Expect<Exactly<AppendArgument<(a: string | number, b?: Date, c?: 'Oban') => (number | undefined)[], string | null>, (...args: [string | number, Date | undefined, 'Oban' | undefined, string | null]) => (number | undefined)[]>>
type Case57 = Expect<Exactly<AppendArgument<(a: unknown, ...rest: [string, number][]) => never, Item2>, (...args: [unknown, ...[string, number][], Item2]) => never>>
type Case58 = Expect<Exactly<AppendArgument<(...rest: Promise<string>[]) => Item7, readonly [7]>, (...args: [...Promise<string>[], readonly [7]]) => Item7>>
type Case59 = Expect<Exactly<AppendArgument<(a: false, b: any, c: Item6) => 7, [7?]>, (...args: [false, any, Item6, [7?]]) => 7>>
type Case60 = Expect<Exactly<AppendArgument<(a?: Date, b?: Item4) => string | null, undefined>, (...args: [Date | undefined, Item4 | undefined, undefined]) => string | null>>
type Case61 = Expect<Exactly<AppendArgument<(a: Item2, b?: '', c?: string) => number | undefined, number>, (...args: [Item2, '' | undefined, string | undefined, number]) => number | undefined>>
type Case62 = Expect<Exactly<AppendArgument<(a?: [string, number], b?: string | string[], ...rest: ''[]) => Date, Uppercase<string>>, (...args: [[string, number] | undefined, string | string[] | undefined, ...''[], Uppercase<string>]) => Date>>
type Case63 = Expect<Exactly<AppendArgument<(a: (number | undefined)[], b: string | number, c: Date | null | undefined) => Error, []>, (...args: [(number | undefined)[], string | number, Date | null | undefined, []]) => Error>>
type Case64 = Expect<Exactly<AppendArgument<(a: any, b?: null, c?: Action2) => readonly [7], true>, (...args: [any, null | undefined, Action2 | undefined, true]) => readonly [7]>>
type Case65 = Expect<Exactly<AppendArgument<(a?: Item2, b?: string[], c?: string | null) => unknown, bigint>, (...args: [Item2 | undefined, string[] | undefined, string | null | undefined, bigint]) => unknown>>
type Case66 = Expect<Exactly<AppendArgument<(a: [], b: Item5, ...rest: (string | null)[]) => never, null>, (...args: [[], Item5, ...(string | null)[], null]) => never>>
type Case67 = Expect<Exactly<AppendArgument<(a: number | undefined, b: [string, number]) => Action3, RegExp>, (...args: [number | undefined, [string, number], RegExp]) => Action3>>
type Case68 = Expect<Exactly<AppendArgument<(a: 'day' | 'night', b: 7, ...rest: Item5[]) => number, 'Oban'>, (...args: ['day' | 'night', 7, ...Item5[], 'Oban']) => number>>
type Case69 = Expect<Exactly<AppendArgument<(a: 0, b: Map<string, number>, c: RegExp) => [7?], Action2>, (...args: [0, Map<string, number>, RegExp, Action2]) => [7?]>>
type Case70 = Expect<Exactly<AppendArgument<(a: readonly number[], b: any, c: false) => number | undefined, Item>, (...args: [readonly number[], any, false, Item]) => number | undefined>>
type Case71 = Expect<Exactly<AppendArgument<(a: Action, b?: readonly [7], ...rest: (string | string[])[]) => '7', unknown>, (...args: [Action, readonly [7] | undefined, ...(string | string[])[], unknown]) => '7'>>
type Case72 = Expect<Exactly<AppendArgument<(a: symbol, b: Action2, c?: number) => any, (number | undefined)[]>, (...args: [symbol, Action2, number | undefined, (number | undefined)[]]) => any>>
type Case73 = Expect<Exactly<AppendArgument<(a?: null, b?: Action2, c?: number | undefined) => undefined, Error>, (...args: [null | undefined, Action2 | undefined, number | undefined | undefined, Error]) => undefined>>
type Case74 = Expect<Exactly<AppendArgument<(a?: Action2, b?: 7, c?: Date) => Action, 7n>, (...args: [Action2 | undefined, 7 | undefined, Date | undefined, 7n]) => Action>>
type Case75 = Expect<Exactly<AppendArgument<(a: string | string[], b: undefined, c: readonly number[]) => Action3, number>, (...args: [string | string[], undefined, readonly number[], number]) => Action3>>
type Case76 = Expect<Exactly<AppendArgument<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => 'Oban', Item8>, (...args: [1 | undefined, 2 | undefined, 3 | undefined, 4 | undefined, 5 | undefined, 6 | undefined, 7 | undefined, ...8[], Item8]) => 'Oban'>>
type Case77 = Expect<Exactly<AppendArgument<(a?: string | string[], b?: Item5, c?: 0) => -1, Item2>, (...args: [string | string[] | undefined, Item5 | undefined, 0 | undefined, Item2]) => -1>>
type Case78 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, b: Promise<string>, c: Action) => Item3, any>, (...args: [Date | null | undefined, Promise<string>, Action, any]) => Item3>>
type Case79 = Expect<Exactly<AppendArgument<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Item6, never>, (...args: [1, 2, 3 | undefined, 4 | undefined, 5 | undefined, 6 | undefined, 7 | undefined, 8 | undefined, never]) => Item6>>
type Case80 = Expect<Exactly<AppendArgument<(a?: (number | undefined)[], b?: [], c?: true) => Map<string, number>, Item6>, (...args: [(number | undefined)[] | undefined, [] | undefined, true | undefined, Item6]) => Map<string, number>>>
type Case81 = Expect<Exactly<AppendArgument<(a: Action, b: undefined, ...rest: (string | number)[]) => Item8, [7?]>, (...args: [Action, undefined, ...(string | number)[], [7?]]) => Item8>>
type Case82 = Expect<Exactly<AppendArgument<(a: string | string[], b: any, c: Action2) => Item4, never[]>, (...args: [string | string[], any, Action2, never[]]) => Item4>>
