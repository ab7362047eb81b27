// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2514d6743be6
import type { Equal, Expect } from '@type-challenges/utils'
import { lastChar } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const cards: 7
const result = lastChar('')
declare const cards2: null
const result2 = lastChar(' ')
const result3 = lastChar('!')
const result4 = lastChar('"')
declare const cards3: 7 | ''
declare const cards4: number
const result5 = lastChar('!a{')
const result6 = lastChar('🚆!')
const result7 = lastChar('.Z#*')
const result8 = lastChar('<z9$')
const result9 = lastChar('b?字|z')
const result10 = lastChar(' e-a=0')
const result11 = lastChar('#\\:/|')
const result12 = lastChar('Q}"Q字Q')
const result13 = lastChar('Ö"z🏽Ö')
const result14 = lastChar('🏽\t-字')
declare const cards5: '🌱?ß' | 7
declare const cards6: 7 | 'b1$🌱'
const result15 = lastChar('!!!"Aa!`')
const result16 = lastChar('"🇮,"%""')
const result17 = lastChar('+🌱QQŹ+')
const result18 = lastChar('`\t90`9}')
const result19 = lastChar('zÁz0!z=')
const result20 = lastChar('%\'% &9́@')
const result21 = lastChar('_1"aab___')
const result22 = lastChar('{ {*éZZ--')
const result23 = lastChar('#Q🌱<<<#Ö#')
const result24 = lastChar('(\'字$}e(=(')
const result25 = lastChar(',1a🌱🏽Z9:')
const result26 = lastChar('&&,&0/|QZ\n')
const result27 = lastChar('*%zÖ*ß$`\né')
const result28 = lastChar('9"@🇮<9*9\'')
const result29 = lastChar('=1e=QQ_A|\r')
const result30 = lastChar('?🇮??...\\́')
const result31 = lastChar('\r(?eßz@9a ')
const result32 = lastChar('((.1🇮b((🌱(')
const result33 = lastChar('+\u00a0#!#\t')
const result34 = lastChar('/e/(Q <\ta<<')
const result35 = lastChar(':e:\'*e&$ <(')
const result36 = lastChar('???9..🚆?0 ?')
const result37 = lastChar('eA{Ö字字Q<z?🏽')
declare const cards7: number | '字#\n字'
const result38 = lastChar(' 9\ufe0f🌱z,&')
const result39 = lastChar('011🚆0́00%,🏽')
const result40 = lastChar('1🚆*"ÖÖ\r🚆e1')
const result41 = lastChar('A🚆/|🇮& e9\\')
const result42 = lastChar('Ö🌱@A0$(AÖA🚆')
const result43 = lastChar('ßßb%\\1ßQ??🇮')
const result44 = lastChar('"Zß1\u00a0🏽}ß')
const result45 = lastChar('?\u00a0\\a&a?,')
const result46 = lastChar('@@\\|:@(\u200d')
const result47 = lastChar('Ö(Ö\'e🏽🏽bÖÖ/')
const result48 = lastChar('字字9 \u00a0́  %')
const result49 = lastChar('🇮A🇮0 e🇮🏽"$:')
declare const cards8: 7 | '🏽!!🏽🏽<Ö"🚆'
const result50 = lastChar('{&\u00a0{e??{%0#')
const result51 = lastChar('\u00a0Q<🌱ß_1__🌱')
const result52 = lastChar('\'🏽\'1\'🇮🇮\'`Z(')
const result53 = lastChar('\ufe0f%🏽*00\ufe0f/.')
declare const cards9: { length: 3 } | '\rZ-\r'
const result54 = lastChar('\'Q/ee`"{\ufe0f\ufe0f')
declare const cards10: undefined | '' | '(\u00a0́'
declare const cards11: 'QA' | number | '🇮zz=={\\,1🏽A'
declare const cards12: 7 | '999\u200d🏽' | '//́.#' | ''
declare const cards13: number | '%\'QAA%\t\'\'\'\u200d'
declare const cards14: string
const result55 = lastChar(cards14)
declare const cards15: string[] | 'Z+_\u00a0\u00a0Ze\r🌱9'
declare const cards16: null | '99+09999Ö' | '<\t́b:' | '9🌱é\t'
declare const cards17: '0Q0' | '-1'
const result56 = lastChar(cards17)
declare const cards18: 'a-' | 'QÖZ'
const result57 = lastChar(cards18)
declare const cards19: '$<' | '🌱́A!🌱.'
const result58 = lastChar(cards19)
declare const cards20: '&|字🇮0`b|$"' | ''
const result59 = lastChar(cards20)
declare const cards21: '1.5' | '\u00a0\r+'
const result60 = lastChar(cards21)
declare const cards22: '9́́́' | 'undefined'
const result61 = lastChar(cards22)
declare const cards23: '@@90@' | 'true' | 'A'
const result62 = lastChar(cards23)
declare const cards24: '\n1🏽é:' | '::$🏽Z::'
const result63 = lastChar(cards24)
declare const cards25: 'é$ A\'1QQ$' | '\t9🇮'
const result64 = lastChar(cards25)
declare const cards26: undefined | '🚆🇮-+++' | ' \\ A| ' | '🇮e 🚆🇮..🇮'
declare const cards27: '+AQZ+' | '🚆🇮_a#\n🚆'
const result65 = lastChar(cards27)
declare const cards28: '|' | 'Q..e9🚆Z\ufe0f1'
const result66 = lastChar(cards28)
declare const cards29: '9b9\u200d' | '!_!!ZQ9Ö'
const result67 = lastChar(cards29)
declare const cards30: 'ZA' | '' | '/QZz/\\Z/!'
const result68 = lastChar(cards30)
declare const cards31: '`#`🇮' | ':Ö' | 'false'
const result69 = lastChar(cards31)
declare const cards32: '%1\n_a%' | 'zzßQß!é1z{ß'
const result70 = lastChar(cards32)
declare const cards33: './1 Z.é́##' | 'toString'
const result71 = lastChar(cards33)
declare const cards34: '}:}}_Ö🚆z\\🚆\u00a0' | ''
const result72 = lastChar(cards34)
declare const cards35: '' | '\r\n' | ',``{{\r,:1ß'
const result73 = lastChar(cards35)
declare const cards36: '9=0\t{́0+z\u200dß' | '{9{{'
const result74 = lastChar(cards36)
declare const cards37: '?' | '<é$0' | '?:.=0.bb0??'
const result75 = lastChar(cards37)
declare const cards38: 'ba({9 ßßA🌱' | 'ZZ1::}}/-?'
const result76 = lastChar(cards38)
declare const cards39: 'b字:110🚆b\\/🌱' | 'z\\<1zb'
const result77 = lastChar(cards39)
declare const cards40: 'never' | ',Q,' | '-9@@e\n?Q'
const result78 = lastChar(cards40)
declare const cards41: '}}&}}\t%aß.' | 'constructor'
const result79 = lastChar(cards41)
declare const cards42: '🏽0' | 'null' | '&A&Zb  0,A'
const result80 = lastChar(cards42)
declare const cards43: '---=\u00a0' | '  ' | '🇮🚆{:'
const result81 = lastChar(cards43)
declare const cards44: '<ß$<\t\t' | '🇮1b🇮#0(0' | ''
const result82 = lastChar(cards44)
declare const cards45: '$\t$0Q@' | '🌱🌱Q🌱_"9' | '@ @+'
const result83 = lastChar(cards45)
declare const cards46: '*\n\n**1///,' | 'A\nQ\n9🌱.@@字0'
const result84 = lastChar(cards46)
declare const cards47: '..%%' | '##9é' | '\nÖ\n0=🏽:!\n'
const result85 = lastChar(cards47)
declare const cards48: 'Z!🚆Ź?*' | ',' | '  0\t% |Aézb'
const result86 = lastChar(cards48)
declare const cards49: 'e' | 'Ö?Ö\\A🏽' | '0/\ufe0f🇮(́'
const result87 = lastChar(cards49)
declare const cards50: '🏽0}' | '}🏽00a' | '<字: }é<z!🌱'
const result88 = lastChar(cards50)
declare const cards51: '((Qé99A' | '@$🏽<@0' | ' 0}\tZZ:'
const result89 = lastChar(cards51)
declare const cards52: '.' | '\ufe0f!$Q"\ufe0f`!!' | '$$1'
const result90 = lastChar(cards52)
const result91 = lastChar('&&字字`!\u00a0🏽.Qbb\'\u200da&,-b&\r🚆1\tZAA&|,@\ufe0f9001́&&\\')
declare const cards53: '"\\\\,' | '__proto__' | '0<{-0\t🏽'
const result92 = lastChar(cards53)
declare const cards54: '_\r' | '🏽b\'_/\u00a0\u00a0' | '}}'
const result93 = lastChar(cards54)
declare const cards55: 'ßQ`' | 'Ö🏽9Ö🇮' | '9🇮\ufe0f$9🚆9'
const result94 = lastChar(cards55)
declare const cards56: '&&a}}' | 'b+b}9\n' | '\n:1\n}ae\n#0'
const result95 = lastChar(cards56)
declare const cards57: '\n🚆z0🚆Q0🇮' | '%ß\u200daz/\r\r?Z字'
const result96 = lastChar(cards57)
declare const cards58: '\r9\r🚆{$ß🇮ZZ\r' | 'NaN' | 'string'
const result97 = lastChar(cards58)
declare const cards59: 'A🏽/' | '&\ufe0f🏽{@@0,ß}' | '??🚆`9'
const result98 = lastChar(cards59)
declare const cards60: '::\u200d,99@.:' | '\u00a09$' | '字́🚆:'
const result99 = lastChar(cards60)
declare const cards61: 'éé:ß' | '1111\t1\ufe0f\u00a0=' | '007'
const result100 = lastChar(cards61)
declare const cards62: '\\' | '0_((`\tZ🌱Ö' | '<-字a\u00a0  AA é'
const result101 = lastChar(cards62)
declare const cards63: 'ß🌱字\r#,' | '🏽🏽9\u200d🌱a\nß字字' | '  '
const result102 = lastChar(cards63)
declare const cards64: '🌱 &🌱' | '🚆🏽:Ź(/9:🚆' | 'ea==é🚆/Z}'
const result103 = lastChar(cards64)
declare const cards65: '1=Q@=' | '{0{\t字🚆🚆bQ{' | 'Z$+Qz\u00a0b字'
const result104 = lastChar(cards65)
declare const cards66: '́`ßzz🇮00z🚆' | '*Q*A🇮**A\u200d' | 'ß#aa'
const result105 = lastChar(cards66)
declare const cards67: '9Z@\r00🌱🌱(((:9🚆A9字🚆9\u00a0\\🌱🌱ZQ́b🌱$ +🇮||z#9Zzß' | { length: 3 }
declare const cards68: '##Z\r0 ' | '0́@:.<<1Q9' | 'ße`&aé|90\ufe0fZ'
const result106 = lastChar(cards68)
declare const cards69: '\u200d*.:🌱A/&' | '0ZzÖ🌱' | '🇮A<}ZZ🇮🇮🚆+'
const result107 = lastChar(cards69)
declare const cards70: 'é́1@é_🏽🏽' | '}|<{🏽' | '🚆🚆,\ufe0fe1\u200d'
const result108 = lastChar(cards70)
declare const cards71: '\\_🏽🚆Qz' | '\'?+/a\'\'\tz' | '\u00a0<=$🌱🌱\n#'
const result109 = lastChar(cards71)
declare const cards72: '$0\u00a0' | '\u00a0\ufe0f|-' | '\rb🇮*🚆🚆́\r9🏽&'
const result110 = lastChar(cards72)
declare const cards73: '🚆`{{{A🚆🚆🚆' | '++ \u00a09AA🏽🏽' | '..🇮*"(&Z1'
const result111 = lastChar(cards73)
declare const cards74: '🌱🌱#\n🌱"🌱&' | '0 0}}9Q%Z<0' | '́\u200d0\n\n\ń🇮'
const result112 = lastChar(cards74)
declare const cards75: '__\u00a0\u200d Q🇮\r{%1' | '1\ufe0f1\r99́(1' | 'é/Z&zz+é?'
const result113 = lastChar(cards75)

// @ts-expect-error 1
lastChar(cards)
type Case2 = Expect<Equal<typeof result, ''>>
// @ts-expect-error 3
lastChar(cards2)
type Case4 = Expect<Equal<typeof result2, ' '>>
type Case5 = Expect<Equal<typeof result3, '!'>>
type Case6 = Expect<Equal<typeof result4, '"'>>
// @ts-expect-error 7
lastChar(cards3)
// @ts-expect-error 8
lastChar(cards4)
type Case9 = Expect<Equal<typeof result5, '{'>>
type Case10 = Expect<Equal<typeof result6, '!'>>
type Case11 = Expect<Equal<typeof result7, '*'>>
type Case12 = Expect<Equal<typeof result8, '$'>>
type Case13 = Expect<Equal<typeof result9, 'z'>>
type Case14 = Expect<Equal<typeof result10, '0'>>
type Case15 = Expect<Equal<typeof result11, '|'>>
type Case16 = Expect<Equal<typeof result12, 'Q'>>
type Case17 = Expect<Equal<typeof result13, 'Ö'>>
type Case18 = Expect<Equal<typeof result14, '字'>>
// @ts-expect-error 19
lastChar(cards5)
// @ts-expect-error 20
lastChar(cards6)
type Case21 = Expect<Equal<typeof result15, '`'>>
type Case22 = Expect<Equal<typeof result16, '"'>>
type Case23 = Expect<Equal<typeof result17, '+'>>
type Case24 = Expect<Equal<typeof result18, '}'>>
type Case25 = Expect<Equal<typeof result19, '='>>
type Case26 = Expect<Equal<typeof result20, '@'>>
type Case27 = Expect<Equal<typeof result21, '_'>>
type Case28 = Expect<Equal<typeof result22, '-'>>
type Case29 = Expect<Equal<typeof result23, '#'>>
type Case30 = Expect<Equal<typeof result24, '('>>
type Case31 = Expect<Equal<typeof result25, ':'>>
type Case32 = Expect<Equal<typeof result26, '\n'>>
type Case33 = Expect<Equal<typeof result27, 'é'>>
type Case34 = Expect<Equal<typeof result28, '\''>>
type Case35 = Expect<Equal<typeof result29, '\r'>>
type Case36 = Expect<Exactly<typeof result30, '́'>>
type Case37 = Expect<Equal<typeof result31, ' '>>
type Case38 = Expect<Equal<typeof result32, '('>>
type Case39 = Expect<Equal<typeof result33, '\t'>>
type Case40 = Expect<Equal<typeof result34, '<'>>
type Case41 = Expect<Equal<typeof result35, '('>>
type Case42 = Expect<Equal<typeof result36, '?'>>
type Case43 = Expect<Equal<typeof result37, '🏽'>>
// @ts-expect-error 44
lastChar(cards7)
type Case45 = Expect<Equal<typeof result38, '&'>>
type Case46 = Expect<Equal<typeof result39, '🏽'>>
type Case47 = Expect<Equal<typeof result40, '1'>>
type Case48 = Expect<Equal<typeof result41, '\\'>>
type Case49 = Expect<Equal<typeof result42, '🚆'>>
type Case50 = Expect<Equal<typeof result43, '🇮'>>
type Case51 = Expect<Equal<typeof result44, 'ß'>>
type Case52 = Expect<Equal<typeof result45, ','>>
type Case53 = Expect<Equal<typeof result46, '\u200d'>>
type Case54 = Expect<Equal<typeof result47, '/'>>
type Case55 = Expect<Equal<typeof result48, '%'>>
type Case56 = Expect<Equal<typeof result49, ':'>>
// @ts-expect-error 57
lastChar(cards8)
type Case58 = Expect<Equal<typeof result50, '#'>>
type Case59 = Expect<Equal<typeof result51, '🌱'>>
type Case60 = Expect<Equal<typeof result52, '('>>
type Case61 = Expect<Equal<typeof result53, '.'>>
// @ts-expect-error 62
lastChar(cards9)
type Case63 = Expect<Equal<typeof result54, '\ufe0f'>>
// @ts-expect-error 64
lastChar(cards10)
// @ts-expect-error 65
lastChar(cards11)
// @ts-expect-error 66
lastChar(cards12)
// @ts-expect-error 67
lastChar(cards13)
type Case68 = Expect<Equal<typeof result55, string>>
// @ts-expect-error 69
lastChar(cards15)
// @ts-expect-error 70
lastChar(cards16)
type Case71 = Expect<Equal<typeof result56, '0' | '1'>>
type Case72 = Expect<Equal<typeof result57, '-' | 'Z'>>
type Case73 = Expect<Equal<typeof result58, '<' | '.'>>
type Case74 = Expect<Equal<typeof result59, '"' | ''>>
type Case75 = Expect<Equal<typeof result60, '5' | '+'>>
type Case76 = Expect<Equal<typeof result61, '́' | 'd'>>
type Case77 = Expect<Equal<typeof result62, '@' | 'e' | 'A'>>
type Case78 = Expect<Equal<typeof result63, ':'>>
type Case79 = Expect<Equal<typeof result64, '$' | '🇮'>>
// @ts-expect-error 80
lastChar(cards26)
type Case81 = Expect<Equal<typeof result65, '+' | '🚆'>>
type Case82 = Expect<Equal<typeof result66, '|' | '1'>>
type Case83 = Expect<Equal<typeof result67, '\u200d' | 'Ö'>>
type Case84 = Expect<Equal<typeof result68, 'A' | '' | '!'>>
type Case85 = Expect<Equal<typeof result69, '🇮' | 'Ö' | 'e'>>
type Case86 = Expect<Equal<typeof result70, '%' | 'ß'>>
type Case87 = Expect<Equal<typeof result71, '#' | 'g'>>
type Case88 = Expect<Equal<typeof result72, '\u00a0' | ''>>
type Case89 = Expect<Equal<typeof result73, '' | '\n' | 'ß'>>
type Case90 = Expect<Equal<typeof result74, 'ß' | '{'>>
type Case91 = Expect<Equal<typeof result75, '?' | '0'>>
type Case92 = Expect<Equal<typeof result76, '🌱' | '?'>>
type Case93 = Expect<Equal<typeof result77, '🌱' | 'b'>>
type Case94 = Expect<Equal<typeof result78, 'r' | ',' | 'Q'>>
type Case95 = Expect<Equal<typeof result79, '.' | 'r'>>
type Case96 = Expect<Equal<typeof result80, '0' | 'l' | 'A'>>
type Case97 = Expect<Equal<typeof result81, '\u00a0' | ' ' | ':'>>
type Case98 = Expect<Equal<typeof result82, '\t' | '0' | ''>>
type Case99 = Expect<Equal<typeof result83, '@' | '9' | '+'>>
type Case100 = Expect<Equal<typeof result84, ',' | '0'>>
type Case101 = Expect<Equal<typeof result85, '%' | 'é' | '\n'>>
type Case102 = Expect<Equal<typeof result86, '*' | ',' | 'b'>>
type Case103 = Expect<Equal<typeof result87, 'e' | '🏽' | '́'>>
type Case104 = Expect<Equal<typeof result88, '}' | 'a' | '🌱'>>
type Case105 = Expect<Equal<typeof result89, 'A' | '0' | ':'>>
type Case106 = Expect<Equal<typeof result90, '.' | '!' | '1'>>
type Case107 = Expect<Equal<typeof result91, '\\'>>
type Case108 = Expect<Equal<typeof result92, ',' | '_' | '🏽'>>
type Case109 = Expect<Equal<typeof result93, '\r' | '\u00a0' | '}'>>
type Case110 = Expect<Equal<typeof result94, '`' | '🇮' | '9'>>
type Case111 = Expect<Equal<typeof result95, '}' | '\n' | '0'>>
type Case112 = Expect<Equal<typeof result96, '🇮' | '字'>>
type Case113 = Expect<Equal<typeof result97, '\r' | 'N' | 'g'>>
type Case114 = Expect<Equal<typeof result98, '/' | '}' | '9'>>
type Case115 = Expect<Equal<typeof result99, ':' | '$'>>
type Case116 = Expect<Equal<typeof result100, 'ß' | '=' | '7'>>
type Case117 = Expect<Equal<typeof result101, '\\' | 'Ö' | 'é'>>
type Case118 = Expect<Equal<typeof result102, ',' | '字' | ' '>>
type Case119 = Expect<Equal<typeof result103, '🌱' | '🚆' | '}'>>
type Case120 = Expect<Equal<typeof result104, '=' | '{' | '字'>>
type Case121 = Expect<Equal<typeof result105, '🚆' | '\u200d' | 'a'>>
// @ts-expect-error 122
lastChar(cards67)
type Case123 = Expect<Equal<typeof result106, ' ' | '9' | 'Z'>>
type Case124 = Expect<Equal<typeof result107, '&' | '🌱' | '+'>>
type Case125 = Expect<Equal<typeof result108, '🏽' | '\u200d'>>
type Case126 = Expect<Equal<typeof result109, 'z' | '#'>>
type Case127 = Expect<Equal<typeof result110, '\u00a0' | '-' | '&'>>
type Case128 = Expect<Equal<typeof result111, '🚆' | '🏽' | '1'>>
type Case129 = Expect<Equal<typeof result112, '&' | '0' | '🇮'>>
type Case130 = Expect<Equal<typeof result113, '1' | '?'>>
