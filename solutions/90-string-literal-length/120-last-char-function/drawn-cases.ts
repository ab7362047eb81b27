// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 22c8ce198b0b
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
const result5 = lastChar('1Z1:')
const result6 = lastChar('"ß# "')
const result7 = lastChar('b🌱é-')
const result8 = lastChar('`..\n,')
const result9 = lastChar('{{Zb*ß')
const result10 = lastChar('Öe{字{$')
const result11 = lastChar('#a🌱9.`')
const result12 = lastChar('\n{e0 0')
const result13 = lastChar('$\\🚆🚆#')
const result14 = lastChar(',a, Z#A/')
const result15 = lastChar('09e0.\\_')
const result16 = lastChar('字🌱11Ö/}}')
const result17 = lastChar('Q🚆\tQ ::Q')
const result18 = lastChar('é$éé́́ßQaé')
const result19 = lastChar('́--zb\t́9*')
const result20 = lastChar('字1́"0字Z}#Ö')
const result21 = lastChar('1Q1}字字z-001')
const result22 = lastChar('` ,,0Ö\n$  ')
const result23 = lastChar('}}A\n🚆é99字')
const result24 = lastChar('----🌱ßQ --{')
const result25 = lastChar('_字*🚆/_\'-\'')
const result26 = lastChar('b_Z..," 🌱字A')
const result27 = lastChar('🚆ß\'\n:🚆\\')
const result28 = lastChar('**9\t\'e🌱Q-.')
const result29 = lastChar('\'/\'0}\'*\'a')
const result30 = lastChar(' \\ \nA1é🚆  1')
const result31 = lastChar('1bbA--\\\tZ\\z')
const result32 = lastChar('A_\t.🚆🚆ß`ZßÖ')
const result33 = lastChar('🚆}🚆\'-`a$`{́')
const result34 = lastChar('🌱z\n🌱``Az🚆🚆')
declare const cards5: string
const result35 = lastChar(cards5)
declare const cards6: ':' | 'a.'
const result36 = lastChar(cards6)
declare const cards7: '","' | '19'
const result37 = lastChar(cards7)
declare const cards8: 'AA🌱/' | 'NaN'
const result38 = lastChar(cards8)
declare const cards9: '{{' | '_,AQ\t/'
const result39 = lastChar(cards9)
declare const cards10: ':\n__' | '🚆$' | '-'
const result40 = lastChar(cards10)
declare const cards11: 'true' | 'e🚆11{e-Q{'
const result41 = lastChar(cards11)
declare const cards12: '\n字\t' | '́a0\\🌱0🌱'
const result42 = lastChar(cards12)
declare const cards13: '' | '-1' | 'ß🌱🌱{{Aß*1z'
const result43 = lastChar(cards13)
declare const cards14: 'ZZ0éÖÖÖ' | 'Q' | '99\\19'
const result44 = lastChar(cards14)
declare const cards15: '`é${**' | ',-b,\tz9 ' | ''
const result45 = lastChar(cards15)
declare const cards16: ',ZZ1#🌱 ' | '}}a🚆🚆🚆}\nZ'
const result46 = lastChar(cards16)
declare const cards17: '9*a_字ß:字ß' | 'z00z1AAßA\'Z'
const result47 = lastChar(cards17)
declare const cards18: ' 🚆ß "b *' | 'Zb:AAe\t\t*Z0'
const result48 = lastChar(cards18)
declare const cards19: '0"0e🌱\n🚆🚆:$🌱' | '\'é\'A'
const result49 = lastChar(cards19)
declare const cards20: 'Z/' | '' | '\\\t9\\/\\🌱\\é'
const result50 = lastChar(cards20)
declare const cards21: '\né' | 'Z}}ß$Ze' | '$ee$9ß9'
const result51 = lastChar(cards21)
const result52 = lastChar('🌱🌱11/\n9 🌱/字字🌱{\'🌱 }0🌱01Ö\t🌱ßß🌱$,🌱e`##1́🌱🌱\\')
declare const cards22: '' | '字1Q}ßaa字🌱A ' | '$🚆ß#$'
const result53 = lastChar(cards22)
declare const cards23: '0 _🌱Q' | ',🚆́0' | '":":Zb1'
const result54 = lastChar(cards23)
declare const cards24: 'QQé🌱\na1ZQ' | 'b,0' | ',éb0'
const result55 = lastChar(cards24)
declare const cards25: 'e' | '///\tßß' | '\née-́́#Ö9'
const result56 = lastChar(cards25)
declare const cards26: '10 $1🚆́' | 'ßz AA é' | '字字z🌱'
const result57 = lastChar(cards26)
declare const cards27: '9AA 9🌱🌱' | '\'9#bÖ🚆🚆\n\ń🌱'
const result58 = lastChar(cards27)
declare const cards28: '.""..1\n\n\n`' | ':-{#\n "\'\'Ö"'
const result59 = lastChar(cards28)
declare const cards29: '`0b字 `🚆' | '/́00:a' | '..A\tß́.'
const result60 = lastChar(cards29)
declare const cards30: '_}_́é🚆1z🌱🌱.' | '1e3' | 'length'
const result61 = lastChar(cards30)
declare const cards31: '\n\n/,,' | 'ZzZA🚆{' | 'Ö:aÖ字aQÖA '
const result62 = lastChar(cards31)
declare const cards32: '́Ö,/1z' | '0bé🌱A000z' | 'z1`字//Z字'
const result63 = lastChar(cards32)
declare const cards33: '🚆🌱字' | '́0:{##́\t }' | '🚆🚆-Ö\''
const result64 = lastChar(cards33)
declare const cards34: 'Qß🚆A1' | 'a"aeZ字字 {a' | 'Z9.🌱z"1,'
const result65 = lastChar(cards34)
declare const cards35: '🚆' | 'é́""`b9Q🌱' | 'A\nA.Z1🌱zz b'
const result66 = lastChar(cards35)
declare const cards36: ',QA#\\,,,{🚆' | 'never' | '{9z.Q\t\t'
const result67 = lastChar(cards36)
declare const cards37: '\nß\'🌱\nZ--' | '字🚆-Ze' | '11éZ`\t1'
const result68 = lastChar(cards37)
declare const cards38: '字🌱字🌱🚆\t\t字QQ$' | 'undefined' | ','
const result69 = lastChar(cards38)
declare const cards39: '🚆é🌱A  1-111`🚆bß🚆,b🌱e字🌱🌱_"zb\'/🚆é1zz.*e\n.$' | { length: 3 }
declare const cards40: '.A  🚆./0\t' | '🌱\n//\nAß9' | '0Q0字::'
const result70 = lastChar(cards40)
declare const cards41: '\n0A  z``Z0' | '🚆`🚆bz🚆🚆#0' | '\t#aa'
const result71 = lastChar(cards41)
declare const cards42: 'constructor' | '🚆é`é0🚆e🚆Q0' | '*a\t́#́'
const result72 = lastChar(cards42)
declare const cards43: '🌱🌱zA ,' | ',Z}字Ö11🌱_e' | '_ `\'9🌱AZ字🚆🌱'
const result73 = lastChar(cards43)
declare const cards44: '\\\\Z🚆9-ß🚆' | 'Ö́0é🌱Ö::éé\n' | 'A ß🌱AA🚆e'
const result74 = lastChar(cards44)
declare const cards45: ' } 1b🌱 🚆' | ',,ßZa\t#,字字' | '🌱🌱Ö🌱*é🌱🌱🌱}'
const result75 = lastChar(cards45)
declare const cards46: '###\\#b##' | 'b be🌱/🌱\t́\tb' | '\t🚆A🌱🌱Z\tz'
const result76 = lastChar(cards46)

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
type Case9 = Expect<Equal<typeof result5, ':'>>
type Case10 = Expect<Equal<typeof result6, '"'>>
type Case11 = Expect<Equal<typeof result7, '-'>>
type Case12 = Expect<Equal<typeof result8, ','>>
type Case13 = Expect<Equal<typeof result9, 'ß'>>
type Case14 = Expect<Equal<typeof result10, '$'>>
type Case15 = Expect<Equal<typeof result11, '`'>>
type Case16 = Expect<Equal<typeof result12, '0'>>
type Case17 = Expect<Equal<typeof result13, '#'>>
type Case18 = Expect<Equal<typeof result14, '/'>>
type Case19 = Expect<Equal<typeof result15, '_'>>
type Case20 = Expect<Equal<typeof result16, '}'>>
type Case21 = Expect<Equal<typeof result17, 'Q'>>
type Case22 = Expect<Equal<typeof result18, 'é'>>
type Case23 = Expect<Equal<typeof result19, '*'>>
type Case24 = Expect<Equal<typeof result20, 'Ö'>>
type Case25 = Expect<Equal<typeof result21, '1'>>
type Case26 = Expect<Equal<typeof result22, ' '>>
type Case27 = Expect<Equal<typeof result23, '字'>>
type Case28 = Expect<Equal<typeof result24, '{'>>
type Case29 = Expect<Equal<typeof result25, '\''>>
type Case30 = Expect<Equal<typeof result26, 'A'>>
type Case31 = Expect<Equal<typeof result27, '\\'>>
type Case32 = Expect<Equal<typeof result28, '.'>>
type Case33 = Expect<Equal<typeof result29, 'a'>>
type Case34 = Expect<Equal<typeof result30, '1'>>
type Case35 = Expect<Equal<typeof result31, 'z'>>
type Case36 = Expect<Equal<typeof result32, 'Ö'>>
type Case37 = Expect<Equal<typeof result33, '́'>>
type Case38 = Expect<Equal<typeof result34, '🚆'>>
type Case39 = Expect<Equal<typeof result35, string>>
type Case40 = Expect<Equal<typeof result36, ':' | '.'>>
type Case41 = Expect<Equal<typeof result37, '"' | '9'>>
type Case42 = Expect<Equal<typeof result38, '/' | 'N'>>
type Case43 = Expect<Equal<typeof result39, '{' | '/'>>
type Case44 = Expect<Equal<typeof result40, '_' | '$' | '-'>>
type Case45 = Expect<Equal<typeof result41, 'e' | '{'>>
type Case46 = Expect<Equal<typeof result42, '\t' | '🌱'>>
type Case47 = Expect<Equal<typeof result43, '' | '1' | 'z'>>
type Case48 = Expect<Equal<typeof result44, 'Ö' | 'Q' | '9'>>
type Case49 = Expect<Equal<typeof result45, '*' | ' ' | ''>>
type Case50 = Expect<Equal<typeof result46, ' ' | 'Z'>>
type Case51 = Expect<Equal<typeof result47, 'ß' | 'Z'>>
type Case52 = Expect<Equal<typeof result48, '*' | '0'>>
type Case53 = Expect<Equal<typeof result49, '🌱' | 'A'>>
type Case54 = Expect<Equal<typeof result50, '/' | '' | 'é'>>
type Case55 = Expect<Equal<typeof result51, 'é' | 'e' | '9'>>
type Case56 = Expect<Equal<typeof result52, '\\'>>
type Case57 = Expect<Equal<typeof result53, '' | ' ' | '$'>>
type Case58 = Expect<Equal<typeof result54, 'Q' | '0' | '1'>>
type Case59 = Expect<Equal<typeof result55, 'Q' | '0'>>
type Case60 = Expect<Equal<typeof result56, 'e' | 'ß' | '9'>>
type Case61 = Expect<Equal<typeof result57, '́' | 'é' | '🌱'>>
type Case62 = Expect<Equal<typeof result58, '🌱'>>
type Case63 = Expect<Equal<typeof result59, '`' | '"'>>
type Case64 = Expect<Equal<typeof result60, '🚆' | 'a' | '.'>>
type Case65 = Expect<Equal<typeof result61, '.' | '3' | 'h'>>
type Case66 = Expect<Equal<typeof result62, ',' | '{' | ' '>>
type Case67 = Expect<Equal<typeof result63, 'z' | '字'>>
type Case68 = Expect<Equal<typeof result64, '字' | '}' | '\''>>
type Case69 = Expect<Equal<typeof result65, '1' | 'a' | ','>>
type Case70 = Expect<Equal<typeof result66, '🚆' | '🌱' | 'b'>>
type Case71 = Expect<Equal<typeof result67, '🚆' | 'r' | '\t'>>
type Case72 = Expect<Equal<typeof result68, '-' | 'e' | '1'>>
type Case73 = Expect<Equal<typeof result69, '$' | 'd' | ','>>
// @ts-expect-error 74
lastChar(cards39)
type Case75 = Expect<Equal<typeof result70, '\t' | '9' | ':'>>
type Case76 = Expect<Equal<typeof result71, '0' | 'a'>>
type Case77 = Expect<Equal<typeof result72, 'r' | '0' | '́'>>
type Case78 = Expect<Equal<typeof result73, ',' | 'e' | '🌱'>>
type Case79 = Expect<Equal<typeof result74, '🚆' | '\n' | 'e'>>
type Case80 = Expect<Equal<typeof result75, '🚆' | '字' | '}'>>
type Case81 = Expect<Equal<typeof result76, '#' | 'b' | 'z'>>
