// A function that needs several arguments does not fit a pattern with one parameter, and one that
// takes none leaves nothing to infer. Capture the whole parameter list, and take its first member.
export type FirstArgument<F extends (...args: never[]) => unknown> = F extends (first: infer First) => unknown
  ? First
  : never
