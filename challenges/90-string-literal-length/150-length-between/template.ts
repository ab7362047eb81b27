export type LengthBetween<S extends string, Min extends number, Max extends number> = unknown
