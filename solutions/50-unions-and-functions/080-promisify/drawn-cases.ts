// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 99e75f8296ce
import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { readonly at?: string }
type Action = () => void
type Step = { then: string }
type Action2 = (id: number) => string
type Later = { value: Promise<1> }
type Item4 = { name: string; message: string }

type Case1 = Expect<Equal<Promisify<() => 0>, () => Promise<0>>>
type Case2 = Expect<Equal<Promisify<() => 7>, () => Promise<7>>>
type Case3 = Expect<Equal<Promisify<() => []>, () => Promise<[]>>>
type Case4 = Expect<Equal<Promisify<() => any>, () => Promise<any>>>
type Case5 = Expect<Equal<Promisify<() => Promise<false>>, () => Promise<false>>>
type Case6 = Expect<Equal<Promisify<() => 0 | Promise<null>>, () => Promise<0 | null>>>
type Case7 = Expect<Equal<Promisify<() => 0 | 'day' | 'night'>, () => Promise<0 | 'day' | 'night'>>>
type Case8 = Expect<Equal<Promisify<(a?: 7) => Promise<never>>, (a?: 7) => Promise<never>>>
type Case9 = Expect<Equal<Promisify<(a?: RegExp) => Promise<7>>, (a?: RegExp) => Promise<7>>>
type Case10 = Expect<Equal<Promisify<() => [string, number] | ''>, () => Promise<[string, number] | ''>>>
type Case11 = Expect<Equal<Promisify<(a: any) => 'Oban' | PromiseLike<0>>, (a: any) => Promise<'Oban' | 0>>>
type Case12 = Expect<Equal<Promisify<(a: true) => PromiseLike<Date | []>>, (a: true) => Promise<Date | []>>>
type Case13 = Expect<Equal<Promisify<(a: string) => 7 | PromiseLike<Date>>, (a: string) => Promise<7 | Date>>>
type Case14 = Expect<Equal<Promisify<(a: Date, b?: unknown) => Promise<string>>, (a: Date, b?: unknown) => Promise<string>>>
type Case15 = Expect<Exactly<Promisify<(...rest: any[]) => Date | 'day' | 'night'>, (...rest: any[]) => Promise<Date | 'day' | 'night'>>>
type Case16 = Expect<Equal<Promisify<() => PromiseLike<'Oban'> | Promise<bigint>>, () => Promise<'Oban' | bigint>>>
type Case17 = Expect<Equal<Promisify<() => Promise<PromiseLike<Promise<1>[]>> | number>, () => Promise<Promise<1>[] | number>>>
type Case18 = Expect<Equal<Promisify<() => number | undefined | (number | undefined)[]>, () => Promise<number | undefined | (number | undefined)[]>>>
type Case19 = Expect<Equal<Promisify<(a: number, b: string | number) => PromiseLike<[]>>, (a: number, b: string | number) => Promise<[]>>>
type Case20 = Expect<Exactly<Promisify<(a?: unknown, ...rest: boolean[]) => Promise<void>>, (a?: unknown, ...rest: boolean[]) => Promise<void>>>
type Case21 = Expect<Exactly<Promisify<(...rest: ('day' | 'night')[]) => Promise<undefined>>, (...rest: ('day' | 'night')[]) => Promise<undefined>>>
type Case22 = Expect<Equal<Promisify<() => Promise<Item | null>>, () => Promise<Item | null>>>
type Case23 = Expect<Equal<Promisify<() => Promise<readonly [7] | Promise<[string, number]>>>, () => Promise<readonly [7] | [string, number]>>>
type Case24 = Expect<Equal<Promisify<(a: false) => PromiseLike<Date> | Promise<Promise<1>[]>>, (a: false) => Promise<Date | Promise<1>[]>>>
type Case25 = Expect<Equal<Promisify<() => Promise<Item2> | Date>, () => Promise<Item2 | Date>>>
type Case26 = Expect<Equal<Promisify<(a: (number | undefined)[], b?: string[]) => null | bigint>, (a: (number | undefined)[], b?: string[]) => Promise<null | bigint>>>
type Case27 = Expect<Equal<Promisify<(a?: Promise<string>) => PromiseLike<PromiseLike<boolean>>>, (a?: Promise<string>) => Promise<boolean>>>
type Case28 = Expect<Equal<Promisify<(a: string | null, b?: bigint) => PromiseLike<Promise<Date>>>, (a: string | null, b?: bigint) => Promise<Date>>>
type Case29 = Expect<Equal<Promisify<(a: unknown, b: string[], c: 7) => PromiseLike<readonly [7]>>, (a: unknown, b: string[], c: 7) => Promise<readonly [7]>>>
type Case30 = Expect<Equal<Promisify<(a: any, b: boolean) => Promise<PromiseLike<'day' | 'night'>>>, (a: any, b: boolean) => Promise<'day' | 'night'>>>
type Case31 = Expect<Equal<Promisify<(a: 'Oban', b: [string, number], c: unknown) => PromiseLike<''>>, (a: 'Oban', b: [string, number], c: unknown) => Promise<''>>>
type Case32 = Expect<Equal<Promisify<(a: readonly [7], b: true) => PromiseLike<Promise<Date> | Date>>, (a: readonly [7], b: true) => Promise<Date>>>
type Case33 = Expect<Exactly<Promisify<(...rest: false[]) => PromiseLike<Promise<Date> | string | null>>, (...rest: false[]) => Promise<Date | string | null>>>
type Case34 = Expect<Equal<Promisify<(a: any, b: undefined, c: boolean) => Promise<7 | Promise<null>>>, (a: any, b: undefined, c: boolean) => Promise<7 | null>>>
type Case35 = Expect<Equal<Promisify<(a: unknown) => Promise<Promise<Promise<'day' | 'night'> | true>>>, (a: unknown) => Promise<'day' | 'night' | true>>>
type Case36 = Expect<Equal<Promisify<(a?: readonly [7]) => PromiseLike<Promise<Date> | Promise<symbol>>>, (a?: readonly [7]) => Promise<Date | symbol>>>
type Case37 = Expect<Equal<Promisify<(a: bigint, b: 0, c: Item2) => symbol>, (a: bigint, b: 0, c: Item2) => Promise<symbol>>>
type Case38 = Expect<Exactly<Promisify<(...rest: ''[]) => Item3 | Date>, (...rest: ''[]) => Promise<Item3 | Date>>>
type Case39 = Expect<Equal<Promisify<(a: '', b: symbol, c: Map<string, number>) => Promise<string | Date>>, (a: '', b: symbol, c: Map<string, number>) => Promise<string | Date>>>
type Case40 = Expect<Equal<Promisify<(a: true, b: 0) => PromiseLike<Date | null | undefined> | Promise<1>[]>, (a: true, b: 0) => Promise<Date | null | undefined | Promise<1>[]>>>
type Case41 = Expect<Exactly<Promisify<(a?: string, ...rest: (Date | null | undefined)[]) => PromiseLike<true>>, (a?: string, ...rest: (Date | null | undefined)[]) => Promise<true>>>
type Case42 = Expect<Equal<Promisify<() => PromiseLike<Action> | Promise<undefined>>, () => Promise<Action | undefined>>>
type Case43 = Expect<Equal<Promisify<(a: undefined) => PromiseLike<boolean> | Item>, (a: undefined) => Promise<boolean | Item>>>
type Case44 = Expect<Exactly<Promisify<(...rest: 0[]) => PromiseLike<string | number | Promise<PromiseLike<''>>>>, (...rest: 0[]) => Promise<string | number | ''>>>
type Case45 = Expect<Equal<Promisify<(a: RegExp, b: number, c: '') => Item3>, (a: RegExp, b: number, c: '') => Promise<Item3>>>
type Case46 = Expect<Equal<Promisify<(a: Promise<string>, b: readonly [7]) => Promise<Promise<PromiseLike<never>>>>, (a: Promise<string>, b: readonly [7]) => Promise<never>>>
type Case47 = Expect<Equal<Promisify<(a: RegExp, b: 'day' | 'night') => string | Step>, (a: RegExp, b: 'day' | 'night') => Promise<string | Step>>>
type Case48 = Expect<Equal<Promisify<(a: true, b?: any) => Promise<Promise<PromiseLike<string | string[]> | false>>>, (a: true, b?: any) => Promise<string | string[] | false>>>
type Case49 = Expect<Equal<Promisify<(a?: string | string[]) => Promise<Promise<[string, number]>> | Promise<number>>, (a?: string | string[]) => Promise<[string, number] | number>>>
type Case50 = Expect<Equal<Promisify<(a: string | string[], b: null, c: Action) => string[]>, (a: string | string[], b: null, c: Action) => Promise<string[]>>>
type Case51 = Expect<Equal<Promisify<(a?: Date | null | undefined, b?: 'day' | 'night') => 'Oban' | string | string[]>, (a?: Date | null | undefined, b?: 'day' | 'night') => Promise<'Oban' | string | string[]>>>
type Case52 = Expect<Equal<Promisify<(a: [], b?: RegExp, c?: (number | undefined)[]) => PromiseLike<PromiseLike<void>>>, (a: [], b?: RegExp, c?: (number | undefined)[]) => Promise<void>>>
type Case53 = Expect<Equal<Promisify<(a: [], b?: readonly number[], c?: number | undefined) => Date | null | undefined>, (a: [], b?: readonly number[], c?: number | undefined) => Promise<Date | null | undefined>>>
type Case54 = Expect<Equal<Promisify<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h?: 8) => PromiseLike<PromiseLike<void>>>, (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h?: 8) => Promise<void>>>
type Case55 = Expect<Equal<Promisify<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<number | undefined>>, (a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<number | undefined>>>
type Case56 = Expect<Equal<Promisify<() => Promise<readonly [7] | PromiseLike<Action2>>>, () => Promise<readonly [7] | Action2>>>
type Case57 = Expect<Equal<Promisify<(a: string[], b: Map<string, number>, c: [string, number]) => PromiseLike<Promise<true>>>, (a: string[], b: Map<string, number>, c: [string, number]) => Promise<true>>>
type Case58 = Expect<Equal<Promisify<(a: symbol, b: Action2) => Promise<PromiseLike<any>>>, (a: symbol, b: Action2) => Promise<any>>>
type Case59 = Expect<Equal<Promisify<(a: null, b: number | undefined) => Promise<''> | PromiseLike<Promise<readonly number[]>>>, (a: null, b: number | undefined) => Promise<'' | readonly number[]>>>
type Case60 = Expect<Equal<Promisify<(a: RegExp, b: unknown) => Promise<Promise<Later>> | 7>, (a: RegExp, b: unknown) => Promise<Later | 7>>>
type Case61 = Expect<Exactly<Promisify<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<PromiseLike<Date>>>, (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<Date>>>
type Case62 = Expect<Equal<Promisify<(a: readonly number[]) => Promise<Date> | PromiseLike<Item2>>, (a: readonly number[]) => Promise<Date | Item2>>>
type Case63 = Expect<Equal<Promisify<(a: Item4, b: 'day' | 'night', c: Date) => void>, (a: Item4, b: 'day' | 'night', c: Date) => Promise<void>>>
type Case64 = Expect<Equal<Promisify<(a?: 'Oban') => Promise<Promise<Promise<Item4>>>>, (a?: 'Oban') => Promise<Item4>>>
type Case65 = Expect<Equal<Promisify<(a?: number) => PromiseLike<Promise<Item4> | null>>, (a?: number) => Promise<Item4 | null>>>
type Case66 = Expect<Exactly<Promisify<(a: [string, number], b?: undefined, ...rest: [][]) => Action2>, (a: [string, number], b?: undefined, ...rest: [][]) => Promise<Action2>>>
type Case67 = Expect<Equal<Promisify<(a: number | undefined, b: string | number, c: Item3) => never>, (a: number | undefined, b: string | number, c: Item3) => Promise<never>>>
type Case68 = Expect<Equal<Promisify<(a: unknown, b: Promise<string>, c: null) => Step | PromiseLike<Date>>, (a: unknown, b: Promise<string>, c: null) => Promise<Step | Date>>>
type Case69 = Expect<Equal<Promisify<(a?: '') => PromiseLike<Action | Later>>, (a?: '') => Promise<Action | Later>>>
type Case70 = Expect<Equal<Promisify<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => PromiseLike<boolean | Promise<string[]>>>, (a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Promise<boolean | string[]>>>
type Case71 = Expect<Equal<Promisify<(a?: RegExp) => PromiseLike<Item4> | number | undefined>, (a?: RegExp) => Promise<Item4 | number | undefined>>>
type Case72 = Expect<Equal<Promisify<(a: undefined, b?: false, c?: Map<string, number>) => Promise<readonly [7]> | PromiseLike<Promise<1>[]>>, (a: undefined, b?: false, c?: Map<string, number>) => Promise<readonly [7] | Promise<1>[]>>>
type Case73 = Expect<Equal<Promisify<(a: [], b?: unknown, c?: Item) => Step | number>, (a: [], b?: unknown, c?: Item) => Promise<Step | number>>>
type Case74 = Expect<Equal<Promisify<(a: unknown, b: undefined) => string[] | PromiseLike<PromiseLike<Item3>>>, (a: unknown, b: undefined) => Promise<string[] | Item3>>>
type Case75 = Expect<Equal<Promisify<(a: string | string[], b: any) => Promise<readonly number[]> | Item4>, (a: string | string[], b: any) => Promise<readonly number[] | Item4>>>
type Case76 = Expect<Equal<Promisify<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, h?: 8) => PromiseLike<PromiseLike<Step>>>, (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, h?: 8) => Promise<Step>>>
type Case77 = Expect<Equal<Promisify<(a?: Action2, b?: Date) => PromiseLike<Promise<undefined>> | Promise<Promise<Date>>>, (a?: Action2, b?: Date) => Promise<undefined | Date>>>
type Case78 = Expect<Equal<Promisify<(a: Map<string, number>, b: string | number) => Promise<Step> | PromiseLike<string | null>>, (a: Map<string, number>, b: string | number) => Promise<Step | string | null>>>
type Case79 = Expect<Equal<Promisify<(a: Item3) => Promise<string | number | Action2>>, (a: Item3) => Promise<string | number | Action2>>>
type Case80 = Expect<Exactly<Promisify<(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<string | number> | Promise<(number | undefined)[]>>, (a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<string | number | (number | undefined)[]>>>
type Case81 = Expect<Equal<Promisify<(a: RegExp, b?: [string, number]) => Promise<PromiseLike<Action>> | Promise<PromiseLike<number>>>, (a: RegExp, b?: [string, number]) => Promise<Action | number>>>
type Case82 = Expect<Equal<Promisify<(a?: null, b?: unknown) => Promise<PromiseLike<Action2 | PromiseLike<PromiseLike<Date>>>>>, (a?: null, b?: unknown) => Promise<Action2 | Date>>>
type Case83 = Expect<Equal<Promisify<() => Promise<PromiseLike<PromiseLike<Later>> | Item3>>, () => Promise<Later | Item3>>>
type Case84 = Expect<Exactly<Promisify<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]) => PromiseLike<Promise<Promise<Item>> | Date>>, (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]) => Promise<Item | Date>>>
type Case85 = Expect<Equal<Promisify<(a: any, b: [string, number], c: Item2) => Promise<Promise<Item> | Promise<string[]>>>, (a: any, b: [string, number], c: Item2) => Promise<Item | string[]>>>
type Case86 = Expect<Exactly<Promisify<(a: string | string[], ...rest: (string | null)[]) => PromiseLike<Promise<PromiseLike<string | string[]>> | Item2>>, (a: string | string[], ...rest: (string | null)[]) => Promise<string | string[] | Item2>>>
type Case87 = Expect<Exactly<Promisify<(a: string[], b: Action, ...rest: Action2[]) => PromiseLike<Promise<[] | Promise<0>>>>, (a: string[], b: Action, ...rest: Action2[]) => Promise<[] | 0>>>
