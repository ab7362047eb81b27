// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8dbe0214fce6
import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { readonly at?: string }
type Action2 = (id: number) => string
type Item4 = { name: string; message: string }

type Case1 = Expect<Exactly<AppendArgument<() => any, 0>, (...args: [0]) => any>>
type Case2 = Expect<Exactly<AppendArgument<() => any, 7>, (...args: [7]) => any>>
type Case3 = Expect<Exactly<AppendArgument<() => '', any>, (...args: [any]) => ''>>
type Case4 = Expect<Exactly<AppendArgument<() => Date, 0>, (...args: [0]) => Date>>
type Case5 = Expect<Exactly<AppendArgument<() => Date, any>, (...args: [any]) => Date>>
type Case6 = Expect<Exactly<AppendArgument<() => bigint, []>, (...args: [[]]) => bigint>>
type Case7 = Expect<Exactly<AppendArgument<() => 'Oban', RegExp>, (...args: [RegExp]) => 'Oban'>>
type Case8 = Expect<Exactly<AppendArgument<(a?: '') => RegExp, []>, (...args: ['' | undefined, []]) => RegExp>>
type Case9 = Expect<Exactly<AppendArgument<(a: Date) => undefined, 0>, (...args: [Date, 0]) => undefined>>
type Case10 = Expect<Exactly<AppendArgument<(...rest: 0[]) => [], null>, (...args: [...0[], null]) => []>>
type Case11 = Expect<Exactly<AppendArgument<(a?: unknown) => any, true>, (...args: [unknown | undefined, true]) => any>>
type Case12 = Expect<Exactly<AppendArgument<(a?: null) => false, bigint>, (...args: [null | undefined, bigint]) => false>>
type Case13 = Expect<Exactly<AppendArgument<(a?: symbol) => string[], false>, (...args: [symbol | undefined, false]) => string[]>>
type Case14 = Expect<Exactly<AppendArgument<() => string | number, undefined>, (...args: [undefined]) => string | number>>
type Case15 = Expect<Exactly<AppendArgument<(a: '', b: 0) => number, unknown>, (...args: ['', 0, unknown]) => number>>
type Case16 = Expect<Exactly<AppendArgument<(a?: null, b?: any) => '', RegExp>, (...args: [null | undefined, any | undefined, RegExp]) => ''>>
type Case17 = Expect<Exactly<AppendArgument<() => readonly number[], string | null>, (...args: [string | null]) => readonly number[]>>
type Case18 = Expect<Exactly<AppendArgument<(a?: readonly number[]) => never, boolean>, (...args: [readonly number[] | undefined, boolean]) => never>>
type Case19 = Expect<Exactly<AppendArgument<(a: string, b?: string | null) => never, 7>, (...args: [string, string | null | undefined, 7]) => never>>
type Case20 = Expect<Exactly<AppendArgument<(a?: string | null, b?: 7) => boolean, any>, (...args: [string | null | undefined, 7 | undefined, any]) => boolean>>
type Case21 = Expect<Exactly<AppendArgument<(a: string | number) => readonly [7], never>, (...args: [string | number, never]) => readonly [7]>>
type Case22 = Expect<Exactly<AppendArgument<(a: unknown, ...rest: false[]) => true, Date>, (...args: [unknown, ...false[], Date]) => true>>
type Case23 = Expect<Exactly<AppendArgument<(a: false, b?: unknown) => [], Promise<string>>, (...args: [false, unknown | undefined, Promise<string>]) => []>>
type Case24 = Expect<Exactly<AppendArgument<(a: 7, b: RegExp, c: symbol) => unknown, number>, (...args: [7, RegExp, symbol, number]) => unknown>>
type Case25 = Expect<Exactly<AppendArgument<(a: readonly [7], b?: null, c?: '') => 0, 'Oban'>, (...args: [readonly [7], null | undefined, '' | undefined, 'Oban']) => 0>>
type Case26 = Expect<Exactly<AppendArgument<(a?: []) => Action, Date>, (...args: [[] | undefined, Date]) => Action>>
type Case27 = Expect<Exactly<AppendArgument<(...rest: any[]) => string | null, Promise<string>>, (...args: [...any[], Promise<string>]) => string | null>>
type Case28 = Expect<Exactly<AppendArgument<(a?: [string, number], b?: bigint) => never, 'Oban'>, (...args: [[string, number] | undefined, bigint | undefined, 'Oban']) => never>>
type Case29 = Expect<Exactly<AppendArgument<(...rest: 7[]) => Item, 0>, (...args: [...7[], 0]) => Item>>
type Case30 = Expect<Exactly<AppendArgument<(a: 0, b: string[], ...rest: any[]) => undefined, never>, (...args: [0, string[], ...any[], never]) => undefined>>
type Case31 = Expect<Exactly<AppendArgument<(a: null, b?: 'day' | 'night') => readonly number[], ''>, (...args: [null, 'day' | 'night' | undefined, '']) => readonly number[]>>
type Case32 = Expect<Exactly<AppendArgument<(a: null, b?: [], ...rest: unknown[]) => boolean, never>, (...args: [null, [] | undefined, ...unknown[], never]) => boolean>>
type Case33 = Expect<Exactly<AppendArgument<(a: string | number, ...rest: 'Oban'[]) => unknown, any>, (...args: [string | number, ...'Oban'[], any]) => unknown>>
type Case34 = Expect<Exactly<AppendArgument<(a: '', b?: readonly [7], c?: true) => string | null, []>, (...args: ['', readonly [7] | undefined, true | undefined, []]) => string | null>>
type Case35 = Expect<Exactly<AppendArgument<(a?: [], ...rest: ('day' | 'night')[]) => undefined, any>, (...args: [[] | undefined, ...('day' | 'night')[], any]) => undefined>>
type Case36 = Expect<Exactly<AppendArgument<(a?: Item2) => string, any>, (...args: [Item2 | undefined, any]) => string>>
type Case37 = Expect<Exactly<AppendArgument<(a: any, b: undefined, c: null) => Promise<string>, false>, (...args: [any, undefined, null, false]) => Promise<string>>>
type Case38 = Expect<Exactly<AppendArgument<(a: number | undefined, b: false) => any, [string, number]>, (...args: [number | undefined, false, [string, number]]) => any>>
type Case39 = Expect<Exactly<AppendArgument<(a: symbol, b: string, c: 'day' | 'night') => never, boolean>, (...args: [symbol, string, 'day' | 'night', boolean]) => never>>
type Case40 = Expect<Exactly<AppendArgument<(a: string[], b: bigint) => '', Item>, (...args: [string[], bigint, Item]) => ''>>
type Case41 = Expect<Exactly<AppendArgument<(a: number, b?: [], c?: bigint) => true, Date | null | undefined>, (...args: [number, [] | undefined, bigint | undefined, Date | null | undefined]) => true>>
type Case42 = Expect<Exactly<AppendArgument<(a: boolean, b?: true, c?: boolean) => string | string[], unknown>, (...args: [boolean, true | undefined, boolean | undefined, unknown]) => string | string[]>>
type Case43 = Expect<Exactly<AppendArgument<(a: false, b: 7, c: string | number) => number, number | undefined>, (...args: [false, 7, string | number, number | undefined]) => number>>
type Case44 = Expect<Exactly<AppendArgument<(a?: [string, number], b?: null, c?: undefined) => boolean, string>, (...args: [[string, number] | undefined, null | undefined, undefined | undefined, string]) => boolean>>
type Case45 = Expect<Exactly<AppendArgument<(a: 'Oban', b: string | string[], ...rest: boolean[]) => unknown, []>, (...args: ['Oban', string | string[], ...boolean[], []]) => unknown>>
type Case46 = Expect<Exactly<AppendArgument<(a?: string, b?: null, ...rest: number[]) => null, string | string[]>, (...args: [string | undefined, null | undefined, ...number[], string | string[]]) => null>>
type Case47 = Expect<Exactly<AppendArgument<(a: bigint, b: string | null, c: unknown) => string | number, unknown>, (...args: [bigint, string | null, unknown, unknown]) => string | number>>
type Case48 = Expect<Exactly<AppendArgument<(...rest: string[]) => Date, Item3>, (...args: [...string[], Item3]) => Date>>
type Case49 = Expect<Exactly<AppendArgument<(a?: Action2) => 'day' | 'night', 7>, (...args: [Action2 | undefined, 7]) => 'day' | 'night'>>
type Case50 = Expect<Exactly<AppendArgument<(...rest: (Date | null | undefined)[]) => undefined, Map<string, number>>, (...args: [...(Date | null | undefined)[], Map<string, number>]) => undefined>>
type Case51 = Expect<Exactly<AppendArgument<(a: number | undefined, ...rest: bigint[]) => Map<string, number>, never>, (...args: [number | undefined, ...bigint[], never]) => Map<string, number>>>
type Case52 = Expect<Exactly<AppendArgument<(a: Date, b: '', c: unknown) => (number | undefined)[], readonly number[]>, (...args: [Date, '', unknown, readonly number[]]) => (number | undefined)[]>>
type Case53 = Expect<Exactly<AppendArgument<(a: boolean, b: (number | undefined)[], c: string) => 0, Map<string, number>>, (...args: [boolean, (number | undefined)[], string, Map<string, number>]) => 0>>
type Case54 = Expect<Exactly<AppendArgument<(a: Item3, b: Item3, c: any) => never, []>, (...args: [Item3, Item3, any, []]) => never>>
type Case55 = Expect<Exactly<AppendArgument<(a: any, b: symbol) => (number | undefined)[], Item>, (...args: [any, symbol, Item]) => (number | undefined)[]>>
type Case56 = Expect<Exactly<AppendArgument<(a: number, b: undefined, ...rest: (number | undefined)[][]) => 7, readonly [7]>, (...args: [number, undefined, ...(number | undefined)[][], readonly [7]]) => 7>>
type Case57 = Expect<Exactly<AppendArgument<(a: number | undefined, b: string | string[], c: string | number) => Date, boolean>, (...args: [number | undefined, string | string[], string | number, boolean]) => Date>>
type Case58 = Expect<Exactly<AppendArgument<(a: RegExp, b: Promise<string>, ...rest: (readonly [7])[]) => symbol, string | null>, (...args: [RegExp, Promise<string>, ...(readonly [7])[], string | null]) => symbol>>
type Case59 = Expect<Exactly<AppendArgument<(a: 0, b: 'day' | 'night', ...rest: (number | undefined)[]) => unknown, string | null>, (...args: [0, 'day' | 'night', ...(number | undefined)[], string | null]) => unknown>>
type Case60 = Expect<Exactly<AppendArgument<(a?: RegExp, ...rest: Item[]) => unknown, number | undefined>, (...args: [RegExp | undefined, ...Item[], number | undefined]) => unknown>>
type Case61 = Expect<Exactly<AppendArgument<(a: 7, b: Item2, c: number | undefined) => string[], null>, (...args: [7, Item2, number | undefined, null]) => string[]>>
type Case62 = Expect<Exactly<AppendArgument<(a: 'Oban', b?: Action, c?: [string, number]) => RegExp, string>, (...args: ['Oban', Action | undefined, [string, number] | undefined, string]) => RegExp>>
type Case63 = Expect<Exactly<AppendArgument<(a?: true, b?: string | null, ...rest: Action[]) => never, null>, (...args: [true | undefined, string | null | undefined, ...Action[], null]) => never>>
type Case64 = Expect<Exactly<AppendArgument<(a: undefined, b: readonly [7], c?: string | string[]) => Promise<string>, Map<string, number>>, (...args: [undefined, readonly [7], string | string[] | undefined, Map<string, number>]) => Promise<string>>>
type Case65 = Expect<Exactly<AppendArgument<(a: Item2, ...rest: [string, number][]) => any, string | string[]>, (...args: [Item2, ...[string, number][], string | string[]]) => any>>
type Case66 = Expect<Exactly<AppendArgument<(a: Date | null | undefined, b?: RegExp) => Item2, 'day' | 'night'>, (...args: [Date | null | undefined, RegExp | undefined, 'day' | 'night']) => Item2>>
type Case67 = Expect<Exactly<AppendArgument<(a: string | string[], b: Action2, c?: Date) => bigint, string[]>, (...args: [string | string[], Action2, Date | undefined, string[]]) => bigint>>
type Case68 = Expect<Exactly<AppendArgument<(a: unknown, b: 'Oban', ...rest: undefined[]) => Action2, symbol>, (...args: [unknown, 'Oban', ...undefined[], symbol]) => Action2>>
type Case69 = Expect<Exactly<AppendArgument<(a: [], b: Item, c?: string | number) => string[], (number | undefined)[]>, (...args: [[], Item, string | number | undefined, (number | undefined)[]]) => string[]>>
type Case70 = Expect<Exactly<AppendArgument<(a: string | number, b: (number | undefined)[], c: unknown) => never, Action>, (...args: [string | number, (number | undefined)[], unknown, Action]) => never>>
type Case71 = Expect<Exactly<AppendArgument<(a: Promise<string>, b?: Action2, c?: '') => null, readonly number[]>, (...args: [Promise<string>, Action2 | undefined, '' | undefined, readonly number[]]) => null>>
type Case72 = Expect<Exactly<AppendArgument<(a: string, b: string[], c?: Date | null | undefined) => Action2, any>, (...args: [string, string[], Date | null | undefined | undefined, any]) => Action2>>
type Case73 = Expect<Exactly<AppendArgument<(a: readonly [7], b?: Item3) => unknown, Action>, (...args: [readonly [7], Item3 | undefined, Action]) => unknown>>
type Case74 = Expect<Exactly<AppendArgument<(a?: Action2, ...rest: string[][]) => readonly number[], Map<string, number>>, (...args: [Action2 | undefined, ...string[][], Map<string, number>]) => readonly number[]>>
type Case75 = Expect<Exactly<AppendArgument<(a: [string, number], b: Item4, c: readonly [7]) => string | null, any>, (...args: [[string, number], Item4, readonly [7], any]) => string | null>>
type Case76 = Expect<Exactly<AppendArgument<(a: Action, b: false, c: []) => number | undefined, Action2>, (...args: [Action, false, [], Action2]) => number | undefined>>
type Case77 = Expect<Exactly<AppendArgument<(a: false, b: readonly number[], c: any) => Item4, Action>, (...args: [false, readonly number[], any, Action]) => Item4>>
type Case78 = Expect<Exactly<AppendArgument<(a: Action, b: number, c?: Promise<string>) => Item4, never>, (...args: [Action, number, Promise<string> | undefined, never]) => Item4>>
type Case79 = Expect<Exactly<AppendArgument<(a?: Item3, b?: symbol, ...rest: Map<string, number>[]) => [string, number], readonly number[]>, (...args: [Item3 | undefined, symbol | undefined, ...Map<string, number>[], readonly number[]]) => [string, number]>>
type Case80 = Expect<Exactly<AppendArgument<(a: readonly number[], b: Action, c: Item2) => Item, number>, (...args: [readonly number[], Action, Item2, number]) => Item>>
type Case81 = Expect<Exactly<AppendArgument<(a: Item3, b?: number | undefined, c?: Promise<string>) => Item4, undefined>, (...args: [Item3, number | undefined | undefined, Promise<string> | undefined, undefined]) => Item4>>
type Case82 = Expect<Exactly<AppendArgument<(a: Item2, b?: 0, ...rest: Action2[]) => symbol, Item4>, (...args: [Item2, 0 | undefined, ...Action2[], Item4]) => symbol>>
