// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fef75abbe356
import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<Greeting<''>, 'Welcome aboard, !'>>
type Case2 = Expect<Equal<Greeting<' '>, 'Welcome aboard,  !'>>
type Case3 = Expect<Equal<Greeting<'!'>, 'Welcome aboard, !!'>>
type Case4 = Expect<Equal<Greeting<'"'>, 'Welcome aboard, "!'>>
type Case5 = Expect<Equal<Greeting<'0'>, 'Welcome aboard, 0!'>>
type Case6 = Expect<Equal<Greeting<'  '>, 'Welcome aboard,   !'>>
type Case7 = Expect<Equal<Greeting<'Yo!'>, 'Welcome aboard, Yo!!'>>
type Case8 = Expect<Equal<Greeting<' Al '>, 'Welcome aboard,  Al !'>>
type Case9 = Expect<Equal<Greeting<string>, `Welcome aboard, ${string}!`>>
type Case10 = Expect<Equal<Greeting<'<字🇮Q'>, 'Welcome aboard, <字🇮Q!'>>
type Case11 = Expect<Equal<Greeting<'!.\r9!'>, 'Welcome aboard, !.\r9!!'>>
type Case12 = Expect<Equal<Greeting<'Al, Bo'>, 'Welcome aboard, Al, Bo!'>>
type Case13 = Expect<Equal<Greeting<'$#/字A_b'>, 'Welcome aboard, $#/字A_b!'>>
type Case14 = Expect<Equal<Greeting<',**#́🏽'>, 'Welcome aboard, ,**#́🏽!'>>
type Case15 = Expect<Equal<Greeting<'0`éé0}-'>, 'Welcome aboard, 0`éé0}-!'>>
type Case16 = Expect<Equal<Greeting<' \re" |0'>, 'Welcome aboard,  \re" |0!'>>
type Case17 = Expect<Equal<Greeting<'&&́🌱ß"A'>, 'Welcome aboard, &&́🌱ß"A!'>>
type Case18 = Expect<Equal<Greeting<',áQ0 ßß'>, 'Welcome aboard, ,áQ0 ßß!'>>
type Case19 = Expect<Equal<Greeting<'==-\n9Z0'>, 'Welcome aboard, ==-\n9Z0!'>>
type Case20 = Expect<Equal<Greeting<'Z\\Q,(Z*'>, 'Welcome aboard, Z\\Q,(Z*!'>>
type Case21 = Expect<Equal<Greeting<'{++"0{b{'>, 'Welcome aboard, {++"0{b{!'>>
type Case22 = Expect<Equal<Greeting<'$\\Öa$b🏽'>, 'Welcome aboard, $\\Öa$b🏽!'>>
type Case23 = Expect<Equal<Greeting<'///Q=\':`'>, 'Welcome aboard, ///Q=\':`!'>>
type Case24 = Expect<Equal<Greeting<'1e3' | 'Ö'>, 'Welcome aboard, 1e3!' | 'Welcome aboard, Ö!'>>
type Case25 = Expect<Equal<Greeting<'\tßA11:Ö{'>, 'Welcome aboard, \tßA11:Ö{!'>>
type Case26 = Expect<Equal<Greeting<'🏽z:"}. .'>, 'Welcome aboard, 🏽z:"}. .!'>>
// @ts-expect-error 27
{ type Try = Greeting<7> }
type Case28 = Expect<Equal<Greeting<'*9*\u200d*{'>, 'Welcome aboard, *9*\u200d*{!'>>
type Case29 = Expect<Equal<Greeting<'/@\u00a0#/字'>, 'Welcome aboard, /@\u00a0#/字!'>>
type Case30 = Expect<Equal<Greeting<'9:' | '??Z+'>, 'Welcome aboard, 9:!' | 'Welcome aboard, ??Z+!'>>
type Case31 = Expect<Equal<Greeting<'@A:+\ufe0f_'>, 'Welcome aboard, @A:+\ufe0f_!'>>
type Case32 = Expect<Equal<Greeting<'A"baé' | '!'>, 'Welcome aboard, A"baé!' | 'Welcome aboard, !!'>>
type Case33 = Expect<Equal<Greeting<'🌱!🌱{🌱🌱1'>, 'Welcome aboard, 🌱!🌱{🌱🌱1!'>>
type Case34 = Expect<Equal<Greeting<' ?\u00a0éé?e'>, 'Welcome aboard,  ?\u00a0éé?e!'>>
type Case35 = Expect<Equal<Greeting<'&' | 'a\r\nb'>, 'Welcome aboard, &!' | 'Welcome aboard, a\r\nb!'>>
type Case36 = Expect<Equal<Greeting<'`{Q\ufe0f%Q}'>, 'Welcome aboard, `{Q\ufe0f%Q}!'>>
type Case37 = Expect<Equal<Greeting<'&🌱🇮`&<' | ''>, 'Welcome aboard, &🌱🇮`&<!' | 'Welcome aboard, !'>>
type Case38 = Expect<Equal<Greeting<'\r\n' | '`\r<'>, 'Welcome aboard, \r\n!' | 'Welcome aboard, `\r<!'>>
// @ts-expect-error 39
{ type Try = Greeting<null> }
// @ts-expect-error 40
{ type Try = Greeting<true> }
type Case41 = Expect<Equal<Greeting<'Q' | 'ZZ##@Ö,,'>, 'Welcome aboard, Q!' | 'Welcome aboard, ZZ##@Ö,,!'>>
type Case42 = Expect<Equal<Greeting<'Yo!' | '\r🌱aA'>, 'Welcome aboard, Yo!!' | 'Welcome aboard, \r🌱aA!'>>
type Case43 = Expect<Equal<Greeting<'_́_\r字a9\ufe0f'>, 'Welcome aboard, _́_\r字a9\ufe0f!'>>
type Case44 = Expect<Equal<Greeting<'🇮🇮\rQQ\t🚆\n'>, 'Welcome aboard, 🇮🇮\rQQ\t🚆\n!'>>
type Case45 = Expect<Equal<Greeting<'🏽:9e(ÖA' | ':'>, 'Welcome aboard, 🏽:9e(ÖA!' | 'Welcome aboard, :!'>>
type Case46 = Expect<Equal<Greeting<' 🇮🚆:' | 'true'>, 'Welcome aboard,  🇮🚆:!' | 'Welcome aboard, true!'>>
type Case47 = Expect<Equal<Greeting<'éé\n\té\u200déé'>, 'Welcome aboard, éé\n\té\u200déé!'>>
type Case48 = Expect<Equal<Greeting<'́\ufe0f\ufe0f|-'>, 'Welcome aboard, ́\ufe0f\ufe0f|-!'>>
// @ts-expect-error 49
{ type Try = Greeting<7 | ''> }
// @ts-expect-error 50
{ type Try = Greeting<bigint> }
// @ts-expect-error 51
{ type Try = Greeting<number> }
// @ts-expect-error 52
{ type Try = Greeting<symbol> }
type Case53 = Expect<Equal<Greeting<'&eeQ\'\'0\\' | ''>, 'Welcome aboard, &eeQ\'\'0\\!' | 'Welcome aboard, !'>>
type Case54 = Expect<Equal<Greeting<'string' | '$$\n{9'>, 'Welcome aboard, string!' | 'Welcome aboard, $$\n{9!'>>
type Case55 = Expect<Equal<Greeting<'字{ e-字' | 'é🏽é91'>, 'Welcome aboard, 字{ e-字!' | 'Welcome aboard, é🏽é91!'>>
type Case56 = Expect<Equal<Greeting<'🇮🚆🚆' | '9z9|9"'>, 'Welcome aboard, 🇮🚆🚆!' | 'Welcome aboard, 9z9|9"!'>>
// @ts-expect-error 57
{ type Try = Greeting<string[]> }
// @ts-expect-error 58
{ type Try = Greeting<undefined> }
type Case59 = Expect<Equal<Greeting<'1.5' | 'z{🏽' | '́́'>, 'Welcome aboard, 1.5!' | 'Welcome aboard, z{🏽!' | 'Welcome aboard, ́́!'>>
type Case60 = Expect<Equal<Greeting<'Welcome aboard, Al!'>, 'Welcome aboard, Welcome aboard, Al!!'>>
type Case61 = Expect<Exactly<Greeting<'bb=aQ9Z\t' | '#1...'>, 'Welcome aboard, bb=aQ9Z\t!' | 'Welcome aboard, #1...!'>>
type Case62 = Expect<Equal<Greeting<'🚆Z🚆0' | 'toString'>, 'Welcome aboard, 🚆Z🚆0!' | 'Welcome aboard, toString!'>>
// @ts-expect-error 63
{ type Try = Greeting<' Al ' | 7> }
type Case64 = Expect<Equal<Greeting<'*' | '1b' | '1A1<\\?'>, 'Welcome aboard, *!' | 'Welcome aboard, 1b!' | 'Welcome aboard, 1A1<\\?!'>>
type Case65 = Expect<Equal<Greeting<'length' | 'é.,\u00a0'>, 'Welcome aboard, length!' | 'Welcome aboard, é.,\u00a0!'>>
// @ts-expect-error 66
{ type Try = Greeting<'never' | 7> }
// @ts-expect-error 67
{ type Try = Greeting<null | '-1'> }
type Case68 = Expect<Equal<Greeting<'$zÖ\t9$%' | 'ßßßzz&*Q'>, 'Welcome aboard, $zÖ\t9$%!' | 'Welcome aboard, ßßßzz&*Q!'>>
type Case69 = Expect<Equal<Greeting<'a\r\nb' | '-1' | '=\\'>, 'Welcome aboard, a\r\nb!' | 'Welcome aboard, -1!' | 'Welcome aboard, =\\!'>>
type Case70 = Expect<Equal<Greeting<'false' | '\\\\{0:{?🌱'>, 'Welcome aboard, false!' | 'Welcome aboard, \\\\{0:{?🌱!'>>
type Case71 = Expect<Equal<Greeting<'{{{(bbZZ' | 'ée字$$/{'>, 'Welcome aboard, {{{(bbZZ!' | 'Welcome aboard, ée字$$/{!'>>
// @ts-expect-error 72
{ type Try = Greeting<null | '1.5'> }
type Case73 = Expect<Equal<Greeting<' ,' | 'Z!a🇮z' | '..́́'>, 'Welcome aboard,  ,!' | 'Welcome aboard, Z!a🇮z!' | 'Welcome aboard, ..́́!'>>
type Case74 = Expect<Equal<Greeting<'{\'🌱\r' | '🇮' | ',a:'>, 'Welcome aboard, {\'🌱\r!' | 'Welcome aboard, 🇮!' | 'Welcome aboard, ,a:!'>>
// @ts-expect-error 75
{ type Try = Greeting<{ length: 3 }> }
type Case76 = Expect<Equal<Greeting<'#"\u200d&.a' | '--1🏽Ö-'>, 'Welcome aboard, #"\u200d&.a!' | 'Welcome aboard, --1🏽Ö-!'>>
type Case77 = Expect<Equal<Greeting<'((' | '\u200d"+0\'\'\'ß'>, 'Welcome aboard, ((!' | 'Welcome aboard, \u200d"+0\'\'\'ß!'>>
type Case78 = Expect<Equal<Greeting<'字__"(|.' | 'z🌱🌱' | '*'>, 'Welcome aboard, 字__"(|.!' | 'Welcome aboard, z🌱🌱!' | 'Welcome aboard, *!'>>
// @ts-expect-error 79
{ type Try = Greeting<'a\r\n' | null> }
// @ts-expect-error 80
{ type Try = Greeting<bigint | '🚆*'> }
type Case81 = Expect<Equal<Greeting<'}Q\\,🌱' | 'null' | 'NaN'>, 'Welcome aboard, }Q\\,🌱!' | 'Welcome aboard, null!' | 'Welcome aboard, NaN!'>>
type Case82 = Expect<Equal<Greeting<'::\tz' | '\nb字"' | ',,0#Q'>, 'Welcome aboard, ::\tz!' | 'Welcome aboard, \nb字"!' | 'Welcome aboard, ,,0#Q!'>>
type Case83 = Expect<Equal<Greeting<'\ufe0f=9baß!0' | '🚆🚆🚆-'>, 'Welcome aboard, \ufe0f=9baß!0!' | 'Welcome aboard, 🚆🚆🚆-!'>>
type Case84 = Expect<Equal<Greeting<'ß0ß' | '00990' | '\'<9ZÖQ'>, 'Welcome aboard, ß0ß!' | 'Welcome aboard, 00990!' | 'Welcome aboard, \'<9ZÖQ!'>>
type Case85 = Expect<Equal<Greeting<'%\t_%_%%\r' | '&#(0(\u00a0'>, 'Welcome aboard, %\t_%_%%\r!' | 'Welcome aboard, &#(0(\u00a0!'>>
// @ts-expect-error 86
{ type Try = Greeting<'string' | symbol> }
// @ts-expect-error 87
{ type Try = Greeting<7 | 'A\\' | 'NaN'> }
type Case88 = Expect<Equal<Greeting<'**e' | 'a 11}' | '}}}A=🌱0z'>, 'Welcome aboard, **e!' | 'Welcome aboard, a 11}!' | 'Welcome aboard, }}}A=🌱0z!'>>
type Case89 = Expect<Equal<Greeting<'{,' | 'z9 z%z' | '字\ufe0f字=Q'>, 'Welcome aboard, {,!' | 'Welcome aboard, z9 z%z!' | 'Welcome aboard, 字\ufe0f字=Q!'>>
type Case90 = Expect<Equal<Greeting<'0A🚆+\r' | '007' | 'A?\u200dz'>, 'Welcome aboard, 0A🚆+\r!' | 'Welcome aboard, 007!' | 'Welcome aboard, A?\u200dz!'>>
type Case91 = Expect<Equal<Greeting<'`0字Ö🏽"@' | '_🚆+ {?=\t' | ' '>, 'Welcome aboard, `0字Ö🏽"@!' | 'Welcome aboard, _🚆+ {?=\t!' | 'Welcome aboard,  !'>>
type Case92 = Expect<Equal<Greeting<'1\rA{' | 'ÖzQ ' | 'Q@<\u00a0``'>, 'Welcome aboard, 1\rA{!' | 'Welcome aboard, ÖzQ !' | 'Welcome aboard, Q@<\u00a0``!'>>
type Case93 = Expect<Equal<Greeting<'a\r\n' | '\n0🚆,,Q' | ',Z1\r,z'>, 'Welcome aboard, a\r\n!' | 'Welcome aboard, \n0🚆,,Q!' | 'Welcome aboard, ,Z1\r,z!'>>
// @ts-expect-error 94
{ type Try = Greeting<number | '1e3' | '-0'> }
type Case95 = Expect<Equal<Greeting<'ßßß́\rß9' | '.%}🚆1:.$' | ' Al '>, 'Welcome aboard, ßßß́\rß9!' | 'Welcome aboard, .%}🚆1:.$!' | 'Welcome aboard,  Al !'>>
type Case96 = Expect<Equal<Greeting<'🏽́\ń`+字\u00a0' | '' | '(字字é(é9'>, 'Welcome aboard, 🏽́\ń`+字\u00a0!' | 'Welcome aboard, !' | 'Welcome aboard, (字字é(é9!'>>
type Case97 = Expect<Equal<Greeting<'🚆}Z🚆' | 'Z+' | 'AézA\u00a0🌱\t#'>, 'Welcome aboard, 🚆}Z🚆!' | 'Welcome aboard, Z+!' | 'Welcome aboard, AézA\u00a0🌱\t#!'>>
// @ts-expect-error 98
{ type Try = Greeting<string[] | '909' | '007'> }
type Case99 = Expect<Equal<Greeting<'' | '/\u200d//\ufe0f#\r/' | '\t}\t'>, 'Welcome aboard, !' | 'Welcome aboard, /\u200d//\ufe0f#\r/!' | 'Welcome aboard, \t}\t!'>>
type Case100 = Expect<Equal<Greeting<'\n\nA9&' | '́́é\'́' | '0🚆a$\\A🚆b'>, 'Welcome aboard, \n\nA9&!' | 'Welcome aboard, ́́é\'́!' | 'Welcome aboard, 0🚆a$\\A🚆b!'>>
type Case101 = Expect<Equal<Greeting<'e🌱ßbb🇮' | '\t0Ö&Q🏽Z' | '\\@🌱b%'>, 'Welcome aboard, e🌱ßbb🇮!' | 'Welcome aboard, \t0Ö&Q🏽Z!' | 'Welcome aboard, \\@🌱b%!'>>
// @ts-expect-error 102
{ type Try = Greeting<'🌱🏽z' | 'false' | number> }
type Case103 = Expect<Equal<Greeting<'ae0Z#\u200d\'' | 'Al, Bo' | '🚆/🇮字?'>, 'Welcome aboard, ae0Z#\u200d\'!' | 'Welcome aboard, Al, Bo!' | 'Welcome aboard, 🚆/🇮字?!'>>
type Case104 = Expect<Equal<Greeting<'+AA \'z<' | ',##,\\00' | '<\u00a0🚆0Q'>, 'Welcome aboard, +AA \'z<!' | 'Welcome aboard, ,##,\\00!' | 'Welcome aboard, <\u00a0🚆0Q!'>>
type Case105 = Expect<Equal<Greeting<'`🇮``%\t<|' | '@bßß_' | '🏽🏽\'\r\r\r'>, 'Welcome aboard, `🇮``%\t<|!' | 'Welcome aboard, @bßß_!' | 'Welcome aboard, 🏽🏽\'\r\r\r!'>>
// @ts-expect-error 106
{ type Try = Greeting<'0b+🌱0AQ́' | '!' | string[]> }
type Case107 = Expect<Equal<Greeting<'"\u00a0!Q字字00' | '//A🏽\\\ufe0f#' | '!'>, 'Welcome aboard, "\u00a0!Q字字00!' | 'Welcome aboard, //A🏽\\\ufe0f#!' | 'Welcome aboard, !!'>>
type Case108 = Expect<Equal<Greeting<'🚆.A🌱\u200d//字' | '+🌱%🚆' | '$$Z0az<'>, 'Welcome aboard, 🚆.A🌱\u200d//字!' | 'Welcome aboard, +🌱%🚆!' | 'Welcome aboard, $$Z0az<!'>>
// @ts-expect-error 109
{ type Try = Greeting<true | '!!🌱} ' | 'z&́' | ' '> }
type Case110 = Expect<Equal<Greeting<'🌱Q$🌱Z🌱' | '}1\u200d||' | '\r\r}0 Qé:'>, 'Welcome aboard, 🌱Q$🌱Z🌱!' | 'Welcome aboard, }1\u200d||!' | 'Welcome aboard, \r\r}0 Qé:!'>>
// @ts-expect-error 111
{ type Try = Greeting<'Q🏽' | 'A/``e ' | 'éz' | true> }
type Case112 = Expect<Equal<Greeting<'Welcome aboard, Al!' | '%aQ-Q%' | 'never'>, 'Welcome aboard, Welcome aboard, Al!!' | 'Welcome aboard, %aQ-Q%!' | 'Welcome aboard, never!'>>
// @ts-expect-error 113
{ type Try = Greeting<7 | '' | ',́Ö|||,🌱' | ' `Q-<\''> }
type Case114 = Expect<Equal<Greeting<'000🇮/z\n&' | '9Ö.  🏽/' | '|é"|a|🏽\ufe0f'>, 'Welcome aboard, 000🇮/z\n&!' | 'Welcome aboard, 9Ö.  🏽/!' | 'Welcome aboard, |é"|a|🏽\ufe0f!'>>
// @ts-expect-error 115
{ type Try = Greeting<'' | '\n' | 'length' | { length: 3 }> }
// @ts-expect-error 116
{ type Try = Greeting<'é_' | '0\u200d(_🇮\ufe0f' | undefined> }
// @ts-expect-error 117
{ type Try = Greeting<string[] | '  ' | '\u00a0==' | '🌱=9Ö'> }
// @ts-expect-error 118
{ type Try = Greeting<true | '&Ö' | 'Q?\rQa🇮' | '{{@1_$$🇮'> }
// @ts-expect-error 119
{ type Try = Greeting<7 | 'b#1' | '🏽\u200d_\n' | '\t"🌱 :a.'> }
// @ts-expect-error 120
{ type Try = Greeting<symbol | 'Yo!' | '#zz\u200d\u200d\u200d'> }
// @ts-expect-error 121
{ type Try = Greeting<undefined | 'e9Ö%--' | '<ß<1' | 'Al, Bo'> }
// @ts-expect-error 122
{ type Try = Greeting<bigint | '"&Z🌱字́' | 'Welcome aboard, Al!'> }
