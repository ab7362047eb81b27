// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1c5b3aee6d10
import type { Equal, Expect } from '@type-challenges/utils'
import { padWith } from './template'

const result = padWith('', 0, ' ')
const result2 = padWith('', 0, '-')
const result3 = padWith('', 0, '.')
const result4 = padWith('', 0, '0')
const result5 = padWith('', 0, '\n')
const result6 = padWith('', 12, 'é')
const result7 = padWith('7', 0, '*')
const result8 = padWith('7', 0, '{')
declare const fill: '' | '0'
declare const fill2: 'Z' | ','
const result9 = padWith('', -1.5, '-')
const result10 = padWith('7', -1.5, '́')
const result11 = padWith('cherry', 0, '0')
const result12 = padWith('cherry', 12, 'Z')
const result13 = padWith('cherry', Math.random(), '}')
declare const fill3: 'A' | '/' | '\\'
const result14 = padWith('7', 12, fill3)
declare const fill4: '🚆' | 'e'
const result15 = padWith(String(7), 12, fill4)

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
padWith('', 0, '1 ')
// @ts-expect-error 14
padWith('', 0, 'Z0')
// @ts-expect-error 15
padWith('', 0, 'eA')
// @ts-expect-error 16
padWith('', 12, '#"')
// @ts-expect-error 17
padWith('', 12, '9字')
// @ts-expect-error 18
padWith('', 12, 'Z1')
// @ts-expect-error 19
padWith('7', 0, 'AA')
// @ts-expect-error 20
padWith('cherry', 12)
// @ts-expect-error 21
padWith(7, -1.5, '0')
// @ts-expect-error 22
padWith(7, -1.5, 'e')
// @ts-expect-error 23
padWith('', 12, '_\n')
// @ts-expect-error 24
padWith('7', 0, '$_A')
// @ts-expect-error 25
padWith('7', 0, '字\n')
// @ts-expect-error 26
padWith('7', 12, 'bb')
// @ts-expect-error 27
padWith(String(7), 12)
// @ts-expect-error 28
padWith('', '12', '\n')
// @ts-expect-error 29
padWith('', '12', '🏽')
// @ts-expect-error 30
padWith('', '12', '🚆')
// @ts-expect-error 31
padWith('', -1.5, '{{')
// @ts-expect-error 32
padWith('7', '12', 'b')
// @ts-expect-error 33
padWith('', -1.5, '🏽Q')
// @ts-expect-error 34
padWith('7', 0, '_Q🏽:')
// @ts-expect-error 35
padWith('7', -1.5, '🌱9')
// @ts-expect-error 36
padWith('', Math.random())
// @ts-expect-error 37
padWith('7', -1.5, '🏽🏽')
// @ts-expect-error 38
padWith('cherry', 0, '́́')
// @ts-expect-error 39
padWith('', undefined, 'a')
// @ts-expect-error 40
padWith('', undefined, 'Ö')
// @ts-expect-error 41
padWith(String(7), 0, '*A')
// @ts-expect-error 42
padWith('7', undefined, ':')
// @ts-expect-error 43
padWith('cherry', '12', '\'')
// @ts-expect-error 44
padWith(String(7), '12', '$')
// @ts-expect-error 45
padWith(String(7), 12, '-\t')
// @ts-expect-error 46
padWith('7', 12, ' 🏽ee0/b- ')
// @ts-expect-error 47
padWith('7', 12, '9""e字9,1\t')
// @ts-expect-error 48
padWith('7', 12, 'ZAAAZŹ`Z:')
// @ts-expect-error 49
padWith('cherry', 0, 'ßßß🏽é')
// @ts-expect-error 50
padWith(String(7), -1.5, 'Aa')
// @ts-expect-error 51
padWith(String(7), -1.5, '{b')
// @ts-expect-error 52
padWith('', 0, '///e1aa"\t🌱 ')
// @ts-expect-error 53
padWith(7, Math.random(), '🌱')
// @ts-expect-error 54
padWith(String(7), -1.5, 'z🏽')
// @ts-expect-error 55
padWith('', 12, 'b9*ß́Ö\u200dzb')
// @ts-expect-error 56
padWith(String(7), undefined, 'Z')
// @ts-expect-error 57
padWith('', 12, '_é\n🏽,\u200d\tZ🚆z')
// @ts-expect-error 58
padWith(String(7), -1.5, '🏽#-b🚆-🌱🏽9')
type Case59 = Expect<Equal<typeof result, string>>
type Case60 = Expect<Equal<typeof result2, string>>
type Case61 = Expect<Equal<typeof result3, string>>
type Case62 = Expect<Equal<typeof result4, string>>
type Case63 = Expect<Equal<typeof result5, string>>
type Case64 = Expect<Equal<typeof result6, string>>
type Case65 = Expect<Equal<typeof result7, string>>
type Case66 = Expect<Equal<typeof result8, string>>
// @ts-expect-error 67
padWith('', 0, fill)
// @ts-expect-error 68
padWith(7, 12, fill2)
type Case69 = Expect<Equal<typeof result9, string>>
type Case70 = Expect<Equal<typeof result10, string>>
type Case71 = Expect<Equal<typeof result11, string>>
type Case72 = Expect<Equal<typeof result12, string>>
type Case73 = Expect<Equal<typeof result13, string>>
type Case74 = Expect<Equal<typeof result14, string>>
type Case75 = Expect<Equal<typeof result15, string>>
