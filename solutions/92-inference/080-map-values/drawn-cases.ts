// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2c167b871f18
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const source: null
declare const source2: bigint
declare const source3: number
declare const source4: string
declare const source5: symbol
declare const source6: boolean
declare const source7: undefined
declare const source8: { ferns: number; cacti: 7 }
declare const source9: { herbs: number; cacti: 7 }
declare const source10: { palms: number; cacti: 7 }
declare const source11: { vines: number; cacti: 7 }
declare const source12: { vines: number; cacti?: number }
declare const source13: { ferns: number; cacti?: number }
declare const source14: { herbs: number; cacti: string }
declare const source15: { palms: number; cacti: number | null }
declare const source16: { length: number; cacti: number | null }
declare const source17: { vines: number; readonly cacti: number }
declare const source18: { length: number; readonly cacti: number }
declare const source19: { palms: number; readonly cacti: number }
declare const source20: {}
declare const label: 0
const result = mapValues(source20, () => label)
declare const label2: 7
const result2 = mapValues(source20, () => label2)
declare const label3: ''
const result3 = mapValues(source20, () => label3)
declare const label4: []
const result4 = mapValues(source20, () => label4)
declare const label5: Date
const result5 = mapValues(source20, () => label5)
declare const label6: null
const result6 = mapValues(source20, () => label6)
declare const label7: unknown
const result7 = mapValues(source20, () => label7)
declare const label8: undefined
const result8 = mapValues(source20, () => label8)
declare const label9: readonly [7]
const result9 = mapValues(source20, () => label9)
declare const label10: string | null
const result10 = mapValues(source20, () => label10)
declare const label11: Promise<string>
const result11 = mapValues(source20, () => label11)
declare const label12: [string, number]
const result12 = mapValues(source20, () => label12)
declare const label13: string | string[]
const result13 = mapValues(source20, () => label13)
declare const label14: number | undefined
const result14 = mapValues(source20, () => label14)
declare const label15: Map<string, number>
const result15 = mapValues(source20, () => label15)
declare const source21: { constructor: () => void }
declare const source22: { [house: string]: number }
const result16 = mapValues(source22, () => label4)
declare const label16: RegExp
const result17 = mapValues(source22, () => label16)
declare const source23: { readonly size: undefined }
declare const label17: false
const result18 = mapValues(source23, () => label17)
type Action = () => void
declare const label18: Action
const result19 = mapValues(source20, () => label18)
declare const source24: { lastStop: 'day' | 'night' }
declare const label19: boolean
const result20 = mapValues(source24, () => label19)
declare const source25: { port: (number | undefined)[] }
declare const label20: true
const result21 = mapValues(source25, () => label20)
declare const source26: { _tag: Date | null | undefined }
const result22 = mapValues(source26, () => label6)
type Item = { length: number }
declare const label21: Item
const result23 = mapValues(source20, () => label21)
interface Entry { '': 0 }
declare const source27: Entry
const result24 = mapValues(source27, () => label8)
const result25 = mapValues(source22, () => label12)
type Item2 = { readonly at?: string }
declare const label22: Item2
const result26 = mapValues(source20, () => label22)
type Action2 = (id: number) => string
declare const label23: Action2
const result27 = mapValues(source20, () => label23)
declare const source28: { Id: string | string[]; id?: readonly [7] }
const result28 = mapValues(source28, () => label16)
declare const source29: { [house: string]: number; ferns: number }
declare const label24: string[]
const result29 = mapValues(source29, () => label24)
declare const source30: { 'a.b': 7; ports?: string[]; '7': 'day' | 'night' }
const result30 = mapValues(source30, () => label3)
declare const source31: { fare?: bigint; readonly id: 'Oban' }
declare const source32: { _tag?: Promise<string>; deck: 0 }
declare const source33: { _tag?: string; readonly length?: string | number }
declare const label25: 'day' | 'night'
const result31 = mapValues(source29, () => label25)
declare const source34: { readonly [house: string]: number; ferns: number }
const result32 = mapValues(source34, () => label7)
interface Entry2 { été?: number }
declare const source35: Entry2
declare const label26: Date | null | undefined
const result33 = mapValues(source35, () => label26)
declare const source36: { prototype: false; id: Action }
const result34 = mapValues(source36, () => label5)
declare const source37: { deck?: RegExp; then: undefined; prototype?: Promise<string> }
declare const label27: string
const result35 = mapValues(source37, () => label27)
declare const source38: { readonly [house: string]: number }
const result36 = mapValues(source38, () => label21)
declare const label28: (number | undefined)[]
const result37 = mapValues(source34, () => label28)
declare const source39: { lastStop: [string, number]; deck: null; été: symbol }
interface Entry3 { lastStop: string | null; x: null; length: Promise<string> }
declare const source40: Entry3
const result38 = mapValues(source40, () => label)
declare const source41: { readonly 'first-class'?: string[]; Id?: []; été: (number | undefined)[] }
type Item3 = { id: number }
declare const source42: { readonly été: Item3; then: bigint; readonly _tag?: 'Oban' }
declare const label29: symbol
const result39 = mapValues(source42, () => label29)
interface Entry4 { fare: [string, number]; length: string[]; id: number }
declare const source43: Entry4
const result40 = mapValues(source43, () => label14)
declare const source44: { readonly '7': Item3; '': 'day' | 'night'; _tag: [] }
declare const source45: { name: RegExp; toString: () => string; '7': Item }
declare const source46: { id: Action2; Id?: string | number; 'on time'?: Action2 }
declare const label30: readonly number[]
const result41 = mapValues(source46, () => label30)
declare const source47: { readonly 'on time'?: string | string[]; readonly id: Date; readonly length: readonly number[] }
declare const source48: { readonly deck: Action2; then: ''; ports?: number | undefined }
interface Entry5 { ''?: Date | null | undefined; port?: readonly [7]; readonly ports: string | null }
declare const source49: Entry5
type Item4 = { name: string; message: string }
declare const source50: { '7': []; then: Item4; name: Action2 }
declare const label31: 'Oban'
const result42 = mapValues(source50, () => label31)
interface Entry6 { x: Map<string, number>; fare?: 7; then: Action }
declare const source51: Entry6

// @ts-expect-error 1
mapValues(source, () => 0)
// @ts-expect-error 2
mapValues(source2, () => 0)
// @ts-expect-error 3
mapValues(source3, () => 0)
// @ts-expect-error 4
mapValues(source4, () => 0)
// @ts-expect-error 5
mapValues(source5, () => 0)
// @ts-expect-error 6
mapValues(source6, () => 0)
// @ts-expect-error 7
mapValues(source, () => null)
// @ts-expect-error 8
mapValues(source3, () => null)
// @ts-expect-error 9
mapValues(source4, () => null)
// @ts-expect-error 10
mapValues(source5, () => null)
// @ts-expect-error 11
mapValues(source7, () => 0)
// @ts-expect-error 12
mapValues(source2, () => 'hot')
// @ts-expect-error 13
mapValues(source5, () => 'hot')
// @ts-expect-error 14
mapValues(source6, () => 'hot')
// @ts-expect-error 15
mapValues(source7, () => null)
// case: 16
mapValues(source8, (degrees: number) => 0)
// case: 17
mapValues(source9, (degrees: number) => 0)
// case: 18
mapValues(source10, (degrees: number) => 0)
// case: 19
mapValues(source11, (degrees: number) => 0)
// case: 20
mapValues(source8, (degrees: number) => null)
// case: 21
mapValues(source10, (degrees: number) => null)
// case: 22
mapValues(source8, (degrees: number) => 'hot')
// case: 23
mapValues(source9, (degrees: number) => 'hot')
// @ts-expect-error 24
mapValues(source12, (degrees: number) => null)
// @ts-expect-error 25
mapValues(source13, (degrees: number) => 'hot')
// @ts-expect-error 26
mapValues(source12, (degrees: number) => 'hot')
// @ts-expect-error 27
mapValues(source14, (degrees: number) => degrees)
// @ts-expect-error 28
mapValues(source15, (degrees: number) => 0)
// @ts-expect-error 29
mapValues(source16, (degrees: number) => 0)
// case: 30
mapValues(source17, (degrees: number) => 0)
// case: 31
mapValues(source17, (degrees: number) => 'hot')
// case: 32
mapValues(source18, (degrees: number) => 'hot')
// case: 33
mapValues(source19, (degrees: number) => degrees)
type Case34 = Expect<Equal<DebugDeep<typeof result>, {}>>
type Case35 = Expect<Equal<DebugDeep<typeof result2>, {}>>
type Case36 = Expect<Equal<DebugDeep<typeof result3>, {}>>
type Case37 = Expect<Equal<DebugDeep<typeof result4>, {}>>
type Case38 = Expect<Equal<DebugDeep<typeof result5>, {}>>
type Case39 = Expect<Equal<DebugDeep<typeof result6>, {}>>
type Case40 = Expect<Equal<DebugDeep<typeof result7>, {}>>
type Case41 = Expect<Equal<DebugDeep<typeof result8>, {}>>
type Case42 = Expect<Equal<DebugDeep<typeof result9>, {}>>
type Case43 = Expect<Equal<DebugDeep<typeof result10>, {}>>
type Case44 = Expect<Equal<DebugDeep<typeof result11>, {}>>
type Case45 = Expect<Equal<DebugDeep<typeof result12>, {}>>
type Case46 = Expect<Equal<DebugDeep<typeof result13>, {}>>
type Case47 = Expect<Equal<DebugDeep<typeof result14>, {}>>
type Case48 = Expect<Equal<DebugDeep<typeof result15>, {}>>
// case: 49
mapValues(source21, (value, key) => { type Check = Expect<Equal<typeof value, (() => void)>> })
type Case50 = Expect<Equal<DebugDeep<typeof result16>, { [house: string]: [] }>>
type Case51 = Expect<Equal<DebugDeep<typeof result17>, { [house: string]: RegExp }>>
type Case52 = Expect<Equal<DebugDeep<typeof result18>, { readonly size: false }>>
type Case53 = Expect<Equal<DebugDeep<typeof result19>, {}>>
type Case54 = Expect<Equal<DebugDeep<typeof result20>, { lastStop: boolean }>>
type Case55 = Expect<Equal<DebugDeep<typeof result21>, { port: true }>>
type Case56 = Expect<Equal<DebugDeep<typeof result22>, { _tag: null }>>
type Case57 = Expect<Equal<DebugDeep<typeof result23>, {}>>
type Case58 = Expect<Equal<DebugDeep<typeof result24>, { '': undefined }>>
type Case59 = Expect<Equal<DebugDeep<typeof result25>, { [house: string]: [string, number] }>>
type Case60 = Expect<Equal<DebugDeep<typeof result26>, {}>>
type Case61 = Expect<Equal<DebugDeep<typeof result27>, {}>>
type Case62 = Expect<Equal<DebugDeep<typeof result28>, { Id: RegExp; id?: RegExp }>>
type Case63 = Expect<Equal<DebugDeep<typeof result29>, { [house: string]: string[]; ferns: string[] }>>
type Case64 = Expect<Equal<DebugDeep<typeof result30>, { 'a.b': ''; ports?: ''; '7': '' }>>
// case: 65
mapValues(source31, (value, key) => { type Check = Expect<Equal<typeof value, bigint | undefined | 'Oban'>> })
// case: 66
mapValues(source32, (value, key) => { type Check = Expect<Equal<typeof value, Promise<string> | undefined | 0>> })
// case: 67
mapValues(source33, (value, key) => { type Check = Expect<Equal<typeof key, '_tag' | 'length'>> })
type Case68 = Expect<Equal<DebugDeep<typeof result31>, { [house: string]: 'day' | 'night'; ferns: 'day' | 'night' }>>
type Case69 = Expect<Equal<DebugDeep<typeof result32>, { readonly [house: string]: unknown; ferns: unknown }>>
type Case70 = Expect<Equal<DebugDeep<typeof result33>, { été?: Date | null | undefined }>>
type Case71 = Expect<Equal<DebugDeep<typeof result34>, { prototype: Date; id: Date }>>
type Case72 = Expect<Equal<DebugDeep<typeof result35>, { deck?: string; then: string; prototype?: string }>>
type Case73 = Expect<Equal<DebugDeep<typeof result36>, { readonly [house: string]: Item }>>
type Case74 = Expect<Equal<DebugDeep<typeof result37>, { readonly [house: string]: (number | undefined)[]; ferns: (number | undefined)[] }>>
// case: 75
mapValues(source39, (value, key) => { type Check = Expect<Equal<typeof value, [string, number] | null | symbol>> })
type Case76 = Expect<Equal<DebugDeep<typeof result38>, { lastStop: 0; x: 0; length: 0 }>>
// case: 77
mapValues(source41, (value, key) => { type Check = Expect<Equal<typeof key, 'first-class' | 'Id' | 'été'>> })
type Case78 = Expect<Equal<DebugDeep<typeof result39>, { readonly été: symbol; then: symbol; readonly _tag?: symbol }>>
type Case79 = Expect<Equal<DebugDeep<typeof result40>, { fare: number | undefined; length: number | undefined; id: number | undefined }>>
// case: 80
mapValues(source44, (value, key) => { type Check = Expect<Equal<typeof value, Item3 | 'day' | 'night' | []>> })
// case: 81
mapValues(source45, (value, key) => { type Check = Expect<Equal<typeof value, RegExp | (() => string) | Item>> })
type Case82 = Expect<Equal<DebugDeep<typeof result41>, { id: readonly number[]; Id?: readonly number[]; 'on time'?: readonly number[] }>>
// case: 83
mapValues(source47, (value, key) => { type Check = Expect<Equal<typeof key, 'on time' | 'id' | 'length'>> })
// case: 84
mapValues(source48, (value, key) => { type Check = Expect<Equal<typeof key, 'deck' | 'then' | 'ports'>> })
// case: 85
mapValues(source49, (value, key) => { type Check = Expect<Equal<typeof key, '' | 'port' | 'ports'>> })
type Case86 = Expect<Equal<DebugDeep<typeof result42>, { '7': 'Oban'; then: 'Oban'; name: 'Oban' }>>
// case: 87
mapValues(source51, (value, key) => { type Check = Expect<Equal<typeof value, Map<string, number> | 7 | undefined | Action>> })
