// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. af4bbd65f4b6
import type { Equal, Expect } from '@type-challenges/utils'
import { bindLeading } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare function play(): undefined
declare function play2(): number
declare function play3(p0?: () => void): ''
declare function play4(p0?: string): symbol
declare function play5(p0: number): true
declare function play6(): 0
const result = bindLeading(play6)
declare function play7(p0: number): string | null
declare function play8(): ''
const result2 = bindLeading(play8)
declare function play9(): []
const result3 = bindLeading(play9)
declare function play10(p0: boolean): Promise<string>
declare function play11(): Date
const result4 = bindLeading(play11)
declare function play12(...rest: ('A' | 'B')[]): []
declare function play13(p0: string, p1: string[]): RegExp
declare function play14(...rest: (number)[]): never
declare function play15(...rest: (string[])[]): string
declare function play16(): { name: string; message: string }
declare function play17(p0?: string[]): readonly [7]
declare function play18(p0?: number | null, p1?: string[]): 7
declare function play19(p0: () => void, p1?: 'A' | 'B'): bigint
declare function play20(p0?: 'A' | 'B', p1?: 'A' | 'B'): 0
declare function play21(p0?: string): Date
const result5 = bindLeading(play21)
declare function play22(p0: { id: number }, p1: number): () => void
declare function play23(p0: () => void): boolean
const result6 = bindLeading(play23)
declare function play24(p0?: 'A' | 'B'): never
const result7 = bindLeading(play24, 'A')
declare function play25(p0?: number): true
const result8 = bindLeading(play25, undefined)
declare function play26(...rest: (number)[]): string[]
const result9 = bindLeading(play26)
declare function play27(p0?: boolean, p1?: 'A' | 'B'): Date | null | undefined
declare function play28(p0: number): Promise<string>
const result10 = bindLeading(play28, 45)
declare function play29(p0: { id: number }): []
const result11 = bindLeading(play29, { id: 1 })
declare function play30(p0?: number): string | string[]
const result12 = bindLeading(play30, 45)
declare function play31(p0: string): { readonly at?: string }
const result13 = bindLeading(play31)
declare function play32(p0: boolean, ...rest: ('A' | 'B')[]): 7
const result14 = bindLeading(play32)
declare function play33(p0: number | null, ...rest: (boolean)[]): { id: number }
declare function play34(p0: string, p1: boolean): false
const result15 = bindLeading(play34, 'jazz')
declare function play35(p0: string[]): string | number
const result16 = bindLeading(play35, ['news'])
declare function play36(p0: 'A' | 'B'): Date | null | undefined
const result17 = bindLeading(play36, 'A')
declare function play37(p0: string | undefined, ...rest: (number)[]): false
declare function play38(p0?: 'A' | 'B', p1?: string): () => void
const result18 = bindLeading(play38, undefined)
declare function play39(p0?: string[], ...rest: (number)[]): 'day' | 'night'
const result19 = bindLeading(play39)
declare function play40(p0: { id: number }, p1: string | undefined, p2: string): (number | undefined)[]
declare function play41(p0: string | undefined): { name: string; message: string }
const result20 = bindLeading(play41)
declare function play42(p0: number | null, ...rest: (string | undefined)[]): string
const result21 = bindLeading(play42, null)
declare function play43(p0: string, p1: boolean, p2?: string[]): Map<string, number>
const result22 = bindLeading(play43, 'jazz')
declare function play44(p0: string[], p1: number, p2?: { id: number }, ...rest: (number)[]): []
declare function play45(p0: number, p1: number | null, p2: number, ...rest: ({ id: number })[]): string[]
declare function play46(p0: () => void, p1?: 'A' | 'B', ...rest: (string[])[]): null
const result23 = bindLeading(play46, () => {})
declare function play47(p0: boolean, p1?: number, ...rest: ({ id: number })[]): bigint
const result24 = bindLeading(play47, true, 45)
declare function play48(p0: number, p1: number, p2: number | null, p3?: () => void): ''
const result25 = bindLeading(play48, 45, 45, null)
declare function play49(p0?: () => void, p1?: boolean, ...rest: (number)[]): number
const result26 = bindLeading(play49, () => {}, true, 45)
declare function play50(p0: number, p1?: string[], p2?: string): { length: number }
const result27 = bindLeading(play50, 45, undefined, 'jazz')
declare function play51(p0: boolean, p1: { id: number }, p2?: string[]): readonly number[]
const result28 = bindLeading(play51, true, { id: 1 })
declare function play52(p0?: number, p1?: string[], ...rest: (string | undefined)[]): () => void
const result29 = bindLeading(play52, 45, ['news'])
declare function play53(p0: string[], p1: string[], p2?: boolean, p3?: number | null): symbol
const result30 = bindLeading(play53, ['news'], ['news'])
declare function play54(p0: boolean, p1: string, p2?: number | null): (id: number) => string
const result31 = bindLeading(play54, true, 'jazz', undefined)
declare function play55(p0: number | null, p1?: string, p2?: number, ...rest: (string | undefined)[]): 'Oban'
declare function play56(p0: () => void, p1: string[], p2: 'A' | 'B', ...rest: (string[])[]): unknown
const result32 = bindLeading(play56, () => {}, ['news'])
declare function play57(p0: number | null, p1: 'A' | 'B', p2: string, p3: string, p4: string, p5?: number | null): 'day' | 'night'
declare function play58(p0: string, p1?: 'A' | 'B', p2?: string, ...rest: (() => void)[]): [string, number]
const result33 = bindLeading(play58, 'jazz', 'A')
declare function play59(p0: boolean, p1: 'A' | 'B', p2: () => void, p3: string, p4: number, p5: boolean, ...rest: ('A' | 'B')[]): null
declare function play60(p0: number | null, p1: 'A' | 'B', p2: string[], p3?: string): readonly [7]
const result34 = bindLeading(play60, null, 'A', ['news'], undefined)
declare function play61(p0: number, p1: number | null, p2: { id: number }, p3?: string | undefined, p4?: { id: number }): Date
declare function play62(p0: boolean, p1: () => void, p2: string | undefined, p3?: { id: number }): 'Oban'
const result35 = bindLeading(play62, true, () => {}, undefined, { id: 1 })
declare function play63(p0: string | undefined, p1: number | null, p2: boolean, ...rest: (string)[]): number | undefined
const result36 = bindLeading(play63, undefined, null, true)
declare function play64(p0: string, p1: 'A' | 'B', p2: { id: number }, p3: 'A' | 'B', p4: 'A' | 'B', p5?: string | undefined): [string, number]
declare function play65(p0: boolean, p1: () => void, p2?: string[], p3?: number, ...rest: (boolean)[]): undefined
const result37 = bindLeading(play65, true, () => {}, ['news'], 45, true, true)
declare function play66(p0: () => void, p1: string, p2?: string | undefined, p3?: number, ...rest: (string)[]): (id: number) => string
declare function play67(p0: 'A' | 'B', p1: string[], p2: boolean, p3?: string[], p4?: number, ...rest: ({ id: number })[]): null
const result38 = bindLeading(play67, 'A', ['news'], true, ['news'], 45)
declare function play68(p0: number, p1: string[], p2?: string, p3?: { id: number }, ...rest: (string[])[]): string | null
const result39 = bindLeading(play68, 45, ['news'], undefined, undefined, ['news'])
declare function play69(p0: 'A' | 'B', p1: () => void, p2: { id: number }, p3: 'A' | 'B', p4?: boolean, ...rest: (boolean)[]): RegExp
const result40 = bindLeading(play69, 'A', () => {}, { id: 1 }, 'A', true)
declare function play70(p0: number | null, p1: boolean, p2?: string, p3?: number, ...rest: ('A' | 'B')[]): (number | undefined)[]
const result41 = bindLeading(play70, null, true, undefined, undefined, 'A', 'A')
declare function play71(p0: string[], p1: number, p2: 'A' | 'B', p3: number | null, p4: number, p5: string[], p6?: number, p7?: string | undefined): { id: number }
const result42 = bindLeading(play71, ['news'], 45, 'A', null)
declare function play72(p0: string[], p1: string, p2: number | null, p3: () => void, p4?: string | undefined, ...rest: (number | null)[]): { readonly at?: string }
declare function play73(p0: 'A' | 'B', p1: number, p2: 'A' | 'B', p3: string | undefined, p4: boolean, p5: number | null, p6: string, p7: 'A' | 'B', ...rest: ({ id: number })[]): unknown
declare function play74(p0: number, p1: string | undefined, p2: string[], p3: () => void, p4: 'A' | 'B', p5?: () => void, ...rest: (boolean)[]): 'day' | 'night'
const result43 = bindLeading(play74, 45, undefined, ['news'], () => {}, 'A', () => {}, true)
declare function play75(p0: { id: number }, p1: string, p2: { id: number }, p3: boolean, p4: string[], p5: { id: number }, p6: { id: number }, p7?: number, ...rest: (number)[]): string | number
declare function play76(p0: 'A' | 'B', p1: string, p2: string[], p3: string | undefined, p4: () => void, p5: boolean, p6: string | undefined, p7?: number, p8?: boolean): string[]
const result44 = bindLeading(play76, 'A', 'jazz', ['news'], undefined, () => {}, true, undefined, 45)
declare function play77(p0: string[], p1: boolean, p2: () => void, p3: { id: number }, p4: string, p5: 'A' | 'B', p6: string, p7: () => void, p8?: string | undefined, p9?: { id: number }): number | undefined
const result45 = bindLeading(play77, ['news'], true, () => {}, { id: 1 }, 'jazz', 'A', 'jazz', () => {}, undefined, { id: 1 })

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
bindLeading(play2, undefined)
// @ts-expect-error 7
bindLeading(play3, 1)
// @ts-expect-error 8
bindLeading(play4, 45)
// @ts-expect-error 9
bindLeading(play5, undefined)
type Case10 = Expect<Equal<typeof result, () => 0>>
// @ts-expect-error 11
bindLeading(play7, 45, 1)
type Case12 = Expect<Equal<typeof result2, () => ''>>
type Case13 = Expect<Equal<typeof result3, () => []>>
// @ts-expect-error 14
bindLeading(play10, null)
type Case15 = Expect<Equal<typeof result4, () => Date>>
// @ts-expect-error 16
bindLeading(play12, 'C', 'A')
// @ts-expect-error 17
bindLeading(play13, 45)
// @ts-expect-error 18
bindLeading(play14, undefined)
// @ts-expect-error 19
bindLeading(play15, 'news')
// @ts-expect-error 20
bindLeading(play16, 1)
// @ts-expect-error 21
bindLeading(play17, ['news'], 1)
// @ts-expect-error 22
bindLeading(play18, '45')
// @ts-expect-error 23
bindLeading(play19, 1, 'A')
// @ts-expect-error 24
bindLeading(play20, 'A', 'A', 1)
type Case25 = Expect<Equal<typeof result5, (p0?: string) => Date>>
// @ts-expect-error 26
bindLeading(play22, {}, 45)
type Case27 = Expect<Equal<typeof result6, (p0: () => void) => boolean>>
type Case28 = Expect<Equal<typeof result7, () => never>>
type Case29 = Expect<Equal<typeof result8, () => true>>
type Case30 = Expect<Exactly<typeof result9, (...rest: (number)[]) => string[]>>
// @ts-expect-error 31
bindLeading(play27, null)
type Case32 = Expect<Equal<typeof result10, () => Promise<string>>>
type Case33 = Expect<Equal<typeof result11, () => []>>
type Case34 = Expect<Equal<typeof result12, () => string | string[]>>
type Case35 = Expect<Equal<typeof result13, (p0: string) => { readonly at?: string }>>
type Case36 = Expect<Exactly<typeof result14, (p0: boolean, ...rest: ('A' | 'B')[]) => 7>>
// @ts-expect-error 37
bindLeading(play33, null, null)
type Case38 = Expect<Equal<typeof result15, (p1: boolean) => false>>
type Case39 = Expect<Equal<typeof result16, () => string | number>>
type Case40 = Expect<Equal<typeof result17, () => Date | null | undefined>>
// @ts-expect-error 41
bindLeading(play37, undefined, undefined, 45)
type Case42 = Expect<Equal<typeof result18, (p1?: string) => () => void>>
type Case43 = Expect<Exactly<typeof result19, (p0?: string[], ...rest: (number)[]) => 'day' | 'night'>>
// @ts-expect-error 44
bindLeading(play40, {})
type Case45 = Expect<Equal<typeof result20, (p0: string | undefined) => { name: string; message: string }>>
type Case46 = Expect<Exactly<typeof result21, (...rest: (string | undefined)[]) => string>>
type Case47 = Expect<Equal<typeof result22, (p1: boolean, p2?: string[]) => Map<string, number>>>
// @ts-expect-error 48
bindLeading(play44, ['news'], 45, {}, 45, 45)
// @ts-expect-error 49
bindLeading(play45, undefined, null)
type Case50 = Expect<Exactly<typeof result23, (p1?: 'A' | 'B', ...rest: (string[])[]) => null>>
type Case51 = Expect<Exactly<typeof result24, (...rest: ({ id: number })[]) => bigint>>
type Case52 = Expect<Equal<typeof result25, (p3?: () => void) => ''>>
type Case53 = Expect<Exactly<typeof result26, (...rest: (number)[]) => number>>
type Case54 = Expect<Equal<typeof result27, () => { length: number }>>
type Case55 = Expect<Equal<typeof result28, (p2?: string[]) => readonly number[]>>
type Case56 = Expect<Exactly<typeof result29, (...rest: (string | undefined)[]) => () => void>>
type Case57 = Expect<Equal<typeof result30, (p2?: boolean, p3?: number | null) => symbol>>
type Case58 = Expect<Equal<typeof result31, () => (id: number) => string>>
// @ts-expect-error 59
bindLeading(play55, null, undefined, 45, undefined, null)
type Case60 = Expect<Exactly<typeof result32, (p2: 'A' | 'B', ...rest: (string[])[]) => unknown>>
// @ts-expect-error 61
bindLeading(play57, '45', 'A', 'jazz')
type Case62 = Expect<Exactly<typeof result33, (p2?: string, ...rest: (() => void)[]) => [string, number]>>
// @ts-expect-error 63
bindLeading(play59, true, 'A', () => {}, 45)
type Case64 = Expect<Equal<typeof result34, () => readonly [7]>>
// @ts-expect-error 65
bindLeading(play61, 45, null, { id: 1 }, null, { id: 1 })
type Case66 = Expect<Equal<typeof result35, () => 'Oban'>>
type Case67 = Expect<Exactly<typeof result36, (...rest: (string)[]) => number | undefined>>
// @ts-expect-error 68
bindLeading(play64, 'jazz', 'C', { id: 1 }, 'A', 'A')
type Case69 = Expect<Exactly<typeof result37, (...rest: (boolean)[]) => undefined>>
// @ts-expect-error 70
bindLeading(play66, () => {}, 'jazz', undefined, undefined, 45, 'jazz')
type Case71 = Expect<Exactly<typeof result38, (...rest: ({ id: number })[]) => null>>
type Case72 = Expect<Exactly<typeof result39, (...rest: (string[])[]) => string | null>>
type Case73 = Expect<Exactly<typeof result40, (...rest: (boolean)[]) => RegExp>>
type Case74 = Expect<Exactly<typeof result41, (...rest: ('A' | 'B')[]) => (number | undefined)[]>>
type Case75 = Expect<Equal<typeof result42, (p4: number, p5: string[], p6?: number, p7?: string | undefined) => { id: number }>>
// @ts-expect-error 76
bindLeading(play72, ['news'], 'jazz', '45', () => {}, undefined, null, null)
// @ts-expect-error 77
bindLeading(play73, 'A', undefined, 'A', undefined, true, null, 'jazz')
type Case78 = Expect<Exactly<typeof result43, (...rest: (boolean)[]) => 'day' | 'night'>>
// @ts-expect-error 79
bindLeading(play75, { id: 1 }, 'jazz', {}, true, ['news'], { id: 1 }, { id: 1 }, 45)
type Case80 = Expect<Equal<typeof result44, (p8?: boolean) => string[]>>
type Case81 = Expect<Equal<typeof result45, () => number | undefined>>
