// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 768e9650f46f
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const source: null
declare const source2: bigint
declare const source3: number
declare const source4: string
declare const source5: { herbs: number; cacti: 7 }
declare const source6: { palms: number; cacti: 7 }
declare const source7: { length: number; cacti: 7 }
declare const source8: { ferns: number; cacti: 7 }
declare const source9: { vines: number; cacti: 7 }
declare const source10: { palms: number; cacti?: number }
declare const source11: { vines: number; cacti: string }
declare const source12: { ferns: number; cacti: string }
declare const source13: { length: number; cacti?: number }
declare const source14: { vines: number; cacti: number | null }
declare const source15: { herbs: number; readonly cacti: number }
declare const source16: { ferns: number; readonly cacti: number }
declare const source17: { length: number; readonly cacti: number }
declare const source18: { palms: number; readonly cacti: number }
declare const source19: { vines: number; readonly cacti: number }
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
declare const label6: string | string[]
const result6 = mapValues(source20, () => label6)
declare const source21: { '': Date | null | undefined }
declare const source22: { x: string | null }
declare const source23: { ''?: number | undefined }
const result7 = mapValues(source23, () => label4)
declare const source24: { [house: string]: number }
declare const label7: bigint
const result8 = mapValues(source24, () => label7)
declare const label8: symbol
const result9 = mapValues(source24, () => label8)
declare const source25: { valueOf: boolean; readonly '': [] }
declare const label9: Promise<string>
const result10 = mapValues(source24, () => label9)
declare const source26: { readonly [house: string]: number }
declare const label10: 'Oban'
const result11 = mapValues(source26, () => label10)
declare const label11: number
const result12 = mapValues(source26, () => label11)
declare const label12: undefined
const result13 = mapValues(source26, () => label12)
declare const source27: { [house: string]: number; ferns: number }
declare const label13: unknown
const result14 = mapValues(source27, () => label13)
declare const source28: { x?: Date; readonly fare: number }
declare const source29: { readonly [house: string]: number; ferns: number }
const result15 = mapValues(source29, () => label)
declare const source30: { name?: null; lastStop: number | undefined }
const result16 = mapValues(source30, () => label12)
declare const source31: { readonly then: number; toString?: string | number }
const result17 = mapValues(source31, () => label)
declare const label14: null
const result18 = mapValues(source29, () => label14)
declare const source32: { then?: Promise<string>; lastStop: 0 }
declare const source33: { constructor?: 0; readonly '': ''; port: boolean }
declare const label15: string | number
const result19 = mapValues(source33, () => label15)
declare const source34: { toString?: 7; '': number | undefined; seats: string }
interface Entry { 'a.b': undefined; valueOf: readonly [7] }
declare const source35: Entry
const result20 = mapValues(source35, () => label3)
declare const source36: { 'on time': [string, number]; readonly fare: 'day' | 'night' }
declare const source37: { lastStop: 7; name: string | string[]; 'a.b': number }
interface Entry2 { then: ''; x?: ''; length: string[] }
declare const source38: Entry2
declare const source39: { '': readonly [7]; readonly deck: 'Oban'; then: readonly number[] }
declare const source40: { name: number; 'on time'?: Date | null | undefined; id: '' }
declare const label16: [string, number]
const result21 = mapValues(source40, () => label16)
declare const source41: { then: 'day' | 'night'; 'first-class': true; name: [string, number] }
declare const label17: readonly [7]
const result22 = mapValues(source41, () => label17)
type Action = () => void
declare const label18: Action
const result23 = mapValues(source29, () => label18)
type Action2 = (id: number) => string
declare const source42: { id: Action2; then: []; lastStop?: Date }
declare const label19: true
const result24 = mapValues(source42, () => label19)
declare const source43: { 'on time'?: string[]; deck?: string; port?: readonly number[] }
declare const label20: number | undefined
const result25 = mapValues(source43, () => label20)
declare const source44: { id: boolean; name?: bigint; 'a.b': readonly [7] }
declare const label21: Action2
const result26 = mapValues(source27, () => label21)
interface Entry3 { readonly constructor: (number | undefined)[]; id?: [] }
declare const source45: Entry3
declare const source46: { readonly lastStop?: (number | undefined)[]; readonly x: Date | null | undefined }
const result27 = mapValues(source46, () => label14)
type Item = { id: number }
declare const source47: { toString?: false; readonly 'a.b': Item; 'on time'?: bigint }
const result28 = mapValues(source47, () => label2)
declare const source48: { readonly 'first-class'?: 0; toString?: Date; 'a.b': 'day' | 'night' }
declare const source49: { deck: Item; readonly x: number | undefined; lastStop: [] }
declare const source50: { fare: 'day' | 'night'; readonly x: Action; port?: Promise<string> }
const result29 = mapValues(source50, () => label7)
type Item2 = { length: number }
declare const source51: { valueOf: 7; 'first-class': Item2; readonly '': RegExp }
declare const label22: string | null
const result30 = mapValues(source51, () => label22)
declare const source52: { readonly constructor?: string | number; length: Map<string, number>; fare: 'day' | 'night' }
const result31 = mapValues(source52, () => label13)
declare const source53: { readonly 'a.b': false; readonly length: true; readonly 'on time': number | undefined }
interface Entry4 { port: false; 'a.b'?: string | string[]; seats: number }
declare const source54: Entry4
type Item3 = { readonly at?: string }
declare const label23: Item3
const result32 = mapValues(source54, () => label23)
interface Entry5 { '': Map<string, number>; id?: 7; name: Action }
declare const source55: Entry5

// @ts-expect-error 1
mapValues(source, () => 0)
// @ts-expect-error 2
mapValues(source2, () => 0)
// @ts-expect-error 3
mapValues(source3, () => 0)
// @ts-expect-error 4
mapValues(source4, () => 0)
// @ts-expect-error 5
mapValues(source4, () => null)
// case: 6
mapValues(source5, (degrees: number) => 0)
// case: 7
mapValues(source6, (degrees: number) => 0)
// case: 8
mapValues(source7, (degrees: number) => 0)
// case: 9
mapValues(source8, (degrees: number) => null)
// case: 10
mapValues(source6, (degrees: number) => null)
// case: 11
mapValues(source9, (degrees: number) => null)
// case: 12
mapValues(source5, (degrees: number) => 'hot')
// case: 13
mapValues(source6, (degrees: number) => 'hot')
// case: 14
mapValues(source7, (degrees: number) => 'hot')
// @ts-expect-error 15
mapValues(source10, (degrees: number) => 0)
// case: 16
mapValues(source7, (degrees: number) => degrees)
// @ts-expect-error 17
mapValues(source11, (degrees: number) => null)
// @ts-expect-error 18
mapValues(source12, (degrees: number) => 'hot')
// @ts-expect-error 19
mapValues(source13, (degrees: number) => degrees)
// @ts-expect-error 20
mapValues(source14, (degrees: number) => 'hot')
// case: 21
mapValues(source15, (degrees: number) => null)
// case: 22
mapValues(source16, (degrees: number) => 'hot')
// case: 23
mapValues(source15, (degrees: number) => 'hot')
// case: 24
mapValues(source17, (degrees: number) => null)
// case: 25
mapValues(source18, (degrees: number) => 'hot')
// case: 26
mapValues(source16, (degrees: number) => degrees)
// case: 27
mapValues(source19, (degrees: number) => degrees)
// case: 28
mapValues(source17, (degrees: number) => degrees)
type Case29 = Expect<Equal<DebugDeep<typeof result>, {}>>
type Case30 = Expect<Equal<DebugDeep<typeof result2>, {}>>
type Case31 = Expect<Equal<DebugDeep<typeof result3>, {}>>
type Case32 = Expect<Equal<DebugDeep<typeof result4>, {}>>
type Case33 = Expect<Equal<DebugDeep<typeof result5>, {}>>
type Case34 = Expect<Equal<DebugDeep<typeof result6>, {}>>
// case: 35
mapValues(source21, (value, key) => { type Check = Expect<Equal<typeof key, ''>> })
// case: 36
mapValues(source22, (value, key) => { type Check = Expect<Equal<typeof value, string | null>> })
type Case37 = Expect<Equal<DebugDeep<typeof result7>, { ''?: [] }>>
type Case38 = Expect<Equal<DebugDeep<typeof result8>, { [house: string]: bigint }>>
type Case39 = Expect<Equal<DebugDeep<typeof result9>, { [house: string]: symbol }>>
// case: 40
mapValues(source25, (value, key) => { type Check = Expect<Equal<typeof value, boolean | []>> })
type Case41 = Expect<Equal<DebugDeep<typeof result10>, { [house: string]: Promise<string> }>>
type Case42 = Expect<Equal<DebugDeep<typeof result11>, { readonly [house: string]: 'Oban' }>>
type Case43 = Expect<Equal<DebugDeep<typeof result12>, { readonly [house: string]: number }>>
type Case44 = Expect<Equal<DebugDeep<typeof result13>, { readonly [house: string]: undefined }>>
type Case45 = Expect<Equal<DebugDeep<typeof result14>, { [house: string]: unknown; ferns: unknown }>>
// case: 46
mapValues(source28, (value, key) => { type Check = Expect<Equal<typeof value, Date | undefined | number>> })
type Case47 = Expect<Equal<DebugDeep<typeof result15>, { readonly [house: string]: 0; ferns: 0 }>>
type Case48 = Expect<Equal<DebugDeep<typeof result16>, { name?: undefined; lastStop: undefined }>>
type Case49 = Expect<Equal<DebugDeep<typeof result17>, { readonly then: 0; toString?: 0 }>>
type Case50 = Expect<Equal<DebugDeep<typeof result18>, { readonly [house: string]: null; ferns: null }>>
// case: 51
mapValues(source32, (value, key) => { type Check = Expect<Equal<typeof value, Promise<string> | undefined | 0>> })
type Case52 = Expect<Equal<DebugDeep<typeof result19>, { constructor?: string | number; readonly '': string | number; port: string | number }>>
// case: 53
mapValues(source34, (value, key) => { type Check = Expect<Equal<typeof key, 'toString' | '' | 'seats'>> })
type Case54 = Expect<Equal<DebugDeep<typeof result20>, { 'a.b': ''; valueOf: '' }>>
// case: 55
mapValues(source36, (value, key) => { type Check = Expect<Equal<typeof key, 'on time' | 'fare'>> })
// case: 56
mapValues(source37, (value, key) => { type Check = Expect<Equal<typeof value, 7 | string | string[] | number>> })
// case: 57
mapValues(source38, (value, key) => { type Check = Expect<Equal<typeof value, '' | undefined | string[]>> })
// case: 58
mapValues(source39, (value, key) => { type Check = Expect<Equal<typeof key, '' | 'deck' | 'then'>> })
type Case59 = Expect<Equal<DebugDeep<typeof result21>, { name: [string, number]; 'on time'?: [string, number]; id: [string, number] }>>
type Case60 = Expect<Equal<DebugDeep<typeof result22>, { then: readonly [7]; 'first-class': readonly [7]; name: readonly [7] }>>
type Case61 = Expect<Equal<DebugDeep<typeof result23>, { readonly [house: string]: Action; ferns: Action }>>
type Case62 = Expect<Equal<DebugDeep<typeof result24>, { id: true; then: true; lastStop?: true }>>
type Case63 = Expect<Equal<DebugDeep<typeof result25>, { 'on time'?: number | undefined; deck?: number | undefined; port?: number | undefined }>>
// case: 64
mapValues(source44, (value, key) => { type Check = Expect<Equal<typeof value, boolean | bigint | undefined | readonly [7]>> })
type Case65 = Expect<Equal<DebugDeep<typeof result26>, { [house: string]: Action2; ferns: Action2 }>>
// case: 66
mapValues(source45, (value, key) => { type Check = Expect<Equal<typeof key, 'constructor' | 'id'>> })
type Case67 = Expect<Equal<DebugDeep<typeof result27>, { readonly lastStop?: null; readonly x: null }>>
type Case68 = Expect<Equal<DebugDeep<typeof result28>, { toString?: 7; readonly 'a.b': 7; 'on time'?: 7 }>>
// case: 69
mapValues(source48, (value, key) => { type Check = Expect<Equal<typeof value, 0 | undefined | Date | 'day' | 'night'>> })
// case: 70
mapValues(source49, (value, key) => { type Check = Expect<Equal<typeof key, 'deck' | 'x' | 'lastStop'>> })
type Case71 = Expect<Equal<DebugDeep<typeof result29>, { fare: bigint; readonly x: bigint; port?: bigint }>>
type Case72 = Expect<Equal<DebugDeep<typeof result30>, { valueOf: string | null; 'first-class': string | null; readonly '': string | null }>>
type Case73 = Expect<Equal<DebugDeep<typeof result31>, { readonly constructor?: unknown; length: unknown; fare: unknown }>>
// case: 74
mapValues(source53, (value, key) => { type Check = Expect<Equal<typeof key, 'a.b' | 'length' | 'on time'>> })
type Case75 = Expect<Equal<DebugDeep<typeof result32>, { port: Item3; 'a.b'?: Item3; seats: Item3 }>>
// case: 76
mapValues(source55, (value, key) => { type Check = Expect<Equal<typeof value, Map<string, number> | 7 | undefined | Action>> })
