// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 99b0afe9ccfc
import type { Equal, Expect } from '@type-challenges/utils'
import { lastChar } from './template'

declare const cards: 7
const result = lastChar('')
declare const cards2: null
const result2 = lastChar('9,*_0')
const result3 = lastChar('Z1}} ')
const result4 = lastChar('_Ö,1_')
const result5 = lastChar('字1\tÖ')
const result6 = lastChar('e,,,0:')
const result7 = lastChar('Öe{字{$')
const result8 = lastChar('`b`$1a`')
const result9 = lastChar(' -Ö:.A\'')
const result10 = lastChar(',a, Z#A/')
const result11 = lastChar('/Q/\nb/,,')
const result12 = lastChar('__́$$a🚆字')
const result13 = lastChar('}QQ_}}}Z}')
const result14 = lastChar('́́\né-\t́')
const result15 = lastChar('""\n9""Aeß')
const result16 = lastChar('0.字字QQQe`*')
const result17 = lastChar('`Z1`1Z9:*00')
const result18 = lastChar('ß** ́$🚆🚆-')
const result19 = lastChar('🌱_🚆🚆\\🚆')
const result20 = lastChar('----🌱ßQ --{')
const result21 = lastChar('b_Z..," 🌱字A')
const result22 = lastChar('{́́{eZZ{\\/#')
const result23 = lastChar('🚆🚆A091Öz`.')
const result24 = lastChar('  ZQ z\t\tQ🌱')
const result25 = lastChar('-\\ 1́́́  -🌱')
const result26 = lastChar('\'/\'0}\'*\'a')
const result27 = lastChar('_ e🚆`  \n\'é')
const result28 = lastChar('\\9\\.\nÖ\n.é9')
const result29 = lastChar('\n🌱*ba11🚆-1"')
const result30 = lastChar('🚆}🚆\'-`a$`{́')
declare const cards3: string
const result31 = lastChar(cards3)
declare const cards4: '字`' | 'éé0'
const result32 = lastChar(cards4)
declare const cards5: 'AA🌱/' | 'NaN'
const result33 = lastChar(cards5)
declare const cards6: ' *🌱' | '9_,}b9'
const result34 = lastChar(cards6)
declare const cards7: '' | '"z$🌱🚆🚆*'
const result35 = lastChar(cards7)
declare const cards8: ':\n__' | '🚆$' | '-'
const result36 = lastChar(cards8)
declare const cards9: '' | '0Öé_🌱́Z\n0' | 'Q{'
const result37 = lastChar(cards9)
declare const cards10: 'Aé🌱,, ZA90{' | '*. #ZA'
const result38 = lastChar(cards10)
declare const cards11: 'ÖÖ🌱99Q\\' | 'Q字QQ\\🌱9A'
const result39 = lastChar(cards11)
declare const cards12: 'b/1}/béaa🚆🚆' | 'toString'
const result40 = lastChar(cards12)
declare const cards13: ' 🚆ß "b *' | 'Zb:AAe\t\t*Z0'
const result41 = lastChar(cards13)
declare const cards14: '##a##Q🚆a_Ö' | 'constructor'
const result42 = lastChar(cards14)
declare const cards15: '-//🌱ez字' | '1z' | '0.1-$A '
const result43 = lastChar(cards15)
declare const cards16: '\né' | 'Z}}ß$Ze' | '$ee$9ß9'
const result44 = lastChar(cards16)
declare const cards17: 'ß' | '\ta1 ' | 'ß9.9*"bb"ßß'
const result45 = lastChar(cards17)
declare const cards18: '🌱́' | '0\t`0🌱zz🚆' | '"🌱'
const result46 = lastChar(cards18)
const result47 = lastChar('🌱🌱11/\n9 🌱/字字🌱{\'🌱 }0🌱01Ö\t🌱ßß🌱$,🌱e`##1́🌱🌱\\')
declare const cards19: '' | '字1Q}ßaa字🌱A ' | '$🚆ß#$'
const result48 = lastChar(cards19)
declare const cards20: 'z\'A$' | '{ß {{{99#1' | 'bb9'
const result49 = lastChar(cards20)
declare const cards21: ' ß ébb' | 'undefined' | '字字字b'
const result50 = lastChar(cards21)
declare const cards22: 'AA🚆:é}' | '9\'/1b-' | '#`ßßß'
const result51 = lastChar(cards22)
declare const cards23: 'eeZZ"' | '"9:' | 'zz🚆1AzQZz1'
const result52 = lastChar(cards23)
declare const cards24: '_A' | 'true' | '\t́\te/b,🌱́🚆'
const result53 = lastChar(cards24)
declare const cards25: '.""..1\n\n\n`' | ':-{#\n "\'\'Ö"'
const result54 = lastChar(cards25)
declare const cards26: '`0b字 `🚆' | '/́00:a' | '..A\tß́.'
const result55 = lastChar(cards26)
declare const cards27: '\t$0' | ' #🚆1' | '\tb  bb/\t",🌱'
const result56 = lastChar(cards27)
declare const cards28: '_}_́é🚆1z🌱🌱.' | '1e3' | 'length'
const result57 = lastChar(cards28)
declare const cards29: '字🌱0字́🚆9' | '9' | 'zz0#字z🚆0z1🚆'
const result58 = lastChar(cards29)
declare const cards30: '🌱🚆\t\t ' | '字e99ea{🚆0.́' | '-1'
const result59 = lastChar(cards30)
declare const cards31: '11#🚆,,ze' | 'never' | '🚆🌱🌱:$$é'
const result60 = lastChar(cards31)
declare const cards32: '́Ö,/1z' | '0bé🌱A000z' | 'z1`字//Z字'
const result61 = lastChar(cards32)
declare const cards33: 'Qß🚆A1' | 'a"aeZ字字 {a' | 'Z9.🌱z"1,'
const result62 = lastChar(cards33)
declare const cards34: '🚆' | 'é́""`b9Q🌱' | 'A\nA.Z1🌱zz b'
const result63 = lastChar(cards34)
declare const cards35: '\nß\'🌱\nZ--' | '字🚆-Ze' | '11éZ`\t1'
const result64 = lastChar(cards35)
declare const cards36: '🚆é🌱A  1-111`🚆bß🚆,b🌱e字🌱🌱_"zb\'/🚆é1zz.*e\n.$' | { length: 3 }
declare const cards37: '.A  🚆./0\t' | '🌱\n//\nAß9' | '0Q0字::'
const result65 = lastChar(cards37)
declare const cards38: 'Z}́-é`ÖZ\'Z' | '🚆\na🌱🌱`A/🚆' | 'Q9\\\\`Ö'
const result66 = lastChar(cards38)
declare const cards39: '00`:zez0{🚆\t' | 'Q9Q \n\nzA#' | 'Zß$\nAA/ZQ'
const result67 = lastChar(cards39)
declare const cards40: '🌱🌱zA ,' | ',Z}字Ö11🌱_e' | '_ `\'9🌱AZ字🚆🌱'
const result68 = lastChar(cards40)
declare const cards41: '\\\\Z🚆9-ß🚆' | 'Ö́0é🌱Ö::éé\n' | 'A ß🌱AA🚆e'
const result69 = lastChar(cards41)
declare const cards42: '🚆ß{{{0🚆🚆🚆' | '11A🚆🚆{{``' | '..\\/A*🌱Ö`'
const result70 = lastChar(cards42)
declare const cards43: ' } 1b🌱 🚆' | ',,ßZa\t#,字字' | '🌱🌱Ö🌱*é🌱🌱🌱}'
const result71 = lastChar(cards43)
declare const cards44: '###\\#b##' | 'b be🌱/🌱\t́\tb' | '\t🚆A🌱🌱Z\tz'
const result72 = lastChar(cards44)

// @ts-expect-error 1
lastChar(cards)
type Case2 = Expect<Equal<typeof result, ''>>
// @ts-expect-error 3
lastChar(cards2)
type Case4 = Expect<Equal<typeof result2, '0'>>
type Case5 = Expect<Equal<typeof result3, ' '>>
type Case6 = Expect<Equal<typeof result4, '_'>>
type Case7 = Expect<Equal<typeof result5, 'Ö'>>
type Case8 = Expect<Equal<typeof result6, ':'>>
type Case9 = Expect<Equal<typeof result7, '$'>>
type Case10 = Expect<Equal<typeof result8, '`'>>
type Case11 = Expect<Equal<typeof result9, '\''>>
type Case12 = Expect<Equal<typeof result10, '/'>>
type Case13 = Expect<Equal<typeof result11, ','>>
type Case14 = Expect<Equal<typeof result12, '字'>>
type Case15 = Expect<Equal<typeof result13, '}'>>
type Case16 = Expect<Equal<typeof result14, '́'>>
type Case17 = Expect<Equal<typeof result15, 'ß'>>
type Case18 = Expect<Equal<typeof result16, '*'>>
type Case19 = Expect<Equal<typeof result17, '0'>>
type Case20 = Expect<Equal<typeof result18, '-'>>
type Case21 = Expect<Equal<typeof result19, '🚆'>>
type Case22 = Expect<Equal<typeof result20, '{'>>
type Case23 = Expect<Equal<typeof result21, 'A'>>
type Case24 = Expect<Equal<typeof result22, '#'>>
type Case25 = Expect<Equal<typeof result23, '.'>>
type Case26 = Expect<Equal<typeof result24, '🌱'>>
type Case27 = Expect<Equal<typeof result25, '🌱'>>
type Case28 = Expect<Equal<typeof result26, 'a'>>
type Case29 = Expect<Equal<typeof result27, 'é'>>
type Case30 = Expect<Equal<typeof result28, '9'>>
type Case31 = Expect<Equal<typeof result29, '"'>>
type Case32 = Expect<Equal<typeof result30, '́'>>
type Case33 = Expect<Equal<typeof result31, string>>
type Case34 = Expect<Equal<typeof result32, '`' | '0'>>
type Case35 = Expect<Equal<typeof result33, '/' | 'N'>>
type Case36 = Expect<Equal<typeof result34, '🌱' | '9'>>
type Case37 = Expect<Equal<typeof result35, '' | '*'>>
type Case38 = Expect<Equal<typeof result36, '_' | '$' | '-'>>
type Case39 = Expect<Equal<typeof result37, '' | '0' | '{'>>
type Case40 = Expect<Equal<typeof result38, '{' | 'A'>>
type Case41 = Expect<Equal<typeof result39, '\\' | 'A'>>
type Case42 = Expect<Equal<typeof result40, '🚆' | 'g'>>
type Case43 = Expect<Equal<typeof result41, '*' | '0'>>
type Case44 = Expect<Equal<typeof result42, 'Ö' | 'r'>>
type Case45 = Expect<Equal<typeof result43, '字' | 'z' | ' '>>
type Case46 = Expect<Equal<typeof result44, 'é' | 'e' | '9'>>
type Case47 = Expect<Equal<typeof result45, 'ß' | ' '>>
type Case48 = Expect<Equal<typeof result46, '́' | '🚆' | '🌱'>>
type Case49 = Expect<Equal<typeof result47, '\\'>>
type Case50 = Expect<Equal<typeof result48, '' | ' ' | '$'>>
type Case51 = Expect<Equal<typeof result49, '$' | '1' | '9'>>
type Case52 = Expect<Equal<typeof result50, 'b' | 'd'>>
type Case53 = Expect<Equal<typeof result51, '}' | '-' | 'ß'>>
type Case54 = Expect<Equal<typeof result52, '"' | ':' | '1'>>
type Case55 = Expect<Equal<typeof result53, 'A' | 'e' | '🚆'>>
type Case56 = Expect<Equal<typeof result54, '`' | '"'>>
type Case57 = Expect<Equal<typeof result55, '🚆' | 'a' | '.'>>
type Case58 = Expect<Equal<typeof result56, '0' | '1' | '🌱'>>
type Case59 = Expect<Equal<typeof result57, '.' | '3' | 'h'>>
type Case60 = Expect<Equal<typeof result58, '9' | '🚆'>>
type Case61 = Expect<Equal<typeof result59, ' ' | '́' | '1'>>
type Case62 = Expect<Equal<typeof result60, 'e' | 'r' | 'é'>>
type Case63 = Expect<Equal<typeof result61, 'z' | '字'>>
type Case64 = Expect<Equal<typeof result62, '1' | 'a' | ','>>
type Case65 = Expect<Equal<typeof result63, '🚆' | '🌱' | 'b'>>
type Case66 = Expect<Equal<typeof result64, '-' | 'e' | '1'>>
// @ts-expect-error 67
lastChar(cards36)
type Case68 = Expect<Equal<typeof result65, '\t' | '9' | ':'>>
type Case69 = Expect<Equal<typeof result66, 'Z' | '🚆' | 'Ö'>>
type Case70 = Expect<Equal<typeof result67, '\t' | '#' | 'Q'>>
type Case71 = Expect<Equal<typeof result68, ',' | 'e' | '🌱'>>
type Case72 = Expect<Equal<typeof result69, '🚆' | '\n' | 'e'>>
type Case73 = Expect<Equal<typeof result70, '🚆' | '`'>>
type Case74 = Expect<Equal<typeof result71, '🚆' | '字' | '}'>>
type Case75 = Expect<Equal<typeof result72, '#' | 'b' | 'z'>>
