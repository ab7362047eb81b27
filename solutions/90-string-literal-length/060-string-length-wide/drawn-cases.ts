// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3b60f8a31c51
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'!'>, 1>>
type Case4 = Expect<Equal<StringLength<'"'>, 1>>
type Case5 = Expect<Equal<StringLength<'%.字'>, 3>>
type Case6 = Expect<Equal<StringLength<'`eÖ '>, 4>>
type Case7 = Expect<Equal<StringLength<'}A||'>, 4>>
type Case8 = Expect<Equal<StringLength<':-- "'>, 5>>
type Case9 = Expect<Equal<StringLength<'"`🇮""'>, 5>>
type Case10 = Expect<Equal<StringLength<'@🌱🚆#'>, 4>>
type Case11 = Expect<Equal<StringLength<'́\r++́'>, 5>>
type Case12 = Expect<Equal<StringLength<'**Z//\\'>, 6>>
type Case13 = Expect<Equal<StringLength<'+Qe{0Z{'>, 7>>
type Case14 = Expect<Equal<StringLength<'0@0<<a0'>, 7>>
type Case15 = Expect<Equal<StringLength<'́1é́9b&'>, 7>>
type Case16 = Expect<Equal<StringLength<'  ?é| : '>, 8>>
type Case17 = Expect<Equal<StringLength<',Z字a#_\r'>, 7>>
type Case18 = Expect<Equal<StringLength<'.9<-%#\''>, 7>>
type Case19 = Expect<Equal<StringLength<'//🚆A -"'>, 7>>
type Case20 = Expect<Equal<StringLength<'Z9{=`é🏽'>, 7>>
type Case21 = Expect<Equal<StringLength<'eÖ🌱\'_}'>, 6>>
type Case22 = Expect<Equal<StringLength<'toString'>, 8>>
type Case23 = Expect<Equal<StringLength<'|1bb|ZQ.'>, 8>>
type Case24 = Expect<Equal<StringLength<'' | '\n{z'>, 0 | 3>>
type Case25 = Expect<Equal<StringLength<'9 0.\r0"9'>, 8>>
type Case26 = Expect<Equal<StringLength<'::\r_}\tZ'>, 7>>
type Case27 = Expect<Equal<StringLength<'Z::ZZAZ{A'>, 9>>
type Case28 = Expect<Equal<StringLength<'##+' | '-1'>, 3 | 2>>
type Case29 = Expect<Equal<StringLength<'/|\\ ́". ,'>, 9>>
type Case30 = Expect<Equal<StringLength<'007' | '🇮'>, 3 | 1>>
type Case31 = Expect<Equal<StringLength<'||1"z<🌱|9'>, 9>>
type Case32 = Expect<Equal<StringLength<'1z0/1bz🌱00'>, 10>>
type Case33 = Expect<Equal<StringLength<'\t%?\n?110!'>, 9>>
type Case34 = Expect<Equal<StringLength<'\ufe0f//&::'>, 6>>
type Case35 = Expect<Equal<StringLength<'!_9字🇮00%🚆b'>, 10>>
type Case36 = Expect<Equal<StringLength<'Q0-}}Q🇮🇮}_-'>, 11>>
type Case37 = Expect<Equal<StringLength<'ßßa&&🏽🏽a+}z'>, 11>>
type Case38 = Expect<Equal<StringLength<'🇮ß\\//{🌱bA字'>, 10>>
type Case39 = Expect<Equal<StringLength<'0🇮#\rZZZZ%🚆0'>, 11>>
type Case40 = Expect<Equal<StringLength<'}}\ufe0f1_e&+$'>, 9>>
type Case41 = Expect<Equal<StringLength<'&' | '🏽@e🏽🏽='>, 1 | 6>>
type Case42 = Expect<Equal<StringLength<'\r=́́_\tb+\'$\r'>, 11>>
type Case43 = Expect<Equal<StringLength<' 字\ufe0f🌱*A`a字e'>, 10>>
type Case44 = Expect<Equal<StringLength<'0b}🏽🏽🏽' | 'Z-'>, 6 | 2>>
type Case45 = Expect<Equal<StringLength<'🏽b🇮9字🚆} 9🌱🌱'>, 11>>
type Case46 = Expect<Equal<StringLength<'\'\'zz$🚆éA\'🚆🌱'>, 11>>
type Case47 = Expect<Equal<StringLength<'é\n\u200d\r🚆,ééé'>, 9>>
type Case48 = Expect<Equal<StringLength<'🚆🏽\'|' | '\t"🌱'>, 4 | 3>>
type Case49 = Expect<Equal<StringLength<'  ' | string | 'é0'>, 2 | number>>
type Case50 = Expect<Equal<StringLength<'(={́@' | '{{Q🚆z🌱'>, 5 | 6>>
type Case51 = Expect<Equal<StringLength<'<<`|,e!🏽<\ufe0f🏽'>, 11>>
type Case52 = Expect<Equal<StringLength<'?1\\\\ßßQ\u200d*\''>, 10>>
type Case53 = Expect<Equal<StringLength<'Z字\n<🏽  \u200d\r*?'>, 11>>
type Case54 = Expect<Equal<StringLength<'_,<,a0\\=0' | string>, 9 | number>>
type Case55 = Expect<Equal<StringLength<'&_\u200d$\u00a0&́=ee'>, 10>>
type Case56 = Expect<Equal<StringLength<'(a\n((QQaQ1' | ':b🌱'>, 10 | 3>>
type Case57 = Expect<Equal<StringLength<'e🌱🌱A\\(\u200d́_🏽"'>, 11>>
type Case58 = Expect<Equal<StringLength<'{(#\u200d\u200dA##{('>, 10>>
type Case59 = Expect<Equal<StringLength<'}-91AA#}' | '  #Ö🇮́'>, 8 | 6>>
type Case60 = Expect<Equal<StringLength<'?🏽Z' | string | 'NaN'>, 3 | number>>
type Case61 = Expect<Equal<StringLength<`${number}` | `${string}`>, number>>
type Case62 = Expect<Equal<StringLength<`a ${string}` | '##́/z字ß'>, number | 7>>
type Case63 = Expect<Equal<StringLength<'A0**?\n\n🇮A0|' | '🇮<:-'>, 11 | 4>>
type Case64 = Expect<Equal<StringLength<'\t:ÖA9\r@' | string | '/'>, 7 | number | 1>>
type Case65 = Expect<Equal<StringLength<'`::e`1' | 'AAß' | '🚆\r@'>, 6 | 3>>
type Case66 = Expect<Equal<StringLength<'false' | `-Ba${string}a `>, 5 | number>>
type Case67 = Expect<Equal<StringLength<'🌱🌱' | 'z' | 'Z🇮\ufe0f'>, 2 | 1 | 3>>
type Case68 = Expect<Equal<StringLength<'!!Q🚆! 🚆\\!%' | '%Q@%|%e'>, 10 | 7>>
type Case69 = Expect<Equal<StringLength<'Q́́--' | '\u00a0Z\u00a0\r'>, 5 | 4>>
type Case70 = Expect<Equal<StringLength<'Ö🚆..a\ufe0f\'🚆' | '9bb@'>, 8 | 4>>
type Case71 = Expect<Equal<StringLength<' 9字字\n Z' | 'ZÖ`Z' | 'null'>, 7 | 4>>
type Case72 = Expect<Equal<StringLength<'-🏽ß..' | '🚆$@@字' | string>, 5 | number>>
type Case73 = Expect<Equal<StringLength<`${string}-${number}` | '字Z'>, number | 2>>
type Case74 = Expect<Equal<StringLength<'-,--b--&🌱' | string | 'éZ,'>, 9 | number | 3>>
type Case75 = Expect<Equal<StringLength<'<<\n\u200d11' | '́字́Q:Ö字字́9́'>, 6 | 11>>
type Case76 = Expect<Equal<StringLength<` B${string}` | '🚆́' | '??`_'>, number | 2 | 4>>
type Case77 = Expect<Equal<StringLength<`📦-${string}-${number}` | ' '>, number | 1>>
type Case78 = Expect<Equal<StringLength<string | '?,:0字"' | 'ZZ\t..🇮'>, number | 6>>
type Case79 = Expect<Equal<StringLength<'1+é\r,0\r!{' | '000' | 'never'>, 9 | 3 | 5>>
type Case80 = Expect<Equal<StringLength<'zß\u200d🇮za-' | ',z:🌱,},,z,'>, 7 | 10>>
type Case81 = Expect<Equal<StringLength<'字:$!\r-(((A' | string | 'A(Za'>, 10 | number | 4>>
type Case82 = Expect<Equal<StringLength<'*\\QA_|zz' | '`🏽"(9|09é\ufe0f'>, 8 | 10>>
type Case83 = Expect<Equal<StringLength<'aQ $aaaa<&' | '+(9QQQ/"a\u200d'>, 10>>
type Case84 = Expect<Equal<StringLength<'🇮A00#\r\r$$//' | 'ßß🏽.ezzÖÖ,'>, 11 | 10>>
type Case85 = Expect<Equal<StringLength<'|+__,/%Qb' | '99__\rz' | 'é`9🏽'>, 9 | 6 | 4>>
type Case86 = Expect<Equal<StringLength<'}1A+b🏽*_🌱A' | string | 'never'>, 10 | number | 5>>
type Case87 = Expect<Equal<StringLength<`--${number}${string}📦` | '!1!!'>, number | 4>>
type Case88 = Expect<Equal<StringLength<`${number}0 ` | 'z?bß(' | '.+🌱"z1'>, number | 5 | 6>>
type Case89 = Expect<Equal<StringLength<string | '!' | ' b\'!a+0 1\u00a0🇮'>, number | 1 | 11>>
type Case90 = Expect<Equal<StringLength<'Zz$%' | '@@9Az' | '\\?9\ufe0f:"_+"'>, 4 | 5 | 9>>
type Case91 = Expect<Equal<StringLength<'length' | `📦 a${number}a-` | '000'>, 6 | number | 3>>
type Case92 = Expect<Equal<StringLength<`a 📦${number}${string}-` | '{##\\9'>, number | 5>>
type Case93 = Expect<Equal<StringLength<'{A{́b}<\t\\' | '🌱}1}🌱\rb.`' | '$é'>, 9 | 2>>
type Case94 = Expect<Equal<StringLength<string | 'ß🚆🌱-\'-éa' | '@Z,*0🌱Qa '>, number | 8 | 9>>
type Case95 = Expect<Equal<StringLength<'\u200d1\u200d-a' | '\'0字\'ß\'字éa' | ''>, 5 | 9 | 0>>
type Case96 = Expect<Equal<StringLength<'🚆?0Q🚆🚆\ufe0fe🚆9' | `📦📦0${number}📦`>, 10 | number>>
type Case97 = Expect<Equal<StringLength<'a\r\nb' | '(*\\|`AA🏽🏽' | 'a🚆\u00a0""b*'>, 4 | 9 | 7>>
type Case98 = Expect<Equal<StringLength<'é0' | '_$b\u00a0\u200d*zÖ' | 'a:$ a$$$0a*'>, 2 | 8 | 11>>
type Case99 = Expect<Equal<StringLength<`0📦📦${number}📦0📦` | 'Ö@ÖA0Aa' | 'never'>, number | 7 | 5>>
type Case100 = Expect<Equal<StringLength<'#a(a🚆🚆&Ze' | '🌱"́:+,_a\u200d🚆|' | 'Z字Q'>, 9 | 11 | 3>>
type Case101 = Expect<Equal<StringLength<'09b\tÖb?' | 'a🏽🏽a10字ßé' | `a--${string}-`>, 7 | 9 | number>>
type Case102 = Expect<Equal<StringLength<'aÖ|🚆a!aaßÖ🇮' | `aa ${string}-${number}-B`>, 11 | number>>
type Case103 = Expect<Equal<StringLength<'\u00a0a1:́a|\u00a01\r}' | '$$_AA0$' | string>, 11 | 7 | number>>
type Case104 = Expect<Equal<StringLength<'🚆\r .🇮!' | '\n<aA🚆' | ',\nZZ\ufe0f.\ufe0f'>, 6 | 5 | 7>>
type Case105 = Expect<Equal<StringLength<'string' | '🇮🌱\t🇮🇮?\r🌱' | `${number}📦B📦`>, 6 | 8 | number>>
type Case106 = Expect<Equal<StringLength<'__proto__' | string | `a${number}${string}📦📦`>, 9 | number>>
type Case107 = Expect<Equal<StringLength<'-字\\%"Q🚆' | '-Q99🚆-A&🌱 ' | `📦Ba${number}a B`>, 7 | 10 | number>>
type Case108 = Expect<Equal<StringLength<'0🚆0字}#é🇮a1' | `📦${string} Ba` | `${string}📦`>, 10 | number>>
type Case109 = Expect<Equal<StringLength<'++{#Qa1.!AZ' | 'ßzz' | `B${number}.${number}📦B0`>, 11 | 3 | number>>
type Case110 = Expect<Equal<StringLength<':🏽\u00a0\u00a0ß9' | '1.A  _' | `BB📦${number} 0a`>, 6 | number>>
type Case111 = Expect<Equal<StringLength<'ZZ==\n\nÖZaa' | string | `B ${number}${string}B0B`>, 10 | number>>
type Case112 = Expect<Equal<StringLength<'--Q-eZ+-_字}' | `${number}.${number}0 📦` | '🇮\t🌱'>, 11 | number | 3>>
type Case113 = Expect<Equal<StringLength<`0B${string}-${number}aB` | '\r\n' | 'e$z:ee🏽🚆Ze<'>, number | 2 | 11>>
type Case114 = Expect<Equal<StringLength<` ${number}.${number}  -` | `B-B${number} ` | '`=QzA'>, number | 5>>
type Case115 = Expect<Equal<StringLength<` -${number}${string}` | `aa${number}` | '_||!@@́🌱Ö'>, number | 9>>
type Case116 = Expect<Equal<StringLength<'==́́字🚆\r}́z' | `-${number}${string}-` | '_Q{_"\nz字_'>, 10 | number | 9>>
type Case117 = Expect<Equal<StringLength<`B${number}${string}00 ` | '$$' | '(字\ufe0f\ufe0fA=🏽#'>, number | 2 | 8>>
type Case118 = Expect<Equal<StringLength<'' | ` 📦📦${number}.${number}` | `${number}${string}-0`>, 0 | number>>
type Case119 = Expect<Equal<StringLength<'Á́zz(🚆Aß🚆🌱A\t\u00a0+00Ö\\99+A\rQ0A|🚆\\\\a🇮AÖ1🏽\t🇮,'>, 40>>
type Case120 = Expect<Equal<StringLength<'\u00a0 /\u200d\u00a0\u00a0\u00a0*' | '9' | `📦a${string}0B`>, 8 | 1 | number>>
type Case121 = Expect<Equal<StringLength<`${number}${string}` | `${number}.${number}` | '🌱Z🌱\t*🏽 ``'>, number | 9>>
type Case122 = Expect<Equal<StringLength<`${string}-${number}B` | `-${string}B📦` | '🏽🏽1🌱@??🚆\r🏽Z'>, number | 11>>
type Case123 = Expect<Equal<StringLength<`${number}.${number}--` | 'e  e1\nbA' | `0${string}-${number}📦📦📦`>, number | 8>>
type Case124 = Expect<Equal<StringLength<`B 0${string}-${number}B-📦` | 'toString' | '+🚆́🇮\u200dß\n+@\u00a0🚆'>, number | 8 | 11>>
type Case125 = Expect<Equal<StringLength<'\u00a0🌱ba\tße\\e\u00a0\ufe0f' | 'ebb{{{ \t\t' | `a- ${number}${string}Ba`>, 11 | 9 | number>>
type Case126 = Expect<Equal<StringLength<`📦📦${number}${string}-a📦` | ',,,\u200da0||🇮,' | `a-${number}.${number}`>, number | 10>>
