// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 88fc9e784b9e
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'b_ Q:Öaaé'>, 9>>
type Case4 = Expect<Exactly<StringLength<'**aa🚆...\n\n*'>, 11>>
type Case5 = Expect<Equal<StringLength<'0A00AA🌱Q́111A9🚆00.0'>, 19>>
type Case6 = Expect<Equal<StringLength<'AA1bßAaQA\t/.$0Ö}9\\`'>, 19>>
type Case7 = Expect<Equal<StringLength<'zß#éAA\\ßzaA`́b,Z字Zz.zz'>, 22>>
type Case8 = Expect<Equal<StringLength<'{ZZ\t\t00{1-é.\\  🌱🌱9Q\''>, 20>>
type Case9 = Expect<Equal<StringLength<'字-🚆字字  ééA字e\n\\9\'🚆🚆\n字é'>, 21>>
type Case10 = Expect<Equal<StringLength<'ÖA\n.$ÖééQ999`Ö́Ö9🚆{Ö"Q\n}zZ字1{'>, 29>>
type Case11 = Expect<Equal<StringLength<'e1-- \nÖÖ🌱e//0,**🌱"0\n$🚆́éa_9//'>, 29>>
type Case12 = Expect<Equal<StringLength<'#e-\t🚆#🚆\tQZ9{{,. :\naa#🚆🚆1/ß\n1🚆'>, 29>>
type Case13 = Expect<Equal<StringLength<'""ß🚆\\🌱0\n"b🌱"\\\\"b99" \\$$.🚆🚆🚆🚆0'>, 29>>
type Case14 = Expect<Equal<StringLength<`${TenTimes<TenTimes<'`::🚆_Qb\tZ'>>}`>, 900>>
type Case15 = Expect<Equal<StringLength<`${TenTimes<TenTimes<TenTimes<'é"'>>>}`>, 2000>>
type Case16 = Expect<Equal<StringLength<`${'-1'}${TenTimes<TenTimes<' `9\t/$$$1'>>}`>, 902>>
type Case17 = Expect<Equal<StringLength<`${'Zß0 1🚆,}Z'}${TenTimes<'🚆.0z🌱🌱zA-'>}`>, 99>>
type Case18 = Expect<Equal<StringLength<`${'🌱ß'}${TenTimes<TenTimes<TenTimes<'a'>>>}`>, 1002>>
type Case19 = Expect<Equal<StringLength<`${TenTimes<'\n🌱'>}${TenTimes<TenTimes<'0e000🌱9"b'>>}`>, 920>>
type Case20 = Expect<Equal<StringLength<`${TenTimes<'-A11Ößa字\''>}${TenTimes<TenTimes<TenTimes<'🚆'>>>}`>, 1090>>
type Case21 = Expect<Equal<StringLength<`${TenTimes<TenTimes<'Ö\n'>>}${TenTimes<TenTimes<TenTimes<',z'>>>}`>, 2200>>
type Case22 = Expect<Equal<StringLength<`${'/'}${TenTimes<TenTimes<',,'>>}${TenTimes<TenTimes<TenTimes<'$'>>>}`>, 1201>>
type Case23 = Expect<Equal<StringLength<`${'undefined'}${TenTimes<'/b/é🌱/Q1ß'>}${TenTimes<TenTimes<'#\'\'}#9Z🚆/'>>}`>, 999>>
type Case24 = Expect<Equal<StringLength<`${'\tz0\t\t0aA*'}${TenTimes<'Z#'>}${TenTimes<TenTimes<TenTimes<'Ö/\t\tÖAQ,A'>>>}`>, 9029>>
type Case25 = Expect<Equal<StringLength<`${'🚆'}${TenTimes<'🚆Z字Q\'ee\\A'>}${TenTimes<TenTimes<':'>>}${TenTimes<TenTimes<TenTimes<'9__aa\n\t́́'>>>}`>, 9191>>
