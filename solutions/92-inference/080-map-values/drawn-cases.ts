// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. aa05989d0b8e
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const source: null
declare const source2: bigint
declare const source3: number
declare const source4: string
declare const source5: { ferns: number; cacti: 7 }
declare const source6: { ferns: number; readonly cacti: number }
declare const source7: { '': [] }
declare const source8: { 'a.b': 7 }
declare const source9: {}
declare const label: 0
const result = mapValues(source9, () => label)
declare const label2: 7
const result2 = mapValues(source9, () => label2)
declare const label3: ''
const result3 = mapValues(source9, () => label3)
declare const label4: []
const result4 = mapValues(source9, () => label4)
declare const label5: Date
const result5 = mapValues(source9, () => label5)
declare const source10: { [house: string]: number }
declare const label6: symbol
const result6 = mapValues(source10, () => label6)
declare const label7: string[]
const result7 = mapValues(source10, () => label7)
declare const label8: string | null
const result8 = mapValues(source10, () => label8)
declare const source11: { readonly [house: string]: number }
declare const label9: 'Oban'
const result9 = mapValues(source11, () => label9)
declare const label10: [string, number]
const result10 = mapValues(source10, () => label10)
declare const source12: { [house: string]: number; ferns: number }
const result11 = mapValues(source12, () => label)
declare const label11: unknown
const result12 = mapValues(source11, () => label11)
declare const source13: { valueOf: bigint; 'on time'?: RegExp; seats?: 0 }
const result13 = mapValues(source13, () => label4)
declare const source14: { ''?: bigint; 'first-class': RegExp }
declare const label12: Map<string, number>
const result14 = mapValues(source11, () => label12)
declare const source15: { readonly [house: string]: number; ferns: number }
declare const label13: bigint
const result15 = mapValues(source15, () => label13)
declare const label14: readonly number[]
const result16 = mapValues(source12, () => label14)
const result17 = mapValues(source15, () => label7)
declare const label15: undefined
const result18 = mapValues(source15, () => label15)
declare const source16: { deck: 7; constructor: [string, number]; readonly id?: 7 }
declare const label16: false
const result19 = mapValues(source16, () => label16)
declare const source17: { readonly '': string | number; id?: Map<string, number> }
const result20 = mapValues(source17, () => label6)
declare const source18: { then: null; length: RegExp; readonly port: readonly number[] }
const result21 = mapValues(source18, () => label3)
declare const source19: { fare?: string | string[]; readonly 'a.b': readonly [7] }
const result22 = mapValues(source19, () => label15)
const result23 = mapValues(source15, () => label10)
declare const source20: { fare?: 'day' | 'night'; readonly length: [] }
declare const source21: { length?: Date; '': string; valueOf: 'Oban' }
declare const source22: { name: Date; readonly then: null; readonly deck: boolean }
type Item = { readonly at?: string }
declare const source23: { then?: 0; deck: Item }
interface Entry { ''?: number }
declare const source24: Entry
type Item2 = { length: number }
declare const label17: Item2
const result24 = mapValues(source24, () => label17)
type Item3 = { id: number }
declare const label18: Item3
const result25 = mapValues(source12, () => label18)
declare const source25: { readonly 'a.b': ''; toString: 'day' | 'night'; lastStop: string }
declare const label19: boolean
const result26 = mapValues(source25, () => label19)
declare const source26: { readonly x: false; constructor: undefined; then?: symbol }
interface Entry2 { deck?: string; readonly port?: readonly number[] }
declare const source27: Entry2
const result27 = mapValues(source27, () => label4)
declare const source28: { readonly x: Promise<string>; '': string | null; id: Date | null | undefined }
const result28 = mapValues(source28, () => label)
interface Entry3 { valueOf?: Date | null | undefined; 'first-class'?: [] }
declare const source29: Entry3
const result29 = mapValues(source29, () => label3)
type Action = (id: number) => string
declare const source30: { id: Action; then: []; lastStop?: Date }
declare const label20: true
const result30 = mapValues(source30, () => label20)
type Action2 = () => void
declare const source31: { readonly 'on time': symbol; readonly seats: Action2 }
declare const source32: { readonly lastStop?: true; valueOf?: Item3 }
interface Entry4 { id: Map<string, number>; x?: Item3 }
declare const source33: Entry4
declare const source34: { readonly seats?: Promise<string>; name: string; 'a.b'?: string | null }
declare const source35: { name?: null; readonly valueOf: boolean }
declare const label21: Action
const result31 = mapValues(source35, () => label21)
declare const source36: { lastStop?: readonly [7]; 'on time'?: string; '': null }
declare const source37: { toString?: Promise<string>; port?: string | null; 'first-class': [string, number] }
declare const label22: RegExp
const result32 = mapValues(source37, () => label22)
interface Entry5 { 'on time': readonly [7]; ''?: (number | undefined)[] }
declare const source38: Entry5
const result33 = mapValues(source38, () => label10)
declare const source39: { 'a.b': Date | null | undefined; readonly id?: string[]; valueOf: readonly number[] }
declare const source40: { 'on time'?: [string, number]; readonly ''?: ''; then?: boolean }
interface Entry6 { fare?: symbol; id?: Date | null | undefined; '': Map<string, number> }
declare const source41: Entry6
declare const source42: { constructor?: string | null; readonly ''?: number | undefined }
interface Entry7 { readonly then: Promise<string>; fare: 'day' | 'night'; constructor?: true }
declare const source43: Entry7
const result34 = mapValues(source43, () => label2)
declare const source44: { name?: Item2; readonly seats: 7; readonly toString: 0 }
declare const source45: { 'first-class': string | number; length: readonly [7]; id: (number | undefined)[] }
declare const source46: { constructor?: 7; then: Action2; 'a.b'?: false }
const result35 = mapValues(source46, () => label18)
declare const source47: { readonly then?: undefined; lastStop: Promise<string>; readonly x: readonly [7] }
interface Entry8 { readonly fare?: number | undefined; ''?: Action2; id: 'Oban' }
declare const source48: Entry8
const result36 = mapValues(source48, () => label11)
declare const source49: { fare: bigint; readonly name?: (number | undefined)[]; readonly deck: Item }
const result37 = mapValues(source49, () => label11)
interface Entry9 { x: Action; readonly toString: (number | undefined)[]; readonly port: Promise<string> }
declare const source50: Entry9

// @ts-expect-error 1
mapValues(source, () => 0)
// @ts-expect-error 2
mapValues(source2, () => 0)
// @ts-expect-error 3
mapValues(source3, () => 0)
// @ts-expect-error 4
mapValues(source4, () => 0)
// case: 5
mapValues(source5, (degrees: number) => degrees)
// case: 6
mapValues(source6, (degrees: number) => degrees)
// case: 7
mapValues(source7, (value, key) => { type Check = Expect<Equal<typeof value, []>> })
// case: 8
mapValues(source8, (value, key) => { type Check = Expect<Equal<typeof value, 7>> })
type Case9 = Expect<Equal<DebugDeep<typeof result>, {}>>
type Case10 = Expect<Equal<DebugDeep<typeof result2>, {}>>
type Case11 = Expect<Equal<DebugDeep<typeof result3>, {}>>
type Case12 = Expect<Equal<DebugDeep<typeof result4>, {}>>
type Case13 = Expect<Equal<DebugDeep<typeof result5>, {}>>
type Case14 = Expect<Equal<DebugDeep<typeof result6>, { [house: string]: symbol }>>
type Case15 = Expect<Equal<DebugDeep<typeof result7>, { [house: string]: string[] }>>
type Case16 = Expect<Equal<DebugDeep<typeof result8>, { [house: string]: string | null }>>
type Case17 = Expect<Equal<DebugDeep<typeof result9>, { readonly [house: string]: 'Oban' }>>
type Case18 = Expect<Equal<DebugDeep<typeof result10>, { [house: string]: [string, number] }>>
type Case19 = Expect<Equal<DebugDeep<typeof result11>, { [house: string]: 0; ferns: 0 }>>
type Case20 = Expect<Equal<DebugDeep<typeof result12>, { readonly [house: string]: unknown }>>
type Case21 = Expect<Equal<DebugDeep<typeof result13>, { valueOf: []; 'on time'?: []; seats?: [] }>>
// case: 22
mapValues(source14, (value, key) => { type Check = Expect<Equal<typeof value, bigint | undefined | RegExp>> })
type Case23 = Expect<Equal<DebugDeep<typeof result14>, { readonly [house: string]: Map<string, number> }>>
type Case24 = Expect<Equal<DebugDeep<typeof result15>, { readonly [house: string]: bigint; ferns: bigint }>>
type Case25 = Expect<Equal<DebugDeep<typeof result16>, { [house: string]: readonly number[]; ferns: readonly number[] }>>
type Case26 = Expect<Equal<DebugDeep<typeof result17>, { readonly [house: string]: string[]; ferns: string[] }>>
type Case27 = Expect<Equal<DebugDeep<typeof result18>, { readonly [house: string]: undefined; ferns: undefined }>>
type Case28 = Expect<Equal<DebugDeep<typeof result19>, { deck: false; constructor: false; readonly id?: false }>>
type Case29 = Expect<Equal<DebugDeep<typeof result20>, { readonly '': symbol; id?: symbol }>>
type Case30 = Expect<Equal<DebugDeep<typeof result21>, { then: ''; length: ''; readonly port: '' }>>
type Case31 = Expect<Equal<DebugDeep<typeof result22>, { fare?: undefined; readonly 'a.b': undefined }>>
type Case32 = Expect<Equal<DebugDeep<typeof result23>, { readonly [house: string]: [string, number]; ferns: [string, number] }>>
// case: 33
mapValues(source20, (value, key) => { type Check = Expect<Equal<typeof value, 'day' | 'night' | undefined | []>> })
// case: 34
mapValues(source21, (value, key) => { type Check = Expect<Equal<typeof value, Date | undefined | string | 'Oban'>> })
// case: 35
mapValues(source22, (value, key) => { type Check = Expect<Equal<typeof key, 'name' | 'then' | 'deck'>> })
// case: 36
mapValues(source23, (value, key) => { type Check = Expect<Equal<typeof value, 0 | undefined | Item>> })
type Case37 = Expect<Equal<DebugDeep<typeof result24>, { ''?: Item2 }>>
type Case38 = Expect<Equal<DebugDeep<typeof result25>, { [house: string]: Item3; ferns: Item3 }>>
type Case39 = Expect<Equal<DebugDeep<typeof result26>, { readonly 'a.b': boolean; toString: boolean; lastStop: boolean }>>
// case: 40
mapValues(source26, (value, key) => { type Check = Expect<Equal<typeof key, 'x' | 'constructor' | 'then'>> })
type Case41 = Expect<Equal<DebugDeep<typeof result27>, { deck?: []; readonly port?: [] }>>
type Case42 = Expect<Equal<DebugDeep<typeof result28>, { readonly x: 0; '': 0; id: 0 }>>
type Case43 = Expect<Equal<DebugDeep<typeof result29>, { valueOf?: ''; 'first-class'?: '' }>>
type Case44 = Expect<Equal<DebugDeep<typeof result30>, { id: true; then: true; lastStop?: true }>>
// case: 45
mapValues(source31, (value, key) => { type Check = Expect<Equal<typeof value, symbol | Action2>> })
// case: 46
mapValues(source32, (value, key) => { type Check = Expect<Equal<typeof value, true | undefined | Item3>> })
// case: 47
mapValues(source33, (value, key) => { type Check = Expect<Equal<typeof key, 'id' | 'x'>> })
// case: 48
mapValues(source34, (value, key) => { type Check = Expect<Equal<typeof key, 'seats' | 'name' | 'a.b'>> })
type Case49 = Expect<Equal<DebugDeep<typeof result31>, { name?: Action; readonly valueOf: Action }>>
// case: 50
mapValues(source36, (value, key) => { type Check = Expect<Equal<typeof value, readonly [7] | undefined | string | null>> })
type Case51 = Expect<Equal<DebugDeep<typeof result32>, { toString?: RegExp; port?: RegExp; 'first-class': RegExp }>>
type Case52 = Expect<Equal<DebugDeep<typeof result33>, { 'on time': [string, number]; ''?: [string, number] }>>
// case: 53
mapValues(source39, (value, key) => { type Check = Expect<Equal<typeof key, 'a.b' | 'id' | 'valueOf'>> })
// case: 54
mapValues(source40, (value, key) => { type Check = Expect<Equal<typeof value, [string, number] | undefined | '' | boolean>> })
// case: 55
mapValues(source41, (value, key) => { type Check = Expect<Equal<typeof key, 'fare' | 'id' | ''>> })
// case: 56
mapValues(source42, (value, key) => { type Check = Expect<Equal<typeof value, string | null | undefined | number | undefined>> })
type Case57 = Expect<Equal<DebugDeep<typeof result34>, { readonly then: 7; fare: 7; constructor?: 7 }>>
// case: 58
mapValues(source44, (value, key) => { type Check = Expect<Equal<typeof value, Item2 | undefined | 7 | 0>> })
// case: 59
mapValues(source45, (value, key) => { type Check = Expect<Equal<typeof key, 'first-class' | 'length' | 'id'>> })
type Case60 = Expect<Equal<DebugDeep<typeof result35>, { constructor?: Item3; then: Item3; 'a.b'?: Item3 }>>
// case: 61
mapValues(source47, (value, key) => { type Check = Expect<Equal<typeof value, undefined | Promise<string> | readonly [7]>> })
type Case62 = Expect<Equal<DebugDeep<typeof result36>, { readonly fare?: unknown; ''?: unknown; id: unknown }>>
type Case63 = Expect<Equal<DebugDeep<typeof result37>, { fare: unknown; readonly name?: unknown; readonly deck: unknown }>>
// case: 64
mapValues(source50, (value, key) => { type Check = Expect<Equal<typeof value, Action | (number | undefined)[] | Promise<string>>> })
