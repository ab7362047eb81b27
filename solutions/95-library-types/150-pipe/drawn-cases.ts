// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 787435e99c7a
import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const step: (value: boolean) => number
declare const step2: (...values: (Date | null)[]) => boolean
declare const step3: (value: number | RegExp) => string | undefined
declare const step4: () => number
const joined = pipe(step4)
declare const step5: () => string
const joined2 = pipe(step5)
declare const step6: () => Promise<boolean>
const joined3 = pipe(step6)
declare const step7: (value: 0) => Date | null
declare const step8: (a?: string) => boolean
const joined4 = pipe(step8)
declare const step9: (a?: Date | null) => number[]
const joined5 = pipe(step9)
declare const step10: () => string | number
declare const step11: (value: number) => number[]
declare const step12: () => Date | null
declare const step13: (value: Date) => Promise<boolean>
declare const step14: () => Promise<number[]>
declare const step15: (value: RegExp) => number[]
declare const step16: (a: Date | null, b?: number) => string
const joined6 = pipe(step16)
declare const step17: (a?: string) => number[]
declare const step18: (value: RegExp) => undefined
declare const step19: (a?: number[]) => string | Promise<string>
const joined7 = pipe(step19)
declare const step20: () => string | undefined
declare const step21: (value: string) => Promise<string>
declare const step22: () => undefined
declare const step23: (value: null) => Promise<Promise<number[]>>
declare const step24: (a: string | number, b?: number) => number[]
const joined8 = pipe(step24)
declare const step25: (a: undefined) => Date | null | Promise<Date>
const joined9 = pipe(step25)
declare const step26: (a: number[]) => number[]
declare const step27: (value: Promise<number[]>) => number
declare const step28: (value: true) => number | Promise<number>
declare const step29: (a?: string | number) => Promise<Promise<string>>
const joined10 = pipe(step29)
declare const step30: () => number[]
declare const step31: (value: [number]) => Promise<Date> | Promise<null>
declare const step32: () => undefined | Promise<undefined>
declare const step33: (a?: boolean) => Promise<undefined>
declare const step34: (value: Promise<undefined>) => boolean
declare const step35: () => Promise<Date | null>
declare const step36: (value: Date | null, more: 1 | undefined) => boolean
declare const step37: (value?: undefined) => Promise<Promise<string>>
declare const step38: (value?: string) => number[]
declare const step39: (a: string | number, b?: string, ...rest: number[]) => Date | null
const joined11 = pipe(step39)
declare const step40: () => number[] | Promise<number[]>
declare const step41: (value: Promise<number[]>) => Promise<string | number>
declare const step42: () => Promise<number>
declare const step43: (...values: (number)[]) => boolean
const joined12 = pipe(step42, step43)
declare const step44: (...rest: boolean[]) => Promise<string | undefined>
const joined13 = pipe(step44, step4)
declare const step45: () => Promise<Promise<number>>
declare const step46: () => Promise<Date> | Promise<null>
const joined14 = pipe(step45, step46)
declare const step47: (a?: number[], ...rest: number[][]) => string | number
const joined15 = pipe(step47, step5)
declare const step48: () => boolean | Promise<boolean>
declare const step49: (value: boolean | RegExp) => string
const joined16 = pipe(step48, step49)
declare const step50: (a: string | undefined, b?: number, c?: string) => string | Promise<string>
declare const step51: (value: 'a') => string | undefined
declare const step52: () => Promise<Promise<string>>
declare const step53: (value: string) => Promise<Promise<boolean>>
const joined17 = pipe(step52, step53)
declare const step54: (value: boolean) => Date | null | Promise<Date | null>
const joined18 = pipe(step6, step54)
declare const step55: (value: Date | null | RegExp) => Promise<string> | Promise<number>
const joined19 = pipe(step12, step55)
declare const step56: () => number | Promise<number>
declare const step57: (value: number, more?: 1) => Promise<string | number>
const joined20 = pipe(step56, step57)
declare const step58: (a: string) => Promise<number[]>
declare const step59: (...values: (number[])[]) => number[] | Promise<number[]>
const joined21 = pipe(step58, step59)
declare const step60: (a: string | number) => Promise<Promise<string | number>>
declare const step61: (value: string | number) => string
const joined22 = pipe(step60, step61)
declare const step62: (a: string) => string | number | Promise<string>
declare const step63: (...values: (string | number)[]) => number[]
const joined23 = pipe(step62, step63)
declare const step64: (a: string | undefined, b?: number[], ...rest: boolean[]) => number | Promise<number>
declare const step65: (value: number, more: 1 | undefined) => undefined
declare const step66: (a?: string, b?: string | number, c?: number) => Promise<string | number>
const joined24 = pipe(step66, step35)
declare const step67: (a: string, ...rest: (string | number)[]) => Date | null
declare const step68: (value: unknown) => undefined | Promise<undefined>
const joined25 = pipe(step67, step68)
declare const step69: (...rest: undefined[]) => Promise<Promise<number[]>>
declare const step70: (value: number[]) => Promise<string> | Promise<undefined>
const joined26 = pipe(step69, step70)
declare const step71: (a: string | number, b: number[], c?: Date | null) => number[]
declare const step72: (value: unknown) => Promise<Promise<undefined>>
const joined27 = pipe(step71, step72)
declare const step73: (a?: string | undefined, b?: boolean, ...rest: undefined[]) => Promise<string>
declare const step74: (value: string | RegExp) => string
const joined28 = pipe(step73, step74)
declare const step75: (...rest: (string | undefined)[]) => undefined | Promise<undefined>
declare const step76: (value?: undefined) => number | Promise<number>
const joined29 = pipe(step75, step76)
declare const step77: (...values: (string)[]) => Promise<number[]>
declare const step78: (value?: number[]) => Promise<string>
const joined30 = pipe(step5, step77, step78)
declare const step79: (value: string | undefined) => string | number | Promise<string | number>
declare const step80: (value: unknown) => Promise<Date | null>
declare const step81: (a?: Date | null, ...rest: (string | undefined)[]) => string
declare const step82: (value: string) => undefined
declare const step83: (value: undefined, more: 1 | undefined) => Date | null
declare const step84: (a: number, ...rest: number[][]) => boolean
declare const step85: (value?: boolean) => Date | null
declare const step86: (value?: Date | null) => string
const joined31 = pipe(step84, step85, step86)
declare const step87: (...values: (Date | null)[]) => number
declare const step88: (value: number) => string | number | Promise<string | number>
const joined32 = pipe(step12, step87, step88)
declare const step89: (value: unknown) => Promise<number[]>
declare const step90: (value: number[] | RegExp) => string | undefined | Promise<string>
const joined33 = pipe(step56, step89, step90)
declare const step91: (a: string) => string | undefined
declare const step92: (value: string | undefined) => Promise<Promise<Date | null>>
declare const step93: (value: Date | null) => number[] | Promise<number[]>
const joined34 = pipe(step91, step92, step93)
declare const step94: (a: Date | null, b?: number[], c?: string | number) => string | undefined | Promise<string | undefined>
declare const step95: (value: number[]) => string | number
const joined35 = pipe(step94, step30, step95)
declare const step96: (a?: string) => Date | null
declare const step97: (value: Date | null, more?: 1) => number
declare const step98: (value: number | RegExp) => Promise<undefined>
declare const step99: (value: undefined) => string | number
const joined36 = pipe(step96, step97, step98, step99)
declare const step100: (value?: string | number) => string | number
declare const step101: (value: string | number | RegExp) => string | number | Promise<string>
const joined37 = pipe(step10, step100, step101, step45)
declare const step102: (a: number, b?: number, ...rest: boolean[]) => string | undefined
declare const step103: (value?: string | undefined) => undefined
declare const step104: (value: unknown) => boolean
declare const step105: (...values: (boolean)[]) => number
const joined38 = pipe(step102, step103, step104, step105)
declare const step106: (a: boolean, b: number) => number
declare const step107: () => Promise<Promise<string | undefined>>
declare const step108: (value: string | undefined, more?: 1) => number
declare const step109: (value: number) => undefined | Promise<undefined>
const joined39 = pipe(step106, step107, step108, step109)
declare const step110: (...rest: boolean[]) => boolean
declare const step111: (value: boolean) => string
declare const step112: (value: string) => number
declare const step113: (value: unknown) => string
declare const step114: (value: string, more?: 1) => undefined
declare const step115: (value: undefined | RegExp) => undefined
declare const step116: (value: undefined | RegExp) => boolean
declare const step117: (value: boolean, more?: 1) => undefined
declare const step118: (value?: undefined) => number[]
declare const step119: (value: number[] | RegExp) => boolean
declare const step120: (...values: (boolean)[]) => undefined
declare const step121: (value: undefined) => string | undefined
declare const step122: (value?: string | undefined) => string | undefined
declare const step123: (value?: string | undefined) => Date | null
declare const step124: (...values: (Date | null)[]) => string | number
declare const step125: (value: string | number) => undefined
declare const step126: (value: Date | null | RegExp) => string | number
declare const step127: (value?: string | number) => number
declare const step128: (value: number) => string | undefined
declare const step129: (...values: (string | undefined)[]) => string | number
declare const step130: (value: unknown) => string | undefined
declare const step131: (value: string | undefined | RegExp) => Date | null
declare const step132: (...values: (Date | null)[]) => string | undefined
declare const step133: (value: string | undefined) => string | number
declare const step134: (value: string | number) => boolean
declare const step135: (value: unknown) => number
declare const step136: (value?: number) => string | undefined
declare const step137: (value: string | undefined) => number
declare const step138: (value: number | RegExp) => string
declare const step139: (value: undefined) => boolean
declare const step140: (value: string | undefined | RegExp) => number
declare const step141: (value?: number) => boolean
declare const step142: (value: number) => Promise<Promise<Date | null>>
const joined40 = pipe(step110, step111, step112, step113, step114, step115, step116, step117, step118, step119, step120, step121, step122, step123, step124, step125, step20, step123, step126, step127, step4, step128, step129, step130, step131, step132, step133, step134, step135, step136, step137, step138, step82, step139, step20, step140, step141, step130, step137, step142)

// @ts-expect-error 1
pipe([])
// @ts-expect-error 2
pipe({})
// @ts-expect-error 3
pipe(null)
// @ts-expect-error 4
pipe(step, {})
// @ts-expect-error 5
pipe(step2, [])
// @ts-expect-error 6
pipe(step3, {})
type Case7 = Expect<Equal<Parameters<typeof joined>, []>>
type Case8 = Expect<Equal<ReturnType<typeof joined>, number>>
type Case9 = Expect<Equal<Parameters<typeof joined2>, []>>
type Case10 = Expect<Equal<ReturnType<typeof joined2>, string>>
type Case11 = Expect<Equal<ReturnType<typeof joined3>, Promise<boolean>>>
// @ts-expect-error 12
pipe(step4, step7)
type Case13 = Expect<Equal<ReturnType<typeof joined4>, boolean>>
type Case14 = Expect<Equal<Parameters<typeof joined5>, [(Date | null)?]>>
// @ts-expect-error 15
pipe(step10, step11)
// @ts-expect-error 16
pipe(step12, step13)
// @ts-expect-error 17
pipe(step14, step15)
type Case18 = Expect<Equal<Parameters<typeof joined6>, [Date | null, number?]>>
// @ts-expect-error 19
pipe(step17, step18)
type Case20 = Expect<Equal<Parameters<typeof joined7>, [number[]?]>>
// @ts-expect-error 21
pipe(step20, step21)
// @ts-expect-error 22
pipe(step22, step23)
type Case23 = Expect<Equal<ReturnType<typeof joined8>, number[]>>
type Case24 = Expect<Equal<ReturnType<typeof joined9>, Date | null | Promise<Date | null>>>
// @ts-expect-error 25
pipe(step26, step27)
// @ts-expect-error 26
pipe(step6, step28)
type Case27 = Expect<Equal<Parameters<typeof joined10>, [(string | number)?]>>
// @ts-expect-error 28
pipe(step30, step31)
// @ts-expect-error 29
pipe(step32, step18)
// @ts-expect-error 30
pipe(step33, step34)
// @ts-expect-error 31
pipe(step35, step36)
// @ts-expect-error 32
pipe(step37, step38, [])
type Case33 = Expect<Exactly<Parameters<typeof joined11>, [string | number, string?, ...number[]]>>
// @ts-expect-error 34
pipe(step40, step41)
type Case35 = Expect<Exactly<ReturnType<typeof joined12>, Promise<boolean>>>
type Case36 = Expect<Exactly<ReturnType<typeof joined13>, Promise<number>>>
type Case37 = Expect<Equal<ReturnType<typeof joined14>, Promise<Date | null>>>
type Case38 = Expect<Exactly<ReturnType<typeof joined15>, string>>
type Case39 = Expect<Equal<ReturnType<typeof joined16>, string | Promise<string>>>
// @ts-expect-error 40
pipe(step50, step51)
type Case41 = Expect<Equal<ReturnType<typeof joined17>, Promise<boolean>>>
type Case42 = Expect<Equal<ReturnType<typeof joined18>, Promise<Date | null>>>
type Case43 = Expect<Equal<ReturnType<typeof joined19>, Promise<string | number>>>
type Case44 = Expect<Equal<ReturnType<typeof joined20>, Promise<string | number>>>
type Case45 = Expect<Exactly<ReturnType<typeof joined21>, Promise<number[]>>>
type Case46 = Expect<Equal<ReturnType<typeof joined22>, Promise<string>>>
type Case47 = Expect<Exactly<ReturnType<typeof joined23>, number[] | Promise<number[]>>>
// @ts-expect-error 48
pipe(step64, step65)
type Case49 = Expect<Equal<Parameters<typeof joined24>, [string?, (string | number)?, number?]>>
type Case50 = Expect<Exactly<ReturnType<typeof joined25>, undefined | Promise<undefined>>>
type Case51 = Expect<Exactly<Parameters<typeof joined26>, [...undefined[]]>>
type Case52 = Expect<Equal<ReturnType<typeof joined27>, Promise<undefined>>>
type Case53 = Expect<Exactly<ReturnType<typeof joined28>, Promise<string>>>
type Case54 = Expect<Exactly<ReturnType<typeof joined29>, number | Promise<number>>>
type Case55 = Expect<Exactly<Parameters<typeof joined30>, []>>
// @ts-expect-error 56
pipe(step79, step80, step22, null)
// @ts-expect-error 57
pipe(step81, step82, step83)
type Case58 = Expect<Exactly<ReturnType<typeof joined31>, string>>
type Case59 = Expect<Exactly<Parameters<typeof joined32>, []>>
type Case60 = Expect<Equal<Parameters<typeof joined33>, []>>
type Case61 = Expect<Equal<Parameters<typeof joined34>, [string]>>
type Case62 = Expect<Equal<ReturnType<typeof joined35>, string | number | Promise<string | number>>>
type Case63 = Expect<Equal<Parameters<typeof joined36>, [string?]>>
type Case64 = Expect<Equal<Parameters<typeof joined37>, []>>
type Case65 = Expect<Exactly<ReturnType<typeof joined38>, number>>
type Case66 = Expect<Equal<Parameters<typeof joined39>, [boolean, number]>>
type Case67 = Expect<Exactly<ReturnType<typeof joined40>, Promise<Date | null>>>
