// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9e91ec82ba85
import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Action = () => void
type Item2 = { length: number }
type Action2 = (id: number) => string
type Item3 = { readonly at?: string }

type Case1 = Expect<Exactly<AppendArgument<() => 0, 0>, (...args: [0]) => 0>>
type Case2 = Expect<Exactly<AppendArgument<() => 7, any>, (...args: [any]) => 7>>
type Case3 = Expect<Exactly<AppendArgument<() => [], []>, (...args: [[]]) => []>>
type Case4 = Expect<Exactly<AppendArgument<() => '', any>, (...args: [any]) => ''>>
type Case5 = Expect<Exactly<AppendArgument<() => any, null>, (...args: [null]) => any>>
type Case6 = Expect<Exactly<AppendArgument<() => [], unknown>, (...args: [unknown]) => []>>
type Case7 = Expect<Exactly<AppendArgument<() => never, Date>, (...args: [Date]) => never>>
type Case8 = Expect<Exactly<AppendArgument<() => string[], []>, (...args: [[]]) => string[]>>
type Case9 = Expect<Exactly<AppendArgument<() => boolean, true>, (...args: [true]) => boolean>>
type Case10 = Expect<Exactly<AppendArgument<(a?: any) => 0, any>, (...args: [any | undefined, any]) => 0>>
type Case11 = Expect<Exactly<AppendArgument<(a?: '') => never, 0>, (...args: ['' | undefined, 0]) => never>>
type Case12 = Expect<Exactly<AppendArgument<() => undefined, number>, (...args: [number]) => undefined>>
type Case13 = Expect<Exactly<AppendArgument<() => 'day' | 'night', RegExp>, (...args: [RegExp]) => 'day' | 'night'>>
type Case14 = Expect<Exactly<AppendArgument<(...rest: [][]) => 7, boolean>, (...args: [...[][], boolean]) => 7>>
type Case15 = Expect<Exactly<AppendArgument<(...rest: null[]) => symbol, 7>, (...args: [...null[], 7]) => symbol>>
type Case16 = Expect<Exactly<AppendArgument<(a: '', b: 0) => number, number>, (...args: ['', 0, number]) => number>>
type Case17 = Expect<Exactly<AppendArgument<(a: symbol, b: 7) => never, any>, (...args: [symbol, 7, any]) => never>>
type Case18 = Expect<Exactly<AppendArgument<(a?: symbol) => string[], false>, (...args: [symbol | undefined, false]) => string[]>>
type Case19 = Expect<Exactly<AppendArgument<(a: bigint) => [string, number], 0>, (...args: [bigint, 0]) => [string, number]>>
type Case20 = Expect<Exactly<AppendArgument<(a: false, b?: unknown) => [], any>, (...args: [false, unknown | undefined, any]) => []>>
type Case21 = Expect<Exactly<AppendArgument<(a: RegExp, b: string[]) => never, 0>, (...args: [RegExp, string[], 0]) => never>>
type Case22 = Expect<Exactly<AppendArgument<(a?: string | number) => any, string>, (...args: [string | number | undefined, string]) => any>>
type Case23 = Expect<Exactly<AppendArgument<(a: [], b: [], c: number) => 0, RegExp>, (...args: [[], [], number, RegExp]) => 0>>
type Case24 = Expect<Exactly<AppendArgument<(a: null, b?: unknown) => Date, 'Oban'>, (...args: [null, unknown | undefined, 'Oban']) => Date>>
type Case25 = Expect<Exactly<AppendArgument<(a: Date, ...rest: string[]) => any, []>, (...args: [Date, ...string[], []]) => any>>
type Case26 = Expect<Exactly<AppendArgument<() => 0, Item>, (...args: [Item]) => 0>>
type Case27 = Expect<Exactly<AppendArgument<(a: readonly number[]) => number, unknown>, (...args: [readonly number[], unknown]) => number>>
type Case28 = Expect<Exactly<AppendArgument<(a?: RegExp, ...rest: ''[]) => boolean, null>, (...args: [RegExp | undefined, ...''[], null]) => boolean>>
type Case29 = Expect<Exactly<AppendArgument<(a: readonly number[], b: any) => never, null>, (...args: [readonly number[], any, null]) => never>>
type Case30 = Expect<Exactly<AppendArgument<(a?: string[], ...rest: any[]) => unknown, []>, (...args: [string[] | undefined, ...any[], []]) => unknown>>
type Case31 = Expect<Exactly<AppendArgument<(...rest: Date[]) => string | null, readonly [7]>, (...args: [...Date[], readonly [7]]) => string | null>>
type Case32 = Expect<Exactly<AppendArgument<(a: Promise<string>, b: boolean) => any, string[]>, (...args: [Promise<string>, boolean, string[]]) => any>>
type Case33 = Expect<Exactly<AppendArgument<(a: readonly [7], b?: null, c?: '') => 0, unknown>, (...args: [readonly [7], null | undefined, '' | undefined, unknown]) => 0>>
type Case34 = Expect<Exactly<AppendArgument<(a: unknown, ...rest: 0[]) => never, 'day' | 'night'>, (...args: [unknown, ...0[], 'day' | 'night']) => never>>
type Case35 = Expect<Exactly<AppendArgument<(a: 'day' | 'night', b: string[]) => 'Oban', undefined>, (...args: ['day' | 'night', string[], undefined]) => 'Oban'>>
type Case36 = Expect<Exactly<AppendArgument<(a: false, b?: number | undefined) => bigint, undefined>, (...args: [false, number | undefined | undefined, undefined]) => bigint>>
type Case37 = Expect<Exactly<AppendArgument<(a?: undefined, b?: null, c?: string[]) => 7, undefined>, (...args: [undefined | undefined, null | undefined, string[] | undefined, undefined]) => 7>>
type Case38 = Expect<Exactly<AppendArgument<(a: unknown) => Item, string>, (...args: [unknown, string]) => Item>>
type Case39 = Expect<Exactly<AppendArgument<(...rest: (Date | null | undefined)[]) => undefined, any>, (...args: [...(Date | null | undefined)[], any]) => undefined>>
type Case40 = Expect<Exactly<AppendArgument<(a: number, b?: [], c?: bigint) => true, Promise<string>>, (...args: [number, [] | undefined, bigint | undefined, Promise<string>]) => true>>
type Case41 = Expect<Exactly<AppendArgument<(a: '', b?: readonly [7], c?: true) => string | null, any>, (...args: ['', readonly [7] | undefined, true | undefined, any]) => string | null>>
type Case42 = Expect<Exactly<AppendArgument<(a: Action) => readonly [7], any>, (...args: [Action, any]) => readonly [7]>>
type Case43 = Expect<Exactly<AppendArgument<(a: boolean, b: (number | undefined)[], c: string) => 0, 0>, (...args: [boolean, (number | undefined)[], string, 0]) => 0>>
type Case44 = Expect<Exactly<AppendArgument<(...rest: 7[]) => string | string[], (number | undefined)[]>, (...args: [...7[], (number | undefined)[]]) => string | string[]>>
type Case45 = Expect<Exactly<AppendArgument<(a?: symbol, b?: Promise<string>) => string | number, undefined>, (...args: [symbol | undefined, Promise<string> | undefined, undefined]) => string | number>>
type Case46 = Expect<Exactly<AppendArgument<(a?: [], b?: null) => never, Item2>, (...args: [[] | undefined, null | undefined, Item2]) => never>>
type Case47 = Expect<Exactly<AppendArgument<(a: (number | undefined)[], b: '') => unknown, Map<string, number>>, (...args: [(number | undefined)[], '', Map<string, number>]) => unknown>>
type Case48 = Expect<Exactly<AppendArgument<(a: bigint, b: string | null, c: unknown) => string | number, true>, (...args: [bigint, string | null, unknown, true]) => string | number>>
type Case49 = Expect<Exactly<AppendArgument<(a: string | number, b: any, c: 'Oban') => any, number | undefined>, (...args: [string | number, any, 'Oban', number | undefined]) => any>>
type Case50 = Expect<Exactly<AppendArgument<(a: undefined, b: [], c: 0) => (number | undefined)[], string | null>, (...args: [undefined, [], 0, string | null]) => (number | undefined)[]>>
type Case51 = Expect<Exactly<AppendArgument<(a?: 'Oban') => Action2, boolean>, (...args: ['Oban' | undefined, boolean]) => Action2>>
type Case52 = Expect<Exactly<AppendArgument<(a?: Item2) => RegExp, [string, number]>, (...args: [Item2 | undefined, [string, number]]) => RegExp>>
type Case53 = Expect<Exactly<AppendArgument<(a?: 'day' | 'night', b?: boolean, c?: number) => string | null, 'Oban'>, (...args: ['day' | 'night' | undefined, boolean | undefined, number | undefined, 'Oban']) => string | null>>
type Case54 = Expect<Exactly<AppendArgument<(a: 'Oban', b: string | string[], ...rest: boolean[]) => unknown, symbol>, (...args: ['Oban', string | string[], ...boolean[], symbol]) => unknown>>
type Case55 = Expect<Exactly<AppendArgument<(a: Map<string, number>, b: number, c: null) => Map<string, number>, any>, (...args: [Map<string, number>, number, null, any]) => Map<string, number>>>
type Case56 = Expect<Exactly<AppendArgument<(a: undefined, b?: RegExp, ...rest: (string | null)[]) => symbol, unknown>, (...args: [undefined, RegExp | undefined, ...(string | null)[], unknown]) => symbol>>
type Case57 = Expect<Exactly<AppendArgument<(a: null, b: any, c: string | string[]) => Promise<string>, 'day' | 'night'>, (...args: [null, any, string | string[], 'day' | 'night']) => Promise<string>>>
type Case58 = Expect<Exactly<AppendArgument<(a: true, b: string | null, ...rest: Map<string, number>[]) => null, bigint>, (...args: [true, string | null, ...Map<string, number>[], bigint]) => null>>
type Case59 = Expect<Exactly<AppendArgument<(a: boolean, b: string | null) => bigint, Item2>, (...args: [boolean, string | null, Item2]) => bigint>>
type Case60 = Expect<Exactly<AppendArgument<(a?: [string, number], b?: null, c?: undefined) => boolean, Map<string, number>>, (...args: [[string, number] | undefined, null | undefined, undefined | undefined, Map<string, number>]) => boolean>>
type Case61 = Expect<Exactly<AppendArgument<(a: readonly [7], b: string | null) => string | string[], Date | null | undefined>, (...args: [readonly [7], string | null, Date | null | undefined]) => string | string[]>>
type Case62 = Expect<Exactly<AppendArgument<(a: Item, ...rest: false[]) => string | number, number>, (...args: [Item, ...false[], number]) => string | number>>
type Case63 = Expect<Exactly<AppendArgument<(a: any, b: RegExp, ...rest: Item[]) => RegExp, bigint>, (...args: [any, RegExp, ...Item[], bigint]) => RegExp>>
type Case64 = Expect<Exactly<AppendArgument<(a: 0, b: 'day' | 'night', ...rest: (number | undefined)[]) => unknown, string | null>, (...args: [0, 'day' | 'night', ...(number | undefined)[], string | null]) => unknown>>
type Case65 = Expect<Exactly<AppendArgument<(a: bigint, b?: string[], ...rest: (readonly number[])[]) => Date, number | undefined>, (...args: [bigint, string[] | undefined, ...(readonly number[])[], number | undefined]) => Date>>
type Case66 = Expect<Exactly<AppendArgument<(a: unknown, b: 7, ...rest: unknown[]) => Date | null | undefined, Map<string, number>>, (...args: [unknown, 7, ...unknown[], Map<string, number>]) => Date | null | undefined>>
type Case67 = Expect<Exactly<AppendArgument<(a: 7, b: Item2, c: number | undefined) => string[], true>, (...args: [7, Item2, number | undefined, true]) => string[]>>
type Case68 = Expect<Exactly<AppendArgument<(a?: Action, b?: true) => null, Item>, (...args: [Action | undefined, true | undefined, Item]) => null>>
type Case69 = Expect<Exactly<AppendArgument<(a?: true, b?: string | null, ...rest: Action[]) => never, symbol>, (...args: [true | undefined, string | null | undefined, ...Action[], symbol]) => never>>
type Case70 = Expect<Exactly<AppendArgument<(a: number | undefined, b?: [string, number]) => Promise<string>, Action>, (...args: [number | undefined, [string, number] | undefined, Action]) => Promise<string>>>
type Case71 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, b: false) => Item3, string | number>, (...args: [Date | null | undefined, false, string | number]) => Item3>>
type Case72 = Expect<Exactly<AppendArgument<(a: RegExp, b: Promise<string>, ...rest: (readonly [7])[]) => symbol, Item>, (...args: [RegExp, Promise<string>, ...(readonly [7])[], Item]) => symbol>>
type Case73 = Expect<Exactly<AppendArgument<(a: 'Oban', b: [], ...rest: ('day' | 'night')[]) => Item3, string>, (...args: ['Oban', [], ...('day' | 'night')[], string]) => Item3>>
type Case74 = Expect<Exactly<AppendArgument<(a: Action2, ...rest: (number | undefined)[][]) => true, undefined>, (...args: [Action2, ...(number | undefined)[][], undefined]) => true>>
type Case75 = Expect<Exactly<AppendArgument<(a: string | null, b: 'Oban', c?: Action2) => [], readonly number[]>, (...args: [string | null, 'Oban', Action2 | undefined, readonly number[]]) => []>>
type Case76 = Expect<Exactly<AppendArgument<(a?: Action, b?: bigint, ...rest: (string | string[])[]) => 'day' | 'night', ''>, (...args: [Action | undefined, bigint | undefined, ...(string | string[])[], '']) => 'day' | 'night'>>
type Case77 = Expect<Exactly<AppendArgument<(a: RegExp, b: null, c: Action) => Date | null | undefined, (number | undefined)[]>, (...args: [RegExp, null, Action, (number | undefined)[]]) => Date | null | undefined>>
type Case78 = Expect<Exactly<AppendArgument<(a?: [string, number], b?: Promise<string>, c?: RegExp) => Action2, null>, (...args: [[string, number] | undefined, Promise<string> | undefined, RegExp | undefined, null]) => Action2>>
type Case79 = Expect<Exactly<AppendArgument<(a?: Item3, b?: false, c?: (number | undefined)[]) => null, readonly [7]>, (...args: [Item3 | undefined, false | undefined, (number | undefined)[] | undefined, readonly [7]]) => null>>
type Case80 = Expect<Exactly<AppendArgument<(a: Item, b?: string | number, ...rest: string[][]) => (number | undefined)[], any>, (...args: [Item, string | number | undefined, ...string[][], any]) => (number | undefined)[]>>
type Case81 = Expect<Exactly<AppendArgument<(a: Action, b: Action2, c?: false) => Date, Action2>, (...args: [Action, Action2, false | undefined, Action2]) => Date>>
type Case82 = Expect<Exactly<AppendArgument<(a?: Item3, b?: [], ...rest: (string | null)[]) => [string, number], number>, (...args: [Item3 | undefined, [] | undefined, ...(string | null)[], number]) => [string, number]>>
type Case83 = Expect<Exactly<AppendArgument<(a: readonly number[], b: Item2, ...rest: ''[]) => [string, number], string | number>, (...args: [readonly number[], Item2, ...''[], string | number]) => [string, number]>>
type Case84 = Expect<Exactly<AppendArgument<(a: Action, b: number, c?: Promise<string>) => Item2, unknown>, (...args: [Action, number, Promise<string> | undefined, unknown]) => Item2>>
type Case85 = Expect<Exactly<AppendArgument<(a: Date, b: any, c?: Item3) => Action2, string | number>, (...args: [Date, any, Item3 | undefined, string | number]) => Action2>>
type Case86 = Expect<Exactly<AppendArgument<(a: string, b: string[], c?: Date | null | undefined) => Action2, Item>, (...args: [string, string[], Date | null | undefined | undefined, Item]) => Action2>>
