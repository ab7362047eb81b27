// A name takes in the rest of the path, slashes and all: the last `infer` of a pattern gets
// everything that is left. Cut the name off at the next `/`, and go on from there.
export type RouteParams<Path extends string> = Path extends `${string}/:${infer Name}`
  ? Record<Name, string>
  : {}
