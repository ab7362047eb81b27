// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 987b311ddba1
import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const guest: 7
declare const guest2: null
const result = greet('{bQ')
const result2 = greet('́🚆')
const result3 = greet('9A9字')
declare const guest3: '' | '9A9'
declare const guest4: 'á0' | ''
declare const guest5: '' | '--.-'
declare const guest6: 'ÖÖ1éé' | ''
const result4 = greet('`字1\\*Ö字`')
const result5 = greet('🌱 z*Z🌱 ')
const result6 = greet(':bÖ:0🚆:*a')
const result7 = greet('Öß\nÖ-ÖA\'')
const result8 = greet('-}}Z.-\'🌱é')
const result9 = greet('/`Q$/_e🚆 e')
const result10 = greet('Áßßßßzz/0A')
const result11 = greet('e0\\ß"ae,éÖ')
declare const guest7: '' | '*Q' | 'b'
declare const guest8: '``́/字-' | null
const result12 = greet('--🌱🌱#0Q ZA')
declare const guest9: null | 'z::eZ::'
const result13 = greet('e**ß\'A_9a🚆.')
declare const guest10: '' | 'ézZ{A🌱,{z'
declare const guest11: 7 | '  Z `aae :`'
const result14 = greet('A,🚆1Az"🚆🚆🌱')
declare const guest12: '0ß' | ':QQß' | ''
declare const guest13: '' | '_ß_00\n\n🚆🌱'
declare const guest14: '007' | '🌱' | number
declare const guest15: 'Z' | 'Á$ß\n{A' | ''
declare const guest16: '' | '🌱\'\\ß🌱 🌱 0*'
declare const guest17: '"🌱ßÖ/".Z*' | string[]
declare const guest18: '}},b}-0}9:\t' | number
declare const guest19: '🚆ß🚆}QQ🚆9{:e' | true
declare const guest20: string[] | '#字{́́ZQ🚆#'
declare const guest21: 'A' | '' | '0🚆/0Zb.Ö##1'
declare const guest22: 7 | ':🚆\t .' | 'ÖÖ\\ ́Ö'
declare const guest23: string[] | 'Ö$' | 'never'
declare const guest24: true | 'A' | 'e🚆z`🌱🚆,'
declare const guest25: 7 | '**z0' | '99🌱z🚆ZA\n'
declare const guest26: 'Q\ń' | 'Z🚆🚆 /9091ÖA' | 7
declare const guest27: '' | '*_a🚆\t***e\t' | '\\🚆1'
declare const guest28: '字' | 'constructor' | '' | '0'
declare const guest29: 7 | '1' | '## ' | 'Z9\\\'a._ '
declare const guest30: '}' | 'b' | '0#0,0🚆1QÖe' | null
declare const guest31: null | '0`900- 🚆{\t' | '🚆é\nZ'
declare const guest32: { length: 3 } | '::\'́:🚆Z\n"ßß'
declare const guest33: '' | ':' | '🚆#🌱Q*z' | 'AQ́AAZß'
declare const guest34: 'Ö' | 'b}🌱🌱' | '🚆}🌱$ Ab0Z' | 7
declare const guest35: string
const result15 = greet(guest35)
declare const guest36: '`  `Q\n' | '字字🌱aaQ' | '' | '{$e\','
declare const guest37: 'Zb{110Z' | '\'' | '.Z.#A🌱9./zZ' | ''
declare const guest38: '{*é1QbZ{' | '\t\t🚆éQ\\Ö1' | '\\' | ''
declare const guest39: '}z A\'🚆' | 'A\'\tZA' | '' | '字eAÁ\\'
declare const guest40: 'z🌱/zeee`*' | ',🌱,' | true | '字eQ🚆字\''
declare const guest41: ' zßZ.🚆́' | '0Qß_9\t字' | number | ' $  🌱'
declare const guest42: '_Z*9$_' | '-1'
const result16 = greet(guest42)
declare const guest43: '\t\t"\n🚆11`\nß/' | '1🚆🚆Ö_' | '\\$\n#\\9z\n' | string[]
declare const guest44: '.e🌱\n1́́ 9' | 'Zbb\t.-Z' | '字'
const result17 = greet(guest44)
declare const guest45: '\'\n\nQ0字' | 'ééa\\/ ' | ',,,_ 🌱'
const result18 = greet(guest45)
declare const guest46: '1\\ß1Z#\'\'Q' | 'zzQz字字.*$' | '$,z🌱$'
const result19 = greet(guest46)
declare const guest47: '🌱b \n🌱🌱' | 'A aA🌱0A\t' | ' \t\tQ}字bQ\':'
const result20 = greet(guest47)

// @ts-expect-error 1
greet('')
// @ts-expect-error 2
greet(guest)
// @ts-expect-error 3
greet(guest2)
type Case4 = Expect<Equal<typeof result, string>>
type Case5 = Expect<Equal<typeof result2, string>>
type Case6 = Expect<Equal<typeof result3, string>>
// @ts-expect-error 7
greet(guest3)
// @ts-expect-error 8
greet(guest4)
// @ts-expect-error 9
greet(guest5)
// @ts-expect-error 10
greet(guest6)
type Case11 = Expect<Equal<typeof result4, string>>
type Case12 = Expect<Equal<typeof result5, string>>
type Case13 = Expect<Equal<typeof result6, string>>
type Case14 = Expect<Equal<typeof result7, string>>
type Case15 = Expect<Equal<typeof result8, string>>
type Case16 = Expect<Equal<typeof result9, string>>
type Case17 = Expect<Equal<typeof result10, string>>
type Case18 = Expect<Equal<typeof result11, string>>
// @ts-expect-error 19
greet(guest7)
// @ts-expect-error 20
greet(guest8)
type Case21 = Expect<Equal<typeof result12, string>>
// @ts-expect-error 22
greet(guest9)
type Case23 = Expect<Equal<typeof result13, string>>
// @ts-expect-error 24
greet(guest10)
// @ts-expect-error 25
greet(guest11)
type Case26 = Expect<Equal<typeof result14, string>>
// @ts-expect-error 27
greet(guest12)
// @ts-expect-error 28
greet(guest13)
// @ts-expect-error 29
greet(guest14)
// @ts-expect-error 30
greet(guest15)
// @ts-expect-error 31
greet(guest16)
// @ts-expect-error 32
greet(guest17)
// @ts-expect-error 33
greet(guest18)
// @ts-expect-error 34
greet(guest19)
// @ts-expect-error 35
greet(guest20)
// @ts-expect-error 36
greet(guest21)
// @ts-expect-error 37
greet(guest22)
// @ts-expect-error 38
greet(guest23)
// @ts-expect-error 39
greet(guest24)
// @ts-expect-error 40
greet(guest25)
// @ts-expect-error 41
greet(guest26)
// @ts-expect-error 42
greet(guest27)
// @ts-expect-error 43
greet(guest28)
// @ts-expect-error 44
greet(guest29)
// @ts-expect-error 45
greet(guest30)
// @ts-expect-error 46
greet(guest31)
// @ts-expect-error 47
greet(guest32)
// @ts-expect-error 48
greet(guest33)
// @ts-expect-error 49
greet(guest34)
type Case50 = Expect<Equal<typeof result15, string>>
// @ts-expect-error 51
greet(guest36)
// @ts-expect-error 52
greet(guest37)
// @ts-expect-error 53
greet(guest38)
// @ts-expect-error 54
greet(guest39)
// @ts-expect-error 55
greet(guest40)
// @ts-expect-error 56
greet(guest41)
type Case57 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 58
greet(guest43)
type Case59 = Expect<Equal<typeof result17, string>>
type Case60 = Expect<Equal<typeof result18, string>>
type Case61 = Expect<Equal<typeof result19, string>>
type Case62 = Expect<Equal<typeof result20, string>>
