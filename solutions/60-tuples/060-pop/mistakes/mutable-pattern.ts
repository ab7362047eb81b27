// A readonly tuple does not match a mutable pattern, so it is treated as empty. Put `readonly` on
// the pattern; the run that it catches is mutable all the same.
export type Pop<T extends readonly unknown[]> = T extends [...infer Front, unknown] ? Front : []
