// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 57f32d91f589
import type { Equal, Expect } from '@type-challenges/utils'
import type { CharArgs } from './template'

declare const buy: CharArgs<''>
declare const buy2: CharArgs<' '>
declare const buy3: CharArgs<'#'>
declare const buy4: CharArgs<','>
declare const buy5: CharArgs<'Q'>
declare const buy6: CharArgs<'$'>
declare const buy7: CharArgs<'-'>
declare const buy8: CharArgs<'Z'>
declare const buy9: CharArgs<'`'>
declare const buy10: CharArgs<'b'>
declare const buy11: CharArgs<'*'>
declare const buy12: CharArgs<'0'>
declare const buy13: CharArgs<'#ß'>
declare const buy14: CharArgs<'-1'>
declare const buy15: CharArgs<'a,'>
declare const buy16: CharArgs<' 9Z'>
declare const buy17: CharArgs<'🌱'>
declare const buy18: CharArgs<'A1'>
declare const buy19: CharArgs<'.{`'>
declare const buy20: CharArgs<'1e3'>
declare const buy21: CharArgs<':.a'>
declare const buy22: CharArgs<'🌱́#'>
declare const buy23: CharArgs<'._$,'>
declare const buy24: CharArgs<'/-é\t'>
declare const buy25: CharArgs<'🌱::Q'>
declare const buy26: CharArgs<'Q#aÖ'>
declare const buy27: CharArgs<'🏽e🚆🌱"'>
declare const buy28: CharArgs<'ÖAQ,Ö0'>
declare const buy29: CharArgs<'é9$0\t'>
declare const buy30: CharArgs<'.字́ ..z'>
declare const buy31: CharArgs<'\t/\'字字字'>
declare const buy32: CharArgs<'9\'\n  9-'>
declare const buy33: CharArgs<'a_}🏽1\\9\ufe0f🌱🌱'>
declare const buy34: CharArgs<'🌱`b000b/ `\n\n\nzz1🏽\ufe0f...Z,e9🌱🌱b#,🌱\tQ\t{{\ufe0f \u200dZ'>

type Case1 = Expect<Equal<Parameters<CharArgs<''>>, []>>
type Case2 = Expect<Equal<Parameters<CharArgs<' '>>, [' ']>>
type Case3 = Expect<Equal<Parameters<CharArgs<'"'>>, ['"']>>
type Case4 = Expect<Equal<Parameters<CharArgs<'#'>>, ['#']>>
type Case5 = Expect<Equal<Parameters<CharArgs<'/'>>, ['/']>>
type Case6 = Expect<Equal<Parameters<CharArgs<'$$'>>, ['$', '$']>>
type Case7 = Expect<Equal<Parameters<CharArgs<'é/éa'>>, ['é', '/', 'é', 'a']>>
type Case8 = Expect<Equal<Parameters<CharArgs<'🚆eß'>>, ['🚆', 'e', 'ß']>>
type Case9 = Expect<Equal<Parameters<CharArgs<' ́ \''>>, [' ', '́', ' ', '\'']>>
type Case10 = Expect<Equal<Parameters<CharArgs<'字:z1é'>>, ['字', ':', 'z', '1', 'é']>>
type Case11 = Expect<Equal<Parameters<CharArgs<'""}bßQ'>>, ['"', '"', '}', 'b', 'ß', 'Q']>>
type Case12 = Expect<Equal<Parameters<CharArgs<'🌱Z.🌱e'>>, ['🌱', 'Z', '.', '🌱', 'e']>>
type Case13 = Expect<Equal<Parameters<CharArgs<'eA`:/.é}'>>, ['e', 'A', '`', ':', '/', '.', 'é', '}']>>
type Case14 = Expect<Equal<Parameters<CharArgs<'-🌱\t`a字字'>>, ['-', '🌱', '\t', '`', 'a', '字', '字']>>
type Case15 = Expect<Equal<Parameters<CharArgs<'9#9}0Zaa{'>>, ['9', '#', '9', '}', '0', 'Z', 'a', 'a', '{']>>
type Case16 = Expect<Equal<Parameters<CharArgs<'\\Z`🏽Q__'>>, ['\\', 'Z', '`', '🏽', 'Q', '_', '_']>>
type Case17 = Expect<Equal<Parameters<CharArgs<'*1`Q`**0AQ'>>, ['*', '1', '`', 'Q', '`', '*', '*', '0', 'A', 'Q']>>
type Case18 = Expect<Equal<Parameters<CharArgs<'0\néé\n.$0'>>, ['0', '\n', 'é', 'é', '\n', '.', '$', '0']>>
type Case19 = Expect<Equal<Parameters<CharArgs<'Q"A9🌱:ß\n'>>, ['Q', '"', 'A', '9', '🌱', ':', 'ß', '\n']>>
type Case20 = Expect<Equal<Parameters<CharArgs<'{{\t́\t0🌱'>>, ['{', '{', '\t', '́', '\t', '0', '🌱']>>
type Case21 = Expect<Equal<Parameters<CharArgs<',.*A,z 🚆é{'>>, [',', '.', '*', 'A', ',', 'z', ' ', '🚆', 'é', '{']>>
type Case22 = Expect<Equal<Parameters<CharArgs<'Ö,🚆1🌱_QÖ-'>>, ['Ö', ',', '🚆', '1', '🌱', '_', 'Q', 'Ö', '-']>>
type Case23 = Expect<Equal<Parameters<CharArgs<':🏽0  \t:Z\n'>>, [':', '🏽', '0', ' ', ' ', '\t', ':', 'Z', '\n']>>
type Case24 = Expect<Equal<Parameters<CharArgs<'b,Ö$*9\t/Z11'>>, ['b', ',', 'Ö', '$', '*', '9', '\t', '/', 'Z', '1', '1']>>
type Case25 = Expect<Equal<Parameters<CharArgs<'\ufe0f#🏽9*🚆'>>, ['\ufe0f', '#', '🏽', '9', '*', '🚆']>>
type Case26 = Expect<Equal<Parameters<CharArgs<'`é́ 🏽AÖÖÖ9b'>>, ['`', 'e', '́', '́', ' ', '🏽', 'A', 'Ö', 'Ö', 'Ö', '9', 'b']>>
// case: 27
buy()
type Case28 = Expect<Equal<Parameters<CharArgs<'#\ufe0fez🚆_b.'>>, ['#', '\ufe0f', 'e', 'z', '🚆', '_', 'b', '.']>>
type Case29 = Expect<Equal<Parameters<CharArgs<'\tzze"9a🏽\n🏽'>>, ['\t', 'z', 'z', 'e', '"', '9', 'a', '🏽', '\n', '🏽']>>
type Case30 = Expect<Equal<Parameters<CharArgs<'ß字🏽🚆#Ab99\n,'>>, ['ß', '字', '🏽', '🚆', '#', 'A', 'b', '9', '9', '\n', ',']>>
// @ts-expect-error 31
buy2()
// @ts-expect-error 32
buy3()
// @ts-expect-error 33
buy4()
// @ts-expect-error 34
buy5()
type Case35 = Expect<Equal<Parameters<CharArgs<'.{{{Z🚆🚆$\'\'{'>>, ['.', '{', '{', '{', 'Z', '🚆', '🚆', '$', '\'', '\'', '{']>>
type Case36 = Expect<Equal<Parameters<CharArgs<'\'*\u200d é9\'字'>>, ['\'', '*', '\u200d', ' ', 'é', '9', '\'', '字']>>
type Case37 = Expect<Equal<Parameters<CharArgs<'__🚆\ta/,\t "A#'>>, ['_', '_', '🚆', '\t', 'a', '/', ',', '\t', ' ', '"', 'A', '#']>>
type Case38 = Expect<Equal<Parameters<CharArgs<'\n\n\n  }{/a$\n`'>>, ['\n', '\n', '\n', ' ', ' ', '}', '{', '/', 'a', '$', '\n', '`']>>
type Case39 = Expect<Equal<Parameters<CharArgs<'字字\'🚆Z🏽bb字\\-Ö'>>, ['字', '字', '\'', '🚆', 'Z', '🏽', 'b', 'b', '字', '\\', '-', 'Ö']>>
type Case40 = Expect<Equal<Parameters<CharArgs<'$ßa\ufe0fé""z$Q0.'>>, ['$', 'ß', 'a', '\ufe0f', 'é', '"', '"', 'z', '$', 'Q', '0', '.']>>
// case: 41
buy2(' ')
// case: 42
buy6('$')
// case: 43
buy7('-')
// case: 44
buy8('Z')
// case: 45
buy9('`')
// @ts-expect-error 46
buy10('B')
type Case47 = Expect<Equal<Parameters<CharArgs<'́e0$-\u200d.🌱0,\' '>>, ['́', 'e', '0', '$', '-', '\u200d', '.', '🌱', '0', ',', '\'', ' ']>>
type Case48 = Expect<Equal<Parameters<CharArgs<'🏽🏽\\\'a:,🌱\ufe0f#9'>>, ['🏽', '🏽', '\\', '\'', 'a', ':', ',', '🌱', '\ufe0f', '#', '9']>>
// @ts-expect-error 49
buy11('1', '*')
// @ts-expect-error 50
buy12('0', '0')
// @ts-expect-error 51
buy13('#', 'B')
// case: 52
buy14('-', '1')
// case: 53
buy15('a', ',')
// @ts-expect-error 54
buy16(' ', '9')
// @ts-expect-error 55
buy17('🌱', ' ')
// @ts-expect-error 56
buy18('A', '1', '1')
// @ts-expect-error 57
buy19('{', '.', '`')
// @ts-expect-error 58
buy20('1', 'E', '3')
// @ts-expect-error 59
buy21(':', '.', 'A')
// case: 60
buy22('🌱', '́', '#')
// @ts-expect-error 61
buy23('.', '_', '1', ',')
// @ts-expect-error 62
buy24('B', '-', 'é', '\t')
// case: 63
buy25('🌱', ':', ':', 'Q')
// @ts-expect-error 64
buy26('Q', '#', 'a', 'a', 'Ö')
// @ts-expect-error 65
buy27('🏽', 'e', '🚆', '"')
// @ts-expect-error 66
buy28('A', 'Q', ',', 'Ö', '0')
// case: 67
buy29('é', '9', '$', '0', '\t')
// @ts-expect-error 68
buy30('.', '字', '́', ' ', '.', 'z', '.')
// @ts-expect-error 69
buy31('\t', '/', '1', '\'', '字', '字', '字')
// case: 70
buy32('9', '\'', '\n', ' ', ' ', '9', '-')
type Case71 = Expect<Equal<Parameters<CharArgs<'🚆🚆🚆\'\\\t:🏽🚆e\u200d🚆🚆}🏽9\ufe0fz_🚆́A{🚆ZAb.\tZa🚆_🌱\ufe0f  A1a'>>, ['🚆', '🚆', '🚆', '\'', '\\', '\t', ':', '🏽', '🚆', 'e', '\u200d', '🚆', '🚆', '}', '🏽', '9', '\ufe0f', 'z', '_', '🚆', '́', 'A', '{', '🚆', 'Z', 'A', 'b', '.', '\t', 'Z', 'a', '🚆', '_', '🌱', '\ufe0f', ' ', ' ', 'A', '1', 'a']>>
// @ts-expect-error 72
buy33('_', 'a', '}', '🏽', '1', '\\', '9', '\ufe0f', '🌱', '🌱')
// @ts-expect-error 73
buy34('🌱', '`', 'b', '0', '0', '0', 'b', '/', ' ', '`', '\n', '\n', '\n', '\n', 'z', 'z', '1', '🏽', '\ufe0f', '.', '.', '.', 'Z', ',', 'e', '9', '🌱', '🌱', 'b', '#', ',', '🌱', '\t', 'Q', '\t', '{', '{', '\ufe0f', ' ', '\u200d', 'Z')
