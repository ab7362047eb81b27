// `Record<K, T[K]>` makes the keys required, but `T[K]` is read while they are still optional, so they
// keep `undefined`, and `Record` does not copy `readonly`. Transform the picked properties instead.
export type RequiredByKeys<T, K extends keyof T> = Omit<T, K> & Record<K, T[K]>
