// The argument is read in the ordinary way, so `66` becomes `number` and the steps become an array.
// Ask for the `as const` reading where you declare the type parameter.
export function groove<Pattern extends object>(pattern: Pattern): Pattern {
  return pattern
}
