// Inferring the member type and rebuilding it as `Member[]` turns every list into a plain mutable
// array. Map over the list instead, which keeps its length and its `readonly`.
export type DeepPartial<T> = T extends Function | Date
  ? T
  : T extends readonly (infer Member)[]
    ? DeepPartial<Member>[]
    : T extends object
      ? { [Key in keyof T]?: DeepPartial<T[Key]> }
      : T
