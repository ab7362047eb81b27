// A list or an interface is refused, because neither has a string index signature. There is a plainer
// type for everything that is not a primitive.
export function groove<const Pattern extends Record<string, unknown>>(pattern: Pattern): Pattern {
  return pattern
}
