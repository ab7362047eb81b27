// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b3c0aeaaebd0
import type { Equal, Expect } from '@type-challenges/utils'
import type { ReplaceAll } from './template'

type Case1 = Expect<Equal<ReplaceAll<'', '', ''>, ''>>
type Case2 = Expect<Equal<ReplaceAll<'', ' ', ''>, ''>>
type Case3 = Expect<Equal<ReplaceAll<'', '$', ''>, ''>>
type Case4 = Expect<Equal<ReplaceAll<'', '%', ''>, ''>>
type Case5 = Expect<Equal<ReplaceAll<'', '', 'x'>, ''>>
type Case6 = Expect<Equal<ReplaceAll<'', '.?', ''>, ''>>
type Case7 = Expect<Equal<ReplaceAll<'', 'b', 'b'>, ''>>
type Case8 = Expect<Equal<ReplaceAll<'A', '', 'z'>, 'A'>>
type Case9 = Expect<Equal<ReplaceAll<'', '', '\r\r'>, ''>>
type Case10 = Expect<Equal<ReplaceAll<'##', '#', 'x#'>, 'x#x#'>>
type Case11 = Expect<Equal<ReplaceAll<'((', '(', 'x('>, 'x(x('>>
type Case12 = Expect<Equal<ReplaceAll<'::', ':', '0"'>, '0"0"'>>
type Case13 = Expect<Equal<ReplaceAll<'b\r"', 'b', ''>, '\r"'>>
type Case14 = Expect<Equal<ReplaceAll<'||', '|', 'x|'>, 'x|x|'>>
type Case15 = Expect<Equal<ReplaceAll<'$$', '$', '007'>, '007007'>>
type Case16 = Expect<Equal<ReplaceAll<'', 'a', 'a\r\n'>, ''>>
type Case17 = Expect<Equal<ReplaceAll<'///', '/', 'x/'>, 'x/x/x/'>>
type Case18 = Expect<Equal<ReplaceAll<'A**', '*', ':́'>, 'A:́:́'>>
type Case19 = Expect<Equal<ReplaceAll<'bAZZZ', 'Z', ''>, 'bA'>>
type Case20 = Expect<Equal<ReplaceAll<'字{..', '.', 'a'>, '字{aa'>>
type Case21 = Expect<Equal<ReplaceAll<'A{ZZ', 'Z', 'xZ'>, 'A{xZxZ'>>
type Case22 = Expect<Equal<ReplaceAll<'Z.', 'Z.', 'xZ.'>, 'xZ.'>>
type Case23 = Expect<Equal<ReplaceAll<'\\Öa', 'a', 'xa'>, '\\Öxa'>>
type Case24 = Expect<Equal<ReplaceAll<' =b  =', ' =', ''>, 'b '>>
type Case25 = Expect<Equal<ReplaceAll<'%1%%', '%', 'b🏽'>, 'b🏽1b🏽b🏽'>>
type Case26 = Expect<Equal<ReplaceAll<'*=Z', '=Z', 'x=Z'>, '*x=Z'>>
type Case27 = Expect<Equal<ReplaceAll<'<,', '<,', '<,<,'>, '<,<,'>>
type Case28 = Expect<Equal<ReplaceAll<'??aa', '?a', '?a'>, '??aa'>>
type Case29 = Expect<Equal<ReplaceAll<'\r\n', '\r\n', ''>, ''>>
type Case30 = Expect<Equal<ReplaceAll<'__AA  ', '_A', ''>, '_A  '>>
type Case31 = Expect<Equal<ReplaceAll<'ßßAA', 'ßA', 'ßA'>, 'ßßAA'>>
type Case32 = Expect<Equal<ReplaceAll<'""́9e', '"́', '"́'>, '""́9e'>>
type Case33 = Expect<Equal<ReplaceAll<',,Z,Z🌱', ',Z', ''>, ',🌱'>>
type Case34 = Expect<Equal<ReplaceAll<'?\n%Z', '-Z', '$&'>, '?\n%Z'>>
type Case35 = Expect<Equal<ReplaceAll<'?z--1A', '-1', 'b'>, '?z-bA'>>
type Case36 = Expect<Equal<ReplaceAll<'Z1QQ', 'Z1', 'xZ1'>, 'xZ1QQ'>>
type Case37 = Expect<Equal<ReplaceAll<'a//{{/b', '/{', ''>, 'a/{/b'>>
type Case38 = Expect<Equal<ReplaceAll<'b111', '11', 'x11'>, 'bx111'>>
type Case39 = Expect<Equal<ReplaceAll<'z&==ba', '=', '1@'>, 'z&1@1@ba'>>
type Case40 = Expect<Equal<ReplaceAll<'字字1', '字1', 'Ö🇮{'>, '字Ö🇮{'>>
type Case41 = Expect<Equal<ReplaceAll<'字字`', '字`', '字`字`'>, '字字`字`'>>
type Case42 = Expect<Equal<ReplaceAll<' aaa< aa', 'aa', ''>, ' a< '>>
type Case43 = Expect<Equal<ReplaceAll<',,,,,', ',,', 'x,,'>, 'x,,x,,,'>>
type Case44 = Expect<Equal<ReplaceAll<'Q\r🚆Q', 'Q\r', 'a'>, 'a🚆Q'>>
type Case45 = Expect<Equal<ReplaceAll<'\t-9*', '\t-', '$&'>, '$&9*'>>
type Case46 = Expect<Equal<ReplaceAll<'````🌱\n', '`', '`'>, '````🌱\n'>>
type Case47 = Expect<Equal<ReplaceAll<'aa=b', 'a=', 'a=a='>, 'aa=a=b'>>
type Case48 = Expect<Equal<ReplaceAll<'a}a}', 'a}', 'a}a}'>, 'a}a}a}a}'>>
type Case49 = Expect<Equal<ReplaceAll<'́́1́1', '́1', 'x́1'>, '́x́1x́1'>>
type Case50 = Expect<Equal<ReplaceAll<'🌱🌱🚆', '🌱🚆', ''>, '🌱'>>
type Case51 = Expect<Equal<ReplaceAll<'   00', ' 0', ' 0 0'>, '   0 00'>>
type Case52 = Expect<Equal<ReplaceAll<' 字  字  字字', ' 字', ''>, '  字'>>
type Case53 = Expect<Equal<ReplaceAll<'!!!!!!', '!!', 'x!!'>, 'x!!x!!x!!'>>
type Case54 = Expect<Equal<ReplaceAll<'001101', '01', '+=_'>, '0+=_1+=_'>>
type Case55 = Expect<Equal<ReplaceAll<'11}11}}', '1}', '$&'>, '1$&1$&}'>>
type Case56 = Expect<Equal<ReplaceAll<'aA$$  ', '$ ', 'x$ '>, 'aA$x$  '>>
type Case57 = Expect<Equal<ReplaceAll<'a🇮#', '🇮#', 'x🇮#'>, 'ax🇮#'>>
type Case58 = Expect<Equal<ReplaceAll<'bbb9#Qbb', 'b', 'xb'>, 'xbxbxb9#Qxbxb'>>
type Case59 = Expect<Equal<ReplaceAll<'{é{éaA', '{é', 'x{é'>, 'x{éx{éaA'>>
type Case60 = Expect<Equal<ReplaceAll<'éé00béé0', 'é0', '<'>, 'é<0bé<'>>
type Case61 = Expect<Equal<ReplaceAll<'"","",,b', '",', '&Q'>, '"&Q"&Q,b'>>
type Case62 = Expect<Equal<ReplaceAll<'---🏽QaA', '--', 'bb'>, 'bb-🏽QaA'>>
type Case63 = Expect<Equal<ReplaceAll<'99aAÖ=', 'Ö=', 'Ö=Ö='>, '99aAÖ=Ö='>>
type Case64 = Expect<Equal<ReplaceAll<'aA_%e%%e', '%e', 'ba'>, 'aA_ba%ba'>>
type Case65 = Expect<Equal<ReplaceAll<'éééAééab', 'é', '1.5'>, '1.51.51.5A1.51.5ab'>>
type Case66 = Expect<Equal<ReplaceAll<'.}\n..}.}', '.}', '$&'>, '$&\n.$&$&'>>
type Case67 = Expect<Equal<ReplaceAll<'00🏽', '0🏽', '0🏽0🏽'>, '00🏽0🏽'>>
type Case68 = Expect<Equal<ReplaceAll<'9909900', '90', '9090'>, '99090990900'>>
type Case69 = Expect<Equal<ReplaceAll<'<%', 'bab', '字 \ufe0f'>, '<%'>>
type Case70 = Expect<Equal<ReplaceAll<'a!a!bA&🌱', 'a!', 'a!'>, 'a!a!bA&🌱'>>
type Case71 = Expect<Equal<ReplaceAll<'aA@@zZA@z', '@z', 'ba'>, 'aA@baZAba'>>
type Case72 = Expect<Equal<ReplaceAll<'aabbZ!`Ab', 'ab', 'ba'>, 'ababZ!`Ab'>>
type Case73 = Expect<Equal<ReplaceAll<'zzzzzzz', 'zz', 'zzzz'>, 'zzzzzzzzzzzzz'>>
type Case74 = Expect<Equal<ReplaceAll<'"ÖA🏽A🏽', 'A🏽', 'A🏽'>, '"ÖA🏽A🏽'>>
type Case75 = Expect<Equal<ReplaceAll<'.ae,.a..a', '.a', 'x.a'>, 'x.ae,x.a.x.a'>>
type Case76 = Expect<Equal<ReplaceAll<'00$ba$bAA', '$b', 'x$b'>, '00x$bax$bAA'>>
type Case77 = Expect<Equal<ReplaceAll<'11\n1\n', '1\n', 'x1\n'>, '1x1\nx1\n'>>
type Case78 = Expect<Equal<ReplaceAll<'AaQ́bbbbbba', 'bbb', ''>, 'AaQ́a'>>
type Case79 = Expect<Equal<ReplaceAll<'bbbaba.字', 'bba', 'bba'>, 'bbbaba.字'>>
type Case80 = Expect<Equal<ReplaceAll<'zz--z-zz-', 'z-', 'xz-'>, 'zxz--xz-zxz-'>>
type Case81 = Expect<Equal<ReplaceAll<'$$Ö$$ÖÖ$$Ö', '$Ö', 'x$Ö'>, '$x$Ö$x$ÖÖ$x$Ö'>>
type Case82 = Expect<Equal<ReplaceAll<'((-|9(-aA', '(-', '(-(-'>, '((-(-|9(-(-aA'>>
type Case83 = Expect<Equal<ReplaceAll<'((🇮(🇮bz', '(🇮', 'NaN'>, '(NaNNaNbz'>>
type Case84 = Expect<Equal<ReplaceAll<'-🚆--🚆🚆-🚆', '-🚆', ''>, '-🚆'>>
type Case85 = Expect<Equal<ReplaceAll<'==b======', '==', '===='>, '====b============'>>
type Case86 = Expect<Equal<ReplaceAll<'``\nbbA\'', '`\n', '`\n'>, '``\nbbA\''>>
type Case87 = Expect<Equal<ReplaceAll<'aabaababab9', 'ab', 'bZ'>, 'abZabZbZbZ9'>>
type Case88 = Expect<Equal<ReplaceAll<'babbbabA🇮🇮', 'bab', ''>, 'bA🇮🇮'>>
type Case89 = Expect<Equal<ReplaceAll<'bbbabba{,ß', 'bba', '$&'>, 'b$&$&{,ß'>>
type Case90 = Expect<Equal<ReplaceAll<'z:z:zz:z:zz::', 'z:', ''>, 'zz:'>>
type Case91 = Expect<Equal<ReplaceAll<'ÖaÖÖaÖÖaaÖa', 'Öa', 'ab'>, 'abÖabÖabaab'>>
type Case92 = Expect<Equal<ReplaceAll<'==🚆9a=🚆', '=🚆', 'x=🚆'>, '=x=🚆9ax=🚆'>>
type Case93 = Expect<Equal<ReplaceAll<'Abbbb,́', 'bbb', 'bbbbbb'>, 'Abbbbbbb,́'>>
type Case94 = Expect<Equal<ReplaceAll<'\\\\:\\\\::', '\\:', '🇮'>, '\\🇮\\🇮:'>>
type Case95 = Expect<Equal<ReplaceAll<'ß@\\1', '🏽\u00a0', ':字Z'>, 'ß@\\1'>>
type Case96 = Expect<Equal<ReplaceAll<'́!́!́́!!́!', '́!', '́!́!'>, '́!́!́!́!́́!́!!́!́!'>>
type Case97 = Expect<Equal<ReplaceAll<'**aa*a\u200dß', '*a', '(Q'>, '*(Qa(Q\u200dß'>>
type Case98 = Expect<Equal<ReplaceAll<'-1🚆.🚆.', '🚆.', '🚆.🚆.'>, '-1🚆.🚆.🚆.🚆.'>>
type Case99 = Expect<Equal<ReplaceAll<'//11//11bbAa', '/1', 'x/1'>, '/x/11/x/11bbAa'>>
type Case100 = Expect<Equal<ReplaceAll<'bbbbbbbbbA<+z', 'bb', 'ab'>, 'ababababbA<+z'>>
type Case101 = Expect<Equal<ReplaceAll<'==--=-=-=-==--', '=-', '$&'>, '=$&-$&$&$&=$&-'>>
type Case102 = Expect<Equal<ReplaceAll<'Z🇮ZZ🇮99', 'Z🇮', 'Z🇮Z🇮'>, 'Z🇮Z🇮ZZ🇮Z🇮99'>>
type Case103 = Expect<Equal<ReplaceAll<'__0+___\r\n___', '__', 'ab'>, 'ab0+ab_\r\nab_'>>
type Case104 = Expect<Equal<ReplaceAll<'🌱b🌱🌱bb🌱b', '🌱b', '🌱b'>, '🌱b🌱🌱bb🌱b'>>
type Case105 = Expect<Equal<ReplaceAll<'🏽🏽..🏽.🏽.', '🏽.', '!! '>, '🏽!! .!! !! '>>
type Case106 = Expect<Equal<ReplaceAll<'((\r\r((\r\r', '(\r', 'x(\r'>, '(x(\r\r(x(\r\r'>>
type Case107 = Expect<Equal<ReplaceAll<'00000\t?\n\ufe0f', '0', '$&'>, '$&$&$&$&$&\t?\n\ufe0f'>>
type Case108 = Expect<Equal<ReplaceAll<'ZZ::ZZ::ZZ::\t', 'Z:', 'xZ:'>, 'ZxZ::ZxZ::ZxZ::\t'>>
type Case109 = Expect<Equal<ReplaceAll<'`%`%``%%``%``%%', '`%', '`%'>, '`%`%``%%``%``%%'>>
type Case110 = Expect<Equal<ReplaceAll<'ß,ßß,bAbAßß,,', 'ß,', 'ß,ß,'>, 'ß,ß,ßß,ß,bAbAßß,ß,,'>>
type Case111 = Expect<Equal<ReplaceAll<'&:_::_\u00a0::__', ':_', 'ab'>, '&ab:ab\u00a0:ab_'>>
type Case112 = Expect<Equal<ReplaceAll<'**🌱**🌱🌱*🌱', '*🌱', 'x*🌱'>, '*x*🌱*x*🌱🌱x*🌱'>>
type Case113 = Expect<Equal<ReplaceAll<' `\u200daaaaaaaa', 'aa', 'xaa'>, ' `\u200dxaaxaaxaaxaa'>>
type Case114 = Expect<Equal<ReplaceAll<' aaabaaababaab', 'aab', 'xaab'>, ' axaabaxaababxaab'>>
type Case115 = Expect<Equal<ReplaceAll<'\n*\n\n**\n*\n\n*a', '\n*', ''>, '\n*\na'>>
type Case116 = Expect<Equal<ReplaceAll<'aabaaba🚆🚆aba', 'aba', 'xaba'>, 'axabaxaba🚆🚆xaba'>>
type Case117 = Expect<Equal<ReplaceAll<'\t\t🌱🌱b\t\t🌱', '\t🌱', 'é🚆'>, '\té🚆🌱b\té🚆'>>
type Case118 = Expect<Equal<ReplaceAll<'bAzz\rzz\r\rbz\r', 'z\r', 'Aez'>, 'bAzAezzAez\rbAez'>>
type Case119 = Expect<Equal<ReplaceAll<'ÖÖßßÖßÖÖßÖÖßßÖÖß', 'Öß', 'ÖßÖß'>, 'ÖÖßÖßßÖßÖßÖÖßÖßÖÖßÖßßÖÖßÖß'>>
type Case120 = Expect<Equal<ReplaceAll<'**🇮*🇮\\1**🇮**🇮🇮', '*🇮', ''>, '*\\1**🇮'>>
type Case121 = Expect<Equal<ReplaceAll<'aabbbbé"Abaabbabb', 'abb', 'abb'>, 'aabbbbé"Abaabbabb'>>
type Case122 = Expect<Equal<ReplaceAll<'🌱\'aa🌱🌱\'\'', '🌱\'', 'x🌱\''>, 'x🌱\'aa🌱x🌱\'\''>>
type Case123 = Expect<Equal<ReplaceAll<'baa🚆zbbaaaaZ{bbaa', 'baa', 'baabaa'>, 'baabaa🚆zbbaabaaaaZ{bbaabaa'>>
type Case124 = Expect<Equal<ReplaceAll<'🚆🚆🇮🚆🚆🇮🇮🚆🇮', '🚆🇮', '🚆🇮🚆🇮'>, '🚆🚆🇮🚆🇮🚆🚆🇮🚆🇮🇮🚆🇮🚆🇮'>>
type Case125 = Expect<Equal<ReplaceAll<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 'a', 'b'>, 'bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb'>>
type Case126 = Expect<Equal<ReplaceAll<'\t🌱\t🌱\t🌱\t🌱\t🌱\t🌱\t🌱\t🌱\t🌱\t🌱', '\t🌱', ''>, ''>>
