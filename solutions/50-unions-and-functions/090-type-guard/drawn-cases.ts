// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1d7fbbaefcd0
import type { Equal, Expect } from '@type-challenges/utils'
import { isDefined } from './template'

declare const readings: (0)[]
const result = readings.find(isDefined)
declare const readings2: (7)[]
const result2 = readings2.find(isDefined)
declare const readings3: ('')[]
const result3 = readings3.find(isDefined)
declare const readings4: ([])[]
const result4 = readings4.find(isDefined)
const result5 = readings.filter(isDefined)
const result6 = readings3.filter(isDefined)
declare const readings5: ('Oban')[]
const result7 = readings5.find(isDefined)
declare const readings6: (Date)[]
const result8 = readings6.filter(isDefined)
declare const readings7: ('' | 0)[]
const result9 = readings7.filter(isDefined)
declare const readings8: (RegExp)[]
const result10 = readings8.filter(isDefined)
declare const readings9: (symbol)[]
const result11 = readings9.filter(isDefined)
declare const readings10: (Date | [])[]
const result12 = readings10.find(isDefined)
declare const readings11: ([] | null)[]
const result13 = readings11.filter(isDefined)
declare const readings12: (string | [])[]
const result14 = readings12.filter(isDefined)
declare const readings13: (true | bigint)[]
const result15 = readings13.find(isDefined)
declare const reading: 0
declare const reading2: 7
declare const readings14: (number | false)[]
const result16 = readings14.find(isDefined)
declare const readings15: (7 | undefined)[]
const result17 = readings15.filter(isDefined)
declare const reading3: ''
declare const reading4: []
declare const readings16: ([] | readonly [7])[]
const result18 = readings16.find(isDefined)
declare const readings17: (readonly number[])[]
const result19 = readings17.filter(isDefined)
declare const readings18: (7 | '' | undefined)[]
const result20 = readings18.filter(isDefined)
declare const readings19: ('day' | 'night' | null)[]
const result21 = readings19.find(isDefined)
declare const readings20: (Date | string | null)[]
const result22 = readings20.filter(isDefined)
declare const readings21: ('' | RegExp | undefined)[]
const result23 = readings21.find(isDefined)
declare const reading5: 0 | ''
declare const readings22: (RegExp | string[] | null)[]
const result24 = readings22.find(isDefined)
declare const readings23: (string | 0 | undefined)[]
const result25 = readings23.filter(isDefined)
declare const readings24: ([string, number] | number)[]
const result26 = readings24.find(isDefined)
declare const readings25: (string | number | boolean)[]
const result27 = readings25.find(isDefined)
declare const readings26: (7 | (number | undefined)[])[]
const result28 = readings26.find(isDefined)
declare const readings27: (false | undefined | null)[]
const result29 = readings27.filter(isDefined)
declare const readings28: (0 | Date | null | undefined)[]
const result30 = readings28.find(isDefined)
declare const reading6: readonly [7]
declare const readings29: ('Oban' | readonly [7] | null)[]
const result31 = readings29.filter(isDefined)
declare const reading7: string | true
declare const readings30: (string[] | '' | null | undefined)[]
const result32 = readings30.find(isDefined)
declare const reading8: Promise<string>
declare const reading9: boolean | 0
declare const readings31: (bigint | true | undefined | null)[]
const result33 = readings31.filter(isDefined)
declare const reading10: [] | 'Oban' | null
declare const reading11: number | string[]
declare const readings32: (Promise<string> | number | undefined)[]
const result34 = readings32.find(isDefined)
declare const reading12: RegExp | false | null
declare const readings33: (readonly number[] | symbol | undefined)[]
const result35 = readings33.find(isDefined)
type Item = { id: number }
declare const readings34: ([] | Item)[]
const result36 = readings34.filter(isDefined)
declare const readings35: ([string, number] | 7 | undefined | null)[]
const result37 = readings35.filter(isDefined)
declare const reading13: 'day' | 'night'
declare const reading14: readonly number[] | Date
declare const reading15: string | number | symbol
declare const readings36: (Map<string, number> | 'Oban' | undefined)[]
const result38 = readings36.filter(isDefined)
declare const readings37: ('day' | 'night' | 'Oban' | undefined | null)[]
const result39 = readings37.filter(isDefined)
declare const reading16: Date | 7 | undefined | null
declare const reading17: Map<string, number> | boolean
type Item2 = { length: number }
declare const readings38: (string[] | Item2)[]
const result40 = readings38.filter(isDefined)
declare const readings39: ((number | undefined)[] | string | string[] | null)[]
const result41 = readings39.filter(isDefined)
declare const readings40: (readonly [7] | string | number | undefined | null)[]
const result42 = readings40.filter(isDefined)
type Action = () => void
declare const readings41: ('day' | 'night' | Action)[]
const result43 = readings41.filter(isDefined)
declare const readings42: (readonly [7] | Action | null)[]
const result44 = readings42.find(isDefined)
declare const reading18: 'day' | 'night' | RegExp | undefined
declare const reading19: false | string | number
declare const reading20: number | 0 | undefined | null
declare const reading21: [string, number] | (number | undefined)[]
type Item3 = { readonly at?: string }
declare const readings43: (Item3 | [string, number])[]
const result45 = readings43.find(isDefined)
declare const reading22: string[] | false | null | undefined
type Item4 = { name: string; message: string }
declare const readings44: (0 | Item4 | null)[]
const result46 = readings44.filter(isDefined)
declare const readings45: (Item2 | boolean | undefined | null)[]
const result47 = readings45.find(isDefined)
declare const reading23: symbol | readonly [7] | undefined
type Action2 = (id: number) => string
declare const readings46: (Action2 | Map<string, number>)[]
const result48 = readings46.filter(isDefined)
declare const readings47: (string | string[] | Item | null | undefined)[]
const result49 = readings47.find(isDefined)
declare const readings48: (Item3 | RegExp | undefined | null)[]
const result50 = readings48.filter(isDefined)
declare const readings49: (number | Action2 | null | undefined)[]
const result51 = readings49.filter(isDefined)
declare const reading24: Action | bigint | null
declare const reading25: (number | undefined)[] | null | undefined
declare const reading26: [] | Map<string, number> | undefined | null
declare const reading27: Action2 | RegExp
declare const reading28: Action | '' | null | undefined
declare const reading29: string | Item | null | undefined
declare const reading30: true | Item2 | undefined | null
declare const reading31: Action2 | string | string[] | null
declare const reading32: Item2 | Item
declare const reading33: 'day' | 'night' | [string, number] | undefined | null
declare const reading34: Item3 | Promise<string> | null | undefined
declare const reading35: readonly number[] | Item4 | null

type Case1 = Expect<Equal<typeof result, 0 | undefined>>
type Case2 = Expect<Equal<typeof result2, 7 | undefined>>
type Case3 = Expect<Equal<typeof result3, '' | undefined>>
type Case4 = Expect<Equal<typeof result4, [] | undefined>>
type Case5 = Expect<Equal<typeof result5, (0)[]>>
type Case6 = Expect<Equal<typeof result6, ('')[]>>
type Case7 = Expect<Equal<typeof result7, 'Oban' | undefined>>
type Case8 = Expect<Equal<typeof result8, (Date)[]>>
type Case9 = Expect<Equal<typeof result9, ('' | 0)[]>>
type Case10 = Expect<Equal<typeof result10, (RegExp)[]>>
type Case11 = Expect<Equal<typeof result11, (symbol)[]>>
type Case12 = Expect<Equal<typeof result12, Date | [] | undefined>>
type Case13 = Expect<Equal<typeof result13, ([])[]>>
type Case14 = Expect<Equal<typeof result14, (string | [])[]>>
type Case15 = Expect<Equal<typeof result15, true | bigint | undefined>>
// case: 16
{ if (isDefined(reading)) { const same: Equal<typeof reading, 0> = true } }
// case: 17
{ if (isDefined(reading2)) { const same: Equal<typeof reading2, 7> = true } }
type Case18 = Expect<Equal<typeof result16, number | false | undefined>>
type Case19 = Expect<Equal<typeof result17, (7)[]>>
// case: 20
{ if (isDefined(reading3)) { const same: Equal<typeof reading3, ''> = true } }
// case: 21
{ if (isDefined(reading4)) { const same: Equal<typeof reading4, []> = true } }
type Case22 = Expect<Equal<typeof result18, [] | readonly [7] | undefined>>
type Case23 = Expect<Equal<typeof result19, (readonly number[])[]>>
type Case24 = Expect<Equal<typeof result20, (7 | '')[]>>
type Case25 = Expect<Equal<typeof result21, 'day' | 'night' | undefined>>
type Case26 = Expect<Equal<typeof result22, (Date | string)[]>>
type Case27 = Expect<Equal<typeof result23, '' | RegExp | undefined>>
// case: 28
{ if (isDefined(reading5)) { const same: Equal<typeof reading5, 0 | ''> = true } }
type Case29 = Expect<Equal<typeof result24, RegExp | string[] | undefined>>
type Case30 = Expect<Equal<typeof result25, (string | 0)[]>>
type Case31 = Expect<Equal<typeof result26, [string, number] | number | undefined>>
type Case32 = Expect<Equal<typeof result27, string | number | boolean | undefined>>
type Case33 = Expect<Equal<typeof result28, 7 | (number | undefined)[] | undefined>>
type Case34 = Expect<Equal<typeof result29, (false)[]>>
type Case35 = Expect<Equal<typeof result30, 0 | Date | undefined>>
// case: 36
{ if (!isDefined(reading6)) { const same: Equal<typeof reading6, never> = true } }
type Case37 = Expect<Equal<typeof result31, ('Oban' | readonly [7])[]>>
// case: 38
{ if (!isDefined(reading7)) { const same: Equal<typeof reading7, never> = true } }
type Case39 = Expect<Equal<typeof result32, string[] | '' | undefined>>
// case: 40
{ if (!isDefined(reading8)) { const same: Equal<typeof reading8, never> = true } }
// case: 41
{ if (isDefined(reading9)) { const same: Equal<typeof reading9, boolean | 0> = true } }
type Case42 = Expect<Equal<typeof result33, (bigint | true)[]>>
// case: 43
{ if (!isDefined(reading10)) { const same: Equal<typeof reading10, null> = true } }
// case: 44
{ if (!isDefined(reading11)) { const same: Equal<typeof reading11, never> = true } }
type Case45 = Expect<Equal<typeof result34, Promise<string> | number | undefined>>
// case: 46
{ if (!isDefined(reading12)) { const same: Equal<typeof reading12, null> = true } }
type Case47 = Expect<Equal<typeof result35, readonly number[] | symbol | undefined>>
type Case48 = Expect<Equal<typeof result36, ([] | Item)[]>>
type Case49 = Expect<Equal<typeof result37, ([string, number] | 7)[]>>
// case: 50
{ if (isDefined(reading13)) { const same: Equal<typeof reading13, 'day' | 'night'> = true } }
// case: 51
{ if (!isDefined(reading14)) { const same: Equal<typeof reading14, never> = true } }
// case: 52
{ if (!isDefined(reading15)) { const same: Equal<typeof reading15, never> = true } }
type Case53 = Expect<Equal<typeof result38, (Map<string, number> | 'Oban')[]>>
type Case54 = Expect<Equal<typeof result39, ('day' | 'night' | 'Oban')[]>>
// case: 55
{ if (isDefined(reading16)) { const same: Equal<typeof reading16, Date | 7> = true } }
// case: 56
{ if (!isDefined(reading17)) { const same: Equal<typeof reading17, never> = true } }
type Case57 = Expect<Equal<typeof result40, (string[] | Item2)[]>>
type Case58 = Expect<Equal<typeof result41, ((number | undefined)[] | string | string[])[]>>
type Case59 = Expect<Equal<typeof result42, (readonly [7] | string | number)[]>>
type Case60 = Expect<Equal<typeof result43, ('day' | 'night' | Action)[]>>
type Case61 = Expect<Equal<typeof result44, readonly [7] | Action | undefined>>
// case: 62
{ if (!isDefined(reading18)) { const same: Equal<typeof reading18, undefined> = true } }
// case: 63
{ if (isDefined(reading19)) { const same: Equal<typeof reading19, false | string | number> = true } }
// case: 64
{ if (!isDefined(reading20)) { const same: Equal<typeof reading20, undefined | null> = true } }
// case: 65
{ if (!isDefined(reading21)) { const same: Equal<typeof reading21, never> = true } }
type Case66 = Expect<Equal<typeof result45, Item3 | [string, number] | undefined>>
// case: 67
{ if (isDefined(reading22)) { const same: Equal<typeof reading22, string[] | false> = true } }
type Case68 = Expect<Equal<typeof result46, (0 | Item4)[]>>
type Case69 = Expect<Equal<typeof result47, Item2 | boolean | undefined>>
// case: 70
{ if (isDefined(reading23)) { const same: Equal<typeof reading23, symbol | readonly [7]> = true } }
type Case71 = Expect<Equal<typeof result48, (Action2 | Map<string, number>)[]>>
type Case72 = Expect<Equal<typeof result49, string | string[] | Item | undefined>>
type Case73 = Expect<Equal<typeof result50, (Item3 | RegExp)[]>>
type Case74 = Expect<Equal<typeof result51, (number | Action2)[]>>
// case: 75
{ if (isDefined(reading24)) { const same: Equal<typeof reading24, Action | bigint> = true } }
// case: 76
{ if (isDefined(reading25)) { const same: Equal<typeof reading25, (number | undefined)[]> = true } }
// case: 77
{ if (isDefined(reading26)) { const same: Equal<typeof reading26, [] | Map<string, number>> = true } }
// case: 78
{ if (isDefined(reading27)) { const same: Equal<typeof reading27, Action2 | RegExp> = true } }
// case: 79
{ if (!isDefined(reading28)) { const same: Equal<typeof reading28, null | undefined> = true } }
// case: 80
{ if (isDefined(reading29)) { const same: Equal<typeof reading29, string | Item> = true } }
// case: 81
{ if (isDefined(reading30)) { const same: Equal<typeof reading30, true | Item2> = true } }
// case: 82
{ if (!isDefined(reading31)) { const same: Equal<typeof reading31, null> = true } }
// case: 83
{ if (!isDefined(reading32)) { const same: Equal<typeof reading32, never> = true } }
// case: 84
{ if (isDefined(reading33)) { const same: Equal<typeof reading33, 'day' | 'night' | [string, number]> = true } }
// case: 85
{ if (!isDefined(reading34)) { const same: Equal<typeof reading34, null | undefined> = true } }
// case: 86
{ if (isDefined(reading35)) { const same: Equal<typeof reading35, readonly number[] | Item4> = true } }
