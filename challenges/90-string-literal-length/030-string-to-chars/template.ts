export type Chars<S extends string> = unknown
