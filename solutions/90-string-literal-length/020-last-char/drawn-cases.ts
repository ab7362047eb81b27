// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 93eb4838b5f5
import type { Equal, Expect } from '@type-challenges/utils'
import type { LastChar } from './template'

type Case1 = Expect<Equal<LastChar<''>, never>>
type Case2 = Expect<Equal<LastChar<' '>, ' '>>
type Case3 = Expect<Equal<LastChar<'!'>, '!'>>
type Case4 = Expect<Equal<LastChar<'"'>, '"'>>
type Case5 = Expect<Equal<LastChar<'#'>, '#'>>
type Case6 = Expect<Equal<LastChar<'&Q1:'>, ':'>>
type Case7 = Expect<Equal<LastChar<'字\r`'>, '`'>>
type Case8 = Expect<Equal<LastChar<'##1\'('>, '('>>
type Case9 = Expect<Equal<LastChar<'A0"A/,'>, ','>>
type Case10 = Expect<Equal<LastChar<'{{z\t*'>, '*'>>
type Case11 = Expect<Equal<LastChar<'🇮🇮ß|'>, '|'>>
type Case12 = Expect<Equal<LastChar<'🏽 +=#'>, '#'>>
type Case13 = Expect<Equal<LastChar<'-🏽z$!́'>, '́'>>
type Case14 = Expect<Equal<LastChar<'aa`=b\\'>, '\\'>>
type Case15 = Expect<Equal<LastChar<'&//🇮=🌱'>, '🌱'>>
type Case16 = Expect<Equal<LastChar<'/?+#_字,}'>, '}'>>
type Case17 = Expect<Equal<LastChar<'?9Z%??A?'>, '?'>>
type Case18 = Expect<Equal<LastChar<'##🏽,A##$'>, '$'>>
type Case19 = Expect<Equal<LastChar<'*🏽' | '_'>, '🏽' | '_'>>
type Case20 = Expect<Equal<LastChar<'0 -A🏽`0é'>, 'é'>>
type Case21 = Expect<Equal<LastChar<'A,\\ ,zé '>, ' '>>
type Case22 = Expect<Equal<LastChar<'_`-ÖÖQA#_'>, '_'>>
type Case23 = Expect<Equal<LastChar<'{a00Q.|aa'>, 'a'>>
type Case24 = Expect<Equal<LastChar<'::::eAAZ#A'>, 'A'>>
type Case25 = Expect<Equal<LastChar<'@Z:@Z{/&9ß'>, 'ß'>>
type Case26 = Expect<Equal<LastChar<'ß0=b**Z=.Q'>, 'Q'>>
type Case27 = Expect<Equal<LastChar<'//🏽🏽1Ö_b&'>, '&'>>
type Case28 = Expect<Equal<LastChar<'0@A0@0 AA00'>, '0'>>
type Case29 = Expect<Equal<LastChar<'9á \'b9Z1字'>, '字'>>
type Case30 = Expect<Equal<LastChar<'%.e:\n*%%字字"'>, '"'>>
type Case31 = Expect<Equal<LastChar<'&&b\u200d字&+'>, '+'>>
type Case32 = Expect<Equal<LastChar<'9éé<🌱z\r0(9'>, '9'>>
type Case33 = Expect<Equal<LastChar<'Özz(1Ö9ÖZ🇮?'>, '?'>>
type Case34 = Expect<Equal<LastChar<'é_éé\taéé=,%'>, '%'>>
type Case35 = Expect<Equal<LastChar<'éeQéZ$🏽%/\t'>, '\t'>>
type Case36 = Expect<Equal<LastChar<'!🏽\u00a0_! !'>, '!'>>
type Case37 = Expect<Equal<LastChar<'%|z🏽-' | '🚆'>, '-' | '🚆'>>
type Case38 = Expect<Equal<LastChar<'01a#🌱Ö!\r-!é'>, 'é'>>
type Case39 = Expect<Equal<LastChar<'0́_e9.\r0`0\t'>, '\t'>>
type Case40 = Expect<Equal<LastChar<'<\u200dzz$$&<'>, '<'>>
type Case41 = Expect<Equal<LastChar<'\\\\/bb Q🇮🚆'>, '🚆'>>
type Case42 = Expect<Equal<LastChar<'\rZ|$==\u00a0'>, '\u00a0'>>
type Case43 = Expect<Equal<LastChar<'\u00a0/🚆A1́@'>, '@'>>
type Case44 = Expect<Equal<LastChar<'{0=🚆#+{' | ''>, '{'>>
type Case45 = Expect<Equal<LastChar<'}<_:b\r🇮9ß-z'>, 'z'>>
type Case46 = Expect<Equal<LastChar<'Ö🚆*"\u00a0🏽'>, '🏽'>>
type Case47 = Expect<Equal<LastChar<'#🚆#z\t字b🏽Z#a'>, 'a'>>
type Case48 = Expect<Equal<LastChar<'.{.1?9' | '0e!'>, '9' | '!'>>
type Case49 = Expect<Equal<LastChar<'@@}\t,@' | '\t'>, '@' | '\t'>>
type Case50 = Expect<Equal<LastChar<'Z Z1%' | '\r\n'>, '%' | '\n'>>
type Case51 = Expect<Equal<LastChar<'\':é1\r0AÖQß\''>, '\''>>
type Case52 = Expect<Equal<LastChar<'\t_🌱| /|.🌱0{'>, '{'>>
type Case53 = Expect<Equal<LastChar<'b-"Aab' | '1e3'>, 'b' | '3'>>
type Case54 = Expect<Equal<LastChar<'🏽🏽=9ee}-🏽ZÖ'>, 'Ö'>>
type Case55 = Expect<Equal<LastChar<'🚆ß🚆.#🚆🚆🚆"'>, '"'>>
type Case56 = Expect<Equal<LastChar<'$$$' | '\n🏽🏽:'>, '$' | ':'>>
type Case57 = Expect<Equal<LastChar<'%%\t%_\ufe0f\'!!'>, '!'>>
type Case58 = Expect<Equal<LastChar<'%1%́' | '-1e.-ß`'>, '́' | '`'>>
type Case59 = Expect<Equal<LastChar<'Z|?\u200dZ1\nZÖ.'>, '.'>>
type Case60 = Expect<Equal<LastChar<'\\🏽\ufe0f1ßß\\1'>, '1'>>
type Case61 = Expect<Equal<LastChar<'b|\u200dz字AA!,Ab'>, 'b'>>
type Case62 = Expect<Equal<LastChar<'🇮"🇮🇮🏽字🚆Z?z🇮'>, '🇮'>>
type Case63 = Expect<Equal<LastChar<' 🇮🇮\u00a000$ \t/'>, '/'>>
type Case64 = Expect<Equal<LastChar<'Z1Zé' | 'Q99🏽?\n.'>, 'é' | '.'>>
type Case65 = Expect<Equal<LastChar<'e\t0#\u200d/{🏽.字='>, '='>>
type Case66 = Expect<Equal<LastChar<'' | '--é\tA🚆\n---&'>, '&'>>
type Case67 = Expect<Equal<LastChar<'\n🏽🏽$_`b9<}' | '+'>, '}' | '+'>>
type Case68 = Expect<Equal<LastChar<'🚆ÖQ/' | '\ń0' | ''>, '/' | '0'>>
type Case69 = Expect<Equal<LastChar<'  ' | '$🚆🚆ßz_ß\t\t'>, ' ' | '\t'>>
type Case70 = Expect<Equal<LastChar<'&' | '++é🌱-\'\\́"-+'>, '&' | '+'>>
type Case71 = Expect<Equal<LastChar<'0字🚆:' | 'QQ"🚆🌱🌱Q'>, ':' | 'Q'>>
type Case72 = Expect<Equal<LastChar<'1\r\r\u200dZ' | '007'>, 'Z' | '7'>>
type Case73 = Expect<Equal<LastChar<'false' | '@@\'🌱@@@Q'>, 'e' | 'Q'>>
type Case74 = Expect<Equal<LastChar<'' | 'eÖ🏽' | 'ZbßAZ<\n'>, '🏽' | '\n'>>
type Case75 = Expect<Equal<LastChar<'\n\ufe0f@' | ':-\t:"é '>, '@' | ' '>>
type Case76 = Expect<Equal<LastChar<'e*\tae🇮Z🏽' | 'a\r\nb'>, '🏽' | 'b'>>
type Case77 = Expect<Equal<LastChar<'string' | '!!@!!}`<e🚆'>, 'g' | '🚆'>>
type Case78 = Expect<Equal<LastChar<'(`' | '9@0' | '{*🏽%=\r'>, '`' | '0' | '\r'>>
type Case79 = Expect<Equal<LastChar<'́%%+🇮1́́|\'Z' | '🚆\\A'>, 'Z' | 'A'>>
type Case80 = Expect<Equal<LastChar<'never' | '' | 'zz`🚆z111'>, 'r' | '1'>>
type Case81 = Expect<Equal<LastChar<'ÖÖÖ́🏽0字A' | '/0' | '.::'>, 'A' | '0' | ':'>>
type Case82 = Expect<Equal<LastChar<'🚆9be🚆{ |🚆🚆' | ' ee\r'>, '🚆' | '\r'>>
type Case83 = Expect<Equal<LastChar<'111`' | 'A🌱' | 'z🌱Q\nZZ'>, '`' | '🌱' | 'Z'>>
type Case84 = Expect<Equal<LastChar<'QQb..' | '🇮b-?🌱{AZ' | ''>, '.' | 'Z'>>
type Case85 = Expect<Equal<LastChar<'b0🌱\r0\nbQ<0' | '}`A}}e.'>, '0' | '.'>>
type Case86 = Expect<Equal<LastChar<'-Q🚆0e🌱\n 字' | '1Z1(:!b_1'>, '字' | '1'>>
type Case87 = Expect<Equal<LastChar<'🏽a@00|🏽' | '🇮\'@@*!!z🇮'>, '🏽' | '🇮'>>
type Case88 = Expect<Equal<LastChar<'% %_,\t' | '@\u00a00@\ufe0f'>, '\t' | '\ufe0f'>>
type Case89 = Expect<Equal<LastChar<'**́AA🌱bZ/e*' | '}}QZ0🚆}🌱'>, '*' | '🌱'>>
type Case90 = Expect<Equal<LastChar<'??<0$$' | '%🏽{9' | 'A🇮Z$A'>, '$' | '9' | 'A'>>
type Case91 = Expect<Equal<LastChar<'/Q/*-///\u200d' | '\ufe0f `-'>, '\u200d' | '-'>>
type Case92 = Expect<Equal<LastChar<'"%":🌱0A\u00a09\n"' | '́🇮z0!'>, '"' | '!'>>
type Case93 = Expect<Equal<LastChar<'Q' | '(🚆(ß`0\tA\u200d' | ',e'>, 'Q' | '\u200d' | 'e'>>
type Case94 = Expect<Equal<LastChar<'__proto__' | ' \'\' 9{' | 'bZ'>, '_' | '{' | 'Z'>>
type Case95 = Expect<Equal<LastChar<'}0@é++' | 'Q' | '` 19` ``\n`#'>, '+' | 'Q' | '#'>>
type Case96 = Expect<Equal<LastChar<'!ebé,(z' | 'é🚆"a( 🇮a' | ' 🌱'>, 'z' | 'a' | '🌱'>>
type Case97 = Expect<Equal<LastChar<'==Q\ufe0f/🚆\u00a0=ß' | '|.|🇮'>, 'ß' | '🇮'>>
type Case98 = Expect<Equal<LastChar<'\'0\rÖ\'🚆(' | '$zb' | 'é,{b🇮'>, '(' | 'b' | '🇮'>>
type Case99 = Expect<Equal<LastChar<'ee}ee11e' | '|🏽|a`|*||🚆' | ''>, 'e' | '🚆'>>
type Case100 = Expect<Equal<LastChar<'1A🚆11@?/0,%' | 'Z*ZZ🏽🌱`\'ZZa'>, '%' | 'a'>>
type Case101 = Expect<Equal<LastChar<'<??\u200d́\\%**' | '🚆`,z🚆/b:b'>, '*' | 'b'>>
type Case102 = Expect<Equal<LastChar<'length' | 'e@b🚆' | '\n\n}bAA🚆'>, 'h' | '🚆'>>
type Case103 = Expect<Equal<LastChar<'toString' | ' --  9 9== ' | '91'>, 'g' | ' ' | '1'>>
type Case104 = Expect<Equal<LastChar<'Ö@Ö$ß1' | '' | '!!-\u200dQe!Z\t'>, '1' | '\t'>>
type Case105 = Expect<Equal<LastChar<'🌱-🌱,ß/:' | '' | 'A<$\\🌱00字&A'>, ':' | 'A'>>
type Case106 = Expect<Equal<LastChar<'🇮:"a}:\t&{' | '(ZAaZQ11' | '_1A'>, '{' | '1' | 'A'>>
type Case107 = Expect<Equal<LastChar<',##+Q' | 'A\u00a0🏽1Z' | '(eb9/Z((&'>, 'Q' | 'Z' | '&'>>
type Case108 = Expect<Equal<LastChar<'A.z' | '**,9AA' | 'Z%1🇮Q\u00a0@9ßZ'>, 'z' | 'A' | 'Z'>>
type Case109 = Expect<Equal<LastChar<'\u00a0Q@🌱' | 'zzz\té\\\t9e' | '1.5'>, '🌱' | 'e' | '5'>>
type Case110 = Expect<Equal<LastChar<'="{9=' | 'ßß""́\'+z' | 'a🇮%A"\\_<aß'>, '=' | 'z' | 'ß'>>
type Case111 = Expect<Equal<LastChar<'\r9\r\rß\u00a0 🏽' | '🌱Z🌱🌱🌱$ 9\n'>, '🏽' | '\n'>>
type Case112 = Expect<Equal<LastChar<'"é@#1(\r\u200d\u200d}0' | 'AA🚆bA__Z-'>, '0' | '-'>>
type Case113 = Expect<Equal<LastChar<'|0Zß(/|' | 'A/🏽a"ee,🏽' | '1🇮|Zza🚆'>, '|' | '🏽' | '🚆'>>
type Case114 = Expect<Equal<LastChar<'\u00a0🚆`*ZZ' | '|́+🌱|||' | 'undefined'>, 'Z' | '|' | 'd'>>
type Case115 = Expect<Equal<LastChar<'(eZZ(*-🏽é🇮' | '*🇮\n||́' | 'z&&\ufe0fz'>, '🇮' | '́' | 'z'>>
type Case116 = Expect<Equal<LastChar<'\nz🇮Q\n_字Q🚆9,' | '\'\\\\Qe}́' | 'z🇮🏽$'>, ',' | '́' | '$'>>
type Case117 = Expect<Equal<LastChar<'0' | '<<ß🚆<AA1+\n<' | '\ufe0f\ufe0feA🏽🏽0'>, '0' | '<'>>
type Case118 = Expect<Equal<LastChar<'Q' | '\u200d\u200d0Qé9Z \n0' | '🇮//字A🇮\n🇮!0'>, 'Q' | '0'>>
type Case119 = Expect<Equal<LastChar<'*:Q*́"0**?' | '0z\r\\ß🌱' | '"\'\'ßa"1\u200de0🇮'>, '?' | '🌱' | '🇮'>>
type Case120 = Expect<Equal<LastChar<'z`\'0"z🏽zzz/' | '\r🌱11🚆 🇮{Á' | ',\u00a00&QQ'>, '/' | '́' | 'Q'>>
type Case121 = Expect<Equal<LastChar<'""A|""eß' | '\u200d🏽\u200d,Q_' | 'a\u00a0z🚆++\n'>, 'ß' | '_' | '\n'>>
type Case122 = Expect<Equal<LastChar<'<_🚆{\r\rZ++🏽' | '\t\t\taQ9**Z\t0' | '字ß🌱Q́字字1-'>, '🏽' | '0' | '-'>>
type Case123 = Expect<Equal<LastChar<'🌱ß\u00a00,' | '=|9b=\u200d́\u200d🇮<🇮' | '\'#,Q字Ö('>, ',' | '🇮' | '('>>
type Case124 = Expect<Equal<LastChar<'\u00a0́\u00a0a:*\u200daa\u00a0Ö' | '🌱e!🌱\\\\{(Ö' | '1|&0!\'\r1%1'>, 'Ö' | '1'>>
type Case125 = Expect<Equal<LastChar<'\t\t"?__Z' | '🌱Ź́🌱1' | '.A\ufe0fQ/🇮🇮.\u00a0.QQQ:́🇮$&..\ufe0f\ufe0f1A..(a🏽09  ́Z. 🚆,Z'>, 'Z' | '1'>>
