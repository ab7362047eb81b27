// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cca930e2dc4d
import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const step: () => string
declare const step2: () => number
const joined = pipe(step2)
const joined2 = pipe(step)
declare const step3: (value: 'a') => boolean
declare const step4: () => Promise<boolean>
const joined3 = pipe(step4)
declare const step5: (a?: number[]) => boolean
const joined4 = pipe(step5)
declare const step6: () => number[]
declare const step7: (value: [number]) => undefined
declare const step8: (value: true) => number[]
declare const step9: (a?: boolean) => number
declare const step10: (value: RegExp) => number
declare const step11: () => Promise<Date | null>
declare const step12: () => Date | null | Promise<Date>
declare const step13: (value: Date) => number
declare const step14: (a: number) => Date | null | Promise<Date>
const joined5 = pipe(step14)
declare const step15: (a: number) => Promise<string | undefined>
const joined6 = pipe(step15)
declare const step16: (a?: string) => string | number
declare const step17: (value: number) => boolean
declare const step18: () => Promise<Promise<undefined>>
declare const step19: (value: null) => number[]
declare const step20: () => number | Promise<number>
declare const step21: (value: RegExp) => undefined
declare const step22: (a: boolean, b?: string | number) => number[]
const joined7 = pipe(step22)
declare const step23: (a: string | number) => Promise<number>
declare const step24: (value: 0) => Date | null
declare const step25: (a: number[], b: Date | null, c?: undefined) => boolean
const joined8 = pipe(step25)
declare const step26: (value: string, more: 1 | undefined) => boolean | Promise<boolean>
declare const step27: (a: string | number, b?: string, ...rest: number[]) => Date | null
const joined9 = pipe(step27)
declare const step28: () => Promise<string>
declare const step29: (value: string) => string
const joined10 = pipe(step28, step29)
declare const step30: (a?: number[], ...rest: number[][]) => Date | null
declare const step31: (value: Promise<Date | null>) => number[]
declare const step32: (a: number, b?: Date | null) => string
declare const step33: () => undefined
const joined11 = pipe(step32, step33)
declare const step34: () => string | undefined | Promise<string>
const joined12 = pipe(step33, step34)
declare const step35: () => string | undefined | Promise<string | undefined>
declare const step36: (value: Promise<string | undefined>) => number
declare const step37: () => undefined | Promise<undefined>
declare const step38: (value: unknown) => boolean
const joined13 = pipe(step37, step38)
declare const step39: (a?: undefined) => number
declare const step40: (value?: number) => string | undefined
const joined14 = pipe(step39, step40)
declare const step41: () => Promise<number>
declare const step42: (value: number) => string | Promise<string>
const joined15 = pipe(step41, step42)
declare const step43: (a: Date | null) => boolean
declare const step44: (value: boolean, more?: 1) => number[]
const joined16 = pipe(step43, step44)
declare const step45: (a: string | number, b?: number[]) => Promise<undefined>
declare const step46: (value: undefined, more: 1 | undefined) => number[]
declare const step47: (a?: string) => string | number | Promise<string>
declare const step48: (value: string | number, more: 1 | undefined) => undefined
declare const step49: () => Date | null
declare const step50: (value: Date | null) => string | undefined
declare const step51: (...rest: undefined[]) => number
declare const step52: (value: number) => Promise<Date | null>
const joined17 = pipe(step51, step52)
declare const step53: (value: undefined) => Promise<undefined>
const joined18 = pipe(step18, step53)
declare const step54: (a: string) => number[]
declare const step55: (...values: (number[])[]) => number | Promise<number>
const joined19 = pipe(step54, step55)
declare const step56: () => number[] | Promise<number[]>
declare const step57: (value?: number[]) => boolean | Promise<boolean>
const joined20 = pipe(step56, step57)
declare const step58: (a: string, b?: undefined, ...rest: string[]) => Promise<number[]>
declare const step59: (value: Promise<number[]>) => number[] | Promise<number[]>
declare const step60: (a: undefined, ...rest: boolean[]) => boolean | Promise<boolean>
declare const step61: () => Promise<number[]>
const joined21 = pipe(step60, step61)
declare const step62: (a?: string, ...rest: (Date | null)[]) => Promise<boolean>
declare const step63: (value: unknown) => string
const joined22 = pipe(step62, step63, step63)
declare const step64: () => Promise<string> | Promise<number>
declare const step65: (value: string | number) => Promise<Date> | Promise<null>
const joined23 = pipe(step64, step65)
declare const step66: (a?: string | undefined, b?: boolean, ...rest: undefined[]) => Promise<string>
declare const step67: (value: string | RegExp) => string
const joined24 = pipe(step66, step67)
declare const step68: (...rest: boolean[]) => string
declare const step69: (value: number[]) => Date | null | Promise<Date | null>
const joined25 = pipe(step68, step6, step69)
declare const step70: (a: Date | null, ...rest: number[]) => boolean
declare const step71: (value: boolean) => undefined
declare const step72: (value?: undefined) => undefined
const joined26 = pipe(step70, step71, step72, step72)
declare const step73: (value: string, more?: 1) => string | number
declare const step74: (...values: (string | number)[]) => boolean
declare const step75: (value: boolean | RegExp) => Promise<Promise<boolean>>
const joined27 = pipe(step, step73, step74, step75)

// @ts-expect-error 1
pipe([])
// @ts-expect-error 2
pipe({})
// @ts-expect-error 3
pipe(null)
// @ts-expect-error 4
pipe(step, null)
type Case5 = Expect<Equal<Parameters<typeof joined>, []>>
type Case6 = Expect<Equal<ReturnType<typeof joined>, number>>
type Case7 = Expect<Equal<Parameters<typeof joined2>, []>>
type Case8 = Expect<Equal<ReturnType<typeof joined2>, string>>
// @ts-expect-error 9
pipe(step, step3)
type Case10 = Expect<Equal<ReturnType<typeof joined3>, Promise<boolean>>>
type Case11 = Expect<Equal<ReturnType<typeof joined4>, boolean>>
// @ts-expect-error 12
pipe(step6, step7)
// @ts-expect-error 13
pipe(step4, step8)
// @ts-expect-error 14
pipe(step9, step10)
// @ts-expect-error 15
pipe(step11, step10)
// @ts-expect-error 16
pipe(step12, step13)
type Case17 = Expect<Equal<ReturnType<typeof joined5>, Date | null | Promise<Date | null>>>
type Case18 = Expect<Equal<Parameters<typeof joined6>, [number]>>
// @ts-expect-error 19
pipe(step16, step17)
// @ts-expect-error 20
pipe(step18, step19)
// @ts-expect-error 21
pipe(step20, step21)
type Case22 = Expect<Equal<ReturnType<typeof joined7>, number[]>>
// @ts-expect-error 23
pipe(step23, step24)
type Case24 = Expect<Equal<ReturnType<typeof joined8>, boolean>>
// @ts-expect-error 25
pipe(step, step26)
type Case26 = Expect<Exactly<Parameters<typeof joined9>, [string | number, string?, ...number[]]>>
type Case27 = Expect<Equal<ReturnType<typeof joined10>, Promise<string>>>
// @ts-expect-error 28
pipe(step30, step31)
type Case29 = Expect<Equal<ReturnType<typeof joined11>, undefined>>
type Case30 = Expect<Equal<Parameters<typeof joined12>, []>>
// @ts-expect-error 31
pipe(step35, step36)
type Case32 = Expect<Equal<ReturnType<typeof joined13>, boolean | Promise<boolean>>>
type Case33 = Expect<Equal<Parameters<typeof joined14>, [undefined?]>>
type Case34 = Expect<Equal<ReturnType<typeof joined15>, Promise<string>>>
type Case35 = Expect<Equal<Parameters<typeof joined16>, [Date | null]>>
// @ts-expect-error 36
pipe(step45, step46)
// @ts-expect-error 37
pipe(step47, step48)
// @ts-expect-error 38
pipe(step49, step50, step29)
type Case39 = Expect<Exactly<ReturnType<typeof joined17>, Promise<Date | null>>>
type Case40 = Expect<Equal<ReturnType<typeof joined18>, Promise<undefined>>>
type Case41 = Expect<Exactly<ReturnType<typeof joined19>, number | Promise<number>>>
type Case42 = Expect<Equal<ReturnType<typeof joined20>, boolean | Promise<boolean>>>
// @ts-expect-error 43
pipe(step58, step59)
type Case44 = Expect<Exactly<ReturnType<typeof joined21>, Promise<number[]>>>
type Case45 = Expect<Exactly<ReturnType<typeof joined22>, Promise<string>>>
type Case46 = Expect<Equal<Parameters<typeof joined23>, []>>
type Case47 = Expect<Exactly<ReturnType<typeof joined24>, Promise<string>>>
type Case48 = Expect<Exactly<Parameters<typeof joined25>, [...boolean[]]>>
type Case49 = Expect<Exactly<ReturnType<typeof joined26>, undefined>>
type Case50 = Expect<Exactly<ReturnType<typeof joined27>, Promise<boolean>>>
