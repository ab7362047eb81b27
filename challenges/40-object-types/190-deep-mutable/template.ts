export type DeepMutable<T> = unknown
