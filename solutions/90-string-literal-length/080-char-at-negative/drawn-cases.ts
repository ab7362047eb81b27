// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5ab43664449a
import type { Equal, Expect } from '@type-challenges/utils'
import type { At } from './template'

type Case1 = Expect<Equal<At<'', 0>, undefined>>
type Case2 = Expect<Equal<At<'', 1>, undefined>>
type Case3 = Expect<Equal<At<' ', 0>, ' '>>
type Case4 = Expect<Equal<At<' ', 1>, undefined>>
type Case5 = Expect<Equal<At<'', -1>, undefined>>
type Case6 = Expect<Equal<At<'', 10>, undefined>>
type Case7 = Expect<Equal<At<'', 50>, undefined>>
type Case8 = Expect<Equal<At<'(', 1>, undefined>>
type Case9 = Expect<Equal<At<'9', 0>, '9'>>
type Case10 = Expect<Equal<At<'`', 2>, undefined>>
type Case11 = Expect<Equal<At<'́', 0>, '́'>>
type Case12 = Expect<Equal<At<'  ', 1>, ' '>>
type Case13 = Expect<Equal<At<' ', -1>, ' '>>
type Case14 = Expect<Equal<At<'', -10>, undefined>>
type Case15 = Expect<Equal<At<'', -50>, undefined>>
type Case16 = Expect<Equal<At<'-1', 2>, undefined>>
type Case17 = Expect<Equal<At<'.{', 0>, '.'>>
type Case18 = Expect<Equal<At<'Q', 10>, undefined>>
type Case19 = Expect<Equal<At<'a', -2>, undefined>>
type Case20 = Expect<Equal<At<'.', -50>, undefined>>
type Case21 = Expect<Equal<At<'1 e', 0>, '1'>>
type Case22 = Expect<Equal<At<'|', -10>, undefined>>
type Case23 = Expect<Equal<At<'🚆', 50>, undefined>>
type Case24 = Expect<Equal<At<':b:<', 4>, undefined>>
type Case25 = Expect<Equal<At<'🚆0?', 0>, '🚆'>>
type Case26 = Expect<Equal<At<'1<AAÖ', 1>, '<'>>
type Case27 = Expect<Equal<At<'Q{́ ', -3>, '{'>>
type Case28 = Expect<Equal<At<'\r\n', -3>, undefined>>
type Case29 = Expect<Equal<At<'zÖ{a', -4>, 'z'>>
type Case30 = Expect<Equal<At<'字́z#@', 0>, '字'>>
type Case31 = Expect<Equal<At<'字🇮$0', 1>, '🇮'>>
type Case32 = Expect<Equal<At<'a\r\n', -2>, '\r'>>
type Case33 = Expect<Equal<At<'a\r\nb', 3>, 'b'>>
type Case34 = Expect<Equal<At<'#Ö ?/0%', 0>, '#'>>
type Case35 = Expect<Equal<At<'%%🚆e', -10>, undefined>>
type Case36 = Expect<Equal<At<'-+Q(!_z', 0>, '-'>>
type Case37 = Expect<Equal<At<'0`b9🇮0', 0>, '0'>>
type Case38 = Expect<Equal<At<'9$\tQ🏽', 6>, undefined>>
type Case39 = Expect<Equal<At<'\\🏽A', -50>, undefined>>
type Case40 = Expect<Equal<At<'aa++a"', -5>, 'a'>>
type Case41 = Expect<Equal<At<'e.aAß:1', 7>, undefined>>
type Case42 = Expect<Equal<At<'e\nZz!/', 7>, undefined>>
type Case43 = Expect<Equal<At<'"z/|-A', -10>, undefined>>
type Case44 = Expect<Equal<At<'(:-.!e字字', 9>, undefined>>
type Case45 = Expect<Equal<At<'0_`00{/', -5>, '`'>>
type Case46 = Expect<Equal<At<'??Z_91字', -6>, '?'>>
type Case47 = Expect<Equal<At<'\'\' \n:', 0>, '\''>>
type Case48 = Expect<Equal<At<'_\nZZ&_', -1>, '_'>>
type Case49 = Expect<Equal<At<'é<Q🌱***', 0>, 'é'>>
type Case50 = Expect<Equal<At<'🇮"🌱Z🇮', 1>, '"'>>
type Case51 = Expect<Equal<At<'%A`+*.\\,', 0>, '%'>>
type Case52 = Expect<Equal<At<'-\\*za---', 1>, '\\'>>
type Case53 = Expect<Equal<At<'//}(/é.{', -8>, '/'>>
type Case54 = Expect<Equal<At<'0é9a🌱🌱', 6>, '🌱'>>
type Case55 = Expect<Equal<At<'#́|||<ßß+', 10>, undefined>>
type Case56 = Expect<Equal<At<'(|\u00a0Qa', 2>, '\u00a0'>>
type Case57 = Expect<Equal<At<'?字0́🏽Q9b', 50>, undefined>>
type Case58 = Expect<Equal<At<'Ö% é@ <bÖ', -9>, 'Ö'>>
type Case59 = Expect<Equal<At<'ß字|ßA!  {{', 0>, 'ß'>>
type Case60 = Expect<Equal<At<'ß字字ßQ字Q??', 10>, undefined>>
type Case61 = Expect<Equal<At<'🚆Öb0<<a (', 1>, 'Ö'>>
type Case62 = Expect<Equal<At<'"= 🏽$🇮=é', -9>, undefined>>
type Case63 = Expect<Equal<At<'%🌱🌱|ß%<.', -7>, '🌱'>>
type Case64 = Expect<Equal<At<'&<\\ÖÖ00`Q&', 0>, '&'>>
type Case65 = Expect<Equal<At<'*🏽Ö\tZ\'\'', 0>, '*'>>
type Case66 = Expect<Equal<At<'@"z🏽9@//🇮', 9>, undefined>>
type Case67 = Expect<Equal<At<'A0z&🇮1Z:a', -8>, '0'>>
type Case68 = Expect<Equal<At<'Q-0.\ufe0fß', 0>, 'Q'>>
type Case69 = Expect<Equal<At<'\r}}11\r,,', -7>, '}'>>
type Case70 = Expect<Equal<At<'é ,9eQ🌱}', -8>, '́'>>
type Case71 = Expect<Equal<At<'}🏽}Ö9!}z1', 10>, undefined>>
type Case72 = Expect<Equal<At<'🌱\\1 .{,,Q', 0>, '🌱'>>
type Case73 = Expect<Equal<At<'🏽%",9,<🌱', 10>, undefined>>
type Case74 = Expect<Equal<At<'!!=!z//bbQ', -10>, '!'>>
type Case75 = Expect<Equal<At<'+🌱++́9A(&', -50>, undefined>>
type Case76 = Expect<Equal<At<'11`(-\'b\'<<', 6>, 'b'>>
type Case77 = Expect<Equal<At<'?Q %🇮}}🌱{ ', 0>, '?'>>
type Case78 = Expect<Equal<At<'aQa\'a🇮e}_', -9>, 'a'>>
type Case79 = Expect<Equal<At<'$9🌱éz$Z\r?9$', 0>, '$'>>
type Case80 = Expect<Equal<At<'-\n-́\\19,/_b', 7>, ','>>
type Case81 = Expect<Equal<At<'.,.9 ::.@._@', 11>, '@'>>
type Case82 = Expect<Equal<At<'/-b🌱🌱0Z9́é', -9>, '-'>>
type Case83 = Expect<Equal<At<'/\r🇮\\\\e-#', -7>, '\r'>>
type Case84 = Expect<Equal<At<'0&ÖA🏽éé字\\0', -4>, 'é'>>
type Case85 = Expect<Equal<At<'1**|A\\1"字@字', 10>, '字'>>
type Case86 = Expect<Equal<At<'@!$//A{*ÖaZ', -11>, '@'>>
type Case87 = Expect<Equal<At<'A.🌱́"+|A 9AA', 0>, 'A'>>
type Case88 = Expect<Equal<At<'AA{{A🚆`\r\\', -8>, 'A'>>
type Case89 = Expect<Equal<At<'\r1🚆\t=Z_́9', 10>, undefined>>
type Case90 = Expect<Equal<At<'🏽🏽..\u00a0é', 0>, '🏽'>>
type Case91 = Expect<Equal<At<'"\ufe0f""🚆\nÖ', 1>, '\ufe0f'>>
type Case92 = Expect<Equal<At<'/${{0🌱🌱\n/🇮', 0>, '/'>>
type Case93 = Expect<Equal<At<'09|ß1e🚆|0##', -12>, undefined>>
type Case94 = Expect<Equal<At<'Ab🌱Q"b<|éAA:', 11>, ':'>>
type Case95 = Expect<Equal<At<'Z&&_\\\rZ🇮Z=', 50>, undefined>>
type Case96 = Expect<Equal<At<'\r_@0Q,🌱AQÖ:', 10>, ':'>>
type Case97 = Expect<Equal<At<'`*a.9%🏽Q"🌱b', -1>, 'b'>>
type Case98 = Expect<Equal<At<'ß\n*\t\t\tßßb,', 1>, '\n'>>
type Case99 = Expect<Equal<At<'1🇮\t\rQ?\'1++/', 0>, '1'>>
type Case100 = Expect<Equal<At<'🏽,🏽 \naz\r\n|', 9>, '|'>>
type Case101 = Expect<Equal<At<'-$é🇮🚆\re&{字_-', -1>, '-'>>
type Case102 = Expect<Equal<At<'é0e\u00a0=.Q1&!', -1>, '!'>>
type Case103 = Expect<Equal<At<'=eA\u200dA 0=!#', -10>, '='>>
type Case104 = Expect<Equal<At<'\t`zz\t|\'🌱A字字\t', 50>, undefined>>
type Case105 = Expect<Equal<At<'bb\u200d\ufe0f$(字Z', 5>, '('>>
type Case106 = Expect<Equal<At<'🚆\nß<A\r(=\'🚆e', -10>, '\n'>>
type Case107 = Expect<Equal<At<'"0\n\nba1\u00a0🏽0', -9>, '0'>>
type Case108 = Expect<Equal<At<':Zß`Q\ufe0f🏽/:(+', -10>, 'Z'>>
type Case109 = Expect<Equal<At<'🚆b!}}\u200d,  Z1', -11>, '🚆'>>
type Case110 = Expect<Equal<At<'*``ééQZ.Q\u200d1🏽', -50>, undefined>>
type Case111 = Expect<Equal<At<'<<\ufe0f🌱<#🇮éé\'*A', 9>, '\''>>
type Case112 = Expect<Equal<At<'Q`🏽9b\'9\ufe0f} eA', -1>, 'A'>>
type Case113 = Expect<Equal<At<'\u00a0́:🇮/\u00a0:', -50>, undefined>>
type Case114 = Expect<Equal<At<'_🇮🇮́́🇮Z🇮AA\u200d', 1>, '🇮'>>
type Case115 = Expect<Equal<At<'é+$0\nÖ|&🚆Z\u200d', -10>, '+'>>
type Case116 = Expect<Equal<At<'🌱(🌱🌱🌱&🌱🌱$$Q🌱', 11>, '🌱'>>
type Case117 = Expect<Equal<At<'Q\n🇮Z<\u200d@a?<-\'', -1>, '\''>>
type Case118 = Expect<Equal<At<'=🏽\ufe0f+🌱🏽🌱===🏽', 10>, '🏽'>>
type Case119 = Expect<Equal<At<'Q/🚆QQ\u00a0\u00a0|ZÖ*', 0>, 'Q'>>
type Case120 = Expect<Equal<At<'\'{A\':z字\'A🇮\u200d🌱', -1>, '🌱'>>
type Case121 = Expect<Equal<At<'ÖÖß🇮=🏽*🏽🏽🏽\u00a0', -11>, 'Ö'>>
type Case122 = Expect<Equal<At<'\u200d((&&\tA\u200d?é\\', -11>, '('>>
type Case123 = Expect<Equal<At<'́(:_100A1字Z0éa<\ufe0f`Q🇮🇮_Öb1🌱́1🇮\n<--́\ufe0f́́Z\u200d"Ö', 41>, undefined>>
type Case124 = Expect<Equal<At<'e_/@🚆b🏽\'@}字ZZ91e \r1🚆"(/🚆\ufe0f+\ufe0feééé@\ufe0fee\t%🌱$a', 40>, undefined>>
type Case125 = Expect<Equal<At<'\t🚆🌱**Qe}{Z\t\t🚆 :\\9🌱!11\u200d9Z\u200d:\t"   }*a/99}Z\u00a0', 39>, '\u00a0'>>
type Case126 = Expect<Equal<At<'a\r1🚆_Z🇮é\u200d\u00a0\na0((🏽aa🌱a\t\r\ta0@zaA-AAz$(a::z\u00a0', -40>, 'a'>>
type Case127 = Expect<Equal<At<'9::A1🚆\u200d1ÖZ🇮/9ZZZz🏽<0/\u00a0🇮1!%"z\n\n\u200d9$🚆\'\ufe0f:%́A', -41>, undefined>>
type Case128 = Expect<Equal<At<'\ré0:🏽(\r!a"<\r\r🏽\tQ字🚆\r+@}\r.\ufe0f\r🚆{:\u200dZ\u00a0\u00a0a\r\r9QÖ`', -39>, 'é'>>
