// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d1ab2655cc41
import type { Equal, Expect } from '@type-challenges/utils'
import type { Multiply } from './template'

type Case1 = Expect<Equal<Multiply<0, 0>, 0>>
type Case2 = Expect<Equal<Multiply<0, 1>, 0>>
type Case3 = Expect<Equal<Multiply<0, 2>, 0>>
type Case4 = Expect<Equal<Multiply<0, 3>, 0>>
type Case5 = Expect<Equal<Multiply<0, 4>, 0>>
type Case6 = Expect<Equal<Multiply<1, 9>, 9>>
type Case7 = Expect<Equal<Multiply<4, 3>, 12>>
type Case8 = Expect<Equal<Multiply<7, 0>, 0>>
type Case9 = Expect<Equal<Multiply<9, 1>, 9>>
type Case10 = Expect<Equal<Multiply<0, 32>, 0>>
type Case11 = Expect<Equal<Multiply<0, 50>, 0>>
type Case12 = Expect<Equal<Multiply<1, 11>, 11>>
type Case13 = Expect<Equal<Multiply<1, 20>, 20>>
type Case14 = Expect<Equal<Multiply<10, 7>, 70>>
type Case15 = Expect<Equal<Multiply<25, 8>, 200>>
type Case16 = Expect<Equal<Multiply<28, 0>, 0>>
type Case17 = Expect<Equal<Multiply<30, 0>, 0>>
type Case18 = Expect<Equal<Multiply<5, 40>, 200>>
type Case19 = Expect<Equal<Multiply<6, 18>, 108>>
type Case20 = Expect<Equal<Multiply<74, 1>, 74>>
type Case21 = Expect<Equal<Multiply<0, 104>, 0>>
type Case22 = Expect<Equal<Multiply<0, 132>, 0>>
type Case23 = Expect<Equal<Multiply<1, 142>, 142>>
type Case24 = Expect<Equal<Multiply<10, 12>, 120>>
type Case25 = Expect<Equal<Multiply<100, 2>, 200>>
type Case26 = Expect<Equal<Multiply<101, 0>, 0>>
type Case27 = Expect<Equal<Multiply<108, 1>, 108>>
type Case28 = Expect<Equal<Multiply<120, 1>, 120>>
type Case29 = Expect<Equal<Multiply<13, 15>, 195>>
type Case30 = Expect<Equal<Multiply<141, 0>, 0>>
type Case31 = Expect<Equal<Multiply<17, 10>, 170>>
type Case32 = Expect<Equal<Multiply<181, 1>, 181>>
type Case33 = Expect<Equal<Multiply<2, 100>, 200>>
type Case34 = Expect<Equal<Multiply<200, 1>, 200>>
