// A tuple has gone down the same branch as an array, and its optional members have not been made
// required in place. Tell the two apart by their `length`.
export type DeepRequired<T> = T extends Function | Date
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: DeepRequired<T[Index]> }
    : T extends object
      ? { [Key in keyof T]-?: DeepRequired<T[Key]> }
      : T
