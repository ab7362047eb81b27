// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 22d1d5cd4491
import type { Equal, Expect } from '@type-challenges/utils'
import type { Decrement } from './template'

type Case1 = Expect<Equal<Decrement<0>, never>>
type Case2 = Expect<Equal<Decrement<1>, 0>>
type Case3 = Expect<Equal<Decrement<2>, 1>>
type Case4 = Expect<Equal<Decrement<3>, 2>>
type Case5 = Expect<Equal<Decrement<4>, 3>>
type Case6 = Expect<Equal<Decrement<6>, 5>>
type Case7 = Expect<Equal<Decrement<7>, 6>>
type Case8 = Expect<Equal<Decrement<8>, 7>>
type Case9 = Expect<Equal<Decrement<9>, 8>>
type Case10 = Expect<Equal<Decrement<10>, 9>>
type Case11 = Expect<Equal<Decrement<11>, 10>>
type Case12 = Expect<Equal<Decrement<12>, 11>>
type Case13 = Expect<Equal<Decrement<20>, 19>>
type Case14 = Expect<Equal<Decrement<28>, 27>>
type Case15 = Expect<Equal<Decrement<91>, 90>>
type Case16 = Expect<Equal<Decrement<100>, 99>>
type Case17 = Expect<Equal<Decrement<101>, 100>>
type Case18 = Expect<Equal<Decrement<104>, 103>>
type Case19 = Expect<Equal<Decrement<110>, 109>>
type Case20 = Expect<Equal<Decrement<115>, 114>>
type Case21 = Expect<Equal<Decrement<121>, 120>>
type Case22 = Expect<Equal<Decrement<149>, 148>>
type Case23 = Expect<Equal<Decrement<190>, 189>>
type Case24 = Expect<Equal<Decrement<200>, 199>>
