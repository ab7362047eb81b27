// Builds one shape for each key in a mapped type, and looks them all up.
type OneOf<Keys extends PropertyKey> = { [Key in Keys]: { [Only in Key]: unknown } }[Keys]

export function hasKey<Value, Key extends PropertyKey>(value: Value, key: Key): value is Value & OneOf<Key> {
  return typeof value === 'object' && value !== null && key in value
}
