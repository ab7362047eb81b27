// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 573268a99e98
import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

type Case1 = Expect<Equal<Greeting<''>, 'Welcome aboard, !'>>
type Case2 = Expect<Equal<Greeting<' '>, 'Welcome aboard,  !'>>
type Case3 = Expect<Equal<Greeting<'!'>, 'Welcome aboard, !!'>>
type Case4 = Expect<Equal<Greeting<'"'>, 'Welcome aboard, "!'>>
type Case5 = Expect<Equal<Greeting<string>, `Welcome aboard, ${string}!`>>
type Case6 = Expect<Equal<Greeting<'<字🇮Q'>, 'Welcome aboard, <字🇮Q!'>>
type Case7 = Expect<Equal<Greeting<'字}\\/'>, 'Welcome aboard, 字}\\/!'>>
type Case8 = Expect<Equal<Greeting<'1%!{"1'>, 'Welcome aboard, 1%!{"1!'>>
type Case9 = Expect<Equal<Greeting<'__z \\'>, 'Welcome aboard, __z \\!'>>
type Case10 = Expect<Equal<Greeting<'eee+"{'>, 'Welcome aboard, eee+"{!'>>
type Case11 = Expect<Equal<Greeting<'*--_🌱?'>, 'Welcome aboard, *--_🌱?!'>>
type Case12 = Expect<Equal<Greeting<'0`éé0}-'>, 'Welcome aboard, 0`éé0}-!'>>
type Case13 = Expect<Equal<Greeting<'|.\'🚆9'>, 'Welcome aboard, |.\'🚆9!'>>
type Case14 = Expect<Equal<Greeting<'ßb#ßÖßß'>, 'Welcome aboard, ßb#ßÖßß!'>>
type Case15 = Expect<Equal<Greeting<'🏽🏽1éZ'>, 'Welcome aboard, 🏽🏽1éZ!'>>
type Case16 = Expect<Equal<Greeting<'&&́🌱ß"A'>, 'Welcome aboard, &&́🌱ß"A!'>>
type Case17 = Expect<Equal<Greeting<'0b🏽Az*{'>, 'Welcome aboard, 0b🏽Az*{!'>>
type Case18 = Expect<Equal<Greeting<'Z\\Q,(Z*'>, 'Welcome aboard, Z\\Q,(Z*!'>>
type Case19 = Expect<Equal<Greeting<'{++"0{b{'>, 'Welcome aboard, {++"0{b{!'>>
type Case20 = Expect<Equal<Greeting<'́_$=(*ab'>, 'Welcome aboard, ́_$=(*ab!'>>
type Case21 = Expect<Equal<Greeting<'!b!!9A🚆9'>, 'Welcome aboard, !b!!9A🚆9!'>>
type Case22 = Expect<Equal<Greeting<'///Q=\':`'>, 'Welcome aboard, ///Q=\':`!'>>
type Case23 = Expect<Equal<Greeting<':Q1:\t🚆+'>, 'Welcome aboard, :Q1:\t🚆+!'>>
// @ts-expect-error 24
{ type Try = Greeting<7> }
type Case25 = Expect<Equal<Greeting<'/@\u00a0#/字'>, 'Welcome aboard, /@\u00a0#/字!'>>
type Case26 = Expect<Equal<Greeting<'@A:+\ufe0f_'>, 'Welcome aboard, @A:+\ufe0f_!'>>
type Case27 = Expect<Equal<Greeting<'🌱🇮=🏽-🌱e'>, 'Welcome aboard, 🌱🇮=🏽-🌱e!'>>
type Case28 = Expect<Equal<Greeting<' ?\u00a0éé?e'>, 'Welcome aboard,  ?\u00a0éé?e!'>>
type Case29 = Expect<Equal<Greeting<'%Q&0' | '007'>, 'Welcome aboard, %Q&0!' | 'Welcome aboard, 007!'>>
type Case30 = Expect<Equal<Greeting<'&🌱🇮`&<' | ''>, 'Welcome aboard, &🌱🇮`&<!' | 'Welcome aboard, !'>>
// @ts-expect-error 31
{ type Try = Greeting<null> }
// @ts-expect-error 32
{ type Try = Greeting<true> }
type Case33 = Expect<Equal<Greeting<'#9' | '🇮 aß🇮'>, 'Welcome aboard, #9!' | 'Welcome aboard, 🇮 aß🇮!'>>
type Case34 = Expect<Equal<Greeting<'Yo!' | '1&e1Ö1'>, 'Welcome aboard, Yo!!' | 'Welcome aboard, 1&e1Ö1!'>>
type Case35 = Expect<Equal<Greeting<'_́_\r字a9\ufe0f'>, 'Welcome aboard, _́_\r字a9\ufe0f!'>>
type Case36 = Expect<Equal<Greeting<'{́@ß🇮🚆:' | ''>, 'Welcome aboard, {́@ß🇮🚆:!' | 'Welcome aboard, !'>>
type Case37 = Expect<Equal<Greeting<'}Q-e' | '`a|00'>, 'Welcome aboard, }Q-e!' | 'Welcome aboard, `a|00!'>>
type Case38 = Expect<Equal<Greeting<'🇮🇮\rQQ\t🚆\n'>, 'Welcome aboard, 🇮🇮\rQQ\t🚆\n!'>>
type Case39 = Expect<Equal<Greeting<'?\n' | '&\r&&:<'>, 'Welcome aboard, ?\n!' | 'Welcome aboard, &\r&&:<!'>>
type Case40 = Expect<Equal<Greeting<'éé\n\té\u200déé'>, 'Welcome aboard, éé\n\té\u200déé!'>>
// @ts-expect-error 41
{ type Try = Greeting<7 | ''> }
// @ts-expect-error 42
{ type Try = Greeting<number> }
type Case43 = Expect<Equal<Greeting<'  ' | 'é.,\u00a0'>, 'Welcome aboard,   !' | 'Welcome aboard, é.,\u00a0!'>>
type Case44 = Expect<Equal<Greeting<'``Z' | '#\'Q#e\r'>, 'Welcome aboard, ``Z!' | 'Welcome aboard, #\'Q#e\r!'>>
type Case45 = Expect<Equal<Greeting<'|"|{AZ' | '9*z9z'>, 'Welcome aboard, |"|{AZ!' | 'Welcome aboard, 9*z9z!'>>
type Case46 = Expect<Equal<Greeting<'🇮' | '11""ß!b\\'>, 'Welcome aboard, 🇮!' | 'Welcome aboard, 11""ß!b\\!'>>
type Case47 = Expect<Equal<Greeting<'99' | '-e🌱A-Z \t'>, 'Welcome aboard, 99!' | 'Welcome aboard, -e🌱A-Z \t!'>>
type Case48 = Expect<Equal<Greeting<'length' | '$$\n{9'>, 'Welcome aboard, length!' | 'Welcome aboard, $$\n{9!'>>
type Case49 = Expect<Equal<Greeting<' Al ' | '' | '#:Z#'>, 'Welcome aboard,  Al !' | 'Welcome aboard, !' | 'Welcome aboard, #:Z#!'>>
type Case50 = Expect<Equal<Greeting<'Al, Bo' | 'a\n\nb%'>, 'Welcome aboard, Al, Bo!' | 'Welcome aboard, a\n\nb%!'>>
type Case51 = Expect<Equal<Greeting<'-1' | ',🌱Z\ufe0f+\\'>, 'Welcome aboard, -1!' | 'Welcome aboard, ,🌱Z\ufe0f+\\!'>>
type Case52 = Expect<Equal<Greeting<'$zÖ\t9$%' | 'ßßßzz&*Q'>, 'Welcome aboard, $zÖ\t9$%!' | 'Welcome aboard, ßßßzz&*Q!'>>
type Case53 = Expect<Equal<Greeting<'{{{(bbZZ' | 'ée字$$/{'>, 'Welcome aboard, {{{(bbZZ!' | 'Welcome aboard, ée字$$/{!'>>
// @ts-expect-error 54
{ type Try = Greeting<7 | 'b_99🚆'> }
type Case55 = Expect<Equal<Greeting<' ,' | 'Z!a🇮z' | '..́́'>, 'Welcome aboard,  ,!' | 'Welcome aboard, Z!a🇮z!' | 'Welcome aboard, ..́́!'>>
type Case56 = Expect<Equal<Greeting<', ,\u00a0\r' | 'string'>, 'Welcome aboard, , ,\u00a0\r!' | 'Welcome aboard, string!'>>
type Case57 = Expect<Equal<Greeting<'a.' | 'b}.9\u200d🏽{🏽'>, 'Welcome aboard, a.!' | 'Welcome aboard, b}.9\u200d🏽{🏽!'>>
type Case58 = Expect<Equal<Greeting<'a\r\nb' | '\\\\{0:{?🌱'>, 'Welcome aboard, a\r\nb!' | 'Welcome aboard, \\\\{0:{?🌱!'>>
// @ts-expect-error 59
{ type Try = Greeting<'  ' | symbol> }
// @ts-expect-error 60
{ type Try = Greeting<'\r\n' | null> }
type Case61 = Expect<Equal<Greeting<'$\n"-\'A::' | 'toString'>, 'Welcome aboard, $\n"-\'A::!' | 'Welcome aboard, toString!'>>
type Case62 = Expect<Equal<Greeting<'((' | '\u200d"+0\'\'\'ß'>, 'Welcome aboard, ((!' | 'Welcome aboard, \u200d"+0\'\'\'ß!'>>
type Case63 = Expect<Equal<Greeting<'1.5' | '::🏽' | '́QÖÖAA'>, 'Welcome aboard, 1.5!' | 'Welcome aboard, ::🏽!' | 'Welcome aboard, ́QÖÖAA!'>>
type Case64 = Expect<Equal<Greeting<'Al, Bo' | ',9' | 'é🚆\n'>, 'Welcome aboard, Al, Bo!' | 'Welcome aboard, ,9!' | 'Welcome aboard, é🚆\n!'>>
type Case65 = Expect<Equal<Greeting<'字__"(|.' | 'z🌱🌱' | '*'>, 'Welcome aboard, 字__"(|.!' | 'Welcome aboard, z🌱🌱!' | 'Welcome aboard, *!'>>
// @ts-expect-error 66
{ type Try = Greeting<'-Zé\r1==' | 7> }
// @ts-expect-error 67
{ type Try = Greeting<'007' | number> }
type Case68 = Expect<Equal<Greeting<'.' | '{{字字' | 'e#\u200de'>, 'Welcome aboard, .!' | 'Welcome aboard, {{字字!' | 'Welcome aboard, e#\u200de!'>>
type Case69 = Expect<Equal<Greeting<'0字' | ' ' | ':\t🇮1🏽:**'>, 'Welcome aboard, 0字!' | 'Welcome aboard,  !' | 'Welcome aboard, :\t🇮1🏽:**!'>>
// @ts-expect-error 70
{ type Try = Greeting<'Ö字!,' | symbol> }
type Case71 = Expect<Equal<Greeting<'"' | ' Al ' | '🏽\'(🏽!,A'>, 'Welcome aboard, "!' | 'Welcome aboard,  Al !' | 'Welcome aboard, 🏽\'(🏽!,A!'>>
type Case72 = Expect<Equal<Greeting<'QA!0<b' | 'a00==🌱\u200d&'>, 'Welcome aboard, QA!0<b!' | 'Welcome aboard, a00==🌱\u200d&!'>>
type Case73 = Expect<Equal<Greeting<'\'\\19=:' | '(' | '@z@@🚆'>, 'Welcome aboard, \'\\19=:!' | 'Welcome aboard, (!' | 'Welcome aboard, @z@@🚆!'>>
// @ts-expect-error 74
{ type Try = Greeting<',,}{_  ' | null> }
type Case75 = Expect<Equal<Greeting<'%\t_%_%%\r' | '&#(0(\u00a0'>, 'Welcome aboard, %\t_%_%%\r!' | 'Welcome aboard, &#(0(\u00a0!'>>
type Case76 = Expect<Equal<Greeting<'{(' | '=`#\' *' | '00z 🌱0'>, 'Welcome aboard, {(!' | 'Welcome aboard, =`#\' *!' | 'Welcome aboard, 00z 🌱0!'>>
// @ts-expect-error 77
{ type Try = Greeting<7 | '::Q:\u00a0<'> }
type Case78 = Expect<Equal<Greeting<'**e' | 'a 11}' | '}}}A=🌱0z'>, 'Welcome aboard, **e!' | 'Welcome aboard, a 11}!' | 'Welcome aboard, }}}A=🌱0z!'>>
type Case79 = Expect<Equal<Greeting<'\r(🇮-9' | '\tß́🏽' | 'null'>, 'Welcome aboard, \r(🇮-9!' | 'Welcome aboard, \tß́🏽!' | 'Welcome aboard, null!'>>
type Case80 = Expect<Equal<Greeting<'\r\rZ+A ' | 'true' | '🇮🇮b'>, 'Welcome aboard, \r\rZ+A !' | 'Welcome aboard, true!' | 'Welcome aboard, 🇮🇮b!'>>
type Case81 = Expect<Equal<Greeting<'字A/.a' | '|1\'|/🇮🌱,' | '!'>, 'Welcome aboard, 字A/.a!' | 'Welcome aboard, |1\'|/🇮🌱,!' | 'Welcome aboard, !!'>>
type Case82 = Expect<Equal<Greeting<'NaN' | '\n0🚆,,Q' | ',Z1\r,z'>, 'Welcome aboard, NaN!' | 'Welcome aboard, \n0🚆,,Q!' | 'Welcome aboard, ,Z1\r,z!'>>
type Case83 = Expect<Equal<Greeting<'\u200d\u200d,Q' | '1: 🏽🇮é"'>, 'Welcome aboard, \u200d\u200d,Q!' | 'Welcome aboard, 1: 🏽🇮é"!'>>
type Case84 = Expect<Equal<Greeting<'{,' | 'z9 z%z' | '字\ufe0f字=Q'>, 'Welcome aboard, {,!' | 'Welcome aboard, z9 z%z!' | 'Welcome aboard, 字\ufe0f字=Q!'>>
type Case85 = Expect<Equal<Greeting<'Z.0' | '111\u00a0_1' | '\n??0'>, 'Welcome aboard, Z.0!' | 'Welcome aboard, 111\u00a0_1!' | 'Welcome aboard, \n??0!'>>
type Case86 = Expect<Equal<Greeting<'\n\na !?' | 'false' | 'bb\r#|'>, 'Welcome aboard, \n\na !?!' | 'Welcome aboard, false!' | 'Welcome aboard, bb\r#|!'>>
type Case87 = Expect<Equal<Greeting<'\t🌱{\u00a0=\tß' | 'A"' | '!1'>, 'Welcome aboard, \t🌱{\u00a0=\tß!' | 'Welcome aboard, A"!' | 'Welcome aboard, !1!'>>
type Case88 = Expect<Equal<Greeting<'1\rA{' | 'ÖzQ ' | 'Q@<\u00a0``'>, 'Welcome aboard, 1\rA{!' | 'Welcome aboard, ÖzQ !' | 'Welcome aboard, Q@<\u00a0``!'>>
type Case89 = Expect<Equal<Greeting<'0A🚆+\r' | 'never' | 'A?\u200dz'>, 'Welcome aboard, 0A🚆+\r!' | 'Welcome aboard, never!' | 'Welcome aboard, A?\u200dz!'>>
type Case90 = Expect<Equal<Greeting<'ßßß́\rß9' | '.%}🚆1:.$' | ' Al '>, 'Welcome aboard, ßßß́\rß9!' | 'Welcome aboard, .%}🚆1:.$!' | 'Welcome aboard,  Al !'>>
// @ts-expect-error 91
{ type Try = Greeting<'z' | 'false' | symbol> }
type Case92 = Expect<Equal<Greeting<'`0字Ö🏽"@' | '_🚆+ {?=\t' | '\r\n'>, 'Welcome aboard, `0字Ö🏽"@!' | 'Welcome aboard, _🚆+ {?=\t!' | 'Welcome aboard, \r\n!'>>
type Case93 = Expect<Equal<Greeting<'🌱🌱A0' | '(0🚆🌱9_A' | 'A🚆|1A*'>, 'Welcome aboard, 🌱🌱A0!' | 'Welcome aboard, (0🚆🌱9_A!' | 'Welcome aboard, A🚆|1A*!'>>
type Case94 = Expect<Equal<Greeting<'🏽́\ń`+字\u00a0' | '' | '(字字é(é9'>, 'Welcome aboard, 🏽́\ń`+字\u00a0!' | 'Welcome aboard, !' | 'Welcome aboard, (字字é(é9!'>>
// @ts-expect-error 95
{ type Try = Greeting<'+' | 'A/Q' | 'Yo!' | 7> }
type Case96 = Expect<Equal<Greeting<'9🇮' | '<*\u200de' | '0🚆bÖ\u00a0'>, 'Welcome aboard, 9🇮!' | 'Welcome aboard, <*\u200de!' | 'Welcome aboard, 0🚆bÖ\u00a0!'>>
type Case97 = Expect<Equal<Greeting<'🚆}Z🚆' | 'Z+' | 'AézA\u00a0🌱\t#'>, 'Welcome aboard, 🚆}Z🚆!' | 'Welcome aboard, Z+!' | 'Welcome aboard, AézA\u00a0🌱\t#!'>>
type Case98 = Expect<Equal<Greeting<'%,}' | '9A9Z9--9' | 'b\ufe0f(0A_A<'>, 'Welcome aboard, %,}!' | 'Welcome aboard, 9A9Z9--9!' | 'Welcome aboard, b\ufe0f(0A_A<!'>>
type Case99 = Expect<Equal<Greeting<'' | '/\u200d//\ufe0f#\r/' | '\t}\t'>, 'Welcome aboard, !' | 'Welcome aboard, /\u200d//\ufe0f#\r/!' | 'Welcome aboard, \t}\t!'>>
type Case100 = Expect<Equal<Greeting<'\n\nA9&' | '́́é\'́' | '0🚆a$\\A🚆b'>, 'Welcome aboard, \n\nA9&!' | 'Welcome aboard, ́́é\'́!' | 'Welcome aboard, 0🚆a$\\A🚆b!'>>
type Case101 = Expect<Equal<Greeting<'e🌱ßbb🇮' | '\t0Ö&Q🏽Z' | '\\@🌱b%'>, 'Welcome aboard, e🌱ßbb🇮!' | 'Welcome aboard, \t0Ö&Q🏽Z!' | 'Welcome aboard, \\@🌱b%!'>>
type Case102 = Expect<Equal<Greeting<'Ö"ba' | '<##ßZ' | '🚆🚆\n`b\ufe0fA'>, 'Welcome aboard, Ö"ba!' | 'Welcome aboard, <##ßZ!' | 'Welcome aboard, 🚆🚆\n`b\ufe0fA!'>>
// @ts-expect-error 103
{ type Try = Greeting<'!' | '' | '"`e_9Z' | true> }
// @ts-expect-error 104
{ type Try = Greeting<bigint | ' Al ' | '🌱\tbbZ'> }
type Case105 = Expect<Equal<Greeting<'+AA \'z<' | ',##,\\00' | '<\u00a0🚆0Q'>, 'Welcome aboard, +AA \'z<!' | 'Welcome aboard, ,##,\\00!' | 'Welcome aboard, <\u00a0🚆0Q!'>>
type Case106 = Expect<Equal<Greeting<'1\\\u200d999Z' | '%\u00a0Ö1Q}' | '1e3'>, 'Welcome aboard, 1\\\u200d999Z!' | 'Welcome aboard, %\u00a0Ö1Q}!' | 'Welcome aboard, 1e3!'>>
type Case107 = Expect<Equal<Greeting<'`🇮``%\t<|' | '@bßß_' | '🏽🏽\'\r\r\r'>, 'Welcome aboard, `🇮``%\t<|!' | 'Welcome aboard, @bßß_!' | 'Welcome aboard, 🏽🏽\'\r\r\r!'>>
type Case108 = Expect<Equal<Greeting<'🚆.A🌱\u200d//字' | '+🌱%🚆' | '$$Z0az<'>, 'Welcome aboard, 🚆.A🌱\u200d//字!' | 'Welcome aboard, +🌱%🚆!' | 'Welcome aboard, $$Z0az<!'>>
// @ts-expect-error 109
{ type Try = Greeting<'a#a\t\t &' | '=#' | string[]> }
type Case110 = Expect<Equal<Greeting<'🌱Q$🌱Z🌱' | '}1\u200d||' | '\r\r}0 Qé:'>, 'Welcome aboard, 🌱Q$🌱Z🌱!' | 'Welcome aboard, }1\u200d||!' | 'Welcome aboard, \r\r}0 Qé:!'>>
// @ts-expect-error 111
{ type Try = Greeting<true | '!!🌱} ' | 'z&́' | '1.5'> }
// @ts-expect-error 112
{ type Try = Greeting<{ length: 3 } | '||:&$##\u200d'> }
// @ts-expect-error 113
{ type Try = Greeting<'{%9\u200d|"' | '%//z:' | bigint> }
// @ts-expect-error 114
{ type Try = Greeting<7 | '' | ',́Ö|||,🌱' | ' `Q-<\''> }
// @ts-expect-error 115
{ type Try = Greeting<null | '09""Q(' | '#\\Z\\' | '-'> }
// @ts-expect-error 116
{ type Try = Greeting<string[] | 'Welcome aboard, Al!'> }
type Case117 = Expect<Equal<Greeting<'000🇮/z\n&' | '9Ö.  🏽/' | '|é"|a|🏽\ufe0f'>, 'Welcome aboard, 000🇮/z\n&!' | 'Welcome aboard, 9Ö.  🏽/!' | 'Welcome aboard, |é"|a|🏽\ufe0f!'>>
// @ts-expect-error 118
{ type Try = Greeting<'Z🇮Q|ZZ' | '11Qß+\nß\n' | bigint> }
type Case119 = Expect<Equal<Greeting<'1$$🏽bz##' | '?Z?((' | 'Welcome aboard, Al!'>, 'Welcome aboard, 1$$🏽bz##!' | 'Welcome aboard, ?Z?((!' | 'Welcome aboard, Welcome aboard, Al!!'>>
// @ts-expect-error 120
{ type Try = Greeting<'b́00.\'' | string[] | 'ee*#ZÖÖ\\'> }
type Case121 = Expect<Equal<Greeting<'Welcome aboard, Al!' | 'é\\🚆é@0é' | '%🏽a🌱'>, 'Welcome aboard, Welcome aboard, Al!!' | 'Welcome aboard, é\\🚆é@0é!' | 'Welcome aboard, %🏽a🌱!'>>
// @ts-expect-error 122
{ type Try = Greeting<'==9?Q1A{' | undefined | '' | 'b+b:'> }
// @ts-expect-error 123
{ type Try = Greeting<string[] | '-1' | '\u00a0==' | '🌱=9Ö'> }
// @ts-expect-error 124
{ type Try = Greeting<true | '&Ö' | 'Q?\rQa🇮' | '{{@1_$$🇮'> }
// @ts-expect-error 125
{ type Try = Greeting<undefined | 'e9Ö%--' | '<ß<1' | 'Al, Bo'> }
// @ts-expect-error 126
{ type Try = Greeting<'?:|' | '_🏽🏽%\ufe0f字\u00a0' | 'NaN' | bigint> }
// @ts-expect-error 127
{ type Try = Greeting<'🚆🚆🚆=}}🌱' | number | '🌱🌱1#\u200d' | 'ÖQ'> }
// @ts-expect-error 128
{ type Try = Greeting<string[] | '' | '+!\u00a00🇮🇮,,' | '0(e🏽?"0'> }
