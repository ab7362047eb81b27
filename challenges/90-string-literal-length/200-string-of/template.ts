export type IsStringOf<S extends string, Chars extends string, Min extends number, Max extends number> = unknown
