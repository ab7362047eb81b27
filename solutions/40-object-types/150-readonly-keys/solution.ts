import type { Equal } from '@type-challenges/utils'

type IsReadonly<T, Key extends keyof T> = Equal<Pick<T, Key>, Readonly<Pick<T, Key>>>

export type ReadonlyKeys<T> = { [Key in keyof T]-?: IsReadonly<T, Key> extends true ? Key : never }[keyof T]
