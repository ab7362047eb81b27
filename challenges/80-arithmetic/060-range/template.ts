export type Range<From extends number, To extends number> = unknown
