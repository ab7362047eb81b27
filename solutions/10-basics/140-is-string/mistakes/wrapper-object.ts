// `String` with a capital is the type of a wrapper object, and it passes your test. The type of
// text is written in lower case.
export type IsString<T> = T extends String ? true : false
