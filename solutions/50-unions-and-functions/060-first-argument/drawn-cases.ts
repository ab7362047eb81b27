// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c7433e4e4039
import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Action = new () => Date
type Item = {}
type Action2 = () => void
type Item2 = { length: number }
type Item3 = { id: number }
type Item4 = { in: { id?: 7 } }
type Item5 = { readonly at?: string }
type Action3 = (id: number) => string
type Item6 = { [key: string]: 7 }
type Item7 = { name: string; message: string }

type Case1 = Expect<Equal<FirstArgument<(a: '') => ''>, ''>>
type Case2 = Expect<Equal<FirstArgument<(a: 7) => '7'>, 7>>
type Case3 = Expect<Equal<FirstArgument<(a: 7n) => -1>, 7n>>
type Case4 = Expect<Equal<FirstArgument<(a: []) => ''>, []>>
type Case5 = Expect<Equal<FirstArgument<(a: 7) => symbol>, 7>>
type Case6 = Expect<Equal<FirstArgument<(a: 7n) => false>, 7n>>
type Case7 = Expect<Equal<FirstArgument<(a: false) => []>, false>>
type Case8 = Expect<Equal<FirstArgument<(a: object) => 0>, object>>
type Case9 = Expect<Equal<FirstArgument<(a?: 0) => never>, 0 | undefined>>
type Case10 = Expect<Equal<FirstArgument<(a?: '7') => Date>, '7' | undefined>>
type Case11 = Expect<Equal<FirstArgument<(a: false) => null>, false>>
type Case12 = Expect<Equal<FirstArgument<(a?: Date) => true>, Date | undefined>>
type Case13 = Expect<Equal<FirstArgument<(a: false) => Error>, false>>
type Case14 = Expect<Equal<FirstArgument<(a: true) => number>, true>>
type Case15 = Expect<Equal<FirstArgument<(a: false) => Set<7>>, false>>
type Case16 = Expect<Equal<FirstArgument<(a: true) => unknown>, true>>
type Case17 = Expect<Equal<FirstArgument<(a?: string[]) => ''>, string[] | undefined>>
type Case18 = Expect<Equal<FirstArgument<(a: true) => string[]>, true>>
type Case19 = Expect<Exactly<FirstArgument<(...rest: ''[]) => null>, ''>>
type Case20 = Expect<Equal<FirstArgument<(a: readonly [7]) => -1>, readonly [7]>>
type Case21 = Expect<Exactly<FirstArgument<(...rest: -1[]) => never>, -1>>
type Case22 = Expect<Exactly<FirstArgument<(...rest: true[]) => any>, true>>
type Case23 = Expect<Equal<FirstArgument<(a: '7') => readonly [7]>, '7'>>
type Case24 = Expect<Equal<FirstArgument<(a?: []) => readonly [7]>, [] | undefined>>
type Case25 = Expect<Equal<FirstArgument<(a: [7?], b?: 7) => never>, [7?]>>
type Case26 = Expect<Equal<FirstArgument<(a: string, b: any) => []>, string>>
type Case27 = Expect<Exactly<FirstArgument<(...rest: '7'[]) => Set<7>>, '7'>>
type Case28 = Expect<Equal<FirstArgument<(a: null, b?: 0) => RegExp>, null>>
type Case29 = Expect<Exactly<FirstArgument<(...rest: Error[]) => never>, Error>>
type Case30 = Expect<Exactly<FirstArgument<(...rest: 7[][][]) => symbol>, 7[][]>>
type Case31 = Expect<Equal<FirstArgument<(a: any) => [string, number]>, any>>
type Case32 = Expect<Equal<FirstArgument<(a: [], b: string[]) => never>, []>>
type Case33 = Expect<Equal<FirstArgument<(a?: '') => string | string[]>, '' | undefined>>
type Case34 = Expect<Equal<FirstArgument<(a?: 7) => Map<string, number>>, 7 | undefined>>
type Case35 = Expect<Exactly<FirstArgument<(...rest: boolean[]) => unknown>, boolean>>
type Case36 = Expect<Exactly<FirstArgument<(...rest: undefined[]) => never>, undefined>>
type Case37 = Expect<Equal<FirstArgument<(a: string | number) => unknown>, string | number>>
type Case38 = Expect<Exactly<FirstArgument<(a: false, ...rest: [][]) => any>, false>>
type Case39 = Expect<Equal<FirstArgument<(a: unknown[]) => string | number>, unknown[]>>
type Case40 = Expect<Equal<FirstArgument<(a?: number) => readonly number[]>, number | undefined>>
type Case41 = Expect<Exactly<FirstArgument<(a: '', ...rest: bigint[]) => null>, ''>>
type Case42 = Expect<Exactly<FirstArgument<(...rest: symbol[]) => readonly [7]>, symbol>>
type Case43 = Expect<Equal<FirstArgument<(a: true) => (number | undefined)[]>, true>>
type Case44 = Expect<Exactly<FirstArgument<(...rest: Uppercase<string>[]) => []>, Uppercase<string>>>
type Case45 = Expect<Exactly<FirstArgument<(...rest: true[]) => string | number>, true>>
type Case46 = Expect<Equal<FirstArgument<(a: readonly [7], b?: symbol) => any>, readonly [7]>>
type Case47 = Expect<Exactly<FirstArgument<(...rest: false[]) => Promise<string>>, false>>
type Case48 = Expect<Equal<FirstArgument<(a: number, b: 'day' | 'night') => 7n>, number>>
type Case49 = Expect<Exactly<FirstArgument<(a?: unknown, ...rest: false[]) => []>, unknown | undefined>>
type Case50 = Expect<Equal<FirstArgument<(a: 7, b: 'Oban') => readonly number[]>, 7>>
type Case51 = Expect<Exactly<FirstArgument<(...rest: false[]) => string | string[]>, false>>
type Case52 = Expect<Equal<FirstArgument<(a: 0, b?: true) => Map<string, number>>, 0>>
type Case53 = Expect<Equal<FirstArgument<(a: false, b?: 'day' | 'night') => null>, false>>
type Case54 = Expect<Equal<FirstArgument<(a: unknown, b: [], c: RegExp) => number>, unknown>>
type Case55 = Expect<Exactly<FirstArgument<(...rest: undefined[]) => 'day' | 'night'>, undefined>>
type Case56 = Expect<Equal<FirstArgument<(a: Function, b: null, c?: unknown) => any>, Function>>
type Case57 = Expect<Equal<FirstArgument<(a: symbol, b: string | string[]) => 7[][]>, symbol>>
type Case58 = Expect<Equal<FirstArgument<(a: null, b?: undefined) => Promise<string>>, null>>
type Case59 = Expect<Exactly<FirstArgument<(...rest: Set<7>[]) => (number | undefined)[]>, Set<7>>>
type Case60 = Expect<Exactly<FirstArgument<(a?: unknown[], ...rest: undefined[]) => true>, unknown[] | undefined>>
type Case61 = Expect<Equal<FirstArgument<(a?: any) => Action>, any | undefined>>
type Case62 = Expect<Equal<FirstArgument<(a: string | string[], b: Date, c: 7[][]) => Date>, string | string[]>>
type Case63 = Expect<Equal<FirstArgument<(a: unknown, b: Promise<string>, c: Error) => any>, unknown>>
type Case64 = Expect<Equal<FirstArgument<(a: never[], b?: Item) => string[]>, never[]>>
type Case65 = Expect<Equal<FirstArgument<(a?: 7n, b?: string | number) => readonly number[]>, 7n | undefined>>
type Case66 = Expect<Equal<FirstArgument<(a?: true, b?: readonly number[], c?: '') => never>, true | undefined>>
type Case67 = Expect<Exactly<FirstArgument<(...rest: 7n[]) => Action2>, 7n>>
type Case68 = Expect<Exactly<FirstArgument<(a: false, b?: [], ...rest: [][]) => 'day' | 'night'>, false>>
type Case69 = Expect<Equal<FirstArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => 7>, 1>>
type Case70 = Expect<Exactly<FirstArgument<(a?: any, ...rest: (number | undefined)[]) => unknown>, any | undefined>>
type Case71 = Expect<Equal<FirstArgument<(a: true, b?: string | string[]) => number | undefined>, true>>
type Case72 = Expect<Equal<FirstArgument<(a: Promise<string>) => Action2>, Promise<string>>>
type Case73 = Expect<Equal<FirstArgument<(a: (number | undefined)[], b: Date) => [string, number]>, (number | undefined)[]>>
type Case74 = Expect<Exactly<FirstArgument<(a: null, b: any, ...rest: 'Oban'[]) => [string, number]>, null>>
type Case75 = Expect<Exactly<FirstArgument<(a: boolean, b?: Date, ...rest: any[]) => 'day' | 'night'>, boolean>>
type Case76 = Expect<Equal<FirstArgument<(a: 'Oban', b?: string | string[], c?: 0) => string | null>, 'Oban'>>
type Case77 = Expect<Exactly<FirstArgument<(a: 'day' | 'night', ...rest: RegExp[]) => 'day' | 'night'>, 'day' | 'night'>>
type Case78 = Expect<Equal<FirstArgument<(a?: Action2, b?: unknown) => 7[][]>, Action2 | undefined>>
type Case79 = Expect<Equal<FirstArgument<(a?: any, b?: unknown, c?: string) => (number | undefined)[]>, any | undefined>>
type Case80 = Expect<Equal<FirstArgument<(a: false, b: Set<7>) => Item2>, false>>
type Case81 = Expect<Equal<FirstArgument<(a: readonly number[], b?: (number | undefined)[]) => unknown>, readonly number[]>>
type Case82 = Expect<Exactly<FirstArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]) => 7n>, 1>>
type Case83 = Expect<Equal<FirstArgument<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => never>, 1>>
type Case84 = Expect<Equal<FirstArgument<(a: null, b: '', c: -1) => Item2>, null>>
type Case85 = Expect<Equal<FirstArgument<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => never>, 1>>
type Case86 = Expect<Exactly<FirstArgument<(a?: false, b?: readonly number[], ...rest: false[]) => boolean>, false | undefined>>
type Case87 = Expect<Exactly<FirstArgument<(a: '7', b: undefined, ...rest: (string | number)[]) => string[]>, '7'>>
type Case88 = Expect<Exactly<FirstArgument<(a: true, b?: string | null, ...rest: true[]) => 'day' | 'night'>, true>>
type Case89 = Expect<Equal<FirstArgument<(a: Item, b?: Map<string, number>, c?: []) => '7'>, Item>>
type Case90 = Expect<Exactly<FirstArgument<(a: true, ...rest: Item3[]) => string[]>, true>>
type Case91 = Expect<Equal<FirstArgument<(a: -1, b?: Item4) => string | null>, -1>>
type Case92 = Expect<Exactly<FirstArgument<(...rest: unknown[]) => Item5>, unknown>>
type Case93 = Expect<Equal<FirstArgument<(a: undefined, b?: number | undefined, c?: '') => [string, number]>, undefined>>
type Case94 = Expect<Equal<FirstArgument<(a?: Map<string, number>, b?: string | null) => number | undefined>, Map<string, number> | undefined>>
type Case95 = Expect<Exactly<FirstArgument<(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Date>, 1>>
type Case96 = Expect<Exactly<FirstArgument<(a: [string, number], b?: Promise<string>, ...rest: ''[]) => number>, [string, number]>>
type Case97 = Expect<Exactly<FirstArgument<(a: string | null, b: Error, ...rest: (number | undefined)[]) => any>, string | null>>
type Case98 = Expect<Exactly<FirstArgument<(...rest: Function[]) => Action3>, Function>>
type Case99 = Expect<Equal<FirstArgument<(a?: Date, b?: Item2, c?: 7) => 'Oban'>, Date | undefined>>
type Case100 = Expect<Exactly<FirstArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, ...rest: 8[]) => unknown>, 1>>
type Case101 = Expect<Equal<FirstArgument<(a?: bigint, b?: Action2, c?: string[]) => []>, bigint | undefined>>
type Case102 = Expect<Exactly<FirstArgument<(...rest: ('day' | 'night')[]) => Item4>, 'day' | 'night'>>
type Case103 = Expect<Equal<FirstArgument<(a: Item5) => Map<string, number>>, Item5>>
type Case104 = Expect<Exactly<FirstArgument<(a: string, b: null, ...rest: Item3[]) => ''>, string>>
type Case105 = Expect<Equal<FirstArgument<(a: Date | null | undefined, b?: false, c?: Map<string, number>) => bigint>, Date | null | undefined>>
type Case106 = Expect<Equal<FirstArgument<(a: readonly number[], b: string | number, c?: Promise<string>) => unknown>, readonly number[]>>
type Case107 = Expect<Equal<FirstArgument<(a: string | number, b: 7, c?: [string, number]) => (number | undefined)[]>, string | number>>
type Case108 = Expect<Equal<FirstArgument<(a: Item3, b: Error, c: string | null) => Set<7>>, Item3>>
type Case109 = Expect<Exactly<FirstArgument<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => undefined>, 1>>
type Case110 = Expect<Exactly<FirstArgument<(a: 'Oban', b: unknown, ...rest: (string | string[])[]) => Uppercase<string>>, 'Oban'>>
type Case111 = Expect<Exactly<FirstArgument<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => readonly [7]>, 1>>
type Case112 = Expect<Equal<FirstArgument<(a: Date | null | undefined, b: string[]) => Action2>, Date | null | undefined>>
type Case113 = Expect<Equal<FirstArgument<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => number | undefined>, 1 | undefined>>
type Case114 = Expect<Exactly<FirstArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, ...rest: 8[]) => number | undefined>, 1>>
type Case115 = Expect<Exactly<FirstArgument<(a: Item2, ...rest: Item[]) => any>, Item2>>
type Case116 = Expect<Equal<FirstArgument<(a: Action3, b: string[], c: string) => [7?]>, Action3>>
type Case117 = Expect<Exactly<FirstArgument<(a: Map<string, number>, b: any, ...rest: ('day' | 'night')[]) => Promise<string>>, Map<string, number>>>
type Case118 = Expect<Exactly<FirstArgument<(a: true, b: [string, number], ...rest: ('day' | 'night')[]) => readonly number[]>, true>>
type Case119 = Expect<Exactly<FirstArgument<(a: RegExp, b: Item6, ...rest: [7?][]) => boolean>, RegExp>>
type Case120 = Expect<Equal<FirstArgument<(a: undefined, b: Date, c?: symbol) => Action3>, undefined>>
type Case121 = Expect<Equal<FirstArgument<(a?: Set<7>, b?: string | string[], c?: unknown) => Item3>, Set<7> | undefined>>
type Case122 = Expect<Exactly<FirstArgument<(a: undefined, b: never[], ...rest: (Date | null | undefined)[]) => (number | undefined)[]>, undefined>>
type Case123 = Expect<Exactly<FirstArgument<(a: 0, b: 'day' | 'night', ...rest: null[]) => Action3>, 0>>
type Case124 = Expect<Exactly<FirstArgument<(a: true, b: number, ...rest: Action3[]) => string | null>, true>>
type Case125 = Expect<Equal<FirstArgument<(a: 7, b?: Action, c?: never[]) => Item3>, 7>>
type Case126 = Expect<Exactly<FirstArgument<(a: false, ...rest: Action2[]) => Item5>, false>>
type Case127 = Expect<Exactly<FirstArgument<(a: string, b: Action2, ...rest: (string | number)[]) => Item4>, string>>
type Case128 = Expect<Exactly<FirstArgument<(a: Item7, b?: Action3, ...rest: [string, number][]) => object>, Item7>>
