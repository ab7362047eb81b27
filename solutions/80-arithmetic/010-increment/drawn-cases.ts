// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c72944d82508
import type { Equal, Expect } from '@type-challenges/utils'
import type { Increment } from './template'

type Case1 = Expect<Equal<Increment<0>, 1>>
type Case2 = Expect<Equal<Increment<1>, 2>>
type Case3 = Expect<Equal<Increment<2>, 3>>
type Case4 = Expect<Equal<Increment<3>, 4>>
type Case5 = Expect<Equal<Increment<4>, 5>>
type Case6 = Expect<Equal<Increment<5>, 6>>
type Case7 = Expect<Equal<Increment<6>, 7>>
type Case8 = Expect<Equal<Increment<7>, 8>>
type Case9 = Expect<Equal<Increment<8>, 9>>
type Case10 = Expect<Equal<Increment<9>, 10>>
type Case11 = Expect<Equal<Increment<10>, 11>>
type Case12 = Expect<Equal<Increment<15>, 16>>
type Case13 = Expect<Equal<Increment<19>, 20>>
type Case14 = Expect<Equal<Increment<45>, 46>>
type Case15 = Expect<Equal<Increment<55>, 56>>
type Case16 = Expect<Equal<Increment<79>, 80>>
type Case17 = Expect<Equal<Increment<89>, 90>>
type Case18 = Expect<Equal<Increment<95>, 96>>
type Case19 = Expect<Equal<Increment<99>, 100>>
type Case20 = Expect<Equal<Increment<100>, 101>>
type Case21 = Expect<Equal<Increment<109>, 110>>
type Case22 = Expect<Equal<Increment<189>, 190>>
type Case23 = Expect<Equal<Increment<198>, 199>>
type Case24 = Expect<Equal<Increment<199>, 200>>
