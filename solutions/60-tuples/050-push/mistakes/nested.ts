// The old tuple has gone in as a single member, so the result is always a pair. Spread it.
export type Push<T extends readonly unknown[], V> = [T, V]
