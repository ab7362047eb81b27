export function isDefined(value: unknown): boolean {
  return value !== null && value !== undefined
}
