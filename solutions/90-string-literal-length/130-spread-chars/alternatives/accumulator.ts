// Collects the characters in an accumulator, and makes the function type when the string runs out.
export type CharArgs<S extends string, Keys extends string[] = []> = S extends `${infer First}${infer Rest}`
  ? CharArgs<Rest, [...Keys, First]>
  : (...keys: Keys) => void
