// Interfaces are passed over: they have no index signature, so they do not extend
// `Record<string, unknown>`. Test for `object`, and deal with functions separately.
export type DeepReadonly<T> = T extends Record<string, unknown> | readonly unknown[]
  ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
  : T
