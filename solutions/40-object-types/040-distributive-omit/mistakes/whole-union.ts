// `Omit` is given the whole union here, and keeps only the keys that all the members share. Make it
// see one member at a time.
export type DistributiveOmit<T, K extends PropertyKey> = Omit<T, K>
