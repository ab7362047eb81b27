export type BuildOrder<Needs extends Record<string, readonly string[]>> = unknown
