// Gets each key's paths by mapping and indexing, in place of distributing over the keys.
export type Paths<T> = T extends Function | Date | readonly unknown[]
  ? never
  : T extends object
    ? { [Key in keyof T]-?: Key extends string | number ? `${Key}` | `${Key}.${Paths<T[Key]>}` : never }[keyof T]
    : never
