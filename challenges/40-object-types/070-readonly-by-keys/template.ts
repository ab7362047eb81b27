export type ReadonlyByKeys<T, K> = unknown
