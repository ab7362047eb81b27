import type { Equal, Expect } from '@type-challenges/utils'
import type { IsEdgeUnderscored } from './template'

export type Cases = {
  'finds an underscore at the start': Expect<Equal<IsEdgeUnderscored<'_operator'>, true>>
  'finds an underscore at the end': Expect<Equal<IsEdgeUnderscored<'volume_'>, true>>
  'accepts underscores at both ends': Expect<Equal<IsEdgeUnderscored<'__raw__'>, true>>
  'accepts an underscore alone': Expect<Equal<IsEdgeUnderscored<'_'>, true>>
  'finds the last underscore after one in the middle': Expect<Equal<IsEdgeUnderscored<'wet_mass_'>, true>>
  'ignores an underscore in the middle': Expect<Equal<IsEdgeUnderscored<'melting_point'>, false>>
  'gives false with no underscore': Expect<Equal<IsEdgeUnderscored<'pH'>, false>>
  'gives false for the empty string': Expect<Equal<IsEdgeUnderscored<''>, false>>
  'gives boolean for a mixed union': Expect<Equal<IsEdgeUnderscored<'_id' | 'density'>, boolean>>
}
