// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8d733ce18a55
import type { Equal, Expect } from '@type-challenges/utils'
import type { Curried } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { in: { id?: 7 } }
type Action = () => void
type Item4 = { [key: string]: 7 }
type Item5 = { readonly at?: string }
type Action2 = (id: number) => string
type Action3 = new () => Date
type Item6 = { name: string; message: string }
type Item7 = {}

type Case1 = Expect<Equal<Curried<() => 0>, () => 0>>
type Case2 = Expect<Equal<Curried<() => 7>, () => 7>>
type Case3 = Expect<Equal<Curried<() => ''>, () => ''>>
type Case4 = Expect<Equal<Curried<() => -1>, () => -1>>
type Case5 = Expect<Equal<Curried<() => 7n>, () => 7n>>
type Case6 = Expect<Equal<Curried<(a?: '') => []>, (a?: '') => []>>
type Case7 = Expect<Equal<Curried<(a: 0) => object>, (a: 0) => object>>
type Case8 = Expect<Equal<Curried<(a: '7') => 7[][]>, (a: '7') => 7[][]>>
type Case9 = Expect<Equal<Curried<(a?: 7n) => never>, (a?: 7n) => never>>
type Case10 = Expect<Equal<Curried<(a: 7, b: -1) => 0>, (a: 7) => (a: -1) => 0>>
type Case11 = Expect<Equal<Curried<(a: any) => 'Oban'>, (a: any) => 'Oban'>>
type Case12 = Expect<Equal<Curried<(a?: readonly [7]) => 7>, (a?: readonly [7]) => 7>>
type Case13 = Expect<Equal<Curried<(a?: undefined) => Date>, (a?: undefined) => Date>>
type Case14 = Expect<Exactly<Curried<(...rest: Date[]) => any>, (...rest: Date[]) => any>>
type Case15 = Expect<Equal<Curried<(a?: any, b?: any) => unknown>, (a?: any) => (a?: any) => unknown>>
type Case16 = Expect<Exactly<Curried<(a: [], ...rest: '7'[]) => any>, (a: []) => (...rest: '7'[]) => any>>
type Case17 = Expect<Exactly<Curried<(...rest: 0[]) => string | null>, (...rest: 0[]) => string | null>>
type Case18 = Expect<Equal<Curried<(a: Date, b?: number) => unknown>, (a: Date) => (a?: number) => unknown>>
type Case19 = Expect<Exactly<Curried<(a?: true, ...rest: [][]) => never>, (a?: true) => (...rest: [][]) => never>>
type Case20 = Expect<Equal<Curried<(a: 0, b: unknown, c: string) => ''>, (a: 0) => (a: unknown) => (a: string) => ''>>
type Case21 = Expect<Equal<Curried<(a: 7[][], b: null, c: any) => never>, (a: 7[][]) => (a: null) => (a: any) => never>>
type Case22 = Expect<Exactly<Curried<(a: Set<7>, ...rest: [][]) => bigint>, (a: Set<7>) => (...rest: [][]) => bigint>>
type Case23 = Expect<Exactly<Curried<(a: any, ...rest: undefined[]) => []>, (a: any) => (...rest: undefined[]) => []>>
type Case24 = Expect<Equal<Curried<(a: undefined, b?: null) => string[]>, (a: undefined) => (a?: null) => string[]>>
type Case25 = Expect<Exactly<Curried<(a: RegExp, ...rest: Error[]) => null>, (a: RegExp) => (...rest: Error[]) => null>>
type Case26 = Expect<Equal<Curried<(a?: (number | undefined)[]) => string>, (a?: (number | undefined)[]) => string>>
type Case27 = Expect<Equal<Curried<(a: [string, number], b?: 'Oban') => '7'>, (a: [string, number]) => (a?: 'Oban') => '7'>>
type Case28 = Expect<Equal<Curried<(a: string | string[], b?: any) => symbol>, (a: string | string[]) => (a?: any) => symbol>>
type Case29 = Expect<Exactly<Curried<(a?: bigint, ...rest: [7?][]) => string[]>, (a?: bigint) => (...rest: [7?][]) => string[]>>
type Case30 = Expect<Exactly<Curried<(...rest: (number | undefined)[]) => Error>, (...rest: (number | undefined)[]) => Error>>
type Case31 = Expect<Equal<Curried<(a?: string | string[], b?: [7?]) => number>, (a?: string | string[]) => (a?: [7?]) => number>>
type Case32 = Expect<Equal<Curried<(a: Set<7>, b?: unknown, c?: number) => true>, (a: Set<7>) => (a?: unknown) => (a?: number) => true>>
type Case33 = Expect<Equal<Curried<(a: number | undefined, b?: bigint) => never>, (a: number | undefined) => (a?: bigint) => never>>
type Case34 = Expect<Equal<Curried<(a?: undefined, b?: true) => string | number>, (a?: undefined) => (a?: true) => string | number>>
type Case35 = Expect<Equal<Curried<(a: any, b: Promise<string>) => string | null>, (a: any) => (a: Promise<string>) => string | null>>
type Case36 = Expect<Equal<Curried<(a: any, b: undefined, c?: never[]) => number>, (a: any) => (a: undefined) => (a?: never[]) => number>>
type Case37 = Expect<Exactly<Curried<(a: null, b?: [7?], ...rest: any[]) => unknown>, (a: null) => (a?: [7?]) => (...rest: any[]) => unknown>>
type Case38 = Expect<Equal<Curried<(a: [], b: string | string[], c: Date) => never>, (a: []) => (a: string | string[]) => (a: Date) => never>>
type Case39 = Expect<Exactly<Curried<(a?: '', ...rest: Uppercase<string>[]) => RegExp>, (a?: '') => (...rest: Uppercase<string>[]) => RegExp>>
type Case40 = Expect<Equal<Curried<(a?: unknown) => Item>, (a?: unknown) => Item>>
type Case41 = Expect<Equal<Curried<(a?: '7', b?: string | null, c?: unknown) => [7?]>, (a?: '7') => (a?: string | null) => (a?: unknown) => [7?]>>
type Case42 = Expect<Exactly<Curried<(a?: 'day' | 'night', ...rest: any[]) => Function>, (a?: 'day' | 'night') => (...rest: any[]) => Function>>
type Case43 = Expect<Equal<Curried<(a?: Item2) => null>, (a?: Item2) => null>>
type Case44 = Expect<Exactly<Curried<(...rest: (Date | null | undefined)[]) => string[]>, (...rest: (Date | null | undefined)[]) => string[]>>
type Case45 = Expect<Equal<Curried<(a: 'Oban', b: boolean, c: '7') => 'day' | 'night'>, (a: 'Oban') => (a: boolean) => (a: '7') => 'day' | 'night'>>
type Case46 = Expect<Exactly<Curried<(a: 0, b: string | null, ...rest: null[]) => 7[][]>, (a: 0) => (a: string | null) => (...rest: null[]) => 7[][]>>
type Case47 = Expect<Exactly<Curried<(...rest: ('day' | 'night')[]) => readonly number[]>, (...rest: ('day' | 'night')[]) => readonly number[]>>
type Case48 = Expect<Equal<Curried<(a: (number | undefined)[], b: true, c: 7n) => Date>, (a: (number | undefined)[]) => (a: true) => (a: 7n) => Date>>
type Case49 = Expect<Equal<Curried<(a?: number) => Item3>, (a?: number) => Item3>>
type Case50 = Expect<Exactly<Curried<(a: Date, b: '', ...rest: [][]) => readonly number[]>, (a: Date) => (a: '') => (...rest: [][]) => readonly number[]>>
type Case51 = Expect<Equal<Curried<(a: any, b?: any, c?: string | string[]) => Function>, (a: any) => (a?: any) => (a?: string | string[]) => Function>>
type Case52 = Expect<Exactly<Curried<(a: readonly number[], ...rest: unknown[]) => RegExp>, (a: readonly number[]) => (...rest: unknown[]) => RegExp>>
type Case53 = Expect<Exactly<Curried<(a: string[], ...rest: (string | number)[]) => false>, (a: string[]) => (...rest: (string | number)[]) => false>>
type Case54 = Expect<Equal<Curried<(a?: 'day' | 'night', b?: RegExp, c?: any) => number>, (a?: 'day' | 'night') => (a?: RegExp) => (a?: any) => number>>
type Case55 = Expect<Exactly<Curried<(a?: string, b?: unknown[], ...rest: any[]) => bigint>, (a?: string) => (a?: unknown[]) => (...rest: any[]) => bigint>>
type Case56 = Expect<Exactly<Curried<(a: boolean, ...rest: [string, number][]) => undefined>, (a: boolean) => (...rest: [string, number][]) => undefined>>
type Case57 = Expect<Equal<Curried<(a: unknown, b?: Action) => []>, (a: unknown) => (a?: Action) => []>>
type Case58 = Expect<Equal<Curried<(a: null, b: string[], c: Set<7>) => Map<string, number>>, (a: null) => (a: string[]) => (a: Set<7>) => Map<string, number>>>
type Case59 = Expect<Exactly<Curried<(a: Date | null | undefined, ...rest: boolean[]) => false>, (a: Date | null | undefined) => (...rest: boolean[]) => false>>
type Case60 = Expect<Equal<Curried<(a: undefined, b: number | undefined, c?: 'Oban') => Set<7>>, (a: undefined) => (a: number | undefined) => (a?: 'Oban') => Set<7>>>
type Case61 = Expect<Exactly<Curried<(a: unknown, b?: readonly [7], ...rest: string[][]) => Date>, (a: unknown) => (a?: readonly [7]) => (...rest: string[][]) => Date>>
type Case62 = Expect<Equal<Curried<(a?: string | number, b?: null, c?: symbol) => readonly [7]>, (a?: string | number) => (a?: null) => (a?: symbol) => readonly [7]>>
type Case63 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h?: 8) => unknown>, (a: 1) => (a: 2) => (a: 3) => (a: 4) => (a: 5) => (a: 6) => (a: 7) => (a?: 8) => unknown>>
type Case64 = Expect<Equal<Curried<(a: unknown, b: 7, c: string | number) => number | undefined>, (a: unknown) => (a: 7) => (a: string | number) => number | undefined>>
type Case65 = Expect<Equal<Curried<(a: undefined, b?: 7n, c?: Date | null | undefined) => string>, (a: undefined) => (a?: 7n) => (a?: Date | null | undefined) => string>>
type Case66 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => never[]>, (a: 1) => (a: 2) => (a: 3) => (a: 4) => (a: 5) => (a?: 6) => (a?: 7) => (a?: 8) => never[]>>
type Case67 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => bigint>, (a: 1) => (a: 2) => (a: 3) => (a?: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => bigint>>
type Case68 = Expect<Equal<Curried<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => 'Oban'>, (a: 1) => (a?: 2) => (a?: 3) => (a?: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => 'Oban'>>
type Case69 = Expect<Equal<Curried<(a: number | undefined, b: never[], c: Promise<string>) => symbol>, (a: number | undefined) => (a: never[]) => (a: Promise<string>) => symbol>>
type Case70 = Expect<Equal<Curried<(a?: any, b?: (number | undefined)[], c?: 0) => string | string[]>, (a?: any) => (a?: (number | undefined)[]) => (a?: 0) => string | string[]>>
type Case71 = Expect<Exactly<Curried<(a?: any, ...rest: Item4[]) => any>, (a?: any) => (...rest: Item4[]) => any>>
type Case72 = Expect<Equal<Curried<(a: -1, b?: unknown, c?: Item) => 7[][]>, (a: -1) => (a?: unknown) => (a?: Item) => 7[][]>>
type Case73 = Expect<Equal<Curried<(a: Item, b: false, c: 'Oban') => Error>, (a: Item) => (a: false) => (a: 'Oban') => Error>>
type Case74 = Expect<Equal<Curried<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => undefined>, (a: 1) => (a: 2) => (a?: 3) => (a?: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => undefined>>
type Case75 = Expect<Exactly<Curried<(a: [], b: [string, number], ...rest: Uppercase<string>[]) => symbol>, (a: []) => (a: [string, number]) => (...rest: Uppercase<string>[]) => symbol>>
type Case76 = Expect<Equal<Curried<(a?: Action, b?: unknown, c?: 7[][]) => Date>, (a?: Action) => (a?: unknown) => (a?: 7[][]) => Date>>
type Case77 = Expect<Equal<Curried<(a: string[], b?: symbol) => Item5>, (a: string[]) => (a?: symbol) => Item5>>
type Case78 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8) => [string, number]>, (a: 1) => (a: 2) => (a: 3) => (a: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => [string, number]>>
type Case79 = Expect<Equal<Curried<(a: string, b: string | number, c: Action) => 7n>, (a: string) => (a: string | number) => (a: Action) => 7n>>
type Case80 = Expect<Equal<Curried<(a?: Action2, b?: any) => readonly [7]>, (a?: Action2) => (a?: any) => readonly [7]>>
type Case81 = Expect<Exactly<Curried<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => string[]>, (a?: 1) => (a?: 2) => (a?: 3) => (a?: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (...rest: 8[]) => string[]>>
type Case82 = Expect<Equal<Curried<(a: Item5, b?: true, c?: RegExp) => any>, (a: Item5) => (a?: true) => (a?: RegExp) => any>>
type Case83 = Expect<Exactly<Curried<(a: [], b?: null, ...rest: (number | undefined)[]) => (number | undefined)[]>, (a: []) => (a?: null) => (...rest: (number | undefined)[]) => (number | undefined)[]>>
type Case84 = Expect<Equal<Curried<(a?: Action3) => Action>, (a?: Action3) => Action>>
type Case85 = Expect<Exactly<Curried<(a: readonly [7], b: Map<string, number>, ...rest: (string | null)[]) => Date>, (a: readonly [7]) => (a: Map<string, number>) => (...rest: (string | null)[]) => Date>>
type Case86 = Expect<Equal<Curried<(a: Action, b: false, c: Promise<string>) => undefined>, (a: Action) => (a: false) => (a: Promise<string>) => undefined>>
type Case87 = Expect<Equal<Curried<(a: Action, b?: boolean, c?: number | undefined) => -1>, (a: Action) => (a?: boolean) => (a?: number | undefined) => -1>>
type Case88 = Expect<Exactly<Curried<(a?: string, ...rest: Map<string, number>[]) => Item>, (a?: string) => (...rest: Map<string, number>[]) => Item>>
type Case89 = Expect<Exactly<Curried<(a: [string, number], b?: unknown, ...rest: RegExp[]) => Date | null | undefined>, (a: [string, number]) => (a?: unknown) => (...rest: RegExp[]) => Date | null | undefined>>
type Case90 = Expect<Exactly<Curried<(a: Item6, ...rest: Set<7>[]) => []>, (a: Item6) => (...rest: Set<7>[]) => []>>
type Case91 = Expect<Equal<Curried<(a: symbol, b: Item6, c?: 7) => any>, (a: symbol) => (a: Item6) => (a?: 7) => any>>
type Case92 = Expect<Equal<Curried<(a: string[], b?: Action2, c?: Function) => never>, (a: string[]) => (a?: Action2) => (a?: Function) => never>>
type Case93 = Expect<Exactly<Curried<(a: false, b: Item2, ...rest: Item7[]) => ''>, (a: false) => (a: Item2) => (...rest: Item7[]) => ''>>
type Case94 = Expect<Equal<Curried<(a: [], b: string | null, c?: string | string[]) => Item5>, (a: []) => (a: string | null) => (a?: string | string[]) => Item5>>
type Case95 = Expect<Equal<Curried<(a: Action2, b?: number, c?: [string, number]) => string[]>, (a: Action2) => (a?: number) => (a?: [string, number]) => string[]>>
type Case96 = Expect<Exactly<Curried<(a?: Date, b?: Promise<string>, ...rest: false[]) => Item5>, (a?: Date) => (a?: Promise<string>) => (...rest: false[]) => Item5>>
type Case97 = Expect<Equal<Curried<(a?: Action, b?: number | undefined, c?: readonly number[]) => undefined>, (a?: Action) => (a?: number | undefined) => (a?: readonly number[]) => undefined>>
type Case98 = Expect<Exactly<Curried<(a: symbol, b: 7, ...rest: Action2[]) => Date | null | undefined>, (a: symbol) => (a: 7) => (...rest: Action2[]) => Date | null | undefined>>
type Case99 = Expect<Equal<Curried<(a: Action, b: readonly [7], c?: Item2) => never>, (a: Action) => (a: readonly [7]) => (a?: Item2) => never>>
type Case100 = Expect<Equal<Curried<(a?: '', b?: bigint, c?: Item6) => Date | null | undefined>, (a?: '') => (a?: bigint) => (a?: Item6) => Date | null | undefined>>
type Case101 = Expect<Equal<Curried<(a: unknown[], b?: (number | undefined)[], c?: Action2) => Map<string, number>>, (a: unknown[]) => (a?: (number | undefined)[]) => (a?: Action2) => Map<string, number>>>
type Case102 = Expect<Equal<Curried<(a: string | null, b?: string | number, c?: Promise<string>) => Item6>, (a: string | null) => (a?: string | number) => (a?: Promise<string>) => Item6>>
type Case103 = Expect<Exactly<Curried<(a: Map<string, number>, b: Action3, ...rest: 'Oban'[]) => Item2>, (a: Map<string, number>) => (a: Action3) => (...rest: 'Oban'[]) => Item2>>
