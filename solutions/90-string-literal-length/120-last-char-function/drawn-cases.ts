// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fe993c34780f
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
const result5 = lastChar('-1A字')
const result6 = lastChar(':🚆*')
const result7 = lastChar('99:\'')
const result8 = lastChar('`..\n,')
const result9 = lastChar('aA"ba-')
const result10 = lastChar('b字,0🚆')
const result11 = lastChar('e,,,0:')
const result12 = lastChar('#a🏽9.`')
const result13 = lastChar('aééA90$')
const result14 = lastChar('ÖÖeßQ#_')
const result15 = lastChar('ß 0ß*1_ß')
const result16 = lastChar('🌱🏽Z🌱 ')
const result17 = lastChar('__Ö$$a🌱Ö')
const result18 = lastChar('{ 9{{Qz{{')
const result19 = lastChar('}QQ_}}}Z}')
const result20 = lastChar('Z"Za1Q字éb"')
const result21 = lastChar('z-`字Q🚆z/1')
const result22 = lastChar('0000:90e1\n0')
const result23 = lastChar('A\\🚆e1"z#éa')
const result24 = lastChar('aa0a / \t🏽a')
const result25 = lastChar('b_Z..," 🌱字A')
const result26 = lastChar('🏽ß\'\n:🌱\\')
const result27 = lastChar('**9\t\'e🌱Q-.')
const result28 = lastChar('-\\ 1ÖÖÖ  -🏽')
const result29 = lastChar('éQb🌱🏽 -\nß/')
const result30 = lastChar(' 🚆🚆 AA🌱🌱🌱')
const result31 = lastChar(',,🚆Z_{{🌱🌱11')
const result32 = lastChar('Z🚆1:́ź\ufe0f')
const result33 = lastChar('\n**AA🏽🏽\ńQ}')
const result34 = lastChar('{é\u200d{eZZ{\\/#')
const result35 = lastChar('🏽}🏽\'-`a$`{\u200d')
const result36 = lastChar('\ufe0f1é"0\ufe0fZ}#́')
const result37 = lastChar('\ufe0f"🚆\u200d\u200d{é')
declare const cards5: string
const result38 = lastChar(cards5)
declare const cards6: 'AA🌱/' | 'NaN'
const result39 = lastChar(cards6)
declare const cards7: 'bb\u200d' | '́'
const result40 = lastChar(cards7)
declare const cards8: 'éß🚆{' | '}1\t'
const result41 = lastChar(cards8)
declare const cards9: '́Á $9' | 'Z\n字Q🌱'
const result42 = lastChar(cards9)
declare const cards10: ':\n__' | '🏽$' | '-'
const result43 = lastChar(cards10)
declare const cards11: 'true' | 'e🏽11{e-Q{'
const result44 = lastChar(cards11)
declare const cards12: '' | '*́*🏽' | '9b\na#'
const result45 = lastChar(cards12)
declare const cards13: 'A🚆' | 'toString' | ''
const result46 = lastChar(cards13)
declare const cards14: '-ß}🌱\'`\t\té' | '\t}Q'
const result47 = lastChar(cards14)
declare const cards15: '' | '-1' | '字🚆🚆{{A字*1z'
const result48 = lastChar(cards15)
declare const cards16: '字字字*z"1_' | '""字9""""#\t'
const result49 = lastChar(cards16)
declare const cards17: '`ß${**' | ',-b,\tz9 ' | ''
const result50 = lastChar(cards17)
declare const cards18: ' 🌱Ö "b *' | 'Zb:AAe\t\t*Z0'
const result51 = lastChar(cards18)
declare const cards19: '##a##Q🌱a_Ö' | 'constructor'
const result52 = lastChar(cards19)
declare const cards20: '-//🏽eź' | '1z' | '0.1-$A '
const result53 = lastChar(cards20)
declare const cards21: 'Z/' | '' | '\\\t9\\/\\🏽\\字'
const result54 = lastChar(cards21)
declare const cards22: '\nß' | 'Z}}字$Ze' | '$ee$9Ö9'
const result55 = lastChar(cards22)
declare const cards23: 'Ö1Ö🏽Z"字' | '🏽🏽e9🏽🏽🏽🌱'
const result56 = lastChar(cards23)
declare const cards24: ' #Z\n🌱 #' | ' 99   \t' | 'e'
const result57 = lastChar(cards24)
declare const cards25: 'eeZZ"' | '"9:' | 'zz🚆1AzQZz1'
const result58 = lastChar(cards25)
declare const cards26: '.""..1\n\n\n`' | ':-{#\n "\'\'字"'
const result59 = lastChar(cards26)
declare const cards27: '`0bÖ `🚆' | '/é00:a' | '..A\tßé.'
const result60 = lastChar(cards27)
const result61 = lastChar('🚆🚆11/\n9 🚆/éé🌱{\'🚆 }0🚆01\ufe0f\t🏽ßß🚆$,🌱e`##1́🚆🚆\\')
declare const cards28: '11#🚆,,ze' | 'never' | '🏽🌱🌱:$$́'
const result62 = lastChar(cards28)
declare const cards29: '🚆' | 'Öß""`b9Q🏽' | 'A\nA.Z1🚆zz b'
const result63 = lastChar(cards29)
declare const cards30: '.A  🌱./0\t' | '🚆\n//\nÁ9' | '0Q0é::'
const result64 = lastChar(cards30)
declare const cards31: '🏽🚆\t\t ' | '\ufe0fe99ea{🌱0.́' | '-1'
const result65 = lastChar(cards31)
declare const cards32: 'AA🚆:\u200d}' | '9\'/1b-' | '#`́́\ufe0f'
const result66 = lastChar(cards32)
declare const cards33: '\n0A  z``Z0' | '🌱`🌱bz🌱🌱#0' | '\t#aa'
const result67 = lastChar(cards33)
declare const cards34: 'AQe' | 'ßßzQ\t/ßQeß0' | '}🌱🚆🚆\u200d\\'
const result68 = lastChar(cards34)
declare const cards35: '\ń\'🚆\nZ--' | '\ufe0f🚆-Ze' | '11字Z`\t1'
const result69 = lastChar(cards35)
declare const cards36: '🏽́🏽A  1-111`🏽bß🏽,b🏽é🏽🏽_"zb\'/🚆\u200d1zz.*e\n.$' | { length: 3 }
declare const cards37: '_}_\u200d\ufe0f🏽1z🏽🏽.' | '1e3' | 'length'
const result70 = lastChar(cards37)
declare const cards38: '🏽é{{{0🏽🏽🏽' | '11A🏽🏽{{``' | '..\\/A*🚆ß`'
const result71 = lastChar(cards38)
declare const cards39: '\u200d🚆́🚆🌱\t\t\u200dQQ$' | 'undefined' | ','
const result72 = lastChar(cards39)
declare const cards40: 'Z}Ö-é`\ufe0fZ\'Z' | '🌱\na🚆🏽`A/🏽' | 'Q9\\\\`字'
const result73 = lastChar(cards40)
declare const cards41: '🌱🌱zA ,' | ',Z}\u200dÖ11🚆_e' | '_ `\'9🌱AŹ🌱🏽'
const result74 = lastChar(cards41)
declare const cards42: ' } 1b🚆 🚆' | ',,ÖZa\t#,ßß' | '🚆🌱\u200d🏽*Ö🏽🚆🚆}'
const result75 = lastChar(cards42)
declare const cards43: '\\\\Z🏽9-\u200d🌱' | 'Ö\ufe0f0字🚆Ö::ßß\n' | 'A é🚆AA🌱e'
const result76 = lastChar(cards43)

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
type Case9 = Expect<Equal<typeof result5, '字'>>
type Case10 = Expect<Equal<typeof result6, '*'>>
type Case11 = Expect<Equal<typeof result7, '\''>>
type Case12 = Expect<Equal<typeof result8, ','>>
type Case13 = Expect<Equal<typeof result9, '-'>>
type Case14 = Expect<Equal<typeof result10, '🚆'>>
type Case15 = Expect<Equal<typeof result11, ':'>>
type Case16 = Expect<Equal<typeof result12, '`'>>
type Case17 = Expect<Equal<typeof result13, '$'>>
type Case18 = Expect<Equal<typeof result14, '_'>>
type Case19 = Expect<Equal<typeof result15, 'ß'>>
type Case20 = Expect<Equal<typeof result16, ' '>>
type Case21 = Expect<Equal<typeof result17, 'Ö'>>
type Case22 = Expect<Equal<typeof result18, '{'>>
type Case23 = Expect<Equal<typeof result19, '}'>>
type Case24 = Expect<Equal<typeof result20, '"'>>
type Case25 = Expect<Equal<typeof result21, '1'>>
type Case26 = Expect<Equal<typeof result22, '0'>>
type Case27 = Expect<Equal<typeof result23, 'a'>>
type Case28 = Expect<Equal<typeof result24, 'a'>>
type Case29 = Expect<Equal<typeof result25, 'A'>>
type Case30 = Expect<Equal<typeof result26, '\\'>>
type Case31 = Expect<Equal<typeof result27, '.'>>
type Case32 = Expect<Equal<typeof result28, '🏽'>>
type Case33 = Expect<Equal<typeof result29, '/'>>
type Case34 = Expect<Equal<typeof result30, '🌱'>>
type Case35 = Expect<Equal<typeof result31, '1'>>
type Case36 = Expect<Equal<typeof result32, '\ufe0f'>>
type Case37 = Expect<Equal<typeof result33, '}'>>
type Case38 = Expect<Equal<typeof result34, '#'>>
type Case39 = Expect<Equal<typeof result35, '\u200d'>>
type Case40 = Expect<Equal<typeof result36, '́'>>
type Case41 = Expect<Equal<typeof result37, 'é'>>
type Case42 = Expect<Equal<typeof result38, string>>
type Case43 = Expect<Equal<typeof result39, '/' | 'N'>>
type Case44 = Expect<Equal<typeof result40, '\u200d' | '́'>>
type Case45 = Expect<Equal<typeof result41, '{' | '\t'>>
type Case46 = Expect<Equal<typeof result42, '9' | '🌱'>>
type Case47 = Expect<Equal<typeof result43, '_' | '$' | '-'>>
type Case48 = Expect<Equal<typeof result44, 'e' | '{'>>
type Case49 = Expect<Equal<typeof result45, '' | '🏽' | '#'>>
type Case50 = Expect<Equal<typeof result46, '🚆' | 'g' | ''>>
type Case51 = Expect<Equal<typeof result47, 'é' | 'Q'>>
type Case52 = Expect<Equal<typeof result48, '' | '1' | 'z'>>
type Case53 = Expect<Equal<typeof result49, '_' | '\t'>>
type Case54 = Expect<Equal<typeof result50, '*' | ' ' | ''>>
type Case55 = Expect<Equal<typeof result51, '*' | '0'>>
type Case56 = Expect<Equal<typeof result52, 'Ö' | 'r'>>
type Case57 = Expect<Equal<typeof result53, '́' | 'z' | ' '>>
type Case58 = Expect<Equal<typeof result54, '/' | '' | '字'>>
type Case59 = Expect<Equal<typeof result55, 'ß' | 'e' | '9'>>
type Case60 = Expect<Equal<typeof result56, '字' | '🌱'>>
type Case61 = Expect<Equal<typeof result57, '#' | '\t' | 'e'>>
type Case62 = Expect<Equal<typeof result58, '"' | ':' | '1'>>
type Case63 = Expect<Equal<typeof result59, '`' | '"'>>
type Case64 = Expect<Equal<typeof result60, '🚆' | 'a' | '.'>>
type Case65 = Expect<Equal<typeof result61, '\\'>>
type Case66 = Expect<Equal<typeof result62, 'e' | 'r' | '́'>>
type Case67 = Expect<Equal<typeof result63, '🚆' | '🏽' | 'b'>>
type Case68 = Expect<Equal<typeof result64, '\t' | '9' | ':'>>
type Case69 = Expect<Equal<typeof result65, ' ' | '́' | '1'>>
type Case70 = Expect<Equal<typeof result66, '}' | '-' | '\ufe0f'>>
type Case71 = Expect<Equal<typeof result67, '0' | 'a'>>
type Case72 = Expect<Equal<typeof result68, 'e' | '0' | '\\'>>
type Case73 = Expect<Equal<typeof result69, '-' | 'e' | '1'>>
// @ts-expect-error 74
lastChar(cards36)
type Case75 = Expect<Equal<typeof result70, '.' | '3' | 'h'>>
type Case76 = Expect<Equal<typeof result71, '🏽' | '`'>>
type Case77 = Expect<Equal<typeof result72, '$' | 'd' | ','>>
type Case78 = Expect<Equal<typeof result73, 'Z' | '🏽' | '字'>>
type Case79 = Expect<Equal<typeof result74, ',' | 'e' | '🏽'>>
type Case80 = Expect<Equal<typeof result75, '🚆' | 'ß' | '}'>>
type Case81 = Expect<Equal<typeof result76, '🌱' | '\n' | 'e'>>
