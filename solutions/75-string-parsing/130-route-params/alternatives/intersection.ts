// Finds each `/:name` with one pattern, and intersects a `Record` for each.
export type RouteParams<Path extends string> = Path extends `${string}/:${infer Name}/${infer Rest}`
  ? Record<Name, string> & RouteParams<`/${Rest}`>
  : Path extends `${string}/:${infer Name}`
    ? Record<Name, string>
    : {}
