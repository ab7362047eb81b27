// A stricter constraint, which also refuses a key that no member has.
type AnyKey<T> = T extends unknown ? keyof T : never

export type DistributiveOmit<T, K extends AnyKey<T>> = T extends unknown ? Pick<T, Exclude<keyof T, K>> : never
