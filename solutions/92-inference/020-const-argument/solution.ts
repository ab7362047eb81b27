export function groove<const Pattern extends object>(pattern: Pattern): Pattern {
  return pattern
}
