// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 099e5c82acf9
import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Action = () => void
type Step = { then: string }
type Item2 = { readonly at?: string }
type Item3 = { length: number }
type Action2 = (id: number) => string
type Later = { value: Promise<1> }

type Case1 = Expect<Equal<Promisify<() => ''>, () => Promise<''>>>
type Case2 = Expect<Equal<Promisify<() => []>, () => Promise<[]>>>
type Case3 = Expect<Equal<Promisify<() => void>, () => Promise<void>>>
type Case4 = Expect<Equal<Promisify<(a?: null) => []>, (a?: null) => Promise<[]>>>
type Case5 = Expect<Equal<Promisify<(a: any) => 'Oban'>, (a: any) => Promise<'Oban'>>>
type Case6 = Expect<Equal<Promisify<() => Promise<7> | Date>, () => Promise<7 | Date>>>
type Case7 = Expect<Equal<Promisify<() => 7 | 'day' | 'night'>, () => Promise<7 | 'day' | 'night'>>>
type Case8 = Expect<Equal<Promisify<(a: unknown, b: 7) => false>, (a: unknown, b: 7) => Promise<false>>>
type Case9 = Expect<Equal<Promisify<(a?: string) => string | null>, (a?: string) => Promise<string | null>>>
type Case10 = Expect<Equal<Promisify<(a: string[]) => symbol | 'Oban'>, (a: string[]) => Promise<symbol | 'Oban'>>>
type Case11 = Expect<Equal<Promisify<() => true | PromiseLike<string[]>>, () => Promise<true | string[]>>>
type Case12 = Expect<Equal<Promisify<() => Date | null | undefined | false>, () => Promise<Date | null | undefined | false>>>
type Case13 = Expect<Equal<Promisify<(a: RegExp) => Date | [string, number]>, (a: RegExp) => Promise<Date | [string, number]>>>
type Case14 = Expect<Equal<Promisify<() => Promise<readonly [7]> | undefined>, () => Promise<readonly [7] | undefined>>>
type Case15 = Expect<Equal<Promisify<(a: 'day' | 'night') => Promise<Date> | []>, (a: 'day' | 'night') => Promise<Date | []>>>
type Case16 = Expect<Exactly<Promisify<(a?: any, ...rest: null[]) => PromiseLike<7>>, (a?: any, ...rest: null[]) => Promise<7>>>
type Case17 = Expect<Equal<Promisify<() => undefined | PromiseLike<string | number>>, () => Promise<undefined | string | number>>>
type Case18 = Expect<Equal<Promisify<(a: string | null, b: symbol) => Promise<void>>, (a: string | null, b: symbol) => Promise<void>>>
type Case19 = Expect<Equal<Promisify<(a: string | string[]) => [string, number] | 7>, (a: string | string[]) => Promise<[string, number] | 7>>>
type Case20 = Expect<Equal<Promisify<(a: undefined, b: string[], c?: 0) => string[]>, (a: undefined, b: string[], c?: 0) => Promise<string[]>>>
type Case21 = Expect<Equal<Promisify<(a: string | number, b?: boolean) => Promise<0>>, (a: string | number, b?: boolean) => Promise<0>>>
type Case22 = Expect<Exactly<Promisify<(...rest: 'Oban'[]) => Date | PromiseLike<symbol>>, (...rest: 'Oban'[]) => Promise<Date | symbol>>>
type Case23 = Expect<Exactly<Promisify<(...rest: Date[]) => Promise<PromiseLike<symbol>>>, (...rest: Date[]) => Promise<symbol>>>
type Case24 = Expect<Equal<Promisify<(a: [], b: null, c: unknown) => PromiseLike<Date>>, (a: [], b: null, c: unknown) => Promise<Date>>>
type Case25 = Expect<Equal<Promisify<(a?: readonly [7], b?: 'day' | 'night') => unknown>, (a?: readonly [7], b?: 'day' | 'night') => Promise<unknown>>>
type Case26 = Expect<Equal<Promisify<(a: number) => 0 | Item>, (a: number) => Promise<0 | Item>>>
type Case27 = Expect<Equal<Promisify<() => Promise<string | string[]> | number | undefined>, () => Promise<string | string[] | number | undefined>>>
type Case28 = Expect<Equal<Promisify<(a: 0) => Promise<string> | PromiseLike<Promise<1>[]>>, (a: 0) => Promise<string | Promise<1>[]>>>
type Case29 = Expect<Equal<Promisify<() => string | null | Action>, () => Promise<string | null | Action>>>
type Case30 = Expect<Equal<Promisify<(a: bigint) => Date | Item>, (a: bigint) => Promise<Date | Item>>>
type Case31 = Expect<Equal<Promisify<() => '' | Promise<Step>>, () => Promise<'' | Step>>>
type Case32 = Expect<Equal<Promisify<(a: 'day' | 'night', b: []) => number | string | number>, (a: 'day' | 'night', b: []) => Promise<number | string | number>>>
type Case33 = Expect<Exactly<Promisify<(...rest: Date[]) => Promise<null> | PromiseLike<string>>, (...rest: Date[]) => Promise<null | string>>>
type Case34 = Expect<Equal<Promisify<(a: 0, b?: (number | undefined)[]) => PromiseLike<never>>, (a: 0, b?: (number | undefined)[]) => Promise<never>>>
type Case35 = Expect<Equal<Promisify<(a: boolean, b: readonly [7]) => Promise<Promise<string>>>, (a: boolean, b: readonly [7]) => Promise<string>>>
type Case36 = Expect<Exactly<Promisify<(a: false, b: boolean, ...rest: true[]) => Promise<never>>, (a: false, b: boolean, ...rest: true[]) => Promise<never>>>
type Case37 = Expect<Equal<Promisify<(a: string | string[], b: RegExp, c?: undefined) => never>, (a: string | string[], b: RegExp, c?: undefined) => Promise<never>>>
type Case38 = Expect<Equal<Promisify<(a: '', b: symbol, c: Map<string, number>) => Promise<1>[]>, (a: '', b: symbol, c: Map<string, number>) => Promise<Promise<1>[]>>>
type Case39 = Expect<Equal<Promisify<(a: 7, b: symbol, c: readonly number[]) => Promise<string>>, (a: 7, b: symbol, c: readonly number[]) => Promise<string>>>
type Case40 = Expect<Equal<Promisify<(a: 0, b?: Action) => Promise<1>[]>, (a: 0, b?: Action) => Promise<Promise<1>[]>>>
type Case41 = Expect<Equal<Promisify<(a?: string[]) => Item2>, (a?: string[]) => Promise<Item2>>>
type Case42 = Expect<Equal<Promisify<(a: RegExp, b?: [], c?: string) => PromiseLike<Promise<void>>>, (a: RegExp, b?: [], c?: string) => Promise<void>>>
type Case43 = Expect<Exactly<Promisify<(a: any, ...rest: Date[]) => Date | Promise<PromiseLike<Date>>>, (a: any, ...rest: Date[]) => Promise<Date>>>
type Case44 = Expect<Equal<Promisify<(a: null) => Item | Promise<bigint>>, (a: null) => Promise<Item | bigint>>>
type Case45 = Expect<Equal<Promisify<(a: 'Oban', b: string | number, c?: bigint) => Promise<unknown>>, (a: 'Oban', b: string | number, c?: bigint) => Promise<unknown>>>
type Case46 = Expect<Equal<Promisify<(a: (number | undefined)[]) => true | PromiseLike<string | number>>, (a: (number | undefined)[]) => Promise<true | string | number>>>
type Case47 = Expect<Exactly<Promisify<(a: string, b: 0, ...rest: 7[]) => string | null | 'day' | 'night'>, (a: string, b: 0, ...rest: 7[]) => Promise<string | null | 'day' | 'night'>>>
type Case48 = Expect<Equal<Promisify<(a: Action) => readonly [7] | Promise<''>>, (a: Action) => Promise<readonly [7] | ''>>>
type Case49 = Expect<Exactly<Promisify<(a?: Action, ...rest: number[]) => bigint>, (a?: Action, ...rest: number[]) => Promise<bigint>>>
type Case50 = Expect<Equal<Promisify<() => (number | undefined)[] | Item3>, () => Promise<(number | undefined)[] | Item3>>>
type Case51 = Expect<Equal<Promisify<(a: number, b?: number | undefined) => Promise<Date> | Promise<1>[]>, (a: number, b?: number | undefined) => Promise<Date | Promise<1>[]>>>
type Case52 = Expect<Equal<Promisify<(a?: unknown) => Item3 | Promise<null>>, (a?: unknown) => Promise<Item3 | null>>>
type Case53 = Expect<Equal<Promisify<(a: string[], b: string | string[]) => readonly [7] | Promise<number>>, (a: string[], b: string | string[]) => Promise<readonly [7] | number>>>
type Case54 = Expect<Equal<Promisify<(a?: Promise<string>, b?: [string, number]) => Promise<Promise<true>>>, (a?: Promise<string>, b?: [string, number]) => Promise<true>>>
type Case55 = Expect<Equal<Promisify<(a: unknown) => Step | (number | undefined)[]>, (a: unknown) => Promise<Step | (number | undefined)[]>>>
type Case56 = Expect<Equal<Promisify<(a: any, b: bigint, c: string | null) => Promise<1>[] | Promise<Promise<''>>>, (a: any, b: bigint, c: string | null) => Promise<Promise<1>[] | ''>>>
type Case57 = Expect<Equal<Promisify<(a: Map<string, number>, b: Promise<string>, c?: string | null) => Promise<[]>>, (a: Map<string, number>, b: Promise<string>, c?: string | null) => Promise<[]>>>
type Case58 = Expect<Equal<Promisify<(a: any, b?: '') => Promise<Date> | Action2>, (a: any, b?: '') => Promise<Date | Action2>>>
type Case59 = Expect<Exactly<Promisify<(...rest: (readonly [7])[]) => null | PromiseLike<Promise<PromiseLike<string[]>>>>, (...rest: (readonly [7])[]) => Promise<null | string[]>>>
type Case60 = Expect<Equal<Promisify<(a?: undefined, b?: Date) => Action | number | undefined>, (a?: undefined, b?: Date) => Promise<Action | number | undefined>>>
type Case61 = Expect<Equal<Promisify<(a?: null, b?: 0, c?: string | null) => Item2>, (a?: null, b?: 0, c?: string | null) => Promise<Item2>>>
type Case62 = Expect<Exactly<Promisify<(...rest: null[]) => PromiseLike<Promise<string[]>> | Action>, (...rest: null[]) => Promise<string[] | Action>>>
type Case63 = Expect<Equal<Promisify<(a?: Map<string, number>) => Item2 | readonly [7]>, (a?: Map<string, number>) => Promise<Item2 | readonly [7]>>>
type Case64 = Expect<Exactly<Promisify<(...rest: RegExp[]) => Promise<Promise<Promise<0>>> | PromiseLike<Promise<string | number>>>, (...rest: RegExp[]) => Promise<0 | string | number>>>
type Case65 = Expect<Equal<Promisify<(a: string | null) => false | PromiseLike<PromiseLike<Item3>>>, (a: string | null) => Promise<false | Item3>>>
type Case66 = Expect<Equal<Promisify<(a: Item2) => Action2>, (a: Item2) => Promise<Action2>>>
type Case67 = Expect<Equal<Promisify<(a?: any) => null | Promise<Promise<PromiseLike<Action2>>>>, (a?: any) => Promise<null | Action2>>>
type Case68 = Expect<Exactly<Promisify<(a: RegExp, b?: unknown, ...rest: symbol[]) => PromiseLike<Item3>>, (a: RegExp, b?: unknown, ...rest: symbol[]) => Promise<Item3>>>
type Case69 = Expect<Exactly<Promisify<(a: string | null, b?: 7, ...rest: [][]) => Promise<Action2>>, (a: string | null, b?: 7, ...rest: [][]) => Promise<Action2>>>
type Case70 = Expect<Equal<Promisify<(a: [string, number], b: string | number, c: 'Oban') => Later>, (a: [string, number], b: string | number, c: 'Oban') => Promise<Later>>>
type Case71 = Expect<Equal<Promisify<(a: Item, b?: unknown, c?: null) => PromiseLike<Date> | [string, number]>, (a: Item, b?: unknown, c?: null) => Promise<Date | [string, number]>>>
type Case72 = Expect<Exactly<Promisify<(a: readonly [7], ...rest: (string | null)[]) => Promise<null> | PromiseLike<Date | null | undefined>>, (a: readonly [7], ...rest: (string | null)[]) => Promise<null | Date | null | undefined>>>
type Case73 = Expect<Equal<Promisify<(a?: string | string[], b?: Action2, c?: unknown) => Promise<any>>, (a?: string | string[], b?: Action2, c?: unknown) => Promise<any>>>
type Case74 = Expect<Equal<Promisify<(a: [], b?: unknown) => PromiseLike<Promise<Promise<false>>> | Promise<Step>>, (a: [], b?: unknown) => Promise<false | Step>>>
type Case75 = Expect<Equal<Promisify<(a?: '') => PromiseLike<Item2> | Later>, (a?: '') => Promise<Item2 | Later>>>
type Case76 = Expect<Equal<Promisify<(a?: (number | undefined)[], b?: [string, number], c?: Promise<string>) => Promise<Promise<Promise<undefined>>>>, (a?: (number | undefined)[], b?: [string, number], c?: Promise<string>) => Promise<undefined>>>
type Case77 = Expect<Equal<Promisify<(a: readonly [7], b: readonly number[], c: []) => PromiseLike<PromiseLike<Item3>>>, (a: readonly [7], b: readonly number[], c: []) => Promise<Item3>>>
type Case78 = Expect<Exactly<Promisify<(a: boolean, b: null, ...rest: null[]) => Promise<Promise<PromiseLike<readonly number[]>>> | Promise<'day' | 'night'>>, (a: boolean, b: null, ...rest: null[]) => Promise<readonly number[] | 'day' | 'night'>>>
type Case79 = Expect<Exactly<Promisify<(a: readonly [7], b: readonly [7], ...rest: any[]) => PromiseLike<PromiseLike<Promise<readonly number[]>>> | Promise<1>[]>, (a: readonly [7], b: readonly [7], ...rest: any[]) => Promise<readonly number[] | Promise<1>[]>>>
type Case80 = Expect<Equal<Promisify<(a: true, b: Action2, c: Map<string, number>) => Action | Date>, (a: true, b: Action2, c: Map<string, number>) => Promise<Action | Date>>>
type Case81 = Expect<Equal<Promisify<(a: unknown, b: Item2, c: number | undefined) => PromiseLike<PromiseLike<Promise<'Oban'>>>>, (a: unknown, b: Item2, c: number | undefined) => Promise<'Oban'>>>
type Case82 = Expect<Equal<Promisify<(a: 'Oban', b?: undefined, c?: '') => Promise<PromiseLike<Promise<1>[]>> | PromiseLike<Item2>>, (a: 'Oban', b?: undefined, c?: '') => Promise<Promise<1>[] | Item2>>>
type Case83 = Expect<Equal<Promisify<(a?: Action, b?: RegExp, c?: 'day' | 'night') => PromiseLike<Promise<Promise<Item>>>>, (a?: Action, b?: RegExp, c?: 'day' | 'night') => Promise<Item>>>
type Case84 = Expect<Exactly<Promisify<(a: [], b?: Action2, ...rest: 7[]) => PromiseLike<PromiseLike<number | undefined>> | (number | undefined)[]>, (a: [], b?: Action2, ...rest: 7[]) => Promise<number | undefined | (number | undefined)[]>>>
type Case85 = Expect<Exactly<Promisify<(a: boolean, ...rest: Action2[]) => Promise<Promise<number>> | PromiseLike<Later>>, (a: boolean, ...rest: Action2[]) => Promise<number | Later>>>
type Case86 = Expect<Exactly<Promisify<(a?: Map<string, number>, ...rest: Item[]) => PromiseLike<Promise<Step>> | PromiseLike<PromiseLike<Step>>>, (a?: Map<string, number>, ...rest: Item[]) => Promise<Step>>>
type Case87 = Expect<Exactly<Promisify<(a: string | number, b: Item, ...rest: (Date | null | undefined)[]) => symbol | PromiseLike<Action2>>, (a: string | number, b: Item, ...rest: (Date | null | undefined)[]) => Promise<symbol | Action2>>>
type Case88 = Expect<Equal<Promisify<(a?: string, b?: Item3, c?: Item2) => Promise<Promise<number | undefined>> | Promise<Promise<Promise<boolean>>>>, (a?: string, b?: Item3, c?: Item2) => Promise<number | undefined | boolean>>>
