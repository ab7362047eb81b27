// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fcb71ee49a6a
import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

type Case1 = Expect<Equal<Greeting<''>, 'Welcome aboard, !'>>
type Case2 = Expect<Equal<Greeting<' '>, 'Welcome aboard,  !'>>
type Case3 = Expect<Equal<Greeting<'"'>, 'Welcome aboard, "!'>>
type Case4 = Expect<Equal<Greeting<'#'>, 'Welcome aboard, #!'>>
type Case5 = Expect<Equal<Greeting<'0aßZ'>, 'Welcome aboard, 0aßZ!'>>
type Case6 = Expect<Equal<Greeting<'字Q9{'>, 'Welcome aboard, 字Q9{!'>>
type Case7 = Expect<Equal<Greeting<string>, `Welcome aboard, ${string}!`>>
type Case8 = Expect<Equal<Greeting<'##_#字'>, 'Welcome aboard, ##_#字!'>>
type Case9 = Expect<Equal<Greeting<'$\'#0 '>, 'Welcome aboard, $\'#0 !'>>
type Case10 = Expect<Equal<Greeting<'Ab/*0🚆'>, 'Welcome aboard, Ab/*0🚆!'>>
type Case11 = Expect<Equal<Greeting<'-z/:*,$ '>, 'Welcome aboard, -z/:*,$ !'>>
type Case12 = Expect<Equal<Greeting<'::eQ}}éé'>, 'Welcome aboard, ::eQ}}éé!'>>
type Case13 = Expect<Equal<Greeting<'\n*Z🌱:ß'>, 'Welcome aboard, \n*Z🌱:ß!'>>
type Case14 = Expect<Equal<Greeting<'ba}90*"9'>, 'Welcome aboard, ba}90*"9!'>>
type Case15 = Expect<Equal<Greeting<'***} `é\n'>, 'Welcome aboard, ***} `é\n!'>>
type Case16 = Expect<Equal<Greeting<'/a\'\'"_/'>, 'Welcome aboard, /a\'\'"_/!'>>
type Case17 = Expect<Equal<Greeting<'0Q0/\n.zÖ'>, 'Welcome aboard, 0Q0/\n.zÖ!'>>
type Case18 = Expect<Equal<Greeting<'zz🏽🏽\'1'>, 'Welcome aboard, zz🏽🏽\'1!'>>
type Case19 = Expect<Equal<Greeting<'ß1"🏽aaZ\t'>, 'Welcome aboard, ß1"🏽aaZ\t!'>>
// @ts-expect-error 20
{ type Try = Greeting<7> }
type Case21 = Expect<Equal<Greeting<'Ö字ÖÖ}\\\'🏽'>, 'Welcome aboard, Ö字ÖÖ}\\\'🏽!'>>
type Case22 = Expect<Equal<Greeting<'🌱a🌱🚆z🌱Z'>, 'Welcome aboard, 🌱a🌱🚆z🌱Z!'>>
type Case23 = Expect<Equal<Greeting<'' | '_\t__Ö0_'>, 'Welcome aboard, !' | 'Welcome aboard, _\t__Ö0_!'>>
type Case24 = Expect<Equal<Greeting<',9-,,' | '007'>, 'Welcome aboard, ,9-,,!' | 'Welcome aboard, 007!'>>
// @ts-expect-error 25
{ type Try = Greeting<null> }
// @ts-expect-error 26
{ type Try = Greeting<true> }
type Case27 = Expect<Equal<Greeting<'- 1🚆\ufe0f-{9'>, 'Welcome aboard, - 1🚆\ufe0f-{9!'>>
type Case28 = Expect<Equal<Greeting<'.\n0🏽' | '-_0'>, 'Welcome aboard, .\n0🏽!' | 'Welcome aboard, -_0!'>>
type Case29 = Expect<Equal<Greeting<'1\u200dQßa🌱`́'>, 'Welcome aboard, 1\u200dQßa🌱`́!'>>
type Case30 = Expect<Equal<Greeting<'ß\n```' | '"\\'>, 'Welcome aboard, ß\n```!' | 'Welcome aboard, "\\!'>>
type Case31 = Expect<Equal<Greeting<'字b' | '0\\aaa/'>, 'Welcome aboard, 字b!' | 'Welcome aboard, 0\\aaa/!'>>
// @ts-expect-error 32
{ type Try = Greeting<'' | 7> }
type Case33 = Expect<Equal<Greeting<'🏽' | '-,QZ\t --'>, 'Welcome aboard, 🏽!' | 'Welcome aboard, -,QZ\t --!'>>
type Case34 = Expect<Equal<Greeting<'$$' | 'Z字' | 'null'>, 'Welcome aboard, $$!' | 'Welcome aboard, Z字!' | 'Welcome aboard, null!'>>
type Case35 = Expect<Equal<Greeting<'`🌱字0Z`Z' | 'Q{{\''>, 'Welcome aboard, `🌱字0Z`Z!' | 'Welcome aboard, Q{{\'!'>>
type Case36 = Expect<Equal<Greeting<'1e3' | '́\u200d́1Q_'>, 'Welcome aboard, 1e3!' | 'Welcome aboard, ́\u200d́1Q_!'>>
type Case37 = Expect<Equal<Greeting<'z}ß*{' | '-1' | 'é é'>, 'Welcome aboard, z}ß*{!' | 'Welcome aboard, -1!' | 'Welcome aboard, é é!'>>
type Case38 = Expect<Equal<Greeting<'""é' | 'A9字' | '🌱9Q0'>, 'Welcome aboard, ""é!' | 'Welcome aboard, A9字!' | 'Welcome aboard, 🌱9Q0!'>>
// @ts-expect-error 39
{ type Try = Greeting<7 | '🌱**\''> }
type Case40 = Expect<Equal<Greeting<'never' | 'é🚆_' | '1Q`'>, 'Welcome aboard, never!' | 'Welcome aboard, é🚆_!' | 'Welcome aboard, 1Q`!'>>
type Case41 = Expect<Equal<Greeting<'A1\n\nAÖ11' | '0́́A\'#:'>, 'Welcome aboard, A1\n\nAÖ11!' | 'Welcome aboard, 0́́A\'#:!'>>
type Case42 = Expect<Equal<Greeting<'{{b1a *' | '🚆9🚆z*\tbb'>, 'Welcome aboard, {{b1a *!' | 'Welcome aboard, 🚆9🚆z*\tbb!'>>
// @ts-expect-error 43
{ type Try = Greeting<' #0ÖÖ' | true> }
type Case44 = Expect<Equal<Greeting<'NaN' | '🏽🏽\\ 🏽1_' | ''>, 'Welcome aboard, NaN!' | 'Welcome aboard, 🏽🏽\\ 🏽1_!' | 'Welcome aboard, !'>>
type Case45 = Expect<Equal<Greeting<'Z9A`-/' | ',e' | '.\\1".'>, 'Welcome aboard, Z9A`-/!' | 'Welcome aboard, ,e!' | 'Welcome aboard, .\\1".!'>>
type Case46 = Expect<Equal<Greeting<'́́b$9\ufe0f🏽' | '$éZZQ"e'>, 'Welcome aboard, ́́b$9\ufe0f🏽!' | 'Welcome aboard, $éZZQ"e!'>>
type Case47 = Expect<Equal<Greeting<'z\t9z\ufe0f#::' | '#}e_e\t'>, 'Welcome aboard, z\t9z\ufe0f#::!' | 'Welcome aboard, #}e_e\t!'>>
type Case48 = Expect<Equal<Greeting<'$10\t$ÖÖ' | 'true' | '11aAA'>, 'Welcome aboard, $10\t$ÖÖ!' | 'Welcome aboard, true!' | 'Welcome aboard, 11aAA!'>>
type Case49 = Expect<Equal<Greeting<' {Ö🌱 a' | '..Z.A' | '1AA9🌱'>, 'Welcome aboard,  {Ö🌱 a!' | 'Welcome aboard, ..Z.A!' | 'Welcome aboard, 1AA9🌱!'>>
type Case50 = Expect<Equal<Greeting<'QQÖQ#' | '🚆0/Q' | ' 🌱🌱🏽Z'>, 'Welcome aboard, QQÖQ#!' | 'Welcome aboard, 🚆0/Q!' | 'Welcome aboard,  🌱🌱🏽Z!'>>
type Case51 = Expect<Equal<Greeting<'\ufe0f' | '🚆\tÖa🚆' | '\'e#'>, 'Welcome aboard, \ufe0f!' | 'Welcome aboard, 🚆\tÖa🚆!' | 'Welcome aboard, \'e#!'>>
type Case52 = Expect<Equal<Greeting<'Qa' | 'QZ🚆:\n9 ' | '字\t,🏽 字字'>, 'Welcome aboard, Qa!' | 'Welcome aboard, QZ🚆:\n9 !' | 'Welcome aboard, 字\t,🏽 字字!'>>
type Case53 = Expect<Equal<Greeting<'🏽é0ß🏽🚆' | 'e{\ne' | 'length'>, 'Welcome aboard, 🏽é0ß🏽🚆!' | 'Welcome aboard, e{\ne!' | 'Welcome aboard, length!'>>
type Case54 = Expect<Equal<Greeting<',,🏽,é\'́' | 'Q#\n🌱 Z\n' | '.1'>, 'Welcome aboard, ,,🏽,é\'́!' | 'Welcome aboard, Q#\n🌱 Z\n!' | 'Welcome aboard, .1!'>>
type Case55 = Expect<Equal<Greeting<'🚆e01aQ🚆Q' | '́🚆\t9🌱\u200dAé'>, 'Welcome aboard, 🚆e01aQ🚆Q!' | 'Welcome aboard, ́🚆\t9🌱\u200dAé!'>>
type Case56 = Expect<Equal<Greeting<'}ßQ}b\t}' | '-\u200dZ🌱,,,' | ' Q.'>, 'Welcome aboard, }ßQ}b\t}!' | 'Welcome aboard, -\u200dZ🌱,,,!' | 'Welcome aboard,  Q.!'>>
type Case57 = Expect<Equal<Greeting<'é\\ÖZZ' | '\u200d`字/Ö\n"' | '\t1a1'>, 'Welcome aboard, é\\ÖZZ!' | 'Welcome aboard, \u200d`字/Ö\n"!' | 'Welcome aboard, \t1a1!'>>
type Case58 = Expect<Equal<Greeting<'11🚆\\🌱' | 'eß1-' | '}.🚆🚆🌱🌱 \n'>, 'Welcome aboard, 11🚆\\🌱!' | 'Welcome aboard, eß1-!' | 'Welcome aboard, }.🚆🚆🌱🌱 \n!'>>
type Case59 = Expect<Equal<Greeting<'bÖ' | '99🌱🏽\u200d1🏽,' | 'z9``́Q🏽'>, 'Welcome aboard, bÖ!' | 'Welcome aboard, 99🌱🏽\u200d1🏽,!' | 'Welcome aboard, z9``́Q🏽!'>>
// @ts-expect-error 60
{ type Try = Greeting<'""b11' | 'ea' | 'zZz0ß' | 7> }
type Case61 = Expect<Equal<Greeting<'toString' | 'Z{aZZźb' | '*#e\u200d🌱\na'>, 'Welcome aboard, toString!' | 'Welcome aboard, Z{aZZźb!' | 'Welcome aboard, *#e\u200d🌱\na!'>>
// @ts-expect-error 62
{ type Try = Greeting<'ee:,,\u200d 0' | 'aßa' | symbol> }
type Case63 = Expect<Equal<Greeting<'/🚆0ŹQ' | '\tA\t\\\\ 🌱' | 'b9\'  \u200d,b'>, 'Welcome aboard, /🚆0ŹQ!' | 'Welcome aboard, \tA\t\\\\ 🌱!' | 'Welcome aboard, b9\'  \u200d,b!'>>
type Case64 = Expect<Equal<Greeting<'A🌱🌱é///\ufe0f' | '{ZAbee`🏽' | ' "\n\t#1🚆'>, 'Welcome aboard, A🌱🌱é///\ufe0f!' | 'Welcome aboard, {ZAbee`🏽!' | 'Welcome aboard,  "\n\t#1🚆!'>>
// @ts-expect-error 65
{ type Try = Greeting<'' | 'zZézQ*$' | '1z"_\tb' | number> }
// @ts-expect-error 66
{ type Try = Greeting<'9/́z' | 'ZA/Q::`' | 'AAQ/.' | bigint> }
// @ts-expect-error 67
{ type Try = Greeting<true | '\n\u200d.\n{,_' | '-' | '_Q0🏽.\t__'> }
// @ts-expect-error 68
{ type Try = Greeting<bigint | 'toString' | '🚆🚆\t,AAé' | '\\\\bbb/*}'> }
