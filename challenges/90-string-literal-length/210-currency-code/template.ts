export type IsCurrencyCode<S extends string> = unknown
