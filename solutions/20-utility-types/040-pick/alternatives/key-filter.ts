// Maps over every key of `T`, and drops those outside `K` by renaming them to `never`.
export type MyPick<T, K extends keyof T> = { [Key in keyof T as Key extends K ? Key : never]: T[Key] }
