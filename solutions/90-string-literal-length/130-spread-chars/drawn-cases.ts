// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 219a9a3b0264
import type { Equal, Expect } from '@type-challenges/utils'
import type { CharArgs } from './template'

declare const buy: CharArgs<''>
declare const buy2: CharArgs<'#'>
declare const buy3: CharArgs<','>
declare const buy4: CharArgs<'Q'>
declare const buy5: CharArgs<'b'>
declare const buy6: CharArgs<'$'>
declare const buy7: CharArgs<'-'>
declare const buy8: CharArgs<'.'>
declare const buy9: CharArgs<'_'>
declare const buy10: CharArgs<'Ö'>
declare const buy11: CharArgs<'/Z'>
declare const buy12: CharArgs<'*'>
declare const buy13: CharArgs<'-1'>
declare const buy14: CharArgs<'_a'>
declare const buy15: CharArgs<'ÖÖ'>
declare const buy16: CharArgs<'1/Z'>
declare const buy17: CharArgs<'z 🌱'>
declare const buy18: CharArgs<'._$,'>
declare const buy19: CharArgs<'🚆19́'>
declare const buy20: CharArgs<'::-a:e'>
declare const buy21: CharArgs<'é9$0\t'>
declare const buy22: CharArgs<'🌱Q\'\'#'>
declare const buy23: CharArgs<'ééQ1\n'>
declare const buy24: CharArgs<'A0🚆e9Öb'>
declare const buy25: CharArgs<'́z🚆ßZ\r'>
declare const buy26: CharArgs<'Q🌱`b0A '>
declare const buy27: CharArgs<'\n119:Qa'>
declare const buy28: CharArgs<'9\'\n  9-'>
declare const buy29: CharArgs<'9#}"0},ß'>
declare const buy30: CharArgs<'..,\t{{-.'>
declare const buy31: CharArgs<'"1\r🌱\n\t字`'>
declare const buy32: CharArgs<'99-🚆9🌱Z: '>
declare const buy33: CharArgs<' Z10AA字,Q }'>
declare const buy34: CharArgs<'e1🏽🏽eZ\r🚆az'>
declare const buy35: CharArgs<'a_}🏽1\\9\ufe0f🌱🌱'>
declare const buy36: CharArgs<'0ß\u200d\'1字:{{🏽-'>
declare const buy37: CharArgs<'́ 🏽#--é\u200d/eZ'>
declare const buy38: CharArgs<'🌱`b000b/\r`\t\t\tzz1🏽\ufe0f...Z,e9🌱🌱b#,🌱\tQ\r{{\ufe0f\n\u200dZ'>

type Case1 = Expect<Equal<Parameters<CharArgs<''>>, []>>
type Case2 = Expect<Equal<Parameters<CharArgs<' '>>, [' ']>>
type Case3 = Expect<Equal<Parameters<CharArgs<'"'>>, ['"']>>
type Case4 = Expect<Equal<Parameters<CharArgs<'#'>>, ['#']>>
type Case5 = Expect<Equal<Parameters<CharArgs<'*'>>, ['*']>>
type Case6 = Expect<Equal<Parameters<CharArgs<'/\''>>, ['/', '\'']>>
type Case7 = Expect<Equal<Parameters<CharArgs<'007'>>, ['0', '0', '7']>>
type Case8 = Expect<Equal<Parameters<CharArgs<'\r1ß'>>, ['\r', '1', 'ß']>>
type Case9 = Expect<Equal<Parameters<CharArgs<'ßß9eQ'>>, ['ß', 'ß', '9', 'e', 'Q']>>
type Case10 = Expect<Equal<Parameters<CharArgs<'""}bßQ'>>, ['"', '"', '}', 'b', 'ß', 'Q']>>
type Case11 = Expect<Equal<Parameters<CharArgs<',🌱19*,'>>, [',', '🌱', '1', '9', '*', ',']>>
type Case12 = Expect<Equal<Parameters<CharArgs<'-0\\:zA'>>, ['-', '0', '\\', ':', 'z', 'A']>>
type Case13 = Expect<Equal<Parameters<CharArgs<'🏽\nAé_'>>, ['🏽', '\n', 'A', 'é', '_']>>
type Case14 = Expect<Equal<Parameters<CharArgs<'é\taa字}"'>>, ['é', '\t', 'a', 'a', '字', '}', '"']>>
type Case15 = Expect<Equal<Parameters<CharArgs<'9#9}0Zaa{'>>, ['9', '#', '9', '}', '0', 'Z', 'a', 'a', '{']>>
type Case16 = Expect<Equal<Parameters<CharArgs<'\\ \\0Öbb'>>, ['\\', ' ', '\\', '0', 'Ö', 'b', 'b']>>
type Case17 = Expect<Equal<Parameters<CharArgs<'{\r字.🏽Ae'>>, ['{', '\r', '字', '.', '🏽', 'A', 'e']>>
type Case18 = Expect<Equal<Parameters<CharArgs<'..,,#`,,aa'>>, ['.', '.', ',', ',', '#', '`', ',', ',', 'a', 'a']>>
type Case19 = Expect<Equal<Parameters<CharArgs<'🌱ß"\u200d'>>, ['🌱', 'ß', '"', '\u200d']>>
type Case20 = Expect<Equal<Parameters<CharArgs<'Ö,🚆1🌱_QÖ-'>>, ['Ö', ',', '🚆', '1', '🌱', '_', 'Q', 'Ö', '-']>>
type Case21 = Expect<Equal<Parameters<CharArgs<'́🌱.́🚆`\ń'>>, ['́', '🌱', '.', '́', '🚆', '`', '\n', '́']>>
type Case22 = Expect<Equal<Parameters<CharArgs<'Q\' éZÖ0Z`🚆'>>, ['Q', '\'', ' ', 'é', 'Z', 'Ö', '0', 'Z', '`', '🚆']>>
type Case23 = Expect<Equal<Parameters<CharArgs<'b,Ö$*9\t/Z11'>>, ['b', ',', 'Ö', '$', '*', '9', '\t', '/', 'Z', '1', '1']>>
type Case24 = Expect<Equal<Parameters<CharArgs<'字e字字\n9\r$éé}'>>, ['字', 'e', '字', '字', '\n', '9', '\r', '$', 'é', 'é', '}']>>
// case: 25
buy()
type Case26 = Expect<Equal<Parameters<CharArgs<'#\ufe0fez🚆_b.'>>, ['#', '\ufe0f', 'e', 'z', '🚆', '_', 'b', '.']>>
type Case27 = Expect<Equal<Parameters<CharArgs<':🏽0\t\t\n:Z\n'>>, [':', '🏽', '0', '\t', '\t', '\n', ':', 'Z', '\n']>>
// @ts-expect-error 28
buy2()
// @ts-expect-error 29
buy3()
// @ts-expect-error 30
buy4()
// @ts-expect-error 31
buy5()
type Case32 = Expect<Equal<Parameters<CharArgs<'\'*\u200d é9\'字'>>, ['\'', '*', '\u200d', ' ', 'é', '9', '\'', '字']>>
type Case33 = Expect<Equal<Parameters<CharArgs<'__🚆\na/,\r "A#'>>, ['_', '_', '🚆', '\n', 'a', '/', ',', '\r', ' ', '"', 'A', '#']>>
type Case34 = Expect<Equal<Parameters<CharArgs<'`🏽🏽e"`z``:`\t'>>, ['`', '🏽', '🏽', 'e', '"', '`', 'z', '`', '`', ':', '`', '\t']>>
type Case35 = Expect<Equal<Parameters<CharArgs<'🚆́́Q🏽/\r`b9  '>>, ['🚆', '́', '́', 'Q', '🏽', '/', '\r', '`', 'b', '9', ' ', ' ']>>
type Case36 = Expect<Equal<Parameters<CharArgs<' 🚆ź\'\'🚆Q-🌱🌱'>>, [' ', '🚆', 'z', '́', '\'', '\'', '🚆', 'Q', '-', '🌱', '🌱']>>
type Case37 = Expect<Equal<Parameters<CharArgs<'$ßa\ufe0fé""z$Q0.'>>, ['$', 'ß', 'a', '\ufe0f', 'é', '"', '"', 'z', '$', 'Q', '0', '.']>>
// case: 38
buy6('$')
// case: 39
buy7('-')
// case: 40
buy8('.')
// case: 41
buy9('_')
// @ts-expect-error 42
buy10('ö')
// @ts-expect-error 43
buy11('/')
type Case44 = Expect<Equal<Parameters<CharArgs<'🏽🏽\\\'a:,🌱\ufe0f#9'>>, ['🏽', '🏽', '\\', '\'', 'a', ':', ',', '🌱', '\ufe0f', '#', '9']>>
// @ts-expect-error 45
buy12('1', '*')
// case: 46
buy13('-', '1')
// @ts-expect-error 47
buy13('B', '1')
// @ts-expect-error 48
buy14('_', 'A')
// @ts-expect-error 49
buy15('Ö', 'Ö', 'Ö')
// case: 50
buy16('1', '/', 'Z')
// @ts-expect-error 51
buy17('z', ' ', 'B')
// @ts-expect-error 52
buy18('.', '_', '1', ',')
// case: 53
buy19('🚆', '1', '9', '́')
// @ts-expect-error 54
buy20(':', '-', 'a', ':', 'e')
// case: 55
buy21('é', '9', '$', '0', '\t')
// @ts-expect-error 56
buy22('🌱', 'Q', '\'', '#', '\'')
// @ts-expect-error 57
buy23('é', 'é', 'Q', '1', '1', '\n')
// @ts-expect-error 58
buy24('A', '0', '🚆', 'e', '9', 'b')
// @ts-expect-error 59
buy25('́', 'z', '🚆', 'ß', 'z', '\r')
// case: 60
buy26('Q', '🌱', '`', 'b', '0', 'A', ' ')
// case: 61
buy27('\n', '1', '1', '9', ':', 'Q', 'a')
// case: 62
buy28('9', '\'', '\n', ' ', ' ', '9', '-')
// case: 63
buy29('9', '#', '}', '"', '0', '}', ',', 'ß')
// @ts-expect-error 64
buy30('.', '.', ',', 'B', '\t', '{', '{', '-', '.')
type Case65 = Expect<Equal<Parameters<CharArgs<'🚆🚆🚆\'\\ :🏽🚆e\u200d🚆🚆}🏽9\ufe0fz_🚆́A{🚆ZAb.\tZa🚆_🌱\ufe0f\r\tA1a'>>, ['🚆', '🚆', '🚆', '\'', '\\', ' ', ':', '🏽', '🚆', 'e', '\u200d', '🚆', '🚆', '}', '🏽', '9', '\ufe0f', 'z', '_', '🚆', '́', 'A', '{', '🚆', 'Z', 'A', 'b', '.', '\t', 'Z', 'a', '🚆', '_', '🌱', '\ufe0f', '\r', '\t', 'A', '1', 'a']>>
// @ts-expect-error 66
buy31('"', '"', '1', '\r', '🌱', '\n', '\t', '字', '`')
// @ts-expect-error 67
buy32('9', '9', '-', '🚆', '9', '🌱', 'Z', ':', ' ', ' ')
// @ts-expect-error 68
buy33(' ', 'Z', '1', '0', 'A', 'A', 'B', ',', 'Q', ' ', '}')
// case: 69
buy34('e', '1', '🏽', '🏽', 'e', 'Z', '\r', '🚆', 'a', 'z')
// @ts-expect-error 70
buy35('_', 'a', '}', '🏽', '1', '\\', '9', '\ufe0f', '🌱', '🌱')
// case: 71
buy36('0', 'ß', '\u200d', '\'', '1', '字', ':', '{', '{', '🏽', '-')
// @ts-expect-error 72
buy37('́', ' ', '🏽', '#', '-', '-', 'e', '́', '\u200d', '/', 'e', ' ')
// @ts-expect-error 73
buy38('🌱', '`', 'b', '0', '0', '0', 'b', '/', '\r', '`', '\t', '\t', '\t', '\t', 'z', 'z', '1', '🏽', '\ufe0f', '.', '.', '.', 'Z', ',', 'e', '9', '🌱', '🌱', 'b', '#', ',', '🌱', '\t', 'Q', '\r', '{', '{', '\ufe0f', '\n', '\u200d', 'Z')
