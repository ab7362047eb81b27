// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 536668db1ca1
import type { Equal, Expect } from '@type-challenges/utils'
import { isDefined } from './template'

declare const readings: (0)[]
const result = readings.find(isDefined)
declare const readings2: (7)[]
const result2 = readings2.find(isDefined)
const result3 = readings.filter(isDefined)
const result4 = readings2.filter(isDefined)
declare const readings3: ('' | 0)[]
const result5 = readings3.filter(isDefined)
declare const readings4: (Date | [])[]
const result6 = readings4.find(isDefined)
declare const readings5: (boolean)[]
const result7 = readings5.filter(isDefined)
declare const readings6: (RegExp | '')[]
const result8 = readings6.find(isDefined)
declare const readings7: ([] | null)[]
const result9 = readings7.filter(isDefined)
declare const readings8: ([] | number)[]
const result10 = readings8.find(isDefined)
declare const readings9: ('Oban' | 7)[]
const result11 = readings9.filter(isDefined)
declare const readings10: ([] | false)[]
const result12 = readings10.filter(isDefined)
declare const readings11: (Date | null)[]
const result13 = readings11.filter(isDefined)
declare const readings12: (7 | string[])[]
const result14 = readings12.filter(isDefined)
declare const reading: ''
declare const readings13: ('' | undefined)[]
const result15 = readings13.filter(isDefined)
declare const readings14: ('day' | 'night')[]
const result16 = readings14.filter(isDefined)
declare const readings15: (0 | string | number)[]
const result17 = readings15.filter(isDefined)
declare const readings16: (boolean | true | null)[]
const result18 = readings16.find(isDefined)
declare const readings17: (string[] | 0 | null)[]
const result19 = readings17.filter(isDefined)
declare const readings18: (Date | string | null)[]
const result20 = readings18.filter(isDefined)
declare const readings19: (symbol | 'Oban' | null)[]
const result21 = readings19.find(isDefined)
declare const readings20: (7 | (number | undefined)[])[]
const result22 = readings20.find(isDefined)
declare const readings21: (0 | Date | null | undefined)[]
const result23 = readings21.find(isDefined)
declare const reading2: boolean | 7
declare const reading3: 0 | string[]
declare const reading4: string | true
declare const readings22: (Promise<string> | readonly [7])[]
const result24 = readings22.filter(isDefined)
declare const readings23: (Map<string, number> | false | null)[]
const result25 = readings23.find(isDefined)
declare const readings24: (bigint | true | undefined | null)[]
const result26 = readings24.filter(isDefined)
declare const reading5: [] | 'Oban' | null
declare const readings25: (Promise<string> | number | undefined)[]
const result27 = readings25.find(isDefined)
declare const readings26: ([string, number] | string | string[])[]
const result28 = readings26.find(isDefined)
declare const readings27: (readonly [7] | Map<string, number>)[]
const result29 = readings27.filter(isDefined)
declare const readings28: (readonly number[] | null | undefined)[]
const result30 = readings28.find(isDefined)
declare const readings29: (string[] | RegExp | null | undefined)[]
const result31 = readings29.find(isDefined)
declare const readings30: (string | number | RegExp | undefined)[]
const result32 = readings30.filter(isDefined)
declare const readings31: (string[] | number | undefined | null)[]
const result33 = readings31.filter(isDefined)
declare const readings32: (readonly [7] | string | null | undefined)[]
const result34 = readings32.find(isDefined)
declare const readings33: ([string, number] | 7 | undefined | null)[]
const result35 = readings33.filter(isDefined)
declare const reading6: string | number | symbol
declare const reading7: string | string[] | Date
declare const readings34: ('day' | 'night' | false | undefined | null)[]
const result36 = readings34.find(isDefined)
type Action = () => void
declare const readings35: (RegExp | Action)[]
const result37 = readings35.filter(isDefined)
declare const reading8: 7 | readonly [7]
declare const reading9: true | RegExp | null
declare const reading10: number | Map<string, number>
type Item = { length: number }
declare const readings36: (Item | bigint)[]
const result38 = readings36.filter(isDefined)
declare const reading11: Date | 7 | undefined | null
declare const reading12: readonly [7] | 'day' | 'night'
declare const reading13: readonly [7] | undefined
declare const readings37: ((number | undefined)[] | string | string[] | null)[]
const result39 = readings37.filter(isDefined)
type Item2 = { id: number }
declare const readings38: ('Oban' | Item2 | undefined)[]
const result40 = readings38.find(isDefined)
declare const reading14: Action | 0
declare const readings39: (readonly number[] | Item2)[]
const result41 = readings39.filter(isDefined)
type Action2 = (id: number) => string
declare const readings40: (Action2 | string)[]
const result42 = readings40.filter(isDefined)
declare const readings41: ('' | Action2 | null)[]
const result43 = readings41.find(isDefined)
declare const reading15: bigint | true | undefined | null
declare const readings42: ([] | Action | undefined | null)[]
const result44 = readings42.filter(isDefined)
declare const reading16: RegExp | Item2
declare const readings43: ('' | Item | null | undefined)[]
const result45 = readings43.find(isDefined)
type Item3 = { readonly at?: string }
declare const readings44: (Item3 | [string, number])[]
const result46 = readings44.find(isDefined)
declare const reading17: false | boolean | undefined | null
declare const readings45: ('day' | 'night' | Action | undefined)[]
const result47 = readings45.find(isDefined)
declare const reading18: number | string[] | null | undefined
declare const reading19: Promise<string> | 0 | undefined | null
declare const reading20: Item2 | 0 | undefined
declare const reading21: false | Item | null
declare const reading22: '' | 'day' | 'night' | null | undefined
declare const reading23: Action | null | undefined
declare const reading24: string | number | readonly number[] | undefined
declare const readings46: (Item3 | symbol | undefined | null)[]
const result48 = readings46.filter(isDefined)
declare const reading25: [string, number] | symbol | null | undefined
declare const reading26: Promise<string> | (number | undefined)[] | undefined
declare const reading27: symbol | Action | undefined
declare const reading28: Action2 | bigint | null
declare const reading29: string[] | Item3 | null
declare const reading30: RegExp | string | number | undefined | null
declare const reading31: [] | Map<string, number> | undefined | null
declare const reading32: string | Item | null | undefined
declare const reading33: Item3 | [string, number]
declare const reading34: (number | undefined)[] | 'day' | 'night' | null

type Case1 = Expect<Equal<typeof result, 0 | undefined>>
type Case2 = Expect<Equal<typeof result2, 7 | undefined>>
type Case3 = Expect<Equal<typeof result3, (0)[]>>
type Case4 = Expect<Equal<typeof result4, (7)[]>>
type Case5 = Expect<Equal<typeof result5, ('' | 0)[]>>
type Case6 = Expect<Equal<typeof result6, Date | [] | undefined>>
type Case7 = Expect<Equal<typeof result7, (boolean)[]>>
type Case8 = Expect<Equal<typeof result8, RegExp | '' | undefined>>
type Case9 = Expect<Equal<typeof result9, ([])[]>>
type Case10 = Expect<Equal<typeof result10, [] | number | undefined>>
type Case11 = Expect<Equal<typeof result11, ('Oban' | 7)[]>>
type Case12 = Expect<Equal<typeof result12, ([] | false)[]>>
type Case13 = Expect<Equal<typeof result13, (Date)[]>>
type Case14 = Expect<Equal<typeof result14, (7 | string[])[]>>
// case: 15
{ if (isDefined(reading)) { const same: Equal<typeof reading, ''> = true } }
type Case16 = Expect<Equal<typeof result15, ('')[]>>
type Case17 = Expect<Equal<typeof result16, ('day' | 'night')[]>>
type Case18 = Expect<Equal<typeof result17, (0 | string | number)[]>>
type Case19 = Expect<Equal<typeof result18, boolean | true | undefined>>
type Case20 = Expect<Equal<typeof result19, (string[] | 0)[]>>
type Case21 = Expect<Equal<typeof result20, (Date | string)[]>>
type Case22 = Expect<Equal<typeof result21, symbol | 'Oban' | undefined>>
type Case23 = Expect<Equal<typeof result22, 7 | (number | undefined)[] | undefined>>
type Case24 = Expect<Equal<typeof result23, 0 | Date | undefined>>
// case: 25
{ if (!isDefined(reading2)) { const same: Equal<typeof reading2, never> = true } }
// case: 26
{ if (!isDefined(reading3)) { const same: Equal<typeof reading3, never> = true } }
// case: 27
{ if (!isDefined(reading4)) { const same: Equal<typeof reading4, never> = true } }
type Case28 = Expect<Equal<typeof result24, (Promise<string> | readonly [7])[]>>
type Case29 = Expect<Equal<typeof result25, Map<string, number> | false | undefined>>
type Case30 = Expect<Equal<typeof result26, (bigint | true)[]>>
// case: 31
{ if (!isDefined(reading5)) { const same: Equal<typeof reading5, null> = true } }
type Case32 = Expect<Equal<typeof result27, Promise<string> | number | undefined>>
type Case33 = Expect<Equal<typeof result28, [string, number] | string | string[] | undefined>>
type Case34 = Expect<Equal<typeof result29, (readonly [7] | Map<string, number>)[]>>
type Case35 = Expect<Equal<typeof result30, readonly number[] | undefined>>
type Case36 = Expect<Equal<typeof result31, string[] | RegExp | undefined>>
type Case37 = Expect<Equal<typeof result32, (string | number | RegExp)[]>>
type Case38 = Expect<Equal<typeof result33, (string[] | number)[]>>
type Case39 = Expect<Equal<typeof result34, readonly [7] | string | undefined>>
type Case40 = Expect<Equal<typeof result35, ([string, number] | 7)[]>>
// case: 41
{ if (!isDefined(reading6)) { const same: Equal<typeof reading6, never> = true } }
// case: 42
{ if (!isDefined(reading7)) { const same: Equal<typeof reading7, never> = true } }
type Case43 = Expect<Equal<typeof result36, 'day' | 'night' | false | undefined>>
type Case44 = Expect<Equal<typeof result37, (RegExp | Action)[]>>
// case: 45
{ if (isDefined(reading8)) { const same: Equal<typeof reading8, 7 | readonly [7]> = true } }
// case: 46
{ if (isDefined(reading9)) { const same: Equal<typeof reading9, true | RegExp> = true } }
// case: 47
{ if (!isDefined(reading10)) { const same: Equal<typeof reading10, never> = true } }
type Case48 = Expect<Equal<typeof result38, (Item | bigint)[]>>
// case: 49
{ if (isDefined(reading11)) { const same: Equal<typeof reading11, Date | 7> = true } }
// case: 50
{ if (!isDefined(reading12)) { const same: Equal<typeof reading12, never> = true } }
// case: 51
{ if (isDefined(reading13)) { const same: Equal<typeof reading13, readonly [7]> = true } }
type Case52 = Expect<Equal<typeof result39, ((number | undefined)[] | string | string[])[]>>
type Case53 = Expect<Equal<typeof result40, 'Oban' | Item2 | undefined>>
// case: 54
{ if (!isDefined(reading14)) { const same: Equal<typeof reading14, never> = true } }
type Case55 = Expect<Equal<typeof result41, (readonly number[] | Item2)[]>>
type Case56 = Expect<Equal<typeof result42, (Action2 | string)[]>>
type Case57 = Expect<Equal<typeof result43, '' | Action2 | undefined>>
// case: 58
{ if (isDefined(reading15)) { const same: Equal<typeof reading15, bigint | true> = true } }
type Case59 = Expect<Equal<typeof result44, ([] | Action)[]>>
// case: 60
{ if (!isDefined(reading16)) { const same: Equal<typeof reading16, never> = true } }
type Case61 = Expect<Equal<typeof result45, '' | Item | undefined>>
type Case62 = Expect<Equal<typeof result46, Item3 | [string, number] | undefined>>
// case: 63
{ if (isDefined(reading17)) { const same: Equal<typeof reading17, false | boolean> = true } }
type Case64 = Expect<Equal<typeof result47, 'day' | 'night' | Action | undefined>>
// case: 65
{ if (isDefined(reading18)) { const same: Equal<typeof reading18, number | string[]> = true } }
// case: 66
{ if (!isDefined(reading19)) { const same: Equal<typeof reading19, undefined | null> = true } }
// case: 67
{ if (isDefined(reading20)) { const same: Equal<typeof reading20, Item2 | 0> = true } }
// case: 68
{ if (!isDefined(reading21)) { const same: Equal<typeof reading21, null> = true } }
// case: 69
{ if (!isDefined(reading22)) { const same: Equal<typeof reading22, null | undefined> = true } }
// case: 70
{ if (isDefined(reading23)) { const same: Equal<typeof reading23, Action> = true } }
// case: 71
{ if (!isDefined(reading24)) { const same: Equal<typeof reading24, undefined> = true } }
type Case72 = Expect<Equal<typeof result48, (Item3 | symbol)[]>>
// case: 73
{ if (!isDefined(reading25)) { const same: Equal<typeof reading25, null | undefined> = true } }
// case: 74
{ if (!isDefined(reading26)) { const same: Equal<typeof reading26, undefined> = true } }
// case: 75
{ if (!isDefined(reading27)) { const same: Equal<typeof reading27, undefined> = true } }
// case: 76
{ if (!isDefined(reading28)) { const same: Equal<typeof reading28, null> = true } }
// case: 77
{ if (!isDefined(reading29)) { const same: Equal<typeof reading29, null> = true } }
// case: 78
{ if (isDefined(reading30)) { const same: Equal<typeof reading30, RegExp | string | number> = true } }
// case: 79
{ if (isDefined(reading31)) { const same: Equal<typeof reading31, [] | Map<string, number>> = true } }
// case: 80
{ if (isDefined(reading32)) { const same: Equal<typeof reading32, string | Item> = true } }
// case: 81
{ if (isDefined(reading33)) { const same: Equal<typeof reading33, Item3 | [string, number]> = true } }
// case: 82
{ if (isDefined(reading34)) { const same: Equal<typeof reading34, (number | undefined)[] | 'day' | 'night'> = true } }
