// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 51198014c494
import type { Equal, Expect } from '@type-challenges/utils'
import type { Curried } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Action = (id: number) => string
type Action2 = () => void
type Item2 = { readonly at?: string }
type Item3 = { length: number }

type Case1 = Expect<Equal<Curried<() => 0>, () => 0>>
type Case2 = Expect<Equal<Curried<() => 7>, () => 7>>
type Case3 = Expect<Equal<Curried<() => ''>, () => ''>>
type Case4 = Expect<Equal<Curried<() => []>, () => []>>
type Case5 = Expect<Equal<Curried<() => Date>, () => Date>>
type Case6 = Expect<Equal<Curried<(a: []) => ''>, (a: []) => ''>>
type Case7 = Expect<Equal<Curried<(a?: null) => 7>, (a?: null) => 7>>
type Case8 = Expect<Equal<Curried<(a: undefined) => 0>, (a: undefined) => 0>>
type Case9 = Expect<Equal<Curried<(a: 0, b?: 0) => never>, (a: 0) => (a?: 0) => never>>
type Case10 = Expect<Equal<Curried<(a?: any) => readonly [7]>, (a?: any) => readonly [7]>>
type Case11 = Expect<Exactly<Curried<(...rest: unknown[]) => []>, (...rest: unknown[]) => []>>
type Case12 = Expect<Equal<Curried<(a: any, b: any) => number>, (a: any) => (a: any) => number>>
type Case13 = Expect<Equal<Curried<(a: true, b: bigint) => []>, (a: true) => (a: bigint) => []>>
type Case14 = Expect<Exactly<Curried<(...rest: string[]) => Date>, (...rest: string[]) => Date>>
type Case15 = Expect<Equal<Curried<(a: [], b: unknown) => true>, (a: []) => (a: unknown) => true>>
type Case16 = Expect<Equal<Curried<(a?: 7) => readonly number[]>, (a?: 7) => readonly number[]>>
type Case17 = Expect<Equal<Curried<(a: unknown, b?: any) => false>, (a: unknown) => (a?: any) => false>>
type Case18 = Expect<Exactly<Curried<(...rest: 0[]) => string | null>, (...rest: 0[]) => string | null>>
type Case19 = Expect<Exactly<Curried<(a: any, ...rest: any[]) => any>, (a: any) => (...rest: any[]) => any>>
type Case20 = Expect<Equal<Curried<(a: false, b: unknown) => RegExp>, (a: false) => (a: unknown) => RegExp>>
type Case21 = Expect<Equal<Curried<(a: number | undefined) => RegExp>, (a: number | undefined) => RegExp>>
type Case22 = Expect<Equal<Curried<(a: 7, b?: any) => Promise<string>>, (a: 7) => (a?: any) => Promise<string>>>
type Case23 = Expect<Equal<Curried<(a?: Promise<string>) => undefined>, (a?: Promise<string>) => undefined>>
type Case24 = Expect<Exactly<Curried<(a?: any, ...rest: any[]) => unknown>, (a?: any) => (...rest: any[]) => unknown>>
type Case25 = Expect<Equal<Curried<(a: 'Oban', b: readonly [7]) => string>, (a: 'Oban') => (a: readonly [7]) => string>>
type Case26 = Expect<Exactly<Curried<(a: any, ...rest: 'Oban'[]) => string[]>, (a: any) => (...rest: 'Oban'[]) => string[]>>
type Case27 = Expect<Equal<Curried<(a: string, b?: Promise<string>) => null>, (a: string) => (a?: Promise<string>) => null>>
type Case28 = Expect<Equal<Curried<(a: string, b?: []) => string | string[]>, (a: string) => (a?: []) => string | string[]>>
type Case29 = Expect<Exactly<Curried<(...rest: ('day' | 'night')[]) => unknown>, (...rest: ('day' | 'night')[]) => unknown>>
type Case30 = Expect<Equal<Curried<(a?: string | number, b?: unknown) => any>, (a?: string | number) => (a?: unknown) => any>>
type Case31 = Expect<Equal<Curried<(a?: unknown, b?: null, c?: Date) => null>, (a?: unknown) => (a?: null) => (a?: Date) => null>>
type Case32 = Expect<Equal<Curried<(a: symbol, b: RegExp) => [string, number]>, (a: symbol) => (a: RegExp) => [string, number]>>
type Case33 = Expect<Exactly<Curried<(a?: undefined, ...rest: number[]) => never>, (a?: undefined) => (...rest: number[]) => never>>
type Case34 = Expect<Exactly<Curried<(a: '', ...rest: Map<string, number>[]) => 7>, (a: '') => (...rest: Map<string, number>[]) => 7>>
type Case35 = Expect<Equal<Curried<(a: 7, b: null, c: [string, number]) => never>, (a: 7) => (a: null) => (a: [string, number]) => never>>
type Case36 = Expect<Equal<Curried<(a: any, b?: [], c?: string | null) => number>, (a: any) => (a?: []) => (a?: string | null) => number>>
type Case37 = Expect<Equal<Curried<(a?: Item) => never>, (a?: Item) => never>>
type Case38 = Expect<Exactly<Curried<(a: string, ...rest: ''[]) => readonly number[]>, (a: string) => (...rest: ''[]) => readonly number[]>>
type Case39 = Expect<Equal<Curried<(a?: Date | null | undefined, b?: unknown) => 7>, (a?: Date | null | undefined) => (a?: unknown) => 7>>
type Case40 = Expect<Equal<Curried<(a: any, b?: undefined, c?: any) => readonly [7]>, (a: any) => (a?: undefined) => (a?: any) => readonly [7]>>
type Case41 = Expect<Equal<Curried<(a: string[], b?: any, c?: string | null) => any>, (a: string[]) => (a?: any) => (a?: string | null) => any>>
type Case42 = Expect<Equal<Curried<(a: (number | undefined)[], b?: boolean) => bigint>, (a: (number | undefined)[]) => (a?: boolean) => bigint>>
type Case43 = Expect<Equal<Curried<(a: 0, b: string[], c?: string) => string | number>, (a: 0) => (a: string[]) => (a?: string) => string | number>>
type Case44 = Expect<Equal<Curried<(a: true, b?: 'day' | 'night', c?: 'Oban') => Date>, (a: true) => (a?: 'day' | 'night') => (a?: 'Oban') => Date>>
type Case45 = Expect<Exactly<Curried<(a: Date, ...rest: undefined[]) => number | undefined>, (a: Date) => (...rest: undefined[]) => number | undefined>>
type Case46 = Expect<Exactly<Curried<(a: symbol, ...rest: bigint[]) => Map<string, number>>, (a: symbol) => (...rest: bigint[]) => Map<string, number>>>
type Case47 = Expect<Equal<Curried<(a?: '', b?: RegExp, c?: string | number) => string[]>, (a?: '') => (a?: RegExp) => (a?: string | number) => string[]>>
type Case48 = Expect<Exactly<Curried<(a?: 'day' | 'night', ...rest: [][]) => string | null>, (a?: 'day' | 'night') => (...rest: [][]) => string | null>>
type Case49 = Expect<Exactly<Curried<(...rest: (number | undefined)[][]) => string | number>, (...rest: (number | undefined)[][]) => string | number>>
type Case50 = Expect<Equal<Curried<(a: null, b: readonly number[], c: readonly [7]) => any>, (a: null) => (a: readonly number[]) => (a: readonly [7]) => any>>
type Case51 = Expect<Equal<Curried<(a: string, b: undefined, c?: 'day' | 'night') => never>, (a: string) => (a: undefined) => (a?: 'day' | 'night') => never>>
type Case52 = Expect<Exactly<Curried<(a: readonly [7], b: unknown, ...rest: true[]) => number>, (a: readonly [7]) => (a: unknown) => (...rest: true[]) => number>>
type Case53 = Expect<Equal<Curried<(a: unknown, b: string | string[], c: string[]) => false>, (a: unknown) => (a: string | string[]) => (a: string[]) => false>>
type Case54 = Expect<Equal<Curried<(a: string | number, b: false, c: [string, number]) => []>, (a: string | number) => (a: false) => (a: [string, number]) => []>>
type Case55 = Expect<Equal<Curried<(a: symbol, b: unknown, c: (number | undefined)[]) => any>, (a: symbol) => (a: unknown) => (a: (number | undefined)[]) => any>>
type Case56 = Expect<Equal<Curried<(a: Date, b: readonly [7], c?: string | string[]) => never>, (a: Date) => (a: readonly [7]) => (a?: string | string[]) => never>>
type Case57 = Expect<Exactly<Curried<(a: Date, b: string | number, ...rest: symbol[]) => symbol>, (a: Date) => (a: string | number) => (...rest: symbol[]) => symbol>>
type Case58 = Expect<Exactly<Curried<(a?: 0, b?: number, ...rest: Map<string, number>[]) => any>, (a?: 0) => (a?: number) => (...rest: Map<string, number>[]) => any>>
type Case59 = Expect<Equal<Curried<(a?: Date | null | undefined, b?: RegExp, c?: '') => never>, (a?: Date | null | undefined) => (a?: RegExp) => (a?: '') => never>>
type Case60 = Expect<Equal<Curried<(a: string | string[], b: number, c: 7) => [string, number]>, (a: string | string[]) => (a: number) => (a: 7) => [string, number]>>
type Case61 = Expect<Equal<Curried<(a?: Action) => bigint>, (a?: Action) => bigint>>
type Case62 = Expect<Exactly<Curried<(a: string | number, b?: any, ...rest: false[]) => undefined>, (a: string | number) => (a?: any) => (...rest: false[]) => undefined>>
type Case63 = Expect<Exactly<Curried<(a: '', b: null, ...rest: (string | string[])[]) => undefined>, (a: '') => (a: null) => (...rest: (string | string[])[]) => undefined>>
type Case64 = Expect<Exactly<Curried<(a: any, b: boolean, ...rest: (string | string[])[]) => false>, (a: any) => (a: boolean) => (...rest: (string | string[])[]) => false>>
type Case65 = Expect<Equal<Curried<(a: string | string[], b: null, c: number | undefined) => any>, (a: string | string[]) => (a: null) => (a: number | undefined) => any>>
type Case66 = Expect<Equal<Curried<(a?: Action2, b?: string[]) => bigint>, (a?: Action2) => (a?: string[]) => bigint>>
type Case67 = Expect<Equal<Curried<(a: boolean, b: Promise<string>, c: bigint) => 'day' | 'night'>, (a: boolean) => (a: Promise<string>) => (a: bigint) => 'day' | 'night'>>
type Case68 = Expect<Equal<Curried<(a: 'Oban', b: Map<string, number>, c: 0) => number | undefined>, (a: 'Oban') => (a: Map<string, number>) => (a: 0) => number | undefined>>
type Case69 = Expect<Exactly<Curried<(a: true, b: [], ...rest: string[][]) => Date | null | undefined>, (a: true) => (a: []) => (...rest: string[][]) => Date | null | undefined>>
type Case70 = Expect<Equal<Curried<(a: number | undefined, b: 7, c?: Date | null | undefined) => any>, (a: number | undefined) => (a: 7) => (a?: Date | null | undefined) => any>>
type Case71 = Expect<Equal<Curried<(a?: null, b?: Item, c?: null) => true>, (a?: null) => (a?: Item) => (a?: null) => true>>
type Case72 = Expect<Exactly<Curried<(a?: symbol, b?: '', ...rest: [string, number][]) => string | null>, (a?: symbol) => (a?: '') => (...rest: [string, number][]) => string | null>>
type Case73 = Expect<Equal<Curried<(a: [string, number], b: string[], c?: number | undefined) => never>, (a: [string, number]) => (a: string[]) => (a?: number | undefined) => never>>
type Case74 = Expect<Equal<Curried<(a: RegExp, b: Date | null | undefined, c?: number) => readonly number[]>, (a: RegExp) => (a: Date | null | undefined) => (a?: number) => readonly number[]>>
type Case75 = Expect<Equal<Curried<(a: boolean, b: boolean, c: undefined) => Action2>, (a: boolean) => (a: boolean) => (a: undefined) => Action2>>
type Case76 = Expect<Exactly<Curried<(a?: RegExp, ...rest: Item2[]) => Date>, (a?: RegExp) => (...rest: Item2[]) => Date>>
type Case77 = Expect<Equal<Curried<(a: string | null, b: string | number, c: readonly [7]) => [string, number]>, (a: string | null) => (a: string | number) => (a: readonly [7]) => [string, number]>>
type Case78 = Expect<Exactly<Curried<(a: undefined, b: readonly number[], ...rest: (string | null)[]) => unknown>, (a: undefined) => (a: readonly number[]) => (...rest: (string | null)[]) => unknown>>
type Case79 = Expect<Exactly<Curried<(a?: Action, ...rest: unknown[]) => []>, (a?: Action) => (...rest: unknown[]) => []>>
type Case80 = Expect<Exactly<Curried<(a: string[], b: readonly [7], ...rest: (Date | null | undefined)[]) => null>, (a: string[]) => (a: readonly [7]) => (...rest: (Date | null | undefined)[]) => null>>
type Case81 = Expect<Exactly<Curried<(a: unknown, b?: 0, ...rest: Item3[]) => never>, (a: unknown) => (a?: 0) => (...rest: Item3[]) => never>>
type Case82 = Expect<Equal<Curried<(a?: [], b?: Item3, c?: undefined) => string[]>, (a?: []) => (a?: Item3) => (a?: undefined) => string[]>>
type Case83 = Expect<Exactly<Curried<(a: 'Oban', b?: string | null, ...rest: null[]) => Action2>, (a: 'Oban') => (a?: string | null) => (...rest: null[]) => Action2>>
type Case84 = Expect<Equal<Curried<(a: Promise<string>, b: Map<string, number>, c: string | string[]) => string | null>, (a: Promise<string>) => (a: Map<string, number>) => (a: string | string[]) => string | null>>
type Case85 = Expect<Exactly<Curried<(a?: unknown, b?: bigint, ...rest: (Date | null | undefined)[]) => [string, number]>, (a?: unknown) => (a?: bigint) => (...rest: (Date | null | undefined)[]) => [string, number]>>
type Case86 = Expect<Equal<Curried<(a: Item, b: any, c: Promise<string>) => [string, number]>, (a: Item) => (a: any) => (a: Promise<string>) => [string, number]>>
type Case87 = Expect<Equal<Curried<(a: string | string[], b?: Item3, c?: RegExp) => symbol>, (a: string | string[]) => (a?: Item3) => (a?: RegExp) => symbol>>
type Case88 = Expect<Exactly<Curried<(a: (number | undefined)[], b?: Date, ...rest: Action2[]) => 0>, (a: (number | undefined)[]) => (a?: Date) => (...rest: Action2[]) => 0>>
type Case89 = Expect<Exactly<Curried<(a: Action, b?: [], ...rest: 7[]) => string | number>, (a: Action) => (a?: []) => (...rest: 7[]) => string | number>>
type Case90 = Expect<Equal<Curried<(a: Item, b?: readonly [7]) => Action2>, (a: Item) => (a?: readonly [7]) => Action2>>
type Case91 = Expect<Equal<Curried<(a: number | undefined, b: undefined, c?: []) => Action>, (a: number | undefined) => (a: undefined) => (a?: []) => Action>>
type Case92 = Expect<Equal<Curried<(a?: number | undefined, b?: boolean, c?: Action) => never>, (a?: number | undefined) => (a?: boolean) => (a?: Action) => never>>
type Case93 = Expect<Equal<Curried<(a: Item3, b: Item3, c: Action2) => number>, (a: Item3) => (a: Item3) => (a: Action2) => number>>
type Case94 = Expect<Equal<Curried<(a: Item, b: Map<string, number>, c?: symbol) => (number | undefined)[]>, (a: Item) => (a: Map<string, number>) => (a?: symbol) => (number | undefined)[]>>
type Case95 = Expect<Equal<Curried<(a: Item2, b: Action2, c: true) => null>, (a: Item2) => (a: Action2) => (a: true) => null>>
type Case96 = Expect<Equal<Curried<(a?: Promise<string>, b?: Date | null | undefined, c?: Action2) => 'day' | 'night'>, (a?: Promise<string>) => (a?: Date | null | undefined) => (a?: Action2) => 'day' | 'night'>>
type Case97 = Expect<Equal<Curried<(a: (number | undefined)[], b: 'day' | 'night', c: readonly number[]) => Item3>, (a: (number | undefined)[]) => (a: 'day' | 'night') => (a: readonly number[]) => Item3>>
type Case98 = Expect<Equal<Curried<(a: string | null, b: Map<string, number>, c?: [string, number]) => Item2>, (a: string | null) => (a: Map<string, number>) => (a?: [string, number]) => Item2>>
type Case99 = Expect<Equal<Curried<(a: Item2, b: Item, c: '') => number | undefined>, (a: Item2) => (a: Item) => (a: '') => number | undefined>>
type Case100 = Expect<Equal<Curried<(a: any, b: Action, c: 'day' | 'night') => Item2>, (a: any) => (a: Action) => (a: 'day' | 'night') => Item2>>
type Case101 = Expect<Exactly<Curried<(a: Item2, b?: string, ...rest: (readonly number[])[]) => Action>, (a: Item2) => (a?: string) => (...rest: (readonly number[])[]) => Action>>
