// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a875e337b70f
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'!'>, 1>>
type Case4 = Expect<Equal<StringLength<'"'>, 1>>
type Case5 = Expect<Equal<StringLength<'/\n'>, 2>>
type Case6 = Expect<Equal<StringLength<'\r\n'>, 2>>
type Case7 = Expect<Equal<StringLength<'$_字%"'>, 5>>
type Case8 = Expect<Equal<StringLength<'_\r\n'>, 3>>
type Case9 = Expect<Equal<StringLength<'字    '>, 5>>
type Case10 = Expect<Equal<StringLength<'a\r\nb'>, 4>>
type Case11 = Expect<Equal<StringLength<'\\b/\\|e'>, 6>>
type Case12 = Expect<Equal<StringLength<'\u00a0🌧'>, 2>>
type Case13 = Expect<Equal<StringLength<'<999\n`__0'>, 9>>
type Case14 = Expect<Equal<StringLength<'1,1A|Q..1$#'>, 11>>
type Case15 = Expect<Equal<StringLength<'@\n@{\'@\r!'>, 8>>
type Case16 = Expect<Equal<StringLength<'Q0Q(zzQ\n%ß'>, 10>>
type Case17 = Expect<Equal<StringLength<'🏽🏽🚆ZÖ🏽Z'>, 7>>
type Case18 = Expect<Equal<StringLength<'eeZ e,  /"🌱-e'>, 13>>
type Case19 = Expect<Equal<StringLength<'`🌱0`<:/1-`1,|a.'>, 15>>
type Case20 = Expect<Equal<StringLength<'}\\1+}🇮eb\'Z?..Z'>, 14>>
type Case21 = Expect<Equal<StringLength<'!!<` ́!_$Z`\u00a09z-}'>, 16>>
type Case22 = Expect<Equal<StringLength<'(<ß<🚆:\\*(Z+ßZ🌱(\n9'>, 17>>
type Case23 = Expect<Equal<StringLength<'0bß}$#Ö?!🇮:!🚆é🚆🌱_@'>, 18>>
type Case24 = Expect<Equal<StringLength<'|1Q|/:A$bQ|🚆=az🏽9|Zb'>, 20>>
type Case25 = Expect<Equal<StringLength<'🇮<\\🇮🚆\ufe0f\tQQ#-`'>, 12>>
type Case26 = Expect<Equal<StringLength<'00/{00A 🚆字//9"-!0Q🌱""'>, 21>>
type Case27 = Expect<Equal<StringLength<'{{{🏽_Ö🌱A:\tz\'Zz(*字🇮e'>, 19>>
type Case28 = Expect<Equal<StringLength<'́|AAZ,0́\u200d́=b1ZZß*́́!/🌱́́\\🏽́́ez字!́!\t{\ufe0fba"\'́#aa,'>, 46>>
type Case29 = Expect<Equal<StringLength<'ßß🚆\n字字字\u00a0-\n=\t00🏽ßßQ0AÖ&\\0🏽́9-\rÖ\u00a0ß🌱Aß  ß,ß9z9字Özz🚆!#'>, 50>>
type Case30 = Expect<Equal<StringLength<'  /+z(Q{<A  🌱🌱  %,🌱0 . %\ré1z@Z# &"0$0 .- \r  {Ab a0\rÖ9字A&a_<<  /\'z'>, 65>>
type Case31 = Expect<Equal<StringLength<'éé\t\tA/.\t1(b`&éeé#字éZ?🌱0-🚆1 9:_\n:Z.\u00a0🌱a:z\tééb+ ééé\t\u00a0Q\ufe0f/🌱🌱́́ßß🌱é<'>, 62>>
type Case32 = Expect<Equal<StringLength<'="=\r🇮é🇮🇮.eQ#1A<+==,_Ö=🏽0\n==\u200dQ:1🏽ÖÖÖQ<🚆0=_🚆a=🚆<<**🚆z/``Q==🏽é🌱9=Z}A=**Z/=🚆'>, 72>>
type Case33 = Expect<Equal<StringLength<'!🌱11!!%!%9 a"e++!!{!ZZ\ufe0f\ufe0fÖ!!Q!!<🌱éZaßZ@!9\r!z!!!字🏽🌱🇮\u00a0🏽}🌱\n&e_🇮\u200d*!{'>, 63>>
type Case34 = Expect<Equal<StringLength<'--` 1&Q=%9(QA\\-字🇮\ufe0faQ-1(\\\\_-ß🏽!Öéb1_`--ZZ--9\ufe0fAAZQ-1e🚆🚆1$#\r((ÖÖQZ,🇮+🌱z🌱9A\n-|0A'>, 76>>
type Case35 = Expect<Equal<StringLength<'=1# A-}-A\t\t-\n==1-{\n\rQ:,= 1=é=Q$$e1Z*?=ée\\\tAé Ö\u200dQ#9\u200d"é==́\rz=Z```}=Ö@@\t..9́&b9z|{ {"=/:é*}-"\tbb=91'>, 96>>
type Case36 = Expect<Exactly<StringLength<'...{Ö🇮9Q{\rZA🏽.éé/_1,🏽({🏽ß\t*}bebße%a🇮🇮Z.é11ßß\ufe0f🇮\u00a0$ßaQz.\\Z=0\\=#\u00a0🏽🇮.0<Q́1Q&́́/}zz991Q"..@0eeQ .<'>, 92>>
type Case37 = Expect<Equal<StringLength<'0Z"1Ö0..A\\Z9_90🚆`,,???\u200dZ0🇮🇮baQ🚆Z!🌱-\n.0"%\u00a0Q0||🌱9🌱́0🇮}0b🏽`🌱(0_é=`/}0z(字0++Z91+_🏽z🏽00,éé字9\u00a0\u200d""09'>, 93>>
type Case38 = Expect<Equal<StringLength<'ß🚆Zb🌱🇮🇮1AZ字bb:🏽🚆0*\r``🚆ß\'*Ö🚆🇮🏽{\rAA🇮\r\r_🌱,,\ré|\tß\ne🚆%%||Öe字Ö\n\n0A0*{0|\\\tß1\u200dZ\u00a0🏽.\n$b🚆字\u200dß🇮z_*0🌱?\u00a0=?_1Z_eßQéß{ß\u00a0字'>, 104>>
type Case39 = Expect<Equal<StringLength<'<A🇮́<<🚆🚆\u00a0e🇮<字🇮QQ\'azeb\u00a0=<Q9\t\t🌱🌱a A@🇮=a`1🌱911{<A🇮<<1字<<<<Q<<e<@<<🇮éb🏽AAAa$🚆<**<\né?\'\'\r.🌱ZZ:<<<!/́ZZZ*<9?9\n_🏽<<éé?́\'Z:\\ß 9..``Q.<0'>, 126>>
type Case40 = Expect<Equal<StringLength<'1`zQÁ0{🌱a%zé0ß\'字,\\\\$1,🌱eAe"|1@@ZQ\r\r./ 1🏽910\ufe0f\r1éé1🇮{=Ö%990a110!\'za{$é1@\u00a0?1e@(ß1字字\ufe0f0111a1119e%**eß́\u00a0\u00a0Z1🏽eß1z/\t::1##\ré=a,\r,e1??'>, 125>>
type Case41 = Expect<Equal<StringLength<'🌱\\a1a%!!🇮é:字9 Qa$\\🌱🌱🌱(Z__  0 9\\ #1/_a\t\u00a0Z🚆\u00a0\u00a0++🌱Z🌱\\z🌱&Ö1A🚆🏽🌱Z🌱#   #Q\r} \t%🌱|🏽\n=🌱é🚆"\'Z\u00a0b,Q,,-🌱/Z 字$🌱z9A\ra🌱aß%Q🌱99_b|b_.🌱\\\\*\nZbaa'>, 124>>
type Case42 = Expect<Equal<StringLength<'QQ\r\ufe0fA\u00a00,Q,"\'/99``,\'Ö\n\u200d🏽\u200de\\/z#QQ$a-@*`Q*QAe0**\r90!!`1🌱🌱Z@字1Qb}🚆\t+Z11{,b{é\u200d🇮🇮字Q\ufe0fQ🌱-_Qeb\n\u200d\u200d:9%🚆9́́&_Z9Q9a}Qe🚆1Z🌱}Q<.Q=?aaQ1`}=#99bAßa'>, 130>>
type Case43 = Expect<Equal<StringLength<'字\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r'>, 256>>
