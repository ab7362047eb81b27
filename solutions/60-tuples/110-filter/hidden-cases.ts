import type { Equal, Expect } from '@type-challenges/utils'
import type { Filter } from './template'

export type Cases = {
  'keeps objects with more properties than V': Expect<
    Equal<Filter<[{ icon: 'pen'; key: 'p' }, { key: 'q' }], { icon: string }>, [{ icon: 'pen'; key: 'p' }]>
  >
  'drops boolean when V is true': Expect<Equal<Filter<[boolean, true, false], true>, [true]>>
  'keeps everything when V is unknown': Expect<
    Equal<Filter<readonly [boolean, undefined, [1]], unknown>, [boolean, undefined, [1]]>
  >
  'keeps a union that spans the members of V': Expect<
    Equal<Filter<[0 | 'auto', Date, 24], number | string>, [0 | 'auto', 24]>
  >
  'keeps any and never among numbers': Expect<Equal<Filter<[any, 'rule', 32, never], number>, [any, 32, never]>>
}
