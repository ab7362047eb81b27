// `''` cannot be split into a first character and a rest, so it takes the other branch. That branch
// should hand it back unchanged.
export type MyUncapitalize<S extends string> = S extends `${infer First}${infer Rest}`
  ? `${Lowercase<First>}${Rest}`
  : never
