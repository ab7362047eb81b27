// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9003eaa81e11
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const dose: 5 | 10
declare const unit: null
declare const unit2: String
declare const unit3: number
declare const dose2: null
declare const dose3: bigint
declare const unit4: string[]
declare const unit5: symbol
declare const unit6: unknown
declare const dose4: string
declare const unit7: undefined
declare const unit8: 'ml' | 5
declare const dose5: boolean
declare const dose6: unknown
const result = quantity(0, '')
const result2 = quantity(5, '')
declare const unit9: 'ml' | undefined
const result3 = quantity(-1, '')
const result4 = quantity(0, '$')
declare const dose7: number | string
declare const dose8: number | undefined
const result5 = quantity(0, '1字zZ:')
const result6 = quantity(5, 'z🚆$e')
const result7 = quantity(-1, 'Ö}#Q0')
const result8 = quantity(2.5, ',,AbÖ')
const result9 = quantity(-1, 'ß:\t🌱 ')
const result10 = quantity(2.5, '*🚆a99')
const result11 = quantity(dose, '`{\'9')
declare const dose9: number
const result12 = quantity(dose9, '1\n1-A')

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
quantity(90, unit)
// @ts-expect-error 8
quantity(0, unit2)
// @ts-expect-error 9
quantity(1, unit3)
// @ts-expect-error 10
quantity(dose2, '9́')
// @ts-expect-error 11
quantity(dose3, '{')
// @ts-expect-error 12
quantity(dose2, '007')
// @ts-expect-error 13
quantity(dose2, 'é1A')
// @ts-expect-error 14
quantity(3, unit4)
// @ts-expect-error 15
quantity(200, unit5)
// @ts-expect-error 16
quantity(61, unit6)
// @ts-expect-error 17
quantity(dose4, ':b')
// @ts-expect-error 18
quantity(7, unit7)
// @ts-expect-error 19
quantity(dose3, '*0Q')
// @ts-expect-error 20
quantity(dose3, 'ß\n')
// @ts-expect-error 21
quantity(dose3, 'ééÖ')
// @ts-expect-error 22
quantity(dose2, '\t\tß')
// @ts-expect-error 23
quantity(dose2, '🌱9\n')
// @ts-expect-error 24
quantity(dose4, '-字,')
// @ts-expect-error 25
quantity(808, unit8)
// @ts-expect-error 26
quantity(dose3, '""\t')
// @ts-expect-error 27
quantity(dose3, '🚆{A')
// @ts-expect-error 28
quantity(dose5, '1e3')
// @ts-expect-error 29
quantity(dose5, '_#.')
// @ts-expect-error 30
quantity(dose5, 'ÖÖ/')
// @ts-expect-error 31
quantity(dose4, '\tzA')
// @ts-expect-error 32
quantity(dose4, 'Ö🚆1')
// @ts-expect-error 33
quantity(dose6, '"🌱')
// @ts-expect-error 34
quantity(dose6, '10-')
// @ts-expect-error 35
quantity(dose6, 'NaN')
// @ts-expect-error 36
quantity(dose6, 'e$:')
// @ts-expect-error 37
quantity(dose5, '🚆a`')
// @ts-expect-error 38
quantity(dose4, '\'é\\')
// @ts-expect-error 39
quantity(dose5, '字\t🚆')
type Case40 = Expect<Equal<DebugDeep<typeof result>, { amount: number; unit: '' }>>
type Case41 = Expect<Equal<DebugDeep<typeof result2>, { amount: number; unit: '' }>>
// @ts-expect-error 42
quantity(10, unit9)
type Case43 = Expect<Equal<DebugDeep<typeof result3>, { amount: number; unit: '' }>>
type Case44 = Expect<Equal<DebugDeep<typeof result4>, { amount: number; unit: '$' }>>
// @ts-expect-error 45
quantity(dose7, ' zé')
// @ts-expect-error 46
quantity(dose7, 'Q }')
// @ts-expect-error 47
quantity(dose7, '}9#')
// @ts-expect-error 48
quantity(dose8, 'Q,')
type Case49 = Expect<Equal<DebugDeep<typeof result5>, { amount: number; unit: '1字zZ:' }>>
type Case50 = Expect<Equal<DebugDeep<typeof result6>, { amount: number; unit: 'z🚆$e' }>>
type Case51 = Expect<Equal<DebugDeep<typeof result7>, { amount: number; unit: 'Ö}#Q0' }>>
// @ts-expect-error 52
quantity(dose8, 'Z🌱-')
type Case53 = Expect<Equal<DebugDeep<typeof result8>, { amount: number; unit: ',,AbÖ' }>>
type Case54 = Expect<Equal<DebugDeep<typeof result9>, { amount: number; unit: 'ß:\t🌱 ' }>>
type Case55 = Expect<Equal<DebugDeep<typeof result10>, { amount: number; unit: '*🚆a99' }>>
type Case56 = Expect<Equal<DebugDeep<typeof result11>, { amount: number; unit: '`{\'9' }>>
type Case57 = Expect<Equal<DebugDeep<typeof result12>, { amount: number; unit: '1\n1-A' }>>
