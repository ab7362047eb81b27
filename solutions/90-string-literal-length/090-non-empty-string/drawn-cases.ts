// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7abfcc6e5e88
import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const guest: 7
declare const guest2: null
declare const guest3: true
const result = greet(' ')
const result2 = greet('!')
const result3 = greet('"')
const result4 = greet('#')
const result5 = greet('\n')
const result6 = greet('`0<')
const result7 = greet(' :z!')
declare const guest4: string[]
const result8 = greet('Q!Q99')
const result9 = greet('Q&9 "/')
declare const guest5: ' 0.' | ''
const result10 = greet('/?Z+0./')
const result11 = greet('字字((-字字')
declare const guest6: 'A?Aß' | ''
declare const guest7: 'Q-&}' | ''
declare const guest8: 'b́<b' | ''
declare const guest9: '}\t{' | ''
declare const guest10: true | 'Z<'
const result12 = greet('  1ab$$:')
const result13 = greet('\\ +\\\\')
const result14 = greet('Ö&Zz1${ÖÖ')
const result15 = greet('-bA-%0_%🚆')
const result16 = greet('0*a🇮🌱00.')
const result17 = greet('\\AAa{0?91')
const result18 = greet('e🌱🌱🚆e##')
declare const guest11: '' | '0' | '|'
declare const guest12: '' | 'A字"A🚆A'
declare const guest13: '' | 'Z==<\'9'
declare const guest14: 7 | '\n\n?!\n'
const result19 = greet('1:&éae1QQ.字')
const result20 = greet('===\n@,Ö%\r')
const result21 = greet('🚆e\u200d🏽')
declare const guest15: '' | 'zz-🏽/@a'
declare const guest16: '' | 'ÖÖaaQ%%%'
declare const guest17: '.z00..' | null
declare const guest18: 'eb__|🚆字' | ''
const result22 = greet('++1+00}$🏽🏽')
declare const guest19: '' | '\\00🇮e@@'
declare const guest20: '9🚆🏽' | number
declare const guest21: '=9=🏽🏽= ' | ''
declare const guest22: '\ufe0f::1' | ''
declare const guest23: '`🇮ße`&' | null
declare const guest24: 'e' | '' | '(,,'
const result23 = greet(' \ufe0f🌱ß%\'')
const result24 = greet('=#__\'\u200d_')
declare const guest25: ' z' | '' | '1.5'
declare const guest26: '*Ö00zz🌱.A' | ''
declare const guest27: '||1_`99@$1' | ''
const result25 = greet('\t\t=<\t+\'*\t')
declare const guest28: '' | '1A 🏽11-<aÖ'
declare const guest29: '' | 'Ź19z1\n/éz'
declare const guest30: '' | '🌱eQ' | '\n'
const result26 = greet('#\u00a01e<\r##*')
const result27 = greet('11*&\u00a0ßA`QA')
const result28 = greet('}\rZ🇮🇮\n\nQ+}')
declare const guest31: '99{+\'A1//' | null
declare const guest32: 'ß0-ZZZQ:AA' | null
declare const guest33: '' | 'e\u00a0=e%e91'
declare const guest34: 'A{&🌱A' | '  ' | ''
declare const guest35: '\'Z}9\n🇮🇮\'' | ''
declare const guest36: '🇮/字字z-🇮Q🇮_b' | 7
declare const guest37: '🚆́🚆\t\t🌱_9' | ''
const result29 = greet('$$\u00a0"\n\u00a0')
const result30 = greet('🏽0@é🚆🚆🏽0🏽🏽́')
declare const guest38: '%🌱Zz\r1::🌱A\n' | ''
declare const guest39: '(🌱999z"' | '*1' | ''
declare const guest40: 'eeZ:e0{e#:🇮' | number
declare const guest41: 'zzz🇮🇮"\ufe0fe字' | ''
declare const guest42: '🇮+🇮🇮11' | '🚆' | ''
declare const guest43: undefined | '́Q"?Źe0#'
declare const guest44: '  ' | '' | 'b1b9Z0*%ÖQ'
declare const guest45: '' | '_' | '&&&&&' | '́'
declare const guest46: '9_Q🌱\u00a0\'-/' | true
declare const guest47: '🏽🏽?é\u200d?' | number
declare const guest48: '!!!}!Öa' | { length: 3 }
declare const guest49: '' | '1z-##' | 'Z' | '🏽'
declare const guest50: '@' | '<' | '||{🇮' | null
declare const guest51: '' | ' é<1<\\\t}z 0' | '🇮'
declare const guest52: '-1' | undefined | '\u00a0'
declare const guest53: null | '🏽🏽🚆\t0&\t ' | '?'
declare const guest54: string[] | 'toString' | 'é_'
declare const guest55: '' | '007' | 'bé1A9' | ' \n '
declare const guest56: null | '$!!🌱' | 'e#\\' | '%'
declare const guest57: ' }} 🌱Qé  ' | ' ' | '字.' | ''
declare const guest58: '' | '0/9' | '\'ÖÖ%|9Q`\u200d'
declare const guest59: '\n' | '+́éAA}éé' | ':' | true
declare const guest60: '🇮b!Q 🇮🏽' | 'undefined' | ''
const result31 = greet('ß\\🏽9zé?\u00a0\u00a0\ufe0f9')
declare const guest61: '__proto__' | '1' | { length: 3 }
declare const guest62: true | '1' | '🏽-Az|*<<:\n\u00a0'
declare const guest63: '' | '字?\ufe0f \u00a0AA' | '?🇮_?'
declare const guest64: string
const result32 = greet(guest64)
declare const guest65: '🇮' | '' | '}Q' | '```Q\u200d<\r`b'
declare const guest66: ' \n ' | '\u00a0' | '0́0ZAÖaé__' | ''
declare const guest67: '$' | '́0bA{ßéé0\t\'' | { length: 3 }
declare const guest68: '$Q1$$\'\r\r/\u200d9' | '\t' | 'Ö' | 7
declare const guest69: '(b0%}\ufe0f' | 'é(b🏽:' | '🌱🌱' | ''
declare const guest70: '\'9$\t\'QQ=🚆' | '1' | 'Qb!' | number
declare const guest71: '' | '🏽0\u00a0{z1' | '  ' | 'b`$🏽b<*.'
declare const guest72: '@' | ':"0ß🇮\r9:' | '`🌱éz*Z%z|' | true
declare const guest73: '\t' | '& '
const result33 = greet(guest73)
declare const guest74: undefined | '🏽{🌱字🇮a%00' | '/\r\ta{🚆(a'
declare const guest75: { length: 3 } | ',,\u200da11Z\r+A\n' | '{'
declare const guest76: '!z99A!!9' | '\u00a0b\n\n\r\\A字\u00a0' | ''
declare const guest77: 'string' | '9'
const result34 = greet(guest77)
declare const guest78: 7 | '"🌱z' | '🇮Ö|🇮 bQ🇮' | '🌱e,🌱🏽"#字é'
declare const guest79: { length: 3 } | '0!(字00\n字"🏽\u00a0' | '\\'
declare const guest80: { length: 3 } | ' ' | ' = 0🌱b ",0' | '\ufe0f'
declare const guest81: 'toString' | '@!!'
const result35 = greet(guest81)
declare const guest82: '}' | '00🚆🇮ß' | 'never'
const result36 = greet(guest82)
declare const guest83: '__proto__' | '🚆' | '"0_'
const result37 = greet(guest83)
declare const guest84: '  ' | '|/🏽-Z' | '\'AA{\'<'
const result38 = greet(guest84)
declare const guest85: 'a,Z' | 'Z\u00a0?' | 'false'
const result39 = greet(guest85)
declare const guest86: '0@{$ßZ\u00a0' | 'e' | '..9A'
const result40 = greet(guest86)
declare const guest87: 'A\\9Abb' | 'ZéZAZ,.##' | '0'
const result41 = greet(guest87)
declare const guest88: ',1},,\t\ufe0f,' | '1\n' | '%'
const result42 = greet(guest88)
declare const guest89: 'b+🇮\\/Qb0.' | ':' | '🌱\'9\r'
const result43 = greet(guest89)
declare const guest90: 'z#\u200d/z*Ö🏽' | '0' | '#🌱9Z-'
const result44 = greet(guest90)
declare const guest91: 'b%{<:' | '\t|' | 'ß&$é字\ufe0fßß('
const result45 = greet(guest91)
declare const guest92: ' \n ' | 'undefined' | 'constructor'
const result46 = greet(guest92)
declare const guest93: '||/🇮🇮||́' | '字@@字🏽🏽🏽' | '-\t🌱🌱b9Ö'
const result47 = greet(guest93)
declare const guest94: '🚆\n🚆Z@aQQ\\' | '\u200d' | '111\ufe0f-字`\u200d'
const result48 = greet(guest94)
declare const guest95: '!' | ',' | 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa' | ''
declare const guest96: '\u00a0\u00a0\u00a0`&9({#\t\u00a0' | '0' | '9\'b́字9A🇮b'
const result49 = greet(guest96)
declare const guest97: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa' | 'é🌱<_🏽a\rQ\n' | '"🏽\r.🇮🇮a'
const result50 = greet(guest97)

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
type Case13 = Expect<Equal<typeof result8, string>>
type Case14 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 15
greet(guest5)
type Case16 = Expect<Equal<typeof result10, string>>
type Case17 = Expect<Equal<typeof result11, string>>
// @ts-expect-error 18
greet(guest6)
// @ts-expect-error 19
greet(guest7)
// @ts-expect-error 20
greet(guest8)
// @ts-expect-error 21
greet(guest9)
// @ts-expect-error 22
greet(guest10)
type Case23 = Expect<Equal<typeof result12, string>>
type Case24 = Expect<Equal<typeof result13, string>>
type Case25 = Expect<Equal<typeof result14, string>>
type Case26 = Expect<Equal<typeof result15, string>>
type Case27 = Expect<Equal<typeof result16, string>>
type Case28 = Expect<Equal<typeof result17, string>>
type Case29 = Expect<Equal<typeof result18, string>>
// @ts-expect-error 30
greet(guest11)
// @ts-expect-error 31
greet(guest12)
// @ts-expect-error 32
greet(guest13)
// @ts-expect-error 33
greet(guest14)
type Case34 = Expect<Equal<typeof result19, string>>
type Case35 = Expect<Equal<typeof result20, string>>
type Case36 = Expect<Equal<typeof result21, string>>
// @ts-expect-error 37
greet(guest15)
// @ts-expect-error 38
greet(guest16)
// @ts-expect-error 39
greet(guest17)
// @ts-expect-error 40
greet(guest18)
type Case41 = Expect<Equal<typeof result22, string>>
// @ts-expect-error 42
greet(guest19)
// @ts-expect-error 43
greet(guest20)
// @ts-expect-error 44
greet(guest21)
// @ts-expect-error 45
greet(guest22)
// @ts-expect-error 46
greet(guest23)
// @ts-expect-error 47
greet(guest24)
type Case48 = Expect<Equal<typeof result23, string>>
type Case49 = Expect<Equal<typeof result24, string>>
// @ts-expect-error 50
greet(guest25)
// @ts-expect-error 51
greet(guest26)
// @ts-expect-error 52
greet(guest27)
type Case53 = Expect<Equal<typeof result25, string>>
// @ts-expect-error 54
greet(guest28)
// @ts-expect-error 55
greet(guest29)
// @ts-expect-error 56
greet(guest30)
type Case57 = Expect<Equal<typeof result26, string>>
type Case58 = Expect<Equal<typeof result27, string>>
type Case59 = Expect<Equal<typeof result28, string>>
// @ts-expect-error 60
greet(guest31)
// @ts-expect-error 61
greet(guest32)
// @ts-expect-error 62
greet(guest33)
// @ts-expect-error 63
greet(guest34)
// @ts-expect-error 64
greet(guest35)
// @ts-expect-error 65
greet(guest36)
// @ts-expect-error 66
greet(guest37)
type Case67 = Expect<Equal<typeof result29, string>>
type Case68 = Expect<Equal<typeof result30, string>>
// @ts-expect-error 69
greet(guest38)
// @ts-expect-error 70
greet(guest39)
// @ts-expect-error 71
greet(guest40)
// @ts-expect-error 72
greet(guest41)
// @ts-expect-error 73
greet(guest42)
// @ts-expect-error 74
greet(guest43)
// @ts-expect-error 75
greet(guest44)
// @ts-expect-error 76
greet(guest45)
// @ts-expect-error 77
greet(guest46)
// @ts-expect-error 78
greet(guest47)
// @ts-expect-error 79
greet(guest48)
// @ts-expect-error 80
greet(guest49)
// @ts-expect-error 81
greet(guest50)
// @ts-expect-error 82
greet(guest51)
// @ts-expect-error 83
greet(guest52)
// @ts-expect-error 84
greet(guest53)
// @ts-expect-error 85
greet(guest54)
// @ts-expect-error 86
greet(guest55)
// @ts-expect-error 87
greet(guest56)
// @ts-expect-error 88
greet(guest57)
// @ts-expect-error 89
greet(guest58)
// @ts-expect-error 90
greet(guest59)
// @ts-expect-error 91
greet(guest60)
type Case92 = Expect<Equal<typeof result31, string>>
// @ts-expect-error 93
greet(guest61)
// @ts-expect-error 94
greet(guest62)
// @ts-expect-error 95
greet(guest63)
type Case96 = Expect<Equal<typeof result32, string>>
// @ts-expect-error 97
greet(guest65)
// @ts-expect-error 98
greet(guest66)
// @ts-expect-error 99
greet(guest67)
// @ts-expect-error 100
greet(guest68)
// @ts-expect-error 101
greet(guest69)
// @ts-expect-error 102
greet(guest70)
// @ts-expect-error 103
greet(guest71)
// @ts-expect-error 104
greet(guest72)
type Case105 = Expect<Equal<typeof result33, string>>
// @ts-expect-error 106
greet(guest74)
// @ts-expect-error 107
greet(guest75)
// @ts-expect-error 108
greet(guest76)
type Case109 = Expect<Equal<typeof result34, string>>
// @ts-expect-error 110
greet(guest78)
// @ts-expect-error 111
greet(guest79)
// @ts-expect-error 112
greet(guest80)
type Case113 = Expect<Equal<typeof result35, string>>
type Case114 = Expect<Equal<typeof result36, string>>
type Case115 = Expect<Equal<typeof result37, string>>
type Case116 = Expect<Equal<typeof result38, string>>
type Case117 = Expect<Equal<typeof result39, string>>
type Case118 = Expect<Equal<typeof result40, string>>
type Case119 = Expect<Equal<typeof result41, string>>
type Case120 = Expect<Equal<typeof result42, string>>
type Case121 = Expect<Equal<typeof result43, string>>
type Case122 = Expect<Equal<typeof result44, string>>
type Case123 = Expect<Equal<typeof result45, string>>
type Case124 = Expect<Equal<typeof result46, string>>
type Case125 = Expect<Equal<typeof result47, string>>
type Case126 = Expect<Equal<typeof result48, string>>
// @ts-expect-error 127
greet(guest95)
type Case128 = Expect<Equal<typeof result49, string>>
type Case129 = Expect<Equal<typeof result50, string>>
