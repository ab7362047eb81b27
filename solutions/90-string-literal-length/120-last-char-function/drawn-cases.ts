// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 785c62333c40
import type { Equal, Expect } from '@type-challenges/utils'
import { lastChar } from './template'

declare const cards: 7
const result = lastChar('')
declare const cards2: null
const result2 = lastChar(' ')
const result3 = lastChar('"')
const result4 = lastChar('#')
declare const cards3: 7 | ''
declare const cards4: number
const result5 = lastChar('-0🌱')
const result6 = lastChar('é0a ')
declare const cards5: '*́́' | 7
const result7 = lastChar('e,,,0:')
declare const cards6: 'a🚆ß' | 7
const result8 = lastChar(' ßb1🚆*')
const result9 = lastChar('ÖÖeßQ#_')
const result10 = lastChar(' -́:.A\'')
const result11 = lastChar('$\\🌱🌱#')
const result12 = lastChar(',\n*🚆0$')
const result13 = lastChar('ß 0ß*1_ß')
const result14 = lastChar('🏽Öß🌱字字')
declare const cards7: 7 | '0🚆1\n'
const result15 = lastChar('}QQ_}}}Z}')
const result16 = lastChar('🌱Q́́}}}z')
const result17 = lastChar('Z"Za1Q字éb"')
const result18 = lastChar('z-`字Q🚆z/1')
declare const cards8: number | '-A字'
const result19 = lastChar('`Z1`1Z9:*00')
const result20 = lastChar('{{Zb*\u200d')
const result21 = lastChar('Ö** Ö$🌱🌱-')
const result22 = lastChar('$\t9AA\t1$/é')
const result23 = lastChar('b_Z..," 🌱字A')
declare const cards9: 7 | ':}}:: Öb\t'
const result24 = lastChar('\ufe0fA\n\n🚆')
const result25 = lastChar('_ e🏽`  \n\'Ö')
const result26 = lastChar('éQb🌱🏽 -\nß/')
declare const cards10: '$🏽' | undefined
const result27 = lastChar('9:Aa🚆9\u200d.')
declare const cards11: '0a字 :1🚆' | number
declare const cards12: '9\n🌱' | undefined
const result28 = lastChar('"\t🚆🚆.\u200d\\')
const result29 = lastChar('\'#字{`🏽a$🏽🏽🏽')
const result30 = lastChar('a\n##99\\z{\ufe0f')
const result31 = lastChar('{é\u200d{eZZ{\\/#')
const result32 = lastChar('🚆\t🏽🏽🌱🌱\t_$1')
declare const cards13: undefined | 'aa\u200d'
const result33 = lastChar('\ufe0f1é"0\ufe0fZ}#́')
const result34 = lastChar('Ö🏽\ufe0f\ufe0f9ÖÖA,')
declare const cards14: string
const result35 = lastChar(cards14)
declare const cards15: string[] | 'Q9QabQ9-zé' | '`\\`\'b}```z'
declare const cards16: 'a"a' | '-1'
const result36 = lastChar(cards16)
declare const cards17: 'AA🌱/' | 'NaN'
const result37 = lastChar(cards17)
declare const cards18: '9ß🌱🌱1' | '00Q' | ''
const result38 = lastChar(cards18)
declare const cards19: '́{éA9' | 'true' | '$'
const result39 = lastChar(cards19)
declare const cards20: '-ß}🌱\'`\t\té' | '\t}Q'
const result40 = lastChar(cards20)
declare const cards21: '' | '0́字_🚆́Z\n0' | 'Q{'
const result41 = lastChar(cards21)
declare const cards22: 'A字🌱,, ZA90{' | '*. #ZA'
const result42 = lastChar(cards22)
declare const cards23: 'Z ß1e::🚆A' | '-\ufe0f*a'
const result43 = lastChar(cards23)
declare const cards24: '字字字*z"1_' | '""字9""""#\t'
const result44 = lastChar(cards24)
declare const cards25: '`ß${**' | ',-b,\tz9 ' | ''
const result45 = lastChar(cards25)
declare const cards26: '-//🏽eź' | '1z' | '0.1-$A '
const result46 = lastChar(cards26)
declare const cards27: 'Ö1Ö🏽Z"字' | '🏽🏽e9🏽🏽🏽🌱'
const result47 = lastChar(cards27)
declare const cards28: 'ß,,,aßß\n\t́A' | 'ee🚆9-e1a'
const result48 = lastChar(cards28)
declare const cards29: '10 $1🏽ß' | 'éz AA ́' | 'ééz🏽'
const result49 = lastChar(cards29)
declare const cards30: '.""..1\n\n\n`' | ':-{#\n "\'\'字"'
const result50 = lastChar(cards30)
declare const cards31: '🚆🌱ZZ}' | '🚆:' | 'Q🏽🏽"Q字́bAQ'
const result51 = lastChar(cards31)
const result52 = lastChar('🚆🚆11/\n9 🚆/éé🌱{\'🚆 }0🚆01\ufe0f\t🏽ßß🚆$,🌱e`##1́🚆🚆\\')
declare const cards32: '\t$0' | ' #🚆1' | '\tb  bb/\t",🏽'
const result53 = lastChar(cards32)
declare const cards33: 'bZZb' | 'undefined' | '🌱🚆aZ🌱:e'
const result54 = lastChar(cards33)
declare const cards34: '1\u200d}$AA\n\\\n0' | 'Q🚆QQ0_0字A字0'
const result55 = lastChar(cards34)
declare const cards35: '🚆' | 'Öß""`b9Q🏽' | 'A\nA.Z1🚆zz b'
const result56 = lastChar(cards35)
declare const cards36: '🚆A*é🚆 Z\\\\ZÖ' | '' | '\te00a:9\t'
const result57 = lastChar(cards36)
declare const cards37: ',QA#\\,,,{🌱' | 'never' | '{9z.Q\t\t'
const result58 = lastChar(cards37)
declare const cards38: '.A  🌱./0\t' | '🚆\n//\nÁ9' | '0Q0é::'
const result59 = lastChar(cards38)
declare const cards39: '\ń\'🚆\nZ--' | '\ufe0f🚆-Ze' | '11字Z`\t1'
const result60 = lastChar(cards39)
declare const cards40: '🏽́🏽A  1-111`🏽bß🏽,b🏽é🏽🏽_"zb\'/🚆\u200d1zz.*e\n.$' | { length: 3 }
declare const cards41: '_}_\u200d\ufe0f🏽1z🏽🏽.' | '1e3' | 'length'
const result61 = lastChar(cards41)
declare const cards42: '🌱\'e🌱' | '\n-\n.́\t\nz\'\n' | '/9..-🏽/Z字'
const result62 = lastChar(cards42)
declare const cards43: '🏽é{{{0🏽🏽🏽' | '11A🏽🏽{{``' | '..\\/A*🚆ß`'
const result63 = lastChar(cards43)
declare const cards44: '###\\#b##' | 'b be🌱/🚆\tÖ\tb' | '\t🌱A🌱🌱Z\tz'
const result64 = lastChar(cards44)
declare const cards45: '🌱🌱zA ,' | ',Z}\u200dÖ11🚆_e' | '_ `\'9🌱AŹ🌱🏽'
const result65 = lastChar(cards45)
declare const cards46: ' } 1b🚆 🚆' | ',,ÖZa\t#,ßß' | '🚆🌱\u200d🏽*Ö🏽🚆🚆}'
const result66 = lastChar(cards46)

// @ts-expect-error 1
lastChar(cards)
type Case2 = Expect<Equal<typeof result, ''>>
// @ts-expect-error 3
lastChar(cards2)
type Case4 = Expect<Equal<typeof result2, ' '>>
type Case5 = Expect<Equal<typeof result3, '"'>>
type Case6 = Expect<Equal<typeof result4, '#'>>
// @ts-expect-error 7
lastChar(cards3)
// @ts-expect-error 8
lastChar(cards4)
type Case9 = Expect<Equal<typeof result5, '🌱'>>
type Case10 = Expect<Equal<typeof result6, ' '>>
// @ts-expect-error 11
lastChar(cards5)
type Case12 = Expect<Equal<typeof result7, ':'>>
// @ts-expect-error 13
lastChar(cards6)
type Case14 = Expect<Equal<typeof result8, '*'>>
type Case15 = Expect<Equal<typeof result9, '_'>>
type Case16 = Expect<Equal<typeof result10, '\''>>
type Case17 = Expect<Equal<typeof result11, '#'>>
type Case18 = Expect<Equal<typeof result12, '$'>>
type Case19 = Expect<Equal<typeof result13, 'ß'>>
type Case20 = Expect<Equal<typeof result14, '字'>>
// @ts-expect-error 21
lastChar(cards7)
type Case22 = Expect<Equal<typeof result15, '}'>>
type Case23 = Expect<Equal<typeof result16, 'z'>>
type Case24 = Expect<Equal<typeof result17, '"'>>
type Case25 = Expect<Equal<typeof result18, '1'>>
// @ts-expect-error 26
lastChar(cards8)
type Case27 = Expect<Equal<typeof result19, '0'>>
type Case28 = Expect<Equal<typeof result20, '\u200d'>>
type Case29 = Expect<Equal<typeof result21, '-'>>
type Case30 = Expect<Equal<typeof result22, 'é'>>
type Case31 = Expect<Equal<typeof result23, 'A'>>
// @ts-expect-error 32
lastChar(cards9)
type Case33 = Expect<Equal<typeof result24, '🚆'>>
type Case34 = Expect<Equal<typeof result25, 'Ö'>>
type Case35 = Expect<Equal<typeof result26, '/'>>
// @ts-expect-error 36
lastChar(cards10)
type Case37 = Expect<Equal<typeof result27, '.'>>
// @ts-expect-error 38
lastChar(cards11)
// @ts-expect-error 39
lastChar(cards12)
type Case40 = Expect<Equal<typeof result28, '\\'>>
type Case41 = Expect<Equal<typeof result29, '🏽'>>
type Case42 = Expect<Equal<typeof result30, '\ufe0f'>>
type Case43 = Expect<Equal<typeof result31, '#'>>
type Case44 = Expect<Equal<typeof result32, '1'>>
// @ts-expect-error 45
lastChar(cards13)
type Case46 = Expect<Equal<typeof result33, '́'>>
type Case47 = Expect<Equal<typeof result34, ','>>
type Case48 = Expect<Equal<typeof result35, string>>
// @ts-expect-error 49
lastChar(cards15)
type Case50 = Expect<Equal<typeof result36, 'a' | '1'>>
type Case51 = Expect<Equal<typeof result37, '/' | 'N'>>
type Case52 = Expect<Equal<typeof result38, '1' | 'Q' | ''>>
type Case53 = Expect<Equal<typeof result39, '9' | 'e' | '$'>>
type Case54 = Expect<Equal<typeof result40, 'é' | 'Q'>>
type Case55 = Expect<Equal<typeof result41, '' | '0' | '{'>>
type Case56 = Expect<Equal<typeof result42, '{' | 'A'>>
type Case57 = Expect<Equal<typeof result43, 'A' | 'a'>>
type Case58 = Expect<Equal<typeof result44, '_' | '\t'>>
type Case59 = Expect<Equal<typeof result45, '*' | ' ' | ''>>
type Case60 = Expect<Equal<typeof result46, '́' | 'z' | ' '>>
type Case61 = Expect<Equal<typeof result47, '字' | '🌱'>>
type Case62 = Expect<Equal<typeof result48, 'A' | 'a'>>
type Case63 = Expect<Equal<typeof result49, 'ß' | '́' | '🏽'>>
type Case64 = Expect<Equal<typeof result50, '`' | '"'>>
type Case65 = Expect<Equal<typeof result51, '}' | ':' | 'Q'>>
type Case66 = Expect<Equal<typeof result52, '\\'>>
type Case67 = Expect<Equal<typeof result53, '0' | '1' | '🏽'>>
type Case68 = Expect<Equal<typeof result54, 'b' | 'd' | 'e'>>
type Case69 = Expect<Equal<typeof result55, '0'>>
type Case70 = Expect<Equal<typeof result56, '🚆' | '🏽' | 'b'>>
type Case71 = Expect<Equal<typeof result57, 'Ö' | '' | '\t'>>
type Case72 = Expect<Equal<typeof result58, '🌱' | 'r' | '\t'>>
type Case73 = Expect<Equal<typeof result59, '\t' | '9' | ':'>>
type Case74 = Expect<Equal<typeof result60, '-' | 'e' | '1'>>
// @ts-expect-error 75
lastChar(cards40)
type Case76 = Expect<Equal<typeof result61, '.' | '3' | 'h'>>
type Case77 = Expect<Equal<typeof result62, '🌱' | '\n' | '字'>>
type Case78 = Expect<Equal<typeof result63, '🏽' | '`'>>
type Case79 = Expect<Equal<typeof result64, '#' | 'b' | 'z'>>
type Case80 = Expect<Equal<typeof result65, ',' | 'e' | '🏽'>>
type Case81 = Expect<Equal<typeof result66, '🚆' | 'ß' | '}'>>
