// The definition itself, with no table: try all three edits and take the least. The compiler's cache saves the repeats.
type Marks<S> = S extends `${infer _First}${infer Rest}` ? [0, ...Marks<Rest>] : []
type Min<X, Y> = keyof X extends keyof Y ? X : Y
type OneMore<T> = T extends unknown[] ? [...T, 0] : never

type Distance<A, B> = A extends `${infer X}${infer RestA}`
  ? B extends `${infer Y}${infer RestB}`
    ? X extends Y
      ? Distance<RestA, RestB>
      : [Distance<RestA, RestB>, Distance<A, RestB>, Distance<RestA, B>] extends [infer P, infer Q, infer R]
        ? OneMore<Min<P, Min<Q, R>>>
        : never
    : Marks<A>
  : Marks<B>

export type EditDistance<A extends string, B extends string> = Distance<A, B> extends { length: infer N } ? N : never
