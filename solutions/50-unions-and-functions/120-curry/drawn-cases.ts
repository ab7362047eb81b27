// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7fa4e60137e5
import type { Equal, Expect } from '@type-challenges/utils'
import type { Curried } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = () => void
type Action2 = (id: number) => string
type Item = { id: number }
type Item2 = { length: number }
type Item3 = { name: string; message: string }
type Item4 = { readonly at?: string }

type Case1 = Expect<Equal<Curried<() => 0>, () => 0>>
type Case2 = Expect<Equal<Curried<() => 7>, () => 7>>
type Case3 = Expect<Equal<Curried<() => ''>, () => ''>>
type Case4 = Expect<Equal<Curried<() => []>, () => []>>
type Case5 = Expect<Equal<Curried<() => Date>, () => Date>>
type Case6 = Expect<Equal<Curried<(a: []) => ''>, (a: []) => ''>>
type Case7 = Expect<Equal<Curried<(a?: null) => 7>, (a?: null) => 7>>
type Case8 = Expect<Equal<Curried<(a: unknown) => false>, (a: unknown) => false>>
type Case9 = Expect<Equal<Curried<(a: 0, b?: 0) => never>, (a: 0) => (a?: 0) => never>>
type Case10 = Expect<Equal<Curried<(a?: string[]) => never>, (a?: string[]) => never>>
type Case11 = Expect<Equal<Curried<(a: any, b: any) => null>, (a: any) => (a: any) => null>>
type Case12 = Expect<Equal<Curried<(a?: any) => readonly [7]>, (a?: any) => readonly [7]>>
type Case13 = Expect<Exactly<Curried<(...rest: 'Oban'[]) => any>, (...rest: 'Oban'[]) => any>>
type Case14 = Expect<Equal<Curried<(a: true, b: bigint) => []>, (a: true) => (a: bigint) => []>>
type Case15 = Expect<Exactly<Curried<(...rest: string[]) => Date>, (...rest: string[]) => Date>>
type Case16 = Expect<Exactly<Curried<(...rest: unknown[]) => symbol>, (...rest: unknown[]) => symbol>>
type Case17 = Expect<Equal<Curried<(a: unknown, b?: any) => false>, (a: unknown) => (a?: any) => false>>
type Case18 = Expect<Exactly<Curried<(...rest: 0[]) => string | null>, (...rest: 0[]) => string | null>>
type Case19 = Expect<Exactly<Curried<(a: any, ...rest: any[]) => any>, (a: any) => (...rest: any[]) => any>>
type Case20 = Expect<Equal<Curried<(a?: true) => string | string[]>, (a?: true) => string | string[]>>
type Case21 = Expect<Exactly<Curried<(...rest: number[]) => undefined>, (...rest: number[]) => undefined>>
type Case22 = Expect<Equal<Curried<(a?: string[], b?: any) => never>, (a?: string[]) => (a?: any) => never>>
type Case23 = Expect<Equal<Curried<(a: number | undefined) => RegExp>, (a: number | undefined) => RegExp>>
type Case24 = Expect<Exactly<Curried<(a: unknown, ...rest: ''[]) => []>, (a: unknown) => (...rest: ''[]) => []>>
type Case25 = Expect<Equal<Curried<(a: Date) => (number | undefined)[]>, (a: Date) => (number | undefined)[]>>
type Case26 = Expect<Equal<Curried<(a: any, b: RegExp, c: 7) => boolean>, (a: any) => (a: RegExp) => (a: 7) => boolean>>
type Case27 = Expect<Equal<Curried<(a: boolean, b?: readonly [7]) => ''>, (a: boolean) => (a?: readonly [7]) => ''>>
type Case28 = Expect<Exactly<Curried<(a?: any, ...rest: any[]) => unknown>, (a?: any) => (...rest: any[]) => unknown>>
type Case29 = Expect<Exactly<Curried<(a: string[], ...rest: [][]) => 'Oban'>, (a: string[]) => (...rest: [][]) => 'Oban'>>
type Case30 = Expect<Equal<Curried<(a: undefined, b?: boolean) => string[]>, (a: undefined) => (a?: boolean) => string[]>>
type Case31 = Expect<Equal<Curried<(a: string, b?: Promise<string>) => null>, (a: string) => (a?: Promise<string>) => null>>
type Case32 = Expect<Equal<Curried<(a: string, b?: []) => string | string[]>, (a: string) => (a?: []) => string | string[]>>
type Case33 = Expect<Exactly<Curried<(...rest: ('day' | 'night')[]) => unknown>, (...rest: ('day' | 'night')[]) => unknown>>
type Case34 = Expect<Equal<Curried<(a: Promise<string>, b: unknown) => RegExp>, (a: Promise<string>) => (a: unknown) => RegExp>>
type Case35 = Expect<Equal<Curried<(a: Date, b: null, c: Date) => string | null>, (a: Date) => (a: null) => (a: Date) => string | null>>
type Case36 = Expect<Exactly<Curried<(a: [string, number], ...rest: [][]) => Date>, (a: [string, number]) => (...rest: [][]) => Date>>
type Case37 = Expect<Equal<Curried<(a: 7, b: null, c: [string, number]) => never>, (a: 7) => (a: null) => (a: [string, number]) => never>>
type Case38 = Expect<Equal<Curried<(a: any, b?: [], c?: string | null) => number>, (a: any) => (a?: []) => (a?: string | null) => number>>
type Case39 = Expect<Exactly<Curried<(a: Map<string, number>, ...rest: any[]) => []>, (a: Map<string, number>) => (...rest: any[]) => []>>
type Case40 = Expect<Exactly<Curried<(a: [], b: false, ...rest: RegExp[]) => number>, (a: []) => (a: false) => (...rest: RegExp[]) => number>>
type Case41 = Expect<Exactly<Curried<(a?: undefined, ...rest: RegExp[]) => string[]>, (a?: undefined) => (...rest: RegExp[]) => string[]>>
type Case42 = Expect<Equal<Curried<(a?: Date | null | undefined, b?: unknown) => 7>, (a?: Date | null | undefined) => (a?: unknown) => 7>>
type Case43 = Expect<Equal<Curried<(a: 7, b: '') => Action>, (a: 7) => (a: '') => Action>>
type Case44 = Expect<Equal<Curried<(a: 0, b: string[], c?: string) => string | number>, (a: 0) => (a: string[]) => (a?: string) => string | number>>
type Case45 = Expect<Equal<Curried<(a: true, b?: 'day' | 'night', c?: 'Oban') => Date>, (a: true) => (a?: 'day' | 'night') => (a?: 'Oban') => Date>>
type Case46 = Expect<Equal<Curried<(a: null, b: readonly number[], c: readonly [7]) => any>, (a: null) => (a: readonly number[]) => (a: readonly [7]) => any>>
type Case47 = Expect<Equal<Curried<(a: string, b: undefined, c?: 'day' | 'night') => never>, (a: string) => (a: undefined) => (a?: 'day' | 'night') => never>>
type Case48 = Expect<Equal<Curried<(a: unknown, b: string | string[], c: string[]) => false>, (a: unknown) => (a: string | string[]) => (a: string[]) => false>>
type Case49 = Expect<Equal<Curried<(a: Map<string, number>, b: unknown, c: string) => 'Oban'>, (a: Map<string, number>) => (a: unknown) => (a: string) => 'Oban'>>
type Case50 = Expect<Equal<Curried<(a: string | string[], b?: number | undefined) => boolean>, (a: string | string[]) => (a?: number | undefined) => boolean>>
type Case51 = Expect<Equal<Curried<(a: symbol, b: unknown, c: (number | undefined)[]) => any>, (a: symbol) => (a: unknown) => (a: (number | undefined)[]) => any>>
type Case52 = Expect<Exactly<Curried<(a: Date, b: string | number, ...rest: symbol[]) => symbol>, (a: Date) => (a: string | number) => (...rest: symbol[]) => symbol>>
type Case53 = Expect<Exactly<Curried<(a?: 0, b?: number, ...rest: Map<string, number>[]) => any>, (a?: 0) => (a?: number) => (...rest: Map<string, number>[]) => any>>
type Case54 = Expect<Equal<Curried<(a?: Date | null | undefined, b?: RegExp, c?: '') => never>, (a?: Date | null | undefined) => (a?: RegExp) => (a?: '') => never>>
type Case55 = Expect<Equal<Curried<(a: string | string[], b: number, c: 7) => [string, number]>, (a: string | string[]) => (a: number) => (a: 7) => [string, number]>>
type Case56 = Expect<Exactly<Curried<(a: string | number, b?: any, ...rest: false[]) => undefined>, (a: string | number) => (a?: any) => (...rest: false[]) => undefined>>
type Case57 = Expect<Exactly<Curried<(a: '', b: null, ...rest: (string | string[])[]) => undefined>, (a: '') => (a: null) => (...rest: (string | string[])[]) => undefined>>
type Case58 = Expect<Exactly<Curried<(a: any, b: boolean, ...rest: (string | string[])[]) => false>, (a: any) => (a: boolean) => (...rest: (string | string[])[]) => false>>
type Case59 = Expect<Equal<Curried<(a?: Action2) => string[]>, (a?: Action2) => string[]>>
type Case60 = Expect<Equal<Curried<(a: boolean, b: Promise<string>, c: bigint) => 'day' | 'night'>, (a: boolean) => (a: Promise<string>) => (a: bigint) => 'day' | 'night'>>
type Case61 = Expect<Exactly<Curried<(a: string | null, b?: unknown, ...rest: undefined[]) => never>, (a: string | null) => (a?: unknown) => (...rest: undefined[]) => never>>
type Case62 = Expect<Equal<Curried<(a: 'Oban', b: Map<string, number>, c: 0) => number | undefined>, (a: 'Oban') => (a: Map<string, number>) => (a: 0) => number | undefined>>
type Case63 = Expect<Exactly<Curried<(a: true, b: [], ...rest: string[][]) => Date | null | undefined>, (a: true) => (a: []) => (...rest: string[][]) => Date | null | undefined>>
type Case64 = Expect<Equal<Curried<(a: number | undefined, b: 7, c?: Date | null | undefined) => any>, (a: number | undefined) => (a: 7) => (a?: Date | null | undefined) => any>>
type Case65 = Expect<Exactly<Curried<(a?: symbol, b?: '', ...rest: [string, number][]) => string | null>, (a?: symbol) => (a?: '') => (...rest: [string, number][]) => string | null>>
type Case66 = Expect<Exactly<Curried<(a: true, b: unknown, ...rest: [string, number][]) => string | null>, (a: true) => (a: unknown) => (...rest: [string, number][]) => string | null>>
type Case67 = Expect<Equal<Curried<(a: any, b: Date | null | undefined, c?: string | number) => unknown>, (a: any) => (a: Date | null | undefined) => (a?: string | number) => unknown>>
type Case68 = Expect<Exactly<Curried<(a?: string | number, ...rest: Item[]) => 0>, (a?: string | number) => (...rest: Item[]) => 0>>
type Case69 = Expect<Equal<Curried<(a: symbol, b?: 'day' | 'night') => Item2>, (a: symbol) => (a?: 'day' | 'night') => Item2>>
type Case70 = Expect<Equal<Curried<(a: RegExp, b: Date | null | undefined, c?: number) => readonly number[]>, (a: RegExp) => (a: Date | null | undefined) => (a?: number) => readonly number[]>>
type Case71 = Expect<Equal<Curried<(a?: null, b?: bigint, c?: Action) => undefined>, (a?: null) => (a?: bigint) => (a?: Action) => undefined>>
type Case72 = Expect<Exactly<Curried<(a: Item, b: '', ...rest: Date[]) => undefined>, (a: Item) => (a: '') => (...rest: Date[]) => undefined>>
type Case73 = Expect<Equal<Curried<(a?: any, b?: Promise<string>, c?: [string, number]) => number | undefined>, (a?: any) => (a?: Promise<string>) => (a?: [string, number]) => number | undefined>>
type Case74 = Expect<Equal<Curried<(a: string | null, b: string | number, c: readonly [7]) => [string, number]>, (a: string | null) => (a: string | number) => (a: readonly [7]) => [string, number]>>
type Case75 = Expect<Equal<Curried<(a: undefined, b: Action, c: readonly [7]) => null>, (a: undefined) => (a: Action) => (a: readonly [7]) => null>>
type Case76 = Expect<Equal<Curried<(a?: (number | undefined)[], b?: Action) => number>, (a?: (number | undefined)[]) => (a?: Action) => number>>
type Case77 = Expect<Exactly<Curried<(a?: Action2, ...rest: unknown[]) => []>, (a?: Action2) => (...rest: unknown[]) => []>>
type Case78 = Expect<Equal<Curried<(a: Item3, b: boolean) => never>, (a: Item3) => (a: boolean) => never>>
type Case79 = Expect<Equal<Curried<(a: Date, b: Action, c?: unknown) => number | undefined>, (a: Date) => (a: Action) => (a?: unknown) => number | undefined>>
type Case80 = Expect<Equal<Curried<(a?: Action2, b?: 'Oban', c?: true) => never>, (a?: Action2) => (a?: 'Oban') => (a?: true) => never>>
type Case81 = Expect<Exactly<Curried<(a: [string, number], b: any, ...rest: Action[]) => RegExp>, (a: [string, number]) => (a: any) => (...rest: Action[]) => RegExp>>
type Case82 = Expect<Equal<Curried<(a: Item2, b: readonly number[], c: string[]) => never>, (a: Item2) => (a: readonly number[]) => (a: string[]) => never>>
type Case83 = Expect<Equal<Curried<(a?: null, b?: Item3, c?: null) => true>, (a?: null) => (a?: Item3) => (a?: null) => true>>
type Case84 = Expect<Equal<Curried<(a: Item4, b?: (number | undefined)[]) => unknown>, (a: Item4) => (a?: (number | undefined)[]) => unknown>>
type Case85 = Expect<Equal<Curried<(a: (number | undefined)[], b: Map<string, number>, c: Date | null | undefined) => null>, (a: (number | undefined)[]) => (a: Map<string, number>) => (a: Date | null | undefined) => null>>
type Case86 = Expect<Exactly<Curried<(a: Action2, b?: [], ...rest: 7[]) => string | number>, (a: Action2) => (a?: []) => (...rest: 7[]) => string | number>>
type Case87 = Expect<Equal<Curried<(a: (number | undefined)[], b: readonly [7], c?: Map<string, number>) => string | string[]>, (a: (number | undefined)[]) => (a: readonly [7]) => (a?: Map<string, number>) => string | string[]>>
type Case88 = Expect<Exactly<Curried<(a: [string, number], b: 'day' | 'night', ...rest: (Date | null | undefined)[]) => string[]>, (a: [string, number]) => (a: 'day' | 'night') => (...rest: (Date | null | undefined)[]) => string[]>>
type Case89 = Expect<Equal<Curried<(a: any, b?: Item2, c?: Item) => 7>, (a: any) => (a?: Item2) => (a?: Item) => 7>>
type Case90 = Expect<Equal<Curried<(a?: Item3) => Action>, (a?: Item3) => Action>>
type Case91 = Expect<Equal<Curried<(a: number | undefined, b: undefined, c?: []) => Action2>, (a: number | undefined) => (a: undefined) => (a?: []) => Action2>>
type Case92 = Expect<Exactly<Curried<(a: [], b: number, ...rest: ('day' | 'night')[]) => Item4>, (a: []) => (a: number) => (...rest: ('day' | 'night')[]) => Item4>>
type Case93 = Expect<Exactly<Curried<(a: Item4, b?: null, ...rest: true[]) => Map<string, number>>, (a: Item4) => (a?: null) => (...rest: true[]) => Map<string, number>>>
type Case94 = Expect<Exactly<Curried<(a: Action, b: false, ...rest: (string | string[])[]) => Promise<string>>, (a: Action) => (a: false) => (...rest: (string | string[])[]) => Promise<string>>>
type Case95 = Expect<Exactly<Curried<(a: Map<string, number>, b?: Item, ...rest: (readonly [7])[]) => string[]>, (a: Map<string, number>) => (a?: Item) => (...rest: (readonly [7])[]) => string[]>>
type Case96 = Expect<Equal<Curried<(a?: string | null, b?: Item, c?: string | string[]) => readonly number[]>, (a?: string | null) => (a?: Item) => (a?: string | string[]) => readonly number[]>>
type Case97 = Expect<Equal<Curried<(a: string | string[], b?: Item3, c?: RegExp) => symbol>, (a: string | string[]) => (a?: Item3) => (a?: RegExp) => symbol>>
type Case98 = Expect<Equal<Curried<(a: Action2, b?: Item4) => string | null>, (a: Action2) => (a?: Item4) => string | null>>
type Case99 = Expect<Equal<Curried<(a: Item4, b: Item2, c: '') => number | undefined>, (a: Item4) => (a: Item2) => (a: '') => number | undefined>>
type Case100 = Expect<Equal<Curried<(a: '', b?: Item3, c?: Item2) => [string, number]>, (a: '') => (a?: Item3) => (a?: Item2) => [string, number]>>
type Case101 = Expect<Exactly<Curried<(a: Item, b?: string, ...rest: (readonly number[])[]) => Action2>, (a: Item) => (a?: string) => (...rest: (readonly number[])[]) => Action2>>
