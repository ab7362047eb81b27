export type CharArgs<S extends string, Keys extends string[] = []> = S extends `${infer First}${infer Rest}`
  ? CharArgs<Rest, [...Keys, First]>
  : (...keys: Keys) => void
