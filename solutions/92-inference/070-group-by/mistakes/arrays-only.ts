// A `Set` is refused. The body only loops over the items, so any iterable will do.
export function groupBy<Item, Key extends PropertyKey>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Partial<Record<Key, Item[]>> {
  const groups = Object.create(null)
  for (const item of items) {
    const key: any = keyOf(item)
    groups[key] ??= []
    groups[key].push(item)
  }
  return groups
}
