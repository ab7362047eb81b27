// Spreads a nested tuple back onto the list of work, so one tail recursion reaches every depth.
export type Flatten<T extends readonly unknown[], Done extends unknown[] = []> = T extends readonly [
  infer Head,
  ...infer Rest,
]
  ? [Head] extends [readonly unknown[]]
    ? Flatten<[...Head, ...Rest], Done>
    : Flatten<Rest, [...Done, Head]>
  : Done
