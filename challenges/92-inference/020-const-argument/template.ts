export function groove(pattern: object): object {
  return pattern
}
