// Makes everything optional once, and intersects that with a union that demands one key at a time.
type OneOf<T, Key extends keyof T = keyof T> = Key extends unknown ? Record<Key, Required<T>[Key]> : never

export type AtLeastOne<T> = Partial<T> & OneOf<T>
