// A colon in the middle of a segment is taken for a parameter. It counts only when it is the first
// character after a `/`.
type Segments<Path extends string> = Path extends `${infer Segment}/${infer Rest}` ? Segment | Segments<Rest> : Path

type ParamName<Segment> = Segment extends `${string}:${infer Name}` ? Name : never

export type RouteParams<Path extends string> = { [Name in ParamName<Segments<Path>>]: string }
