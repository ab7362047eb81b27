// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 85ff19956314
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const source: null
declare const source2: bigint
declare const source3: number
declare const source4: string
declare const source5: undefined
declare const source6: boolean
declare const source7: symbol
declare const source8: { ferns: number; cacti: 7 }
declare const source9: { palms: number; cacti: 7 }
declare const source10: { vines: number; cacti: 7 }
declare const source11: { length: number; cacti: 7 }
declare const source12: { herbs: number; cacti: 7 }
declare const source13: { herbs: number; cacti: string }
declare const source14: { palms: number; cacti: string }
declare const source15: { ferns: number; cacti: string }
declare const source16: { length: number; cacti: string }
declare const source17: { vines: number; cacti?: number }
declare const source18: { herbs: number; readonly cacti: number }
declare const source19: { vines: number; readonly cacti: number }
declare const source20: { ferns: number; cacti: number | null }
declare const source21: { ferns: number; readonly cacti: number }
declare const source22: { length: number; cacti: number | null }
declare const source23: { length: number; readonly cacti: number }
declare const source24: {}
declare const label: 0
const result = mapValues(source24, () => label)
declare const label2: 7
const result2 = mapValues(source24, () => label2)
declare const label3: ''
const result3 = mapValues(source24, () => label3)
declare const label4: []
const result4 = mapValues(source24, () => label4)
declare const source25: { readonly _tag?: 7 }
const result5 = mapValues(source25, () => label)
declare const source26: { '7'?: undefined }
declare const label5: unknown
const result6 = mapValues(source26, () => label5)
declare const source27: { 'on time': string; été: 0 }
interface Entry {}
declare const source28: Entry
declare const label6: null
const result7 = mapValues(source28, () => label6)
declare const source29: { [house: string]: number }
const result8 = mapValues(source29, () => label3)
declare const source30: { readonly 'a.b'?: true }
declare const source31: { port: string[]; ports: [] }
declare const source32: { 'first-class': 0; x: [] }
declare const label7: RegExp
const result9 = mapValues(source32, () => label7)
declare const label8: undefined
const result10 = mapValues(source29, () => label8)
declare const source33: { x?: [string, number]; size: string }
declare const label9: Promise<string>
const result11 = mapValues(source28, () => label9)
declare const source34: { deck: ''; _tag?: [string, number] }
const result12 = mapValues(source34, () => label6)
declare const source35: { readonly [house: string]: number }
declare const label10: false
const result13 = mapValues(source35, () => label10)
declare const label11: 'day' | 'night'
const result14 = mapValues(source29, () => label11)
const result15 = mapValues(source29, () => label9)
declare const label12: 'Oban'
const result16 = mapValues(source35, () => label12)
declare const source36: { [house: string]: number; ferns: number }
const result17 = mapValues(source36, () => label4)
declare const label13: Map<string, number>
const result18 = mapValues(source29, () => label13)
const result19 = mapValues(source36, () => label5)
declare const source37: { _tag: Promise<string>; toString: 'Oban' }
declare const source38: { valueOf?: null; _tag: (number | undefined)[] }
declare const label14: symbol
const result20 = mapValues(source38, () => label14)
type Item = { id: number }
declare const source39: { Id?: Item }
declare const label15: string | number
const result21 = mapValues(source39, () => label15)
declare const source40: { 'first-class': undefined; readonly '7'?: bigint }
declare const source41: { readonly [house: string]: number; ferns: number }
declare const label16: bigint
const result22 = mapValues(source41, () => label16)
declare const source42: { size?: false; readonly '7': Date | null | undefined }
declare const label17: number
const result23 = mapValues(source42, () => label17)
declare const source43: { readonly prototype?: string[]; size?: null }
declare const source44: { readonly ports?: Date | null | undefined; port?: RegExp }
declare const label18: boolean
const result24 = mapValues(source44, () => label18)
declare const label19: [string, number]
const result25 = mapValues(source41, () => label19)
declare const source45: { size: string[]; toString: undefined; readonly _tag: boolean }
declare const label20: Date
const result26 = mapValues(source45, () => label20)
declare const source46: { 'on time': 7; name: string | string[]; '': number }
declare const source47: { Id?: readonly [7]; id?: string; '7': null }
declare const source48: { then: 0; port?: Date; readonly _tag: (number | undefined)[] }
declare const source49: { then: 'day' | 'night'; readonly été: number | undefined; id: '' }
declare const label21: string[]
const result27 = mapValues(source49, () => label21)
type Action = () => void
declare const source50: { readonly prototype: Action; id: Date | null | undefined }
declare const source51: { constructor: string | number; 'on time': null; readonly ports: symbol }
declare const label22: string | string[]
const result28 = mapValues(source51, () => label22)
type Action2 = (id: number) => string
declare const source52: { été?: symbol; id: 'day' | 'night'; Id: Action2 }
declare const source53: { size?: (number | undefined)[]; readonly x: undefined; ports?: Action }
const result29 = mapValues(source53, () => label2)
declare const source54: { été?: symbol; name?: number; id: Map<string, number> }
declare const label23: Action2
const result30 = mapValues(source54, () => label23)
type Item2 = { length: number }
declare const source55: { ports: string | string[]; prototype: null; 'first-class': Item2 }
const result31 = mapValues(source55, () => label10)
declare const source56: { _tag: string | null; readonly '7': bigint; été: readonly number[] }
declare const label24: Item2
const result32 = mapValues(source56, () => label24)
type Item3 = { name: string; message: string }
declare const source57: { fare: Item3; _tag: string; readonly 'a.b'?: 0 }
declare const label25: readonly [7]
const result33 = mapValues(source57, () => label25)
declare const source58: { ''?: Date | null | undefined; lastStop?: number | undefined }
declare const source59: { constructor: Map<string, number>; length: bigint; readonly valueOf?: [] }
interface Entry2 { '': string | string[]; valueOf: 'Oban'; readonly id?: Item }
declare const source60: Entry2
declare const label26: readonly number[]
const result34 = mapValues(source60, () => label26)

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
mapValues(source2, () => 'hot')
// @ts-expect-error 7
mapValues(source6, () => null)
// @ts-expect-error 8
mapValues(source3, () => 'hot')
// @ts-expect-error 9
mapValues(source4, () => 'hot')
// @ts-expect-error 10
mapValues(source7, () => 'hot')
// case: 11
mapValues(source8, (degrees: number) => 0)
// case: 12
mapValues(source9, (degrees: number) => 0)
// case: 13
mapValues(source10, (degrees: number) => 0)
// case: 14
mapValues(source11, (degrees: number) => 0)
// case: 15
mapValues(source9, (degrees: number) => null)
// case: 16
mapValues(source12, (degrees: number) => 'hot')
// case: 17
mapValues(source10, (degrees: number) => 'hot')
// @ts-expect-error 18
mapValues(source13, (degrees: number) => 0)
// case: 19
mapValues(source11, (degrees: number) => 'hot')
// @ts-expect-error 20
mapValues(source14, (degrees: number) => 0)
// case: 21
mapValues(source11, (degrees: number) => degrees)
// @ts-expect-error 22
mapValues(source15, (degrees: number) => 'hot')
// @ts-expect-error 23
mapValues(source16, (degrees: number) => 'hot')
// @ts-expect-error 24
mapValues(source17, (degrees: number) => 'hot')
// @ts-expect-error 25
mapValues(source15, (degrees: number) => degrees)
// case: 26
mapValues(source18, (degrees: number) => 0)
// case: 27
mapValues(source19, (degrees: number) => 0)
// @ts-expect-error 28
mapValues(source20, (degrees: number) => 'hot')
// case: 29
mapValues(source21, (degrees: number) => null)
// @ts-expect-error 30
mapValues(source22, (degrees: number) => 'hot')
// case: 31
mapValues(source19, (degrees: number) => degrees)
// case: 32
mapValues(source23, (degrees: number) => degrees)
type Case33 = Expect<Equal<DebugDeep<typeof result>, {}>>
type Case34 = Expect<Equal<DebugDeep<typeof result2>, {}>>
type Case35 = Expect<Equal<DebugDeep<typeof result3>, {}>>
type Case36 = Expect<Equal<DebugDeep<typeof result4>, {}>>
type Case37 = Expect<Equal<DebugDeep<typeof result5>, { readonly _tag?: 0 }>>
type Case38 = Expect<Equal<DebugDeep<typeof result6>, { '7'?: unknown }>>
// case: 39
mapValues(source27, (value, key) => { type Check = Expect<Equal<typeof value, string | 0>> })
type Case40 = Expect<Equal<DebugDeep<typeof result7>, {}>>
type Case41 = Expect<Equal<DebugDeep<typeof result8>, { [house: string]: '' }>>
// case: 42
mapValues(source30, (value, key) => { type Check = Expect<Equal<typeof value, true | undefined>> })
// case: 43
mapValues(source31, (value, key) => { type Check = Expect<Equal<typeof key, 'port' | 'ports'>> })
type Case44 = Expect<Equal<DebugDeep<typeof result9>, { 'first-class': RegExp; x: RegExp }>>
type Case45 = Expect<Equal<DebugDeep<typeof result10>, { [house: string]: undefined }>>
// case: 46
mapValues(source33, (value, key) => { type Check = Expect<Equal<typeof key, 'x' | 'size'>> })
type Case47 = Expect<Equal<DebugDeep<typeof result11>, {}>>
type Case48 = Expect<Equal<DebugDeep<typeof result12>, { deck: null; _tag?: null }>>
type Case49 = Expect<Equal<DebugDeep<typeof result13>, { readonly [house: string]: false }>>
type Case50 = Expect<Equal<DebugDeep<typeof result14>, { [house: string]: 'day' | 'night' }>>
type Case51 = Expect<Equal<DebugDeep<typeof result15>, { [house: string]: Promise<string> }>>
type Case52 = Expect<Equal<DebugDeep<typeof result16>, { readonly [house: string]: 'Oban' }>>
type Case53 = Expect<Equal<DebugDeep<typeof result17>, { [house: string]: []; ferns: [] }>>
type Case54 = Expect<Equal<DebugDeep<typeof result18>, { [house: string]: Map<string, number> }>>
type Case55 = Expect<Equal<DebugDeep<typeof result19>, { [house: string]: unknown; ferns: unknown }>>
// case: 56
mapValues(source37, (value, key) => { type Check = Expect<Equal<typeof key, '_tag' | 'toString'>> })
type Case57 = Expect<Equal<DebugDeep<typeof result20>, { valueOf?: symbol; _tag: symbol }>>
type Case58 = Expect<Equal<DebugDeep<typeof result21>, { Id?: string | number }>>
// case: 59
mapValues(source40, (value, key) => { type Check = Expect<Equal<typeof key, 'first-class' | '7'>> })
type Case60 = Expect<Equal<DebugDeep<typeof result22>, { readonly [house: string]: bigint; ferns: bigint }>>
type Case61 = Expect<Equal<DebugDeep<typeof result23>, { size?: number; readonly '7': number }>>
// case: 62
mapValues(source43, (value, key) => { type Check = Expect<Equal<typeof value, string[] | undefined | null>> })
type Case63 = Expect<Equal<DebugDeep<typeof result24>, { readonly ports?: boolean; port?: boolean }>>
type Case64 = Expect<Equal<DebugDeep<typeof result25>, { readonly [house: string]: [string, number]; ferns: [string, number] }>>
type Case65 = Expect<Equal<DebugDeep<typeof result26>, { size: Date; toString: Date; readonly _tag: Date }>>
// case: 66
mapValues(source46, (value, key) => { type Check = Expect<Equal<typeof value, 7 | string | string[] | number>> })
// case: 67
mapValues(source47, (value, key) => { type Check = Expect<Equal<typeof value, readonly [7] | undefined | string | null>> })
// case: 68
mapValues(source48, (value, key) => { type Check = Expect<Equal<typeof key, 'then' | 'port' | '_tag'>> })
type Case69 = Expect<Equal<DebugDeep<typeof result27>, { then: string[]; readonly été: string[]; id: string[] }>>
// case: 70
mapValues(source50, (value, key) => { type Check = Expect<Equal<typeof key, 'prototype' | 'id'>> })
type Case71 = Expect<Equal<DebugDeep<typeof result28>, { constructor: string | string[]; 'on time': string | string[]; readonly ports: string | string[] }>>
// case: 72
mapValues(source52, (value, key) => { type Check = Expect<Equal<typeof key, 'été' | 'id' | 'Id'>> })
type Case73 = Expect<Equal<DebugDeep<typeof result29>, { size?: 7; readonly x: 7; ports?: 7 }>>
type Case74 = Expect<Equal<DebugDeep<typeof result30>, { été?: Action2; name?: Action2; id: Action2 }>>
type Case75 = Expect<Equal<DebugDeep<typeof result31>, { ports: false; prototype: false; 'first-class': false }>>
type Case76 = Expect<Equal<DebugDeep<typeof result32>, { _tag: Item2; readonly '7': Item2; été: Item2 }>>
type Case77 = Expect<Equal<DebugDeep<typeof result33>, { fare: readonly [7]; _tag: readonly [7]; readonly 'a.b'?: readonly [7] }>>
// case: 78
mapValues(source58, (value, key) => { type Check = Expect<Equal<typeof value, Date | null | undefined | undefined | number | undefined>> })
// case: 79
mapValues(source59, (value, key) => { type Check = Expect<Equal<typeof value, Map<string, number> | bigint | [] | undefined>> })
type Case80 = Expect<Equal<DebugDeep<typeof result34>, { '': readonly number[]; valueOf: readonly number[]; readonly id?: readonly number[] }>>
