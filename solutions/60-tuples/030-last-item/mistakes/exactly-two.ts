// This pattern matches only tuples of exactly two members. The part before the last member needs
// `...` to stand for any number of them.
export type Last<T extends readonly unknown[]> = T extends readonly [infer _Front, infer Final] ? Final : never
