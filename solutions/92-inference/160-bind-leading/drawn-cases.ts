// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 86dfc9eaf687
import type { Equal, Expect } from '@type-challenges/utils'
import { bindLeading } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare function play(): 0
declare function play2(): string | null
declare function play3(): number
declare function play4(): Promise<string>
declare function play5(p0: string): Date
declare function play6(): readonly number[]
declare function play7(p0?: string): symbol
declare function play8(p0?: boolean): true
declare function play9(p0: number): 'Oban'
declare function play10(p0?: { id: number }): 7
declare function play11(p0: 'A' | 'B'): () => void
declare function play12(p0: number | null): bigint
declare function play13(p0: { id: number }): boolean
const result = bindLeading(play)
declare function play14(): ''
const result2 = bindLeading(play14)
declare function play15(): []
const result3 = bindLeading(play15)
declare function play16(p0?: 'A' | 'B'): ''
declare function play17(): Date
const result4 = bindLeading(play17)
declare function play18(): 'Oban'
const result5 = bindLeading(play18)
declare function play19(...rest: (number)[]): never
declare function play20(...rest: (string[])[]): string
declare function play21(p0: boolean): { length: number }
declare function play22(): unknown
const result6 = bindLeading(play22)
declare function play23(): { name: string; message: string }
declare function play24(p0: number | null): []
declare function play25(p0?: 'A' | 'B'): Map<string, number>
declare function play26(...rest: (() => void)[]): null
const result7 = bindLeading(play4)
declare function play27(): string | number
const result8 = bindLeading(play27)
declare function play28(p0?: string): Date
const result9 = bindLeading(play28)
declare function play29(): Map<string, number>
const result10 = bindLeading(play29)
declare function play30(p0: () => void): boolean
const result11 = bindLeading(play30)
declare function play31(p0?: 'A' | 'B'): never
const result12 = bindLeading(play31, 'A')
declare function play32(p0?: number): true
const result13 = bindLeading(play32, undefined)
declare function play33(...rest: (number)[]): string[]
const result14 = bindLeading(play33)
declare function play34(p0: string, p1: number): 'day' | 'night'
declare function play35(p0?: boolean, p1?: 'A' | 'B'): Date | null | undefined
declare function play36(p0: { id: number }): []
const result15 = bindLeading(play36, { id: 1 })
declare function play37(p0?: number): string | string[]
const result16 = bindLeading(play37, 45)
const result17 = bindLeading(play23)
declare function play38(p0: string): { readonly at?: string }
const result18 = bindLeading(play38)
declare function play39(p0: string[]): (id: number) => string
const result19 = bindLeading(play39)
declare function play40(p0: boolean, ...rest: ('A' | 'B')[]): 7
const result20 = bindLeading(play40)
declare function play41(p0: number, ...rest: (boolean)[]): number | undefined
declare function play42(p0: number, p1?: number | null): false
const result21 = bindLeading(play42, 45)
declare function play43(p0: string, p1?: string[], ...rest: (boolean)[]): RegExp
declare function play44(p0: 'A' | 'B'): Date | null | undefined
const result22 = bindLeading(play44, 'A')
declare function play45(p0: { id: number }, p1: boolean, p2: number, p3: () => void): unknown
declare function play46(p0?: string[]): readonly number[]
const result23 = bindLeading(play46, undefined)
declare function play47(p0: string | undefined, ...rest: (number)[]): false
declare function play48(p0?: string, p1?: string | undefined): { readonly at?: string }
declare function play49(p0?: 'A' | 'B', p1?: string): () => void
const result24 = bindLeading(play49, undefined)
declare function play50(p0?: string[], ...rest: (number)[]): 'day' | 'night'
const result25 = bindLeading(play50)
declare function play51(p0: { id: number }, p1: string | undefined, p2: string): (number | undefined)[]
declare function play52(p0: string[], p1: boolean, p2: number): null
const result26 = bindLeading(play52, ['news'], true)
declare function play53(p0?: boolean, p1?: boolean): (number | undefined)[]
const result27 = bindLeading(play53, true, undefined)
declare function play54(p0: boolean, p1?: number, ...rest: ({ id: number })[]): bigint
const result28 = bindLeading(play54, true, 45)
declare function play55(p0: string, p1: string, ...rest: ('A' | 'B')[]): [string, number]
const result29 = bindLeading(play55, 'jazz')
declare function play56(p0: boolean, p1?: string, ...rest: ({ id: number })[]): { id: number }
const result30 = bindLeading(play56, true)
declare function play57(p0: string, p1?: { id: number }, p2?: number): string
const result31 = bindLeading(play57, 'jazz', { id: 1 }, 45)
declare function play58(p0?: () => void, p1?: () => void, ...rest: (() => void)[]): symbol
const result32 = bindLeading(play58, () => {})
declare function play59(p0: string[], p1: () => void, p2?: 'A' | 'B'): number
const result33 = bindLeading(play59, ['news'], () => {}, 'A')
declare function play60(p0?: number, p1?: string[], ...rest: (string | undefined)[]): () => void
const result34 = bindLeading(play60, 45, ['news'])
declare function play61(p0: 'A' | 'B', p1: string | undefined, p2?: string[], ...rest: ({ id: number })[]): readonly [7]
declare function play62(p0: string, p1: boolean, ...rest: (string[])[]): string | null
const result35 = bindLeading(play62, 'jazz', true, ['news'], ['news'])
declare function play63(p0: 'A' | 'B', p1: number | null, p2: string | undefined, p3: number, p4: 'A' | 'B', p5: string, p6: number): string | string[]
declare function play64(p0: () => void, p1: string | undefined, p2?: string, ...rest: (boolean)[]): (id: number) => string
declare function play65(p0: number | null, p1: 'A' | 'B', p2: string[], p3?: string): readonly [7]
const result36 = bindLeading(play65, null, 'A', ['news'], undefined)
declare function play66(p0: number | null, p1: () => void, p2: number, p3?: { id: number }, ...rest: (() => void)[]): string[]
declare function play67(p0: 'A' | 'B', p1: number | null, p2?: 'A' | 'B', p3?: string, ...rest: (() => void)[]): { id: number }
declare function play68(p0: boolean, p1: () => void, p2: string | undefined, p3?: { id: number }): 'Oban'
const result37 = bindLeading(play68, true, () => {}, undefined, { id: 1 })
declare function play69(p0: string | undefined, p1: number | null, p2: boolean, ...rest: (string)[]): number | undefined
const result38 = bindLeading(play69, undefined, null, true)
declare function play70(p0: boolean, p1: boolean, p2: string | undefined, p3: string, p4: number | null, p5: 'A' | 'B', p6?: number): string | number
declare function play71(p0: string, p1: 'A' | 'B', p2: { id: number }, p3: 'A' | 'B', p4: 'A' | 'B', p5?: string | undefined): [string, number]
declare function play72(p0: boolean, p1: () => void, p2?: string[], p3?: number, ...rest: (boolean)[]): undefined
const result39 = bindLeading(play72, true, () => {}, ['news'], 45, true, true)
declare function play73(p0: number, p1: string[], p2: string[], p3?: string[], p4?: 'A' | 'B'): { length: number }
const result40 = bindLeading(play73, 45, ['news'], ['news'], ['news'], undefined)
declare function play74(p0: 'A' | 'B', p1: string[], p2: boolean, p3?: string[], p4?: number, ...rest: ({ id: number })[]): null
const result41 = bindLeading(play74, 'A', ['news'], true, ['news'], 45)
declare function play75(p0: 'A' | 'B', p1: () => void, p2: { id: number }, p3: 'A' | 'B', p4?: boolean, ...rest: (boolean)[]): RegExp
const result42 = bindLeading(play75, 'A', () => {}, { id: 1 }, 'A', true)
declare function play76(p0: 'A' | 'B', p1: number, p2: 'A' | 'B', p3: string | undefined, p4: boolean, p5: number | null, p6: string, p7: 'A' | 'B', ...rest: ({ id: number })[]): unknown
declare function play77(p0: number | null, p1: string, p2: number | null, p3: () => void, p4: string[], p5: () => void, p6?: string[]): Date | null | undefined
const result43 = bindLeading(play77, null, 'jazz', null, () => {}, ['news'], () => {})
declare function play78(p0: number, p1: string | undefined, p2: string[], p3: () => void, p4: 'A' | 'B', p5?: () => void, ...rest: (boolean)[]): 'day' | 'night'
const result44 = bindLeading(play78, 45, undefined, ['news'], () => {}, 'A', () => {}, true)
declare function play79(p0: { id: number }, p1: string, p2: { id: number }, p3: boolean, p4: string[], p5: { id: number }, p6: { id: number }, p7?: number, ...rest: (number)[]): string | number
declare function play80(p0: 'A' | 'B', p1: string, p2: string[], p3: string | undefined, p4: () => void, p5: boolean, p6: string | undefined, p7?: number, p8?: boolean): string[]
const result45 = bindLeading(play80, 'A', 'jazz', ['news'], undefined, () => {}, true, undefined, 45)
declare function play81(p0: string[], p1: boolean, p2: () => void, p3: { id: number }, p4: string, p5: 'A' | 'B', p6: string, p7: () => void, p8?: string | undefined, p9?: { id: number }): number | undefined
const result46 = bindLeading(play81, ['news'], true, () => {}, { id: 1 }, 'jazz', 'A', 'jazz', () => {}, undefined, { id: 1 })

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
bindLeading(play3, undefined)
// @ts-expect-error 8
bindLeading(play4, 1)
// @ts-expect-error 9
bindLeading(play5, 45)
// @ts-expect-error 10
bindLeading(play6, 1)
// @ts-expect-error 11
bindLeading(play7, 45)
// @ts-expect-error 12
bindLeading(play8, null)
// @ts-expect-error 13
bindLeading(play9, 45, 1)
// @ts-expect-error 14
bindLeading(play10, {})
// @ts-expect-error 15
bindLeading(play11, 'C')
// @ts-expect-error 16
bindLeading(play12, '45')
// @ts-expect-error 17
bindLeading(play13, {})
type Case18 = Expect<Equal<typeof result, () => 0>>
type Case19 = Expect<Equal<typeof result2, () => ''>>
type Case20 = Expect<Equal<typeof result3, () => []>>
// @ts-expect-error 21
bindLeading(play16, 'A', undefined)
type Case22 = Expect<Equal<typeof result4, () => Date>>
type Case23 = Expect<Equal<typeof result5, () => 'Oban'>>
// @ts-expect-error 24
bindLeading(play19, undefined)
// @ts-expect-error 25
bindLeading(play20, 'news')
// @ts-expect-error 26
bindLeading(play21, null)
type Case27 = Expect<Equal<typeof result6, () => unknown>>
// @ts-expect-error 28
bindLeading(play23, 1)
// @ts-expect-error 29
bindLeading(play24, null, undefined)
// @ts-expect-error 30
bindLeading(play25, 'C')
// @ts-expect-error 31
bindLeading(play26, 1, () => {})
type Case32 = Expect<Equal<typeof result7, () => Promise<string>>>
type Case33 = Expect<Equal<typeof result8, () => string | number>>
type Case34 = Expect<Equal<typeof result9, (p0?: string) => Date>>
type Case35 = Expect<Equal<typeof result10, () => Map<string, number>>>
type Case36 = Expect<Equal<typeof result11, (p0: () => void) => boolean>>
type Case37 = Expect<Equal<typeof result12, () => never>>
type Case38 = Expect<Equal<typeof result13, () => true>>
type Case39 = Expect<Exactly<typeof result14, (...rest: (number)[]) => string[]>>
// @ts-expect-error 40
bindLeading(play34, 'jazz', undefined)
// @ts-expect-error 41
bindLeading(play35, null)
type Case42 = Expect<Equal<typeof result15, () => []>>
type Case43 = Expect<Equal<typeof result16, () => string | string[]>>
type Case44 = Expect<Equal<typeof result17, () => { name: string; message: string }>>
type Case45 = Expect<Equal<typeof result18, (p0: string) => { readonly at?: string }>>
type Case46 = Expect<Equal<typeof result19, (p0: string[]) => (id: number) => string>>
type Case47 = Expect<Exactly<typeof result20, (p0: boolean, ...rest: ('A' | 'B')[]) => 7>>
// @ts-expect-error 48
bindLeading(play41, undefined, true)
type Case49 = Expect<Equal<typeof result21, (p1?: number | null) => false>>
// @ts-expect-error 50
bindLeading(play43, 45, undefined)
type Case51 = Expect<Equal<typeof result22, () => Date | null | undefined>>
// @ts-expect-error 52
bindLeading(play45, {})
type Case53 = Expect<Equal<typeof result23, () => readonly number[]>>
// @ts-expect-error 54
bindLeading(play47, undefined, undefined, 45)
// @ts-expect-error 55
bindLeading(play48, 45, undefined)
type Case56 = Expect<Equal<typeof result24, (p1?: string) => () => void>>
type Case57 = Expect<Exactly<typeof result25, (p0?: string[], ...rest: (number)[]) => 'day' | 'night'>>
// @ts-expect-error 58
bindLeading(play51, {})
type Case59 = Expect<Equal<typeof result26, (p2: number) => null>>
type Case60 = Expect<Equal<typeof result27, () => (number | undefined)[]>>
type Case61 = Expect<Exactly<typeof result28, (...rest: ({ id: number })[]) => bigint>>
type Case62 = Expect<Exactly<typeof result29, (p1: string, ...rest: ('A' | 'B')[]) => [string, number]>>
type Case63 = Expect<Exactly<typeof result30, (p1?: string, ...rest: ({ id: number })[]) => { id: number }>>
type Case64 = Expect<Equal<typeof result31, () => string>>
type Case65 = Expect<Exactly<typeof result32, (p1?: () => void, ...rest: (() => void)[]) => symbol>>
type Case66 = Expect<Equal<typeof result33, () => number>>
type Case67 = Expect<Exactly<typeof result34, (...rest: (string | undefined)[]) => () => void>>
// @ts-expect-error 68
bindLeading(play61, 'C', undefined, ['news'])
type Case69 = Expect<Exactly<typeof result35, (...rest: (string[])[]) => string | null>>
// @ts-expect-error 70
bindLeading(play63, 'C')
// @ts-expect-error 71
bindLeading(play64, 1, undefined, undefined, true, true)
type Case72 = Expect<Equal<typeof result36, () => readonly [7]>>
// @ts-expect-error 73
bindLeading(play66, null, () => {}, 45, undefined, 1)
// @ts-expect-error 74
bindLeading(play67, 'A', '45', 'A', 'jazz', () => {}, () => {})
type Case75 = Expect<Equal<typeof result37, () => 'Oban'>>
type Case76 = Expect<Exactly<typeof result38, (...rest: (string)[]) => number | undefined>>
// @ts-expect-error 77
bindLeading(play70, true, true, undefined, 45)
// @ts-expect-error 78
bindLeading(play71, 'jazz', 'C', { id: 1 }, 'A', 'A')
type Case79 = Expect<Exactly<typeof result39, (...rest: (boolean)[]) => undefined>>
type Case80 = Expect<Equal<typeof result40, () => { length: number }>>
type Case81 = Expect<Exactly<typeof result41, (...rest: ({ id: number })[]) => null>>
type Case82 = Expect<Exactly<typeof result42, (...rest: (boolean)[]) => RegExp>>
// @ts-expect-error 83
bindLeading(play76, 'A', undefined, 'A', undefined, true, null, 'jazz')
type Case84 = Expect<Equal<typeof result43, (p6?: string[]) => Date | null | undefined>>
type Case85 = Expect<Exactly<typeof result44, (...rest: (boolean)[]) => 'day' | 'night'>>
// @ts-expect-error 86
bindLeading(play79, { id: 1 }, 'jazz', {}, true, ['news'], { id: 1 }, { id: 1 }, 45)
type Case87 = Expect<Equal<typeof result45, (p8?: boolean) => string[]>>
type Case88 = Expect<Equal<typeof result46, () => number | undefined>>
