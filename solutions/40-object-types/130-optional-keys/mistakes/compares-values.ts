// Comparing a property's type before and after `Required` misses an optional `unknown` or `any`, which
// look the same either way. Compare one-key objects, not their values.
export type OptionalKeys<T> = keyof { [Key in keyof T as [T[Key]] extends [Required<T>[Key]] ? never : Key]: 0 }
