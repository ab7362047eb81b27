export type LastChar<S extends string> = S extends `${infer First}${infer Rest}`
  ? Rest extends ''
    ? First
    : LastChar<Rest>
  : never
