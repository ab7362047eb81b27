// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 913d40929056
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'"'>, 1>>
type Case4 = Expect<Equal<StringLength<'$'>, 1>>
type Case5 = Expect<Equal<StringLength<'A#a. é\\$$'>, 9>>
type Case6 = Expect<Equal<StringLength<'\tQe-字b0eZQ'>, 10>>
type Case7 = Expect<Equal<StringLength<'aá1 }_1aa🏽'>, 11>>
type Case8 = Expect<Equal<StringLength<'*🌱Z*\ufe0f**##'>, 9>>
type Case9 = Expect<Equal<StringLength<',, QÖA#"\r,\\\t'>, 12>>
type Case10 = Expect<Equal<StringLength<'0Z0ß0\'\\:\u200d\u200d0'>, 11>>
type Case11 = Expect<Equal<StringLength<'́Z1-́́:🏽́QQ:́́A :- 🌱́'>, 21>>
type Case12 = Expect<Equal<StringLength<'--b🏽🏽zź字́A-9字 }Z字:Q-b'>, 22>>
type Case13 = Expect<Equal<StringLength<'`A🌱🏽1zz0Qee`Q字`🚆0"`z{'>, 21>>
type Case14 = Expect<Equal<StringLength<'_\'🌱🏽\n  \t,Ö_Ö__\tÖ9Aa'>, 19>>
type Case15 = Expect<Equal<StringLength<'🏽Qa🏽\t🌱a0\t**,Q-🚆Ö🏽é-'>, 19>>
type Case16 = Expect<Equal<StringLength<'-A Q--\'QQ}\u200d\\AA0 🚆//'>, 19>>
type Case17 = Expect<Equal<StringLength<'001}Aé\n\n🚆🚆z*🏽\n`z_\\00'>, 20>>
type Case18 = Expect<Equal<StringLength<'ßßb9`\u200dZZßßa.1Q\r::1\n字`\\'>, 22>>
type Case19 = Expect<Equal<StringLength<'🌱}${ß{\n} Z🌱ßß##A111"*1Q9eQ009'>, 29>>
type Case20 = Expect<Exactly<StringLength<'1́199\'0aaZ"1*🏽eQ\re`,🌱1/bQ...1'>, 29>>
type Case21 = Expect<Equal<StringLength<'🌱🚆🏽Z999:🏽:ZZ🌱zz Öa🚆*z🚆\r a$\tßA'>, 29>>
type Case22 = Expect<Equal<StringLength<'}🚆🚆\',🏽0zz🌱🌱\rZ..🏽*}🌱e🏽1 0}1-/*'>, 29>>
type Case23 = Expect<Exactly<StringLength<'.Z._🌱Ze🚆́A$🌱🌱🚆z...\n/b\u200de .9aéß'>, 29>>
type Case24 = Expect<Equal<StringLength<'_🚆Q_e1字1\\Ö\ufe0f{{🌱,QQ\u200d\t1🏽"\\_:eQ"a'>, 29>>
type Case25 = Expect<Equal<StringLength<`${TenTimes<TenTimes<'ÖZ9🌱🌱🏽🏽ÖÖ'>>}`>, 900>>
type Case26 = Expect<Equal<StringLength<`${'🏽`'}${TenTimes<TenTimes<'}b\t.`$$Q}'>>}`>, 902>>
type Case27 = Expect<Equal<StringLength<`${'undefined'}${TenTimes<'/b/字🌱/Q1́'>}${TenTimes<TenTimes<'#\'\'}#9Z🏽/'>>}`>, 999>>
