// A readonly tuple does not match a mutable pattern, so it comes out as `never`. Put `readonly` on
// the pattern too.
export type Last<T extends readonly unknown[]> = T extends [...unknown[], infer Final] ? Final : never
