// This gives only a tuple's first member. Look up every position, with a type that covers all of
// them.
export type ElementOf<T extends readonly unknown[]> = T[0]
