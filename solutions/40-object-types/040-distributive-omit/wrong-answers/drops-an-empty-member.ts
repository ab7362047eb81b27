// A member that is left with no keys is dropped.
export type DistributiveOmit<T, K extends PropertyKey> = T extends infer M ? keyof M extends K ? never : { [P in keyof M as Exclude<P, K>]: M[P] } : never
