export type LastChar<S extends string, Previous = never> = S extends `${infer First}${infer Rest}`
  ? LastChar<Rest, First>
  : Previous
