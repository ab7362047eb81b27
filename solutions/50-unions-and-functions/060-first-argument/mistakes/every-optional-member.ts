// When the first parameter is optional, the later ones are mixed in with it. Indexing a tuple by
// `number` gives all of its members; ask for the one position that you want.
export type FirstArgument<F extends (...args: never[]) => unknown> =
  Parameters<F> extends [infer First, ...unknown[]]
    ? First
    : Parameters<F> extends []
      ? undefined
      : Parameters<F>[number]
