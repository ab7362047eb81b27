// `const` reaches through a rest parameter into each argument.
export function groove<const Args extends readonly [object]>(...args: Args): Args[0] {
  return args[0]
}
