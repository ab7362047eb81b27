// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 32a184457602
import type { Equal, Expect } from '@type-challenges/utils'
import type { Subtract } from './template'

type Case1 = Expect<Equal<Subtract<0, 0>, 0>>
type Case2 = Expect<Equal<Subtract<0, 1>, never>>
type Case3 = Expect<Equal<Subtract<0, 2>, never>>
type Case4 = Expect<Equal<Subtract<0, 3>, never>>
type Case5 = Expect<Equal<Subtract<0, 4>, never>>
type Case6 = Expect<Equal<Subtract<1, 0>, 1>>
type Case7 = Expect<Equal<Subtract<1, 1>, 0>>
type Case8 = Expect<Equal<Subtract<1, 8>, never>>
type Case9 = Expect<Equal<Subtract<2, 0>, 2>>
type Case10 = Expect<Equal<Subtract<9, 2>, 7>>
type Case11 = Expect<Equal<Subtract<0, 41>, never>>
type Case12 = Expect<Equal<Subtract<18, 8>, 10>>
type Case13 = Expect<Equal<Subtract<2, 11>, never>>
type Case14 = Expect<Equal<Subtract<25, 4>, 21>>
type Case15 = Expect<Equal<Subtract<39, 3>, 36>>
type Case16 = Expect<Equal<Subtract<40, 7>, 33>>
type Case17 = Expect<Equal<Subtract<90, 0>, 90>>
type Case18 = Expect<Equal<Subtract<100, 5>, 95>>
type Case19 = Expect<Equal<Subtract<101, 1>, 100>>
type Case20 = Expect<Equal<Subtract<12, 50>, never>>
type Case21 = Expect<Equal<Subtract<17, 26>, never>>
type Case22 = Expect<Equal<Subtract<18, 19>, never>>
type Case23 = Expect<Equal<Subtract<20, 19>, 1>>
type Case24 = Expect<Equal<Subtract<20, 78>, never>>
type Case25 = Expect<Equal<Subtract<28, 15>, 13>>
type Case26 = Expect<Equal<Subtract<4, 136>, never>>
type Case27 = Expect<Equal<Subtract<42, 33>, 9>>
type Case28 = Expect<Equal<Subtract<44, 14>, 30>>
type Case29 = Expect<Equal<Subtract<48, 32>, 16>>
type Case30 = Expect<Equal<Subtract<49, 31>, 18>>
type Case31 = Expect<Equal<Subtract<6, 200>, never>>
type Case32 = Expect<Equal<Subtract<99, 94>, 5>>
type Case33 = Expect<Equal<Subtract<126, 17>, 109>>
type Case34 = Expect<Equal<Subtract<139, 60>, 79>>
type Case35 = Expect<Equal<Subtract<24, 109>, never>>
type Case36 = Expect<Equal<Subtract<90, 200>, never>>
type Case37 = Expect<Equal<Subtract<99, 116>, never>>
type Case38 = Expect<Equal<Subtract<100, 175>, never>>
type Case39 = Expect<Equal<Subtract<102, 111>, never>>
type Case40 = Expect<Equal<Subtract<120, 111>, 9>>
type Case41 = Expect<Equal<Subtract<194, 193>, 1>>
type Case42 = Expect<Equal<Subtract<196, 186>, 10>>
type Case43 = Expect<Equal<Subtract<200, 200>, 0>>
