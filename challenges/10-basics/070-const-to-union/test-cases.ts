import type { Equal, Expect } from '@type-challenges/utils'
import type { Status } from './template'

export type Cases = {
  'is the union of the three values': Expect<Equal<Status, 'dropped-off' | 'in-the-wash' | 'ready-to-collect'>>
}

// case: accepts a value of the object
const stored: Status = 'in-the-wash'

// @ts-expect-error refuses a key of the object
const key: Status = 'washing'

// @ts-expect-error refuses any other string
const unheardOf: Status = 'shrunk'
