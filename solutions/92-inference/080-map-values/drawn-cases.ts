// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c45795e96a6b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const source: null
declare const source2: bigint
declare const source3: number
declare const source4: string
declare const source5: boolean
declare const source6: symbol
declare const source7: { herbs: number; cacti: 7 }
declare const source8: { palms: number; cacti: 7 }
declare const source9: { length: number; cacti: 7 }
declare const source10: { ferns: number; cacti: 7 }
declare const source11: { vines: number; cacti: 7 }
declare const source12: { ferns: number; cacti: string }
declare const source13: { palms: number; cacti?: number }
declare const source14: { vines: number; cacti: string }
declare const source15: { herbs: number; cacti: string }
declare const source16: { ferns: number; cacti: number | null }
declare const source17: { vines: number; cacti: number | null }
declare const source18: { length: number; cacti?: number }
declare const source19: { vines: number; readonly cacti: number }
declare const source20: { ferns: number; readonly cacti: number }
declare const source21: { herbs: number; readonly cacti: number }
declare const source22: { length: number; readonly cacti: number }
declare const source23: { palms: number; readonly cacti: number }
declare const source24: {}
declare const label: 0
const result = mapValues(source24, () => label)
declare const label2: 7
const result2 = mapValues(source24, () => label2)
declare const label3: ''
const result3 = mapValues(source24, () => label3)
declare const label4: []
const result4 = mapValues(source24, () => label4)
declare const label5: Promise<string>
const result5 = mapValues(source24, () => label5)
declare const label6: string | string[]
const result6 = mapValues(source24, () => label6)
declare const source25: { 'on time'?: null }
declare const label7: unknown
const result7 = mapValues(source25, () => label7)
declare const source26: { readonly 'on time': []; '': 7 }
declare const source27: { ''?: number | undefined }
const result8 = mapValues(source27, () => label4)
declare const source28: { fare: string; 'on time': 0 }
declare const source29: { [house: string]: number }
declare const label8: bigint
const result9 = mapValues(source29, () => label8)
declare const label9: symbol
const result10 = mapValues(source29, () => label9)
declare const source30: { readonly constructor: string | null }
declare const source31: { readonly [house: string]: number }
declare const label10: null
const result11 = mapValues(source31, () => label10)
declare const source32: { then: boolean; fare?: undefined }
declare const label11: false
const result12 = mapValues(source32, () => label11)
const result13 = mapValues(source29, () => label5)
declare const label12: number
const result14 = mapValues(source31, () => label12)
declare const source33: { [house: string]: number; ferns: number }
declare const label13: RegExp
const result15 = mapValues(source33, () => label13)
const result16 = mapValues(source33, () => label7)
declare const source34: { x?: Date; readonly fare: number }
declare const source35: { readonly [house: string]: number; ferns: number }
const result17 = mapValues(source35, () => label)
declare const source36: { name?: null; lastStop: number | undefined }
declare const label14: undefined
const result18 = mapValues(source36, () => label14)
declare const label15: Map<string, number>
const result19 = mapValues(source31, () => label15)
declare const source37: { readonly fare: string | number; length: 'Oban' }
const result20 = mapValues(source37, () => label13)
declare const source38: { name: [string, number]; readonly valueOf: '' }
const result21 = mapValues(source35, () => label14)
declare const source39: { readonly then?: 'day' | 'night'; 'a.b': Map<string, number> }
declare const source40: { constructor?: 0; readonly '': ''; port: boolean }
declare const label16: string | number
const result22 = mapValues(source40, () => label16)
declare const source41: { toString?: 7; '': number | undefined; seats: string }
interface Entry { 'a.b': undefined; valueOf: readonly [7] }
declare const source42: Entry
const result23 = mapValues(source42, () => label3)
declare const source43: { lastStop: 7; name: string | string[]; 'a.b': number }
declare const source44: { '': readonly [7]; readonly deck: 'Oban'; then: readonly number[] }
interface Entry2 { readonly ''?: []; lastStop: Date | null | undefined }
declare const source45: Entry2
declare const source46: { readonly x: Promise<string>; '': string | null; id: Date | null | undefined }
const result24 = mapValues(source46, () => label)
declare const source47: { then: 'day' | 'night'; 'first-class': true; name: [string, number] }
declare const label17: readonly [7]
const result25 = mapValues(source47, () => label17)
type Action = (id: number) => string
declare const source48: { id: Action; then: []; lastStop?: Date }
declare const label18: true
const result26 = mapValues(source48, () => label18)
declare const source49: { 'on time'?: string[]; deck?: string; port?: readonly number[] }
declare const label19: number | undefined
const result27 = mapValues(source49, () => label19)
interface Entry3 { '': null; constructor?: string; seats?: [] }
declare const source50: Entry3
declare const label20: 'day' | 'night'
const result28 = mapValues(source50, () => label20)
declare const source51: { readonly lastStop?: (number | undefined)[]; readonly x: Date | null | undefined }
const result29 = mapValues(source51, () => label10)
type Item = { length: number }
declare const source52: { ''?: 0; 'a.b'?: []; readonly deck?: Item }
type Action2 = () => void
declare const source53: { fare: 'day' | 'night'; readonly x: Action2; port?: Promise<string> }
const result30 = mapValues(source53, () => label8)
type Item2 = { readonly at?: string }
declare const source54: { toString?: false; readonly 'a.b': Item2; 'on time'?: bigint }
const result31 = mapValues(source54, () => label2)
declare const source55: { x?: bigint; readonly lastStop: 'Oban'; readonly constructor?: string[] }
declare const source56: { 'first-class': string | number; length: readonly [7]; id: (number | undefined)[] }
type Item3 = { id: number }
declare const source57: { seats?: string | number; length: Item3; fare?: number }
declare const label21: Action2
const result32 = mapValues(source57, () => label21)
interface Entry4 { '': Map<string, number>; id?: 7; name: Action2 }
declare const source58: Entry4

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
mapValues(source3, () => null)
// @ts-expect-error 7
mapValues(source4, () => null)
// @ts-expect-error 8
mapValues(source6, () => 'hot')
// case: 9
mapValues(source7, (degrees: number) => 0)
// case: 10
mapValues(source8, (degrees: number) => 0)
// case: 11
mapValues(source9, (degrees: number) => 0)
// case: 12
mapValues(source10, (degrees: number) => null)
// case: 13
mapValues(source8, (degrees: number) => null)
// case: 14
mapValues(source11, (degrees: number) => null)
// case: 15
mapValues(source7, (degrees: number) => 'hot')
// case: 16
mapValues(source8, (degrees: number) => 'hot')
// @ts-expect-error 17
mapValues(source12, (degrees: number) => 0)
// case: 18
mapValues(source9, (degrees: number) => 'hot')
// @ts-expect-error 19
mapValues(source13, (degrees: number) => 0)
// case: 20
mapValues(source9, (degrees: number) => degrees)
// @ts-expect-error 21
mapValues(source14, (degrees: number) => null)
// @ts-expect-error 22
mapValues(source15, (degrees: number) => 'hot')
// @ts-expect-error 23
mapValues(source13, (degrees: number) => null)
// @ts-expect-error 24
mapValues(source16, (degrees: number) => 0)
// @ts-expect-error 25
mapValues(source17, (degrees: number) => 0)
// @ts-expect-error 26
mapValues(source18, (degrees: number) => degrees)
// case: 27
mapValues(source19, (degrees: number) => 0)
// @ts-expect-error 28
mapValues(source17, (degrees: number) => 'hot')
// case: 29
mapValues(source20, (degrees: number) => 'hot')
// case: 30
mapValues(source21, (degrees: number) => 'hot')
// case: 31
mapValues(source22, (degrees: number) => null)
// case: 32
mapValues(source23, (degrees: number) => 'hot')
// case: 33
mapValues(source23, (degrees: number) => degrees)
// case: 34
mapValues(source19, (degrees: number) => degrees)
// case: 35
mapValues(source22, (degrees: number) => degrees)
type Case36 = Expect<Equal<DebugDeep<typeof result>, {}>>
type Case37 = Expect<Equal<DebugDeep<typeof result2>, {}>>
type Case38 = Expect<Equal<DebugDeep<typeof result3>, {}>>
type Case39 = Expect<Equal<DebugDeep<typeof result4>, {}>>
type Case40 = Expect<Equal<DebugDeep<typeof result5>, {}>>
type Case41 = Expect<Equal<DebugDeep<typeof result6>, {}>>
type Case42 = Expect<Equal<DebugDeep<typeof result7>, { 'on time'?: unknown }>>
// case: 43
mapValues(source26, (value, key) => { type Check = Expect<Equal<typeof value, [] | 7>> })
type Case44 = Expect<Equal<DebugDeep<typeof result8>, { ''?: [] }>>
// case: 45
mapValues(source28, (value, key) => { type Check = Expect<Equal<typeof value, string | 0>> })
type Case46 = Expect<Equal<DebugDeep<typeof result9>, { [house: string]: bigint }>>
type Case47 = Expect<Equal<DebugDeep<typeof result10>, { [house: string]: symbol }>>
// case: 48
mapValues(source30, (value, key) => { type Check = Expect<Equal<typeof key, 'constructor'>> })
type Case49 = Expect<Equal<DebugDeep<typeof result11>, { readonly [house: string]: null }>>
type Case50 = Expect<Equal<DebugDeep<typeof result12>, { then: false; fare?: false }>>
type Case51 = Expect<Equal<DebugDeep<typeof result13>, { [house: string]: Promise<string> }>>
type Case52 = Expect<Equal<DebugDeep<typeof result14>, { readonly [house: string]: number }>>
type Case53 = Expect<Equal<DebugDeep<typeof result15>, { [house: string]: RegExp; ferns: RegExp }>>
type Case54 = Expect<Equal<DebugDeep<typeof result16>, { [house: string]: unknown; ferns: unknown }>>
// case: 55
mapValues(source34, (value, key) => { type Check = Expect<Equal<typeof value, Date | undefined | number>> })
type Case56 = Expect<Equal<DebugDeep<typeof result17>, { readonly [house: string]: 0; ferns: 0 }>>
type Case57 = Expect<Equal<DebugDeep<typeof result18>, { name?: undefined; lastStop: undefined }>>
type Case58 = Expect<Equal<DebugDeep<typeof result19>, { readonly [house: string]: Map<string, number> }>>
type Case59 = Expect<Equal<DebugDeep<typeof result20>, { readonly fare: RegExp; length: RegExp }>>
// case: 60
mapValues(source38, (value, key) => { type Check = Expect<Equal<typeof value, [string, number] | ''>> })
type Case61 = Expect<Equal<DebugDeep<typeof result21>, { readonly [house: string]: undefined; ferns: undefined }>>
// case: 62
mapValues(source39, (value, key) => { type Check = Expect<Equal<typeof key, 'then' | 'a.b'>> })
type Case63 = Expect<Equal<DebugDeep<typeof result22>, { constructor?: string | number; readonly '': string | number; port: string | number }>>
// case: 64
mapValues(source41, (value, key) => { type Check = Expect<Equal<typeof key, 'toString' | '' | 'seats'>> })
type Case65 = Expect<Equal<DebugDeep<typeof result23>, { 'a.b': ''; valueOf: '' }>>
// case: 66
mapValues(source43, (value, key) => { type Check = Expect<Equal<typeof value, 7 | string | string[] | number>> })
// case: 67
mapValues(source44, (value, key) => { type Check = Expect<Equal<typeof key, '' | 'deck' | 'then'>> })
// case: 68
mapValues(source45, (value, key) => { type Check = Expect<Equal<typeof key, '' | 'lastStop'>> })
type Case69 = Expect<Equal<DebugDeep<typeof result24>, { readonly x: 0; '': 0; id: 0 }>>
type Case70 = Expect<Equal<DebugDeep<typeof result25>, { then: readonly [7]; 'first-class': readonly [7]; name: readonly [7] }>>
type Case71 = Expect<Equal<DebugDeep<typeof result26>, { id: true; then: true; lastStop?: true }>>
type Case72 = Expect<Equal<DebugDeep<typeof result27>, { 'on time'?: number | undefined; deck?: number | undefined; port?: number | undefined }>>
type Case73 = Expect<Equal<DebugDeep<typeof result28>, { '': 'day' | 'night'; constructor?: 'day' | 'night'; seats?: 'day' | 'night' }>>
type Case74 = Expect<Equal<DebugDeep<typeof result29>, { readonly lastStop?: null; readonly x: null }>>
// case: 75
mapValues(source52, (value, key) => { type Check = Expect<Equal<typeof value, 0 | undefined | [] | Item>> })
type Case76 = Expect<Equal<DebugDeep<typeof result30>, { fare: bigint; readonly x: bigint; port?: bigint }>>
type Case77 = Expect<Equal<DebugDeep<typeof result31>, { toString?: 7; readonly 'a.b': 7; 'on time'?: 7 }>>
// case: 78
mapValues(source55, (value, key) => { type Check = Expect<Equal<typeof value, bigint | undefined | 'Oban' | string[]>> })
// case: 79
mapValues(source56, (value, key) => { type Check = Expect<Equal<typeof key, 'first-class' | 'length' | 'id'>> })
type Case80 = Expect<Equal<DebugDeep<typeof result32>, { seats?: Action2; length: Action2; fare?: Action2 }>>
// case: 81
mapValues(source58, (value, key) => { type Check = Expect<Equal<typeof value, Map<string, number> | 7 | undefined | Action2>> })
