import type { Equal, Expect } from '@type-challenges/utils'
import type { ArrayOrSingle } from './template'

export type Cases = {
  'allows one value or an array': Expect<Equal<ArrayOrSingle<string>, string | string[]>>
  'works for objects': Expect<Equal<ArrayOrSingle<{ file: string }>, { file: string } | { file: string }[]>>
  'lets one array mix the members of a union': Expect<
    Equal<ArrayOrSingle<'work' | 'urgent'>, 'work' | 'urgent' | ('work' | 'urgent')[]>
  >
  'treats an array as a single value': Expect<Equal<ArrayOrSingle<number[]>, number[] | number[][]>>
}

// case: accepts an empty array
const nobody: ArrayOrSingle<string> = []
