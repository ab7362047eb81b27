export type OptionalKeys<T> = keyof { [Key in keyof T as T extends Required<Pick<T, Key>> ? never : Key]: 0 }
