// Without a hole after the prefix, only `P` itself fits. The pattern needs room for the rest of the
// string.
export type StartsWith<S extends string, P extends string> = S extends `${P}` ? true : false
