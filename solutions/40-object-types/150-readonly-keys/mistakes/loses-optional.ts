// A key that is both optional and `readonly` is missed: one side of your comparison has the `?` and the
// other does not. Build both sides so that only `readonly` can differ.
import type { Equal } from '@type-challenges/utils'

export type ReadonlyKeys<T> = {
  [Key in keyof T]-?: Equal<Pick<T, Key>, Readonly<Record<Key, T[Key]>>> extends true ? Key : never
}[keyof T]
