// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fe76a674022b
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'!'>, 1>>
type Case4 = Expect<Equal<StringLength<'"'>, 1>>
type Case5 = Expect<Equal<StringLength<'  '>, 2>>
type Case6 = Expect<Equal<StringLength<'é'>, 2>>
type Case7 = Expect<Equal<StringLength<'\\n'>, 2>>
type Case8 = Expect<Equal<StringLength<'🇮🇮'>, 2>>
type Case9 = Expect<Equal<StringLength<'a\r\n'>, 3>>
type Case10 = Expect<Equal<StringLength<'}Q{ 1 ßQz'>, 9>>
type Case11 = Expect<Equal<StringLength<'ß$🏽_0?é`ß'>, 9>>
type Case12 = Expect<Equal<StringLength<'🌱\u200d🌱'>, 3>>
type Case13 = Expect<Equal<StringLength<'1"1--_🇮.:0'>, 10>>
type Case14 = Expect<Equal<StringLength<'?ZA`0??a\\%@'>, 11>>
type Case15 = Expect<Equal<StringLength<'(,🚆🚆(🏽-<🌱ez('>, 12>>
type Case16 = Expect<Equal<StringLength<'ßß&Qß|||́ßQQ,,||ßßß'>, 19>>
type Case17 = Expect<Equal<StringLength<'9!__🌱\\A99Ö`Z99/_}Q00'>, 20>>
type Case18 = Expect<Equal<StringLength<'é1:z\'?ébb%bbeeéé9%%??'>, 21>>
type Case19 = Expect<Equal<StringLength<'字9"字* 1-#+\nz-z*??$$$0'>, 21>>
type Case20 = Expect<Equal<StringLength<'ZbZ\'\'00<"🌱0{Z🇮ZZe}$'>, 19>>
type Case21 = Expect<Equal<StringLength<'.Aa1Q*é@.\r(=1🏽é}🚆 "字Q*'>, 22>>
type Case22 = Expect<Equal<StringLength<'ÖÖ🚆éÖÖ11🏽e1?0\r<{🏽\n,,#}'>, 22>>
type Case23 = Expect<Equal<StringLength<'\r+`,ZeQ%A-🏽z🌱/🌱z\u200dQ-'>, 19>>
type Case24 = Expect<Equal<StringLength<'\r.`́%0\n}=e!9\ń\u200d🌱A🌱9'>, 19>>
type Case25 = Expect<Equal<StringLength<'\n\n🏽🏽1(0🏽aZ字字??:́A\t=\ufe0f'>, 20>>
type Case26 = Expect<Equal<StringLength<'$0$$+b_a%🏽/99.@ß🇮0Q?!$_b🚆! 🏽🌱'>, 29>>
type Case27 = Expect<Equal<StringLength<'\téb9Q \t1🌱\t\t\u200d::0\t.  🏽\t'>, 21>>
type Case28 = Expect<Equal<StringLength<'🇮&9Ö?aaa00🌱ZZ9z🇮a9🇮b🇮🇮##z111e'>, 29>>
type Case29 = Expect<Equal<StringLength<'== Ö/#==,=&=🚆Q́="!字}``\u00a0=:%=🏽b'>, 29>>
type Case30 = Expect<Equal<StringLength<'-Q}🇮🇮9🌱0|-&🚆b字:<0\'#\nA" \u200d--?🏽:'>, 29>>
type Case31 = Expect<Equal<StringLength<'_0_b\\\ufe0f(\'"\rQ/-🌱<,00🏽_|b.\\ß"🏽*b'>, 29>>
type Case32 = Expect<Equal<StringLength<'Ö**Q\t!!\n&&\u00a0,0ßÖA#\u200d$_eaZÖ🌱<e+́'>, 29>>
type Case33 = Expect<Equal<StringLength<`${'🚆Z🌱=Z🌱//{'}${TenTimes<',0\',$=1ÖQ'>}${TenTimes<TenTimes<'::9$@🇮9z1'>>}`>, 999>>
