// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8f1f87cf5a03
import type { Equal, Expect } from '@type-challenges/utils'
import { padWith } from './template'

const result = padWith('', 0, '!')
const result2 = padWith('', 0, '"')
const result3 = padWith('', 0, '%')
const result4 = padWith('', 0, '(')
const result5 = padWith('', 0, '/')
const result6 = padWith('', 0, '9')
const result7 = padWith('', 0, '_')
const result8 = padWith('', 0, '字')
const result9 = padWith('', 12, '"')
const result10 = padWith('7', 0, 'Z')
const result11 = padWith('7', 12, 'ß')
const result12 = padWith('', -1.5, '+')
const result13 = padWith('7', 12, '\\')
const result14 = padWith('7', 12, '🇮')
const result15 = padWith('', -1.5, '🏽')
const result16 = padWith('7', -1.5, '#')
const result17 = padWith('7', -1.5, '<')
const result18 = padWith('7', -1.5, '́')
const result19 = padWith('', 12, '\ufe0f')
const result20 = padWith('cherry', 0, '}')
const result21 = padWith('cherry', 12, '!')
const result22 = padWith(String(7), 0, '`')
const result23 = padWith('cherry', -1.5, '\u00a0')
const result24 = padWith('', Math.random(), '\u200d')
declare const fill: '$_ZQ9🌱!\\ZÁ' | '🚆'
declare const fill2: 'A' | 'é'
const result25 = padWith('', -1.5, fill2)
declare const fill3: 'b' | '\r' | '🌱'
const result26 = padWith('', -1.5, fill3)
declare const fill4: 'Ö' | '@' | '🚆'
const result27 = padWith(String(7), Math.random(), fill4)

// @ts-expect-error 1
padWith('', 0)
// @ts-expect-error 2
padWith('', 12)
// @ts-expect-error 3
padWith('7', 12)
// @ts-expect-error 4
padWith('', -1.5)
// @ts-expect-error 5
padWith('', 0, '')
// @ts-expect-error 6
padWith('7', -1.5)
// @ts-expect-error 7
padWith(7, 0, 'b')
// @ts-expect-error 8
padWith(7, 0, '}')
// @ts-expect-error 9
padWith(7, 0, '\t')
// @ts-expect-error 10
padWith('', 0, '*ß')
// @ts-expect-error 11
padWith('', 0, '0z')
// @ts-expect-error 12
padWith('', 0, 'Z/')
// @ts-expect-error 13
padWith(7, 12, '🚆')
// @ts-expect-error 14
padWith('', 0, '\r:')
// @ts-expect-error 15
padWith('', 12, '@#')
// @ts-expect-error 16
padWith('', 12, '字:')
// @ts-expect-error 17
padWith('7', 0, '((')
// @ts-expect-error 18
padWith('7', 0, '*字')
// @ts-expect-error 19
padWith('7', 0, '},')
// @ts-expect-error 20
padWith('7', 0, '}}')
// @ts-expect-error 21
padWith('cherry', 12)
// @ts-expect-error 22
padWith(7, -1.5, '!')
// @ts-expect-error 23
padWith(7, -1.5, ',')
// @ts-expect-error 24
padWith('', '12', '&')
// @ts-expect-error 25
padWith('', '12', '@')
// @ts-expect-error 26
padWith('', '12', 'e')
// @ts-expect-error 27
padWith('', '12', '|')
// @ts-expect-error 28
padWith('', '12', 'Ö')
// @ts-expect-error 29
padWith('', 12, '\'-')
// @ts-expect-error 30
padWith('7', 0, '=e=')
// @ts-expect-error 31
padWith('7', 0, 'Ö$}')
// @ts-expect-error 32
padWith('7', 0, 'Ö🌱')
// @ts-expect-error 33
padWith('7', 12, '++')
// @ts-expect-error 34
padWith('7', 12, ',́')
// @ts-expect-error 35
padWith('7', 12, 'ZZ')
// @ts-expect-error 36
padWith('7', 12, '__')
// @ts-expect-error 37
padWith('7', 12, 'ee')
// @ts-expect-error 38
padWith(String(7), 12)
// @ts-expect-error 39
padWith('', -1.5, '&A')
// @ts-expect-error 40
padWith('', -1.5, '́́')
// @ts-expect-error 41
padWith('', 12, 'true')
// @ts-expect-error 42
padWith('7', '12', 'Ö')
// @ts-expect-error 43
padWith('7', 12, '007')
// @ts-expect-error 44
padWith('cherry', -1.5)
// @ts-expect-error 45
padWith('', -1.5, '\'字')
// @ts-expect-error 46
padWith('', -1.5, '_\\')
// @ts-expect-error 47
padWith('7', -1.5, '|0字')
// @ts-expect-error 48
padWith('7', -1.5, '🏽 ')
// @ts-expect-error 49
padWith('', 12, '0\u00a0')
// @ts-expect-error 50
padWith('', Math.random())
// @ts-expect-error 51
padWith('7', -1.5, '\r\r')
// @ts-expect-error 52
padWith('7', 0, '́\'((`{')
// @ts-expect-error 53
padWith('cherry', 0, ',,')
// @ts-expect-error 54
padWith('', 12, '\ufe0f🚆')
// @ts-expect-error 55
padWith('7', 0, 'ßß9ß:$🚆')
// @ts-expect-error 56
padWith('cherry', 12, '**')
// @ts-expect-error 57
padWith('cherry', 12, '-1')
// @ts-expect-error 58
padWith('cherry', 12, '{{')
// @ts-expect-error 59
padWith('7', '12', '\u200d')
// @ts-expect-error 60
padWith('7', undefined, ' ')
// @ts-expect-error 61
padWith('cherry', '12', '"')
// @ts-expect-error 62
padWith('cherry', '12', 'Q')
// @ts-expect-error 63
padWith('cherry', 0, '\r\n')
// @ts-expect-error 64
padWith('cherry', 0, '_🚆1')
// @ts-expect-error 65
padWith('cherry', 12, 'ß\'')
// @ts-expect-error 66
padWith(String(7), 0, '%\r')
// @ts-expect-error 67
padWith('', -1.5, 'toString')
// @ts-expect-error 68
padWith('', 12, 'b*._́\r:zb')
// @ts-expect-error 69
padWith('7', undefined, '🏽')
// @ts-expect-error 70
padWith('cherry', -1.5, 'Q字')
// @ts-expect-error 71
padWith('cherry', 0, '::🏽=')
// @ts-expect-error 72
padWith(String(7), '12', '.')
// @ts-expect-error 73
padWith(String(7), '12', '0')
// @ts-expect-error 74
padWith(String(7), '12', 'Z')
// @ts-expect-error 75
padWith(String(7), 0, '🏽🏽')
// @ts-expect-error 76
padWith('7', 12, 'Az!!=a$\rA')
// @ts-expect-error 77
padWith(String(7), -1.5, '  ')
// @ts-expect-error 78
padWith(String(7), -1.5, '0&')
// @ts-expect-error 79
padWith(String(7), 0, 'éQQQé')
// @ts-expect-error 80
padWith('', 12, '🇮#é🇮🇮1bZZ')
// @ts-expect-error 81
padWith('7', 12, 'Z""\r\tZAQ&')
// @ts-expect-error 82
padWith('cherry', 0, '🏽<\n🏽')
// @ts-expect-error 83
padWith('', 0, '///eQ🌱🌱b 🌱🇮')
// @ts-expect-error 84
padWith('', 12, '\r<:e\r🚆Qb<🇮')
// @ts-expect-error 85
padWith('7', 12, 'a\n\n\naa0`: ')
// @ts-expect-error 86
padWith('7', Math.random(), '""')
// @ts-expect-error 87
padWith('cherry', 12, 'Aé*/9🌱1')
// @ts-expect-error 88
padWith(String(7), -1.5, '#🇮?#')
// @ts-expect-error 89
padWith('', Math.random(), '\\\\')
// @ts-expect-error 90
padWith(String(7), undefined, '#')
// @ts-expect-error 91
padWith(String(7), undefined, '1')
// @ts-expect-error 92
padWith(String(7), undefined, 'a')
// @ts-expect-error 93
padWith('', Math.random(), 'string')
// @ts-expect-error 94
padWith(String(7), 0, 'constructor')
// @ts-expect-error 95
padWith('cherry', 0, '\'\'??e\'0\tÖbb')
// @ts-expect-error 96
padWith(String(7), Math.random(), '&1')
// @ts-expect-error 97
padWith('cherry', -1.5, '🏽🚆=0🚆az_a🚆')
type Case98 = Expect<Equal<typeof result, string>>
type Case99 = Expect<Equal<typeof result2, string>>
type Case100 = Expect<Equal<typeof result3, string>>
type Case101 = Expect<Equal<typeof result4, string>>
type Case102 = Expect<Equal<typeof result5, string>>
type Case103 = Expect<Equal<typeof result6, string>>
type Case104 = Expect<Equal<typeof result7, string>>
type Case105 = Expect<Equal<typeof result8, string>>
type Case106 = Expect<Equal<typeof result9, string>>
type Case107 = Expect<Equal<typeof result10, string>>
type Case108 = Expect<Equal<typeof result11, string>>
type Case109 = Expect<Equal<typeof result12, string>>
type Case110 = Expect<Equal<typeof result13, string>>
type Case111 = Expect<Equal<typeof result14, string>>
type Case112 = Expect<Equal<typeof result15, string>>
type Case113 = Expect<Equal<typeof result16, string>>
type Case114 = Expect<Equal<typeof result17, string>>
type Case115 = Expect<Equal<typeof result18, string>>
type Case116 = Expect<Equal<typeof result19, string>>
type Case117 = Expect<Equal<typeof result20, string>>
type Case118 = Expect<Equal<typeof result21, string>>
type Case119 = Expect<Equal<typeof result22, string>>
type Case120 = Expect<Equal<typeof result23, string>>
type Case121 = Expect<Equal<typeof result24, string>>
// @ts-expect-error 122
padWith(String(7), 0, fill)
type Case123 = Expect<Equal<typeof result25, string>>
type Case124 = Expect<Equal<typeof result26, string>>
type Case125 = Expect<Equal<typeof result27, string>>
