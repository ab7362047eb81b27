type Walk<S extends string, I extends number, Passed extends unknown[]> = S extends `${infer First}${infer Rest}`
  ? Passed['length'] extends I
    ? First
    : Walk<Rest, I, [...Passed, First]>
  : undefined

export type CharAt<S extends string, I extends number> = Walk<S, I, []>
