// This removes the first member, which is `shift`. The run that you keep belongs at the start of
// the pattern.
export type Pop<T extends readonly unknown[]> = T extends readonly [unknown, ...infer Rest] ? Rest : []
