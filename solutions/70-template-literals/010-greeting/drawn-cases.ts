// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4aa722a5287e
import type { Equal, Expect } from '@type-challenges/utils'
import type { Greeting } from './template'

type Case1 = Expect<Equal<Greeting<''>, 'Welcome aboard, !'>>
type Case2 = Expect<Equal<Greeting<' '>, 'Welcome aboard,  !'>>
type Case3 = Expect<Equal<Greeting<'"'>, 'Welcome aboard, "!'>>
type Case4 = Expect<Equal<Greeting<'#'>, 'Welcome aboard, #!'>>
type Case5 = Expect<Equal<Greeting<'{1{z'>, 'Welcome aboard, {1{z!'>>
type Case6 = Expect<Equal<Greeting<string>, `Welcome aboard, ${string}!`>>
type Case7 = Expect<Equal<Greeting<':1:# '>, 'Welcome aboard, :1:# !'>>
type Case8 = Expect<Equal<Greeting<'Q0A$/'>, 'Welcome aboard, Q0A$/!'>>
type Case9 = Expect<Equal<Greeting<'#1\'**#'>, 'Welcome aboard, #1\'**#!'>>
type Case10 = Expect<Equal<Greeting<'9b0b9_Ö'>, 'Welcome aboard, 9b0b9_Ö!'>>
type Case11 = Expect<Equal<Greeting<'"9Ö"$ e"'>, 'Welcome aboard, "9Ö"$ e"!'>>
type Case12 = Expect<Equal<Greeting<'#..\t́#1'>, 'Welcome aboard, #..\t́#1!'>>
type Case13 = Expect<Equal<Greeting<'.字#🌱.9}'>, 'Welcome aboard, .字#🌱.9}!'>>
type Case14 = Expect<Equal<Greeting<'\\1{_0bQ'>, 'Welcome aboard, \\1{_0bQ!'>>
type Case15 = Expect<Equal<Greeting<'ba}90*"9'>, 'Welcome aboard, ba}90*"9!'>>
type Case16 = Expect<Equal<Greeting<',́🚆A:́11'>, 'Welcome aboard, ,́🚆A:́11!'>>
type Case17 = Expect<Equal<Greeting<'0Q0/\n.zé'>, 'Welcome aboard, 0Q0/\n.zé!'>>
type Case18 = Expect<Equal<Greeting<'1éQÖa🌱`ß'>, 'Welcome aboard, 1éQÖa🌱`ß!'>>
type Case19 = Expect<Equal<Greeting<'🌱🚆́́\n字'>, 'Welcome aboard, 🌱🚆́́\n字!'>>
type Case20 = Expect<Equal<Greeting<'é1"🚆aaZ\t'>, 'Welcome aboard, é1"🚆aaZ\t!'>>
type Case21 = Expect<Equal<Greeting<'🚆🌱*::ze$'>, 'Welcome aboard, 🚆🌱*::ze$!'>>
// @ts-expect-error 22
{ type Try = Greeting<7> }
type Case23 = Expect<Equal<Greeting<'\'\' `Abz🚆'>, 'Welcome aboard, \'\' `Abz🚆!'>>
type Case24 = Expect<Equal<Greeting<'字字字字}\\\'🌱'>, 'Welcome aboard, 字字字字}\\\'🌱!'>>
// @ts-expect-error 25
{ type Try = Greeting<null> }
// @ts-expect-error 26
{ type Try = Greeting<true> }
type Case27 = Expect<Equal<Greeting<'1e3' | '字é字1Q_'>, 'Welcome aboard, 1e3!' | 'Welcome aboard, 字é字1Q_!'>>
type Case28 = Expect<Equal<Greeting<'__\té' | 'éeéé'>, 'Welcome aboard, __\té!' | 'Welcome aboard, éeéé!'>>
type Case29 = Expect<Equal<Greeting<'a--\'ß*a' | '́'>, 'Welcome aboard, a--\'ß*a!' | 'Welcome aboard, ́!'>>
type Case30 = Expect<Equal<Greeting<'z1' | '"":🌱"/'>, 'Welcome aboard, z1!' | 'Welcome aboard, "":🌱"/!'>>
type Case31 = Expect<Equal<Greeting<'ß\n```' | '"\\'>, 'Welcome aboard, ß\n```!' | 'Welcome aboard, "\\!'>>
// @ts-expect-error 32
{ type Try = Greeting<'' | 7> }
type Case33 = Expect<Equal<Greeting<'Q,0Ö' | '́$\\́́e'>, 'Welcome aboard, Q,0Ö!' | 'Welcome aboard, ́$\\́́e!'>>
type Case34 = Expect<Equal<Greeting<'$$' | 'ZÖ' | 'null'>, 'Welcome aboard, $$!' | 'Welcome aboard, ZÖ!' | 'Welcome aboard, null!'>>
type Case35 = Expect<Equal<Greeting<'#z\'#' | '\t' | 'e--'>, 'Welcome aboard, #z\'#!' | 'Welcome aboard, \t!' | 'Welcome aboard, e--!'>>
type Case36 = Expect<Equal<Greeting<'length' | '\'\'9}#$1'>, 'Welcome aboard, length!' | 'Welcome aboard, \'\'9}#$1!'>>
type Case37 = Expect<Equal<Greeting<'z}é*{' | '-1' | 'ß ß'>, 'Welcome aboard, z}é*{!' | 'Welcome aboard, -1!' | 'Welcome aboard, ß ß!'>>
type Case38 = Expect<Equal<Greeting<'́́b$9́🚆' | '$ßZZQ"e'>, 'Welcome aboard, ́́b$9́🚆!' | 'Welcome aboard, $ßZZQ"e!'>>
type Case39 = Expect<Equal<Greeting<'z\t9zÖ#::' | '#}e_e\t'>, 'Welcome aboard, z\t9zÖ#::!' | 'Welcome aboard, #}e_e\t!'>>
type Case40 = Expect<Equal<Greeting<'}}b{{ }}' | '🌱\n🌱🌱'>, 'Welcome aboard, }}b{{ }}!' | 'Welcome aboard, 🌱\n🌱🌱!'>>
// @ts-expect-error 41
{ type Try = Greeting<7 | '🚆**\''> }
type Case42 = Expect<Equal<Greeting<'9 b🚆9' | '1e3' | '007'>, 'Welcome aboard, 9 b🚆9!' | 'Welcome aboard, 1e3!' | 'Welcome aboard, 007!'>>
type Case43 = Expect<Equal<Greeting<'🚆🚆/0z🚆Z' | ' }🚆\t0'>, 'Welcome aboard, 🚆🚆/0z🚆Z!' | 'Welcome aboard,  }🚆\t0!'>>
type Case44 = Expect<Equal<Greeting<'🚆' | 'a"e🌱' | ':`Q:\n'>, 'Welcome aboard, 🚆!' | 'Welcome aboard, a"e🌱!' | 'Welcome aboard, :`Q:\n!'>>
type Case45 = Expect<Equal<Greeting<'-' | '01A0-🚆\'' | 'true'>, 'Welcome aboard, -!' | 'Welcome aboard, 01A0-🚆\'!' | 'Welcome aboard, true!'>>
type Case46 = Expect<Equal<Greeting<'/🌱_:\'Q🌱0' | '\n`ß🌱\n'>, 'Welcome aboard, /🌱_:\'Q🌱0!' | 'Welcome aboard, \n`ß🌱\n!'>>
type Case47 = Expect<Equal<Greeting<'NaN' | '🌱🌱\\ 🌱1_' | ''>, 'Welcome aboard, NaN!' | 'Welcome aboard, 🌱🌱\\ 🌱1_!' | 'Welcome aboard, !'>>
type Case48 = Expect<Equal<Greeting<'Z9A`-/' | ',e' | '.\\1".'>, 'Welcome aboard, Z9A`-/!' | 'Welcome aboard, ,e!' | 'Welcome aboard, .\\1".!'>>
type Case49 = Expect<Equal<Greeting<'a"A\n_' | 'ßZ"字字' | ',``'>, 'Welcome aboard, a"A\n_!' | 'Welcome aboard, ßZ"字字!' | 'Welcome aboard, ,``!'>>
type Case50 = Expect<Equal<Greeting<'$Qa9*-$' | '' | '0,1*,#\''>, 'Welcome aboard, $Qa9*-$!' | 'Welcome aboard, !' | 'Welcome aboard, 0,1*,#\'!'>>
type Case51 = Expect<Equal<Greeting<'' | '},ZZź🚆a' | '`AA🌱ßß'>, 'Welcome aboard, !' | 'Welcome aboard, },ZZź🚆a!' | 'Welcome aboard, `AA🌱ßß!'>>
type Case52 = Expect<Equal<Greeting<':字 éQ' | '9##Z' | '\t\t$🌱'>, 'Welcome aboard, :字 éQ!' | 'Welcome aboard, 9##Z!' | 'Welcome aboard, \t\t$🌱!'>>
type Case53 = Expect<Equal<Greeting<'🌱e01aQ🌱Q' | 'ß🚆\t9🌱ßAÖ'>, 'Welcome aboard, 🌱e01aQ🌱Q!' | 'Welcome aboard, ß🚆\t9🌱ßAÖ!'>>
type Case54 = Expect<Equal<Greeting<' {字🚆 a' | '..Z.A' | '1AA9🌱'>, 'Welcome aboard,  {字🚆 a!' | 'Welcome aboard, ..Z.A!' | 'Welcome aboard, 1AA9🌱!'>>
type Case55 = Expect<Equal<Greeting<'* \nZ字0́' | 'zQaz-' | '1/:101'>, 'Welcome aboard, * \nZ字0́!' | 'Welcome aboard, zQaz-!' | 'Welcome aboard, 1/:101!'>>
type Case56 = Expect<Equal<Greeting<'bÁ🌱..' | 'á字a\nb' | '0🚆🚆'>, 'Welcome aboard, bÁ🌱..!' | 'Welcome aboard, á字a\nb!' | 'Welcome aboard, 0🚆🚆!'>>
type Case57 = Expect<Equal<Greeting<'}́Q}b\t}' | '-字Z🌱,,,' | ' Q.'>, 'Welcome aboard, }́Q}b\t}!' | 'Welcome aboard, -字Z🌱,,,!' | 'Welcome aboard,  Q.!'>>
type Case58 = Expect<Equal<Greeting<',,🚆,Ö\'Ö' | 'Q#\n🌱 Z\n' | '.1'>, 'Welcome aboard, ,,🚆,Ö\'Ö!' | 'Welcome aboard, Q#\n🌱 Z\n!' | 'Welcome aboard, .1!'>>
type Case59 = Expect<Equal<Greeting<'toString' | 'Z_\ta_' | '  0 *{ Z'>, 'Welcome aboard, toString!' | 'Welcome aboard, Z_\ta_!' | 'Welcome aboard,   0 *{ Z!'>>
type Case60 = Expect<Equal<Greeting<'Öß__ßÖ9' | 'ßß\t\\字\n\\\t' | 'Öß'>, 'Welcome aboard, Öß__ßÖ9!' | 'Welcome aboard, ßß\t\\字\n\\\t!' | 'Welcome aboard, Öß!'>>
type Case61 = Expect<Equal<Greeting<'11🚆\\🌱' | 'eß1-' | '}.🚆🚆🚆🌱 \n'>, 'Welcome aboard, 11🚆\\🌱!' | 'Welcome aboard, eß1-!' | 'Welcome aboard, }.🚆🚆🚆🌱 \n!'>>
// @ts-expect-error 62
{ type Try = Greeting<'ee:,,字 0' | 'aßa' | symbol> }
// @ts-expect-error 63
{ type Try = Greeting<'""b11' | 'ea' | 'zZz0́' | 7> }
// @ts-expect-error 64
{ type Try = Greeting<'9Q09\n\nÖÖ' | { id: number }> }
type Case65 = Expect<Equal<Greeting<'A🚆🚆́///é' | '{ZAbee`🌱' | ' "\n\t#1🚆'>, 'Welcome aboard, A🚆🚆́///é!' | 'Welcome aboard, {ZAbee`🌱!' | 'Welcome aboard,  "\n\t#1🚆!'>>
// @ts-expect-error 66
{ type Try = Greeting<'' | 'zZézQ*$' | '1z"_\tb' | number> }
// @ts-expect-error 67
{ type Try = Greeting<true | '\nß.\n{,_' | '-' | '_Q0🌱.\t__'> }
// @ts-expect-error 68
{ type Try = Greeting<bigint | 'toString' | '🌱🌱\t,AAÖ' | '\\\\bbb/*}'> }
