// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 86b66860a5c8
import type { Equal, Expect } from '@type-challenges/utils'
import type { CharAt } from './template'

type Case1 = Expect<Equal<CharAt<'', 0>, undefined>>
type Case2 = Expect<Equal<CharAt<' ', 0>, ' '>>
type Case3 = Expect<Equal<CharAt<' ', 1>, undefined>>
type Case4 = Expect<Equal<CharAt<'!', 0>, '!'>>
type Case5 = Expect<Equal<CharAt<'#', 1>, undefined>>
type Case6 = Expect<Equal<CharAt<'', -1>, undefined>>
type Case7 = Expect<Equal<CharAt<'', -2>, undefined>>
type Case8 = Expect<Equal<CharAt<'', 41>, undefined>>
type Case9 = Expect<Equal<CharAt<'  ', 0>, ' '>>
type Case10 = Expect<Equal<CharAt<'Z{', 1>, '{'>>
type Case11 = Expect<Equal<CharAt<'e', -2>, undefined>>
type Case12 = Expect<Equal<CharAt<' e=', 3>, undefined>>
type Case13 = Expect<Equal<CharAt<':/1', 0>, ':'>>
type Case14 = Expect<Equal<CharAt<'@}@', 2>, '@'>>
type Case15 = Expect<Equal<CharAt<'&', 1000>, undefined>>
type Case16 = Expect<Equal<CharAt<'=?Q=', 3>, '='>>
type Case17 = Expect<Equal<CharAt<'@%%#', 3>, '#'>>
type Case18 = Expect<Equal<CharAt<'\r\n', 0>, '\r'>>
type Case19 = Expect<Equal<CharAt<'}$a}', 1>, '$'>>
type Case20 = Expect<Equal<CharAt<'é!:z', 3>, 'z'>>
type Case21 = Expect<Equal<CharAt<'\t<..', 0>, '\t'>>
type Case22 = Expect<Equal<CharAt<'``11`', 0>, '`'>>
type Case23 = Expect<Equal<CharAt<'́ZŹ0', 4>, '0'>>
type Case24 = Expect<Equal<CharAt<'🚆\n(', 2>, '('>>
type Case25 = Expect<Equal<CharAt<'---🚆/', 0>, '-'>>
type Case26 = Expect<Equal<CharAt<'1Zß字\r', 4>, '\r'>>
type Case27 = Expect<Equal<CharAt<'A<?!!A', 2>, '?'>>
type Case28 = Expect<Equal<CharAt<'a\r\n', -1>, undefined>>
type Case29 = Expect<Equal<CharAt<'a\r\nb', 3>, 'b'>>
type Case30 = Expect<Equal<CharAt<'zz{Q_.', 5>, '.'>>
type Case31 = Expect<Equal<CharAt<'|"🏽+|', 5>, undefined>>
type Case32 = Expect<Equal<CharAt<'ééÖ:A', -5>, undefined>>
type Case33 = Expect<Equal<CharAt<'🏽🏽9Z', 0>, '🏽'>>
type Case34 = Expect<Equal<CharAt<'!z.Ö.9:', 0>, '!'>>
type Case35 = Expect<Equal<CharAt<',,11%b:', 0>, ','>>
type Case36 = Expect<Equal<CharAt<'/%🇮/Ö+', 0>, '/'>>
type Case37 = Expect<Equal<CharAt<'|b\n/=.', 2>, '\n'>>
type Case38 = Expect<Equal<CharAt<'字é<\r+:', 0>, '字'>>
type Case39 = Expect<Equal<CharAt<'"́́🚆é#"', 3>, '🚆'>>
type Case40 = Expect<Equal<CharAt<'#01é\t#', 41>, undefined>>
type Case41 = Expect<Equal<CharAt<',_0+(🏽ß', 0>, ','>>
type Case42 = Expect<Equal<CharAt<'1ZÖ{\'1&', 6>, '&'>>
type Case43 = Expect<Equal<CharAt<'a🏽?aß0 ', 6>, ' '>>
type Case44 = Expect<Equal<CharAt<' 9,   AQ ', 0>, ' '>>
type Case45 = Expect<Equal<CharAt<'#{\u00a0b', 0>, '#'>>
type Case46 = Expect<Equal<CharAt<'<<<,AA{{0', 0>, '<'>>
type Case47 = Expect<Equal<CharAt<'@@.Ae$<,', -8>, undefined>>
type Case48 = Expect<Equal<CharAt<'\ufe0f\\z', 0>, '\ufe0f'>>
type Case49 = Expect<Equal<CharAt<'__proto__', 0>, '_'>>
type Case50 = Expect<Equal<CharAt<'aa}9🇮', 5000>, undefined>>
type Case51 = Expect<Equal<CharAt<'Ö\t ́=Ö+.', 8>, undefined>>
type Case52 = Expect<Equal<CharAt<'é-=9\t!e', 41>, undefined>>
type Case53 = Expect<Equal<CharAt<'🚆,&🚆!.%', 6>, '%'>>
type Case54 = Expect<Equal<CharAt<'.aa1á"e\n', 0>, '.'>>
type Case55 = Expect<Equal<CharAt<'9Z_**9🏽🏽', 3>, '*'>>
type Case56 = Expect<Equal<CharAt<'??ß?|Q((é%', 9>, '%'>>
type Case57 = Expect<Equal<CharAt<'@Z🏽9*Z@@́', 8>, '́'>>
type Case58 = Expect<Equal<CharAt<'A9字🏽🚆<\\', 7>, undefined>>
type Case59 = Expect<Equal<CharAt<'\\\\\\9a-', 41>, undefined>>
type Case60 = Expect<Equal<CharAt<'\n🚆(|e}}-', 8>, undefined>>
type Case61 = Expect<Equal<CharAt<'\t{!é1b*', -10>, undefined>>
type Case62 = Expect<Equal<CharAt<'zz/a* ?\r', -2>, undefined>>
type Case63 = Expect<Equal<CharAt<'{Aß🇮é*&.', 41>, undefined>>
type Case64 = Expect<Equal<CharAt<'字Q:+9字{0字?', 0>, '字'>>
type Case65 = Expect<Equal<CharAt<'$}é$Q$🚆Q\n', 7>, 'Q'>>
type Case66 = Expect<Equal<CharAt<'ZZ\\/b9\t90', 8>, '0'>>
type Case67 = Expect<Equal<CharAt<'\u00a0!ßA($', 2>, 'ß'>>
type Case68 = Expect<Equal<CharAt<'}{_ 10= ,,A', 0>, '}'>>
type Case69 = Expect<Equal<CharAt<'#&#<.字*\n字#b', 0>, '#'>>
type Case70 = Expect<Equal<CharAt<'$&🌱*-\t🚆🚆', 8>, undefined>>
type Case71 = Expect<Equal<CharAt<'($((`🇮="$( ', 0>, '('>>
type Case72 = Expect<Equal<CharAt<'01*́é,,00|0', 10>, '0'>>
type Case73 = Expect<Equal<CharAt<'@*!Ze🏽\\ß(0', 6>, '\\'>>
type Case74 = Expect<Equal<CharAt<'Q1🏽Ö-\'́#_?', 8>, '_'>>
type Case75 = Expect<Equal<CharAt<'Q@\'b"Q字Q', 1000>, undefined>>
type Case76 = Expect<Equal<CharAt<'\u200d9%*🏽Z', 6>, undefined>>
type Case77 = Expect<Equal<CharAt<'Ö}==\n\'\'AA', 8>, 'A'>>
type Case78 = Expect<Equal<CharAt<'́́.\ń́%🇮//', 1>, '́'>>
type Case79 = Expect<Equal<CharAt<'🇮90Q🌱9\'=z', 1>, '9'>>
type Case80 = Expect<Equal<CharAt<' !:🏽\n0z🌱</', 6>, 'z'>>
type Case81 = Expect<Equal<CharAt<'%=@@A$0́%{', 5000>, undefined>>
type Case82 = Expect<Equal<CharAt<'&$$__,":::A\'', 0>, '&'>>
type Case83 = Expect<Equal<CharAt<'*%0*"!\ufe0fÖ', 7>, 'Ö'>>
type Case84 = Expect<Equal<CharAt<'/Z,+(,}a🌱e', -11>, undefined>>
type Case85 = Expect<Equal<CharAt<'9#aa\r🌱🌱+9{', 0>, '9'>>
type Case86 = Expect<Equal<CharAt<'=:\tQé=Q=?🚆a', 8>, '?'>>
type Case87 = Expect<Equal<CharAt<'?\'🌱ß?🌱bé́Q', 9>, 'Q'>>
type Case88 = Expect<Equal<CharAt<'é🚆\ufe0fQé?|', 0>, 'é'>>
type Case89 = Expect<Equal<CharAt<'🌱-字\\Z0🇮🇮', -7>, undefined>>
type Case90 = Expect<Equal<CharAt<'🌱|=.bz\t🌱b,', 0>, '🌱'>>
type Case91 = Expect<Equal<CharAt<'#!"A🇮!#0字🚆{', 11>, undefined>>
type Case92 = Expect<Equal<CharAt<'+\té\ra+--=+🚆', 0>, '+'>>
type Case93 = Expect<Equal<CharAt<'.`  "ZZ.Ö🇮Z#', 11>, '#'>>
type Case94 = Expect<Equal<CharAt<'9Q/_bb🌱\n字_%%', 0>, '9'>>
type Case95 = Expect<Equal<CharAt<'@-\t@}}\r $#11', 0>, '@'>>
type Case96 = Expect<Equal<CharAt<'aA🏽00🇮Z!aa+', 10>, '+'>>
type Case97 = Expect<Equal<CharAt<'b́A$\n++#\n', 5000>, undefined>>
type Case98 = Expect<Equal<CharAt<'字\u200dQ字z字1e', 41>, undefined>>
type Case99 = Expect<Equal<CharAt<'" é--1\u00a0éz1', 9>, '1'>>
type Case100 = Expect<Equal<CharAt<'ZQ9e\r🏽Qb&🌱🚆', 0>, 'Z'>>
type Case101 = Expect<Equal<CharAt<'ZZé\'\'ZZ🚆./Z/', 4>, '\''>>
type Case102 = Expect<Equal<CharAt<'}<1`=🇮}//🇮', 1000>, undefined>>
type Case103 = Expect<Equal<CharAt<'}Z🌱-eßß\u200d}', 8>, '}'>>
type Case104 = Expect<Equal<CharAt<'🇮&&&&&Q🇮\nZß', 11>, undefined>>
type Case105 = Expect<Equal<CharAt<'🇮0z1🚆b \u00a0', 0>, '🇮'>>
type Case106 = Expect<Equal<CharAt<'999\\Ö$$\u200d🚆', 9>, undefined>>
type Case107 = Expect<Equal<CharAt<'@0/`🌱🌱🌱@🇮11', -8>, undefined>>
type Case108 = Expect<Equal<CharAt<'\'b//-\r1:🇮́\\', 11>, undefined>>
type Case109 = Expect<Equal<CharAt<'\r\r..1?A\rQ字🇮.', 0>, '\r'>>
type Case110 = Expect<Equal<CharAt<'|\u200d=\'|🌱|1`', 0>, '|'>>
type Case111 = Expect<Equal<CharAt<'🏽b🌱Z🏽-Z&z<Ö🌱', 4>, '🏽'>>
type Case112 = Expect<Equal<CharAt<'aa_\u00a0 🌱🇮́az', 0>, 'a'>>
type Case113 = Expect<Equal<CharAt<'{00\nzA🇮a\\+b', 5000>, undefined>>
type Case114 = Expect<Equal<CharAt<'🌱🚆🚆90🌱🌱🌱1#', 10>, undefined>>
type Case115 = Expect<Equal<CharAt<'\rßßZ\':\u00a0/!', -11>, undefined>>
type Case116 = Expect<Equal<CharAt<'`:e1́\r\r`\ta+\\', -12>, undefined>>
type Case117 = Expect<Equal<CharAt<'ßßß🚆🚆🚆,\u200d字字', 9>, '字'>>
type Case118 = Expect<Equal<CharAt<'e-\r}::.,*9\u200db', 11>, 'b'>>
type Case119 = Expect<Equal<CharAt<'e\ufe0f\ufe0f/ee🚆*"', 8>, '"'>>
type Case120 = Expect<Equal<CharAt<'(🇮\'\ufe0f?́-字=QQ*', 5000>, undefined>>
type Case121 = Expect<Equal<CharAt<'`Q\t`@\u00a0\\`\ufe0f:', 4>, '@'>>
type Case122 = Expect<Equal<CharAt<'\ufe0fQ\u200d*#-A<\u00a0&&', -2>, undefined>>
type Case123 = Expect<Equal<CharAt<'e🇮🇮🏽\rz-}+🏽\'#\u00a0e {=A0|e@.z0\u00a0ZZ%(e$Aß\t%bAß🌱', 0>, 'e'>>
type Case124 = Expect<Equal<CharAt<'$🇮a1a99\'  ZZ1a$1\\\nzb🚆z`字{a\u200d\r$z字🏽\n\u00a009Q🇮</', 18>, 'z'>>
type Case125 = Expect<Equal<CharAt<'🚆́-0011z$||Z%Q}b{A\u00a0🚆🚆"🚆{a9\ufe0fQ🏽A🇮🇮🇮🇮b\n\tQQ🚆', -2>, undefined>>
type Case126 = Expect<Equal<CharAt<'z&*🌱A1_\u200dz(QQZ🏽(\u200d!&eź\u00a0🇮A:́@Q_zA(=\u00a0zQ#e:\n', 39>, '\n'>>
type Case127 = Expect<Equal<CharAt<'$\'\':\u200d\u200d\tQe.}Z\u200d1a.\n`$aa00\ńZ#,\ufe0f🚆#a-Q字<$}ß?', 5000>, undefined>>
type Case128 = Expect<Equal<CharAt<'<\n9%e,\r-Z\r&🌱9\u200d```🌱ZZ*🚆b́́<🌱🌱_*\t#\u200d\u00a0\\\ufe0f<Á(', 40>, undefined>>
