// For a key of type `'code' | 'errno'`, the predicate claims both properties, though only one was looked
// for. Make a separate object type for each member of the union.
export function hasKey<Key extends PropertyKey>(value: unknown, key: Key): value is Record<Key, unknown> {
  return typeof value === 'object' && value !== null && key in value
}
