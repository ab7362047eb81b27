// One helper recurses into arrays and objects alike, and only objects are then given to `Partial`.
type Inside<T> = { [Key in keyof T]: DeepPartial<T[Key]> }

export type DeepPartial<T> = T extends object
  ? T extends Date | ((...args: never[]) => unknown)
    ? T
    : T extends readonly unknown[]
      ? Inside<T>
      : Partial<Inside<T>>
  : T
