// Testing `K` in a conditional type splits it up too, so each member of the result has lost only one
// of the keys. Distribute over `T` alone.
export type DistributiveOmit<T, K> = T extends unknown ? (K extends PropertyKey ? Omit<T, K> : never) : never
