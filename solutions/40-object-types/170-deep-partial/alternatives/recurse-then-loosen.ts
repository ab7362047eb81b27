type Inside<T> = { [Key in keyof T]: DeepPartial<T[Key]> }

export type DeepPartial<T> = T extends object
  ? T extends Date | ((...args: never[]) => unknown)
    ? T
    : T extends readonly unknown[]
      ? Inside<T>
      : Partial<Inside<T>>
  : T
