// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a41b0304588e
import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

type Case1 = Expect<Equal<Greeting<''>, 'Welcome aboard, !'>>
type Case2 = Expect<Equal<Greeting<' '>, 'Welcome aboard,  !'>>
type Case3 = Expect<Equal<Greeting<'9:b́'>, 'Welcome aboard, 9:b́!'>>
type Case4 = Expect<Equal<Greeting<string>, `Welcome aboard, ${string}!`>>
type Case5 = Expect<Equal<Greeting<':1:# '>, 'Welcome aboard, :1:# !'>>
type Case6 = Expect<Equal<Greeting<'-Q9--́'>, 'Welcome aboard, -Q9--́!'>>
type Case7 = Expect<Equal<Greeting<'00字é🚆Ö'>, 'Welcome aboard, 00字é🚆Ö!'>>
type Case8 = Expect<Equal<Greeting<'1Ö::1 $'>, 'Welcome aboard, 1Ö::1 $!'>>
type Case9 = Expect<Equal<Greeting<'́é9$"Ö"'>, 'Welcome aboard, ́é9$"Ö"!'>>
type Case10 = Expect<Equal<Greeting<'"9Ö"$ e"'>, 'Welcome aboard, "9Ö"$ e"!'>>
type Case11 = Expect<Equal<Greeting<'.字#🌱.9}'>, 'Welcome aboard, .字#🌱.9}!'>>
type Case12 = Expect<Equal<Greeting<'/\t字\\🌱'>, 'Welcome aboard, /\t字\\🌱!'>>
type Case13 = Expect<Equal<Greeting<'\\1{_0bQ'>, 'Welcome aboard, \\1{_0bQ!'>>
type Case14 = Expect<Equal<Greeting<'***} `字\n'>, 'Welcome aboard, ***} `字\n!'>>
type Case15 = Expect<Equal<Greeting<',́🚆A:́11'>, 'Welcome aboard, ,́🚆A:́11!'>>
type Case16 = Expect<Equal<Greeting<'/a\'\'"_/'>, 'Welcome aboard, /a\'\'"_/!'>>
type Case17 = Expect<Equal<Greeting<'1éQÖa🌱`ß'>, 'Welcome aboard, 1éQÖa🌱`ß!'>>
type Case18 = Expect<Equal<Greeting<'e9a: Aé\n'>, 'Welcome aboard, e9a: Aé\n!'>>
type Case19 = Expect<Equal<Greeting<'}9z"Q\n}0'>, 'Welcome aboard, }9z"Q\n}0!'>>
type Case20 = Expect<Equal<Greeting<'ßß\t🌱.-*1'>, 'Welcome aboard, ßß\t🌱.-*1!'>>
type Case21 = Expect<Equal<Greeting<'0e🌱' | 'Z_'>, 'Welcome aboard, 0e🌱!' | 'Welcome aboard, Z_!'>>
type Case22 = Expect<Equal<Greeting<'_\\/9"🚆\tA'>, 'Welcome aboard, _\\/9"🚆\tA!'>>
type Case23 = Expect<Equal<Greeting<'🌱a🌱🌱z🌱Z'>, 'Welcome aboard, 🌱a🌱🌱z🌱Z!'>>
type Case24 = Expect<Equal<Greeting<'__\té' | 'éeéé'>, 'Welcome aboard, __\té!' | 'Welcome aboard, éeéé!'>>
type Case25 = Expect<Equal<Greeting<'a--\'ß*a' | '́'>, 'Welcome aboard, a--\'ß*a!' | 'Welcome aboard, ́!'>>
type Case26 = Expect<Equal<Greeting<'ß\n```' | '"\\'>, 'Welcome aboard, ß\n```!' | 'Welcome aboard, "\\!'>>
type Case27 = Expect<Equal<Greeting<'NaN' | 'z🚆🚆QÖ'>, 'Welcome aboard, NaN!' | 'Welcome aboard, z🚆🚆QÖ!'>>
type Case28 = Expect<Equal<Greeting<'🚆 \ń́A' | 'a字'>, 'Welcome aboard, 🚆 \ń́A!' | 'Welcome aboard, a字!'>>
type Case29 = Expect<Equal<Greeting<'Q,0Ö' | '́$\\́́e'>, 'Welcome aboard, Q,0Ö!' | 'Welcome aboard, ́$\\́́e!'>>
type Case30 = Expect<Equal<Greeting<'🚆' | '-,QZ\t --'>, 'Welcome aboard, 🚆!' | 'Welcome aboard, -,QZ\t --!'>>
type Case31 = Expect<Equal<Greeting<'1e3' | 'ÖÖ0🚆Ö1Öß'>, 'Welcome aboard, 1e3!' | 'Welcome aboard, ÖÖ0🚆Ö1Öß!'>>
type Case32 = Expect<Equal<Greeting<'$$' | 'ZÖ' | 'null'>, 'Welcome aboard, $$!' | 'Welcome aboard, ZÖ!' | 'Welcome aboard, null!'>>
type Case33 = Expect<Equal<Greeting<'' | 'é-' | '🚆}🚆:'>, 'Welcome aboard, !' | 'Welcome aboard, é-!' | 'Welcome aboard, 🚆}🚆:!'>>
type Case34 = Expect<Equal<Greeting<'`🌱字0Z`Z' | 'Q{{\''>, 'Welcome aboard, `🌱字0Z`Z!' | 'Welcome aboard, Q{{\'!'>>
// @ts-expect-error 35
{ type Try = Greeting<undefined> }
type Case36 = Expect<Equal<Greeting<'\nb}{A' | '🚆🚆🚆`#'>, 'Welcome aboard, \nb}{A!' | 'Welcome aboard, 🚆🚆🚆`#!'>>
type Case37 = Expect<Equal<Greeting<'z}é*{' | '-1' | 'ß ß'>, 'Welcome aboard, z}é*{!' | 'Welcome aboard, -1!' | 'Welcome aboard, ß ß!'>>
type Case38 = Expect<Equal<Greeting<'z\t9zÖ#::' | '#}e_e\t'>, 'Welcome aboard, z\t9zÖ#::!' | 'Welcome aboard, #}e_e\t!'>>
type Case39 = Expect<Equal<Greeting<'9 b🚆9' | '1e3' | '007'>, 'Welcome aboard, 9 b🚆9!' | 'Welcome aboard, 1e3!' | 'Welcome aboard, 007!'>>
type Case40 = Expect<Equal<Greeting<'never' | '字🌱_' | '1Q`'>, 'Welcome aboard, never!' | 'Welcome aboard, 字🌱_!' | 'Welcome aboard, 1Q`!'>>
type Case41 = Expect<Equal<Greeting<' 1//' | 'é' | '🌱#9"9/é'>, 'Welcome aboard,  1//!' | 'Welcome aboard, é!' | 'Welcome aboard, 🌱#9"9/é!'>>
type Case42 = Expect<Equal<Greeting<'eee0-\n🚆' | '' | '//..'>, 'Welcome aboard, eee0-\n🚆!' | 'Welcome aboard, !' | 'Welcome aboard, //..!'>>
type Case43 = Expect<Equal<Greeting<'{{b1a *' | '🚆9🌱z*\tbb'>, 'Welcome aboard, {{b1a *!' | 'Welcome aboard, 🚆9🌱z*\tbb!'>>
// @ts-expect-error 44
{ type Try = Greeting<7 | '🌱🌱*"🌱'> }
type Case45 = Expect<Equal<Greeting<'/🌱_:\'Q🌱0' | '\n`ß🌱\n'>, 'Welcome aboard, /🌱_:\'Q🌱0!' | 'Welcome aboard, \n`ß🌱\n!'>>
type Case46 = Expect<Equal<Greeting<'Z9A`-/' | ',e' | '.\\1".'>, 'Welcome aboard, Z9A`-/!' | 'Welcome aboard, ,e!' | 'Welcome aboard, .\\1".!'>>
type Case47 = Expect<Equal<Greeting<'$Qa9*-$' | '' | '0,1*,#\''>, 'Welcome aboard, $Qa9*-$!' | 'Welcome aboard, !' | 'Welcome aboard, 0,1*,#\'!'>>
type Case48 = Expect<Equal<Greeting<'{ 🌱' | '010' | '$é$#0🚆a'>, 'Welcome aboard, { 🌱!' | 'Welcome aboard, 010!' | 'Welcome aboard, $é$#0🚆a!'>>
type Case49 = Expect<Equal<Greeting<'字ź /́' | 'zQ9' | 'length'>, 'Welcome aboard, 字ź /́!' | 'Welcome aboard, zQ9!' | 'Welcome aboard, length!'>>
// @ts-expect-error 50
{ type Try = Greeting<'́b0}́' | number> }
type Case51 = Expect<Equal<Greeting<'$10\t$ÖÖ' | 'true' | '11aAA'>, 'Welcome aboard, $10\t$ÖÖ!' | 'Welcome aboard, true!' | 'Welcome aboard, 11aAA!'>>
type Case52 = Expect<Equal<Greeting<'##\n\n9🌱:' | '🌱́AZaßzz' | ''>, 'Welcome aboard, ##\n\n9🌱:!' | 'Welcome aboard, 🌱́AZaßzz!' | 'Welcome aboard, !'>>
type Case53 = Expect<Equal<Greeting<'}́Q}b\t}' | '-字Z🌱,,,' | ' Q.'>, 'Welcome aboard, }́Q}b\t}!' | 'Welcome aboard, -字Z🌱,,,!' | 'Welcome aboard,  Q.!'>>
type Case54 = Expect<Equal<Greeting<'.Q🌱́\'-zQ' | 'z🌱zb z' | '9Ź*#Z99'>, 'Welcome aboard, .Q🌱́\'-zQ!' | 'Welcome aboard, z🌱zb z!' | 'Welcome aboard, 9Ź*#Z99!'>>
type Case55 = Expect<Equal<Greeting<'11🚆\\🌱' | 'eß1-' | '}.🚆🚆🚆🌱 \n'>, 'Welcome aboard, 11🚆\\🌱!' | 'Welcome aboard, eß1-!' | 'Welcome aboard, }.🚆🚆🚆🌱 \n!'>>
type Case56 = Expect<Equal<Greeting<'\n🌱1🌱🌱`' | 'Z"字字Z1Ö' | 'toString'>, 'Welcome aboard, \n🌱1🌱🌱`!' | 'Welcome aboard, Z"字字Z1Ö!' | 'Welcome aboard, toString!'>>
// @ts-expect-error 57
{ type Try = Greeting<'ee:,,字 0' | 'aßa' | symbol> }
type Case58 = Expect<Equal<Greeting<'/🌱0ZßQ' | '\tA\t\\\\ 🌱' | 'b9\'  ß,b'>, 'Welcome aboard, /🌱0ZßQ!' | 'Welcome aboard, \tA\t\\\\ 🌱!' | 'Welcome aboard, b9\'  ß,b!'>>
type Case59 = Expect<Equal<Greeting<'A🚆🚆́///é' | '{ZAbee`🌱' | ' "\n\t#1🚆'>, 'Welcome aboard, A🚆🚆́///é!' | 'Welcome aboard, {ZAbee`🌱!' | 'Welcome aboard,  "\n\t#1🚆!'>>
// @ts-expect-error 60
{ type Try = Greeting<'$\\' | 'eA\t\tz9\tz' | 'NaN' | bigint> }
// @ts-expect-error 61
{ type Try = Greeting<'Z\\\\bZ#' | '' | '🚆🚆0}/.🚆`' | true> }
// @ts-expect-error 62
{ type Try = Greeting<true | '\nß.\n{,_' | '-' | '_Q0🌱.\t__'> }
