// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6d716da817db
import type { Equal, Expect } from '@type-challenges/utils'
import type { At } from './template'

type Case1 = Expect<Equal<At<'', 0>, undefined>>
type Case2 = Expect<Equal<At<'', 1>, undefined>>
type Case3 = Expect<Equal<At<' ', 0>, ' '>>
type Case4 = Expect<Equal<At<' ', 1>, undefined>>
type Case5 = Expect<Equal<At<'', -1>, undefined>>
type Case6 = Expect<Equal<At<'', 10>, undefined>>
type Case7 = Expect<Equal<At<'', 50>, undefined>>
type Case8 = Expect<Equal<At<'<', 1>, undefined>>
type Case9 = Expect<Equal<At<'=', 0>, '='>>
type Case10 = Expect<Equal<At<'`', 1>, undefined>>
type Case11 = Expect<Equal<At<'e', 2>, undefined>>
type Case12 = Expect<Equal<At<'|', 0>, '|'>>
type Case13 = Expect<Equal<At<'Ö', 0>, 'Ö'>>
type Case14 = Expect<Equal<At<'́', 0>, '́'>>
type Case15 = Expect<Equal<At<' ', -1>, ' '>>
type Case16 = Expect<Equal<At<'"1', 0>, '"'>>
type Case17 = Expect<Equal<At<'#', -1>, '#'>>
type Case18 = Expect<Equal<At<'', -10>, undefined>>
type Case19 = Expect<Equal<At<'', -50>, undefined>>
type Case20 = Expect<Equal<At<'(', -2>, undefined>>
type Case21 = Expect<Equal<At<'1', 10>, undefined>>
type Case22 = Expect<Equal<At<'@A', 1>, 'A'>>
type Case23 = Expect<Equal<At<'Z', 50>, undefined>>
type Case24 = Expect<Equal<At<'\\', 0>, '\\'>>
type Case25 = Expect<Equal<At<'🏽', 0>, '🏽'>>
type Case26 = Expect<Equal<At<'*', -50>, undefined>>
type Case27 = Expect<Equal<At<'?', -10>, undefined>>
type Case28 = Expect<Equal<At<' |&#', 0>, ' '>>
type Case29 = Expect<Equal<At<'++_Q', 0>, '+'>>
type Case30 = Expect<Equal<At<'é\n!', 3>, undefined>>
type Case31 = Expect<Equal<At<'🌱0-', 1>, '0'>>
type Case32 = Expect<Equal<At<'@10b@', 1>, '1'>>
type Case33 = Expect<Equal<At<'@@-a', -3>, '@'>>
type Case34 = Expect<Equal<At<'A"🇮', -4>, undefined>>
type Case35 = Expect<Equal<At<'  ==é字', 0>, ' '>>
type Case36 = Expect<Equal<At<'$z$ßz', -1>, 'z'>>
type Case37 = Expect<Equal<At<'0+*Za', -3>, '*'>>
type Case38 = Expect<Equal<At<'Z🚆%\\', 0>, 'Z'>>
type Case39 = Expect<Equal<At<'\\字__a', 4>, 'a'>>
type Case40 = Expect<Equal<At<'&,,9.🌱', 0>, '&'>>
type Case41 = Expect<Equal<At<'<b\\ ab', 5>, 'b'>>
type Case42 = Expect<Equal<At<'Q}_0* ', -5>, '}'>>
type Case43 = Expect<Equal<At<'{{Q(z%}', 4>, 'z'>>
type Case44 = Expect<Equal<At<'(A{. (<', 10>, undefined>>
type Case45 = Expect<Equal<At<'* 1?,Z*b', 1>, ' '>>
type Case46 = Expect<Equal<At<'9/\t`/10', 7>, undefined>>
type Case47 = Expect<Equal<At<'A!!!=Az/', 0>, 'A'>>
type Case48 = Expect<Equal<At<'\t\t#A=', -4>, '\t'>>
type Case49 = Expect<Equal<At<'_\'9zA+', -6>, '_'>>
type Case50 = Expect<Equal<At<'__/_``,_', 5>, '`'>>
type Case51 = Expect<Equal<At<'#ZZ&99--', -1>, '-'>>
type Case52 = Expect<Equal<At<'*a}9Ö=`:é', 8>, 'é'>>
type Case53 = Expect<Equal<At<'/(b&🏽.}', -8>, undefined>>
type Case54 = Expect<Equal<At<'\t?🇮é\'{', 5>, '{'>>
type Case55 = Expect<Equal<At<'a&1字1%0a', -7>, '&'>>
type Case56 = Expect<Equal<At<'Ö\rÖ0🏽', -10>, undefined>>
type Case57 = Expect<Equal<At<'ßß{{{} 9', -7>, 'ß'>>
type Case58 = Expect<Equal<At<'🇮🇮/#|||', 0>, '🇮'>>
type Case59 = Expect<Equal<At<'1é\\🚆🚆.ß', 6>, 'ß'>>
type Case60 = Expect<Equal<At<'@""\n,(!A1', 9>, undefined>>
type Case61 = Expect<Equal<At<'zé\u00a0🏽', 3>, '🏽'>>
type Case62 = Expect<Equal<At<'é<__é🇮09', -7>, '<'>>
type Case63 = Expect<Equal<At<'"+é"*\'Q_', -50>, undefined>>
type Case64 = Expect<Equal<At<'/aQQ/🇮//Ö', -9>, '/'>>
type Case65 = Expect<Equal<At<'0 0\'ÖÖQ"b', -9>, '0'>>
type Case66 = Expect<Equal<At<'9,<<9A.ez(', 50>, undefined>>
type Case67 = Expect<Equal<At<':\':🌱::=', -50>, undefined>>
type Case68 = Expect<Equal<At<'b{\u00a0&`%', 0>, 'b'>>
type Case69 = Expect<Equal<At<'eÖ_..##A\n', -8>, 'Ö'>>
type Case70 = Expect<Equal<At<'é!!\r$é!éé', -9>, 'é'>>
type Case71 = Expect<Equal<At<'́_ß\r((́,́9', 9>, '9'>>
type Case72 = Expect<Equal<At<'!🏽??0A🏽@z', -9>, '!'>>
type Case73 = Expect<Equal<At<'*ßz``*-}AQ{', 10>, '{'>>
type Case74 = Expect<Equal<At<'==\u00a0 -ß ', 8>, undefined>>
type Case75 = Expect<Equal<At<'Z.AAA0ebz$.', 10>, '.'>>
type Case76 = Expect<Equal<At<'\nQ#99\t字!"9', 0>, '\n'>>
type Case77 = Expect<Equal<At<'bbb#字/A:́🏽', -9>, 'b'>>
type Case78 = Expect<Equal<At<'z?b\n🏽}9\\0', 1>, '?'>>
type Case79 = Expect<Equal<At<'🏽0b🚆🇮+1🌱', 0>, '🏽'>>
type Case80 = Expect<Equal<At<'🚆$Q9aa00字"', -9>, '$'>>
type Case81 = Expect<Equal<At<'**@0**🇮9***', -5>, '🇮'>>
type Case82 = Expect<Equal<At<'-:9🚆9éZ!a"<', 10>, '<'>>
type Case83 = Expect<Equal<At<'-\n-́\\19,/_b', 7>, ','>>
type Case84 = Expect<Equal<At<'-🏽-$#--}z0', -11>, undefined>>
type Case85 = Expect<Equal<At<'.Ö eA`0=.字字1', -1>, '1'>>
type Case86 = Expect<Equal<At<'1|e\'#\u200d', 10>, undefined>>
type Case87 = Expect<Equal<At<'?a}?9\'?ab9\r', 1>, 'a'>>
type Case88 = Expect<Equal<At<'Q*́#1Q🇮 🌱\r', 0>, 'Q'>>
type Case89 = Expect<Equal<At<'\u200db:$=Z0', -8>, undefined>>
type Case90 = Expect<Equal<At<'`🇮\\\r&`a/"$', 0>, '`'>>
type Case91 = Expect<Equal<At<'字QQ\'字:\t字🇮', -9>, '字'>>
type Case92 = Expect<Equal<At<'??!🚆az\u00a0"', 1>, '?'>>
type Case93 = Expect<Equal<At<'\n*A|10%Z🏽e""', 1>, '*'>>
type Case94 = Expect<Equal<At<'\r🇮🇮   ee*+Q', 1>, '🇮'>>
type Case95 = Expect<Equal<At<'́e%%QA_{́@:%', -12>, '́'>>
type Case96 = Expect<Equal<At<'(\tzZ(🏽🏽🌱(🏽', 0>, '('>>
type Case97 = Expect<Equal<At<'//0}́&!*🇮/́🚆', 50>, undefined>>
type Case98 = Expect<Equal<At<'A<\r字éé1A🚆🚆A:', 0>, 'A'>>
type Case99 = Expect<Equal<At<'\'@-0Q\'🌱🌱🏽z', 0>, '\''>>
type Case100 = Expect<Equal<At<'z🚆\nß<A\r(=\'', -1>, '\''>>
type Case101 = Expect<Equal<At<'{|{zÖQbb9e\t{', -11>, '|'>>
type Case102 = Expect<Equal<At<'$_(AbÖ0?\u00a0:', -1>, ':'>>
type Case103 = Expect<Equal<At<'{!|{🌱aß🇮{{🚆', -10>, '!'>>
type Case104 = Expect<Equal<At<'}}_:,,\u00a0++}Q', 0>, '}'>>
type Case105 = Expect<Equal<At<'🌱A#e\r 1🚆1a-', -50>, undefined>>
type Case106 = Expect<Equal<At<'🌱🌱é.\t}}🇮("', -10>, '🌱'>>
type Case107 = Expect<Equal<At<'+=0🌱++\t\t🇮|́{', -7>, '+'>>
type Case108 = Expect<Equal<At<'ÖÖ字ßßbß%🏽\u200d', -1>, '\u200d'>>
type Case109 = Expect<Equal<At<'字字{\'eQ́🇮🇮🇮字(', 11>, '('>>
type Case110 = Expect<Equal<At<'🌱🌱🌱🌱::🌱#\\', -10>, undefined>>
type Case111 = Expect<Equal<At<'🏽zaQ@:$🚆🚆?1🚆', -4>, '🚆'>>
type Case112 = Expect<Equal<At<'🏽🏽1🏽🏽🏽Z_,=,', 10>, ','>>
type Case113 = Expect<Equal<At<'%\ufe0f<🚆́%&@z%zZ', 0>, '%'>>
type Case114 = Expect<Equal<At<'Q\\!Aééé@\ufe0fQQ', 12>, undefined>>
type Case115 = Expect<Equal<At<'<@==&é`0\u200d#🚆', -10>, '@'>>
type Case116 = Expect<Equal<At<'{1%{$\u00a0`1\n9{🌱', 0>, '{'>>
type Case117 = Expect<Equal<At<'}\ufe0f?!ß|| 🌱00🏽', 1>, '\ufe0f'>>
type Case118 = Expect<Equal<At<'Q/🚆QQ\u00a0\u00a0|ZÖ*', 0>, 'Q'>>
type Case119 = Expect<Equal<At<'\\Z\u00a0́\t.1Z\\"Q\\', 13>, undefined>>
type Case120 = Expect<Equal<At<'\ufe0f$\\|🌱&A\n🚆(0\\', -13>, undefined>>
type Case121 = Expect<Equal<At<'\u00a0ßQZ+1_\ufe0f\u00a0', -7>, 'Q'>>
type Case122 = Expect<Equal<At<'/9+字\ufe0f\ufe0f\u00a0/9🌱🇮', -10>, '9'>>
type Case123 = Expect<Equal<At<'\r!🚆1\r`(-\'b\'<<ZzÖZ\r\r".(,\ufe0f1🌱🌱\'_,🚆🚆Ab{{{`Q🚆', 41>, undefined>>
type Case124 = Expect<Equal<At<'\t🚆🌱**Qe}{Z\t\t🚆 :\\9🌱!11\u200d9Z\u200d:\t"   }*a/99}Z\u00a0', 39>, '\u00a0'>>
type Case125 = Expect<Equal<At<'=`(z9Q|9Z=_=99🇮\'\u200d\u200d\u200d(}\ufe0fZ=9.\\=́e=\u00a0A$1:Qz0́', 40>, undefined>>
type Case126 = Expect<Equal<At<'9::A1🚆\u200d1ÖZ🇮/9ZZZz🏽<0/\u00a0🇮1!%"z\n\n\u200d9$🚆\'\ufe0f:%́A', -41>, undefined>>
type Case127 = Expect<Equal<At<'\u00a0Q<$\\\u00a0\u00a0ß\u00a01#*b(-,ß1ß".\'b!\u00a0\n\n_}Z"|🏽/|\u00a0..1a', -40>, '\u00a0'>>
type Case128 = Expect<Equal<At<'🚆\u00a0\u00a0`🌱a|,,́"🇮字A🏽$a-{\u200d\\🇮-"-@-🚆🚆🇮.\r\ufe0fe🚆=\ufe0f🚆ßA', -39>, '\u00a0'>>
