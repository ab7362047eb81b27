// Two mapped types, one for the chosen keys and one for the rest, left as an intersection.
export type PartialByKeys<T, K extends keyof T> = { [Key in K]?: T[Key] } & {
  [Key in keyof T as Key extends K ? never : Key]: T[Key]
}
