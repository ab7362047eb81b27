import type { Equal, Expect } from '@type-challenges/utils'
import type { ClassName } from './template'

export type Cases = {
  'joins one size and one colour': Expect<Equal<ClassName<'small', 'teal'>, 'badge-small-teal'>>
  'gives a name for each colour': Expect<
    Equal<ClassName<'large', 'teal' | 'plum'>, 'badge-large-teal' | 'badge-large-plum'>
  >
  'pairs every size with every colour': Expect<
    Equal<ClassName<'s' | 'm', 'red' | 'sky'>, 'badge-s-red' | 'badge-s-sky' | 'badge-m-red' | 'badge-m-sky'>
  >
  'spells out a size that is a number': Expect<Equal<ClassName<48, 'plum'>, 'badge-48-plum'>>
  'gives never for no sizes': Expect<Equal<ClassName<never, 'teal'>, never>>
  'gives never for no colours': Expect<Equal<ClassName<'small', never>, never>>
  'keeps the capitals of a size and a colour': Expect<Equal<ClassName<'XL', 'skyBlue'>, 'badge-XL-skyBlue'>>
}
