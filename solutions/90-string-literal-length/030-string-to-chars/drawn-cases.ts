// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3d1173316dcc
import type { Equal, Expect } from '@type-challenges/utils'
import type { Chars } from './template'

type Case1 = Expect<Equal<Chars<''>, []>>
type Case2 = Expect<Equal<Chars<' '>, [' ']>>
type Case3 = Expect<Equal<Chars<'!'>, ['!']>>
type Case4 = Expect<Equal<Chars<'"'>, ['"']>>
type Case5 = Expect<Equal<Chars<'0'>, ['0']>>
type Case6 = Expect<Equal<Chars<'1'>, ['1']>>
type Case7 = Expect<Equal<Chars<'9'>, ['9']>>
type Case8 = Expect<Equal<Chars<'A'>, ['A']>>
type Case9 = Expect<Equal<Chars<'Z'>, ['Z']>>
type Case10 = Expect<Equal<Chars<'e'>, ['e']>>
type Case11 = Expect<Equal<Chars<'é'>, ['é']>>
type Case12 = Expect<Equal<Chars<'  '>, [' ', ' ']>>
type Case13 = Expect<Equal<Chars<'-1'>, ['-', '1']>>
type Case14 = Expect<Equal<Chars<'_%'>, ['_', '%']>>
type Case15 = Expect<Equal<Chars<'🇮'>, ['🇮']>>
type Case16 = Expect<Equal<Chars<'🚆'>, ['🚆']>>
type Case17 = Expect<Equal<Chars<'007'>, ['0', '0', '7']>>
type Case18 = Expect<Equal<Chars<'1.5'>, ['1', '.', '5']>>
type Case19 = Expect<Equal<Chars<'1e3'>, ['1', 'e', '3']>>
type Case20 = Expect<Equal<Chars<'NaN'>, ['N', 'a', 'N']>>
type Case21 = Expect<Equal<Chars<'%%($'>, ['%', '%', '(', '$']>>
type Case22 = Expect<Equal<Chars<'<Z0.'>, ['<', 'Z', '0', '.']>>
type Case23 = Expect<Equal<Chars<'\r\n'>, ['\r', '\n']>>
type Case24 = Expect<Equal<Chars<'🏽aé'>, ['🏽', 'a', 'é']>>
type Case25 = Expect<Equal<Chars<'!a\\ß'>, ['!', 'a', '\\', 'ß']>>
type Case26 = Expect<Equal<Chars<'/?`eß'>, ['/', '?', '`', 'e', 'ß']>>
type Case27 = Expect<Equal<Chars<':1  }'>, [':', '1', ' ', ' ', '}']>>
type Case28 = Expect<Equal<Chars<'\'\r='>, ['\'', '\r', '=']>>
type Case29 = Expect<Equal<Chars<'a\r\n'>, ['a', '\r', '\n']>>
type Case30 = Expect<Equal<Chars<'z1🌱:'>, ['z', '1', '🌱', ':']>>
type Case31 = Expect<Equal<Chars<' \'🏽́'>, [' ', '\'', '🏽', '́']>>
type Case32 = Expect<Equal<Chars<'& =A&&'>, ['&', ' ', '=', 'A', '&', '&']>>
type Case33 = Expect<Equal<Chars<'++🚆ZÖ'>, ['+', '+', '🚆', 'Z', 'Ö']>>
type Case34 = Expect<Equal<Chars<'/ÖÖéé('>, ['/', 'Ö', 'Ö', 'é', 'é', '(']>>
type Case35 = Expect<Equal<Chars<':e"`(b'>, [':', 'e', '"', '`', '(', 'b']>>
type Case36 = Expect<Equal<Chars<'\ufe0f'>, ['\ufe0f']>>
type Case37 = Expect<Equal<Chars<'a\r\nb'>, ['a', '\r', '\n', 'b']>>
type Case38 = Expect<Equal<Chars<'!=!%ÖA0'>, ['!', '=', '!', '%', 'Ö', 'A', '0']>>
type Case39 = Expect<Equal<Chars<'*,$\t*ß'>, ['*', ',', '$', '\t', '*', 'ß']>>
type Case40 = Expect<Equal<Chars<'.e1_000'>, ['.', 'e', '1', '_', '0', '0', '0']>>
type Case41 = Expect<Equal<Chars<'9A1\\.b'>, ['9', 'A', '1', '\\', '.', 'b']>>
type Case42 = Expect<Equal<Chars<'<\n\'1<'>, ['<', '\n', '\'', '1', '<']>>
type Case43 = Expect<Equal<Chars<'@A_́z+e'>, ['@', 'A', '_', '́', 'z', '+', 'e']>>
type Case44 = Expect<Equal<Chars<'{\té🚆0'>, ['{', '\t', 'é', '🚆', '0']>>
type Case45 = Expect<Equal<Chars<'""éA:Q*!'>, ['"', '"', 'é', 'A', ':', 'Q', '*', '!']>>
type Case46 = Expect<Equal<Chars<'$${-Zae%'>, ['$', '$', '{', '-', 'Z', 'a', 'e', '%']>>
type Case47 = Expect<Equal<Chars<'$A%🌱:字 '>, ['$', 'A', '%', '🌱', ':', '字', ' ']>>
type Case48 = Expect<Equal<Chars<'<b9Öa<*́'>, ['<', 'b', '9', 'Ö', 'a', '<', '*', '́']>>
type Case49 = Expect<Equal<Chars<'Z*|#*🏽ß'>, ['Z', '*', '|', '#', '*', '🏽', 'ß']>>
type Case50 = Expect<Equal<Chars<'\r9a:🇮"'>, ['\r', '9', 'a', ':', '🇮', '"']>>
type Case51 = Expect<Equal<Chars<'toString'>, ['t', 'o', 'S', 't', 'r', 'i', 'n', 'g']>>
type Case52 = Expect<Equal<Chars<'zQ,&/🇮*'>, ['z', 'Q', ',', '&', '/', '🇮', '*']>>
type Case53 = Expect<Equal<Chars<'}((🏽e:|'>, ['}', '(', '(', '🏽', 'e', ':', '|']>>
type Case54 = Expect<Equal<Chars<'"{{🏽\\__'>, ['"', '{', '{', '🏽', '\\', '_', '_']>>
type Case55 = Expect<Equal<Chars<'#1Z""A{}:'>, ['#', '1', 'Z', '"', '"', 'A', '{', '}', ':']>>
type Case56 = Expect<Equal<Chars<'&ß$&#&(1`'>, ['&', 'ß', '$', '&', '#', '&', '(', '1', '`']>>
type Case57 = Expect<Equal<Chars<'*`((Q1:?*'>, ['*', '`', '(', '(', 'Q', '1', ':', '?', '*']>>
type Case58 = Expect<Equal<Chars<'00A@@@Q%Q'>, ['0', '0', 'A', '@', '@', '@', 'Q', '%', 'Q']>>
type Case59 = Expect<Equal<Chars<'__proto__'>, ['_', '_', 'p', 'r', 'o', 't', 'o', '_', '_']>>
type Case60 = Expect<Equal<Chars<'Ö- :\t?\\'>, ['Ö', '-', ' ', ':', '\t', '?', '\\']>>
type Case61 = Expect<Equal<Chars<'11$9🏽🇮ßÖ'>, ['1', '1', '$', '9', '🏽', '🇮', 'ß', 'Ö']>>
type Case62 = Expect<Equal<Chars<'9|\u00a0,Q'>, ['9', '|', '\u00a0', ',', 'Q']>>
type Case63 = Expect<Equal<Chars<'=b"9字,éAÖ='>, ['=', 'b', '"', '9', '字', ',', 'é', 'A', 'Ö', '=']>>
type Case64 = Expect<Equal<Chars<'?-*+*?\r\t'>, ['?', '-', '*', '+', '*', '?', '\r', '\t']>>
type Case65 = Expect<Equal<Chars<'́_\\éee{{́'>, ['́', '_', '\\', 'é', 'e', 'e', '{', '{', '́']>>
type Case66 = Expect<Equal<Chars<'🏽=# 1Q(Q?'>, ['🏽', '=', '#', ' ', '1', 'Q', '(', 'Q', '?']>>
type Case67 = Expect<Equal<Chars<'#Q99-_ ß\'{'>, ['#', 'Q', '9', '9', '-', '_', ' ', 'ß', '\'', '{']>>
type Case68 = Expect<Equal<Chars<'%}ß é\r🌱99'>, ['%', '}', 'ß', ' ', 'é', '\r', '🌱', '9', '9']>>
type Case69 = Expect<Equal<Chars<'0Zß/.b<0A|{'>, ['0', 'Z', 'ß', '/', '.', 'b', '<', '0', 'A', '|', '{']>>
type Case70 = Expect<Equal<Chars<'b*@Ö}19,字\''>, ['b', '*', '@', 'Ö', '}', '1', '9', ',', '字', '\'']>>
type Case71 = Expect<Equal<Chars<'+\r\n!+\n=字+'>, ['+', '\r', '\n', '!', '+', '\n', '=', '字', '+']>>
type Case72 = Expect<Equal<Chars<'9+z-\u200d"@'>, ['9', '+', 'z', '-', '\u200d', '"', '@']>>
type Case73 = Expect<Equal<Chars<'==0\'ßAÖ {\\'>, ['=', '=', '0', '\'', 'ß', 'A', 'Ö', ' ', '{', '\\']>>
type Case74 = Expect<Equal<Chars<'A\t}A%:🇮Aé1'>, ['A', '\t', '}', 'A', '%', ':', '🇮', 'A', 'é', '1']>>
type Case75 = Expect<Equal<Chars<'ZZ:\\字🇮🌱`.'>, ['Z', 'Z', ':', '\\', '字', '🇮', '🌱', '`', '.']>>
type Case76 = Expect<Equal<Chars<'\u200d#@\t--'>, ['\u200d', '#', '@', '\t', '-', '-']>>
type Case77 = Expect<Equal<Chars<'`{{{`Z!!Z+(,'>, ['`', '{', '{', '{', '`', 'Z', '!', '!', 'Z', '+', '(', ',']>>
type Case78 = Expect<Equal<Chars<'z🌱,🌱🌱e&{Ö'>, ['z', '🌱', ',', '🌱', '🌱', 'e', '&', '{', 'Ö']>>
type Case79 = Expect<Equal<Chars<'ßß1!Öß<ß🚆1@'>, ['ß', 'ß', '1', '!', 'Ö', 'ß', '<', 'ß', '🚆', '1', '@']>>
type Case80 = Expect<Equal<Chars<'́\tZZZ%?\'&9'>, ['́', '\t', 'Z', 'Z', 'Z', '%', '?', '\'', '&', '9']>>
type Case81 = Expect<Equal<Chars<'🇮z🇮🇮<🇮!a'>, ['🇮', 'z', '🇮', '🇮', '<', '🇮', '!', 'a']>>
type Case82 = Expect<Equal<Chars<'(\n\u00a0|́-<'>, ['(', '\n', '\u00a0', '|', '́', '-', '<']>>
type Case83 = Expect<Equal<Chars<'-`-=Ö9@*9\r🇮'>, ['-', '`', '-', '=', 'Ö', '9', '@', '*', '9', '\r', '🇮']>>
type Case84 = Expect<Equal<Chars<'.,ZZ.(\n\r/}"'>, ['.', ',', 'Z', 'Z', '.', '(', '\n', '\r', '/', '}', '"']>>
type Case85 = Expect<Equal<Chars<'/./z\u200d@@ '>, ['/', '.', '/', 'z', '\u200d', '@', '@', ' ']>>
type Case86 = Expect<Equal<Chars<'0,000}}}..$🚆'>, ['0', ',', '0', '0', '0', '}', '}', '}', '.', '.', '$', '🚆']>>
type Case87 = Expect<Equal<Chars<'\tb\t$$🇮éQ🇮'>, ['\t', 'b', '\t', '$', '$', '🇮', 'é', 'Q', '🇮']>>
type Case88 = Expect<Equal<Chars<'|1$#🌱́|🇮+Z|'>, ['|', '1', '$', '#', '🌱', '́', '|', '🇮', '+', 'Z', '|']>>
type Case89 = Expect<Equal<Chars<'字((00?字Z\n.z}'>, ['字', '(', '(', '0', '0', '?', '字', 'Z', '\n', '.', 'z', '}']>>
type Case90 = Expect<Equal<Chars<'字,🏽Z|b<字字字@字'>, ['字', ',', '🏽', 'Z', '|', 'b', '<', '字', '字', '字', '@', '字']>>
type Case91 = Expect<Equal<Chars<'🚆&ßz<🌱b́0\\'>, ['🚆', '&', 'ß', 'z', '<', '🌱', 'b', '́', '0', '\\']>>
type Case92 = Expect<Equal<Chars<'$\t0e1a1:A\t🏽'>, ['$', '\t', '0', 'e', '1', 'a', '1', ':', 'A', '\t', '🏽']>>
type Case93 = Expect<Equal<Chars<',,,\nz,.<.=\t1'>, [',', ',', ',', '\n', 'z', ',', '.', '<', '.', '=', '\t', '1']>>
type Case94 = Expect<Equal<Chars<'.Z{.Z!🌱9🌱/9é'>, ['.', 'Z', '{', '.', 'Z', '!', '🌱', '9', '🌱', '/', '9', 'é']>>
type Case95 = Expect<Equal<Chars<'00{🚆🏽b,a0bZ字'>, ['0', '0', '{', '🚆', '🏽', 'b', ',', 'a', '0', 'b', 'Z', '字']>>
type Case96 = Expect<Equal<Chars<'AeZ#A🚆/🇮QQ z'>, ['A', 'e', 'Z', '#', 'A', '🚆', '/', '🇮', 'Q', 'Q', ' ', 'z']>>
type Case97 = Expect<Equal<Chars<'Q1字字$Q/QZ/\n\n'>, ['Q', '1', '字', '字', '$', 'Q', '/', 'Q', 'Z', '/', '\n', '\n']>>
type Case98 = Expect<Equal<Chars<'z\u200d-🌱`01='>, ['z', '\u200d', '-', '🌱', '`', '0', '1', '=']>>
type Case99 = Expect<Equal<Chars<'é#b%\ufe0fé\n+'>, ['é', '#', 'b', '%', '\ufe0f', 'é', '\n', '+']>>
type Case100 = Expect<Equal<Chars<'🏽Z\'QßQz🏽:--'>, ['🏽', 'Z', '\'', 'Q', 'ß', 'Q', 'z', '🏽', ':', '-', '-']>>
type Case101 = Expect<Equal<Chars<'🚆🚆\ré&🚆@.9Q'>, ['🚆', '🚆', '\r', 'é', '&', '🚆', '@', '.', '9', 'Q']>>
type Case102 = Expect<Equal<Chars<'9 🌱🇮`9`🌱🌱🌱'>, ['9', ' ', '🌱', '🇮', '`', '9', '`', '🌱', '🌱', '🌱']>>
type Case103 = Expect<Equal<Chars<':🏽🏽 \t(::🚆字1'>, [':', '🏽', '🏽', ' ', '\t', '(', ':', ':', '🚆', '字', '1']>>
type Case104 = Expect<Equal<Chars<'}}\u200d QaZ🇮 '>, ['}', '}', '\u200d', ' ', 'Q', 'a', 'Z', '🇮', ' ']>>
type Case105 = Expect<Equal<Chars<'@==/@🇮@aZ\\\\🏽'>, ['@', '=', '=', '/', '@', '🇮', '@', 'a', 'Z', '\\', '\\', '🏽']>>
type Case106 = Expect<Equal<Chars<'@`🌱?a@/\u200d́}'>, ['@', '`', '🌱', '?', 'a', '@', '/', '\u200d', '́', '}']>>
type Case107 = Expect<Equal<Chars<'a_Z-\\\\\n🚆QA,Z'>, ['a', '_', 'Z', '-', '\\', '\\', '\n', '🚆', 'Q', 'A', ',', 'Z']>>
type Case108 = Expect<Equal<Chars<'🏽},\n&字#A:#\'\r'>, ['🏽', '}', ',', '\n', '&', '字', '#', 'A', ':', '#', '\'', '\r']>>
type Case109 = Expect<Equal<Chars<'ß\u200d0 {!.\tß_/'>, ['ß', '\u200d', '0', ' ', '{', '!', '.', '\t', 'ß', '_', '/']>>
type Case110 = Expect<Equal<Chars<'字字🏽字b字\u200d🌱""'>, ['字', '字', '🏽', '字', 'b', '字', '\u200d', '🌱', '"', '"']>>
type Case111 = Expect<Equal<Chars<'🌱ß\u00a0!ß🌱={::'>, ['🌱', 'ß', '\u00a0', '!', 'ß', '🌱', '=', '{', ':', ':']>>
type Case112 = Expect<Equal<Chars<'"🇮🇮🌱́\'}\r字9.🌱'>, ['"', '🇮', '🇮', '🌱', '́', '\'', '}', '\r', '字', '9', '.', '🌱']>>
type Case113 = Expect<Equal<Chars<'# #\\/ßß#\u00a0*ZZ'>, ['#', ' ', '#', '\\', '/', 'ß', 'ß', '#', '\u00a0', '*', 'Z', 'Z']>>
type Case114 = Expect<Equal<Chars<'*\ufe0f{z🌱0🌱\r{9'>, ['*', '\ufe0f', '{', 'z', '🌱', '0', '🌱', '\r', '{', '9']>>
type Case115 = Expect<Equal<Chars<'QQe"\ufe0f_🏽0Ö🌱Ö'>, ['Q', 'Q', 'e', '"', '\ufe0f', '_', '🏽', '0', 'Ö', '🌱', 'Ö']>>
type Case116 = Expect<Equal<Chars<'\\\'\n0é_🇮1<:\r\r'>, ['\\', '\'', '\n', '0', 'é', '_', '🇮', '1', '<', ':', '\r', '\r']>>
type Case117 = Expect<Equal<Chars<'\u00a0Ö_`Ö\u00a0🚆|'>, ['\u00a0', 'Ö', '_', '`', 'Ö', '\u00a0', '🚆', '|']>>
type Case118 = Expect<Equal<Chars<'A "z\ufe0f\u00a0+|}.'>, ['A', ' ', '"', 'z', '\ufe0f', '\u00a0', '+', '|', '}', '.']>>
type Case119 = Expect<Equal<Chars<'🇮=1ea\u00a0🇮\\🇮\'e'>, ['🇮', '=', '1', 'e', 'a', '\u00a0', '🇮', '\\', '🇮', '\'', 'e']>>
type Case120 = Expect<Equal<Chars<'%ze🌱AZ\u200d\u200d!é#-'>, ['%', 'z', 'e', '🌱', 'A', 'Z', '\u200d', '\u200d', '!', 'é', '#', '-']>>
type Case121 = Expect<Equal<Chars<'{Z\\b\u00a0=A?\ufe0f🇮9*'>, ['{', 'Z', '\\', 'b', '\u00a0', '=', 'A', '?', '\ufe0f', '🇮', '9', '*']>>
type Case122 = Expect<Equal<Chars<'?\u00a0\ufe0f\ufe0f<́🚆\\Q'>, ['?', '\u00a0', '\ufe0f', '\ufe0f', '<', '́', '🚆', '\\', 'Q']>>
type Case123 = Expect<Equal<Chars<'\u200d\u00a0\ufe0f\u200d🌱\u200dz/\u200d\t\t\t0#\u200d`\\🏽z\r\u00a0🚆_\u200d\u200dé"911ee\u00a0 ,Q\u200dZ\u200d '>, ['\u200d', '\u00a0', '\ufe0f', '\u200d', '🌱', '\u200d', 'z', '/', '\u200d', '\t', '\t', '\t', '0', '#', '\u200d', '`', '\\', '🏽', 'z', '\r', '\u00a0', '🚆', '_', '\u200d', '\u200d', 'é', '"', '9', '1', '1', 'e', 'e', '\u00a0', ' ', ',', 'Q', '\u200d', 'Z', '\u200d', ' ']>>
