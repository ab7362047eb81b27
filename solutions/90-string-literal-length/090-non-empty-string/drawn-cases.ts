// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 55d9a025bb15
import type { Equal, Expect } from '@type-challenges/utils'
import { greet } from './template'

declare const guest: 7
declare const guest2: null
declare const guest3: true
const result = greet(' ')
const result2 = greet('!')
const result3 = greet('"')
const result4 = greet('#')
const result5 = greet('0')
const result6 = greet('9')
const result7 = greet('Q')
const result8 = greet('Z')
const result9 = greet('  ')
const result10 = greet('!`')
const result11 = greet('\t')
declare const guest4: number
const result12 = greet('1.5')
declare const guest5: string[]
const result13 = greet('Z0e(,')
declare const guest6: undefined
const result14 = greet('Q&9 "/')
const result15 = greet('a\r\nb')
const result16 = greet('& &&&e&')
const result17 = greet('/?Z+0./')
declare const guest7: '-1' | null
declare const guest8: 'Q-&}' | ''
declare const guest9: '}\t{' | ''
const result18 = greet('  1ab$$:')
const result19 = greet('*$\u200d')
const result20 = greet('\\ +\\\\')
const result21 = greet('`Aáe,\r')
declare const guest10: '' | '<eb<<'
declare const guest11: '' | 'a\r\n'
declare const guest12: 'ßZzz(' | ''
const result22 = greet('Ö&Zz1${ÖÖ')
declare const guest13: { length: 3 }
const result23 = greet('-bA-%0_%🚆')
const result24 = greet('\\AAa{0?91')
declare const guest14: '' | 'A字"A🚆A'
const result25 = greet('1:&éae1QQ.字')
const result26 = greet('===\n@,Ö%\r')
declare const guest15: '' | 'ÖÖaaQ%%%'
declare const guest16: '.z00..' | null
declare const guest17: 'eb__|🚆字' | ''
const result27 = greet('++1+00}$🏽🏽')
declare const guest18: '' | '#Ö!\t\t11'
declare const guest19: '' | '\\00🇮e@@'
declare const guest20: '' | '__proto__'
declare const guest21: '=9=🏽🏽= ' | ''
declare const guest22: '`🇮ße`&' | null
const result28 = greet('=#__\'\u200d_')
declare const guest23: '*Ö00zz🌱.A' | ''
declare const guest24: '||1_`99@$1' | ''
const result29 = greet('\t\t=<\t+\'*\t')
declare const guest25: '' | '1A 🏽11-<aÖ'
declare const guest26: '' | '🌱eQ' | '\n'
declare const guest27: '|' | '' | 'Z🇮*a'
const result30 = greet('}\rZ🇮🇮\n\nQ+}')
const result31 = greet('🌱@10\ufe0f1:🌱')
declare const guest28: ' ' | 'Z\r\\`' | ''
declare const guest29: '\'Z}9\n🇮🇮\'' | ''
declare const guest30: '🇮/字字z-🇮Q🇮_b' | 7
const result32 = greet('🏽0@é🚆🚆🏽0🏽🏽́')
declare const guest31: '(🌱999z"' | '*1' | ''
declare const guest32: 'eeZ:e0{e#:🇮' | number
declare const guest33: '🇮+🇮🇮11' | '🚆' | ''
declare const guest34: string[] | '1.5' | 'é_'
declare const guest35: undefined | '́Q"?Źe0#'
declare const guest36: '  ' | '' | 'b1b9Z0*%ÖQ'
declare const guest37: '' | '_' | '&&&&&' | '́'
declare const guest38: '9_Q🌱\u00a0\'-/' | true
declare const guest39: '\r' | '\n' | '1e3' | ''
declare const guest40: 'bbAAA\nQ<zé+' | '9' | 7
declare const guest41: '🏽🏽?é\u200d?' | number
declare const guest42: '' | '1z-##' | 'Z' | '🏽'
declare const guest43: '' | ' é<1<\\\t}z 0' | '🇮'
declare const guest44: null | '🏽🏽🚆\t0&\t ' | '?'
declare const guest45: null | '$!!🌱' | 'e#\\' | '%'
declare const guest46: ' }} 🌱Qé  ' | ' ' | '字.' | ''
declare const guest47: '' | '0/9' | '\'ÖÖ%|9Q`\u200d'
declare const guest48: '\n' | '+́éAA}éé' | ':' | true
declare const guest49: '\u00a0,1b:}\u00a0e' | '0' | 7
declare const guest50: '9a(:b}999a9' | '\n\nééz9' | ''
declare const guest51: '🇮b!Q 🇮🏽' | 'undefined' | ''
const result33 = greet('ß\\🏽9zé?\u00a0\u00a0\ufe0f9')
declare const guest52: '' | 'length' | 'bé1A9' | ' \n '
declare const guest53: '🚆🚆' | '\r\n' | string[] | '🇮'
declare const guest54: true | '1' | '🏽-Az|*<<:\n\u00a0'
declare const guest55: '' | '字?\ufe0f \u00a0AA' | '?🇮_?'
declare const guest56: string
const result34 = greet(guest56)
declare const guest57: '🇮' | '' | '}Q' | '```Q\u200d<\r`b'
declare const guest58: ' \n ' | '\u00a0' | '0́0ZAÖaé__' | ''
declare const guest59: '$' | '́0bA{ßéé0\t\'' | { length: 3 }
declare const guest60: '$Q1$$\'\r\r/\u200d9' | '\t' | 'Ö' | 7
declare const guest61: '(b0%}\ufe0f' | 'é(b🏽:' | '🌱🌱' | ''
declare const guest62: '\'9$\t\'QQ=🚆' | '1' | 'Qb!' | number
declare const guest63: '-1' | '?'
const result35 = greet(guest63)
declare const guest64: '' | ',' | '0\ufe0f\ufe0fAz{=*#00' | ' '
declare const guest65: '' | '🏽0\u00a0{z1' | '  ' | 'b`$🏽b<*.'
declare const guest66: '@' | ':"0ß🇮\r9:' | '`🌱éz*Z%z|' | true
declare const guest67: 'NaN' | '.'
const result36 = greet(guest67)
declare const guest68: '1e3' | '@!!'
const result37 = greet(guest68)
declare const guest69: undefined | '🏽{🌱字🇮a%00' | '/\r\ta{🚆(a'
declare const guest70: { length: 3 } | ',,\u200da11Z\r+A\n' | '{'
declare const guest71: 7 | '"🌱z' | '🇮Ö|🇮 bQ🇮' | '🌱e,🌱🏽"#字é'
declare const guest72: { length: 3 } | '0!(字00\n字"🏽\u00a0' | '\\'
declare const guest73: '007' | ' 🇮&字ź'
const result38 = greet(guest73)
declare const guest74: { length: 3 } | ' ' | ' = 0🌱b ",0' | '\ufe0f'
declare const guest75: 'ZZ🇮Ö"Z+Q🚆' | 'null'
const result39 = greet(guest75)
declare const guest76: 'string' | '&\u200db' | '0'
const result40 = greet(guest76)
declare const guest77: true | 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa' | '  '
declare const guest78: '  ' | '|/🏽-Z' | '\'AA{\'<'
const result41 = greet(guest78)
declare const guest79: '́\u00a0<|#-\r\r🇮字 ' | '\n'
const result42 = greet(guest79)
declare const guest80: ' \n ' | 'undefined' | '\r\n'
const result43 = greet(guest80)
declare const guest81: 'A\\9Abb' | 'ZéZAZ,.##' | '0'
const result44 = greet(guest81)
declare const guest82: '0,\\0' | '.́}*##.0' | 'a\r\n'
const result45 = greet(guest82)
declare const guest83: 'b+🇮\\/Qb0.' | ':' | '🌱\'9\r'
const result46 = greet(guest83)
declare const guest84: 'a,Z' | 'Z\u00a0?' | '__proto__'
const result47 = greet(guest84)
declare const guest85: 'z#\u200d/z*Ö🏽' | '0' | '#🌱9Z-'
const result48 = greet(guest85)
declare const guest86: 'b%{<:' | '\t|' | 'ß&$é字\ufe0fßß('
const result49 = greet(guest86)
declare const guest87: ' ' | 'ézz9\ufe0f}Ö' | 'ß\u00a0\t🚆z=\'ßb'
const result50 = greet(guest87)
declare const guest88: '||/🇮🇮||́' | '字@@字🏽🏽🏽' | '-\t🌱🌱b9Ö'
const result51 = greet(guest88)
declare const guest89: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa' | 'é🌱<_🏽a\rQ\n' | '"🏽\r.🇮🇮a'
const result52 = greet(guest89)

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
// @ts-expect-error 16
greet(guest4)
type Case17 = Expect<Equal<typeof result12, string>>
// @ts-expect-error 18
greet(guest5)
type Case19 = Expect<Equal<typeof result13, string>>
// @ts-expect-error 20
greet(guest6)
type Case21 = Expect<Equal<typeof result14, string>>
type Case22 = Expect<Equal<typeof result15, string>>
type Case23 = Expect<Equal<typeof result16, string>>
type Case24 = Expect<Equal<typeof result17, string>>
// @ts-expect-error 25
greet(guest7)
// @ts-expect-error 26
greet(guest8)
// @ts-expect-error 27
greet(guest9)
type Case28 = Expect<Equal<typeof result18, string>>
type Case29 = Expect<Equal<typeof result19, string>>
type Case30 = Expect<Equal<typeof result20, string>>
type Case31 = Expect<Equal<typeof result21, string>>
// @ts-expect-error 32
greet(guest10)
// @ts-expect-error 33
greet(guest11)
// @ts-expect-error 34
greet(guest12)
type Case35 = Expect<Equal<typeof result22, string>>
// @ts-expect-error 36
greet(guest13)
type Case37 = Expect<Equal<typeof result23, string>>
type Case38 = Expect<Equal<typeof result24, string>>
// @ts-expect-error 39
greet(guest14)
type Case40 = Expect<Equal<typeof result25, string>>
type Case41 = Expect<Equal<typeof result26, string>>
// @ts-expect-error 42
greet(guest15)
// @ts-expect-error 43
greet(guest16)
// @ts-expect-error 44
greet(guest17)
type Case45 = Expect<Equal<typeof result27, string>>
// @ts-expect-error 46
greet(guest18)
// @ts-expect-error 47
greet(guest19)
// @ts-expect-error 48
greet(guest20)
// @ts-expect-error 49
greet(guest21)
// @ts-expect-error 50
greet(guest22)
type Case51 = Expect<Equal<typeof result28, string>>
// @ts-expect-error 52
greet(guest23)
// @ts-expect-error 53
greet(guest24)
type Case54 = Expect<Equal<typeof result29, string>>
// @ts-expect-error 55
greet(guest25)
// @ts-expect-error 56
greet(guest26)
// @ts-expect-error 57
greet(guest27)
type Case58 = Expect<Equal<typeof result30, string>>
type Case59 = Expect<Equal<typeof result31, string>>
// @ts-expect-error 60
greet(guest28)
// @ts-expect-error 61
greet(guest29)
// @ts-expect-error 62
greet(guest30)
type Case63 = Expect<Equal<typeof result32, string>>
// @ts-expect-error 64
greet(guest31)
// @ts-expect-error 65
greet(guest32)
// @ts-expect-error 66
greet(guest33)
// @ts-expect-error 67
greet(guest34)
// @ts-expect-error 68
greet(guest35)
// @ts-expect-error 69
greet(guest36)
// @ts-expect-error 70
greet(guest37)
// @ts-expect-error 71
greet(guest38)
// @ts-expect-error 72
greet(guest39)
// @ts-expect-error 73
greet(guest40)
// @ts-expect-error 74
greet(guest41)
// @ts-expect-error 75
greet(guest42)
// @ts-expect-error 76
greet(guest43)
// @ts-expect-error 77
greet(guest44)
// @ts-expect-error 78
greet(guest45)
// @ts-expect-error 79
greet(guest46)
// @ts-expect-error 80
greet(guest47)
// @ts-expect-error 81
greet(guest48)
// @ts-expect-error 82
greet(guest49)
// @ts-expect-error 83
greet(guest50)
// @ts-expect-error 84
greet(guest51)
type Case85 = Expect<Equal<typeof result33, string>>
// @ts-expect-error 86
greet(guest52)
// @ts-expect-error 87
greet(guest53)
// @ts-expect-error 88
greet(guest54)
// @ts-expect-error 89
greet(guest55)
type Case90 = Expect<Equal<typeof result34, string>>
// @ts-expect-error 91
greet(guest57)
// @ts-expect-error 92
greet(guest58)
// @ts-expect-error 93
greet(guest59)
// @ts-expect-error 94
greet(guest60)
// @ts-expect-error 95
greet(guest61)
// @ts-expect-error 96
greet(guest62)
type Case97 = Expect<Equal<typeof result35, string>>
// @ts-expect-error 98
greet(guest64)
// @ts-expect-error 99
greet(guest65)
// @ts-expect-error 100
greet(guest66)
type Case101 = Expect<Equal<typeof result36, string>>
type Case102 = Expect<Equal<typeof result37, string>>
// @ts-expect-error 103
greet(guest69)
// @ts-expect-error 104
greet(guest70)
// @ts-expect-error 105
greet(guest71)
// @ts-expect-error 106
greet(guest72)
type Case107 = Expect<Equal<typeof result38, string>>
// @ts-expect-error 108
greet(guest74)
type Case109 = Expect<Equal<typeof result39, string>>
type Case110 = Expect<Equal<typeof result40, string>>
// @ts-expect-error 111
greet(guest77)
type Case112 = Expect<Equal<typeof result41, string>>
type Case113 = Expect<Equal<typeof result42, string>>
type Case114 = Expect<Equal<typeof result43, string>>
type Case115 = Expect<Equal<typeof result44, string>>
type Case116 = Expect<Equal<typeof result45, string>>
type Case117 = Expect<Equal<typeof result46, string>>
type Case118 = Expect<Equal<typeof result47, string>>
type Case119 = Expect<Equal<typeof result48, string>>
type Case120 = Expect<Equal<typeof result49, string>>
type Case121 = Expect<Equal<typeof result50, string>>
type Case122 = Expect<Equal<typeof result51, string>>
type Case123 = Expect<Equal<typeof result52, string>>
