import type { Equal, Expect } from '@type-challenges/utils'
import type { IsEdgeUnderscored } from './template'

export type Cases = {
  'accepts nothing but underscores': Expect<Equal<IsEdgeUnderscored<'__'>, true>>
  'finds the end of a long name': Expect<Equal<IsEdgeUnderscored<'mean_of_three_readings_at_20_degrees_'>, true>>
  'ignores underscores one step in from each end': Expect<Equal<IsEdgeUnderscored<'a_b_c'>, false>>
  'does not look past a space': Expect<Equal<IsEdgeUnderscored<' _salinity_ '>, false>>
  'gives false for another single character': Expect<Equal<IsEdgeUnderscored<'-'>, false>>
  'gives true when each member has its own end': Expect<Equal<IsEdgeUnderscored<'_flask' | 'tube_'>, true>>
}
