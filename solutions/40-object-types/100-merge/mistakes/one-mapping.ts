// The types are right, but a mapped type over `keyof A | keyof B` has no single source to copy `?` and
// `readonly` from. Take the properties from each type separately, then join them.
export type Merge<A, B> = {
  [Key in keyof A | keyof B]: Key extends keyof B ? B[Key] : Key extends keyof A ? A[Key] : never
}
