export type CharRange<From extends string, To extends string> = unknown
