// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8eae52731050
import type { Equal, Expect } from '@type-challenges/utils'
import { bindLeading } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare function play(): 0
declare function play2(p0?: () => void): ''
declare function play3(p0: number | null): bigint
const result = bindLeading(play)
declare function play4(p0: number): string | null
declare function play5(): ''
const result2 = bindLeading(play5)
declare function play6(): []
const result3 = bindLeading(play6)
declare function play7(p0: boolean): { id: number }
declare function play8(p0: boolean): Promise<string>
declare function play9(): Date
const result4 = bindLeading(play9)
declare function play10(...rest: ('A' | 'B')[]): []
declare function play11(...rest: (number)[]): never
declare function play12(p0?: string): Date
const result5 = bindLeading(play12)
declare function play13(p0?: string[]): () => void
declare function play14(p0?: number): false
const result6 = bindLeading(play14, 45)
declare function play15(p0: () => void): boolean
const result7 = bindLeading(play15)
declare function play16(p0: { id: number }, p1: boolean, p2?: number): Date
declare function play17(p0: 'A' | 'B', p1: number | null, p2?: string[]): 7
declare function play18(p0: number, ...rest: (string)[]): symbol
declare function play19(p0?: 'A' | 'B'): never
const result8 = bindLeading(play19, 'A')
declare function play20(...rest: (() => void)[]): []
const result9 = bindLeading(play20)
declare function play21(...rest: (number)[]): string[]
const result10 = bindLeading(play21)
declare function play22(p0: string, p1: number): 'day' | 'night'
declare function play23(p0?: boolean, p1?: 'A' | 'B'): Date | null | undefined
declare function play24(p0: number, p1: number, p2?: () => void): RegExp
declare function play25(p0: { id: number }): []
const result11 = bindLeading(play25, { id: 1 })
declare function play26(p0: number, p1: number): null
const result12 = bindLeading(play26, 45, 45)
declare function play27(p0: string | undefined, ...rest: (() => void)[]): number
declare function play28(p0?: string, p1?: string | undefined): { length: number }
declare function play29(p0: 'A' | 'B', ...rest: ('A' | 'B')[]): true
const result13 = bindLeading(play29)
declare function play30(p0?: string[]): readonly number[]
const result14 = bindLeading(play30, undefined)
declare function play31(p0: string, ...rest: (string[])[]): readonly [7]
const result15 = bindLeading(play31)
declare function play32(p0?: number | null, ...rest: (string[])[]): Map<string, number>
declare function play33(p0: 'A' | 'B', ...rest: (number)[]): (id: number) => string
declare function play34(p0: string | undefined, p1?: string): 7
const result16 = bindLeading(play34, undefined)
declare function play35(p0: 'A' | 'B', p1: number, p2: string): []
const result17 = bindLeading(play35, 'A', 45)
declare function play36(p0?: 'A' | 'B', p1?: string): () => void
const result18 = bindLeading(play36, undefined)
declare function play37(p0?: string[], ...rest: (number)[]): 'day' | 'night'
const result19 = bindLeading(play37)
declare function play38(p0: { id: number }, p1: string | undefined, p2: string): (number | undefined)[]
declare function play39(p0: number | null, ...rest: ('A' | 'B')[]): unknown
const result20 = bindLeading(play39, null)
declare function play40(p0: string[], p1?: string | undefined): undefined
const result21 = bindLeading(play40, ['news'])
declare function play41(p0: number, p1?: number | null): Map<string, number>
const result22 = bindLeading(play41, 45, null)
declare function play42(p0: boolean, ...rest: (string)[]): string | number
const result23 = bindLeading(play42, true, 'jazz')
declare function play43(p0: number | null, p1: () => void, p2: { id: number }): readonly number[]
declare function play44(p0: boolean, p1?: number, ...rest: ({ id: number })[]): bigint
const result24 = bindLeading(play44, true, 45)
declare function play45(p0: string, p1: string, ...rest: ('A' | 'B')[]): [string, number]
const result25 = bindLeading(play45, 'jazz')
declare function play46(p0: { id: number }, p1: string[]): string | string[]
const result26 = bindLeading(play46, { id: 1 }, ['news'])
declare function play47(p0: string[], p1?: boolean, ...rest: (boolean)[]): { id: number }
const result27 = bindLeading(play47, ['news'])
declare function play48(p0: string, p1?: { id: number }, p2?: number): string
const result28 = bindLeading(play48, 'jazz', { id: 1 }, 45)
declare function play49(p0?: () => void, p1?: () => void, ...rest: (() => void)[]): symbol
const result29 = bindLeading(play49, () => {})
declare function play50(p0: number, p1: number, p2: number | null, p3?: () => void): ''
const result30 = bindLeading(play50, 45, 45, null)
declare function play51(p0: string[], p1: () => void, p2?: 'A' | 'B'): number
const result31 = bindLeading(play51, ['news'], () => {}, 'A')
declare function play52(p0: number, p1?: string[], p2?: string): { length: number }
const result32 = bindLeading(play52, 45, undefined, 'jazz')
declare function play53(p0?: number, p1?: string[], ...rest: (string | undefined)[]): () => void
const result33 = bindLeading(play53, 45, ['news'])
declare function play54(p0: string[], p1: number, p2: boolean, p3?: number): Promise<string>
const result34 = bindLeading(play54, ['news'], 45, true, 45)
declare function play55(p0: 'A' | 'B', p1: string | undefined, p2?: string[], ...rest: ({ id: number })[]): readonly [7]
declare function play56(p0: number | null, p1?: string, p2?: number, ...rest: (string | undefined)[]): 'Oban'
declare function play57(p0: boolean, p1: 'A' | 'B', p2: () => void, p3: string, p4: number, p5: boolean, ...rest: ('A' | 'B')[]): null
declare function play58(p0: boolean, p1: () => void, p2: string | undefined, p3?: { id: number }): 'Oban'
const result35 = bindLeading(play58, true, () => {}, undefined, { id: 1 })
declare function play59(p0: string | undefined, p1: number | null, p2: boolean, ...rest: (string)[]): number | undefined
const result36 = bindLeading(play59, undefined, null, true)
declare function play60(p0: string[], p1: number | null, p2?: number | null, p3?: 'A' | 'B'): Date | null | undefined
const result37 = bindLeading(play60, ['news'], null, null, 'A')
declare function play61(p0: 'A' | 'B', p1?: boolean, p2?: 'A' | 'B', ...rest: (number | null)[]): (id: number) => string
const result38 = bindLeading(play61, 'A', true, undefined, null)
declare function play62(p0: string, p1: 'A' | 'B', p2: { id: number }, p3: 'A' | 'B', p4: 'A' | 'B', p5?: string | undefined): [string, number]
declare function play63(p0: string, p1: () => void, p2: 'A' | 'B', p3: { id: number }, p4: boolean, p5: string | undefined): { readonly at?: string }
const result39 = bindLeading(play63)
declare function play64(p0: boolean, p1: () => void, p2?: string[], p3?: number, ...rest: (boolean)[]): undefined
const result40 = bindLeading(play64, true, () => {}, ['news'], 45, true, true)
declare function play65(p0: 'A' | 'B', p1: string[], p2: boolean, p3?: string[], p4?: number, ...rest: ({ id: number })[]): null
const result41 = bindLeading(play65, 'A', ['news'], true, ['news'], 45)
declare function play66(p0: string | undefined, p1: string | undefined, p2: boolean, p3?: string, p4?: string, ...rest: (number)[]): string | string[]
declare function play67(p0: number, p1: string[], p2?: string, p3?: { id: number }, ...rest: (string[])[]): string | null
const result42 = bindLeading(play67, 45, ['news'], undefined, undefined, ['news'])
declare function play68(p0: 'A' | 'B', p1: () => void, p2: { id: number }, p3: 'A' | 'B', p4?: boolean, ...rest: (boolean)[]): RegExp
const result43 = bindLeading(play68, 'A', () => {}, { id: 1 }, 'A', true)
declare function play69(p0: number | null, p1: boolean, p2?: string, p3?: number, ...rest: ('A' | 'B')[]): (number | undefined)[]
const result44 = bindLeading(play69, null, true, undefined, undefined, 'A', 'A')
declare function play70(p0: string[], p1: string, p2: number | null, p3: () => void, p4?: string | undefined, ...rest: (number | null)[]): { readonly at?: string }
declare function play71(p0: 'A' | 'B', p1: number, p2: 'A' | 'B', p3: string | undefined, p4: boolean, p5: number | null, p6: string, p7: 'A' | 'B', ...rest: ({ id: number })[]): unknown
declare function play72(p0: number, p1: string | undefined, p2: string[], p3: () => void, p4: 'A' | 'B', p5?: () => void, ...rest: (boolean)[]): 'day' | 'night'
const result45 = bindLeading(play72, 45, undefined, ['news'], () => {}, 'A', () => {}, true)
declare function play73(p0: { id: number }, p1: string, p2: { id: number }, p3: boolean, p4: string[], p5: { id: number }, p6: { id: number }, p7?: number, ...rest: (number)[]): string | number
declare function play74(p0: 'A' | 'B', p1: string, p2: string[], p3: string | undefined, p4: () => void, p5: boolean, p6: string | undefined, p7?: number, p8?: boolean): string[]
const result46 = bindLeading(play74, 'A', 'jazz', ['news'], undefined, () => {}, true, undefined, 45)
declare function play75(p0: string[], p1: boolean, p2: () => void, p3: { id: number }, p4: string, p5: 'A' | 'B', p6: string, p7: () => void, p8?: string | undefined, p9?: { id: number }): number | undefined
const result47 = bindLeading(play75, ['news'], true, () => {}, { id: 1 }, 'jazz', 'A', 'jazz', () => {}, undefined, { id: 1 })

// @ts-expect-error 1
bindLeading()
// @ts-expect-error 2
bindLeading({})
// @ts-expect-error 3
bindLeading(7, 7)
// @ts-expect-error 4
bindLeading(null)
// @ts-expect-error 5
bindLeading(play, 1)
// @ts-expect-error 6
bindLeading(play2, 1)
// @ts-expect-error 7
bindLeading(play3, '45')
type Case8 = Expect<Equal<typeof result, () => 0>>
// @ts-expect-error 9
bindLeading(play4, 45, 1)
type Case10 = Expect<Equal<typeof result2, () => ''>>
type Case11 = Expect<Equal<typeof result3, () => []>>
// @ts-expect-error 12
bindLeading(play7, null)
// @ts-expect-error 13
bindLeading(play8, null)
type Case14 = Expect<Equal<typeof result4, () => Date>>
// @ts-expect-error 15
bindLeading(play10, 'C', 'A')
// @ts-expect-error 16
bindLeading(play11, undefined)
type Case17 = Expect<Equal<typeof result5, (p0?: string) => Date>>
// @ts-expect-error 18
bindLeading(play13, ['news'], undefined)
type Case19 = Expect<Equal<typeof result6, () => false>>
type Case20 = Expect<Equal<typeof result7, (p0: () => void) => boolean>>
// @ts-expect-error 21
bindLeading(play16, {})
// @ts-expect-error 22
bindLeading(play17, 'C')
// @ts-expect-error 23
bindLeading(play18, 45, 'jazz', 45)
type Case24 = Expect<Equal<typeof result8, () => never>>
type Case25 = Expect<Exactly<typeof result9, (...rest: (() => void)[]) => []>>
type Case26 = Expect<Exactly<typeof result10, (...rest: (number)[]) => string[]>>
// @ts-expect-error 27
bindLeading(play22, 'jazz', undefined)
// @ts-expect-error 28
bindLeading(play23, null)
// @ts-expect-error 29
bindLeading(play24, undefined, 45)
type Case30 = Expect<Equal<typeof result11, () => []>>
type Case31 = Expect<Equal<typeof result12, () => null>>
// @ts-expect-error 32
bindLeading(play27, undefined, 1)
// @ts-expect-error 33
bindLeading(play28, 45, undefined)
type Case34 = Expect<Exactly<typeof result13, (p0: 'A' | 'B', ...rest: ('A' | 'B')[]) => true>>
type Case35 = Expect<Equal<typeof result14, () => readonly number[]>>
type Case36 = Expect<Exactly<typeof result15, (p0: string, ...rest: (string[])[]) => readonly [7]>>
// @ts-expect-error 37
bindLeading(play32, null, 'news')
// @ts-expect-error 38
bindLeading(play33, 'A', undefined, 45)
type Case39 = Expect<Equal<typeof result16, (p1?: string) => 7>>
type Case40 = Expect<Equal<typeof result17, (p2: string) => []>>
type Case41 = Expect<Equal<typeof result18, (p1?: string) => () => void>>
type Case42 = Expect<Exactly<typeof result19, (p0?: string[], ...rest: (number)[]) => 'day' | 'night'>>
// @ts-expect-error 43
bindLeading(play38, {})
type Case44 = Expect<Exactly<typeof result20, (...rest: ('A' | 'B')[]) => unknown>>
type Case45 = Expect<Equal<typeof result21, (p1?: string | undefined) => undefined>>
type Case46 = Expect<Equal<typeof result22, () => Map<string, number>>>
type Case47 = Expect<Exactly<typeof result23, (...rest: (string)[]) => string | number>>
// @ts-expect-error 48
bindLeading(play43, '45', () => {}, { id: 1 })
type Case49 = Expect<Exactly<typeof result24, (...rest: ({ id: number })[]) => bigint>>
type Case50 = Expect<Exactly<typeof result25, (p1: string, ...rest: ('A' | 'B')[]) => [string, number]>>
type Case51 = Expect<Equal<typeof result26, () => string | string[]>>
type Case52 = Expect<Exactly<typeof result27, (p1?: boolean, ...rest: (boolean)[]) => { id: number }>>
type Case53 = Expect<Equal<typeof result28, () => string>>
type Case54 = Expect<Exactly<typeof result29, (p1?: () => void, ...rest: (() => void)[]) => symbol>>
type Case55 = Expect<Equal<typeof result30, (p3?: () => void) => ''>>
type Case56 = Expect<Equal<typeof result31, () => number>>
type Case57 = Expect<Equal<typeof result32, () => { length: number }>>
type Case58 = Expect<Exactly<typeof result33, (...rest: (string | undefined)[]) => () => void>>
type Case59 = Expect<Equal<typeof result34, () => Promise<string>>>
// @ts-expect-error 60
bindLeading(play55, 'C', undefined, ['news'])
// @ts-expect-error 61
bindLeading(play56, null, undefined, 45, undefined, null)
// @ts-expect-error 62
bindLeading(play57, true, 'A', () => {}, 45)
type Case63 = Expect<Equal<typeof result35, () => 'Oban'>>
type Case64 = Expect<Exactly<typeof result36, (...rest: (string)[]) => number | undefined>>
type Case65 = Expect<Equal<typeof result37, () => Date | null | undefined>>
type Case66 = Expect<Exactly<typeof result38, (...rest: (number | null)[]) => (id: number) => string>>
// @ts-expect-error 67
bindLeading(play62, 'jazz', 'C', { id: 1 }, 'A', 'A')
type Case68 = Expect<Equal<typeof result39, (p0: string, p1: () => void, p2: 'A' | 'B', p3: { id: number }, p4: boolean, p5: string | undefined) => { readonly at?: string }>>
type Case69 = Expect<Exactly<typeof result40, (...rest: (boolean)[]) => undefined>>
type Case70 = Expect<Exactly<typeof result41, (...rest: ({ id: number })[]) => null>>
// @ts-expect-error 71
bindLeading(play66, undefined, undefined, true, 'jazz', 45, 45)
type Case72 = Expect<Exactly<typeof result42, (...rest: (string[])[]) => string | null>>
type Case73 = Expect<Exactly<typeof result43, (...rest: (boolean)[]) => RegExp>>
type Case74 = Expect<Exactly<typeof result44, (...rest: ('A' | 'B')[]) => (number | undefined)[]>>
// @ts-expect-error 75
bindLeading(play70, ['news'], 'jazz', '45', () => {}, undefined, null, null)
// @ts-expect-error 76
bindLeading(play71, 'A', undefined, 'A', undefined, true, null, 'jazz')
type Case77 = Expect<Exactly<typeof result45, (...rest: (boolean)[]) => 'day' | 'night'>>
// @ts-expect-error 78
bindLeading(play73, { id: 1 }, 'jazz', {}, true, ['news'], { id: 1 }, { id: 1 }, 45)
type Case79 = Expect<Equal<typeof result46, (p8?: boolean) => string[]>>
type Case80 = Expect<Equal<typeof result47, () => number | undefined>>
