// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. db3d2255ec62
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'!'>, 1>>
type Case4 = Expect<Equal<StringLength<'"'>, 1>>
type Case5 = Expect<Equal<StringLength<'('>, 1>>
type Case6 = Expect<Equal<StringLength<'_'>, 1>>
type Case7 = Expect<Equal<StringLength<'🚆'>, 1>>
type Case8 = Expect<Equal<StringLength<'é  '>, 3>>
type Case9 = Expect<Equal<StringLength<'字🌧'>, 2>>
type Case10 = Expect<Equal<StringLength<'.\n\n\n'>, 4>>
type Case11 = Expect<Equal<StringLength<'?+?🏽,??'>, 7>>
type Case12 = Expect<Equal<StringLength<'\\b/\\|e'>, 6>>
type Case13 = Expect<Equal<StringLength<'"\r\n\r\n'>, 5>>
type Case14 = Expect<Equal<StringLength<'$$##/$́́9'>, 9>>
type Case15 = Expect<Equal<StringLength<'b🇮éb,/b.00'>, 10>>
type Case16 = Expect<Equal<StringLength<'z,,&zez#字zZ'>, 11>>
type Case17 = Expect<Equal<StringLength<'::```Z{\u00a0'>, 8>>
type Case18 = Expect<Equal<StringLength<'{{🌱}z!🏽{Qz111'>, 13>>
type Case19 = Expect<Equal<StringLength<'🚆🚆éQ((10字\t1+'>, 12>>
type Case20 = Expect<Equal<StringLength<'`🌱0`<:/1-`1,|a.'>, 15>>
type Case21 = Expect<Equal<StringLength<'!!<` ́!_$Z`\u00a09z-}'>, 16>>
type Case22 = Expect<Equal<StringLength<'\r\\\\\r🚆{z\t?eAA{🇮'>, 14>>
type Case23 = Expect<Equal<StringLength<'0bß}$#Ö?!🇮:!🚆é🚆🌱_@'>, 18>>
type Case24 = Expect<Equal<StringLength<'ZQ🌱9".a1字::ZeZ\raZ\\*'>, 19>>
type Case25 = Expect<Equal<StringLength<'e}🚆🌱🚆-\n9Z|e@_\t,ßa'>, 17>>
type Case26 = Expect<Equal<StringLength<'}}9}é=a,\r,e}?? 🇮9?Q\n'>, 20>>
type Case27 = Expect<Equal<StringLength<'<<0&b</字e🇮\r=🏽9<<-🏽🏽e/'>, 21>>
type Case28 = Expect<Equal<StringLength<'e e🚆🌱@aa"🇮_1Öa%$+9 \n9="Z#'>, 25>>
type Case29 = Expect<Equal<StringLength<'́|AAZ,0́\u200d́=b1ZZß*́́!/🌱́́\\🏽́́ez字!́!\t{\ufe0fba"\'́#aa,'>, 46>>
type Case30 = Expect<Equal<StringLength<'  /+z(Q{<A  🌱🌱  %,🌱0 . %\ré1z@Z# &"0$0 .- \r  {Ab a0\rÖ9字A&a_<<  /\'z'>, 65>>
type Case31 = Expect<Equal<StringLength<'%ÖA9%<Aß\n&ź-z+e@\u200d🌱字é%1ß.:_?\r🇮*🇮/é🇮e1%🌱字\n11ZQ\u200d%bQ%%z@%<b \u200d'>, 58>>
type Case32 = Expect<Equal<StringLength<'="=\r🇮é🇮🇮.eQ#1A<+==,_Ö=🏽0\n==\u200dQ:1🏽ÖÖÖQ<🚆0=_🚆a=🚆<<**🚆z/``Q==🏽é🌱9=Z}A=**Z/=🚆'>, 72>>
type Case33 = Expect<Equal<StringLength<'a🌱🌱á\t%.🇮,bb!9<(aQß=Z\u200d#1\t9++a:QQßÖ9́1`1:&Q,|🏽0#Zz0Ae\n{,,́\u00a0.a\r🌱!aabAaa{🇮a🏽zz'>, 75>>
type Case34 = Expect<Equal<StringLength<'--` 1&Q=%9(QA\\-字🇮\ufe0faQ-1(\\\\_-ß🏽!Öéb1_`--ZZ--9\ufe0fAAZQ-1e🚆🚆1$#\r((ÖÖQZ,🇮+🌱z🌱9A\n-|0A'>, 76>>
type Case35 = Expect<Equal<StringLength<'=1# A-}-A\t\t-\n==1-{\n\rQ:,= 1=é=Q$$e1Z*?=ée\\\tAé Ö\u200dQ#9\u200d"é==́\rz=Z```}=Ö@@\t..9́&b9z|{ {"=/:é*}-"\tbb=91'>, 96>>
type Case36 = Expect<Equal<StringLength<'Ö\nÖŹ🇮Q<Ö🇮,,+Q&&`` éeÖ1Ö🚆{ÖÖÖÖ99\r\rZ字+++Ö@z\u200de{\t+Z1zÖQ?!1🚆,z\'-|🌱Ö/Ö\u200d&00🏽🏽Z\n\n🌱\r#\r\n0/z-b🌱0%\ufe0fAA``'>, 92>>
type Case37 = Expect<Equal<StringLength<'0Z"1Ö0..A\\Z9_90🚆`,,???\u200dZ0🇮🇮baQ🚆Z!🌱-\n.0"%\u00a0Q0||🌱9🌱́0🇮}0b🏽`🌱(0_é=`/}0z(字0++Z91+_🏽z🏽00,éé字9\u00a0\u200d""09'>, 93>>
type Case38 = Expect<Equal<StringLength<'190::\t-\r\r🌱eA\u200dé"\ufe0fQ9 Qéa&🏽1🚆🏽🚆1119<}ßA%`(Z11QQß"""🏽🌱`<0🏽Z(a!{A,$#1Ö🌱🌱\n%🏽 A110z\u00a0\t\'\nÖÖa101.(?`1Ö10A'>, 95>>
type Case39 = Expect<Equal<StringLength<'00A1,<0ÖQQ/Q🇮9AA0🚆🌱🌱\ufe0f\'00*0/\'A字\u00a0\u200d🇮🇮0🚆́001%%be🚆-\n\u200d\u200d0+ a0.Zé`e0/\nÖ0é9b@=.0🌱9b=(1**  🇮010}0́0`eb\'(🇮🇮ZQ'>, 99>>
type Case40 = Expect<Equal<StringLength<'ß🚆Zb🌱🇮🇮1AZ字bb:🏽🚆0*\r``🚆ß\'*Ö🚆🇮🏽{\rAA🇮\r\r_🌱,,\ré|\tß\ne🚆%%||Öe字Ö\n\n0A0*{0|\\\tß1\u200dZ\u00a0🏽.\n$b🚆字\u200dß🇮z_*0🌱?\u00a0=?_1Z_eßQéß{ß\u00a0字'>, 104>>
type Case41 = Expect<Equal<StringLength<'<A🇮́<<🚆🚆\u00a0e🇮<字🇮QQ\'azeb\u00a0=<Q9\t\t🌱🌱a A@🇮=a`1🌱911{<A🇮<<1字<<<<Q<<e<@<<🇮éb🏽AAAa$🚆<**<\né?\'\'\r.🌱ZZ:<<<!/́ZZZ*<9?9\n_🏽<<éé?́\'Z:\\ß 9..``Q.<0'>, 126>>
type Case42 = Expect<Equal<StringLength<'!!A00\t\\`🏽bbz<\\\\bb!ez1A\n\nQ🚆Q!🇮ß🇮ee字🚆AAzb\u200db🏽0-9🇮e ́$#\n@🇮z🇮Ö11!z!e0\n🚆!z\\?字--1🌱ÖÖÖ!!"b9!\'\'\n!\u00a0!🏽🏽🇮!#🇮Öb000aé!9!/🇮🇮|\r0\u00a099!!!A}+🏽🚆!🇮🚆🏽ß'>, 128>>
type Case43 = Expect<Equal<StringLength<'🌱\\a1a%!!🇮é:字9 Qa$\\🌱🌱🌱(Z__  0 9\\ #1/_a\t\u00a0Z🚆\u00a0\u00a0++🌱Z🌱\\z🌱&Ö1A🚆🏽🌱Z🌱#   #Q\r} \t%🌱|🏽\n=🌱é🚆"\'Z\u00a0b,Q,,-🌱/Z 字$🌱z9A\ra🌱aß%Q🌱99_b|b_.🌱\\\\*\nZbaa'>, 124>>
type Case44 = Expect<Equal<StringLength<'字\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r'>, 256>>
