// Recurses into the values first, and leaves the locking of each level to the built-in `Readonly`.
type Inside<T> = { [Key in keyof T]: DeepReadonly<T[Key]> }

export type DeepReadonly<T> = T extends (...args: never[]) => unknown ? T : T extends object ? Readonly<Inside<T>> : T
