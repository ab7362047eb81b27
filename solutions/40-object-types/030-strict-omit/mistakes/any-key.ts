// The right keys go, but an unknown one is let through, as it is by `Omit`. A check in the body cannot
// raise an error: `K` needs a constraint that ties it to `T`.
export type StrictOmit<T, K extends PropertyKey> = [K] extends [keyof T] ? Omit<T, K> : never
