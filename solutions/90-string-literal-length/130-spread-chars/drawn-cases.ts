// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2c558d7f21db
import type { Equal, Expect } from '@type-challenges/utils'
import type { CharArgs } from './template'

declare const buy: CharArgs<''>
declare const buy2: CharArgs<' '>
declare const buy3: CharArgs<'1'>
declare const buy4: CharArgs<'<'>
declare const buy5: CharArgs<'A'>
declare const buy6: CharArgs<'"'>
declare const buy7: CharArgs<'%'>
declare const buy8: CharArgs<'e'>
declare const buy9: CharArgs<'é'>
declare const buy10: CharArgs<'  '>
declare const buy11: CharArgs<'\''>
declare const buy12: CharArgs<'\r\n'>
declare const buy13: CharArgs<'a0字́'>
declare const buy14: CharArgs<'null'>
declare const buy15: CharArgs<'/🇮|'>
declare const buy16: CharArgs<', 🏽Ö'>
declare const buy17: CharArgs<'}́🇮&'>
declare const buy18: CharArgs<'Q字1字字'>
declare const buy19: CharArgs<'\n9.\u00a0,'>
declare const buy20: CharArgs<'_AQ\t`{/'>
declare const buy21: CharArgs<'}?$}z}'>
declare const buy22: CharArgs<'+?z09+`_'>
declare const buy23: CharArgs<'Z\u00a0ZZ<\n'>
declare const buy24: CharArgs<'1🇮aééb\ufe0f'>
declare const buy25: CharArgs<'🏽🚆:\r-*🏽"'>
declare const buy26: CharArgs<'#ß?"}#Qa🇮#Ö\''>
declare const buy27: CharArgs<'\r🌱+🌱{🇮@!!b-'>
declare const buy28: CharArgs<'\ufe0f$🚆9a9*\\%\t'>
declare const buy29: CharArgs<'QAa ?:a\u200dßßQ"'>
declare const buy30: CharArgs<'<%a🌱\u200de9\\Ö\u00a0'>
declare const buy31: CharArgs<'🌱Z🏽🏽0=b9🌱🌱\ufe0f'>
declare const buy32: CharArgs<'́́\r0Q́e:Q0(z$字🏽🇮́é(́bz001́🌱eßbbÖÖ`A\t\na,'>
declare const buy33: CharArgs<'$`:\u00a0\u00a0\u00a0Ö\u00a0\ufe0fe   \\\\\u200d9\tZZQZ\u00a0e.$$${,$🚆eéaa\ufe0f=A\\'>

type Case1 = Expect<Equal<Parameters<CharArgs<''>>, []>>
type Case2 = Expect<Equal<Parameters<CharArgs<' '>>, [' ']>>
type Case3 = Expect<Equal<Parameters<CharArgs<'"'>>, ['"']>>
type Case4 = Expect<Equal<Parameters<CharArgs<'#'>>, ['#']>>
type Case5 = Expect<Equal<Parameters<CharArgs<'0'>>, ['0']>>
type Case6 = Expect<Equal<Parameters<CharArgs<'9'>>, ['9']>>
type Case7 = Expect<Equal<Parameters<CharArgs<'A'>>, ['A']>>
type Case8 = Expect<Equal<Parameters<CharArgs<'Q'>>, ['Q']>>
type Case9 = Expect<Equal<Parameters<CharArgs<'Z'>>, ['Z']>>
type Case10 = Expect<Equal<Parameters<CharArgs<'  '>>, [' ', ' ']>>
type Case11 = Expect<Equal<Parameters<CharArgs<'\r\n'>>, ['\r', '\n']>>
type Case12 = Expect<Equal<Parameters<CharArgs<'(🌱!1'>>, ['(', '🌱', '!', '1']>>
type Case13 = Expect<Equal<Parameters<CharArgs<'a\r\n'>>, ['a', '\r', '\n']>>
type Case14 = Expect<Equal<Parameters<CharArgs<'a\r\nb'>>, ['a', '\r', '\n', 'b']>>
type Case15 = Expect<Equal<Parameters<CharArgs<'字9<</ '>>, ['字', '9', '<', '<', '/', ' ']>>
type Case16 = Expect<Equal<Parameters<CharArgs<'$Z|||``,'>>, ['$', 'Z', '|', '|', '|', '`', '`', ',']>>
type Case17 = Expect<Equal<Parameters<CharArgs<'@\u00a0<'>>, ['@', '\u00a0', '<']>>
type Case18 = Expect<Equal<Parameters<CharArgs<'\'Az&\'é'>>, ['\'', 'A', 'z', '&', '\'', 'é']>>
type Case19 = Expect<Equal<Parameters<CharArgs<'%\'🏽*/9$'>>, ['%', '\'', '🏽', '*', '/', '9', '$']>>
type Case20 = Expect<Equal<Parameters<CharArgs<'=_ßß\r#?́'>>, ['=', '_', 'ß', 'ß', '\r', '#', '?', '́']>>
type Case21 = Expect<Equal<Parameters<CharArgs<'___a1__\t%'>>, ['_', '_', '_', 'a', '1', '_', '_', '\t', '%']>>
type Case22 = Expect<Equal<Parameters<CharArgs<'Ö́#`b}}&Z//'>>, ['Ö', '́', '#', '`', 'b', '}', '}', '&', 'Z', '/', '/']>>
type Case23 = Expect<Equal<Parameters<CharArgs<'A/}9$b00./🏽'>>, ['A', '/', '}', '9', '$', 'b', '0', '0', '.', '/', '🏽']>>
type Case24 = Expect<Equal<Parameters<CharArgs<'z{`\re**\\a+'>>, ['z', '{', '`', '\r', 'e', '*', '*', '\\', 'a', '+']>>
type Case25 = Expect<Equal<Parameters<CharArgs<'{b.Q🏽🌱.\\.'>>, ['{', 'b', '.', 'Q', '🏽', '🌱', '.', '\\', '.']>>
type Case26 = Expect<Equal<Parameters<CharArgs<'&,  字字=&🌱$$$'>>, ['&', ',', ' ', ' ', '字', '字', '=', '&', '🌱', '$', '$', '$']>>
type Case27 = Expect<Equal<Parameters<CharArgs<'\t\nz,1QQ-|AA'>>, ['\t', '\n', 'z', ',', '1', 'Q', 'Q', '-', '|', 'A', 'A']>>
type Case28 = Expect<Equal<Parameters<CharArgs<'🏽🏽(́́Zz字.\r'>>, ['🏽', '🏽', '(', '́', '́', 'Z', 'z', '字', '.', '\r']>>
// case: 29
buy()
type Case30 = Expect<Equal<Parameters<CharArgs<'"A\ufe0f"Ö\t🚆'>>, ['"', 'A', '\ufe0f', '"', 'Ö', '\t', '🚆']>>
type Case31 = Expect<Equal<Parameters<CharArgs<'#a,#{AA\\é\t}.'>>, ['#', 'a', ',', '#', '{', 'A', 'A', '\\', 'é', '\t', '}', '.']>>
// @ts-expect-error 32
buy2()
// @ts-expect-error 33
buy3()
// @ts-expect-error 34
buy4()
// @ts-expect-error 35
buy5()
type Case36 = Expect<Equal<Parameters<CharArgs<'`\\\\Z\n-ß🇮́\''>>, ['`', '\\', '\\', 'Z', '\n', '-', 'ß', '🇮', '́', '\'']>>
type Case37 = Expect<Equal<Parameters<CharArgs<'🇮="/+Ö🇮🚆🌱z-'>>, ['🇮', '=', '"', '/', '+', 'Ö', '🇮', '🚆', '🌱', 'z', '-']>>
type Case38 = Expect<Equal<Parameters<CharArgs<'🚆9A\rZßÖé"🇮:&'>>, ['🚆', '9', 'A', '\r', 'Z', 'ß', 'Ö', 'é', '"', '🇮', ':', '&']>>
type Case39 = Expect<Equal<Parameters<CharArgs<'|\ufe0f\u200d🏽1'>>, ['|', '\ufe0f', '\u200d', '🏽', '1']>>
// @ts-expect-error 40
buy('B')
// case: 41
buy2(' ')
// @ts-expect-error 42
buy2('1')
// case: 43
buy6('"')
// case: 44
buy7('%')
// case: 45
buy8('e')
// @ts-expect-error 46
buy9('É')
// @ts-expect-error 47
buy10(' ', '1')
// @ts-expect-error 48
buy11('\'', '\'')
// @ts-expect-error 49
buy12('B', '\n')
// @ts-expect-error 50
buy13('a', '字', '́')
// @ts-expect-error 51
buy14('n', 'u', 'l')
// case: 52
buy15('/', '🇮', '|')
// case: 53
buy16(',', ' ', '🏽', 'Ö')
// case: 54
buy17('}', '́', '🇮', '&')
// case: 55
buy18('Q', '字', '1', '字', '字')
// @ts-expect-error 56
buy19('9', '.', '\u00a0', ',')
type Case57 = Expect<Equal<Parameters<CharArgs<'111-za🌱é\\0\n11=$Z0🇮11🌱🚆🌱1`🚆Ze-=🌱1Aé!#Aé?é'>>, ['1', '1', '1', '-', 'z', 'a', '🌱', 'é', '\\', '0', '\n', '1', '1', '=', '$', 'Z', '0', '🇮', '1', '1', '🌱', '🚆', '🌱', '1', '`', '🚆', 'Z', 'e', '-', '=', '🌱', '1', 'A', 'é', '!', '#', 'A', 'é', '?', 'é']>>
// @ts-expect-error 58
buy20('_', 'A', 'Q', '\t', '`', '/')
// @ts-expect-error 59
buy21('}', '?', '$', '}', 'z', '}', '1')
// case: 60
buy22('+', '?', 'z', '0', '9', '+', '`', '_')
// case: 61
buy23('Z', '\u00a0', 'Z', 'Z', '<', '\n')
// case: 62
buy24('1', '🇮', 'a', 'é', 'é', 'b', '\ufe0f')
// @ts-expect-error 63
buy25('🏽', '🚆', ':', '\r', '-', '*', '🏽', '"', '"')
// @ts-expect-error 64
buy26('#', 'ß', '?', '"', '}', '#', 'Q', 'a', '🇮', '#', 'Ö')
// case: 65
buy27('\r', '🌱', '+', '🌱', '{', '🇮', '@', '!', '!', 'b', '-')
// case: 66
buy28('\ufe0f', '$', '🚆', '9', 'a', '9', '*', '\\', '%', '\t')
// case: 67
buy29('Q', 'A', 'a', ' ', '?', ':', 'a', '\u200d', 'ß', 'ß', 'Q', '"')
// @ts-expect-error 68
buy30('%', '<', 'a', '🌱', '\u200d', 'e', '9', '\\', 'Ö', '\u00a0')
// @ts-expect-error 69
buy31('🌱', 'Z', '🏽', '🏽', '0', '=', 'B', '9', '🌱', '🌱', '\ufe0f')
// case: 70
buy32('́', '́', '\r', '0', 'Q', '́', 'e', ':', 'Q', '0', '(', 'z', '$', '字', '🏽', '🇮', '́', 'e', '́', '(', '́', 'b', 'z', '0', '0', '1', '́', '🌱', 'e', 'ß', 'b', 'b', 'Ö', 'Ö', '`', 'A', '\t', '\n', 'a', ',')
// @ts-expect-error 71
buy33('$', '`', ':', '\u00a0', '\u00a0', '\u00a0', 'Ö', '\u00a0', '\ufe0f', 'e', ' ', ' ', ' ', ' ', '\\', '\\', '\u200d', '9', '\t', 'Z', 'Z', 'Q', 'Z', '\u00a0', 'e', '.', '$', '$', '$', '{', ',', '$', '🚆', 'e', 'é', 'a', 'a', '\ufe0f', '=', 'A', '\\')
