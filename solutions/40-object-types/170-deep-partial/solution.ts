type Leaf = Function | Date

export type DeepPartial<T> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: DeepPartial<T[Index]> }
    : T extends object
      ? { [Key in keyof T]?: DeepPartial<T[Key]> }
      : T
