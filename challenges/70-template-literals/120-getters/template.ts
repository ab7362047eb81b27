export type Getters<T> = unknown
