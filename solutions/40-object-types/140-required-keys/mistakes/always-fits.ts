// Every key passes this test. The required version of a property always fits the original, so ask the
// question the other way round.
export type RequiredKeys<T> = { [Key in keyof T]-?: Required<Pick<T, Key>> extends Pick<T, Key> ? Key : never }[keyof T]
