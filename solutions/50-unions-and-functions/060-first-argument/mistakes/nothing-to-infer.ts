// A function with no parameters still fits a pattern that has some, and `infer` with no candidate
// gives `unknown`. The parameter list as a tuple does know that it is empty.
export type FirstArgument<F extends (...args: never[]) => unknown> = F extends (
  first: infer First,
  ...rest: never[]
) => unknown
  ? First
  : never
