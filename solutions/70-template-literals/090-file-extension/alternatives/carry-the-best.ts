// Carries what followed the latest dot as a parameter, which starts as `never`.
export type Extension<S extends string, Found = never> = S extends `${infer _Stem}.${infer Rest}`
  ? Extension<Rest, Rest>
  : Found
