// Looks ahead for another dot, and recurses only if there is one, so it needs no helper.
export type Extension<S extends string> = S extends `${string}.${infer Rest}`
  ? Rest extends `${string}.${string}`
    ? Extension<Rest>
    : Rest
  : never
