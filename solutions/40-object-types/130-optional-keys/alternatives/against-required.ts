// Drops each key for which `T` already fits the required form, and takes `keyof` what is left.
export type OptionalKeys<T> = keyof { [Key in keyof T as T extends Required<Pick<T, Key>> ? never : Key]: 0 }
