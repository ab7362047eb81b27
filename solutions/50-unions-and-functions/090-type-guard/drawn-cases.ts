// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8ce9d4597051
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
declare const readings6: (boolean)[]
const result9 = readings6.filter(isDefined)
declare const readings7: (string[])[]
const result10 = readings7.filter(isDefined)
declare const readings8: ('' | Date)[]
const result11 = readings8.filter(isDefined)
declare const readings9: ([] | number)[]
const result12 = readings9.find(isDefined)
declare const readings10: ('Oban' | 7)[]
const result13 = readings10.filter(isDefined)
declare const readings11: (Date | null)[]
const result14 = readings11.filter(isDefined)
declare const reading: 0
declare const reading2: 7
declare const readings12: (RegExp | null)[]
const result15 = readings12.filter(isDefined)
declare const reading3: ''
declare const reading4: []
declare const readings13: ('' | undefined)[]
const result16 = readings13.filter(isDefined)
declare const readings14: (readonly [7] | '')[]
const result17 = readings14.find(isDefined)
declare const readings15: (7 | [] | undefined)[]
const result18 = readings15.find(isDefined)
declare const readings16: ([string, number])[]
const result19 = readings16.filter(isDefined)
declare const readings17: (Date | 7 | undefined)[]
const result20 = readings17.find(isDefined)
declare const readings18: (boolean | true | null)[]
const result21 = readings18.find(isDefined)
declare const readings19: (Date | string | null)[]
const result22 = readings19.filter(isDefined)
declare const readings20: (symbol | 'Oban' | null)[]
const result23 = readings20.find(isDefined)
declare const readings21: (false | 'day' | 'night')[]
const result24 = readings21.find(isDefined)
declare const readings22: ('day' | 'night' | string)[]
const result25 = readings22.find(isDefined)
declare const readings23: (bigint | string | number)[]
const result26 = readings23.find(isDefined)
declare const readings24: (string | 0 | undefined)[]
const result27 = readings24.filter(isDefined)
declare const readings25: (string[] | bigint | null)[]
const result28 = readings25.find(isDefined)
declare const readings26: (7 | (number | undefined)[])[]
const result29 = readings26.find(isDefined)
declare const readings27: (readonly number[] | null)[]
const result30 = readings27.filter(isDefined)
declare const readings28: (false | number | undefined)[]
const result31 = readings28.filter(isDefined)
declare const reading5: bigint | null
declare const readings29: (Promise<string> | readonly [7])[]
const result32 = readings29.filter(isDefined)
declare const readings30: (0 | string[] | undefined | null)[]
const result33 = readings30.filter(isDefined)
declare const readings31: (bigint | true | undefined | null)[]
const result34 = readings31.filter(isDefined)
declare const reading6: [] | 'Oban' | null
declare const reading7: number | string[]
declare const reading8: boolean | ''
declare const readings32: ('day' | 'night' | undefined | null)[]
const result35 = readings32.filter(isDefined)
declare const reading9: true | boolean | null
declare const readings33: (Promise<string> | 7 | undefined | null)[]
const result36 = readings33.find(isDefined)
type Item = { id: number }
declare const readings34: ([] | Item)[]
const result37 = readings34.filter(isDefined)
declare const reading10: Date | string[] | null
declare const readings35: ([string, number] | string[] | undefined)[]
const result38 = readings35.find(isDefined)
declare const readings36: (readonly number[] | Map<string, number>)[]
const result39 = readings36.find(isDefined)
declare const reading11: string | number | symbol
declare const reading12: 7 | readonly [7]
declare const readings37: (string | string[] | Date | null | undefined)[]
const result40 = readings37.filter(isDefined)
declare const reading13: Date | 7 | undefined | null
type Action = (id: number) => string
declare const readings38: (0 | Action)[]
const result41 = readings38.find(isDefined)
type Item2 = { readonly at?: string }
declare const readings39: (7 | Item2)[]
const result42 = readings39.filter(isDefined)
declare const reading14: readonly [7] | 'day' | 'night'
declare const readings40: ((number | undefined)[] | string | string[] | null)[]
const result43 = readings40.filter(isDefined)
declare const readings41: (readonly [7] | string | number | undefined | null)[]
const result44 = readings41.filter(isDefined)
declare const reading15: string | string[] | 7
declare const reading16: readonly number[] | 0 | undefined
declare const readings42: ('' | Item | null | undefined)[]
const result45 = readings42.find(isDefined)
declare const reading17: string | Date | null | undefined
declare const reading18: 'day' | 'night' | RegExp | undefined
declare const reading19: false | string | number
type Item3 = { length: number }
declare const readings43: (Item3 | symbol | undefined)[]
const result46 = readings43.filter(isDefined)
declare const reading20: [string, number] | (number | undefined)[]
type Item4 = { name: string; message: string }
declare const readings44: (Item4 | true)[]
const result47 = readings44.filter(isDefined)
type Action2 = () => void
declare const readings45: (Action2 | Map<string, number> | null)[]
const result48 = readings45.filter(isDefined)
declare const reading21: [string, number] | null | undefined
declare const reading22: string[] | false | null | undefined
declare const readings46: (RegExp | Item3 | null | undefined)[]
const result49 = readings46.find(isDefined)
declare const reading23: symbol | readonly [7] | undefined
declare const reading24: '' | Action2 | null
declare const readings47: (Action2 | [string, number] | null | undefined)[]
const result50 = readings47.find(isDefined)
declare const reading25: Item | [] | undefined
declare const reading26: string | Action
declare const reading27: '' | Map<string, number> | null | undefined
declare const reading28: Date | string | string[] | undefined | null
declare const reading29: RegExp | readonly [7] | null | undefined
declare const readings48: (number | Action | null | undefined)[]
const result51 = readings48.filter(isDefined)
declare const reading30: Map<string, number> | Item3
declare const reading31: true | Item3 | undefined | null
declare const reading32: Item4 | bigint
declare const reading33: Action2 | Promise<string>
declare const reading34: number | Action | null | undefined
declare const reading35: (number | undefined)[] | 'day' | 'night' | null
declare const reading36: Item2 | Promise<string> | null | undefined

type Case1 = Expect<Equal<typeof result, 0 | undefined>>
type Case2 = Expect<Equal<typeof result2, 7 | undefined>>
type Case3 = Expect<Equal<typeof result3, '' | undefined>>
type Case4 = Expect<Equal<typeof result4, [] | undefined>>
type Case5 = Expect<Equal<typeof result5, (0)[]>>
type Case6 = Expect<Equal<typeof result6, (7)[]>>
type Case7 = Expect<Equal<typeof result7, ([])[]>>
type Case8 = Expect<Equal<typeof result8, 'Oban' | undefined>>
type Case9 = Expect<Equal<typeof result9, (boolean)[]>>
type Case10 = Expect<Equal<typeof result10, (string[])[]>>
type Case11 = Expect<Equal<typeof result11, ('' | Date)[]>>
type Case12 = Expect<Equal<typeof result12, [] | number | undefined>>
type Case13 = Expect<Equal<typeof result13, ('Oban' | 7)[]>>
type Case14 = Expect<Equal<typeof result14, (Date)[]>>
// case: 15
{ if (isDefined(reading)) { const same: Equal<typeof reading, 0> = true } }
// case: 16
{ if (isDefined(reading2)) { const same: Equal<typeof reading2, 7> = true } }
type Case17 = Expect<Equal<typeof result15, (RegExp)[]>>
// case: 18
{ if (isDefined(reading3)) { const same: Equal<typeof reading3, ''> = true } }
// case: 19
{ if (isDefined(reading4)) { const same: Equal<typeof reading4, []> = true } }
type Case20 = Expect<Equal<typeof result16, ('')[]>>
type Case21 = Expect<Equal<typeof result17, readonly [7] | '' | undefined>>
type Case22 = Expect<Equal<typeof result18, 7 | [] | undefined>>
type Case23 = Expect<Equal<typeof result19, ([string, number])[]>>
type Case24 = Expect<Equal<typeof result20, Date | 7 | undefined>>
type Case25 = Expect<Equal<typeof result21, boolean | true | undefined>>
type Case26 = Expect<Equal<typeof result22, (Date | string)[]>>
type Case27 = Expect<Equal<typeof result23, symbol | 'Oban' | undefined>>
type Case28 = Expect<Equal<typeof result24, false | 'day' | 'night' | undefined>>
type Case29 = Expect<Equal<typeof result25, 'day' | 'night' | string | undefined>>
type Case30 = Expect<Equal<typeof result26, bigint | string | number | undefined>>
type Case31 = Expect<Equal<typeof result27, (string | 0)[]>>
type Case32 = Expect<Equal<typeof result28, string[] | bigint | undefined>>
type Case33 = Expect<Equal<typeof result29, 7 | (number | undefined)[] | undefined>>
type Case34 = Expect<Equal<typeof result30, (readonly number[])[]>>
type Case35 = Expect<Equal<typeof result31, (false | number)[]>>
// case: 36
{ if (!isDefined(reading5)) { const same: Equal<typeof reading5, null> = true } }
type Case37 = Expect<Equal<typeof result32, (Promise<string> | readonly [7])[]>>
type Case38 = Expect<Equal<typeof result33, (0 | string[])[]>>
type Case39 = Expect<Equal<typeof result34, (bigint | true)[]>>
// case: 40
{ if (!isDefined(reading6)) { const same: Equal<typeof reading6, null> = true } }
// case: 41
{ if (!isDefined(reading7)) { const same: Equal<typeof reading7, never> = true } }
// case: 42
{ if (isDefined(reading8)) { const same: Equal<typeof reading8, boolean | ''> = true } }
type Case43 = Expect<Equal<typeof result35, ('day' | 'night')[]>>
// case: 44
{ if (!isDefined(reading9)) { const same: Equal<typeof reading9, null> = true } }
type Case45 = Expect<Equal<typeof result36, Promise<string> | 7 | undefined>>
type Case46 = Expect<Equal<typeof result37, ([] | Item)[]>>
// case: 47
{ if (!isDefined(reading10)) { const same: Equal<typeof reading10, null> = true } }
type Case48 = Expect<Equal<typeof result38, [string, number] | string[] | undefined>>
type Case49 = Expect<Equal<typeof result39, readonly number[] | Map<string, number> | undefined>>
// case: 50
{ if (!isDefined(reading11)) { const same: Equal<typeof reading11, never> = true } }
// case: 51
{ if (isDefined(reading12)) { const same: Equal<typeof reading12, 7 | readonly [7]> = true } }
type Case52 = Expect<Equal<typeof result40, (string | string[] | Date)[]>>
// case: 53
{ if (isDefined(reading13)) { const same: Equal<typeof reading13, Date | 7> = true } }
type Case54 = Expect<Equal<typeof result41, 0 | Action | undefined>>
type Case55 = Expect<Equal<typeof result42, (7 | Item2)[]>>
// case: 56
{ if (!isDefined(reading14)) { const same: Equal<typeof reading14, never> = true } }
type Case57 = Expect<Equal<typeof result43, ((number | undefined)[] | string | string[])[]>>
type Case58 = Expect<Equal<typeof result44, (readonly [7] | string | number)[]>>
// case: 59
{ if (isDefined(reading15)) { const same: Equal<typeof reading15, string | string[] | 7> = true } }
// case: 60
{ if (!isDefined(reading16)) { const same: Equal<typeof reading16, undefined> = true } }
type Case61 = Expect<Equal<typeof result45, '' | Item | undefined>>
// case: 62
{ if (isDefined(reading17)) { const same: Equal<typeof reading17, string | Date> = true } }
// case: 63
{ if (!isDefined(reading18)) { const same: Equal<typeof reading18, undefined> = true } }
// case: 64
{ if (isDefined(reading19)) { const same: Equal<typeof reading19, false | string | number> = true } }
type Case65 = Expect<Equal<typeof result46, (Item3 | symbol)[]>>
// case: 66
{ if (!isDefined(reading20)) { const same: Equal<typeof reading20, never> = true } }
type Case67 = Expect<Equal<typeof result47, (Item4 | true)[]>>
type Case68 = Expect<Equal<typeof result48, (Action2 | Map<string, number>)[]>>
// case: 69
{ if (isDefined(reading21)) { const same: Equal<typeof reading21, [string, number]> = true } }
// case: 70
{ if (isDefined(reading22)) { const same: Equal<typeof reading22, string[] | false> = true } }
type Case71 = Expect<Equal<typeof result49, RegExp | Item3 | undefined>>
// case: 72
{ if (isDefined(reading23)) { const same: Equal<typeof reading23, symbol | readonly [7]> = true } }
// case: 73
{ if (isDefined(reading24)) { const same: Equal<typeof reading24, '' | Action2> = true } }
type Case74 = Expect<Equal<typeof result50, Action2 | [string, number] | undefined>>
// case: 75
{ if (isDefined(reading25)) { const same: Equal<typeof reading25, Item | []> = true } }
// case: 76
{ if (!isDefined(reading26)) { const same: Equal<typeof reading26, never> = true } }
// case: 77
{ if (!isDefined(reading27)) { const same: Equal<typeof reading27, null | undefined> = true } }
// case: 78
{ if (!isDefined(reading28)) { const same: Equal<typeof reading28, undefined | null> = true } }
// case: 79
{ if (isDefined(reading29)) { const same: Equal<typeof reading29, RegExp | readonly [7]> = true } }
type Case80 = Expect<Equal<typeof result51, (number | Action)[]>>
// case: 81
{ if (!isDefined(reading30)) { const same: Equal<typeof reading30, never> = true } }
// case: 82
{ if (isDefined(reading31)) { const same: Equal<typeof reading31, true | Item3> = true } }
// case: 83
{ if (isDefined(reading32)) { const same: Equal<typeof reading32, Item4 | bigint> = true } }
// case: 84
{ if (isDefined(reading33)) { const same: Equal<typeof reading33, Action2 | Promise<string>> = true } }
// case: 85
{ if (isDefined(reading34)) { const same: Equal<typeof reading34, number | Action> = true } }
// case: 86
{ if (isDefined(reading35)) { const same: Equal<typeof reading35, (number | undefined)[] | 'day' | 'night'> = true } }
// case: 87
{ if (!isDefined(reading36)) { const same: Equal<typeof reading36, null | undefined> = true } }
