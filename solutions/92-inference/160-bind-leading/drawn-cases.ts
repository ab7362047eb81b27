// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9cb32d6f67b0
import type { Equal, Expect } from '@type-challenges/utils'
import { bindLeading } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare function play(): 0
declare function play2(p0: string): Date
declare function play3(p0?: () => void): ''
declare function play4(p0: number): 'Oban'
declare function play5(p0: number): true
declare function play6(p0: { id: number }): null
const result = bindLeading(play)
declare function play7(): ''
const result2 = bindLeading(play7)
declare function play8(): []
const result3 = bindLeading(play8)
declare function play9(p0?: string): undefined
declare function play10(p0: boolean): Promise<string>
declare function play11(): Date
const result4 = bindLeading(play11)
declare function play12(...rest: ('A' | 'B')[]): []
declare function play13(...rest: (number)[]): never
declare function play14(...rest: (string[])[]): string
declare function play15(p0?: string): Date
const result5 = bindLeading(play15)
declare function play16(p0?: string): symbol
const result6 = bindLeading(play16)
declare function play17(p0: { id: number }, p1: number): () => void
declare function play18(p0: () => void): boolean
const result7 = bindLeading(play18)
declare function play19(p0?: 'A' | 'B'): never
const result8 = bindLeading(play19, 'A')
declare function play20(p0?: number): true
const result9 = bindLeading(play20, undefined)
declare function play21(...rest: (number)[]): string[]
const result10 = bindLeading(play21)
declare function play22(p0: { id: number }): []
const result11 = bindLeading(play22, { id: 1 })
declare function play23(p0?: number): string | string[]
const result12 = bindLeading(play23, 45)
declare function play24(p0: number, p1: number): null
const result13 = bindLeading(play24, 45, 45)
declare function play25(p0: string[], p1: number | null): [string, number]
declare function play26(p0: boolean, ...rest: ('A' | 'B')[]): 7
const result14 = bindLeading(play26)
declare function play27(p0: string, p1: boolean): false
const result15 = bindLeading(play27, 'jazz')
declare function play28(p0: number, ...rest: (boolean)[]): number | undefined
declare function play29(p0?: string, p1?: string | undefined): { length: number }
declare function play30(p0: number | null, p1?: () => void, p2?: 'A' | 'B'): 7
declare function play31(p0: 'A' | 'B', ...rest: (number)[]): (id: number) => string
declare function play32(p0: () => void): Date | null | undefined
const result16 = bindLeading(play32, () => {})
declare function play33(p0?: 'A' | 'B', p1?: string): () => void
const result17 = bindLeading(play33, undefined)
declare function play34(p0?: string[], ...rest: (number)[]): 'day' | 'night'
const result18 = bindLeading(play34)
declare function play35(p0: 'A' | 'B', p1: boolean, p2: number | null): string
const result19 = bindLeading(play35)
declare function play36(p0: string[], p1: 'A' | 'B', p2: boolean, p3?: number | null): string | null
declare function play37(p0: string[], p1: boolean): Promise<string>
const result20 = bindLeading(play37, ['news'], true)
declare function play38(p0: string[], p1?: string | undefined): undefined
const result21 = bindLeading(play38, ['news'])
declare function play39(p0: number, p1?: number | null): Map<string, number>
const result22 = bindLeading(play39, 45, null)
declare function play40(p0: boolean, ...rest: (string)[]): string | number
const result23 = bindLeading(play40, true, 'jazz')
declare function play41(p0: number, p1: number | null, p2: string | undefined, ...rest: (string)[]): unknown
declare function play42(p0: boolean, p1?: number, ...rest: ({ id: number })[]): bigint
const result24 = bindLeading(play42, true, 45)
declare function play43(p0: string[], p1?: boolean, ...rest: (boolean)[]): { id: number }
const result25 = bindLeading(play43, ['news'])
declare function play44(p0: number, p1: number, p2: number | null, p3?: () => void): ''
const result26 = bindLeading(play44, 45, 45, null)
declare function play45(p0: number | null, p1?: string[], p2?: string[]): never
const result27 = bindLeading(play45, null, ['news'], undefined)
declare function play46(p0: boolean, p1: { id: number }, p2?: string[]): readonly number[]
const result28 = bindLeading(play46, true, { id: 1 })
declare function play47(p0?: { id: number }, p1?: { id: number }): { length: number }
const result29 = bindLeading(play47, { id: 1 }, { id: 1 })
declare function play48(p0: boolean, p1?: number | null, p2?: () => void): number
const result30 = bindLeading(play48, true, undefined, () => {})
declare function play49(p0?: number, p1?: string[], ...rest: (string | undefined)[]): () => void
const result31 = bindLeading(play49, 45, ['news'])
declare function play50(p0: string, p1: { id: number }, p2?: boolean, ...rest: (() => void)[]): Map<string, number>
declare function play51(p0: 'A' | 'B', p1: string | undefined, p2?: string[], ...rest: ({ id: number })[]): readonly [7]
declare function play52(p0: () => void, p1: string[], p2: 'A' | 'B', ...rest: (string[])[]): unknown
const result32 = bindLeading(play52, () => {}, ['news'])
declare function play53(p0: string, p1?: 'A' | 'B', p2?: string, ...rest: (() => void)[]): [string, number]
const result33 = bindLeading(play53, 'jazz', 'A')
declare function play54(p0: number | null, p1: 'A' | 'B', p2: string[], p3?: string): readonly [7]
const result34 = bindLeading(play54, null, 'A', ['news'], undefined)
declare function play55(p0: number | null, p1: () => void, p2: number, p3?: { id: number }, ...rest: (() => void)[]): string[]
declare function play56(p0: boolean, p1: () => void, p2: string | undefined, p3?: { id: number }): 'Oban'
const result35 = bindLeading(play56, true, () => {}, undefined, { id: 1 })
declare function play57(p0: string | undefined, p1: number | null, p2: boolean, ...rest: (string)[]): number | undefined
const result36 = bindLeading(play57, undefined, null, true)
declare function play58(p0: boolean, p1: boolean, p2: string | undefined, p3: string, p4: number | null, p5: 'A' | 'B', p6?: number): string | number
declare function play59(p0: 'A' | 'B', p1?: boolean, p2?: 'A' | 'B', ...rest: (number | null)[]): (id: number) => string
const result37 = bindLeading(play59, 'A', true, undefined, null)
declare function play60(p0: string, p1: 'A' | 'B', p2: { id: number }, p3: 'A' | 'B', p4: 'A' | 'B', p5?: string | undefined): [string, number]
declare function play61(p0: string, p1: () => void, p2: 'A' | 'B', p3: { id: number }, p4: boolean, p5: string | undefined): { readonly at?: string }
const result38 = bindLeading(play61)
declare function play62(p0: () => void, p1: number, p2?: 'A' | 'B', p3?: number | null, ...rest: ('A' | 'B')[]): string | string[]
const result39 = bindLeading(play62, () => {}, 45, 'A', null)
declare function play63(p0: boolean, p1: () => void, p2?: string[], p3?: number, ...rest: (boolean)[]): undefined
const result40 = bindLeading(play63, true, () => {}, ['news'], 45, true, true)
declare function play64(p0: 'A' | 'B', p1: string[], p2: boolean, p3?: string[], p4?: number, ...rest: ({ id: number })[]): null
const result41 = bindLeading(play64, 'A', ['news'], true, ['news'], 45)
declare function play65(p0: string | undefined, p1: string | undefined, p2: boolean, p3?: string, p4?: string, ...rest: (number)[]): string | string[]
declare function play66(p0: number, p1: string[], p2?: string, p3?: { id: number }, ...rest: (string[])[]): string | null
const result42 = bindLeading(play66, 45, ['news'], undefined, undefined, ['news'])
declare function play67(p0: 'A' | 'B', p1: () => void, p2: { id: number }, p3: 'A' | 'B', p4?: boolean, ...rest: (boolean)[]): RegExp
const result43 = bindLeading(play67, 'A', () => {}, { id: 1 }, 'A', true)
declare function play68(p0: number | null, p1: boolean, p2?: string, p3?: number, ...rest: ('A' | 'B')[]): (number | undefined)[]
const result44 = bindLeading(play68, null, true, undefined, undefined, 'A', 'A')
declare function play69(p0: () => void, p1: string | undefined, p2: number, p3: string, p4: { id: number }, p5: number, p6: string[]): 'day' | 'night'
declare function play70(p0: string[], p1: string, p2: number | null, p3: () => void, p4?: string | undefined, ...rest: (number | null)[]): { readonly at?: string }
declare function play71(p0: number, p1: string | undefined, p2: string[], p3: () => void, p4: 'A' | 'B', p5?: () => void, ...rest: (boolean)[]): 'day' | 'night'
const result45 = bindLeading(play71, 45, undefined, ['news'], () => {}, 'A', () => {}, true)
declare function play72(p0: number | null, p1: string | undefined, p2: boolean, p3: { id: number }, p4: string, p5: number | null, p6: number, p7: 'A' | 'B', p8?: { id: number }, p9?: string): never
declare function play73(p0: 'A' | 'B', p1: string, p2: string[], p3: string | undefined, p4: () => void, p5: boolean, p6: string | undefined, p7?: number, p8?: boolean): string[]
const result46 = bindLeading(play73, 'A', 'jazz', ['news'], undefined, () => {}, true, undefined, 45)
declare function play74(p0: string[], p1: boolean, p2: () => void, p3: { id: number }, p4: string, p5: 'A' | 'B', p6: string, p7: () => void, p8?: string | undefined, p9?: { id: number }): number | undefined
const result47 = bindLeading(play74, ['news'], true, () => {}, { id: 1 }, 'jazz', 'A', 'jazz', () => {}, undefined, { id: 1 })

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
bindLeading(play2, 45)
// @ts-expect-error 7
bindLeading(play3, 1)
// @ts-expect-error 8
bindLeading(play4, 45, 1)
// @ts-expect-error 9
bindLeading(play5, undefined)
// @ts-expect-error 10
bindLeading(play6, {})
type Case11 = Expect<Equal<typeof result, () => 0>>
type Case12 = Expect<Equal<typeof result2, () => ''>>
type Case13 = Expect<Equal<typeof result3, () => []>>
// @ts-expect-error 14
bindLeading(play9, 'jazz', 1)
// @ts-expect-error 15
bindLeading(play10, null)
type Case16 = Expect<Equal<typeof result4, () => Date>>
// @ts-expect-error 17
bindLeading(play12, 'C', 'A')
// @ts-expect-error 18
bindLeading(play13, undefined)
// @ts-expect-error 19
bindLeading(play14, 'news')
type Case20 = Expect<Equal<typeof result5, (p0?: string) => Date>>
type Case21 = Expect<Equal<typeof result6, (p0?: string) => symbol>>
// @ts-expect-error 22
bindLeading(play17, {}, 45)
type Case23 = Expect<Equal<typeof result7, (p0: () => void) => boolean>>
type Case24 = Expect<Equal<typeof result8, () => never>>
type Case25 = Expect<Equal<typeof result9, () => true>>
type Case26 = Expect<Exactly<typeof result10, (...rest: (number)[]) => string[]>>
type Case27 = Expect<Equal<typeof result11, () => []>>
type Case28 = Expect<Equal<typeof result12, () => string | string[]>>
type Case29 = Expect<Equal<typeof result13, () => null>>
// @ts-expect-error 30
bindLeading(play25, ['news'], '45')
type Case31 = Expect<Exactly<typeof result14, (p0: boolean, ...rest: ('A' | 'B')[]) => 7>>
type Case32 = Expect<Equal<typeof result15, (p1: boolean) => false>>
// @ts-expect-error 33
bindLeading(play28, undefined, true)
// @ts-expect-error 34
bindLeading(play29, 45, undefined)
// @ts-expect-error 35
bindLeading(play30, null, () => {}, 'A', 1)
// @ts-expect-error 36
bindLeading(play31, 'A', undefined, 45)
type Case37 = Expect<Equal<typeof result16, () => Date | null | undefined>>
type Case38 = Expect<Equal<typeof result17, (p1?: string) => () => void>>
type Case39 = Expect<Exactly<typeof result18, (p0?: string[], ...rest: (number)[]) => 'day' | 'night'>>
type Case40 = Expect<Equal<typeof result19, (p0: 'A' | 'B', p1: boolean, p2: number | null) => string>>
// @ts-expect-error 41
bindLeading(play36, 'news')
type Case42 = Expect<Equal<typeof result20, () => Promise<string>>>
type Case43 = Expect<Equal<typeof result21, (p1?: string | undefined) => undefined>>
type Case44 = Expect<Equal<typeof result22, () => Map<string, number>>>
type Case45 = Expect<Exactly<typeof result23, (...rest: (string)[]) => string | number>>
// @ts-expect-error 46
bindLeading(play41, 45, '45')
type Case47 = Expect<Exactly<typeof result24, (...rest: ({ id: number })[]) => bigint>>
type Case48 = Expect<Exactly<typeof result25, (p1?: boolean, ...rest: (boolean)[]) => { id: number }>>
type Case49 = Expect<Equal<typeof result26, (p3?: () => void) => ''>>
type Case50 = Expect<Equal<typeof result27, () => never>>
type Case51 = Expect<Equal<typeof result28, (p2?: string[]) => readonly number[]>>
type Case52 = Expect<Equal<typeof result29, () => { length: number }>>
type Case53 = Expect<Equal<typeof result30, () => number>>
type Case54 = Expect<Exactly<typeof result31, (...rest: (string | undefined)[]) => () => void>>
// @ts-expect-error 55
bindLeading(play50, 'jazz', { id: 1 }, null)
// @ts-expect-error 56
bindLeading(play51, 'C', undefined, ['news'])
type Case57 = Expect<Exactly<typeof result32, (p2: 'A' | 'B', ...rest: (string[])[]) => unknown>>
type Case58 = Expect<Exactly<typeof result33, (p2?: string, ...rest: (() => void)[]) => [string, number]>>
type Case59 = Expect<Equal<typeof result34, () => readonly [7]>>
// @ts-expect-error 60
bindLeading(play55, null, () => {}, 45, undefined, 1)
type Case61 = Expect<Equal<typeof result35, () => 'Oban'>>
type Case62 = Expect<Exactly<typeof result36, (...rest: (string)[]) => number | undefined>>
// @ts-expect-error 63
bindLeading(play58, true, true, undefined, 45)
type Case64 = Expect<Exactly<typeof result37, (...rest: (number | null)[]) => (id: number) => string>>
// @ts-expect-error 65
bindLeading(play60, 'jazz', 'C', { id: 1 }, 'A', 'A')
type Case66 = Expect<Equal<typeof result38, (p0: string, p1: () => void, p2: 'A' | 'B', p3: { id: number }, p4: boolean, p5: string | undefined) => { readonly at?: string }>>
type Case67 = Expect<Exactly<typeof result39, (...rest: ('A' | 'B')[]) => string | string[]>>
type Case68 = Expect<Exactly<typeof result40, (...rest: (boolean)[]) => undefined>>
type Case69 = Expect<Exactly<typeof result41, (...rest: ({ id: number })[]) => null>>
// @ts-expect-error 70
bindLeading(play65, undefined, undefined, true, 'jazz', 45, 45)
type Case71 = Expect<Exactly<typeof result42, (...rest: (string[])[]) => string | null>>
type Case72 = Expect<Exactly<typeof result43, (...rest: (boolean)[]) => RegExp>>
type Case73 = Expect<Exactly<typeof result44, (...rest: ('A' | 'B')[]) => (number | undefined)[]>>
// @ts-expect-error 74
bindLeading(play69, () => {}, undefined, 45, 'jazz', { id: 1 }, 45, ['news'], 1)
// @ts-expect-error 75
bindLeading(play70, ['news'], 'jazz', '45', () => {}, undefined, null, null)
type Case76 = Expect<Exactly<typeof result45, (...rest: (boolean)[]) => 'day' | 'night'>>
// @ts-expect-error 77
bindLeading(play72, null, undefined, true, { id: 1 }, 'jazz', null, undefined, 'A')
type Case78 = Expect<Equal<typeof result46, (p8?: boolean) => string[]>>
type Case79 = Expect<Equal<typeof result47, () => number | undefined>>
