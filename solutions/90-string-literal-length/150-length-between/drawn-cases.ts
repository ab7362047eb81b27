// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. afa165844800
import type { Equal, Expect } from '@type-challenges/utils'
import type { LengthBetween } from './template'

type Case1 = Expect<Equal<LengthBetween<'', 0, 0>, true>>
type Case2 = Expect<Equal<LengthBetween<'', 0, 1>, true>>
type Case3 = Expect<Equal<LengthBetween<'', 0, 2>, true>>
type Case4 = Expect<Equal<LengthBetween<'', 0, 3>, true>>
type Case5 = Expect<Equal<LengthBetween<'', 1, 1>, false>>
type Case6 = Expect<Equal<LengthBetween<'', 1, 2>, false>>
type Case7 = Expect<Equal<LengthBetween<'', 1, 3>, false>>
type Case8 = Expect<Equal<LengthBetween<'', 1, 4>, false>>
type Case9 = Expect<Equal<LengthBetween<'', 0, 14>, true>>
type Case10 = Expect<Equal<LengthBetween<'', 1, 25>, false>>
type Case11 = Expect<Equal<LengthBetween<'*', 2, 4>, false>>
type Case12 = Expect<Equal<LengthBetween<'&é', 1, 2>, true>>
type Case13 = Expect<Equal<LengthBetween<'`', 1, 38>, true>>
type Case14 = Expect<Equal<LengthBetween<'00$', 3, 19>, true>>
type Case15 = Expect<Equal<LengthBetween<'!\n`e', 0, 0>, false>>
type Case16 = Expect<Equal<LengthBetween<'#=ß++', 5, 17>, true>>
type Case17 = Expect<Equal<LengthBetween<'\\%/ ', 3, 40>, true>>
type Case18 = Expect<Equal<LengthBetween<'0,|e🌱', 5, 22>, true>>
type Case19 = Expect<Equal<LengthBetween<'\nZ\n{', 4, 20>, true>>
type Case20 = Expect<Equal<LengthBetween<'|$#字A|', 0, 15>, true>>
type Case21 = Expect<Equal<LengthBetween<'* 09́#zQ', 7, 9>, true>>
type Case22 = Expect<Equal<LengthBetween<'9\\é_a*@', 0, 7>, true>>
type Case23 = Expect<Equal<LengthBetween<'🌱@QQ_', 28, 40>, false>>
type Case24 = Expect<Equal<LengthBetween<'$$$Z\n?&', 8, 19>, false>>
type Case25 = Expect<Equal<LengthBetween<'=#\r +é', 23, 29>, false>>
type Case26 = Expect<Equal<LengthBetween<'=11🇮===', 7, 40>, true>>
type Case27 = Expect<Equal<LengthBetween<'a?aaaQaa', 8, 39>, true>>
type Case28 = Expect<Equal<LengthBetween<'*A🌱Zz:Z*/', 8, 9>, true>>
type Case29 = Expect<Equal<LengthBetween<'bZ\u00a0Q!', 5, 6>, true>>
type Case30 = Expect<Equal<LengthBetween<'..🏽🏽AAe&', 3, 13>, true>>
type Case31 = Expect<Equal<LengthBetween<'?9#??9``\'', 5, 31>, true>>
type Case32 = Expect<Equal<LengthBetween<'  🌱  _A:::', 0, 34>, true>>
type Case33 = Expect<Equal<LengthBetween<'%🌱0,a%.-%%', 9, 10>, true>>
type Case34 = Expect<Equal<LengthBetween<'--0\u00a0́e', 0, 36>, true>>
type Case35 = Expect<Equal<LengthBetween<'=.=\ufe0f=🌱', 0, 6>, true>>
type Case36 = Expect<Equal<LengthBetween<'@@@!@🚆A\n@', 8, 21>, true>>
type Case37 = Expect<Equal<LengthBetween<'ßZQ-Z字%Q_ß', 10, 40>, true>>
type Case38 = Expect<Equal<LengthBetween<'🏽%}z🇮\n\n', 7, 27>, true>>
type Case39 = Expect<Equal<LengthBetween<'🏽🇮🇮(9🇮A1', 8, 8>, true>>
type Case40 = Expect<Equal<LengthBetween<' aß?\n?b\t\t', 8, 18>, true>>
type Case41 = Expect<Equal<LengthBetween<'}?-b\r}1b"#', 10, 11>, true>>
type Case42 = Expect<Equal<LengthBetween<'字,%🏽9字🏽"0', 10, 40>, false>>
type Case43 = Expect<Equal<LengthBetween<'🚆 <Q🌱,\ń́', 0, 10>, true>>
type Case44 = Expect<Equal<LengthBetween<'🚆._.\r!🚆:a', 9, 25>, true>>
type Case45 = Expect<Equal<LengthBetween<'  "*字字🚆́́$ ', 11, 40>, true>>
type Case46 = Expect<Equal<LengthBetween<'9"Ö\r$\u200d9', 7, 32>, true>>
type Case47 = Expect<Equal<LengthBetween<'_9_1\té```🇮_', 0, 30>, true>>
type Case48 = Expect<Equal<LengthBetween<'́Ź🏽1(́!||`Ö', 0, 13>, true>>
type Case49 = Expect<Equal<LengthBetween<'🇮z 1{<🇮A%Ö', 11, 40>, false>>
type Case50 = Expect<Equal<LengthBetween<'$$$e/🏽🚆Z#0<', 10, 35>, true>>
type Case51 = Expect<Equal<LengthBetween<'b🇮Z-_Ö`\nb0|Z', 4, 12>, true>>
type Case52 = Expect<Equal<LengthBetween<'-ee-🚆!\\<Ö_&\t', 0, 23>, true>>
type Case53 = Expect<Equal<LengthBetween<'A9🌱<<**Z/字字🏽', 11, 28>, true>>
type Case54 = Expect<Equal<LengthBetween<'\t:\tA\r\t\t\'', 39, 40>, false>>
type Case55 = Expect<Equal<LengthBetween<'🇮\'éé00🚆🇮1+', 10, 10>, true>>
type Case56 = Expect<Equal<LengthBetween<'🚆=🚆🚆é🚆🏽&🇮', 9, 29>, true>>
type Case57 = Expect<Equal<LengthBetween<'++\\$\u00a0:ée$z', 9, 40>, true>>
type Case58 = Expect<Equal<LengthBetween<'\u200d\u200dQé}}', 6, 33>, true>>
type Case59 = Expect<Equal<LengthBetween<'(e"0=(ße0ß\u00a0', 10, 11>, true>>
type Case60 = Expect<Equal<LengthBetween<'a-🌱aŹ#(\u00a0.A', 6, 10>, false>>
type Case61 = Expect<Equal<LengthBetween<'|\r|é\t1a\ufe0f1\t', 0, 9>, false>>
type Case62 = Expect<Equal<LengthBetween<'🏽,Z🚆e🏽\':..\\1', 12, 26>, true>>
type Case63 = Expect<Equal<LengthBetween<'🏽1Q9<<z09\ufe0f.', 11, 26>, true>>
type Case64 = Expect<Equal<LengthBetween<'🏽🏽b\\{ßA&-\\}🌱', 13, 13>, false>>
type Case65 = Expect<Equal<LengthBetween<'&a{@{,,\n\u00a0._&', 12, 16>, true>>
type Case66 = Expect<Equal<LengthBetween<'ee字\tQ{9\rA\u200da', 11, 12>, true>>
type Case67 = Expect<Equal<LengthBetween<'{9\u00a0%+Ö\ufe0f{{A,{', 12, 13>, true>>
type Case68 = Expect<Equal<LengthBetween<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40, 40>, false>>
type Case69 = Expect<Equal<LengthBetween<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 0, 39>, false>>
type Case70 = Expect<Equal<LengthBetween<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40, 40>, true>>
type Case71 = Expect<Equal<LengthBetween<'\n\nz#Qa}z`_🏽\r\tßzbbQ🌱Q/0Q9\'\'A:$_\nzzz\r\r🇮Ab🏽', 40, 40>, true>>
