// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6c092e55960c
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const dose: 5 | 10
declare const dose2: number
declare const dose3: '5'
declare const unit: null
declare const dose4: null
declare const unit2: String
declare const unit3: number
declare const unit4: symbol
declare const unit5: unknown
declare const dose5: bigint
declare const dose6: string
declare const dose7: unknown
declare const unit6: string[]
declare const unit7: 'ml' | 5
declare const unit8: undefined
declare const dose8: boolean
declare const unit9: 'ml' | undefined
const result = quantity(0, '')
const result2 = quantity(5, '')
const result3 = quantity(-1, '')
const result4 = quantity(0, '$')
const result5 = quantity(-1, '字')
declare const dose9: number | string
const result6 = quantity(5, '1e3')
const result7 = quantity(5, '_}_')
const result8 = quantity(-1, 'NaN')
const result9 = quantity(5, 'b\nQ')
const result10 = quantity(0, '1́zZ:')
const result11 = quantity(2.5, '007')
const result12 = quantity(5, ' "é "')
const result13 = quantity(5, '0a0A ')
declare const dose10: number | undefined
const result14 = quantity(0, '{🚆eßA')
const result15 = quantity(2.5, 'e9A.')
const result16 = quantity(-1, 'eeb:\'')
const result17 = quantity(2.5, '\\\\,')
const result18 = quantity(0, '🌱🌱🚆/ß')
const result19 = quantity(2.5, '*🚆a99')
const result20 = quantity(-1, 'é:\r🏽\t')
const result21 = quantity(2.5, ',9-🏽🌱')
const result22 = quantity(-1, '\ufe0f$Ö{')
const result23 = quantity(-1, '\u200d}#Q0')
declare const unit10: ''
const result24 = quantity(0, unit10)
const result25 = quantity(dose2, '-Ö')
const result26 = quantity(dose, '`{\'9')
declare const unit11: 'ml' | `${number}%`
const result27 = quantity(5, unit11)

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
quantity(dose3, '́')
// @ts-expect-error 10
quantity(23, unit)
// @ts-expect-error 11
quantity(dose3, '9́')
// @ts-expect-error 12
quantity(dose4, ':')
// @ts-expect-error 13
quantity(0, unit2)
// @ts-expect-error 14
quantity(556, unit)
// @ts-expect-error 15
quantity(6, unit3)
// @ts-expect-error 16
quantity(dose3, '"" ')
// @ts-expect-error 17
quantity(dose3, '007')
// @ts-expect-error 18
quantity(dose3, '\\Ö')
// @ts-expect-error 19
quantity(dose3, 'Ö1A')
// @ts-expect-error 20
quantity(dose4, ',Q')
// @ts-expect-error 21
quantity(dose4, '//')
// @ts-expect-error 22
quantity(dose4, '́e')
// @ts-expect-error 23
quantity(10, unit4)
// @ts-expect-error 24
quantity(2, unit5)
// @ts-expect-error 25
quantity(dose3, '#`🏽')
// @ts-expect-error 26
quantity(dose3, '99🚆')
// @ts-expect-error 27
quantity(dose5, '"')
// @ts-expect-error 28
quantity(dose4, '###')
// @ts-expect-error 29
quantity(dose4, '911')
// @ts-expect-error 30
quantity(dose4, '{{z')
// @ts-expect-error 31
quantity(dose4, '}}0')
// @ts-expect-error 32
quantity(200, unit4)
// @ts-expect-error 33
quantity(dose3, '字\t🌱')
// @ts-expect-error 34
quantity(dose5, '-1')
// @ts-expect-error 35
quantity(dose5, '.Q')
// @ts-expect-error 36
quantity(dose5, '/ ')
// @ts-expect-error 37
quantity(dose5, ':b')
// @ts-expect-error 38
quantity(dose4, '\nzA')
// @ts-expect-error 39
quantity(dose4, '🏽{A')
// @ts-expect-error 40
quantity(dose6, ' {')
// @ts-expect-error 41
quantity(dose6, '#é')
// @ts-expect-error 42
quantity(dose6, 'z_')
// @ts-expect-error 43
quantity(dose7, ' ')
// @ts-expect-error 44
quantity(68, unit6)
// @ts-expect-error 45
quantity(dose3, '🚆🚆🚆')
// @ts-expect-error 46
quantity(dose5, '  ß')
// @ts-expect-error 47
quantity(dose5, '**A')
// @ts-expect-error 48
quantity(dose5, '.$9')
// @ts-expect-error 49
quantity(dose5, 'ZZ$')
// @ts-expect-error 50
quantity(dose5, 'ZßZ')
// @ts-expect-error 51
quantity(dose5, '字ß/')
// @ts-expect-error 52
quantity(dose4, '🌱🚆$')
// @ts-expect-error 53
quantity(dose4, '🏽z🏽')
// @ts-expect-error 54
quantity(dose6, '*0Q')
// @ts-expect-error 55
quantity(dose6, '.ß.')
// @ts-expect-error 56
quantity(dose6, 'NaN')
// @ts-expect-error 57
quantity(dose6, 'e::')
// @ts-expect-error 58
quantity(dose6, 'ß🏽')
// @ts-expect-error 59
quantity(dose7, 'A/')
// @ts-expect-error 60
quantity(dose7, 'A字')
// @ts-expect-error 61
quantity(407, unit7)
// @ts-expect-error 62
quantity(58, unit8)
// @ts-expect-error 63
quantity(dose5, '🌱\n')
// @ts-expect-error 64
quantity(dose5, '🚆aa')
// @ts-expect-error 65
quantity(dose8, '*\r')
// @ts-expect-error 66
quantity(dose8, '1#1')
// @ts-expect-error 67
quantity(dose8, '1e3')
// @ts-expect-error 68
quantity(dose8, 'eQQ')
// @ts-expect-error 69
quantity(dose7, '"\\')
// @ts-expect-error 70
quantity(dose7, 'e$:')
// @ts-expect-error 71
quantity(dose8, ' \t ')
// @ts-expect-error 72
quantity(dose6, '🏽9\r')
// @ts-expect-error 73
quantity(dose7, 'é🏽1')
// @ts-expect-error 74
quantity(dose7, '🌱A`')
// @ts-expect-error 75
quantity(dose7, '🌱a`')
// @ts-expect-error 76
quantity(dose8, '🏽🏽,')
// @ts-expect-error 77
quantity(dose4, '́́\u200d')
// @ts-expect-error 78
quantity(dose4, '\ufe0fZ🏽')
// @ts-expect-error 79
quantity(dose8, '-\u200d')
// @ts-expect-error 80
quantity(dose8, '\ufe0f-0')
// @ts-expect-error 81
quantity(1, unit9)
type Case82 = Expect<Equal<DebugDeep<typeof result>, { amount: number; unit: '' }>>
type Case83 = Expect<Equal<DebugDeep<typeof result2>, { amount: number; unit: '' }>>
// @ts-expect-error 84
quantity(dose7, '\u200dé\\')
type Case85 = Expect<Equal<DebugDeep<typeof result3>, { amount: number; unit: '' }>>
type Case86 = Expect<Equal<DebugDeep<typeof result4>, { amount: number; unit: '$' }>>
// @ts-expect-error 87
quantity(dose7, '\'\ufe0f\\')
type Case88 = Expect<Equal<DebugDeep<typeof result5>, { amount: number; unit: '字' }>>
// @ts-expect-error 89
quantity(dose9, '"🚆')
// @ts-expect-error 90
quantity(dose9, '0字0')
// @ts-expect-error 91
quantity(dose9, '10-')
type Case92 = Expect<Equal<DebugDeep<typeof result6>, { amount: number; unit: '1e3' }>>
type Case93 = Expect<Equal<DebugDeep<typeof result7>, { amount: number; unit: '_}_' }>>
// @ts-expect-error 94
quantity(dose9, 'Q\t}')
// @ts-expect-error 95
quantity(dose9, 'Z🚆-')
// @ts-expect-error 96
quantity(dose9, '\te{')
// @ts-expect-error 97
quantity(dose9, 'b🌱#')
// @ts-expect-error 98
quantity(dose9, 'Ö字🌱')
type Case99 = Expect<Equal<DebugDeep<typeof result8>, { amount: number; unit: 'NaN' }>>
type Case100 = Expect<Equal<DebugDeep<typeof result9>, { amount: number; unit: 'b\nQ' }>>
type Case101 = Expect<Equal<DebugDeep<typeof result10>, { amount: number; unit: '1́zZ:' }>>
type Case102 = Expect<Equal<DebugDeep<typeof result11>, { amount: number; unit: '007' }>>
type Case103 = Expect<Equal<DebugDeep<typeof result12>, { amount: number; unit: ' "é "' }>>
type Case104 = Expect<Equal<DebugDeep<typeof result13>, { amount: number; unit: '0a0A ' }>>
// @ts-expect-error 105
quantity(dose10, '-Ö,')
// @ts-expect-error 106
quantity(dose10, '_#.')
// @ts-expect-error 107
quantity(dose10, '}9#')
type Case108 = Expect<Equal<DebugDeep<typeof result14>, { amount: number; unit: '{🚆eßA' }>>
type Case109 = Expect<Equal<DebugDeep<typeof result15>, { amount: number; unit: 'e9A.' }>>
// @ts-expect-error 110
quantity(dose10, '0\n ')
// @ts-expect-error 111
quantity(dose10, '🚆\'')
type Case112 = Expect<Equal<DebugDeep<typeof result16>, { amount: number; unit: 'eeb:\'' }>>
type Case113 = Expect<Equal<DebugDeep<typeof result17>, { amount: number; unit: '\\\\,' }>>
type Case114 = Expect<Equal<DebugDeep<typeof result18>, { amount: number; unit: '🌱🌱🚆/ß' }>>
type Case115 = Expect<Equal<DebugDeep<typeof result19>, { amount: number; unit: '*🚆a99' }>>
type Case116 = Expect<Equal<DebugDeep<typeof result20>, { amount: number; unit: 'é:\r🏽\t' }>>
type Case117 = Expect<Equal<DebugDeep<typeof result21>, { amount: number; unit: ',9-🏽🌱' }>>
type Case118 = Expect<Equal<DebugDeep<typeof result22>, { amount: number; unit: '\ufe0f$Ö{' }>>
// @ts-expect-error 119
quantity(dose10, '*ß\u200d')
type Case120 = Expect<Equal<DebugDeep<typeof result23>, { amount: number; unit: '\u200d}#Q0' }>>
// @ts-expect-error 121
quantity(dose10, '\u200d\r🏽')
type Case122 = Expect<Equal<DebugDeep<typeof result24>, { amount: number; unit: '' }>>
type Case123 = Expect<Equal<DebugDeep<typeof result25>, { amount: number; unit: '-Ö' }>>
type Case124 = Expect<Equal<DebugDeep<typeof result26>, { amount: number; unit: '`{\'9' }>>
type Case125 = Expect<Equal<DebugDeep<typeof result27>, { amount: number; unit: 'ml' | `${number}%` }>>
