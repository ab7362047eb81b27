// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 68a6a12d1bf1
import type { Equal, Expect } from '@type-challenges/utils'
import type { Multiply } from './template'

type Case1 = Expect<Equal<Multiply<0, 0>, 0>>
type Case2 = Expect<Equal<Multiply<0, 1>, 0>>
type Case3 = Expect<Equal<Multiply<0, 2>, 0>>
type Case4 = Expect<Equal<Multiply<0, 3>, 0>>
type Case5 = Expect<Equal<Multiply<1, 0>, 0>>
type Case6 = Expect<Equal<Multiply<1, 1>, 1>>
type Case7 = Expect<Equal<Multiply<1, 2>, 2>>
type Case8 = Expect<Equal<Multiply<2, 0>, 0>>
type Case9 = Expect<Equal<Multiply<2, 2>, 4>>
type Case10 = Expect<Equal<Multiply<3, 3>, 9>>
type Case11 = Expect<Equal<Multiply<5, 5>, 25>>
type Case12 = Expect<Equal<Multiply<6, 6>, 36>>
type Case13 = Expect<Equal<Multiply<7, 1>, 7>>
type Case14 = Expect<Equal<Multiply<8, 8>, 64>>
type Case15 = Expect<Equal<Multiply<9, 9>, 81>>
type Case16 = Expect<Equal<Multiply<0, 10>, 0>>
type Case17 = Expect<Equal<Multiply<0, 22>, 0>>
type Case18 = Expect<Equal<Multiply<1, 10>, 10>>
type Case19 = Expect<Equal<Multiply<1, 11>, 11>>
type Case20 = Expect<Equal<Multiply<10, 0>, 0>>
type Case21 = Expect<Equal<Multiply<10, 1>, 10>>
type Case22 = Expect<Equal<Multiply<11, 0>, 0>>
type Case23 = Expect<Equal<Multiply<11, 1>, 11>>
type Case24 = Expect<Equal<Multiply<12, 4>, 48>>
type Case25 = Expect<Equal<Multiply<40, 4>, 160>>
type Case26 = Expect<Equal<Multiply<5, 40>, 200>>
type Case27 = Expect<Equal<Multiply<6, 18>, 108>>
type Case28 = Expect<Equal<Multiply<0, 200>, 0>>
type Case29 = Expect<Equal<Multiply<1, 200>, 200>>
type Case30 = Expect<Equal<Multiply<10, 13>, 130>>
type Case31 = Expect<Equal<Multiply<100, 2>, 200>>
type Case32 = Expect<Equal<Multiply<101, 0>, 0>>
type Case33 = Expect<Equal<Multiply<11, 11>, 121>>
type Case34 = Expect<Equal<Multiply<120, 1>, 120>>
type Case35 = Expect<Equal<Multiply<141, 0>, 0>>
type Case36 = Expect<Equal<Multiply<161, 1>, 161>>
type Case37 = Expect<Equal<Multiply<17, 10>, 170>>
type Case38 = Expect<Equal<Multiply<2, 100>, 200>>
type Case39 = Expect<Equal<Multiply<20, 10>, 200>>
type Case40 = Expect<Equal<Multiply<200, 0>, 0>>
type Case41 = Expect<Equal<Multiply<200, 1>, 200>>
