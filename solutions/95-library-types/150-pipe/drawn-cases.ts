// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. db9eef628ac3
import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const step: () => boolean
declare const step2: (value: unknown) => Date | null
declare const step3: (value: boolean) => Record<'then', 1>
declare const step4: (...values: (Record<'then', 1>)[]) => number
declare const step5: (value: object) => Promise<string | undefined>
declare const step6: () => number
const joined = pipe(step6)
declare const step7: () => object
const joined2 = pipe(step7)
const joined3 = pipe(step)
declare const step8: () => string
declare const step9: (value: 'a') => object
declare const step10: () => undefined
declare const step11: (value: null) => number[]
declare const step12: (a?: undefined) => undefined
const joined4 = pipe(step12)
declare const step13: (a?: number) => Promise<boolean>
const joined5 = pipe(step13)
declare const step14: (value: Date) => number | Promise<number>
declare const step15: () => string | number
declare const step16: (value: number) => Record<'then', 1>
declare const step17: (...rest: number[][]) => object | Promise<object>
const joined6 = pipe(step17)
declare const step18: () => Promise<number>
declare const step19: (value: RegExp) => object | Promise<object>
declare const step20: () => boolean | Promise<boolean>
declare const step21: (value: true) => Record<'then', 1>
declare const step22: (...rest: boolean[]) => Promise<Promise<number>>
declare const step23: (value: 0) => boolean
declare const step24: () => Promise<string> | Promise<undefined>
declare const step25: (value: string) => undefined
declare const step26: (a?: object, b?: number, ...rest: undefined[]) => string
const joined7 = pipe(step26)
declare const step27: () => number[] | Promise<number[]>
declare const step28: (value: [number]) => Promise<number[]>
declare const step29: (a?: number) => number[]
declare const step30: (value: Promise<number[]>) => Promise<undefined>
declare const step31: (a: object, b: object, c?: string | number) => Promise<object>
const joined8 = pipe(step31)
declare const step32: () => Promise<Date | null>
declare const step33: (value: Promise<Date | null>) => Promise<undefined>
declare const step34: (a: string | undefined, b?: number) => Promise<Promise<number>>
const joined9 = pipe(step34)
declare const step35: (value: boolean) => number[]
const joined10 = pipe(step, step35)
declare const step36: (a: number[], b?: number, ...rest: (string | number)[]) => Date | null
const joined11 = pipe(step36)
declare const step37: (a: object, b?: string | undefined) => string | number
declare const step38: (value: RegExp) => Date | null
declare const step39: () => Promise<object>
declare const step40: (value: object, more: 1 | undefined) => Promise<string | number>
declare const step41: () => Promise<Record<'then', 1>>
declare const step42: (value: { then: 1; at: 2 }) => string | number | Promise<string>
declare const step43: (value: undefined) => Promise<undefined>
const joined12 = pipe(step10, step43)
declare const step44: (a: string) => Promise<number[]>
declare const step45: () => Record<'then', 1>
const joined13 = pipe(step44, step45)
declare const step46: (a: string, ...rest: (Date | null)[]) => number[]
declare const step47: (value: number[], more: 1 | undefined) => string
declare const step48: () => string | Promise<string>
declare const step49: (value: RegExp) => string
declare const step50: () => number[]
declare const step51: (value: number[], more?: 1) => Promise<string | number>
const joined14 = pipe(step50, step51)
declare const step52: () => string | number | Promise<string | number>
declare const step53: (value: string | number, more: 1 | undefined) => Promise<boolean>
declare const step54: () => number | Promise<number>
declare const step55: (value: number) => boolean | Promise<boolean>
const joined15 = pipe(step54, step55)
declare const step56: (a?: string, ...rest: boolean[]) => object
declare const step57: (value: object) => Promise<string>
const joined16 = pipe(step56, step57)
declare const step58: (a: object) => boolean
declare const step59: (value: boolean) => Promise<string> | Promise<undefined>
const joined17 = pipe(step58, step59)
declare const step60: (a: boolean, ...rest: undefined[]) => Date | null
declare const step61: (value: Date | null) => object
const joined18 = pipe(step60, step61)
declare const step62: (value: 1) => 1
declare const step63: (a: Record<'then', 1>, b: number) => number[] | Promise<number[]>
declare const step64: (value: number[]) => string
const joined19 = pipe(step63, step64)
declare const step65: () => undefined | Promise<undefined>
declare const step66: (value: undefined, more?: 1) => Promise<Record<'then', 1>>
const joined20 = pipe(step65, step66)
declare const step67: (value: string | number) => Record<'then', 1> | Promise<Record<'then', 1>>
const joined21 = pipe(step15, step67)
declare const step68: (value: string | number) => object | Promise<object>
declare const step69: (value: Promise<object>) => undefined
declare const step70: (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => Promise<string>
declare const step71: (value?: string) => Promise<number>
const joined22 = pipe(step70, step71)
declare const step72: (value: unknown) => string
declare const step73: (value: string | RegExp) => Date | null
const joined23 = pipe(step6, step72, step73)
declare const step74: (a: Date | null, b?: number, ...rest: (Date | null)[]) => Promise<Promise<Date | null>>
declare const step75: (value: Date) => Record<'then', 1> | Promise<Record<'then', 1>>
declare const step76: (...rest: boolean[]) => Promise<Promise<string | number>>
declare const step77: (value?: string | number) => string | Promise<string>
const joined24 = pipe(step76, step77)
declare const step78: (a: undefined, b: boolean, c: string) => object
declare const step79: (value?: number) => string | Promise<string>
const joined25 = pipe(step78, step6, step79)
declare const step80: (a: Date | null, ...rest: Record<'then', 1>[]) => string | undefined
declare const step81: (value?: string | undefined) => Date | null
declare const step82: (...values: (Date | null)[]) => Promise<number[]>
const joined26 = pipe(step80, step81, step82)
declare const step83: (a: boolean, ...rest: number[]) => Date | null | Promise<Date>
declare const step84: (value: Date | null, more?: 1) => number[]
declare const step85: (...values: (number[])[]) => string | number
declare const step86: (...values: (string | number)[]) => Promise<Date | null>
const joined27 = pipe(step83, step84, step85, step86)

// @ts-expect-error 1
pipe([])
// @ts-expect-error 2
pipe({})
// @ts-expect-error 3
pipe(null)
// @ts-expect-error 4
pipe(step, null)
// @ts-expect-error 5
pipe(step2, [])
// @ts-expect-error 6
pipe(step3, [])
// @ts-expect-error 7
pipe(step4, null)
// @ts-expect-error 8
pipe(step5, {})
type Case9 = Expect<Equal<Parameters<typeof joined>, []>>
type Case10 = Expect<Equal<ReturnType<typeof joined>, number>>
type Case11 = Expect<Equal<Parameters<typeof joined2>, []>>
type Case12 = Expect<Equal<ReturnType<typeof joined2>, object>>
type Case13 = Expect<Equal<ReturnType<typeof joined3>, boolean>>
// @ts-expect-error 14
pipe(step8, step9)
// @ts-expect-error 15
pipe(step10, step11)
type Case16 = Expect<Equal<Parameters<typeof joined4>, [undefined?]>>
type Case17 = Expect<Equal<ReturnType<typeof joined5>, Promise<boolean>>>
// @ts-expect-error 18
pipe(step7, step14)
// @ts-expect-error 19
pipe(step15, step16)
type Case20 = Expect<Exactly<ReturnType<typeof joined6>, object | Promise<object>>>
// @ts-expect-error 21
pipe(step18, step19)
// @ts-expect-error 22
pipe(step20, step21)
// @ts-expect-error 23
pipe(step22, step23)
// @ts-expect-error 24
pipe(step24, step25)
type Case25 = Expect<Exactly<ReturnType<typeof joined7>, string>>
// @ts-expect-error 26
pipe(step27, step28)
// @ts-expect-error 27
pipe(step29, step30)
type Case28 = Expect<Equal<ReturnType<typeof joined8>, Promise<object>>>
// @ts-expect-error 29
pipe(step32, step33)
type Case30 = Expect<Equal<Parameters<typeof joined9>, [string | undefined, number?]>>
type Case31 = Expect<Equal<ReturnType<typeof joined10>, number[]>>
type Case32 = Expect<Exactly<Parameters<typeof joined11>, [number[], number?, ...(string | number)[]]>>
// @ts-expect-error 33
pipe(step37, step38)
// @ts-expect-error 34
pipe(step39, step40)
// @ts-expect-error 35
pipe(step41, step42)
type Case36 = Expect<Equal<Parameters<typeof joined12>, []>>
type Case37 = Expect<Equal<ReturnType<typeof joined13>, Promise<Record<'then', 1>>>>
// @ts-expect-error 38
pipe(step46, step47)
// @ts-expect-error 39
pipe(step48, step7, step48, step49)
type Case40 = Expect<Equal<ReturnType<typeof joined14>, Promise<string | number>>>
// @ts-expect-error 41
pipe(step52, step53)
type Case42 = Expect<Equal<ReturnType<typeof joined15>, boolean | Promise<boolean>>>
type Case43 = Expect<Exactly<ReturnType<typeof joined16>, Promise<string>>>
type Case44 = Expect<Equal<Parameters<typeof joined17>, [object]>>
type Case45 = Expect<Exactly<ReturnType<typeof joined18>, object>>
// @ts-expect-error 46
pipe(step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, step62, (value: 2) => value)
type Case47 = Expect<Equal<ReturnType<typeof joined19>, string | Promise<string>>>
type Case48 = Expect<Equal<ReturnType<typeof joined20>, Promise<Record<'then', 1>>>>
type Case49 = Expect<Equal<ReturnType<typeof joined21>, Record<'then', 1> | Promise<Record<'then', 1>>>>
// @ts-expect-error 50
pipe(step15, step68, step69)
type Case51 = Expect<Equal<ReturnType<typeof joined22>, Promise<number>>>
type Case52 = Expect<Equal<ReturnType<typeof joined23>, Date | null>>
// @ts-expect-error 53
pipe(step74, step75)
type Case54 = Expect<Exactly<ReturnType<typeof joined24>, Promise<string>>>
type Case55 = Expect<Equal<Parameters<typeof joined25>, [undefined, boolean, string]>>
type Case56 = Expect<Exactly<ReturnType<typeof joined26>, Promise<number[]>>>
type Case57 = Expect<Exactly<ReturnType<typeof joined27>, Promise<Date | null>>>
