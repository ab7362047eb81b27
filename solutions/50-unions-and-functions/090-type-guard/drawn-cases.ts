// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a769a253ee7c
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
const result6 = readings2.filter(isDefined)
declare const readings5: (Date)[]
const result7 = readings5.find(isDefined)
declare const readings6: ('' | 0)[]
const result8 = readings6.filter(isDefined)
declare const readings7: (bigint)[]
const result9 = readings7.filter(isDefined)
declare const readings8: (Date | [])[]
const result10 = readings8.find(isDefined)
declare const readings9: (RegExp | '')[]
const result11 = readings9.find(isDefined)
declare const readings10: ([] | number)[]
const result12 = readings10.find(isDefined)
declare const readings11: ('Oban' | 7)[]
const result13 = readings11.filter(isDefined)
declare const readings12: (Date | null)[]
const result14 = readings12.filter(isDefined)
declare const reading: 0
declare const reading2: 7
declare const readings13: ('' | [] | null)[]
const result15 = readings13.find(isDefined)
declare const readings14: (readonly [7])[]
const result16 = readings14.filter(isDefined)
declare const reading3: ''
declare const reading4: []
declare const readings15: ('day' | 'night')[]
const result17 = readings15.filter(isDefined)
declare const readings16: (RegExp | boolean)[]
const result18 = readings16.filter(isDefined)
declare const readings17: (7 | [string, number])[]
const result19 = readings17.find(isDefined)
declare const readings18: (0 | string | number)[]
const result20 = readings18.filter(isDefined)
declare const readings19: (string[] | 0 | null)[]
const result21 = readings19.filter(isDefined)
declare const readings20: (Date | string | null)[]
const result22 = readings20.filter(isDefined)
declare const readings21: ('' | undefined | null)[]
const result23 = readings21.filter(isDefined)
declare const readings22: ([] | null | undefined)[]
const result24 = readings22.filter(isDefined)
declare const readings23: (string[] | bigint | null)[]
const result25 = readings23.find(isDefined)
declare const readings24: ('Oban' | undefined | null)[]
const result26 = readings24.find(isDefined)
declare const readings25: ([] | 'Oban' | undefined)[]
const result27 = readings25.filter(isDefined)
declare const readings26: (readonly number[] | null)[]
const result28 = readings26.filter(isDefined)
declare const readings27: (string | readonly number[])[]
const result29 = readings27.find(isDefined)
declare const readings28: (0 | Date | null | undefined)[]
const result30 = readings28.find(isDefined)
declare const readings29: (false | number | undefined)[]
const result31 = readings29.filter(isDefined)
declare const reading5: boolean | 7
declare const reading6: 0 | string[]
declare const reading7: string | true
declare const readings30: (readonly number[] | 7 | undefined)[]
const result32 = readings30.find(isDefined)
declare const reading8: [] | 'Oban' | null
declare const readings31: (number | RegExp | null | undefined)[]
const result33 = readings31.filter(isDefined)
declare const readings32: (Date | string | string[] | undefined)[]
const result34 = readings32.filter(isDefined)
declare const readings33: ([string, number] | string[] | undefined)[]
const result35 = readings33.find(isDefined)
declare const readings34: ([string, number] | readonly [7] | null)[]
const result36 = readings34.filter(isDefined)
declare const readings35: (readonly [7] | string | null | undefined)[]
const result37 = readings35.find(isDefined)
type Item = { id: number }
declare const readings36: (true | Item)[]
const result38 = readings36.filter(isDefined)
declare const reading9: string | number | symbol
declare const reading10: string | string[] | Date
declare const readings37: ('day' | 'night' | false | undefined | null)[]
const result39 = readings37.find(isDefined)
declare const readings38: ((number | undefined)[] | Promise<string>)[]
const result40 = readings38.filter(isDefined)
declare const reading11: 7 | readonly [7]
declare const readings39: (string | string[] | (number | undefined)[])[]
const result41 = readings39.filter(isDefined)
type Action = () => void
declare const readings40: (string[] | Action)[]
const result42 = readings40.filter(isDefined)
declare const reading12: true | RegExp | null
declare const readings41: (Promise<string> | bigint | null | undefined)[]
const result43 = readings41.filter(isDefined)
declare const readings42: (string | string[] | symbol | undefined | null)[]
const result44 = readings42.find(isDefined)
declare const reading13: number | Map<string, number>
declare const reading14: Date | 7 | undefined | null
declare const reading15: readonly [7] | 'day' | 'night'
declare const reading16: readonly [7] | undefined
declare const readings43: ((number | undefined)[] | true | undefined | null)[]
const result45 = readings43.find(isDefined)
type Item2 = { length: number }
declare const readings44: (7 | Item2 | null)[]
const result46 = readings44.filter(isDefined)
declare const readings45: (Action | true | undefined)[]
const result47 = readings45.find(isDefined)
declare const reading17: Action | 0
declare const reading18: bigint | true | undefined | null
declare const reading19: RegExp | Item
declare const readings46: (Item | boolean | undefined | null)[]
const result48 = readings46.find(isDefined)
declare const reading20: false | boolean | undefined | null
type Action2 = (id: number) => string
declare const readings47: (Action2 | symbol | null)[]
const result49 = readings47.filter(isDefined)
type Item3 = { readonly at?: string }
declare const readings48: (Map<string, number> | Item3)[]
const result50 = readings48.find(isDefined)
declare const reading21: number | string[] | null | undefined
declare const reading22: Item | 0 | undefined
declare const reading23: '' | 'day' | 'night' | null | undefined
declare const reading24: Action | null | undefined
declare const readings49: (string | number | Item3 | null)[]
const result51 = readings49.filter(isDefined)
declare const reading25: string | number | readonly number[] | undefined
declare const reading26: [string, number] | symbol | null | undefined
declare const reading27: Promise<string> | (number | undefined)[] | undefined
declare const reading28: symbol | Action | undefined
declare const reading29: Action2 | bigint | null
declare const reading30: string[] | Item3 | null
declare const reading31: RegExp | string | number | undefined | null
declare const reading32: [] | Map<string, number> | undefined | null
declare const reading33: string | Item2 | null | undefined
declare const reading34: Item3 | [string, number]
declare const reading35: (number | undefined)[] | 'day' | 'night' | null
declare const readings50: (Action2 | Item2 | undefined | null)[]
const result52 = readings50.find(isDefined)

type Case1 = Expect<Equal<typeof result, 0 | undefined>>
type Case2 = Expect<Equal<typeof result2, 7 | undefined>>
type Case3 = Expect<Equal<typeof result3, '' | undefined>>
type Case4 = Expect<Equal<typeof result4, [] | undefined>>
type Case5 = Expect<Equal<typeof result5, (0)[]>>
type Case6 = Expect<Equal<typeof result6, (7)[]>>
type Case7 = Expect<Equal<typeof result7, Date | undefined>>
type Case8 = Expect<Equal<typeof result8, ('' | 0)[]>>
type Case9 = Expect<Equal<typeof result9, (bigint)[]>>
type Case10 = Expect<Equal<typeof result10, Date | [] | undefined>>
type Case11 = Expect<Equal<typeof result11, RegExp | '' | undefined>>
type Case12 = Expect<Equal<typeof result12, [] | number | undefined>>
type Case13 = Expect<Equal<typeof result13, ('Oban' | 7)[]>>
type Case14 = Expect<Equal<typeof result14, (Date)[]>>
// case: 15
{ if (isDefined(reading)) { const same: Equal<typeof reading, 0> = true } }
// case: 16
{ if (isDefined(reading2)) { const same: Equal<typeof reading2, 7> = true } }
type Case17 = Expect<Equal<typeof result15, '' | [] | undefined>>
type Case18 = Expect<Equal<typeof result16, (readonly [7])[]>>
// case: 19
{ if (isDefined(reading3)) { const same: Equal<typeof reading3, ''> = true } }
// case: 20
{ if (isDefined(reading4)) { const same: Equal<typeof reading4, []> = true } }
type Case21 = Expect<Equal<typeof result17, ('day' | 'night')[]>>
type Case22 = Expect<Equal<typeof result18, (RegExp | boolean)[]>>
type Case23 = Expect<Equal<typeof result19, 7 | [string, number] | undefined>>
type Case24 = Expect<Equal<typeof result20, (0 | string | number)[]>>
type Case25 = Expect<Equal<typeof result21, (string[] | 0)[]>>
type Case26 = Expect<Equal<typeof result22, (Date | string)[]>>
type Case27 = Expect<Equal<typeof result23, ('')[]>>
type Case28 = Expect<Equal<typeof result24, ([])[]>>
type Case29 = Expect<Equal<typeof result25, string[] | bigint | undefined>>
type Case30 = Expect<Equal<typeof result26, 'Oban' | undefined>>
type Case31 = Expect<Equal<typeof result27, ([] | 'Oban')[]>>
type Case32 = Expect<Equal<typeof result28, (readonly number[])[]>>
type Case33 = Expect<Equal<typeof result29, string | readonly number[] | undefined>>
type Case34 = Expect<Equal<typeof result30, 0 | Date | undefined>>
type Case35 = Expect<Equal<typeof result31, (false | number)[]>>
// case: 36
{ if (!isDefined(reading5)) { const same: Equal<typeof reading5, never> = true } }
// case: 37
{ if (!isDefined(reading6)) { const same: Equal<typeof reading6, never> = true } }
// case: 38
{ if (!isDefined(reading7)) { const same: Equal<typeof reading7, never> = true } }
type Case39 = Expect<Equal<typeof result32, readonly number[] | 7 | undefined>>
// case: 40
{ if (!isDefined(reading8)) { const same: Equal<typeof reading8, null> = true } }
type Case41 = Expect<Equal<typeof result33, (number | RegExp)[]>>
type Case42 = Expect<Equal<typeof result34, (Date | string | string[])[]>>
type Case43 = Expect<Equal<typeof result35, [string, number] | string[] | undefined>>
type Case44 = Expect<Equal<typeof result36, ([string, number] | readonly [7])[]>>
type Case45 = Expect<Equal<typeof result37, readonly [7] | string | undefined>>
type Case46 = Expect<Equal<typeof result38, (true | Item)[]>>
// case: 47
{ if (!isDefined(reading9)) { const same: Equal<typeof reading9, never> = true } }
// case: 48
{ if (!isDefined(reading10)) { const same: Equal<typeof reading10, never> = true } }
type Case49 = Expect<Equal<typeof result39, 'day' | 'night' | false | undefined>>
type Case50 = Expect<Equal<typeof result40, ((number | undefined)[] | Promise<string>)[]>>
// case: 51
{ if (isDefined(reading11)) { const same: Equal<typeof reading11, 7 | readonly [7]> = true } }
type Case52 = Expect<Equal<typeof result41, (string | string[] | (number | undefined)[])[]>>
type Case53 = Expect<Equal<typeof result42, (string[] | Action)[]>>
// case: 54
{ if (isDefined(reading12)) { const same: Equal<typeof reading12, true | RegExp> = true } }
type Case55 = Expect<Equal<typeof result43, (Promise<string> | bigint)[]>>
type Case56 = Expect<Equal<typeof result44, string | string[] | symbol | undefined>>
// case: 57
{ if (!isDefined(reading13)) { const same: Equal<typeof reading13, never> = true } }
// case: 58
{ if (isDefined(reading14)) { const same: Equal<typeof reading14, Date | 7> = true } }
// case: 59
{ if (!isDefined(reading15)) { const same: Equal<typeof reading15, never> = true } }
// case: 60
{ if (isDefined(reading16)) { const same: Equal<typeof reading16, readonly [7]> = true } }
type Case61 = Expect<Equal<typeof result45, (number | undefined)[] | true | undefined>>
type Case62 = Expect<Equal<typeof result46, (7 | Item2)[]>>
type Case63 = Expect<Equal<typeof result47, Action | true | undefined>>
// case: 64
{ if (!isDefined(reading17)) { const same: Equal<typeof reading17, never> = true } }
// case: 65
{ if (isDefined(reading18)) { const same: Equal<typeof reading18, bigint | true> = true } }
// case: 66
{ if (!isDefined(reading19)) { const same: Equal<typeof reading19, never> = true } }
type Case67 = Expect<Equal<typeof result48, Item | boolean | undefined>>
// case: 68
{ if (isDefined(reading20)) { const same: Equal<typeof reading20, false | boolean> = true } }
type Case69 = Expect<Equal<typeof result49, (Action2 | symbol)[]>>
type Case70 = Expect<Equal<typeof result50, Map<string, number> | Item3 | undefined>>
// case: 71
{ if (isDefined(reading21)) { const same: Equal<typeof reading21, number | string[]> = true } }
// case: 72
{ if (isDefined(reading22)) { const same: Equal<typeof reading22, Item | 0> = true } }
// case: 73
{ if (!isDefined(reading23)) { const same: Equal<typeof reading23, null | undefined> = true } }
// case: 74
{ if (isDefined(reading24)) { const same: Equal<typeof reading24, Action> = true } }
type Case75 = Expect<Equal<typeof result51, (string | number | Item3)[]>>
// case: 76
{ if (!isDefined(reading25)) { const same: Equal<typeof reading25, undefined> = true } }
// case: 77
{ if (!isDefined(reading26)) { const same: Equal<typeof reading26, null | undefined> = true } }
// case: 78
{ if (!isDefined(reading27)) { const same: Equal<typeof reading27, undefined> = true } }
// case: 79
{ if (!isDefined(reading28)) { const same: Equal<typeof reading28, undefined> = true } }
// case: 80
{ if (!isDefined(reading29)) { const same: Equal<typeof reading29, null> = true } }
// case: 81
{ if (!isDefined(reading30)) { const same: Equal<typeof reading30, null> = true } }
// case: 82
{ if (isDefined(reading31)) { const same: Equal<typeof reading31, RegExp | string | number> = true } }
// case: 83
{ if (isDefined(reading32)) { const same: Equal<typeof reading32, [] | Map<string, number>> = true } }
// case: 84
{ if (isDefined(reading33)) { const same: Equal<typeof reading33, string | Item2> = true } }
// case: 85
{ if (isDefined(reading34)) { const same: Equal<typeof reading34, Item3 | [string, number]> = true } }
// case: 86
{ if (isDefined(reading35)) { const same: Equal<typeof reading35, (number | undefined)[] | 'day' | 'night'> = true } }
type Case87 = Expect<Equal<typeof result52, Action2 | Item2 | undefined>>
