// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ae7088ab46e9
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
declare const buy10: CharArgs<'é'>
declare const buy11: CharArgs<'0'>
declare const buy12: CharArgs<'-1'>
declare const buy13: CharArgs<'.́'>
declare const buy14: CharArgs<'a,'>
declare const buy15: CharArgs<' 9Z'>
declare const buy16: CharArgs<':.a'>
declare const buy17: CharArgs<'🌱字#'>
declare const buy18: CharArgs<'\'\'/'>
declare const buy19: CharArgs<',aaQ_'>
declare const buy20: CharArgs<'/-́\t'>
declare const buy21: CharArgs<'{🚆ß{'>
declare const buy22: CharArgs<'🚆::Q'>
declare const buy23: CharArgs<'Q#aÖ'>
declare const buy24: CharArgs<'é9$0\t'>
declare const buy25: CharArgs<'ßz🚆字Z '>
declare const buy26: CharArgs<'A0🌱e9Öb'>
declare const buy27: CharArgs<'_*1_\\_'>
declare const buy28: CharArgs<'9\'\n  9-'>
declare const buy29: CharArgs<'..,\n{{-.'>
declare const buy30: CharArgs<'}字,9é`é字.$'>
declare const buy31: CharArgs<'🚆`b000b/ `\n\n\nzz1🌱ß...Z,e9🚆🚆b#,🚆\tQ\t{{́ éZ'>

type Case1 = Expect<Equal<Parameters<CharArgs<''>>, []>>
type Case2 = Expect<Equal<Parameters<CharArgs<' '>>, [' ']>>
type Case3 = Expect<Equal<Parameters<CharArgs<'"'>>, ['"']>>
type Case4 = Expect<Equal<Parameters<CharArgs<'#'>>, ['#']>>
type Case5 = Expect<Equal<Parameters<CharArgs<'}'>>, ['}']>>
type Case6 = Expect<Equal<Parameters<CharArgs<'$Ö'>>, ['$', 'Ö']>>
type Case7 = Expect<Equal<Parameters<CharArgs<'🌱,ß'>>, ['🌱', ',', 'ß']>>
type Case8 = Expect<Equal<Parameters<CharArgs<'*{A :'>>, ['*', '{', 'A', ' ', ':']>>
type Case9 = Expect<Equal<Parameters<CharArgs<'0\n*字'>>, ['0', '\n', '*', '字']>>
type Case10 = Expect<Equal<Parameters<CharArgs<'éé9eQ'>>, ['é', 'é', '9', 'e', 'Q']>>
type Case11 = Expect<Equal<Parameters<CharArgs<'""}b́Q'>>, ['"', '"', '}', 'b', '́', 'Q']>>
type Case12 = Expect<Equal<Parameters<CharArgs<',🚆19*,'>>, [',', '🚆', '1', '9', '*', ',']>>
type Case13 = Expect<Equal<Parameters<CharArgs<'-0\\:zA'>>, ['-', '0', '\\', ':', 'z', 'A']>>
type Case14 = Expect<Equal<Parameters<CharArgs<':##:0//'>>, [':', '#', '#', ':', '0', '/', '/']>>
type Case15 = Expect<Equal<Parameters<CharArgs<'Ö\t🌱\'1'>>, ['Ö', '\t', '🌱', '\'', '1']>>
type Case16 = Expect<Equal<Parameters<CharArgs<'́\taá}"'>>, ['́', '\t', 'a', 'a', '́', '}', '"']>>
type Case17 = Expect<Equal<Parameters<CharArgs<'#éez🚆_b.'>>, ['#', 'é', 'e', 'z', '🚆', '_', 'b', '.']>>
type Case18 = Expect<Equal<Parameters<CharArgs<'$字zßß:$$$'>>, ['$', '字', 'z', 'ß', 'ß', ':', '$', '$', '$']>>
type Case19 = Expect<Equal<Parameters<CharArgs<'..,,#`,,aa'>>, ['.', '.', ',', ',', '#', '`', ',', ',', 'a', 'a']>>
type Case20 = Expect<Equal<Parameters<CharArgs<'\\Z$\\\n--'>>, ['\\', 'Z', '$', '\\', '\n', '-', '-']>>
type Case21 = Expect<Equal<Parameters<CharArgs<'1_é.\n1z\t'>>, ['1', '_', 'e', '́', '.', '\n', '1', 'z', '\t']>>
type Case22 = Expect<Equal<Parameters<CharArgs<'Q/zQQ:Aa#\n'>>, ['Q', '/', 'z', 'Q', 'Q', ':', 'A', 'a', '#', '\n']>>
type Case23 = Expect<Equal<Parameters<CharArgs<'{{Ö🌱a🌱\n{'>>, ['{', '{', 'Ö', '🌱', 'a', '🌱', '\n', '{']>>
type Case24 = Expect<Equal<Parameters<CharArgs<'🚆-a{99é\\0'>>, ['🚆', '-', 'a', '{', '9', '9', 'é', '\\', '0']>>
type Case25 = Expect<Equal<Parameters<CharArgs<' \n\n🚆 1_ z'>>, [' ', '\n', '\n', '🚆', ' ', '1', '_', ' ', 'z']>>
type Case26 = Expect<Equal<Parameters<CharArgs<'Q\' ÖŹ0Z`🌱'>>, ['Q', '\'', ' ', 'Ö', 'Z', '́', '0', 'Z', '`', '🌱']>>
type Case27 = Expect<Equal<Parameters<CharArgs<'b,ß$*9\t/Z11'>>, ['b', ',', 'ß', '$', '*', '9', '\t', '/', 'Z', '1', '1']>>
type Case28 = Expect<Equal<Parameters<CharArgs<'ß\tA9ß,AA`字Z'>>, ['ß', '\t', 'A', '9', 'ß', ',', 'A', 'A', '`', '字', 'Z']>>
type Case29 = Expect<Equal<Parameters<CharArgs<'1``éßQQ🚆字́a9'>>, ['1', '`', '`', 'é', 'ß', 'Q', 'Q', '🚆', '字', '́', 'a', '9']>>
type Case30 = Expect<Equal<Parameters<CharArgs<'`é́ 🌱AÖÖß9b'>>, ['`', 'e', '́', '́', ' ', '🌱', 'A', 'Ö', 'Ö', 'ß', '9', 'b']>>
// case: 31
buy()
type Case32 = Expect<Equal<Parameters<CharArgs<'//1A:🚆é🚆ZA🚆'>>, ['/', '/', '1', 'A', ':', '🚆', 'é', '🚆', 'Z', 'A', '🚆']>>
type Case33 = Expect<Equal<Parameters<CharArgs<'ße0$-Ö.🌱0,\' '>>, ['ß', 'e', '0', '$', '-', 'Ö', '.', '🌱', '0', ',', '\'', ' ']>>
// @ts-expect-error 34
buy2()
// @ts-expect-error 35
buy3()
// @ts-expect-error 36
buy4()
// @ts-expect-error 37
buy5()
type Case38 = Expect<Equal<Parameters<CharArgs<'\'}\'\'字\t$1\':'>>, ['\'', '}', '\'', '\'', '字', '\t', '$', '1', '\'', ':']>>
type Case39 = Expect<Equal<Parameters<CharArgs<'\\.Z.Q\\🌱ZZ\\_'>>, ['\\', '.', 'Z', '.', 'Q', '\\', '🌱', 'Z', 'Z', '\\', '_']>>
type Case40 = Expect<Equal<Parameters<CharArgs<'\n_🚆🚆0字 é:ß🌱'>>, ['\n', '_', '🚆', '🚆', '0', '字', ' ', 'é', ':', 'ß', '🌱']>>
type Case41 = Expect<Equal<Parameters<CharArgs<'__🚆\ta/,\t "A#'>>, ['_', '_', '🚆', '\t', 'a', '/', ',', '\t', ' ', '"', 'A', '#']>>
type Case42 = Expect<Equal<Parameters<CharArgs<'\'\'a🚆🚆ee`z$\''>>, ['\'', '\'', 'a', '🚆', '🚆', 'e', 'e', '`', 'z', '$', '\'']>>
type Case43 = Expect<Equal<Parameters<CharArgs<'字字\'🌱Z🌱bbÖ\\-́'>>, ['字', '字', '\'', '🌱', 'Z', '🌱', 'b', 'b', 'Ö', '\\', '-', '́']>>
// @ts-expect-error 44
buy('B')
// case: 45
buy2(' ')
// case: 46
buy6('$')
// case: 47
buy7('-')
// case: 48
buy8('Z')
// case: 49
buy9('`')
// @ts-expect-error 50
buy10('É')
// @ts-expect-error 51
buy11('0', '0')
// case: 52
buy12('-', '1')
// @ts-expect-error 53
buy13('.', '1')
// case: 54
buy14('a', ',')
// @ts-expect-error 55
buy15(' ', '9')
// @ts-expect-error 56
buy12('-', '1', '1')
// @ts-expect-error 57
buy16(':', '.', 'A')
// case: 58
buy17('🌱', '字', '#')
// @ts-expect-error 59
buy18('\'', '1', '/')
// @ts-expect-error 60
buy19('a', 'a', 'Q', '_')
// @ts-expect-error 61
buy20('B', '-', '́', '\t')
// @ts-expect-error 62
buy21('{', 'ß', '🚆', '{')
// case: 63
buy22('🚆', ':', ':', 'Q')
// @ts-expect-error 64
buy23('Q', '#', 'a', 'a', 'Ö')
// case: 65
buy24('é', '9', '$', '0', '\t')
// @ts-expect-error 66
buy25('ß', 'z', '🚆', '字', 'z', ' ')
// @ts-expect-error 67
buy26('A', '0', '🌱', 'e', '9', 'b')
// @ts-expect-error 68
buy27('_', '*', '1', '_', '\\', '_', '1')
type Case69 = Expect<Equal<Parameters<CharArgs<'🚆:🚆eee1́Ö🚆\\e🚆🚆A字9🚆$\nAA🌱"\t́0/́🚆🌱🌱\n🚆\n#🚆9./'>>, ['🚆', ':', '🚆', 'e', 'e', 'e', '1', '́', 'Ö', '🚆', '\\', 'e', '🚆', '🚆', 'A', '字', '9', '🚆', '$', '\n', 'A', 'A', '🌱', '"', '\t', '́', '0', '/', '́', '🚆', '🌱', '🌱', '\n', '🚆', '\n', '#', '🚆', '9', '.', '/']>>
// case: 70
buy28('9', '\'', '\n', ' ', ' ', '9', '-')
// @ts-expect-error 71
buy29('.', '.', ',', 'B', '\n', '{', '{', '-', '.')
// @ts-expect-error 72
buy30('字', '}', ',', '9', 'é', '`', 'é', '字', '.', '$')
// @ts-expect-error 73
buy31('🚆', '`', 'b', '0', '0', '0', 'b', '/', ' ', '`', '\n', '\n', '\n', '\n', 'z', 'z', '1', '🌱', 'ß', '.', '.', '.', 'Z', ',', 'e', '9', '🚆', '🚆', 'b', '#', ',', '🚆', '\t', 'Q', '\t', '{', '{', '́', ' ', 'é', 'Z')
