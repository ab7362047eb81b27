// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fd1921276023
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
const result5 = groove([{  }, 0])
const result6 = groove([{ 0: 7n, 1: 1 }])
const result7 = groove({ toString: { then: 'rim' } })
declare const saved5: []
const result8 = groove(saved5)
declare const saved6: Date
const result9 = groove(saved6)
declare const saved7: object
const result10 = groove(saved7)
declare const saved8: string[]
const result11 = groove(saved8)
declare const saved9: boolean
const result12 = groove([0, saved9])
declare const saved10: { id: number }
const result13 = groove(saved10)
const result14 = groove({ constructor: false, 12: 'rim', seats: 7n })
const result15 = groove({ id: 'rim', 1: { length: undefined }, x: 0 })
const result16 = groove([saved2, null, saved2])
const result17 = groove([saved5, [null, 1], 'rim'])
declare const saved11: number[] | { kick: 1 }
const result18 = groove(saved11)
declare const saved12: string | null
const result19 = groove([saved12, '', 7n])
declare const saved13: (number | undefined)[]
const result20 = groove([saved13])
declare const saved14: 'day' | 'night'
const result21 = groove({ name: [saved14] })
declare const saved15: readonly number[]
const result22 = groove([-2, saved15, null])
declare const saved16: 0
const result23 = groove({ lastStop: [saved16, ''], 'a.b': {  } })
declare const saved17: RegExp
const result24 = groove({ x: saved17, 'first-class': false })
declare const mark: unique symbol
const result25 = groove([[[], { '': 1, [mark]: '' }]])
declare const saved18: Date | null | undefined
const result26 = groove([1, { '': saved18 }])
declare const saved19: undefined
const result27 = groove({ 12: saved19, valueOf: undefined })
declare const saved20: Map<string, number>
const result28 = groove({ port: [[]], 1: saved20 })
const result29 = groove({ length: { x: '', valueOf: -2, fare: {  } }, 'a.b': [0], deck: 0 })
const result30 = groove({ toString: 7n, '': saved4, deck: saved4 })
declare const saved21: 7
declare const saved22: readonly [7]
const result31 = groove([saved21, saved22])
declare const saved23: [string, number]
const result32 = groove({ 0: [], lastStop: true, port: saved23 })
declare const saved24: 'Oban'
const result33 = groove([{ constructor: saved24 }, { 'on time': 0, 0: 7n }])
const result34 = groove([{ name: { valueOf: [7n, true, saved] }, x: {  } }])
const result35 = groove([saved17, ['rim'], saved8])
const result36 = groove([{ fare: saved3, then: [null, null] }, { deck: true }])
declare const saved25: true
const result37 = groove({ then: { 'on time': '', 12: 7n }, seats: [], '': saved25 })
declare const tag: unique symbol
const result38 = groove({ [tag]: { port: saved5 } })
type Item = { length: number }
declare const saved26: Item
const result39 = groove({ x: { 0: saved26, name: '' } })
type Action = () => void
declare const saved27: Action
const result40 = groove({ then: { id: false }, name: saved27 })
const result41 = groove({ 'first-class': [], toString: [true, 7n, saved24], lastStop: 7n })
declare const saved28: string | number
const result42 = groove({ deck: 1, toString: [{  }, [saved28, false, undefined]] })
type Item2 = { id: number }
declare const saved29: Item2
const result43 = groove({ fare: saved29, 'a.b': true, name: 'rim' })
const result44 = groove({ valueOf: [saved22, saved9], '': [] })
declare const saved30: number | undefined
const result45 = groove({ 'a.b': saved6, id: saved30, seats: 7n })
type Action2 = (id: number) => string
declare const saved31: Action2
const result46 = groove({ name: { 12: [null, saved31] }, '': [] })
declare const saved32: string | string[]
const result47 = groove({ 1: [0], fare: [saved24, 'rim', saved32] })
const result48 = groove([[], [{ fare: saved8, x: false }, saved6], ['', false, '']])
const result49 = groove({ [mark]: -2, deck: saved15, x: [-2, 'rim'] })
const result50 = groove({ 'a.b': saved20, then: { toString: { seats: -2, 12: '', length: {  } }, 12: [true] } })
const result51 = groove({ constructor: { [mark]: -2, fare: saved23 }, seats: '' })
const result52 = groove({ seats: saved14, length: saved31 })
const result53 = groove({ 12: null, 'first-class': [{ 'a.b': saved30, '': saved6 }], constructor: 1 })
const result54 = groove({ port: [saved9, 'rim', { [mark]: saved13, 'on time': 0 }] })
type Item3 = { readonly at?: string }
declare const saved33: Item3
const result55 = groove({ name: [false, saved24], x: saved33, deck: saved30 })
const result56 = groove([[saved15, saved18], { 'first-class': { toString: saved9 }, 0: false }])
declare const saved34: symbol
const result57 = groove(['', { length: saved28, '': saved29, 'a.b': true }, { 'a.b': saved34 }])
const result58 = groove([[{ toString: saved31, 'first-class': saved3, lastStop: saved }, '', 7n]])
declare const saved35: Promise<string>
const result59 = groove({ name: {  }, length: { '': 0, [tag]: saved33 }, seats: saved35 })
const result60 = groove([{ '': 7n, valueOf: { id: saved32, deck: saved6, lastStop: saved21 } }, [saved2, undefined], -2])
declare const saved36: ''
const result61 = groove({ port: {  }, seats: ['rim', { constructor: saved17, 12: false, name: 0 }, saved8], 1: [saved36, saved28] })
const result62 = groove({ port: null, constructor: { then: saved30, fare: saved34, length: { lastStop: 0, id: 0, [tag]: 1 } }, fare: { '': 'rim', valueOf: 'rim', id: {  } } })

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
type Case9 = Expect<Equal<typeof result5, readonly [{  }, 0]>>
type Case10 = Expect<Equal<typeof result6, readonly [{ readonly 0: 7n; readonly 1: 1 }]>>
type Case11 = Expect<Equal<typeof result7, { readonly toString: { readonly then: 'rim' } }>>
type Case12 = Expect<Equal<typeof result8, []>>
type Case13 = Expect<Equal<typeof result9, Date>>
type Case14 = Expect<Equal<typeof result10, object>>
type Case15 = Expect<Equal<typeof result11, string[]>>
type Case16 = Expect<Equal<typeof result12, readonly [0, boolean]>>
type Case17 = Expect<Equal<typeof result13, { id: number }>>
type Case18 = Expect<Equal<typeof result14, { readonly constructor: false; readonly 12: 'rim'; readonly seats: 7n }>>
type Case19 = Expect<Equal<typeof result15, { readonly id: 'rim'; readonly 1: { readonly length: undefined }; readonly x: 0 }>>
type Case20 = Expect<Equal<typeof result16, readonly [bigint, null, bigint]>>
type Case21 = Expect<Equal<typeof result17, readonly [[], readonly [null, 1], 'rim']>>
type Case22 = Expect<Equal<typeof result18, number[] | { kick: 1 }>>
type Case23 = Expect<Equal<typeof result19, readonly [string | null, '', 7n]>>
type Case24 = Expect<Equal<typeof result20, readonly [(number | undefined)[]]>>
type Case25 = Expect<Equal<typeof result21, { readonly name: readonly ['day' | 'night'] }>>
type Case26 = Expect<Equal<typeof result22, readonly [-2, readonly number[], null]>>
type Case27 = Expect<Equal<typeof result23, { readonly lastStop: readonly [0, '']; readonly 'a.b': {  } }>>
type Case28 = Expect<Equal<typeof result24, { readonly x: RegExp; readonly 'first-class': false }>>
type Case29 = Expect<Equal<typeof result25, readonly [readonly [readonly [], { readonly '': 1; readonly [mark]: '' }]]>>
type Case30 = Expect<Equal<typeof result26, readonly [1, { readonly '': Date | null | undefined }]>>
type Case31 = Expect<Equal<typeof result27, { readonly 12: undefined; readonly valueOf: undefined }>>
type Case32 = Expect<Equal<typeof result28, { readonly port: readonly [readonly []]; readonly 1: Map<string, number> }>>
type Case33 = Expect<Equal<typeof result29, { readonly length: { readonly x: ''; readonly valueOf: -2; readonly fare: {  } }; readonly 'a.b': readonly [0]; readonly deck: 0 }>>
type Case34 = Expect<Equal<typeof result30, { readonly toString: 7n; readonly '': string; readonly deck: string }>>
type Case35 = Expect<Equal<typeof result31, readonly [7, readonly [7]]>>
type Case36 = Expect<Equal<typeof result32, { readonly 0: readonly []; readonly lastStop: true; readonly port: [string, number] }>>
type Case37 = Expect<Equal<typeof result33, readonly [{ readonly constructor: 'Oban' }, { readonly 'on time': 0; readonly 0: 7n }]>>
type Case38 = Expect<Equal<typeof result34, readonly [{ readonly name: { readonly valueOf: readonly [7n, true, null] }; readonly x: {  } }]>>
type Case39 = Expect<Equal<typeof result35, readonly [RegExp, readonly ['rim'], string[]]>>
type Case40 = Expect<Equal<typeof result36, readonly [{ readonly fare: number; readonly then: readonly [null, null] }, { readonly deck: true }]>>
type Case41 = Expect<Equal<typeof result37, { readonly then: { readonly 'on time': ''; readonly 12: 7n }; readonly seats: readonly []; readonly '': true }>>
type Case42 = Expect<Equal<typeof result38, { readonly [tag]: { readonly port: [] } }>>
type Case43 = Expect<Equal<typeof result39, { readonly x: { readonly 0: Item; readonly name: '' } }>>
type Case44 = Expect<Equal<typeof result40, { readonly then: { readonly id: false }; readonly name: Action }>>
type Case45 = Expect<Equal<typeof result41, { readonly 'first-class': readonly []; readonly toString: readonly [true, 7n, 'Oban']; readonly lastStop: 7n }>>
type Case46 = Expect<Equal<typeof result42, { readonly deck: 1; readonly toString: readonly [{  }, readonly [string | number, false, undefined]] }>>
type Case47 = Expect<Equal<typeof result43, { readonly fare: Item2; readonly 'a.b': true; readonly name: 'rim' }>>
type Case48 = Expect<Equal<typeof result44, { readonly valueOf: readonly [readonly [7], boolean]; readonly '': readonly [] }>>
type Case49 = Expect<Equal<typeof result45, { readonly 'a.b': Date; readonly id: number | undefined; readonly seats: 7n }>>
type Case50 = Expect<Equal<typeof result46, { readonly name: { readonly 12: readonly [null, Action2] }; readonly '': readonly [] }>>
type Case51 = Expect<Equal<typeof result47, { readonly 1: readonly [0]; readonly fare: readonly ['Oban', 'rim', string | string[]] }>>
type Case52 = Expect<Equal<typeof result48, readonly [readonly [], readonly [{ readonly fare: string[]; readonly x: false }, Date], readonly ['', false, '']]>>
type Case53 = Expect<Equal<typeof result49, { readonly [mark]: -2; readonly deck: readonly number[]; readonly x: readonly [-2, 'rim'] }>>
type Case54 = Expect<Equal<typeof result50, { readonly 'a.b': Map<string, number>; readonly then: { readonly toString: { readonly seats: -2; readonly 12: ''; readonly length: {  } }; readonly 12: readonly [true] } }>>
type Case55 = Expect<Equal<typeof result51, { readonly constructor: { readonly [mark]: -2; readonly fare: [string, number] }; readonly seats: '' }>>
type Case56 = Expect<Equal<typeof result52, { readonly seats: 'day' | 'night'; readonly length: Action2 }>>
type Case57 = Expect<Equal<typeof result53, { readonly 12: null; readonly 'first-class': readonly [{ readonly 'a.b': number | undefined; readonly '': Date }]; readonly constructor: 1 }>>
type Case58 = Expect<Equal<typeof result54, { readonly port: readonly [boolean, 'rim', { readonly [mark]: (number | undefined)[]; readonly 'on time': 0 }] }>>
type Case59 = Expect<Equal<typeof result55, { readonly name: readonly [false, 'Oban']; readonly x: Item3; readonly deck: number | undefined }>>
type Case60 = Expect<Equal<typeof result56, readonly [readonly [readonly number[], Date | null | undefined], { readonly 'first-class': { readonly toString: boolean }; readonly 0: false }]>>
type Case61 = Expect<Equal<typeof result57, readonly ['', { readonly length: string | number; readonly '': Item2; readonly 'a.b': true }, { readonly 'a.b': symbol }]>>
type Case62 = Expect<Equal<typeof result58, readonly [readonly [{ readonly toString: Action2; readonly 'first-class': number; readonly lastStop: null }, '', 7n]]>>
type Case63 = Expect<Equal<typeof result59, { readonly name: {  }; readonly length: { readonly '': 0; readonly [tag]: Item3 }; readonly seats: Promise<string> }>>
type Case64 = Expect<Equal<typeof result60, readonly [{ readonly '': 7n; readonly valueOf: { readonly id: string | string[]; readonly deck: Date; readonly lastStop: 7 } }, readonly [bigint, undefined], -2]>>
type Case65 = Expect<Equal<typeof result61, { readonly port: {  }; readonly seats: readonly ['rim', { readonly constructor: RegExp; readonly 12: false; readonly name: 0 }, string[]]; readonly 1: readonly ['', string | number] }>>
type Case66 = Expect<Equal<typeof result62, { readonly port: null; readonly constructor: { readonly then: number | undefined; readonly fare: symbol; readonly length: { readonly lastStop: 0; readonly id: 0; readonly [tag]: 1 } }; readonly fare: { readonly '': 'rim'; readonly valueOf: 'rim'; readonly id: {  } } }>>
