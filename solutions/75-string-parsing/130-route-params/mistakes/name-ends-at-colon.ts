// A name is cut short at a second colon. Only the first character of a segment is special, and the
// name runs from there to the end of the segment.
type Segments<Path extends string> = Path extends `${infer Segment}/${infer Rest}` ? Segment | Segments<Rest> : Path

type ParamName<Segment> = Segment extends `:${infer Name}`
  ? Name extends `${infer Start}:${string}`
    ? Start
    : Name
  : never

export type RouteParams<Path extends string> = { [Name in ParamName<Segments<Path>>]: string }
