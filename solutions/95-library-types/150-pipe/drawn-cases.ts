// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a2675523784c
import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const step: () => number[]
declare const step2: () => number
const joined = pipe(step2)
declare const step3: () => object
const joined2 = pipe(step3)
declare const step4: () => string
declare const step5: (value: 'a') => number
declare const step6: () => Promise<object>
const joined3 = pipe(step6)
declare const step7: () => boolean
declare const step8: (value: true) => object
declare const step9: (a?: string) => boolean
const joined4 = pipe(step9)
declare const step10: (a: boolean) => object
declare const step11: (value: Date) => number[]
declare const step12: (a?: number) => Date | null
declare const step13: (value: Date) => object
declare const step14: () => Promise<Date | null>
declare const step15: (value: RegExp) => object
declare const step16: (a?: number, b?: boolean) => number[]
const joined5 = pipe(step16)
declare const step17: (a?: string) => Date | null
declare const step18: (value: RegExp) => number
declare const step19: (a: object) => object
declare const step20: (value: Promise<object>) => number[]
declare const step21: () => undefined | Promise<undefined>
declare const step22: (value: null) => object
declare const step23: () => Promise<Promise<number[]>>
declare const step24: (value: [number]) => boolean
declare const step25: () => string | number
declare const step26: (value: number) => object | Promise<object>
declare const step27: () => boolean | Promise<boolean>
declare const step28: (value: RegExp) => string | number
declare const step29: (a: number[], b?: string) => object | Promise<object>
const joined6 = pipe(step29)
declare const step30: (...rest: string[]) => string | undefined
declare const step31: (value: string) => Promise<number>
declare const step32: (a: string | number, b?: object, ...rest: number[]) => string
const joined7 = pipe(step32)
declare const step33: (...rest: number[][]) => number | Promise<number>
declare const step34: (value: 0) => Promise<object>
declare const step35: () => Promise<string>
const joined8 = pipe(step7, step7, step35)
declare const step36: (...rest: string[]) => number
const joined9 = pipe(step36, step3)
declare const step37: (a: boolean, b: string | undefined, c?: string | undefined) => string
const joined10 = pipe(step37)
declare const step38: () => string | number | Promise<string>
declare const step39: (value: Promise<string | number>) => undefined
declare const step40: () => string | Promise<string>
declare const step41: (value: string, more: 1 | undefined) => Promise<number[]>
declare const step42: (a: number, b?: number) => Promise<object>
declare const step43: (value: object, more: 1 | undefined) => string
declare const step44: (value: number[], more: 1 | undefined) => Promise<Promise<Date | null>>
declare const step45: (a: Date | null) => undefined
declare const step46: () => Promise<Promise<number>>
const joined11 = pipe(step45, step46)
declare const step47: (a: object) => boolean
declare const step48: (...values: (boolean)[]) => Promise<number>
const joined12 = pipe(step47, step48)
declare const step49: () => Promise<Promise<string>>
declare const step50: (...values: (string)[]) => undefined
const joined13 = pipe(step49, step50)
declare const step51: (value?: undefined) => number[]
const joined14 = pipe(step21, step51)
declare const step52: (value: object, more?: 1) => Promise<Date> | Promise<null>
const joined15 = pipe(step3, step52)
declare const step53: (value: Date | null) => number | Promise<number>
const joined16 = pipe(step14, step53)
declare const step54: (...rest: undefined[]) => boolean | Promise<boolean>
declare const step55: (value: boolean) => object
const joined17 = pipe(step54, step55)
declare const step56: (a: Date | null, b?: Date | null, ...rest: object[]) => Promise<string>
declare const step57: (value: Promise<string>) => number[] | Promise<number[]>
declare const step58: (a: number[], b: object, c: object) => Promise<number[]>
declare const step59: (value: unknown) => Promise<boolean>
const joined18 = pipe(step58, step59)
declare const step60: (a: number) => undefined | Promise<undefined>
declare const step61: (value: undefined) => Promise<Promise<undefined>>
const joined19 = pipe(step60, step61)
declare const step62: () => Date | null | Promise<Date | null>
declare const step63: (value: Date | null | RegExp) => Date | null | Promise<Date>
const joined20 = pipe(step62, step63)
declare const step64: (a: string, b: object) => number[] | Promise<number[]>
declare const step65: (value: number[], more?: 1) => Promise<number>
const joined21 = pipe(step64, step65)
declare const step66: (...rest: object[]) => boolean
declare const step67: (value?: boolean) => number
declare const step68: (value: number) => boolean
const joined22 = pipe(step66, step67, step68)
declare const step69: (a: undefined, ...rest: string[]) => number
declare const step70: (value: number, more?: 1) => string | number | Promise<string | number>
const joined23 = pipe(step69, step70)
declare const step71: (a?: number, b?: object, ...rest: (Date | null)[]) => Promise<undefined>
declare const step72: (value: undefined | RegExp) => string | number
const joined24 = pipe(step71, step72)
declare const step73: (a: undefined, b?: boolean) => number[]
declare const step74: (...values: (number[])[]) => string
declare const step75: (value?: string) => Date | null
const joined25 = pipe(step73, step74, step75)
declare const step76: (a: string, b: object, ...rest: number[][]) => number[]
declare const step77: (value: number[] | RegExp) => string
declare const step78: (value: string) => number[]
declare const step79: (value: number[]) => boolean
const joined26 = pipe(step76, step77, step78, step79)
declare const step80: (a: string | undefined, b: undefined) => string | undefined
declare const step81: (...values: (string | undefined)[]) => Promise<string | number>
declare const step82: (value: string | number | RegExp) => object
declare const step83: () => Promise<Promise<Date | null>>
const joined27 = pipe(step80, step81, step82, step83)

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
type Case8 = Expect<Equal<ReturnType<typeof joined2>, object>>
// @ts-expect-error 9
pipe(step4, step5)
type Case10 = Expect<Equal<ReturnType<typeof joined3>, Promise<object>>>
// @ts-expect-error 11
pipe(step7, step8)
type Case12 = Expect<Equal<ReturnType<typeof joined4>, boolean>>
// @ts-expect-error 13
pipe(step10, step11)
// @ts-expect-error 14
pipe(step12, step13)
// @ts-expect-error 15
pipe(step14, step15)
type Case16 = Expect<Equal<ReturnType<typeof joined5>, number[]>>
// @ts-expect-error 17
pipe(step17, step18)
// @ts-expect-error 18
pipe(step19, step20)
// @ts-expect-error 19
pipe(step21, step22)
// @ts-expect-error 20
pipe(step23, step24)
// @ts-expect-error 21
pipe(step25, step26)
// @ts-expect-error 22
pipe(step27, step28)
type Case23 = Expect<Equal<ReturnType<typeof joined6>, object | Promise<object>>>
// @ts-expect-error 24
pipe(step30, step31)
type Case25 = Expect<Exactly<Parameters<typeof joined7>, [string | number, object?, ...number[]]>>
// @ts-expect-error 26
pipe(step33, step34)
type Case27 = Expect<Equal<Parameters<typeof joined8>, []>>
type Case28 = Expect<Exactly<ReturnType<typeof joined9>, object>>
type Case29 = Expect<Equal<ReturnType<typeof joined10>, string>>
// @ts-expect-error 30
pipe(step38, step39)
// @ts-expect-error 31
pipe(step40, step41)
// @ts-expect-error 32
pipe(step42, step43)
// @ts-expect-error 33
pipe(step, step, step44)
type Case34 = Expect<Equal<Parameters<typeof joined11>, [Date | null]>>
type Case35 = Expect<Exactly<ReturnType<typeof joined12>, Promise<number>>>
type Case36 = Expect<Exactly<ReturnType<typeof joined13>, Promise<undefined>>>
type Case37 = Expect<Equal<ReturnType<typeof joined14>, number[] | Promise<number[]>>>
type Case38 = Expect<Equal<ReturnType<typeof joined15>, Promise<Date | null>>>
type Case39 = Expect<Equal<ReturnType<typeof joined16>, Promise<number>>>
type Case40 = Expect<Exactly<Parameters<typeof joined17>, [...undefined[]]>>
// @ts-expect-error 41
pipe(step56, step57)
type Case42 = Expect<Equal<ReturnType<typeof joined18>, Promise<boolean>>>
type Case43 = Expect<Equal<Parameters<typeof joined19>, [number]>>
type Case44 = Expect<Equal<ReturnType<typeof joined20>, Date | null | Promise<Date | null>>>
type Case45 = Expect<Equal<ReturnType<typeof joined21>, Promise<number>>>
type Case46 = Expect<Exactly<ReturnType<typeof joined22>, boolean>>
type Case47 = Expect<Exactly<ReturnType<typeof joined23>, string | number | Promise<string | number>>>
type Case48 = Expect<Exactly<ReturnType<typeof joined24>, Promise<string | number>>>
type Case49 = Expect<Exactly<ReturnType<typeof joined25>, Date | null>>
type Case50 = Expect<Exactly<ReturnType<typeof joined26>, boolean>>
type Case51 = Expect<Exactly<ReturnType<typeof joined27>, Promise<Date | null>>>
