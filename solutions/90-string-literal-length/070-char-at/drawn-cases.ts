// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9f1654b222de
import type { Equal, Expect } from '@type-challenges/utils'
import type { CharAt } from './template'

type Case1 = Expect<Equal<CharAt<'', 0>, undefined>>
type Case2 = Expect<Equal<CharAt<' ', 0>, ' '>>
type Case3 = Expect<Equal<CharAt<' ', 1>, undefined>>
type Case4 = Expect<Equal<CharAt<'!', 0>, '!'>>
type Case5 = Expect<Equal<CharAt<'', -1>, undefined>>
type Case6 = Expect<Equal<CharAt<'', -3>, undefined>>
type Case7 = Expect<Equal<CharAt<'', 41>, undefined>>
type Case8 = Expect<Equal<CharAt<'(', 1>, undefined>>
type Case9 = Expect<Equal<CharAt<'_', 0>, '_'>>
type Case10 = Expect<Equal<CharAt<'字', 0>, '字'>>
type Case11 = Expect<Equal<CharAt<' ', 41>, undefined>>
type Case12 = Expect<Equal<CharAt<'0?', 1>, '?'>>
type Case13 = Expect<Equal<CharAt<'1', -9>, undefined>>
type Case14 = Expect<Equal<CharAt<'\'', 0>, '\''>>
type Case15 = Expect<Equal<CharAt<'< Q', 0>, '<'>>
type Case16 = Expect<Equal<CharAt<'🇮é', 0>, '🇮'>>
type Case17 = Expect<Equal<CharAt<',字$$', 3>, '$'>>
type Case18 = Expect<Equal<CharAt<'0b🏽', 0>, '0'>>
type Case19 = Expect<Equal<CharAt<'<abb', 3>, 'b'>>
type Case20 = Expect<Equal<CharAt<'\\🌱', 0>, '\\'>>
type Case21 = Expect<Equal<CharAt<'eZ|}', 2>, '|'>>
type Case22 = Expect<Equal<CharAt<',<<,,', 4>, ','>>
type Case23 = Expect<Equal<CharAt<'A{.zA', 0>, 'A'>>
type Case24 = Expect<Equal<CharAt<'aaA9%', 3>, '9'>>
type Case25 = Expect<Equal<CharAt<'z\r!#', 3>, '#'>>
type Case26 = Expect<Equal<CharAt<'z🌱\r', 0>, 'z'>>
type Case27 = Expect<Equal<CharAt<'字́//字', 0>, '字'>>
type Case28 = Expect<Equal<CharAt<'!字字!字Q', 6>, undefined>>
type Case29 = Expect<Equal<CharAt<'#_-🇮#', 4>, '#'>>
type Case30 = Expect<Equal<CharAt<'+,+Q1-', 5>, '-'>>
type Case31 = Expect<Equal<CharAt<': a', 1000>, undefined>>
type Case32 = Expect<Equal<CharAt<'=\r==b', 2>, '='>>
type Case33 = Expect<Equal<CharAt<'🇮\n(9', 4>, undefined>>
type Case34 = Expect<Equal<CharAt<'/?  🌱|', 3>, ' '>>
type Case35 = Expect<Equal<CharAt<'1ZÖ{\'1&', 6>, '&'>>
type Case36 = Expect<Equal<CharAt<'91éa::', 41>, undefined>>
type Case37 = Expect<Equal<CharAt<'Zé&=.-\t', 6>, '\t'>>
type Case38 = Expect<Equal<CharAt<'\'é\'\'ß', 5>, undefined>>
type Case39 = Expect<Equal<CharAt<'`@z🇮', 5000>, undefined>>
type Case40 = Expect<Equal<CharAt<'é`b🚆🏽*', 0>, 'é'>>
type Case41 = Expect<Equal<CharAt<'"\r<.é"+', -9>, undefined>>
type Case42 = Expect<Equal<CharAt<'&\tA<A}9}', 7>, '}'>>
type Case43 = Expect<Equal<CharAt<'0"Azzé__,', 0>, '0'>>
type Case44 = Expect<Equal<CharAt<':🏽bbb+', -10>, undefined>>
type Case45 = Expect<Equal<CharAt<'@..@@9_e@', 9>, undefined>>
type Case46 = Expect<Equal<CharAt<'QQÖ 🇮==Ö', 7>, 'Ö'>>
type Case47 = Expect<Equal<CharAt<'\'\\字9ß_', 41>, undefined>>
type Case48 = Expect<Equal<CharAt<'\r"bÖ<!?0', 1>, '"'>>
type Case49 = Expect<Equal<CharAt<'\u00a0&a}', 0>, '\u00a0'>>
type Case50 = Expect<Equal<CharAt<'`e,`1é1``', 0>, '`'>>
type Case51 = Expect<Equal<CharAt<'á+*Za🌱', -7>, undefined>>
type Case52 = Expect<Equal<CharAt<'ß🏽🚆ß# .', 6>, '.'>>
type Case53 = Expect<Equal<CharAt<'%{""%🇮//b', 8>, 'b'>>
type Case54 = Expect<Equal<CharAt<'+\\""|%字\'', 8>, undefined>>
type Case55 = Expect<Equal<CharAt<':,-bb{ 🌱', 41>, undefined>>
type Case56 = Expect<Equal<CharAt<'@\\@Q🌱AÖ`', 0>, '@'>>
type Case57 = Expect<Equal<CharAt<'|}||19\\Ö', -8>, undefined>>
type Case58 = Expect<Equal<CharAt<'字字/\rß*0}(', 6>, '0'>>
type Case59 = Expect<Equal<CharAt<'**=🌱*(Ö***', 9>, '*'>>
type Case60 = Expect<Equal<CharAt<'-字\\Z0🇮🇮e', 7>, 'e'>>
type Case61 = Expect<Equal<CharAt<'A\\%%A-9e\t', 8>, '\t'>>
type Case62 = Expect<Equal<CharAt<'`🚆`🇮🇮`🇮', 0>, '`'>>
type Case63 = Expect<Equal<CharAt<'b@* A!<b', 5000>, undefined>>
type Case64 = Expect<Equal<CharAt<'z%{Z🇮((ß🏽', 1>, '%'>>
type Case65 = Expect<Equal<CharAt<'ßéé1_0b<1AA', 0>, 'ß'>>
type Case66 = Expect<Equal<CharAt<'字., {1=🏽 ́', 9>, '́'>>
type Case67 = Expect<Equal<CharAt<'🇮.🌱🇮Z1/?', 7>, '?'>>
type Case68 = Expect<Equal<CharAt<'🌱Z*ß` 0|🏽', 0>, '🌱'>>
type Case69 = Expect<Equal<CharAt<' 字9 { @Z`@"Q', 0>, ' '>>
type Case70 = Expect<Equal<CharAt<'"🏽字zA,,#`A', 10>, undefined>>
type Case71 = Expect<Equal<CharAt<'*\\A🚆:?!9!A', 0>, '*'>>
type Case72 = Expect<Equal<CharAt<'..🏽}字ZZ$_|', 10>, undefined>>
type Case73 = Expect<Equal<CharAt<'/,z\r<🚆🏽ß', -8>, undefined>>
type Case74 = Expect<Equal<CharAt<'??\u200d???{', 5>, '?'>>
type Case75 = Expect<Equal<CharAt<'QQ9  :Q|Q++Q', 0>, 'Q'>>
type Case76 = Expect<Equal<CharAt<'_\u00a0Qz_1_', 0>, '_'>>
type Case77 = Expect<Equal<CharAt<'eéb́*🏽🇮$Öß', 9>, 'ß'>>
type Case78 = Expect<Equal<CharAt<'}\'(}🇮aaé🏽', 9>, undefined>>
type Case79 = Expect<Equal<CharAt<'Ö🚆z"\u00a0', -9>, undefined>>
type Case80 = Expect<Equal<CharAt<'é,z#é#{|=', 1000>, undefined>>
type Case81 = Expect<Equal<CharAt<'́%Ö́字z$Q́/%', -4>, undefined>>
type Case82 = Expect<Equal<CharAt<'🚆\ufe0fÖ́a%', 0>, '🚆'>>
type Case83 = Expect<Equal<CharAt<'"Q--&bb🇮🚆<|', 3>, '-'>>
type Case84 = Expect<Equal<CharAt<'$Q $\ufe0f́́0', 0>, '$'>>
type Case85 = Expect<Equal<CharAt<'000🇮<(=="09', 11>, undefined>>
type Case86 = Expect<Equal<CharAt<'1#1111a字\té,$', 0>, '1'>>
type Case87 = Expect<Equal<CharAt<'@1&}字字10}🌱"', 11>, undefined>>
type Case88 = Expect<Equal<CharAt<'\r=Ö🇮aA\rß00', 7>, 'ß'>>
type Case89 = Expect<Equal<CharAt<'\u00a0--(\tA ', 3>, '('>>
type Case90 = Expect<Equal<CharAt<'_A/ß-🇮\\́-/', 10>, undefined>>
type Case91 = Expect<Equal<CharAt<'ßQ\\&-ee9-/1', 10>, '1'>>
type Case92 = Expect<Equal<CharAt<'́\'}z\n\ufe0f', 0>, '́'>>
type Case93 = Expect<Equal<CharAt<'字#((Q(🏽bZ字&', -3>, undefined>>
type Case94 = Expect<Equal<CharAt<'🚆%bZ🚆ZÖ_\\9', 3>, 'Z'>>
type Case95 = Expect<Equal<CharAt<'!!字 !\nÖe1ÖQ🚆', 4>, '!'>>
type Case96 = Expect<Equal<CharAt<'#Q9#9\ufe0f&@ ', 4>, '9'>>
type Case97 = Expect<Equal<CharAt<'QQa/$% }\n\nÖ', 10>, 'Ö'>>
type Case98 = Expect<Equal<CharAt<'e(ee🏽🏽:`Z+ß', 10>, 'ß'>>
type Case99 = Expect<Equal<CharAt<'e.9́\n%.\re#\t', 0>, 'e'>>
type Case100 = Expect<Equal<CharAt<'{Ö:/_{{🌱🏽🌱#', 3>, '/'>>
type Case101 = Expect<Equal<CharAt<':z**:\n\'AA\\$', -1>, undefined>>
type Case102 = Expect<Equal<CharAt<'{\rZ%́🌱Q|é&1\t', 9>, '&'>>
type Case103 = Expect<Equal<CharAt<'|a?@🚆<🏽Aß.aa', 12>, undefined>>
type Case104 = Expect<Equal<CharAt<'ßß!ß(=+ß\t🏽', 5000>, undefined>>
type Case105 = Expect<Equal<CharAt<'🏽??/ÖÖ}:🏽🏽==', 0>, '🏽'>>
type Case106 = Expect<Equal<CharAt<'+!\ufe0fße+🚆Ö🇮', 9>, undefined>>
type Case107 = Expect<Equal<CharAt<'Q́QQbb+\u00a0\n.', 0>, 'Q'>>
type Case108 = Expect<Equal<CharAt<'\'z🏽🚆1\'\t\'b,', 5>, '\''>>
type Case109 = Expect<Equal<CharAt<'{`{{{🚆🇮$}A\n🇮', 3>, '{'>>
type Case110 = Expect<Equal<CharAt<'é🏽字Qa1!`\u00a0é', 9>, 'é'>>
type Case111 = Expect<Equal<CharAt<'++Ö1zz🚆\'é\u200d', 0>, '+'>>
type Case112 = Expect<Equal<CharAt<',,,Q\u200d+-\\,Z', -2>, undefined>>
type Case113 = Expect<Equal<CharAt<'.?🏽|_Z\n\n\u200d', 8>, '\u200d'>>
type Case114 = Expect<Equal<CharAt<':?(0#ße{:\ufe0f\\', 0>, ':'>>
type Case115 = Expect<Equal<CharAt<'字 & \\\ufe0f字_', 1000>, undefined>>
type Case116 = Expect<Equal<CharAt<'zQa=0\'?Z-é\u00a0', -9>, undefined>>
type Case117 = Expect<Equal<CharAt<'ß🌱🌱🌱9ß\'🚆🚆<!', 10>, '!'>>
type Case118 = Expect<Equal<CharAt<'🏽\u200d-A🇮a:🏽\n9', 9>, '9'>>
type Case119 = Expect<Equal<CharAt<'!e!!\u200d\n \n9🇮,', 10>, ','>>
type Case120 = Expect<Equal<CharAt<',/},"\ufe0f#e🇮0@\t', 12>, undefined>>
type Case121 = Expect<Equal<CharAt<',\u00a0!\r🌱_.++\r_', 10>, '_'>>
type Case122 = Expect<Equal<CharAt<'(9A*\t$🌱\u200d9_(\r', 11>, '\r'>>
type Case123 = Expect<Equal<CharAt<'9🏽\ufe0f🌱00:::9Z🏽', -3>, undefined>>
type Case124 = Expect<Equal<CharAt<'🏽1Öß".\r🏽!!🚆🏽9911!:\'Z"\r🚆🏽0\u00a0z=Q🇮\t0🇮<<A🏽a99', 39>, '9'>>
type Case125 = Expect<Equal<CharAt<'1\t\'zZ\t1a#🚆`\n字_--z``Q%ZQ🏽🏽||_🇮\u00a0🌱\u00a01bb$z🚆z🌱', 0>, '1'>>
type Case126 = Expect<Equal<CharAt<'b\rZ:.b &🌱A0||b1ßß.{é🇮字🏽Q&0\t$000🏽a\u200d\ufe0f\'*\u200d1 ', -2>, undefined>>
type Case127 = Expect<Equal<CharAt<'   Zz&*🌱A1_\u200d (QQZ🏽(\u200d!&e ́\u00a0🇮A:́@Q_ A(=\u00a0 Q', 40>, undefined>>
type Case128 = Expect<Equal<CharAt<'$\'\':\u200d\u200d\tQe.}Z\u200d1a.\n`$aa00\ńZ#,\ufe0f🚆#a-Q字<$}ß?', 5000>, undefined>>
type Case129 = Expect<Equal<CharAt<'Q000Z\rzÖ🇮QÖQZ🚆\u00a0🇮🚆🚆\u200d}.Q\u00a0eQ\\é\ufe0f\ufe0f\ufe0f1Zéa+z ab1', 2>, '0'>>
