export type Extension<S extends string, Found = never> = S extends `${infer _Stem}.${infer Rest}`
  ? Extension<Rest, Rest>
  : Found
