// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 24b794bddbbe
import type { Equal, Expect } from '@type-challenges/utils'
import type { Add } from './template'

type Case1 = Expect<Equal<Add<0, 0>, 0>>
type Case2 = Expect<Equal<Add<0, 1>, 1>>
type Case3 = Expect<Equal<Add<0, 2>, 2>>
type Case4 = Expect<Equal<Add<0, 3>, 3>>
type Case5 = Expect<Equal<Add<0, 9>, 9>>
type Case6 = Expect<Equal<Add<1, 0>, 1>>
type Case7 = Expect<Equal<Add<1, 1>, 2>>
type Case8 = Expect<Equal<Add<1, 9>, 10>>
type Case9 = Expect<Equal<Add<2, 2>, 4>>
type Case10 = Expect<Equal<Add<3, 3>, 6>>
type Case11 = Expect<Equal<Add<4, 4>, 8>>
type Case12 = Expect<Equal<Add<5, 5>, 10>>
type Case13 = Expect<Equal<Add<6, 6>, 12>>
type Case14 = Expect<Equal<Add<7, 7>, 14>>
type Case15 = Expect<Equal<Add<8, 8>, 16>>
type Case16 = Expect<Equal<Add<9, 0>, 9>>
type Case17 = Expect<Equal<Add<9, 9>, 18>>
type Case18 = Expect<Equal<Add<0, 10>, 10>>
type Case19 = Expect<Equal<Add<0, 99>, 99>>
type Case20 = Expect<Equal<Add<1, 10>, 11>>
type Case21 = Expect<Equal<Add<10, 0>, 10>>
type Case22 = Expect<Equal<Add<57, 5>, 62>>
type Case23 = Expect<Equal<Add<7, 19>, 26>>
type Case24 = Expect<Equal<Add<0, 100>, 100>>
type Case25 = Expect<Equal<Add<0, 200>, 200>>
type Case26 = Expect<Equal<Add<1, 100>, 101>>
type Case27 = Expect<Equal<Add<1, 199>, 200>>
type Case28 = Expect<Equal<Add<10, 10>, 20>>
type Case29 = Expect<Equal<Add<100, 0>, 100>>
type Case30 = Expect<Equal<Add<100, 1>, 101>>
type Case31 = Expect<Equal<Add<191, 9>, 200>>
type Case32 = Expect<Equal<Add<199, 1>, 200>>
type Case33 = Expect<Equal<Add<200, 0>, 200>>
type Case34 = Expect<Equal<Add<9, 191>, 200>>
type Case35 = Expect<Equal<Add<99, 99>, 198>>
type Case36 = Expect<Equal<Add<10, 190>, 200>>
type Case37 = Expect<Equal<Add<101, 99>, 200>>
type Case38 = Expect<Equal<Add<11, 189>, 200>>
type Case39 = Expect<Equal<Add<131, 69>, 200>>
type Case40 = Expect<Equal<Add<178, 22>, 200>>
type Case41 = Expect<Equal<Add<190, 10>, 200>>
type Case42 = Expect<Equal<Add<99, 101>, 200>>
type Case43 = Expect<Equal<Add<100, 100>, 200>>
