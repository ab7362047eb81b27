export type Booleanify<T> = unknown
