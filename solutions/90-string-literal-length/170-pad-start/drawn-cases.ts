// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0d24592b2200
import type { Equal, Expect } from '@type-challenges/utils'
import type { PadStart } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<PadStart<'', 0, ' '>, ''>>
type Case2 = Expect<Equal<PadStart<'', 0, '"'>, ''>>
type Case3 = Expect<Equal<PadStart<'', 0, '#'>, ''>>
type Case4 = Expect<Equal<PadStart<'', 0, '$'>, ''>>
type Case5 = Expect<Equal<PadStart<'', 0, '9'>, ''>>
type Case6 = Expect<Equal<PadStart<'', 1, 'ß'>, 'ß'>>
type Case7 = Expect<Equal<PadStart<'', 5, '0'>, '00000'>>
type Case8 = Expect<Equal<PadStart<'?', 0, '?'>, '?'>>
type Case9 = Expect<Equal<PadStart<'Z', 2, '&'>, '&Z'>>
type Case10 = Expect<Equal<PadStart<'{', 3, '{'>, '{{{'>>
type Case11 = Expect<Equal<PadStart<'  ', 0, ' '>, '  '>>
type Case12 = Expect<Equal<PadStart<'$$', 1, '$'>, '$$'>>
type Case13 = Expect<Equal<PadStart<'-1', 1, '9'>, '-1'>>
type Case14 = Expect<Equal<PadStart<'0+', 1, '@'>, '0+'>>
type Case15 = Expect<Equal<PadStart<'*Z(', 4, '*'>, '**Z('>>
type Case16 = Expect<Equal<PadStart<'+\r', 3, '+'>, '++\r'>>
type Case17 = Expect<Equal<PadStart<'007', 2, '#'>, '007'>>
type Case18 = Expect<Equal<PadStart<'1.5', 2, '1'>, '1.5'>>
type Case19 = Expect<Equal<PadStart<'1e3', 2, 'A'>, '1e3'>>
type Case20 = Expect<Equal<PadStart<':==', 2, ':'>, ':=='>>
type Case21 = Expect<Equal<PadStart<':_ß', 4, ':'>, '::_ß'>>
type Case22 = Expect<Equal<PadStart<'?bA', 2, '?'>, '?bA'>>
type Case23 = Expect<Equal<PadStart<'@@<', 3, '/'>, '@@<'>>
type Case24 = Expect<Equal<PadStart<'z🌱', 3, 'z'>, 'zz🌱'>>
type Case25 = Expect<Equal<PadStart<'Ö:', 1, '🚆'>, 'Ö:'>>
type Case26 = Expect<Equal<PadStart<'ß:0', 2, '{'>, 'ß:0'>>
type Case27 = Expect<Equal<PadStart<'🇮_', 3, '!'>, '!🇮_'>>
type Case28 = Expect<Equal<PadStart<'A字-a', 4, 'z'>, 'A字-a'>>
type Case29 = Expect<Equal<PadStart<'NaN', 19, 'N'>, 'NNNNNNNNNNNNNNNNNaN'>>
type Case30 = Expect<Equal<PadStart<'null', 5, 'n'>, 'nnull'>>
type Case31 = Expect<Equal<PadStart<'true', 5, 't'>, 'ttrue'>>
type Case32 = Expect<Equal<PadStart<'éÖÖé', 3, 'é'>, 'éÖÖé'>>
type Case33 = Expect<Equal<PadStart<'   🚆', 6, '<'>, '<<   🚆'>>
type Case34 = Expect<Equal<PadStart<'(字\na', 0, '('>, '(字\na'>>
type Case35 = Expect<Equal<PadStart<'@0@@a', 6, '{'>, '{@0@@a'>>
type Case36 = Expect<Equal<PadStart<'_🇮́0', 2, '_'>, '_🇮́0'>>
type Case37 = Expect<Equal<PadStart<'b9🇮/', 0, '&'>, 'b9🇮/'>>
type Case38 = Expect<Equal<PadStart<'false', 8, 'f'>, 'ffffalse'>>
type Case39 = Expect<Equal<PadStart<':Ö字字?Q', 3, '}'>, ':Ö字字?Q'>>
type Case40 = Expect<Equal<PadStart<'length', 0, 'l'>, 'length'>>
type Case41 = Expect<Equal<PadStart<'never', 6, '🌱'>, '🌱never'>>
type Case42 = Expect<Equal<PadStart<'string', 5, 's'>, 'string'>>
type Case43 = Expect<Equal<PadStart<'{ {Z!!', 7, 'é'>, 'é{ {Z!!'>>
type Case44 = Expect<Equal<PadStart<'{1🌱ß=', 4, ','>, '{1🌱ß='>>
type Case45 = Expect<Equal<PadStart<'|A:QQ|', 6, '|'>, '|A:QQ|'>>
type Case46 = Expect<Equal<PadStart<'Ö"".\t', 5, 'Ö'>, 'Ö"".\t'>>
type Case47 = Expect<Equal<PadStart<'🌱,<́', 1, '🌱'>, '🌱,<́'>>
type Case48 = Expect<Equal<PadStart<'####Ö1', 17, '#'>, '###############Ö1'>>
type Case49 = Expect<Equal<PadStart<'$-  "🇮', 7, '$'>, '$$-  "🇮'>>
type Case50 = Expect<Equal<PadStart<'$\n||字z', 0, '+'>, '$\n||字z'>>
type Case51 = Expect<Equal<PadStart<'Q\t%é((', 7, 'Q'>, 'QQ\t%é(('>>
type Case52 = Expect<Equal<PadStart<'\t$=e\t', 6, '%'>, '%\t$=e\t'>>
type Case53 = Expect<Equal<PadStart<'be&b@@', 0, '🇮'>, 'be&b@@'>>
type Case54 = Expect<Equal<PadStart<'e字#Q9.,', 7, 'e'>, 'e字#Q9.,'>>
type Case55 = Expect<Equal<PadStart<' Z#z\'/1', 7, '{'>, ' Z#z\'/1'>>
type Case56 = Expect<Equal<PadStart<'9Z|9Q,,', 6, '\n'>, '9Z|9Q,,'>>
type Case57 = Expect<Equal<PadStart<'<<é"\\\\', 0, '!'>, '<<é"\\\\'>>
type Case58 = Expect<Equal<PadStart<'b__\t\t', 4, '\t'>, 'b__\t\t'>>
type Case59 = Expect<Equal<PadStart<'toString', 0, 't'>, 'toString'>>
type Case60 = Expect<Equal<PadStart<'🏽??-\t', 5, '🏽'>, '🏽??-\t'>>
type Case61 = Expect<Equal<PadStart<'1#$́ZÖÖÖ', 8, '🇮'>, '1#$́ZÖÖÖ'>>
type Case62 = Expect<Equal<PadStart<'1&\r🚆b$Z', 8, '1'>, '11&\r🚆b$Z'>>
type Case63 = Expect<Equal<PadStart<'_1_(ßß9""', 8, '_'>, '_1_(ßß9""'>>
type Case64 = Expect<Equal<PadStart<'b0Ö+ébb*', 9, '\''>, '\'b0Ö+ébb*'>>
type Case65 = Expect<Equal<PadStart<'ee zeÖZ,', 16, 'Ö'>, 'ÖÖÖÖÖÖÖÖee zeÖZ,'>>
type Case66 = Expect<Equal<PadStart<'%0/_{:|z字字', 9, '%'>, '%0/_{:|z字字'>>
type Case67 = Expect<Equal<PadStart<'__proto__', 10, '_'>, '___proto__'>>
type Case68 = Expect<Equal<PadStart<'undefined', 10, 'u'>, 'uundefined'>>
type Case69 = Expect<Equal<PadStart<'字🏽aßß🏽*', 8, '\t'>, '\t字🏽aßß🏽*'>>
type Case70 = Expect<Equal<PadStart<'1🚆0##A1🌱}', 9, '1'>, '1🚆0##A1🌱}'>>
type Case71 = Expect<Equal<PadStart<'Q?!/!*##Q\t', 6, 'b'>, 'Q?!/!*##Q\t'>>
type Case72 = Expect<Equal<PadStart<'eZ..`Q09}9', 10, '-'>, 'eZ..`Q09}9'>>
type Case73 = Expect<Equal<PadStart<'🇮("🌱!( &', 0, '🇮'>, '🇮("🌱!( &'>>
type Case74 = Expect<Equal<PadStart<'🌱0🌱.-#🏽', 6, '🌱'>, '🌱0🌱.-#🏽'>>
type Case75 = Expect<Equal<PadStart<'#?🏽\r\r*🚆́', 9, '0'>, '0#?🏽\r\r*🚆́'>>
type Case76 = Expect<Equal<PadStart<'&}}Ö .@91AA', 11, 'b'>, '&}}Ö .@91AA'>>
type Case77 = Expect<Equal<PadStart<'(.́aa+(字字-(', 12, '-'>, '-(.́aa+(字字-('>>
type Case78 = Expect<Exactly<PadStart<'..b🌱%Z,́*Ö', 11, '.'>, '...b🌱%Z,́*Ö'>>
type Case79 = Expect<Equal<PadStart<'.__🏽*\n🇮|1', 9, 'b'>, '.__🏽*\n🇮|1'>>
type Case80 = Expect<Equal<PadStart<'/=`1Z🌱🌱"é', 15, '/'>, '///////=`1Z🌱🌱"é'>>
type Case81 = Expect<Equal<PadStart<'1& @🇮🇮|é字', 10, '1'>, '11& @🇮🇮|é字'>>
type Case82 = Expect<Equal<PadStart<'10:@ß-:e🏽&', 11, '9'>, '910:@ß-:e🏽&'>>
type Case83 = Expect<Equal<PadStart<'11{e`@,,,<<', 11, 'b'>, '11{e`@,,,<<'>>
type Case84 = Expect<Equal<PadStart<'?-{{{A0.Q<<b', 0, '1'>, '?-{{{A0.Q<<b'>>
type Case85 = Expect<Equal<PadStart<'?\'🇮$*b🇮:-', 9, '?'>, '?\'🇮$*b🇮:-'>>
type Case86 = Expect<Equal<PadStart<'\':字\'🌱🌱&.', 8, '`'>, '\':字\'🌱🌱&.'>>
type Case87 = Expect<Equal<PadStart<'``A🌱🚆', 5, '\u200d'>, '``A🌱🚆'>>
type Case88 = Expect<Equal<PadStart<'constructor', 40, 'c'>, 'cccccccccccccccccccccccccccccconstructor'>>
type Case89 = Expect<Equal<PadStart<'é!0``é\u00a0', 7, '@'>, 'é!0``é\u00a0'>>
type Case90 = Expect<Equal<PadStart<'é\u00a0ß<<{', 10, 'Z'>, 'ZZZZé\u00a0ß<<{'>>
type Case91 = Expect<Equal<PadStart<'🇮`(QQ:🇮(e', 9, '🇮'>, '🇮`(QQ:🇮(e'>>
type Case92 = Expect<Equal<PadStart<'!ß$\ufe0f99--', 8, 'e'>, '!ß$\ufe0f99--'>>
type Case93 = Expect<Equal<PadStart<'% {+%%́=', 7, '\u200d'>, '% {+%%́='>>
type Case94 = Expect<Equal<PadStart<'(:`\n::🌱`01', 14, '-'>, '----(:`\n::🌱`01'>>
type Case95 = Expect<Equal<PadStart<'1🌱́!!́_0|&Q', 10, '#'>, '1🌱́!!́_0|&Q'>>
type Case96 = Expect<Equal<PadStart<'AA=\u00a0a<Ab', 9, 'A'>, 'AAA=\u00a0a<Ab'>>
type Case97 = Expect<Equal<PadStart<'`🇮A}}éz', 7, '\ufe0f'>, '`🇮A}}éz'>>
type Case98 = Expect<Equal<PadStart<'e:A0\r=:ZZ🚆', 5, '\\'>, 'e:A0\r=:ZZ🚆'>>
type Case99 = Expect<Equal<PadStart<'eQ/ /e#Ö́́́e', 18, 'e'>, 'eeeeeeeQ/ /e#Ö́́́e'>>
type Case100 = Expect<Equal<PadStart<'"ß\r0b"*`a*字9', 18, '"'>, '"""""""ß\r0b"*`a*字9'>>
type Case101 = Expect<Equal<PadStart<'**@\tÖ*Ö\\*1"', 15, '字'>, '字字字字**@\tÖ*Ö\\*1"'>>
type Case102 = Expect<Equal<PadStart<'+00Ae+\'\'AA*', 10, 'ß'>, '+00Ae+\'\'AA*'>>
type Case103 = Expect<Equal<PadStart<'<<0A1%}}9<🏽🏽', 0, '́'>, '<<0A1%}}9<🏽🏽'>>
type Case104 = Expect<Equal<PadStart<'Q🇮 Q1_é99\r-', 10, 'Q'>, 'Q🇮 Q1_é99\r-'>>
type Case105 = Expect<Equal<PadStart<'a<Q\t\\"🏽́ÖZ', 11, 'a'>, 'aa<Q\t\\"🏽́ÖZ'>>
type Case106 = Expect<Equal<PadStart<'e,\\🌱$🌱Q🏽🌱', 0, '='>, 'e,\\🌱$🌱Q🏽🌱'>>
type Case107 = Expect<Equal<PadStart<'z字Q🚆zzz\r@ßa', 11, 'z'>, 'z字Q🚆zzz\r@ßa'>>
type Case108 = Expect<Equal<PadStart<'Ö🏽$\t🌱(`🇮Ö', 10, '+'>, '+Ö🏽$\t🌱(`🇮Ö'>>
type Case109 = Expect<Equal<PadStart<'AQ11Z\\%,_\nQ<', 10, 'b'>, 'AQ11Z\\%,_\nQ<'>>
type Case110 = Expect<Equal<PadStart<'#Qz\t\tZ🏽:\n##Q', 1, '`'>, '#Qz\t\tZ🏽:\n##Q'>>
type Case111 = Expect<Equal<PadStart<'%@*b=🌱%/\'🏽🏽', 13, 'Q'>, 'QQ%@*b=🌱%/\'🏽🏽'>>
type Case112 = Expect<Equal<PadStart<'%a-!A \r\r0🚆%字', 12, ' '>, '%a-!A \r\r0🚆%字'>>
type Case113 = Expect<Equal<PadStart<'(=\u00a0,,&&?(', 10, '\n'>, '\n(=\u00a0,,&&?('>>
type Case114 = Expect<Equal<PadStart<'//1/A\ufe0f%/b/', 10, 'a'>, '//1/A\ufe0f%/b/'>>
type Case115 = Expect<Equal<PadStart<'@@ b"\r🇮🚆&,AA', 12, '@'>, '@@ b"\r🇮🚆&,AA'>>
type Case116 = Expect<Equal<PadStart<'}.}🚆/A*#0\n}\n', 12, '*'>, '}.}🚆/A*#0\n}\n'>>
type Case117 = Expect<Equal<PadStart<',,e__A||,eee', 13, '\u00a0'>, '\u00a0,,e__A||,eee'>>
type Case118 = Expect<Equal<PadStart<' *béZ::z9\u200d🏽`', 15, ' '>, '    *béZ::z9\u200d🏽`'>>
type Case119 = Expect<Equal<PadStart<'\n,!Z0-&"\u00a0\n ', 14, '('>, '(((\n,!Z0-&"\u00a0\n '>>
type Case120 = Expect<Equal<PadStart<'}́/\u00a0Q\'Q🇮🌱é', 0, '🇮'>, '}́/\u00a0Q\'Q🇮🌱é'>>
type Case121 = Expect<Equal<PadStart<'́9́\nQaÖ\u200d_{{́', 17, '́'>, '́́́́́́9́\nQaÖ\u200d_{{́'>>
type Case122 = Expect<Equal<PadStart<'🚆\\é1+eZ\ré.\u200d.', 40, 'z'>, 'zzzzzzzzzzzzzzzzzzzzzzzzzzzz🚆\\é1+eZ\ré.\u200d.'>>
type Case123 = Expect<Equal<PadStart<'🌱\\A#\ufe0f\n🌱ZZ$`', 11, '🌱'>, '🌱\\A#\ufe0f\n🌱ZZ$`'>>
type Case124 = Expect<Equal<PadStart<'\'\'e*(1z%\u200da🌱b', 12, '\u200d'>, '\'\'e*(1z%\u200da🌱b'>>
type Case125 = Expect<Equal<PadStart<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40, '0'>, '0aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'>>
type Case126 = Expect<Equal<PadStart<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 39, '0'>, 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'>>
type Case127 = Expect<Equal<PadStart<'{\'e{🇮éé0{|Z\r{1b&&__Zß\r(\\\ń e\ta9=\ufe0f\ufe0fZ\t{.`-', 1, '{'>, '{\'e{🇮éé0{|Z\r{1b&&__Zß\r(\\\ń e\ta9=\ufe0f\ufe0fZ\t{.`-'>>
