export type SnakeCase<S extends string> = S extends `${infer Char}${infer Rest}`
  ? `${Lowercase<Char>}${Rest extends Uncapitalize<Rest> ? '' : '_'}${SnakeCase<Rest>}`
  : S
