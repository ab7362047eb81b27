type OnlyLiteral<N extends number> = number extends N ? never : N

export type ParseNumber<S extends string> = S extends `${infer N extends number}` ? OnlyLiteral<N> : never
