// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9317ff5391e2
import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const guest: 7
declare const guest2: null
declare const guest3: true
const result = greet(' ')
const result2 = greet('"')
const result3 = greet('#')
const result4 = greet('$')
const result5 = greet('*')
const result6 = greet('Q-')
const result7 = greet('字A')
const result8 = greet('007')
const result9 = greet(':$,')
const result10 = greet('a}0')
const result11 = greet('$QeA')
const result12 = greet('\r`🏽')
const result13 = greet('z{{\n')
declare const guest4: '' | 'A:'
declare const guest5: '-1' | ''
const result14 = greet('0́0Q`/')
declare const guest6: '' | '0.1'
declare const guest7: '-🏽' | ''
declare const guest8: '}*Z' | ''
const result15 = greet('AA/{Z,a')
const result16 = greet('a``́/-Ö')
declare const guest9: '' | '--.-'
declare const guest10: '' | '9\\ '
declare const guest11: '' | '\n`b'
const result17 = greet('.\r字9\r/')
declare const guest12: '0a`e$' | ''
declare const guest13: 'ÖÖ1字字' | ''
const result18 = greet(' e\ufe0fé')
const result19 = greet('éÖ é-éA\'')
declare const guest14: '' | 'ßß$🚆{'
declare const guest15: 'AA#_Za' | ''
declare const guest16: null | '/"" '
const result20 = greet(',\\,baÖÖÖ1')
const result21 = greet(':bé:0🚆:*a')
const result22 = greet('\u200d字  b')
const result23 = greet('́́́́🚆"字9_')
declare const guest17: '/z' | '.' | 7
declare const guest18: '🌱0🏽Z0ß' | 7
const result24 = greet('#.Q$$🌱1$🚆')
const result25 = greet('e0\\字"ae,éÖ')
declare const guest19: '$' | '' | '🚆'
const result26 = greet('/`Q$/_e🌱\te')
const result27 = greet('🌱Özz🌱z🌱🌱')
const result28 = greet('🏽1$*`9🏽 🌱')
declare const guest20: '' | 'A\'Q\nz:b'
const result29 = greet('--🏽🚆#0Q\tZA')
const result30 = greet('A🚆0\'0\nb,\r')
const result31 = greet('e**ß\'A_9a🚆.')
declare const guest21: '' | 'ÖzZ{A🚆,{z'
declare const guest22: '\ufe0fe\\Q' | ''
const result32 = greet('A,🌱1Az"🚆🚆🌱')
const result33 = greet('`\ufe0f1\\*字́`')
declare const guest23: '0字' | ':QQé' | ''
declare const guest24: '{' | 'Q1 1:' | ''
declare const guest25: 'ébé🌱..🏽Öé_' | 7
const result34 = greet('\\\n🏽Z\'/ßz🚆Q')
const result35 = greet('aa\rZZZ🌱*1🏽🏽')
const result36 = greet('zz\ufe0f  `azQ:')
declare const guest26: '' | 'length' | '9'
declare const guest27: '09\nQ0`Ö0🚆0' | ''
const result37 = greet('-}}Z.-\'🌱\ufe0f')
const result38 = greet('9🚆*99ß字\ufe0f/9')
const result39 = greet('}}b}\u200d}\\字éQ')
declare const guest28: '' | '99zßb"a' | '-'
declare const guest29: '``\u200d/é-' | null
declare const guest30: '🌱\té#Z' | '' | 'é'
declare const guest31: '007' | '🌱' | number
declare const guest32: 'Z' | 'A字$é\t{A' | ''
declare const guest33: '🚆eQ1,:A🚆🚆' | null
declare const guest34: 'Abb🏽é"\r🏽字🚆A' | ''
declare const guest35: '' | ' .   \ufe0f}/z🏽'
declare const guest36: '}},b}-0}9:\r' | number
declare const guest37: '' | 'a' | '1字ß🚆🚆🌱_1'
declare const guest38: 'a🏽\ufe0f́́\n\n\n' | ''
declare const guest39: '' | '_\u200d_00\r\r🚆🌱'
declare const guest40: 'A' | '' | '0🚆/0Zb.Ö##1'
declare const guest41: '字字字字z' | '{{' | '' | '`'
declare const guest42: 7 | '**z0' | '99🏽z🚆ZA '
declare const guest43: null | 'toString' | 'QQQ'
declare const guest44: string[] | 'Ö$' | 'never'
declare const guest45: true | 'A' | 'e🌱z`🏽🚆,'
declare const guest46: '́' | 'e🏽,\t\tae🌱🏽' | 7
declare const guest47: { length: 3 } | '🌱é字\ń$'
declare const guest48: '"🏽字\u200d/".Z*' | string[]
declare const guest49: '' | '🚆\'\\\u200d🚆\r🚆 0*'
declare const guest50: string[] | '#\u200d{字字ZQ🌱#'
declare const guest51: '' | '*_a🌱 ***e\t' | '\\🚆1'
declare const guest52: 'Q\t字' | 'Z🚆🚆\t/9091ÖA' | 7
declare const guest53: 'é"$é0*\\\ufe0f0 ' | string[]
declare const guest54: 'é' | 'constructor' | '' | '0'
declare const guest55: ' #:aZ' | undefined | '́' | ':'
declare const guest56: '🌱' | '1ß1\\zQ\r' | 'Q́A{' | 7
declare const guest57: '' | 'bb́' | '""字Z"Q1🚆' | 'AZZ'
declare const guest58: '}' | 'b' | '0#0,0🏽1QÖe' | null
declare const guest59: { length: 3 } | '::\'字:🌱Z\n"ÖÖ'
declare const guest60: '\'' | null | '🌱`🚆🌱 1' | 'NaN'
declare const guest61: '字🏽🏽9:\\' | '}ßQ🏽🏽' | '' | 'Z'
declare const guest62: string
const result40 = greet(guest62)
declare const guest63: 'Ö🌱9Q Zß0Ö1' | number | '🏽' | '\r'
declare const guest64: null | '0`900-\r🚆{ ' | '🏽\ufe0f\nZ'
declare const guest65: null | '0}}🌱.-\r}' | '字' | '\\_e🌱Z'
declare const guest66: 'Zb{110Z' | '\'' | '.Z.#A🌱9./zZ' | ''
declare const guest67: '\ufe0f' | 'b}🏽🌱' | '🌱}🚆$\tAb0Z' | 7
declare const guest68: 'z🌱/zeee`*' | ',🏽,' | true | 'ßeQ🚆ß\''
declare const guest69: '_Z*9$_' | '-1'
const result41 = greet(guest69)
declare const guest70: '🚆' | 'length'
const result42 = greet(guest70)
declare const guest71: '}z\nA\'🏽' | 'A\'\rZA' | '' | '\u200deAAé\\'
declare const guest72: '##é' | 'Z{{Z/ZZZ'
const result43 = greet(guest72)
declare const guest73: '9Z}' | 'QQazb*#z'
const result44 = greet(guest73)
declare const guest74: '{*\u200d1QbZ{' | '  🌱éQ\\\ufe0f1' | '\\' | ''
declare const guest75: '' | '🏽\n🌱9' | '\u200d.字🏽$:_\n\r\t' | '\n_00#'
declare const guest76: '`\r\r`Q\n' | '\ufe0f\ufe0f🏽aaQ' | '' | '{$e\','
declare const guest77: 'ß🚆\t' | '́{字́é字́"'
const result45 = greet(guest77)
declare const guest78: 'Z🌱1🏽ee#119{' | '#'
const result46 = greet(guest78)
declare const guest79: '\rz\ufe0fZ.🚆ß' | '0Q́_9\t́' | number | '\r$\r\t🚆'
declare const guest80: 'A"\t\\' | 'constructor'
const result47 = greet(guest80)
declare const guest81: '}🏽🚆/ 🚆\t🌱' | 'ßßß:z'
const result48 = greet(guest81)
declare const guest82: '\n\n" 🏽11`\r字/' | '1🚆🚆é_' | '\\$\n#\\9z ' | string[]
declare const guest83: '.e🏽\r1ÖÖ\n9' | 'Zbb .-Z' | 'Ö'
const result49 = greet(guest83)
declare const guest84: '9' | '0\' \\QZ:\u200d1' | '{-A{'
const result50 = greet(guest84)
declare const guest85: '000_z🏽.🚆A' | 'Z\u200d$$ZÖ' | '🚆$'
const result51 = greet(guest85)
declare const guest86: '\'\r\rQ0\u200d' | 'ééa\\/ ' | ',,,_\n🏽'
const result52 = greet(guest86)
declare const guest87: '1\\́1Z#\'\'Q' | 'zzQz\u200d\u200d.*$' | '$,z🚆$'
const result53 = greet(guest87)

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
type Case12 = Expect<Equal<typeof result8, string>>
type Case13 = Expect<Equal<typeof result9, string>>
type Case14 = Expect<Equal<typeof result10, string>>
type Case15 = Expect<Equal<typeof result11, string>>
type Case16 = Expect<Equal<typeof result12, string>>
type Case17 = Expect<Equal<typeof result13, string>>
// @ts-expect-error 18
greet(guest4)
// @ts-expect-error 19
greet(guest5)
type Case20 = Expect<Equal<typeof result14, string>>
// @ts-expect-error 21
greet(guest6)
// @ts-expect-error 22
greet(guest7)
// @ts-expect-error 23
greet(guest8)
type Case24 = Expect<Equal<typeof result15, string>>
type Case25 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 26
greet(guest9)
// @ts-expect-error 27
greet(guest10)
// @ts-expect-error 28
greet(guest11)
type Case29 = Expect<Equal<typeof result17, string>>
// @ts-expect-error 30
greet(guest12)
// @ts-expect-error 31
greet(guest13)
type Case32 = Expect<Equal<typeof result18, string>>
type Case33 = Expect<Equal<typeof result19, string>>
// @ts-expect-error 34
greet(guest14)
// @ts-expect-error 35
greet(guest15)
// @ts-expect-error 36
greet(guest16)
type Case37 = Expect<Equal<typeof result20, string>>
type Case38 = Expect<Equal<typeof result21, string>>
type Case39 = Expect<Equal<typeof result22, string>>
type Case40 = Expect<Equal<typeof result23, string>>
// @ts-expect-error 41
greet(guest17)
// @ts-expect-error 42
greet(guest18)
type Case43 = Expect<Equal<typeof result24, string>>
type Case44 = Expect<Equal<typeof result25, string>>
// @ts-expect-error 45
greet(guest19)
type Case46 = Expect<Equal<typeof result26, string>>
type Case47 = Expect<Equal<typeof result27, string>>
type Case48 = Expect<Equal<typeof result28, string>>
// @ts-expect-error 49
greet(guest20)
type Case50 = Expect<Equal<typeof result29, string>>
type Case51 = Expect<Equal<typeof result30, string>>
type Case52 = Expect<Equal<typeof result31, string>>
// @ts-expect-error 53
greet(guest21)
// @ts-expect-error 54
greet(guest22)
type Case55 = Expect<Equal<typeof result32, string>>
type Case56 = Expect<Equal<typeof result33, string>>
// @ts-expect-error 57
greet(guest23)
// @ts-expect-error 58
greet(guest24)
// @ts-expect-error 59
greet(guest25)
type Case60 = Expect<Equal<typeof result34, string>>
type Case61 = Expect<Equal<typeof result35, string>>
type Case62 = Expect<Equal<typeof result36, string>>
// @ts-expect-error 63
greet(guest26)
// @ts-expect-error 64
greet(guest27)
type Case65 = Expect<Equal<typeof result37, string>>
type Case66 = Expect<Equal<typeof result38, string>>
type Case67 = Expect<Equal<typeof result39, string>>
// @ts-expect-error 68
greet(guest28)
// @ts-expect-error 69
greet(guest29)
// @ts-expect-error 70
greet(guest30)
// @ts-expect-error 71
greet(guest31)
// @ts-expect-error 72
greet(guest32)
// @ts-expect-error 73
greet(guest33)
// @ts-expect-error 74
greet(guest34)
// @ts-expect-error 75
greet(guest35)
// @ts-expect-error 76
greet(guest36)
// @ts-expect-error 77
greet(guest37)
// @ts-expect-error 78
greet(guest38)
// @ts-expect-error 79
greet(guest39)
// @ts-expect-error 80
greet(guest40)
// @ts-expect-error 81
greet(guest41)
// @ts-expect-error 82
greet(guest42)
// @ts-expect-error 83
greet(guest43)
// @ts-expect-error 84
greet(guest44)
// @ts-expect-error 85
greet(guest45)
// @ts-expect-error 86
greet(guest46)
// @ts-expect-error 87
greet(guest47)
// @ts-expect-error 88
greet(guest48)
// @ts-expect-error 89
greet(guest49)
// @ts-expect-error 90
greet(guest50)
// @ts-expect-error 91
greet(guest51)
// @ts-expect-error 92
greet(guest52)
// @ts-expect-error 93
greet(guest53)
// @ts-expect-error 94
greet(guest54)
// @ts-expect-error 95
greet(guest55)
// @ts-expect-error 96
greet(guest56)
// @ts-expect-error 97
greet(guest57)
// @ts-expect-error 98
greet(guest58)
// @ts-expect-error 99
greet(guest59)
// @ts-expect-error 100
greet(guest60)
// @ts-expect-error 101
greet(guest61)
type Case102 = Expect<Equal<typeof result40, string>>
// @ts-expect-error 103
greet(guest63)
// @ts-expect-error 104
greet(guest64)
// @ts-expect-error 105
greet(guest65)
// @ts-expect-error 106
greet(guest66)
// @ts-expect-error 107
greet(guest67)
// @ts-expect-error 108
greet(guest68)
type Case109 = Expect<Equal<typeof result41, string>>
type Case110 = Expect<Equal<typeof result42, string>>
// @ts-expect-error 111
greet(guest71)
type Case112 = Expect<Equal<typeof result43, string>>
type Case113 = Expect<Equal<typeof result44, string>>
// @ts-expect-error 114
greet(guest74)
// @ts-expect-error 115
greet(guest75)
// @ts-expect-error 116
greet(guest76)
type Case117 = Expect<Equal<typeof result45, string>>
type Case118 = Expect<Equal<typeof result46, string>>
// @ts-expect-error 119
greet(guest79)
type Case120 = Expect<Equal<typeof result47, string>>
type Case121 = Expect<Equal<typeof result48, string>>
// @ts-expect-error 122
greet(guest82)
type Case123 = Expect<Equal<typeof result49, string>>
type Case124 = Expect<Equal<typeof result50, string>>
type Case125 = Expect<Equal<typeof result51, string>>
type Case126 = Expect<Equal<typeof result52, string>>
type Case127 = Expect<Equal<typeof result53, string>>
