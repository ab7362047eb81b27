// Like `Last`, this has no answer for the empty tuple.
export type Pop<T extends readonly unknown[]> = T extends readonly [...infer Front, unknown] ? Front : never
