// Drops characters from the front until what is left is `P`, or nothing is.
export type EndsWith<S extends string, P extends string> = S extends P
  ? true
  : S extends `${infer _First}${infer Rest}`
    ? EndsWith<Rest, P>
    : false
