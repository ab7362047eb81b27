export type EndsWith<S extends string, P extends string> = S extends P
  ? true
  : S extends `${infer _First}${infer Rest}`
    ? EndsWith<Rest, P>
    : false
