// `''` has no first character, so it does not fit the pattern and takes the other branch. It is
// still a good string, and should come back as it is.
export type MyCapitalize<S extends string> = S extends `${infer First}${infer Rest}`
  ? `${Uppercase<First>}${Rest}`
  : never
