// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9072a9805302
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
declare const step8: () => string | number
declare const step9: (value: number) => string
declare const step10: (value: true) => number[]
declare const step11: (a?: boolean) => number
declare const step12: (value: RegExp) => number
declare const step13: () => Promise<Date | null>
declare const step14: () => Date | null | Promise<Date>
declare const step15: (value: Date) => number
declare const step16: (a: number) => Date | null | Promise<Date>
const joined5 = pipe(step16)
declare const step17: (a: number) => Promise<string | undefined>
const joined6 = pipe(step17)
declare const step18: () => Promise<Promise<undefined>>
declare const step19: (value: null) => number[]
declare const step20: () => number | Promise<number>
declare const step21: (value: RegExp) => undefined
declare const step22: (a: boolean, b?: string | number) => number[]
const joined7 = pipe(step22)
declare const step23: (a: string | number) => Promise<number>
declare const step24: (value: 0) => Date | null
declare const step25: () => string | undefined
declare const step26: (value: string) => number | Promise<number>
declare const step27: (a: number[], b: Date | null, c?: undefined) => boolean
const joined8 = pipe(step27)
declare const step28: () => undefined | Promise<undefined>
declare const step29: (value: Promise<undefined>) => string
declare const step30: (value: string, more: 1 | undefined) => boolean | Promise<boolean>
declare const step31: (a: string | number, b?: string, ...rest: number[]) => Date | null
const joined9 = pipe(step31)
declare const step32: () => Promise<string>
declare const step33: (value: string) => string
const joined10 = pipe(step32, step33)
declare const step34: (a?: number[], ...rest: number[][]) => Date | null
declare const step35: (value: Promise<Date | null>) => number[]
declare const step36: (a: number, b?: Date | null) => string
declare const step37: () => undefined
const joined11 = pipe(step36, step37)
declare const step38: (value: number, more: 1 | undefined) => boolean | Promise<boolean>
declare const step39: () => string | undefined | Promise<string>
const joined12 = pipe(step37, step39)
declare const step40: (value: unknown) => boolean
const joined13 = pipe(step28, step40)
declare const step41: (a?: undefined) => number
declare const step42: (value?: number) => string | undefined
const joined14 = pipe(step41, step42)
declare const step43: () => Promise<number>
declare const step44: (value: number) => string | Promise<string>
const joined15 = pipe(step43, step44)
declare const step45: (a: Date | null) => boolean
declare const step46: (value: boolean, more?: 1) => number[]
const joined16 = pipe(step45, step46)
declare const step47: (a: string | number, b?: number[]) => Promise<undefined>
declare const step48: (value: undefined, more: 1 | undefined) => number[]
declare const step49: (...rest: undefined[]) => number
declare const step50: (value: number) => Promise<Date | null>
const joined17 = pipe(step49, step50)
declare const step51: (value: undefined) => Promise<undefined>
const joined18 = pipe(step18, step51)
declare const step52: (a: string) => number[]
declare const step53: (...values: (number[])[]) => number | Promise<number>
const joined19 = pipe(step52, step53)
declare const step54: () => number[] | Promise<number[]>
declare const step55: (value?: number[]) => boolean | Promise<boolean>
const joined20 = pipe(step54, step55)
declare const step56: (a: string, b?: undefined, ...rest: string[]) => Promise<number[]>
declare const step57: (value: Promise<number[]>) => number[] | Promise<number[]>
declare const step58: (a: undefined, ...rest: boolean[]) => boolean | Promise<boolean>
declare const step59: () => Promise<number[]>
const joined21 = pipe(step58, step59)
declare const step60: (a?: string, ...rest: (Date | null)[]) => Promise<boolean>
declare const step61: (value: unknown) => string
const joined22 = pipe(step60, step61, step61)
declare const step62: () => Promise<string> | Promise<number>
declare const step63: (value: string | number) => Promise<Date> | Promise<null>
const joined23 = pipe(step62, step63)
declare const step64: (a?: string | undefined, b?: boolean, ...rest: undefined[]) => Promise<string>
declare const step65: (value: string | RegExp) => string
const joined24 = pipe(step64, step65)
declare const step66: (...rest: boolean[]) => string
declare const step67: (value: number[]) => Date | null | Promise<Date | null>
const joined25 = pipe(step66, step6, step67)
declare const step68: (a: Date | null, ...rest: number[]) => boolean
declare const step69: (value: boolean) => undefined
declare const step70: (value?: undefined) => undefined
const joined26 = pipe(step68, step69, step70, step70)
declare const step71: (value: string, more?: 1) => string | number
declare const step72: (...values: (string | number)[]) => boolean
declare const step73: (value: boolean | RegExp) => Promise<Promise<boolean>>
const joined27 = pipe(step, step71, step72, step73)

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
pipe(step8, step9)
// @ts-expect-error 14
pipe(step4, step10)
// @ts-expect-error 15
pipe(step11, step12)
// @ts-expect-error 16
pipe(step13, step12)
// @ts-expect-error 17
pipe(step14, step15)
type Case18 = Expect<Equal<ReturnType<typeof joined5>, Date | null | Promise<Date | null>>>
type Case19 = Expect<Equal<Parameters<typeof joined6>, [number]>>
// @ts-expect-error 20
pipe(step18, step19)
// @ts-expect-error 21
pipe(step20, step21)
type Case22 = Expect<Equal<ReturnType<typeof joined7>, number[]>>
// @ts-expect-error 23
pipe(step23, step24)
// @ts-expect-error 24
pipe(step25, step26)
type Case25 = Expect<Equal<ReturnType<typeof joined8>, boolean>>
// @ts-expect-error 26
pipe(step28, step29)
// @ts-expect-error 27
pipe(step, step30)
type Case28 = Expect<Exactly<Parameters<typeof joined9>, [string | number, string?, ...number[]]>>
type Case29 = Expect<Equal<ReturnType<typeof joined10>, Promise<string>>>
// @ts-expect-error 30
pipe(step34, step35)
type Case31 = Expect<Equal<ReturnType<typeof joined11>, undefined>>
// @ts-expect-error 32
pipe(step20, step38)
type Case33 = Expect<Equal<Parameters<typeof joined12>, []>>
type Case34 = Expect<Equal<ReturnType<typeof joined13>, boolean | Promise<boolean>>>
type Case35 = Expect<Equal<Parameters<typeof joined14>, [undefined?]>>
type Case36 = Expect<Equal<ReturnType<typeof joined15>, Promise<string>>>
type Case37 = Expect<Equal<Parameters<typeof joined16>, [Date | null]>>
// @ts-expect-error 38
pipe(step47, step48)
type Case39 = Expect<Exactly<ReturnType<typeof joined17>, Promise<Date | null>>>
type Case40 = Expect<Equal<ReturnType<typeof joined18>, Promise<undefined>>>
type Case41 = Expect<Exactly<ReturnType<typeof joined19>, number | Promise<number>>>
type Case42 = Expect<Equal<ReturnType<typeof joined20>, boolean | Promise<boolean>>>
// @ts-expect-error 43
pipe(step56, step57)
type Case44 = Expect<Exactly<ReturnType<typeof joined21>, Promise<number[]>>>
type Case45 = Expect<Exactly<ReturnType<typeof joined22>, Promise<string>>>
type Case46 = Expect<Equal<Parameters<typeof joined23>, []>>
type Case47 = Expect<Exactly<ReturnType<typeof joined24>, Promise<string>>>
type Case48 = Expect<Exactly<Parameters<typeof joined25>, [...boolean[]]>>
type Case49 = Expect<Exactly<ReturnType<typeof joined26>, undefined>>
type Case50 = Expect<Exactly<ReturnType<typeof joined27>, Promise<boolean>>>
