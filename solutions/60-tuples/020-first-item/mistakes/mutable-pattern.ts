// A readonly tuple does not match a mutable pattern, so it is treated as empty. The pattern needs
// `readonly`.
export type First<T extends readonly unknown[]> = T extends [infer Head, ...unknown[]] ? Head : never
