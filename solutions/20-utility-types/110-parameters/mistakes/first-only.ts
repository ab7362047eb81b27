// This infers the type of one parameter, and not the list. A rest parameter in the pattern collects
// them all.
export type MyParameters<F extends (...args: never) => unknown> = F extends (arg: infer Arg) => unknown ? Arg : never
