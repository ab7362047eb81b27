// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 80d5d07eeee1
import type { Equal, Expect } from '@type-challenges/utils'
import type { Curried } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Action = () => void
type Action2 = (id: number) => string
type Item2 = { readonly at?: string }
type Item3 = { length: number }

type Case1 = Expect<Equal<Curried<() => 0>, () => 0>>
type Case2 = Expect<Equal<Curried<() => 7>, () => 7>>
type Case3 = Expect<Equal<Curried<() => []>, () => []>>
type Case4 = Expect<Equal<Curried<(a: 0) => 7>, (a: 0) => 7>>
type Case5 = Expect<Equal<Curried<(a?: any) => []>, (a?: any) => []>>
type Case6 = Expect<Equal<Curried<(a: unknown) => 0>, (a: unknown) => 0>>
type Case7 = Expect<Equal<Curried<(a?: Date) => null>, (a?: Date) => null>>
type Case8 = Expect<Equal<Curried<(a: 0, b?: 0) => never>, (a: 0) => (a?: 0) => never>>
type Case9 = Expect<Equal<Curried<(a: any, b: '') => any>, (a: any) => (a: '') => any>>
type Case10 = Expect<Exactly<Curried<(...rest: null[]) => ''>, (...rest: null[]) => ''>>
type Case11 = Expect<Exactly<Curried<(...rest: 'Oban'[]) => any>, (...rest: 'Oban'[]) => any>>
type Case12 = Expect<Equal<Curried<(a: []) => string | number>, (a: []) => string | number>>
type Case13 = Expect<Equal<Curried<(a: any, b: any) => number>, (a: any) => (a: any) => number>>
type Case14 = Expect<Equal<Curried<(a: true, b: bigint) => []>, (a: true) => (a: bigint) => []>>
type Case15 = Expect<Equal<Curried<(a: boolean) => readonly [7]>, (a: boolean) => readonly [7]>>
type Case16 = Expect<Exactly<Curried<(...rest: bigint[]) => unknown>, (...rest: bigint[]) => unknown>>
type Case17 = Expect<Exactly<Curried<(...rest: unknown[]) => symbol>, (...rest: unknown[]) => symbol>>
type Case18 = Expect<Equal<Curried<(a: unknown, b?: any) => false>, (a: unknown) => (a?: any) => false>>
type Case19 = Expect<Exactly<Curried<(a: any, ...rest: any[]) => any>, (a: any) => (...rest: any[]) => any>>
type Case20 = Expect<Equal<Curried<(a?: true) => string | string[]>, (a?: true) => string | string[]>>
type Case21 = Expect<Exactly<Curried<(a: null, ...rest: any[]) => any>, (a: null) => (...rest: any[]) => any>>
type Case22 = Expect<Equal<Curried<(a: null, b?: unknown) => symbol>, (a: null) => (a?: unknown) => symbol>>
type Case23 = Expect<Equal<Curried<(a?: string[], b?: any) => never>, (a?: string[]) => (a?: any) => never>>
type Case24 = Expect<Exactly<Curried<(a: unknown, ...rest: ''[]) => []>, (a: unknown) => (...rest: ''[]) => []>>
type Case25 = Expect<Equal<Curried<(a?: 'day' | 'night') => string[]>, (a?: 'day' | 'night') => string[]>>
type Case26 = Expect<Equal<Curried<(a?: [], b?: readonly [7]) => false>, (a?: []) => (a?: readonly [7]) => false>>
type Case27 = Expect<Equal<Curried<(a: any, b: RegExp, c: 7) => boolean>, (a: any) => (a: RegExp) => (a: 7) => boolean>>
type Case28 = Expect<Exactly<Curried<(a?: any, ...rest: any[]) => unknown>, (a?: any) => (...rest: any[]) => unknown>>
type Case29 = Expect<Exactly<Curried<(a?: RegExp, ...rest: [][]) => string>, (a?: RegExp) => (...rest: [][]) => string>>
type Case30 = Expect<Exactly<Curried<(a: string[], ...rest: [][]) => 'Oban'>, (a: string[]) => (...rest: [][]) => 'Oban'>>
type Case31 = Expect<Equal<Curried<(a: number, b: null, c: null) => RegExp>, (a: number) => (a: null) => (a: null) => RegExp>>
type Case32 = Expect<Equal<Curried<(a: string, b?: Promise<string>) => null>, (a: string) => (a?: Promise<string>) => null>>
type Case33 = Expect<Equal<Curried<(a: bigint, b?: any) => string | string[]>, (a: bigint) => (a?: any) => string | string[]>>
type Case34 = Expect<Equal<Curried<(a: Promise<string>, b: unknown) => RegExp>, (a: Promise<string>) => (a: unknown) => RegExp>>
type Case35 = Expect<Exactly<Curried<(a?: undefined, ...rest: number[]) => never>, (a?: undefined) => (...rest: number[]) => never>>
type Case36 = Expect<Equal<Curried<(a: 7, b: null, c: [string, number]) => never>, (a: 7) => (a: null) => (a: [string, number]) => never>>
type Case37 = Expect<Equal<Curried<(a?: (number | undefined)[]) => string | null>, (a?: (number | undefined)[]) => string | null>>
type Case38 = Expect<Exactly<Curried<(a: [], b: false, ...rest: RegExp[]) => number>, (a: []) => (a: false) => (...rest: RegExp[]) => number>>
type Case39 = Expect<Equal<Curried<(a?: Item) => never>, (a?: Item) => never>>
type Case40 = Expect<Equal<Curried<(a?: Date | null | undefined, b?: unknown) => 7>, (a?: Date | null | undefined) => (a?: unknown) => 7>>
type Case41 = Expect<Equal<Curried<(a: any, b?: undefined, c?: any) => readonly [7]>, (a: any) => (a?: undefined) => (a?: any) => readonly [7]>>
type Case42 = Expect<Equal<Curried<(a?: any, b?: string | null) => string | string[]>, (a?: any) => (a?: string | null) => string | string[]>>
type Case43 = Expect<Equal<Curried<(a: 7, b: any) => Action>, (a: 7) => (a: any) => Action>>
type Case44 = Expect<Equal<Curried<(a: 0, b: string[], c?: string) => string | number>, (a: 0) => (a: string[]) => (a?: string) => string | number>>
type Case45 = Expect<Equal<Curried<(a: Date, b: readonly number[]) => Promise<string>>, (a: Date) => (a: readonly number[]) => Promise<string>>>
type Case46 = Expect<Equal<Curried<(a: [string, number], b?: readonly [7]) => unknown>, (a: [string, number]) => (a?: readonly [7]) => unknown>>
type Case47 = Expect<Equal<Curried<(a: number, b: symbol, c: symbol) => string | null>, (a: number) => (a: symbol) => (a: symbol) => string | null>>
type Case48 = Expect<Equal<Curried<(a: true, b?: 'day' | 'night', c?: 'Oban') => Date>, (a: true) => (a?: 'day' | 'night') => (a?: 'Oban') => Date>>
type Case49 = Expect<Equal<Curried<(a?: '', b?: RegExp, c?: string | number) => string[]>, (a?: '') => (a?: RegExp) => (a?: string | number) => string[]>>
type Case50 = Expect<Exactly<Curried<(...rest: Action[]) => RegExp>, (...rest: Action[]) => RegExp>>
type Case51 = Expect<Equal<Curried<(a: null, b: readonly number[], c: readonly [7]) => any>, (a: null) => (a: readonly number[]) => (a: readonly [7]) => any>>
type Case52 = Expect<Equal<Curried<(a: string, b: undefined, c?: 'day' | 'night') => never>, (a: string) => (a: undefined) => (a?: 'day' | 'night') => never>>
type Case53 = Expect<Equal<Curried<(a: unknown, b: string | string[], c: string[]) => false>, (a: unknown) => (a: string | string[]) => (a: string[]) => false>>
type Case54 = Expect<Equal<Curried<(a: Map<string, number>, b: unknown, c: string) => 'Oban'>, (a: Map<string, number>) => (a: unknown) => (a: string) => 'Oban'>>
type Case55 = Expect<Equal<Curried<(a: symbol, b: unknown, c: (number | undefined)[]) => any>, (a: symbol) => (a: unknown) => (a: (number | undefined)[]) => any>>
type Case56 = Expect<Equal<Curried<(a: Date, b: readonly [7], c?: string | string[]) => never>, (a: Date) => (a: readonly [7]) => (a?: string | string[]) => never>>
type Case57 = Expect<Exactly<Curried<(a: Date, b: string | number, ...rest: symbol[]) => symbol>, (a: Date) => (a: string | number) => (...rest: symbol[]) => symbol>>
type Case58 = Expect<Exactly<Curried<(a?: 0, b?: number, ...rest: Map<string, number>[]) => any>, (a?: 0) => (a?: number) => (...rest: Map<string, number>[]) => any>>
type Case59 = Expect<Equal<Curried<(a: string | string[], b: number, c: 7) => [string, number]>, (a: string | string[]) => (a: number) => (a: 7) => [string, number]>>
type Case60 = Expect<Exactly<Curried<(a: string | number, b?: any, ...rest: false[]) => undefined>, (a: string | number) => (a?: any) => (...rest: false[]) => undefined>>
type Case61 = Expect<Exactly<Curried<(a: '', b: null, ...rest: (string | string[])[]) => undefined>, (a: '') => (a: null) => (...rest: (string | string[])[]) => undefined>>
type Case62 = Expect<Exactly<Curried<(...rest: 0[]) => Action2>, (...rest: 0[]) => Action2>>
type Case63 = Expect<Equal<Curried<(a: boolean, b: Promise<string>, c: bigint) => 'day' | 'night'>, (a: boolean) => (a: Promise<string>) => (a: bigint) => 'day' | 'night'>>
type Case64 = Expect<Exactly<Curried<(a: string | null, b?: unknown, ...rest: undefined[]) => never>, (a: string | null) => (a?: unknown) => (...rest: undefined[]) => never>>
type Case65 = Expect<Equal<Curried<(a: 'Oban', b: Map<string, number>, c: 0) => number | undefined>, (a: 'Oban') => (a: Map<string, number>) => (a: 0) => number | undefined>>
type Case66 = Expect<Exactly<Curried<(a: true, b: [], ...rest: string[][]) => Date | null | undefined>, (a: true) => (a: []) => (...rest: string[][]) => Date | null | undefined>>
type Case67 = Expect<Equal<Curried<(a: number | undefined, b: 7, c?: Date | null | undefined) => any>, (a: number | undefined) => (a: 7) => (a?: Date | null | undefined) => any>>
type Case68 = Expect<Exactly<Curried<(a?: symbol, b?: '', ...rest: [string, number][]) => string | null>, (a?: symbol) => (a?: '') => (...rest: [string, number][]) => string | null>>
type Case69 = Expect<Equal<Curried<(a: any, b?: boolean) => Item2>, (a: any) => (a?: boolean) => Item2>>
type Case70 = Expect<Equal<Curried<(a: Item, b?: false) => number | undefined>, (a: Item) => (a?: false) => number | undefined>>
type Case71 = Expect<Equal<Curried<(a?: number | undefined) => Item2>, (a?: number | undefined) => Item2>>
type Case72 = Expect<Equal<Curried<(a: RegExp, b: Date | null | undefined, c?: number) => readonly number[]>, (a: RegExp) => (a: Date | null | undefined) => (a?: number) => readonly number[]>>
type Case73 = Expect<Equal<Curried<(a: number | undefined, b?: [string, number], c?: string[]) => undefined>, (a: number | undefined) => (a?: [string, number]) => (a?: string[]) => undefined>>
type Case74 = Expect<Equal<Curried<(a?: null, b?: bigint, c?: Action) => undefined>, (a?: null) => (a?: bigint) => (a?: Action) => undefined>>
type Case75 = Expect<Equal<Curried<(a?: any, b?: Promise<string>, c?: [string, number]) => number | undefined>, (a?: any) => (a?: Promise<string>) => (a?: [string, number]) => number | undefined>>
type Case76 = Expect<Exactly<Curried<(a?: Action2, ...rest: unknown[]) => []>, (a?: Action2) => (...rest: unknown[]) => []>>
type Case77 = Expect<Equal<Curried<(a: any, b: readonly [7], c: Item2) => ''>, (a: any) => (a: readonly [7]) => (a: Item2) => ''>>
type Case78 = Expect<Equal<Curried<(a: 'day' | 'night', b?: Action) => Map<string, number>>, (a: 'day' | 'night') => (a?: Action) => Map<string, number>>>
type Case79 = Expect<Equal<Curried<(a: Date, b: Action, c?: unknown) => number | undefined>, (a: Date) => (a: Action) => (a?: unknown) => number | undefined>>
type Case80 = Expect<Exactly<Curried<(a: Item, ...rest: (Date | null | undefined)[]) => []>, (a: Item) => (...rest: (Date | null | undefined)[]) => []>>
type Case81 = Expect<Exactly<Curried<(a: 'Oban', b?: string | null, ...rest: null[]) => Action>, (a: 'Oban') => (a?: string | null) => (...rest: null[]) => Action>>
type Case82 = Expect<Equal<Curried<(a: string | number, b: readonly [7], c: Date | null | undefined) => Promise<string>>, (a: string | number) => (a: readonly [7]) => (a: Date | null | undefined) => Promise<string>>>
type Case83 = Expect<Equal<Curried<(a: string | string[], b?: Item3, c?: RegExp) => symbol>, (a: string | string[]) => (a?: Item3) => (a?: RegExp) => symbol>>
type Case84 = Expect<Equal<Curried<(a: (number | undefined)[], b: Map<string, number>, c: Date | null | undefined) => null>, (a: (number | undefined)[]) => (a: Map<string, number>) => (a: Date | null | undefined) => null>>
type Case85 = Expect<Exactly<Curried<(a: [], b: number, ...rest: ('day' | 'night')[]) => Item3>, (a: []) => (a: number) => (...rest: ('day' | 'night')[]) => Item3>>
type Case86 = Expect<Exactly<Curried<(a: string | null, b: Action2, ...rest: 7[]) => null>, (a: string | null) => (a: Action2) => (...rest: 7[]) => null>>
type Case87 = Expect<Equal<Curried<(a?: string | number, b?: Item3) => (number | undefined)[]>, (a?: string | number) => (a?: Item3) => (number | undefined)[]>>
type Case88 = Expect<Equal<Curried<(a: string | number, b?: string | string[], c?: Action) => unknown>, (a: string | number) => (a?: string | string[]) => (a?: Action) => unknown>>
type Case89 = Expect<Exactly<Curried<(a: RegExp, b?: Item, ...rest: undefined[]) => readonly number[]>, (a: RegExp) => (a?: Item) => (...rest: undefined[]) => readonly number[]>>
type Case90 = Expect<Exactly<Curried<(a?: string, ...rest: Item[]) => Action>, (a?: string) => (...rest: Item[]) => Action>>
type Case91 = Expect<Equal<Curried<(a: number | undefined, b: undefined, c?: []) => Action2>, (a: number | undefined) => (a: undefined) => (a?: []) => Action2>>
type Case92 = Expect<Equal<Curried<(a?: number | undefined, b?: boolean, c?: Action2) => never>, (a?: number | undefined) => (a?: boolean) => (a?: Action2) => never>>
type Case93 = Expect<Equal<Curried<(a: Item, b: Map<string, number>, c?: symbol) => (number | undefined)[]>, (a: Item) => (a: Map<string, number>) => (a?: symbol) => (number | undefined)[]>>
type Case94 = Expect<Equal<Curried<(a: Item2, b: Action, c: true) => null>, (a: Item2) => (a: Action) => (a: true) => null>>
type Case95 = Expect<Exactly<Curried<(a: unknown, b?: Date | null | undefined, ...rest: Item2[]) => 0>, (a: unknown) => (a?: Date | null | undefined) => (...rest: Item2[]) => 0>>
type Case96 = Expect<Equal<Curried<(a?: Promise<string>, b?: Date | null | undefined, c?: Action) => 'day' | 'night'>, (a?: Promise<string>) => (a?: Date | null | undefined) => (a?: Action) => 'day' | 'night'>>
type Case97 = Expect<Exactly<Curried<(a: 7, b: Item3, ...rest: Item[]) => Promise<string>>, (a: 7) => (a: Item3) => (...rest: Item[]) => Promise<string>>>
type Case98 = Expect<Equal<Curried<(a: string | null, b: Map<string, number>, c?: [string, number]) => Item2>, (a: string | null) => (a: Map<string, number>) => (a?: [string, number]) => Item2>>
type Case99 = Expect<Equal<Curried<(a: Action, b: readonly number[], c: string[]) => Item2>, (a: Action) => (a: readonly number[]) => (a: string[]) => Item2>>
type Case100 = Expect<Exactly<Curried<(a?: (number | undefined)[], b?: Action2, ...rest: Action[]) => ''>, (a?: (number | undefined)[]) => (a?: Action2) => (...rest: Action[]) => ''>>
type Case101 = Expect<Exactly<Curried<(a?: Action2, b?: readonly [7], ...rest: (readonly number[])[]) => Item3>, (a?: Action2) => (a?: readonly [7]) => (...rest: (readonly number[])[]) => Item3>>
