// One badly spelt member makes the whole union `never`, so the members are being judged together.
// Judge each member by itself, while the union is still distributed.
type Inferred<S extends string> = S extends `${infer N extends number}` ? N : never

export type ParseNumber<S extends string> = number extends Inferred<S> ? never : Inferred<S>
