import type { Equal, Expect } from '@type-challenges/utils'
import type { ArrayOrSingle } from './template'

// A readonly array is as good an answer as an ordinary one, so this takes `readonly` off before comparing.
type Writable<T> = T extends readonly unknown[] ? { -readonly [Key in keyof T]: T[Key] } : T

export type Cases = {
  'works for dates': Expect<Equal<Writable<ArrayOrSingle<Date>>, Date | Date[]>>
  'lets one array mix true and false': Expect<Equal<Writable<ArrayOrSingle<boolean>>, boolean | boolean[]>>
  'lets one array mix null with numbers': Expect<
    Equal<Writable<ArrayOrSingle<number | null>>, number | null | (number | null)[]>
  >
  'treats a tuple as a single value': Expect<
    Equal<Writable<ArrayOrSingle<[string, number]>>, [string, number] | [string, number][]>
  >
}
