import type { Equal, Expect } from '@type-challenges/utils'
import type { Label } from './template'

export type Cases = {
  'names each town': Expect<Equal<Label<'Ely' | 'Rye'>, 'To: Ely' | 'To: Rye'>>
}
