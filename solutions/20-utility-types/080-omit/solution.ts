export type MyOmit<T, K extends PropertyKey> = { [Key in keyof T as Key extends K ? never : Key]: T[Key] }
