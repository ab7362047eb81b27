// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1aabf2fc683d
import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { id: number }
type Item2 = { readonly at?: string }
type Action2 = (id: number) => string
type Item3 = { length: number }

type Case1 = Expect<Exactly<AppendArgument<() => any, 0>, (...args: [0]) => any>>
type Case2 = Expect<Exactly<AppendArgument<() => any, 7>, (...args: [7]) => any>>
type Case3 = Expect<Exactly<AppendArgument<() => '', any>, (...args: [any]) => ''>>
type Case4 = Expect<Exactly<AppendArgument<() => Date, 0>, (...args: [0]) => Date>>
type Case5 = Expect<Exactly<AppendArgument<() => never, []>, (...args: [[]]) => never>>
type Case6 = Expect<Exactly<AppendArgument<() => [], string>, (...args: [string]) => []>>
type Case7 = Expect<Exactly<AppendArgument<() => bigint, []>, (...args: [[]]) => bigint>>
type Case8 = Expect<Exactly<AppendArgument<() => any, unknown>, (...args: [unknown]) => any>>
type Case9 = Expect<Exactly<AppendArgument<() => null, string>, (...args: [string]) => null>>
type Case10 = Expect<Exactly<AppendArgument<() => 'Oban', RegExp>, (...args: [RegExp]) => 'Oban'>>
type Case11 = Expect<Exactly<AppendArgument<(...rest: 0[]) => [], null>, (...args: [...0[], null]) => []>>
type Case12 = Expect<Exactly<AppendArgument<(a?: null) => false, bigint>, (...args: [null | undefined, bigint]) => false>>
type Case13 = Expect<Exactly<AppendArgument<(a?: any) => undefined, 'Oban'>, (...args: [any | undefined, 'Oban']) => undefined>>
type Case14 = Expect<Exactly<AppendArgument<(a?: unknown) => never, RegExp>, (...args: [unknown | undefined, RegExp]) => never>>
type Case15 = Expect<Exactly<AppendArgument<() => 'day' | 'night', undefined>, (...args: [undefined]) => 'day' | 'night'>>
type Case16 = Expect<Exactly<AppendArgument<(a: '', b: 0) => number, unknown>, (...args: ['', 0, unknown]) => number>>
type Case17 = Expect<Exactly<AppendArgument<(a: symbol, b: 7) => never, unknown>, (...args: [symbol, 7, unknown]) => never>>
type Case18 = Expect<Exactly<AppendArgument<(a: [], b: Date) => any, readonly [7]>, (...args: [[], Date, readonly [7]]) => any>>
type Case19 = Expect<Exactly<AppendArgument<() => Date | null | undefined, string[]>, (...args: [string[]]) => Date | null | undefined>>
type Case20 = Expect<Exactly<AppendArgument<(a: null, b?: unknown) => Date, string[]>, (...args: [null, unknown | undefined, string[]]) => Date>>
type Case21 = Expect<Exactly<AppendArgument<(...rest: Date[]) => string | null, false>, (...args: [...Date[], false]) => string | null>>
type Case22 = Expect<Exactly<AppendArgument<(a?: undefined, b?: unknown) => 'Oban', 7>, (...args: [undefined | undefined, unknown | undefined, 7]) => 'Oban'>>
type Case23 = Expect<Exactly<AppendArgument<(a: string, b?: string | null) => never, 7>, (...args: [string, string | null | undefined, 7]) => never>>
type Case24 = Expect<Exactly<AppendArgument<(...rest: ('day' | 'night')[]) => 7, boolean>, (...args: [...('day' | 'night')[], boolean]) => 7>>
type Case25 = Expect<Exactly<AppendArgument<(a?: RegExp, ...rest: ''[]) => boolean, never>, (...args: [RegExp | undefined, ...''[], never]) => boolean>>
type Case26 = Expect<Exactly<AppendArgument<() => Action, boolean>, (...args: [boolean]) => Action>>
type Case27 = Expect<Exactly<AppendArgument<(a: [string, number]) => never, string | number>, (...args: [[string, number], string | number]) => never>>
type Case28 = Expect<Exactly<AppendArgument<(a: symbol, b: string | null, c: []) => any, ''>, (...args: [symbol, string | null, [], '']) => any>>
type Case29 = Expect<Exactly<AppendArgument<(a: readonly [7], b?: null, c?: '') => 0, 'Oban'>, (...args: [readonly [7], null | undefined, '' | undefined, 'Oban']) => 0>>
type Case30 = Expect<Exactly<AppendArgument<(a?: [], b?: null, c?: true) => string[], number>, (...args: [[] | undefined, null | undefined, true | undefined, number]) => string[]>>
type Case31 = Expect<Exactly<AppendArgument<(a: Action) => true, ''>, (...args: [Action, '']) => true>>
type Case32 = Expect<Exactly<AppendArgument<(...rest: string[][]) => Map<string, number>, Date>, (...args: [...string[][], Date]) => Map<string, number>>>
type Case33 = Expect<Exactly<AppendArgument<(a: Date, b?: bigint) => undefined, string | number>, (...args: [Date, bigint | undefined, string | number]) => undefined>>
type Case34 = Expect<Exactly<AppendArgument<(a: number | undefined, b?: number) => any, undefined>, (...args: [number | undefined, number | undefined, undefined]) => any>>
type Case35 = Expect<Exactly<AppendArgument<(a: readonly number[], ...rest: 7[]) => never, number>, (...args: [readonly number[], ...7[], number]) => never>>
type Case36 = Expect<Exactly<AppendArgument<(a?: number, b?: false) => number | undefined, 'Oban'>, (...args: [number | undefined, false | undefined, 'Oban']) => number | undefined>>
type Case37 = Expect<Exactly<AppendArgument<(a: 0, b: string[], ...rest: any[]) => undefined, never>, (...args: [0, string[], ...any[], never]) => undefined>>
type Case38 = Expect<Exactly<AppendArgument<(a: string | number, ...rest: 'Oban'[]) => unknown, any>, (...args: [string | number, ...'Oban'[], any]) => unknown>>
type Case39 = Expect<Exactly<AppendArgument<(a?: symbol) => Item, symbol>, (...args: [symbol | undefined, symbol]) => Item>>
type Case40 = Expect<Exactly<AppendArgument<(a: any, b: undefined, c: null) => Promise<string>, false>, (...args: [any, undefined, null, false]) => Promise<string>>>
type Case41 = Expect<Exactly<AppendArgument<(a: undefined, b: [], c: 0) => (number | undefined)[], unknown>, (...args: [undefined, [], 0, unknown]) => (number | undefined)[]>>
type Case42 = Expect<Exactly<AppendArgument<(a: 7, b?: Map<string, number>) => number, (number | undefined)[]>, (...args: [7, Map<string, number> | undefined, (number | undefined)[]]) => number>>
type Case43 = Expect<Exactly<AppendArgument<(a: RegExp, b: string | string[], c: readonly [7]) => symbol, any>, (...args: [RegExp, string | string[], readonly [7], any]) => symbol>>
type Case44 = Expect<Exactly<AppendArgument<(a: boolean, b?: true, c?: boolean) => string | string[], unknown>, (...args: [boolean, true | undefined, boolean | undefined, unknown]) => string | string[]>>
type Case45 = Expect<Exactly<AppendArgument<(a: false, b: 7, c: string | number) => number, number | undefined>, (...args: [false, 7, string | number, number | undefined]) => number>>
type Case46 = Expect<Exactly<AppendArgument<(a?: unknown, b?: (number | undefined)[]) => null, [string, number]>, (...args: [unknown | undefined, (number | undefined)[] | undefined, [string, number]]) => null>>
type Case47 = Expect<Exactly<AppendArgument<(a: bigint, b: unknown, c: string | string[]) => any, 'day' | 'night'>, (...args: [bigint, unknown, string | string[], 'day' | 'night']) => any>>
type Case48 = Expect<Exactly<AppendArgument<(a: string, b: Action) => string | string[], 0>, (...args: [string, Action, 0]) => string | string[]>>
type Case49 = Expect<Exactly<AppendArgument<(a: string | null, b: string, ...rest: RegExp[]) => '', [string, number]>, (...args: [string | null, string, ...RegExp[], [string, number]]) => ''>>
type Case50 = Expect<Exactly<AppendArgument<(a: boolean, b?: []) => Item2, symbol>, (...args: [boolean, [] | undefined, symbol]) => Item2>>
type Case51 = Expect<Exactly<AppendArgument<(a: RegExp, b: number | undefined, c: readonly number[]) => undefined, any>, (...args: [RegExp, number | undefined, readonly number[], any]) => undefined>>
type Case52 = Expect<Exactly<AppendArgument<(a?: 'day' | 'night', b?: unknown, c?: boolean) => [string, number], number>, (...args: ['day' | 'night' | undefined, unknown | undefined, boolean | undefined, number]) => [string, number]>>
type Case53 = Expect<Exactly<AppendArgument<(a: boolean, b: (number | undefined)[], c: string) => 0, Map<string, number>>, (...args: [boolean, (number | undefined)[], string, Map<string, number>]) => 0>>
type Case54 = Expect<Exactly<AppendArgument<(...rest: string[]) => string[], Action2>, (...args: [...string[], Action2]) => string[]>>
type Case55 = Expect<Exactly<AppendArgument<(...rest: (Date | null | undefined)[]) => Item, 0>, (...args: [...(Date | null | undefined)[], 0]) => Item>>
type Case56 = Expect<Exactly<AppendArgument<(...rest: Item3[]) => unknown, Promise<string>>, (...args: [...Item3[], Promise<string>]) => unknown>>
type Case57 = Expect<Exactly<AppendArgument<(a: string | null, b: any, c: 7) => null, Item3>, (...args: [string | null, any, 7, Item3]) => null>>
type Case58 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, b?: true, ...rest: [string, number][]) => any, any>, (...args: [Date | null | undefined, true | undefined, ...[string, number][], any]) => any>>
type Case59 = Expect<Exactly<AppendArgument<(a: any, b: RegExp, ...rest: Item[]) => RegExp, null>, (...args: [any, RegExp, ...Item[], null]) => RegExp>>
type Case60 = Expect<Exactly<AppendArgument<(a: any, b: symbol) => (number | undefined)[], Item3>, (...args: [any, symbol, Item3]) => (number | undefined)[]>>
type Case61 = Expect<Exactly<AppendArgument<(a: Action2, b?: '') => number | undefined, any>, (...args: [Action2, '' | undefined, any]) => number | undefined>>
type Case62 = Expect<Exactly<AppendArgument<(a: true, b: string | number, ...rest: (Date | null | undefined)[]) => boolean, null>, (...args: [true, string | number, ...(Date | null | undefined)[], null]) => boolean>>
type Case63 = Expect<Exactly<AppendArgument<(a: 0, b: 'day' | 'night', ...rest: (number | undefined)[]) => unknown, string | null>, (...args: [0, 'day' | 'night', ...(number | undefined)[], string | null]) => unknown>>
type Case64 = Expect<Exactly<AppendArgument<(a: bigint, b?: string[], ...rest: (readonly number[])[]) => Date, number | undefined>, (...args: [bigint, string[] | undefined, ...(readonly number[])[], number | undefined]) => Date>>
type Case65 = Expect<Exactly<AppendArgument<(a: Item, ...rest: (string | number)[]) => false, undefined>, (...args: [Item, ...(string | number)[], undefined]) => false>>
type Case66 = Expect<Exactly<AppendArgument<(a?: true, b?: string | null, ...rest: Action[]) => never, null>, (...args: [true | undefined, string | null | undefined, ...Action[], null]) => never>>
type Case67 = Expect<Exactly<AppendArgument<(a: false, b: readonly number[], ...rest: (number | undefined)[]) => [], string | string[]>, (...args: [false, readonly number[], ...(number | undefined)[], string | string[]]) => []>>
type Case68 = Expect<Exactly<AppendArgument<(a: RegExp, b: readonly [7], c?: true) => any, Action2>, (...args: [RegExp, readonly [7], true | undefined, Action2]) => any>>
type Case69 = Expect<Exactly<AppendArgument<(a?: undefined, b?: bigint, c?: Action2) => any, never>, (...args: [undefined | undefined, bigint | undefined, Action2 | undefined, never]) => any>>
type Case70 = Expect<Exactly<AppendArgument<(a?: string[], ...rest: Item2[]) => 'day' | 'night', ''>, (...args: [string[] | undefined, ...Item2[], '']) => 'day' | 'night'>>
type Case71 = Expect<Exactly<AppendArgument<(a: undefined, b: readonly [7], c?: string | string[]) => Promise<string>, Map<string, number>>, (...args: [undefined, readonly [7], string | string[] | undefined, Map<string, number>]) => Promise<string>>>
type Case72 = Expect<Exactly<AppendArgument<(a: Action, b: [], c?: Item) => Item, Date>, (...args: [Action, [], Item | undefined, Date]) => Item>>
type Case73 = Expect<Exactly<AppendArgument<(a?: readonly [7], b?: string | number, ...rest: Promise<string>[]) => boolean, string | number>, (...args: [readonly [7] | undefined, string | number | undefined, ...Promise<string>[], string | number]) => boolean>>
type Case74 = Expect<Exactly<AppendArgument<(a: unknown, b: 'Oban', ...rest: undefined[]) => Action2, symbol>, (...args: [unknown, 'Oban', ...undefined[], symbol]) => Action2>>
type Case75 = Expect<Exactly<AppendArgument<(a: Item3, b: null, c: string | string[]) => never, number | undefined>, (...args: [Item3, null, string | string[], number | undefined]) => never>>
type Case76 = Expect<Exactly<AppendArgument<(a: Item3, b: string[], c?: (number | undefined)[]) => boolean, bigint>, (...args: [Item3, string[], (number | undefined)[] | undefined, bigint]) => boolean>>
type Case77 = Expect<Exactly<AppendArgument<(a: string | number, b: (number | undefined)[], c: unknown) => never, Action>, (...args: [string | number, (number | undefined)[], unknown, Action]) => never>>
type Case78 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, ...rest: Action[]) => undefined, Promise<string>>, (...args: [Date | null | undefined, ...Action[], Promise<string>]) => undefined>>
type Case79 = Expect<Exactly<AppendArgument<(a: readonly number[], b: (number | undefined)[]) => 'Oban', Item2>, (...args: [readonly number[], (number | undefined)[], Item2]) => 'Oban'>>
type Case80 = Expect<Exactly<AppendArgument<(a: Promise<string>, b: 'day' | 'night', c: Item) => readonly number[], never>, (...args: [Promise<string>, 'day' | 'night', Item, never]) => readonly number[]>>
type Case81 = Expect<Exactly<AppendArgument<(a: string[], b: 7, ...rest: (readonly [7])[]) => string | null, Item2>, (...args: [string[], 7, ...(readonly [7])[], Item2]) => string | null>>
type Case82 = Expect<Exactly<AppendArgument<(a: Action2, b: [string, number], c: RegExp) => readonly number[], Date>, (...args: [Action2, [string, number], RegExp, Date]) => readonly number[]>>
type Case83 = Expect<Exactly<AppendArgument<(a?: Item3, b?: symbol, ...rest: Map<string, number>[]) => [string, number], readonly number[]>, (...args: [Item3 | undefined, symbol | undefined, ...Map<string, number>[], readonly number[]]) => [string, number]>>
type Case84 = Expect<Exactly<AppendArgument<(a: string | string[], b: number, c: 'day' | 'night') => Action, Item3>, (...args: [string | string[], number, 'day' | 'night', Item3]) => Action>>
type Case85 = Expect<Exactly<AppendArgument<(a: Item2, b?: 0, ...rest: Action2[]) => symbol, Item3>, (...args: [Item2, 0 | undefined, ...Action2[], Item3]) => symbol>>
