export type MyNoInfer<T> = unknown
