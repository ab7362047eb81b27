// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d39d4bb6d7b1
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'!'>, 1>>
type Case4 = Expect<Equal<StringLength<'"'>, 1>>
type Case5 = Expect<Equal<StringLength<'0'>, 1>>
type Case6 = Expect<Equal<StringLength<'  '>, 2>>
type Case7 = Expect<Equal<StringLength<'🌱'>, 1>>
type Case8 = Expect<Equal<StringLength<'0z#'>, 3>>
type Case9 = Expect<Equal<StringLength<'&%b"'>, 4>>
type Case10 = Expect<Equal<StringLength<'\r\n'>, 2>>
type Case11 = Expect<Equal<StringLength<string>, number>>
type Case12 = Expect<Equal<StringLength<'&@:.é'>, 5>>
type Case13 = Expect<Equal<StringLength<',9é🏽'>, 4>>
type Case14 = Expect<Equal<StringLength<'a\r\n'>, 3>>
type Case15 = Expect<Equal<StringLength<'/\\a/z'>, 5>>
type Case16 = Expect<Equal<StringLength<'9ßßß%Ö'>, 6>>
type Case17 = Expect<Equal<StringLength<'́\r++́'>, 5>>
type Case18 = Expect<Equal<StringLength<'$Z"$`AZ'>, 7>>
type Case19 = Expect<Equal<StringLength<'*"Z*//Q'>, 7>>
type Case20 = Expect<Equal<StringLength<'Ö-\'a🇮1'>, 6>>
type Case21 = Expect<Equal<StringLength<'+`é}🇮z🇮'>, 7>>
type Case22 = Expect<Equal<StringLength<'__proto__'>, 9>>
type Case23 = Expect<Equal<StringLength<'🌱🌱0Q,aa'>, 7>>
type Case24 = Expect<Equal<StringLength<`${number}`>, number>>
type Case25 = Expect<Equal<StringLength<' e\t  Z?A '>, 9>>
type Case26 = Expect<Equal<StringLength<'!\'|_bb🌱0'>, 8>>
type Case27 = Expect<Equal<StringLength<'?bß({.+🌱"'>, 9>>
type Case28 = Expect<Equal<StringLength<'_00\\_z==1'>, 9>>
type Case29 = Expect<Equal<StringLength<'__A_🚆🌱🌱'>, 7>>
type Case30 = Expect<Equal<StringLength<'é$11-%#\'@'>, 9>>
type Case31 = Expect<Equal<StringLength<'1aßa11\\1A9'>, 10>>
type Case32 = Expect<Equal<StringLength<'<<' | '\n$-'>, 2 | 3>>
type Case33 = Expect<Equal<StringLength<'e}🇮(%%<9`z'>, 10>>
type Case34 = Expect<Equal<StringLength<'{🚆🏽`::e{1'>, 9>>
type Case35 = Expect<Equal<StringLength<'-1' | '🚆字🚆'>, 2 | 3>>
type Case36 = Expect<Equal<StringLength<'.%́.(e🚆/字🌱'>, 10>>
type Case37 = Expect<Equal<StringLength<':é' | 'Ö \n'>, 3>>
type Case38 = Expect<Equal<StringLength<'..#🇮🇮.%.zA_'>, 11>>
type Case39 = Expect<Equal<StringLength<'?🚆🚆?1?Zé1Ö.'>, 11>>
type Case40 = Expect<Equal<StringLength<'@́9🇮(??🏽Z::'>, 11>>
type Case41 = Expect<Equal<StringLength<'Q0-}}Q🇮🇮}_-'>, 11>>
type Case42 = Expect<Equal<StringLength<'\ra字' | 'true'>, 3 | 4>>
type Case43 = Expect<Equal<StringLength<'a+:e":a🌱🌱+Q'>, 11>>
type Case44 = Expect<Equal<StringLength<'ßß\u200d0ßß{*'>, 8>>
type Case45 = Expect<Equal<StringLength<'((=(' | '&🌱 &'>, 4>>
type Case46 = Expect<Equal<StringLength<'A\r@<A\u00a0Q0'>, 8>>
type Case47 = Expect<Equal<StringLength<'%#!🌱🌱🌱a\t́Z%'>, 11>>
type Case48 = Expect<Equal<StringLength<'1.5' | '\u00a09'>, 3 | 2>>
type Case49 = Expect<Equal<StringLength<'b0🏽\\ZZ1🏽é\'='>, 11>>
type Case50 = Expect<Equal<StringLength<`📦aB${string}--`>, number>>
type Case51 = Expect<Equal<StringLength<'9*Za!!b"\n\u200d'>, 10>>
type Case52 = Expect<Equal<StringLength<'??' | '|\tZ字Q|{z'>, 2 | 8>>
type Case53 = Expect<Equal<StringLength<'ß\nß:ßß$$-\u00a0'>, 10>>
type Case54 = Expect<Equal<StringLength<` ${string}` | ' '>, number | 1>>
type Case55 = Expect<Equal<StringLength<'00(\u200d\'🌱009 '>, 10>>
type Case56 = Expect<Equal<StringLength<'_é_\\Öz_$@Ö&' | ''>, 11 | 0>>
type Case57 = Expect<Equal<StringLength<'9_!0Z🇮=\u00a0🇮ß '>, 11>>
type Case58 = Expect<Equal<StringLength<'\t@@,' | '99{&Q9Z='>, 4 | 8>>
type Case59 = Expect<Equal<StringLength<`${number}${string}`>, number>>
type Case60 = Expect<Equal<StringLength<`${string}-${number}`>, number>>
type Case61 = Expect<Equal<StringLength<'\n(%Z字' | '(Z\ufe0fZ'>, 5 | 4>>
type Case62 = Expect<Equal<StringLength<'\ufe0f\ufe0f 0.\r0"9'>, 9>>
type Case63 = Expect<Equal<StringLength<'=A' | `📦📦${number}0B`>, 2 | number>>
type Case64 = Expect<Equal<StringLength<'aQ\u200d🚆' | '$$1!$+$'>, 4 | 7>>
type Case65 = Expect<Equal<StringLength<'é' | '字!字@,A' | '9🌱:a'>, 1 | 6 | 4>>
type Case66 = Expect<Equal<StringLength<'QQQ"0' | '{🏽 \r0' | '/'>, 5 | 1>>
type Case67 = Expect<Equal<StringLength<'\r\r9\r\r🚆+' | 'length'>, 7 | 6>>
type Case68 = Expect<Equal<StringLength<'_:' | '🚆\u00a0\n' | '1'>, 2 | 3 | 1>>
type Case69 = Expect<Equal<StringLength<'/a1Ö-/1ß' | `B 0${string}`>, 8 | number>>
type Case70 = Expect<Equal<StringLength<string | '?é' | `${string}`>, number | 2>>
type Case71 = Expect<Equal<StringLength<'' | ', *,$\ufe0f,' | string>, 0 | 7 | number>>
type Case72 = Expect<Equal<StringLength<'=' | '🇮{\r{<é' | '&A&&&\t'>, 1 | 6>>
type Case73 = Expect<Equal<StringLength<'Q%Q Q\\' | string | 'false'>, 6 | number | 5>>
type Case74 = Expect<Equal<StringLength<'\ufe0f_!' | '"🇮_?ééé9\nZ"'>, 3 | 11>>
type Case75 = Expect<Equal<StringLength<'e\\@QQQAÖÖe' | '🌱\ufe0f🌱'>, 10 | 3>>
type Case76 = Expect<Equal<StringLength<'-,--b--&🌱' | string | 'éZ,'>, 9 | number | 3>>
type Case77 = Expect<Equal<StringLength<`${number}${string}` | '&A/:'>, number | 4>>
type Case78 = Expect<Equal<StringLength<'é:é' | `${number}.${number}a`>, 3 | number>>
type Case79 = Expect<Equal<StringLength<'999z+ \t' | ',🏽a,b\r\u00a0\''>, 7 | 8>>
type Case80 = Expect<Equal<StringLength<'\t́#11\t\t' | '@9<199|\n🚆🚆}'>, 7 | 11>>
type Case81 = Expect<Equal<StringLength<'字:$!\r-(((A' | string | 'A(Za'>, 10 | number | 4>>
type Case82 = Expect<Equal<StringLength<'*\\QA_|zz' | '`🏽"(9|09é\ufe0f'>, 8 | 10>>
type Case83 = Expect<Equal<StringLength<'0/a--' | 'string' | `${number}`>, 5 | 6 | number>>
type Case84 = Expect<Equal<StringLength<'1#́-9A🚆Q\ufe0f' | 'z<' | '0\r'>, 9 | 2>>
type Case85 = Expect<Equal<StringLength<'🇮A00#\r\r$$//' | 'ßß🏽.ezzÖÖ,'>, 11 | 10>>
type Case86 = Expect<Equal<StringLength<`-B${string}` | '!b\ufe0fzz🇮aa'>, number | 8>>
type Case87 = Expect<Equal<StringLength<'#==&\u00a0ß$' | `B-${string}-0-`>, 7 | number>>
type Case88 = Expect<Equal<StringLength<'=🇮990🚆0字}#' | '(\t🏽🚆A$-Z🚆<'>, 10>>
type Case89 = Expect<Equal<StringLength<'A}}/+e{' | '字字\'' | '\tÖ$z1ee`Z'>, 7 | 3 | 9>>
type Case90 = Expect<Equal<StringLength<'|+__,/%Qb' | '99__\rz' | 'é`9🏽'>, 9 | 6 | 4>>
type Case91 = Expect<Equal<StringLength<'🇮:字🌱A@🇮ZA' | '\n\n!\n00$$Zéé'>, 9 | 11>>
type Case92 = Expect<Equal<StringLength<`B0B${number}📦00` | '.🚆🚆.11🚆 &́'>, number | 10>>
type Case93 = Expect<Equal<StringLength<'Q%1Q🚆_́(' | `${number}${string}  0`>, 8 | number>>
type Case94 = Expect<Equal<StringLength<'bZ&__' | 'toString' | 'Z "&{{ZeZZ🏽'>, 5 | 8 | 11>>
type Case95 = Expect<Equal<StringLength<'}\ufe0f0,{{\\"字1' | '́🇮' | 'e🇮0\\'>, 10 | 2 | 4>>
type Case96 = Expect<Equal<StringLength<'\u200d1\u200d-a' | '\'0字\'ß\'字éa' | ''>, 5 | 9 | 0>>
type Case97 = Expect<Equal<StringLength<'🏽🏽(🌱b*' | 'z' | `📦  ${string}📦Ba`>, 6 | 1 | number>>
type Case98 = Expect<Equal<StringLength<`--0${number}` | '字🚆\'\r\r$-' | 'Z}Z&b'>, number | 7 | 5>>
type Case99 = Expect<Equal<StringLength<'toString' | '$b}🚆99$e$Ö' | ` ${string}B`>, 8 | 10 | number>>
type Case100 = Expect<Equal<StringLength<`--${number}a` | '0{e1\nb' | `${number} 0`>, number | 6>>
type Case101 = Expect<Equal<StringLength<string | 'QAAQ{z%}e' | '##🌱"A🏽1\ufe0f!Ö'>, number | 9 | 10>>
type Case102 = Expect<Equal<StringLength<'ß||Öß字字\nß🏽' | `B📦${number}${string}0 0`>, 10 | number>>
type Case103 = Expect<Equal<StringLength<'🏽🏽090\\' | '`&`&Z1' | '?\u00a0:9Ö!???_$'>, 6 | 11>>
type Case104 = Expect<Equal<StringLength<` ${string} a ` | '``}:QQ' | 'A:\'\'0🇮0&-'>, number | 6 | 9>>
type Case105 = Expect<Equal<StringLength<`Baa${number}0📦` | 'Z🚆&"ee\n\n' | '"_a``{'>, number | 8 | 6>>
type Case106 = Expect<Equal<StringLength<'ée *@b=' | '`:`' | `B0${string}-${number}0 `>, 7 | 3 | number>>
type Case107 = Expect<Equal<StringLength<`${string}-${number}-` | `${string}-${number}`>, number>>
type Case108 = Expect<Equal<StringLength<'字Ö🏽QQQ<🏽  \u200d' | 'undefined' | '?AZ🚆eZa'>, 11 | 9 | 7>>
type Case109 = Expect<Equal<StringLength<'ze##(1🇮\u00a00' | `${string}-📦📦` | '\\\\.zzz'>, 9 | number | 6>>
type Case110 = Expect<Equal<StringLength<'}🚆}\tb' | `${number}.${number}` | 'Z字aé🚆🌱 \tZ0'>, 5 | number | 10>>
type Case111 = Expect<Equal<StringLength<string | '_9`} `1🇮_' | '&\u00a0\u00a0&&\u200d**🏽'>, number | 9>>
type Case112 = Expect<Equal<StringLength<'9azZ???#\u200d9' | ',.\\\u00a0,zz+\u200dé' | 'zzÖ9'>, 10 | 4>>
type Case113 = Expect<Equal<StringLength<'==́́字🚆\r}́z' | `-${number}${string}` | `${number}`>, 10 | number>>
type Case114 = Expect<Equal<StringLength<`0  ${number}.${number}0` | `- ${number}${string}-B`>, number>>
type Case115 = Expect<Equal<StringLength<'90e|' | 'z\u00a0#b🏽zz' | `a-${string}-${number}-  `>, 4 | 7 | number>>
type Case116 = Expect<Equal<StringLength<'AZ((#Z🇮00:"' | string | `-0${number}.${number}B📦 `>, 11 | number>>
type Case117 = Expect<Equal<StringLength<`📦- ${string}a` | '\t0,? <.' | `B${string}-${number}B`>, number | 7>>
type Case118 = Expect<Equal<StringLength<'\u200d}🌱Öz\u200d*\u200dzZ\r' | ',\\,*"b,ß🚆QQ' | string>, 11 | number>>
type Case119 = Expect<Equal<StringLength<`a -${number}.${number}` | `📦📦${string}-${number}` | ''>, number | 0>>
type Case120 = Expect<Equal<StringLength<'a9-.QQ`A\'Z🚆' | 'constructor' | `📦-${string}-${number}`>, 11 | number>>
type Case121 = Expect<Equal<StringLength<' Z@#9\\🚆' | `B${number}${string}B0B` | '🚆🚆ß🏽\ufe0f`é--='>, 7 | number | 10>>
type Case122 = Expect<Equal<StringLength<`aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaB0📦${number}${string}`>, number>>
type Case123 = Expect<Equal<StringLength<` B-${string}-${number}a` | '%Q🇮' | `B-a${number}.${number}a📦0`>, number | 3>>
type Case124 = Expect<Exactly<StringLength<`${number}` | `-${number}.${number}📦0` | '🌱\t9\u200dßß#🌱0\r!{A...🌱é🌱ba*1ezZß0\t\rÖ́\u200d$éb🌱🌱aa'>, number | 40>>
