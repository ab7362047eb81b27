// Carries the latest character as a parameter, and gives it when the string runs out.
export type LastChar<S extends string, Previous = never> = S extends `${infer First}${infer Rest}`
  ? LastChar<Rest, First>
  : Previous
