// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 587a0fdb05a1
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'`'>, 1>>
type Case4 = Expect<Equal<StringLength<'_0'>, 2>>
type Case5 = Expect<Equal<StringLength<'#{A'>, 3>>
type Case6 = Expect<Equal<StringLength<',\nß,'>, 4>>
type Case7 = Expect<Equal<StringLength<'9eA 9'>, 5>>
type Case8 = Expect<Equal<StringLength<'\\9b́}}'>, 6>>
type Case9 = Expect<Equal<StringLength<'$$🚆a",}'>, 7>>
type Case10 = Expect<Equal<StringLength<'éé*Z\\éZÖ'>, 8>>
type Case11 = Expect<Equal<StringLength<'//\t`/--/Z'>, 9>>
type Case12 = Expect<Equal<StringLength<'Ö /0Q:{$\\#Q'>, 11>>
type Case13 = Expect<Equal<StringLength<'  z-🌱Ö, Öbb_'>, 12>>
type Case14 = Expect<Equal<StringLength<'\né1Á́\t:\nÖ'>, 10>>
type Case15 = Expect<Equal<StringLength<'QQA#9A:1`"AeQ9'>, 14>>
type Case16 = Expect<Equal<StringLength<'b 🌱_Qz*é`🌱ß*z'>, 13>>
type Case17 = Expect<Equal<StringLength<'0{{\n0e:"aa}éé,́'>, 15>>
type Case18 = Expect<Equal<StringLength<'0\t\t,🚆́#00/🚆Ö*🚆1_'>, 16>>
type Case19 = Expect<Equal<StringLength<'Q.Q́,Ze1e\'ßQ00/--ßQQ'>, 20>>
type Case20 = Expect<Equal<StringLength<'e}Zee🌱:🌱1  🌱 a9🚆e'>, 17>>
type Case21 = Expect<Equal<StringLength<'z::.\t "b9\n\tßzß$\\́e'>, 18>>
type Case22 = Expect<Equal<StringLength<',$\'🚆 \n\nA0#,_0,,aab-'>, 19>>
type Case23 = Expect<Equal<StringLength<'11\t"1-字字Z1éé\n#字/🚆}1`\n'>, 21>>
type Case24 = Expect<Equal<StringLength<'́́91:́Aźa\n\tQ字"Ö🚆A9} 9{🚆ß'>, 25>>
type Case25 = Expect<Equal<StringLength<'.🌱1🌱Ö.Q01\t🚆🌱"9$🌱.-`-\t ./A\'..́Ö}aa   z"🚆🌱1Ö🚆字字9.'>, 47>>
type Case26 = Expect<Equal<StringLength<'{                                                             '>, 62>>
type Case27 = Expect<Equal<StringLength<'_\n\\\\ß"\tA,*00_e__A *🚆b*_1ß🚆\'__\tQ🌱b字Q*🌱🌱 _\té🌱字_🚆字__A,9beéZ"1'>, 58>>
type Case28 = Expect<Equal<StringLength<'Z9字{Aa/-é🚆字9ÖÖZQ🚆.0._`#}:字0Z\n1$a1🌱.1,}}́QÖ09🌱#ZaQ  ́Ö🚆́Z1Z\t字\t}Ae1\n🌱/\ń*\t字Z'>, 74>>
type Case29 = Expect<Equal<StringLength<'_🌱" aa_1aa Q🌱"0e`9A9}_"A🚆Öb🌱-🚆zQZZ9́🚆字 "_  🌱199\t字é_009 /_\n\n\n}Az_#🚆\'Ö:a""́ZÖ#\t___}ß_🚆0\t'>, 86>>
type Case30 = Expect<Equal<StringLength<'`*.$*́🚆-🌱001`1eAa_0z#{🚆::ß0́🌱Q_\t}🚆🚆````#Q${é\\\\b\n🚆🚆́:/ZZ🌱字ee`\\ 🌱🌱Ö-ß\t🚆`z`Z0  A*:\'\'"\n z'>, 85>>
type Case31 = Expect<Equal<StringLength<'$}e0$_\tßß\':$ZZé$$$\t#:🚆e#`\n\\字Qa $A🚆🌱{_$$🌱é$Q$:/🌱$/\n_🌱"🌱字\\\t./é$$🌱}}ßZ`Ö$9a.$\n"#é_🌱$$,_:$\\#"{'>, 91>>
type Case32 = Expect<Equal<StringLength<'字0b\n🌱🌱字́/9-**\'\'a字1🌱🚆1 Q\nZÖ́🚆🚆QZZQ}-1{{🚆..Öb0.b_字_ße1字 .:́_字é字🌱é_ZQ\'__\'.́_🌱QQ字字0🌱́́z1`..`a字́\\字bb'>, 95>>
type Case33 = Expect<Equal<StringLength<'/0Z`0\t/ée🚆\\Zb/\t#"0/$1,\\/00́#\n🚆{\tz0QQÖ0/-{zz/🚆/e,,/9éa1_字🌱{{/ `*1́/A🚆é🚆:/ \n\'́ ße0Z/字}e//A/🚆字{1//0/Q'>, 98>>
type Case34 = Expect<Equal<StringLength<'Q🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧'>, 62>>
type Case35 = Expect<Equal<StringLength<'z\n1A. zÖÖZ\n\n$\t$\t🌱aA:`ébÖÖ:9z`🌱*,,\t\'#\tbÖb🌱ZZ #91a"1🚆Z1Ö/ZQá́́Öz"zQ1é_z🚆\t/\'#b_z9"🌱🚆*:zA0#zQQQz🚆🚆zé🚆🚆.\tA'>, 102>>
type Case36 = Expect<Equal<StringLength<'QÖ.Z,\'🚆-QA  a🌱🌱a AÖÖ🚆*119::Z1🌱éQ\t\t\t 🚆`Z\n0*\n{Q,zQe-0Q🚆\nß90🌱*eßb ,0_Q0b{9#\n0🚆$🚆0.9\\🌱`🚆ÖQQ9Q-🚆 Q:bQ\\:.🌱ß00\'Q\n🌱b🚆1#\t'>, 112>>
type Case37 = Expect<Equal<StringLength<'**a\'*.Ö🌱-" $🌱{A🚆* ZZ:9bb字 -字字10*\ńz_0\né́\nÖZZß ZZ-\n*..*#1ée\tß🚆\t-0AAQéa\'.999\'`**.🚆"*9Z🚆*\'/字00b  Z\té.bAA{🚆́*\t\t🌱\'0*,9🚆🌱zbÖ'>, 118>>
type Case38 = Expect<Equal<StringLength<'#a1Aa9é,__\\A🌱/#$##`#9bb$#-Ö🚆,,*A"\'🚆\t"🌱\n.Öß$字00z🌱, ##_é🌱bb*\'0##eb🌱Z*0Q` 字#a}QQ🚆#$Q_#0b#1🚆a##AA🌱9ZZ🌱🚆9\t🚆***#,🚆🌱字\\🚆1🚆#  🌱ß1'>, 120>>
type Case39 = Expect<Equal<StringLength<'字0字``é🌱\n字9{🚆Ö}Q.Z `Ae\t\t,,🌱Z字QééA/字字A0Q 1z0\n100\\ , ß字字-a/}🌱*A/$́́z*Q9字 \t "Q:/字 字🌱🌱🌱🚆字字é0.b$01Z🚆90bZe\t,🌱eba*字:,\t字z"a字ßß\t\t*\n0""/ 91 '>, 129>>
type Case40 = Expect<Equal<StringLength<'ßeQ🌱#ß9ßé 🚆b🚆0:ß1///A.\n\t\t`ß`\néé  b🚆🚆🚆9 ß🚆ßß字_🚆🚆\n*ßßeb\'ßß- Öße-}éß`:{0\ta- ß9🌱🌱19QÖßß$1éé\tß🌱🚆🚆ßße🌱🌱🚆aQ_ß 0字1a🚆🚆Ź_🚆ßß9\\\'ß字字'>, 121>>
type Case41 = Expect<Equal<StringLength<'ÖÖ́A\'Z9Q01aa}字\n-zá🚆`🚆ÖÖZ{9Ö*\t0_́9.\t:Ö字"Öé́éZ🚆Ö`字🌱Z\t01$🚆́\\0QÖ\n/: b\t\\1字字A"-\n0Öe}Ö́9-/::a Zb_ŹÖ"aZ\n\'`$$́.́Ö🌱Ö9éA0,Ö\n\n\n🌱" 字🚆Z\n00字-ZQ'>, 130>>
type Case42 = Expect<Equal<StringLength<'\n🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧🌧'>, 256>>
