// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e2f04bf3f8ee
import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const guest: 7
declare const guest2: null
declare const guest3: true
const result = greet(' ')
const result2 = greet('"')
const result3 = greet('#')
const result4 = greet('$')
const result5 = greet('{bQ')
const result6 = greet('́🚆')
const result7 = greet('9A9字')
declare const guest4: '' | '9A9'
declare const guest5: 'á0' | ''
declare const guest6: '' | '--.-'
declare const guest7: 'ÖÖ1éé' | ''
const result8 = greet('`字1\\*Ö字`')
const result9 = greet('🌱 z*Z🌱 ')
const result10 = greet(':bÖ:0🚆:*a')
const result11 = greet('Öß\nÖ-ÖA\'')
const result12 = greet('-}}Z.-\'🌱é')
const result13 = greet('/`Q$/_e🚆 e')
const result14 = greet('Áßßßßzz/0A')
const result15 = greet('e0\\ß"ae,éÖ')
declare const guest8: '' | '*Q' | 'b'
declare const guest9: '``́/字-' | null
const result16 = greet('--🌱🌱#0Q ZA')
declare const guest10: null | 'z::eZ::'
const result17 = greet('e**ß\'A_9a🚆.')
declare const guest11: '' | 'ézZ{A🌱,{z'
declare const guest12: 7 | '  Z `aae :`'
const result18 = greet('A,🚆1Az"🚆🚆🌱')
declare const guest13: '0ß' | ':QQß' | ''
declare const guest14: '' | '_ß_00\n\n🚆🌱'
declare const guest15: '007' | '🌱' | number
declare const guest16: 'Z' | 'Á$ß\n{A' | ''
declare const guest17: '' | '🌱\'\\ß🌱 🌱 0*'
declare const guest18: '"🌱ßÖ/".Z*' | string[]
declare const guest19: '}},b}-0}9:\t' | number
declare const guest20: '🚆ß🚆}QQ🚆9{:e' | true
declare const guest21: string[] | '#字{́́ZQ🚆#'
declare const guest22: 'A' | '' | '0🚆/0Zb.Ö##1'
declare const guest23: 7 | ':🚆\t .' | 'ÖÖ\\ ́Ö'
declare const guest24: string[] | 'Ö$' | 'never'
declare const guest25: true | 'A' | 'e🚆z`🌱🚆,'
declare const guest26: 7 | '**z0' | '99🌱z🚆ZA\n'
declare const guest27: 'Q\ń' | 'Z🚆🚆 /9091ÖA' | 7
declare const guest28: '' | '*_a🚆\t***e\t' | '\\🚆1'
declare const guest29: '字' | 'constructor' | '' | '0'
declare const guest30: 7 | '1' | '## ' | 'Z9\\\'a._ '
declare const guest31: '}' | 'b' | '0#0,0🚆1QÖe' | null
declare const guest32: null | '0`900- 🚆{\t' | '🚆é\nZ'
declare const guest33: { length: 3 } | '::\'́:🚆Z\n"ßß'
declare const guest34: '' | ':' | '🚆#🌱Q*z' | 'AQ́AAZß'
declare const guest35: 'Ö' | 'b}🌱🌱' | '🚆}🌱$ Ab0Z' | 7
declare const guest36: string
const result19 = greet(guest36)
declare const guest37: '`  `Q\n' | '字字🌱aaQ' | '' | '{$e\','
declare const guest38: 'Zb{110Z' | '\'' | '.Z.#A🌱9./zZ' | ''
declare const guest39: '{*é1QbZ{' | '\t\t🚆éQ\\Ö1' | '\\' | ''
declare const guest40: '}z A\'🚆' | 'A\'\tZA' | '' | '字eAÁ\\'
declare const guest41: 'z🌱/zeee`*' | ',🌱,' | true | '字eQ🚆字\''
declare const guest42: ' zßZ.🚆́' | '0Qß_9\t字' | number | ' $  🌱'
declare const guest43: '_Z*9$_' | '-1'
const result20 = greet(guest43)
declare const guest44: '\t\t"\n🚆11`\nß/' | '1🚆🚆Ö_' | '\\$\n#\\9z\n' | string[]
declare const guest45: '.e🌱\n1́́ 9' | 'Zbb\t.-Z' | '字'
const result21 = greet(guest45)
declare const guest46: '\'\n\nQ0字' | 'ééa\\/ ' | ',,,_ 🌱'
const result22 = greet(guest46)
declare const guest47: '1\\ß1Z#\'\'Q' | 'zzQz字字.*$' | '$,z🌱$'
const result23 = greet(guest47)
declare const guest48: '🌱b \n🌱🌱' | 'A aA🌱0A\t' | ' \t\tQ}字bQ\':'
const result24 = greet(guest48)

// @ts-expect-error 1
greet('')
// @ts-expect-error 2
greet(guest)
// @ts-expect-error 3
greet(guest2)
// @ts-expect-error 4
greet(guest3)
type Case5 = Expect<Equal<typeof result, string>>
type Case6 = Expect<Equal<typeof result2, string>>
type Case7 = Expect<Equal<typeof result3, string>>
type Case8 = Expect<Equal<typeof result4, string>>
type Case9 = Expect<Equal<typeof result5, string>>
type Case10 = Expect<Equal<typeof result6, string>>
type Case11 = Expect<Equal<typeof result7, string>>
// @ts-expect-error 12
greet(guest4)
// @ts-expect-error 13
greet(guest5)
// @ts-expect-error 14
greet(guest6)
// @ts-expect-error 15
greet(guest7)
type Case16 = Expect<Equal<typeof result8, string>>
type Case17 = Expect<Equal<typeof result9, string>>
type Case18 = Expect<Equal<typeof result10, string>>
type Case19 = Expect<Equal<typeof result11, string>>
type Case20 = Expect<Equal<typeof result12, string>>
type Case21 = Expect<Equal<typeof result13, string>>
type Case22 = Expect<Equal<typeof result14, string>>
type Case23 = Expect<Equal<typeof result15, string>>
// @ts-expect-error 24
greet(guest8)
// @ts-expect-error 25
greet(guest9)
type Case26 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 27
greet(guest10)
type Case28 = Expect<Equal<typeof result17, string>>
// @ts-expect-error 29
greet(guest11)
// @ts-expect-error 30
greet(guest12)
type Case31 = Expect<Equal<typeof result18, string>>
// @ts-expect-error 32
greet(guest13)
// @ts-expect-error 33
greet(guest14)
// @ts-expect-error 34
greet(guest15)
// @ts-expect-error 35
greet(guest16)
// @ts-expect-error 36
greet(guest17)
// @ts-expect-error 37
greet(guest18)
// @ts-expect-error 38
greet(guest19)
// @ts-expect-error 39
greet(guest20)
// @ts-expect-error 40
greet(guest21)
// @ts-expect-error 41
greet(guest22)
// @ts-expect-error 42
greet(guest23)
// @ts-expect-error 43
greet(guest24)
// @ts-expect-error 44
greet(guest25)
// @ts-expect-error 45
greet(guest26)
// @ts-expect-error 46
greet(guest27)
// @ts-expect-error 47
greet(guest28)
// @ts-expect-error 48
greet(guest29)
// @ts-expect-error 49
greet(guest30)
// @ts-expect-error 50
greet(guest31)
// @ts-expect-error 51
greet(guest32)
// @ts-expect-error 52
greet(guest33)
// @ts-expect-error 53
greet(guest34)
// @ts-expect-error 54
greet(guest35)
type Case55 = Expect<Equal<typeof result19, string>>
// @ts-expect-error 56
greet(guest37)
// @ts-expect-error 57
greet(guest38)
// @ts-expect-error 58
greet(guest39)
// @ts-expect-error 59
greet(guest40)
// @ts-expect-error 60
greet(guest41)
// @ts-expect-error 61
greet(guest42)
type Case62 = Expect<Equal<typeof result20, string>>
// @ts-expect-error 63
greet(guest44)
type Case64 = Expect<Equal<typeof result21, string>>
type Case65 = Expect<Equal<typeof result22, string>>
type Case66 = Expect<Equal<typeof result23, string>>
type Case67 = Expect<Equal<typeof result24, string>>
