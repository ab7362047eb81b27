import type { Equal, Expect } from '@type-challenges/utils'
import type { SnakeCase } from './template'

export type Cases = {
  'converts a name that starts with two capitals': Expect<Equal<SnakeCase<'XRayResult'>, 'x_ray_result'>>
  'converts a name that ends in a capital': Expect<Equal<SnakeCase<'vitaminK'>, 'vitamin_k'>>
  'keeps a run of digits together': Expect<Equal<SnakeCase<'weightAt12Weeks'>, 'weight_at12_weeks'>>
  'converts a name that is half done': Expect<Equal<SnakeCase<'Kennel_doorCode9'>, 'kennel_door_code9'>>
  'converts a long name': Expect<Equal<SnakeCase<'daysSinceLastFleaTreatment'>, 'days_since_last_flea_treatment'>>
  'keeps a run of underscores at the end': Expect<Equal<SnakeCase<'OldNotes___'>, 'old_notes___'>>
}
