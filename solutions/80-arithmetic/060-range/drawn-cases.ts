// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 017b3bf33b0f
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
type Case9 = Expect<Equal<Range<3, 2>, never>>
type Case10 = Expect<Equal<Range<5, 6>, 5 | 6>>
type Case11 = Expect<Equal<Range<6, 5>, never>>
type Case12 = Expect<Equal<Range<8, 9>, 8 | 9>>
type Case13 = Expect<Equal<Range<9, 0>, never>>
type Case14 = Expect<Equal<Range<0, 10>, 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10>>
type Case15 = Expect<Equal<Range<10, 3>, never>>
type Case16 = Expect<Equal<Range<100, 4>, never>>
type Case17 = Expect<Equal<Range<164, 0>, never>>
type Case18 = Expect<Equal<Range<20, 22>, 20 | 21 | 22>>
type Case19 = Expect<Equal<Range<32, 33>, 32 | 33>>
type Case20 = Expect<Equal<Range<43, 44>, 43 | 44>>
type Case21 = Expect<Equal<Range<49, 50>, 49 | 50>>
type Case22 = Expect<Equal<Range<65, 66>, 65 | 66>>
type Case23 = Expect<Equal<Range<99, 30>, never>>
type Case24 = Expect<Equal<Range<102, 36>, never>>
type Case25 = Expect<Equal<Range<99, 100>, 99 | 100>>
type Case26 = Expect<Equal<Range<101, 102>, 101 | 102>>
type Case27 = Expect<Equal<Range<107, 106>, never>>
type Case28 = Expect<Equal<Range<197, 200>, 197 | 198 | 199 | 200>>
type Case29 = Expect<Equal<Range<199, 199>, 199>>
type Case30 = Expect<Equal<Range<200, 199>, never>>
type Case31 = Expect<Equal<Range<200, 200>, 200>>
