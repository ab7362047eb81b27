// Jumps from colon to colon without splitting the path, and gathers the later names with `keyof` its own result.
export type RouteParams<Path extends string> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? { [Key in Name | keyof RouteParams<Rest>]: string }
  : Path extends `${string}:${infer Name}`
    ? { [Key in Name]: string }
    : {}
