export type TupleToObject<T extends readonly PropertyKey[]> = T extends readonly [
  infer Head extends PropertyKey,
  ...infer Rest extends PropertyKey[],
]
  ? Record<Head, Head> & TupleToObject<Rest>
  : {}
