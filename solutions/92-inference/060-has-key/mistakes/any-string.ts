// The predicate does not depend on the key, so one check opens every property. Capture the key's
// literal type, and build the object type from that.
export function hasKey(value: unknown, key: PropertyKey): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null && key in value
}
