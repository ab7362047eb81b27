// The property reads as `any`, so the caller can do anything with it unchecked. Finding a key says
// nothing about what it holds.
type Having<Key extends PropertyKey> = Key extends unknown ? Record<Key, any> : never

export function hasKey<Key extends PropertyKey>(value: unknown, key: Key): value is Having<Key> {
  return typeof value === 'object' && value !== null && key in value
}
