// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f2d19501b59f
import type { Equal, Expect } from '@type-challenges/utils'
import type { LastChar } from './template'

type Case1 = Expect<Equal<LastChar<''>, never>>
type Case2 = Expect<Equal<LastChar<' '>, ' '>>
type Case3 = Expect<Equal<LastChar<'!'>, '!'>>
type Case4 = Expect<Equal<LastChar<'"'>, '"'>>
type Case5 = Expect<Equal<LastChar<'#'>, '#'>>
type Case6 = Expect<Equal<LastChar<'0'>, '0'>>
type Case7 = Expect<Equal<LastChar<'1'>, '1'>>
type Case8 = Expect<Equal<LastChar<'9'>, '9'>>
type Case9 = Expect<Equal<LastChar<'A'>, 'A'>>
type Case10 = Expect<Equal<LastChar<'\t'>, '\t'>>
type Case11 = Expect<Equal<LastChar<'("('>, '('>>
type Case12 = Expect<Equal<LastChar<'字z`'>, '`'>>
type Case13 = Expect<Equal<LastChar<'?9A?|'>, '|'>>
type Case14 = Expect<Equal<LastChar<'🌱#a/'>, '/'>>
type Case15 = Expect<Equal<LastChar<'&bb&{+'>, '+'>>
type Case16 = Expect<Equal<LastChar<'Qa,(Q$'>, '$'>>
type Case17 = Expect<Equal<LastChar<'🏽 +=#'>, '#'>>
type Case18 = Expect<Equal<LastChar<'}}ea}-}'>, '}'>>
type Case19 = Expect<Equal<LastChar<'&//🇮=🌱'>, '🌱'>>
type Case20 = Expect<Equal<LastChar<',"<Ö%🚆%'>, '%'>>
type Case21 = Expect<Equal<LastChar<'字&9Z*1字字'>, '字'>>
type Case22 = Expect<Equal<LastChar<'🏽🏽\\}é'>, 'é'>>
type Case23 = Expect<Equal<LastChar<'__proto__'>, '_'>>
type Case24 = Expect<Equal<LastChar<':\r#A-$/9:'>, ':'>>
type Case25 = Expect<Equal<LastChar<'A0}a🇮🚆🚆'>, '🚆'>>
type Case26 = Expect<Equal<LastChar<'\r\n' | ' '>, '\n' | ' '>>
type Case27 = Expect<Equal<LastChar<'b9b@@{z.ba'>, 'a'>>
type Case28 = Expect<Equal<LastChar<'ß0=b**Z=.Q'>, 'Q'>>
type Case29 = Expect<Equal<LastChar<'"🏽Z🏽"1🏽-'>, '-'>>
type Case30 = Expect<Equal<LastChar<'.字!99é字((`A'>, 'A'>>
type Case31 = Expect<Equal<LastChar<'0@A0@0 AA00'>, '0'>>
type Case32 = Expect<Equal<LastChar<'Q:::Q́Ö-🌱1'>, '1'>>
type Case33 = Expect<Equal<LastChar<'ZÖZZ {Z/Z@́'>, '́'>>
type Case34 = Expect<Equal<LastChar<'_zz\n#|1🇮_'>, '_'>>
type Case35 = Expect<Equal<LastChar<'bQ}1/字QQ!{Ö'>, 'Ö'>>
type Case36 = Expect<Equal<LastChar<'%.e:\n*%%字字"'>, '"'>>
type Case37 = Expect<Equal<LastChar<'%a+%Z🏽QZ:eA'>, 'A'>>
type Case38 = Expect<Equal<LastChar<'00🌱%0$ ,Q\\'>, '\\'>>
type Case39 = Expect<Equal<LastChar<'\u200d0@=ß_<'>, '<'>>
type Case40 = Expect<Equal<LastChar<'Özz(1Ö9ÖZ🇮?'>, '?'>>
type Case41 = Expect<Equal<LastChar<'&\t<<-' | '(e'>, '-' | 'e'>>
type Case42 = Expect<Equal<LastChar<',b ::\u200d,,'>, ','>>
type Case43 = Expect<Equal<LastChar<'.é9/🌱!.,?"🏽'>, '🏽'>>
type Case44 = Expect<Equal<LastChar<'01a#🌱Ö!\r-!é'>, 'é'>>
type Case45 = Expect<Equal<LastChar<'{0=🚆#+{' | ''>, '{'>>
type Case46 = Expect<Equal<LastChar<'}' | '.9' | ''>, '}' | '9'>>
type Case47 = Expect<Equal<LastChar<'}<_:b\r🇮9ß-z'>, 'z'>>
type Case48 = Expect<Equal<LastChar<'#🚆#z\t字b🏽Z#a'>, 'a'>>
type Case49 = Expect<Equal<LastChar<'%Q' | 'Ö́a🇮b%'>, 'Q' | '%'>>
type Case50 = Expect<Equal<LastChar<'\t_🌱| /|.🌱0{'>, '{'>>
type Case51 = Expect<Equal<LastChar<'_@_🚆' | 'true'>, '🚆' | 'e'>>
type Case52 = Expect<Equal<LastChar<'`🌱00 ' | '🚆z'>, ' ' | 'z'>>
type Case53 = Expect<Equal<LastChar<'z\ufe0f- #?ß🇮'>, '🇮'>>
type Case54 = Expect<Equal<LastChar<'A}\u00a0' | 'A#'>, '\u00a0' | '#'>>
type Case55 = Expect<Equal<LastChar<'A字\n`🇮🇮🇮#AAß'>, 'ß'>>
type Case56 = Expect<Equal<LastChar<'__0:' | '\\11\\'>, ':' | '\\'>>
type Case57 = Expect<Equal<LastChar<'%%\t%_\ufe0f\'!!'>, '!'>>
type Case58 = Expect<Equal<LastChar<'%1%́' | '-1e.-ß`'>, '́' | '`'>>
type Case59 = Expect<Equal<LastChar<'\'_字0#字/字A*' | ''>, '*'>>
type Case60 = Expect<Equal<LastChar<'ß\ufe0f=11\u00a0'>, '\u00a0'>>
type Case61 = Expect<Equal<LastChar<',,🏽' | '+,+b++$-'>, '🏽' | '-'>>
type Case62 = Expect<Equal<LastChar<'Z1Zé' | 'Q99🏽?\n.'>, 'é' | '.'>>
type Case63 = Expect<Equal<LastChar<'\t#🚆=99' | 'a\r\n'>, '9' | '\n'>>
type Case64 = Expect<Equal<LastChar<'e\t0#\u200d/{🏽.字='>, '='>>
type Case65 = Expect<Equal<LastChar<'' | '--é\tA🚆\n---&'>, '&'>>
type Case66 = Expect<Equal<LastChar<'(z字!=(' | 'toString'>, '(' | 'g'>>
type Case67 = Expect<Equal<LastChar<'\n🏽🏽$_`b9<}' | '+'>, '}' | '+'>>
type Case68 = Expect<Equal<LastChar<'a\r\nb' | 'z!&"Z\'$'>, 'b' | '$'>>
type Case69 = Expect<Equal<LastChar<'  ' | '$🚆🚆ßz_ß\t\t'>, ' ' | '\t'>>
type Case70 = Expect<Equal<LastChar<'&' | '++é🌱-\'\\́"-+'>, '&' | '+'>>
type Case71 = Expect<Equal<LastChar<'0字🚆:' | 'QQ"🚆🌱🌱Q'>, ':' | 'Q'>>
type Case72 = Expect<Equal<LastChar<'1\r\r\u200dZ' | '007'>, 'Z' | '7'>>
type Case73 = Expect<Equal<LastChar<'false' | '@@\'🌱@@@Q'>, 'e' | 'Q'>>
type Case74 = Expect<Equal<LastChar<'\'0z|_A🚆AÖ\rb' | '🚆'>, 'b' | '🚆'>>
type Case75 = Expect<Equal<LastChar<'\ufe0f{QQQ́\ufe0f1!_.'>, '.'>>
type Case76 = Expect<Equal<LastChar<'' | 'eÖ🏽' | 'ZbßAZ<\n'>, '🏽' | '\n'>>
type Case77 = Expect<Equal<LastChar<'\n\ufe0f@' | ':-\t:"é '>, '@' | ' '>>
type Case78 = Expect<Equal<LastChar<'éé\\🌱🇮\u00a0$9A' | ''>, 'A'>>
type Case79 = Expect<Equal<LastChar<'(`' | '9@0' | '{*🏽%=\r'>, '`' | '0' | '\r'>>
type Case80 = Expect<Equal<LastChar<'9%Q🚆' | '' | 'éeeQézéé'>, '🚆' | 'é'>>
type Case81 = Expect<Equal<LastChar<'' | '1*' | '(##Q(🏽++\r&'>, '*' | '&'>>
type Case82 = Expect<Equal<LastChar<'ÖÖÖ́🏽0字A' | '/0' | '.::'>, 'A' | '0' | ':'>>
type Case83 = Expect<Equal<LastChar<'🚆9be🚆{ |🚆🚆' | ' ee\r'>, '🚆' | '\r'>>
type Case84 = Expect<Equal<LastChar<'0Zz\u00a0🏽-字_' | 'length'>, '_' | 'h'>>
type Case85 = Expect<Equal<LastChar<'QQb..' | '🇮b-?🌱{AZ' | ''>, '.' | 'Z'>>
type Case86 = Expect<Equal<LastChar<'e<🌱ebQZ0' | '"🌱字+##\tQ<'>, '0' | '<'>>
type Case87 = Expect<Equal<LastChar<'́@@\u200d!A=\'' | '🇮🇮🇮'>, '\'' | '🇮'>>
type Case88 = Expect<Equal<LastChar<'-Q🚆0e🌱\n 字' | '1Z1(:!b_1'>, '字' | '1'>>
type Case89 = Expect<Equal<LastChar<'🏽a@00|🏽' | '🇮\'@@*!!z🇮'>, '🏽' | '🇮'>>
type Case90 = Expect<Equal<LastChar<'??<0$$' | '%🏽{9' | 'A🇮Z$A'>, '$' | '9' | 'A'>>
type Case91 = Expect<Equal<LastChar<'/Q/*-///\u200d' | '\ufe0f `-'>, '\u200d' | '-'>>
type Case92 = Expect<Equal<LastChar<'\'=字\'é\\99🇮*A' | '🚆🚆🚆:|'>, 'A' | '|'>>
type Case93 = Expect<Equal<LastChar<'"%":🌱0A\u00a09\n"' | '́🇮z0!'>, '"' | '!'>>
type Case94 = Expect<Equal<LastChar<'undefined' | ' Z 00\\ .\u200d'>, 'd' | '\u200d'>>
type Case95 = Expect<Equal<LastChar<'}0@é++' | 'Q' | '` 19` ``\n`#'>, '+' | 'Q' | '#'>>
type Case96 = Expect<Equal<LastChar<'!ebé,(z' | 'é🚆"a( 🇮a' | ' 🌱'>, 'z' | 'a' | '🌱'>>
type Case97 = Expect<Equal<LastChar<'--🌱 -é$\u00a0\u00a0 \t' | '<z'>, '\t' | 'z'>>
type Case98 = Expect<Equal<LastChar<'ee}ee11e' | '|🏽|a`|*||🚆' | ''>, 'e' | '🚆'>>
type Case99 = Expect<Equal<LastChar<'1A🚆11@?/0,%' | 'Z*ZZ🏽🌱`\'ZZa'>, '%' | 'a'>>
type Case100 = Expect<Equal<LastChar<'<??\u200d́\\%**' | '🚆`,z🚆/b:b'>, '*' | 'b'>>
type Case101 = Expect<Equal<LastChar<'🌱🌱9🌱,`🚆🌱111' | '\nZß&🇮.Q`'>, '1' | '`'>>
type Case102 = Expect<Equal<LastChar<'🏽🏽 e@Z\'' | '$$&,:' | '?_Q/.?'>, '\'' | ':' | '?'>>
type Case103 = Expect<Equal<LastChar<'🇮:"a}:\t&{' | '(ZAaZQ11' | '_1A'>, '{' | '1' | 'A'>>
type Case104 = Expect<Equal<LastChar<'}ee' | '0\tA\u200d\\a' | 'A eA\t,'>, 'e' | 'a' | ','>>
type Case105 = Expect<Equal<LastChar<'-1' | '99\t\n \n' | '"ß\u00a0-"\r\r'>, '1' | '\n' | '\r'>>
type Case106 = Expect<Equal<LastChar<'A.z' | '**,9AA' | 'Z%1🇮Q\u00a0@9ßZ'>, 'z' | 'A' | 'Z'>>
type Case107 = Expect<Equal<LastChar<'\u00a0Q@🌱' | 'zzz\té\\\t9e' | 'NaN'>, '🌱' | 'e' | 'N'>>
type Case108 = Expect<Equal<LastChar<'string' | '*\t*b0\t0//' | 'A(\ufe0f'>, 'g' | '/' | '\ufe0f'>>
type Case109 = Expect<Equal<LastChar<'="{9=' | 'ßß""́\'+z' | 'a🇮%A"\\_<aß'>, '=' | 'z' | 'ß'>>
type Case110 = Expect<Equal<LastChar<'|0Zß(/|' | 'A/🏽a"ee,🏽' | '1🇮|Zza🚆'>, '|' | '🏽' | '🚆'>>
type Case111 = Expect<Equal<LastChar<'éQZZ🌱0eé*' | '@\ufe0f\r9+\u200d🚆\'@'>, '*' | '@'>>
type Case112 = Expect<Equal<LastChar<'(eZZ(*-🏽é🇮' | '*🇮\n||́' | 'z&&\ufe0fz'>, '🇮' | '́' | 'z'>>
type Case113 = Expect<Equal<LastChar<'false' | '}*b _"bb́0' | '\nAzéA0\ta\né🚆'>, 'e' | '0' | '🚆'>>
type Case114 = Expect<Equal<LastChar<'z' | '🏽bQ🏽🌱1Z\t,aa' | 'Z<🚆🚆́ZZ\t?@Q'>, 'z' | 'a' | 'Q'>>
type Case115 = Expect<Equal<LastChar<'\nz🇮Q\n_字Q🚆9,' | '\'\\\\Qe}́' | 'z🇮🏽$'>, ',' | '́' | '$'>>
type Case116 = Expect<Equal<LastChar<'#- 🌱.#🌱.Z,Ö' | '9.990\u200d' | '.\':A<<1!!'>, 'Ö' | '\u200d' | '!'>>
type Case117 = Expect<Equal<LastChar<'}Z\t🏽🚆}🇮Ö:Q ' | '=="\u00a0.==={?' | '!🇮|'>, ' ' | '?' | '|'>>
type Case118 = Expect<Equal<LastChar<'@ ?\t11' | '🚆🌱\u00a0́🚆\n🚆`==' | '/🇮🌱🚆`'>, '1' | '=' | '`'>>
type Case119 = Expect<Equal<LastChar<'*:Q*́"0**?' | '0z\r\\ß🌱' | '"\'\'ßa"1\u200de0🇮'>, '?' | '🌱' | '🇮'>>
type Case120 = Expect<Equal<LastChar<'z`\'0"z🏽zzz/' | '\r🌱11🚆 🇮{Á' | ',\u00a00&QQ'>, '/' | '́' | 'Q'>>
type Case121 = Expect<Equal<LastChar<'""A|""eß' | '\u200d🏽\u200d,Q_' | 'a\u00a0z🚆++\n'>, 'ß' | '_' | '\n'>>
type Case122 = Expect<Equal<LastChar<'<_🚆{\r\rZ++🏽' | '\t\t\taQ9**Z\t0' | '字ß🌱Q́字字1-'>, '🏽' | '0' | '-'>>
type Case123 = Expect<Equal<LastChar<'\u00a0́\u00a0a:*\u200daa\u00a0Ö' | '🌱e!🌱\\\\{(Ö' | '1|&0!\'\r1%1'>, 'Ö' | '1'>>
type Case124 = Expect<Equal<LastChar<'\t\t"?__Z' | '🌱Ź́🌱1' | '.A\ufe0fQ/🇮🇮.\u00a0.QQQ:́🇮$&..\ufe0f\ufe0f1A..(a🏽09  ́Z. 🚆,Z'>, 'Z' | '1'>>
