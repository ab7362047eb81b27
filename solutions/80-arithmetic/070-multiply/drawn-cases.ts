// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cc60c9c80faf
import type { Equal, Expect } from '@type-challenges/utils'
import type { Multiply } from './template'

type Case1 = Expect<Equal<Multiply<0, 0>, 0>>
type Case2 = Expect<Equal<Multiply<0, 1>, 0>>
type Case3 = Expect<Equal<Multiply<0, 2>, 0>>
type Case4 = Expect<Equal<Multiply<0, 3>, 0>>
type Case5 = Expect<Equal<Multiply<0, 4>, 0>>
type Case6 = Expect<Equal<Multiply<1, 1>, 1>>
type Case7 = Expect<Equal<Multiply<1, 9>, 9>>
type Case8 = Expect<Equal<Multiply<2, 2>, 4>>
type Case9 = Expect<Equal<Multiply<3, 3>, 9>>
type Case10 = Expect<Equal<Multiply<4, 4>, 16>>
type Case11 = Expect<Equal<Multiply<5, 5>, 25>>
type Case12 = Expect<Equal<Multiply<6, 6>, 36>>
type Case13 = Expect<Equal<Multiply<7, 0>, 0>>
type Case14 = Expect<Equal<Multiply<7, 7>, 49>>
type Case15 = Expect<Equal<Multiply<8, 8>, 64>>
type Case16 = Expect<Equal<Multiply<9, 1>, 9>>
type Case17 = Expect<Equal<Multiply<9, 9>, 81>>
type Case18 = Expect<Equal<Multiply<0, 45>, 0>>
type Case19 = Expect<Equal<Multiply<0, 90>, 0>>
type Case20 = Expect<Equal<Multiply<1, 10>, 10>>
type Case21 = Expect<Equal<Multiply<1, 11>, 11>>
type Case22 = Expect<Equal<Multiply<10, 1>, 10>>
type Case23 = Expect<Equal<Multiply<12, 0>, 0>>
type Case24 = Expect<Equal<Multiply<25, 8>, 200>>
type Case25 = Expect<Equal<Multiply<30, 0>, 0>>
type Case26 = Expect<Equal<Multiply<49, 1>, 49>>
type Case27 = Expect<Equal<Multiply<5, 40>, 200>>
type Case28 = Expect<Equal<Multiply<6, 18>, 108>>
type Case29 = Expect<Equal<Multiply<60, 2>, 120>>
type Case30 = Expect<Equal<Multiply<0, 104>, 0>>
type Case31 = Expect<Equal<Multiply<0, 132>, 0>>
type Case32 = Expect<Equal<Multiply<1, 142>, 142>>
type Case33 = Expect<Equal<Multiply<10, 12>, 120>>
type Case34 = Expect<Equal<Multiply<100, 2>, 200>>
type Case35 = Expect<Equal<Multiply<101, 0>, 0>>
type Case36 = Expect<Equal<Multiply<108, 1>, 108>>
type Case37 = Expect<Equal<Multiply<120, 1>, 120>>
type Case38 = Expect<Equal<Multiply<123, 0>, 0>>
type Case39 = Expect<Equal<Multiply<13, 15>, 195>>
type Case40 = Expect<Equal<Multiply<17, 10>, 170>>
type Case41 = Expect<Equal<Multiply<181, 1>, 181>>
type Case42 = Expect<Equal<Multiply<20, 10>, 200>>
type Case43 = Expect<Equal<Multiply<200, 1>, 200>>
