// Other arguments now win, but with none to compete, `T` is still inferred from this one. The
// compiler looks for `T` in the branches of a conditional type, so it must not appear there by that
// name.
export type MyNoInfer<T> = T extends unknown ? T : never
