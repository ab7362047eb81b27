// `keyof` a union is only the keys that every member has, so this constraint refuses a key that
// belongs to just one of them. `K` needs a looser one.
export type DistributiveOmit<T, K extends keyof T> = T extends unknown ? Omit<T, K> : never
