type OneOf<T, Key extends keyof T = keyof T> = Key extends unknown ? Record<Key, Required<T>[Key]> : never

export type AtLeastOne<T> = Partial<T> & OneOf<T>
