// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0ecd504f1672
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
type Case9 = Expect<Equal<LengthBetween<'', 2, 2>, false>>
type Case10 = Expect<Equal<LengthBetween<'', 2, 3>, false>>
type Case11 = Expect<Equal<LengthBetween<'', 3, 3>, false>>
type Case12 = Expect<Equal<LengthBetween<' ', 0, 2>, true>>
type Case13 = Expect<Equal<LengthBetween<'!', 0, 3>, true>>
type Case14 = Expect<Equal<LengthBetween<'!', 2, 3>, false>>
type Case15 = Expect<Equal<LengthBetween<'(', 0, 0>, false>>
type Case16 = Expect<Equal<LengthBetween<'1', 1, 3>, true>>
type Case17 = Expect<Equal<LengthBetween<'{', 2, 2>, false>>
type Case18 = Expect<Equal<LengthBetween<'}', 1, 2>, true>>
type Case19 = Expect<Equal<LengthBetween<'Ö', 0, 1>, true>>
type Case20 = Expect<Equal<LengthBetween<'́', 3, 3>, false>>
type Case21 = Expect<Equal<LengthBetween<'  ', 0, 0>, false>>
type Case22 = Expect<Equal<LengthBetween<'  ', 0, 2>, true>>
type Case23 = Expect<Equal<LengthBetween<' ', 7, 26>, false>>
type Case24 = Expect<Equal<LengthBetween<'%z', 0, 1>, false>>
type Case25 = Expect<Equal<LengthBetween<',|', 1, 2>, true>>
type Case26 = Expect<Equal<LengthBetween<'//', 3, 3>, false>>
type Case27 = Expect<Equal<LengthBetween<'Q0', 2, 2>, true>>
type Case28 = Expect<Equal<LengthBetween<'🚆', 1, 1>, true>>
type Case29 = Expect<Equal<LengthBetween<' b ', 3, 3>, true>>
type Case30 = Expect<Equal<LengthBetween<'#e#', 1, 3>, true>>
type Case31 = Expect<Equal<LengthBetween<'$\n', 0, 3>, true>>
type Case32 = Expect<Equal<LengthBetween<'\\.', 0, 0>, false>>
type Case33 = Expect<Equal<LengthBetween<'a-(', 0, 3>, true>>
type Case34 = Expect<Equal<LengthBetween<'b"#', 1, 1>, false>>
type Case35 = Expect<Equal<LengthBetween<'́🏽', 1, 3>, true>>
type Case36 = Expect<Equal<LengthBetween<'*+🇮', 2, 3>, true>>
type Case37 = Expect<Equal<LengthBetween<'-&🌱', 1, 2>, false>>
type Case38 = Expect<Equal<LengthBetween<'\'0`', 0, 0>, false>>
type Case39 = Expect<Equal<LengthBetween<'\r\n', 1, 1>, false>>
type Case40 = Expect<Equal<LengthBetween<'\r\n', 2, 3>, true>>
type Case41 = Expect<Equal<LengthBetween<'|$🏽', 0, 1>, false>>
type Case42 = Expect<Equal<LengthBetween<'`\t-1', 4, 31>, true>>
type Case43 = Expect<Equal<LengthBetween<'a\r\nb', 4, 4>, true>>
type Case44 = Expect<Equal<LengthBetween<':A\t\':', 5, 23>, true>>
type Case45 = Expect<Equal<LengthBetween<'=0\r__', 18, 40>, false>>
type Case46 = Expect<Equal<LengthBetween<'a\r\nb', 11, 21>, false>>
type Case47 = Expect<Equal<LengthBetween<'0ZZ1zÖe:', 9, 24>, false>>
type Case48 = Expect<Equal<LengthBetween<'9ZA#9🌱9', 7, 19>, true>>
type Case49 = Expect<Equal<LengthBetween<'Q*e字🏽9́', 7, 15>, true>>
type Case50 = Expect<Equal<LengthBetween<'\r1\ufe0f', 2, 2>, false>>
type Case51 = Expect<Equal<LengthBetween<'}???🚆0b}', 8, 28>, true>>
type Case52 = Expect<Equal<LengthBetween<'ßß\n! --\r', 8, 9>, true>>
type Case53 = Expect<Equal<LengthBetween<'\ufe0f1a#%', 0, 32>, true>>
type Case54 = Expect<Equal<LengthBetween<'éé+Aé/1:Z', 10, 14>, false>>
type Case55 = Expect<Equal<LengthBetween<'🏽**🇮🏽Q}', 8, 39>, false>>
type Case56 = Expect<Equal<LengthBetween<'🚆🏽*\\🚆{.', 0, 8>, true>>
type Case57 = Expect<Equal<LengthBetween<'"9"/0!%"("é', 0, 40>, true>>
type Case58 = Expect<Equal<LengthBetween<'-\u200d<A*9', 6, 14>, true>>
type Case59 = Expect<Equal<LengthBetween<'\r++\r\r+\\', 7, 26>, true>>
type Case60 = Expect<Equal<LengthBetween<'字\ufe0f 字/🚆', 5, 6>, true>>
type Case61 = Expect<Equal<LengthBetween<'🚆((b🚆$`9=', 2, 35>, true>>
type Case62 = Expect<Equal<LengthBetween<'+ß!!+/%?Q*+', 10, 27>, true>>
type Case63 = Expect<Equal<LengthBetween<'Ö🌱AAa🏽字\\Ö', 8, 21>, true>>
type Case64 = Expect<Equal<LengthBetween<'QÖ0Q字Q\nQQ"19', 3, 29>, true>>
type Case65 = Expect<Equal<LengthBetween<'\r!\'ZZ🚆@(\t', 9, 40>, true>>
type Case66 = Expect<Equal<LengthBetween<'\u00a0A=//_1$', 7, 40>, true>>
type Case67 = Expect<Equal<LengthBetween<'{#🚆́́${Á{{{', 0, 40>, true>>
type Case68 = Expect<Equal<LengthBetween<'🏽\u200d\u00a0', 0, 2>, false>>
type Case69 = Expect<Equal<LengthBetween<'🏽🏽Ö\\9e`%\r', 9, 22>, true>>
type Case70 = Expect<Equal<LengthBetween<':=🌱b++e%ß_9z', 11, 12>, true>>
type Case71 = Expect<Equal<LengthBetween<'<🇮0/{Q\t%?a9', 12, 40>, false>>
type Case72 = Expect<Equal<LengthBetween<'=\nb🇮-Q🏽b🏽0', 9, 25>, true>>
type Case73 = Expect<Equal<LengthBetween<'?&éZ🌱@🇮<:éA', 11, 11>, true>>
type Case74 = Expect<Equal<LengthBetween<'Q\n\u200d-<|-+', 8, 20>, true>>
type Case75 = Expect<Equal<LengthBetween<'🇮🇮字_@字=\'🇮=#', 0, 0>, false>>
type Case76 = Expect<Equal<LengthBetween<' Z\r:   \n}=Ö,', 12, 13>, true>>
type Case77 = Expect<Equal<LengthBetween<'@{,,\n\u00a0._@', 9, 16>, true>>
type Case78 = Expect<Equal<LengthBetween<'🌱Q(Q🌱Q.e"🌱}', 11, 23>, true>>
type Case79 = Expect<Equal<LengthBetween<'ß,*a\n\ne\n🌱0aa', 0, 11>, false>>
type Case80 = Expect<Equal<LengthBetween<'&&ea\u00a0!b9&<1', 10, 34>, true>>
type Case81 = Expect<Equal<LengthBetween<'́}́99́}\ufe0f🏽0_', 0, 17>, true>>
type Case82 = Expect<Equal<LengthBetween<'🇮🌱🚆\r9:``Z9🇮(', 0, 34>, true>>
type Case83 = Expect<Equal<LengthBetween<'b🇮🇮b0🇮\tb"́<🏽', 12, 13>, true>>
type Case84 = Expect<Equal<LengthBetween<'}Ö\ufe0fé0🚆 🏽"', 30, 34>, false>>
type Case85 = Expect<Equal<LengthBetween<'11\u200dZ-,**\u00a0$', 0, 11>, true>>
type Case86 = Expect<Equal<LengthBetween<'_*` \u200d\u200d9__.', 10, 40>, true>>
type Case87 = Expect<Equal<LengthBetween<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40, 40>, false>>
type Case88 = Expect<Equal<LengthBetween<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 0, 39>, false>>
type Case89 = Expect<Equal<LengthBetween<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40, 40>, true>>
type Case90 = Expect<Equal<LengthBetween<'+1e&0\n.\ufe0f\ufe0fßb```..́$&AAß+9,ZA/\ufe0f++#%91$+a_$', 20, 40>, true>>
type Case91 = Expect<Equal<LengthBetween<'🏽++AAb\u00a09+ZZ:+&QQ🌱\n9#\t*🏽$ź\t🏽🏽🏽+{́:`🏽🏽&🏽Ö', 27, 39>, false>>
