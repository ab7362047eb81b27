// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f3419f2d5239
import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = {}
type Action = () => void
type Item2 = { id: 7 } & { at: 7 }
type Action2 = new () => Date
type Action3 = (id: number) => string
type Item3 = { id: number }
type Item4 = { in: { id?: 7 } }
type Item5 = { length: number }
type Item6 = { name: string; message: string }
type Item7 = { [key: string]: 7 }
type Item8 = { readonly at?: string }

type Case1 = Expect<Equal<FirstArgument<(a: '') => ''>, ''>>
type Case2 = Expect<Equal<FirstArgument<(a: 7) => any>, 7>>
type Case3 = Expect<Equal<FirstArgument<(a: []) => ''>, []>>
type Case4 = Expect<Equal<FirstArgument<(a: []) => []>, []>>
type Case5 = Expect<Equal<FirstArgument<(a: [7?]) => 0>, [7?]>>
type Case6 = Expect<Equal<FirstArgument<(a: false) => []>, false>>
type Case7 = Expect<Equal<FirstArgument<(a: true) => any>, true>>
type Case8 = Expect<Equal<FirstArgument<(a: false) => [7?]>, false>>
type Case9 = Expect<Equal<FirstArgument<(a?: true) => null>, true | undefined>>
type Case10 = Expect<Equal<FirstArgument<(a: true) => number>, true>>
type Case11 = Expect<Equal<FirstArgument<(a?: []) => boolean>, [] | undefined>>
type Case12 = Expect<Equal<FirstArgument<(a: false) => bigint>, false>>
type Case13 = Expect<Equal<FirstArgument<(a: string) => Error>, string>>
type Case14 = Expect<Equal<FirstArgument<(a: true) => unknown>, true>>
type Case15 = Expect<Equal<FirstArgument<(a: Set<7>) => symbol>, Set<7>>>
type Case16 = Expect<Equal<FirstArgument<(a: false) => unknown>, false>>
type Case17 = Expect<Equal<FirstArgument<(a: true) => string[]>, true>>
type Case18 = Expect<Exactly<FirstArgument<(...rest: any[]) => -1>, any>>
type Case19 = Expect<Exactly<FirstArgument<(...rest: null[]) => -1>, null>>
type Case20 = Expect<Exactly<FirstArgument<(...rest: true[]) => -1>, true>>
type Case21 = Expect<Exactly<FirstArgument<(this: Date, a: 1) => 2>, 1>>
type Case22 = Expect<Exactly<FirstArgument<(...rest: -1[]) => never>, -1>>
type Case23 = Expect<Equal<FirstArgument<(a: readonly [7]) => '7'>, readonly [7]>>
type Case24 = Expect<Equal<FirstArgument<(a?: []) => readonly [7]>, [] | undefined>>
type Case25 = Expect<Equal<FirstArgument<(a?: string | null) => 7>, string | null | undefined>>
type Case26 = Expect<Equal<FirstArgument<(a: boolean) => undefined>, boolean>>
type Case27 = Expect<Exactly<FirstArgument<(...rest: false[]) => RegExp>, false>>
type Case28 = Expect<Exactly<FirstArgument<(...rest: false[]) => symbol>, false>>
type Case29 = Expect<Equal<FirstArgument<(a: false, b: any) => string>, false>>
type Case30 = Expect<Equal<FirstArgument<(a: string[], b: Date) => []>, string[]>>
type Case31 = Expect<Equal<FirstArgument<(a?: undefined) => unknown[]>, undefined>>
type Case32 = Expect<Exactly<FirstArgument<(...rest: 'Oban'[]) => bigint>, 'Oban'>>
type Case33 = Expect<Exactly<FirstArgument<(...rest: unknown[]) => 7[][]>, unknown>>
type Case34 = Expect<Equal<FirstArgument<(a: '', b: never[]) => number>, ''>>
type Case35 = Expect<Equal<FirstArgument<(a: false, b?: 7n) => unknown>, false>>
type Case36 = Expect<Equal<FirstArgument<(a: false, b?: any) => number>, false>>
type Case37 = Expect<Exactly<FirstArgument<(...rest: false[]) => Function>, false>>
type Case38 = Expect<Equal<FirstArgument<(a: readonly number[]) => Date>, readonly number[]>>
type Case39 = Expect<Equal<FirstArgument<(a: true, b: number) => bigint>, true>>
type Case40 = Expect<Equal<FirstArgument<(a: null) => number | undefined>, null>>
type Case41 = Expect<Equal<FirstArgument<(a: string[], b: null) => false>, string[]>>
type Case42 = Expect<Equal<FirstArgument<(a?: '') => Item>, '' | undefined>>
type Case43 = Expect<Equal<FirstArgument<(a: true, b?: unknown) => symbol>, true>>
type Case44 = Expect<Equal<FirstArgument<(a?: Error) => readonly number[]>, Error | undefined>>
type Case45 = Expect<Exactly<FirstArgument<(...rest: 0[]) => 'day' | 'night'>, 0>>
type Case46 = Expect<Exactly<FirstArgument<(...rest: true[]) => readonly [7]>, true>>
type Case47 = Expect<Equal<FirstArgument<(a: [], b: string, c?: 7n) => null>, []>>
type Case48 = Expect<Equal<FirstArgument<(a: unknown, b?: string) => string>, unknown>>
type Case49 = Expect<Exactly<FirstArgument<(a: true, ...rest: any[]) => RegExp>, true>>
type Case50 = Expect<Exactly<FirstArgument<(a?: false, ...rest: ''[]) => never>, false | undefined>>
type Case51 = Expect<Equal<FirstArgument<(a?: 0, b?: 0) => number | undefined>, 0 | undefined>>
type Case52 = Expect<Equal<FirstArgument<(a?: Map<string, number>) => unknown>, Map<string, number> | undefined>>
type Case53 = Expect<Equal<FirstArgument<(a?: any, b?: number, c?: 0) => never>, any | undefined>>
type Case54 = Expect<Equal<FirstArgument<(a?: undefined, b?: any) => undefined>, undefined>>
type Case55 = Expect<Exactly<FirstArgument<(a?: unknown, ...rest: false[]) => []>, unknown | undefined>>
type Case56 = Expect<Equal<FirstArgument<(a?: -1, b?: any) => string | string[]>, -1 | undefined>>
type Case57 = Expect<Exactly<FirstArgument<(a?: 7n, ...rest: undefined[]) => true>, 7n | undefined>>
type Case58 = Expect<Exactly<FirstArgument<(a: true, ...rest: string[][]) => never>, true>>
type Case59 = Expect<Equal<FirstArgument<(a: undefined, b: 'Oban', c: any) => ''>, undefined>>
type Case60 = Expect<Exactly<FirstArgument<(...rest: Date[]) => Map<string, number>>, Date>>
type Case61 = Expect<Exactly<FirstArgument<(...rest: Function[]) => Promise<string>>, Function>>
type Case62 = Expect<Exactly<FirstArgument<(...rest: true[]) => Map<string, number>>, true>>
type Case63 = Expect<Exactly<FirstArgument<(...rest: '7'[]) => (number | undefined)[]>, '7'>>
type Case64 = Expect<Equal<FirstArgument<(a: 'day' | 'night', b?: unknown) => never>, 'day' | 'night'>>
type Case65 = Expect<Exactly<FirstArgument<(...rest: (string | number)[]) => undefined>, string | number>>
type Case66 = Expect<Equal<FirstArgument<(a: false, b?: object) => Uppercase<string>>, false>>
type Case67 = Expect<Exactly<FirstArgument<(a: Date, ...rest: boolean[]) => readonly [7]>, Date>>
type Case68 = Expect<Equal<FirstArgument<(a: false) => Action>, false>>
type Case69 = Expect<Equal<FirstArgument<(a: string | string[], b: undefined) => Set<7>>, string | string[]>>
type Case70 = Expect<Exactly<FirstArgument<(a: number, ...rest: (string | null)[]) => null>, number>>
type Case71 = Expect<Exactly<FirstArgument<(a: false, ...rest: [string, number][]) => Error>, false>>
type Case72 = Expect<Equal<FirstArgument<(a: readonly [7], b: number | undefined) => false>, readonly [7]>>
type Case73 = Expect<Equal<FirstArgument<(a: any, b?: readonly [7], c?: string[]) => RegExp>, any>>
type Case74 = Expect<Equal<FirstArgument<(a: [string, number], b: 7[][], c?: false) => 'Oban'>, [string, number]>>
type Case75 = Expect<Equal<FirstArgument<(a: any, b?: number | undefined) => [string, number]>, any>>
type Case76 = Expect<Exactly<FirstArgument<(a: bigint, ...rest: (string | number)[]) => unknown>, bigint>>
type Case77 = Expect<Equal<FirstArgument<(a: boolean, b?: unknown, c?: 'day' | 'night') => []>, boolean>>
type Case78 = Expect<Equal<FirstArgument<(a: 7[][]) => Item2>, 7[][]>>
type Case79 = Expect<Equal<FirstArgument<(a: RegExp, b: string[], c: '7') => Uppercase<string>>, RegExp>>
type Case80 = Expect<Exactly<FirstArgument<(a?: symbol, ...rest: (readonly number[])[]) => RegExp>, symbol | undefined>>
type Case81 = Expect<Equal<FirstArgument<(a?: Action) => Promise<string>>, Action | undefined>>
type Case82 = Expect<Exactly<FirstArgument<(...rest: true[]) => Action2>, true>>
type Case83 = Expect<Equal<FirstArgument<(a: false) => Action3>, false>>
type Case84 = Expect<Exactly<FirstArgument<(a: 7n, b: true, ...rest: number[]) => Item>, 7n>>
type Case85 = Expect<Equal<FirstArgument<(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => 7>, 1>>
type Case86 = Expect<Equal<FirstArgument<(a: RegExp, b?: unknown, c?: Date | null | undefined) => []>, RegExp>>
type Case87 = Expect<Equal<FirstArgument<(a?: Uppercase<string>, b?: null, c?: undefined) => unknown>, Uppercase<string> | undefined>>
type Case88 = Expect<Equal<FirstArgument<(a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => any>, 1>>
type Case89 = Expect<Equal<FirstArgument<(a: false, b?: (number | undefined)[], c?: unknown) => unknown>, false>>
type Case90 = Expect<Exactly<FirstArgument<(a: readonly [7], b: Map<string, number>, ...rest: 7[]) => any>, readonly [7]>>
type Case91 = Expect<Exactly<FirstArgument<(a: Item3, ...rest: 7n[]) => boolean>, Item3>>
type Case92 = Expect<Exactly<FirstArgument<(a: '', ...rest: true[]) => Item4>, ''>>
type Case93 = Expect<Equal<FirstArgument<(a: Promise<string>, b?: Uppercase<string>, c?: []) => unknown[]>, Promise<string>>>
type Case94 = Expect<Exactly<FirstArgument<(a: number | undefined, b: null, ...rest: Set<7>[]) => undefined>, number | undefined>>
type Case95 = Expect<Equal<FirstArgument<(a?: 'day' | 'night', b?: unknown, c?: Promise<string>) => never>, 'day' | 'night' | undefined>>
type Case96 = Expect<Equal<FirstArgument<(a: Date, b?: Action3) => ''>, Date>>
type Case97 = Expect<Exactly<FirstArgument<(a: 7n, b: unknown[], ...rest: (number | undefined)[][]) => never>, 7n>>
type Case98 = Expect<Exactly<FirstArgument<(...rest: ('day' | 'night')[]) => Item3>, 'day' | 'night'>>
type Case99 = Expect<Exactly<FirstArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]) => symbol>, 1>>
type Case100 = Expect<Equal<FirstArgument<(a: true, b: Action, c: Action) => Action>, true>>
type Case101 = Expect<Exactly<FirstArgument<(...rest: Item5[]) => string | number>, Item5>>
type Case102 = Expect<Exactly<FirstArgument<(a: boolean, b: RegExp, ...rest: number[]) => (number | undefined)[]>, boolean>>
type Case103 = Expect<Equal<FirstArgument<(a?: Map<string, number>, b?: string | null, c?: bigint) => string[]>, Map<string, number> | undefined>>
type Case104 = Expect<Equal<FirstArgument<(a: true, b: Item5) => string | number>, true>>
type Case105 = Expect<Exactly<FirstArgument<(a?: (number | undefined)[], b?: Set<7>, ...rest: RegExp[]) => Set<7>>, (number | undefined)[] | undefined>>
type Case106 = Expect<Exactly<FirstArgument<(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => any>, 1 | undefined>>
type Case107 = Expect<Exactly<FirstArgument<(a: false, b: [string, number], ...rest: (number | undefined)[]) => null>, false>>
type Case108 = Expect<Exactly<FirstArgument<(a?: string[], b?: Item3, ...rest: 7[]) => any>, string[] | undefined>>
type Case109 = Expect<Exactly<FirstArgument<(...rest: false[]) => Item6>, false>>
type Case110 = Expect<Equal<FirstArgument<(a: object, b?: Item7) => string | number>, object>>
type Case111 = Expect<Equal<FirstArgument<(a: false, b: Date | null | undefined, c: string | null) => Promise<string>>, false>>
type Case112 = Expect<Equal<FirstArgument<(a: unknown[], b: readonly [7], c: true) => Action>, unknown[]>>
type Case113 = Expect<Equal<FirstArgument<(a?: Action2, b?: 0, c?: string | string[]) => 0>, Action2 | undefined>>
type Case114 = Expect<Equal<FirstArgument<(a: 7, b: Item5, c?: [string, number]) => null>, 7>>
type Case115 = Expect<Equal<FirstArgument<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, h?: 8) => Date | null | undefined>, 1>>
type Case116 = Expect<Exactly<FirstArgument<(a: never[], b?: Date | null | undefined, ...rest: [string, number][]) => bigint>, never[]>>
type Case117 = Expect<Exactly<FirstArgument<(a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => [string, number]>, 1>>
type Case118 = Expect<Equal<FirstArgument<(a?: Action3, b?: string | number) => string[]>, Action3 | undefined>>
type Case119 = Expect<Equal<FirstArgument<(a: false, b?: any, c?: Map<string, number>) => Item5>, false>>
type Case120 = Expect<Exactly<FirstArgument<(a: true, b: Date | null | undefined, ...rest: string[][]) => (number | undefined)[]>, true>>
type Case121 = Expect<Exactly<FirstArgument<(a: Date | null | undefined, ...rest: Item3[]) => string[]>, Date | null | undefined>>
type Case122 = Expect<Equal<FirstArgument<(a: true, b: string | null, c: Item8) => unknown>, true>>
type Case123 = Expect<Exactly<FirstArgument<(a: RegExp, ...rest: Item6[]) => Function>, RegExp>>
type Case124 = Expect<Equal<FirstArgument<(a: false, b?: undefined, c?: Item8) => [string, number]>, false>>
type Case125 = Expect<Exactly<FirstArgument<(a: null, b?: symbol, ...rest: number[]) => Item6>, null>>
type Case126 = Expect<Equal<FirstArgument<(a?: Item4) => Item6>, Item4 | undefined>>
type Case127 = Expect<Equal<FirstArgument<(a: Action3, b?: unknown, c?: Item8) => ''>, Action3>>
