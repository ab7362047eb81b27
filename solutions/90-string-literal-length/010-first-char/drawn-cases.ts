// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 99eb813af423
import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstChar } from './template'

type Case1 = Expect<Equal<FirstChar<''>, never>>
type Case2 = Expect<Equal<FirstChar<' '>, ' '>>
type Case3 = Expect<Equal<FirstChar<'!'>, '!'>>
type Case4 = Expect<Equal<FirstChar<'"'>, '"'>>
type Case5 = Expect<Equal<FirstChar<'#'>, '#'>>
type Case6 = Expect<Equal<FirstChar<'/'>, '/'>>
type Case7 = Expect<Equal<FirstChar<'0'>, '0'>>
type Case8 = Expect<Equal<FirstChar<'1'>, '1'>>
type Case9 = Expect<Equal<FirstChar<'9'>, '9'>>
type Case10 = Expect<Equal<FirstChar<'='>, '='>>
type Case11 = Expect<Equal<FirstChar<'A'>, 'A'>>
type Case12 = Expect<Equal<FirstChar<'Q'>, 'Q'>>
type Case13 = Expect<Equal<FirstChar<'Z'>, 'Z'>>
type Case14 = Expect<Equal<FirstChar<'`'>, '`'>>
type Case15 = Expect<Equal<FirstChar<'b'>, 'b'>>
type Case16 = Expect<Equal<FirstChar<'e'>, 'e'>>
type Case17 = Expect<Equal<FirstChar<'z'>, 'z'>>
type Case18 = Expect<Equal<FirstChar<'́'>, '́'>>
type Case19 = Expect<Equal<FirstChar<'-1'>, '-'>>
type Case20 = Expect<Equal<FirstChar<'\t'>, '\t'>>
type Case21 = Expect<Equal<FirstChar<'🇮'>, '🇮'>>
type Case22 = Expect<Equal<FirstChar<'🌱'>, '🌱'>>
type Case23 = Expect<Equal<FirstChar<'🏽'>, '🏽'>>
type Case24 = Expect<Equal<FirstChar<'🚆'>, '🚆'>>
type Case25 = Expect<Equal<FirstChar<'-b-Z'>, '-'>>
type Case26 = Expect<Equal<FirstChar<'字字?,'>, '字'>>
type Case27 = Expect<Equal<FirstChar<'}/,: '>, '}'>>
type Case28 = Expect<Equal<FirstChar<'<́#<ß!'>, '<'>>
type Case29 = Expect<Equal<FirstChar<'@:Q@* '>, '@'>>
type Case30 = Expect<Equal<FirstChar<'\u00a0'>, '\u00a0'>>
type Case31 = Expect<Equal<FirstChar<'Ö=$_,Ö'>, 'Ö'>>
type Case32 = Expect<Equal<FirstChar<'!zé<!11'>, '!'>>
type Case33 = Expect<Equal<FirstChar<'+|+🌱éé'>, '+'>>
type Case34 = Expect<Equal<FirstChar<'%:1z_1=='>, '%'>>
type Case35 = Expect<Equal<FirstChar<'*🇮Z🚆@"'>, '*'>>
type Case36 = Expect<Equal<FirstChar<'#Z&z00🏽9'>, '#'>>
type Case37 = Expect<Equal<FirstChar<'+ Q*/a!9,'>, '+'>>
type Case38 = Expect<Equal<FirstChar<'?' | '{|ß'>, '?' | '{'>>
type Case39 = Expect<Equal<FirstChar<'\\$b\'z|é'>, '\\'>>
type Case40 = Expect<Equal<FirstChar<'éé字Qé🇮,_'>, 'é'>>
type Case41 = Expect<Equal<FirstChar<'(Z\n(🇮  字'>, '('>>
type Case42 = Expect<Equal<FirstChar<':\nZ::🇮Z1'>, ':'>>
type Case43 = Expect<Equal<FirstChar<'aa11 a%🇮@'>, 'a'>>
type Case44 = Expect<Equal<FirstChar<'aß=́bß1eaa'>, 'a'>>
type Case45 = Expect<Equal<FirstChar<'}}@字' | '0'>, '}' | '0'>>
type Case46 = Expect<Equal<FirstChar<'é "0A\n`9é'>, 'é'>>
type Case47 = Expect<Equal<FirstChar<'1,_119\\0a1'>, '1'>>
type Case48 = Expect<Equal<FirstChar<'<\t*/9%Z🇮<'>, '<'>>
type Case49 = Expect<Equal<FirstChar<'Z&&%\ŕQz:0'>, 'Z'>>
type Case50 = Expect<Equal<FirstChar<'a\r\nb' | ''>, 'a'>>
type Case51 = Expect<Equal<FirstChar<'||.1z`\n\ne'>, '|'>>
type Case52 = Expect<Equal<FirstChar<'🏽' | '\r\n'>, '🏽' | '\r'>>
type Case53 = Expect<Equal<FirstChar<'$Q//🌱ZbQ́字0'>, '$'>>
type Case54 = Expect<Equal<FirstChar<'=🌱+$b{ßß-.Z'>, '='>>
type Case55 = Expect<Equal<FirstChar<'Ö(aÖ9Q\t Ö🚆'>, 'Ö'>>
type Case56 = Expect<Equal<FirstChar<'\r|9🏽&&🏽}}A'>, '\r'>>
type Case57 = Expect<Equal<FirstChar<'ß{:|🌱🌱0ßßQ-'>, 'ß'>>
type Case58 = Expect<Equal<FirstChar<'🇮🇮Ö́ b___ee'>, '🇮'>>
type Case59 = Expect<Equal<FirstChar<'🌱,\\(Aßé::AA'>, '🌱'>>
type Case60 = Expect<Equal<FirstChar<',\r\n\ufe0f字$z'>, ','>>
type Case61 = Expect<Equal<FirstChar<'{AA\u200d{}}🚆'>, '{'>>
type Case62 = Expect<Equal<FirstChar<'' | '<' | 'Ö\r '>, '<' | 'Ö'>>
type Case63 = Expect<Equal<FirstChar<':b\t#🇮🇮|🌱ßßa'>, ':'>>
type Case64 = Expect<Equal<FirstChar<'' | '́9e!A+9ß́$$'>, '́'>>
type Case65 = Expect<Equal<FirstChar<'\r' | 'true' | ''>, '\r' | 't'>>
type Case66 = Expect<Equal<FirstChar<'🚆9!((🚆🚆' | ' '>, '🚆' | ' '>>
type Case67 = Expect<Equal<FirstChar<'ß*\n%b-字字"\u200d_'>, 'ß'>>
type Case68 = Expect<Equal<FirstChar<'",A(\u00a0%"(' | ''>, '"'>>
type Case69 = Expect<Equal<FirstChar<'' | 'AA  ÖÖ字\tAß🌱'>, 'A'>>
type Case70 = Expect<Equal<FirstChar<'#🇮*a🏽\tZ_/' | '🏽'>, '#' | '🏽'>>
type Case71 = Expect<Equal<FirstChar<'{1 /|\ufe0f\ufe0f{{'>, '{'>>
type Case72 = Expect<Equal<FirstChar<'+🏽A..' | '??++QZ* b'>, '+' | '?'>>
type Case73 = Expect<Equal<FirstChar<'11ß--"' | 'undefined'>, '1' | 'u'>>
type Case74 = Expect<Equal<FirstChar<'false' | '🇮$🇮' | ''>, 'f' | '🇮'>>
type Case75 = Expect<Equal<FirstChar<'&&\'́1' | '`A' | '🚆&'>, '&' | '`' | '🚆'>>
type Case76 = Expect<Equal<FirstChar<'' | '?#\ufe0f/🇮9+?1?'>, '?'>>
type Case77 = Expect<Equal<FirstChar<'+/' | '\rzb|$' | 'é*Q'>, '+' | '\r' | 'é'>>
type Case78 = Expect<Equal<FirstChar<'.{🏽 \u00a0\u00a0..::'>, '.'>>
type Case79 = Expect<Equal<FirstChar<',9b' | '\n 🌱Qbz' | '('>, ',' | '\n' | '('>>
type Case80 = Expect<Equal<FirstChar<'0' | '!Ö\'QQ🇮\'' | '`'>, '0' | '!' | '`'>>
type Case81 = Expect<Equal<FirstChar<'NaN' | '\u00a0\u00a0eé'>, 'N' | '\u00a0'>>
type Case82 = Expect<Equal<FirstChar<'.' | '\\Q`|字' | '1::"🇮'>, '.' | '\\' | '1'>>
type Case83 = Expect<Equal<FirstChar<'007' | '9' | '__proto__'>, '0' | '9' | '_'>>
type Case84 = Expect<Equal<FirstChar<'\'}/\'_((\u00a0Z' | '\''>, '\''>>
type Case85 = Expect<Equal<FirstChar<'_1:\t\n0\u00a0,\u200db('>, '_'>>
type Case86 = Expect<Equal<FirstChar<'eQ🚆\u200d*9🚆🏽\u00a0 '>, 'e'>>
type Case87 = Expect<Equal<FirstChar<'🌱%9🇮\ré🇮11' | '99%|🇮'>, '🌱' | '9'>>
type Case88 = Expect<Equal<FirstChar<'/\ufe0f' | 'Q\r!Z0e`' | '9'>, '/' | 'Q' | '9'>>
type Case89 = Expect<Equal<FirstChar<'@' | '' | '🚆🏽e🚆A\ufe0fZ'>, '@' | '🚆'>>
type Case90 = Expect<Equal<FirstChar<'\u00a0}}}_Q1.Z' | 'QQQ0&\t'>, '\u00a0' | 'Q'>>
type Case91 = Expect<Equal<FirstChar<'\u200dZ字字A?\t"9' | '}' | ''>, '\u200d' | '}'>>
type Case92 = Expect<Equal<FirstChar<'``Q<🏽' | '' | '  ß\\\\ &a'>, '`' | ' '>>
type Case93 = Expect<Equal<FirstChar<'eee<-9=' | '' | '0🚆#00(_0'>, 'e' | '0'>>
type Case94 = Expect<Equal<FirstChar<'never' | 'Za_a \r🏽z' | '$'>, 'n' | 'Z' | '$'>>
type Case95 = Expect<Equal<FirstChar<'字字é/🇮' | '' | '_\'__aaaQb'>, '字' | '_'>>
type Case96 = Expect<Equal<FirstChar<'🚆bbß-\ré🚆' | 'Z<0000zzZÖ'>, '🚆' | 'Z'>>
type Case97 = Expect<Equal<FirstChar<'%\n_9\té%%\u200d' | '' | 'A'>, '%' | 'A'>>
type Case98 = Expect<Equal<FirstChar<'//00QÖ' | ' Za}99a-e' | '  '>, '/' | ' '>>
type Case99 = Expect<Equal<FirstChar<'1e3' | '&' | 'ß\ufe0fÖ\n\nßA'>, '1' | '&' | 'ß'>>
type Case100 = Expect<Equal<FirstChar<'A9##Z' | '🇮ß##zz🇮' | '字+字&'>, 'A' | '🇮' | '字'>>
type Case101 = Expect<Equal<FirstChar<'a\r\n' | '"🏽\n"' | '\u200dß'>, 'a' | '"' | '\u200d'>>
type Case102 = Expect<Equal<FirstChar<'é"\'\'0@|é%%%' | '🌱Q🌱́🏽\\'>, 'é' | '🌱'>>
type Case103 = Expect<Equal<FirstChar<'**9\'ZZ1' | '' | '91\n\'.,"\r'>, '*' | '9'>>
type Case104 = Expect<Equal<FirstChar<'string' | 'A🇮b:\ufe0f:1🏽🏽A'>, 's' | 'A'>>
type Case105 = Expect<Equal<FirstChar<'A}éé#A\t\ta!!' | 'b.(+{\u00a0.'>, 'A' | 'b'>>
type Case106 = Expect<Equal<FirstChar<'`<🌱}A' | '' | '$$!e9?$a🌱🏽🌱'>, '`' | '$'>>
type Case107 = Expect<Equal<FirstChar<' \u00a01 🏽\n🌱' | '1#🏽/' | '&'>, ' ' | '1' | '&'>>
type Case108 = Expect<Equal<FirstChar<'.ßß&\u00a0' | '\n\n\n🌱\\@\r?🚆'>, '.' | '\n'>>
type Case109 = Expect<Equal<FirstChar<'\r🏽' | '9A9*9\t' | '́́́##́:́*́b'>, '\r' | '9' | '́'>>
type Case110 = Expect<Equal<FirstChar<'́}\t \ufe0f' | '' | '\nZ🇮=/a.e '>, '́' | '\n'>>
type Case111 = Expect<Equal<FirstChar<'🏽?\r\r\r.z' | '🌱0🏽!!🏽🏽' | ''>, '🏽' | '🌱'>>
type Case112 = Expect<Equal<FirstChar<'' | '_*=##🇮🌱0"/9' | '\'&0.\'%%1'>, '_' | '\''>>
type Case113 = Expect<Equal<FirstChar<'🚆?字zA9🚆\t\t🚆*' | '1.5' | '?{b:'>, '🚆' | '1' | '?'>>
type Case114 = Expect<Equal<FirstChar<'' | 'z\r\u200d1AZ|' | 'Z!Ab\teZ1-}'>, 'z' | 'Z'>>
type Case115 = Expect<Equal<FirstChar<'(\'1' | ':' | '\'\nA\t🇮é🏽,\u200d'>, '(' | ':' | '\''>>
type Case116 = Expect<Equal<FirstChar<'bb́́}%#' | '🇮beé+' | '* Q==A$0:字'>, 'b' | '🇮' | '*'>>
type Case117 = Expect<Equal<FirstChar<'{🏽🏽🚆0ee🏽a' | '-::🚆🚆1Z' | '🇮'>, '{' | '-' | '🇮'>>
type Case118 = Expect<Equal<FirstChar<'length' | '\'0bz\'\t\'' | '\n\n\n%%*"'>, 'l' | '\'' | '\n'>>
type Case119 = Expect<Equal<FirstChar<'ÖQQ\u200d' | '`* Ö0\\' | '/,🇮🇮e_zb\\'>, 'Ö' | '`' | '/'>>
type Case120 = Expect<Equal<FirstChar<'\\b🚆++\u200d+1🌱\\' | 'A.́A=\u200d🌱AQ'>, '\\' | 'A'>>
type Case121 = Expect<Equal<FirstChar<'(,=́́' | '9\u200d<<9-0Q.' | ',\te,ZZ,ZZb.'>, '(' | '9' | ','>>
type Case122 = Expect<Equal<FirstChar<'ßZ🚆🇮ß#ß\u00a0\u00a0' | '000́́\n&$$0' | '0'>, 'ß' | '0'>>
type Case123 = Expect<Equal<FirstChar<'\ufe0f}}🏽"{' | '9_9\ufe0f09' | '🏽\t\t🏽$AA.#'>, '\ufe0f' | '9' | '🏽'>>
