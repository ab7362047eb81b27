// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1fa48fe1f460
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'"'>, 1>>
type Case4 = Expect<Equal<StringLength<'#'>, 1>>
type Case5 = Expect<Equal<StringLength<'`'>, 1>>
type Case6 = Expect<Equal<StringLength<'éé'>, 2>>
type Case7 = Expect<Equal<StringLength<'{🚆Q'>, 3>>
type Case8 = Expect<Equal<StringLength<'9eA 9'>, 5>>
type Case9 = Expect<Equal<StringLength<':\n:🌱'>, 4>>
type Case10 = Expect<Equal<StringLength<',🏽,z",'>, 6>>
type Case11 = Expect<Equal<StringLength<'́́Qaa:́'>, 7>>
type Case12 = Expect<Equal<StringLength<'eéa//9..0'>, 9>>
type Case13 = Expect<Equal<StringLength<'ÖÖ*Z\\ÖZß'>, 8>>
type Case14 = Expect<Equal<StringLength<'🌱🌱ZZ{#11AA'>, 10>>
type Case15 = Expect<Equal<StringLength<'  z-🚆ß, ́bb_'>, 12>>
type Case16 = Expect<Equal<StringLength<'*e*9\t🌱a"🚆\t0'>, 11>>
type Case17 = Expect<Equal<StringLength<'0{{\n0e:"aa}ÖÖ,ß'>, 15>>
type Case18 = Expect<Equal<StringLength<'-**b--.ß**Qa\'\'#}'>, 16>>
type Case19 = Expect<Equal<StringLength<'1字🚆z字 ́0bbA*Q z1e'>, 17>>
type Case20 = Expect<Equal<StringLength<'ß*Z1🌱$z字*ß:🌱🚆🚆'>, 14>>
type Case21 = Expect<Equal<StringLength<'\n\nQ--\t  ZŹ\ufe0f$'>, 13>>
type Case22 = Expect<Equal<StringLength<'}\t0}Qa_}b🏽0}é\n}\\}ß}'>, 19>>
type Case23 = Expect<Equal<StringLength<'ZZ::A0\n\n\ufe0f$🚆Z0_A}/\t'>, 18>>
type Case24 = Expect<Equal<StringLength<'字`\u200d0字字0**字\n*_🚆\n1\tb/Q'>, 20>>
type Case25 = Expect<Equal<StringLength<'字字91:字Az字a\n\tQÖ"ß🌱A9} 9{🌱Ö'>, 25>>
type Case26 = Expect<Equal<StringLength<'\n9ßA🚆_z\n\n🌱,\t🚆/ßé}\' 🏽🏽'>, 21>>
type Case27 = Expect<Equal<StringLength<'99### a.🏽 A.Z`-9ß.\nA9🚆Z.Á9/{-🌱_\\_A__0'>, 38>>
type Case28 = Expect<Equal<StringLength<'#.🌱\té/*#AÖb*\\9#eQ🌱1#🚆🚆#🏽🌱zz$🌱za }\tee,99🚆##́{.字e🏽\'\'Z#'>, 52>>
type Case29 = Expect<Equal<StringLength<'00é,0🏽字\t0🏽:00-🚆.0##Z#ß}0\n\nß`#Q1/*.z🌱 🌱🌱::09a🌱{ 🏽AÖ# 1🏽bbQ\t字0\\🏽b/\n,'>, 66>>
type Case30 = Expect<Equal<StringLength<'__1字🏽🏽\t🚆́́\'A🏽  a\t\t:z _1🏽*__0{\t\\b__ \n_bbAA90e0_:zz/ //*字\t\t🏽Ö__`\tQQß🌱🌱A\t 9___-b_$$字'>, 81>>
type Case31 = Expect<Equal<StringLength<',,á_{🏽1b"\\\\AA,\n,#z,9aaA\tA,e,Z}🌱🌱\ufe0f1 A🏽/*,🏽`Ö9,}Qb\'\\}"0eeQz.1.\'bß,\n🏽`_́,é🚆🚆.,}bß字🌱Za\t,🏽'>, 86>>
type Case32 = Expect<Equal<StringLength<'🚆🌱\tQ\n\n\t{e🚆0-🏽字9Q0_字0e🚆eZZZ# /}🚆🚆é🚆b0\':..\'🚆 \ufe0f.Öz1🚆}🚆́e9字1-Z\'\'\n🚆🚆/$$$🚆🚆*🏽🏽 ee.1a1🚆'>, 80>>
type Case33 = Expect<Equal<StringLength<'`*.$*\ufe0f🚆-🚆001`1eAa_0z#{🚆::é0字🌱Q_\t}🌱🌱````#Q${字\\\\b\n🌱🚆Ö:/ZZ🏽Öee`\\ 🌱🌱́-\u200d\t🏽`z`Z0  A*:\'\'"\n z'>, 85>>
type Case34 = Expect<Equal<StringLength<'`1\t\t*🚆\t\t9z\\b `00.,Q{Qé`$\u200db́0`🚆QQQ/`9`9Z🏽\ne\t`-🌱zz9`🚆字́_9aQ0ßß🏽$\n字:Z\ufe0f19**`A9`́_{ß"_Q`\t\t🌱_🏽,,Z'>, 91>>
type Case35 = Expect<Equal<StringLength<'/0Z`0\t/字e🚆\\Zb/\t#"0/$1,\\/00Ö#\n🏽{\tz0QQß0/-{zz/🏽/e,,/9\ufe0fa1_字🚆{{/ `*1é/A🌱\u200d🏽:/ \n\'Ö Öe0Z/ß}e//A/🏽Ö{1//0/Q'>, 98>>
type Case36 = Expect<Equal<StringLength<'z\n1A. zééZ\n\n$\t$\t🏽aA:`ßbéÖ:9z`🏽*,,\t\'#\tbéb🏽ZZ #91a"1🏽Z1\u200d/ZQaééÖÖz"zQ1ß_z🌱\t/\'#b_z9"🌱🏽*:zA0#zQQQz🚆🌱ź🏽🏽.\tA'>, 102>>
type Case37 = Expect<Equal<StringLength<'$}e0$_\tßß\':$ZZ字$$$\t#:🌱e#`\n\\ÖQa $A🚆🌱{_$$🚆\u200d$Q$:/🚆$/\n_🌱"🌱\ufe0f\\\t./e\ufe0f$$🌱}}́Z`é$9a.$\n"#\u200d_🚆$$,_:$\\#"{'>, 91>>
type Case38 = Expect<Equal<StringLength<'é0b\n🏽🏽éé/9-**\'\'aé1🚆🏽1 Q\nŹ\ufe0f🏽🏽QZZQ}-1{{🏽..ßb0.b_Ö_\u200de1é .:\u200d_é\u200dé🚆́_ZQ\'__\'.ß_🏽QQéé0🚆ééz1`..`aé字\\́bb'>, 95>>
type Case39 = Expect<Equal<StringLength<'🚆:119AA}ZeZ0.🚆Z🚆🚆🚆\n}/🏽A}🏽\n 🚆_9́🌱🏽🏽🏽b🌱0́9e.🏽🏽字1🌱.🚆-🚆🚆e/\tz"ÖQ🌱\\1.🚆#ez🏽🌱🌱\n\u200dA🏽00Z} 9999字ZZ"11🚆Q🚆́́́$azQ́́1./..'>, 106>>
type Case40 = Expect<Equal<StringLength<'#a1Aa9Ö,__\\A🌱/#$##`#9bb$#-ß🚆,,*A"\'🌱\t"🏽\n.́ß$é00z🚆, ##_Ö🌱bb*\'0##eb🌱Z*0Q` ́#a}QQ🚆#$Q_#0b#1🚆a##AA🚆9ZZ🚆🚆9\t🌱***#,🏽🏽Ö\\🏽1🌱#  🏽字1'>, 120>>
type Case41 = Expect<Equal<StringLength<'Q\ufe0f.Z,\'🚆-QA  a🏽🏽a Aßß🚆*119::Z1🏽éQ\t\t\t 🏽`Z\n0*\n{Q,zQe-0Q🚆\n\ufe0f90🏽*eÖb ,0_Q0b{9#\n0🏽$🚆0.9\\🌱`🚆字QQ9Q-🚆 Q:bQ\\:.🚆ß00\'Q\n🏽b🌱1#\t'>, 112>>
type Case42 = Expect<Equal<StringLength<'0}9字é \u200d\u200d\u200d🌱}}00`-,\ufe0f\nb100AÖ🌱{{0090*00🌱zá#字0🌱🌱$-/#11bQ*b🏽0z /00 _\t#9\\0Z#10 1 01/Ö-00🌱*Z🌱🌱9_0b9🏽  "1\ufe0f09A00bQ11🌱Zz\n\n0..́a}'>, 118>>
type Case43 = Expect<Equal<StringLength<'ßeQ🌱#ß9ßß 🚆b🏽0:ß1///A.\n\t\t`ß`\n\ufe0f́  b🌱🌱🏽9 ß🏽ß字ß_🏽🏽\n*ßßeb\'ßß- ́ße-}éß`:{0\ta- ß9🚆🚆19Q́ßß$1\u200d\u200d\tß🚆🚆🚆ßße🏽🏽🌱aQ_ß 0\u200d1a🚆🚆Z\ufe0f_🌱ßß9\\\'ß\ufe0fß'>, 121>>
type Case44 = Expect<Equal<StringLength<'\n🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧'>, 256>>
