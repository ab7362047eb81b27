// A key that is absent has no entry, so the pair of an optional key need not allow `undefined`.
export type Entry<T> = { [Key in keyof T]-?: [Key, Required<T>[Key]] }[keyof T]
