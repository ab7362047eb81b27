import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCase } from './template'

export type Cases = {
  'joins one-letter words': Expect<Equal<CamelCase<'x_y-z'>, 'xYZ'>>
  'drops separators at both ends': Expect<Equal<CamelCase<'__restore_point__'>, 'restorePoint'>>
  'gives the empty string for separators alone': Expect<Equal<CamelCase<'-_-'>, ''>>
  'capitalises the word after a number': Expect<Equal<CamelCase<'every-24--hours'>, 'every24Hours'>>
  'converts a long name': Expect<Equal<CamelCase<'warn_when-disk_is-nearly_full'>, 'warnWhenDiskIsNearlyFull'>>
}
