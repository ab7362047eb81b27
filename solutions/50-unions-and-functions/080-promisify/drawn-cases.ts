// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 69b50ca69541
import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { readonly at?: string }
type Step = { then: string }
type Action2 = (id: number) => string
type Item2 = { length: number }
type Item3 = { id: number }
type Later = { value: Promise<1> }

type Case1 = Expect<Equal<Promisify<() => 0>, () => Promise<0>>>
type Case2 = Expect<Equal<Promisify<() => 7>, () => Promise<7>>>
type Case3 = Expect<Equal<Promisify<() => any>, () => Promise<any>>>
type Case4 = Expect<Equal<Promisify<() => Date>, () => Promise<Date>>>
type Case5 = Expect<Equal<Promisify<() => null | Date>, () => Promise<null | Date>>>
type Case6 = Expect<Equal<Promisify<(a?: []) => Promise<Date>>, (a?: []) => Promise<Date>>>
type Case7 = Expect<Equal<Promisify<(a: undefined) => string[]>, (a: undefined) => Promise<string[]>>>
type Case8 = Expect<Equal<Promisify<(a: '') => PromiseLike<void>>, (a: '') => Promise<void>>>
type Case9 = Expect<Equal<Promisify<(a: any) => 7 | readonly [7]>, (a: any) => Promise<7 | readonly [7]>>>
type Case10 = Expect<Equal<Promisify<() => Promise<1>[] | undefined>, () => Promise<Promise<1>[] | undefined>>>
type Case11 = Expect<Equal<Promisify<() => Promise<Date> | Promise<null>>, () => Promise<Date | null>>>
type Case12 = Expect<Equal<Promisify<() => PromiseLike<[]> | readonly [7]>, () => Promise<[] | readonly [7]>>>
type Case13 = Expect<Exactly<Promisify<(...rest: ''[]) => Promise<1>[] | null>, (...rest: ''[]) => Promise<Promise<1>[] | null>>>
type Case14 = Expect<Equal<Promisify<() => PromiseLike<Date | string | null>>, () => Promise<Date | string | null>>>
type Case15 = Expect<Equal<Promisify<() => 0 | Action>, () => Promise<0 | Action>>>
type Case16 = Expect<Equal<Promisify<() => PromiseLike<'Oban' | [string, number]>>, () => Promise<'Oban' | [string, number]>>>
type Case17 = Expect<Equal<Promisify<(a?: any, b?: RegExp) => PromiseLike<bigint>>, (a?: any, b?: RegExp) => Promise<bigint>>>
type Case18 = Expect<Exactly<Promisify<(...rest: bigint[]) => [string, number] | Date>, (...rest: bigint[]) => Promise<[string, number] | Date>>>
type Case19 = Expect<Exactly<Promisify<(a: 7, ...rest: string[][]) => PromiseLike<true>>, (a: 7, ...rest: string[][]) => Promise<true>>>
type Case20 = Expect<Equal<Promisify<(a: unknown) => false | PromiseLike<Promise<1>[]>>, (a: unknown) => Promise<false | Promise<1>[]>>>
type Case21 = Expect<Equal<Promisify<(a: unknown, b: string[], c: any) => Promise<Date>>, (a: unknown, b: string[], c: any) => Promise<Date>>>
type Case22 = Expect<Equal<Promisify<() => Promise<PromiseLike<Date> | readonly number[]>>, () => Promise<Date | readonly number[]>>>
type Case23 = Expect<Equal<Promisify<() => PromiseLike<PromiseLike<symbol> | Promise<[]>>>, () => Promise<symbol | []>>>
type Case24 = Expect<Exactly<Promisify<(...rest: (Date | null | undefined)[]) => symbol | 0>, (...rest: (Date | null | undefined)[]) => Promise<symbol | 0>>>
type Case25 = Expect<Equal<Promisify<(a: RegExp) => PromiseLike<Promise<'day' | 'night'>>>, (a: RegExp) => Promise<'day' | 'night'>>>
type Case26 = Expect<Equal<Promisify<() => Promise<bigint> | Promise<PromiseLike<boolean>>>, () => Promise<bigint | boolean>>>
type Case27 = Expect<Equal<Promisify<(a?: (number | undefined)[]) => PromiseLike<false> | 7>, (a?: (number | undefined)[]) => Promise<false | 7>>>
type Case28 = Expect<Exactly<Promisify<(...rest: (readonly number[])[]) => Promise<Promise<''>>>, (...rest: (readonly number[])[]) => Promise<''>>>
type Case29 = Expect<Exactly<Promisify<(a: [], ...rest: number[]) => Promise<PromiseLike<null>>>, (a: [], ...rest: number[]) => Promise<null>>>
type Case30 = Expect<Equal<Promisify<(a?: 'Oban') => PromiseLike<[string, number] | undefined>>, (a?: 'Oban') => Promise<[string, number] | undefined>>>
type Case31 = Expect<Equal<Promisify<(a: Action, b?: unknown) => Date>, (a: Action, b?: unknown) => Promise<Date>>>
type Case32 = Expect<Equal<Promisify<(a: readonly [7], b: boolean) => PromiseLike<Promise<1>[]>>, (a: readonly [7], b: boolean) => Promise<Promise<1>[]>>>
type Case33 = Expect<Exactly<Promisify<(a?: null, ...rest: 7[]) => PromiseLike<PromiseLike<Date>>>, (a?: null, ...rest: 7[]) => Promise<Date>>>
type Case34 = Expect<Equal<Promisify<(a: string | number, b?: boolean) => Promise<Promise<void>>>, (a: string | number, b?: boolean) => Promise<void>>>
type Case35 = Expect<Equal<Promisify<() => PromiseLike<'day' | 'night' | Date | null | undefined>>, () => Promise<'day' | 'night' | Date | null | undefined>>>
type Case36 = Expect<Equal<Promisify<(a: any, b: Promise<string>, c: readonly [7]) => Promise<[]>>, (a: any, b: Promise<string>, c: readonly [7]) => Promise<[]>>>
type Case37 = Expect<Equal<Promisify<(a?: Map<string, number>) => Promise<Promise<boolean> | true>>, (a?: Map<string, number>) => Promise<boolean | true>>>
type Case38 = Expect<Exactly<Promisify<(...rest: ('day' | 'night')[]) => Promise<PromiseLike<symbol>>>, (...rest: ('day' | 'night')[]) => Promise<symbol>>>
type Case39 = Expect<Equal<Promisify<(a?: string | string[], b?: readonly [7]) => PromiseLike<never>>, (a?: string | string[], b?: readonly [7]) => Promise<never>>>
type Case40 = Expect<Equal<Promisify<() => Item | Promise<number>>, () => Promise<Item | number>>>
type Case41 = Expect<Equal<Promisify<(a: 'day' | 'night', b: undefined, c: number | undefined) => string>, (a: 'day' | 'night', b: undefined, c: number | undefined) => Promise<string>>>
type Case42 = Expect<Equal<Promisify<(a: '', b: []) => string | null | Step>, (a: '', b: []) => Promise<string | null | Step>>>
type Case43 = Expect<Equal<Promisify<(a: 'day' | 'night') => Promise<PromiseLike<'Oban'>> | Promise<number>>, (a: 'day' | 'night') => Promise<'Oban' | number>>>
type Case44 = Expect<Exactly<Promisify<(a: bigint, b: string, ...rest: symbol[]) => Promise<string | string[]>>, (a: bigint, b: string, ...rest: symbol[]) => Promise<string | string[]>>>
type Case45 = Expect<Exactly<Promisify<(a: string[], b?: symbol, ...rest: true[]) => Promise<PromiseLike<void>>>, (a: string[], b?: symbol, ...rest: true[]) => Promise<void>>>
type Case46 = Expect<Equal<Promisify<(a: any, b: null, c: string | string[]) => Date | Promise<PromiseLike<0>>>, (a: any, b: null, c: string | string[]) => Promise<Date | 0>>>
type Case47 = Expect<Equal<Promisify<(a: (number | undefined)[], b: symbol) => Promise<Promise<PromiseLike<0>>>>, (a: (number | undefined)[], b: symbol) => Promise<0>>>
type Case48 = Expect<Equal<Promisify<(a: null, b: Promise<string>, c?: Date) => PromiseLike<PromiseLike<'Oban'>>>, (a: null, b: Promise<string>, c?: Date) => Promise<'Oban'>>>
type Case49 = Expect<Equal<Promisify<(a: Map<string, number>, b: symbol) => Promise<'' | Promise<Promise<false>>>>, (a: Map<string, number>, b: symbol) => Promise<'' | false>>>
type Case50 = Expect<Equal<Promisify<() => Promise<PromiseLike<Date> | Item>>, () => Promise<Date | Item>>>
type Case51 = Expect<Equal<Promisify<(a: undefined, b?: Action2) => Promise<any>>, (a: undefined, b?: Action2) => Promise<any>>>
type Case52 = Expect<Equal<Promisify<() => PromiseLike<Item2 | (number | undefined)[]>>, () => Promise<Item2 | (number | undefined)[]>>>
type Case53 = Expect<Equal<Promisify<(a: number) => Promise<string | string[]> | Item2>, (a: number) => Promise<string | string[] | Item2>>>
type Case54 = Expect<Equal<Promisify<(a: symbol, b: false, c: Item3) => PromiseLike<bigint>>, (a: symbol, b: false, c: Item3) => Promise<bigint>>>
type Case55 = Expect<Equal<Promisify<() => Promise<Item3 | Action>>, () => Promise<Item3 | Action>>>
type Case56 = Expect<Equal<Promisify<(a: any, b: string | null) => Promise<Item>>, (a: any, b: string | null) => Promise<Item>>>
type Case57 = Expect<Exactly<Promisify<(...rest: Promise<string>[]) => Promise<PromiseLike<string> | number | undefined>>, (...rest: Promise<string>[]) => Promise<string | number | undefined>>>
type Case58 = Expect<Equal<Promisify<(a: string | number, b: string[]) => PromiseLike<Item3>>, (a: string | number, b: string[]) => Promise<Item3>>>
type Case59 = Expect<Equal<Promisify<(a?: RegExp) => Promise<Promise<Action> | PromiseLike<7>>>, (a?: RegExp) => Promise<Action | 7>>>
type Case60 = Expect<Equal<Promisify<(a?: boolean, b?: unknown) => PromiseLike<Promise<PromiseLike<0>> | Promise<string>>>, (a?: boolean, b?: unknown) => Promise<0 | string>>>
type Case61 = Expect<Equal<Promisify<(a?: 0) => PromiseLike<string | string[] | Item>>, (a?: 0) => Promise<string | string[] | Item>>>
type Case62 = Expect<Equal<Promisify<(a: Promise<string>, b: undefined) => Promise<PromiseLike<Promise<1>[]>> | string | null>, (a: Promise<string>, b: undefined) => Promise<Promise<1>[] | string | null>>>
type Case63 = Expect<Exactly<Promisify<(a: RegExp, b: [], ...rest: undefined[]) => Promise<Date | Promise<PromiseLike<symbol>>>>, (a: RegExp, b: [], ...rest: undefined[]) => Promise<Date | symbol>>>
type Case64 = Expect<Equal<Promisify<(a?: unknown) => Promise<Promise<Promise<Item3>> | [string, number]>>, (a?: unknown) => Promise<Item3 | [string, number]>>>
type Case65 = Expect<Exactly<Promisify<(a: number, b?: 'Oban', ...rest: 'Oban'[]) => Promise<PromiseLike<undefined>> | Promise<string[]>>, (a: number, b?: 'Oban', ...rest: 'Oban'[]) => Promise<undefined | string[]>>>
type Case66 = Expect<Equal<Promisify<(a: '', b?: [string, number]) => PromiseLike<null> | Promise<Item2>>, (a: '', b?: [string, number]) => Promise<null | Item2>>>
type Case67 = Expect<Equal<Promisify<() => Promise<PromiseLike<Action2>> | PromiseLike<Promise<1>[]>>, () => Promise<Action2 | Promise<1>[]>>>
type Case68 = Expect<Equal<Promisify<(a: string, b: Map<string, number>, c: null) => Promise<Promise<Date> | PromiseLike<string | number>>>, (a: string, b: Map<string, number>, c: null) => Promise<Date | string | number>>>
type Case69 = Expect<Equal<Promisify<(a?: Item2) => Promise<1>[] | Action2>, (a?: Item2) => Promise<Promise<1>[] | Action2>>>
type Case70 = Expect<Equal<Promisify<(a: readonly number[], b: string, c: Item2) => Promise<PromiseLike<never>>>, (a: readonly number[], b: string, c: Item2) => Promise<never>>>
type Case71 = Expect<Equal<Promisify<(a: 0, b: string[], c: Action) => PromiseLike<PromiseLike<PromiseLike<unknown>>>>, (a: 0, b: string[], c: Action) => Promise<unknown>>>
type Case72 = Expect<Exactly<Promisify<(a: Item3, ...rest: null[]) => Promise<(number | undefined)[] | 'day' | 'night'>>, (a: Item3, ...rest: null[]) => Promise<(number | undefined)[] | 'day' | 'night'>>>
type Case73 = Expect<Exactly<Promisify<(a: Map<string, number>, ...rest: unknown[]) => Promise<PromiseLike<PromiseLike<Date>> | readonly number[]>>, (a: Map<string, number>, ...rest: unknown[]) => Promise<Date | readonly number[]>>>
type Case74 = Expect<Equal<Promisify<(a: Item, b?: Date, c?: 0) => Promise<Item2>>, (a: Item, b?: Date, c?: 0) => Promise<Item2>>>
type Case75 = Expect<Equal<Promisify<(a: Date | null | undefined, b: undefined, c: 7) => Later | readonly number[]>, (a: Date | null | undefined, b: undefined, c: 7) => Promise<Later | readonly number[]>>>
type Case76 = Expect<Equal<Promisify<(a?: number, b?: [string, number], c?: []) => Promise<PromiseLike<number | undefined> | Promise<PromiseLike<''>>>>, (a?: number, b?: [string, number], c?: []) => Promise<number | undefined | ''>>>
type Case77 = Expect<Equal<Promisify<(a: Date | null | undefined, b: Promise<string>) => Action2 | string | number>, (a: Date | null | undefined, b: Promise<string>) => Promise<Action2 | string | number>>>
type Case78 = Expect<Equal<Promisify<(a: Promise<string>) => PromiseLike<Item2 | Promise<Item3>>>, (a: Promise<string>) => Promise<Item2 | Item3>>>
type Case79 = Expect<Equal<Promisify<(a: string[], b: false) => PromiseLike<Action2> | Action>, (a: string[], b: false) => Promise<Action2 | Action>>>
type Case80 = Expect<Equal<Promisify<(a: any, b?: string | string[], c?: 'day' | 'night') => Promise<symbol | PromiseLike<Action>>>, (a: any, b?: string | string[], c?: 'day' | 'night') => Promise<symbol | Action>>>
type Case81 = Expect<Equal<Promisify<(a: 'day' | 'night', b: true, c?: Item) => PromiseLike<string | number | boolean>>, (a: 'day' | 'night', b: true, c?: Item) => Promise<string | number | boolean>>>
type Case82 = Expect<Equal<Promisify<(a: [], b: 'day' | 'night', c?: any) => PromiseLike<Date | null | undefined> | Later>, (a: [], b: 'day' | 'night', c?: any) => Promise<Date | null | undefined | Later>>>
type Case83 = Expect<Equal<Promisify<(a: Item3, b: string[], c: (number | undefined)[]) => Date | PromiseLike<Promise<readonly [7]>>>, (a: Item3, b: string[], c: (number | undefined)[]) => Promise<Date | readonly [7]>>>
type Case84 = Expect<Equal<Promisify<(a: unknown, b: boolean, c: Item) => Promise<Step> | number>, (a: unknown, b: boolean, c: Item) => Promise<Step | number>>>
type Case85 = Expect<Equal<Promisify<(a: Action2, b: Map<string, number>, c?: Date) => Promise<Promise<PromiseLike<false>> | boolean>>, (a: Action2, b: Map<string, number>, c?: Date) => Promise<false | boolean>>>
type Case86 = Expect<Exactly<Promisify<(a: any, b: Item2, ...rest: RegExp[]) => readonly [7] | PromiseLike<Item>>, (a: any, b: Item2, ...rest: RegExp[]) => Promise<readonly [7] | Item>>>
type Case87 = Expect<Exactly<Promisify<(a?: unknown, b?: string | null, ...rest: undefined[]) => PromiseLike<Item3> | Action2>, (a?: unknown, b?: string | null, ...rest: undefined[]) => Promise<Item3 | Action2>>>
type Case88 = Expect<Exactly<Promisify<(a?: string[], ...rest: Action[]) => Promise<Promise<Promise<PromiseLike<string | string[]>> | PromiseLike<number | undefined>>>>, (a?: string[], ...rest: Action[]) => Promise<string | string[] | number | undefined>>>
