// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bb3e64a977ca
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'"'>, 1>>
type Case4 = Expect<Equal<StringLength<'#'>, 1>>
type Case5 = Expect<Equal<StringLength<'/'>, 1>>
type Case6 = Expect<Equal<StringLength<'}'>, 1>>
type Case7 = Expect<Equal<StringLength<'1  '>, 3>>
type Case8 = Expect<Equal<StringLength<'́\r'>, 2>>
type Case9 = Expect<Equal<StringLength<'Z9.́'>, 4>>
type Case10 = Expect<Equal<StringLength<'$ÖA\t$'>, 5>>
type Case11 = Expect<Equal<StringLength<'}🌧🌧🌧'>, 4>>
type Case12 = Expect<Equal<StringLength<'``0.Ö`🏽'>, 7>>
type Case13 = Expect<Equal<StringLength<'.Á./{-🌱_'>, 9>>
type Case14 = Expect<Equal<StringLength<'Zb字字9A9}Z"'>, 10>>
type Case15 = Expect<Equal<StringLength<'#\r\n\r\n\r'>, 6>>
type Case16 = Expect<Equal<StringLength<'🌱e字🏽é 1{Ö/zA'>, 12>>
type Case17 = Expect<Equal<StringLength<'\t\n\n\n\n\n\n\n'>, 8>>
type Case18 = Expect<Equal<StringLength<'b á́b\u200dA{字字'>, 11>>
type Case19 = Expect<Equal<StringLength<',,a1\re\n,🚆\\{{{'>, 13>>
type Case20 = Expect<Equal<StringLength<'*:{e\r🚆A9🌱1\rßß,'>, 14>>
type Case21 = Expect<Equal<StringLength<'́\nA-0 #*$🏽`éŹ"Z'>, 16>>
type Case22 = Expect<Equal<StringLength<'e9ee{`zQQ9`9🏽🏽 "9'>, 17>>
type Case23 = Expect<Equal<StringLength<'\\Qz/🌱Z\t`bbb🚆ß🏽🌱'>, 15>>
type Case24 = Expect<Equal<StringLength<'- 字-Q,́́A0AA1` \t🌱##99'>, 21>>
type Case25 = Expect<Equal<StringLength<' 1 /🚆{\r\n*\t0""/\n91\n'>, 18>>
type Case26 = Expect<Equal<StringLength<'\'\'b.Q.1\'\r\'`́Qaéé🏽_Q'>, 19>>
type Case27 = Expect<Equal<StringLength<'ééßéz\'9az\t🚆éQQ9éeZ\r\\'>, 20>>
type Case28 = Expect<Equal<StringLength<'ÖÖeÖ b--ÖZ 🌱ZZÖÖ`e🏽\t-/a\n🚆0Ö-,'>, 29>>
type Case29 = Expect<Equal<StringLength<'*:🚆zzzz{"*}}9$`9zZÖ9**🌱**\'A``aÁ́🌱.$\'0*Zb*AQ`**'>, 47>>
type Case30 = Expect<Equal<StringLength<'00🚆00_A}/\rA0-ea:00b00.ß**Qa\'\'#}\u200de🏽aa0🌱 0zÖ'>, 42>>
type Case31 = Expect<Equal<StringLength<'́🏽́́Q🏽A🏽́$z字*́:🌱🚆🚆🚆Z*́́\t\tÁ/-9🚆}_z0🚆..́99́́/🌱/ß$🏽́ŹZ0Q'>, 55>>
type Case32 = Expect<Equal<StringLength<'****aQQ\t🌱字$\t🌱Ö\u200d*0\t\nza*🏽*🌱🏽e{,"A$9ÖÖ\'9Z}b字ba/Zéz\re A,*"1aa0\'*-'>, 61>>
type Case33 = Expect<Equal<StringLength<'A1,\t0.`🏽ZßßAA\t{A0{{A99́{Qß9\nAQ́.Qz🌱_A\u200db}9Z🏽`ß 🌱.字9\r/9字zz\rAA🏽A1ß🏽.A-🌱/\tzAA字A'>, 75>>
type Case34 = Expect<Equal<StringLength<'ß90.0ß.ß:\r:A1\r🚆\r\ufe0f90🏽*eÖb\n,0_Q0b{9#\t0🏽$🚆0.9\\🌱`🚆字Qß9ß-🚆\rß:bß\\:.🚆ß00\'Q\n🏽b🌱1#\tZA'>, 76>>
type Case35 = Expect<Equal<StringLength<'{{{\'\'\t{{/$$${🚆*🏽🏽\nee.1a1{z🏽QQé 🏽__\'},字`*.$*\ufe0f🚆-🚆001{1eAa_0z#{🚆::é0字🌱Q_ }🌱🌱{{{{#Q${字\\\\b\r'>, 86>>
type Case36 = Expect<Equal<StringLength<'""\raA/🌱🌱🚆:119AA}ZeZ0."Z"""\t}/🏽A}🏽\n\r"_9́🌱🏽🏽🏽b🌱0́9e.🏽🏽字1🌱.🚆-🚆"e/ z"ÖQ🌱\\1.🚆#ez🏽🌱🌱\n\u200dA🏽00'>, 84>>
type Case37 = Expect<Equal<StringLength<'b$🏽🚆🏽9\r\rb-b90{\té{..b\ufe0f##`Z字字字Z🚆90-Q\t,\t0A-:ZZ🏽\t"字.ßz\n#🚆bb:zz🚆b**  \tA#🏽🏽,__\\A🌱/#$bb`#9bb$b-ß🚆,,*A'>, 94>>
type Case38 = Expect<Equal<StringLength<',\n🚆/ßé}\' 🏽🏽é_,,\n-Q🌱QQQ字,9.,\t,/A00\n\rÖZ,\nezz00\ufe0fb:"\r99Z-,,0 \r,🏽999#,0🌱aQ  \r/,\t字\\🏽 Ö🌱",🌱🏽b́}é",9🌱}Zb'>, 96>>
type Case39 = Expect<Equal<StringLength<'0\\bQ 0🏽🏽09\t9"Z0b🚆🚆🚆000:Z0🏽🏽"ß🚆é`{ Q*🚆z1z\t:0́́#🏽/*0_Q0́Aea#0AaZ\ń00z\ufe0f🌱0🚆🚆$🏽é._🌱\r🏽0🌱字\r\r🚆`🚆0🚆🚆0e'>, 93>>
type Case40 = Expect<Equal<StringLength<'.Z🌱99ß`🏽🏽 字🌱 0_#1$,eAa1`.\teb.🚆🚆Z,🚆bA\t\u200d\u200d$..-- Q\t\t\n{e🚆0-🏽字9Q0_字0e.eZZZ#\n/}..é🚆b0\':..\'. \ufe0f.Öz1.}.́e'>, 95>>
type Case41 = Expect<Equal<StringLength<'1\\\\Z/🌱 ́az01e🌱\t::1\r11A{Q🌱🌱ÖÖ1🏽🏽🏽🏽🏽Ö🏽e1́{1,\r0*/\r---//🏽1#🌱1e🏽🏽🚆\ne🚆#🚆ß🚆{{1\t́1111` QZ🏽"111991🌱🚆0 Z\' \ta\nÖAA`'>, 103>>
type Case42 = Expect<Equal<StringLength<'::ZZ:9e9\n\u200d\rQ́\t🏽Q:Q0字字字Q0.:🌱🌱$\':b́$:ß{\'01-zz0,Q\\b🏽10*:ß🚆,🚆🚆_字字Ö字1ee#字,"99$ß,:\t_1🌱b1:🚆}🚆Aa0z0\n:\u200d  🏽Z0":Z🏽\n`0:a.0\\\u200d:\n/ ÖaQ🌱:: 🌱'>, 124>>
type Case43 = Expect<Equal<StringLength<'"1🏽Z1\u200d/ZQaééÖÖz""Q1ß_"🌱\t/\'#b_z9"🌱🏽*:"A0#"QQQ"🚆🌱"́🏽🏽. Aa🚆\r🌱\neß"🌱🚆001Ö🌱"🌱🌱\'z.Q,\nQ*\r\\\u200dé0b\t🏽🏽"é/9-**\'\'a"1🚆🏽1 Q\rŹ\ufe0f🏽🏽QZZQ}-1{{🏽..ßb0.b_'>, 130>>
type Case44 = Expect<Equal<StringLength<',\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r\n\r'>, 256>>
