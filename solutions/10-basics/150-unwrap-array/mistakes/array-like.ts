// An object with numbered keys and a `length` is opened, although it is not an array. Use an array
// type as the pattern.
export type Unwrap<T> = T extends string ? T : T extends ArrayLike<infer Member> ? Member : T
