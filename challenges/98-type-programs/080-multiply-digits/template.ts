export type MultiplyDigits<A extends string, B extends string> = unknown
