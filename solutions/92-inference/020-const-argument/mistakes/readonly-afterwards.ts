// `Readonly` works on the type after it has been inferred, when the literals are already gone, and it
// changes variables too. It is the inference itself that has to change.
export function groove<Pattern extends object>(pattern: Pattern): Readonly<Pattern> {
  return pattern
}
