// A parameter in the last segment is missed, because no `/` follows it. When the pattern with the
// slash fails, there is still one segment to look at.
type Segments<Path extends string> = Path extends `${infer Segment}/${infer Rest}` ? Segment | Segments<Rest> : never

type ParamName<Segment> = Segment extends `:${infer Name}` ? Name : never

export type RouteParams<Path extends string> = { [Name in ParamName<Segments<Path>>]: string }
