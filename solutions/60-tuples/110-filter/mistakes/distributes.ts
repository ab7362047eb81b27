// A name caught by `infer` distributes like any type parameter, so a union member splits the result
// into several tuples and `never` wipes it out. Switch distribution off where you test the member.
export type Filter<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? Head extends V
    ? [Head, ...Filter<Rest, V>]
    : Filter<Rest, V>
  : []
