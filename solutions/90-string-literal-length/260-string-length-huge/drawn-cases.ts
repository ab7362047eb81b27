// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 811504ca1007
import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Case1 = Expect<Equal<StringLength<''>, 0>>
type Case2 = Expect<Equal<StringLength<' '>, 1>>
type Case3 = Expect<Equal<StringLength<'"'>, 1>>
type Case4 = Expect<Equal<StringLength<'$'>, 1>>
type Case5 = Expect<Equal<StringLength<'́b,,́1́Ź{'>, 10>>
type Case6 = Expect<Equal<StringLength<'\t,́́_:*1🌱'>, 9>>
type Case7 = Expect<Equal<StringLength<'Ö0zÖa999Z9Ö\n'>, 12>>
type Case8 = Expect<Exactly<StringLength<'**aa🚆...\n\n*'>, 11>>
type Case9 = Expect<Equal<StringLength<'-🌱 ZZéA-🌱🚆  '>, 12>>
type Case10 = Expect<Equal<StringLength<'AA1bßAaQA\t/.$0Ö}9\\`'>, 19>>
type Case11 = Expect<Equal<StringLength<'.Q\\100A.Aßb.\naA..z-0Z'>, 21>>
type Case12 = Expect<Equal<StringLength<'ß字ß  🌱{-ßAß🌱🌱{_ A.🚆'>, 19>>
type Case13 = Expect<Equal<StringLength<':\'9 a$🚆字字1:0🚆9ÖÖÖßßß1'>, 21>>
type Case14 = Expect<Equal<StringLength<'""é1b\'🚆/Q"\tÖZ🌱1,1z  ́'>, 21>>
type Case15 = Expect<Equal<StringLength<'{ZZ\t\t00{1-é.\\  🌱🌱9Q\''>, 20>>
type Case16 = Expect<Equal<StringLength<'001}Á\t\t🌱🌱z*🚆\t`z_\\00'>, 20>>
type Case17 = Expect<Equal<StringLength<'Q🚆🚆\'-Ze\\```_Q#1QÖÖ🌱AQe'>, 22>>
type Case18 = Expect<Equal<StringLength<'ÖA\n.$ÖééQ999`Ö́Ö9🚆{Ö"Q\n}zZ字1{'>, 29>>
type Case19 = Expect<Equal<StringLength<' 🚆z字ÖZQQ00é🌱*,\n字字 é1 : \nZZ z🚆'>, 29>>
type Case20 = Expect<Equal<StringLength<'_🌱Q_e1Ö1\\Öß{{🚆,QQé 1🌱"\\_:eQ"a'>, 29>>
type Case21 = Expect<Equal<StringLength<'e1-- \nÖÖ🌱e//0,**🌱"0\n$🚆́éa_9//'>, 29>>
type Case22 = Expect<Equal<StringLength<'é9\\\\🚆éé11/$A//$\tZ🚆字A.:9\'\\́字99'>, 29>>
type Case23 = Expect<Equal<StringLength<'*\t🌱🌱ß字字🌱Z🌱z\n #A\t🚆9z.ÖQ9\\e_*🌱🚆'>, 29>>
type Case24 = Expect<Equal<StringLength<`${TenTimes<TenTimes<'ÖZ9🌱🌱🌱🌱ÖÖ'>>}`>, 900>>
type Case25 = Expect<Equal<StringLength<`${'🌱`'}${TenTimes<TenTimes<'}b\t.`$$Q}'>>}`>, 902>>
type Case26 = Expect<Equal<StringLength<`${'🚆🌱🚆\t#🚆_🚆🚆'}${TenTimes<'́́🌱,́0é🌱'>}`>, 99>>
type Case27 = Expect<Equal<StringLength<`${'undefined'}${TenTimes<'/b/é🌱/Q1ß'>}${TenTimes<TenTimes<'#\'\'}#9Z🚆/'>>}`>, 999>>
