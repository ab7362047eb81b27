type LoweredStrings<T> = { [Key in keyof T as Lowercase<Key & string>]: T[Key] }

export type LowercaseKeys<T> = LoweredStrings<T> & Pick<T, Exclude<keyof T, string>>
