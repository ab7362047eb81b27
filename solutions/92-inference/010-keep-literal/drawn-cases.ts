// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7a6f971ddc5c
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const dose: 5 | 10
declare const dose2: number
declare const dose3: '5'
declare const unit: null
declare const unit2: String
declare const unit3: number
declare const unit4: symbol
declare const dose4: null
declare const unit5: unknown
declare const dose5: bigint
declare const dose6: boolean
declare const dose7: string
declare const unit6: 'ml' | 5
declare const unit7: string[]
declare const unit8: undefined
declare const dose8: unknown
const result = quantity(0, '')
const result2 = quantity(5, '')
declare const unit9: 'ml' | undefined
const result3 = quantity(-1, '')
const result4 = quantity(0, '#')
const result5 = quantity(5, '#')
declare const dose9: number | string
const result6 = quantity(0, '  ')
const result7 = quantity(5, '&é')
const result8 = quantity(0, 'NaN')
const result9 = quantity(5, '1.5')
const result10 = quantity(-1, '007')
const result11 = quantity(-1, 'ß,%')
const result12 = quantity(5, ' =1b')
declare const dose10: number | undefined
const result13 = quantity(0, '//`:9')
const result14 = quantity(0, 'AA1|ß')
const result15 = quantity(0, 'false')
const result16 = quantity(0, '́?\\(')
const result17 = quantity(2.5, '1e3')
const result18 = quantity(-1, '@@{@@')
const result19 = quantity(-1, 'never')
const result20 = quantity(2.5, '+\t$')
const result21 = quantity(0, 'Öe字🇮\'')
const result22 = quantity(2.5, 'Zz0\t')
const result23 = quantity(-1, 'Aa\\}🚆')
const result24 = quantity(2.5, 'a🌱!\r')
const result25 = quantity(-1, '-99\u00a0')
const result26 = quantity(5, '1"0́\u200d')
const result27 = quantity(2.5, '\ufe0f*_Q.')
declare const unit10: ''
const result28 = quantity(5, unit10)
const result29 = quantity(dose, '<({')
const result30 = quantity(dose2, 'true')
declare const unit11: 'ml' | 'mg'
const result31 = quantity(0, unit11)
const result32 = quantity(dose2, '🏽\né1')
declare const unit12: `${number} ml`
const result33 = quantity(-1, unit12)
declare const unit13: 'ml' | `${number}%`
const result34 = quantity(0, unit13)
declare const unit14: Uppercase<string>
const result35 = quantity(2.5, unit14)

// @ts-expect-error 1
quantity()
// @ts-expect-error 2
quantity(0)
// @ts-expect-error 3
quantity(5)
// @ts-expect-error 4
quantity(-1)
// @ts-expect-error 5
quantity('ml')
// @ts-expect-error 6
quantity(dose)
// @ts-expect-error 7
quantity(dose2)
// @ts-expect-error 8
quantity(dose3, '{')
// @ts-expect-error 9
quantity(57, unit)
// @ts-expect-error 10
quantity(dose3, ' -')
// @ts-expect-error 11
quantity(dose3, '##')
// @ts-expect-error 12
quantity(dose3, '$é')
// @ts-expect-error 13
quantity(0, unit2)
// @ts-expect-error 14
quantity(556, unit)
// @ts-expect-error 15
quantity(1, unit3)
// @ts-expect-error 16
quantity(2, unit4)
// @ts-expect-error 17
quantity(7, unit4)
// @ts-expect-error 18
quantity(dose3, '*QA')
// @ts-expect-error 19
quantity(dose3, '+`_')
// @ts-expect-error 20
quantity(dose3, '1A ')
// @ts-expect-error 21
quantity(dose3, '1e3')
// @ts-expect-error 22
quantity(dose3, 'z:z')
// @ts-expect-error 23
quantity(dose4, '9"')
// @ts-expect-error 24
quantity(dose4, '`Zb')
// @ts-expect-error 25
quantity(dose4, 'a_-')
// @ts-expect-error 26
quantity(dose4, 'ee字')
// @ts-expect-error 27
quantity(94, unit5)
// @ts-expect-error 28
quantity(dose3, '🚆🚆Z')
// @ts-expect-error 29
quantity(dose5, '  ')
// @ts-expect-error 30
quantity(dose5, 'Q́')
// @ts-expect-error 31
quantity(dose5, '字a')
// @ts-expect-error 32
quantity(dose5, '🇮')
// @ts-expect-error 33
quantity(dose6, '?')
// @ts-expect-error 34
quantity(dose4, 'e🇮&')
// @ts-expect-error 35
quantity(dose4, 'z&\t')
// @ts-expect-error 36
quantity(dose4, '́\t́')
// @ts-expect-error 37
quantity(dose5, '," ')
// @ts-expect-error 38
quantity(dose5, '//=')
// @ts-expect-error 39
quantity(dose5, 'b-b')
// @ts-expect-error 40
quantity(dose6, 'Z.')
// @ts-expect-error 41
quantity(dose7, '007')
// @ts-expect-error 42
quantity(dose7, ':🏽')
// @ts-expect-error 43
quantity(dose7, 'NaN')
// @ts-expect-error 44
quantity(dose7, '_bQ')
// @ts-expect-error 45
quantity(407, unit6)
// @ts-expect-error 46
quantity(200, unit7)
// @ts-expect-error 47
quantity(10, unit8)
// @ts-expect-error 48
quantity(dose5, '.\nß')
// @ts-expect-error 49
quantity(dose5, '9ß\n')
// @ts-expect-error 50
quantity(dose5, '{{\t')
// @ts-expect-error 51
quantity(dose6, '?éé')
// @ts-expect-error 52
quantity(dose6, 'eaÖ')
// @ts-expect-error 53
quantity(dose7, 'e!🌱')
// @ts-expect-error 54
quantity(dose8, ' %&')
// @ts-expect-error 55
quantity(dose8, '1.5')
// @ts-expect-error 56
quantity(dose8, '1{Z')
// @ts-expect-error 57
quantity(dose8, 'a9+')
// @ts-expect-error 58
quantity(dose8, '́́z')
// @ts-expect-error 59
quantity(dose8, '🚆(')
// @ts-expect-error 60
quantity(dose5, '"\'\'')
// @ts-expect-error 61
quantity(dose6, '\r\n')
// @ts-expect-error 62
quantity(dose6, 'ß#🚆')
// @ts-expect-error 63
quantity(dose6, '🏽QQ')
// @ts-expect-error 64
quantity(dose8, '=Ö🌱')
// @ts-expect-error 65
quantity(dose8, '\'字<')
// @ts-expect-error 66
quantity(dose6, '🌱1🌱')
// @ts-expect-error 67
quantity(dose8, '|\\\r')
// @ts-expect-error 68
quantity(dose8, '🌱\ré')
// @ts-expect-error 69
quantity(dose8, '🏽\t.')
// @ts-expect-error 70
quantity(dose5, '\u00a0`')
// @ts-expect-error 71
quantity(dose4, '@\u200d🇮')
// @ts-expect-error 72
quantity(dose4, '🏽\ufe0f$')
// @ts-expect-error 73
quantity(dose7, ',\ufe0f')
type Case74 = Expect<Equal<DebugDeep<typeof result>, { amount: number; unit: '' }>>
type Case75 = Expect<Equal<DebugDeep<typeof result2>, { amount: number; unit: '' }>>
// @ts-expect-error 76
quantity(dose3, '\u200d\u200d=')
// @ts-expect-error 77
quantity(30, unit9)
type Case78 = Expect<Equal<DebugDeep<typeof result3>, { amount: number; unit: '' }>>
type Case79 = Expect<Equal<DebugDeep<typeof result4>, { amount: number; unit: '#' }>>
type Case80 = Expect<Equal<DebugDeep<typeof result5>, { amount: number; unit: '#' }>>
// @ts-expect-error 81
quantity(dose9, '!*')
// @ts-expect-error 82
quantity(dose9, 'a@')
type Case83 = Expect<Equal<DebugDeep<typeof result6>, { amount: number; unit: '  ' }>>
type Case84 = Expect<Equal<DebugDeep<typeof result7>, { amount: number; unit: '&é' }>>
// @ts-expect-error 85
quantity(dose9, '.Q!')
// @ts-expect-error 86
quantity(dose9, '/0!')
// @ts-expect-error 87
quantity(dose9, 'A,A')
// @ts-expect-error 88
quantity(dose9, 'bße')
type Case89 = Expect<Equal<DebugDeep<typeof result8>, { amount: number; unit: 'NaN' }>>
type Case90 = Expect<Equal<DebugDeep<typeof result9>, { amount: number; unit: '1.5' }>>
// @ts-expect-error 91
quantity(dose9, '🚆 b')
// @ts-expect-error 92
quantity(dose9, '🚆`/')
type Case93 = Expect<Equal<DebugDeep<typeof result10>, { amount: number; unit: '007' }>>
type Case94 = Expect<Equal<DebugDeep<typeof result11>, { amount: number; unit: 'ß,%' }>>
type Case95 = Expect<Equal<DebugDeep<typeof result12>, { amount: number; unit: ' =1b' }>>
// @ts-expect-error 96
quantity(dose6, '\u00a0\u00a0,')
// @ts-expect-error 97
quantity(dose10, '}Ö')
type Case98 = Expect<Equal<DebugDeep<typeof result13>, { amount: number; unit: '//`:9' }>>
type Case99 = Expect<Equal<DebugDeep<typeof result14>, { amount: number; unit: 'AA1|ß' }>>
type Case100 = Expect<Equal<DebugDeep<typeof result15>, { amount: number; unit: 'false' }>>
type Case101 = Expect<Equal<DebugDeep<typeof result16>, { amount: number; unit: '́?\\(' }>>
type Case102 = Expect<Equal<DebugDeep<typeof result17>, { amount: number; unit: '1e3' }>>
// @ts-expect-error 103
quantity(dose10, '*b|')
// @ts-expect-error 104
quantity(dose10, 'Q"0')
// @ts-expect-error 105
quantity(dose10, '`9$')
type Case106 = Expect<Equal<DebugDeep<typeof result18>, { amount: number; unit: '@@{@@' }>>
type Case107 = Expect<Equal<DebugDeep<typeof result19>, { amount: number; unit: 'never' }>>
type Case108 = Expect<Equal<DebugDeep<typeof result20>, { amount: number; unit: '+\t$' }>>
// @ts-expect-error 109
quantity(dose10, ' 🇮<')
// @ts-expect-error 110
quantity(dose10, 'eZ\\')
type Case111 = Expect<Equal<DebugDeep<typeof result21>, { amount: number; unit: 'Öe字🇮\'' }>>
type Case112 = Expect<Equal<DebugDeep<typeof result22>, { amount: number; unit: 'Zz0\t' }>>
// @ts-expect-error 113
quantity(dose10, 'z\n🌱')
type Case114 = Expect<Equal<DebugDeep<typeof result23>, { amount: number; unit: 'Aa\\}🚆' }>>
type Case115 = Expect<Equal<DebugDeep<typeof result24>, { amount: number; unit: 'a🌱!\r' }>>
type Case116 = Expect<Equal<DebugDeep<typeof result25>, { amount: number; unit: '-99\u00a0' }>>
type Case117 = Expect<Equal<DebugDeep<typeof result26>, { amount: number; unit: '1"0́\u200d' }>>
type Case118 = Expect<Equal<DebugDeep<typeof result27>, { amount: number; unit: '\ufe0f*_Q.' }>>
type Case119 = Expect<Equal<DebugDeep<typeof result28>, { amount: number; unit: '' }>>
type Case120 = Expect<Equal<DebugDeep<typeof result29>, { amount: number; unit: '<({' }>>
type Case121 = Expect<Equal<DebugDeep<typeof result30>, { amount: number; unit: 'true' }>>
type Case122 = Expect<Equal<DebugDeep<typeof result31>, { amount: number; unit: 'ml' | 'mg' }>>
type Case123 = Expect<Equal<DebugDeep<typeof result32>, { amount: number; unit: '🏽\né1' }>>
type Case124 = Expect<Equal<DebugDeep<typeof result33>, { amount: number; unit: `${number} ml` }>>
type Case125 = Expect<Equal<DebugDeep<typeof result34>, { amount: number; unit: 'ml' | `${number}%` }>>
type Case126 = Expect<Equal<DebugDeep<typeof result35>, { amount: number; unit: Uppercase<string> }>>
