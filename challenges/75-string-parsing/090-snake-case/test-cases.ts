import type { Equal, Expect } from '@type-challenges/utils'
import type { SnakeCase } from './template'

export type Cases = {
  'starts a word at each capital': Expect<Equal<SnakeCase<'nextBoosterDue'>, 'next_booster_due'>>
  'puts no underscore before a first capital': Expect<Equal<SnakeCase<'WaitingRoom'>, 'waiting_room'>>
  'leaves one small word alone': Expect<Equal<SnakeCase<'breed'>, 'breed'>>
  'starts a word at each of several capitals in a row': Expect<Equal<SnakeCase<'chipID'>, 'chip_i_d'>>
  'does not take a digit for a capital': Expect<Equal<SnakeCase<'dose2Given'>, 'dose2_given'>>
  'does not take an underscore for a capital': Expect<Equal<SnakeCase<'coat_colour'>, 'coat_colour'>>
  'lowers a lone capital': Expect<Equal<SnakeCase<'X'>, 'x'>>
  'leaves the empty string empty': Expect<Equal<SnakeCase<''>, ''>>
  'keeps repeated and trailing underscores': Expect<Equal<SnakeCase<'ward__bedNo_'>, 'ward__bed_no_'>>
}
