// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 25e83625a9a5
import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

type Case1 = Expect<Equal<Greeting<''>, 'Welcome aboard, !'>>
type Case2 = Expect<Equal<Greeting<' '>, 'Welcome aboard,  !'>>
type Case3 = Expect<Equal<Greeting<'"'>, 'Welcome aboard, "!'>>
type Case4 = Expect<Equal<Greeting<'#'>, 'Welcome aboard, #!'>>
type Case5 = Expect<Equal<Greeting<'*:Öß'>, 'Welcome aboard, *:Öß!'>>
type Case6 = Expect<Equal<Greeting<string>, `Welcome aboard, ${string}!`>>
type Case7 = Expect<Equal<Greeting<' . a"'>, 'Welcome aboard,  . a"!'>>
type Case8 = Expect<Equal<Greeting<'--.z/é'>, 'Welcome aboard, --.z/é!'>>
type Case9 = Expect<Equal<Greeting<'_\'ß _'>, 'Welcome aboard, _\'ß _!'>>
type Case10 = Expect<Equal<Greeting<'aAZ\n-'>, 'Welcome aboard, aAZ\n-!'>>
type Case11 = Expect<Equal<Greeting<'"""zA🌱'>, 'Welcome aboard, """zA🌱!'>>
type Case12 = Expect<Equal<Greeting<'*#Z***#'>, 'Welcome aboard, *#Z***#!'>>
type Case13 = Expect<Equal<Greeting<'\\ \\AQ'>, 'Welcome aboard, \\ \\AQ!'>>
type Case14 = Expect<Equal<Greeting<'Z#ßß9_字é'>, 'Welcome aboard, Z#ßß9_字é!'>>
type Case15 = Expect<Equal<Greeting<'ÖßÖÖß10z'>, 'Welcome aboard, ÖßÖÖß10z!'>>
type Case16 = Expect<Equal<Greeting<'🏽b`é-\r'>, 'Welcome aboard, 🏽b`é-\r!'>>
type Case17 = Expect<Equal<Greeting<'#.9\tZ0́́'>, 'Welcome aboard, #.9\tZ0́́!'>>
type Case18 = Expect<Equal<Greeting<'\t/a🚆🚆$'>, 'Welcome aboard, \t/a🚆🚆$!'>>
type Case19 = Expect<Equal<Greeting<'aÖ$🚆Az{{'>, 'Welcome aboard, aÖ$🚆Az{{!'>>
type Case20 = Expect<Equal<Greeting<'ße🏽AßA1ß'>, 'Welcome aboard, ße🏽AßA1ß!'>>
type Case21 = Expect<Equal<Greeting<'.bb:.🚆🚆0'>, 'Welcome aboard, .bb:.🚆🚆0!'>>
type Case22 = Expect<Equal<Greeting<'\r\t\r.字//'>, 'Welcome aboard, \r\t\r.字//!'>>
type Case23 = Expect<Equal<Greeting<'字**🌱🌱1z字'>, 'Welcome aboard, 字**🌱🌱1z字!'>>
// @ts-expect-error 24
{ type Try = Greeting<7> }
type Case25 = Expect<Equal<Greeting<'$\ufe0f,\\#'>, 'Welcome aboard, $\ufe0f,\\#!'>>
type Case26 = Expect<Equal<Greeting<'' | 'Q\\/z`'>, 'Welcome aboard, !' | 'Welcome aboard, Q\\/z`!'>>
type Case27 = Expect<Equal<Greeting<'Q0Aa' | 'A/'>, 'Welcome aboard, Q0Aa!' | 'Welcome aboard, A/!'>>
type Case28 = Expect<Equal<Greeting<'Z}\ń🏽🏽🏽'>, 'Welcome aboard, Z}\ń🏽🏽🏽!'>>
type Case29 = Expect<Equal<Greeting<'é}**`\u200d'>, 'Welcome aboard, é}**`\u200d!'>>
type Case30 = Expect<Equal<Greeting<'' | '_ __Ö0_'>, 'Welcome aboard, !' | 'Welcome aboard, _ __Ö0_!'>>
type Case31 = Expect<Equal<Greeting<',🌱`,🏽 🚆🚆'>, 'Welcome aboard, ,🌱`,🏽 🚆🚆!'>>
type Case32 = Expect<Equal<Greeting<'`\'`1' | '\n'>, 'Welcome aboard, `\'`1!' | 'Welcome aboard, \n!'>>
type Case33 = Expect<Equal<Greeting<'🚆字\t*ee\r🚆'>, 'Welcome aboard, 🚆字\t*ee\r🚆!'>>
type Case34 = Expect<Equal<Greeting<'1e3' | 'ß}#9e'>, 'Welcome aboard, 1e3!' | 'Welcome aboard, ß}#9e!'>>
// @ts-expect-error 35
{ type Try = Greeting<null> }
// @ts-expect-error 36
{ type Try = Greeting<true> }
type Case37 = Expect<Equal<Greeting<'_b\ufe0f🏽0_A🌱'>, 'Welcome aboard, _b\ufe0f🏽0_A🌱!'>>
type Case38 = Expect<Equal<Greeting<'🌱🌱' | 'Ö9-0##'>, 'Welcome aboard, 🌱🌱!' | 'Welcome aboard, Ö9-0##!'>>
// @ts-expect-error 39
{ type Try = Greeting<'' | 7> }
// @ts-expect-error 40
{ type Try = Greeting<bigint> }
type Case41 = Expect<Equal<Greeting<'azeQ🚆b' | '..$$'>, 'Welcome aboard, azeQ🚆b!' | 'Welcome aboard, ..$$!'>>
type Case42 = Expect<Equal<Greeting<'"//\r"#Z' | 'null'>, 'Welcome aboard, "//\r"#Z!' | 'Welcome aboard, null!'>>
type Case43 = Expect<Equal<Greeting<',A,' | '099🌱00 `'>, 'Welcome aboard, ,A,!' | 'Welcome aboard, 099🌱00 `!'>>
type Case44 = Expect<Equal<Greeting<'ZQ/🌱🌱#' | '字,\\'>, 'Welcome aboard, ZQ/🌱🌱#!' | 'Welcome aboard, 字,\\!'>>
// @ts-expect-error 45
{ type Try = Greeting<string[]> }
type Case46 = Expect<Equal<Greeting<'#bQ#a#🏽' | '##e}:'>, 'Welcome aboard, #bQ#a#🏽!' | 'Welcome aboard, ##e}:!'>>
type Case47 = Expect<Equal<Greeting<'`🌱字0Z`Z' | 'Q{{\''>, 'Welcome aboard, `🌱字0Z`Z!' | 'Welcome aboard, Q{{\'!'>>
type Case48 = Expect<Equal<Greeting<'a--\'́*' | '🌱-zzß'>, 'Welcome aboard, a--\'́*!' | 'Welcome aboard, 🌱-zzß!'>>
type Case49 = Expect<Equal<Greeting<'z0\r' | '\'.:.QZZa'>, 'Welcome aboard, z0\r!' | 'Welcome aboard, \'.:.QZZa!'>>
type Case50 = Expect<Equal<Greeting<'  10\'9🌱' | '`,,Qb'>, 'Welcome aboard,   10\'9🌱!' | 'Welcome aboard, `,,Qb!'>>
type Case51 = Expect<Equal<Greeting<'0,,aa#a' | 'aaa#"a '>, 'Welcome aboard, 0,,aa#a!' | 'Welcome aboard, aaa#"a !'>>
type Case52 = Expect<Equal<Greeting<'1e3' | '́\u200d́1Q_'>, 'Welcome aboard, 1e3!' | 'Welcome aboard, ́\u200d́1Q_!'>>
type Case53 = Expect<Equal<Greeting<'🚆zz9🚆:1' | '"Z"́é'>, 'Welcome aboard, 🚆zz9🚆:1!' | 'Welcome aboard, "Z"́é!'>>
// @ts-expect-error 54
{ type Try = Greeting<7 | '09字字'> }
type Case55 = Expect<Equal<Greeting<'::' | '' | '🏽\t🏽🏽'>, 'Welcome aboard, ::!' | 'Welcome aboard, !' | 'Welcome aboard, 🏽\t🏽🏽!'>>
type Case56 = Expect<Equal<Greeting<'e_\\́e\\' | 'Q "}Qz1'>, 'Welcome aboard, e_\\́e\\!' | 'Welcome aboard, Q "}Qz1!'>>
type Case57 = Expect<Equal<Greeting<'́Q́' | '\rQ{字Ö' | '*'>, 'Welcome aboard, ́Q́!' | 'Welcome aboard, \rQ{字Ö!' | 'Welcome aboard, *!'>>
type Case58 = Expect<Equal<Greeting<'-' | '0 0#Z9ß\r' | ','>, 'Welcome aboard, -!' | 'Welcome aboard, 0 0#Z9ß\r!' | 'Welcome aboard, ,!'>>
type Case59 = Expect<Equal<Greeting<'🏽🏽a🚆"A' | 'éé' | ''>, 'Welcome aboard, 🏽🏽a🚆"A!' | 'Welcome aboard, éé!' | 'Welcome aboard, !'>>
type Case60 = Expect<Equal<Greeting<'Q}Ö\r$QZ\t' | '🏽🌱́bZ'>, 'Welcome aboard, Q}Ö\r$QZ\t!' | 'Welcome aboard, 🏽🌱́bZ!'>>
type Case61 = Expect<Equal<Greeting<'never' | 'é🚆_' | '1Q`'>, 'Welcome aboard, never!' | 'Welcome aboard, é🚆_!' | 'Welcome aboard, 1Q`!'>>
type Case62 = Expect<Equal<Greeting<'{' | '-Z字🚆-AA' | ' Z:'>, 'Welcome aboard, {!' | 'Welcome aboard, -Z字🚆-AA!' | 'Welcome aboard,  Z:!'>>
type Case63 = Expect<Equal<Greeting<'🚆:Q' | '  /' | '..{ß́'>, 'Welcome aboard, 🚆:Q!' | 'Welcome aboard,   /!' | 'Welcome aboard, ..{ß́!'>>
// @ts-expect-error 64
{ type Try = Greeting<'***字é*,' | 7> }
// @ts-expect-error 65
{ type Try = Greeting<'AAa字é\r' | 7> }
type Case66 = Expect<Equal<Greeting<'\n\n' | '́9Öé' | '1\'**1'>, 'Welcome aboard, \n\n!' | 'Welcome aboard, ́9Öé!' | 'Welcome aboard, 1\'**1!'>>
type Case67 = Expect<Equal<Greeting<'\r' | ' 字🚆🏽 🏽#' | '1#'>, 'Welcome aboard, \r!' | 'Welcome aboard,  字🚆🏽 🏽#!' | 'Welcome aboard, 1#!'>>
type Case68 = Expect<Equal<Greeting<'🌱_🚆#🌱🌱🚆' | '0\\e09Z'>, 'Welcome aboard, 🌱_🚆#🌱🌱🚆!' | 'Welcome aboard, 0\\e09Z!'>>
// @ts-expect-error 69
{ type Try = Greeting<'aaZ ' | symbol> }
type Case70 = Expect<Equal<Greeting<'$\té é_`' | ':\n"\n\r#1🚆'>, 'Welcome aboard, $\té é_`!' | 'Welcome aboard, :\n"\n\r#1🚆!'>>
type Case71 = Expect<Equal<Greeting<'aa\ra11🚆\\' | '$00*\tA}$'>, 'Welcome aboard, aa\ra11🚆\\!' | 'Welcome aboard, $00*\tA}$!'>>
type Case72 = Expect<Equal<Greeting<'toString' | '"ß*' | 'true'>, 'Welcome aboard, toString!' | 'Welcome aboard, "ß*!' | 'Welcome aboard, true!'>>
// @ts-expect-error 73
{ type Try = Greeting<'1🌱_🏽1zeÖ' | 7> }
// @ts-expect-error 74
{ type Try = Greeting<string[] | '--"'> }
type Case75 = Expect<Equal<Greeting<'$`' | '\tß\t' | '1\ufe0f--'>, 'Welcome aboard, $`!' | 'Welcome aboard, \tß\t!' | 'Welcome aboard, 1\ufe0f--!'>>
// @ts-expect-error 76
{ type Try = Greeting<'\ufe0f0#' | true> }
// @ts-expect-error 77
{ type Try = Greeting<'b000 b' | bigint> }
// @ts-expect-error 78
{ type Try = Greeting<7 | '' | ',Q,A\t'> }
// @ts-expect-error 79
{ type Try = Greeting<symbol | '_aß\\_'> }
type Case80 = Expect<Equal<Greeting<'z🌱e"z' | '🏽\\\u200d🌱Z* 9'>, 'Welcome aboard, z🌱e"z!' | 'Welcome aboard, 🏽\\\u200d🌱Z* 9!'>>
type Case81 = Expect<Equal<Greeting<'🌱\r"99`🌱A' | 'A🏽-' | '-1'>, 'Welcome aboard, 🌱\r"99`🌱A!' | 'Welcome aboard, A🏽-!' | 'Welcome aboard, -1!'>>
type Case82 = Expect<Equal<Greeting<'b`b🚆__`' | '0Q0{\n' | 'AA🚆'>, 'Welcome aboard, b`b🚆__`!' | 'Welcome aboard, 0Q0{\n!' | 'Welcome aboard, AA🚆!'>>
type Case83 = Expect<Equal<Greeting<'ÖÖA_1\n' | '\n`,ZA' | '..ß🏽'>, 'Welcome aboard, ÖÖA_1\n!' | 'Welcome aboard, \n`,ZA!' | 'Welcome aboard, ..ß🏽!'>>
type Case84 = Expect<Equal<Greeting<'🌱"\ufe0f.' | 'length' | '🌱'>, 'Welcome aboard, 🌱"\ufe0f.!' | 'Welcome aboard, length!' | 'Welcome aboard, 🌱!'>>
// @ts-expect-error 85
{ type Try = Greeting<'é' | '́A' | symbol> }
// @ts-expect-error 86
{ type Try = Greeting<null | '\'🚆b🚆\'\''> }
// @ts-expect-error 87
{ type Try = Greeting<true | ':\u200d__QQ'> }
type Case88 = Expect<Equal<Greeting<'$$_#Q$Z$' | '1$ /' | 'toString'>, 'Welcome aboard, $$_#Q$Z$!' | 'Welcome aboard, 1$ /!' | 'Welcome aboard, toString!'>>
// @ts-expect-error 89
{ type Try = Greeting<number | 'never' | ''> }
// @ts-expect-error 90
{ type Try = Greeting<symbol | '́.zz' | '#'> }
type Case91 = Expect<Equal<Greeting<'1a*' | '🌱#/09-$🌱' | '{Zß00🏽{{'>, 'Welcome aboard, 1a*!' | 'Welcome aboard, 🌱#/09-$🌱!' | 'Welcome aboard, {Zß00🏽{{!'>>
type Case92 = Expect<Equal<Greeting<'NaN' | '\t\t\t\t\t \u200dz' | '0'>, 'Welcome aboard, NaN!' | 'Welcome aboard, \t\t\t\t\t \u200dz!' | 'Welcome aboard, 0!'>>
type Case93 = Expect<Equal<Greeting<'🌱🌱Z9🚆Z`b' | 'b{b_eÖ' | '1\t11'>, 'Welcome aboard, 🌱🌱Z9🚆Z`b!' | 'Welcome aboard, b{b_eÖ!' | 'Welcome aboard, 1\t11!'>>
type Case94 = Expect<Equal<Greeting<' ZZA*#e\u200d' | '🏽b,9{' | 'z/:*'>, 'Welcome aboard,  ZZA*#e\u200d!' | 'Welcome aboard, 🏽b,9{!' | 'Welcome aboard, z/:*!'>>
type Case95 = Expect<Equal<Greeting<'-éb ,}🚆' | '🌱_A\t*' | '}1/}🚆:Ö'>, 'Welcome aboard, -éb ,}🚆!' | 'Welcome aboard, 🌱_A\t*!' | 'Welcome aboard, }1/}🚆:Ö!'>>
type Case96 = Expect<Equal<Greeting<'\u200d\u200d11\ufe0f🚆Z' | 'b9/:b'>, 'Welcome aboard, \u200d\u200d11\ufe0f🚆Z!' | 'Welcome aboard, b9/:b!'>>
type Case97 = Expect<Equal<Greeting<'é\\ÖZZ' | '\u200d`字/Ö "' | '\n1a1'>, 'Welcome aboard, é\\ÖZZ!' | 'Welcome aboard, \u200d`字/Ö "!' | 'Welcome aboard, \n1a1!'>>
// @ts-expect-error 98
{ type Try = Greeting<'0' | '🚆QQe1Aaa' | null> }
// @ts-expect-error 99
{ type Try = Greeting<'{🚆z{.' | { length: 3 }> }
type Case100 = Expect<Equal<Greeting<'ß1字a}Z🌱\r' | '\n_🏽🏽\r' | '""Ö\\'>, 'Welcome aboard, ß1字a}Z🌱\r!' | 'Welcome aboard, \n_🏽🏽\r!' | 'Welcome aboard, ""Ö\\!'>>
type Case101 = Expect<Equal<Greeting<'字"{#' | ':\r\r🚆\'' | 'Z_\r\u200dZ'>, 'Welcome aboard, 字"{#!' | 'Welcome aboard, :\r\r🚆\'!' | 'Welcome aboard, Z_\r\u200dZ!'>>
// @ts-expect-error 102
{ type Try = Greeting<'Zßß*0A\ufe0f' | string[]> }
// @ts-expect-error 103
{ type Try = Greeting<number | 'b_,' | '🏽\t$$'> }
type Case104 = Expect<Equal<Greeting<'9🏽\r🚆9🌱' | ' Z🌱́_' | '\r0"ß,A\r'>, 'Welcome aboard, 9🏽\r🚆9🌱!' | 'Welcome aboard,  Z🌱́_!' | 'Welcome aboard, \r0"ß,A\r!'>>
type Case105 = Expect<Equal<Greeting<'\r' | ':🏽ÖQ\né' | ' \\{é#\n\ufe0f0'>, 'Welcome aboard, \r!' | 'Welcome aboard, :🏽ÖQ\né!' | 'Welcome aboard,  \\{é#\n\ufe0f0!'>>
type Case106 = Expect<Equal<Greeting<'}ßQ}b\r}' | '-\u200dZ🌱,,,' | '\nQ.'>, 'Welcome aboard, }ßQ}b\r}!' | 'Welcome aboard, -\u200dZ🌱,,,!' | 'Welcome aboard, \nQ.!'>>
type Case107 = Expect<Equal<Greeting<'🌱字字é' | '🏽🏽\\0🏽ß' | '*字\'\'\'\''>, 'Welcome aboard, 🌱字字é!' | 'Welcome aboard, 🏽🏽\\0🏽ß!' | 'Welcome aboard, *字\'\'\'\'!'>>
// @ts-expect-error 108
{ type Try = Greeting<number | '' | '🏽🚆' | '9'> }
type Case109 = Expect<Equal<Greeting<'0́#0 \n\n' | '🏽$🏽9字é0' | 'é/\'e:éb'>, 'Welcome aboard, 0́#0 \n\n!' | 'Welcome aboard, 🏽$🏽9字é0!' | 'Welcome aboard, é/\'e:éb!'>>
type Case110 = Expect<Equal<Greeting<'0🌱🌱́\ufe0f\ufe0f,b' | '🌱🌱-}A🌱🌱0'>, 'Welcome aboard, 0🌱🌱́\ufe0f\ufe0f,b!' | 'Welcome aboard, 🌱🌱-}A🌱🌱0!'>>
type Case111 = Expect<Equal<Greeting<'007' | '#/\u200d\nz1\ufe0f' | ':"`be9\t'>, 'Welcome aboard, 007!' | 'Welcome aboard, #/\u200d\nz1\ufe0f!' | 'Welcome aboard, :"`be9\t!'>>
// @ts-expect-error 112
{ type Try = Greeting<'/A:Q#\r' | '🏽e\n99' | number> }
// @ts-expect-error 113
{ type Try = Greeting<' \nZZZ$$\n' | '$\t\t' | symbol> }
// @ts-expect-error 114
{ type Try = Greeting<'/\'🚆🌱🚆🌱\u200d́' | string[]> }
// @ts-expect-error 115
{ type Try = Greeting<'Q}0"🌱' | '́́字Q' | { length: 3 }> }
// @ts-expect-error 116
{ type Try = Greeting<'9/́z' | 'ZA/Q::`' | null | 'AAQ/.'> }
// @ts-expect-error 117
{ type Try = Greeting<symbol | 'Q' | '}9-🌱0' | '\n🚆{9}'> }
// @ts-expect-error 118
{ type Try = Greeting<'́\tß́\r Q' | 'b́́\r\u200d' | bigint> }
type Case119 = Expect<Equal<Greeting<'9 9🚆zQÖ' | '#Z0\u200d\u200da #' | '🚆🚆\r,AAé'>, 'Welcome aboard, 9 9🚆zQÖ!' | 'Welcome aboard, #Z0\u200d\u200da #!' | 'Welcome aboard, 🚆🚆\r,AAé!'>>
// @ts-expect-error 120
{ type Try = Greeting<'🏽🚆A🌱-A' | 'ß::ß\r$' | '' | symbol> }
// @ts-expect-error 121
{ type Try = Greeting<'🏽🏽99z🏽' | '1e3' | symbol | 'ÖbQQ🌱'> }
// @ts-expect-error 122
{ type Try = Greeting<'}\t,🏽}eA1' | ' Z \n' | '🌱/1' | bigint> }
// @ts-expect-error 123
{ type Try = Greeting<'.e' | '\'#1🌱🌱}' | '{ ' | { length: 3 }> }
// @ts-expect-error 124
{ type Try = Greeting<'A\n-🚆b$🚆' | '::}Z' | ' / _1A' | bigint> }
// @ts-expect-error 125
{ type Try = Greeting<'\\ß:\'aab\\' | 'NaN' | '99,:{09' | undefined> }
// @ts-expect-error 126
{ type Try = Greeting<{ length: 3 } | 'Z}́//A#' | 'Z,\nZ/' | '\t\t.AA'> }
// @ts-expect-error 127
{ type Try = Greeting<'-1' | 'é0\r\t\t' | '`🚆🚆-\ufe0f\ufe0f`-' | null> }
