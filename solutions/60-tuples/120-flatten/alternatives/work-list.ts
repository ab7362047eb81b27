export type Flatten<T extends readonly unknown[], Done extends unknown[] = []> = T extends readonly [
  infer Head,
  ...infer Rest,
]
  ? [Head] extends [readonly unknown[]]
    ? Flatten<[...Head, ...Rest], Done>
    : Flatten<Rest, [...Done, Head]>
  : Done
