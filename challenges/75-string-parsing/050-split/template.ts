export type Split<S extends string, Separator extends string> = unknown
