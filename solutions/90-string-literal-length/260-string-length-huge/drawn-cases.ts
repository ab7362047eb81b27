// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c8ac80c7f8b0
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'"'>, 1>>
type Case4 = Expect<Equal<StringLength<'$'>, 1>>
type Case5 = Expect<Equal<StringLength<'A#a. é\\$$'>, 9>>
type Case6 = Expect<Equal<StringLength<'Q9\n}}..b9_'>, 10>>
type Case7 = Expect<Equal<StringLength<'$字A🏽\t0/0}́'>, 10>>
type Case8 = Expect<Equal<StringLength<'🏽Ö 1Ö*AÖ.A1'>, 11>>
type Case9 = Expect<Equal<StringLength<'Z`..#🚆``za9Z'>, 12>>
type Case10 = Expect<Equal<StringLength<'*🌱Z*\ufe0f**##'>, 9>>
type Case11 = Expect<Equal<StringLength<'9Ö_Az-字9\\Z/*"9́́\\0e'>, 19>>
type Case12 = Expect<Equal<StringLength<'z{ze-.🏽🚆$b"\'QQe1`_a'>, 19>>
type Case13 = Expect<Equal<StringLength<'`A🌱🏽1zz0Qee`Q字`🚆0"`z{'>, 21>>
type Case14 = Expect<Equal<StringLength<'́Z1-́́:🏽́QQ:́́A :-\n🌱́'>, 21>>
type Case15 = Expect<Equal<StringLength<'--b🏽🏽zź字́A-9字\t}Z字:Q-b'>, 22>>
type Case16 = Expect<Equal<StringLength<'Z ZZ9🏽Q🏽0🌱`:_🚆Qaaa\\ *'>, 21>>
type Case17 = Expect<Equal<StringLength<'\n🌱,,\n\n \'aQ\nß}bß*\nß\t-'>, 20>>
type Case18 = Expect<Equal<StringLength<'A"$Z🏽字字Za/\u200d- Z#:"`$:\n\n'>, 22>>
type Case19 = Expect<Equal<StringLength<'🌱}${ß{\n}\tZ🌱ßß##A111"*1Q9eQ009'>, 29>>
type Case20 = Expect<Equal<StringLength<'#\'#01#\t9b🏽`é\tQ#\tZ1#ßß_\u200dz:/#Ze'>, 29>>
type Case21 = Expect<Exactly<StringLength<'.Z._🌱Ze🚆́A$🌱🌱🚆z... /b\u200de\n.9aéß'>, 29>>
type Case22 = Expect<Equal<StringLength<'_🚆Q_e1字1\\Ö\ufe0f{{🌱,QQ\u200d 1🏽"\\_:eQ"a'>, 29>>
type Case23 = Expect<Equal<StringLength<'""\u200d🚆\\🏽0\n"b🌱"\\\\"b99" \\$$.🏽🏽🌱🌱0'>, 29>>
type Case24 = Expect<Equal<StringLength<' Q \u200d́Q 🚆\nQ9.🏽_`*`🚆_`🚆$\t🚆1z\ufe0f🌱🌱'>, 29>>
type Case25 = Expect<Equal<StringLength<`${TenTimes<TenTimes<'{z🚆`🚆🚆{{é'>>}`>, 900>>
type Case26 = Expect<Equal<StringLength<`${'字\'000🌱\'ß.'}${TenTimes<TenTimes<'Ö'>>}`>, 109>>
type Case27 = Expect<Equal<StringLength<`${'undefined'}${TenTimes<'/b/字🌱/Q1́'>}${TenTimes<TenTimes<'#\'\'}#9Z🏽/'>>}`>, 999>>
