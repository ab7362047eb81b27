// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 28edb3a3fb9d
import type { Equal, Expect } from '@type-challenges/utils'
import type { Range } from './template'

type Case1 = Expect<Equal<Range<0, 0>, 0>>
type Case2 = Expect<Equal<Range<0, 1>, 0 | 1>>
type Case3 = Expect<Equal<Range<0, 2>, 0 | 1 | 2>>
type Case4 = Expect<Equal<Range<0, 3>, 0 | 1 | 2 | 3>>
type Case5 = Expect<Equal<Range<1, 0>, never>>
type Case6 = Expect<Equal<Range<2, 0>, never>>
type Case7 = Expect<Equal<Range<2, 1>, never>>
type Case8 = Expect<Equal<Range<3, 0>, never>>
type Case9 = Expect<Equal<Range<5, 6>, 5 | 6>>
type Case10 = Expect<Equal<Range<9, 8>, never>>
type Case11 = Expect<Equal<Range<9, 9>, 9>>
type Case12 = Expect<Equal<Range<0, 10>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10>>
type Case13 = Expect<Equal<Range<80, 0>, never>>
type Case14 = Expect<Equal<Range<15, 14>, never>>
type Case15 = Expect<Equal<Range<15, 16>, 15 | 16>>
type Case16 = Expect<Equal<Range<19, 20>, 19 | 20>>
type Case17 = Expect<Equal<Range<200, 2>, never>>
type Case18 = Expect<Equal<Range<29, 30>, 29 | 30>>
type Case19 = Expect<Equal<Range<32, 33>, 32 | 33>>
type Case20 = Expect<Equal<Range<40, 41>, 40 | 41>>
type Case21 = Expect<Equal<Range<49, 50>, 49 | 50>>
type Case22 = Expect<Equal<Range<68, 69>, 68 | 69>>
type Case23 = Expect<Equal<Range<100, 10>, never>>
type Case24 = Expect<Equal<Range<102, 36>, never>>
type Case25 = Expect<Equal<Range<99, 100>, 99 | 100>>
type Case26 = Expect<Equal<Range<100, 102>, 100 | 101 | 102>>
type Case27 = Expect<Equal<Range<196, 195>, never>>
