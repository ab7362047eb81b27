// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b2cac048a6d5
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const dose: 5 | 10
declare const dose2: number
declare const unit: null
declare const dose3: '5'
declare const unit2: String
declare const unit3: number
declare const unit4: symbol
declare const dose4: null
declare const unit5: 'ml' | 5
declare const unit6: unknown
declare const dose5: bigint
declare const dose6: boolean
declare const dose7: string
declare const dose8: unknown
declare const unit7: string[]
declare const unit8: undefined
const result = quantity(0, '')
const result2 = quantity(5, '')
declare const unit9: 'ml' | undefined
const result3 = quantity(-1, '')
const result4 = quantity(0, '#')
const result5 = quantity(5, ' ')
const result6 = quantity(5, '#')
const result7 = quantity(2.5, '')
const result8 = quantity(5, '&é')
declare const dose9: number | string
const result9 = quantity(-1, '<_')
const result10 = quantity(5, '1e3')
const result11 = quantity(-1, 'ß,%')
const result12 = quantity(0, '\r\n')
const result13 = quantity(5, ' =1b')
declare const dose10: number | undefined
const result14 = quantity(-1, 'true')
const result15 = quantity(0, '//`:9')
const result16 = quantity(0, 'AA1|ß')
const result17 = quantity(0, '́?\\(')
const result18 = quantity(5, 'never')
const result19 = quantity(-1, '@@{@@')
const result20 = quantity(2.5, '+\t$')
const result21 = quantity(0, 'Öe字🇮\'')
const result22 = quantity(2.5, 'Zz0\t')
const result23 = quantity(2.5, 'a\r\n')
const result24 = quantity(-1, 'Aa\\}🚆')
const result25 = quantity(2.5, 'a🌱!\r')
const result26 = quantity(-1, '-99\u00a0')
const result27 = quantity(5, '1"0́\u200d')
const result28 = quantity(2.5, '\ufe0f*_Q.')
declare const unit10: ''
const result29 = quantity(5, unit10)
const result30 = quantity(2.5, unit10)
declare const unit11: string
const result31 = quantity(0, unit11)
const result32 = quantity(dose2, '')
const result33 = quantity(-1, unit11)
const result34 = quantity(2.5, unit11)
const result35 = quantity(dose, '  ')
const result36 = quantity(dose2, 'NaN')
declare const unit12: 'ml' | 'mg'
const result37 = quantity(0, unit12)
const result38 = quantity(5, unit12)
const result39 = quantity(-1, unit12)
const result40 = quantity(dose2, '🏽\né1')
const result41 = quantity(2.5, unit12)
declare const unit13: `${number} ml`
const result42 = quantity(0, unit13)
const result43 = quantity(5, unit13)
const result44 = quantity(-1, unit13)
declare const unit14: Uppercase<string>
const result45 = quantity(0, unit14)
const result46 = quantity(5, unit14)
const result47 = quantity(-1, unit14)
declare const unit15: 'ml' | `${number}%`
const result48 = quantity(0, unit15)
const result49 = quantity(5, unit15)
const result50 = quantity(2.5, unit14)
const result51 = quantity(-1, unit15)
const result52 = quantity(2.5, unit15)

// @ts-expect-error 1
quantity()
// @ts-expect-error 2
quantity(0)
// @ts-expect-error 3
quantity(5)
// @ts-expect-error 4
quantity(-1)
// @ts-expect-error 5
quantity(2.5)
// @ts-expect-error 6
quantity('ml')
// @ts-expect-error 7
quantity(dose)
// @ts-expect-error 8
quantity(dose2)
// @ts-expect-error 9
quantity(57, unit)
// @ts-expect-error 10
quantity(dose3, ':́')
// @ts-expect-error 11
quantity(0, unit2)
// @ts-expect-error 12
quantity(7, unit3)
// @ts-expect-error 13
quantity(2, unit4)
// @ts-expect-error 14
quantity(dose3, '+`_')
// @ts-expect-error 15
quantity(dose3, '1.5')
// @ts-expect-error 16
quantity(dose3, '1A ')
// @ts-expect-error 17
quantity(dose3, 'z:z')
// @ts-expect-error 18
quantity(dose4, '  ')
// @ts-expect-error 19
quantity(dose4, '?🏽')
// @ts-expect-error 20
quantity(dose4, '`Zb')
// @ts-expect-error 21
quantity(dose4, 'a_-')
// @ts-expect-error 22
quantity(1, unit5)
// @ts-expect-error 23
quantity(94, unit6)
// @ts-expect-error 24
quantity(dose5, '字a')
// @ts-expect-error 25
quantity(dose6, ' ')
// @ts-expect-error 26
quantity(dose4, 'z&\t')
// @ts-expect-error 27
quantity(dose4, '́\t́')
// @ts-expect-error 28
quantity(dose7, '1/')
// @ts-expect-error 29
quantity(dose8, '%')
// @ts-expect-error 30
quantity(dose5, '," ')
// @ts-expect-error 31
quantity(dose5, '//=')
// @ts-expect-error 32
quantity(dose5, '007')
// @ts-expect-error 33
quantity(dose6, 'Aé')
// @ts-expect-error 34
quantity(dose7, '1e3')
// @ts-expect-error 35
quantity(dose7, 'NaN')
// @ts-expect-error 36
quantity(dose7, '_bQ')
// @ts-expect-error 37
quantity(827, unit5)
// @ts-expect-error 38
quantity(200, unit7)
// @ts-expect-error 39
quantity(dose5, '.\nß')
// @ts-expect-error 40
quantity(dose5, '9ß\n')
// @ts-expect-error 41
quantity(dose7, 'e!🌱')
// @ts-expect-error 42
quantity(dose8, ' %&')
// @ts-expect-error 43
quantity(dose8, 'a9+')
// @ts-expect-error 44
quantity(dose8, '🚆(')
// @ts-expect-error 45
quantity(308, unit8)
// @ts-expect-error 46
quantity(dose5, '"\'\'')
// @ts-expect-error 47
quantity(dose6, 'ß#🚆')
// @ts-expect-error 48
quantity(dose7, 'a\r\n')
// @ts-expect-error 49
quantity(dose7, '{🌱\r')
// @ts-expect-error 50
quantity(dose8, '=Ö🌱')
// @ts-expect-error 51
quantity(dose8, '\'字<')
// @ts-expect-error 52
quantity(dose8, '\r\n')
// @ts-expect-error 53
quantity(dose8, '🚆1Z')
// @ts-expect-error 54
quantity(dose6, '🌱1🌱')
// @ts-expect-error 55
quantity(dose8, '|\\\r')
// @ts-expect-error 56
quantity(dose8, '🏽\t.')
// @ts-expect-error 57
quantity(dose4, '@\u200d🇮')
// @ts-expect-error 58
quantity(dose4, '🏽\ufe0f$')
// @ts-expect-error 59
quantity(dose7, ' \u200d')
type Case60 = Expect<Equal<DebugDeep<typeof result>, { amount: number; unit: '' }>>
type Case61 = Expect<Equal<DebugDeep<typeof result2>, { amount: number; unit: '' }>>
// @ts-expect-error 62
quantity(10, unit9)
type Case63 = Expect<Equal<DebugDeep<typeof result3>, { amount: number; unit: '' }>>
type Case64 = Expect<Equal<DebugDeep<typeof result4>, { amount: number; unit: '#' }>>
type Case65 = Expect<Equal<DebugDeep<typeof result5>, { amount: number; unit: ' ' }>>
type Case66 = Expect<Equal<DebugDeep<typeof result6>, { amount: number; unit: '#' }>>
type Case67 = Expect<Equal<DebugDeep<typeof result7>, { amount: number; unit: '' }>>
type Case68 = Expect<Equal<DebugDeep<typeof result8>, { amount: number; unit: '&é' }>>
// @ts-expect-error 69
quantity(dose9, '.Q!')
// @ts-expect-error 70
quantity(dose9, '🏽9')
type Case71 = Expect<Equal<DebugDeep<typeof result9>, { amount: number; unit: '<_' }>>
type Case72 = Expect<Equal<DebugDeep<typeof result10>, { amount: number; unit: '1e3' }>>
// @ts-expect-error 73
quantity(dose9, '🚆 b')
type Case74 = Expect<Equal<DebugDeep<typeof result11>, { amount: number; unit: 'ß,%' }>>
type Case75 = Expect<Equal<DebugDeep<typeof result12>, { amount: number; unit: '\r\n' }>>
type Case76 = Expect<Equal<DebugDeep<typeof result13>, { amount: number; unit: ' =1b' }>>
// @ts-expect-error 77
quantity(dose6, '\u00a0\u00a0,')
// @ts-expect-error 78
quantity(dose10, '}Ö')
type Case79 = Expect<Equal<DebugDeep<typeof result14>, { amount: number; unit: 'true' }>>
type Case80 = Expect<Equal<DebugDeep<typeof result15>, { amount: number; unit: '//`:9' }>>
type Case81 = Expect<Equal<DebugDeep<typeof result16>, { amount: number; unit: 'AA1|ß' }>>
type Case82 = Expect<Equal<DebugDeep<typeof result17>, { amount: number; unit: '́?\\(' }>>
type Case83 = Expect<Equal<DebugDeep<typeof result18>, { amount: number; unit: 'never' }>>
// @ts-expect-error 84
quantity(dose10, '*b|')
// @ts-expect-error 85
quantity(dose10, 'Q"0')
type Case86 = Expect<Equal<DebugDeep<typeof result19>, { amount: number; unit: '@@{@@' }>>
type Case87 = Expect<Equal<DebugDeep<typeof result20>, { amount: number; unit: '+\t$' }>>
// @ts-expect-error 88
quantity(dose10, ' 🇮<')
// @ts-expect-error 89
quantity(dose10, 'eZ\\')
type Case90 = Expect<Equal<DebugDeep<typeof result21>, { amount: number; unit: 'Öe字🇮\'' }>>
type Case91 = Expect<Equal<DebugDeep<typeof result22>, { amount: number; unit: 'Zz0\t' }>>
type Case92 = Expect<Equal<DebugDeep<typeof result23>, { amount: number; unit: 'a\r\n' }>>
type Case93 = Expect<Equal<DebugDeep<typeof result24>, { amount: number; unit: 'Aa\\}🚆' }>>
type Case94 = Expect<Equal<DebugDeep<typeof result25>, { amount: number; unit: 'a🌱!\r' }>>
type Case95 = Expect<Equal<DebugDeep<typeof result26>, { amount: number; unit: '-99\u00a0' }>>
type Case96 = Expect<Equal<DebugDeep<typeof result27>, { amount: number; unit: '1"0́\u200d' }>>
type Case97 = Expect<Equal<DebugDeep<typeof result28>, { amount: number; unit: '\ufe0f*_Q.' }>>
type Case98 = Expect<Equal<DebugDeep<typeof result29>, { amount: number; unit: '' }>>
type Case99 = Expect<Equal<DebugDeep<typeof result30>, { amount: number; unit: '' }>>
type Case100 = Expect<Equal<DebugDeep<typeof result31>, { amount: number; unit: string }>>
type Case101 = Expect<Equal<DebugDeep<typeof result32>, { amount: number; unit: '' }>>
type Case102 = Expect<Equal<DebugDeep<typeof result33>, { amount: number; unit: string }>>
type Case103 = Expect<Equal<DebugDeep<typeof result34>, { amount: number; unit: string }>>
type Case104 = Expect<Equal<DebugDeep<typeof result35>, { amount: number; unit: '  ' }>>
type Case105 = Expect<Equal<DebugDeep<typeof result36>, { amount: number; unit: 'NaN' }>>
type Case106 = Expect<Equal<DebugDeep<typeof result37>, { amount: number; unit: 'ml' | 'mg' }>>
type Case107 = Expect<Equal<DebugDeep<typeof result38>, { amount: number; unit: 'ml' | 'mg' }>>
type Case108 = Expect<Equal<DebugDeep<typeof result39>, { amount: number; unit: 'ml' | 'mg' }>>
type Case109 = Expect<Equal<DebugDeep<typeof result40>, { amount: number; unit: '🏽\né1' }>>
type Case110 = Expect<Equal<DebugDeep<typeof result41>, { amount: number; unit: 'ml' | 'mg' }>>
type Case111 = Expect<Equal<DebugDeep<typeof result42>, { amount: number; unit: `${number} ml` }>>
type Case112 = Expect<Equal<DebugDeep<typeof result43>, { amount: number; unit: `${number} ml` }>>
type Case113 = Expect<Equal<DebugDeep<typeof result44>, { amount: number; unit: `${number} ml` }>>
type Case114 = Expect<Equal<DebugDeep<typeof result45>, { amount: number; unit: Uppercase<string> }>>
type Case115 = Expect<Equal<DebugDeep<typeof result46>, { amount: number; unit: Uppercase<string> }>>
type Case116 = Expect<Equal<DebugDeep<typeof result47>, { amount: number; unit: Uppercase<string> }>>
type Case117 = Expect<Equal<DebugDeep<typeof result48>, { amount: number; unit: 'ml' | `${number}%` }>>
type Case118 = Expect<Equal<DebugDeep<typeof result49>, { amount: number; unit: 'ml' | `${number}%` }>>
type Case119 = Expect<Equal<DebugDeep<typeof result50>, { amount: number; unit: Uppercase<string> }>>
type Case120 = Expect<Equal<DebugDeep<typeof result51>, { amount: number; unit: 'ml' | `${number}%` }>>
type Case121 = Expect<Equal<DebugDeep<typeof result52>, { amount: number; unit: 'ml' | `${number}%` }>>
