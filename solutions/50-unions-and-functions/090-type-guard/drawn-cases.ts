// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 76536e7f4d89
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
const result7 = readings4.filter(isDefined)
declare const readings5: ('Oban')[]
const result8 = readings5.find(isDefined)
declare const readings6: ('' | 0)[]
const result9 = readings6.filter(isDefined)
declare const readings7: (boolean)[]
const result10 = readings7.filter(isDefined)
declare const readings8: (RegExp | '')[]
const result11 = readings8.find(isDefined)
declare const readings9: ([] | number)[]
const result12 = readings9.find(isDefined)
declare const readings10: (Date | null)[]
const result13 = readings10.filter(isDefined)
declare const readings11: (true | bigint)[]
const result14 = readings11.find(isDefined)
declare const reading: 0
declare const reading2: 7
declare const readings12: ('' | [] | null)[]
const result15 = readings12.find(isDefined)
declare const reading3: ''
declare const reading4: []
declare const readings13: ('' | undefined)[]
const result16 = readings13.filter(isDefined)
declare const readings14: ('Oban' | symbol)[]
const result17 = readings14.filter(isDefined)
declare const readings15: ('day' | 'night')[]
const result18 = readings15.filter(isDefined)
declare const readings16: (0 | string | number)[]
const result19 = readings16.filter(isDefined)
declare const readings17: (string[] | 0 | null)[]
const result20 = readings17.filter(isDefined)
declare const readings18: (Date | string | null)[]
const result21 = readings18.filter(isDefined)
declare const readings19: (string[] | bigint | null)[]
const result22 = readings19.find(isDefined)
declare const readings20: ([] | 'Oban' | undefined)[]
const result23 = readings20.filter(isDefined)
declare const readings21: (7 | (number | undefined)[])[]
const result24 = readings21.find(isDefined)
declare const readings22: (0 | Date | null | undefined)[]
const result25 = readings22.find(isDefined)
declare const readings23: (false | number | undefined)[]
const result26 = readings23.filter(isDefined)
declare const reading5: bigint | null
declare const readings24: (Map<string, number> | false | null)[]
const result27 = readings24.find(isDefined)
declare const readings25: (readonly number[] | readonly [7])[]
const result28 = readings25.filter(isDefined)
declare const reading6: [] | 'Oban' | null
declare const reading7: number | string[]
declare const readings26: (RegExp | readonly number[] | null)[]
const result29 = readings26.filter(isDefined)
declare const reading8: boolean | ''
declare const readings27: ([string, number] | string | string[])[]
const result30 = readings27.find(isDefined)
declare const readings28: (number | RegExp | null | undefined)[]
const result31 = readings28.filter(isDefined)
declare const readings29: (readonly [7] | '' | undefined | null)[]
const result32 = readings29.find(isDefined)
declare const readings30: (readonly [7] | Map<string, number>)[]
const result33 = readings30.filter(isDefined)
declare const readings31: (true | string[] | undefined | null)[]
const result34 = readings31.filter(isDefined)
declare const reading9: true | boolean | null
type Action = () => void
declare const readings32: (Date | Action)[]
const result35 = readings32.find(isDefined)
declare const reading10: Date | string[] | null
type Item = { id: number }
declare const readings33: (Item | string)[]
const result36 = readings33.find(isDefined)
declare const readings34: ([string, number] | 7 | undefined | null)[]
const result37 = readings34.filter(isDefined)
declare const readings35: (string | number | [string, number] | null)[]
const result38 = readings35.find(isDefined)
declare const reading11: string | number | symbol
declare const readings36: ('day' | 'night' | false | undefined | null)[]
const result39 = readings36.find(isDefined)
declare const readings37: ((number | undefined)[] | null | undefined)[]
const result40 = readings37.filter(isDefined)
declare const reading12: 7 | readonly [7]
declare const readings38: (Promise<string> | bigint | null | undefined)[]
const result41 = readings38.filter(isDefined)
declare const reading13: Date | 7 | undefined | null
declare const readings39: (string | string[] | string | null | undefined)[]
const result42 = readings39.filter(isDefined)
declare const reading14: readonly [7] | 'day' | 'night'
type Item2 = { length: number }
declare const readings40: (7 | Item2 | null)[]
const result43 = readings40.filter(isDefined)
declare const reading15: string | string[] | 7
declare const reading16: readonly number[] | 0 | undefined
declare const reading17: string | Date | null | undefined
declare const readings41: ([] | Action | undefined | null)[]
const result44 = readings41.filter(isDefined)
declare const reading18: 'day' | 'night' | RegExp | undefined
declare const reading19: false | string | number
declare const reading20: [string, number] | (number | undefined)[]
type Item3 = { readonly at?: string }
declare const readings42: (true | Item3 | undefined)[]
const result45 = readings42.find(isDefined)
type Action2 = (id: number) => string
declare const readings43: (Action2 | symbol | null)[]
const result46 = readings43.filter(isDefined)
declare const reading21: [string, number] | null | undefined
declare const reading22: string[] | false | null | undefined
declare const reading23: false | Item | null
declare const readings44: (Item2 | boolean | undefined | null)[]
const result47 = readings44.find(isDefined)
declare const reading24: symbol | readonly [7] | undefined
declare const reading25: '' | Action | null
declare const reading26: Item | [] | undefined
declare const reading27: string | Action2
type Item4 = { name: string; message: string }
declare const readings45: (readonly number[] | Item4)[]
const result48 = readings45.find(isDefined)
declare const reading28: '' | Map<string, number> | null | undefined
declare const reading29: Date | string | string[] | undefined | null
declare const reading30: RegExp | readonly [7] | null | undefined
declare const readings46: (Item | Map<string, number> | null | undefined)[]
const result49 = readings46.filter(isDefined)
declare const reading31: Map<string, number> | Item2
declare const readings47: (Item4 | symbol | undefined | null)[]
const result50 = readings47.filter(isDefined)
declare const reading32: true | Item2 | undefined | null
declare const reading33: Item4 | bigint
declare const reading34: Action | Promise<string>
declare const reading35: number | Action2 | null | undefined
declare const reading36: (number | undefined)[] | 'day' | 'night' | null
declare const reading37: Item3 | Promise<string> | null | undefined

type Case1 = Expect<Equal<typeof result, 0 | undefined>>
type Case2 = Expect<Equal<typeof result2, 7 | undefined>>
type Case3 = Expect<Equal<typeof result3, '' | undefined>>
type Case4 = Expect<Equal<typeof result4, [] | undefined>>
type Case5 = Expect<Equal<typeof result5, (0)[]>>
type Case6 = Expect<Equal<typeof result6, (7)[]>>
type Case7 = Expect<Equal<typeof result7, ([])[]>>
type Case8 = Expect<Equal<typeof result8, 'Oban' | undefined>>
type Case9 = Expect<Equal<typeof result9, ('' | 0)[]>>
type Case10 = Expect<Equal<typeof result10, (boolean)[]>>
type Case11 = Expect<Equal<typeof result11, RegExp | '' | undefined>>
type Case12 = Expect<Equal<typeof result12, [] | number | undefined>>
type Case13 = Expect<Equal<typeof result13, (Date)[]>>
type Case14 = Expect<Equal<typeof result14, true | bigint | undefined>>
// case: 15
{ if (isDefined(reading)) { const same: Equal<typeof reading, 0> = true } }
// case: 16
{ if (isDefined(reading2)) { const same: Equal<typeof reading2, 7> = true } }
type Case17 = Expect<Equal<typeof result15, '' | [] | undefined>>
// case: 18
{ if (isDefined(reading3)) { const same: Equal<typeof reading3, ''> = true } }
// case: 19
{ if (isDefined(reading4)) { const same: Equal<typeof reading4, []> = true } }
type Case20 = Expect<Equal<typeof result16, ('')[]>>
type Case21 = Expect<Equal<typeof result17, ('Oban' | symbol)[]>>
type Case22 = Expect<Equal<typeof result18, ('day' | 'night')[]>>
type Case23 = Expect<Equal<typeof result19, (0 | string | number)[]>>
type Case24 = Expect<Equal<typeof result20, (string[] | 0)[]>>
type Case25 = Expect<Equal<typeof result21, (Date | string)[]>>
type Case26 = Expect<Equal<typeof result22, string[] | bigint | undefined>>
type Case27 = Expect<Equal<typeof result23, ([] | 'Oban')[]>>
type Case28 = Expect<Equal<typeof result24, 7 | (number | undefined)[] | undefined>>
type Case29 = Expect<Equal<typeof result25, 0 | Date | undefined>>
type Case30 = Expect<Equal<typeof result26, (false | number)[]>>
// case: 31
{ if (!isDefined(reading5)) { const same: Equal<typeof reading5, null> = true } }
type Case32 = Expect<Equal<typeof result27, Map<string, number> | false | undefined>>
type Case33 = Expect<Equal<typeof result28, (readonly number[] | readonly [7])[]>>
// case: 34
{ if (!isDefined(reading6)) { const same: Equal<typeof reading6, null> = true } }
// case: 35
{ if (!isDefined(reading7)) { const same: Equal<typeof reading7, never> = true } }
type Case36 = Expect<Equal<typeof result29, (RegExp | readonly number[])[]>>
// case: 37
{ if (isDefined(reading8)) { const same: Equal<typeof reading8, boolean | ''> = true } }
type Case38 = Expect<Equal<typeof result30, [string, number] | string | string[] | undefined>>
type Case39 = Expect<Equal<typeof result31, (number | RegExp)[]>>
type Case40 = Expect<Equal<typeof result32, readonly [7] | '' | undefined>>
type Case41 = Expect<Equal<typeof result33, (readonly [7] | Map<string, number>)[]>>
type Case42 = Expect<Equal<typeof result34, (true | string[])[]>>
// case: 43
{ if (!isDefined(reading9)) { const same: Equal<typeof reading9, null> = true } }
type Case44 = Expect<Equal<typeof result35, Date | Action | undefined>>
// case: 45
{ if (!isDefined(reading10)) { const same: Equal<typeof reading10, null> = true } }
type Case46 = Expect<Equal<typeof result36, Item | string | undefined>>
type Case47 = Expect<Equal<typeof result37, ([string, number] | 7)[]>>
type Case48 = Expect<Equal<typeof result38, string | number | [string, number] | undefined>>
// case: 49
{ if (!isDefined(reading11)) { const same: Equal<typeof reading11, never> = true } }
type Case50 = Expect<Equal<typeof result39, 'day' | 'night' | false | undefined>>
type Case51 = Expect<Equal<typeof result40, ((number | undefined)[])[]>>
// case: 52
{ if (isDefined(reading12)) { const same: Equal<typeof reading12, 7 | readonly [7]> = true } }
type Case53 = Expect<Equal<typeof result41, (Promise<string> | bigint)[]>>
// case: 54
{ if (isDefined(reading13)) { const same: Equal<typeof reading13, Date | 7> = true } }
type Case55 = Expect<Equal<typeof result42, (string | string[] | string)[]>>
// case: 56
{ if (!isDefined(reading14)) { const same: Equal<typeof reading14, never> = true } }
type Case57 = Expect<Equal<typeof result43, (7 | Item2)[]>>
// case: 58
{ if (isDefined(reading15)) { const same: Equal<typeof reading15, string | string[] | 7> = true } }
// case: 59
{ if (!isDefined(reading16)) { const same: Equal<typeof reading16, undefined> = true } }
// case: 60
{ if (isDefined(reading17)) { const same: Equal<typeof reading17, string | Date> = true } }
type Case61 = Expect<Equal<typeof result44, ([] | Action)[]>>
// case: 62
{ if (!isDefined(reading18)) { const same: Equal<typeof reading18, undefined> = true } }
// case: 63
{ if (isDefined(reading19)) { const same: Equal<typeof reading19, false | string | number> = true } }
// case: 64
{ if (!isDefined(reading20)) { const same: Equal<typeof reading20, never> = true } }
type Case65 = Expect<Equal<typeof result45, true | Item3 | undefined>>
type Case66 = Expect<Equal<typeof result46, (Action2 | symbol)[]>>
// case: 67
{ if (isDefined(reading21)) { const same: Equal<typeof reading21, [string, number]> = true } }
// case: 68
{ if (isDefined(reading22)) { const same: Equal<typeof reading22, string[] | false> = true } }
// case: 69
{ if (!isDefined(reading23)) { const same: Equal<typeof reading23, null> = true } }
type Case70 = Expect<Equal<typeof result47, Item2 | boolean | undefined>>
// case: 71
{ if (isDefined(reading24)) { const same: Equal<typeof reading24, symbol | readonly [7]> = true } }
// case: 72
{ if (isDefined(reading25)) { const same: Equal<typeof reading25, '' | Action> = true } }
// case: 73
{ if (isDefined(reading26)) { const same: Equal<typeof reading26, Item | []> = true } }
// case: 74
{ if (!isDefined(reading27)) { const same: Equal<typeof reading27, never> = true } }
type Case75 = Expect<Equal<typeof result48, readonly number[] | Item4 | undefined>>
// case: 76
{ if (!isDefined(reading28)) { const same: Equal<typeof reading28, null | undefined> = true } }
// case: 77
{ if (!isDefined(reading29)) { const same: Equal<typeof reading29, undefined | null> = true } }
// case: 78
{ if (isDefined(reading30)) { const same: Equal<typeof reading30, RegExp | readonly [7]> = true } }
type Case79 = Expect<Equal<typeof result49, (Item | Map<string, number>)[]>>
// case: 80
{ if (!isDefined(reading31)) { const same: Equal<typeof reading31, never> = true } }
type Case81 = Expect<Equal<typeof result50, (Item4 | symbol)[]>>
// case: 82
{ if (isDefined(reading32)) { const same: Equal<typeof reading32, true | Item2> = true } }
// case: 83
{ if (isDefined(reading33)) { const same: Equal<typeof reading33, Item4 | bigint> = true } }
// case: 84
{ if (isDefined(reading34)) { const same: Equal<typeof reading34, Action | Promise<string>> = true } }
// case: 85
{ if (isDefined(reading35)) { const same: Equal<typeof reading35, number | Action2> = true } }
// case: 86
{ if (isDefined(reading36)) { const same: Equal<typeof reading36, (number | undefined)[] | 'day' | 'night'> = true } }
// case: 87
{ if (!isDefined(reading37)) { const same: Equal<typeof reading37, null | undefined> = true } }
