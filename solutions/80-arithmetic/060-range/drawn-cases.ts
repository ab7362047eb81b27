// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f1b4b4d54bf3
import type { Equal, Expect } from '@type-challenges/utils'
import type { Range } from './template'

type Case1 = Expect<Equal<Range<0, 0>, 0>>
type Case2 = Expect<Equal<Range<0, 1>, 0 | 1>>
type Case3 = Expect<Equal<Range<0, 2>, 0 | 1 | 2>>
type Case4 = Expect<Equal<Range<0, 3>, 0 | 1 | 2 | 3>>
type Case5 = Expect<Equal<Range<1, 0>, never>>
type Case6 = Expect<Equal<Range<1, 1>, 1>>
type Case7 = Expect<Equal<Range<1, 2>, 1 | 2>>
type Case8 = Expect<Equal<Range<2, 0>, never>>
type Case9 = Expect<Equal<Range<2, 1>, never>>
type Case10 = Expect<Equal<Range<3, 0>, never>>
type Case11 = Expect<Equal<Range<9, 0>, never>>
type Case12 = Expect<Equal<Range<9, 8>, never>>
type Case13 = Expect<Equal<Range<10, 0>, never>>
type Case14 = Expect<Equal<Range<10, 3>, never>>
type Case15 = Expect<Equal<Range<10, 9>, never>>
type Case16 = Expect<Equal<Range<9, 10>, 9 | 10>>
type Case17 = Expect<Equal<Range<99, 0>, never>>
type Case18 = Expect<Equal<Range<10, 10>, 10>>
type Case19 = Expect<Equal<Range<10, 11>, 10 | 11>>
type Case20 = Expect<Equal<Range<10, 12>, 10 | 11 | 12>>
type Case21 = Expect<Equal<Range<100, 0>, never>>
type Case22 = Expect<Equal<Range<99, 98>, never>>
type Case23 = Expect<Equal<Range<99, 99>, 99>>
type Case24 = Expect<Equal<Range<108, 26>, never>>
type Case25 = Expect<Equal<Range<99, 100>, 99 | 100>>
type Case26 = Expect<Equal<Range<100, 101>, 100 | 101>>
type Case27 = Expect<Equal<Range<197, 200>, 197 | 198 | 199 | 200>>
type Case28 = Expect<Equal<Range<199, 199>, 199>>
type Case29 = Expect<Equal<Range<200, 199>, never>>
type Case30 = Expect<Equal<Range<200, 200>, 200>>
