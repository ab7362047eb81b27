// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 220cf41be15f
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const source: null
declare const source2: bigint
declare const source3: number
declare const source4: string
declare const source5: symbol
declare const source6: { herbs: number; cacti: 7 }
declare const source7: { palms: number; cacti: 7 }
declare const source8: { length: number; cacti: 7 }
declare const source9: { ferns: number; cacti: 7 }
declare const source10: { vines: number; cacti: 7 }
declare const source11: { vines: number; cacti: string }
declare const source12: { palms: number; cacti?: number }
declare const source13: { ferns: number; cacti: number | null }
declare const source14: { vines: number; cacti: number | null }
declare const source15: { length: number; cacti?: number }
declare const source16: { herbs: number; readonly cacti: number }
declare const source17: { ferns: number; readonly cacti: number }
declare const source18: { length: number; readonly cacti: number }
declare const source19: { palms: number; readonly cacti: number }
declare const source20: { vines: number; readonly cacti: number }
declare const source21: {}
declare const label: 0
const result = mapValues(source21, () => label)
declare const label2: 7
const result2 = mapValues(source21, () => label2)
declare const label3: ''
const result3 = mapValues(source21, () => label3)
declare const label4: []
const result4 = mapValues(source21, () => label4)
declare const label5: Promise<string>
const result5 = mapValues(source21, () => label5)
declare const label6: string | string[]
const result6 = mapValues(source21, () => label6)
declare const source22: { x?: symbol; 'a.b'?: Date }
declare const source23: { 'on time'?: null }
declare const label7: unknown
const result7 = mapValues(source23, () => label7)
declare const source24: { readonly 'on time': []; '': 7 }
declare const source25: { ''?: number | undefined }
const result8 = mapValues(source25, () => label4)
declare const source26: { [house: string]: number }
declare const label8: bigint
const result9 = mapValues(source26, () => label8)
declare const label9: symbol
const result10 = mapValues(source26, () => label9)
declare const source27: { readonly constructor: string | null }
const result11 = mapValues(source26, () => label5)
declare const source28: { readonly [house: string]: number }
declare const label10: number
const result12 = mapValues(source28, () => label10)
declare const source29: { readonly ''?: false; toString: 7 }
declare const label11: undefined
const result13 = mapValues(source29, () => label11)
declare const source30: { [house: string]: number; ferns: number }
const result14 = mapValues(source30, () => label7)
declare const source31: { readonly [house: string]: number; ferns: number }
const result15 = mapValues(source31, () => label)
declare const source32: { name?: null; lastStop: number | undefined }
const result16 = mapValues(source32, () => label11)
declare const label12: Map<string, number>
const result17 = mapValues(source28, () => label12)
declare const label13: null
const result18 = mapValues(source31, () => label13)
declare const source33: { readonly fare: string | number; length: 'Oban' }
declare const label14: RegExp
const result19 = mapValues(source33, () => label14)
declare const source34: { then?: Promise<string>; lastStop: 0 }
const result20 = mapValues(source31, () => label11)
declare const source35: { 'first-class': readonly [7]; readonly name?: true }
declare const source36: { readonly then?: 'day' | 'night'; 'a.b': Map<string, number> }
declare const source37: { constructor?: 0; readonly '': ''; port: boolean }
declare const label15: string | number
const result21 = mapValues(source37, () => label15)
declare const source38: { toString?: 7; '': number | undefined; seats: string }
declare const source39: { 'on time': undefined; port?: string[]; seats: readonly [7] }
declare const label16: string[]
const result22 = mapValues(source39, () => label16)
declare const source40: { lastStop: 7; name: string | string[]; 'a.b': number }
interface Entry { readonly ''?: []; lastStop: Date | null | undefined }
declare const source41: Entry
declare const source42: { readonly x: Promise<string>; '': string | null; id: Date | null | undefined }
const result23 = mapValues(source42, () => label)
declare const source43: { lastStop?: 7; name?: ''; readonly port?: (number | undefined)[] }
declare const source44: { readonly deck?: string | string[]; id: (number | undefined)[]; '': bigint }
declare const source45: { then: 'day' | 'night'; 'first-class': true; name: [string, number] }
declare const label17: readonly [7]
const result24 = mapValues(source45, () => label17)
type Action = (id: number) => string
declare const source46: { id: Action; then: []; lastStop?: Date }
declare const label18: true
const result25 = mapValues(source46, () => label18)
declare const label19: Action
const result26 = mapValues(source30, () => label19)
declare const source47: { readonly lastStop?: (number | undefined)[]; readonly x: Date | null | undefined }
const result27 = mapValues(source47, () => label13)
type Item = { length: number }
declare const source48: { ''?: 0; 'a.b'?: []; readonly deck?: Item }
declare const source49: { deck: Date; readonly 'a.b': null; readonly port?: string[] }
type Item2 = { id: number }
declare const label20: Item2
const result28 = mapValues(source49, () => label20)
type Action2 = () => void
declare const source50: { fare: 'day' | 'night'; readonly x: Action2; port?: Promise<string> }
const result29 = mapValues(source50, () => label8)
declare const source51: { then: Item; 'first-class'?: true; id: RegExp }
declare const source52: { x?: bigint; readonly lastStop: 'Oban'; readonly constructor?: string[] }
declare const source53: { id: string | null; length: string[]; fare?: string | number }
declare const source54: { constructor?: number | undefined; readonly name: Action; x?: string[] }
const result30 = mapValues(source54, () => label2)
interface Entry2 { port: false; 'a.b'?: string | string[]; seats: number }
declare const source55: Entry2
type Item3 = { readonly at?: string }
declare const label21: Item3
const result31 = mapValues(source55, () => label21)
interface Entry3 { valueOf: Item3; readonly seats: string }
declare const source56: Entry3
declare const label22: Action2
const result32 = mapValues(source56, () => label22)
interface Entry4 { x: undefined; readonly valueOf?: Action2; fare: [string, number] }
declare const source57: Entry4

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
// @ts-expect-error 6
mapValues(source5, () => 'hot')
// case: 7
mapValues(source6, (degrees: number) => 0)
// case: 8
mapValues(source7, (degrees: number) => 0)
// case: 9
mapValues(source8, (degrees: number) => 0)
// case: 10
mapValues(source9, (degrees: number) => null)
// case: 11
mapValues(source7, (degrees: number) => null)
// case: 12
mapValues(source10, (degrees: number) => null)
// case: 13
mapValues(source6, (degrees: number) => 'hot')
// case: 14
mapValues(source7, (degrees: number) => 'hot')
// case: 15
mapValues(source8, (degrees: number) => 'hot')
// case: 16
mapValues(source8, (degrees: number) => degrees)
// @ts-expect-error 17
mapValues(source11, (degrees: number) => null)
// @ts-expect-error 18
mapValues(source12, (degrees: number) => null)
// @ts-expect-error 19
mapValues(source13, (degrees: number) => 0)
// @ts-expect-error 20
mapValues(source14, (degrees: number) => 0)
// @ts-expect-error 21
mapValues(source15, (degrees: number) => degrees)
// @ts-expect-error 22
mapValues(source14, (degrees: number) => 'hot')
// case: 23
mapValues(source16, (degrees: number) => null)
// case: 24
mapValues(source17, (degrees: number) => 'hot')
// case: 25
mapValues(source18, (degrees: number) => null)
// case: 26
mapValues(source19, (degrees: number) => 'hot')
// case: 27
mapValues(source17, (degrees: number) => degrees)
// case: 28
mapValues(source20, (degrees: number) => degrees)
// case: 29
mapValues(source18, (degrees: number) => degrees)
type Case30 = Expect<Equal<DebugDeep<typeof result>, {}>>
type Case31 = Expect<Equal<DebugDeep<typeof result2>, {}>>
type Case32 = Expect<Equal<DebugDeep<typeof result3>, {}>>
type Case33 = Expect<Equal<DebugDeep<typeof result4>, {}>>
type Case34 = Expect<Equal<DebugDeep<typeof result5>, {}>>
type Case35 = Expect<Equal<DebugDeep<typeof result6>, {}>>
// case: 36
mapValues(source22, (value, key) => { type Check = Expect<Equal<typeof key, 'x' | 'a.b'>> })
type Case37 = Expect<Equal<DebugDeep<typeof result7>, { 'on time'?: unknown }>>
// case: 38
mapValues(source24, (value, key) => { type Check = Expect<Equal<typeof value, [] | 7>> })
type Case39 = Expect<Equal<DebugDeep<typeof result8>, { ''?: [] }>>
type Case40 = Expect<Equal<DebugDeep<typeof result9>, { [house: string]: bigint }>>
type Case41 = Expect<Equal<DebugDeep<typeof result10>, { [house: string]: symbol }>>
// case: 42
mapValues(source27, (value, key) => { type Check = Expect<Equal<typeof key, 'constructor'>> })
type Case43 = Expect<Equal<DebugDeep<typeof result11>, { [house: string]: Promise<string> }>>
type Case44 = Expect<Equal<DebugDeep<typeof result12>, { readonly [house: string]: number }>>
type Case45 = Expect<Equal<DebugDeep<typeof result13>, { readonly ''?: undefined; toString: undefined }>>
type Case46 = Expect<Equal<DebugDeep<typeof result14>, { [house: string]: unknown; ferns: unknown }>>
type Case47 = Expect<Equal<DebugDeep<typeof result15>, { readonly [house: string]: 0; ferns: 0 }>>
type Case48 = Expect<Equal<DebugDeep<typeof result16>, { name?: undefined; lastStop: undefined }>>
type Case49 = Expect<Equal<DebugDeep<typeof result17>, { readonly [house: string]: Map<string, number> }>>
type Case50 = Expect<Equal<DebugDeep<typeof result18>, { readonly [house: string]: null; ferns: null }>>
type Case51 = Expect<Equal<DebugDeep<typeof result19>, { readonly fare: RegExp; length: RegExp }>>
// case: 52
mapValues(source34, (value, key) => { type Check = Expect<Equal<typeof value, Promise<string> | undefined | 0>> })
type Case53 = Expect<Equal<DebugDeep<typeof result20>, { readonly [house: string]: undefined; ferns: undefined }>>
// case: 54
mapValues(source35, (value, key) => { type Check = Expect<Equal<typeof key, 'first-class' | 'name'>> })
// case: 55
mapValues(source36, (value, key) => { type Check = Expect<Equal<typeof key, 'then' | 'a.b'>> })
type Case56 = Expect<Equal<DebugDeep<typeof result21>, { constructor?: string | number; readonly '': string | number; port: string | number }>>
// case: 57
mapValues(source38, (value, key) => { type Check = Expect<Equal<typeof key, 'toString' | '' | 'seats'>> })
type Case58 = Expect<Equal<DebugDeep<typeof result22>, { 'on time': string[]; port?: string[]; seats: string[] }>>
// case: 59
mapValues(source40, (value, key) => { type Check = Expect<Equal<typeof value, 7 | string | string[] | number>> })
// case: 60
mapValues(source41, (value, key) => { type Check = Expect<Equal<typeof key, '' | 'lastStop'>> })
type Case61 = Expect<Equal<DebugDeep<typeof result23>, { readonly x: 0; '': 0; id: 0 }>>
// case: 62
mapValues(source43, (value, key) => { type Check = Expect<Equal<typeof key, 'lastStop' | 'name' | 'port'>> })
// case: 63
mapValues(source44, (value, key) => { type Check = Expect<Equal<typeof key, 'deck' | 'id' | ''>> })
type Case64 = Expect<Equal<DebugDeep<typeof result24>, { then: readonly [7]; 'first-class': readonly [7]; name: readonly [7] }>>
type Case65 = Expect<Equal<DebugDeep<typeof result25>, { id: true; then: true; lastStop?: true }>>
type Case66 = Expect<Equal<DebugDeep<typeof result26>, { [house: string]: Action; ferns: Action }>>
type Case67 = Expect<Equal<DebugDeep<typeof result27>, { readonly lastStop?: null; readonly x: null }>>
// case: 68
mapValues(source48, (value, key) => { type Check = Expect<Equal<typeof value, 0 | undefined | [] | Item>> })
type Case69 = Expect<Equal<DebugDeep<typeof result28>, { deck: Item2; readonly 'a.b': Item2; readonly port?: Item2 }>>
type Case70 = Expect<Equal<DebugDeep<typeof result29>, { fare: bigint; readonly x: bigint; port?: bigint }>>
// case: 71
mapValues(source51, (value, key) => { type Check = Expect<Equal<typeof value, Item | true | undefined | RegExp>> })
// case: 72
mapValues(source52, (value, key) => { type Check = Expect<Equal<typeof value, bigint | undefined | 'Oban' | string[]>> })
// case: 73
mapValues(source53, (value, key) => { type Check = Expect<Equal<typeof value, string | null | string[] | string | number | undefined>> })
type Case74 = Expect<Equal<DebugDeep<typeof result30>, { constructor?: 7; readonly name: 7; x?: 7 }>>
type Case75 = Expect<Equal<DebugDeep<typeof result31>, { port: Item3; 'a.b'?: Item3; seats: Item3 }>>
type Case76 = Expect<Equal<DebugDeep<typeof result32>, { valueOf: Action2; readonly seats: Action2 }>>
// case: 77
mapValues(source57, (value, key) => { type Check = Expect<Equal<typeof value, undefined | Action2 | [string, number]>> })
