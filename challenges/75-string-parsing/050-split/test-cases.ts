import type { Equal, Expect } from '@type-challenges/utils'
import type { Split } from './template'

export type Cases = {
  'splits at every separator': Expect<Equal<Split<'date,low,high', ','>, ['date', 'low', 'high']>>
  'splits at a longer separator': Expect<Equal<Split<'fog -> sun -> hail', ' -> '>, ['fog', 'sun', 'hail']>>
  'gives one piece when the separator does not occur': Expect<Equal<Split<'drizzle', ','>, ['drizzle']>>
  'keeps the empty piece between two separators': Expect<Equal<Split<'12,,7', ','>, ['12', '', '7']>>
  'keeps empty pieces at both ends': Expect<Equal<Split<'|gust|', '|'>, ['', 'gust', '']>>
  'gives one empty piece for the empty string': Expect<Equal<Split<'', ','>, ['']>>
  'splits into characters at an empty separator': Expect<Equal<Split<'WSW', ''>, ['W', 'S', 'W']>>
  'gives no pieces when both are empty': Expect<Equal<Split<'', ''>, []>>
}
