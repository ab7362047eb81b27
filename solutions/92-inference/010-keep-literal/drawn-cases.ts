// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0b8a5a4f6417
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const dose: 5 | 10
declare const unit: null
declare const unit2: String
declare const unit3: number
declare const dose2: null
declare const unit4: symbol
declare const unit5: string[]
declare const unit6: unknown
declare const dose3: boolean
declare const dose4: string
declare const dose5: bigint
declare const dose6: unknown
declare const unit7: 'ml' | 5
declare const unit8: undefined
const result = quantity(0, '')
const result2 = quantity(5, '')
const result3 = quantity(-1, '')
const result4 = quantity(0, '$')
declare const unit9: 'ml' | undefined
declare const dose7: number | string
const result5 = quantity(0, '1́zZ:')
const result6 = quantity(5, 'z🏽$e')
declare const dose8: number | undefined
const result7 = quantity(-1, 'é:\t🏽 ')
const result8 = quantity(0, '🌱🌱🚆/ß')
const result9 = quantity(2.5, '*🚆a99')
const result10 = quantity(-1, '\u200d}#Q0')
const result11 = quantity(2.5, ',,Ab\u200d')
const result12 = quantity(dose, '`{\'9')
declare const dose9: number
const result13 = quantity(dose9, '1\n1-A')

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
quantity(5, unit)
// @ts-expect-error 8
quantity(0, unit2)
// @ts-expect-error 9
quantity(1, unit3)
// @ts-expect-error 10
quantity(dose2, '9́')
// @ts-expect-error 11
quantity(10, unit4)
// @ts-expect-error 12
quantity(dose2, '007')
// @ts-expect-error 13
quantity(dose2, 'Ö1A')
// @ts-expect-error 14
quantity(3, unit5)
// @ts-expect-error 15
quantity(17, unit6)
// @ts-expect-error 16
quantity(dose3, '/')
// @ts-expect-error 17
quantity(dose4, ':b')
// @ts-expect-error 18
quantity(dose5, '*\n')
// @ts-expect-error 19
quantity(dose2, '\t\tß')
// @ts-expect-error 20
quantity(dose2, '🏽9\n')
// @ts-expect-error 21
quantity(dose2, '🏽🏽,')
// @ts-expect-error 22
quantity(dose4, '-Ö,')
// @ts-expect-error 23
quantity(dose6, 'Z"')
// @ts-expect-error 24
quantity(101, unit7)
// @ts-expect-error 25
quantity(53, unit8)
// @ts-expect-error 26
quantity(dose5, '""\t')
// @ts-expect-error 27
quantity(dose5, '🏽{A')
// @ts-expect-error 28
quantity(dose3, '1e3')
// @ts-expect-error 29
quantity(dose3, '_#.')
// @ts-expect-error 30
quantity(dose6, '10-')
// @ts-expect-error 31
quantity(dose6, 'NaN')
// @ts-expect-error 32
quantity(dose6, 'e$:')
// @ts-expect-error 33
quantity(dose6, '{{z')
// @ts-expect-error 34
quantity(dose3, '🌱a`')
// @ts-expect-error 35
quantity(dose3, '🚆\'')
// @ts-expect-error 36
quantity(dose3, '字\t🌱')
// @ts-expect-error 37
quantity(dose6, '\'字🏽')
// @ts-expect-error 38
quantity(dose4, '\u200dé\\')
type Case39 = Expect<Equal<DebugDeep<typeof result>, { amount: number; unit: '' }>>
type Case40 = Expect<Equal<DebugDeep<typeof result2>, { amount: number; unit: '' }>>
type Case41 = Expect<Equal<DebugDeep<typeof result3>, { amount: number; unit: '' }>>
type Case42 = Expect<Equal<DebugDeep<typeof result4>, { amount: number; unit: '$' }>>
// @ts-expect-error 43
quantity(407, unit9)
// @ts-expect-error 44
quantity(dose7, 'Q }')
// @ts-expect-error 45
quantity(dose7, '}9#')
type Case46 = Expect<Equal<DebugDeep<typeof result5>, { amount: number; unit: '1́zZ:' }>>
type Case47 = Expect<Equal<DebugDeep<typeof result6>, { amount: number; unit: 'z🏽$e' }>>
// @ts-expect-error 48
quantity(dose8, 'Z🚆-')
// @ts-expect-error 49
quantity(dose7, ' z\u200d')
// @ts-expect-error 50
quantity(dose7, '\ufe0f-0')
type Case51 = Expect<Equal<DebugDeep<typeof result7>, { amount: number; unit: 'é:\t🏽 ' }>>
type Case52 = Expect<Equal<DebugDeep<typeof result8>, { amount: number; unit: '🌱🌱🚆/ß' }>>
type Case53 = Expect<Equal<DebugDeep<typeof result9>, { amount: number; unit: '*🚆a99' }>>
type Case54 = Expect<Equal<DebugDeep<typeof result10>, { amount: number; unit: '\u200d}#Q0' }>>
type Case55 = Expect<Equal<DebugDeep<typeof result11>, { amount: number; unit: ',,Ab\u200d' }>>
type Case56 = Expect<Equal<DebugDeep<typeof result12>, { amount: number; unit: '`{\'9' }>>
type Case57 = Expect<Equal<DebugDeep<typeof result13>, { amount: number; unit: '1\n1-A' }>>
