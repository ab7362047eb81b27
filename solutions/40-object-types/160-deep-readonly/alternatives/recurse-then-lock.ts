type Inside<T> = { [Key in keyof T]: DeepReadonly<T[Key]> }

export type DeepReadonly<T> = T extends (...args: never[]) => unknown ? T : T extends object ? Readonly<Inside<T>> : T
