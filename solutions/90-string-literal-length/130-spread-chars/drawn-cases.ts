// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1e858715bd35
import type { Equal, Expect } from '@type-challenges/utils'
import type { CharArgs } from './template'

declare const buy: CharArgs<''>
declare const buy2: CharArgs<' '>
declare const buy3: CharArgs<'0'>
declare const buy4: CharArgs<'<'>
declare const buy5: CharArgs<'A'>
declare const buy6: CharArgs<'!'>
declare const buy7: CharArgs<'"'>
declare const buy8: CharArgs<'+'>
declare const buy9: CharArgs<'Ö'>
declare const buy10: CharArgs<'?('>
declare const buy11: CharArgs<'@/'>
declare const buy12: CharArgs<'ß/'>
declare const buy13: CharArgs<'`Z/'>
declare const buy14: CharArgs<'-1'>
declare const buy15: CharArgs<'NaN'>
declare const buy16: CharArgs<'ßé\t'>
declare const buy17: CharArgs<'Q字1字字'>
declare const buy18: CharArgs<'$🌱{z'>
declare const buy19: CharArgs<'9🇮Qa字'>
declare const buy20: CharArgs<'|A|9|e'>
declare const buy21: CharArgs<'🌱Z|字b'>
declare const buy22: CharArgs<'🏽🏽\'#🏽0'>
declare const buy23: CharArgs<'% e\n\\%a'>
declare const buy24: CharArgs<'🏽{01🏽AÖ'>
declare const buy25: CharArgs<'Z\u00a0ZZ<\n'>
declare const buy26: CharArgs<'(\u00a0Q-((1'>
declare const buy27: CharArgs<'.🌱e .é1\r'>
declare const buy28: CharArgs<'1🇮aééb\ufe0f'>
declare const buy29: CharArgs<'..🚆#aaé.'>
declare const buy30: CharArgs<',_ß́11!0ae'>
declare const buy31: CharArgs<'}:🌱*Z}=.9\rA '>
declare const buy32: CharArgs<'\r🌱+🌱{🇮@!!b-'>
declare const buy33: CharArgs<'\ufe0f$🚆9a9*\\%\t'>
declare const buy34: CharArgs<'🚆1\ufe0f\n🚆\\🇮🚆Z'>
declare const buy35: CharArgs<'QAa ?:a\u200dßßQ"'>
declare const buy36: CharArgs<'$`:\u00a0\u00a0\u00a0Ö\u00a0\ufe0fe   \\\\\u200d9\tZZQZ\u00a0e.$$${,$🚆eéaa\ufe0f=A\\'>

type Case1 = Expect<Equal<Parameters<CharArgs<''>>, []>>
type Case2 = Expect<Equal<Parameters<CharArgs<' '>>, [' ']>>
type Case3 = Expect<Equal<Parameters<CharArgs<'!'>>, ['!']>>
type Case4 = Expect<Equal<Parameters<CharArgs<'"'>>, ['"']>>
type Case5 = Expect<Equal<Parameters<CharArgs<'?🇮'>>, ['?', '🇮']>>
type Case6 = Expect<Equal<Parameters<CharArgs<'é́:Z!'>>, ['é', '́', ':', 'Z', '!']>>
type Case7 = Expect<Equal<Parameters<CharArgs<'🏽 1-'>>, ['🏽', ' ', '1', '-']>>
type Case8 = Expect<Equal<Parameters<CharArgs<'ß0}ß%/'>>, ['ß', '0', '}', 'ß', '%', '/']>>
type Case9 = Expect<Equal<Parameters<CharArgs<'$|<🌱🌱'>>, ['$', '|', '<', '🌱', '🌱']>>
type Case10 = Expect<Equal<Parameters<CharArgs<'+A{+9}|'>>, ['+', 'A', '{', '+', '9', '}', '|']>>
type Case11 = Expect<Equal<Parameters<CharArgs<'Ö|.ßQßß'>>, ['Ö', '|', '.', 'ß', 'Q', 'ß', 'ß']>>
type Case12 = Expect<Equal<Parameters<CharArgs<'9Ze:zb9Z'>>, ['9', 'Z', 'e', ':', 'z', 'b', '9', 'Z']>>
type Case13 = Expect<Equal<Parameters<CharArgs<'*🚆\'z/🌱'>>, ['*', '🚆', '\'', 'z', '/', '🌱']>>
type Case14 = Expect<Equal<Parameters<CharArgs<'=_ßß\r#?́'>>, ['=', '_', 'ß', 'ß', '\r', '#', '?', '́']>>
type Case15 = Expect<Equal<Parameters<CharArgs<'A🇮\u00a0'>>, ['A', '🇮', '\u00a0']>>
type Case16 = Expect<Equal<Parameters<CharArgs<' <Ö9Ö $:# '>>, [' ', '<', 'Ö', '9', 'Ö', ' ', '$', ':', '#', ' ']>>
type Case17 = Expect<Equal<Parameters<CharArgs<'`_<🚆Z*`,字'>>, ['`', '_', '<', '🚆', 'Z', '*', '`', ',', '字']>>
type Case18 = Expect<Equal<Parameters<CharArgs<'%%0%%字%\n🌱%'>>, ['%', '%', '0', '%', '%', '字', '%', '\n', '🌱', '%']>>
type Case19 = Expect<Equal<Parameters<CharArgs<',a_\u200d(11'>>, [',', 'a', '_', '\u200d', '(', '1', '1']>>
type Case20 = Expect<Equal<Parameters<CharArgs<'0A%a!a0`́́́{'>>, ['0', 'A', '%', 'a', '!', 'a', '0', '`', '́', '́', '́', '{']>>
type Case21 = Expect<Equal<Parameters<CharArgs<'@---__🏽@|b*'>>, ['@', '-', '-', '-', '_', '_', '🏽', '@', '|', 'b', '*']>>
type Case22 = Expect<Equal<Parameters<CharArgs<'z{`\re**\\a+'>>, ['z', '{', '`', '\r', 'e', '*', '*', '\\', 'a', '+']>>
type Case23 = Expect<Equal<Parameters<CharArgs<'{b.Q🏽🌱.\\.'>>, ['{', 'b', '.', 'Q', '🏽', '🌱', '.', '\\', '.']>>
type Case24 = Expect<Equal<Parameters<CharArgs<'́.🇮"# 🏽bQ0'>>, ['́', '.', '🇮', '"', '#', ' ', '🏽', 'b', 'Q', '0']>>
type Case25 = Expect<Equal<Parameters<CharArgs<'&,  字字=&🌱$$$'>>, ['&', ',', ' ', ' ', '字', '字', '=', '&', '🌱', '$', '$', '$']>>
type Case26 = Expect<Equal<Parameters<CharArgs<'::e_|1|\t`"\''>>, [':', ':', 'e', '_', '|', '1', '|', '\t', '`', '"', '\'']>>
type Case27 = Expect<Equal<Parameters<CharArgs<'字"\u200d}Ö///'>>, ['字', '"', '\u200d', '}', 'Ö', '/', '/', '/']>>
// case: 28
buy()
type Case29 = Expect<Equal<Parameters<CharArgs<'"Z0<"\'\n,,@\t'>>, ['"', 'Z', '0', '<', '"', '\'', '\n', ',', ',', '@', '\t']>>
type Case30 = Expect<Equal<Parameters<CharArgs<'#\'ééé\r*Ö!\ne'>>, ['#', '\'', 'é', 'é', 'é', '\r', '*', 'Ö', '!', '\n', 'e']>>
type Case31 = Expect<Equal<Parameters<CharArgs<'(@́=$`\u00a0$9'>>, ['(', '@', '́', '=', '$', '`', '\u00a0', '$', '9']>>
type Case32 = Expect<Equal<Parameters<CharArgs<'🇮🇮Q-aA,"Z\\é'>>, ['🇮', '🇮', 'Q', '-', 'a', 'A', ',', '"', 'Z', '\\', 'é']>>
// @ts-expect-error 33
buy2()
// @ts-expect-error 34
buy3()
// @ts-expect-error 35
buy4()
// @ts-expect-error 36
buy5()
type Case37 = Expect<Equal<Parameters<CharArgs<'🚆9A\rZßÖé"🇮:&'>>, ['🚆', '9', 'A', '\r', 'Z', 'ß', 'Ö', 'é', '"', '🇮', ':', '&']>>
type Case38 = Expect<Equal<Parameters<CharArgs<'\t\t🚆\ufe0f=9|@'>>, ['\t', '\t', '🚆', '\ufe0f', '=', '9', '|', '@']>>
// case: 39
buy2(' ')
// case: 40
buy6('!')
// case: 41
buy7('"')
// case: 42
buy8('+')
// @ts-expect-error 43
buy9('ö')
type Case44 = Expect<Equal<Parameters<CharArgs<'\\Q\\🏽1/ \u00a0🌱\tZe'>>, ['\\', 'Q', '\\', '🏽', '1', '/', ' ', '\u00a0', '🌱', '\t', 'Z', 'e']>>
// @ts-expect-error 45
buy10('?', '1')
// @ts-expect-error 46
buy11('B', '/')
// case: 47
buy12('ß', '/')
// @ts-expect-error 48
buy13('`', 'Z')
// @ts-expect-error 49
buy14('-', '-', '1')
// @ts-expect-error 50
buy15('N', 'A', 'N')
// @ts-expect-error 51
buy16('ß', 'é', '\t', 'B')
// case: 52
buy17('Q', '字', '1', '字', '字')
// @ts-expect-error 53
buy18('$', '🌱', '{', '{', 'z')
// case: 54
buy19('9', '🇮', 'Q', 'a', '字')
// @ts-expect-error 55
buy20('|', 'A', '|', '9', 'B', 'e')
// @ts-expect-error 56
buy21(' ', '🌱', 'Z', '|', '字', 'b')
type Case57 = Expect<Equal<Parameters<CharArgs<'111-za🌱é\\0\n11=$Z0🇮11🌱🚆🌱1`🚆Ze-=🌱1Aé!#Aé?é'>>, ['1', '1', '1', '-', 'z', 'a', '🌱', 'é', '\\', '0', '\n', '1', '1', '=', '$', 'Z', '0', '🇮', '1', '1', '🌱', '🚆', '🌱', '1', '`', '🚆', 'Z', 'e', '-', '=', '🌱', '1', 'A', 'é', '!', '#', 'A', 'é', '?', 'é']>>
// @ts-expect-error 58
buy22('🏽', '\'', '#', '🏽', '0')
// @ts-expect-error 59
buy23('%', ' ', 'e', '\n', '\\', '%', 'A')
// case: 60
buy24('🏽', '{', '0', '1', '🏽', 'A', 'Ö')
// case: 61
buy25('Z', '\u00a0', 'Z', 'Z', '<', '\n')
// @ts-expect-error 62
buy26('(', '\u00a0', 'Q', '-', '(', '1', '(')
// case: 63
buy27('.', '🌱', 'e', ' ', '.', 'é', '1', '\r')
// case: 64
buy28('1', '🇮', 'a', 'é', 'é', 'b', '\ufe0f')
// @ts-expect-error 65
buy29('.', '.', '🚆', 'B', '#', 'a', 'a', 'é', '.')
// @ts-expect-error 66
buy30('_', ',', 'ß', '́', '1', '1', '!', '0', 'a', 'e')
// @ts-expect-error 67
buy31('}', ':', '🌱', '*', 'Z', '}', '=', '.', '\r', 'A', ' ')
// case: 68
buy32('\r', '🌱', '+', '🌱', '{', '🇮', '@', '!', '!', 'b', '-')
// case: 69
buy33('\ufe0f', '$', '🚆', '9', 'a', '9', '*', '\\', '%', '\t')
// @ts-expect-error 70
buy34('🚆', '1', '\ufe0f', '\n', '🚆', '\\', '🇮', '🚆', 'Z', 'Z')
// case: 71
buy35('Q', 'A', 'a', ' ', '?', ':', 'a', '\u200d', 'ß', 'ß', 'Q', '"')
// @ts-expect-error 72
buy36('$', '`', ':', '\u00a0', '\u00a0', '\u00a0', 'Ö', '\u00a0', '\ufe0f', 'e', ' ', ' ', ' ', ' ', '\\', '\\', '\u200d', '9', '\t', 'Z', 'Z', 'Q', 'Z', '\u00a0', 'e', '.', '$', '$', '$', '{', ',', '$', '🚆', 'e', 'é', 'a', 'a', '\ufe0f', '=', 'A', '\\')
