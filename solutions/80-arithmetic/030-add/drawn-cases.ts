// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 88159f954048
import type { Equal, Expect } from '@type-challenges/utils'
import type { Add } from './template'

type Case1 = Expect<Equal<Add<0, 0>, 0>>
type Case2 = Expect<Equal<Add<0, 1>, 1>>
type Case3 = Expect<Equal<Add<0, 2>, 2>>
type Case4 = Expect<Equal<Add<0, 3>, 3>>
type Case5 = Expect<Equal<Add<0, 8>, 8>>
type Case6 = Expect<Equal<Add<6, 6>, 12>>
type Case7 = Expect<Equal<Add<12, 2>, 14>>
type Case8 = Expect<Equal<Add<15, 5>, 20>>
type Case9 = Expect<Equal<Add<3, 99>, 102>>
type Case10 = Expect<Equal<Add<4, 10>, 14>>
type Case11 = Expect<Equal<Add<40, 0>, 40>>
type Case12 = Expect<Equal<Add<0, 200>, 200>>
type Case13 = Expect<Equal<Add<102, 9>, 111>>
type Case14 = Expect<Equal<Add<11, 64>, 75>>
type Case15 = Expect<Equal<Add<13, 71>, 84>>
type Case16 = Expect<Equal<Add<18, 27>, 45>>
type Case17 = Expect<Equal<Add<194, 6>, 200>>
type Case18 = Expect<Equal<Add<200, 0>, 200>>
type Case19 = Expect<Equal<Add<48, 45>, 93>>
type Case20 = Expect<Equal<Add<68, 93>, 161>>
type Case21 = Expect<Equal<Add<7, 193>, 200>>
type Case22 = Expect<Equal<Add<90, 56>, 146>>
type Case23 = Expect<Equal<Add<108, 92>, 200>>
type Case24 = Expect<Equal<Add<113, 87>, 200>>
type Case25 = Expect<Equal<Add<131, 69>, 200>>
type Case26 = Expect<Equal<Add<138, 62>, 200>>
type Case27 = Expect<Equal<Add<146, 20>, 166>>
type Case28 = Expect<Equal<Add<154, 46>, 200>>
type Case29 = Expect<Equal<Add<178, 22>, 200>>
type Case30 = Expect<Equal<Add<28, 172>, 200>>
type Case31 = Expect<Equal<Add<38, 162>, 200>>
type Case32 = Expect<Equal<Add<43, 104>, 147>>
type Case33 = Expect<Equal<Add<100, 100>, 200>>
