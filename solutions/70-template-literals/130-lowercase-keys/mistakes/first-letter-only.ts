// `Uncapitalize` lowers only the first character, leaving `content-Type`. Every letter has to change.
export type LowercaseKeys<T> = { [Key in keyof T as Key extends string ? Uncapitalize<Key> : Key]: T[Key] }
