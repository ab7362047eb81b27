// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 06354ef8f3da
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
type Case10 = Expect<Equal<StringLength<'#=-##:Z"#'>, 9>>
type Case11 = Expect<Equal<StringLength<'&`9A🇮&/?&'>, 9>>
type Case12 = Expect<Equal<StringLength<'字{:_:9# ́1'>, 10>>
type Case13 = Expect<Equal<StringLength<'🌱\u200d🌱'>, 3>>
type Case14 = Expect<Equal<StringLength<'0é🌱Q0%🚆ź́('>, 11>>
type Case15 = Expect<Equal<StringLength<'|1 0\'AQZ\n99:'>, 12>>
type Case16 = Expect<Equal<StringLength<'*a\\+\t*b&\u200dQ'>, 10>>
type Case17 = Expect<Equal<StringLength<'ßß&Qß|||́ßQQ,,||ßßß'>, 19>>
type Case18 = Expect<Equal<StringLength<'é1:z\'?ébb%bbeeéé9%%??'>, 21>>
type Case19 = Expect<Equal<StringLength<'.Aa1Q*é@.\r(=1🏽é}🚆 "字Q*'>, 22>>
type Case20 = Expect<Equal<StringLength<'(🏽🚆🚆🚆🏽🌱🌱\r1=ßz(a#A<('>, 19>>
type Case21 = Expect<Equal<StringLength<'ÖÖ🚆éÖÖ11🏽e1?0\r<{🏽\n,,#}'>, 22>>
type Case22 = Expect<Equal<StringLength<'\r.`́%0\n}=e!9\ń\u200d🌱A🌱9'>, 19>>
type Case23 = Expect<Equal<StringLength<'<🌱0ZZ\t!🏽🇮🌱z/\n9\'.Ze\'\'<'>, 21>>
type Case24 = Expect<Equal<StringLength<'🇮ZÖ\u00a0A1b/́\'́🇮🇮🇮\nzZ%@'>, 19>>
type Case25 = Expect<Equal<StringLength<'\n\n🏽🏽1(0🏽aZ字字??:́A\t=\ufe0f'>, 20>>
type Case26 = Expect<Equal<StringLength<'== Ö/#==,=&=🚆Q́="!字}``\u00a0=:%=🏽b'>, 29>>
type Case27 = Expect<Equal<StringLength<'🏽字e🏽🌱 #🌱A\ufe0f🏽Qe,🚆🚆_\ufe0f.eÖ'>, 21>>
type Case28 = Expect<Equal<StringLength<'$Q🇮eee90.1ß}=$\r*🇮$Z_$9\u00a0$Z🏽🏽字`'>, 29>>
type Case29 = Expect<Equal<StringLength<'_0_b\\\ufe0f(\'"\rQ/-🌱<,00🏽_|b.\\ß"🏽*b'>, 29>>
type Case30 = Expect<Equal<StringLength<'Ö**Q\t!!\n&&\u00a0,0ßÖA#\u200d$_eaZÖ🌱<e+́'>, 29>>
type Case31 = Expect<Equal<StringLength<' ..z{\nZ\u200d\u200d(Q|{0b\r字a<\u200d-́ZZ1 \n  '>, 29>>
type Case32 = Expect<Equal<StringLength<`${'\r\n'}${TenTimes<TenTimes<'9_'>>}`>, 202>>
type Case33 = Expect<Equal<StringLength<`${'🚆Z🌱=Z🌱//{'}${TenTimes<',0\',$=1ÖQ'>}${TenTimes<TenTimes<'::9$@🇮9z1'>>}`>, 999>>
