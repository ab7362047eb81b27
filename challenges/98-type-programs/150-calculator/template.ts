export type Calculate<Formula extends string> = unknown
