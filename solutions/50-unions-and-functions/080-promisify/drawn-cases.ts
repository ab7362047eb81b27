// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 206a4961b4b5
import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { id: number }
type Item2 = { readonly at?: string }
type Action2 = (id: number) => string
type Later = { value: Promise<1> }
type Step = { then: string }
type Item3 = { length: number }

type Case1 = Expect<Equal<Promisify<() => 0>, () => Promise<0>>>
type Case2 = Expect<Equal<Promisify<() => 7>, () => Promise<7>>>
type Case3 = Expect<Equal<Promisify<() => any>, () => Promise<any>>>
type Case4 = Expect<Equal<Promisify<() => Date>, () => Promise<Date>>>
type Case5 = Expect<Equal<Promisify<() => 'day' | 'night'>, () => Promise<'day' | 'night'>>>
type Case6 = Expect<Equal<Promisify<(a?: []) => Promise<Date>>, (a?: []) => Promise<Date>>>
type Case7 = Expect<Equal<Promisify<() => string | number | true>, () => Promise<string | number | true>>>
type Case8 = Expect<Equal<Promisify<(a: any) => 7 | readonly [7]>, (a: any) => Promise<7 | readonly [7]>>>
type Case9 = Expect<Equal<Promisify<() => Promise<PromiseLike<''>>>, () => Promise<''>>>
type Case10 = Expect<Equal<Promisify<(a: []) => Promise<1>[] | true>, (a: []) => Promise<Promise<1>[] | true>>>
type Case11 = Expect<Equal<Promisify<(a: symbol) => Promise<undefined>>, (a: symbol) => Promise<undefined>>>
type Case12 = Expect<Equal<Promisify<() => Promise<PromiseLike<Date> | 0>>, () => Promise<Date | 0>>>
type Case13 = Expect<Equal<Promisify<() => PromiseLike<[]> | readonly [7]>, () => Promise<[] | readonly [7]>>>
type Case14 = Expect<Equal<Promisify<() => PromiseLike<Promise<bigint>> | 7>, () => Promise<bigint | 7>>>
type Case15 = Expect<Exactly<Promisify<(a: '', ...rest: Date[]) => Promise<7>>, (a: '', ...rest: Date[]) => Promise<7>>>
type Case16 = Expect<Equal<Promisify<(a: Date, b: null) => PromiseLike<void>>, (a: Date, b: null) => Promise<void>>>
type Case17 = Expect<Equal<Promisify<(a?: RegExp) => bigint | 'day' | 'night'>, (a?: RegExp) => Promise<bigint | 'day' | 'night'>>>
type Case18 = Expect<Equal<Promisify<() => PromiseLike<Promise<string> | Date>>, () => Promise<string | Date>>>
type Case19 = Expect<Equal<Promisify<() => 0 | Action>, () => Promise<0 | Action>>>
type Case20 = Expect<Equal<Promisify<(a?: Date, b?: RegExp) => Promise<boolean>>, (a?: Date, b?: RegExp) => Promise<boolean>>>
type Case21 = Expect<Equal<Promisify<() => PromiseLike<'Oban' | [string, number]>>, () => Promise<'Oban' | [string, number]>>>
type Case22 = Expect<Exactly<Promisify<(...rest: any[]) => Promise<null> | Promise<Date>>, (...rest: any[]) => Promise<null | Date>>>
type Case23 = Expect<Equal<Promisify<(a: unknown) => false | PromiseLike<Promise<1>[]>>, (a: unknown) => Promise<false | Promise<1>[]>>>
type Case24 = Expect<Equal<Promisify<(a: [], b: any, c: Promise<string>) => Promise<[]>>, (a: [], b: any, c: Promise<string>) => Promise<[]>>>
type Case25 = Expect<Exactly<Promisify<(...rest: (string | number)[]) => Promise<string[]>>, (...rest: (string | number)[]) => Promise<string[]>>>
type Case26 = Expect<Exactly<Promisify<(...rest: (Date | null | undefined)[]) => symbol | 0>, (...rest: (Date | null | undefined)[]) => Promise<symbol | 0>>>
type Case27 = Expect<Equal<Promisify<(a: Item) => string[] | 7>, (a: Item) => Promise<string[] | 7>>>
type Case28 = Expect<Equal<Promisify<(a: string | string[], b?: bigint) => Promise<unknown>>, (a: string | string[], b?: bigint) => Promise<unknown>>>
type Case29 = Expect<Equal<Promisify<(a: symbol) => PromiseLike<Promise<readonly [7]>> | ''>, (a: symbol) => Promise<readonly [7] | ''>>>
type Case30 = Expect<Equal<Promisify<(a?: any) => Promise<false | PromiseLike<Promise<1>[]>>>, (a?: any) => Promise<false | Promise<1>[]>>>
type Case31 = Expect<Equal<Promisify<() => (number | undefined)[] | PromiseLike<Promise<null>>>, () => Promise<(number | undefined)[] | null>>>
type Case32 = Expect<Exactly<Promisify<(...rest: ('day' | 'night')[]) => [string, number] | null>, (...rest: ('day' | 'night')[]) => Promise<[string, number] | null>>>
type Case33 = Expect<Equal<Promisify<(a?: Action) => Promise<unknown>>, (a?: Action) => Promise<unknown>>>
type Case34 = Expect<Equal<Promisify<(a: any) => Promise<PromiseLike<string | string[]> | true>>, (a: any) => Promise<string | string[] | true>>>
type Case35 = Expect<Exactly<Promisify<(a: null, ...rest: 'Oban'[]) => Action>, (a: null, ...rest: 'Oban'[]) => Promise<Action>>>
type Case36 = Expect<Equal<Promisify<(a?: Promise<string>, b?: number) => Promise<PromiseLike<string>>>, (a?: Promise<string>, b?: number) => Promise<string>>>
type Case37 = Expect<Equal<Promisify<() => Item2 | Promise<number>>, () => Promise<Item2 | number>>>
type Case38 = Expect<Equal<Promisify<() => Promise<PromiseLike<PromiseLike<readonly number[]>> | symbol>>, () => Promise<readonly number[] | symbol>>>
type Case39 = Expect<Equal<Promisify<(a: [], b: string[]) => PromiseLike<PromiseLike<PromiseLike<never>>>>, (a: [], b: string[]) => Promise<never>>>
type Case40 = Expect<Equal<Promisify<() => Date | PromiseLike<Action2>>, () => Promise<Date | Action2>>>
type Case41 = Expect<Equal<Promisify<(a: 'day' | 'night') => Promise<PromiseLike<'Oban'>> | Promise<number>>, (a: 'day' | 'night') => Promise<'Oban' | number>>>
type Case42 = Expect<Equal<Promisify<(a: null) => Promise<Later> | Later>, (a: null) => Promise<Later>>>
type Case43 = Expect<Exactly<Promisify<(a: bigint, b: string, ...rest: symbol[]) => Promise<string | string[]>>, (a: bigint, b: string, ...rest: symbol[]) => Promise<string | string[]>>>
type Case44 = Expect<Equal<Promisify<(a: unknown, b?: undefined) => Promise<Item>>, (a: unknown, b?: undefined) => Promise<Item>>>
type Case45 = Expect<Equal<Promisify<() => PromiseLike<number | undefined> | Promise<Date | null | undefined>>, () => Promise<number | undefined | Date | null | undefined>>>
type Case46 = Expect<Exactly<Promisify<(a: string[], b?: symbol, ...rest: true[]) => Promise<PromiseLike<void>>>, (a: string[], b?: symbol, ...rest: true[]) => Promise<void>>>
type Case47 = Expect<Equal<Promisify<(a: null, b: Promise<string>, c?: Date) => PromiseLike<PromiseLike<'Oban'>>>, (a: null, b: Promise<string>, c?: Date) => Promise<'Oban'>>>
type Case48 = Expect<Equal<Promisify<(a: Map<string, number>, b: symbol) => Promise<'' | Promise<Promise<false>>>>, (a: Map<string, number>, b: symbol) => Promise<'' | false>>>
type Case49 = Expect<Equal<Promisify<(a: [string, number], b: any, c?: string | null) => Promise<Promise<unknown>>>, (a: [string, number], b: any, c?: string | null) => Promise<unknown>>>
type Case50 = Expect<Equal<Promisify<(a: RegExp) => PromiseLike<Promise<Step | Date>>>, (a: RegExp) => Promise<Step | Date>>>
type Case51 = Expect<Exactly<Promisify<(a: readonly number[], b?: 0, ...rest: (number | undefined)[][]) => Promise<7>>, (a: readonly number[], b?: 0, ...rest: (number | undefined)[][]) => Promise<7>>>
type Case52 = Expect<Equal<Promisify<(a: string | number, b?: string[], c?: unknown) => Promise<PromiseLike<false>>>, (a: string | number, b?: string[], c?: unknown) => Promise<false>>>
type Case53 = Expect<Equal<Promisify<(a: undefined, b?: Action2) => Promise<any>>, (a: undefined, b?: Action2) => Promise<any>>>
type Case54 = Expect<Equal<Promisify<() => PromiseLike<Item3 | (number | undefined)[]>>, () => Promise<Item3 | (number | undefined)[]>>>
type Case55 = Expect<Exactly<Promisify<(...rest: string[][]) => PromiseLike<Promise<Promise<Date> | PromiseLike<Date>>>>, (...rest: string[][]) => Promise<Date>>>
type Case56 = Expect<Equal<Promisify<(a: null, b: any, c: any) => Promise<''> | Promise<PromiseLike<readonly number[]>>>, (a: null, b: any, c: any) => Promise<'' | readonly number[]>>>
type Case57 = Expect<Equal<Promisify<(a: number | undefined, b: string | string[]) => Promise<Promise<1>[] | undefined>>, (a: number | undefined, b: string | string[]) => Promise<Promise<1>[] | undefined>>>
type Case58 = Expect<Equal<Promisify<(a: true, b: [string, number], c: number | undefined) => Promise<PromiseLike<Date>>>, (a: true, b: [string, number], c: number | undefined) => Promise<Date>>>
type Case59 = Expect<Equal<Promisify<(a?: boolean, b?: unknown) => PromiseLike<Promise<PromiseLike<0>> | Promise<string>>>, (a?: boolean, b?: unknown) => Promise<0 | string>>>
type Case60 = Expect<Equal<Promisify<(a: 'day' | 'night') => PromiseLike<string | null | Action>>, (a: 'day' | 'night') => Promise<string | null | Action>>>
type Case61 = Expect<Exactly<Promisify<(a: Action, ...rest: 7[]) => [] | PromiseLike<Promise<1>[]>>, (a: Action, ...rest: 7[]) => Promise<[] | Promise<1>[]>>>
type Case62 = Expect<Equal<Promisify<(a?: 0) => PromiseLike<string | string[] | Item2>>, (a?: 0) => Promise<string | string[] | Item2>>>
type Case63 = Expect<Exactly<Promisify<(a?: Action, ...rest: (readonly [7])[]) => Date | Promise<[]>>, (a?: Action, ...rest: (readonly [7])[]) => Promise<Date | []>>>
type Case64 = Expect<Equal<Promisify<() => PromiseLike<Item> | Step>, () => Promise<Item | Step>>>
type Case65 = Expect<Equal<Promisify<(a: Item, b: readonly [7], c: null) => Promise<Promise<string>>>, (a: Item, b: readonly [7], c: null) => Promise<string>>>
type Case66 = Expect<Equal<Promisify<(a: false, b?: '') => PromiseLike<PromiseLike<PromiseLike<Promise<Date | null | undefined>>>>>, (a: false, b?: '') => Promise<Date | null | undefined>>>
type Case67 = Expect<Exactly<Promisify<(a: number, b?: 'Oban', ...rest: 'Oban'[]) => Promise<PromiseLike<undefined>> | Promise<string[]>>, (a: number, b?: 'Oban', ...rest: 'Oban'[]) => Promise<undefined | string[]>>>
type Case68 = Expect<Equal<Promisify<(a: '', b?: [string, number]) => PromiseLike<null> | Promise<Item3>>, (a: '', b?: [string, number]) => Promise<null | Item3>>>
type Case69 = Expect<Equal<Promisify<(a: Item, b: Map<string, number>) => Promise<Promise<undefined | Date>>>, (a: Item, b: Map<string, number>) => Promise<undefined | Date>>>
type Case70 = Expect<Equal<Promisify<(a: unknown, b: boolean) => PromiseLike<Promise<Promise<Item2>>>>, (a: unknown, b: boolean) => Promise<Item2>>>
type Case71 = Expect<Equal<Promisify<(a: string, b: Map<string, number>, c: null) => Promise<Promise<Date> | PromiseLike<string | number>>>, (a: string, b: Map<string, number>, c: null) => Promise<Date | string | number>>>
type Case72 = Expect<Equal<Promisify<(a: Promise<string>) => Item | Action2>, (a: Promise<string>) => Promise<Item | Action2>>>
type Case73 = Expect<Equal<Promisify<(a: (number | undefined)[], b?: Map<string, number>) => PromiseLike<Step>>, (a: (number | undefined)[], b?: Map<string, number>) => Promise<Step>>>
type Case74 = Expect<Equal<Promisify<(a: Date, b?: '', c?: 7) => PromiseLike<string | number> | PromiseLike<Action>>, (a: Date, b?: '', c?: 7) => Promise<string | number | Action>>>
type Case75 = Expect<Equal<Promisify<(a: readonly number[], b: string, c: Item3) => Promise<PromiseLike<never>>>, (a: readonly number[], b: string, c: Item3) => Promise<never>>>
type Case76 = Expect<Exactly<Promisify<(a: string | null, ...rest: [][]) => Promise<Promise<PromiseLike<number> | PromiseLike<Promise<symbol>>>>>, (a: string | null, ...rest: [][]) => Promise<number | symbol>>>
type Case77 = Expect<Equal<Promisify<(a?: 'Oban') => Promise<PromiseLike<Item2> | Promise<readonly number[]>>>, (a?: 'Oban') => Promise<Item2 | readonly number[]>>>
type Case78 = Expect<Exactly<Promisify<(a: [], b: undefined, ...rest: RegExp[]) => PromiseLike<Promise<Promise<[string, number]> | Promise<Promise<''>>>>>, (a: [], b: undefined, ...rest: RegExp[]) => Promise<[string, number] | ''>>>
type Case79 = Expect<Equal<Promisify<(a?: any, b?: boolean) => Promise<PromiseLike<Item3> | PromiseLike<'day' | 'night'>>>, (a?: any, b?: boolean) => Promise<Item3 | 'day' | 'night'>>>
type Case80 = Expect<Equal<Promisify<(a?: null) => PromiseLike<Promise<Later | Item3>>>, (a?: null) => Promise<Later | Item3>>>
type Case81 = Expect<Equal<Promisify<(a: string[], b: false) => PromiseLike<Action2> | Action>, (a: string[], b: false) => Promise<Action2 | Action>>>
type Case82 = Expect<Equal<Promisify<(a: 'day' | 'night', b: true, c?: Item2) => PromiseLike<string | number | boolean>>, (a: 'day' | 'night', b: true, c?: Item2) => Promise<string | number | boolean>>>
type Case83 = Expect<Equal<Promisify<(a: Date | null | undefined, b: 7, c: (number | undefined)[]) => Promise<PromiseLike<string | null | PromiseLike<Date>>>>, (a: Date | null | undefined, b: 7, c: (number | undefined)[]) => Promise<string | null | Date>>>
type Case84 = Expect<Equal<Promisify<(a?: '', b?: [], c?: string | string[]) => Promise<PromiseLike<Promise<1>[]>> | Promise<Item3>>, (a?: '', b?: [], c?: string | string[]) => Promise<Promise<1>[] | Item3>>>
type Case85 = Expect<Equal<Promisify<(a: string | null, b: string[], c: Item2) => PromiseLike<Item> | undefined>, (a: string | null, b: string[], c: Item2) => Promise<Item | undefined>>>
type Case86 = Expect<Exactly<Promisify<(a: any, b: Item3, ...rest: RegExp[]) => readonly [7] | PromiseLike<Item2>>, (a: any, b: Item3, ...rest: RegExp[]) => Promise<readonly [7] | Item2>>>
type Case87 = Expect<Exactly<Promisify<(a?: string[], ...rest: Action[]) => Promise<Promise<Promise<PromiseLike<string | string[]>> | PromiseLike<number | undefined>>>>, (a?: string[], ...rest: Action[]) => Promise<string | string[] | number | undefined>>>
type Case88 = Expect<Exactly<Promisify<(a: Item3, b: string | number, ...rest: any[]) => PromiseLike<PromiseLike<PromiseLike<0> | Item>>>, (a: Item3, b: string | number, ...rest: any[]) => Promise<0 | Item>>>
type Case89 = Expect<Exactly<Promisify<(a: number | undefined, b: [string, number], ...rest: Promise<string>[]) => Promise<Promise<PromiseLike<readonly number[]>> | Promise<PromiseLike<Action2>>>>, (a: number | undefined, b: [string, number], ...rest: Promise<string>[]) => Promise<readonly number[] | Action2>>>
