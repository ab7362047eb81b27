// A hole after `P` lets more text follow it, which makes this `includes`. The suffix has to close
// the pattern.
export type EndsWith<S extends string, P extends string> = S extends `${string}${P}${string}` ? true : false
