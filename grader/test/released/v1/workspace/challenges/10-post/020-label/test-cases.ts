import type { Equal, Expect } from '@type-challenges/utils'
import type { Label } from './template'

export type Cases = {
  'names the town': Expect<Equal<Label<'York'>, 'To: York'>>
}
