export function hasKey(value: unknown, key: PropertyKey): boolean {
  return typeof value === 'object' && value !== null && key in value
}
