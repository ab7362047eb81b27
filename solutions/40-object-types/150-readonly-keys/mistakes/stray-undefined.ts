// An optional key stays optional in your mapped type, and indexing it adds `undefined` to the keys.
// Remove the `?` while you map.
import type { Equal } from '@type-challenges/utils'

export type ReadonlyKeys<T> = {
  [Key in keyof T]: Equal<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true ? Key : never
}[keyof T]
