// Assignability in both directions is not yet identity: `any` fits both ways, and so do objects
// that differ only in `readonly`. `Equal` tells them apart.
export type Includes<T extends readonly unknown[], V> = T extends readonly [infer Head, ...infer Rest]
  ? [Head, V] extends [V, Head]
    ? true
    : Includes<Rest, V>
  : false
