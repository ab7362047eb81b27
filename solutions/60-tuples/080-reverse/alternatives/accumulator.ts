export type Reverse<T extends readonly unknown[], Done extends unknown[] = []> = T extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Reverse<Rest, [Head, ...Done]>
  : Done
