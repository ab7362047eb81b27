// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 35238099cae4
import type { Equal, Expect } from '@type-challenges/utils'
import type { CharArgs } from './template'

declare const buy: CharArgs<''>
declare const buy2: CharArgs<'A'>
declare const buy3: CharArgs<'_'>
declare const buy4: CharArgs<'#Ö'>
declare const buy5: CharArgs<' 9Z'>
declare const buy6: CharArgs<'\t\t'>
declare const buy7: CharArgs<'-1'>
declare const buy8: CharArgs<':.a'>
declare const buy9: CharArgs<',aaQ_'>
declare const buy10: CharArgs<'/-́\t'>
declare const buy11: CharArgs<'🚆::Q'>
declare const buy12: CharArgs<'{字1🚆{🚆'>
declare const buy13: CharArgs<'ß1#á}'>
declare const buy14: CharArgs<'.e1🌱ß'>
declare const buy15: CharArgs<'字字Q1\t'>
declare const buy16: CharArgs<'🌱*"99 '>
declare const buy17: CharArgs<'zQ0 zbÖ'>
declare const buy18: CharArgs<' \t1́1.'>
declare const buy19: CharArgs<'9\'\n  9-'>
declare const buy20: CharArgs<'/\'-z/"🌱,'>
declare const buy21: CharArgs<'}字,9é`é字.$'>
declare const buy22: CharArgs<'0b$*0字z-🚆'>
declare const buy23: CharArgs<':$Z9A:b\n\'*'>
declare const buy24: CharArgs<'0Öé\'1字:{{🚆-'>
declare const buy25: CharArgs<'\nZ10AAß,Q\n}'>
declare const buy26: CharArgs<'🚆`b000b/ `\n\n\nzz1🌱ß...Z,e9🚆🚆b#,🚆\tQ\t{{́ éZ'>

type Case1 = Expect<Equal<Parameters<CharArgs<''>>, []>>
type Case2 = Expect<Equal<Parameters<CharArgs<' '>>, [' ']>>
type Case3 = Expect<Equal<Parameters<CharArgs<'字'>>, ['字']>>
type Case4 = Expect<Equal<Parameters<CharArgs<'é.'>>, ['é', '.']>>
type Case5 = Expect<Equal<Parameters<CharArgs<':`A'>>, [':', '`', 'A']>>
type Case6 = Expect<Equal<Parameters<CharArgs<'""}b́Q'>>, ['"', '"', '}', 'b', '́', 'Q']>>
type Case7 = Expect<Equal<Parameters<CharArgs<'\nQ}Zb'>>, ['\n', 'Q', '}', 'Z', 'b']>>
type Case8 = Expect<Equal<Parameters<CharArgs<'a🌱\'-'>>, ['a', '🌱', '\'', '-']>>
type Case9 = Expect<Equal<Parameters<CharArgs<'#\\##ZÖ'>>, ['#', '\\', '#', '#', 'Z', 'Ö']>>
type Case10 = Expect<Equal<Parameters<CharArgs<'字\tZ字1ß'>>, ['字', '\t', 'Z', '字', '1', 'ß']>>
type Case11 = Expect<Equal<Parameters<CharArgs<'99z9_\\$'>>, ['9', '9', 'z', '9', '_', '\\', '$']>>
type Case12 = Expect<Equal<Parameters<CharArgs<'A$}A1,-́'>>, ['A', '$', '}', 'A', '1', ',', '-', '́']>>
type Case13 = Expect<Equal<Parameters<CharArgs<'a\n}b,*é'>>, ['a', '\n', '}', 'b', ',', '*', 'é']>>
type Case14 = Expect<Equal<Parameters<CharArgs<'.\'`bA1Z:'>>, ['.', '\'', '`', 'b', 'A', '1', 'Z', ':']>>
type Case15 = Expect<Equal<Parameters<CharArgs<'\\Z`🌱Q__'>>, ['\\', 'Z', '`', '🌱', 'Q', '_', '_']>>
type Case16 = Expect<Equal<Parameters<CharArgs<'{\t́.🚆Ae'>>, ['{', '\t', '́', '.', '🚆', 'A', 'e']>>
type Case17 = Expect<Equal<Parameters<CharArgs<'$*Q.QÖÖ$$.'>>, ['$', '*', 'Q', '.', 'Q', 'Ö', 'Ö', '$', '$', '.']>>
type Case18 = Expect<Equal<Parameters<CharArgs<'\' ßßßß"/"'>>, ['\'', ' ', 'ß', 'ß', 'ß', 'ß', '"', '/', '"']>>
type Case19 = Expect<Equal<Parameters<CharArgs<'_/_字_é900*'>>, ['_', '/', '_', '字', '_', 'é', '9', '0', '0', '*']>>
type Case20 = Expect<Equal<Parameters<CharArgs<',.*A,z 🌱́{'>>, [',', '.', '*', 'A', ',', 'z', ' ', '🌱', '́', '{']>>
type Case21 = Expect<Equal<Parameters<CharArgs<'--_\nzé1🌱-'>>, ['-', '-', '_', '\n', 'z', 'é', '1', '🌱', '-']>>
type Case22 = Expect<Equal<Parameters<CharArgs<'//́\n字é/Q00'>>, ['/', '/', '́', '\n', '字', 'é', '/', 'Q', '0', '0']>>
type Case23 = Expect<Equal<Parameters<CharArgs<'🌱ze字b\'🌱#'>>, ['🌱', 'z', 'e', '字', 'b', '\'', '🌱', '#']>>
type Case24 = Expect<Equal<Parameters<CharArgs<' Z\tÖ$b "0字{'>>, [' ', 'Z', '\t', 'Ö', '$', 'b', ' ', '"', '0', '字', '{']>>
type Case25 = Expect<Equal<Parameters<CharArgs<'0🚆\n\n1\n/0'>>, ['0', '🚆', '\n', '\n', '1', '\n', '/', '0']>>
type Case26 = Expect<Equal<Parameters<CharArgs<'9-e}9A11//🚆'>>, ['9', '-', 'e', '}', '9', 'A', '1', '1', '/', '/', '🚆']>>
type Case27 = Expect<Equal<Parameters<CharArgs<'`99ßz0: aÖ🌱'>>, ['`', '9', '9', 'ß', 'z', '0', ':', ' ', 'a', 'Ö', '🌱']>>
type Case28 = Expect<Equal<Parameters<CharArgs<'#bb.,Z#Q🌱$0e'>>, ['#', 'b', 'b', '.', ',', 'Z', '#', 'Q', '🌱', '$', '0', 'e']>>
type Case29 = Expect<Equal<Parameters<CharArgs<'1``éßQQ🚆字́a9'>>, ['1', '`', '`', 'é', 'ß', 'Q', 'Q', '🚆', '字', '́', 'a', '9']>>
type Case30 = Expect<Equal<Parameters<CharArgs<'ÖZ/#\tÖÖ́́Ö_1'>>, ['Ö', 'Z', '/', '#', '\t', 'Ö', 'Ö', '́', '́', 'Ö', '_', '1']>>
type Case31 = Expect<Equal<Parameters<CharArgs<'ßeéé\n9\n$字字}'>>, ['ß', 'e', 'é', 'é', '\n', '9', '\n', '$', '字', '字', '}']>>
type Case32 = Expect<Equal<Parameters<CharArgs<'🚆aa🚆0A🚆🚆,'>>, ['🚆', 'a', 'a', '🚆', '0', 'A', '🚆', '🚆', ',']>>
type Case33 = Expect<Equal<Parameters<CharArgs<'*0- 09*1🌱Aß\''>>, ['*', '0', '-', ' ', '0', '9', '*', '1', '🌱', 'A', 'ß', '\'']>>
type Case34 = Expect<Equal<Parameters<CharArgs<'\n\n\n  }{/a$\n`'>>, ['\n', '\n', '\n', ' ', ' ', '}', '{', '/', 'a', '$', '\n', '`']>>
type Case35 = Expect<Equal<Parameters<CharArgs<'🚆🚆\\\'a:,🚆ß#9'>>, ['🚆', '🚆', '\\', '\'', 'a', ':', ',', '🚆', 'ß', '#', '9']>>
// @ts-expect-error 36
buy('B')
type Case37 = Expect<Equal<Parameters<CharArgs<'́́$Z :\t🚆🚆`\\\t'>>, ['́', '́', '$', 'Z', ' ', ':', '\t', '🚆', '🚆', '`', '\\', '\t']>>
// @ts-expect-error 38
buy2('a')
// case: 39
buy3('_')
// @ts-expect-error 40
buy4('#', 'B')
// @ts-expect-error 41
buy5(' ', '9')
// case: 42
buy6('\t', '\t')
// @ts-expect-error 43
buy7('-', '-', '1')
// @ts-expect-error 44
buy8(':', '.', 'A')
// @ts-expect-error 45
buy9('a', 'a', 'Q', '_')
// @ts-expect-error 46
buy10('B', '-', '́', '\t')
// case: 47
buy11('🚆', ':', ':', 'Q')
// @ts-expect-error 48
buy12('{', '字', '🚆', '{', '🚆')
// case: 49
buy13('ß', '1', '#', 'a', '́', '}')
// @ts-expect-error 50
buy14('.', 'e', '1', '🌱', 'ß', 'ß')
// @ts-expect-error 51
buy15('字', '字', 'Q', '1', '1', '\t')
// case: 52
buy16('🌱', '*', '"', '9', '9', ' ')
// @ts-expect-error 53
buy17('z', 'Q', '0', ' ', 'z', 'B', 'Ö')
// @ts-expect-error 54
buy18(' ', '\t', '1', '́', ' ', '1', '.')
type Case55 = Expect<Equal<Parameters<CharArgs<'🚆:🚆eee1́Ö🚆\\e🚆🚆A字9🚆$\nAA🌱"\t́0/́🚆🌱🌱\n🚆\n#🚆9./'>>, ['🚆', ':', '🚆', 'e', 'e', 'e', '1', '́', 'Ö', '🚆', '\\', 'e', '🚆', '🚆', 'A', '字', '9', '🚆', '$', '\n', 'A', 'A', '🌱', '"', '\t', '́', '0', '/', '́', '🚆', '🌱', '🌱', '\n', '🚆', '\n', '#', '🚆', '9', '.', '/']>>
// case: 56
buy19('9', '\'', '\n', ' ', ' ', '9', '-')
// @ts-expect-error 57
buy20('/', '\'', 'z', '-', '/', '"', '🌱', ',')
// @ts-expect-error 58
buy21('字', '}', ',', '9', 'é', '`', 'é', '字', '.', '$')
// @ts-expect-error 59
buy22('0', 'b', '$', '*', '0', '字', 'z', '-', '🚆', ' ')
// case: 60
buy23(':', '$', 'Z', '9', 'A', ':', 'b', '\n', '\'', '*')
// case: 61
buy24('0', 'Ö', 'é', '\'', '1', '字', ':', '{', '{', '🚆', '-')
// @ts-expect-error 62
buy25('\n', 'Z', '1', '0', 'A', 'A', 'B', ',', 'Q', '\n', '}')
// @ts-expect-error 63
buy26('🚆', '`', 'b', '0', '0', '0', 'b', '/', ' ', '`', '\n', '\n', '\n', '\n', 'z', 'z', '1', '🌱', 'ß', '.', '.', '.', 'Z', ',', 'e', '9', '🚆', '🚆', 'b', '#', ',', '🚆', '\t', 'Q', '\t', '{', '{', '́', ' ', 'é', 'Z')
