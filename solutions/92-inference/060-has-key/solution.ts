type Having<Key extends PropertyKey> = Key extends unknown ? Record<Key, unknown> : never

export function hasKey<Key extends PropertyKey>(value: unknown, key: Key): value is Having<Key> {
  return typeof value === 'object' && value !== null && key in value
}
