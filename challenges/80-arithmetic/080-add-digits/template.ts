export type AddDigits<A extends string, B extends string> = unknown
