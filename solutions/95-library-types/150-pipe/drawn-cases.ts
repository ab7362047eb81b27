// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a600ed187087
import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const step: () => boolean
declare const step2: (value: boolean) => Record<'then', 1>
declare const step3: () => number
const joined = pipe(step3)
declare const step4: () => object
const joined2 = pipe(step4)
declare const step5: () => string
const joined3 = pipe(step5)
const joined4 = pipe(step)
declare const step6: () => number[]
const joined5 = pipe(step6)
declare const step7: () => undefined
const joined6 = pipe(step7)
declare const step8: (value: 'a') => object
declare const step9: (a?: undefined) => Date | null
const joined7 = pipe(step9)
declare const step10: () => Promise<undefined>
declare const step11: (value: null) => string
declare const step12: () => number | Promise<number>
declare const step13: (value: 0) => boolean
declare const step14: (a?: object) => number
declare const step15: (value: RegExp) => Date | null
declare const step16: (a: number[]) => Promise<Promise<boolean>>
const joined8 = pipe(step16)
declare const step17: () => Promise<number>
declare const step18: (value: RegExp) => object | Promise<object>
declare const step19: () => boolean | Promise<boolean>
declare const step20: (value: true) => Record<'then', 1>
declare const step21: () => Promise<string> | Promise<undefined>
declare const step22: (value: string) => undefined
declare const step23: () => Promise<boolean>
const joined9 = pipe(step23, step4)
declare const step24: (...values: (string | undefined)[]) => boolean
declare const step25: (value?: boolean) => object
declare const step26: () => string | number | Promise<string>
declare const step27: (value: Promise<string | number>) => string
declare const step28: (a: number[], b?: number, ...rest: (string | number)[]) => Date | null
const joined10 = pipe(step28)
declare const step29: (a?: number[], b?: boolean) => number[]
declare const step30: (value: [number]) => string | Promise<string>
declare const step31: () => Promise<object>
declare const step32: (value: object, more: 1 | undefined) => Promise<string | number>
declare const step33: () => Date | null | Promise<Date | null>
declare const step34: (value: Date | null, more: 1 | undefined) => object
declare const step35: () => Promise<Promise<Record<'then', 1>>>
declare const step36: (value: Promise<Record<'then', 1>>) => Promise<number[]>
declare const step37: () => string | undefined
declare const step38: (value: unknown) => Promise<object>
const joined11 = pipe(step37, step38)
declare const step39: (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]) => Date | null | Promise<Date>
const joined12 = pipe(step39)
declare const step40: (a: boolean, b?: number, c?: string) => Promise<Record<'then', 1>>
declare const step41: (value: { then: 1; at: 2 }) => object
declare const step42: (value: unknown) => Promise<string>
declare const step43: (value: string, more?: 1) => string | undefined | Promise<string>
declare const step44: () => Promise<number[]>
declare const step45: (value: unknown) => Promise<Promise<Date | null>>
const joined13 = pipe(step44, step45)
declare const step46: (value: number) => boolean | Promise<boolean>
const joined14 = pipe(step12, step46)
declare const step47: (value?: object) => number
declare const step48: (value: number, more?: 1) => Promise<boolean>
declare const step49: (...rest: number[][]) => boolean
declare const step50: (...values: (boolean)[]) => Promise<number>
const joined15 = pipe(step49, step50)
declare const step51: () => number[] | Promise<number[]>
declare const step52: (value: number[]) => string | number
const joined16 = pipe(step51, step52, step51)
declare const step53: (a: string, ...rest: (string | undefined)[]) => undefined
declare const step54: (value: Promise<undefined>) => Promise<Promise<string | number>>
declare const step55: (...rest: (string | undefined)[]) => boolean
const joined17 = pipe(step55, step2)
declare const step56: (value: 1) => 1
declare const step57: (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => string | undefined | Promise<string | undefined>
declare const step58: (value: RegExp) => undefined
declare const step59: () => string | Promise<string>
declare const step60: (...values: (string)[]) => Promise<Promise<Record<'then', 1>>>
const joined18 = pipe(step59, step60)
declare const step61: (...values: (undefined)[]) => Record<'then', 1> | Promise<Record<'then', 1>>
const joined19 = pipe(step10, step61)
declare const step62: (value?: string | number) => Promise<Promise<string | number>>
const joined20 = pipe(step26, step62)
declare const step63: (a: string | undefined, b?: number[]) => Date | null
declare const step64: (value?: Date | null) => object | Promise<object>
const joined21 = pipe(step63, step64)
declare const step65: (a: boolean) => Promise<string | number>
declare const step66: (value: number) => Date | null | Promise<Date>
declare const step67: (value: Date | null) => string
declare const step68: (a: undefined) => number | Promise<number>
declare const step69: (...values: (number)[]) => Promise<Promise<object>>
declare const step70: (value: Date) => number
declare const step71: (a?: number[], ...rest: (string | undefined)[]) => boolean | Promise<boolean>
declare const step72: (value: boolean) => boolean
const joined22 = pipe(step71, step72)
declare const step73: () => string | number
declare const step74: (value: string | number, more: 1 | undefined) => Promise<boolean>
declare const step75: (a: Date | null, b?: number, ...rest: (Date | null)[]) => Promise<Promise<Date | null>>
declare const step76: (value: Date) => Record<'then', 1> | Promise<Record<'then', 1>>
declare const step77: (a: Record<'then', 1>, b: number[], c?: object) => Promise<string>
declare const step78: (value: string) => object
declare const step79: (value: object) => Date | null
const joined23 = pipe(step77, step78, step79)
declare const step80: () => Record<'then', 1>
declare const step81: (...values: (Record<'then', 1>)[]) => Date | null
declare const step82: (value: Date | null) => undefined | Promise<undefined>
const joined24 = pipe(step80, step81, step82)
declare const step83: () => Promise<string> | Promise<number>
declare const step84: (value: string | number | RegExp) => Promise<Promise<string>>
declare const step85: (value: string | RegExp) => Promise<undefined>
const joined25 = pipe(step83, step84, step85)
declare const step86: (value?: number[]) => Promise<Promise<number>>
declare const step87: (value: number, more?: 1) => undefined
declare const step88: (value: undefined) => Promise<number[]>
const joined26 = pipe(step44, step86, step87, step88)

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
type Case6 = Expect<Equal<Parameters<typeof joined>, []>>
type Case7 = Expect<Equal<ReturnType<typeof joined>, number>>
type Case8 = Expect<Equal<Parameters<typeof joined2>, []>>
type Case9 = Expect<Equal<ReturnType<typeof joined2>, object>>
type Case10 = Expect<Equal<ReturnType<typeof joined3>, string>>
type Case11 = Expect<Equal<ReturnType<typeof joined4>, boolean>>
type Case12 = Expect<Equal<ReturnType<typeof joined5>, number[]>>
type Case13 = Expect<Equal<ReturnType<typeof joined6>, undefined>>
// @ts-expect-error 14
pipe(step5, step8)
type Case15 = Expect<Equal<ReturnType<typeof joined7>, Date | null>>
// @ts-expect-error 16
pipe(step10, step11)
// @ts-expect-error 17
pipe(step12, step13)
// @ts-expect-error 18
pipe(step14, step15)
type Case19 = Expect<Equal<ReturnType<typeof joined8>, Promise<boolean>>>
// @ts-expect-error 20
pipe(step17, step18)
// @ts-expect-error 21
pipe(step19, step20)
// @ts-expect-error 22
pipe(step21, step22)
type Case23 = Expect<Equal<ReturnType<typeof joined9>, Promise<object>>>
// @ts-expect-error 24
pipe(step24, step25, {})
// @ts-expect-error 25
pipe(step26, step27)
type Case26 = Expect<Exactly<Parameters<typeof joined10>, [number[], number?, ...(string | number)[]]>>
// @ts-expect-error 27
pipe(step29, step30)
// @ts-expect-error 28
pipe(step31, step32)
// @ts-expect-error 29
pipe(step33, step34)
// @ts-expect-error 30
pipe(step35, step36)
type Case31 = Expect<Equal<ReturnType<typeof joined11>, Promise<object>>>
type Case32 = Expect<Exactly<ReturnType<typeof joined12>, Date | null | Promise<Date | null>>>
// @ts-expect-error 33
pipe(step40, step41)
// @ts-expect-error 34
pipe(step42, step43, null)
type Case35 = Expect<Equal<ReturnType<typeof joined13>, Promise<Date | null>>>
type Case36 = Expect<Equal<ReturnType<typeof joined14>, boolean | Promise<boolean>>>
// @ts-expect-error 37
pipe(step4, step47, step48, null)
type Case38 = Expect<Exactly<Parameters<typeof joined15>, [...number[][]]>>
type Case39 = Expect<Equal<ReturnType<typeof joined16>, number[] | Promise<number[]>>>
// @ts-expect-error 40
pipe(step53, step54)
type Case41 = Expect<Exactly<ReturnType<typeof joined17>, Record<'then', 1>>>
// @ts-expect-error 42
pipe(step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, step56, (value: 2) => value)
// @ts-expect-error 43
pipe(step57, step58)
type Case44 = Expect<Exactly<ReturnType<typeof joined18>, Promise<Record<'then', 1>>>>
type Case45 = Expect<Exactly<ReturnType<typeof joined19>, Promise<Record<'then', 1>>>>
type Case46 = Expect<Equal<ReturnType<typeof joined20>, Promise<string | number>>>
type Case47 = Expect<Equal<ReturnType<typeof joined21>, object | Promise<object>>>
// @ts-expect-error 48
pipe(step65, step66, step67)
// @ts-expect-error 49
pipe(step68, step69, step70)
type Case50 = Expect<Exactly<ReturnType<typeof joined22>, boolean | Promise<boolean>>>
// @ts-expect-error 51
pipe(step51, step73, step74)
// @ts-expect-error 52
pipe(step75, step76)
type Case53 = Expect<Equal<ReturnType<typeof joined23>, Promise<Date | null>>>
type Case54 = Expect<Exactly<Parameters<typeof joined24>, []>>
type Case55 = Expect<Equal<ReturnType<typeof joined25>, Promise<undefined>>>
type Case56 = Expect<Equal<ReturnType<typeof joined26>, Promise<number[]>>>
