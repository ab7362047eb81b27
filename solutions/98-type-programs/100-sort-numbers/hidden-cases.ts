import type { Equal, Expect } from '@type-challenges/utils'
import type { SortByYear } from './template'

type Tooth = [12, 'tooth']

export type Cases = {
  'leaves one pair alone': Expect<Equal<SortByYear<[[-66000000, 'rex']]>, [[-66000000, 'rex']]>>
  'keeps a pair that comes twice': Expect<Equal<SortByYear<[Tooth, [4, 'fin'], Tooth]>, [[4, 'fin'], Tooth, Tooth]>>
  'keeps equal negative years in order': Expect<
    Equal<SortByYear<[[-7, 'flint'], [-7, 'antler'], [-8, 'ochre']]>, [[-8, 'ochre'], [-7, 'flint'], [-7, 'antler']]>
  >
  'tells a year from its negative': Expect<
    Equal<SortByYear<[[-50, 'torc'], [50, 'tile'], [-50, 'helm']]>, [[-50, 'torc'], [-50, 'helm'], [50, 'tile']]>
  >
  'puts a year before one that it begins': Expect<
    Equal<SortByYear<[[19, 'ring'], [190, 'bowl'], [1, 'nail']]>, [[1, 'nail'], [19, 'ring'], [190, 'bowl']]>
  >
  'leaves a sorted list as it is': Expect<
    Equal<SortByYear<[[190, 'jaw'], [209, 'rib'], [210, 'hip']]>, [[190, 'jaw'], [209, 'rib'], [210, 'hip']]>
  >
  'sorts deep time': Expect<
    Equal<
      SortByYear<readonly [[-66000000, 'rex'], [1662, 'dodo'], [-4500000000, 'iron']]>,
      [[-4500000000, 'iron'], [-66000000, 'rex'], [1662, 'dodo']]
    >
  >
}
