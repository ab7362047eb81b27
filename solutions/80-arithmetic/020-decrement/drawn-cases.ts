// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c570cae8ce22
import type { Equal, Expect } from '@type-challenges/utils'
import type { Decrement } from './template'

type Case1 = Expect<Equal<Decrement<0>, never>>
type Case2 = Expect<Equal<Decrement<1>, 0>>
type Case3 = Expect<Equal<Decrement<2>, 1>>
type Case4 = Expect<Equal<Decrement<3>, 2>>
type Case5 = Expect<Equal<Decrement<4>, 3>>
type Case6 = Expect<Equal<Decrement<6>, 5>>
type Case7 = Expect<Equal<Decrement<8>, 7>>
type Case8 = Expect<Equal<Decrement<9>, 8>>
type Case9 = Expect<Equal<Decrement<10>, 9>>
type Case10 = Expect<Equal<Decrement<11>, 10>>
type Case11 = Expect<Equal<Decrement<12>, 11>>
type Case12 = Expect<Equal<Decrement<25>, 24>>
type Case13 = Expect<Equal<Decrement<28>, 27>>
type Case14 = Expect<Equal<Decrement<50>, 49>>
type Case15 = Expect<Equal<Decrement<54>, 53>>
type Case16 = Expect<Equal<Decrement<58>, 57>>
type Case17 = Expect<Equal<Decrement<91>, 90>>
type Case18 = Expect<Equal<Decrement<100>, 99>>
type Case19 = Expect<Equal<Decrement<101>, 100>>
type Case20 = Expect<Equal<Decrement<104>, 103>>
type Case21 = Expect<Equal<Decrement<110>, 109>>
type Case22 = Expect<Equal<Decrement<116>, 115>>
type Case23 = Expect<Equal<Decrement<121>, 120>>
type Case24 = Expect<Equal<Decrement<137>, 136>>
type Case25 = Expect<Equal<Decrement<170>, 169>>
type Case26 = Expect<Equal<Decrement<200>, 199>>
