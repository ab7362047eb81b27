// Makes a `Record` of one key for each member in turn, and intersects them.
export type TupleToObject<T extends readonly PropertyKey[]> = T extends readonly [
  infer Head extends PropertyKey,
  ...infer Rest extends PropertyKey[],
]
  ? Record<Head, Head> & TupleToObject<Rest>
  : {}
