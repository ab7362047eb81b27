// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 663d7529fe5a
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
declare const saved11: bigint | RegExp
const result5 = groove([[{  }, ''], 7n])
declare const saved12: boolean | string[]
declare const saved13: null | (readonly [7])
const result6 = groove([{ x: true, 12: 0 }])
declare const saved14: number | { id: number }
declare const saved15: string | [string, number]
declare const saved16: number | Map<string, number>
declare const saved17: null | (number | undefined)[]
declare const saved18: undefined | { length: number }
declare const saved19: []
const result7 = groove(saved19)
declare const saved20: Date
const result8 = groove(saved20)
const result9 = groove({ 'on time': { then: 0, 1: 0 } })
declare const saved21: unknown | { readonly at?: string }
declare const saved22: null | { name: string; message: string }
const result10 = groove({ 'first-class': 'rim', deck: 1, 0: '' })
declare const saved23: { id: number }
const result11 = groove(saved23)
declare const saved24: 'Oban'
const result12 = groove([saved24, false])
declare const saved25: string[]
const result13 = groove([-2, saved25, 1])
const result14 = groove([[], 0, [saved2, -2]])
const result15 = groove({ '': { port: saved20 } })
declare const saved26: number[] | { kick: 1 }
const result16 = groove(saved26)
declare const saved27: Date | null | undefined
const result17 = groove([saved27])
const result18 = groove({ 12: [-2], deck: saved5 })
declare const saved28: readonly [7]
const result19 = groove({ 'first-class': { 0: saved28 } })
declare const saved29: string | null
const result20 = groove({ 1: null, x: -2, seats: saved29 })
declare const saved30: string | number
const result21 = groove({ id: undefined, name: saved30 })
declare const saved31: string | string[]
const result22 = groove({ length: saved31, x: ['rim'] })
declare const saved32: 'day' | 'night'
const result23 = groove({ 'on time': 1, lastStop: saved32 })
declare const saved33: Map<string, number>
const result24 = groove({ 1: saved33, constructor: '' })
const result25 = groove({ constructor: saved29, length: null })
const result26 = groove({ valueOf: saved2, id: [1], 'a.b': undefined })
declare const tag: unique symbol
const result27 = groove({ toString: { [tag]: false, seats: [] } })
declare const saved34: number | undefined
const result28 = groove([{ 1: 1, fare: saved34, '': -2 }, []])
declare const saved35: 7
const result29 = groove([0, saved31, saved35])
declare const saved36: Promise<string>
const result30 = groove([saved6, saved36])
declare const saved37: [string, number]
const result31 = groove({ then: [[1, 'rim']], port: saved37, seats: true })
declare const saved38: (number | undefined)[]
const result32 = groove([[saved38, saved3]])
declare const saved39: 0
const result33 = groove({ deck: saved37, fare: saved39 })
declare const mark: unique symbol
const result34 = groove({ [mark]: saved4, valueOf: -2 })
const result35 = groove({ 12: [saved28], valueOf: [saved] })
type Action = () => void
declare const saved40: Action
const result36 = groove([1, saved19, [saved40]])
declare const saved41: RegExp
const result37 = groove({ name: saved29, 12: null, 0: saved41 })
const result38 = groove({ 'on time': 7n, id: saved, length: saved25 })
const result39 = groove({ '': [''], 'a.b': { valueOf: saved40 }, 1: 7n })
const result40 = groove({ lastStop: saved34, id: 0, '': saved19 })
type Action2 = (id: number) => string
declare const saved42: Action2
const result41 = groove({ 'a.b': [undefined, { id: saved42 }] })
const result42 = groove([{ valueOf: 'rim', then: saved3 }, saved32])
const result43 = groove([saved34, { 'a.b': { 0: false, length: 7n }, 0: -2, length: null }])
type Item = { id: number }
declare const saved43: Item
const result44 = groove({ fare: { name: saved43, constructor: false, toString: true } })
declare const saved44: readonly number[]
const result45 = groove({ [mark]: [saved44, -2], deck: [], x: 'rim' })
const result46 = groove([null, { port: '', '': '', 'a.b': saved28 }, [saved41, null]])
const result47 = groove([saved19, [-2, { 'on time': 0, 1: 7n, 12: 1 }, saved44], undefined])
declare const saved45: true
const result48 = groove({ name: [], [tag]: { port: saved45, x: saved } })
const result49 = groove({ length: { '': '', then: { 'on time': 0 }, valueOf: {  } }, name: saved41, then: { lastStop: undefined } })
const result50 = groove({ length: saved36, deck: { 'on time': 'rim', 0: saved8 }, name: false })
const result51 = groove({ lastStop: [{ port: saved44 }], 1: { deck: saved4 }, toString: { constructor: -2 } })
const result52 = groove({ constructor: null, [tag]: [], lastStop: { 'first-class': true, 'a.b': saved3, then: 'rim' } })
const result53 = groove({ name: [-2, saved24, saved30], 'on time': [], 12: [saved28, true] })
const result54 = groove({ seats: saved5, toString: { 12: saved36, length: saved34 }, '': 7n })
declare const saved46: ''
const result55 = groove({ 0: [0, saved42], toString: [7n, 7n, 0], fare: { id: null, seats: saved46, 'first-class': true } })
type Item2 = { name: string; message: string }
declare const saved47: Item2
const result56 = groove({ [tag]: [saved27], 0: [], id: saved47 })
type Item3 = { readonly at?: string }
declare const saved48: Item3
type Item4 = { length: number }
declare const saved49: Item4
const result57 = groove({ 'a.b': { lastStop: saved48, 'first-class': saved49, 12: {  } }, name: false })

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
// @ts-expect-error 15
groove(saved11)
type Case16 = Expect<Equal<typeof result5, readonly [readonly [{  }, ''], 7n]>>
// @ts-expect-error 17
groove(saved12)
// @ts-expect-error 18
groove(saved13)
type Case19 = Expect<Equal<typeof result6, readonly [{ readonly x: true; readonly 12: 0 }]>>
// @ts-expect-error 20
groove(saved14)
// @ts-expect-error 21
groove(saved15)
// @ts-expect-error 22
groove(saved16)
// @ts-expect-error 23
groove(saved17)
// @ts-expect-error 24
groove(saved18)
type Case25 = Expect<Equal<typeof result7, []>>
type Case26 = Expect<Equal<typeof result8, Date>>
type Case27 = Expect<Equal<typeof result9, { readonly 'on time': { readonly then: 0; readonly 1: 0 } }>>
// @ts-expect-error 28
groove(saved21)
// @ts-expect-error 29
groove(saved22)
type Case30 = Expect<Equal<typeof result10, { readonly 'first-class': 'rim'; readonly deck: 1; readonly 0: '' }>>
type Case31 = Expect<Equal<typeof result11, { id: number }>>
type Case32 = Expect<Equal<typeof result12, readonly ['Oban', false]>>
type Case33 = Expect<Equal<typeof result13, readonly [-2, string[], 1]>>
type Case34 = Expect<Equal<typeof result14, readonly [readonly [], 0, readonly [bigint, -2]]>>
type Case35 = Expect<Equal<typeof result15, { readonly '': { readonly port: Date } }>>
type Case36 = Expect<Equal<typeof result16, number[] | { kick: 1 }>>
type Case37 = Expect<Equal<typeof result17, readonly [Date | null | undefined]>>
type Case38 = Expect<Equal<typeof result18, { readonly 12: readonly [-2]; readonly deck: symbol }>>
type Case39 = Expect<Equal<typeof result19, { readonly 'first-class': { readonly 0: readonly [7] } }>>
type Case40 = Expect<Equal<typeof result20, { readonly 1: null; readonly x: -2; readonly seats: string | null }>>
type Case41 = Expect<Equal<typeof result21, { readonly id: undefined; readonly name: string | number }>>
type Case42 = Expect<Equal<typeof result22, { readonly length: string | string[]; readonly x: readonly ['rim'] }>>
type Case43 = Expect<Equal<typeof result23, { readonly 'on time': 1; readonly lastStop: 'day' | 'night' }>>
type Case44 = Expect<Equal<typeof result24, { readonly 1: Map<string, number>; readonly constructor: '' }>>
type Case45 = Expect<Equal<typeof result25, { readonly constructor: string | null; readonly length: null }>>
type Case46 = Expect<Equal<typeof result26, { readonly valueOf: bigint; readonly id: readonly [1]; readonly 'a.b': undefined }>>
type Case47 = Expect<Equal<typeof result27, { readonly toString: { readonly [tag]: false; readonly seats: readonly [] } }>>
type Case48 = Expect<Equal<typeof result28, readonly [{ readonly 1: 1; readonly fare: number | undefined; readonly '': -2 }, readonly []]>>
type Case49 = Expect<Equal<typeof result29, readonly [0, string | string[], 7]>>
type Case50 = Expect<Equal<typeof result30, readonly [boolean, Promise<string>]>>
type Case51 = Expect<Equal<typeof result31, { readonly then: readonly [readonly [1, 'rim']]; readonly port: [string, number]; readonly seats: true }>>
type Case52 = Expect<Equal<typeof result32, readonly [readonly [(number | undefined)[], number]]>>
type Case53 = Expect<Equal<typeof result33, { readonly deck: [string, number]; readonly fare: 0 }>>
type Case54 = Expect<Equal<typeof result34, { readonly [mark]: string; readonly valueOf: -2 }>>
type Case55 = Expect<Equal<typeof result35, { readonly 12: readonly [readonly [7]]; readonly valueOf: readonly [null] }>>
type Case56 = Expect<Equal<typeof result36, readonly [1, [], readonly [Action]]>>
type Case57 = Expect<Equal<typeof result37, { readonly name: string | null; readonly 12: null; readonly 0: RegExp }>>
type Case58 = Expect<Equal<typeof result38, { readonly 'on time': 7n; readonly id: null; readonly length: string[] }>>
type Case59 = Expect<Equal<typeof result39, { readonly '': readonly ['']; readonly 'a.b': { readonly valueOf: Action }; readonly 1: 7n }>>
type Case60 = Expect<Equal<typeof result40, { readonly lastStop: number | undefined; readonly id: 0; readonly '': [] }>>
type Case61 = Expect<Equal<typeof result41, { readonly 'a.b': readonly [undefined, { readonly id: Action2 }] }>>
type Case62 = Expect<Equal<typeof result42, readonly [{ readonly valueOf: 'rim'; readonly then: number }, 'day' | 'night']>>
type Case63 = Expect<Equal<typeof result43, readonly [number | undefined, { readonly 'a.b': { readonly 0: false; readonly length: 7n }; readonly 0: -2; readonly length: null }]>>
type Case64 = Expect<Equal<typeof result44, { readonly fare: { readonly name: Item; readonly constructor: false; readonly toString: true } }>>
type Case65 = Expect<Equal<typeof result45, { readonly [mark]: readonly [readonly number[], -2]; readonly deck: readonly []; readonly x: 'rim' }>>
type Case66 = Expect<Equal<typeof result46, readonly [null, { readonly port: ''; readonly '': ''; readonly 'a.b': readonly [7] }, readonly [RegExp, null]]>>
type Case67 = Expect<Equal<typeof result47, readonly [[], readonly [-2, { readonly 'on time': 0; readonly 1: 7n; readonly 12: 1 }, readonly number[]], undefined]>>
type Case68 = Expect<Equal<typeof result48, { readonly name: readonly []; readonly [tag]: { readonly port: true; readonly x: null } }>>
type Case69 = Expect<Equal<typeof result49, { readonly length: { readonly '': ''; readonly then: { readonly 'on time': 0 }; readonly valueOf: {  } }; readonly name: RegExp; readonly then: { readonly lastStop: undefined } }>>
type Case70 = Expect<Equal<typeof result50, { readonly length: Promise<string>; readonly deck: { readonly 'on time': 'rim'; readonly 0: undefined }; readonly name: false }>>
type Case71 = Expect<Equal<typeof result51, { readonly lastStop: readonly [{ readonly port: readonly number[] }]; readonly 1: { readonly deck: string }; readonly toString: { readonly constructor: -2 } }>>
type Case72 = Expect<Equal<typeof result52, { readonly constructor: null; readonly [tag]: readonly []; readonly lastStop: { readonly 'first-class': true; readonly 'a.b': number; readonly then: 'rim' } }>>
type Case73 = Expect<Equal<typeof result53, { readonly name: readonly [-2, 'Oban', string | number]; readonly 'on time': readonly []; readonly 12: readonly [readonly [7], true] }>>
type Case74 = Expect<Equal<typeof result54, { readonly seats: symbol; readonly toString: { readonly 12: Promise<string>; readonly length: number | undefined }; readonly '': 7n }>>
type Case75 = Expect<Equal<typeof result55, { readonly 0: readonly [0, Action2]; readonly toString: readonly [7n, 7n, 0]; readonly fare: { readonly id: null; readonly seats: ''; readonly 'first-class': true } }>>
type Case76 = Expect<Equal<typeof result56, { readonly [tag]: readonly [Date | null | undefined]; readonly 0: readonly []; readonly id: Item2 }>>
type Case77 = Expect<Equal<typeof result57, { readonly 'a.b': { readonly lastStop: Item3; readonly 'first-class': Item4; readonly 12: {  } }; readonly name: false }>>
