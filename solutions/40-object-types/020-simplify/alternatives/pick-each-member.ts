// Picks every key, which also makes one flat object. The conditional type does so for each member of a union.
export type Simplify<T> = T extends unknown ? Pick<T, keyof T> : never
