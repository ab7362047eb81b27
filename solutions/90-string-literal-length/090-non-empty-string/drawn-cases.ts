// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 90486011f32a
import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const guest: 7
declare const guest2: null
declare const guest3: true
const result = greet(' ')
const result2 = greet('"')
const result3 = greet('#')
const result4 = greet('$')
const result5 = greet('Q-')
const result6 = greet('字\\:/')
declare const guest4: '' | '9A9'
const result7 = greet('0\'0\tÖ')
const result8 = greet('a``́/-Ö')
declare const guest5: '' | '--.-'
declare const guest6: '0a`e$' | ''
declare const guest7: '' | 'ßß$🚆{'
declare const guest8: 'AA#_Za' | ''
const result9 = greet(',\\,baÖÖÖ1')
const result10 = greet('.Zz🚆0🏽🏽')
declare const guest9: '/z' | '.' | 7
const result11 = greet('/`Q$/_e🌱 e')
const result12 = greet('`\n\\_🌱A-e')
declare const guest10: '' | '*Q' | 'b'
const result13 = greet('--🏽🚆#0Q ZA')
const result14 = greet('e**ß\'A_9a🚆.')
declare const guest11: '' | 'ÖzZ{A🚆,{z'
declare const guest12: 7 | '  Z `aae :`'
const result15 = greet('A,🌱1Az"🚆🚆🌱')
declare const guest13: 'ébé🌱..🏽Öé_' | 7
const result16 = greet('zz\ufe0f  `azQ:')
declare const guest14: '09\tQ0`Ö0🚆0' | ''
const result17 = greet('9🚆*99ß字\ufe0f/9')
const result18 = greet('}}b}\u200d}\\字éQ')
declare const guest15: '' | '99zßb"a' | '-'
declare const guest16: '007' | '🌱' | number
declare const guest17: 'Z' | 'A字$é\n{A' | ''
declare const guest18: '`' | 'b\t``$ b' | ''
declare const guest19: 'a🏽\ufe0f́́   ' | ''
declare const guest20: '}},b}-0}9:\t' | number
declare const guest21: 'A' | '' | '0🚆/0Zb.Ö##1'
declare const guest22: 7 | '**z0' | '99🏽z🚆ZA\n'
declare const guest23: '' | '🚆\'\\\u200d🚆 🚆 0*'
declare const guest24: '"🏽字\u200d/".Z*' | string[]
declare const guest25: 'Q\n字' | 'Z🚆🚆 /9091ÖA' | 7
declare const guest26: '🏽\ufe0f🏽}QQ🌱9{:e' | true
declare const guest27: string[] | '#\u200d{字字ZQ🌱#'
declare const guest28: '' | '*_a🌱\t***e\t' | '\\🚆1'
declare const guest29: 'é' | 'constructor' | '' | '0'
declare const guest30: 7 | '1' | '## ' | 'Z9\\\'a._ '
declare const guest31: 'eb' | '#,\n 字' | { length: 3 }
declare const guest32: { length: 3 } | '::\'字:🌱Z\n"ÖÖ'
declare const guest33: '\'' | null | '🌱`🚆🌱 1' | 'NaN'
declare const guest34: string
const result19 = greet(guest34)
declare const guest35: null | '0}}🌱.- }' | '字' | '\\_e🌱Z'
declare const guest36: '\ufe0f' | 'b}🏽🌱' | '🌱}🚆$ Ab0Z' | 7
declare const guest37: 'z🌱/zeee`*' | ',🏽,' | true | 'ßeQ🚆ß\''
declare const guest38: '_Z*9$_' | '-1'
const result20 = greet(guest38)
declare const guest39: '}z A\'🏽' | 'A\'\tZA' | '' | '\u200deAAé\\'
declare const guest40: ' z\ufe0fZ.🚆ß' | '0Q́_9\t́' | number | ' $  🚆'
declare const guest41: '' | '🏽\t🌱9' | '\u200d.字🏽$:_\n\n ' | '\t_00#'
declare const guest42: 'ß🚆 ' | '́{字́é字́"'
const result21 = greet(guest42)
declare const guest43: '{*\u200d1QbZ{' | '\t\t🌱éQ\\\ufe0f1' | '\\' | ''
declare const guest44: '\t\t"\n🏽11`\n字/' | '1🚆🚆é_' | '\\$\n#\\9z\n' | string[]
declare const guest45: '.e🏽\n1ÖÖ 9' | 'Zbb\t.-Z' | 'Ö'
const result22 = greet(guest45)
declare const guest46: '\'\n\nQ0\u200d' | 'ééa\\/ ' | ',,,_ 🏽'
const result23 = greet(guest46)
declare const guest47: '🌱b \n🌱🌱' | 'A aA🏽0A\t' | ' \t\tQ}ÖbQ\':'
const result24 = greet(guest47)
declare const guest48: '1\\́1Z#\'\'Q' | 'zzQz\u200d\u200d.*$' | '$,z🚆$'
const result25 = greet(guest48)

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
// @ts-expect-error 11
greet(guest4)
type Case12 = Expect<Equal<typeof result7, string>>
type Case13 = Expect<Equal<typeof result8, string>>
// @ts-expect-error 14
greet(guest5)
// @ts-expect-error 15
greet(guest6)
// @ts-expect-error 16
greet(guest7)
// @ts-expect-error 17
greet(guest8)
type Case18 = Expect<Equal<typeof result9, string>>
type Case19 = Expect<Equal<typeof result10, string>>
// @ts-expect-error 20
greet(guest9)
type Case21 = Expect<Equal<typeof result11, string>>
type Case22 = Expect<Equal<typeof result12, string>>
// @ts-expect-error 23
greet(guest10)
type Case24 = Expect<Equal<typeof result13, string>>
type Case25 = Expect<Equal<typeof result14, string>>
// @ts-expect-error 26
greet(guest11)
// @ts-expect-error 27
greet(guest12)
type Case28 = Expect<Equal<typeof result15, string>>
// @ts-expect-error 29
greet(guest13)
type Case30 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 31
greet(guest14)
type Case32 = Expect<Equal<typeof result17, string>>
type Case33 = Expect<Equal<typeof result18, string>>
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
type Case53 = Expect<Equal<typeof result19, string>>
// @ts-expect-error 54
greet(guest35)
// @ts-expect-error 55
greet(guest36)
// @ts-expect-error 56
greet(guest37)
type Case57 = Expect<Equal<typeof result20, string>>
// @ts-expect-error 58
greet(guest39)
// @ts-expect-error 59
greet(guest40)
// @ts-expect-error 60
greet(guest41)
type Case61 = Expect<Equal<typeof result21, string>>
// @ts-expect-error 62
greet(guest43)
// @ts-expect-error 63
greet(guest44)
type Case64 = Expect<Equal<typeof result22, string>>
type Case65 = Expect<Equal<typeof result23, string>>
type Case66 = Expect<Equal<typeof result24, string>>
type Case67 = Expect<Equal<typeof result25, string>>
