// Renames the string keys in one part, and picks the other keys unchanged in a second.
type LoweredStrings<T> = { [Key in keyof T as Lowercase<Key & string>]: T[Key] }

export type LowercaseKeys<T> = LoweredStrings<T> & Pick<T, Exclude<keyof T, string>>
