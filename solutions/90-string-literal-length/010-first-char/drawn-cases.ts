// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a1e2844841e8
import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstChar } from './template'

type Case1 = Expect<Equal<FirstChar<''>, never>>
type Case2 = Expect<Equal<FirstChar<' '>, ' '>>
type Case3 = Expect<Equal<FirstChar<'!'>, '!'>>
type Case4 = Expect<Equal<FirstChar<'"'>, '"'>>
type Case5 = Expect<Equal<FirstChar<'#'>, '#'>>
type Case6 = Expect<Equal<FirstChar<'/"/'>, '/'>>
type Case7 = Expect<Equal<FirstChar<'1$Ö'>, '1'>>
type Case8 = Expect<Equal<FirstChar<'-b-Z'>, '-'>>
type Case9 = Expect<Equal<FirstChar<'<Qé字'>, '<'>>
type Case10 = Expect<Equal<FirstChar<'}/,: '>, '}'>>
type Case11 = Expect<Equal<FirstChar<'🏽.|_'>, '🏽'>>
type Case12 = Expect<Equal<FirstChar<'<́#<ß!'>, '<'>>
type Case13 = Expect<Equal<FirstChar<'🌱9A{9'>, '🌱'>>
type Case14 = Expect<Equal<FirstChar<'""é🌱\n'>, '"'>>
type Case15 = Expect<Equal<FirstChar<'%:1z_1=='>, '%'>>
type Case16 = Expect<Equal<FirstChar<'*🇮Z🚆@"'>, '*'>>
type Case17 = Expect<Equal<FirstChar<'-' | '  '>, '-' | ' '>>
type Case18 = Expect<Equal<FirstChar<'`//<$1`Z'>, '`'>>
type Case19 = Expect<Equal<FirstChar<'#Z&z00🏽9'>, '#'>>
type Case20 = Expect<Equal<FirstChar<'+ Q*/a!9,'>, '+'>>
type Case21 = Expect<Equal<FirstChar<'00b9\\}00'>, '0'>>
type Case22 = Expect<Equal<FirstChar<'99{"eá字}'>, '9'>>
type Case23 = Expect<Equal<FirstChar<'?' | '{|ß'>, '?' | '{'>>
type Case24 = Expect<Equal<FirstChar<'\\$b\'z|é'>, '\\'>>
type Case25 = Expect<Equal<FirstChar<'🚆🚆Ö!,,Q'>, '🚆'>>
type Case26 = Expect<Equal<FirstChar<'(Z\n(🇮  字'>, '('>>
type Case27 = Expect<Equal<FirstChar<'1.5' | 'Z/'>, '1' | 'Z'>>
type Case28 = Expect<Equal<FirstChar<'aa11 a%🇮@'>, 'a'>>
type Case29 = Expect<Equal<FirstChar<'}}@字' | '0'>, '}' | '0'>>
type Case30 = Expect<Equal<FirstChar<'ß字\'\'0 `ß'>, 'ß'>>
type Case31 = Expect<Equal<FirstChar<'é "0A\n`9é'>, 'é'>>
type Case32 = Expect<Equal<FirstChar<'́{,1\n_\t,'>, '́'>>
type Case33 = Expect<Equal<FirstChar<'🇮́,́0_/🏽'>, '🇮'>>
type Case34 = Expect<Equal<FirstChar<'1,_119\\0a1'>, '1'>>
type Case35 = Expect<Equal<FirstChar<'<\t*/9%Z🇮<'>, '<'>>
type Case36 = Expect<Equal<FirstChar<'Z&&%\ŕQz:0'>, 'Z'>>
type Case37 = Expect<Equal<FirstChar<'||.1z`\n\ne'>, '|'>>
type Case38 = Expect<Equal<FirstChar<'$Q//🌱ZbQ́字0'>, '$'>>
type Case39 = Expect<Equal<FirstChar<'1000Qß=Qb🇮0'>, '1'>>
type Case40 = Expect<Equal<FirstChar<'=🌱+$b{ßß-.Z'>, '='>>
type Case41 = Expect<Equal<FirstChar<'@\u00a0@@++@'>, '@'>>
type Case42 = Expect<Equal<FirstChar<'\r a=Z\rZ00ß'>, '\r'>>
type Case43 = Expect<Equal<FirstChar<'Ö(aÖ9Q\t Ö🚆'>, 'Ö'>>
type Case44 = Expect<Equal<FirstChar<' \'字  \ufe0fa'>, ' '>>
type Case45 = Expect<Equal<FirstChar<'$$\r\t_$$9ZÖ-'>, '$'>>
type Case46 = Expect<Equal<FirstChar<'\r|9🏽&&🏽}}A'>, '\r'>>
type Case47 = Expect<Equal<FirstChar<'ßz$9@ß{' | 'é'>, 'ß' | 'é'>>
type Case48 = Expect<Equal<FirstChar<'ß{:|🌱🌱0ßßQ-'>, 'ß'>>
type Case49 = Expect<Equal<FirstChar<'🇮🇮Ö́ b___ee'>, '🇮'>>
type Case50 = Expect<Equal<FirstChar<'🌱,\\(Aßé::AA'>, '🌱'>>
type Case51 = Expect<Equal<FirstChar<'11ß--"' | '007'>, '1' | '0'>>
type Case52 = Expect<Equal<FirstChar<'<z\n\n\r1}:::<'>, '<'>>
type Case53 = Expect<Equal<FirstChar<'' | '<' | 'Ö\r '>, '<' | 'Ö'>>
type Case54 = Expect<Equal<FirstChar<':b\t#🇮🇮|🌱ßßa'>, ':'>>
type Case55 = Expect<Equal<FirstChar<':ß\t!Q🚆Q🌱🌱字('>, ':'>>
type Case56 = Expect<Equal<FirstChar<'@' | '00z🇮́b\t'>, '@' | '0'>>
type Case57 = Expect<Equal<FirstChar<'\r' | 'NaN' | ''>, '\r' | 'N'>>
type Case58 = Expect<Equal<FirstChar<'ÖÖe #' | '0\'Z_'>, 'Ö' | '0'>>
type Case59 = Expect<Equal<FirstChar<',' | 'aaaba099%&'>, ',' | 'a'>>
type Case60 = Expect<Equal<FirstChar<'🚆9!((🚆🚆' | ' '>, '🚆' | ' '>>
type Case61 = Expect<Equal<FirstChar<'"🚆"e"Q+e\u200d🏽'>, '"'>>
type Case62 = Expect<Equal<FirstChar<'$##9ß' | '🚆' | ''>, '$' | '🚆'>>
type Case63 = Expect<Equal<FirstChar<'ß*\n%b-字字"\u200d_'>, 'ß'>>
type Case64 = Expect<Equal<FirstChar<'🌱🌱é🌱zb🏽🚆*\t$'>, '🌱'>>
type Case65 = Expect<Equal<FirstChar<'$$"\nÖ\u00a0|(\t}1'>, '$'>>
type Case66 = Expect<Equal<FirstChar<'&<99🚆' | '' | '́́'>, '&' | '́'>>
type Case67 = Expect<Equal<FirstChar<'' | 'AA  ÖÖ字\tAß🌱'>, 'A'>>
type Case68 = Expect<Equal<FirstChar<'' | 'ee \n-:,0-\r`'>, 'e'>>
type Case69 = Expect<Equal<FirstChar<'(11🇮_\u200dZ%0🌱0'>, '('>>
type Case70 = Expect<Equal<FirstChar<'Z' | ':A::\na' | ''>, 'Z' | ':'>>
type Case71 = Expect<Equal<FirstChar<'#🇮*a🏽\tZ_/' | '🏽'>, '#' | '🏽'>>
type Case72 = Expect<Equal<FirstChar<'\'9::🇮$$$' | 'null'>, '\'' | 'n'>>
type Case73 = Expect<Equal<FirstChar<'_9_&A\u200d\u200d%%'>, '_'>>
type Case74 = Expect<Equal<FirstChar<'{1 /|\ufe0f\ufe0f{{'>, '{'>>
type Case75 = Expect<Equal<FirstChar<'+🏽A..' | '??++QZ* b'>, '+' | '?'>>
type Case76 = Expect<Equal<FirstChar<',,,字-\t🌱\u00a0Z🏽🏽'>, ','>>
type Case77 = Expect<Equal<FirstChar<'1e3' | '9' | 'length'>, '1' | '9' | 'l'>>
type Case78 = Expect<Equal<FirstChar<'`' | '?ß?\u00a0:1%\t'>, '`' | '?'>>
type Case79 = Expect<Equal<FirstChar<'never' | '🌱0🌱é9e🏽'>, 'n' | '🌱'>>
type Case80 = Expect<Equal<FirstChar<'&&\'́1' | '`A' | '🚆&'>, '&' | '`' | '🚆'>>
type Case81 = Expect<Equal<FirstChar<'' | '?#\ufe0f/🇮9+?1?'>, '?'>>
type Case82 = Expect<Equal<FirstChar<'+/' | '\rzb|$' | 'é*Q'>, '+' | '\r' | 'é'>>
type Case83 = Expect<Equal<FirstChar<'.{🏽 \u00a0\u00a0..::'>, '.'>>
type Case84 = Expect<Equal<FirstChar<'string' | '🇮$🇮' | ''>, 's' | '🇮'>>
type Case85 = Expect<Equal<FirstChar<'ee\u200dQ<#QQ}🇮' | '('>, 'e' | '('>>
type Case86 = Expect<Equal<FirstChar<'.' | '\\Q`|字' | '1::"🇮'>, '.' | '\\' | '1'>>
type Case87 = Expect<Equal<FirstChar<'\r\n' | '\u00a0\u00a0eé'>, '\r' | '\u00a0'>>
type Case88 = Expect<Equal<FirstChar<'b' | ' 🚆  /_ZZ}' | '\''>, 'b' | ' ' | '\''>>
type Case89 = Expect<Equal<FirstChar<'' | '!\\A🏽b🇮+\u00a0Z🌱'>, '!'>>
type Case90 = Expect<Equal<FirstChar<'🌱%9🇮\ré🇮11' | '99%|🇮'>, '🌱' | '9'>>
type Case91 = Expect<Equal<FirstChar<'/\ufe0f' | 'Q\r!Z0e`' | '9'>, '/' | 'Q' | '9'>>
type Case92 = Expect<Equal<FirstChar<'0A.z\ufe0f\u00a0🏽' | '́🌱'>, '0' | '́'>>
type Case93 = Expect<Equal<FirstChar<'\u00a0}}}_Q1.Z' | 'QQQ0&\t'>, '\u00a0' | 'Q'>>
type Case94 = Expect<Equal<FirstChar<'\u200dZ字字A?\t"9' | '}' | ''>, '\u200d' | '}'>>
type Case95 = Expect<Equal<FirstChar<'``Q<🏽' | '' | '  ß\\\\ &a'>, '`' | ' '>>
type Case96 = Expect<Equal<FirstChar<'eee<-9=' | '' | '0🚆#00(_0'>, 'e' | '0'>>
type Case97 = Expect<Equal<FirstChar<'字字é/🇮' | '' | '_\'__aaaQb'>, '字' | '_'>>
type Case98 = Expect<Equal<FirstChar<'🇮' | ' \\🌱Q' | 'Ab099&eA'>, '🇮' | ' ' | 'A'>>
type Case99 = Expect<Equal<FirstChar<'//00QÖ' | ' Za}99a-e' | '007'>, '/' | ' ' | '0'>>
type Case100 = Expect<Equal<FirstChar<'A9##Z' | '🇮ß##zz🇮' | '字+字&'>, 'A' | '🇮' | '字'>>
type Case101 = Expect<Equal<FirstChar<'é"\'\'0@|é%%%' | '🌱Q🌱́🏽\\'>, 'é' | '🌱'>>
type Case102 = Expect<Equal<FirstChar<'́"(\u200d*é??Ö' | '🌱' | '🇮'>, '́' | '🌱' | '🇮'>>
type Case103 = Expect<Equal<FirstChar<'**9\'ZZ1' | '' | '91\n\'.,"\r'>, '*' | '9'>>
type Case104 = Expect<Equal<FirstChar<'A}éé#A\t\ta!!' | 'b.(+{\u00a0.'>, 'A' | 'b'>>
type Case105 = Expect<Equal<FirstChar<'`<🌱}A' | '' | '$$!e9?$a🌱🏽🌱'>, '`' | '$'>>
type Case106 = Expect<Equal<FirstChar<' \u00a01 🏽\n🌱' | '1#🏽/' | '&'>, ' ' | '1' | '&'>>
type Case107 = Expect<Equal<FirstChar<'.ßß&\u00a0' | '\n\n\n🌱\\@\r?🚆'>, '.' | '\n'>>
type Case108 = Expect<Equal<FirstChar<'a\r\nb' | '&' | 'ß\ufe0fÖ\n\nßA'>, 'a' | '&' | 'ß'>>
type Case109 = Expect<Equal<FirstChar<'toString' | 'A🇮b:\ufe0f:1🏽🏽A'>, 't' | 'A'>>
type Case110 = Expect<Equal<FirstChar<'\r🏽' | '9A9*9\t' | '́́́##́:́*́b'>, '\r' | '9' | '́'>>
type Case111 = Expect<Equal<FirstChar<'🏽?\r\r\r.z' | '🌱0🏽!!🏽🏽' | ''>, '🏽' | '🌱'>>
type Case112 = Expect<Equal<FirstChar<'' | '_*=##🇮🌱0"/9' | '\'&0.\'%%1'>, '_' | '\''>>
type Case113 = Expect<Equal<FirstChar<'' | 'z\r\u200d1AZ|' | 'Z!Ab\teZ1-}'>, 'z' | 'Z'>>
type Case114 = Expect<Equal<FirstChar<'(\'1' | ':' | '\'\nA\t🇮é🏽,\u200d'>, '(' | ':' | '\''>>
type Case115 = Expect<Equal<FirstChar<'bb́́}%#' | '🇮beé+' | '* Q==A$0:字'>, 'b' | '🇮' | '*'>>
type Case116 = Expect<Equal<FirstChar<'{🏽🏽🚆0ee🏽a' | '-::🚆🚆1Z' | '🇮'>, '{' | '-' | '🇮'>>
type Case117 = Expect<Equal<FirstChar<'false' | '\'0bz\'\t\'' | '\n\n\n%%*"'>, 'f' | '\'' | '\n'>>
type Case118 = Expect<Equal<FirstChar<'🚆?字zA9🚆\t\t🚆*' | 'a\r\nb' | '?{b:'>, '🚆' | 'a' | '?'>>
type Case119 = Expect<Equal<FirstChar<'ÖQQ\u200d' | '`* Ö0\\' | '/,🇮🇮e_zb\\'>, 'Ö' | '`' | '/'>>
type Case120 = Expect<Equal<FirstChar<'\\b🚆++\u200d+1🌱\\' | 'A.́A=\u200d🌱AQ'>, '\\' | 'A'>>
type Case121 = Expect<Equal<FirstChar<'(,=́́' | '9\u200d<<9-0Q.' | ',\te,ZZ,ZZb.'>, '(' | '9' | ','>>
type Case122 = Expect<Equal<FirstChar<'ßZ🚆🇮ß#ß\u00a0\u00a0' | '000́́\n&$$0' | '0'>, 'ß' | '0'>>
type Case123 = Expect<Equal<FirstChar<'Z$}999🚆eé9b' | 'é\n\u00a0́' | '\u200d\u200dß1'>, 'Z' | 'é' | '\u200d'>>
type Case124 = Expect<Equal<FirstChar<'\ufe0f}}🏽"{' | '9_9\ufe0f09' | '🏽\t\t🏽$AA.#'>, '\ufe0f' | '9' | '🏽'>>
