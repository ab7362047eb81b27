// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6e324bbbdd07
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'!'>, 1>>
type Case4 = Expect<Equal<StringLength<'"'>, 1>>
type Case5 = Expect<Equal<StringLength<'0'>, 1>>
type Case6 = Expect<Equal<StringLength<'1'>, 1>>
type Case7 = Expect<Equal<StringLength<'A'>, 1>>
type Case8 = Expect<Equal<StringLength<'Z'>, 1>>
type Case9 = Expect<Equal<StringLength<'z'>, 1>>
type Case10 = Expect<Equal<StringLength<'ß'>, 1>>
type Case11 = Expect<Equal<StringLength<'  '>, 2>>
type Case12 = Expect<Equal<StringLength<'\r'>, 1>>
type Case13 = Expect<Equal<StringLength<'🚆'>, 1>>
type Case14 = Expect<Equal<StringLength<'-}|'>, 3>>
type Case15 = Expect<Equal<StringLength<'\r\n'>, 2>>
type Case16 = Expect<Equal<StringLength<'a\r\n'>, 3>>
type Case17 = Expect<Equal<StringLength<'b_e{b'>, 5>>
type Case18 = Expect<Equal<StringLength<'é🌱b&'>, 4>>
type Case19 = Expect<Equal<StringLength<'#?<字#e'>, 6>>
type Case20 = Expect<Equal<StringLength<'*🚆ZÖ字'>, 5>>
type Case21 = Expect<Equal<StringLength<'a\r\nb'>, 4>>
type Case22 = Expect<Equal<StringLength<',字字z,#/'>, 7>>
type Case23 = Expect<Equal<StringLength<'A``=z9z'>, 7>>
type Case24 = Expect<Equal<StringLength<'`!"\n`\\'>, 6>>
type Case25 = Expect<Equal<StringLength<' \'é `&́é'>, 8>>
type Case26 = Expect<Equal<StringLength<'1&{{\\🇮é'>, 7>>
type Case27 = Expect<Equal<StringLength<'{a1,0🌱_Z'>, 8>>
type Case28 = Expect<Equal<StringLength<'éé.Q`QAaZé'>, 10>>
type Case29 = Expect<Equal<StringLength<'🚆$\'|A@🌱'>, 7>>
type Case30 = Expect<Equal<StringLength<' e:1 &a& \n'>, 10>>
type Case31 = Expect<Equal<StringLength<'??1_?(🏽🏽1'>, 9>>
type Case32 = Expect<Equal<StringLength<'bb1A%Qb*000'>, 11>>
type Case33 = Expect<Equal<StringLength<'🇮_#A$🏽🏽 '>, 8>>
type Case34 = Expect<Equal<StringLength<'"""́́Ö1🏽\\🚆'>, 10>>
type Case35 = Expect<Equal<StringLength<'+-z+"+..:🇮A/'>, 12>>
type Case36 = Expect<Equal<StringLength<' ,Q\n| a\né"% '>, 12>>
type Case37 = Expect<Equal<StringLength<'(\ufe0f"#ß:9Z}'>, 9>>
type Case38 = Expect<Equal<StringLength<'Q--\rQ\u200d99'>, 8>>
type Case39 = Expect<Equal<StringLength<'e🏽e+e&Q$$$ ,<'>, 13>>
type Case40 = Expect<Equal<StringLength<'0ß 0a🇮#a}字00e('>, 14>>
type Case41 = Expect<Equal<StringLength<'@|\té 0!\u00a0@'>, 9>>
type Case42 = Expect<Equal<StringLength<'\\ß:??\\`🏽🚆bÖ'>, 11>>
type Case43 = Expect<Equal<StringLength<'!bbAA?!,\\1!Z🇮A'>, 14>>
type Case44 = Expect<Equal<StringLength<'🌱\t(🌱\'.a🌱QQa'>, 11>>
type Case45 = Expect<Equal<StringLength<'é\ufe0f\r??0.-`e.'>, 11>>
type Case46 = Expect<Equal<StringLength<'0\t_1́_$\u00a09_🚆z'>, 12>>
type Case47 = Expect<Equal<StringLength<'Z<\\Z9||ZÖ / Z 9🌱z'>, 17>>
type Case48 = Expect<Equal<StringLength<'.ZZZ+🚆e.🚆🏽\r\n=e0'>, 15>>
type Case49 = Expect<Equal<StringLength<'9||Z9+9&/ 9\n字99QQ9$'>, 19>>
type Case50 = Expect<Equal<StringLength<'{\'!(1e\r\t," ##}0!!'>, 17>>
type Case51 = Expect<Equal<StringLength<'🏽Q"0e|🇮🇮e字字🏽00🏽'>, 15>>
type Case52 = Expect<Equal<StringLength<'&<beee🚆Öb**9&🇮🚆eZ_'>, 18>>
type Case53 = Expect<Equal<StringLength<'=🏽{Z:\u00a0&\\=🚆bA!'>, 13>>
type Case54 = Expect<Equal<StringLength<'Zz{.🚆eeß1́/AZ_}-}aZ9'>, 20>>
type Case55 = Expect<Equal<StringLength<'/Q🌱🏽🌱🌱🌱/0/$🌱,<}:::'>, 18>>
type Case56 = Expect<Equal<StringLength<'(\t(\'\'b0字字zz(0z-🚆🚆 0Ö'>, 20>>
type Case57 = Expect<Equal<StringLength<'<<Z<<\u00a0\'🌱@A🌱🌱,/A<'>, 16>>
type Case58 = Expect<Equal<StringLength<'+1+🚆🚆字++<+!#:Z0?\u00a0++'>, 19>>
type Case59 = Expect<Equal<StringLength<'11🚆A🇮"a🏽QQQQ11🌱1🚆🚆@字!'>, 21>>
type Case60 = Expect<Equal<StringLength<':9}::&`0\n:AA_.:1🚆:1,,,🚆 '>, 24>>
type Case61 = Expect<Equal<StringLength<'\\Za_ZA\rßßß🚆́́*\\\\+++_\\'>, 21>>
type Case62 = Expect<Equal<StringLength<'z🌱!b"1字🏽\t{99%:zz*<#-$$(('>, 24>>
type Case63 = Expect<Equal<StringLength<'1🇮🚆1@ Qaß011"Q,aZ1\'\t🇮ßÖ'>, 23>>
type Case64 = Expect<Equal<StringLength<'Ö&`\t0🏽a,🏽Ö"}9ÖÖ ÖzÖ\'AaÖA'>, 24>>
type Case65 = Expect<Equal<StringLength<'z\tŹ:zZ9/0́z|  ßzZ||z,=1zzeß'>, 28>>
type Case66 = Expect<Equal<StringLength<'++.zÖ\u00a0🌱eebbb( .9 Zz&🚆🚆'>, 22>>
type Case67 = Expect<Equal<StringLength<'%/`11zz\'\n0AA-%%% %é%%Z%/Q🇮🇮9'>, 28>>
type Case68 = Expect<Equal<StringLength<'A\'\'*字A\'🏽<.Z_A}\\b}<A\rA/A e"'>, 26>>
type Case69 = Expect<Equal<StringLength<'{.字\t_?🏽_Z9z99{\'99Z@z🚆ée&🌱{9'>, 27>>
type Case70 = Expect<Equal<StringLength<'<<Zß\tA-0ÖÖ$"bb|1\r\rz🏽\'eZAAA🏽'>, 27>>
type Case71 = Expect<Equal<StringLength<'==0a🚆9b:$$9🇮<}Q9ß*Z!!z\t=字$b-$1'>, 30>>
type Case72 = Expect<Equal<StringLength<'((🚆==🚆?,="b🇮🇮$zz\u00a0AééZ/9{,'>, 25>>
type Case73 = Expect<Equal<StringLength<'Q\tÖ?99.__|Ö$e`110Q字/9@@bAQQQZ:::a'>, 33>>
type Case74 = Expect<Equal<StringLength<':🚆//\ufe0fA##́_\u00a019ß___🚆19::%'>, 23>>
type Case75 = Expect<Equal<StringLength<'9+́\ń:🚆🚆:Zz🌱""9🚆🚆ZZ9<🌱"9(9=/a'>, 29>>
type Case76 = Expect<Equal<StringLength<'́Q/Z09ee🇮9:Q"́#🏽e🌱́́e,́#\taá!!.9'>, 32>>
type Case77 = Expect<Equal<StringLength<'  "Q🚆((*a \ufe0f Qb<< ß9#0 `11&e}🚆 '>, 30>>
type Case78 = Expect<Equal<StringLength<'--9%-Q\\#0"Ź-🌱!:-e/\u200d-0\néee!!-'>, 29>>
type Case79 = Expect<Equal<StringLength<'//ß}}/9🇮🇮\n\t/🏽@\ufe0f?🌱zQ字ÖÖ``AA'>, 26>>
type Case80 = Expect<Equal<StringLength<'A"// .-1%%🇮z\t\\Aé91\rAA/é1🏽A0<--AA'>, 32>>
type Case81 = Expect<Equal<StringLength<'Z*Z"ÖÖ**:!Z\u00a0-Q:_\nÖZ@&&\nA+A字aQb'>, 30>>
type Case82 = Expect<Equal<StringLength<'{\u00a0A||🇮1{🏽ÖÖ?$\n🏽1Qz${Q{$$.Q*9'>, 28>>
type Case83 = Expect<Equal<StringLength<' \r🇮a  🌱ß🇮1}Z/: +@"0AAz9Q/#ZA 99 🏽'>, 33>>
type Case84 = Expect<Equal<StringLength<'0(ÖÖ0 ((0(b9#Z/b\u00a0*b%🏽+\t}🚆🏽b\t'>, 28>>
type Case85 = Expect<Equal<StringLength<'🏽🏽🏽?🏽ÖZ||🏽🏽\n.-/🌱🚆#́ ́*ZZZ``"Z'>, 29>>
type Case86 = Expect<Equal<StringLength<'"🏽AA🏽🏽\u00a0"1??``.,,""*"\u200d@z🚆?'>, 25>>
type Case87 = Expect<Equal<StringLength<'-*Ö!Q?0bé:b{?-\'--z\u200d-🇮🚆-\tZ}-Q{-'>, 30>>
type Case88 = Expect<Equal<StringLength<'$/$bb%z? é🏽\r$"A🏽🏽"Q$Aa*\\1+a🌱=$0.$*'>, 34>>
type Case89 = Expect<Equal<StringLength<'-b\ufe0fA🇮🏽0\nZ&#*Özé́1=b\u00a0🏽\r!.'>, 25>>
type Case90 = Expect<Equal<StringLength<'-🌱🌱🌱/(\nbA@\t"0%ßßQQ-🏽字字\n+-\\A==-_*'>, 32>>
type Case91 = Expect<Equal<StringLength<'!\u200d🏽🏽字字🚆🌱0🌱🌱!🌱%"é!🏽eQQ! ÖÖz``'>, 28>>
type Case92 = Expect<Equal<StringLength<'\'9Ö\'\u200de:1../#@11🏽🏽Ö9@9字\\0Z0}é`\r'>, 30>>
type Case93 = Expect<Equal<StringLength<'``9  %|0``🌱/\u200d0a99"`e\n\n.\nb9\tb "Ö'>, 31>>
type Case94 = Expect<Equal<StringLength<'9z🏽{b?\\a\n1\'{` 字\r,}$_🌱9Q🚆🚆\u00a0Ö́́'>, 29>>
type Case95 = Expect<Equal<StringLength<'Z9🏽🌱ZZ`ß!!$Z\\1Ö.AAßZ`|🌱é🇮🌱QZ🏽|🏽*ß`'>, 34>>
type Case96 = Expect<Exactly<StringLength<'..99\r.. #🏽Ö🏽\t\tz...🚆9$!0ZA..&Ö@\n(((..'>, 36>>
type Case97 = Expect<Equal<StringLength<'QQ{,|Q=🌱🚆éeÖ`9QAAA=0%$$Q0AQQQQa#🇮0?#ee\n'>, 39>>
type Case98 = Expect<Equal<StringLength<'}🌱"0**?@@e\u00a0,,=:}z\u00a0\n🏽@}b🏽}1aa}'>, 29>>
type Case99 = Expect<Equal<StringLength<'Ö1ÖÖ\nÖ{.1 \rÖa1🌱Ö|z🌱 aQ/\u00a00Ö0(\ufe0f'>, 29>>
type Case100 = Expect<Equal<StringLength<'字字1 Z.b\u00a0\r?ß<< }🌱🌱🚆字\t:字0Ö}ZA.9字🚆='>, 32>>
type Case101 = Expect<Equal<StringLength<'Z@🚆,,}\nZ#b!!ß`_\r@<11ß,,$\n🚆\tZa\rea*Z\n_'>, 36>>
type Case102 = Expect<Equal<StringLength<'_\r(11_🏽字🇮🇮ß🏽\n\n\n9🚆字_\'\'`🚆9/  Z-_0___'>, 34>>
type Case103 = Expect<Equal<StringLength<'a&&Z{ééaa字a911?\r\\́́éééaa+\n🇮0.((QQ(\u00a0?a'>, 37>>
type Case104 = Expect<Equal<StringLength<'🏽字z`é\u00a0,🇮🏽🏽.`🏽&&1.\nb/eß\\🏽🏽́́A \\.'>, 31>>
type Case105 = Expect<Equal<StringLength<'1 1@ZaA🌱́🇮\n\n\n"\'11🏽AA 1A09109Ze1ÖQb/🚆🏽🌱'>, 38>>
type Case106 = Expect<Equal<StringLength<'?, ÖQb`Q?0|ß?--?a字A9?9&🚆🌱??ß\u200d\ufe0fZQQ.00_'>, 37>>
type Case107 = Expect<Equal<StringLength<'🌱🌱\\🌱🌱́zß🌱 9<".🌱🌱\n🌱🏽🌱 ZQQ?🚆\t🌱aZb((9'>, 34>>
type Case108 = Expect<Equal<StringLength<'/%%\'🇮/Q\ufe0fb0b/🏽\r\r9字Ö字-#9/,\t\ufe0f\ré&&(/('>, 33>>
type Case109 = Expect<Equal<StringLength<'9+9Z\\🏽ßßQ\r}Q9?0🇮9A\'`::1\u200d字\'ZZ/(🇮Q999🚆{'>, 37>>
type Case110 = Expect<Equal<StringLength<'=\r==1\u200d\u200d🏽9?&́́字字*\nZ( ={&\r\rAAA*1zéééee'>, 36>>
type Case111 = Expect<Equal<StringLength<'$🚆$#🌱🌱 {\u00a0=0?Q\r*#0-(\t\u200dQ9@b\t$$A🚆$🌱 {'>, 34>>
type Case112 = Expect<Equal<StringLength<'--Z  \t*beQQ\t🌱9:%%%09QQ字a\ufe0f\ufe0f99\'0{-A,=?(='>, 38>>
type Case113 = Expect<Equal<StringLength<'🚆*🚆a 🚆0A1\r\ufe0fz\\#@Z$(Qaa🚆 %🏽"🚆🚆éA }Z&A||A'>, 38>>
type Case114 = Expect<Equal<StringLength<'🚆Z$b//🚆 🚆*{\n\u00a0\'1éß🚆́Q0<🏽9-z+🚆🚆1e\n🚆/=A'>, 36>>
type Case115 = Expect<Equal<StringLength<'ß\rß🚆ß9b🇮🇮Z|(`🏽🏽e/Ö{{<ße1ß&\ufe0f90\n\u200d**b|#'>, 36>>
type Case116 = Expect<Equal<StringLength<'🚆e🚆éé9🚆🚆ß\té\r\u200d}🚆A=QQ🇮*\r-🇮 <<}🚆e-Q**a=Ö'>, 37>>
type Case117 = Expect<Equal<StringLength<'..éZ/🏽`1\u00a0}::,\té..(\\\u00a0\u00a0\r@@🏽A🌱z%.A🇮'>, 32>>
type Case118 = Expect<Equal<StringLength<'`#\u00a0\r\r\u00a0`(0\r}🇮, Qa`\ufe0f\tZZ: 🌱`/0` ```🚆9%A`'>, 37>>
type Case119 = Expect<Equal<StringLength<'🌱a?Q🌱ß@0e?字\u200d|{!!0**Ö:$🌱0\\##\u200d\u200d\t}\r*=*🌱QQ'>, 38>>
type Case120 = Expect<Equal<StringLength<'%9🇮🇮Q🏽Q🚆Q11%00  🏽(/ß!🌱🌱zz\u00a0%🚆@``🇮🇮`#🇮\u00a0\u00a0'>, 38>>
type Case121 = Expect<Equal<StringLength<'\ufe0f🇮.ÖÖeÖ\ufe0f1b"\\ß(?9\ne1🚆900Öb"||\ufe0f  0\u00a0ß0==@@\r'>, 40>>
type Case122 = Expect<Equal<StringLength<'🚆字\t🇮``\ufe0f,,/\u00a0,=QQQ🚆`\'?🚆\'🇮🚆0A🚆\u00a0Z\u00a00Q🚆́Z'>, 35>>
type Case123 = Expect<Equal<StringLength<'e\ufe0f$\u200d\r\u00a0ß \t0e%\ufe0fÖQ1/ _}e11🌱:<|éee\n1\ufe0f0́́_\\('>, 39>>
