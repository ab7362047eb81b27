// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 287984d43c02
import type { Equal, Expect } from '@type-challenges/utils'
import type { Chars } from './template'

type Case1 = Expect<Equal<Chars<''>, []>>
type Case2 = Expect<Equal<Chars<' '>, [' ']>>
type Case3 = Expect<Equal<Chars<'!'>, ['!']>>
type Case4 = Expect<Equal<Chars<'"'>, ['"']>>
type Case5 = Expect<Equal<Chars<'_'>, ['_']>>
type Case6 = Expect<Equal<Chars<'-1'>, ['-', '1']>>
type Case7 = Expect<Equal<Chars<'é!'>, ['é', '!']>>
type Case8 = Expect<Equal<Chars<'007'>, ['0', '0', '7']>>
type Case9 = Expect<Equal<Chars<'NaN'>, ['N', 'a', 'N']>>
type Case10 = Expect<Equal<Chars<'!a# '>, ['!', 'a', '#', ' ']>>
type Case11 = Expect<Equal<Chars<'+0\n'>, ['+', '0', '\n']>>
type Case12 = Expect<Equal<Chars<'@1z$'>, ['@', '1', 'z', '$']>>
type Case13 = Expect<Equal<Chars<'\r`Z'>, ['\r', '`', 'Z']>>
type Case14 = Expect<Equal<Chars<'}}*Q'>, ['}', '}', '*', 'Q']>>
type Case15 = Expect<Equal<Chars<'🏽.ß'>, ['🏽', '.', 'ß']>>
type Case16 = Expect<Equal<Chars<'|}.ß*'>, ['|', '}', '.', 'ß', '*']>>
type Case17 = Expect<Equal<Chars<'́/A ́'>, ['́', '/', 'A', ' ', '́']>>
type Case18 = Expect<Equal<Chars<'*\rQÖe'>, ['*', '\r', 'Q', 'Ö', 'e']>>
type Case19 = Expect<Equal<Chars<'/9/-Ö|'>, ['/', '9', '/', '-', 'Ö', '|']>>
type Case20 = Expect<Equal<Chars<'b}@${b'>, ['b', '}', '@', '$', '{', 'b']>>
type Case21 = Expect<Equal<Chars<'́(z0🇮'>, ['́', '(', 'z', '0', '🇮']>>
type Case22 = Expect<Equal<Chars<'字字_`%A'>, ['字', '字', '_', '`', '%', 'A']>>
type Case23 = Expect<Equal<Chars<'!!|/*{Z'>, ['!', '!', '|', '/', '*', '{', 'Z']>>
type Case24 = Expect<Equal<Chars<'&éQ\t́<'>, ['&', 'é', 'Q', '\t', '́', '<']>>
type Case25 = Expect<Equal<Chars<'*́ßZ(\n'>, ['*', '́', 'ß', 'Z', '(', '\n']>>
type Case26 = Expect<Equal<Chars<'?eßß1́?'>, ['?', 'e', 'ß', 'ß', '1', '́', '?']>>
type Case27 = Expect<Equal<Chars<'\nÖ🌱\''>, ['\n', 'Ö', '🌱', '\'']>>
type Case28 = Expect<Equal<Chars<'zé$$$0A'>, ['z', 'é', '$', '$', '$', '0', 'A']>>
type Case29 = Expect<Equal<Chars<'字字:bß🚆'>, ['字', '字', ':', 'b', 'ß', '🚆']>>
type Case30 = Expect<Equal<Chars<'  🌱/9é1'>, [' ', ' ', '🌱', '/', '9', 'é', '1']>>
type Case31 = Expect<Equal<Chars<'#🌱+<<<{'>, ['#', '🌱', '+', '<', '<', '<', '{']>>
type Case32 = Expect<Equal<Chars<'$$\\z\t.'>, ['$', '$', '\\', 'z', '\t', '.']>>
type Case33 = Expect<Equal<Chars<'1 1🌱1🏽'>, ['1', ' ', '1', '🌱', '1', '🏽']>>
type Case34 = Expect<Equal<Chars<'<< #\\/ß'>, ['<', '<', ' ', '#', '\\', '/', 'ß']>>
type Case35 = Expect<Equal<Chars<'z:?&9`Q9'>, ['z', ':', '?', '&', '9', '`', 'Q', '9']>>
type Case36 = Expect<Equal<Chars<'|||\\:ÖQ'>, ['|', '|', '|', '\\', ':', 'Ö', 'Q']>>
type Case37 = Expect<Equal<Chars<'Ö&Ö-bZá'>, ['Ö', '&', 'Ö', '-', 'b', 'Z', 'a', '́']>>
type Case38 = Expect<Equal<Chars<'́`́Ź1`字'>, ['́', '`', '́', 'Z', '́', '1', '`', '字']>>
type Case39 = Expect<Equal<Chars<'́aZé9́$,'>, ['́', 'a', 'Z', 'é', '9', '́', '$', ',']>>
type Case40 = Expect<Equal<Chars<' |z<\\":é'>, [' ', '|', 'z', '<', '\\', '"', ':', 'é']>>
type Case41 = Expect<Equal<Chars<'""!9.."""'>, ['"', '"', '!', '9', '.', '.', '"', '"', '"']>>
type Case42 = Expect<Equal<Chars<'&🚆}a,🌱ß'>, ['&', '🚆', '}', 'a', ',', '🌱', 'ß']>>
type Case43 = Expect<Equal<Chars<'0_\r🚆`<,'>, ['0', '_', '\r', '🚆', '`', '<', ',']>>
type Case44 = Expect<Equal<Chars<':0🚆|%::#'>, [':', '0', '🚆', '|', '%', ':', ':', '#']>>
type Case45 = Expect<Equal<Chars<'\'&\u00a0'>, ['\'', '&', '\u00a0']>>
type Case46 = Expect<Equal<Chars<'\'🇮{Ö 0"'>, ['\'', '🇮', '{', 'Ö', ' ', '0', '"']>>
type Case47 = Expect<Equal<Chars<'e_$&&(🌱1'>, ['e', '_', '$', '&', '&', '(', '🌱', '1']>>
type Case48 = Expect<Equal<Chars<'}́\'1.}ß0'>, ['}', '́', '\'', '1', '.', '}', 'ß', '0']>>
type Case49 = Expect<Equal<Chars<'字_?Az!z}a'>, ['字', '_', '?', 'A', 'z', '!', 'z', '}', 'a']>>
type Case50 = Expect<Equal<Chars<'//e|&Q🏽<|'>, ['/', '/', 'e', '|', '&', 'Q', '🏽', '<', '|']>>
type Case51 = Expect<Equal<Chars<'11$9🏽🇮ßÖ'>, ['1', '1', '$', '9', '🏽', '🇮', 'ß', 'Ö']>>
type Case52 = Expect<Equal<Chars<'A!éé`ezA🏽'>, ['A', '!', 'é', 'é', '`', 'e', 'z', 'A', '🏽']>>
type Case53 = Expect<Equal<Chars<'aa字19__a1a'>, ['a', 'a', '字', '1', '9', '_', '_', 'a', '1', 'a']>>
type Case54 = Expect<Equal<Chars<'b,\ufe0f1='>, ['b', ',', '\ufe0f', '1', '=']>>
type Case55 = Expect<Equal<Chars<'{-Zae%b((:'>, ['{', '-', 'Z', 'a', 'e', '%', 'b', '(', '(', ':']>>
type Case56 = Expect<Equal<Chars<' b-$$\t b_ '>, [' ', 'b', '-', '$', '$', '\t', ' ', 'b', '_', ' ']>>
type Case57 = Expect<Equal<Chars<'0\'ßAÖ {\\Z'>, ['0', '\'', 'ß', 'A', 'Ö', ' ', '{', '\\', 'Z']>>
type Case58 = Expect<Equal<Chars<'1!1\nb1_*90'>, ['1', '!', '1', '\n', 'b', '1', '_', '*', '9', '0']>>
type Case59 = Expect<Equal<Chars<'@a&{_🌱1@::'>, ['@', 'a', '&', '{', '_', '🌱', '1', '@', ':', ':']>>
type Case60 = Expect<Equal<Chars<'A00{(zA-|Q.'>, ['A', '0', '0', '{', '(', 'z', 'A', '-', '|', 'Q', '.']>>
type Case61 = Expect<Equal<Chars<'Z🌱b.\u00a0'>, ['Z', '🌱', 'b', '.', '\u00a0']>>
type Case62 = Expect<Equal<Chars<'zz*\r_Qß!\''>, ['z', 'z', '*', '\r', '_', 'Q', 'ß', '!', '\'']>>
type Case63 = Expect<Equal<Chars<'}/🌱+\r\n!}'>, ['}', '/', '🌱', '+', '\r', '\n', '!', '}']>>
type Case64 = Expect<Equal<Chars<'🇮🇮0b\n🇮 '>, ['🇮', '🇮', '0', 'b', '\n', '🇮', ' ']>>
type Case65 = Expect<Equal<Chars<'🏽0Q🏽字,e.é'>, ['🏽', '0', 'Q', '🏽', '字', ',', 'e', '.', 'é']>>
type Case66 = Expect<Equal<Chars<'!\n$ZQ-\'"#`'>, ['!', '\n', '$', 'Z', 'Q', '-', '\'', '"', '#', '`']>>
type Case67 = Expect<Equal<Chars<'++}+0\\\t|bb'>, ['+', '+', '}', '+', '0', '\\', '\t', '|', 'b', 'b']>>
type Case68 = Expect<Equal<Chars<'-\'!-{{$e<:1'>, ['-', '\'', '!', '-', '{', '{', '$', 'e', '<', ':', '1']>>
type Case69 = Expect<Equal<Chars<'e`a🚆\ufe0f:'>, ['e', '`', 'a', '🚆', '\ufe0f', ':']>>
type Case70 = Expect<Equal<Chars<'Ö(1{Z🌱ZÖ9,9'>, ['Ö', '(', '1', '{', 'Z', '🌱', 'Z', 'Ö', '9', ',', '9']>>
type Case71 = Expect<Equal<Chars<'ß@ß <z/字字éÖ"'>, ['ß', '@', 'ß', ' ', '<', 'z', '/', '字', '字', 'é', 'Ö', '"']>>
type Case72 = Expect<Equal<Chars<'́@é🇮00🏽🏽1'>, ['́', '@', 'é', '🇮', '0', '0', '🏽', '🏽', '1']>>
type Case73 = Expect<Equal<Chars<' |  @@Ab\\🇮0'>, [' ', '|', ' ', ' ', '@', '@', 'A', 'b', '\\', '🇮', '0']>>
type Case74 = Expect<Equal<Chars<'!Z`\r##🇮🇮!Z'>, ['!', 'Z', '`', '\r', '#', '#', '🇮', '🇮', '!', 'Z']>>
type Case75 = Expect<Equal<Chars<'#@\t--🏽9"🇮:'>, ['#', '@', '\t', '-', '-', '🏽', '9', '"', '🇮', ':']>>
type Case76 = Expect<Equal<Chars<'A🏽 9🇮ZAz{🌱'>, ['A', '🏽', ' ', '9', '🇮', 'Z', 'A', 'z', '{', '🌱']>>
type Case77 = Expect<Equal<Chars<'\n🚆:$字0🌱??A'>, ['\n', '🚆', ':', '$', '字', '0', '🌱', '?', '?', 'A']>>
type Case78 = Expect<Equal<Chars<'\t\t\'\\(! 1A'>, ['\t', '\t', '\'', '\\', '(', '!', ' ', '1', 'A']>>
type Case79 = Expect<Equal<Chars<'{\té,z  ..{@e'>, ['{', '\t', 'é', ',', 'z', ' ', ' ', '.', '.', '{', '@', 'e']>>
type Case80 = Expect<Equal<Chars<'}}a🏽0e}9}!b-'>, ['}', '}', 'a', '🏽', '0', 'e', '}', '9', '}', '!', 'b', '-']>>
type Case81 = Expect<Equal<Chars<'éé🌱🌱ééz$ééQ'>, ['é', 'é', '🌱', '🌱', 'é', 'é', 'z', '$', 'é', 'é', 'Q']>>
type Case82 = Expect<Equal<Chars<'字((00?字Z\n.z}'>, ['字', '(', '(', '0', '0', '?', '字', 'Z', '\n', '.', 'z', '}']>>
type Case83 = Expect<Equal<Chars<'字<字!a🚆|b:字字字'>, ['字', '<', '字', '!', 'a', '🚆', '|', 'b', ':', '字', '字', '字']>>
type Case84 = Expect<Equal<Chars<'🌱\u200d*=\'-'>, ['🌱', '\u200d', '*', '=', '\'', '-']>>
type Case85 = Expect<Equal<Chars<'🏽🏽Q?🚆🚆́🌱'>, ['🏽', '🏽', 'Q', '?', '🚆', '🚆', '́', '🌱']>>
type Case86 = Expect<Equal<Chars<'%%\ufe0f%=}<Ö%'>, ['%', '%', '\ufe0f', '%', '=', '}', '<', 'Ö', '%']>>
type Case87 = Expect<Equal<Chars<'(= Z-Q🇮🇮\\A('>, ['(', '=', ' ', 'Z', '-', 'Q', '🇮', '🇮', '\\', 'A', '(']>>
type Case88 = Expect<Equal<Chars<'-🚆=9--\n@1\'.'>, ['-', '🚆', '=', '9', '-', '-', '\n', '@', '1', '\'', '.']>>
type Case89 = Expect<Equal<Chars<'0&0AA\\*🏽a=0/'>, ['0', '&', '0', 'A', 'A', '\\', '*', '🏽', 'a', '=', '0', '/']>>
type Case90 = Expect<Equal<Chars<'=:\ufe0fA@@\n+'>, ['=', ':', '\ufe0f', 'A', '@', '@', '\n', '+']>>
type Case91 = Expect<Equal<Chars<'=Q+\nQ=ÖÖ\t🇮e'>, ['=', 'Q', '+', '\n', 'Q', '=', 'Ö', 'Ö', '\t', '🇮', 'e']>>
type Case92 = Expect<Equal<Chars<'?"`"\r🇮ß\t?🏽'>, ['?', '"', '`', '"', '\r', '🇮', 'ß', '\t', '?', '🏽']>>
type Case93 = Expect<Equal<Chars<'Q🇮Q??.}Q🌱=1Ö'>, ['Q', '🇮', 'Q', '?', '?', '.', '}', 'Q', '🌱', '=', '1', 'Ö']>>
type Case94 = Expect<Equal<Chars<'ZZQ\u200d?0`b#'>, ['Z', 'Z', 'Q', '\u200d', '?', '0', '`', 'b', '#']>>
type Case95 = Expect<Equal<Chars<'a/=🇮*🏽9Á\'a'>, ['a', '/', '=', '🇮', '*', '🏽', '9', 'A', '́', '\'', 'a']>>
type Case96 = Expect<Equal<Chars<'{0é?\'\r{ße@{A'>, ['{', '0', 'é', '?', '\'', '\r', '{', 'ß', 'e', '@', '{', 'A']>>
type Case97 = Expect<Equal<Chars<'|1$#🌱́|🇮+Z||'>, ['|', '1', '$', '#', '🌱', '́', '|', '🇮', '+', 'Z', '|', '|']>>
type Case98 = Expect<Equal<Chars<'🌱:\\1Qe🇮🌱\\'>, ['🌱', ':', '\\', '1', 'Q', 'e', '🇮', '🌱', '\\']>>
type Case99 = Expect<Equal<Chars<'🚆1🚆🚆🚆z+__é'>, ['🚆', '1', '🚆', '🚆', '🚆', 'z', '+', '_', '_', 'é']>>
type Case100 = Expect<Equal<Chars<'/_1/\u00a0+Z0/é'>, ['/', '_', '1', '/', '\u00a0', '+', 'Z', '0', '/', 'é']>>
type Case101 = Expect<Equal<Chars<'}🌱%%"字9\u00a0$'>, ['}', '🌱', '%', '%', '"', '字', '9', '\u00a0', '$']>>
type Case102 = Expect<Equal<Chars<'🇮🌱🏽*"/ee🇮1?'>, ['🇮', '🌱', '🏽', '*', '"', '/', 'e', 'e', '🇮', '1', '?']>>
type Case103 = Expect<Equal<Chars<'🌱.9e(.:🌱\t字字z'>, ['🌱', '.', '9', 'e', '(', '.', ':', '🌱', '\t', '字', '字', 'z']>>
type Case104 = Expect<Equal<Chars<'🚆0ZQ`Q("(A🚆🚆'>, ['🚆', '0', 'Z', 'Q', '`', 'Q', '(', '"', '(', 'A', '🚆', '🚆']>>
type Case105 = Expect<Equal<Chars<'"az\u200d-🌱`01='>, ['"', 'a', 'z', '\u200d', '-', '🌱', '`', '0', '1', '=']>>
type Case106 = Expect<Equal<Chars<'**́**ß}\u00a0b0?'>, ['*', '*', '́', '*', '*', 'ß', '}', '\u00a0', 'b', '0', '?']>>
type Case107 = Expect<Equal<Chars<'9́ße:🚆🚆Q{ \t🌱'>, ['9', '́', 'ß', 'e', ':', '🚆', '🚆', 'Q', '{', ' ', '\t', '🌱']>>
type Case108 = Expect<Equal<Chars<'\\99Ö119|\u00a0,'>, ['\\', '9', '9', 'Ö', '1', '1', '9', '|', '\u00a0', ',']>>
type Case109 = Expect<Equal<Chars<',,#AQ`,\u00a0\t9$'>, [',', ',', '#', 'A', 'Q', '`', ',', '\u00a0', '\t', '9', '$']>>
type Case110 = Expect<Equal<Chars<'.Z🚆Q/.e9\ufe0f${'>, ['.', 'Z', '🚆', 'Q', '/', '.', 'e', '9', '\ufe0f', '$', '{']>>
type Case111 = Expect<Equal<Chars<'ez\n(é🇮\\+🚆🚆|́'>, ['e', 'z', '\n', '(', 'é', '🇮', '\\', '+', '🚆', '🚆', '|', '́']>>
type Case112 = Expect<Equal<Chars<'z🇮Z\u00a0🏽Q-!-_'>, ['z', '🇮', 'Z', '\u00a0', '🏽', 'Q', '-', '!', '-', '_']>>
type Case113 = Expect<Equal<Chars<'🇮🌱?_字🇮🇮🇮?.<z'>, ['🇮', '🌱', '?', '_', '字', '🇮', '🇮', '🇮', '?', '.', '<', 'z']>>
type Case114 = Expect<Equal<Chars<'==\u00a0=\nßA11}=$'>, ['=', '=', '\u00a0', '=', '\n', 'ß', 'A', '1', '1', '}', '=', '$']>>
type Case115 = Expect<Equal<Chars<'`🌱?a`/\u200d́}Q,`'>, ['`', '🌱', '?', 'a', '`', '/', '\u200d', '́', '}', 'Q', ',', '`']>>
type Case116 = Expect<Equal<Chars<'b%\ufe0fé\n+b*a🌱́'>, ['b', '%', '\ufe0f', 'é', '\n', '+', 'b', '*', 'a', '🌱', '́']>>
type Case117 = Expect<Equal<Chars<'|<\u200d+ß,\u00a0"'>, ['|', '<', '\u200d', '+', 'ß', ',', '\u00a0', '"']>>
type Case118 = Expect<Equal<Chars<'/ 1\ufe0f%+-/🏽b🌱/'>, ['/', ' ', '1', '\ufe0f', '%', '+', '-', '/', '🏽', 'b', '🌱', '/']>>
type Case119 = Expect<Equal<Chars<'\r@a\\\u200d?\t\r Za'>, ['\r', '@', 'a', '\\', '\u200d', '?', '\t', '\r', ' ', 'Z', 'a']>>
type Case120 = Expect<Equal<Chars<'#1|e#a\u00a000🚆\ufe0f'>, ['#', '1', '|', 'e', '#', 'a', '\u00a0', '0', '0', '🚆', '\ufe0f']>>
type Case121 = Expect<Equal<Chars<'\r\r字\ufe0f🚆🚆\t́\ŕQ'>, ['\r', '\r', '字', '\ufe0f', '🚆', '🚆', '\t', '́', '\r', '́', 'Q']>>
type Case122 = Expect<Equal<Chars<'\u00a0ß::\u00a0Qé,QQZ/'>, ['\u00a0', 'ß', ':', ':', '\u00a0', 'Q', 'é', ',', 'Q', 'Q', 'Z', '/']>>
type Case123 = Expect<Equal<Chars<'Ö%/🇮9\\Öb!\ufe0f\u200d9'>, ['Ö', '%', '/', '🇮', '9', '\\', 'Ö', 'b', '!', '\ufe0f', '\u200d', '9']>>
type Case124 = Expect<Equal<Chars<'\u200d\u00a0\ufe0f\u200d🌱\u200dz/\u200d\t\t\t0#\u200d`\\🏽z\r\u00a0🚆_\u200d\u200dé"911ee\u00a0 ,Q\u200dZ\u200d '>, ['\u200d', '\u00a0', '\ufe0f', '\u200d', '🌱', '\u200d', 'z', '/', '\u200d', '\t', '\t', '\t', '0', '#', '\u200d', '`', '\\', '🏽', 'z', '\r', '\u00a0', '🚆', '_', '\u200d', '\u200d', 'é', '"', '9', '1', '1', 'e', 'e', '\u00a0', ' ', ',', 'Q', '\u200d', 'Z', '\u200d', ' ']>>
