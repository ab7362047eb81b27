import type { Equal, Expect } from '@type-challenges/utils'
import type { SortByYear } from './template'

type Shelf = [
  [17, 'a'], [4, 'b'], [29, 'c'], [11, 'd'], [23, 'e'], [8, 'f'], [30, 'g'], [1, 'h'], [14, 'i'], [26, 'j'],
  [6, 'k'], [20, 'l'], [3, 'm'], [28, 'n'], [12, 'o'], [19, 'p'], [9, 'q'], [25, 'r'], [2, 's'], [16, 't'],
  [22, 'u'], [7, 'v'], [27, 'w'], [13, 'x'], [5, 'y'], [21, 'z'], [10, 'A'], [24, 'B'], [15, 'C'], [18, 'D'],
]
type InOrder = [
  [1, 'h'], [2, 's'], [3, 'm'], [4, 'b'], [5, 'y'], [6, 'k'], [7, 'v'], [8, 'f'], [9, 'q'], [10, 'A'],
  [11, 'd'], [12, 'o'], [13, 'x'], [14, 'i'], [15, 'C'], [16, 't'], [17, 'a'], [18, 'D'], [19, 'p'], [20, 'l'],
  [21, 'z'], [22, 'u'], [23, 'e'], [24, 'B'], [25, 'r'], [26, 'j'], [27, 'w'], [28, 'n'], [29, 'c'], [30, 'g'],
]

export type Cases = {
  'leaves an empty list empty': Expect<Equal<SortByYear<[]>, []>>
  'sorts years of one digit': Expect<
    Equal<SortByYear<[[7, 'coin'], [2, 'urn'], [5, 'comb']]>, [[2, 'urn'], [5, 'comb'], [7, 'coin']]>
  >
  'lets the first digit that differs decide': Expect<
    Equal<SortByYear<[[1931, 'moth'], [1859, 'finch']]>, [[1859, 'finch'], [1931, 'moth']]>
  >
  'puts a shorter number first': Expect<
    Equal<SortByYear<[[1000, 'tusk'], [79, 'ash'], [986, 'oar']]>, [[79, 'ash'], [986, 'oar'], [1000, 'tusk']]>
  >
  'puts a negative year before zero and the rest': Expect<
    Equal<SortByYear<[[3, 'lamp'], [-40, 'seal'], [0, 'jar']]>, [[-40, 'seal'], [0, 'jar'], [3, 'lamp']]>
  >
  'puts the larger negative year first': Expect<
    Equal<SortByYear<[[-20, 'bead'], [-300, 'axe'], [-25, 'pin']]>, [[-300, 'axe'], [-25, 'pin'], [-20, 'bead']]>
  >
  'keeps pairs of the same year in order': Expect<
    Equal<
      SortByYear<[[9, 'wing'], [9, 'beak'], [1, 'egg'], [9, 'claw']]>,
      [[1, 'egg'], [9, 'wing'], [9, 'beak'], [9, 'claw']]
    >
  >
  'sorts years of 15 digits': Expect<
    Equal<
      SortByYear<[[100000000000001, 'dusk'], [100000000000000, 'dawn']]>,
      [[100000000000000, 'dawn'], [100000000000001, 'dusk']]
    >
  >
  'takes a readonly list and leaves its pairs as they are': Expect<
    Equal<SortByYear<readonly [readonly [8, 'fern'], [6, 'moss']]>, [[6, 'moss'], readonly [8, 'fern']]>
  >
  'sorts 30 pairs': Expect<Equal<SortByYear<Shelf>, InOrder>>
}
