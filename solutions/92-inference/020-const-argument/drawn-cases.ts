// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. dd01eab887dd
import type { Equal, Expect } from '@type-challenges/utils'
import { groove } from './template'

const result = groove([])
declare const saved: null
const result2 = groove([0])
const result3 = groove([1])
const result4 = groove([''])
declare const saved2: bigint
declare const saved3: number
declare const saved4: string
declare const saved5: symbol
declare const saved6: boolean
declare const saved7: unknown
declare const saved8: undefined
declare const saved9: symbol | []
declare const saved10: string | Date
const result5 = groove([{  }, ['']])
declare const saved11: null | string[]
declare const saved12: number | RegExp
declare const saved13: bigint | { id: number }
declare const saved14: unknown | (readonly [7])
declare const saved15: boolean | [string, number]
declare const saved16: undefined | { length: number }
declare const saved17: []
const result6 = groove(saved17)
declare const saved18: Date
const result7 = groove(saved18)
const result8 = groove({ 'on time': { then: 0, 1: 0 } })
declare const saved19: RegExp
const result9 = groove(saved19)
declare const saved20: object
const result10 = groove(saved20)
const result11 = groove({ 1: { '': { 0: 1, seats: -2 } } })
declare const saved21: 7
const result12 = groove([7n, saved21])
const result13 = groove({ 'first-class': 'rim', deck: 1, 0: '' })
const result14 = groove([saved17, 0, {  }])
const result15 = groove([[1], saved4])
declare const saved22: { id: number }
const result16 = groove(saved22)
const result17 = groove({ seats: saved3 })
const result18 = groove([[], 0, [saved2, -2]])
declare const saved23: number[] | { kick: 1 }
const result19 = groove(saved23)
const result20 = groove({ 12: [-2], deck: saved5 })
declare const saved24: readonly number[]
const result21 = groove({ fare: saved24 })
declare const saved25: string | null
const result22 = groove({ toString: saved25 })
declare const saved26: Promise<string>
const result23 = groove([saved26, false, [null]])
const result24 = groove({ x: saved6, constructor: false })
const result25 = groove({ id: false, toString: saved8 })
declare const saved27: (number | undefined)[]
const result26 = groove({ port: saved27, 0: {  } })
declare const saved28: string | string[]
const result27 = groove({ length: saved28, x: ['rim'] })
declare const saved29: true
const result28 = groove({ x: 0, 'a.b': saved29, valueOf: undefined })
type Item = { length: number }
declare const saved30: Item
const result29 = groove([saved30, -2])
declare const saved31: Map<string, number>
const result30 = groove({ 1: saved31, constructor: '' })
const result31 = groove({ constructor: saved25, length: null })
const result32 = groove({ valueOf: saved2, id: [1], 'a.b': undefined })
declare const saved32: false
const result33 = groove({ 'a.b': [saved32, 1, 'rim'], fare: { 0: {  } } })
declare const tag: unique symbol
const result34 = groove({ 1: { 'a.b': 1 }, [tag]: [], name: {  } })
declare const saved33: 'day' | 'night'
const result35 = groove([saved33, saved18])
const result36 = groove([-2, saved24, saved3])
declare const saved34: [string, number]
const result37 = groove({ then: [[1, 'rim']], port: saved34, seats: true })
declare const mark: unique symbol
const result38 = groove({ lastStop: { 'first-class': 7n, [mark]: [] }, id: 7n })
declare const saved35: 0
const result39 = groove({ deck: saved34, fare: saved35 })
declare const saved36: string | number
declare const saved37: string[]
const result40 = groove({ x: saved36, 12: saved37 })
const result41 = groove({ 'on time': 7n, id: saved, length: saved37 })
type Action = () => void
declare const saved38: Action
const result42 = groove({ '': [''], 'a.b': { valueOf: saved38 }, 1: 7n })
declare const saved39: number | undefined
const result43 = groove({ lastStop: saved39, id: 0, '': saved17 })
const result44 = groove([{ valueOf: 'rim', then: saved3 }, saved33])
type Action2 = (id: number) => string
declare const saved40: Action2
const result45 = groove({ port: saved40, then: 1, fare: { name: 1 } })
const result46 = groove({ 'a.b': saved8, lastStop: false, x: saved28 })
const result47 = groove({ 'first-class': saved19, 12: null, 0: { name: null, 1: saved6 } })
type Item2 = { readonly at?: string }
declare const saved41: Item2
const result48 = groove([0, saved41, saved39])
const result49 = groove([[saved35, { [mark]: saved8 }], {  }])
const result50 = groove({ length: '', 'first-class': [saved38, saved19] })
const result51 = groove({ length: { '': '', then: { 'on time': 0 }, valueOf: {  } }, name: saved19, then: { lastStop: undefined } })
const result52 = groove([{ fare: undefined, valueOf: { deck: 7n, [mark]: true, fare: saved6 }, name: [7n] }])
const result53 = groove({ lastStop: [{ port: saved24 }], 1: { deck: saved4 }, toString: { constructor: -2 } })
declare const saved42: 'Oban'
declare const saved43: readonly [7]
const result54 = groove({ name: [-2, saved42, saved36], 'on time': [], 12: [saved43, true] })
declare const saved44: Date | null | undefined
type Item3 = { id: number }
declare const saved45: Item3
const result55 = groove({ [tag]: [saved44], 0: [], id: saved45 })
const result56 = groove({ seats: saved5, toString: { 12: saved26, length: saved39 }, '': 7n })
declare const saved46: ''
const result57 = groove({ 0: [0, saved40], toString: [7n, 7n, 0], fare: { id: null, seats: saved46, 'first-class': true } })
const result58 = groove({ 12: { then: saved17, x: { 1: -2, deck: 'rim' }, lastStop: 'rim' }, id: false, name: [saved40, undefined, 0] })
const result59 = groove({ [tag]: saved33, deck: [{ [mark]: saved43, deck: 1 }, ['']] })
const result60 = groove({ id: [null, 'rim', saved41], 'on time': { deck: [saved3, saved21], 12: saved2, 'first-class': [null] } })

type Case1 = Expect<Equal<typeof result, readonly []>>
// @ts-expect-error 2
groove(saved)
type Case3 = Expect<Equal<typeof result2, readonly [0]>>
type Case4 = Expect<Equal<typeof result3, readonly [1]>>
type Case5 = Expect<Equal<typeof result4, readonly ['']>>
// @ts-expect-error 6
groove(saved2)
// @ts-expect-error 7
groove(saved3)
// @ts-expect-error 8
groove(saved4)
// @ts-expect-error 9
groove(saved5)
// @ts-expect-error 10
groove(saved6)
// @ts-expect-error 11
groove(saved7)
// @ts-expect-error 12
groove(saved8)
// @ts-expect-error 13
groove(saved9)
// @ts-expect-error 14
groove(saved10)
type Case15 = Expect<Equal<typeof result5, readonly [{  }, readonly ['']]>>
// @ts-expect-error 16
groove(saved11)
// @ts-expect-error 17
groove(saved12)
// @ts-expect-error 18
groove(saved13)
// @ts-expect-error 19
groove(saved14)
// @ts-expect-error 20
groove(saved15)
// @ts-expect-error 21
groove(saved16)
type Case22 = Expect<Equal<typeof result6, []>>
type Case23 = Expect<Equal<typeof result7, Date>>
type Case24 = Expect<Equal<typeof result8, { readonly 'on time': { readonly then: 0; readonly 1: 0 } }>>
type Case25 = Expect<Equal<typeof result9, RegExp>>
type Case26 = Expect<Equal<typeof result10, object>>
type Case27 = Expect<Equal<typeof result11, { readonly 1: { readonly '': { readonly 0: 1; readonly seats: -2 } } }>>
type Case28 = Expect<Equal<typeof result12, readonly [7n, 7]>>
type Case29 = Expect<Equal<typeof result13, { readonly 'first-class': 'rim'; readonly deck: 1; readonly 0: '' }>>
type Case30 = Expect<Equal<typeof result14, readonly [[], 0, {  }]>>
type Case31 = Expect<Equal<typeof result15, readonly [readonly [1], string]>>
type Case32 = Expect<Equal<typeof result16, { id: number }>>
type Case33 = Expect<Equal<typeof result17, { readonly seats: number }>>
type Case34 = Expect<Equal<typeof result18, readonly [readonly [], 0, readonly [bigint, -2]]>>
type Case35 = Expect<Equal<typeof result19, number[] | { kick: 1 }>>
type Case36 = Expect<Equal<typeof result20, { readonly 12: readonly [-2]; readonly deck: symbol }>>
type Case37 = Expect<Equal<typeof result21, { readonly fare: readonly number[] }>>
type Case38 = Expect<Equal<typeof result22, { readonly toString: string | null }>>
type Case39 = Expect<Equal<typeof result23, readonly [Promise<string>, false, readonly [null]]>>
type Case40 = Expect<Equal<typeof result24, { readonly x: boolean; readonly constructor: false }>>
type Case41 = Expect<Equal<typeof result25, { readonly id: false; readonly toString: undefined }>>
type Case42 = Expect<Equal<typeof result26, { readonly port: (number | undefined)[]; readonly 0: {  } }>>
type Case43 = Expect<Equal<typeof result27, { readonly length: string | string[]; readonly x: readonly ['rim'] }>>
type Case44 = Expect<Equal<typeof result28, { readonly x: 0; readonly 'a.b': true; readonly valueOf: undefined }>>
type Case45 = Expect<Equal<typeof result29, readonly [Item, -2]>>
type Case46 = Expect<Equal<typeof result30, { readonly 1: Map<string, number>; readonly constructor: '' }>>
type Case47 = Expect<Equal<typeof result31, { readonly constructor: string | null; readonly length: null }>>
type Case48 = Expect<Equal<typeof result32, { readonly valueOf: bigint; readonly id: readonly [1]; readonly 'a.b': undefined }>>
type Case49 = Expect<Equal<typeof result33, { readonly 'a.b': readonly [false, 1, 'rim']; readonly fare: { readonly 0: {  } } }>>
type Case50 = Expect<Equal<typeof result34, { readonly 1: { readonly 'a.b': 1 }; readonly [tag]: readonly []; readonly name: {  } }>>
type Case51 = Expect<Equal<typeof result35, readonly ['day' | 'night', Date]>>
type Case52 = Expect<Equal<typeof result36, readonly [-2, readonly number[], number]>>
type Case53 = Expect<Equal<typeof result37, { readonly then: readonly [readonly [1, 'rim']]; readonly port: [string, number]; readonly seats: true }>>
type Case54 = Expect<Equal<typeof result38, { readonly lastStop: { readonly 'first-class': 7n; readonly [mark]: readonly [] }; readonly id: 7n }>>
type Case55 = Expect<Equal<typeof result39, { readonly deck: [string, number]; readonly fare: 0 }>>
type Case56 = Expect<Equal<typeof result40, { readonly x: string | number; readonly 12: string[] }>>
type Case57 = Expect<Equal<typeof result41, { readonly 'on time': 7n; readonly id: null; readonly length: string[] }>>
type Case58 = Expect<Equal<typeof result42, { readonly '': readonly ['']; readonly 'a.b': { readonly valueOf: Action }; readonly 1: 7n }>>
type Case59 = Expect<Equal<typeof result43, { readonly lastStop: number | undefined; readonly id: 0; readonly '': [] }>>
type Case60 = Expect<Equal<typeof result44, readonly [{ readonly valueOf: 'rim'; readonly then: number }, 'day' | 'night']>>
type Case61 = Expect<Equal<typeof result45, { readonly port: Action2; readonly then: 1; readonly fare: { readonly name: 1 } }>>
type Case62 = Expect<Equal<typeof result46, { readonly 'a.b': undefined; readonly lastStop: false; readonly x: string | string[] }>>
type Case63 = Expect<Equal<typeof result47, { readonly 'first-class': RegExp; readonly 12: null; readonly 0: { readonly name: null; readonly 1: boolean } }>>
type Case64 = Expect<Equal<typeof result48, readonly [0, Item2, number | undefined]>>
type Case65 = Expect<Equal<typeof result49, readonly [readonly [0, { readonly [mark]: undefined }], {  }]>>
type Case66 = Expect<Equal<typeof result50, { readonly length: ''; readonly 'first-class': readonly [Action, RegExp] }>>
type Case67 = Expect<Equal<typeof result51, { readonly length: { readonly '': ''; readonly then: { readonly 'on time': 0 }; readonly valueOf: {  } }; readonly name: RegExp; readonly then: { readonly lastStop: undefined } }>>
type Case68 = Expect<Equal<typeof result52, readonly [{ readonly fare: undefined; readonly valueOf: { readonly deck: 7n; readonly [mark]: true; readonly fare: boolean }; readonly name: readonly [7n] }]>>
type Case69 = Expect<Equal<typeof result53, { readonly lastStop: readonly [{ readonly port: readonly number[] }]; readonly 1: { readonly deck: string }; readonly toString: { readonly constructor: -2 } }>>
type Case70 = Expect<Equal<typeof result54, { readonly name: readonly [-2, 'Oban', string | number]; readonly 'on time': readonly []; readonly 12: readonly [readonly [7], true] }>>
type Case71 = Expect<Equal<typeof result55, { readonly [tag]: readonly [Date | null | undefined]; readonly 0: readonly []; readonly id: Item3 }>>
type Case72 = Expect<Equal<typeof result56, { readonly seats: symbol; readonly toString: { readonly 12: Promise<string>; readonly length: number | undefined }; readonly '': 7n }>>
type Case73 = Expect<Equal<typeof result57, { readonly 0: readonly [0, Action2]; readonly toString: readonly [7n, 7n, 0]; readonly fare: { readonly id: null; readonly seats: ''; readonly 'first-class': true } }>>
type Case74 = Expect<Equal<typeof result58, { readonly 12: { readonly then: []; readonly x: { readonly 1: -2; readonly deck: 'rim' }; readonly lastStop: 'rim' }; readonly id: false; readonly name: readonly [Action2, undefined, 0] }>>
type Case75 = Expect<Equal<typeof result59, { readonly [tag]: 'day' | 'night'; readonly deck: readonly [{ readonly [mark]: readonly [7]; readonly deck: 1 }, readonly ['']] }>>
type Case76 = Expect<Equal<typeof result60, { readonly id: readonly [null, 'rim', Item2]; readonly 'on time': { readonly deck: readonly [number, 7]; readonly 12: bigint; readonly 'first-class': readonly [null] } }>>
