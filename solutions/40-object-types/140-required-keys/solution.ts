type IsRequired<T, Key extends keyof T> = Pick<T, Key> extends Required<Pick<T, Key>> ? true : false

export type RequiredKeys<T> = { [Key in keyof T]-?: IsRequired<T, Key> extends true ? Key : never }[keyof T]
