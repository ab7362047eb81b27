// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5d819a0fd48a
import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstArgument } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Item = { length: number }
type Item2 = { id: number }
type Action = () => void
type Action2 = (id: number) => string
type Item3 = { readonly at?: string }

type Case1 = Expect<Equal<FirstArgument<(a: 7) => 7>, 7>>
type Case2 = Expect<Equal<FirstArgument<(a: []) => ''>, []>>
type Case3 = Expect<Equal<FirstArgument<(a: any) => 0>, any>>
type Case4 = Expect<Equal<FirstArgument<(a: any) => 7>, any>>
type Case5 = Expect<Equal<FirstArgument<(a: true) => 7>, true>>
type Case6 = Expect<Equal<FirstArgument<(a?: 0) => any>, 0 | undefined>>
type Case7 = Expect<Equal<FirstArgument<(a: true) => []>, true>>
type Case8 = Expect<Equal<FirstArgument<(a?: 7) => null>, 7 | undefined>>
type Case9 = Expect<Equal<FirstArgument<(a: false) => []>, false>>
type Case10 = Expect<Equal<FirstArgument<(a: true) => any>, true>>
type Case11 = Expect<Equal<FirstArgument<(a: false) => any>, false>>
type Case12 = Expect<Equal<FirstArgument<(a: true) => null>, true>>
type Case13 = Expect<Equal<FirstArgument<(a: false) => Date>, false>>
type Case14 = Expect<Equal<FirstArgument<(a?: unknown) => 0>, unknown | undefined>>
type Case15 = Expect<Equal<FirstArgument<(a: 0) => undefined>, 0>>
type Case16 = Expect<Equal<FirstArgument<(a: false) => never>, false>>
type Case17 = Expect<Equal<FirstArgument<(a: string) => null>, string>>
type Case18 = Expect<Exactly<FirstArgument<(...rest: 7[]) => any>, 7>>
type Case19 = Expect<Exactly<FirstArgument<(...rest: [][]) => []>, []>>
type Case20 = Expect<Equal<FirstArgument<(a?: symbol) => unknown>, symbol | undefined>>
type Case21 = Expect<Exactly<FirstArgument<(...rest: any[]) => null>, any>>
type Case22 = Expect<Exactly<FirstArgument<(...rest: any[]) => never>, any>>
type Case23 = Expect<Exactly<FirstArgument<(...rest: true[]) => null>, true>>
type Case24 = Expect<Equal<FirstArgument<(a: true, b?: any) => any>, true>>
type Case25 = Expect<Exactly<FirstArgument<(...rest: false[]) => null>, false>>
type Case26 = Expect<Exactly<FirstArgument<(a: [], ...rest: 0[]) => any>, []>>
type Case27 = Expect<Equal<FirstArgument<(a: boolean, b: false) => []>, boolean>>
type Case28 = Expect<Equal<FirstArgument<(a: '', b: number) => unknown>, ''>>
type Case29 = Expect<Exactly<FirstArgument<(...rest: 7[]) => readonly [7]>, 7>>
type Case30 = Expect<Exactly<FirstArgument<(...rest: unknown[]) => RegExp>, unknown>>
type Case31 = Expect<Exactly<FirstArgument<(a: any, ...rest: ''[]) => any>, any>>
type Case32 = Expect<Equal<FirstArgument<(a?: 'day' | 'night') => false>, 'day' | 'night' | undefined>>
type Case33 = Expect<Equal<FirstArgument<(a?: null, b?: Date) => 'Oban'>, null | undefined>>
type Case34 = Expect<Equal<FirstArgument<(a: boolean) => 'day' | 'night'>, boolean>>
type Case35 = Expect<Equal<FirstArgument<(a: Date, b: null, c: 7) => null>, Date>>
type Case36 = Expect<Equal<FirstArgument<(a: Date, b?: 0) => readonly [7]>, Date>>
type Case37 = Expect<Exactly<FirstArgument<(...rest: undefined[]) => string[]>, undefined>>
type Case38 = Expect<Exactly<FirstArgument<(a: Date, ...rest: [][]) => symbol>, Date>>
type Case39 = Expect<Equal<FirstArgument<(a: string[], b?: boolean) => never>, string[]>>
type Case40 = Expect<Equal<FirstArgument<(a?: Map<string, number>) => symbol>, Map<string, number> | undefined>>
type Case41 = Expect<Exactly<FirstArgument<(a: number, ...rest: true[]) => null>, number>>
type Case42 = Expect<Equal<FirstArgument<(a: Date, b: string | number) => null>, Date>>
type Case43 = Expect<Exactly<FirstArgument<(a: false, ...rest: string[]) => Date>, false>>
type Case44 = Expect<Exactly<FirstArgument<(a: null, ...rest: symbol[]) => false>, null>>
type Case45 = Expect<Equal<FirstArgument<(a?: [string, number], b?: []) => any>, [string, number] | undefined>>
type Case46 = Expect<Equal<FirstArgument<(a: [], b: Promise<string>) => unknown>, []>>
type Case47 = Expect<Equal<FirstArgument<(a: string | number) => [string, number]>, string | number>>
type Case48 = Expect<Exactly<FirstArgument<(...rest: ''[]) => (number | undefined)[]>, ''>>
type Case49 = Expect<Equal<FirstArgument<(a?: null, b?: [], c?: unknown) => bigint>, null | undefined>>
type Case50 = Expect<Exactly<FirstArgument<(...rest: RegExp[]) => Map<string, number>>, RegExp>>
type Case51 = Expect<Equal<FirstArgument<(a: false, b?: [string, number]) => 'Oban'>, false>>
type Case52 = Expect<Equal<FirstArgument<(a: number | undefined) => string | number>, number | undefined>>
type Case53 = Expect<Equal<FirstArgument<(a: readonly number[]) => [string, number]>, readonly number[]>>
type Case54 = Expect<Exactly<FirstArgument<(a: true, ...rest: unknown[]) => undefined>, true>>
type Case55 = Expect<Exactly<FirstArgument<(a?: Date, ...rest: number[]) => undefined>, Date | undefined>>
type Case56 = Expect<Equal<FirstArgument<(a: bigint, b?: unknown) => string | number>, bigint>>
type Case57 = Expect<Equal<FirstArgument<(a?: [], b?: string[], c?: any) => undefined>, [] | undefined>>
type Case58 = Expect<Exactly<FirstArgument<(a?: undefined, ...rest: string[]) => 'Oban'>, undefined>>
type Case59 = Expect<Equal<FirstArgument<(a?: boolean, b?: (number | undefined)[]) => never>, boolean | undefined>>
type Case60 = Expect<Equal<FirstArgument<(a: readonly [7], b?: string, c?: string[]) => null>, readonly [7]>>
type Case61 = Expect<Equal<FirstArgument<(a?: '', b?: number | undefined) => [string, number]>, '' | undefined>>
type Case62 = Expect<Equal<FirstArgument<(a: Item, b: 0) => ''>, Item>>
type Case63 = Expect<Exactly<FirstArgument<(a: Promise<string>, ...rest: (string | number)[]) => 7>, Promise<string>>>
type Case64 = Expect<Equal<FirstArgument<(a: any, b?: string | string[], c?: unknown) => unknown>, any>>
type Case65 = Expect<Equal<FirstArgument<(a: boolean, b: Date | null | undefined, c: '') => RegExp>, boolean>>
type Case66 = Expect<Exactly<FirstArgument<(a: unknown, b: symbol, ...rest: null[]) => string | null>, unknown>>
type Case67 = Expect<Exactly<FirstArgument<(a: any, b?: 'day' | 'night', ...rest: symbol[]) => 'Oban'>, any>>
type Case68 = Expect<Equal<FirstArgument<(a: Date | null | undefined, b: [string, number]) => unknown>, Date | null | undefined>>
type Case69 = Expect<Equal<FirstArgument<(a?: true, b?: (number | undefined)[], c?: bigint) => RegExp>, true | undefined>>
type Case70 = Expect<Exactly<FirstArgument<(a: 0, b: 7, ...rest: (Date | null | undefined)[]) => unknown>, 0>>
type Case71 = Expect<Equal<FirstArgument<(a: string | number, b: true, c: number | undefined) => never>, string | number>>
type Case72 = Expect<Exactly<FirstArgument<(...rest: Item2[]) => string | null>, Item2>>
type Case73 = Expect<Equal<FirstArgument<(a: number, b?: Item) => bigint>, number>>
type Case74 = Expect<Exactly<FirstArgument<(a: any, b: readonly number[], ...rest: unknown[]) => undefined>, any>>
type Case75 = Expect<Exactly<FirstArgument<(a: unknown, ...rest: ('day' | 'night')[]) => readonly number[]>, unknown>>
type Case76 = Expect<Equal<FirstArgument<(a: RegExp, b: Promise<string>, c?: string | string[]) => number>, RegExp>>
type Case77 = Expect<Exactly<FirstArgument<(...rest: Action[]) => string | string[]>, Action>>
type Case78 = Expect<Equal<FirstArgument<(a?: any, b?: bigint, c?: any) => Action>, any | undefined>>
type Case79 = Expect<Exactly<FirstArgument<(a: string | string[], b: symbol, ...rest: (readonly [7])[]) => true>, string | string[]>>
type Case80 = Expect<Equal<FirstArgument<(a: (number | undefined)[], b: Map<string, number>, c?: 'Oban') => any>, (number | undefined)[]>>
type Case81 = Expect<Equal<FirstArgument<(a: RegExp, b?: readonly number[]) => Item>, RegExp>>
type Case82 = Expect<Exactly<FirstArgument<(a: [string, number], b: any, ...rest: Promise<string>[]) => string | null>, [string, number]>>
type Case83 = Expect<Equal<FirstArgument<(a: 'Oban', b?: [], c?: []) => Action2>, 'Oban'>>
type Case84 = Expect<Equal<FirstArgument<(a: string | string[], b: string | number, c: Map<string, number>) => never>, string | string[]>>
type Case85 = Expect<Exactly<FirstArgument<(a?: string[], ...rest: [][]) => Action2>, string[] | undefined>>
type Case86 = Expect<Exactly<FirstArgument<(a: true, b?: Date | null | undefined, ...rest: boolean[]) => string | number>, true>>
type Case87 = Expect<Equal<FirstArgument<(a: Action2, b: symbol, c?: 0) => boolean>, Action2>>
type Case88 = Expect<Exactly<FirstArgument<(a: Date, b?: any, ...rest: Item3[]) => []>, Date>>
type Case89 = Expect<Exactly<FirstArgument<(a?: Promise<string>, b?: RegExp, ...rest: [string, number][]) => 'day' | 'night'>, Promise<string> | undefined>>
type Case90 = Expect<Equal<FirstArgument<(a: '', b: string | string[], c: string | null) => Item2>, ''>>
type Case91 = Expect<Exactly<FirstArgument<(a: bigint, b?: Map<string, number>, ...rest: (string | null)[]) => Promise<string>>, bigint>>
type Case92 = Expect<Exactly<FirstArgument<(...rest: Item[]) => Item2>, Item>>
type Case93 = Expect<Exactly<FirstArgument<(a?: Item2, b?: undefined, ...rest: Promise<string>[]) => ''>, Item2 | undefined>>
type Case94 = Expect<Equal<FirstArgument<(a: Item, b: Date | null | undefined, c: string[]) => never>, Item>>
type Case95 = Expect<Exactly<FirstArgument<(a: string | number, ...rest: Action2[]) => string | null>, string | number>>
type Case96 = Expect<Equal<FirstArgument<(a: number | undefined, b: Date, c: Item) => Map<string, number>>, number | undefined>>
type Case97 = Expect<Equal<FirstArgument<(a: '', b: Action2, c: [string, number]) => string | string[]>, ''>>
type Case98 = Expect<Equal<FirstArgument<(a: readonly number[], b?: Promise<string>, c?: Action) => string | number>, readonly number[]>>
type Case99 = Expect<Exactly<FirstArgument<(a: 7, b: unknown, ...rest: Action[]) => Item>, 7>>
type Case100 = Expect<Equal<FirstArgument<(a: Action, b: 'day' | 'night', c: Item) => any>, Action>>
