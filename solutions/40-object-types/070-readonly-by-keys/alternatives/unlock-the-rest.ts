// Everything is locked in one part, and the other part makes the rest writable again.
export type ReadonlyByKeys<T, K extends keyof T> = Readonly<T> & Omit<T, K>
