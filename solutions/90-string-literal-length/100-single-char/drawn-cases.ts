// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2bb4f38d34a2
import type { Equal, Expect } from '@type-challenges/utils'
import { padWith } from './template'

const result = padWith('', 0, ' ')
const result2 = padWith('', 0, '-')
const result3 = padWith('', 0, '.')
const result4 = padWith('', 0, '0')
const result5 = padWith('', 0, 'A')
const result6 = padWith('', 0, '_')
const result7 = padWith('', 0, '\'')
const result8 = padWith('', 12, 'é')
const result9 = padWith('7', 0, '/')
const result10 = padWith('7', 0, '{')
declare const fill: '$' | 'Z'
declare const fill2: 'e' | 'b'
const result11 = padWith('', 12, '🚆')
const result12 = padWith('7', 12, ',')
const result13 = padWith('7', 12, '.')
const result14 = padWith('7', 12, 'Q')
const result15 = padWith('7', 12, '字')
const result16 = padWith('', -1.5, 'e')
const result17 = padWith('', -1.5, '🌱')
const result18 = padWith('7', -1.5, '-')
const result19 = padWith('7', -1.5, '́')
const result20 = padWith('cherry', 0, '\\')
const result21 = padWith('cherry', 0, '\n')
const result22 = padWith('cherry', 12, '`')
const result23 = padWith(String(7), 0, ':')
const result24 = padWith(String(7), 12, ' ')
const result25 = padWith(String(7), 12, '"')
declare const fill3: '0' | '}}'
const result26 = padWith('', Math.random(), '1')
const result27 = padWith('cherry', 12, '\ufe0f')
const result28 = padWith(String(7), -1.5, '\u200d')
declare const fill4: 'Q' | '🏽'
const result29 = padWith('7', -1.5, fill4)
declare const fill5: 'A' | 'ß' | '\\'
const result30 = padWith('', 12, fill5)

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
padWith(7, 0, '-')
// @ts-expect-error 8
padWith(7, 0, '1')
// @ts-expect-error 9
padWith(7, 0, '9')
// @ts-expect-error 10
padWith(7, 0, '\\')
// @ts-expect-error 11
padWith(7, 12, '/')
// @ts-expect-error 12
padWith('', 0, '00')
// @ts-expect-error 13
padWith('', 0, 'Z0')
// @ts-expect-error 14
padWith('', 0, 'eA')
// @ts-expect-error 15
padWith('', 0, 'éz')
// @ts-expect-error 16
padWith('', 0, '1\t')
// @ts-expect-error 17
padWith('', 12, '#"')
// @ts-expect-error 18
padWith('', 12, ',Q')
// @ts-expect-error 19
padWith('', 12, '9字')
// @ts-expect-error 20
padWith('', 12, 'Z1')
// @ts-expect-error 21
padWith('', 12, '_ ')
// @ts-expect-error 22
padWith('', 12, 'ße')
// @ts-expect-error 23
padWith('7', 0, ' e')
// @ts-expect-error 24
padWith('7', 0, '字 ')
// @ts-expect-error 25
padWith('cherry', 12)
// @ts-expect-error 26
padWith(7, -1.5, '0')
// @ts-expect-error 27
padWith(7, -1.5, 'e')
// @ts-expect-error 28
padWith('', 0, '\t\n')
// @ts-expect-error 29
padWith('7', 0, '$_A')
// @ts-expect-error 30
padWith('7', 0, '1:1')
// @ts-expect-error 31
padWith('7', 12, '//')
// @ts-expect-error 32
padWith('7', 12, 'ZZ')
// @ts-expect-error 33
padWith('7', 12, 'bb')
// @ts-expect-error 34
padWith(7, -1.5, '\t')
// @ts-expect-error 35
padWith(String(7), 12)
// @ts-expect-error 36
padWith('', '12', '\n')
// @ts-expect-error 37
padWith('', '12', '🏽')
// @ts-expect-error 38
padWith('', '12', '🚆')
// @ts-expect-error 39
padWith('', -1.5, ' 字')
// @ts-expect-error 40
padWith('', -1.5, '$$')
// @ts-expect-error 41
padWith('', -1.5, '`0')
// @ts-expect-error 42
padWith('', -1.5, '{{')
// @ts-expect-error 43
padWith('7', '12', 'b')
// @ts-expect-error 44
padWith('', -1.5, '007')
// @ts-expect-error 45
padWith('7', -1.5, '_`')
// @ts-expect-error 46
padWith('7', 0, '_Q🏽:')
// @ts-expect-error 47
padWith('7', -1.5, '🌱9')
// @ts-expect-error 48
padWith('7', 0, 'a/bbAZ')
// @ts-expect-error 49
padWith('', 12, ':\ufe0f')
// @ts-expect-error 50
padWith('', Math.random())
// @ts-expect-error 51
padWith('7', -1.5, '🏽🏽')
// @ts-expect-error 52
padWith('cherry', 0, '́́')
// @ts-expect-error 53
padWith('', '12', '\u200d')
// @ts-expect-error 54
padWith('', 12, '\\\u200d')
// @ts-expect-error 55
padWith('', undefined, 'a')
// @ts-expect-error 56
padWith('', undefined, 'Ö')
// @ts-expect-error 57
padWith(String(7), 0, '*A')
// @ts-expect-error 58
padWith(String(7), 0, '..')
// @ts-expect-error 59
padWith('7', -1.5, 'e_a\n0')
// @ts-expect-error 60
padWith('7', undefined, ':')
// @ts-expect-error 61
padWith('cherry', '12', '.')
// @ts-expect-error 62
padWith('cherry', 0, '\'\'')
// @ts-expect-error 63
padWith('cherry', 12, 'Z1{')
// @ts-expect-error 64
padWith('7', 12, '9""e字9,1 ')
// @ts-expect-error 65
padWith('cherry', '12', '\r')
// @ts-expect-error 66
padWith('cherry', '12', '🚆')
// @ts-expect-error 67
padWith('cherry', -1.5, 'A_')
// @ts-expect-error 68
padWith('cherry', -1.5, '字-')
// @ts-expect-error 69
padWith('cherry', 0, '::🏽Q')
// @ts-expect-error 70
padWith(String(7), '12', '$')
// @ts-expect-error 71
padWith(String(7), '12', '9')
// @ts-expect-error 72
padWith(String(7), '12', 'A')
// @ts-expect-error 73
padWith(String(7), 12, '-\r')
// @ts-expect-error 74
padWith(String(7), 12, '́00')
// @ts-expect-error 75
padWith('7', 12, 'ZAAAZŹ`Z:')
// @ts-expect-error 76
padWith('cherry', -1.5, '$1$')
// @ts-expect-error 77
padWith('cherry', 0, 'ßßß🏽é')
// @ts-expect-error 78
padWith(String(7), -1.5, 'Aa')
// @ts-expect-error 79
padWith(String(7), -1.5, '{b')
// @ts-expect-error 80
padWith(7, Math.random(), '🌱')
// @ts-expect-error 81
padWith(String(7), -1.5, 'z🏽')
// @ts-expect-error 82
padWith('', 0, '///e1aa"\n🌱\r')
// @ts-expect-error 83
padWith(String(7), -1.5, 'Z*0Z')
// @ts-expect-error 84
padWith('', 12, 'b9*ß́Ö\u200dzb')
// @ts-expect-error 85
padWith('7', Math.random(), 'AA')
// @ts-expect-error 86
padWith(String(7), undefined, 'Q')
// @ts-expect-error 87
padWith(String(7), undefined, 'Z')
// @ts-expect-error 88
padWith('cherry', 12, 'AAA.00́A\n')
// @ts-expect-error 89
padWith('', 12, '_é\r🏽,\u200d\tZ🚆z')
// @ts-expect-error 90
padWith(String(7), -1.5, '🏽#-b🚆-🌱🏽9')
// @ts-expect-error 91
padWith('cherry', 0, '\'\'ZZ\u200d\'0"🏽bb')
type Case92 = Expect<Equal<typeof result, string>>
type Case93 = Expect<Equal<typeof result2, string>>
type Case94 = Expect<Equal<typeof result3, string>>
type Case95 = Expect<Equal<typeof result4, string>>
type Case96 = Expect<Equal<typeof result5, string>>
type Case97 = Expect<Equal<typeof result6, string>>
type Case98 = Expect<Equal<typeof result7, string>>
type Case99 = Expect<Equal<typeof result8, string>>
type Case100 = Expect<Equal<typeof result9, string>>
type Case101 = Expect<Equal<typeof result10, string>>
// @ts-expect-error 102
padWith(7, 0, fill)
// @ts-expect-error 103
padWith(7, 0, fill2)
type Case104 = Expect<Equal<typeof result11, string>>
type Case105 = Expect<Equal<typeof result12, string>>
type Case106 = Expect<Equal<typeof result13, string>>
type Case107 = Expect<Equal<typeof result14, string>>
type Case108 = Expect<Equal<typeof result15, string>>
type Case109 = Expect<Equal<typeof result16, string>>
type Case110 = Expect<Equal<typeof result17, string>>
type Case111 = Expect<Equal<typeof result18, string>>
type Case112 = Expect<Equal<typeof result19, string>>
type Case113 = Expect<Equal<typeof result20, string>>
type Case114 = Expect<Equal<typeof result21, string>>
type Case115 = Expect<Equal<typeof result22, string>>
type Case116 = Expect<Equal<typeof result23, string>>
type Case117 = Expect<Equal<typeof result24, string>>
type Case118 = Expect<Equal<typeof result25, string>>
// @ts-expect-error 119
padWith('cherry', 12, fill3)
type Case120 = Expect<Equal<typeof result26, string>>
type Case121 = Expect<Equal<typeof result27, string>>
type Case122 = Expect<Equal<typeof result28, string>>
type Case123 = Expect<Equal<typeof result29, string>>
type Case124 = Expect<Equal<typeof result30, string>>
