// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ebaf9e624595
import type { Equal, Expect } from '@type-challenges/utils'
import type { Promisify } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { id: number }
type Step = { then: string }
type Item2 = { length: number }
type Later = { value: Promise<1> }
type Action2 = (id: number) => string
type Item3 = { readonly at?: string }
type Item4 = { name: string; message: string }

type Case1 = Expect<Equal<Promisify<() => 0>, () => Promise<0>>>
type Case2 = Expect<Equal<Promisify<() => 7>, () => Promise<7>>>
type Case3 = Expect<Equal<Promisify<() => any>, () => Promise<any>>>
type Case4 = Expect<Equal<Promisify<() => Date>, () => Promise<Date>>>
type Case5 = Expect<Equal<Promisify<(a?: null) => any>, (a?: null) => Promise<any>>>
type Case6 = Expect<Equal<Promisify<() => PromiseLike<''>>, () => Promise<''>>>
type Case7 = Expect<Equal<Promisify<(a?: []) => Promise<Date>>, (a?: []) => Promise<Date>>>
type Case8 = Expect<Equal<Promisify<() => symbol | Promise<null>>, () => Promise<symbol | null>>>
type Case9 = Expect<Exactly<Promisify<(...rest: string[][]) => Date>, (...rest: string[][]) => Promise<Date>>>
type Case10 = Expect<Equal<Promisify<(a: []) => Promise<1>[] | true>, (a: []) => Promise<Promise<1>[] | true>>>
type Case11 = Expect<Equal<Promisify<() => PromiseLike<bigint> | Date>, () => Promise<bigint | Date>>>
type Case12 = Expect<Equal<Promisify<() => Promise<PromiseLike<Date> | 0>>, () => Promise<Date | 0>>>
type Case13 = Expect<Equal<Promisify<() => PromiseLike<[]> | readonly [7]>, () => Promise<[] | readonly [7]>>>
type Case14 = Expect<Equal<Promisify<() => Promise<Promise<string> | true>>, () => Promise<string | true>>>
type Case15 = Expect<Exactly<Promisify<(a: '', ...rest: Date[]) => Promise<7>>, (a: '', ...rest: Date[]) => Promise<7>>>
type Case16 = Expect<Equal<Promisify<() => readonly number[] | Promise<Date>>, () => Promise<readonly number[] | Date>>>
type Case17 = Expect<Equal<Promisify<() => PromiseLike<Promise<string> | Date>>, () => Promise<string | Date>>>
type Case18 = Expect<Equal<Promisify<() => 0 | Action>, () => Promise<0 | Action>>>
type Case19 = Expect<Equal<Promisify<() => PromiseLike<'Oban' | [string, number]>>, () => Promise<'Oban' | [string, number]>>>
type Case20 = Expect<Equal<Promisify<() => [string, number] | PromiseLike<number>>, () => Promise<[string, number] | number>>>
type Case21 = Expect<Equal<Promisify<(a?: any, b?: RegExp) => PromiseLike<bigint>>, (a?: any, b?: RegExp) => Promise<bigint>>>
type Case22 = Expect<Equal<Promisify<(a: Promise<string>, b: null) => Promise<void>>, (a: Promise<string>, b: null) => Promise<void>>>
type Case23 = Expect<Equal<Promisify<(a: number) => Promise<true> | 'day' | 'night'>, (a: number) => Promise<true | 'day' | 'night'>>>
type Case24 = Expect<Equal<Promisify<() => Promise<Item>>, () => Promise<Item>>>
type Case25 = Expect<Equal<Promisify<() => PromiseLike<Promise<Date>> | Promise<1>[]>, () => Promise<Date | Promise<1>[]>>>
type Case26 = Expect<Equal<Promisify<() => PromiseLike<7> | Promise<string | string[]>>, () => Promise<7 | string | string[]>>>
type Case27 = Expect<Equal<Promisify<(a: Item) => string[] | 7>, (a: Item) => Promise<string[] | 7>>>
type Case28 = Expect<Equal<Promisify<() => Promise<bigint> | Promise<PromiseLike<boolean>>>, () => Promise<bigint | boolean>>>
type Case29 = Expect<Equal<Promisify<(a: symbol) => PromiseLike<Promise<readonly [7]>> | ''>, (a: symbol) => Promise<readonly [7] | ''>>>
type Case30 = Expect<Equal<Promisify<(a?: any) => Promise<false | PromiseLike<Promise<1>[]>>>, (a?: any) => Promise<false | Promise<1>[]>>>
type Case31 = Expect<Exactly<Promisify<(...rest: ('day' | 'night')[]) => [string, number] | null>, (...rest: ('day' | 'night')[]) => Promise<[string, number] | null>>>
type Case32 = Expect<Equal<Promisify<(a?: Date) => Promise<string | string[] | Promise<string>>>, (a?: Date) => Promise<string | string[] | string>>>
type Case33 = Expect<Exactly<Promisify<(a?: null, ...rest: 7[]) => PromiseLike<PromiseLike<Date>>>, (a?: null, ...rest: 7[]) => Promise<Date>>>
type Case34 = Expect<Equal<Promisify<(a?: RegExp) => PromiseLike<[string, number]> | Promise<Date>>, (a?: RegExp) => Promise<[string, number] | Date>>>
type Case35 = Expect<Equal<Promisify<(a?: string | string[], b?: readonly [7]) => PromiseLike<never>>, (a?: string | string[], b?: readonly [7]) => Promise<never>>>
type Case36 = Expect<Equal<Promisify<(a: Promise<string>) => Promise<1>[] | PromiseLike<readonly [7]>>, (a: Promise<string>) => Promise<Promise<1>[] | readonly [7]>>>
type Case37 = Expect<Equal<Promisify<(a: RegExp) => Step | Promise<null>>, (a: RegExp) => Promise<Step | null>>>
type Case38 = Expect<Equal<Promisify<(a: unknown) => PromiseLike<number | undefined> | string | number>, (a: unknown) => Promise<number | undefined | string | number>>>
type Case39 = Expect<Equal<Promisify<(a: readonly [7], b?: Promise<string>) => Promise<number | undefined>>, (a: readonly [7], b?: Promise<string>) => Promise<number | undefined>>>
type Case40 = Expect<Equal<Promisify<(a?: Map<string, number>) => Promise<PromiseLike<[]> | string | null>>, (a?: Map<string, number>) => Promise<[] | string | null>>>
type Case41 = Expect<Equal<Promisify<(a: 'day' | 'night') => Promise<PromiseLike<'Oban'>> | Promise<number>>, (a: 'day' | 'night') => Promise<'Oban' | number>>>
type Case42 = Expect<Exactly<Promisify<(...rest: Map<string, number>[]) => Promise<Promise<readonly number[]>>>, (...rest: Map<string, number>[]) => Promise<readonly number[]>>>
type Case43 = Expect<Exactly<Promisify<(a: bigint, b: string, ...rest: symbol[]) => Promise<string | string[]>>, (a: bigint, b: string, ...rest: symbol[]) => Promise<string | string[]>>>
type Case44 = Expect<Exactly<Promisify<(a: string[], b?: symbol, ...rest: true[]) => Promise<PromiseLike<void>>>, (a: string[], b?: symbol, ...rest: true[]) => Promise<void>>>
type Case45 = Expect<Equal<Promisify<() => Action | Promise<Date | null | undefined>>, () => Promise<Action | Date | null | undefined>>>
type Case46 = Expect<Equal<Promisify<(a: null, b: 7, c: Action) => PromiseLike<false>>, (a: null, b: 7, c: Action) => Promise<false>>>
type Case47 = Expect<Equal<Promisify<(a: [string, number]) => PromiseLike<'day' | 'night'> | Promise<undefined>>, (a: [string, number]) => Promise<'day' | 'night' | undefined>>>
type Case48 = Expect<Equal<Promisify<(a: any, b: string | null) => Promise<Item2>>, (a: any, b: string | null) => Promise<Item2>>>
type Case49 = Expect<Equal<Promisify<(a: any) => PromiseLike<Later | 'Oban'>>, (a: any) => Promise<Later | 'Oban'>>>
type Case50 = Expect<Equal<Promisify<(a?: 0) => PromiseLike<string | string[] | Item>>, (a?: 0) => Promise<string | string[] | Item>>>
type Case51 = Expect<Equal<Promisify<(a: Map<string, number>, b: symbol) => Promise<'' | Promise<Promise<false>>>>, (a: Map<string, number>, b: symbol) => Promise<'' | false>>>
type Case52 = Expect<Equal<Promisify<(a?: number | undefined, b?: '') => Promise<Action>>, (a?: number | undefined, b?: '') => Promise<Action>>>
type Case53 = Expect<Equal<Promisify<(a: [string, number], b: any, c?: string | null) => Promise<Promise<unknown>>>, (a: [string, number], b: any, c?: string | null) => Promise<unknown>>>
type Case54 = Expect<Exactly<Promisify<(a: readonly number[], b?: 0, ...rest: (number | undefined)[][]) => Promise<7>>, (a: readonly number[], b?: 0, ...rest: (number | undefined)[][]) => Promise<7>>>
type Case55 = Expect<Equal<Promisify<(a: string | number, b?: string[], c?: unknown) => Promise<PromiseLike<false>>>, (a: string | number, b?: string[], c?: unknown) => Promise<false>>>
type Case56 = Expect<Equal<Promisify<(a?: Date | null | undefined) => boolean | Item2>, (a?: Date | null | undefined) => Promise<boolean | Item2>>>
type Case57 = Expect<Equal<Promisify<(a: undefined, b?: Action2) => Promise<any>>, (a: undefined, b?: Action2) => Promise<any>>>
type Case58 = Expect<Equal<Promisify<(a: any, b: [], c: bigint) => Promise<Item3>>, (a: any, b: [], c: bigint) => Promise<Item3>>>
type Case59 = Expect<Exactly<Promisify<(a: 'Oban', b: Promise<string>, ...rest: (readonly [7])[]) => Promise<Promise<''>>>, (a: 'Oban', b: Promise<string>, ...rest: (readonly [7])[]) => Promise<''>>>
type Case60 = Expect<Equal<Promisify<(a: any, b: string[], c: Date | null | undefined) => Promise<'day' | 'night' | Date>>, (a: any, b: string[], c: Date | null | undefined) => Promise<'day' | 'night' | Date>>>
type Case61 = Expect<Equal<Promisify<(a?: boolean, b?: unknown) => PromiseLike<Promise<PromiseLike<0>> | Promise<string>>>, (a?: boolean, b?: unknown) => Promise<0 | string>>>
type Case62 = Expect<Equal<Promisify<(a: 'day' | 'night') => PromiseLike<string | null | Action>>, (a: 'day' | 'night') => Promise<string | null | Action>>>
type Case63 = Expect<Exactly<Promisify<(...rest: ''[]) => Promise<Item4 | null>>, (...rest: ''[]) => Promise<Item4 | null>>>
type Case64 = Expect<Equal<Promisify<() => PromiseLike<Item3 | (number | undefined)[]>>, () => Promise<Item3 | (number | undefined)[]>>>
type Case65 = Expect<Exactly<Promisify<(a: RegExp, b: [], ...rest: undefined[]) => Promise<Date | Promise<PromiseLike<symbol>>>>, (a: RegExp, b: [], ...rest: undefined[]) => Promise<Date | symbol>>>
type Case66 = Expect<Exactly<Promisify<(a?: false, ...rest: (string | null)[]) => Promise<Promise<PromiseLike<Promise<[]>> | Date>>>, (a?: false, ...rest: (string | null)[]) => Promise<[] | Date>>>
type Case67 = Expect<Equal<Promisify<() => Promise<Action2 | Step>>, () => Promise<Action2 | Step>>>
type Case68 = Expect<Equal<Promisify<(a: (number | undefined)[], b: true) => PromiseLike<Date | null | undefined | Promise<undefined>>>, (a: (number | undefined)[], b: true) => Promise<Date | null | undefined | undefined>>>
type Case69 = Expect<Exactly<Promisify<(a: number, b?: 'Oban', ...rest: 'Oban'[]) => Promise<PromiseLike<undefined>> | Promise<string[]>>, (a: number, b?: 'Oban', ...rest: 'Oban'[]) => Promise<undefined | string[]>>>
type Case70 = Expect<Exactly<Promisify<(a: any, b: Item, ...rest: RegExp[]) => readonly [7] | PromiseLike<Item>>, (a: any, b: Item, ...rest: RegExp[]) => Promise<readonly [7] | Item>>>
type Case71 = Expect<Equal<Promisify<(a: string, b: Map<string, number>, c: null) => Promise<Promise<Date> | PromiseLike<string | number>>>, (a: string, b: Map<string, number>, c: null) => Promise<Date | string | number>>>
type Case72 = Expect<Equal<Promisify<(a: Date, b?: '', c?: 7) => PromiseLike<string | number> | PromiseLike<Action>>, (a: Date, b?: '', c?: 7) => Promise<string | number | Action>>>
type Case73 = Expect<Equal<Promisify<(a: Action2, b: string) => Promise<Promise<Action2> | PromiseLike<''>>>, (a: Action2, b: string) => Promise<Action2 | ''>>>
type Case74 = Expect<Exactly<Promisify<(a: string[], ...rest: [string, number][]) => PromiseLike<Item4>>, (a: string[], ...rest: [string, number][]) => Promise<Item4>>>
type Case75 = Expect<Equal<Promisify<(a: unknown, b: boolean) => PromiseLike<Promise<Promise<Item4>>>>, (a: unknown, b: boolean) => Promise<Item4>>>
type Case76 = Expect<Equal<Promisify<(a: Date | null | undefined, b: undefined, c: 7) => Later | readonly number[]>, (a: Date | null | undefined, b: undefined, c: 7) => Promise<Later | readonly number[]>>>
type Case77 = Expect<Equal<Promisify<(a: string[], b: false) => PromiseLike<Action2> | Action>, (a: string[], b: false) => Promise<Action2 | Action>>>
type Case78 = Expect<Equal<Promisify<(a: Item3, b?: 'Oban') => PromiseLike<Promise<string | number> | Promise<symbol>>>, (a: Item3, b?: 'Oban') => Promise<string | number | symbol>>>
type Case79 = Expect<Equal<Promisify<(a: readonly number[], b: string, c: Item4) => Promise<PromiseLike<never>>>, (a: readonly number[], b: string, c: Item4) => Promise<never>>>
type Case80 = Expect<Equal<Promisify<(a?: any, b?: boolean) => Promise<PromiseLike<Item3> | PromiseLike<'day' | 'night'>>>, (a?: any, b?: boolean) => Promise<Item3 | 'day' | 'night'>>>
type Case81 = Expect<Equal<Promisify<(a: Item2, b?: true) => PromiseLike<PromiseLike<Later>>>, (a: Item2, b?: true) => Promise<Later>>>
type Case82 = Expect<Equal<Promisify<(a?: '', b?: [], c?: string | string[]) => Promise<PromiseLike<Promise<1>[]>> | Promise<Item2>>, (a?: '', b?: [], c?: string | string[]) => Promise<Promise<1>[] | Item2>>>
type Case83 = Expect<Equal<Promisify<(a: Item2, b: string[], c: (number | undefined)[]) => Date | PromiseLike<Promise<readonly [7]>>>, (a: Item2, b: string[], c: (number | undefined)[]) => Promise<Date | readonly [7]>>>
type Case84 = Expect<Equal<Promisify<(a: Promise<string>) => PromiseLike<Item3 | Promise<Item2>>>, (a: Promise<string>) => Promise<Item3 | Item2>>>
type Case85 = Expect<Equal<Promisify<(a: number | undefined, b: Item) => Promise<PromiseLike<Promise<Promise<1>[]> | Promise<Promise<symbol>>>>>, (a: number | undefined, b: Item) => Promise<Promise<1>[] | symbol>>>
type Case86 = Expect<Exactly<Promisify<(a: RegExp, ...rest: Action2[]) => Promise<Item4> | 0>, (a: RegExp, ...rest: Action2[]) => Promise<Item4 | 0>>>
type Case87 = Expect<Equal<Promisify<(a: unknown, b: boolean, c: Item4) => Promise<Step> | number>, (a: unknown, b: boolean, c: Item4) => Promise<Step | number>>>
type Case88 = Expect<Exactly<Promisify<(a: Action2, b: Action2, ...rest: string[]) => Promise<Item> | Action>, (a: Action2, b: Action2, ...rest: string[]) => Promise<Item | Action>>>
type Case89 = Expect<Exactly<Promisify<(a?: unknown, b?: string | null, ...rest: undefined[]) => PromiseLike<Item3> | Action2>, (a?: unknown, b?: string | null, ...rest: undefined[]) => Promise<Item3 | Action2>>>
