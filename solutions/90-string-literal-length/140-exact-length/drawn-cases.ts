// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 82cdfd2311c6
import type { Equal, Expect } from '@type-challenges/utils'
import type { HasLength } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<HasLength<'', 0>, true>>
type Case2 = Expect<Equal<HasLength<'', 1>, false>>
type Case3 = Expect<Equal<HasLength<'', 2>, false>>
type Case4 = Expect<Equal<HasLength<'', 3>, false>>
type Case5 = Expect<Equal<HasLength<'', 4>, false>>
type Case6 = Expect<Equal<HasLength<' ', 0>, false>>
type Case7 = Expect<Equal<HasLength<' ', 1>, true>>
type Case8 = Expect<Equal<HasLength<'!', 1>, true>>
type Case9 = Expect<Equal<HasLength<'"', 1>, true>>
type Case10 = Expect<Equal<HasLength<'#', 5>, false>>
type Case11 = Expect<Equal<HasLength<'', 10>, false>>
type Case12 = Expect<Equal<HasLength<'', 40>, false>>
type Case13 = Expect<Equal<HasLength<'0', 0>, false>>
type Case14 = Expect<Equal<HasLength<'0', 1>, true>>
type Case15 = Expect<Equal<HasLength<'  ', 2>, true>>
type Case16 = Expect<Equal<HasLength<'  ', 12>, false>>
type Case17 = Expect<Equal<HasLength<'-1', 32>, false>>
type Case18 = Expect<Equal<HasLength<'007', 2>, false>>
type Case19 = Expect<Equal<HasLength<'zÖ', 20>, false>>
type Case20 = Expect<Equal<HasLength<'#🇮*', 3>, true>>
type Case21 = Expect<Equal<HasLength<',🌱ß', 4>, false>>
type Case22 = Expect<Equal<HasLength<'1.5', 13>, false>>
type Case23 = Expect<Equal<HasLength<'\r\n', 2>, true>>
type Case24 = Expect<Equal<HasLength<'true', 4>, true>>
type Case25 = Expect<Equal<HasLength<'|}|z', 4>, true>>
type Case26 = Expect<Equal<HasLength<'/aaQ_', 1>, false>>
type Case27 = Expect<Equal<HasLength<'\r\n', 40>, false>>
type Case28 = Expect<Equal<HasLength<'false', 6>, false>>
type Case29 = Expect<Equal<HasLength<'|1++', 14>, false>>
type Case30 = Expect<Equal<HasLength<'a\r\nb', 4>, true>>
type Case31 = Expect<Equal<HasLength<'a\r\nb', 5>, false>>
type Case32 = Expect<Equal<HasLength<'bQ\t(', 14>, false>>
type Case33 = Expect<Equal<HasLength<'z0@_🚆', 5>, true>>
type Case34 = Expect<Equal<HasLength<'字/{字字', 15>, false>>
type Case35 = Expect<Equal<HasLength<'&&& 🚆', 34>, false>>
type Case36 = Expect<Equal<HasLength<'+Öe" +=', 7>, true>>
type Case37 = Expect<Equal<HasLength<'.🌱.z.1', 5>, false>>
type Case38 = Expect<Equal<HasLength<'AA0Z#Z', 16>, false>>
type Case39 = Expect<Equal<HasLength<'$%9_🚆\t', 7>, false>>
type Case40 = Expect<Equal<HasLength<'9``\n\\A', 7>, false>>
type Case41 = Expect<Equal<HasLength<'?b_#?e?', 40>, false>>
type Case42 = Expect<Equal<HasLength<'́}-́\n!', 16>, false>>
type Case43 = Expect<Equal<HasLength<'🇮Ö,%🇮/', 0>, false>>
type Case44 = Expect<Equal<HasLength<'$9$..\'\'', 0>, false>>
type Case45 = Expect<Equal<HasLength<'%%!Q%%%字', 18>, false>>
type Case46 = Expect<Equal<HasLength<'.-é字字A🚆A', 8>, true>>
type Case47 = Expect<Equal<HasLength<'1!zz((/$', 18>, false>>
type Case48 = Expect<Equal<HasLength<'Z ZZ🇮-\n', 9>, false>>
type Case49 = Expect<Equal<HasLength<'{{9{ `ß9', 40>, false>>
type Case50 = Expect<Equal<HasLength<'́́e字\t1a@', 7>, false>>
type Case51 = Expect<Equal<HasLength<'!0<<&(0":', 40>, false>>
type Case52 = Expect<Equal<HasLength<'-🚆ß字A$*<Q', 0>, false>>
type Case53 = Expect<Equal<HasLength<'=\r:\'Q🌱', 16>, false>>
type Case54 = Expect<Equal<HasLength<'\'/\\__-\'', 7>, true>>
type Case55 = Expect<Equal<HasLength<'\t<.\t.9&,', 8>, true>>
type Case56 = Expect<Equal<HasLength<'__proto__', 26>, false>>
type Case57 = Expect<Equal<HasLength<'e`==e🚆🚆z', 9>, false>>
type Case58 = Expect<Equal<HasLength<'}}0-\'ß\\1', 7>, false>>
type Case59 = Expect<Equal<HasLength<' e \r **$🏽', 8>, false>>
type Case60 = Expect<Equal<HasLength<'+Q+}:Q{AZ|Z', 1>, false>>
type Case61 = Expect<Equal<HasLength<'==!z\u200d_', 6>, true>>
type Case62 = Expect<Equal<HasLength<'Z,ßßZ0._ A', 29>, false>>
type Case63 = Expect<Equal<HasLength<'Z\'\'Zz{9,', 18>, false>>
type Case64 = Expect<Equal<HasLength<'ZeZ$_9🏽\nZ', 9>, true>>
type Case65 = Expect<Equal<HasLength<'}🇮:bÖ`}ß&}', 0>, false>>
type Case66 = Expect<Equal<HasLength<'字🏽\u00a01', 37>, false>>
type Case67 = Expect<Equal<HasLength<'&\\\\\\&A1!`', 9>, true>>
type Case68 = Expect<Equal<HasLength<'+z&\'\\\' 9+', 4>, false>>
type Case69 = Expect<Equal<HasLength<'1字<bb#́́Z0/', 11>, true>>
type Case70 = Expect<Equal<HasLength<'Z9bQZ+{1:_.', 11>, true>>
type Case71 = Expect<Equal<HasLength<'ZQ\'_1 ́0,🇮', 6>, false>>
type Case72 = Expect<Equal<HasLength<'`b0ß`\'!!0`', 11>, false>>
type Case73 = Expect<Equal<HasLength<'{🏽\u00a0Z?', 24>, false>>
type Case74 = Expect<Equal<HasLength<'$$Q́é\n🇮Z<$', 40>, false>>
type Case75 = Expect<Equal<HasLength<'(字Aß$(}! e🌱', 21>, false>>
type Case76 = Expect<Equal<HasLength<'*/-\\*Z/`b.QQ', 1>, false>>
type Case77 = Expect<Equal<HasLength<'*0*(%&🚆*a1*', 11>, true>>
type Case78 = Expect<Equal<HasLength<'+ze\tQ🏽🏽11', 19>, false>>
type Case79 = Expect<Equal<HasLength<'/🇮🇮z0/{0.#', 33>, false>>
type Case80 = Expect<Equal<HasLength<'0🇮!zA"\ufe0f', 8>, false>>
type Case81 = Expect<Equal<HasLength<'9\\* Q9!|||""', 2>, false>>
type Case82 = Expect<Equal<HasLength<'9🇮\r-\u200d', 38>, false>>
type Case83 = Expect<Equal<HasLength<'AÖ́́A\u00a0é', 17>, false>>
type Case84 = Expect<Equal<HasLength<'\nb|\'🏽Q1字́', 40>, false>>
type Case85 = Expect<Equal<HasLength<'a@a1é`字 ß!🚆0', 1>, false>>
type Case86 = Expect<Equal<HasLength<'b!!bb**🏽!🏽z', 1>, false>>
type Case87 = Expect<Equal<HasLength<'{zÖ\n(*}QQ🇮', 10>, true>>
type Case88 = Expect<Equal<HasLength<'🇮(z{&.a_(A/0', 0>, false>>
type Case89 = Expect<Equal<HasLength<'🏽ÖA?🏽Ö9,Ze', 20>, false>>
type Case90 = Expect<Equal<HasLength<'/+%/9\ufe0fbb', 31>, false>>
type Case91 = Expect<Equal<HasLength<'110 =11aéé"\t', 22>, false>>
type Case92 = Expect<Equal<HasLength<'z\r?🇮00QQ!"|', 12>, false>>
type Case93 = Expect<Equal<HasLength<'Ö`?$éQÖ🏽}%::', 13>, false>>
type Case94 = Expect<Equal<HasLength<'🚆ß🚆A,,%🚆🚆', 19>, false>>
type Case95 = Expect<Equal<HasLength<'#Öe==Aé\ufe0fZ', 40>, false>>
type Case96 = Expect<Equal<HasLength<'(🇮🌱a\t́é<字z(', 10>, false>>
type Case97 = Expect<Equal<HasLength<'<\r\r"-e\u00a0Ö', 0>, false>>
type Case98 = Expect<Equal<HasLength<'\\zQ\\}*ÖÖ?.?\t', 2>, false>>
type Case99 = Expect<Equal<HasLength<'}🏽,+eA!??!/🌱', 12>, true>>
type Case100 = Expect<Equal<HasLength<'..a🇮\n\u00a0.$.', 3>, false>>
type Case101 = Expect<Equal<HasLength<'Z99|\ufe0f(++9🌱', 0>, false>>
type Case102 = Expect<Equal<HasLength<'\t\t9@e-9,🌱🌱A', 27>, false>>
type Case103 = Expect<Equal<HasLength<'`}\u200d/*{:&``', 20>, false>>
type Case104 = Expect<Equal<HasLength<'z(🌱9Áé<?🌱Ö🏽', 12>, true>>
type Case105 = Expect<Equal<HasLength<'é:$aa,\n\n🇮_🇮', 12>, false>>
type Case106 = Expect<Equal<HasLength<'字b\n@\n🏽!&zZ@ß', 12>, true>>
type Case107 = Expect<Equal<HasLength<'/=\u00a0,//A=🏽Z', 10>, true>>
type Case108 = Expect<Equal<HasLength<'@/ZZ .\u200dQÖéa', 21>, false>>
type Case109 = Expect<Equal<HasLength<'e%"`\r{A\ufe0f+1', 10>, true>>
type Case110 = Expect<Equal<HasLength<'ee%(🏽\u200d🌱&&', 10>, false>>
type Case111 = Expect<Equal<HasLength<':\ufe0f:  $e\r0:ß', 35>, false>>
type Case112 = Expect<Equal<HasLength<'\\́e:::9#0\ufe0f9', 12>, false>>
type Case113 = Expect<Equal<HasLength<'\u00a0\'1?Q(a\'@"', 20>, false>>
type Case114 = Expect<Equal<HasLength<'$$字Z🚆aß1}$\u00a0 ', 12>, true>>
type Case115 = Expect<Equal<HasLength<'zZ0\n_\ufe0f\tz ́1', 11>, true>>
type Case116 = Expect<Equal<HasLength<'zz/b?🚆\n=\ufe0f\'́', 1>, false>>
type Case117 = Expect<Equal<HasLength<'@\u200d|🏽0🚆@🌱\\\t', 0>, false>>
type Case118 = Expect<Equal<HasLength<'Q字0é\\Q%Q\r\u00a0<Ö', 11>, false>>
type Case119 = Expect<Equal<HasLength<'🏽-/%_%"Q🏽\u00a0_b', 40>, false>>
type Case120 = Expect<Equal<HasLength<'##+\u200da#🚆🚆\r<字,', 14>, false>>
type Case121 = Expect<Equal<HasLength<'1🏽🇮/11"e\ufe0fß\'\\', 1>, false>>
type Case122 = Expect<Equal<HasLength<':::🏽0:🚆🚆___\u200d', 15>, false>>
type Case123 = Expect<Equal<HasLength<'字%=\\🚆\u00a0字9🏽🏽Z|', 2>, false>>
type Case124 = Expect<Equal<HasLength<'(.* \u00a0\u00a0🇮@_ßb🚆', 11>, false>>
type Case125 = Expect<Equal<HasLength<'🌱🏽🌱🚆\u00a0🌱`0🌱\'🇮$', 2>, false>>
type Case126 = Expect<Equal<HasLength<'{\ufe0f\ufe0f{\\%{\r🌱\u00a0', 9>, false>>
type Case127 = Expect<Equal<HasLength<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40>, false>>
type Case128 = Expect<Equal<HasLength<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 39>, false>>
type Case129 = Expect<Equal<HasLength<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40>, true>>
type Case130 = Expect<Exactly<HasLength<'🇮.b🇮\n🇮\t🇮Z🇮🇮0...\nQ🏽AA\\90🚆Q́@**🚆🏽\rQ-🇮🚆🚆&"}', 40>, true>>
type Case131 = Expect<Equal<HasLength<'a\'\u200d🇮a 🇮a%//_@b\u00a0\r`Z{ZÖ🇮🚆\t\r🏽{🏽🏽}\'bb!Q\n🌱,11', 4>, false>>
