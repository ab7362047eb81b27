// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 82d1ea425db0
import type { Equal, Expect } from '@type-challenges/utils'
import { bindLeading } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare function play(): number
declare function play2(): readonly number[]
declare function play3(p0?: () => void): ''
declare function play4(p0?: string): symbol
declare function play5(p0: number): true
declare function play6(p0: { id: number }): boolean
declare function play7(): 0
const result = bindLeading(play7)
declare function play8(p0: number): string | null
declare function play9(): ''
const result2 = bindLeading(play9)
declare function play10(): []
const result3 = bindLeading(play10)
declare function play11(p0: boolean): Promise<string>
declare function play12(): Date
const result4 = bindLeading(play12)
declare function play13(...rest: ('A' | 'B')[]): []
declare function play14(p0: string, p1: string[]): RegExp
declare function play15(): string
const result5 = bindLeading(play15)
declare function play16(): symbol
const result6 = bindLeading(play16)
declare function play17(...rest: (number)[]): never
declare function play18(...rest: (string[])[]): string
declare function play19(): { name: string; message: string }
declare function play20(p0?: string[]): readonly [7]
declare function play21(p0?: number | null, p1?: string[]): 7
declare function play22(p0: () => void, p1?: 'A' | 'B'): bigint
declare function play23(p0?: 'A' | 'B', p1?: 'A' | 'B'): 0
declare function play24(p0?: string): Date
const result7 = bindLeading(play24)
declare function play25(p0: { id: number }, p1: number): () => void
declare function play26(p0: () => void): boolean
const result8 = bindLeading(play26)
declare function play27(p0?: 'A' | 'B'): never
const result9 = bindLeading(play27, 'A')
declare function play28(p0?: number): true
const result10 = bindLeading(play28, undefined)
declare function play29(...rest: (number)[]): string[]
const result11 = bindLeading(play29)
declare function play30(p0?: boolean, p1?: 'A' | 'B'): Date | null | undefined
declare function play31(p0: number): Promise<string>
const result12 = bindLeading(play31, 45)
declare function play32(p0: string[], p1: string): number
const result13 = bindLeading(play32)
declare function play33(p0: { id: number }): []
const result14 = bindLeading(play33, { id: 1 })
declare function play34(p0?: number): string | string[]
const result15 = bindLeading(play34, 45)
declare function play35(p0: string[]): (id: number) => string
const result16 = bindLeading(play35)
declare function play36(p0: boolean, ...rest: ('A' | 'B')[]): 7
const result17 = bindLeading(play36)
declare function play37(p0: number | null, ...rest: (boolean)[]): { id: number }
declare function play38(p0: string, p1: boolean): false
const result18 = bindLeading(play38, 'jazz')
declare function play39(p0: number, p1: { id: number }): Map<string, number>
declare function play40(p0: 'A' | 'B'): Date | null | undefined
const result19 = bindLeading(play40, 'A')
declare function play41(p0?: string[]): readonly number[]
const result20 = bindLeading(play41, undefined)
declare function play42(p0: string | undefined, ...rest: (number)[]): false
declare function play43(p0?: 'A' | 'B', p1?: string): () => void
const result21 = bindLeading(play43, undefined)
declare function play44(p0?: string[], ...rest: (number)[]): 'day' | 'night'
const result22 = bindLeading(play44)
declare function play45(p0: { id: number }, p1: string | undefined, p2: string): (number | undefined)[]
declare function play46(p0: number, p1?: number | null): Map<string, number>
const result23 = bindLeading(play46, 45, null)
declare function play47(p0: boolean, ...rest: (string)[]): string | number
const result24 = bindLeading(play47, true, 'jazz')
declare function play48(...rest: (string | undefined)[]): { name: string; message: string }
const result25 = bindLeading(play48)
declare function play49(p0: number | null, p1: 'A' | 'B'): (number | undefined)[]
const result26 = bindLeading(play49, null, 'A')
declare function play50(p0: string[], p1: number, p2?: { id: number }, ...rest: (number)[]): []
declare function play51(p0: number, p1: number | null, p2: number, ...rest: ({ id: number })[]): string[]
declare function play52(p0: () => void, p1?: 'A' | 'B', ...rest: (string[])[]): null
const result27 = bindLeading(play52, () => {})
declare function play53(p0: 'A' | 'B', p1: string, p2?: string[]): { readonly at?: string }
const result28 = bindLeading(play53, 'A')
declare function play54(p0: boolean, p1?: number, ...rest: ({ id: number })[]): bigint
const result29 = bindLeading(play54, true, 45)
declare function play55(p0: number | null, p1?: () => void, p2?: string, ...rest: (() => void)[]): string | string[]
declare function play56(p0: number, p1: number, p2: number | null, p3?: () => void): ''
const result30 = bindLeading(play56, 45, 45, null)
declare function play57(p0?: number, p1?: string[], ...rest: (string | undefined)[]): () => void
const result31 = bindLeading(play57, 45, ['news'])
declare function play58(p0: number | null, p1?: string, p2?: number, ...rest: (string | undefined)[]): 'Oban'
declare function play59(p0: () => void, p1: string[], p2: 'A' | 'B', ...rest: (string[])[]): unknown
const result32 = bindLeading(play59, () => {}, ['news'])
declare function play60(p0: number | null, p1: 'A' | 'B', p2: string, p3: string, p4: string, p5?: number | null): 'day' | 'night'
declare function play61(p0: string, p1?: 'A' | 'B', p2?: string, ...rest: (() => void)[]): [string, number]
const result33 = bindLeading(play61, 'jazz', 'A')
declare function play62(p0: number | null, p1?: string | undefined, p2?: boolean): { id: number }
const result34 = bindLeading(play62, null, undefined, undefined)
declare function play63(p0: boolean, p1: 'A' | 'B', p2: () => void, p3: string, p4: number, p5: boolean, ...rest: ('A' | 'B')[]): null
declare function play64(p0: number | null, p1: 'A' | 'B', p2: string[], p3?: string): readonly [7]
const result35 = bindLeading(play64, null, 'A', ['news'], undefined)
declare function play65(p0: number, p1: number | null, p2: { id: number }, p3?: string | undefined, p4?: { id: number }): Date
declare function play66(p0: boolean, p1: () => void, p2: string | undefined, p3?: { id: number }): 'Oban'
const result36 = bindLeading(play66, true, () => {}, undefined, { id: 1 })
declare function play67(p0: string | undefined, p1: number | null, p2: boolean, ...rest: (string)[]): number | undefined
const result37 = bindLeading(play67, undefined, null, true)
declare function play68(p0: string, p1: () => void, p2: 'A' | 'B', p3: { id: number }, p4: boolean, p5: string | undefined): { length: number }
const result38 = bindLeading(play68)
declare function play69(p0: string, p1: 'A' | 'B', p2: { id: number }, p3: 'A' | 'B', p4: 'A' | 'B', p5?: string | undefined): [string, number]
declare function play70(p0: boolean, p1: () => void, p2?: string[], p3?: number, ...rest: (boolean)[]): undefined
const result39 = bindLeading(play70, true, () => {}, ['news'], 45, true, true)
declare function play71(p0: () => void, p1: string, p2?: string | undefined, p3?: number, ...rest: (string)[]): (id: number) => string
declare function play72(p0: 'A' | 'B', p1: string[], p2: boolean, p3?: string[], p4?: number, ...rest: ({ id: number })[]): null
const result40 = bindLeading(play72, 'A', ['news'], true, ['news'], 45)
declare function play73(p0: number, p1: string[], p2?: string, p3?: { id: number }, ...rest: (string[])[]): string | null
const result41 = bindLeading(play73, 45, ['news'], undefined, undefined, ['news'])
declare function play74(p0: 'A' | 'B', p1: () => void, p2: { id: number }, p3: 'A' | 'B', p4?: boolean, ...rest: (boolean)[]): RegExp
const result42 = bindLeading(play74, 'A', () => {}, { id: 1 }, 'A', true)
declare function play75(p0: string[], p1: string, p2: number | null, p3: () => void, p4?: string | undefined, ...rest: (number | null)[]): { readonly at?: string }
declare function play76(p0: 'A' | 'B', p1: number, p2: 'A' | 'B', p3: string | undefined, p4: boolean, p5: number | null, p6: string, p7: 'A' | 'B', ...rest: ({ id: number })[]): unknown
declare function play77(p0: number, p1: string | undefined, p2: string[], p3: () => void, p4: 'A' | 'B', p5?: () => void, ...rest: (boolean)[]): 'day' | 'night'
const result43 = bindLeading(play77, 45, undefined, ['news'], () => {}, 'A', () => {}, true)
declare function play78(p0: { id: number }, p1: string, p2: { id: number }, p3: boolean, p4: string[], p5: { id: number }, p6: { id: number }, p7?: number, ...rest: (number)[]): string | number
declare function play79(p0: 'A' | 'B', p1: string, p2: string[], p3: string | undefined, p4: () => void, p5: boolean, p6: string | undefined, p7?: number, p8?: boolean): string[]
const result44 = bindLeading(play79, 'A', 'jazz', ['news'], undefined, () => {}, true, undefined, 45)
declare function play80(p0: string[], p1: boolean, p2: () => void, p3: { id: number }, p4: string, p5: 'A' | 'B', p6: string, p7: () => void, p8?: string | undefined, p9?: { id: number }): number | undefined
const result45 = bindLeading(play80, ['news'], true, () => {}, { id: 1 }, 'jazz', 'A', 'jazz', () => {}, undefined, { id: 1 })

// @ts-expect-error 1
bindLeading()
// @ts-expect-error 2
bindLeading({})
// @ts-expect-error 3
bindLeading(7, 7)
// @ts-expect-error 4
bindLeading(null)
// @ts-expect-error 5
bindLeading(play, undefined)
// @ts-expect-error 6
bindLeading(play2, 1)
// @ts-expect-error 7
bindLeading(play3, 1)
// @ts-expect-error 8
bindLeading(play4, 45)
// @ts-expect-error 9
bindLeading(play5, undefined)
// @ts-expect-error 10
bindLeading(play6, {})
type Case11 = Expect<Equal<typeof result, () => 0>>
// @ts-expect-error 12
bindLeading(play8, 45, 1)
type Case13 = Expect<Equal<typeof result2, () => ''>>
type Case14 = Expect<Equal<typeof result3, () => []>>
// @ts-expect-error 15
bindLeading(play11, null)
type Case16 = Expect<Equal<typeof result4, () => Date>>
// @ts-expect-error 17
bindLeading(play13, 'C', 'A')
// @ts-expect-error 18
bindLeading(play14, 45)
type Case19 = Expect<Equal<typeof result5, () => string>>
type Case20 = Expect<Equal<typeof result6, () => symbol>>
// @ts-expect-error 21
bindLeading(play17, undefined)
// @ts-expect-error 22
bindLeading(play18, 'news')
// @ts-expect-error 23
bindLeading(play19, 1)
// @ts-expect-error 24
bindLeading(play20, ['news'], 1)
// @ts-expect-error 25
bindLeading(play21, '45')
// @ts-expect-error 26
bindLeading(play22, 1, 'A')
// @ts-expect-error 27
bindLeading(play23, 'A', 'A', 1)
type Case28 = Expect<Equal<typeof result7, (p0?: string) => Date>>
// @ts-expect-error 29
bindLeading(play25, {}, 45)
type Case30 = Expect<Equal<typeof result8, (p0: () => void) => boolean>>
type Case31 = Expect<Equal<typeof result9, () => never>>
type Case32 = Expect<Equal<typeof result10, () => true>>
type Case33 = Expect<Exactly<typeof result11, (...rest: (number)[]) => string[]>>
// @ts-expect-error 34
bindLeading(play30, null)
type Case35 = Expect<Equal<typeof result12, () => Promise<string>>>
type Case36 = Expect<Equal<typeof result13, (p0: string[], p1: string) => number>>
type Case37 = Expect<Equal<typeof result14, () => []>>
type Case38 = Expect<Equal<typeof result15, () => string | string[]>>
type Case39 = Expect<Equal<typeof result16, (p0: string[]) => (id: number) => string>>
type Case40 = Expect<Exactly<typeof result17, (p0: boolean, ...rest: ('A' | 'B')[]) => 7>>
// @ts-expect-error 41
bindLeading(play37, null, null)
type Case42 = Expect<Equal<typeof result18, (p1: boolean) => false>>
// @ts-expect-error 43
bindLeading(play39, 45, { id: 1 }, 1)
type Case44 = Expect<Equal<typeof result19, () => Date | null | undefined>>
type Case45 = Expect<Equal<typeof result20, () => readonly number[]>>
// @ts-expect-error 46
bindLeading(play42, undefined, undefined, 45)
type Case47 = Expect<Equal<typeof result21, (p1?: string) => () => void>>
type Case48 = Expect<Exactly<typeof result22, (p0?: string[], ...rest: (number)[]) => 'day' | 'night'>>
// @ts-expect-error 49
bindLeading(play45, {})
type Case50 = Expect<Equal<typeof result23, () => Map<string, number>>>
type Case51 = Expect<Exactly<typeof result24, (...rest: (string)[]) => string | number>>
type Case52 = Expect<Exactly<typeof result25, (...rest: (string | undefined)[]) => { name: string; message: string }>>
type Case53 = Expect<Equal<typeof result26, () => (number | undefined)[]>>
// @ts-expect-error 54
bindLeading(play50, ['news'], 45, {}, 45, 45)
// @ts-expect-error 55
bindLeading(play51, undefined, null)
type Case56 = Expect<Exactly<typeof result27, (p1?: 'A' | 'B', ...rest: (string[])[]) => null>>
type Case57 = Expect<Equal<typeof result28, (p1: string, p2?: string[]) => { readonly at?: string }>>
type Case58 = Expect<Exactly<typeof result29, (...rest: ({ id: number })[]) => bigint>>
// @ts-expect-error 59
bindLeading(play55, null, 1)
type Case60 = Expect<Equal<typeof result30, (p3?: () => void) => ''>>
type Case61 = Expect<Exactly<typeof result31, (...rest: (string | undefined)[]) => () => void>>
// @ts-expect-error 62
bindLeading(play58, null, undefined, 45, undefined, null)
type Case63 = Expect<Exactly<typeof result32, (p2: 'A' | 'B', ...rest: (string[])[]) => unknown>>
// @ts-expect-error 64
bindLeading(play60, '45', 'A', 'jazz')
type Case65 = Expect<Exactly<typeof result33, (p2?: string, ...rest: (() => void)[]) => [string, number]>>
type Case66 = Expect<Equal<typeof result34, () => { id: number }>>
// @ts-expect-error 67
bindLeading(play63, true, 'A', () => {}, 45)
type Case68 = Expect<Equal<typeof result35, () => readonly [7]>>
// @ts-expect-error 69
bindLeading(play65, 45, null, { id: 1 }, null, { id: 1 })
type Case70 = Expect<Equal<typeof result36, () => 'Oban'>>
type Case71 = Expect<Exactly<typeof result37, (...rest: (string)[]) => number | undefined>>
type Case72 = Expect<Equal<typeof result38, (p0: string, p1: () => void, p2: 'A' | 'B', p3: { id: number }, p4: boolean, p5: string | undefined) => { length: number }>>
// @ts-expect-error 73
bindLeading(play69, 'jazz', 'C', { id: 1 }, 'A', 'A')
type Case74 = Expect<Exactly<typeof result39, (...rest: (boolean)[]) => undefined>>
// @ts-expect-error 75
bindLeading(play71, () => {}, 'jazz', undefined, undefined, 45, 'jazz')
type Case76 = Expect<Exactly<typeof result40, (...rest: ({ id: number })[]) => null>>
type Case77 = Expect<Exactly<typeof result41, (...rest: (string[])[]) => string | null>>
type Case78 = Expect<Exactly<typeof result42, (...rest: (boolean)[]) => RegExp>>
// @ts-expect-error 79
bindLeading(play75, ['news'], 'jazz', '45', () => {}, undefined, null, null)
// @ts-expect-error 80
bindLeading(play76, 'A', undefined, 'A', undefined, true, null, 'jazz')
type Case81 = Expect<Exactly<typeof result43, (...rest: (boolean)[]) => 'day' | 'night'>>
// @ts-expect-error 82
bindLeading(play78, { id: 1 }, 'jazz', {}, true, ['news'], { id: 1 }, { id: 1 }, 45)
type Case83 = Expect<Equal<typeof result44, (p8?: boolean) => string[]>>
type Case84 = Expect<Equal<typeof result45, () => number | undefined>>
