// Every key passes this test, optional or not. Make sure that it can fail: the required version of a
// property, for one, always fits the original.
export type RequiredKeys<T> = { [Key in keyof T]-?: Required<Pick<T, Key>> extends Pick<T, Key> ? Key : never }[keyof T]
