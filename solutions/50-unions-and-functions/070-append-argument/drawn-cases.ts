// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 99594c13013a
import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Item2 = { length: number }
type Action = () => void
type Item3 = { readonly at?: string }
type Action2 = (id: number) => string

type Case1 = Expect<Exactly<AppendArgument<() => 0, 0>, (...args: [0]) => 0>>
type Case2 = Expect<Exactly<AppendArgument<() => 7, any>, (...args: [any]) => 7>>
type Case3 = Expect<Exactly<AppendArgument<() => null, 0>, (...args: [0]) => null>>
type Case4 = Expect<Exactly<AppendArgument<() => never, []>, (...args: [[]]) => never>>
type Case5 = Expect<Exactly<AppendArgument<() => [], 'Oban'>, (...args: ['Oban']) => []>>
type Case6 = Expect<Exactly<AppendArgument<() => unknown, number>, (...args: [number]) => unknown>>
type Case7 = Expect<Exactly<AppendArgument<() => string, string[]>, (...args: [string[]]) => string>>
type Case8 = Expect<Exactly<AppendArgument<() => 'day' | 'night', Date>, (...args: [Date]) => 'day' | 'night'>>
type Case9 = Expect<Exactly<AppendArgument<(a?: readonly [7]) => 7, ''>, (...args: [readonly [7] | undefined, '']) => 7>>
type Case10 = Expect<Exactly<AppendArgument<(...rest: null[]) => symbol, 7>, (...args: [...null[], 7]) => symbol>>
type Case11 = Expect<Exactly<AppendArgument<(a: '', b: 0) => number, number>, (...args: ['', 0, number]) => number>>
type Case12 = Expect<Exactly<AppendArgument<(a: [], b: [], c: number) => 0, RegExp>, (...args: [[], [], number, RegExp]) => 0>>
type Case13 = Expect<Exactly<AppendArgument<(a: false, b?: Date) => string, bigint>, (...args: [false, Date | undefined, bigint]) => string>>
type Case14 = Expect<Exactly<AppendArgument<(a: null, b?: unknown) => Date, 'Oban'>, (...args: [null, unknown | undefined, 'Oban']) => Date>>
type Case15 = Expect<Exactly<AppendArgument<(a?: any) => [string, number], unknown>, (...args: [any | undefined, unknown]) => [string, number]>>
type Case16 = Expect<Exactly<AppendArgument<(a: Date, ...rest: string[]) => any, []>, (...args: [Date, ...string[], []]) => any>>
type Case17 = Expect<Exactly<AppendArgument<(a: string[], b: bigint) => '', boolean>, (...args: [string[], bigint, boolean]) => ''>>
type Case18 = Expect<Exactly<AppendArgument<(a: number | undefined) => never, RegExp>, (...args: [number | undefined, RegExp]) => never>>
type Case19 = Expect<Exactly<AppendArgument<(a?: false) => Map<string, number>, true>, (...args: [false | undefined, true]) => Map<string, number>>>
type Case20 = Expect<Exactly<AppendArgument<(...rest: string[][]) => string | null, []>, (...args: [...string[][], []]) => string | null>>
type Case21 = Expect<Exactly<AppendArgument<(a?: string | null, b?: 7) => boolean, null>, (...args: [string | null | undefined, 7 | undefined, null]) => boolean>>
type Case22 = Expect<Exactly<AppendArgument<(a?: 0, b?: number | undefined) => Date, any>, (...args: [0 | undefined, number | undefined | undefined, any]) => Date>>
type Case23 = Expect<Exactly<AppendArgument<(a?: Promise<string>) => 'day' | 'night', ''>, (...args: [Promise<string> | undefined, '']) => 'day' | 'night'>>
type Case24 = Expect<Exactly<AppendArgument<(a?: bigint) => (number | undefined)[], Date>, (...args: [bigint | undefined, Date]) => (number | undefined)[]>>
type Case25 = Expect<Exactly<AppendArgument<(a: symbol, b?: Promise<string>) => true, Date>, (...args: [symbol, Promise<string> | undefined, Date]) => true>>
type Case26 = Expect<Exactly<AppendArgument<(a?: 0) => never, Item>, (...args: [0 | undefined, Item]) => never>>
type Case27 = Expect<Exactly<AppendArgument<(...rest: (string | number)[]) => undefined, RegExp>, (...args: [...(string | number)[], RegExp]) => undefined>>
type Case28 = Expect<Exactly<AppendArgument<(a: string | string[], b: bigint) => never, unknown>, (...args: [string | string[], bigint, unknown]) => never>>
type Case29 = Expect<Exactly<AppendArgument<(a: string | number, b: any, c: symbol) => never, ''>, (...args: [string | number, any, symbol, '']) => never>>
type Case30 = Expect<Exactly<AppendArgument<(a: unknown, ...rest: 0[]) => never, 'day' | 'night'>, (...args: [unknown, ...0[], 'day' | 'night']) => never>>
type Case31 = Expect<Exactly<AppendArgument<(a?: (number | undefined)[], b?: any) => 'Oban', true>, (...args: [(number | undefined)[] | undefined, any | undefined, true]) => 'Oban'>>
type Case32 = Expect<Exactly<AppendArgument<(a: RegExp, b: readonly [7], c?: true) => any, unknown>, (...args: [RegExp, readonly [7], true | undefined, unknown]) => any>>
type Case33 = Expect<Exactly<AppendArgument<(a?: undefined, b?: null, c?: string[]) => 7, undefined>, (...args: [undefined | undefined, null | undefined, string[] | undefined, undefined]) => 7>>
type Case34 = Expect<Exactly<AppendArgument<(a: unknown) => Item, string>, (...args: [unknown, string]) => Item>>
type Case35 = Expect<Exactly<AppendArgument<(a: symbol, b: string, c: 'day' | 'night') => never, any>, (...args: [symbol, string, 'day' | 'night', any]) => never>>
type Case36 = Expect<Exactly<AppendArgument<(a: boolean, b: (number | undefined)[], c: string) => 0, 0>, (...args: [boolean, (number | undefined)[], string, 0]) => 0>>
type Case37 = Expect<Exactly<AppendArgument<(a: 7, b: RegExp, c: symbol) => unknown, Map<string, number>>, (...args: [7, RegExp, symbol, Map<string, number>]) => unknown>>
type Case38 = Expect<Exactly<AppendArgument<(a: [string, number], ...rest: false[]) => string[], unknown>, (...args: [[string, number], ...false[], unknown]) => string[]>>
type Case39 = Expect<Exactly<AppendArgument<(a?: any, ...rest: (readonly number[])[]) => symbol, string[]>, (...args: [any | undefined, ...(readonly number[])[], string[]]) => symbol>>
type Case40 = Expect<Exactly<AppendArgument<(a: Item2, b: any) => never, null>, (...args: [Item2, any, null]) => never>>
type Case41 = Expect<Exactly<AppendArgument<(a: null, b?: [], ...rest: unknown[]) => boolean, Promise<string>>, (...args: [null, [] | undefined, ...unknown[], Promise<string>]) => boolean>>
type Case42 = Expect<Exactly<AppendArgument<(a: bigint, b: string | null, c: unknown) => string | number, true>, (...args: [bigint, string | null, unknown, true]) => string | number>>
type Case43 = Expect<Exactly<AppendArgument<(a: number | undefined, b: string | number) => null, 'day' | 'night'>, (...args: [number | undefined, string | number, 'day' | 'night']) => null>>
type Case44 = Expect<Exactly<AppendArgument<(a?: 'day' | 'night', b?: boolean, c?: number) => string | null, 'Oban'>, (...args: ['day' | 'night' | undefined, boolean | undefined, number | undefined, 'Oban']) => string | null>>
type Case45 = Expect<Exactly<AppendArgument<(a: string | null, b: string, ...rest: RegExp[]) => '', [string, number]>, (...args: [string | null, string, ...RegExp[], [string, number]]) => ''>>
type Case46 = Expect<Exactly<AppendArgument<(a: true, b: [], ...rest: undefined[]) => bigint, (number | undefined)[]>, (...args: [true, [], ...undefined[], (number | undefined)[]]) => bigint>>
type Case47 = Expect<Exactly<AppendArgument<(a: Action, b?: symbol) => readonly [7], bigint>, (...args: [Action, symbol | undefined, bigint]) => readonly [7]>>
type Case48 = Expect<Exactly<AppendArgument<(a: 0, b: string[], ...rest: any[]) => undefined, Date | null | undefined>, (...args: [0, string[], ...any[], Date | null | undefined]) => undefined>>
type Case49 = Expect<Exactly<AppendArgument<(a: any, b?: RegExp, ...rest: RegExp[]) => string | null, 'day' | 'night'>, (...args: [any, RegExp | undefined, ...RegExp[], 'day' | 'night']) => string | null>>
type Case50 = Expect<Exactly<AppendArgument<(a: boolean, b?: true, c?: boolean) => string | string[], 'day' | 'night'>, (...args: [boolean, true | undefined, boolean | undefined, 'day' | 'night']) => string | string[]>>
type Case51 = Expect<Exactly<AppendArgument<(a: '', ...rest: (Date | null | undefined)[]) => number | undefined, bigint>, (...args: ['', ...(Date | null | undefined)[], bigint]) => number | undefined>>
type Case52 = Expect<Exactly<AppendArgument<(a: number | undefined, ...rest: 7[]) => readonly number[], [string, number]>, (...args: [number | undefined, ...7[], [string, number]]) => readonly number[]>>
type Case53 = Expect<Exactly<AppendArgument<(a: bigint, b: Item2) => Promise<string>, RegExp>, (...args: [bigint, Item2, RegExp]) => Promise<string>>>
type Case54 = Expect<Exactly<AppendArgument<(a?: [string, number], b?: null, c?: undefined) => boolean, Map<string, number>>, (...args: [[string, number] | undefined, null | undefined, undefined | undefined, Map<string, number>]) => boolean>>
type Case55 = Expect<Exactly<AppendArgument<(a: Item, ...rest: false[]) => string | number, number>, (...args: [Item, ...false[], number]) => string | number>>
type Case56 = Expect<Exactly<AppendArgument<(a?: RegExp, ...rest: Item3[]) => unknown, any>, (...args: [RegExp | undefined, ...Item3[], any]) => unknown>>
type Case57 = Expect<Exactly<AppendArgument<(a: Action2, b?: boolean) => Date, readonly [7]>, (...args: [Action2, boolean | undefined, readonly [7]]) => Date>>
type Case58 = Expect<Exactly<AppendArgument<(a?: Action) => Item2, number>, (...args: [Action | undefined, number]) => Item2>>
type Case59 = Expect<Exactly<AppendArgument<(a: bigint, b: null, c: RegExp) => Action2, null>, (...args: [bigint, null, RegExp, null]) => Action2>>
type Case60 = Expect<Exactly<AppendArgument<(a: 'Oban', b?: Action, c?: [string, number]) => RegExp, 'Oban'>, (...args: ['Oban', Action | undefined, [string, number] | undefined, 'Oban']) => RegExp>>
type Case61 = Expect<Exactly<AppendArgument<(a?: true, b?: string | null, ...rest: Action[]) => never, symbol>, (...args: [true | undefined, string | null | undefined, ...Action[], symbol]) => never>>
type Case62 = Expect<Exactly<AppendArgument<(a?: Item) => boolean, Item3>, (...args: [Item | undefined, Item3]) => boolean>>
type Case63 = Expect<Exactly<AppendArgument<(a?: [], ...rest: ('day' | 'night')[]) => undefined, Item3>, (...args: [[] | undefined, ...('day' | 'night')[], Item3]) => undefined>>
type Case64 = Expect<Exactly<AppendArgument<(a: unknown, b: string[], ...rest: (number | undefined)[][]) => 0, Action>, (...args: [unknown, string[], ...(number | undefined)[][], Action]) => 0>>
type Case65 = Expect<Exactly<AppendArgument<(a?: readonly number[], b?: string | string[], c?: unknown) => Action, []>, (...args: [readonly number[] | undefined, string | string[] | undefined, unknown | undefined, []]) => Action>>
type Case66 = Expect<Exactly<AppendArgument<(a: false, b: Item, ...rest: (string | string[])[]) => undefined, number>, (...args: [false, Item, ...(string | string[])[], number]) => undefined>>
type Case67 = Expect<Exactly<AppendArgument<(a: [], b: Item3, c?: string | number) => string[], readonly [7]>, (...args: [[], Item3, string | number | undefined, readonly [7]]) => string[]>>
type Case68 = Expect<Exactly<AppendArgument<(a: string | number, b: (number | undefined)[], c: unknown) => never, Action>, (...args: [string | number, (number | undefined)[], unknown, Action]) => never>>
type Case69 = Expect<Exactly<AppendArgument<(a: Promise<string>, b: 'day' | 'night', c: Item) => readonly number[], any>, (...args: [Promise<string>, 'day' | 'night', Item, any]) => readonly number[]>>
type Case70 = Expect<Exactly<AppendArgument<(a: readonly [7], b?: Item3, c?: readonly number[]) => number, null>, (...args: [readonly [7], Item3 | undefined, readonly number[] | undefined, null]) => number>>
type Case71 = Expect<Exactly<AppendArgument<(a: Map<string, number>, b: undefined, c: readonly number[]) => Date | null | undefined, string | string[]>, (...args: [Map<string, number>, undefined, readonly number[], string | string[]]) => Date | null | undefined>>
type Case72 = Expect<Exactly<AppendArgument<(a: RegExp, b: null, c: Action) => Date | null | undefined, (number | undefined)[]>, (...args: [RegExp, null, Action, (number | undefined)[]]) => Date | null | undefined>>
type Case73 = Expect<Exactly<AppendArgument<(a: string, b: Action2, c: '') => null, Item>, (...args: [string, Action2, '', Item]) => null>>
type Case74 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, b?: []) => Item, Item2>, (...args: [Date | null | undefined, [] | undefined, Item2]) => Item>>
type Case75 = Expect<Exactly<AppendArgument<(a?: Item3, b?: false, c?: (number | undefined)[]) => null, readonly [7]>, (...args: [Item3 | undefined, false | undefined, (number | undefined)[] | undefined, readonly [7]]) => null>>
type Case76 = Expect<Exactly<AppendArgument<(a: Date, b: Promise<string>, c?: string | null) => number | undefined, Item3>, (...args: [Date, Promise<string>, string | null | undefined, Item3]) => number | undefined>>
type Case77 = Expect<Exactly<AppendArgument<(a: readonly number[], b: Item2, ...rest: ''[]) => [string, number], string | number>, (...args: [readonly number[], Item2, ...''[], string | number]) => [string, number]>>
type Case78 = Expect<Exactly<AppendArgument<(a: undefined, b?: unknown, c?: Action2) => 7, Item2>, (...args: [undefined, unknown | undefined, Action2 | undefined, Item2]) => 7>>
type Case79 = Expect<Exactly<AppendArgument<(a: any, b: string | string[], ...rest: Map<string, number>[]) => Action2, string[]>, (...args: [any, string | string[], ...Map<string, number>[], string[]]) => Action2>>
type Case80 = Expect<Exactly<AppendArgument<(a: Action, b: false, c: []) => number | undefined, Action2>, (...args: [Action, false, [], Action2]) => number | undefined>>
type Case81 = Expect<Exactly<AppendArgument<(a: Item, b: readonly [7], ...rest: 'Oban'[]) => Item2, number | undefined>, (...args: [Item, readonly [7], ...'Oban'[], number | undefined]) => Item2>>
