import type { Equal, Expect } from '@type-challenges/utils'
import type { Status } from './template'

export type Cases = {
  'has no member beyond the three': Expect<Equal<Exclude<Status, 'dropped-off' | 'in-the-wash'>, 'ready-to-collect'>>
}

// case: accepts the whole history of an order
const history: Status[] = ['dropped-off', 'in-the-wash', 'ready-to-collect']
