// This asks whether every string is a `T`, which is false for a literal such as `'Hull'`. Ask
// whether every `T` is a string.
export type IsString<T> = string extends T ? true : false
