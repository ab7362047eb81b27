// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6855a0ecd387
import type { Equal, Expect } from '@type-challenges/utils'
import { groove } from './template'

const result = groove([])
declare const saved: null
const result2 = groove([0])
const result3 = groove([1])
const result4 = groove([''])
const result5 = groove({  })
declare const saved2: bigint
declare const saved3: number
declare const saved4: string
declare const saved5: symbol
declare const saved6: boolean
declare const saved7: unknown
declare const saved8: undefined
declare const saved9: number | []
declare const saved10: symbol | []
declare const saved11: boolean | []
declare const saved12: unknown | []
declare const saved13: null | RegExp
declare const saved14: string | Date
declare const saved15: undefined | []
declare const saved16: bigint | string[]
const result6 = groove([[{  }, ''], 7n])
const result7 = groove([{ x: true, 12: 0 }])
declare const saved17: []
const result8 = groove(saved17)
declare const saved18: Date
const result9 = groove(saved18)
const result10 = groove({ 'on time': { then: 0, 1: 0 } })
declare const saved19: RegExp
const result11 = groove(saved19)
declare const saved20: object
const result12 = groove(saved20)
const result13 = groove({ 'first-class': 'rim', deck: 1, 0: '' })
declare const saved21: 'Oban'
const result14 = groove([saved21, false])
declare const saved22: string[]
const result15 = groove([-2, saved22, 1])
declare const saved23: { length: number }
const result16 = groove(saved23)
const result17 = groove([[], 0, [saved2, -2]])
const result18 = groove({ '': { port: saved18 } })
declare const saved24: number[] | { kick: 1 }
const result19 = groove(saved24)
declare const saved25: Date | null | undefined
const result20 = groove([saved25])
const result21 = groove({ 12: [-2], deck: saved5 })
const result22 = groove([{ lastStop: saved17, port: saved17 }, []])
declare const saved26: readonly [7]
const result23 = groove({ 'first-class': { 0: saved26 } })
declare const saved27: string | null
const result24 = groove({ 1: null, x: -2, seats: saved27 })
declare const saved28: string | number
const result25 = groove({ id: undefined, name: saved28 })
declare const saved29: string | string[]
const result26 = groove({ length: saved29, x: ['rim'] })
declare const saved30: 'day' | 'night'
const result27 = groove({ 'on time': 1, lastStop: saved30 })
declare const saved31: Map<string, number>
const result28 = groove({ 1: saved31, constructor: '' })
const result29 = groove({ constructor: saved27, length: null })
declare const tag: unique symbol
const result30 = groove({ toString: { [tag]: false, seats: [] } })
declare const saved32: number | undefined
const result31 = groove([{ 1: 1, fare: saved32, '': -2 }, []])
declare const saved33: 7
const result32 = groove([0, saved29, saved33])
declare const saved34: Promise<string>
const result33 = groove([saved6, saved34])
declare const saved35: [string, number]
const result34 = groove({ then: [[1, 'rim']], port: saved35, seats: true })
declare const saved36: (number | undefined)[]
const result35 = groove([[saved36, saved3]])
declare const saved37: 0
const result36 = groove({ deck: saved35, fare: saved37 })
declare const mark: unique symbol
const result37 = groove({ [mark]: saved4, valueOf: -2 })
const result38 = groove({ 12: [saved26], valueOf: [saved] })
type Action = () => void
declare const saved38: Action
const result39 = groove([1, saved17, [saved38]])
const result40 = groove({ name: saved27, 12: null, 0: saved19 })
const result41 = groove({ '': [''], 'a.b': { valueOf: saved38 }, 1: 7n })
const result42 = groove({ lastStop: saved32, id: 0, '': saved17 })
type Action2 = (id: number) => string
declare const saved39: Action2
const result43 = groove({ 'a.b': [undefined, { id: saved39 }] })
const result44 = groove([saved32, { 'a.b': { 0: false, length: 7n }, 0: -2, length: null }])
const result45 = groove({ then: saved22, 12: saved30, valueOf: '' })
declare const saved40: readonly number[]
const result46 = groove({ [mark]: [saved40, -2], deck: [], x: 'rim' })
const result47 = groove([null, { port: '', '': '', 'a.b': saved26 }, [saved19, null]])
type Item = { readonly at?: string }
declare const saved41: Item
const result48 = groove({ fare: { name: saved41, constructor: false, toString: true } })
const result49 = groove([saved17, [-2, { 'on time': 0, 1: 7n, 12: 1 }, saved40], undefined])
declare const saved42: true
const result50 = groove({ name: [], [tag]: { port: saved42, x: saved } })
const result51 = groove({ length: { '': '', then: { 'on time': 0 }, valueOf: {  } }, name: saved19, then: { lastStop: undefined } })
const result52 = groove({ length: saved34, deck: { 'on time': 'rim', 0: saved8 }, name: false })
const result53 = groove({ length: saved5, toString: [saved22, saved32] })
const result54 = groove({ lastStop: [{ port: saved40 }], 1: { deck: saved4 }, toString: { constructor: -2 } })
const result55 = groove({ constructor: null, [tag]: [], lastStop: { 'first-class': true, 'a.b': saved3, then: 'rim' } })
const result56 = groove({ name: [-2, saved21, saved28], 'on time': [], 12: [saved26, true] })
type Item2 = { id: number }
declare const saved43: Item2
const result57 = groove({ [tag]: [saved25], 0: [], id: saved43 })
const result58 = groove({ 0: true, constructor: { valueOf: saved25, then: 7n, [mark]: saved } })
declare const saved44: ''
const result59 = groove({ 0: [0, saved39], toString: [7n, 7n, 0], fare: { id: null, seats: saved44, 'first-class': true } })
const result60 = groove({ id: [null, 'rim', saved41], 'on time': { deck: [saved3, saved33], 12: saved2, 'first-class': [null] } })

type Case1 = Expect<Equal<typeof result, readonly []>>
// @ts-expect-error 2
groove(saved)
type Case3 = Expect<Equal<typeof result2, readonly [0]>>
type Case4 = Expect<Equal<typeof result3, readonly [1]>>
type Case5 = Expect<Equal<typeof result4, readonly ['']>>
type Case6 = Expect<Equal<typeof result5, {  }>>
// @ts-expect-error 7
groove(saved2)
// @ts-expect-error 8
groove(saved3)
// @ts-expect-error 9
groove(saved4)
// @ts-expect-error 10
groove(saved5)
// @ts-expect-error 11
groove(saved6)
// @ts-expect-error 12
groove(saved7)
// @ts-expect-error 13
groove(saved8)
// @ts-expect-error 14
groove(saved9)
// @ts-expect-error 15
groove(saved10)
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
type Case22 = Expect<Equal<typeof result6, readonly [readonly [{  }, ''], 7n]>>
type Case23 = Expect<Equal<typeof result7, readonly [{ readonly x: true; readonly 12: 0 }]>>
type Case24 = Expect<Equal<typeof result8, []>>
type Case25 = Expect<Equal<typeof result9, Date>>
type Case26 = Expect<Equal<typeof result10, { readonly 'on time': { readonly then: 0; readonly 1: 0 } }>>
type Case27 = Expect<Equal<typeof result11, RegExp>>
type Case28 = Expect<Equal<typeof result12, object>>
type Case29 = Expect<Equal<typeof result13, { readonly 'first-class': 'rim'; readonly deck: 1; readonly 0: '' }>>
type Case30 = Expect<Equal<typeof result14, readonly ['Oban', false]>>
type Case31 = Expect<Equal<typeof result15, readonly [-2, string[], 1]>>
type Case32 = Expect<Equal<typeof result16, { length: number }>>
type Case33 = Expect<Equal<typeof result17, readonly [readonly [], 0, readonly [bigint, -2]]>>
type Case34 = Expect<Equal<typeof result18, { readonly '': { readonly port: Date } }>>
type Case35 = Expect<Equal<typeof result19, number[] | { kick: 1 }>>
type Case36 = Expect<Equal<typeof result20, readonly [Date | null | undefined]>>
type Case37 = Expect<Equal<typeof result21, { readonly 12: readonly [-2]; readonly deck: symbol }>>
type Case38 = Expect<Equal<typeof result22, readonly [{ readonly lastStop: []; readonly port: [] }, readonly []]>>
type Case39 = Expect<Equal<typeof result23, { readonly 'first-class': { readonly 0: readonly [7] } }>>
type Case40 = Expect<Equal<typeof result24, { readonly 1: null; readonly x: -2; readonly seats: string | null }>>
type Case41 = Expect<Equal<typeof result25, { readonly id: undefined; readonly name: string | number }>>
type Case42 = Expect<Equal<typeof result26, { readonly length: string | string[]; readonly x: readonly ['rim'] }>>
type Case43 = Expect<Equal<typeof result27, { readonly 'on time': 1; readonly lastStop: 'day' | 'night' }>>
type Case44 = Expect<Equal<typeof result28, { readonly 1: Map<string, number>; readonly constructor: '' }>>
type Case45 = Expect<Equal<typeof result29, { readonly constructor: string | null; readonly length: null }>>
type Case46 = Expect<Equal<typeof result30, { readonly toString: { readonly [tag]: false; readonly seats: readonly [] } }>>
type Case47 = Expect<Equal<typeof result31, readonly [{ readonly 1: 1; readonly fare: number | undefined; readonly '': -2 }, readonly []]>>
type Case48 = Expect<Equal<typeof result32, readonly [0, string | string[], 7]>>
type Case49 = Expect<Equal<typeof result33, readonly [boolean, Promise<string>]>>
type Case50 = Expect<Equal<typeof result34, { readonly then: readonly [readonly [1, 'rim']]; readonly port: [string, number]; readonly seats: true }>>
type Case51 = Expect<Equal<typeof result35, readonly [readonly [(number | undefined)[], number]]>>
type Case52 = Expect<Equal<typeof result36, { readonly deck: [string, number]; readonly fare: 0 }>>
type Case53 = Expect<Equal<typeof result37, { readonly [mark]: string; readonly valueOf: -2 }>>
type Case54 = Expect<Equal<typeof result38, { readonly 12: readonly [readonly [7]]; readonly valueOf: readonly [null] }>>
type Case55 = Expect<Equal<typeof result39, readonly [1, [], readonly [Action]]>>
type Case56 = Expect<Equal<typeof result40, { readonly name: string | null; readonly 12: null; readonly 0: RegExp }>>
type Case57 = Expect<Equal<typeof result41, { readonly '': readonly ['']; readonly 'a.b': { readonly valueOf: Action }; readonly 1: 7n }>>
type Case58 = Expect<Equal<typeof result42, { readonly lastStop: number | undefined; readonly id: 0; readonly '': [] }>>
type Case59 = Expect<Equal<typeof result43, { readonly 'a.b': readonly [undefined, { readonly id: Action2 }] }>>
type Case60 = Expect<Equal<typeof result44, readonly [number | undefined, { readonly 'a.b': { readonly 0: false; readonly length: 7n }; readonly 0: -2; readonly length: null }]>>
type Case61 = Expect<Equal<typeof result45, { readonly then: string[]; readonly 12: 'day' | 'night'; readonly valueOf: '' }>>
type Case62 = Expect<Equal<typeof result46, { readonly [mark]: readonly [readonly number[], -2]; readonly deck: readonly []; readonly x: 'rim' }>>
type Case63 = Expect<Equal<typeof result47, readonly [null, { readonly port: ''; readonly '': ''; readonly 'a.b': readonly [7] }, readonly [RegExp, null]]>>
type Case64 = Expect<Equal<typeof result48, { readonly fare: { readonly name: Item; readonly constructor: false; readonly toString: true } }>>
type Case65 = Expect<Equal<typeof result49, readonly [[], readonly [-2, { readonly 'on time': 0; readonly 1: 7n; readonly 12: 1 }, readonly number[]], undefined]>>
type Case66 = Expect<Equal<typeof result50, { readonly name: readonly []; readonly [tag]: { readonly port: true; readonly x: null } }>>
type Case67 = Expect<Equal<typeof result51, { readonly length: { readonly '': ''; readonly then: { readonly 'on time': 0 }; readonly valueOf: {  } }; readonly name: RegExp; readonly then: { readonly lastStop: undefined } }>>
type Case68 = Expect<Equal<typeof result52, { readonly length: Promise<string>; readonly deck: { readonly 'on time': 'rim'; readonly 0: undefined }; readonly name: false }>>
type Case69 = Expect<Equal<typeof result53, { readonly length: symbol; readonly toString: readonly [string[], number | undefined] }>>
type Case70 = Expect<Equal<typeof result54, { readonly lastStop: readonly [{ readonly port: readonly number[] }]; readonly 1: { readonly deck: string }; readonly toString: { readonly constructor: -2 } }>>
type Case71 = Expect<Equal<typeof result55, { readonly constructor: null; readonly [tag]: readonly []; readonly lastStop: { readonly 'first-class': true; readonly 'a.b': number; readonly then: 'rim' } }>>
type Case72 = Expect<Equal<typeof result56, { readonly name: readonly [-2, 'Oban', string | number]; readonly 'on time': readonly []; readonly 12: readonly [readonly [7], true] }>>
type Case73 = Expect<Equal<typeof result57, { readonly [tag]: readonly [Date | null | undefined]; readonly 0: readonly []; readonly id: Item2 }>>
type Case74 = Expect<Equal<typeof result58, { readonly 0: true; readonly constructor: { readonly valueOf: Date | null | undefined; readonly then: 7n; readonly [mark]: null } }>>
type Case75 = Expect<Equal<typeof result59, { readonly 0: readonly [0, Action2]; readonly toString: readonly [7n, 7n, 0]; readonly fare: { readonly id: null; readonly seats: ''; readonly 'first-class': true } }>>
type Case76 = Expect<Equal<typeof result60, { readonly id: readonly [null, 'rim', Item]; readonly 'on time': { readonly deck: readonly [number, 7]; readonly 12: bigint; readonly 'first-class': readonly [null] } }>>
