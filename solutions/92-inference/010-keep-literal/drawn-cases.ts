// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4fc350f77701
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const unit: null
const result = quantity(0, '')
const result2 = quantity(5, '')
const result3 = quantity(-1, '')
const result4 = quantity(0, ' ')
const result5 = quantity(0, '*')
const result6 = quantity(5, ':"')
const result7 = quantity(0, 'NaN')
const result8 = quantity(-1, '007')
const result9 = quantity(0, 'Q🚆_')
const result10 = quantity(0, 'a字a}')
const result11 = quantity(0, '́́́e')
const result12 = quantity(5, '.Öa9')
const result13 = quantity(5, '`,z ')
const result14 = quantity(5, '́9{ ')
const result15 = quantity(-1, '{{b{')
const result16 = quantity(0, '$/Z\n')
const result17 = quantity(2.5, '1 ́')
const result18 = quantity(5, '0A99.')
const result19 = quantity(5, '1Z0\t')
const result20 = quantity(5, 'b🌱}ß')
const result21 = quantity(-1, ' 9字-Q')
const result22 = quantity(-1, '.́🚆.')
const result23 = quantity(-1, 'AA}é/')
const result24 = quantity(-1, 'éé{Ź')
const result25 = quantity(2.5, 'e9A.')
const result26 = quantity(5, '-:Ö\\́')
const result27 = quantity(5, '-\t1-a')
const result28 = quantity(5, '\'QQ*Ö')
const result29 = quantity(5, 'Ö\n\n,')
const result30 = quantity(5, '́\t\\-')
const result31 = quantity(-1, ' QZ🌱 ')
const result32 = quantity(-1, '1e🚆-ß')
const result33 = quantity(-1, 'eee🚆`')
const result34 = quantity(-1, '🌱.9Q:')
const result35 = quantity(0, '__\t_\n')
const result36 = quantity(0, '🚆\tZ🚆')
const result37 = quantity(5, '/🚆 \té')
const result38 = quantity(-1, '1${\\\\')
const result39 = quantity(-1, '\nß\n🚆')
const result40 = quantity(2.5, 'Z🌱Z,Z')
const result41 = quantity(2.5, '́-Ze\t')
const result42 = quantity(5, '/\t\t}\n')
const result43 = quantity(2.5, '🚆🚆zz-')
const result44 = quantity(5, '\'🚆e\'\'')
declare const unit2: ''
const result45 = quantity(2.5, unit2)
declare const dose: 5 | 10
const result46 = quantity(dose, '字b:')
declare const dose2: number
const result47 = quantity(dose2, ':字#字')
const result48 = quantity(dose, '*🌱字$')
const result49 = quantity(dose2, 'ß🌱1Ö')
const result50 = quantity(dose2, 'Q1A\n0')
declare const unit3: `${number} ml`
const result51 = quantity(0, unit3)
declare const unit4: Uppercase<string>
const result52 = quantity(-1, unit4)
declare const unit5: 'ml' | `${number}%`
const result53 = quantity(5, unit5)

// @ts-expect-error 1
quantity()
// @ts-expect-error 2
quantity(0)
// @ts-expect-error 3
quantity(5)
// @ts-expect-error 4
quantity(-1)
// @ts-expect-error 5
quantity(5, unit)
type Case6 = Expect<Equal<DebugDeep<typeof result>, { amount: number; unit: '' }>>
type Case7 = Expect<Equal<DebugDeep<typeof result2>, { amount: number; unit: '' }>>
type Case8 = Expect<Equal<DebugDeep<typeof result3>, { amount: number; unit: '' }>>
type Case9 = Expect<Equal<DebugDeep<typeof result4>, { amount: number; unit: ' ' }>>
type Case10 = Expect<Equal<DebugDeep<typeof result5>, { amount: number; unit: '*' }>>
type Case11 = Expect<Equal<DebugDeep<typeof result6>, { amount: number; unit: ':"' }>>
type Case12 = Expect<Equal<DebugDeep<typeof result7>, { amount: number; unit: 'NaN' }>>
type Case13 = Expect<Equal<DebugDeep<typeof result8>, { amount: number; unit: '007' }>>
type Case14 = Expect<Equal<DebugDeep<typeof result9>, { amount: number; unit: 'Q🚆_' }>>
type Case15 = Expect<Equal<DebugDeep<typeof result10>, { amount: number; unit: 'a字a}' }>>
type Case16 = Expect<Equal<DebugDeep<typeof result11>, { amount: number; unit: '́́́e' }>>
type Case17 = Expect<Equal<DebugDeep<typeof result12>, { amount: number; unit: '.Öa9' }>>
type Case18 = Expect<Equal<DebugDeep<typeof result13>, { amount: number; unit: '`,z ' }>>
type Case19 = Expect<Equal<DebugDeep<typeof result14>, { amount: number; unit: '́9{ ' }>>
type Case20 = Expect<Equal<DebugDeep<typeof result15>, { amount: number; unit: '{{b{' }>>
type Case21 = Expect<Equal<DebugDeep<typeof result16>, { amount: number; unit: '$/Z\n' }>>
type Case22 = Expect<Equal<DebugDeep<typeof result17>, { amount: number; unit: '1 ́' }>>
type Case23 = Expect<Equal<DebugDeep<typeof result18>, { amount: number; unit: '0A99.' }>>
type Case24 = Expect<Equal<DebugDeep<typeof result19>, { amount: number; unit: '1Z0\t' }>>
type Case25 = Expect<Equal<DebugDeep<typeof result20>, { amount: number; unit: 'b🌱}ß' }>>
type Case26 = Expect<Equal<DebugDeep<typeof result21>, { amount: number; unit: ' 9字-Q' }>>
type Case27 = Expect<Equal<DebugDeep<typeof result22>, { amount: number; unit: '.́🚆.' }>>
type Case28 = Expect<Equal<DebugDeep<typeof result23>, { amount: number; unit: 'AA}é/' }>>
type Case29 = Expect<Equal<DebugDeep<typeof result24>, { amount: number; unit: 'éé{Ź' }>>
type Case30 = Expect<Equal<DebugDeep<typeof result25>, { amount: number; unit: 'e9A.' }>>
type Case31 = Expect<Equal<DebugDeep<typeof result26>, { amount: number; unit: '-:Ö\\́' }>>
type Case32 = Expect<Equal<DebugDeep<typeof result27>, { amount: number; unit: '-\t1-a' }>>
type Case33 = Expect<Equal<DebugDeep<typeof result28>, { amount: number; unit: '\'QQ*Ö' }>>
type Case34 = Expect<Equal<DebugDeep<typeof result29>, { amount: number; unit: 'Ö\n\n,' }>>
type Case35 = Expect<Equal<DebugDeep<typeof result30>, { amount: number; unit: '́\t\\-' }>>
type Case36 = Expect<Equal<DebugDeep<typeof result31>, { amount: number; unit: ' QZ🌱 ' }>>
type Case37 = Expect<Equal<DebugDeep<typeof result32>, { amount: number; unit: '1e🚆-ß' }>>
type Case38 = Expect<Equal<DebugDeep<typeof result33>, { amount: number; unit: 'eee🚆`' }>>
type Case39 = Expect<Equal<DebugDeep<typeof result34>, { amount: number; unit: '🌱.9Q:' }>>
type Case40 = Expect<Equal<DebugDeep<typeof result35>, { amount: number; unit: '__\t_\n' }>>
type Case41 = Expect<Equal<DebugDeep<typeof result36>, { amount: number; unit: '🚆\tZ🚆' }>>
type Case42 = Expect<Equal<DebugDeep<typeof result37>, { amount: number; unit: '/🚆 \té' }>>
type Case43 = Expect<Equal<DebugDeep<typeof result38>, { amount: number; unit: '1${\\\\' }>>
type Case44 = Expect<Equal<DebugDeep<typeof result39>, { amount: number; unit: '\nß\n🚆' }>>
type Case45 = Expect<Equal<DebugDeep<typeof result40>, { amount: number; unit: 'Z🌱Z,Z' }>>
type Case46 = Expect<Equal<DebugDeep<typeof result41>, { amount: number; unit: '́-Ze\t' }>>
type Case47 = Expect<Equal<DebugDeep<typeof result42>, { amount: number; unit: '/\t\t}\n' }>>
type Case48 = Expect<Equal<DebugDeep<typeof result43>, { amount: number; unit: '🚆🚆zz-' }>>
type Case49 = Expect<Equal<DebugDeep<typeof result44>, { amount: number; unit: '\'🚆e\'\'' }>>
type Case50 = Expect<Equal<DebugDeep<typeof result45>, { amount: number; unit: '' }>>
type Case51 = Expect<Equal<DebugDeep<typeof result46>, { amount: number; unit: '字b:' }>>
type Case52 = Expect<Equal<DebugDeep<typeof result47>, { amount: number; unit: ':字#字' }>>
type Case53 = Expect<Equal<DebugDeep<typeof result48>, { amount: number; unit: '*🌱字$' }>>
type Case54 = Expect<Equal<DebugDeep<typeof result49>, { amount: number; unit: 'ß🌱1Ö' }>>
type Case55 = Expect<Equal<DebugDeep<typeof result50>, { amount: number; unit: 'Q1A\n0' }>>
type Case56 = Expect<Equal<DebugDeep<typeof result51>, { amount: number; unit: `${number} ml` }>>
type Case57 = Expect<Equal<DebugDeep<typeof result52>, { amount: number; unit: Uppercase<string> }>>
type Case58 = Expect<Equal<DebugDeep<typeof result53>, { amount: number; unit: 'ml' | `${number}%` }>>
