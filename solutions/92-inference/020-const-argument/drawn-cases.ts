// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8cb1e004efeb
import type { Equal, Expect } from '@type-challenges/utils'
import { groove } from './template'

const result = groove([])
declare const saved: null
const result2 = groove([0])
const result3 = groove([1])
const result4 = groove([''])
const result5 = groove([-2])
const result6 = groove({  })
declare const saved2: bigint
declare const saved3: number
declare const saved4: string
declare const saved5: symbol
declare const saved6: boolean
declare const saved7: unknown
const result7 = groove([true])
const result8 = groove([{  }])
const result9 = groove([false])
declare const saved8: null | []
declare const saved9: undefined
declare const saved10: string | Date
const result10 = groove([[7n], [], 1])
declare const saved11: unknown | RegExp
declare const saved12: boolean | string[]
const result11 = groove({ 12: '', 1: false })
const result12 = groove([[[[[[[[[[1]]]]]]]]]])
declare const saved13: bigint | { id: number }
declare const saved14: null | [string, number]
declare const saved15: symbol | (readonly [7])
declare const saved16: number | Promise<string>
declare const saved17: null | (readonly number[])
declare const saved18: boolean | Map<string, number>
declare const saved19: null | (number | undefined)[]
declare const saved20: undefined | { length: number }
declare const saved21: []
const result13 = groove(saved21)
const result14 = groove({ '7': { deck: -2, 1: null } })
declare const saved22: Date
const result15 = groove(saved22)
declare const saved23: symbol | { readonly at?: string }
declare const saved24: string[]
const result16 = groove(saved24)
declare const saved25: null | { name: string; message: string }
declare const saved26: readonly [7]
const result17 = groove(saved26)
declare const saved27: { id: number }
const result18 = groove(saved27)
declare const saved28: Promise<string>
const result19 = groove(saved28)
declare const saved29: [string, number]
const result20 = groove(saved29)
declare const saved30: readonly number[]
const result21 = groove(saved30)
declare const saved31: 'Oban'
const result22 = groove([saved31, undefined])
declare const saved32: (number | undefined)[]
const result23 = groove(saved32)
declare const saved33: number[] | { kick: 1 }
const result24 = groove(saved33)
const result25 = groove({ name: false, _tag: { then: 0, constructor: 0 } })
declare const saved34: string | null
const result26 = groove({ deck: saved34 })
const result27 = groove({ port: saved21, lastStop: '' })
const result28 = groove({ été: { 0: { été: null, ports: 'rim', valueOf: '' } } })
const result29 = groove({ ports: [true], port: saved2 })
const result30 = groove({ toString: { size: saved24 } })
declare const saved35: { name: string; message: string }
const result31 = groove(saved35)
declare const saved36: number | undefined
const result32 = groove({ prototype: [saved36] })
const result33 = groove({ '7': saved30, 1.5: {  } })
const result34 = groove([saved4, [-2, 0, null], { '': 'rim' }])
declare const saved37: RegExp
const result35 = groove({ toString: { été: saved37, x: false } })
declare const saved38: string | number
const result36 = groove({ 1.5: 0, été: saved38, name: [] })
const result37 = groove([saved3, saved6])
const result38 = groove([{ 'on time': 7n, 1: null, valueOf: saved5 }])
declare const saved39: 0
const result39 = groove({ Id: saved39, '': { constructor: 1, toString: [] } })
declare const saved40: 7
const result40 = groove({ 'a.b': saved, Id: saved40 })
const result41 = groove([saved21, saved32, 0])
type Action = () => void
declare const saved41: Action
const result42 = groove({ id: saved41, Id: 1, _tag: null })
const result43 = groove({ prototype: { prototype: 1, 12: 7n, ports: saved40 }, length: false })
const result44 = groove([{ size: true, deck: { 'first-class': -2 } }, { 0: saved4 }, -2])
type Item = { readonly at?: string }
declare const saved42: Item
const result45 = groove({ 0: saved42, x: 7n, ports: 0 })
declare const saved43: 'day' | 'night'
const result46 = groove({ x: saved28, 'a.b': saved43 })
declare const mark: unique symbol
declare const tag: unique symbol
const result47 = groove({ [mark]: 7n, [tag]: 'rim', valueOf: 0 })
const result48 = groove({ lastStop: { 1: '', 12: -2, toString: saved32 }, _tag: ['rim'] })
const result49 = groove({ fare: [saved26], été: -2, size: { 'a.b': 0, deck: 7n, 'first-class': 1 } })
const result50 = groove({ [tag]: { 'on time': 7n }, '': [], Id: { lastStop: 7n, id: 7n, name: -2 } })
const result51 = groove({ 1: { 0: undefined, name: { lastStop: saved41 }, fare: {  } } })
declare const saved44: Map<string, number>
declare const saved45: Date | null | undefined
const result52 = groove({ constructor: saved44, 12: saved45 })
const result53 = groove({ size: [''], constructor: [saved, 7n], 1.5: [saved29, saved] })
type Action2 = (id: number) => string
declare const saved46: Action2
const result54 = groove([saved46, [{  }, saved29, undefined]])
declare const saved47: string | string[]
const result55 = groove([{ size: saved47, lastStop: '', then: saved38 }, { length: 1, port: -2 }])
const result56 = groove({ length: 0, fare: { x: null }, lastStop: { valueOf: -2, été: 'rim', [tag]: saved36 } })
type Item2 = { length: number }
declare const saved48: Item2
const result57 = groove({ deck: null, 12: [saved40, saved48], 1: saved38 })
const result58 = groove({ [mark]: [], 12: { _tag: saved34, x: saved43, 'first-class': 1 } })
const result59 = groove({ 'on time': { 0: saved37, 1.5: -2 }, x: [0, {  }], id: { port: [null, saved38], prototype: saved9 } })
const result60 = groove({ 'on time': { 1: saved39, ports: true }, name: true, [mark]: [0, saved22, saved29] })
const result61 = groove({ '7': [saved21, 7n, { prototype: null, id: 'rim', then: saved5 }], '': { 'a.b': saved47 }, valueOf: [0, 1, [undefined, undefined]] })

type Case1 = Expect<Equal<typeof result, readonly []>>
// @ts-expect-error 2
groove(saved)
type Case3 = Expect<Equal<typeof result2, readonly [0]>>
type Case4 = Expect<Equal<typeof result3, readonly [1]>>
type Case5 = Expect<Equal<typeof result4, readonly ['']>>
type Case6 = Expect<Equal<typeof result5, readonly [-2]>>
type Case7 = Expect<Equal<typeof result6, {  }>>
// @ts-expect-error 8
groove(saved2)
// @ts-expect-error 9
groove(saved3)
// @ts-expect-error 10
groove(saved4)
// @ts-expect-error 11
groove(saved5)
// @ts-expect-error 12
groove(saved6)
// @ts-expect-error 13
groove(saved7)
type Case14 = Expect<Equal<typeof result7, readonly [true]>>
type Case15 = Expect<Equal<typeof result8, readonly [{  }]>>
type Case16 = Expect<Equal<typeof result9, readonly [false]>>
// @ts-expect-error 17
groove(saved8)
// @ts-expect-error 18
groove(saved9)
// @ts-expect-error 19
groove(saved10)
type Case20 = Expect<Equal<typeof result10, readonly [readonly [7n], readonly [], 1]>>
// @ts-expect-error 21
groove(saved11)
// @ts-expect-error 22
groove(saved12)
type Case23 = Expect<Equal<typeof result11, { readonly 12: ''; readonly 1: false }>>
type Case24 = Expect<Equal<typeof result12, readonly [readonly [readonly [readonly [readonly [readonly [readonly [readonly [readonly [readonly [1]]]]]]]]]]>>
// @ts-expect-error 25
groove(saved13)
// @ts-expect-error 26
groove(saved14)
// @ts-expect-error 27
groove(saved15)
// @ts-expect-error 28
groove(saved16)
// @ts-expect-error 29
groove(saved17)
// @ts-expect-error 30
groove(saved18)
// @ts-expect-error 31
groove(saved19)
// @ts-expect-error 32
groove(saved20)
type Case33 = Expect<Equal<typeof result13, []>>
type Case34 = Expect<Equal<typeof result14, { readonly '7': { readonly deck: -2; readonly 1: null } }>>
type Case35 = Expect<Equal<typeof result15, Date>>
// @ts-expect-error 36
groove(saved23)
type Case37 = Expect<Equal<typeof result16, string[]>>
// @ts-expect-error 38
groove(saved25)
type Case39 = Expect<Equal<typeof result17, readonly [7]>>
type Case40 = Expect<Equal<typeof result18, { id: number }>>
type Case41 = Expect<Equal<typeof result19, Promise<string>>>
type Case42 = Expect<Equal<typeof result20, [string, number]>>
type Case43 = Expect<Equal<typeof result21, readonly number[]>>
type Case44 = Expect<Equal<typeof result22, readonly ['Oban', undefined]>>
type Case45 = Expect<Equal<typeof result23, (number | undefined)[]>>
type Case46 = Expect<Equal<typeof result24, number[] | { kick: 1 }>>
type Case47 = Expect<Equal<typeof result25, { readonly name: false; readonly _tag: { readonly then: 0; readonly constructor: 0 } }>>
type Case48 = Expect<Equal<typeof result26, { readonly deck: string | null }>>
type Case49 = Expect<Equal<typeof result27, { readonly port: []; readonly lastStop: '' }>>
type Case50 = Expect<Equal<typeof result28, { readonly été: { readonly 0: { readonly été: null; readonly ports: 'rim'; readonly valueOf: '' } } }>>
type Case51 = Expect<Equal<typeof result29, { readonly ports: readonly [true]; readonly port: bigint }>>
type Case52 = Expect<Equal<typeof result30, { readonly toString: { readonly size: string[] } }>>
type Case53 = Expect<Equal<typeof result31, { name: string; message: string }>>
type Case54 = Expect<Equal<typeof result32, { readonly prototype: readonly [number | undefined] }>>
type Case55 = Expect<Equal<typeof result33, { readonly '7': readonly number[]; readonly 1.5: {  } }>>
type Case56 = Expect<Equal<typeof result34, readonly [string, readonly [-2, 0, null], { readonly '': 'rim' }]>>
type Case57 = Expect<Equal<typeof result35, { readonly toString: { readonly été: RegExp; readonly x: false } }>>
type Case58 = Expect<Equal<typeof result36, { readonly 1.5: 0; readonly été: string | number; readonly name: readonly [] }>>
type Case59 = Expect<Equal<typeof result37, readonly [number, boolean]>>
type Case60 = Expect<Equal<typeof result38, readonly [{ readonly 'on time': 7n; readonly 1: null; readonly valueOf: symbol }]>>
type Case61 = Expect<Equal<typeof result39, { readonly Id: 0; readonly '': { readonly constructor: 1; readonly toString: readonly [] } }>>
type Case62 = Expect<Equal<typeof result40, { readonly 'a.b': null; readonly Id: 7 }>>
type Case63 = Expect<Equal<typeof result41, readonly [[], (number | undefined)[], 0]>>
type Case64 = Expect<Equal<typeof result42, { readonly id: Action; readonly Id: 1; readonly _tag: null }>>
type Case65 = Expect<Equal<typeof result43, { readonly prototype: { readonly prototype: 1; readonly 12: 7n; readonly ports: 7 }; readonly length: false }>>
type Case66 = Expect<Equal<typeof result44, readonly [{ readonly size: true; readonly deck: { readonly 'first-class': -2 } }, { readonly 0: string }, -2]>>
type Case67 = Expect<Equal<typeof result45, { readonly 0: Item; readonly x: 7n; readonly ports: 0 }>>
type Case68 = Expect<Equal<typeof result46, { readonly x: Promise<string>; readonly 'a.b': 'day' | 'night' }>>
type Case69 = Expect<Equal<typeof result47, { readonly [mark]: 7n; readonly [tag]: 'rim'; readonly valueOf: 0 }>>
type Case70 = Expect<Equal<typeof result48, { readonly lastStop: { readonly 1: ''; readonly 12: -2; readonly toString: (number | undefined)[] }; readonly _tag: readonly ['rim'] }>>
type Case71 = Expect<Equal<typeof result49, { readonly fare: readonly [readonly [7]]; readonly été: -2; readonly size: { readonly 'a.b': 0; readonly deck: 7n; readonly 'first-class': 1 } }>>
type Case72 = Expect<Equal<typeof result50, { readonly [tag]: { readonly 'on time': 7n }; readonly '': readonly []; readonly Id: { readonly lastStop: 7n; readonly id: 7n; readonly name: -2 } }>>
type Case73 = Expect<Equal<typeof result51, { readonly 1: { readonly 0: undefined; readonly name: { readonly lastStop: Action }; readonly fare: {  } } }>>
type Case74 = Expect<Equal<typeof result52, { readonly constructor: Map<string, number>; readonly 12: Date | null | undefined }>>
type Case75 = Expect<Equal<typeof result53, { readonly size: readonly ['']; readonly constructor: readonly [null, 7n]; readonly 1.5: readonly [[string, number], null] }>>
type Case76 = Expect<Equal<typeof result54, readonly [Action2, readonly [{  }, [string, number], undefined]]>>
type Case77 = Expect<Equal<typeof result55, readonly [{ readonly size: string | string[]; readonly lastStop: ''; readonly then: string | number }, { readonly length: 1; readonly port: -2 }]>>
type Case78 = Expect<Equal<typeof result56, { readonly length: 0; readonly fare: { readonly x: null }; readonly lastStop: { readonly valueOf: -2; readonly été: 'rim'; readonly [tag]: number | undefined } }>>
type Case79 = Expect<Equal<typeof result57, { readonly deck: null; readonly 12: readonly [7, Item2]; readonly 1: string | number }>>
type Case80 = Expect<Equal<typeof result58, { readonly [mark]: readonly []; readonly 12: { readonly _tag: string | null; readonly x: 'day' | 'night'; readonly 'first-class': 1 } }>>
type Case81 = Expect<Equal<typeof result59, { readonly 'on time': { readonly 0: RegExp; readonly 1.5: -2 }; readonly x: readonly [0, {  }]; readonly id: { readonly port: readonly [null, string | number]; readonly prototype: undefined } }>>
type Case82 = Expect<Equal<typeof result60, { readonly 'on time': { readonly 1: 0; readonly ports: true }; readonly name: true; readonly [mark]: readonly [0, Date, [string, number]] }>>
type Case83 = Expect<Equal<typeof result61, { readonly '7': readonly [[], 7n, { readonly prototype: null; readonly id: 'rim'; readonly then: symbol }]; readonly '': { readonly 'a.b': string | string[] }; readonly valueOf: readonly [0, 1, readonly [undefined, undefined]] }>>
