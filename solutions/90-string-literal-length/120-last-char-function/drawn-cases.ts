// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. becc3fe03149
import type { Equal, Expect } from '@type-challenges/utils'
import { lastChar } from './template'

declare const cards: 7
const result = lastChar('')
declare const cards2: null
const result2 = lastChar(' ')
const result3 = lastChar('!')
const result4 = lastChar('"')
const result5 = lastChar('0')
const result6 = lastChar('A')
const result7 = lastChar('Q')
const result8 = lastChar('Z')
const result9 = lastChar('🏽')
declare const cards3: 7 | ''
declare const cards4: number
const result10 = lastChar('<Ö<')
const result11 = lastChar('eé9%*')
declare const cards5: undefined
const result12 = lastChar('+bb99{')
const result13 = lastChar('\n=%e"')
const result14 = lastChar('\u00a0')
const result15 = lastChar('a\r\nb')
const result16 = lastChar('字🏽/Ö字')
const result17 = lastChar('(!́+?1e')
const result18 = lastChar(':: :@\'')
const result19 = lastChar('Ö/A,\n?')
const result20 = lastChar(',9|a,+,,')
const result21 = lastChar('|||\\|é%')
const result22 = lastChar('%\'% &9́@')
const result23 = lastChar('+\t*🏽??+')
const result24 = lastChar('0z0Zb🏽||')
const result25 = lastChar('==\'-=01́')
const result26 = lastChar('Z\\,🚆zAß')
declare const cards6: { length: 3 }
const result27 = lastChar('字字字字字,===(')
const result28 = lastChar('*%zÖ*ß$`\né')
const result29 = lastChar('*🚆<=🏽<字Öb')
const result30 = lastChar('-Z🚆--9*,0!')
const result31 = lastChar('//\t🏽zZ.🌱')
const result32 = lastChar('0=-a$0字009#')
const result33 = lastChar(':🌱{Z:$Q.Q:')
const result34 = lastChar('QQQa字ZQ Q<}')
const result35 = lastChar('`{{{A```/``')
const result36 = lastChar('e,9Q\n \'A$')
const result37 = lastChar('ß\r\rQ#🏽ß_')
const result38 = lastChar('((.1🇮b((🌱(')
const result39 = lastChar('_0__ZZ🇮1--/')
const result40 = lastChar(' (9🌱A 字`1\r-')
const result41 = lastChar('!🚆🚆\\*|字字\\')
const result42 = lastChar('&&🚆:\u00a0字&')
const result43 = lastChar('1🚆*"ÖÖ\r🚆e1')
const result44 = lastChar('A<z(\u200d`<Z')
const result45 = lastChar('\\\\\\\\!""AÖ')
const result46 = lastChar('ßßb%\\1ßQ??🇮')
const result47 = lastChar('éee🏽{\t🇮🇮=')
declare const cards7: '🇮z.\n\n Q🚆' | 7
const result48 = lastChar('🇮A🇮0 e🇮🏽"$:')
const result49 = lastChar('🌱🌱?🌱9..🚆🌱0')
declare const cards8: 7 | '🏽!!🏽🏽<Ö"🚆'
const result50 = lastChar('_ \ufe0f(#\\z}*.')
const result51 = lastChar('@=🌱@\ufe0f}0ß@@Z')
const result52 = lastChar('}A\t:## ́9\u00a0&')
declare const cards9: ',z' | '9🇮' | string[]
declare const cards10: '0(00é=1\'09z' | undefined
const result53 = lastChar('🚆\u200d\u200d🏽é🌱🚆🚆')
declare const cards11: undefined | '' | '(\u00a0́'
declare const cards12: { length: 3 } | '0:\u00a0Ö🚆'
declare const cards13: ''
const result54 = lastChar(cards13)
declare const cards14: number | '%\'QAA%\t\'\'\'\u200d'
declare const cards15: string
const result55 = lastChar(cards15)
declare const cards16: string[] | 'Z+_\u00a0\u00a0Ze\r🌱9'
declare const cards17: '#-\n🚆}1\u00a0AQ 🌱' | { length: 3 }
declare const cards18: 'ß\'?{eßaÖZ+' | '0Q1*Z🚆b🌱🌱Z🇮' | 7
declare const cards19: '&zZ' | '=Z'
const result56 = lastChar(cards19)
declare const cards20: '\n\r' | '0<<́'
const result57 = lastChar(cards20)
declare const cards21: '&|字🇮0`b|$"' | ''
const result58 = lastChar(cards21)
declare const cards22: 'ß9é//1*Zz.}' | ''
const result59 = lastChar(cards22)
declare const cards23: '🌱$' | '@Ö,1}}\n'
const result60 = lastChar(cards23)
declare const cards24: '/0%/ÖÖAA/z' | 'AA"'
const result61 = lastChar(cards24)
declare const cards25: '9́́́' | 'undefined'
const result62 = lastChar(cards25)
declare const cards26: '%-"\\9\\!!' | 'aa🏽'
const result63 = lastChar(cards26)
declare const cards27: '@@90@' | 'true' | 'A'
const result64 = lastChar(cards27)
declare const cards28: 'toString' | 'e\tz+🌱'
const result65 = lastChar(cards28)
declare const cards29: '+AQZ+' | '🚆🇮_a#\n🚆'
const result66 = lastChar(cards29)
declare const cards30: '..🇮' | ' ' | '🏽🏽🏽'
const result67 = lastChar(cards30)
declare const cards31: 'A' | '*{' | 'A🌱#Q🌱A'
const result68 = lastChar(cards31)
declare const cards32: '🇮z@@\'a1' | 'Ö́́}Ze&'
const result69 = lastChar(cards32)
declare const cards33: '0\t1|🏽0(' | 'éé,́\t\n'
const result70 = lastChar(cards33)
declare const cards34: 'ZA' | '' | '/QZz/\\Z/!'
const result71 = lastChar(cards34)
declare const cards35: 'Q-9ß\nß' | '01=Q@=' | ''
const result72 = lastChar(cards35)
declare const cards36: '' | '🌱b🌱źA_' | ' A0-9_'
const result73 = lastChar(cards36)
declare const cards37: '9' | '\\}\\=\u00a0' | '  '
const result74 = lastChar(cards37)
declare const cards38: '🚆Ö"🚆' | 'null' | 'a\r\n'
const result75 = lastChar(cards38)
declare const cards39: '' | 'constructor' | '"🌱́Z'
const result76 = lastChar(cards39)
declare const cards40: 'ZZ}Z\\90' | ' ZZ字 ZeQ\' ' | { length: 3 } | '\\A🏽🌱🌱/'
declare const cards41: 'ba({9 ßßA🌱' | 'ZZ1::}}/-?'
const result77 = lastChar(cards41)
declare const cards42: 'never' | '@🇮' | '<<A11́bbeQ'
const result78 = lastChar(cards42)
declare const cards43: '_\u00a01.\u200d' | '@a' | '1.5'
const result79 = lastChar(cards43)
declare const cards44: '$\t$0Q@' | '🌱🌱Q🌱_"9' | '@ @+'
const result80 = lastChar(cards44)
declare const cards45: '..%%' | '##9é' | '\nÖ\n0=🏽:!\n'
const result81 = lastChar(cards45)
declare const cards46: '@.' | 'z!z\'🇮!9%' | ' 🏽91\tb '
const result82 = lastChar(cards46)
declare const cards47: 'Z!🚆Ź?*' | ',' | '  0\t% |Aézb'
const result83 = lastChar(cards47)
declare const cards48: '0🌱0{{:' | '9\r!!AA1🇮e' | '字ß\t'
const result84 = lastChar(cards48)
declare const cards49: ':🏽Z\t1?' | 'a0::\u00a01' | '\t}ß'
const result85 = lastChar(cards49)
declare const cards50: '"\\\\,' | '__proto__' | '0<{-0\t🏽'
const result86 = lastChar(cards50)
declare const cards51: ',,,Ö🇮b!_' | '🚆🚆b`"🚆🚆🚆\ufe0f,'
const result87 = lastChar(cards51)
declare const cards52: ',\ufe0fe1\u200d字' | '<$$<🏽🏽$1Q<\''
const result88 = lastChar(cards52)
declare const cards53: '\r9\r🚆{$ß🇮ZZ\r' | '007' | 'string'
const result89 = lastChar(cards53)
declare const cards54: '&🇮🇮9&Z0a' | 'Za<|🚆-' | '🌱 🌱\r🌱'
const result90 = lastChar(cards54)
declare const cards55: '|' | '-🇮-a-\u00a0-🌱Z\u00a0:' | '-1'
const result91 = lastChar(cards55)
declare const cards56: '.🌱&b+./🚆🚆Ö' | '__\n\u00a0\r b🇮A{{'
const result92 = lastChar(cards56)
declare const cards57: 'é,,a9++Ö  ' | '"Aa"`' | 'A🇮éA ßa🇮9'
const result93 = lastChar(cards57)
declare const cards58: 'Azb字\t{A' | '0.19+QÖ9/' | '\u200d|🏽🏽'
const result94 = lastChar(cards58)
declare const cards59: '́Ö@?\u200dŹ-0' | '/' | '\u200d_a\n%:\r*'
const result95 = lastChar(cards59)
declare const cards60: '9Z@\r00🌱🌱(((:9🚆A9字🚆9\u00a0\\🌱🌱ZQ́b🌱$ +🇮||z#9Zzß' | { length: 3 }
declare const cards61: 'ß\'{Q\'(\u200d<' | '\r\n' | '}\\\\é{%(}\'0'
const result96 = lastChar(cards61)
declare const cards62: '\ufe0f🚆🌱*\ufe0fé́}' | 'éQQQ' | 'QQ🇮1AQQ}}'
const result97 = lastChar(cards62)
declare const cards63: '🏽🚆0🌱ßßé' | '?\u00a0!/\ufe0f\u00a0?Z' | '`@'
const result98 = lastChar(cards63)
declare const cards64: '"🏽\u00a0' | 'ßz@9&-,$eé' | '\u200d\u00a09!@🚆'
const result99 = lastChar(cards64)
declare const cards65: '\\_🏽🚆Qz' | '\'?+/a\'\'\tz' | '\u00a0<=$🌱🌱\n#'
const result100 = lastChar(cards65)
declare const cards66: '9\ufe0f(((z' | '<  🚆🚆🚆<\u00a0\'&🇮' | '.-e%1!\t'
const result101 = lastChar(cards66)
declare const cards67: '🌱🌱#\n🌱"🌱&' | '0 0}}9Q%Z<0' | '́\u200d0\n\n\ń🇮'
const result102 = lastChar(cards67)
declare const cards68: '9eQ{a,\n9ZZ' | '🚆Z_&a`\r\u00a09' | '*9\u00a0\u00a0🏽z'
const result103 = lastChar(cards68)
declare const cards69: '🌱🌱b\r:\u00a0\ufe0f"' | '\u00a0"b\u00a0🚆.' | 'length'
const result104 = lastChar(cards69)
declare const cards70: '\'\'\'́\'|🏽' | '\u00a0 \u00a0ßß\u00a0é<00' | '\u00a0zz,'
const result105 = lastChar(cards70)
declare const cards71: '9`z0A\ufe0f\u200d:9&z' | '(b🌱?\u00a0\n\ufe0fbb' | '$0"@}Q0$&0'
const result106 = lastChar(cards71)
declare const cards72: '<' | 'ZZZZ🚆+.AQ' | '🌱,A"$🌱🌱é0🚆éé\r\r*字ź🌱Zéé🏽🌱\ń🌱}🏽🏽Öé?\n🌱:\u200d\ufe0f🌱0'
const result107 = lastChar(cards72)

// @ts-expect-error 1
lastChar(cards)
type Case2 = Expect<Equal<typeof result, ''>>
// @ts-expect-error 3
lastChar(cards2)
type Case4 = Expect<Equal<typeof result2, ' '>>
type Case5 = Expect<Equal<typeof result3, '!'>>
type Case6 = Expect<Equal<typeof result4, '"'>>
type Case7 = Expect<Equal<typeof result5, '0'>>
type Case8 = Expect<Equal<typeof result6, 'A'>>
type Case9 = Expect<Equal<typeof result7, 'Q'>>
type Case10 = Expect<Equal<typeof result8, 'Z'>>
type Case11 = Expect<Equal<typeof result9, '🏽'>>
// @ts-expect-error 12
lastChar(cards3)
// @ts-expect-error 13
lastChar(cards4)
type Case14 = Expect<Equal<typeof result10, '<'>>
type Case15 = Expect<Equal<typeof result11, '*'>>
// @ts-expect-error 16
lastChar(cards5)
type Case17 = Expect<Equal<typeof result12, '{'>>
type Case18 = Expect<Equal<typeof result13, '"'>>
type Case19 = Expect<Equal<typeof result14, '\u00a0'>>
type Case20 = Expect<Equal<typeof result15, 'b'>>
type Case21 = Expect<Equal<typeof result16, '字'>>
type Case22 = Expect<Equal<typeof result17, 'e'>>
type Case23 = Expect<Equal<typeof result18, '\''>>
type Case24 = Expect<Equal<typeof result19, '?'>>
type Case25 = Expect<Equal<typeof result20, ','>>
type Case26 = Expect<Equal<typeof result21, '%'>>
type Case27 = Expect<Equal<typeof result22, '@'>>
type Case28 = Expect<Equal<typeof result23, '+'>>
type Case29 = Expect<Equal<typeof result24, '|'>>
type Case30 = Expect<Equal<typeof result25, '́'>>
type Case31 = Expect<Equal<typeof result26, 'ß'>>
// @ts-expect-error 32
lastChar(cards6)
type Case33 = Expect<Equal<typeof result27, '('>>
type Case34 = Expect<Equal<typeof result28, 'é'>>
type Case35 = Expect<Equal<typeof result29, 'b'>>
type Case36 = Expect<Equal<typeof result30, '!'>>
type Case37 = Expect<Equal<typeof result31, '🌱'>>
type Case38 = Expect<Equal<typeof result32, '#'>>
type Case39 = Expect<Equal<typeof result33, ':'>>
type Case40 = Expect<Equal<typeof result34, '}'>>
type Case41 = Expect<Equal<typeof result35, '`'>>
type Case42 = Expect<Equal<typeof result36, '$'>>
type Case43 = Expect<Equal<typeof result37, '_'>>
type Case44 = Expect<Equal<typeof result38, '('>>
type Case45 = Expect<Equal<typeof result39, '/'>>
type Case46 = Expect<Equal<typeof result40, '-'>>
type Case47 = Expect<Equal<typeof result41, '\\'>>
type Case48 = Expect<Equal<typeof result42, '&'>>
type Case49 = Expect<Equal<typeof result43, '1'>>
type Case50 = Expect<Equal<typeof result44, 'Z'>>
type Case51 = Expect<Equal<typeof result45, 'Ö'>>
type Case52 = Expect<Equal<typeof result46, '🇮'>>
type Case53 = Expect<Equal<typeof result47, '='>>
// @ts-expect-error 54
lastChar(cards7)
type Case55 = Expect<Equal<typeof result48, ':'>>
type Case56 = Expect<Equal<typeof result49, '0'>>
// @ts-expect-error 57
lastChar(cards8)
type Case58 = Expect<Equal<typeof result50, '.'>>
type Case59 = Expect<Equal<typeof result51, 'Z'>>
type Case60 = Expect<Equal<typeof result52, '&'>>
// @ts-expect-error 61
lastChar(cards9)
// @ts-expect-error 62
lastChar(cards10)
type Case63 = Expect<Equal<typeof result53, '🚆'>>
// @ts-expect-error 64
lastChar(cards11)
// @ts-expect-error 65
lastChar(cards12)
type Case66 = Expect<Equal<typeof result54, ''>>
// @ts-expect-error 67
lastChar(cards14)
type Case68 = Expect<Equal<typeof result55, string>>
// @ts-expect-error 69
lastChar(cards16)
// @ts-expect-error 70
lastChar(cards17)
// @ts-expect-error 71
lastChar(cards18)
type Case72 = Expect<Equal<typeof result56, 'Z'>>
type Case73 = Expect<Equal<typeof result57, '\r' | '́'>>
type Case74 = Expect<Equal<typeof result58, '"' | ''>>
type Case75 = Expect<Equal<typeof result59, '}' | ''>>
type Case76 = Expect<Equal<typeof result60, '$' | '\n'>>
type Case77 = Expect<Equal<typeof result61, 'z' | '"'>>
type Case78 = Expect<Equal<typeof result62, '́' | 'd'>>
type Case79 = Expect<Equal<typeof result63, '!' | '🏽'>>
type Case80 = Expect<Equal<typeof result64, '@' | 'e' | 'A'>>
type Case81 = Expect<Equal<typeof result65, 'g' | '🌱'>>
type Case82 = Expect<Equal<typeof result66, '+' | '🚆'>>
type Case83 = Expect<Equal<typeof result67, '🇮' | ' ' | '🏽'>>
type Case84 = Expect<Equal<typeof result68, 'A' | '{'>>
type Case85 = Expect<Equal<typeof result69, '1' | '&'>>
type Case86 = Expect<Equal<typeof result70, '(' | '\n'>>
type Case87 = Expect<Equal<typeof result71, 'A' | '' | '!'>>
type Case88 = Expect<Equal<typeof result72, 'ß' | '=' | ''>>
type Case89 = Expect<Equal<typeof result73, '' | '_'>>
type Case90 = Expect<Equal<typeof result74, '9' | '\u00a0' | ' '>>
type Case91 = Expect<Equal<typeof result75, '🚆' | 'l' | '\n'>>
type Case92 = Expect<Equal<typeof result76, '' | 'r' | 'Z'>>
// @ts-expect-error 93
lastChar(cards40)
type Case94 = Expect<Equal<typeof result77, '🌱' | '?'>>
type Case95 = Expect<Equal<typeof result78, 'r' | '🇮' | 'Q'>>
type Case96 = Expect<Equal<typeof result79, '\u200d' | 'a' | '5'>>
type Case97 = Expect<Equal<typeof result80, '@' | '9' | '+'>>
type Case98 = Expect<Equal<typeof result81, '%' | 'é' | '\n'>>
type Case99 = Expect<Equal<typeof result82, '.' | '%' | ' '>>
type Case100 = Expect<Equal<typeof result83, '*' | ',' | 'b'>>
type Case101 = Expect<Equal<typeof result84, ':' | 'e' | '\t'>>
type Case102 = Expect<Equal<typeof result85, '?' | '1' | 'ß'>>
type Case103 = Expect<Equal<typeof result86, ',' | '_' | '🏽'>>
type Case104 = Expect<Equal<typeof result87, '_' | ','>>
type Case105 = Expect<Equal<typeof result88, '字' | '\''>>
type Case106 = Expect<Equal<typeof result89, '\r' | '7' | 'g'>>
type Case107 = Expect<Equal<typeof result90, 'a' | '-' | '🌱'>>
type Case108 = Expect<Equal<typeof result91, '|' | ':' | '1'>>
type Case109 = Expect<Equal<typeof result92, 'Ö' | '{'>>
type Case110 = Expect<Equal<typeof result93, ' ' | '`' | '9'>>
type Case111 = Expect<Equal<typeof result94, 'A' | '/' | '🏽'>>
type Case112 = Expect<Equal<typeof result95, '0' | '/' | '*'>>
// @ts-expect-error 113
lastChar(cards60)
type Case114 = Expect<Equal<typeof result96, '<' | '\n' | '0'>>
type Case115 = Expect<Equal<typeof result97, '}' | 'Q'>>
type Case116 = Expect<Equal<typeof result98, 'é' | 'Z' | '@'>>
type Case117 = Expect<Equal<typeof result99, '\u00a0' | 'é' | '🚆'>>
type Case118 = Expect<Equal<typeof result100, 'z' | '#'>>
type Case119 = Expect<Equal<typeof result101, 'z' | '🇮' | '\t'>>
type Case120 = Expect<Equal<typeof result102, '&' | '0' | '🇮'>>
type Case121 = Expect<Equal<typeof result103, 'Z' | '9' | 'z'>>
type Case122 = Expect<Equal<typeof result104, '"' | '.' | 'h'>>
type Case123 = Expect<Equal<typeof result105, '🏽' | '0' | ','>>
type Case124 = Expect<Equal<typeof result106, 'z' | 'b' | '0'>>
type Case125 = Expect<Equal<typeof result107, '<' | 'Q' | '0'>>
