// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bf9ceb000f20
import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const step: () => number[]
declare const step2: (value: Date | null) => undefined
declare const step3: () => number
const joined = pipe(step3)
declare const step4: () => object
const joined2 = pipe(step4)
declare const step5: () => Promise<object>
const joined3 = pipe(step5)
declare const step6: () => boolean
declare const step7: (value: true) => boolean
declare const step8: (a?: string) => boolean
const joined4 = pipe(step8)
declare const step9: () => string
declare const step10: (value: 'a') => Promise<number>
declare const step11: (value: undefined, more?: 1) => Date | null | Promise<Date | null>
declare const step12: () => Promise<Date | null>
declare const step13: (value: RegExp) => object
declare const step14: () => string | undefined
declare const step15: (value: string) => number[]
declare const step16: (a?: number, b?: boolean) => number[]
const joined5 = pipe(step16)
declare const step17: (a: undefined) => number[]
declare const step18: (value: [number]) => object
declare const step19: (a?: object) => string
declare const step20: (value: Promise<string>) => boolean
declare const step21: () => object | Promise<object>
declare const step22: (value: RegExp) => undefined
declare const step23: (a: boolean) => Promise<Promise<number>>
declare const step24: (value: 0) => string
declare const step25: () => string | number | Promise<string>
declare const step26: (value: number) => undefined
declare const step27: (a: number[], b?: string) => object | Promise<object>
const joined6 = pipe(step27)
declare const step28: (a: object) => Date | null
declare const step29: (value: Date) => boolean | Promise<boolean>
declare const step30: (a?: boolean, ...rest: number[][]) => string
declare const step31: (value: RegExp) => boolean
declare const step32: (a: boolean) => Promise<Promise<object>>
declare const step33: (value: Date) => Promise<boolean>
declare const step34: (a: string | number, b?: object, ...rest: number[]) => string
const joined7 = pipe(step34)
declare const step35: () => Promise<string>
const joined8 = pipe(step6, step6, step35)
declare const step36: (a?: string) => number[] | Promise<number[]>
declare const step37: (value: Promise<number[]>) => boolean
declare const step38: (value: string, more: 1 | undefined) => undefined | Promise<undefined>
declare const step39: (...rest: string[]) => number
const joined9 = pipe(step39, step4)
declare const step40: (value: number | RegExp) => object
const joined10 = pipe(step3, step40)
declare const step41: () => string | Promise<string>
declare const step42: (value: string, more: 1 | undefined) => Promise<number[]>
declare const step43: (a: number, b?: number) => Promise<object>
declare const step44: (value: object, more: 1 | undefined) => string
declare const step45: () => Promise<Promise<number[]>>
declare const step46: () => undefined
declare const step47: (value: null) => object
declare const step48: (a: object) => boolean
declare const step49: (...values: (boolean)[]) => Promise<number>
const joined11 = pipe(step48, step49)
declare const step50: () => undefined | Promise<undefined>
declare const step51: (value?: undefined) => number[]
const joined12 = pipe(step50, step51)
declare const step52: (value: object, more?: 1) => Promise<Date> | Promise<null>
const joined13 = pipe(step4, step52)
declare const step53: (...rest: string[]) => string | Promise<string>
declare const step54: (value: string) => string
const joined14 = pipe(step53, step54)
declare const step55: (value: Date | null) => number | Promise<number>
const joined15 = pipe(step12, step55)
declare const step56: (a: Date | null, b?: Date | null, ...rest: object[]) => Promise<string>
declare const step57: (value: Promise<string>) => number[] | Promise<number[]>
declare const step58: (a: number[], b: object, c: object) => Promise<number[]>
declare const step59: (value: unknown) => Promise<boolean>
const joined16 = pipe(step58, step59)
declare const step60: (value?: number[]) => object
declare const step61: (value: object) => number | Promise<number>
declare const step62: (value?: number) => Promise<boolean>
declare const step63: () => Date | null | Promise<Date | null>
declare const step64: (value: Date | null | RegExp) => Date | null | Promise<Date>
const joined17 = pipe(step63, step64)
declare const step65: (a: string, b: object) => number[] | Promise<number[]>
declare const step66: (value: number[], more?: 1) => Promise<number>
const joined18 = pipe(step65, step66)
declare const step67: (a?: undefined) => boolean | Promise<boolean>
declare const step68: (value: boolean, more?: 1) => Promise<Promise<Date | null>>
const joined19 = pipe(step67, step68)
declare const step69: (...values: (object)[]) => number[]
declare const step70: (value: number[]) => string | undefined
const joined20 = pipe(step4, step69, step70)
declare const step71: (a: undefined, ...rest: string[]) => number
declare const step72: (value: number, more?: 1) => string | number | Promise<string | number>
const joined21 = pipe(step71, step72)
declare const step73: (a?: number, b?: object, ...rest: (Date | null)[]) => Promise<undefined>
declare const step74: (value: undefined | RegExp) => string | number
const joined22 = pipe(step73, step74)
declare const step75: (a: string, b: number[], c?: number[]) => string
declare const step76: (value: string, more?: 1) => Date | null
declare const step77: (...values: (Date | null)[]) => Promise<Promise<string>>
declare const step78: (value: string) => number[] | Promise<number[]>
const joined23 = pipe(step75, step76, step77, step78)
declare const step79: (a?: Date | null, b?: Date | null) => Promise<string | undefined>
declare const step80: (value: string | undefined) => number[]
declare const step81: (...values: (number[])[]) => Promise<string | number>
declare const step82: (value?: string | number) => boolean
const joined24 = pipe(step79, step80, step81, step82)

// @ts-expect-error 1
pipe([])
// @ts-expect-error 2
pipe({})
// @ts-expect-error 3
pipe(null)
// @ts-expect-error 4
pipe(step, null)
// @ts-expect-error 5
pipe(step2, {})
type Case6 = Expect<Equal<Parameters<typeof joined>, []>>
type Case7 = Expect<Equal<ReturnType<typeof joined>, number>>
type Case8 = Expect<Equal<Parameters<typeof joined2>, []>>
type Case9 = Expect<Equal<ReturnType<typeof joined2>, object>>
type Case10 = Expect<Equal<ReturnType<typeof joined3>, Promise<object>>>
// @ts-expect-error 11
pipe(step6, step7)
type Case12 = Expect<Equal<ReturnType<typeof joined4>, boolean>>
// @ts-expect-error 13
pipe(step9, step10)
// @ts-expect-error 14
pipe(step11, [])
// @ts-expect-error 15
pipe(step12, step13)
// @ts-expect-error 16
pipe(step14, step15)
type Case17 = Expect<Equal<ReturnType<typeof joined5>, number[]>>
// @ts-expect-error 18
pipe(step17, step18)
// @ts-expect-error 19
pipe(step19, step20)
// @ts-expect-error 20
pipe(step21, step22)
// @ts-expect-error 21
pipe(step23, step24)
// @ts-expect-error 22
pipe(step25, step26)
type Case23 = Expect<Equal<ReturnType<typeof joined6>, object | Promise<object>>>
// @ts-expect-error 24
pipe(step28, step29)
// @ts-expect-error 25
pipe(step30, step31)
// @ts-expect-error 26
pipe(step32, step33)
type Case27 = Expect<Exactly<Parameters<typeof joined7>, [string | number, object?, ...number[]]>>
type Case28 = Expect<Equal<Parameters<typeof joined8>, []>>
// @ts-expect-error 29
pipe(step36, step37)
// @ts-expect-error 30
pipe(step9, step38)
type Case31 = Expect<Exactly<ReturnType<typeof joined9>, object>>
type Case32 = Expect<Equal<Parameters<typeof joined10>, []>>
// @ts-expect-error 33
pipe(step41, step42)
// @ts-expect-error 34
pipe(step43, step44)
// @ts-expect-error 35
pipe(step45, step46, step47)
type Case36 = Expect<Exactly<ReturnType<typeof joined11>, Promise<number>>>
type Case37 = Expect<Equal<ReturnType<typeof joined12>, number[] | Promise<number[]>>>
type Case38 = Expect<Equal<ReturnType<typeof joined13>, Promise<Date | null>>>
type Case39 = Expect<Exactly<Parameters<typeof joined14>, [...string[]]>>
type Case40 = Expect<Equal<ReturnType<typeof joined15>, Promise<number>>>
// @ts-expect-error 41
pipe(step56, step57)
type Case42 = Expect<Equal<ReturnType<typeof joined16>, Promise<boolean>>>
// @ts-expect-error 43
pipe(step60, step61, step62, {})
type Case44 = Expect<Equal<ReturnType<typeof joined17>, Date | null | Promise<Date | null>>>
type Case45 = Expect<Equal<ReturnType<typeof joined18>, Promise<number>>>
type Case46 = Expect<Equal<Parameters<typeof joined19>, [undefined?]>>
type Case47 = Expect<Exactly<ReturnType<typeof joined20>, string | undefined>>
type Case48 = Expect<Exactly<ReturnType<typeof joined21>, string | number | Promise<string | number>>>
type Case49 = Expect<Exactly<ReturnType<typeof joined22>, Promise<string | number>>>
type Case50 = Expect<Exactly<Parameters<typeof joined23>, [string, number[], number[]?]>>
type Case51 = Expect<Exactly<ReturnType<typeof joined24>, Promise<boolean>>>
