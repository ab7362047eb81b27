// Shared keys come from `A` here. It is `B` that should come through whole, and `A` that gives way.
export type Merge<A, B> = A & Omit<B, keyof A>
