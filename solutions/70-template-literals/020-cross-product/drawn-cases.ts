// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3be50f30cba9
import type { Equal, Expect } from '@type-challenges/utils'
import type { ClassName } from './template'

type Case1 = Expect<Equal<ClassName<0, ''>, 'badge-0-'>>
type Case2 = Expect<Equal<ClassName<'', ''>, 'badge--'>>
type Case3 = Expect<Equal<ClassName<0, '0'>, 'badge-0-0'>>
type Case4 = Expect<Equal<ClassName<0, 'Z'>, 'badge-0-Z'>>
type Case5 = Expect<Equal<ClassName<'$$', ''>, 'badge-$$-'>>
type Case6 = Expect<Equal<ClassName<0, never>, never>>
type Case7 = Expect<Equal<ClassName<'', never>, never>>
type Case8 = Expect<Equal<ClassName<'*-A', ''>, 'badge-*-A-'>>
type Case9 = Expect<Equal<ClassName<'+%%', ''>, 'badge-+%%-'>>
type Case10 = Expect<Equal<ClassName<'01', '%'>, 'badge-01-%'>>
type Case11 = Expect<Equal<ClassName<-2, never>, never>>
type Case12 = Expect<Equal<ClassName<0, '-red'>, 'badge-0--red'>>
type Case13 = Expect<Equal<ClassName<48, never>, never>>
type Case14 = Expect<Equal<ClassName<'#字', 'eb'>, 'badge-#字-eb'>>
type Case15 = Expect<Equal<ClassName<'((', 'z0'>, 'badge-((-z0'>>
type Case16 = Expect<Equal<ClassName<'0', never>, never>>
type Case17 = Expect<Equal<ClassName<'<0$$', ''>, 'badge-<0$$-'>>
type Case18 = Expect<Equal<ClassName<'éé:', '$'>, 'badge-éé:-$'>>
type Case19 = Expect<Equal<ClassName<'🏽', '  '>, 'badge-🏽-  '>>
type Case20 = Expect<Equal<ClassName<1.5, never>, never>>
type Case21 = Expect<Equal<ClassName<'99%%', '<'>, 'badge-99%%-<'>>
type Case22 = Expect<Equal<ClassName<'ZZ', '.(-'>, 'badge-ZZ-.(-'>>
type Case23 = Expect<Equal<ClassName<'ß/', '007'>, 'badge-ß/-007'>>
type Case24 = Expect<Equal<ClassName<'字e', '|{#'>, 'badge-字e-|{#'>>
type Case25 = Expect<Equal<ClassName<'=.""', '{z'>, 'badge-=.""-{z'>>
type Case26 = Expect<Equal<ClassName<'@z', '\r\t'>, 'badge-@z-\r\t'>>
type Case27 = Expect<Equal<ClassName<'aéa', '!!Ö'>, 'badge-aéa-!!Ö'>>
type Case28 = Expect<Equal<ClassName<never, 'Red'>, never>>
type Case29 = Expect<Equal<ClassName<'&Ö', 'a\r\n'>, 'badge-&Ö-a\r\n'>>
type Case30 = Expect<Equal<ClassName<'9&🇮', never>, never>>
type Case31 = Expect<Equal<ClassName<'<1$', '0\nA'>, 'badge-<1$-0\nA'>>
type Case32 = Expect<Equal<ClassName<'QÖ1', '$\r}'>, 'badge-QÖ1-$\r}'>>
type Case33 = Expect<Equal<ClassName<'`?`', 'Zß🌱'>, 'badge-`?`-Zß🌱'>>
type Case34 = Expect<Equal<ClassName<'\\|', 'é🌱*.'>, 'badge-\\|-é🌱*.'>>
type Case35 = Expect<Equal<ClassName<'\\0$', 'b🏽🏽'>, 'badge-\\0$-b🏽🏽'>>
type Case36 = Expect<Equal<ClassName<'!}+', '🇮\\🚆%'>, 'badge-!}+-🇮\\🚆%'>>
type Case37 = Expect<Equal<ClassName<'🚆🚆&*', '9́\''>, 'badge-🚆🚆&*-9́\''>>
type Case38 = Expect<Equal<ClassName<'%0(' | '🚆é', ''>, 'badge-%0(-' | 'badge-🚆é-'>>
type Case39 = Expect<Equal<ClassName<'🌱_@9', 'a\r\nb'>, 'badge-🌱_@9-a\r\nb'>>
type Case40 = Expect<Equal<ClassName<'1!$🌱́', 'a/\\Qa'>, 'badge-1!$🌱́-a/\\Qa'>>
type Case41 = Expect<Equal<ClassName<'1e3' | '1A', ' 1'>, 'badge-1e3- 1' | 'badge-1A- 1'>>
type Case42 = Expect<Equal<ClassName<'\t=9 ', ' ' | '0'>, 'badge-\t=9 - ' | 'badge-\t=9 -0'>>
type Case43 = Expect<Equal<ClassName<'a\r\n' | 0, never>, never>>
type Case44 = Expect<Equal<ClassName<'字$' | 'éé', never>, never>>
type Case45 = Expect<Equal<ClassName<'🏽0' | 'zzz', ':'>, 'badge-🏽0-:' | 'badge-zzz-:'>>
type Case46 = Expect<Equal<ClassName<'$$a', '' | 'false'>, 'badge-$$a-' | 'badge-$$a-false'>>
type Case47 = Expect<Equal<ClassName<'- ' | '-za', never>, never>>
type Case48 = Expect<Equal<ClassName<'-\'' | 'QQ', never>, never>>
type Case49 = Expect<Equal<ClassName<'.9,ß', '*Ö' | '",'>, 'badge-.9,ß-*Ö' | 'badge-.9,ß-",'>>
type Case50 = Expect<Equal<ClassName<'QQ' | '{`Qb', '{ '>, 'badge-QQ-{ ' | 'badge-{`Qb-{ '>>
type Case51 = Expect<Equal<ClassName<'0bb0' | '%%', never>, never>>
type Case52 = Expect<Equal<ClassName<'🏽Ö' | 1.5, '🌱`\n'>, 'badge-🏽Ö-🌱`\n' | 'badge-1.5-🌱`\n'>>
type Case53 = Expect<Equal<ClassName<',_,9-' | '{Q', never>, never>>
type Case54 = Expect<Equal<ClassName<'\r\tA' | 'Ö_', never>, never>>
type Case55 = Expect<Equal<ClassName<'never' | 'eb,', '+$'>, 'badge-never-+$' | 'badge-eb,-+$'>>
type Case56 = Expect<Equal<ClassName<'/*z' | '', '🚆.@🇮🚆'>, 'badge-/*z-🚆.@🇮🚆' | 'badge--🚆.@🇮🚆'>>
type Case57 = Expect<Equal<ClassName<'11A,' | '\r}é', never>, never>>
type Case58 = Expect<Equal<ClassName<'<<' | 'ba', 'A' | '#'>, 'badge-<<-A' | 'badge-<<-#' | 'badge-ba-A' | 'badge-ba-#'>>
type Case59 = Expect<Equal<ClassName<'a?' | 'a\r\nb', never>, never>>
type Case60 = Expect<Equal<ClassName<',Q' | '#?' | 'Q1', '0'>, 'badge-,Q-0' | 'badge-#?-0' | 'badge-Q1-0'>>
type Case61 = Expect<Equal<ClassName<':Z' | '🌱:`' | '-', ''>, 'badge-:Z-' | 'badge-🌱:`-' | 'badge---'>>
type Case62 = Expect<Equal<ClassName<'A\r' | 'a$🏽a/', never>, never>>
type Case63 = Expect<Equal<ClassName<'\ufe0f/#' | ',0', ':Z'>, 'badge-\ufe0f/#-:Z' | 'badge-,0-:Z'>>
type Case64 = Expect<Equal<ClassName<'`\\-' | '-#.11', 'Red'>, 'badge-`\\--Red' | 'badge--#.11-Red'>>
type Case65 = Expect<Equal<ClassName<'a\'a' | '🇮🚆🇮', 'Q9'>, 'badge-a\'a-Q9' | 'badge-🇮🚆🇮-Q9'>>
type Case66 = Expect<Equal<ClassName<'a|' | 'ZÖ\ufe0f', 'b_'>, 'badge-a|-b_' | 'badge-ZÖ\ufe0f-b_'>>
type Case67 = Expect<Equal<ClassName<'́́0' | '/🏽🏽/', never>, never>>
type Case68 = Expect<Equal<ClassName<'字`*' | '字A' | 0, never>, never>>
type Case69 = Expect<Equal<ClassName<'11' | '}' | '-1', never>, never>>
type Case70 = Expect<Equal<ClassName<'1\ufe0f' | '99+', never>, never>>
type Case71 = Expect<Equal<ClassName<'\n\r\\é' | '9Q1', '🇮1'>, 'badge-\n\r\\é-🇮1' | 'badge-9Q1-🇮1'>>
type Case72 = Expect<Equal<ClassName<'🚆Az' | '\nAA字z', never>, never>>
type Case73 = Expect<Equal<ClassName<never, 'Z#\tb' | 'badge'>, never>>
type Case74 = Expect<Equal<ClassName<'==,' | '{1\\', '\ufe0fz'>, 'badge-==,-\ufe0fz' | 'badge-{1\\-\ufe0fz'>>
type Case75 = Expect<Equal<ClassName<'?% ' | ' ' | '/', '\t́́'>, 'badge-?% -\t́́' | 'badge- -\t́́' | 'badge-/-\t́́'>>
type Case76 = Expect<Equal<ClassName<'a🌱' | ' ' | ':b<é', ''>, 'badge-a🌱-' | 'badge- -' | 'badge-:b<é-'>>
type Case77 = Expect<Equal<ClassName<'字=字' | 0 | '\r\n', never>, never>>
type Case78 = Expect<Equal<ClassName<-2 | '00字' | '=+', '-red'>, 'badge--2--red' | 'badge-00字--red' | 'badge-=+--red'>>
type Case79 = Expect<Equal<ClassName<',' | '$🏽' | 'ÖA=', never>, never>>
type Case80 = Expect<Equal<ClassName<'@1@b🏽' | '🚆=🚆Q', never>, never>>
type Case81 = Expect<Equal<ClassName<'A"' | 'null', 'badge-red'>, 'badge-A"-badge-red' | 'badge-null-badge-red'>>
type Case82 = Expect<Equal<ClassName<'\u200d🚆🚆' | '<Z', never>, never>>
type Case83 = Expect<Equal<ClassName<'{' | '🌱🌱' | '9*', never>, never>>
type Case84 = Expect<Equal<ClassName<'' | '1e3' | 'z%z9Z', never>, never>>
type Case85 = Expect<Equal<ClassName<'0z1-🚆' | '🇮' | '&z&', ''>, 'badge-0z1-🚆-' | 'badge-🇮-' | 'badge-&z&-'>>
type Case86 = Expect<Equal<ClassName<'Z|' | '0Q0A🏽' | '', never>, never>>
type Case87 = Expect<Equal<ClassName<'\t"' | '9((19' | 48, never>, never>>
type Case88 = Expect<Equal<ClassName<'{9', 'badge' | 'badge-red'>, 'badge-{9-badge' | 'badge-{9-badge-red'>>
type Case89 = Expect<Equal<ClassName<never, 'badge-red' | '$$ea'>, never>>
type Case90 = Expect<Equal<ClassName<'+Z1Ze' | 'Z' | ':e-', '-@-'>, 'badge-+Z1Ze--@-' | 'badge-Z--@-' | 'badge-:e---@-'>>
type Case91 = Expect<Equal<ClassName<'0' | 'z__zß' | 'NaN', 'AÖA'>, 'badge-0-AÖA' | 'badge-z__zß-AÖA' | 'badge-NaN-AÖA'>>
type Case92 = Expect<Equal<ClassName<' ' | '🏽.b' | 'Z{', 'Z{🇮🏽'>, 'badge- -Z{🇮🏽' | 'badge-🏽.b-Z{🇮🏽' | 'badge-Z{-Z{🇮🏽'>>
type Case93 = Expect<Equal<ClassName<'009\n' | '🇮🇮' | '<', never>, never>>
type Case94 = Expect<Equal<ClassName<'Aé0' | '' | '\tQA\u00a0', ''>, 'badge-Aé0-' | 'badge--' | 'badge-\tQA\u00a0-'>>
type Case95 = Expect<Equal<ClassName<'ßß(' | '́́́9' | '0', 'a@🚆e'>, 'badge-ßß(-a@🚆e' | 'badge-́́́9-a@🚆e' | 'badge-0-a@🚆e'>>
type Case96 = Expect<Equal<ClassName<'ßß🏽🏽' | '' | '!z🏽', never>, never>>
type Case97 = Expect<Equal<ClassName<'é\n1' | '..' | '🏽{,', never>, never>>
type Case98 = Expect<Equal<ClassName<never, '-red' | '0' | 'Ae/= '>, never>>
type Case99 = Expect<Equal<ClassName<'//' | 'A,', 'Ö,\ufe0f' | '|1'>, 'badge-//-Ö,\ufe0f' | 'badge-//-|1' | 'badge-A,-Ö,\ufe0f' | 'badge-A,-|1'>>
type Case100 = Expect<Equal<ClassName<'Q:0\t́' | '🇮z%\u200d', never>, never>>
type Case101 = Expect<Equal<ClassName<'ee' | 'e\u00a0b' | '0', never>, never>>
type Case102 = Expect<Equal<ClassName<'#&0*' | '🚆Z' | 'false', never>, never>>
type Case103 = Expect<Equal<ClassName<'//' | '_1́A' | 'z`\r a', never>, never>>
type Case104 = Expect<Equal<ClassName<'11🚆🇮=' | '|' | '10 ', 'Q$🌱'>, 'badge-11🚆🇮=-Q$🌱' | 'badge-|-Q$🌱' | 'badge-10 -Q$🌱'>>
type Case105 = Expect<Equal<ClassName<'::' | 'Z0' | '\t\\', '🌱ß🌱🌱'>, 'badge-::-🌱ß🌱🌱' | 'badge-Z0-🌱ß🌱🌱' | 'badge-\t\\-🌱ß🌱🌱'>>
type Case106 = Expect<Equal<ClassName<'' | '**\'b' | '🏽??🇮\t', never>, never>>
type Case107 = Expect<Equal<ClassName<'\u200dz\u200d' | '🇮🚆<', never>, never>>
type Case108 = Expect<Equal<ClassName<'  ' | 'ÖA' | 'QeQ\u200d:', never>, never>>
type Case109 = Expect<Equal<ClassName<'\r,' | '\ufe0f' | '!́(A!', never>, never>>
type Case110 = Expect<Equal<ClassName<'🇮\\bb' | '-b🏽99' | 'Ö0', never>, never>>
type Case111 = Expect<Equal<ClassName<'🇮🇮\u200d' | '%Q%', 'badge-red'>, 'badge-🇮🇮\u200d-badge-red' | 'badge-%Q%-badge-red'>>
type Case112 = Expect<Equal<ClassName<'true' | '\\A@@\\' | '🌱-', '(b! '>, 'badge-true-(b! ' | 'badge-\\A@@\\-(b! ' | 'badge-🌱--(b! '>>
type Case113 = Expect<Equal<ClassName<'+(\rz' | '-\'`' | '字🏽🚆字_', never>, never>>
type Case114 = Expect<Equal<ClassName<'\ufe0fß||' | 1.5 | 'Q9,}字', '\r\n'>, 'badge-\ufe0fß||-\r\n' | 'badge-1.5-\r\n' | 'badge-Q9,}字-\r\n'>>
type Case115 = Expect<Equal<ClassName<'badge' | 'Aa' | '\ufe0f_"Q', never>, never>>
type Case116 = Expect<Equal<ClassName<'Ö🇮//Ö' | '%ßßß%' | ' 9/"z', never>, never>>
type Case117 = Expect<Equal<ClassName<'"QzA_' | '🌱Z🇮b', '\ufe0f\u00a0🌱'>, 'badge-"QzA_-\ufe0f\u00a0🌱' | 'badge-🌱Z🇮b-\ufe0f\u00a0🌱'>>
type Case118 = Expect<Equal<ClassName<'::\n🇮🇮' | 'badge-s' | 'a.', never>, never>>
type Case119 = Expect<Equal<ClassName<'A\u00a0ee' | '\t1' | ' "b `', 'ZeZ'>, 'badge-A\u00a0ee-ZeZ' | 'badge-\t1-ZeZ' | 'badge- "b `-ZeZ'>>
type Case120 = Expect<Equal<ClassName<'`é=' | '99+1$' | '🏽z', '\'\u200d,'>, 'badge-`é=-\'\u200d,' | 'badge-99+1$-\'\u200d,' | 'badge-🏽z-\'\u200d,'>>
type Case121 = Expect<Equal<ClassName<'badge-s' | '`<b%A' | 'AZ\u200d', ''>, 'badge-badge-s-' | 'badge-`<b%A-' | 'badge-AZ\u200d-'>>
type Case122 = Expect<Equal<ClassName<'🌱A🌱🌱' | 1.5 | '}\u200d}}}', never>, never>>
type Case123 = Expect<Equal<ClassName<'A🇮$A_' | '🌱\r10=' | '́́́`', 'A🚆🌱'>, 'badge-A🇮$A_-A🚆🌱' | 'badge-🌱\r10=-A🚆🌱' | 'badge-́́́`-A🚆🌱'>>
type Case124 = Expect<Equal<ClassName<'a🚆🇮🇮b' | '字(\'' | '``Q 🌱', '' | '}\n/'>, 'badge-a🚆🇮🇮b-' | 'badge-a🚆🇮🇮b-}\n/' | 'badge-字(\'-' | 'badge-字(\'-}\n/' | 'badge-``Q 🌱-' | 'badge-``Q 🌱-}\n/'>>
type Case125 = Expect<Equal<ClassName<'$1🏽Z\\' | 'b<🌱9🏽' | '🏽Q "\u00a0', never>, never>>
type Case126 = Expect<Equal<ClassName<'\n\n|+1' | '@@z@' | 'A🏽🌱🌱*', '🚆\u200d\u200d_\t'>, 'badge-\n\n|+1-🚆\u200d\u200d_\t' | 'badge-@@z@-🚆\u200d\u200d_\t' | 'badge-A🏽🌱🌱*-🚆\u200d\u200d_\t'>>
