// On an array or tuple, the `?` modifier lets every member be `undefined`. Give lists a branch of their
// own, which recurses without it.
export type DeepPartial<T> = T extends Function | Date
  ? T
  : T extends object
    ? { [Key in keyof T]?: DeepPartial<T[Key]> }
    : T
