// Lowers every character, and adds `_` after one if the rest starts with a capital.
export type SnakeCase<S extends string> = S extends `${infer Char}${infer Rest}`
  ? `${Lowercase<Char>}${Rest extends Uncapitalize<Rest> ? '' : '_'}${SnakeCase<Rest>}`
  : S
