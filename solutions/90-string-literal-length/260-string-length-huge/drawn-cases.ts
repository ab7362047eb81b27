// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4b788d28fe26
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'!'>, 1>>
type Case4 = Expect<Equal<StringLength<'"'>, 1>>
type Case5 = Expect<Equal<StringLength<'A'>, 1>>
type Case6 = Expect<Equal<StringLength<'  '>, 2>>
type Case7 = Expect<Equal<StringLength<'é'>, 2>>
type Case8 = Expect<Equal<StringLength<'\\n'>, 2>>
type Case9 = Expect<Equal<StringLength<'🇮🇮'>, 2>>
type Case10 = Expect<Equal<StringLength<'a\r\n'>, 3>>
type Case11 = Expect<Equal<StringLength<'❤\ufe0f'>, 2>>
type Case12 = Expect<Equal<StringLength<'#=-##:Z"#'>, 9>>
type Case13 = Expect<Equal<StringLength<'&`9A🇮&/?&'>, 9>>
type Case14 = Expect<Equal<StringLength<'字{:_:9# ́1'>, 10>>
type Case15 = Expect<Equal<StringLength<'🌱\u200d🌱'>, 3>>
type Case16 = Expect<Equal<StringLength<'?ZA`0??a\\%@'>, 11>>
type Case17 = Expect<Equal<StringLength<'0é🌱Q0%🚆ź́('>, 11>>
type Case18 = Expect<Equal<StringLength<'|$🌱🌱e<<🇮e\t'>, 10>>
type Case19 = Expect<Equal<StringLength<'|1 0\'AQZ\n99:'>, 12>>
type Case20 = Expect<Equal<StringLength<'\'字"\'9*1🚆1\'\''>, 11>>
type Case21 = Expect<Equal<StringLength<'ßß&Qß|||́ßQQ,,||ßßß'>, 19>>
type Case22 = Expect<Equal<StringLength<'é1:z\'?ébb%bbeeéé9%%??'>, 21>>
type Case23 = Expect<Equal<StringLength<'🏽1A@e-`🌱1Z9Z*|a🏽字,z'>, 19>>
type Case24 = Expect<Equal<StringLength<'+9🏽字\n++A$e<1*bß#"🚆Q🚆 '>, 21>>
type Case25 = Expect<Equal<StringLength<'.Aa1Q*é@.\r(=1🏽é}🚆 "字Q*'>, 22>>
type Case26 = Expect<Equal<StringLength<'🚆_<_🚆🚆ß1aaAA🚆__.🏽ze/}'>, 21>>
type Case27 = Expect<Equal<StringLength<'(🏽🚆🚆🚆🏽🌱🌱\r1=ßz(a#A<('>, 19>>
type Case28 = Expect<Equal<StringLength<'\r.`́%0\n}=e!9\ń\u200d🌱A🌱9'>, 19>>
type Case29 = Expect<Equal<StringLength<'}\t,\r\r`:🌱🌱Z}🇮🇮,|}🌱🌱Ö*'>, 20>>
type Case30 = Expect<Equal<StringLength<'-=@#🏽-Q,#0Aeß(|-🚆::||||-e$A|-'>, 29>>
type Case31 = Expect<Equal<StringLength<'"b&&é"🇮字%\t"🌱字aZ"/#|:""\n"🇮́11A'>, 29>>
type Case32 = Expect<Equal<StringLength<'$0$$+b_a%🏽/99.@ß🇮0Q?!$_b🚆! 🏽🌱'>, 29>>
type Case33 = Expect<Equal<StringLength<'Ö9aé\n!🌱`🌱\u00a0A🏽Q(`ÖÖÖ\ufe0fÖ'>, 20>>
type Case34 = Expect<Equal<StringLength<'== Ö/#==,=&=🚆Q́="!字}``\u00a0=:%=🏽b'>, 29>>
type Case35 = Expect<Equal<StringLength<'\r:<Q\r\ufe0f:00:\t🇮\r🚆🇮🇮:🏽éé🌱:'>, 22>>
type Case36 = Expect<Equal<StringLength<'\t🌱bQ🌱🌱0\t_=\nZ0abb\t0\u00a0\u00a0'>, 20>>
type Case37 = Expect<Equal<StringLength<'_0_b\\\ufe0f(\'"\rQ/-🌱<,00🏽_|b.\\ß"🏽*b'>, 29>>
type Case38 = Expect<Equal<StringLength<'Ö**Q\t!!\n&&\u00a0,0ßÖA#\u200d$_eaZÖ🌱<e+́'>, 29>>
type Case39 = Expect<Equal<StringLength<'QA (ZeQ1🌱🏽\u200dzQ🏽🚆\t1ß\ufe0féZQe1:́zz-'>, 29>>
type Case40 = Expect<Equal<StringLength<' ..z{\nZ\u200d\u200d(Q|{0b\r字a<\u200d-́ZZ1 \n  '>, 29>>
type Case41 = Expect<Equal<StringLength<`${TenTimes<TenTimes<'<<🏽%9{1.0'>>}`>, 900>>
type Case42 = Expect<Equal<StringLength<`${'\r\n'}${TenTimes<TenTimes<'9_'>>}`>, 202>>
type Case43 = Expect<Equal<StringLength<`${'__proto__'}${TenTimes<'🌱A\\A$Za\t\\'>}`>, 99>>
type Case44 = Expect<Equal<StringLength<`${'Q-10\r\\1 Z'}${TenTimes<'/'>}${TenTimes<TenTimes<TenTimes<'Z (bZ字ÖQe'>>>}`>, 9019>>
type Case45 = Expect<Equal<StringLength<`${'🚆Z🌱=Z🌱//{'}${TenTimes<',0\',$=1ÖQ'>}${TenTimes<TenTimes<'::9$@🇮9z1'>>}`>, 999>>
