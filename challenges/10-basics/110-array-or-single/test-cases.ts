import type { Equal, Expect } from '@type-challenges/utils'
import type { ArrayOrSingle } from './template'

// A readonly array is as good an answer as an ordinary one, so this takes `readonly` off before comparing.
type Writable<T> = T extends readonly unknown[] ? { -readonly [Key in keyof T]: T[Key] } : T

export type Cases = {
  'allows one value or an array': Expect<Equal<Writable<ArrayOrSingle<string>>, string | string[]>>
  'works for objects': Expect<Equal<Writable<ArrayOrSingle<{ file: string }>>, { file: string } | { file: string }[]>>
  'lets one array mix the members of a union': Expect<
    Equal<Writable<ArrayOrSingle<'work' | 'urgent'>>, 'work' | 'urgent' | ('work' | 'urgent')[]>
  >
  'treats an array as a single value': Expect<Equal<Writable<ArrayOrSingle<number[]>>, number[] | number[][]>>
}

// case: accepts an empty array
const nobody: ArrayOrSingle<string> = []
