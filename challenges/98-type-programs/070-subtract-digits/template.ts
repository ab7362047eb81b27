export type SubtractDigits<A extends string, B extends string> = unknown
