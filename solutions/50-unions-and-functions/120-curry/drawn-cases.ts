// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f669be42022a
import type { Equal, Expect } from '@type-challenges/utils'
import type { Curried } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Item = { length: number }
type Item2 = {}
type Item3 = { [key: string]: 7 }
type Action2 = (id: number) => string
type Item4 = { id: number }
type Item5 = { name: string; message: string }
type Item6 = { readonly at?: string }
type Item7 = { in: { id?: 7 } }
type Action3 = new () => Date
type Item8 = { id: 7 } & { at: 7 }

type Case1 = Expect<Equal<Curried<() => 0>, () => 0>>
type Case2 = Expect<Equal<Curried<() => 7>, () => 7>>
type Case3 = Expect<Equal<Curried<() => ''>, () => ''>>
type Case4 = Expect<Equal<Curried<() => -1>, () => -1>>
type Case5 = Expect<Equal<Curried<() => []>, () => []>>
type Case6 = Expect<Equal<Curried<() => any>, () => any>>
type Case7 = Expect<Equal<Curried<() => null>, () => null>>
type Case8 = Expect<Equal<Curried<() => never>, () => never>>
type Case9 = Expect<Equal<Curried<() => RegExp>, () => RegExp>>
type Case10 = Expect<Equal<Curried<() => bigint>, () => bigint>>
type Case11 = Expect<Equal<Curried<() => number>, () => number>>
type Case12 = Expect<Equal<Curried<() => symbol>, () => symbol>>
type Case13 = Expect<Equal<Curried<() => unknown>, () => unknown>>
type Case14 = Expect<Equal<Curried<() => string[]>, () => string[]>>
type Case15 = Expect<Equal<Curried<(a: null) => 7>, (a: null) => 7>>
type Case16 = Expect<Equal<Curried<(a?: []) => -1>, (a?: []) => -1>>
type Case17 = Expect<Equal<Curried<() => undefined>, () => undefined>>
type Case18 = Expect<Equal<Curried<() => readonly [7]>, () => readonly [7]>>
type Case19 = Expect<Equal<Curried<() => string | null>, () => string | null>>
type Case20 = Expect<Equal<Curried<(a?: 7n) => unknown>, (a?: 7n) => unknown>>
type Case21 = Expect<Equal<Curried<() => 'day' | 'night'>, () => 'day' | 'night'>>
type Case22 = Expect<Equal<Curried<() => Promise<string>>, () => Promise<string>>>
type Case23 = Expect<Equal<Curried<() => string | number>, () => string | number>>
type Case24 = Expect<Equal<Curried<() => [string, number]>, () => [string, number]>>
type Case25 = Expect<Equal<Curried<() => readonly number[]>, () => readonly number[]>>
type Case26 = Expect<Equal<Curried<() => string | string[]>, () => string | string[]>>
type Case27 = Expect<Equal<Curried<(a: undefined) => false>, (a: undefined) => false>>
type Case28 = Expect<Equal<Curried<() => number | undefined>, () => number | undefined>>
type Case29 = Expect<Exactly<Curried<(...rest: any[]) => [7?]>, (...rest: any[]) => [7?]>>
type Case30 = Expect<Equal<Curried<(a: [], b: [7?]) => never>, (a: []) => (a: [7?]) => never>>
type Case31 = Expect<Equal<Curried<(a: never[]) => unknown[]>, (a: never[]) => unknown[]>>
type Case32 = Expect<Equal<Curried<(a?: string | null) => []>, (a?: string | null) => []>>
type Case33 = Expect<Equal<Curried<(a?: unknown) => string[]>, (a?: unknown) => string[]>>
type Case34 = Expect<Equal<Curried<() => (number | undefined)[]>, () => (number | undefined)[]>>
type Case35 = Expect<Exactly<Curried<(...rest: symbol[]) => never>, (...rest: symbol[]) => never>>
type Case36 = Expect<Equal<Curried<(a: string, b?: []) => never>, (a: string) => (a?: []) => never>>
type Case37 = Expect<Equal<Curried<() => Date | null | undefined>, () => Date | null | undefined>>
type Case38 = Expect<Equal<Curried<(a?: any, b?: any) => unknown>, (a?: any) => (a?: any) => unknown>>
type Case39 = Expect<Equal<Curried<(a: Date, b?: number) => unknown>, (a: Date) => (a?: number) => unknown>>
type Case40 = Expect<Exactly<Curried<(a: '7', ...rest: [][]) => bigint>, (a: '7') => (...rest: [][]) => bigint>>
type Case41 = Expect<Exactly<Curried<(a: RegExp, ...rest: -1[]) => null>, (a: RegExp) => (...rest: -1[]) => null>>
type Case42 = Expect<Equal<Curried<(a: [7?], b: null, c: any) => never>, (a: [7?]) => (a: null) => (a: any) => never>>
type Case43 = Expect<Exactly<Curried<(...rest: Date[]) => 'day' | 'night'>, (...rest: Date[]) => 'day' | 'night'>>
type Case44 = Expect<Exactly<Curried<(a: any, ...rest: undefined[]) => []>, (a: any) => (...rest: undefined[]) => []>>
type Case45 = Expect<Exactly<Curried<(a?: '', ...rest: 7[][][]) => RegExp>, (a?: '') => (...rest: 7[][][]) => RegExp>>
type Case46 = Expect<Equal<Curried<() => Action>, () => Action>>
type Case47 = Expect<Equal<Curried<(a: 'Oban', b: any) => Promise<string>>, (a: 'Oban') => (a: any) => Promise<string>>>
type Case48 = Expect<Equal<Curried<(a: unknown, b: '', c: string) => object>, (a: unknown) => (a: '') => (a: string) => object>>
type Case49 = Expect<Equal<Curried<(a?: false, b?: bigint, c?: any) => Date>, (a?: false) => (a?: bigint) => (a?: any) => Date>>
type Case50 = Expect<Equal<Curried<(a?: number | undefined, b?: 0) => Error>, (a?: number | undefined) => (a?: 0) => Error>>
type Case51 = Expect<Equal<Curried<() => Item>, () => Item>>
type Case52 = Expect<Equal<Curried<(a: unknown, b?: Item2) => 0>, (a: unknown) => (a?: Item2) => 0>>
type Case53 = Expect<Equal<Curried<(a: object, b?: unknown, c?: number) => true>, (a: object) => (a?: unknown) => (a?: number) => true>>
type Case54 = Expect<Equal<Curried<(a: any, b: unknown) => (number | undefined)[]>, (a: any) => (a: unknown) => (number | undefined)[]>>
type Case55 = Expect<Exactly<Curried<(a: null, ...rest: ('day' | 'night')[]) => '7'>, (a: null) => (...rest: ('day' | 'night')[]) => '7'>>
type Case56 = Expect<Equal<Curried<(a?: 'day' | 'night', b?: '') => string | null>, (a?: 'day' | 'night') => (a?: '') => string | null>>
type Case57 = Expect<Exactly<Curried<(a: 0, b: string | null, ...rest: null[]) => 7n>, (a: 0) => (a: string | null) => (...rest: null[]) => 7n>>
type Case58 = Expect<Equal<Curried<(a: [], b: string | string[], c: Date) => never>, (a: []) => (a: string | string[]) => (a: Date) => never>>
type Case59 = Expect<Equal<Curried<(a: '') => Item3>, (a: '') => Item3>>
type Case60 = Expect<Equal<Curried<(a: 'Oban', b: boolean, c: -1) => 'day' | 'night'>, (a: 'Oban') => (a: boolean) => (a: -1) => 'day' | 'night'>>
type Case61 = Expect<Equal<Curried<(a?: [], b?: (number | undefined)[]) => undefined>, (a?: []) => (a?: (number | undefined)[]) => undefined>>
type Case62 = Expect<Exactly<Curried<(...rest: 0[]) => Action>, (...rest: 0[]) => Action>>
type Case63 = Expect<Equal<Curried<() => Action2>, () => Action2>>
type Case64 = Expect<Exactly<Curried<(...rest: Item4[]) => 0>, (...rest: Item4[]) => 0>>
type Case65 = Expect<Equal<Curried<(a?: true, b?: [string, number]) => string | number>, (a?: true) => (a?: [string, number]) => string | number>>
type Case66 = Expect<Exactly<Curried<(a: readonly number[], ...rest: unknown[]) => RegExp>, (a: readonly number[]) => (...rest: unknown[]) => RegExp>>
type Case67 = Expect<Exactly<Curried<(a: string[], ...rest: (string | number)[]) => false>, (a: string[]) => (...rest: (string | number)[]) => false>>
type Case68 = Expect<Equal<Curried<(a?: 'day' | 'night', b?: RegExp, c?: any) => number>, (a?: 'day' | 'night') => (a?: RegExp) => (a?: any) => number>>
type Case69 = Expect<Exactly<Curried<(a: Date, b: any, ...rest: (readonly [7])[]) => Set<7>>, (a: Date) => (a: any) => (...rest: (readonly [7])[]) => Set<7>>>
type Case70 = Expect<Exactly<Curried<(a: [], b: [string, number], ...rest: '7'[]) => symbol>, (a: []) => (a: [string, number]) => (...rest: '7'[]) => symbol>>
type Case71 = Expect<Equal<Curried<() => Item5>, () => Item5>>
type Case72 = Expect<Exactly<Curried<(a: unknown, ...rest: Map<string, number>[]) => undefined>, (a: unknown) => (...rest: Map<string, number>[]) => undefined>>
type Case73 = Expect<Exactly<Curried<(a?: Date | null | undefined, ...rest: Set<7>[]) => boolean>, (a?: Date | null | undefined) => (...rest: Set<7>[]) => boolean>>
type Case74 = Expect<Equal<Curried<(a?: string | number, b?: null, c?: symbol) => readonly [7]>, (a?: string | number) => (a?: null) => (a?: symbol) => readonly [7]>>
type Case75 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h?: 8) => unknown>, (a: 1) => (a: 2) => (a: 3) => (a: 4) => (a: 5) => (a: 6) => (a: 7) => (a?: 8) => unknown>>
type Case76 = Expect<Equal<Curried<(a: number | undefined, b: -1, c: Promise<string>) => symbol>, (a: number | undefined) => (a: -1) => (a: Promise<string>) => symbol>>
type Case77 = Expect<Equal<Curried<(a: undefined, b: number | undefined, c?: 'Oban') => unknown[]>, (a: undefined) => (a: number | undefined) => (a?: 'Oban') => unknown[]>>
type Case78 = Expect<Equal<Curried<(a?: string, b?: (number | undefined)[], c?: string[]) => null>, (a?: string) => (a?: (number | undefined)[]) => (a?: string[]) => null>>
type Case79 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => bigint>, (a: 1) => (a: 2) => (a: 3) => (a?: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => bigint>>
type Case80 = Expect<Equal<Curried<(a: undefined, b?: Error, c?: Date | null | undefined) => string>, (a: undefined) => (a?: Error) => (a?: Date | null | undefined) => string>>
type Case81 = Expect<Equal<Curried<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => undefined>, (a: 1) => (a: 2) => (a?: 3) => (a?: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => undefined>>
type Case82 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8) => [string, number]>, (a: 1) => (a: 2) => (a: 3) => (a: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => [string, number]>>
type Case83 = Expect<Equal<Curried<(a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => Map<string, number>>, (a: 1) => (a: 2) => (a: 3) => (a: 4) => (a: 5) => (a?: 6) => (a?: 7) => (a?: 8) => Map<string, number>>>
type Case84 = Expect<Exactly<Curried<(a: number | undefined, b?: [string, number], ...rest: null[]) => string[]>, (a: number | undefined) => (a?: [string, number]) => (...rest: null[]) => string[]>>
type Case85 = Expect<Exactly<Curried<(a?: string | string[], ...rest: any[]) => Action>, (a?: string | string[]) => (...rest: any[]) => Action>>
type Case86 = Expect<Equal<Curried<(a?: Action2, b?: any) => readonly [7]>, (a?: Action2) => (a?: any) => readonly [7]>>
type Case87 = Expect<Equal<Curried<(a: Item6, b?: true, c?: RegExp) => any>, (a: Item6) => (a?: true) => (a?: RegExp) => any>>
type Case88 = Expect<Equal<Curried<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => Uppercase<string>>, (a: 1) => (a?: 2) => (a?: 3) => (a?: 4) => (a?: 5) => (a?: 6) => (a?: 7) => (a?: 8) => Uppercase<string>>>
type Case89 = Expect<Exactly<Curried<(a: false, b: Item, ...rest: never[][]) => ''>, (a: false) => (a: Item) => (...rest: never[][]) => ''>>
type Case90 = Expect<Equal<Curried<(a: any, b?: any, c?: string | string[]) => Item7>, (a: any) => (a?: any) => (a?: string | string[]) => Item7>>
type Case91 = Expect<Equal<Curried<(a: symbol, b: Item5, c?: 7) => any>, (a: symbol) => (a: Item5) => (a?: 7) => any>>
type Case92 = Expect<Equal<Curried<(a: readonly [7], b?: true) => Item5>, (a: readonly [7]) => (a?: true) => Item5>>
type Case93 = Expect<Equal<Curried<(a: any, b: Item4) => Action3>, (a: any) => (a: Item4) => Action3>>
type Case94 = Expect<Equal<Curried<(a?: readonly number[], b?: unknown, c?: Item8) => ''>, (a?: readonly number[]) => (a?: unknown) => (a?: Item8) => ''>>
type Case95 = Expect<Equal<Curried<(a?: 7[][], b?: Map<string, number>, c?: Action) => string | null>, (a?: 7[][]) => (a?: Map<string, number>) => (a?: Action) => string | null>>
type Case96 = Expect<Exactly<Curried<(a: 'day' | 'night', b?: unknown, ...rest: Item[]) => unknown>, (a: 'day' | 'night') => (a?: unknown) => (...rest: Item[]) => unknown>>
type Case97 = Expect<Exactly<Curried<(a: string | string[], b: boolean, ...rest: (Date | null | undefined)[]) => readonly number[]>, (a: string | string[]) => (a: boolean) => (...rest: (Date | null | undefined)[]) => readonly number[]>>
type Case98 = Expect<Equal<Curried<(a: Action2, b: undefined, c?: number) => string | string[]>, (a: Action2) => (a: undefined) => (a?: number) => string | string[]>>
type Case99 = Expect<Equal<Curried<(a: string[], b?: Action2, c?: Action3) => never>, (a: string[]) => (a?: Action2) => (a?: Action3) => never>>
type Case100 = Expect<Equal<Curried<(a: string | null, b?: string | number, c?: Promise<string>) => Item5>, (a: string | null) => (a?: string | number) => (a?: Promise<string>) => Item5>>
type Case101 = Expect<Equal<Curried<(a: Action2, b?: [], c?: Item6) => Function>, (a: Action2) => (a?: []) => (a?: Item6) => Function>>
type Case102 = Expect<Equal<Curried<(a: Date, b: readonly number[], c?: Action2) => Item6>, (a: Date) => (a: readonly number[]) => (a?: Action2) => Item6>>
