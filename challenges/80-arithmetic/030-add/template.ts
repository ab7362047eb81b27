export type Add<A extends number, B extends number> = unknown
