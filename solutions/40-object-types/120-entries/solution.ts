type PairsByKey<T> = { [Key in keyof T]-?: [Key, T[Key]] }

export type Entry<T> = PairsByKey<T>[keyof T]
