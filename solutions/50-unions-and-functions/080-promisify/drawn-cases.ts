// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3a171434e586
import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Step = { then: string }
type Item = { id: number }
type Item2 = { length: number }
type Action2 = (id: number) => string
type Item3 = { name: string; message: string }
type Item4 = { readonly at?: string }
type Later = { value: Promise<1> }

type Case1 = Expect<Equal<Promisify<() => any>, () => Promise<any>>>
type Case2 = Expect<Equal<Promisify<() => Date>, () => Promise<Date>>>
type Case3 = Expect<Equal<Promisify<() => null>, () => Promise<null>>>
type Case4 = Expect<Equal<Promisify<() => void>, () => Promise<void>>>
type Case5 = Expect<Equal<Promisify<() => Promise<Date>>, () => Promise<Date>>>
type Case6 = Expect<Equal<Promisify<(a?: any) => string>, (a?: any) => Promise<string>>>
type Case7 = Expect<Equal<Promisify<(a?: null) => '' | Date>, (a?: null) => Promise<'' | Date>>>
type Case8 = Expect<Equal<Promisify<() => Promise<'' | false>>, () => Promise<'' | false>>>
type Case9 = Expect<Equal<Promisify<(a?: []) => Promise<Date>>, (a?: []) => Promise<Date>>>
type Case10 = Expect<Equal<Promisify<() => Promise<undefined> | 7>, () => Promise<undefined | 7>>>
type Case11 = Expect<Exactly<ReturnType<Promisify<(this: Date) => 1>>, Promise<1>>>
type Case12 = Expect<Equal<Promisify<() => Promise<true | string[]>>, () => Promise<true | string[]>>>
type Case13 = Expect<Equal<Promisify<(a: null) => Promise<Date | 'Oban'>>, (a: null) => Promise<Date | 'Oban'>>>
type Case14 = Expect<Equal<Promisify<(a: undefined) => Promise<string[]>>, (a: undefined) => Promise<string[]>>>
type Case15 = Expect<Equal<Promisify<(a: 0) => PromiseLike<Promise<Date>>>, (a: 0) => Promise<Date>>>
type Case16 = Expect<Equal<Promisify<() => Promise<Promise<1>[]> | boolean>, () => Promise<Promise<1>[] | boolean>>>
type Case17 = Expect<Equal<Promisify<(a: bigint, b?: null) => Promise<1>[]>, (a: bigint, b?: null) => Promise<Promise<1>[]>>>
type Case18 = Expect<Equal<Promisify<(a: string | string[]) => 0 | boolean>, (a: string | string[]) => Promise<0 | boolean>>>
type Case19 = Expect<Equal<Promisify<(a?: true, b?: readonly [7]) => never>, (a?: true, b?: readonly [7]) => Promise<never>>>
type Case20 = Expect<Exactly<Promisify<(...rest: unknown[]) => PromiseLike<7>>, (...rest: unknown[]) => Promise<7>>>
type Case21 = Expect<Equal<Promisify<() => Promise<PromiseLike<Date> | symbol>>, () => Promise<Date | symbol>>>
type Case22 = Expect<Equal<Promisify<(a: 7, b: true) => Promise<string | null>>, (a: 7, b: true) => Promise<string | null>>>
type Case23 = Expect<Equal<Promisify<(a: 7, b?: symbol) => PromiseLike<'Oban'>>, (a: 7, b?: symbol) => Promise<'Oban'>>>
type Case24 = Expect<Exactly<Promisify<(...rest: ('day' | 'night')[]) => Date | []>, (...rest: ('day' | 'night')[]) => Promise<Date | []>>>
type Case25 = Expect<Exactly<Promisify<(...rest: number[]) => Promise<[] | undefined>>, (...rest: number[]) => Promise<[] | undefined>>>
type Case26 = Expect<Equal<Promisify<(a: RegExp, b: [], c: any) => Promise<unknown>>, (a: RegExp, b: [], c: any) => Promise<unknown>>>
type Case27 = Expect<Equal<Promisify<() => Promise<'Oban' | PromiseLike<Promise<1>[]>>>, () => Promise<'Oban' | Promise<1>[]>>>
type Case28 = Expect<Exactly<Promisify<(...rest: true[]) => string | null | Promise<1>[]>, (...rest: true[]) => Promise<string | null | Promise<1>[]>>>
type Case29 = Expect<Equal<Promisify<(a: [string, number], b: string) => null | symbol>, (a: [string, number], b: string) => Promise<null | symbol>>>
type Case30 = Expect<Equal<Promisify<(a: []) => Action | null>, (a: []) => Promise<Action | null>>>
type Case31 = Expect<Equal<Promisify<(a: null, b?: RegExp) => Promise<PromiseLike<any>>>, (a: null, b?: RegExp) => Promise<any>>>
type Case32 = Expect<Equal<Promisify<(a: readonly [7], b?: 7) => Promise<Promise<void>>>, (a: readonly [7], b?: 7) => Promise<void>>>
type Case33 = Expect<Equal<Promisify<() => PromiseLike<Step>>, () => Promise<Step>>>
type Case34 = Expect<Equal<Promisify<(a: readonly [7]) => PromiseLike<[] | string | number>>, (a: readonly [7]) => Promise<[] | string | number>>>
type Case35 = Expect<Equal<Promisify<(a: Map<string, number>, b: RegExp) => [string, number]>, (a: Map<string, number>, b: RegExp) => Promise<[string, number]>>>
type Case36 = Expect<Equal<Promisify<(a?: Item) => Promise<1>[] | 0>, (a?: Item) => Promise<Promise<1>[] | 0>>>
type Case37 = Expect<Equal<Promisify<(a: number, b: string | number) => PromiseLike<'Oban'> | []>, (a: number, b: string | number) => Promise<'Oban' | []>>>
type Case38 = Expect<Equal<Promisify<(a: string, b?: any, c?: '') => Promise<number | undefined>>, (a: string, b?: any, c?: '') => Promise<number | undefined>>>
type Case39 = Expect<Equal<Promisify<(a?: Date | null | undefined) => Promise<PromiseLike<never>>>, (a?: Date | null | undefined) => Promise<never>>>
type Case40 = Expect<Equal<Promisify<(a: null, b: unknown, c: false) => Promise<PromiseLike<Date>>>, (a: null, b: unknown, c: false) => Promise<Date>>>
type Case41 = Expect<Equal<Promisify<(a: 0, b: unknown) => Promise<string | string[] | Promise<string>>>, (a: 0, b: unknown) => Promise<string | string[] | string>>>
type Case42 = Expect<Equal<Promisify<(a?: string | null) => Promise<'day' | 'night'> | readonly number[]>, (a?: string | null) => Promise<'day' | 'night' | readonly number[]>>>
type Case43 = Expect<Exactly<Promisify<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => void>, (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<void>>>
type Case44 = Expect<Equal<Promisify<() => Action | PromiseLike<[string, number]>>, () => Promise<Action | [string, number]>>>
type Case45 = Expect<Equal<Promisify<(a?: bigint) => Item2 | Promise<symbol>>, (a?: bigint) => Promise<Item2 | symbol>>>
type Case46 = Expect<Exactly<Promisify<(a?: Date, ...rest: any[]) => Promise<Step>>, (a?: Date, ...rest: any[]) => Promise<Step>>>
type Case47 = Expect<Exactly<Promisify<(a: true, b: any, ...rest: RegExp[]) => Promise<PromiseLike<readonly [7]>>>, (a: true, b: any, ...rest: RegExp[]) => Promise<readonly [7]>>>
type Case48 = Expect<Equal<Promisify<() => Promise<Promise<Action2> | Date>>, () => Promise<Action2 | Date>>>
type Case49 = Expect<Exactly<Promisify<(a?: Promise<string>, b?: boolean, ...rest: any[]) => Promise<Promise<void>>>, (a?: Promise<string>, b?: boolean, ...rest: any[]) => Promise<void>>>
type Case50 = Expect<Equal<Promisify<(a: number | undefined) => string | number | Item>, (a: number | undefined) => Promise<string | number | Item>>>
type Case51 = Expect<Equal<Promisify<() => readonly number[] | Item3>, () => Promise<readonly number[] | Item3>>>
type Case52 = Expect<Equal<Promisify<(a: Item, b: false, c: undefined) => Promise<never>>, (a: Item, b: false, c: undefined) => Promise<never>>>
type Case53 = Expect<Exactly<Promisify<(a: '', ...rest: Map<string, number>[]) => Promise<Promise<Promise<undefined>>>>, (a: '', ...rest: Map<string, number>[]) => Promise<undefined>>>
type Case54 = Expect<Equal<Promisify<(a: bigint) => PromiseLike<Action2> | false>, (a: bigint) => Promise<Action2 | false>>>
type Case55 = Expect<Exactly<Promisify<(...rest: [][]) => PromiseLike<Item | Promise<number>>>, (...rest: [][]) => Promise<Item | number>>>
type Case56 = Expect<Exactly<Promisify<(...rest: boolean[]) => PromiseLike<0 | Item4>>, (...rest: boolean[]) => Promise<0 | Item4>>>
type Case57 = Expect<Exactly<Promisify<(a: any, b: string | number, ...rest: false[]) => Promise<Promise<'day' | 'night'>>>, (a: any, b: string | number, ...rest: false[]) => Promise<'day' | 'night'>>>
type Case58 = Expect<Equal<Promisify<(a: bigint, b: symbol, c: string[]) => Promise<string | Promise<string | string[]>>>, (a: bigint, b: symbol, c: string[]) => Promise<string | string | string[]>>>
type Case59 = Expect<Equal<Promisify<(a: false, b?: string[]) => Item3 | ''>, (a: false, b?: string[]) => Promise<Item3 | ''>>>
type Case60 = Expect<Equal<Promisify<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h?: 8) => PromiseLike<PromiseLike<boolean>>>, (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h?: 8) => Promise<boolean>>>
type Case61 = Expect<Equal<Promisify<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<null> | Promise<Date>>, (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<null | Date>>>
type Case62 = Expect<Equal<Promisify<() => PromiseLike<Promise<Item4 | Promise<bigint>>>>, () => Promise<Item4 | bigint>>>
type Case63 = Expect<Equal<Promisify<(a: Item, b: string) => PromiseLike<PromiseLike<Promise<Item>>>>, (a: Item, b: string) => Promise<Item>>>
type Case64 = Expect<Equal<Promisify<() => PromiseLike<PromiseLike<Promise<Promise<[]>> | Item2>>>, () => Promise<[] | Item2>>>
type Case65 = Expect<Equal<Promisify<(a: Action, b: readonly number[], c?: string | string[]) => bigint>, (a: Action, b: readonly number[], c?: string | string[]) => Promise<bigint>>>
type Case66 = Expect<Equal<Promisify<(a: [], b: number | undefined, c: any) => (number | undefined)[] | PromiseLike<Promise<1>[]>>, (a: [], b: number | undefined, c: any) => Promise<(number | undefined)[] | Promise<1>[]>>>
type Case67 = Expect<Equal<Promisify<(a?: 7, b?: number) => PromiseLike<PromiseLike<Promise<Item2>>>>, (a?: 7, b?: number) => Promise<Item2>>>
type Case68 = Expect<Exactly<Promisify<(...rest: ''[]) => Promise<Promise<PromiseLike<PromiseLike<string | string[]>> | readonly [7]>>>, (...rest: ''[]) => Promise<string | string[] | readonly [7]>>>
type Case69 = Expect<Exactly<Promisify<(a?: readonly number[], ...rest: string[][]) => Promise<PromiseLike<Promise<0>> | Promise<1>[]>>, (a?: readonly number[], ...rest: string[][]) => Promise<0 | Promise<1>[]>>>
type Case70 = Expect<Equal<Promisify<(a?: unknown, b?: Item4) => PromiseLike<number | undefined>>, (a?: unknown, b?: Item4) => Promise<number | undefined>>>
type Case71 = Expect<Equal<Promisify<(a: unknown, b: any, c: '') => Date | Promise<PromiseLike<Item4>>>, (a: unknown, b: any, c: '') => Promise<Date | Item4>>>
type Case72 = Expect<Equal<Promisify<(a: 'day' | 'night', b: string | null) => Promise<PromiseLike<Action> | Date>>, (a: 'day' | 'night', b: string | null) => Promise<Action | Date>>>
type Case73 = Expect<Equal<Promisify<(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8) => PromiseLike<PromiseLike<PromiseLike<string[]>>>>, (a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<string[]>>>
type Case74 = Expect<Exactly<Promisify<(a: string[], b?: RegExp, ...rest: (Date | null | undefined)[]) => Promise<Promise<PromiseLike<false>>>>, (a: string[], b?: RegExp, ...rest: (Date | null | undefined)[]) => Promise<false>>>
type Case75 = Expect<Equal<Promisify<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<PromiseLike<Date> | PromiseLike<''>>>, (a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<Date | ''>>>
type Case76 = Expect<Equal<Promisify<(a: any, b?: unknown, c?: Date | null | undefined) => Promise<string | string[]> | PromiseLike<undefined>>, (a: any, b?: unknown, c?: Date | null | undefined) => Promise<string | string[] | undefined>>>
type Case77 = Expect<Equal<Promisify<(a: symbol, b: unknown, c?: Action) => Promise<Promise<number> | PromiseLike<[]>>>, (a: symbol, b: unknown, c?: Action) => Promise<number | []>>>
type Case78 = Expect<Exactly<Promisify<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => PromiseLike<Promise<(number | undefined)[]>>>, (a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<(number | undefined)[]>>>
type Case79 = Expect<Equal<Promisify<(a?: true, b?: number | undefined, c?: [string, number]) => Promise<PromiseLike<PromiseLike<Promise<boolean>>>>>, (a?: true, b?: number | undefined, c?: [string, number]) => Promise<boolean>>>
type Case80 = Expect<Equal<Promisify<(a?: Promise<string>) => PromiseLike<Promise<(number | undefined)[]> | Later>>, (a?: Promise<string>) => Promise<(number | undefined)[] | Later>>>
type Case81 = Expect<Exactly<Promisify<(a: Promise<string>, b: 7, ...rest: (number | undefined)[][]) => Promise<Promise<PromiseLike<Promise<Date>> | null>>>, (a: Promise<string>, b: 7, ...rest: (number | undefined)[][]) => Promise<Date | null>>>
type Case82 = Expect<Exactly<Promisify<(a: Promise<string>, b?: Item4, ...rest: 'Oban'[]) => PromiseLike<PromiseLike<Date>>>, (a: Promise<string>, b?: Item4, ...rest: 'Oban'[]) => Promise<Date>>>
type Case83 = Expect<Equal<Promisify<(a?: Map<string, number>, b?: undefined) => Promise<'day' | 'night' | Item3>>, (a?: Map<string, number>, b?: undefined) => Promise<'day' | 'night' | Item3>>>
type Case84 = Expect<Exactly<Promisify<(a: Action2, b: 'day' | 'night', ...rest: 0[]) => 7 | Item2>, (a: Action2, b: 'day' | 'night', ...rest: 0[]) => Promise<7 | Item2>>>
type Case85 = Expect<Equal<Promisify<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => PromiseLike<PromiseLike<Item4>>>, (a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<Item4>>>
type Case86 = Expect<Equal<Promisify<(a: Action2, b?: null) => PromiseLike<PromiseLike<true | Promise<Promise<(number | undefined)[]>>>>>, (a: Action2, b?: null) => Promise<true | (number | undefined)[]>>>
type Case87 = Expect<Equal<Promisify<(a: RegExp, b: undefined, c: Item3) => PromiseLike<Action | string | null>>, (a: RegExp, b: undefined, c: Item3) => Promise<Action | string | null>>>
type Case88 = Expect<Equal<Promisify<(a: Map<string, number>, b: 'Oban', c: string[]) => Promise<Promise<Item | Action2>>>, (a: Map<string, number>, b: 'Oban', c: string[]) => Promise<Item | Action2>>>
type Case89 = Expect<Equal<Promisify<(a: symbol, b: Date | null | undefined, c: Promise<string>) => Promise<Promise<Later> | Promise<PromiseLike<true>>>>, (a: symbol, b: Date | null | undefined, c: Promise<string>) => Promise<Later | true>>>
type Case90 = Expect<Equal<Promisify<(a: Item2, b: string, c: unknown) => Promise<Promise<Promise<boolean> | PromiseLike<Step>>>>, (a: Item2, b: string, c: unknown) => Promise<boolean | Step>>>
