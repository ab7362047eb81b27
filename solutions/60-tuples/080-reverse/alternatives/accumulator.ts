// Moves each head to the front of an accumulator, so the recursive call is a tail call.
export type Reverse<T extends readonly unknown[], Done extends unknown[] = []> = T extends readonly [
  infer Head,
  ...infer Rest,
]
  ? Reverse<Rest, [Head, ...Done]>
  : Done
