// The result promises a group for every key, but a group is made only when an item falls into it. Mark
// each key as one that may be missing.
export function groupBy<Item, Key extends PropertyKey>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Record<Key, Item[]> {
  const groups = Object.create(null)
  for (const item of items) {
    const key: any = keyOf(item)
    groups[key] ??= []
    groups[key].push(item)
  }
  return groups
}
