export type FormState<T> = unknown
