// Allows a `readonly` array, so a list written `as const` fits too.
export type ArrayOrSingle<T> = T | readonly T[]
