// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 88693c47c1bd
import type { Equal, Expect } from '@type-challenges/utils'
import { lastChar } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const cards: 7
const result = lastChar('')
declare const cards2: null
const result2 = lastChar(' ')
const result3 = lastChar('"')
const result4 = lastChar('#')
declare const cards3: 7 | ''
declare const cards4: number
const result5 = lastChar('007')
declare const cards5: '.' | 7
const result6 = lastChar(',e, ')
const result7 = lastChar('z.zÖ')
const result8 = lastChar('\\1字b')
const result9 = lastChar('éŹé#')
declare const cards6: '*́́' | 7
const result10 = lastChar('b字,0🚆')
const result11 = lastChar('e,,,0:')
declare const cards7: 'a🚆ß' | 7
const result12 = lastChar('`b`$1a`')
const result13 = lastChar('``.11é🏽')
const result14 = lastChar('🏽Öß🌱字字')
const result15 = lastChar('}QQ_}}}Z}')
const result16 = lastChar('ß\n0ß*1_ß')
const result17 = lastChar('🚆*🚆::AA')
const result18 = lastChar('/\t-́🏽é/')
const result19 = lastChar('Z"Za1Q字éb"')
const result20 = lastChar('\r - --\r,')
const result21 = lastChar('`\rZ0`\r``')
const result22 = lastChar('z-`字Q🚆z/1')
const result23 = lastChar('Ö$ÖÖßßéQaÖ')
declare const cards8: number | '-A字'
const result24 = lastChar('$az$\n$}#bb')
const result25 = lastChar('`Z1`1Z9:*00')
const result26 = lastChar('{{Zb*\u200d')
const result27 = lastChar('}}A\r🚆Ö99é')
const result28 = lastChar('Ö** Ö$🌱🌱-')
const result29 = lastChar('́1🌱//.A#b0')
const result30 = lastChar('🏽ÁÖ,////_')
const result31 = lastChar('🏽ß\' :🌱\\')
declare const cards9: 7 | 'ZZA🌱" ZZ'
const result32 = lastChar('#Z_0🌱a字\t$a')
const result33 = lastChar('----🏽ÖQ --{')
const result34 = lastChar('Ź}`字\'\'Ze$')
const result35 = lastChar('_字*🏽/_\'-\'')
declare const cards10: 7 | ':}}:: Öb\t'
const result36 = lastChar(' \n 🚆 ßß e:1')
const result37 = lastChar('**9\r\'e🌱Q-.')
const result38 = lastChar('90Qa.0,\t\n\n')
const result39 = lastChar('\'/\'0}\'*\'a')
const result40 = lastChar('b_Z..,"\r🌱字A')
const result41 = lastChar('́Q`A/A\n\téÁ')
declare const cards11: '$🏽' | undefined
const result42 = lastChar('...🏽a.\ufe0fé')
const result43 = lastChar('🚆🚆9é🚆🌱,911')
const result44 = lastChar('9{/AA1\u200d,9eZ')
declare const cards12: '0a字\r:1🚆' | number
const result45 = lastChar('{é\u200d{eZZ{\\/#')
const result46 = lastChar('🌱9b🏽🏽\t"🚆\n🌱🌱')
const result47 = lastChar('🏽}🏽\'-`a$`{\u200d')
const result48 = lastChar('\ufe0f--zb\t\ufe0f9*')
const result49 = lastChar('A_ .🌱🌱\u200d`Zé\ufe0f')
declare const cards13: 7 | '🏽,,🚆`' | 'QQb}z' | ''
declare const cards14: 'a🌱' | number | 'Q00QQaA0b:`'
declare const cards15: 'zz/🏽/ź́e' | null | 'Ab\tZA1'
declare const cards16: string
const result50 = lastChar(cards16)
declare const cards17: { length: 3 } | 'b🚆́\n' | '"🌱\tabb'
declare const cards18: '/' | '\t字'
const result51 = lastChar(cards18)
declare const cards19: number | '\ufe0f 🚆🌱🌱\ufe0f_   \u200d'
declare const cards20: string[] | 'Q9QabQ9-zé' | '`\\`\'b}```z'
declare const cards21: 'a"a' | '-1'
const result52 = lastChar(cards21)
declare const cards22: '1e3' | 'Z🚆_'
const result53 = lastChar(cards22)
declare const cards23: 'AA🌱/' | 'NaN'
const result54 = lastChar(cards23)
declare const cards24: '' | '"z$🌱🏽🏽*'
const result55 = lastChar(cards24)
declare const cards25: ':\n__' | '🏽$' | '-'
const result56 = lastChar(cards25)
declare const cards26: 'true' | 'e🏽11{e-Q{'
const result57 = lastChar(cards26)
declare const cards27: '-ß}🌱\'`  é' | '\t}Q'
const result58 = lastChar(cards27)
declare const cards28: '9ß🌱🌱1' | '00Q' | ''
const result59 = lastChar(cards28)
declare const cards29: '\rÖ\n' | 'Öa0\\🌱0🏽'
const result60 = lastChar(cards29)
declare const cards30: '́{éA9' | 'true' | '$'
const result61 = lastChar(cards30)
declare const cards31: ' A🌱   A' | 'a9 e}9🚆'
const result62 = lastChar(cards31)
declare const cards32: '́0eéß́\t`字' | '字0🏽🏽'
const result63 = lastChar(cards32)
declare const cards33: 'A*' | '\n\n' | '-🌱-b,-'
const result64 = lastChar(cards33)
declare const cards34: 'ß}' | '-0 " 🌱🌱' | '99'
const result65 = lastChar(cards34)
declare const cards35: '' | '-1' | '字🚆🚆{{A字*1z'
const result66 = lastChar(cards35)
declare const cards36: '' | '\u200d' | '🚆0A`e🚆'
const result67 = lastChar(cards36)
declare const cards37: '字字字*z"1_' | '""字9""""#\t'
const result68 = lastChar(cards37)
declare const cards38: '🚆#..0-' | '🌱🌱_\n{🏽🏽'
const result69 = lastChar(cards38)
declare const cards39: '🚆\té\n🚆' | '\t*🌱 🏽-Z'
const result70 = lastChar(cards39)
declare const cards40: 'A字🌱,,\rZA90{' | '*.\n#ZA'
const result71 = lastChar(cards40)
declare const cards41: 'Z\rß1e::🚆A' | '-\ufe0f*a'
const result72 = lastChar(cards41)
declare const cards42: '\n🌱Ö "b *' | 'Zb:AAe  *Z0'
const result73 = lastChar(cards42)
declare const cards43: 'b/1}/b́aa🏽🏽' | 'toString'
const result74 = lastChar(cards43)
declare const cards44: '##a##Q🌱a_Ö' | 'constructor'
const result75 = lastChar(cards44)
declare const cards45: 'Z/' | '' | '\\\r9\\/\\🏽\\字'
const result76 = lastChar(cards45)
declare const cards46: '.""..1   `' | ':-{#\r "\'\'字"'
const result77 = lastChar(cards46)
declare const cards47: 'eeZZ"' | '"9:' | 'zz🚆1AzQZz1'
const result78 = lastChar(cards47)
declare const cards48: 'ßß🌱99Q\\' | 'Q\ufe0fQQ\\🌱9A'
const result79 = lastChar(cards48)
declare const cards49: '1} Q$A' | ' abbaQ' | '🚆\ufe0f '
const result80 = lastChar(cards49)
const result81 = lastChar('🚆🚆11/ 9\n🚆/éé🌱{\'🚆\r}0🚆01\ufe0f 🏽ßß🚆$,🌱e`##1́🚆🚆\\')
declare const cards50: '0 _🚆Q' | ',🏽\u200d0' | '":":Zb1'
const result82 = lastChar(cards50)
declare const cards51: '10\n$1🏽ß' | 'éz\rAA\ŕ' | 'ééz🏽'
const result83 = lastChar(cards51)
declare const cards52: '`0bÖ\t`🚆' | '/é00:a' | '..A\nßé.'
const result84 = lastChar(cards52)
declare const cards53: '字🚆0字́🚆9' | '9' | 'zz0#éz🚆0z1🏽'
const result85 = lastChar(cards53)
declare const cards54: '11#🚆,,ze' | 'never' | '🏽🌱🌱:$$́'
const result86 = lastChar(cards54)
declare const cards55: 'ÖÖbÖ\'b\n1' | '}🌱"ÖÖ🚆' | 'length'
const result87 = lastChar(cards55)
declare const cards56: '1\u200d}$AA\t\\\t0' | 'Q🚆QQ0_0字A字0'
const result88 = lastChar(cards56)
declare const cards57: 'Q\ra🏽0' | '🚆🚆🚆🚆🚆🌱🚆`' | '\\*'
const result89 = lastChar(cards57)
declare const cards58: '_A' | 'true' | '\n\ufe0f\ne/b,🌱字🌱'
const result90 = lastChar(cards58)
declare const cards59: '🚆' | 'Öß""`b9Q🏽' | 'A\tA.Z1🚆zz\tb'
const result91 = lastChar(cards59)
declare const cards60: '🚆A*é🚆\nZ\\\\ZÖ' | '' | '\te00a:9\r'
const result92 = lastChar(cards60)
declare const cards61: '  /,,' | 'ZzZA🏽{' | 'ß:aß\u200daQßA '
const result93 = lastChar(cards61)
declare const cards62: '.A\t 🌱./0 ' | '🚆 //\tÁ9' | '0Q0é::'
const result94 = lastChar(cards62)
declare const cards63: '🚆字🌱bZ' | '0\t🌱eeÖ\t*Ö字' | '\t0🚆Ze'
const result95 = lastChar(cards63)
declare const cards64: '' | '\ufe0f1Q}ßaa\ufe0f🏽A ' | '$🚆ß#$'
const result96 = lastChar(cards64)
declare const cards65: '.Q\t{}z00 Q' | '99🚆\u200d\u200d//🚆é\\'
const result97 = lastChar(cards65)
declare const cards66: 'éß,/1z' | '0b字🏽A000z' | 'z1`字//Z\ufe0f'
const result98 = lastChar(cards66)
declare const cards67: 'QQ🌱Q🚆🚆$🏽..' | 'Qa' | '{🌱_\u200d1b0字'
const result99 = lastChar(cards67)
declare const cards68: '🌱🏽́' | 'ß0:{##é\n\n}' | '🌱🌱-\ufe0f\''
const result100 = lastChar(cards68)
declare const cards69: '\ń\'🚆\nZ--' | '\ufe0f🚆-Ze' | '11字Z`\n1'
const result101 = lastChar(cards69)
declare const cards70: '🌱🚆#🌱' | '  9🚆' | '🌱0🌱\ufe0fA🚆`\n🌱'
const result102 = lastChar(cards70)
declare const cards71: '🌱\'e🌱' | '\t-\n.́\r\tz\'\t' | '/9..-🏽/Z字'
const result103 = lastChar(cards71)
declare const cards72: '🏽́🏽A\r\r1-111`🏽bß🏽,b🏽é🏽🏽_"zb\'/🚆\u200d1zz.*e .$' | { length: 3 }
declare const cards73: '###\\#b##' | 'b be🌱/🚆\rÖ b' | ' 🌱A🌱🌱Z z'
const result104 = lastChar(cards73)
declare const cards74: '\u200d🚆́🚆🌱  \u200dQQ$' | 'undefined' | ','
const result105 = lastChar(cards74)
declare const cards75: '00`:zez0{🚆\r' | 'Q9Q\n\n\nzA#' | 'Ź$\nAA/ZQ'
const result106 = lastChar(cards75)
declare const cards76: '字 b1_.\n\nß\rZ' | ' 9QÖ$9 "0' | '\'\'\'\u200d'
const result107 = lastChar(cards76)
declare const cards77: '🏽é{{{0🏽🏽🏽' | '11A🏽🏽{{``' | '..\\/A*🚆ß`'
const result108 = lastChar(cards77)
declare const cards78: '🌱🌱zA ,' | ',Z}\u200dÖ11🚆_e' | '_\n`\'9🌱AŹ🌱🏽'
const result109 = lastChar(cards78)
declare const cards79: '\t}\t1b🚆\t🚆' | ',,ÖZa\n#,ßß' | '🚆🌱\u200d🏽*Ö🏽🚆🚆}'
const result110 = lastChar(cards79)
declare const cards80: '\\\\Z🏽9-\u200d🌱' | 'Ö\ufe0f0字🚆Ö::ßß\r' | 'A\né🚆AA🌱e'
const result111 = lastChar(cards80)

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
type Case9 = Expect<Equal<typeof result5, '7'>>
// @ts-expect-error 10
lastChar(cards5)
type Case11 = Expect<Equal<typeof result6, ' '>>
type Case12 = Expect<Equal<typeof result7, 'Ö'>>
type Case13 = Expect<Equal<typeof result8, 'b'>>
type Case14 = Expect<Equal<typeof result9, '#'>>
// @ts-expect-error 15
lastChar(cards6)
type Case16 = Expect<Equal<typeof result10, '🚆'>>
type Case17 = Expect<Equal<typeof result11, ':'>>
// @ts-expect-error 18
lastChar(cards7)
type Case19 = Expect<Equal<typeof result12, '`'>>
type Case20 = Expect<Equal<typeof result13, '🏽'>>
type Case21 = Expect<Equal<typeof result14, '字'>>
type Case22 = Expect<Equal<typeof result15, '}'>>
type Case23 = Expect<Equal<typeof result16, 'ß'>>
type Case24 = Expect<Equal<typeof result17, 'A'>>
type Case25 = Expect<Equal<typeof result18, '/'>>
type Case26 = Expect<Equal<typeof result19, '"'>>
type Case27 = Expect<Equal<typeof result20, ','>>
type Case28 = Expect<Equal<typeof result21, '`'>>
type Case29 = Expect<Equal<typeof result22, '1'>>
type Case30 = Expect<Equal<typeof result23, 'Ö'>>
// @ts-expect-error 31
lastChar(cards8)
type Case32 = Expect<Equal<typeof result24, 'b'>>
type Case33 = Expect<Equal<typeof result25, '0'>>
type Case34 = Expect<Equal<typeof result26, '\u200d'>>
type Case35 = Expect<Equal<typeof result27, 'é'>>
type Case36 = Expect<Equal<typeof result28, '-'>>
type Case37 = Expect<Equal<typeof result29, '0'>>
type Case38 = Expect<Equal<typeof result30, '_'>>
type Case39 = Expect<Equal<typeof result31, '\\'>>
// @ts-expect-error 40
lastChar(cards9)
type Case41 = Expect<Equal<typeof result32, 'a'>>
type Case42 = Expect<Equal<typeof result33, '{'>>
type Case43 = Expect<Equal<typeof result34, '$'>>
type Case44 = Expect<Equal<typeof result35, '\''>>
// @ts-expect-error 45
lastChar(cards10)
type Case46 = Expect<Equal<typeof result36, '1'>>
type Case47 = Expect<Equal<typeof result37, '.'>>
type Case48 = Expect<Equal<typeof result38, '\n'>>
type Case49 = Expect<Equal<typeof result39, 'a'>>
type Case50 = Expect<Equal<typeof result40, 'A'>>
type Case51 = Expect<Equal<typeof result41, '́'>>
// @ts-expect-error 52
lastChar(cards11)
type Case53 = Expect<Exactly<typeof result42, 'é'>>
type Case54 = Expect<Equal<typeof result43, '1'>>
type Case55 = Expect<Equal<typeof result44, 'Z'>>
// @ts-expect-error 56
lastChar(cards12)
type Case57 = Expect<Equal<typeof result45, '#'>>
type Case58 = Expect<Equal<typeof result46, '🌱'>>
type Case59 = Expect<Equal<typeof result47, '\u200d'>>
type Case60 = Expect<Equal<typeof result48, '*'>>
type Case61 = Expect<Equal<typeof result49, '\ufe0f'>>
// @ts-expect-error 62
lastChar(cards13)
// @ts-expect-error 63
lastChar(cards14)
// @ts-expect-error 64
lastChar(cards15)
type Case65 = Expect<Equal<typeof result50, string>>
// @ts-expect-error 66
lastChar(cards17)
type Case67 = Expect<Equal<typeof result51, '/' | '字'>>
// @ts-expect-error 68
lastChar(cards19)
// @ts-expect-error 69
lastChar(cards20)
type Case70 = Expect<Equal<typeof result52, 'a' | '1'>>
type Case71 = Expect<Equal<typeof result53, '3' | '_'>>
type Case72 = Expect<Equal<typeof result54, '/' | 'N'>>
type Case73 = Expect<Equal<typeof result55, '' | '*'>>
type Case74 = Expect<Equal<typeof result56, '_' | '$' | '-'>>
type Case75 = Expect<Equal<typeof result57, 'e' | '{'>>
type Case76 = Expect<Equal<typeof result58, 'é' | 'Q'>>
type Case77 = Expect<Equal<typeof result59, '1' | 'Q' | ''>>
type Case78 = Expect<Equal<typeof result60, '\n' | '🏽'>>
type Case79 = Expect<Equal<typeof result61, '9' | 'e' | '$'>>
type Case80 = Expect<Equal<typeof result62, 'A' | '🚆'>>
type Case81 = Expect<Equal<typeof result63, '字' | '🏽'>>
type Case82 = Expect<Equal<typeof result64, '*' | '\n' | '-'>>
type Case83 = Expect<Equal<typeof result65, '}' | '🌱' | '9'>>
type Case84 = Expect<Equal<typeof result66, '' | '1' | 'z'>>
type Case85 = Expect<Equal<typeof result67, '' | '\u200d' | '🚆'>>
type Case86 = Expect<Equal<typeof result68, '_' | '\t'>>
type Case87 = Expect<Equal<typeof result69, '-' | '🏽'>>
type Case88 = Expect<Equal<typeof result70, '🚆' | 'Z'>>
type Case89 = Expect<Equal<typeof result71, '{' | 'A'>>
type Case90 = Expect<Equal<typeof result72, 'A' | 'a'>>
type Case91 = Expect<Equal<typeof result73, '*' | '0'>>
type Case92 = Expect<Equal<typeof result74, '🏽' | 'g'>>
type Case93 = Expect<Equal<typeof result75, 'Ö' | 'r'>>
type Case94 = Expect<Equal<typeof result76, '/' | '' | '字'>>
type Case95 = Expect<Equal<typeof result77, '`' | '"'>>
type Case96 = Expect<Equal<typeof result78, '"' | ':' | '1'>>
type Case97 = Expect<Equal<typeof result79, '\\' | 'A'>>
type Case98 = Expect<Equal<typeof result80, 'A' | 'Q' | ' '>>
type Case99 = Expect<Equal<typeof result81, '\\'>>
type Case100 = Expect<Equal<typeof result82, 'Q' | '0' | '1'>>
type Case101 = Expect<Equal<typeof result83, 'ß' | '́' | '🏽'>>
type Case102 = Expect<Equal<typeof result84, '🚆' | 'a' | '.'>>
type Case103 = Expect<Equal<typeof result85, '9' | '🏽'>>
type Case104 = Expect<Equal<typeof result86, 'e' | 'r' | '́'>>
type Case105 = Expect<Equal<typeof result87, '1' | '🚆' | 'h'>>
type Case106 = Expect<Equal<typeof result88, '0'>>
type Case107 = Expect<Equal<typeof result89, '0' | '`' | '*'>>
type Case108 = Expect<Equal<typeof result90, 'A' | 'e' | '🌱'>>
type Case109 = Expect<Equal<typeof result91, '🚆' | '🏽' | 'b'>>
type Case110 = Expect<Equal<typeof result92, 'Ö' | '' | '\r'>>
type Case111 = Expect<Equal<typeof result93, ',' | '{' | ' '>>
type Case112 = Expect<Equal<typeof result94, ' ' | '9' | ':'>>
type Case113 = Expect<Equal<typeof result95, 'Z' | '字' | 'e'>>
type Case114 = Expect<Equal<typeof result96, '' | ' ' | '$'>>
type Case115 = Expect<Equal<typeof result97, 'Q' | '\\'>>
type Case116 = Expect<Equal<typeof result98, 'z' | '\ufe0f'>>
type Case117 = Expect<Equal<typeof result99, '.' | 'a' | '字'>>
type Case118 = Expect<Equal<typeof result100, '́' | '}' | '\''>>
type Case119 = Expect<Equal<typeof result101, '-' | 'e' | '1'>>
type Case120 = Expect<Equal<typeof result102, '🌱' | '🚆'>>
type Case121 = Expect<Equal<typeof result103, '🌱' | '\t' | '字'>>
// @ts-expect-error 122
lastChar(cards72)
type Case123 = Expect<Equal<typeof result104, '#' | 'b' | 'z'>>
type Case124 = Expect<Equal<typeof result105, '$' | 'd' | ','>>
type Case125 = Expect<Equal<typeof result106, '\r' | '#' | 'Q'>>
type Case126 = Expect<Equal<typeof result107, 'Z' | '0' | '\u200d'>>
type Case127 = Expect<Equal<typeof result108, '🏽' | '`'>>
type Case128 = Expect<Equal<typeof result109, ',' | 'e' | '🏽'>>
type Case129 = Expect<Equal<typeof result110, '🚆' | 'ß' | '}'>>
type Case130 = Expect<Equal<typeof result111, '🌱' | '\r' | 'e'>>
