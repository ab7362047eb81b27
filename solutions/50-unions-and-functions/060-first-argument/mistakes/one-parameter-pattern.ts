// A function that needs several arguments does not fit your pattern. The pattern has to allow further
// parameters, of a type that is assignable to whatever the function declares: `unknown` is not.
export type FirstArgument<F extends (...args: never[]) => unknown> = F extends (first: infer First) => unknown
  ? First
  : never
