// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 50a39fefba75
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
declare const saved9: string | []
declare const saved10: symbol | Date
declare const saved11: number | RegExp
declare const saved12: unknown | string[]
const result5 = groove([[[[[[[[[[1]]]]]]]]]])
declare const saved13: bigint | Promise<string>
const result6 = groove({ x: 'rim', deck: [-2] })
declare const saved14: null | Map<string, number>
const result7 = groove({ port: 7n, ports: false })
declare const saved15: undefined | [string, number]
const result8 = groove({ 12: 1, 1: { ports: null } })
declare const saved16: []
const result9 = groove(saved16)
declare const saved17: null | { readonly at?: string }
declare const saved18: boolean | (number | undefined)[]
const result10 = groove({ été: [], constructor: false })
const result11 = groove({ _tag: [7n, 0], valueOf: null })
declare const saved19: string[]
const result12 = groove(saved19)
const result13 = groove([-2, undefined, { 0: null, name: 1 }])
declare const saved20: 'Oban'
const result14 = groove([[], saved20])
declare const saved21: number | { name: string; message: string }
declare const saved22: Date
const result15 = groove({ name: saved22 })
declare const saved23: { id: number }
const result16 = groove(saved23)
const result17 = groove([[], 0, [saved2, -2]])
const result18 = groove({ '': { lastStop: 1, deck: 'rim' }, 'a.b': {  } })
declare const saved24: number[] | { kick: 1 }
const result19 = groove(saved24)
const result20 = groove({ 1.5: { valueOf: '' }, _tag: 'rim', prototype: 0 })
const result21 = groove([saved4, undefined, 'rim'])
declare const saved25: string | string[]
const result22 = groove({ Id: [saved25] })
declare const saved26: 0
const result23 = groove([[[1, saved26, true], { fare: 1 }]])
const result24 = groove({ 1.5: 7n, '7': saved16, 12: 'rim' })
declare const saved27: 7
const result25 = groove({ 0: [], 12: saved27, '7': { '': -2 } })
const result26 = groove({ toString: saved5, valueOf: {  } })
declare const saved28: ''
const result27 = groove({ prototype: '', size: saved28, port: 0 })
const result28 = groove({ 'a.b': saved, Id: saved27 })
declare const saved29: readonly [7]
const result29 = groove(['rim', saved27, saved29])
declare const saved30: Date | null | undefined
const result30 = groove({ id: 'rim', Id: saved30, '7': -2 })
type Item = { length: number }
declare const saved31: Item
const result31 = groove({ '7': saved31, _tag: '' })
type Action = (id: number) => string
declare const saved32: Action
const result32 = groove([{ length: saved32 }])
declare const saved33: [string, number]
declare const saved34: string | number
const result33 = groove([saved33, saved34])
declare const saved35: (number | undefined)[]
const result34 = groove({ then: { 'on time': saved35 }, 1: [{ 0: false }] })
const result35 = groove({ 1: { length: -2, constructor: 'rim' }, 12: { ports: true, port: { deck: '', toString: 0 } } })
declare const saved36: Promise<string>
const result36 = groove([saved35, saved36])
declare const saved37: 'day' | 'night'
const result37 = groove({ prototype: 'rim', 12: { fare: null, then: saved37, Id: -2 } })
const result38 = groove([{ port: { 0: false, 'a.b': 1, then: 1 }, 1.5: { length: 'rim', name: true }, ports: ['rim'] }, {  }])
declare const saved38: RegExp
const result39 = groove([[], { 0: saved38, lastStop: false, toString: 0 }, saved19])
const result40 = groove({ 1.5: true, 1: { '': saved28, 'first-class': {  }, été: { id: '' } }, 'a.b': ['', '', {  }] })
declare const saved39: number | undefined
const result41 = groove([[[0, false, 7n], [saved38]], { length: { deck: saved39 } }, []])
const result42 = groove([[saved6, 7n, saved3], {  }, [0, saved37]])
declare const saved40: readonly number[]
const result43 = groove([0, { id: saved32, 1: saved40 }])
const result44 = groove({ été: -2, deck: { 'first-class': 'rim', prototype: saved39 }, ports: { 'on time': undefined } })
type Item2 = { readonly at?: string }
declare const saved41: Item2
const result45 = groove({ Id: saved, 1: { 'first-class': saved41 }, 12: true })
declare const mark: unique symbol
declare const tag: unique symbol
const result46 = groove({ [mark]: saved5, [tag]: null, fare: [undefined] })
const result47 = groove([saved35, { 'a.b': 1, été: 0, size: saved8 }, { fare: false, valueOf: 0 }])
type Item3 = { name: string; message: string }
declare const saved42: Item3
const result48 = groove([saved38, saved, saved42])
declare const saved43: Map<string, number>
const result49 = groove({ constructor: saved29, 1: saved4, 'a.b': saved43 })
declare const saved44: string | null
const result50 = groove({ x: { _tag: saved44, 12: 0, [tag]: 7n }, valueOf: [], été: saved6 })
const result51 = groove({ toString: saved41, length: { toString: -2, 0: [''], été: saved33 } })
type Action2 = () => void
declare const saved45: Action2
const result52 = groove({ port: [saved45, saved25, saved43], size: -2 })
const result53 = groove({ 'on time': { 0: saved38, 1.5: -2 }, x: [0, {  }], id: { port: [null, saved34], name: saved8 } })
const result54 = groove({ '': [saved39, saved22, 1], 12: { Id: { lastStop: true }, id: saved35 }, ports: 0 })
declare const saved46: true
const result55 = groove([{ '': saved44 }, { constructor: saved46, 0: saved39 }, saved40])
const result56 = groove([{ x: 1 }, { '7': { then: 'rim', valueOf: saved37, fare: 'rim' }, [mark]: { toString: saved45 } }, -2])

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
// @ts-expect-error 16
groove(saved12)
type Case17 = Expect<Equal<typeof result5, readonly [readonly [readonly [readonly [readonly [readonly [readonly [readonly [readonly [readonly [1]]]]]]]]]]>>
// @ts-expect-error 18
groove(saved13)
type Case19 = Expect<Equal<typeof result6, { readonly x: 'rim'; readonly deck: readonly [-2] }>>
// @ts-expect-error 20
groove(saved14)
type Case21 = Expect<Equal<typeof result7, { readonly port: 7n; readonly ports: false }>>
// @ts-expect-error 22
groove(saved15)
type Case23 = Expect<Equal<typeof result8, { readonly 12: 1; readonly 1: { readonly ports: null } }>>
type Case24 = Expect<Equal<typeof result9, []>>
// @ts-expect-error 25
groove(saved17)
// @ts-expect-error 26
groove(saved18)
type Case27 = Expect<Equal<typeof result10, { readonly été: readonly []; readonly constructor: false }>>
type Case28 = Expect<Equal<typeof result11, { readonly _tag: readonly [7n, 0]; readonly valueOf: null }>>
type Case29 = Expect<Equal<typeof result12, string[]>>
type Case30 = Expect<Equal<typeof result13, readonly [-2, undefined, { readonly 0: null; readonly name: 1 }]>>
type Case31 = Expect<Equal<typeof result14, readonly [readonly [], 'Oban']>>
// @ts-expect-error 32
groove(saved21)
type Case33 = Expect<Equal<typeof result15, { readonly name: Date }>>
type Case34 = Expect<Equal<typeof result16, { id: number }>>
type Case35 = Expect<Equal<typeof result17, readonly [readonly [], 0, readonly [bigint, -2]]>>
type Case36 = Expect<Equal<typeof result18, { readonly '': { readonly lastStop: 1; readonly deck: 'rim' }; readonly 'a.b': {  } }>>
type Case37 = Expect<Equal<typeof result19, number[] | { kick: 1 }>>
type Case38 = Expect<Equal<typeof result20, { readonly 1.5: { readonly valueOf: '' }; readonly _tag: 'rim'; readonly prototype: 0 }>>
type Case39 = Expect<Equal<typeof result21, readonly [string, undefined, 'rim']>>
type Case40 = Expect<Equal<typeof result22, { readonly Id: readonly [string | string[]] }>>
type Case41 = Expect<Equal<typeof result23, readonly [readonly [readonly [1, 0, true], { readonly fare: 1 }]]>>
type Case42 = Expect<Equal<typeof result24, { readonly 1.5: 7n; readonly '7': []; readonly 12: 'rim' }>>
type Case43 = Expect<Equal<typeof result25, { readonly 0: readonly []; readonly 12: 7; readonly '7': { readonly '': -2 } }>>
type Case44 = Expect<Equal<typeof result26, { readonly toString: symbol; readonly valueOf: {  } }>>
type Case45 = Expect<Equal<typeof result27, { readonly prototype: ''; readonly size: ''; readonly port: 0 }>>
type Case46 = Expect<Equal<typeof result28, { readonly 'a.b': null; readonly Id: 7 }>>
type Case47 = Expect<Equal<typeof result29, readonly ['rim', 7, readonly [7]]>>
type Case48 = Expect<Equal<typeof result30, { readonly id: 'rim'; readonly Id: Date | null | undefined; readonly '7': -2 }>>
type Case49 = Expect<Equal<typeof result31, { readonly '7': Item; readonly _tag: '' }>>
type Case50 = Expect<Equal<typeof result32, readonly [{ readonly length: Action }]>>
type Case51 = Expect<Equal<typeof result33, readonly [[string, number], string | number]>>
type Case52 = Expect<Equal<typeof result34, { readonly then: { readonly 'on time': (number | undefined)[] }; readonly 1: readonly [{ readonly 0: false }] }>>
type Case53 = Expect<Equal<typeof result35, { readonly 1: { readonly length: -2; readonly constructor: 'rim' }; readonly 12: { readonly ports: true; readonly port: { readonly deck: ''; readonly toString: 0 } } }>>
type Case54 = Expect<Equal<typeof result36, readonly [(number | undefined)[], Promise<string>]>>
type Case55 = Expect<Equal<typeof result37, { readonly prototype: 'rim'; readonly 12: { readonly fare: null; readonly then: 'day' | 'night'; readonly Id: -2 } }>>
type Case56 = Expect<Equal<typeof result38, readonly [{ readonly port: { readonly 0: false; readonly 'a.b': 1; readonly then: 1 }; readonly 1.5: { readonly length: 'rim'; readonly name: true }; readonly ports: readonly ['rim'] }, {  }]>>
type Case57 = Expect<Equal<typeof result39, readonly [readonly [], { readonly 0: RegExp; readonly lastStop: false; readonly toString: 0 }, string[]]>>
type Case58 = Expect<Equal<typeof result40, { readonly 1.5: true; readonly 1: { readonly '': ''; readonly 'first-class': {  }; readonly été: { readonly id: '' } }; readonly 'a.b': readonly ['', '', {  }] }>>
type Case59 = Expect<Equal<typeof result41, readonly [readonly [readonly [0, false, 7n], readonly [RegExp]], { readonly length: { readonly deck: number | undefined } }, readonly []]>>
type Case60 = Expect<Equal<typeof result42, readonly [readonly [boolean, 7n, number], {  }, readonly [0, 'day' | 'night']]>>
type Case61 = Expect<Equal<typeof result43, readonly [0, { readonly id: Action; readonly 1: readonly number[] }]>>
type Case62 = Expect<Equal<typeof result44, { readonly été: -2; readonly deck: { readonly 'first-class': 'rim'; readonly prototype: number | undefined }; readonly ports: { readonly 'on time': undefined } }>>
type Case63 = Expect<Equal<typeof result45, { readonly Id: null; readonly 1: { readonly 'first-class': Item2 }; readonly 12: true }>>
type Case64 = Expect<Equal<typeof result46, { readonly [mark]: symbol; readonly [tag]: null; readonly fare: readonly [undefined] }>>
type Case65 = Expect<Equal<typeof result47, readonly [(number | undefined)[], { readonly 'a.b': 1; readonly été: 0; readonly size: undefined }, { readonly fare: false; readonly valueOf: 0 }]>>
type Case66 = Expect<Equal<typeof result48, readonly [RegExp, null, Item3]>>
type Case67 = Expect<Equal<typeof result49, { readonly constructor: readonly [7]; readonly 1: string; readonly 'a.b': Map<string, number> }>>
type Case68 = Expect<Equal<typeof result50, { readonly x: { readonly _tag: string | null; readonly 12: 0; readonly [tag]: 7n }; readonly valueOf: readonly []; readonly été: boolean }>>
type Case69 = Expect<Equal<typeof result51, { readonly toString: Item2; readonly length: { readonly toString: -2; readonly 0: readonly ['']; readonly été: [string, number] } }>>
type Case70 = Expect<Equal<typeof result52, { readonly port: readonly [Action2, string | string[], Map<string, number>]; readonly size: -2 }>>
type Case71 = Expect<Equal<typeof result53, { readonly 'on time': { readonly 0: RegExp; readonly 1.5: -2 }; readonly x: readonly [0, {  }]; readonly id: { readonly port: readonly [null, string | number]; readonly name: undefined } }>>
type Case72 = Expect<Equal<typeof result54, { readonly '': readonly [number | undefined, Date, 1]; readonly 12: { readonly Id: { readonly lastStop: true }; readonly id: (number | undefined)[] }; readonly ports: 0 }>>
type Case73 = Expect<Equal<typeof result55, readonly [{ readonly '': string | null }, { readonly constructor: true; readonly 0: number | undefined }, readonly number[]]>>
type Case74 = Expect<Equal<typeof result56, readonly [{ readonly x: 1 }, { readonly '7': { readonly then: 'rim'; readonly valueOf: 'day' | 'night'; readonly fare: 'rim' }; readonly [mark]: { readonly toString: Action2 } }, -2]>>
