export type Extension<S extends string> = S extends `${string}.${infer Rest}`
  ? Rest extends `${string}.${string}`
    ? Extension<Rest>
    : Rest
  : never
