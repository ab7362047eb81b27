type Segments<Path extends string> = Path extends `${infer Segment}/${infer Rest}` ? Segment | Segments<Rest> : Path

type ParamName<Segment> = Segment extends `:${infer Name}` ? Name : never

export type RouteParams<Path extends string> = { [Name in ParamName<Segments<Path>>]: string }
