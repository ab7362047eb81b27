export type PartialByKeys<T, K extends keyof T> = { [Key in K]?: T[Key] } & {
  [Key in keyof T as Key extends K ? never : Key]: T[Key]
}
