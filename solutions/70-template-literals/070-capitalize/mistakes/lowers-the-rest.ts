// The capitals after the first character are lost. The rest of the string goes back untouched.
export type MyCapitalize<S extends string> = S extends `${infer First}${infer Rest}`
  ? `${Uppercase<First>}${Lowercase<Rest>}`
  : S
