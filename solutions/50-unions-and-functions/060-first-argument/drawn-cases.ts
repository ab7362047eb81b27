// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e819de914674
import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { id: number }
type Action = () => void
type Item2 = { length: number }
type Item3 = { readonly at?: string }
type Action2 = (id: number) => string
type Item4 = { name: string; message: string }

type Case1 = Expect<Equal<FirstArgument<(a: 7) => 7>, 7>>
type Case2 = Expect<Equal<FirstArgument<(a: []) => ''>, []>>
type Case3 = Expect<Equal<FirstArgument<(a: any) => 0>, any>>
type Case4 = Expect<Equal<FirstArgument<(a: any) => 7>, any>>
type Case5 = Expect<Equal<FirstArgument<(a: true) => 7>, true>>
type Case6 = Expect<Equal<FirstArgument<(a?: 0) => any>, 0 | undefined>>
type Case7 = Expect<Equal<FirstArgument<(a: null) => ''>, null>>
type Case8 = Expect<Equal<FirstArgument<(a: true) => []>, true>>
type Case9 = Expect<Equal<FirstArgument<(a?: 7) => null>, 7 | undefined>>
type Case10 = Expect<Equal<FirstArgument<(a: false) => []>, false>>
type Case11 = Expect<Equal<FirstArgument<(a: true) => any>, true>>
type Case12 = Expect<Equal<FirstArgument<(a: false) => any>, false>>
type Case13 = Expect<Equal<FirstArgument<(a: true) => null>, true>>
type Case14 = Expect<Equal<FirstArgument<(a: any) => bigint>, any>>
type Case15 = Expect<Equal<FirstArgument<(a: false) => Date>, false>>
type Case16 = Expect<Equal<FirstArgument<(a?: unknown) => 0>, unknown | undefined>>
type Case17 = Expect<Equal<FirstArgument<(a: 0) => undefined>, 0>>
type Case18 = Expect<Equal<FirstArgument<(a: false) => never>, false>>
type Case19 = Expect<Equal<FirstArgument<(a: string) => null>, string>>
type Case20 = Expect<Exactly<FirstArgument<(...rest: [][]) => []>, []>>
type Case21 = Expect<Equal<FirstArgument<(a: false) => undefined>, false>>
type Case22 = Expect<Equal<FirstArgument<(a?: boolean) => number>, boolean | undefined>>
type Case23 = Expect<Equal<FirstArgument<(a?: symbol) => unknown>, symbol | undefined>>
type Case24 = Expect<Exactly<FirstArgument<(...rest: any[]) => never>, any>>
type Case25 = Expect<Exactly<FirstArgument<(...rest: true[]) => null>, true>>
type Case26 = Expect<Equal<FirstArgument<(a: 7) => Promise<string>>, 7>>
type Case27 = Expect<Equal<FirstArgument<(a: true, b?: any) => any>, true>>
type Case28 = Expect<Exactly<FirstArgument<(...rest: false[]) => null>, false>>
type Case29 = Expect<Equal<FirstArgument<(a: 7) => [string, number]>, 7>>
type Case30 = Expect<Exactly<FirstArgument<(...rest: true[]) => 'Oban'>, true>>
type Case31 = Expect<Exactly<FirstArgument<(a: [], ...rest: 0[]) => any>, []>>
type Case32 = Expect<Equal<FirstArgument<(a: boolean, b: false) => []>, boolean>>
type Case33 = Expect<Equal<FirstArgument<(a: true) => 'day' | 'night'>, true>>
type Case34 = Expect<Exactly<FirstArgument<(...rest: true[]) => string[]>, true>>
type Case35 = Expect<Equal<FirstArgument<(a: '', b: number) => unknown>, ''>>
type Case36 = Expect<Equal<FirstArgument<(a: false) => Promise<string>>, false>>
type Case37 = Expect<Equal<FirstArgument<(a: false, b: RegExp) => true>, false>>
type Case38 = Expect<Exactly<FirstArgument<(...rest: 7[]) => readonly [7]>, 7>>
type Case39 = Expect<Exactly<FirstArgument<(...rest: unknown[]) => RegExp>, unknown>>
type Case40 = Expect<Exactly<FirstArgument<(a: any, ...rest: ''[]) => any>, any>>
type Case41 = Expect<Equal<FirstArgument<(a?: 'day' | 'night') => false>, 'day' | 'night' | undefined>>
type Case42 = Expect<Equal<FirstArgument<(a?: false, b?: bigint) => any>, false | undefined>>
type Case43 = Expect<Equal<FirstArgument<(a?: null, b?: Date) => 'Oban'>, null | undefined>>
type Case44 = Expect<Equal<FirstArgument<(a: boolean) => 'day' | 'night'>, boolean>>
type Case45 = Expect<Equal<FirstArgument<(a: Date, b: null, c: 7) => null>, Date>>
type Case46 = Expect<Equal<FirstArgument<(a: Date, b?: 0) => readonly [7]>, Date>>
type Case47 = Expect<Exactly<FirstArgument<(a: Date, ...rest: Date[]) => true>, Date>>
type Case48 = Expect<Equal<FirstArgument<(a?: 7, b?: string | null) => null>, 7 | undefined>>
type Case49 = Expect<Equal<FirstArgument<(a: false) => Date | null | undefined>, false>>
type Case50 = Expect<Exactly<FirstArgument<(a: false, ...rest: string[]) => Date>, false>>
type Case51 = Expect<Exactly<FirstArgument<(...rest: true[]) => readonly number[]>, true>>
type Case52 = Expect<Equal<FirstArgument<(a: [], b: Promise<string>) => unknown>, []>>
type Case53 = Expect<Equal<FirstArgument<(a: string | number) => [string, number]>, string | number>>
type Case54 = Expect<Exactly<FirstArgument<(...rest: ''[]) => (number | undefined)[]>, ''>>
type Case55 = Expect<Exactly<FirstArgument<(...rest: 'Oban'[]) => number | undefined>, 'Oban'>>
type Case56 = Expect<Exactly<FirstArgument<(a: false, ...rest: unknown[]) => unknown>, false>>
type Case57 = Expect<Equal<FirstArgument<(a: null, b?: readonly number[]) => never>, null>>
type Case58 = Expect<Equal<FirstArgument<(a?: null, b?: [], c?: unknown) => bigint>, null | undefined>>
type Case59 = Expect<Exactly<FirstArgument<(...rest: RegExp[]) => Map<string, number>>, RegExp>>
type Case60 = Expect<Equal<FirstArgument<(a: false, b?: [string, number]) => 'Oban'>, false>>
type Case61 = Expect<Equal<FirstArgument<(a: number | undefined) => string | number>, number | undefined>>
type Case62 = Expect<Equal<FirstArgument<(a: readonly number[]) => [string, number]>, readonly number[]>>
type Case63 = Expect<Exactly<FirstArgument<(a?: Date, ...rest: number[]) => undefined>, Date | undefined>>
type Case64 = Expect<Exactly<FirstArgument<(a: any, b: unknown, ...rest: true[]) => []>, any>>
type Case65 = Expect<Equal<FirstArgument<(a: bigint, b?: unknown) => string | number>, bigint>>
type Case66 = Expect<Exactly<FirstArgument<(...rest: false[]) => (number | undefined)[]>, false>>
type Case67 = Expect<Equal<FirstArgument<(a?: [], b?: string[], c?: any) => undefined>, [] | undefined>>
type Case68 = Expect<Exactly<FirstArgument<(a?: undefined, ...rest: string[]) => 'Oban'>, undefined>>
type Case69 = Expect<Equal<FirstArgument<(a: true) => Item>, true>>
type Case70 = Expect<Equal<FirstArgument<(a: undefined, b: 0, c: 'day' | 'night') => any>, undefined>>
type Case71 = Expect<Exactly<FirstArgument<(a?: number, b?: true, ...rest: false[]) => any>, number | undefined>>
type Case72 = Expect<Equal<FirstArgument<(a: false, b: readonly number[]) => string | null>, false>>
type Case73 = Expect<Equal<FirstArgument<(a: bigint, b?: (number | undefined)[]) => boolean>, bigint>>
type Case74 = Expect<Exactly<FirstArgument<(a: unknown, b: unknown, ...rest: string[][]) => 7>, unknown>>
type Case75 = Expect<Equal<FirstArgument<(a?: boolean, b?: (number | undefined)[]) => never>, boolean | undefined>>
type Case76 = Expect<Equal<FirstArgument<(a: [], b: any) => Action>, []>>
type Case77 = Expect<Equal<FirstArgument<(a: readonly [7], b?: string, c?: string[]) => null>, readonly [7]>>
type Case78 = Expect<Equal<FirstArgument<(a: string | string[], b: unknown, c: Date) => never>, string | string[]>>
type Case79 = Expect<Equal<FirstArgument<(a?: '', b?: number | undefined) => [string, number]>, '' | undefined>>
type Case80 = Expect<Equal<FirstArgument<(a: Item2, b: 0) => ''>, Item2>>
type Case81 = Expect<Equal<FirstArgument<(a?: string[]) => Item2>, string[] | undefined>>
type Case82 = Expect<Equal<FirstArgument<(a: (number | undefined)[], b?: string | number) => null>, (number | undefined)[]>>
type Case83 = Expect<Equal<FirstArgument<(a: boolean, b: Date | null | undefined, c: '') => RegExp>, boolean>>
type Case84 = Expect<Exactly<FirstArgument<(a: unknown, b: symbol, ...rest: null[]) => string | null>, unknown>>
type Case85 = Expect<Exactly<FirstArgument<(a: any, b?: 'day' | 'night', ...rest: symbol[]) => 'Oban'>, any>>
type Case86 = Expect<Equal<FirstArgument<(a: Date | null | undefined, b: [string, number]) => unknown>, Date | null | undefined>>
type Case87 = Expect<Equal<FirstArgument<(a: null, b?: bigint, c?: string | string[]) => string | null>, null>>
type Case88 = Expect<Equal<FirstArgument<(a: string | number, b: true, c: number | undefined) => never>, string | number>>
type Case89 = Expect<Exactly<FirstArgument<(a: true, ...rest: Action[]) => false>, true>>
type Case90 = Expect<Exactly<FirstArgument<(a: symbol, b: Promise<string>, ...rest: undefined[]) => symbol>, symbol>>
type Case91 = Expect<Exactly<FirstArgument<(a: unknown, ...rest: ('day' | 'night')[]) => readonly number[]>, unknown>>
type Case92 = Expect<Equal<FirstArgument<(a: RegExp, b: Promise<string>, c?: string | string[]) => number>, RegExp>>
type Case93 = Expect<Exactly<FirstArgument<(a: boolean, b?: symbol, ...rest: (string | null)[]) => string[]>, boolean>>
type Case94 = Expect<Equal<FirstArgument<(a: false, b: any, c?: 0) => Item2>, false>>
type Case95 = Expect<Exactly<FirstArgument<(...rest: Action[]) => string | string[]>, Action>>
type Case96 = Expect<Exactly<FirstArgument<(a: Date, b?: Date | null | undefined, ...rest: null[]) => unknown>, Date>>
type Case97 = Expect<Exactly<FirstArgument<(a: true, b: boolean, ...rest: (string | string[])[]) => undefined>, true>>
type Case98 = Expect<Exactly<FirstArgument<(a: string | string[], b: symbol, ...rest: (readonly [7])[]) => true>, string | string[]>>
type Case99 = Expect<Equal<FirstArgument<(a: number, b?: Item3) => bigint>, number>>
type Case100 = Expect<Equal<FirstArgument<(a: any, b: Item2, c?: undefined) => any>, any>>
type Case101 = Expect<Equal<FirstArgument<(a: Action2) => Map<string, number>>, Action2>>
type Case102 = Expect<Exactly<FirstArgument<(a: [string, number], b: any, ...rest: Promise<string>[]) => string | null>, [string, number]>>
type Case103 = Expect<Exactly<FirstArgument<(a: Action, b: number, ...rest: any[]) => unknown>, Action>>
type Case104 = Expect<Equal<FirstArgument<(a: 'Oban', b?: [], c?: []) => Action2>, 'Oban'>>
type Case105 = Expect<Equal<FirstArgument<(a: string | string[], b: string | number, c: Map<string, number>) => never>, string | string[]>>
type Case106 = Expect<Exactly<FirstArgument<(a: true, b?: Date | null | undefined, ...rest: boolean[]) => string | number>, true>>
type Case107 = Expect<Exactly<FirstArgument<(a?: string | number, b?: null, ...rest: (Date | null | undefined)[]) => Date>, string | number | undefined>>
type Case108 = Expect<Equal<FirstArgument<(a: Action2, b: symbol, c?: 0) => boolean>, Action2>>
type Case109 = Expect<Exactly<FirstArgument<(...rest: Item4[]) => string | null>, Item4>>
type Case110 = Expect<Exactly<FirstArgument<(a?: Promise<string>, b?: RegExp, ...rest: [string, number][]) => 'day' | 'night'>, Promise<string> | undefined>>
type Case111 = Expect<Equal<FirstArgument<(a: Map<string, number>, b: Action2) => 'Oban'>, Map<string, number>>>
type Case112 = Expect<Exactly<FirstArgument<(a: [], ...rest: Item2[]) => Date | null | undefined>, []>>
type Case113 = Expect<Exactly<FirstArgument<(a: bigint, b?: Map<string, number>, ...rest: (string | null)[]) => Promise<string>>, bigint>>
type Case114 = Expect<Exactly<FirstArgument<(...rest: Item[]) => Item2>, Item>>
type Case115 = Expect<Equal<FirstArgument<(a?: string[], b?: boolean, c?: (number | undefined)[]) => Action>, string[] | undefined>>
type Case116 = Expect<Equal<FirstArgument<(a?: Action2, b?: undefined) => (number | undefined)[]>, Action2 | undefined>>
type Case117 = Expect<Equal<FirstArgument<(a: string[], b: Item3, c?: Map<string, number>) => []>, string[]>>
type Case118 = Expect<Equal<FirstArgument<(a: number | undefined, b: Date, c: Item) => Map<string, number>>, number | undefined>>
type Case119 = Expect<Exactly<FirstArgument<(a: string | number, ...rest: Action2[]) => string | null>, string | number>>
type Case120 = Expect<Equal<FirstArgument<(a: Item3, b: Date | null | undefined, c: string[]) => never>, Item3>>
type Case121 = Expect<Exactly<FirstArgument<(a?: Item3, b?: undefined, ...rest: Promise<string>[]) => ''>, Item3 | undefined>>
type Case122 = Expect<Exactly<FirstArgument<(a: 7, b: unknown, ...rest: Action[]) => Item>, 7>>
type Case123 = Expect<Equal<FirstArgument<(a: '', b: Action2, c: [string, number]) => string | string[]>, ''>>
type Case124 = Expect<Equal<FirstArgument<(a: Item4, b: readonly [7]) => (number | undefined)[]>, Item4>>
type Case125 = Expect<Equal<FirstArgument<(a: readonly number[], b?: Promise<string>, c?: Action) => string | number>, readonly number[]>>
type Case126 = Expect<Equal<FirstArgument<(a: '', b: string | string[], c: string | null) => Item4>, ''>>
type Case127 = Expect<Equal<FirstArgument<(a: Action, b: 'day' | 'night', c: Item2) => any>, Action>>
