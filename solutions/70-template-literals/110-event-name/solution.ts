type StartsWithCapital<S extends string> = S extends Uncapitalize<S> ? false : true

export type EventName<H extends string> = H extends `on${infer Rest}`
  ? StartsWithCapital<Rest> extends true
    ? Uncapitalize<Rest>
    : never
  : never
